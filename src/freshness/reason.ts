import * as v from 'valibot';
import type { Change, Origin } from '../inputs/input.js';
import { COMMAND, PRIMARY } from '../inputs/trace/variables.js';
import { nameOfPart, type Part } from './environment.js';

/** Why a unit is rebuilt, or cannot be saved. Paths are as displayed; a variable's value is never held. */
export type Reason =
  | Change
  | { kind: 'environment-changed'; parts: Part[] }
  | { kind: 'moved' | 'commit-changed'; package: string }
  // The unit cannot be proven.
  | { kind: 'unfinished' | 'unknown-origin' | 'always-rebuilt'; package: string }
  | { kind: 'other-checkout' | 'other-paths' | 'other-workspace'; package: string }
  | { kind: 'shared-output'; package: string; rival: string; file: string }
  | { kind: 'dependency-rebuilt'; package: string; dependency?: string }
  | { kind: 'changed-after-start' | 'output-changed'; path: string }
  | { kind: 'watches-missing'; package: string; local: boolean; path: string }
  | { kind: 'writes-outside'; package: string; local: boolean; path: string; by: string; reads?: Declaration }
  | { kind: 'reads-git'; package: string; by: string; isWatched: boolean }
  | { kind: 'unpinned'; package: string; path: string }
  | { kind: 'unbounded'; package: string; by: string; what: string; reads?: Declaration }
  | { kind: 'untraced'; package: string; by: string; what: string; isWrapped: boolean }
  | { kind: 'undeclared-variable'; package: string; by: string; name: string }
  | { kind: 'secret'; package: string; name: string }
  | { kind: 'needs-trace' | 'unchecked'; package: string }
  | { kind: 'not-understood'; package: string; what: string }
  // The cache could not supply it.
  | { kind: 'no-snapshot' | 'pack-unavailable' | 'built-apart' | 'not-cached' | 'documentation' | 'new' }
  | { kind: 'workspace-unread' | 'superseded' | 'verifying' | 'not-fetched' }
  | { kind: 'packaged-member' | 'other-job'; package: string }
  // As the job that could not save it, or could not know all its inputs, has worded it.
  | { kind: 'recorded' | 'doubted'; cause: Explanation }
  // It was restored, and Cargo built another.
  | { kind: 'features-changed' | 'manifest-changed' | 'call-changed' | 'cargo-decided'; package: string }
  | { kind: 'flags-changed' | 'profile-changed' | 'compiler-changed' };

/** What a trace has shown, and trust would hide. Files are globs, relative to the manifest. */
export interface Declaration {
  files: string[];
  /** Unset where it may have read any. */
  variables?: string[];
  readsCommit: boolean;
}

/** A reason in words, as reports and snapshots hold it. */
export const ExplanationSchema = v.object({
  kind: v.string(),
  text: v.string(),
  advice: v.optional(v.string()),
});

export type Explanation = v.InferOutput<typeof ExplanationSchema>;

/** Whether plain Cargo would live with it. */
export function isDoubt({ kind }: Reason): boolean {
  return DOUBTS.includes(kind);
}

/** Whether a unit is built in every job for it, whatever else happened. */
export function isStanding({ kind }: Reason): boolean {
  return STANDING.includes(kind) || kind === 'always-rebuilt';
}

/** Whether the unit is of a version that has gone, so that no job will build it again. */
export function isOfOldVersion({ kind }: Reason): boolean {
  return kind === 'lockfile-changed' || kind === 'version-changed';
}

/** Whether the unit keeps its name, and may well come out the same. rustc puts each source's hash into the metadata. */
export function mayLeaveSame(reason: Reason, isRun: boolean): boolean {
  if ('origin' in reason) return isRun || reason.origin !== 'source';
  if (reason.kind === 'variable-changed') return isRun || !reason.declared;
  return /^(doubted|needs-trace|(cpu|kernel|settings|configured|\w+-fields)-changed)$/.test(reason.kind);
}

const STANDING: Reason['kind'][] = ['doubted', 'documentation'];
const DOUBTS: Reason['kind'][] = [
  ...STANDING,
  'other-workspace',
  'other-paths',
  'unknown-origin',
  'secret',
  'not-understood',
  'output-changed',
  'dependency-rebuilt',
  'workspace-unread',
  'packaged-member',
];

const ORIGINS: Record<Origin, string> = {
  source: '',
  watched: ' (a build script watches it)',
  'whole-package': ' (the build script prints no rerun-if line, so its whole package counts)',
  traced: '',
  tool: ' (rustc or the linker reads it)',
  written: ' (the build wrote it)',
  native: ' (the linker reads it)',
  clippy: ' (clippy reads it)',
  declared: ' (a declared input)',
};

