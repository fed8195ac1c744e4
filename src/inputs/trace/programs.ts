/** What is known of the programs that builds run. One that is not listed may do anything. */
import path from 'node:path';
import { remember } from '../../system/collections.js';

export type ProgramKind = 'toolchain' | 'compiler' | 'cache' | 'git' | 'shell' | 'interpreter' | 'unknown';

const words = (names: string): RegExp => new RegExp(`^(${names.trim().split(/\s+/).join('|')})$`);

/**
 * toolchain    Rust's own programs, whose files and variables the key covers.
 * compiler     Reads variables only by name, and asks only whether a file is there, not how large it is.
 * cache        Keeps a store of its own, which changes no result.
 * interpreter  Reads the whole environment, and the clock whether its program asks or not.
 */
const KINDS: [ProgramKind, RegExp][] = [
  ['toolchain', words('rustc rustup cargo rustdoc rustfmt clippy-driver rust-lld rust-objcopy')],
  [
    'compiler',
    words(`
      cc c\\+\\+ gcc g\\+\\+ cpp cc1 cc1plus collect2 lto1 lto-wrapper clang clang\\+\\+ as nasm yasm ld ld\\.\\w+ lld mold
      ar ranlib nm objcopy objdump strip llvm-\\w+ pkg-config pkgconf protoc flatc capnp bison flex m4
      cat cp mv rm mkdir rmdir ln touch chmod head tail tr cut sort uniq sed grep basename dirname readlink realpath
      mktemp uname true false echo printf pwd sleep tee cmp diff expr sha\\d+sum md5sum xargs getconf`),
  ],
  ['cache', words('ccache sccache cachepot kache mbx')],
  ['git', words('git')],
  ['shell', words('sh dash bash ash')],
  ['interpreter', words('python pypy perl ruby node nodejs lua [gm]?awk g?make cmake ninja meson zsh')],
];

/** Without its target and its version: `x86_64-linux-gnu-gcc-12` is `gcc`, and `python3.11` is `python`. */
export function programName(program: string): string {
  const name = path.basename(program).replace(/^\w+(-\w+)?-(linux-\w+|none-\w+|w64-mingw32)-/, '');
  return /^(cc1|lto1|m4|collect2)$/.test(name) ? name : name.replace(/-?\d+(\.\d+)*$/, '') || name;
}

const known = new Map<string, ProgramKind>();

export function kindOf(given: { program: string; isCompiler: boolean } | string): ProgramKind {
  if (typeof given !== 'string') return given.isCompiler ? 'toolchain' : kindOf(given.program);
  return remember(
    known,
    given,
    () => KINDS.find(([, names]) => names.test(programName(given)))?.[0] ?? 'unknown',
  );
}

/** What a shell reads without being told to. */
const SHELL_VARIABLES = 'PATH HOME ENV BASH_ENV CDPATH LANG LC_ALL LC_COLLATE LC_CTYPE TZ'.split(' ');
const REACHES_ANY_VARIABLE =
  /\b(eval|declare|typeset|compgen|let)\b|\$\{!|\(\(|\s-v\s+[A-Z_]|\b(set|export(\s+-p)?)\s*($|[|;)>&`])/m;

/** The variables that a shell program reads, or undefined where it may read any. */
export function variablesOfShell(text: string): string[] | undefined {
  if (REACHES_ANY_VARIABLE.test(text)) return undefined;
  return [...SHELL_VARIABLES, ...variablesExpandedIn(text)];
}

export function variablesExpandedIn(text: string): string[] {
  return [...text.matchAll(/\$\{?#?([A-Za-z_]\w*)/g)].map(([, name = '']) => name);
}
