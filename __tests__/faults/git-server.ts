import { spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';

/** Serves one repository on loopback under any path, to anyone, and gives the story its `host:port`. */
export async function withGitServer(repository: string, story: (host: string) => Promise<void>) {
  const server = http.createServer((request, response) => {
    const advertising = request.method === 'GET';
    const kind = advertising ? 'advertisement' : 'result';
    response.writeHead(200, { 'content-type': `application/x-git-upload-pack-${kind}` });
    if (advertising) response.write('001e# service=git-upload-pack\n0000');
    const flags = ['--stateless-rpc', ...(advertising ? ['--advertise-refs'] : [])];
    const git = spawn('git', ['upload-pack', ...flags, repository], { stdio: ['pipe', 'pipe', 'ignore'] });
    if (!advertising) request.pipe(git.stdin);
    git.stdout.pipe(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await story(`127.0.0.1:${(server.address() as AddressInfo).port}`);
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
