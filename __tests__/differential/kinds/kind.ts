/** What describes a kind of part, and the pieces of Rust that kinds are written with. */
import type { Entries } from '../entries.js';

export interface Content {
  /** Its files and its variable are named after this. */
  name: string;
  /** One word from each list of its kind's `forms`. */
  form: string[];
  value: string;
  /** A module's twin, which the compiler does not read until their directories are swapped. */
  spare: string;
}

export interface Rendering {
  /** An expression in the library. By default, what `script` gave. */
  expression?: string;
  item?: string;
  /** An attribute of the whole crate. */
  attribute?: string;
  /** An expression in the build script. */
  script?: string;
  /** What the script tells Cargo to watch for it. */
  declares?: string;
  /** An item of the macro package. */
  macro?: string;
  /** Relative to the library's package. */
  files?: Entries;
  /** What lies outside the checkout. Libraries go in `lib`. */
  installed?: Entries;
  /** Its script or macro calls the helper crate. */
  helped?: true;
  /** A shell command for the checkout's root, run before the action and again when the value changes in a job. */
  setUp?: string;
  /** Its variable, if that is not named after the part. */
  variable?: string;
  /** The last names of the checkout's path. */
  checkout?: string;
  /** The values that it takes in place of `VALUES`, starting with the first. */
  values?: string[];
  /** What it prints, if that is not its value. */
  prints?: string;
  /** With this value its package does not compile. */
  fails?: boolean;
  /** A cache is not expected to see it without this. The trace needs the wrapper too. */
  needs?: 'wrapper' | 'trace';
}

export interface Traits {
  /** What has to change for the part to print something else. */
  follows: 'files' | 'listing' | 'variable' | 'path' | 'commit' | 'repository' | 'host';
  /** Lists of words, none of which stands in two. A part has one word from each. */
  forms?: string[][];
  /** Cargo by itself rebuilds rightly after an edit that has a new mtime. */
  tracked?: true;
  /** It writes into the source tree, so no cache can spare it from running in a new clone. */
  alwaysRuns?: true;
  /** A cache may be unable to tell what it read, and is then right to run it in every job. */
  doubtful?: true;
  /** Few workspaces get it: it is slow, or it makes a package rebuild and so hides what the other parts need. */
  rare?: true;
  /** It sets something for the whole job, so a history has one at most, and from its start. */
  single?: true;
  /** Only the Cargo step sets its variable, which every rustc or linker of that step obeys. */
  ofStep?: true;
  /** It works only in a binary's own package. */
  inBinary?: true;
  unix?: true;
  /** False on a machine that lacks what it takes. */
  possible?: boolean;
  render(part: Content): Rendering;
}

/** Most are of one size, so that only a hash tells them apart. 0 leaves a variable unset and a file out. */
export const VALUES = ['0', '1', '2', '3', '44'];

/** The directory that git ignores and a step of every job fills. */
export const GENERATED = 'generated';

/** The same, inside the target directory. */
export const STAGED = 'target/staged';

export const READERS = ['script', 'macro'];

export const variableOf = (part: Pick<Content, 'name'>) => `VALUE_${part.name.toUpperCase()}`;

export const read = (path: string) => `std::fs::read_to_string(${path}).unwrap()`;

/** What a `Command` prints. */
export const printedBy = (command: string) =>
  `String::from_utf8(${command}.output().unwrap().stdout).unwrap().trim()`;

export const command = (program: string) => `std::process::Command::new(${program})`;

export const output = (program: string, args: string) =>
  printedBy(`${command(`"${program}"`)}.args([${args}])`);

export const macro = (name: string, argument: string, expression: string): Rendering => ({
  expression: `macros::${name}!("${argument}")`,
  macro: `#[proc_macro]
pub fn ${name}(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    let path = std::path::Path::new(&std::env::var("CARGO_MANIFEST_DIR").unwrap()).join(input.to_string().trim_matches('"'));
    format!("{:?}", ${expression}).parse().unwrap()
}`,
});

/** Has a macro work out a text if the form says so, and otherwise the script. The expression sees `path`. */
export function reading({ name, form }: Content, path: string, expression: string): Rendering {
  if (form.includes('macro')) return macro(name, path, `{ ${expression} }`);
  return {
    script: `{ let path = std::path::PathBuf::from("${path}"); let text = { ${expression} }.to_string(); text }`,
  };
}

/** The one of `VALUES` for which a Rust condition on `each` holds. */
export const valueWhere = (condition: string) =>
  `${JSON.stringify(VALUES)}.into_iter().find(|each| ${condition}).unwrap_or("none")`;
