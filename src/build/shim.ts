/** Compiles the shim, and has a Cargo run rustc through it. */
import fs from 'node:fs';
import path from 'node:path';
import { isSetByCargo } from '../cargo/build-dir/script-output.js';
import { configuredRustc, configValue, type Config } from '../cargo/project/config.js';
import { resolveLinker } from '../cargo/project/linkers.js';
import type { Compiler } from '../cargo/project/toolchain.js';
import { valueAt } from '../cargo/project/toml.js';
import { onPath } from '../cargo/run/child.js';
import { subcommandOf, type Command } from '../cargo/run/command.js';
import type { Interposer, Launch, Launcher } from '../cargo/run/launcher.js';
import { tracedState } from '../inputs/trace/variables.js';
import { encodeTable, rows } from '../system/bytes/table.js';
import { lstat, remove } from '../system/files.js';
import { compileOnce, runBriefly } from '../system/native.js';
import type { CargoCall, Shim } from './call.js';
import { configOf } from './elsewhere.js';

/** By this start of its file's name, the shim knows that it stands in front of rustc. */
const NAME = 'cargo-thaw-rustc';
const EXTENSION = process.platform === 'win32' ? '.exe' : '';
const FLAGS = '--edition 2021 --cap-lints allow -C panic=abort -C strip=debuginfo -C debug-assertions=off';

/** The job's toolchain. */
export interface ShimTools {
  launcher: Launcher;
  compiler: Compiler;
  config: Config;
}

/** Gives a shim that has been seen to run. */
export async function compileShim({ launcher, compiler, config }: ShimTools): Promise<Shim> {
  const { rustc, env, cwd } = launcher;
  const compile = (name: string, extension: string, main: string, flags: string[]): Promise<string> =>
    compileOnce({
      folder: 'shim',
      name,
      extension,
      madeWith: compiler.rustc,
      compile: (folder, output) => ({
        file: rustc,
        args: [...FLAGS.split(' '), ...flags, path.join(folder, main), '-o', output],
        env,
        cwd,
      }),
    });
  const linker = resolveLinker(config, compiler.host, compiler.targets[0]?.cfg ?? []);
  const [program, object] = await Promise.all([
    // A machine may have no linker but the one that Cargo is told of.
    compile(NAME, EXTENSION, 'main.rs', []).catch((error: unknown) => {
      if (linker === undefined) throw error;
      return compile(NAME, EXTENSION, 'main.rs', [`-Clinker=${linker}`]);
    }),
    compile('unwrap', '.o', 'unwrap.rs', ['-O', '--crate-type=lib', '--emit=obj']),
  ]);
  await runBriefly({ file: program, args: [process.execPath, '--version'], env, cwd }, 60).catch(
    (error: unknown) => {
      remove(program);
      throw error;
    },
  );
  return { program, object, host: compiler.host };
}

/**
 * Undefined where the command names a wrapper by a flag, which outranks whatever we set. Also where rustc or the user's
 * wrapper is missing, which is for Cargo to complain of.
 *
 * A variable reaches every Cargo below this one, and the shim takes it from rustc and from scripts. But tests and
 * programs would see it, so for those a flag names the shim, by a path that tells it the run's directory.
 */
export function wrapRustc(
  shim: Shim,
  run: string,
  call: CargoCall,
  isXtask: boolean,
  seconds: number,
): Interposer | undefined {
  const config = configOf(call);
  if (!config || valueAt(config.flags, 'build', 'rustc-wrapper') !== undefined) return undefined;
  const users = call.env.RUSTC_WRAPPER ?? configValue(config, 'build', 'rustc-wrapper');
  const located = (name: string): string => (/[\\/]/.test(name) ? path.resolve(call.cwd, name) : name);
  const next = typeof users === 'string' && located(users);
  const first = onPath(next || located(configuredRustc(config)), call.env);
  if (!path.isAbsolute(first) || !(lstat(first) ?? lstat(first + EXTENSION))) return undefined;
  const step = Object.entries(call.env).flatMap(([name, value]) =>
    isSetByCargo(name) ? [] : tracedState(`${name}=${value}`),
  );
  fs.writeFileSync(
    path.join(run, 'rustc'),
    encodeTable([
      // Cargo names the package to each unit's rustc, and not when it asks for versions.
      ['note-if-set', 'CARGO_MANIFEST_DIR'],
      ['seconds', String(seconds)],
      ['add-if', 'build_script_'],
      ['add', `-Clink-arg=${shim.object}`],
      ...rows('step', step),
    ]),
  );

  if (
    users === undefined &&
    !isXtask &&
    ['run', 'test', 'bench'].some((name) => name === subcommandOf(call.command))
  ) {
    const setting = `build.rustc-wrapper=${JSON.stringify(linkShim(shim, run))}`;
    return (launch) => withSettings(launch, call.command, [setting]);
  }
  const variables = {
    [call.env.RUSTC_WRAPPER === undefined ? 'CARGO_BUILD_RUSTC_WRAPPER' : 'RUSTC_WRAPPER']: shim.program,
    CARGO_THAW_RUSTC_RUN: run,
    ...(next !== false && !next.includes(NAME) && { CARGO_THAW_RUSTC_NEXT: `RUSTC_WRAPPER=${next}` }),
  };
  return (launch) => ({ ...launch, env: { ...launch.env, ...variables } });
}

/** Its name tells the shim what it is used for, and its place which run it serves. */
export function linkShim({ program }: Shim, run: string, use?: 'test' | 'doc'): string {
  const link = path.join(run, `${NAME}${use ? `-${use}` : ''}${EXTENSION}`);
  (process.platform === 'win32' ? fs.copyFileSync : fs.symlinkSync)(program, link);
  return link;
}

/** Cargo passes no flag on to a subcommand, so nextest gets them after its own. */
export function withSettings(launch: Launch, command: Command, settings: string[]): Launch {
  const flags = settings.map((setting) => `--config=${setting}`);
  const toolchain = launch.args[0]?.startsWith('+') ? launch.args.slice(0, 1) : [];
  const args =
    subcommandOf(command) === 'nextest'
      ? [...toolchain, ...command.expanded.toSpliced(command.subcommandIndex + 2, 0, ...flags)]
      : launch.args.toSpliced(toolchain.length, 0, ...flags);
  return { ...launch, args };
}
