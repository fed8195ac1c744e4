/** What `cargo thaw restore` leaves for the `cargo thaw save` that follows it. */
import path from 'node:path';
import type { Job } from '../pipeline/job/job.js';
import { resume, type Progress } from '../pipeline/progress.js';
import { remove } from '../system/files.js';
import { readState, writeState } from '../system/state.js';

export function keepProgress(progress: Progress): void {
  const { job } = progress;
  remove(standInFile(job));
  writeState(job.unread.length > 0 ? standInFile(job) : ownFile(job), progress);
}

/** That of the restore which this job's save belongs to, if there was one. */
export function keptProgress(job: Job): Progress | undefined {
  const aside = readState<Progress>(standInFile(job));
  if (aside?.job.key.base === job.key.base) return resume(aside, job);
  const earlier = job.unread.length > 0 ? undefined : readState<Progress>(ownFile(job));
  if (!earlier || earlier.job.key.stem !== job.key.stem) return undefined;
  if (JSON.stringify(earlier.job.project.roots) !== JSON.stringify(job.project.roots)) return undefined;
  // The key is the restore's, as in the action: the build may have made or changed Cargo.lock since.
  return { ...earlier, job: { ...job, key: earlier.job.key } };
}

export function forgetProgress(job: Job): void {
  remove(ownFile(job));
  remove(job.standInDirectory);
}

function ownFile(job: Job): string {
  return path.join(job.stateDirectory, 'progress');
}

/** Where the build directory of a workspace that cannot be read will be is only a guess. */
function standInFile(job: Job): string {
  return path.join(job.standInDirectory, 'progress');
}
