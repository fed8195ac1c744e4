/**
 * A pack is frames, one after another, and nothing else: the snapshot says where each lies.
 *
 * A frame holds one chunk of a file (chunks.ts), compressed by zstd on its own, or as it is where that is no shorter.
 * So a restore asks only for the ranges that it needs, checks each chunk against its name, and writes it at its place
 * (placement.ts), and a stale unit costs no download. A frame may also hold a patch (patch.ts), which makes its chunk out
 * of others. A damaged frame spoils only the chunks that rest on it.
 */
import { compress, decompress } from '../../system/bytes/zstd.js';
import { groupBy, sum } from '../../system/collections.js';
import { sizeOf, type Snapshot } from '../format.js';
import { nameOfChunk } from './chunks.js';
import { applyPatch } from './patch.js';

export interface Frame {
  chunk: string;
  pack: string;
  offset: number;
  length: number;
  /** Set for a patch: the chunks that are its base. */
  bases?: string[];
}

/** Frames of one pack that one request fetches, with what lies between them. */
export interface Range {
  pack: string;
  start: number;
  end: number;
  frames: Frame[];
}

/** No more patches than this lie between a chunk and whole ones. */
export const MOST_PATCHES = 3;
/** A base has to be in memory. */
export const MOST_BASE_BYTES = 96 << 20;
/** Long enough that the wait for its first byte matters little, and short enough to share out a pack. */
const RANGE_BYTES = 8 << 20;
/** The bytes that may be fetched only to spare requests, for each that is wanted. */
const MOST_WASTE = 0.04;

/** In the order of the snapshots, and within a pack of their offsets. */
export function framesOf(snapshots: Pick<Snapshot, 'packs'>[]): Frame[] {
  return snapshots
    .flatMap(({ packs }) => Object.entries(packs))
    .flatMap(([pack, { frames }]) =>
      frames.map(([chunk, offset, length, bases]) => ({
        chunk,
        pack,
        offset,
        length,
        ...(bases && { bases }),
      })),
    );
}

/** A frame for each chunk that can be had. One that rests on fewer patches is preferred, and then the first. */
export function frameOfEach(frames: Frame[]): Map<string, Frame> {
  const chosen = new Map<string, Frame>();
  for (let depth = 0; depth <= MOST_PATCHES; depth++) {
    const whole = frames.filter(({ bases = [] }) => bases.every((base) => chosen.has(base)));
    for (const frame of whole) if (!chosen.has(frame.chunk)) chosen.set(frame.chunk, frame);
  }
  return chosen;
}

/** These chunks, and those that their frames rest on. */
export function withBases(chunks: string[], frames: ReadonlyMap<string, Frame>): string[] {
  const all = new Set(chunks);
  for (const chunk of all) for (const base of frames.get(chunk)?.bases ?? []) all.add(base);
  return [...all];
}

/** How many patches in a row make the chunk. `frames` are from `frameOfEach`. */
export function depthOf(chunk: string, frames: ReadonlyMap<string, Frame>): number {
  return Math.max(0, ...(frames.get(chunk)?.bases ?? []).map((base) => 1 + depthOf(base, frames)));
}

export function nameOfFrame({ pack, offset }: Frame): string {
  return `${pack} ${offset}`;
}

/** What the next commit may replace is seldom downloaded, so it is compressed in three fifths of the time, and 7% worse. */
export async function encodeFrame(bytes: Buffer, lasts: boolean): Promise<Buffer> {
  const compressed = await compress(bytes, lasts ? 3 : 1);
  return compressed.length < bytes.length ? compressed : bytes;
}

/** The chunk, or undefined where the frame is damaged. `base` has the chunks that a patch names. */
export async function decodeFrame(
  { chunk, bases }: Frame,
  stored: Buffer,
  base: Buffer[] = [],
): Promise<Buffer | undefined> {
  const size = sizeOf(chunk);
  const decode = async (): Promise<Buffer> => {
    if (bases) return applyPatch(await decompress(stored, size), base, size);
    return stored.length === size ? stored : decompress(stored, size);
  };
  const bytes = await decode().catch(() => undefined);
  return bytes && nameOfChunk(bytes) === chunk ? bytes : undefined;
}

/** Neighbours share a range. The narrowest gaps are bridged too, while that wastes little. */
export function rangesFor(frames: Frame[]): Range[] {
  const packs = [...groupBy(frames, ({ pack }) => pack).values()].map((own) =>
    own.sort((a, b) => a.offset - b.offset),
  );
  const gaps = packs.flatMap((own) =>
    own.slice(1).map((frame, index) => ({ frame, width: frame.offset - endOf(own[index] ?? frame) })),
  );
  let allowed = MOST_WASTE * sum(frames, ({ length }) => length);
  const bridged = gaps.filter(({ width }) => width >= 0).sort((a, b) => a.width - b.width);
  const follows = new Set(bridged.filter(({ width }) => (allowed -= width) >= 0).map(({ frame }) => frame));

  const ranges: Range[] = [];
  for (const frame of packs.flat()) {
    const last = ranges.at(-1);
    if (last && follows.has(frame) && endOf(frame) - last.start <= RANGE_BYTES) {
      last.frames.push(frame);
      last.end = endOf(frame);
    } else {
      ranges.push({ pack: frame.pack, start: frame.offset, end: endOf(frame), frames: [frame] });
    }
  }
  return ranges;
}

/**
 * Each frame of a range with its stored bytes, as soon as they are whole. Those are valid until the next frame is asked
 * for. Frames past the end of `body` are left out.
 */
export async function* framesIn(
  { start, frames }: Range,
  body: AsyncIterable<Buffer>,
): AsyncGenerator<[Frame, Buffer]> {
  let [position, index] = [start, 0];
  const gathered = Buffer.allocUnsafe(frames.reduce((longest, { length }) => Math.max(longest, length), 0));
  for await (const piece of body) {
    const end = position + piece.length;
    for (let frame = frames[index]; frame && frame.offset < end; frame = frames[++index]) {
      const part = piece.subarray(Math.max(0, frame.offset - position), endOf(frame) - position);
      if (part.length < frame.length) part.copy(gathered, Math.max(0, position - frame.offset));
      if (endOf(frame) > end) break;
      yield [frame, part.length < frame.length ? gathered.subarray(0, frame.length) : part];
    }
    position = end;
  }
}

function endOf({ offset, length }: Frame): number {
  return offset + length;
}
