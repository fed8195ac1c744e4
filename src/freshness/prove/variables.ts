/** The variables that a script or a macro read without declaring them, as inputs. */
import { isSetByCargo, isSetForScripts } from '../../cargo/build-dir/script-output.js';
import type { Unit } from '../../cargo/build-dir/units.js';
import { ABSENT, type Input } from '../../inputs/input.js';
import type { UnitRecords } from '../../inputs/records.js';
import { hasSecretName } from '../../inputs/secrets.js';
import type { Run } from '../../inputs/trace/runs.js';
import {
  COMMAND,
  isAmong,
  PER_RUN,
  differsInEachRun,
  PRIMARY,
  SET,
  WRAPPER,
} from '../../inputs/trace/variables.js';
import { hashFile } from '../../system/bytes/hash.js';
import { indexOfNeedle, needleOf, type Needle } from '../../system/bytes/needle.js';
import { unique } from '../../system/collections.js';
import type { Reason } from '../reason.js';
import { stateAtStart, type JobStart } from './job-start.js';

/** Code that may have read the whole environment. `words` are those in its text that could be names of variables. */
export interface WholeReader {
  by: string;
  words: Set<string>;
}

/** A shorter name stands in many files by chance. */
const TELLING_NAME = 7;

export class VariableInputs {
  /** `seen` is the command that built the unit. Unless it `isExact`, a subcommand may have given Cargo other variables. */
  constructor(
    private readonly unit: Unit,
    private readonly records: UnitRecords,
    private readonly start: JobStart,
    private readonly seen:
      (Pick<Run, 'environment' | 'secrets' | 'needles'> & { isExact: boolean }) | undefined,
  ) {}

  /** From a trace. `read` has each name with who asked for it. */
  traced(read: Map<string, string>, whole?: WholeReader): Input[] | Reason {
    const all = new Map([
      ...(whole ? this.namedOrEmbedded(whole).map((name) => [name, whole.by] as const) : []),
      ...read,
    ]);
    const refusal = this.refusalOf([...all.keys()]);
    if (refusal) return refusal;
    // Shells and fakeroot keep these for themselves.
    const names = this.undeclared([...all.keys()]).filter(
      (name) => !/^(_|SHLVL|OLDPWD|FAKEROOT\w+)$/.test(name),
    );
    const inputs = names.map((name): Input => {
      const [state, atRestore] = this.statesOf(name);
      return { kind: 'variable', name, declared: false, state, atRestore, by: all.get(name) };
    });
    if (!whole) return inputs;
    const families = PER_RUN.filter((start) => start.endsWith('_') && whole.words.has(start));
    const listed = [undefined, ...(families.length > 0 ? [families] : [])];
    return [...inputs, ...listed.map((starts) => ({ ...this.environment(starts), by: whole.by }))];
  }

  /** What rustc and the linker obey. `asked` are the names that a trace shows them to have asked for. */
  ofTools(starts: string[], asked: string[]): Input {
    return this.environment(
      starts,
      unique([...this.undeclared(asked), ...asked.filter((name) => name === WRAPPER)]).filter(
        (name) => !this.seen?.secrets.has(name),
      ),
    );
  }

  /**
   * From the source of pure code. Cargo is made to watch those that it names, with the value that the restore sees.
   * `words` is set where it can read any.
   */
  named(given: string[], by: string, words?: Set<string>): Input[] | Reason {
    if (words && !this.seen?.isExact)
      return { kind: 'undeclared-variable', package: this.unit.package, by, name: 'variables' };
    const read = [
      ...given,
      ...(words ? this.namedOrEmbedded({ by, words }) : []),
      ...(words?.has(PRIMARY) ? [PRIMARY] : []),
    ];
    const command = read.includes(PRIMARY) && !this.unit.run ? this.command(by) : [];
    if (!Array.isArray(command)) return command;
    const names = this.undeclared(read);
    const [name] = names;
    if (name !== undefined && !this.seen?.isExact)
      return { kind: 'undeclared-variable', package: this.unit.package, by, name };
    const input = (each: string): Input => {
      const [state] = this.statesOf(each);
      return { kind: 'variable', name: each, declared: false, state, atRestore: state };
    };
    return (
      this.refusalOf(read) ?? [
        ...names.map(input),
        ...command,
        ...(words ? [this.environment(undefined)] : []),
      ]
    );
  }

