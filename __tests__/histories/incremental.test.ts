/** rustc's incremental state: when there is any, and which of it travels. */
import fs from 'node:fs';
import path from 'node:path';
import { chunksOf } from '../../src/snapshot/format.js';
import { editSnapshot, storedFiles } from '../faults/stored.js';
import { testOnUnix } from '../rig/conditions.js';
import type { Hook } from '../rig/job.js';
import { library, workspace } from '../rig/project.js';
import type { Tree } from '../rig/tree.js';
import { withWorld, World, type JobOptions } from '../rig/world.js';
import { judge } from './play.js';
import { editLib, LIB, LIB_AND_APP } from './projects.js';

const options = { inputs: { incremental: true } };

/** The crates that have state in a profile's directory. */
const stateIn = (checkout: Tree, profile = 'debug') => [
  ...new Set(checkout.list(`target/${profile}/incremental`).map((name) => name.replace(/-.*/, ''))),
];

/** The state that a job finds before Cargo runs. */
async function restoredState(world: World, job: JobOptions): Promise<string[]> {
  const seen: string[][] = [];
  await judge(await world.job({ ...job, between: (checkout) => seen.push(stateIn(checkout)) }));
  return seen[0]!;
}

testOnUnix.each<[string, JobOptions]>([
  ['a later step', {}],
  ['command', { inputs: { command: 'build' } }],
  ['`cargo run`', { cargo: 'run' }],
])("the input overrules a toolchain action's CARGO_INCREMENTAL=0 for %s, and says so", (_, job) =>
  withWorld({ ...options, env: { CARGO_INCREMENTAL: '0' } }, async (world) => {
    const { checkout, main } = await world.job(job);
    expect(stateIn(checkout)).toEqual(['app', 'base_lib', 'side']);
    expect(main.log).toContain('overrules CARGO_INCREMENTAL=0');
  }),
);

testOnUnix('no release profile is made incremental, however it is asked for', () => {
  const files = workspace({
    '.cargo/config.toml':
      '[alias]\nship = "build -r"\n[profile.dist]\ninherits = "release"\n[profile.quick]\ninherits = "dev"\n',
    'side/src/bin/xtask.rs':
      'fn main() { std::process::Command::new("cargo").args(["build", "--release"]).status().unwrap(); }',
  });
  return withWorld({ ...options, files }, async (world) => {
    const lines = [
      'run -p side',
      'ship',
      'check --release',
      'bench --no-run',
      'build --profile dist',
      'build --profile=quick',
    ];
    const between: Hook = async (_, runner) => {
      for (const line of lines) await runner.start('cargo', line.split(' ')).done;
    };
    const { checkout } = await world.job({ between, cargo: false });
    expect(['release', 'dist', 'quick'].map((profile) => stateIn(checkout, profile).length)).toEqual([
      0, 0, 3,
    ]);
  });
});

testOnUnix(
  'state is fetched only for the crates that will be compiled, in one copy, and rustc takes it',
  () =>
    withWorld(options, async (world) => {
      await world.job();
      expect(await restoredState(world, {})).toEqual([]);
      expect(await restoredState(world, { commit: editLib })).toEqual(['app', 'base_lib']);

      let sessions: string[] = [];
      const between = (checkout: Tree) =>
        (sessions = checkout
          .list('target/debug/incremental')
          .filter((name) => /^app-.*dep-graph/.test(name)));
      const { checkout } = await world.job({ commit: { [LIB]: library('"C"') }, between });
      expect(sessions).toHaveLength(1);
      // rustc links the objects that it reuses from the old compilation's directory into its own.
      const old = `target/debug/incremental/${path.dirname(sessions[0]!)}`;
      expect(checkout.list(old).some((name) => fs.statSync(checkout.path(`${old}/${name}`)).nlink > 1)).toBe(
        true,
      );
    }),
);

testOnUnix('state survives a job without the input, and a change of the key', () =>
  withWorld(options, async (world) => {
    await world.job();
    await world.job({ inputs: { incremental: false, 'job-index': 1 }, cargo: 'check' });
    const commit = (origin: Tree) =>
      origin.write('Cargo.toml', `${origin.read('Cargo.toml')}[profile.release]\nlto = true\n`);
    expect((await world.job({ commit })).outputs['cache-hit']).toBe('false');
    expect(await restoredState(world, { commit: editLib })).toEqual(['app', 'base_lib']);
  }),
);

testOnUnix('damaged state is left out, and the build is right', () =>
  withWorld({ ...options, store: 'directory' }, async (world) => {
    await world.job();
    editSnapshot(world, ({ extras, packs }) => {
      const chunks = new Set(
        extras.flatMap(({ files }) =>
          chunksOf({ files: files.filter(({ path }) => path.endsWith('dep-graph.bin')) }),
        ),
      );
      for (const [key, { frames }] of Object.entries(packs)) {
        const file = storedFiles(world, 'packs').find((name) => name.includes(key))!;
        const bytes = fs.readFileSync(file);
        for (const [chunk, offset] of frames) if (chunks.has(chunk)) bytes[offset]! ^= 1;
        fs.writeFileSync(file, bytes);
      }
    });
    let state: string[] = [];
    const job = await world.job({ commit: editLib, between: (checkout) => (state = stateIn(checkout)) });
    expect([state, job.printed, job.compiled]).toEqual([[], 'B side', LIB_AND_APP]);
    expect(job.warnings).toEqual([expect.stringMatching(/damaged/)]);
  }),
);
