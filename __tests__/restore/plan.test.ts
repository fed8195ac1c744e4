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

test("on a developer's machine, a unit that is left to Cargo is not replaced by one that needs a pinned source", () => {
  const unproven = stale({ kind: 'unknown-origin', package: 'lib' });
  const facts = {
    onDisk: [onDisk(lib, { entry: undefined, unproven })],
    today: todayWith({ conduct: AT_HOME }),
  };
  const pinned = { ...lib, pin: { directory: '{workspace}', seconds: 1 } };
  expect([lib, pinned].map((stored) => plan({ ...facts, snapshots: [snapshotOf(stored)] }).fetch)).toEqual([
    ['lib'],
    [],
  ]);
});

describe('under a key that another job shares,', () => {
  const job = { claimant: 'job', definition: 'as before' };
  const theirs = unit('app', ['lib'], { id: idOf('app-2'), claims: ['other'] });
  const tool = unit('tool', ['lib'], { claims: ['other'] });
  const snapshots = [{ ...snapshotOf(lib, side, app, theirs, tool), author: { family: '', ...job } }];

  test.each<[string, Partial<RestoreFacts>, number, number]>([
    ['leaves out what only that one uses', {}, 1, 0],
    ['that is new takes all', { job: { ...job, claimant: 'new' } }, 2, 1],
    ['that is told to do something else takes all', { job: { ...job, definition: 'edited' } }, 2, 1],
    ['with other dependencies takes the namesakes of its units too', { cacheKey: 'bumped' }, 2, 0],
  ])('a job %s', (_, facts, apps, tools) => {
    const { fetch } = plan({ job, snapshots, ...facts });
    expect(['app', 'tool'].map((name) => fetch.filter((each) => each === name).length)).toEqual([
      apps,
      tools,
    ]);
  });
});

test("another job's build of a dependency is not taken where that would strand this job's own units", () => {
  const rival = { ...lib, digest: 'their build' };
  const borrowed = [snapshotOf(rival, unit('large', ['lib'], { seconds: 100 }))];
  expect(plan({ borrowed })).toMatchObject({
    fetch: ['lib', 'side', 'app'],
    stale: { large: 'built-apart' },
  });
});

test('nothing is taken from a snapshot of another C library', () => {
  const snapshots = [
    { ...snapshotOf(lib), keyParts: [{ kind: 'machine' as const, subject: 'libc', value: 'musl' }] },
  ];
  expect(plan({ snapshots })).toMatchObject({ fetch: [], stale: { lib: 'environment-changed' } });
});
