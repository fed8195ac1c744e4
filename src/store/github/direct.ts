/** Entries moved by our own requests, with no archive on disk and no other process. */
import zlib from 'node:zlib';
import { tarOf } from '../../system/bytes/tar.js';
import { compress, decompress } from '../../system/bytes/zstd.js';
import { gatherSnapshot, SNAPSHOT_FILE } from '../entry.js';
import { snapshotIn } from '../snapshot-archive.js';
import type { Content, Download, Pack, StoreSettings, Upload } from '../store.js';
import { hasStatus } from '../wire/faults.js';
import { Http } from '../wire/http.js';
import { RemotePack, startOfRange, type Fetch, type Ranged } from '../wire/packs.js';
import { namesProxy } from '../wire/sockets.js';
import {
  DENIED,
  KEYS_IN_A_LOOKUP,
  speaksSecondProtocol,
  type Route,
  type EntryName,
  type Located,
  type Service,
} from './service.js';
import { packPath, POINTER_VERSION, versionOf, type Form } from './versions.js';

/** How Azure refuses a signature that has expired. */
const EXPIRED = [401, 403];

export class Direct implements Route {
  private readonly http: Http;
  private service?: Promise<Service>;

  constructor(private readonly settings: StoreSettings) {
    this.http = new Http(settings.patience, namesProxy(process.env));
  }

  async findSnapshot(path: string, keys: string[]): Promise<string | undefined> {
    return (await this.findArchive(path, keys))?.key;
  }

  async getSnapshot(path: string, keys: string[]): Promise<({ key: string } & Download) | undefined> {
    const found = await this.findArchive(path, keys);
    if (!found) return undefined;
    const fetch = this.fetcher(found, versionOf(path, found.form));
    const download = async (): Promise<Buffer> => gatherSnapshot((await fetch()).body);
    // A blob that is gone was evicted since the lookup.
    const archive = await this.settings.patience
      .run(download)
      .catch((error: unknown) => (hasStatus(error, 404) ? undefined : Promise.reject(error as Error)));
    if (!archive) return undefined;
    const gunzip = (bytes: Buffer, maxOutputLength: number): Buffer =>
      zlib.gunzipSync(bytes, { maxOutputLength });
    const content = await snapshotIn(archive, found.form === 'gzip' ? gunzip : decompress);
    return { key: found.key, content, bytes: archive.length };
  }

  /** As the toolkit would archive it, so that one lookup finds the newest, whichever route wrote it. */
  async putSnapshot(path: string, key: string, content: Buffer): Promise<Upload> {
    const archive = await compress(tarOf(`${path}/${SNAPSHOT_FILE}`, content));
    return this.put({ key, version: versionOf(path, 'zstd-without-long') }, () => [archive]);
  }

  async openPack(key: string): Promise<Pack | undefined> {
    const version = versionOf(packPath(key), 'frames');
    const found = await this.find([key], version);
    return (
      found && new RemotePack(this.fetcher(found, version), this.settings.staging, this.settings.patience)
    );
  }

  putPack(key: string, content: Content): Promise<Upload> {
    return this.put({ key, version: versionOf(packPath(key), 'frames') }, content);
  }

  async findPointer(prefixes: string[]): Promise<string | undefined> {
    return (await this.find(prefixes, POINTER_VERSION))?.key;
  }

  putPointer(key: string): Promise<Upload> {
    return this.put({ key, version: POINTER_VERSION }, () => [Buffer.alloc(1)]);
  }

  /** An entry in one of the toolkit's forms. */
  async findArchive(path: string, keys: string[]): Promise<(Located & { form: Form }) | undefined> {
    for (const form of ['zstd-without-long', 'gzip'] as const) {
      const found = await this.find(keys, versionOf(path, form));
      if (found) return { ...found, form };
    }
    return undefined;
  }

  private async find(keys: string[], version: string): Promise<Located | undefined> {
    const service = await this.open();
    for (let first = 0; first < keys.length; first += KEYS_IN_A_LOOKUP) {
      const found = await service.find(keys.slice(first, first + KEYS_IN_A_LOOKUP), version);
      if (found) return found;
    }
    return undefined;
  }

  private async put(name: EntryName, content: Content): Promise<Upload> {
    try {
      return await (await this.open()).upload(name, content);
    } catch (error) {
      if (hasStatus(error, 409)) return { kind: 'exists' };
      if (!hasStatus(error, 403) || !DENIED.test(error.detail)) throw error;
      return { kind: 'read-only', why: error.detail, chosen: false };
    }
  }

  /** Of the requests that find the URL expired, the first renews it for all. */
  private fetcher({ key, url: first }: Located, version: string): Fetch {
    let current = Promise.resolve(first);
    const get = async (url: string, range?: string): Promise<Ranged> => {
      const answer = await this.http.follow({ method: 'GET', url, headers: range ? { range } : {} });
      return { ...answer, from: startOfRange(answer.status, answer.headers['content-range']) };
    };
    return async (range) => {
      const used = current;
      const url = await used;
      try {
        return await get(url, range);
      } catch (error) {
        if (!hasStatus(error, ...EXPIRED)) throw error;
        if (current === used)
          current = this.find([key], version).then((found) => (found?.key === key ? found.url : url));
        return get(await current, range);
      }
    };
  }

  private open(): Promise<Service> {
    return (this.service ??= openService(this.http, process.env));
  }
}

const NO_SERVICE =
  'no cache service is configured (the runner gives ACTIONS_RESULTS_URL and ACTIONS_RUNTIME_TOKEN only to ' +
  'actions); set cache-url to use a directory or S3';

async function openService(http: Http, env: NodeJS.ProcessEnv): Promise<Service> {
  const isSecond = speaksSecondProtocol(env);
  const url = (isSecond ? undefined : env.ACTIONS_CACHE_URL) || env.ACTIONS_RESULTS_URL;
  if (!url) throw new Error(NO_SERVICE);
  const endpoint = { http, url, headers: { authorization: `Bearer ${env.ACTIONS_RUNTIME_TOKEN ?? ''}` } };
  return isSecond
    ? new (await import('./second-protocol.js')).SecondProtocol(endpoint)
    : new (await import('./first-protocol.js')).FirstProtocol(endpoint);
}
