import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { testOnUnix } from '../rig/conditions.js';
import type { Operation } from '../rig/service.js';
import { type JobOptions, withWorld, type World } from '../rig/world.js';
import { expectWhole, files, isPack, printing, small } from './story.js';

/** Options that kill a step, with all that it started, when the service gets this request. */
function killedAt(world: World, step: 'main' | 'post', at: Operation, kind: 'pack' | 'snapshot'): JobOptions {
  return {
    mayFail: true,
    onStep(name, running) {
      if (name !== step) return;
      world.service.fault = ({ operation, key }) => {
        if (operation !== at || isPack(key) !== (kind === 'pack')) return undefined;
        world.service.fault = undefined;
        running.killTree();
        // A reservation goes through, and stays taken with nobody to fill it.
        return at === 'reserve' ? undefined : 'stall';
      };
    },
  };
}

test('a restore that is killed during a download leaves a target that the next job can use', () =>
  withWorld({ files }, async (world) => {
    await world.job();
    expect((await world.job(killedAt(world, 'main', 'download', 'pack'))).ok).toBe(false);
    await expectWhole(world, 'A', { keep: true });
  }));

test.each([
  ['has placed one file', 'chmodSync', /lib-app\.json$/, []],
  ['has stamped one output', 'lutimesSync', /libapp-\w+\.rlib$/, []],
  ['has committed a library but not its dependent', 'writeFileSync', /\/lib-app$/, ['lib-app']],
])(
  'a restore that is killed when it %s leaves nothing that looks fresh and is not',
  (_when, call, file, whole) =>
    withWorld({ files, store: 'directory' }, async (world) => {
      // The target holds a build of B, and the cache has one of A for the same units.
      await world.job();
      await world.job({ keep: true, commit: printing('B'), inputs: { 'save-if': false } });
      const killed = await world.job({
        keep: true,
        commit: printing('A'),
        // Cargo alone would take the build of B for fresh.
        before: (checkout) => checkout.touch('src/lib.rs', '2020-01-01'),
        actionEnv: {
          NODE_OPTIONS: `--import=${new URL('kill-at.js', import.meta.url).href}`,
          KILL_CALL: call,
          KILL_PATH: file.source,
        },
        mayFail: true,
      });
      expect(killed.ok).toBe(false);
      expect(killed.main.outputs).toEqual({});
      const hashFiles = killed.checkout.list('target').filter((name) => /\/(lib|bin)-app$/.test(name));
      const filled = hashFiles.filter((name) => killed.checkout.read(`target/${name}`) !== '');
      expect(filled.map((name) => path.basename(name))).toEqual(whole);

      // A step with `if: always()` meets that target without the action. It gets a copy, with the same times.
      const copy = world.outside.path('target');
      fs.cpSync(killed.checkout.path('target'), copy, { recursive: true, preserveTimestamps: true });
      const flags = ['--quiet', '--target-dir', copy, '--config', 'build.incremental=false'];
      expect(await killed.checkout.run('cargo', 'run', ...flags)).toBe('A');

      await expectWhole(world, 'A', { keep: true });
    }),
);

test.each<[string, Operation, 'pack' | 'snapshot', boolean]>([
  ['has reserved a pack', 'reserve', 'pack', false],
  ['has written its packs but not its snapshot', 'upload', 'snapshot', true],
])('a save that is killed when it %s is made good by the next', (_when, operation, kind, keep) =>
  withWorld(small, async (world) => {
    const killed = await world.job(killedAt(world, 'post', operation, kind));
    expect(killed).toMatchObject({ ok: false, printed: 'A' });
    expect(world.service.entries.filter(({ key }) => !isPack(key))).toEqual([]);

    expect(await world.job({ keep })).toMatchObject({ printed: 'A', warnings: [] });
    await expectWhole(world, 'A');
  }),
);

/** With DIE set, it leaves half an executable and kills the process group, which is the Cargo step's own. */
const LINKER = `#!/bin/sh
[ -z "$DIE" ] && exec cc "$@"
for word; do [ "$previous" = -o ] && echo half > "$word"; previous=$word; done
kill -9 0
`;

testOnUnix.each([
  ['a new machine', false],
  ['the kept target', true],
])('a unit that was being linked when Cargo was killed is built again on %s', (_where, keep) =>
  withWorld({ files, store: 'directory', inputs: { 'cache-on-failure': true } }, async (world) => {
    world.outside.write('linker', LINKER);
    fs.chmodSync(world.outside.path('linker'), 0o755);
    const config = `[build]\nrustflags = ["-Clinker=${world.outside.path('linker')}"]\n`;
    await world.job({ commit: { '.cargo/config.toml': config } });

    const killed = await world.job({ commit: printing('B'), cargoEnv: { DIE: 'yes' }, mayFail: true });
    expect(killed.cargo?.signal).toBe('SIGKILL');
    expect(killed.report).toMatchObject({
      outcome: 'failure',
      units: { compiled: 1, failed: 1 },
      save: { state: 'saved' },
    });

    const job = await world.job({ keep });
    expect(job.printed).toBe('B');
    expect(job.report.units).toMatchObject({ reused: 1, compiled: 1 });
    expect(job.report.causes).toMatchObject([{ units: [{ label: 'app (bin app)' }] }]);
    await expectWhole(world, 'B');
  }),
);
