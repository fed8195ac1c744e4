import { claimsAfter, type Claimant } from '../../src/snapshot/claims.js';
import type { StoredUnit } from '../../src/snapshot/format.js';
import { fileOf, unit } from '../restore/plain-values.js';

const variant = (hash: string, changes: Partial<StoredUnit> = {}) =>
  unit('lib', [], { id: `{build}/debug/.fingerprint/lib-${hash.repeat(16)}/lib-lib`, ...changes });

/** Whether the old unit stays, when a job uses only the new one. */
function stays(old: StoredUnit, next = variant('b'), claimant: Partial<Claimant> = {}): boolean {
  const used = new Set([next.id]);
  return claimsAfter([old, next], { job: 'job', cacheKey: 'key', isFirst: false, used, ...claimant }).has(
    old.id,
  );
}

test('a unit is superseded when its only job uses a namesake', () => {
  expect(stays(variant('a'))).toBe(false);
});

test('it stays for another job that shares the key', () => {
  expect(stays(variant('a', { claims: ['job', 'other'] }))).toBe(true);
});

test('it stays when the job built another target, another profile, or only checked', () => {
  expect(stays(variant('a'), unit('other'))).toBe(true);
  expect(stays(variant('a'), variant('b', { id: variant('b').id.replace('debug', 'release') }))).toBe(true);
  expect(stays(variant('a'), variant('b', { files: [fileOf('lib', 'rmeta')] }))).toBe(true);
});

test("a dependency that a key's first save used stays until the key changes", () => {
  const dependency = variant('a', { local: false, claims: [] });
  const first = { job: 'job', cacheKey: 'key', isFirst: true, used: new Set([dependency.id]) };
  const saved = { ...dependency, claims: claimsAfter([dependency], first).get(dependency.id)! };
  expect(stays(saved)).toBe(true);
  expect(stays(saved, undefined, { cacheKey: 'next', isFirst: true })).toBe(false);
});
