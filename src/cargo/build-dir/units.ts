/**
 * A build directory, as Cargo leaves it.
 *
 * A unit is one run of rustc or of a build script. It has a fingerprint, which Cargo compares with today's to decide
 * whether it is fresh; a hash file, which is written last and emptied when a rebuild starts; dep-info, which lists what
 * rustc read; and outputs. A fingerprint names its dependencies by their hashes, which gives the graph. This file reads
 * all that into values. layout.ts knows where the parts lie, and the other files know their formats.
 */
import type fs from 'node:fs';
import path from 'node:path';
import { groupBy } from '../../system/collections.js';
import { messageOf, unlessOutOfReach } from '../../system/errors.js';
import { lstat, readText, walk } from '../../system/files.js';
import { parseFingerprint, type Fingerprint } from './fingerprint.js';
import { findUnits, fingerprintFiles, roleOf, type UnitPlace } from './layout.js';
import { readHashFile, type HashFile } from './usage.js';

export interface UnitFile {
  path: string;
  type: 'file' | 'directory' | 'link';
  size: number;
  mode: number;
  mtime: number;
}

/** A unit as it lies in a build directory. Times are the file system's, in milliseconds. */
export interface Unit extends UnitPlace, Omit<HashFile, 'mtime'> {
  id: string;
  /** All but the hash file. */
  files: UnitFile[];
  started: number;
  finished: number;
  /** Whether its start was set back by hand, as Cargo does and a plain copy does not. */
  startWasSet: boolean;
  fingerprint?: Fingerprint;
  /** Why there is no fingerprint, or no whole list of dependencies. */
  unreadable?: string;
  /** For each dependency, the units with its hash: two runs of one script can share a hash. */
  edges: string[][];
  deps: string[];
}

export interface Scan {
  units: Map<string, Unit>;
  strays: string[];
}

export function scanUnits(directories: string[], idOf: (hashFile: string) => string): Scan {
  const layouts = directories.map((directory) => findUnits(directory));
  const places = new Map(
    layouts.flatMap((layout) => layout.places).map((place) => [idOf(place.hashFile), place]),
  );
  // What root has built for itself alone is as good as not there.
  const units = [...places].flatMap(([id, place]) => unlessOutOfReach(() => readUnit(id, place)) ?? []);
  const byHash = groupBy(units, (unit) => unit.hash);
  for (const unit of units) {
    unit.edges = (unit.fingerprint?.dependencyHashes ?? []).map((hash) =>
      nearest(unit, byHash.get(hash) ?? []).map(({ id }) => id),
    );
    unit.deps = unit.edges.flat();
  }
  return {
    units: new Map(units.map((unit) => [unit.id, unit])),
    strays: layouts.flatMap((layout) => layout.strays),
  };
}

/** rustc's `.d` file among a compiled unit's outputs. */
export function textDepInfoOf(unit: Unit): string | undefined {
  const found = unit.run ? [] : unit.files.filter((file) => file.type === 'file' && file.path.endsWith('.d'));
  return found.length === 1 ? found[0]?.path : undefined;
}

/** Where a unit's own processes are meant to write. */
export function outputDirectoryOf(unit: Unit): string | undefined {
  const depInfo = textDepInfoOf(unit);
  return unit.run?.outDirectory ?? (depInfo && path.dirname(depInfo));
}

/** A library built only as a dynamic library under a name that rustc can load: in practice a procedural macro. */
export function isMacro(unit: { name: string; files: { path: string }[] }): boolean {
  const has = (pattern: RegExp): boolean => unit.files.some((file) => pattern.test(file.path));
  return roleOf(unit.name) === 'library' && has(/\.(so|dylib|dll)$/) && !has(/\.rlib$/);
}

/** What `cargo check` makes of a target: metadata, and no code. */
export function isOnlyChecked({ files }: { files: { path: string }[] }): boolean {
  return (
    files.some((file) => file.path.endsWith('.rmeta')) && !files.some((file) => file.path.endsWith('.rlib'))
  );
}

/** Whether a linker has made one of its outputs. */
export function isLinked({ files }: Pick<Unit, 'files'>): boolean {
  return files.some(
    ({ type, mode, path: file }) => type === 'file' && (mode & 0o100 || /\.(exe|dll|wasm)$/.test(file)),
  );
}

/** A dependency lies in the unit's own profile directory, or in the host's beside it. */
export function profilesOf({ profileDirectory: own }: Pick<Unit, 'profileDirectory'>): string[] {
  return [own, path.join(path.dirname(path.dirname(own)), path.basename(own))];
}

/** Nested target directories repeat hashes. */
function nearest(unit: Unit, candidates: Unit[]): Unit[] {
  const [same = [], host = []] = profilesOf(unit).map((profile) =>
    candidates.filter(({ profileDirectory }) => profileDirectory === profile),
  );
  return same.length > 0 ? same : host;
}

function readUnit(id: string, place: UnitPlace): Unit {
  const { json, depInfo, messages } = fingerprintFiles(place.hashFile);
  const { hash, held, considered, readAt, mtime: finished } = readHashFile(place.hashFile);
  // Cargo sets this file's mtime back to the moment that the unit started, and compares inputs with it.
  const start = lstat(hash ? (place.run?.stdout ?? depInfo) : place.invokedFile) ?? lstat(place.invokedFile);
  const files = [json, depInfo, messages, ...place.outputs]
    .flatMap((output) => [...walk(output)])
    .filter((found) => !isRemadeByCargo(place, found.path))
    .map((found) => unitFile(found.path, found.stats));
  // A restored unit whose hash file was emptied, by Cargo or by us, has never been started here.
  const started = start?.mtimeMs ?? (hash ? finished : 0);
  const startWasSet = !start || start.ctimeMs !== start.mtimeMs;
  const unit: Unit = {
    ...place,
    id,
    hash,
    held,
    considered,
    readAt,
    files,
    started,
    finished,
    startWasSet,
    edges: [],
    deps: [],
  };
  try {
    return { ...unit, fingerprint: parseFingerprint(readText(json) ?? '{}') };
  } catch (error) {
    return {
      ...unit,
      unreadable: error instanceof SyntaxError ? 'its fingerprint is not JSON' : messageOf(error),
    };
  }
}

/** Cargo links `build-script-build` to the real executable again on every build, fresh or not. */
function isRemadeByCargo(place: UnitPlace, file: string): boolean {
  if (file === place.invokedFile) return true;
  if (roleOf(place.name) !== 'script' || path.dirname(file) === path.dirname(place.hashFile)) return false;
  return /[\\/]build-script-[^\\/]*(\.dSYM[\\/].*)?$/.test(file);
}

function unitFile(file: string, stats: fs.Stats): UnitFile {
  const type = stats.isDirectory() ? 'directory' : stats.isSymbolicLink() ? 'link' : 'file';
  return { path: file, type, size: stats.size, mode: stats.mode, mtime: stats.mtimeMs };
}
