/** Decides which of the paths that a trace shows are a unit's inputs, and which of its writes last. */
import { buildersOf } from '../../cargo/project/workspace.js';
import { lstat } from '../../system/files.js';
import { isInside } from '../../system/paths.js';
import type { Aspect, InputName } from '../input.js';
import type { Project } from '../project.js';
import type { Event } from './events.js';
import { kindOf, programName } from './programs.js';

/** A look at a path, with who made it. */
export interface Access extends Event {
  /** Such as "the build script of app", or "the linker". */
  by: string;
  /** Whether a script or a macro made it, and not rustc, its wrapper or the linker. */
  isBuildTimeCode: boolean;
}

export interface Places {
  project: Project;
  local: boolean;
  /** Where the unit itself is meant to write. */
  ownDirectory: string;
  /** Whether the proof covers a path already: as a source, or as an output of the unit or of a dependency. */
  isCovered: (file: string) => boolean;
}

/** The key stands for the toolchain and the C library. Python's bytecode stands for a source that it also looks at. */
const COVERED_BY_KEY =
  /\/lib\/rustlib\/|\/(librustc_driver|libstd)-\w+\.so$|\/libLLVM[^/]*rust[^/]*$|\/\.?rustup\/|^\/etc\/ld\.so\.|\/(ld-[\w.-]+|lib(c|m|dl|rt|util|pthread|gcc_s|stdc\+\+)(-[\d.]+)?)\.so[.\d]*$|\/__pycache__(\/|$)/;
const COMPILERS_OWN_ARCHIVE = /\/gcc(-cross)?\/|\/lib(c|c_nonshared|m(-[\d.]+)?|mvec|dl|rt|util|pthread)\.a$/;
const SYSTEM = /^\/(usr|etc|lib\w*|bin|var|run)\//;
const CARGOS_OWN = /\/(deps|build|examples|incremental|\.fingerprint)(\/|$)/;
const CARGOS_NOTES = /\/(\.rustc_info\.json|CACHEDIR\.TAG|\.cargo-\w*-?lock|\.cargo-thaw(\/.*)?)$/;

export function inputsOf(reads: Access[], places: Places): InputName[] {
  const repositories = new Map<string, string>();
  const names: InputName[] = [];
  let readsIndex = false;
  for (const access of reads.filter((read) => counts(read, places))) {
    const [, top, inside] = /^(.*?)\/\.git(\/.*)?$/s.exec(access.text) ?? [];
    // The files under `.git` differ in every clone. What a program wants from them is the commit.
    if (top !== undefined && (inside || access.kind === 'read') && lstat(`${top}/.git`)) {
      repositories.set(top, access.by);
      readsIndex ||= access.text.endsWith('/index');
    } else if (kindOf(access.process) !== 'git' || !/^(measured|present)$/.test(access.kind)) {
      names.push(nameOf(access));
    }
  }
  const kinds = readsIndex ? (['commit', 'work-tree'] as const) : (['commit'] as const);
  return [
    ...names,
    ...[...repositories].flatMap(([subject, by]) => kinds.map((kind) => ({ kind, subject, by }))),
  ];
}

/** The writes that a restored unit would lack. A directory that it wanted, and found made, is as good as made. */
export function lastingWrites(writes: Access[], reads: Access[], places: Places): Access[] {
  const wanted = reads.filter(
    ({ kind, text }) =>
      kind === 'wanted-directory' && areaOf(text, places.project) === 'build' && !CARGOS_OWN.test(text),
  );
  return [...writes, ...wanted.filter(({ text }) => !isAboveOutputs(text, places))].filter(
    ({ text, process }) => {
      if (isInside(places.ownDirectory, text) || CARGOS_NOTES.test(text) || text.includes('/__pycache__'))
        return false;
      const kind = kindOf(process);
      // git refreshes its index, and Cargo and rustup keep their homes, without changing any result.
      if (kind === 'git' && /\/\.git\//.test(text)) return false;
      const place = areaOf(text, places.project);
      if (kind === 'toolchain' && (place === 'home' || COVERED_BY_KEY.test(text))) return false;
      return kind !== 'cache' || place === 'build';
    },
  );
}

export function areaOf(
  file: string,
  { roots, workspaces }: Project,
): 'build' | 'home' | 'checkout' | 'outside' {
  if (buildersOf(workspaces, file).length > 0) return 'build';
  if (isInside(roots.home ?? '', file)) return 'home';
  const tops = [roots.checkout ?? '', ...workspaces.map(({ root }) => root)];
  return tops.some((top) => isInside(top, file)) ? 'checkout' : 'outside';
}

function counts({ kind, text: file, process, isBuildTimeCode, macro }: Access, places: Places): boolean {
  if (COVERED_BY_KEY.test(file) || CARGOS_NOTES.test(file)) return false;
  if (kind !== 'listed' && isAboveOutputs(file, places)) return false;
  const place = areaOf(file, places.project);
  // A registry or git package stays on Cargo's word, but for what it reads of this checkout.
  if (place !== 'checkout' && !places.local) return false;
  if (places.isCovered(file)) return false;
  const program = macro && process.isCompiler ? 'unknown' : kindOf(process);
  switch (place) {
    case 'checkout':
      return true;
    case 'build':
      if (kind === 'wanted-directory') return false;
      if (isBuildTimeCode) return kind === 'read' || kind === 'listed' || !/\/deps(\/|$)/.test(file);
      return kind === 'read' && !CARGOS_OWN.test(file);
    case 'home':
      return (
        isBuildTimeCode && program !== 'toolchain' && /\/bin\/[^/]+$/.test(file) && !isCargosOwnProgram(file)
      );
    case 'outside':
      if (!isBuildTimeCode)
        return kind === 'read' && file.endsWith('.a') && !COMPILERS_OWN_ARCHIVE.test(file);
      if (program === 'toolchain') return kind === 'read' && !SYSTEM.test(file) && !isCargosOwnProgram(file);
      return program !== 'cache' || (kind === 'read' && !/cache/i.test(file));
  }
}

function isCargosOwnProgram(file: string): boolean {
  return kindOf(file) === 'toolchain';
}

/** Resolving a path looks at each directory on the way, and those above a root are wherever the job runs. */
function isAboveOutputs(file: string, { project, ownDirectory }: Places): boolean {
  return isInside(file, ownDirectory) || Object.values(project.roots).some((root) => isInside(file, root));
}

function nameOf(access: Access): InputName {
  const { kind, text, by, isBuildTimeCode } = access;
  const common = { origin: isBuildTimeCode ? 'traced' : 'tool', path: text, by } as const;
  if (kind === 'listed') return { kind: 'tree', ...common, selection: 'names' };
  return {
    kind: 'file',
    ...common,
    aspect: aspectOf(access),
    found: kind === 'absent' ? false : kind === 'read' || undefined,
  };
}

function aspectOf({ kind, text, process, macro, isBuildTimeCode }: Access): Aspect | undefined {
  if (kind === 'read') return undefined;
  if (kind !== 'measured' || !isBuildTimeCode) return 'presence';
  // Python looks at a source, and then reads its bytecode instead.
  if (text.endsWith('.py') && /^py(thon|py)$/.test(programName(process.program))) return undefined;
  const program = macro && process.isCompiler ? 'unknown' : kindOf(process);
  return program === 'unknown' || program === 'interpreter' ? 'size' : 'presence';
}
