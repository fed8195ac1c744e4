/** The directory store's files, to read or to damage. */
import fs from 'node:fs';
import zlib from 'node:zlib';
import type { InferOutput } from 'valibot';
import type { SnapshotSchema } from '../../src/snapshot/format.js';
import type { World } from '../rig/world.js';

export type SnapshotJson = InferOutput<typeof SnapshotSchema>;

export function storedFiles(world: World, kind: 'packs' | 'snapshots'): string[] {
  return world.store.list().flatMap((name) => (name.includes(`/${kind}/`) ? [world.store.path(name)] : []));
}

export function newestSnapshot(world: World): string {
  const time = (file: string) => fs.statSync(file).mtimeMs;
  return storedFiles(world, 'snapshots').reduce((a, b) => (time(b) > time(a) ? b : a));
}

export function largestBlob(world: World): string {
  const size = (file: string) => fs.statSync(file).size;
  return storedFiles(world, 'packs').reduce((a, b) => (size(b) > size(a) ? b : a));
}

export function editSnapshot(world: World, edit: (json: SnapshotJson) => unknown): void {
  const file = newestSnapshot(world);
  const json = JSON.parse(zlib.gunzipSync(fs.readFileSync(file)).toString()) as SnapshotJson;
  edit(json);
  fs.writeFileSync(file, zlib.gzipSync(JSON.stringify(json)));
}

export function flipByte(file: string): void {
  const bytes = fs.readFileSync(file);
  const middle = bytes.length >> 1;
  bytes.writeUInt8(bytes.readUInt8(middle) ^ 1, middle);
  fs.writeFileSync(file, bytes);
}

export function cutInHalf(file: string): void {
  fs.truncateSync(file, fs.statSync(file).size >> 1);
}

/** The stored files that hold a text, looking inside the compressed ones too. */
export function holdersOf(world: World, text: string): string[] {
  return world.store.list().filter((name) => {
    const bytes = fs.readFileSync(world.store.path(name));
    const compressed = bytes[0] === 0x1f && bytes[1] === 0x8b;
    return name.includes(text) || (compressed ? zlib.gunzipSync(bytes) : bytes).includes(text);
  });
}
