/** A part is one way for a value to get into a library's text. The programs print every part. */
import { listing } from '../rig/project.js';

interface Content {
  /** Its files and its variable are named after this. */
  name: string;
  value: string;
  /** A module's twin, which the compiler does not read until their directories are swapped. */
  spare: string;
}

export interface Part extends Content {
  kind: Kind;
}

/** Paths, and a file's text or a link's target. */
export type Entries = Record<string, string | { link: string }>;

export interface Rendering {
  /** An expression in the library. By default, what `script` gave. */
  expression?: string;
  item?: string;
  /** An expression in the build script. */
  script?: string;
  /** What the script tells Cargo to watch for it. */
  declares?: string;
  /** An item of the macro package. */
  macro?: string;
  /** Relative to the library's package. */
  files?: Entries;
}

interface Traits {
  /** What has to change for the part to print something else. */
  follows: 'files' | 'listing' | 'variable' | 'path' | 'commit';
  /** Cargo by itself rebuilds rightly after an edit, so one may come after the restore. */
  tracked?: true;
  unix?: true;
  render(part: Content): Rendering;
}

export const variableOf = (part: Content) => `VALUE_${part.name.toUpperCase()}`;

const read = (path: string) => `std::fs::read_to_string(${path}).unwrap()`;

const output = (program: string, args: string) =>
  `String::from_utf8(std::process::Command::new("${program}").args([${args}]).output().unwrap().stdout).unwrap().trim()`;

/** The value names a file, so that edits add, rename and delete files. */
const directory = (path: string, value: string): Entries => ({
  [`${path}/always`]: '',
  ...(value !== '0' && { [`${path}/${value}`]: '' }),
});

const macro = (name: string, argument: string, expression: string): Rendering => ({
  expression: `macros::${name}!("${argument}")`,
  macro: `#[proc_macro]
pub fn ${name}(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let path = std::path::Path::new(&std::env::var("CARGO_MANIFEST_DIR").unwrap()).join(input.to_string().trim_matches('"'));
    format!("{:?}", ${expression}).parse().unwrap()
}`,
});

const kinds = {
  constant: { follows: 'files', tracked: true, render: ({ value }) => ({ expression: `"${value}"` }) },
  module: {
    follows: 'files',
    tracked: true,
    render: ({ name, value, spare }) => ({
      item: `mod ${name};`,
      expression: `${name}::VALUE`,
      files: {
        [`src/${name}/mod.rs`]: `pub const VALUE: &str = "${value}";\n`,
        [`src/${name}-spare/mod.rs`]: `pub const VALUE: &str = "${spare}";\n`,
      },
    }),
  },
  include: {
    follows: 'files',
    tracked: true,
    render: ({ name, value }) => ({
      expression: `include_str!("../${name} é.txt")`,
      files: { [`${name} é.txt`]: value },
    }),
  },
  'include-outside': {
    follows: 'files',
    tracked: true,
    render: ({ name, value }) => ({
      expression: `include_str!("../../shared/${name}")`,
      files: { [`../shared/${name}`]: value },
    }),
  },
  'include-link': {
    follows: 'files',
    unix: true,
    render: ({ name, value }) => ({
      expression: `include_str!("${name}")`,
      files: {
        ...Object.fromEntries(VALUES.map((each) => [`src/${name}-${each}`, each])),
        [`src/${name}`]: { link: `${name}-${value}` },
      },
    }),
  },
  env: {
    follows: 'variable',
    render: (part) => ({ expression: `option_env!("${variableOf(part)}").unwrap_or("")` }),
  },
  'manifest-dir': { follows: 'path', render: () => ({ expression: 'env!("CARGO_MANIFEST_DIR")' }) },
  'script-generates': {
    follows: 'files',
    tracked: true,
    render: ({ name, value }) => ({
      script: `std::fs::write(out.join("${name}.rs"), format!("{:?}", ${read(`"${name}.in"`)})).is_ok()`,
      declares: `rerun-if-changed=${name}.in`,
      expression: `include!(concat!(env!("OUT_DIR"), "/${name}.rs"))`,
      files: { [`${name}.in`]: value },
    }),
  },
  'script-lists': {
    follows: 'listing',
    tracked: true,
    render: ({ name, value }) => ({
      script: listing(`"${name}"`),
      declares: `rerun-if-changed=${name}`,
      files: directory(name, value),
    }),
  },
  // Cargo runs a script again in its old OUT_DIR, where this one would find files that are gone from its data.
  'script-copies': {
    follows: 'listing',
    render: ({ name, value }) => ({
      script: `{
        let copies = out.join("${name}-copies");
        std::fs::create_dir_all(&copies).unwrap();
        for file in std::fs::read_dir("${name}").unwrap() {
            let file = file.unwrap();
            std::fs::copy(file.path(), copies.join(file.file_name())).unwrap();
        }
        ${listing('copies')}
    }`,
      declares: `rerun-if-changed=${name}`,
      files: directory(name, value),
    }),
  },
  // The script of a package with this part prints no rerun-if line at all.
  'script-silent': {
    follows: 'files',
    tracked: true,
    render: ({ name, value }) => ({ script: read(`"${name}.in"`), files: { [`${name}.in`]: value } }),
  },
  'script-undeclared-file': {
    follows: 'files',
    render: ({ name, value }) => ({
      script: read(`"../shared/${name}"`),
      files: { [`../shared/${name}`]: value },
    }),
  },
  'script-variable': {
    follows: 'variable',
    render: (part) => ({
      script: `std::env::var("${variableOf(part)}").unwrap_or_default()`,
      declares: `rerun-if-env-changed=${variableOf(part)}`,
    }),
  },
  'script-undeclared-variable': {
    follows: 'variable',
    render: (part) => ({ script: `std::env::var("${variableOf(part)}").unwrap_or_default()` }),
  },
  'script-path': {
    follows: 'path',
    render: () => ({ script: 'std::env::current_dir().unwrap().display()' }),
  },
  'script-commit': { follows: 'commit', render: () => ({ script: output('git', '"rev-parse", "HEAD"') }) },
  'script-program': {
    follows: 'files',
    unix: true,
    render: ({ name, value }) => ({
      script: output('sh', `"-c", "cat ../shared/${name}"`),
      files: { [`../shared/${name}`]: value },
    }),
  },
  'macro-lists': {
    follows: 'listing',
    render: ({ name, value }) => ({ ...macro(name, name, listing('path')), files: directory(name, value) }),
  },
  'macro-lists-outside': {
    follows: 'listing',
    render: ({ name, value }) => ({
      ...macro(name, `../shared/${name}`, listing('path')),
      files: directory(`../shared/${name}`, value),
    }),
  },
  // No literal names the file.
  'macro-reads': {
    follows: 'files',
    render: ({ name, value }) => ({
      ...macro(name, name, read('path.with_extension("html")')),
      files: { [`${name}.html`]: value },
    }),
  },
  'macro-variable': {
    follows: 'variable',
    render: (part) => macro(part.name, part.name, `std::env::var("${variableOf(part)}").unwrap_or_default()`),
  },
  'macro-path': { follows: 'path', render: ({ name }) => macro(name, name, 'path') },
} satisfies Record<string, Traits>;

export type Kind = keyof typeof kinds;

export const KINDS = Object.keys(kinds) as Kind[];

export const traitsOf = (kind: Kind): Traits => kinds[kind];

export const renderPart = (part: Part): Rendering => traitsOf(part.kind).render(part);

/** Most are of one size, so that only a hash tells them apart. 0 leaves a variable unset and a file out. */
export const VALUES = ['0', '1', '2', '3', '44'];
