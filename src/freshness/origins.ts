/**
 * Cargo names a member's units by its path within the workspace, so two checkouts that share a build directory
 * take each other's units for their own. This record says which workspace built each such unit, proven or not.
 * Unlike the ledger, it outlasts the jobs of other checkouts and projects.
 */
import path from 'node:path';
import type { Unit } from '../cargo/build-dir/units.js';
import { isInside } from '../system/paths.js';
import { readState, writeState } from '../system/state.js';
import { sealOf } from './ledger.js';
import type { UnitsOnDisk } from './on-disk.js';

interface Origin {
  seal: string;
  workspace: string;
}

/** By the path of the unit's hash file. */
type Origins = Map<string, Origin>;

/** Notes the units that are known to be this checkout's, and forgets those that have been replaced. */
export function recordOrigins(
  stateDirectory: string,
  onDisk: UnitsOnDisk,
  isOwn: (unit: Unit) => boolean,
): void {
  const old = readOrigins(stateDirectory);
  const origins: Origins = new Map();
  for (const unit of onDisk.units.values()) {
    const workspace = unit.hash && isOwn(unit) ? claimantOf(unit, onDisk) : undefined;
    const origin = workspace ? { seal: sealOf(unit), workspace } : originOf(unit, old);
    if (origin) origins.set(unit.hashFile, origin);
  }
  writeState(path.join(stateDirectory, 'origins'), origins);
}

/** The units that another checkout built. With `suspectUnknown`, also those that nobody is known to have built. */
export function unitsOfOthers(stateDirectory: string, onDisk: UnitsOnDisk, suspectUnknown: boolean): Unit[] {
  const origins = readOrigins(stateDirectory);
  return [...onDisk.units.values()].filter((unit) => {
    const origin = originOf(unit, origins);
    if (!unit.hash || !(origin || suspectUnknown)) return false;
    if (origin && onDisk.records.project.workspaces.some(({ root }) => root === origin.workspace))
      return false;
    return claimantOf(unit, onDisk) !== undefined;
  });
}

function readOrigins(stateDirectory: string): Origins {
  return readState<Origins>(path.join(stateDirectory, 'origins')) ?? new Map<string, Origin>();
}

function originOf(unit: Unit, origins: Origins): Origin | undefined {
  const origin = origins.get(unit.hashFile);
  return origin && origin.seal === sealOf(unit) ? origin : undefined;
}

/** The workspace of this job that would take the unit for its own, wherever it was built. */
function claimantOf(unit: Unit, { records, proven }: UnitsOnDisk): string | undefined {
  if (proven.get(unit.id)?.proof.local === false) return undefined;
  const pkg = records.glanceAt(unit)?.package;
  if (pkg)
    return pkg.source === 'path' && isInside(pkg.workspaceRoot, pkg.root) ? pkg.workspaceRoot : undefined;
  return records.project.workspaces.find(({ members }) => members.some(({ name }) => name === unit.package))
    ?.root;
}
