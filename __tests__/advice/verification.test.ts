/** What `verify` says of a stale unit is followed, and then the input is edited once more. */
import { app } from '../action/projects.js';
import { DEVELOPER } from '../cli/shell.js';
import { textOf, WATCH_SCRIPT } from '../histories/hidden-projects.js';
import { judge } from '../histories/play.js';
import { testOnLinux } from '../rig/conditions.js';
import { buildScript, type Files } from '../rig/project.js';
import type { Tree } from '../rig/tree.js';
import { type JobOptions, withWorld, type World } from '../rig/world.js';
import { addToManifest, addToScript, partsOf } from './follow.js';

/** Nothing is an input but what is declared. */
const trusting = (expression: string, files: Files, story: (world: World) => Promise<void>) =>
  withWorld(
    {
      store: 'directory',
      files: { ...app('env!("V")'), 'build.rs': buildScript(expression, WATCH_SCRIPT), ...files },
      inputs: { 'untracked-inputs': 'ignore' },
    },
    story,
  );

async function complaint(world: World, options: JobOptions): Promise<string> {
  const job = await world.job({ ...options, inputs: { ...options.inputs, verify: true }, mayFail: true });
  const errors = job.annotations.filter(({ level }) => level === 'error');
  expect(errors).toHaveLength(1);
  return errors[0]!.message;
}

const declaring = (lines: string) => (origin: Tree) =>
  addToManifest(origin, '.', `[package.metadata.thaw]\n${lines}`);

testOnLinux('the files that it names are listed under `inputs`, however many there are', () => {
  const names = [1, 2, 3, 4, 5, 6, 7].map((number) => `pages/${number}`);
  const files = Object.fromEntries(names.map((name) => [name, 'A']));
  return trusting(`[${names.map(textOf).join()}].concat()`, files, async (world) => {
    await world.job();
    const text = await complaint(world, { commit: { 'pages/7': 'B' } });
    const [inputs = ''] = partsOf(text, /add `(inputs = \[.*?\])` to \[package\.metadata\.thaw\] of app/);
    await world.job({ commit: declaring(inputs) });
    expect((await judge(await world.job({ commit: { 'pages/7': 'C' } }))).printed).toBe('AAAAAAC');
  });
});

testOnLinux.each([
  ['the job', 'env'],
  ['the Cargo step alone', 'cargoEnv'],
])('the variable that it names, which %s has, is declared', (_, scope) =>
  trusting('std::env::var("CHANNEL").unwrap()', {}, async (world) => {
    const on = (CHANNEL: string) => ({ [scope]: { CHANNEL } });
    await world.job(on('A'));
    const text = await complaint(world, on('B'));
    const [name] = partsOf(text, /It read \$(\w+): have its build script print cargo:rerun-if-env-changed/);
    await world.job({
      ...on('B'),
      commit: (origin) => addToScript(origin, '.', `rerun-if-env-changed=${name}`),
    });
    expect((await judge(await world.job(on('C')))).printed).toBe('C');
  }),
);

test('without a trace it names nothing, and both of its remedies work', () =>
  trusting(textOf('word'), { word: 'A' }, async (world) => {
    const inputs = { trace: false };
    await world.job({ inputs });
    const text = await complaint(world, { inputs, commit: { word: 'B' } });
    const [always = ''] = partsOf(text, /List what it reads under `inputs`.* or set `(.+?)` there/);
    for (const [lines, word] of [
      ['inputs = ["word"]', 'C'],
      [always, 'D'],
    ] as const) {
      await world.commit({ 'Cargo.toml': app()['Cargo.toml']! });
      await world.job({ inputs, commit: declaring(lines) });
      expect((await judge(await world.job({ inputs, commit: { word } }))).printed).toBe(word);
    }
  }));

test.each([
  ['a new clone', false],
  ['the target that it has', true],
])("on a developer's machine `cargo thaw build --verify` fails on a stale cache, in %s", (_, keep) =>
  trusting(textOf('word'), { word: 'A' }, async (world) => {
    const build = `build --untracked-inputs ignore --cache-url ${world.store.root}`;
    const env = DEVELOPER;
    await world.cli(build, { env });
    const run = await world.cli(`${build} --verify`, { env, keep, commit: { word: 'B' }, mayFail: true });
    expect([run.code, run.log]).toEqual([1, expect.stringMatching(/The cache holds a stale app/)]);
    expect((await world.cli(build, { env })).printed).toBe('B');
  }),
);
