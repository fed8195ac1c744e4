/** prove what later steps built → verify it → read its diagnostics. */
import { likelyRebuilds, verificationOf, verifyBuilt } from '../build/verify.js';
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
  const { job, restored, watch, ran } = given;
  try {
    if (job.options.verify)
      await verifyBuilt(
        { job, start: restored.start },
        watch,
        (suspects) => likelyRebuilds(job, suspects, env),
        log,
      );
    const { progress, units } = await proveAndAccount(given);
    if (restored.start.recordsReads)
      for (const text of await missedEdits(units, restored.start.restoredAt)) log.warning(text);
    const diagnostics = laterDiagnostics(
      units,
      env.GITHUB_WORKSPACE || (job.project.roots.checkout ?? job.options.cwd),
      !ran,
    );
    return {
      progress: {
        ...progress,
        laterDiagnostics: diagnostics,
        verification: job.options.verify ? verificationOf(job) : undefined,
      },
      units,
    };
  } catch (error) {
    log.warning(`Cannot tell what was built: ${messageOf(error)}`);
    return { progress: given };
  }
}
