/** Inputs that no reading of a package's source would find, and files that only look like inputs. */
import { isLinux, testOnLinux } from '../rig/conditions.js';
import { library } from '../rig/project.js';
import { sharedWorld } from '../rig/shared-world.js';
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
  unwatched,
  writeDotenv,
} from './hidden-projects.js';
import { play } from './play.js';
import { LIB, rebuilt, reused, scripted } from './projects.js';

const story = sharedWorld();
const traced = story.if(isLinux);

describe('a build script runs again', () => {
  traced(
    'when its C compiler read a header outside the package, and that changes',
    { ...scripted(COMPILE_C), ...cSources },
    {},
    { commit: header(2), gives: rebuilt('2', 'include/answer.h') },
  );

  traced(
    'when a file changes whose path it found in another file',
    pathInDataFile,
    {},
    { commit: { 'schema/version': 'B' }, gives: rebuilt('B', 'schema/version') },
  );

  traced(
    'when a variable that it found unset is set for the Cargo step alone',
    optionalVariable('OFFLINE'),
    {},
    { cargoEnv: { OFFLINE: 'yes' }, gives: rebuilt('yes', 'OFFLINE') },
  );

  traced(
    'when a variable that its shell reads changes',
    shellReadsVariable,
    { env: { CHANNEL: 'A' } },
    { env: { CHANNEL: 'B' }, gives: rebuilt('B', 'CHANNEL') },
  );

  testOnLinux('when it lists the environment, and there is a new variable', async () => {
    const last = await play(listsEnvironment, {}, { env: { SHOP_REGION: 'north' } });
    expect(last).toEqual(rebuilt('1', 'SHOP_REGION'));
  });
});

describe('a build script runs again when its helper crate', () => {
  traced(
    'compiles C, and a header outside the package changes',
    helped(COMPILE_C, cSources),
    {},
    { commit: header(2), gives: rebuilt('2', 'include/answer.h') },
  );

  traced(
    'runs a tool, and the tool is upgraded',
    helperRunsTool,
    { before: installTool('A') },
    { before: installTool('B'), gives: rebuilt('B', 'generator') },
  );

  traced(
    'reads a variable, and that changes',
    helperReadsVariable,
    { env: { CHANNEL: 'A' } },
    { env: { CHANNEL: 'B' }, gives: rebuilt('B', 'CHANNEL') },
  );

  traced(
    "parses the package's Rust source, and that changes",
    helped('std::fs::read_to_string("src/lib.rs").unwrap().matches("fn ").count()'),
    {},
    { commit: { [LIB]: `${library('env!("V")')}pub fn second() {}\n` }, gives: rebuilt('2', LIB) },
  );
});

traced(
  "a dependency's macro is expanded again when an ignored file that its library found changes",
  macroFindsDotenv,
  { before: writeDotenv('A') },
  { before: writeDotenv('B'), gives: rebuilt('B', '.env') },
);

describe('a build script is reused', () => {
  traced(
    'when it runs a tool and nothing changes',
    unwatched(outputOf('"cat"', 'word'), { 'base-lib/word': 'A' }),
    {},
    { gives: reused() },
  );

  traced(
    'when it reads a variable that is never set',
    optionalVariable('VENDORED'),
    {},
    { gives: reused('unset') },
  );

  story(
    'when a file of its package that it never read changes',
    unwatched('"A"', { 'base-lib/tests/golden.txt': '1' }),
    {},
    { commit: { 'base-lib/tests/golden.txt': '2' }, gives: reused() },
  );

  traced(
    'when it prints no rerun-if line and a test of its package changes',
    { ...scripted('"A"'), 'base-lib/tests/it.rs': '' },
    {},
    { commit: { 'base-lib/tests/it.rs': '#[test] fn works() {}\n' }, gives: reused() },
  );

  story(
    'when a later step left a coverage report in its package',
    unwatched('"A"'),
    { after: (directory) => directory.write('base-lib/lcov.info', 'TN:\n') },
    { gives: reused() },
  );
});
