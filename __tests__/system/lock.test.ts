import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { withLock } from '../../src/system/lock.js';

test('of many that wait for a holder who is killed, one at a time gets the lock', async () => {
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'thaw-'));
  const file = path.join(directory, 'lock');
  const source = (name: string) =>
    JSON.stringify(new URL(`../../src/system/${name}.ts`, import.meta.url).href);
  const hold = `import(${source('lock')}).then(({ withLock }) =>
    withLock(process.argv[1], () => new Promise(() => (console.log('held'), setInterval(() => {}, 1000)))))`;
  const holder = spawn(process.execPath, ['--import', 'tsx', '-e', hold, file]);
  await once(holder.stdout, 'data');

  const events: string[] = [];
  const enter = async () => {
    events.push('in');
    await sleep(15);
    events.push('out');
  };
  const waiters = Array.from({ length: 8 }, () => withLock(file, enter));
  await sleep(50);
  events.push('killed');
  holder.kill('SIGKILL');
  await Promise.all(waiters);
  fs.rmSync(directory, { recursive: true });
  expect(events.join(' ')).toBe(`killed${' in out'.repeat(8)}`);
});
