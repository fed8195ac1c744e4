/**
 * The report is one value, made here from what the steps returned, and rendered four ways: as JSON, as the job summary
 * (summary/), as annotations, and as lines for a terminal. A step that has not run yet leaves its part at zero, so the
 * main step and the post step assemble it alike.
 */
import { withoutDuplicates, type Diagnostic } from '../cargo/run/diagnostic.js';
import { hasFailed, type Verification } from '../freshness/verification.js';
import type { CacheOptions } from '../snapshot/cached-job.js';
import type { Transfer } from '../store/transfers.js';
import { sum, unique } from '../system/collections.js';
import type { Account } from './account.js';
import type { Report } from './report.js';

export const FAILED_BUILD = 'the command failed, and cache-on-failure is false';

export interface RestoreResult extends Pick<Report, 'store' | 'key'> {
  /** How many units were put in place, or proven where they lay. */
  count: number;
  transfers: Transfer[];
  seconds: number;
}

export interface CommandsResult extends Pick<Report, 'commands' | 'diagnostics' | 'timeline' | 'artifacts'> {
  failed: boolean;
}

export interface UploadResult extends Pick<Report, 'bundles'> {
  seconds: number;
}

export interface SaveResult extends Pick<Report, 'save' | 'advice' | 'held' | 'pruned'> {
  transfers: Transfer[];
  seconds: number;
}

export interface Results {
  job: { options: Pick<CacheOptions, 'cacheOnFailure'> };
  restored: RestoreResult;
  ran?: CommandsResult;
  /** One for each time that the build directory was looked at. The last has the job's totals. */
  accounts: Account[];
  uploaded?: UploadResult;
  saved?: SaveResult;
  /** Those of the Cargo commands of later steps. */
  laterDiagnostics?: Diagnostic[];
  verification?: Verification;
  tests?: Report['tests'];
  warnings: string[];
  /** Set where a step other than ours has failed. */
  jobFailed?: boolean;
}

export function assembleReport(results: Results): Report {
  const { restored, ran, accounts, uploaded, saved } = results;
  const account = accounts.at(-1);
  const entries = [...restored.transfers, ...(saved?.transfers ?? [])];
  const bytes = (way: Transfer['direction']): number =>
    sum(entries, (entry) => (entry.direction === way ? entry.bytes : 0));
  const givenUp = ran?.failed && !results.job.options.cacheOnFailure;
  return {
    version: 1,
    outcome: outcomeOf(results),
    commands: ran?.commands ?? [],
    store: restored.store,
    key: restored.key,
    units: { restored: restored.count, reused: 0, matched: 0, compiled: 0, failed: 0, ...account?.units },
    seconds: {
      restore: restored.seconds,
      build: sum(ran?.commands ?? [], ({ seconds }) => seconds),
      upload: uploaded?.seconds ?? 0,
      save: saved?.seconds ?? 0,
      saved: account?.secondsSaved ?? 0,
    },
    bytes: { down: bytes('down'), up: bytes('up') },
    ...(saved?.held !== undefined && { held: saved.held }),
    ...(saved?.pruned && { pruned: saved.pruned }),
    ...(account?.uncached?.length ? { uncached: account.uncached } : {}),
    causes: account?.causes ?? [],
    advice: unique([...accounts, ...(saved ? [saved] : [])].flatMap(({ advice }) => advice)),
    warnings: results.warnings,
    diagnostics: withoutDuplicates([...(ran?.diagnostics ?? []), ...(results.laterDiagnostics ?? [])]),
    timeline: ran?.timeline ?? [],
    artifacts: ran?.artifacts ?? [],
    bundles: uploaded?.bundles ?? [],
    entries,
    ...(results.tests && { tests: results.tests }),
    ...(results.verification && { verification: results.verification }),
    save: saved?.save ?? (givenUp ? { state: 'skipped', why: FAILED_BUILD } : { state: 'pending' }),
  };
}

/** For `cargo thaw explain`, whose one account is a forecast. */
export function assembleForecast(results: Results): Report {
  return {
    ...assembleReport(results),
    outcome: 'explained',
    save: { state: 'skipped', why: 'explain changes nothing' },
  };
}

function outcomeOf({ ran, saved, accounts, verification, jobFailed }: Results): Report['outcome'] {
  if (hasFailed(verification) || (jobFailed && !ran)) return 'failure';
  if (!ran && !saved) return 'restored';
  return (ran ? ran.failed : accounts.at(-1)?.units.failed) ? 'failure' : 'success';
}
