/**
 * The shim's helper. Most workflows run Cargo in steps of their own, whose variables the restore never sees, after other
 * steps that may have changed anything. So the action puts the shim first on PATH (install.ts). For a command that
 * builds, that starts this program before Cargo and again after it, for the same two steps that `command` takes.
 *
 * This program may fail in any way. The shim notes that for the post step, and runs Cargo all the same.
 */
import fs from 'node:fs';
import path from 'node:path';
import { afterCargo, mayHaveBuilt } from '../build/after.js';
import { beforeCargo } from '../build/before.js';
import type { CargoCall } from '../build/call.js';
import { aliasesOf, loadConfig } from '../cargo/project/config.js';
import { expandAliases, parseCommand, subcommandOf } from '../cargo/run/command.js';
import type { Launch } from '../cargo/run/launcher.js';
import { Runs } from '../inputs/trace/runs.js';
import { outcomesOf } from '../passes/outcomes.js';
import { accountForTests, testCounts } from '../report/tests.js';
import { encodeTable, END } from '../system/bytes/table.js';
import { messageOf, unlessUsersFault } from '../system/errors.js';
import { readWrapperState, type WrapperState } from './install.js';
import { askForPostStep, endingOf } from './notes.js';
import { answerTable, parseRequest } from './tables.js';

/** `verify` runs Cargo again, for as long as that takes. */
const VERIFY_SECONDS = 24 * 3600;

export async function main(): Promise<void> {
  try {
    const [stage, named = '.'] = process.argv.slice(2);
    const given = parseRequest(fs.readFileSync(0));
    // git, and all else that we start, is to see what Cargo sees.
    process.env = given.env;
    const state = readWrapperState(path.dirname(named));
    if (!state) throw new Error('its state is damaged or gone');
    // On Windows the shim has another spelling of the path.
    const run = path.join(state.recorder.runs, path.basename(named));
    const rows = stage === 'before' ? await before(state, run, given) : await after(state, run, given);
    const answer = Buffer.concat([...(rows ? [rows] : []), encodeTable([END])]);
    fs.ftruncateSync(0);
    fs.writeSync(0, answer, 0, answer.length, 0);
  } catch (error) {
    fs.writeSync(2, messageOf(error));
    process.exitCode = 1;
  }
}

async function before({ jobs, recorder }: WrapperState, run: string, given: Launch): Promise<Buffer> {
  const call = callOf(given);
  const launch = (await beforeCargo(jobs, recorder, run, call))(given);
  const verifies = jobs.some(({ job }) => job.options.verify);
  if (subcommandOf(call.command) !== 'run')
    return answerTable(given, launch, {
      seconds: verifies ? VERIFY_SECONDS : recorder.seconds,
      isOnlyIfNoted: !verifies && !mayHaveBuilt(recorder, new Runs(recorder.runs)),
    });
  // `cargo run` becomes the program, which has to be the very process that the step started.
  askForPostStep(given.env);
  return answerTable(given, launch, undefined);
}

async function after(
  { jobs, recorder }: WrapperState,
  run: string,
  given: Launch,
): Promise<Buffer | undefined> {
  const hasSucceeded = endingOf(run) === 0;
  if (!hasSucceeded) askForPostStep(given.env);
  const call = callOf(given);
  await afterCargo(jobs, recorder, run, call, hasSucceeded);
  // nextest hides the output of a test that passes, and our line with it.
  const tests = subcommandOf(call.command) === 'nextest' ? accountForTests(outcomesOf(run)) : undefined;
  return tests?.reused ? encodeTable([['say', `  cargo-thaw ${testCounts(tests)}\n`]]) : undefined;
}

function callOf({ file, args, env }: Launch): CargoCall {
  const cwd = process.cwd();
  const aliases = unlessUsersFault(() => aliasesOf(loadConfig(cwd, env, [])));
  return {
    cargo: file,
    cwd,
    env,
    format: ['{0}'],
    command: expandAliases(parseCommand(args), aliases ?? {}),
  };
}
