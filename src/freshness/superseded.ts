/**
 * Other features give a test executable another name, and a restore cannot foresee that. So the first job after such a
 * change has the old executable beside the new one, where coverage tools would take both. Once Cargo has built the new
 * one, the old is moved out of sight. It comes back before we next look at the units, since a later command may want it.
 */
import fs from 'node:fs';
import path from 'node:path';
import { roleOf } from '../cargo/build-dir/layout.js';
import type { Unit } from '../cargo/build-dir/units.js';
import { digest } from '../system/bytes/hash.js';
import { lstat, remove } from '../system/files.js';
import { isInside } from '../system/paths.js';
import { readLedger, writeLedger, type Ledger, type LedgerPlace } from './ledger.js';

/** `unused` are the restored units that no Cargo has used. */
export function hideSuperseded(place: LedgerPlace, ledger: Ledger, compiled: Unit[], unused: Unit[]): void {
  const targetOf = (unit: Unit): string => [unit.profileDirectory, unit.package, unit.name].join('\0');
  const replaced = new Set(compiled.filter((unit) => executablesOf(unit).length > 0).map(targetOf));
  const hidden = unused
    .filter((unit) => replaced.has(targetOf(unit)))
    .flatMap(executablesOf)
    // Another workspace's build directory may be on another file system.
    .filter((file) => fs.statSync(file).dev === fs.statSync(place.stateDirectory).dev);
  if (hidden.length === 0) return;
  writeLedger(place, { ...ledger, hidden });
  fs.mkdirSync(hidingPlace(place), { recursive: true });
  for (const file of hidden) fs.renameSync(file, path.join(hidingPlace(place), digest(file)));
}

/** The ledger, with every unit whole again. An unwrapped Cargo may have built a hidden file anew meanwhile. */
export function openLedger(place: LedgerPlace): Ledger {
  const ledger = readLedger(place);
  for (const file of ledger.hidden) {
    const away = path.join(hidingPlace(place), digest(file));
    if (lstat(away) && !lstat(file) && lstat(path.dirname(file))) fs.renameSync(away, file);
  }
  remove(hidingPlace(place));
  return { ...ledger, hidden: [] };
}

function hidingPlace({ stateDirectory }: LedgerPlace): string {
  return path.join(stateDirectory, 'superseded');
}

function executablesOf({ name, files, hashFile }: Unit): string[] {
  const isExecutable = (file: string): boolean =>
    /^(\.exe)?$/.test(path.extname(file)) && !isInside(path.dirname(hashFile), file);
  return files.flatMap((file) =>
    roleOf(name) === 'other' && file.type === 'file' && isExecutable(file.path) ? file.path : [],
  );
}
