/** Reads the facts from which a restore is planned. It changes nothing. */
import type { Unit } from '../cargo/build-dir/units.js';
import { isProven, sealOf, type Ledger } from '../freshness/ledger.js';
import { readMadeBy } from '../freshness/made.js';
import { proveUnitsOnDisk } from '../freshness/on-disk.js';
import { unitsOfOthers } from '../freshness/origins.js';
import type { JobStart } from '../freshness/prove/job-start.js';
import type { Circumstances } from '../freshness/today.js';
import { stale } from '../freshness/verdict.js';
import { buildsOutsideCheckout, type Project } from '../inputs/project.js';
import { InputReader } from '../inputs/state/reader.js';
import { unitsToCompare } from '../snapshot/choose.js';
import type { Snapshot } from '../snapshot/format.js';
import { Describer } from '../snapshot/pack/describe.js';
import { planOnDisk, type RestoreFacts, type UnitOnDisk } from './plan.js';

export interface Survey {
  facts: RestoreFacts;
  /** The units of `facts.onDisk` with all their files. */
  units: Map<string, Unit>;
  reader: InputReader;
  ledger: Ledger;
}

export type Offered = Pick<RestoreFacts, 'snapshots' | 'borrowed' | 'cacheKey' | 'job'>;

export async function survey(
  project: Project,
  circumstances: Circumstances,
  { ledger, start, ...offered }: { ledger: Ledger; start: JobStart } & Offered,
): Promise<Survey> {
  const reader = new InputReader(project, process.env);
  const found = await proveUnitsOnDisk(reader, start, ledger.entries);
  // Another checkout's unit is never a mere doubt: Cargo would compare its times with this checkout's sources.
  const isShared = buildsOutsideCheckout(project) || ledger.isForeign;
  const foreign = new Set(
    unitsOfOthers(ledger.origins, found, isShared && !circumstances.conduct.rebuildsInDoubt),
  );
  const onDisk = [...found.units.values()].map((unit): UnitOnDisk => {
    const { id, package: pkg, name, hashFile, files } = unit;
    const recorded = ledger.entries.get(id);
    const known =
      foreign.has(unit) && !(isProven(recorded) && recorded.seal === sealOf(unit))
        ? { unproven: stale({ kind: 'other-checkout', package: pkg }) }
        : { entry: found.proven.get(id), unproven: found.unproven.get(id) };
    return { id, package: pkg, name, hashFile, files, isFinished: unit.hash !== '', ...known };
  });
  const changes = await reader.changes([
    ...onDisk.flatMap(({ entry }) => entry?.proof ?? []),
    ...allOf(offered).flatMap((snapshot) => unitsToCompare(snapshot, circumstances.parts)),
  ]);
  const today = { ...circumstances, moment: 'restore', changes } as const;
  const facts = { ...offered, today, onDisk, builtUnder: ledger.parts };
  return { facts: { ...facts, onDisk: withDigests(facts, found.units) }, units: found.units, reader, ledger };
}

function allOf({ snapshots, borrowed = [] }: Offered): Snapshot[] {
  return [...snapshots, ...borrowed];
}

/** Hashing outputs is slow, so it is done only for the units that a snapshot's may rest on, or that may have to wait. */
function withDigests(facts: RestoreFacts, units: Map<string, Unit>): UnitOnDisk[] {
  const { keep, judged } = planOnDisk(facts);
  const stored = new Set(allOf(facts).flatMap((snapshot) => snapshot.units.map(({ id }) => id)));
  const { roots } = facts.today;
  const describer = new Describer(roots);
  return facts.onDisk.map((known) => {
    const [{ id, entry }, unit, verdict] = [known, units.get(known.id), judged.get(known.id)?.verdict];
    if (!entry || !unit) return known;
    const mayRunAgain = verdict?.kind === 'stale' ? verdict.isAwaited : verdict?.kind === 'waiting';
    const digest =
      entry.digest ?? (keep.has(id) && stored.has(id) ? describer.unit(unit, entry.proof).digest : undefined);
    return {
      ...known,
      entry: { ...entry, digest, made: entry.made ?? (mayRunAgain ? readMadeBy(unit, roots) : undefined) },
    };
  });
}
