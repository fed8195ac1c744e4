import type { Project } from '../inputs/project.js';
import type { Key } from './key/key.js';

/** The options that say what is restored and saved. */
export interface CacheOptions {
  cwd: string;
  restoreFrom?: string;
  /** Tells this job from others that share its key. */
  claimant: string;
  incremental: boolean;
  verify: boolean;
  cacheDirectories: string[];
  cacheTargets: boolean;
  cacheOnFailure: boolean;
  cacheAllCrates: boolean;
  cacheWorkspaceCrates: boolean;
  cacheBin: boolean;
  saveIf: boolean;
  lookupOnly: boolean;
  /** Whether this process runs Cargo itself, and whether later steps' Cargo goes through the wrapper. */
  runsCargo: boolean;
  wrapsCargo: boolean;
  /** In CI whatever cannot be proven is rebuilt. On a developer's machine it is left to Cargo. */
  inCi: boolean;
  /** A developer's own builds stay incremental, or not, as they were. */
  setsIncremental: boolean;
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
  waitingDirectory: string;
}

/** A workspace that Cargo could not read. */
export interface Unread {
  /** Where it is expected. */
  root: string;
  why: string;
  /** A missing or empty directory that is left so, for a later step to clone into. */
  vacancy?: string;
}

export function cachesUnit({ cacheTargets, cacheWorkspaceCrates }: CacheOptions, local: boolean): boolean {
  return cacheTargets && (!local || cacheWorkspaceCrates);
}
