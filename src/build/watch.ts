/**
 * Each Cargo command takes one path, whether `command`, `cargo thaw` or a later step's wrapper starts it:
 *
 *     judge the units not used yet → run Cargo, traced → prove what it built
 *
 * commands.ts runs our own commands along it, and verify.ts compares what they built with the cache.
 */
import fs from 'node:fs';
import path from 'node:path';
import { outputDirectories } from '../cargo/project/workspace.js';
import { subcommandOf, type Command } from '../cargo/run/command.js';
import { compiles } from '../cargo/run/plan.js';
import { withIncremental } from '../cargo/run/incremental.js';
import type { Interposer, Launch, Launcher } from '../cargo/run/launcher.js';
import { proveBuilt } from '../freshness/built.js';
import { documentationOnDisk, occasionOf, setDocumentationAside } from '../freshness/documentation.js';
import type { JobStart } from '../freshness/prove/job-start.js';
import { bringSupersededBack, hideSuperseded } from '../freshness/superseded.js';
import { compileTracer, testTracer, underTracer, untriedNeighbour } from '../inputs/trace/install.js';
import { noteSpared } from '../inputs/trace/notes.js';
import { beginRun, documentationTraces, endRun, newRunDirectory, Runs } from '../inputs/trace/runs.js';
import { placeDocumentation } from '../restore/commit/documentation.js';
import { releaseUnits } from '../restore/commit/release.js';
import { cachesUnit, type CachedJob } from '../snapshot/cached-job.js';
import { messageOf } from '../system/errors.js';
import { lstat } from '../system/files.js';
import { withLock } from '../system/lock.js';
import { builtElsewhere, configuredBy } from './elsewhere.js';
import type { Log } from '../system/log.js';
import { readState, writeState } from '../system/state.js';

/** How a job watches Cargo. */
export interface Watch {
  /** The directory of its runs. */
  runs: string;
  /** The tracer, where it works. */
  library?: string;
}

/** For a job in which we never see Cargo run. */
export const UNWATCHED: Watch = { runs: '' };

export interface WatchedJob {
  job: CachedJob;
  start: JobStart;
}

/** Starts to compile the tracer. The function that it gives tries that with the job's rustc, once there is one. */
export function watchFor(
  { format, cacheTargets, trace }: { format: string[]; cacheTargets: boolean; trace: boolean },
  runs: string,
  log: Log,
): (launcher: Launcher | undefined) => Promise<Watch> {
  // Under `cmd-format` the first program is not Cargo, and may not even run it on this machine.
  const isWanted = trace && cacheTargets && format.length === 1 && process.platform === 'linux';
  const compiling = isWanted ? compileTracer(process.env) : undefined;
  return async (launcher) => {
    const compiled = await compiling;
    const tracer = compiled?.library && launcher ? await testTracer(compiled.library, launcher) : compiled;
    if (tracer && tracer.library === undefined) log.notice(`Builds are not traced, because ${tracer.why}`);
    return { runs, library: tracer?.library };
  };
}

/** How Cargo is about to be started. */
export interface How {
  env: NodeJS.ProcessEnv;
  cwd: string;
  isDirect: boolean;
  command?: Command;
  cargo?: string;
}

/** `run` starts Cargo, through the interposer if it is given one. It is called whatever goes wrong on our side. */
export async function watchCargo<T>(
  jobs: WatchedJob[],
  watch: Watch,
  how: How,
  run: (through?: Interposer) => Promise<T>,
  log: Pick<Log, 'warning'>,
  hasSucceeded: (result: T) => boolean = () => false,
): Promise<T> {
  const warn = (error: unknown): undefined => void log.warning(`Cannot watch Cargo: ${messageOf(error)}`);
  const directory = newRunDirectory(watch.runs);
  const through = await beforeCargo(jobs, watch, directory, how).catch(warn);
  const result = await run(through).finally(() => Promise.resolve(directory).then(endRun).catch(warn));
  await afterCargo(jobs, watch, directory, how.env, hasSucceeded(result)).catch(warn);
  return result;
}

/** By state directory: the jobs in which a command is to make documentation from nothing. */
type Documenting = Map<string, string>;

