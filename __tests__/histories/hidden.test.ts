/** Inputs that no reading of a package's source would find, and files that only look like inputs. */
import { testOnLinux } from '../rig/conditions.js';
import { library } from '../rig/project.js';
import {
  COMPILE_C,
  cSources,
  header,
  helped,
  helperReadsVariable,
  helperRunsTool,
  installTool,
  listsEnvironment,
  macroFindsDotenv,
  optionalVariable,
  outputOf,
  pathInDataFile,
  shellReadsVariable,
  WATCH_SCRIPT,
  writeDotenv,
} from './hidden-projects.js';
import { play, playIn } from './play.js';
import { LIB, rebuilt, scripted } from './projects.js';

describe('a build script runs again', () => {
  testOnLinux('when its C compiler read a header outside the package, and that changes', async () => {
    const last = await play({ ...scripted(COMPILE_C), ...cSources }, {}, { commit: header(2) });
    expect(last).toEqual(rebuilt('2', 'include/answer.h'));
  });

  testOnLinux('when a file changes whose path it found in another file', async () => {
    const last = await playIn({ files: pathInDataFile }, {}, { commit: { 'schema/version': 'B' } });
    expect(last).toEqual(rebuilt('B', 'schema/version'));
  });

  testOnLinux('when a variable that it found unset is set for the Cargo step alone', async () => {
    const last = await playIn({ files: optionalVariable }, {}, { cargoEnv: { OFFLINE: 'yes' } });
    expect(last).toEqual(rebuilt('yes', 'OFFLINE'));
  });

  testOnLinux('when a variable that its shell reads changes', async () => {
    const last = await playIn(
      { files: shellReadsVariable },
      { env: { CHANNEL: 'A' } },
      { env: { CHANNEL: 'B' } },
    );
    expect(last).toEqual(rebuilt('B', 'CHANNEL'));
  });

  testOnLinux('when it lists the environment, and there is a new variable', async () => {
    const last = await playIn({ files: listsEnvironment }, {}, { env: { SHOP_REGION: 'north' } });
    expect(last).toEqual(rebuilt('1', 'SHOP_REGION'));
  });
});

describe('a build script runs again when its helper crate', () => {
  testOnLinux('compiles C, and a header outside the package changes', async () => {
    const last = await playIn({ files: helped(COMPILE_C, cSources) }, {}, { commit: header(2) });
    expect(last).toEqual(rebuilt('2', 'include/answer.h'));
  });

  testOnLinux('runs a tool, and the tool is upgraded', async () => {
    const last = await playIn(
      { files: helperRunsTool },
      { before: installTool('A') },
      { before: installTool('B') },
    );
    expect(last).toEqual(rebuilt('B', 'generator'));
  });

  testOnLinux('reads a variable, and that changes', async () => {
    const last = await playIn(
      { files: helperReadsVariable },
      { env: { CHANNEL: 'A' } },
      { env: { CHANNEL: 'B' } },
    );
    expect(last).toEqual(rebuilt('B', 'CHANNEL'));
  });

  testOnLinux("parses the package's Rust source, and that changes", async () => {
    const files = helped('std::fs::read_to_string("src/lib.rs").unwrap().matches("fn ").count()');
    const commit = { [LIB]: `${library('env!("V")')}pub fn second() {}\n` };
    expect(await playIn({ files }, {}, { commit })).toEqual(rebuilt('2', LIB));
  });
});

testOnLinux(
  "a dependency's macro is expanded again when an ignored file that its library found changes",
  async () => {
    const last = await playIn(
      { files: macroFindsDotenv },
      { before: writeDotenv('A') },
      { before: writeDotenv('B') },
    );
    expect(last).toEqual(rebuilt('B', '.env'));
  },
);

describe('a build script is reused', () => {
  const reused = (text: string) => ({ compiled: [], printed: `${text} side`, causes: '' });

  testOnLinux('when it runs a tool and nothing changes', async () => {
    const files = { ...scripted(outputOf('"cat"', 'word'), WATCH_SCRIPT), 'base-lib/word': 'A' };
    expect(await play(files, {}, {})).toEqual(reused('A'));
  });

  testOnLinux('when it reads a variable that is never set', async () => {
    expect(await playIn({ files: optionalVariable }, {}, {})).toEqual(reused('unset'));
  });

  test('when a file of its package that it never read changes', async () => {
    const files = { ...scripted('"A"', WATCH_SCRIPT), 'base-lib/tests/golden.txt': '1' };
    expect(await play(files, {}, { commit: { 'base-lib/tests/golden.txt': '2' } })).toEqual(reused('A'));
  });

  testOnLinux('when it prints no rerun-if line and a test of its package changes', async () => {
    const files = { ...scripted('"A"'), 'base-lib/tests/it.rs': '' };
    const commit = { 'base-lib/tests/it.rs': '#[test] fn works() {}\n' };
    expect(await play(files, {}, { commit })).toEqual(reused('A'));
  });

  test('when a later step left a coverage report in its package', async () => {
    const last = await play(
      scripted('"A"', WATCH_SCRIPT),
      { after: (checkout) => checkout.write('base-lib/lcov.info', 'TN:\n') },
      {},
    );
    expect(last).toEqual(reused('A'));
  });
});
