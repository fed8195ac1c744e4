/** Checkouts in which git refuses to answer, or is not there to ask. */
import fs from 'node:fs';
import path from 'node:path';
import { testOnUnix } from '../rig/conditions.js';
import { library, workspace } from '../rig/project.js';
import { bundled, node } from '../rig/runner.js';
import type { Tree } from '../rig/tree.js';
import { type JobOptions, withWorld, type World } from '../rig/world.js';
import { judge, play, playOn } from './play.js';
import { git, LIB, LIB_AND_APP, scripted } from './projects.js';

const isRoot = process.getuid?.() === 0;
const testAsRoot = isRoot ? test : test.skip;

/** Only root can give files away. For anyone else, git pretends. */
const foreign: JobOptions = isRoot
  ? { before: (checkout) => checkout.run('chown', '-R', '12345:12345', '.') }
  : {
      actionEnv: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' },
      cargoEnv: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' },
    };

const READS_HEAD = scripted(
  'std::fs::read_to_string("../.git/refs/heads/main").unwrap().trim()',
  'rerun-if-changed=../.git/HEAD',
);
const RUNS_GIT = scripted(git('rev-parse', 'HEAD'), 'rerun-if-changed=build.rs');
const NEW_COMMIT = { commit: { 'README.md': 'new' } };

const allow = (checkout: Tree) => checkout.git('config', '--global', '--add', 'safe.directory', '*');

describe('in a checkout that another user owns', () => {
  test('a script that reads .git costs a compile for a new commit, and only then', () =>
    withWorld({ files: workspace(READS_HEAD), store: 'directory' }, async (world) => {
      const settings = () => fs.readFileSync(path.join(world.root, 'home/.gitconfig'), 'utf8');
      const before = settings();
      expect((await playOn(world, foreign, foreign)).compiled).toEqual([]);
      expect(await playOn(world, { ...foreign, ...NEW_COMMIT })).toMatchObject({
        printed: `${world.head} side`,
        causes: expect.stringContaining('the commit changed'),
      });
      expect(settings()).toBe(before);
    }));

  test('what a script built while git refused it is not used where git answers, nor the reverse', () =>
    withWorld({ files: workspace(RUNS_GIT), store: 'directory' }, async (world) => {
      expect((await playOn(world, foreign, {})).printed).toBe(`${world.head} side`);
      expect((await playOn(world, foreign)).printed).toBe('side');
    }));

  testAsRoot('a script that git refused is not saved once a later step has allowed the checkout', () =>
    withWorld({ files: workspace(RUNS_GIT), store: 'directory' }, async (world) => {
      const last = await playOn(world, { ...foreign, after: allow }, foreign);
      expect(last.printed).toBe(`${world.head} side`);
    }),
  );

  test('files that git ignores are no inputs', async () => {
    const leaving = (text: string): JobOptions => ({
      ...foreign,
      before: (checkout, runner) => {
        checkout.write('base-lib/generated/log.txt', text);
        return foreign.before?.(checkout, runner);
      },
    });
    const last = await play(scripted('"A"', 'rerun-if-changed=build.rs'), leaving('one'), leaving('two'));
    expect(last.compiled).toEqual([]);
  });

  test('pinned files do not look modified to git', () =>
    withWorld({ files: workspace(scripted('"A"')), store: 'directory' }, async (world) => {
      const { checkout } = await world.job({
        ...foreign,
        before: async (tree, runner) => {
          await foreign.before?.(tree, runner);
          tree.touch(LIB);
        },
      });
      expect(await checkout.git('--git-dir=.git', 'diff-index', '--name-only', 'HEAD')).toBe('');
    }));

  test("a developer's uncommitted edits are not saved, and a snapshot is named after the commit", () =>
    withWorld({ env: { CI: undefined, ...foreign.actionEnv } }, async (world) => {
      const args = ['--json', '--cache-url', world.store.root, 'build'];
      await world.cli(args, {
        before: foreign.before,
        after: async (checkout, runner) => {
          checkout.write(LIB, library('"B"'));
          const { stdout } = await runner.start(node, [bundled('cli.js'), ...args]).done;
          expect(JSON.parse(stdout)).toMatchObject({
            save: { why: 'the work tree has uncommitted changes' },
          });
        },
      });
      expect(world.store.list().join()).toContain(world.head.slice(0, 7));
    }));
});

/** Puts a git on PATH that fails as one that is not installed does. */
function withoutGit(world: World): JobOptions {
  world.outside.write('bin/git', '#!/bin/sh\nexit 127\n');
  fs.chmodSync(world.outside.path('bin/git'), 0o755);
  return {
    before: (_, runner) =>
      (runner.env.PATH = [world.outside.path('bin'), runner.env.PATH].join(path.delimiter)),
  };
}

testOnUnix('without git, a script that reads .git follows the commit', () =>
  withWorld({ files: workspace(READS_HEAD), store: 'directory' }, async (world) => {
    await world.job(withoutGit(world));
    expect(await judge(await world.job({ ...withoutGit(world), ...NEW_COMMIT }))).toEqual({
      compiled: LIB_AND_APP,
      printed: `${world.head} side`,
      causes: expect.stringContaining('the commit changed'),
    });
  }),
);
