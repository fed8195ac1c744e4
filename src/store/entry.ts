/** What every store asks of an entry. Keys can come from a downloaded snapshot, and they end up in paths. */
import { readdir } from 'node:fs/promises';

const KEY = /^[a-z0-9._-]{1,512}$/;

export function isKey(text: string): boolean {
  return KEY.test(text);
}

export function checkKey(key: string): string {
  if (!isKey(key)) throw new Error(`${JSON.stringify(key.slice(0, 80))} is not a valid cache key`);
  return key;
}

/** The names of an entry's files. A link could lead a later copy or rename anywhere, so it is refused. */
export async function plainFiles(directory: string): Promise<string[]> {
  const children = await readdir(directory, { withFileTypes: true });
  const other = children.find((child) => !child.isFile());
  if (other) throw new Error(`the entry holds ${JSON.stringify(other.name)}, which is not a plain file`);
  return children.map((child) => child.name).sort();
}
