/**
 * What a unit read and wrote that Cargo does not know of. A local unit that runs a script or can expand a macro has
 * a proof on one of three grounds: its trace is complete, its code is pure, or the user trusts it. A registry or git
 * package stays on Cargo's word, but for its writes and what it read in the checkout.
 */
import path from 'node:path';
import { roleOf } from '../../cargo/build-dir/layout.js';
import { linkingOfFlags } from '../../cargo/build-dir/script-output.js';
import { isLinked, isMacro, outputDirectoryOf, profilesOf, type Unit } from '../../cargo/build-dir/units.js';
import type { Input, InputName } from '../../inputs/input.js';
import { librariesIn, nativeInputs } from '../../inputs/native.js';
import { linkedBy, type Crate } from '../../inputs/purity/crate.js';
import { Crates } from '../../inputs/purity/crates.js';
import { MacroPaths, type MacroReach } from '../../inputs/purity/macro-paths.js';
import { PurityScan } from '../../inputs/purity/purity.js';
import { manifestFieldsOf } from '../../inputs/recorded.js';
import type { UnitRecords } from '../../inputs/records.js';
import type { PackageSettings } from '../../inputs/settings.js';
import type { InputReader } from '../../inputs/state/reader.js';
import type { Trace } from '../../inputs/trace/events.js';
import type { Run, Runs } from '../../inputs/trace/runs.js';
import { readTrace, type Traced } from '../../inputs/trace/trace.js';
import {
  COMMAND,
  isAmong,
  OF_LINKERS,
  OF_RUSTC,
  PRIMARY,
  tracedState,
  WRAPPER,
} from '../../inputs/trace/variables.js';
import { remember } from '../../system/collections.js';
import { readText } from '../../system/files.js';
import type { ProvenEntry } from '../ledger.js';
import type { Reason } from '../reason.js';
import { declarationOf } from './declaration.js';
import { Coverage } from './coverage.js';
import type { JobStart } from './job-start.js';
import { VariableInputs } from './variables.js';
import { Writes } from './writes.js';

export interface Hidden {
  names: InputName[];
  variables: Input[];
  /** What it left in the target directory, beside its outputs. */
  written: string[];
  /** Set where a macro could have put an absolute path into the unit. */
  macros?: MacroReach;
  run?: Run;
  isOnTrust: boolean;
}

type Known = Omit<Hidden, 'written' | 'run' | 'isOnTrust'>;

const NOTHING: Known = { names: [], variables: [] };

export class HiddenInputs {
  private readonly crates: Crates;
  private readonly purity = new PurityScan();
  private readonly macroPaths = new MacroPaths(this.purity);
  private readonly coverage: Coverage;
  private readonly writes: Writes;
  private readonly inputs = new Map<string, Input>();
  private readonly libraries = new Map<Unit, string[]>();
  private readonly trusting = new Map<Crate, boolean>();

  /** `proven` grows as the units below are proven. */
  constructor(
    private readonly records: UnitRecords,
    private readonly reader: InputReader,
    private readonly start: JobStart,
    private readonly runs: Runs,
    proven: ReadonlyMap<string, ProvenEntry>,
  ) {
    this.crates = new Crates(records, reader.settings);
    this.coverage = new Coverage(records, proven);
    this.writes = new Writes(records, reader.lister);
  }

  async of(unit: Unit, settings: PackageSettings): Promise<Hidden | Reason> {
    const found = this.runs.traceOf(unit);
    if (!found && this.runs.mayBeOfUnchecked(unit)) return { kind: 'unchecked', package: unit.package };
    const [only, other] = this.runs.during(unit);
    const run = found?.run ?? (other ? undefined : only);
    const traced = found && (await this.read(unit, found.trace, settings));
    const seen = found
      ? { ...found.run, environment: found.trace.environment, isExact: true }
      : run && this.asCalled(unit, run);
    const variables = new VariableInputs(unit, this.records, this.start, seen);
    const written = this.writes.of(unit, traced, settings.trusted);
    if (!Array.isArray(written)) return this.inDoubt(written, unit, traced, variables);
    const known: Known | Reason = traced?.asksGit
      ? { kind: 'reads-git', package: unit.package, by: traced.asksGit, isWatched: false }
      : settings.guard
        ? this.groundsOf(unit, traced, variables)
        : NOTHING;
    if ('kind' in known) return this.inDoubt(known, unit, traced, variables);
    const selection = this.selectionOf(unit, traced, variables);
    if ('kind' in selection) return selection;
    const local = this.records.of(unit).package.source === 'path';
    // A subcommand has named a wrapper of its own, as llvm-cov does.
    const wrapper = seen?.environment.get(WRAPPER) === run?.environment.get(WRAPPER) ? [] : [WRAPPER];
    const links = local && (unit.run !== undefined || isLinked(unit));
    const tools = variables.ofTools(links ? [...OF_RUSTC, ...OF_LINKERS] : OF_RUSTC, [
      ...(traced?.toolVariables ?? []),
      ...wrapper,
    ]);
    return {
      ...known,
      names: [
        ...(traced?.inputs ?? []),
        ...known.names,
        ...selection.names,
        ...this.processorOf(unit),
        ...(traced?.isComplete && traced.showsCode ? [] : this.linkedByName(unit)),
      ],
      variables: [...known.variables, ...selection.variables, this.shared(tools)],
      written,
      run,
      isOnTrust: !unit.run && this.codeOf(unit).some((macro) => !settings.guard || this.linksTrusted(macro)),
    };
  }

