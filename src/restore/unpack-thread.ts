/** The thread of unpack.ts. It is sent the path of each archive and then null, and answers only for a fault. */
import { parentPort } from 'node:worker_threads';
import { unpackCrate } from '../cargo/project/crate-sources.js';
import { messageOf } from '../system/errors.js';

export function serve(): void {
  const port = parentPort;
  if (!port) throw new Error('this thread is started by a restore');
  port.on('message', (archive: string | null) => {
    if (archive === null) return port.close();
    try {
      unpackCrate(archive);
    } catch (error) {
      port.postMessage(`${archive}: ${messageOf(error)}`);
    }
  });
}
