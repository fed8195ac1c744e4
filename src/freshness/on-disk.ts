import { scanUnits, type Scan, type Unit } from '../cargo/build-dir/units.js';
import { outputDirectories } from '../cargo/project/workspace.js';
import { isWritten } from '../inputs/input.js';
import type { Project } from '../inputs/project.js';
import { UnitRecords } from '../inputs/records.js';
import { toPortable } from '../inputs/roots.js';
import type { InputReader } from '../inputs/state/reader.js';
import { Runs } from '../inputs/trace/runs.js';
import { dependenciesFirst, unique } from '../system/collections.js';
import { sealOf, type LedgerEntry, type LedgerUnits } from './ledger.js';
import type { JobStart } from './prove/job-start.js';
import { Prover, type Proving } from './prove/prove.js';
import type { Reason } from './reason.js';
import { findShared } from './shared-outputs.js';
import { inherit, stale, type Stale } from './verdict.js';

/** The units in the build directories, each either proven or not. */
export interface UnitsOnDisk {
  units: Map<string, Unit>;
  records: UnitRecords;
  /** Dependencies first. */
  proven: Map<string, LedgerEntry>;
  unproven: Map<string, Stale>;
}

export function scanBuildDirectories({ workspaces, roots }: Project): Scan {
  const directories = unique(workspaces.flatMap(outputDirectories));
  return scanUnits(directories, (hashFile) => toPortable(roots, hashFile));
}

/** A unit that is as the ledger left it keeps its proof, or its lack of one. Any other is proven anew. */
export async function proveUnitsOnDisk(
  reader: InputReader,
  start: JobStart,
  ledger: LedgerUnits,
  runs: Runs = new Runs(),
): Promise<UnitsOnDisk> {
  const records = new UnitRecords(scanBuildDirectories(reader.project), reader.project);
  const onDisk: UnitsOnDisk = { units: records.scan.units, records, proven: new Map(), unproven: new Map() };
  const prover = new Prover(records, reader, start, runs, onDisk.proven);
  const shared = findShared([...onDisk.units.values()], reader.project.workspaces);

  for (const unit of dependenciesFirst(onDisk.units.values())) {
    const overwritten = unit.hash ? shared.get(unit) : undefined;
    const seal = sealOf(unit);
    const [known, refused] = [ledger.entries.get(unit.id), ledger.refused.get(unit.id)];
    const settled = overwritten ? stale(overwritten) : refused?.seal === seal && refused.verdict;
    if (settled) {
      onDisk.unproven.set(unit.id, settled);
      continue;
    }
    // Stamping made its times say nothing, so a unit that the ledger knows is never proven by them.
    const result =
      known?.seal === seal ? await confirm(known, ledger, onDisk, reader) : await prover.prove(unit);
    const inherited = unit.deps.map((id) => onDisk.unproven.get(id)).find((verdict) => verdict !== undefined);
    if ('proof' in result && !inherited)
      onDisk.proven.set(unit.id, result === known ? known : { proof: result.proof, seal });
    else if ('reason' in result && !(inherited && isOnlyConsequence(result.reason)))
      onDisk.unproven.set(unit.id, stale(result.reason));
    else if (inherited) onDisk.unproven.set(unit.id, inherit(inherited));
  }
  return onDisk;
}

/** A proof holds while the unit's dependencies, and what it left in the target directory, are as they were. */
async function confirm(
  known: LedgerEntry,
  ledger: LedgerUnits,
  onDisk: UnitsOnDisk,
  reader: InputReader,
): Promise<Proving> {
  const { proof } = known;
  const rebuilt = proof.deps.find(
    (id) => !onDisk.proven.has(id) || onDisk.proven.get(id) !== ledger.entries.get(id),
  );
  if (rebuilt !== undefined)
    return {
      reason: {
        kind: 'dependency-rebuilt',
        package: proof.package,
        dependency: onDisk.units.get(rebuilt)?.package,
      },
    };
  const [change] = (await reader.changes([{ inputs: proof.inputs.filter(isWritten) }])).values();
  return change && 'path' in change ? { reason: { kind: 'output-changed', path: change.path } } : known;
}

function isOnlyConsequence({ kind }: Reason): boolean {
  return kind === 'dependency-rebuilt' || kind === 'not-understood';
}
