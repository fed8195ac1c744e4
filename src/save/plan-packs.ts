/**
 * What goes into the packs that a save writes: the chunks that the store lacks, and the frames in use of the packs
 * that are dissolved. There are at most two packs, so that what lasts does not share one with what each commit replaces.
 */
import { chunksOf, sizeOf, type Contents, type Snapshot } from '../snapshot/format.js';
import { packsToDissolve } from '../snapshot/pack/compaction.js';
import { nameOfFrame, withBases, type Frame } from '../snapshot/pack/frames.js';
import { groupBy, sum } from '../system/collections.js';
import type { PlannedPatches } from './plan-patches.js';

export interface PlannedPack {
  /** In the order in which a restore wants them. */
  chunks: string[];
  patches: PlannedPatches[];
  moved: Frame[];
  lasts: boolean;
}

/** `lasts` is false for the workspace's own units. */
export type Packable = Pick<Contents, 'files'> & { lasts: boolean };

/** `ofOthers` are the frames that other jobs' snapshots name. The store holds those whatever this save does. */
export function planPacks(
  items: Packable[],
  frames: ReadonlyMap<string, Frame>,
  packs: Snapshot['packs'],
  patches: PlannedPatches[] = [],
  ofOthers: Frame[] = [],
): PlannedPack[] {
  const lasting = new Set(withBases(items.filter(({ lasts }) => lasts).flatMap(chunksOf), frames));
  const passing = withBases(
    [
      ...items.filter(({ lasts }) => !lasts).flatMap(chunksOf),
      ...patches.flatMap(({ bases }) => bases.flat()),
    ],
    frames,
  ).filter((chunk) => !lasting.has(chunk));
  const unshared = patches.map((part) => ({
    ...part,
    chunks: part.chunks.filter((chunk) => !lasting.has(chunk)),
  }));
  const patched = new Set(unshared.flatMap(({ chunks }) => chunks));
  const groups = [[...lasting], passing].map((chunks) => ({
    lasts: chunks !== passing,
    chunks: chunks.filter((chunk) => !frames.has(chunk) && !patched.has(chunk)),
    stored: chunks.flatMap((chunk) => frames.get(chunk) ?? []),
  }));
  const named = new Set(groups.flatMap((group) => group.stored.map(nameOfFrame)));
  const heldByOthers = groupBy(
    ofOthers.filter((frame) => !named.has(nameOfFrame(frame)) && named.add(nameOfFrame(frame))),
    ({ pack }) => pack,
  );
  const uses = [
    ...groupBy(
      groups.flatMap(({ stored }) => stored),
      ({ pack }) => pack,
    ),
  ].map(([key, own]) => ({
    key,
    bytes: (packs[key]?.bytes ?? 0) - sum(heldByOthers.get(key) ?? [], ({ length }) => length),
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
      patches: lasts ? [] : unshared.filter((part) => part.chunks.length > 0),
      lasts,
      moved: own.filter(({ pack }) => dissolved.has(pack)),
    }))
    .filter((pack) => pack.chunks.length + pack.patches.length + pack.moved.length > 0);
}
