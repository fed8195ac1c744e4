import type { Table } from '../../../cargo/project/toml.js';
import { groupBy } from '../../../system/collections.js';
import type { Crate } from '../crate.js';
import { dependencyNames } from '../dependency-names.js';
import { declaredBy, importsOf } from './imports.js';
import type { Syntax } from './syntax.js';

const BUILT_IN = /^(crate|self|super|std|core|alloc|proc_macro)$/;

/** The dependencies of a library that its users may be able to name through it. */
export function exportedDependencies(library: Crate, syntax: Syntax, manifest: Table | undefined): Crate[] {
  const dependencies = dependencyNames(library, manifest);
  const imports = importsOf(syntax);
  const byName = groupBy(imports, ({ name }) => name);

  // `use far::inner; pub use inner::it;` exports from `far`, so private imports are followed too.
  const exported = imports.filter((entry) => entry.exported);
  const names = new Set(exported.flatMap(({ root, segments }) => [root, ...segments]));
  const roots = new Set(exported.map(({ root }) => root));
  for (const name of names) {
    for (const { root, segments } of byName.get(name) ?? []) {
      roots.add(root);
      for (const segment of [root, ...segments]) names.add(segment);
    }
  }

  // A root from nowhere came by a glob or by `#[macro_use]`, from any dependency.
  const known = new Set([
    ...declaredBy(syntax, 'mod', 'enum'),
    ...dependencies.listed,
    ...library.dependencies.map(({ name }) => name),
  ]);
  const isImported = (root: string): boolean =>
    byName.get(root)?.some((entry) => entry.root !== root) ?? false;
  if ([...roots].some((root) => !BUILT_IN.test(root) && !known.has(root) && !isImported(root)))
    return library.dependencies;

  const mentioned = wordsOfExportedMacros(syntax);
  return library.dependencies.filter((crate) =>
    dependencies.of(crate).some((name) => roots.has(name) || mentioned.has(name)),
  );
}

function wordsOfExportedMacros(syntax: Syntax): Set<string> {
  const words = new Set<string>();
  let isExported = false;
  for (let index = 0, end = 0; index < syntax.words.length; index++) {
    const word = syntax.at(index);
    if (index < end) words.add(word);
    else if (word === 'macro_export') isExported = true;
    else if (word === 'macro_rules' && isExported) [end, isExported] = [syntax.after(index + 3), false];
  }
  return words;
}
