import { expect, test } from '@jest/globals';
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { writeProgram } from '../histories/hidden-projects.js';
import { testOnUnix } from '../rig/conditions.js';
import { toolchainBin } from '../rig/machine.js';
import { library } from '../rig/project.js';
import { seededWorld } from '../rig/seeded-world.js';
import { BEHIND_PROXY, startProxy, type ProxyFault } from '../rig/service-proxy.js';
import type { Fault, Operation, Service } from '../rig/service.js';
import { withWorld } from '../rig/world.js';
import { expectWhole, files, isPack, printing, small } from './story.js';

type Answer = ReturnType<Fault>;

/** Only the job that meets the fault is this impatient, so a busy machine cannot fail the others. */
const inputs = { 'cache-timeout': 2 };

const afterFirstJob = seededWorld(small);

function on(faulty: Operation, kind: 'pack' | 'snapshot', answer: Answer): Fault {
  return ({ operation, key }) =>
    operation === faulty && isPack(key) === (kind === 'pack') ? answer : undefined;
}

test.each<[string, Fault, RegExp]>([
  ['429 to a lookup', on('lookup', 'snapshot', 429), /the snapshot.*429/],
  ['a download that stalls', on('download', 'pack', 'stall'), /the pack .*stalled/],
  ['503 to a download', on('download', 'pack', 503), /the pack .*503/],
])('after %s the job builds, and leaves the cache whole', (_name, fault, warning) =>
  afterFirstJob(async (world) => {
    world.service.fault = fault;
    const job = await world.job({ inputs, between: () => (world.service.fault = undefined) });
    expect(job.warnings).toEqual([expect.stringMatching(warning)]);
    expect(job).toMatchObject({ compiled: ['app'], printed: 'A' });
    await expectWhole(world, 'A');
  }),
);

test.each<[string, Fault, RegExp, string]>([
  ['403 to every request', () => 403, /Cannot save.*403/, 'failed'],
  ['500 to every request', () => 500, /Cannot save.*500/, 'failed'],
  ['no answer to any request', () => 'stall', /Cannot save.*stalled/, 'failed'],
  ['an upload that stalls', on('upload', 'pack', 'stall'), /Cannot save a pack.*stalled/, 'failed'],
  ['502 to the end of a snapshot', on('finalize', 'snapshot', 502), /Cannot save.*502/, 'failed'],
  ['a read-only token', () => 'read-only', /Nothing is saved.*read-only/, 'skipped'],
])('after %s the job passes, and the next one saves', (_name, fault, warning, state) =>
  withWorld(small, async (world) => {
    world.service.fault = fault;
    const job = await world.job({ inputs });
    expect(job.printed).toBe('A');
    expect(job.warnings).toContainEqual(expect.stringMatching(warning));
    expect(job.report.save.state).toBe(state);
    expect(world.service.entries.filter(({ key }) => !isPack(key))).toEqual([]);

    world.service.fault = undefined;
    expect(await world.job({ keep: true })).toMatchObject({ printed: 'A', warnings: [] });
    await expectWhole(world, 'A');
  }),
);

test.each<[string, (service: Service) => void]>([
  ['ignores ranges', (service) => (service.ranges = 'ignored')],
  ['refuses ranges', (service) => (service.ranges = 'refused')],
  [
    'limits the rate of everything once, lets each URL expire, and breaks each download',
    (service) => {
      const seen = new Map<string, number>();
      service.fault = ({ operation, key }) => {
        const count = seen.set(operation + key, (seen.get(operation + key) ?? 0) + 1).get(operation + key);
        if (count === 1) return { status: 429, retryAfter: '0' };
        if (operation === 'download' && count === 2) service.expireUrls();
        return operation === 'download' && count === 3 ? 'break' : undefined;
      };
    },
  ],
  [
    'takes only the toolkit',
    (service) => (service.fault = ({ client }) => (client === 'cargo-thaw' ? 400 : undefined)),
  ],
])('a service that %s costs no unit and no warning', (_name, misbehave) =>
  withWorld(small, async (world) => {
    misbehave(world.service);
    expect((await world.job()).warnings).toEqual([]);
    await expectWhole(world, 'A');
  }),
);

test('a 503 of two seconds costs neither the restore nor the save', () =>
  withWorld(small, async (world) => {
    const outage = () => {
      let ends: number | undefined;
      world.service.fault = () => (performance.now() < (ends ??= performance.now() + 2000) ? 503 : undefined);
    };
    expect((await world.job({ after: outage })).warnings).toEqual([]);
    await expectWhole(world, 'A', { before: outage });
  }));

