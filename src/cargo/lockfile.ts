import path from 'node:path';
import { readToml, textAt } from './toml.js';

/** A registry or git package of a lockfile. */
export interface Locked {
  name: string;
  version: string;
  /** Without any user name or token. */
  source: string;
  checksum?: string;
  /** For a git package. */
  commit?: string;
}

/** The packages of all the workspaces' lockfiles, or undefined if one has none. */
export function readLockfiles(workspaceRoots: string[]): Locked[] | undefined {
  const locks = workspaceRoots.map((root) => readToml(path.join(root, 'Cargo.lock')));
  if (locks.includes(undefined)) return undefined;
  return locks
    .flatMap((lock): unknown[] => (Array.isArray(lock?.package) ? lock.package : []))
    .flatMap((entry): Locked[] => {
      const [name, version, source, checksum] = ['name', 'version', 'source', 'checksum'].map((key) =>
        textAt(entry, key),
      );
      if (!name || !version || !source) return [];
      const commit = source.startsWith('git+') ? source.split('#')[1] : undefined;
      return [{ name, version, source: withoutCredentials(source), checksum, commit }];
    });
}

export function withoutCredentials(text: string): string {
  return text.replace(/:\/\/[^/@\s"]*@/g, '://');
}
