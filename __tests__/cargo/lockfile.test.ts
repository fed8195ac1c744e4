/** `resolver.lockfile-path` moves Cargo.lock, from Cargo 1.97. */
import { app } from '../action/projects.js';
import { judge, withRegistry } from '../histories/play.js';
import { isUnix } from '../rig/conditions.js';
import { cargoMinor } from '../rig/machine.js';
import { buildScript } from '../rig/project.js';
import type { Registry } from '../rig/registry.js';
import { type JobOptions, withWorld, type World } from '../rig/world.js';
import { ON_NIGHTLY, testFromNightly } from './nightly.js';

const MOVED = 'locks/Cargo.lock';
const SETTING = `resolver.lockfile-path="${MOVED}"`;
const VARIABLE = { CARGO_RESOLVER_LOCKFILE_PATH: MOVED };

/** Its script prints no rerun-if line, which is when a restore makes a missing lockfile. */
const project = (registry: Registry) => ({
  ...registry.config,
  ...app('dep::text()', '[dependencies]\ndep = "1"'),
  'build.rs': buildScript('1'),
});

/** The lockfile is committed at its other place, and the registry has a newer version than it names. */
function withMovedLockfile(story: (world: World) => Promise<void>) {
  return withRegistry([{ name: 'dep' }], (registry) =>
    withWorld({ ...ON_NIGHTLY, store: 'directory', files: project(registry) }, async (world) => {
      await world.commit((repo) => repo.rename('Cargo.lock', MOVED));
      registry.publish({ name: 'dep', version: '1.1.0' });
      await story(world);
    }),
  );
}

testFromNightly(97).each<[string, JobOptions]>([
  [
    'a file',
    { before: (checkout) => checkout.write('../.cargo/config.toml', SETTING.replace('"', '"project/')) },
  ],
  ['a variable', { env: VARIABLE }],
  ['--config', { inputs: { command: `build --config ${SETTING.replaceAll('"', '\\"')}` } }],
])('a lockfile that %s names is left as it is, and is the one in the key', (_name, options) =>
  withMovedLockfile(async (world) => {
    const cold = await world.job(options);
    expect([cold.printed, await cold.checkout.git('status', '--porcelain')]).toEqual(['dep 1.0.0', '']);
    expect((await world.job(options)).compiled).toEqual([]);

    const commit = () => world.origin.run('cargo', '--config', SETTING, 'update');
    const bumped = await world.job({ ...options, commit });
    expect([bumped.printed, bumped.report.key.differences]).toEqual(['dep 1.1.0', ['Cargo.lock changed']]);
  }),
);

(isUnix ? testFromNightly(97) : test.skip)('a lockfile that only a wrapper names is left as it is', () =>
  withMovedLockfile(async (world) => {
    const inputs = { command: 'build', 'cmd-format': `env CARGO_RESOLVER_LOCKFILE_PATH=${MOVED} {0}` };
    const job = await world.job({ inputs });
    expect([job.printed, await job.checkout.git('status', '--porcelain')]).toEqual(['dep 1.0.0', '']);
  }),
);

(cargoMinor < 97 ? test : test.skip)('a Cargo that ignores the setting has its usual lockfile read', () =>
  withRegistry([{ name: 'dep' }], (registry) =>
    withWorld({ store: 'directory', files: project(registry) }, async (world) => {
      await world.job({ env: VARIABLE });
      registry.publish({ name: 'dep', version: '1.1.0' });
      const bumped = await world.job({ env: VARIABLE, commit: (repo) => repo.run('cargo', 'update') });
      expect(bumped.report.key.differences).toEqual(['Cargo.lock changed']);
    }),
  ),
);

test('a missing lockfile is made before the build, so that a script without rerun-if is reused', () =>
  withRegistry([{ name: 'dep' }], (registry) =>
    withWorld({ store: 'directory', files: project(registry), lock: [] }, async (world) => {
      await world.job();
      expect((await judge(await world.job())).compiled).toEqual([]);
    }),
  ));
