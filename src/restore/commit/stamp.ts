/**
 * Stamp the outputs, leave the sources. Cargo accepts `input <= unit` and `dependency <= unit`, so files that all
 * have one mtime are fresh, and any later edit is newer.
 */
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { HELD, markUnread, readHashFile } from '../../cargo/build-dir/usage.js';
import { lstat } from '../../system/files.js';

/** The time by the clock of a directory's own file system, which on a network disk is not this machine's. */
export function readClock(directory: string): number {
  const scratchFile = path.join(directory, 'clock');
  fs.writeFileSync(scratchFile, 'clock');
  return fs.statSync(scratchFile).mtimeMs;
}

/** A time no earlier than any edit so far, and exact in the microseconds that Node can set. */
export async function chooseStamp(directory: string): Promise<number> {
  const now = readClock(directory);
  const stamp = Math.ceil(now);
  // An edit within the clock's present tick would not be newer. Some file systems tick once in two seconds.
  for (let waits = 0; waits < 1500 && readClock(directory) <= stamp + 1; waits++) await setTimeout(2);
  return stamp;
}

export function stampFiles(files: string[], time: number): void {
  for (const file of files) fs.lutimesSync(file, time / 1000, time / 1000);
}

/** The last step of placing a unit: until its hash file is whole, Cargo takes it for unbuilt. */
export function commitUnit(hashFile: string, hash: string, time: number, held: boolean): void {
  if (lstat(hashFile)) fs.unlinkSync(hashFile);
  fs.writeFileSync(hashFile, held ? HELD + hash : hash);
  markUnread(hashFile, time);
}

/** Leaves a unit's hash file as it is once a Cargo has used the unit. */
export function useUnit(hashFile: string): void {
  const { hash, mtime } = readHashFile(hashFile);
  fs.writeFileSync(hashFile, hash);
  fs.utimesSync(hashFile, new Date(), mtime / 1000);
}

/** As Cargo does when it starts a rebuild. */
export function invalidateUnit(hashFile: string): void {
  const stats = lstat(hashFile);
  if (stats?.isSymbolicLink()) fs.unlinkSync(hashFile);
  else if (stats?.size) fs.truncateSync(hashFile);
}
