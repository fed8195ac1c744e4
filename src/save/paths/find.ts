/** Finds on disk what a snapshot holds beside units. */
import path from 'node:path';
import { incrementalStateOf, newestStateIn } from '../../cargo/build-dir/incremental.js';
import type { Unit } from '../../cargo/build-dir/units.js';
import { findHomeParts, isGitTrace } from '../../cargo/project/home.js';
import { installedBinaries, installRecordOf } from '../../cargo/project/installs.js';
import { secondsOf } from '../../freshness/prove/prove.js';
import { toPortable } from '../../inputs/roots.js';
import { hasCredentialUrl, type Secrets } from '../../inputs/secrets.js';
import type { CachedJob } from '../../snapshot/cached-job.js';
import type { PathRules } from '../../snapshot/cached-paths.js';
import { sizeOf, type CachedPath } from '../../snapshot/format.js';
import { Describer, type Described } from '../../snapshot/pack/describe.js';
import { isCopyFrom } from '../../snapshot/products.js';
import { messageOf } from '../../system/errors.js';
import { lstat, readText, walk, type Found } from '../../system/files.js';
import { anchorPattern, expandGlobs } from '../../system/globs.js';
import type { Log } from '../../system/log.js';
import { isInside } from '../../system/paths.js';
import { isWorthRenewing } from './incremental.js';

/** A cached path on disk. It is hashed only when that is needed. */
export interface PathOnDisk extends Pick<CachedPath, 'kind' | 'path' | 'about' | 'state'> {
  describe: () => Described;
  /** Set where it is known, without hashing, to be this one. */
  unchanged?: CachedPath;
}

export interface PathQuery {
  job: Pick<CachedJob, 'project' | 'options' | 'stateDirectory'>;
  rules: PathRules;
  /** What the restored snapshots hold, by path. */
  known: Map<string, CachedPath>;
  /** When the restore ended, by the file system's clock, or Infinity where there was none. */
  restoredAt: number;
  /** The names in Cargo's `bin` at the restore. */
  binariesBefore: string[];
  /** The local units that the job compiled and saves. */
  compiled: Unit[];
  /** The ids of the units whose own inputs had changed at the restore. */
  edited: Set<string>;
  secrets: Secrets;
}

type Locate = (kind: CachedPath['kind'], file: string, about?: string) => PathOnDisk;

export async function findCachedPaths(query: PathQuery, log: Log): Promise<PathOnDisk[]> {
  const { job } = query;
  const describer = new Describer(job.project.roots, query.secrets);
  const at: Locate = (kind, file, about) => ({
    kind,
    path: toPortable(job.project.roots, file),
    about,
    describe: () => describer.files([...walk(file, isGitTrace)].map((found) => found.path)),
  });
  const inHome = [
    ...findDownloads(query, at, log),
    ...orLeftOut("Cargo's bin", log, () => findBinaries(query, at, log)),
  ];
  return [
    ...inHome.filter((cached) => !query.rules.isProduct(cached)),
    ...findIncrementalState(query, describer),
    ...(await findDirectories(query, log)),
  ];
}

function findIncrementalState(
  { job, known, compiled, edited }: PathQuery,
  describer: Describer,
): PathOnDisk[] {
  return [...incrementalStateOf(job.options.incremental ? compiled : [])].flatMap(([directory, units]) => {
    const portable = toPortable(job.project.roots, directory);
    const full = known.get(portable)?.state?.seconds;
    const seconds = Math.max(...units.map(secondsOf));
    const files = isWorthRenewing({ seconds, isEdited: units.some(({ id }) => edited.has(id)) }, full)
      ? newestStateIn(directory)
      : [];
    const state = { units: units.map(({ id }) => id), seconds: Math.max(seconds, full ?? 0) };
    const found = { kind: 'incremental', path: portable, about: units[0]?.package, state } as const;
    return files.length > 0 ? [{ ...found, describe: () => describer.files(files) }] : [];
  });
}

