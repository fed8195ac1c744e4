/** What goes into a key: whatever changes the units that a job builds, and nothing else. */
import os from 'node:os';
import path from 'node:path';
import { mergedTables, type Config } from '../../cargo/project/config.js';
import { linkerTables, resolveLinker } from '../../cargo/project/linkers.js';
import { readLockfiles, withoutCredentials } from '../../cargo/project/lockfile.js';
import { isTable, readToml, tableAt, valueAt, type Table } from '../../cargo/project/toml.js';
import type { Compiler } from '../../cargo/project/toolchain.js';
import type { Workspace } from '../../cargo/project/workspace.js';
import { ask, type Launcher } from '../../cargo/run/launcher.js';
import { nameOfPart, NOTICED_TABLES, OTHER_TARGETS, type Part } from '../../freshness/environment.js';
import { RootMatcher, type Roots } from '../../inputs/roots.js';
import { hasSecretName } from '../../inputs/secrets.js';
import { digest } from '../../system/bytes/hash.js';
import { groupBy, unique } from '../../system/collections.js';
import { UserError } from '../../system/errors.js';
import { entriesOf, readText } from '../../system/files.js';
import { slashed } from '../../system/paths.js';
import { msvcVersions, unusualLinker, unusualToolchain } from './c-toolchain.js';
import { makeKey, type Key, type KeyNames } from './key.js';

/** rust-cache's prefixes, and the other variables that C toolchains and `-sys` crates read. */
const BUILD_VARIABLE =
  /^(CARGO|CC|CFLAGS|CXX|CMAKE|RUST|CPPFLAGS|LDFLAGS|PKG_CONFIG|BINDGEN|SDKROOT|DEVELOPER_DIR|LIBRARY_PATH$|CPATH$|SOURCE_DATE_EPOCH$|AR(_|$)|(HOST|TARGET)_(CC|CXX|AR|CFLAGS))|_DEPLOYMENT_TARGET$/;
const IRRELEVANT_VARIABLE = new RegExp(
  [
    // Logging, the network, and how programs are run.
    '^CARGO_(TERM|HTTP|NET|LOG|REGISTRY|REGISTRIES|CREDENTIAL|SOURCE|CACHE|FUTURE_INCOMPAT|INSTALL|ALIAS|THAW|CARGO_NEW|DOC|MAKEFLAGS)(_|$)',
    '^(RUSTUP_|RUST_(LOG|BACKTRACE|LIB_BACKTRACE|TEST_|MIN_STACK|RECURSION_COUNT|CACHE_|SRC_PATH)|RUSTC_LOG|CCACHE_|CC_ENABLE_DEBUG_OUTPUT)',
    '^CARGO_(BUILD_JOBS|TARGET_.*_RUNNER)$|^CMAKE_(BUILD_PARALLEL_LEVEL|COLOR_DIAGNOSTICS)$',
    // Places and settings that the key covers as resolved, or that give units of other names.
    '^(CARGO|CARGO_HOME|RUSTC|RUSTFLAGS|CARGO_ENCODED_RUSTFLAGS|CARGO_(BUILD|TARGET_.*)_RUSTFLAGS|CARGO_(BUILD_)?(TARGET_DIR|INCREMENTAL)|CARGO_BUILD_(BUILD_DIR|TARGET))$',
  ].join('|'),
);
const CONFIG_TABLES = ['build', 'target', 'host', 'env', 'profile', 'unstable', 'patch', 'resolver'];
const IRRELEVANT_CONFIG =
  /^(jobs|target|target-dir|build-dir|incremental|rustflags|rustc|runner|dep-info-basedir|pipelining|rustdoc|rustdocflags|warnings)$/;

export interface Environment {
  system: Part[];
  compilers: Compiler[];
  /** One for each compiler, in the same order. */
  configs: Config[];
  env: NodeJS.ProcessEnv;
  /** The prefixes of `env-vars`. */
  prefixes: string[];
  roots: Roots;
}

