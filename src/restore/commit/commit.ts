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
import { madeOfStored } from '../../snapshot/choose.js';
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
interface Ready extends Pick<ProvenEntry, 'state' | 'proof' | 'digest' | 'made'> {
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
  const awaited = [...plan.awaited.values()];
  const present = [
    ...[...plan.keep].map(([id, { proof, digest, made }]) => {
      const kept = units.get(id);
      return { proof, digest, made, kept, files: kept?.files.map((file) => file.path) ?? [] };
    }),
    ...placed.map((unit) => {
      const files = unit.files.map((file) => resolvePortable(roots, file.path));
      return { proof: onlyProof(unit), digest: unit.digest, made: madeOfStored(unit), files };
    }),
  ];
  const whole = withWholeDependencies(
    [...present, ...awaited].map((unit) => ({ unit, id: unit.proof.id, deps: unit.proof.deps })),
  );
  // They may be from several snapshots, and a unit waits if any below it does.
  const verdicts = judge({ place: 'disk', proofs: whole.map(({ unit }) => unit.proof) }, today);
  const ready = whole.flatMap(({ id, unit }): Ready | [] =>
    'files' in unit ? { ...unit, state: verdicts.get(id)?.kind === 'fresh' ? 'fresh' : 'waiting' } : [],
  );
  const proofs = ready.map(({ proof }) => proof);
  // Backdating a developer's sources could hide an edit from their other build directories.
  if (today.caches.local && (conduct.ownsCheckout || onDisk.length === 0))
    await pinSources(
      [...awaited, ...ready, ...(expected ?? [])].map(({ proof }) => proof),
      reader,
      stamp,
    );
  if (conduct.ownsCheckout) bringBackFuture(proofs, roots, stamp);
  const now = stampUnits(ready, reader.project, conduct, stamp)
    ? scanBuildDirectories(reader.project).units
    : units;

  const entries: Ledger['entries'] = new Map([...ledger.entries].filter(([, entry]) => !isProven(entry)));
  // Those that are left to Cargo stay as they were built.
  for (const { id, entry } of onDisk)
    if (entry && !plan.invalidate.has(id))
      entries.set(id, { ...entry, state: 'built', stamp: undefined, answeredAt: undefined });
  for (const entry of awaited) entries.set(entry.proof.id, entry);
  for (const { state, proof, digest, made } of ready) {
    const unit = now.get(proof.id);
    if (!unit) continue;
    makeTestDirectory(unit);
    entries.set(proof.id, { state, proof, seal: sealOf(unit), digest, made, stamp, finished: unit.finished });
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
