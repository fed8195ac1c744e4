import { labelOf, profileOf } from '../cargo/build-dir/layout.js';
import type { Proof } from '../freshness/proof.js';
import { explain, isOfOldVersion, isStanding, type Reason } from '../freshness/reason.js';
import { inherit, isRestored, stale, type JudgedUnit, type Stale } from '../freshness/verdict.js';
import { dependenciesFirst, groupBy, sum } from '../system/collections.js';
import type { Cause } from './report.js';

export interface Compiled {
  id: string;
  package: string;
  name: string;
  deps: string[];
  seconds: number;
  traits?: Proof['traits'];
  /** How its inputs differ from those that it was restored with. */
  changed?: Reason;
  /** Whether it was restored with inputs that only a trace knows, and built again without one. */
  wasHeld: boolean;
  /** Why its restored files did not answer the call of rustc. */
  refusal?: Reason;
  /** Why it cannot be proven. */
  unproven?: Stale;
}

export interface Blamed {
  package: string;
  name: string;
  seconds: number;
  verdict: Stale;
}

/** Finds the root cause of each compiled unit. `unknown` is the reason for one that nothing is known of. */
export function blame(compiled: Compiled[], judged: Map<string, JudgedUnit>, unknown: Reason): Blamed[] {
  const namesakes = groupBy(judged.values(), (before) => `${before.package} ${before.name}`);
  const verdicts = new Map<string, Stale>();

  const verdictOn = (unit: Compiled): Stale => {
    const below = unit.deps.map((id) => verdicts.get(id)).find((verdict) => verdict !== undefined);
    const cascade = below && inherit(below);
    const before = judged.get(unit.id);
    if (before?.verdict.kind === 'stale') return before.verdict;
    if (before) {
      const own = unit.changed ?? differenceInTraits(unit, before);
      const otherwise = stale({
        kind: unit.wasHeld ? 'needs-trace' : 'cargo-decided',
        package: unit.package,
      });
      const waited = 'reason' in before.verdict ? inherit(stale(before.verdict.reason)) : undefined;
      if (own) return stale(own);
      if (unit.refusal && unit.refusal.kind !== 'dependency-rebuilt') return stale(unit.refusal);
      return cascade ?? waited ?? (unit.refusal ? stale(unit.refusal) : otherwise);
    }
    if (unknown.kind !== 'new') return stale(unknown);
    if (unit.unproven?.direct && isStanding(unit.unproven.reason)) return unit.unproven;
    // Other features, flags or dependencies give a unit another name. Its closest namesake shows which.
    const [namesake] = (namesakes.get(`${unit.package} ${unit.name}`) ?? []).toSorted(
      (a, b) => distance(unit, a) - distance(unit, b),
    );
    if (!namesake) return stale(unknown);
    if (profileOf(namesake.id) !== profileOf(unit.id)) return stale({ kind: 'profile-changed' });
    const own = differenceInTraits(unit, namesake);
    const old = namesake.verdict.kind === 'stale' ? namesake.verdict : undefined;
    const replaced = old && isOfOldVersion(old.reason);
    if (own && !(replaced && old.direct)) return stale(own);
    if (old && (replaced || !cascade)) return old;
    const added = cascade?.reason.kind === 'new' || !cascade;
    return added ? stale({ kind: 'manifest-changed', package: unit.package }) : cascade;
  };

  return dependenciesFirst(compiled).map((unit) => {
    const verdict = verdictOn(unit);
    verdicts.set(unit.id, verdict);
    return { package: unit.package, name: unit.name, seconds: unit.seconds, verdict };
  });
}

/** Groups units under their root causes, the costliest first. */
export function rankCauses(blamed: Blamed[]): Cause[] {
  const causes = [...groupBy(blamed, ({ verdict }) => explain(verdict.reason).text)].map(
    ([text, members]) => ({
      kind: explain((members[0] as Blamed).verdict.reason).kind,
      text,
      seconds: Math.round(sum(members, (unit) => unit.seconds) * 1000) / 1000,
      units: members
        .map((unit) => ({
          package: unit.package,
          label: labelOf(unit),
          seconds: unit.seconds,
          direct: unit.verdict.direct,
        }))
        .sort((a, b) => Number(b.direct) - Number(a.direct) || b.seconds - a.seconds),
    }),
  );
  return causes.sort((a, b) => b.seconds - a.seconds);
}

function differenceInTraits(unit: Compiled, before: JudgedUnit): Reason | undefined {
  const [first] = differingTraits(unit, before);
  if (first === 'compiler' || first === 'flags' || first === 'profile') return { kind: `${first}-changed` };
  return first
    ? { kind: first === 'features' ? 'features-changed' : 'manifest-changed', package: unit.package }
    : undefined;
}

function differingTraits({ traits }: Compiled, { proof }: JudgedUnit): string[] {
  return traits && proof
    ? ['compiler', 'flags', 'features', 'profile', 'target'].filter(
        (name) => traits[name] !== proof.traits[name],
      )
    : [];
}

function distance(unit: Compiled, before: JudgedUnit): number {
  const elsewhere = profileOf(before.id) !== profileOf(unit.id);
  return (
    (elsewhere ? 100 : 0) +
    (before.proof ? differingTraits(unit, before).length : 0.75) +
    (isRestored(before) ? 0.5 : 0)
  );
}
