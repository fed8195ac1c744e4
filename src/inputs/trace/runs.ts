/**
 * The Cargo commands that a job has seen. Each has a directory, with a record of how it was started and with its
 * traces. Several may run at once, and whichever ends proves all that is finished, so the directories are shared.
 *
 * A directory is named `run-PID-…`, for the process that lasts as long as its Cargo. The shim writes `ended` there, and
 * `fault-before` or `fault-after` where its helper has failed.
 */
import fs from 'node:fs';
import path from 'node:path';
import type { Variable } from '../../cargo/build-dir/dep-info-binary.js';
import { textDepInfoOf, type Unit } from '../../cargo/build-dir/units.js';
import { needleOf, type Needle } from '../../system/bytes/needle.js';
import { groupBy } from '../../system/collections.js';
import { unlessOutOfReach } from '../../system/errors.js';
import { entriesOf, lstat, remove } from '../../system/files.js';
import { isAlive } from '../../system/lock.js';
import { slashed } from '../../system/paths.js';
import { readState, writeState } from '../../system/state.js';
import { callsIn, type RustcCall } from '../calls.js';
import { Secrets } from '../secrets.js';
import type { CommandStates } from '../input.js';
import { listTraces, parseTrace, type Trace } from './events.js';
import { differsInEachRun, tracedState } from './variables.js';

/** How a Cargo was started. */
interface RunRecord {
  /** The digests of its variables, and the names of those that look like secrets. */
  environment: Map<string, string>;
  secrets: Set<string>;
  /** For the values of those secrets, and for those of the variables that differ in every run. */
  needles: { secret: Needle[]; perRun: Needle[] };
  /** False where a subcommand or a program may start Cargo with other variables. */
  isDirect: boolean;
  command: CommandStates;
  /** The path of the shim, if that stood in front of rustc. */
  shim?: string;
  /** Why the job's tracer was left out of this one. */
  untraced?: string;
  /** Set where it builds in a directory that the job does not cache. */
  elsewhere?: { root: string; target: string };
}

/** By the file system's clock. */
interface Span {
  directory: string;
  began: number;
  ended?: number;
}

export type Run = RunRecord & Span;

/** A shorter value, or a path, stands in many files by chance. */
const TELLING_VALUE = /^[^/].{6}/s;

export function newRunDirectory(parent: string): string {
  return path.join(parent, `run-${process.pid}-${process.hrtime.bigint()}`);
}

export function makeRunDirectory(directory: string): void {
  fs.mkdirSync(path.dirname(directory), { recursive: true });
  fs.mkdirSync(directory, { mode: 0o700 });
}

/** `variables` are those of its `--config` flags. */
export function beginRun(
  directory: string,
  { env, variables, allowed }: { env: NodeJS.ProcessEnv; variables: Variable[]; allowed: string[] },
  known: Pick<RunRecord, 'isDirect' | 'untraced' | 'elsewhere' | 'command' | 'shim'>,
): void {
  const secrets = new Secrets(allowed, env);
  for (const variable of variables) secrets.note(variable);
  const perRun = Object.entries(env).flatMap(([name, value = '']) =>
    differsInEachRun(name) && TELLING_VALUE.test(value) ? needleOf(name, value) : [],
  );
  writeState(path.join(directory, 'began'), {
    ...known,
    environment: new Map(Object.entries(env).map(([name, value]) => [name, tracedState(value)])),
    secrets: new Set(Object.keys(env).filter((name) => secrets.note({ name, value: env[name] }))),
    needles: { secret: secrets.needles, perRun },
  } satisfies RunRecord);
}

export function endRun(directory: string): void {
  unlessOutOfReach(() => fs.writeFileSync(path.join(directory, 'ended'), '', { flag: 'a' }));
}

export function hasEnded(directory: string): boolean {
  return lstat(path.join(directory, 'ended')) !== undefined || !isAlive(pidOf(directory));
}

export function runDirectoriesIn(parent: string): string[] {
  return entriesOf(parent).flatMap(({ name }) => (/^run-[\d-]+$/.test(name) ? path.join(parent, name) : []));
}

