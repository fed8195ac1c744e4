/** The ordinary ways to read a file, a listing, a variable, the checkout's path and its commit. */
import { listing } from '../../rig/project.js';
import type { Entries } from '../entries.js';
import { GENERATED, macro, output, read, type Traits, VALUES, variableOf } from './kind.js';

/** The value names a file, so that edits add, rename and delete files. */
const directory = (path: string, value: string): Entries => ({
  [`${path}/always`]: '',
  ...(value !== '0' && { [`${path}/${value}`]: '' }),
});

const tool = (value: string) => `#!/bin/sh\necho ${value}\n`;

/** The helper crate's source. It works out every path and name, so no caller's text holds one. */
export const HELPER_SOURCE = `fn under(variable: &str, path: String) -> std::path::PathBuf {
    std::path::Path::new(&std::env::var(variable).unwrap()).join(path)
}
pub fn setting(name: &str) -> String {
    ${read('under("CARGO_MANIFEST_DIR", format!("../settings/{name}.txt"))')}
}
pub fn variable(name: &str) -> String {
    std::env::var(format!("value_{name}").to_uppercase()).unwrap_or_default()
}
pub fn run(name: &str) -> String {
    let output = std::process::Command::new(under("WORLD", name.into())).output().unwrap();
    String::from_utf8(output.stdout).unwrap().trim().into()
}
`;

export const plain = {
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
  'include-generated': {
    follows: 'files',
    tracked: true,
    render: ({ name, value }) => ({
      expression: `include_str!("../../${GENERATED}/${name}")`,
      files: { [`../${GENERATED}/${name}`]: value },
    }),
  },
  env: {
    follows: 'variable',
    tracked: true,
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
  'script-generated-file': {
    follows: 'files',
    render: ({ name, value }) => ({
      script: read(`"../${GENERATED}/${name}"`),
      files: { [`../${GENERATED}/${name}`]: value },
    }),
  },
  'script-probes': {
    follows: 'files',
    render: ({ name, value }) => ({
      script: `if std::path::Path::new("${name}.local").exists() { ${read(`"${name}.local"`)} } else { "0".into() }`,
      files: value === '0' ? {} : { [`${name}.local`]: value },
    }),
  },
  'script-variable': {
    follows: 'variable',
    tracked: true,
    render: (part) => ({
      script: `std::env::var("${variableOf(part)}").unwrap_or_default()`,
      declares: `rerun-if-env-changed=${variableOf(part)}`,
    }),
  },
  'script-undeclared-variable': {
    follows: 'variable',
    render: (part) => ({ script: `std::env::var("${variableOf(part)}").unwrap_or_default()` }),
  },
  // It never asks for the variable, and its source does not hold the name.
  'script-lists-variables': {
    follows: 'variable',
    render: (part) => ({
      script: `std::env::vars().find(|(name, _)| name.to_lowercase() == "${variableOf(part).toLowerCase()}").unwrap_or_default().1`,
    }),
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
  'script-shell-file': {
    follows: 'files',
    unix: true,
    render: ({ name, value }) => ({
      script: output('sh', `"-c", "read word < ../shared/${name}; echo $word"`),
      files: { [`../shared/${name}`]: `${value}\n` },
    }),
  },
  'script-shell-variable': {
    follows: 'variable',
    unix: true,
    render: (part) => ({ script: output('sh', `"-c", "echo $${variableOf(part)}"`) }),
  },
  'script-committed-tool': {
    follows: 'files',
    unix: true,
    render: ({ name, value }) => ({
      script: output(`../tools/${name}`, '"--print"'),
      files: { [`../tools/${name}`]: { program: tool(value) } },
    }),
  },
  'script-compiles-c': {
    follows: 'files',
    rare: true,
    unix: true,
    render: ({ name, value }) => ({
      script: `{
        let (object, archive) = (out.join("${name}.o"), out.join("lib${name}.a"));
        println!("cargo:rustc-link-search=native={}", out.display());
        println!("cargo:rustc-link-lib=static=${name}");
        std::process::Command::new("cc").args(["-I../shared", "-c", "${name}.c", "-o"]).arg(&object).status().unwrap().success()
            && std::process::Command::new("ar").arg("rcs").args([archive, object]).status().unwrap().success()
    }`,
      declares: `rerun-if-changed=${name}.c`,
      item: `extern "C" { fn ${name}() -> i32; }`,
      expression: `unsafe { ${name}() }`,
      files: {
        [`${name}.c`]: `#include "${name}.h"\nint ${name}(void) { return VALUE; }\n`,
        [`../shared/${name}.h`]: `#define VALUE ${value}\n`,
      },
    }),
  },
  'script-helper-file': {
    follows: 'files',
    render: ({ name, value }) => ({
      script: `helper::setting("${name}")`,
      helped: true,
      files: { [`../settings/${name}.txt`]: value },
    }),
  },
  'script-helper-variable': {
    follows: 'variable',
    render: ({ name }) => ({ script: `helper::variable("${name}")`, helped: true }),
  },
  'script-helper-tool': {
    follows: 'files',
    unix: true,
    render: ({ name, value }) => ({
      script: `helper::run("${name}")`,
      helped: true,
      installed: { [name]: { program: tool(value) } },
    }),
  },
  // The program reads the file when it runs, so nothing but the script's write leads to it.
  'script-writes-target': {
    follows: 'files',
    tracked: true,
    render: ({ name, value }) => ({
      script: `std::fs::write("../target/${name}.left", ${read(`"${name}.in"`)}).is_ok()`,
      declares: `rerun-if-changed=${name}.in`,
      expression: `std::fs::read_to_string("target/${name}.left").unwrap_or("missing".into())`,
      files: { [`${name}.in`]: value },
    }),
  },
  // git does not ignore the file, so a kept checkout loses it too.
  'script-writes-source': {
    follows: 'files',
    tracked: true,
    alwaysRuns: true,
    rare: true,
    render: ({ name, value }) => ({
      script: `std::fs::write("${name}.left", ${read(`"${name}.in"`)}).is_ok()`,
      declares: `rerun-if-changed=${name}.in`,
      expression: `std::fs::read_to_string(format!("{}/${name}.left", env!("CARGO_PKG_NAME"))).unwrap_or("missing".into())`,
      files: { [`${name}.in`]: value },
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
  'macro-helper-file': {
    follows: 'files',
    render: ({ name, value }) => ({
      ...macro(name, name, `helper::setting("${name}")`),
      helped: true,
      files: { [`../settings/${name}.txt`]: value },
    }),
  },
  'macro-helper-variable': {
    follows: 'variable',
    render: ({ name }) => ({ ...macro(name, name, `helper::variable("${name}")`), helped: true }),
  },
  'macro-helper-tool': {
    follows: 'files',
    unix: true,
    render: ({ name, value }) => ({
      ...macro(name, name, `helper::run("${name}")`),
      helped: true,
      installed: { [name]: { program: tool(value) } },
    }),
  },
} satisfies Record<string, Traits>;
