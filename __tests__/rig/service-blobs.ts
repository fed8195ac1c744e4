/** The part of Azure's block blob protocol that the toolkit and the direct route use, over files. */
import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { Refusal, type Exchange, type Route } from './service-wire.js';

export interface Blob {
  file: string;
  url: string;
}

/** What a blob is for: it decides which faults apply and what is counted. */
export interface Owner {
  key: string;
  upload: 'upload' | 'artifact-upload';
  count?(direction: 'up' | 'down', bytes: number): void;
  downloading?(): void;
  abandoned?(): void;
}

const CHUNK = { highWaterMark: 256 * 1024 };

export class Blobs {
  readonly owners = new Map<string, Owner>();
  /** Download URLs that were signed under an earlier number have expired. */
  epoch = 0;

  constructor(
    private readonly directory: string,
    private readonly origin: string,
  ) {}

  create(owner: Owner): Blob {
    const name = randomUUID();
    const file = join(this.directory, name);
    writeFileSync(file, '');
    this.owners.set(file, owner);
    // With an address for a host, Azure's client takes the account from the path.
    return { file, url: `${this.origin}/account/container/${name}?sig=signature-${name}` };
  }

  sign(url: string) {
    return `${url}&se=${this.epoch}`;
  }

  remove({ file }: Pick<Blob, 'file'>) {
    this.owners.delete(file);
    rmSync(file, { force: true });
  }

  routes(): Route[] {
    const file = (name: string) => join(this.directory, name);
    return [
      [/^PUT \/account\/container\/([\w-]+)$/, (exchange, name) => this.put(exchange, file(name))],
      [/^GET \/account\/container\/([\w-]+)$/, (exchange, name) => this.get(exchange, file(name))],
    ];
  }

  /** Writes a request's body into the blob at an offset, or into one of its blocks. */
  async receive(exchange: Exchange, file: string, place: { start: number } | { block: string }) {
    const owner = this.ownerOf(file);
    exchange.response.once('close', () => {
      if (!exchange.response.writableEnded || exchange.response.statusCode >= 400) owner.abandoned?.();
    });
    await exchange.admit(owner.upload, owner.key);
    await pipeline(
      exchange.wire.carry(exchange.request, (bytes) => owner.count?.('up', bytes)),
      'block' in place
        ? createWriteStream(blockFile(file, place.block), CHUNK)
        : createWriteStream(file, { ...CHUNK, flags: 'r+', start: place.start }),
    );
  }

  private async put(exchange: Exchange, file: string) {
    const block = exchange.url.searchParams.get('blockid');
    const { headers } = exchange.request;
    if (headers['content-length'] === undefined) throw new Refusal(411, 'MissingContentLengthHeader');
    if (!exchange.url.searchParams.has('comp') && headers['x-ms-blob-type'] !== 'BlockBlob')
      throw new Refusal(400, 'MissingRequiredHeader');
    if (exchange.url.searchParams.get('comp') === 'blocklist') {
      for (const [, id = ''] of (await text(exchange.request)).matchAll(/<Latest>(.*?)<\/Latest>/g)) {
        await pipeline(createReadStream(blockFile(file, id), CHUNK), createWriteStream(file, { flags: 'a' }));
        rmSync(blockFile(file, id));
      }
    } else {
      await this.receive(exchange, file, block ? { block } : { start: 0 });
    }
    exchange.reply(201);
  }

  private async get(exchange: Exchange, file: string) {
    const owner = this.ownerOf(file);
    const fault = await exchange.admit('download', owner.key);
    const { headers } = exchange.request;
    const { ranges } = exchange.wire.conditions;
    // Azure takes a token for an attempt at another kind of authentication.
    if (headers.authorization || Number(exchange.url.searchParams.get('se') ?? this.epoch) < this.epoch)
      throw new Refusal(403, 'AuthenticationFailed');
    if (headers.range && ranges === 'refused') throw new Refusal(501, 'ranges are not served');
    const { size } = statSync(file);
    const range = ranges === 'served' ? /^bytes=(\d+)-(\d+)$/.exec(headers.range ?? '') : null;
    const [start, end] = range ? [Number(range[1]), Math.min(size, Number(range[2]) + 1)] : [0, size];
    if (range && start >= size) throw new Refusal(416, 'InvalidRange');
    owner.downloading?.();
    exchange.response.writeHead(range ? 206 : 200, {
      'content-length': end - start,
      ...(range && { 'content-range': `bytes ${start}-${end - 1}/${size}` }),
    });
    const sent = fault === 'break' ? (start + end) >> 1 : end;
    const body = sent > start ? createReadStream(file, { ...CHUNK, start, end: sent - 1 }) : [];
    const carried = exchange.wire.carry(body, (bytes) => owner.count?.('down', bytes));
    await pipeline(carried, exchange.response, { end: fault !== 'break' });
    if (fault === 'break') exchange.response.write('', () => exchange.response.socket?.end());
  }

  private ownerOf(file: string) {
    const owner = this.owners.get(file);
    if (!owner) throw new Refusal(404, 'The specified blob does not exist.');
    return owner;
  }
}

function blockFile(file: string, id: string) {
  return `${file}.${Buffer.from(id, 'base64').toString('hex')}`;
}
