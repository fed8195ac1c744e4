/** Just before a Cargo: judges the restored units once more, and sets up what records it and what answers its rustc. */
import fs from 'node:fs';
import path from 'node:path';
import { outputDirectories } from '../cargo/project/workspace.js';
import { subcommandOf } from '../cargo/run/command.js';
import { withIncremental } from '../cargo/run/incremental.js';
import type { Interposer } from '../cargo/run/launcher.js';
import { compiles } from '../cargo/run/plan.js';
import { isProven, readLedger } from '../freshness/ledger.js';
import type { Project } from '../inputs/project.js';
import { configuredState, rustcWrapperState } from '../inputs/state/variables.js';
import { underTracer, untriedNeighbour } from '../inputs/trace/install.js';
import { noteFollowing, noteSpared } from '../inputs/trace/notes.js';
import { beginRun, makeRunDirectory, Runs } from '../inputs/trace/runs.js';
import { addOutcomes } from '../passes/outcomes.js';
import type { Testing } from '../passes/run.js';
import { releaseUnits, type NextCargo } from '../restore/commit/release.js';
import { circumstancesOf, type CachedJob } from '../snapshot/cached-job.js';
import { unlessUsersFault } from '../system/errors.js';
import { lstat } from '../system/files.js';
import { git } from '../system/git.js';
import { withLock } from '../system/lock.js';
import { writeState } from '../system/state.js';
import { withNamesSpelled } from '../system/variables.js';
import { setAside } from './answers/aside.js';
import { startServer } from './answers/server.js';
import type { CargoCall, Recorder, Shim, StartedJob } from './call.js';
import { placeDocumentation, type Documenting } from './documentation.js';
import { builtElsewhere, configuredBy } from './elsewhere.js';
import { wrapRustc } from './shim.js';
import { runsTests, wrapTests } from './tests.js';
import { runsXtask } from './xtask.js';

/** `run` is a directory for this one Cargo. Gives what starts it as the jobs want. */
export async function beforeCargo(
  jobs: StartedJob[],
  recorder: Recorder,
  run: string,
  given: CargoCall,
): Promise<Interposer> {
  const projects = jobs.map(({ job }) => job.project);
  const plain = { file: given.cargo, args: given.command.expanded, env: given.env };
  const incrementally = incrementallyFor(jobs, given.cwd);
  const call = { ...given, env: incrementally(plain).env };
  const subcommand = subcommandOf(call.command);
  const isXtask = runsXtask(
    call,
    projects.flatMap(({ workspaces }) => workspaces),
  );
  // nextest starts Cargo before it does anything else.
  const startsAtOnce = (compiles(call.command) || subcommand === 'nextest') && !isXtask;
  const untraced = recorder.tracer && untriedNeighbour(call.env);
  const tracer = !untraced && recorder.tracer && lstat(recorder.tracer) ? recorder.tracer : undefined;
  const elsewhere = call.format.length === 1 ? await builtElsewhere(projects, call) : undefined;

  makeRunDirectory(run);
  const { shim, seconds } = recorder;
  const mayWrap =
    shim &&
    lstat(shim.program) &&
    subcommand !== 'install' &&
    (startsAtOnce || !(await mayMeetOtherWrapper(projects)));
  const wrapped = mayWrap ? wrapRustc(shim, run, call, isXtask, seconds) : undefined;
  const env = withNamesSpelled(wrapped?.({ ...plain, env: call.env }).env ?? call.env);
  const variables = configuredBy(call);
  const command = {
    configured: configuredState(variables, projects),
    'rustc-wrapper': rustcWrapperState(call.env),
  };
  const allowed = projects.flatMap(({ policy }) => policy.allowVariables);
  const isDirect = startsAtOnce && call.format.length === 1;
  beginRun(
    run,
    { env, variables, allowed },
    { isDirect, untraced, elsewhere, command, shim: wrapped && shim?.program },
  );
  if (tracer) noteSpared(run, projects.flatMap(sparedIn));
  if (tracer && isXtask) noteFollowing(run);

  const documenting = new Map<string, Documenting | undefined>();
  const answering: CachedJob[] = [];
  for (const started of jobs) {
    const { job, start } = started;
    const circumstances = circumstancesOf(job);
    const { judgesAgain, ownsCheckout } = circumstances.conduct;
    await withLedgerLocked(job, async () => {
      const runs = new Runs(recorder.runs, run);
      const next: NextCargo = {
        env,
        command,
        notes: tracer && run,
        isAnswered: wrapped !== undefined,
        runs,
        startsAtOnce,
      };
      const atRisk = judgesAgain
        ? await releaseUnits(job, circumstances, start, next)
        : [...readLedger(job).entries.values()].filter(isProven).filter(({ state }) => state === 'waiting');
      if (wrapped && setAside(atRisk, job.project.roots)) answering.push(job);
      if (
        tracer &&
        subcommand === 'doc' &&
        judgesAgain &&
        ownsCheckout &&
        !runs.otherCargoRunning &&
        circumstances.caches.local
      )
        documenting.set(job.stateDirectory, await placeDocumentation(started, call, next));
    });
  }
  if (documenting.size > 0) writeState(path.join(run, 'documenting'), documenting);
  const tests = await prepareTests(jobs, wrapped && shim, run, call, tracer);
  if (answering.length > 0 || tests)
    await startServer(
      run,
      { jobs: answering.map(placeOf), command, testing: tests?.testing },
      withNamesSpelled(call.env),
    );
  return (launch) => {
    const wanted = [incrementally, wrapped, tests?.through].reduce(
      (each, through) => through?.(each) ?? each,
      launch,
    );
    return tracer ? underTracer(tracer, run, wanted) : wanted;
  };
}

