// Loaded before a step's program. While the file that FULL_WHILE names exists, runs it under a file size limit.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (existsSync(process.env.FULL_WHILE)) {
  // A shell may drop variables with a hyphen in their names, as inputs have, so `env` sets them after it.
  const variables = Object.entries({ ...process.env, NODE_OPTIONS: '' }).map((pair) => pair.join('='));
  const script = 'ulimit -f 256 && exec env "$@"';
  const { status } = spawnSync('sh', ['-c', script, 'sh', ...variables, ...process.argv], {
    stdio: 'inherit',
  });
  process.exit(status ?? 1);
}
