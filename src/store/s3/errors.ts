import { Refusal, Unreachable } from '../wire/faults.js';
import { parseRetryAfter } from '../wire/retries.js';

interface SdkError extends Error {
  $metadata?: { httpStatusCode?: number; clockSkewCorrected?: boolean };
  $response?: { headers?: Record<string, string> };
}

export function isNamed(error: unknown, ...names: string[]): boolean {
  return names.includes((error as Partial<Error> | undefined)?.name ?? '');
}

/** A missing bucket is a 404 too, but that is a fault. */
export function isAbsent(error: unknown): boolean {
  return isNamed(error, 'NoSuchKey', 'NotFound', 'NoSuchUpload');
}

/** The machine's clock is wrong, and the SDK will sign the next request by the service's. */
export function hasCorrectedClock(error: unknown): boolean {
  return (error as SdkError).$metadata?.clockSkewCorrected === true;
}

/** The SDK's error as one of ours, under the same name, where it is about the service. */
export function typedFault(thrown: unknown): Error {
  const error = thrown as SdkError;
  const { name, $metadata, $response } = error;
  // The SDK adds a line for programmers to whatever is thrown while it reads an answer.
  const [message = ''] = error.message.split('\n');
  if (error instanceof Unreachable) return Object.assign(error, { message });
  const status = $metadata?.httpStatusCode;
  if (status === undefined || status < 300) return error;
  if (name === 'RequestTimeout') return new Unreachable(`the service gave the request up (${name})`);
  // The answer to a HEAD request has no body, and so no name.
  const detail = /^(Unknown|\d+$)/.test(name) ? '' : `${name}: ${message}`;
  return Object.assign(new Refusal(status, detail, parseRetryAfter($response?.headers?.['retry-after'])), {
    name,
  });
}
