/** Which paths a unit's proof covers without a trace: through its sources, what it declares, and its dependencies. */
import path from 'node:path';
import type { Unit } from '../../cargo/build-dir/units.js';
import { watchedBy } from '../../inputs/recorded.js';
import type { UnitRecords } from '../../inputs/records.js';
import { areaOf } from '../../inputs/trace/locations.js';
import { ancestors, isInside } from '../../system/paths.js';
import type { ProvenEntry } from '../ledger.js';
import { writtenBy } from '../proof.js';

export class Coverage {
  private readonly owners: Map<string, Unit>;

  constructor(
    private readonly records: UnitRecords,
    private readonly proven: ReadonlyMap<string, ProvenEntry>,
  ) {
    this.owners = new Map(
      [...records.scan.units.values()].flatMap((unit) => unit.outputs.map((output) => [output, unit])),
    );
  }

  /** The unit that has a path among its outputs. */
  ownerOf(file: string): Unit | undefined {
    return ancestors(file)
      .map((candidate) => this.owners.get(candidate))
      .find(Boolean);
  }

  of(unit: Unit): (file: string) => boolean {
    const { roots } = this.records.project;
    const sources = new Set(this.records.of(unit).sources.map((source) => path.resolve(source)));
    const watched = watchedBy(unit, this.records).map((file) => path.resolve(file));
    let below: { units: Set<Unit>; written: Set<string> } | undefined;
    return (file) => {
      if (sources.has(file)) return true;
      if (watched.some((each) => isInside(each, file))) return true;
      if (areaOf(file, this.records.project) !== 'build' || (!unit.run && this.records.leadsOut(file)))
        return false;
      if (!below) {
        const units = this.records.closure(unit);
        const written = units.flatMap(({ id }) =>
          id === unit.id ? [] : writtenBy(this.proven.get(id)?.proof, roots),
        );
        below = { units: new Set(units), written: new Set(written) };
      }
      const owner = this.ownerOf(file);
      return (owner !== undefined && below.units.has(owner)) || below.written.has(file);
    };
  }
}
