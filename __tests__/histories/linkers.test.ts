/** Cargo knows a linker by its name alone, and does not run a script again for another. */
import fs from 'node:fs';
import path from 'node:path';
import { execFileSync } from 'node:child_process';
import { testOnLinux } from '../rig/conditions.js';
import { hostTriple, toolchainBin } from '../rig/machine.js';
import { buildScript, type Files, library, manifest, workspace } from '../rig/project.js';
import type { Tree } from '../rig/tree.js';
import { withWorld, type World } from '../rig/world.js';
import { writeProgram } from './hidden-projects.js';
import { judge, play, playOn } from './play.js';

const CONFIG = '.cargo/config.toml';

/** The real compiler, with more flags. */
const cc = (flags: string) =>
  `exec ${execFileSync('sh', ['-c', 'command -v cc'], { encoding: 'utf8' }).trim()} "$@" ${flags}`;

/** The system's loader, as a program names it. */
function loader(): string {
  return /\/lib[\w/-]*\/ld-[\w.-]+/.exec(fs.readFileSync('/bin/sh', 'latin1'))?.[0] ?? '';
}

function withToolsFirst(world: World): { PATH: string } {
  return { PATH: [world.outside.path('bin'), toolchainBin, process.env.PATH].join(path.delimiter) };
}

/** The program prints the number of the function that the linker chose. */
const marked: Files = {
  'app/src/main.rs': `#[no_mangle] extern "C" fn mark1() -> i32 { 1 }
#[no_mangle] extern "C" fn mark2() -> i32 { 2 }
extern "C" { fn chosen() -> i32; }
fn main() { println!("{}", unsafe { chosen() }); }\n`,
};
const marking = (mark: number) => cc(`-Wl,--defsym=chosen=mark${mark}`);

testOnLinux(
  'a cc of the same version at another real path, with another loader, links everything again',
  () =>
    withWorld({ store: 'directory' }, async (world) => {
      // As Nix does: a profile's link leads into a store, from which the old generation is gone.
      const install = (generation: string) => {
        world.outside.remove('store');
        const own = `store/${generation}/ld.so`;
        writeProgram(
          world.outside,
          `store/${generation}/cc`,
          cc(`-Wl,-dynamic-linker,${world.outside.path(own)}`),
        );
        world.outside.link(own, loader());
        fs.mkdirSync(world.outside.path('bin'), { recursive: true });
        world.outside.link('bin/cc', `../store/${generation}/cc`);
      };
      const env = withToolsFirst(world);
      install('one');
      expect((await playOn(world, { env }, { env })).compiled).toEqual([]);
      install('two');
      const job = await world.job({ env });
      expect((await judge(job)).printed).toBe('A side');
      expect(job.report.key.differences).toEqual([
        expect.stringMatching(/^C toolchain was .*one.* and is .*two/),
      ]);
    }),
);

testOnLinux('an unchanged cc that names another loader is another toolchain, in a kept target too', () =>
  withWorld({ store: 'directory' }, async (world) => {
    writeProgram(world.outside, 'bin/cc', cc('-Wl,-dynamic-linker,$WORLD/$LOADER'));
    world.outside.link('one', loader());
    await world.job({ env: { ...withToolsFirst(world), LOADER: 'one' } });
    world.outside.rename('one', 'two');
    const job = await world.job({ keep: true, env: { ...withToolsFirst(world), LOADER: 'two' } });
    expect((await judge(job)).printed).toBe('A side');
  }),
);

testOnLinux.each([
  ['its name', hostTriple],
  ['a condition', "'cfg(unix)'"],
])('an edit of a linker script in the checkout, set for the host by %s, links again', async (_how, key) => {
  const linker = (mark: number) => (tree: Tree) => writeProgram(tree, 'tools/our-gcc', marking(mark));
  const files = { ...marked, [CONFIG]: `[target.${key}]\nlinker = "tools/our-gcc"\n` };
  expect((await play(files, { commit: linker(1) }, { commit: linker(2) })).printed).toBe('2');
});

test('a links override that is added, changed and removed is built as in a clean checkout', () => {
  const files = workspace({
    'base-lib/Cargo.toml': manifest('base-lib', 'links = "thing"'),
    'base-lib/build.rs': buildScript('"script"', 'rerun-if-changed=build.rs'),
    'base-lib/src/lib.rs': library('env!("V")'),
  });
  const override = (value: string) => `[target.${hostTriple}.thing]\nrustc-env = { V = "${value}" }\n`;
  return withWorld(
    { files, store: 'directory', inputs: { 'add-rust-environment-hash-key': false } },
    async (world) => {
      await world.job();
      for (const value of ['one', 'two', 'script']) {
        const job = await world.job({ commit: { [CONFIG]: value === 'script' ? null : override(value) } });
        expect((await judge(job)).printed).toBe(`${value} side`);
        expect(job.compiled).not.toContain('side');
      }
    },
  );
});