export class Runs {
  readonly all: Run[] = [];
  /** Whether a Cargo is running, beside the one that `own` is the directory of. */
  readonly otherCargoRunning: boolean;
  /** Those for which the units were not checked, and whose variables nobody knows. */
  private readonly unchecked: Span[] = [];
  private traces?: Map<string, { file: string; run: Run }[]>;
  private calls?: Map<string, RustcCall[]>;

  constructor(parent?: string, own?: string) {
    for (const directory of parent ? runDirectoriesIn(parent) : []) {
      const timeOf = (name: string): number | undefined =>
        unlessOutOfReach(() => lstat(path.join(directory, name)))?.mtimeMs;
      // `cargo run` becomes the program, so nothing of ours sees it end.
      if (!isAlive(pidOf(directory))) endRun(directory);
      const [began, failed, ended] = ['began', 'fault-before', 'ended'].map(timeOf);
      const record = unlessOutOfReach(() => readState<RunRecord>(path.join(directory, 'began')));
      if (failed !== undefined) this.unchecked.push({ directory, began: failed, ended });
      else if (record && began !== undefined) this.all.push({ ...record, directory, began, ended });
    }
    this.otherCargoRunning = [...this.all, ...this.unchecked].some(
      ({ directory, ended }) => ended === undefined && directory !== own,
    );
  }

  hasTraces(): boolean {
    return this.all.some(({ directory }) =>
      entriesOf(directory).some(({ name }) => /\.trace$|^(call|test|doctests)-/.test(name)),
    );
  }

  /** The commands that were running when a unit started. */
  during(unit: Unit): Run[] {
    return this.all.filter((run) => covers(run, unit));
  }

  /** Whether a hash file was read while one of them ran. A backup or a virus scanner reads files too. */
  haveRead({ considered, readAt }: Pick<Unit, 'considered' | 'readAt'>): boolean {
    return considered && [...this.all, ...this.unchecked].some((span) => covers(span, { started: readAt }));
  }

  mayBeOfUnchecked(unit: Unit): boolean {
    return this.unchecked.some((span) => covers(span, unit));
  }

  /** The trace of the build that is on disk. One that began before the unit did is of an earlier build. */
  traceOf(unit: Unit): { trace: Trace; run: Run } | undefined {
    this.traces ??= groupBy(
      this.all.flatMap((run) => listTraces(run.directory).map((trace) => ({ ...trace, run }))),
      ({ output }) => output,
    );
    const output = unit.run?.outDirectory ?? textDepInfoOf(unit);
    return ((output && this.traces.get(output)) || [])
      .map(({ file, run }) => ({ trace: parseTrace(file, run.shim), run }))
      .filter(({ trace }) => trace.began >= unit.started && trace.began <= unit.finished + LONGEST_TICK)
      .sort((a, b) => b.trace.began - a.trace.began)[0];
  }

  /** The call of rustc that made the build on disk. */
  callOf(unit: Unit): RustcCall | undefined {
    this.calls ??= groupBy(
      this.all.flatMap((run) => callsIn(run.directory)),
      ({ depInfo }) => slashed(depInfo).toLowerCase(),
    );
    const depInfo = textDepInfoOf(unit);
    return ((depInfo && this.calls.get(slashed(depInfo).toLowerCase())) || [])
      .filter(({ time }) => time >= unit.started && time <= unit.finished)
      .sort((a, b) => b.time - a.time)[0];
  }

  /** Traces are large and hold programs' arguments, so they are kept no longer than they are needed. */
  removeTraces(): void {
    for (const { directory } of this.all.filter(({ ended }) => ended !== undefined))
      for (const { name } of entriesOf(directory))
        if (!/^(began|ended|tests|fault-\w+)$/.test(name)) remove(path.join(directory, name));
  }
}

function pidOf(directory: string): number {
  return Number(path.basename(directory).split('-')[1]);
}

function covers({ began, ended = Infinity }: Span, { started }: Pick<Unit, 'started'>): boolean {
  return began <= started && started <= ended;
}

/** A file's time may be this far behind the clock. */
const LONGEST_TICK = 1000;

/** The traces of rustdoc in a run's directory. */
export function documentationTraces(directory: string): Trace[] {
  const found = listTraces(directory).filter(({ output }) => path.basename(output) === 'index.html');
  return found.map(({ file }) => parseTrace(file));
}
