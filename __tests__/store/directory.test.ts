import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { testOnUnix } from '../rig/conditions.js';
import { afterTest, directory, job, pathNamed, settingsFor, snapshotNaming } from './fixtures.js';

test('reading creates nothing', async () => {
  const { location, root } = directory();
  const { store } = await job(location);
  await Promise.all([store.getSnapshot(['key']), store.openPack('pack'), store.getArchive('pack')]);
  expect(fs.existsSync(root)).toBe(false);
});

test('keys longer than a file name, and keys of dots, work like any other', async () => {
  const { putSnapshot, putPack, readSnapshot, readPack } = await job(directory().location);
  const long = 'k'.repeat(500);
  for (const key of [`${long}-a-1`, `${long}-b-1`]) await putSnapshot(key);
  await putPack('..');
  expect(await readSnapshot(`${long}-a`)).toBe(`${long}-a-1`);
  expect(await readPack('..')).toBe('..');
});

test('reading an older snapshot does not make it the newest', async () => {
  const { store, putSnapshot } = await job(directory().location);
  for (const key of ['key-1', 'key-2']) await putSnapshot(key);
  await store.getSnapshot(['key-1']);
  expect(await store.findSnapshot(['key-'])).toBe('key-2');
});

test('a snapshot whose file was deleted can be saved again', async () => {
  const { location, root } = directory();
  const { store, putSnapshot } = await job(location);
  await putSnapshot('key');
  fs.rmSync(pathNamed(root, 'snapshot'));
  expect(await store.findSnapshot(['key'])).toBeUndefined();
  expect((await putSnapshot('key')).kind).toBe('stored');
});

test('with a limit, a save evicts what was used longest ago', async () => {
  const { store, putPack, putSnapshot, hasPack } = await job({ ...directory().location, maxBytes: 25_000 });
  for (const name of ['a', 'b', 'c']) {
    await putPack(`pack-${name}`, Buffer.alloc(10_000));
    await putSnapshot(name, snapshotNaming([`pack-${name}`]));
    await store.getSnapshot(['a']);
  }
  const packs = await Promise.all(['a', 'b', 'c'].map((name) => hasPack(`pack-${name}`)));
  expect(packs).toEqual([true, false, true]);
  expect(await store.findSnapshot(['b'])).toBeUndefined();
});

testOnUnix('a link inside a stored entry is not followed', async () => {
  const { location, root } = directory();
  const { store, putPack, staging } = await job(location);
  await putPack('pack');
  const file = pathNamed(root, 'frames');
  fs.renameSync(file, join(staging, 'elsewhere'));
  fs.symlinkSync(join(staging, 'elsewhere'), file);
  await expect(store.openPack('pack')).rejects.toThrow('"frames", which is not a plain file');
  await expect(store.getArchive('pack')).rejects.toThrow('"frames", which is not a plain file');
});

testOnUnix('a store that may not be written is read-only, and can still be read', async () => {
  const { location, root } = directory();
  await (await job(location)).putPack('old');
  const settings = settingsFor(location);
  execFileSync('chmod', ['-R', 'a+rX,a-w', dirname(root)]);
  afterTest(() => execFileSync('chmod', ['-R', 'u+w', dirname(root)]));
  fs.chmodSync(settings.staging, 0o777);
  // Permissions do not bind root, so the job gives that up once its code is loaded.
  const program = `
    import { openStore } from ${JSON.stringify(new URL('../../src/store/open.ts', import.meta.url).href)};
    const store = await openStore(${JSON.stringify(settings)});
    if (process.getuid() === 0) process.setuid(65534);
    const pack = await store.openPack('old');
    console.log(JSON.stringify(await store.putPack('new', () => pack.read(0, 3))));`;
  const output = execFileSync(process.execPath, [
    '--import',
    'tsx',
    '--input-type=module',
    '--eval',
    program,
  ]);
  expect(JSON.parse(output.toString())).toEqual({
    kind: 'read-only',
    why: expect.stringContaining('EACCES'),
    chosen: false,
  });
});
