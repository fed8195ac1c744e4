/** find snapshots → survey → plan → invalidate → fetch and place → commit. */
import { roleOf } from '../cargo/build-dir/layout.js';
import { installedBinaries } from '../cargo/project/installs.js';
import { isProven, readLedger, writeLedger } from '../freshness/ledger.js';
import { describeStart } from '../freshness/prove/job-start.js';
import { openLedger } from '../freshness/superseded.js';
import { forecast } from '../report/account.js';
import { assembleForecast } from '../report/assemble.js';
import type { Report } from '../report/report.js';
import { commitUnits } from '../restore/commit/commit.js';
import { invalidate, invalidateAll } from '../restore/commit/invalidate.js';
import { readClock } from '../restore/commit/stamp.js';
import { fetchDirectories, fetchPlanned, healthOf } from '../restore/fetch.js';
import { findSnapshots } from '../restore/find-snapshots.js';
import { borrowFromOthers, withOwnLast } from '../restore/other-jobs.js';
import { planRestore } from '../restore/plan.js';
import { makeBuildDirectories, makeLockfiles, startJob } from '../restore/prepare.js';
import { survey, type Offered } from '../restore/survey.js';
import { withoutLocalUnits } from '../restore/verify.js';
import { circumstancesOf } from '../snapshot/cached-job.js';
import { pathRulesOf } from '../snapshot/cached-paths.js';
import type { Snapshot, StoredUnit } from '../snapshot/format.js';
import { makeKey } from '../snapshot/key/key.js';
import { framesOf } from '../snapshot/pack/frames.js';
import type { Connection } from '../store/connection.js';
import { listFamily, type LastSave } from '../store/family.js';
import type { Transfers } from '../store/transfers.js';
import { unique } from '../system/collections.js';
import { messageOf, UserError } from '../system/errors.js';
import type { Log, RecordingLog } from '../system/log.js';
import { secondsSince } from '../system/time.js';
import type { Job } from './job/job.js';
import type { Options } from './job/options.js';
import type { Task } from './job/tasks.js';
import { afterRestore, type Restored } from './progress.js';

/** Fails only for what the user has to mend. After any other fault, everything is built again. */
export async function restore(job: Job, tasks: Task[], connection: Connection, log: Log): Promise<Restored> {
  const began = performance.now();
  const { project, options, stateDirectory } = job;
  const transfers = await connection.transfers();
  const { nothing, saves } = await lookUp(job, transfers, log);
  const snapshots = nothing.snapshots.map(({ snapshot }) => snapshot);
  const source = { snapshots, transfers, log };
  transfers.openAhead(unique(framesOf(snapshots).map(({ pack }) => pack)));
  let { start } = nothing;
  try {
    makeBuildDirectories(project.workspaces, stateDirectory);
    // Cached directories come first, since a unit may have read from them.
    const directories = await fetchDirectories(source, pathRulesOf(project, options));
    await makeLockfiles(tasks, project.workspaces);
    const ledger = openLedger(job);
    start = { ...(await startJob(project, stateDirectory, ledger)), commit: job.commit };
    // A job that cannot tell which units it uses would keep all that it has borrowed.
    const borrowed = start.recordsReads
      ? await borrowFromOthers(job, nothing.snapshots, saves, transfers, log)
      : [];
    const surveyed = await survey(project, circumstancesOf(job), {
      ledger,
      start,
      ...offeredTo(job, snapshots, borrowed),
    });
    const planned = planRestore(surveyed.facts);
    const { plan, expected } = options.verify
      ? withoutLocalUnits(planned, surveyed)
      : { plan: planned, expected: undefined };
    invalidate(plan, surveyed);
    const fetched = await fetchPlanned({ ...source, snapshots: [...snapshots, ...borrowed] }, plan, {
      roots: project.roots,
      rules: pathRulesOf(project, options),
      vacant: [job.standInDirectory, ...job.unread.flatMap(({ vacancy }) => vacancy ?? [])],
      incremental: options.incremental,
    });
    const placed = fetched.placed.filter((item) => 'id' in item);
    const committed = await commitUnits(surveyed, plan, placed, start.since, expected);
    writeLedger(job, committed.ledger);
    const entries = [...committed.ledger.entries.values()].filter(isProven);
    return {
      ...nothing,
      key: { ...nothing.key, ...lendersOf(placed, borrowed) },
      judged: committed.judged,
      count: entries.filter(({ proof, stamp }) => stamp && roleOf(proof.name) !== 'result').length,
      start: { ...start, restoredAt: readClock(stateDirectory) },
      packs: { ...nothing.packs, ...healthOf([directories, fetched], source, nothing.needsSnapshot) },
      transfers: transfers.made,
      startedEmpty: surveyed.units.size === 0,
      seconds: secondsSince(began),
    };
  } catch (error) {
    if (error instanceof UserError) throw error;
    log.warning(`The restore stopped, so everything is built again: ${messageOf(error)}`);
    if (options.conduct.rebuildsInDoubt) invalidateAll(project);
    return { ...nothing, start, transfers: transfers.made, seconds: secondsSince(began) };
  }
}

