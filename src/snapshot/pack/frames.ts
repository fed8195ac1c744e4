/**
 * A pack is frames, one after another, and nothing else: the snapshot says where each lies.
 *
 * A frame holds one chunk of a file (chunks.ts), compressed by zstd on its own, or as it is where that is no shorter.
 * So a restore asks only for the ranges that it needs, checks each chunk against its name, and writes it at its place
 * (placement.ts). A damaged frame spoils no other, and a stale unit costs no download.
 */
import { compress, decompress } from '../../system/bytes/zstd.js';
import { groupBy, sum } from '../../system/collections.js';
import { sizeOf, type Snapshot } from '../format.js';
import { nameOfChunk } from './chunks.js';

export interface Frame {
  chunk: string;
  pack: string;
  offset: number;
  length: number;
}

/** Frames of one pack that one request fetches, with what lies between them. */
export interface Range {
  pack: string;
  start: number;
  end: number;
  frames: Frame[];
}

/** Long enough that the wait for its first byte matters little, and short enough to share out a pack. */
const RANGE_BYTES = 8 << 20;
/** The bytes that may be fetched only to spare requests, for each that is wanted. */
const MOST_WASTE = 0.04;

/** In the order of the snapshots, and within a pack of their offsets. */
export function framesOf(snapshots: Pick<Snapshot, 'packs'>[]): Frame[] {
  return snapshots
    .flatMap(({ packs }) => Object.entries(packs))
    .flatMap(([pack, { frames }]) =>
      frames.map(([chunk, offset, length]) => ({ chunk, pack, offset, length })),
    );
}

export function nameOfFrame({ pack, offset }: Frame): string {
  return `${pack} ${offset}`;
}

/** What the next commit may replace is seldom downloaded, so it is compressed in three fifths of the time, and 7% worse. */
export async function encodeFrame(bytes: Buffer, lasts: boolean): Promise<Buffer> {
  const compressed = await compress(bytes, lasts ? 3 : 1);
  return compressed.length < bytes.length ? compressed : bytes;
}

/** The chunk, or undefined where the frame is damaged. */
export async function decodeFrame({ chunk }: Frame, stored: Buffer): Promise<Buffer | undefined> {
  const size = sizeOf(chunk);
  const bytes = stored.length === size ? stored : await decompress(stored, size).catch(() => undefined);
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
