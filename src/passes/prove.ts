/** Makes a pass of a run that has succeeded, if all that it depended on is known and has not changed since. */
import fs from 'node:fs';
import path from 'node:path';
import type { Unit } from '../cargo/build-dir/units.js';
import type { BuiltUnits } from '../freshness/built.js';
import { ABSENT, type Input, type InputName } from '../inputs/input.js';
import { displayPath } from '../inputs/roots.js';
import { Secrets } from '../inputs/secrets.js';
import { ChangeTimes, isAfter } from '../inputs/state/change-times.js';
import { listTraces, parseTrace } from '../inputs/trace/events.js';
import { areaOf } from '../inputs/trace/locations.js';
import { differsInEachRun, isAmong, PER_RUN, SET } from '../inputs/trace/variables.js';
import { remember, unique } from '../system/collections.js';
import { unlessMissing } from '../system/errors.js';
import { lstat, stat } from '../system/files.js';
import { TestCode } from './code.js';
import type { TestReason } from './reason.js';
import type { Answered, Noted } from './run.js';
import type { Pass } from './stored.js';
import { dependenceOf, type Dependence } from './traced.js';

export interface Proven {
  pass?: Omit<Pass, 'time' | 'commit' | 'run' | 'seconds'>;
  /** Why there is none. */
  refusal?: TestReason;
}

/** docs/tests.md states this. */
const LONGEST_OUTPUT = 4 << 20;
/** The loader and the allocator read these without asking. */
const OF_RUNTIME = ['LD_', 'DYLD_', 'MALLOC_', 'GLIBC_TUNABLES='];

export class PassProver {
  private readonly code: TestCode;
  private readonly times: ChangeTimes;
  private readonly words = new Map<string, Set<string> | undefined>();

  constructor(private readonly built: Pick<BuiltUnits, 'onDisk' | 'reader'>) {
    this.code = new TestCode(built.onDisk, built.reader.settings);
    this.times = new ChangeTimes(built.reader.project.roots.checkout);
  }

  /** Undefined where there is neither a trace nor `test-inputs`. */
  dependenceOf(run: Answered, noted: Noted): Dependence | undefined {
    const { project, settings } = this.built.reader;
    const [trace] = listTraces(noted.directory).map(({ file }) => parseTrace(file));
    // A static executable cannot load the tracer.
    if (trace && (trace.processes.length > 0 || trace.gap))
      return dependenceOf(trace, run, noted, project, (program) => this.code.unitOf(program) !== undefined);
    const units = settings.ofLocal(run.root).testInputs && this.code.unitsOf(run);
    return units ? this.code.declared(run, units) : undefined;
  }

  async prove(run: Answered, noted: Noted, dependence: Dependence | undefined): Promise<Proven> {
    const units = this.code.unitsOf(run);
    if (!units)
      return { refusal: { kind: 'not-understood', what: "it is built from none of Cargo's units" } };
    const refusal = this.refusalOf(units, dependence);
    if (refusal || !dependence) return { refusal: refusal ?? { kind: 'untraced', package: run.package } };
    const variables = this.variablesOf(run, noted, units, dependence);
    if ('kind' in variables) return { refusal: variables };
    const streams = streamsOf(noted);
    if ('kind' in streams) return { refusal: streams };
    const files = await this.capture(dependence.names, noted.began);
    if ('kind' in files) return { refusal: files };
    const { isDeclared, left } = dependence;
    return { pass: { call: run.call, ...streams, isDeclared, left, inputs: [...files, ...variables] } };
  }

  private refusalOf(units: Unit[], dependence: Dependence | undefined): TestReason | undefined {
    if (units.some(({ name }) => name.startsWith('test-bench-'))) return { kind: 'benchmark' };
    if (units.some(({ fingerprint }) => fingerprint?.rustflags.join().includes('instrument-coverage')))
      return { kind: 'coverage' };
    if (!dependence || dependence.refusal) return dependence?.refusal;
    return dependence.missesRawCalls && this.code.makesRawCalls(this.withPrograms(units, dependence))
      ? { kind: 'unbounded', by: 'the test', what: 'makes system calls that cannot be traced here' }
      : undefined;
  }

