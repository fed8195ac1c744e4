import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import type { StoreLocation } from '../../src/store/store.js';
import { describeS3, directory, filesOf, github, job, s3, scratch } from './fixtures.js';

const digest = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex');

function contract(start: () => Promise<{ location: StoreLocation }> | { location: StoreLocation }) {
  test('another job gets back what one put, and what nobody put is absent', async () => {
    const { location } = await start();
    const [writer, reader] = [await job(location), await job(location)];
    expect(await reader.store.getSnapshot(['key-'])).toBeUndefined();
    expect(await reader.store.findSnapshot([])).toBeUndefined();
    expect(await reader.store.hasPack('pack-1')).toBe(false);
    expect(await reader.store.getPack('pack-1')).toBeUndefined();

    const files = { a: 'one', empty: '', '@b é.rlib': 'x'.repeat(512) };
    const upload = await writer.putPack('pack-1', files);
    await writer.putSnapshot('key-1', 'index');

    const pack = await reader.store.getPack('pack-1');
    expect(filesOf(pack)).toEqual(files);
    expect(pack?.directory.startsWith(reader.staging)).toBe(true);
    expect(pack?.bytes).toBeGreaterThan(0);
    expect(upload).toEqual({ kind: 'stored', bytes: pack?.bytes });
    expect(await reader.store.hasPack('pack-1')).toBe(true);
    expect(filesOf(await reader.store.getSnapshot(['key-']))).toEqual({ snapshot: 'index' });

    expect(await reader.store.hasPack('pack-')).toBe(false);
    expect(await reader.store.hasPack('key-1')).toBe(false);
    expect(await reader.store.findSnapshot(['pack-1'])).toBeUndefined();
    expect(await writer.putPack('pack-1', { a: 'other' })).toEqual({ kind: 'exists' });
    expect(await writer.putSnapshot('key-1', 'other')).toEqual({ kind: 'exists' });
    expect(filesOf(await reader.store.getPack('pack-1'))).toEqual(files);
  });

  test('a lookup takes the first prefix that matches, and under it the exact key or else the newest', async () => {
    const { store, putSnapshot } = await job((await start()).location);
    for (const key of ['a', 'a-2', 'a-3', 'a-1', 'b-1']) await putSnapshot(key);
    const misses = Array.from({ length: 11 }, (_, index) => `miss-${index}`);
    expect(await store.findSnapshot(['c-', 'a-', 'b-'])).toBe('a-1');
    expect(await store.findSnapshot(['a'])).toBe('a');
    expect(await store.findSnapshot([...misses, 'b-'])).toBe('b-1');
    const downloads = await Promise.all(['a-2', 'a-', 'b'].map((prefix) => store.getSnapshot([prefix])));
    expect(downloads.map((download) => [download?.key, filesOf(download)?.snapshot])).toEqual([
      ['a-2', 'a-2'],
      ['a-1', 'a-1'],
      ['b-1', 'b-1'],
    ]);
  });

  test('an entry shares nothing with the files that it came from or went to', async () => {
    const { store, stage } = await job((await start()).location);
    const output = join(scratch(), 'output');
    fs.writeFileSync(output, 'built', { mode: 0o755 });
    const staged = stage({});
    for (const name of ['a', 'b']) fs.linkSync(output, join(staged, name));
    await store.putPack('pack', staged);
    expect(fs.readFileSync(output, 'utf8')).toBe('built');

    fs.writeFileSync(output, 'rebuilt');
    const first = await store.getPack('pack');
    expect(fs.statSync(join(first!.directory, 'a')).mode & 0o100).toBe(fs.statSync(output).mode & 0o100);
    fs.writeFileSync(join(first!.directory, 'a'), 'changed');
    expect(filesOf(await store.getPack('pack'))).toEqual({ a: 'built', b: 'built' });
  });

  test('jobs that save at once leave whole entries, one of them larger than an upload part', async () => {
    const { location } = await start();
    const jobs = [await job(location), await job(location)];
    const large = randomBytes(34 * 1024 * 1024);
    const keys = ['p1', 'p2', 'p3', 'p4'];
    const uploads = await Promise.all([
      jobs[0].putPack('large', { large }),
      ...jobs.flatMap(({ putPack }) => keys.map((key) => putPack(key))),
    ]);
    expect(uploads.filter(({ kind }) => kind !== 'stored' && kind !== 'exists')).toEqual([]);
    const [big, ...small] = await Promise.all(
      ['large', ...keys, 'p1'].map((key) => jobs[1].store.getPack(key)),
    );
    expect(small.map((download) => filesOf(download)?.file)).toEqual([...keys, 'p1']);
    expect(digest(fs.readFileSync(join(big!.directory, 'large')))).toBe(digest(large));
  });

  test('a key that could leave the store, and an entry that is not flat, are refused', async () => {
    const { store, stage, putPack } = await job((await start()).location);
    await expect(store.getPack('../outside')).rejects.toThrow('not a valid cache key');
    await expect(putPack('a/b')).rejects.toThrow('not a valid cache key');
    const staged = stage({});
    fs.mkdirSync(join(staged, 'nested'));
    await expect(store.putPack('pack', staged)).rejects.toThrow('not a plain file');
    expect(await store.hasPack('pack')).toBe(false);
  });
}

describe("GitHub's cache, first protocol", () => contract(() => github('v1')));
describe("GitHub's cache, second protocol", () => contract(() => github('v2')));
describe('a directory', () => contract(directory));
describeS3('S3', () => contract(s3));
