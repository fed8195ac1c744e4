/** Has a test's pass judged at the moment when the test would start, and says what the shim is to do. */
import fs from 'node:fs';
import path from 'node:path';
import { readLedger } from '../../freshness/ledger.js';
import { judge } from '../../freshness/verdict.js';
import { environmentOf, readNote, steadyValue, type NotedCall } from '../../inputs/calls.js';
import { displayPath } from '../../inputs/roots.js';
import { Secrets } from '../../inputs/secrets.js';
import { InputReader } from '../../inputs/state/reader.js';
import { underTracer, untriedNeighbour } from '../../inputs/trace/install.js';
import { tracedState } from '../../inputs/trace/variables.js';
import type { TestReason } from '../../passes/reason.js';
import { identify, type Answered, type Testing, type TestRun } from '../../passes/run.js';
import { hasExpired, readPasses, type Pass } from '../../passes/stored.js';
import { END, rows, type Row } from '../../system/bytes/table.js';
import { remember } from '../../system/collections.js';
import { writeState } from '../../system/state.js';
import { timeAfter } from './answer.js';

type Job = Testing['jobs'][number];

export class TestAnswerer {
  private readonly passes = new Map<string, Map<string, Pass>>();
  private readonly states = new Map<string | undefined, string>();

  /** `step` has the step's variables. */
  constructor(
    private readonly testing: Testing,
    private readonly step: NodeJS.ProcessEnv,
  ) {}

  /** The shim's table, or undefined where the test is to run as if we were not there. */
  async answer(file: string): Promise<Row[] | undefined> {
    const note = readNote(file);
    const given = note ? environmentOf(note, this.step) : {};
    const run = note && identify(note, given, this.testing);
    const job = this.testing.jobs.find(({ place }) => place.stateDirectory === run?.stateDirectory);
    if (!note || !run || !job) return undefined;
    const settle = (outcome: Omit<Answered, keyof TestRun>): void =>
      writeState(`${file}.outcome`, { ...run, ...outcome });

    const env = Object.fromEntries(
      Object.entries(given).map(([name, value]) => [name, steadyValue(name, value)]),
    );
    const reader = new InputReader(job.place.project, env);
    // `env` would take a path with an equals sign for a variable.
    const tracer = untriedNeighbour(env) || note.words[0]?.includes('=') ? undefined : this.testing.tracer;
    const isDeclared = reader.settings.ofLocal(run.root).testInputs !== undefined;
    const standing =
      standingReason(note, env) ??
      (tracer || isDeclared ? undefined : { kind: 'untraced', package: run.package });
    if (standing) return void settle({ reason: standing });

    const pass = remember(this.passes, run.hashFile, () =>
      readPasses(run.hashFile, readLedger(job.place), job.place.project.roots),
    ).get(run.call);
    const against =
      pass && (isDeclared || !pass.isDeclared)
        ? await reasonAgainst(pass, run, reader, job)
        : ({ kind: 'no-pass' } as const);
    const { runsAll } = this.testing;
    const directory = `${file}.run`;
    fs.mkdirSync(directory);
    if (pass && !against && !runsAll) {
      settle({ seconds: pass.seconds });
      return shown(pass, run, directory);
    }
    const secrets = new Secrets(job.place.project.policy.allowVariables, env);
    const noted = {
      directory,
      began: await timeAfter(note),
      environment: new Map(
        Object.entries(env).map(([name, value]) => [
          name,
          remember(this.states, value, () => tracedState(value)),
        ]),
      ),
      secrets: new Set(Object.keys(env).filter((name) => secrets.note({ name, value: env[name] }))),
      needles: secrets.needles,
      libraryPath: (given.LD_LIBRARY_PATH?.split(':') ?? []).map((each) =>
        path.resolve(note.directory, each),
      ),
      temporary: env.TMPDIR,
    };
    settle({ reason: against ?? { kind: runsAll ?? 'no-pass' }, noted });
    const [program = '.', ...args] = note.words;
    const plain = { file: program, args, env: {} };
    const launch = tracer ? underTracer(tracer, directory, plain, 'runner') : plain;
    return [
      ...rows('word', [launch.file, ...launch.args]),
      ...rows(
        'set',
        Object.entries(launch.env).map((entry) => entry.join('=')),
      ),
      ['keep', directory],
    ];
  }
}

function standingReason({ words, streams }: NotedCall, env: NodeJS.ProcessEnv): TestReason | undefined {
  if (words.includes('--bench')) return { kind: 'benchmark' };
  if (streams === 'input') return { kind: 'input' };
  if (env.LLVM_PROFILE_FILE) return { kind: 'coverage' };
  const isRepeated =
    Number(env.NEXTEST_ATTEMPT ?? 1) > 1 || (env.NEXTEST_STRESS_CURRENT ?? 'none') !== 'none';
  return isRepeated ? { kind: 'retried' } : undefined;
}

async function reasonAgainst(
  pass: Pass,
  run: TestRun,
  reader: InputReader,
  { circumstances }: Job,
): Promise<TestReason | undefined> {
  if (hasExpired(pass, Date.now())) return { kind: 'expired' };
  const { call, inputs, seconds } = pass;
  const proof = {
    id: call,
    package: run.package,
    name: 'result-tests',
    local: true,
    hash: call,
    deps: [],
    boundTo: {},
    traits: {},
    call,
    inputs,
    seconds,
  };
  const today = {
    ...circumstances,
    moment: 'test',
    changes: await reader.changes([pass]),
    call: run.call,
  } as const;
  const verdict = judge({ place: 'disk', proofs: [proof] }, today).get(call);
  if (verdict?.kind !== 'stale') return undefined;
  const change = verdict.reason;
  const isExecutable =
    'path' in change &&
    run.executable !== undefined &&
    change.path === displayPath(circumstances.roots, run.executable);
  return { kind: 'changed', change, isExecutable };
}

function shown({ output, messages, commit, run }: Pass, { label }: TestRun, directory: string): Row[] {
  const origin =
    [commit && `at commit ${commit.slice(0, 12)}`, run && `in run ${run}`].filter(Boolean).join(' ') ||
    'earlier';
  const line = `      Reused ${label}: it passed ${origin}, and cargo-thaw found its inputs unchanged\n`;
  const [out, errors] = [path.join(directory, 'output'), path.join(directory, 'messages')];
  fs.writeFileSync(out, Buffer.from(output, 'latin1'));
  fs.writeFileSync(errors, Buffer.concat([Buffer.from(messages, 'latin1'), Buffer.from(line)]));
  return [['output', out], ['print', errors], END];
}
