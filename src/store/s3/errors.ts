import { hasCode, UserError } from '../../system/errors.js';
import { hasStatus, Refusal, Unreachable } from '../wire/faults.js';
import { parseRetryAfter } from '../wire/retries.js';

interface SdkError extends Error {
  $metadata?: { httpStatusCode?: number; clockSkewCorrected?: boolean };
  $response?: { headers?: Record<string, string> };
}

export const NO_CREDENTIALS =
  'no S3 credentials are set: give AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE, or ' +
  'AWS_WEB_IDENTITY_TOKEN_FILE and AWS_ROLE_ARN. In a workflow, put aws-actions/configure-aws-credentials before this action';

const EXPIRED =
  'the credentials have expired. Make them last for the whole job: with aws-actions/configure-aws-credentials, raise ' +
  "role-duration-seconds, or run it again as the job's last step and set AWS_SKIP_CLEANUP_STEP: true in the job's env";

export function isNamed(error: unknown, ...names: string[]): boolean {
  return names.includes((error as Partial<Error> | undefined)?.name ?? '');
}

/** A missing bucket is a 404 too, but that is a fault. */
export function isAbsent(error: unknown): boolean {
  return isNamed(error, 'NoSuchKey', 'NotFound', 'NoSuchUpload');
}

/** Whether other credentials might fare better. S3 answers 400 to a token that has expired, and a token's file can be gone. */
export function isAboutCredentials(error: unknown): boolean {
  return (
    error instanceof UserError ||
    hasStatus(error, 400, 401, 403) ||
    isNamed(error, 'CredentialsProviderError') ||
    hasCode(error, 'ENOENT')
  );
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
  const words = isNamed(error, 'ExpiredToken', 'TokenRefreshRequired') ? EXPIRED : message;
  // The answer to a HEAD request has no body, and so no name.
  const detail = /^(Unknown|\d+$)/.test(name) ? '' : `${name}: ${words}`;
  return Object.assign(new Refusal(status, detail, parseRetryAfter($response?.headers?.['retry-after'])), {
    name,
  });
}
