import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { testOnUnix } from '../rig/conditions.js';
import type { Fault, Operation } from '../rig/service.js';
import { afterTest, github, job, scratch, setEnv, settingsFor } from './fixtures.js';

/** Gives an answer to the first requests of one kind, and none after that. */
function first(count: number, faulty: Operation, answer: ReturnType<Fault>): Fault {
  return ({ operation }) => (operation === faulty && count-- > 0 ? answer : undefined);
}

const refusingOurs =
  (...refused: Operation[]): Fault =>
  ({ operation, client }) =>
    client === 'cargo-thaw' && refused.includes(operation) ? 400 : undefined;

describe.each(['v1', 'v2'] as const)('protocol %s', (protocol) => {
  test('each of several calls at once gets its own outcome', async () => {
    const { service, location } = await github(protocol);
    const { putPack, putSnapshot, readPack, readSnapshot } = await job(location);
    await putSnapshot('cut', randomBytes(4096));
    // It is stored twice, in either order.
    for (const { file } of service.entries) fs.truncateSync(file, 1000);
    for (const key of ['exists', 'forbidden']) await putPack(key);
    const faults: Partial<Record<`${Operation} ${string}`, ReturnType<Fault>>> = {
      'reserve denied': 'read-only',
      'upload refused': 403,
      'finalize unfinished': 400,
      'lookup forbidden': 403,
    };
    service.fault = ({ operation, key }) => faults[`${operation} ${key}`];

    const outcomes = await Promise.all(
      [
        ...['new', 'exists', 'denied', 'refused', 'unfinished'].map((key) => putPack(key)),
        ...['absent', 'forbidden'].map((key) => readPack(key)),
        readSnapshot('cut'),
      ].map((call) => call.catch((error: Error) => error.message)),
    );
    expect(outcomes).toEqual([
      { kind: 'stored', bytes: 3 },
      { kind: 'exists' },
      { kind: 'read-only', why: 'cache write denied: the token is read-only', chosen: false },
      expect.stringContaining('answered 403'),
      expect.stringContaining('answered 400'),
      undefined,
      expect.stringContaining('answered 403'),
      expect.stringContaining('the archive is damaged'),
    ]);
    expect(JSON.stringify(outcomes)).not.toMatch(/signature|127\.0\.0\.1/);
  });

  test.each(['lookup', 'upload'])('a stalled %s is given up, and no later call waits', async (stalled) => {
    const { service, location } = await github(protocol);
    const { putPack, hasPack } = await job(location, { stallSeconds: 1 });
    service.fault = ({ operation }) => (operation === stalled ? 'stall' : undefined);
    await expect(stalled === 'upload' ? putPack('new') : hasPack('old')).rejects.toThrow('stalled');

    const asked: string[] = [];
    service.fault = ({ key }) => void asked.push(key);
    await expect(hasPack('later')).rejects.toThrow('stalled');
    expect(asked).toEqual([]);
  });

  test('server errors are tried again, and then named as the cause', async () => {
    const { service, location } = await github(protocol);
    const { putPack, readPack } = await job(location, { stallSeconds: 1 });
    service.fault = first(2, 'upload', 503);
    await putPack('pack');
    expect(await readPack('pack')).toBe('pack');
    service.fault = () => 503;
    await expect(readPack('pack')).rejects.toThrow('answered 503');
  });

  test('a limit on the rate is waited for within cache-timeout, and not beyond it', async () => {
    const { service, location } = await github(protocol);
    const { putPack } = await job(location, { stallSeconds: 30 });
    service.fault = first(3, 'reserve', { status: 429, retryAfter: '0' });
    expect((await putPack('patient')).kind).toBe('stored');
    service.fault = first(1, 'reserve', { status: 429, retryAfter: '31' });
    await expect(putPack('hasty')).rejects.toThrow('answered 429');
  });

  test('an expired URL is renewed, once for all the ranges that meet it', async () => {
    const { service, location } = await github(protocol);
    const { store, putPack } = await job(location);
    await putPack('pack', '0123456789');
    const pack = (await store.openPack('pack'))!;
    service.expireUrls();
    let lookups = 0;
    service.fault = ({ operation }) => void (lookups += Number(operation === 'lookup'));
    expect(await Promise.all([0, 3, 6].map((start) => text(pack.read(start, start + 2))))).toEqual([
      '01',
      '34',
      '67',
    ]);
    expect(lookups).toBe(1);
  });

  test('a range that breaks off is resumed where it broke', async () => {
    const { service, location } = await github(protocol);
    const { putPack, readPack } = await job(location);
    const content = randomBytes(8000);
    await putPack('pack', content);
    service.fault = first(4, 'download', 'break');
    expect(await readPack('pack', 1000, 7400)).toBe(content.toString('latin1', 1000, 7400));
    expect(service.traffic.down).toBe(6400);
  });

  test.each(['ignored', 'refused'] as const)(
    'where ranges are %s, the pack is downloaded once',
    async (ranges) => {
      const { service, location } = await github(protocol);
      const { store, putPack } = await job(location);
      await putPack('pack', '0123456789');
      service.ranges = ranges;
      const pack = (await store.openPack('pack'))!;
      expect(await Promise.all([7, 0, 3].map((start) => text(pack.read(start, start + 2))))).toEqual([
        '78',
        '01',
        '34',
      ]);
      expect(await text(pack.read(5, 20))).toBe('56789');
      expect(pack.bytes).toBe(10);
    },
  );

  test("where the direct route is refused, entries go as the toolkit's archives, which later jobs find", async () => {
    const { service, location } = await github(protocol);
    const earlier = await job(location);
    await earlier.putSnapshot('key-1');

    service.fault = refusingOurs('lookup', 'reserve');
    const refused = await job(location);
    expect(await refused.readSnapshot('key-')).toBe('key-1');
    expect((await refused.putPack('pack', '0123456789')).kind).toBe('stored');
    expect((await refused.putSnapshot('key-2')).kind).toBe('stored');
    expect(await refused.readPack('pack', 2, 5)).toBe('234');

    service.fault = undefined;
    const later = await job(location);
    expect([await later.readSnapshot('key-'), await later.readPack('pack', 2, 5)]).toEqual(['key-2', '234']);
  });
});

