/** Notes for the tracer inside one Cargo command, which its release.c reads. */
import fs from 'node:fs';
import path from 'node:path';
import { asPath, bytesOf } from '../../system/bytes/text.js';
import { unlessOutOfReach } from '../../system/errors.js';
import { membersOf, type Input } from '../input.js';
import { fromPortable, type Roots } from '../roots.js';
import { PER_RUN, SET, tracedState, WRAPPER } from './variables.js';

export interface Conditions {
  hashFile: string;
  hash: string;
  inputs: Input[];
  /** Paths that have to stay as they are now: in all respects, or only in their type and mode. */
  unchanged: { file: string; inAll: boolean }[];
  /** The hash files of those of its dependencies that have notes, which are followed first. */
  below: string[];
}

/**
 * Lets this Cargo use a unit only if it has the variables that the unit was built with, and if files are still as they
 * were judged. They are compared there, since a subcommand such as llvm-cov or make may change both on its way to Cargo.
 */
export function noteConditions(
  directory: string,
  { hashFile, hash, inputs, unchanged, below }: Conditions,
  env: NodeJS.ProcessEnv,
): void {
  const lists = inputs.filter((input) => input.kind === 'environment');
  const counted = lists.flatMap(({ starts }) => starts ?? []);
  const lines = [
    hash,
    ...inputs.flatMap((input) =>
      input.kind === 'variable' && input.by !== undefined ? `${input.name}=${input.state}` : [],
    ),
    ...lists.flatMap(({ entries }) =>
      entries.map(([name, state]) => (state === SET ? `?${name}=` : `${name}=${state}`)),
    ),
    ...lists.flatMap(({ starts = [''] }) => starts.map((start) => `*${start}`)),
    ...(lists.some(({ entries }) => entries.some(([name]) => name === WRAPPER))
      ? []
      : [`${WRAPPER}=${tracedState(env[WRAPPER])}`]),
    ...PER_RUN.flatMap((start) => (counted.includes(start) ? [] : `?${start}`)),
    ...unchanged.map(({ file, inAll }) => {
      const stats = statusOf(file);
      const state = !stats ? 0n : inAll ? stats.ctimeNs ^ (stats.ino << 32n) : stats.mode;
      return (inAll ? '@' : '%') + hexOf(state) + file;
    }),
    ...below.map((file) => `>${file}`),
  ];
  writeNote(directory, 'release', hashFile, lines);
}

export function pathsThatShowChanges(input: Input, roots: Roots): Conditions['unchanged'] {
  const top = 'path' in input && fromPortable(roots, input.path);
  if (!top) return [];
  if (input.kind === 'file')
    return [{ file: top, inAll: input.aspect !== 'presence' && !input.state.startsWith('directory') }];
  return input.kind === 'tree'
    ? [top, ...membersOf(input, roots)].map((file) => ({ file, inAll: true }))
    : [];
}

/** Has a restored OUT_DIR emptied, and the script's other files removed, if it runs after all. */
export function noteRestoredOutput(directory: string, outDirectory: string, others: string[]): void {
  writeNote(directory, 'empty', outDirectory, others);
}

/** In these directories, the libraries and objects that rustc and the linker touch are not recorded. */
export function noteSpared(directory: string, spared: string[]): void {
  fs.writeFileSync(path.join(directory, 'spared'), [...new Set(spared)].map((each) => `${each}/\0`).join(''));
}

/** Has the tracer stay with the programs that Cargo runs, to see the Cargo that they start. */
export function noteFollowing(directory: string): void {
  fs.writeFileSync(path.join(directory, 'follow'), '');
}

function writeNote(directory: string, verb: string, about: string, lines: string[]): void {
  const stats = statusOf(about);
  const name = stats && `${verb}-${hexOf(stats.dev)}${hexOf(stats.ino)}`;
  if (name) fs.writeFileSync(path.join(directory, name), bytesOf(`${lines.join('\0')}\0\0`));
}

function statusOf(file: string): fs.BigIntStats | undefined {
  return unlessOutOfReach(() => fs.statSync(asPath(file), { bigint: true, throwIfNoEntry: false }));
}

function hexOf(number: bigint): string {
  return BigInt.asUintN(64, number).toString(16).padStart(16, '0');
}
