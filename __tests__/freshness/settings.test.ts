import { testOnLinux } from '../rig/conditions.js';
import { buildScript, dependsOn, embedMacro, library, listing, manifest, workspace } from '../rig/project.js';
import { withWorld } from '../rig/world.js';

const inWorld = (files, story) => withWorld({ files: workspace(files), store: 'directory' }, story);
const causesOf = (job) => job.report.causes.map(({ text }) => text);
const BOTH = ['app', 'base-lib'];

testOnLinux('ignored paths rebuild nothing, and a workspace can have a package always rebuilt', () =>
  inWorld(
    {
      'base-lib/Cargo.toml': manifest('base-lib', '[package.metadata.thaw]\nignore = ["fixtures"]'),
      'base-lib/build.rs': buildScript('std::fs::read("fixtures/a").is_ok()', 'rerun-if-changed=build.rs'),
      'base-lib/fixtures/a': '1',
    },
    async (world) => {
      await world.job();
      expect((await world.job({ commit: { 'base-lib/fixtures/a': '2' } })).compiled).toEqual([]);
      const table = '[workspace.metadata.thaw]\nalways-rebuild = ["side"]\n';
      await world.job({ commit: (repo) => repo.write('Cargo.toml', repo.read('Cargo.toml') + table) });
      const job = await world.job();
      expect(job.compiled).toEqual(['app', 'side']);
      expect(causesOf(job)).toEqual(['side is set to always-rebuild']);
    },
  ),
);

describe('without a trace', () => {
  const readsFile = (thaw) => ({
    'base-lib/Cargo.toml': manifest('base-lib', thaw),
    'base-lib/build.rs': buildScript(
      'std::fs::read_to_string("../word.ini").unwrap()',
      'rerun-if-changed=build.rs',
    ),
    'base-lib/src/lib.rs': library('env!("V")'),
    'word.ini': 'one',
  });
  const untraced = (files, inputs, story) =>
    withWorld(
      { files: workspace(files), store: 'directory', inputs: { 'wrap-cargo': false, ...inputs } },
      story,
    );
  const followsDeclaredFile = async (world) => {
    await world.job();
    expect((await world.job({ commit: { 'base-lib/notes.txt': 'new' } })).compiled).toEqual([]);
    const edited = await world.job({ commit: { 'word.ini': 'two' } });
    expect(edited.printed).toBe('two side');
    expect(causesOf(edited)).toEqual(['word.ini changed (a declared input)']);
  };

  test('a script that reads an undeclared file runs in every job, until its package follows the advice', () =>
    untraced(readsFile(''), {}, async (world) => {
      await world.job();
      const again = await world.job();
      expect(again.compiled).toEqual(BOTH);
      expect(causesOf(again)).toEqual([
        expect.stringMatching(/^the build script of base-lib can read .*, and the build was not traced$/),
      ]);
      expect(again.report.advice.join()).toContain('[package.metadata.thaw] of base-lib');
      expect(again.report.save.state).toBe('unchanged');

      await world.commit(readsFile('[package.metadata.thaw]\ntrust = true\ninputs = ["../*.ini"]'));
      await followsDeclaredFile(world);
    }));

  test('untracked-inputs: ignore trusts every script, and extra-inputs still count', () =>
    untraced(readsFile(''), { 'untracked-inputs': 'ignore', 'extra-inputs': '*.ini' }, followsDeclaredFile));

  test('a pure script is reused', () =>
    untraced({ 'base-lib/build.rs': buildScript('"A"') }, {}, async (world) => {
      await world.job();
      expect((await world.job({ commit: { 'base-lib/notes.txt': 'new' } })).compiled).toEqual([]);
    }));
});

test.each([
  ['input = ["a"]', 'unknown key "input"; the keys are inputs, ignore, test-inputs, trust, always-rebuild'],
  ['inputs = "a"', 'inputs must be an array of globs'],
])('a table with %s fails the step, naming the manifest', (line, message) =>
  inWorld({ 'side/Cargo.toml': manifest('side', `[package.metadata.thaw]\n${line}`) }, async (world) => {
    const job = await world.job({ mayFail: true });
    expect(job.main.code).toBe(1);
    expect(job.annotations.map((annotation) => annotation.message)).toEqual([
      `[package.metadata.thaw] in ${job.checkout.path('side/Cargo.toml')}: ${message}`,
    ]);
  }),
);

describe('a step between the restore and the build changes what only a trace knows', () => {
  test('a directory that a macro lists', () =>
    inWorld(
      {
        ...embedMacro(listing('path')),
        'base-lib/Cargo.toml': manifest('base-lib', dependsOn('embed')),
        'base-lib/src/lib.rs': library('embed::embed!("../migrations")'),
        'migrations/1.sql': '',
      },
      async (world) => {
        await world.job();
        const job = await world.job({ between: (checkout) => checkout.write('migrations/2.sql', '') });
        expect(job.printed).toBe('1.sql,2.sql side');
        expect(job.compiled).toEqual(BOTH);
        expect((await world.job()).printed).toBe('1.sql side');
      },
    ));

  test('a file and a variable that a script reads without declaring them', () =>
    inWorld(
      {
        'base-lib/build.rs': buildScript(
          'std::fs::read_to_string("VERSION").unwrap() + &std::env::var("CHANNEL").unwrap()',
          'rerun-if-changed=build.rs',
        ),
        'base-lib/src/lib.rs': library('env!("V")'),
        'base-lib/VERSION': '1-',
      },
      async (world) => {
        const env = { CHANNEL: 'dev' };
        await world.job({ env });
        const inputs = { 'save-if': false };
        const stamped = await world.job({
          env,
          inputs,
          between: (checkout) => checkout.write('base-lib/VERSION', '2-'),
        });
        expect(stamped.printed).toBe('2-dev side');
        expect((await world.job({ env, inputs, cargoEnv: { CHANNEL: 'stable' } })).printed).toBe(
          '1-stable side',
        );
      },
    ));
});