function placeOf(job: CachedJob): Testing['jobs'][number] {
  return { place: job, circumstances: circumstancesOf(job) };
}

async function prepareTests(
  all: StartedJob[],
  shim: Shim | undefined,
  run: string,
  call: CargoCall,
  tracer: string | undefined,
): Promise<{ testing: Testing; through: Interposer } | undefined> {
  const jobs = all.flatMap(({ job }) => (job.options.cacheTests && job.unread.length === 0 ? job : []));
  if (jobs.length === 0 || !runsTests(call.command)) return undefined;
  const through = shim ? await wrapTests(shim, run, call) : ({ kind: 'unwrapped' } as const);
  if (typeof through !== 'function')
    return void addOutcomes(run, [
      { call: run, label: `all of cargo ${subcommandOf(call.command)}`, seconds: 0, reason: through },
    ]);
  const isScheduled = [call.env.GITHUB_EVENT_NAME, call.env.CI_PIPELINE_SOURCE].includes('schedule');
  const runsAll = jobs.some(({ options }) => options.verify)
    ? 'verifying'
    : isScheduled
      ? 'scheduled'
      : undefined;
  return { testing: { jobs: jobs.map(placeOf), tracer, runsAll }, through };
}

/** `cargo clean` takes our directory too, and then nothing is left to judge or to keep. */
export async function withLedgerLocked<T>(
  { project, stateDirectory }: Pick<CachedJob, 'project' | 'stateDirectory'>,
  step: () => Promise<T>,
): Promise<T | undefined> {
  if (!project.workspaces.some(({ buildDirectory }) => lstat(buildDirectory))) return undefined;
  fs.mkdirSync(stateDirectory, { recursive: true });
  return withLock(path.join(stateDirectory, 'lock'), step);
}

function incrementallyFor(jobs: StartedJob[], cwd: string): Interposer {
  const roots = jobs.flatMap(({ job: { options, project } }) =>
    options.incremental && options.conduct.setsIncremental ? project.workspaces.map(({ root }) => root) : [],
  );
  return (launch) =>
    (roots.length > 0 && unlessUsersFault(() => withIncremental(launch, cwd, roots))) || launch;
}

function sparedIn({ workspaces, rustupHome, sysroots }: Project): string[] {
  return [
    ...workspaces.flatMap(outputDirectories),
    rustupHome,
    ...sysroots.map((top) => `${top}/lib/rustlib`),
  ];
}

/** A program may start Cargo in a directory that is configured with a wrapper of its own, which ours would displace. */
async function mayMeetOtherWrapper([project]: Project[]): Promise<boolean> {
  const args = ['grep', '-l', 'rustc-wrapper', '--', ':(glob)*/**/.cargo/config*'];
  return Boolean(project && (await git(project.roots.checkout, args)));
}
