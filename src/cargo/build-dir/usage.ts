/**
 * Cargo reads the hash file of each unit that it considers. With the file's atime set far back beforehand, a
 * recent atime shows that a job used the unit, whatever command ran.
 */
import fs from 'node:fs';
import { lstat, readText } from '../../system/files.js';

export const UNREAD_SECONDS = Date.UTC(2000, 0) / 1000;

export function markUnread(file: string, mtime: number): void {
  fs.utimesSync(file, UNREAD_SECONDS, mtime / 1000);
}

/** Before a hash, this makes Cargo take the unit for changed, while we still know which build it is. */
export const HELD = 'held:';

export interface HashFile {
  /** Empty when the unit failed, was interrupted or was invalidated. */
  hash: string;
  held: boolean;
  /** Whether it has been read since it was marked, and when. */
  considered: boolean;
  readAt: number;
  mtime: number;
}

/** Reads a hash file without leaving the trace that Cargo's reading would. */
export function readHashFile(file: string): HashFile {
  const stats = lstat(file);
  if (!stats) return { hash: '', held: false, considered: false, readAt: 0, mtime: 0 };
  const considered = stats.atimeMs !== UNREAD_SECONDS * 1000;
  const text = readText(file) ?? '';
  if (!considered) markUnread(file, stats.mtimeMs);
  return {
    hash: text.replace(HELD, ''),
    held: text.startsWith(HELD),
    considered,
    readAt: stats.atimeMs,
    mtime: stats.mtimeMs,
  };
}

/** Whether reading a file in this place updates its atime, and nothing else does. */
export function recordsReads(scratchFile: string): boolean {
  fs.writeFileSync(scratchFile, 'probe');
  markUnread(scratchFile, Date.now());
  // The second look shows whether the first has counted as a read.
  if (readHashFile(scratchFile).considered || readHashFile(scratchFile).considered) return false;
  fs.readFileSync(scratchFile);
  return readHashFile(scratchFile).considered;
}
