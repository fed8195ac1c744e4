import fc from 'fast-check';
import { differingParts, type Part } from '../../src/freshness/environment.js';
import {
  describeDifference,
  isSnapshotOf,
  lookupPrefixes,
  makeKey,
  snapshotKey,
} from '../../src/snapshot/key/key.js';

const names = { prefixKey: 'v0-rust', job: 'build', addEnvironmentHash: true };
const named = (key: string) => makeKey({ ...names, key }, [], []).cacheKey;
const part = (kind: Part['kind'], subject: string, value = 'x') => ({ kind, subject, value });
const author = { family: 'abcd', job: '123' };

test("any name gives keys that suit GitHub's cache and a file system", () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 700, size: 'max' }), (prefixKey) => {
      const { cacheKey } = makeKey({ ...names, prefixKey }, [], []);
      expect(cacheKey).toMatch(/^[a-z0-9_-][a-z0-9._-]{0,199}$/);
      expect(snapshotKey(cacheKey, 'a'.repeat(40), author).length).toBeLessThan(255);
    }),
  );
});

test('names that differ only in what a key cannot hold stay apart', () => {
  const given = ['a b', 'a,b', 'a_b', 'A_b', `${'x'.repeat(300)}1`, `${'x'.repeat(300)}2`];
  expect(new Set(given.map(named)).size).toBe(given.length);
});

test('a lookup prefers this commit, then this key, then any dependencies, and never another environment', () => {
  const key = (rustc: string, lock: string) =>
    makeKey(names, [part('toolchain', 'rustc', rustc)], [part('dependencies', 'Cargo.lock', lock)]);
  const prefixes = lookupPrefixes(key('1', '1'), 'aaaa');
  const rank = (rustc: string, lock: string, commit?: string) =>
    prefixes.findIndex((prefix) => snapshotKey(key(rustc, lock).cacheKey, commit, author).startsWith(prefix));
  expect([rank('1', '1', 'aaaa'), rank('1', '1'), rank('1', '2', 'aaaa'), rank('2', '1', 'aaaa')]).toEqual([
    0, 1, 2, -1,
  ]);
});

test('a snapshot under a longer key is no hit for the shorter one', () => {
  const { base, cacheKey } = makeKey(names, [], []);
  const entry = snapshotKey(cacheKey, undefined, author);
  expect([isSnapshotOf(cacheKey, entry), isSnapshotOf(base, entry)]).toEqual([true, false]);
});

test('a difference shows readable values, and only names a digest', () => {
  const old = [
    part('toolchain', 'rustc', '1.90'),
    part('machine', 'OS'),
    part('config', 'env', '0123abcd'),
    part('variable', 'CC'),
  ];
  const today = [
    part('toolchain', 'rustc', '1.91'),
    part('machine', 'OS'),
    part('config', 'env', '4567abcd'),
    part('linker-program', 'wasm32-wasip1'),
  ];
  expect(differingParts(old, today).map((each) => describeDifference(each, old, today))).toEqual([
    'rustc was 1.90 and is 1.91',
    'config [env] changed',
    'variable CC is gone',
    'linker program for wasm32-wasip1 is new',
  ]);
});
