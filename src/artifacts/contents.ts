import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import path from 'node:path';
import { sum } from '../system/collections.js';
import { hasCode } from '../system/errors.js';
import { formatOf, MAGIC_LENGTH, type Format } from './format.js';

/** One regular file of an artifact. */
export interface Part {
  /** Its path inside a directory artifact, with `/`. Empty when the artifact is the file itself. */
  name: string;
  size: number;
  mode: number;
  mtime: Date;
  sha256: string;
}

export interface Contents {
  format: Format;
  size: number;
  /** For a directory, of its `checksumLines`. */
  sha256: string;
  parts: Part[];
}

const CHUNK_BYTES = 1 << 20;

/** Reads an artifact once, following links: Cargo uplifts a dSYM as one. Undefined when it is gone. */
export async function readContents(artifact: string): Promise<Contents | undefined> {
  try {
    if (!(await fs.stat(artifact)).isDirectory()) {
      const { part, format } = await readPart(artifact, '');
      return { format, size: part.size, sha256: part.sha256, parts: [part] };
    }
    const parts: Part[] = [];
    for (const name of await listFiles(artifact, '')) parts.push((await readPart(artifact, name)).part);
    const sha256 = createHash('sha256').update(checksumLines(parts)).digest('hex');
    return { format: 'directory', size: sum(parts, (part) => part.size), sha256, parts };
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    throw error;
  }
}

/** What `sha256sum --check` reads. */
export function checksumLines(files: { name: string; sha256: string }[]): string {
  return files.map(({ name, sha256 }) => `${sha256}  ${name}\n`).join('');
}

async function listFiles(root: string, directory: string): Promise<string[]> {
  const files: string[] = [];
  for (const child of (await fs.readdir(path.join(root, directory))).sort()) {
    const name = path.posix.join(directory, child);
    const stats = await fs.stat(path.join(root, name));
    if (stats.isDirectory()) files.push(...(await listFiles(root, name)));
    else if (stats.isFile()) files.push(name);
  }
  return files;
}

async function readPart(root: string, name: string): Promise<{ part: Part; format: Format }> {
  const handle = await fs.open(path.join(root, name));
  try {
    const { size, mode, mtime } = await handle.stat();
    const buffer = Buffer.allocUnsafe(Math.min(size, CHUNK_BYTES));
    const hash = createHash('sha256');
    let format: Format | undefined;
    for (;;) {
      const { bytesRead } = await handle.read(buffer, 0, buffer.length, null);
      if (bytesRead === 0) break;
      format ??= formatOf(buffer.subarray(0, Math.min(bytesRead, MAGIC_LENGTH)));
      hash.update(buffer.subarray(0, bytesRead));
    }
    const part = { name, size, mode: mode & 0o777, mtime, sha256: hash.digest('hex') };
    return { part, format: format ?? 'empty' };
  } finally {
    await handle.close();
  }
}
