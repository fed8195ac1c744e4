/** What this machine can do, so that a kind or a form that it cannot play is left out. */
import { spawnSync } from 'node:child_process';
import { outputOf } from './native.js';

export const isLinux = process.platform === 'linux';

const PROBE = `int main(void) {
  uint64_t how[3] = {0};
  if (syscall(LANDLOCK_CREATE_RULESET, NULL, 0L, 1L) > 0) puts("landlock");
  if (syscall(OPENAT2, AT_FDCWD, "/", how, sizeof how) >= 0) puts("openat2");
  if (dlsym(RTLD_DEFAULT, "openat2")) puts("openat2-function");
  if (dlsym(RTLD_DEFAULT, "execveat")) puts("execveat-function");
  if (unshare(CLONE_NEWUTS) == 0 && sethostname("probe", 5) == 0) puts("host-name");
#ifdef __GLIBC__
  puts("glibc");
#endif
#ifdef __x86_64__
  puts("instruction");
#endif
}`;

type Ability =
  'glibc' | 'landlock' | 'openat2' | 'openat2-function' | 'execveat-function' | 'host-name' | 'instruction';

const abilities = isLinux ? outputOf({ c: PROBE }).split('\n') : [];

export const can = (ability: Ability) => abilities.includes(ability);

export const isInstalled = (program: string) => spawnSync(program, ['--version']).status === 0;

/** For a list of forms. */
export const wordsIf = (condition: boolean, ...words: string[]) => (condition ? words : []);
