/** Wherever a workspace keeps its packages and its build, a second job compiles nothing. */
import { testOnUnix } from '../rig/conditions.js';
import { hostTriple } from '../rig/machine.js';
import { startRegistry } from '../rig/registry.js';
import { dependsOn, library, manifest, under } from '../rig/project.js';
import { type JobOptions, withWorld, type World } from '../rig/world.js';
import { app, crate } from './projects.js';

async function coldThenWarm(world: World, options: JobOptions, packages: string[]) {
  expect((await world.job(options)).compiled).toEqual(packages);
  const warm = await world.job(options);
  expect([warm.compiled, warm.warnings, warm.traffic.uploads]).toEqual([[], [], []]);
  return warm;
}

test('command runs in each workspace: a virtual one with globs and exclude, and the excluded one', () => {
  const files = {
    'Cargo.toml': '[workspace]\nmembers = ["crates/*"]\nexclude = ["crates/apart"]\nresolver = "2"\n',
    ...under('crates/one', crate('one')),
    ...under('crates/two', crate('two')),
    ...under('crates/apart', crate('apart')),
  };
  return withWorld({ files, lock: ['.', 'crates/apart'] }, async (world) => {
    const inputs = { command: 'build', workspaces: '. -> target\r\n\r\ncrates\\apart\\\r\n' };
    const warm = await coldThenWarm(world, { inputs }, ['apart', 'one', 'two']);
    expect(warm.report.commands.map(({ directory }) => directory)).toEqual(['.', 'crates/apart']);
  });
});

test('workspaces may name a member, and an arrow names where later steps build', () => {
  const files = { ...crate('top', '[workspace]\nmembers = ["below"]'), ...under('below', crate('below')) };
  return withWorld({ files }, async (world) => {
    const inputs = { workspaces: 'below -> ../out' };
    await coldThenWarm(world, { inputs, cwd: 'below', cargo: 'build --workspace --target-dir ../out' }, [
      'below',
      'top',
    ]);
  });
});

test('a patch and a path dependency outside the repository are cached, and their edits are seen', async () => {
  const registry = await startRegistry([{ name: 'patched' }]);
  const files = (world: World) => {
    world.outside.writeAll({ 'Cargo.toml': manifest('outside'), 'src/lib.rs': library('"out"') });
    const tables = `[dependencies]\npatched = "1"\noutside = { path = '${world.outside.root}' }
[patch.crates-io]\npatched = { path = "fork" }`;
    return {
      ...registry.config,
      ...app('patched::text() + &outside::text()', tables),
      'fork/Cargo.toml': manifest('patched', '', '1.0.0'),
      'fork/src/lib.rs': library('"fork"'),
    };
  };
  await withWorld({ files }, async (world) => {
    await coldThenWarm(world, {}, ['app', 'outside', 'patched']);
    world.outside.replace('src/lib.rs', 'out', 'OUT');
    const edited = await world.job({ commit: (repo) => repo.replace('fork/src/lib.rs', 'fork', 'FORK') });
    expect(edited.printed).toBe('FORKOUT');
  }).finally(() => registry.close());
});

test('without a Cargo.lock, a new release of a dependency is taken up as a clean build would', async () => {
  const registry = await startRegistry([{ name: 'dep' }]);
  const files = { ...registry.config, ...app('dep::text()', '[dependencies]\ndep = "1"') };
  await withWorld({ files, lock: [] }, async (world) => {
    expect((await coldThenWarm(world, {}, ['app', 'dep'])).outputs['cache-hit']).toBe('true');
    registry.publish({ name: 'dep', version: '1.1.0' });
    expect((await world.job()).printed).toBe('dep 1.1.0');
  }).finally(() => registry.close());
});

test('a target directory nested in target, as llvm-cov and trybuild make, is cached', () =>
  withWorld({ files: crate() }, async (world) => {
    const inputs = { command: 'build' };
    const warm = await coldThenWarm(world, { inputs, cargo: 'build --target-dir target/tests/trybuild' }, [
      'app',
    ]);
    expect(warm.outputs['units-restored']).toBe('2');
  }));

test('target-dir, build-dir and build.target are followed, in files with a BOM and CRLF', () => {
  const windows = (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const files = {
    ...crate(),
    'Cargo.toml': windows(manifest('app')),
    '.cargo/config.toml': windows('[build]\ntarget-dir = "out"\nbuild-dir = "{cargo-cache-home}/build"\n'),
  };
  return withWorld({ files }, async (world) => {
    const warm = await coldThenWarm(world, { env: { CARGO_BUILD_TARGET: hostTriple } }, ['app']);
    expect(warm.checkout.exists(`out/${hostTriple}/debug/libapp.rlib`)).toBe(true);
    expect(warm.checkout.exists('target')).toBe(false);
  });
});

test("a command's --manifest-path, --target-dir and --config are followed, inside an alias too", () => {
  const files = {
    ...under('a/app', crate('app', dependsOn('sibling'))),
    ...under('a/sibling', crate('sibling')),
    '.cargo/config.toml': '[alias]\nmine = "check --manifest-path a/app/Cargo.toml"\n',
  };
  return withWorld({ files, lock: ['a/app'] }, async (world) => {
    const command = `mine --target-dir "first dir"\nmine --config 'build.target-dir="second"'`;
    const warm = await coldThenWarm(world, { inputs: { command } }, ['app', 'sibling']);
    expect(warm.outputs['units-restored']).toBe('4');
  });
});

testOnUnix.each([
  'env WRAPPED=yes {0}',
  `env WRAPPED=yes sh -c "{0}"`,
  `sh -c 'echo hello; WRAPPED=yes {0}'`,
])('cmd-format %s wraps the queries and the build', (format) =>
  withWorld({ files: crate() }, async (world) => {
    const commit = { 'src/lib.rs': 'pub const W: &str = env!("WRAPPED");\n' };
    const inputs = { command: `build --config 'build.target-dir="two words"'`, 'cmd-format': format };
    const job = await world.job({ commit, inputs });
    expect([job.compiled, job.outputs['units-rebuilt']]).toEqual([['app'], '1']);
  }),
);
