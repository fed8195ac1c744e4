/** Scripts and macros, after those of popular crates, that look as if they could read anything and do not. */
import { isLinux, testOnLinux } from '../rig/conditions.js';
import { cargoMinor } from '../rig/machine.js';
import { buildScript, embedMacro, library, manifest, workspace } from '../rig/project.js';
import type { Crate } from '../rig/registry.js';
import { sharedWorld, type StoryFiles } from '../rig/shared-world.js';
import { withWorld } from '../rig/world.js';
import { outputOf, WATCH_SCRIPT } from './hidden-projects.js';
import { playOn } from './play.js';
import { expanded, git, LIB, LIB_AND_APP, rebuilt, reused, scripted } from './projects.js';

const story = sharedWorld();

describe('nothing compiles on the same commit', () => {
  const traced = story.if(isLinux);
  const option = `fn option(name: &str) -> String {
    println!("cargo:rerun-if-env-changed={name}");
    std::env::var(name).unwrap_or("default".into())
}\n`;

  traced(
    'when a script declares and reads a variable in a function of its own',
    {
      'base-lib/build.rs': option + buildScript('option("BACKEND")', WATCH_SCRIPT),
      [LIB]: library('env!("V")'),
    },
    {},
    { gives: reused('default') },
  );

  traced(
    "when a macro works out the name of one of Cargo's variables",
    expanded('VERSION', 'std::env::var(format!("CARGO_PKG_{argument}")).unwrap()'),
    {},
    { gives: reused('0.1.0') },
  );

  traced(
    'when a macro reads a debugging switch that is never set',
    expanded('', 'std::env::var_os("EMBED_TRACE").map_or("quiet", |_| "loud")'),
    {},
    { gives: reused('quiet') },
  );
});

describe("a package whose dependency uses a macro that only quotes std's paths is reused", () => {
  const quoting = `{
        macro_rules! quote { ($($token:tt)*) => { stringify!($($token)*) } }
        quote! { impl Display for std::path::PathBuf {} }.split(' ').next().unwrap()
    }`;
  const crates: Crate[] = [
    {
      name: 'embed',
      manifest: '[lib]\nproc-macro = true',
      files: { 'src/lib.rs': embedMacro(quoting)['embed/src/lib.rs']! },
    },
    { name: 'address', dependencies: { embed: '1' }, files: { 'src/lib.rs': library('embed::embed!("")') } },
  ];

  const withRegistry = story.if(cargoMinor >= 68);
  const withFarMacro =
    (expression: string): StoryFiles =>
    ({ publish }) => {
      crates.forEach(publish);
      return {
        'base-lib/Cargo.toml': manifest('base-lib', '[dependencies]\naddress = "1"'),
        [LIB]: library(expression),
        'base-lib/docs/usage.md': 'a',
        '../docs/usage.md': 'a',
      };
    };

  withRegistry(
    'when its docs are edited',
    withFarMacro('address::text()'),
    {},
    { commit: { 'base-lib/docs/usage.md': 'b' }, gives: reused('impl') },
  );

  withRegistry(
    'when a later step left a coverage report in it',
    withFarMacro('address::text()'),
    { after: (directory) => directory.write('base-lib/lcov.info', 'TN:\n') },
    { gives: reused('impl') },
  );

  withRegistry(
    'when a directory changes whose name is also a word in its source',
    withFarMacro('"docs"'),
    {},
    { commit: { '../docs/usage.md': 'b' }, gives: reused('docs') },
  );
});

testOnLinux("a macro that includes git's own files, as git-version's does, follows the commit", () => {
  const files = workspace({
    ...expanded('', git('describe', '--always', '--dirty')),
    [LIB]: `const _: &[u8] = include_bytes!("../../.git/index");\n${library('embed::embed!("")')}`,
  });
  return withWorld({ store: 'directory', files }, async (world) => {
    expect((await playOn(world, {}, { commit: {} })).compiled).toEqual(LIB_AND_APP);
  });
});

testOnLinux(
  'a script that runs Node is reused in another run of the workflow, and follows its variables',
  () => {
    const program = 'child_process.execSync("true"); console.log(process.env.WORD)';
    const files = workspace(
      scripted(outputOf(JSON.stringify(process.execPath), '-e', program), WATCH_SCRIPT),
    );
    return withWorld({ store: 'directory', files, env: { WORD: 'A' } }, async (world) => {
      expect(await playOn(world, {}, {})).toEqual(reused('A'));
      expect(await playOn(world, { env: { WORD: 'B' } })).toEqual(rebuilt('B', 'WORD'));
    });
  },
);
