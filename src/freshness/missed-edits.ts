/**
 * Cargo notices an edit only by its modification time. If a step after the restore gives a file new content and an old
 * time, a Cargo that is not wrapped uses the restored unit. Nothing of ours runs in between, so it can only be found
 * afterwards: by the file's ctime, which no program can set back.
 */
import { fromPortable, type Roots } from '../inputs/roots.js';
import type { Input } from '../inputs/input.js';
import { lstat, stat } from '../system/files.js';
import type { BuiltUnits } from './built.js';
import { explain } from './reason.js';

/** A warning for each file whose edit the build has missed. */
export async function missedEdits(
  { onDisk, reader, used }: BuiltUnits,
  restoredAt: number,
): Promise<string[]> {
  const suspects = [...onDisk.proven.values()].flatMap(({ proof, stamp }) => {
    const unit = onDisk.units.get(proof.id);
    if (!proof.local || stamp === undefined || !unit?.considered || !used.has(unit.id)) return [];
    const usedAt = lstat(unit.hashFile)?.atimeMs ?? 0;
    return {
      inputs: proof.inputs.filter((input) =>
        wasBackdated(input, reader.project.roots, { stamp, restoredAt, usedAt }),
      ),
    };
  });
  const changes = new Set(
    [...(await reader.changes(suspects)).values()].map((change) => explain(change).text),
  );
  return [...changes].map(
    (change) =>
      `The build may be stale: ${change} after the restore, but has an old modification time, so Cargo did not rebuild ` +
      'what reads it. Run `touch` on the file, or move the step that writes it before cargo-thaw.',
  );
}

/** The restore itself may set a file's times after the stamp, so only what follows its end counts as an edit. */
function wasBackdated(
  input: Input,
  roots: Roots,
  { stamp, restoredAt, usedAt }: Record<'stamp' | 'restoredAt' | 'usedAt', number>,
): boolean {
  const file = input.kind === 'file' && fromPortable(roots, input.path);
  const stats = file ? stat(file) : undefined;
  return (
    stats !== undefined &&
    stats.mtimeMs <= stamp &&
    stats.ctimeMs > Math.max(stamp, restoredAt) &&
    stats.ctimeMs <= usedAt
  );
}
