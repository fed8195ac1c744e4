import {
  isWorthWriting,
  planUnits,
  unitsToDescribe,
  type Description,
  type SaveFacts,
} from '../../src/save/plan.js';
import { reliableFrames } from '../../src/save/stored-frames.js';
import type { StoredUnit } from '../../src/snapshot/format.js';
import { idOf, snapshotOf, todayWith, unit } from '../restore/plain-values.js';

const [lib, app] = [unit('lib'), unit('app', ['lib'])];
const ids = (...names: string[]) => new Set(names.map(idOf));

/** Both units were restored and used, but for those that the job compiled. */
function factsOf(compiled: string[], changes: Partial<SaveFacts> = {}): SaveFacts {
  const entry = (proof: StoredUnit) => ({
    state: 'built' as const,
    proof,
    seal: '',
    digest: compiled.includes(proof.package) ? undefined : proof.digest,
  });
  return {
    options: {
      claimant: 'job',
      definition: 'any',
      conduct: todayWith().conduct,
      cacheTargets: true,
      cacheWorkspaceCrates: true,
      cacheAllCrates: false,
    },
    cacheKey: 'key',
    snapshots: [snapshotOf(lib, app)],
    judged: new Map(),
    frames: reliableFrames([snapshotOf(lib, app)], undefined),
    units: [lib, app],
    proven: new Map([lib, app].map((proof) => [proof.id, entry(proof)])),
    unproven: new Map(),
    compiled: ids(...compiled),
    used: ids('lib', 'app'),
    retired: new Set(),
    ...changes,
  };
}

const described = (descriptions: Record<string, Description>) =>
  new Map(Object.entries(descriptions).map(([name, description]) => [idOf(name), description]));

test('a job that compiled nothing hashes nothing, and writes only to repair or to take its key', () => {
  const facts = factsOf([]);
  expect(unitsToDescribe(facts)).toEqual([]);
  const plan = { ...planUnits(facts, new Map()), paths: [] };
  expect(isWorthWriting(plan, { metDamage: false, hasOwnKey: true })).toBe(false);
  expect(isWorthWriting(plan, { metDamage: true, hasOwnKey: true })).toBe(true);
  expect(isWorthWriting(plan, { metDamage: false, hasOwnKey: false })).toBe(true);
});

test('a compiled unit gets its new files, and the others keep theirs', () => {
  const facts = factsOf(['app']);
  expect(unitsToDescribe(facts)).toEqual([idOf('app')]);
  expect(planUnits(facts, described({ app: { files: [], digest: 'new' } }))).toMatchObject({
    units: [
      { package: 'lib', files: lib.files },
      { package: 'app', files: [] },
    ],
    isNews: true,
  });
});

test('a unit that is compiled to the same bytes is no news', () => {
  const plan = planUnits(factsOf(['app']), described({ app: { files: [], digest: app.digest } }));
  expect(plan).toMatchObject({ units: [{ files: lib.files }, { files: app.files }], isNews: false });
});

test('after damage, a unit is packed again unless all its frames were found sound', () => {
  const frames = reliableFrames([snapshotOf(lib, app)], new Set(['old 0']));
  expect(unitsToDescribe(factsOf([], { frames }))).toEqual([idOf('app')]);
});

test('a unit in an archive of format 1 is packed again', () => {
  const snapshots = [snapshotOf({ ...lib, archive: 'format-1' }, app)];
  expect(unitsToDescribe(factsOf([], { snapshots }))).toEqual([idOf('lib')]);
});

test('a secret keeps its unit and all that depends on it out, with the reason', () => {
  const descriptions = described({
    lib: { kind: 'secret', package: 'lib', name: 'TOKEN' },
    app: { files: [], digest: 'new' },
  });
  expect(planUnits(factsOf(['lib', 'app']), descriptions)).toMatchObject({
    units: [],
    unsaved: [
      { package: 'lib', cause: { kind: 'secret' }, direct: true },
      { package: 'app', cause: { kind: 'secret' }, direct: false },
    ],
    advice: [expect.stringContaining('allow-variables')],
  });
});

test('a unit goes when eight saves have built its profile without using it', () => {
  const after = (idle: number) =>
    planUnits(factsOf([], { snapshots: [snapshotOf(lib, { ...app, idle })], used: ids('lib') }), new Map());
  expect(after(7).units.map(({ idle }) => idle)).toEqual([0, 8]);
  expect(after(8).units.map((each) => each.package)).toEqual(['lib']);
});
