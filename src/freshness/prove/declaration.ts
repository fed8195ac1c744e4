/** What a trace has shown, as a manifest would declare it. */
import path from 'node:path';
import { isSetByCargo, isSetForScripts } from '../../cargo/build-dir/script-output.js';
import { outputDirectoryOf, profilesOf, type Unit } from '../../cargo/build-dir/units.js';
import type { Project } from '../../inputs/project.js';
import type { UnitRecords } from '../../inputs/records.js';
import { toPortable } from '../../inputs/roots.js';
import type { Trace } from '../../inputs/trace/events.js';
import { areaOf, SYSTEM } from '../../inputs/trace/locations.js';
import { readTrace, type Traced } from '../../inputs/trace/trace.js';
import { isOnlyForShow } from '../../inputs/trace/variables.js';
import { unique } from '../../system/collections.js';
import { stat } from '../../system/files.js';
import { literalGlob, shortened } from '../../system/globs.js';
import { slashed } from '../../system/paths.js';
import type { ProvenEntry } from '../ledger.js';
import type { Proof } from '../proof.js';
import type { Declaration } from '../reason.js';
import { Coverage } from './coverage.js';

/** `declared` are the variables that Cargo watches already. */
export function declarationOf(
  traced: Traced,
  root: string,
  declared: string[],
  project: Project,
): Declaration {
  const globs = traced.inputs.flatMap((input) => {
    if (!('path' in input) || input.origin !== 'traced') return [];
    const area = areaOf(input.path, project);
    const isData =
      area === 'checkout' || (area === 'outside' && !SYSTEM.test(input.path) && stat(input.path)?.isFile());
    if (!isData || (input.kind === 'file' && stat(input.path)?.isDirectory())) return [];
    const name = literalGlob(slashed(area === 'checkout' ? path.relative(root, input.path) : input.path));
    return input.kind === 'tree' ? path.posix.join(name, '*') : name;
  });
  return {
    files: shortened(globs),
    variables: [...traced.variables.keys()].filter(
      (name) =>
        !declared.includes(name) && !isSetByCargo(name) && !isSetForScripts(name) && !isOnlyForShow(name),
    ),
    readsCommit: traced.asksGit !== undefined,
  };
}

/** What the unit's trace shows it to have read, with nobody trusted, that its inputs leave out. */
export function undeclaredIn(
  trace: Trace,
  unit: Unit,
  proof: Proof,
  { records, proven }: { records: UnitRecords; proven: ReadonlyMap<string, ProvenEntry> },
): string[] {
  const { project } = records;
  const traced = readTrace({
    trace,
    local: true,
    project,
    script: unit.run && unit.package,
    ownDirectory: outputDirectoryOf(unit),
    isCovered: new Coverage(records, proven).of(unit),
    packageOf: () => undefined,
    profiles: profilesOf(unit),
  });
  const known = new Set(
    proof.inputs.flatMap((input) => ('path' in input ? input.path : 'name' in input ? input.name : [])),
  );
  const files = traced.inputs.flatMap((input) =>
    'path' in input &&
    areaOf(input.path, project) === 'checkout' &&
    !known.has(toPortable(project.roots, input.path))
      ? slashed(path.relative(records.of(unit).package.root, input.path))
      : [],
  );
  const names = [...traced.variables.keys()].filter(
    (name) =>
      !known.has(name) && !trace.setByCargo.has(name) && trace.environment.has(name) && name !== 'PATH',
  );
  return unique([...files, ...names.map((name) => `$${name}`)]);
}
