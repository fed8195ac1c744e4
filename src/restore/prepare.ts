/** What has to be there before units are judged. */
import fs from 'node:fs';
import path from 'node:path';
import { recordsReads } from '../cargo/build-dir/usage.js';
import { makeLockfile, type Workspace, type WorkspaceQuery } from '../cargo/project/workspace.js';
import { ownArguments, type Command } from '../cargo/run/command.js';
import type { Launcher } from '../cargo/run/launcher.js';
import type { Ledger } from '../freshness/ledger.js';
import { describeStart, type JobStart } from '../freshness/prove/job-start.js';
import type { Project } from '../inputs/project.js';
import { lstat } from '../system/files.js';
import { isInside } from '../system/paths.js';
import { packagesToPin } from './commit/pin.js';
import { chooseStamp } from './commit/stamp.js';

/** The first line is how backup tools, and `cargo clean`, know a cache. */
const CACHE_TAG =
  'Signature: 8a477f597d28d172789f06886806bc55\n# A build directory of Cargo, made by cargo-thaw.\n';

/** Cargo tags only a directory that it makes itself. */
export function makeBuildDirectories(workspaces: Workspace[], stateDirectory: string): void {
  for (const { buildDirectory } of workspaces) {
    if (lstat(buildDirectory)) continue;
    fs.mkdirSync(buildDirectory, { recursive: true });
    fs.writeFileSync(path.join(buildDirectory, 'CACHEDIR.TAG'), CACHE_TAG);
  }
  fs.mkdirSync(stateDirectory, { recursive: true });
}

/** A Cargo.lock that the build made would be the newest file of a root package, and could not be pinned. */
export async function makeLockfiles(
  tasks: { launcher: Launcher; workspace: Workspace; query: WorkspaceQuery; command?: Command }[],
  workspaces: Workspace[],
): Promise<void> {
  const locked = tasks.some(
    ({ command }) =>
      command && ownArguments(command).some((word) => /^--(locked|frozen|offline)$/.test(word)),
  );
  for (const { launcher, workspace, query } of locked ? [] : tasks) {
    const { root, lockfile } = workspace;
    if (lstat(lockfile) || !isInside(root, lockfile)) continue;
    if (packagesToPin(workspaces).includes(root)) await makeLockfile(launcher, query);
  }
}

/** Reads the build directory's clock, which gives the time that restored files are stamped with. */
export async function startJob(project: Project, stateDirectory: string, ledger: Ledger): Promise<JobStart> {
  const records = recordsReads(path.join(stateDirectory, 'clock'));
  return { ...describeStart(project, await chooseStamp(stateDirectory), ledger), recordsReads: records };
}
