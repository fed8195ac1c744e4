/** build → classify. */
import path from 'node:path';
import {
  collectArtifacts,
  publicArtifact,
  type Collected,
  type FinishedCommand,
} from '../artifacts/collect.js';
import { withoutDuplicates } from '../cargo/diagnostic.js';
import { withoutCredentials } from '../cargo/lockfile.js';
import { runCargo, type RunOptions } from '../cargo/run.js';
import { displayPath } from '../freshness/roots.js';
import { readClock } from '../freshness/stamp.js';
import { messageOf } from '../system/errors.js';
import type { Log } from '../system/log.js';
import type { Task } from './job.js';
import { makeBuildDirectories } from './restore.js';
import { review, type Review } from './review.js';
import type { Session } from './session.js';

export interface Built {
  /** Of the first command that failed. */
  exitCode: number;
  cancelled: boolean;
  artifacts: Collected[];
  review?: Review;
}

export interface BuildOptions extends Omit<RunOptions, 'workspace'> {
  /** Whether anyone will look at the artifacts, whose hashing takes time. */
  artifacts: boolean;
}

/** Runs the commands in order, up to the first that fails. */
export async function build(
  session: Session,
  tasks: Task[],
  options: BuildOptions,
  log: Log,
): Promise<Built> {
  const { job, report } = session;
  const finished: FinishedCommand[] = [];
  for (const { launcher, workspace, command } of tasks) {
    if (!command) continue;
    const text = withoutCredentials(
      ['cargo', ...(command.toolchain ? [`+${command.toolchain}`] : []), ...command.args].join(' '),
    );
    const directory = displayPath(job.surroundings.roots, launcher.cwd);
    if (options.output === 'log' && !options.stdout)
      log.info(directory === '.' ? `Running ${text}` : `Running ${text} in ${directory}`);
    const run = await runCargo(launcher, command, { ...options, workspace });
    finished.push({ launcher, workspace, command, run });
    report.commands.push({ command: text, directory, exitCode: run.exitCode, seconds: run.seconds });
    report.timeline = [
      ...report.timeline,
      ...run.timeline.map((timing) => ({ ...timing, start: timing.start + report.seconds.build })),
    ];
    report.seconds.build += run.seconds;
    if (run.exitCode !== 0 || run.cancelled) break;
  }
  const { exitCode = 0, cancelled = false } = finished.at(-1)?.run ?? {};
  report.outcome = exitCode === 0 && !cancelled ? 'success' : 'failure';
  report.diagnostics = withoutDuplicates(finished.flatMap(({ run }) => run.diagnostics));

  // Hashing the artifacts waits on the disk and the thread pool, so the review runs meanwhile.
  const wanted = options.artifacts && report.outcome === 'success';
  const [artifacts, reviewed] = await Promise.all([
    wanted ? collectArtifacts(finished) : [],
    reviewBuild(session, log),
  ]);
  report.artifacts = artifacts.map(publicArtifact);
  return { exitCode, cancelled, artifacts, review: reviewed };
}

/** Units are proven at once, before a later step can disturb the evidence. */
async function reviewBuild(session: Session, log: Log): Promise<Review | undefined> {
  const { options, stateDirectory } = session.job;
  try {
    // `cargo clean` takes our directory too.
    makeBuildDirectories(session.job);
    // A `cmd-format` wrapper may set variables that this process does not see.
    if (options.format.length === 1)
      session.witness.watchedUntil = readClock(path.join(stateDirectory, 'clock'));
    return await review(session);
  } catch (error) {
    log.warning(`Cannot tell what was built: ${messageOf(error)}`);
    return undefined;
  }
}
