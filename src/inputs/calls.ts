/** The calls of rustc that the shim has noted (src/native/shim/rustc.rs). */
import fs from 'node:fs';
import path from 'node:path';
import { digest } from '../system/bytes/hash.js';
import { parseTable } from '../system/bytes/table.js';
import { unlessOutOfReach } from '../system/errors.js';
import { entriesOf, lstat } from '../system/files.js';
import { spelled } from '../system/variables.js';
import { RootMatcher, type Roots } from './roots.js';
import { differsInEachRun } from './trace/variables.js';

export interface RustcCall {
  /** Where it is noted, and when. */
  file: string;
  time: number;
  directory: string;
  words: string[];
  /** The variables that Cargo, or a program before it, has set. */
  set: Map<string, string>;
  /** The names of those that are as the step has them. */
  same: string[];
  /** The `.d` file that it writes, by which its unit is known. */
  depInfo: string;
}

/** Undefined for any call that is not plainly Cargo's for one unit, such as one with its arguments in a file. */
export function readCall(file: string): RustcCall | undefined {
  const [bytes, time] = [unlessOutOfReach(() => fs.readFileSync(file)), lstat(file)?.mtimeMs];
  if (!bytes || time === undefined) return undefined;
  const valuesOf = parseTable(bytes);
  const [words, [directory]] = [valuesOf('word'), valuesOf('directory')];
  const [out, name] = ['--out-dir', '--crate-name'].map((flag) =>
    words.find((_, at) => words[at - 1] === flag),
  );
  if (!directory || !out || !name || valuesOf('end').length === 0) return undefined;
  const extra = words.findLast((word) => word.startsWith('extra-filename='))?.slice('extra-filename='.length);
  const set = valuesOf('set').map((entry): [string, string] => {
    const equals = entry.indexOf('=', 1);
    return [spelled(entry.slice(0, equals)), entry.slice(equals + 1)];
  });
  const depInfo = path.resolve(directory, out, [name, extra, '.d'].join(''));
  return { file, time, directory, words, set: new Map(set), same: valuesOf('same').map(spelled), depInfo };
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
    ...variablesOfCall(call).map((name) => `${name}=${steadyValue(name, call)}`),
  ];
  return digest(texts.map((text) => matcher.replace(text, (name) => `{${name}}`)));
}

/** In its new layout, Cargo puts the output directory of one unit, chosen by chance, on the path for libraries. */
function steadyValue(name: string, { set }: RustcCall): string | undefined {
  const value = set.get(name);
  return name.endsWith('_LIBRARY_PATH')
    ? value?.replace(/\/build\/[^/:]+\/[0-9a-f]{16}\/out(?=:|$)/g, '')
    : value;
}
