/**
 * Runs the commands that `command` or the command line gives. Each takes the one path of every Cargo, which the
 * shim's helper (wrapper/main.ts) takes for those of later steps:
 *
 *     before.ts: judge the units not used yet → Cargo, traced → after.ts: prove what it built, and verify that
 */
import type { FinishedCommand } from '../artifacts/collect.js';
import type { Workspace } from '../cargo/project/workspace.js';
import type { Command } from '../cargo/run/command.js';
import type { Launcher } from '../cargo/run/launcher.js';
import { runCargo, type RunOptions } from '../cargo/run/run.js';
import { displayPath } from '../inputs/roots.js';
import { Secrets } from '../inputs/secrets.js';
import { endRun, newRunDirectory } from '../inputs/trace/runs.js';
import { commandText } from '../report/commands.js';
import { messageOf } from '../system/errors.js';
import type { Log } from '../system/log.js';
import { afterCargo } from './after.js';
import { beforeCargo } from './before.js';
import type { Recorder, StartedJob } from './call.js';
import { configuredBy } from './elsewhere.js';

export type CommandOptions = Omit<RunOptions, 'workspace' | 'through'>;

/** In order, up to the first that fails. Cargo runs whatever goes wrong on our side. */
export async function runCommands(
  started: StartedJob,
  recorder: Recorder,
  tasks: { launcher: Launcher; workspace: Workspace; command?: Command }[],
  options: CommandOptions,
  log: Log,
): Promise<FinishedCommand[]> {
  const finished: FinishedCommand[] = [];
  const warn = (what: string) => (error: unknown) => void log.warning(`Cannot ${what}: ${messageOf(error)}`);
  for (const { launcher, workspace, command } of tasks) {
    if (!command) continue;
    const directory = displayPath(started.job.project.roots, launcher.cwd);
    const [record, call] = [newRunDirectory(recorder.runs), { ...launcher, command }];
    const secrets = new Secrets(started.job.project.policy.allowVariables, call.env);
    for (const variable of configuredBy(call)) secrets.note(variable);
    if (options.output === 'log' && !options.stdout)
      log.info(
        secrets.masked(`Running ${commandText(command)}${directory === '.' ? '' : ` in ${directory}`}`),
      );
    const through = await beforeCargo([started], recorder, record, call).catch(warn('prepare for Cargo'));
    const run = await runCargo(launcher, command, { ...options, workspace, through });
    endRun(record);
    finished.push({ launcher, workspace, command, run });
    if (run.cancelled) break;
    await afterCargo([started], recorder, record, call, run.exitCode === 0).catch(
      warn('tell what was built'),
    );
    if (run.exitCode !== 0) break;
  }
  return finished;
}
