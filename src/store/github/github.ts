/**
 * GitHub's cache. Entries take the direct route (direct.ts) unless the service refuses it, and then go as the toolkit's
 * archives (toolkit.ts), which is also how format 1 stored its packs.
 *
 * A lookup cannot name a branch, and tries all its keys in the job's own branch before any in another. So a branch
 * stores each snapshot a second time, under a version of its own, which no pull request's snapshot can hide.
 */
import { unique } from '../../system/collections.js';
import { messageOf } from '../../system/errors.js';
import { checkKey } from '../entry.js';
import { isBranchScope } from '../scopes.js';
import type { Content, Pack, Scopes, Store, StoreSettings, Unpacked, Upload } from '../store.js';
import { hasStatus, isOutage } from '../wire/faults.js';
import { Direct } from './direct.js';
import { DENIED, modeForbidding, type Route } from './service.js';
import type { Toolkit } from './toolkit.js';
import { branchPath, packPath, SNAPSHOT_PATH } from './versions.js';

/** How a service might refuse a request for its shape or its sender, and yet take the toolkit's. */
const NOT_OURS = [400, 403, 404, 405, 406, 411, 415, 422, 501];

export class GitHubStore implements Store {
  readonly description = "GitHub's cache";
  readonly isRemote = true;
  readonly scopes: Scopes;
  private readonly direct: Direct;
  private loaded?: Promise<Toolkit>;

  constructor(private readonly settings: StoreSettings) {
    this.scopes = settings.scopes;
    this.direct = new Direct(settings);
  }

  findSnapshot(prefixes: string[], scope?: string): Promise<string | undefined> {
    return this.read(prefixes, (route, keys) => route.findSnapshot(this.snapshotPath(scope), keys));
  }

  getSnapshot(prefixes: string[], scope?: string): ReturnType<Store['getSnapshot']> {
    return this.read(prefixes, (route, keys) => route.getSnapshot(this.snapshotPath(scope), keys));
  }

  async putSnapshot(key: string, content: Buffer): Promise<Upload> {
    const put = (path: string): Promise<Upload> =>
      this.write(key, (route) => route.putSnapshot(path, key, content));
    const { write } = this.scopes;
    const [own, copy] = await Promise.allSettled([
      put(SNAPSHOT_PATH),
      isBranchScope(write) && put(branchPath(write)),
    ]);
    if (own.status === 'rejected') throw own.reason;
    if (own.value.kind !== 'stored') return own.value;
    if (copy.status === 'rejected')
      throw new Error(
        `the snapshot is saved, but its copy for other branches is not: ${messageOf(copy.reason)}`,
      );
    return {
      kind: 'stored',
      bytes: own.value.bytes + (copy.value && copy.value.kind === 'stored' ? copy.value.bytes : 0),
    };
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

  private toolkit(): Promise<Toolkit> {
    return (this.loaded ??= import('./toolkit.js').then(({ Toolkit }) => new Toolkit(this.settings)));
  }
}
