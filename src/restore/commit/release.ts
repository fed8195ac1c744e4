/**
 * Just before a Cargo command, judges the restored units that the job has not used yet against the files as they are
 * now. Steps since the restore may have changed them, in ways that Cargo would miss. A unit that the job has built or
 * used is left to Cargo, as in a clean checkout.
 *
 * Nothing is thrown away, since a later command may find a unit fresh again: a stale one is held. A fresh one with
 * inputs that only a trace knows stays held too, with its dependents, and a note lets the tracer release it when this
 * very Cargo looks at it. So a Cargo that passes us by builds it again.
 */
import path from 'node:path';
import { outDirectoryOf, roleOf } from '../../cargo/build-dir/layout.js';
import type { Unit } from '../../cargo/build-dir/units.js';
import { readHashFile } from '../../cargo/build-dir/usage.js';
import { recordProofs } from '../../freshness/built.js';
import {
  readLedger,
  sealOf,
  usableUnits,
  type LedgerEntry,
  type LedgerUnits,
} from '../../freshness/ledger.js';
import { scanBuildDirectories } from '../../freshness/on-disk.js';
import { hasHiddenInputs, leftByEach, type Proof } from '../../freshness/proof.js';
import type { JobStart } from '../../freshness/prove/job-start.js';
import { judge } from '../../freshness/verdict.js';
import { isAboutVariables, type Input } from '../../inputs/input.js';
import { fromPortable, type Roots } from '../../inputs/roots.js';
import { referencesOf } from '../../inputs/state/commit.js';
import { InputReader } from '../../inputs/state/reader.js';
import { isAsBuilt } from '../../inputs/state/variables.js';
import { noteConditions, noteRestoredOutput, type Conditions } from '../../inputs/trace/notes.js';
import { cachesUnit, type CachedJob } from '../../snapshot/cached-job.js';
import { unique, withDependents } from '../../system/collections.js';
import { remove, walk } from '../../system/files.js';
import { repositoryOf } from '../../system/git.js';
import { joinKeepingDots } from '../../system/paths.js';
import { hasNewerInput } from './input-times.js';
import { discardRun } from './invalidate.js';
import { hasLostPin, pinSources } from './pin.js';
import { chooseStamp, commitUnit, stampFiles } from './stamp.js';
import { watchersOf } from './watch.js';

interface RestoredUnit {
  entry: LedgerEntry & { stamp: number };
  hashFile: string;
  held: boolean;
  used: boolean;
}

export interface NextCargo {
  env: NodeJS.ProcessEnv;
  /** Where the tracer looks for notes. Undefined where there is no tracer. */
  notes?: string;
  /** Whether another Cargo is running, under which nothing may be stamped. */
  isCrowded: boolean;
  /** False for an external subcommand, which starts Cargo in its own time. */
  startsAtOnce: boolean;
}

/** Gives the restored units that this Cargo will find fresh, if its variables are theirs. */
export async function releaseUnits(
  job: CachedJob,
  start: JobStart,
  next: NextCargo,
): Promise<Map<string, Proof>> {
  const { roots } = job.project;
  const ledger = usableUnits(roots, readLedger(job.stateDirectory));
  const restored = [...ledger.entries.values()].flatMap((entry) => asRestored(entry, roots, start) ?? []);
  const reader = new InputReader(job.project, next.env);
  const fresh = await freshAmong(restored, reader);
  const isFresh = new Set(fresh);
  const unused = restored.filter(({ used }) => !used);
  const left = leftByEach(
    restored.map(({ entry }) => entry.proof),
    roots,
  );
  const holdUnit = (unit: RestoredUnit): void =>
    hold(unit, next.notes ? undefined : (left.get(unit.entry.proof.id) ?? []));
  for (const unit of unused.filter((each) => !isFresh.has(each))) holdUnit(unit);

  if (!next.isCrowded && !restored.some(({ used }) => used)) await pinAgain(job, start, fresh, reader);
  const stamps = next.isCrowded ? new Map<string, number>() : await stampAgain(job, ledger, fresh);
  const proofs = fresh.map(({ entry }) => entry.proof);
  const hasOtherTools = ({ inputs }: Proof): boolean =>
    inputs.some((input) => input.kind === 'environment' && !isAsBuilt(input, next.env));
  const forTracer = withDependents(
    proofs,
    proofs.filter((proof) => hasHiddenInputs(proof) || hasOtherTools(proof)),
  );
  // What comes between us and Cargo may change any file.
  const exposed = next.startsAtOnce
    ? []
    : proofs.filter(({ inputs }) => inputs.some((input) => 'path' in input));
  const noted = new Set([...forTracer, ...withDependents(proofs, exposed)]);
  for (const { entry, hashFile, held } of fresh) {
    const { id, hash, inputs, deps } = entry.proof;
    if (held !== forTracer.has(id)) commitUnit(hashFile, hash, stamps.get(id) ?? entry.stamp, !held);
    if (!next.notes || !noted.has(id)) continue;
    const below = deps.flatMap(
      (dependency) => (noted.has(dependency) && fromPortable(roots, dependency)) || [],
    );
    const unchanged = next.startsAtOnce ? [] : inputs.flatMap((input) => pathsOf(input, roots));
    noteConditions(next.notes, { hashFile, hash, inputs, unchanged, below }, next.env);
  }
  for (const {
    entry: { proof },
    hashFile,
  } of unused)
    if (next.notes && roleOf(proof.name) === 'script-run')
      noteRestoredOutput(next.notes, outDirectoryOf(hashFile), left.get(proof.id) ?? []);
  const usable = [...restored.filter(({ used }) => used), ...fresh];
  return new Map(usable.map(({ entry: { proof } }) => [proof.id, proof]));
}

