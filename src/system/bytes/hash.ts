import { createHash } from 'node:crypto';
import fs from 'node:fs';
import xxhash, { type XXHashAPI } from 'xxhash-wasm';
import { asPath } from './text.js';

let xxh: XXHashAPI;

/** Each program calls this first. A top-level `await` would make every module of the bundle asynchronous, and slow to load. */
export async function loadHash(): Promise<void> {
  xxh = await xxhash();
}
const CHUNK = 1 << 18;
/** How much of one chunk is shown again with the next, so that a search sees text that spans the two. */
export const OVERLAP = 1 << 12;
const buffer = Buffer.allocUnsafe(OVERLAP + CHUNK);

const hex = (value: bigint): string => value.toString(16).padStart(16, '0');

export function hashBytes(bytes: Buffer): string {
  if (bytes.length <= OVERLAP) return hex(xxh.h64Raw(bytes));
  const hasher = xxh.create64();
  // Each piece is copied into WebAssembly's memory, which never shrinks.
  for (let at = 0; at < bytes.length; at += 4 * CHUNK) hasher.update(bytes.subarray(at, at + 4 * CHUNK));
  return hex(hasher.digest());
}

export function newHasher(): { update(bytes: Buffer): unknown; digest(): string } {
  const hasher = xxh.create64();
  return { update: (bytes) => hasher.update(bytes), digest: () => hex(hasher.digest()) };
}

/** A file's xxh64, in constant memory. `inspect` sees the content as overlapping windows. */
export function hashFile(file: string, inspect?: (window: Buffer, last: boolean) => void): string {
  const hasher = xxh.create64();
  const descriptor = fs.openSync(asPath(file), 'r');
  try {
    for (let kept = 0; ;) {
      const read = fs.readSync(descriptor, buffer, kept, CHUNK, null);
      const end = kept + read;
      inspect?.(buffer.subarray(0, end), read === 0);
      if (read === 0) return hex(hasher.digest());
      hasher.update(buffer.subarray(kept, end));
      kept = inspect ? buffer.copy(buffer, 0, Math.max(0, end - OVERLAP), end) : 0;
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A short name for a plain value. The order of an object's keys does not count. */
export function digest(value: unknown, length = 16): string {
  const text = JSON.stringify(value ?? null, (_key, item: unknown) => {
    if (typeof item === 'bigint') return String(item);
    if (typeof item !== 'object' || item === null || Array.isArray(item)) return item;
    return Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
  return createHash('sha256').update(text).digest('hex').slice(0, length);
}
