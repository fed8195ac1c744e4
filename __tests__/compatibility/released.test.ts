/** Stores that the released actions wrote, read by today's. */
import fs from 'node:fs';
import { compileC, fromRegistry, textOf, unwatched } from '../histories/hidden-projects.js';
import { judge } from '../histories/play.js';
import {
  editLib,
  expanded,
  LIB,
  LIB_AND_APP,
  READ_PATH,
  reused,
  watchedDirectory,
} from '../histories/projects.js';
import { isLinux, testOnUnix } from '../rig/conditions.js';
import { cargoMinor } from '../rig/machine.js';
import { library, workspace } from '../rig/project.js';
import { sharedWorld, type Turn } from '../rig/shared-world.js';
import { Tree } from '../rig/tree.js';
import { withWorld } from '../rig/world.js';
import { testEachStore } from '../store/each-store.js';
import { describeRelease } from './release.js';

describeRelease('bc0d93d', 'format 1', (action) => {
  testEachStore(
    'is a hit under the same key, and the next save needs its packs no more',
    { files: workspace(watchedDirectory) },
    async (store) => {
      const inputs = { 'cache-directories': 'generated' };
      const released = await store.job({
        action,
        inputs,
        after: (checkout) => checkout.write('generated/a', 'kept'),
      });
      const oldPacks = store.files('packs');
      const warm = await store.job({ dir: 'elsewhere', inputs });
      expect(warm.outputs).toMatchObject({ 'cache-hit': 'true', 'cache-key': released.outputs['cache-key'] });
      // What the release knew of a script's reads was a guess, so the script runs once more.
      expect(await judge(warm)).toMatchObject({
        compiled: LIB_AND_APP,
        causes: expect.stringContaining('guessed'),
      });

      for (const file of oldPacks) fs.writeFileSync(file, 'garbage');
      const moved = await store.job({ inputs });
      expect([moved.compiled, moved.warnings, moved.checkout.read('generated/a')]).toEqual([[], [], 'kept']);
    },
  );

  test('of a project that configures Cargo is restored, and saved under the new key', () => {
    const config = '[profile.dev]\ndebug = 1\n[target.x86_64-pc-windows-gnu]\nlinker = "made-up-gcc"\n';
    const files = workspace({ '.cargo/config.toml': config });
    return withWorld({ files, service: { protocol: 'v1' } }, async (world) => {
      await world.job({ action });
      expect((await judge(await world.job())).compiled).toEqual([]);
      expect(await world.job()).toMatchObject({ compiled: [], outputs: { 'cache-hit': 'true' } });
    });
  });

  test('keeps its incremental state through a save that had no need of it', () =>
    withWorld({ inputs: { incremental: true } }, async (world) => {
      await world.job({ action, inputs: { incremental: true } });
      expect((await world.job()).report.save.state).toBe('saved');
      let state: string[] | undefined;
      const between = (checkout: Tree) => (state ??= checkout.list('target/debug/incremental'));
      expect((await judge(await world.job({ commit: editLib, between }))).printed).toBe('B side');
      expect(state?.join()).toContain('base_lib-');
    }));
});

