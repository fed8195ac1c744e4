import { UserError } from '../../system/errors.js';

/** One Cargo command line, and what cargo-thaw needs to know of it. */
export interface Command {
  /** From `+toolchain`. */
  toolchain?: string;
  /** The arguments as given, without `cargo` and `+toolchain`. */
  args: string[];
  /** The same with aliases expanded. */
  expanded: string[];
  /** Where the subcommand stands in `expanded`, or -1. */
  subcommandIndex: number;
}

const BUILT_IN_ALIASES: Record<string, string[]> = {
  b: ['build'],
  c: ['check'],
  d: ['doc'],
  r: ['run'],
  t: ['test'],
};

/** Cargo ignores an alias that has the name of one of its own commands. */
const BUILT_IN = new Set(
  `add bench build check clean config doc fetch fix generate-lockfile help info init install locate-project login
  logout metadata new owner package pkgid publish remove report run rustc rustdoc search test tree uninstall update
  vendor version yank`.split(/\s+/),
);

const GLOBAL_FLAGS_WITH_VALUE = new Set(['--color', '--config', '--explain', '-C', '-Z']);

/** Flags of `cargo run` that the next word is no value of. One that is not listed is assumed to take a value. */
const COMPLETE_FLAG =
  /^(-[qrv]+|-[qrv]*[^-qrv].+|--.+=.*|--(release|quiet|verbose|locked|offline|frozen|all-features|no-default-features|ignore-rust-version|keep-going|timings))$/s;

export function parseCommand(words: string[]): Command {
  const args = /^cargo(\.exe)?$/.test(words[0] ?? '') ? words.slice(1) : [...words];
  const toolchain = args[0]?.startsWith('+') ? args.shift()?.slice(1) : undefined;
  return { toolchain, args, expanded: args, subcommandIndex: findSubcommand(args) };
}

export function expandAliases(command: Command, aliases: Record<string, string[]>): Command {
  const known = new Map(Object.entries({ ...BUILT_IN_ALIASES, ...aliases }));
  let expanded = command.args;
  for (;;) {
    const subcommandIndex = findSubcommand(expanded);
    const name = expanded[subcommandIndex] ?? '';
    const words = BUILT_IN.has(name) ? undefined : known.get(name);
    if (!words) return { ...command, expanded, subcommandIndex };
    known.delete(name);
    expanded = expanded.toSpliced(subcommandIndex, 1, ...words);
  }
}

export function subcommandOf(command: Command): string | undefined {
  return command.expanded[command.subcommandIndex];
}

export function isAnyOf(command: Command, subcommands: Iterable<string>): boolean {
  return [...subcommands].some((name) => name === subcommandOf(command));
}

/** The arguments that Cargo reads itself: those before `--`, or before the first of a program that it runs. */
export function ownArguments({ expanded }: Command): string[] {
  const end = expanded.findIndex(
    (word, index) => word === '--' || beginsProgramArguments(word, expanded.slice(0, index)),
  );
  return end < 0 ? expanded : expanded.slice(0, end);
}

/** `cargo run` gives the program all that follows its first plain word. */
export function beginsProgramArguments(word: string, before: string[]): boolean {
  if (word.startsWith('-') || subcommandOf(expandAliases(parseCommand(before), {})) !== 'run') return false;
  const last = before.at(-1) ?? '';
  return !last.startsWith('-') || COMPLETE_FLAG.test(last);
}

/** Every value given to a long flag, as `--flag value` or `--flag=value`. */
export function flagValues(command: Command, flag: string): string[] {
  return ownArguments(command).flatMap((word, index, words) => {
    if (word === flag) return words.slice(index + 1, index + 2);
    return word.startsWith(`${flag}=`) ? [word.slice(flag.length + 1)] : [];
  });
}

/** Every value given to a short flag: `-m value`, `-mvalue` or `-m=value`, also after switches as in `-qm value`. */
export function shortFlagValues(command: Command, letter: string): string[] {
  return ownArguments(command).flatMap((_word, index, words) => shortValueAt(words, index, letter));
}

/** The value of `--manifest-path`, or of `-m`, which another subcommand may use for something else. */
export function manifestPathOf(command: Command): string | undefined {
  const isCargos = isAnyOf(command, BUILT_IN);
  const short = shortFlagValues(command, 'm').filter((value) => isCargos || value.endsWith('Cargo.toml'));
  return [...short, ...flagValues(command, '--manifest-path')].at(-1);
}

function shortValueAt(words: string[], index: number, letter: string): string[] {
  const [, attached] = new RegExp(`^-[flnqrv]*${letter}(.*)$`, 's').exec(words[index] ?? '') ?? [];
  if (attached === undefined) return [];
  return attached ? [attached.replace(/^=/, '')] : words.slice(index + 1, index + 2);
}

/**
 * Splits a line into words at white space, honouring both kinds of quotes. Nothing is expanded. A backslash
 * escapes only a quote or a space, so that Windows paths need no doubling.
 */
export function splitWords(line: string, inputName: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let quote = '';
  for (let index = 0; index < line.length; index++) {
    const char = line.charAt(index);
    const escapable = quote === '' ? `"' ` : quote === '"' ? '"' : '';
    if (char === '\\' && index + 1 < line.length && escapable.includes(line.charAt(index + 1))) {
      word = (word ?? '') + line.charAt(++index);
    } else if (char === quote) {
      quote = '';
    } else if (quote === '' && (char === '"' || char === "'")) {
      quote = char;
      word ??= '';
    } else if (quote === '' && /\s/.test(char)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else {
      word = (word ?? '') + char;
    }
  }
  if (quote) throw new UserError(`${inputName}: the quote ${quote} is never closed in: ${line}`);
  return word === undefined ? words : [...words, word];
}

function findSubcommand(args: string[]): number {
  for (let index = 0; index < args.length; index++) {
    const word = args[index] ?? '';
    if (word === '--') break;
    if (!word.startsWith('-')) return index;
    if (GLOBAL_FLAGS_WITH_VALUE.has(word)) index++;
  }
  return -1;
}
