/**
 * A project, as Cargo sees it before it builds.
 *
 * Where Cargo can be asked without building or using the network, it is: for the workspace, its members and its
 * directories here, and for the compiler in toolchain.ts. Where stable Cargo will not say, its rules are repeated:
 * how configuration merges, which flags and linker a target gets, and what its home holds.
 */
import path from 'node:path';
import { unique } from '../../system/collections.js';
import { UserError } from '../../system/errors.js';
import { isInside } from '../../system/paths.js';
import { ask, complaint, type Answer, type Launcher } from '../run/launcher.js';
import { configuredPath, loadConfig } from './config.js';

/** A workspace member, as `cargo metadata` gives it. */
export interface Member {
  id: string;
  name: string;
  version: string;
  manifest_path: string;
  targets: { name: string; kind: string[]; crate_types: string[]; src_path: string }[];
  dependencies: { name: string; req: string; source: string | null; path?: string }[];
  features: Record<string, string[]>;
  metadata?: unknown;
}

export interface Workspace {
  root: string;
  targetDirectory: string;
  buildDirectory: string;
  lockfile: string;
  members: Member[];
}

export interface WorkspaceQuery {
  manifestPath?: string;
  targetDirectory?: string;
  /** The values of `--config`. */
  configs: string[];
  /** The values of `-Z`. */
  unstable?: string[];
  /** The value of `--lockfile-path`, which nightly Cargo had before the setting. */
  lockfile?: string;
}

interface Metadata {
  workspace_root: string;
  target_directory: string;
  build_directory?: string;
  packages: Member[];
}

const METADATA = ['metadata', '--no-deps', '--format-version=1'];

/** Asks Cargo where the workspace and its directories are. Needs no network and writes no lockfile. */
export async function loadWorkspace(launcher: Launcher, query: WorkspaceQuery): Promise<Workspace> {
  // `cargo metadata` has no --target-dir; the variable outranks the configuration, as that flag does.
  const env = query.targetDirectory
    ? { ...launcher.env, CARGO_TARGET_DIR: query.targetDirectory }
    : launcher.env;
  const answer = await ask({ ...launcher, env }, launcher.cargo, argumentsFor(query, METADATA));
  // A `cmd-format` wrapper may print lines of its own.
  const json = answer.stdout.split('\n').findLast((line) => line.startsWith('{"'));
  if (!answer.ok || !json) throw new UserError(`Cargo cannot read the workspace: ${complaint(answer)}`);
  const metadata = JSON.parse(json) as Metadata;
  return {
    root: path.resolve(metadata.workspace_root),
    targetDirectory: path.resolve(metadata.target_directory),
    buildDirectory: path.resolve(metadata.build_directory ?? metadata.target_directory),
    lockfile: (await movedLockfile(launcher, query)) ?? path.resolve(metadata.workspace_root, 'Cargo.lock'),
    members: metadata.packages,
  };
}

/** Where Cargo writes for a workspace. The two are one directory unless `build.build-dir` is set. */
export function outputDirectories({ buildDirectory, targetDirectory }: Workspace): string[] {
  return [buildDirectory, targetDirectory];
}

/** The workspaces that could have built a file. */
export function buildersOf(workspaces: Workspace[], file: string): Workspace[] {
  return workspaces.filter((workspace) => outputDirectories(workspace).some((top) => isInside(top, file)));
}

/** Has Cargo write the lockfile as the build would, unless it finds one. Where this fails, so does the build. */
export async function makeLockfile(launcher: Launcher, query: WorkspaceQuery): Promise<void> {
  const run = (subcommand: string): Promise<Answer> =>
    ask(launcher, launcher.cargo, argumentsFor(query, [subcommand]));
  // `generate-lockfile` moves every version, and a `cmd-format` wrapper may name a lockfile that we do not know of.
  if (/Cargo\.lock must exist/.test((await run('pkgid')).stderr)) await run('generate-lockfile');
}

async function movedLockfile(launcher: Launcher, query: WorkspaceQuery): Promise<string | undefined> {
  const { cwd, env } = launcher;
  if (query.lockfile) return path.resolve(cwd, query.lockfile);
  const configured = configuredPath(loadConfig(cwd, env, query.configs), cwd, 'resolver', 'lockfile-path');
  if (configured === undefined) return undefined;
  // Cargo honours the setting from 1.97, and before that with a feature. Only one that does refuses a wrong name.
  const configs = [...query.configs, 'resolver.lockfile-path="not-a-lockfile"'];
  const answer = await ask(launcher, launcher.cargo, argumentsFor({ ...query, configs }, METADATA));
  return answer.ok ? undefined : configured;
}

function argumentsFor({ configs, unstable = [], manifestPath }: WorkspaceQuery, words: string[]): string[] {
  return [
    ...configs.flatMap((config) => ['--config', config]),
    ...unstable.flatMap((feature) => ['-Z', feature]),
    ...words,
    ...(manifestPath ? ['--manifest-path', manifestPath] : []),
  ];
}

/** The directories of the members and of their path dependencies. */
export function localPackages(workspaces: Workspace[]): string[] {
  const rootsOf = ({ manifest_path: manifest, dependencies }: Member): string[] => [
    path.dirname(manifest),
    ...dependencies.flatMap((each) => each.path ?? []),
  ];
  return unique(workspaces.flatMap(({ members }) => members.flatMap(rootsOf)));
}
