/**
 * Unpacks registry crates as they arrive. Cargo would do it before it starts any work, with the network idle. It is
 * done on a thread of its own, since the main one has its hands full with the packs. A fault leaves a crate to Cargo.
 */
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { resolvePortable, type Roots } from '../inputs/roots.js';
import type { CachedPath, StoredUnit } from '../snapshot/format.js';
import { distDirectory } from '../system/bundle.js';
import { messageOf } from '../system/errors.js';
import type { Log } from '../system/log.js';
import type { Item } from './download.js';

export interface Unpacker {
  arrived: (item: Item) => void;
  /** Never fails. The thread lives until this is called. */
  finished: () => Promise<void>;
}

/** Of the crates among `coming`, it unpacks those that one of `units` was built from. */
export function startUnpacker(coming: CachedPath[], units: StoredUnit[], roots: Roots, log: Log): Unpacker {
  const built = new Set(
    units.flatMap(({ inputs }) =>
      inputs.flatMap((input) => (input.kind === 'package' ? `${input.name}-${input.version}.crate` : [])),
    ),
  );
  const wanted = new Set<Item>(
    coming.filter((item) => item.kind === 'crate' && built.has(path.posix.basename(item.path))),
  );
  const worker = wanted.size > 0 ? startThread(log) : undefined;
  const ended = new Promise<void>((resolve) => (worker ? worker.once('exit', () => resolve()) : resolve()));
  return {
    arrived(item) {
      if ('kind' in item && wanted.has(item)) worker?.postMessage(resolvePortable(roots, item.path));
    },
    finished() {
      worker?.postMessage(null);
      return ended;
    },
  };
}

function startThread(log: Log): Worker | undefined {
  const giveUp = (error: unknown): void => log.info(`Cargo is left to unpack crates: ${messageOf(error)}`);
  try {
    return new Worker(path.join(distDirectory(), 'unpack-thread.js'))
      .on('message', (fault: string) => log.info(`Cargo is left to unpack ${fault}`))
      .on('error', giveUp);
  } catch (error) {
    giveUp(error);
    return undefined;
  }
}
