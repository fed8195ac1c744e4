import path from 'node:path';
import type { Unit } from '../../cargo/build-dir/units.js';
import type { UnitRecords } from '../../inputs/records.js';
import { isAfter } from '../../inputs/state/change-times.js';
import type { Lister } from '../../inputs/state/listing.js';
import { groupBy } from '../../system/collections.js';
import { unlessOutOfReach } from '../../system/errors.js';
import { lstat, walk, type Found } from '../../system/files.js';

/** Without a trace, finds by their times the files that a build script wrote outside its OUT_DIR. */
export class SideEffects {
  private readonly dependents: Map<string, { unit: Unit }[]>;
  private strays?: Found[];

  constructor(
    private readonly records: UnitRecords,
    private readonly lister: Lister,
  ) {
    const edges = [...records.scan.units.values()].flatMap((unit) => unit.deps.map((id) => ({ id, unit })));
    this.dependents = groupBy(edges, (edge) => edge.id);
  }

  /** A path that changed while the script ran: in its package, in the build directory, or among what it feeds. */
  writtenBy(run: Unit): string | undefined {
    const during = ({ stats }: Found): boolean =>
      isAfter(stats.ctimeMs, run.started) && stats.ctimeMs <= run.finished;
    const skip = (file: string): boolean =>
      this.lister.isExcluded(file) ||
      path.basename(file) === 'node_modules' ||
      lstat(path.join(file, 'Cargo.toml')) !== undefined;
    const fed = (this.dependents.get(run.id) ?? [])
      .flatMap(({ unit }) => this.records.ifUnderstood(unit)?.sources ?? [])
      .filter((source) => !this.records.isGenerated(run, source));
    const candidates = [
      ...walk(this.records.of(run).package.root, skip),
      ...fed.flatMap((source) => [...walk(source)]),
    ];
    // A directory that only changed held a temporary file, as rustc makes when rustix probes it.
    const remains = ({ stats }: Found): boolean =>
      !stats.isDirectory() || isAfter(stats.birthtimeMs, run.started);
    return [...candidates, ...this.strayFiles()].findLast((found) => during(found) && remains(found))?.path;
  }

  /** Files in the build directory that are neither a unit's nor Cargo's links and copies of a unit's. */
  private strayFiles(): Found[] {
    if (this.strays) return this.strays;
    const outputs = [...this.records.scan.units.values()].flatMap((unit) => (unit.run ? [] : unit.files));
    const sizes = new Set(outputs.map((file) => `${file.size} ${file.mtime}`));
    return (this.strays = this.records.scan.strays
      .flatMap((stray) => unlessOutOfReach(() => [...walk(stray)]) ?? [])
      .filter(
        ({ path: file, stats }) =>
          !stats.isDirectory() && !file.endsWith('.d') && !sizes.has(`${stats.size} ${stats.mtimeMs}`),
      ));
  }
}
