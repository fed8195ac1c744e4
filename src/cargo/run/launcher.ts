import { execFile } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { hasCode, UserError } from '../../system/errors.js';

/** How the toolchain's programs are started for one workspace. */
export interface Launcher {
  cwd: string;
  env: NodeJS.ProcessEnv;
  /** The Cargo to run: `cargo`, or the one that the CARGO variable names. */
  cargo: string;
  rustc: string;
  /** The words of `cmd-format`. One of them holds `{0}`. */
  format: string[];
}

export interface Invocation {
  file: string;
  args: string[];
}

export type Launch = Invocation & { env: NodeJS.ProcessEnv };

export type Interposer = (launch: Launch) => Launch;

export interface Answer {
  ok: boolean;
  stdout: string;
  stderr: string;
}

/** A program and its arguments, wrapped in `cmd-format`. */
export function invocation(launcher: Pick<Launcher, 'format'>, program: string, args: string[]): Invocation {
  const words = [program, ...args];
  const [file = program, ...rest] = launcher.format.flatMap((word) =>
    word === '{0}' ? words : [word.replace('{0}', () => words.map(quoteForShell).join(' '))],
  );
  return { file, args: rest };
}

/** Runs a short query. A program that cannot be started is the user's to fix. */
export function ask(launcher: Launcher, program: string, args: string[]): Promise<Answer> {
  const { file, args: words } = invocation(launcher, program, args);
  return new Promise((resolve, reject) => {
    const options = { cwd: launcher.cwd, env: launcher.env, maxBuffer: 1 << 29, windowsHide: true };
    const child = execFile(file, words, options, (error, stdout, stderr) => {
      if (hasCode(error, 'ENOENT', 'EACCES')) reject(notInstalled(file));
      else resolve({ ok: !error, stdout, stderr });
    });
    child.stdin?.end();
  });
}

export class NotInstalled extends UserError {}

export function notInstalled(program: string): UserError {
  return new NotInstalled(
    `${program} was not found or cannot be run: install it, or add its directory to PATH`,
  );
}

/** A failed query's complaint as one line. */
export function complaint(answer: Answer): string {
  // Cargo colours its errors when CARGO_TERM_COLOR says so.
  const plain = stripVTControlCharacters(answer.stderr);
  return plain
    .slice(Math.max(0, plain.search(/^error/m)))
    .replace(/^error: /, '')
    .replace(/\s+/g, ' ')
    .trim();
}

function quoteForShell(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
