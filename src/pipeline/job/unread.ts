/**
 * A job may get its workspace, or a part of it, after the restore. Until then a stand-in takes the workspace's place,
 * and the save goes on with the real one.
 */
import os from 'node:os';
import path from 'node:path';
import { cargoHome } from '../../cargo/project/config.js';
import { readToml } from '../../cargo/project/toml.js';
import type { Workspace } from '../../cargo/project/workspace.js';
import type { Unread } from '../../snapshot/cached-job.js';
import { digest } from '../../system/bytes/hash.js';
import { UserError } from '../../system/errors.js';
import { isInside } from '../../system/paths.js';
import type { Options } from './options.js';

/** What a restore keeps while it has no build directory to keep it in. */
export function standInDirectory({ cwd, workspaces }: Options, env: NodeJS.ProcessEnv): string {
  const places = [cwd, ...workspaces.map(({ directory }) => directory)];
  const home = cargoHome(cwd, env);
  const elsewhere = env.HOME ? path.join(env.HOME, '.cache') : os.tmpdir();
  const outside = places.some((place) => isInside(place, home)) ? elsewhere : home;
  return path.join(env.RUNNER_TEMP || outside, '.cargo-thaw-waiting', digest(places));
}

/** An expected workspace, with each directory that cannot be written yet replaced by one below `aside`. */
export function standIn(expected: Workspace, vacancies: string[], aside: string): Workspace {
  const usable = (directory: string): string =>
    directory.includes('{workspace-path-hash}') || vacancies.some((vacancy) => isInside(vacancy, directory))
      ? path.join(aside, digest(directory))
      : directory;
  return {
    ...expected,
    targetDirectory: usable(expected.targetDirectory),
    buildDirectory: usable(expected.buildDirectory),
  };
}

/** Keeps a manifest that is still a template from those who would read their settings in it. */
export function withoutBrokenManifest(workspace: Workspace, aside: string): Workspace {
  try {
    readToml(path.join(workspace.root, 'Cargo.toml'));
    return workspace;
  } catch (error) {
    if (error instanceof UserError) return { ...workspace, root: aside };
    throw error;
  }
}

export function warningsAtRestore(unread: Unread[]): string[] {
  return unread.map(({ root, why, vacancy }) => {
    const left = vacancy ? 'nothing is put in its directory' : 'its own packages are compiled again';
    return `The workspace at ${root} cannot be read yet, so ${left}. To reuse all, put it in place before the restore. ${why}`;
  });
}

export function warningsAtSave(unread: Unread[]): string[] {
  return unread.map(
    ({ root, why }) =>
      `The workspace at ${root} still cannot be read, so its own packages are not saved. ${why}`,
  );
}
