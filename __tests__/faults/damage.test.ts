import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import type { Entry } from '../rig/service.js';
import { withWorld, type World } from '../rig/world.js';
import { cutInHalf, flipByte, largestBlob } from './stored.js';
import { expectWhole, files, isPack } from './story.js';

function entry({ service }: World, kind: 'pack' | 'snapshot'): Entry {
  const found = service.entries.find(({ key }) => isPack(key) === (kind === 'pack'));
  if (!found) throw new Error(`The service holds no ${kind}`);
  return found;
}

function recoversFrom(store: 'github' | 'directory', damage: (world: World) => void, warning: RegExp) {
  return withWorld({ files, store }, async (world) => {
    await world.job();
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

test('a truncated pack is replaced, although its key stays taken', () =>
  recoversFrom('github', (world) => cutInHalf(entry(world, 'pack').file), /the pack .*damaged/));

test('a pack with one flipped bit in its archive is replaced', () =>
  recoversFrom('github', (world) => flipByte(entry(world, 'pack').file), /the pack .*damaged/));

test('one flipped bit in a store without checksums of its own is caught by hash', () =>
  recoversFrom('directory', (world) => flipByte(largestBlob(world)), /the pack .*does not match its hash/));

test('a truncated snapshot is superseded', () =>
  recoversFrom('github', (world) => cutInHalf(entry(world, 'snapshot').file), /the snapshot.*damaged/));

test('a job on a kept target, which fetches no pack, still replaces one that was evicted', () =>
  withWorld({ files, store: 'directory' }, async (world) => {
    await world.job();
    fs.rmSync(path.dirname(largestBlob(world)), { recursive: true });
    const edit = { 'src/main.rs': 'fn main() { println!("{}!", app::text()); }\n' };
    expect((await world.job({ keep: true, commit: edit })).printed).toBe('A!');
    await expectWhole(world, 'A!');
  }));
