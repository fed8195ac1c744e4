/**
 * Which new chunks are tried as patches, and on what.
 *
 * What a commit replaces is mostly what it replaced: a large file of the workspace is patched on its last stored build.
 * Executables also hold the same libraries. So one is patched on another of this save that is nearly of its size, as a
 * package's tests are. Between others, a patch would cost more time than its bytes are worth.
 *
 * A base has to be read whole, however few chunks are new. So a file that shares most of its chunks with the store is
 * not patched. Neither is a library, whose unchanged members are chunks of their own (chunks.ts).
 */
import { chunksOfFile, sizeOf, type PlainFile } from '../snapshot/format.js';
import { depthOf, MOST_BASE_BYTES, MOST_PATCHES, withBases, type Frame } from '../snapshot/pack/frames.js';
import { groupBy, sum, unique } from '../system/collections.js';

export interface PlannedPatches {
  chunks: string[];
  /** Each is tried, and the shortest patch is kept. */
  bases: string[][];
}

const LEAST_FILE_BYTES = 128 << 10;
/** A restore downloads the base too. These are its most bytes for each of the file, and the most whole ones below it. */
const MOST_RATIO = { base: 2, whole: 3 };
const NEARLY_OF_A_SIZE = 1.03;
const LEAST_NEW_SHARE = 0.2;
/** Executables that have another for their base are tried on their last builds too, until those come to this. */
const MOST_SECOND_BASE_BYTES = 24 << 20;
/** A larger file is patched in parts, each on its own stretch of the base. */
const PART_BYTES = 64 << 20;

/** `earlier` are the files of the snapshots that the store has, the likeliest first. */
export function planPatches(
  files: PlainFile[],
  earlier: PlainFile[],
  frames: ReadonlyMap<string, Frame>,
): PlannedPatches[] {
  const stored = earlier.filter(
    (file) => isWorthPatching(file) && chunksOfFile(file).every((chunk) => frames.has(chunk)),
  );
  const namesakes = groupBy(stored, nameWithoutHash);
  // One patch is this build's, and one more may be another executable's on it.
  const fitFor = (chunk: string): string[] =>
    depthOf(chunk, frames) <= MOST_PATCHES - 2 ? [chunk] : (frames.get(chunk)?.bases ?? []).flatMap(fitFor);
  const lastBuildOf = (file: PlainFile): string[] => {
    const apart = (other: PlainFile): number =>
      other.path === file.path ? -1 : Math.abs(sizeOf(other.blob) - sizeOf(file.blob));
    const [last] = (namesakes.get(nameWithoutHash(file)) ?? []).toSorted((a, b) => apart(a) - apart(b));
    return unique((last ? chunksOfFile(last) : []).flatMap(fitFor));
  };
  const suits = (base: string[], { blob }: PlainFile): boolean => {
    const whole = withBases(base, frames).filter((chunk) => !frames.get(chunk)?.bases);
    const ratioOf = (chunks: string[]): number => sum(chunks, sizeOf) / sizeOf(blob);
    return base.length > 0 && ratioOf(base) <= MOST_RATIO.base && ratioOf(whole) <= MOST_RATIO.whole;
  };

  const [planned, settled] = [[] as PlannedPatches[], new Set(frames.keys())];
  let secondBytes = 0;
  let model = { size: Infinity, chunks: [] as string[] };
  for (const file of files.filter(isWorthPatching).sort((a, b) => sizeOf(b.blob) - sizeOf(a.blob))) {
    const [chunks, size] = [chunksOfFile(file), sizeOf(file.blob)];
    const fresh = new Set(chunks.filter((chunk) => !settled.has(chunk)));
    if (sum([...fresh], sizeOf) < LEAST_NEW_SHARE * size) continue;
    for (const chunk of fresh) settled.add(chunk);
    const last = [lastBuildOf(file)].filter((base) => suits(base, file));
    const isExecutable = (file.mode & 0o100) !== 0 || file.path.endsWith('.exe');
    const isNear = isExecutable && model.size <= size * NEARLY_OF_A_SIZE;
    if (isNear) secondBytes += sum(last.flat(), sizeOf);
    const bases = isNear ? [model.chunks, ...(secondBytes <= MOST_SECOND_BASE_BYTES ? last : [])] : last;
    if (isExecutable && !isNear)
      model = {
        size,
        chunks: unique(
          chunks.flatMap((chunk) => (fresh.has(chunk) ? chunk : frames.has(chunk) ? fitFor(chunk) : [])),
        ),
      };
    if (bases.length > 0) planned.push(...inParts(chunks, fresh, bases));
  }
  return planned;
}

function isWorthPatching({ blob, path }: PlainFile): boolean {
  return sizeOf(blob) >= LEAST_FILE_BYTES && !/\.r(lib|meta)$/.test(path);
}

/** Other features or dependencies give a file another hash in its name. */
function nameWithoutHash({ path }: PlainFile): string {
  return path.replace(/\b[0-9a-f]{16}\b/g, '');
}

function inParts(chunks: string[], fresh: Set<string>, bases: string[][]): PlannedPatches[] {
  const longest = Math.max(...[chunks, ...bases].map((each) => sum(each, sizeOf)));
  const count = Math.ceil(longest / PART_BYTES);
  const margin = (MOST_BASE_BYTES - PART_BYTES) / 4 / longest;
  return Array.from({ length: count }, (_, index) => ({
    chunks: stretchOf(chunks, index / count, (index + 1) / count).filter((chunk) => fresh.delete(chunk)),
    bases: bases.map((base) => stretchOf(base, index / count - margin, (index + 1) / count + margin)),
  })).filter((part) => part.chunks.length > 0);
}

/** The chunks that begin between these shares of their whole. */
function stretchOf(chunks: string[], from: number, to: number): string[] {
  const whole = sum(chunks, sizeOf);
  let position = 0;
  return chunks.filter((chunk) => {
    const share = position / whole;
    position += sizeOf(chunk);
    return share >= from && share < to;
  });
}
