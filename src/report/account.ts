/** Counts what a job reused and compiled, and finds the cause of each compiled unit. */
import path from 'node:path';
import { findUnits, profileOf, roleOf } from '../cargo/build-dir/layout.js';
import type { Unit } from '../cargo/build-dir/units.js';
import type { BuiltUnits } from '../freshness/built.js';
import { changesBetween } from '../freshness/changes.js';
import { hasHiddenInputs } from '../freshness/proof.js';
import { secondsOf, traitsOf } from '../freshness/prove/prove.js';
import { adviceOn, type Reason } from '../freshness/reason.js';
import { isOfOtherJobs, isRestored, stale, type JudgedUnit } from '../freshness/verdict.js';
import { variableState } from '../inputs/state/variables.js';
import type { CacheOptions } from '../snapshot/cached-job.js';
import { sum } from '../system/collections.js';
import { below, slashed } from '../system/paths.js';
import { INCREMENTAL_GAIN } from './advice.js';
import { blame, rankCauses, type Compiled } from './causes.js';
import type { Report } from './report.js';

export interface Account extends Pick<Report, 'causes' | 'advice'> {
  units: Omit<Report['units'], 'restored'>;
  /** The recorded compile time of the reused units. */
  secondsSaved: number;
  /** How much less the workspace's changed units would have taken with incremental state. */
  secondsIncremental?: number;
  /** The directories that Cargo built in, and that are not cached. */
  uncached?: string[];
}

const UNWRAPPED =
  'Some units were built without the `cargo` that cargo-thaw put on PATH, so their scripts and macros were not traced. ' +
  'A later step put another Cargo before it, or ran one by its path. Set the toolchain up before the cargo-thaw step.';

/** `judged` has the restore's verdicts. */
export async function accountFor(
  built: BuiltUnits,
  options: CacheOptions,
  { judged, snapshots }: { judged: Map<string, JudgedUnit>; snapshots: unknown[] },
): Promise<Account> {
  const { onDisk, used } = built;
  const compiled = built.compiled.filter(isCargos);
  const described: Compiled[] = [];
  for (const unit of compiled) described.push(await describe(unit, judged.get(unit.id), built));
  const blamed = blame(described, judged, reasonForUnknown(options, snapshots.length + judged.size > 0));

  const isCompiled = new Set([...compiled, ...built.matched]);
  const reused = [...onDisk.units.values()].filter(
    (unit) => unit.hash && isCargos(unit) && !isCompiled.has(unit) && used.has(unit.id),
  );
  const failed = compiled.filter((unit) => !unit.hash).length;
  // Advice is about this job's units. What held an earlier job's back may have been mended since.
  const stillHolds = blamed.filter(({ verdict }) => verdict.reason.kind === 'file-removed');
  const verdicts = [
    ...described.map(({ unproven }) => unproven),
    ...stillHolds.map(({ verdict }) => verdict),
  ];
  const elsewhere = builtElsewhere(built, options.cwd);
  return {
    uncached: elsewhere.map(({ target }) => target),
    units: {
      reused: reused.length,
      matched: built.matched.length,
      compiled: compiled.length - failed,
      failed,
    },
    secondsSaved:
      Math.round(
        sum([...reused, ...built.matched], (unit) => onDisk.proven.get(unit.id)?.proof.seconds ?? 0) * 1000,
      ) / 1000,
    secondsIncremental: sum(described, (unit) => gainOfState(unit, judged.get(unit.id))),
    causes: rankCauses(blamed),
    advice: [
      ...elsewhere.map(
        ({ root, target, entry }) =>
          `Cargo built the workspace ${root} in ${target}, which is not cached or counted here. Add the line \`${entry}\` to \`workspaces\`.`,
      ),
      ...(options.conduct.hasLaterSteps && built.unwrapped.length > 0 ? [UNWRAPPED] : []),
      ...verdicts.flatMap((verdict) => (verdict ? adviceOn(verdict.reason) : [])),
    ],
  };
}

