/**
 * What a job may take from the snapshot of one with another key.
 *
 * The two have the same environment, but their steps may have installed other system packages, and a `key` may stand for
 * something that we cannot see. So a unit is held to its surroundings too. One whose surroundings are not known is in
 * doubt: it is built again, and those above it are kept if it comes out the same.
 */
import { roleOf } from '../cargo/build-dir/layout.js';
import { asBorrowed } from '../freshness/proof.js';
import { explain } from '../freshness/reason.js';
import { madeOfStored } from './choose.js';
import { chunksOf, type CachedPath, type Snapshot, type StoredUnit } from './format.js';
import type { Key } from './key/key.js';
import { frameOfEach, framesOf } from './pack/frames.js';

/** The others are what a job's own steps have made. */
const DOWNLOADS: CachedPath['kind'][] = ['index', 'crate', 'git'];

/** `own` are the snapshots under the job's key. A build of a dependency that they have too is the job's own. */
export function borrow(snapshot: Snapshot, { stem, cacheKey }: Key, own: Snapshot[]): Snapshot {
  const isSameKey = `${snapshot.cacheKey}-`.startsWith(`${stem}-`);
  const builds = new Set(own.flatMap(({ units }) => units.map(({ id, digest }) => id + digest)));
  const taken = (unit: StoredUnit): StoredUnit[] => {
    if (isSameKey) return [unit];
    // A pass or a page of documentation is what the other job's steps gave.
    if (roleOf(unit.name) === 'result') return [];
    if (!unit.local && builds.has(unit.id + unit.digest)) return [unit];
    return [asBorrowed(unit.surroundings || unit.doubt ? unit : inDoubt(unit))];
  };
  const hasDownloads = own.some((each) => each.cacheKey === cacheKey);
  return {
    ...snapshot,
    units: snapshot.units.flatMap(taken),
    unsaved: [],
    extras: hasDownloads ? [] : snapshot.extras.filter(({ kind }) => DOWNLOADS.includes(kind)),
  };
}

/** Another job's packs may have been evicted long ago, which is no damage to this one's cache. */
export function withinPacks(snapshot: Snapshot, present: ReadonlySet<string>): Snapshot {
  const packs = Object.fromEntries(Object.entries(snapshot.packs).filter(([key]) => present.has(key)));
  const frames = frameOfEach(framesOf([{ packs }]));
  const isThere = (item: StoredUnit | CachedPath): boolean =>
    item.archive === undefined && chunksOf(item).every((chunk) => frames.has(chunk));
  return {
    ...snapshot,
    packs,
    units: snapshot.units.filter(isThere),
    extras: snapshot.extras.filter(isThere),
  };
}

function inDoubt(unit: StoredUnit): StoredUnit {
  const made = madeOfStored(unit);
  const cause = explain({ kind: 'other-job', package: unit.package });
  return { ...unit, files: [], digest: made.whole, doubt: { cause, made } };
}
