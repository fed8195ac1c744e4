/** Scripts and macros, after those of popular crates, that look as if they could read anything and do not. */
import { testFromCargo, testOnLinux } from '../rig/conditions.js';
import { buildScript, embedMacro, library, manifest, workspace } from '../rig/project.js';
import type { Crate } from '../rig/registry.js';
import { withWorld, type JobOptions } from '../rig/world.js';
import { outputOf, WATCH_SCRIPT } from './hidden-projects.js';
import { play, playOn, withRegistry } from './play.js';
import { expanded, git, LIB, LIB_AND_APP, rebuilt, scripted } from './projects.js';

const reused = (text: string) => ({ compiled: [], printed: `${text} side`, causes: '' });

describe('nothing compiles on the same commit', () => {
  testOnLinux('when a script declares and reads a variable in a function of its own', async () => {
    const option = `fn option(name: &str) -> String {
    println!("cargo:rerun-if-env-changed={name}");
    std::env::var(name).unwrap_or("default".into())
}\n`;
    const files = {
      'base-lib/build.rs': option + buildScript('option("BACKEND")', WATCH_SCRIPT),
      [LIB]: library('env!("V")'),
    };
    expect(await play(files, {}, {})).toEqual(reused('default'));
  });

  testOnLinux("when a macro works out the name of one of Cargo's variables", async () => {
    const files = expanded('VERSION', 'std::env::var(format!("CARGO_PKG_{argument}")).unwrap()');
    expect(await play(files, {}, {})).toEqual(reused('0.1.0'));
  });

  testOnLinux('when a macro reads a debugging switch that is never set', async () => {
    const files = expanded('', 'std::env::var_os("EMBED_TRACE").map_or("quiet", |_| "loud")');
    expect(await play(files, {}, {})).toEqual(reused('quiet'));
  });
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

  const playWithFarMacro = (expression: string, first: JobOptions, second: JobOptions) =>
    withRegistry(crates, (registry) => {
      const files = {
        ...registry.config,
        'base-lib/Cargo.toml': manifest('base-lib', '[dependencies]\naddress = "1"'),
        [LIB]: library(expression),
        'base-lib/docs/usage.md': 'a',
        'docs/usage.md': 'a',
      };
      return play(files, first, second);
    });

  testFromCargo(68)('when its docs are edited', async () => {
    const last = await playWithFarMacro('address::text()', {}, { commit: { 'base-lib/docs/usage.md': 'b' } });
    expect(last).toEqual(reused('impl'));
  });

  testFromCargo(68)('when a later step left a coverage report in it', async () => {
    const first: JobOptions = { after: (checkout) => checkout.write('base-lib/lcov.info', 'TN:\n') };
    expect(await playWithFarMacro('address::text()', first, {})).toEqual(reused('impl'));
  });

  testFromCargo(68)('when a directory changes whose name is also a word in its source', async () => {
    const last = await playWithFarMacro('"docs"', {}, { commit: { 'docs/usage.md': 'b' } });
    expect(last).toEqual(reused('docs'));
  });
});

testOnLinux(
  "a macro that includes git's own files, as git-version's does, follows the commit and not the clone",
  () => {
    const files = workspace({
      ...expanded('', git('describe', '--always', '--dirty')),
      [LIB]: `const _: &[u8] = include_bytes!("../../.git/index");\n${library('embed::embed!("")')}`,
    });
    return withWorld({ store: 'directory', files }, async (world) => {
      expect((await playOn(world, {}, {})).compiled).toEqual([]);
      expect((await playOn(world, { commit: {} })).compiled).toEqual(LIB_AND_APP);
    });
  },
);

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
