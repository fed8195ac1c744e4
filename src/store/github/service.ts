/** GitHub's cache service, whose two protocols do the same two things. */
import type { Content, Store, Upload } from '../store.js';
import type { Http } from '../wire/http.js';

/** A way to move entries. `path` stands for the version of a snapshot's entry. */
export interface Route extends Pick<Store, 'openPack' | 'putPack'> {
  findSnapshot(path: string, keys: string[]): Promise<string | undefined>;
  getSnapshot(path: string, keys: string[]): ReturnType<Store['getSnapshot']>;
  putSnapshot(path: string, key: string, content: Buffer): Promise<Upload>;
}

/** An entry is found only by those who know its version. */
export interface EntryName {
  key: string;
  version: string;
}

export interface Located {
  key: string;
  /** Signed, and good for some minutes. */
  url: string;
}

export interface Service {
  /** Tries each key exactly and then as a prefix, in the job's own branch before any other. */
  find(keys: string[], version: string): Promise<Located | undefined>;
  /** Rejects with status 409 where the name is taken. */
  upload(name: EntryName, content: Content): Promise<Upload>;
}

export interface Endpoint {
  http: Http;
  url: string;
  headers: Record<string, string>;
}

export const KEYS_IN_A_LOOKUP = 10;

/** How GitHub begins its words when a token may not read or write. They come with no status of their own. */
export const DENIED = /^cache (read|write) denied:/;

/** Chooses as the toolkit does: the first protocol on GHES, and wherever the runner does not announce the second. */
export function speaksSecondProtocol(env: NodeJS.ProcessEnv): boolean {
  const host = new URL(env.GITHUB_SERVER_URL || 'https://github.com').hostname;
  return Boolean(env.ACTIONS_CACHE_SERVICE_V2) && /^github\.com$|\.(ghe\.com|localhost)$/.test(host);
}

/** The mode that a workflow has set, if it forbids this. */
export function modeForbidding(access: 'read' | 'write', env: NodeJS.ProcessEnv): string | undefined {
  const mode = env.ACTIONS_CACHE_MODE?.trim().toLowerCase();
  return mode === 'none' || mode === (access === 'read' ? 'write-only' : 'read') ? mode : undefined;
}
