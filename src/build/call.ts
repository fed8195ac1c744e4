/** What the steps around a Cargo are told. */
import type { Command } from '../cargo/run/command.js';
import type { Launcher } from '../cargo/run/launcher.js';
import type { JobStart } from '../freshness/prove/job-start.js';
import type { CachedJob } from '../snapshot/cached-job.js';

export interface StartedJob {
  job: CachedJob;
  start: JobStart;
}

/** How a job records its Cargo commands. */
export interface Recorder {
  /** The directory of its runs. */
  runs: string;
  /** The tracer's library, where it works. */
  tracer?: string;
  shim?: Shim;
  /** How long the shim waits for a process of ours. */
  seconds: number;
}

export interface Shim {
  program: string;
  /** What it links into build scripts. */
  object: string;
  /** The target that it was compiled for. */
  host: string;
}

/** A Cargo that is about to start, or has ended. */
export interface CargoCall extends Omit<Launcher, 'rustc'> {
  command: Command;
}
