/**
 * The shim's helper. Most workflows run Cargo in steps of their own, whose variables the restore never sees, after other
 * steps that may have changed anything. So the action puts the shim first on PATH (install.ts). For a command that
 * builds, that starts this program before Cargo and again after it, for the same two steps that `command` takes.
 *
 * This program may fail in any way. The shim notes that for the post step, and runs Cargo all the same.
 */
import fs from 'node:fs';
import path from 'node:path';
import { afterCargo, beforeCargo, launchFor, proveAfterCargo } from '../build/watch.js';
import type { Unit } from '../cargo/build-dir/units.js';
import { aliasesOf, loadConfig } from '../cargo/project/config.js';
import { expandAliases, parseCommand, subcommandOf, type Command } from '../cargo/run/command.js';
import type { Launch } from '../cargo/run/launcher.js';
import { onlyBuilding, startsNoOtherCargo } from '../cargo/run/plan.js';
import { messageOf, UserError } from '../system/errors.js';
import { readWrapperState, type WrapperState } from './install.js';
import { askForPostStep, endingOf } from './notes.js';
import { answerTable, END, parseRequest } from './tables.js';

/** `verify` runs Cargo again, for as long as that takes. */
const VERIFY_SECONDS = 24 * 3600;

export async function main(): Promise<void> {
  try {
    const [stage, run = '.'] = process.argv.slice(2);
    const given = parseRequest(fs.readFileSync(0));
    // git, and all else that we start, is to see what Cargo sees.
    process.env = given.env;
    const state = readWrapperState(path.dirname(run));
    if (!state) throw new Error('its state is damaged or gone');
    const rows = stage === 'before' ? await before(state, run, given) : await after(state, run, given);
    const answer = rows ? Buffer.concat([rows, END]) : END;
    fs.ftruncateSync(0);
    fs.writeSync(0, answer, 0, answer.length, 0);
  } catch (error) {
    fs.writeSync(2, messageOf(error));
    process.exitCode = 1;
  }
}

async function before({ jobs, watch, seconds }: WrapperState, run: string, given: Launch): Promise<Buffer> {
  const { launch, command } = asWanted(jobs, given);
  const how = {
    env: launch.env,
    cwd: process.cwd(),
    isDirect: startsNoOtherCargo(command),
    command,
    cargo: given.file,
  };
  const through = await beforeCargo(jobs, watch, run, how);
  // `cargo run` becomes the program, which has to be the very process that the step started.
  if (subcommandOf(command) === 'run') {
    askForPostStep(given.env);
    return answerTable(given, through(launch), undefined);
  }
  return answerTable(
    given,
    through(launch),
    jobs.some(({ job }) => job.options.verify) ? VERIFY_SECONDS : seconds,
  );
}

async function after({ jobs, watch }: WrapperState, run: string, given: Launch): Promise<undefined> {
  const ran = { ...asWanted(jobs, given).launch, cwd: process.cwd() };
  const hasSucceeded = endingOf(run) === 0;
  if (!hasSucceeded) askForPostStep(given.env);
  await afterCargo(jobs, watch, run, ran.env, hasSucceeded);
  await proveAfterCargo(jobs, watch);
  for (const watched of jobs.filter(({ job }) => job.options.verify)) {
    const { likelyRebuilds, verifyBuilt } = await import('../build/verify.js');
    const args = onlyBuilding(ran.args);
    const rebuilds = (suspects: Unit[]): (typeof ran)[] =>
      args ? [{ ...ran, args }] : likelyRebuilds(watched.job, suspects, ran.env);
    await verifyBuilt(watched, watch, rebuilds, {
      warning(text) {
        throw new Error(text);
      },
    });
  }
}

function asWanted(jobs: WrapperState['jobs'], given: Launch): { launch: Launch; command: Command } {
  const cwd = process.cwd();
  try {
    const launch = launchFor(
      jobs.map(({ job }) => job),
      given,
      cwd,
    );
    return {
      launch,
      command: expandAliases(parseCommand(launch.args), aliasesOf(loadConfig(cwd, given.env, []))),
    };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    // A manifest or a configuration that cannot be read is Cargo's to complain of.
    return { launch: given, command: expandAliases(parseCommand(given.args), {}) };
  }
}