  private withPrograms(units: Unit[], { programs }: Dependence): Unit[] {
    return unique([...units, ...programs.flatMap((program) => this.code.unitOf(program) ?? [])]);
  }

  /** Where any variable may have been read, secrets and those that differ in each run count only if the code names them. */
  private variablesOf(
    run: Answered,
    noted: Noted,
    own: Unit[],
    dependence: Dependence,
  ): Input[] | TestReason {
    const { project } = this.built.reader;
    const { environment, secrets } = noted;
    const { variables, wholeEnvironment, isDeclared, names: files } = dependence;
    const units = this.withPrograms(own, dependence);
    const doctests = files.flatMap((name) =>
      !run.executable && name.kind === 'file' && areaOf(name.path, project) === 'checkout' ? name.path : [],
    );
    const isSure = isDeclared === true || wholeEnvironment !== undefined;
    const inCode = remember(this.words, [isSure, ...units.map(({ id }) => id), ...doctests].join(), () =>
      this.code.wordsIfListing(units, doctests, isSure),
    );
    const words = [...(inCode ?? []), ...(wholeEnvironment?.match(/\b[A-Z_][A-Z0-9_]+\b/g) ?? [])];
    const named = words.filter((word) => secrets.has(word) || differsInEachRun(word));
    // Shells keep these for themselves.
    const names = unique([...variables.keys(), ...named]).filter((name) => !/^(_|SHLVL|OLDPWD)$/.test(name));
    const secret = names.find((name) => secrets.has(name));
    if (secret) return { kind: 'secret', name: secret };
    const stateOf = (name: string): string => (secrets.has(name) ? SET : (environment.get(name) ?? ABSENT));
    const listing = (starts: string[] | undefined): Input => ({
      kind: 'environment',
      starts,
      entries: [...environment.keys()]
        .filter((name) => isAmong(name, starts))
        .sort()
        .map((name) => [name, stateOf(name), stateOf(name)]),
      by: 'the test',
    });
    const families = PER_RUN.filter((start) => start.endsWith('_') && named.includes(start));
    return [
      ...names.map((name): Input => {
        const [state, by] = [stateOf(name), variables.get(name) ?? 'the test'];
        return { kind: 'variable', name, declared: false, state, atRestore: state, by };
      }),
      listing([...OF_RUNTIME, ...families]),
      ...(inCode ? [listing(undefined)] : []),
    ];
  }

  /** The inputs with their states, unless one may no longer be what the test found. */
  private async capture(names: InputName[], began: number): Promise<Input[] | TestReason> {
    const { reader } = this.built;
    const inputs = new Set<Input>();
    for (const name of names) {
      const input = await reader.capture(name);
      inputs.add(input);
      if (!('path' in name)) continue;
      const listed = name.kind === 'tree' ? await reader.list(name) : undefined;
      const isThere = name.kind === 'tree' || stat(name.path) !== undefined;
      const isAsFound = name.kind === 'tree' || name.found === undefined || name.found === isThere;
      const isData = name.kind === 'file' && isThere && !stat(name.path)?.isDirectory();
      const members = name.kind === 'tree' && name.selection !== 'names' ? listed?.members : [];
      const changed = isAsFound
        ? [...(isData ? [name.path] : []), ...(members ?? []), ...(listed?.directories ?? [])].find((file) =>
            isAfter(this.times.of(file), began),
          )
        : name.path;
      if (changed) return { kind: 'changed-meanwhile', path: displayPath(reader.project.roots, changed) };
    }
    return [...inputs];
  }
}

type Streams = Pick<Pass, 'output' | 'messages'>;

function streamsOf({ directory, needles }: Noted): Streams | TestReason {
  const files = ['output', 'messages'].map((name) => path.join(directory, name));
  if (files.some((file) => (lstat(file)?.size ?? 0) > LONGEST_OUTPUT)) return { kind: 'long-output' };
  const [output, messages] = files.map(
    (file) => unlessMissing(() => fs.readFileSync(file)) ?? Buffer.alloc(0),
  ) as [Buffer, Buffer];
  const name = new Secrets([], {}, needles).foundIn(Buffer.concat([output, messages]));
  return name
    ? { kind: 'secret', name }
    : { output: output.toString('latin1'), messages: messages.toString('latin1') };
}
