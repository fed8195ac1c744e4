import {
  expandAliases,
  flagValues,
  ownArguments,
  parseCommand,
  isAnyOf,
  subcommandOf,
  type Command,
} from './command.js';

/** The arguments that Cargo gets, and what its stdout will hold. */
export interface Plan {
  args: string[];
  /** `ours`: JSON that we asked for and hide. `theirs`: JSON that the user asked for. */
  messages: 'ours' | 'theirs' | 'none';
  /** Whether Cargo will write a timings report. */
  timings: boolean;
}

export interface RunOptions {
  output: 'log' | 'terminal';
  timings: boolean;
  artifacts?: boolean;
  env: NodeJS.ProcessEnv;
}

/** These take `--message-format` and `--timings`. So does `install`, but it builds somewhere else. */
const COMPILING = new Set('bench build check clippy doc fix run rustc rustdoc test'.split(' '));

/** These leave no unit to save and have no use for a restored one. Some work outside any workspace. */
export const BUILDING_NOTHING = new Set(
  `add clean config fmt generate-lockfile help info init locate-project login logout metadata new owner pkgid
  read-manifest remove report rm search tree uninstall update vendor verify-project version yank`.split(
    /\s+/,
  ),
);

export function buildsNothing(command: Command): boolean {
  return isAnyOf(command, BUILDING_NOTHING);
}

export function compiles(command: Command): boolean {
  return isAnyOf(command, COMPILING);
}

export function planRun(command: Command, options: RunOptions): Plan {
  const formats = flagValues(command, '--message-format');
  const theirs = formats.some((format) => /(^|,)json/i.test(format)) ? 'theirs' : 'none';
  const timed = ownArguments(command).some((word) => /^--timings(=|$)/.test(word));
  if (!compiles(command)) return { args: command.args, messages: theirs, timings: timed };

  // The messages share stdout with tests and programs, which then no longer see the terminal.
  const keepsStdout =
    options.output === 'terminal' && !(options.artifacts ?? subcommandOf(command) !== 'run');
  if (keepsStdout && !options.timings) return { args: command.args, messages: 'none', timings: false };
  const ours = formats.length === 0 && !keepsStdout;
  const added = [
    ...(ours ? [`--message-format=${formatFor(command, options)}`] : []),
    ...(options.timings && !timed ? ['--timings'] : []),
  ];
  return {
    // Straight after the subcommand: `cargo run` gives the program all that follows its first plain word.
    args: command.expanded.toSpliced(command.subcommandIndex + 1, 0, ...added),
    messages: ours ? 'ours' : keepsStdout ? 'none' : theirs,
    timings: options.timings || timed,
  };
}

function formatFor(command: Command, { output, env }: RunOptions): string {
  if (output === 'terminal') return 'json-render-diagnostics';
  const colour = flagValues(command, '--color').at(-1) ?? env.CARGO_TERM_COLOR;
  return colour?.toLowerCase() === 'always' ? 'json-diagnostic-rendered-ansi' : 'json';
}

/** The arguments of a command that builds the same units and runs no test or program, where there is one. */
export function onlyBuilding(args: string[]): string[] | undefined {
  const command = expandAliases(parseCommand(args), {});
  const [own, at] = [ownArguments(command), command.subcommandIndex];
  const subcommand = subcommandOf(command) ?? '';
  if (subcommand === 'run') return own.with(at, 'build');
  const runsTests = /^(test|bench)$/.test(subcommand) || (subcommand === 'nextest' && own[at + 1] === 'run');
  if (runsTests) return [...own.filter((word) => word !== '--no-run'), '--no-run'];
  return compiles(command) && subcommand !== 'fix' ? args : undefined;
}