function trust(name: string, reads?: Declaration): string {
  const table = `[package.metadata.thaw] of ${name}`;
  if (reads?.readsCommit)
    return 'first move the code that asks git into a package of its own, since trust would hide a new commit';
  const names = reads?.variables?.join(', ') ?? 'each variable that it uses';
  const variables = names && `, and have its build script print cargo:rerun-if-env-changed for ${names}`;
  return reads
    ? `set \`inputs = ${JSON.stringify(reads.files)}\` and \`trust = true\` in ${table}${variables}`
    : `list all the files that it reads under \`inputs\` in ${table}, and set \`trust = true\` there${variables}`;
}

/** A name such as "cc1, which the build script of app runs" needs its second comma inside a sentence. */
const subject = (by: string): string => (by.includes(', ') ? `${by},` : by);

const why = ({ by, origin }: { by?: string; origin: Origin }, verb = 'read'): string =>
  by ? ` (${verb} by ${by})` : ORIGINS[origin];

/** The one place that words reasons. */
export function explain(reason: Reason): Explanation {
  if ('cause' in reason) return reason.cause;
  const [text, advice] = words(reason);
  return { kind: reason.kind, text, ...(advice && { advice }) };
}

export function adviceOn(reason: Reason): string[] {
  return [explain(reason).advice ?? []].flat();
}

