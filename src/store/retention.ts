/** What pruning keeps: a pure function of a store's listing. */
import type { Shelved } from './shelf.js';

export interface Limits {
  maxBytes?: number | undefined;
  maxAgeSeconds?: number | undefined;
}

export interface ListedSnapshot {
  entry: Shelved;
  /** Undefined when the snapshot is damaged or of a newer format. */
  packs: string[] | undefined;
}

/** A save writes its packs before its snapshot. Anything younger than this may belong to one still running. */
export const GRACE_MS = 3_600_000;

export function retain(
  snapshots: ListedSnapshot[],
  packs: Shelved[],
  limits: Limits,
  now: number,
): Set<Shelved> {
  const { maxBytes = Infinity, maxAgeSeconds = Infinity } = limits;
  const copies = new Map<string, Shelved[]>();
  for (const pack of packs) copies.set(pack.key, [...(copies.get(pack.key) ?? []), pack]);

  const needs = ({ entry, packs: keys }: ListedSnapshot): Shelved[] | undefined =>
    keys?.flatMap((key) => {
      // A snapshot does not record which scopes its job could read, so any copy may be the one it uses.
      const all = copies.get(key) ?? [];
      return all.find((pack) => pack.scope === entry.scope) ?? all;
    });

  const named = new Set(snapshots.flatMap((snapshot) => needs(snapshot) ?? []));
  const kept = new Set(packs.filter((pack) => !named.has(pack) && now - pack.usedAt < GRACE_MS));
  let bytes = totalBytes(kept);
  for (const snapshot of snapshots.toSorted((a, b) => b.entry.usedAt - a.entry.usedAt)) {
    if (now - snapshot.entry.usedAt > maxAgeSeconds * 1000) break;
    // One that cannot be read might name any pack: it stays with all of them, or it goes.
    const added = [snapshot.entry, ...(needs(snapshot) ?? packs)].filter((entry) => !kept.has(entry));
    if (bytes + totalBytes(added) > maxBytes) continue;
    bytes += totalBytes(added);
    for (const entry of added) kept.add(entry);
  }
  return kept;
}

export function totalBytes(entries: Iterable<Shelved>): number {
  return [...entries].reduce((sum, entry) => sum + entry.bytes, 0);
}
