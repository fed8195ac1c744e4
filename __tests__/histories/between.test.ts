/** What a job's other steps do between the restore, the build and the save. */
import { testOnLinux, testOnUnix } from '../rig/conditions.js';
import { library } from '../rig/project.js';
import type { Tree } from '../rig/tree.js';
import { withWorld } from '../rig/world.js';
import { WATCH_SCRIPT } from './hidden-projects.js';
import { judge, play } from './play.js';
import { backdateLib, editLib, LIB, rebuilt, scripted } from './projects.js';

describe('a step between the restore and the build', () => {
  testOnUnix('that unpacks an edit with an old mtime rebuilds what it edited', async () => {
    const unpack = (checkout: Tree) => {
      editLib(checkout);
      backdateLib(checkout);
    };
    expect(await play({}, {}, { between: unpack })).toEqual(rebuilt('B', LIB));
  });

  testOnLinux('that creates a file where a script found none runs the script again', async () => {
    const files = scripted('std::fs::metadata("local.toml").is_ok()', WATCH_SCRIPT);
    const last = await play(files, {}, { between: (checkout) => checkout.write('base-lib/local.toml', '') });
    expect(last).toEqual(rebuilt('true', 'base-lib/local.toml'));
  });

  testOnUnix('that generates the same input in every job rebuilds nothing', async () => {
    const files = { [LIB]: library('include_str!("../../generated/word")') };
    const between = (checkout: Tree) => checkout.write('generated/word', 'A');
    expect(await play(files, { between }, { between })).toEqual({
      compiled: [],
      printed: 'A side',
      causes: '',
    });
  });
});

testOnLinux(
  'an executable that a step stripped has its symbols in the next job, whose libraries are reused',
  () =>
    withWorld({ store: 'directory' }, async (world) => {
      const app = 'target/debug/app';
      const first = await world.job({ after: (checkout) => checkout.run('strip', app) });
      expect(first.checkout.read(app).includes('.symtab')).toBe(false);

      const job = await world.job();
      expect(job.checkout.read(app).includes('.symtab')).toBe(true);
      expect((await judge(job)).compiled.filter((name) => name !== 'app')).toEqual([]);
    }),
);