function words(reason: Exclude<Reason, { cause: Explanation }>): [text: string, advice?: string] {
  switch (reason.kind) {
    case 'file-changed':
      return [`${reason.path} changed${why(reason)}`];
    case 'file-added':
      return [`${reason.path} was added${why(reason, 'looked for')}`];
    case 'file-removed':
      return [
        `${reason.path} is gone${why(reason)}`,
        reason.origin === 'native'
          ? `If a later step installs ${reason.path}, move that step before cargo-thaw.`
          : undefined,
      ];
    case 'variable-changed': {
      if (reason.name === COMMAND) return [`Cargo's command changed (${reason.by} reads ${PRIMARY})`];
      const reader = reason.by ? `read by ${reason.by}` : 'read without being declared';
      return [`the variable ${reason.name} changed${reason.declared ? '' : ` (${reader})`}`];
    }
    case 'package-fields-changed':
      return ['the [package] table of a manifest changed (code reads its fields as variables)'];
    case 'rustc-wrapper-changed':
      return ['the variable RUSTC_WRAPPER changed'];
    case 'configured-changed':
      return ['the variables that `--config env` sets changed'];
    case 'guessed':
      return ['an earlier version of cargo-thaw saved it, and only guessed what its script or macros read'];
    case 'needs-trace':
      return [
        `what a script or macro of ${reason.package} read is known from a trace, and this Cargo was not traced`,
        `To reuse ${reason.package}, run Cargo through \`command\`, \`cargo thaw\`, or the \`cargo\` that the action puts on PATH.`,
      ];
    case 'unchecked':
      return [`cargo-thaw failed before the Cargo that built ${reason.package}`];
    case 'cpu-changed':
      return [`the CPU changed (${reason.by ? `asked by ${reason.by}` : 'target-cpu=native'})`];
    case 'kernel-changed':
      return [`the kernel's version changed (asked by ${reason.by})`];
    case 'host-changed':
      return [`the machine's name or its kernel changed (asked by ${reason.by})`];
    case 'settings-changed':
      return ['untracked-inputs, extra-inputs or a metadata.thaw table changed'];
    case 'workspace-fields-changed':
      return ['[workspace.package] changed (a build script or macro may read it)'];
    case 'version-changed':
      return [`the version of ${reason.package} changed`];
    case 'lockfile-changed':
      return [`${reason.package} changed in Cargo.lock`];
    case 'environment-changed':
      return [`the environment changed: ${reason.parts.map(nameOfPart).join(', ')}`];
    case 'moved':
      return [`the checkout moved, and ${reason.package} has its old path compiled in`];
    case 'commit-changed':
      return [`the commit changed, and ${reason.package} has it compiled in`];
    case 'unfinished':
      return [`the last build of ${reason.package} failed or was interrupted`];
    case 'dependency-rebuilt':
      if (reason.dependency === reason.package)
        return [`one unit of ${reason.package} was rebuilt after another that depends on it`];
      return [`${reason.dependency ?? 'a unit'} was rebuilt after ${reason.package}, which depends on it`];
    case 'unknown-origin':
      return [`${reason.package} was found in the build directory, with no record of what it was built from`];
    case 'other-checkout':
      return [`${reason.package} may have been built from another checkout that shares the build directory`];
    case 'other-workspace':
      return [`${reason.package} belongs to none of the workspaces that are cached`];
    case 'other-paths':
      return [`${reason.package} is a local package that was built at other paths, as in a container`];
    case 'shared-output':
      return [
        `${reason.package} and ${reason.rival} both write files named ${reason.file}`,
        `${reason.package} is not cached, because a target of ${reason.rival} is also named ${reason.file} and overwrites its files. Rename one of the two.`,
      ];
    case 'always-rebuilt':
      return [`${reason.package} is set to always-rebuild`];
    case 'changed-after-start':
      return [
        `${reason.path} changed after the build that read it had started`,
        `${reason.path} changed during or after the build, so what read it was not saved. Change it before the build, or elsewhere.`,
      ];
    case 'output-changed':
      return [
        `${reason.path} was changed after it was built`,
        `${reason.path} was changed in place, so it was not saved. Strip or sign a copy.`,
      ];
    case 'watches-missing':
      return [
        `the build script of ${reason.package} watches ${reason.path}, which does not exist`,
        reason.local
          ? `Cargo runs the build script of ${reason.package} on every build, because ${reason.path} does not exist. Correct its rerun-if-changed line.`
          : undefined,
      ];
    case 'writes-outside': {
      const remedy = reason.local
        ? `Have it written below the target directory, or, if no job needs it, ${trust(reason.package, reason.reads)}`
        : `If no job needs it, add "${reason.package}" to \`trust\` in [workspace.metadata.thaw]`;
      return [
        `${subject(reason.by)} writes ${reason.path}, which a restore would not bring back`,
        `A part of ${reason.package} is built in every job, because ${reason.path} is written while it builds. ${remedy}.`,
      ];
    }
    case 'reads-git':
      return [
        `${subject(reason.by)} ${reason.isWatched ? "watches git's files" : 'reads the git repository'}`,
      ];
    case 'unpinned':
      return [
        `the build script of ${reason.package} prints no rerun-if line, and ${reason.path} was written during the job`,
        `Have the build script of ${reason.package} print cargo:rerun-if-changed for what it reads.`,
      ];
    case 'unbounded':
      return [
        `${subject(reason.by)} ${reason.what}`,
        `A part of ${reason.package} is built in every job, because ${subject(reason.by)} ${reason.what}. To cache it all the same, ${trust(reason.package, reason.reads)}.`,
      ];
    case 'untraced': {
      const how = reason.isWrapped ? 'a wrapper ran rustc out of sight' : 'the build was not traced';
      return [
        `${subject(reason.by)} can ${reason.what}, and ${how}`,
        `A part of ${reason.package} is built in every job, because ${subject(reason.by)} can ${reason.what}, and ${how}. To cache it, ${trust(reason.package)}.`,
      ];
    }
    case 'undeclared-variable':
      if (reason.name === PRIMARY) return [`${reason.by} reads ${PRIMARY}, and the build was not traced`];
      return [
        `${reason.by} reads ${reason.name} without declaring it, and the build was not traced`,
        `A part of ${reason.package} is built in every job, because a step may set ${reason.name} unseen. Run Cargo through \`command\` or \`cargo thaw\`, where the variables are known.`,
      ];
    case 'secret':
      return [
        `${reason.package} holds the value of ${reason.name}, which looks like a secret`,
        `${reason.package} and its dependents were not saved, because pull requests can read the cache. If ${reason.name} is no secret, add it to allow-variables.`,
      ];
    case 'not-understood':
      return [
        `${reason.package} is not cached: ${reason.what}`,
        `${reason.package} was not saved: ${reason.what}.`,
      ];
    case 'no-snapshot':
      return ['there was no snapshot to restore'];
    case 'pack-unavailable':
      return ['a pack of the cache was missing or damaged'];
    case 'built-apart':
      return ['the cached copy was built against another copy of a dependency'];
    case 'not-cached':
      return ['cache-targets, cache-workspace-crates or lookup-only leaves it out'];
    case 'workspace-unread':
      return ['the workspace could not be read at the restore'];
    case 'verifying':
      return ['verify builds it, to compare it with the cache'];
    case 'superseded':
      return ['an earlier job built it with other features or flags, so this build of it left the cache'];
    case 'not-fetched':
      return ['only other jobs had used it, so it was not downloaded'];
    case 'other-job':
      return [`another job built ${reason.package}, and what that took from its machine is not known`];
    case 'packaged-member':
      return [`${reason.package} may have been built from an archive of the workspace's own package`];
    case 'documentation':
      return ['documentation is reused only as a whole, when nothing that it shows has changed'];
    case 'new':
      return ['not built before under this key'];
    case 'features-changed':
      return [`the features of ${reason.package} changed`];
    case 'manifest-changed':
      return [`the target or dependencies of ${reason.package} changed`];
    case 'call-changed':
      return [`Cargo gives rustc other arguments or variables for ${reason.package} than before`];
    case 'cargo-decided':
      return [
        `Cargo rebuilt ${reason.package}, though its inputs are the same: a step touched one of them, or ran \`cargo clean\``,
      ];
    case 'flags-changed':
      return ['the rustflags or the linker changed'];
    case 'profile-changed':
      return ['the profile, the lints or the kind of build changed'];
    case 'compiler-changed':
      return ['the compiler changed'];
  }
}
