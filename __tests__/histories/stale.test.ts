import fs from 'node:fs';
import { testOnUnix } from '../rig/conditions.js';
import { EXE } from '../rig/machine.js';
import { library, listing, manifest, workspace } from '../rig/project.js';
import type { Runner } from '../rig/runner.js';
import type { Tree } from '../rig/tree.js';
import { withWorld } from '../rig/world.js';
import { judge, play, playOn } from './play.js';
import { backdateLib, editLib, LIB, LIB_AND_APP, rebuilt, scripted, watchedDirectory } from './projects.js';

describe('an edit is compiled', () => {
  test('when it carries an old mtime', async () => {
    expect(await play({}, {}, { commit: editLib, before: backdateLib })).toEqual(rebuilt('B', LIB));
  });

  test('when it carries an old mtime and target was kept on disk', async () => {
    const last = await play({}, {}, { keep: true, commit: editLib, before: backdateLib });
    expect(last).toEqual(rebuilt('B', LIB));
  });

  test('when target was kept, and its stale units that the job leaves alone are not reported as failed', () =>
    withWorld({ store: 'directory' }, async (world) => {
      for (let job = 0; job < 2; job++) await world.job({ cargo: 'build --all-targets' });
      const job = await world.job({ keep: true, commit: editLib });
      expect(await judge(job)).toEqual(rebuilt('B', LIB));
      expect(job.report).toMatchObject({ outcome: 'success', units: { compiled: 2, failed: 0 } });
    }));

  test('when it comes between the restore and the build', async () => {
    expect(await play({}, {}, { between: editLib })).toEqual(rebuilt('B', LIB));
  });

  test('when the run that brought it built another profile', async () => {
    expect(await play({}, {}, { commit: editLib, cargo: 'build --release' }, {})).toEqual(rebuilt('B', LIB));
  });

  test('into the binary when the run that brought it built only the library', async () => {
    const last = await play({}, {}, { commit: editLib, cargo: 'build -p base-lib' }, {});
    expect(last).toEqual({ ...rebuilt('B', 'base-lib'), compiled: ['app'] });
  });

  test('into the binary when the run that brought it rebuilt only the library in a second step', async () => {
    const editAndBuildLib = async (checkout: Tree, runner: Runner) => {
      editLib(checkout);
      await runner.start('cargo', ['build', '-p', 'base-lib']).done;
    };
    const last = await play({}, { after: editAndBuildLib }, { commit: editLib });
    expect(last).toEqual({ ...rebuilt('B', 'base-lib'), compiled: ['app'] });
  });

  test('when the run that brought it failed', async () => {
    const broken = {
      commit: { [LIB]: library('nothing') },
      mayFail: true,
      inputs: { 'cache-on-failure': true },
    };
    expect(await play({}, {}, broken, { commit: { [LIB]: library('"B"') } })).toEqual(rebuilt('B', LIB));
  });
});

describe('a change after the build is not saved as if it had been compiled', () => {
  test('an edit', async () => {
    expect(await play({}, { after: editLib }, { commit: editLib })).toEqual(rebuilt('B', LIB));
  });

  test('an edit that carries an old mtime', async () => {
    const after = (checkout: Tree) => [editLib, backdateLib].forEach((change) => change(checkout));
    expect(await play({}, { after }, { commit: editLib })).toEqual(rebuilt('B', LIB));
  });

  test('a directory swapped by rename, which leaves the times of its files alone', async () => {
    const swap = (tree: Tree) => {
      tree.rename('base-lib/src', 'base-lib/old');
      tree.rename('base-lib/next', 'base-lib/src');
    };
    const last = await play({ 'base-lib/next/lib.rs': library('"B"') }, { after: swap }, { commit: swap });
    expect(last).toEqual(rebuilt('B', 'base-lib/src'));
  });

  test('a file deleted from a watched directory', async () => {
    const remove = (tree: Tree) => tree.remove('base-lib/data/2.txt');
    const last = await play(
      { ...watchedDirectory, 'base-lib/data/2.txt': '' },
      { after: remove },
      { commit: remove },
    );
    expect(last).toEqual(rebuilt('1.txt', 'base-lib/data'));
  });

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
  test('when a file is removed from a directory that it watches', async () => {
    const files = { ...watchedDirectory, 'base-lib/data/2.txt': '2\n' };
    const last = await play(files, {}, { commit: { 'base-lib/data/2.txt': null } });
    expect(last).toEqual(rebuilt('1.txt', 'base-lib/data'));
  });

  testOnUnix('when a link that it watches is retargeted', async () => {
    const last = await play(
      {
        ...scripted('std::fs::read_to_string("cur").unwrap()', 'rerun-if-changed=cur'),
        'base-lib/a': 'A',
        'base-lib/b': 'B',
      },
      { commit: (repository) => repository.link('base-lib/cur', 'a') },
      { commit: (repository) => repository.link('base-lib/cur', 'b') },
    );
    expect(last).toEqual(rebuilt('B', 'base-lib/cur'));
  });

  test('when it prints no rerun-if line and a file of its package changes', async () => {
    const files = { ...scripted('std::fs::read_to_string("value").unwrap()'), 'base-lib/value': 'A' };
    expect(await play(files, {}, { commit: { 'base-lib/value': 'B' } })).toEqual(
      rebuilt('B', 'base-lib/value'),
    );
  });

  test.each([
    ['a new clone', false],
    ['a kept target', true],
  ])('with an empty OUT_DIR in %s', async (_, keep) => {
    const copyAndList = `{
      let out = std::path::PathBuf::from(std::env::var("OUT_DIR").unwrap());
      for file in std::fs::read_dir("data").unwrap().flatten() {
          std::fs::copy(file.path(), out.join(file.file_name())).unwrap();
      }
      ${listing('out')}
    }`;
    const files = { ...watchedDirectory, ...scripted(copyAndList, 'rerun-if-changed=data') };
    const last = await play(
      files,
      {},
      {
        keep,
        commit: (repository) => repository.rename('base-lib/data/1.txt', 'base-lib/data/2.txt'),
      },
    );
    expect(last).toEqual(rebuilt('2.txt', 'base-lib/data'));
  });
});

describe('a new value of an env! variable is compiled in', () => {
  test.each([
    ['the job', 'env'],
    ['the Cargo step alone', 'cargoEnv'],
  ])('when it is set for %s', async (_, scope) => {
    const last = await play(
      { [LIB]: library('env!("EDITION_NAME")') },
      { [scope]: { EDITION_NAME: 'A' } },
      { [scope]: { EDITION_NAME: 'B' } },
    );
    expect(last).toEqual(rebuilt('B', 'EDITION_NAME'));
  });
});

test('a new description in the manifest is compiled in', async () => {
  const described = (text: string) => ({
    'base-lib/Cargo.toml': manifest('base-lib', `description = "${text}"`),
  });
  const files = { ...described('A'), [LIB]: library('env!("CARGO_PKG_DESCRIPTION")') };
  expect(await play(files, {}, { commit: described('B') })).toEqual(rebuilt('B', 'base-lib'));
});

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
