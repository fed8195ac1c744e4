/** What a job's other steps do between the restore, the build and the save. */
import { isLinux, testOnLinux } from '../rig/conditions.js';
import { library } from '../rig/project.js';
import { sharedWorld } from '../rig/shared-world.js';
import type { Tree } from '../rig/tree.js';
import { withWorld } from '../rig/world.js';
import { unwatched } from './hidden-projects.js';
import { judge } from './play.js';
import { backdateLib, editLib, LIB, rebuilt, reused } from './projects.js';

describe('a step between the restore and the build', () => {
  const story = sharedWorld();
  const unpack = (directory: Tree) => {
    editLib(directory);
    backdateLib(directory);
  };
  const generate = (directory: Tree) => directory.write('generated/word', 'A');

  story(
    'that unpacks an edit with an old mtime rebuilds what it edited',
    {},
    {},
    { between: unpack, gives: rebuilt('B', LIB) },
  );

  story(
    'that also reads all of the target, as a virus scanner does, hides no such edit',
    {},
    {},
    {
      between(directory) {
        for (const name of directory.list('../target')) directory.read(`../target/${name}`);
        unpack(directory);
      },
      gives: rebuilt('B', LIB),
    },
  );

  story(
    'that creates a file where a script found none runs the script again',
    unwatched('std::fs::metadata("local.toml").is_ok()'),
    {},
    {
      between: (directory) => directory.write('base-lib/local.toml', ''),
      gives: rebuilt('true', isLinux ? 'base-lib/local.toml' : 'was not traced'),
    },
  );

  story(
    'that generates the same input in every job rebuilds nothing',
    { [LIB]: library('include_str!("../../generated/word")') },
    { between: generate },
    { between: generate, gives: reused() },
  );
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
