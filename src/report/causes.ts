import { labelOf, profileOf } from '../cargo/build-dir/layout.js';
import type { Proof } from '../freshness/proof.js';
import type { Reason } from '../freshness/reason.js';
import { isOfOldVersion, stale, type JudgedUnit, type Stale } from '../freshness/verdict.js';
import { ABSENT, type Input } from '../inputs/input.js';
import { dependenciesFirst, groupBy, sum, unique } from '../system/collections.js';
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
  /** Why it cannot be proven. */
  unproven?: Stale;
}

export interface Blamed {
  package: string;
  name: string;
  seconds: number;
  verdict: Stale;
}

/** Reasons for which a unit is built in every job, whatever else happened. */
const STANDING = [
  'unbounded',
  'untraced',
  'undeclared-variable',
  'watches-missing',
  'writes-outside',
  'always-rebuilt',
  'documentation',
];

/** Finds the root cause of each compiled unit. `unknown` is the reason for one that nothing is known of. */
export function blame(compiled: Compiled[], judged: Map<string, JudgedUnit>, unknown: Reason): Blamed[] {
  const namesakes = groupBy(judged.values(), (before) => `${before.package} ${before.name}`);
  const verdicts = new Map<string, Stale>();

  const verdictOn = (unit: Compiled): Stale => {
    const below = unit.deps.map((id) => verdicts.get(id)).find((verdict) => verdict !== undefined);
    const cascade = below && { ...below, direct: false };
    const before = judged.get(unit.id);
    if (before && !before.verdict.fresh) return before.verdict;
    if (before) {
      const own = unit.changed ?? differenceInTraits(unit, before);
      const otherwise = stale({
        kind: unit.wasHeld ? 'needs-trace' : 'cargo-decided',
        package: unit.package,
      });
      return own ? stale(own) : (cascade ?? otherwise);
    }
    if (unknown.kind !== 'new') return stale(unknown);
    if (unit.unproven?.direct && STANDING.includes(unit.unproven.cause.kind)) return unit.unproven;
    // Other features, flags or dependencies give a unit another name. Its closest namesake shows which.
    const [namesake] = (namesakes.get(`${unit.package} ${unit.name}`) ?? []).toSorted(
      (a, b) => distance(unit, a) - distance(unit, b),
    );
    if (!namesake) return stale(unknown);
    if (profileOf(namesake.id) !== profileOf(unit.id)) return stale({ kind: 'profile-changed' });
    const own = differenceInTraits(unit, namesake);
    const replaced = isOfOldVersion(namesake.verdict);
    if (own && !(replaced && namesake.verdict.fresh === false && namesake.verdict.direct)) return stale(own);
    if (!namesake.verdict.fresh && (replaced || !cascade)) return namesake.verdict;
    const added = cascade?.cause.kind === 'new' || !cascade;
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
  const causes = [...groupBy(blamed, ({ verdict }) => verdict.cause.text)].map(([text, members]) => ({
    kind: members[0]?.verdict.cause.kind ?? '',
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
  }));
  return causes.sort((a, b) => b.seconds - a.seconds);
}

/**
 * A variable that a unit was restored with one value of, and built with another. `declared` has the states that Cargo
 * recorded for the new build, and `after` is its proof's inputs if it has one.
 */
export function changedVariable(
  before: Input[],
  declared: Map<string, string>,
  after: Input[],
): Reason | undefined {
  const [old, now] = [variablesIn(before), variablesIn(after)];
  const isWhole = [before, after].every((inputs) => inputs.some(({ kind }) => kind === 'environment'));
  for (const name of unique([...old.keys(), ...(isWhole ? now.keys() : [])])) {
    const [was, is] = [old.get(name), now.get(name)];
    const state = was?.declared ? declared.get(name) : (is?.state ?? (isWhole ? ABSENT : undefined));
    if (state !== undefined && state !== (was?.state ?? ABSENT))
      return { kind: 'variable-changed', name, declared: was?.declared ?? false, by: (was ?? is)?.by };
  }
  const wrapperOf = (inputs: Input[]): string | undefined =>
    inputs.flatMap((input) => (input.kind === 'rustc-wrapper' ? input.state : []))[0];
  const wrappers = unique([before, after].flatMap((inputs) => wrapperOf(inputs) ?? []));
  return wrappers.length > 1 ? { kind: 'rustc-wrapper-changed' } : undefined;
}

type VariableState = Pick<Extract<Input, { kind: 'variable' }>, 'name' | 'state' | 'declared' | 'by'>;

function variablesIn(inputs: Input[]): Map<string, VariableState> {
  const all = inputs.flatMap((input): VariableState[] => {
    if (input.kind !== 'environment') return input.kind === 'variable' ? [input] : [];
    return input.entries.map(([name, state]) => ({ name, state, declared: false, by: input.by }));
  });
  return new Map(all.toReversed().map((variable) => [variable.name, variable]));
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
    (before.verdict.fresh ? 0.5 : 0)
  );
}
