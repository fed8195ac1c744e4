/** Decides which of the paths that a trace shows are a unit's inputs, and which of its writes last. */
import fs from 'node:fs';
import { lstat } from '../../system/files.js';
import { isInside } from '../../system/paths.js';
import type { Aspect, InputName } from '../input.js';
import type { Project } from '../project.js';
import type { Event } from './events.js';
import {
  areaOf,
  inCargosDirectory,
  isAboveRoots,
  isBytecode,
  isCargosNote,
  isCoveredByKey,
  isInTaggedCache,
  SYSTEM,
} from './locations.js';
import { kindOf, type ProgramKind } from './programs.js';

/** A look at a path, with who made it. */
export interface Access extends Event {
  /** Such as "the build script of app", or "the linker". */
  by: string;
  /** Whether a script or a macro made it, and not rustc, its wrapper or the linker. */
  isBuildTimeCode: boolean;
  /** `code` for the script or the macro itself. */
  program: ProgramKind | 'code';
}

export interface Places {
  project: Project;
  local: boolean;
  /** Where the unit itself is meant to write. */
  ownDirectory?: string;
  /** The profile directories of the unit and of its dependencies. */
  profiles: string[];
  /** Whether the proof covers a path already: as a source, or as an output of the unit or of a dependency. */
  isCovered: (file: string) => boolean;
}

const LIBRARY = /\/lib[^/]+\.(a|so[.\d]*)$/;
/** How LLVM's raw profiles start. */
const PROFILE_MAGIC = '8172666f72706cff';

/** `asksGit` is who has read in a repository. Its files differ in every clone, so they are no inputs. */
export function inputsOf(
  reads: Access[],
  writes: Access[],
  places: Places,
): { names: InputName[]; asksGit?: string } {
  const byCaches = new Set(writes.flatMap(({ program, text }) => (program === 'cache' ? text : [])));
  const counted = reads.filter((read) => !byCaches.has(read.text) && counts(read, places));
  // Code that reads a file from elsewhere may have a cache there, which it consults by a file's size and times.
  const mayHaveCache = counted.some(
    ({ kind, program, text }) =>
      kind === 'read' &&
      program === 'code' &&
      !SYSTEM.test(text) &&
      areaOf(text, places.project) !== 'checkout',
  );
  const inRepository = counted.find(({ kind, text }) => {
    const [, top, inside] = /^(.*?)\/\.git(\/.*)?$/s.exec(text) ?? [];
    return top !== undefined && (inside || kind === 'read') && lstat(`${top}/.git`);
  });
  const names = counted.flatMap((access) =>
    access.program === 'git' && /^(measured|present)$/.test(access.kind)
      ? []
      : nameOf(access, aspectOf(access, mayHaveCache, places.project)),
  );
  return {
    names: names.filter((name) => !('path' in name && name.path.includes('/.git/'))),
    asksGit: inRepository?.by,
  };
}

/** The writes that a restored unit would lack. A directory that it wanted, and found made, is as good as made. */
export function lastingWrites(writes: Access[], reads: Access[], began: number, places: Places): Access[] {
  const { project, ownDirectory, profiles } = places;
  const wanted = reads.filter(
    ({ kind, text }) =>
      kind === 'wanted-directory' &&
      areaOf(text, project) === 'build' &&
      !inCargosDirectory(text, profiles) &&
      !isAboveRoots(text, project, ownDirectory),
  );
  return [...writes, ...wanted].filter(({ kind, text, process, program }) => {
    if (isOwnOutput(text, places) || isBytecode(text, process) || isCoverage(text)) return false;
    // A file may be opened for writing, and only be read. Its time may be a tick behind the clock.
    if (kind === 'modified' && (lstat(text)?.ctimeMs ?? Infinity) < began - 20) return false;
    // git refreshes its index, and Cargo and rustup keep their homes, without changing any result.
    if (program === 'git' && /\/\.git\//.test(text)) return false;
    const area = areaOf(text, project);
    if (program === 'toolchain' && (area === 'home' || isCoveredByKey(text, project))) return false;
    return program !== 'cache' || area === 'build';
  });
}

/** Code that is instrumented for coverage leaves its counts when it ends. A coverage tool may have removed them since. */
function isCoverage(file: string): boolean {
  const stats = file.endsWith('.profraw') ? lstat(file) : null;
  if (!stats?.isFile()) return stats === undefined;
  return fs.readFileSync(file).toString('hex', 0, 8) === PROFILE_MAGIC;
}

function counts({ kind, text: file, process, program, isBuildTimeCode }: Access, places: Places): boolean {
  const { project, profiles } = places;
  const area = areaOf(file, project);
  // A registry or git package stays on Cargo's word, but for what it reads of this checkout.
  if (area !== 'checkout' && !places.local) return false;
  if (isCoveredByKey(file, project) || isCargosNote(file, profiles, program === 'toolchain', project))
    return false;
  if (kind !== 'listed' && isAboveRoots(file, project, places.ownDirectory)) return false;
  if (isBytecode(file, process) || isCoverage(file) || places.isCovered(file)) return false;
  switch (area) {
    case 'checkout':
      return true;
    case 'build': {
      const cargos = inCargosDirectory(file, profiles);
      if (kind === 'wanted-directory') return false;
      if (!isBuildTimeCode) return kind === 'read' && !cargos;
      // Cargo puts these two on the path for libraries. What they hold at one moment is a matter of timing.
      if (kind === 'listed') return cargos !== 'deps' && !profiles.includes(file);
      return kind === 'read' || !cargos?.startsWith('deps');
    }
    case 'home':
      return (
        isBuildTimeCode &&
        program !== 'toolchain' &&
        /\/bin\/[^/]+$/.test(file) &&
        kindOf(file) !== 'toolchain'
      );
    case 'outside':
      // The linker shows what `#[link]` resolves to, and where that was not.
      if (!isBuildTimeCode)
        return (
          (kind === 'read' || kind === 'absent') &&
          (process.isCompiler ? file.endsWith('.a') : LIBRARY.test(file))
        );
      if (program === 'toolchain') return kind === 'read' && !SYSTEM.test(file) && file !== process.program;
      return (
        program !== 'cache' || (kind !== 'absent' && !isInTaggedCache(file, (tag) => Boolean(lstat(tag))))
      );
  }
}

function nameOf({ kind, text, by, isBuildTimeCode }: Access, aspect: Aspect | undefined): InputName {
  const common = { origin: isBuildTimeCode ? 'traced' : 'tool', path: text, by } as const;
  if (kind === 'listed') return { kind: 'tree', ...common, selection: 'names' };
  return { kind: 'file', ...common, aspect, found: kind === 'absent' ? false : kind === 'read' || undefined };
}

/**
 * A file's status may stand in for its content, as it does for ccache, make, Cargo and Python. So for a program that
 * could have results from earlier, a look at the status is as good as a read.
 */
function aspectOf(
  { kind, text, program, isBuildTimeCode }: Access,
  mayHaveCache: boolean,
  project: Project,
): Aspect | undefined {
  if (kind === 'read') return undefined;
  if (kind !== 'measured' || !isBuildTimeCode || program === 'compiler') return 'presence';
  if (program === 'code' && !mayHaveCache) return 'size';
  if (program === 'shell' && areaOf(text, project) !== 'checkout') return 'presence';
  return lstat(text)?.isDirectory() ? 'presence' : undefined;
}

export function isOwnOutput(file: string, { ownDirectory }: Places): boolean {
  return ownDirectory !== undefined && isInside(ownDirectory, file);
}
