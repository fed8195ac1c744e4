/** The last snapshot of each job of this one's family. They only ever spare work, so a fault here is no warning. */
import type { CachedJob } from '../snapshot/cached-job.js';
import { authorOf, partsOfSnapshotKey } from '../snapshot/key/key.js';
import { messageOf } from '../system/errors.js';
import type { Log } from '../system/log.js';
import { MOST_OTHER_JOBS, type Saved } from './store.js';
import type { FoundSnapshot, Transfers } from './transfers.js';

export interface LastSave extends Saved {
  scope: string;
  commit?: string;
  isOwn: boolean;
}

/** GitHub keeps what is used, so the snapshot of a job that no longer runs must be let go. */
const MOST_AGE_MS = 7 * 24 * 3600 * 1000;

type Member = Pick<CachedJob, 'key' | 'options'>;

/** The nearest scope first, and within one the newest. */
export async function listFamily(
  { key, options }: Member,
  { store }: Transfers,
  log: Log,
): Promise<LastSave[]> {
  if (!options.conduct.sharesWithOtherJobs) return [];
  const author = authorOf(key, options.claimant);
  const inScope = async (scope: string): Promise<LastSave[]> => {
    const saves = (await store.findFamily(key.start, author, scope)).map((saved) => {
      const parts = partsOfSnapshotKey(saved.key);
      const isOwn = parts?.job === author.job && saved.key.startsWith(`${key.stem}-`);
      return { key: saved.key, time: saved.time, scope, commit: parts?.commit, isOwn };
    });
    const others = saves.filter(({ isOwn, time }) => !isOwn && Date.now() - time < MOST_AGE_MS);
    return [
      ...saves.filter(({ isOwn }) => isOwn),
      ...others.sort((a, b) => b.time - a.time).slice(0, MOST_OTHER_JOBS),
    ];
  };
  try {
    return (await Promise.all(store.scopes.read.map(inScope))).flat();
  } catch (error) {
    log.info(`Cannot look for the snapshots of other jobs: ${messageOf(error)}`);
    return [];
  }
}

export async function getFamily(
  saves: LastSave[],
  { family }: Member['key'],
  transfers: Transfers,
  log: Log,
): Promise<FoundSnapshot[]> {
  const results = await Promise.all(saves.map(({ key, scope }) => transfers.getSaved(key, scope)));
  return results.flatMap((result) => {
    if (result && 'fault' in result) log.info(`${result.fault} (it is another job's)`);
    return result && 'snapshot' in result && result.snapshot.author?.family === family ? result : [];
  });
}
