/**
 * Finds units in a build directory. Cargo has two layouts, told apart by shape:
 *
 *   by kind  <profile>/.fingerprint/<package>-<hash>/, with outputs in deps/, examples/ and build/<package>-<hash>/
 *   by unit  <profile>/build/<package>/<hash>/{fingerprint,out,run}/
 *
 * A unit is named by its hash file, not its directory: in the first layout the targets of one package that have
 * no hash in their file names (dynamic libraries, MSVC executables) share a fingerprint directory.
 */
import fs from 'node:fs';
import path from 'node:path';
import { groupBy, unique } from '../../system/collections.js';
import { unlessOutOfReach } from '../../system/errors.js';
import { entriesInReach, entriesOf, lstat } from '../../system/files.js';

export interface UnitPlace {
  package: string;
  /** The name of its hash file, such as `lib-serde` or `run-build-script-build-script-build`. */
  name: string;
  profileDirectory: string;
  hashFile: string;
  /** Cargo touches this when it starts the unit. */
  invokedFile: string;
  /** Files and whole directories, beside those of the fingerprint. */
  outputs: string[];
  /** For a script's run. */
  run?: { stdout: string; rootOutput: string; outDirectory: string };
}

export interface Layout {
  places: UnitPlace[];
  /** What lies in the directory that Cargo did not put there. */
  strays: string[];
}

const SCRIPT_RUN = 'run-build-script-build-script-build';
const CARGO_DIRECTORIES = new Set(['.fingerprint', 'build', 'deps', 'examples', 'incremental']);
const NOT_PROFILES = new Set(['doc', 'cargo-timings', 'package', '.cargo-thaw']);
/** Deep enough for trybuild's tests/trybuild/<triple>/<profile> inside llvm-cov's directory. */
const NESTING = 6;

export function findUnits(directory: string, depth = 0): Layout {
  const entries = entriesInReach(directory).filter(({ name }) => !NOT_PROFILES.has(name));
  if (entries.length === 0) return { places: [], strays: [] };
  const full = (name: string): string => path.join(directory, name);
  const foreign = entries.filter(
    ({ name }) => !/^(\.cargo-|\.rustc_info|\.rustdoc_|\.future-|CACHEDIR\.TAG)/.test(name),
  );
  const places = depth === 0 ? [] : [...placesByKind(directory), ...placesByUnit(directory)];
  if (places.length > 0) {
    const strays = foreign.filter(({ name }) => !CARGO_DIRECTORIES.has(name));
    return { places, strays: strays.map(({ name }) => full(name)) };
  }
  const nested = foreign.map((entry) =>
    entry.isDirectory() && depth < NESTING
      ? findUnits(full(entry.name), depth + 1)
      : { places: [], strays: [full(entry.name)] },
  );
  return {
    places: nested.flatMap((layout) => layout.places),
    strays: nested.flatMap((layout) => layout.strays),
  };
}

/** The files of a unit's fingerprint, the hash file aside. */
export function fingerprintFiles(hashFile: string): { json: string; depInfo: string; messages: string } {
  const prefixed = (prefix: string): string =>
    path.join(path.dirname(hashFile), prefix + path.basename(hashFile));
  return { json: `${hashFile}.json`, depInfo: prefixed('dep-'), messages: prefixed('output-') };
}

/** Where rustc writes a unit's dep-info if its outputs have no hash in their names and share a directory. */
export function unhashedDepInfoOf(hashFile: string): string | undefined {
  const name = path.basename(hashFile);
  const fingerprints = path.dirname(path.dirname(hashFile));
  if (path.basename(fingerprints) !== '.fingerprint' || !/^(lib|bin|example)-/.test(name)) return undefined;
  const directory = name.startsWith('example-') ? 'examples' : 'deps';
  return path.join(path.dirname(fingerprints), directory, `${crateNameOf(name)}.d`);
}

/** The OUT_DIR of a script's run, in either layout. */
export function outDirectoryOf(hashFile: string): string {
  const own = path.dirname(hashFile);
  if (path.basename(own) === 'fingerprint') return path.join(own, '../out');
  return path.join(own, '../../build', path.basename(own), 'out');
}

/** Where Cargo keeps what a script's run has printed. Older versions name it `output`. */
export function stdoutOf(hashFile: string): string {
  const run = path.join(
    outDirectoryOf(hashFile),
    path.basename(path.dirname(hashFile)) === 'fingerprint' ? '../run' : '..',
  );
  return path.join(run, lstat(path.join(run, 'stdout')) ? 'stdout' : 'output');
}

/** CARGO_TARGET_TMPDIR. Cargo makes it only when it compiles a test or a bench, not when it finds one fresh. */
export function makeTestDirectory({ name, profileDirectory }: UnitPlace): void {
  if (/^(integration-test|bench)$/.test(splitName(name).kind))
    fs.mkdirSync(path.join(profileDirectory, '../tmp'), { recursive: true });
}

export type Role = 'script-run' | 'script' | 'doc' | 'library' | 'result' | 'other';

export function roleOf(name: string): Role {
  if (name.startsWith('run-')) return 'script-run';
  if (name.startsWith('build-script-')) return 'script';
  if (name.startsWith('doc-')) return 'doc';
  if (name.startsWith('result-')) return 'result';
  return name.startsWith('lib-') ? 'library' : 'other';
}

export function crateNameOf(name: string): string {
  return splitName(name).target.replaceAll('-', '_');
}

