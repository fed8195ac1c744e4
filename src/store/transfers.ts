/** The store as a restore or a save uses it: each pack is looked up once, and every byte is counted. */
import { setImmediate } from 'node:timers/promises';
import { decodeSnapshot } from '../snapshot/codec.js';
import type { Snapshot } from '../snapshot/format.js';
import { framesIn, type Frame, type Range } from '../snapshot/pack/frames.js';
import { groupBy, remember, sum } from '../system/collections.js';
import { messageOf } from '../system/errors.js';
import type { Log } from '../system/log.js';
import { secondsSince } from '../system/time.js';
import type { Content, Pack, Store, Upload } from './store.js';

/** There may be a snapshot, but it cannot be had. */
export interface Unusable {
  fault: string;
}

export interface FoundSnapshot {
  key: string;
  snapshot: Snapshot;
}

export interface Transfer {
  key: string;
  kind: 'snapshot' | 'pack';
  direction: 'down' | 'up';
  bytes: number;
}

/** A snapshot that has been downloaded. It is decoded only when it is likely to be wanted, and Cargo has answered. */
interface Stored {
  key: string;
  content: Buffer;
}

const MISSING_PACK = 'it is missing, and may have been evicted';

export class Transfers {
  private readonly whole: Transfer[] = [];
  private readonly opening = new Map<string, Promise<Pack | undefined>>();
  private readonly opened = new Map<string, Pack>();

  /** The packs that were looked up, and are not there. */
  readonly missing = new Set<string>();

  private guess?: Promise<Stored | Unusable | undefined>;

  constructor(readonly store: Store) {}

  get made(): Transfer[] {
    const ranged = [...this.opened].map(([key, { bytes }]): Transfer => ({
      key,
      kind: 'pack',
      direction: 'down',
      bytes,
    }));
    // A snapshot may be fetched as a guess and again, or under two branches.
    const each = groupBy([...this.whole, ...ranged], ({ key, direction }) => `${direction} ${key}`);
    return [...each.values()].flatMap(([first, ...rest]) => {
      const bytes = sum([first, ...rest], (transfer) => transfer?.bytes ?? 0);
      return first && bytes > 0 ? { ...first, bytes } : [];
    });
  }

  /** Starts to fetch the newest snapshot of a job's name, which is mostly the one that its whole key will find. */
  guessSnapshot(prefix: string): void {
    this.guess = this.download([prefix], this.store.scopes.write);
  }

  async getSnapshot(prefixes: string[], scope?: string): Promise<FoundSnapshot | Unusable | undefined> {
    if (!this.guess || (scope ?? this.store.scopes.write) !== this.store.scopes.write)
      return decoded(await this.download(prefixes, scope));
    try {
      const [finding, guessing] = [this.store.findSnapshot(prefixes, scope), this.guessAmong(prefixes)];
      const key = await finding;
      if (key === undefined) return undefined;
      const guess = await guessing;
      return guess?.key === key ? guess.found : decoded(await this.download([key], scope));
    } catch (error) {
      return { fault: `Cannot restore the snapshot: ${messageOf(error)}` };
    }
  }

  /** Looks packs up before they are needed. A fault shows when one is read. */
  openAhead(keys: string[]): void {
    void Promise.allSettled(keys.map((key) => this.openPack(key)));
  }

  openPack(key: string): Promise<Pack | undefined> {
    return remember(this.opening, key, async () => {
      const pack = await this.store.openPack(key);
      if (pack) this.opened.set(key, pack);
      else this.missing.add(key);
      return pack;
    });
  }

  /** Those of the packs that are there. */
  async present(keys: string[]): Promise<Set<string>> {
    const packs = await Promise.all(keys.map((key) => this.openPack(key)));
    return new Set(keys.filter((_, index) => packs[index]));
  }

  /** The snapshot with just this key. */
  async getSaved(key: string, scope: string): Promise<FoundSnapshot | Unusable | undefined> {
    return decoded(await this.download([key], scope));
  }

  /** The frames of a range as they are stored. Rejects on a fault; those past the end of a pack that was cut are left out. */
  async *read(range: Range): AsyncGenerator<[Frame, Buffer]> {
    const pack = await this.openPack(range.pack);
    if (!pack) throw new Error(MISSING_PACK);
    yield* framesIn(range, pack.read(range.start, range.end));
  }

  /** Gives the directory of a pack of format 1. */
  async getArchive(key: string): Promise<string> {
    const unpacked = await this.store.getArchive(key);
    if (!unpacked) throw new Error(MISSING_PACK);
    this.whole.push({ key, kind: 'pack', direction: 'down', bytes: unpacked.bytes });
    return unpacked.directory;
  }

  async putSnapshot(key: string, content: Buffer, packs: string[]): Promise<Upload> {
    return this.counted(key, 'snapshot', await this.store.putSnapshot(key, content, packs));
  }

  async putPack(key: string, content: Content): Promise<Upload> {
    return this.counted(key, 'pack', await this.store.putPack(key, content));
  }

  /** Decodes the guess, if a lookup could find it, while that lookup is on its way. */
  private async guessAmong(
    prefixes: string[],
  ): Promise<{ key: string; found: FoundSnapshot | Unusable | undefined } | undefined> {
    const guess = await this.guess;
    if (!guess || 'fault' in guess || !prefixes.some((prefix) => guess.key.startsWith(prefix)))
      return undefined;
    await setImmediate();
    return { key: guess.key, found: decoded(guess) };
  }

  private async download(prefixes: string[], scope?: string): Promise<Stored | Unusable | undefined> {
    try {
      const found = await this.store.getSnapshot(prefixes, scope);
      if (found) this.whole.push({ key: found.key, kind: 'snapshot', direction: 'down', bytes: found.bytes });
      return found;
    } catch (error) {
      return { fault: `Cannot restore the snapshot: ${messageOf(error)}` };
    }
  }

  private counted(key: string, kind: Transfer['kind'], upload: Upload): Upload {
    if (upload.kind === 'stored') this.whole.push({ key, kind, direction: 'up', bytes: upload.bytes });
    return upload;
  }
}

function decoded(stored: Stored | Unusable | undefined): FoundSnapshot | Unusable | undefined {
  if (!stored || 'fault' in stored) return stored;
  try {
    return { key: stored.key, snapshot: decodeSnapshot(stored.content) };
  } catch (error) {
    return { fault: `Cannot restore the snapshot ${stored.key}: ${messageOf(error)}` };
  }
}

const PROGRESS_MILLISECONDS = 5000;

/** Says how far a transfer is, when it takes long. */
export async function withProgress<T>(log: Log, soFar: () => string, transfer: Promise<T>): Promise<T> {
  const began = performance.now();
  const ticker = setInterval(
    () => log.info(`${soFar()} in ${Math.round(secondsSince(began))} s`),
    PROGRESS_MILLISECONDS,
  );
  return transfer.finally(() => clearInterval(ticker));
}
