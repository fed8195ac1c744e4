/** The text of tiny Cargo projects. */

/** Paths with `/`, and their content. Null leaves a file out. */
export type Files = Record<string, string | Uint8Array | null>;

/** A package's Cargo.toml. `rest` follows the `[package]` table's keys. */
export function manifest(name: string, rest = '', version = '0.1.0'): string {
  return `[package]\nname = "${name}"\nversion = "${version}"\nedition = "2021"\n${rest}\n`;
}

/** A `[dependencies]` table of packages in sibling directories. */
export function dependsOn(...names: string[]): string {
  return `[dependencies]\n${names.map((name) => `${name} = { path = "../${name}" }\n`).join('')}`;
}

/** A library whose `text()` gives a Rust expression as a string. */
export function library(expression: string): string {
  return `pub fn text() -> String { ${expression}.to_string() }\n`;
}

/** A build script that prints `cargo:` lines, then hands a Rust expression to its package as `env!("V")`. */
export function buildScript(expression: string, ...directives: string[]): string {
  const lines = directives.map((directive) => `    println!("cargo:${directive}");\n`).join('');
  return `fn main() {\n${lines}    println!("cargo:rustc-env=V={}", ${expression});\n}\n`;
}

/** A Rust expression: the sorted names in a directory, joined by commas. */
export function listing(directory: string): string {
  const names = `std::fs::read_dir(${directory}).unwrap().map(|e| e.unwrap().file_name().into_string().unwrap())`;
  return `${names}.collect::<std::collections::BTreeSet<_>>().into_iter().collect::<Vec<_>>().join(",")`;
}

/**
 * The package `embed`, whose `embed!("argument")` expands to a string. The expression that computes it sees
 * `argument`, and `path`: the argument joined to the calling package's directory.
 */
export function embedMacro(expression: string): Files {
  return {
    'embed/Cargo.toml': manifest('embed', '[lib]\nproc-macro = true'),
    'embed/src/lib.rs': `#[proc_macro]
#[allow(unused_variables)]
pub fn embed(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let argument = input.to_string().trim_matches('"').to_string();
    let path = std::path::Path::new(&std::env::var("CARGO_MANIFEST_DIR").unwrap()).join(&argument);
    format!("{:?}", ${expression}).parse().unwrap()
}
`,
  };
}

/** The base workspace with `files` laid over it. `app` prints the text of `base-lib` and `side`: "A side". */
export function workspace(files: Files = {}): Files {
  return {
    '.gitignore': 'target\ngenerated\n',
    'Cargo.toml':
      '[workspace]\nmembers = ["app", "base-lib", "side"]\ndefault-members = ["app"]\nresolver = "2"\n',
    'app/Cargo.toml': manifest('app', dependsOn('base-lib', 'side')),
    'app/src/main.rs': 'fn main() { println!("{} {}", base_lib::text(), side::text()); }\n',
    'base-lib/Cargo.toml': manifest('base-lib'),
    'base-lib/src/lib.rs': library('"A"'),
    'side/Cargo.toml': manifest('side'),
    'side/src/lib.rs': library('"side"'),
    ...files,
  };
}

/** The same files, inside a directory. */
export function under(directory: string, files: Files): Files {
  return Object.fromEntries(
    Object.entries(files).map(([name, content]) => [`${directory}/${name}`, content]),
  );
}
