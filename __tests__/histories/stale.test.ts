import fs from 'node:fs';
import { isUnix } from '../rig/conditions.js';
import { EXE } from '../rig/machine.js';
import { library, listing, manifest, workspace } from '../rig/project.js';
import type { Runner } from '../rig/runner.js';
import { seededWorld } from '../rig/seeded-world.js';
import { sharedWorld } from '../rig/shared-world.js';
import type { Tree } from '../rig/tree.js';
import { withWorld } from '../rig/world.js';
import { judge, play, playOn } from './play.js';
import { backdateLib, editLib, LIB, LIB_AND_APP, rebuilt, scripted, watchedDirectory } from './projects.js';

const story = sharedWorld();
const inKeptTarget = sharedWorld({ jobs: [{}, { keep: true }] });
const afterFirstJob = seededWorld({ store: 'directory' });

describe('an edit is compiled', () => {
  const backdated = { commit: editLib, before: backdateLib, gives: rebuilt('B', LIB) };

  story('when it carries an old mtime', {}, {}, backdated);

  inKeptTarget('when it carries an old mtime and target was kept on disk', {}, {}, backdated);

  test('when target was kept, and its stale units that the job leaves alone are not reported as failed', () =>
    withWorld({ store: 'directory' }, async (world) => {
      for (let job = 0; job < 2; job++) await world.job({ cargo: 'build --all-targets' });
      const job = await world.job({ keep: true, commit: editLib });
      expect(await judge(job)).toEqual(rebuilt('B', LIB));
      expect(job.report).toMatchObject({ outcome: 'success', units: { compiled: 2, failed: 0 } });
    }));

  story(
    'when it comes between the restore and the build',
    {},
    {},
    { between: editLib, gives: rebuilt('B', LIB) },
  );

  test('when the run that brought it built another profile', () =>
    afterFirstJob(async (world) => {
      expect(await playOn(world, { commit: editLib, cargo: 'build --release' }, {})).toEqual(
        rebuilt('B', LIB),
      );
    }));

  test('into the binary when the run that brought it built only the library', () =>
    afterFirstJob(async (world) => {
      const last = await playOn(world, { commit: editLib, cargo: 'build -p base-lib' }, {});
      expect(last).toEqual({ ...rebuilt('B', 'base-lib'), compiled: ['app'] });
    }));

  test('into the binary when the run that brought it rebuilt only the library in a second step', async () => {
    const editAndBuildLib = async (checkout: Tree, runner: Runner) => {
      editLib(checkout);
      await runner.start('cargo', ['build', '-p', 'base-lib']).done;
    };
    const last = await play({}, { after: editAndBuildLib }, { commit: editLib });
    expect(last).toEqual({ ...rebuilt('B', 'base-lib'), compiled: ['app'] });
  });

  test('when the run that brought it failed', () =>
    afterFirstJob(async (world) => {
      const broken = {
        commit: { [LIB]: library('nothing') },
        mayFail: true,
        inputs: { 'cache-on-failure': true },
      };
      expect(await playOn(world, broken, { commit: { [LIB]: library('"B"') } })).toEqual(rebuilt('B', LIB));
    }));
});

describe('a change after the build is not saved as if it had been compiled', () => {
  story('an edit', {}, { after: editLib }, { commit: editLib, gives: rebuilt('B', LIB) });

  story(
    'an edit that carries an old mtime',
    {},
    { after: (directory) => [editLib, backdateLib].forEach((change) => change(directory)) },
    { commit: editLib, gives: rebuilt('B', LIB) },
  );

  const swap = (tree: Tree) => {
    tree.rename('base-lib/src', 'base-lib/old');
    tree.rename('base-lib/next', 'base-lib/src');
  };
  story(
    'a directory swapped by rename, which leaves the times of its files alone',
    { 'base-lib/next/lib.rs': library('"B"') },
    { after: swap },
    { commit: swap, gives: rebuilt('B', 'base-lib/src') },
  );

  const remove = (tree: Tree) => tree.remove('base-lib/data/2.txt');
  story(
    'a file deleted from a watched directory',
    { ...watchedDirectory, 'base-lib/data/2.txt': '' },
    { after: remove },
    { commit: remove, gives: rebuilt('1.txt', 'base-lib/data') },
  );

  test('an executable rewritten in place, as by strip', async () => {
    const patch = (checkout: Tree) => {
      const copies = checkout
        .list('target')
        .filter((name) => new RegExp(`/app(-\\w{16})?${EXE}$`).test(name));
      for (const file of copies.map((name) => checkout.path(`target/${name}`))) {
        fs.writeFileSync(file, fs.readFileSync(file, 'latin1').replaceAll('as built', 'modified'), 'latin1');
      }
    };
    const last = await play({ [LIB]: library('"exactly as built by rustc"') }, { after: patch }, {});
    expect(last).toEqual({ ...rebuilt('exactly as built by rustc', 'app'), compiled: ['app'] });
  });
});

