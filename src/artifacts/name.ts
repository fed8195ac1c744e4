import { createHash } from 'node:crypto';
import { UserError } from '../system/errors.js';

/** What tells one use of the action from the others in a workflow run. */
export interface NameFacts {
  job: string;
  cacheKey: string;
  commands: string[];
  /** `strategy.job-index`: all that differs between the jobs of a matrix whose inputs are equal. */
  jobIndex?: string;
  /** GITHUB_ACTION, which differs between the steps of one job. */
  step?: string;
}

/** Leaves room for the type, a suffix and `.tar` in a file name of 255 bytes. */
const MAX_NAME_BYTES = 200;

/** `<job>-<os>-<arch>-<digest>`. */
export function defaultArtifactName({ job, cacheKey, commands, jobIndex, step }: NameFacts): string {
  const facts = JSON.stringify([job, cacheKey, commands, jobIndex, step]);
  const digest = createHash('sha256').update(facts).digest('hex').slice(0, 10);
  const label = job.replace(/[^\w.-]+/g, '-').slice(0, 100) || 'cargo';
  return `${label}-${process.platform}-${process.arch}-${digest}`;
}

/** Checked before the build, so that a bad name does not cost one. */
export function checkArtifactName(name: string): string {
  const shown = JSON.stringify(name);
  if (name.trim() === '') throw new UserError('artifact-name: the name is empty');
  if (/[":<>|*?\\/\p{Cc}]/u.test(name))
    throw new UserError(
      `artifact-name: ${shown} may not hold a control character or any of " : < > | * ? \\ /`,
    );
  if (Buffer.byteLength(name) > MAX_NAME_BYTES)
    throw new UserError(`artifact-name: the name is longer than ${MAX_NAME_BYTES} bytes`);
  return name;
}
