/** Faults that pass, services that stay down, and lines that are slow or dead: on every way that bytes can take. */
import { randomBytes } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { Patience } from '../../src/store/wire/patience.js';
import { BEHIND_PROXY, startProxy, type ProxyFault } from '../rig/service-proxy.js';
import type { Fault, Operation } from '../rig/service.js';
import { afterTest, github, job, setEnv, standIn } from './fixtures.js';

const stores = { v1: () => github('v1'), v2: () => github('v2'), S3: () => standIn() };
type Name = keyof typeof stores;

const onlyToolkit: Fault = ({ client }) => (client === 'cargo-thaw' ? 400 : undefined);

async function behindProxy(protocol: 'v1' | 'v2') {
  const proxy = await startProxy();
  afterTest(() => proxy.close());
  setEnv(proxy.env);
  return { proxy, ...(await github(protocol, BEHIND_PROXY)) };
}

describe.each(Object.keys(stores) as Name[])('%s', (name) => {
  test('every kind of request gets five tries', async () => {
    const { service, location } = await stores[name]();
    const { putPack, readPack } = await job(location, { stallSeconds: 1 });
    const failures = new Map<Operation, number>();
    service.fault = ({ operation }) =>
      failures.set(operation, (failures.get(operation) ?? 0) + 1).get(operation)! <= 4 ? 503 : undefined;
    const content = randomBytes(9 << 20);
    await putPack('pack', content);
    expect(await readPack('pack', 9_000_000, 9_000_100)).toBe(
      content.toString('latin1', 9_000_000, 9_000_100),
    );
    expect([...failures.keys()].sort()).toEqual(['download', 'finalize', 'lookup', 'reserve', 'upload']);
  });

  test('a snapshot that breaks off is asked for again', async () => {
    const { service, location } = await stores[name]();
    const { putSnapshot, readSnapshot } = await job(location);
    await putSnapshot('key');
    let breaks = 2;
    service.fault = ({ operation }) => (operation === 'download' && breaks-- > 0 ? 'break' : undefined);
    expect(await readSnapshot('key')).toBe('key');
  });

  test.each([503, 'stall'] as const)(
    'once a download has met %s for good, no other is tried',
    async (fault) => {
      const { service, location } = await stores[name]();
      const { store, putPack } = await job(location, { stallSeconds: 1 });
      for (const key of ['first', 'second']) await putPack(key);
      const [first, second] = [await store.openPack('first'), await store.openPack('second')];
      const asked: string[] = [];
      service.fault = ({ key }) => (asked.push(key), fault);
      for (const pack of [first, second]) await expect(text(pack!.read(0, 5))).rejects.toThrow(String(fault));
      expect(asked.join()).not.toContain('second');
    },
  );

  test('an upload that stalls is given up', async () => {
    const { service, location } = await stores[name]();
    service.fault = ({ operation }) => (operation === 'upload' ? 'stall' : undefined);
    const { putPack } = await job(location, { stallSeconds: 1 });
    await expect(putPack('pack', randomBytes(20 << 20))).rejects.toThrow('stalled');
  });
});

test('an entry that fails while others are served costs no other', async () => {
  const { service, location } = await github('v2');
  const { putPack, readPack } = await job(location, { stallSeconds: 1 });
  for (const key of ['bad', 'good']) await putPack(key);
  let tries = 0;
  let meanwhile: Promise<unknown> | undefined;
  service.fault = ({ key }) => {
    if (key !== 'bad') return undefined;
    if (++tries === 2) meanwhile = readPack('good');
    return 503;
  };
  await expect(readPack('bad')).rejects.toThrow('503');
  expect([await meanwhile, await readPack('good')]).toEqual(['good', 'good']);
});

test('a service that was given up gets the whole timeout again once it has answered', async () => {
  const patience = new Patience(600, true);
  expect(patience.stallSeconds).toBe(10);
  await patience.run(() => Promise.resolve());
  expect(patience.stallSeconds).toBe(600);
});

// The system takes these megabytes at once, and they need longer than the timeout to leave it.
test.each<[string, () => ReturnType<(typeof stores)[Name]>, Fault | undefined]>([
  ['v1', stores.v1, undefined],
  ['v2', stores.v2, undefined],
  ['S3', stores.S3, undefined],
  ['the toolkit', stores.v2, onlyToolkit],
  ['a proxy', () => behindProxy('v2'), undefined],
  ['the toolkit and a proxy', () => behindProxy('v1'), onlyToolkit],
])('an upload through %s that is slow but moving is not cut', async (_, start, fault) => {
  const { service, location } = await start();
  Object.assign(service, { fault, throttle: { bytesPerSecond: 600_000, latencyMs: 0 } });
  const { putPack } = await job(location, { stallSeconds: 2 });
  expect((await putPack('slow', randomBytes(2_700_000))).kind).toBe('stored');
});

test("the toolkit's upload is given up where it stalls before it is sent whole", async () => {
  const { service, location } = await github('v1');
  service.fault = (request) => onlyToolkit(request) ?? (request.operation === 'upload' ? 'stall' : undefined);
  const { putPack } = await job(location, { stallSeconds: 1 });
  await expect(putPack('pack', randomBytes(20 << 20))).rejects.toThrow('stalled');
});

describe.each(['v1', 'v2'] as const)('protocol %s, behind a proxy', (protocol) => {
  const stalls: ProxyFault[] = ['stalls before the tunnel', 'stalls in the tunnel'];

  test('entries go both ways through it, with its login', async () => {
    const { proxy, location } = await behindProxy(protocol);
    const { putPack, readPack } = await job(location);
    await putPack('pack');
    expect(await readPack('pack')).toBe('pack');
    expect(proxy.tunnels).toContainEqual({
      url: expect.stringContaining(BEHIND_PROXY),
      login: `Basic ${btoa('runner:pass@word')}`,
    });
  });

  test.each(stalls)('one that %s is given up, by us and by the toolkit', async (fault) => {
    const { proxy, location } = await behindProxy(protocol);
    proxy.fault = () => fault;
    await expect((await job(location, { stallSeconds: 1 })).putPack('pack')).rejects.toThrow('stalled');
    await expect((await job(location, { stallSeconds: 1 })).store.getArchive('pack')).rejects.toThrow(
      'stalled',
    );
  });

  test.each(['download', 'upload'])('a stalled %s is given up', async (stalled) => {
    const { service, location } = await behindProxy(protocol);
    const { putPack, readPack } = await job(location, { stallSeconds: 1 });
    await putPack('old');
    service.fault = ({ operation }) => (operation === stalled ? 'stall' : undefined);
    await expect(stalled === 'upload' ? putPack('new') : readPack('old')).rejects.toThrow('stalled');
  });
});

test("a proxy's 503 is tried again, and its 403 is not taken for the service's", async () => {
  const { proxy, location } = await behindProxy('v2');
  proxy.fault = (tunnel) => (tunnel === 1 ? 503 : undefined);
  expect(await (await job(location)).hasPack('pack')).toBe(false);
  proxy.fault = () => 403;
  await expect((await job(location)).hasPack('pack')).rejects.toThrow('the proxy answered 403');
});
