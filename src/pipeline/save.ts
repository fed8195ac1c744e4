/** prove what was built → plan → check the plan against the store → write the packs → write the snapshot, last. */
import type { BuiltUnits } from '../freshness/built.js';
import { writeLedger } from '../freshness/ledger.js';
import { adviceOnEviction, adviceOnIncremental } from '../report/advice.js';
import type { SaveResult } from '../report/assemble.js';
import type { Report } from '../report/report.js';
import { isWorthWriting } from '../save/plan.js';
import { refresh } from '../save/refresh.js';
import { reasonToSkip } from '../save/skip.js';
import { surveySave } from '../save/survey.js';
import { writeSave } from '../save/write.js';
import { bytesHeldBy } from '../snapshot/format.js';
import type { Connection } from '../store/connection.js';
import { messageOf } from '../system/errors.js';
import type { Log, RecordingLog } from '../system/log.js';
import { secondsSince } from '../system/time.js';
import { proveAndAccount, secretsOf, type Progress, type Proven } from './progress.js';

/** Never fails. `units` spares a second look at the build directory when nothing has run since the first. */
export async function save(
  progress: Progress,
  connection: Connection,
  log: RecordingLog,
  units?: BuiltUnits,
): Promise<Progress> {
  const began = performance.now();
  let proven = units && { progress, units };
  let result: Omit<SaveResult, 'seconds'>;
  try {
    proven ??= await proveAndAccount(progress);
    result = await saveProven(proven, connection, log);
  } catch (error) {
    result = { save: failure(error, log), advice: [], transfers: [] };
  }
  const { job, restored, accounts } = proven?.progress ?? progress;
  const [last] = restored.snapshots;
  const seconds = secondsSince(began);
  const advice = [
    ...result.advice,
    ...(job.options.location.provider === 'github' ? adviceOnEviction(restored.packs.lostAfter) : []),
    ...adviceOnIncremental(job.options, accounts.at(-1)?.secondsIncremental ?? 0, restored.seconds + seconds),
  ];
  return {
    ...(proven?.progress ?? progress),
    saved: { ...result, held: result.held ?? (last && bytesHeldBy(last.snapshot)), advice, seconds },
    warnings: log.warnings,
  };
}

async function saveProven(
  { progress, units }: Proven,
  connection: Connection,
  log: Log,
): Promise<Omit<SaveResult, 'seconds'>> {
  const { job, restored: earlier, ran, accounts } = progress;
  const wasRebuild = !earlier.startedEmpty && Boolean(accounts.at(-1)?.units.compiled);
  const why = await reasonToSkip(job, {
    commandFailed: ran?.failed,
    jobFailed: progress.jobFailed,
    keyWasHit: earlier.key.hit,
    wasRebuild,
  });
  if (why) return { save: { state: 'skipped', why }, advice: [], transfers: [] };

  const secrets = secretsOf(progress);
  // The build had these, though another action's post step may have blanked them since.
  for (const [name, value] of Object.entries(connection.earlier?.awsVariables ?? {}))
    secrets.note({ name, value });
  const { plan, filesOf, advice, ledger } = await surveySave(job, earlier, units, secrets, log);
  const hasOwnKey = earlier.key.hit || job.options.restoreFrom !== undefined;
  if (!isWorthWriting(plan, { metDamage: earlier.packs.sound !== undefined, hasOwnKey }))
    return { save: { state: 'unchanged' }, advice, transfers: [] };
  writeLedger(job, ledger);

  const transfers = await connection.transfers();
  const ended = {
    earlier: earlier.snapshots.map(({ snapshot }) => snapshot),
    hasFailed: Boolean(ran?.failed) || Boolean(progress.jobFailed) || Boolean(accounts.at(-1)?.units.failed),
  };
  const written = await refresh(plan, { job, earlier, reader: units.reader }, transfers, log)
    .then((refreshed) => writeSave(job, ended, refreshed, filesOf, transfers, log))
    .catch((error: unknown) => ({ save: failure(error, log) }));
  return { ...written, advice, transfers: transfers.made };
}

function failure(error: unknown, log: Log): Report['save'] {
  log.warning(`Cannot save the cache: ${messageOf(error)}`);
  return { state: 'failed', why: messageOf(error) };
}
