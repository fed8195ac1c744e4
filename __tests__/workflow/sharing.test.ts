/** What the jobs of one workflow take from each other. */
import { fromRegistry, inWorld } from '../histories/hidden-projects.js';
import { judge, withRegistry } from '../histories/play.js';
import { editLib, LIB_AND_APP } from '../histories/projects.js';
import { isLinux, testIf } from '../rig/conditions.js';
import { runAction } from '../rig/job.js';
import { cargoMinor } from '../rig/machine.js';
import { dependsOn, manifest, workspace } from '../rig/project.js';
import { onPullRequest } from '../rig/refs.js';
import { seededWorld } from '../rig/seeded-world.js';
import { withWorld, type Job, type JobOptions, type World } from '../rig/world.js';
import { testEachStore } from '../store/each-store.js';
import { bytesHeld, named } from './jobs.js';

const ALL = ['app', 'base-lib', 'side'];

testEachStore('a second job id compiles nothing, and uploads no pack', {}, async (store) => {
  const first = await store.job(named('first'));
  const packs = store.files('packs');
  const second = await store.job(named('second'));
  expect((await judge(second)).compiled).toEqual([]);
  expect([second.outputs['cache-hit'], second.outputs['matched-key']]).toEqual(['false', '']);
  expect(second.report.key.sharedKeys).toEqual([first.outputs['cache-key']]);
  expect([second.report.save.state, store.files('packs')]).toEqual(['saved', packs]);
});

describe('after a job with another id,', () => {
  const after = seededWorld({ store: 'github' }, (world) => world.job(named('first')));

  test('the second adds under a tenth to the cache, and takes what the first builds for the next commit', () =>
    after(async (world) => {
      const before = bytesHeld(world);
      expect((await world.job(named('second', { inputs: { key: 'entry' } }))).summary).toContain(
        'with units of other jobs',
      );
      expect(bytesHeld(world) - before).toBeLessThan(before / 10);
      expect((await world.job(named('first', { commit: editLib }))).compiled).toEqual(LIB_AND_APP);
      const next = await world.job(named('second', { inputs: { key: 'entry' } }));
      expect([next.outputs['cache-hit'], await judge(next)]).toMatchObject([
        'true',
        { compiled: [], printed: 'B side' },
      ]);
    }));

  test.each<[string, JobOptions]>([
    ['a new prefix-key', { inputs: { 'prefix-key': 'v1' } }],
    ['another environment', { env: { CFLAGS: '-O1' } }],
  ])('%s starts from nothing', (_, options) =>
    after(async (world) => expect((await world.job(named('second', options))).compiled).toEqual(ALL)),
  );

  test("a pull request takes from its base's jobs, and gives nothing to them", () =>
    after(async (world) => {
      const pull = await world.job(named('second', { commit: editLib, env: onPullRequest(1) }));
      expect([pull.compiled, (await world.job(named('third'))).compiled]).toEqual([LIB_AND_APP, LIB_AND_APP]);
    }));

  test("that job's evicted packs are no fault", () =>
    after(async (world) => {
      for (const { key } of [...world.service.entries])
        if (key.startsWith('cargo-thaw-pack-')) world.service.evict(key);
      expect((await judge(await world.job(named('second')))).compiled).toEqual(ALL);
    }));
});

describe("where a dependency's script reads a file of the system that each job installs,", () => {
  const story = (
    inputs: JobOptions['inputs'],
    tell: (job: (id: string, word: string) => Promise<Job>) => Promise<void>,
  ) =>
    withRegistry([], (registry) => {
      const files = workspace({
        ...registry.config,
        ...fromRegistry('dep', `std::fs::read_to_string(${inWorld('word')}).unwrap()`)(registry as never),
      });
      return withWorld({ files, inputs }, (world) =>
        tell((id, word) => world.job(named(id, { between: () => world.outside.write('word', word) }))),
      );
    });

  testIf(isLinux && cargoMinor >= 68)('its trace says whether another job may use it', () =>
    story({}, async (job) => {
      await job('first', 'A');
      expect(await judge(await job('same', 'A'))).toMatchObject({ compiled: [], printed: 'A side' });
      expect((await judge(await job('other', 'B'))).printed).toBe('B side');
      // From then on it is the job's own, and stays on Cargo's word, as it would under rust-cache.
      expect((await job('same', 'C')).compiled).toEqual([]);
    }),
  );

  testIf(cargoMinor >= 68)('without a trace it runs again, and only what differs is compiled', () =>
    story({ trace: false }, async (job) => {
      await job('first', 'A');
      expect(await judge(await job('same', 'A'))).toMatchObject({
        compiled: [],
        causes: expect.stringContaining('another job built dep'),
      });
      expect((await judge(await job('other', 'B'))).printed).toBe('B side');
    }),
  );
});

describe('in a matrix of feature sets under one shared-key,', () => {
  const FEATURES = ['a', 'b', 'c'];
  const files = workspace({
    'app/Cargo.toml': manifest(
      'app',
      `${dependsOn('base-lib', 'side')}[features]\n${FEATURES.map((name) => `${name} = []\n`).join('')}`,
    ),
  });
  const entry = (name: string): JobOptions => ({
    cargo: `build --features ${name}`,
    inputs: { 'shared-key': 'all', 'job-index': FEATURES.indexOf(name) },
  });

  /** All restore and build before any saves. */
  async function together(world: World): Promise<void> {
    const [arrived, all] = [[] as (() => void)[], [] as Promise<unknown>[]];
    for (const name of FEATURES) {
      const { checkout, runner } = await world.checkout({ dir: name, keep: true, keepHome: true });
      const after = () =>
        new Promise<void>(
          (resolve) => arrived.push(resolve) === FEATURES.length && arrived.forEach((go) => go()),
        );
      all.push(runAction(checkout, runner, { ...entry(name), after }));
    }
    await Promise.all(all);
  }

  test('a job downloads only its own, and the others stay', () =>
    withWorld({ files }, async (world) => {
      for (const name of FEATURES) await world.job(entry(name));
      const again = await world.job(entry('a'));
      expect([again.compiled, again.report.units.restored, again.report.save.state]).toEqual([
        [],
        3,
        'unchanged',
      ]);

      const added = { 'app/examples/more.rs': 'fn main() {}' };
      await world.job({ ...entry('a'), commit: added, cargo: 'build --features a --bins --examples' });
      const reader = await world.job({
        ...entry('c'),
        inputs: { 'restore-from': again.outputs['cache-key']!, 'prefix-key': 'other' },
      });
      expect(reader.compiled).toEqual([]);
    }));

  test('each finds its own again, though all have saved at once', () =>
    withWorld({ files }, async (world) => {
      await together(world);
      for (const name of FEATURES) {
        const { compiled, report } = await world.job(entry(name));
        expect([compiled, report.units.restored]).toEqual([[], 3]);
      }
    }));

  test('a job whose workflow has changed is offered all again', () =>
    withWorld({ files }, async (world) => {
      for (const name of ['a', 'b']) await world.job(entry(name));
      const commit = { '.github/workflows/ci.yml': '# The matrix has another order.\n' };
      expect((await world.job({ ...entry('a'), cargo: entry('b').cargo, commit })).compiled).toEqual([]);
    }));
});
