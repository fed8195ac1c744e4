/** Brings a save's plan up to date with the store, which has had the whole job to change. */
import { InputReader } from '../inputs/state/reader.js';
import { circumstancesOf, type CachedJob } from '../snapshot/cached-job.js';
import { pathRulesOf } from '../snapshot/cached-paths.js';
import { chooseFrom, supersededIn, unitsToCompare } from '../snapshot/choose.js';
import type { Contents, Snapshot } from '../snapshot/format.js';
import { lookupPrefixes } from '../snapshot/key/key.js';
import { framesOf, type Frame } from '../snapshot/pack/frames.js';
import { Transfers } from '../store/transfers.js';
import { unique } from '../system/collections.js';
import { messageOf } from '../system/errors.js';
import type { Log } from '../system/log.js';
import type { Planned, SavePlan } from './plan.js';
import { reliableFrames } from './stored-frames.js';
import type { Earlier } from './survey.js';

export interface Refreshed {
  plan: SavePlan;
  /** By chunk: the frames that the store has. */
  frames: Map<string, Frame>;
  /** The sizes of their packs. */
  packs: Snapshot['packs'];
}

export async function refresh(
  plan: SavePlan,
  { job, earlier, reader }: { job: CachedJob; earlier: Earlier; reader: InputReader },
  transfers: Transfers,
  log: Log,
): Promise<Refreshed> {
  // A store that refuses to be read may still be written.
  const warn = (error: unknown): undefined =>
    void log.warning(`Cannot read the cache before saving: ${messageOf(error)}`);
  const restored = earlier.snapshots.map(({ snapshot }) => snapshot);
  // A pack that was not fetched may be gone without this job knowing.
  const unseen = unique(framesOf(restored).map(({ pack }) => pack)).filter(
    (key) => !earlier.packs.read.has(key),
  );
  const [newer, lost = []] = await Promise.all([
    earlier.packs.sound ? undefined : findNewer(job, earlier, transfers, log).catch(warn),
    findLost(earlier.packs.sound ? [] : unseen, transfers).catch(warn),
  ]);
  const snapshots = [...restored, ...(newer ? [newer] : [])];
  const packs = Object.fromEntries(snapshots.flatMap((snapshot) => Object.entries(snapshot.packs)));
  const present = snapshots.map((snapshot) => ({
    ...snapshot,
    packs: Object.fromEntries(Object.entries(snapshot.packs).filter(([key]) => !lost.includes(key))),
  }));
  return {
    plan: newer ? await adopt(plan, newer, job, reader) : plan,
    frames: reliableFrames(present, earlier.packs.sound),
    packs,
  };
}

/** Another job under this key may have saved since the restore. */
async function findNewer(
  job: CachedJob,
  earlier: Earlier,
  transfers: Transfers,
  log: Log,
): Promise<Snapshot | undefined> {
  const { store } = transfers;
  const newest = await store.findSnapshot(
    lookupPrefixes(job.key, job.commit).slice(0, 2),
    store.scopes.write,
  );
  if (!newest || earlier.snapshots.some(({ key }) => key === newest)) return undefined;
  const found = await transfers.getSnapshot([newest], store.scopes.write);
  return found && 'fault' in found ? void log.warning(found.fault) : found?.snapshot;
}

async function findLost(keys: string[], transfers: Transfers): Promise<string[]> {
  const packs = await Promise.all(keys.map((key) => transfers.openPack(key)));
  return keys.filter((_, index) => !packs[index]);
}

/** Its units that are fresh here are kept too, but for those that this job has found superseded. */
async function adopt(
  plan: SavePlan,
  newer: Snapshot,
  job: CachedJob,
  reader: InputReader,
): Promise<SavePlan> {
  const digests = new Map(plan.units.map(({ id, digest }) => [id, digest]));
  const changes = await reader.changes(unitsToCompare(newer, job.key.parts));
  const { usable } = chooseFrom(
    newer,
    { digests, writers: [] },
    { ...circumstancesOf(job), moment: 'restore', changes },
  );
  const superseded = supersededIn(plan);
  const { claimant } = job.options;
  const adopted = usable.filter(
    ({ id, claims }) => !superseded.has(id) || claims.some((claim) => claim !== claimant),
  );
  const theirClaims = new Map(
    newer.units.map(({ id, claims }) => [id, claims.filter((claim) => claim !== claimant)]),
  );
  const ownPaths = new Set(plan.paths.map((cached) => cached.path));
  const otherPaths = pathRulesOf(job.project, job.options)
    .among(newer.extras)
    .filter((cached) => !ownPaths.has(cached.path));
  const elsewhere = <T extends Contents>(item: T): Planned<T> => ({ ...item, onDisk: false });
  const adoptedIds = new Set(adopted.map(({ id }) => id));
  return {
    ...plan,
    units: [
      ...plan.units.map((unit) => ({
        ...unit,
        claims: unique([...unit.claims, ...(theirClaims.get(unit.id) ?? [])]),
      })),
      ...adopted.map(elsewhere),
    ],
    paths: [...plan.paths, ...otherPaths.map(elsewhere)],
    unsaved: plan.unsaved.filter(({ id }) => !adoptedIds.has(id)),
  };
}
