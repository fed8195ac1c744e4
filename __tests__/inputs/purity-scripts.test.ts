import { PurityScan } from '../../src/inputs/purity/purity.js';
import { library, scanScript, script, verdict } from './purity-crates.js';

const READS = 'read files';
const RUNS = 'run programs';
const HIDES = 'use the standard library in a way that cannot be followed';

const inMain = (body: string): string => `use std::{env, path::Path}; fn main() { ${body} }`;

test.each([
  'println!("cargo:rustc-cfg=a");',
  'std::process::exit(1);',
  '/* fs::read("a") */ println!("fs::read(a)");',
])('a script that does %s is pure', (body) => {
  expect(verdict(scanScript(inMain(body)))).toBe('pure');
});

test.each([
  ['std::fs::read_to_string("a.txt");', READS],
  ['std::fs::write(Path::new(&env::var("OUT_DIR")?).join("x.rs"), text);', READS],
  ['println!("cargo:rerun-if-changed=a"); std::fs::read("a");', READS],
  ['Path::new("a").exists();', READS],
  ['paths.filter(Path::is_file);', READS],
  ['paths.map(std::fs::read);', READS],
  ['<std::fs::File>::open("a");', READS],
  ['std::process::Command::new(env::var("RUSTC")?).arg("--version").output();', RUNS],
  ['env::set_var("OUT_DIR", "src");', 'ask about its process'],
  ['env::current_dir();', 'ask about its process'],
  ['std::time::SystemTime::now();', 'read the clock'],
  ['std::net::TcpStream::connect(address);', 'use the network'],
  ['std::os::unix::fs::symlink("a", out);', 'call the operating system'],
  ['extern "C" { fn getpid() -> i32; }', 'call the operating system'],
  ['asm!("syscall");', 'call the operating system'],
])('a script that does %s can %s', (body, what) => {
  expect(verdict(scanScript(inMain(body)))).toBe(what);
});

test.each([
  ['use std::fs as f; fn main() { f::read("a"); }', READS],
  ['use std::fs::read as get; fn main() { get("a"); }', READS],
  ['fn exists() {} fn a(path: &Path) { path.exists(); }', READS],
  ['use std::fs::*;', READS],
  ['use std::*; fn main() { process::id(); }', RUNS],
  ['extern crate std as s; use s::process as p; use p::Command as C; fn main() { C::new("a"); }', RUNS],
  ['mod a { use std::env as m; } mod b { use std::fs as m; }', 'ask about its process'],
  ['mod a { pub use std::fs as f; } fn main() { a::f::read("a"); }', READS],
  ['fn main() { ::std::r#fs::/**/read("a"); }', READS],
  ['macro_rules! m { ($m:ident) => { std::$m::read("a") } }', HIDES],
  ['macro_rules! m { ($($m:ident),*) => { use std::{$($m),*}; } }', HIDES],
  ['fn main() { call!(std, fs, read); }', HIDES],
  ['macro_rules! quote { ($e:expr) => { $e } } fn main() { quote!(std::fs::read("a")); }', READS],
  ['#[cfg(not(test))] fn a() { std::fs::read("a"); }', READS],
  ['#[cfg(any(test, unix))] fn a() { std::fs::read("a"); }', READS],
  ['#[cfg(test)] use a::b; fn a() { std::fs::read("a"); }', READS],
  ['fn a() { match x { #[cfg(test)] A => 1, B => std::fs::read("a") } }', READS],
])('in %s the scan still sees that it can %s', (source, what) => {
  expect(verdict(scanScript(source))).toBe(what);
});

test.each([
  '#[cfg(test)] mod tests { fn a() { std::fs::read("a"); } }',
  '#[cfg(all(unix, test))] pub fn a<A, B>() { std::fs::read("a"); }',
  'use clap::Command; fn main() { Command::new("app"); }',
  'use std::{io::*, path::PathBuf}; fn a(path: syn::Path) {}',
  'impl Set { fn canonicalize(&self) {} } fn main() { set.canonicalize(); }',
  'mod metadata; use self::metadata::Kind;',
])('%s reaches nothing', (source) => {
  expect(verdict(scanScript(source))).toBe('pure');
});

test.each([
  ['env::var_os("A");', ['A'], false],
  ['env!("A"); parser.var("B");', [], false],
  ['env::var(NAME);', [], true],
  ['env::var(format!("APP_{name}"));', [], true],
  ['names.map(env::var);', [], true],
  ['env::vars();', [], true],
])('%s reads the variables %j, or any: %s', (body, variables, anyVariable) => {
  expect(scanScript(inMain(body))).toEqual({ pure: true, variables, anyVariable });
});

describe('with a library that reads files', () => {
  const READER = 'pub fn get() { std::fs::read("a"); }';
  const middle = (trusted: boolean) =>
    library('middle', '', { trusted, dependencies: [library('reader', READER)] });

  test('the verdict names the script and the library, however far it is', () => {
    expect(scanScript('', { dependencies: [middle(false)] })).toEqual({
      pure: false,
      code: 'app',
      through: 'reader',
      what: READS,
    });
  });

  test('trust covers what the trusted crate links, but not the same library linked directly', () => {
    const trusted = middle(true);
    expect(verdict(scanScript('', { dependencies: [trusted] }))).toBe('pure');
    expect(verdict(scanScript('', { dependencies: [trusted, ...trusted.dependencies] }))).toBe(READS);
  });
});

test("a library that passes on a part of std is impure, since its users' names for it are not followed", () => {
  expect(verdict(scanScript('', { dependencies: [library('facade', 'pub use std::fs as f;')] }))).toBe(READS);
});

test('a file that is not named like Rust is scanned only if it may be compiled', () => {
  const files = { 'more.in': 'std::fs::read("a")' };
  expect(verdict(scanScript('const A: &str = include_str!("more.in");', { files }))).toBe('pure');
  expect(verdict(scanScript('include!("more.in");', { files }))).toBe(READS);
});

test('a script with a missing source is impure', () => {
  const whole = script('');
  const purity = new PurityScan().ofScript({ ...whole, sources: [...whole.sources, `${whole.manifest}.rs`] });
  expect(verdict(purity)).toMatch(/source cannot be read/);
});

test('the scan gets to the end of megabytes that nest, chain and never close', () => {
  const pieces = [
    'println!("cargo:rerun-if-changed={out}"); ',
    'let out = out.join("a"); std::env::var("A"); ',
    'let a = ',
    'a::',
    'use a::{b, c::',
    'fn a(b: B) { std::env::var("A"); ',
    '(',
    'r' + '#'.repeat(999),
  ];
  const body = pieces.map((piece) => piece.repeat(300_000 / piece.length)).join(';');
  const source = `fn main() { let out = a(); ${body}; std::time::Instant::now(); }`;
  expect(verdict(scanScript(source))).toBe('read the clock');
});
