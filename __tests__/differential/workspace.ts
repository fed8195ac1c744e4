/** A generated workspace as a plain value, and its files. */
import path from 'node:path';
import { dependsOn, manifest } from '../rig/project.js';
import type { Env } from '../rig/step.js';
import type { Entries } from './entries.js';
import { GENERATED, variableOf } from './kinds/kind.js';
import { HELPER_SOURCE } from './kinds/plain.js';
import { type Part, renderPart, traitsOf } from './parts.js';

export interface Package {
  name: string;
  binary: boolean;
  /** Libraries. A package whose parts need the macro package or the helper crate gets that too. */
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

/** Not a member of the workspace, so that it is only ever built for scripts and macros. */
export const HELPER = 'helper';

export const partsOf = (workspace: Workspace): Part[] => workspace.packages.flatMap(({ parts }) => parts);

function librariesOf({ dependencies, parts }: Package): string[] {
  return parts.some((part) => renderPart(part).macro) ? [...dependencies, MACROS] : dependencies;
}

const callsHelper = (parts: Part[], from: 'script' | 'macro') =>
  parts.map(renderPart).some((rendering) => rendering.helped && rendering[from]);

/** The packages that this one's manifest names, for its code or for its script. */
export function dependenciesOf(workspace: Workspace, name: string): string[] {
  if (name === MACROS) return callsHelper(partsOf(workspace), 'macro') ? [HELPER] : [];
  const pkg = workspace.packages.find((each) => each.name === name);
  if (!pkg) return [];
  return callsHelper(pkg.parts, 'script') ? [...librariesOf(pkg), HELPER] : librariesOf(pkg);
}

export function toolsOf(parts: Part[]): Entries {
  return Object.assign({}, ...parts.map((part) => renderPart(part).installed));
}

const nameOfVariable = (part: Part) => renderPart(part).variable ?? variableOf(part);

export function variablesOf(parts: Part[]): Record<string, string> {
  const set = parts.filter(({ kind, value }) => traitsOf(kind).follows === 'variable' && value !== '0');
  return Object.fromEntries(set.map((part) => [nameOfVariable(part), part.value]));
}

/** What one step sets, and what it unsets of the job's variables. */
export function stepVariables(workspace: Workspace): Env {
  const parts = partsOf(workspace);
  return {
    ...Object.fromEntries(parts.map((part) => [nameOfVariable(part), undefined])),
    ...variablesOf(parts),
  };
}

/** The parts' shell commands, or only of those whose value has changed `since`. */
export function setUpsOf(workspace: Workspace, since?: Workspace): string[] {
  const earlier = since ? partsOf(since) : [];
  return partsOf(workspace)
    .filter((part) => !earlier.some(({ name, value }) => name === part.name && value === part.value))
    .flatMap((part) => renderPart(part).setUp ?? []);
}

export function renderWorkspace(workspace: Workspace): Entries {
  const members = JSON.stringify(workspace.packages.map(({ name }) => name));
  return Object.assign(
    {
      '.gitignore': `target\n${GENERATED}\n`,
      'README.md': workspace.readme,
      // Nothing here depends on debug information or optimisation, and both take time.
      'Cargo.toml': `[workspace]\nmembers = ${members}\nexclude = ["${HELPER}"]\nresolver = "2"\n[profile.dev]\ndebug = false\n[profile.release]\nopt-level = 0\nstrip = false\n`,
    },
    partsOf(workspace).some((part) => renderPart(part).helped) && {
      [`${HELPER}/Cargo.toml`]: manifest(HELPER),
      [`${HELPER}/src/lib.rs`]: HELPER_SOURCE,
    },
    renderMacros(workspace),
    ...workspace.packages.map(renderPackage),
  );
}

export function renderMacros(workspace: Workspace): Entries {
  const macros = partsOf(workspace).flatMap((part) => renderPart(part).macro ?? []);
  if (macros.length === 0) return {};
  return {
    [`${MACROS}/Cargo.toml`]: manifest(
      MACROS,
      `[lib]\nproc-macro = true\n${dependsOn(...dependenciesOf(workspace, MACROS))}`,
    ),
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
    ...parts.flatMap(({ attribute }) => attribute ?? []),
    ...parts.flatMap(({ item }) => item ?? []),
    `pub fn text() -> String { format!("(${template})", ${printed.map(([, value]) => value).join(', ')}) }`,
    pkg.binary ? 'fn main() { println!("{}", text()); }' : '',
    pkg.broken ? 'compile_error!("broken");' : '',
  ];
  const forwarded = JSON.stringify(pkg.dependencies.map((name) => `${name}/extra`));
  const forScript = callsHelper(pkg.parts, 'script')
    ? `[build-dependencies]\n${HELPER}.path = "../${HELPER}"\n`
    : '';
  const files: Entries = Object.assign(
    {
      'Cargo.toml': manifest(
        pkg.name,
        `[features]\nextra = ${forwarded}\n${dependsOn(...librariesOf(pkg))}${forScript}`,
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
