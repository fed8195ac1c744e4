/**
 * The action is two processes. The main step restores, runs `command` if there is one, and uploads. The post step
 * saves, at the end of the job. What the first has learnt reaches the second as a `Handover`, in a file (runner.ts).
 */
import * as core from '@actions/core';
import { checkServerTakesArtifacts } from '../artifacts/upload.js';
import type { Recorder } from '../build/call.js';
import { prepareRecorder } from '../build/recorder.js';
import { incrementalDefault } from '../cargo/run/incremental.js';
import { valuesByName } from '../freshness/environment.js';
import { hasFailed } from '../freshness/verification.js';
import { Secrets } from '../inputs/secrets.js';
import { build, leaveForLaterSteps, type Built } from '../pipeline/build.js';
import { describeJob } from '../pipeline/job/job.js';
import { parseOptions, type Options } from '../pipeline/job/options.js';
import type { Task } from '../pipeline/job/tasks.js';
import { warningsAtRestore } from '../pipeline/job/unread.js';
import { afterRestore, type Progress } from '../pipeline/progress.js';
import { lookAhead, restore } from '../pipeline/restore.js';
import { assembleReport } from '../report/assemble.js';
import { renderTerminal } from '../report/terminal.js';
import { Connection } from '../store/connection.js';
import { messageOf, UserError } from '../system/errors.js';
import { readHead, type Head } from '../system/git.js';
import { recording, type Log, type RecordingLog } from '../system/log.js';
import { secondsSince } from '../system/time.js';
import { installWrapper, stepAside, wrapperDirectory } from '../wrapper/install.js';
import { REPORT_ANYWAY } from '../wrapper/notes.js';
import { leaveCarried } from './carried.js';
import { present } from './present.js';
import { environmentOfRunSteps, maskedLog, orWarn, runnerLog, scratchDirectory } from './runner.js';
import { uploadStep } from './upload.js';

export async function main(): Promise<void> {
  try {
    stepAside(process.env);
    const options = readOptions();
    const log = recording(maskedLog(new Secrets(options.policy.allowVariables, process.env)));
    exportVariables(options);
    const head = await readHead(options.cwd);
    const { tasks, ...restored } = await restoreStep(options, head, log);
    let { progress } = restored;
    const { recorder } = progress;
    // setup-rust-toolchain's problem matcher would annotate the same diagnostics a second time.
    core.info('::remove-matcher owner=clippy::');
    try {
      if (options.commands.length === 0 || !recorder) return;
      const built = await buildStep(progress, recorder, tasks, log);
      progress = built.progress;
      if (hasFailed(progress.verification)) {
        // The save repairs the cache.
        core.exportVariable(REPORT_ANYWAY, 'true');
        process.exitCode = 1;
      }
      if (built.progress.ran.failed || hasFailed(progress.verification)) return;
      const { fault, ...uploaded } = await uploadStep(built, log);
      progress = {
        ...progress,
        uploaded,
        warnings: fault ? [...log.warnings, messageOf(fault)] : log.warnings,
      };
      if (fault) throw fault;
    } finally {
      if (options.wrapsCargo && recorder?.shim) wrapCargo(progress, recorder, recorder.shim.program);
      present(progress, head);
    }
  } catch (error) {
    if (!(error instanceof UserError) && error instanceof Error) core.debug(error.stack ?? error.message);
    core.setFailed(messageOf(error));
  }
}

function readOptions(): Options {
  const options = parseOptions({
    input: (name) => core.getInput(name),
    cwd: process.cwd(),
    env: process.env,
    defaultStore: 'github',
    inCi: true,
    hasLaterSteps: Boolean(process.env.GITHUB_PATH && process.env.RUNNER_TEMP),
  });
  if (options.upload.types.length > 0 && options.commands.length === 0) {
    throw new UserError(
      'upload needs command: artifacts are taken from the messages of a build that this step runs',
    );
  }
  if (options.upload.types.length > 0) checkServerTakesArtifacts(process.env);
  return options;
}

