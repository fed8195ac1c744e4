/** Notes for the tracer inside one Cargo command, which its release.c reads. */
import fs from 'node:fs';
import path from 'node:path';
import { unlessMissing } from '../../system/errors.js';
import type { Input } from '../input.js';
import { PASSING, SET } from './variables.js';

export interface Release {
  hashFile: string;
  hash: string;
  inputs: Input[];
  /** The hash files of its held dependencies, which have to be released first. */
  below: string[];
}

/**
 * Lets this Cargo use a held unit, if it has the variables that the unit was built with. They are compared there,
 * since a subcommand such as llvm-cov sets some on its way to Cargo.
 */
export function noteRelease(directory: string, { hashFile, hash, inputs, below }: Release): void {
  const lines = inputs.flatMap((input) => {
    if (input.kind === 'variable') return input.by === undefined ? [] : [`${input.name}=${input.state}`];
    if (input.kind !== 'environment') return [];
    const listed = input.entries.map(([name, state]) => (state === SET ? `?${name}=` : `${name}=${state}`));
    return ['*', ...listed, ...PASSING.map((start) => `?${start}`)];
  });
  writeNote(
    directory,
    'release',
    hashFile,
    `${[hash, ...lines, ...below.map((file) => `>${file}`)].join('\0')}\0\0`,
  );
}

/** Has a restored OUT_DIR emptied if its script runs after all. */
export function noteRestoredOutput(directory: string, outDirectory: string): void {
  writeNote(directory, 'empty', outDirectory, '');
}

/** In these directories, the libraries and objects that rustc and the linker touch are not recorded. */
export function noteSpared(directory: string, spared: string[]): void {
  fs.writeFileSync(path.join(directory, 'spared'), spared.map((each) => `${each}/\0`).join(''));
}

function writeNote(directory: string, verb: string, about: string, text: string): void {
  const stats = unlessMissing(() => fs.statSync(about, { bigint: true }));
  const numbers = stats && [stats.dev, stats.ino].map((number) => number.toString(16).padStart(16, '0'));
  if (numbers) fs.writeFileSync(path.join(directory, `${verb}-${numbers.join('')}`), text);
}
