/** Snapshots that no save would write. Every path in them leads to the world's own directory. */
import fs from 'node:fs';
import { beforeEach, expect, test } from '@jest/globals';
import { MAX_STORED_BYTES } from '../../src/snapshot/codec.js';
import { FORMAT, type StoredFile } from '../../src/snapshot/format.js';
import { testOnUnix } from '../rig/conditions.js';
import { seededWorld } from '../rig/seeded-world.js';
import { UNWRAPPED, type World } from '../rig/world.js';
import { editSnapshot, flipByte, newestSnapshot } from './stored.js';
import { expectWhole, files } from './story.js';

const afterFirstJob = seededWorld({ files, store: 'directory' });
let world: World;

beforeEach(() =>
  afterFirstJob(async (seeded) => {
    world = seeded;
    world.outside.write('bystander', 'untouched');
  }),
);

/** Adds files to the first unit. `copy` is one of its own, and `root` names its build directory. */
function addFiles(added: (root: string, copy: StoredFile) => StoredFile[]): void {
  editSnapshot(world, ({ units: [unit] }) => {
    const copy = unit?.files.find(({ type }) => type === 'file');
    if (!unit || !copy) throw new Error('The snapshot holds no file');
    unit.files.push(...added(unit.id.slice(0, unit.id.indexOf('/')), copy));
  });
}

function expectOutsideUntouched(): void {
  expect(world.outside.list()).toEqual(['bystander']);
  expect(world.outside.read('bystander')).toBe('untouched');
}

async function expectRefused(warning: RegExp): Promise<void> {
  const job = await world.job({ inputs: UNWRAPPED });
  expectOutsideUntouched();
  expect(job.warnings).toEqual([expect.stringMatching(warning)]);
  expect(job).toMatchObject({ compiled: ['app'], printed: 'A' });
  await expectWhole(world, 'A', { inputs: UNWRAPPED });
}

test('a snapshot with one flipped bit is refused', () => {
  flipByte(newestSnapshot(world));
  return expectRefused(/the snapshot .*damaged/);
});

test('a snapshot of a newer format is refused as such', () => {
  editSnapshot(world, (json) => Object.assign(json, { format: FORMAT + 1, units: 'of another shape' }));
  return expectRefused(new RegExp(`newer format ${FORMAT + 1}`));
});

test('a snapshot past the stated size is refused', () => {
  fs.truncateSync(newestSnapshot(world), MAX_STORED_BYTES + 1);
  return expectRefused(/over the limit of 32 MiB/);
});

test('a path that climbs out of its root is refused', () => {
  addFiles((root, copy) => [{ ...copy, path: `${root}/../../../outside/bystander` }]);
  return expectRefused(/a path leaves its root/);
});

testOnUnix('a path through a link that the snapshot itself makes is refused', () => {
  addFiles((root, copy) => [
    { type: 'link', path: `${root}/debug/door`, text: world.outside.root },
    { ...copy, path: `${root}/debug/door/bystander` },
  ]);
  return expectRefused(/link/);
});

testOnUnix("a link in the place of one of cargo-thaw's own files is not written through", async () => {
  addFiles((root) => [
    { type: 'link', path: `${root}/.cargo-thaw/clock`, text: world.outside.path('bystander') },
  ]);
  expect((await world.job({ inputs: { command: 'build' } })).printed).toBe('A');
  expectOutsideUntouched();
});

testOnUnix("a link in the place of a script's OUT_DIR is not emptied by a later job", async () => {
  addFiles((root) => [
    { type: 'directory', path: `${root}/debug/build/ghost/0123456789abcdef/fingerprint` },
    { type: 'link', path: `${root}/debug/build/ghost/0123456789abcdef/out`, text: world.outside.root },
  ]);
  await world.job();
  expect((await world.job({ keep: true })).printed).toBe('A');
  expectOutsideUntouched();
});

test('a file that its template does not fit costs only a rebuild', () => {
  editSnapshot(world, ({ units }) => {
    for (const file of units.flatMap((unit) => unit.files))
      if (file.type === 'file' && file.path.endsWith('.json')) file.template = 'binary-dep-info';
  });
  return expectRefused(/dep-info/);
});

test('a hash that is not the one of its files costs only an answered call', async () => {
  editSnapshot(world, ({ units }) => units.forEach((unit) => (unit.hash = '0123456789abcdef')));
  expect(await world.job()).toMatchObject({ compiled: [], printed: 'A' });
  await expectWhole(world, 'A');
});
