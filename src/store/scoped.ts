import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { partsOfSnapshotKey, type Author } from '../snapshot/key/key.js';
import { groupBy } from '../system/collections.js';
import { messageOf } from '../system/errors.js';
import type { Address, Backend, Kind } from './backend.js';
import { checkKey } from './entry.js';
import { holdUnder } from './prune/prune.js';
import type { Content, Pack, Saved, Scopes, Store, StoreSettings, Unpacked, Upload } from './store.js';

/**
 * A store over a backend, with branches kept apart. Packs are scoped like snapshots, or a pull request could plant one
 * for the default branch to find.
 */
export class ScopedStore implements Store {
  readonly description: string;
  readonly scopes: Scopes;
  readonly isRemote: boolean;
  readonly staging: string;

  constructor(
    private readonly backend: Backend,
    private readonly settings: StoreSettings,
    private readonly maxBytes: number | undefined,
  ) {
    this.description = backend.description;
    this.scopes = settings.scopes;
    this.staging = settings.staging;
    this.isRemote = settings.location.provider !== 'directory';
  }

  async findSnapshot(prefixes: string[], scope?: string): Promise<string | undefined> {
    for await (const { key } of this.snapshotsUnder(prefixes, scope)) return key;
    return undefined;
  }

  async getSnapshot(prefixes: string[], scope?: string): ReturnType<Store['getSnapshot']> {
    for await (const address of this.snapshotsUnder(prefixes, scope)) {
      const download = await this.backend.getSnapshot(address);
      if (download) return { key: address.key, ...download };
    }
    return undefined;
  }

  async findFamily(start: string, { family }: Author, scope: string): Promise<Saved[]> {
    const all = (await this.backend.saved(scope, checkKey(start))).sort((a, b) => b.time - a.time);
    const own = all.filter(({ key }) => partsOfSnapshotKey(key)?.family === family);
    return [...groupBy(own, ({ key }) => partsOfSnapshotKey(key)?.job).values()].flatMap(
      ([newest]) => newest ?? [],
    );
  }

  async putSnapshot(key: string, content: Buffer): Promise<Upload> {
    const upload = await this.backend.putSnapshot(this.own('snapshots', key), content);
    if (upload.kind === 'stored' && this.maxBytes !== undefined) {
      await holdUnder(this.maxBytes, this.backend).catch((error: unknown) => {
        throw new Error(`the snapshot is saved, but pruning ${this.description} failed: ${messageOf(error)}`);
      });
    }
    return upload;
  }

  async openPack(key: string): Promise<Pack | undefined> {
    const places = this.placesOf(key);
    return (
      await Promise.all(places.map((address) => this.backend.openPack(address, this.settings.staging)))
    ).find(Boolean);
  }

  async putPack(key: string, content: Content): Promise<Upload> {
    return this.backend.putPack(this.own('packs', key), content);
  }

  async getArchive(key: string): Promise<Unpacked | undefined> {
    for (const address of this.placesOf(key)) {
      const directory = await mkdtemp(join(this.settings.staging, 'entry-'));
      const bytes = await this.backend.getArchive({ ...address, isArchive: true }, directory);
      if (bytes !== undefined) return { directory, bytes };
    }
    return undefined;
  }

  close(): Promise<void> {
    this.backend.close();
    return Promise.resolve();
  }

  private own(kind: Kind, key: string): Address {
    return { scope: this.scopes.write, kind, key: checkKey(key) };
  }

  private placesOf(key: string): Address[] {
    checkKey(key);
    return this.scopes.read.map((scope) => ({ scope, kind: 'packs', key }));
  }

  /** Best first. A closer prefix on the default branch beats a looser one on this branch: more of it is fresh. */
  private async *snapshotsUnder(prefixes: string[], only?: string): AsyncGenerator<Address> {
    const scopes = only === undefined ? this.scopes.read : [only];
    for (const prefix of new Set(prefixes.map(checkKey))) {
      const found = await Promise.all(
        scopes.map(async (scope) => ({
          scope,
          key: await this.backend.newest(scope, prefix),
        })),
      );
      for (const { scope, key } of found) if (key !== undefined) yield { scope, kind: 'snapshots', key };
    }
  }
}
