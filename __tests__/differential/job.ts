/** The steps of the job that a run describes. Its clean build takes the same ones. */
import path from 'node:path';
import { toolchainBin } from '../rig/machine.js';
import type { Tree } from '../rig/tree.js';
import type { JobOptions } from '../rig/world.js';
import { applyLateEdit, dateSources, generateInputs, installTools, setUp } from './disturb.js';
import {
  argumentsOf,
  builtIn,
  commandOf,
  type History,
  programsOf,
  type Run,
  startsWith,
} from './history.js';
import { runOnHost } from './host.js';
import { traitsOf } from './parts.js';
import { installSubcommand } from './subcommand.js';
import { partsOf, stepVariables, variablesOf } from './workspace.js';

export function jobFor(run: Run, history: History, outside: Tree): JobOptions {
  const { workspace, cargo, between, after, through } = run;
  const host = partsOf(workspace).find(({ kind }) => traitsOf(kind).follows === 'host');
  const libraries = outside.path('lib');
  return {
    dir: run.dir,
    keep: run.keep,
    mayFail: true,
    inputs: {
      'cache-on-failure': run.cacheOnFailure,
      ...(run.style === 'command' && { command: commandOf(run) }),
      ...(run.wrapper === 'off' && { 'wrap-cargo': false }),
      ...(!history.traced && { trace: false }),
    },
    cargo: run.style !== 'command' && commandOf(run),
    env: {
      ...(run.style !== 'step-env' && variablesOf(partsOf(workspace))),
      // Also after the part is deleted, since the first is in the key.
      ...(startsWith(history, 'linked-library') && { LIBRARY_PATH: libraries, LD_LIBRARY_PATH: libraries }),
    },
    cargoEnv: stepVariables(through ? workspace : builtIn(run)),
    actionEnv:
      run.clockShiftHours === 0
        ? {}
        : {
            NODE_OPTIONS: `--import=${new URL('shift-clock.js', import.meta.url).href}`,
            CLOCK_SHIFT_HOURS: String(run.clockShiftHours),
          },
    program: programsOf(run).map((name) => `target/${cargo.release ? 'release' : 'debug'}/${name}`),
    before: async (checkout, runner) => {
      // In every job, or a shell would see PATH change whenever a run has the subcommand.
      runner.env.PATH += `${path.delimiter}${outside.path('bin')}`;
      if (through) installSubcommand(checkout, outside, run);
      if (host) runOnHost(runner, outside, host.value);
      installTools(outside, workspace);
      if (run.style === 'command') generateInputs(checkout, workspace);
      dateSources(checkout, run.sources);
      await setUp(checkout, workspace);
    },
    between: async (checkout, runner) => {
      if (run.wrapper === 'shadowed') runner.env.PATH = `${toolchainBin}${path.delimiter}${runner.env.PATH}`;
      if (run.style !== 'command') generateInputs(checkout, workspace);
      if (between && !through) await applyLateEdit(checkout, outside, workspace, between);
    },
    after: async (checkout, runner) => {
      if (!after) return;
      await applyLateEdit(checkout, outside, builtIn(run), after);
      if (!after.rebuild || runner.failed) return;
      const args = argumentsOf({ ...cargo, only: after.rebuild }).split(' ');
      await runner.start('cargo', args, { env: stepVariables(after.to) }).done;
      // As with continue-on-error: the run is judged by its first build.
      runner.failed = false;
    },
  };
}
