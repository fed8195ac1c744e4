/** Cargo removes a unit's old files just before it calls rustc, so those that may answer the call get a second name. */
import fs from 'node:fs';
import path from 'node:path';
import { outputDirectories } from '../../cargo/project/workspace.js';
import type { ProvenEntry } from '../../freshness/ledger.js';
import type { Project } from '../../inputs/project.js';
import { resolvePortable, splitPortable, type Roots } from '../../inputs/roots.js';
import { hashBytes } from '../../system/bytes/hash.js';
import { unique } from '../../system/collections.js';
import { lstat, remove } from '../../system/files.js';

const ASIDE = '.cargo-thaw/aside';

export function asidePathOf(portable: string, roots: Roots): string {
  return resolvePortable(
    roots,
    `{${splitPortable(portable).root}}/${ASIDE}/${hashBytes(Buffer.from(portable))}`,
  );
}

/** Gives whether any of them could answer a call. */
export function setAside(entries: ProvenEntry[], roots: Roots): boolean {
  const files = entries.flatMap(({ proof, made }) => (proof.call && made?.files) || []);
  const pairs = files.map((file) => [resolvePortable(roots, file), asidePathOf(file, roots)] as const);
  for (const directory of unique(pairs.map(([, aside]) => path.dirname(aside))))
    fs.mkdirSync(directory, { recursive: true });
  for (const [file, aside] of pairs) {
    const stats = lstat(file);
    if (!stats?.isFile() || lstat(aside)?.mtimeMs === stats.mtimeMs) continue;
    remove(aside);
    try {
      fs.linkSync(file, aside);
    } catch {
      // Not every file system has hard links.
      fs.cpSync(file, aside, { preserveTimestamps: true });
    }
  }
  return files.length > 0;
}

export function removeAside({ workspaces }: Project): void {
  for (const directory of unique(workspaces.flatMap(outputDirectories))) remove(path.join(directory, ASIDE));
}
