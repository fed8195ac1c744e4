import fs from 'node:fs';
import { extract } from 'tar';
import { testOnUnix } from '../rig/conditions.js';
import { EXE } from '../rig/machine.js';
import { library, under, workspace } from '../rig/project.js';
import { withWorld } from '../rig/world.js';
import { Shell, survey } from './shell.js';

const ALL = ['app', 'base-lib', 'side'];
const EDIT = { 'base-lib/src/lib.rs': library('"B"') };

test('restore and save carry plain Cargo steps from one clone to the next', () =>
  withWorld({}, async (world) => {
    const job = async (commit?: typeof EDIT) => {
      const shell = await Shell.open(world, { commit, env: { CARGO_THAW_CACHE_URL: world.store.root } });
      const restored = (await shell.json('restore')).json.units.restored;
      const { compiled } = await shell.cargo('build');
      const { json } = await shell.json('save');
      expect(json.units.compiled).toBe(compiled.length);
      return { restored, compiled, save: json.save.state, printed: await shell.printed() };
    };
    expect(await job()).toEqual({ restored: 0, compiled: ALL, save: 'saved', printed: 'A side' });
    expect(await job()).toEqual({ restored: 3, compiled: [], save: 'unchanged', printed: 'A side' });
    expect(await job(EDIT)).toEqual({
      restored: 1,
      compiled: ALL.slice(0, 2),
      save: 'saved',
      printed: 'B side',
    });
    expect(world.store.list()).not.toEqual([]);
  }));

test('a save with no restore keeps what is provable, and not what was edited since its build', () =>
  withWorld({}, async (world) => {
    const shell = await Shell.open(world, { env: { CARGO_INCREMENTAL: '0' } });
    await shell.cargo('build');
    shell.checkout.writeAll(EDIT);
    expect((await shell.json('save')).json.save.state).toBe('saved');
    const next = await world.cli('build', { commit: EDIT });
    expect(next).toMatchObject({ compiled: ['app', 'base-lib'], printed: 'B side' });
  }));

test('explain forecasts the build and its cause, and changes nothing', () =>
  withWorld({}, async (world) => {
    const env = { CARGO_THAW_CACHE_URL: world.store.root };
    const first = await Shell.open(world, { env });
    expect((await first.thaw('explain')).stderr).toContain('a build compiles everything');
    expect([world.store.exists('.'), first.checkout.exists('target')]).toEqual([false, false]);
    await first.thaw('build');

    // Once from the units on disk, and once from the snapshot.
    for (const keep of [true, false]) {
      const shell = await Shell.open(world, { commit: EDIT, env, keep });
      const state = () => [shell.checkout, world.store, world.cargoHome].map((tree) => survey(tree));
      const before = state();
      const { json, stderr } = await shell.json('explain');
      expect(state()).toEqual(before);
      expect(stderr).toContain('base-lib/src/lib.rs changed');
      const forecast = json.causes.flatMap(({ units }) => units.map((unit) => unit.package)).sort();
      expect(forecast).toEqual(['app', 'base-lib']);
      if (!keep) expect((await shell.thaw('build')).compiled).toEqual(forecast);
    }
  }));

test('--manifest-path reaches a workspace below, whose key is the one that key prints', () =>
  withWorld({ files: under('rust', workspace()), lock: ['rust'] }, async (world) => {
    const flag = '--manifest-path rust/Cargo.toml';
    const shell = await Shell.open(world);
    const key = async (args = '', env = {}) => (await shell.thaw(`key ${flag} ${args}`, { env })).stdout;
    const { cacheKey, compilers } = (await shell.json<Record<string, unknown>>(`key ${flag}`)).json;
    expect(await key()).toBe(`${cacheKey as string}\n`);
    expect(compilers).toMatchObject([{ workspace: shell.checkout.path('rust') }]);
    expect(await key('--key other')).toContain('-other-');
    expect(await key('', { RUSTFLAGS: '--cfg other' })).not.toContain(cacheKey);
    expect(shell.checkout.exists('rust/target')).toBe(false);

    expect((await shell.json(`build ${flag}`)).json.key.cacheKey).toBe(cacheKey);
    const next = await world.cli(`build ${flag}`, { program: 'rust/target/debug/app' });
    expect(next).toMatchObject({ compiled: [], printed: 'A side' });
  }));

test('--artifact-dir gets an executable that runs, and nothing from a failed build', () =>
  withWorld({}, async (world) => {
    const shell = await Shell.open(world);
    const { checkout } = shell;
    await shell.thaw('build --workspace --artifact-dir out --upload executable --artifact-name linux');
    expect(checkout.list('out')).toEqual(['linux-executable.tar']);
    await extract({ file: checkout.path('out/linux-executable.tar'), cwd: checkout.path('out') });
    const program = checkout.list('out').find((name) => name.endsWith(`app${EXE}`)) ?? '';
    expect(await checkout.run(checkout.path(`out/${program}`))).toBe('A side');

    expect((await shell.thaw('run --artifact-dir ran')).stdout).toBe('A side\n');
    expect(checkout.list('ran')).toContain('artifacts-executable.tar');

    checkout.write('app/src/main.rs', 'broken');
    expect((await shell.thaw('build --artifact-dir none')).code).toBe(101);
    expect(checkout.list('none')).toEqual([]);
  }));

test('prune keeps the newest snapshot that fits with all that it needs, or nothing', () =>
  withWorld({}, async (world) => {
    const env = { CARGO_THAW_CACHE_URL: world.store.root };
    await world.cli('build', { env });
    await world.cli('build', { env, commit: EDIT });
    const shell = await Shell.open(world, { env });
    const prune = async (args: string) =>
      (await shell.json<Record<string, number>>(`prune ${args}`, { cwd: '..' })).json;
    const { keptBytes, ...untouched } = await prune('--max-age 1d');
    expect(untouched).toEqual({ version: 1, removedSnapshots: 0, removedPacks: 0, freedBytes: 0 });
    expect(await prune(`--max-size ${keptBytes - 1}B`)).toMatchObject({ removedSnapshots: 1 });
    expect(await shell.thaw('build')).toMatchObject({ code: 0, compiled: [] });
    expect(await shell.printed()).toBe('B side');
    expect(await prune('--max-size 1B')).toMatchObject({ removedSnapshots: 1, keptBytes: 0 });
  }));

// The large pack is a sparse file, which NTFS would write out.
testOnUnix('the default store holds itself under 10 GiB', () =>
  withWorld({}, async (world) => {
    const { outside } = world;
    const env = { XDG_CACHE_HOME: outside.root };
    await world.cli('check --key old', { env });
    const old = `cargo-thaw/${outside.list('cargo-thaw').find((name) => name.includes('/packs/'))}`;
    fs.truncateSync(outside.path(old), 10 * 1024 ** 3);

    await world.cli('check --key named --cache-url ../../outside/cargo-thaw', {
      env: { RUSTFLAGS: '--cfg a' },
    });
    expect(outside.exists(old)).toBe(true);
    await world.cli('build', { env });
    expect(outside.exists(old)).toBe(false);
    expect(await world.cli('build', { env })).toMatchObject({ compiled: [], printed: 'A side' });
  }),
);
