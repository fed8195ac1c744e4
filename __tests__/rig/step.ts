import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';

export type Env = Record<string, string | undefined>;

export interface Exit {
  /** Null when a signal ended the process. */
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
  /** Both streams in the order of arrival, without colour. */
  log: string;
  seconds: number;
}

export interface Step<Result = Exit> {
  pid?: number;
  done: Promise<Result>;
  /** Resolves when the log matches, and rejects if the process ends first. */
  waitFor(pattern: RegExp): Promise<void>;
  /** Signals the process alone, as a runner does when it cancels a job. */
  kill(signal?: NodeJS.Signals): void;
  /** Ends the process and all that it started, as when the machine goes away. */
  killTree(): void;
}

/** An orphan can hold the pipes open. A runner waits only so long for it. */
const ORPHAN_GRACE_MS = 5000;

/** Never synchronous: the servers that the child talks to live in this process. */
export function startStep(program: string, args: string[], cwd: string, env: Env, user?: number): Step {
  const started = performance.now();
  const windows = process.platform === 'win32';
  const child = spawn(program, args, {
    cwd,
    env,
    uid: user,
    gid: user,
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: !windows,
  });
  const text = { stdout: '', stderr: '', log: '' };
  const watchers: (() => void)[] = [];
  for (const stream of ['stdout', 'stderr'] as const) {
    child[stream].setEncoding('utf8').on('data', (chunk: string) => {
      text[stream] += chunk;
      text.log += chunk;
      for (const watcher of watchers) watcher();
    });
  }

  const done = new Promise<Exit>((resolve, reject) => {
    let grace: NodeJS.Timeout | undefined;
    child.on('error', reject);
    child.on('exit', () => {
      grace = setTimeout(() => [child.stdout, child.stderr].forEach((s) => s.destroy()), ORPHAN_GRACE_MS);
    });
    child.on('close', (code, signal) => {
      clearTimeout(grace);
      const seconds = (performance.now() - started) / 1000;
      resolve({ ...text, log: stripVTControlCharacters(text.log), code, signal, seconds });
    });
  });

  return {
    pid: child.pid,
    done,
    waitFor: (pattern) =>
      new Promise((resolve, reject) => {
        const check = () => pattern.test(stripVTControlCharacters(text.log)) && resolve();
        watchers.push(check);
        check();
        done.then(({ log }) => reject(new Error(`The step ended without ${pattern}:\n${log}`)), reject);
      }),
    kill: (signal = 'SIGTERM') => void child.kill(signal),
    killTree() {
      if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
      if (windows) spawn('taskkill', ['/pid', String(child.pid), '/t', '/f'], { stdio: 'ignore' });
      else process.kill(-child.pid, 'SIGKILL');
    },
  };
}

/** Runs a program that has to succeed, and gives its trimmed output. */
export async function run(program: string, args: string[], cwd: string, env: Env): Promise<string> {
  const exit = await startStep(program, args, cwd, env).done;
  if (exit.code !== 0) throw new Error(`${program} ${args.join(' ')} failed in ${cwd}:\n${exit.log}`);
  return exit.stdout.trim();
}
