/** With `verify`, a restore notes the local units that it would have placed or kept, and leaves them to be built. */
import { roleOf } from '../cargo/build-dir/layout.js';
import { onlyProof, type Proof } from '../freshness/proof.js';
import { isCompared, type Expected, type Outputs } from '../freshness/verification.js';
import type { Contents, StoredFile } from '../snapshot/format.js';
import { Describer } from '../snapshot/pack/describe.js';
import { without, type RestorePlan } from './plan.js';
import type { Survey } from './survey.js';

export function withoutLocalUnits(
  plan: RestorePlan,
  { facts: { today }, units }: Survey,
): { plan: RestorePlan; expected?: Expected[] } {
  const describer = new Describer(today.roots);
  const kept = [...plan.keep.values()].flatMap(({ proof }) => {
    const unit = units.get(proof.id);
    return unit && isWithheld(proof) ? { proof, outputs: outputsOf(describer.unit(unit, proof)) } : [];
  });
  const stored = plan.fetch.flatMap((unit) =>
    isWithheld(unit) ? { proof: onlyProof(unit), outputs: outputsOf(unit) } : [],
  );
  const proofs = [...kept, ...stored].map(({ proof }) => proof);
  return {
    plan: without(plan, proofs, { kind: 'verifying' }),
    expected: [...kept, ...stored].filter(({ proof }) => roleOf(proof.name) !== 'result'),
  };
}

/** Passes are restored, to be held against what the tests do. */
function isWithheld({ local, name }: Proof): boolean {
  return local && name !== 'result-tests';
}

export function outputsOf({ files }: Pick<Contents, 'files'>): Outputs {
  const contentOf = (file: StoredFile): string =>
    file.type === 'file' ? file.blob : file.type === 'link' ? file.text : file.type;
  return new Map(files.filter(({ path }) => isCompared(path)).map((file) => [file.path, contentOf(file)]));
}
