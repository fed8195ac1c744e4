/** What a save owes to a restore that leaves out the units of other jobs (snapshot/claims.ts). */
import { isRestored, type Stale } from '../freshness/verdict.js';
import { forOtherJobs, isOfOtherJob, lastRunOf } from '../snapshot/claims.js';
import type { StoredUnit } from '../snapshot/format.js';
import type { Frame } from '../snapshot/pack/frames.js';
import { dependenciesFirst, withDependencies } from '../system/collections.js';
import { isStored } from './stored-frames.js';
import type { KnownUnits } from './unsaved.js';

type Facts = KnownUnits & { frames: ReadonlyMap<string, Frame>; used: ReadonlySet<string> };

/** The units under this key that only other jobs use, if what they were built on is still the same. */
export function leftInStore(
  { snapshots, judged, frames }: Facts,
  planned: StoredUnit[],
  withheld: ReadonlyMap<string, Stale>,
): StoredUnit[] {
  const digests = new Map(planned.map(({ id, digest }) => [id, digest]));
  const isLeft = (unit: StoredUnit): boolean => {
    const { proof, verdict } = judged.get(unit.id) ?? {};
    return proof === unit && verdict?.kind === 'stale' && verdict.reason.kind === 'not-fetched';
  };
  return snapshots.flatMap(({ units }) => {
    const needed = withDependencies(units, units.filter(isLeft));
    const builds = new Map(units.map(({ id, digest }) => [id, digest]));
    return dependenciesFirst(units.filter(({ id }) => needed.has(id))).filter((unit) => {
      const isFree = !digests.has(unit.id) && !withheld.has(unit.id) && (unit.doubt ?? isLeft(unit));
      const fits =
        isFree && isStored(unit, frames) && unit.deps.every((id) => digests.get(id) === builds.get(id));
      return fits && digests.set(unit.id, unit.digest);
    });
  });
}

/** Whether the next restore would download what this job does not use, or leave out what it does. */
export function hasNewClaims({ options, snapshots, judged, used }: Facts, units: StoredUnit[]): boolean {
  if (!options.conduct.sharesWithOtherJobs || options.restoreFrom !== undefined) return false;
  const isOthers = ({ claims }: StoredUnit): boolean => claims.some((claim) => isOfOtherJob(claim, options));
  if (lastRunOf(snapshots, options)) {
    const isUnwanted = forOtherJobs(snapshots, options, () => false);
    return units.some((unit) => used.has(unit.id) && isUnwanted(unit));
  }
  const ofOthers = new Set(units.filter(isOthers).map(({ id }) => id));
  return [...judged.values()].some(
    (unit) => isRestored(unit) && !used.has(unit.id) && (unit.proof?.isBorrowed ?? ofOthers.has(unit.id)),
  );
}
