/**
 * GitHub's cache cannot be listed without a further token, and a lookup finds only the newest entry under a prefix. So
 * each save adds a pointer: an entry of one byte, whose key says who saved which snapshot, and which packs that names.
 *
 * The job stands in it as binary digits. Every other job's digits first differ from these at some place, so a lookup for
 * each place finds them all. Pruning needs nothing but the keys either.
 */
import { partsOfSnapshotKey, type Author } from '../../snapshot/key/key.js';
import { digest } from '../../system/bytes/hash.js';
import { MOST_OTHER_JOBS, type Saved } from '../store.js';
import { KEYS_IN_A_LOOKUP } from './service.js';

export interface Pointer extends Saved {
  /** Equal for the pointers of one job in one scope. */
  author: string;
  /** The short names of the packs. Undefined where they do not fit. */
  packs?: string[];
}

const DIGITS = 12;
const LONGEST_KEY = 512;
const POINTER = /^(cargo-thaw-job-[0-9a-f]{8}-[0-9a-f]{4}-[01]{12})-(\d+)-((?:[0-9a-f]{8})*|x)-(.+)$/;

export function shortNameOf(pack: string): string {
  return digest(pack, 8);
}

export function pointerTo(key: string, scope: string, packs: string[], time: number): string | undefined {
  const author = partsOfSnapshotKey(key);
  return [packs.map(shortNameOf).join(''), 'x']
    .map((names) => author && `${startOf(scope, author)}${digitsOf(author)}-${time}-${names}-${key}`)
    .find((pointer) => pointer && pointer.length <= LONGEST_KEY);
}

export function readPointer(pointer: string): Pointer | undefined {
  const [, author, time, names, key] = POINTER.exec(pointer) ?? [];
  if (author === undefined || names === undefined || key === undefined) return undefined;
  return { author, key, time: Number(time), packs: names === 'x' ? undefined : (names.match(/.{8}/g) ?? []) };
}

/** `find` gives the newest key under the first prefix that has any. */
export async function findPointers(
  author: Author,
  scope: string,
  find: (prefixes: string[]) => Promise<string | undefined>,
): Promise<Pointer[]> {
  const start = startOf(scope, author);
  const found: Pointer[] = [];
  const search = async (prefixes: string[]): Promise<string[]> => {
    const key = await find(prefixes);
    const [pointer, index] = [key && readPointer(key), prefixes.findIndex((each) => key?.startsWith(each))];
    if (!pointer || index < 0) return [];
    found.push(pointer);
    return [...prefixes.slice(index + 1), ...beside(pointer.author, (prefixes[index] as string).length)];
  };
  const own = start + digitsOf(author);
  let left = [...beside(own, start.length), own];
  while (left.length > 0) {
    const lookups = Array.from({ length: Math.ceil(left.length / KEYS_IN_A_LOOKUP) }, (_, index) =>
      search(left.slice(index * KEYS_IN_A_LOOKUP, (index + 1) * KEYS_IN_A_LOOKUP)),
    );
    left = (await Promise.all(lookups))
      .flat()
      .filter((prefix) => found.length <= MOST_OTHER_JOBS || prefix === own);
  }
  return found;
}

function startOf(scope: string, { family }: Author): string {
  return `cargo-thaw-job-${digest(scope, 8)}-${family}-`;
}

function digitsOf({ job }: Author): string {
  return parseInt(job, 16).toString(2).padStart(DIGITS, '0');
}

/** The prefixes of all other authors that have the same first characters. */
function beside(author: string, same: number): string[] {
  return [...author.slice(same)].map(
    (digit, index) => author.slice(0, same + index) + (digit === '0' ? '1' : '0'),
  );
}
