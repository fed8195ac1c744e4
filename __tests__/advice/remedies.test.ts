/** Each story draws a piece of advice, follows it, and then edits an input. trust.test.ts has the advice to trust. */
import path from 'node:path';
import { app } from '../action/projects.js';
import {
  compileC,
  fromRegistry,
  inWorld,
  textOf,
  unwatched,
  WATCH_SCRIPT,
} from '../histories/hidden-projects.js';
import { judge, playOn } from '../histories/play.js';
import { editLib, LIB, LIB_AND_APP, rebuilt, scripted } from '../histories/projects.js';
import { isLinux, isUnix, testIf, testOnLinux, testOnUnix } from '../rig/conditions.js';
import type { Hook } from '../rig/job.js';
import { cargoMinor, defaultLayout, toolchainBin } from '../rig/machine.js';
import { type Files, library, manifest, workspace } from '../rig/project.js';
import { type Outcome, sharedWorld, type Turn } from '../rig/shared-world.js';
import type { Tree } from '../rig/tree.js';
import { type Job, withWorld, type World } from '../rig/world.js';
import { addToManifest, addToScript, partsOf, trustAsAdvised } from './follow.js';

const adviceOf = ({ report }: Job) => report.advice.join('\n');
const alone = (files: Files, story: (world: World) => Promise<void>) =>
  withWorld({ store: 'directory', files }, story);

const WORD = { word: 'A' };
const editWord: Turn = { commit: { word: 'B' }, gives: rebuilt('B', 'word changed') };
/** Commits nothing. */
const advised =
  (pattern: RegExp): Turn['commit'] =>
  (_: Tree, { advice }: Outcome) =>
    partsOf(advice, pattern);

describe('with a trace', () => {
  const story = sharedWorld().if(isLinux);
  const leavingLog = (file: string) =>
    unwatched(`{ std::fs::write("${file}", "").unwrap(); ${textOf('../word')} }`, WORD);

  story(
    'a script whose leavings no job needs is trusted',
    leavingLog('log'),
    {},
    { commit: trustAsAdvised() },
    editWord,
  );

  story(
    'or has them written below the target directory',
    leavingLog('log'),
    {},
    {
      commit(directory, { advice }) {
        expect(advice).toContain('Have it written below the target directory');
        directory.writeAll(leavingLog('../../target/log'));
      },
    },
    editWord,
  );

  story.if(cargoMinor >= 68)(
    "such a dependency is named in the workspace's table, and what it reads of the checkout still counts",
    (surroundings) => {
      const read =
        'std::fs::read_to_string(std::env::var("GITHUB_WORKSPACE").unwrap() + "/setting").unwrap()';
      const files = fromRegistry(
        'scribbler',
        `{ std::fs::write("log", "").unwrap(); ${read} }`,
      )(surroundings);
      return { ...files, '../setting': 'A' };
    },
    {},
    {
      commit(directory, { advice }) {
        const [name, key, table] = partsOf(advice, /add ("[\w-]+") to `(\w+)` in (\[[\w.]+\])/);
        addToManifest(directory, '..', `${table}\n${key} = [${name}]`);
      },
    },
    {
      commit: { '../setting': 'B' },
      gives: { ...rebuilt('B', 'setting changed'), compiled: [...LIB_AND_APP, 'scribbler'] },
    },
  );

  story(
    'a rerun-if-changed line that names a missing file is corrected',
    { ...scripted(textOf('../word'), 'rerun-if-changed=word'), ...WORD },
    {},
    {
      commit(directory, { advice }) {
        expect(advice).toMatch(/base-lib\/word does not exist\. Correct its rerun-if-changed line/);
        directory.replace('base-lib/build.rs', 'changed=word', 'changed=../word');
      },
    },
    editWord,
  );

  const strip =
    (...more: string[]): Turn['after'] =>
    (directory) =>
      directory.run('strip', `../target/debug/${path.basename(directory.root)}-app`, ...more);
  story(
    'a program that a step strips in place is stripped as a copy',
    {},
    { after: strip('--strip-all') },
    { commit: advised(/was changed in place.*Strip or sign a copy/), after: strip('-o', 'stripped') },
    { commit: editLib, gives: { ...rebuilt('B', ''), causes: `${LIB} changed` } },
  );
});

describe('where Cargo is not wrapped', () => {
  const story = sharedWorld({ inputs: { 'wrap-cargo': false } }).if(isUnix);

  story(
    'a script is trusted, with all the files that it reads',
    unwatched(textOf('../word'), WORD),
    {},
    { commit: trustAsAdvised({ files: ['../word'] }) },
    editWord,
  );

  story(
    'and that does not hide a variable which it reads too',
    unwatched(`${textOf('../word')} + &std::env::var("SUFFIX").unwrap_or_default()`, WORD),
    {},
    { commit: trustAsAdvised({ files: ['../word'], variables: ['SUFFIX'] }) },
    { env: { SUFFIX: '!' }, gives: rebuilt('A!', 'SUFFIX') },
  );

  story(
    'a source that a step changes after the build is changed before it',
    {},
    { after: editLib },
    {
      commit: advised(/lib\.rs changed during or after the build.*Change it before the build/),
      before: editLib,
    },
    { before: (directory) => directory.write(LIB, library('"C"')), gives: rebuilt('C', `${LIB} changed`) },
  );

  const note: Turn = { between: (directory) => directory.write('base-lib/notes', '') };
  story(
    'a script without a rerun-if line, in whose package a step writes, gets one',
    scripted('"A"'),
    note,
    {
      ...note,
      commit(directory, { advice }) {
        const [pkg] = partsOf(
          advice,
          /Have the build script of (\S+) print cargo:rerun-if-changed for what it reads/,
        );
        addToScript(directory, pkg!, WATCH_SCRIPT);
      },
    },
    {
      ...note,
      commit: (directory) => directory.replace('base-lib/build.rs', '"A"', '"B"'),
      gives: rebuilt('B', 'base-lib/build.rs changed'),
    },
  );
});

