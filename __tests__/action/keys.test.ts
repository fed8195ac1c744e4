import fs from 'node:fs';
import { node, type Inputs, projectRoot } from '../rig/runner.js';
import { UNWRAPPED, withWorld } from '../rig/world.js';
import { app, crate } from './projects.js';

const PLATFORM = `${process.platform}-${process.arch}`;
const HASHES = '-[0-9a-f]{10}-[0-9a-f]{10}';

test('the key is named by prefix-key, then shared-key or else key and the job', () =>
  withWorld({ files: crate() }, async (world) => {
    const keyOf = async (inputs: Inputs) => {
      const { runner } = await world.checkout();
      return (await runner.uses(inputs).main().done).outputs['cache-key'];
    };
    expect(await keyOf({})).toMatch(new RegExp(`^v0-rust-build-${PLATFORM}${HASHES}$`));
    const plain = { 'prefix-key': 'v7', key: 'arm', 'add-rust-environment-hash-key': false };
    expect(await keyOf(plain)).toBe(`v7-arm-build-${PLATFORM}`);
    expect(await keyOf({ ...plain, 'add-job-id-key': false })).toBe(`v7-arm-${PLATFORM}`);
    expect(await keyOf({ ...plain, 'shared-key': 'all' })).toBe(`v7-all-${PLATFORM}`);
  }));

test('the log lists the parts of the key, and a miss says which differ, never with a value', () =>
  withWorld({ files: crate(), inputs: { ...UNWRAPPED, 'env-vars': 'OTHER FLAVOUR' } }, async (world) => {
    const first = await world.job({ env: { FLAVOUR_ONE: 'vanilla' } });
    expect(first.main.log).toMatch(/^rustc: 1\.\d+.*LLVM/m);
    expect(first.main.log).toMatch(/^variable FLAVOUR_ONE: [0-9a-f]{8}\r?$/m);

    const miss = await world.job({ env: { FLAVOUR_ONE: 'liquorice', CFLAGS: '-O1' } });
    expect(miss.outputs).toMatchObject({ 'cache-hit': 'false', 'matched-key': '', 'units-restored': '0' });
    expect(miss.report.key.differences.toSorted()).toEqual([
      'variable CFLAGS is new',
      'variable FLAVOUR_ONE changed',
    ]);
    expect(miss.main.log).toContain('variable FLAVOUR_ONE changed');
    expect(miss.log + miss.summary).not.toMatch(/vanilla|liquorice/);
  }));

const VARIANTS = ['build', 'build --release', 'build --features extra'];
const featured = () => crate('app', '[features]\nextra = []');

test('debug, release and another feature set share a key without evicting each other', () =>
  withWorld({ files: featured(), inputs: { 'shared-key': 'all' } }, async (world) => {
    for (const [index, cargo] of VARIANTS.entries()) {
      const job = await world.job({ cargo, env: { GITHUB_JOB: `job${index}` } });
      expect([job.outputs['cache-hit'], job.compiled]).toEqual([String(index > 0), ['app']]);
    }
    expect((await world.job({ inputs: { command: VARIANTS.join('\n') } })).compiled).toEqual([]);
  }));

test('jobs that overlap in time under one key keep what each of them built', () =>
  withWorld({ files: featured() }, async (world) => {
    const posts = [];
    for (const [index, command] of VARIANTS.entries()) {
      const { runner } = await world.checkout({ dir: `job${index}`, keep: true });
      const action = runner.uses({ command });
      expect((await action.main().done).outputs['cache-hit']).toBe('false');
      posts.push(action.post);
    }
    for (const post of posts) await post()?.done;
    expect((await world.job({ inputs: { command: VARIANTS.join('\n') } })).compiled).toEqual([]);
  }));

test("restore-from gives a later job its own commit's units, though a newer commit has saved since", () =>
  withWorld({ files: app(), inputs: UNWRAPPED }, async (world) => {
    const built = await world.job();
    await world.job({ commit: app('"two"') });
    world.head = built.commit;
    await world.origin.git('reset', '--quiet', '--hard', built.commit);

    const env = { GITHUB_JOB: 'test' };
    const later = await world.job({ env, inputs: { 'restore-from': built.outputs['cache-key'] } });
    expect([later.compiled, later.printed, later.traffic.uploads]).toEqual([[], 'one', []]);
    expect(later.outputs['cache-hit']).toBe('false');
    expect(later.outputs['matched-key']).toContain(
      `${built.outputs['cache-key']}-${built.commit.slice(0, 12)}`,
    );

    const lost = await world.job({ env, inputs: { 'restore-from': 'no-such-key' }, cargo: false });
    expect(lost.annotations).toMatchObject([
      { level: 'notice', message: expect.stringContaining('no-such-key') },
    ]);
  }));

test("cache-key serves the toolkit's cache client, whatever key holds, and the two do not meet", () =>
  withWorld(
    { files: crate(), inputs: { ...UNWRAPPED, key: `Ünï, "a/b" ${'x'.repeat(600)}` } },
    async (world) => {
      const script = `import * as cache from '@actions/cache';
      const { KEY, WORLD } = process.env;
      console.log('before', await cache.restoreCache([WORLD], KEY, [KEY]));
      await cache.saveCache([WORLD], KEY);
      console.log('after', await cache.restoreCache([WORLD], KEY));`;
      const key = (await world.job()).outputs['cache-key'];
      const { runner } = await world.checkout();
      const options = { cwd: projectRoot, env: { KEY: key } };
      const { log } = await runner.start(node, ['--input-type=module', '-e', script], options).done;
      expect(log).toContain('before undefined');
      expect(log).toContain(`after ${key}`);
      expect((await world.job()).compiled).toEqual([]);
    },
  ));

(PLATFORM === 'linux-x64' ? test : test.skip)(
  'target-cpu=native on another CPU is another key, and restore-from does not bridge the two',
  () =>
    withWorld({ files: app('cfg!(target_feature = "sse4.2")') }, async (world) => {
      // Stands for two machines: the real rustc, with `native` meaning the CPU that a variable names.
      const rustc = world.outside.path('rustc');
      const swap = '[ "$a" = -Ctarget-cpu=native ] && a=-Ctarget-cpu=$CPU';
      fs.writeFileSync(
        rustc,
        `#!/bin/sh\nfor a; do shift; ${swap}; set -- "$@" "$a"; done\nexec rustc "$@"\n`,
        {
          mode: 0o755,
        },
      );
      const on = (CPU: string) => ({ CPU, RUSTC: rustc, RUSTFLAGS: '-Ctarget-cpu=native' });
      const newer = await world.job({ env: on('x86-64-v2') });
      const older = await world.job({
        env: on('x86-64'),
        inputs: { 'restore-from': newer.outputs['cache-key'] },
      });
      expect(older.outputs['cache-key']).not.toBe(newer.outputs['cache-key']);
      expect([newer.printed, older.printed]).toEqual(['true', 'false']);
    }),
);
