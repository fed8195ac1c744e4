import { createHash } from 'node:crypto';

/** Bytes that do not compress, and are the same in every run. */
export const noise = (length: number, seed: string) =>
  createHash('shake128', { outputLength: length }).update(seed).digest();
