/** A doubtful unit runs again. If it comes out as before, restored files answer the calls of rustc above it. */
import { isLinux, testIf, testOnLinux, testOnUnix } from '../rig/conditions.js';
import type { Hook } from '../rig/job.js';
import { hasClippy, testFromCargo } from '../rig/machine.js';
import { library, manifest, workspace } from '../rig/project.js';
import { seededWorld } from '../rig/seeded-world.js';
import { sharedWorld } from '../rig/shared-world.js';
import { withWorld } from '../rig/world.js';
import { fromRegistry, textOf, unwatched, writeProgram } from './hidden-projects.js';
import { judge, playOn } from './play.js';
import { backdateLib, expanded, LIB, LIB_AND_APP, READ_PATH, rebuilt, reused, scripted } from './projects.js';

const UNTRACED = { trace: false };
const withClock = (expression: string) => `{ let _ = std::time::SystemTime::now(); ${expression} }`;
const matched = (text: string) => ({ compiled: [], printed: `${text} side` });
const readsWord = unwatched(withClock(textOf('../word')), { word: 'A' });

describe.each([
  ['with the tracer', isLinux, {}],
  ['without it', true, UNTRACED],
])('%s,', (_, isPossible, inputs) => {
  const story = sharedWorld({ store: 'directory', inputs }).if(isPossible);

  story(
    'a script that comes out the same costs no compile, and one that differs does',
    readsWord,
    {},
    { gives: matched('A') },
    { commit: { word: 'B' }, gives: rebuilt('B', 'build script of base-lib') },
  );

  story(
    'an input may change where the output does not',
    { ...scripted(`${textOf('word')}.len()`, 'rerun-if-changed=word'), 'base-lib/word': 'A' },
    {},
    { commit: { 'base-lib/word': 'B' }, gives: matched('1') },
  );

  const generates = `std::fs::copy("../word", std::env::var("OUT_DIR").unwrap() + "/word").unwrap()`;
  story(
    'what a script leaves in OUT_DIR is compared too',
    unwatched(withClock(generates), {
      word: 'A',
      [LIB]: library('include_str!(concat!(env!("OUT_DIR"), "/word"))'),
    }),
    {},
    { gives: matched('A') },
    { commit: { word: 'B' }, gives: { compiled: LIB_AND_APP, printed: 'B side' } },
  );

  const writesSource = 'std::fs::write("../generated", format!("{:?}", WORD)).map(|_| "").unwrap()';
  story(
    "and so is a dependent's source that it writes",
    unwatched(writesSource.replace('WORD', textOf('../word')), {
      word: 'A',
      [LIB]: library('include!("../../generated")'),
    }),
    {},
    { commit: { word: 'B' }, gives: { compiled: LIB_AND_APP, printed: 'B side' } },
  );

  story(
    "a macro's user is compiled again, and what is above it only if it differs",
    { ...expanded('data', withClock(READ_PATH)), 'base-lib/data': 'A' },
    {},
    { gives: { compiled: ['base-lib'], printed: 'A side' } },
    { commit: { 'base-lib/data': 'B' }, gives: { compiled: LIB_AND_APP, printed: 'B side' } },
  );

  story(
    'an edit with an old time, just before Cargo, is not answered',
    readsWord,
    {},
    {
      between(directory) {
        directory.write(LIB, library('"edit"'));
        backdateLib(directory);
      },
      gives: rebuilt('edit', `${LIB} changed`),
    },
  );

  story(
    "a registry crate's script that watches a missing file costs no compile",
    fromRegistry('restless', '{ println!("cargo:rerun-if-changed=missing"); "A" }'),
    {},
    { gives: matched('A') },
  );

  story(
    'a script that finds a variable of the run among all of them follows it',
    unwatched('std::env::vars().find(|(name, _)| name == "BUILD_NUMBER").unwrap().1'),
    { env: { BUILD_NUMBER: '1' } },
    { env: { BUILD_NUMBER: '2' }, gives: rebuilt('2', 'BUILD_NUMBER') },
    { env: { BUILD_NUMBER: '2' }, gives: reused('2') },
  );

  story(
    'a script sees no wrapper of ours',
    unwatched('std::env::vars().filter(|(_, value)| value.contains("cargo-thaw-rustc")).count()'),
    { gives: { printed: '0 side' } },
  );
});

const MODULES = ['a', 'b', 'c', 'd', 'e'];
const files = workspace({
  ...readsWord,
  ...Object.fromEntries(MODULES.map((name) => [`base-lib/src/${name}.rs`, ''])),
  [LIB]: `${MODULES.map((name) => `mod ${name};`).join(' ')} fn idle() {}\n${library('env!("V")')}`,
});

