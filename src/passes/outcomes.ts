/** What became of each run of a test. It is kept in the directory of its Cargo's run, for the report. */
import path from 'node:path';
import { runDirectoriesIn } from '../inputs/trace/runs.js';
import { unlessOutOfReach } from '../system/errors.js';
import { readState, writeState } from '../system/state.js';
import type { TestReason } from './reason.js';

export interface TestOutcome {
  call: string;
  label: string;
  package?: string;
  /** For a reused one, what it took when it ran. */
  seconds: number;
  /** Why it ran. Undefined where its pass was reused. */
  reason?: TestReason;
  hasFailed?: boolean;
  /** What it read in the checkout, relative to its package, if its pass has a trace. */
  reads?: string[];
}

export function outcomesOf(run: string): TestOutcome[] {
  return unlessOutOfReach(() => readState<TestOutcome[]>(path.join(run, 'tests'))) ?? [];
}

export function outcomesIn(parent: string): TestOutcome[] {
  return runDirectoriesIn(parent).flatMap(outcomesOf);
}

export function addOutcomes(run: string, outcomes: TestOutcome[]): void {
  writeState(path.join(run, 'tests'), [...outcomesOf(run), ...outcomes]);
}
