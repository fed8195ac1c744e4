/** Locks that the system holds for a process, and so frees when that dies. They need no room on a disk. */
import fs from 'node:fs';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { digest } from './bytes/hash.js';
import { hasCode } from './errors.js';

const MOST_MILLISECONDS = 120_000;
/** O_EXLOCK, as macOS and libuv for Windows number it. */
const EXCLUSIVE = process.platform === 'win32' ? 0x10000000 : 0x20 | fs.constants.O_NONBLOCK;

/** Runs a step while no other process of ours holds the lock of this name. */
export async function withLock<T>(file: string, step: () => Promise<T>): Promise<T> {
  for (
    const deadline = performance.now() + MOST_MILLISECONDS;
    performance.now() < deadline;
    await sleep(10)
  ) {
    const release = await take(file).catch((error: unknown) => {
      if (!hasCode(error, 'EADDRINUSE', 'EAGAIN', 'EBUSY')) throw error;
    });
    if (release) return step().finally(release);
  }
  throw new Error(`${file} has been locked for too long`);
}

/** Node has no `flock`. On Linux, a socket's abstract name has one owner at a time. */
async function take(file: string): Promise<() => void> {
  if (process.platform !== 'linux') {
    const descriptor = fs.openSync(file, fs.constants.O_CREAT | fs.constants.O_RDWR | EXCLUSIVE);
    return () => fs.closeSync(descriptor);
  }
  const server = net.createServer().unref();
  // Some versions of Node fill a shorter name up with NULs, and others do not.
  const name = `\0cargo-thaw-${digest(file, 64)}`.padEnd(108, '-');
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(name, resolve));
  return () => void server.close();
}

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    if (hasCode(error, 'ESRCH', 'EPERM')) return hasCode(error, 'EPERM');
    throw error;
  }
}
