/** Files as plain values, how two sets of them differ, and how one is put on disk. */
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Tree } from '../rig/tree.js';
import { compile, type Native } from './native.js';

/** A file's text, a link's target, an executable's text, or the source of a program or a library. */
export type Entry = string | { link: string } | { program: string } | Native;

/** By path. In a name, U+DC80 to U+DCFF stand for the bytes 80 to FF, so that it need not be UTF-8. */
export type Entries = Record<string, Entry>;

export type Change = { name: string } & (
  { how: 'remove' } | { how: 'write'; entry: Entry } | { how: 'chmod'; mode: number }
);

export const rawByte = (byte: number) => String.fromCharCode(0xdc00 + byte);

export const bytesOf = (text: string): Buffer =>
  Buffer.concat(
    [...text].map((each) =>
      /^[\udc80-\udcff]$/.test(each) ? Buffer.of(each.charCodeAt(0) - 0xdc00) : Buffer.from(each),
    ),
  );

export const isLink = (entry: Entry): entry is { link: string } =>
  typeof entry !== 'string' && 'link' in entry;

export const modeOf = (entry: Entry) => (typeof entry === 'string' ? 0o644 : 0o755);

const textOf = (entry: Entry | undefined) =>
  typeof entry === 'object' && 'program' in entry ? entry.program : entry;

function contentOf(entry: Exclude<Entry, { link: string }>): Buffer {
  if (typeof entry === 'string') return Buffer.from(entry);
  return 'program' in entry ? Buffer.from(entry.program) : compile(entry);
}

export function changesBetween(before: Entries, after: Entries): Change[] {
  const gone = Object.keys(before).filter((name) => !(name in after));
  const changed = Object.entries(after).filter(([name, entry]) => !isDeepStrictEqual(entry, before[name]));
  return [
    ...gone.map((name): Change => ({ name, how: 'remove' })),
    ...changed.map(([name, entry]): Change =>
      textOf(entry) === textOf(before[name])
        ? { name, how: 'chmod', mode: modeOf(entry) }
        : { name, how: 'write', entry },
    ),
  ];
}

export function applyChange(tree: Tree, change: Change): void {
  const file = bytesOf(tree.path(change.name));
  if (change.how === 'remove') fs.rmSync(file, { force: true });
  else if (change.how === 'chmod') fs.chmodSync(file, change.mode);
  else place(tree, change.name, change.entry);
}

export function place(tree: Tree, name: string, entry: Entry): void {
  fs.mkdirSync(path.dirname(tree.path(name)), { recursive: true });
  if (isLink(entry)) return tree.link(name, entry.link);
  const file = bytesOf(tree.path(name));
  fs.writeFileSync(file, contentOf(entry));
  fs.chmodSync(file, modeOf(entry));
}

export function isInPlace(tree: Tree, name: string, entry: Entry): boolean {
  if (!tree.exists(name)) return false;
  const file = tree.path(name);
  return isLink(entry)
    ? fs.readlinkSync(file) === entry.link
    : fs.readFileSync(file).equals(contentOf(entry));
}
