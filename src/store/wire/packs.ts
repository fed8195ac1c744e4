/** Packs that are read by ranges: from a server, or from a file. */
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { remove } from '../../system/files.js';
import type { Pack } from '../store.js';
import { hasStatus, Stalled, Unreachable } from './faults.js';
import type { Patience } from './patience.js';

/** A server's answer to a request for a range, or for everything. */
export interface Ranged {
  /** Where its bytes start in the pack. Undefined where the server ignored the range, and sends the whole. */
  from: number | undefined;
  body: AsyncIterable<Buffer>;
  drop(): void;
}

/** One try. `range` is the header's value. */
export type Fetch = (range?: string) => Promise<Ranged>;

/** How a server says that it serves no ranges, where it does not simply ignore them. */
const NO_RANGES = [400, 405, 501];
const PAST_THE_END = 416;
const PIECE = 1 << 20;

export function startOfRange(
  status: number | undefined,
  contentRange: string | undefined,
): number | undefined {
  return status === 206 ? Number(/^bytes (\d+)-/.exec(contentRange ?? '')?.[1]) : undefined;
}

export class FilePack implements Pack {
  constructor(
    private readonly file: string,
    /** Set where the whole file was downloaded. */
    private readonly downloaded?: number,
  ) {}

  private taken = 0;

  get bytes(): number {
    return this.downloaded ?? this.taken;
  }

  async *read(start: number, end: number): AsyncGenerator<Buffer> {
    const handle = await fs.promises.open(this.file);
    try {
      const buffer = Buffer.allocUnsafe(Math.min(PIECE, end - start));
      for (let position = start; position < end;) {
        const { bytesRead } = await handle.read(buffer, 0, Math.min(buffer.length, end - position), position);
        if (bytesRead === 0) return;
        position += bytesRead;
        this.taken += bytesRead;
        yield buffer.subarray(0, bytesRead);
      }
    } finally {
      await handle.close();
    }
  }
}

/** A range that breaks off is resumed. From a server that serves none, the pack is downloaded once, to a file. */
export class RemotePack implements Pack {
  bytes = 0;
  private copy?: Promise<FilePack>;

  constructor(
    private readonly fetch: Fetch,
    private readonly staging: string,
    private readonly patience: Patience,
  ) {}

  async *read(start: number, end: number): AsyncGenerator<Buffer> {
    for (let position = start, stalls = 0; position < end;) {
      // A try has succeeded once it has brought a byte.
      const { body, first } = await this.patience.run(async () => {
        const body = await this.open(position, end);
        return { body, first: await body?.next() };
      });
      if (!body || first?.done !== false) return;
      try {
        for (let next: IteratorResult<Buffer> = first; !next.done; next = await body.next()) {
          const wanted = next.value.subarray(0, end - position);
          const isTooLong = wanted.length < next.value.length;
          position += wanted.length;
          yield wanted;
          if (isTooLong) return;
        }
      } catch (error) {
        if (!(error instanceof Unreachable)) throw error;
        // One connection can die alone.
        if (error instanceof Stalled && stalls++ > 0) this.patience.giveUp(error, true);
      } finally {
        await body.return(undefined);
      }
    }
  }

  private async open(start: number, end: number): Promise<AsyncGenerator<Buffer> | undefined> {
    let answer: Ranged | undefined;
    try {
      answer = this.copy ? undefined : await this.fetch(`bytes=${start}-${end - 1}`);
    } catch (error) {
      if (hasStatus(error, PAST_THE_END)) return undefined;
      if (!hasStatus(error, ...NO_RANGES)) throw error;
    }
    if (answer?.from === start) return this.counted(answer.body);
    const whole = this.copy || answer?.from !== undefined ? undefined : answer;
    if (!whole) answer?.drop();
    return (await (this.copy ??= this.download(whole))).read(start, end);
  }

  private async download(begun: Ranged | undefined): Promise<FilePack> {
    const file = path.join(this.staging, `pack-${randomUUID()}`);
    try {
      const { body } = begun ?? (await this.fetch());
      await pipeline(this.counted(body), fs.createWriteStream(file));
      return new FilePack(file);
    } catch (error) {
      this.copy = undefined;
      remove(file);
      throw error;
    }
  }

  private async *counted(body: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const piece of body) {
      this.bytes += piece.length;
      yield piece;
    }
  }
}
