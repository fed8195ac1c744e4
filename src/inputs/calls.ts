/** The calls of rustc and of tests that the shim has noted (src/native/shim/rustc.rs). */
import fs from 'node:fs';
import path from 'node:path';
import { digest } from '../system/bytes/hash.js';
import { parseTable } from '../system/bytes/table.js';
import { unlessOutOfReach } from '../system/errors.js';
import { entriesOf, lstat } from '../system/files.js';
import { spelled } from '../system/variables.js';
import { RootMatcher, type Roots } from './roots.js';
import { differsInEachRun } from './trace/variables.js';

export interface NotedCall {
  /** Where it is noted, and when. */
  file: string;
  time: number;
  directory: string;
  words: string[];
  /** The variables that Cargo, or a program before it, has set. */
  set: Map<string, string>;
  /** The names of those that are as the step has them. */
  same: string[];
  /** For a test: what its streams are. With `input`, there is something to read. */
  streams?: string;
}

export interface RustcCall extends NotedCall {
  /** The `.d` file that it writes, by which its unit is known. */
  depInfo: string;
}

export function readNote(file: string): NotedCall | undefined {
  const [bytes, time] = [unlessOutOfReach(() => fs.readFileSync(file)), lstat(file)?.mtimeMs];
  if (!bytes || time === undefined) return undefined;
  const valuesOf = parseTable(bytes);
  const [words, [directory], [streams]] = [valuesOf('word'), valuesOf('directory'), valuesOf('streams')];
  if (!directory || valuesOf('end').length === 0) return undefined;
  const set = valuesOf('set').map((entry): [string, string] => {
    const equals = entry.indexOf('=', 1);
    return [spelled(entry.slice(0, equals)), entry.slice(equals + 1)];
  });
  return { file, time, directory, words, set: new Map(set), same: valuesOf('same').map(spelled), streams };
}

export function valuesOfFlag({ words }: Pick<NotedCall, 'words'>, flag: string): string[] {
  return words.filter((_, at) => words[at - 1] === flag);
}

/** `step` has the step's variables. */
export function environmentOf({ same, set }: NotedCall, step: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries([...same.map((name) => [name, step[name]] as const), ...set]);
}

/** Undefined for any call that is not plainly Cargo's for one unit, such as one with its arguments in a file. */
export function readCall(file: string): RustcCall | undefined {
  const call = readNote(file);
  const [out, name] = ['--out-dir', '--crate-name'].map((flag) => call && valuesOfFlag(call, flag)[0]);
  if (!call || !out || !name) return undefined;
  const extra = call.words
    .findLast((word) => word.startsWith('extra-filename='))
    ?.slice('extra-filename='.length);
  return { ...call, depInfo: path.resolve(call.directory, out, [name, extra, '.d'].join('')) };
}

export function callsIn(run: string): RustcCall[] {
  return entriesOf(run).flatMap(
    ({ name }) => (/^call-[\d-]+$/.test(name) && readCall(path.join(run, name))) || [],
  );
}

/** The names of the variables that a call's digest stands for. The others count only for a unit that has read them. */
export function variablesOfCall({ set }: RustcCall): string[] {
  return [...set.keys()]
    .filter((name) => name === 'CARGO' || !(differsInEachRun(name) || name === 'PATH'))
    .sort();
}

/** The same in any checkout. A terminal's width changes nothing that Cargo would rebuild for. */
export function digestOfCall(call: RustcCall, roots: Roots): string {
  const matcher = new RootMatcher(roots);
  const texts = [
    call.directory,
    ...call.words.filter((word) => !word.startsWith('--diagnostic-width=')),
    ...variablesOfCall(call).map((name) => `${name}=${steadyValue(name, call.set.get(name))}`),
  ];
  return digest(texts.map((text) => matcher.replace(text, (name) => `{${name}}`)));
}

/** In its new layout, Cargo puts the output directory of one unit, chosen by chance, on the path for libraries. */
export function steadyValue(name: string, value: string | undefined): string | undefined {
  return name.endsWith('_LIBRARY_PATH')
    ? value?.replace(/\/build\/[^/:]+\/[0-9a-f]{16}\/out(?=:|$)/g, '')
    : value;
}
