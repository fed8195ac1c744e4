/** The life of Cargo's process: its start, its streams, its cancellation and its exit status. */
import { AsyncLocalStorage } from 'node:async_hooks';
import { spawn, type ChildProcess, type StdioOptions } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { exec } from '@actions/exec';
import { hasCode, messageOf } from '../../system/errors.js';
import { stopProcessTree } from './cancel.js';
import { notInstalled, type Invocation, type Launcher } from './launcher.js';

export interface Exit {
  /** 128 + n after signal n, as a shell gives it. */
  exitCode: number;
  cancelled: boolean;
}

/** Starts a process, hands it to `started`, and settles when it has ended and its output has been read. */
export type Start = (started: (child: ChildProcess) => void) => Promise<unknown>;

/** A daemon that a test left behind holds the pipes open for ever. */
const LINGER_MS = 2000;
const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** With stdout and stderr piped, and an empty stdin. */
export function throughToolkit({ file, args }: Invocation, { cwd, env }: Launcher): Start {
  return async (started) => {
    // exec keeps its child to itself, and with it the pid and the signal that ended it. Node announces every
    // child on this channel; the async context tells exec's from any other started meanwhile.
    const ours = new AsyncLocalStorage<boolean>();
    const announced = (event: unknown): void => {
      if (!ours.getStore()) return;
      ours.disable();
      const child = (event as { process: ChildProcess }).process;
      child.once('spawn', () => {
        // exec gathers lines that nobody reads, in quadratic time when they do not end in the platform's EOL.
        child.stdout?.removeAllListeners('data');
        child.stderr?.removeAllListeners('data');
        // A program may end before its stdin is closed.
        child.stdin?.on('error', () => child.stdin?.destroy());
        started(child);
      });
    };
    const options = { cwd, env: env as Record<string, string>, input: Buffer.alloc(0), delay: LINGER_MS };
    subscribe('child_process', announced);
    try {
      // exec splits its first argument at spaces unless it is quoted.
      const quoted = `"${onPath(file, env).replaceAll('"', '\\"')}"`;
      await ours.run(true, () => exec(quoted, args, { ...options, silent: true, ignoreReturnCode: true }));
    } catch (error) {
      throw /^Unable to locate executable|failed to start/m.test(messageOf(error))
        ? notInstalled(file)
        : error;
    } finally {
      unsubscribe('child_process', announced);
      ours.disable();
    }
  };
}

/** exec would search our own PATH, and might find another Cargo than the one that answered our queries. */
export function onPath(program: string, env: NodeJS.ProcessEnv): string {
  if (program !== path.basename(program)) return program;
  const name = process.platform === 'win32' && !path.extname(program) ? `${program}.exe` : program;
  const directories = (env.PATH ?? env.Path ?? '')
    .split(path.delimiter)
    .filter((entry) => path.isAbsolute(entry));
  return directories.map((directory) => path.join(directory, name)).find(isProgram) ?? program;
}

function isProgram(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** exec can only pipe, and Cargo draws its progress only on a terminal. */
export function directly({ file, args }: Invocation, { cwd, env }: Launcher, stdio: StdioOptions): Start {
  return (started) =>
    new Promise((resolve, reject) => {
      const child = spawn(file, args, { cwd, env, stdio });
      child.once('spawn', () => started(child));
      child.once('error', (error) => reject(hasCode(error, 'ENOENT', 'EACCES') ? notInstalled(file) : error));
      child.once('exit', () => setTimeout(resolve, LINGER_MS).unref());
      child.once('close', resolve);
    });
}

/**
 * Waits for the process, and stops it if we are told to stop. With `ownsKeyboard`, Ctrl-C has reached the
 * program from the terminal already, and what it means is the program's to decide.
 */
export async function supervise(
  start: Start,
  read: (child: ChildProcess) => void,
  ownsKeyboard: boolean,
): Promise<Exit> {
  const state: { child?: ChildProcess; signal?: NodeJS.Signals; stopping?: Promise<void> } = {};
  const stop = (): void => {
    const { child, signal } = state;
    const running = child?.exitCode === null && child.signalCode === null;
    if (signal && running && child.pid) state.stopping ??= stopProcessTree(child.pid, signal);
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    if (ownsKeyboard && signal === 'SIGINT') return;
    state.signal ??= signal;
    stop();
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    await start((child) => {
      state.child = child;
      read(child);
      stop();
    });
    await state.stopping;
  } finally {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    state.child?.stdout?.destroy();
    state.child?.stderr?.destroy();
  }
  const killedBy = state.child?.signalCode;
  return {
    exitCode: killedBy ? 128 + os.constants.signals[killedBy] : (state.child?.exitCode ?? 1),
    cancelled: state.signal !== undefined || (ownsKeyboard && killedBy === 'SIGINT'),
  };
}
