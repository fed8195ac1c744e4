import { randomUUID } from 'node:crypto';
import os from 'node:os';
import path from 'node:path';
import { ARTIFACT_TYPES, type Bundle } from '../artifacts/artifact.js';
import { writeBundles } from '../artifacts/bundle.js';
import type { Collected } from '../artifacts/collect.js';
import { prepareRecorder } from '../build/recorder.js';
import { incrementalDefault } from '../cargo/run/incremental.js';
import { valuesByName } from '../freshness/environment.js';
import { hasFailed } from '../freshness/verification.js';
import { build, leaveForLaterSteps } from '../pipeline/build.js';
import { describeJob, type Job } from '../pipeline/job/job.js';
import type { Options } from '../pipeline/job/options.js';
import type { Task } from '../pipeline/job/tasks.js';
import { warningsAtRestore, warningsAtSave } from '../pipeline/job/unread.js';
import { afterLaterSteps } from '../pipeline/later-steps.js';
import { afterRestore, reportOf } from '../pipeline/progress.js';
import { pruneAfterSave } from '../pipeline/prune.js';
import { forecastBuild, restore, withoutRestore } from '../pipeline/restore.js';
import { save } from '../pipeline/save.js';
import { assembleReport } from '../report/assemble.js';
import type { Report } from '../report/report.js';
import { makeBuildDirectories } from '../restore/prepare.js';
import { Connection } from '../store/connection.js';
import { UserError } from '../system/errors.js';
import { remove, resolveUserPath } from '../system/files.js';
import { readHead, type Head } from '../system/git.js';
import { recording, type Log } from '../system/log.js';
import { logNotes } from '../wrapper/notes.js';
import type { Verb } from './flags.js';
import { endAsCancelled } from './plain.js';
import { forgetProgress, keepProgress, keptProgress } from './progress.js';
import { pruneOnly } from './prune.js';
import type { Terminal } from './terminal.js';

export interface Context {
  options: Options;
  input: (name: string) => string;
  json: boolean;
  terminal: Terminal;
}

interface JobContext extends Context {
  job: Job;
  tasks: Task[];
  head: Head;
}

/** Gives the exit status. */
export async function runVerb(verb: Verb, context: Context): Promise<number> {
  const { options, input, json, terminal } = context;
  if (verb === 'prune') {
    const pruned = await pruneOnly(options, input, terminal);
    if (json) printJson({ version: 1, ...pruned });
    return 0;
  }
  const incremental =
    verb === 'cargo' &&
    options.conduct.setsIncremental &&
    incrementalDefault(options.incremental, process.env);
  if (incremental) process.env.CARGO_INCREMENTAL = incremental;
  const head = await readHead(options.cwd);
  const ifUnread = verb === 'restore' || verb === 'save' ? 'wait' : 'fail';
  const described = { ...context, head, ...(await describeJob(options, process.env, head.commit, ifUnread)) };
  switch (verb) {
    case 'cargo':
      return runCommand(described);
    case 'restore':
      return restoreOnly(described);
    case 'save':
      return saveOnly(described);
    case 'explain':
      return explainOnly(described);
    case 'key':
      return printKey(described);
  }
}

