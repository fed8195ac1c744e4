/**
 * Freshness is decided by content.
 *
 * Cargo goes by times, and a checkout renews them all. So when a unit has been built, prove/ records its inputs with
 * their states, if it can show that those are what the unit read: that is its proof. The ledger keeps the proofs of the
 * units in a build directory, and a snapshot those of the units in a store. Later, a verdict compares a proof with
 * today's inputs, and is either fresh, or stale with a reason. A unit without a proof is stale, and so is all that
 * depends on a stale unit. reason.ts is the one place that puts reasons into words.
 */
import type { Input } from '../inputs/input.js';
import type { Roots } from '../inputs/roots.js';
import { dependenciesFirst } from '../system/collections.js';
import type { Proof } from './proof.js';
import { explain, type Explanation, type Reason } from './reason.js';

export type Verdict = { fresh: true } | Stale;

export interface Stale {
  fresh: false;
  /** The root cause: for a unit that is stale only through a dependency, that dependency's. */
  cause: Explanation;
  direct: boolean;
}

/** A unit with the verdict that the restore gave it. */
export interface JudgedUnit {
  id: string;
  package: string;
  name: string;
  verdict: Verdict;
  proof?: Proof;
}

export function stale(reason: Reason): Stale {
  return { fresh: false, cause: explain(reason), direct: true };
}

/** The verdict on a unit that is stale only because this one is. */
export function inherit(verdict: Stale): Stale {
  return { ...verdict, direct: false };
}

/** Whether a unit is of a version that has gone, so that no job will build it again. */
export function isOfOldVersion(verdict: Verdict): boolean {
  return !verdict.fresh && /^(lockfile|version)-changed$/.test(verdict.cause.kind);
}

/** The verdicts, with these units stale for a reason that has nothing to do with their proofs. */
export function overruled(
  judged: Map<string, JudgedUnit>,
  units: Proof[],
  reason: Reason,
): Map<string, JudgedUnit> {
  const verdict = stale(reason);
  return new Map([
    ...judged,
    ...units.map(({ id, package: pkg, name }) => [id, { id, package: pkg, name, verdict }] as const),
  ]);
}

/**
 * A unit is fresh when all its inputs match, the roots compiled into it have not moved, and all its dependencies
 * are fresh. `changes` holds the inputs that differ today; `known` has verdicts on units that have no proof.
 */
export function judge(
  proofs: Iterable<Proof>,
  changes: ReadonlyMap<Input, Reason>,
  roots: Roots,
  known: ReadonlyMap<string, Stale> = new Map(),
): Map<string, Verdict> {
  const verdicts = new Map<string, Verdict>(known);
  for (const proof of dependenciesFirst(proofs)) {
    const own = ownReason(proof, changes, roots);
    const inherited = proof.deps
      .map((id) => verdicts.get(id) ?? stale({ kind: 'dependency-rebuilt', package: proof.package }))
      .filter((verdict) => !verdict.fresh)
      // Every commit is another commit, so any other cause says more.
      .sort((a, b) => Number(a.cause.kind === 'commit-changed') - Number(b.cause.kind === 'commit-changed'))
      .at(0);
    verdicts.set(proof.id, own ? stale(own) : inherited ? inherit(inherited) : { fresh: true });
  }
  return verdicts;
}

function ownReason(proof: Proof, changes: ReadonlyMap<Input, Reason>, roots: Roots): Reason | undefined {
  const changed = proof.inputs.find((input) => changes.has(input));
  if (changed) return changes.get(changed);
  const moved = Object.entries(proof.boundTo).some(([name, root]) => roots[name] !== root);
  return moved ? { kind: 'moved', package: proof.package } : undefined;
}
