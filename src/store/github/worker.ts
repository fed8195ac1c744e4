/**
 * The process that makes one call of `@actions/cache`. The toolkit gives the same result for a miss, a conflict and a
 * fault, and shows no progress, so its answers, sockets and child processes are followed from outside.
 */
import { restoreCache, saveCache } from '@actions/cache';
import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import type { ClientRequest, IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import { sum } from '../../system/collections.js';
import { namesProxy } from '../wire/sockets.js';
import { detectStalls } from '../wire/stalls.js';
import { speaksSecondProtocol } from './service.js';

export interface Call {
  operation: 'find' | 'get' | 'put';
  /** Relative to the worker's directory. */
  path: string;
  keys: string[];
  stallSeconds: number;
}

export interface Outcome {
  /** Of the entry that was found or stored. */
  key?: string;
  /** The status of a request that failed for good. */
  refusal?: number;
  stalled?: boolean;
  sent: number;
  received: number;
}

export async function serve(): Promise<void> {
  if (!process.send) throw new Error('this program is started by the GitHub store');
  if (!process.connected) leave();
  process.on('disconnect', leave);
  const call = JSON.parse(process.argv[2] ?? '') as Call;
  const sockets = socketsFromNowOn();
  const children: ChildProcess[] = [];
  subscribe('child_process', (event) => children.push((event as { process: ChildProcess }).process));
  const refusals = new Map<string, number>();
  subscribe('http.client.response.finish', (event) => {
    const { request, response } = event as { request: ClientRequest; response: IncomingMessage };
    const name = `${request.method} ${request.path} ${String(request.getHeader('content-range'))}`;
    const { statusCode = 0 } = response;
    if (statusCode >= 400) refusals.set(name, statusCode);
    else refusals.delete(name);
  });
  const moved = (way: 'bytesRead' | 'bytesWritten'): number => sum(sockets, (socket) => socket[way]);
  const report = (outcome: Partial<Outcome>): void => {
    const [refusal] = refusals.values();
    process.send?.({ refusal, ...outcome, sent: moved('bytesWritten'), received: moved('bytesRead') });
  };

  const isTarRunning = (): boolean =>
    children.some(({ exitCode, signalCode }) => (exitCode ?? signalCode) === null);
  detectStalls({
    sockets: () => (isTarRunning() ? undefined : sockets),
    seconds: () => call.stallSeconds,
    isBehindProxy: namesProxy(process.env),
    stalled: () => report({ stalled: refusals.size === 0 }),
  });
  // An upload that fails can throw from a stream's handler.
  process.on('uncaughtException', () => report({}));
  const key = await perform(call);
  report(key !== undefined && call.operation !== 'put' ? { key, refusal: undefined } : { key });
}

/** Node's diagnostics channels announce a request only once it is sent whole, and no socket that is made for TLS. */
function socketsFromNowOn(): Socket[] {
  const sockets: Socket[] = [];
  // eslint-disable-next-line @typescript-eslint/unbound-method -- the proxy passes `this` on
  Socket.prototype.connect = new Proxy(Socket.prototype.connect, {
    apply: (connect, socket: Socket, options): unknown => (
      sockets.push(socket),
      Reflect.apply(connect, socket, options)
    ),
  });
  return sockets;
}

async function perform({
  operation,
  path,
  keys: [first = '', ...others],
}: Call): Promise<string | undefined> {
  if (operation !== 'put') return restoreCache([path], first, others, { lookupOnly: operation === 'find' });
  if ((await saveCache([path], first)) === -1) return undefined;
  // Under the first protocol, the toolkit reports any save whose reservation succeeded.
  return speaksSecondProtocol(process.env) ? first : restoreCache([path], first, [], { lookupOnly: true });
}

function leave(): never {
  if (process.platform !== 'win32') process.kill(-process.pid, 'SIGKILL');
  process.exit();
}
