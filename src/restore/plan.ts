/**
 * A restore decides everything before it downloads or changes anything.
 *
 * survey.ts reads the facts: the units on disk, the snapshots, and which of their inputs differ today. This file
 * turns them into a plan, and touches nothing. A unit on disk that is fresh is kept. A snapshot's fresh unit is
 * fetched, if it was compiled against the very builds that are kept or fetched below it. Every other unit on disk is
 * invalidated, so that Cargo builds it. fetch.ts and commit/ carry the plan out, in an order that is safe to kill.
 */
import type { LedgerEntry } from '../freshness/ledger.js';
import { hasHiddenInputs, type Proof } from '../freshness/proof.js';
import type { Reason } from '../freshness/reason.js';
import type { Writer } from '../freshness/shared-outputs.js';
import { judge, overruled, stale, type JudgedUnit, type Stale } from '../freshness/verdict.js';
import { isSetByStep, type Input } from '../inputs/input.js';
import { chooseBuilds, haveRivalBuilds } from '../snapshot/builds.js';
import type { CachedJob } from '../snapshot/cached-job.js';
import {
  chooseFrom,
  environmentChange,
  NOTHING_TAKEN,
  supersededIn,
  type Taken,
} from '../snapshot/choose.js';
import type { Snapshot, StoredUnit } from '../snapshot/format.js';
import type { Key } from '../snapshot/key/key.js';
import { withDependencies, withDependents } from '../system/collections.js';
import { unreadVerdict, withheldUnits } from './withhold.js';

export interface UnitOnDisk extends Writer {
  id: string;
  isFinished: boolean;
  /** It has either a proof or a reason for lacking one. */
  entry?: LedgerEntry;
  unproven?: Stale;
}

export interface RestoreFacts {
  job: CachedJob;
  onDisk: UnitOnDisk[];
  /** The parts of the key under which those were built, if the ledger says. */
  builtUnder?: Key['parts'];
  /** The preferred one first. */
  snapshots: Snapshot[];
  /** The inputs of all their units that differ today. */
  changes: ReadonlyMap<Input, Reason>;
}

export interface RestorePlan {
  keep: Map<string, LedgerEntry>;
  /** Dependencies first. */
  fetch: StoredUnit[];
  /** The ids of units on disk. */
  invalidate: Set<string>;
  judged: Map<string, JudgedUnit>;
}

/** Doubts that plain Cargo lives with. On a developer's machine they are no reason to rebuild. */
const MERE_DOUBTS = new Set(
  'other-workspace unbounded untraced undeclared-variable secret unknown-origin unpinned not-understood documentation writes-outside watches-missing output-changed dependency-rebuilt work-tree-changed other-paths'.split(
    ' ',
  ),
);

export function planRestore(given: RestoreFacts): RestorePlan & { held: Set<string> } {
  const facts = hopefully(given);
  const { job, changes } = facts;
  const { keep, invalidate, judged } = planOnDisk(facts);
  const fetch: StoredUnit[] = [];
  // A developer's sources are not pinned again, so Cargo would refuse a snapshot's run where it may accept this one.
  const unpinned = facts.onDisk.filter(
    ({ id, unproven }) => unproven?.cause.kind === 'unpinned' && !invalidate.has(id),
  );
  let taken: Taken = {
    digests: new Map([
      ...[...keep].map(([id, { digest }]) => [id, digest] as const),
      ...unpinned.map(({ id }) => [id, undefined] as const),
    ]),
    writers: facts.onDisk.filter(({ id }) => !invalidate.has(id)),
  };
  const unsaved = new Set<string>();
  for (const snapshot of inBestOrder(facts)) {
    const choice = chooseFrom(snapshot, taken, job, changes);
    taken = choice.taken;
    for (const unit of choice.usable) fetch.push(unit);
    for (const unit of choice.judged)
      if (unit.verdict.fresh || !(judged.get(unit.id)?.proof || unsaved.has(unit.id)))
        judged.set(unit.id, unit);
    // What a nearer snapshot's job could not save, it has said why. A base's older build of it says less.
    for (const { id } of snapshot.unsaved) unsaved.add(id);
  }
  const plan = withoutWithheld(withoutSuperseded({ keep, fetch, invalidate, judged }, facts), facts);
  const mustWait = ({ inputs }: Proof): boolean =>
    inputs.some((input) => given.changes.has(input) && !changes.has(input));
  const proofs = [...[...plan.keep.values()].map(({ proof }) => proof), ...plan.fetch];
  const held = proofs.filter(
    (proof) =>
      mustWait(proof) || (job.options.inCi && (hasHiddenInputs(proof) || proof.inputs.some(isSetByStep))),
  );
  // Cargo does not rebuild the dependents of a unit whose hash file is all that is wrong with it.
  return { ...plan, held: withDependents(proofs, held) };
}

