/** A generated workspace as a plain value, and its files. */
import path from 'node:path';
import { dependsOn, manifest } from '../rig/project.js';
import { type Entries, type Part, renderPart, traitsOf, variableOf } from './parts.js';

export interface Package {
  name: string;
  binary: boolean;
  /** Libraries. A package whose parts need the macro package gets that too. */
  dependencies: string[];
  parts: Part[];
  /** Does not compile. */
  broken: boolean;
}

export interface Workspace {
  packages: Package[];
  readme: string;
}

export const MACROS = 'macros';

export const partsOf = (workspace: Workspace): Part[] => workspace.packages.flatMap(({ parts }) => parts);

export function dependenciesOf({ dependencies, parts }: Package): string[] {
  return parts.some((part) => renderPart(part).macro) ? [...dependencies, MACROS] : dependencies;
}

export function variablesOf(parts: Part[]): Record<string, string> {
  const set = parts.filter(({ kind, value }) => traitsOf(kind).follows === 'variable' && value !== '0');
  return Object.fromEntries(set.map((part) => [variableOf(part), part.value]));
}

export function renderWorkspace(workspace: Workspace): Entries {
  const members = JSON.stringify(workspace.packages.map(({ name }) => name));
  return Object.assign(
    {
      '.gitignore': 'target\n',
      'README.md': workspace.readme,
      // Nothing here depends on debug information or optimisation, and both take time.
      'Cargo.toml': `[workspace]\nmembers = ${members}\nresolver = "2"\n[profile.dev]\ndebug = false\n[profile.release]\nopt-level = 0\nstrip = false\n`,
    },
    renderMacros(workspace),
    ...workspace.packages.map(renderPackage),
  );
}

export function renderMacros(workspace: Workspace): Entries {
  const macros = partsOf(workspace).flatMap((part) => renderPart(part).macro ?? []);
  if (macros.length === 0) return {};
  return {
    [`${MACROS}/Cargo.toml`]: manifest(MACROS, '[lib]\nproc-macro = true'),
    [`${MACROS}/src/lib.rs`]: `#![allow(unused)]\n${macros.join('\n')}\n`,
  };
}

export function renderPackage(pkg: Package): Entries {
  const parts = pkg.parts.map((part) => ({ ...part, ...renderPart(part) }));
  const printed = [
    ['extra', 'cfg!(feature = "extra")'],
    ['debug', 'cfg!(debug_assertions)'],
    ...parts.map(({ kind, name, expression }) => [kind, expression ?? `env!("FROM_${name}")`]),
    ...pkg.dependencies.map((name) => [name, `${name}::text()`]),
  ];
  const template = printed.map(([label]) => `${label}={}`).join(' ');
  const source = [
    ...parts.flatMap(({ item }) => item ?? []),
    `pub fn text() -> String { format!("(${template})", ${printed.map(([, value]) => value).join(', ')}) }`,
    pkg.binary ? 'fn main() { println!("{}", text()); }' : '',
    pkg.broken ? 'compile_error!("broken");' : '',
  ];
  const forwarded = JSON.stringify(pkg.dependencies.map((name) => `${name}/extra`));
  const files: Entries = Object.assign(
    {
      'Cargo.toml': manifest(
        pkg.name,
        `[features]\nextra = ${forwarded}\n${dependsOn(...dependenciesOf(pkg))}`,
      ),
      [pkg.binary ? 'src/main.rs' : 'src/lib.rs']: source.join('\n'),
    },
    renderScript(pkg),
    ...parts.map((part) => part.files),
  );
  return Object.fromEntries(
    Object.entries(files).map(([name, entry]) => [path.posix.join(pkg.name, name), entry]),
  );
}

function renderScript(pkg: Package): Entries {
  const parts = pkg.parts.map((part) => ({ ...part, ...renderPart(part) })).filter(({ script }) => script);
  if (parts.length === 0) return {};
  const silent = parts.some(({ kind }) => kind === 'script-silent');
  const declared = silent
    ? []
    : ['rerun-if-changed=build.rs', ...parts.flatMap(({ declares }) => declares ?? [])];
  const lines = [
    'let out = std::path::PathBuf::from(std::env::var("OUT_DIR").unwrap());',
    ...declared.map((directive) => `println!("cargo:${directive}");`),
    ...parts.map(({ name, script }) => `println!("cargo:rustc-env=FROM_${name}={}", ${script});`),
  ];
  return { 'build.rs': `#![allow(unused)]\nfn main() {\n    ${lines.join('\n    ')}\n}\n` };
}
