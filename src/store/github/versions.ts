/** The versions of entries. The toolkit makes one from the path that it archives and the program that compresses it. */
import { createHash } from 'node:crypto';

/** Snapshots are found by prefix, so all that one lookup may find have one version, and hence one path. */
export const SNAPSHOT_PATH = 'thaw-snapshot';

/** The toolkit takes gzip where the system has no zstd. `frames` is no archive, and no version of the toolkit's. */
const FORMS = ['zstd-without-long', 'gzip', 'frames'] as const;
export type Form = (typeof FORMS)[number];

export function branchPath(scope: string): string {
  return `${SNAPSHOT_PATH}-${scope}`;
}

/** A path of its own keeps a key from matching as a prefix. */
export function packPath(key: string): string {
  return `thaw-pack-${sha256(key).slice(0, 16)}`;
}

/** Pointers take only the direct route. */
export const POINTER_VERSION = sha256('thaw-pointer');

export function versionOf(path: string, form: Form, onWindows = process.platform === 'win32'): string {
  return sha256([path, form, ...(onWindows ? ['windows-only'] : []), '1.0'].join('|'));
}

/** Whichever system and route wrote the entry. */
export function isVersionOf(path: string, version: string): boolean {
  return FORMS.some((form) =>
    [true, false].some((onWindows) => versionOf(path, form, onWindows) === version),
  );
}

function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
