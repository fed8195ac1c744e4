/** A key changes exactly when it should. */
import fs from 'node:fs';
import path from 'node:path';
import { type Call, keyOf, type PrintedKey } from '../action/key-of.js';
import { removeSandboxes, Sandbox } from '../cargo/sandbox.js';
import { hasRustup, testIf, testOnLinux, testOnUnix } from '../rig/conditions.js';
import { toolchainBin } from '../rig/machine.js';
import { type Files, manifest } from '../rig/project.js';

afterAll(removeSandboxes);

const CONFIG = '.cargo/config.toml';

function project({ own = '0.1.0', locked = '1.0.0', app = '', root = '', user = '' } = {}) {
  const git = `https://${user}example.invalid/remote`;
  return {
    'Cargo.toml': `[workspace]\nmembers = ["app", "lib"]\nresolver = "2"\n${root}\n`,
    'app/Cargo.toml': manifest(
      'app',
      `[dependencies]\nlib = { path = "../lib", version = "${own}" }\nremote = { git = "${git}" }\n${app}`,
      own,
    ),
    'app/src/lib.rs': '',
    'lib/Cargo.toml': manifest('lib', '', own),
    'lib/src/lib.rs': '',
    'Cargo.lock': `version = 3\n[[package]]\nname = "app"\nversion = "${own}"
[[package]]\nname = "remote"\nversion = "${locked}"\nsource = "git+${git}#${'a'.repeat(40)}"\n`,
  };
}

let first: Sandbox;
let usual: PrintedKey;
beforeAll(async () => {
  first = new Sandbox(project());
  usual = await keyOf(first);
});

/** The parts that differ for another checkout, at another path, on the same machine. */
async function differences(files: Files, call: Call = {}, from = usual) {
  const env = { CARGO_HOME: first.machine.CARGO_HOME, ...call.env };
  const key = await keyOf(new Sandbox({ ...project(), ...files }), { ...call, env });
  const parts = Object.keys({ ...from.parts, ...key.parts })
    .filter((name) => from.parts[name] !== key.parts[name])
    .map((name) => name.replace(/ for .*/, ''));
  expect(key.cacheKey === from.cacheKey).toBe(parts.length === 0);
  return [...new Set(parts)].sort();
}

describe('the key stays the same', () => {
  const rewritten = Object.entries(project()).map(([name, text]) => [
    name,
    `\uFEFF# A comment\n${text}`.replaceAll('\n', '\r\n'),
  ]);
  const quiet = `CARGO_TERM_COLOR=always CARGO_TERM_VERBOSE=true CARGO_LOG=error RUST_LOG=debug RUST_BACKTRACE=1
    CARGO_NET_RETRY=9 CARGO_HTTP_TIMEOUT=9 CARGO_REGISTRIES_CRATES_IO_PROTOCOL=sparse RUSTUP_MAX_RETRIES=9
    CARGO_BUILD_JOBS=1 RUST_TEST_THREADS=1 CARGO_INCREMENTAL=0 CARGO_TARGET_DIR=out CFLAGS= UNRELATED=1`;
  const config = `[net]\nretry = 9\n[term]\nverbose = true\n[alias]\nx = "build"\n[build]\njobs = 1\nrustdocflags = ["-Dwarnings"]
[target.'cfg(all())']\nrunner = "env"\n[env]\nRUST_LOG = "debug"\n[registry]\ntoken = "made-up"\n`;

  test.each<[string, Files, Call]>([
    ['with other sources', { 'app/src/lib.rs': 'fn f() {}', 'app/tests/new.rs': '' }, {}],
    ['with comments, CRLF and a BOM', Object.fromEntries(rewritten), {}],
    ["with the workspace's own versions", project({ own: '0.2.0' }), {}],
    ['from a member', {}, { directory: 'app' }],
    [
      'with variables for logging and the network',
      {},
      { env: Object.fromEntries(quiet.split(/\s+/).map((pair) => pair.split('='))) },
    ],
    ['with configuration for the same', { [CONFIG]: config }, {}],
    [
      'with tokens',
      project({ user: 'user:made-up@' }),
      {
        env: { CARGO_REGISTRY_TOKEN: 'made-up', CARGO_REGISTRIES_X_TOKEN: 'made-up', RUST_SECRET: 'made-up' },
      },
    ],
  ])('%s', async (_name, files, call) => {
    expect(await differences(files, call)).toEqual([]);
  });

  test("where flags and variables hold the checkout's path", async () => {
    const keys = [first, new Sandbox(project())].map((sandbox) => {
      const CARGO_ENCODED_RUSTFLAGS = `--remap-path-prefix=${sandbox.root}=.`;
      const CFLAGS = `-I${sandbox.path('include')}`;
      return keyOf(sandbox, {
        env: { CARGO_HOME: first.machine.CARGO_HOME, CARGO_ENCODED_RUSTFLAGS, CFLAGS },
      });
    });
    const [one, other] = await Promise.all(keys);
    expect(other.parts).toEqual(one.parts);
  });
});

