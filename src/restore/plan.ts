/**
 * A restore decides everything before it downloads or changes anything.
 *
 * survey.ts reads the facts: the units on disk, the snapshots, and which of their inputs differ today. This file
 * turns their verdicts into a plan, and touches nothing. A unit on disk that is not stale is kept. Such a unit of a
 * snapshot is fetched, if it was compiled against the very builds that are kept or fetched below it. Every other unit on
 * disk is invalidated, so that Cargo builds it. A stale unit is awaited if one that is kept or fetched waits for it.
 * What only other jobs use is left in the store. fetch.ts and commit/ carry the plan out, in an order that is safe to kill.
 */
import type { Part } from '../freshness/environment.js';
import type { ProvenEntry } from '../freshness/ledger.js';
import type { Proof } from '../freshness/proof.js';
import { isOfOldVersion, type Reason } from '../freshness/reason.js';
import type { Writer } from '../freshness/shared-outputs.js';
import type { Today } from '../freshness/today.js';
import { isLeftToCargo, judge, stale, type JudgedUnit, type Stale } from '../freshness/verdict.js';
import { chooseBuilds, haveRivalBuilds } from '../snapshot/builds.js';
import {
  chooseFrom,
  NOTHING_TAKEN,
  supersededIn,
  type Choice,
  type Offer,
  type Taken,
} from '../snapshot/choose.js';
import { forOtherJobs, lastRunOf, type Doing } from '../snapshot/claims.js';
import type { Snapshot, StoredUnit } from '../snapshot/format.js';
import { groupBy, withDependencies } from '../system/collections.js';

export interface UnitOnDisk extends Writer {
  id: string;
  isFinished: boolean;
  /** It has either a proof or a reason for lacking one. */
  entry?: ProvenEntry;
  unproven?: Stale;
}

export interface RestoreFacts {
  today: Today;
  cacheKey: string;
  onDisk: UnitOnDisk[];
  /** The environment that those were built in, if the ledger says. */
  builtUnder?: Part[];
  /** The preferred one first. */
  snapshots: Snapshot[];
  /** Those of other jobs, as borrow.ts has made them. */
  borrowed?: Snapshot[];
  /** Set where the job may go by what it has used before. */
  job?: Doing;
}

export interface RestorePlan {
  keep: Map<string, ProvenEntry>;
  /** Dependencies first. */
  fetch: StoredUnit[];
  /** Units to be built, which some of those wait for. */
  awaited: Map<string, ProvenEntry>;
  /** The ids of units on disk. */
  invalidate: Set<string>;
  judged: Map<string, JudgedUnit>;
}

export function planRestore(facts: RestoreFacts): RestorePlan {
  const { today, onDisk, snapshots, borrowed = [], cacheKey } = facts;
  // Any build that can be used as it is comes before one that would have to wait for a dependency.
  const atOnce = { ...today, conduct: { ...today.conduct, answersRustc: false } };
  const plan = planOnDisk({ ...facts, today: atOnce });
  const staying = onDisk.filter(({ id }) => !plan.invalidate.has(id));
  // A developer's sources are not pinned again, so Cargo would refuse a snapshot's run where it may accept this one.
  const pinned = new Set(
    [...snapshots, ...borrowed].flatMap(({ units }) => units.flatMap(({ id, pin }) => (pin ? id : []))),
  );
  const doubted = staying
    .filter(({ id, entry }) => (entry ? entry.proof.doubt : pinned.has(id)))
    .map(({ id }) => [id, undefined] as const);
  let taken: Taken = {
    digests: new Map([...[...plan.keep].map(([id, entry]) => [id, buildOf(entry)] as const), ...doubted]),
    writers: staying,
  };
  const unsaved = new Set<string>();
  const take = (choice: Choice<Offer>): void => {
    taken = choice.taken;
    for (const entry of choice.awaited) plan.awaited.set(entry.proof.id, entry);
    for (const unit of choice.judged)
      if (unit.verdict.kind !== 'stale' || !(plan.judged.get(unit.id)?.proof || unsaved.has(unit.id)))
        plan.judged.set(unit.id, unit);
  };
  const takeFrom = (snapshot: Snapshot, when: Today): void => {
    const choice = chooseFrom(snapshot, taken, when);
    take(choice);
    for (const unit of choice.usable) plan.fetch.push(unit);
    // What a nearer snapshot's job could not save, it has said why. A base's older build of it says less.
    for (const { id } of snapshot.unsaved) unsaved.add(id);
  };
  for (const snapshot of inBestOrder(facts, atOnce)) takeFrom(snapshot, atOnce);

  if (today.conduct.answersRustc) {
    const units = onDisk.flatMap(({ entry }) =>
      entry ? { ...entry.proof, digest: buildOf(entry), files: [], entry } : [],
    );
    const choice = chooseFrom(
      { units, keyParts: facts.builtUnder ?? today.parts, unsaved: [] },
      taken,
      today,
    );
    take(choice);
    for (const { id, entry } of choice.usable) {
      plan.keep.set(id, entry);
      plan.invalidate.delete(id);
    }
    taken = {
      ...taken,
      digests: new Map([...staying.map(({ id }) => [id, undefined] as const), ...taken.digests]),
    };
    for (const snapshot of [...snapshots, ...borrowed]) takeFrom(snapshot, today);
  }

  // What this branch's jobs have stopped using, its base's snapshot may still hold.
  const superseded = snapshots[0]?.cacheKey === cacheKey ? supersededIn(snapshots[0]) : new Set();
  const isUnwanted = unwantedBy(facts, plan.judged);
  const kept = [...plan.keep.values()].map(({ proof }) => proof);
  const wanted = withDependencies(
    [...kept, ...plan.fetch, ...[...plan.awaited.values()].map(({ proof }) => proof)],
    [...kept, ...plan.fetch.filter((unit) => !isUnwanted(unit))].filter(({ id }) => !superseded.has(id)),
  );
  const awaited = new Map([...plan.awaited].filter(([id]) => wanted.has(id)));
  const left = groupBy(
    plan.fetch,
    ({ id }) => !wanted.has(id) && (superseded.has(id) ? 'superseded' : 'not-fetched'),
  );
  const current = without({ ...plan, awaited }, left.get('superseded') ?? [], { kind: 'superseded' });
  return without(current, left.get('not-fetched') ?? [], { kind: 'not-fetched' });
}

