/** Gives a job a host name, without touching the machine's. */
import type { Runner } from '../rig/runner.js';
import type { Tree } from '../rig/tree.js';
import { place } from './entries.js';

/** `unshare -u` would need a shell to set the name, and dash drops variables such as `INPUT_CACHE-URL`. */
const ON_HOST = `int main(int count, char **words) {
  if (unshare(CLONE_NEWUTS) == 0 && sethostname(words[1], strlen(words[1])) == 0) execvp(words[2], words + 2);
  perror("on-host");
  return 1;
}`;

/** Every step from now on, the action's too, starts in a namespace with that name. */
export function runOnHost(runner: Runner, outside: Tree, name: string): void {
  if (!outside.exists('on-host')) place(outside, 'on-host', { c: ON_HOST });
  const start = runner.start.bind(runner);
  runner.start = (program, args, options) =>
    start(outside.path('on-host'), [name, program, ...args], options);
}
