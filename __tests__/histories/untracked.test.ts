import { hasClippy, testFromCargo, testIf, testOnUnix } from '../rig/conditions.js';
import { buildScript, library, listing, manifest, workspace } from '../rig/project.js';
import type { Tree } from '../rig/tree.js';
import { withWorld, type World } from '../rig/world.js';
import { play, playIn, playOn, withRegistry } from './play.js';
import { expanded, git, LIB, LIB_AND_APP, READ_PATH, rebuilt, scripted } from './projects.js';

describe('a macro is expanded again', () => {
  test('when a file is added to a directory that it lists', async () => {
    const files = { ...expanded('migrations', listing('path')), 'base-lib/migrations/1.sql': '' };
    const last = await play(files, {}, { commit: { 'base-lib/migrations/2.sql': '' } });
    expect(last).toEqual(rebuilt('1.sql,2.sql', 'base-lib/migrations'));
  });

  test('when that directory is outside its package', async () => {
    const files = { ...expanded('../migrations', listing('path')), 'migrations/1.sql': '' };
    const last = await play(files, {}, { commit: { 'migrations/2.sql': '' } });
    expect(last).toEqual(rebuilt('1.sql,2.sql', 'migrations'));
  });

  test('when a file that it reads is ignored by git and changes', async () => {
    const generate = (text: string) => ({
      before: (checkout: Tree) => checkout.write('generated/value', text),
    });
    const last = await play(expanded('../generated/value', READ_PATH), generate('A'), generate('B'));
    expect(last).toEqual(rebuilt('B', 'generated/value'));
  });

  test('when a file that no literal names changes in a checkout without .git', async () => {
    const files = {
      ...expanded('page', 'std::fs::read_to_string(path.with_extension("html")).unwrap()'),
      'base-lib/page.html': 'A',
    };
    const before = (checkout: Tree) => checkout.remove('.git');
    const last = await play(files, { before }, { before, commit: { 'base-lib/page.html': 'B' } });
    expect(last).toEqual(rebuilt('B', 'base-lib/page.html'));
  });

  test('when a variable that it reads changes', async () => {
    const files = expanded('', 'std::env::var("FLAVOUR").unwrap()');
    const last = await play(files, { env: { FLAVOUR: 'A' } }, { env: { FLAVOUR: 'B' } });
    expect(last).toEqual(rebuilt('B', 'FLAVOUR'));
  });
});

describe('a build script runs again', () => {
  test('when it embeds the commit and there is a new one', async () => {
    const last = await play(scripted(git('rev-parse', '--short', 'HEAD')), {}, { commit: {} });
    expect(last.compiled).toEqual(LIB_AND_APP);
    expect(last.causes).toContain('commit');
  });

  test('when it embeds the tag and the same commit gets one', async () => {
    const files = scripted(git('describe', '--tags', '--always'), 'rerun-if-changed=build.rs');
    const last = await play(files, {}, { before: (checkout) => checkout.git('tag', 'v1') });
    expect(last).toEqual({ ...rebuilt('v1', ''), causes: expect.stringMatching(/commit|tag/) });
  });

  test.each([
    ['the job', 'env'],
    ['the Cargo step alone', 'cargoEnv'],
  ])('when it reads an undeclared variable that is set for %s', async (_, scope) => {
    const files = scripted('std::env::var("BUILD_NUMBER").unwrap()', 'rerun-if-changed=build.rs');
    const last = await play(files, { [scope]: { BUILD_NUMBER: '1' } }, { [scope]: { BUILD_NUMBER: '2' } });
    expect(last).toEqual(rebuilt('2', 'BUILD_NUMBER'));
  });

  test('when it writes into the source tree', async () => {
    const files = {
      'base-lib/build.rs': buildScript(
        'std::fs::write("src/generated", "A").is_ok()',
        'rerun-if-changed=build.rs',
      ),
      [LIB]: library('include_str!("generated")'),
    };
    expect(await play(files, {}, {})).toEqual(rebuilt('A', 'base-lib/src/generated'));
  });

  testFromCargo(68)('when it belongs to a registry crate and writes outside OUT_DIR', () => {
    const scribbler = {
      name: 'scribbler',
      files: {
        'build.rs': buildScript(
          '{ std::fs::write("made.txt", "A").unwrap(); std::fs::canonicalize("made.txt").unwrap().display().to_string() }',
          'rerun-if-changed=build.rs',
        ),
        'src/lib.rs': library('std::fs::read_to_string(env!("V")).unwrap()'),
      },
    };
    return withRegistry([scribbler], async (registry) => {
      const files = {
        ...registry.config,
        'base-lib/Cargo.toml': manifest('base-lib', '[dependencies]\nscribbler = "1"'),
        [LIB]: library('scribbler::text()'),
      };
      const last = await play(files, {}, {});
      expect(last).toEqual({ ...rebuilt('A', 'scribbler'), compiled: [...LIB_AND_APP, 'scribbler'] });
    });
  });
});

