import { tableAt, textAt, type Table } from '../../cargo/project/toml.js';
import type { Crate } from './crate.js';

export interface DependencyNames {
  /** All that the manifest lists, with the optional ones that are switched off. */
  listed: Set<string>;
  /** What the crate's source may call a dependency. */
  of: (dependency: Crate) => string[];
}

export function dependencyNames(crate: Crate, manifest: Table | undefined): DependencyNames {
  const entries = entriesIn(manifest);
  const packages = new Set(crate.dependencies.map((dependency) => dependency.package));
  const unmatched = [...entries].filter(([, name]) => !packages.has(name));
  return {
    listed: new Set([...entries.keys()].map(asCrateName)),
    of: (dependency) => {
      const matched = [...entries].filter(([, name]) => name === dependency.package);
      // One that is not listed was renamed in the workspace's manifest, to any of the names that are left.
      return [
        dependency.name,
        ...(matched.length > 0 ? matched : unmatched).map(([key]) => asCrateName(key)),
      ];
    },
  };
}

/** Each key's package: the key itself, unless it is renamed. */
function entriesIn(manifest: Table | undefined): Map<string, string> {
  const tables = [manifest, ...Object.values(tableAt(manifest, 'target'))].flatMap((parent) =>
    ['', 'dev-', 'dev_', 'build-', 'build_'].map((kind) => tableAt(parent, `${kind}dependencies`)),
  );
  const entries = new Map<string, string>();
  for (const [key, entry] of tables.flatMap(Object.entries<unknown>))
    entries.set(key, textAt(entry, 'package') ?? entries.get(key) ?? key);
  return entries;
}

function asCrateName(key: string): string {
  return key.replaceAll('-', '_');
}
