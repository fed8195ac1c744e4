/**
 * Entries as directories that hold one plain file, or in format 1 many. One appears and disappears by a single rename, so writers, readers
 * and pruning need no lock. An entry's own mtime is its last use; a snapshot file's is when it was saved.
 */
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { copyFile, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { sum } from '../../system/collections.js';
import { hasCode, messageOf, unlessMissing } from '../../system/errors.js';
import { lstat } from '../../system/files.js';
import { LAYOUT, type Address, type Backend, type Kind, type ListedEntry } from '../backend.js';
import { gatherSnapshot, PACK_FILE, plainFiles, SNAPSHOT_FILE } from '../entry.js';
import type { Content, Download, Pack, Saved, Upload } from '../store.js';
import { FilePack } from '../wire/packs.js';
import { isShortened, KEY_FILE, keyOf, nameOf } from './names.js';

const DENIED = ['EROFS', 'EACCES', 'EPERM'];
const TEMPORARY = /^[0-9a-f-]{36}\.tmp$/;
const RENAME_ATTEMPTS = 5;
const WRITE_AHEAD = 4 << 20;

export class DirectoryBackend implements Backend {
  readonly description: string;
  private readonly root: string;

  constructor(path: string) {
    this.description = `directory ${path}`;
    this.root = join(path, LAYOUT);
  }

  async newest(scope: string, prefix: string): Promise<string | undefined> {
    const all = (await this.saved(scope, prefix)).sort((a, b) => b.time - a.time);
    return (all.find(({ key }) => key === prefix) ?? all[0])?.key;
  }

  saved(scope: string, prefix: string): Promise<Saved[]> {
    const addresses = this.addresses(scope, 'snapshots').filter(({ key }) => key.startsWith(prefix));
    return Promise.resolve(
      addresses.flatMap((address) => {
        const file = unlessMissing(() => fs.statSync(join(this.pathOf(address), SNAPSHOT_FILE)));
        return file ? { key: address.key, time: file.mtimeMs } : [];
      }),
    );
  }

  async getSnapshot(address: Address): Promise<Download | undefined> {
    const file = this.use(address, SNAPSHOT_FILE);
    if (file === undefined) return undefined;
    try {
      const content = await gatherSnapshot(fs.createReadStream(file));
      return { content, bytes: content.length };
    } catch (error) {
      // Pruning has just taken it.
      if (hasCode(error, 'ENOENT')) return undefined;
      throw error;
    }
  }

  putSnapshot(address: Address, content: Buffer): Promise<Upload> {
    return this.put(address, SNAPSHOT_FILE, () => [content]);
  }

  openPack(address: Address): Promise<Pack | undefined> {
    const file = this.use(address, PACK_FILE);
    return Promise.resolve(file === undefined ? undefined : new FilePack(file));
  }

  putPack(address: Address, content: Content): Promise<Upload> {
    return this.put(address, PACK_FILE, content);
  }

  async getArchive(address: Address, directory: string): Promise<number | undefined> {
    const entry = this.pathOf(address);
    if (!markUsed(entry)) return undefined;
    try {
      const bytes = await copyFiles(entry, directory);
      // Pruning may have taken the entry away while it was being listed.
      return fs.existsSync(entry) ? bytes : undefined;
    } catch (error) {
      if (hasCode(error, 'ENOENT') && !fs.existsSync(entry)) return undefined;
      throw error;
    }
  }

  list(): Promise<ListedEntry[]> {
    const addresses = subdirectories(this.root).flatMap((scope) => [
      ...this.addresses(scope, 'snapshots'),
      ...this.addresses(scope, 'packs'),
    ]);
    return Promise.resolve(addresses.flatMap((address) => unlessMissing(() => this.measure(address)) ?? []));
  }

  peek(address: Address): Promise<Buffer | undefined> {
    const entry = this.pathOf(address);
    const bytes = unlessMissing(() => fs.readFileSync(join(entry, SNAPSHOT_FILE)));
    return Promise.resolve(bytes ?? (fs.existsSync(entry) ? Buffer.alloc(0) : undefined));
  }

  async remove(address: Address): Promise<void> {
    const temporary = this.temporary();
    unlessMissing(() => fs.renameSync(this.pathOf(address), temporary));
    await rm(temporary, { recursive: true, force: true });
  }

  async sweep(before: number): Promise<void> {
    for (const name of subdirectories(this.root).filter((name) => TEMPORARY.test(name))) {
      const path = join(this.root, name);
      const changedAt = unlessMissing(() => fs.statSync(path).mtimeMs) ?? Infinity;
      if (changedAt < before) await rm(path, { recursive: true, force: true });
    }
  }

  close(): void {
    // A directory holds nothing open.
  }

  private async put(address: Address, name: string, content: Content): Promise<Upload> {
    const entry = this.pathOf(address);
    const temporary = this.temporary();
    try {
      // No lookup finds a snapshot that has lost its file, so it must not hold on to its key.
      const hollow = address.kind === 'snapshots' && !fs.existsSync(join(entry, SNAPSHOT_FILE));
      if (!hollow && markUsed(entry)) return { kind: 'exists' };
      fs.mkdirSync(dirname(entry), { recursive: true });
      fs.mkdirSync(temporary);
    } catch (error) {
      if (!hasCode(error, ...DENIED)) throw error;
      const why = `${this.description} is not writable (${messageOf(error)})`;
      // A volume is mounted read-only on purpose. Permissions are often left wrong by another user's job.
      return { kind: 'read-only', why, chosen: hasCode(error, 'EROFS') };
    }
    try {
      const file = fs.createWriteStream(join(temporary, name), { highWaterMark: WRITE_AHEAD });
      await pipeline(content(), file);
      if (isShortened(address.key)) fs.writeFileSync(join(temporary, KEY_FILE), address.key);
      // The file system's own clock is too coarse to order two snapshots.
      if (address.kind === 'snapshots') touch(join(temporary, SNAPSHOT_FILE));
      touch(temporary);
      return (await publish(temporary, entry))
        ? { kind: 'stored', bytes: file.bytesWritten }
        : { kind: 'exists' };
    } finally {
      await rm(temporary, { recursive: true, force: true });
    }
  }

  /** An entry's file, if it has it. */
  private use(address: Address, name: string): string | undefined {
    const file = join(this.pathOf(address), name);
    const stats = markUsed(this.pathOf(address)) ? lstat(file) : undefined;
    if (stats && !stats.isFile()) throw new Error(`the entry holds "${name}", which is not a plain file`);
    return stats && file;
  }

  private pathOf({ scope, kind, key }: Address): string {
    return join(this.root, scope, kind, nameOf(key));
  }

  private temporary(): string {
    return join(this.root, `${randomUUID()}.tmp`);
  }

  private addresses(scope: string, kind: Kind): Address[] {
    const parent = join(this.root, scope, kind);
    return subdirectories(parent).flatMap((name) => {
      const key = keyOf(parent, name);
      return key === undefined ? [] : [{ scope, kind, key }];
    });
  }

  private measure(address: Address): ListedEntry {
    const entry = this.pathOf(address);
    const bytes = sum(fs.readdirSync(entry), (name) => fs.lstatSync(join(entry, name)).size);
    return { ...address, bytes, usedAt: fs.statSync(entry).mtimeMs };
  }
}

function subdirectories(parent: string): string[] {
  const children = unlessMissing(() => fs.readdirSync(parent, { withFileTypes: true })) ?? [];
  return children.filter((child) => child.isDirectory()).map((child) => child.name);
}

function touch(path: string): void {
  const seconds = (performance.timeOrigin + performance.now()) / 1000;
  fs.utimesSync(path, seconds, seconds);
}

/** Whether the entry exists. A reader who may not write leaves no mark. */
function markUsed(entry: string): boolean {
  if (!unlessMissing(() => fs.statSync(entry))) return false;
  try {
    touch(entry);
  } catch (error) {
    if (!hasCode(error, 'ENOENT', 'ENOSPC', ...DENIED)) throw error;
  }
  return true;
}

/** Clones where the file system can. A hard link would let a later build rewrite the store's copy. */
async function copyFiles(from: string, to: string): Promise<number> {
  const limit = pLimit(8);
  const names = (await plainFiles(from)).filter((name) => name !== KEY_FILE);
  const copy = async (name: string): Promise<number> => {
    await copyFile(join(from, name), join(to, name), fs.constants.COPYFILE_FICLONE);
    return (await stat(join(to, name))).size;
  };
  const copies = names.map((name) => limit(copy, name));
  // After a failure the caller removes the directory, so no copy may still be running.
  await Promise.allSettled(copies);
  return sum(await Promise.all(copies), (size) => size);
}

/** False when another writer came first. */
async function publish(temporary: string, entry: string): Promise<boolean> {
  for (let attempt = 1; ; attempt++) {
    try {
      fs.renameSync(temporary, entry);
      return true;
    } catch (error) {
      if (hasCode(error, 'ENOTEMPTY', 'EEXIST') || fs.existsSync(entry)) return false;
      // Windows refuses the rename while a virus scanner has one of the new files open.
      if (attempt === RENAME_ATTEMPTS || !hasCode(error, 'EPERM', 'EBUSY')) throw error;
      await sleep(100 * attempt);
    }
  }
}
