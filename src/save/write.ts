/** Carries a save's plan out: the packs, and then the snapshot that names them. */
import type { Report } from '../report/report.js';
import type { CachedJob } from '../snapshot/cached-job.js';
import { encodeSnapshot } from '../snapshot/codec.js';
import {
  bytesHeldBy,
  chunksOf,
  type CachedPath,
  type PlainFile,
  type Snapshot,
  type StoredUnit,
} from '../snapshot/format.js';
import { authorOf, snapshotKey, type Key } from '../snapshot/key/key.js';
import type { ChunkSource } from '../snapshot/pack/describe.js';
import { frameOfEach, withBases, type Frame } from '../snapshot/pack/frames.js';
import type { ReadOnly } from '../store/store.js';
import { Transfers } from '../store/transfers.js';
import { unique, withWholeDependencies } from '../system/collections.js';
import { messageOf } from '../system/errors.js';
import type { Log } from '../system/log.js';
import { Encoder } from './encode.js';
import { planPacks } from './plan-packs.js';
import { planPatches } from './plan-patches.js';
import type { Planned, SavePlan } from './plan.js';
import type { Refreshed } from './refresh.js';
import { isStored } from './stored-frames.js';
import type { FileSource } from './survey.js';
import { writePack } from './write-pack.js';

type PlannedItem = Planned<StoredUnit> | Planned<CachedPath>;

export async function writeSave(
  { key, commit, options }: Pick<CachedJob, 'key' | 'commit' | 'options'>,
  { earlier, hasFailed }: { earlier: Snapshot[]; hasFailed: boolean },
  refreshed: Refreshed,
  filesOf: FileSource,
  transfers: Transfers,
  log: Log,
): Promise<{ save: Report['save']; held?: number }> {
  const { plan, sources } = withSources(refreshed, filesOf);
  // Cargo's home comes first, so that its crates can be unpacked while the units arrive.
  const packables = [
    ...plan.paths
      .filter(({ archive }) => !archive)
      .map(({ files, kind }) => ({ files, lasts: kind !== 'incremental' })),
    ...plan.units.filter(({ archive }) => !archive).map(({ files, local }) => ({ files, lasts: !local })),
  ];
  // On a disk, copying bytes costs less than finding out that they are alike.
  const patches = transfers.store.isRemote
    ? planPatches(localFiles(plan.units), localFiles(earlier.flatMap(({ units }) => units)), refreshed.frames)
    : [];
  const encoder = new Encoder(sources, [...refreshed.frames.values()], transfers);
  const results = await Promise.allSettled(
    planPacks(packables, refreshed.frames, refreshed.packs, patches, refreshed.ofOthers).map((pack) =>
      writePack(pack, encoder, transfers, log),
    ),
  );
  const faults = results.flatMap((result) => (result.status === 'rejected' ? messageOf(result.reason) : []));
  const outcomes = results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
  const readOnly = outcomes.find((outcome) => outcome.kind === 'read-only');
  if (readOnly) return { save: skipReadOnly(readOnly, log) };
  const written = outcomes.filter((outcome) => outcome.kind === 'stored');
  for (const fault of unique(faults)) log.warning(`Cannot save a pack: ${fault}`);
  if (faults.length > 0 && written.length === 0) return { save: { state: 'failed', why: faults[0] } };

  const frames = frameOfEach([...written.flatMap((pack) => pack.frames), ...refreshed.frames.values()]);
  const sizes = { ...refreshed.packs, ...Object.fromEntries(written.map((pack) => [pack.key, pack])) };
  // A job that failed has not shown all that it uses.
  const { claimant, definition } = options;
  const author = { family: key.family, claimant, definition: hasFailed ? undefined : definition };
  const snapshot = { ...snapshotOf(key, plan, frames, sizes), author };
  const name = snapshotKey(key.cacheKey, commit, authorOf(key, claimant));
  const upload = await transfers.putSnapshot(name, encodeSnapshot(snapshot), Object.keys(snapshot.packs));
  if (upload.kind === 'read-only') return { save: skipReadOnly(upload, log) };
  const why = faults.length > 0 ? 'in part: a pack could not be written' : undefined;
  return { save: { state: 'saved', why }, held: bytesHeldBy(snapshot) };
}

function localFiles(units: StoredUnit[]): PlainFile[] {
  return units
    .flatMap(({ local, archive, files }) => (local && !archive ? files : []))
    .filter((file) => file.type === 'file');
}

/** The items that are stored, or whose files are here to be. */
function withSources(
  { plan, frames }: Refreshed,
  filesOf: FileSource,
): { plan: SavePlan; sources: Map<string, ChunkSource> } {
  const sources = new Map<string, ChunkSource>();
  const available = <T extends PlannedItem>(item: T): T[] => {
    if (stays(item, frames)) return [item];
    const described = item.onDisk ? filesOf(item) : undefined;
    if (!described || described.secret) return [];
    for (const [chunk, source] of described.sources) sources.set(chunk, source);
    return [{ ...item, files: described.files, archive: undefined }];
  };
  const units = withWholeDependencies(plan.units.flatMap(available));
  return { plan: { ...plan, units, paths: plan.paths.flatMap(available) }, sources };
}

/** What is not here to be packed again stays in its archive of format 1. */
function stays(item: PlannedItem, frames: Map<string, Frame>): boolean {
  return item.archive === undefined ? isStored(item, frames) : !item.onDisk;
}

function snapshotOf(
  key: Key,
  plan: SavePlan,
  frames: Map<string, Frame>,
  sizes: Record<string, { bytes: number }>,
): Snapshot {
  const inStore = <T extends PlannedItem>(item: T): T[] =>
    stays(item, frames) ? [{ ...item, onDisk: undefined }] : [];
  const units = withWholeDependencies(plan.units.flatMap(inStore));
  const extras = plan.paths.flatMap(inStore);
  const items = [...extras, ...units];
  const used = withBases(items.filter(({ archive }) => !archive).flatMap(chunksOf), frames).flatMap(
    (chunk) => frames.get(chunk) ?? [],
  );
  const packs: Snapshot['packs'] = {};
  for (const { chunk, pack, offset, length, bases } of used.sort((a, b) => a.offset - b.offset)) {
    const { frames: own } = (packs[pack] ??= { bytes: sizes[pack]?.bytes ?? 0, frames: [] });
    own.push([chunk, offset, length, bases]);
  }
  for (const { archive } of items)
    if (archive) packs[archive] = { bytes: sizes[archive]?.bytes ?? 0, frames: [] };
  const { cacheKey, parts: keyParts } = key;
  return {
    cacheKey,
    created: new Date().toISOString(),
    keyParts,
    units,
    unsaved: plan.unsaved,
    extras,
    packs,
  };
}

function skipReadOnly(refusal: ReadOnly, log: Log): Report['save'] {
  const why = `the cache is read-only (${refusal.why})`;
  log[refusal.chosen ? 'notice' : 'warning'](`Nothing is saved: ${why}`);
  return { state: 'skipped', why };
}
