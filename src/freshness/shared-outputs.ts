/**
 * In the layout by kind, a local dynamic library and an MSVC executable have no hash in their file names, so two
 * units can write one file. Cargo then takes the first for fresh while the file holds the second's code.
 */
import { crateNameOf, unhashedDepInfoOf } from '../cargo/build-dir/layout.js';
import type { Unit } from '../cargo/build-dir/units.js';
import type { Workspace } from '../cargo/project/workspace.js';
import { isAfter } from '../inputs/state/change-times.js';
import { groupBy } from '../system/collections.js';
import { below } from '../system/paths.js';
import type { Reason } from './reason.js';

/** A unit on disk or in a snapshot, with absolute paths. */
export interface Writer {
  package: string;
  name: string;
  hashFile: string;
  files: { path: string }[];
}

/** The file that stands for all of a unit's outputs, if they have no hash in their names. */
function unhashedOutputOf({ hashFile, files }: Writer): string | undefined {
  const depInfo = unhashedDepInfoOf(hashFile);
  return depInfo && files.some((file) => below(depInfo, file.path) === '') ? depInfo : undefined;
}

/** Whether another target of the workspaces writes the unit's files, were this job or a later step to build it. */
function declaredRival(unit: Writer, workspaces: Workspace[]): Reason | undefined {
  const output = unhashedOutputOf(unit);
  if (!output) return undefined;
  const [ownKind] = unit.name.split('-');
  const binariesLackHash =
    ownKind === 'bin' || unit.files.some((file) => /\.(pdb|dll\.lib)$/.test(file.path));
  const kindOf = (kinds: string[]): string | undefined =>
    kinds.some((kind) => kind.endsWith('dylib')) ? 'lib' : kinds.find((kind) => /^(bin|example)$/.test(kind));
  const colliding = ownKind === 'example' ? ['example'] : binariesLackHash ? ['lib', 'bin'] : ['lib'];
  const rivals = workspaces
    .filter(({ buildDirectory }) => below(buildDirectory, output) !== undefined)
    .flatMap((workspace) => workspace.members)
    .filter((member) =>
      member.targets.some(({ name, kind }) => {
        const isItself = member.name === unit.package && kindOf(kind) === ownKind;
        const sameName = name.replaceAll('-', '_') === crateNameOf(unit.name);
        return sameName && !isItself && colliding.some((each) => each === kindOf(kind));
      }),
    );
  const rival = rivals.find(({ name }) => name !== unit.package) ?? rivals[0];
  return rival && sharing(unit, rival.name);
}

/** The units on disk whose files another unit may write, or may have written since they were built. */
export function findShared(units: Unit[], workspaces: Workspace[]): Map<Unit, Reason> {
  const shared = new Map<Unit, Reason>();
  for (const [output, writers] of groupBy(units, unhashedOutputOf)) {
    for (const unit of output === undefined ? [] : writers) {
      const later = writers.find(
        (other) => other !== unit && isAfter(Math.max(other.started, other.finished), unit.started),
      );
      const reason = declaredRival(unit, workspaces) ?? (later && sharing(unit, later.package));
      if (reason) shared.set(unit, reason);
    }
  }
  return shared;
}

/** The unit that each such output belongs to, among those that a restore leaves on disk or places there. */
export class OutputOwners {
  private readonly owners = new Map<string | undefined, Writer>();

  constructor(
    private readonly workspaces: Workspace[],
    staying: Writer[] = [],
  ) {
    for (const unit of staying) this.add(unit);
  }

  add(unit: Writer): Writer {
    const output = unhashedOutputOf(unit);
    if (output) this.owners.set(output, unit);
    return unit;
  }

  /** Why a unit must not be placed. */
  conflictOf(unit: Writer): Reason | undefined {
    const owner = this.owners.get(unhashedOutputOf(unit));
    const taken = owner && owner.hashFile !== unit.hashFile ? sharing(unit, owner.package) : undefined;
    return declaredRival(unit, this.workspaces) ?? taken;
  }
}

function sharing(unit: Writer, rival: string): Reason {
  const file = crateNameOf(unit.name);
  // A package's library and executable share only their dep-info and symbols, which plain Cargo lives with.
  if (rival === unit.package)
    return { kind: 'not-understood', package: rival, what: `two of its targets write files named ${file}` };
  return { kind: 'shared-output', package: unit.package, rival, file };
}
