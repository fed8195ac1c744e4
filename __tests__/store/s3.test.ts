import { CreateMultipartUploadCommand, ListMultipartUploadsCommand } from '@aws-sdk/client-s3';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { pruneStore as prune } from '../../src/store/open.js';
import { S3Backend } from '../../src/store/s3/s3.js';
import {
  afterTest,
  describeS3,
  job,
  pathNamed,
  s3,
  scratch,
  setEnv,
  settingsFor,
  standIn,
} from './fixtures.js';

const location = { provider: 's3', bucket: 'bucket', prefix: '' } as const;
const NO_KEYS = { AWS_ACCESS_KEY_ID: '', AWS_SECRET_ACCESS_KEY: '' };

/** An endpoint that misbehaves in ways that a real server cannot be asked to. */
async function endpoint(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  afterTest(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  setEnv({ AWS_ENDPOINT_URL: url, AWS_ACCESS_KEY_ID: 'id', AWS_SECRET_ACCESS_KEY: 'secret' });
  return { url, server };
}

function sharedFile(text: string) {
  const file = join(scratch(), 'config');
  fs.writeFileSync(file, text);
  return file;
}

describeS3('against a server', () => {
  test('read-only credentials restore and skip the save, and wrong ones are a fault', async () => {
    const { server, location } = await s3();
    await (await job(location)).putSnapshot('old');
    setEnv(server.readOnlyEnv);
    const reader = await job(location);
    expect(await reader.readSnapshot('o')).toBe('old');
    expect((await reader.putSnapshot('new')).kind).toBe('read-only');
    expect((await reader.putPack('large', randomBytes(20_000_000))).kind).toBe('read-only');

    setEnv({ ...server.env, AWS_SECRET_ACCESS_KEY: 'wrong' });
    await expect((await job(location)).putPack('new')).rejects.toThrow(
      '403 Forbidden: SignatureDoesNotMatch',
    );
  });

  test('a missing bucket and a damaged object are faults', async () => {
    const { location, root } = await s3();
    const elsewhere = await job({ ...location, bucket: 'missing' });
    await expect(elsewhere.store.getSnapshot(['key'])).rejects.toThrow('NoSuchBucket');
    const { readSnapshot, putSnapshot } = await job(location);
    await putSnapshot('key', randomBytes(4096));
    fs.truncateSync(pathNamed(root, 'key.tar.br'), 1000);
    await expect(readSnapshot('key')).rejects.toThrow('the archive is damaged');
    fs.writeFileSync(pathNamed(root, 'key.tar.br'), 'not brotli at all');
    await expect(readSnapshot('key')).rejects.toThrow('the archive is damaged');
  });

  test('the newest snapshot is found beyond the first page of a listing', async () => {
    const { location, root } = await s3();
    const { store, putSnapshot } = await job(location);
    await putSnapshot('key-z');
    const newest = pathNamed(root, 'key-z.tar.br');
    for (let index = 0; index < 1001; index++) {
      const older = join(dirname(newest), `key-${index}.tar.br`);
      fs.copyFileSync(newest, older);
      fs.utimesSync(older, 1000 + index, 1000 + index);
      const metadata = (path: string) => path.replace(/objects(?=[\\/]bucket)/, 'metadata');
      fs.cpSync(metadata(newest), metadata(older), { recursive: true });
    }
    expect(await store.findSnapshot(['key-'])).toBe('key-z');
    expect(await store.findSnapshot(['key-10'])).toBe('key-10');
  });

  test('sweeping aborts its own unfinished uploads once they are old', async () => {
    const { server, location } = await s3();
    const { client, bucket: Bucket } = server;
    for (const Key of ['prefix/thaw-v1/scope/packs/pack.tar.br', 'prefix/thaw-v1/foreign']) {
      await client.send(new CreateMultipartUploadCommand({ Bucket, Key }));
    }
    const unfinished = async () =>
      (await client.send(new ListMultipartUploadsCommand({ Bucket }))).Uploads?.map(({ Key }) => Key);
    const backend = new S3Backend(location, settingsFor(location));
    afterTest(() => backend.close());
    await backend.sweep(Date.now() - 600_000);
    expect(await unfinished()).toHaveLength(2);
    await backend.sweep(Date.now() + 600_000);
    expect(await unfinished()).toEqual(['prefix/thaw-v1/foreign']);
  });
});

test.each([
  ['cache--use1-az4--x-s3', 'session'],
  ['another-name', 'id'],
])('the directory bucket %s is searched and pruned, under the usual names', async (bucket, signer) => {
  const { service, location } = await standIn(bucket);
  service.isExpress = true;
  const { store, putSnapshot, readSnapshot } = await job(location);
  for (const key of ['key-a', 'key-z', 'key-b', 'key-m', 'other']) await putSnapshot(key);
  for (const [index, object] of [...service.objects.values()].entries()) object.time = new Date(1000 * index);
  expect([await readSnapshot('key-'), await readSnapshot('key-a'), await readSnapshot('none')]).toEqual([
    'key-m',
    'key-a',
    undefined,
  ]);
  expect([...service.objects.keys()]).toContain(`thaw-v1/${store.scopes.write}/snapshots/key-a.tar.br`);
  expect(service.requests.at(-1)?.accessKey).toBe(signer);
  expect((await prune(settingsFor(location), { maxBytes: 0 })).removedSnapshots).toBe(5);
});

describe('faults', () => {
  const object = randomBytes(100_000);

  /** Has the pack, and lets `get` answer each request for its bytes. */
  const serving = (get: RequestListener) =>
    endpoint((request, response) => (request.method === 'HEAD' ? response.end() : get(request, response)));

  test('a server error is tried again, and a range that breaks halfway is resumed', async () => {
    const asked: unknown[] = [];
    await serving(({ headers: { range = '' } }, response) => {
      if (asked.push(range) === 1) return void response.writeHead(503).end();
      const start = Number(/\d+/.exec(range)?.[0]);
      response.writeHead(206, {
        'content-length': 100_000 - start,
        'content-range': `bytes ${start}-99999/100000`,
      });
      if (start === 0)
        response.write(object.subarray(0, 50_000), () => setTimeout(() => response.socket?.end(), 100));
      else response.end(object.subarray(start));
    });
    expect(await (await job(location)).readPack('pack', 0, 100_000)).toBe(object.toString('latin1'));
    expect(asked).toEqual([
      'bytes=0-99999',
      'bytes=0-99999',
      expect.stringMatching(/^bytes=[1-9]\d*-99999$/),
    ]);
  });

  test('a server that ignores ranges gives the right bytes', async () => {
    await serving((_, response) => response.end(object));
    expect(await (await job(location)).readPack('pack', 500, 600)).toBe(object.toString('latin1', 500, 600));
  });

  test('Retry-After is honoured within cache-timeout, and not beyond it', async () => {
    let [waits, asked] = [['0', '0', '0'], 0];
    await serving((_, response) => {
      const wait = waits[asked++];
      return wait ? response.writeHead(503, { 'retry-after': wait }).end() : response.end(object);
    });
    expect(await (await job(location)).readPack('pack', 0, 9)).toBe(object.toString('latin1', 0, 9));
    [waits, asked] = [['3600'], 0];
    await expect((await job(location)).readPack('pack')).rejects.toThrow('answered 503');
    expect(asked).toBe(1);
  });

  test('a wrong clock is corrected, and a request that S3 has timed out is made again', async () => {
    const date = new Date(Date.now() + 3_600_000).toUTCString();
    const refusals: [number, string][] = [
      [403, 'RequestTimeTooSkewed'],
      [400, 'RequestTimeout'],
    ];
    await endpoint((_, response) => {
      const [status = 200, code] = refusals.shift() ?? [];
      response
        .writeHead(status, { date })
        .end(code ? `<Error><Code>${code}</Code></Error>` : '<ListBucketResult/>');
    });
    expect(await (await job(location)).store.findSnapshot(['key'])).toBeUndefined();
  });

  test('an upload that is refused before its body keeps the answer, though the server hangs up', async () => {
    const refusal = '<Error><Code>AccessDenied</Code></Error>';
    const { server } = await endpoint((_, response) => response.writeHead(404).end());
    server.on('checkContinue', (_, response) =>
      response.writeHead(403, { connection: 'close' }).end(refusal),
    );
    expect((await (await job(location)).putPack('pack', randomBytes(7 << 20))).kind).toBe('read-only');
  });

  test('a range that stalls after each byte is resumed once, and not for ever', async () => {
    const asked: unknown[] = [];
    await serving(({ headers: { range = '' } }, response) => {
      asked.push(range);
      response.writeHead(206, { 'content-range': `${range.replace('=', ' ')}/9` }).write('x');
    });
    await expect((await job(location, { stallSeconds: 1 })).readPack('pack', 0, 9)).rejects.toThrow(
      'stalled',
    );
    expect(asked).toEqual(['bytes=0-8', 'bytes=1-8']);
  });

  test('a range that stops halfway is given up', async () => {
    await serving((_, response) =>
      response.writeHead(206, { 'content-length': 9, 'content-range': 'bytes 0-8/9' }).flushHeaders(),
    );
    await expect((await job(location, { stallSeconds: 1 })).readPack('pack')).rejects.toThrow('stalled');
  });

  test.each<[string, RequestListener, string]>([
    ['never answers', () => undefined, 'stalled'],
    ['answers 500', (_, response) => response.writeHead(500).end(), 'answered 500'],
  ])('a server that %s is given up, and not asked again', async (_, listener, cause) => {
    const asked: string[] = [];
    await endpoint((request, response) => (asked.push(request.url ?? ''), listener(request, response)));
    const { store } = await job(location, { stallSeconds: 1 });
    await expect(store.openPack('first')).rejects.toThrow(cause);
    await expect(store.openPack('second')).rejects.toThrow(cause);
    expect(asked.join()).toContain('first');
    expect(asked.join()).not.toContain('second');
  });
});

describe('credentials', () => {
  /** The endpoint also stands where the metadata service would, so any question for that shows up here. */
  async function requestsWith(env: Record<string, string>) {
    const requests: string[] = [];
    const { url } = await endpoint((request, response) => {
      const signer = /Credential=(\w+)\/\d+\/([\w-]+)/.exec(request.headers.authorization ?? '');
      requests.push([request.method, ...(signer?.slice(1) ?? [])].join(' '));
      if (request.method !== 'POST') return void response.writeHead(404).end();
      response.end(`<AssumeRoleWithWebIdentityResponse><AssumeRoleWithWebIdentityResult><Credentials>
        <AccessKeyId>assumed</AccessKeyId><SecretAccessKey>secret</SecretAccessKey><SessionToken>t</SessionToken>
        <Expiration>2999-01-01T00:00:00Z</Expiration>
        </Credentials></AssumeRoleWithWebIdentityResult></AssumeRoleWithWebIdentityResponse>`);
    });
    setEnv({ AWS_EC2_METADATA_SERVICE_ENDPOINT: url, AWS_DEFAULTS_MODE: 'auto', ...env });
    const { store } = await job(location);
    await store.openPack('pack').catch((error: Error) => requests.push(error.message));
    return requests;
  }

  test('keys in variables are used, and the region has a default', async () => {
    expect(await requestsWith({})).toEqual(['HEAD id us-east-1']);
  });

  test('a named profile gives keys and a region', async () => {
    const config =
      '[profile ci]\naws_access_key_id = named\naws_secret_access_key = s\nregion = eu-north-1\n';
    const env = { ...NO_KEYS, AWS_PROFILE: 'ci', AWS_CONFIG_FILE: sharedFile(config) };
    expect(await requestsWith(env)).toEqual(['HEAD named eu-north-1']);
  });

  test('a named web identity is exchanged for keys', async () => {
    const identity = {
      AWS_WEB_IDENTITY_TOKEN_FILE: sharedFile('token'),
      AWS_ROLE_ARN: 'arn:aws:iam::1:role/ci',
    };
    expect(await requestsWith({ ...NO_KEYS, ...identity })).toEqual(['POST', 'HEAD assumed us-east-1']);
  });

  test('with none named, not even a default profile is used', async () => {
    const folder = join(process.env.HOME!, '.aws');
    fs.mkdirSync(folder);
    fs.writeFileSync(
      join(folder, 'credentials'),
      '[default]\naws_access_key_id = a\naws_secret_access_key = b\n',
    );
    expect(await requestsWith(NO_KEYS)).toEqual([expect.stringContaining('no S3 credentials are set')]);
  });

  test('half a key pair is named', async () => {
    expect(await requestsWith({ AWS_SECRET_ACCESS_KEY: '' })).toEqual([
      expect.stringContaining('needs both'),
    ]);
  });

  test('a profile that leads to a metadata service is refused', async () => {
    const config =
      '[profile ci]\nrole_arn = a\nsource_profile = host\n' +
      '[profile host]\nrole_arn = b\ncredential_source = Ec2InstanceMetadata\n';
    const env = { ...NO_KEYS, AWS_PROFILE: 'ci', AWS_CONFIG_FILE: sharedFile(config) };
    expect(await requestsWith(env)).toEqual([expect.stringContaining('"host" takes its credentials from')]);
  });
});
