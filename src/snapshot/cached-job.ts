import type { Circumstances, Conduct } from '../freshness/today.js';
import type { Project } from '../inputs/project.js';
import type { Key } from './key/key.js';

/** The options that say what is restored and saved. */
export interface CacheOptions {
  cwd: string;
  restoreFrom?: string;
  /** Tells this job from others that share its key. */
  claimant: string;
  /** Stands for what the job is told to do. While it stays the same, the job is taken to use what it used before. */
  definition: string;
  incremental: boolean;
  verify: boolean;
  cacheDirectories: string[];
  cacheTargets: boolean;
  cacheTests: boolean;
  cacheOnFailure: boolean;
  cacheAllCrates: boolean;
  cacheWorkspaceCrates: boolean;
  cacheBin: boolean;
  /** Why the job saves nothing, whatever it builds. */
  savesNothing?: 'save-if' | 'merge-queue';
  lookupOnly: boolean;
  conduct: Conduct;
}

/** What the restore and the save know of a job. It holds no variable's value, so it can be written down between them. */
export interface CachedJob {
  options: CacheOptions;
  project: Project;
  key: Key;
  commit?: string;
  /** Our own directory in the first build directory. */
  stateDirectory: string;
  /** The workspaces for which `project` has only a stand-in, and where those keep their directories. */
  unread: Unread[];
  standInDirectory: string;
}

/** A workspace that Cargo could not read. */
export interface Unread {
  /** Where it is expected. */
  root: string;
  why: string;
  /** A missing or empty directory that is left so, for a later step to clone into. */
  vacancy?: string;
}

export function circumstancesOf({
  options,
  project,
  key,
  commit,
  unread,
  standInDirectory,
}: CachedJob): Circumstances {
  return {
    roots: project.roots,
    workspaces: project.workspaces,
    conduct: options.conduct,
    parts: key.parts,
    commit,
    caches: {
      dependencies: options.cacheTargets,
      local: options.cacheTargets && options.cacheWorkspaceCrates,
    },
    standIn: unread.length > 0 ? standInDirectory : undefined,
  };
}
