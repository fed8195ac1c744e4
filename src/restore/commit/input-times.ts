/** Inputs whose content is right, and whose times would make Cargo build their unit all the same. */
import fs from 'node:fs';
import type { Proof } from '../../freshness/proof.js';
import { ABSENT, membersOf } from '../../inputs/input.js';
import { fromPortable, type Roots } from '../../inputs/roots.js';
import { asPath } from '../../system/bytes/text.js';
import { unique } from '../../system/collections.js';
import { lstat, realPath, stat } from '../../system/files.js';
import { isInside } from '../../system/paths.js';

export function hasNewerInput(proof: Proof, time: number, roots: Roots): boolean {
  return timedPaths([proof], roots).some((file) => newestOf(file) > time);
}

/** A checkout's file that is dated in the future is newer than any stamp, so it gets the stamp's own time. */
export function bringBackFuture(proofs: Proof[], roots: Roots, stamp: number): void {
  for (const file of timedPaths(proofs, roots).filter((each) => isInside(roots.checkout, each))) {
    for (const each of lstat(file)?.isSymbolicLink() ? [file, realPath(file) ?? file] : [file]) {
      const stats = lstat(each);
      // One that was changed after the stamp was taken has to stay newer.
      if (stats && stats.mtimeMs > stamp && stats.ctimeMs <= stamp)
        fs.lutimesSync(asPath(each), stats.atime, (stamp - 1) / 1000);
    }
  }
}

/** The paths whose times Cargo compares. A package that counts as a whole is pinned instead. */
function timedPaths(proofs: Proof[], roots: Roots): string[] {
  const inputs = new Set(proofs.flatMap((proof) => proof.inputs));
  return unique(
    [...inputs].flatMap((input) => {
      if (!('origin' in input) || /^(whole-package|written)$/.test(input.origin)) return [];
      const root = fromPortable(roots, input.path) ?? [];
      if (input.kind === 'file')
        return (input.aspect && input.origin !== 'watched') || input.state === ABSENT ? [] : root;
      return [input.selection === 'all' ? root : [], membersOf(input, roots)].flat();
    }),
  );
}

function newestOf(file: string): number {
  const own = lstat(file);
  return Math.max(own?.mtimeMs ?? 0, own?.isSymbolicLink() ? (stat(file)?.mtimeMs ?? 0) : 0);
}
