/** Whatever becomes of the shim's helper, the step ends as Cargo does, and nothing unproven is used or saved. */
import fs from 'node:fs';
import path from 'node:path';
import { WATCH_SCRIPT, writeProgram } from '../histories/hidden-projects.js';
import { judge } from '../histories/play.js';
import { backdateLib, LIB, scripted } from '../histories/projects.js';
import { testOnLinux, testOnUnix } from '../rig/conditions.js';
import type { Hook } from '../rig/job.js';
import { toolchainBin } from '../rig/machine.js';
import { library, workspace } from '../rig/project.js';
import { node, type Runner } from '../rig/runner.js';
import { seededWorld } from '../rig/seeded-world.js';
import { withWorld, type World } from '../rig/world.js';

/** `side` is known to Cargo, and base-lib's file only to a trace. */
const files = workspace({
  ...scripted('std::fs::read_to_string("../word").unwrap()', WATCH_SCRIPT),
  word: 'A',
});

const afterFirstJob = seededWorld({ store: 'directory', files }, async (world) =>
  (await world.job()).cleanBuild(),
);

const homeOf = (runner: Runner) => path.join(runner.env.RUNNER_TEMP!, 'cargo-thaw-wrapper');

/** Has the shim start a script in place of Node, which does `fault` at one stage. There, `helper` is the real one. */
function breakHelper(world: World, runner: Runner, stage: string, fault: string): void {
  const line = `helper() { ${node} "$@"; }\nif [ "$3" = ${stage} ]; then ${fault}; else helper "$@"; fi`;
  writeProgram(world.outside, 'broken', line);
  const settings = path.join(homeOf(runner), 'settings');
  fs.writeFileSync(
    settings,
    fs.readFileSync(settings, 'utf8').replace(/(?<=helper\0)[^\0]*/, world.outside.path('broken')),
  );
}

const KILLED_AT_LEDGER = `const fs = require("fs"), rename = fs.renameSync;
fs.renameSync = (from, to) => /ledger$|began$/.test(to) ? process.kill(process.pid, "SIGKILL") : rename(from, to);`;

const FAULTS = [
  ['is killed at its start', 'kill -KILL $$', /signal: 9/],
  ['is killed at its work', `shift; exec ${node} -r "$(dirname "$0")/kill.cjs" "$@"`, /signal: 9/],
  ['is killed at its end', 'helper "$@"; kill -KILL $$', /signal: 9/],
  ['stalls', 'kill -STOP $$', /did not finish within cache-timeout/],
  ['runs out of memory', `shift; exec ${node} --max-old-space-size=3 "$@"`, /memory|heap/i],
] as const;

describe.each(['before', 'after'])('%s Cargo, a helper that', (stage) => {
  testOnUnix.each(FAULTS)('%s costs a warning and no more', (_, fault, cause) =>
    afterFirstJob(async (world, clean) => {
      world.outside.write('kill.cjs', KILLED_AT_LEDGER);
      const between: Hook = async (checkout, runner) => {
        checkout.writeAll({ word: 'B', 'side/src/lib.rs': library('"edit"') });
        checkout.touch('side/src/lib.rs', '2020-01-01');
        breakHelper(world, runner, stage, fault);
        const step = await runner.start('sh', [
          '-c',
          'cargo build -q; cargo check -q -p none 2> /dev/null; echo $?',
        ]).done;
        expect(step.log).toBe('101\n');
      };
      const job = await world.job({ between, cargo: false, inputs: { 'cache-timeout': 10 } });
      expect(job.printed).toBe('B edit');
      expect(job.warnings).toEqual([expect.stringContaining(`cargo-thaw failed ${stage} a step's Cargo`)]);
      expect(job.warnings[0]).toMatch(cause);
      const next = await world.job();
      expect([next.printed, clean.printed, next.report.warnings]).toEqual(['A side', 'A side', []]);
    }),
  );
});

testOnUnix('what an unchecked Cargo built is not saved, since nobody knows its variables', () =>
  withWorld({ store: 'directory' }, async (world) => {
    await world.job({ between: (_, runner) => breakHelper(world, runner, 'before', 'exit 1') });
    const next = await judge(await world.job());
    expect(next.compiled).toEqual(['app', 'base-lib', 'side']);
    expect(next.causes).toContain('cargo-thaw failed before the Cargo that built base-lib');
  }),
);

testOnUnix('a helper that fails later leaves alone what the job has used', () =>
  afterFirstJob(async (world) => {
    const between: Hook = async (_, runner) => {
      await runner.start('cargo', ['build']).done;
      breakHelper(world, runner, 'before', 'exit 1');
    };
    expect((await world.job({ between })).compiled).toEqual([]);
  }),
);

testOnUnix("Cargo still runs, and sees an edit, when the shim's own files are damaged or gone", () =>
  withWorld({ store: 'directory' }, async (world) => {
    await world.job();
    const between: Hook = async (checkout, runner) => {
      checkout.write(LIB, library('"B"'));
      backdateLib(checkout);
      fs.writeFileSync(path.join(homeOf(runner), 'state'), 'garbage');
      expect((await runner.start('cargo', ['run', '-q']).done).log).toBe('B side\n');
      fs.rmSync(path.join(homeOf(runner), 'settings'));
      expect((await runner.start('cargo', ['run', '-q']).done).log).toBe('B side\n');
    };
    expect((await world.job({ between })).warnings).toEqual([
      expect.stringContaining('its state is damaged'),
    ]);
  }),
);

testOnUnix('where the shim cannot be compiled, the job says so and goes on unwrapped', () =>
  withWorld({ store: 'directory' }, async (world) => {
    const refuse = `case "$*" in *shim/main.rs*) echo 'error: no std' >&2; exit 1;; esac; exec ${toolchainBin}/rustc "$@"`;
    writeProgram(world.outside, 'rustc', refuse);
    // A shim that another job compiled would be found in the temporary directory.
    const options = { env: { RUSTC: world.outside.path('rustc'), TMPDIR: world.outside.root } };
    await world.job(options);
    const job = await world.job(options);
    expect(job.warnings).toEqual(['Cannot wrap Cargo and rustc: error: no std']);
    expect(job).toMatchObject({ compiled: [], printed: 'A side' });
  }),
);

testOnLinux('a lock that a full disk left empty holds nothing up', () =>
  afterFirstJob(async (world) => {
    const job = await world.job({ between: (checkout) => checkout.write('target/.cargo-thaw/lock', '') });
    expect((await judge(job)).compiled).toEqual([]);
  }),
);

testOnUnix('a missing rustc or wrapper ends the step as it does without us', () =>
  afterFirstJob(async (world) => {
    const between: Hook = async (_, runner) => {
      for (const env of [{ RUSTC: 'no-such-program' }, { RUSTC_WRAPPER: './no-such-program' }]) {
        const [ours, plain] = [
          await runner.start('cargo', ['build', '-q'], { env }).done,
          await runner.start(path.join(toolchainBin, 'cargo'), ['build', '-q'], { env }).done,
        ];
        expect([ours.code, ours.log]).toEqual([101, plain.log]);
      }
    };
    await world.job({ between, mayFail: true });
  }),
);
