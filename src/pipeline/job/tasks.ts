/** Asks Cargo and rustc about each workspace, as each command would have them run. */
import path from 'node:path';
import {
  aliasesOf,
  configuredRustc,
  configuredTargets,
  loadConfig,
  type Config,
} from '../../cargo/project/config.js';
import { expectedWorkspace, startOf, vacancyAt } from '../../cargo/project/expected.js';
import {
  askVersions,
  describeCompiler,
  inOrder,
  type Answers,
  type Compiler,
} from '../../cargo/project/toolchain.js';
import { loadWorkspace, type Workspace, type WorkspaceQuery } from '../../cargo/project/workspace.js';
import {
  expandAliases,
  flagValues,
  manifestPathOf,
  shortFlagValues,
  isAnyOf,
  type Command,
} from '../../cargo/run/command.js';
import { NotInstalled, type Launcher } from '../../cargo/run/launcher.js';
import { compiles } from '../../cargo/run/plan.js';
import type { Unread } from '../../snapshot/cached-job.js';
import type { Key } from '../../snapshot/key/key.js';
import { systemParts } from '../../snapshot/key/parts.js';
import { remember } from '../../system/collections.js';
import { UserError } from '../../system/errors.js';
import { realPath, stat } from '../../system/files.js';
import { ancestors } from '../../system/paths.js';
import type { Options } from './options.js';

/** One workspace, and one command to run in it if there is any. */
export interface Task {
  launcher: Launcher;
  workspace: Workspace;
  compiler: Compiler;
  config: Config;
  query: WorkspaceQuery;
  command?: Command;
  unread?: Unread;
}

/** `wait` is for jobs in which Cargo runs in later steps, before which the workspace may still be completed. */
export type IfUnread = 'fail' | 'wait';

const UNKNOWN_COMPILER: Compiler = { cargo: 'unknown', rustc: 'unknown', host: 'unknown', targets: [] };

/** For each workspace in turn, a task for each command. `system` has the key's parts that describe the machine. */
export async function describeTasks(
  options: Options,
  env: NodeJS.ProcessEnv,
  ifUnread: IfUnread,
): Promise<{ tasks: Task[]; system: Key['parts'] }> {
  const commands = options.commands.length > 0 ? options.commands : [undefined];
  const setups = options.workspaces.flatMap(({ directory }) =>
    commands.map((command) => setUp(options, env, directory, command)),
  );
  const [first] = setups;
  if (!first) throw new UserError('workspaces: no workspace is named');

  const questions: Questions = { ifUnread, answers: new Map(), workspaces: new Map() };
  const versions: unknown[] = [];
  for (const setup of setups)
    versions.push(await askVersions(setup, questions.answers).catch(tolerated(ifUnread)));
  const [tasks, system] = await inOrder([
    inOrder(setups.map((setup, index) => taskOf(setup, versions[index], questions))),
    systemParts(first.launcher),
  ]);
  return { tasks, system };
}

/** What has been asked so far, so that no process is started twice. */
interface Questions {
  ifUnread: IfUnread;
  answers: Answers;
  workspaces: Map<string, Promise<Workspace>>;
}

async function taskOf(setup: Setup, versions: unknown, questions: Questions): Promise<Task> {
  const { directory, launcher, config, query, command } = setup;
  const task = { launcher, config, query, command };
  const answer =
    versions instanceof UserError
      ? versions
      : await read(setup, questions).catch(tolerated(questions.ifUnread));
  if (!(answer instanceof UserError)) return { ...task, workspace: answer[0], compiler: answer[1] };
  const workspace = expectedWorkspace(directory, config, query);
  const compiler = answer === versions ? UNKNOWN_COMPILER : await describeCompiler(setup, questions.answers);
  const unread = { root: workspace.root, why: answer.message, vacancy: vacancyAt(workspace.root) };
  return { ...task, workspace, compiler, unread };
}

async function read(
  setup: Setup,
  { ifUnread, answers, workspaces }: Questions,
): Promise<[Workspace, Compiler]> {
  const { directory, launcher, query, toolchain } = setup;
  if (launcher.cwd !== directory)
    throw new UserError(`workspaces: there is no directory ${directory}, so no Cargo.toml`);
  // In the empty directory of a submodule, Cargo would find the workspace around it.
  if (ifUnread === 'wait' && vacancyAt(startOf(directory, query)))
    throw new UserError(`There is no Cargo.toml in ${startOf(directory, query)}`);
  return inOrder([
    remember(workspaces, JSON.stringify([directory, toolchain, query]), () => loadWorkspace(launcher, query)),
    describeCompiler(setup, answers),
  ]);
}

function tolerated(ifUnread: IfUnread): (error: unknown) => UserError {
  return (error) => {
    if (ifUnread === 'wait' && error instanceof UserError && !(error instanceof NotInstalled)) return error;
    throw error;
  };
}

interface Setup extends Pick<Task, 'launcher' | 'config' | 'query' | 'command'> {
  /** Where Cargo is to run. While that is missing, the launcher has the nearest directory above it. */
  directory: string;
  targets: string[];
  toolchain?: string;
}

function setUp(options: Options, env: NodeJS.ProcessEnv, named: string, given: Command | undefined): Setup {
  const nearest = ancestors(named).find((candidate) => stat(candidate)?.isDirectory()) ?? named;
  const cwd = realPath(nearest) ?? nearest;
  const directory = path.join(cwd, path.relative(nearest, named));
  const command = given && expandAliases(given, aliasesOf(loadConfig(cwd, env, [])));
  const values = (flag: string): string[] => (command ? flagValues(command, flag) : []);
  const cargos = command && readByCargo(command);
  const configs = cargos ? flagValues(cargos, '--config') : [];
  const config = loadConfig(cwd, env, configs);
  const toolchain = command?.toolchain;
  // CARGO names one toolchain's Cargo; only rustup's own can switch to another.
  const launcher: Launcher = {
    cwd,
    env: toolchain ? { ...env, RUSTUP_TOOLCHAIN: toolchain } : env,
    cargo: (!toolchain && env.CARGO) || 'cargo',
    rustc: configuredRustc(config),
    format: options.format,
  };
  const query = {
    configs,
    unstable: cargos && shortFlagValues(cargos, 'Z'),
    lockfile: cargos && flagValues(cargos, '--lockfile-path').at(-1),
    manifestPath: command && manifestPathOf(command),
    targetDirectory: values('--target-dir').at(-1),
  };
  const targets = values('--target').length > 0 ? values('--target') : configuredTargets(config);
  return { directory, launcher, config, command, query, targets, toolchain };
}

/** After a subcommand such as `fmt` or `deny`, `--config` and `-Z` are that program's own. */
function readByCargo(command: Command): Command {
  const isCargos =
    compiles(command) ||
    isAnyOf(command, ['restore', 'save', 'explain', 'key', 'nextest', 'install', 'fetch']);
  const expanded = isCargos
    ? command.expanded
    : command.expanded.slice(0, Math.max(0, command.subcommandIndex));
  return { ...command, expanded };
}
