/** When a request that failed is made again. */
import { hasStatus, Refusal, Unreachable } from './faults.js';

/** The toolkit makes five tries, with at most 35 seconds of waiting between them. */
const LEAST_TRIES = 5;
const FAILING_SECONDS = 40;
const FIRST_WAIT_SECONDS = 0.25;
const LONGEST_WAIT_SECONDS = 8;

/** How often one request has been made again, and how long ago it first failed. */
export interface Tries {
  count: number;
  seconds: number;
}

/**
 * The seconds to wait before the next try, or undefined to give up. A service that limits its rate or names a wait gets
 * all of `mostSeconds`.
 */
export function waitAfter(
  fault: Unreachable | Refusal,
  { count, seconds }: Tries,
  mostSeconds: number,
): number | undefined {
  if (fault instanceof Unreachable && !fault.mayPass) return undefined;
  const backoff = Math.min(FIRST_WAIT_SECONDS * 2 ** count, LONGEST_WAIT_SECONDS);
  if (fault instanceof Refusal && fault.waitSeconds !== undefined) {
    const wait = Math.max(fault.waitSeconds, Math.min(backoff, 1));
    return seconds + wait <= mostSeconds ? wait : undefined;
  }
  const left = Math.min(mostSeconds, hasStatus(fault, 429) ? Infinity : FAILING_SECONDS) - seconds;
  return left > 0 || count + 1 < LEAST_TRIES ? Math.max(0, Math.min(backoff, left)) : undefined;
}

/** The header holds seconds, or a date. */
export function parseRetryAfter(header: string | undefined): number | undefined {
  if (!header) return undefined;
  const seconds = /^\s*\d+\s*$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}
