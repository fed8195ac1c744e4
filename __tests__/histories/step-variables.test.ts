/** Variables that rustc or the linker obey, that Cargo does not notice, and that only the Cargo step has. */
import { app } from '../action/projects.js';
import { testOnLinux, testOnUnix } from '../rig/conditions.js';
import { withWorld } from '../rig/world.js';
import { judge } from './play.js';

describe.each([
  ['with the tracer', {}],
  ['without the tracer', { trace: false }],
])('%s', (_, inputs) => {
  // The other layout has RUSTC_BOOTSTRAP set for the whole job.
  const options = { store: 'directory', layout: 'old', inputs } as const;

  testOnUnix('unstable code is reused while RUSTC_BOOTSTRAP is set, and is refused once it is not', () => {
    const files = { ...app(), 'src/main.rs': '#![feature(never_type)]\nfn main() { println!("one") }\n' };
    return withWorld({ ...options, files }, async (world) => {
      const cargoEnv = { RUSTC_BOOTSTRAP: '1' };
      await world.job({ cargoEnv });
      expect(await world.job({ cargoEnv })).toMatchObject({ compiled: [], printed: 'one' });

      const job = await world.job({ mayFail: true });
      expect([job.ok, (await job.cleanBuild()).ok]).toEqual([false, false]);
      expect(job.cargo?.log).toContain('E0554');
    });
  });

  testOnLinux('a program is linked again when LD_RUN_PATH is set or changes, and only then', () => {
    const search = `{
      let program = std::fs::read(std::env::current_exe().unwrap()).unwrap();
      let start = "/shop/RUN-".to_lowercase();
      program.windows(start.len() + 1).find(|text| text.starts_with(start.as_bytes())).map_or('-', |text| text[start.len()] as char)
    }`;
    // lld does not read the variable.
    const config = '[build]\nrustflags = ["-Clink-arg=-fuse-ld=bfd", "-Cstrip=debuginfo"]\n';
    return withWorld(
      { ...options, files: { ...app(search), '.cargo/config.toml': config } },
      async (world) => {
        const job = (name: string) => world.job({ cargoEnv: { LD_RUN_PATH: `/shop/run-${name}` } });
        expect((await world.job()).printed).toBe('-');
        expect((await job('a')).printed).toBe('a');
        expect(await job('a')).toMatchObject({ compiled: [], printed: 'a' });
        expect(await judge(await job('b'))).toMatchObject({
          printed: 'b',
          causes: expect.stringContaining('LD_RUN_PATH'),
        });
      },
    );
  });
});
