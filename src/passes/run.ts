/**
 * A test's run is a unit too: a pass is reused while all that it depended on is the same.
 *
 * A run is one start of a test's executable, which under nextest is one test, or one `rustdoc --test`. Cargo starts each
 * through the shim, which asks our server (build/answers/tests.ts). That has `judge` hold the run's stored pass against
 * today, and either has the stored output shown, or has the test started under the tracer. After Cargo, keep.ts proves
 * the runs that passed, from what traced.ts or code.ts find them to depend on. stored.ts keeps the passes of one
 * executable as one unit of our own, so they are saved, scoped and dropped as other units are.
 */
import path from 'node:path';
import { hashFileOfResult } from '../cargo/build-dir/results.js';
import { buildersOf } from '../cargo/project/workspace.js';
import type { LedgerPlace } from '../freshness/ledger.js';
import type { Circumstances } from '../freshness/today.js';
import { valuesOfFlag, type NotedCall } from '../inputs/calls.js';
import { toPortable } from '../inputs/roots.js';
import { digest } from '../system/bytes/hash.js';
import type { Needle } from '../system/bytes/needle.js';
import type { TestReason } from './reason.js';

/** What the step before Cargo tells the server. */
export interface Testing {
  jobs: { place: LedgerPlace; circumstances: Circumstances }[];
  /** The tracer's library, where it works. */
  tracer?: string;
  /** Set where every test is to run. */
  runsAll?: 'verifying' | 'scheduled';
}

export interface TestRun {
  /** Stands for the program's path, its arguments, its directory and its streams. */
  call: string;
  /** Such as `app (cli): prints_help`. */
  label: string;
  package: string;
  /** The package's directory. */
  root: string;
  /** Undefined for doctests. */
  executable?: string;
  /** The libraries that doctests are compiled against. */
  externs: string[];
  /** Of the unit that holds its pass. */
  hashFile: string;
  /** The job's own directory, by which that is known. */
  stateDirectory: string;
}

/** What the server notes of a run. */
export interface Answered extends TestRun {
  /** Why it was started. Undefined where its pass was reused. */
  reason?: TestReason;
  /** Of a reused pass. */
  seconds?: number;
  /** Set where the shim was told to note its output and its end, in this directory. */
  noted?: Noted;
}

export interface Noted {
  directory: string;
  began: number;
  /** The states of its variables. */
  environment: Map<string, string>;
  secrets: Set<string>;
  needles: Needle[];
  /** Where the loader looks for libraries first. */
  libraryPath: string[];
  temporary?: string;
}

/** Undefined for a listing of tests, and for whatever else Cargo starts through a runner or as rustdoc. */
export function identify(note: NotedCall, env: NodeJS.ProcessEnv, { jobs }: Testing): TestRun | undefined {
  const { words, directory, streams } = note;
  const [isDoctests, program = '.'] = [path.basename(note.file).startsWith('doctests-'), words[0]];
  const { CARGO_PKG_NAME: pkg, CARGO_MANIFEST_DIR: root } = env;
  const isScript = env.NUM_JOBS !== undefined && env.CARGO_CFG_TARGET_ARCH !== undefined;
  if (!pkg || !root || isScript || words.includes('--list') || (isDoctests && !words.includes('--test')))
    return undefined;
  const executable = isDoctests ? undefined : path.resolve(directory, program);
  const externs = valuesOfFlag(note, '--extern').flatMap((value) => /=(.+)$/s.exec(value)?.[1] ?? []);
  const [crate] = valuesOfFlag(note, '--crate-name');
  const built =
    executable ?? externs.find((file) => path.basename(file).startsWith(`lib${crate}-`)) ?? externs[0];
  const { place } =
    jobs.find((job) => built && buildersOf(job.place.project.workspaces, built).length > 0) ?? {};
  if (!place || !built) return undefined;

  const { stateDirectory, project } = place;
  const target = isDoctests ? 'doctests' : path.basename(built).replace(/-[0-9a-f]{16}(\.exe)?$/, '');
  const name = env.NEXTEST === undefined ? undefined : valuesOfFlag(note, '--exact')[0];
  const unit = digest([toPortable(project.roots, built), isDoctests && crate]);
  return {
    call: digest([directory, words, streams]),
    label: `${pkg} (${target})${name ? `: ${name}` : ''}`,
    package: pkg,
    root,
    executable,
    externs,
    hashFile: hashFileOfResult(path.dirname(stateDirectory), 'tests', pkg, unit),
    stateDirectory,
  };
}
