/**
 * The one decision: may a unit be used?
 *
 * # Proofs
 *
 * Cargo goes by times, and a checkout renews them all. We go by content. When a unit has been built, prove/ records its
 * inputs with their states, if it can show that those are what the unit read: that is its proof. The ledger keeps the
 * proofs of the units in a build directory, and a snapshot those of the units in a store.
 *
 * # Verdicts
 *
 * `judge` holds proofs against today's inputs. It reads nothing and changes nothing.
 *
 * - A unit is **fresh** if its proof holds and its dependencies are fresh. Cargo is made to accept it.
 * - It is **waiting** if its proof may yet hold. It lies in the build directory, but Cargo would build it again.
 *   It waits for a later *step* to supply an input, as one did in the job that built it. Or it waits for the *tracer*,
 *   which alone sees the variables that Cargo really has, and lets only that one Cargo use the unit. Or it waits for a
 *   *dependency* that has to run again, and may come out the same.
 * - It is **stale**, with a reason, if an input differs or nothing can vouch for it. Cargo builds it.
 *
 * So doubt is cheap. A script that may have read anything gets a proof that never holds, and runs in every job. But
 * when Cargo then calls rustc for a unit above it, the shim asks us, and if the script has made what it made before,
 * the unit's restored files answer the call. A trace may spare a run. Only this comparison spares what lies above one.
 *
 * A unit is never fresh unless its dependencies are, since Cargo does not rebuild a unit whose dependency has merely
 * lost its hash file.
 *
 * # Moments
 *
 * The restore asks about the units on disk and in each snapshot, and fetches all that are not stale, because a later
 * step has no token to fetch with. `explain` asks the same, and stops there. Steps may then change any file or variable,
 * so in CI the restored units are judged again just before each Cargo, until one has used them. From then on a unit is
 * Cargo's, as it would be in a clean checkout. If Cargo calls rustc for one all the same, it is judged a last time,
 * when nothing can change any more. `verify` asks about the units that it has built in the cache's place.
 * A test's pass has a proof too, which is judged just when the test would start (passes/).
 *
 * # What is left to Cargo
 *
 * Cargo compares the variables that a unit declares, and gives a unit of another version another name. On a
 * developer's machine, it also decides on every unit that is only in doubt.
 *
 * ledger.ts has the states that verdicts lead to, objections.ts the reasons that lie outside a unit's inputs, and
 * reason.ts the words for all reasons.
 */
import {
  isAboutVariables,
  isHiddenFromCargo,
  isSetByStep,
  type Change,
  type Input,
} from '../inputs/input.js';
import { roleOf } from '../cargo/build-dir/layout.js';
import { hasSecretName } from '../inputs/secrets.js';
import { COMMAND, differsInEachRun } from '../inputs/trace/variables.js';
import { dependenciesFirst } from '../system/collections.js';
import { reachesUnit, unseenDifferences, type Part } from './environment.js';
import { isOfUnreadWorkspace, mayBePackaged } from './objections.js';
import { MOST_DIFFERED, type Proof } from './proof.js';
import { isDoubt, mayLeaveSame, type Reason } from './reason.js';
import type { Conduct, Today } from './today.js';

export type Verdict =
  | { kind: 'fresh' }
  | { kind: 'waiting'; for: 'step' | 'tracer' }
  | { kind: 'waiting'; for: 'dependency'; reason: Reason }
  | Stale;

export interface Stale {
  kind: 'stale';
  /** The root cause: for a unit that is stale only through a dependency, that dependency's. */
  reason: Reason;
  direct: boolean;
  /** Set where it may come out as it was, so that units above it can wait for it. */
  isAwaited?: boolean;
}

/** Units that were built together. */
export interface Candidates {
  place: 'disk' | 'store';
  proofs: Proof[];
  /** The verdicts on those that have no proof. */
  unproven?: ReadonlyMap<string, Stale>;
  /** The ids of those that a Cargo of this job has used. */
  used?: ReadonlySet<string>;
  /** The environment that they were built in, unless it is this job's. */
  builtUnder?: Part[];
}

/** A unit with the verdict that the restore gave it. */
export interface JudgedUnit extends Pick<Proof, 'id' | 'package' | 'name'> {
  verdict: Verdict;
  proof?: Proof;
}

