/**
 * Decides whether a unit on disk was built from today's inputs. Restoring gives every file one mtime, which erases
 * the times that Cargo goes by, so only a unit that passes here is ever saved.
 */
import path from 'node:path';
import { newestFileOf, type Fingerprint } from '../../cargo/build-dir/fingerprint.js';
import { roleOf } from '../../cargo/build-dir/layout.js';
import { isMounted } from '../../cargo/build-dir/mounts.js';
import { isSetByCargo } from '../../cargo/build-dir/script-output.js';
import type { Unit } from '../../cargo/build-dir/units.js';
import { ABSENT, UNKNOWN, type Input, type InputName } from '../../inputs/input.js';
import { recordedInputs, watchedBy } from '../../inputs/recorded.js';
import { NotOurs, type UnitRecord, type UnitRecords } from '../../inputs/records.js';
import { displayPath, toPortable } from '../../inputs/roots.js';
import type { PackageSettings } from '../../inputs/settings.js';
import type { InputReader } from '../../inputs/state/reader.js';
import { rustcWrapperState, variableState } from '../../inputs/state/variables.js';
import type { Run, Runs } from '../../inputs/trace/runs.js';
import { digest } from '../../system/bytes/hash.js';
import { messageOf } from '../../system/errors.js';
import { realPath, stat } from '../../system/files.js';
import { below, joinKeepingDots } from '../../system/paths.js';
import type { ProvenEntry } from '../ledger.js';
import { placeOf, type Proof } from '../proof.js';
import type { Reason } from '../reason.js';
import { BoundRoots } from './bound-roots.js';
import { HiddenInputs } from './hidden.js';
import { stateAtStart, type JobStart } from './job-start.js';
import { InputTiming } from './timing.js';

export class Prover {
  private readonly timing: InputTiming;
  private readonly hidden: HiddenInputs;
  private readonly bound: BoundRoots;

  constructor(
    private readonly records: UnitRecords,
    private readonly reader: InputReader,
    private readonly start: JobStart,
    runs: Runs,
    proven: ReadonlyMap<string, ProvenEntry>,
  ) {
    const { roots } = records.project;
    this.timing = new InputTiming(records, reader, start);
    this.hidden = new HiddenInputs(records, reader, start, runs, proven);
    this.bound = new BoundRoots(roots);
  }

  /** Judges the unit alone; whether its dependencies are proven is the caller's to check. */
  async prove(unit: Unit): Promise<Proof | Reason> {
    // Only the ledger can say what a held unit was built from.
    if (!unit.hash || unit.held) return { kind: 'unfinished', package: unit.package };
    if (roleOf(unit.name) === 'doc') return { kind: 'documentation' };
    try {
      if (!unit.fingerprint || !/^[0-9a-f]{16}$/.test(unit.hash))
        throw new Error(unit.unreadable ?? 'its hash file has an unknown shape');
      const reason = this.outOfOrder(unit);
      return reason ?? (await this.proveInputs(unit, unit.fingerprint, this.records.of(unit)));
    } catch (error) {
      if (error instanceof NotOurs) return { kind: 'other-workspace', package: unit.package };
      return { kind: 'not-understood', package: unit.package, what: messageOf(error) };
    }
  }

  private outOfOrder(unit: Unit): Reason | undefined {
    // Starts are compared, not outputs: with pipelining a library may rightly be older than a dependency's rlib.
    const older = (id: string): boolean =>
      (this.records.scan.units.get(id)?.started ?? Infinity) <= unit.started;
    const newer = unit.edges.find((twins) => !twins.some(older));
    if (newer)
      return {
        kind: 'dependency-rebuilt',
        package: unit.package,
        dependency: newer[0] && this.records.scan.units.get(newer[0])?.package,
      };
    // Cargo writes the hash file last. Its mtime may have been set again since, to the microsecond.
    const changed = unit.files.find(
      (file) =>
        file.type === 'file' && file.mtime > unit.finished + 0.01 && file.path !== `${unit.hashFile}.json`,
    );
    return changed && { kind: 'output-changed', path: this.display(changed.path) };
  }

  private async proveInputs(
    unit: Unit,
    fingerprint: Fingerprint,
    record: UnitRecord,
  ): Promise<Proof | Reason> {
    const { package: pkg } = record;
    const local = pkg.source === 'path';
    const settings = this.reader.settings.of(pkg);
    const unfit = this.unfitness(unit, record, settings);
    if (unfit) return unfit;

    const hidden = await this.hidden.of(unit, settings);
    if ('kind' in hidden) return hidden;
    const inputs = await this.capture(unit, [
      ...recordedInputs(unit, this.records, settings, this.reader.env),
      ...hidden.names,
    ]);
    if (!Array.isArray(inputs)) return inputs;

    const newest = local ? newestFileOf(fingerprint) : undefined;
    const doubt = this.doubtfulOrigin(unit, record, newest);
    if (doubt) return doubt;
    return {
      id: unit.id,
      package: unit.package,
      name: unit.name,
      local,
      hash: unit.hash,
      deps: unit.deps,
      inputs: [
        ...this.packageInputs(record),
        ...inputs,
        ...this.declaredVariables(record),
        ...hidden.variables,
        ...this.commandInputs(unit, local, hidden.run),
        ...(await Promise.all(
          hidden.written.map((file) => this.reader.capture({ kind: 'file', origin: 'written', path: file })),
        )),
      ],
      boundTo: this.bound.of(unit, record, hidden),
      pin: newest && {
        directory: toPortable(this.records.project.roots, pkg.root),
        seconds: newest.seconds,
      },
      seconds: secondsOf(unit),
      builtAt: local ? placeOf(this.records.project.roots) : undefined,
      traits: traitsOf(fingerprint),
    };
  }

