import { PurityScan } from '../../src/inputs/purity/purity.js';
import { library, scanScript, script, verdict } from './purity-crates.js';

const READS = 'read files';
const WRITES = 'write files outside OUT_DIR';
const RUNS = 'run programs';
const COMPUTES = 'read a variable whose name it computes';
const HIDES = 'use the standard library in a way that cannot be followed';

const inMain = (body: string, items = ''): string =>
  `use std::{env, fs::{self, File}, path::{Path, PathBuf}, process::Command};
   fn main() { let out = PathBuf::from(env::var("OUT_DIR").unwrap()); ${body} } ${items}`;

test.each([
  'fs::write(Path::new(&env::var("OUT_DIR").unwrap()).join("x.rs"), text).unwrap();',
  'let file = out.join("a").join("x.rs"); let mut f = File::create(&file)?; writeln!(f, "x");',
  'let out = out.join("a"); fs::create_dir_all(&out); fs::read(out.join("b"));',
  'let dir = env::var("OUT_DIR")?; fs::write(format!("{dir}/x.rs"), "");',
  'fs::write(format!("{}/x.rs", out.display()), "");',
  'let mut file = out.clone(); file.push("x.rs"); fs::write(&file, "");',
  'for name in ["a", "b"] { fs::write(out.join(format!("{name}.rs")), ""); }',
  'fs::OpenOptions::new().append(true).open(out.join("x.rs"));',
  'Command::new(env::var("RUSTC").unwrap()).arg("--version").output();',
  'let rustc = env::var_os("RUSTC").unwrap_or_else(|| "rustc".into()); Command::new(rustc).args(["-vV"]).output();',
  'std::process::exit(1);',
  '/* fs::read("a") */ println!("fs::read(a)"); stringify!(fs::read("a"));',
])('a script that does %s is pure', (body) => {
  expect(verdict(scanScript(inMain(body)))).toBe('pure');
});

test.each([
  ['fs::read_to_string("a.txt");', READS],
  ['File::open(path);', READS],
  ['fs::read_dir(&out);', READS],
  ['Path::new("a").exists();', READS],
  ['paths.filter(Path::is_file);', READS],
  ['paths.map(fs::read);', READS],
  ['fs::copy("a", out.join("a"));', READS],
  ['File::options().read(true).open("a");', READS],
  ['<File>::open("a");', READS],
  ['type F = File; F::open("a");', READS],
  ['fs::write("src/generated.rs", "");', WRITES],
  ['fs::write(out.parent().unwrap().join("a"), "");', WRITES],
  ['fs::write(out.ancestors().nth(3).unwrap(), "");', WRITES],
  ['fs::write(out.join("../a"), "");', WRITES],
  ['fs::write(out.join("/a"), "");', WRITES],
  ['fs::write(out.join("C:a"), "");', WRITES],
  ['fs::write(out.join(name), "");', WRITES],
  ['fs::write(format!("{}.rs", out.display()), "");', WRITES],
  ['fs::rename(out.join("a"), "a");', WRITES],
  ['let mut p = out.clone(); p.pop(); fs::write(p, "");', WRITES],
  ['let mut p = out.clone(); loop { fs::write(&p, ""); climb(&mut p); }', WRITES],
  ['let mut p = env::var("OUT_DIR")?; write!(p, "/.."); fs::write(p, "");', WRITES],
  ['let out = "src"; fs::write(out, "");', WRITES],
  ['let p = "src"; { let p = out.clone(); } fs::write(p, "");', WRITES],
  ['if let Some(out) = other { fs::write(out, ""); }', WRITES],
  ['each(|a, out, b| fs::write(out, ""));', WRITES],
  ['Command::new("git").output();', RUNS],
  ['Command::new(env::var("RUSTC")?).arg("probe.rs").status();', RUNS],
  ['let mut c = Command::new(env::var("RUSTC")?); c.arg("probe.rs");', RUNS],
  ['let rustc = "sh"; Command::new(rustc).output();', RUNS],
  ['env::var(name);', COMPUTES],
  ['env::var(format!("APP_{name}"));', COMPUTES],
  ['names.map(env::var);', COMPUTES],
  ['env::vars();', 'list the environment'],
  ['env::set_var("OUT_DIR", "src");', 'change its environment'],
  ['std::time::SystemTime::now();', 'read the clock'],
  ['std::net::TcpStream::connect(address);', 'use the network'],
  ['std::os::unix::fs::symlink("a", out);', 'call the operating system'],
  ['is_x86_feature_detected!("avx2");', 'ask about the machine'],
  ['extern "C" { fn getpid() -> i32; }', 'call C code'],
  ['asm!("nop");', 'run assembly code'],
])('a script that does %s can %s', (body, what) => {
  expect(verdict(scanScript(inMain(body)))).toBe(what);
});