test('an upload that is refused halfway begins again as an archive', async () => {
  const { service, location } = await github('v2');
  const { putPack, readPack } = await job(location);
  service.fault = refusingOurs('upload');
  const content = randomBytes(9 << 20);
  expect((await putPack('pack', content)).kind).toBe('stored');
  expect(await readPack('pack', 9_000_000, 9_000_100)).toBe(content.toString('latin1', 9_000_000, 9_000_100));
});

test("the direct route's calls are the toolkit's own, word for word", async () => {
  const callsOf = async (fault: Fault | undefined) => {
    const { service, location } = await github('v2');
    service.fault = fault;
    const { putSnapshot, readSnapshot } = await job(location, {
      scopes: { write: 'pull-1', read: ['pull-1'] },
    });
    await putSnapshot('key-1');
    await readSnapshot('key-2', 'key-');
    const isAsked = ({ client }: { client: string }) => (client === 'cargo-thaw') === (fault === undefined);
    // The two archives differ in size.
    return service.calls
      .filter(isAsked)
      .map(({ line, body }) => [line, JSON.stringify(body).replace(/"\d+"/, '"size"')]);
  };
  const direct = await callsOf(undefined);
  expect(direct).toHaveLength(3);
  expect(direct).toEqual(await callsOf(refusingOurs('lookup', 'reserve')));
});

test('a slow transfer that keeps moving is not cut', async () => {
  const { service, location } = await github('v2');
  const { putPack, readPack } = await job(location, { stallSeconds: 2 });
  await putPack('slow', randomBytes(4_000_000));
  service.throttle = { bytesPerSecond: 1_000_000, latencyMs: 0 };
  expect(await readPack('slow')).toHaveLength(4_000_000);
});

test.each([
  ['read', 'old', 'read-only'],
  ['write-only', undefined, 'stored'],
  ['none', undefined, 'read-only'],
])('cache-mode %s is obeyed', async (mode, read, written) => {
  const { putPack, readPack } = await job((await github('v2')).location);
  await putPack('old');
  setEnv({ ACTIONS_CACHE_MODE: mode });
  expect([await readPack('old'), (await putPack('new')).kind]).toEqual([read, written]);
});

test('without a service, calls say so', async () => {
  const { store } = await job({ provider: 'github' });
  await expect(store.findSnapshot(['key'])).rejects.toThrow('no cache service is configured');
});

test('a worker that cannot start fails the calls', async () => {
  const { store } = await job((await github('v2')).location, { dist: scratch() });
  await expect(store.getArchive('pack')).rejects.toThrow("the toolkit's process ended");
});

test('a worker that stalls is given up', async () => {
  const { service, location } = await github('v2');
  service.fault = () => 'stall';
  await expect((await job(location, { stallSeconds: 1 })).store.getArchive('pack')).rejects.toThrow(
    'stalled',
  );
});

test.each(['openPack', 'getArchive'] as const)('closing ends a call of %s in flight', async (method) => {
  const { service, location } = await github('v2');
  const { store } = await job(location);
  const asked = new Promise<void>((settle) => (service.fault = () => (settle(), 'stall')));
  const call = store[method]('pack').catch((error: Error) => error.message);
  await asked;
  await store.close();
  expect(await call).toMatch(/closed|ended/);
});

testOnUnix('the worker and its tar end when their parent is killed', async () => {
  (await github('v2')).service.fault = refusingOurs('reserve');
  const bin = scratch();
  // The pipe stays open for as long as the stand-in for tar lives, and a zombie does not hold it.
  const pipe = join(bin, 'pipe');
  await once(spawn('mkfifo', [pipe]), 'exit');
  for (const name of ['tar', 'gtar']) {
    fs.writeFileSync(join(bin, name), `#!/bin/sh\nexec sleep 300 >'${pipe}'\n`, { mode: 0o755 });
  }
  const program = `
    import { openStore } from ${JSON.stringify(new URL('../../src/store/open.ts', import.meta.url).href)};
    import { Patience } from ${JSON.stringify(new URL('../../src/store/wire/patience.ts', import.meta.url).href)};
    const store = await openStore({ ...${JSON.stringify(settingsFor({ provider: 'github' }))}, patience: new Patience(60) });
    await store.putPack('pack', () => [Buffer.alloc(1)]);`;
  const parent = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '--eval', program], {
    env: { ...process.env, PATH: bin + delimiter + process.env.PATH },
    stdio: 'inherit',
  });
  afterTest(() => parent.kill('SIGKILL'));
  const fromTar = await fs.promises.open(pipe);
  parent.kill('SIGKILL');
  expect(await fromTar.readFile('utf8')).toBe('');
  await fromTar.close();
});
