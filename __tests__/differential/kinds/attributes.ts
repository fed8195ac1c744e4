/** Inputs that are more than a file's bytes: its mode, its name, and which file a library's name leads to. */
import { isLinux } from '../abilities.js';
import { rawByte } from '../entries.js';
import {
  command,
  type Content,
  read,
  READERS,
  reading,
  type Rendering,
  type Traits,
  VALUES,
  valueWhere,
} from './kind.js';

/** `watcher` is a script that names the directory in a `rerun-if-changed` line. */
const USERS = [...READERS, 'watcher'];

function usingDirectory(part: Content, expression: string): Rendering {
  const directory = `../shared/${part.name}`;
  const rendering = reading(part, directory, expression);
  if (!part.form.includes('watcher')) return rendering;
  // Such a script may be pure, and an unwrapped Cargo then misses a late edit that leaves no new mtime.
  return { ...rendering, declares: `rerun-if-changed=${directory}`, needs: 'wrapper' };
}

const isExecutable = (metadata: string) =>
  `std::os::unix::fs::MetadataExt::mode(&${metadata}.unwrap()) & 0o100 != 0`;

const ASKS_FOR_BIT: Record<string, string> = {
  stat: isExecutable('path.join(each).metadata()'),
  fstat: isExecutable('std::fs::File::open(path.join(each)).unwrap().metadata()'),
  test: `${command('"sh"')}.args(["-c", "test -x \\"$0\\""]).arg(path.join(each)).status().unwrap().success()`,
  run: `${command('path.join(each)')}.status().is_ok()`,
};

const FIRST_BYTE = 0xe0;

const onlyEntry = 'path.read_dir().unwrap().next().unwrap().unwrap()';

const USES_NAME: Record<string, string> = {
  listed: read(`${onlyEntry}.path()`),
  opened: read(
    `path.join(<std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(&[b'n', ${FIRST_BYTE}]))`,
  ),
  renamed: `${JSON.stringify(VALUES)}[std::os::unix::ffi::OsStringExt::into_vec(${onlyEntry}.file_name())[1] as usize - ${FIRST_BYTE}]`,
};

export const attributes = {
  // There is a file for each value, all with the same bytes, and one of them is executable.
  'executable-bit': {
    follows: 'files',
    forms: [USERS, Object.keys(ASKS_FOR_BIT)],
    unix: true,
    render: (part) => {
      const program = '#!/bin/sh\n';
      const files = VALUES.map((each) => [
        `../shared/${part.name}/${each}`,
        each === part.value ? { program } : program,
      ]);
      return {
        ...usingDirectory(part, valueWhere(ASKS_FOR_BIT[part.form[1]!]!)),
        files: Object.fromEntries(files),
      };
    },
  },
  // With `renamed` the value is in the name, and all of those names are the same once they are decoded.
  'name-not-utf8': {
    follows: 'files',
    forms: [USERS, Object.keys(USES_NAME)],
    possible: isLinux,
    render: (part) => {
      const [offset, text] = part.form.includes('renamed')
        ? [VALUES.indexOf(part.value), '']
        : [0, part.value];
      return {
        ...usingDirectory(part, USES_NAME[part.form[1]!]!),
        files: { [`../shared/${part.name}/n${rawByte(FIRST_BYTE + offset)}`]: text },
      };
    },
  },
  // Each value has a soname. Earlier ones stay installed, so a program that was not linked again prints the old value.
  'linked-library': {
    follows: 'files',
    forms: [
      ['attribute', 'directive'],
      ['symlink', 'linker-script'],
    ],
    single: true,
    possible: isLinux,
    render: ({ name, value, form }) => {
      const soname = `lib${name}.so.${value}`;
      const declaration = `extern "C" { fn ${name}() -> i32; }`;
      return {
        ...(form.includes('attribute')
          ? { item: `#[link(name = "${name}")]\n${declaration}` }
          : { item: declaration, script: `{ println!("cargo:rustc-link-lib=${name}"); "" }` }),
        expression: `unsafe { ${name}() }`,
        installed: {
          [`lib/${soname}`]: { c: `int ${name}(void) { return ${value}; }`, soname },
          [`lib/lib${name}.so`]: form.includes('symlink') ? { link: soname } : `INPUT(${soname})\n`,
        },
        needs: 'trace',
      };
    },
  },
} satisfies Record<string, Traits>;