function findDownloads({ job, rules, known, restoredAt }: PathQuery, at: Locate, log: Log): PathOnDisk[] {
  return findHomeParts(job.project.roots.home, rules.locked).flatMap(({ kind, path: file }) =>
    orLeftOut(file, log, () => {
      const cached = at(kind, file);
      const stored = known.get(cached.path);
      if (stored && isAsStored(stored, [...walk(file, isGitTrace)], restoredAt))
        return [{ ...cached, unchanged: stored }];
      const holder = [...walk(file, (child) => path.basename(child) === 'objects')].find((found) =>
        holdsToken(found.path),
      );
      if (holder) log.warning(`${file} is not saved: ${holder.path} holds a token`);
      return holder ? [] : [cached];
    }),
  );
}

/** A step that ran as root may have left what nobody else can read. */
function orLeftOut(file: string, log: Log, find: () => PathOnDisk[]): PathOnDisk[] {
  try {
    return find();
  } catch (error) {
    log.warning(`${file} is not saved: ${messageOf(error)}`);
    return [];
  }
}

/** A published crate never changes. Of the rest, what Cargo has not written since the restore is no news. */
function isAsStored({ kind, files }: CachedPath, found: Found[], restoredAt: number): boolean {
  const matches = ({ stats }: Found, index: number): boolean => {
    const file = files[index];
    const isUntouched = kind === 'crate' || (Number.isFinite(restoredAt) && stats.ctimeMs < restoredAt);
    return file?.type !== 'file' || (sizeOf(file.blob) === stats.size && isUntouched);
  };
  return found.length === files.length && found.every(matches);
}

function findBinaries({ job, known, binariesBefore }: PathQuery, at: Locate, log: Log): PathOnDisk[] {
  const home = job.project.roots.home;
  const added = (job.options.cacheBin ? installedBinaries(home) : []).filter(
    (name) => !binariesBefore.includes(name) || known.has(`{home}/bin/${name}`),
  );
  const isCopy = added.length > 0 ? isCopyFrom(job.project) : undefined;
  return added.flatMap((name) => {
    const [file, record] = [path.join(home, 'bin', name), installRecordOf(home, name)];
    if (isCopy?.(file, record)) return [];
    if (!record || !hasCredentialUrl(record)) return [at('bin', file, record)];
    log.warning(`The binary ${name} is not saved: it was installed from a URL that holds a token`);
    return [];
  });
}

async function findDirectories({ job, rules }: PathQuery, log: Log): Promise<PathOnDisk[]> {
  const { cacheDirectories, cwd } = job.options;
  const exclusions = cacheDirectories
    .filter((pattern) => pattern.startsWith('!'))
    .map((pattern) => anchorPattern(cwd, pattern));

  const found: PathOnDisk[] = [];
  for (const { root, top, portable, pattern } of rules.directories) {
    try {
      const all = (await expandGlobs([pattern, ...exclusions], false)).filter(
        (file) => !isInside(job.stateDirectory, file),
      );
      const files = all.filter((file) => path.basename(file) !== 'FETCH_HEAD' && !holdsToken(file));
      const describer = new Describer({ [root]: path.dirname(top) });
      if (files.length > 0)
        found.push({
          kind: 'directory',
          path: portable,
          describe: () => describer.files(files, { keepTimes: true }),
        });
    } catch (error) {
      log.warning(`${top} is not saved: ${messageOf(error)}`);
    }
  }
  return found;
}

/** Cargo's or git's credentials, or a configuration of theirs with a token in it. */
function holdsToken(file: string): boolean {
  // A registry's index has a file for each crate, whatever its name.
  const name = /[\\/]registry[\\/]index[\\/].*[\\/]\.cache[\\/]/.test(file) ? '' : path.basename(file);
  if (/^(credentials(\.toml)?|\.git-credentials)$/.test(name)) return !lstat(file)?.isDirectory();
  if (!/^(config(\.json|\.toml)?|\.gitmodules|\.gitconfig)$/.test(name)) return false;
  const text = readText(file) ?? '';
  return hasCredentialUrl(text) || /\b(extraheader|token|secret-key)\s*=/i.test(text);
}
