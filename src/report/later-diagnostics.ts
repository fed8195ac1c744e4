/** The warnings and errors of Cargo commands that we did not run, from what those left in the build directory. */
import { compilersDiagnostics, scriptsDiagnostics } from '../cargo/build-dir/diagnostics.js';
import { fingerprintFiles } from '../cargo/build-dir/layout.js';
import type { Unit } from '../cargo/build-dir/units.js';
import type { Member, Workspace } from '../cargo/project/workspace.js';
import { withoutDuplicates, type Diagnostic } from '../cargo/run/diagnostic.js';
import type { BuiltUnits } from '../freshness/built.js';
import { isInside } from '../system/paths.js';

/** Each once. Those of scripts are left out where `command` has reported them, in Cargo's own words. */
export function laterDiagnostics(
  { onDisk, used }: BuiltUnits,
  repository: string,
  withScripts: boolean,
): Diagnostic[] {
  const { records, units } = onDisk;
  const hasMessages = ({ run, files, hashFile }: Unit): boolean =>
    run !== undefined || files.some(({ path }) => path === fingerprintFiles(hashFile).messages);
  const all = [...units.values()].filter(hasMessages).flatMap((unit) => {
    const holders = records.project.workspaces.filter(({ buildDirectory }) =>
      isInside(buildDirectory, unit.hashFile),
    );
    const member = (workspace: Workspace): Member | undefined =>
      workspace.members.find(({ name }) => name === unit.package);
    const workspace = holders.find(member) ?? holders[0];
    if (!workspace || !used.has(unit.id)) return [];
    const checkout = { repository, workspace };
    const compiled = unit.run ? records.scriptOf(unit) : unit;
    const record = compiled && records.ifUnderstood(compiled);
    // A unit that failed has no record yet.
    const root = record?.sources[0] ?? member(workspace)?.manifest_path ?? workspace.root;
    if (!unit.run) return compilersDiagnostics(unit, root, checkout);
    return withScripts && record?.package.source === 'path' ? scriptsDiagnostics(unit, root, checkout) : [];
  });
  return withoutDuplicates(all);
}
