/** Lets another process find a value in files, without the value itself being written down. */
import { hashBytes, OVERLAP } from './hash.js';
import { bytesOf } from './text.js';

export interface Needle {
  /** Of the variable that has the value. */
  name: string;
  length: number;
  hash: string;
  /** Three bytes of the value, which are quick to search for, and where in it they stand. */
  anchor: Buffer;
  offset: number;
}

const ANCHOR = 3;

export function needleOf(name: string, value: string): Needle {
  const bytes = bytesOf(value).subarray(0, OVERLAP);
  // A start such as `https` or a run of one byte would be met too often.
  let offset = Math.max(0, Math.floor((bytes.length - ANCHOR) / 2));
  while (offset + ANCHOR < bytes.length && bytes[offset] === bytes[offset + 1]) offset++;
  const anchor = Buffer.from(bytes.subarray(offset, offset + ANCHOR));
  return { name, length: bytes.length, hash: hashBytes(bytes), anchor, offset };
}

/** Where the value starts, or -1. */
export function indexOfNeedle(bytes: Buffer, { length, hash, anchor, offset }: Needle): number {
  for (let at = bytes.indexOf(anchor, offset); at >= 0; at = bytes.indexOf(anchor, at + 1))
    if (hashBytes(bytes.subarray(at - offset, at - offset + length)) === hash) return at - offset;
  return -1;
}
