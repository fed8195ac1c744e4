/** A history as a plain value: the workspace that each run starts from, builds and leaves behind. */
import type { Kind } from './parts.js';
import { partsOf, type Workspace } from './workspace.js';

export const SUBCOMMAND = 'task';

export interface History {
  seed: number;
  /** False if every job has `trace: false`. */
  traced: boolean;
  runs: Run[];
}

export interface Invocation {
  verb: 'build' | 'check';
  /** Undefined for the whole workspace. */
  only: string | undefined;
  release: boolean;
  features: boolean;
}

/** An edit in the course of a job: of the checkout, of a tool, or of the next Cargo step's variables. */
export interface LateEdit {
  to: Workspace;
  /** The files get an old mtime. */
  backdated?: boolean;
  /** Made by exchanging this directory with its spare. */
  swap?: string;
  /** Then this package alone is built. */
  rebuild?: string;
}

export interface Run {
  /** What happens, in words. */
  story: string[];
  workspace: Workspace;
  /** Counts the commits so far. */
  commit: number;
  dir: string;
  keep: boolean;
  /** The mtime of every source when the job starts. */
  sources: 'now' | 'past' | 'future';
  /** How far the action's `Date` is from the file system's clock. */
  clockShiftHours: number;
  /** Hits the file of the store at this fraction of their list, before the job. */
  damage?: { how: 'evict' | 'truncate' | 'flip'; at: number };
  cargo: Invocation;
  /** `command`: the action runs Cargo. `step-env`: a later step does, and sets the variables. */
  style: 'command' | 'step' | 'step-env';
  /** `off`: by `wrap-cargo: false`. `shadowed`: a later step puts the real Cargo first on `PATH`. */
  wrapper: 'on' | 'off' | 'shadowed';
  /** An external subcommand makes the edit `between`, and then finds Cargo by this variable. */
  through?: 'PATH' | 'CARGO';
  cacheOnFailure: boolean;
  between?: LateEdit;
  after?: LateEdit;
}

export const builtIn = (run: Run): Workspace => run.between?.to ?? run.workspace;

export const leftBy = (run: Run): Workspace => run.after?.to ?? builtIn(run);

export const startsWith = ({ runs }: History, kind: Kind): boolean =>
  partsOf(runs[0]!.workspace).some((part) => part.kind === kind);

/** The binaries that a run asks for. A kept target may hold others. */
export function programsOf({ workspace, cargo }: Run): string[] {
  const binaries = workspace.packages.filter(({ binary }) => binary).map(({ name }) => name);
  return cargo.verb === 'build' ? binaries.filter((name) => (cargo.only ?? name) === name) : [];
}

export function argumentsOf({ verb, only, release, features }: Invocation): string {
  return [verb, only ? `-p ${only}` : '--workspace', release && '--release', features && '--all-features']
    .filter(Boolean)
    .join(' ');
}

export const commandOf = ({ through, cargo }: Run): string =>
  through ? `${SUBCOMMAND} ${argumentsOf(cargo)}` : argumentsOf(cargo);

export function describeRun(run: Run): string {
  return [
    ...run.story,
    `${run.keep ? 'keep' : 'clone'} "${run.dir}"`,
    run.sources !== 'now' && `sources dated in the ${run.sources}`,
    run.clockShiftHours !== 0 && `clock off by ${run.clockShiftHours} h`,
    run.damage && `${run.damage.how} an entry`,
    run.wrapper !== 'on' && `wrapper ${run.wrapper}`,
    run.cacheOnFailure && 'cache-on-failure',
    run.through && `the subcommand uses $${run.through}`,
    `${run.style}: ${commandOf(run)}`,
  ]
    .filter(Boolean)
    .join('; ');
}
