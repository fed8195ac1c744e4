/** Jobs that read several branches' snapshots. The origin's history is a line, so each commit spells out its sources. */
import { buildScript, dependsOn, type Files, library, manifest, workspace } from '../rig/project.js';
import { onBranch, onPullRequest } from '../rig/refs.js';
import { UNWRAPPED, withWorld } from '../rig/world.js';
import { testEachStore } from './each-store.js';

/** The commit at which `app` prints these two words. */
const saying = (base: string, side: string): Files => ({
  'base-lib/src/lib.rs': library(`"${base}"`),
  'side/src/lib.rs': library(`"${side}"`),
});

const unwrapped = { inputs: UNWRAPPED };
const pull = onPullRequest(7);

testEachStore(
  'a pull request that has saved also uses what its base has built since',
  unwrapped,
  async ({ job }) => {
    await job();
    expect((await job({ env: pull, commit: saying('A', 'pull') })).compiled).toEqual(['app', 'side']);
    await job({ commit: saying('main', 'side') });

    const merged = await job({ env: pull, commit: saying('main', 'pull') });
    expect(merged).toMatchObject({
      compiled: ['app'],
      warnings: [],
      printed: (await merged.cleanBuild()).printed,
    });
    expect(await job({ env: pull })).toMatchObject({ compiled: [], printed: 'main pull' });
    // Nothing flows back.
    expect((await job()).compiled).toEqual(['app', 'side']);
  },
);

testEachStore(
  'a pull request to another branch uses its base and the default branch',
  unwrapped,
  async ({ job }) => {
    const env = onPullRequest(7, 'next');
    await job({ env });
    await job({ env: onBranch('next'), commit: saying('next', 'side') });
    await job({ commit: saying('A', 'main') });
    expect(await job({ env, commit: saying('next', 'main') })).toMatchObject({
      compiled: ['app'],
      printed: 'next main',
    });
  },
);

test('a branch uses the default branch too, under the first protocol and through restore-from', () =>
  withWorld({ ...unwrapped, service: { protocol: 'v1' } }, async (world) => {
    await world.job({ env: onBranch('topic'), commit: saying('A', 'topic') });
    const { outputs } = await world.job({ commit: saying('main', 'side') });
    const later = await world.job({
      env: { ...onBranch('topic'), GITHUB_JOB: 'later' },
      inputs: { 'restore-from': outputs['cache-key'] },
      commit: saying('main', 'topic'),
    });
    expect(later).toMatchObject({ compiled: ['app'], printed: 'main topic' });
  }));

test("the outputs speak of the base's snapshot where its key is closer than the pull request's own", () =>
  withWorld(unwrapped, async (world) => {
    await world.job({ env: pull });
    const main = await world.job({ commit: { 'side/Cargo.toml': manifest('side', '[features]\nnew = []') } });
    await world.commit();
    for (const inputs of [{ 'lookup-only': true }, { 'lookup-only': false }]) {
      expect((await world.job({ env: pull, inputs, cargo: false })).outputs).toMatchObject({
        'cache-key': main.outputs['cache-key'],
        'cache-hit': 'true',
        'matched-key': world.service.entries.at(-1)?.key,
      });
    }
  }));

test('of two builds of one dependency, the one that more was built on is taken', () => {
  // No two runs of these scripts print the same.
  const restless = (name: string): Files => ({
    [`${name}/Cargo.toml`]: manifest(name),
    [`${name}/build.rs`]: buildScript('std::process::id()', 'rerun-if-changed=build.rs'),
    [`${name}/src/lib.rs`]: library('env!("V")'),
  });
  const files = workspace({
    ...restless('below-base'),
    ...restless('below-side'),
    'base-lib/Cargo.toml': manifest('base-lib', dependsOn('below-base')),
    'side/Cargo.toml': manifest('side', dependsOn('below-side')),
  });
  return withWorld({ files, inputs: { 'untracked-inputs': 'ignore' } }, async (world) => {
    await world.job({ env: pull, commit: saying('A', 'pull') });
    await world.job({ commit: saying('main', 'side') });
    const merged = await world.job({ env: pull, commit: saying('main', 'pull') });
    expect(merged).toMatchObject({ compiled: ['app'], printed: (await merged.cleanBuild()).printed });
    expect((await world.job({ env: pull })).compiled).toEqual([]);
  });
});
