/** After Cargo has run: which units the job built and used, and which of them can be proven. */
import { roleOf } from '../cargo/build-dir/layout.js';
import type { Unit } from '../cargo/build-dir/units.js';
import { InputReader } from '../inputs/state/reader.js';
import type { Run, Runs } from '../inputs/trace/runs.js';
import { sealOf, writeLedger, type Entry, type Ledger, type LedgerPlace } from './ledger.js';
import { proveUnitsOnDisk, type UnitsOnDisk } from './on-disk.js';
import { originsAfter } from './origins.js';
import type { JobStart } from './prove/job-start.js';
import { hideSuperseded, openLedger } from './superseded.js';

export interface BuiltUnits {
  onDisk: UnitsOnDisk;
  /** As it has been written. */
  ledger: Ledger;
  /** Has the inputs' states as they were when the units were proven. */
  reader: InputReader;
  /** Built by this job, well or not. */
  compiled: Unit[];
  /** Those whose restored files have answered a call of rustc. */
  matched: Unit[];
  /** The ids of those that it built or used. All, where that cannot be known. */
  used: Set<string>;
  /** Those of the compiled ones that an unwrapped Cargo built. */
  unwrapped: Unit[];
  runs: Run[];
}

/** Brings the ledger up to date. `isLast` is false where the job may yet run Cargo. */
export async function proveBuilt(
  place: LedgerPlace,
  start: JobStart,
  runs: Runs,
  isLast: boolean,
): Promise<BuiltUnits> {
  const reader = new InputReader(place.project, process.env);
  const before = openLedger(place);
  // Another checkout's restore since ours, as during a long `cargo thaw run`, means that it may have built any unit.
  const known = before.isForeign ? { ...start, since: Infinity, trustsEarlier: false } : start;
  const onDisk = await proveUnitsOnDisk(reader, known, before.entries, runs);
  const units = [...onDisk.units.values()];
  const stampOf = ({ id }: Unit): number | undefined => before.entries.get(id)?.stamp;

  const entries = new Map<string, Entry>(onDisk.proven);
  for (const unit of before.isForeign ? [] : units) {
    const verdict = onDisk.unproven.get(unit.id);
    // While another Cargo is at work, a new unit may lack nothing but a dependency that is about to finish.
    if (verdict && unit.hash && (!runs.otherCargoRunning || before.entries.has(unit.id)))
      entries.set(unit.id, { state: 'unproven', verdict, seal: sealOf(unit), stamp: stampOf(unit) });
  }
  // The stamp was set through a float, so it may read back a fraction of a microsecond off.
  const isCompiled = (unit: Unit): boolean => unit.started > Math.max(start.since, stampOf(unit) ?? 0) + 0.5;
  const isOwn = (unit: Unit): boolean =>
    !before.isForeign && (isCompiled(unit) || onDisk.proven.has(unit.id));
  const ledger = {
    ...before,
    entries,
    isComplete: isLast,
    origins: originsAfter(before.origins, onDisk, isOwn),
  };
  writeLedger(place, ledger);

  const used = units.filter(
    (unit) => isCompiled(unit) || (!unit.held && (unit.considered || !start.recordsReads)),
  );
  const isMatched = ({ id }: Unit): boolean => onDisk.proven.get(id)?.state === 'matched';
  const compiled = units.filter((unit) => isCompiled(unit) && !isMatched(unit));
  return {
    onDisk,
    ledger,
    reader,
    compiled,
    matched: units.filter((unit) => isCompiled(unit) && isMatched(unit)),
    used: new Set(used.map(({ id }) => id)),
    unwrapped: compiled.filter(
      (unit) =>
        roleOf(unit.name) !== 'result' && runs.during(unit).length === 0 && !runs.mayBeOfUnchecked(unit),
    ),
    runs: runs.all,
  };
}

/** The last thing before the user's next step, which should find what a clean checkout would have. */
export function tidyUp(place: LedgerPlace, { onDisk, ledger, compiled, used }: BuiltUnits): void {
  const isUnused = ({ id }: Unit): boolean => onDisk.proven.get(id)?.stamp !== undefined && !used.has(id);
  hideSuperseded(place, ledger, compiled, [...onDisk.units.values()].filter(isUnused));
}
