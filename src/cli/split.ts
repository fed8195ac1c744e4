/** Tells our flags from Cargo's, another subcommand's and the program's. */
import { beginsProgramArguments, expandAliases, parseCommand, subcommandOf } from '../cargo/run/command.js';
import { compiles } from '../cargo/run/plan.js';
import { UserError } from '../system/errors.js';
import { COMMON_NAMES, FLAGS, VERBS, type Flag } from './flags.js';

export interface Split {
  /** Our flags' values. A repeated list's are on separate lines. */
  values: Map<string, string>;
  rest: string[];
}

export function splitFlags(given: string[]): Split {
  const words = [...given];
  const values = new Map<string, string>();
  const rest: string[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word === '--' || beginsProgramArguments(word, rest))
      return { values, rest: [...rest, word, ...words] };
    const [, name, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    const flag = FLAGS.find((candidate) => candidate.name === name);
    if (!flag || isTheirs(flag, rest, words)) {
      rest.push(word);
      continue;
    }
    const value = attached ?? takeValue(flag, words);
    const isList = flag.value?.endsWith('S') && flag.value !== 'SECONDS';
    values.set(flag.name, isList && values.has(flag.name) ? `${values.get(flag.name)}\n${value}` : value);
  }
  return { values, rest };
}

function takeValue({ name, value: label }: Flag, words: string[]): string {
  const [next] = words;
  const isValue =
    next !== undefined &&
    (label
      ? !next.startsWith('--')
      : /^(true|false)$/i.test(next) || (name === 'save-if' && next === 'auto'));
  if (!isValue && label) throw new UserError(`--${name} needs a value: --${name} <${label}>`);
  return (isValue ? words.shift() : undefined) ?? 'true';
}

function isTheirs({ name }: Flag, before: string[], after: string[]): boolean {
  const command = expandAliases(parseCommand(before), {});
  const subcommand = subcommandOf(command);
  if (subcommand === undefined || VERBS.some((verb) => verb === subcommand)) return false;
  // As `cargo publish` and `cargo update` have.
  if (name === 'dry-run') return true;
  if (!compiles(command)) return COMMON_NAMES.includes(name);
  // Nightly Cargo has an --artifact-dir of its own.
  return (
    name === 'artifact-dir' && [...before, ...after].some((word) => /^(-Z)?unstable-options$/.test(word))
  );
}
