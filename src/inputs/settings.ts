import path from 'node:path';
import type { Package } from '../cargo/project/packages.js';
import { readToml, tableAt, valueAt, type Table } from '../cargo/project/toml.js';
import { digest } from '../system/bytes/hash.js';
import { remember } from '../system/collections.js';
import { UserError } from '../system/errors.js';
import { anchorPattern } from '../system/globs.js';
import { isInside } from '../system/paths.js';

/** What the action's inputs or the CLI's flags say about freshness. */
export interface Policy {
  guard: boolean;
  /** Globs relative to `base`. */
  extraInputs: string[];
  base: string;
  allowVariables: string[];
}

/** The policy and the `metadata.thaw` tables, as they apply to one package. */
export interface PackageSettings {
  /** Absolute globs. */
  inputs: string[];
  ignore: string[];
  /** Undefined where no table lists them. */
  testInputs?: string[];
  guard: boolean;
  trusted: boolean;
  alwaysRebuild: boolean;
  /** Differs when any of them does, but not when the checkout moves. */
  digest: string;
}

interface ThawTable {
  directory: string;
  inputs: string[];
  ignore: string[];
  'test-inputs'?: string[];
  trust: boolean | string[];
  'always-rebuild': boolean | string[];
}

export class Settings {
  private readonly tables = new Map<string, ThawTable>();
  private readonly manifests = new Map<string, Table | undefined>();

  constructor(
    private readonly policy: Policy,
    private readonly workspaceRoots: string[],
  ) {}

  of({ source, root, name }: Package): PackageSettings {
    return source === 'path' ? this.ofLocal(root) : this.ofDependency(name);
  }

  ofLocal(root: string): PackageSettings {
    const name = String(valueAt(this.manifest(root), 'package', 'name'));
    const inside = this.workspaceRoots.filter((workspace) => isInside(workspace, root));
    const workspaces = (inside.length > 0 ? inside : this.workspaceRoots).map((top) =>
      this.table(top, 'workspace'),
    );
    const tables = [...workspaces, this.table(root, 'package')];
    const globs = (key: 'inputs' | 'ignore' | 'test-inputs'): string[] =>
      tables.flatMap((table) => table[key]?.map((pattern) => anchorPattern(table.directory, pattern)) ?? []);
    const { guard, extraInputs, base } = this.policy;
    const trusted = tables.some((table) => covers(table.trust, name));
    const alwaysRebuild = tables.some((table) => covers(table['always-rebuild'], name));
    return {
      inputs: [...extraInputs.map((pattern) => anchorPattern(base, pattern)), ...globs('inputs')],
      ignore: globs('ignore'),
      testInputs: tables.some((table) => table['test-inputs']) ? globs('test-inputs') : undefined,
      guard: guard && !trusted,
      trusted,
      alwaysRebuild,
      digest: digest([
        guard,
        trusted,
        alwaysRebuild,
        extraInputs,
        tables.map((table) => [table.inputs, table.ignore]),
      ]),
    };
  }

  /** A dependency can only be named, in a workspace's lists. */
  ofDependency(name: string): PackageSettings {
    const named = (key: 'trust' | 'always-rebuild'): boolean =>
      this.workspaceRoots.some((root) => [this.table(root, 'workspace')[key]].flat().includes(name));
    const [trusted, alwaysRebuild] = [named('trust'), named('always-rebuild')];
    return {
      inputs: [],
      ignore: [],
      guard: false,
      trusted,
      alwaysRebuild,
      digest: digest([trusted, alwaysRebuild]),
    };
  }

  manifest(directory: string): Table | undefined {
    return remember(this.manifests, directory, () => readToml(path.join(directory, 'Cargo.toml')));
  }

  private table(directory: string, section: 'package' | 'workspace'): ThawTable {
    return remember(this.tables, `${section} ${directory}`, () => {
      const where = `[${section}.metadata.thaw] in ${path.join(directory, 'Cargo.toml')}`;
      return {
        directory,
        ...parseTable(tableAt(this.manifest(directory), section, 'metadata', 'thaw'), where),
      };
    });
  }
}

function covers(setting: boolean | string[], name: string): boolean {
  return Array.isArray(setting) ? setting.includes(name) : setting;
}

function parseTable(table: Table, where: string): Omit<ThawTable, 'directory'> {
  const keys = ['inputs', 'ignore', 'test-inputs', 'trust', 'always-rebuild'];
  const unknown = Object.keys(table).find((key) => !keys.includes(key));
  if (unknown) throw new UserError(`${where}: unknown key "${unknown}"; the keys are ${keys.join(', ')}`);
  const list = (key: string, expected: string): string[] => {
    const value = table[key] ?? [];
    if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value;
    throw new UserError(`${where}: ${key} must be ${expected}`);
  };
  const choice = (key: string): boolean | string[] => {
    const value = table[key];
    return typeof value === 'boolean' ? value : list(key, 'true, false or an array of package names');
  };
  return {
    inputs: list('inputs', 'an array of globs'),
    ignore: list('ignore', 'an array of globs'),
    'test-inputs': 'test-inputs' in table ? list('test-inputs', 'an array of globs') : undefined,
    trust: choice('trust'),
    'always-rebuild': choice('always-rebuild'),
  };
}
