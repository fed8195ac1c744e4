/** Makes the frames of new chunks: each as a patch where one is planned and pays, and else by itself. */
import fs from 'node:fs';
import { sizeOf } from '../snapshot/format.js';
import { CHUNK_BYTES, nameOfChunk } from '../snapshot/pack/chunks.js';
import type { ChunkSource } from '../snapshot/pack/describe.js';
import { encodeFrame, type Frame } from '../snapshot/pack/frames.js';
import { Patcher } from '../snapshot/pack/patch.js';
import { ChunkReader } from '../store/chunks.js';
import type { Transfers } from '../store/transfers.js';
import { mapAhead } from '../system/bytes/streams.js';
import { compress } from '../system/bytes/zstd.js';
import { remember, sum } from '../system/collections.js';
import { unlessMissing } from '../system/errors.js';
import type { PlannedPatches } from './plan-patches.js';

export interface Encoded extends Pick<Frame, 'chunk' | 'bases'> {
  bytes: Buffer;
}

/** The chunks of a base, one after another. */
interface Base {
  patcher: Patcher;
  parts: { chunk: string; start: number; end: number }[];
}

const AT_ONCE = 4;
/** Of a chunk's size. It seldom compresses to less than twice the second. */
const SHARES = { nothingToGain: 0.01, surelyPays: 0.1 };

export class Encoder {
  /** Each new buffer brings the next garbage collection nearer, so those that have been compressed are used again. */
  private readonly spare: Buffer[] = [];

  /** `frames` are those that the store has. A chunk whose file has changed is left out. */
  constructor(
    private readonly sources: ReadonlyMap<string, ChunkSource>,
    private readonly frames: Frame[],
    private readonly transfers: Transfers,
  ) {}

  whole(chunks: string[], lasts: boolean): AsyncGenerator<Encoded[]> {
    return mapAhead(chunks, AT_ONCE, (chunk) =>
      this.encode(chunk, async (bytes) => ({
        bytes: this.transfers.store.isRemote ? await encodeFrame(bytes, lasts) : bytes,
      })),
    );
  }

  async *patched(planned: PlannedPatches[]): AsyncGenerator<Encoded[]> {
    // The first is read while the file before is encoded. Another is read only if the first leaves something to gain.
    let latest = new Map<string, Promise<Base>>();
    const prepare = async ({
      chunks,
      bases,
    }: PlannedPatches): Promise<[string[], (() => Promise<Base>)[]]> => {
      // Files that have one base come one after another.
      const read = new Map([...latest].filter(([name]) => bases.some((base) => base.join() === name)));
      latest = read;
      const readers = bases.map((base) => () => remember(read, base.join(), () => this.readBase(base)));
      await readers[0]?.();
      return [chunks, readers];
    };
    for await (const [chunks, bases] of mapAhead(planned, 2, prepare))
      yield* mapAhead(chunks, AT_ONCE, (chunk) => this.encode(chunk, (bytes) => shortestFrame(bytes, bases)));
  }

  private async encode(
    chunk: string,
    make: (bytes: Buffer) => Promise<Omit<Encoded, 'chunk'>>,
  ): Promise<Encoded[]> {
    const room = this.transfers.store.isRemote
      ? (this.spare.pop() ?? Buffer.allocUnsafe(CHUNK_BYTES))
      : undefined;
    const bytes = readChunk(chunk, this.sources.get(chunk), room);
    const frame = bytes && (await make(bytes));
    const own = frame && room && frame.bytes === bytes ? { bytes: Buffer.from(bytes) } : frame;
    if (room) this.spare.push(room);
    return own ? [{ chunk, ...own }] : [];
  }

  /** Empty unless all of it can be had, so a damaged base is replaced by whole chunks. */
  private async readBase(chunks: string[]): Promise<Base> {
    const bytes = Buffer.alloc(sum(chunks, sizeOf));
    let end = 0;
    const parts = chunks.map((chunk) => ({ chunk, start: end, end: (end += sizeOf(chunk)) }));
    const missing = new Set(chunks);
    const take = (chunk: string, content: Buffer | undefined): void => {
      if (!content) return;
      for (const part of parts) if (part.chunk === chunk) content.copy(bytes, part.start);
      missing.delete(chunk);
    };
    for (const chunk of missing) take(chunk, readChunk(chunk, this.sources.get(chunk)));
    await new ChunkReader(this.frames, this.transfers).read([...missing], take);
    return missing.size > 0
      ? { patcher: new Patcher(Buffer.alloc(0)), parts: [] }
      : { patcher: new Patcher(bytes), parts };
  }
}

/** A patch has to be less than half of what the chunk would be, since a restore downloads its base too. */
async function shortestFrame(bytes: Buffer, bases: (() => Promise<Base>)[]): Promise<Omit<Encoded, 'chunk'>> {
  let best: Omit<Encoded, 'chunk'> = { bytes };
  for (const read of bases) {
    const patch =
      best.bytes.length < SHARES.nothingToGain * bytes.length
        ? undefined
        : await patchOn(await read(), bytes);
    if (patch && patch.bytes.length < best.bytes.length) best = patch;
  }
  if (best.bytes.length < SHARES.surelyPays * bytes.length) return best;
  const whole = await encodeFrame(bytes, false);
  return whole.length <= 2 * best.bytes.length ? { bytes: whole } : best;
}

async function patchOn({ patcher, parts }: Base, bytes: Buffer): Promise<Omit<Encoded, 'chunk'> | undefined> {
  const { copied, encode } = patcher.patchFor(bytes);
  const used = parts.filter(({ start, end }) =>
    copied.some(({ from, length }) => from < end && from + length > start),
  );
  const placeOf = (from: number): number =>
    sum(used, ({ start, end }) => Math.max(0, Math.min(from, end) - start));
  const patch = encode(placeOf);
  return patch.length < bytes.length
    ? { bytes: await compress(patch), bases: used.map(({ chunk }) => chunk) }
    : undefined;
}

function readChunk(chunk: string, source: ChunkSource | undefined, room?: Buffer): Buffer | undefined {
  if (source === undefined || Buffer.isBuffer(source)) return source;
  const descriptor = unlessMissing(() => fs.openSync(source.file, 'r'));
  if (descriptor === undefined) return undefined;
  try {
    const bytes = room?.subarray(0, sizeOf(chunk)) ?? Buffer.allocUnsafe(sizeOf(chunk));
    const read = fs.readSync(descriptor, bytes, 0, bytes.length, source.position);
    return nameOfChunk(bytes.subarray(0, read)) === chunk ? bytes : undefined;
  } finally {
    fs.closeSync(descriptor);
  }
}
