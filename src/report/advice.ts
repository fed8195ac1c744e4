/** Advice on the cache as a whole. reason.ts has that on single units. */
import type { CacheOptions } from '../snapshot/cached-job.js';
import { formatSeconds } from '../system/format.js';

/** GitHub keeps an entry for this long after its last use, unless the cache is full. */
const KEPT_SECONDS = 7 * 24 * 3600;
/** The share of a crate's time that its incremental state saves, by whether its own source was edited. */
export const INCREMENTAL_GAIN = { edited: 0.4, unedited: 0.55 };
const LEAST_GAIN_SECONDS = 3;

/** `seconds` is the age of a snapshot that was gone, or had lost a pack. */
export function adviceOnEviction(seconds: number | undefined): string[] {
  if (seconds === undefined || !(seconds < KEPT_SECONDS)) return [];
  return [
    `Entries that this job used ${formatSeconds(seconds)} ago were evicted early, so the repository's cache is probably over its quota. ` +
      'Set `prune-token`, save only on the default branch with `save-if`, or raise the limit in the settings of the repository.',
  ];
}

/** State is about twice the size of the units, so moving it takes about twice what the cache took in this job. */
export function adviceOnIncremental(
  { incremental, conduct }: Pick<CacheOptions, 'incremental' | 'conduct'>,
  gain: number,
  cacheSeconds: number,
): string[] {
  const isOff = !incremental && conduct.setsIncremental && conduct.answersRustc;
  if (!isOff || gain < Math.max(LEAST_GAIN_SECONDS, 2 * cacheSeconds)) return [];
  return [
    `With \`incremental: true\`, this job would have compiled for about ${formatSeconds(gain)} less. It makes the cache about three times as large.`,
  ];
}
