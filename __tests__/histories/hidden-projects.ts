/** Variations on the base workspace in which no source text of base-lib names the input that matters. */
import fs from 'node:fs';
import { buildScript, embedMacro, type Files, library, manifest } from '../rig/project.js';
import type { Hook } from '../rig/job.js';
import type { Surroundings } from '../rig/shared-world.js';
import type { Tree } from '../rig/tree.js';
import type { World } from '../rig/world.js';
import { LIB, scripted } from './projects.js';

export const WATCH_SCRIPT = 'rerun-if-changed=build.rs';

/** A Rust expression: what a program prints. The program is an expression too. */
export const outputOf = (program: string, ...args: string[]) =>
  `String::from_utf8(std::process::Command::new(${program})${args.map((arg) => `.arg(${JSON.stringify(arg)})`).join('')}.output().unwrap().stdout).unwrap().trim()`;

export function writeProgram(tree: Tree, name: string, line: string): void {
  tree.write(name, `#!/bin/sh\n${line}\n`);
  fs.chmodSync(tree.path(name), 0o755);
}

/** Gives the path of the result. */
export async function compileC(
  tree: Tree,
  name: string,
  source: string,
  ...flags: string[]
): Promise<string> {
  tree.write(`${name}.c`, source);
  await tree.run('cc', `${name}.c`, '-o', name, ...flags);
  return tree.path(name);
}

/** A Rust expression: the text of a file. */
export const textOf = (file: string) => `std::fs::read_to_string(${JSON.stringify(file)}).unwrap()`;

/** A Rust expression: the path of a file in the folder that lasts, outside the repository. */
export const inWorld = (name: string) => `std::env::var("WORLD").unwrap() + "/${name}"`;

/** base-lib's text comes from an expression in a script of which Cargo watches only the source. */
export const unwatched = (expression: string, files: Files = {}): Files => ({
  ...scripted(expression, WATCH_SCRIPT),
  ...files,
});

/** base-lib's script gets its text from a git dependency, which computes it with this expression. */
export function helped(expression: string, files: Files = {}) {
  return async (world: Pick<World, 'repository'>): Promise<Files> => {
    const helper = await world.repository('helper', {
      'Cargo.toml': manifest('helper'),
      'src/lib.rs': library(expression),
    });
    return {
      ...scripted('helper::text()', WATCH_SCRIPT),
      'base-lib/Cargo.toml': manifest('base-lib', `[build-dependencies]\nhelper.git = "${helper.url}"`),
      ...files,
    };
  };
}

/** base-lib's text is a registry crate's, by default the value of an expression in that crate's script. */
export function fromRegistry(name: string, inScript: string, inLibrary = 'env!("V")') {
  return ({ publish }: Surroundings): Files => {
    publish({
      name,
      files: { 'build.rs': buildScript(inScript, WATCH_SCRIPT), 'src/lib.rs': library(inLibrary) },
    });
    return {
      'base-lib/Cargo.toml': manifest('base-lib', `[dependencies]\n${name} = "1"`),
      [LIB]: library(`${name}::text()`),
    };
  };
}

/** A Rust expression for a script: compiles `answer.c` and links it, as the cc crate does. */
export const COMPILE_C = `({
    let out = std::env::var("OUT_DIR").unwrap();
    let run = |program: &str, args: &[&str]| assert!(std::process::Command::new(program).args(args).status().unwrap().success());
    let object = format!("{out}/answer.o");
    run("cc", &["-I../include", "-c", "answer.c", "-o", &object]);
    run("ar", &["rcs", &format!("{out}/libanswer.a"), &object]);
    println!("cargo:rerun-if-changed=answer.c");
    println!("cargo:rustc-link-search=native={out}");
    println!("cargo:rustc-link-lib=static=answer");
    "compiled"
})`;

export const header = (answer: number): Files => ({ 'include/answer.h': `#define ANSWER ${answer}\n` });

/** base-lib's text is the number in a header outside its package: 1. */
export const cSources: Files = {
  ...header(1),
  'base-lib/answer.c': '#include "answer.h"\nint answer(void) { return ANSWER; }\n',
  [LIB]: `extern "C" { fn answer() -> i32; }\n${library('unsafe { answer() }')}`,
};

export const pathInDataFile: Files = {
  ...scripted(
    'std::fs::read_to_string(std::fs::read_to_string("location").unwrap()).unwrap()',
    'rerun-if-changed=location',
  ),
  'base-lib/location': '../schema/version',
  'schema/version': 'A',
};

export const helperRunsTool = helped(outputOf('std::env::var("WORLD").unwrap() + "/generator"'));

/** Installs the tool that `helperRunsTool` runs. */
export const installTool =
  (text: string): Hook =>
  (_, runner) =>
    fs.writeFileSync(`${runner.env.WORLD}/generator`, `#!/bin/sh\necho ${text}\n`, { mode: 0o755 });

export const helperReadsVariable = helped('std::env::var("CHANNEL").unwrap()');

/** As dotenvy_macro does: a git dependency's macro has a library search upwards for `.env`, which git ignores. */
export async function macroFindsDotenv(world: Pick<World, 'repository'>): Promise<Files> {
  const search = `std::path::Path::new(&std::env::var("CARGO_MANIFEST_DIR").unwrap()).ancestors().find_map(|directory| std::fs::read_to_string(directory.join(".env")).ok()).unwrap()`;
  const crates = await world.repository('embed', {
    ...embedMacro('finder::text()'),
    'embed/Cargo.toml': manifest(
      'embed',
      '[lib]\nproc-macro = true\n[dependencies]\nfinder.path = "../finder"',
    ),
    'finder/Cargo.toml': manifest('finder'),
    'finder/src/lib.rs': library(search),
  });
  return {
    '.gitignore': 'target\n.env\n',
    'base-lib/Cargo.toml': manifest('base-lib', `[dependencies]\nembed.git = "${crates.url}"`),
    [LIB]: library('embed::embed!("")'),
  };
}

export const writeDotenv = (text: string) => (checkout: Tree) => checkout.write('.env', text);

export const optionalVariable = (name: string) =>
  unwatched(`std::env::var("${name}").unwrap_or("unset".into())`);

export const shellReadsVariable = scripted(outputOf('"sh"', '-c', 'echo $CHANNEL'), WATCH_SCRIPT);

/** base-lib's text is the number of variables that begin with `SHOP_`. */
export const listsEnvironment = scripted(
  'std::env::vars().filter(|variable| variable.0.starts_with("SHOP_")).count()',
  WATCH_SCRIPT,
);
