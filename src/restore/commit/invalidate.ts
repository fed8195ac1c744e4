import path from 'node:path';
import { outDirectoryOf, profileOf } from '../../cargo/build-dir/layout.js';
import type { Unit } from '../../cargo/build-dir/units.js';
import { scanBuildDirectories } from '../../freshness/on-disk.js';
import { leftByEach, type Proof } from '../../freshness/proof.js';
import type { Roots } from '../../inputs/roots.js';
import type { Project } from '../../inputs/project.js';
import { entriesOf, lstat, remove } from '../../system/files.js';
import { ancestors, slashed } from '../../system/paths.js';
import type { RestorePlan } from '../plan.js';
import { invalidateUnit } from './stamp.js';

/** Before any file is placed. A script that runs again in CI starts with an empty OUT_DIR, as in a clean checkout. */
export function invalidate(
  plan: RestorePlan,
  units: Map<string, Unit>,
  known: Proof[],
  roots: Roots,
  inCi: boolean,
): void {
  for (const [id, files] of inCi ? leftByEach(known, roots) : [])
    if (plan.invalidate.has(id)) files.forEach(remove);
  const replaced = new Set(plan.fetch.map(({ id }) => id));
  for (const [id, unit] of units)
    if (plan.invalidate.has(id) || replaced.has(id)) discard(unit, inCi || replaced.has(id));
}

export function invalidateAll(project: Project): void {
  for (const unit of scanBuildDirectories(project).units.values()) discard(unit, true);
}

export function discardRun(hashFile: string): void {
  invalidateUnit(hashFile);
  const outDirectory = outDirectoryOf(hashFile);
  // Nothing is removed through a link.
  if (
    !ancestors(outDirectory, profileOf(slashed(hashFile))).every((directory) =>
      lstat(directory)?.isDirectory(),
    )
  )
    return;
  for (const { name } of entriesOf(outDirectory)) remove(path.join(outDirectory, name));
}

function discard({ hashFile, run }: Unit, withOutDirectory: boolean): void {
  if (run && withOutDirectory) discardRun(hashFile);
  else invalidateUnit(hashFile);
}
