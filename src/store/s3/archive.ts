/** A pack of format 1: a flat directory of plain files as a tar stream. Nothing else that tar can express is accepted. */
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { Header } from 'tar/header';
import { BLOCK, paddingOf } from '../../system/bytes/tar.js';
import { DamagedArchive } from '../snapshot-archive.js';

const CHUNK = 1024 * 1024;
/** One path segment on every platform. */
const FILE_NAME = /^(?!\.\.?$)[^/\\:\p{Cc}]+$/u;

export async function readArchive(chunks: AsyncIterable<Buffer>, directory: string): Promise<void> {
  const reader = new Reader(chunks[Symbol.asyncIterator]());
  const seen = new Set<string>();
  for (;;) {
    const header = decode(await reader.exactly(BLOCK));
    if (header.nullBlock) return reader.drain();
    const { path = '', size = 0, mode = 0o644 } = header;
    if (!header.cksumValid || size < 0) throw new DamagedArchive('a header is not valid');
    if (header.type !== 'File' || !FILE_NAME.test(path) || seen.has(path)) {
      throw new DamagedArchive(`${JSON.stringify(path)} is not a plain file with a name of its own`);
    }
    seen.add(path);
    const file = await open(join(directory, path), 'wx', mode & 0o777);
    try {
      for await (const piece of reader.pieces(size)) await file.writeFile(piece);
    } finally {
      await file.close();
    }
    await reader.exactly(paddingOf(size));
  }
}

function decode(block: Buffer): Header {
  try {
    return new Header(block);
  } catch {
    throw new DamagedArchive('a header holds a number that is not valid');
  }
}

class Reader {
  private held: Buffer = Buffer.alloc(0);

  constructor(private readonly source: AsyncIterator<Buffer, unknown>) {}

  async *pieces(length: number): AsyncGenerator<Buffer> {
    for (let left = length; left > 0;) {
      if (this.held.length === 0) {
        const next = await this.source.next();
        if (next.done) throw new DamagedArchive('it ends early');
        this.held = next.value;
      }
      const piece = this.held.subarray(0, left);
      this.held = this.held.subarray(piece.length);
      left -= piece.length;
      yield piece;
    }
  }

  async exactly(length: number): Promise<Buffer> {
    const pieces = [];
    for await (const piece of this.pieces(length)) pieces.push(piece);
    return Buffer.concat(pieces);
  }

  /** Reads to the end, so that the connection can be used again. */
  async drain(): Promise<void> {
    for (let extra = 0; extra < CHUNK;) {
      const next = await this.source.next();
      if (next.done) return;
      extra += next.value.length;
    }
    throw new DamagedArchive('it goes on past its end');
  }
}