export async function afterCargo(
  jobs: WatchedJob[],
  { runs }: Watch,
  directory: string,
  env: NodeJS.ProcessEnv,
  hasSucceeded: boolean,
): Promise<void> {
  const documenting = hasSucceeded ? readState<Documenting>(path.join(directory, 'documenting')) : undefined;
  for (const { job, start } of jobs) {
    const occasion = documenting?.get(job.stateDirectory);
    if (occasion === undefined) continue;
    await withLedger(job, async () => {
      const built = await proveBuilt(job, start, new Runs(runs), false);
      await setDocumentationAside(job, built, {
        occasion,
        start,
        env,
        traces: documentationTraces(directory),
      });
    });
  }
}

/** Cargo as these jobs want it started. */
export function launchFor(jobs: CachedJob[], plain: Launch, cwd: string): Launch {
  const wanting = jobs.filter(({ options }) => options.incremental && options.setsIncremental);
  const roots = wanting.flatMap(({ project }) => project.workspaces.map(({ root }) => root));
  return wanting.length > 0 ? withIncremental(plain, cwd, roots) : plain;
}

/** `directory` is for this one Cargo. Gives what puts that under the tracer, if anything does. */
export async function beforeCargo(
  jobs: WatchedJob[],
  watch: Watch,
  directory: string,
  { env, cwd, isDirect, command, cargo = 'cargo' }: How,
): Promise<Interposer> {
  const untraced = watch.library && untriedNeighbour(env);
  const library = !untraced && watch.library && lstat(watch.library) ? watch.library : undefined;
  const projects = jobs.map(({ job }) => job.project);
  beginRun(
    directory,
    { env, configured: command ? configuredBy(command, cwd, env) : [] },
    {
      isDirect,
      untraced,
      elsewhere: command && (await builtElsewhere(projects, command, { cwd, env, cargo })),
    },
    projects.flatMap(({ policy }) => policy.allowVariables),
  );
  if (library)
    noteSpared(
      directory,
      projects.flatMap(({ workspaces, rustupHome, sysroots }) => [
        ...workspaces.flatMap(outputDirectories),
        rustupHome,
        ...sysroots.map((top) => `${top}/lib/rustlib`),
      ]),
    );
  const documenting: Documenting = new Map();
  const documents = library !== undefined && command !== undefined && subcommandOf(command) === 'doc';
  for (const { job, start } of jobs.filter((each) => each.job.options.inCi)) {
    await withLedger(job, async () => {
      bringSupersededBack(job.stateDirectory);
      const isCrowded = new Runs(watch.runs, directory).areOthersActive;
      const fresh = await releaseUnits(job, start, {
        env,
        notes: library && directory,
        isCrowded,
        startsAtOnce: !command || compiles(command),
      });
      if (
        !documents ||
        isCrowded ||
        !cachesUnit(job.options, true) ||
        documentationOnDisk(job.project).length > 0
      )
        return;
      const occasion = occasionOf(job, [command.toolchain ?? '', ...command.args], cwd, env);
      if (!(await placeDocumentation(job, start, { occasion, env, fresh })))
        documenting.set(job.stateDirectory, occasion);
    });
  }
  if (documenting.size > 0) writeState(path.join(directory, 'documenting'), documenting);
  return (launch) => (library ? underTracer(library, directory, launch) : launch);
}

/** Proves the new units before a later step can disturb what shows how they were built. */
export async function proveAfterCargo(
  jobs: WatchedJob[],
  { runs: directory, library }: Watch,
): Promise<void> {
  // A workspace that could not be read is proven by the post step, which reads it again.
  const readable = jobs.filter(({ job }) => job.unread.length === 0);
  const runs = new Runs(directory);
  // With the tracer on, a command that left no trace built nothing that we could know more of now than later.
  const mayHaveBuilt = library === undefined || runs.hasTraces() || runs.all.some(({ untraced }) => untraced);
  for (const { job, start } of mayHaveBuilt ? readable : [])
    await withLedger(job, async () => {
      const built = await proveBuilt(job, start, new Runs(directory), false);
      if (!runs.areOthersActive) hideSuperseded(job.stateDirectory, built);
    });
  if (readable.length === jobs.length && !runs.areOthersActive) runs.removeTraces();
}

/** `cargo clean` takes our directory too, and then nothing is left to judge or to keep. */
async function withLedger(job: CachedJob, step: () => Promise<unknown>): Promise<void> {
  if (job.project.workspaces.some(({ buildDirectory }) => lstat(buildDirectory))) {
    fs.mkdirSync(job.stateDirectory, { recursive: true });
    await withLock(path.join(job.stateDirectory, 'lock'), step);
  }
}