const FRESH: Verdict = { kind: 'fresh' };

export function judge(units: Candidates, today: Today): Map<string, Verdict> {
  const unseen = unseenDifferences(units.builtUnder ?? today.parts, today.parts);
  const inOtherEnvironment = (id: string): Stale | undefined => {
    const parts = unseen.filter((part) => reachesUnit(part, id, today.parts));
    return parts.length > 0 ? stale({ kind: 'environment-changed', parts }) : undefined;
  };
  const { answersRustc, rebuildsInDoubt } = today.conduct;
  const mayWait = today.moment === 'restore' && answersRustc && (units.place === 'store' || rebuildsInDoubt);
  const verdicts = new Map<string, Verdict>();
  for (const [id, verdict] of units.unproven ?? []) verdicts.set(id, inOtherEnvironment(id) ?? verdict);
  for (const proof of dependenciesFirst(units.proofs)) {
    const own = inOtherEnvironment(proof.id) ?? ownVerdict(proof, units, today);
    const below = proof.deps.map(
      (id) => verdicts.get(id) ?? stale({ kind: 'dependency-rebuilt', package: proof.package }),
    );
    const verdict = withBelow(proof, own, worstOf(below.map(asSeenFromAbove)));
    const isAwaited = mayWait && verdict.kind === 'stale' && mayComeOutSame(proof, [own, ...below], today);
    verdicts.set(proof.id, isAwaited ? { ...verdict, isAwaited } : verdict);
  }
  return verdicts;
}

/** Whether a stale unit on disk stays as it is, for Cargo to decide on. */
export function isLeftToCargo({ reason }: Stale, conduct: Conduct): boolean {
  return !conduct.rebuildsInDoubt && isDoubt(reason);
}

export function isRestored(unit: JudgedUnit | undefined): boolean {
  return unit !== undefined && unit.verdict.kind !== 'stale';
}

/** Whether nothing shows that this job has a use for the unit. */
export function isOfOtherJobs({ proof, verdict }: JudgedUnit): boolean {
  return proof?.isBorrowed === true || (verdict.kind === 'stale' && verdict.reason.kind === 'not-fetched');
}

export function stale(reason: Reason): Stale {
  return { kind: 'stale', reason, direct: true };
}

/** The verdict on a unit that is stale only because this one is. */
export function inherit(verdict: Stale): Stale {
  return { kind: 'stale', reason: verdict.reason, direct: false };
}

function asSeenFromAbove(verdict: Verdict): Verdict {
  if (verdict.kind !== 'stale') return verdict;
  return verdict.isAwaited
    ? { kind: 'waiting', for: 'dependency', reason: verdict.reason }
    : inherit(verdict);
}

/** Only a call of rustc can be answered, and only one that the shim has seen before. */
function withBelow({ call }: Proof, own: Verdict, below: Verdict): Verdict {
  const verdict = worstOf([own, below]);
  const cannotWait = verdict.kind === 'waiting' && verdict.for === 'dependency' && call === undefined;
  return cannotWait ? inherit(stale(verdict.reason)) : verdict;
}

/** A script's run may hide any change below it. One that held another commit will hold this one. */
function mayComeOutSame(proof: Proof, verdicts: Verdict[], today: Today): boolean {
  const [role, [own]] = [roleOf(proof.name), verdicts];
  const isHarmless = (verdict: Verdict): boolean =>
    verdict.kind !== 'stale' ||
    (role === 'script-run' || verdict === own
      ? mayLeaveSame(verdict.reason, role === 'script-run')
      : verdict.isAwaited === true);
  const isRepeatable = !holdsOtherCommit(proof, today) && (proof.differed ?? 0) < MOST_DIFFERED;
  return (role === 'script-run' || role === 'library') && isRepeatable && verdicts.every(isHarmless);
}

function holdsOtherCommit({ holdsCommit }: Proof, { commit }: Today): boolean {
  return (holdsCommit ?? commit) !== commit;
}

