/** An external subcommand, such as cargo make or cargo tauri, runs after we have judged and before Cargo starts. */
import path from 'node:path';
import { isLinux, testOnLinux } from '../rig/conditions.js';
import type { Hook } from '../rig/job.js';
import { type Files, library, listing, workspace } from '../rig/project.js';
import { sharedWorld, type Turn } from '../rig/shared-world.js';
import { Tree } from '../rig/tree.js';
import { type JobOptions, withWorld } from '../rig/world.js';
import { textOf, unwatched, writeProgram } from './hidden-projects.js';
import { playOn } from './play.js';
import { expanded, LIB, READ_PATH, rebuilt, reused, scripted } from './projects.js';

/** A job that builds through `cargo task`, which runs these lines first. */
function throughTask(lines: string): JobOptions {
  const before: Hook = (_, runner) => {
    writeProgram(new Tree(runner.env.WORLD!), 'bin/cargo-task', `set -e\n${lines}\nexec cargo build`);
    runner.env.PATH = [path.join(runner.env.WORLD!, 'bin'), runner.env.PATH].join(path.delimiter);
  };
  return { before, cargo: 'task' };
}

describe('a subcommand', () => {
  const EACH_TASK = 'for task in */task; do [ ! -f $task ] || { cd ${task%/*}; . ./task; cd ..; }; done';
  const story = sharedWorld({ jobs: [throughTask(EACH_TASK)] }).if(isLinux);

  /** The task is no input of any unit, so the restore finds them all fresh. */
  const task = (line: string, gives: Turn['gives']): Turn => ({ commit: { task: line }, gives });
  const backdated = (file: string) => `touch -t 202001010000 ${file}`;
  const macroData: Files = { ...expanded('data', READ_PATH), 'base-lib/data': 'A' };

  story('that changes nothing rebuilds nothing', macroData, {}, { gives: reused() });

  story(
    "that edits a macro's data rebuilds its user",
    macroData,
    {},
    task('echo B > base-lib/data', rebuilt('B', 'base-lib/data changed')),
  );

  story(
    'that edits it with an old time does too',
    macroData,
    {},
    task(`echo B > base-lib/data; ${backdated('base-lib/data')}`, rebuilt('B', 'base-lib/data changed')),
  );

  story(
    'that edits a source with an old time rebuilds it',
    {},
    {},
    task(`sed -i s/A/B/ ${LIB}; ${backdated(LIB)}`, rebuilt('B', `${LIB} changed`)),
  );

  story(
    'that adds a file to a watched directory, and dates both back, runs the script again',
    { ...scripted(listing('"data"'), 'rerun-if-changed=data'), 'base-lib/data/1': '' },
    {},
    task(
      `touch base-lib/data/2; ${backdated('base-lib/data/2 base-lib/data')}`,
      rebuilt('1,2', 'base-lib/data'),
    ),
  );

  story(
    'that makes a file where a script found none runs the script again',
    unwatched('std::fs::metadata("../local.toml").is_ok()'),
    {},
    task('touch local.toml', rebuilt('true', 'local.toml was added')),
  );

  story(
    'that retargets a link which a script read through runs the script again',
    unwatched(textOf('../current'), { one: 'A', two: 'B' }),
    { commit: (directory) => directory.link('current', 'one') },
    task('ln -sf two current', rebuilt('B', 'current')),
  );

  story(
    'that sets a variable which a macro found unset rebuilds its user',
    expanded('', 'std::env::var("FLAVOUR").unwrap_or("A".into())'),
    {},
    task('export FLAVOUR=B', rebuilt('B', 'FLAVOUR')),
  );
});

testOnLinux(
  "what was built under a subcommand's wrapper of rustc, as llvm-cov has one, is reused only under it",
  () => {
    const files = workspace({ [LIB]: `#![allow(unexpected_cfgs)]\n${library('cfg!(instrumented)')}` });
    return withWorld({ store: 'directory', files }, async (world) => {
      writeProgram(world.outside, 'instrument', 'exec "$@" --cfg instrumented');
      const [plain, wrapped] = [throughTask(''), throughTask('export RUSTC_WRAPPER=$WORLD/instrument')];
      expect((await playOn(world, plain, wrapped)).printed).toBe('true side');
      expect(await world.job(wrapped)).toMatchObject({ compiled: [], printed: 'true side' });
      expect((await playOn(world, plain)).printed).toBe('false side');
    });
  },
);
