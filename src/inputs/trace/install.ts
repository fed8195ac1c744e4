/** Compiles the tracer on this machine, tries it, and starts programs under it. It is used only where it has been tried. */
import fs from 'node:fs';
import path from 'node:path';
import type { Launch, Launcher } from '../../cargo/run/launcher.js';
import { messageOf } from '../../system/errors.js';
import { entriesOf, readText, remove } from '../../system/files.js';
import { compileOnce, runBriefly } from '../../system/native.js';
import { listTraces, parseTrace } from './events.js';

/** `why` completes "Builds are not traced, because". */
export type Tracer = { library: string } | { library?: undefined; why: string };

/** Without optimisation it compiles in a third of the time, and its own work is all system calls. */
const COMPILER_FLAGS = '-shared -fPIC -O0 -pipe -std=gnu11 -fvisibility=hidden -U_FORTIFY_SOURCE -Wl,-z,now';
/** Before this, `dlsym` allocates, and rustc's allocator calls a hook while it starts. */
const OLDEST_GLIBC = 34;
const TEST_SECONDS = 20;

/** Never fails. */
export async function compileTracer(env: NodeJS.ProcessEnv): Promise<Tracer> {
  const why = (await untriedSystem(env)) ?? untriedNeighbour(env);
  if (why) return { why };
  return compileOnce({
    folder: 'tracer',
    name: 'tracer',
    extension: '.so',
    madeWith: env.PATH?.includes('/nix/') && env.PATH,
    compile(folder, output) {
      const included = entriesOf(folder).flatMap(({ name }) =>
        name.endsWith('.c') ? ['-include', path.join(folder, name)] : [],
      );
      const args = [
        ...COMPILER_FLAGS.split(' '),
        ...included,
        '-xc',
        '/dev/null',
        '-o',
        output,
        '-ldl',
        '-lpthread',
      ];
      return { file: 'cc', args, env };
    },
  }).then(
    (library) => ({ library }),
    (error: unknown) => ({ why: `the tracer cannot be compiled: ${messageOf(error)}` }),
  );
}

async function untriedSystem(env: NodeJS.ProcessEnv): Promise<string | undefined> {
  const call = { file: 'getconf', args: ['GNU_LIBC_VERSION'], env };
  const minor = Number(/^glibc 2\.(\d+)/.exec(await runBriefly(call, TEST_SECONDS).catch(messageOf))?.[1]);
  if (minor >= OLDEST_GLIBC) return undefined;
  return `the tracer needs glibc 2.${OLDEST_GLIBC} or later, and \`getconf\` finds ${minor ? `2.${minor}` : 'none'}`;
}

/** Another library may hook the same functions, as those of mold, fakeroot and the sanitizers do. */
export function untriedNeighbour(env: NodeJS.ProcessEnv): string | undefined {
  const lists = {
    LD_PRELOAD: env.LD_PRELOAD,
    LD_AUDIT: env.LD_AUDIT,
    '/etc/ld.so.preload': readText('/etc/ld.so.preload'),
  };
  const [name] = Object.entries(lists).find(([, libraries]) => libraries?.trim()) ?? [];
  return name && `${name} loads another library, beside which the tracer has not been tried`;
}

/** Never fails. Plays Cargo, which has the job's own rustc compile a crate that looks for a missing file. */
export async function testTracer(library: string, { rustc, env, cwd }: Launcher): Promise<Tracer> {
  let directory: string | undefined;
  try {
    directory = fs.mkdtempSync(path.join(path.dirname(library), 'test-'));
    const source = path.join(directory, 'lib.rs');
    fs.writeFileSync(
      source,
      '#![no_std]\nconst _: () = assert!(option_env!("CARGO_THAW_TRACER").is_none());',
    );
    const flags = '--crate-name tried --crate-type lib --emit metadata --out-dir'.split(' ');
    const asCargo = {
      file: `CARGO_MANIFEST_DIR=${directory}`,
      args: [rustc, ...flags, directory, source],
      env,
    };
    await runBriefly({ ...underTracer(library, directory, asCargo), cwd }, TEST_SECONDS);
    const [trace] = listTraces(directory).map(({ file }) => parseTrace(file));
    if (trace?.gap || !trace?.events.some(({ kind, text }) => kind === 'read' && text === source))
      throw new Error('it did not see what rustc read');
    return { library };
  } catch (error) {
    // It may be of a system that has since been upgraded.
    remove(library);
    return { why: `the tracer failed its test with rustc: ${messageOf(error)}` };
  } finally {
    if (directory) remove(directory);
  }
}

/**
 * `env` comes first, so that it is the tracer which decides whether Cargo itself can load it. Traces go to
 * `directory`. The program is one that drives builds, or a test.
 */
export function underTracer(
  library: string,
  directory: string,
  { file, args, env }: Launch,
  role: 'driver' | 'runner' = 'driver',
): Launch {
  const LD_PRELOAD = env.LD_PRELOAD === undefined ? library : `${library}:${env.LD_PRELOAD}`;
  return {
    file: '/usr/bin/env',
    args: [file, ...args],
    env: { ...env, LD_PRELOAD, CARGO_THAW_TRACER: `${role[0]}:${directory}` },
  };
}
