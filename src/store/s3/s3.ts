/** Entries as objects named `<prefix>/thaw-v1/<scope>/<kind>/<key>`, with `.frames` for a pack and else `.tar.br`. */
import {
  AbortMultipartUploadCommand,
  DeleteObjectCommand,
  HeadObjectCommand,
  ListMultipartUploadsCommand,
  paginateListObjectsV2,
  type HeadObjectCommandOutput,
  type ListMultipartUploadsCommandOutput,
  type S3Client,
} from '@aws-sdk/client-s3';
import { groupBy } from '../../system/collections.js';
import { messageOf, UserError } from '../../system/errors.js';
import { LAYOUT, type Address, type Backend, type Kind, type ListedEntry } from '../backend.js';
import { DamagedArchive } from '../snapshot-archive.js';
import type { Content, Download, Pack, Saved, StoreSettings, Upload } from '../store.js';
import { hasStatus } from '../wire/faults.js';
import { RemotePack, type Fetch } from '../wire/packs.js';
import type { Patience } from '../wire/patience.js';
import { Clients } from './clients.js';
import { isAbsent, isNamed } from './errors.js';
import {
  archiveOfSnapshot,
  downloadArchive,
  downloadSnapshot,
  fetchRange,
  SAVED_AT,
  upload,
  type S3Object,
} from './transfer.js';

const OBJECT_NAME = /^([^/]+)\/(snapshots|packs)\/([a-z0-9._-]+)\.(tar\.br|frames)$/;
/** How the names of S3 Express's buckets end, and those of their access points. */
const DIRECTORY_BUCKET = /--xa?-s3$/;

export class S3Backend implements Backend {
  readonly description: string;
  private readonly bucket: string;
  private readonly root: string;
  private readonly patience: Patience;
  private readonly clients: Clients;

  constructor({ bucket, prefix }: { bucket: string; prefix: string }, settings: StoreSettings) {
    this.patience = settings.patience;
    this.clients = new Clients(settings);
    this.description = prefix ? `s3://${bucket}/${prefix}` : `s3://${bucket}`;
    this.bucket = bucket;
    this.root = prefix ? `${prefix}/${LAYOUT}/` : `${LAYOUT}/`;
  }

  newest(scope: string, prefix: string): Promise<string | undefined> {
    return this.call(async (client) => {
      const found = await this.listStarting(client, `${scope}/snapshots/`, prefix);
      const entries = found.filter(({ key }) => key.startsWith(prefix));
      if (entries.some(({ key }) => key === prefix)) return prefix;
      const latest = entries.reduce((time, entry) => Math.max(time, entry.usedAt), 0);
      const tied = entries.filter((entry) => entry.usedAt === latest);
      return (await this.withFineTimes(client, tied)).sort((a, b) => b.usedAt - a.usedAt)[0]?.key;
    });
  }

  saved(scope: string, prefix: string): Promise<Saved[]> {
    return this.call(async (client) => {
      const found = await this.listStarting(client, `${scope}/snapshots/`, prefix);
      return found.flatMap(({ key, usedAt }) => (key.startsWith(prefix) ? { key, time: usedAt } : []));
    });
  }

  getSnapshot(address: Address): Promise<Download | undefined> {
    return this.download((client) => downloadSnapshot(client, this.objectOf(address)));
  }

  putSnapshot(address: Address, content: Buffer): Promise<Upload> {
    return this.put(address, () => [archiveOfSnapshot(content)]);
  }

  async openPack(address: Address, staging: string): Promise<Pack | undefined> {
    if (!(await this.call((client) => this.head(client, address)))) return undefined;
    const fetch: Fetch = (range) =>
      this.clients.use((client) => fetchRange(client, this.objectOf(address), range));
    return new RemotePack(fetch, staging, this.patience);
  }

  putPack(address: Address, content: Content): Promise<Upload> {
    return this.put(address, content);
  }

  getArchive(address: Address, directory: string): Promise<number | undefined> {
    return this.download((client) => downloadArchive(client, this.objectOf(address), directory));
  }

  list(): Promise<ListedEntry[]> {
    return this.call(async (client) => {
      const entries = await this.listUnder(client, '');
      const snapshots = entries.filter(({ kind }) => kind === 'snapshots');
      const moments = groupBy(snapshots, ({ usedAt }) => usedAt);
      const listed = entries.filter(({ kind }) => kind === 'packs');
      for (const tied of moments.values()) listed.push(...(await this.withFineTimes(client, tied)));
      return listed;
    });
  }

  peek(address: Address): Promise<Buffer | undefined> {
    return this.download((client) =>
      downloadSnapshot(client, this.objectOf(address)).then(
        ({ content }) => content,
        (error: unknown) => (error instanceof DamagedArchive ? Buffer.alloc(0) : unlessAbsent(error)),
      ),
    );
  }

  async remove(address: Address): Promise<void> {
    await this.call((client) =>
      client.send(new DeleteObjectCommand(this.objectOf(address))).catch(unlessAbsent),
    );
  }

  async sweep(before: number): Promise<void> {
    await this.call((client) =>
      this.abortUploads(client, before).catch((error: unknown) => {
        // This needs permissions of its own, and a lifecycle rule does the same job.
        if (!isNamed(error, 'AccessDenied', 'NotImplemented')) throw error;
      }),
    );
  }

