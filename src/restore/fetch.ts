/** Fetches what a restore has planned: download.ts does the moving. */
import path from 'node:path';
import { profileOf } from '../cargo/build-dir/layout.js';
import { addInstallRecords } from '../cargo/project/installs.js';
import { documentationDirectory, keepDocumentation } from '../freshness/documentation.js';
import type { JudgedUnit } from '../freshness/verdict.js';
import { isAboutVariables } from '../inputs/input.js';
import { fromPortable } from '../inputs/roots.js';
import { InputReader } from '../inputs/state/reader.js';
import { cachesUnit, type CachedJob } from '../snapshot/cached-job.js';
import { relevantPaths, rootsWithDirectories } from '../snapshot/cached-paths.js';
import type { CachedPath } from '../snapshot/format.js';
import { framesOf } from '../snapshot/pack/frames.js';
import { Placer } from '../snapshot/pack/place.js';
import type { FoundSnapshot, Transfers } from '../store/transfers.js';
import { lstat, remove } from '../system/files.js';
import type { Log } from '../system/log.js';
import { Downloader, type Downloaded, type Item } from './download.js';
import type { RestorePlan } from './plan.js';
import { startUnpacker } from './unpack.js';
import { isWithheldPath } from './withhold.js';

/** What a restore has learnt of the packs that its snapshots name. */
export interface PackHealth {
  /** The packs that it read from. */
  read: Set<string>;
  /** Set where it met damage: the names of the frames that it found sound. */
  sound?: Set<string>;
}

/** What a fetch needs beside its items. */
export interface Source {
  job: CachedJob;
  found: FoundSnapshot[];
  transfers: Transfers;
  log: Log;
}

export function fetchDirectories(source: Source): Promise<Downloaded> {
  const directories = pathsIn(source.job, source.found).filter(({ kind }) => kind === 'directory');
  return fetchItems(directories, source);
}

/** The plan's units, and the cached paths that go with them. */
export async function fetchPlanned(
  source: Source,
  plan: RestorePlan,
  reader: InputReader,
): Promise<Downloaded> {
  const { job, found } = source;
  const stored = found.flatMap(({ snapshot }) => snapshot.units);
  const paths = missingPaths(job, pathsIn(job, found), plan.judged).filter(
    (cached) => !isWithheldPath(job, cached, stored),
  );
  const documentation = await freshDocumentation(source, plan, reader);
  const unpacker = startUnpacker(paths, stored, job.project.roots, source.log);
  const downloaded = await fetchItems(
    [...paths, ...plan.fetch, ...(documentation ? [documentation] : [])],
    source,
    unpacker.arrived,
  ).finally(unpacker.finished);
  if (documentation?.made && downloaded.placed.includes(documentation))
    keepDocumentation(job.stateDirectory, { proof: documentation.made.proof });
  const records = downloaded.placed.flatMap((item) =>
    'kind' in item && item.kind === 'bin' ? (item.about ?? []) : [],
  );
  addInstallRecords(job.project.roots.home ?? '', records);
  return downloaded;
}

/** `metOtherDamage` is whether a snapshot could not be read. */
export function healthOf(downloads: Downloaded[], transfers: Transfers, metOtherDamage: boolean): PackHealth {
  const metDamage = metOtherDamage || downloads.some((download) => download.metDamage);
  return {
    read: new Set(transfers.made.map(({ key }) => key)),
    sound: metDamage ? new Set(downloads.flatMap(({ sound }) => [...sound])) : undefined,
  };
}

function pathsIn(job: CachedJob, found: FoundSnapshot[]): CachedPath[] {
  const all = found.flatMap(({ snapshot }) => snapshot.extras);
  // A step may pin a version that the lockfile does not have yet.
  const inputs = found.flatMap(({ snapshot }) =>
    snapshot.units.flatMap((unit) => (unit.local ? [] : unit.inputs)),
  );
  const pinned = new Set(
    inputs.flatMap((input) =>
      input.kind === 'package' && input.late ? `${input.name}-${input.version}.crate` : [],
    ),
  );
  const crates = new Map(
    all.flatMap((cached) => (pinned.has(path.posix.basename(cached.path)) ? [[cached.path, cached]] : [])),
  );
  return [...relevantPaths(job, all).filter((cached) => !crates.has(cached.path)), ...crates.values()];
}

/** It goes with the very builds that it was made from. restore/commit/documentation.ts checks the rest. */
async function freshDocumentation(
  { job, found }: Source,
  plan: RestorePlan,
  reader: InputReader,
): Promise<CachedPath | undefined> {
  const { options, stateDirectory } = job;
  remove(documentationDirectory(stateDirectory));
  if (
    !options.inCi ||
    options.verify ||
    !(options.runsCargo || options.wrapsCargo) ||
    !cachesUnit(options, true)
  )
    return undefined;
  const digests = new Map([
    ...[...plan.keep].map(([id, { digest }]) => [id, digest] as const),
    ...plan.fetch.map(({ id, digest }) => [id, digest] as const),
  ]);
  for (const cached of found.flatMap(({ snapshot }) => snapshot.extras)) {
    if (!cached.made?.proof.deps.every((id, index) => digests.get(id) === cached.made?.digests[index]))
      continue;
    const inputs = cached.made.proof.inputs.filter((input) => !isAboutVariables(input));
    const changes = [...(await reader.changes([{ inputs }])).keys()];
    // Pinning makes every source look as if a later step had written it, so only a missing file is waited for.
    if (
      changes.every(
        (input) =>
          'late' in input &&
          input.late &&
          'path' in input &&
          !lstat(fromPortable(job.project.roots, input.path) ?? ''),
      )
    )
      return cached;
  }
  return undefined;
}

/** Nothing in Cargo's home is overwritten. */
function missingPaths(job: CachedJob, paths: CachedPath[], judged: Map<string, JudgedUnit>): CachedPath[] {
  // Incremental state is of use only to a unit that will be compiled. Other versions give a unit another name and state.
  const due = [...judged.values()].filter(
    ({ verdict }) =>
      !verdict.fresh &&
      !/^(lockfile-changed|version-changed|superseded|moved|verifying)$/.test(verdict.cause.kind),
  );
  const names = new Set(due.flatMap((unit) => [unit.id, `${profileOf(unit.id)} ${unit.package}`]));
  return paths.filter(({ kind, path: portable, about, state }) => {
    const file =
      kind === 'directory' || kind === 'documentation'
        ? undefined
        : fromPortable(job.project.roots, portable);
    if (file === undefined || lstat(file)) return false;
    const users = state?.units ?? [`${path.posix.dirname(path.posix.dirname(portable))} ${about}`];
    return kind !== 'incremental' || (job.options.incremental && users.some((name) => names.has(name)));
  });
}

async function fetchItems(
  items: Item[],
  { job, found, transfers, log }: Source,
  arrived?: (item: Item) => void,
): Promise<Downloaded> {
  const frames = items.length > 0 ? framesOf(found.map(({ snapshot }) => snapshot)) : [];
  return new Downloader(new Placer(rootsWithDirectories(job)), transfers, log, arrived).run(items, frames);
}
