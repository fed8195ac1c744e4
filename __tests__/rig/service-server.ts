/** The socket that the loopback service listens on: plain, or with TLS under a certificate made for the occasion. */
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { isIP, type AddressInfo } from 'node:net';
import path from 'node:path';

const HOST = '127.0.0.1';
const patient = { requestTimeout: 0, keepAliveTimeout: 60_000 };

/** `name` is the host in its URLs. `trust` is what a step needs in its environment to accept the server. */
export async function listen(directory: string, scheme: 'http' | 'https', name = HOST) {
  const [key, cert] = ['key.pem', 'certificate.pem'].map((name) => path.join(directory, name));
  const server =
    scheme === 'http'
      ? http.createServer(patient)
      : https.createServer({ ...patient, ...certify(key, cert, name) });
  await once(server.listen(0, HOST), 'listening');
  const trust: Record<string, string> = scheme === 'http' ? {} : { NODE_EXTRA_CA_CERTS: cert };
  return { server, origin: `${scheme}://${name}:${(server.address() as AddressInfo).port}`, trust };
}

function certify(key: string, cert: string, name: string) {
  const bare = name.replace(/^\[|\]$/g, '');
  const subject = ['-subj', `/CN=${HOST}`, '-addext', `subjectAltName=${isIP(bare) ? 'IP' : 'DNS'}:${bare}`];
  const files = ['-keyout', key, '-out', cert];
  execFileSync('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', ...subject, ...files], {
    stdio: 'pipe',
  });
  return { key: readFileSync(key), cert: readFileSync(cert) };
}
