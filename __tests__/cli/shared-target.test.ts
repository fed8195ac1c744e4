/** Checkouts of one project on a developer's machine, with one target directory. */
import { testOnUnix } from '../rig/conditions.js';
import { buildScript, type Files, library, manifest, workspace } from '../rig/project.js';
import { withWorld, type World } from '../rig/world.js';
import { DEVELOPER, Shell } from './shell.js';

/** Runs another program, so that nothing built from it is ever proven. */
const UNPROVABLE: Files = {
  'base-lib/build.rs': buildScript(
    'std::process::Command::new("cc").arg("--version").output().map_or("", |_| "")',
    'rerun-if-changed=build.rs',
  ),
};

/** `one` prints "A side" and `two` prints "B side". Both are older than any build. */
async function twoCheckouts(world: World, target = world.outside.path('target')): Promise<[Shell, Shell]> {
  const env = { CARGO_TARGET_DIR: target };
  const one = await Shell.open(world, { dir: 'one', env });
  const commit = { 'base-lib/src/lib.rs': library('"B"') };
  return [one, await Shell.open(world, { dir: 'two', env, keep: true, commit })];
}

async function run(shell: Shell): Promise<{ printed: string; compiled: string[] }> {
  const { stdout, compiled } = await shell.thaw('run');
  return { printed: stdout.trim(), compiled };
}

test.each([
  ['that can be proven', {}],
  ['that cannot be proven', UNPROVABLE],
])('each checkout runs its own code, with units %s', (_, files) =>
  withWorld({ files: workspace(files), env: DEVELOPER }, async (world) => {
    const [one, two] = await twoCheckouts(world);
    expect((await run(one)).printed).toBe('A side');
    expect((await run(two)).printed).toBe('B side');
    expect(await run(two)).toEqual({ printed: 'B side', compiled: [] });
    expect((await run(one)).printed).toBe('A side');
  }),
);

test('so it does after plain Cargo built the other', () =>
  withWorld({ env: DEVELOPER }, async (world) => {
    const [one, two] = await twoCheckouts(world);
    await one.cargo('build');
    expect((await run(two)).printed).toBe('B side');
    one.checkout.write('base-lib/src/lib.rs', library('"C"'));
    await one.cargo('build');
    expect((await run(two)).printed).toBe('B side');
  }));

test('so it does when the directory lies inside one of them', () =>
  withWorld({ files: workspace(UNPROVABLE), env: DEVELOPER }, async (world) => {
    const [one, two] = await twoCheckouts(world, `${world.root}/work/one/target`);
    expect((await run(two)).printed).toBe('B side');
    expect((await run(one)).printed).toBe('A side');
  }));

testOnUnix('what the other built between a restore and a save is not saved as its own', () =>
  withWorld({ env: DEVELOPER }, async (world) => {
    const [one, two] = await twoCheckouts(world);
    await one.thaw('restore');
    await run(two);
    await one.thaw('save');
    expect((await run(one)).printed).toBe('A side');
  }),
);

test('another project in the directory leaves their units alone', () =>
  withWorld({ files: workspace(UNPROVABLE), env: DEVELOPER }, async (world) => {
    const [one] = await twoCheckouts(world);
    const { root: cwd } = await world.repository('other', {
      'Cargo.toml': manifest('other'),
      'src/main.rs': 'fn main() {}\n',
    });
    await run(one);
    expect((await one.thaw('build', { cwd })).compiled).toEqual(['other']);
    expect(await one.cargo('build')).toMatchObject({ code: 0, compiled: [] });
  }));
