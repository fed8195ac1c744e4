/** Just after a Cargo: proves the new units, before a later step can disturb what shows how they were built. */
import path from 'node:path';
import { proveBuilt, tidyUp } from '../freshness/built.js';
import { readLedger } from '../freshness/ledger.js';
import { Runs } from '../inputs/trace/runs.js';
import { keepPasses } from '../passes/keep.js';
import { readState } from '../system/state.js';
import { withLedgerLocked } from './before.js';
import type { CargoCall, Recorder, StartedJob } from './call.js';
import { keepDocumentation, type Documenting } from './documentation.js';
import { verifyBuilt } from './verify.js';

/** With the tracer on, a command that left no trace built nothing that we could know more of now than later. */
export function mayHaveBuilt({ tracer }: Recorder, runs: Runs): boolean {
  return !tracer || runs.hasTraces() || runs.all.some(({ untraced }) => untraced);
}

export async function afterCargo(
  jobs: StartedJob[],
  recorder: Recorder,
  run: string,
  call: CargoCall,
  hasSucceeded: boolean,
): Promise<void> {
  const documenting = readState<Map<string, Documenting | undefined>>(path.join(run, 'documenting'));
  // A workspace that could not be read is proven by the post step, which reads it again.
  const readable = jobs.filter(({ job }) => job.unread.length === 0);
  const runs = new Runs(recorder.runs);
  for (const started of mayHaveBuilt(recorder, runs) ? readable : []) {
    const { job, start } = started;
    await withLedgerLocked(job, async () => {
      const built = await proveBuilt(job, start, new Runs(recorder.runs), false);
      const documented = hasSucceeded ? documenting?.get(job.stateDirectory) : undefined;
      if (documented) await keepDocumentation(started, built, documented, { run, env: call.env });
      const { cacheTests, conduct } = job.options;
      const origin = { commit: job.commit, run: call.env.GITHUB_RUN_ID ?? call.env.CI_PIPELINE_ID };
      if (cacheTests) await keepPasses(job, built, run, origin);
      if (conduct.ownsCheckout && !runs.otherCargoRunning)
        tidyUp(job, documented || cacheTests ? { ...built, ledger: readLedger(job) } : built);
    });
  }
  if (readable.length === jobs.length && !runs.otherCargoRunning) runs.removeTraces();
  for (const started of jobs)
    if (started.job.options.verify) await verifyBuilt(started, recorder, call.env, call);
}
