import { PurityScan, type Crate } from '../../src/inputs/purity/purity.js';
import { library, macro, scanScript, userOf, verdict } from './purity-crates.js';

const READER = 'pub fn embed() { std::fs::read("a"); }';
const ofMacro = (code: Crate, caller = '') => new PurityScan().ofMacrosIn(userOf(code, caller));

test('a macro that only quotes a read is pure, but a script in which it expands is not', () => {
  const quoting = macro('quoting', 'fn a() { quote! { std::fs::read(#path) } }');
  expect(verdict(ofMacro(quoting))).toBe('pure');
  expect(scanScript('', { dependencies: [quoting] })).toEqual({
    pure: false,
    code: 'app',
    through: 'quoting',
    what: 'read files',
  });
});

test('a script may also get code that a macro parses from a string, or from a file', () => {
  const parsing = macro('parsing', 'fn a() { "std::process::id()".parse() }');
  expect(verdict(scanScript('', { dependencies: [parsing] }))).toBe('run programs');
  expect(verdict(scanScript('', { dependencies: [macro('embed', READER)] }))).toBe('read files');
});

test('a derive that quotes harmless code leaves a script pure', () => {
  const derive = macro('derive', 'fn a() { quote! { impl std::fmt::Debug for #name {} } }');
  expect(verdict(scanScript('', { dependencies: [derive] }))).toBe('pure');
});

test('a trusted macro is pure', () => {
  expect(verdict(ofMacro(macro('embed', READER, { trusted: true })))).toBe('pure');
});

test.each([
  ['std::env::var("WORD_DEBUG")', { variables: ['WORD_DEBUG'], anyVariable: false }],
  ['use std::env; env::var_os(name)', { variables: [], anyVariable: true }],
  ['use std::env::var as get;', { anyVariable: true }],
  ['use std::{net, time::SystemTime, path::PathBuf}; fn a(b: net::IpAddr) { std::process::abort() }', {}],
  ['pub use std::*; use std::os::unix::ffi::OsStrExt;', {}],
  ['fn canonicalize() {} fn a() { self.canonicalize() }', {}],
])('a macro with %s is pure', (source, found) => {
  expect(ofMacro(macro('word', source))).toMatchObject({ pure: true, ...found });
});

test.each([
  ['use std::fs as f;', 'read files'],
  ['use std::*; fn a() { fs::read("a") }', 'read files'],
  ['fn a(path: &Path) { path.exists() }', 'read files'],
  ['fn a() { names.map(Path::is_dir) }', 'read files'],
  ['use std::process::{self, Command};', 'run programs'],
  ['use std::env as e;', 'ask about its process'],
  ['fn a() { std::env::current_dir() }', 'ask about its process'],
  ['use std::net::*;', 'use the network'],
  ['use std::time::SystemTime as T; fn a() { T::now() }', 'read the clock'],
  ['extern "C" { fn open(); }', 'call the operating system'],
  ['use std::os::unix::prelude::*;', 'call the operating system'],
  ['fn a() { call!(std, fs, read) }', 'use the standard library in a way that cannot be followed'],
])('a macro with %s can %s, whatever its name', (source, what) => {
  expect(verdict(ofMacro(macro('serde_derive', source, { local: false })))).toBe(what);
});

describe("a library's macro", () => {
  const nameable = (source: string, toml = '[dependencies]\nfar-macro = "1"\nunused = "1"'): boolean => {
    const far = macro('far-macro', READER);
    const middle = library('middle', source, { dependencies: [far], toml });
    const facade = library('facade', 'pub use middle::*;', { dependencies: [middle] });
    return new PurityScan().macrosIn(userOf(facade)).includes(far);
  };

  test.each([
    'pub use far_macro::embed;',
    'pub use ::{std::fmt, far_macro::*};',
    'pub extern crate far_macro;',
    'use far_macro as far; pub use far::embed;',
    'extern crate far_macro; pub use crate::far_macro::embed;',
    '#[macro_use] extern crate far_macro; pub use embed;',
    'cfg_macros! { pub use far_macro::embed; }',
    '#[macro_export] macro_rules! m { () => { far_macro::embed!() } }',
  ])('can be named through %s', (source) => {
    expect(nameable(source)).toBe(true);
  });

  test.each([
    'pub fn text() { far_macro::embed!() }',
    'use far_macro::embed; mod a; pub use a::B;',
    'pub(crate) use far_macro::embed;',
    'macro_rules! m { () => { far_macro::embed!() } }',
    '#[cfg(feature = "unused")] pub use unused::A;',
  ])('cannot be named through %s', (source) => {
    expect(nameable(source)).toBe(false);
  });

  test.each([
    '[dependencies]\nshort = { version = "1", package = "far-macro" }',
    '[dependencies.short]\nversion = "1"\npackage = "far-macro"',
    '[dependencies]\nshort.workspace = true',
  ])('can be named when it is renamed by %j', (toml) => {
    expect(nameable('pub use short::embed;', toml)).toBe(true);
  });
});
