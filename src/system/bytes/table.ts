/** What the shim reads and writes. A table is keys and values, each ended by a NUL. A key may repeat. */
import { bytesOf, textOf } from './text.js';

export type Row = [key: string, value: string];

/** The shim takes no answer that lacks this, and ends its notes with it. */
export const END: Row = ['end', ''];

export function rows(key: string, values: string[]): Row[] {
  return values.map((value) => [key, value]);
}

export function encodeTable(table: Row[]): Buffer {
  return bytesOf(table.map(([key, value]) => `${key}\0${value}\0`).join(''));
}

/** Gives the values of each key. */
export function parseTable(bytes: Buffer): (key: string) => string[] {
  const fields = textOf(bytes).split('\0');
  return (key) => fields.filter((_, index) => index % 2 && fields[index - 1] === key);
}
