/** Further files and variables in Cargo's dep-info, marked so that they can be taken out again. */
import path from 'node:path';
import type { BinaryDepInfo, Variable } from './dep-info-binary.js';

/** A variable that nobody sets. Those after it in a dep-info are ours. */
const MARKER = 'CARGO_THAW_WATCHES';

export function withAdditions(
  original: BinaryDepInfo,
  paths: string[],
  variables: Variable[],
): BinaryDepInfo {
  const info = withoutAdditions(original);
  // Where Cargo compares checksums, a file without one is always stale.
  const added = info.files.some((entry) => entry.checksum) ? [] : paths;
  return {
    ...info,
    files: [...info.files, ...added.map((entry) => ({ base: 'package' as const, path: entry }))],
    variables: [...info.variables, { name: MARKER }, ...variables],
  };
}

/** The dep-info as Cargo wrote it. Cargo gives no absolute path the package as its base, and ours all have it. */
export function withoutAdditions(info: BinaryDepInfo): BinaryDepInfo {
  const marker = info.variables.findIndex(({ name }) => name === MARKER);
  if (marker < 0) return info;
  const files = info.files.filter((entry) => entry.base === 'build' || !path.isAbsolute(entry.path));
  return { ...info, files, variables: info.variables.slice(0, marker) };
}
