/** What the main and the post step share: the runner's log, summary and state. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as core from '@actions/core';
import type { Secrets } from '../inputs/secrets.js';
import type { Progress } from '../pipeline/progress.js';
import { plainLine } from '../report/escape.js';
import type { Report } from '../report/report.js';
import { messageOf } from '../system/errors.js';
import { writeAtomically } from '../system/files.js';
import type { Head } from '../system/git.js';
import type { Log } from '../system/log.js';
import { readState, writeState } from '../system/state.js';
import { compact, expand, type Compact } from './compact.js';

export const runnerLog: Log = {
  info: (text) => core.info(plainLine(text)),
  notice: (text) => core.notice(text),
  warning: (text) => core.warning(text),
  details(title, lines) {
    core.startGroup(title);
    for (const line of lines) runnerLog.info(line);
    core.endGroup();
  },
};

export function maskedLog(secrets: Secrets): Log {
  return { ...runnerLog, warning: (text) => runnerLog.warning(secrets.masked(text)) };
}

export interface Handover {
  progress: Progress;
  head: Head;
  reportFile: string;
}

type Stored = Omit<Handover, 'progress'> & { progress: Compact };

export function scratchDirectory(): string {
  return process.env.RUNNER_TEMP || os.tmpdir();
}

/** A runner gives an action its inputs and a token for the cache, which a `run:` step's Cargo would not see. */
export function environmentOfRunSteps(): NodeJS.ProcessEnv {
  const forSccache = process.env.SCCACHE_GHA_ENABLED !== undefined;
  const hidden = (name: string): boolean =>
    name.startsWith('INPUT_') || (name === 'ACTIONS_RUNTIME_TOKEN' && !forSccache);
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !hidden(name)));
}

/** Writes the report, and what the post step needs. Gives the report's path, unless the disk refuses. */
export function handOver(progress: Progress, head: Head, report: Report): string | undefined {
  return orWarn('keep the state for the post step, so nothing will be saved', () => {
    const directory = fs.mkdtempSync(path.join(scratchDirectory(), 'cargo-thaw-'));
    const reportFile = path.join(directory, 'report.json');
    writeReport(reportFile, report);
    writeState(path.join(directory, 'handover'), {
      progress: compact(progress),
      head,
      reportFile,
    } satisfies Stored);
    core.saveState('handover', path.join(directory, 'handover'));
    return reportFile;
  });
}

export function takeOver(): Handover | undefined {
  const file = core.getState('handover');
  const stored = file ? readState<Stored>(file) : undefined;
  return stored && { ...stored, progress: expand(stored.progress) };
}

export function writeReport(file: string, report: Report): void {
  writeAtomically(file, `${JSON.stringify(report, undefined, 2)}\n`);
}

/** The empty line keeps a later step's summary out of this one's last HTML block. */
export function writeSummary(markdown: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (file && markdown) orWarn('write the job summary', () => fs.appendFileSync(file, `${markdown}\n`));
}

export function orWarn<T>(what: string, step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    runnerLog.warning(`Cannot ${what}: ${messageOf(error)}`);
    return undefined;
  }
}
