/** Tar archives, as far as we read and write them. */
import { Header } from 'tar/header';
import { Parser } from 'tar/parse';
import type { ReadEntry } from 'tar/read-entry';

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

/** Throws where the archive is not whole. */
export function membersOf(archive: Buffer): TarMember[] {
  const members: TarMember[] = [];
  const parser = strictParser((entry) => {
    const pieces: Buffer[] = [];
    const { path, type, mode = 0o644, mtime } = entry;
    entry.on('end', () => members.push({ path, type, mode, mtime, content: Buffer.concat(pieces) }));
    entry.on('data', (piece) => pieces.push(piece));
  });
  parser.end(archive);
  return members;
}

/** It throws from `write` or `end` where the archive is damaged, is compressed again, or lacks its last blocks. */
export function strictParser(onReadEntry: (entry: ReadEntry) => void): Parser {
  let isWhole = false;
  const refuse = (why: string): never => {
    throw new Error(why);
  };
  return new Parser({ strict: true, maxDecompressionRatio: 0, onReadEntry })
    .on('error', ({ tarCode }: { tarCode?: string }) =>
      refuse(tarCode === 'TAR_BAD_ARCHIVE' ? 'it ends early' : 'a header is not valid'),
    )
    .on('ignoredEntry', () => refuse('a header is not valid'))
    .on('eof', () => (isWhole = true))
    .on('end', () => isWhole || refuse('it ends early'));
}

export function paddingOf(size: number): number {
  return (BLOCK - (size % BLOCK)) % BLOCK;
}