  /** Why a unit would be of no use to another job, whatever it read. */
  private unfitness(unit: Unit, record: UnitRecord, settings: PackageSettings): Reason | undefined {
    const about = { package: unit.package };
    if (settings.alwaysRebuild) return { kind: 'always-rebuilt', ...about };
    const displaced = this.displacement(unit, record);
    if (displaced) return { kind: displaced, ...about };
    const missing = watchedBy(unit, this.records).find(
      (file) => !stat(file) && !this.records.isDownloaded(file),
    );
    const local = record.package.source === 'path';
    return missing ? { kind: 'watches-missing', ...about, local, path: this.display(missing) } : undefined;
  }

  /** The inputs with their states, unless one may no longer be what the unit read. */
  private async capture(unit: Unit, names: InputName[]): Promise<Input[] | Reason> {
    const inputs = new Set<Input>();
    for (const name of names) {
      // The state is taken before the time, so that an edit between the two is caught.
      const input = await this.reader.capture(name);
      if ('subject' in input && input.state === UNKNOWN) return { kind: 'git-unanswered' };
      const changed = await this.timing.changedAfterStart(unit, name, input);
      if (changed !== undefined) return { kind: 'changed-after-start', path: this.display(changed) };
      inputs.add(await this.timing.withLateness(name, input));
    }
    return [...inputs];
  }

  /** Why a local unit's fingerprint cannot be repeated, or the unit may be from another checkout. */
  private doubtfulOrigin(
    unit: Unit,
    { package: pkg }: UnitRecord,
    newest: ReturnType<typeof newestFileOf>,
  ): Reason | undefined {
    if (newest && !(newest.whole && path.basename(newest.file) === 'Cargo.toml'))
      return {
        kind: 'unpinned',
        package: unit.package,
        path: this.display(path.resolve(pkg.root, newest.file)),
      };
    const earlier = pkg.source === 'path' && unit.started <= this.start.since;
    return earlier && !(this.start.trustsEarlier && unit.startWasSet)
      ? { kind: 'unknown-origin', package: unit.package }
      : undefined;
  }

  /** Why a unit whose records hold other paths than this job's cannot be proven. */
  private displacement(unit: Unit, recorded: UnitRecord): 'moved' | 'other-paths' | undefined {
    // Cargo itself rebuilds a dependency whose sources it sees at another path, but not one whose outputs moved.
    const wasMoved = unit.started <= this.start.since && wasBuiltElsewhere(unit, recorded);
    if (recorded.package.source !== 'path') return wasMoved && !recorded.mounts.home ? 'moved' : undefined;
    if (wasMoved) return 'moved';
    // What a local unit read in a container, and with which variables, cannot be seen from outside.
    const sawOtherHome = this.records
      .dependenciesOf(unit)
      .some((dependency) => this.records.ifUnderstood(dependency)?.mounts.home);
    const elsewhere = isMounted(recorded.mounts) || sawOtherHome || wasBuiltElsewhere(unit, recorded);
    return elsewhere ? 'other-paths' : undefined;
  }

  private declaredVariables({ tracked }: UnitRecord): Input[] {
    return tracked
      .filter(({ name }) => !isSetByCargo(name))
      .map(({ name, value }) => ({
        kind: 'variable',
        name,
        declared: true,
        state: variableState(value),
        atRestore: stateAtStart(this.start, name, 'declared'),
      }));
  }

  private commandInputs(unit: Unit, local: boolean, run: Run | undefined): Input[] {
    const input = (kind: 'rustc-wrapper' | 'configured', state: string, atRestore: string): Input[] => [
      { kind, subject: '', state, late: state !== atRestore || undefined },
    ];
    const wrapper = run?.rustcWrapper ?? rustcWrapperState(this.reader.env);
    return [
      ...(unit.run ? [] : input('rustc-wrapper', wrapper, this.start.rustcWrapper)),
      ...(local ? input('configured', run?.configured ?? ABSENT, ABSENT) : []),
    ];
  }

  private packageInputs({ package: { source, name, version } }: UnitRecord): Input[] {
    if (version === undefined || source === 'vendored') return [];
    const state = this.reader.packageState({ source, name, version });
    const late =
      (source === 'registry' && this.start.locked?.has(`${name} ${version}`) === false) || undefined;
    return state === undefined ? [] : [{ kind: 'package', source, name, version, state, late }];
  }

  private display(file: string): string {
    return displayPath(this.records.project.roots, file);
  }
}

export function secondsOf(unit: Unit): number {
  return Math.max(0, Math.round(unit.finished - unit.started)) / 1000;
}

export function traitsOf({ hashes, features, rustflags }: Fingerprint): Record<string, string> {
  const { rustc, profile, target, config } = hashes;
  const traits = { compiler: rustc, features, flags: [rustflags, config], profile, target };
  return Object.fromEntries(Object.entries(traits).map(([name, value]) => [name, digest(value, 6)]));
}

/** A build directory or a checkout that was moved by hand still has its old paths in rustc's dep-info. */
function wasBuiltElsewhere(unit: Unit, { depInfo, variables, package: pkg }: UnitRecord): boolean {
  const same = (a: string, b: string): boolean => below(a, b) === '' || (realPath(a) ?? a) === realPath(b);
  const manifestDirectory = variables.find(({ name }) => name === 'CARGO_MANIFEST_DIR')?.value;
  if (pkg.source === 'path' && !unit.run && manifestDirectory && !same(manifestDirectory, pkg.root))
    return true;
  const output = depInfo?.outputs.find((file) => file.endsWith('.d'));
  return (
    output !== undefined &&
    !unit.files.some((file) => file.path.endsWith('.d') && same(joinKeepingDots(pkg.cwd, output), file.path))
  );
}
