/** What a workflow adds to GitHub's cache, and what it takes away. */
import fs from 'node:fs';
import { judge } from '../histories/play.js';
import { editLib, LIB, LIB_AND_APP } from '../histories/projects.js';
import { library, workspace } from '../rig/project.js';
import { inMergeQueue, onPullRequest } from '../rig/refs.js';
import { seededWorld } from '../rig/seeded-world.js';
import { withWorld, type JobOptions } from '../rig/world.js';
import { bytesHeld } from './jobs.js';

const token = { 'prune-token': 'made-up-writer' };
const isPack = (key: string) => key.startsWith('cargo-thaw-pack-');

test('with six test executables, an edit on its way through two pushes, the queue and main uploads under 0.4 of a cold save', () => {
  const tests = [1, 2, 3, 4, 5, 6].map((number) => [
    `app/tests/t${number}.rs`,
    `#[test] fn t${number}() { assert_ne!(base_lib::text(), "${number}") }`,
  ]);
  return withWorld({ files: workspace(Object.fromEntries(tests)) }, async (world) => {
    const job = (options: JobOptions) => world.job({ cargo: 'test', ...options });
    const edit = (text: string) => ({ [LIB]: library(`"${text}".repeat(${text.length})`) });
    const cold = await job({});
    const later = [
      await job({ env: onPullRequest(1), commit: edit('B') }),
      await job({ env: onPullRequest(1), commit: edit('CC') }),
      await job({ env: inMergeQueue(1) }),
      await job({}),
    ];
    expect(later.reduce((bytes, { traffic }) => bytes + traffic.up, 0)).toBeLessThan(0.4 * cold.traffic.up);
    expect(await judge(await job({}))).toMatchObject({ compiled: [], printed: 'CCCC side' });
  });
});

describe('after a cold job,', () => {
  const after = seededWorld({ store: 'github' }, (world) => world.job());

  test('a chain of patches is bounded, so the builds between are pruned', () =>
    after(async (world) => {
      const cold = bytesHeld(world);
      for (const text of ['B', 'C', 'D', 'E'])
        await world.job({ inputs: token, commit: { [LIB]: library(`"${text}"`) } });
      expect(world.service.entries.filter(({ key }) => isPack(key)).length).toBeLessThanOrEqual(3);
      expect(bytesHeld(world)).toBeLessThan(1.1 * cold);
      expect(await judge(await world.job())).toMatchObject({ compiled: [], printed: 'E side' });
    }));

  test('an evicted patch costs only the units that need it, and the summary says what to do', () =>
    after(async (world) => {
      const edited = await world.job({ commit: editLib });
      expect(edited.summary).toMatch(/Saved to the cache: .* up in .* This key holds [\d.]+ [KM]iB in all/);
      world.service.evict(edited.traffic.uploads.find(isPack)!);
      const robbed = await world.job();
      expect([robbed.printed, robbed.compiled]).toEqual(['B side', LIB_AND_APP]);
      expect(robbed.summary).toMatch(/evicted early.*prune-token/);
      expect((await judge(await world.job())).compiled).toEqual([]);
    }));

  test('a damaged base costs only the units that rest on it, and is not patched on again', () =>
    after(async (world) => {
      const { file, size } = world.service.entries.find(({ key }) => isPack(key))!;
      await world.job({ commit: editLib });
      fs.writeFileSync(file, fs.readFileSync(file).fill(0, (size / 2) | 0, ((size / 2) | 0) + 100));
      expect(await world.job()).toMatchObject({ printed: 'B side', compiled: ['app'] });
      expect((await judge(await world.job())).compiled).toEqual([]);
    }));

  test.each<[string, JobOptions, string]>([
    ['nothing', {}, 'skipped'],
    ['under a shared-key', { inputs: { 'shared-key': 'all' } }, 'saved'],
    ['with save-if: true', { inputs: { 'save-if': true } }, 'saved'],
    [
      'for a job with restore-from',
      { before: (checkout) => checkout.write('.github/workflows/ci.yml', 'restore-from: x') },
      'saved',
    ],
  ])('a merge queue saves %s', (_, options, state) =>
    after(async (world) => {
      const { report, traffic } = await world.job({ ...options, commit: editLib, env: inMergeQueue(1) });
      expect([report.save.state, traffic.up > 0]).toEqual([state, state === 'saved']);
    }),
  );

  test("a save keeps what an open pull request needs, and `cargo thaw prune` takes a closed one's", () =>
    after(async (world) => {
      await world.job({ inputs: token, commit: editLib, env: onPullRequest(1) });
      const pushed = await world.job({ inputs: token, commit: { [LIB]: library('"C"') } });
      expect([pushed.report.pruned?.removedSnapshots, pushed.log]).toEqual([
        1,
        expect.not.stringContaining(token['prune-token']),
      ]);
      expect(
        (await judge(await world.job({ commit: { [LIB]: library('"B"') }, env: onPullRequest(1) }))).compiled,
      ).toEqual([]);

      world.service.rest.closed.add(1);
      const env = {
        GITHUB_API_URL: world.service.env.GITHUB_API_URL,
        GITHUB_REPOSITORY: 'example/project',
        CARGO_THAW_PRUNE_TOKEN: token['prune-token'],
      };
      const ofPull = () => world.service.entries.filter(({ ref }) => ref.startsWith('refs/pull/')).length;
      expect([(await world.cli('prune --dry-run', { env })).log, ofPull()]).toEqual([
        expect.stringContaining('Would remove 1 snapshot and 1 pack'),
        3,
      ]);
      await world.cli('prune', { env });
      expect(ofPull()).toBe(0);
    }));

  test('a token without the right gives one notice, and the job passes', () =>
    after(async (world) => {
      const { annotations, report } = await world.job({
        commit: editLib,
        inputs: { 'prune-token': 'made-up-reader' },
      });
      expect([annotations, report.save.state]).toMatchObject([[{ level: 'notice' }], 'saved']);
    }));
});
