import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { collectArtifacts, publicArtifact, type Collected } from '../../src/artifacts/collect.js';
import { Sandbox, removeSandboxes } from '../cargo/sandbox.js';
import { isLinux, testIf } from '../rig/conditions.js';
import { cargoMinor, EXE, hostTriple, NEW_LAYOUT } from '../rig/machine.js';
import { manifest, under } from '../rig/project.js';

afterAll(removeSandboxes);

const MAIN = 'fn main() {}';
const tiny = { 'Cargo.toml': manifest('app', '[features]\nx = []'), 'src/main.rs': MAIN };

/** Without the types that only some hosts give. */
const typed = (artifacts: Collected[]) =>
  artifacts
    .filter(({ type, path }) => !['debug-info', 'import-library'].includes(type) && !path.endsWith('.exp'))
    .map(({ type, target }) => `${type} ${target}`)
    .sort();

describe.each(cargoMinor >= 95 ? ['default', 'new'] : ['default'])('in the %s layout', (layout) => {
  test('every kind of target gets its type; dependencies, build scripts and old files are left out', async () => {
    const project = new Sandbox({
      'Cargo.toml': manifest(
        'app',
        `[lib]\nname = "multi"\ncrate-type = ["rlib", "cdylib", "staticlib"]\nbench = false
[[bin]]\nname = "app"\ntest = false\nbench = false\npath = "src/main.rs"
[[bench]]\nname = "speed"\nharness = false
[dependencies]\nderive = { path = "derive" }\nforeign = { path = "../foreign" }
[workspace]`,
      ),
      'build.rs': MAIN,
      'src/lib.rs': '',
      'src/main.rs': MAIN,
      'examples/demo.rs': MAIN,
      'benches/speed.rs': MAIN,
      'tests/whole.rs': '',
      'derive/Cargo.toml': manifest('derive', '[lib]\nproc-macro = true'),
      'derive/src/lib.rs': '',
      '../foreign/Cargo.toml': manifest('foreign'),
      '../foreign/src/lib.rs': '',
      'target/debug/old': 'old',
    });
    const env = layout === 'new' ? NEW_LAYOUT : {};
    const artifacts = await collectArtifacts([await project.cargo('build -q --all-targets', { env })]);
    expect(typed(artifacts)).toEqual([
      'bench speed',
      'example demo',
      'executable app',
      'proc-macro derive',
      'rust-library multi',
      'shared-library multi',
      'static-library multi',
      'test multi',
      'test whole',
    ]);
    expect(artifacts.filter(({ platform }) => platform)).toEqual([]);

    const path = project.path(`target/debug/app${EXE}`);
    const bytes = fs.readFileSync(path);
    const sha256 = createHash('sha256').update(bytes).digest('hex');
    const executable = {
      type: 'executable',
      package: 'app',
      target: 'app',
      path,
      size: bytes.length,
      sha256,
    };
    expect(artifacts.map(publicArtifact)).toContainEqual(executable);
  });
});

test('a library is an executable, metadata or a bench, as the command makes it', async () => {
  const project = new Sandbox({ 'Cargo.toml': manifest('app'), 'src/lib.rs': `pub ${MAIN}` });
  const after = async (line: string) => typed(await collectArtifacts([await project.cargo(line)]));
  expect(await after('rustc -q --lib --crate-type bin')).toEqual(['executable app']);
  expect(await after('check -q --timings')).toEqual(['metadata app', 'timings ']);
  expect(await after('bench -q --no-run')).toEqual(['bench app']);
});

testIf(isLinux && cargoMinor >= 70)(
  'an executable named like debug information is told from its own',
  async () => {
    const bin = '[[bin]]\nname = "app"\nfilename = "tool.pdb"\npath = "src/main.rs"';
    const cargoToml = `cargo-features = ["different-binary-name"]\n${manifest('app', bin)}`;
    const project = new Sandbox({ ...tiny, 'Cargo.toml': cargoToml });
    const env = { RUSTC_BOOTSTRAP: '1', CARGO_PROFILE_DEV_SPLIT_DEBUGINFO: 'packed' };
    expect(await collectArtifacts([await project.cargo('build -q', { env })])).toMatchObject([
      { entry: 'debug/tool.pdb', type: 'executable' },
      { entry: 'debug/tool.pdb.dwp', type: 'debug-info' },
    ]);
  },
);

test('platforms, profiles and workspaces get paths of their own', async () => {
  const project = new Sandbox({ ...under('a', tiny), ...under('b', tiny) });
  const artifacts = await collectArtifacts([
    await project.cargo('build -q', { directory: 'a' }),
    await project.cargo(`build -q --release --target ${hostTriple}`, { directory: 'a' }),
    await project.cargo('build -q', { directory: 'b' }),
  ]);
  expect(artifacts.filter(({ type }) => type === 'executable')).toMatchObject([
    { entry: `a/target/debug/app${EXE}`, platform: undefined },
    { entry: `a/target/${hostTriple}/release/app${EXE}`, platform: hostTriple },
    { entry: `b/target/debug/app${EXE}`, platform: undefined },
  ]);
});

test('a file that a later command replaced is listed as it is now, and a removed one not at all', async () => {
  const project = new Sandbox(tiny);
  const runs = [await project.cargo('build -q')];
  const executables = async () => (await collectArtifacts(runs)).filter(({ type }) => type === 'executable');
  const [first] = await executables();
  runs.push(await project.cargo('build -q --features x'));
  const now = createHash('sha256').update(fs.readFileSync(first.path)).digest('hex');
  expect(now).not.toBe(first.sha256);
  expect(await executables()).toMatchObject([{ path: first.path, sha256: now }]);
  runs.push(await project.cargo('clean -q'));
  expect(await executables()).toEqual([]);
});
