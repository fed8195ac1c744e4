/** Jobs, units and snapshots as plain values, for the plans. */
import type { Conduct, Today } from '../../src/freshness/today.js';
import type { Input } from '../../src/inputs/input.js';
import { chunksOf, type PlainFile, type Snapshot, type StoredUnit } from '../../src/snapshot/format.js';
import { digest } from '../../src/system/bytes/hash.js';

export const idOf = (name: string) => `{build}/debug/.fingerprint/${name}-0123456789abcdef/lib-${name}`;

const sourceOf = (name: string): Input => ({
  kind: 'file',
  origin: 'source',
  path: `{workspace}/${name}.rs`,
  state: '1:a',
});

/** Of 100 bytes. */
export const fileOf = (name: string, ending = 'rlib'): PlainFile => ({
  type: 'file',
  path: `{build}/debug/deps/lib${name}.${ending}`,
  blob: `${digest(name)}-100`,
  mode: 0o644,
});

export function unit(name: string, deps: string[] = [], changes: Partial<StoredUnit> = {}): StoredUnit {
  return {
    id: idOf(name),
    package: name,
    name: `lib-${name}`,
    local: true,
    hash: '0123456789abcdef',
    deps: deps.map(idOf),
    inputs: [sourceOf(name)],
    boundTo: {},
    seconds: 1,
    traits: {},
    files: [fileOf(name)],
    digest: `first build of ${name}`,
    idle: 0,
    claims: ['job'],
    ...changes,
  };
}

export function snapshotOf(...units: StoredUnit[]): Snapshot {
  const frames = units
    .flatMap(chunksOf)
    .map((chunk, index): [string, number, number] => [chunk, index * 100, 100]);
  const packs = { old: { bytes: frames.length * 100, frames } };
  return { cacheKey: 'key', created: '', keyParts: [], units, unsaved: [], extras: [], packs };
}

export const IN_CI: Conduct = {
  rebuildsInDoubt: true,
  judgesAgain: true,
  hasLaterSteps: true,
  answersRustc: true,
  ownsCheckout: true,
  savesEdits: true,
  setsIncremental: true,
  sharesWithOtherJobs: true,
};

export const AT_HOME = Object.fromEntries(
  Object.keys(IN_CI).map((name) => [name, false]),
) as unknown as Conduct;

export function todayWith(changes: Partial<Today> = {}): Today {
  return {
    moment: 'restore',
    changes: new Map(),
    roots: { build: '/project/target', workspace: '/project', checkout: '/project', home: '/home' },
    workspaces: [],
    conduct: IN_CI,
    parts: [],
    caches: { dependencies: true, local: true },
    ...changes,
  };
}
