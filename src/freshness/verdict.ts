import { dependenciesFirst } from '../system/collections.js';
import type { Input, Proof } from './input.js';
import { explain, type Explanation, type Reason } from './reason.js';
import type { Roots } from './roots.js';

export type Verdict = { fresh: true } | Stale;

export interface Stale {
  fresh: false;
  /** The root cause: for a unit that is stale only through a dependency, that dependency's. */
  cause: Explanation;
  direct: boolean;
}

export function stale(reason: Reason): Stale {
  return { fresh: false, cause: explain(reason), direct: true };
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
    verdicts.set(proof.id, own ? stale(own) : inherited ? { ...inherited, direct: false } : { fresh: true });
  }
  return verdicts;
}

function ownReason(proof: Proof, changes: ReadonlyMap<Input, Reason>, roots: Roots): Reason | undefined {
  const changed = proof.inputs.find((input) => changes.has(input));
  if (changed) return changes.get(changed);
  const moved = Object.entries(proof.boundTo).some(([name, root]) => roots[name] !== root);
  return moved ? { kind: 'moved', package: proof.package } : undefined;
}
