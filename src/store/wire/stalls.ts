/**
 * Tells a transfer that has stopped from one that is slow. A socket's own timeout cannot: it starts only once a proxy's
 * tunnel is up, and it takes an upload for idle while megabytes of it drain from the system's buffers.
 */
import fs from 'node:fs';
import type { Socket } from 'node:net';
import { sum } from '../../system/collections.js';
import { hasCode } from '../../system/errors.js';

export interface Traffic {
  /** The sockets that are waited on, which may be none yet. Undefined while nothing is waited for. */
  sockets(): Socket[] | undefined;
  seconds(): number;
  isBehindProxy: boolean;
  stalled(seconds: number): void;
}

const TICK_SECONDS = 0.25;
/** Bytes that drain where they cannot be seen are given time at this pace, up to so many timeouts. */
const UNSEEN_BYTES_A_SECOND = 128 << 10;
const MOST_UNSEEN_TIMEOUTS = 4;

/** The sockets share a line, on which one can starve another, so they have stalled only when none of them moves. */
export function detectStalls(traffic: Traffic): NodeJS.Timeout {
  let last: { moved?: number; queued?: number } = {};
  // Counted in ticks, since a process that was too busy to look has not been kept waiting.
  let idle = 0;
  return setInterval(() => {
    const sockets = traffic.sockets();
    const moved = sockets && sum(sockets, (socket) => socket.bytesRead + writtenTo(socket));
    const queued = sockets && moved === last.moved ? unacknowledged(sockets) : undefined;
    idle = sockets && moved === last.moved && queued === last.queued ? idle + TICK_SECONDS : 0;
    last = { moved, queued };

    const seconds = traffic.seconds();
    const unseen = traffic.isBehindProxy || queued === undefined ? sum(sockets ?? [], writtenTo) : 0;
    const draining = (unseen - Math.min(unseen, queued ?? 0)) / UNSEEN_BYTES_A_SECOND;
    if (idle >= seconds + Math.min(draining, MOST_UNSEEN_TIMEOUTS * seconds)) traffic.stalled(seconds);
  }, TICK_SECONDS * 1000).unref();
}

/** Node has no count for a socket that was destroyed before it connected. */
function writtenTo(socket: Socket): number {
  return socket.bytesWritten || 0;
}

/** The bytes that the system has taken from these sockets, and their peers have not. Only Linux tells. */
function unacknowledged(sockets: Socket[]): number | undefined {
  const ours = new Set(sockets.map(({ localPort, remotePort }) => `${localPort} ${remotePort}`));
  const families = new Set(sockets.map(({ remoteFamily }) => (remoteFamily === 'IPv6' ? 'tcp6' : 'tcp')));
  try {
    const table = [...families].map((name) => fs.readFileSync(`/proc/net/${name}`, 'latin1')).join('');
    // A row has its number, the local and the remote address and port, the state, and then the queue, in hexadecimal.
    return sum(table.matchAll(/^ *\d+: \w+:(\w+) \w+:(\w+) \w+ (\w+):/gm), (row) => {
      const [local, remote, queue = 0] = row.slice(1).map((field) => parseInt(field, 16));
      return ours.has(`${local} ${remote}`) ? queue : 0;
    });
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'EACCES', 'EPERM', 'EMFILE', 'ENFILE')) return undefined;
    throw error;
  }
}
