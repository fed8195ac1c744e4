/** Why each unit that is known, and not in the snapshot, is not. A later job gives that as the cause of its build. */
import { isOfOldVersion, stale, type Stale } from '../freshness/verdict.js';
import type { Unsaved } from '../snapshot/format.js';
import { MOST_IDLE, type SaveFacts } from './plan.js';

export function listUnsaved(
  facts: SaveFacts,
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
    { id, package: pkg, name }: SaveFacts['units'][number],
    { cause, direct }: Stale,
    idle: number,
  ): void => {
    if (!saved.has(id) && idle <= MOST_IDLE) unsaved.set(id, { id, package: pkg, name, cause, direct, idle });
  };
  for (const unit of judged.values()) {
    if (!unit.verdict.fresh && !isOfOldVersion(unit.verdict))
      add(unit, unit.verdict, (before.get(unit.id)?.idle ?? 0) + 1);
  }
  for (const unit of options.cacheTargets ? facts.units : []) {
    const leftOut = !options.cacheWorkspaceCrates && facts.proven.get(unit.id)?.proof.local;
    const verdict = leftOut ? stale({ kind: 'not-cached' }) : withheld.get(unit.id);
    if (verdict && (compiled.has(unit.id) || judged.get(unit.id)?.verdict.fresh)) add(unit, verdict, 0);
  }
  const units = [...unsaved.values()];
  return {
    units,
    isNews: units.some(({ id, cause }) => compiled.has(id) && before.get(id)?.cause.text !== cause.text),
  };
}
