/**
 * Chooses between builds of the same unit. Two jobs that compile one source need not write the same bytes, and a
 * unit fits only on the very build of each dependency that it was compiled against.
 */
import { groupBy, sum } from '../system/collections.js';
import type { StoredUnit } from './format.js';

export type Build = Pick<StoredUnit, 'id' | 'digest' | 'deps' | 'seconds'>;

/** A build, and all that its snapshot offers, by id. */
interface Candidate<T> {
  build: T;
  offer: Map<string, T>;
}

/** What a unit counts for when nobody timed it. */
const LEAST_SECONDS = 0.1;

export function haveRivalBuilds(offers: Build[][]): boolean {
  return [...groupBy(offers.flat(), ({ id }) => id).values()].some((builds) =>
    builds.some(({ digest }) => digest !== builds[0]?.digest),
  );
}

/**
 * Each offer is a snapshot's fresh units with all their dependencies, the preferred snapshot first. Gives units that
 * fit together, and that save at least as much as taking any one snapshot first would. Only the ids that `counts`
 * has are worth anything, if it is given.
 */
export function chooseBuilds<T extends Build>(offers: T[][], counts?: ReadonlySet<string>): T[] {
  const candidates = offers.map((builds) => {
    const offer = new Map(builds.map((build) => [build.id, build]));
    return builds.map((build): Candidate<T> => ({ build, offer }));
  });
  const rivals = groupBy(candidates.flat(), ({ build }) => build.id);
  const rivalsOf = (id: string): Candidate<T>[] => rivals.get(id) ?? [];
  const worth = (chosen: Map<string, T>): number =>
    sum(rivals, ([id, all]) =>
      chosen.has(id) && (counts?.has(id) ?? true)
        ? Math.max(LEAST_SECONDS, ...all.map(({ build }) => build.seconds))
        : 0,
    );

  // Each snapshot leads once, and once more after the units that few snapshots have, which leave the least choice.
  const orders = candidates.flatMap((leader) => {
    const order = [leader, ...candidates.filter((other) => other !== leader)].flat();
    return [order, order.toSorted((a, b) => rivalsOf(a.build.id).length - rivalsOf(b.build.id).length)];
  });
  const best = orders.map(takeInOrder).reduce((a, b) => (worth(b) > worth(a) ? b : a));

  // Of equal builds, the preferred snapshot's is fetched.
  const fits = ({ build, offer }: Candidate<T>): boolean =>
    [build.id, ...build.deps].every((id) => offer.get(id)?.digest === best.get(id)?.digest);
  return [...best.keys()].flatMap((id) => rivalsOf(id).find(fits)?.build ?? []);
}

/** Takes each build with the dependencies that it needs, unless another build of one of them is taken. */
function takeInOrder<T extends Build>(order: Candidate<T>[]): Map<string, T> {
  const chosen = new Map<string, T>();
  for (const { build, offer } of order) {
    const needed = new Set([build.id]);
    for (const id of needed)
      if (!chosen.has(id)) offer.get(id)?.deps.forEach((dependency) => needed.add(dependency));
    const builds = [...needed].flatMap((id) => offer.get(id) ?? []);
    if (builds.some(({ id, digest }) => (chosen.get(id)?.digest ?? digest) !== digest)) continue;
    for (const taken of builds) if (!chosen.has(taken.id)) chosen.set(taken.id, taken);
  }
  return chosen;
}
