import type { Author } from '../snapshot/key/key.js';
import type { AwsVariables } from './s3/variables.js';
import type { Patience } from './wire/patience.js';

/**
 * A store holds immutable entries, under keys of lower-case letters, digits, `.`, `_` and `-`. A snapshot is read whole,
 * and a pack by ranges. What their bytes mean is not a store's business.
 *
 * Every method settles in bounded time. A fault rejects with an error whose message names the cause; an entry
 * that is merely absent is not a fault.
 */
export interface Store {
  /** For logs and reports. Holds no credentials. */
  readonly description: string;
  readonly scopes: Scopes;
  /** Whether it lies across a network, so that compressing pays. */
  readonly isRemote: boolean;
  /** A scratch directory that goes when it closes. */
  readonly staging: string;
  /** The key of the newest snapshot under the first prefix that has any, in one scope or else in any of them. */
  findSnapshot(prefixes: string[], scope?: string): Promise<string | undefined>;
  /** As findSnapshot, and downloads it. */
  getSnapshot(prefixes: string[], scope?: string): Promise<({ key: string } & Download) | undefined>;
  /** In one scope, the newest snapshot of this author and of some others of its family. Their keys begin with `start`. */
  findFamily(start: string, author: Author, scope: string): Promise<Saved[]>;
  /** `packs` are those that it names. */
  putSnapshot(key: string, content: Buffer, packs?: string[]): Promise<Upload>;
  /** Finds a pack, and moves none of its bytes. */
  openPack(key: string): Promise<Pack | undefined>;
  putPack(key: string, content: Content): Promise<Upload>;
  /** A pack of format 1, which is a flat directory of files. */
  getArchive(key: string): Promise<Unpacked | undefined>;
  /** Releases processes and sockets. */
  close(): Promise<void>;
}

/** A snapshot's key, and when it was saved. */
export interface Saved {
  key: string;
  time: number;
}

/** A job looks at the snapshots of no more others than this, in each scope. */
export const MOST_OTHER_JOBS = 8;

/** Bytes to upload. A store that has to begin again calls it again. */
export type Content = () => AsyncIterable<Buffer> | Iterable<Buffer>;

export interface Pack {
  /** The bytes from `start` up to `end`, or to the end of a shorter pack. A piece is valid until the next is asked for. */
  read(start: number, end: number): AsyncIterable<Buffer>;
  /** The bytes transferred so far. */
  readonly bytes: number;
}

export interface Download {
  content: Buffer;
  /** Bytes transferred. */
  bytes: number;
}

export interface Unpacked {
  /** Under the store's staging directory. The caller owns it. */
  directory: string;
  bytes: number;
}

export type Upload = { kind: 'stored'; bytes: number } | { kind: 'exists' } | ReadOnly;

export interface ReadOnly {
  kind: 'read-only';
  why: string;
  /** Whether a setting says so, as against a refusal that nobody may have meant. */
  chosen: boolean;
}

export type StoreLocation =
  | { provider: 'github' }
  /** `maxBytes` makes the store prune itself after a save. */
  | { provider: 'directory'; path: string; maxBytes?: number }
  | { provider: 's3'; bucket: string; prefix: string };

/** Branches are kept apart: a job writes its own scope, and reads that, its base's and the default branch's. */
export interface Scopes {
  write: string;
  read: string[];
}

export interface StoreSettings {
  location: StoreLocation;
  scopes: Scopes;
  /** An existing scratch directory. */
  staging: string;
  /** The directory that holds the bundle's entry points, cache-worker.js among them. */
  dist: string;
  /** It is closed with the store, so settings serve only once. */
  patience: Patience;
  /** As the job's restore saw them, where that was another process. They hold secrets. */
  earlierAwsVariables?: AwsVariables;
}
