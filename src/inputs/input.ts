/**
 * An input is something that a unit read, with the state that it had then.
 *
 * An `InputName` says what was read. recorded.ts names what Cargo and rustc wrote down, and trace/ or purity/ what they
 * cannot know. state/ gives a name its state, which makes it an `Input`, and later compares that with today's, which gives a
 * `Change` or none. States hold content, never times, and paths are relative to named roots (roots.ts), so an input
 * means the same in any checkout.
 */
import * as v from 'valibot';
import { joinKeepingDots } from '../system/paths.js';
import { fromPortable, type Roots } from './roots.js';

/**
 * Why a path counts as an input.
 *
 * traced   a build script, a macro or a program that they ran looked at it
 * tool     rustc, its wrapper or the linker did
 * written  the unit left it in the target directory, and is stored with it
 */
const OriginSchema = v.picklist([
  'source',
  'watched',
  'whole-package',
  'traced',
  'tool',
  'written',
  'native',
  'clippy',
  'declared',
]);

/**
 * Which of a directory's files count.
 *
 * all        everything, following links, as Cargo does for `rerun-if-changed`
 * package    what git does not ignore, less nested packages
 * names      the names and types of its own entries
 * libraries  native libraries and linker scripts, not recursively
 * declared   what `extra-inputs` and the `inputs` of the package in this directory match
 * tests      what its `test-inputs` match
 */
const SelectionSchema = v.picklist(['all', 'package', 'names', 'libraries', 'declared', 'tests']);

/** What counts of a file that was looked at and not opened. Without one, its content counts. A program may only be loaded. */
const AspectSchema = v.picklist(['presence', 'size', 'loaded']);

/** Who read it, where a trace shows that: such as "the build script of app". */
const by = v.optional(v.string());
/** Set where a step after the restore gave it its state, as the same step may do in the next job. */
const late = v.optional(v.literal(true));

/** Something that a unit read, with its state then. Paths are portable; variables' values are digests. */
export const InputSchema = v.variant('kind', [
  v.object({
    kind: v.literal('file'),
    origin: OriginSchema,
    path: v.string(),
    aspect: v.optional(AspectSchema),
    state: v.string(),
    by,
    late,
  }),
  v.object({
    kind: v.literal('tree'),
    origin: OriginSchema,
    path: v.string(),
    selection: SelectionSchema,
    entries: v.array(v.tuple([v.string(), v.string()])),
    by,
    late,
  }),
  v.object({
    kind: v.literal('variable'),
    name: v.string(),
    /** Cargo checks a declared variable itself. */
    declared: v.boolean(),
    /** What the unit was built with. */
    state: v.string(),
    /** What the restore saw in that job, which differs when a later step sets it. */
    atRestore: v.string(),
    by,
  }),
  v.object({
    /** Many variables: each one's name, `state` and `atRestore`. No other may be set that `starts` stands for. */
    kind: v.literal('environment'),
    /** How `NAME=value` starts for those. Without it, they are all but those that differ in every run. */
    starts: v.optional(v.array(v.string())),
    entries: v.array(v.tuple([v.string(), v.string(), v.string()])),
    by,
  }),
  /** Stands for what an earlier version only guessed. It never matches, or only while these sources are plain Rust. */
  v.object({ kind: v.literal('guess'), unlessPlain: v.optional(v.array(v.string())) }),
  v.object({
    kind: v.literal('package'),
    source: v.picklist(['path', 'registry', 'git']),
    name: v.string(),
    version: v.string(),
    state: v.string(),
    late,
  }),
  v.object({
    kind: v.picklist([
      'cpu',
      'kernel',
      'host',
      'settings',
      'workspace-fields',
      'package-fields',
      'rustc-wrapper',
      'configured',
    ]),
    /** The directory that it is about; for the settings of a dependency, its name. */
    subject: v.string(),
    state: v.string(),
    by,
    late,
  }),
]);

export type Origin = v.InferOutput<typeof OriginSchema>;
export type Selection = v.InferOutput<typeof SelectionSchema>;
export type Aspect = v.InferOutput<typeof AspectSchema>;
export type Input = v.InferOutput<typeof InputSchema>;
export type FactKind = Extract<Input, { subject: string }>['kind'];

/** The state of a path that does not exist, and of a variable that is not set. */
export const ABSENT = 'absent';

/** The states of the inputs that each Cargo command has of its own. */
export type CommandStates = Record<'rustc-wrapper' | 'configured', string>;

/** An input before its state is taken. `found` is whether a trace showed the path to exist, where it showed that. */
export type InputName = { by?: string } & (
  | { kind: 'file'; origin: Origin; path: string; aspect?: Aspect; found?: boolean }
  | { kind: 'tree'; origin: Origin; path: string; selection: Selection }
  | { kind: FactKind; subject: string }
);

/** How an input differs today from its recorded state. Paths are as displayed; a variable's value is never held. */
export type Change = { by?: string } & (
  | { kind: 'file-changed' | 'file-added' | 'file-removed'; path: string; origin: Origin }
  // `isAsAtRestore` is set where it is as the restore saw it in the job that built the unit.
  | { kind: 'variable-changed'; name: string; declared: boolean; isAsAtRestore?: boolean }
  | {
      kind:
        | 'cpu-changed'
        | 'kernel-changed'
        | 'host-changed'
        | 'settings-changed'
        | 'workspace-fields-changed'
        | 'package-fields-changed';
    }
  | { kind: 'rustc-wrapper-changed' | 'configured-changed' | 'guessed' }
  | { kind: 'version-changed' | 'lockfile-changed'; package: string }
);

/** Whether only a trace knows of an input, so that Cargo by itself would never notice its changing. */
export function isHiddenFromCargo(input: Input): boolean {
  if ('origin' in input) return input.origin === 'traced' || input.origin === 'written';
  // The machine stays the same throughout a job.
  return 'by' in input && input.by !== undefined && input.kind !== 'cpu' && input.kind !== 'kernel';
}

export function isAboutVariables(
  input: Input,
): input is Extract<Input, { kind: 'variable' | 'environment' }> {
  return input.kind === 'variable' || input.kind === 'environment';
}

export function isOfCommand(input: Input): input is Input & { kind: keyof CommandStates } {
  return input.kind === 'rustc-wrapper' || input.kind === 'configured';
}

export function isWritten(input: Input): input is Extract<Input, { kind: 'file' }> {
  return input.kind === 'file' && input.origin === 'written';
}

/** Whether a step gave variables that rustc or the linker obey other values than the restore saw. */
export function isSetByStep(input: Input): boolean {
  return input.kind === 'environment' && input.entries.some(([, state, atRestore]) => state !== atRestore);
}

/** The absolute paths of the files whose content a tree holds. */
export function membersOf(
  { path, selection, entries }: Extract<Input, { kind: 'tree' }>,
  roots: Roots,
): string[] {
  const top = selection === 'names' ? undefined : fromPortable(roots, path);
  return top ? entries.map(([name]) => joinKeepingDots(top, fromPortable(roots, name) ?? name)) : [];
}
