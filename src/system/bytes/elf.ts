import fs from 'node:fs';
import { newHasher } from './hash.js';
import { asPath } from './text.js';

/** 64 bits, least significant byte first. */
const MAGIC = '7f454c460201';
const [LOAD, NOTE, BUILD_ID] = [1, 4, 3];
/** In the file's header: where the table of sections lies, and its size. Debug information moves both. */
const ABOUT_SECTIONS: Range[] = [
  [0x28, 0x30],
  [0x3c, 0x40],
];
const STEP = 1 << 20;

type Range = [start: number, end: number];

/** A hash of what an ELF program or library is in memory, less its build id. Undefined for any other file. */
export function hashOfLoaded(file: string): string | undefined {
  const descriptor = fs.openSync(asPath(file), 'r');
  const read = (start: number, end: number): Buffer => {
    const bytes = Buffer.alloc(Math.min(end - start, STEP));
    return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, bytes.length, start));
  };
  try {
    const header = read(0, 64);
    if (header.length < 64 || header.toString('hex', 0, 6) !== MAGIC) return undefined;
    const [at, width, count] = [
      Number(header.readBigUInt64LE(0x20)),
      header.readUInt16LE(0x36),
      header.readUInt16LE(0x38),
    ];
    const size = fs.fstatSync(descriptor).size;
    if (width < 56 || at + width * count > size || width * count > STEP) return undefined;
    const table = read(at, at + width * count);
    const rangesOf = (type: number): Range[] =>
      Array.from({ length: count }, (_, index) => table.subarray(index * width)).flatMap((entry): Range[] => {
        const [start, length] = [Number(entry.readBigUInt64LE(8)), Number(entry.readBigUInt64LE(32))];
        return entry.readUInt32LE(0) === type && start < size
          ? [[start, Math.min(start + length, size)]]
          : [];
      });
    const blanks = [
      ...ABOUT_SECTIONS,
      ...rangesOf(NOTE).flatMap(([start, end]) => buildIdsIn(read(start, end), start)),
    ];
    const hasher = newHasher();
    hasher.update(table);
    for (const [start, end] of rangesOf(LOAD)) {
      for (let from = start; from < end; from += STEP) {
        const bytes = read(from, end);
        const within = (place: number): number => Math.min(Math.max(place - from, 0), bytes.length);
        for (const [first, last] of blanks) bytes.fill(0, within(first), within(last));
        hasher.update(bytes);
      }
    }
    return rangesOf(LOAD).length > 0 ? `loaded ${hasher.digest()}` : undefined;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A note is the sizes of its name and its content, a type, and those two, each padded to four bytes. */
function buildIdsIn(notes: Buffer, offset: number): Range[] {
  const found: Range[] = [];
  const padded = (size: number): number => Math.ceil(size / 4) * 4;
  for (let at = 0; at + 16 <= notes.length;) {
    const [start, size] = [at + 12 + padded(notes.readUInt32LE(at)), notes.readUInt32LE(at + 4)];
    if (notes.readUInt32LE(at + 8) === BUILD_ID && notes.toString('latin1', at + 12, start) === 'GNU\0')
      found.push([offset + start, offset + start + size]);
    at = start + padded(size);
  }
  return found;
}
