/** Learns, without building or changing anything, where a job's workspaces are and what its key is. */
import os from 'node:os';
import path from 'node:path';
import { cargoHome, mergedTables, rustcWrappersOf, variablesIn } from '../../cargo/project/config.js';
import { outputDirectories, type Workspace } from '../../cargo/project/workspace.js';
import { checkSettings, nameRoots, type Project } from '../../inputs/project.js';
import type { CachedJob } from '../../snapshot/cached-job.js';
import { dependencyParts, environmentParts, keyFromParts } from '../../snapshot/key/parts.js';
import { digest } from '../../system/bytes/hash.js';
import { unique } from '../../system/collections.js';
import { unlessOutOfReach } from '../../system/errors.js';
import { realPath } from '../../system/files.js';
import type { Options } from './options.js';
import { describeTasks, type IfUnread, type Task } from './tasks.js';
import { standIn, standInDirectory, withoutBrokenManifest } from './unread.js';

export interface Job extends CachedJob {
  options: Options;
}

export async function describeJob(
  options: Options,
  env: NodeJS.ProcessEnv,
  commit?: string,
  ifUnread: IfUnread = 'fail',
): Promise<{ job: Job; tasks: Task[] }> {
  const { tasks, system } = await describeTasks(options, env, ifUnread);
  const aside = standInDirectory(options, env);
  const project = projectOf(tasks, options, cargoHome(options.cwd, env), aside);
  checkSettings(project);

  const [compilers, configs] = [tasks.map((task) => task.compiler), tasks.map((task) => task.config)];
  const environment = environmentParts({
    system,
    compilers,
    configs,
    env,
    prefixes: options.envVars,
    roots: project.roots,
  });
  const key = keyFromParts(options.keyNames, environment, dependencyParts(project.workspaces));
  const stateDirectory = path.join((project.workspaces[0] as Workspace).buildDirectory, '.cargo-thaw');
  const unread = tasks.flatMap((task) => task.unread ?? []);
  return { job: { options, project, key, commit, stateDirectory, unread, standInDirectory: aside }, tasks };
}

function projectOf(tasks: Task[], options: Options, home: string, aside: string): Project {
  const rustupHome = path.resolve(process.env.RUSTUP_HOME || path.join(os.homedir(), '.rustup'));
  const vacancies = tasks.flatMap(({ unread }) => unread?.vacancy ?? []);
  const placed = [...unique(tasks.map((task) => task.workspace)), ...namedTargets(tasks, options)].map(
    (workspace) => standIn(workspace, vacancies, aside),
  );
  const workspaces = placed.map((workspace) =>
    workspace.members.length > 0 ? workspace : withoutBrokenManifest(workspace, aside),
  );
  return {
    roots: nameRoots(placed, options.cwd, home),
    workspaces,
    policy: options.policy,
    excluded: unique([
      ...workspaces.flatMap(outputDirectories),
      home,
      ...(options.location.provider === 'directory' ? [options.location.path] : []),
    ]),
    rustcWrappers: unique(tasks.flatMap(({ config, launcher }) => rustcWrappersOf(config, launcher.cwd))),
    rustupHome: unlessOutOfReach(() => realPath(rustupHome)) ?? rustupHome,
    sysroots: unique(tasks.flatMap(({ compiler }) => compiler.sysroot ?? [])),
    configuredVariables: Object.fromEntries(
      tasks
        .flatMap(({ config }) => variablesIn(mergedTables(config)))
        .map(({ name, value }) => [name, digest(value)]),
    ),
  };
}

/** `directory -> target` says where later steps build, which may not be where Cargo would by default. */
function namedTargets(tasks: Task[], { workspaces, commands }: Options): Workspace[] {
  return workspaces.flatMap(({ target }, index) => {
    const workspace = tasks[index * Math.max(1, commands.length)]?.workspace;
    if (!workspace || !target || target === workspace.targetDirectory) return [];
    return [{ ...workspace, targetDirectory: target, buildDirectory: target }];
  });
}
