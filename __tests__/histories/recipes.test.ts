/** Jobs that many workflows have, and that must compile nothing when nothing has changed. */
import fs from 'node:fs';
import path from 'node:path';
import { app } from '../action/projects.js';
import { hasRustup, isLinux, testIf } from '../rig/conditions.js';
import type { Hook } from '../rig/job.js';
import { cargoMinor, hostTriple, toolchainBin } from '../rig/machine.js';
import { buildScript, library } from '../rig/project.js';
import type { Crate } from '../rig/registry.js';
import { type JobOptions, withWorld, type World, type WorldOptions } from '../rig/world.js';
import { WATCH_SCRIPT } from './hidden-projects.js';
import { judge, withRegistry } from './play.js';

const testWithRegistry = testIf(isLinux && cargoMinor >= 68);

/** As the cc crate does. */
const LISTS_VARIABLES = buildScript('std::env::vars().any(|(name, _)| name == "SHOP")', WATCH_SCRIPT);
const scripted: Crate = {
  name: 'dep',
  files: { 'build.rs': LISTS_VARIABLES, 'src/lib.rs': library('env!("V")') },
};

/** `app` has a script, and so has its dependency. */
const withScripts = (options: WorldOptions, story: (world: World) => Promise<void>) =>
  withRegistry([scripted], (registry) => {
    const files = {
      ...registry.config,
      ...app('dep::text() + env!("V")', '[dependencies]\ndep = "1"'),
      'build.rs': LISTS_VARIABLES,
    };
    return withWorld({ store: 'directory', files, ...options }, story);
  });

const libraries = path.join(toolchainBin, '../lib/rustlib', hostTriple, 'lib');
const hasProfiler =
  fs.existsSync(libraries) && fs.readdirSync(libraries).join().includes('profiler_builtins');

testIf(isLinux && cargoMinor >= 68 && hasProfiler)(
  'scripts that are instrumented for coverage are reused, and verified, whatever counts they leave',
  () =>
    withScripts({ env: { RUSTFLAGS: '-Cinstrument-coverage' } }, async (world) => {
      // As llvm-cov has it. Without the variable, a script leaves its counts in its package.
      const inTarget = {
        LLVM_PROFILE_FILE: path.join(world.root, 'work/project/target/counts-%p-%m.profraw'),
      };
      for (const env of [{}, inTarget]) {
        const cold = await world.job({ env });
        expect(cold.checkout.list().filter((name) => name.endsWith('.profraw')).length).toBeGreaterThan(1);
        expect(await judge(await world.job({ env }))).toMatchObject({ compiled: [], causes: '' });
      }
      const verified = await world.job({ env: inTarget, inputs: { verify: true } });
      expect(verified.report.verification).toEqual({ equal: 3, differences: [] });
    }),
);

describe('`check` and then `doc` are both reused, over scripts that list the variables,', () => {
  const check: Hook = (_, runner) => runner.start('cargo', ['check']).done;
  const story = (job: JobOptions, options: WorldOptions = {}) =>
    withScripts(options, async (world) => {
      expect((await world.job(job)).log).toContain('Documenting app');
      const warm = await world.job(job);
      expect([warm.compiled, warm.warnings, warm.report.save.state]).toEqual([[], [], 'unchanged']);
      expect(warm.checkout.exists('target/doc/app/index.html')).toBe(true);
    });
  const inCommand = { inputs: { command: 'check\ndoc --no-deps' } };
  const inSteps = { between: check, cargo: 'doc --no-deps' };
  const throughRustup = testIf(isLinux && cargoMinor >= 68 && hasRustup() && !process.env.THAW_TOOLCHAIN_BIN);

  testWithRegistry('in `command`', () => story(inCommand));
  testWithRegistry('in steps', () => story(inSteps));
  throughRustup("in `command`, through rustup's proxies", () => story(inCommand, { rustup: true }));
  throughRustup("in steps, through rustup's proxies", () => story(inSteps, { rustup: true }));
});

testWithRegistry('a version that a step pins, as MSRV jobs do, is reused while that step pins it', () =>
  withRegistry(
    ['1.0.0', '1.1.0'].map((version) => ({ name: 'dep', version })),
    (registry) => {
      const files = { ...registry.config, ...app('dep::text()', '[dependencies]\ndep = "1"') };
      return withWorld({ store: 'directory', files }, async (world) => {
        const between: Hook = (_, runner) =>
          runner.start('cargo', ['update', '--package', 'dep', '--precise', '1.0.0']).done;
        await world.job({ between });
        const warm = await world.job({ between });
        expect(warm.log).not.toContain('Downloaded dep');
        expect(await judge(warm)).toEqual({ compiled: [], printed: 'dep 1.0.0', causes: '' });
        expect((await judge(await world.job())).printed).toBe('dep 1.1.0');
      });
    },
  ),
);
