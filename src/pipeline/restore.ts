/** find snapshots → survey → plan → invalidate → fetch and place → commit. */
import path from 'node:path';
import { installedBinaries } from '../cargo/project/installs.js';
import { readLedger } from '../freshness/ledger.js';
import { describeStart } from '../freshness/prove/job-start.js';
import { bringSupersededBack } from '../freshness/superseded.js';
import { beginVerification } from '../freshness/verification.js';
import { forecast } from '../report/account.js';
import { assembleForecast, type RestoreResult } from '../report/assemble.js';
import type { Report } from '../report/report.js';
import { commitUnits } from '../restore/commit/commit.js';
import { invalidate, invalidateAll } from '../restore/commit/invalidate.js';
import { readClock } from '../restore/commit/stamp.js';
import { fetchDirectories, fetchPlanned, healthOf } from '../restore/fetch.js';
import { findSnapshots, type Findings } from '../restore/find-snapshots.js';
import { planRestore } from '../restore/plan.js';
import { makeBuildDirectories, makeLockfiles, startJob } from '../restore/prepare.js';
import { survey } from '../restore/survey.js';
import { withoutLocalUnits } from '../restore/verify.js';
import type { Earlier } from '../save/survey.js';
import { makeKey } from '../snapshot/key/key.js';
import { framesOf } from '../snapshot/pack/frames.js';
import type { Connection } from '../store/connection.js';
import type { Transfers } from '../store/transfers.js';
import { unique } from '../system/collections.js';
import { messageOf, UserError } from '../system/errors.js';
import type { Log, RecordingLog } from '../system/log.js';
import { secondsSince } from '../system/time.js';
import type { Job } from './job/job.js';
import type { Options } from './job/options.js';
import type { Task } from './job/tasks.js';
import { afterRestore } from './progress.js';

export interface Restored extends RestoreResult, Earlier, Pick<Findings, 'needsSnapshot'> {
  /** Whether the build directory held no unit before the restore. */
  startedEmpty: boolean;
}

/** Fails only for what the user has to mend. After any other fault, everything is built again. */
export async function restore(job: Job, tasks: Task[], connection: Connection, log: Log): Promise<Restored> {
  const began = performance.now();
  const transfers = await connection.transfers();
  const nothing = await lookUp(job, transfers, log);
  const { snapshots } = nothing;
  const source = { job, found: snapshots, transfers, log };
  transfers.openAhead(unique(framesOf(snapshots.map(({ snapshot }) => snapshot)).map(({ pack }) => pack)));
  let { start } = nothing;
  try {
    makeBuildDirectories(job);
    // Cached directories come first, since a unit may have read from them.
    const directories = await fetchDirectories(source);
    await makeLockfiles(tasks, job.project);
    bringSupersededBack(job.stateDirectory);
    const ledger = readLedger(job.stateDirectory);
    start = await startJob(job, ledger);
    const surveyed = await survey(job, start, snapshots, ledger);
    const planned = planRestore(surveyed.facts);
    const { plan, expected } = job.options.verify
      ? withoutLocalUnits(planned, surveyed)
      : { plan: planned, expected: [] };
    if (job.options.verify) beginVerification(job.stateDirectory, expected);
    const known = surveyed.facts.onDisk.flatMap(({ entry }) => entry?.proof ?? []);
    invalidate(plan, surveyed.units, known, job.project.roots, job.options.inCi);
    const fetched = await fetchPlanned(source, plan, surveyed.reader);
    const placed = fetched.placed.filter((item) => 'id' in item);
    const committed = await commitUnits(
      surveyed,
      { ...plan, held: planned.held },
      placed,
      start.since,
      expected.map(({ proof }) => proof),
    );
    const restoredAt = readClock(path.join(job.stateDirectory, 'clock'));
    return {
      ...nothing,
      ...committed,
      start: { ...start, restoredAt },
      packs: healthOf([directories, fetched], transfers, nothing.needsSnapshot),
      transfers: transfers.made,
      startedEmpty: surveyed.units.size === 0,
      seconds: secondsSince(began),
    };
  } catch (error) {
    if (error instanceof UserError) throw error;
    log.warning(`The restore stopped, so everything is built again: ${messageOf(error)}`);
    if (job.options.inCi) invalidateAll(job.project);
    return { ...nothing, start, transfers: transfers.made, seconds: secondsSince(began) };
  }
}

/** For before the job is described: the start of its key is known from the options alone. */
export async function lookAhead({ keyNames, lookupOnly }: Options, connection: Connection): Promise<void> {
  const transfers = await connection.transfers();
  if (transfers.store.isRemote && !lookupOnly) transfers.guessSnapshot(`${makeKey(keyNames, {}, {}).base}-`);
}

/** For a save that no restore came before: all that is on disk is from earlier. */
export async function withoutRestore(job: Job, connection: Connection, log: Log): Promise<Restored> {
  const nothing = await lookUp(job, await connection.transfers(), log);
  return {
    ...nothing,
    start: describeStart(job.project, Date.now(), readLedger(job.stateDirectory)),
    startedEmpty: true,
  };
}

/** What a build would compile, and why. Changes nothing. */
export async function forecastBuild(job: Job, connection: Connection, log: RecordingLog): Promise<Report> {
  const restored = await withoutRestore(job, connection, log);
  const { facts } = await survey(job, restored.start, restored.snapshots, readLedger(job.stateDirectory));
  const account = forecast(planRestore(facts).judged);
  const results = afterRestore(job, { ...restored, count: account.units.reused }, log);
  return assembleForecast({ ...results, accounts: [account] });
}

/** A restore that has found its snapshots, and taken nothing from them. */
async function lookUp(job: Job, transfers: Transfers, log: Log): Promise<Restored> {
  const start = describeStart(job.project, Infinity);
  const findings = await findSnapshots(job, transfers, log);
  return {
    start,
    ...findings,
    store: transfers.store.description,
    transfers: transfers.made,
    binariesBefore: installedBinaries(job.project.roots.home ?? ''),
    judged: new Map(),
    packs: healthOf([], transfers, findings.needsSnapshot),
    startedEmpty: false,
    count: 0,
    seconds: 0,
  };
}
