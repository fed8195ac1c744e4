/** What a step's own command line says that the restore could not know. */
import path from 'node:path';
import type { Variable } from '../cargo/build-dir/dep-info-binary.js';
import { loadConfig, variablesIn, type Config } from '../cargo/project/config.js';
import { expectedWorkspace, startOf } from '../cargo/project/expected.js';
import { buildersOf, loadWorkspace } from '../cargo/project/workspace.js';
import { flagValues, manifestPathOf, subcommandOf } from '../cargo/run/command.js';
import { compiles } from '../cargo/run/plan.js';
import type { Project } from '../inputs/project.js';
import type { Run } from '../inputs/trace/runs.js';
import { ignoreUsersFault, unlessUsersFault } from '../system/errors.js';
import { lstat } from '../system/files.js';
import { ancestors } from '../system/paths.js';
import type { CargoCall } from './call.js';

/** The variables of `--config env.NAME=…`. */
export function configuredBy(call: CargoCall): Variable[] {
  return variablesIn(configOf(call)?.flags);
}

/** Cargo is asked only where the command is not plainly for one of the job's workspaces and targets. */
export async function builtElsewhere(projects: Project[], call: CargoCall): Promise<Run['elsewhere']> {
  const { command, cwd, env, cargo } = call;
  const config = configOf(call);
  if (!config || subcommandOf(command) === 'install') return undefined;
  const workspaces = projects.flatMap((project) => project.workspaces);
  const query = {
    manifestPath: manifestPathOf(command),
    targetDirectory: flagValues(command, '--target-dir').at(-1),
    configs: compiles(command) ? flagValues(command, '--config') : [],
  };
  const manifest = ancestors(startOf(cwd, query))
    .map((directory) => path.join(directory, 'Cargo.toml'))
    .find(lstat);
  const isCached = (build: string): boolean => buildersOf(workspaces, build).length > 0;
  const isOurs = workspaces.some(
    ({ root, members }) =>
      members.length === 0 ||
      [path.join(root, 'Cargo.toml'), ...members.map((member) => member.manifest_path)].some(
        (each) => each === manifest,
      ),
  );
  if (!manifest || (isOurs && isCached(expectedWorkspace(cwd, config, query).buildDirectory)))
    return undefined;
  const found = await loadWorkspace({ cwd, env, cargo, rustc: 'rustc', format: ['{0}'] }, query).catch(
    ignoreUsersFault,
  );
  const isKnown =
    found && isCached(found.buildDirectory) && workspaces.some(({ root }) => root === found.root);
  return found && !isKnown ? { root: found.root, target: found.buildDirectory } : undefined;
}

export function configOf({ command, cwd, env }: CargoCall): Config | undefined {
  const isCargos = compiles(command) || subcommandOf(command) === 'nextest';
  return unlessUsersFault(() => loadConfig(cwd, env, isCargos ? flagValues(command, '--config') : []));
}
