/**
 * Makes Cargo take the kept and the placed units for fresh, unless they are waiting.
 *
 * Cargo compares times: a unit is fresh if no input and no dependency is newer. So every file of every unit is stamped
 * with one time, which is later than any edit so far. A unit's hash file is written last, and dependencies come first,
 * so a restore that is killed leaves nothing that looks fresh and is not. pin.ts and input-times.ts set the times
 * of some sources, and show-inputs.ts shows Cargo the inputs that it does not know of. release.ts takes over from here.
 */
import { makeTestDirectory } from '../../cargo/build-dir/layout.js';
import type { Unit } from '../../cargo/build-dir/units.js';
import { markUnread } from '../../cargo/build-dir/usage.js';
import { isProven, sealOf, type Ledger, type ProvenEntry } from '../../freshness/ledger.js';
import { scanBuildDirectories } from '../../freshness/on-disk.js';
import { onlyProof, type Proof } from '../../freshness/proof.js';
import type { Conduct } from '../../freshness/today.js';
import { judge, type JudgedUnit } from '../../freshness/verdict.js';
import { beginVerification, type Expected } from '../../freshness/verification.js';
import type { Project } from '../../inputs/project.js';
import { resolvePortable } from '../../inputs/roots.js';
import type { StoredUnit } from '../../snapshot/format.js';
import { withWholeDependencies } from '../../system/collections.js';
import { without, type RestorePlan } from '../plan.js';
import type { Survey } from '../survey.js';
import { bringBackFuture, hasNewerInput } from './input-times.js';
import { pinSources } from './pin.js';
import { inputsToShow, showInputs } from './show-inputs.js';
import { commitUnit, stampFiles } from './stamp.js';

export interface Committed {
  ledger: Ledger;
  /** The plan's verdicts, corrected for what could not be fetched. */
  judged: Map<string, JudgedUnit>;
}

/** A unit that is ready, with the absolute paths of its files. */
interface Ready extends Pick<ProvenEntry, 'state' | 'proof' | 'digest'> {
  files: string[];
  /** Set where it was on disk already. */
  kept?: Unit;
}

/** `expected` are the units that `verify` has built as they were before. */
export async function commitUnits(
  { facts: { today, onDisk }, units, reader, ledger }: Survey,
  plan: RestorePlan,
  placed: StoredUnit[],
  stamp: number,
  expected?: Expected[],
): Promise<Committed> {
  const { roots, conduct } = today;
  const whole = withWholeDependencies([
    ...[...plan.keep].map(([id, { proof, digest }]) => {
      const kept = units.get(id);
      return { id, deps: proof.deps, proof, digest, kept, files: kept?.files.map((file) => file.path) ?? [] };
    }),
    ...placed.map(({ id, deps, digest, files, ...unit }) => {
      const paths = files.map((file) => resolvePortable(roots, file.path));
      return { id, deps, proof: onlyProof({ id, deps, ...unit }), digest, files: paths };
    }),
  ]);
  const proofs = whole.map(({ proof }) => proof);
  // They may be from several snapshots, and a unit waits if any below it does.
  const verdicts = judge({ place: 'disk', proofs }, today);
  const ready = whole.map((unit): Ready => ({
    ...unit,
    state: verdicts.get(unit.id)?.kind === 'fresh' ? 'fresh' : 'waiting',
  }));
  // Backdating a developer's sources could hide an edit from their other build directories.
  if (today.caches.local && (conduct.ownsCheckout || onDisk.length === 0))
    await pinSources([...proofs, ...(expected ?? []).map(({ proof }) => proof)], reader, stamp);
  if (conduct.ownsCheckout) bringBackFuture(proofs, roots, stamp);
  const now = stampUnits(ready, reader.project, conduct, stamp)
    ? scanBuildDirectories(reader.project).units
    : units;

  const entries: Ledger['entries'] = new Map([...ledger.entries].filter(([, entry]) => !isProven(entry)));
  for (const { state, proof, digest } of ready) {
    const unit = now.get(proof.id);
    if (!unit) continue;
    makeTestDirectory(unit);
    entries.set(proof.id, { state, proof, seal: sealOf(unit), digest, stamp });
  }
  const lost = plan.fetch.filter(({ id }) => !verdicts.has(id));
  return {
    ledger: { ...ledger, entries, isComplete: false, verification: expected && beginVerification(expected) },
    judged: without(plan, lost, { kind: 'pack-unavailable' }).judged,
  };
}

/** Gives whether any needed it. On a developer's machine, a kept unit that Cargo finds fresh is left as it is. */
function stampUnits(ready: Ready[], project: Project, conduct: Conduct, stamp: number): boolean {
  const proofs = ready.map(({ proof }): Proof => proof);
  const toShow = inputsToShow(proofs, !conduct.rebuildsInDoubt);
  const stamped = new Set<string>();
  for (const { state, proof, files, kept } of ready) {
    const isSettled =
      kept && !kept.held && !conduct.rebuildsInDoubt && !proof.deps.some((id) => stamped.has(id));
    if (isSettled && !hasNewerInput(proof, kept.started, project.roots)) {
      markUnread(kept.hashFile, kept.finished);
      continue;
    }
    const [hashFile, inputs] = [resolvePortable(project.roots, proof.id), toShow.get(proof.id)];
    if (inputs) showInputs(hashFile, inputs, project, process.env);
    stampFiles(files, stamp);
    commitUnit(hashFile, proof.hash, stamp, state === 'waiting');
    stamped.add(proof.id);
  }
  return stamped.size > 0;
}
