/** A job whose Cargo does not go through the wrapper may compile more, and must still build the right thing. */
import path from 'node:path';
import { isUnix, testOnUnix } from '../rig/conditions.js';
import type { Hook } from '../rig/job.js';
import { toolchainBin } from '../rig/machine.js';
import { library, workspace } from '../rig/project.js';
import { sharedWorld, type StoryFiles, type Turn } from '../rig/shared-world.js';
import { type JobOptions, withWorld } from '../rig/world.js';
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
  pathInDataFile,
  shellReadsVariable,
  writeDotenv,
} from './hidden-projects.js';
import { play } from './play.js';
import { backdateLib, editLib } from './projects.js';

type Story = [change: string, text: string, files: StoryFiles, first: Turn, second: Turn];

const channel = (CHANNEL: string) => ({ cargoEnv: { CHANNEL } });

const stories: Story[] = [
  ['a C header', '2', helped(COMPILE_C, cSources), {}, { commit: header(2) }],
  ['a file that another file names', 'B', pathInDataFile, {}, { commit: { 'schema/version': 'B' } }],
  ["a helper crate's tool", 'B', helperRunsTool, { before: installTool('A') }, { before: installTool('B') }],
  ["a helper crate's variable", 'B', helperReadsVariable, channel('A'), channel('B')],
  [
    "a macro's ignored file",
    'B',
    macroFindsDotenv,
    { before: writeDotenv('A') },
    { before: writeDotenv('B') },
  ],
  ['a variable that was unset', 'yes', optionalVariable('OFFLINE'), {}, { cargoEnv: { OFFLINE: 'yes' } }],
  ["a shell's variable", 'B', shellReadsVariable, channel('A'), channel('B')],
];

const putRealCargoFirst: Hook = (_, runner) => {
  runner.env.PATH = `${toolchainBin}${path.delimiter}${runner.env.PATH}`;
};

const switchedOff: JobOptions = { inputs: { 'wrap-cargo': false } };

describe.each<[string, JobOptions, JobOptions]>([
  ['both jobs switch the wrapper off', switchedOff, switchedOff],
  ['a step of the second job puts the real Cargo first', {}, { between: putRealCargoFirst }],
])('when %s', (_, inFirst, inSecond) => {
  const story = sharedWorld({ jobs: [inFirst, inSecond] }).if(isUnix);
  for (const [change, text, files, first, second] of stories)
    story(`a change of ${change} reaches the program`, files, first, {
      ...second,
      gives: { printed: `${text} side` },
    });

  testOnUnix('a change of a listed environment reaches the program', async () => {
    const last = await play(listsEnvironment, inFirst, { ...inSecond, cargoEnv: { SHOP_REGION: 'north' } });
    expect(last.printed).toBe('1 side');
  });
});

test('an edit with an old time warns if Cargo came after it, and not if it came before', () =>
  withWorld({ store: 'directory', inputs: { 'wrap-cargo': false } }, async (world) => {
    const edit: Hook = (checkout) => (editLib(checkout), backdateLib(checkout));
    await world.job();
    const missed = await world.job({ between: edit });
    const harmless = await world.job({ after: edit });
    const noticed = await world.job({ between: editLib });

    expect(missed.warnings).toEqual([expect.stringMatching(/may be stale: base-lib\/src\/lib.rs changed/)]);
    expect([harmless.warnings, noticed.warnings]).toEqual([[], []]);
  }));

test('a file that the restore dated back, and that is moved among the sources after the build, gives no warning', () => {
  const files = workspace({
    'base-lib/build.rs': 'fn main() {}\n',
    'base-lib/spare/lib.rs': library('"spare"'),
  });
  return withWorld({ store: 'directory', files }, async (world) => {
    await world.job();
    const job = await world.job({
      after: (checkout) => (
        checkout.rename('base-lib/src', 'base-lib/old'),
        checkout.rename('base-lib/spare', 'base-lib/src')
      ),
    });
    expect(job).toMatchObject({ compiled: [], warnings: [] });
  });
});
