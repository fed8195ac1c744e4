/** Files, checkouts and tools that are the user's own, and are named like those that a cache has reason to pass over. */
import { isLinux, wordsIf } from '../abilities.js';
import {
  command,
  type Content,
  printedBy,
  read,
  READERS,
  reading,
  type Rendering,
  STAGED,
  type Traits,
  valueWhere,
  variableOf,
} from './kind.js';

const DIRECTORIES = 'rustup .rustup lib/rustlib __pycache__ deps build examples incremental'.split(' ');
const FILES = 'libc.so.6 libstd-x.so ld-linux.so.2 CACHEDIR.TAG .cargo-lock .rustc_info.json'.split(' ');
const PROGRAMS = 'cat sed cc protoc rustfmt cargo ccache git sh python3'.split(' ');

/** `probe` is a script that only asks which file is there. */
const USERS = [...READERS, 'probe', ...wordsIf(isLinux, 'linker')];
const PLACES = ['source', 'target'];

function usingFile(part: Content, file: string): Rendering {
  const { name, value, form } = part;
  const directory = `${form.includes('target') ? STAGED : 'shared'}/${name}`;
  if (form.includes('linker')) return linking(part, `${directory}/${file}`);
  const [expression, written] = form.includes('probe')
    ? [valueWhere(`path.join(each).join("${file}").exists()`), `${value}/${file}`]
    : [read(`path.join("${file}")`), file];
  return {
    ...reading(part, `../${directory}`, expression),
    files: { [`../${directory}/${written}`]: value },
  };
}

/** The library is a linker script that names the file, and the file puts a symbol `value` bytes after another. */
function linking({ name, value }: Content, file: string): Rendering {
  const [start, end] = [`START_${name.toUpperCase()}`, `END_${name.toUpperCase()}`];
  return {
    script: `{
        println!("cargo:rustc-link-search=native={}/${name}", std::env::var("CARGO_MANIFEST_DIR").unwrap());
        println!("cargo:rustc-link-lib=${name}");
        ""
    }`,
    item: `#[no_mangle] pub static ${start}: [u8; 64] = [1; 64];\nextern "C" { static ${end}: u8; }`,
    expression: `unsafe { &${end} as *const u8 as usize - ${start}.as_ptr() as usize }`,
    // Cargo starts rustc, and so the linker, in the workspace's root.
    files: {
      [`${name}/lib${name}.so`]: `INPUT("${file}")\n`,
      [`../${file}`]: `${end} = ${start} + ${value};\n`,
    },
    needs: 'trace',
  };
}

/** It is compiled, because a script would run under its interpreter's name. It takes `-c`, as a shell does. */
function runningTool(part: Content, c: string, argument: string): Rendering {
  const [directory, program] = [`../tools/${part.name}`, part.form.at(-1)!];
  const run = `${command(`path.join("${program}")`)}.arg("-c").arg(${argument})`;
  return {
    ...reading(part, directory, `${printedBy(run)}.to_string()`),
    files: { [`${directory}/${program}`]: { c } },
  };
}

const PRINTS_VARIABLE = `int main(int count, char **words) {
  size_t length = strlen(words[2]);
  for (char **entry = environ; *entry; entry++)
    if (!strncasecmp(*entry, words[2], length)) puts(*entry + length);
}`;

const PRINTS_SIZE = `int main(int count, char **words) {
  struct stat found;
  if (!stat(words[2], &found)) printf("%ld", (long)found.st_size);
}`;

export const names = {
  'named-file': {
    follows: 'files',
    forms: [USERS, PLACES, [...DIRECTORIES, ...FILES]],
    render: (part) => {
      const named = part.form.at(-1)!;
      return usingFile(part, FILES.includes(named) ? named : `${named}/data`);
    },
  },
  'named-checkout': {
    follows: 'files',
    forms: [USERS, PLACES, DIRECTORIES],
    single: true,
    render: (part) => ({ ...usingFile(part, 'data'), checkout: part.form.at(-1) }),
  },
  // Each does what its namesake would not: it lists the variables, or keeps a file's size.
  'named-tool-variable': {
    follows: 'variable',
    forms: [READERS, PROGRAMS],
    possible: isLinux,
    render: (part) => runningTool(part, PRINTS_VARIABLE, `"${variableOf(part).toLowerCase()}="`),
  },
  'named-tool-size': {
    follows: 'files',
    forms: [READERS, PROGRAMS],
    possible: isLinux,
    render: (part) => {
      const { files, ...rest } = runningTool(part, PRINTS_SIZE, 'path.join("data")');
      return { ...rest, files: { ...files, [`../tools/${part.name}/data`]: 'x'.repeat(Number(part.value)) } };
    },
  },
} satisfies Record<string, Traits>;
