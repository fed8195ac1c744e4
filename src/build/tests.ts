/** Has `cargo test` and nextest start each test, and rustdoc, through the shim. */
import { configuredTargets, configValue, mergedTables, type Config } from '../cargo/project/config.js';
import { tableAt, valueAt } from '../cargo/project/toml.js';
import { onPath } from '../cargo/run/child.js';
import { flagValues, ownArguments, subcommandOf, type Command } from '../cargo/run/command.js';
import type { Interposer } from '../cargo/run/launcher.js';
import type { TestReason } from '../passes/reason.js';
import { stat } from '../system/files.js';
import { runBriefly } from '../system/native.js';
import type { CargoCall, Shim } from './call.js';
import { configOf } from './elsewhere.js';
import { linkShim, withSettings } from './shim.js';

export function runsTests(command: Command): boolean {
  const words = ownArguments(command);
  const isNextest =
    subcommandOf(command) === 'nextest' && /^r(un)?$/.test(words[command.subcommandIndex + 1] ?? '');
  const isOther = words.some((word) => /^--(no-run|archive-file|binaries-metadata)(=|$)/.test(word));
  return (subcommandOf(command) === 'test' || isNextest) && !isOther;
}

/** Flags name the shim, since a test could see a variable. assert_cmd starts programs through the runner that one names. */
export async function wrapTests(shim: Shim, run: string, call: CargoCall): Promise<Interposer | TestReason> {
  const config = configOf(call);
  if (!config) return { kind: 'unwrapped' };
  const named = flagValues(call.command, '--target');
  const triples = [...new Set([shim.host, ...(named.length > 0 ? named : configuredTargets(config))])];
  if (hasRunner(config, triples)) return { kind: 'own-runner' };
  const runner = JSON.stringify([linkShim(shim, run, 'test')]);
  const settings = triples.map((triple) => `target.${JSON.stringify(triple)}.runner=${runner}`);
  if (subcommandOf(call.command) !== 'test') return (launch) => withSettings(launch, call.command, settings);

  if (call.env.RUSTDOC ?? configValue(config, 'build', 'rustdoc')) return { kind: 'own-rustdoc' };
  settings.push(`build.rustdoc=${JSON.stringify(linkShim(shim, run, 'doc'))}`);
  const CARGO_THAW_RUSTC_DOC = `RUSTDOC=${await rustdocOf(call)}`;
  return (launch) =>
    withSettings({ ...launch, env: { ...launch.env, CARGO_THAW_RUSTC_DOC } }, call.command, settings);
}

/** A table for some `cfg(...)` is taken to match. */
function hasRunner(config: Config, triples: string[]): boolean {
  const targets = tableAt(mergedTables(config), 'target');
  return (
    triples.some((triple) => configValue(config, 'target', triple, 'runner') !== undefined) ||
    Object.keys(targets).some(
      (key) => key.startsWith('cfg(') && valueAt(targets, key, 'runner') !== undefined,
    )
  );
}

/** As Cargo would name it to scripts: by its path in the toolchain, where PATH leads to rustup's proxy. */
async function rustdocOf({ command, env, cwd }: CargoCall): Promise<string> {
  const [rustup, rustdoc] = ['rustup', 'rustdoc'].map((name) => onPath(name, env)) as [string, string];
  if (!stat(rustup) || stat(rustup)?.size !== stat(rustdoc)?.size) return 'rustdoc';
  const args = ['which', ...(command.toolchain ? ['--toolchain', command.toolchain] : []), 'rustdoc'];
  return runBriefly({ file: rustup, args, env, cwd }, 10).then(
    (file) => file.trim(),
    () => 'rustdoc',
  );
}
