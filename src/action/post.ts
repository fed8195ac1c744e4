import * as core from '@actions/core';
import { hasFailed } from '../freshness/verification.js';
import { Runs } from '../inputs/trace/runs.js';
import { describeJob } from '../pipeline/job/job.js';
import { warningsAtSave } from '../pipeline/job/unread.js';
import { afterLaterSteps } from '../pipeline/later-steps.js';
import { reportOf, resume, secretsOf, type Progress } from '../pipeline/progress.js';
import { pruneAfterSave } from '../pipeline/prune.js';
import { save } from '../pipeline/save.js';
import { assembleReport } from '../report/assemble.js';
import type { Report } from '../report/report.js';
import { renderSaveSummary, renderSummary } from '../report/summary/summary.js';
import { renderTerminal } from '../report/terminal.js';
import { Connection } from '../store/connection.js';
import { messageOf } from '../system/errors.js';
import { recording, type Log } from '../system/log.js';
import { handOnInstalled, readWrapperState, stepAside, wrapperDirectory } from '../wrapper/install.js';
import { hasLastCargoFailed, logNotes, REPORT_ANYWAY } from '../wrapper/notes.js';
import { takeCarried } from './carried.js';
import { annotateAll } from './present.js';
import {
  environmentOfRunSteps,
  maskedLog,
  orWarn,
  runnerLog,
  scratchDirectory,
  takeOver,
  writeReport,
  writeSummary,
  type Handover,
} from './runner.js';

export async function post(): Promise<void> {
  try {
    stepAside(process.env);
    const handover = takeOver();
    if (handover) await saveStep(handover);
    else runnerLog.info('Nothing is saved, because the main step did not get as far as a restore.');
  } catch (error) {
    runnerLog.warning(`Cannot save the cache: ${messageOf(error)}`);
  }
}

async function saveStep({ progress: handed, head, reportFile }: Handover): Promise<void> {
  const log = recording(maskedLog(secretsOf(handed)), handed.warnings);
  const wrapper = wrapperDirectory(scratchDirectory());
  logNotes(wrapper, log);
  orWarn('keep the tools that were installed beside our `cargo`', () => handOnInstalled(wrapper));
  const { progress, units } = await afterLaterSteps(
    await readAgain(handed, log),
    environmentOfRunSteps(),
    log,
  );
  // The post steps of several uses of the action run in reverse, and each reads the traces of a last `cargo run`.
  if (readWrapperState(wrapper)?.jobs[0]?.job.stateDirectory === progress.job.stateDirectory)
    orWarn('remove the traces', () => new Runs(wrapper).removeTraces());
  // The job may have failed, with this step run only to report on it.
  const status = core.getInput('job-status');
  const isFailed =
    process.env[REPORT_ANYWAY] !== undefined && (status ? status !== 'success' : hasLastCargoFailed(wrapper));
  const jobFailed = isFailed && !hasFailed(handed.verification);
  const connection = new Connection(progress.job.options, head, scratchDirectory(), takeCarried());
  const saved = await save({ ...progress, jobFailed }, connection, log, units).finally(() =>
    connection.close(),
  );
  const report = reportOf(await pruneAfterSave(saved, core.getInput('prune-token'), log));
  orWarn('write the report', () => writeReport(reportFile, report));

  // With `command`, the main step has reported the build.
  const built = progress.job.options.commands.length > 0;
  const news = newsSince(assembleReport(handed), report);
  annotateAll(news);
  core.info(renderTerminal(built ? news : report, { color: false }));
  writeSummary(built ? renderSaveSummary(news) : renderSummary(report));
  if (hasFailed(news.verification)) process.exitCode = 1;
}

/** A workspace that the main step could not read has had the whole job to arrive. */
async function readAgain(progress: Progress, log: Log): Promise<Progress> {
  const { options, commit, unread } = progress.job;
  if (unread.length === 0) return progress;
  const { job } = await describeJob(options, environmentOfRunSteps(), commit, 'wait');
  for (const text of warningsAtSave(job.unread)) log.warning(text);
  return resume(progress, job);
}

function newsSince(earlier: Report, report: Report): Report {
  return {
    ...report,
    advice: report.advice.slice(earlier.advice.length),
    warnings: report.warnings.slice(earlier.warnings.length),
    diagnostics: report.diagnostics.slice(earlier.diagnostics.length),
    verification: report.verification && {
      equal: report.verification.equal - (earlier.verification?.equal ?? 0),
      differences: report.verification.differences.slice(earlier.verification?.differences.length),
    },
    causes: [],
    bundles: [],
    key: { ...report.key, differences: [] },
  };
}
