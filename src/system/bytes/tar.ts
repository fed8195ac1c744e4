/** Small tar archives, in memory. */
import { Header } from 'tar/header';

export const BLOCK = 512;

export interface TarMember {
  path: string;
  type: Header['type'];
  mode: number;
  mtime?: Date;
  content: Buffer;
}

/** An archive of one file. */
export function tarOf(path: string, content: Buffer): Buffer {
  const header = Buffer.alloc(BLOCK);
  new Header({ path, size: content.length, mode: 0o644, type: 'File' }).encode(header);
  return Buffer.concat([header, content, Buffer.alloc(paddingOf(content.length) + 2 * BLOCK)]);
}

/** Throws where the archive is not whole. Headers that extend the next one are members like any other. */
export function* membersOf(archive: Buffer): Generator<TarMember> {
  for (let at = 0; ;) {
    if (at + BLOCK > archive.length) throw new Error('it ends early');
    const { nullBlock, cksumValid, path = '', type, size = 0, mode = 0o644, mtime } = new Header(archive, at);
    if (nullBlock) return;
    if (!cksumValid || size < 0) throw new Error('a header is not valid');
    if (at + BLOCK + size > archive.length) throw new Error('it ends early');
    yield { path, type, mode, mtime, content: archive.subarray(at + BLOCK, at + BLOCK + size) };
    at += BLOCK + size + paddingOf(size);
  }
}

export function paddingOf(size: number): number {
  return (BLOCK - (size % BLOCK)) % BLOCK;
}
