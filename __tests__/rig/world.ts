/**
 * A world is a repository, a cache, and the CI jobs that run on them one after another.
 *
 *     test('an edit rebuilds its dependents', () =>
 *       withWorld({ files: workspace() }, async (world) => {
 *         await world.job();
 *         const job = await world.job({ commit: (repo) => repo.replace('base-lib/src/lib.rs', 'A', 'B') });
 *         expect(job.compiled).toEqual(['app', 'base-lib']);
 *         expect(job.printed).toBe((await job.cleanBuild()).printed);
 *       }));
 *
 * | Call                         | What it does                                                             |
 * | ---------------------------- | ------------------------------------------------------------------------ |
 * | `world.job(options)`         | commit, clone, before, main step, between, cargo, programs, after, post  |
 * | `world.cli(args, options)`   | commit, clone, before, `cargo thaw <args>` off GitHub, programs, after   |
 * | `job.cleanBuild()`           | The oracle: that job's commit, path, variables and edits, with no cache  |
 * | `world.checkout(options)`    | commit and clone, then gives a `Runner` for steps in any other order     |
 * | `world.commit(edit)`         | Commits to the origin, with Cargo.lock brought up to date                |
 * | `world.repository(name, …)`  | Another git repository, for a git dependency or a submodule              |
 * | `world.service`              | GitHub's cache and artifact service, on loopback (service.ts)            |
 * | `world.store`                | The directory store, used by the CLI and by `store: 'directory'`         |
 * | `world.outside`              | A folder outside the repository that lasts; steps know it as `WORLD`     |
 * | `world.cargoHome`            | Always at the same path, and empty when a job starts                     |
 *
 * Options and results are in `Start` below and in job.ts. A step that fails rejects the job unless `mayFail`
 * is set. A job runs on main unless its `env` comes from refs.ts.
 * Stories cost less in a world that they share (shared-world.ts), or after a job that they share (seeded-world.ts).
 * Hooks get a `Tree` (tree.ts). project.ts writes projects, and registry.ts serves made-up crates.
 *
 * | Variable             | Meaning                                                  |
 * | -------------------- | -------------------------------------------------------- |
 * | `THAW_DIST`          | The bundle under test                                    |
 * | `THAW_NODE`          | The node that runs it                                    |
 * | `THAW_TOOLCHAIN_BIN` | The directory of the cargo and rustc to use              |
 * | `THAW_LAYOUT=new`    | Build in the unit-based layout                           |
 * | `THAW_INPUTS`        | Inputs for every job, as JSON: `{"incremental": "true"}` |
 */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {
  type ActionRun,
  type Arguments,
  type Build,
  runAction,
  runCargoAlone,
  runCli,
  type Steps,
} from './job.js';
import { createMachine, defaultLayout, type Layout, NEW_LAYOUT } from './machine.js';
import { type Files, workspace } from './project.js';
import { type Inputs, Runner, type StepResult } from './runner.js';
import { type Service, type ServiceOptions, startService, type Traffic } from './service.js';
import type { Env } from './step.js';
import { Tree } from './tree.js';

export interface WorldOptions {
  /** The whole repository, by default `workspace()`. */
  files?: Files | ((world: World) => Files | Promise<Files>);
  /** The directories whose Cargo.lock is kept up to date and committed: by default the root. */
  lock?: string[];
  /** Where the action keeps its cache: by default in the service. */
  store?: 'github' | 'directory';
  service?: Omit<ServiceOptions, 'directory'>;
  layout?: Layout;
  /** Go through rustup's proxies, for `+toolchain` and rust-toolchain files. */
  rustup?: boolean;
  /** For every job. */
  env?: Env;
  inputs?: Inputs;
}

/**
 * Inputs for stories about a store or Cargo's home. The wrapper has no part in either, and its two starts of Node are a
 * third of a job's time.
 */
export const UNWRAPPED: Inputs = { 'wrap-cargo': false };

export interface Start {
  /** An edit to commit to the origin first. */
  commit?: Edit;
  /** Where to clone, below the machine's work folder: by default `project`. */
  dir?: string;
  /** Leave earlier checkouts on disk. One in `dir` is updated, and keeps its ignored files such as `target`. */
  keep?: boolean;
  /** Leave Cargo's home as the last job left it. */
  keepHome?: boolean;
  /** For every step. Undefined unsets a variable. */
  env?: Env;
}