function ownVerdict(proof: Proof, { place, used }: Candidates, today: Today): Verdict {
  const about = { package: proof.package };
  const isUsed = used?.has(proof.id) === true;
  // Whatever else seems to have changed in a workspace that is not whole yet may be no change at all.
  if (isOfUnreadWorkspace(proof, today)) return stale({ kind: 'workspace-unread' });
  if (place === 'store' && !today.caches[proof.local ? 'local' : 'dependencies'])
    return stale({ kind: 'not-cached' });

  const ofChanges = proof.inputs.flatMap((input) => {
    const change = today.changes.get(input);
    const counts = change && (!isUsed || (today.moment === 'documentation' && input.kind === 'variable'));
    return counts ? verdictOnChange(input, change, place, today) : [];
  });
  const verdict = worstOf(ofChanges);
  if (verdict.kind === 'stale' || isUsed) return verdict;
  if (Object.entries(proof.boundTo).some(([name, root]) => today.roots[name] !== root))
    return stale({ kind: 'moved', ...about });
  if (proof.doubt)
    return stale(
      holdsOtherCommit(proof, today)
        ? { kind: 'commit-changed', ...about }
        : { kind: 'doubted', cause: proof.doubt.cause },
    );
  if (isFinal(today)) {
    if (today.below) return stale(today.below);
    return today.call === proof.call ? FRESH : stale({ kind: 'call-changed', ...about });
  }
  if (today.moment === 'restore' && mayBePackaged(proof, today))
    return stale({ kind: 'packaged-member', ...about });

  // A developer's Cargo is shown such inputs in its dep-info instead.
  if (!today.conduct.rebuildsInDoubt) return verdict;
  const canTrace = today.conduct.judgesAgain && !today.isUntraced;
  if (proof.inputs.some(isHiddenFromCargo))
    return canTrace ? { kind: 'waiting', for: 'tracer' } : stale({ kind: 'needs-trace', ...about });
  // Without a trace, only the call of rustc shows what a subcommand has done to files and variables.
  const isExposed =
    today.isUntraced && today.startsLater && proof.local && proof.call && roleOf(proof.name) !== 'script';
  return isExposed || (today.moment === 'restore' && proof.inputs.some(isSetByStep))
    ? { kind: 'waiting', for: 'step' }
    : verdict;
}

function verdictOnChange(input: Input, change: Change, place: Candidates['place'], today: Today): Verdict {
  const { moment, conduct } = today;
  if (input.kind === 'package') {
    // A unit of another version has another name, so on disk it is in nobody's way, and another branch may want it.
    const isHarmless = place === 'disk' && (input.source !== 'git' || !conduct.rebuildsInDoubt);
    return isHarmless ? FRESH : stale(change);
  }
  if (!isAboutVariables(input)) {
    // A script may write it too, as well as a step.
    const mayCome =
      moment === 'restore' &&
      (conduct.hasLaterSteps || conduct.answersRustc) &&
      'late' in input &&
      input.late;
    return mayCome ? { kind: 'waiting', for: 'step' } : stale(change);
  }
  if (moment === 'restore') {
    // A developer's variables differ from one terminal to the next.
    const isCargos = input.kind === 'variable' ? input.declared : !input.starts;
    const isLeft = isCargos && place === 'disk' && !conduct.rebuildsInDoubt;
    // The step that set it last time may set it again. Cargo or the tracer then compares it.
    return isLeft || (change.kind === 'variable-changed' && change.isAsAtRestore) ? FRESH : stale(change);
  }
  if (isFinal(today)) return stale(change);
  // rustup and subcommands change some variables on their way to Cargo, so only the tracer can say.
  if (input.kind === 'environment')
    return today.isUntraced ? stale(change) : { kind: 'waiting', for: 'tracer' };
  // The name of documentation stands for all other variables.
  const isUnnamed = (differsInEachRun(input.name) && input.name !== COMMAND) || hasSecretName(input.name);
  return moment === 'documentation' && isUnnamed ? stale(change) : FRESH;
}

/** Whether the variables are the very ones of the call, and nothing can change any more. */
function isFinal({ moment }: Today): boolean {
  return moment === 'rustc' || moment === 'built' || moment === 'test';
}

/** The first of those that say most. */
function worstOf(verdicts: Verdict[]): Verdict {
  const rankOf = (verdict: Verdict): number =>
    verdict.kind === 'stale' ? 3 : verdict.kind === 'fresh' ? 0 : 1 + Number(verdict.for === 'dependency');
  return verdicts.reduce((worst, next) => (rankOf(next) > rankOf(worst) ? next : worst), FRESH);
}
