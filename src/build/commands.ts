/** Runs the commands that `command` or the command line gives. */
import type { FinishedCommand } from '../artifacts/collect.js';
import type { Unit } from '../cargo/build-dir/units.js';
import type { Workspace } from '../cargo/project/workspace.js';
import { parseCommand, type Command } from '../cargo/run/command.js';
import { invocation, type Interposer, type Launcher } from '../cargo/run/launcher.js';
import { onlyBuilding, startsNoOtherCargo } from '../cargo/run/plan.js';
import { runCargo, type CargoRun, type RunOptions } from '../cargo/run/run.js';
import type { Verification } from '../freshness/verification.js';
import { displayPath } from '../inputs/roots.js';
import { commandText } from '../report/commands.js';
import { messageOf } from '../system/errors.js';
import type { Log } from '../system/log.js';
import { likelyRebuilds, verificationOf, verifyBuilt, type Rebuild } from './verify.js';
import { launchFor, proveAfterCargo, watchCargo, type Watch, type WatchedJob } from './watch.js';

export type CommandOptions = Omit<RunOptions, 'workspace' | 'through'>;

/** In order, up to the first that fails. */
export async function runCommands(
  { job, start: jobStart }: WatchedJob,
  watch: Watch,
  tasks: { launcher: Launcher; workspace: Workspace; command?: Command }[],
  options: CommandOptions,
  log: Log,
): Promise<FinishedCommand[]> {
  const finished: FinishedCommand[] = [];
  for (const { launcher, workspace, command } of tasks) {
    if (!command) continue;
    // This command may change what shows how the last one's units were built.
    if (finished.length > 0)
      await proveAfterCargo([{ job, start: jobStart }], watch).catch((error: unknown) =>
        log.warning(`Cannot tell what was built: ${messageOf(error)}`),
      );
    const directory = displayPath(job.project.roots, launcher.cwd);
    if (options.output === 'log' && !options.stdout)
      log.info(`Running ${commandText(command)}${directory === '.' ? '' : ` in ${directory}`}`);
    const { args, env } = launchFor(
      [job],
      { file: launcher.cargo, args: command.expanded, env: launcher.env },
      launcher.cwd,
    );
    const how = {
      env,
      cwd: launcher.cwd,
      command,
      cargo: launcher.cargo,
      isDirect: startsNoOtherCargo(command) && launcher.format.length === 1,
    };
    const given =
      args === command.expanded ? command : { ...parseCommand(args), toolchain: command.toolchain };
    const start = (through?: Interposer): Promise<CargoRun> =>
      runCargo({ ...launcher, env }, given, { ...options, workspace, through });
    const run = await watchCargo(
      [{ job, start: jobStart }],
      watch,
      how,
      start,
      log,
      ({ exitCode }) => exitCode === 0,
    );
    finished.push({ launcher, workspace, command, run });
    if (run.exitCode !== 0 || run.cancelled) break;
  }
  return finished;
}

/** A suspect is built a second time by the commands that built it first, less their tests and programs. */
export async function verifyCommands(
  { job, start }: WatchedJob,
  watch: Watch,
  finished: FinishedCommand[],
  log: Log,
): Promise<Verification | undefined> {
  const rebuilds = (suspects: Unit[]): Rebuild[] =>
    finished.flatMap(({ launcher, command }) => {
      const { cwd, cargo, env } = launcher;
      const args = onlyBuilding(command.expanded);
      if (!args) return likelyRebuilds(job, suspects, env);
      const launch = launchFor([job], { file: cargo, args, env }, cwd);
      return { ...invocation(launcher, cargo, launch.args), env: launch.env, cwd };
    });
  await verifyBuilt({ job, start }, watch, rebuilds, log);
  return verificationOf(job);
}
