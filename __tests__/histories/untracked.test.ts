import { isUnix, testIf } from '../rig/conditions.js';
import { cargoMinor, hasClippy } from '../rig/machine.js';
import { buildScript, library, listing, workspace } from '../rig/project.js';
import { sharedWorld, type Turn } from '../rig/shared-world.js';
import type { Tree } from '../rig/tree.js';
import { withWorld } from '../rig/world.js';
import { compileC, fromRegistry, unwatched } from './hidden-projects.js';
import { play, playIn } from './play.js';
import { expanded, git, LIB, LIB_AND_APP, READ_PATH, rebuilt, rerun, scripted } from './projects.js';

const story = sharedWorld();
const withRegistry = story.if(cargoMinor >= 68);
const onTwoCommits = sharedWorld({ jobs: [{}, {}, { commit: {} }] });

describe('a macro is expanded again', () => {
  story(
    'when a file is added to a directory that it lists',
    { ...expanded('migrations', listing('path')), 'base-lib/migrations/1.sql': '' },
    {},
    { commit: { 'base-lib/migrations/2.sql': '' }, gives: rebuilt('1.sql,2.sql', 'base-lib/migrations') },
  );

  story(
    'when that directory is outside its package',
    { ...expanded('../migrations', listing('path')), 'migrations/1.sql': '' },
    {},
    { commit: { 'migrations/2.sql': '' }, gives: rebuilt('1.sql,2.sql', 'migrations') },
  );

  const generate = (text: string) => (directory: Tree) => directory.write('generated/value', text);
  story(
    'when a file that it reads is ignored by git and changes',
    expanded('../generated/value', READ_PATH),
    { before: generate('A') },
    { before: generate('B'), gives: rebuilt('B', 'generated/value') },
  );

  test('when a file that no literal names changes in a checkout without .git', async () => {
    const files = {
      ...expanded('page', 'std::fs::read_to_string(path.with_extension("html")).unwrap()'),
      'base-lib/page.html': 'A',
    };
    const before = (checkout: Tree) => checkout.remove('.git');
    const last = await play(files, { before }, { before, commit: { 'base-lib/page.html': 'B' } });
    expect(last).toEqual(rebuilt('B', 'base-lib/page.html'));
  });

  story(
    'when a variable that it reads changes',
    expanded('', 'std::env::var("FLAVOUR").unwrap()'),
    { env: { FLAVOUR: 'A' } },
    { env: { FLAVOUR: 'B' }, gives: rebuilt('B', 'FLAVOUR') },
  );
});

describe('a build script runs again', () => {
  onTwoCommits(
    'when it embeds the commit and there is a new one',
    scripted(git('rev-parse', '--short', 'HEAD')),
    {},
    {},
    { gives: { compiled: LIB_AND_APP, causes: expect.stringContaining('the commit changed') } },
  );

  test('when it embeds the tag and the same commit gets one', async () => {
    const files = scripted(git('describe', '--tags', '--always'), 'rerun-if-changed=build.rs');
    const last = await play(files, {}, { before: (checkout) => checkout.git('tag', 'v1') });
    expect(last).toEqual(rebuilt('v1', 'git repository'));
  });

  story(
    'when it reads an undeclared variable that is set for the job',
    unwatched('std::env::var("BUILD_NUMBER").unwrap()'),
    { env: { BUILD_NUMBER: '1' } },
    { env: { BUILD_NUMBER: '2' }, gives: rebuilt('2', 'BUILD_NUMBER') },
  );

  story(
    'when it reads an undeclared variable that is set for the Cargo step alone',
    unwatched('std::env::var("BUILD_ID").unwrap()'),
    { cargoEnv: { BUILD_ID: '1' } },
    { cargoEnv: { BUILD_ID: '2' }, gives: rebuilt('2', 'BUILD_ID') },
  );

  test('when it writes into the source tree', async () => {
    const files = {
      'base-lib/build.rs': buildScript(
        'std::fs::write("src/generated", "A").is_ok()',
        'rerun-if-changed=build.rs',
      ),
      [LIB]: library('include_str!("generated")'),
    };
    expect(await play(files, {}, {})).toEqual(rerun('A', 'base-lib/src/generated'));
  });

  withRegistry(
    'when it belongs to a registry crate and writes outside OUT_DIR',
    fromRegistry(
      'scribbler',
      '{ std::fs::write("made.txt", "A").unwrap(); std::fs::canonicalize("made.txt").unwrap().display().to_string() }',
      'std::fs::read_to_string(env!("V")).unwrap()',
    ),
    {},
    { gives: rerun('A', 'scribbler') },
  );
});

withRegistry(
  "a registry crate's script that only makes and removes a temporary file is reused",
  fromRegistry(
    'prober',
    '{ std::fs::write("probe", "").unwrap(); std::fs::remove_file("probe").unwrap(); "A" }',
  ),
  {},
  { gives: { compiled: [], printed: 'A side' } },
);

describe('a native library is linked again', () => {
  const linking = (directory: string) => ({
    'base-lib/build.rs': `fn main() {
      println!("cargo:rerun-if-changed=build.rs");
      println!("cargo:rustc-link-search=native={}", ${directory});
      println!("cargo:rustc-link-lib=static=answer");
    }`,
    [LIB]: `extern "C" { fn answer() -> i32; }\n${library('unsafe { answer() }')}`,
  });

  /** Into a directory of `top`, in place of all that is there. */
  const install =
    (top: string, directory: string, answer: number): Turn['commit'] =>
    async (_directory, _last, { outside }) => {
      outside.remove(top);
      const source = `int answer(void) { return ${answer}; }\n`;
      const object = await compileC(outside, `${top}/${directory}/a.o`, source, '-c');
      await outside.run('ar', 'rcs', `${top}/${directory}/libanswer.a`, object);
    };

  story.if(isUnix)(
    'when it is replaced',
    linking('concat!(env!("WORLD"), "/lib")'),
    { commit: install('lib', '.', 1) },
    { commit: install('lib', '.', 2), gives: rebuilt('2', 'libanswer.a') },
  );

  const findInstalled =
    'std::fs::read_dir(concat!(env!("WORLD"), "/opt")).unwrap().next().unwrap().unwrap().path().display()';

  story.if(isUnix)(
    'when its search path has vanished',
    linking(findInstalled),
    { commit: install('opt', 'answer-1', 1) },
    { commit: install('opt', 'answer-2', 2), gives: rebuilt('2', 'answer-1') },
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

  story(
    'a package without scripts or macros is reused when its data changes',
    { 'base-lib/notes.txt': 'a' },
    {},
    { commit: { 'base-lib/notes.txt': 'b' }, gives: { compiled: [] } },
  );

  onTwoCommits(
    'a script that embeds the commit is reused on that commit',
    scripted(git('rev-parse', 'HEAD')),
    {},
    { gives: { compiled: [] } },
  );

  test('a script that reads an undeclared variable is reused when the action runs Cargo with the same value', async () => {
    const files = workspace(scripted('std::env::var("BUILD_NUMBER").unwrap()', 'rerun-if-changed=build.rs'));
    const last = await playIn({ files, env: { BUILD_NUMBER: '1' }, inputs: { command: 'build' } }, {}, {});
    expect(last).toMatchObject({ compiled: [], printed: '1 side' });
  });
});