/** Files to write or remove, or a function that changes the tree. */
export type Edit = Files | ((repository: Tree) => unknown);

export type JobOptions = Start & Steps;

interface Finished {
  commit: string;
  checkout: Tree;
  /** `cargo` takes the place of the job's own Cargo step. */
  cleanBuild(cargo?: Arguments): Promise<Build>;
}

export type Job = ActionRun & Finished & { traffic: Traffic };

export type CliRun = Build & StepResult & Finished;

export class World {
  readonly origin: Tree;
  readonly outside: Tree;
  readonly store: Tree;
  readonly cargoHome: Tree;
  /** The origin's newest commit. */
  head = '';
  private readonly machine: Env;
  private readonly top: Tree;
  private jobs = 0;
  private locked = '';

  private constructor(
    readonly root: string,
    readonly service: Service,
    private readonly options: WorldOptions,
  ) {
    this.machine = {
      ...createMachine(path.join(root, 'home'), options),
      ...((options.layout ?? defaultLayout) === 'new' && NEW_LAYOUT),
      WORLD: path.join(root, 'outside'),
      ...options.env,
    };
    this.top = this.tree('.');
    this.outside = this.tree('outside');
    this.store = this.tree('store');
    this.cargoHome = this.tree('home/.cargo');
    // Resolving the origin's lockfile must leave nothing in the jobs' Cargo home.
    this.origin = this.tree('origin', { CARGO_HOME: path.join(root, 'origin-cargo-home') });
    for (const tree of [this.outside, this.origin]) fs.mkdirSync(tree.root);
  }

