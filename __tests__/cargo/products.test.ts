/** What the workspace itself puts into Cargo's home never comes back in a later job. */
import fs from 'node:fs';
import path from 'node:path';
import { app, crate } from '../action/projects.js';
import { withRegistry } from '../histories/play.js';
import { EXE, testFromCargo } from '../rig/machine.js';
import { library, manifest, under } from '../rig/project.js';
import type { Tree } from '../rig/tree.js';
import { type JobOptions, withWorld, type World } from '../rig/world.js';

const withTool = {
  ...app('"one"', '[workspace]\nexclude = ["tools"]'),
  ...under('tools/apart', {
    'Cargo.toml': manifest('apart', '[workspace]'),
    'src/main.rs': 'fn main() {}\n',
  }),
};

/** Installs a member and a package that is none, copies the program twice, and fetches a tool. */
const fillHome = (world: World, more?: (checkout: Tree) => unknown): JobOptions => ({
  async after(checkout) {
    const bin = (name: string) => world.cargoHome.path(`bin/${name}${EXE}`);
    for (const directory of ['.', 'tools/apart'])
      await checkout.run('cargo', 'install', '--debug', '--path', directory, '--target-dir', '../installs');
    fs.copyFileSync(checkout.path(`target/debug/app${EXE}`), bin('renamed'));
    world.cargoHome.write('bin/fetched', 'a tool');
    await more?.(checkout);
  },
});

test('programs that were installed or copied from the checkout are not saved', () =>
  withWorld({ files: withTool, store: 'directory' }, async (world) => {
    const strip = (checkout: Tree) =>
      process.platform === 'linux' &&
      checkout.run('strip', 'target/debug/app', '-o', world.cargoHome.path('bin/stripped'));
    await world.job(fillHome(world, strip));
    await world.job({ cargo: false });
    expect([world.cargoHome.list('bin'), world.cargoHome.exists('.crates.toml')]).toEqual([
      ['fetched'],
      false,
    ]);
  }));

test('nor are they taken from a snapshot that holds them, as one from a checkout at another path may', () =>
  withWorld({ files: crate(), store: 'directory' }, async (world) => {
    const { outside, cargoHome } = world;
    outside.writeAll(withTool);
    await world.job({
      async between() {
        await outside.run('cargo', 'install', '--debug', '--path', 'tools/apart');
        cargoHome.write(`bin/app${EXE}`, 'a copy');
      },
    });
    await world.job({ cargo: false });
    expect(cargoHome.list('bin')).toEqual([`apart${EXE}`, `app${EXE}`]);
    await world.job({ cargo: false, commit: withTool });
    expect(cargoHome.list('bin')).toEqual([]);
  }));

const packaged = {
  ...app('part::text()', '[dependencies]\npart = { path = "part", version = "0.1.0" }\n[workspace]'),
  ...under('part', { 'Cargo.toml': manifest('part'), 'src/lib.rs': library('"one"') }),
};
const PACKAGE: JobOptions = { inputs: { 'cache-all-crates': true }, cargo: 'package --workspace --offline' };
const renameFunction = (repo: Tree) => {
  for (const file of ['src/main.rs', 'part/src/lib.rs']) repo.replace(file, 'text()', 'words()');
};

testFromCargo(90).each([false, true])(
  "cargo package verifies against today's members (target kept: %s)",
  (keep) =>
    withWorld({ files: packaged, store: 'directory' }, async (world) => {
      await world.job(PACKAGE);
      const job = await world.job({ ...PACKAGE, keep, commit: renameFunction, mayFail: true });
      expect(job.cargo?.log).not.toContain('error');
      expect([job.ok, (await job.cleanBuild()).ok]).toEqual([true, true]);
    }),
);

test("a member's archive from a registry that the job published to is not saved", () =>
  withRegistry([{ name: 'part', version: '0.1.0' }, { name: 'other' }], (registry) =>
    withWorld({ files: { ...registry.config, ...packaged }, store: 'directory' }, async (world) => {
      const user = app('""', '[dependencies]\npart = "0.1"\nother = "1"\n[workspace]');
      const inputs = { 'cache-all-crates': true };
      const between = (checkout: Tree) => checkout.writeAll(under('user', user));
      await world.job({ inputs, between, cargo: 'fetch', cwd: 'user' });
      await world.job({ inputs, cargo: false });
      const names = world.cargoHome.list('registry').map((name) => path.posix.basename(name));
      expect(names.sort()).toEqual(['config.json', 'other', 'other-1.0.0.crate']);
    }),
  ));
