import { adviceOnEviction, adviceOnIncremental } from '../../src/report/advice.js';
import type { Conduct } from '../../src/freshness/today.js';

test.each([
  [undefined, false],
  [3600, true],
  [8 * 24 * 3600, false],
  [NaN, false],
])('entries that were lost after %s seconds were evicted early: %s', (seconds, isEarly) => {
  expect(adviceOnEviction(seconds)).toHaveLength(Number(isEarly));
});

test.each<[string, boolean, Partial<Conduct>, number, number, boolean]>([
  ['that spares more than its state costs', false, {}, 30, 5, true],
  ['whose cache is slow', false, {}, 30, 20, false],
  ['that would gain next to nothing', false, {}, 2, 0.1, false],
  ['that has it already', true, {}, 30, 5, false],
  ["on a developer's machine", false, { setsIncremental: false }, 30, 5, false],
  ['without the wrapper', false, { answersRustc: false }, 30, 5, false],
])('advice on incremental, for a job %s', (_, incremental, given, gain, cacheSeconds, isGiven) => {
  const conduct = { setsIncremental: true, answersRustc: true, ...given } as Conduct;
  expect(adviceOnIncremental({ incremental, conduct }, gain, cacheSeconds)).toHaveLength(Number(isGiven));
});
