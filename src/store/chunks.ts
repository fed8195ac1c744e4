/** Reads chunks from their packs, and checks each against its name. Those that are patches come last. */
import pLimit from 'p-limit';
import {
  decodeFrame,
  depthOf,
  frameOfEach,
  MOST_PATCHES,
  nameOfFrame,
  rangesFor,
  withBases,
  type Frame,
  type Range,
} from '../snapshot/pack/frames.js';
import { mapAhead } from '../system/bytes/streams.js';
import { messageOf } from '../system/errors.js';
import { Shelf } from './shelf.js';
import type { Transfers } from './transfers.js';

/** The bytes are valid until it has settled. */
export type Take = (chunk: string, bytes: Buffer) => void | Promise<void>;

export const DAMAGED = 'it is damaged: a file is missing or does not match its hash';
const RANGES_AT_ONCE = 8;
const PATCHES_AT_ONCE = 3;

export class ChunkReader {
  readonly verified: Frame[] = [];
  /** The first fault of each pack. */
  readonly faults = new Map<string, string>();
  /** The packs that are asked for no more, and the names of the frames that are not. */
  private readonly givenUp = new Set<string>();

  /** Of several frames with one chunk, another is tried if the first fails. */
  constructor(
    private readonly frames: Frame[],
    private readonly transfers: Transfers,
  ) {}

  /** Hands each chunk that can be had to `take`, once. A pack's fault is only noted. */
  async read(chunks: string[], take: Take): Promise<void> {
    const missing = new Set(chunks);
    const takeOnce: Take = (chunk, bytes) => (missing.delete(chunk) ? take(chunk, bytes) : undefined);
    for (let failures = -1; missing.size > 0 && failures < this.givenUp.size;) {
      failures = this.givenUp.size;
      const frames = frameOfEach(this.frames.filter((frame) => !this.isGivenUp(frame)));
      const shelf = new Shelf(this.transfers.store.staging);
      await this.readFrom(frames, [...missing], shelf, takeOnce).finally(() => shelf.close());
    }
  }

  private async readFrom(
    frames: Map<string, Frame>,
    chunks: string[],
    shelf: Shelf,
    take: Take,
  ): Promise<void> {
    const wanted = withBases(chunks, frames).flatMap((chunk) => frames.get(chunk) ?? []);
    const bases = new Set(wanted.flatMap((frame) => frame.bases ?? []));
    const decode = async (frame: Frame, stored: Buffer, base?: Buffer[]): Promise<void> => {
      const bytes = await decodeFrame(frame, stored, base);
      if (!bytes) return this.giveUp(nameOfFrame(frame), frame.pack, DAMAGED);
      this.verified.push(frame);
      if (bases.has(frame.chunk)) shelf.put(frame.chunk, bytes === stored ? Buffer.from(bytes) : bytes);
      await take(frame.chunk, bytes);
    };
    const arrived = (frame: Frame, stored: Buffer): void | Promise<void> =>
      frame.bases ? shelf.put(nameOfFrame(frame), Buffer.from(stored)) : decode(frame, stored);
    const limit = pLimit(RANGES_AT_ONCE);
    await Promise.all(rangesFor(wanted).map((range) => limit(() => this.readRange(range, arrived))));

    const apply = async (frame: Frame): Promise<void> => {
      const names = [nameOfFrame(frame), ...(frame.bases ?? [])];
      const [stored, ...base] = names.every((name) => shelf.has(name))
        ? names.flatMap((name) => shelf.get(name) ?? [])
        : [];
      if (stored) await decode(frame, stored, base);
    };
    for (let depth = 1; depth <= MOST_PATCHES; depth++) {
      const patches = wanted.filter((frame) => frame.bases && depthOf(frame.chunk, frames) === depth);
      for await (const applied of mapAhead(patches, PATCHES_AT_ONCE, apply)) void applied;
    }
  }

  private async readRange(
    range: Range,
    arrived: (frame: Frame, stored: Buffer) => void | Promise<void>,
  ): Promise<void> {
    if (this.givenUp.has(range.pack)) return;
    let count = 0;
    try {
      for await (const [frame, stored] of this.transfers.read(range)) {
        await arrived(frame, stored);
        count++;
      }
    } catch (error) {
      this.giveUp(range.pack, range.pack, messageOf(error));
    }
    for (const frame of range.frames.slice(count)) this.giveUp(nameOfFrame(frame), frame.pack, DAMAGED);
  }

  private isGivenUp(frame: Frame): boolean {
    return this.givenUp.size > 0 && (this.givenUp.has(frame.pack) || this.givenUp.has(nameOfFrame(frame)));
  }

  private giveUp(name: string, pack: string, fault: string): void {
    this.givenUp.add(name);
    if (!this.faults.has(pack)) this.faults.set(pack, fault);
  }
}