  /** For a unit that has asked whether the command selects its package. */
  command(by: string): Input[] | Reason {
    const state = this.seen?.environment.get(COMMAND);
    return state === undefined
      ? { kind: 'undeclared-variable', package: this.unit.package, by, name: PRIMARY }
      : [{ kind: 'variable', name: COMMAND, declared: false, state, atRestore: ABSENT, by }];
  }

  private undeclared(names: string[]): string[] {
    const { unit, records } = this;
    // What the package's own script sets is among its outputs.
    const runs = records.dependenciesOf(unit).filter(({ run, package: pkg }) => run && pkg === unit.package);
    const declared = unit.run
      ? records.of(unit).tracked
      : [...records.of(unit).variables, ...runs.flatMap((each) => records.of(each).script?.variables ?? [])];
    const known = new Set(declared.map(({ name }) => name));
    return unique(names).filter(
      (name) => !known.has(name) && !isSetByCargo(name) && !(unit.run && isSetForScripts(name)),
    );
  }

  get hasSecrets(): boolean {
    return Boolean(this.seen?.secrets.size);
  }

  refusalOf(names: string[]): Reason | undefined {
    const { configuredVariables, policy } = this.records.project;
    const about = { package: this.unit.package };
    const unkeyed = names.find((name) => Object.hasOwn(configuredVariables, name) && hasSecretName(name));
    if (unkeyed)
      return {
        kind: 'not-understood',
        ...about,
        what: `it reads ${unkeyed} from [env], and secrets are no part of the key`,
      };
    const name = this.undeclared(names).find(
      (each) => this.seen?.secrets.has(each) && !policy.allowVariables.includes(each),
    );
    return name === undefined ? undefined : { kind: 'secret', ...about, name };
  }

  /**
   * Secrets, and the variables that differ in every run, are left out of the whole environment. One counts all the
   * same, set or not, if the code has its name or a start or an end of that, or if what the unit made has its name or value.
   */
  private namedOrEmbedded({ words }: WholeReader): string[] {
    const { environment = new Map<string, string>(), secrets, needles } = this.seen ?? {};
    const set = [...environment.keys()].filter((name) => secrets?.has(name) || differsInEachRun(name));
    const known = [...set, ...PER_RUN.flatMap((start) => (start.endsWith('=') ? start.slice(0, -1) : []))];
    const parts = [...words].filter(
      (word) => /^_[A-Z]{3}|[A-Z]{2}_$/.test(word) && !word.startsWith('CARGO_'),
    );
    const names = set.filter((name) => name.length >= TELLING_NAME).map((name) => needleOf(name, name));
    return [
      ...[...words].filter((word) => !word.endsWith('_') && (secrets?.has(word) || differsInEachRun(word))),
      ...known.filter((name) => parts.some((part) => name.startsWith(part) || name.endsWith(part))),
      ...this.inOutputs([...names, ...(needles?.secret ?? []), ...(needles?.perRun ?? [])]),
    ];
  }

  private inOutputs(needles: Needle[]): string[] {
    const found = new Set<string>();
    for (const file of this.unit.files.filter(({ type }) => type === 'file')) {
      hashFile(file.path, (window) => {
        for (const needle of needles) if (indexOfNeedle(window, needle) >= 0) found.add(needle.name);
      });
    }
    return [...found];
  }

  private environment(
    starts: string[] | undefined,
    more: string[] = [],
  ): Extract<Input, { kind: 'environment' }> {
    const set = [...(this.seen?.environment.keys() ?? []), ...this.start.variables.keys()];
    const entries = unique([...set.filter((name) => isAmong(name, starts)), ...more])
      .sort()
      .map((name): [string, string, string] => [name, ...this.statesOf(name)]);
    return { kind: 'environment', starts, entries };
  }

  private statesOf(name: string): [state: string, atRestore: string] {
    const atRestore = stateAtStart(this.start, name, 'traced');
    if (!this.seen) return [atRestore, atRestore];
    return [this.seen.secrets.has(name) ? SET : (this.seen.environment.get(name) ?? ABSENT), atRestore];
  }
}
