/**
 * Cargo names a member's units by its path within the workspace, so two checkouts that share a build directory
 * take each other's units for their own. The ledger's origins say which workspace built each.
 */
import type { Unit } from '../cargo/build-dir/units.js';
import { isInside } from '../system/paths.js';
import { sealOf, type Ledger } from './ledger.js';
import type { UnitsOnDisk } from './on-disk.js';

type Origins = Ledger['origins'];

/** With the units that are known to be this checkout's, and without those that have been replaced. */
export function originsAfter(old: Origins, onDisk: UnitsOnDisk, isOwn: (unit: Unit) => boolean): Origins {
  const origins: Origins = new Map();
  for (const unit of onDisk.units.values()) {
    const workspace = (isOwn(unit) && claimantOf(unit, onDisk)) || builderOf(unit, old);
    if (workspace) origins.set(unit.hashFile, { seal: sealOf(unit), workspace });
  }
  return origins;
}

/** The units that another checkout built. With `suspectUnknown`, also those that nobody is known to have built. */
export function unitsOfOthers(origins: Origins, onDisk: UnitsOnDisk, suspectUnknown: boolean): Unit[] {
  const own = onDisk.records.project.workspaces.map(({ root }) => root);
  return [...onDisk.units.values()].filter((unit) => {
    const builder = builderOf(unit, origins);
    return (builder ? !own.includes(builder) : suspectUnknown) && claimantOf(unit, onDisk) !== undefined;
  });
}

function builderOf(unit: Unit, origins: Origins): string | undefined {
  const origin = origins.get(unit.hashFile);
  return origin && origin.seal === sealOf(unit) ? origin.workspace : undefined;
}

/** The workspace of this job that would take the unit for its own, wherever it was built. */
function claimantOf(unit: Unit, { records, proven }: UnitsOnDisk): string | undefined {
  if (!unit.hash || proven.get(unit.id)?.proof.local === false) return undefined;
  const pkg = records.glanceAt(unit)?.package;
  if (pkg)
    return pkg.source === 'path' && isInside(pkg.workspaceRoot, pkg.root) ? pkg.workspaceRoot : undefined;
  return records.project.workspaces.find(({ members }) => members.some(({ name }) => name === unit.package))
    ?.root;
}
