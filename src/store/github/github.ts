/**
 * GitHub's cache. Entries take the direct route (direct.ts) unless the service refuses it, and then go as the toolkit's
 * archives (toolkit.ts), which is also how format 1 stored its packs.
 *
 * A lookup cannot name a branch, and tries all its keys in the job's own branch before any in another. So a branch
 * stores each snapshot a second time, under a version of its own, which no pull request's snapshot can hide.
 * Other jobs find it by a pointer (pointers.ts).
 */
import type { Author } from '../../snapshot/key/key.js';
import { unique } from '../../system/collections.js';
import { messageOf } from '../../system/errors.js';
import { checkKey } from '../entry.js';
import { isBranchScope } from '../scopes.js';
import type { Content, Pack, Saved, Scopes, Store, StoreSettings, Unpacked, Upload } from '../store.js';
import { hasStatus, isOutage } from '../wire/faults.js';
import { Direct } from './direct.js';
import { findPointers, pointerTo } from './pointers.js';
import { DENIED, modeForbidding, type Route } from './service.js';
import type { Toolkit } from './toolkit.js';
import { branchPath, packPath, SNAPSHOT_PATH } from './versions.js';

/** How a service might refuse a request for its shape or its sender, and yet take the toolkit's. */
const NOT_OURS = [400, 403, 404, 405, 406, 411, 415, 422, 501];

export class GitHubStore implements Store {
  readonly description = "GitHub's cache";
  readonly isRemote = true;
  readonly scopes: Scopes;
  readonly staging: string;
  private readonly direct: Direct;
  private loaded?: Promise<Toolkit>;

  constructor(private readonly settings: StoreSettings) {
    this.scopes = settings.scopes;
    this.staging = settings.staging;
    this.direct = new Direct(settings);
  }

  findSnapshot(prefixes: string[], scope?: string): Promise<string | undefined> {
    return this.read(prefixes, (route, keys) => route.findSnapshot(this.snapshotPath(scope), keys));
  }

  getSnapshot(prefixes: string[], scope?: string): ReturnType<Store['getSnapshot']> {
    return this.read(prefixes, (route, keys) => route.getSnapshot(this.snapshotPath(scope), keys));
  }

  async findFamily(_start: string, author: Author, scope: string): Promise<Saved[]> {
    if (modeForbidding('read', process.env)) return [];
    return (await this.ifDirect(findPointers(author, scope, (keys) => this.direct.findPointer(keys)))) ?? [];
  }

  async putSnapshot(key: string, content: Buffer, packs: string[] = []): Promise<Upload> {
    const put = (path: string): Promise<Upload> =>
      this.write(key, (route) => route.putSnapshot(path, key, content));
    const { write } = this.scopes;
    const pointer = !modeForbidding('write', process.env) && pointerTo(key, write, packs, Date.now());
    const [own, copy, pointed] = await Promise.allSettled([
      put(SNAPSHOT_PATH),
      isBranchScope(write) && put(branchPath(write)),
      pointer && this.ifDirect(this.direct.putPointer(pointer)),
    ]);
    if (own.status === 'rejected') throw own.reason;
    if (own.value.kind !== 'stored') return own.value;
    const bytesOf = (result: typeof pointed, what: string): number => {
      if (result.status === 'rejected')
        throw new Error(`the snapshot is saved, but ${what} is not: ${messageOf(result.reason)}`);
      return result.value && result.value.kind === 'stored' ? result.value.bytes : 0;
    };
    const more =
      bytesOf(copy, 'its copy for other branches') + bytesOf(pointed, 'its pointer for other jobs');
    return { kind: 'stored', bytes: own.value.bytes + more };
  }

  openPack(key: string): Promise<Pack | undefined> {
    return this.read([key], async (route) => {
      const pack = await route.openPack(key);
      // The job that saved it may have been refused the direct route.
      const isArchive =
        !pack && route === this.direct && (await this.direct.findArchive(packPath(key), [key]));
      return isArchive ? (await this.toolkit()).openPack(key) : pack;
    });
  }

  putPack(key: string, content: Content): Promise<Upload> {
    return this.write(key, (route) => route.putPack(key, content));
  }

  getArchive(key: string): Promise<Unpacked | undefined> {
    return this.read([key], async () => (await this.toolkit()).get(packPath(key), [key]));
  }

  async close(): Promise<void> {
    this.settings.patience.close();
    await (await this.loaded)?.close();
  }

  /** For the job's own scope, GitHub's search: it goes on to the other branches only if this one has nothing. */
  private snapshotPath(scope: string = this.scopes.write): string {
    return scope === this.scopes.write ? SNAPSHOT_PATH : branchPath(scope);
  }

  private async read<T>(
    given: string[],
    call: (route: Route, keys: string[]) => Promise<T>,
  ): Promise<T | undefined> {
    const keys = unique(given.map(checkKey));
    if (keys.length === 0 || modeForbidding('read', process.env)) return undefined;
    return this.byEitherRoute((route) => call(route, keys));
  }

  private async write(key: string, call: (route: Route) => Promise<Upload>): Promise<Upload> {
    checkKey(key);
    const mode = modeForbidding('write', process.env);
    if (mode) return { kind: 'read-only', why: `cache-mode '${mode}' does not allow writing`, chosen: true };
    return this.byEitherRoute(call);
  }

  private async byEitherRoute<T>(call: (route: Route) => Promise<T>): Promise<T> {
    const attempt = async (): Promise<T> => {
      try {
        return await call(this.direct);
      } catch (error) {
        if (!hasStatus(error, ...NOT_OURS) || DENIED.test(error.detail)) throw error;
        // Where the toolkit is refused too, the first refusal says more.
        return call(await this.toolkit()).catch((next: unknown) =>
          Promise.reject(isOutage(next) ? next : error),
        );
      }
    };
    return attempt().catch((error: unknown) => {
      throw new Error(`${this.description}: ${messageOf(error)}`, { cause: error });
    });
  }

  /** A process of the toolkit's for each lookup would cost more than sharing saves. */
  private ifDirect<T>(call: Promise<T>): Promise<T | undefined> {
    return call.catch((error: unknown) =>
      hasStatus(error, ...NOT_OURS) ? undefined : Promise.reject(error as Error),
    );
  }

  private toolkit(): Promise<Toolkit> {
    return (this.loaded ??= import('./toolkit.js').then(({ Toolkit }) => new Toolkit(this.settings)));
  }
}
