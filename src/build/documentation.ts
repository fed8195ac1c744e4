/** Around a `cargo doc` that begins from nothing: puts restored documentation in place, or keeps the new. */
import fs from 'node:fs';
import path from 'node:path';
import { outDirectoryOf, roleOf } from '../cargo/build-dir/layout.js';
import { hashFileOfResult } from '../cargo/build-dir/results.js';
import { loadConfig, mergedTables } from '../cargo/project/config.js';
import { localPackages, outputDirectories } from '../cargo/project/workspace.js';
import type { BuiltUnits } from '../freshness/built.js';
import { proveDocumentation } from '../freshness/documentation.js';
import { isProven, readLedger, type LedgerPlace } from '../freshness/ledger.js';
import { recordResults } from '../freshness/results.js';
import type { Project } from '../inputs/project.js';
import { fromPortable, splitPortable, toPortable } from '../inputs/roots.js';
import { looksSecret } from '../inputs/secrets.js';
import { documentationTraces } from '../inputs/trace/runs.js';
import { differsInEachRun } from '../inputs/trace/variables.js';
import { discardOutputs } from '../restore/commit/invalidate.js';
import { pinForDocumentation } from '../restore/commit/pin.js';
import { judgeRestored, type NextCargo } from '../restore/commit/release.js';
import { readClock, stampFiles, useUnit } from '../restore/commit/stamp.js';
import { circumstancesOf } from '../snapshot/cached-job.js';
import { digest } from '../system/bytes/hash.js';
import { unique } from '../system/collections.js';
import { entriesInReach, lstat, walk } from '../system/files.js';
import { below } from '../system/paths.js';
import type { CargoCall, StartedJob } from './call.js';

/** What the step before Cargo tells the one after it. `seconds` is what the packages were pinned to. */
export interface Documenting {
  hashFile: string;
  seconds: number;
  isRestored: boolean;
}

const COPY = { recursive: true, mode: fs.constants.COPYFILE_FICLONE };

export async function placeDocumentation(
  { job, start }: StartedJob,
  call: CargoCall,
  next: NextCargo,
): Promise<Documenting | undefined> {
  const { project, stateDirectory } = job;
  if (documentationIn(project).length > 0) return undefined;
  const hashFile = hashFileOfResult(
    path.dirname(stateDirectory),
    'documentation',
    'all',
    commandDigest(job, call),
  );
  const ledger = readLedger(job);
  const { verdicts, reader } = await judgeRestored(
    ledger,
    project,
    circumstancesOf(job),
    start,
    next,
    'documentation',
  );
  const id = toPortable(project.roots, hashFile);
  const entry = ledger.entries.get(id);
  const recorded =
    entry?.state === 'waiting' && verdicts.get(id)?.kind === 'waiting' ? entry.proof.pin?.seconds : undefined;
  const isRestored = recorded !== undefined && recorded * 1000 <= start.since;
  const seconds = isRestored ? recorded : Math.floor(start.since / 1000);
  const proofs = [...ledger.entries.values()].filter(isProven).map(({ proof }) => proof);
  if (!(await pinForDocumentation(localPackages(project.workspaces), seconds, proofs, reader, start)))
    return undefined;
  if (isRestored) copyBack(hashFile, project, start.since, Math.floor(readClock(stateDirectory)));
  return { hashFile, seconds, isRestored };
}

/** After a command that has succeeded. */
export async function keepDocumentation(
  { job, start }: StartedJob,
  built: BuiltUnits,
  { hashFile, seconds, isRestored }: Documenting,
  { run, env }: { run: string; env: NodeJS.ProcessEnv },
): Promise<void> {
  const { project } = job;
  // Where Cargo documented over it after all, the next job had better begin from nothing.
  if (isRestored && !built.compiled.some(({ name }) => roleOf(name) === 'doc')) return;
  discardOutputs(hashFile);
  const directories = documentationIn(project);
  const made = { traces: documentationTraces(run), directories, env };
  const proven = isRestored ? undefined : await proveDocumentation(built, start, made);
  if (!proven) return;
  // With its note of rustdoc's version, Cargo itself clears the documentation of another.
  const notes = [
    ...directories.flatMap((directory) => ['..', '../..'].map((up) => path.join(directory, up))),
    ...project.workspaces.map(({ buildDirectory }) => buildDirectory),
  ].map((directory) => path.join(directory, '.rustdoc_fingerprint.json'));
  const fingerprints = proven.units.map((unit) => path.dirname(unit.hashFile));
  for (const place of unique([...directories, ...fingerprints, ...notes.filter(lstat)])) {
    const { root, rest } = splitPortable(toPortable(project.roots, place));
    if (root && isInOutputs(place, project))
      fs.cpSync(place, path.join(outDirectoryOf(hashFile), root, rest), COPY);
  }
  const pin = { directory: toPortable(project.roots, hashFile), seconds };
  recordResults(job, [hashFile], { inputs: proven.inputs, deps: proven.deps, pin, seconds: 0 });
}

/** Stands for the command, its variables and configuration, the targets of the workspaces, and where all that lies. */
function commandDigest({ project, key }: LedgerPlace, { command, cwd, env }: CargoCall): string {
  const variables = Object.entries(env).flatMap(([name, value]) =>
    differsInEachRun(name) ? [] : [[name, looksSecret({ name, value }) || value]],
  );
  const targets = project.workspaces.flatMap(({ members }) => members.map((member) => member.targets));
  const config = mergedTables(loadConfig(cwd, env, []));
  return digest([
    command.toolchain,
    command.args,
    cwd,
    variables.sort(),
    config,
    targets,
    project.roots,
    key.parts,
  ]);
}

/** The directories in which Cargo would put documentation, and has some. */
function documentationIn({ workspaces }: Project): string[] {
  return unique(workspaces.map(({ targetDirectory }) => targetDirectory))
    .flatMap((target) => [target, ...entriesInReach(target).map(({ name }) => path.join(target, name))])
    .map((parent) => path.join(parent, 'doc'))
    .filter((directory) => entriesInReach(directory).length > 0);
}

function copyBack(hashFile: string, project: Project, stamp: number, now: number): void {
  const copy = outDirectoryOf(hashFile);
  for (const found of walk(copy)) {
    const portable = below(copy, found.path)?.replace(/^[^/]+/, '{$&}');
    const file = portable && found.stats.isFile() ? fromPortable(project.roots, portable) : undefined;
    if (!portable || !file || !isInOutputs(file, project)) continue;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.copyFileSync(found.path, file, COPY.mode);
    // Cargo takes each crate's front page for its output, which must be no older than any dependency's.
    if (/\/doc\/[^/]+\/index\.html$/.test(portable)) stampFiles([file], now);
    else if (/\/\.?fingerprint\//.test(portable)) stampFiles([file], stamp);
  }
  useUnit(hashFile);
}

function isInOutputs(file: string, { workspaces }: Project): boolean {
  return workspaces.flatMap(outputDirectories).some((top) => below(top, file));
}