/** A miss of the second hash falls back to any snapshot with the same first one. */
export function keyFromParts(names: KeyNames, environment: Part[], dependencies: Part[]): Key {
  // What a commit may change, and what then leaves most units as they are.
  const fallsBack = ({ kind, subject }: Part): boolean =>
    kind === 'linker' || kind === 'linker-program' || (kind === 'config' && NOTICED_TABLES.includes(subject));
  const lasting = environment.filter((part) => !fallsBack(part));
  return makeKey(names, lasting, [...environment.filter(fallsBack), ...dependencies]);
}

export async function systemParts(launcher: Launcher): Promise<Part[]> {
  const version = async (program: string, args: string[]): Promise<string | undefined> => {
    try {
      const { ok, stdout } = await ask(launcher, program, args);
      return ok ? stdout.split(/\r?\n/).find((line) => /\d\.\d/.test(line)) : undefined;
    } catch (error) {
      if (error instanceof UserError) return undefined;
      throw error;
    }
  };
  const [cc = 'cc', ...flags] = launcher.env.CC?.trim().split(/\s+/).filter(Boolean) ?? [];
  const linux = process.platform === 'linux';
  const [compiler, glibc, msvc, toolchain] = await Promise.all([
    version(cc, [...flags, '--version']),
    linux ? version('getconf', ['GNU_LIBC_VERSION']) : undefined,
    msvcVersions(launcher),
    unusualToolchain(launcher),
  ]);
  const release = (field: string): string =>
    new RegExp(`^${field}="?([^"\n]*)`, 'm').exec(readText('/etc/os-release') ?? '')?.[1] ?? '';
  const musl = linux && entriesOf('/lib').some(({ name }) => name.startsWith('ld-musl'));
  return partsOf('machine', {
    OS: linux ? `${release('ID')} ${release('VERSION_ID')}`.trim() : `${os.type()} ${os.release()}`,
    libc: glibc ?? (musl ? 'musl' : 'that of the OS'),
    'C compiler': [compiler ?? 'none', ...msvc].join(', '),
    ...(toolchain && { 'C toolchain': toolchain }),
  });
}

export function environmentParts({ system, compilers, configs, env, prefixes, roots }: Environment): Part[] {
  const matcher = new RootMatcher(roots, (root) => [root, slashed(root), JSON.stringify(root).slice(1, -1)]);
  const portable = (text: string): string => matcher.replace(withoutCredentials(text), (name) => `{${name}}`);
  const hidden = (value: unknown): string => digest(mapStrings(value, portable), 8);
  const found = [
    ...system.map((part) =>
      part.subject === 'C toolchain' ? { ...part, value: portable(part.value) } : part,
    ),
    ...partsOf('machine', { 'Cargo home': roots.home }),
  ];
  const add = (kind: Part['kind'], subject: string, value: unknown): void =>
    void found.push({ kind, subject, value: hidden(value) });
  for (const { cargo, rustc, targets } of compilers) {
    found.push(...partsOf('toolchain', { cargo, rustc }));
    for (const { triple, rustflags, cfg } of targets) {
      add('rustflags', triple, rustflags);
      add('cfg', triple, cfg);
    }
  }
  const bases = Object.entries(roots).flatMap(([name, root]) =>
    /^(workspace|checkout)/.test(name) ? root : [],
  );
  for (const [index, config] of configs.entries()) {
    for (const { target, setting, linker } of linkersOf(config, compilers[index]?.targets ?? [])) {
      const program = unusualLinker(linker, bases, env);
      if (setting) add('linker', target, setting);
      if (program) add('linker-program', target, program);
    }
    for (const name of CONFIG_TABLES) {
      const table = relevantConfig(name, tableAt(mergedTables(config), name));
      if (Object.keys(table).length > 0) add('config', name, table);
    }
  }
  for (const [name, value] of Object.entries(env)) {
    const matches = BUILD_VARIABLE.test(name) || prefixes.some((prefix) => name.startsWith(prefix));
    // One that the user names in full counts whatever it looks like.
    const counts =
      prefixes.includes(name) || (matches && !IRRELEVANT_VARIABLE.test(name) && !hasSecretName(name));
    if (value && counts) add('variable', name, value);
  }
  // Each workspace, and each command, may have its own.
  return [...groupBy(found, nameOfPart).values()].map((alike) => ({
    ...(alike[0] as Part),
    value: unique(alike.map(({ value }) => value))
      .sort()
      .join(', '),
  }));
}

