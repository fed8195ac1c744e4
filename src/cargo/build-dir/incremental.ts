/** rustc's incremental state: a directory for each unit, with a directory and a lock file for each compilation. */
import path from 'node:path';
import { groupBy, remember } from '../../system/collections.js';
import { entriesInReach, lstat, walk } from '../../system/files.js';
import { crateNameOf, roleOf } from './layout.js';
import type { Unit } from './units.js';

/**
 * The directories that rustc finished while it built these units, each with the units that it may be for. Their names
 * hold a hash that Cargo does not record, so they are found by crate name and time. All build scripts have one crate name.
 */
export function incrementalStateOf(units: Unit[]): Map<string, Unit[]> {
  const listings = new Map<string, Map<string, { name: string }[]>>();
  const found = new Map<string, Unit[]>();
  for (const unit of units.filter(({ run, name }) => !run && roleOf(name) !== 'script')) {
    const parent = path.join(unit.profileDirectory, 'incremental');
    const byCrate = remember(listings, parent, () =>
      groupBy(entriesInReach(parent), ({ name }) => name.replace(/-.*/, '')),
    );
    for (const { name } of byCrate.get(crateNameOf(unit.name)) ?? []) {
      const directory = path.join(parent, name);
      const changed = lstat(directory)?.mtimeMs ?? 0;
      if (changed >= unit.started && changed <= unit.finished)
        remember(found, directory, (): Unit[] => []).push(unit);
    }
  }
  return found;
}

/** The files of the newest finished compilation. rustc keeps the one before it too, and never reads that again. */
export function newestStateIn(directory: string): string[] {
  const [newest] = entriesInReach(directory)
    .filter(
      (entry) =>
        entry.isDirectory() && /^s-\w+-\w+-\w+$/.test(entry.name) && !entry.name.endsWith('-working'),
    )
    .map(({ name }) => ({ name, time: lstat(path.join(directory, name))?.mtimeMs ?? 0 }))
    .sort((a, b) => b.time - a.time);
  if (!newest) return [];
  const lock = newest.name.replace(/-\w+$/, '.lock');
  return [
    directory,
    ...[lock, newest.name].flatMap((name) =>
      [...walk(path.join(directory, name))].map((found) => found.path),
    ),
  ];
}
