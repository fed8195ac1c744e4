/**
 * `cargo thaw`. split.ts tells our flags from Cargo's, and they become the same options as the action's inputs.
 * commands.ts then runs the pipeline's steps in one process. A command that builds nothing goes straight to Cargo.
 */
import fs from 'node:fs';
import path from 'node:path';
import { flagValues } from '../cargo/run/command.js';
import { compiles } from '../cargo/run/plan.js';
import { parseOptions } from '../pipeline/job/options.js';
import { distDirectory } from '../system/bundle.js';
import { digest } from '../system/bytes/hash.js';
import { hasCode, messageOf, UserError } from '../system/errors.js';
import { stepAside } from '../wrapper/install.js';
import { parseArguments, type Arguments } from './arguments.js';
import { runVerb } from './commands.js';
import { helpText } from './help.js';
import { checkToolchain, runPlain, runsPlain } from './plain.js';
import { openTerminal, type Terminal } from './terminal.js';

/** Cargo's own status for an error. */
const FAILURE = 101;

export async function main(): Promise<void> {
  // A reader that has left, as `head` does, is no reason to abandon a restore or a save.
  process.stderr.on('error', (error) => {
    if (!hasCode(error, 'EPIPE')) throw error;
  });
  let terminal = openTerminal({ quiet: false });
  try {
    const args = parseArguments(process.argv.slice(2));
    const quiet = args.quiet || process.env.CARGO_TERM_QUIET === 'true';
    terminal = openTerminal({ color: flagValues(args.command, '--color').at(-1), quiet });
    process.exitCode = await run(args, terminal);
  } catch (error) {
    terminal.error(messageOf(error));
    process.exitCode = FAILURE;
  }
}

async function run(args: Arguments, terminal: Terminal): Promise<number> {
  const { verb, command, help } = args;
  if (args.version) return print(`cargo-thaw ${version()}`);
  if (help ? verb !== 'cargo' : command.args.length === 0) return print(helpText(verb));

  const { env } = process;
  stepAside(env);
  const input = (name: string): string =>
    args.values.get(name) ?? env[`CARGO_THAW_${name.toUpperCase().replaceAll('-', '_')}`] ?? '';
  const inCi = !/^(|false|0)$/i.test(env.CI || env.TF_BUILD || env.JENKINS_URL || '');
  const options = parseOptions({
    input: (name) => (name === 'trace' && /^true$/i.test(input('no-trace')) ? 'false' : input(name)),
    cwd: process.cwd(),
    env,
    defaultStore: 'directory',
    inCi,
    runsCargo: verb !== 'restore',
  });
  if (!/^(true|false|)$/i.test(input('json'))) throw new UserError('--json takes no value but true or false');
  if (command.toolchain) await checkToolchain(options, command.toolchain);

  // Flags without a command, such as --list, are Cargo's to answer or to refuse.
  if (!verb || help || runsPlain(options, command)) {
    const exitCode = await runPlain(options, command);
    return help && exitCode === 0 && compiles(command) ? print(`\n${helpText(verb)}`) : exitCode;
  }
  // One job may run several commands, and each saves for itself.
  const claimant = verb === 'cargo' ? digest([options.claimant, command.args], 8) : options.claimant;
  return runVerb(verb, {
    options: { ...options, commands: [command], claimant },
    input,
    json: /^true$/i.test(input('json')),
    terminal,
  });
}

function version(): string {
  const manifest = fs.readFileSync(path.join(distDirectory(), 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

function print(text: string): number {
  console.log(text);
  return 0;
}
