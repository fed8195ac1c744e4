/** The file system, with a missing path as an ordinary answer. Nothing in this folder knows of Cargo or of caches. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { asPath, textOf } from './bytes/text.js';
import { unlessMissing, unlessOutOfReach } from './errors.js';

export function lstat(file: string): fs.Stats | undefined {
  return unlessMissing(() => fs.lstatSync(asPath(file), { throwIfNoEntry: false }));
}

export function stat(file: string): fs.Stats | undefined {
  return unlessMissing(() => fs.statSync(asPath(file), { throwIfNoEntry: false }));
}

export function realPath(file: string): string | undefined {
  return unlessMissing(() => textOf(fs.realpathSync.native(asPath(file), 'buffer')));
}

export function readLink(file: string): string {
  return textOf(fs.readlinkSync(asPath(file), 'buffer'));
}

export function readText(file: string): string | undefined {
  return stat(file)?.isFile() ? unlessMissing(() => fs.readFileSync(asPath(file), 'utf8')) : undefined;
}

/** A directory's entries by name; none if it is not there. */
export function entriesOf(directory: string): fs.Dirent[] {
  const list = (encoding: BufferEncoding): fs.Dirent[] =>
    unlessMissing(() => fs.readdirSync(asPath(directory), { withFileTypes: true, encoding })) ?? [];
  const plain = list('utf8');
  const entries = plain.some(({ name }) => name.includes('\ufffd'))
    ? list('latin1').map((entry) => Object.assign(entry, { name: textOf(Buffer.from(entry.name, 'latin1')) }))
    : plain;
  return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The same, and none too if it is another user's. For finding what there is, not for describing it. */
export function entriesInReach(directory: string): fs.Dirent[] {
  return unlessOutOfReach(() => entriesOf(directory)) ?? [];
}

export interface Found {
  path: string;
  stats: fs.Stats;
}

/** A path and everything under it, parents first, without following links. */
export function* walk(file: string, skip: (file: string) => boolean = () => false): Generator<Found> {
  const stats = lstat(file);
  if (!stats) return;
  yield { path: file, stats };
  if (!stats.isDirectory()) return;
  for (const entry of entriesOf(file)) {
    const child = path.join(file, entry.name);
    if (!skip(child)) yield* walk(child, skip);
  }
}

/** A reader sees the old content or the new, never a part. */
export function writeAtomically(file: string, ...parts: (string | Buffer)[]): void {
  const temporary = `${file}.${process.pid}.tmp`;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  try {
    for (const [index, part] of parts.entries())
      fs.writeFileSync(temporary, part, { flag: index ? 'a' : 'w' });
    fs.renameSync(temporary, file);
  } catch (error) {
    // On a full disk, others need the room.
    remove(temporary);
    throw error;
  }
}

export function remove(file: string): void {
  fs.rmSync(file, { recursive: true, force: true, maxRetries: 3 });
}

/** Resolves a path as people write it: with `~`, either kind of slash, or a trailing one. */
export function resolveUserPath(base: string, text: string): string {
  return path.resolve(base, expandHome(text));
}

export function expandHome(text: string): string {
  return text.replaceAll('\\', '/').replace(/^~(?=$|\/)/, () => os.homedir().replaceAll('\\', '/'));
}
