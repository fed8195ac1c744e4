/** Variations on the base workspace that several histories share. */
import {
  buildScript,
  dependsOn,
  embedMacro,
  type Files,
  library,
  listing,
  manifest,
} from '../rig/project.js';
import type { Tree } from '../rig/tree.js';

export const LIB = 'base-lib/src/lib.rs';

/** What must compile when base-lib changes. */
export const LIB_AND_APP = ['app', 'base-lib'];

/** The outcome in which base-lib gives `text`, it and app compiled, and the report names `cause`. */
export const rebuilt = (text: string, cause: string) => ({
  compiled: LIB_AND_APP,
  printed: `${text} side`,
  causes: expect.stringContaining(cause),
});

/** The outcome in which a script ran again for `cause` and came out the same, so that nothing compiled. */
export const rerun = (text: string, cause: string) => ({ ...rebuilt(text, cause), compiled: [] });

/** The outcome in which base-lib gives `text`, and nothing compiled. */
export const reused = (text = 'A') => ({ compiled: [], printed: `${text} side`, causes: '' });

/** Keeps the file's size. */
export const editLib = (tree: Tree) => tree.replace(LIB, '"A"', '"B"');

export const backdateLib = (tree: Tree) => tree.touch(LIB, '2020-01-01');

/** base-lib's text comes from an expression in its build script. */
export function scripted(expression: string, ...directives: string[]): Files {
  return { 'base-lib/build.rs': buildScript(expression, ...directives), [LIB]: library('env!("V")') };
}

/** base-lib's text is the listing of `data`, which its script declares. */
export const watchedDirectory: Files = {
  ...scripted(listing('"data"'), 'rerun-if-changed=data'),
  'base-lib/data/1.txt': '1\n',
};

/** base-lib's text comes from a macro that Cargo cannot see into. */
export function expanded(argument: string, expression: string): Files {
  return {
    ...embedMacro(expression),
    'base-lib/Cargo.toml': manifest('base-lib', dependsOn('embed')),
    [LIB]: library(`embed::embed!("${argument}")`),
  };
}

export const READ_PATH = 'std::fs::read_to_string(path).unwrap().trim()';

export const git = (...args: string[]) =>
  `String::from_utf8(std::process::Command::new("git").args(${JSON.stringify(args)}).output().unwrap().stdout).unwrap().trim()`;
