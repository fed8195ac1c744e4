import path from 'node:path';
import { remember, unique } from '../../system/collections.js';
import { UserError } from '../../system/errors.js';
import { ask, complaint, type Launcher } from '../run/launcher.js';
import type { Config } from './config.js';
import { resolveRustflags } from './rustflags.js';

/** The compiler as a build would use it, learnt without building. */
export interface Compiler {
  cargo: string;
  rustc: string;
  host: string;
  sysroot?: string;
  /** The host first. */
  targets: { triple: string; rustflags: string[]; cfg: string[] }[];
}

export interface CompilerQuery {
  launcher: Launcher;
  config: Config;
  toolchain?: string;
  targets: string[];
}

/** Answers by question, so that no process is spawned twice for the same one. */
export type Answers = Map<string, Promise<string>>;

/**
 * The first call of one of rustup's proxies installs a missing toolchain, and rustup has no lock: two installs at
 * once break each other. So these two questions are asked one after the other, before any others and beside none.
 */
export async function askVersions(
  query: CompilerQuery,
  answers: Answers,
): Promise<{ cargo: string; rustc: string }> {
  const { launcher, toolchain } = query;
  // With the `+`, a Cargo that is not rustup's refuses, where it would ignore RUSTUP_TOOLCHAIN.
  const cargo = await askOnce(query, answers, launcher.cargo, toolchain ? [`+${toolchain}`, '-V'] : ['-V']);
  return { cargo, rustc: await askOnce(query, answers, launcher.rustc, ['-vV']) };
}

export async function describeCompiler(query: CompilerQuery, answers: Answers): Promise<Compiler> {
  const { launcher, config } = query;
  const { cargo, rustc } = await askVersions(query, answers);
  const line = (text: string, start: string): string =>
    text
      .split(/\r?\n/)
      .find((candidate) => candidate.startsWith(start))
      ?.slice(start.length) ?? 'unknown';
  const host = line(rustc, 'host: ');
  let sysroot: string | undefined;

  const describe = async (target: string): Promise<Compiler['targets'][number]> => {
    const triple = path.basename(target, '.json');
    const cfgUnder = async (flags: string[]): Promise<string[]> => {
      const printed = await askOnce(query, answers, launcher.rustc, [
        ...['--print', 'sysroot', '--print', 'cfg'],
        ...(target === host ? [] : ['--target', target]),
        ...flags,
      ]).catch(unknownCfg);
      if (target === host) sysroot ??= printed.split(/\r?\n/).find((item) => path.isAbsolute(item));
      return printed
        .split(/\r?\n/)
        .filter((item) => /^\w+(=".*")?$/.test(item))
        .sort();
    };
    // Flags can change the cfg that selects flags. Cargo goes round twice.
    const rustflags = resolveRustflags(
      config,
      triple,
      await cfgUnder(resolveRustflags(config, triple, undefined)),
    );
    return { triple, rustflags, cfg: await cfgUnder(rustflags) };
  };
  const targets = query.targets.map((target) => (target === 'host-tuple' ? host : target));
  return {
    cargo: line(cargo, 'cargo '),
    rustc: `${line(rustc, 'rustc ')} LLVM ${line(rustc, 'LLVM version: ')}`,
    host,
    targets: await Promise.all(unique([host, ...targets]).map(describe)),
    sysroot,
  };
}

function askOnce(
  { launcher, toolchain }: CompilerQuery,
  answers: Answers,
  program: string,
  args: string[],
): Promise<string> {
  return remember(answers, JSON.stringify([launcher.cwd, toolchain, program, args]), async () => {
    const result = await ask(launcher, program, args);
    if (!result.ok) throw new UserError(`${[program, ...args].join(' ')} failed: ${complaint(result)}`);
    return result.stdout;
  });
}

/** A target or a flag that rustc refuses is Cargo's to report, or is meant for a wrapper such as zigbuild. */
function unknownCfg(error: unknown): string {
  if (error instanceof UserError) return '';
  throw error;
}

/** As Promise.all, but the error is the first in the list, not the first in time. */
export async function inOrder<T extends unknown[] | []>(
  promises: T,
): Promise<{ [K in keyof T]: Awaited<T[K]> }> {
  const failed = (await Promise.allSettled<unknown[]>(promises)).find(
    (result) => result.status === 'rejected',
  );
  if (failed) throw failed.reason;
  return Promise.all(promises);
}
