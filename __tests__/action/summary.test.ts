/** The summary says only what is true. */
import path from 'node:path';
import { partsOf } from '../advice/follow.js';
import { compileC, unwatched, WATCH_SCRIPT, writeProgram } from '../histories/hidden-projects.js';
import { judge, playOn } from '../histories/play.js';
import { expanded, LIB, rebuilt } from '../histories/projects.js';
import { testOnLinux, testOnUnix } from '../rig/conditions.js';
import type { Hook } from '../rig/job.js';
import { buildScript, under, workspace } from '../rig/project.js';
import { onPullRequest } from '../rig/refs.js';
import { type Job, type JobOptions, UNWRAPPED, withWorld } from '../rig/world.js';
import { app, crate } from './projects.js';

const headline = ({ summary }: Job) => /^## .*/m.exec(summary)?.[0];
const causesOf = ({ report }: Job) => report.causes.map(({ text }) => text);

testOnUnix(
  'a build in a workspace or a target that we were not told of is named, with the line that has it cached',
  () => {
    const files = { ...app('"one"', '[workspace]'), ...under('tools', app('"one"', '[workspace]')) };
    const targets = ['tools/target', 'out', '../built'];
    const steps: JobOptions = {
      async between(_, runner) {
        await runner.start('cargo', ['build'], { cwd: 'tools' }).done;
        await runner.start('cargo', ['build', '--target-dir', 'out']).done;
      },
      cargoEnv: { CARGO_TARGET_DIR: '../built' },
      program: targets.map((target) => `${target}/debug/app`),
    };
    return withWorld({ store: 'directory', files, lock: ['.', 'tools'] }, async (world) => {
      const unknown = await world.job(steps);
      expect(headline(unknown)).toMatch(/3 target directories not cached$/);
      expect(headline(unknown)).not.toContain('nothing compiled');
      const advice = unknown.report.advice.map((text) =>
        partsOf(text, / in (\S+), which is not cached.*line `(.+)` to `workspaces`/),
      );
      const absolute = (names: string[]) => names.map((name) => unknown.checkout.path(name)).sort();
      expect(absolute(advice.map(([target]) => target!))).toEqual(absolute(targets));

      const told = { ...steps, inputs: { workspaces: ['.', ...advice.map(([, line]) => line)].join('\n') } };
      expect((await world.job(told)).report.advice).toEqual([]);
      const warm = await world.job(told);
      expect([warm.compiled, headline(warm)]).toEqual([
        [],
        expect.stringContaining('3 units reused, nothing compiled'),
      ]);
      const main = app('"two"')['src/main.rs']!;
      const edited = await world.job({ ...told, commit: { 'src/main.rs': main, 'tools/src/main.rs': main } });
      expect((await judge(edited)).printed).toBe('two\ntwo\ntwo');
    });
  },
);

testOnUnix.each([
  ['', {}],
  [', with cache-on-failure', { 'cache-on-failure': true }],
])('a job whose tests failed in a subcommand, as in nextest, is not headed by a tick%s', (_, inputs) =>
  withWorld({ store: 'directory', files: crate(), inputs }, async (world) => {
    writeProgram(world.outside, 'cargo-tests', '"$CARGO" test --no-run && exit 100');
    const before: Hook = (_, runner) =>
      (runner.env.PATH = [world.outside.root, runner.env.PATH].join(path.delimiter));
    const job = await world.job({ before, cargo: 'tests', mayFail: true });
    expect([job.cargo?.code, job.report.outcome]).toEqual([100, 'failure']);
    expect(headline(job)).toMatch(/^## ❌ cargo-thaw: the run failed/);
  }),
);

testOnUnix('the scratch crates that a test builds below target, as trybuild does, draw no advice', () => {
  const trybuild = `#[test] fn compiles() {
    let target = concat!(env!("CARGO_MANIFEST_DIR"), "/target/tests/trybuild");
    let project = format!("{target}/app");
    std::fs::create_dir_all(&project).unwrap();
    let manifest = r#"package = { name = "app-tests", version = "0.0.0", edition = "2021" }
      dependencies.app.path = "../../../.."
      bin = [{ name = "trybuild000", path = "../../../../tests/ui/case.rs" }]
      [workspace]"#;
    std::fs::write(format!("{project}/Cargo.toml"), manifest).unwrap();
    let mut cargo = std::process::Command::new(env!("CARGO"));
    assert!(cargo.args(["check", "--offline"]).current_dir(project).env("CARGO_TARGET_DIR", target).status().unwrap().success());
  }`;
  const files = { ...crate(), 'tests/ui.rs': trybuild, 'tests/ui/case.rs': 'fn main() { app::f() }\n' };
  return withWorld({ store: 'directory', files }, async (world) => {
    for (let count = 0; count < 2; count++) {
      const job = await world.job({ cargo: 'test --test ui' });
      expect([job.report.advice, job.warnings, job.report.uncached]).toEqual([[], [], undefined]);
    }
  });
});

testOnLinux(
  'what a shared library reads for the macro that links it is not blamed on a macro of that library',
  () => {
    const call =
      'unsafe { #[link(name = "reader")] extern "C" { fn first_letter() -> u8; } (first_letter() as char).to_string() }';
    return withWorld(
      { store: 'directory', files: workspace({ ...expanded('', call), word: 'A' }) },
      async (world) => {
        const source = '#include <stdio.h>\nchar first_letter(void) { return fgetc(fopen("word", "r")); }';
        await compileC(world.outside, 'libreader.so', source, '-shared', '-fPIC');
        const env = { LIBRARY_PATH: world.outside.root, LD_LIBRARY_PATH: world.outside.root };
        const last = await playOn(world, { env }, { env, commit: { word: 'B' } });
        expect(last).toEqual(rebuilt('B', 'word changed (read by a macro'));
        expect(last.causes).not.toContain('a macro of libreader');
      },
    );
  },
);

testOnLinux(
  "a pull request's later jobs do not go on saying that a file changed, but why it is not cached",
  () =>
    withWorld({ files: workspace(unwatched('"A"')) }, async (world) => {
      await world.job();
      const env = onPullRequest(7);
      const commit = {
        'base-lib/build.rs': buildScript('std::time::UNIX_EPOCH.elapsed().is_ok()', WATCH_SCRIPT),
        [LIB]: `${world.origin.read(LIB)}// edited\n`,
      };
      expect(causesOf(await world.job({ env, commit }))).toContain('base-lib/build.rs changed');
      for (let count = 0; count < 2; count++)
        expect(causesOf(await world.job({ env }))).toEqual(['the build script of base-lib reads the clock']);
    }),
);

test('no snapshot is listed twice, though it was fetched as a guess, or for two branches', () =>
  withWorld({ files: crate(), inputs: UNWRAPPED }, async (world) => {
    const { outputs } = await world.job();
    const jobs: JobOptions[] = [
      { env: onPullRequest(7) },
      {
        env: { ...onPullRequest(7), GITHUB_JOB: 'later' },
        inputs: { 'restore-from': outputs['cache-key']! },
      },
      { env: { CFLAGS: '-O1' } },
    ];
    for (const options of jobs) {
      const { report } = await world.job({ ...options, cargo: false });
      const keys = report.entries.flatMap(({ kind, direction, key }) =>
        kind === 'snapshot' && direction === 'down' ? key : [],
      );
      expect([options, keys]).toEqual([options, [expect.any(String)]]);
    }
  }));
