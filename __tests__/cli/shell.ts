/** A shell in a checkout, off GitHub, where `cargo thaw` is found by Cargo as an installed subcommand is. */
import fs from 'node:fs';
import path from 'node:path';
import type { Report } from '../../src/report/report.js';
import { isUnix } from '../rig/conditions.js';
import { compiledPackages, words, type Arguments } from '../rig/job.js';
import { EXE, toolchainBin } from '../rig/machine.js';
import { bundled, node } from '../rig/runner.js';
import { type Env, type Exit, startStep } from '../rig/step.js';
import type { Tree } from '../rig/tree.js';
import type { Start, World } from '../rig/world.js';

/** The environment of a developer's own machine. */
export const DEVELOPER: Env = { CI: undefined };

interface Options {
  cwd?: string;
  env?: Env;
}

export class Shell {
  private constructor(
    readonly checkout: Tree,
    readonly env: Env,
    private readonly bin: Tree,
  ) {}

  static async open(world: World, start: Start = {}): Promise<Shell> {
    const { checkout, runner } = await world.checkout(start);
    const kept = ([name]: [string, unknown]) => !/^(GITHUB|RUNNER|ACTIONS)_/.test(name) || start.env?.[name];
    const env = Object.fromEntries(Object.entries(runner.env).filter(kept));
    const PATH = [world.outside.path('bin'), env.PATH].join(path.delimiter);
    const shell = new Shell(checkout, { ...env, PATH }, world.outside);
    if (isUnix && !world.outside.exists('bin/cargo-thaw'))
      shell.install('cargo-thaw', `exec "${node}" "${bundled('cli.js')}" "$@"`);
    return shell;
  }

  /** Puts a shell script on PATH, and gives its path. */
  install(name: string, script: string): string {
    this.bin.write(`bin/${name}`, `#!/bin/sh\n${script}\n`);
    fs.chmodSync(this.bin.path(`bin/${name}`), 0o755);
    return this.bin.path(`bin/${name}`);
  }

  start(program: string, args: Arguments, { cwd, env }: Options = {}) {
    return startStep(program, words(args), this.checkout.path(cwd), { ...this.env, ...env });
  }

  async cargo(args: Arguments, options?: Options) {
    return withCompiled(await this.start('cargo', args, options).done);
  }

  /** On Windows Cargo finds only `.exe` subcommands. */
  thaw(args: Arguments, options?: Options) {
    return isUnix ? this.cargo(['thaw', ...words(args)], options) : this.direct(args, options);
  }

  /** `cargo-thaw`, without Cargo before it. */
  async direct(args: Arguments, options?: Options) {
    return withCompiled(await this.start(node, [bundled('cli.js'), ...words(args)], options).done);
  }

  /** A command that has to succeed, with its JSON. */
  async json<T = Report>(args: Arguments, options?: Options) {
    const result = await this.thaw(['--json', ...words(args)], options);
    if (result.code !== 0) throw new Error(result.log);
    return { ...result, json: JSON.parse(result.stdout) as T };
  }

  async printed(program = 'target/debug/app'): Promise<string> {
    return (await this.start(this.checkout.path(program + EXE), []).done).stdout.trim();
  }
}

export const realCargo = path.join(toolchainBin, `cargo${EXE}`);

/** Every file's size and modification time. */
export function survey(tree: Tree, directory = '.'): Record<string, string> {
  const state = (name: string) => {
    const { size, mtimeNs } = fs.lstatSync(tree.path(`${directory}/${name}`), { bigint: true });
    return `${size} ${mtimeNs}`;
  };
  return Object.fromEntries(tree.list(directory).map((name) => [name, state(name)]));
}

function withCompiled(exit: Exit) {
  return { ...exit, compiled: compiledPackages(exit.log) };
}
