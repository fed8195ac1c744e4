/** A real rustup installs a toolchain at the first call that needs it. */
import { crate } from '../action/projects.js';
import { hasRustup, testIf } from '../rig/conditions.js';
import { hostTriple } from '../rig/machine.js';
import { under } from '../rig/project.js';
import { withWorld } from '../rig/world.js';
import { startDistServer } from './dist-server.js';

const withRustup = testIf(hasRustup());
const pinned = (name: string, version: string) =>
  under(name, { ...crate(name), 'rust-toolchain.toml': `[toolchain]\nchannel = "${version}"\n` });

withRustup('toolchains that rust-toolchain.toml files name are installed once each, in turn', () => {
  const files = { ...pinned('one', '1.90.0'), ...pinned('two', '1.90.0'), ...pinned('three', '1.91.0') };
  return withWorld({ files, lock: [], rustup: true, store: 'directory' }, async (world) => {
    const server = await startDistServer(world.outside, hostTriple, ['1.90.0', '1.91.0']);
    const env = {
      RUSTUP_HOME: world.outside.path('rustup'),
      RUSTUP_DIST_SERVER: server.url,
      RUSTUP_UPDATE_ROOT: server.url,
      RUSTUP_AUTO_INSTALL: '1',
    };
    const inputs = { command: 'check', workspaces: 'one, two, three' };
    const job = await world.job({ env, inputs }).finally(() => server.close());
    expect(job.compiled).toEqual(['one', 'three', 'two']);
    const downloads = server.requests.flatMap((url) => /([\d.]+)\.tar\.gz$/.exec(url)?.[1] ?? []);
    expect(downloads).toEqual(['1.90.0', '1.90.0', '1.91.0', '1.91.0']);
  });
});
