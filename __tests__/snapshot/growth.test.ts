/** What a long history leaves in the snapshot, and so in each job's download. */

import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { withRegistry } from '../histories/play.js';
import { testOnUnix } from '../rig/conditions.js';
import { compiledPackages } from '../rig/job.js';
import { buildScript, library, manifest } from '../rig/project.js';
import { onPullRequest } from '../rig/refs.js';
import type { Tree } from '../rig/tree.js';
import { UNWRAPPED, withWorld, type Job } from '../rig/world.js';

const FEATURES = ['a', 'b', 'c'];

const withFeature = (feature: string) =>
  manifest('app', `[dependencies]\npart = { path = "part", features = ["${feature}"] }`);

const files = {
  '.gitignore': 'target\n',
  'Cargo.toml': withFeature('a'),
  'src/main.rs': 'fn main() { println!("{}", part::text()); }\n',
  'part/Cargo.toml': manifest('part', `[features]\n${FEATURES.map((name) => `${name} = []`).join('\n')}`),
  'part/src/lib.rs': library('"part"'),
};

const executables = ({ checkout }: Pick<Job, 'checkout'>) =>
  checkout.list('target').filter((name) => /\/app-[0-9a-f]{16}$/.test(name));

test('commits that change features do not grow the download, nor bring old test executables back', () =>
  withWorld({ files }, async (world) => {
    const cargo = 'test --no-run';
    await world.job({ cargo });
    const before = await world.job({ cargo });
    const count = executables(before).length;
    for (const feature of ['b', 'c'])
      await world.job({ cargo, commit: { 'Cargo.toml': withFeature(feature) } });
    const after = await world.job({ cargo });
    expect([after.compiled, after.report.units.restored]).toEqual([[], before.report.units.restored]);
    expect(executables(after)).toHaveLength(count);
    expect(after.traffic.down).toBeLessThan(before.traffic.down * 1.05);
  }));

test.each([
  ['a later step', { cargo: 'test --no-run' }],
  ['command', { inputs: { command: 'test --no-run' } }],
])('once %s has built a test with other features, the restored one is out of sight', (_, steps) =>
  withWorld({ files, store: 'directory' }, async (world) => {
    const seen: string[][] = [];
    const after = (checkout: Tree) => seen.push(executables({ checkout }));
    await world.job({ ...steps, after });
    const commit = { 'Cargo.toml': withFeature('b') };
    const job = await world.job({ ...steps, after, afterCleanBuild: after, commit });
    await job.cleanBuild();

    expect(seen.map((names) => names.length)).toEqual([1, 1, 1]);
    expect(seen[1]).toEqual(seen[2]);
    expect(seen[1]).not.toEqual(seen[0]);
    expect(job.warnings).toEqual([]);
  }),
);

testOnUnix('it is back for a later step that wants the old features', () =>
  withWorld({ files, store: 'directory' }, async (world) => {
    await world.job({ cargo: 'test' });
    const seen: string[][] = [];
    const after = (checkout: Tree) => seen.push(executables({ checkout }));
    const job = await world.job({
      between: (_, runner) => runner.start('cargo', ['test', '--features', 'part/b']).done,
      cargo: 'test',
      after,
      afterCleanBuild: after,
    });
    await job.cleanBuild();

    expect(compiledPackages(job.cargo!.log)).toEqual([]);
    expect(job.compiled).toEqual(['app', 'part']);
    expect(seen[0]).toHaveLength(2);
    expect(seen[0]).toEqual(seen[1]);
  }),
);

test("a pull request that changed features does not fetch its base's superseded units", () =>
  withWorld({ files }, async (world) => {
    await world.job();
    const env = onPullRequest(7);
    await world.job({ env, commit: { 'Cargo.toml': withFeature('b') } });
    expect((await world.job({ env })).report.units).toMatchObject({ restored: 2, compiled: 0 });
  }));

test('the jobs of a matrix that share a key keep their own features', () =>
  withWorld({ files, store: 'directory' }, async (world) => {
    const legs = ['b', 'c'].map((feature, index) => ({
      cargo: `build --features part/${feature}`,
      inputs: { 'job-index': index },
    }));
    for (const leg of legs) await world.job(leg);
    for (const leg of legs) expect((await world.job(leg)).compiled).toEqual([]);
  }));

test('a save writes at most five entries, and no file that the store has', () =>
  withRegistry([{ name: 'dep' }], (registry) => {
    const project = {
      ...files,
      ...registry.config,
      'part/Cargo.toml': `${files['part/Cargo.toml']}[dependencies]\ndep = "1"\n`,
      'part/build.rs': buildScript(
        'std::fs::copy("data", std::env::var("OUT_DIR").unwrap() + "/data").is_ok()',
      ),
      'part/data': randomBytes(1 << 20),
    };
    return withWorld({ files: project }, async (world) => {
      const cargo = 'check -p part';
      expect((await world.job({ cargo })).traffic.uploads).toHaveLength(5);
      // The script runs again for another profile, and its new OUT_DIR holds the same megabyte.
      const other = await world.job({ cargo: `${cargo} --config profile.dev.opt-level=1` });
      expect(other.compiled).toContain('part');
      expect(other.traffic.up).toBeLessThan(1 << 20);
    });
  }));

test("a library's metadata is stored once, though its rlib holds it too", () => {
  const project = {
    ...files,
    'src/data': randomBytes(1 << 20),
    'src/lib.rs': 'pub const DATA: &[u8] = include_bytes!("data");\n',
  };
  return withWorld({ files: project, inputs: UNWRAPPED }, async (world) => {
    const { checkout, traffic } = await world.job({ cargo: 'build --lib' });
    const large = checkout
      .list('target')
      .filter((name) => fs.statSync(checkout.path(`target/${name}`)).size > 1 << 20);
    expect(new Set(large.map((name) => path.extname(name)))).toEqual(new Set(['.rlib', '.rmeta']));
    // The data does not compress.
    const metadata = large.find((name) => name.endsWith('.rmeta'))!;
    expect(traffic.up).toBeLessThan(1.2 * fs.statSync(checkout.path(`target/${metadata}`)).size);
    expect((await world.job({ cargo: 'build --lib' })).compiled).toEqual([]);
  });
});

test('a pack that is mostly dead is dissolved, and its live frames still restore', () => {
  const project = {
    ...files,
    'src/data': randomBytes(3 << 20),
    'src/lib.rs': 'pub static DATA: &[u8] = include_bytes!("data");\n',
  };
  return withWorld({ files: project, inputs: UNWRAPPED }, async (world) => {
    const cargo = 'build --lib';
    const [first] = (await world.job({ cargo })).traffic.uploads;
    await world.job({ cargo, commit: { 'src/data': 'small' } });
    world.service.evict(first!);
    expect(await world.job({ cargo })).toMatchObject({ compiled: [], warnings: [] });
  });
});