async function runCommand(context: JobContext): Promise<number> {
  const { job, tasks, options, json, input, terminal } = context;
  const directory = input('artifact-dir');
  if (options.upload.types.length > 0 && !directory)
    throw new UserError('--upload needs --artifact-dir, where the bundles are written');
  const log = recording(terminal.log);
  const runs = path.join(os.tmpdir(), `cargo-thaw-runs-${randomUUID()}`);
  const [restored, recorder] = await Promise.all([
    connected(context, (connection) => restore(job, tasks, connection, log)),
    prepareRecorder(options, runs, log)(tasks[0]),
  ]);
  const output = json ? ({ output: 'log', stdout: 'stderr' } as const) : ({ output: 'terminal' } as const);
  const repository = job.project.roots.checkout;
  const reporting = { ...output, repository, timings: json, artifacts: json || directory !== '' };
  process.once('exit', () => remove(runs));
  const built = await build(afterRestore(job, restored, log, recorder), recorder, tasks, reporting, log);
  logNotes(runs, log);
  if (built.cancelled) {
    remove(runs);
    return endAsCancelled(built.exitCode);
  }

  const stored = await connected(context, (connection) => save(built.progress, connection, log, built.units));
  const saved = await pruneAfterSave(stored, input('prune-token'), log);
  leaveForLaterSteps(built, log);
  const bundles =
    directory && built.exitCode === 0 ? await bundle(built.artifacts, options, directory, log) : [];
  const report = reportOf({ ...saved, uploaded: { bundles, seconds: 0 } });
  // After a mistyped command or a program's own failure, the last word should be theirs.
  const isIdle = built.exitCode !== 0 && report.units.compiled + report.units.failed === 0;
  if (!isIdle) terminal.show(report);
  if (json) printJson(report);
  return built.exitCode || Number(hasFailed(report.verification));
}

function bundle(
  artifacts: Collected[],
  { upload, cwd }: Options,
  directory: string,
  log: Log,
): Promise<Bundle[]> {
  const { types, all, name = 'artifacts' } = upload;
  const wanted = types.length > 0 ? { types, all } : { types: [...ARTIFACT_TYPES], all: true };
  return writeBundles(artifacts, { ...wanted, name, directory: resolveUserPath(cwd, directory), log });
}

async function restoreOnly(context: JobContext): Promise<number> {
  const { job, tasks, terminal } = context;
  const log = recording(terminal.log);
  const restored = await connected(context, (connection) => restore(job, tasks, connection, log));
  for (const text of warningsAtRestore(job.unread)) log.warning(text);
  const progress = afterRestore(job, restored, log);
  keepProgress(progress);
  return finish(context, assembleReport(progress));
}

async function saveOnly(context: JobContext): Promise<number> {
  const { job, terminal } = context;
  const earlier = keptProgress(job);
  const [unread] = job.unread;
  if (unread && !earlier) throw new UserError(unread.why);
  const log = recording(terminal.log, earlier?.warnings);
  const saved = await connected(context, async (connection) => {
    const progress = earlier ?? afterRestore(job, await withoutRestore(job, connection, log), log);
    for (const text of warningsAtSave(job.unread)) log.warning(text);
    const later = await afterLaterSteps(progress, process.env, log);
    return save(later.progress, connection, log, later.units);
  });
  forgetProgress(job);
  return finish(context, reportOf(await pruneAfterSave(saved, context.input('prune-token'), log)));
}

async function explainOnly(context: JobContext): Promise<number> {
  const { job, options, head, terminal } = context;
  // Not in the build directory, which may not exist yet.
  const connection = new Connection(options, head);
  return finish(
    context,
    await forecastBuild(job, connection, recording(terminal.log)).finally(() => connection.close()),
  );
}

function printKey({ job: { key }, tasks, json }: JobContext): number {
  const compilers = tasks.map(({ compiler, workspace }) => ({
    workspace: workspace.root,
    ...compiler,
    sysroot: undefined,
  }));
  if (json) printJson({ version: 1, cacheKey: key.cacheKey, parts: valuesByName(key.parts), compilers });
  else console.log(key.cacheKey);
  return 0;
}

/** The store is closed while Cargo runs, so that nothing of ours is left behind if that is killed. */
async function connected<T>(
  { job, head }: JobContext,
  step: (connection: Connection) => Promise<T>,
): Promise<T> {
  makeBuildDirectories(job.project.workspaces, job.stateDirectory);
  const connection = new Connection(job.options, head, job.stateDirectory);
  return step(connection).finally(() => connection.close());
}

function finish({ json, terminal }: Context, report: Report): number {
  terminal.show(report);
  if (json) printJson(report);
  return Number(hasFailed(report.verification));
}

function printJson(value: object): void {
  console.log(JSON.stringify(value, undefined, 2));
}
