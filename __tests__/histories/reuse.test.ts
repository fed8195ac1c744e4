import { NEW_LAYOUT, testFromCargo } from '../rig/machine.js';
import { library, manifest } from '../rig/project.js';
import { seededWorld } from '../rig/seeded-world.js';
import { sharedWorld } from '../rig/shared-world.js';
import { judge, play, playIn, playOn } from './play.js';
import {
  editLib,
  expanded,
  LIB,
  LIB_AND_APP,
  READ_PATH,
  reused,
  scripted,
  watchedDirectory,
} from './projects.js';

const nothingCompiled = (printed: string) => ({ compiled: [], printed, causes: '' });

const afterColdJob = seededWorld({});

test('a second run of the same commit compiles nothing and uploads nothing', () =>
  afterColdJob(async (world, cold) => {
    expect(cold.compiled).toEqual(['app', 'base-lib', 'side']);
    expect(cold.traffic.up).toBeGreaterThan(0);

    const warm = await world.job();
    expect(await judge(warm)).toEqual(nothingCompiled('A side'));
    expect(warm.traffic.up).toBe(0);
  }));

test('an edit that keeps the size compiles that package and its dependent, and the next run nothing', () =>
  afterColdJob(async (world) => {
    const edited = await judge(await world.job({ commit: editLib }));
    expect(edited).toMatchObject({ compiled: LIB_AND_APP, printed: 'B side' });
    expect(edited.causes).toContain(LIB);

    expect(await judge(await world.job())).toEqual(nothingCompiled('B side'));
  }));

test('the same holds when the action runs Cargo itself', async () => {
  const last = await playIn({ inputs: { command: 'build' } }, {}, { commit: editLib });
  expect(last).toMatchObject({ compiled: LIB_AND_APP, printed: 'B side' });
  expect(last.causes).toContain(LIB);
});

const story = sharedWorld();

story(
  'a change to the README compiles nothing',
  { 'README.md': 'a\n' },
  {},
  { commit: { 'README.md': 'a\nb\n' }, gives: reused() },
);

story(
  'a build script that watches a directory does not run again',
  watchedDirectory,
  {},
  { gives: reused('1.txt') },
);

story(
  'a build script that prints no rerun-if line does not run again',
  scripted('"A"'),
  {},
  { gives: reused() },
);

test('nor does it in a root package whose Cargo.lock the build creates', async () => {
  const files = {
    '.gitignore': 'target\nCargo.lock\n',
    'Cargo.toml': manifest('app'),
    'build.rs': 'fn main() { println!("cargo:rustc-env=V=A"); }\n',
    'src/main.rs': 'fn main() { println!("{}", env!("V")); }\n',
  };
  expect(await playIn({ files, lock: [] }, {}, {})).toEqual(nothingCompiled('A'));
});

testFromCargo(95)('units in the unit-based layout are reused', async () => {
  const job = { env: NEW_LAYOUT };
  expect(await play(watchedDirectory, job, job)).toEqual(nothingCompiled('1.txt side'));
});

testFromCargo(91)('units in a build-dir apart from target are reused', async () => {
  const job = { env: { CARGO_BUILD_BUILD_DIR: '{cargo-cache-home}/build/{workspace-path-hash}' } };
  expect(await play(watchedDirectory, job, job)).toEqual(nothingCompiled('1.txt side'));
});

story(
  'a macro whose data is unchanged is not expanded again',
  { ...expanded('data.txt', READ_PATH), 'base-lib/data.txt': 'A\n' },
  {},
  { gives: reused() },
);

test('examples, tests and a cdylib are reused', async () => {
  const files = {
    'base-lib/Cargo.toml': manifest('base-lib', '[lib]\ncrate-type = ["lib", "cdylib"]'),
    'app/examples/demo.rs': 'fn main() {}\n',
    'app/tests/it.rs': '#[test]\nfn t() {}\n',
  };
  const job = { cargo: 'build --workspace --all-targets' };
  expect(await play(files, job, job)).toEqual(nothingCompiled('A side'));
});

story(
  'a library is reused when its env! variable is set only on the Cargo step',
  { [LIB]: library('env!("EDITION_NAME")') },
  { cargoEnv: { EDITION_NAME: 'A' } },
  { cargoEnv: { EDITION_NAME: 'A' }, gives: reused() },
);

test('a debug build is reused after a release build in between', () =>
  afterColdJob(async (world) => {
    expect(await playOn(world, { cargo: 'build --release' }, {})).toEqual(reused());
  }));
