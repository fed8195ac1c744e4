/** Why each unit that is known, and not in the snapshot, is not. A later job gives that as the cause of its build. */
import { roleOf } from '../cargo/build-dir/layout.js';
import type { ProvenEntry } from '../freshness/ledger.js';
import { explain, isOfOldVersion } from '../freshness/reason.js';
import { isOfOtherJobs, isRestored, stale, type JudgedUnit, type Stale } from '../freshness/verdict.js';
import type { CacheOptions } from '../snapshot/cached-job.js';
import type { Snapshot, Unsaved } from '../snapshot/format.js';

/** A unit goes after this many saves in which no job used it. */
export const MOST_IDLE = 8;

export interface KnownUnits {
  options: Pick<
    CacheOptions,
    | 'claimant'
    | 'definition'
    | 'restoreFrom'
    | 'conduct'
    | 'cacheTargets'
    | 'cacheWorkspaceCrates'
    | 'cacheAllCrates'
  >;
  /** Those that the job was restored from, and its verdicts then. */
  snapshots: Snapshot[];
  judged: Map<string, JudgedUnit>;
  units: Pick<JudgedUnit, 'id' | 'package' | 'name'>[];
  /** Dependencies first. */
  proven: Map<string, ProvenEntry>;
  compiled: Set<string>;
}

export function listUnsaved(
  facts: KnownUnits,
  withheld: Map<string, Stale>,
  saved: Set<string>,
): { units: Unsaved[]; isNews: boolean } {
  const { options, judged, compiled } = facts;
  // Where several snapshots speak of a unit, the first counts.
  const before = new Map(
    facts.snapshots.toReversed().flatMap(({ unsaved }) => unsaved.map((unit) => [unit.id, unit])),
  );
  const unsaved = new Map<string, Unsaved>();
  const add = (
    { id, package: pkg, name }: KnownUnits['units'][number],
    { reason, direct }: Stale,
    idle: number,
  ): void => {
    const isSuperseded = reason.kind === 'superseded' || undefined;
    if (!saved.has(id) && idle <= MOST_IDLE && (roleOf(name) !== 'result' || isSuperseded))
      unsaved.set(id, { id, package: pkg, name, cause: explain(reason), direct, isSuperseded, idle });
  };
  for (const unit of judged.values()) {
    if (unit.verdict.kind === 'stale' && !isOfOldVersion(unit.verdict.reason) && !isOfOtherJobs(unit))
      add(unit, unit.verdict, (before.get(unit.id)?.idle ?? 0) + 1);
  }
  for (const unit of options.cacheTargets ? facts.units : []) {
    const leftOut = !options.cacheWorkspaceCrates && facts.proven.get(unit.id)?.proof.local;
    const verdict = leftOut ? stale({ kind: 'not-cached' }) : withheld.get(unit.id);
    if (verdict && (compiled.has(unit.id) || isRestored(judged.get(unit.id)))) add(unit, verdict, 0);
  }
  const units = [...unsaved.values()];
  return {
    units,
    isNews: units.some(({ id, cause }) => compiled.has(id) && before.get(id)?.cause.text !== cause.text),
  };
}
