/** What pruning keeps: a pure function of a store's listing. */
import { sum, groupBy } from '../../system/collections.js';
import type { ListedEntry } from '../backend.js';

export interface Limits {
  maxBytes?: number | undefined;
  maxAgeSeconds?: number | undefined;
}

export interface ListedSnapshot {
  entry: ListedEntry;
  /** Undefined when the snapshot is damaged or of a newer format. */
  packs: string[] | undefined;
}

/** A save writes its packs before its snapshot. Anything younger than this may belong to one still running. */
export const GRACE_MS = 3_600_000;

export function retain(
  snapshots: ListedSnapshot[],
  packs: ListedEntry[],
  limits: Limits,
  now: number,
): Set<ListedEntry> {
  const { maxBytes = Infinity, maxAgeSeconds = Infinity } = limits;
  const copies = groupBy(packs, ({ key }) => key);

  const inputs = ({ entry, packs: keys }: ListedSnapshot): ListedEntry[] | undefined =>
    keys?.flatMap((key) => {
      // A snapshot does not record which scopes its job could read, so any copy may be the one it uses.
      const all = copies.get(key) ?? [];
      return all.find((pack) => pack.scope === entry.scope) ?? all;
    });

  const named = new Set(snapshots.flatMap((snapshot) => inputs(snapshot) ?? []));
  const kept = new Set(packs.filter((pack) => !named.has(pack) && now - pack.usedAt < GRACE_MS));
  let bytes = totalBytes(kept);
  for (const snapshot of snapshots.toSorted((a, b) => b.entry.usedAt - a.entry.usedAt)) {
    if (now - snapshot.entry.usedAt > maxAgeSeconds * 1000) break;
    // One that cannot be read might name any pack: it stays with all of them, or it goes.
    const added = [snapshot.entry, ...(inputs(snapshot) ?? packs)].filter((entry) => !kept.has(entry));
    if (bytes + totalBytes(added) > maxBytes) continue;
    bytes += totalBytes(added);
    for (const entry of added) kept.add(entry);
  }
  return kept;
}

export function totalBytes(entries: Iterable<ListedEntry>): number {
  return sum(entries, (entry) => entry.bytes);
}
