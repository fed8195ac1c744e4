/**
 * What goes into the packs that a save writes: the chunks that the store lacks, and the frames in use of the packs
 * that are dissolved. There are at most two packs, so that what lasts does not share one with what each commit replaces.
 */
import { chunksOf, sizeOf, type Contents, type Snapshot } from '../snapshot/format.js';
import { packsToDissolve } from '../snapshot/pack/compaction.js';
import type { Frame } from '../snapshot/pack/frames.js';
import { groupBy, sum, unique } from '../system/collections.js';

export interface PlannedPack {
  /** In the order in which a restore wants them. */
  chunks: string[];
  moved: Frame[];
  lasts: boolean;
}

/** `lasts` is false for the workspace's own units. */
export type Packable = Pick<Contents, 'files'> & { lasts: boolean };

export function planPacks(
  items: Packable[],
  frames: ReadonlyMap<string, Frame>,
  packs: Snapshot['packs'],
): PlannedPack[] {
  const lasting = new Set(items.filter(({ lasts }) => lasts).flatMap(chunksOf));
  const passing = unique(items.filter(({ lasts }) => !lasts).flatMap(chunksOf)).filter(
    (chunk) => !lasting.has(chunk),
  );
  const groups = [[...lasting], passing].map((chunks) => ({
    lasts: chunks !== passing,
    chunks: chunks.filter((chunk) => !frames.has(chunk)),
    stored: chunks.flatMap((chunk) => frames.get(chunk) ?? []),
  }));
  const uses = [
    ...groupBy(
      groups.flatMap(({ stored }) => stored),
      ({ pack }) => pack,
    ),
  ].map(([key, own]) => ({
    key,
    bytes: packs[key]?.bytes ?? 0,
    live: sum(own, ({ length }) => length),
  }));
  // New chunks are taken to shrink as the stored ones did.
  const stored = groups.flatMap((group) => group.stored);
  const shrinkage = sum(stored, ({ length }) => length) / (sum(stored, ({ chunk }) => sizeOf(chunk)) || 1);
  const bytes =
    shrinkage *
    sum(
      groups.flatMap(({ chunks }) => chunks),
      sizeOf,
    );
  const dissolved = packsToDissolve(uses, { packs: groups.length, bytes });
  return groups
    .map(({ chunks, lasts, stored: own }) => ({
      chunks,
      lasts,
      moved: own.filter(({ pack }) => dissolved.has(pack)),
    }))
    .filter(({ chunks, moved }) => chunks.length + moved.length > 0);
}
