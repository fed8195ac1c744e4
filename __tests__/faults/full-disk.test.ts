import { expect } from '@jest/globals';
import { testOnUnix } from '../rig/conditions.js';
import { withWorld } from '../rig/world.js';
import { withSmallDisk } from './small-disk.js';
import { expectWhole, files } from './story.js';

testOnUnix('a target that fills up while units are placed leaves none of them half fresh', () =>
  withWorld({ files, store: 'directory' }, (world) =>
    withSmallDisk(world, async ({ root, actionEnv, cause, grow }) => {
      const inTarget = (target: string) => ({
        env: { CARGO_TARGET_DIR: target },
        program: `${target}/debug/app`,
      });
      await world.job(inTarget(world.outside.path('first')));
      const job = await world.job({ ...inTarget(root), actionEnv, between: grow });
      expect(job.warnings).toEqual([expect.stringMatching(cause)]);
      expect(job).toMatchObject({ compiled: ['app'], printed: 'A' });
      await expectWhole(world, 'A', inTarget(world.outside.path('third')));
    }),
  ),
);

testOnUnix(
  'a temporary directory that fills up with a pack that is not served by ranges costs only a rebuild',
  () =>
    withWorld({ files }, (world) =>
      withSmallDisk(world, async ({ root, actionEnv, cause, grow }) => {
        await world.job();
        world.service.ranges = 'ignored';
        const job = await world.job({ actionEnv: { ...actionEnv, RUNNER_TEMP: root }, between: grow });
        // The shim has no room there either.
        expect(job.warnings).toEqual([
          expect.stringMatching(cause),
          expect.stringMatching(/^Cannot wrap Cargo/),
        ]);
        expect(job).toMatchObject({ compiled: ['app'], printed: 'A' });
        await expectWhole(world, 'A');
      }),
    ),
);

testOnUnix('a store that fills up fails the save, not the job, and keeps no part of an entry', () =>
  withWorld({ files }, (world) =>
    withSmallDisk(world, async ({ root, actionEnv, cause, grow }) => {
      const inputs = { 'cache-url': root };
      const job = await world.job({ inputs, actionEnv });
      expect(job.warnings).toEqual([expect.stringMatching(cause)]);
      expect(job.printed).toBe('A');
      expect(job.report.save.state).toBe('failed');
      expect(world.outside.list('disk')).toEqual([]);

      grow();
      expect(await world.job({ inputs, keep: true })).toMatchObject({ printed: 'A', warnings: [] });
      await expectWhole(world, 'A', { inputs });
    }),
  ),
);
