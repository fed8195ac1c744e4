/** Takes from a snapshot the units that are not stale, and that fit on what has been taken before. */
import { reachesUnit, unseenDifferences, type Part } from '../freshness/environment.js';
import { awaiting, type ProvenEntry } from '../freshness/ledger.js';
import { madeOf, type Made } from '../freshness/made.js';
import { onlyProof, type Proof } from '../freshness/proof.js';
import { OutputOwners, type Writer } from '../freshness/shared-outputs.js';
import type { Today } from '../freshness/today.js';
import { inherit, judge, stale, type JudgedUnit, type Stale } from '../freshness/verdict.js';
import { isWritten } from '../inputs/input.js';
import { fromPortable, resolvePortable, type Roots } from '../inputs/roots.js';
import { digest } from '../system/bytes/hash.js';
import { dependenciesFirst } from '../system/collections.js';
import type { Snapshot, StoredUnit, Unsaved } from './format.js';

/** What is on disk or has been chosen so far. */
export interface Taken {
  /** A unit is tied to the very build of each dependency that it was compiled against, which its digest names. */
  digests: ReadonlyMap<string, string | undefined>;
  writers: Writer[];
}

/** A unit of a snapshot, or with `entry` one on disk. */
export type Offer = Proof & Pick<StoredUnit, 'files' | 'digest'> & { entry?: ProvenEntry };

export interface Choice<T> {
  /** Dependencies first. */
  usable: T[];
  /** The stale ones that those may wait for. */
  awaited: ProvenEntry[];
  judged: JudgedUnit[];
  taken: Taken;
}

export const NOTHING_TAKEN: Taken = { digests: new Map(), writers: [] };

/** A change of environment settles the verdict on a unit without its inputs, and what it wrote comes back with it. */
export function unitsToCompare({ units, keyParts }: Snapshot, today: Part[]): Pick<Proof, 'inputs'>[] {
  const unseen = unseenDifferences(keyParts, today);
  return units
    .filter(({ id }) => !unseen.some((part) => reachesUnit(part, id, today)))
    .map(({ inputs }) => ({ inputs: inputs.filter((input) => !isWritten(input)) }));
}

export function chooseFrom<T extends Offer>(
  snapshot: Pick<Snapshot, 'keyParts' | 'unsaved'> & { units: T[] },
  before: Taken,
  today: Today,
): Choice<T> {
  const place = snapshot.units.some(({ entry }) => entry) ? 'disk' : 'store';
  const { roots, workspaces } = today;
  const verdicts = judge({ place, proofs: snapshot.units, builtUnder: snapshot.keyParts }, today);
  // What an awaited unit is compared with includes some of its inputs.
  const buildOf = ({ id, digest: files, inputs }: Offer): string => {
    const verdict = verdicts.get(id);
    return verdict?.kind === 'stale' && verdict.isAwaited ? digest([files, inputs]) : files;
  };
  const own = new Map(snapshot.units.map((unit) => [unit.id, buildOf(unit)]));
  const [digests, writers] = [new Map(before.digests), [...before.writers]];
  const owners = new OutputOwners(workspaces, writers);
  const colliding = new Map<string, Stale>();
  const misfitOf = (unit: Offer): Stale | undefined => {
    const conflict = unit.local ? owners.conflictOf(asWriter(unit, roots)) : undefined;
    const below = unit.deps.map((id) => colliding.get(id)).find(Boolean);
    const collision = conflict ? stale(conflict) : below && inherit(below);
    if (collision) colliding.set(unit.id, collision);
    const isApart = unit.deps.some((id) => digests.get(id) !== own.get(id));
    return collision ?? (isApart ? stale({ kind: 'built-apart' }) : undefined);
  };

  const [usable, awaited]: [T[], ProvenEntry[]] = [[], []];
  const judged = snapshot.unsaved.filter(({ id }) => !digests.has(id)).map(asJudged);
  for (const unit of dependenciesFirst(snapshot.units)) {
    const alone = verdicts.get(unit.id);
    if (!alone || fromPortable(roots, unit.id) === undefined) continue;
    const verdict = (alone.kind !== 'stale' && misfitOf(unit)) || alone;
    if (digests.has(unit.id)) continue;
    judged.push({
      id: unit.id,
      package: unit.package,
      name: unit.name,
      verdict,
      proof: unit.entry?.proof ?? unit,
    });
    const entry =
      verdict.kind === 'stale' &&
      verdict.isAwaited &&
      awaiting(
        unit.entry ?? { proof: onlyProof(unit), made: madeOfStored(unit), digest: unit.digest },
        verdict.reason,
      );
    if (entry && entry.proof.deps.every((id) => digests.get(id) === own.get(id))) awaited.push(entry);
    else if (verdict.kind === 'stale') continue;
    digests.set(unit.id, own.get(unit.id));
    if (entry) continue;
    usable.push(unit);
    if (unit.local) writers.push(owners.add(asWriter(unit, roots)));
  }
  return { usable, awaited, judged, taken: { digests, writers } };
}

export function madeOfStored(unit: Proof & Pick<StoredUnit, 'files'>): Made {
  const written = new Set(unit.inputs.filter(isWritten).map(({ path }) => path));
  return (
    unit.doubt?.made ??
    madeOf(
      unit,
      unit.files.filter(({ path }) => !written.has(path)),
    )
  );
}

export function supersededIn({ unsaved }: Pick<Snapshot, 'unsaved'>): Set<string> {
  return new Set(unsaved.flatMap(({ id, isSuperseded }) => (isSuperseded ? id : [])));
}

function asJudged({ id, package: pkg, name, cause, direct, isSuperseded }: Unsaved): JudgedUnit {
  const verdict = stale(isSuperseded ? { kind: 'superseded' } : { kind: 'recorded', cause });
  return { id, package: pkg, name, verdict: { ...verdict, direct } };
}

function asWriter({ id, package: pkg, name, files }: Offer, roots: Roots): Writer {
  const paths = files.flatMap((file) => fromPortable(roots, file.path) ?? []);
  return { package: pkg, name, hashFile: resolvePortable(roots, id), files: paths.map((path) => ({ path })) };
}