testFromCargo(68)("a registry crate's script that only makes and removes a temporary file is reused", () => {
  const probe = '{ std::fs::write("probe", "").unwrap(); std::fs::remove_file("probe").unwrap(); "A" }';
  const prober = {
    name: 'prober',
    files: {
      'build.rs': buildScript(probe, 'rerun-if-changed=build.rs'),
      'src/lib.rs': library('env!("V")'),
    },
  };
  return withRegistry([prober], async (registry) => {
    const files = {
      ...registry.config,
      'base-lib/Cargo.toml': manifest('base-lib', '[dependencies]\nprober = "1"'),
      [LIB]: library('prober::text()'),
    };
    expect(await play(files, {}, {})).toMatchObject({ compiled: [], printed: 'A side' });
  });
});

describe('a native library is linked again', () => {
  const linking = (directory: string) =>
    workspace({
      'base-lib/build.rs': `fn main() {
        println!("cargo:rerun-if-changed=build.rs");
        println!("cargo:rustc-link-search=native={}", ${directory});
        println!("cargo:rustc-link-lib=static=answer");
      }`,
      [LIB]: `extern "C" { fn answer() -> i32; }\n${library('unsafe { answer() }')}`,
    });

  async function install(world: World, directory: string, answer: number) {
    world.outside.write(`${directory}/a.c`, `int answer(void) { return ${answer}; }\n`);
    await world.outside.run('cc', '-c', `${directory}/a.c`, '-o', `${directory}/a.o`);
    await world.outside.run('ar', 'rcs', `${directory}/libanswer.a`, `${directory}/a.o`);
  }

  testOnUnix('when it is replaced', () =>
    withWorld({ store: 'directory', files: linking('env!("WORLD")') }, async (world) => {
      await install(world, '.', 1);
      await world.job();
      await install(world, '.', 2);
      expect(await playOn(world, {})).toEqual(rebuilt('2', 'libanswer.a'));
    }),
  );

  const findInstalled = 'std::fs::read_dir(env!("WORLD")).unwrap().next().unwrap().unwrap().path().display()';

  testOnUnix('when its search path has vanished', () =>
    withWorld({ store: 'directory', files: linking(findInstalled) }, async (world) => {
      await install(world, 'answer-1', 1);
      await world.job();
      world.outside.remove('answer-1');
      await install(world, 'answer-2', 2);
      expect(await playOn(world, {})).toEqual(rebuilt('2', 'answer-1'));
    }),
  );
});

testIf(hasClippy)('clippy checks again when a clippy.toml appears', () => {
  const files = workspace({ [LIB]: `pub fn pair(_a: u8, _b: u8) {}\n${library('"A"')}` });
  return withWorld({ store: 'directory', files }, async (world) => {
    const cargo = 'clippy -p base-lib';
    expect((await world.job({ cargo })).log).not.toContain('too many arguments');

    const job = await world.job({ cargo, commit: { 'clippy.toml': 'too-many-arguments-threshold = 1\n' } });
    expect(job.compiled).toEqual(['base-lib']);
    expect(job.log).toContain('too many arguments');
    expect(job.report.causes.map(({ text }) => text).join()).toContain('clippy.toml');
  });
});

describe('only what was read counts', () => {
  test("a macro's user is reused when its README, its tests, another package and a variable change", async () => {
    const files = { ...expanded('data.txt', READ_PATH), 'base-lib/data.txt': 'A', 'base-lib/README.md': 'a' };
    const commit = {
      'base-lib/README.md': 'b',
      'base-lib/CHANGELOG.md': 'b',
      'base-lib/tests/it.rs': '',
      'docs/guide.txt': 'b',
      'side/src/lib.rs': library('"other"'),
    };
    const last = await play(files, {}, { commit, env: { UNRELATED: '1' } });
    expect(last).toEqual({
      compiled: ['app', 'side'],
      printed: 'A other',
      causes: expect.stringMatching(/^.*side\/src\/lib\.rs.*$/),
    });
  });

  test('a package without scripts or macros is reused when its data changes', async () => {
    const last = await play({ 'base-lib/notes.txt': 'a' }, {}, { commit: { 'base-lib/notes.txt': 'b' } });
    expect(last.compiled).toEqual([]);
  });

  test('a script that embeds the commit is reused on that commit', async () => {
    expect((await play(scripted(git('rev-parse', 'HEAD')), {}, {})).compiled).toEqual([]);
  });

  test('a script that reads an undeclared variable is reused when the action runs Cargo with the same value', async () => {
    const files = workspace(scripted('std::env::var("BUILD_NUMBER").unwrap()', 'rerun-if-changed=build.rs'));
    const last = await playIn({ files, env: { BUILD_NUMBER: '1' }, inputs: { command: 'build' } }, {}, {});
    expect(last).toMatchObject({ compiled: [], printed: '1 side' });
  });
});
