/** Our two native parts are compiled on the machine that uses them, and are kept for its later jobs. */
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { distDirectory } from './bundle.js';
import { digest } from './bytes/hash.js';
import { hasCode } from './errors.js';
import { entriesOf, lstat, readText, remove } from './files.js';

export interface Call {
  file: string;
  args: string[];
  env: NodeJS.ProcessEnv;
  cwd?: string;
}

export interface NativePart {
  /** Its folder in the bundle. */
  folder: 'tracer' | 'shim';
  name: string;
  extension: string;
  /** What the result depends on, beside its sources and the system. */
  madeWith: unknown;
  compile: (folder: string, output: string) => Call;
}

/** Gives the path of the result, or rejects with one line. */
export async function compileOnce({
  name,
  extension,
  madeWith,
  compile,
  ...part
}: NativePart): Promise<string> {
  const folder = path.join(distDirectory(), part.folder);
  const sources = entriesOf(folder).map((entry) => path.join(folder, entry.name));
  const version = digest([sources.map(readText), madeWith, readText('/etc/os-release'), process.arch]);
  const file = path.join(privateDirectory(), `${name}-${version}${extension}`);
  if (lstat(file)) return file;
  const scratch = fs.mkdtempSync(`${file}.`);
  try {
    const output = path.join(scratch, name + extension);
    await runBriefly(compile(folder, output), 60);
    fs.renameSync(output, file);
    return file;
  } finally {
    remove(scratch);
  }
}

/** Gives its output, or rejects with one line. */
export function runBriefly({ file, args, env, cwd }: Call, seconds: number): Promise<string> {
  const options = { env, cwd, timeout: seconds * 1000, killSignal: 'SIGKILL', windowsHide: true } as const;
  return new Promise((resolve, reject) => {
    const child = execFile(file, args, options, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const lines = stderr.trim().split('\n');
      const complaint = lines.find((line) => /error/i.test(line)) ?? lines[0];
      if (hasCode(error, 'ENOENT')) reject(new Error(`${file} was not found`));
      else if (error.killed) reject(new Error(`it did not end within ${seconds} seconds`));
      else reject(new Error(complaint?.slice(0, 300) || `it ended with ${error.signal ?? error.code}`));
    });
    child.stdin?.destroy();
  });
}

/** Rather than take the memory that the job's own programs need, a process of ours beside Cargo fails. */
export const NODE_FLAGS = ['--max-old-space-size=2048'];

/** What Node needs to start as it did for the action. */
export function variablesOfNode(env: NodeJS.ProcessEnv): Record<string, string> {
  const needed = /^(PATH|HOME|TMPDIR|(DY)?LD_LIBRARY_PATH|NIX_LD\w*|SYSTEMROOT|USERPROFILE|TE?MP)$/i;
  return Object.fromEntries(
    Object.entries(env).flatMap(([name, value]) =>
      value !== undefined && needed.test(name) ? [[name, value]] : [],
    ),
  );
}

/** Only this user may write there, since what lies there runs in every build. */
function privateDirectory(): string {
  // LD_PRELOAD has no way to quote a space or a colon.
  const parent = process.platform === 'linux' && /[\s:]/.test(os.tmpdir()) ? '/tmp' : os.tmpdir();
  const uid = process.getuid?.();
  const directory = path.join(parent, `cargo-thaw-${uid ?? 0}`);
  fs.mkdirSync(directory, { recursive: true, mode: 0o700 });
  const stats = fs.lstatSync(directory);
  if (!stats.isDirectory() || (uid !== undefined && (stats.uid !== uid || stats.mode & 0o022)))
    throw new Error(`${directory} belongs to another user, or others may write to it`);
  return directory;
}
