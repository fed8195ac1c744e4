/** The plain values that a verdict is made from, beside the units' proofs. */
import type { Change, Input } from '../inputs/input.js';
import type { Project } from '../inputs/project.js';
import type { Part } from './environment.js';
import type { Reason } from './reason.js';

/** All that differs between CI and a developer's machine. It is decided where the options are read. */
export interface Conduct {
  /** Whether a unit that cannot be proven is built again. Otherwise Cargo decides, as it would without us. */
  rebuildsInDoubt: boolean;
  /** Whether units are judged again before each Cargo, so that they can wait for it. */
  judgesAgain: boolean;
  /** Whether steps of the user's own come between the restore and a Cargo that we see. */
  hasLaterSteps: boolean;
  /** Whether the shim stands in front of rustc, so that a unit can wait for one below it to run again. */
  answersRustc: boolean;
  /** Whether nobody else works in the checkout, so that we may set the times of sources and tidy the target. */
  ownsCheckout: boolean;
  /** Whether a build of uncommitted changes is saved. */
  savesEdits: boolean;
  /** A developer's own builds stay incremental, or not, as they were. */
  setsIncremental: boolean;
  /** A developer runs other commands from day to day, in many projects. A job does the same in each run. */
  sharesWithOtherJobs: boolean;
}

/** What stays the same throughout a job. */
export interface Circumstances extends Pick<Project, 'roots' | 'workspaces'> {
  conduct: Conduct;
  parts: Part[];
  commit?: string;
  /** Which units the options let into the cache. */
  caches: { dependencies: boolean; local: boolean };
  /** Set while a workspace cannot be read: the directory that stands in for its build directory. */
  standIn?: string;
}

export interface Today extends Circumstances {
  /**
   * At `documentation`, a Cargo is about to start that must find all dependencies fresh. At `built`, one has built the
   * unit anew, and its variables are known. At `test`, a test is about to start, and the proof is that of its last pass.
   */
  moment: 'restore' | 'cargo' | 'documentation' | 'rustc' | 'built' | 'test';
  /** The inputs that differ from their recorded states. */
  changes: ReadonlyMap<Input, Change>;
  /** Set where the Cargo that is about to start is not traced. */
  isUntraced?: boolean;
  /** Set where a program comes between us and that Cargo, and the shim will see its calls of rustc. */
  startsLater?: boolean;
  /** At `rustc` and `test`: the digest of the call, and what the units below have done to the one that it is for. */
  call?: string;
  below?: Reason;
}
