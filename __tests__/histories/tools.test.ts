/** What linkers, their wrappers and rustc's wrappers read and write. */
import { testOnLinux, testOnUnix } from '../rig/conditions.js';
import type { Hook } from '../rig/job.js';
import { buildScript, library, manifest } from '../rig/project.js';
import type { Tree } from '../rig/tree.js';
import { WATCH_SCRIPT, writeProgram } from './hidden-projects.js';
import { play, playIn } from './play.js';
import { LIB } from './projects.js';

const linkWith = (argument: string) => ({
  '.cargo/config.toml': `[build]\nrustflags = ["-Clink-arg=${argument}"]\n`,
});

describe('a program is linked again', () => {
  /** The program prints the number of the function that the linker took for `chosen`. */
  const choosing = {
    'app/src/main.rs': `#[no_mangle] extern "C" fn first() -> i32 { 1 }
#[no_mangle] extern "C" fn second() -> i32 { 2 }
extern "C" { fn chosen() -> i32; }
fn main() { println!("{} of {} and {}", unsafe { chosen() }, first(), second()); }\n`,
  };

  testOnLinux('when a file that its linker script includes changes', async () => {
    const files = {
      ...choosing,
      ...linkWith('board.ld'),
      'board.ld': 'INCLUDE symbols.ld\n',
      'symbols.ld': 'chosen = first;\n',
    };
    const last = await play(files, {}, { commit: { 'symbols.ld': 'chosen = second;\n' } });
    expect(last).toMatchObject({ printed: '2 of 1 and 2', causes: expect.stringContaining('symbols.ld') });
  });

  testOnLinux('when its committed linker wrapper is edited', async () => {
    const files = { ...choosing, '.cargo/config.toml': `[target.'cfg(unix)']\nlinker = "./link-cc"\n` };
    const choose = (symbol: string) => ({
      commit: (origin: Tree) => writeProgram(origin, 'link-cc', `exec cc "$@" -Wl,--defsym=chosen=${symbol}`),
    });
    expect((await play(files, choose('first'), choose('second'))).printed).toBe('2 of 1 and 2');
  });
});

testOnLinux('libraries are reused when the linker leaves a map in the target directory', async () => {
  const files = {
    ...linkWith('-Wl,-Map=target/app.map'),
    [LIB]: library('std::fs::metadata("target/app.map").is_ok()'),
  };
  const last = await play(files, {}, {});
  expect(last.printed).toBe('true side');
  expect(last.compiled.filter((name) => name !== 'app')).toEqual([]);
});

testOnUnix(
  'a root package with a script is reused when a later step packed its program into an archive',
  async () => {
    const files = {
      '.gitignore': 'target\n',
      'Cargo.toml': manifest('app'),
      'build.rs': buildScript('"A"', WATCH_SCRIPT),
      'src/main.rs': 'fn main() { println!("{}", env!("V")); }\n',
    };
    const pack = (checkout: Tree) => checkout.run('tar', '-cf', 'release.tar', 'target/debug/app');
    expect(await playIn({ files }, { after: pack }, {})).toEqual({ compiled: [], printed: 'A', causes: '' });
  },
);

testOnUnix('what one step built under a wrapper of rustc is not reused by a job without it', async () => {
  const files = { [LIB]: `#![allow(unexpected_cfgs)]\n${library('cfg!(instrumented)')}` };
  const commit = (origin: Tree) => writeProgram(origin, 'instrument', 'exec "$@" --cfg instrumented');
  const buildInstrumented: Hook = (checkout, runner) =>
    runner.start('cargo', ['build'], { env: { RUSTC_WRAPPER: checkout.path('instrument') } }).done;
  expect((await play(files, { commit, between: buildInstrumented }, {})).printed).toBe('false side');
});
