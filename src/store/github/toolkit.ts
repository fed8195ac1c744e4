/**
 * Entries moved by `@actions/cache`, as archives. The toolkit writes to the job's log, leaves timers running and reads
 * its directories from the environment, so each call gets a process of its own: worker.ts.
 */
import { fork, type ChildProcess } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import pLimit from 'p-limit';
import { lstat, remove } from '../../system/files.js';
import { gatherSnapshot, PACK_FILE, plainFiles, SNAPSHOT_FILE } from '../entry.js';
import { DamagedArchive } from '../snapshot-archive.js';
import type { Content, Download, Pack, StoreSettings, Unpacked, Upload } from '../store.js';
import { hasStatus, Refusal, Stalled } from '../wire/faults.js';
import { FilePack } from '../wire/packs.js';
import type { Route } from './service.js';
import { packPath } from './versions.js';
import type { Call, Outcome } from './worker.js';

const AT_ONCE = 4;

export class Toolkit implements Route {
  private readonly limit = pLimit(AT_ONCE);
  private readonly workers = new Map<ChildProcess, Promise<unknown>>();

  constructor(private readonly settings: StoreSettings) {}

  async findSnapshot(entry: string, keys: string[]): Promise<string | undefined> {
    return (await this.ask({ operation: 'find', path: entry, keys }, this.newWorkspace())).key;
  }

  async getSnapshot(entry: string, keys: string[]): Promise<({ key: string } & Download) | undefined> {
    const found = await this.get(entry, keys);
    if (!found) return undefined;
    const content = await gatherSnapshot(fs.createReadStream(path.join(found.directory, SNAPSHOT_FILE)));
    return { key: found.key, content, bytes: found.bytes };
  }

  putSnapshot(entry: string, key: string, content: Buffer): Promise<Upload> {
    return this.put(entry, key, SNAPSHOT_FILE, () => [content]);
  }

  async openPack(key: string): Promise<Pack | undefined> {
    const found = await this.get(packPath(key), [key]);
    return found && new FilePack(path.join(found.directory, PACK_FILE), found.bytes);
  }

  putPack(key: string, content: Content): Promise<Upload> {
    return this.put(packPath(key), key, PACK_FILE, content);
  }

  async get(entry: string, keys: string[]): Promise<({ key: string } & Unpacked) | undefined> {
    const workspace = this.newWorkspace();
    const { key, received } = await this.ask({ operation: 'get', path: entry, keys }, workspace);
    if (key === undefined) return undefined;
    const directory = path.join(workspace, entry);
    if (!lstat(directory)?.isDirectory()) throw new DamagedArchive('it does not hold the entry');
    await plainFiles(directory);
    return { key, directory, bytes: received };
  }

  async close(): Promise<void> {
    this.limit.clearQueue();
    for (const worker of this.workers.keys()) if (worker.connected) worker.disconnect();
    await Promise.all(this.workers.values());
  }

  private async put(entry: string, key: string, name: string, content: Content): Promise<Upload> {
    const workspace = this.newWorkspace();
    try {
      fs.mkdirSync(path.join(workspace, entry));
      await pipeline(content(), fs.createWriteStream(path.join(workspace, entry, name)));
      const outcome = await this.ask({ operation: 'put', path: entry, keys: [key] }, workspace);
      if (outcome.key !== undefined) return { kind: 'stored', bytes: outcome.sent };
      throw new Error('the toolkit did not save the entry');
    } catch (error) {
      if (hasStatus(error, 409)) return { kind: 'exists' };
      throw error;
    } finally {
      remove(path.dirname(workspace));
    }
  }

  private newWorkspace(): string {
    const workspace = path.join(fs.mkdtempSync(path.join(this.settings.staging, 'toolkit-')), 'entries');
    fs.mkdirSync(workspace);
    return workspace;
  }

  /** The toolkit tries again by itself. From here, an upload would only meet its own reservation. */
  private ask(call: Omit<Call, 'stallSeconds'>, workspace: string): Promise<Outcome> {
    const { patience } = this.settings;
    const attempt = (): Promise<Outcome> =>
      this.attempt({ ...call, stallSeconds: patience.stallSeconds }, workspace);
    return this.limit(() => patience.run(attempt, () => undefined));
  }

  private async attempt(call: Call, workspace: string): Promise<Outcome> {
    const outcome = await this.run(call, workspace);
    if (outcome.stalled) throw new Stalled(call.stallSeconds);
    // A blob that is gone was evicted since the lookup.
    const isEvicted = outcome.refusal === 404 && call.operation === 'get';
    if (outcome.refusal !== undefined && !isEvicted) throw new Refusal(outcome.refusal);
    return outcome;
  }

  private run(call: Call, workspace: string): Promise<Outcome> {
    const worker = fork(path.join(this.settings.dist, 'cache-worker.js'), [JSON.stringify(call)], {
      cwd: workspace,
      // The toolkit puts the first two into tar's command line unquoted, so they must not hold a space. It runs tar
      // here or in a new directory under RUNNER_TEMP, and this spelling means the same from both.
      env: { ...process.env, GITHUB_WORKSPACE: '../entries', RUNNER_TEMP: '..', RUNNER_DEBUG: '' },
      execArgv: [],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      // As the leader of a group, the worker can take tar and zstd with it. Windows does so by itself.
      detached: process.platform !== 'win32',
    });
    let outcome: Outcome | undefined;
    worker.once('message', (message: Outcome) => ((outcome = message), worker.disconnect()));
    const ended = new Promise<string>((resolve) => {
      worker.on('error', (error) => resolve(error.message));
      worker.on('exit', (status, signal) => resolve(signal ?? `status ${status}`));
    });
    this.workers.set(worker, ended);
    return ended.then((how) => outcome ?? Promise.reject(new Error(`the toolkit's process ended (${how})`)));
  }
}