function exportVariables(options: Options): void {
  const wasOff = process.env.CARGO_INCREMENTAL === '0';
  const incremental = incrementalDefault(options.incremental, process.env);
  if (incremental) core.exportVariable('CARGO_INCREMENTAL', incremental);
  if (options.incremental && !options.runsCargo && !options.wrapsCargo)
    runnerLog.notice(
      'incremental: true has no effect here, since it needs command or the cargo that wrap-cargo puts on PATH',
    );
  else if (options.incremental)
    runnerLog.info(
      `Debug profiles are compiled incrementally${wasOff ? ': incremental: true overrules CARGO_INCREMENTAL=0' : ''}`,
    );
  // Where the wrapper cannot tell that Cargo failed, the post step has to look. It needs to learn how the job went.
  if (!options.runsCargo && !options.wrapsCargo && core.getInput('job-status'))
    core.exportVariable(REPORT_ANYWAY, 'true');
  // `post-if` in action.yml reads it.
  if (options.cacheOnFailure) core.exportVariable('CACHE_ON_FAILURE', 'true');
}

async function restoreStep(
  options: Options,
  head: Head,
  log: RecordingLog,
): Promise<{ progress: Progress; tasks: Task[] }> {
  const began = performance.now();
  const connection = new Connection(options, head, scratchDirectory());
  try {
    // A snapshot is fetched, and the tracer is compiled, while Cargo and rustc answer.
    await lookAhead(options, connection);
    const seesCargo = options.runsCargo || options.wrapsCargo;
    const finishRecorder = seesCargo
      ? prepareRecorder(options, wrapperDirectory(scratchDirectory()), log)
      : undefined;
    const commit = head.commit ?? process.env.GITHUB_SHA;
    const ifUnread = options.commands.length > 0 ? 'fail' : 'wait';
    const { job, tasks } = await describeJob(options, environmentOfRunSteps(), commit, ifUnread);
    log.details(
      `Cache key: ${job.key.cacheKey}`,
      Object.entries(valuesByName(job.key.parts)).map(([name, value]) => `${name}: ${value}`),
    );
    const [restored, recorder] = await Promise.all([
      restore(job, tasks, connection, log),
      finishRecorder?.(tasks[0]),
    ]);
    for (const text of warningsAtRestore(job.unread)) log.warning(text);
    const progress = afterRestore(job, { ...restored, seconds: secondsSince(began) }, log, recorder);
    core.info(renderTerminal(assembleReport(progress), { color: false }));
    return { progress, tasks };
  } finally {
    await connection.close();
    leaveCarried(connection.carried);
  }
}

async function buildStep(progress: Progress, recorder: Recorder, tasks: Task[], log: Log): Promise<Built> {
  const repository = process.env.GITHUB_WORKSPACE || progress.job.options.cwd;
  const built = await build(
    progress,
    recorder,
    tasks,
    { repository, output: 'log', timings: true, artifacts: true },
    log,
  );
  leaveForLaterSteps(built, log);
  const { failed, commands } = built.progress.ran;
  if (!failed) return built;
  const command = commands.at(-1)?.command;
  core.error(
    built.cancelled ? `${command} was cancelled` : `${command} failed with exit code ${built.exitCode}`,
  );
  process.exitCode = built.exitCode || 1;
  return built;
}

/** Without the wrapper the job is still right, since waiting units are then built again. */
function wrapCargo({ job, restored: { start, judged } }: Progress, recorder: Recorder, shim: string): void {
  const restored = [...judged.values()].flatMap(
    ({ verdict, proof }) => (verdict.kind !== 'stale' && proof) || [],
  );
  orWarn('wrap Cargo for later steps', () =>
    core.addPath(installWrapper(shim, { job, start }, recorder, restored)),
  );
}
