/**
 * The pipeline lists the steps: restore.ts, build.ts and save.ts, for a job that job/ has described. Each takes what
 * the earlier ones returned and returns what it learned. None decides anything: the policy is in the folders below.
 */
import { UNWATCHED, type Watch } from '../build/watch.js';
import { proveBuilt, type BuiltUnits } from '../freshness/built.js';
import { Secrets } from '../inputs/secrets.js';
import { Runs } from '../inputs/trace/runs.js';
import { accountFor } from '../report/account.js';
import type { Report } from '../report/report.js';
import { assembleReport, type Results } from '../report/assemble.js';
import type { RecordingLog } from '../system/log.js';
import type { Job } from './job/job.js';
import type { Restored } from './restore.js';

/** All that a job's steps have returned so far. It is what crosses from the main step to the post step. */
export interface Progress extends Results {
  job: Job;
  restored: Restored;
  watch: Watch;
}

export function afterRestore(
  job: Job,
  restored: Restored,
  { warnings }: RecordingLog,
  watch: Watch = UNWATCHED,
): Progress {
  return { job, restored, watch, accounts: [], warnings };
}

/** The progress of a restore that could not read a workspace, for the job as it is at the save. */
export function resume(progress: Progress, today: Job): Progress {
  const { key, commit } = progress.job;
  const { restored } = progress;
  const isConfig = ([name]: [string, string]): boolean => /^(config|linker) /.test(name);
  // The key is the restore's, since the next restore will see as little. But the units were built under the
  // configuration that came with the workspace, and must not be reused where that cannot be compared.
  const parts = Object.fromEntries([
    ...Object.entries(key.parts).filter((part) => !isConfig(part)),
    ...Object.entries(today.key.parts).filter(isConfig),
  ]);
  return {
    ...progress,
    job: { ...today, key: { ...key, parts }, commit: commit ?? today.commit },
    // That a name was absent at the restore does not show that the build missed it too.
    restored: { ...restored, start: { ...restored.start, names: new Map() } },
  };
}

export interface Proven {
  progress: Progress;
  units: BuiltUnits;
}

/** Looks at what Cargo has left in the build directories. */
export async function proveAndAccount(progress: Progress): Promise<Proven> {
  const { job, restored, accounts, watch } = progress;
  const runs = new Runs(watch.runs);
  const units = await proveBuilt(job, restored.start, runs);
  runs.removeTraces('own');
  return {
    units,
    progress: { ...progress, accounts: [...accounts, await accountFor(units, job.options, restored)] },
  };
}

/** Those of this process, and those that any step's Cargo has had. */
export function secretsOf({ job, watch }: Pick<Progress, 'job' | 'watch'>): Secrets {
  const ofSteps = new Runs(watch.runs).all.flatMap(({ needles }) => needles.secret);
  return new Secrets(job.project.policy.allowVariables, process.env, ofSteps);
}

/** Diagnostics and paths may hold a secret. */
export function reportOf(progress: Progress): Report {
  return secretsOf(progress).masked(assembleReport(progress));
}
