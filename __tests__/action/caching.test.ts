/** The inputs that choose what is restored and saved, and where. */
import { randomBytes } from 'node:crypto';
import { buildScript, dependsOn, under } from '../rig/project.js';
import type { Tree } from '../rig/tree.js';
import { UNWRAPPED, withWorld } from '../rig/world.js';
import { app, crate } from './projects.js';

test('save-if: false only restores, and lookup-only downloads nothing', () =>
  withWorld({ files: crate(), inputs: UNWRAPPED }, async (world) => {
    const unsaved = await world.job({ inputs: { 'save-if': 'FALSE' } });
    expect(world.service.entries).toEqual([]);
    expect(unsaved.summary).toMatch(/Not saved.*save.*if is false/);

    const miss = await world.job({ inputs: { 'lookup-only': 'True' } });
    expect(miss.outputs['cache-hit']).toBe('false');
    const hit = await world.job({ inputs: { 'lookup-only': true } });
    expect(hit.outputs).toMatchObject({ 'cache-hit': 'true', 'units-restored': '0' });
    expect(hit.traffic).toMatchObject({ down: 0, up: 0 });

    expect((await world.job({ inputs: { 'save-if': false } })).compiled).toEqual([]);
  }));

test.each([
  ['a later step', {}],
  ['command', { command: 'build' }],
])('cache-on-failure keeps what was built before %s failed', (_name, inputs) => {
  const files = { ...under('app', app('broken', dependsOn('good'))), ...under('good', crate('good')) };
  return withWorld({ files, lock: ['app'], inputs: { ...inputs, workspaces: 'app' } }, async (world) => {
    const failing = { cwd: 'app', mayFail: true };
    await world.job(failing);
    expect(world.service.entries).toEqual([]);
    expect((await world.job({ ...failing, inputs: { 'cache-on-failure': true } })).ok).toBe(false);
    expect((await world.job(failing)).compiled).toEqual(['app']);
  });
});

test('cache-directories brings back directories and globs, less exclusions, and follows their changes', () => {
  const inputs = {
    'cache-directories': 'assets\\built\\ "two words"\r\n~/tool/*.bin, !assets/built/big\r\n',
  };
  return withWorld({ files: crate(), inputs: { ...UNWRAPPED, ...inputs } }, async (world) => {
    const home = '../../home/tool';
    const kept = { 'assets/built/a/b': '1', 'two words/c': '2', [`${home}/d.bin`]: '3' };
    const left = { 'assets/built/big': '4', 'assets/other': '5', [`${home}/e.txt`]: '6' };
    const onDisk = (checkout: Tree) =>
      Object.fromEntries(
        Object.keys({ ...kept, ...left }).flatMap((name) =>
          checkout.exists(name) ? [[name, checkout.read(name)]] : [],
        ),
      );
    const fresh = { cargo: false, before: (checkout: Tree) => checkout.remove(home) } as const;
    await world.job({ ...fresh, after: (checkout) => checkout.writeAll({ ...kept, ...left }) });
    await world.job({
      ...fresh,
      between: (checkout) => expect(onDisk(checkout)).toEqual(kept),
      after: (checkout) => checkout.write('two words/c', 'new'),
    });
    expect(onDisk((await world.job(fresh)).checkout)).toEqual({ ...kept, 'two words/c': 'new' });
  });
});

test('untracked-inputs guards a file that a script reads unannounced, and extra-inputs adds one', () => {
  const read = 'std::fs::read_to_string(["da", "ta"].concat()).unwrap()';
  const files = {
    ...app('env!("V")'),
    'build.rs': buildScript(read, 'rerun-if-changed=build.rs'),
    data: 'old',
  };
  return withWorld({ files }, async (world) => {
    const variants = {
      guarded: {},
      ignored: { 'untracked-inputs': 'Ignore' },
      listed: { 'untracked-inputs': 'ignore', 'extra-inputs': 'absent/**, dat*' },
    };
    const printed: Record<string, string | undefined> = {};
    for (const [key, inputs] of Object.entries(variants)) {
      await world.job({ inputs: { key, ...inputs } });
      const before = (checkout: Tree) => checkout.write('data', 'new');
      printed[key] = (await world.job({ inputs: { key, ...inputs, 'save-if': false }, before })).printed;
    }
    expect(printed).toEqual({ guarded: 'new', ignored: 'old', listed: 'new' });
  });
});

test('a unit that holds a secret-looking variable is saved only under allow-variables', () => {
  const files = { ...crate(), 'src/lib.rs': 'pub const K: &str = env!("MAPS_KEY");\n' };
  return withWorld({ files, env: { MAPS_KEY: randomBytes(12).toString('hex') } }, async (world) => {
    expect((await world.job()).summary).toMatch(/MAPS.?_KEY/);
    const inputs = { 'allow-variables': 'OTHER, MAPS_KEY' };
    expect((await world.job({ inputs })).compiled).toEqual(['app']);
    expect((await world.job({ inputs })).compiled).toEqual([]);
  });
});

test('CARGO_INCREMENTAL is exported as 0, unless it is set', () =>
  withWorld({ files: crate(), inputs: { incremental: false } }, async (world) => {
    expect((await world.job({ cargo: false })).main.exported).toEqual({ CARGO_INCREMENTAL: '0' });
    expect((await world.job({ env: { CARGO_INCREMENTAL: '1' }, cargo: false })).main.exported).toEqual({});
  }));

test("cache-url names a directory store, and cache-provider: directory the user's cache folder", () =>
  withWorld({ files: crate(), inputs: UNWRAPPED }, async (world) => {
    const env = { XDG_CACHE_HOME: world.outside.root };
    await world.job({ inputs: { 'cache-provider': 'Directory' }, env });
    const warm = await world.job({ inputs: { 'cache-url': `${world.outside.path('cargo-thaw')}/` } });
    expect(warm.compiled).toEqual([]);
    expect(world.service.entries).toEqual([]);
  }));

test('cache-timeout gives up on a service that stalls, and the job goes on', () =>
  withWorld({ files: crate() }, async (world) => {
    world.service.fault = () => 'stall';
    const job = await world.job({ inputs: { 'cache-timeout': 1, 'save-if': false } });
    expect(job.compiled).toEqual(['app']);
    expect(job.warnings).toContainEqual(expect.stringMatching(/\b1 s/));
  }));
