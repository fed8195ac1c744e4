/** What a script can learn from git, beside the commit. */
import { cargoMinor } from '../rig/machine.js';
import { isLinux, testOnLinux } from '../rig/conditions.js';
import { library, manifest, workspace } from '../rig/project.js';
import { sharedWorld } from '../rig/shared-world.js';
import type { Tree } from '../rig/tree.js';
import { withWorld } from '../rig/world.js';
import { fromRegistry, unwatched } from './hidden-projects.js';
import { playOn } from './play.js';
import { git, LIB_AND_APP, rebuilt, reused, scripted } from './projects.js';

testOnLinux('a script runs again on the same commit when the clone is deeper, or has another tag', () => {
  const release = git('describe', '--tags', '--abbrev=0', '--match', 'v*');
  const files = workspace(unwatched(`[${git('rev-list', '--count', 'HEAD')}, ${release}].join(" ")`));
  return withWorld({ store: 'directory', files }, async (world) => {
    for (let count = 0; count < 3; count++) await world.commit();
    // The nearest tag is the same in every job, and it is not the one that the script asks for.
    await world.origin.git('tag', 'nightly');
    await world.origin.git('tag', 'v1', 'HEAD~2');
    const cloned = (depth: number, tag?: string) => ({
      async before(checkout: Tree) {
        await checkout.git('fetch', '--quiet', `--depth=${depth}`, world.origin.url);
        if (tag) await checkout.git('tag', tag, 'HEAD~1');
      },
    });
    expect(await playOn(world, cloned(3), cloned(4))).toEqual(rebuilt('4 v1', 'git repository'));
    expect(await playOn(world, cloned(4, 'v2'))).toEqual(rebuilt('4 v2', 'git repository'));
  });
});

describe('in a new clone of the same commit, and then on a new commit,', () => {
  const story = sharedWorld({ jobs: [{}, {}, { commit: {} }] }).if(isLinux && cargoMinor >= 68);
  const sameCommit = { gives: { compiled: [], causes: expect.stringContaining('git') } };
  const newCommit = (...more: string[]) => ({
    gives: {
      compiled: [...LIB_AND_APP, ...more],
      causes: expect.stringMatching(/git repository|the commit changed/),
    },
  });

  story(
    "a script whose helper crate watches git's index costs no compile, and then one",
    {
      ...scripted('revision::text()'),
      'base-lib/Cargo.toml': manifest('base-lib', '[build-dependencies]\nrevision.path = "../revision"'),
      'revision/Cargo.toml': manifest('revision'),
      'revision/src/lib.rs': library(
        `println!("cargo:rerun-if-changed=../../.git/index"); ${git('rev-parse', 'HEAD')}`,
      ),
    },
    {},
    sameCommit,
    newCommit(),
  );

  /** OUT_DIR lies in the checkout, so git finds our repository from there. */
  const askingGit = (name: string, ...args: string[]) =>
    fromRegistry(
      name,
      `{
      std::env::set_current_dir(std::env::var("OUT_DIR").unwrap()).unwrap();
      std::fs::write("source.c", "").unwrap();
      format!("[{}]", ${git(...args)})
    }`,
    );

  story(
    'a dependency that asks for the history of a file in its OUT_DIR, as OpenSSL does, is reused in both',
    askingGit('dated', 'log', '-1', '--date=short', '--format=format:%cd', 'source.c'),
    {},
    { gives: reused('[]') },
    { gives: reused('[]') },
  );

  story(
    'a dependency that embeds the commit costs no compile, and then one',
    askingGit('stamped', 'rev-parse', 'HEAD'),
    {},
    sameCommit,
    newCommit('stamped'),
  );

  story(
    'so does one that has it from `git log HEAD`, where HEAD could be the name of a file',
    askingGit('logged', 'log', '-1', '--format=%H', 'HEAD'),
    {},
    sameCommit,
    newCommit('logged'),
  );
});
