/**
 * The pipeline lists the steps: restore.ts, build.ts and save.ts, for a job that job/ has described. Each takes what
 * the earlier ones returned and returns what it learned. None decides anything: the policy is in the folders below.
 */
import { removeAside } from '../build/answers/aside.js';
import type { Recorder } from '../build/call.js';
import { proveBuilt, type BuiltUnits } from '../freshness/built.js';
import type { Part } from '../freshness/environment.js';
import { verificationOf } from '../freshness/verification.js';
import { Secrets } from '../inputs/secrets.js';
import { Runs } from '../inputs/trace/runs.js';
import { outcomesIn } from '../passes/outcomes.js';
import { accountFor } from '../report/account.js';
import type { Report } from '../report/report.js';
import { assembleReport, type RestoreResult, type Results } from '../report/assemble.js';
import { accountForTests } from '../report/tests.js';
import type { Earlier } from '../save/survey.js';
import type { RecordingLog } from '../system/log.js';
import type { Job } from './job/job.js';

export interface Restored extends RestoreResult, Earlier {
  /** Set when a snapshot could not be read, so that the save writes one even if nothing was built. */
  needsSnapshot: boolean;
  /** Whether the build directory held no unit before the restore. */
  startedEmpty: boolean;
}

/** All that a job's steps have returned so far. It is what crosses from the main step to the post step. */
export interface Progress extends Results {
  job: Job;
  restored: Restored;
  /** Unset in a job in which we never see Cargo run. */
  recorder?: Recorder;
}

export function afterRestore(
  job: Job,
  restored: Restored,
  { warnings }: RecordingLog,
  recorder?: Recorder,
): Progress {
  return { job, restored, recorder, accounts: [], warnings };
}

/** The progress of a restore that could not read a workspace, for the job as it is at the save. */
export function resume(progress: Progress, today: Job): Progress {
  const { key, commit } = progress.job;
  const { restored } = progress;
  const isConfig = ({ kind }: Part): boolean =>
    kind === 'config' || kind === 'linker' || kind === 'linker-program';
  // The key is the restore's, since the next restore will see as little. But the units were built under the
  // configuration that came with the workspace, and must not be reused where that cannot be compared.
  const parts = [...key.parts.filter((part) => !isConfig(part)), ...today.key.parts.filter(isConfig)];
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
  const { job, restored, accounts, recorder } = progress;
  const units = await proveBuilt(job, restored.start, new Runs(recorder?.runs), true);
  removeAside(job.project);
  const account = await accountFor(units, job.options, restored);
  const verification = verificationOf(units.ledger.verification);
  const tests = recorder && accountForTests(outcomesIn(recorder.runs));
  return { units, progress: { ...progress, accounts: [...accounts, account], verification, tests } };
}

/** Those of this process, and those that any step's Cargo has had. */
export function secretsOf({ job, recorder }: Progress): Secrets {
  const ofSteps = new Runs(recorder?.runs).all.flatMap(({ needles }) => needles.secret);
  return new Secrets(job.project.policy.allowVariables, process.env, ofSteps);
}

/** Diagnostics and paths may hold a secret. */
export function reportOf(progress: Progress): Report {
  return secretsOf(progress).masked(assembleReport(progress));
}
