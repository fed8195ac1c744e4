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
import { ABSENT, type CommandStates, type Input, type InputName } from '../../inputs/input.js';
import { digestOfCall } from '../../inputs/calls.js';
import { isGits, recordedInputs, watchedBy } from '../../inputs/recorded.js';
import { NotOurs, type UnitRecord, type UnitRecords } from '../../inputs/records.js';
import { displayPath, toPortable } from '../../inputs/roots.js';
import type { PackageSettings } from '../../inputs/settings.js';
import type { InputReader } from '../../inputs/state/reader.js';
import { variableState } from '../../inputs/state/variables.js';
import type { Run, Runs } from '../../inputs/trace/runs.js';
import { digest, hashFile } from '../../system/bytes/hash.js';
import { messageOf } from '../../system/errors.js';
import { realPath, stat } from '../../system/files.js';
import { below, joinKeepingDots } from '../../system/paths.js';
import type { ProvenEntry } from '../ledger.js';
import { instructionsOf, readMadeBy } from '../made.js';
import { placeOf, type Proof } from '../proof.js';
import { explain, type Reason } from '../reason.js';
import { BoundRoots } from './bound-roots.js';
import { HiddenInputs, type Hidden } from './hidden.js';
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
    private readonly runs: Runs,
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

  outOfOrder(unit: Unit): Reason | undefined {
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

    const recorded = recordedInputs(unit, this.records, settings, this.reader.env);
    const newest = local ? newestFileOf(fingerprint) : undefined;
    const isPinned = !newest || (newest.whole && path.basename(newest.file) === 'Cargo.toml');
    const hidden = await this.hidden.of(unit, settings);
    const known = 'kind' in hidden ? hidden : await this.capture(unit, [...recorded, ...hidden.names]);
    if ('kind' in known && !leavesOutputsKnown(known, unit)) return known;
    const unpinned: Reason | undefined = isPinned
      ? undefined
      : { kind: 'unpinned', package: unit.package, path: this.display(path.resolve(pkg.root, newest.file)) };
    const doubt = this.standingDoubt(unit, record) ?? ('kind' in known ? known : unpinned);
    if (local && unit.started <= this.start.since && !(this.start.trustsEarlier && unit.startWasSet))
      return { kind: 'unknown-origin', package: unit.package };

    const { roots } = this.records.project;
    const call = this.runs.callOf(unit);
    const proof: Proof = {
      id: unit.id,
      package: unit.package,
      name: unit.name,
      local,
      hash: unit.hash,
      deps: unit.deps,
      inputs: [...this.packageInputs(record), ...this.declaredVariables(record)],
      boundTo: {},
      pin:
        newest && isPinned ? { directory: toPortable(roots, pkg.root), seconds: newest.seconds } : undefined,
      seconds: secondsOf(unit),
      builtAt: local ? placeOf(roots) : undefined,
      traits: traitsOf(fingerprint),
      call: call && digestOfCall(call, roots),
      instructions: unit.run && instructionsOf(unit.hashFile, roots),
      holdsCommit: local && (doubt || unit.run) ? commitHeldBy(unit, this.start.commit) : undefined,
    };
    if (doubt || 'kind' in hidden || 'kind' in known)
      return this.inDoubt(unit, proof, recorded, doubt as Reason);
    const written = hidden.written.map((file) =>
      this.reader.capture({ kind: 'file', origin: 'written', path: file }),
    );
    return {
      ...proof,
      surroundings: await this.surroundingsOf(unit, settings, hidden),
      inputs: [
        ...this.packageInputs(record),
        ...known,
        ...this.declaredVariables(record),
        ...hidden.variables,
        ...this.commandInputs(unit, local, hidden.run),
        ...(await Promise.all(written)),
      ],
      boundTo: this.bound.of(unit, record, hidden),
      isOnTrust: hidden.isOnTrust || undefined,
    };
  }

  /** This job's own proof holds without them, so a file that cannot be read only makes them unknown. */
  private async surroundingsOf(
    unit: Unit,
    settings: PackageSettings,
    hidden: Hidden,
  ): Promise<Input[] | undefined> {
    try {
      const around = await this.hidden.surroundingsOf(unit, settings, hidden);
      const files = around && (await this.capture(unit, around.names));
      return around && Array.isArray(files) ? [...files, ...around.variables] : undefined;
    } catch {
      return undefined;
    }
  }

  /** All that such a proof says is what the units above were built against. The native libraries are part of that. */
  private async inDoubt(
    unit: Unit,
    proof: Proof,
    recorded: InputName[],
    reason: Reason,
  ): Promise<Proof | Reason> {
    const inputs = new Set(proof.inputs);
    for (const name of recorded) {
      const input = await this.reader.capture(name);
      const isNative = 'origin' in name && name.origin === 'native';
      const changed = isNative ? await this.timing.changedAfterEnd(unit, name, input) : undefined;
      if (changed !== undefined) return { kind: 'changed-after-start', path: this.display(changed) };
      inputs.add(await this.timing.withLateness(name, input));
    }
    const isDeliberate =
      reason.kind === 'watches-missing' || (reason.kind === 'reads-git' && reason.isWatched);
    const doubt = {
      cause: explain(reason),
      made: readMadeBy(unit, this.records.project.roots),
      isDeliberate,
    };
    return { ...proof, inputs: [...inputs], doubt };
  }

  /** What Cargo's own records show to be no input. */
  private standingDoubt(unit: Unit, { package: pkg, sources }: UnitRecord): Reason | undefined {
    const about = { package: unit.package };
    const watched = watchedBy(unit, this.records);
    const missing = watched.find((file) => !stat(file) && !this.records.isDownloaded(file));
    if (missing)
      return { kind: 'watches-missing', ...about, local: pkg.source === 'path', path: this.display(missing) };
    const by = `the ${unit.run ? 'build script' : 'code'} of ${unit.package}`;
    const isWatched = [...watched, ...sources].some((file) => isGits(file, this.records));
    return isWatched ? { kind: 'reads-git', ...about, by, isWatched } : undefined;
  }

  /** Why a unit would be of no use to another job, whatever it read. */
  private unfitness(unit: Unit, record: UnitRecord, settings: PackageSettings): Reason | undefined {
    const about = { package: unit.package };
    if (settings.alwaysRebuild) return { kind: 'always-rebuilt', ...about };
    const displaced = this.displacement(unit, record);
    return displaced && { kind: displaced, ...about };
  }

  /** The inputs with their states, unless one may no longer be what the unit read. */
  private async capture(unit: Unit, names: InputName[]): Promise<Input[] | Reason> {
    const inputs = new Set<Input>();
    for (const name of names) {
      // The state is taken before the time, so that an edit between the two is caught.
      const input = await this.reader.capture(name);
      const changed = await this.timing.changedAfterStart(unit, name, input);
      if (changed !== undefined) return { kind: 'changed-after-start', path: this.display(changed) };
      inputs.add(await this.timing.withLateness(name, input));
    }
    return [...inputs];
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
    const input = (kind: keyof CommandStates, atRestore: string): Input[] => {
      const state = (run ?? this.reader).command[kind];
      return [{ kind, subject: '', state, late: state !== atRestore || undefined }];
    };
    return [
      ...(unit.run ? [] : input('rustc-wrapper', this.start.rustcWrapper)),
      ...(local ? input('configured', ABSENT) : []),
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

/** Whether only the unit's inputs are unknown. A script may well change one of its own. */
function leavesOutputsKnown({ kind }: Reason, { run }: Unit): boolean {
  const doubts = ['unbounded', 'untraced', 'undeclared-variable', 'writes-outside', 'reads-git'];
  return doubts.includes(kind) || (kind === 'changed-after-start' && run !== undefined);
}

/** By its short name. A false match costs only that the units above are not fetched for another commit. */
function commitHeldBy({ files }: Unit, commit: string | undefined): string | undefined {
  let isHeld = false;
  for (const { path: file, type, size } of commit ? files : [])
    if (type === 'file' && size < 1 << 20)
      hashFile(file, (window) => (isHeld ||= window.includes(commit?.slice(0, 7) as string)));
  return isHeld ? commit : undefined;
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
