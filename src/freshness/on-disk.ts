/** Brings the ledger's entries up to date with the units in the build directories. */
import path from 'node:path';
import { RESULTS } from '../cargo/build-dir/results.js';
import { scanUnits, type Scan, type Unit } from '../cargo/build-dir/units.js';
import { outputDirectories } from '../cargo/project/workspace.js';
import { isWritten } from '../inputs/input.js';
import type { Project } from '../inputs/project.js';
import { UnitRecords } from '../inputs/records.js';
import { toPortable } from '../inputs/roots.js';
import type { InputReader } from '../inputs/state/reader.js';
import { Runs } from '../inputs/trace/runs.js';
import { dependenciesFirst, remember, unique } from '../system/collections.js';
import { outcomeOf } from './answered.js';
import { awaiting, isProven, sealOf, stateAfterCargo, type Ledger, type ProvenEntry } from './ledger.js';
import { readMadeBy, type Made } from './made.js';
import type { JobStart } from './prove/job-start.js';
import { Prover } from './prove/prove.js';
import type { Reason } from './reason.js';
import { Reruns, type Look } from './reruns.js';
import { findShared } from './shared-outputs.js';
import { inherit, stale, type Stale } from './verdict.js';

/** The units in the build directories, each either proven or not. */
export interface UnitsOnDisk {
  units: Map<string, Unit>;
  records: UnitRecords;
  /** Dependencies first, and with those that are awaited. */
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
  const { project } = reader;
  const records = new UnitRecords(scanBuildDirectories(project), project);
  const { units } = records.scan;
  const [proven, unproven] = [new Map<string, ProvenEntry>(), new Map<string, Stale>()];
  const prover = new Prover(records, reader, start, runs, proven);
  const shared = findShared([...units.values()], project.workspaces);
  const [unchanged, hashed] = [new Set<string>(), new Map<string, Made>()];
  const madeBy = (unit: Unit): Made => remember(hashed, unit.id, () => readMadeBy(unit, project.roots));
  const look: Look = ({ proof: { id }, made }) => {
    const unit = proven.has(id) && made ? units.get(id) : undefined;
    return unchanged.has(id) ? 'same' : unit && (proven.get(id)?.made ?? madeBy(unit));
  };
  const reruns = new Reruns(entries, look, reader);

  const entryOf = async (unit: Unit, before: ProvenEntry | undefined): Promise<ProvenEntry | Reason> => {
    const own = { seal: sealOf(unit), finished: unit.finished };
    // Stamping made its times say nothing, so a unit that the ledger knows is never proven by them.
    if (before?.seal === own.seal) {
      const [change] = (await reader.changes([{ inputs: before.proof.inputs.filter(isWritten) }])).values();
      if (change && 'path' in change) return { kind: 'output-changed', path: change.path };
      unchanged.add(unit.id);
      const state = stateAfterCargo(before, unit, start.recordsReads && runs.haveRead(unit));
      return (await reruns.reasonAgainst(before)) ?? { ...before, state };
    }
    const { time, refusal } = outcomeOf(before && runs.callOf(unit));
    if (before && time && unit.hash) {
      unchanged.add(unit.id);
      const proof = { ...before.proof, hash: unit.hash, deps: unit.deps };
      // Cargo has written its dep-info anew, in an order of chance.
      const digest = unit.hash === before.proof.hash ? before.digest : undefined;
      return (
        prover.outOfOrder(unit) ?? {
          state: 'matched',
          proof,
          digest,
          made: before.made,
          answeredAt: time,
          ...own,
        }
      );
    }
    const proof = await prover.prove(unit);
    if ('kind' in proof) return proof;
    // Units above may have matched it, and a later Cargo may run it once more.
    const made =
      proof.doubt?.made ??
      (before?.made && (unit.run || before.state === 'awaited') ? madeBy(unit) : undefined);
    return { state: 'built', proof, made, refusal, ...own };
  };

  const nodes = unique([...units.keys(), ...entries.keys()]).map((id) => {
    const [unit, entry] = [units.get(id), entries.get(id)];
    const before = isProven(entry) ? entry : undefined;
    // Cargo's own records name a dependency by a hash, which one that is awaited or has run again may lack.
    return { id, unit, entry, before, deps: [...(unit?.deps ?? []), ...(before?.proof.deps ?? [])] };
  });
  for (const { id, unit, entry, before } of dependenciesFirst(nodes)) {
    const awaited = before && !unit?.hash ? awaiting(before) : undefined;
    if (awaited) proven.set(id, awaited);
    if (awaited) unchanged.add(id);
    if (awaited || !unit) continue;
    const overwritten = unit.hash ? shared.get(unit) : undefined;
    const settled = overwritten
      ? stale(overwritten)
      : entry?.state === 'unproven' && entry.seal === sealOf(unit) && entry.verdict;
    const result = settled ? undefined : await entryOf(unit, before);
    const inherited = unit.deps.map((each) => unproven.get(each)).find(Boolean);
    if (settled) unproven.set(id, settled);
    else if (result && 'kind' in result && !(inherited && isOnlyConsequence(result)))
      unproven.set(id, stale(result));
    else if (inherited) unproven.set(id, inherit(inherited));
    else if (result && !('kind' in result)) proven.set(id, result);
    if (!proven.has(id)) unchanged.delete(id);
    else if (before?.state === 'awaited' && !(await reruns.hasChanged(before, 'whole')))
      proven.set(id, { ...(proven.get(id) as ProvenEntry), cameOutSame: true });
  }
  return { units, records, proven, unproven };
}

function isOnlyConsequence({ kind }: Reason): boolean {
  return kind === 'dependency-rebuilt' || kind === 'not-understood';
}
