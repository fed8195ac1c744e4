import { expect, test } from '@jest/globals';
import fs from 'node:fs';
import path from 'node:path';
import { SNAPSHOT_PATH, versionOf } from '../../src/store/github/versions.js';
import { workspace } from '../rig/project.js';
import { seededWorld } from '../rig/seeded-world.js';
import type { Entry } from '../rig/service.js';
import { withWorld, type World } from '../rig/world.js';
import { cutInHalf, flipByte, largestBlob } from './stored.js';
import { expectWhole, isPack, small } from './story.js';

/** A branch stores its snapshot and the copy for other branches at once, so only their versions tell them apart. */
function entry({ service }: World, kind: 'pack' | 'snapshot' | 'copy'): Entry {
  const own = versionOf(SNAPSHOT_PATH, 'zstd-without-long');
  const kindOf = ({ key, version }: Entry) => (isPack(key) ? 'pack' : version === own ? 'snapshot' : 'copy');
  const found = service.entries.find((stored) => kindOf(stored) === kind);
  if (!found) throw new Error(`The service holds no ${kind}`);
  return found;
}

const afterFirstJob = {
  github: seededWorld(small),
  directory: seededWorld({ ...small, store: 'directory' }),
};

function recoversFrom(store: 'github' | 'directory', damage: (world: World) => void, warning: RegExp) {
  return afterFirstJob[store](async (world) => {
    damage(world);
    const job = await world.job();
    expect(job.warnings).toEqual([expect.stringMatching(warning)]);
    expect(job.report.warnings).toEqual(job.warnings);
    expect(job).toMatchObject({ compiled: ['app'], printed: 'A' });
    await expectWhole(world, 'A');
  });
}

test('an evicted pack is built and saved again', () =>
  recoversFrom('github', (world) => world.service.evict(entry(world, 'pack').key), /the pack .*evicted/));

test('a truncated pack is replaced', () =>
  recoversFrom('github', (world) => cutInHalf(entry(world, 'pack').file), /the pack .*damaged/));

test('a pack with one flipped bit is replaced', () =>
  recoversFrom('github', (world) => flipByte(entry(world, 'pack').file), /the pack .*damaged/));

test('one flipped bit in a store without checksums of its own is caught by hash', () =>
  recoversFrom('directory', (world) => flipByte(largestBlob(world)), /the pack .*does not match its hash/));

test('a damaged frame costs its unit, and neither the download nor the upload of any other', () =>
  withWorld({ ...small, files: workspace() }, async (world) => {
    await world.job();
    const { file, size } = entry(world, 'pack');
    // The executable is nearly all of the pack.
    flipByte(file);
    const job = await world.job();
    expect(job).toMatchObject({ compiled: ['app'], warnings: [expect.stringMatching(/the pack .*damaged/)] });
    expect(job.report.units.reused).toBe(2);
    expect(job.traffic.up).toBeLessThan(size);
    await expectWhole(world, 'A side');
  }));

test('a truncated snapshot is superseded', () =>
  recoversFrom('github', (world) => cutInHalf(entry(world, 'snapshot').file), /the snapshot.*damaged/));

test("a snapshot's truncated copy for other branches costs its own branch nothing", () =>
  afterFirstJob.github(async (world) => {
    cutInHalf(entry(world, 'copy').file);
    await expectWhole(world, 'A');
  }));

test('a job on a kept target, which fetches no pack, still replaces one that was evicted', () =>
  withWorld({ ...small, store: 'directory' }, async (world) => {
    await world.job();
    fs.rmSync(path.dirname(largestBlob(world)), { recursive: true });
    const edit = { 'src/main.rs': 'fn main() { println!("{}!", app::text()); }\n' };
    expect((await world.job({ keep: true, commit: edit })).printed).toBe('A!');
    await expectWhole(world, 'A!');
  }));