/**
 * An input that a later step supplied last time may be supplied again. The wrapper has no token to fetch with, so the
 * units that wait for it are placed now, and held until it has checked them.
 */
export function hopefully(facts: RestoreFacts): RestoreFacts {
  if (!facts.job.options.wrapsCargo) return facts;
  return {
    ...facts,
    changes: new Map(
      [...facts.changes].filter(([input]) => !('late' in input && input.late && input.kind !== 'package')),
    ),
  };
}

/** The plan as it would be without any snapshot. */
export function planOnDisk({ job, onDisk, builtUnder, snapshots, changes }: RestoreFacts): RestorePlan {
  const plan: RestorePlan = { keep: new Map(), fetch: [], invalidate: new Set(), judged: new Map() };
  const verdicts = judge(
    onDisk.flatMap(({ entry }) => entry?.proof ?? []),
    new Map([...changes].filter(([input]) => !isLeftToCargo(input, job))),
    job.project.roots,
    new Map(onDisk.flatMap(({ id, unproven }) => (unproven ? [[id, unproven]] : []))),
  );
  for (const { id, package: pkg, name, entry, isFinished } of onDisk) {
    const environment = builtUnder && environmentChange(builtUnder, job.key, id);
    const verdict = environment
      ? stale(environment)
      : (verdicts.get(id) ?? stale({ kind: 'unfinished', package: pkg }));
    if (verdict.fresh && entry) plan.keep.set(id, entry);
    const doubted = !job.options.inCi && !verdict.fresh && MERE_DOUBTS.has(verdict.cause.kind);
    if (!verdict.fresh && !doubted) plan.invalidate.add(id);
    // Cargo may yet find a doubted unit fresh, and an unfinished one says less than a snapshot would.
    if (!doubted && (isFinished || snapshots.length === 0))
      plan.judged.set(id, { id, package: pkg, name, verdict, proof: entry?.proof });
  }
  return plan;
}

/**
 * Each unit is taken from the first snapshot that has it fresh. Where they hold different builds of a unit, that
 * could strand what the others built on it, so a snapshot with the best choice goes in front.
 */
function inBestOrder({ job, snapshots, changes }: RestoreFacts): Snapshot[] {
  const [first, second] = snapshots;
  if (!first || !second) return snapshots;
  const offers = snapshots.map((snapshot) => chooseFrom(snapshot, NOTHING_TAKEN, job, changes).usable);
  if (!haveRivalBuilds(offers)) return snapshots;
  return [{ ...first, keyParts: job.key.parts, units: chooseBuilds(offers), unsaved: [] }, ...snapshots];
}

/** What this branch's jobs have stopped using, its base's snapshot may still hold. */
function withoutSuperseded(plan: RestorePlan, { job, snapshots: [closest] }: RestoreFacts): RestorePlan {
  if (closest?.cacheKey !== job.key.cacheKey) return plan;
  const superseded = supersededIn(closest);
  const wanted = withDependencies(
    plan.fetch,
    plan.fetch.filter(({ id }) => !superseded.has(id)),
  );
  const left = plan.fetch.filter(({ id }) => !wanted.has(id));
  return {
    ...plan,
    fetch: plan.fetch.filter(({ id }) => wanted.has(id)),
    judged: overruled(plan.judged, left, { kind: 'superseded' }),
  };
}

function withoutWithheld(plan: RestorePlan, { job }: RestoreFacts): RestorePlan {
  const withheld = withheldUnits(job, [...[...plan.keep.values()].map(({ proof }) => proof), ...plan.fetch]);
  const judged = [...plan.judged].map(([id, unit]): [string, JudgedUnit] => {
    // Whatever else seems to have changed in a workspace that is not whole yet may be no change at all.
    const verdict = withheld.get(id) ?? (unit.proof && unreadVerdict(job, unit.proof));
    return [id, verdict ? { ...unit, verdict } : unit];
  });
  return {
    keep: new Map([...plan.keep].filter(([id]) => !withheld.has(id))),
    fetch: plan.fetch.filter(({ id }) => !withheld.has(id)),
    // On a developer's machine a doubt is left to Cargo.
    invalidate: new Set([...plan.invalidate, ...(job.options.inCi ? withheld.keys() : [])]),
    judged: new Map(judged),
  };
}

/** A unit of another version has another name, so on disk it is in nobody's way, and another branch may want it. */
function isLeftToCargo(input: Input, job: CachedJob): boolean {
  if (input.kind === 'package') return input.source !== 'git' || !job.options.inCi;
  // A developer's variables differ from one terminal to the next.
  return (
    !job.options.inCi &&
    ((input.kind === 'environment' && !input.starts) || (input.kind === 'variable' && input.declared))
  );
}
