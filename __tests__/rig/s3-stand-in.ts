/**
 * A bucket in memory, for what the real server of s3-server.ts cannot be asked to do. It checks no signature.
 *
 *   fault, throttle   as those of service.ts. A listing or a HEAD is a 'lookup', and `key` is the object's name.
 *   refusals          by access key: the error code that all its requests get.
 *   isExpress         makes it list as a directory bucket does: by whole folders only, and in no order.
 *   requests          each request's operation, access key and region.
 */
import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { Wire, type Conditions, type Operation } from './service-wire.js';

const EXPRESS_PAGE = 2;

export async function startStandIn() {
  const objects = new Map<string, { bytes: Buffer; time: Date; savedAt: string }>();
  const parts = new Map<string, Buffer[]>();
  const server = http.createServer({ requestTimeout: 0, keepAliveTimeout: 60_000 }, (request, response) => {
    serve(request, response).catch((error: Error) => response.destroy(error));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const conditions: Conditions = { fault: undefined, throttle: undefined, ranges: 'served' };
  const wire = new Wire(conditions, []);
  const bucket = Object.assign(conditions, {
    objects,
    refusals: {} as Record<string, 'ExpiredToken' | 'AccessDenied'>,
    isExpress: false,
    requests: [] as { operation: Operation; accessKey: string; region: string }[],
    env: { AWS_ENDPOINT_URL: endpoint, AWS_EC2_METADATA_DISABLED: 'true' },
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  });

  async function serve(request: http.IncomingMessage, response: http.ServerResponse) {
    const { method = '', headers } = request;
    const { pathname, searchParams: query } = new URL(request.url ?? '', endpoint);
    // Where the endpoint is an address, the SDK puts two slashes after the name of a directory bucket.
    const key = pathname.replace(/^\/[^/]+\/*/, '');
    const operation = operationOf(method, key, query);
    const [, accessKey = '', region = ''] =
      /Credential=([^/]+)\/\d+\/([^/]+)/.exec(headers.authorization ?? '') ?? [];
    bucket.requests.push({ operation, accessKey, region });
    const refuse = (status: number, Code: string) =>
      void response.writeHead(status).end(xml('Error', { Code, Message: 'Refused.' }));

    const refusal = bucket.refusals[accessKey];
    if (refusal) return refuse(refusal === 'ExpiredToken' ? 400 : 403, refusal);
    const fault = bucket.fault?.({ operation, key, client: headers['user-agent'] ?? '' });
    if (typeof fault === 'number') return refuse(fault, 'InjectedFault');
    if (fault === 'stall') return;
    const body = await buffer(wire.carry(request, () => undefined));

    if (query.has('session')) {
      const Expiration = new Date(Date.now() + 300_000).toISOString();
      const session = { AccessKeyId: 'session', SecretAccessKey: 's', SessionToken: 't', Expiration };
      return void response.end(xml('CreateSessionResult', xml('Credentials', session)));
    }
    if (query.has('list-type')) {
      const prefix = query.get('prefix') ?? '';
      if (bucket.isExpress && !prefix.endsWith('/')) return refuse(400, 'InvalidRequest');
      return void response.end(listing(prefix, Number(query.get('continuation-token'))));
    }
    if (method === 'DELETE')
      return void (query.has('uploadId') || objects.delete(key), response.writeHead(204).end());
    if (query.has('uploads')) {
      parts.set(key, []);
      return void response.end(xml('Result', method === 'POST' ? { UploadId: 'upload' } : {}));
    }
    if (query.has('partNumber')) {
      parts.get(key)![Number(query.get('partNumber')) - 1] = body;
      return void response.setHeader('etag', '"part"').end();
    }
    if (method === 'PUT' || method === 'POST') {
      const bytes = method === 'PUT' ? body : Buffer.concat(parts.get(key) ?? []);
      objects.set(key, { bytes, time: new Date(), savedAt: String(headers['x-amz-meta-saved-at']) });
      return void response.end(method === 'POST' ? xml('Result', {}) : undefined);
    }
    const object = objects.get(key);
    if (!object) return refuse(404, 'NoSuchKey');
    const [first = 0, last = Infinity] = headers.range?.match(/\d+/g)?.map(Number) ?? [];
    const bytes = object.bytes.subarray(first, last + 1);
    if (bytes.length === 0) return refuse(416, 'InvalidRange');
    response.writeHead(headers.range ? 206 : 200, {
      'content-length': bytes.length,
      'x-amz-meta-saved-at': object.savedAt,
      ...(headers.range && { 'content-range': `bytes ${first}-${first + bytes.length - 1}/*` }),
    });
    if (fault === 'break') response.write(bytes.subarray(0, bytes.length >> 1), () => response.socket?.end());
    else response.end(bytes);
  }

  function listing(prefix: string, start: number) {
    const names = [...objects.keys()].filter((name) => name.startsWith(prefix)).sort();
    const end = bucket.isExpress ? start + EXPRESS_PAGE : Infinity;
    const contents = (bucket.isExpress ? names.reverse() : names).slice(start, end).map((Key) => {
      const { bytes, time } = objects.get(Key)!;
      return xml('Contents', { Key, Size: bytes.length, LastModified: time.toISOString() });
    });
    const next = end < names.length ? xml('NextContinuationToken', end) : '';
    return xml('ListBucketResult', contents.join('') + next);
  }

  return bucket;
}

function operationOf(method: string, key: string, query: URLSearchParams): Operation {
  if (method === 'PUT') return 'upload';
  if (method === 'GET' && key) return 'download';
  if (method === 'GET' || method === 'HEAD') return 'lookup';
  return query.has('uploads') ? 'reserve' : 'finalize';
}

function xml(name: string, content: string | number | Record<string, string | number>): string {
  const inner =
    typeof content === 'object'
      ? Object.entries(content)
          .map(([child, value]) => xml(child, value))
          .join('')
      : content;
  return `<${name}>${inner}</${name}>`;
}
