/** Cargo's configuration, merged as Cargo merges it. Stable Cargo has no command that prints it. */
import os from 'node:os';
import path from 'node:path';
import { unique } from '../../system/collections.js';
import { stat } from '../../system/files.js';
import { ancestors } from '../../system/paths.js';
import { isTable, parseToml, readToml, tableAt, textAt, valueAt, type Table } from './toml.js';

export interface Config {
  files: Table;
  /** From `--config`, which outranks variables, which outrank files. */
  flags: Table;
  env: NodeJS.ProcessEnv;
}

/** In a file, these are relative to the directory that holds `.cargo`. */
const PATH_SETTINGS = [
  ['build', 'target-dir'],
  ['build', 'build-dir'],
  ['resolver', 'lockfile-path'],
] as const;

export function cargoHome(cwd: string, env: NodeJS.ProcessEnv): string {
  return path.resolve(cwd, env.CARGO_HOME || path.join(os.homedir(), '.cargo'));
}

export function loadConfig(cwd: string, env: NodeJS.ProcessEnv, flags: string[]): Config {
  const directories = unique([
    ...ancestors(cwd).map((parent) => path.join(parent, '.cargo')),
    cargoHome(cwd, env),
  ]);
  // Where both exist, Cargo reads the one without the extension.
  const files = directories.flatMap(
    (directory) => ['config', 'config.toml'].map((name) => path.join(directory, name)).find(isFile) ?? [],
  );
  const fromFlag = (flag: string): Table =>
    isFile(path.resolve(cwd, flag))
      ? loadFile(path.resolve(cwd, flag))
      : parseToml(flag, 'the value of --config');
  return {
    files: files
      .reverse()
      .map((file) => loadFile(file))
      .reduce(merge, {}),
    flags: flags.map(fromFlag).reduce(merge, {}),
    env,
  };
}

export function mergedTables(config: Config): Table {
  return merge(config.files, config.flags);
}

export function configValue(config: Config, ...keys: string[]): unknown {
  return valueAt(config.flags, ...keys) ?? config.env[variableOf(keys)] ?? valueAt(config.files, ...keys);
}

/** A list given as an array or as words. Cargo joins the files', the variable's and those of `--config`. */
export function configList(config: Config, ...keys: string[]): string[] {
  const [file, flag] = [config.files, config.flags].map((table) => valueAt(table, ...keys));
  return [typeof flag === 'string' ? undefined : file, config.env[variableOf(keys)], flag].flatMap(wordsOf);
}

/** Cargo expands aliases before it reads `--config`. */
export function aliasesOf(config: Config): Record<string, string[]> {
  const fromVariables = Object.keys(config.env)
    .flatMap((name) => /^CARGO_ALIAS_(.+)$/.exec(name)?.[1]?.toLowerCase() ?? [])
    .flatMap((name) => [name, name.replaceAll('_', '-')]);
  const names = [...Object.keys(tableAt(config.files, 'alias')), ...fromVariables];
  return Object.fromEntries(
    names.map((name) => [name, wordsOf(configValue({ ...config, flags: {} }, 'alias', name))]),
  );
}

export function configuredTargets(config: Config): string[] {
  return [configValue(config, 'build', 'target')].flat().filter((target) => typeof target === 'string');
}

/** A file's value is absolute already. That of a variable or of `--config` starts where Cargo runs. */
export function configuredPath(config: Config, cwd: string, ...keys: string[]): string | undefined {
  const value = configValue(config, ...keys);
  return typeof value === 'string' && value ? resolveSetting(cwd, value) : undefined;
}

export function configuredRustc(config: Config): string {
  const rustc = config.env.RUSTC ?? configValue(config, 'build', 'rustc');
  return typeof rustc === 'string' && rustc ? rustc : 'rustc';
}

/** One that starts with a placeholder, as `{workspace-root}/build` does, is not relative. */
function resolveSetting(base: string, value: string): string {
  return /^\{(workspace-root|cargo-cache-home)\}/.test(value) ? value : path.resolve(base, value);
}

function wordsOf(value: unknown): string[] {
  if (typeof value === 'string') return value.split(/\s+/).filter(Boolean);
  return Array.isArray(value) ? value.map(String) : [];
}

function variableOf(keys: string[]): string {
  return ['cargo', ...keys].join('_').toUpperCase().replace(/[-.]/g, '_');
}

function isFile(file: string): boolean {
  return stat(file)?.isFile() ?? false;
}

function loadFile(file: string, including: string[] = []): Table {
  // Cargo reports a cycle itself.
  const { include, ...table } = (including.includes(file) ? undefined : readToml(file)) ?? {};
  const resolve = (relative: string): string => path.resolve(path.dirname(file), relative);
  // A program named with a slash is relative to the directory that holds `.cargo`.
  for (const key of ['rustc', 'rustc-wrapper', 'rustc-workspace-wrapper']) {
    const program = textAt(table, 'build', key);
    if (program && /[\\/]/.test(program)) tableAt(table, 'build')[key] = path.resolve(file, '../..', program);
  }
  for (const [section, key] of PATH_SETTINGS) {
    const value = textAt(table, section, key);
    if (value) tableAt(table, section)[key] = resolveSetting(path.resolve(file, '../..'), value);
  }
  const included = [include]
    .flat()
    .flatMap((entry) => (typeof entry === 'string' ? entry : (textAt(entry, 'path') ?? [])));
  return [...included.map((entry) => loadFile(resolve(entry), [...including, file])), table].reduce(
    merge,
    {},
  );
}

/** Tables merge, arrays join with the stronger one last, and anything else is replaced. */
function merge(weaker: Table, stronger: Table): Table {
  const entries = Object.entries(stronger).map(([key, value]): [string, unknown] => {
    const old = valueAt(weaker, key);
    if (isTable(old) && isTable(value)) return [key, merge(old, value)];
    return [key, Array.isArray(old) && Array.isArray(value) ? [old, value].flat() : value];
  });
  return { ...weaker, ...Object.fromEntries(entries) };
}

/** The wrappers of rustc that are named by a path. */
export function rustcWrappersOf(config: Config, cwd: string): string[] {
  return ['rustc-wrapper', 'rustc-workspace-wrapper'].flatMap((key) => {
    const given = config.env[key.toUpperCase().replaceAll('-', '_')];
    const named = given ?? configValue(config, 'build', key);
    if (typeof named !== 'string' || !/[\\/]/.test(named)) return [];
    return given === undefined ? (configuredPath(config, cwd, 'build', key) ?? []) : path.resolve(cwd, given);
  });
}

/** The `[env]` table. */
export function variablesIn(tables: unknown): { name: string; value?: string }[] {
  return Object.entries(tableAt(tables, 'env')).map(([name, setting]) => ({
    name,
    value: typeof setting === 'string' ? setting : textAt(setting, 'value'),
  }));
}