  /**
   * What the unit depends on in another job, beside its inputs, or undefined where that cannot be known. A registry or git
   * package is held to its trace as a local one is. Trust is given for one job's steps, and not for another's.
   */
  async surroundingsOf(unit: Unit, settings: PackageSettings, hidden: Hidden): Promise<Known | undefined> {
    const isTrusted =
      unit.run && (!settings.guard || this.codeOf(unit).some((code) => this.linksTrusted(code)));
    // Without a call, it may have been built in a container.
    if (isTrusted || hidden.isOnTrust || hidden.written.length > 0 || !(unit.run ?? this.runs.callOf(unit)))
      return undefined;
    if (this.records.of(unit).package.source === 'path') return NOTHING;
    const found = this.runs.traceOf(unit);
    if (!found) return unit.run ? undefined : NOTHING;
    if (!unit.run && !isLinked(unit) && this.codeOf(unit).length === 0) return NOTHING;
    const traced = await this.read(unit, found.trace, settings, true);
    const seen = { ...found.run, environment: found.trace.environment, isExact: true };
    const variables = new VariableInputs(unit, this.records, this.start, seen);
    const known = unit.run ? this.groundsOf(unit, traced, variables) : undefined;
    const read = known ? ('kind' in known ? known : known.variables) : variables.traced(traced.variables);
    return Array.isArray(read) && !traced.unbounded && !traced.asksGit
      ? { names: traced.inputs, variables: read.map((input) => this.shared(input)) }
      : undefined;
  }

  /** Thousands of units have equal ones. */
  private shared(input: Input): Input {
    return remember(this.inputs, JSON.stringify(input), () => input);
  }

  /** No trace shows the instruction that asks. A dependency's script counts too, since its code may fit one CPU alone. */
  private processorOf(unit: Unit): InputName[] {
    const local = this.records.of(unit).package.source === 'path';
    const asker = this.among(unit, local || unit.run ? this.codeOf(unit) : [], (crate) =>
      this.purity.asksProcessor(crate, local),
    );
    return asker ? [{ kind: 'cpu', subject: '', by: nameOf(asker) }] : [];
  }

  /**
   * Without a trace, the call of rustc still shows the variables that a subcommand has given it or the linker. It also
   * stands for the command, so a unit that depends on that is never released, and waits to answer its call.
   */
  private asCalled(unit: Unit, run: Run): Run & { isExact: boolean } {
    const call = this.runs.callOf(unit);
    const set = [...((!run.isDirect && call?.set) || [])].filter(([name]) =>
      isAmong(name, [...OF_RUSTC, ...OF_LINKERS]),
    );
    const environment = new Map([
      ...run.environment,
      ...set.map(([name, value]) => [name, tracedState(value)] as const),
    ]);
    if (call) environment.set(COMMAND, tracedState(COMMAND));
    return { ...run, environment, isExact: run.isDirect };
  }

  /** Without a trace, the libraries that `#[link]` names are looked for as the linker would. */
  private linkedByName(unit: Unit): InputName[] {
    const { records } = this;
    const isLocal = (each: Unit): boolean => records.ifUnderstood(each)?.package.source === 'path';
    if (unit.run || !isLocal(unit)) return [];
    const units = isLinked(unit)
      ? records.closure(unit, (each) => isLocal(each) && !isMacro(each) && roleOf(each.name) !== 'script')
      : [unit];
    const linkLibraries = units.flatMap((each) =>
      remember(this.libraries, each, () =>
        records
          .of(each)
          .sources.flatMap((file) => (file.endsWith('.rs') ? librariesIn(readText(file) ?? '') : [])),
      ),
    );
    const linkings = [
      linkingOfFlags(unit.fingerprint?.rustflags ?? []),
      ...units.flatMap((each) => records.of(each).script ?? []),
    ];
    const linking = {
      linkLibraries,
      linkSearch: linkings.flatMap(({ linkSearch }) => linkSearch),
      linkArguments: [],
    };
    return nativeInputs(linking, [records.of(unit).package.cwd], this.reader.env).filter(
      (name) => name.kind === 'file' && !records.isGenerated(unit, name.path),
    );
  }

