/**
 * A result is a unit of our own, for what a command makes beside Cargo's units. It lies in the build directory, laid out
 * as Cargo would, so it is judged, saved and restored as they are. Cargo never looks at it.
 */
import path from 'node:path';

export const RESULTS = '.cargo-thaw-results';

/** `hash` stands for all that makes it another result, such as the command. */
export function hashFileOfResult(
  buildDirectory: string,
  kind: 'documentation' | 'tests',
  pkg: string,
  hash: string,
): string {
  return path.join(buildDirectory, RESULTS, kind, 'build', pkg, hash, 'fingerprint', `result-${kind}`);
}