/** The linker of each target that has one. `setting` is left out where a variable chose it, which is a part itself. */
function linkersOf(
  config: Config,
  known: Compiler['targets'],
): { target: string; setting?: string[]; linker: string }[] {
  const own = known.flatMap(({ triple: target, cfg }) => {
    const linker = resolveLinker(config, target, cfg);
    const inTables = resolveLinker({ ...config, env: {} }, target, cfg);
    return linker === undefined
      ? []
      : [{ target, linker, setting: linker === inTables ? [linker] : undefined }];
  });
  const others = linkerTables(config)
    .filter(([key]) => !known.some(({ triple }) => triple === key))
    .map(([key, linker]) => ({
      target: key.startsWith('cfg(') ? OTHER_TARGETS : key,
      linker,
      setting: [key, linker],
    }));
  return [...own, ...others];
}

/** From parsed values, so that comments, line endings and the workspace's own versions do not count. */
export function dependencyParts(workspaces: Workspace[]): Part[] {
  const roots = unique(workspaces.map((workspace) => workspace.root));
  const members = workspaces.flatMap((workspace) => workspace.members);
  const declared = members.map(({ name, features, dependencies }) => [
    name,
    features,
    dependencies
      .map((dependency) =>
        digest(
          mapStrings(dependency.path ? { ...dependency, path: '', req: '' } : dependency, withoutCredentials),
        ),
      )
      .sort(),
  ]);
  const tables = roots.map((root) => {
    const manifest = readToml(path.join(root, 'Cargo.toml'));
    return [['profile'], ['patch'], ['replace'], ['workspace', 'resolver'], ['package', 'resolver']].map(
      (keys) => valueAt(manifest, ...keys),
    );
  });
  return partsOf('dependencies', {
    'Cargo.lock': digest(
      unique(workspaces.map(({ lockfile }) => lockfile)).map((lockfile) => readLockfiles([{ lockfile }])),
      8,
    ),
    'dependencies and features in Cargo.toml': digest(
      unique(declared.map((member) => digest(member))).sort(),
      8,
    ),
    'profiles and patches in Cargo.toml': digest(mapStrings(tables, withoutCredentials), 8),
  });
}

function partsOf(kind: Part['kind'], values: Record<string, string>): Part[] {
  return Object.entries(values).map(([subject, value]) => ({ kind, subject, value }));
}

function relevantConfig(name: string, table: Table): Table {
  const without = (from: Table, test: (key: string) => boolean): Table =>
    Object.fromEntries(Object.entries(from).filter(([key]) => !test(key)));
  if (name === 'env')
    return without(table, (key) => hasSecretName(key) || /^RUST_(LOG|BACKTRACE|TEST_)/.test(key));
  if (name === 'build') return without(table, (key) => IRRELEVANT_CONFIG.test(key));
  if (name !== 'target') return table;
  const targets = Object.keys(table).map((key): [string, Table] => [
    key,
    relevantConfig('build', tableAt(table, key)),
  ]);
  return Object.fromEntries(targets.filter(([, settings]) => Object.keys(settings).length > 0));
}

function mapStrings(value: unknown, map: (text: string) => string): unknown {
  if (typeof value === 'string') return map(value);
  if (Array.isArray(value)) return value.map((item) => mapStrings(item, map));
  return isTable(value)
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [map(key), mapStrings(item, map)]))
    : value;
}
