import fs from 'node:fs';
import path from 'node:path';
import { flagValues } from '../cargo/command.js';
import { distDirectory } from '../pipeline/cache.js';
import { parseOptions } from '../pipeline/options.js';
import { messageOf, UserError } from '../system/errors.js';
import { parseArguments, type Arguments } from './arguments.js';
import { runVerb } from './commands.js';
import { helpText } from './help.js';
import { openTerminal, type Terminal } from './terminal.js';

/** Cargo's own status for an error. */
const FAILURE = 101;

export async function main(): Promise<void> {
  let terminal = openTerminal({ quiet: false });
  try {
    const args = parseArguments(process.argv.slice(2));
    terminal = openTerminal({ color: flagValues(args.command, '--color').at(-1), quiet: args.quiet });
    process.exitCode = await run(args, terminal);
  } catch (error) {
    terminal.error(messageOf(error));
    process.exitCode = FAILURE;
  }
}

async function run(args: Arguments, terminal: Terminal): Promise<number> {
  const { verb, command } = args;
  if (args.version) {
    const { version } = JSON.parse(fs.readFileSync(path.join(distDirectory(), 'package.json'), 'utf8')) as {
      version: string;
    };
    console.log(`cargo-thaw ${version}`);
    return 0;
  }
  if (!verb && !args.help && command.args.length > 0)
    throw new UserError('no command is given; see cargo thaw --help');
  if (args.help || !verb) {
    console.log(helpText(verb));
    return 0;
  }
  const { env } = process;
  const input = (name: string): string =>
    args.values.get(name) ?? env[`CARGO_THAW_${name.toUpperCase().replaceAll('-', '_')}`] ?? '';
  const inCi = !/^(|false|0)$/i.test(env.CI ?? env.TF_BUILD ?? env.JENKINS_URL ?? '');
  const options = parseOptions({ input, cwd: process.cwd(), env, defaultStore: 'directory', inCi });
  if (!/^(true|false|)$/i.test(input('json'))) throw new UserError('--json takes no value but true or false');
  return runVerb(verb, {
    options: { ...options, commands: [command] },
    input,
    json: /^true$/i.test(input('json')),
    terminal,
  });
}
