import type { Artifact, Bundle } from '../artifacts/artifact.js';
import type { Diagnostic } from '../cargo/run/diagnostic.js';
import type { Timing } from '../cargo/run/timings.js';
import type { Verification } from '../freshness/verification.js';
import type { Pruned } from '../store/prune/prune.js';
import type { Transfer } from '../store/transfers.js';

/** What a job did. Written as JSON as it stands, so a released field keeps its name and meaning. */
export interface Report {
  version: 1;
  /**
   * `restored`: nothing has been built yet. `explained`: nothing was changed, and `causes` is a forecast.
   * `success`, `failure`: Cargo has run, as `commands` or in the user's own steps.
   */
  outcome: 'restored' | 'explained' | 'success' | 'failure';
  commands: { command: string; directory: string; exitCode: number; seconds: number }[];
  store: string;
  key: {
    cacheKey: string;
    matchedKey?: string;
    hit: boolean;
    /** The keys of the other jobs that gave it units. */
    sharedKeys?: string[];
    /** On a miss with an older snapshot at hand: the parts of the key that differ, a sentence each. */
    differences: string[];
  };
  units: {
    /** Put in place from the store, or proven where they lay. */
    restored: number;
    /** Restored, and used by the build as they were. */
    reused: number;
    /** Restored, and used in place of a call of rustc. For `explained`, those that may be. */
    matched: number;
    /** Compiled, or for `explained` stale. */
    compiled: number;
    failed: number;
  };
  /** `saved` is the recorded compile time of the reused units. */
  seconds: { restore: number; build: number; upload: number; save: number; saved: number };
  bytes: { down: number; up: number };
  /** After the save: the bytes of all the packs that this key's snapshot names. Other keys may share them. */
  held?: number;
  /** With `prune-token`: what was deleted from GitHub's cache, and what is left of ours. */
  pruned?: Pruned;
  /** The directories in which Cargo built, and which are neither cached nor counted in `units`. */
  uncached?: string[];
  /** Costliest first. */
  causes: Cause[];
  advice: string[];
  /** Faults of the cache or of an upload, each already logged. */
  warnings: string[];
  /** Without duplicates, in the order given. */
  diagnostics: Diagnostic[];
  timeline: Timing[];
  artifacts: Artifact[];
  bundles: Bundle[];
  entries: Entry[];
  /** With `cache-tests`, once a test has been started or reused. */
  tests?: Tests;
  /** With `verify`. */
  verification?: Verification;
  save: { state: 'pending' | 'saved' | 'unchanged' | 'skipped' | 'failed'; why?: string };
}

export interface Cause {
  /** The kind of the reason, such as `file-changed`. */
  kind: string;
  /** Such as "crates/core/src/lib.rs changed". */
  text: string;
  seconds: number;
  /** The units that it hit directly, then their dependents. */
  units: { package: string; label: string; seconds: number; direct: boolean }[];
}

/** A run is one start of a test's executable, which under nextest is one test, or one crate's doctests. */
export interface Tests {
  run: number;
  reused: number;
  /** What the reused runs took when they ran. */
  secondsSaved: number;
  /** Why the others ran, the costliest first. */
  causes: { kind: string; text: string; seconds: number; tests: string[] }[];
  /** The `test-inputs` that traces suggest, for each package whose runs all have one. */
  inputs: { package: string; globs: string[] }[];
}

export type Entry = Transfer;