/** Only a debug build that an earlier job has made too would have had state. */
function gainOfState({ id, seconds }: Compiled, before: JudgedUnit | undefined): number {
  if (!before?.proof?.local || before.verdict.kind !== 'stale' || !profileOf(id).endsWith('debug')) return 0;
  if (roleOf(before.name) === 'script-run' || isOfOtherJobs(before)) return 0;
  return seconds * INCREMENTAL_GAIN[before.verdict.direct ? 'edited' : 'unedited'];
}

function builtElsewhere({ runs }: BuiltUnits, cwd: string): Record<'root' | 'target' | 'entry', string>[] {
  const from = (base: string, file: string): string =>
    below(cwd, file) === undefined ? slashed(file) : slashed(path.relative(base, file)) || '.';
  const places = new Map(
    runs.flatMap(({ elsewhere }) => (elsewhere ? [[JSON.stringify(elsewhere), elsewhere]] : [])),
  );
  return [...places.values()]
    .filter(({ target }) => findUnits(target).places.length > 0)
    .map(({ root, target }) => ({
      root: from(cwd, root),
      target: from(cwd, target),
      entry: `${from(cwd, root)} -> ${from(root, target)}`,
    }));
}

/** What a build would do, from the verdicts alone. */
export function forecast(judged: Map<string, JudgedUnit>): Account {
  const units = [...judged.values()].filter(isCargos);
  const fresh = units.filter(isRestored);
  const due = units
    .filter((unit) => !isOfOtherJobs(unit))
    .flatMap(({ verdict, proof, ...unit }) =>
      verdict.kind === 'stale' ? [{ ...unit, seconds: proof?.seconds ?? 0, verdict }] : [],
    );
  const matched = fresh.filter(({ verdict }) => 'reason' in verdict).length;
  const empty = 'Neither the store nor the build directory has a unit, so a build compiles everything.';
  return {
    units: { reused: fresh.length - matched, matched, compiled: due.length, failed: 0 },
    secondsSaved: sum(fresh, ({ proof }) => proof?.seconds ?? 0),
    causes: rankCauses(due),
    advice: judged.size === 0 ? [empty] : due.flatMap(({ verdict }) => adviceOn(verdict.reason)),
  };
}

async function describe(
  unit: Unit,
  before: JudgedUnit | undefined,
  { onDisk, reader }: BuiltUnits,
): Promise<Compiled> {
  const restored = isRestored(before) ? before?.proof : undefined;
  const tracked = (restored && onDisk.records.ifUnderstood(unit)?.tracked) ?? [];
  const proof = onDisk.proven.get(unit.id)?.proof;
  const declared = new Map(tracked.map(({ name, value }) => [name, variableState(value)]));
  const [changed] = (await changesBetween(restored?.inputs ?? [], proof?.inputs, reader, declared)).values();
  return {
    id: unit.id,
    package: unit.package,
    name: unit.name,
    deps: unit.deps,
    seconds: unit.hash ? secondsOf(unit) : 0,
    traits: unit.hash && unit.fingerprint ? traitsOf(unit.fingerprint) : undefined,
    changed,
    refusal: onDisk.proven.get(unit.id)?.refusal,
    wasHeld: restored !== undefined && hasHiddenInputs(restored) && !(proof && hasHiddenInputs(proof)),
    unproven: proof?.doubt
      ? stale({ kind: 'doubted', cause: proof.doubt.cause })
      : onDisk.unproven.get(unit.id),
  };
}

function isCargos({ name }: { name: string }): boolean {
  return roleOf(name) !== 'result';
}

function reasonForUnknown({ lookupOnly, cacheTargets }: CacheOptions, knewAny: boolean): Reason {
  if (lookupOnly || !cacheTargets) return { kind: 'not-cached' };
  return { kind: knewAny ? 'new' : 'no-snapshot' };
}
