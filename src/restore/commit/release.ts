/**
 * Just before a Cargo, has the restored units judged against the files as they are now, and carries the verdicts out.
 * Steps since the restore may have changed those, in ways that Cargo would miss.
 *
 * Nothing is thrown away, since a later command may find a unit fresh again: a stale one waits. One that waits for the
 * tracer gets a note, by which that releases it when this very Cargo looks at it. So an unwrapped Cargo builds it again.
 */
import { outDirectoryOf, roleOf } from '../../cargo/build-dir/layout.js';
import type { Unit } from '../../cargo/build-dir/units.js';
import { readHashFile } from '../../cargo/build-dir/usage.js';
import {
  awaiting,
  isProven,
  sealOf,
  stateAfterCargo,
  writeLedger,
  type Ledger,
  type LedgerPlace,
  type ProvenEntry,
} from '../../freshness/ledger.js';
import { scanBuildDirectories } from '../../freshness/on-disk.js';
import { leftByEach, type Proof } from '../../freshness/proof.js';
import type { JobStart } from '../../freshness/prove/job-start.js';
import { openLedger } from '../../freshness/superseded.js';
import type { Circumstances, Today } from '../../freshness/today.js';
import { judge, type Verdict } from '../../freshness/verdict.js';
import { isAboutVariables, type CommandStates } from '../../inputs/input.js';
import type { Project } from '../../inputs/project.js';
import { resolvePortable, type Roots } from '../../inputs/roots.js';
import { InputReader } from '../../inputs/state/reader.js';
import { noteConditions, noteRestoredOutput, pathsThatShowChanges } from '../../inputs/trace/notes.js';
import type { Runs } from '../../inputs/trace/runs.js';
import { unique, withDependents } from '../../system/collections.js';
import { remove } from '../../system/files.js';
import { hasNewerInput } from './input-times.js';
import { discardOutputs } from './invalidate.js';
import { hasLostPin, pinSources } from './pin.js';
import { inputsToShow } from './show-inputs.js';
import { chooseStamp, commitUnit, stampFiles } from './stamp.js';

type Restored = ProvenEntry & { stamp: number };

export interface NextCargo {
  env: NodeJS.ProcessEnv;
  command: CommandStates;
  /** Whether the shim stands in front of its rustc. */
  isAnswered: boolean;
  /** Where the tracer looks for notes. Undefined where there is no tracer. */
  notes?: string;
  /** The job's Cargo commands so far. While another is running, nothing may be stamped. */
  runs: Runs;
  /** False for an external subcommand, which starts Cargo in its own time. */
  startsAtOnce: boolean;
}

/** Of the units that this job has restored, and that Cargo has not begun to build again. */
export async function judgeRestored(
  { entries }: Ledger,
  project: Project,
  circumstances: Circumstances,
  { recordsReads }: JobStart,
  next: NextCargo,
  moment: Today['moment'],
): Promise<{
  restored: Restored[];
  verdicts: Map<string, Verdict>;
  reader: InputReader;
  changes: Today['changes'];
}> {
  const restored = [...entries.values()].filter(isProven).flatMap((entry) => {
    const { proof, stamp } = entry;
    const file = stamp === undefined ? undefined : readHashFile(resolvePortable(project.roots, proof.id));
    const isIntact = stamp !== undefined && file?.hash === proof.hash && Math.abs(file.mtime - stamp) <= 0.5;
    return isIntact
      ? { ...entry, stamp, state: stateAfterCargo(entry, file, recordsReads && next.runs.haveRead(file)) }
      : [];
  });
  const reader = new InputReader(project, next.env, next.command);
  const changes = await reader.changes(
    restored.map(({ state, proof }) =>
      state === 'used' ? { inputs: proof.inputs.filter(isAboutVariables) } : proof,
    ),
  );
  const used = new Set(restored.flatMap(({ state, proof }) => (state === 'used' ? proof.id : [])));
  const today = {
    ...circumstances,
    moment,
    changes,
    isUntraced: !next.notes,
    startsLater: next.isAnswered && !next.startsAtOnce,
  };
  return {
    restored,
    reader,
    changes,
    verdicts: judge({ place: 'disk', proofs: proofsOf(restored), used }, today),
  };
}

