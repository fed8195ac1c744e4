/** Variables as the tracer knows them: by name and digest. */
import { bytesOf } from '../../system/bytes/text.js';
import { ABSENT } from '../input.js';

/** The state of a secret in a recorded environment: only that it is there. */
export const SET = 'set';

/** No process has it. The tracer adds it to Cargo's variables, to stand for its arguments and its directory. */
export const COMMAND = 'CARGO_THAW_CARGO_COMMAND';

export const WRAPPER = 'RUSTC_WRAPPER';

/** Cargo sets it for the packages that the command selects, and does not rebuild when that changes. */
export const PRIMARY = 'CARGO_PRIMARY_PACKAGE';

/**
 * How `NAME=value` starts for the variables that differ from one run or step to the next, or that rustup, shells and
 * the shim keep for themselves. Where the whole environment counts, these count only if the code names them.
 */
export const PER_RUN = `
  GITHUB_ RUNNER_ ACTIONS_ INPUT_ STATE_ ACT= ImageVersion= INVOCATION_ID= JOURNAL_STREAM= SYSTEMD_EXEC_PID=
  MEMORY_PRESSURE_ HOSTNAME= CI_ GITLAB_ BUILDKITE_ CIRCLE_ BUILD_ID= BUILD_NUMBER= BUILD_TAG= BUILD_URL=
  BUILD_DISPLAY_NAME= JENKINS_ EXECUTOR_NUMBER= SSH_ XDG_SESSION_ XDG_RUNTIME_DIR= DBUS_ PWD= OLDPWD= SHLVL= _=
  RUSTUP_ RUST_RECURSION_COUNT= CARGO= CARGO_THAW_ CARGO_MAKEFLAGS= MAKEFLAGS= MFLAGS= MAKELEVEL= CACHE_ON_FAILURE=
  RUSTC_WRAPPER= CARGO_BUILD_RUSTC_WRAPPER= NEXTEST_RUN_ID= NEXTEST_ATTEMPT NEXTEST_TEST_GLOBAL_ NEXTEST_TEST_GROUP_
  __NEXTEST_`
  .trim()
  .split(/\s+/);

export function differsInEachRun(name: string): boolean {
  return PER_RUN.some((start) => `${name}=`.startsWith(start));
}

/** FNV-1a of 64 bits, as the tracer's record.c computes it. */
export function tracedState(value: string | undefined): string {
  if (value === undefined) return ABSENT;
  let digest = 0xcbf29ce484222325n;
  for (const byte of bytesOf(value)) digest = BigInt.asUintN(64, (digest ^ BigInt(byte)) * 0x100000001b3n);
  return digest.toString(16).padStart(16, '0');
}

/** Whether a variable is one of those that the starts stand for. Without starts, all count but those that differ in each run. */
export function isAmong(name: string, starts: string[] | undefined): boolean {
  return starts ? starts.some((start) => `${name}=`.startsWith(start)) : !differsInEachRun(name);
}

/** Cargo does not notice these, which rustc obeys, or the usual linkers do. A trace shows the others that they ask for. */
export const OF_RUSTC = 'RUSTC_BOOTSTRAP= RUSTC_FORCE_ RUSTC_OVERRIDE_ RUST_TARGET_PATH='.split(' ');
export const OF_LINKERS = `
  LD_RUN_PATH= LIBRARY_PATH= LDEMULATION= GNUTARGET= GCC_EXEC_PREFIX= COMPILER_PATH= CCC_OVERRIDE_OPTIONS= SDKROOT=
  MACOSX_DEPLOYMENT_TARGET= IPHONEOS_DEPLOYMENT_TARGET= LINK= _LINK_= LIB= EMCC_ NIX_LDFLAGS`
  .trim()
  .split(/\s+/);

/** Whether a variable changes only what a compiler prints, how it works, or where it finds programs that are known. */
export function isOnlyForShow(name: string): boolean {
  return (
    differsInEachRun(name) ||
    /^(PATH|HOME|TE?MP(DIR)?|(COLOR)?TERM\w*|COLUMNS|CI|TZ(DIR)?|LANG(UAGE)?|LC_\w+|LOCPATH|LD_LIBRARY_PATH|COLLECT_\w+|RUST_(\w*BACKTRACE|MIN_STACK)|RUSTC_(ICE|\w*WRAPPER))$|COLOR|_LOG(_|$)|MALLOC|_URLS$/.test(
      name,
    )
  );
}
