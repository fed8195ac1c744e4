/**
 * Running Cargo.
 *
 * command.ts reads a command line. plan.ts adds the flags that make Cargo report what it builds, child.ts starts and
 * stops the process, and transcript.ts shows the user what plain Cargo would while it keeps the messages.
 */
import { isatty } from 'node:tty';
import type { Workspace } from '../project/workspace.js';
import { directly, supervise, throughToolkit, type Exit } from './child.js';
import { subcommandOf, type Command } from './command.js';
import { withoutDuplicates, type Diagnostic } from './diagnostic.js';
import { ask, invocation, type Interposer, type Launcher } from './launcher.js';
import type { ArtifactMessage } from './messages.js';
import { compiles, planRun } from './plan.js';
import { readTimings, expectTimings, type Timing } from './timings.js';
import { Transcript } from './transcript.js';

export interface RunOptions {
  workspace: Workspace;
  /** Diagnostics' paths are relative to this. */
  repository: string;
  /** `log`: we print Cargo's output and collect its diagnostics. `terminal`: Cargo has stdin and stderr. */
  output: 'log' | 'terminal';
  /** Sends what would go to stdout to stderr. */
  stdout?: 'stderr';
  timings: boolean;
  /** Whether `built` is wanted, by default unless a program is run. Without, Cargo has a terminal's stdout too. */
  artifacts?: boolean;
  /** Puts something between us and Cargo. */
  through?: Interposer;
}

export interface CargoRun {
  exitCode: number;
  cancelled: boolean;
  seconds: number;
  /** Every unit that Cargo reported: fresh ones, dependencies and build scripts too. */
  built: ArtifactMessage[];
  diagnostics: Diagnostic[];
  timeline: Timing[];
  timingsFile?: string;
}

/** Runs one Cargo command. A failed or cancelled one resolves too; only a Cargo that cannot start rejects. */
export async function runCargo(launcher: Launcher, command: Command, options: RunOptions): Promise<CargoRun> {
  const { workspace, output } = options;
  const timings = options.timings && compiles(command) && (await takesTimings(launcher, workspace));
  const plan = planRun(command, { output, timings, artifacts: options.artifacts, env: launcher.env });
  const newReport = plan.timings ? expectTimings(workspace.targetDirectory) : undefined;

  const stdout = options.stdout === 'stderr' ? process.stderr : process.stdout;
  const transcript = new Transcript(command, plan, stdout);
  const plain = { file: launcher.cargo, args: plan.args, env: launcher.env };
  const { file, args, env } = options.through?.(plain) ?? plain;
  const call = invocation(launcher, file, args);
  const start =
    output === 'log'
      ? throughToolkit(call, { ...launcher, env })
      : directly(call, { ...launcher, env }, [
          'inherit',
          plan.messages === 'none' ? stdout.fd : 'pipe',
          'inherit',
        ]);
  // Another subcommand may stop gently at one Ctrl-C, and would take ours for a second.
  const runsProgram = subcommandOf(command) === 'run' || !compiles(command);
  const ownsKeyboard = output === 'terminal' && runsProgram && isatty(0);

  const began = performance.now();
  const exit = await supervise(start, (child) => transcript.follow(child), ownsKeyboard);
  const seconds = (performance.now() - began) / 1000;

  const diagnostics = await transcript.close(exit.exitCode !== 0 && !exit.cancelled, launcher.cwd, options);
  const timingsFile = newReport?.();
  return {
    ...exit,
    seconds,
    built: transcript.built,
    diagnostics: withoutDuplicates(diagnostics),
    timeline: timingsFile ? readTimings(timingsFile) : [],
    timingsFile,
  };
}

/** Runs Cargo with all three of our streams, and learns nothing but how it ended. */
export function runPlainCargo(launcher: Launcher, args: string[]): Promise<Exit> {
  const start = directly(invocation(launcher, launcher.cargo, args), launcher, 'inherit');
  return supervise(start, () => undefined, isatty(0));
}

/** `--timings` came with Cargo 1.60. Package ids lost their " (source)" in 1.77, which mostly spares the question. */
async function takesTimings(launcher: Launcher, workspace: Workspace): Promise<boolean> {
  if (workspace.members.some((member) => member.id.startsWith('path+'))) return true;
  const { stdout } = await ask(launcher, launcher.cargo, ['--version']);
  return Number(/^cargo 1\.(\d+)/m.exec(stdout)?.[1]) >= 60;
}
