/** Cargo's home, through the action: what an offline build needs comes back, and nothing is taken away. */
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { app } from '../action/projects.js';
import { withRegistry } from '../histories/play.js';
import { EXE } from '../rig/machine.js';
import { buildScript, library, manifest, workspace } from '../rig/project.js';
import { startRegistry, type Registry } from '../rig/registry.js';
import type { Runner } from '../rig/runner.js';
import type { Tree } from '../rig/tree.js';
import { UNWRAPPED, withWorld, type World } from '../rig/world.js';

const BULK = 4_000_000;
let registry: Registry;

beforeEach(async () => {
  registry = await startRegistry([
    { name: 'leaf' },
    { name: 'middle', dependencies: { leaf: '1' }, files: { 'src/lib.rs': 'pub use leaf::text;\n' } },
    { name: 'x' },
    { name: 'tool', files: { 'src/main.rs': 'fn main() { println!("installed"); }\n' } },
  ]);
});
afterEach(() => registry.close());

const small = () => ({ ...registry.config, ...app('x::text()', '[dependencies]\nx = "1"') });
const crates = (world: World) =>
  world.cargoHome.list('registry/cache').map((name) => name.replace(/.*\//, ''));

test('a warm job builds offline, and a bump compiles and uploads only what it touches', async () => {
  // As -sys crates do, it watches a directory that Cargo unpacks anew in every job.
  const script = buildScript('1', 'rerun-if-changed=vendor');
  registry.publish({ name: 'big-sys', files: { 'vendor/bulk': randomBytes(BULK), 'build.rs': script } });
  let remote!: Tree;
  const files = async (world: World) => {
    const sources = { 'Cargo.toml': manifest('remote'), 'src/lib.rs': library('"first"') };
    remote = await world.repository('Remote.git', sources);
    const table = `[dependencies]\nmiddle = "1"\nbig-sys = "1"
remote = { git = "${remote.url}" }`;
    return { ...registry.config, ...app('middle::text() + " " + &remote::text()', table) };
  };
  await withWorld({ files }, async (world) => {
    expect((await world.job()).traffic.up).toBeGreaterThan(BULK);
    const offline = async () => {
      registry.requests.length = 0;
      fs.renameSync(remote.root, `${remote.root}.away`);
      const job = await world.job({ cargo: 'build --offline --locked' });
      fs.renameSync(`${remote.root}.away`, remote.root);
      expect([job.compiled, job.traffic.uploads, registry.requests]).toEqual([[], [], []]);
      return job.printed;
    };
    expect(await offline()).toBe('leaf 1.0.0 first');

    registry.publish({ name: 'leaf', version: '1.0.1' });
    const bumped = await world.job({ commit: (repo) => repo.run('cargo', 'update', '-p', 'leaf') });
    expect(bumped.compiled).toEqual(['app', 'leaf', 'middle']);
    expect(bumped.outputs).toMatchObject({ 'cache-hit': 'false', 'matched-key': expect.stringMatching(/./) });
    expect(bumped.report.key.differences).toEqual(['Cargo.lock changed']);
    expect(bumped.log.match(/Downloaded \S+ v\S+/g)).toEqual(['Downloaded leaf v1.0.1']);
    expect(bumped.traffic.up).toBeLessThan(BULK);

    remote.replace('src/lib.rs', 'first', 'second');
    await remote.commit();
    const moved = await world.job({ commit: (repo) => repo.run('cargo', 'update', '-p', 'remote') });
    expect(moved.compiled).toEqual(['app', 'remote']);
    expect(moved.traffic.up).toBeLessThan(BULK);
    expect(await offline()).toBe('leaf 1.0.1 second');
    expect(crates(world)).toEqual(['big-sys-1.0.0.crate', 'leaf-1.0.1.crate', 'middle-1.0.0.crate']);
  });
});

test('cache-workspace-crates: false caches only dependencies, and cache-targets: false only the home', () =>
  withWorld({ files: small() }, async (world) => {
    await world.job({ inputs: { key: 'a', 'cache-workspace-crates': false } });
    expect((await world.job({ inputs: { key: 'a' } })).compiled).toEqual(['app']);
    await world.job({ inputs: { key: 'b', 'cache-targets': false } });
    expect((await world.job({ inputs: { key: 'b' }, cargo: 'build --offline' })).compiled).toEqual([
      'app',
      'x',
    ]);
  }));

const install = (_checkout: Tree, runner: Runner) =>
  runner.start('cargo', ['install', 'tool', '--version', '1.0.0', '--debug', '--registry', 'loopback']).done;

test("binaries installed during the job come back with their records, beside the machine's own", () =>
  withWorld({ files: small(), env: installFrom() }, async (world) => {
    const { cargoHome } = world;
    const before = () => cargoHome.write('bin/of-the-image', '');
    await world.job({ before, between: install, cargo: false });

    const record = '"other 1.0.0 (path+file:///other)" = ["other"]';
    const warm = await world.job({
      before: () => cargoHome.writeAll({ '.crates.toml': `[v1]\n${record}\n`, 'bin/other': '' }),
      between(checkout, runner) {
        expect(crates(world)).toEqual([]);
        return install(checkout, runner);
      },
      cargo: 'install --list',
    });
    expect(warm.log).toContain('is already installed');
    expect(warm.cargo?.stdout).toMatch(/^other v1.0.0[^]*^tool v1.0.0/m);
    expect(cargoHome.list('bin')).toEqual(['other', `tool${EXE}`]);
    expect(await cargoHome.run(cargoHome.path(`bin/tool${EXE}`))).toBe('installed');
  }));

test('cache-bin: false leaves binaries out, and cache-all-crates keeps crates that no lockfile names', () =>
  withWorld({ files: small(), env: installFrom() }, async (world) => {
    const inputs = { 'cache-all-crates': true };
    await world.job({ inputs: { ...inputs, 'cache-bin': false }, between: install, cargo: false });
    await world.job({ inputs, cargo: false });
    expect(world.cargoHome.list('bin')).toEqual([]);
    expect(crates(world)).toEqual(['tool-1.0.0.crate']);
  }));

test("a job leaves every file in target and Cargo's home in place", () =>
  withWorld({ files: small() }, async (world) => {
    const contents = (checkout: Tree) =>
      Object.fromEntries(
        [checkout.path('target'), world.cargoHome.root].flatMap((top) =>
          checkout
            .list(top)
            .filter((name) => !name.startsWith('.cargo-thaw/'))
            .map((name) => [`${top}/${name}`, fs.readFileSync(`${top}/${name}`).toString('base64')]),
        ),
      );
    let built = {};
    const first = await world.job({
      after(checkout) {
        checkout.writeAll({
          'target/notes': 'mine',
          'target/debug/deps/libold-0123456789abcdef.rlib': 'old',
        });
        world.cargoHome.writeAll({
          'credentials.toml': '[registry]\n',
          'bin/script': 'mine',
          'registry/cache/elsewhere/unused-1.0.0.crate': 'unused',
          'git/db/unused-0123456789abcdef/HEAD': 'unused',
        });
        built = contents(checkout);
      },
    });
    expect(first.report.save.state).toBe('saved');
    expect(contents(first.checkout)).toEqual(built);

    // On a runner that keeps its disk, even the files of a stale unit stay.
    const kept = await world.job({ keep: true, keepHome: true, commit: app('"none"'), cargo: false });
    expect(Object.keys(contents(kept.checkout))).toEqual(expect.arrayContaining(Object.keys(built)));
  }));

/** `cargo install` does not read a project's configuration. */
function installFrom() {
  return {
    CARGO_REGISTRIES_LOOPBACK_INDEX: /sparse\+[^"]+/.exec(String(Object.values(registry.config)))?.[0],
  };
}

test('a restore unpacks the crates that were built just as Cargo does, and Cargo leaves them so', () => {
  const long = `src/${'long/'.repeat(30)}name.txt`;
  return withRegistry(
    [{ name: 'dep', files: { [long]: 'text', 'src/é.txt': '' } }, { name: 'plain' }],
    (registry) => {
      const dependencies = '[dependencies]\ndep = "1"\nplain = "1"';
      const files = workspace({
        ...registry.config,
        'base-lib/Cargo.toml': manifest('base-lib', dependencies),
      });
      return withWorld({ files, inputs: UNWRAPPED }, async (world) => {
        const { cargoHome } = world;
        const sources = () =>
          cargoHome.list('registry/src').map((name) => {
            const { mode, mtimeMs, ino } = fs.statSync(cargoHome.path(`registry/src/${name}`));
            return {
              name,
              mode,
              ino,
              text: cargoHome.read(`registry/src/${name}`),
              time: name.endsWith('.cargo-ok') || mtimeMs,
            };
          });
        await world.job();
        const byCargo = sources().map((file) => ({ ...file, ino: expect.any(Number) }));
        let byUs: ReturnType<typeof sources> = [];
        expect((await world.job({ between: () => (byUs = sources()) })).compiled).toEqual([]);
        // The first has an extended header.
        expect(byUs).toEqual(byCargo.filter(({ name }) => name.includes('/plain-1.0.0/')));
        expect(sources()).toEqual(byCargo);
        expect(sources()).toEqual(expect.arrayContaining(byUs));
      });
    },
  );
});

test('a crate that the restore cannot unpack is left to Cargo, and costs no unit', () =>
  withWorld({ files: small(), inputs: UNWRAPPED }, async (world) => {
    const clean = await world.job();
    const job = await world.job({
      before: () => world.cargoHome.write('registry/src', 'not a directory'),
      between: () => world.cargoHome.remove('registry/src'),
    });
    expect(job.main.stdout).toMatch(/Cargo is left to unpack .*x-1\.0\.0\.crate: /);
    expect(job).toMatchObject({ compiled: [], warnings: [], printed: clean.printed });
  }));