  static async create(options: WorldOptions = {}): Promise<World> {
    // The real path, because Cargo reports that one: macOS links /var, and Windows shortens names.
    const root = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'thaw-')));
    const service = await startService({ ...options.service, directory: path.join(root, 'service') });
    const world = new World(root, service, options);
    try {
      const { files = workspace() } = options;
      await world.commit(typeof files === 'function' ? await files(world) : files);
      return world;
    } catch (error) {
      await world.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.service.close();
    this.top.remove('.');
  }

  /** Gives a function that puts the origin, the stores and `outside` back as they are now, and clears the machine. */
  mark(): () => void {
    const places = ['origin', 'outside', 'store', 'service'];
    const copy = (from: string, to: string) => {
      this.top.remove(to);
      if (this.top.exists(from))
        fs.cpSync(this.top.path(from), this.top.path(to), {
          recursive: true,
          preserveTimestamps: true,
          verbatimSymlinks: true,
        });
    };
    for (const place of places) copy(place, `marked/${place}`);
    const [head, locked, rewindService] = [this.head, this.locked, this.service.mark()];
    return () => {
      for (const place of places) copy(`marked/${place}`, place);
      for (const place of ['work', 'home/.cargo']) this.top.remove(place);
      [this.head, this.locked] = [head, locked];
      rewindService();
    };
  }

  async commit(edit: Edit = {}): Promise<string> {
    if (typeof edit === 'function') await edit(this.origin);
    else this.origin.writeAll(edit);
    await this.updateLockfiles();
    return (this.head = await this.origin.commit());
  }

  async repository(name: string, files: Files): Promise<Tree> {
    const repository = this.tree(`repositories/${name}`);
    repository.writeAll(files);
    await repository.commit();
    return repository;
  }

  async checkout(start: Start = {}): Promise<{ checkout: Tree; runner: Runner; commit: string }> {
    const commit = start.commit ? await this.commit(start.commit) : this.head;
    const number = ++this.jobs;
    if (!start.keep) this.top.remove('work');
    if (!start.keepHome) this.cargoHome.remove('.');
    return { commit, ...(await this.clone(commit, number, start)) };
  }

  async job(options: JobOptions = {}): Promise<Job> {
    const inputs = options.action
      ? options.inputs
      : {
          ...(JSON.parse(process.env.THAW_INPUTS ?? '{}') as Inputs),
          ...(this.options.store === 'directory' && { 'cache-url': this.store.root }),
          ...this.options.inputs,
          ...options.inputs,
        };
    const steps = { ...options, inputs };
    const { checkout, runner, commit } = await this.checkout(options);
    const env = { ...runner.env };
    this.service.resetTraffic();
    const run = await runAction(checkout, runner, steps);
    // The action exports this, and it is part of the hash in OUT_DIR's name, which a program may print.
    env.CARGO_INCREMENTAL = runner.env.CARGO_INCREMENTAL;
    return Object.assign(run, {
      commit,
      checkout,
      traffic: structuredClone(this.service.traffic),
      cleanBuild: (cargo = steps.cargo) => this.cleanBuild(commit, { ...steps, env, cargo }),
    });
  }

  /**
   * The arguments are passed as they are: add `--cache-url` and `world.store.root`, or use the default store
   * in the world's home. The clean build runs `options.cargo`, by default `build`.
   */
  async cli(args: Arguments, options: JobOptions = {}): Promise<CliRun> {
    const { checkout, runner, commit } = await this.checkout(options);
    for (const name of Object.keys(runner.env)) {
      if (/^(GITHUB|RUNNER|ACTIONS)_/.test(name) && !options.env?.[name]) runner.env[name] = undefined;
    }
    const env = { ...runner.env };
    return {
      ...(await runCli(checkout, runner, args, options)),
      commit,
      checkout,
      cleanBuild: (cargo = options.cargo) => this.cleanBuild(commit, { ...options, env, cargo }),
    };
  }

  /** Sets the checkouts and Cargo's home aside meanwhile, so that the history can go on afterwards. */
  private async cleanBuild(commit: string, options: JobOptions): Promise<Build> {
    const places = ['work', 'home/.cargo'];
    const present = places.filter((place) => this.top.exists(place));
    for (const place of present) this.top.rename(place, `aside/${place}`);
    try {
      const { checkout, runner } = await this.clone(commit, 0, options);
      return await runCargoAlone(checkout, runner, options);
    } finally {
      for (const place of places) this.top.remove(place);
      for (const place of present) this.top.rename(`aside/${place}`, place);
    }
  }

  private async clone(
    commit: string,
    number: number,
    start: Start,
  ): Promise<{ checkout: Tree; runner: Runner }> {
    const checkout = this.tree(`work/${start.dir ?? 'project'}`, start.env);
    const kept = checkout.exists('.git');
    if (kept) await checkout.git('fetch', '--quiet', '--tags', '--force');
    else await this.top.git('clone', '--quiet', '--template=', this.origin.root, checkout.root);
    if (kept || commit !== this.head) await checkout.git('reset', '--quiet', '--hard', commit);
    if (kept) await checkout.git('clean', '--quiet', '--force', '-d');
    if (checkout.exists('.gitmodules')) await checkout.git('submodule', '--quiet', 'update', '--init');
    fs.mkdirSync(this.cargoHome.root, { recursive: true });
    const runner = new Runner(checkout.root, this.top.path(`temp/${number}`), {
      ...this.service.envFor(number, { ...this.machine, ...start.env }),
      ...this.machine,
      GITHUB_SHA: commit,
      ...start.env,
    });
    return { checkout, runner };
  }

  private async updateLockfiles(): Promise<void> {
    const manifests = this.origin.list().filter((name) => path.basename(name) === 'Cargo.toml');
    const text = manifests.map((name) => name + this.origin.read(name)).join();
    if (text === this.locked) return;
    for (const directory of this.options.lock ?? ['.']) {
      const file = `${directory}/Cargo.toml`;
      if (this.origin.exists(file))
        await this.origin.run('cargo', 'update', '--workspace', '--manifest-path', file);
    }
    this.locked = text;
  }

  private tree(name: string, env: Env = {}): Tree {
    return new Tree(path.join(this.root, name), { ...this.machine, ...env });
  }
}

/** Runs a story in a new world, and removes the world afterwards. */
export async function withWorld<T>(options: WorldOptions, story: (world: World) => Promise<T>): Promise<T> {
  const world = await World.create(options);
  try {
    return await story(world);
  } finally {
    await world.close();
  }
}
