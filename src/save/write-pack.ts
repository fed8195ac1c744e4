/** Streams one pack into the store: no more of it than a few frames and blocks is ever in memory. */
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { sizeOf } from '../snapshot/format.js';
import { CHUNK_BYTES, nameOfChunk } from '../snapshot/pack/chunks.js';
import type { ChunkSource } from '../snapshot/pack/describe.js';
import { encodeFrame, rangesFor, type Frame, type Range } from '../snapshot/pack/frames.js';
import type { ReadOnly } from '../store/store.js';
import { Transfers, withProgress } from '../store/transfers.js';
import { mapAhead } from '../system/bytes/streams.js';
import { messageOf, unlessMissing } from '../system/errors.js';
import { formatBytes } from '../system/format.js';
import type { Log } from '../system/log.js';
import type { PlannedPack } from './plan-packs.js';

export type WrittenPack = { kind: 'stored'; key: string; bytes: number; frames: Frame[] } | ReadOnly;

type Stored = [chunk: string, bytes: Buffer];

const AT_ONCE = 4;

/** Rejects on a fault. A chunk whose file has changed, or a frame that cannot be copied, is only left out. */
export async function writePack(
  { chunks, moved, lasts }: PlannedPack,
  sources: ReadonlyMap<string, ChunkSource>,
  transfers: Transfers,
  log: Log,
): Promise<WrittenPack> {
  // Its content is not known before it is sent. A random key also meets no entry that is damaged or half saved.
  const key = `cargo-thaw-pack-${randomBytes(16).toString('hex')}`;
  // Each new buffer brings the next garbage collection nearer, so those that have been compressed are used again.
  const spare: Buffer[] = [];
  const encode = async (chunk: string): Promise<Stored[]> => {
    const room = transfers.store.isRemote ? (spare.pop() ?? Buffer.allocUnsafe(CHUNK_BYTES)) : undefined;
    const bytes = readChunk(chunk, sources.get(chunk), room);
    const frame = bytes && room ? await encodeFrame(bytes, lasts) : bytes;
    const own = frame && room && frame === bytes ? Buffer.from(frame) : frame;
    if (room) spare.push(room);
    return own ? [[chunk, own]] : [];
  };
  const copy = async (range: Range): Promise<Stored[]> => {
    const copied: Stored[] = [];
    try {
      for await (const [{ chunk }, bytes] of transfers.read(range)) copied.push([chunk, Buffer.from(bytes)]);
    } catch (error) {
      log.info(`The pack ${range.pack} is not merged into a new one: ${messageOf(error)}`);
    }
    return copied;
  };

  let [frames, offset]: [Frame[], number] = [[], 0];
  async function* content(): AsyncGenerator<Buffer> {
    [frames, offset] = [[], 0];
    for (const part of [mapAhead(chunks, AT_ONCE, encode), mapAhead(rangesFor(moved), AT_ONCE, copy)]) {
      for await (const some of part) {
        for (const [chunk, bytes] of some) {
          frames.push({ chunk, pack: key, offset, length: bytes.length });
          offset += bytes.length;
          yield bytes;
        }
      }
    }
    // No store takes an empty entry.
    if (offset === 0) yield Buffer.alloc(1);
  }
  const upload = await withProgress(
    log,
    () => `Uploaded ${formatBytes(offset)}`,
    transfers.putPack(key, content),
  );
  if (upload.kind === 'exists') throw new Error('its key is taken by an earlier try whose answer was lost');
  return upload.kind === 'stored' ? { ...upload, key, frames } : upload;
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
