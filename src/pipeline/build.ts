/** run each command → account for what was built, and classify the artifacts. */
import { collectArtifacts, publicArtifact, type Collected } from '../artifacts/collect.js';
import type { Recorder } from '../build/call.js';
import { runCommands, type CommandOptions } from '../build/commands.js';
import { tidyUp, type BuiltUnits } from '../freshness/built.js';
import type { CommandsResult } from '../report/assemble.js';
import { describeCommands } from '../report/commands.js';
import { makeBuildDirectories } from '../restore/prepare.js';
import { messageOf } from '../system/errors.js';
import type { Log } from '../system/log.js';
import type { Task } from './job/tasks.js';
import { proveAndAccount, type Progress, type Proven } from './progress.js';

export interface Built {
  progress: Progress & { ran: CommandsResult };
  /** Of the first command that failed. */
  exitCode: number;
  cancelled: boolean;
  artifacts: Collected[];
  units?: BuiltUnits;
}

export interface BuildOptions extends CommandOptions {
  /** Whether anyone will look at the artifacts, whose hashing takes time. */
  artifacts: boolean;
}

export async function build(
  progress: Progress,
  recorder: Recorder,
  tasks: Task[],
  options: BuildOptions,
  log: Log,
): Promise<Built> {
  const { job, restored } = progress;
  const finished = await runCommands({ job, start: restored.start }, recorder, tasks, options, log);
  const { exitCode = 0, cancelled = false } = finished.at(-1)?.run ?? {};
  const failed = exitCode !== 0 || cancelled;
  // Hashing the artifacts waits on the disk and the thread pool, so the units are proven meanwhile.
  const [artifacts, proven] = await Promise.all([
    options.artifacts && !failed ? collectArtifacts(finished) : [],
    proveAtOnce(progress).catch(
      (error: unknown) => void log.warning(`Cannot tell what was built: ${messageOf(error)}`),
    ),
  ]);
  const ran = {
    ...describeCommands(finished, job.project.roots),
    artifacts: artifacts.map(publicArtifact),
    failed,
  };
  return {
    progress: { ...(proven?.progress ?? progress), ran },
    exitCode,
    cancelled,
    artifacts,
    units: proven?.units,
  };
}

export function leaveForLaterSteps({ progress: { job }, units }: Built, log: Log): void {
  try {
    if (units && job.options.conduct.ownsCheckout) tidyUp(job, units);
  } catch (error) {
    log.warning(`Cannot move old executables aside: ${messageOf(error)}`);
  }
}

async function proveAtOnce(progress: Progress): Promise<Proven> {
  // `cargo clean` takes our directory too.
  makeBuildDirectories(progress.job.project.workspaces, progress.job.stateDirectory);
  return proveAndAccount(progress);
}