/** Such as `grep-printer (lib test)`. */
export function labelOf(unit: { package: string; name: string }): string {
  const { kind, target, test } = splitName(unit.name);
  const role = roleOf(unit.name);
  if (role === 'script') return `${unit.package} (build script)`;
  if (role === 'script-run') return `${unit.package} (build script run)`;
  if (role === 'doc') return `${unit.package} (doc)`;
  if (kind === 'lib') return test ? `${unit.package} (lib test)` : unit.package;
  if (kind === 'integration-test') return `${unit.package} (test ${target})`;
  return `${unit.package} (${kind} ${target}${test && kind !== 'bench' ? ' test' : ''})`;
}

function splitName(name: string): { kind: string; target: string; test: boolean } {
  const [, mode, kind = 'unit', target = name] =
    /^(?:(test|doc|run)-)?(lib|bin|integration-test|example|bench|build-script)-(.*)$/.exec(name) ?? [];
  return { kind, target, test: mode === 'test' };
}

function placesByKind(profileDirectory: string): UnitPlace[] {
  const fingerprints = directoriesIn(path.join(profileDirectory, '.fingerprint'));
  if (fingerprints.length === 0) return [];
  const shared = {
    deps: indexOutputs(profileDirectory, 'deps'),
    examples: indexOutputs(profileDirectory, 'examples'),
  };
  return fingerprints.flatMap(({ name: directory }) => {
    const [, pkg, hash] = /^(.+)-([0-9a-f]{16})$/.exec(directory) ?? [];
    if (pkg === undefined || hash === undefined) return [];
    const own = path.join(profileDirectory, 'build', directory);
    const outputs = (name: string): string[] => {
      if (roleOf(name) === 'script' || roleOf(name) === 'script-run') return [own];
      const index = splitName(name).kind === 'example' ? shared.examples : shared.deps;
      const artifact = path.join(profileDirectory, 'deps', 'artifact', directory);
      const hashed = index.get(hash) ?? (lstat(artifact) && [artifact]);
      return (
        hashed ??
        (splitName(name).kind === 'bin' ? [''] : ['', 'lib'])
          .map((prefix) => prefix + crateNameOf(name))
          .flatMap((stem) => index.get(stem) ?? [])
      );
    };
    const fingerprint = path.join(profileDirectory, '.fingerprint', directory);
    return placesIn({ pkg, profileDirectory, fingerprint, run: own, out: path.join(own, 'out'), outputs });
  });
}

/** A shared directory's files by the hash in their names, or by their stem where they have none. */
function indexOutputs(profileDirectory: string, name: string): Map<string, string[]> {
  const files = entriesInReach(path.join(profileDirectory, name)).map((entry) =>
    path.join(profileDirectory, name, entry.name),
  );
  return groupBy(files, (file) => {
    const stem = path.basename(file).split('.')[0] ?? '';
    return /-([0-9a-f]{16})$/.exec(stem)?.[1] ?? stem;
  });
}

function placesByUnit(profileDirectory: string): UnitPlace[] {
  const build = path.join(profileDirectory, 'build');
  return directoriesIn(build).flatMap(({ name: pkg }) =>
    directoriesIn(path.join(build, pkg)).flatMap(({ name: hash }) => {
      if (!/^[0-9a-f]{16}$/.test(hash)) return [];
      const part = (name: string): string => path.join(build, pkg, hash, name);
      const outputs = (): string[] =>
        entriesInReach(part('.')).flatMap(({ name }) =>
          name === 'fingerprint' || name === '.lock' ? [] : [part(name)],
        );
      return placesIn({
        pkg,
        profileDirectory,
        fingerprint: part('fingerprint'),
        run: part('run'),
        out: part('out'),
        outputs,
      });
    }),
  );
}

function directoriesIn(directory: string): { name: string }[] {
  return entriesInReach(directory).filter((entry) => entry.isDirectory());
}

interface Directories {
  pkg: string;
  profileDirectory: string;
  fingerprint: string;
  run: string;
  out: string;
  outputs: (name: string) => string[];
}

function placesIn({ pkg, profileDirectory, fingerprint, run, out, outputs }: Directories): UnitPlace[] {
  const files = unlessOutOfReach(() => entriesOf(fingerprint).map((entry) => entry.name));
  if (!files) return [];
  const names = unique(
    files.flatMap((file) =>
      file === 'invoked.timestamp' ? [] : [file.replace(/^(dep|output)-|\.json$/, '')],
    ),
  );
  // A unit that failed at its first attempt may have left nothing that names it.
  if (names.length === 0 && files.length > 0) names.push('unfinished');
  else if (names.length === 0 && lstat(path.join(run, 'invoked.timestamp'))) names.push(SCRIPT_RUN);
  return names.map((name) => {
    const place = {
      package: pkg,
      name,
      profileDirectory,
      hashFile: path.join(fingerprint, name),
      outputs: outputs(name),
    };
    if (roleOf(name) !== 'script-run')
      return { ...place, invokedFile: path.join(fingerprint, 'invoked.timestamp') };
    return {
      ...place,
      invokedFile: path.join(run, 'invoked.timestamp'),
      run: { stdout: stdoutOf(place.hashFile), rootOutput: path.join(run, 'root-output'), outDirectory: out },
    };
  });
}

/** The profile directory in a unit's id, in either layout. */
export function profileOf(id: string): string {
  return id.replace(/\/(\.fingerprint\/[^/]+|build\/[^/]+\/[^/]+\/fingerprint)\/[^/]+$/, '');
}