/** Undefined for a unit that this job did not restore, or that Cargo has since begun to build again. */
function asRestored(entry: LedgerEntry, roots: Roots, { recordsReads }: JobStart): RestoredUnit | undefined {
  const { proof, stamp } = entry;
  const hashFile = fromPortable(roots, proof.id);
  if (stamp === undefined || hashFile === undefined) return undefined;
  const { hash, held, considered, mtime } = readHashFile(hashFile);
  if (hash !== proof.hash || Math.abs(mtime - stamp) > 0.5) return undefined;
  const used = !held && (hasHiddenInputs(proof) || (considered && recordsReads));
  return { entry: { ...entry, stamp }, hashFile, held, used };
}

/** The unused units that are fresh, dependencies first. Their variables are for Cargo and the tracer to compare. */
async function freshAmong(restored: RestoredUnit[], reader: InputReader): Promise<RestoredUnit[]> {
  const proofs = restored.map(({ entry: { proof }, used }) => ({
    ...proof,
    inputs: used ? [] : proof.inputs.filter((input) => !isAboutVariables(input)),
  }));
  const verdicts = judge(proofs, await reader.changes(proofs), reader.project.roots);
  return restored.filter(({ entry, used }) => !used && verdicts.get(entry.proof.id)?.fresh);
}

/** Without the tracer, nothing could empty OUT_DIR just when the script runs, so its run is given up now. */
function hold(
  { entry: { proof, stamp }, hashFile, held }: RestoredUnit,
  toRemove: string[] | undefined,
): void {
  if (toRemove && roleOf(proof.name) === 'script-run') {
    discardRun(hashFile);
    toRemove.forEach(remove);
  } else if (!held) commitUnit(hashFile, proof.hash, stamp, true);
}

/** The paths whose status shows that an input has changed. */
function pathsOf(input: Input, roots: Roots): Conditions['unchanged'] {
  const top =
    'path' in input
      ? fromPortable(roots, input.path)
      : input.kind === 'commit'
        ? repositoryOf(fromPortable(roots, input.subject) ?? '')
        : undefined;
  if (top === undefined) return [];
  if (input.kind === 'file')
    return [{ file: top, inAll: input.aspect !== 'presence' && !input.state.startsWith('directory') }];
  const members =
    input.kind === 'tree'
      ? [
          top,
          ...input.entries.flatMap(([name]) =>
            input.selection === 'names' ? [] : joinKeepingDots(top, fromPortable(roots, name) ?? name),
          ),
        ]
      : referencesOf(top).flatMap((start) => [...walk(start)].map((found) => found.path));
  return members.map((file) => ({ file, inAll: true }));
}

/** Setting sources back would hide an edit from a unit that has been built, so it is done only before the first. */
async function pinAgain(
  job: CachedJob,
  start: JobStart,
  fresh: RestoredUnit[],
  reader: InputReader,
): Promise<void> {
  if (!cachesUnit(job.options, true) || !(await hasLostPin(reader))) return;
  const stamped = new Map(fresh.map(({ entry }) => [entry.proof.id, entry.stamp]));
  const isNew = (unit: Unit): boolean => unit.started > (stamped.get(unit.id) ?? start.since) + 0.5;
  if ([...scanBuildDirectories(job.project).units.values()].some(isNew)) return;
  await pinSources(
    fresh.map(({ entry }) => entry.proof),
    reader,
    start.since,
  );
}

/** A step may have written an input again with the same content. Gives the new stamp of each unit that needed one. */
async function stampAgain(
  job: CachedJob,
  ledger: LedgerUnits,
  fresh: RestoredUnit[],
): Promise<Map<string, number>> {
  const proofs = fresh.map(({ entry }) => entry.proof);
  // A compiled script watches the inputs of its runs.
  const watched = watchersOf(proofs, false);
  const isBehind = ({ entry: { proof, stamp } }: RestoredUnit): boolean =>
    hasNewerInput(
      { ...proof, inputs: unique([...proof.inputs, ...(watched.get(proof.id) ?? [])]) },
      stamp,
      job.project.roots,
    );
  const due = withDependents(
    proofs,
    fresh.filter(isBehind).map(({ entry }) => entry.proof),
  );
  if (due.size === 0) return new Map();

  const stamp = await chooseStamp(path.join(job.stateDirectory, 'clock'));
  const { units } = scanBuildDirectories(job.project);
  const intact = fresh.filter(({ entry }) => {
    const unit = units.get(entry.proof.id);
    return unit && due.has(unit.id) && sealOf(unit) === entry.seal;
  });
  for (const {
    entry: { proof },
    hashFile,
    held,
  } of intact) {
    stampFiles(units.get(proof.id)?.files.map((file) => file.path) ?? [], stamp);
    commitUnit(hashFile, proof.hash, stamp, held);
  }
  const stampedUnits = scanBuildDirectories(job.project).units;
  const entries = new Map(ledger.entries);
  for (const { entry } of intact) {
    const unit = stampedUnits.get(entry.proof.id);
    if (unit) entries.set(unit.id, { ...entry, seal: sealOf(unit), stamp });
  }
  recordProofs(job, { ...ledger, entries }, false);
  return new Map(intact.map(({ entry }) => [entry.proof.id, stamp]));
}