describe('a build script runs again', () => {
  story(
    'when a file is removed from a directory that it watches',
    { ...watchedDirectory, 'base-lib/data/2.txt': '2\n' },
    {},
    { commit: { 'base-lib/data/2.txt': null }, gives: rebuilt('1.txt', 'base-lib/data') },
  );

  story.if(isUnix)(
    'when a link that it watches is retargeted',
    {
      ...scripted('std::fs::read_to_string("cur").unwrap()', 'rerun-if-changed=cur'),
      'base-lib/a': 'A',
      'base-lib/b': 'B',
    },
    { commit: (directory) => directory.link('base-lib/cur', 'a') },
    { commit: (directory) => directory.link('base-lib/cur', 'b'), gives: rebuilt('B', 'base-lib/cur') },
  );

  story(
    'when it prints no rerun-if line and a file of its package changes',
    { ...scripted('std::fs::read_to_string("value").unwrap()'), 'base-lib/value': 'A' },
    {},
    { commit: { 'base-lib/value': 'B' }, gives: rebuilt('B', 'base-lib/value') },
  );

  const copyAndList = `{
    let out = std::path::PathBuf::from(std::env::var("OUT_DIR").unwrap());
    for file in std::fs::read_dir("data").unwrap().flatten() {
        std::fs::copy(file.path(), out.join(file.file_name())).unwrap();
    }
    ${listing('out')}
  }`;
  const copying = { ...watchedDirectory, ...scripted(copyAndList, 'rerun-if-changed=data') };
  const renamed = {
    commit: (directory: Tree) => directory.rename('base-lib/data/1.txt', 'base-lib/data/2.txt'),
    gives: rebuilt('2.txt', 'base-lib/data'),
  };
  story('with an empty OUT_DIR in a new clone', copying, {}, renamed);
  inKeptTarget('with an empty OUT_DIR in a kept target', copying, {}, renamed);
});

describe('a new value of an env! variable is compiled in', () => {
  story(
    'when it is set for the job',
    { [LIB]: library('env!("EDITION_NAME")') },
    { env: { EDITION_NAME: 'A' } },
    { env: { EDITION_NAME: 'B' }, gives: rebuilt('B', 'EDITION_NAME') },
  );

  story(
    'when it is set for the Cargo step alone',
    { [LIB]: library('env!("FLAVOUR")') },
    { cargoEnv: { FLAVOUR: 'A' } },
    { cargoEnv: { FLAVOUR: 'B' }, gives: rebuilt('B', 'FLAVOUR') },
  );
});

const described = (text: string) => ({
  'base-lib/Cargo.toml': manifest('base-lib', `description = "${text}"`),
});
story(
  'a new description in the manifest is compiled in',
  { ...described('A'), [LIB]: library('env!("CARGO_PKG_DESCRIPTION")') },
  {},
  { commit: described('B'), gives: rebuilt('B', 'base-lib') },
);

test('a git dependency is reused until the lockfile moves it to a new commit', () =>
  withWorld({ store: 'directory' }, async (world) => {
    const remote = await world.repository('remote', {
      'Cargo.toml': manifest('remote'),
      'src/lib.rs': library('"A"'),
    });
    const commit = workspace({
      'base-lib/Cargo.toml': manifest('base-lib', `[dependencies]\nremote = { git = "${remote.url}" }`),
      [LIB]: library('remote::text()'),
    });
    expect(await playOn(world, { commit }, {})).toMatchObject({ compiled: [], printed: 'A side' });

    remote.replace('src/lib.rs', '"A"', '"B"');
    await remote.commit();
    const last = await playOn(world, { commit: (repository) => repository.run('cargo', 'update') });
    expect(last).toEqual({ ...rebuilt('B', 'remote'), compiled: [...LIB_AND_APP, 'remote'] });
  }));

test('a package in a submodule is reused until the submodule moves to a new commit', () =>
  withWorld({ store: 'directory' }, async (world) => {
    const module = await world.repository('module', {
      'Cargo.toml': manifest('base-lib'),
      'src/lib.rs': library('"A"'),
    });
    await world.commit(async (repository) => {
      await repository.git('rm', '-r', 'base-lib');
      await repository.git('submodule', 'add', module.url, 'base-lib');
    });
    expect(await playOn(world, {}, {})).toMatchObject({ compiled: [], printed: 'A side' });

    module.replace('src/lib.rs', '"A"', '"B"');
    await module.commit();
    const last = await playOn(world, {
      commit: (repository) => repository.git('submodule', 'update', '--remote'),
    });
    expect(last).toEqual(rebuilt('B', LIB));
  }));