test('a service that the restore has given up is not waited for again by the save', () =>
  withWorld(small, async (world) => {
    world.service.fault = () => ({ status: 503, retryAfter: '3600' });
    // A job that had met no fault would wait for this, and save.
    let refusals = 1;
    const after = () =>
      (world.service.fault = () => (refusals-- > 0 ? { status: 503, retryAfter: '5' } : undefined));
    expect((await world.job({ after })).report.save).toMatchObject({
      state: 'failed',
      why: expect.stringContaining('503'),
    });
  }));

test.each<[ProxyFault, string]>([
  ['stalls before the tunnel', BEHIND_PROXY],
  ['stalls in the tunnel', '[::ffff:7f00:1]'],
])('behind a proxy that %s both steps end, and once it works so does TLS to %s', async (fault, host) => {
  const proxy = await startProxy();
  await withWorld({ ...small, service: { scheme: 'https', host }, env: proxy.env }, async (world) => {
    proxy.fault = () => fault;
    const job = await world.job({ inputs });
    expect(job.warnings).toContainEqual(expect.stringMatching(/Cannot save.*stalled/));

    proxy.fault = undefined;
    expect((await world.job()).warnings).toEqual([]);
    await expectWhole(world, 'A');
  }).finally(() => proxy.close());
});

test('over TLS megabytes arrive whole through a break, and nothing goes to a server that is not trusted', () => {
  const large = {
    'src/noise': randomBytes(12 << 20),
    'src/lib.rs': `pub static NOISE: &[u8] = include_bytes!("noise");\n${library('"A"')}`,
  };
  return withWorld(
    { ...small, files: { ...files, ...large }, service: { scheme: 'https' } },
    async (world) => {
      const wary = await world.job({ env: { NODE_EXTRA_CA_CERTS: undefined } });
      expect(wary.warnings).toContainEqual(expect.stringMatching(/Cannot save.*SELF_SIGNED/));
      expect([wary.printed, world.service.calls]).toEqual(['A', []]);

      expect((await world.job()).warnings).toEqual([]);
      let breaks = 1;
      world.service.fault = ({ operation, key }) =>
        operation === 'download' && isPack(key) && breaks-- > 0 ? 'break' : undefined;
      await expectWhole(world, 'A');
      expect(breaks).toBeLessThan(0);
      expect(world.service.traffic.down).toBeGreaterThan(12 << 20);
    },
  );
});

testOnUnix('a job needs neither tar nor zstd', () =>
  withWorld(small, async (world) => {
    for (const name of ['tar', 'gtar', 'zstd', 'gzip']) writeProgram(world.outside, name, 'exit 1');
    const env = { PATH: [world.outside.root, toolchainBin, process.env.PATH].join(path.delimiter) };
    expect((await world.job({ env })).warnings).toEqual([]);
    await expectWhole(world, 'A', { env });
  }),
);

test('a cache mode that forbids writing is a notice, and no warning', () =>
  afterFirstJob(async (world) => {
    const job = await world.job({ env: { ACTIONS_CACHE_MODE: 'read' }, commit: printing('B') });
    expect(job.annotations).toMatchObject([
      { level: 'notice', message: expect.stringMatching(/Nothing is saved.*cache-mode 'read'/) },
    ]);
    expect([job.printed, job.report.save.state, job.traffic.uploads]).toEqual(['B', 'skipped', []]);
  }));

test('a token that may not write warns even where only the snapshot is due', () =>
  withWorld(small, async (world) => {
    world.service.fault = on('reserve', 'snapshot', 'read-only');
    expect((await world.job()).warnings).toEqual([expect.stringMatching(/Nothing is saved.*write denied/)]);
  }));

test('a refused upload under the first protocol, which the toolkit calls a success, is a failed save', () =>
  withWorld({ ...small, service: { protocol: 'v1' } }, async (world) => {
    await world.job();
    world.service.fault = on('upload', 'pack', 403);
    const job = await world.job({ commit: printing('B') });
    expect(job.printed).toBe('B');
    expect(job.warnings).toEqual([expect.stringMatching(/Cannot save a pack.*403/)]);

    world.service.fault = undefined;
    expect(await world.job()).toMatchObject({ printed: 'B', warnings: [] });
    await expectWhole(world, 'B');
  }));
