/** After Cargo has run: which units the job built and used, and which of them can be proven. */
import type { Unit } from '../cargo/build-dir/units.js';
import type { Project } from '../inputs/project.js';
import { InputReader } from '../inputs/state/reader.js';
import type { Run, Runs } from '../inputs/trace/runs.js';
import { hasSameRoots, readLedger, sealOf, usableUnits, writeLedger, type LedgerUnits } from './ledger.js';
import { proveUnitsOnDisk, type UnitsOnDisk } from './on-disk.js';
import { recordOrigins } from './origins.js';
import type { JobStart } from './prove/job-start.js';
import { bringSupersededBack } from './superseded.js';

export interface BuiltUnits {
  onDisk: UnitsOnDisk;
  /** Has the inputs' states as they were when the units were proven. */
  reader: InputReader;
  /** Built by this job, well or not. */
  compiled: Unit[];
  /** The ids of those that it built or used. All, where that cannot be known. */
  used: Set<string>;
  /** Those of the compiled ones that no watched command built. */
  unwatched: Unit[];
  refused: LedgerUnits['refused'];
  runs: Run[];
}

/** Where a job keeps its ledger, and what that has to say of the job. */
export interface LedgerPlace {
  project: Project;
  stateDirectory: string;
  key: { parts: Record<string, string> };
}

/** Brings the ledger up to date. `isLast` is false where the job may yet run Cargo. */
export async function proveBuilt(
  job: LedgerPlace,
  start: JobStart,
  runs: Runs,
  isLast = true,
): Promise<BuiltUnits> {
  const { project, stateDirectory } = job;
  bringSupersededBack(stateDirectory);
  const reader = new InputReader(project, process.env);
  const ledger = readLedger(stateDirectory);
  const before = usableUnits(project.roots, ledger);
  // Another checkout's restore since ours, as during a long `cargo thaw run`, means that it may have built any unit.
  const alone = !ledger || hasSameRoots(project.roots, ledger);
  const known = alone ? start : { ...start, since: Infinity, trustsEarlier: false };
  const onDisk = await proveUnitsOnDisk(reader, known, before, runs);
  const stampOf = (id: string): number | undefined =>
    (before.entries.get(id) ?? before.refused.get(id))?.stamp;

  const units = [...onDisk.units.values()];
  // While another Cargo is at work, a new unit may lack nothing but a dependency that is about to finish.
  const isFinal = (unit: Unit): boolean =>
    unit.hash !== '' && (!runs.areOthersActive || before.entries.has(unit.id) || before.refused.has(unit.id));
  const refused = new Map(
    units.flatMap((unit) => {
      const verdict = onDisk.unproven.get(unit.id);
      return alone && verdict && isFinal(unit)
        ? [[unit.id, { seal: sealOf(unit), verdict, stamp: stampOf(unit.id) }]]
        : [];
    }),
  );
  recordProofs(job, { entries: onDisk.proven, refused }, isLast);

  // The stamp was set through a float, so it may read back a fraction of a microsecond off.
  const isCompiled = (unit: Unit): boolean =>
    unit.started > Math.max(start.since, stampOf(unit.id) ?? 0) + 0.5;
  recordOrigins(stateDirectory, onDisk, (unit) => alone && (isCompiled(unit) || onDisk.proven.has(unit.id)));
  const used = units.filter(
    (unit) => isCompiled(unit) || (!unit.held && (unit.considered || !start.recordsReads)),
  );
  const compiled = units.filter(isCompiled);
  const unwatched = compiled.filter((unit) => runs.during(unit).length === 0 && !runs.mayBeOfUnchecked(unit));
  return {
    onDisk,
    reader,
    compiled,
    used: new Set(used.map(({ id }) => id)),
    unwatched,
    refused,
    runs: runs.all,
  };
}

export function recordProofs(job: LedgerPlace, { entries, refused }: LedgerUnits, complete: boolean): void {
  writeLedger(job.stateDirectory, {
    roots: job.project.roots,
    keyParts: job.key.parts,
    complete,
    entries,
    refused,
  });
}
