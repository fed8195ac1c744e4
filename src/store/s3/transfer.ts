/** An entry to and from one object. */
import { GetObjectCommand, type S3Client } from '@aws-sdk/client-s3';
import { Upload } from '@aws-sdk/lib-storage';
import { mkdir, rm } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import zlib from 'node:zlib';
import { tarOf } from '../../system/bytes/tar.js';
import { messageOf } from '../../system/errors.js';
import { gatherSnapshot, SNAPSHOT_FILE } from '../entry.js';
import { DamagedArchive, snapshotIn } from '../snapshot-archive.js';
import type { Content, Download } from '../store.js';
import { startOfRange, type Ranged } from '../wire/packs.js';
import { readArchive } from './archive.js';

export interface S3Object {
  Bucket: string;
  Key: string;
}

/** The metadata field that orders snapshots of one second, which is as fine as S3's own times go. */
export const SAVED_AT = 'saved-at';

const CHUNK = 1024 * 1024;

export async function upload(client: S3Client, object: S3Object, content: Content): Promise<number> {
  let bytes = 0;
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const piece of content()) {
      bytes += piece.length;
      yield piece;
    }
  }
  const params = { ...object, Body: Readable.from(counted()), Metadata: { [SAVED_AT]: String(Date.now()) } };
  await new Upload({ client, params, partSize: 8 * CHUNK, queueSize: 4 }).done();
  return bytes;
}

export function archiveOfSnapshot(content: Buffer): Buffer {
  // What it holds is compressed already.
  return zlib.brotliCompressSync(tarOf(SNAPSHOT_FILE, content), {
    params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 0 },
  });
}

export async function downloadSnapshot(client: S3Client, object: S3Object): Promise<Download> {
  const { Body } = await client.send(new GetObjectCommand(object));
  const archive = await gatherSnapshot(Body as Readable);
  const inflate = (bytes: Buffer, maxOutputLength: number): Buffer =>
    zlib.brotliDecompressSync(bytes, { maxOutputLength });
  return { content: await snapshotIn(archive, inflate), bytes: archive.length };
}

export async function fetchRange(client: S3Client, object: S3Object, Range?: string): Promise<Ranged> {
  const { Body, ContentRange, $metadata } = await client.send(new GetObjectCommand({ ...object, Range }));
  const body = Body as Readable;
  return {
    from: startOfRange($metadata.httpStatusCode, ContentRange),
    body,
    drop: () => void body.destroy(),
  };
}

/** Clears what an earlier try has left in the directory. */
export async function downloadArchive(
  client: S3Client,
  object: S3Object,
  directory: string,
): Promise<number> {
  await rm(directory, { recursive: true, maxRetries: 3 });
  await mkdir(directory);
  const { Body, ContentLength = 0 } = await client.send(new GetObjectCommand(object));
  try {
    await pipeline(Body as Readable, zlib.createBrotliDecompress({ chunkSize: CHUNK }), (chunks) =>
      readArchive(chunks as AsyncIterable<Buffer>, directory),
    );
    return ContentLength;
  } catch (error) {
    throw isBrotliError(error) ? new DamagedArchive(messageOf(error)) : error;
  }
}

function isBrotliError(error: unknown): boolean {
  return /^(ERR__ERROR_|Z_BUF_ERROR)/.test((error as NodeJS.ErrnoException).code ?? '');
}
