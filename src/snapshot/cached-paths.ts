/** What a snapshot holds beside units: Cargo's home, installed binaries, cached directories, incremental state. */
import path from 'node:path';
import { neededBy } from '../cargo/project/home.js';
import { readLockfiles, type Locked } from '../cargo/project/lockfile.js';
import type { Project } from '../inputs/project.js';
import { splitPortable } from '../inputs/roots.js';
import { digest } from '../system/bytes/hash.js';
import { anchorPattern, fixedPart } from '../system/globs.js';
import type { CacheOptions } from './cached-job.js';
import type { CachedPath } from './format.js';
import { isProductOf } from './products.js';

/** The root of a cached directory is its parent, and comes from the inputs, never from a snapshot. */
export interface CachedDirectory {
  root: string;
  top: string;
  portable: string;
  pattern: string;
}

/** Which cached paths a job wants, as its lockfiles are now. */
export interface PathRules {
  directories: CachedDirectory[];
  /** Undefined where all of Cargo's downloads are wanted. */
  locked?: Locked[];
  isProduct: ReturnType<typeof isProductOf>;
  /** Those that belong in this job's snapshot, on disk or not. Of several for one path, the first. */
  among: (paths: CachedPath[]) => CachedPath[];
}

export function pathRulesOf(project: Project, options: CacheOptions): PathRules {
  const lockfiles = readLockfiles(project.workspaces);
  const locked = options.cacheAllCrates ? undefined : lockfiles;
  const [isProduct, needed] = [isProductOf(project, lockfiles), neededBy(locked)];
  const directories = cachedDirectories(options);
  const isWanted = ({ kind, path: portable }: CachedPath): boolean => {
    if (kind === 'directory') return directories.some((directory) => directory.portable === portable);
    if (kind === 'incremental') return options.cacheTargets && options.cacheWorkspaceCrates;
    return kind === 'bin' ? options.cacheBin : needed(splitPortable(portable).rest);
  };
  const among = (paths: CachedPath[]): CachedPath[] =>
    [...new Map(paths.toReversed().map((cached) => [cached.path, cached])).values()].filter(
      (cached) => !isProduct(cached) && isWanted(cached),
    );
  return { directories, locked, isProduct, among };
}

function cachedDirectories({ cacheDirectories, cwd }: CacheOptions): CachedDirectory[] {
  return cacheDirectories
    .filter((given) => !given.startsWith('!'))
    .map((given) => {
      const top = fixedPart(cwd, given);
      const root = `directory-${digest(given.replaceAll('\\', '/').replace(/^\.\/|\/$/g, ''), 8)}`;
      return { root, top, portable: `{${root}}/${path.basename(top)}`, pattern: anchorPattern(cwd, given) };
    });
}
