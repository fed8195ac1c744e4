import fs from 'node:fs';
import { expect, test } from '@jest/globals';
import { onPullRequest } from '../rig/refs.js';
import { withWorld } from '../rig/world.js';
import { testEachStore } from '../store/each-store.js';
import { storedFiles } from './stored.js';
import { expectWhole, small } from './story.js';

function ruin(stored: string[]): void {
  expect(stored).not.toEqual([]);
  for (const file of stored) fs.writeFileSync(file, 'garbage');
}

testEachStore('one job heals a cache whose every entry is garbage', small, async (store, world) => {
  await store.job();
  ruin([...store.files('snapshots'), ...store.files('packs')]);
  const job = await store.job();
  expect(job).toMatchObject({
    compiled: ['app'],
    printed: 'A',
    warnings: [expect.stringMatching(/damaged/)],
  });
  await expectWhole(world, 'A', store.options);
});

test('a damaged pack that no snapshot names any more is not named again', () =>
  withWorld({ ...small, store: 'directory' }, async (world) => {
    await world.job();
    ruin(storedFiles(world, 'packs'));
    for (const file of storedFiles(world, 'snapshots')) fs.rmSync(file);
    await world.job();
    await expectWhole(world, 'A');
  }));

test.each([
  ['packs', (key: string) => key.startsWith('cargo-thaw-pack-')],
  ['entries', () => true],
])("a pull request heals itself when all its %s and its base's are garbage", (_name, isRuined) =>
  withWorld(small, async (world) => {
    const env = onPullRequest(7);
    // The pull request also checks, so the units that both build lie in packs of different names.
    await world.job({ env, between: (_checkout, runner) => runner.start('cargo', ['check']).done });
    await world.job();
    ruin(world.service.entries.filter(({ key }) => isRuined(key)).map(({ file }) => file));
    expect((await world.job({ env })).compiled).toEqual(['app']);
    await expectWhole(world, 'A', { env });
  }),
);
