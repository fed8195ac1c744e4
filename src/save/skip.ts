import { FAILED_BUILD } from '../report/assemble.js';
import type { CachedJob } from '../snapshot/cached-job.js';
import { git } from '../system/git.js';

export interface JobEnd {
  /** Undefined where Cargo ran in later steps. */
  commandFailed?: boolean;
  jobFailed?: boolean;
  keyWasHit: boolean;
  /** Whether the job compiled in a build directory that held units before. */
  wasRebuild: boolean;
}

/** Why nothing is to be saved, if so. */
export async function reasonToSkip(
  { options, project }: CachedJob,
  { commandFailed, jobFailed, keyWasHit, wasRebuild }: JobEnd,
): Promise<string | undefined> {
  if (options.savesNothing === 'save-if') return 'save-if is false';
  if (options.savesNothing === 'merge-queue')
    return 'no later run can read what a merge queue saves, and save-if is auto';
  if (commandFailed && !options.cacheOnFailure) return FAILED_BUILD;
  if (jobFailed && !options.cacheOnFailure) return 'the job failed, and cache-on-failure is false';
  if (options.lookupOnly && keyWasHit) return 'lookup-only found a snapshot';
  if (options.conduct.savesEdits || !wasRebuild || commandFailed === undefined) return undefined;
  // Storing every edit would slow the loop of edit and build, and no other checkout could use the result.
  const modified = await git(project.roots.checkout, ['status', '--porcelain', '--untracked-files=no']);
  return modified ? 'the work tree has uncommitted changes' : undefined;
}
