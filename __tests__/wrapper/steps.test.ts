/** Jobs whose steps run Cargo in other ways than once and by its plain name. */
import fs from 'node:fs';
import path from 'node:path';
import { WATCH_SCRIPT, writeProgram } from '../histories/hidden-projects.js';
import { judge, play, playOn } from '../histories/play.js';
import { LIB_AND_APP, rebuilt, scripted } from '../histories/projects.js';
import { testOnLinux, testOnUnix } from '../rig/conditions.js';
import { compiledPackages, type Hook } from '../rig/job.js';
import { toolchainBin } from '../rig/machine.js';
import { under, workspace, type Files } from '../rig/project.js';
import { Tree } from '../rig/tree.js';
import { withWorld, type JobOptions } from '../rig/world.js';

/** base-lib's script reads a file and a variable that Cargo does not know of. */
const files: Files = {
  ...scripted(
    'std::fs::read_to_string("../word").unwrap() + &std::env::var("SUFFIX").unwrap_or_default()',
    WATCH_SCRIPT,
  ),
  word: 'A',
};
const reused = { compiled: [], printed: 'A side', causes: '' };

testOnLinux('two Cargo commands at once are both traced, and both reuse their units', () =>
  withWorld({ store: 'directory', files: workspace(files) }, async (world) => {
    const between: Hook = (_, runner) =>
      Promise.all(['check', 'build --release'].map((line) => runner.start('cargo', line.split(' ')).done));
    const job = { between, cargo: 'build --release' };
    expect(await playOn(world, job, job)).toEqual(reused);
    expect(await playOn(world, { ...job, commit: { word: 'B' } })).toEqual(rebuilt('B', 'word changed'));
  }),
);

testOnLinux('`cargo +toolchain` is wrapped', () =>
  withWorld({ store: 'directory', files: workspace(files), rustup: true }, async (world) => {
    const job = { cargo: `+${path.basename(path.dirname(toolchainBin))} build` };
    expect(await playOn(world, job, job)).toEqual(reused);
    expect(await playOn(world, { ...job, cargoEnv: { SUFFIX: '!' } })).toEqual(rebuilt('A!', 'SUFFIX'));
  }),
);

testOnLinux('a variable that a subcommand sets on its way to Cargo counts', () =>
  withWorld({ store: 'directory', files: workspace(files) }, async (world) => {
    const settingSuffix = (suffix: string): JobOptions => ({
      before: (_, runner) => {
        writeProgram(world.outside, 'cargo-decorated', `SUFFIX=${suffix} exec "$CARGO" build`);
        runner.env.PATH = `${world.outside.root}${path.delimiter}${runner.env.PATH}`;
      },
      cargo: 'decorated',
    });
    expect(await playOn(world, settingSuffix('1'), settingSuffix('1'))).toEqual({
      ...reused,
      printed: 'A1 side',
    });
    expect(await playOn(world, settingSuffix('2'))).toEqual(rebuilt('A2', 'SUFFIX'));
  }),
);

testOnLinux("an xtask's nested Cargo builds what a clean checkout would", () => {
  const xtask = {
    '.cargo/config.toml': '[alias]\nxtask = "run -q -p side --bin xtask"\n',
    'side/src/bin/xtask.rs':
      'fn main() { assert!(std::process::Command::new("cargo").arg("build").env("SUFFIX", "x").status().unwrap().success()) }',
  };
  return withWorld({ store: 'directory', files: workspace({ ...files, ...xtask }) }, async (world) => {
    expect((await playOn(world, {}, { cargo: 'xtask' })).printed).toBe('Ax side');
    expect((await playOn(world, {})).printed).toBe('A side');
  });
});

testOnLinux('each use of the action in a job has its own workspace checked', () => {
  const both = { ...under('one', workspace(files)), ...under('two', workspace(files)) };
  return withWorld({ files: both, lock: ['one', 'two'] }, async (world) => {
    const job = async (between?: (checkout: Tree) => void) => {
      const { checkout, runner } = await world.checkout();
      const uses = ['one', 'two'].map((name) => runner.uses({ workspaces: name, key: name }));
      for (const use of uses) await use.main().done;
      between?.(checkout);
      const results = [];
      for (const cwd of ['one', 'two']) {
        const { log, stdout } = await runner.start('cargo', ['run'], { cwd }).done;
        results.push([stdout.trim(), ...compiledPackages(log)]);
      }
      for (const use of uses.reverse()) await use.post()?.done;
      expect(runner.steps.flatMap(({ annotations }) => annotations)).toEqual([]);
      return results;
    };
    await job();
    expect(await job()).toEqual([['A side'], ['A side']]);
    expect(await job((checkout) => checkout.write('one/word', 'B'))).toEqual([
      ['B side', ...LIB_AND_APP],
      ['A side'],
    ]);
  });
});

testOnLinux(
  "a job whose Cargo passes the wrapper by is told so, and a held unit's dependents are rebuilt",
  () =>
    withWorld({ store: 'directory', files: workspace(files) }, async (world) => {
      await world.job();
      const job = await world.job({
        between: (checkout, runner) => {
          runner.env.PATH = `${toolchainBin}${path.delimiter}${runner.env.PATH}`;
          checkout.write('word', 'B');
        },
      });
      expect((await judge(job)).printed).toBe('B side');
      expect(job.report.advice.join()).toContain('A later step put another Cargo before it');
    }),
);

testOnLinux(
  'a unit that the job has used is left to Cargo from then on, as in a clean checkout',
  async () => {
    const between: Hook = async (checkout, runner) => {
      await runner.start('cargo', ['build']).done;
      checkout.write('word', 'B');
    };
    expect(await play(files, {}, { between })).toEqual(reused);
  },
);

testOnUnix('wrap-cargo: false leaves PATH alone', () =>
  withWorld({ store: 'directory', inputs: { 'wrap-cargo': false } }, async (world) => {
    let searched = '';
    await world.job({ between: (_, runner) => (searched = runner.env.PATH!) });
    expect(searched.split(path.delimiter)[0]).toBe(toolchainBin);
  }),
);

testOnUnix("a tool that a step installs by where `cargo` is lands in Cargo's home, and is cached", () =>
  withWorld({ store: 'directory' }, async (world) => {
    const bin = world.cargoHome.path('bin');
    const before: Hook = (_, runner) => {
      fs.mkdirSync(bin);
      fs.symlinkSync(path.join(toolchainBin, 'cargo'), path.join(bin, 'cargo'));
      runner.env.PATH = `${bin}${path.delimiter}${runner.env.PATH}`;
    };
    // The first line asks what taiki-e/install-action asks.
    const install = `[[ $(type -P cargo) == "$CARGO_HOME/bin/cargo"* ]]; echo one > $CARGO_HOME/bin/one
      printf '#!/bin/sh\\necho two\\n' > "$(dirname $(type -P cargo))/cargo-two"; chmod +x $(dirname $(type -P cargo))/cargo-two; cargo two`;
    const first = await world.job({
      before,
      between: (_, runner) => runner.start('bash', ['-ec', install]).done,
    });
    expect(first.log).toContain('two\n');
    expect((await world.job({ before })).compiled).toEqual([]);
    expect(fs.readdirSync(bin)).toEqual(expect.arrayContaining(['one', 'cargo-two']));
  }),
);

test("setup-rust-toolchain's problem matcher is removed, since we annotate the same diagnostics", () =>
  withWorld({ store: 'directory' }, async (world) => {
    expect((await world.job({ cargo: false })).main.stdout).toMatch(/^::remove-matcher owner=clippy::\r?$/m);
  }));
