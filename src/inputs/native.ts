import path from 'node:path';
import type { Linking } from '../cargo/build-dir/script-output.js';
import { unique } from '../system/collections.js';
import { entriesOf, readText, stat } from '../system/files.js';
import { slashed } from '../system/paths.js';
import type { InputName } from './input.js';

/** Directories with too many libraries to hash them all. There, only those linked by name count. */
const SYSTEM =
  /^(\/usr(\/local)?|\/opt\/homebrew)?\/lib(32|64)?(\/[\w.]+-[\w.-]+)?$|\/(Windows Kits|Microsoft Visual Studio)\//;

const LARGEST_SCRIPT = 1 << 18;

/** The files outside Rust that the linker is told to read. Relative paths are tried from each of `bases`. */
export function nativeInputs(linking: Linking, bases: string[], env: NodeJS.ProcessEnv): InputName[] {
  const resolve = (file: string): string[] => unique(bases.map((base) => path.resolve(base, file)));
  const outputs = linkerOutputs(linking);
  const words = linking.linkArguments
    .flatMap((argument) => [argument, ...argument.split(/[,=]/)])
    .filter((word) => !outputs.includes(word));
  const flagged = (flag: string): string[] =>
    words.flatMap((word) => (word.startsWith(flag) && word.slice(2)) || []);
  const searched = [
    ...linking.linkSearch.map((entry) => entry.replace(/^(native|crate|dependency|framework|all)=/, '')),
    ...flagged('-L'),
  ].flatMap(resolve);
  const isSystem = (directory: string): boolean => SYSTEM.test(slashed(directory));

  const libraries = [...linking.linkLibraries, ...flagged('-l')].flatMap(fileNamesOf);
  const defaults = libraries.length > 0 ? [...searched, ...defaultDirectories(env).flatMap(resolve)] : [];
  const named = [
    ...defaults.flatMap((directory) => libraries.map((name) => path.join(directory, name))),
    ...words.flatMap((word) => resolve(word.replace(/^(-T|@|\/[A-Z]+:)/, ''))),
  ].filter((file) => stat(file)?.isFile());
  const files = withIncluded(named, [...bases, ...searched]);

  return [
    ...unique(searched).flatMap((directory): InputName[] =>
      isSystem(directory)
        ? []
        : [{ kind: 'tree', origin: 'native', path: directory, selection: 'libraries' }],
    ),
    ...unique(files).map((file): InputName => ({ kind: 'file', origin: 'native', path: file })),
  ];
}

/** The libraries that `#[link]` attributes name. */
export function librariesIn(source: string): string[] {
  const attributes = source.matchAll(/#\s*\[[^\]]*\blink\s*\(([^)]*\bname\s*=\s*"([^"]+)"[^)]*)/g);
  return [...attributes].map(
    ([, all, name]) => `${all?.includes('+verbatim') ? 'dylib:+verbatim=' : ''}${name}`,
  );
}

/** The files that the linker is told to write beside its output, such as a map. */
export function linkerOutputs({ linkArguments }: Linking): string[] {
  const flag = /(?:^|[\s,])(?:--?Map|-map|--dependency-file|--out-implib|\/MAP)[\s=,:]+(?:-Wl,)?([^\s,]+)/g;
  return [...linkArguments.join(' ').matchAll(flag)].map(([, file = '']) => file);
}

/** A linker script or a file of arguments may name more files. Any word that is the name of one counts. */
function withIncluded(files: string[], directories: string[]): string[] {
  const all = new Set(files);
  for (const file of all) {
    const text = (stat(file)?.size ?? 0) < LARGEST_SCRIPT ? (readText(file) ?? '') : '';
    for (const name of text.includes('\0')
      ? []
      : (text.match(/(?<=^|[\s"';,()@=]|-T)(?!-T)[^\s"';,()@=]*\.[\w.]+/g) ?? [])) {
      for (const directory of directories)
        if (stat(path.resolve(directory, name))?.isFile()) all.add(path.resolve(directory, name));
    }
  }
  return [...all];
}

/** From `[kind[:modifiers]=]name[:rename]`. */
function fileNamesOf(specification: string): string[] {
  const name = specification.split('=').at(-1)?.split(':').at(-1) ?? '';
  if (specification.includes('+verbatim')) return [name];
  return [`lib${name}.a`, `lib${name}.so`, `lib${name}.dylib`, `${name}.lib`];
}

function defaultDirectories(env: NodeJS.ProcessEnv): string[] {
  const multiarch = entriesOf('/usr/lib').flatMap(({ name }) =>
    name.includes('-linux-') ? [`/usr/lib/${name}`] : [],
  );
  const listed = (env.LIBRARY_PATH ?? '').split(path.delimiter).filter(Boolean);
  return [...listed, '/usr/local/lib', '/usr/lib', '/usr/lib64', ...multiarch];
}
