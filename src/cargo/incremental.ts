import path from 'node:path';
import { entriesOf, lstat } from '../system/files.js';
import { crateNameOf, roleOf } from './layout.js';
import type { Unit } from './units.js';

/**
 * The directories of incremental state that rustc finished while it built a unit. Their names hold a hash that
 * Cargo does not record, so they are found by crate name and time. All build scripts have one crate name.
 */
export function incrementalStateOf(unit: Unit): string[] {
  if (unit.run || roleOf(unit.name) === 'script') return [];
  const parent = path.join(unit.profileDirectory, 'incremental');
  return entriesOf(parent)
    .filter(({ name }) => name.startsWith(`${crateNameOf(unit.name)}-`))
    .map(({ name }) => path.join(parent, name))
    .filter((directory) => {
      const changed = lstat(directory)?.mtimeMs ?? 0;
      return changed >= unit.started && changed <= unit.finished;
    });
}

/** Cargo turns incremental builds off where `CI` is set, unless this variable turns them on. */
export function incrementalSetting(wanted: boolean, env: NodeJS.ProcessEnv): string | undefined {
  return env.CARGO_INCREMENTAL || env.CARGO_BUILD_INCREMENTAL ? undefined : wanted ? '1' : '0';
}