describe('the key changes', () => {
  const MANIFEST = 'dependencies and features in Cargo.toml';

  test.each<[string, Files, Call, string[]]>([
    ['with a locked version', project({ locked: '1.0.1' }), {}, ['Cargo.lock']],
    ['with a dependency', project({ app: 'more = "1"' }), {}, [MANIFEST]],
    ['with a feature', project({ app: '[features]\nx = []' }), {}, [MANIFEST]],
    [
      'with a profile',
      project({ root: '[profile.dev]\ndebug = 1' }),
      {},
      ['profiles and patches in Cargo.toml'],
    ],
    ['with a flag', {}, { env: { RUSTFLAGS: '-Dwarnings' } }, ['rustflags']],
    ['with a target', {}, { args: ['--target=wasm32-unknown-unknown'] }, ['cfg', 'rustflags']],
    ['with --config', {}, { args: ['--config=profile.dev.debug=1'] }, ['config [profile]']],
    [
      'with a linker and [env]',
      { [CONFIG]: `[target.'cfg(all())']\nlinker = "made-up-linker"\n[env]\nA = "1"\n` },
      {},
      ['config [env]', 'config [target]', 'linker'],
    ],
    ["with Cargo's home", {}, { env: { CARGO_HOME: 'elsewhere' } }, ['Cargo home']],
    [
      'with the variables of Cargo and of C compilers',
      {},
      { env: { CARGO_PROFILE_DEV_DEBUG: '1', CXXFLAGS: '-O1', MACOSX_DEPLOYMENT_TARGET: '12.0' } },
      ['variable CARGO_PROFILE_DEV_DEBUG', 'variable CXXFLAGS', 'variable MACOSX_DEPLOYMENT_TARGET'],
    ],
    [
      'with a variable that is named in env-vars, even one that is left out otherwise',
      {},
      {
        args: ['--env-vars=MY_,RUST_LOG,CACHE_KEY'],
        env: { MY_MODE: '1', MY_TOKEN: 'made-up', RUST_LOG: 'debug', CACHE_KEY: '2' },
      },
      ['variable CACHE_KEY', 'variable MY_MODE', 'variable RUST_LOG'],
    ],
  ])('%s', async (_name, files, call, parts) => {
    expect(await differences(files, call)).toEqual(parts);
  });

  testOnLinux('with the C compiler and libc, and names the OS', async () => {
    script(first.path('../tools/cc'), 'echo "cc 1.0"');
    script(first.path('../tools/getconf'), 'echo "glibc 1.0"');
    const env = { PATH: `${first.path('../tools')}:${first.machine.PATH}` };
    expect(await differences({}, { env })).toEqual(['C compiler', 'C toolchain', 'libc']);
    expect(usual.parts.OS).toBe(await first.run('sh', '-c', '. /etc/os-release; echo $ID $VERSION_ID'));
  });
});

testOnUnix("MSVC's version counts, also outside a developer prompt", async () => {
  // The layout of a hosted runner, with a script in the place of the installer's program.
  const machine = new Sandbox({
    'Enterprise/VC/Auxiliary/Build/Microsoft.VCToolsVersion.default.txt': '14.43.34808\r\n',
    'Windows Kits/10/Lib/10.0.9600.0/um': '',
    'Windows Kits/10/Lib/10.0.26100.0/um': '',
    'Windows Kits/10/Lib/wdf/um': '',
  });
  script(
    machine.path('Microsoft Visual Studio/Installer/vswhere.exe'),
    `printf '%s\\r\\n' '${machine.path('Enterprise')}'`,
  );
  const env = { 'PROGRAMFILES(X86)': machine.root };
  const before = await keyOf(first, { env });
  expect(before.parts['C compiler']).toMatch(/, MSVC 14\.43\.34808, Windows SDK 10\.0\.26100\.0$/);

  machine.write('Enterprise/VC/Auxiliary/Build/Microsoft.VCToolsVersion.default.txt', '14.44.35207\r\n');
  expect(await differences({}, { env }, before)).toEqual(['C compiler']);
  const prompt = await keyOf(first, { env: { ...env, VCToolsVersion: '14.29.30133' } });
  expect(prompt.parts['C compiler']).toMatch(/, MSVC 14\.29\.30133, Windows/);
});

testIf(hasRustup())('only the active toolchain counts, however it is chosen', async () => {
  const RUSTUP_HOME = first.path('../rustup');
  // A toolchain of its own for rustup: the real programs, with another version number.
  const install = (name: string, version: string) => {
    const bin = path.join(RUSTUP_HOME, 'toolchains', name, 'bin');
    script(path.join(bin, 'cargo'), `exec '${toolchainBin}/cargo' "$@"`);
    script(path.join(bin, 'rustc'), `'${toolchainBin}/rustc' "$@" | sed 's/^rustc [^ ]*/rustc ${version}/'`);
  };
  install('usual', '1.0.0');
  first.write('../rustup/settings.toml', 'version = "12"\ndefault_toolchain = "usual"\n');
  const env = { RUSTUP_HOME, PATH: process.env.PATH };
  const before = await keyOf(first, { env });

  install('other', '2.0.0');
  expect(await differences({}, { env }, before)).toEqual([]);
  const other = await keyOf(first, { env, args: ['+other'] });
  expect(other.parts).toEqual({ ...before.parts, rustc: expect.stringMatching(/^2\.0\.0 /) });
  expect(
    await differences({ 'rust-toolchain.toml': '[toolchain]\nchannel = "other"\n' }, { env }, other),
  ).toEqual([]);
});

function script(file: string, line: string) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `#!/bin/sh\n${line}\n`, { mode: 0o755 });
}
