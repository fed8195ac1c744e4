import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Env } from './step.js';

/** What the system's linker needs to find itself. Nothing else of the developer's environment gets in. */
const INHERITED =
  /^(LANG|TMPDIR|TEMP|TMP|SDKROOT|DEVELOPER_DIR|SYSTEM(ROOT|DRIVE)|WINDIR|COMSPEC|PATHEXT|PROGRAM.*|INCLUDE|LIB|LIBPATH|(VC|VS)INSTALLDIR|PROCESSOR_ARCHITECTURE)$/i;

const GIT_CONFIG = `[user]
name = test
email = test@example.invalid
[init]
defaultBranch = main
[core]
symlinks = true
[maintenance]
auto = false
[protocol "file"]
allow = always
`;

export const EXE = process.platform === 'win32' ? '.exe' : '';

/** The toolchain's own programs, which start faster than rustup's proxies. */
export const toolchainBin =
  process.env.THAW_TOOLCHAIN_BIN ??
  path.join(execFileSync('rustc', ['--print', 'sysroot'], { encoding: 'utf8' }).trim(), 'bin');

const version = execFileSync(path.join(toolchainBin, 'cargo'), ['-vV'], { encoding: 'utf8' });

/** 95 for Cargo 1.95. */
export const cargoMinor = Number(/^cargo 1\.(\d+)/.exec(version)?.[1]);

export const testFromCargo = (minor: number) => (cargoMinor >= minor ? test : test.skip);

export const hasClippy = fs.existsSync(path.join(toolchainBin, `cargo-clippy${EXE}`));

export const hostTriple = /^host: (\S+)/m.exec(version)?.[1] ?? '';

export type Layout = 'old' | 'new';

export const defaultLayout: Layout = process.env.THAW_LAYOUT === 'new' ? 'new' : 'old';

export const NEW_LAYOUT: Env = { RUSTC_BOOTSTRAP: '1', CARGO_UNSTABLE_BUILD_DIR_NEW_LAYOUT: 'true' };

/** Makes an empty home directory, and gives the environment of a CI machine whose user lives there. */
export function createMachine(home: string, { rustup = false } = {}): Env {
  fs.mkdirSync(home, { recursive: true });
  fs.writeFileSync(path.join(home, '.gitconfig'), GIT_CONFIG);
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name))),
    PATH: rustup ? process.env.PATH : `${toolchainBin}${path.delimiter}${process.env.PATH}`,
    HOME: home,
    USERPROFILE: home,
    CARGO_HOME: path.join(home, '.cargo'),
    RUSTUP_HOME: process.env.RUSTUP_HOME ?? path.join(os.homedir(), '.rustup'),
    RUSTUP_AUTO_INSTALL: '0',
    GIT_CONFIG_NOSYSTEM: '1',
    // Whatever a test leaves unset, no client may go looking for a cloud machine's credentials.
    AWS_EC2_METADATA_DISABLED: 'true',
    CI: 'true',
  };
}
