import { snapshotKey } from '../../src/snapshot/key/key.js';
import { findPointers, pointerTo, readPointer, shortNameOf } from '../../src/store/github/pointers.js';

const family = 'abcd';
const pointer = (job: string, time: number, scope = 'main', of = family) =>
  pointerTo(snapshotKey(`key-${job}`, undefined, { family: of, job }), scope, [], time)!;

/** As GitHub looks up, among keys that are listed oldest first. */
async function foundAmong(keys: string[], job: string) {
  let lookups = 0;
  const found = await findPointers({ family, job }, 'main', async (prefixes) => {
    lookups++;
    expect(prefixes.length).toBeLessThanOrEqual(10);
    return prefixes.map((prefix) => keys.findLast((key) => key.startsWith(prefix))).find(Boolean);
  });
  return { lookups, saves: found.map(({ key, time }) => `${key.slice(4, 7)} ${time}`).sort() };
}

test('the newest save of every job is found, whichever saved last and whoever asks', async () => {
  const jobs = ['000', '001', '7ff', '800', 'fff'];
  const others = [pointer('123', 9, 'topic'), pointer('123', 9, 'main', 'ffff')];
  for (const first of jobs.keys()) {
    const order = [...jobs.slice(first), ...jobs.slice(0, first)];
    const keys = [...[1, 2].flatMap((time) => order.map((job) => pointer(job, time))), ...others];
    for (const job of ['001', 'abc'])
      expect((await foundAmong(keys, job)).saves).toEqual(jobs.map((each) => `${each} 2`));
  }
});

test('a job alone makes two lookups, and one of a large matrix finds itself in a few dozen', async () => {
  expect(await foundAmong([pointer('5a5', 1)], '5a5')).toEqual({ lookups: 2, saves: ['5a5 1'] });
  const matrix = Array.from({ length: 256 }, (_, index) =>
    pointer((index * 16 + 5).toString(16).padStart(3, '0'), 1),
  );
  const { lookups, saves } = await foundAmong(matrix, '5a5');
  expect(saves).toContain('5a5 1');
  expect(lookups).toBeLessThan(30);
});

test('a pointer names the packs, unless its key would be too long for GitHub', () => {
  const key = snapshotKey('k'.repeat(170), undefined, { family, job: '000' });
  const packs = Array.from({ length: 40 }, (_, index) => `pack-${index}`);
  const read = (count: number) => readPointer(pointerTo(key, 'main', packs.slice(0, count), Date.now())!);
  expect([read(0)?.packs, read(2)?.packs, read(40)?.packs]).toEqual([
    [],
    packs.slice(0, 2).map(shortNameOf),
    undefined,
  ]);
  expect(read(40)?.key).toBe(key);
});