describe('an answered job', () => {
  const afterFirstJob = seededWorld({ store: 'directory', files, inputs: UNTRACED });

  test('counts only what ran, shows the warnings, and says why Cargo printed "Compiling"', () =>
    afterFirstJob(async (world) => {
      const job = await world.job();
      expect(job.report.units).toMatchObject({ matched: 2, compiled: 1 });
      expect(job.report.causes).toMatchObject([{ units: [{ label: 'base-lib (build script run)' }] }]);
      expect(job.cargo?.log).toMatch(/function `idle` is never used[^]*Compiling app/);
      for (const text of [job.post?.log, job.summary]) expect(text).toContain('rustc did not run');
      expect(job.report.save.state).toBe('unchanged');
    }));

  test('under verify compiles those units, and finds them equal', () =>
    afterFirstJob(async (world) => {
      const { report } = await world.job({ inputs: { verify: true } });
      expect(report.units.matched).toBe(0);
      expect(report.verification?.differences.filter(({ kind }) => kind !== 'unrepeatable')).toEqual([]);
      expect(report.verification?.equal).toBeGreaterThanOrEqual(3);
    }));

  // The script runs just before the first call that could be answered.
  testOnLinux.each([
    ['killed', 'KILL'],
    ['stalled', 'STOP'],
  ])('whose server is %s is built by rustc, with one warning', (_, signal) =>
    afterFirstJob(async (world) => {
      const find = 'grep -la "answers[.]js.$RUNNER_TEMP" /proc/[0-9]*/cmdline 2> /dev/null | cut -d/ -f3';
      writeProgram(world.outside, 'bin/cargo-task', `kill -${signal} $(${find})\ncargo build`);
      const before: Hook = (_, runner) => (runner.env.PATH += `:${world.outside.path('bin')}`);
      const after: Hook = (_, runner) => runner.start('sh', ['-c', `kill -KILL $(${find}); true`]).done;
      const job = await world.job({ before, after, cargo: 'task', inputs: { 'cache-timeout': 10 } });
      expect(job).toMatchObject({ compiled: [...LIB_AND_APP, 'side'], printed: 'A side' });
      expect(job.report.warnings).toEqual([expect.stringContaining('cargo-thaw failed while Cargo ran')]);
      expect(await judge(await world.job())).toMatchObject(matched('A'));
    }),
  );
});

test('code that asks whether the command selects its package is answered for that command alone', () => {
  const own = workspace({ [LIB]: library('option_env!("CARGO_PRIMARY_PACKAGE").unwrap_or("0")') });
  return withWorld({ store: 'directory', files: own, inputs: UNTRACED }, async (world) => {
    expect(await playOn(world, {}, {})).toMatchObject(matched('0'));
    expect(await playOn(world, { cargo: 'build --workspace' })).toMatchObject({ printed: '1 side' });
  });
});

testFromCargo(94)('the unit-based layout is answered too', () =>
  withWorld({ store: 'directory', files, inputs: UNTRACED, layout: 'new' }, async (world) =>
    expect(await playOn(world, {}, {})).toMatchObject(matched('A')),
  ),
);

testOnUnix("the user's wrapper sees each call that the report says ran, and scripts see that wrapper", () =>
  withWorld(
    {
      store: 'directory',
      files: workspace(unwatched(withClock('std::env::var("RUSTC_WRAPPER").unwrap().ends_with("/logger")'))),
      inputs: UNTRACED,
    },
    async (world) => {
      const line = 'echo $CARGO_CRATE_NAME >> "$WORLD/calls"; exec "$@"';
      writeProgram(world.outside, 'logger', line);
      const callsOf = async (commit?: Record<string, string>) => {
        world.outside.write('calls', '');
        const job = await world.job({ commit, env: { RUSTC_WRAPPER: world.outside.path('logger') } });
        expect(job.printed).toBe('true side');
        return [job.compiled, world.outside.read('calls').split(/\s+/).filter(Boolean).sort()];
      };
      expect((await callsOf())[1]).toEqual(['app', 'base_lib', 'build_script_build', 'side']);
      expect(await callsOf()).toEqual([[], []]);
      expect(await callsOf({ 'side/src/lib.rs': `\n${library('"side"')}` })).toEqual([
        ['app', 'side'],
        ['app', 'side'],
      ]);
    },
  ),
);

testIf(hasClippy)(
  'check, clippy and test are answered as build is, and their tests see nothing of it',
  () => {
    const looks = `#[test] fn looks() { assert!(!std::env::vars().any(|(_, value)| value.contains("cargo-thaw-rustc"))) }`;
    const own = workspace({ ...readsWord, 'app/tests/looks.rs': looks });
    return withWorld({ store: 'directory', files: own, inputs: UNTRACED }, async (world) => {
      const inputs = { command: 'check\nclippy\ntest' };
      await world.job({ inputs });
      const job = await world.job({ inputs });
      expect(job.compiled).toEqual([]);
      expect(job.log).toContain('test looks ... ok');
    });
  },
);

describe.each([
  ['with the tracer', isLinux, {}],
  ['without it', true, UNTRACED],
])('%s,', (_, isPossible, inputs) =>
  testIf(isPossible)('the Cargo that an xtask starts gets the same reuse', () => {
    const build = 'std::process::Command::new(std::env::var("CARGO").unwrap()).args(["build", "-p", "app"])';
    const own = workspace({
      ...readsWord,
      'Cargo.toml': '[workspace]\nmembers = ["app", "xtask"]\nresolver = "2"\n',
      'xtask/Cargo.toml': manifest('xtask'),
      'xtask/src/main.rs': `fn main() { assert!(${build}.status().unwrap().success()) }`,
    });
    return withWorld({ store: 'directory', files: own, inputs }, async (world) => {
      const cargo = 'run -p xtask';
      expect(await playOn(world, { cargo }, { cargo })).toMatchObject(matched('A'));
      expect(await playOn(world, { cargo, commit: { word: 'B' } })).toMatchObject({ printed: 'B side' });
    });
  }),
);
