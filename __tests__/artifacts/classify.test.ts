/** Platforms that the host cannot build for, from the names, messages and first bytes of real builds. */
import { classify } from '../../src/artifacts/classify.js';
import { formatOf } from '../../src/artifacts/format.js';
import { parseNaming } from '../../src/artifacts/naming.js';

/** rustc's answer for bin, rlib, dylib, cdylib, staticlib and proc-macro, less those dropped. */
function naming(names: string, ...dropped: string[]) {
  const warnings = dropped.map((type) => `warning: dropping unsupported crate type \`${type}\` for target\n`);
  return parseNaming(names.replaceAll('*', 'thaw_placeholder').replaceAll(' ', '\r\n'), warnings.join(''));
}

const PLATFORMS = {
  linux: naming('* lib*.rlib lib*.so lib*.so lib*.a lib*.so'),
  apple: naming('* lib*.rlib lib*.dylib lib*.dylib lib*.a lib*.dylib'),
  msvc: naming('*.exe lib*.rlib *.dll *.dll *.lib *.dll'),
  mingw: naming('*.exe lib*.rlib *.dll *.dll lib*.a *.dll'),
  wasm: naming('*.wasm lib*.rlib *.wasm lib*.a', 'dylib', 'proc-macro'),
  emscripten: naming('*.js lib*.rlib *.wasm lib*.a', 'dylib', 'proc-macro'),
  unanswered: naming(''),
};

const [ELF, MACHO, PE, WASM, AR] = [
  '\x7fELF\x02',
  '\xcf\xfa\xed\xfe\x0c',
  'MZx\0',
  '\0asm\x01',
  '!<arch>\n/',
];
const PDB = 'Microsoft C/C++ MSF 7.00\r\n';
const DIRECTORY = null;

function unit(name: string, kind: string, crateTypes = kind, executable: string | null = null, test = false) {
  const target = { name, kind: kind.split(','), crate_types: crateTypes.split(','), src_path: '' };
  const rest = { package_id: '', manifest_path: '', filenames: [], fresh: false };
  return { reason: 'compiler-artifact' as const, target, profile: { test }, executable, ...rest };
}

const lib = unit('my_lib', 'rlib,cdylib,staticlib');
const bin = (file: string) => unit('my-app', 'bin', 'bin', file);
const HASH = '1400ed9f792e2e7b';

test.each([
  ['msvc', bin('my-app.exe'), 'my-app.exe', PE, 'executable'],
  ['msvc', bin('my-app.exe'), 'C:\\t\\debug\\my_app.pdb', PDB, 'debug-info'],
  ['msvc', lib, 'my_lib.dll', PE, 'shared-library'],
  ['msvc', lib, 'my_lib.dll.lib', AR, 'import-library'],
  ['msvc', lib, 'my_lib.lib', AR, 'static-library'],
  ['msvc', lib, 'my_lib.pdb', PDB, 'debug-info'],
  ['msvc', lib, 'my_lib.dll.exp', 'd\x86', 'unknown'],
  ['msvc', unit('derive', 'proc-macro'), `derive-${HASH}.dll`, PE, 'proc-macro'],
  ['msvc', unit('derive', 'proc-macro'), `derive-${HASH}.dll.lib`, AR, 'import-library'],
  ['mingw', lib, 'libmy_lib.dll.a', AR, 'import-library'],
  ['mingw', lib, 'libmy_lib.a', AR, 'static-library'],
  ['mingw', lib, 'libmy_lib.rlib', AR, 'rust-library'],
  ['mingw', unit('it', 'test', 'bin', `it-${HASH}.exe`, true), `it-${HASH}.exe`, PE, 'test'],
  ['apple', lib, 'libmy_lib.dylib', MACHO, 'shared-library'],
  ['apple', lib, 'libmy_lib.dylib.dSYM', DIRECTORY, 'debug-info'],
  ['apple', bin('my-app'), 'my-app.dSYM', DIRECTORY, 'debug-info'],
  ['wasm', bin('my-app.wasm'), 'my-app.wasm', WASM, 'wasm'],
  ['wasm', lib, 'my_lib.wasm', WASM, 'wasm'],
  ['wasm', lib, 'libmy_lib.a', AR, 'static-library'],
  ['wasm', unit('ex-a', 'example', 'bin', 'ex-a.wasm'), 'ex-a.wasm', WASM, 'example'],
  ['emscripten', bin('my-app.js'), 'my-app.js', '// js', 'executable'],
  ['emscripten', bin('my-app.js'), 'my_app.wasm', WASM, 'wasm'],
  ['emscripten', bin('my-app.js'), 'my_app.wasm.map', '{"version"', 'debug-info'],
  ['linux', bin('tool.pdb'), 'tool.pdb', ELF, 'executable'],
  ['linux', bin('tool.pdb'), 'tool.pdb.dwp', ELF, 'debug-info'],
  ['linux', bin('libmy_app.rmeta'), 'libmy_app.rmeta', ELF, 'executable'],
  ['linux', lib, 'libmy_lib.so', 'INPUT(x)', 'unknown'],
  ['linux', lib, 'libother.so', ELF, 'unknown'],
  ['linux', lib, 'my_lib.dll', PE, 'unknown'],
  ['linux', unit('my_lib', 'lib'), 'libmy_lib.so', ELF, 'unknown'],
  ['unanswered', lib, 'libmy_lib.so', ELF, 'unknown'],
] as const)('%#: on %s a file is typed by its unit, name and bytes', (platform, from, file, head, type) => {
  const format = head === DIRECTORY ? 'directory' : formatOf(Buffer.from(head, 'latin1'));
  expect(classify({ unit: from, file, format, naming: PLATFORMS[platform], benchmarking: false })).toBe(type);
});
