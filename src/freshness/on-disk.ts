/** Brings the ledger's entries up to date with the units in the build directories. */
import path from 'node:path';
import { roleOf } from '../cargo/build-dir/layout.js';
import { RESULTS } from '../cargo/build-dir/results.js';
import { scanUnits, type Scan, type Unit } from '../cargo/build-dir/units.js';
import { outputDirectories } from '../cargo/project/workspace.js';
import { isWritten } from '../inputs/input.js';
import type { Project } from '../inputs/project.js';
import { UnitRecords } from '../inputs/records.js';
import { toPortable } from '../inputs/roots.js';
import type { InputReader } from '../inputs/state/reader.js';
import { Runs } from '../inputs/trace/runs.js';
import { dependenciesFirst, unique } from '../system/collections.js';
import { isProven, sealOf, stateAfterCargo, type Ledger, type ProvenEntry } from './ledger.js';
import type { Proof } from './proof.js';
import type { JobStart } from './prove/job-start.js';
import { Prover } from './prove/prove.js';
import type { Reason } from './reason.js';
import { findShared } from './shared-outputs.js';
import { inherit, stale, type Stale } from './verdict.js';

/** The units in the build directories, each either proven or not. */
export interface UnitsOnDisk {
  units: Map<string, Unit>;
  records: UnitRecords;
  /** Dependencies first. */
  proven: Map<string, ProvenEntry>;
  unproven: Map<string, Stale>;
}

export function scanBuildDirectories({ workspaces, roots }: Project, which: 'all' | 'results' = 'all'): Scan {
  const directories = unique(workspaces.flatMap(outputDirectories));
  const results = directories.map((directory) => path.join(directory, RESULTS));
  return scanUnits([...(which === 'all' ? directories : []), ...results], (file) => toPortable(roots, file));
}

/** A unit that is as the ledger left it keeps its proof, or its lack of one. Any other is proven anew. */
export async function proveUnitsOnDisk(
  reader: InputReader,
  start: JobStart,
  entries: Ledger['entries'],
  runs: Runs = new Runs(),
): Promise<UnitsOnDisk> {
  const records = new UnitRecords(scanBuildDirectories(reader.project), reader.project);
  const onDisk: UnitsOnDisk = { units: records.scan.units, records, proven: new Map(), unproven: new Map() };
  const prover = new Prover(records, reader, start, runs, onDisk.proven);
  const shared = findShared([...onDisk.units.values()], reader.project.workspaces);
  // Only the ledger knows what a result depends on, and nothing depends on one.
  const isResult = ({ name }: Unit): number => Number(roleOf(name) === 'result');

  for (const unit of dependenciesFirst(onDisk.units.values()).sort((a, b) => isResult(a) - isResult(b))) {
    const overwritten = unit.hash ? shared.get(unit) : undefined;
    const seal = sealOf(unit);
    const known = entries.get(unit.id)?.seal === seal ? entries.get(unit.id) : undefined;
    const settled = overwritten ? stale(overwritten) : known?.state === 'unproven' && known.verdict;
    if (settled) {
      onDisk.unproven.set(unit.id, settled);
      continue;
    }
    // Stamping made its times say nothing, so a unit that the ledger knows is never proven by them.
    const result = isProven(known)
      ? await confirm(known.proof, entries, onDisk, reader)
      : await prover.prove(unit);
    const inherited = unit.deps.map((id) => onDisk.unproven.get(id)).find(Boolean);
    if ('kind' in result && !(inherited && isOnlyConsequence(result)))
      onDisk.unproven.set(unit.id, stale(result));
    else if (inherited) onDisk.unproven.set(unit.id, inherit(inherited));
    else if (isProven(known))
      onDisk.proven.set(unit.id, { ...known, state: stateAfterCargo(known, unit, start.recordsReads) });
    else if (!('kind' in result)) onDisk.proven.set(unit.id, { state: 'built', proof: result, seal });
  }
  return onDisk;
}

/** A proof is that of the unit while its dependencies, and what it left in the target directory, are as they were. */
async function confirm(
  proof: Proof,
  entries: Ledger['entries'],
  { proven, units }: UnitsOnDisk,
  reader: InputReader,
): Promise<Proof | Reason> {
  const rebuilt = proof.deps.find((id) => {
    const before = entries.get(id);
    return !isProven(before) || proven.get(id)?.proof !== before.proof;
  });
  if (rebuilt !== undefined)
    return { kind: 'dependency-rebuilt', package: proof.package, dependency: units.get(rebuilt)?.package };
  const [change] = (await reader.changes([{ inputs: proof.inputs.filter(isWritten) }])).values();
  return change && 'path' in change ? { kind: 'output-changed', path: change.path } : proof;
}

function isOnlyConsequence({ kind }: Reason): boolean {
  return kind === 'dependency-rebuilt' || kind === 'not-understood';
}