describeRelease('5a100ab', 'format 2', (action) => {
  testEachStore(
    'is a hit under the same key, and the next save builds on its packs',
    { files: workspace() },
    async (store) => {
      const inputs = { 'cache-directories': 'generated' };
      const released = await store.job({
        action,
        inputs,
        after: (checkout) => checkout.write('generated/a', 'kept'),
      });
      const warm = await store.job({ dir: 'elsewhere', inputs });
      expect(warm.outputs).toMatchObject({ 'cache-hit': 'true', 'cache-key': released.outputs['cache-key'] });
      expect([warm.checkout.read('generated/a'), (await judge(warm)).compiled]).toEqual(['kept', []]);

      expect((await store.job({ inputs, commit: editLib })).compiled).toEqual(LIB_AND_APP);
      expect(await judge(await store.job({ inputs }))).toMatchObject({ compiled: [], printed: 'B side' });
    },
  );

  test("has a script run once more, which is then known to read what it reads, under GitHub's first protocol", () =>
    withWorld({ files: workspace(watchedDirectory), service: { protocol: 'v1' } }, async (world) => {
      await world.job({ action });
      // Its trace may have had a hole, so the script runs once more.
      expect(await judge(await world.job())).toMatchObject({
        compiled: LIB_AND_APP,
        causes: expect.stringContaining('earlier version'),
      });
      expect((await world.job()).compiled).toEqual([]);
      const added = await world.job({ commit: { 'base-lib/data/2.txt': '2\n' } });
      expect((await judge(added)).compiled).toEqual(LIB_AND_APP);
    }));

  describe('whose proof has a hole gives no stale build', () => {
    const LIBRARIES = '../../outside/libraries';
    const env = { LIBRARY_PATH: LIBRARIES, LD_LIBRARY_PATH: `../${LIBRARIES}` };
    const story = sharedWorld({ env, store: 'github', jobs: [{ action }, {}] }).if(isLinux);
    const FILE = 'tools/rustup/word';
    const onceMore = (text: string, compiled = LIB_AND_APP): Turn => ({
      gives: { compiled, printed: `${text} side` },
    });

    story(
      "where a script read a file that it took for the toolchain's",
      unwatched(textOf(`../${FILE}`), { [FILE]: 'A' }),
      {},
      { commit: { [FILE]: 'B' }, ...onceMore('B') },
      { gives: { compiled: [] } },
    );

    story(
      'where a macro did',
      { ...expanded(`../${FILE}`, READ_PATH), [FILE]: 'A' },
      {},
      { commit: { [FILE]: 'B' }, ...onceMore('B') },
      { gives: { compiled: [] } },
    );

    const install =
      (version: number): Turn['commit'] =>
      async (_directory, _last, { outside }) => {
        const [soname, source] = [`libanswer.so.${version}`, `int answer(void) { return ${version}; }`];
        outside.remove('libraries');
        await compileC(outside, `libraries/${soname}`, source, '-shared', '-fPIC', `-Wl,-soname,${soname}`);
        outside.link('libraries/libanswer.so', soname);
      };
    story(
      'where only #[link] names a library, which has got a new soname',
      {
        [LIB]: `#[link(name = "answer")]\nextern "C" { fn answer() -> i32; }\n${library('unsafe { answer() }')}`,
      },
      { commit: install(1) },
      { commit: install(2), ...onceMore('2') },
      { gives: { compiled: [] } },
    );

    story.if(cargoMinor >= 68)(
      "and a dependency's script, which needs no proof, and plain packages are reused beside it",
      fromRegistry('dep', '"A"'),
      {},
      { gives: reused() },
    );

    testOnUnix('where a step had set RUSTC_BOOTSTRAP for unstable code', () => {
      const files = workspace({ [LIB]: `#![feature(never_type)]\n${library('"A"')}` });
      return withWorld({ files, layout: 'old' }, async (world) => {
        await world.job({ action, cargoEnv: { RUSTC_BOOTSTRAP: '1' } });
        const job = await world.job({ mayFail: true });
        expect([job.outputs['cache-hit'], job.ok, (await job.cleanBuild()).ok]).toEqual([
          'true',
          false,
          false,
        ]);
      });
    });
  });

  test('gives back its incremental state', () =>
    withWorld({ inputs: { incremental: true } }, async (world) => {
      await world.job({ action, inputs: { incremental: true } });
      let state: string[] | undefined;
      const between = (checkout: Tree) => (state ??= checkout.list('target/debug/incremental'));
      expect((await judge(await world.job({ commit: editLib, between }))).printed).toBe('B side');
      expect(state?.join()).toContain('base_lib-');
    }));
});

describeRelease('0d30b4f', 'format 3', (action) => {
  test('is a hit under the same key, is patched on, and keeps its packs under pruning', () =>
    withWorld({}, async (world) => {
      const released = await world.job({ action });
      const inputs = { 'prune-token': 'made-up-writer' };
      const edited = await world.job({ inputs, commit: editLib });
      expect(edited.outputs).toMatchObject({
        'cache-hit': 'true',
        'cache-key': released.outputs['cache-key'],
      });
      expect([edited.compiled, edited.traffic.up < released.traffic.up / 10]).toEqual([LIB_AND_APP, true]);
      expect(await judge(await world.job({ inputs }))).toMatchObject({ compiled: [], printed: 'B side' });
    }));
});
