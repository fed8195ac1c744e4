/** Streams one pack into the store: no more of it than a few frames and blocks is ever in memory. */
import { randomBytes } from 'node:crypto';
import { rangesFor, type Frame, type Range } from '../snapshot/pack/frames.js';
import type { ReadOnly } from '../store/store.js';
import { Transfers, withProgress } from '../store/transfers.js';
import { mapAhead } from '../system/bytes/streams.js';
import { messageOf } from '../system/errors.js';
import { formatBytes } from '../system/format.js';
import type { Log } from '../system/log.js';
import type { Encoded, Encoder } from './encode.js';
import type { PlannedPack } from './plan-packs.js';

export type WrittenPack = { kind: 'stored'; key: string; bytes: number; frames: Frame[] } | ReadOnly;

const RANGES_AT_ONCE = 4;

/** Rejects on a fault. A chunk whose file has changed, or a frame that cannot be copied, is only left out. */
export async function writePack(
  { chunks, patches, moved, lasts }: PlannedPack,
  encoder: Encoder,
  transfers: Transfers,
  log: Log,
): Promise<WrittenPack> {
  // Its content is not known before it is sent. A random key also meets no entry that is damaged or half saved.
  const key = `cargo-thaw-pack-${randomBytes(16).toString('hex')}`;
  const copy = async (range: Range): Promise<Encoded[]> => {
    const copied: Encoded[] = [];
    try {
      for await (const [{ chunk, bases }, bytes] of transfers.read(range))
        copied.push({ chunk, bases, bytes: Buffer.from(bytes) });
    } catch (error) {
      log.info(`The pack ${range.pack} is not merged into a new one: ${messageOf(error)}`);
    }
    return copied;
  };

  let [frames, offset]: [Frame[], number] = [[], 0];
  async function* content(): AsyncGenerator<Buffer> {
    [frames, offset] = [[], 0];
    const copies = mapAhead(rangesFor(moved), RANGES_AT_ONCE, copy);
    for (const part of [encoder.whole(chunks, lasts), encoder.patched(patches), copies]) {
      for await (const some of part) {
        for (const { chunk, bases, bytes } of some) {
          frames.push({ chunk, bases, pack: key, offset, length: bytes.length });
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
