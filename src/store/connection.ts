import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { distDirectory } from '../system/bundle.js';
import { entriesOf, lstat, remove } from '../system/files.js';
import type { Head } from '../system/git.js';
import { openStore } from './open.js';
import { awsVariablesIn, type AwsVariables } from './s3/variables.js';
import { resolveScopes } from './scopes.js';
import type { StoreLocation, StoreSettings } from './store.js';
import { Transfers } from './transfers.js';
import { Patience } from './wire/patience.js';

/** What a job's restore passes on to its save, where that is another process. */
export interface Carried {
  hasGivenUp: boolean;
  /** Only for an S3 store. They hold secrets. */
  awsVariables?: AwsVariables;
}

/** The store of one process, opened when first needed, with a scratch directory that goes when it closes. */
export class Connection {
  private opened?: Promise<{ transfers: Transfers; staging: string }>;
  private patience?: Patience;

  constructor(
    private readonly options: { location: StoreLocation; stallSeconds: number },
    private readonly head: Head,
    private readonly scratch: string = os.tmpdir(),
    readonly earlier?: Carried,
  ) {}

  get carried(): Carried {
    return {
      hasGivenUp: this.patience?.hasGivenUp ?? false,
      awsVariables: this.options.location.provider === 's3' ? awsVariablesIn(process.env) : undefined,
    };
  }

  async transfers(): Promise<Transfers> {
    this.opened ??= (async () => {
      const settings = this.settings();
      return { transfers: new Transfers(await openStore(settings)), staging: settings.staging };
    })();
    return (await this.opened).transfers;
  }

  /** Makes the staging directory that it names. */
  settings(): StoreSettings {
    fs.mkdirSync(this.scratch, { recursive: true });
    return {
      location: this.options.location,
      scopes: resolveScopes(process.env, this.head),
      staging: fs.mkdtempSync(path.join(this.scratch, STAGING)),
      dist: distDirectory(),
      patience: (this.patience = new Patience(this.options.stallSeconds, this.earlier?.hasGivenUp)),
      earlierAwsVariables: this.earlier?.awsVariables,
    };
  }

  async close(): Promise<void> {
    const [result] = await Promise.allSettled([this.opened]);
    this.opened = undefined;
    if (result.status === 'rejected' || !result.value) return;
    await result.value.transfers.store.close();
    remove(result.value.staging);
    this.removeAbandoned();
  }

  /** What a killed process left. */
  private removeAbandoned(): void {
    for (const { name } of entriesOf(this.scratch).filter((entry) => entry.name.startsWith(STAGING))) {
      const stats = lstat(path.join(this.scratch, name));
      const ours = stats?.uid === (process.getuid?.() ?? stats?.uid);
      if (stats && ours && Date.now() - stats.mtimeMs > DAY) remove(path.join(this.scratch, name));
    }
  }
}

const STAGING = 'cargo-thaw-staging-';
const DAY = 24 * 60 * 60 * 1000;
