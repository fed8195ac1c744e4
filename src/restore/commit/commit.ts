/**
 * Makes Cargo take the kept and the placed units for fresh.
 *
 * Cargo compares times: a unit is fresh if no input and no dependency is newer. So every file of every unit is stamped
 * with one time, which is later than any edit so far. A unit's hash file is written last, and dependencies come first,
 * so a restore that is killed leaves nothing that looks fresh and is not. pin.ts has the one case in which sources'
 * times are set, and watch.ts shows Cargo the inputs that it does not know of. A unit with inputs that cannot be shown
 * to it is held instead, for release.ts.
 */
import { makeTestDirectory } from '../../cargo/build-dir/layout.js';
import type { Unit } from '../../cargo/build-dir/units.js';
import { markUnread } from '../../cargo/build-dir/usage.js';
import { recordProofs } from '../../freshness/built.js';
import { sealOf, type LedgerEntry } from '../../freshness/ledger.js';
import { scanBuildDirectories } from '../../freshness/on-disk.js';
import { onlyProof, type Proof } from '../../freshness/proof.js';
import { overruled, type JudgedUnit } from '../../freshness/verdict.js';
import { fromPortable, type Roots } from '../../inputs/roots.js';
import { cachesUnit, type CachedJob } from '../../snapshot/cached-job.js';
import type { StoredUnit } from '../../snapshot/format.js';
import { withWholeDependencies } from '../../system/collections.js';
import type { RestorePlan } from '../plan.js';
import type { Survey } from '../survey.js';
import { bringBackFuture, hasNewerInput } from './input-times.js';
import { pinSources } from './pin.js';
import { commitUnit, stampFiles } from './stamp.js';
import { watchersOf, watchInputs } from './watch.js';

export interface Committed {
  count: number;
  /** The plan's verdicts, corrected for what could not be fetched. */
  judged: Map<string, JudgedUnit>;
}

/** A unit that is ready, with the absolute paths of its files. */
interface Ready {
  proof: Proof;
  digest?: string;
  files: string[];
  /** Set where it was on disk already. */
  kept?: Unit;
}

export async function commitUnits(
  { facts: { job, onDisk }, units, reader, refused }: Survey,
  plan: RestorePlan & { held: Set<string> },
  placed: StoredUnit[],
  stamp: number,
  /** Units that are to be built as they were before. */
  repeated: Proof[],
): Promise<Committed> {
  const ready = readyUnits(plan, placed, units, job.project.roots);
  const proofs = ready.map(({ proof }) => proof);
  // Backdating a developer's sources could hide an edit from their other build directories.
  if (cachesUnit(job.options, true) && (job.options.inCi || onDisk.length === 0))
    await pinSources([...proofs, ...repeated], reader, stamp);
  if (job.options.inCi) bringBackFuture(proofs, job.project.roots, stamp);
  const stamped = stampUnits(ready, plan.held, job, stamp);
  const entries = ledgerEntries(ready, stamped ? scanBuildDirectories(job.project).units : units, stamp);
  recordProofs(job, { entries, refused }, false);
  return { count: entries.size, judged: withLost(plan, proofs) };
}

/** Dependencies first, and none that lacks one. */
function readyUnits(
  plan: RestorePlan,
  placed: StoredUnit[],
  units: Map<string, Unit>,
  roots: Roots,
): Ready[] {
  const all: Ready[] = [
    ...[...plan.keep].map(([id, { proof, digest }]) => {
      const kept = units.get(id);
      return { proof, digest, kept, files: kept?.files.map((file) => file.path) ?? [] };
    }),
    ...placed.map((unit) => ({
      proof: onlyProof(unit),
      digest: unit.digest,
      files: unit.files.map((file) => fromPortable(roots, file.path) ?? ''),
    })),
  ];
  return withWholeDependencies(all.map((unit) => ({ ...unit, id: unit.proof.id, deps: unit.proof.deps })));
}

/** Gives whether any needed it. On a developer's machine, a kept unit that Cargo finds fresh is left as it is. */
function stampUnits(
  ready: Ready[],
  held: Set<string>,
  { project, options }: CachedJob,
  stamp: number,
): boolean {
  const absolute = (portable: string): string => fromPortable(project.roots, portable) ?? '';
  const inputsToWatch = watchersOf(
    ready.map(({ proof }) => proof),
    !options.inCi,
  );
  const stamped = new Set<string>();
  for (const { proof, files, kept } of ready) {
    const isSettled = kept && !kept.held && !options.inCi && !proof.deps.some((id) => stamped.has(id));
    if (isSettled && !hasNewerInput(proof, kept.started, project.roots)) {
      markUnread(kept.hashFile, kept.finished);
      continue;
    }
    const inputs = inputsToWatch.get(proof.id);
    if (inputs) watchInputs(absolute(proof.id), inputs, project, process.env);
    stampFiles(files, stamp);
    commitUnit(absolute(proof.id), proof.hash, stamp, held.has(proof.id));
    stamped.add(proof.id);
  }
  return stamped.size > 0;
}

function ledgerEntries(ready: Ready[], units: Map<string, Unit>, stamp: number): Map<string, LedgerEntry> {
  const entries = new Map<string, LedgerEntry>();
  for (const { proof, digest } of ready) {
    const unit = units.get(proof.id);
    if (!unit) continue;
    makeTestDirectory(unit);
    entries.set(proof.id, { proof, seal: sealOf(unit), digest, stamp });
  }
  return entries;
}

function withLost({ fetch, judged }: RestorePlan, ready: Proof[]): Map<string, JudgedUnit> {
  const ids = new Set(ready.map(({ id }) => id));
  const lost = fetch.filter(({ id }) => !ids.has(id));
  return overruled(judged, lost, { kind: 'pack-unavailable' });
}
