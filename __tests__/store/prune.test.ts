import { randomBytes, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { pruneStore as prune } from '../../src/store/open.js';
import type { StoreLocation } from '../../src/store/store.js';
import { hasStatus } from '../../src/store/wire/faults.js';
import { hasCode, UserError } from '../../src/system/errors.js';
import {
  describeS3,
  directory,
  job,
  onBranch,
  pathNamed,
  s3,
  settingsFor,
  snapshotNaming,
} from './fixtures.js';

const DAY = 86_400;

function age(path: string, days: number) {
  const time = Date.now() / 1000 - days * DAY;
  fs.utimesSync(path, time, time);
}

/** A pack may go between being found and being read. A restore then builds its units again. */
function unlessRemoved(error: unknown) {
  if (!hasStatus(error, 404) && !hasCode(error, 'ENOENT')) throw error;
  return undefined;
}

type Place = { location: StoreLocation; root: string; suffix: { pack: string; snapshot: string } };

function pruning(start: () => Promise<Place> | Place) {
  /** Packs of 10 kB, and snapshots with their ages in days and the packs that they name. */
  async function filled(packs: Record<string, number>, snapshots: Record<string, [number, Buffer]>) {
    const { location, root, suffix } = await start();
    const main = await job(location);
    const topic = await job(location, { scopes: onBranch('topic') });
    for (const key of Object.keys(packs)) await main.putPack(key, randomBytes(10_000));
    for (const [key, [, bytes]] of Object.entries(snapshots)) await topic.putSnapshot(key, bytes);
    const ages = [
      ...Object.entries(packs),
      ...Object.entries(snapshots).map(([key, [days]]) => [key, days] as const),
    ];
    const paths = ages.map(([key, days]) => ({
      key,
      days,
      path: pathNamed(root, key + (key in packs ? suffix.pack : suffix.snapshot)),
    }));
    for (const { path, days } of paths) if (days > 0) age(path, days);
    const left = () => paths.filter(({ path }) => fs.existsSync(path)).map(({ key }) => key);
    return { settings: settingsFor(location), root, paths, left };
  }

  test('a size limit keeps the newest snapshots with the packs that they name, in any scope', async () => {
    const { settings, left } = await filled(
      { base: 9, p1: 0, p2: 0, p3: 0 },
      {
        s1: [0, snapshotNaming(['base', 'p1'])],
        s2: [0, snapshotNaming(['base', 'p2'])],
        s0: [0, snapshotNaming(['base', 'p3'])],
      },
    );
    const result = await prune(settings, { maxBytes: 35_000 });
    expect(left()).toEqual(['base', 'p2', 'p3', 's2', 's0']);
    expect(result).toMatchObject({ removedSnapshots: 1, removedPacks: 1 });
    expect([result.freedBytes, result.keptBytes].map((bytes) => Math.floor(bytes / 10_000))).toEqual([1, 3]);
  });

  test('an age limit spares old packs still in use, and new ones that a running save may name', async () => {
    const { settings, left } = await filled(
      { used: 30, unused: 30, orphan: 1, pending: 0 },
      { old: [8, snapshotNaming(['used', 'unused'])], recent: [6, snapshotNaming(['used'])] },
    );
    await prune(settings, { maxAgeSeconds: 7 * DAY });
    expect(left()).toEqual(['used', 'pending', 'recent']);
  });

  test('while a snapshot that cannot be read stays, so does every pack', async () => {
    const { settings, left } = await filled(
      { unknown: 30 },
      { newer: [2, snapshotNaming([], 99)], damaged: [4, Buffer.from('damaged')] },
    );
    await prune(settings, { maxAgeSeconds: 3 * DAY });
    expect(left()).toEqual(['unknown', 'newer']);
    await prune(settingsFor(settings.location), { maxAgeSeconds: DAY });
    expect(left()).toEqual([]);
  });

  test('files that are not entries are never removed', async () => {
    const { settings, root, paths, left } = await filled(
      { pack: 9 },
      { snap: [9, snapshotNaming(['pack'])] },
    );
    const foreign = [root, join(root, 'thaw-v1'), dirname(paths[0].path)].flatMap((parent) => [
      join(parent, 'notes.txt'),
      join(parent, 'photos', 'cat'),
    ]);
    for (const file of foreign) {
      fs.mkdirSync(dirname(file), { recursive: true });
      fs.writeFileSync(file, 'mine');
      for (const path of [file, dirname(file)]) age(path, 9);
    }
    await prune(settings, { maxBytes: 0 });
    expect(left()).toEqual([]);
    expect(foreign.filter((file) => !fs.existsSync(file))).toEqual([]);
  });

  test('jobs that save and restore during a prune get whole entries or none', async () => {
    const { location } = await start();
    const content = 'a'.repeat(50_000);
    async function work(name: number) {
      const { readPack, putPack, putSnapshot } = await job(location);
      for (let round = 0; round < 4; round++) {
        await putPack(`pack-${round}`, content);
        await putSnapshot(`key-${name}-${round}`, snapshotNaming([`pack-${round}`]));
        if (name < 2) await prune(settingsFor(location), { maxBytes: 0 });
        expect([content, undefined]).toContainEqual(await readPack(`pack-${round}`).catch(unlessRemoved));
      }
    }
    await Promise.all(Array.from({ length: 8 }, (_, name) => work(name)));
  });
}

describe('a directory', () => {
  pruning(directory);

  test('abandoned temporaries are cleared, and those in use are not', async () => {
    const { location, root } = directory();
    const temporaries = [1, 0].map((days) => {
      const path = join(root, 'thaw-v1', `${randomUUID()}.tmp`);
      fs.mkdirSync(path, { recursive: true });
      age(path, days);
      return path;
    });
    await prune(settingsFor(location), {});
    expect(temporaries.map((path) => fs.existsSync(path))).toEqual([false, true]);
  });

  test('a store that does not exist is not created', async () => {
    const { location, root } = directory();
    expect((await prune(settingsFor(location), { maxBytes: 0 })).keptBytes).toBe(0);
    expect(fs.existsSync(root)).toBe(false);
  });
});

describeS3('S3', () => pruning(s3));

test("GitHub's cache cannot be pruned", async () => {
  await expect(prune(settingsFor({ provider: 'github' }), {})).rejects.toThrow(UserError);
});
