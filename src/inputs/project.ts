import path from 'node:path';
import { tableAt } from '../cargo/project/toml.js';
import type { Workspace } from '../cargo/project/workspace.js';
import { digest } from '../system/bytes/hash.js';
import { realPath } from '../system/files.js';
import { repositoryOf } from '../system/git.js';
import { isInside, slashed } from '../system/paths.js';
import type { Directories, Roots } from './roots.js';
import { Settings, type Policy } from './settings.js';

/** What a job builds: its workspaces, where they lie, and what the user says of their inputs. */
export interface Project {
  roots: Roots;
  workspaces: Workspace[];
  policy: Policy;
  /** Directories that jobs themselves write. */
  excluded: string[];
  /** By name, the digests of the `[env]` table of Cargo's configuration, which the key covers. */
  configuredVariables: Record<string, string>;
  /** The wrappers of rustc that the configuration or the job's variables name by a path. */
  rustcWrappers: string[];
  /** Where toolchains lie. */
  rustupHome: string;
  sysroots: string[];
}

export function buildsOutsideCheckout({ roots, workspaces }: Project): boolean {
  return workspaces.some(
    ({ buildDirectory }) => !isInside(roots.checkout, realPath(buildDirectory) ?? buildDirectory),
  );
}

export function nameRoots(workspaces: Workspace[], cwd: string, home: string): Roots {
  const start = realPath(cwd) ?? cwd;
  const [{ root: first } = { root: start }] = workspaces;
  const checkout =
    [repositoryOf(start), repositoryOf(first), start].find((top) => top && isInside(top, first)) ?? first;
  const roots: Directories = {};
  const add = (kind: string, suffix: string, directory: string): void => {
    if (Object.values(roots).includes(directory)) return;
    const taken = Object.keys(roots).filter((name) => name.startsWith(kind + suffix)).length;
    roots[`${kind}${suffix}${taken > 0 && kind + suffix in roots ? `.${taken}` : ''}`] = directory;
  };
  for (const { root, buildDirectory, targetDirectory } of workspaces) {
    // Named by place, so that two jobs that list different workspaces agree on those that they share.
    const suffix = root === checkout ? '' : `-${digest(slashed(path.relative(checkout, root)), 8)}`;
    add('build', suffix, buildDirectory);
    add('target', suffix, targetDirectory);
    add('workspace', suffix, root);
  }
  return { ...roots, checkout, home };
}

/** A wrong `metadata.thaw` table is reported now, not when a save first reads it. */
export function checkSettings({ policy, workspaces }: Project): void {
  const settings = new Settings(
    policy,
    workspaces.map(({ root }) => root),
  );
  const members = workspaces.flatMap((workspace) => workspace.members);
  for (const member of members)
    if (tableAt(member.metadata).thaw) settings.ofLocal(path.dirname(member.manifest_path));
  settings.ofDependency('');
}
