import { ownArguments, parseCommand, subcommandOf, type Command } from '../cargo/command.js';
import { UserError } from '../system/errors.js';
import { CARGO_FLAGS, FLAGS, VERBS, type Verb } from './flags.js';

export interface Arguments {
  /** Undefined where no command is given. */
  verb?: Verb;
  /** Our flags' values. A repeated flag's are on separate lines. */
  values: Map<string, string>;
  /** All that is not ours. For our own commands, only Cargo's flags. */
  command: Command;
  help: boolean;
  version: boolean;
  quiet: boolean;
}

/** Takes our flags from anywhere before `--`, and leaves the rest as it is. */
export function parseArguments(argv: string[]): Arguments {
  // Cargo passes a subcommand its own name first.
  const words = argv[0] === 'thaw' ? argv.slice(1) : [...argv];
  const values = new Map<string, string>();
  const rest: string[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const [, name, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    const flag = FLAGS.find((candidate) => candidate.name === name);
    if (!flag) {
      rest.push(word, ...(word === '--' ? words.splice(0) : []));
      continue;
    }
    const takesNext = flag.value ? !words[0]?.startsWith('--') : /^(true|false)$/i.test(words[0] ?? '');
    const value = attached ?? (takesNext ? words.shift() : flag.value ? undefined : 'true');
    if (value === undefined)
      throw new UserError(`--${flag.name} needs a value: --${flag.name} <${flag.value}>`);
    const isList = flag.value?.endsWith('S') && flag.value !== 'SECONDS';
    values.set(flag.name, isList && values.has(flag.name) ? `${values.get(flag.name)}\n${value}` : value);
  }

  const asksHelp = rest[0] === 'help';
  const command = parseCommand(asksHelp ? rest.slice(1) : rest);
  const subcommand = subcommandOf(command);
  const verb =
    subcommand === undefined ? undefined : (VERBS.find((known) => known === subcommand) ?? 'cargo');
  const has = (...flags: string[]): boolean => ownArguments(command).some((word) => flags.includes(word));
  const help = asksHelp || has('-h', '--help');
  if (verb && !help) check(verb, values, command);
  return {
    verb,
    values,
    command,
    help,
    version: !verb && has('-V', '--version'),
    quiet: has('-q', '--quiet'),
  };
}

function check(verb: Verb, values: Map<string, string>, command: Command): void {
  const name = `cargo thaw ${subcommandOf(command)}`;
  const misplaced = FLAGS.find((flag) => values.has(flag.name) && !flag.for.includes(verb));
  if (misplaced) throw new UserError(`${name} does not take --${misplaced.name}; see ${name} --help`);
  if (verb === 'cargo') return;
  const words = command.args.toSpliced(command.subcommandIndex, 1);
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const [flag] = word.split('=');
    if (word === '-q' || word === '--quiet') continue;
    if (!CARGO_FLAGS.some((known) => flag === `--${known.name}`))
      throw new UserError(`${name} does not take ${flag}; see ${name} --help`);
    if (flag === word && words.shift() === undefined) throw new UserError(`${flag} needs a value`);
  }
}
