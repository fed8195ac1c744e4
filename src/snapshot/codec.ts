import zlib from 'node:zlib';
import * as v from 'valibot';
import type { Input } from '../inputs/input.js';
import { dependenciesFirst, sum } from '../system/collections.js';
import { hasCode, messageOf } from '../system/errors.js';
import { hasGuesses, inTodaysShape, withGuessesMarked } from './older-formats.js';
import { chunksOfFile, FORMAT, sizeOf, SnapshotSchema, type Contents, type Snapshot } from './format.js';
import { MOST_CHUNK_BYTES } from './pack/chunks.js';
import { frameOfEach, framesOf, MOST_BASE_BYTES } from './pack/frames.js';

const MEBIBYTE = 1 << 20;
const MEMBER_LENGTH = 100_000;
export const MAX_STORED_BYTES = 32 * MEBIBYTE;
const MAX_JSON_BYTES = 128 * MEBIBYTE;
export const TOO_LARGE = `it is over the limit of ${MAX_STORED_BYTES / MEBIBYTE} MiB stored and ${MAX_JSON_BYTES / MEBIBYTE} MiB unpacked`;

/** gzip of JSON. gzip's checksum catches damage; the schema catches the rest. */
export function encodeSnapshot(snapshot: Snapshot): Buffer {
  const inputs: Input[] = [];
  // Few inputs share a path, so only those are compared as text.
  const alike = new Map<string, number[]>();
  const indexOf = (input: Input): number => {
    const name = 'path' in input ? input.path : JSON.stringify(input);
    const others = alike.get(name) ?? [];
    const equal = others.find(
      (index) => inputs[index] === input || JSON.stringify(inputs[index]) === JSON.stringify(input),
    );
    if (equal !== undefined) return equal;
    alike.set(name, others.concat(inputs.length));
    return inputs.push(input) - 1;
  };
  const { units, ...rest } = snapshot;
  // gzip members may follow one another, so the text of a large snapshot is never whole in memory.
  const members: Buffer[] = [];
  let [pending, length] = ['', 0];
  const flush = (): void => {
    length += Buffer.byteLength(pending);
    members.push(Buffer.from(zlib.gzipSync(pending, { level: 3 })));
    pending = '';
  };
  const list = <T>(name: string, items: T[], stored: (item: T) => unknown): void => {
    pending += `,"${name}":[`;
    for (const [index, item] of items.entries()) {
      pending += (index > 0 ? ',' : '') + JSON.stringify(stored(item));
      if (pending.length > MEMBER_LENGTH) flush();
    }
    pending += ']';
  };
  pending = JSON.stringify({ format: FORMAT, ...rest }).slice(0, -1);
  list('units', units, (unit) => ({
    ...unit,
    inputs: unit.inputs.map(indexOf),
    surroundings: unit.surroundings?.map(indexOf),
  }));
  list('inputs', inputs, (input) => input);
  pending += '}';
  flush();
  const bytes = Buffer.concat(members);
  if (length > MAX_JSON_BYTES || bytes.length > MAX_STORED_BYTES)
    throw new Error(`the snapshot cannot be written: ${TOO_LARGE}`);
  return bytes;
}

/** A snapshot is data from outside. Throws, naming the cause, unless all of it is sound. */
export function decodeSnapshot(bytes: Buffer): Snapshot {
  const json = inflate(bytes);
  if (v.is(v.object({ format: v.pipe(v.number(), v.gtValue(FORMAT)) }), json)) {
    throw new Error(
      `it has the newer format ${json.format}, and this version of cargo-thaw reads formats up to ${FORMAT}`,
    );
  }
  const result = v.safeParse(SnapshotSchema, inTodaysShape(json), { abortEarly: true });
  if (!result.success) {
    const [issue] = result.issues;
    throw new Error(
      `it is damaged: ${issue.type === 'check' ? issue.message : 'wrong shape'} at ${v.getDotPath(issue) ?? 'the top'}`,
    );
  }
  const { cacheKey, created, author, keyParts, inputs, unsaved, extras, packs } = result.output;
  const damaged = (what: string): never => {
    throw new Error(`it is damaged: ${what}`);
  };
  const inputAt = (index: number): Input =>
    inputs[index] ?? damaged('a unit names an input that is not there');
  const units = result.output.units.map((unit) => ({
    ...unit,
    inputs: unit.inputs.map(inputAt),
    surroundings: unit.surroundings?.map(inputAt),
  }));
  if (new Set(units.map(({ id }) => id)).size < units.length) damaged('a unit stands twice');
  if (dependenciesFirst(units).length < units.length) damaged('its units form a cycle');
  const flaw = flawInChunks([...units, ...extras], packs);
  if (flaw) damaged(flaw);
  return {
    cacheKey,
    created,
    author,
    keyParts,
    units: hasGuesses(json) ? withGuessesMarked(units) : units,
    unsaved,
    extras,
    packs,
  };
}

function flawInChunks(items: Contents[], packs: Snapshot['packs']): string | undefined {
  for (const { bytes, frames } of Object.values(packs)) {
    let end = 0;
    for (const [chunk, offset, length, bases] of frames) {
      const fits =
        offset >= end && length > 0 && length <= sizeOf(chunk) && sizeOf(chunk) <= MOST_CHUNK_BYTES;
      if (!fits || (end = offset + length) > bytes) return 'a frame is out of place';
      if (sum(bases ?? [], sizeOf) > MOST_BASE_BYTES) return "a patch's base is too large";
    }
  }
  const listed = frameOfEach(framesOf([{ packs }]));
  for (const file of items.flatMap(({ files, archive }) => (archive ? [] : files))) {
    const chunks = file.type === 'file' ? chunksOfFile(file) : [];
    if (!chunks.every((chunk) => listed.has(chunk))) return 'a chunk is in no pack';
    if (file.type === 'file' && sum(chunks, sizeOf) !== sizeOf(file.blob))
      return "a file's chunks do not add up";
  }
  return undefined;
}

/** The packs that a snapshot refers to, or undefined where that cannot be known. */
export function packsNamedBy(bytes: Buffer): string[] | undefined {
  const packs = v.record(SnapshotSchema.entries.packs.key, v.unknown());
  try {
    return Object.keys(
      v.parse(v.object({ format: v.picklist([1, 2, 3, FORMAT]), packs }), inflate(bytes)).packs,
    );
  } catch {
    return undefined;
  }
}

function inflate(bytes: Buffer): unknown {
  if (bytes.length > MAX_STORED_BYTES) throw new Error(TOO_LARGE);
  try {
    return JSON.parse(zlib.gunzipSync(bytes, { maxOutputLength: MAX_JSON_BYTES }).toString());
  } catch (error) {
    const cause = error instanceof SyntaxError ? 'it is not JSON' : messageOf(error);
    throw new Error(hasCode(error, 'ERR_BUFFER_TOO_LARGE') ? TOO_LARGE : `it is damaged: ${cause}`, {
      cause: error,
    });
  }
}
