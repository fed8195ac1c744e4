/** What can go wrong between a store and its service, as types. */
import { STATUS_CODES } from 'node:http';

/** The service answered with a status that is no success. `detail` is its own wording. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly detail = '',
    /** From `Retry-After`. */
    readonly waitSeconds?: number,
  ) {
    super(`the service answered ${status} ${STATUS_CODES[status] ?? ''}${detail && `: ${detail}`}`);
  }
}

/** No answer came, or it broke off. */
export class Unreachable extends Error {
  constructor(
    message: string,
    /** Whether another try may fare better. */
    readonly mayPass = true,
  ) {
    super(message);
  }
}

/** It has had its time already. */
export class Stalled extends Unreachable {
  constructor(seconds: number) {
    super(`the transfer stalled (no progress for ${seconds} s)`, false);
  }
}

export function hasStatus(error: unknown, ...statuses: number[]): error is Refusal {
  return error instanceof Refusal && statuses.includes(error.status);
}

/** A fault of the service as a whole, which the next request would meet too. 501 is about one kind of request. */
export function isOutage(error: unknown): error is Unreachable | Refusal {
  if (!(error instanceof Refusal)) return error instanceof Unreachable;
  return error.status >= 500 ? error.status !== 501 : [408, 429].includes(error.status);
}
