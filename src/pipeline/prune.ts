import { messageOf } from '../system/errors.js';
import type { RecordingLog } from '../system/log.js';
import { secondsSince } from '../system/time.js';
import type { Progress } from './progress.js';

/** After a save to GitHub's cache. Never fails. The token is no part of the job, which is written down. */
export async function pruneAfterSave(
  progress: Progress,
  token: string,
  log: RecordingLog,
): Promise<Progress> {
  const { job, saved } = progress;
  const hasSaved = saved?.save.state === 'saved' || saved?.save.state === 'unchanged';
  if (!token || !hasSaved || job.options.location.provider !== 'github') return progress;
  const began = performance.now();
  const { pruneGitHub } = await import('../store/github/prune.js');
  const pruned = await pruneGitHub({ token, waits: false }, process.env, log).catch(
    (error: unknown) => void log.warning(`Cannot prune the cache: ${messageOf(error)}`),
  );
  return {
    ...progress,
    saved: { ...saved, pruned, seconds: saved.seconds + secondsSince(began) },
    warnings: log.warnings,
  };
}
