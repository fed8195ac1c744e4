/** What a unit wrote beside its outputs. In the target directory that is stored with it; anywhere else it is lost. */
import fs from 'node:fs';
import path from 'node:path';
import { roleOf } from '../../cargo/build-dir/layout.js';
import { linkingOfFlags } from '../../cargo/build-dir/script-output.js';
import { isLinked, type Unit } from '../../cargo/build-dir/units.js';
import { linkerOutputs } from '../../inputs/native.js';
import type { UnitRecords } from '../../inputs/records.js';
import { displayPath, toPortable } from '../../inputs/roots.js';
import type { Lister } from '../../inputs/state/listing.js';
import type { Access } from '../../inputs/trace/files.js';
import { areaOf } from '../../inputs/trace/locations.js';
import type { Traced } from '../../inputs/trace/trace.js';
import { unique } from '../../system/collections.js';
import { lstat } from '../../system/files.js';
import { isInside } from '../../system/paths.js';
import type { Reason } from '../reason.js';
import { SideEffects } from './side-effects.js';

/** In a target directory, these are units' own. */
const TAKEN = /\/(\.fingerprint|incremental)(\/|$)|\/build\/[^/]+[-/][0-9a-f]{16}(\/|$)/;

export class Writes {
  private readonly byTime: SideEffects;

  constructor(
    private readonly records: UnitRecords,
    lister: Lister,
  ) {
    this.byTime = new SideEffects(records, lister);
  }

  /** The paths to store with the unit, parents first, or why it has to be built in every job. */
  of(unit: Unit, traced: Traced | undefined, isTrusted: boolean): string[] | Reason {
    const { roots } = this.records.project;
    const writes = traced?.writes ?? [];
    const isTaken = (file: string): boolean =>
      TAKEN.test(toPortable(roots, file)) && !traced?.nestedTargets.some((own) => isInside(own, file));
    const canStore = ({ text: file }: Access): boolean =>
      areaOf(file, this.records.project) === 'build' && !isTaken(file) && lstat(file) !== undefined;
    const traceable = writes.find((write) => !canStore(write));
    const lost = traceable
      ? { file: traceable.text, by: traceable.by }
      : traced?.isComplete
        ? undefined
        : this.unseen(unit);
    if (lost && !isTrusted) {
      const local = this.records.of(unit).package.source === 'path';
      return {
        kind: 'writes-outside',
        package: unit.package,
        local,
        path: displayPath(roots, lost.file),
        by: lost.by,
      };
    }
    const stored = unique(writes.filter(canStore).map(({ text }) => text)).sort();
    const overwritten = stored.find((file) => {
      const stats = lstat(file);
      if (!stats || stats.isDirectory() || stats.ctimeMs <= unit.finished + 0.01) return false;
      // Each user of cxx makes the same link again.
      return !(stats.isSymbolicLink() && fs.readlinkSync(file) === traced?.links.get(file));
    });
    if (overwritten === undefined) return stored;
    return isTrusted ? [] : { kind: 'output-changed', path: displayPath(roots, overwritten) };
  }

  /** Without a complete trace: what changed while a script ran, and what flags tell the linker to write. */
  private unseen(unit: Unit): { file: string; by: string } | undefined {
    if (unit.run) {
      const file = unit.deps.length > 0 ? this.byTime.writtenBy(unit) : undefined;
      return file === undefined ? undefined : { file, by: `the build script of ${unit.package}` };
    }
    const { package: pkg } = this.records.of(unit);
    if (pkg.source !== 'path' || !isLinked(unit) || roleOf(unit.name) === 'script') return undefined;
    const scripts = this.records
      .dependenciesOf(unit)
      .flatMap((each) => this.records.ifUnderstood(each)?.script ?? []);
    const [file] = [linkingOfFlags(unit.fingerprint?.rustflags ?? []), ...scripts].flatMap(linkerOutputs);
    return file === undefined ? undefined : { file: path.resolve(pkg.cwd, file), by: 'the linker' };
  }
}
