/**
 * A real S3 server on loopback: versitygw, which checks signatures and bucket policies. THAW_S3_SERVER names its
 * binary (see .ci/install-s3-server); tests that need it are skipped without.
 */
import { execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { connect, createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { CreateBucketCommand, PutBucketPolicyCommand, S3Client } from '@aws-sdk/client-s3';

export const s3Server = process.env.THAW_S3_SERVER;

const BUCKET = 'bucket';
const REGION = 'us-east-1';

export async function startS3(directory: string) {
  if (!s3Server) throw new Error('THAW_S3_SERVER is not set');
  const [objects, users, metadata] = ['objects', 'users', 'metadata'].map((name) => join(directory, name));
  for (const path of [objects, users, metadata]) mkdirSync(path, { recursive: true });
  const port = await freePort();
  const endpoint = `http://127.0.0.1:${port}`;
  const owner = { accessKeyId: 'owner', secretAccessKey: randomUUID() };
  const reader = { accessKeyId: 'reader', secretAccessKey: randomUUID() };
  const asOwner = ['--access', owner.accessKeyId, '--secret', owner.secretAccessKey];

  // The server sends metrics, events and logs only where it is told to, and an empty environment tells it nothing.
  const server = spawn(
    s3Server,
    [
      ...asOwner,
      '--port',
      `127.0.0.1:${port}`,
      '--iam-dir',
      users,
      '--quiet',
      'posix',
      '--sidecar',
      metadata,
      objects,
    ],
    { env: {}, stdio: ['ignore', 'ignore', 'inherit'] },
  );
  const exited = once(server, 'exit');
  const client = new S3Client({
    endpoint,
    region: REGION,
    credentials: owner,
    forcePathStyle: true,
    defaultsMode: 'standard',
    requestChecksumCalculation: 'WHEN_REQUIRED',
  });
  async function close() {
    client.destroy();
    server.kill('SIGKILL');
    await exited;
  }

  try {
    await listening(port);
    const user = ['--access', reader.accessKeyId, '--secret', reader.secretAccessKey, '--role', 'user'];
    await promisify(execFile)(
      s3Server,
      ['admin', ...asOwner, '--endpoint-url', endpoint, 'create-user', ...user],
      {
        env: {},
      },
    );
    await client.send(new CreateBucketCommand({ Bucket: BUCKET }));
    await client.send(new PutBucketPolicyCommand({ Bucket: BUCKET, Policy: readPolicy(reader.accessKeyId) }));
  } catch (error) {
    await close();
    throw error;
  }

  const envOf = (user: typeof owner): Record<string, string> => ({
    AWS_ACCESS_KEY_ID: user.accessKeyId,
    AWS_SECRET_ACCESS_KEY: user.secretAccessKey,
    AWS_SESSION_TOKEN: '',
    AWS_REGION: REGION,
    AWS_ENDPOINT_URL_S3: endpoint,
  });
  return {
    env: envOf(owner),
    readOnlyEnv: envOf(reader),
    url: `s3://${BUCKET}/prefix`,
    bucket: BUCKET,
    /** The bucket's objects, as files named by their keys. */
    files: join(objects, BUCKET),
    /** Acts as the bucket's owner. */
    client,
    close,
  };
}

function readPolicy(user: string) {
  const Resource = [`arn:aws:s3:::${BUCKET}`, `arn:aws:s3:::${BUCKET}/*`];
  return JSON.stringify({
    Statement: [{ Effect: 'Allow', Principal: [user], Action: ['s3:GetObject', 's3:ListBucket'], Resource }],
  });
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

async function listening(port: number) {
  for (let attempt = 1; ; attempt++) {
    const socket = connect(port, '127.0.0.1');
    try {
      return void (await once(socket, 'connect'));
    } catch (error) {
      if (attempt === 600) throw error;
      await sleep(50);
    } finally {
      socket.destroy();
    }
  }
}
