/** A setting costs only the units that it can reach. */
import { type Files, manifest, workspace } from '../rig/project.js';
import { seededWorld } from '../rig/seeded-world.js';
import { type Job, type JobOptions, withWorld } from '../rig/world.js';
import { play, playOn } from './play.js';

const CONFIG = '.cargo/config.toml';
const WASM = 'wasm32-unknown-unknown';

const afterFirstJob = seededWorld({ store: 'directory' });

test.each<[string, JobOptions]>([
  [
    'a table for a target that is not built',
    { commit: { [CONFIG]: `[target.${WASM}]\nlinker = "rust-lld"\n` } },
  ],
  [
    'a table whose condition does not hold',
    { commit: { [CONFIG]: `[target.'cfg(target_os = "none")']\nlinker = "flip-link"\n` } },
  ],
  ['a profile that is not built', { commit: { [CONFIG]: '[profile.release]\nlto = true\n' } }],
  [
    "variables for rustdoc, another profile and another target's tools",
    {
      env: {
        RUSTDOCFLAGS: '-Dwarnings',
        CARGO_PROFILE_RELEASE_LTO: 'true',
        CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: 'rust-lld',
        CC_wasm32_unknown_unknown: 'clang',
        'CFLAGS_thumbv8m.main-none-eabi': '-Os',
      },
    },
  ],
])('nothing is compiled for %s', (_what, change) =>
  afterFirstJob(async (world) => expect((await playOn(world, change)).compiled).toEqual([])),
);

test('a profile that is built changes the program as in a clean checkout', async () => {
  const files = { 'app/src/main.rs': 'fn main() { println!("{}", cfg!(debug_assertions)); }\n' };
  const env = { CARGO_PROFILE_DEV_DEBUG_ASSERTIONS: 'false' };
  expect((await play(files, {}, { env })).printed).toBe('false');
});

describe('a build for another target', () => {
  /** `bare` needs no standard library for its target. Its script, which needs `side`, says which linker it saw. */
  const files: Files = workspace({
    'Cargo.toml': '[workspace]\nmembers = ["bare", "side"]\nresolver = "2"\n',
    'bare/Cargo.toml': manifest('bare', '[build-dependencies]\nside = { path = "../side" }'),
    'bare/src/lib.rs': '#![feature(no_core)]\n#![no_core]\n',
    'bare/build.rs': `fn main() {
    println!("cargo:rerun-if-changed=build.rs");
    println!("cargo:warning={} saw {}", side::text(), std::env::var("RUSTC_LINKER").unwrap_or("none".into()));
}\n`,
  });
  const options = { files, store: 'directory', env: { RUSTC_BOOTSTRAP: '1' } } as const;
  const cargo = `build -p bare --target ${WASM}`;
  const linkerSeen = ({ log }: Pick<Job, 'log'>) => /side saw (\w+)/.exec(log)?.[1];
  const table = (key: string) => (linker?: string) => ({
    commit: { [CONFIG]: linker ? `[target.${key}]\nlinker = "${linker}"\n` : null },
  });

  test.each<[string, (linker?: string) => JobOptions]>([
    ['its table', table(WASM)],
    ['a condition', table(`'cfg(target_family = "wasm")'`)],
    ['a variable', (linker) => ({ env: { CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker } })],
  ])("in a later step follows the linker that %s sets, and keeps the host's units", (_how, using) =>
    withWorld(options, async (world) => {
      await world.job({ cargo, ...using('one') });
      for (const [linker, keep] of [
        ['two', false],
        [undefined, true],
      ] as const) {
        const job = await world.job({ cargo, keep, ...using(linker) });
        expect([linkerSeen(job), job.compiled]).toEqual([linkerSeen(await job.cleanBuild()), ['bare']]);
        expect(linkerSeen(job)).toBe(linker ?? 'none');
      }
    }),
  );

  test("in command keeps the host's units when the flags change", () =>
    withWorld({ ...options, inputs: { command: cargo } }, async (world) => {
      await world.job();
      expect((await world.job({ env: { RUSTFLAGS: '--cfg=other' } })).compiled).toEqual(['bare']);
    }));
});