  private linksTrusted(code: Crate): boolean {
    return remember(this.trusting, code, () => linkedBy(code).some((library) => library.trusted));
  }

  /**
   * The units above one in doubt are saved, so it must not have had a secret, which it could have passed on in any form.
   * Advice to trust its package has to say what that would hide.
   */
  private inDoubt(reason: Reason, unit: Unit, traced: Traced | undefined, variables: VariableInputs): Reason {
    const words = (): string[] =>
      [...this.codeOf(unit), ...(unit.run ? [] : [{ ...this.crates.of(unit), dependencies: [] }])].flatMap(
        (crate) => this.purity.capitalsIn(crate),
      );
    const secret =
      variables.hasSecrets && variables.refusalOf([...(traced?.variables.keys() ?? []), ...words()]);
    if (secret) return secret;
    const isWhole = traced?.isComplete && traced.seesRawCalls;
    if (!isWhole || (reason.kind !== 'unbounded' && reason.kind !== 'writes-outside')) return reason;
    const declared = this.records.of(unit).variables.map(({ name }) => name);
    const reads = declarationOf(traced, this.records.of(unit).package.root, declared, this.records.project);
    const lister = this.among(unit, this.codeOf(unit), (crate) => this.purity.listsEnvironment(crate));
    return {
      ...reason,
      reads: lister || traced.wholeEnvironment ? { ...reads, variables: undefined } : reads,
    };
  }

  private codeOf(unit: Unit): Crate[] {
    const script = this.scriptOf(unit);
    return script ? [script] : this.crates.macrosBelow(unit).map((macro) => this.crates.of(macro));
  }

  /** Whether a package is primary follows from the command, and from the workspace's default members. */
  private selectionOf(unit: Unit, traced: Traced | undefined, variables: VariableInputs): Known | Reason {
    const { package: pkg, variables: recorded } = this.records.of(unit);
    const isInCode = recorded.some(({ name }) => name === PRIMARY);
    const by = traced?.variables.get(PRIMARY) ?? (isInCode ? `the code of ${unit.package}` : undefined);
    // Cargo never sets it for a script.
    if (by === undefined || pkg.source !== 'path' || unit.run) return NOTHING;
    const command = variables.command(by);
    if (!Array.isArray(command)) return command;
    const manifest = path.join(pkg.workspaceRoot, 'Cargo.toml');
    return { names: [{ kind: 'file', origin: 'tool', path: manifest, by }], variables: command };
  }

  private async read(
    unit: Unit,
    trace: Trace,
    settings: PackageSettings,
    asIfLocal = false,
  ): Promise<Traced> {
    const { package: pkg } = this.records.of(unit);
    const local = pkg.source === 'path';
    const ignored = local ? await this.reader.lister.ignoredByUser(pkg.root) : new Set<string>();
    const isCovered = this.coverage.of(unit);
    const macroAt = (library: string): Unit | undefined => this.coverage.ownerOf(library);
    const trusted = (library: string): boolean => {
      const macro = macroAt(library);
      return macro !== undefined && this.crates.of(macro).trusted;
    };
    return readTrace({
      trace,
      local: local || asIfLocal,
      project: this.records.project,
      script: unit.run && `the build script of ${unit.package}`,
      ownDirectory: outputDirectoryOf(unit),
      isCovered: (file) => ignored.has(file) || isCovered(file),
      packageOf: (library) => macroAt(library)?.package,
      profiles: profilesOf(unit),
      isTrusted: (library) =>
        // What a dependency's script reads in the checkout counts in any case, since nothing could declare it.
        (local && !settings.guard) || (library !== undefined && trusted(library)),
      ownText: () => (this.scriptOf(unit)?.sources ?? []).map(readText).join('\n'),
    });
  }

