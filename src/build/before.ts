/** Just before a Cargo: notes how it is started, and judges the restored units once more. */
import fs from 'node:fs';
import path from 'node:path';
import { outputDirectories } from '../cargo/project/workspace.js';
import { subcommandOf } from '../cargo/run/command.js';
import { withIncremental } from '../cargo/run/incremental.js';
import type { Interposer } from '../cargo/run/launcher.js';
import { compiles, startsNoOtherCargo } from '../cargo/run/plan.js';
import { configuredState } from '../inputs/state/variables.js';
import { underTracer, untriedNeighbour } from '../inputs/trace/install.js';
import { noteSpared } from '../inputs/trace/notes.js';
import { beginRun, Runs } from '../inputs/trace/runs.js';
import { releaseUnits } from '../restore/commit/release.js';
import { circumstancesOf, type CachedJob } from '../snapshot/cached-job.js';
import { unlessUsersFault } from '../system/errors.js';
import { lstat } from '../system/files.js';
import { withLock } from '../system/lock.js';
import { writeState } from '../system/state.js';
import type { CargoCall, Recorder, StartedJob } from './call.js';
import { placeDocumentation, type Documenting } from './documentation.js';
import { builtElsewhere, configuredBy } from './elsewhere.js';

/** `run` is a directory for this one Cargo. Gives what starts it as the jobs want. */
export async function beforeCargo(
  jobs: StartedJob[],
  recorder: Recorder,
  run: string,
  call: CargoCall,
): Promise<Interposer> {
  const { command, cwd } = call;
  const projects = jobs.map(({ job }) => job.project);
  const asWanted = incrementallyFor(jobs, cwd);
  const { env } = asWanted({ file: call.cargo, args: command.expanded, env: call.env });
  const untraced = recorder.tracer && untriedNeighbour(env);
  const tracer = !untraced && recorder.tracer && lstat(recorder.tracer) ? recorder.tracer : undefined;
  const variables = configuredBy(call);
  const configured = configuredState(variables, projects);
  const isDirect = startsNoOtherCargo(command) && call.format.length === 1;
  const elsewhere = call.format.length === 1 ? await builtElsewhere(projects, call) : undefined;
  const allowed = projects.flatMap(({ policy }) => policy.allowVariables);
  beginRun(run, { env, variables, allowed }, { isDirect, untraced, elsewhere, configured });
  if (tracer)
    noteSpared(
      run,
      projects.flatMap(({ workspaces, rustupHome, sysroots }) => [
        ...workspaces.flatMap(outputDirectories),
        rustupHome,
        ...sysroots.map((top) => `${top}/lib/rustlib`),
      ]),
    );

  const documenting = new Map<string, Documenting | undefined>();
  for (const started of jobs.filter(({ job }) => job.options.conduct.judgesAgain)) {
    const { job, start } = started;
    await withLedgerLocked(job, async () => {
      const { otherCargoRunning } = new Runs(recorder.runs, run);
      const next = {
        env,
        configured,
        notes: tracer && run,
        otherCargoRunning,
        startsAtOnce: compiles(command),
      };
      const circumstances = circumstancesOf(job);
      await releaseUnits(job, circumstances, start, next);
      if (
        tracer &&
        subcommandOf(command) === 'doc' &&
        !otherCargoRunning &&
        circumstances.caches.local &&
        circumstances.conduct.ownsCheckout
      )
        documenting.set(job.stateDirectory, await placeDocumentation(started, call, next));
    });
  }
  if (documenting.size > 0) writeState(path.join(run, 'documenting'), documenting);
  return (launch) => (tracer ? underTracer(tracer, run, asWanted(launch)) : asWanted(launch));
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
