import { expanded, LIB_AND_APP, READ_PATH, scripted } from '../histories/projects.js';
import { testOnLinux, testOnUnix } from '../rig/conditions.js';
import { library, workspace } from '../rig/project.js';
import { withWorld, type Job } from '../rig/world.js';

/** The script declares only itself, so with `untracked-inputs: ignore` a change to the file leaves a stale unit. */
const undeclared = workspace({
  ...scripted('std::fs::read_to_string("../name.txt").unwrap()', 'rerun-if-changed=build.rs'),
  'name.txt': 'old',
});

const clock = workspace(
  scripted('std::time::UNIX_EPOCH.elapsed().unwrap().as_secs()', 'rerun-if-changed=build.rs'),
);

const errors = ({ annotations }: Job) =>
  annotations.filter(({ level }) => level === 'error').map(({ message }) => message);

describe.each([
  ['command', { command: 'build' }, 'main'],
  ['a wrapped step', {}, 'post'],
  ['a step that is not wrapped', { 'wrap-cargo': 'false' }, 'post'],
])('with %s', (_, inputs, judge) => {
  test('a sound cache passes, and its own units are built clean', () =>
    withWorld({ inputs }, async (world) => {
      await world.job();
      const job = await world.job({ inputs: { verify: 'true' } });

      expect(job.compiled).toEqual(['app', 'base-lib', 'side']);
      expect(job.report.verification).toEqual({ equal: 3, differences: [] });
      expect((await world.job()).compiled).toEqual([]);
    }));

  test('a stale unit fails the step, the job keeps the clean build, and the cache is repaired', () =>
    withWorld({ files: undeclared, inputs: { ...inputs, 'untracked-inputs': 'ignore' } }, async (world) => {
      await world.job();
      expect((await world.job({ commit: { 'name.txt': 'new' } })).printed).toBe('old side');

      const job = await world.job({ inputs: { verify: 'true' }, mayFail: true });
      expect(job[judge].code).toBe(1);
      expect(job.report.verification.differences).toMatchObject([{ package: 'base-lib', kind: 'stale' }]);
      expect(errors(job)).toEqual([expect.stringMatching(/stale.*base-lib.*\[package\.metadata\.thaw\]/)]);
      expect(await job.checkout.run(job.checkout.path('target/debug/app'))).toContain('new side');

      expect(await world.job()).toMatchObject({ compiled: [], printed: 'new side' });
    }));

  test('code that differs between two clean builds is reported as that, and fails nothing', () =>
    withWorld({ files: clock, inputs: { ...inputs, 'untracked-inputs': 'ignore' } }, async (world) => {
      await world.job();
      await new Promise((resolve) => setTimeout(resolve, 1000));
      const job = await world.job({ inputs: { verify: 'true' } });

      expect(job.report.verification.differences).toMatchObject([
        { package: 'base-lib', kind: 'unrepeatable' },
      ]);
      expect(errors(job)).toEqual([]);
    }));
});

testOnLinux('the error names the file to declare, and declaring it works', () =>
  withWorld({ files: undeclared, inputs: { 'untracked-inputs': 'ignore' } }, async (world) => {
    await world.job();
    const job = await world.job({ commit: { 'name.txt': 'new' }, inputs: { verify: 'true' }, mayFail: true });
    expect(errors(job)).toEqual([expect.stringContaining('inputs = ["../name.txt"]')]);

    const [{ undeclared: names }] = job.report.verification.differences;
    const declaration = `[package.metadata.thaw]\ninputs = ${JSON.stringify(names)}\n`;
    await world.job({
      commit: (tree) =>
        tree.writeAll({ 'base-lib/Cargo.toml': tree.read('base-lib/Cargo.toml') + declaration }),
    });
    expect(await world.job({ commit: { 'name.txt': 'newer' } })).toMatchObject({
      compiled: LIB_AND_APP,
      printed: 'newer side',
    });
  }),
);

testOnUnix('units that were built incrementally are compared too, and a stale one is found', () =>
  withWorld(
    {
      files: workspace({ ...expanded('../name.txt', READ_PATH), 'name.txt': 'old' }),
      inputs: { incremental: 'true', 'untracked-inputs': 'ignore' },
    },
    async (world) => {
      await world.job();
      await world.job({ commit: { 'side/src/lib.rs': library('22') } });
      const inputs = { verify: 'true' };
      expect((await world.job({ inputs })).report.verification).toEqual({ equal: 4, differences: [] });

      const job = await world.job({ commit: { 'name.txt': 'new' }, inputs, mayFail: true });
      expect(job.report.verification.differences).toMatchObject([{ package: 'base-lib', kind: 'stale' }]);
    },
  ),
);

test('units that an edit makes stale anyway are not compared', () =>
  withWorld({}, async (world) => {
    await world.job();
    const job = await world.job({
      commit: (tree) => tree.replace('base-lib/src/lib.rs', '"A"', '"B"'),
      inputs: { verify: 'true' },
    });

    expect(job.report.verification).toEqual({ equal: 1, differences: [] });
  }));

test('--verify makes the command fail for a stale unit', () =>
  withWorld({ files: undeclared, env: { CI: 'true' } }, async (world) => {
    const build = ['build', '--untracked-inputs', 'ignore', '--cache-url', world.store.root];
    await world.cli(build);
    const run = await world.cli([...build, '--verify'], { commit: { 'name.txt': 'new' }, mayFail: true });

    expect(run.code).toBe(1);
    expect(run.log).toMatch(/stale.*base-lib/);
    expect(await world.cli(build)).toMatchObject({ compiled: [], printed: 'new side' });
  }));
