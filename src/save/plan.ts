/**
 * A save writes only what the store lacks, and the snapshot last.
 *
 * This file decides what the next snapshot holds, and touches nothing: the proven units that jobs use, less any that
 * hold a secret, and with a reason for each unit that is left out. A unit that is as a restored snapshot has it keeps
 * its frames. survey.ts hashes the others, paths/ adds Cargo's home and the cached directories,
 * refresh.ts checks the plan against the store as it is by now, and write.ts carries it out.
 */
import { profileOf, roleOf } from '../cargo/build-dir/layout.js';
import type { ProvenEntry } from '../freshness/ledger.js';
import { asOwn, MOST_DIFFERED, type Proof } from '../freshness/proof.js';
import { adviceOn, type Reason } from '../freshness/reason.js';
import { inherit, stale, type Stale } from '../freshness/verdict.js';
import { madeOfStored } from '../snapshot/choose.js';
import { claimsAfter } from '../snapshot/claims.js';
import type { CachedPath, Contents, StoredUnit, Unsaved } from '../snapshot/format.js';
import type { Frame } from '../snapshot/pack/frames.js';
import { groupBy, withDependencies, withWholeDependencies } from '../system/collections.js';
import { hasNewClaims, leftInStore } from './other-jobs.js';
import { isStored } from './stored-frames.js';
import { listUnsaved, MOST_IDLE, type KnownUnits } from './unsaved.js';

/** A unit or a cached path of the next snapshot. */
export type Planned<T extends Contents> = T & {
  /** Whether its files are here to be packed. */
  onDisk: boolean;
};

export interface SavePlan {
  units: Planned<StoredUnit>[];
  paths: Planned<CachedPath>[];
  unsaved: Unsaved[];
  /** Whether it says anything that the restored snapshots do not. */
  isNews: boolean;
}

export interface SaveFacts extends KnownUnits {
  cacheKey: string;
  /** By chunk: those of the snapshots' frames that can be relied on. */
  frames: ReadonlyMap<string, Frame>;
  unproven: Map<string, Stale>;
  used: Set<string>;
  /** The units whose package has left the lockfile. */
  retired: Set<string>;
}

/** A unit's files as they are on disk, or why they cannot be saved. */
export type Description = Pick<Contents, 'files' | 'digest'> | Reason;

/** From here on, a job that uses a unit says so even if it has nothing else to save. */
const IDLE_TO_REFRESH = 4;

/** The units whose files have to be hashed before the save can be planned. */
export function unitsToDescribe(facts: SaveFacts): string[] {
  const copies = copiesIn(facts);
  return candidates(facts, copies).flatMap(({ proof: { id, doubt }, digest }) =>
    doubt || soundCopy(facts, copies.get(id), digest) ? [] : [id],
  );
}

export function planUnits(
  facts: SaveFacts,
  descriptions: Map<string, Description>,
): Omit<SavePlan, 'paths'> & { advice: string[] } {
  const copies = copiesIn(facts);
  const withheld = new Map(facts.unproven);
  const profilesInUse = new Set([...facts.used].map(profileOf));
  const planned: Planned<StoredUnit>[] = [];
  const advice: string[] = [];
  let isNews = false;
  for (const { proof: held, digest: known } of candidates(facts, copies)) {
    const proof = asOwn(held);
    const { id, doubt } = proof;
    const below = proof.deps.map((dependency) => withheld.get(dependency)).find(Boolean);
    // A unit in doubt is never fetched, so none of its files are stored.
    const contents = doubt
      ? { files: [], digest: doubt.made.whole }
      : (soundCopy(facts, copies.get(id), known) ?? descriptions.get(id));
    if (below) withheld.set(id, inherit(below));
    if (below || !contents) continue;
    if ('kind' in contents) {
      withheld.set(id, stale(contents));
      advice.push(...adviceOn(contents));
      continue;
    }
    const digest = known ?? contents.digest;
    const same = soundCopy(facts, copies.get(id), digest);
    const { idle: wasIdle = 0, claims = [] } = copies.get(id)?.[0] ?? {};
    const idle = facts.used.has(id) ? 0 : wasIdle + Number(profilesInUse.has(profileOf(id)));
    if (idle > MOST_IDLE) continue;
    const compiled = facts.compiled.has(id);
    const { files } = doubt ? contents : (same ?? contents);
    const unit = { ...proof, files, digest, onDisk: true, idle, claims };
    const differed = compiled ? differedAfter(unit, copies.get(id)?.[0]) : proof.differed;
    const isFutile = doubt && differed === MOST_DIFFERED;
    if (isFutile) withheld.set(id, stale({ kind: 'doubted', cause: doubt.cause }));
    const isOld = isFutile
      ? copies.get(id)?.[0]?.differed === differed
      : same && !(compiled && !sameProof({ ...proof, differed }, same));
    isNews ||= !isOld || (idle === 0 && wasIdle >= IDLE_TO_REFRESH);
    planned.push({ ...unit, differed });
  }

  for (const unit of leftInStore(facts, planned, withheld)) {
    const idle = unit.idle + Number(profilesInUse.has(profileOf(unit.id)));
    if (idle <= MOST_IDLE) planned.push({ ...unit, idle, onDisk: false });
  }
  const claimed = withoutSuperseded(planned, facts);
  const units = withWholeDependencies(claimed);
  const kept = new Set(claimed.map(({ id }) => id));
  for (const { id } of planned) if (!kept.has(id)) withheld.set(id, stale({ kind: 'superseded' }));
  const unsaved = listUnsaved(facts, withheld, new Set(units.map(({ id }) => id)));
  return {
    units,
    unsaved: unsaved.units,
    advice,
    isNews: isNews || unsaved.isNews || hasNewClaims(facts, units),
  };
}