testOnUnix('a step that installs a native library is moved before cargo-thaw', () => {
  const files = workspace({
    'base-lib/build.rs': `fn main() {
      println!("cargo:${WATCH_SCRIPT}\\ncargo:rustc-link-lib=static=answer");
      println!("cargo:rustc-link-search=native={}", ${inWorld('lib')});
    }`,
    [LIB]: `extern "C" { fn answer() -> i32; }\n${library('unsafe { answer() }')}`,
  });
  return withWorld({ store: 'directory', files, inputs: { 'wrap-cargo': false } }, async (world) => {
    const remove = () => world.outside.remove('lib');
    const install = (answer: number) => async () => {
      const object = await compileC(
        world.outside,
        'lib/answer.o',
        `int answer(void) { return ${answer}; }`,
        '-c',
      );
      await world.outside.run('ar', 'rcs', 'lib/libanswer.a', object);
    };
    const late = { before: remove, between: install(1) };
    const inputs = { 'untracked-inputs': 'ignore' };
    await world.job({ ...late, inputs });
    expect(adviceOf(await world.job({ ...late, inputs }))).toMatch(
      /libanswer\.a, move that step before cargo-thaw/,
    );
    expect((await world.job({ before: install(1), inputs })).compiled).toEqual([]);
    expect(await playOn(world, { before: install(2), inputs })).toEqual(rebuilt('2', 'libanswer.a'));
  });
});

test('a script that reads a variable is built through `command`, where that is known', () =>
  alone(workspace(unwatched('std::env::var("CHANNEL").unwrap()')), async (world) => {
    const inStep = await world.job({ inputs: { 'wrap-cargo': false }, env: { CHANNEL: 'A' } });
    expect(adviceOf(inStep)).toMatch(/a step may set CHANNEL unseen\. Run Cargo through `command`/);
    const job = (CHANNEL: string) => ({ inputs: { command: 'build', trace: false }, env: { CHANNEL } });
    await world.job(job('A'));
    expect(await playOn(world, job('B'))).toEqual(rebuilt('B', 'CHANNEL'));
  }));

testOnLinux('a toolchain that a step puts first on PATH is set up before cargo-thaw', () =>
  alone(workspace(unwatched(textOf('../word'), WORD)), async (world) => {
    const setUp: Hook = (_, runner) =>
      (runner.env.PATH = `${toolchainBin}${path.delimiter}${runner.env.PATH}`);
    expect(adviceOf(await world.job({ between: setUp }))).toContain(
      'Set the toolchain up before the cargo-thaw step',
    );
    expect(adviceOf(await world.job({ before: setUp }))).toBe('');
    expect(await playOn(world, { before: setUp, commit: { word: 'B' } })).toEqual(editWord.gives);
  }),
);

testOnLinux(
  'what only a trace knows, and an unwrapped Cargo had to rebuild, is reused through `command`',
  () =>
    alone(workspace(unwatched(textOf('../word'), WORD)), async (world) => {
      await world.job();
      const unwrapped = await world.job({ inputs: { 'wrap-cargo': false, 'save-if': false } });
      expect(unwrapped.report.causes).toMatchObject([{ kind: 'needs-trace' }]);
      const inputs = { command: 'build' };
      expect(await playOn(world, { inputs, commit: { word: 'B' } })).toEqual(editWord.gives);
    }),
);

test('a variable that is no secret is allowed', () =>
  alone(app('env!("MAP_KEY")'), async (world) => {
    const refused = await world.job({ env: { MAP_KEY: 'made-up-40d1c6e2' } });
    const [name, input] = partsOf(adviceOf(refused), /If (\w+) is no secret, add it to ([\w-]+)\./);
    const job = (MAP_KEY: string) => world.job({ inputs: { [input!]: name! }, env: { MAP_KEY } });
    expect(adviceOf(await job('made-up-40d1c6e2'))).toBe('');
    expect(await judge(await job('made-up-77b0a913'))).toMatchObject({
      printed: 'made-up-77b0a913',
      causes: 'the variable MAP_KEY changed',
    });
  }));

testIf(isLinux && cargoMinor < 100 && defaultLayout === 'old')(
  'one of two libraries of one name is renamed',
  () => {
    const plugin = (name: string) => manifest(name, '[lib]\nname = "plugin"\ncrate-type = ["cdylib"]');
    const files = workspace({
      'app/Cargo.toml': manifest('app'),
      'app/src/main.rs': `fn main() {
      let bytes = std::fs::read("target/debug/libplugin.so").unwrap();
      println!("{}", String::from_utf8_lossy(&bytes).contains("edited_one"));
    }`,
      'base-lib/Cargo.toml': plugin('base-lib'),
      'side/Cargo.toml': plugin('side'),
    });
    return alone(files, async (world) => {
      const cargo = 'build --workspace --jobs 1';
      expect(adviceOf(await world.job({ cargo }))).toMatch(/is also named plugin.*Rename one of the two/);
      const renamed = await world.job({
        cargo,
        commit: (origin) => origin.replace('side/Cargo.toml', 'plugin', 'other'),
      });
      expect(adviceOf(renamed)).toBe('');
      const commit = { [LIB]: '#[no_mangle]\npub extern "C" fn edited_one() {}\n' };
      expect(await playOn(world, { cargo, commit })).toEqual({
        compiled: ['base-lib'],
        printed: 'true',
        causes: `${LIB} changed`,
      });
    });
  },
);
