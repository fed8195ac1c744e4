/** Finds the snapshots that a job starts from beside those that its key leads to: its own last one, and other jobs'. */
import fs from 'node:fs';
import { borrow, withinPacks } from '../snapshot/borrow.js';
import type { CachedJob } from '../snapshot/cached-job.js';
import { lastRunOf } from '../snapshot/claims.js';
import { chunksOf, sizeOf, type Snapshot } from '../snapshot/format.js';
import { commitPart, partsOfSnapshotKey } from '../snapshot/key/key.js';
import { getFamily, type LastSave } from '../store/family.js';
import type { FoundSnapshot, Transfers } from '../store/transfers.js';
import { sum, unique } from '../system/collections.js';
import { messageOf } from '../system/errors.js';
import type { Log } from '../system/log.js';

/** A new job cannot know which of the others' units it will use, so it takes no more than this share of the free disk. */
const MOST_OF_DISK = 0.25;

/** `found`, and the job's own last snapshots where others that share its key have saved since. */
export async function withOwnLast(
  job: CachedJob,
  found: FoundSnapshot[],
  saves: LastSave[],
  transfers: Transfers,
  log: Log,
): Promise<FoundSnapshot[]> {
  const isShared = found.some(
    ({ snapshot: { author } }) => author && author.claimant !== job.options.claimant,
  );
  const hidden = saves.filter(
    ({ isOwn, key }) => isShared && isOwn && !found.some((each) => each.key === key),
  );
  return [...found, ...(await present(await getFamily(hidden, job.key, transfers, log), transfers, log))];
}

/** The snapshots of other jobs that may have something for this one, as it may use them. */
export async function borrowFromOthers(
  job: CachedJob,
  own: FoundSnapshot[],
  saves: LastSave[],
  transfers: Transfers,
  log: Log,
): Promise<Snapshot[]> {
  const snapshots = own.map(({ snapshot }) => snapshot);
  const last = own.find(({ snapshot }) => snapshot === lastRunOf(snapshots, job.options));
  const promising = saves.filter(
    (save) => !save.isOwn && !own.some(({ key }) => key === save.key) && mayHaveNews(save, last, job.commit),
  );
  const found = await present(await getFamily(promising, job.key, transfers, log), transfers, log);
  const borrowed = found.map(({ snapshot }) => borrow(snapshot, job.key, snapshots));
  return last ? borrowed : withinDisk(borrowed, job.stateDirectory);
}

/** What another job built at the commit of this one's last save, or before that, this one has or does not use. */
function mayHaveNews(save: LastSave, last: FoundSnapshot | undefined, commit: string | undefined): boolean {
  if (!last) return true;
  const before = partsOfSnapshotKey(last.key)?.commit;
  if (before === commitPart(commit) || save.commit === before) return false;
  return save.commit === commitPart(commit) || save.time > Date.parse(last.snapshot.created);
}

async function present(found: FoundSnapshot[], transfers: Transfers, log: Log): Promise<FoundSnapshot[]> {
  try {
    const packs = await transfers.present(
      unique(found.flatMap(({ snapshot }) => Object.keys(snapshot.packs))),
    );
    return found.map(({ key, snapshot }) => ({ key, snapshot: withinPacks(snapshot, packs) }));
  } catch (error) {
    log.info(`Cannot look for the packs of other jobs: ${messageOf(error)}`);
    return [];
  }
}

function withinDisk(snapshots: Snapshot[], directory: string): Snapshot[] {
  if (snapshots.length === 0) return [];
  const { bavail, bsize } = fs.statfsSync(fs.existsSync(directory) ? directory : '.');
  const sizes = new Map<string, number>();
  return snapshots.filter(({ units }) => {
    const more = units.flatMap((unit) =>
      sizes.has(unit.id) ? [] : [[unit.id, sum(chunksOf(unit), sizeOf)] as const],
    );
    const fits = sum([...sizes, ...more], ([, size]) => size) <= MOST_OF_DISK * bavail * bsize;
    for (const [id, size] of fits ? more : []) sizes.set(id, size);
    return fits;
  });
}