  private groundsOf(unit: Unit, traced: Traced | undefined, variables: VariableInputs): Known | Reason {
    const code = this.codeOf(unit);
    if (!traced?.showsCode)
      return code.length > 0 ? this.fromPurity(unit, variables, traced !== undefined) : NOTHING;
    const unseen = traced.seesRawCalls
      ? undefined
      : this.among(unit, code, (crate) => this.purity.makesRawCalls(crate));
    const unbounded =
      traced.unbounded ??
      (unseen && { by: nameOf(unseen), what: 'makes system calls that cannot be traced here' });
    if (!unbounded) return this.fromTrace(unit, traced, code, variables);
    // A trace cannot tell what a trusted library does from what the code that calls it does. The scan can, and it
    // stands in for a trace that is not whole, as that of a static script.
    const linksTrusted = code.some((crate) => this.linksTrusted(crate));
    const pure = linksTrusted || !traced.isComplete ? this.fromPurity(unit, variables, false) : undefined;
    return pure && !('kind' in pure) ? pure : { kind: 'unbounded', package: unit.package, ...unbounded };
  }

  private fromTrace(unit: Unit, traced: Traced, code: Crate[], variables: VariableInputs): Known | Reason {
    const lister = this.among(unit, code, (crate) => this.purity.listsEnvironment(crate));
    const by = traced.wholeEnvironment?.by ?? (lister && nameOf(lister));
    const active = unit.run
      ? code
      : code.filter((macro) => macro === lister || traced.activeMacros.includes(macro.package));
    const wordsOf = (): Set<string> =>
      new Set([
        ...active.flatMap((crate) => this.purity.capitalsIn(crate)),
        ...(traced.wholeEnvironment?.text.match(/\b[A-Z_][A-Z0-9_]+\b/g) ?? []),
      ]);
    const inputs = variables.traced(
      traced.variables,
      by === undefined ? undefined : { by, words: wordsOf() },
    );
    if (!Array.isArray(inputs)) return inputs;
    const read = [...traced.variables.keys()];
    const readsFields = by !== undefined || read.some(isManifestField);
    return {
      names: readsFields ? manifestFieldsOf(this.records.of(unit).package) : [],
      variables: inputs,
      macros: unit.run ? undefined : this.macroPaths.reachOf(code, active, read),
    };
  }

  private fromPurity(unit: Unit, variables: VariableInputs, isWrapped: boolean): Known | Reason {
    const { package: pkg } = this.records.of(unit);
    const script = this.scriptOf(unit);
    const purity = script ? this.purity.ofScript(script) : this.purity.ofMacrosIn(this.crates.of(unit));
    if (!purity.pure) {
      const code = script ? nameOf(script) : `a macro of ${purity.code}`;
      const by = purity.through === purity.code ? code : `${code}, through ${purity.through}`;
      return {
        kind: 'untraced',
        package: unit.package,
        by,
        what: purity.what,
        isWrapped: isWrapped && !script,
      };
    }
    const by = script ? nameOf(script) : `a macro that ${unit.package} uses`;
    const macros = script ? [] : this.purity.macrosIn(this.crates.of(unit));
    // A macro may be handed the name by its caller.
    const caller = script ?? { ...this.crates.of(unit), dependencies: [] };
    const texts = purity.anyVariable ? [...macros, caller] : [];
    const words = new Set(texts.flatMap((crate) => this.purity.capitalsIn(crate)));
    const inputs = variables.named(purity.variables, by, purity.anyVariable ? words : undefined);
    if (!Array.isArray(inputs)) return inputs;
    const read = [...purity.variables, ...words];
    const locating = read.some((name) => /^(OUT_DIR|CARGO_MANIFEST_)/.test(name)) ? macros : [];
    return {
      names: purity.anyVariable || read.some(isManifestField) ? manifestFieldsOf(pkg) : [],
      variables: inputs,
      macros: this.macroPaths.reachOf(macros, locating, read),
    };
  }

  /** The first that passes a test, of the script, or of the macros that the unit can name. */
  private among(unit: Unit, code: Crate[], test: (crate: Crate) => boolean): Crate | undefined {
    const passing = code.filter((crate) => !crate.trusted && test(crate));
    if (unit.run || passing.length === 0) return passing[0];
    return this.purity.macrosIn(this.crates.of(unit)).find((macro) => passing.includes(macro));
  }

  private scriptOf(unit: Unit): Crate | undefined {
    const script = unit.run && this.records.scriptOf(unit);
    return script && this.crates.of(script);
  }
}

function nameOf({ kind, package: pkg }: Crate): string {
  return kind === 'script' ? `the build script of ${pkg}` : `a macro of ${pkg}`;
}

function isManifestField(name: string): boolean {
  return /^CARGO_PKG_(?!NAME|VERSION)/.test(name);
}
