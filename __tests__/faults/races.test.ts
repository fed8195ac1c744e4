import { expect, test } from '@jest/globals';
import { runAction } from '../rig/job.js';
import { withWorld } from '../rig/world.js';
import { expectWhole, files, printing } from './story.js';

test.each(['github', 'directory'])('two commits that save at once to %s are both whole', (store) =>
  withWorld({ files }, async (world) => {
    const inputs = store === 'directory' ? { 'cache-url': world.store.root } : undefined;
    const one = await world.checkout({ dir: 'one' });
    const two = await world.checkout({ dir: 'two', keep: true, keepHome: true, commit: printing('B') });

    // Neither post step starts before both builds have ended.
    const waiting: (() => void)[] = [];
    const after = () =>
      new Promise<void>((release) => {
        if (waiting.push(release) === 2) for (const go of waiting) go();
      });
    const jobs = await Promise.all(
      [one, two].map(({ checkout, runner }) => runAction(checkout, runner, { inputs, after })),
    );
    expect(jobs.map(({ printed, warnings, report }) => [printed, warnings, report.save.state])).toEqual([
      ['A', [], 'saved'],
      ['B', [], 'saved'],
    ]);

    await expectWhole(world, 'B', { inputs });
    await world.origin.git('reset', '--hard', (world.head = one.commit));
    await expectWhole(world, 'A', { inputs });
  }),
);

test('a job that saves while another runs under the same key loses none of its units', () =>
  withWorld({ files }, async (world) => {
    const slow = await world.checkout({ dir: 'slow' });
    const after = () => world.job({ keep: true, keepHome: true, cargo: 'check' });
    expect((await runAction(slow.checkout, slow.runner, { after })).warnings).toEqual([]);
    await expectWhole(world, 'A', { between: (_checkout, runner) => runner.start('cargo', ['check']).done });
  }));
