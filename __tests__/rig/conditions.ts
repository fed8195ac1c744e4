/** Tests that are skipped on a machine that lacks what they need. What needs Cargo to be asked is in machine.ts. */
import { spawnSync } from 'node:child_process';

export const testIf = (condition: boolean) => (condition ? test : test.skip);

export const isUnix = process.platform !== 'win32';
export const isLinux = process.platform === 'linux';
export const hasProgram = (name: string) =>
  isUnix && spawnSync('sh', ['-c', `command -v ${name}`]).status === 0;
export const hasRustup = () => isUnix && spawnSync('rustup', ['--help']).status === 0;

/** For tests that need symbolic links, signals, the wrapper, `cc` or `ar`. */
export const testOnUnix = testIf(isUnix);

/** For tests that need the tracer. */
export const testOnLinux = testIf(isLinux);
