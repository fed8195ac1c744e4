/**
 * Artifacts are the files that Cargo's own messages say it built for the workspace, fresh or not. Each is given a type
 * (classify.ts) and a place in a bundle (place.ts); the bundles are written one a type (bundle.ts) and uploaded.
 */
import path from 'node:path';
import pLimit from 'p-limit';
import type { Workspace } from '../cargo/project/workspace.js';
import { flagValues, subcommandOf, type Command } from '../cargo/run/command.js';
import type { Launcher } from '../cargo/run/launcher.js';
import type { ArtifactMessage } from '../cargo/run/messages.js';
import type { CargoRun } from '../cargo/run/run.js';
import { remember } from '../system/collections.js';
import type { Artifact } from './artifact.js';
import { classify } from './classify.js';
import { readContents, type Part } from './contents.js';
import { askNaming, type Naming } from './naming.js';
import { placeOf, withEntries, type Place } from './place.js';

export interface FinishedCommand {
  launcher: Launcher;
  workspace: Workspace;
  command: Command;
  run: CargoRun;
}

export interface Collected extends Artifact {
  /** Its path in a bundle, unique in the job. */
  entry: string;
  /** The `--target` that it was built for. */
  platform?: string;
  parts: Part[];
}

interface Candidate {
  file: string;
  place: Place;
  from: FinishedCommand;
  package: string;
  /** Absent for the timings report. */
  unit?: ArtifactMessage;
}

const FILES_AT_ONCE = 8;

/** The files that the commands reported for workspace members. Nothing is found by looking in `target`. */
export async function collectArtifacts(runs: FinishedCommand[]): Promise<Collected[]> {
  // When two commands uplift to one path, the file there is the later one's.
  const latest = new Map(runs.flatMap(candidatesOf).map((candidate) => [candidate.file, candidate]));
  // Cargo reports units as they finish, which differs from run to run.
  const candidates = withEntries([...latest.values()].sort((a, b) => (a.file < b.file ? -1 : 1)));
  const limit = pLimit(FILES_AT_ONCE);
  const namings = new Map<string, Promise<Naming>>();

  const collected = candidates.map(async (candidate): Promise<Collected[]> => {
    const { file, unit, entry, place } = candidate;
    const [naming, contents] = await Promise.all([
      unit ? namingFor(candidate, namings) : {},
      limit(() => readContents(file)),
    ]);
    // A later command, such as `clean`, has removed it.
    if (!contents) return [];
    const { format, size, sha256, parts } = contents;
    const benchmarking = subcommandOf(candidate.from.command) === 'bench';
    const type = unit ? classify({ unit, file, format, naming, benchmarking }) : 'timings';
    const owner = { package: candidate.package, target: unit?.target.name ?? '' };
    return [{ type, ...owner, path: file, size, sha256, entry, platform: place.platform, parts }];
  });
  return (await Promise.all(collected)).flat();
}

export function publicArtifact(collected: Collected): Artifact {
  const { type, target, size, sha256 } = collected;
  return { type, package: collected.package, target, path: collected.path, size, sha256 };
}

function candidatesOf(from: FinishedCommand): Candidate[] {
  const { workspace, run } = from;
  const members = new Map(workspace.members.map((member) => [member.id, member.name]));
  const candidates = run.built.flatMap((unit): Candidate[] => {
    const name = members.get(unit.package_id);
    if (!name || unit.target.kind.includes('custom-build')) return [];
    return unit.filenames.map((file) => ({
      file,
      place: placeOf(file, workspace),
      from,
      package: name,
      unit,
    }));
  });
  const file = run.timingsFile;
  return file ? [...candidates, { file, place: placeOf(file, workspace), from, package: '' }] : candidates;
}

/** Asks rustc once for each toolchain and platform. */
function namingFor({ from, place }: Candidate, asked: Map<string, Promise<Naming>>): Promise<Naming> {
  const { launcher, command } = from;
  // The directory of a custom target is named after its specification file.
  const specification = flagValues(command, '--target').find(
    (value) => value.endsWith('.json') && path.basename(value, '.json') === place.platform,
  );
  const platform = specification ?? place.platform;
  const key = JSON.stringify([launcher.rustc, launcher.env.RUSTUP_TOOLCHAIN, platform]);
  return remember(asked, key, () => askNaming(launcher, platform));
}
