/**
 * Which units a job downloads, and which a snapshot may let go at once.
 *
 * Other features, flags or dependencies give a unit another name, and the old one stays fresh. That a job did not use
 * a unit says little: another job may share the key, and a step may run only now and then. So each job that uses a
 * unit claims it, and gives the claim up when it uses a namesake in its place. A unit that loses its last claim is
 * superseded. The first save under a key claims its dependencies for as long as that key lasts, as rust-cache keeps them.
 *
 * A job that has saved before, and is told to do the same again, leaves out the units that only others claim.
 */
import { profileOf } from '../cargo/build-dir/layout.js';
import { isOnlyChecked } from '../cargo/build-dir/units.js';
import { digest } from '../system/bytes/hash.js';
import { unique } from '../system/collections.js';
import type { Snapshot, StoredUnit } from './format.js';

export interface ClaimedUnit extends Pick<StoredUnit, 'id' | 'package' | 'name' | 'local' | 'files'> {
  /** Those that the restored snapshots have. */
  claims: string[];
}

export interface Claimant {
  job: string;
  cacheKey: string;
  /** Whether no restored snapshot was saved under this key. */
  isFirst: boolean;
  used: ReadonlySet<string>;
}

const OF_A_KEY = 'key-';

/** The claims on each unit after this job. A unit that is left out is superseded. */
export function claimsAfter(
  units: ClaimedUnit[],
  { job, cacheKey, isFirst, used }: Claimant,
): Map<string, string[]> {
  const ofKey = OF_A_KEY + digest(cacheKey, 8);
  const inUse = new Set(units.filter(({ id }) => used.has(id)).map(purposeOf));
  return new Map(
    units.flatMap((unit): [string, string[]][] => {
      const others = unit.claims.filter(
        (claim) => claim !== job && (claim === ofKey || !claim.startsWith(OF_A_KEY)),
      );
      if (used.has(unit.id))
        return [[unit.id, unique([...others, job, ...(isFirst && !unit.local ? [ofKey] : [])])]];
      if (inUse.has(purposeOf(unit))) return others.length > 0 ? [[unit.id, others]] : [];
      return [[unit.id, unit.claims.includes(job) ? [...others, job] : others]];
    }),
  );
}

export interface Doing {
  claimant: string;
  definition: string;
}

export function isOfOtherJob(claim: string, { claimant }: Doing): boolean {
  return claim !== claimant && !claim.startsWith(OF_A_KEY);
}

/** The first of the snapshots that the job has saved after doing just this. */
export function lastRunOf(snapshots: Snapshot[], { claimant, definition }: Doing): Snapshot | undefined {
  return snapshots.find(({ author }) => author?.claimant === claimant && author.definition === definition);
}

/**
 * Tells the units for which the job has no use. `own` are the snapshots under its key. Where one of its units `isReplaced`,
 * as under other versions, a namesake may be what takes its place.
 */
export function forOtherJobs(
  own: Snapshot[],
  job: Doing,
  isReplaced: (unit: StoredUnit) => boolean,
): (unit: StoredUnit) => boolean {
  if (!lastRunOf(own, job)) return () => false;
  const mine = own
    .flatMap(({ units }) => units)
    .filter(
      ({ claims }) => claims.includes(job.claimant) || !claims.some((claim) => isOfOtherJob(claim, job)),
    );
  const kindOf = (unit: StoredUnit): string => `${purposeOf(unit)} ${digest(unit.traits)}`;
  const [ids, kinds] = [new Set(mine.map(({ id }) => id)), new Set(mine.filter(isReplaced).map(kindOf))];
  return (unit) => !ids.has(unit.id) && !kinds.has(kindOf(unit));
}

/** Equal for namesakes. What `cargo check` makes of a target is no substitute for what `cargo build` does. */
function purposeOf(unit: ClaimedUnit): string {
  return [profileOf(unit.id), unit.package, unit.name, isOnlyChecked(unit)].join(' ');
}
