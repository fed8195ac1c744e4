/** What a path is, by where it really lies. Nothing goes by a name alone, since a user's file can have any name. */
import path from 'node:path';
import { buildersOf } from '../../cargo/project/workspace.js';
import { ancestors, below, isInside } from '../../system/paths.js';
import type { Project } from '../project.js';
import type { Process } from './events.js';
import { kindOf, type ProgramKind } from './programs.js';

export type Area = 'build' | 'home' | 'checkout' | 'outside';

export const SYSTEM = /^\/(usr|etc|lib\w*|bin|var|run)\//;
/** In the system's directories for libraries: the loader, the C library, and the C compiler's own files. */
const C_RUNTIME =
  /^\/etc\/ld\.so\.|^(\/usr(\/local)?)?(\/[\w.]+-[\w.-]+)?\/lib(32|64|exec)?\/(gcc(-cross)?\/.*\/(?!lib)|(gcc(-cross)?\/.*\/|[\w.]+-[\w.-]+\/)?(ld-[\w.-]+|lib(c|c_nonshared|m|mvec|dl|rt|util|pthread|gcc\w*|lto_plugin|stdc\+\+)(-[\d.]+)?)\.(so[.\d]*|a)$)/;
const IN_SYSROOT =
  /^lib\w*\/([^/]+\/)?(rustlib\/|lib(rustc_driver|std|LLVM)[^/]*$)|^bin\/(rust(c|doc|fmt)|cargo|clippy-driver)$/;
const CARGOS_DIRECTORIES = /^(deps|build|examples|incremental|\.fingerprint)(\/|$)/;
const CARGOS_NOTES = /\/(\.rustc_info\.json|CACHEDIR\.TAG|\.cargo-\w*-?lock|\.cargo-thaw(\/.*)?)$/;

export function areaOf(file: string, { roots, workspaces }: Project): Area {
  if (buildersOf(workspaces, file).length > 0) return 'build';
  if (isInside(roots.home, file)) return 'home';
  const tops = [roots.checkout, ...workspaces.map(({ root }) => root)];
  return tops.some((top) => isInside(top, file)) ? 'checkout' : 'outside';
}

/** The key stands for Rust's toolchain and the C library. */
export function isCoveredByKey(file: string, project: Project): boolean {
  const { rustupHome, sysroots } = project;
  if (isInside(rustupHome, file) || sysroots.some((top) => IN_SYSROOT.test(below(top, file) ?? '')))
    return true;
  return C_RUNTIME.test(file) && areaOf(file, project) === 'outside';
}

/** Cargo keeps its notes in a profile's directory and in those above it. A nested Cargo has directories of its own. */
export function isCargosNote(file: string, profiles: string[], isCargo: boolean, project: Project): boolean {
  const directory = file.replace(CARGOS_NOTES, '');
  const isInPlace = isCargo || profiles.some((profile) => isInside(directory, profile));
  return directory !== file && isInPlace && areaOf(file, project) === 'build';
}

/** The rest of a path that lies in one of these profile directories, if it is Cargo that fills that part of it. */
export function inCargosDirectory(file: string, profiles: string[]): string | undefined {
  return profiles
    .map((profile) => below(profile, file))
    .find((rest) => rest && CARGOS_DIRECTORIES.test(rest));
}

/** Resolving a path looks at each directory on the way, and those above a root are wherever the job runs. */
export function isAboveRoots(file: string, project: Project, ownDirectory?: string): boolean {
  return [ownDirectory, ...Object.values(project.roots)].some((root) => root && isInside(file, root));
}

/** A program of the checkout, or one that the build has made, may do anything. */
export function programKind(process: Process, project: Project): ProgramKind {
  const kind = kindOf(process);
  const isUsers = kind !== 'unknown' && /^(checkout|build)$/.test(areaOf(process.program, project));
  return isUsers && !process.isCompiler && !isCoveredByKey(process.program, project) ? 'unknown' : kind;
}

/** Python's bytecode stands for a source that it also looks at. */
export function isBytecode(file: string, { program }: Process): boolean {
  return /\/__pycache__(\/[^/]+\.pyc[.\d]*)?$/.test(file) && /^py(thon|py)/.test(path.basename(program));
}

/** The directories in which a Cargo that a script ran has built, less the job's own. */
export function nestedTargets(written: string[], project: Project): string[] {
  return written.flatMap((file) => {
    const directory = path.dirname(file);
    const isNested = areaOf(path.dirname(directory), project) === 'build';
    return path.basename(file) === '.rustc_info.json' && isNested ? directory : [];
  });
}

/** A cache marks its directory, for backup tools. */
export function isInTaggedCache(file: string, isThere: (file: string) => boolean): boolean {
  return ancestors(file).some((directory) => isThere(path.join(directory, 'CACHEDIR.TAG')));
}
