/** Fetches what a restore has planned: download.ts does the moving. */
import path from 'node:path';
import { profileOf } from '../cargo/build-dir/layout.js';
import { addInstallRecords } from '../cargo/project/installs.js';
import { isOfOldVersion } from '../freshness/reason.js';
import type { JudgedUnit } from '../freshness/verdict.js';
import { fromPortable, type Directories, type Roots } from '../inputs/roots.js';
import type { PathRules } from '../snapshot/cached-paths.js';
import type { CachedPath, Snapshot } from '../snapshot/format.js';
import { framesOf } from '../snapshot/pack/frames.js';
import { Placer } from '../snapshot/pack/place.js';
import { isStoredCopy } from '../snapshot/products.js';
import type { Transfers } from '../store/transfers.js';
import { lstat } from '../system/files.js';
import type { Log } from '../system/log.js';
import { isInside } from '../system/paths.js';
import { Downloader, type Downloaded, type Item } from './download.js';
import type { RestorePlan } from './plan.js';
import { startUnpacker } from './unpack.js';

/** What a restore has learnt of the packs that its snapshots name. */
export interface PackHealth {
  /** Where a snapshot or one of its packs was gone: how many seconds ago that snapshot was saved. */
  lostAfter?: number;
  /** Set where it met damage: the names of the frames that it found sound. */
  sound?: Set<string>;
}

/** What a fetch needs beside its items. */
export interface Source {
  snapshots: Snapshot[];
  transfers: Transfers;
  log: Log;
}

export function fetchDirectories(source: Source, rules: PathRules): Promise<Downloaded> {
  const wanted = rules.among(source.snapshots.flatMap(({ extras }) => extras));
  const roots = Object.fromEntries(rules.directories.map(({ root, top }) => [root, path.dirname(top)]));
  return fetchItems(
    wanted.filter(({ kind }) => kind === 'directory'),
    roots,
    source,
  );
}

/** The plan's units, and the cached paths that go with them. Nothing is put in `vacant` directories. */
export async function fetchPlanned(
  source: Source,
  plan: RestorePlan,
  {
    roots,
    rules,
    vacant,
    incremental,
  }: { roots: Roots; rules: PathRules; vacant: string[]; incremental: boolean },
): Promise<Downloaded> {
  const stored = source.snapshots.flatMap(({ units }) => units);
  const hasUse = incremental ? hasUseForState(plan.judged) : () => false;
  // Nothing in Cargo's home is overwritten.
  const paths = withPinnedCrates(rules, source.snapshots).filter((cached) => {
    const file = cached.kind === 'directory' ? undefined : fromPortable(roots, cached.path);
    if (file === undefined || lstat(file) || vacant.some((directory) => isInside(directory, file)))
      return false;
    return cached.kind === 'incremental' ? hasUse(cached) : !isStoredCopy(cached, stored);
  });
  const unpacker = startUnpacker(paths, stored, roots, source.log);
  const downloaded = await fetchItems([...paths, ...plan.fetch], roots, source, unpacker.arrived).finally(
    unpacker.finished,
  );
  const records = downloaded.placed.flatMap((item) =>
    'kind' in item && item.kind === 'bin' ? (item.about ?? []) : [],
  );
  addInstallRecords(roots.home, records);
  return downloaded;
}

/** `metOtherDamage` is whether a snapshot could not be read. */
export function healthOf(
  downloads: Downloaded[],
  { snapshots, transfers }: Source,
  metOtherDamage: boolean,
): PackHealth {
  const metDamage = metOtherDamage || downloads.some((download) => download.metDamage);
  const robbed = snapshots.find(({ packs }) => Object.keys(packs).some((key) => transfers.missing.has(key)));
  return {
    ...(robbed && { lostAfter: (Date.now() - Date.parse(robbed.created)) / 1000 }),
    sound: metDamage ? new Set(downloads.flatMap(({ sound }) => [...sound])) : undefined,
  };
}

/** A step may pin a version that the lockfile does not have yet. */
function withPinnedCrates(rules: PathRules, snapshots: Snapshot[]): CachedPath[] {
  const all = snapshots.flatMap(({ extras }) => extras);
  const pinned = new Set(
    snapshots
      .flatMap(({ units }) => units.flatMap((unit) => (unit.local ? [] : unit.inputs)))
      .flatMap((input) =>
        input.kind === 'package' && input.late ? `${input.name}-${input.version}.crate` : [],
      ),
  );
  const wanted = [
    ...rules.among(all),
    ...all.filter((cached) => pinned.has(path.posix.basename(cached.path))),
  ];
  return [...new Map(wanted.map((cached) => [cached.path, cached])).values()];
}

/** Incremental state is of use only to a unit that will be compiled. Other versions give a unit another name and state. */
function hasUseForState(judged: Map<string, JudgedUnit>): (cached: CachedPath) => boolean {
  const due = [...judged.values()].filter(({ verdict }) => {
    const reason = 'reason' in verdict && verdict.reason;
    // What waits for a mere doubt is seldom compiled.
    if (reason && reason.kind === 'doubted') return verdict.kind === 'stale';
    return (
      reason &&
      !isOfOldVersion(reason) &&
      !['superseded', 'moved', 'verifying', 'not-fetched'].includes(reason.kind)
    );
  });
  const names = new Set(due.flatMap((unit) => [unit.id, `${profileOf(unit.id)} ${unit.package}`]));
  return ({ path: portable, about, state }) =>
    (state?.units ?? [`${path.posix.dirname(path.posix.dirname(portable))} ${about}`]).some((name) =>
      names.has(name),
    );
}

function fetchItems(
  items: Item[],
  roots: Directories,
  { snapshots, transfers, log }: Source,
  arrived?: (item: Item) => void,
): Promise<Downloaded> {
  const frames = items.length > 0 ? framesOf(snapshots) : [];
  return new Downloader(new Placer(roots), transfers, log, arrived).run(items, frames);
}