/** With nothing new, a snapshot is still due where the last one is unusable, or lies under an older key. */
export function isWorthWriting(plan: SavePlan, restore: { metDamage: boolean; hasOwnKey: boolean }): boolean {
  return (
    plan.isNews || (plan.units.length + plan.paths.length > 0 && (restore.metDamage || !restore.hasOwnKey))
  );
}

/** With the claims that each unit has after this job. One that a kept unit depends on is kept too. */
function withoutSuperseded(planned: Planned<StoredUnit>[], facts: SaveFacts): Planned<StoredUnit>[] {
  const { options, cacheKey, snapshots, used } = facts;
  const isFirst = !snapshots.some((snapshot) => snapshot.cacheKey === cacheKey);
  const claims = claimsAfter(planned, { job: options.claimant, cacheKey, isFirst, used });
  const inUse = planned.filter(({ id }) => claims.has(id));
  const needed = withDependencies(planned, inUse);
  return planned.flatMap((unit) =>
    claims.has(unit.id) || needed.has(unit.id) ? [{ ...unit, claims: claims.get(unit.id) ?? [] }] : [],
  );
}

/** It is counted for the units that others may wait for. A commit in the outputs explains a difference. */
function differedAfter(unit: StoredUnit, copy: StoredUnit | undefined): number | undefined {
  const counts = copy && !unit.holdsCommit && (unit.doubt || roleOf(unit.name) === 'script-run');
  const differs = counts && madeOfStored(unit).whole !== madeOfStored(copy).whole;
  return differs ? Math.min((copy.differed ?? 0) + 1, MOST_DIFFERED) : undefined;
}

function copiesIn({ snapshots }: SaveFacts): Map<string, StoredUnit[]> {
  return groupBy(
    snapshots.flatMap(({ units }) => units),
    ({ id }) => id,
  );
}

function candidates(
  { proven, options, used, retired }: SaveFacts,
  copies: Map<string, StoredUnit[]>,
): ProvenEntry[] {
  const depended = new Set([...proven.values()].flatMap(({ proof }) => proof.deps));
  return [...proven.values()].filter(
    ({ state, proof: { id, local, isBorrowed } }) =>
      (state !== 'awaited' || depended.has(id)) &&
      options.cacheTargets &&
      (!local || options.cacheWorkspaceCrates) &&
      (used.has(id) || (copies.has(id) && !isBorrowed)) &&
      (options.cacheAllCrates || !retired.has(id)),
  );
}

function soundCopy(
  { frames }: SaveFacts,
  copies: StoredUnit[] = [],
  digest?: string,
): StoredUnit | undefined {
  return copies.find((copy) => copy.digest === digest && isStored(copy, frames));
}

function sameProof(a: Proof, b: Proof): boolean {
  const texts = (proof: Proof): string =>
    proof.inputs.map((input) => JSON.stringify(input, Object.keys(input).sort())).join();
  return (
    (a.hash === b.hash || a.doubt !== undefined) &&
    JSON.stringify([a.boundTo, a.deps, a.call, a.differed, a.doubt?.cause]) ===
      JSON.stringify([b.boundTo, b.deps, b.call, b.differed, b.doubt?.cause]) &&
    (a.doubt !== undefined || texts(a) === texts(b))
  );
}
