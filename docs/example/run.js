// Builds this workspace in two fresh clones that share a cache directory, as two CI jobs would.
// An argument names an installed cargo-thaw's directory; Cargo then finds it there, as `cargo thaw`.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

const example = path.dirname(fileURLToPath(import.meta.url));
const cli = path.resolve(process.env.THAW_DIST ?? path.join(example, '../../dist'), 'cli.js');
const installed = process.argv[2];
const thaw = installed ? ['cargo', 'thaw'] : [process.execPath, cli, 'thaw'];
if (installed) process.env.PATH = path.resolve(installed) + path.delimiter + process.env.PATH;

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'cargo-thaw-example-'));

/** Returns all that the program printed. */
function run(cwd, program, ...args) {
  // A target directory shared by the clones would spare the second its build without any cache.
  const target = path.join(cwd, 'target');
  const env = { ...process.env, CARGO_TARGET_DIR: target, CARGO_BUILD_BUILD_DIR: target };
  const { error, status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
  if (error) throw new Error(`cannot run ${program}: ${error.message}`);
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} failed:\n${stderr}${stdout}`);
  return stripVTControlCharacters(stderr + stdout);
}

function createRepository() {
  const origin = path.join(scratch, 'origin');
  const isSource = (file) => !['target', 'run.js'].includes(path.basename(file));
  fs.cpSync(example, origin, { recursive: true, filter: isSource });
  const identity = ['-c', 'user.name=example', '-c', 'user.email=example@example.invalid'];
  run(origin, 'git', 'init');
  run(origin, 'git', 'add', '.');
  run(origin, 'git', ...identity, 'commit', '--no-gpg-sign', '--no-verify', '-m', 'Add the example');
  return origin;
}

/** Returns the packages that Cargo compiled. */
function buildClone(origin, name) {
  const clone = path.join(scratch, name);
  run(scratch, 'git', 'clone', origin, clone);

  console.log(`${name} clone $ cargo thaw build --cache-url ../cache`);
  const log = run(clone, ...thaw, 'build', '--cache-url', path.join(scratch, 'cache'));
  console.log(log.trimEnd());

  console.log(`${name} clone $ target/debug/app`);
  const greeting = run(clone, path.join(clone, 'target/debug/app'));
  console.log(greeting);
  if (greeting.trim() !== 'Hello, world!')
    throw new Error(`the ${name} clone's program printed something else`);
  return [...log.matchAll(/^ +Compiling (\S+) v/gm)].map((match) => match[1]);
}

try {
  const origin = createRepository();
  const first = buildClone(origin, 'first');
  if (first.length !== 2) throw new Error(`the first clone compiled ${first.length} packages, not 2`);
  const second = buildClone(origin, 'second');
  if (second.length) throw new Error(`the second clone compiled ${second.join(' and ')} again`);
  console.log(`The first clone compiled ${first.join(' and ')}. The second compiled nothing.`);
} catch (error) {
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
