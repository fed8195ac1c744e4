// Loaded before a step's program. While the file that FULL_WHILE names exists, runs it under a file size limit.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (existsSync(process.env.FULL_WHILE)) {
  const script = 'ulimit -f 256 && exec "$@"';
  const { status } = spawnSync('sh', ['-c', script, 'sh', ...process.argv], {
    stdio: 'inherit',
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  process.exit(status ?? 1);
}
