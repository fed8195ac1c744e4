/**
 * While a Cargo runs, a process of ours answers the shim's questions about calls of rustc and of tests. They meet in the run's
 * directory: the shim names a call in `asking`, and waits for a file beside the call's note. Without an answer in time,
 * or with an empty one, rustc or the test runs.
 */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { readCall } from '../../inputs/calls.js';
import { hasEnded } from '../../inputs/trace/runs.js';
import { distDirectory } from '../../system/bundle.js';
import { encodeTable, type Row } from '../../system/bytes/table.js';
import { messageOf, unlessOutOfReach } from '../../system/errors.js';
import { entriesOf, lstat, remove, writeAtomically } from '../../system/files.js';
import { NODE_FLAGS, variablesOfNode } from '../../system/native.js';
import { readState, writeState } from '../../system/state.js';
import { Answerer, type Answering } from './answer.js';
import { TestAnswerer } from './tests.js';

/** Not every file system reports changes. */
const POLL_MS = 50;
/** The shim's helper goes on to take the step's variables for its own. */
const OWN_VARIABLES = process.env;

/** The step's variables may be secrets, so they go through a pipe. */
export async function startServer(run: string, answering: Answering, env: NodeJS.ProcessEnv): Promise<void> {
  const args = [...NODE_FLAGS, path.join(distDirectory(), 'answers.js'), run];
  fs.mkdirSync(path.join(run, 'asking'));
  writeState(path.join(run, 'answering'), answering);
  const options = {
    env: variablesOfNode(OWN_VARIABLES),
    cwd: os.tmpdir(),
    detached: true,
    windowsHide: true,
  };
  const server = spawn(process.execPath, args, { ...options, stdio: ['pipe', 'ignore', 'ignore'] });
  server.unref();
  await Promise.all([once(server, 'spawn'), once(server.stdin.end(JSON.stringify(env)), 'finish')]);
}

export function serve(): void {
  const run = process.argv[2] as string;
  const asking = path.join(run, 'asking');
  // A Cargo with nothing to ask may be over, and its files gone, before this process has started.
  const noteFault = (error: unknown): void => {
    if (!hasEnded(run))
      unlessOutOfReach(() => fs.writeFileSync(path.join(run, 'fault-rustc'), messageOf(error)));
  };
  process.on('exit', () => remove(asking)).on('uncaughtExceptionMonitor', noteFault);
  const env = JSON.parse(fs.readFileSync(0, 'utf8')) as NodeJS.ProcessEnv;
  const answering = readState<Answering>(path.join(run, 'answering'));
  if (!answering) throw new Error('its state is damaged or gone');
  const tests = answering.testing && new TestAnswerer(answering.testing, env);
  let answerer: Answerer | undefined;

  const tableFor = async (file: string): Promise<Row[] | undefined> => {
    if (!path.basename(file).startsWith('call-')) return tests?.answer(file);
    const call = readCall(file);
    return call && (answerer ??= new Answerer(answering, env)).answer(call);
  };
  const answer = async (file: string): Promise<void> => {
    const table = await tableFor(file).catch(noteFault);
    writeAtomically(`${file}.answer`, encodeTable(table || []));
  };
  const look = (): void => {
    for (const { name } of entriesOf(asking)) {
      fs.unlinkSync(path.join(asking, name));
      void answer(path.join(run, name));
    }
  };
  try {
    fs.watch(asking, look).on('error', look);
  } catch {
    // The system has no watcher to spare, which only makes each answer slower.
    setInterval(look, POLL_MS / 10);
  }
  setInterval(() => (hasEnded(run) || !lstat(asking) ? process.exit() : look()), POLL_MS);
  look();
}
