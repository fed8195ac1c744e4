/** Connections to a service, straight or through the runner's proxy. */
import type http from 'node:http';
import type net from 'node:net';
import { getProxyUrl } from '@actions/http-client/lib/proxy';

const READ_BYTES = 1 << 20;
const MOST_SOCKETS = 64;

export function namesProxy(env: NodeJS.ProcessEnv): boolean {
  return Object.entries(env).some(([name, value]) => /^https?_proxy$/i.test(name) && value);
}

/** Chooses the proxy as the toolkit does. `signal` closes every socket, even one whose tunnel never came up. */
export async function agentFor(
  url: URL,
  client: { Agent: typeof http.Agent },
  isBehindProxy: boolean,
  signal: AbortSignal,
): Promise<http.Agent> {
  const options = { keepAlive: true, signal };
  const proxy = isBehindProxy ? getProxyUrl(url) : undefined;
  if (!proxy?.hostname) return new client.Agent({ ...options, maxSockets: MOST_SOCKETS, ...intoOneBuffer() });
  const [{ HttpsProxyAgent }, tls] = await Promise.all([import('https-proxy-agent'), import('node:tls')]);
  const agent = new HttpsProxyAgent(proxy.href, options);
  // Where the service has an address for a name, the agent would hold its certificate against the proxy's name.
  const host = url.hostname.replace(/^\[|\]$/g, '');
  agent.options.checkServerIdentity = (_, certificate) => tls.checkServerIdentity(host, certificate);
  return agent;
}

/**
 * V8 collects its whole heap for every 64 MB of buffers that pile up, and left to itself Node makes a new one for each
 * read. Its HTTP parser copies what it keeps before `emit` returns, so all sockets can share one.
 */
function intoOneBuffer(): net.ConnectOpts {
  const buffer = Buffer.allocUnsafe(READ_BYTES);
  function callback(this: net.Socket, length: number): boolean {
    this.emit('data', buffer.subarray(0, length));
    return true;
  }
  return { onread: { buffer, callback } };
}