function unwantedBy(
  { job, snapshots, cacheKey }: RestoreFacts,
  judged: RestorePlan['judged'],
): (unit: StoredUnit) => boolean {
  if (!job) return () => false;
  const hasOtherDependencies = lastRunOf(snapshots, job)?.cacheKey !== cacheKey;
  return forOtherJobs(snapshots, job, ({ id }) => {
    const verdict = judged.get(id)?.verdict;
    return hasOtherDependencies || (verdict?.kind === 'stale' && isOfOldVersion(verdict.reason));
  });
}

/** What names this very build of a unit on disk. */
function buildOf({ digest, seal }: ProvenEntry): string {
  return digest ?? seal;
}

/** The plan as it would be without any snapshot. */
export function planOnDisk({ today, onDisk, builtUnder, snapshots }: RestoreFacts): RestorePlan {
  const plan: RestorePlan = {
    keep: new Map(),
    fetch: [],
    awaited: new Map(),
    invalidate: new Set(),
    judged: new Map(),
  };
  const proofs = onDisk.flatMap(({ entry }) => entry?.proof ?? []);
  const unproven = new Map(onDisk.flatMap((unit) => (unit.unproven ? [[unit.id, unit.unproven]] : [])));
  const verdicts = judge({ place: 'disk', proofs, unproven, builtUnder }, today);
  for (const { id, package: pkg, name, entry, isFinished } of onDisk) {
    const verdict = verdicts.get(id) ?? stale({ kind: 'unfinished', package: pkg });
    if (verdict.kind === 'stale' && isLeftToCargo(verdict, today.conduct)) continue;
    if (verdict.kind === 'stale') plan.invalidate.add(id);
    else if (entry) plan.keep.set(id, entry);
    // An unfinished unit says less than a snapshot would.
    if (isFinished || snapshots.length === 0)
      plan.judged.set(id, { id, package: pkg, name, verdict, proof: entry?.proof });
  }
  return plan;
}

/** The plan with these units left to be built, for a reason that has nothing to do with their proofs. */
export function without(plan: RestorePlan, units: Proof[], reason: Reason): RestorePlan {
  const ids = new Set(units.map(({ id }) => id));
  const judged = units.map((proof) => ({
    id: proof.id,
    package: proof.package,
    name: proof.name,
    verdict: stale(reason),
    // The save keeps this very build for the jobs that use it.
    proof: reason.kind === 'not-fetched' ? proof : undefined,
  }));
  return {
    ...plan,
    keep: new Map([...plan.keep].filter(([id]) => !ids.has(id))),
    fetch: plan.fetch.filter(({ id }) => !ids.has(id)),
    invalidate: new Set([...plan.invalidate, ...[...plan.keep.keys()].filter((id) => ids.has(id))]),
    judged: new Map([...plan.judged, ...judged.map((unit) => [unit.id, unit] as const)]),
  };
}

/**
 * Each unit is taken from the first snapshot that can give it. Where they hold different builds of a unit, that
 * could strand what the others built on it, so a snapshot with the best choice goes in front.
 */
function inBestOrder({ snapshots: own, borrowed = [], job }: RestoreFacts, today: Today): Snapshot[] {
  const snapshots = [...own, ...borrowed];
  const [first, second] = snapshots;
  if (!first || !second) return snapshots;
  const offers = snapshots.map((snapshot) => chooseFrom(snapshot, NOTHING_TAKEN, today).usable);
  if (!haveRivalBuilds(offers)) return snapshots;
  // What only other jobs use must not strand what this one does.
  const isOthers = job && forOtherJobs(own, job, () => false);
  const counts = new Set(
    own.flatMap(({ units, unsaved }) =>
      [...units.filter((unit) => !isOthers?.(unit)), ...unsaved].map(({ id }) => id),
    ),
  );
  const units = chooseBuilds(offers, counts.size > 0 ? counts : undefined);
  return [{ ...first, keyParts: today.parts, units, unsaved: [] }, ...snapshots];
}
