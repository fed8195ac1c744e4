import type { Content, Download, Pack, Saved, Upload } from './store.js';

/** Directory and S3 stores keep everything below this name, so they can share a place with other files. */
export const LAYOUT = 'thaw-v1';

export type Kind = 'snapshots' | 'packs';

export interface Address {
  scope: string;
  kind: Kind;
  key: string;
  /** Set for a pack of format 1, where the backend names those differently. */
  isArchive?: boolean;
}

export interface ListedEntry extends Address {
  bytes: number;
  /** When it was last written or, where the backend can tell, read. In milliseconds. */
  usedAt: number;
}

/** Entries by address and nothing more: what a directory and a bucket share, under lookup and pruning. */
export interface Backend {
  readonly description: string;
  /** The key itself if a snapshot has it, else that of the newest snapshot that starts with it. */
  newest(scope: string, prefix: string): Promise<string | undefined>;
  /** The snapshots whose keys start with it. */
  saved(scope: string, prefix: string): Promise<Saved[]>;
  getSnapshot(address: Address): Promise<Download | undefined>;
  putSnapshot(address: Address, content: Buffer): Promise<Upload>;
  openPack(address: Address, staging: string): Promise<Pack | undefined>;
  putPack(address: Address, content: Content): Promise<Upload>;
  /** Fills an empty directory, and gives the bytes transferred, or undefined for an absent entry. */
  getArchive(address: Address, directory: string): Promise<number | undefined>;
  /** Every entry of every scope. */
  list(): Promise<ListedEntry[]>;
  /** A snapshot's file, without counting as a use. Damage gives no bytes; absence gives undefined. */
  peek(address: Address): Promise<Buffer | undefined>;
  remove(address: Address): Promise<void>;
  /** Clears what writes that began before this time left unfinished. */
  sweep(before: number): Promise<void>;
  close(): void;
}
