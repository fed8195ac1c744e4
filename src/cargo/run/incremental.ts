/**
 * Whether a command compiles incrementally. Cargo's one switch for that holds for every profile, release too, and its
 * default under CI is off from 1.99. So the switch is exported as off, and is turned on for each command that suits it.
 */
import path from 'node:path';
import { isInside } from '../../system/paths.js';
import { aliasesOf, configValue, loadConfig } from '../project/config.js';
import { readToml, valueAt } from '../project/toml.js';
import {
  expandAliases,
  flagValues,
  ownArguments,
  parseCommand,
  subcommandOf,
  type Command,
} from './command.js';
import type { Launch } from './launcher.js';

/** These build a release profile unless they are told otherwise. */
const RELEASING = ['bench', 'install'];
const BUILT_IN_PARENTS: Record<string, string> = { test: 'dev', bench: 'release' };

/** What to export for all of a job's commands, if anything. One that was wanted overrules a toolchain action's 0. */
export function incrementalDefault(isWanted: boolean, env: NodeJS.ProcessEnv): string | undefined {
  return isWanted || !(env.CARGO_INCREMENTAL || env.CARGO_BUILD_INCREMENTAL) ? '0' : undefined;
}

/** Turns it on where the command's profile has it on a developer's machine. `roots` are those of the workspaces. */
export function withIncremental(launch: Launch, cwd: string, roots: string[]): Launch {
  const given = parseCommand(launch.args);
  const config = loadConfig(cwd, launch.env, []);
  const command = expandAliases(given, aliasesOf(config));
  const root =
    roots
      .filter((each) => isInside(each, cwd))
      .sort()
      .at(-1) ??
    roots[0] ??
    cwd;
  const manifest = readToml(path.join(root, 'Cargo.toml'));
  const setting = (profile: string, key: string): unknown =>
    configValue(config, 'profile', profile, key) ?? valueAt(manifest, 'profile', profile, key);
  if (!isIncremental(profileOfCommand(command), setting)) return launch;
  if (subcommandOf(command) !== 'run') return { ...launch, env: { ...launch.env, CARGO_INCREMENTAL: '1' } };
  // The program may be an xtask that builds a release, so it must not inherit the switch.
  const args = launch.args.toSpliced(given.toolchain ? 1 : 0, 0, '--config', 'build.incremental=true');
  return { ...launch, args, env: { ...launch.env, CARGO_INCREMENTAL: undefined } };
}

function profileOfCommand(command: Command): string {
  const [subcommand = '', words] = [subcommandOf(command), ownArguments(command)];
  // nextest has profiles of its own.
  const named = flagValues(command, words.includes('nextest') ? '--cargo-profile' : '--profile').at(-1);
  const isRelease = words.some((word) => /^(--release|-[qv]*r[qv]*)$/.test(word));
  return (
    named ?? (isRelease || (RELEASING.includes(subcommand) && !words.includes('--debug')) ? 'release' : 'dev')
  );
}

function isIncremental(first: string, setting: (profile: string, key: string) => unknown): boolean {
  const chain = new Set([first]);
  for (const profile of chain) {
    const own = setting(profile, 'incremental');
    if (own !== undefined) return own === true || own === 'true';
    const parent = setting(profile, 'inherits') ?? BUILT_IN_PARENTS[profile];
    if (typeof parent === 'string') chain.add(parent);
  }
  return chain.has('dev');
}
