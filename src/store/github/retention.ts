/** Which entries of GitHub's cache no run will use again: a pure function of its listing. */
import { partsOfSnapshotKey } from '../../snapshot/key/key.js';
import { groupBy } from '../../system/collections.js';
import { GRACE_MS } from '../prune/retention.js';
import { scopeOfBranch } from '../scopes.js';
import { readPointer, shortNameOf, type Pointer } from './pointers.js';
import type { CacheEntry } from './rest.js';
import { branchPath, isVersionOf, packPath, POINTER_VERSION, SNAPSHOT_PATH } from './versions.js';

/** Our entries with one key in one ref, which one request deletes. */
export interface Deletable extends CacheEntry {
  kind: 'snapshot' | 'pack' | 'pointer';
  /** Set where an entry that is not known to be ours would go with them. */
  isShared: boolean;
}

/** One job may save under two keys by turns, as a reusable workflow does for two workspaces. */
const OTHER_KEY_IDLE_MS = 24 * 3600 * 1000;

/** An entry is ours by its version. Its key may be anyone's. */
export function oursAmong(entries: CacheEntry[]): Deletable[] {
  return [...groupBy(entries, placeOf).values()].flatMap((alike) => {
    const ours = alike.filter(kindOf);
    const [first] = ours;
    const kind = first && kindOf(first);
    if (!kind) return [];
    return {
      ...first,
      kind,
      isShared: ours.length < alike.length,
      size_in_bytes: ours.reduce((bytes, entry) => bytes + entry.size_in_bytes, 0),
      last_accessed_at: Math.max(...ours.map((entry) => entry.last_accessed_at)),
    };
  });
}

/** In an order that leaves no snapshot without its packs, wherever it is cut off. `gone` are refs. */
export function unusedAmong(ours: Deletable[], gone: ReadonlySet<string>, now: number): Deletable[] {
  const {
    snapshot: snapshots = [],
    pack: packs = [],
    pointer: pointing = [],
  } = Object.fromEntries(groupBy(ours, ({ kind }) => kind));
  const isNew = (entry: Deletable): boolean => now - entry.created_at < GRACE_MS && !gone.has(entry.ref);
  const pointers = pointing.map((entry) => ({ entry, to: readPointer(entry.key) as Pointer }));
  const pointerOf = new Map(pointers.map(({ entry, to }) => [placeOf({ ...entry, key: to.key }), to]));
  const inRef = groupBy(snapshots, ({ ref }) => ref);

  const replaces = (newer: Deletable, older: Deletable): boolean => {
    const [its, own] = [newer, older].map((entry) => pointerOf.get(placeOf(entry)));
    const isSameKey = partsOfSnapshotKey(newer.key)?.cacheKey === partsOfSnapshotKey(older.key)?.cacheKey;
    // An earlier version wrote no pointer, and a save that is under way may not have yet.
    if (!own) return isSameKey && newer.created_at > older.created_at && !isNew(older);
    const isIdle = now - older.last_accessed_at > OTHER_KEY_IDLE_MS;
    return its?.author === own.author && its.time > own.time && (isSameKey || isIdle);
  };
  const isLive = (entry: Deletable): boolean =>
    entry.isShared || !(gone.has(entry.ref) || inRef.get(entry.ref)?.some((other) => replaces(other, entry)));
  const live = new Set(snapshots.filter(isLive));
  const stateOf = new Map(snapshots.map((entry) => [placeOf(entry), live.has(entry)]));
  const livePointers = pointers.filter(
    ({ entry, to }) => stateOf.get(placeOf({ ...entry, key: to.key })) ?? isNew(entry),
  );

  const namesOf = (some: typeof pointers): Set<string> => new Set(some.flatMap(({ to }) => to.packs ?? []));
  const [needed, named] = [namesOf(livePointers), namesOf(pointers)];
  const unknown = [...live].filter((entry) => !pointerOf.get(placeOf(entry))?.packs);
  const mayName = (snapshot: Deletable, pack: Deletable): boolean =>
    pack.created_at <= snapshot.created_at && (pack.ref === snapshot.ref || isBase(pack.ref, gone));
  const isNeeded = (pack: Deletable): boolean => {
    const name = shortNameOf(pack.key);
    return (
      needed.has(name) || (!named.has(name) && isNew(pack)) || unknown.some((each) => mayName(each, pack))
    );
  };
  return [
    ...snapshots.filter((entry) => !live.has(entry)),
    ...packs.filter((pack) => !isNeeded(pack)).sort((a, b) => b.size_in_bytes - a.size_in_bytes),
    ...pointers.filter((pointer) => !livePointers.includes(pointer)).map(({ entry }) => entry),
  ].filter(({ isShared }) => !isShared);
}

/** Whether another ref's job can read its entries. */
function isBase(ref: string, gone: ReadonlySet<string>): boolean {
  return ref.startsWith('refs/heads/') && !gone.has(ref);
}

function placeOf({ ref, key }: CacheEntry): string {
  return `${ref} ${key}`;
}

function kindOf({ key, version, ref }: CacheEntry): Deletable['kind'] | undefined {
  if (version === POINTER_VERSION) return readPointer(key) && 'pointer';
  if (isVersionOf(packPath(key), version)) return 'pack';
  const paths = partsOfSnapshotKey(key) ? [SNAPSHOT_PATH, branchPath(scopeOfBranch(ref))] : [];
  return paths.some((path) => isVersionOf(path, version)) ? 'snapshot' : undefined;
}
