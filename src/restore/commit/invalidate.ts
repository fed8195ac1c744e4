import path from 'node:path';
import { outDirectoryOf, profileOf, roleOf } from '../../cargo/build-dir/layout.js';
import type { Unit } from '../../cargo/build-dir/units.js';
import { scanBuildDirectories } from '../../freshness/on-disk.js';
import { leftByEach } from '../../freshness/proof.js';
import type { Project } from '../../inputs/project.js';
import { entriesOf, lstat, remove } from '../../system/files.js';
import { ancestors, slashed } from '../../system/paths.js';
import type { RestorePlan } from '../plan.js';
import type { Survey } from '../survey.js';
import { invalidateUnit } from './stamp.js';

/** Before any file is placed. A script that runs again in CI starts with an empty OUT_DIR, as in a clean checkout. */
export function invalidate(plan: RestorePlan, { facts: { today, onDisk }, units }: Survey): void {
  const { rebuildsInDoubt } = today.conduct;
  const known = rebuildsInDoubt ? onDisk.flatMap(({ entry }) => entry?.proof ?? []) : [];
  for (const [id, files] of leftByEach(known, today.roots))
    if (plan.invalidate.has(id)) files.forEach(remove);
  const replaced = new Set(plan.fetch.map(({ id }) => id));
  for (const [id, unit] of units)
    if (plan.invalidate.has(id) || replaced.has(id)) discard(unit, rebuildsInDoubt || replaced.has(id));
}

export function invalidateAll(project: Project): void {
  for (const unit of scanBuildDirectories(project).units.values()) discard(unit, true);
}

/** Of a script's run, or of a result. */
export function discardOutputs(hashFile: string): void {
  invalidateUnit(hashFile);
  const outDirectory = outDirectoryOf(hashFile);
  const way = ancestors(outDirectory, profileOf(slashed(hashFile)));
  // Nothing is removed through a link.
  if (way.every((directory) => lstat(directory)?.isDirectory()))
    for (const { name } of entriesOf(outDirectory)) remove(path.join(outDirectory, name));
}

function discard({ hashFile, run, name }: Unit, withOutputs: boolean): void {
  if (withOutputs && (run || roleOf(name) === 'result')) discardOutputs(hashFile);
  else invalidateUnit(hashFile);
}
