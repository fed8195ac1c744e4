import { isOutage, Refusal, Stalled, Unreachable } from '../../src/store/wire/faults.js';
import { parseRetryAfter, waitAfter } from '../../src/store/wire/retries.js';

/** The waits between the tries of a request that always fails, each time after `taking` seconds. */
function waits(fault: Refusal | Unreachable, mostSeconds: number, taking = 0): number[] {
  const all: number[] = [];
  for (let seconds = 0; ;) {
    const wait = waitAfter(fault, { count: all.length, seconds }, mostSeconds);
    if (wait === undefined) return all;
    all.push(wait);
    seconds += wait + taking;
  }
}

test('a service that names a wait gets exactly that, while it fits into the timeout', () => {
  expect(waits(new Refusal(429, '', 40), 60)).toEqual([40]);
});

test("a failure is tried for longer than the toolkit's 35 seconds, however long the timeout", () => {
  for (const fault of [new Refusal(503), new Unreachable('the connection was reset')])
    for (const timeout of [60, 3600])
      expect(waits(fault, timeout)).toEqual([0.25, 0.5, 1, 2, 4, 8, 8, 8, 8, 0.25]);
});

test('a limit on the rate is waited out for the whole timeout', () => {
  expect(waits(new Refusal(429), 300).reduce((a, b) => a + b)).toBe(300);
});

test('a short timeout and slow failures shorten the waits, and leave five tries', () => {
  expect(waits(new Refusal(503), 1)).toEqual([0.25, 0.5, 0.25, 0]);
  expect(waits(new Refusal(504), 60, 30)).toEqual([0.25, 0.5, 0, 0]);
});

test('a stall, a refusal of the request itself and a fault of our own are final', () => {
  expect(waits(new Stalled(60), 60)).toEqual([]);
  expect(
    [new Refusal(403), new Refusal(404), new Refusal(501), new Error('a file is gone')].filter(isOutage),
  ).toEqual([]);
});

test('Retry-After holds seconds or a date', () => {
  expect(['17', 'Sun, 06 Nov 1994 08:49:37 GMT', 'soon', undefined].map(parseRetryAfter)).toEqual([
    17,
    0,
    undefined,
    undefined,
  ]);
});
