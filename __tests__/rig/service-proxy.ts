/** A runner's proxy, whose tunnels all lead to this machine. */
import { once } from 'node:events';
import http from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { pipeline, type Duplex } from 'node:stream';

/** The toolkit never uses a proxy for `localhost` or 127.0.0.1, so a service behind one needs another name for loopback. */
export const BEHIND_PROXY = 'cache.localhost';

/** A number is the status that refuses the tunnel. */
export type ProxyFault = 'stalls before the tunnel' | 'stalls in the tunnel' | number | undefined;

export async function startProxy() {
  const sockets: Duplex[] = [];
  const server = http.createServer().on('connect', ({ url = '', headers }, socket) => {
    proxy.tunnels.push({ url, login: headers['proxy-authorization'] });
    const fault = proxy.fault?.(proxy.tunnels.length);
    sockets.push(socket.on('error', () => socket.destroy()));
    if (fault === 'stalls before the tunnel') return;
    if (typeof fault === 'number') return void socket.end(`HTTP/1.1 ${fault} Refused\r\n\r\n`);
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    if (!fault)
      pipeline(socket, connect(Number(url.split(':').at(-1)), '127.0.0.1'), socket, () => undefined);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://runner:pass%40word@127.0.0.1:${(server.address() as AddressInfo).port}`;
  const proxy = {
    env: { http_proxy: url, https_proxy: url, HTTP_PROXY: url, HTTPS_PROXY: url, no_proxy: '', NO_PROXY: '' },
    tunnels: [] as { url: string; login: string | undefined }[],
    /** Asked about each tunnel, by its number from 1. */
    fault: undefined as ((tunnel: number) => ProxyFault) | undefined,
    async close() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), 'close');
    },
  };
  return proxy;
}