test.each([
  ['use std::fs as f; fn main() { f::read("a"); }', READS],
  ['use std::fs::read as get; fn main() { get("a"); }', READS],
  ['fn exists() {} fn main() { std::env::current_dir()?.join("a").exists(); }', READS],
  ['use std::fs::*;', READS],
  ['use std::*; fn main() { process::id(); }', HIDES],
  ['extern crate std as s; use s::process as p; use p::Command as C; fn main() { C::new("a"); }', RUNS],
  ['mod a { use std::env as m; } mod b { use std::fs as m; }', HIDES],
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
  'use std::{io::*, path::PathBuf}; fn a(file: &mut std::fs::File, path: syn::Path) {}',
  'impl Set { fn canonicalize(&self) {} } fn main() { set.canonicalize(); }',
  'mod metadata; use self::metadata::Kind;',
])('%s reaches nothing', (source) => {
  expect(verdict(scanScript(source))).toBe('pure');
});

test.each([
  ['env::var_os("A");', '', ['A']],
  ['env::var(NAME);', 'const NAME: &str = "A";', ['A']],
  ['get("A"); get("B");', 'fn get(name: &str) { env::var(name); }', ['A', 'B']],
  ['env::var(format!("CARGO_FEATURE_{}", name.to_uppercase()));', '', ['CARGO_FEATURE_']],
  ['env!("A"); parser.var("B");', '', []],
])('%s %s reads the variables %j', (body, items, names) => {
  expect(scanScript(inMain(body, items))).toMatchObject({ variables: [...names, 'OUT_DIR'] });
});

test.each([
  ['emit(&out);', 'pure'],
  ['emit(&out_dir());', 'pure'],
  ['emit(&out); emit(Path::new("src"));', WRITES],
  ['emit(&out); paths.map(emit);', WRITES],
])('a function that writes where it is told, after %s, is judged by its callers', (body, expected) => {
  const items = `fn emit(dir: &Path) { fs::write(dir.join("x.rs"), ""); }
    fn out_dir() -> PathBuf { env::var("OUT_DIR").unwrap().into() }`;
  expect(verdict(scanScript(inMain(body, items)))).toBe(expected);
});

test("a library's public or trait function may have callers that are out of sight", () => {
  const through = (source: string): string =>
    verdict(scanScript('', { dependencies: [library('names', `${source} fn a() { get("A"); }`)] }));
  const get = 'fn get(name: &str) { std::env::var(name); }';
  expect([get, `pub ${get}`, `impl Get for A { ${get} }`].map(through)).toEqual(['pure', COMPUTES, COMPUTES]);
});

test.each([
  ['println!("cargo:rerun-if-changed=a"); fs::read("a");', 'pure'],
  ['fs::copy("a", out.join("a"))?; println!("cargo::rerun-if-changed=a");', 'pure'],
  ['for p in paths { println!("cargo:rerun-if-changed={}", p.display()); fs::read(&p); }', 'pure'],
  ['let n = name(); println!("cargo:rerun-if-env-changed={n}"); env::var(n);', 'pure'],
  ['println!("cargo:rerun-if-changed=a"); fs::read("b");', READS],
  ['println!("cargo:rerun-if-env-changed=a"); fs::read("a");', READS],
  ['if x { println!("cargo:rerun-if-changed=a"); } fs::read("a");', READS],
  ['#[cfg(unix)] println!("cargo:rerun-if-changed=a"); fs::read("a");', READS],
  ['if fs::read("a").is_err() { return; } println!("cargo:rerun-if-changed=a");', READS],
  ['fs::read("a"); std::process::exit(0); println!("cargo:rerun-if-changed=a");', READS],
  ['format!("cargo:rerun-if-changed=a"); fs::read("a");', READS],
  ['let n = a(); println!("cargo:rerun-if-env-changed={n}"); let n = b(); env::var(n);', COMPUTES],
  ['let n = a(); { let n = b(); env::var(n); } println!("cargo:rerun-if-env-changed={n}");', COMPUTES],
])('a read is covered only by a rerun-if line that is sure to be printed: %s', (body, expected) => {
  expect(verdict(scanScript(inMain(body)))).toBe(expected);
});

test('a script that can learn its directory is pure, and says so', () => {
  expect(scanScript('fn main() { std::env::current_dir(); }')).toMatchObject({ findsDirectories: true });
  expect(scanScript('fn main() {}')).toMatchObject({ findsDirectories: false });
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
    'println!("cargo:rerun-if-changed={out}"); std::fs::read(out); ',
    'let out = out.join("a"); std::env::var("A"); ',
    'let a = ',
    'a::',
    'use a::{b, c::',
    'fn a(b: B) { std::env::var("A"); ',
    '(',
    'r' + '#'.repeat(999),
  ];
  const body = pieces.map((piece) => piece.repeat(300_000 / piece.length)).join(';');
  const source = `fn main() { let out = a(); ${body}; std::env::vars(); }`;
  expect(verdict(scanScript(source))).toBe('list the environment');
});