/** For before the job is described: the start of its key is known from the options alone. */
export async function lookAhead({ keyNames, lookupOnly }: Options, connection: Connection): Promise<void> {
  const transfers = await connection.transfers();
  if (transfers.store.isRemote && !lookupOnly) transfers.guessSnapshot(`${makeKey(keyNames, [], []).base}-`);
}

/** For a save that no restore came before: all that is on disk is from earlier. */
export async function withoutRestore(job: Job, connection: Connection, log: Log): Promise<Restored> {
  const { nothing } = await lookUp(job, await connection.transfers(), log);
  return { ...nothing, start: describeStart(job.project, Date.now(), readLedger(job)), startedEmpty: true };
}

/** What a build would compile, and why. Changes nothing. */
export async function forecastBuild(job: Job, connection: Connection, log: RecordingLog): Promise<Report> {
  const transfers = await connection.transfers();
  const { nothing, saves } = await lookUp(job, transfers, log);
  const restored = { ...nothing, start: describeStart(job.project, Date.now(), readLedger(job)) };
  const snapshots = restored.snapshots.map(({ snapshot }) => snapshot);
  const borrowed = await borrowFromOthers(job, restored.snapshots, saves, transfers, log);
  const { facts } = await survey(job.project, circumstancesOf(job), {
    ledger: readLedger(job),
    start: restored.start,
    ...offeredTo(job, snapshots, borrowed),
  });
  const account = forecast(planRestore(facts).judged);
  const results = afterRestore(job, { ...restored, count: account.units.reused }, log);
  return assembleForecast({ ...results, accounts: [account] });
}

/** With `restore-from`, the job has said which units it wants. */
function offeredTo({ key, options }: Job, snapshots: Snapshot[], borrowed: Snapshot[]): Offered {
  const goesByClaims = options.conduct.sharesWithOtherJobs && options.restoreFrom === undefined;
  return { snapshots, borrowed, cacheKey: key.cacheKey, job: goesByClaims ? options : undefined };
}

function lendersOf(placed: StoredUnit[], borrowed: Snapshot[]): Pick<Report['key'], 'sharedKeys'> {
  const taken = new Set(placed);
  const keys = borrowed.flatMap(({ units, cacheKey }) =>
    units.some((unit) => taken.has(unit)) ? cacheKey : [],
  );
  return keys.length > 0 ? { sharedKeys: unique(keys) } : {};
}

/** A restore that has found its snapshots, and taken nothing from them. `saves` are those that it may borrow from. */
async function lookUp(
  job: Job,
  transfers: Transfers,
  log: Log,
): Promise<{ nothing: Restored; saves: LastSave[] }> {
  const { project, key, commit, options } = job;
  const { restoreFrom, lookupOnly } = options;
  const start = describeStart(project, Infinity);
  const [findings, saves] = await Promise.all([
    findSnapshots({ key, commit, restoreFrom, lookupOnly }, transfers, log),
    lookupOnly ? [] : listFamily(job, transfers, log),
  ]);
  const snapshots = await withOwnLast(job, findings.snapshots, saves, transfers, log);
  const gone =
    snapshots.length === 0 && !findings.needsSnapshot ? saves.find(({ isOwn }) => isOwn) : undefined;
  const nothing = {
    start,
    ...findings,
    snapshots,
    store: transfers.store.description,
    transfers: transfers.made,
    binariesBefore: installedBinaries(project.roots.home),
    judged: new Map(),
    packs: {
      ...healthOf([], { snapshots: [], transfers, log }, findings.needsSnapshot),
      lostAfter: gone && (Date.now() - gone.time) / 1000,
    },
    startedEmpty: false,
    count: 0,
    seconds: 0,
  };
  // A verification is about this job's own cache.
  return { nothing, saves: options.verify ? [] : saves };
}
