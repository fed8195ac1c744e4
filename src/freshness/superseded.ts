/**
 * Other features give a test executable another name, and a restore cannot foresee that. So the first job after such a
 * change has the old executable beside the new one, where coverage tools would take both. Once Cargo has built the new
 * one, the old is moved out of sight. It comes back before we next look at the units, since a later command may want it.
 */
import fs from 'node:fs';
import path from 'node:path';
import { roleOf } from '../cargo/build-dir/layout.js';
import type { Unit } from '../cargo/build-dir/units.js';
import { lstat, remove } from '../system/files.js';
import { isInside } from '../system/paths.js';
import { readState, writeState } from '../system/state.js';
import type { BuiltUnits } from './built.js';

/** The index of each file's path in the list is its name while it is away. */
const placesIn = (stateDirectory: string): { directory: string; list: string } => {
  const directory = path.join(stateDirectory, 'superseded');
  return { directory, list: path.join(directory, 'list') };
};

/** Follows `proveBuilt`, which has brought back those that were away. */
export function hideSuperseded(stateDirectory: string, { onDisk, compiled, used }: BuiltUnits): void {
  const targetOf = (unit: Unit): string => [unit.profileDirectory, unit.package, unit.name].join('\0');
  const replaced = new Set(compiled.filter((unit) => executablesOf(unit).length > 0).map(targetOf));
  const isRestored = ({ id }: Unit): boolean => onDisk.proven.get(id)?.stamp !== undefined;
  const files = [...onDisk.units.values()]
    .filter((unit) => isRestored(unit) && !used.has(unit.id) && replaced.has(targetOf(unit)))
    .flatMap(executablesOf)
    // Another workspace's build directory may be on another file system.
    .filter((file) => fs.statSync(file).dev === fs.statSync(stateDirectory).dev);
  if (files.length === 0) return;
  const { directory, list } = placesIn(stateDirectory);
  writeState(list, files);
  for (const [index, file] of files.entries()) fs.renameSync(file, path.join(directory, String(index)));
}

/** A Cargo that passed us by may have built the file again meanwhile. */
export function bringSupersededBack(stateDirectory: string): void {
  const { directory, list } = placesIn(stateDirectory);
  for (const [index, file] of (readState<string[]>(list) ?? []).entries()) {
    const away = path.join(directory, String(index));
    if (lstat(away) && !lstat(file) && lstat(path.dirname(file))) fs.renameSync(away, file);
  }
  remove(directory);
}

function executablesOf({ name, files, hashFile }: Unit): string[] {
  const isExecutable = (file: string): boolean =>
    /^(\.exe)?$/.test(path.extname(file)) && !isInside(path.dirname(hashFile), file);
  return files.flatMap((file) =>
    roleOf(name) === 'other' && file.type === 'file' && isExecutable(file.path) ? file.path : [],
  );
}
