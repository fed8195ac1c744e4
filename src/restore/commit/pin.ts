/**
 * Cargo fingerprints a local script that prints no `rerun-if` line by the
 * exact mtime and name of its package's newest file, and Node cannot set nanoseconds. So the package's manifest,
 * which Cargo always lists, is made the newest file, at a whole second that a later job can set again.
 */
import fs from 'node:fs';
import path from 'node:path';
import type { Workspace } from '../../cargo/project/workspace.js';
import { scanBuildDirectories } from '../../freshness/on-disk.js';
import type { Proof } from '../../freshness/proof.js';
import type { JobStart } from '../../freshness/prove/job-start.js';
import { alwaysPrintsRerunIf } from '../../inputs/purity/idioms.js';
import { fromPortable, type Roots } from '../../inputs/roots.js';
import { isWholeSecond } from '../../inputs/state/change-times.js';
import type { InputReader } from '../../inputs/state/reader.js';
import { asPath } from '../../system/bytes/text.js';
import { unique } from '../../system/collections.js';
import { readText, stat } from '../../system/files.js';
import { git, repositoryOf } from '../../system/git.js';

/** The local packages whose scripts may print no `rerun-if` line. */
export function packagesToPin(workspaces: Workspace[]): string[] {
  const scripts = workspaces
    .flatMap((workspace) => workspace.members)
    .flatMap((member) => [
      ...member.targets
        .filter((target) => target.kind.includes('custom-build'))
        .map((target) => ({ root: path.dirname(member.manifest_path), script: target.src_path })),
      ...member.dependencies.flatMap(({ path: root }) =>
        root ? [{ root, script: path.join(root, 'build.rs') }] : [],
      ),
    ]);
  const mayPrintNone = (script: string): boolean => {
    const source = readText(script);
    return source !== undefined && !alwaysPrintsRerunIf(source);
  };
  return unique(scripts.filter(({ script }) => mayPrintNone(script)).map(({ root }) => root));
}

/** Pins every package that may need it, to the second that a fresh run of its script recorded if there is one. */
export async function pinSources(fresh: Proof[], reader: InputReader, stamp: number): Promise<void> {
  const { roots, workspaces } = reader.project;
  const recorded = pinsIn(fresh, roots, stamp);
  await pinPackages(new Map(packagesToPin(workspaces).map((root) => [root, recorded.get(root)])), reader);
}

/** Whether a pinned package has a file that is as new as its manifest, or a manifest that has been written again. */
export async function hasLostPin(reader: InputReader): Promise<boolean> {
  for (const root of packagesToPin(reader.project.workspaces)) {
    const manifest = path.join(root, 'Cargo.toml');
    const pinned = stat(manifest)?.mtimeMs ?? 0;
    const { members } = await reader.list({ path: root, selection: 'package' });
    const isNewer = (file: string): boolean => file !== manifest && (stat(file)?.mtimeMs ?? 0) >= pinned;
    if (!isWholeSecond(pinned) || members.some(isNewer)) return true;
  }
  return false;
}

/**
 * Cargo fingerprints documentation as it does such a script. Gives false, and pins nothing, if a step has changed a file
 * since a unit was built: setting that back would hide the edit from the unit.
 */
export async function pinForDocumentation(
  packages: string[],
  seconds: number,
  proofs: Proof[],
  reader: InputReader,
  start: JobStart,
): Promise<boolean> {
  const { units } = scanBuildDirectories(reader.project);
  const inUse = [...units.values()].filter(
    (unit) => unit.hash && (unit.considered || unit.started > start.restoredAt),
  );
  const earliest = inUse.reduce(
    (time, unit) => Math.min(time, Math.max(unit.started, start.restoredAt)),
    Infinity,
  );
  for (const root of packages) {
    const { members } = await reader.list({ path: root, selection: 'package' });
    if (members.some((file) => (stat(file)?.mtimeMs ?? 0) > earliest)) return false;
  }
  const ofScripts = pinsIn(proofs, reader.project.roots, start.since);
  await pinPackages(new Map(packages.map((root) => [root, ofScripts.get(root) ?? seconds])), reader);
  return true;
}

/** By directory. */
function pinsIn(proofs: Proof[], roots: Roots, stamp: number): Map<string | undefined, number> {
  const pins = proofs.flatMap(({ pin }) => (pin && pin.seconds * 1000 <= stamp ? pin : []));
  return new Map(pins.map(({ directory, seconds }) => [fromPortable(roots, directory), seconds]));
}

/** A package without a recorded second gets that of its newest file. */
async function pinPackages(pins: Map<string, number | undefined>, reader: InputReader): Promise<void> {
  const touched = new Set<string | undefined>();
  for (const [root, recorded] of pins) {
    const { members } = await reader.list({ path: root, selection: 'package' });
    const times = members.flatMap((file) => {
      const stats = stat(file);
      return stats?.isFile() ? [{ file, seconds: stats.mtimeMs / 1000 }] : [];
    });
    const newest = times.reduce((latest, { seconds }) => Math.max(latest, seconds), 1);
    const pinned = recorded ?? Math.floor(Math.min(newest, Date.now() / 1000));
    for (const { file, seconds } of times) {
      const isManifest = file === path.join(root, 'Cargo.toml');
      if (isManifest ? seconds === pinned : seconds < pinned) continue;
      const wanted = isManifest ? pinned : pinned - 1;
      fs.utimesSync(asPath(file), wanted, wanted);
      touched.add(repositoryOf(root));
    }
  }
  // Without this, `git diff-index` would take the new times for modifications.
  for (const repository of touched)
    if (repository) await git(repository, ['update-index', '-q', '--refresh']);
}
