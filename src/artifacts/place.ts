import path from 'node:path';
import type { Workspace } from '../cargo/project/workspace.js';
import { unique } from '../system/collections.js';
import { below } from '../system/paths.js';

/** Where Cargo put a file. Its messages do not say which platform a unit is for, but the path does. */
export interface Place {
  targetDirectory: string;
  /** Below the target or build directory, with `/`: `[<platform>/]<profile>/…`. */
  relative: string;
  /** The directory that `--target` adds. */
  platform?: string;
}

const INSIDE_A_PROFILE = new Set(['deps', 'examples', 'build']);

export function placeOf(file: string, { targetDirectory, buildDirectory }: Workspace): Place {
  // One of the two may lie inside the other.
  const [relative = path.basename(file)] = [targetDirectory, buildDirectory]
    .flatMap((directory) => below(directory, path.normalize(file)) || [])
    .sort((a, b) => a.length - b.length);
  const [first, second = '', third] = relative.split('/');
  const forHost = third === undefined || first === 'doc' || INSIDE_A_PROFILE.has(second);
  return { targetDirectory, relative, platform: forHost ? undefined : first };
}

/**
 * Gives each file a path of its own in a bundle: its path in the target directory, behind as much of that
 * directory's path as tells it from the job's other target directories.
 */
export function withEntries<T extends { place: Place }>(files: T[]): (T & { entry: string })[] {
  const directories = unique(files.map(({ place }) => place.targetDirectory)).map(segments);
  const [first = []] = directories;
  const differing = first.findIndex((name, index) => directories.some((other) => other[index] !== name));
  const shared = differing < 0 ? first.length : differing;
  const taken = new Set<string>();
  return files.map((file) => {
    const wanted = [...segments(file.place.targetDirectory).slice(shared), file.place.relative].join('/');
    // Two build directories can serve one target directory, and a bundle may be unpacked where case is ignored.
    let entry = wanted;
    for (let copy = 2; taken.has(entry.toLowerCase()); copy++) entry = `${copy}/${wanted}`;
    taken.add(entry.toLowerCase());
    return { ...file, entry };
  });
}

function segments(directory: string): string[] {
  return directory.split(/[\\/:?]+/).filter((name) => name !== '');
}
