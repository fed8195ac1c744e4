/** Brings a save's plan up to date with the store, which has had the whole job to change. */
import { InputReader } from '../inputs/state/reader.js';
import { circumstancesOf, type CachedJob } from '../snapshot/cached-job.js';
import { pathRulesOf } from '../snapshot/cached-paths.js';
import { chooseFrom, supersededIn, unitsToCompare } from '../snapshot/choose.js';
import { chunksOf, type Contents, type Snapshot } from '../snapshot/format.js';
import { lookupPrefixes } from '../snapshot/key/key.js';
import { framesOf, withBases, type Frame } from '../snapshot/pack/frames.js';
import { getFamily, listFamily } from '../store/family.js';
import { Transfers } from '../store/transfers.js';
import { groupBy, sum, unique } from '../system/collections.js';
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
  /** The frames that other jobs' snapshots name. */
  ofOthers: Frame[];
}

const LEAST_SHARED = { bytes: 32 << 10, share: 0.25 };

export async function refresh(
  plan: SavePlan,
  { job, earlier, reader }: { job: CachedJob; earlier: Earlier; reader: InputReader },
  transfers: Transfers,
  log: Log,
): Promise<Refreshed> {
  // A store that refuses to be read may still be written.
  const warn = (error: unknown): undefined =>
    void log.warning(`Cannot read the cache before saving: ${messageOf(error)}`);
  const { sound } = earlier.packs;
  const restored = earlier.snapshots.map(({ snapshot }) => snapshot);
  const named = unique(framesOf(restored).map(({ pack }) => pack));
  // A pack may have been evicted or pruned since the restore.
  const [newer, others, present = new Set(named)] = await Promise.all([
    sound ? undefined : findNewer(job, earlier, transfers, log).catch(warn),
    sound ? [] : findOthers(job, earlier, transfers, log),
    transfers.present(named).catch(warn),
  ]);
  const refreshed = newer ? await adopt(plan, newer, job, reader) : plan;
  const snapshots = [...restored, ...(newer ? [newer] : []), ...others];
  const within = (isThere: (pack: string) => boolean): Map<string, Frame> =>
    reliableFrames(snapshots, sound, isThere);

  const hoped = within((pack) => present.has(pack) || !named.includes(pack));
  const chunks = withBases([...refreshed.units, ...refreshed.paths].flatMap(chunksOf), hoped);
  const packs = Object.fromEntries(snapshots.flatMap((snapshot) => Object.entries(snapshot.packs)));
  const unseen = chunks.flatMap((chunk) => hoped.get(chunk) ?? []).filter(({ pack }) => !present.has(pack));
  const more = await transfers.present(worthNaming(unseen, packs)).catch(warn);
  return {
    plan: refreshed,
    frames: within((pack) => present.has(pack) || more?.has(pack) === true),
    packs,
    ofOthers: framesOf(others),
  };
}

/** Naming another job's pack keeps all of it in the store, and costs each restore a lookup. A few bytes are not worth that. */
function worthNaming(wanted: Frame[], packs: Snapshot['packs']): string[] {
  return [...groupBy(wanted, ({ pack }) => pack)].flatMap(([key, frames]) => {
    const least = Math.min(LEAST_SHARED.bytes, LEAST_SHARED.share * (packs[key]?.bytes ?? 0));
    return sum(frames, ({ length }) => length) >= least ? key : [];
  });
}

/** Bytes are shared by their hashes, whatever may be said of the units. */
async function findOthers(
  job: CachedJob,
  earlier: Earlier,
  transfers: Transfers,
  log: Log,
): Promise<Snapshot[]> {
  const saves = (await listFamily(job, transfers, log)).filter(
    ({ isOwn, key }) => !isOwn && !earlier.snapshots.some((found) => found.key === key),
  );
  return (await getFamily(saves, job.key, transfers, log)).map(({ snapshot }) => snapshot);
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
