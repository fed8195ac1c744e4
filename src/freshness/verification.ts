/**
 * With `verify`, the local units that a restore would have placed are built instead, and compared.
 *
 * A unit that differs is either stale in the cache, or never comes out the same twice. Only a second clean build can tell
 * which, so the comparison gives suspects, and their second build gives the differences. What depends on a unit that
 * differs says nothing more, and is passed over.
 */
import path from 'node:path';
import { profilesOf, textDepInfoOf, type Unit } from '../cargo/build-dir/units.js';
import { ABSENT, isAboutVariables, isWritten, type Input } from '../inputs/input.js';
import { toPortable } from '../inputs/roots.js';
import type { Trace } from '../inputs/trace/events.js';
import { areaOf } from '../inputs/trace/locations.js';
import { readTrace } from '../inputs/trace/trace.js';
import { unique } from '../system/collections.js';
import { slashed } from '../system/paths.js';
import { readState, writeState } from '../system/state.js';
import type { BuiltUnits } from './built.js';
import type { UnitsOnDisk } from './on-disk.js';
import { placeOf, type Proof } from './proof.js';
import { Coverage } from './prove/coverage.js';

export interface Difference {
  package: string;
  label: string;
  /** The first of its files that differs, relative to the checkout. */
  file: string;
  /** `stale`: two clean builds agree, and the cache does not. `unconfirmed`: no second clean build could be made. */
  kind: 'stale' | 'unrepeatable' | 'unconfirmed';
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

export interface VerificationState extends Verification {
  /** The units that have not been built yet. */
  expected: Map<string, Expected>;
  /** Those that came out the same. */
  same: Set<string>;
}

export function beginVerification(stateDirectory: string, units: Expected[]): void {
  const expected = new Map(units.map((unit) => [unit.proof.id, unit]));
  writeVerification(stateDirectory, { expected, same: new Set(), equal: 0, differences: [] });
}

export function readVerification(stateDirectory: string): VerificationState | undefined {
  return readState<VerificationState>(path.join(stateDirectory, 'verification'));
}

export function writeVerification(stateDirectory: string, state: VerificationState): void {
  writeState(path.join(stateDirectory, 'verification'), state);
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

/** Whether the job would really have used the cached unit for what it has now built, and the two can be held together. */
export async function isComparable(
  unit: Unit,
  { proof }: Expected,
  { onDisk, reader }: BuiltUnits,
  same: ReadonlySet<string>,
): Promise<boolean> {
  const now = onDisk.proven.get(unit.id)?.proof;
  // Debug information holds the checkout's path.
  const isInPlace = unit.run !== undefined || proof.builtAt === placeOf(reader.project.roots);
  const isLocal = (id: string): boolean => onDisk.proven.get(id)?.proof.local ?? true;
  if (
    !now ||
    !isInPlace ||
    unit.hash !== proof.hash ||
    !unit.deps.every((id) => same.has(id) || !isLocal(id))
  )
    return false;
  const variables = (inputs: Input[]): string =>
    JSON.stringify(
      inputs
        .flatMap((input) => {
          if (input.kind === 'environment') return input.entries.map(([name, state]) => `${name}=${state}`);
          return input.kind === 'variable'
            ? `${input.name}=${input.state}`
            : input.kind === 'rustc-wrapper'
              ? input.state
              : [];
        })
        .filter((text) => !text.endsWith(`=${ABSENT}`))
        .sort(),
    );
  const files = proof.inputs.filter(
    (input) => !isAboutVariables(input) && !isWritten(input) && input.kind !== 'rustc-wrapper',
  );
  return (
    variables(proof.inputs) === variables(now.inputs) &&
    (await reader.changes([{ inputs: files }])).size === 0
  );
}

/** What the unit's trace shows it to have read, with nobody trusted, that its inputs leave out. */
export function undeclaredIn(
  trace: Trace,
  unit: Unit,
  { proof }: Expected,
  { records, proven }: UnitsOnDisk,
): string[] {
  const { project } = records;
  const traced = readTrace({
    trace,
    local: true,
    project,
    script: unit.run && unit.package,
    ownDirectory: unit.run?.outDirectory ?? path.dirname(textDepInfoOf(unit) ?? ''),
    isCovered: new Coverage(records, proven).of(unit),
    packageOf: () => undefined,
    profiles: profilesOf(unit),
    isTrusted: () => false,
    ownText: () => '',
  });
  const known = new Set(
    proof.inputs.flatMap((input) => ('path' in input ? input.path : 'name' in input ? input.name : [])),
  );
  const files = traced.inputs.flatMap((input) =>
    'path' in input &&
    areaOf(input.path, project) === 'checkout' &&
    !known.has(toPortable(project.roots, input.path))
      ? slashed(path.relative(records.of(unit).package.root, input.path))
      : [],
  );
  const names = [...traced.variables.keys()].filter(
    (name) =>
      !known.has(name) && !trace.setByCargo.has(name) && trace.environment.has(name) && name !== 'PATH',
  );
  return unique([...files, ...names.map((name) => `$${name}`)]);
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
      ? [`It read ${files.slice(0, 5).join(', ')}: list that under \`inputs\` in ${table}.`]
      : []),
    ...(variables.length > 0
      ? [`It read ${variables.slice(0, 5).join(', ')}: name that in \`env-vars\`.`]
      : []),
    ...(undeclared.length === 0
      ? [`List what it reads under \`inputs\` in ${table}, or set \`always-rebuild = true\` there.`]
      : []),
  ].join(' ');
}

export function hasFailed(verification: Verification | undefined): boolean {
  return verification?.differences.some(({ kind }) => kind !== 'unrepeatable') ?? false;
}
