/** Tests that are skipped on a machine that lacks what they need. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { cargoMinor, EXE, toolchainBin } from './machine.js';

export const testIf = (condition: boolean) => (condition ? test : test.skip);

export const isUnix = process.platform !== 'win32';
export const isLinux = process.platform === 'linux';
export const hasClippy = fs.existsSync(path.join(toolchainBin, `cargo-clippy${EXE}`));
export const hasRustup = () => isUnix && spawnSync('rustup', ['--help']).status === 0;

/** For tests that need symbolic links, signals, the wrapper, `cc` or `ar`. */
export const testOnUnix = testIf(isUnix);

/** For tests that need the tracer. */
export const testOnLinux = testIf(isLinux);

export const testFromCargo = (minor: number) => testIf(cargoMinor >= minor);
