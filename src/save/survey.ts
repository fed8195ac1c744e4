/** Reads what a save is planned from, and hashes the files that are new. It writes nothing. */
import type { Unit } from '../cargo/build-dir/units.js';
import type { BuiltUnits } from '../freshness/built.js';
import type { Ledger } from '../freshness/ledger.js';
import type { UnitsOnDisk } from '../freshness/on-disk.js';
import type { Proof } from '../freshness/proof.js';
import type { JobStart } from '../freshness/prove/job-start.js';
import type { Reason } from '../freshness/reason.js';
import type { JudgedUnit } from '../freshness/verdict.js';
import { ABSENT } from '../inputs/input.js';
import type { Secrets } from '../inputs/secrets.js';
import type { CachedJob } from '../snapshot/cached-job.js';
import { pathRulesOf } from '../snapshot/cached-paths.js';
import { madeOfStored } from '../snapshot/choose.js';
import type { CachedPath, StoredUnit } from '../snapshot/format.js';
import { Describer, type Described } from '../snapshot/pack/describe.js';
import type { FoundSnapshot } from '../store/transfers.js';
import { messageOf } from '../system/errors.js';
import type { Log } from '../system/log.js';
import { stateInUse } from './paths/incremental.js';
import { planPaths } from './paths/paths.js';
import { planUnits, unitsToDescribe, type Planned, type SaveFacts, type SavePlan } from './plan.js';
import { reliableFrames } from './stored-frames.js';

/** What the save needs of the restore that came before it. */
export interface Earlier {
  snapshots: FoundSnapshot[];
  judged: Map<string, JudgedUnit>;
  /** `sound` is set where it met damage. */
  packs: { lostAfter?: number; sound?: Set<string> };
  binariesBefore: string[];
  start: JobStart;
}

/** Gives the files of a planned unit or path that is on disk. */
export type FileSource = (item: Planned<StoredUnit> | Planned<CachedPath>) => Described | undefined;

export interface SaveSurvey {
  plan: SavePlan;
  filesOf: FileSource;
  advice: string[];
  /** With the digests that were worked out. */
  ledger: Ledger;
}

export async function surveySave(
  job: CachedJob,
  earlier: Earlier,
  built: BuiltUnits,
  secrets: Secrets,
  log: Log,
): Promise<SaveSurvey> {
  const { units: onDisk, proven } = built.onDisk;
  const facts = factsOf(job, earlier, built);
  const describer = new Describer(job.project.roots, secrets);
  const descriptions = describeUnits(facts, built.onDisk, secrets, describer);
  const { advice, ...units } = planUnits(facts, descriptions);

  const local = new Set(units.units.flatMap((unit) => (unit.local ? [unit.id] : [])));
  const compiled = built.compiled.filter(({ id }) => local.has(id));
  const edited = new Set(
    [...earlier.judged.values()].flatMap(({ id, verdict }) =>
      verdict.kind === 'stale' && verdict.direct ? id : [],
    ),
  );
  const found = await planPaths(
    {
      job,
      rules: pathRulesOf(job.project, job.options),
      secrets,
      compiled,
      edited,
      binariesBefore: earlier.binariesBefore,
      restoredAt: earlier.start.restoredAt,
    },
    facts,
    log,
  );
  const paths = stateInUse(found.planned, [...units.units, ...units.unsaved]);

  const described = (id: string): Described | undefined => {
    const description = descriptions.get(id);
    return description && 'files' in description ? description : undefined;
  };
  const filesOf: FileSource = (item) => {
    if ('kind' in item) return found.sources.get(item.path)?.();
    const unit = onDisk.get(item.id);
    return described(item.id) ?? (unit && describer.unit(unit, proven.get(item.id)?.proof));
  };
  const entries = new Map(built.ledger.entries);
  for (const [id, entry] of proven) {
    const { files, digest } = described(id) ?? {};
    if (files)
      entries.set(id, {
        ...entry,
        digest: entry.digest ?? digest,
        made: madeOfStored({ ...entry.proof, files }),
      });
  }
  return {
    plan: {
      ...units,
      units: units.units.map((unit) => (unit.doubt ? secrets.masked(unit) : unit)),
      unsaved: secrets.masked(units.unsaved),
      paths,
      isNews: units.isNews || found.isNews,
    },
    filesOf,
    advice,
    ledger: { ...built.ledger, entries },
  };
}

function factsOf(
  { options, key }: CachedJob,
  earlier: Earlier,
  { onDisk, reader, compiled, used }: BuiltUnits,
): SaveFacts {
  const isRetired = ({ inputs }: Proof): boolean =>
    inputs.some((input) => input.kind === 'package' && reader.packageState(input) === ABSENT);
  const snapshots = earlier.snapshots.map(({ snapshot }) => snapshot);
  return {
    options,
    cacheKey: key.cacheKey,
    snapshots,
    judged: earlier.judged,
    frames: reliableFrames(snapshots, earlier.packs.sound),
    units: [...onDisk.units.values()],
    proven: onDisk.proven,
    unproven: onDisk.unproven,
    compiled: new Set(compiled.map(({ id }) => id)),
    used,
    retired: new Set([...onDisk.proven].flatMap(([id, { proof }]) => (isRetired(proof) ? [id] : []))),
  };
}

function describeUnits(
  facts: SaveFacts,
  { units, records }: UnitsOnDisk,
  secrets: Secrets,
  describer: Describer,
): Map<string, Described | Reason> {
  const stored = new Set(
    facts.snapshots.flatMap((snapshot) => snapshot.units.map(({ id, digest }) => `${id} ${digest}`)),
  );
  // All are noted first, since a value that one unit recorded may stand in another's files.
  const recordedSecrets = new Map<string, string | undefined>();
  for (const [id, unit] of units) {
    const isStored = stored.has(`${id} ${facts.proven.get(id)?.digest}`);
    const variables = isStored ? [] : (records.glanceAt(unit)?.variables ?? []);
    recordedSecrets.set(id, variables.filter((variable) => secrets.note(variable))[0]?.name);
  }
  const describe = (unit: Unit): Described | Reason => {
    const proof = facts.proven.get(unit.id)?.proof;
    const holds = (name: string): Reason => ({ kind: 'secret', package: unit.package, name });
    const recorded = recordedSecrets.get(unit.id) ?? secrets.foundIn(Buffer.from(JSON.stringify([proof])));
    try {
      const described = recorded ? holds(recorded) : describer.unit(unit, proof);
      return 'secret' in described && described.secret ? holds(described.secret) : described;
    } catch (error) {
      return { kind: 'not-understood', package: unit.package, what: messageOf(error) };
    }
  };
  return new Map(
    unitsToDescribe(facts)
      .flatMap((id) => units.get(id) ?? [])
      .map((unit) => [unit.id, describe(unit)]),
  );
}
