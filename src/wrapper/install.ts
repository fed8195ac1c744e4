/** Puts the shim in a directory of the job's, with what it and its helper have to know of each use of the action. */
import fs from 'node:fs';
import path from 'node:path';
import type { Recorder, StartedJob } from '../build/call.js';
import { onPath } from '../cargo/run/child.js';
import type { Proof } from '../freshness/proof.js';
import { distDirectory } from '../system/bundle.js';
import { digest } from '../system/bytes/hash.js';
import { unlessOutOfReach } from '../system/errors.js';
import { entriesOf, lstat, realPath, writeAtomically } from '../system/files.js';
import { readState, writeState } from '../system/state.js';
import { settingsTable, uncheckedTable } from './tables.js';

/** The shim knows its directory by this name. */
const NAME = 'cargo-thaw-wrapper';

export interface WrapperState {
  jobs: StartedJob[];
  recorder: Recorder;
  /** The real Cargo. */
  cargo: string;
}

export function wrapperDirectory(scratch: string): string {
  return path.join(scratch, NAME);
}

/** Gives the directory to put on PATH. A second use of the action in a job shares the shim of the first. */
export function installWrapper(
  shim: string,
  started: StartedJob,
  recorder: Recorder,
  restored: Proof[],
): string {
  const directory = recorder.runs;
  const { roots } = started.job.project;
  const earlier = readWrapperState(directory);
  // A later restore of the same build directory has judged all its units anew.
  const others = earlier?.jobs.filter(({ job }) => job.stateDirectory !== started.job.stateDirectory) ?? [];
  const cargo = earlier?.cargo ?? onPath('cargo', process.env);
  writeState(path.join(directory, 'state'), {
    jobs: [...others, started],
    recorder,
    cargo,
  } satisfies WrapperState);
  fs.appendFileSync(path.join(directory, 'unchecked'), uncheckedTable(restored, roots));
  const program = path.join(distDirectory(), 'wrapper.js');
  writeAtomically(
    path.join(directory, 'settings'),
    settingsTable(cargo, program, recorder.seconds, process.env),
  );
  const file = path.join(directory, 'bin', process.platform === 'win32' ? 'cargo.exe' : 'cargo');
  writeAtomically(file, fs.readFileSync(shim));
  fs.chmodSync(file, 0o755);
  return linkFromHome(path.dirname(file), cargo, roots.home) ?? path.dirname(file);
}

/**
 * taiki-e/install-action installs into Cargo's `bin` only if the path of `cargo` starts with that of the real one there.
 * So the shim is reached through a link, `bin/cargo-thaw-…`, which each later job of this runner takes over.
 */
function linkFromHome(bin: string, cargo: string, home: string): string | undefined {
  if (cargo !== path.join(home, 'bin', 'cargo')) return undefined;
  const link = `${cargo}-thaw-${digest(bin, 8)}`;
  try {
    if (!lstat(link)) fs.symlinkSync(bin, link);
    return realPath(link) === realPath(bin) ? link : undefined;
  } catch {
    // Nothing can be installed in a home that is read-only, either.
    return undefined;
  }
}

/** What a step installed beside the `cargo` that it found, it would have put beside the real one. */
export function handOnInstalled(directory: string): void {
  const [bin, cargo] = [path.join(directory, 'bin'), readWrapperState(directory)?.cargo];
  for (const { name } of cargo ? entriesOf(bin).filter((entry) => entry.isFile()) : []) {
    const destination = path.join(path.dirname(cargo ?? bin), name);
    if (!lstat(destination)) unlessOutOfReach(() => fs.copyFileSync(path.join(bin, name), destination));
  }
}

export function readWrapperState(directory: string): WrapperState | undefined {
  return readState<WrapperState>(path.join(directory, 'state'));
}

/** Takes the shim off PATH, for a process of ours that records Cargo by itself. */
export function stepAside(env: NodeJS.ProcessEnv): void {
  if (!env.PATH?.includes('cargo-thaw-')) return;
  const isOurs = (entry: string): boolean => realPath(entry)?.endsWith(path.join(NAME, 'bin')) === true;
  env.PATH = env.PATH.split(path.delimiter)
    .filter((entry) => !isOurs(entry))
    .join(path.delimiter);
}