  close(): void {
    this.patience.close();
  }

  private put(address: Address, content: Content): Promise<Upload> {
    const write = async (client: S3Client): Promise<Upload> => {
      // A key names its content or is random, so two writers that both pass this check write the same thing.
      const existing = await this.head(client, address).catch((error: unknown) => {
        // Only the upload's answer says whether the keys are wrong or merely lack a permission.
        if (!hasStatus(error, 403)) throw error;
      });
      if (existing) return { kind: 'exists' };
      return { kind: 'stored', bytes: await upload(client, this.objectOf(address), content) };
    };
    return this.call(write).catch((error: Error) => {
      if (!isNamed(error.cause, 'AccessDenied')) throw error;
      const why = `the credentials may not write to ${this.description} (AccessDenied)`;
      return { kind: 'read-only', why, chosen: true };
    });
  }

  private download<T>(action: (client: S3Client) => Promise<T>): Promise<T | undefined> {
    return this.call((client) => this.patience.run(() => action(client).catch(unlessAbsent)));
  }

  private call<T>(action: (client: S3Client) => Promise<T>): Promise<T> {
    return this.clients.use(action).catch((error: unknown) => {
      throw error instanceof UserError
        ? error
        : new Error(`${this.description}: ${messageOf(error)}`, { cause: error });
    });
  }

  private objectOf({ scope, kind, key, isArchive }: Address): S3Object {
    const suffix = kind === 'snapshots' || isArchive ? 'tar.br' : 'frames';
    return { Bucket: this.bucket, Key: `${this.root}${scope}/${kind}/${key}.${suffix}` };
  }

  private addressOf(name: string): Address | undefined {
    const [, scope, kind, key, suffix] = OBJECT_NAME.exec(name.slice(this.root.length)) ?? [];
    if (!name.startsWith(this.root) || !scope || !key) return undefined;
    return { scope, kind: kind as Kind, key, isArchive: suffix !== 'frames' };
  }

  private head(client: S3Client, address: Address): Promise<HeadObjectCommandOutput | undefined> {
    const object = this.objectOf(address);
    return client
      .send(new HeadObjectCommand(object))
      .catch(async (error: unknown) => {
        // Only an answer with a body tells an expired token from any other bad request.
        if (hasStatus(error, 400)) (await fetchRange(client, object, 'bytes=0-0')).drop();
        throw error;
      })
      .catch(unlessAbsent);
  }

  /** A directory bucket lists only whole folders. Elsewhere that would take a request for every thousand snapshots. */
  private async listStarting(client: S3Client, folder: string, prefix: string): Promise<ListedEntry[]> {
    if (DIRECTORY_BUCKET.test(this.bucket)) return this.listUnder(client, folder);
    return this.listUnder(client, folder + prefix).catch((error: unknown) => {
      // A gateway can give such a bucket another name.
      if (!hasStatus(error, 400, 501)) throw error;
      return this.listUnder(client, folder);
    });
  }

  private async listUnder(client: S3Client, prefix: string): Promise<ListedEntry[]> {
    const entries = [];
    for await (const page of paginateListObjectsV2(
      { client },
      { Bucket: this.bucket, Prefix: this.root + prefix },
    )) {
      for (const { Key = '', Size = 0, LastModified } of page.Contents ?? []) {
        const address = this.addressOf(Key);
        if (address) entries.push({ ...address, bytes: Size, usedAt: LastModified?.getTime() ?? 0 });
      }
    }
    return entries;
  }

  /** Orders snapshots with equal times by their writers' clocks, without moving any past that second. */
  private async withFineTimes(client: S3Client, tied: ListedEntry[]): Promise<ListedEntry[]> {
    if (tied.length < 2) return tied;
    const savedAt = async (entry: ListedEntry): Promise<number> =>
      Number((await this.head(client, entry))?.Metadata?.[SAVED_AT]) || 0;
    const timed = await Promise.all(tied.map(async (entry) => ({ entry, time: await savedAt(entry) })));
    return timed
      .sort((a, b) => a.time - b.time)
      .map(({ entry }, rank) => ({ ...entry, usedAt: entry.usedAt + rank / tied.length }));
  }

  private async abortUploads(client: S3Client, before: number): Promise<void> {
    const Bucket = this.bucket;
    for (let markers: object | undefined = {}; markers;) {
      const page: ListMultipartUploadsCommandOutput = await client.send(
        new ListMultipartUploadsCommand({ Bucket, Prefix: this.root, ...markers }),
      );
      for (const { Key = '', UploadId, Initiated } of page.Uploads ?? []) {
        if (!this.addressOf(Key) || !Initiated || Initiated.getTime() >= before) continue;
        await client.send(new AbortMultipartUploadCommand({ Bucket, Key, UploadId })).catch(unlessAbsent);
      }
      markers = page.IsTruncated
        ? { KeyMarker: page.NextKeyMarker, UploadIdMarker: page.NextUploadIdMarker }
        : undefined;
    }
  }
}

function unlessAbsent(error: unknown): undefined {
  if (!isAbsent(error)) throw error;
  return undefined;
}
