import { stale } from '../../src/freshness/verdict.js';
import { planRestore, type RestoreFacts, type UnitOnDisk } from '../../src/restore/plan.js';
import type { StoredUnit } from '../../src/snapshot/format.js';
import { AT_HOME, idOf, snapshotOf, todayWith, unit } from './plain-values.js';

const [lib, side, app] = [unit('lib'), unit('side'), unit('app', ['lib', 'side'])];
const edited = ({ inputs: [source], package: name }: StoredUnit): RestoreFacts['today'] =>
  todayWith({
    changes: new Map([[source!, { kind: 'file-changed', path: `${name}.rs`, origin: 'source' }]]),
  });

function onDisk(proof: StoredUnit, changes: Partial<UnitOnDisk> = {}): UnitOnDisk {
  const { id, package: pkg, name, digest } = proof;
  return {
    id,
    package: pkg,
    name,
    hashFile: id,
    files: [],
    isFinished: true,
    entry: { state: 'built', proof, seal: '', digest },
    ...changes,
  };
}

function plan(facts: Partial<RestoreFacts>) {
  const defaults = {
    today: todayWith(),
    cacheKey: 'key',
    onDisk: [],
    snapshots: [snapshotOf(app, lib, side)],
  };
  const { keep, fetch, invalidate, judged } = planRestore({ ...defaults, ...facts });
  const stales = [...judged.values()].flatMap(({ package: name, verdict }) =>
    verdict.kind === 'stale' ? [[name, verdict.reason.kind]] : [],
  );
  return {
    keep: [...keep.keys()],
    fetch: fetch.map((each) => each.package),
    invalidate: [...invalidate],
    stale: Object.fromEntries(stales),
  };
}

test('with nothing changed, every unit is fetched, dependencies first', () => {
  expect(plan({})).toEqual({ keep: [], fetch: ['lib', 'side', 'app'], invalidate: [], stale: {} });
});

test('an edit leaves out its unit and what depends on it', () => {
  expect(plan({ today: edited(lib) })).toMatchObject({
    fetch: ['side'],
    stale: { lib: 'file-changed', app: 'file-changed' },
  });
});

test('a fresh unit on disk is kept, and a stale one is invalidated and replaced', () => {
  const other = unit('side', [], { digest: 'a build of other sources' });
  expect(plan({ onDisk: [onDisk(lib), onDisk(other)], today: edited(other) })).toEqual({
    keep: [idOf('lib')],
    fetch: ['side', 'app'],
    invalidate: [idOf('side')],
    stale: {},
  });
});

test('a unit is not fetched onto another build of its dependency', () => {
  const rebuilt = unit('lib', [], { digest: 'second build of lib' });
  expect(plan({ onDisk: [onDisk(rebuilt)] })).toMatchObject({
    fetch: ['side'],
    stale: { app: 'built-apart' },
  });
});

test("a unit of unknown origin is invalidated in CI, and left to Cargo on a developer's machine", () => {
  const unproven = stale({ kind: 'unknown-origin', package: 'lib' });
  const facts = { onDisk: [onDisk(lib, { entry: undefined, unproven })], snapshots: [] };
  expect(plan(facts).invalidate).toEqual([idOf('lib')]);
  expect(plan({ ...facts, today: todayWith({ conduct: AT_HOME }) }).invalidate).toEqual([]);
});

test('nothing is taken from a snapshot of another C library', () => {
  const snapshots = [
    { ...snapshotOf(lib), keyParts: [{ kind: 'machine' as const, subject: 'libc', value: 'musl' }] },
  ];
  expect(plan({ snapshots })).toMatchObject({ fetch: [], stale: { lib: 'environment-changed' } });
});
