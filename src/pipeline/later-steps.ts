/** prove what later steps built → verify it → read its diagnostics. */
import { verifyBuilt } from '../build/verify.js';
import type { BuiltUnits } from '../freshness/built.js';
import { missedEdits } from '../freshness/missed-edits.js';
import { laterDiagnostics } from '../report/later-diagnostics.js';
import { messageOf } from '../system/errors.js';
import type { Log } from '../system/log.js';
import { proveAndAccount, type Progress } from './progress.js';

/** Never fails. `units` spares the save a second look. */
export async function afterLaterSteps(
  given: Progress,
  env: NodeJS.ProcessEnv,
  log: Log,
): Promise<{ progress: Progress; units?: BuiltUnits }> {
  const { job, restored, recorder, ran } = given;
  const { start } = restored;
  try {
    if (job.options.verify)
      await verifyBuilt({ job, start }, recorder ?? { runs: job.stateDirectory, seconds: 0 }, env);
    const { progress, units } = await proveAndAccount(given);
    if (start.recordsReads) for (const text of await missedEdits(units, start.restoredAt)) log.warning(text);
    const diagnostics = laterDiagnostics(units, env.GITHUB_WORKSPACE || job.project.roots.checkout, !ran);
    return { progress: { ...progress, laterDiagnostics: diagnostics }, units };
  } catch (error) {
    log.warning(`Cannot tell what was built: ${messageOf(error)}`);
    return { progress: given };
  }
}
