/**
 * Connections, and the bodies that come over them, with little garbage. V8 collects its whole heap for every 64 MB of
 * buffers that pile up, and left to itself Node makes up to three buffers of each byte that it downloads.
 */
import type http from 'node:http';
import type net from 'node:net';
import { PassThrough, pipeline } from 'node:stream';

const READ_BYTES = 1 << 20;

/** The toolkit's agent knows a runner's proxy, but takes long to load. */
export async function agentFor(url: URL, client: { Agent: typeof http.Agent }): Promise<http.Agent> {
  if (!Object.keys(process.env).some((name) => /^https?_proxy$/i.test(name)))
    return new client.Agent({ keepAlive: true, ...intoOneBuffer() });
  const { HttpClient } = await import('@actions/http-client');
  return new HttpClient(undefined, [], { keepAlive: true }).getAgent(url.href);
}

/** The pieces as they came. The response's own iterator would join those that are waiting into a new buffer. */
export function piecesOf(response: http.IncomingMessage): AsyncIterable<Buffer> {
  const pieces = new PassThrough({ objectMode: true, highWaterMark: 2 });
  // A fault ends `pieces` too, and so reaches its reader.
  return pipeline(response, pieces, () => undefined);
}

/** Node's HTTP parser copies what it keeps before `emit` returns, so all sockets can share the buffer. */
function intoOneBuffer(): net.ConnectOpts {
  const buffer = Buffer.allocUnsafe(READ_BYTES);
  function callback(this: net.Socket, length: number): boolean {
    this.emit('data', buffer.subarray(0, length));
    return true;
  }
  return { onread: { buffer, callback } };
}
