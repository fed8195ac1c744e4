/**
 * With `verify`, the local units that a restore would have placed are built instead, and compared.
 *
 * A unit that differs is either stale in the cache, or never comes out the same twice. Only a second clean build can tell
 * which, so the comparison gives suspects, and their second build gives the differences. What depends on a unit that
 * differs says nothing more, and is passed over.
 */
import { unique } from '../system/collections.js';
import { literalGlob, shortened } from '../system/globs.js';
import type { Proof } from './proof.js';

export interface Difference {
  package: string;
  label: string;
  /** The first of its files that differs, relative to the checkout. */
  file: string;
  /** `stale`: two clean builds agree, and the cache does not. `unconfirmed`: no second clean build could be made.
   * `failed`: a test has failed whose pass would have been reused. Its `file` is its executable. */
  kind: 'stale' | 'unrepeatable' | 'unconfirmed' | 'failed';
  /** What its trace shows and its inputs lack: files, relative to its manifest as globs are, and variables with a `$`. */
  undeclared: string[];
}

/** What a job has compared so far. */
export interface Verification {
  /** How many units came out as the cache has them. */
  equal: number;
  differences: Difference[];
}

/** The contents of a unit's outputs, by portable path. */
export type Outputs = Map<string, string>;

export interface Expected {
  proof: Proof;
  outputs: Outputs;
}

export interface VerificationState extends Pick<Verification, 'differences'> {
  /** The units that have not been built yet. */
  expected: Map<string, Expected>;
  /** Those that came out the same. */
  same: Set<string>;
}

export function beginVerification(units: Expected[]): VerificationState {
  return { expected: new Map(units.map((unit) => [unit.proof.id, unit])), same: new Set(), differences: [] };
}

export function verificationOf(state: VerificationState | undefined): Verification | undefined {
  return state && { equal: state.same.size, differences: state.differences };
}

/** Cargo's own records, and what a script printed beside its instructions, are no part of what is built. */
export function isCompared(portable: string): boolean {
  return !/\/\.?fingerprint\/|\.d$|(?<!\/out\/.*)\/(stderr|root-output)$/.test(portable);
}

/**
 * An incremental compilation gives the members of an rlib random names. The `.rmeta` beside it then stands for it, since
 * that holds a hash of the crate's whole code, with its macros expanded.
 */
export function firstDifference(before: Outputs, after: Outputs, isIncremental: boolean): string | undefined {
  const isSpared = (file: string): boolean =>
    isIncremental && file.endsWith('.rlib') && before.has(file.replace(/rlib$/, 'rmeta'));
  return unique([...before.keys(), ...after.keys()]).find(
    (file) => before.get(file) !== after.get(file) && !isSpared(file),
  );
}

/** The one place that words a difference. */
export function describeDifferenceOfBuilds({
  package: pkg,
  label,
  file,
  kind,
  undeclared,
}: Difference): string {
  if (kind === 'unrepeatable')
    return `${label} differs between two clean builds, in ${file}, so its cached build cannot be checked.`;
  if (kind === 'failed')
    return `${label} has failed, though its inputs are those of a stored pass, which a job without verify would have reused. It is flaky, or depends on something that is no input.`;
  const found =
    kind === 'stale'
      ? `The cache holds a stale ${label}: a clean build gives another ${file}.`
      : `The cached ${label} differs from a clean build, in ${file}. It could not be built a second time, to see whether clean builds agree.`;
  const [files, variables] = [
    undeclared.filter((name) => !name.startsWith('$')),
    undeclared.filter((name) => name.startsWith('$')),
  ];
  const table = `[package.metadata.thaw] of ${pkg}`;
  return [
    found,
    ...(files.length > 0
      ? [
          `It read files that are not its inputs: add \`inputs = ${JSON.stringify(shortened(files.map(literalGlob)))}\` to ${table}.`,
        ]
      : []),
    ...(variables.length > 0
      ? [`It read ${variables.join(', ')}: have its build script print cargo:rerun-if-env-changed for that.`]
      : []),
    ...(undeclared.length === 0
      ? [`List what it reads under \`inputs\` in ${table}, or set \`always-rebuild = true\` there.`]
      : []),
  ].join(' ');
}

export function hasFailed(verification: Verification | undefined): boolean {
  return verification?.differences.some(({ kind }) => kind !== 'unrepeatable') ?? false;
}