/** Gives the units for which this Cargo may call rustc, and whose files might answer that. */
export async function releaseUnits(
  place: LedgerPlace,
  circumstances: Circumstances,
  start: JobStart,
  next: NextCargo,
): Promise<ProvenEntry[]> {
  const { project, stateDirectory } = place;
  const ledger = openLedger(place);
  const { restored, verdicts, reader, changes } = await judgeRestored(
    ledger,
    project,
    circumstances,
    start,
    next,
    'cargo',
  );
  const unused = restored.filter(({ state }) => state !== 'used');
  const usable = unused.filter(({ proof }) => verdicts.get(proof.id)?.kind !== 'stale');
  const left = leftByEach(proofsOf(restored), project.roots);

  const mayPin =
    circumstances.conduct.ownsCheckout &&
    circumstances.caches.local &&
    !next.runs.otherCargoRunning &&
    unused.length === restored.length;
  if (mayPin) await pinAgain(usable, reader, start);
  const stamped = next.runs.otherCargoRunning ? undefined : await stampAgain(usable, project, stateDirectory);
  const changed = unused.flatMap((before): ProvenEntry[] => {
    const entry = stamped?.get(before.proof.id) ?? before;
    const { id, hash, name } = entry.proof;
    const [hashFile, verdict] = [resolvePortable(project.roots, id), verdicts.get(id)?.kind];
    const state = verdict === 'fresh' ? 'fresh' : 'waiting';
    if (state !== entry.state) commitUnit(hashFile, hash, entry.stamp, state === 'waiting');
    if (roleOf(name) === 'script-run' && next.notes)
      noteRestoredOutput(next.notes, outDirectoryOf(hashFile), left.get(id) ?? []);
    else if (roleOf(name) === 'script-run' && verdict !== 'fresh') {
      // Without the tracer, nothing could empty OUT_DIR just when the script runs, so its run is given up now.
      discardOutputs(hashFile);
      left.get(id)?.forEach(remove);
      const reason = verdicts.get(id);
      return [awaiting(entry, reason?.kind === 'stale' ? reason.reason : undefined) ?? entry];
    }
    return state === before.state && entry === before ? [] : [{ ...entry, state }];
  });
  const entries = new Map([...ledger.entries, ...changed.map((entry) => [entry.proof.id, entry] as const)]);
  if (changed.length > 0) writeLedger(place, { ...ledger, entries });
  if (next.notes) noteForTracer(next.notes, proofsOf(usable), verdicts, project.roots, next);

  const proofs = proofsOf(unused);
  const isAtRisk = ({ id, local, inputs }: Proof): boolean =>
    local || verdicts.get(id)?.kind !== 'fresh' || inputs.some((input) => changes.has(input));
  const atRisk = withDependents(proofs, proofs.filter(isAtRisk));
  const matched = [...entries.values()].filter(isProven).filter(({ state }) => state === 'matched');
  return [...unused.filter(({ proof }) => atRisk.has(proof.id)), ...matched];
}

function noteForTracer(
  notes: string,
  proofs: Proof[],
  verdicts: Map<string, Verdict>,
  roots: Roots,
  next: NextCargo,
): void {
  // What comes between us and Cargo may change any file.
  const isExposed = ({ inputs }: Proof): boolean =>
    !next.startsAtOnce && inputs.some((input) => 'path' in input);
  const noted = withDependents(
    proofs,
    proofs.filter((proof) => verdicts.get(proof.id)?.kind === 'waiting' || isExposed(proof)),
  );
  for (const { id, hash, inputs, deps } of proofs.filter((proof) => noted.has(proof.id))) {
    const below = deps.flatMap((each) => (noted.has(each) ? resolvePortable(roots, each) : []));
    const unchanged = next.startsAtOnce ? [] : inputs.flatMap((input) => pathsThatShowChanges(input, roots));
    noteConditions(notes, { hashFile: resolvePortable(roots, id), hash, inputs, unchanged, below }, next.env);
  }
}

/** Setting sources back would hide an edit from a unit that has been built, so it is done only before the first. */
async function pinAgain(usable: Restored[], reader: InputReader, { since }: JobStart): Promise<void> {
  if (!(await hasLostPin(reader))) return;
  const stamps = new Map(usable.map(({ proof, stamp }) => [proof.id, stamp]));
  const isNew = (unit: Unit): boolean => unit.started > (stamps.get(unit.id) ?? since) + 0.5;
  if (![...scanBuildDirectories(reader.project).units.values()].some(isNew))
    await pinSources(proofsOf(usable), reader, since);
}

/** A step may have written an input again with the same content. Gives the new entry of each unit that needed a stamp. */
async function stampAgain(
  usable: Restored[],
  project: Project,
  stateDirectory: string,
): Promise<Map<string, Restored>> {
  const proofs = proofsOf(usable);
  // A compiled script is shown the inputs of its runs.
  const shown = inputsToShow(proofs, false);
  const isBehind = ({ proof, stamp }: Restored): boolean =>
    hasNewerInput(
      { ...proof, inputs: unique([...proof.inputs, ...(shown.get(proof.id) ?? [])]) },
      stamp,
      project.roots,
    );
  const due = withDependents(proofs, proofsOf(usable.filter(isBehind)));
  if (due.size === 0) return new Map();

  const stamp = await chooseStamp(stateDirectory);
  const { units } = scanBuildDirectories(project);
  const intact = usable.flatMap((entry) => {
    const unit = units.get(entry.proof.id);
    return unit && due.has(unit.id) && sealOf(unit) === entry.seal ? { entry, unit } : [];
  });
  for (const { entry, unit } of intact) {
    stampFiles(
      unit.files.map((file) => file.path),
      stamp,
    );
    commitUnit(unit.hashFile, unit.hash, stamp, entry.state === 'waiting');
  }
  const now = scanBuildDirectories(project).units;
  return new Map(
    intact.map(({ entry, unit }) => [
      unit.id,
      { ...entry, seal: sealOf(now.get(unit.id) ?? unit), stamp, finished: stamp },
    ]),
  );
}

function proofsOf(entries: ProvenEntry[]): Proof[] {
  return entries.map(({ proof }) => proof);
}
