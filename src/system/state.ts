/** State that one of our processes leaves for the next. V8's format keeps maps, and objects that are shared. */
import fs from 'node:fs';
import v8 from 'node:v8';
import { hashBytes } from './bytes/hash.js';
import { unlessMissing } from './errors.js';
import { writeAtomically } from './files.js';

/** Raise it when the shape of a ledger or of a job's progress changes. */
const HEADER = 'cargo-thaw state 3 ';

export function writeState(file: string, value: unknown): void {
  const body = v8.serialize(value);
  writeAtomically(file, header(body), body);
}

/** Undefined where the file is missing, damaged or of another version. */
export function readState<T>(file: string): T | undefined {
  const bytes = unlessMissing(() => fs.readFileSync(file));
  const start = (bytes?.indexOf('\n') ?? 0) + 1;
  const body = bytes?.subarray(start);
  return body && bytes?.subarray(0, start).equals(header(body)) ? (v8.deserialize(body) as T) : undefined;
}

/** An older V8 cannot read what a newer one wrote, and the first two bytes hold its format's version. */
function header(body: Buffer): Buffer {
  return Buffer.from(`${HEADER}${v8.serialize(null).toString('hex', 0, 2)} ${hashBytes(body)}\n`);
}
