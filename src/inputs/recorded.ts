import path from 'node:path';
import type { Variable } from '../cargo/build-dir/dep-info-binary.js';
import { belongsToImage, isMounted, throughMounts } from '../cargo/build-dir/mounts.js';
import { linkingOfFlags } from '../cargo/build-dir/script-output.js';
import type { Unit } from '../cargo/build-dir/units.js';
import type { Package } from '../cargo/project/packages.js';
import { stat } from '../system/files.js';
import { ancestors, isInside, joinKeepingDots, slashed } from '../system/paths.js';
import type { InputName } from './input.js';
import { nativeInputs } from './native.js';
import type { Project } from './project.js';
import type { UnitRecord, UnitRecords } from './records.js';
import type { PackageSettings } from './settings.js';
import { isCache } from './state/variables.js';

/** What a unit is known to have read, from Cargo's and rustc's own records and from the user's declarations. */
export function recordedInputs(
  unit: Unit,
  records: UnitRecords,
  settings: PackageSettings,
  env: NodeJS.ProcessEnv,
): InputName[] {
  const { package: pkg, sources, script, variables, tracked } = records.of(unit);
  const { rustflags = [], precalculated } = unit.fingerprint ?? {};
  const local = pkg.source === 'path';
  const inputs = sources
    .filter((source) => isCheckable(source, unit, records) && !isGits(source, records))
    .map((source): InputName => ({ kind: 'file', origin: 'source', path: source }));

  for (const watched of watchedBy(unit, records).filter((file) => !isGits(file, records))) {
    inputs.push({ kind: 'file', origin: 'watched', path: watched });
    if (stat(watched)?.isDirectory())
      inputs.push({ kind: 'tree', origin: 'watched', path: watched, selection: 'all' });
  }
  // Cargo counts the whole package of a script that prints no rerun-if line. Under the guard, what it reads is known.
  if (precalculated !== undefined && (local ? !settings.guard : pkg.source === 'vendored')) {
    inputs.push({ kind: 'tree', origin: 'whole-package', path: pkg.root, selection: 'package' });
  }

  // Older Cargo does not watch all the fields of the manifest that `env!` can read.
  const unwatched = ({ name }: Variable): boolean =>
    /^CARGO_PKG_(?!NAME|VERSION)/.test(name) && !tracked.some((other) => other.name === name);
  if (local && variables.some(unwatched)) {
    inputs.push(...manifestFieldsOf(pkg));
  }

  for (const wanted of script ? nativeInputs(script, [pkg.cwd, pkg.root], env) : [])
    if ('path' in wanted)
      inputs.push(...locate(wanted.path, unit, records).map((file) => ({ ...wanted, path: file })));
  if (local && !script) inputs.push(...nativeInputs(linkingOfFlags(rustflags), [pkg.cwd], env));
  if (!script) inputs.push(...namedToolFiles(rustflags, pkg, records.project));
  if (rustflags.some((flag) => flag.includes('target-cpu=native'))) inputs.push({ kind: 'cpu', subject: '' });

  inputs.push(...clippySettings(records.of(unit), records.project));
  if (settings.inputs.length > 0)
    inputs.push({ kind: 'tree', origin: 'declared', path: pkg.root, selection: 'declared' });
  return [
    { kind: 'settings', subject: local ? pkg.root : pkg.name },
    ...inputs.filter(
      (wanted) =>
        !('path' in wanted) || !(records.isDownloaded(wanted.path) || records.isGenerated(unit, wanted.path)),
    ),
  ];
}

/** The files under `.git` differ in every clone, and what code wants of them is the commit. They are no inputs. */
export function isGits(file: string, records: UnitRecords): boolean {
  return /\/\.git(\/|$)/.test(slashed(file)) && !records.isDownloaded(file);
}

/** Cargo hands the fields of a manifest to code as variables, and watches few of them. */
export function manifestFieldsOf({ root, workspaceRoot }: Package): InputName[] {
  return [
    { kind: 'package-fields', subject: root },
    { kind: 'workspace-fields', subject: workspaceRoot },
  ];
}

/** Wrappers of rustc, and files of further flags. For a dependency, only those of the checkout count. */
function namedToolFiles(rustflags: string[], pkg: Package, { rustcWrappers, roots }: Project): InputName[] {
  const flagFiles = rustflags.flatMap((flag) =>
    flag.startsWith('@') ? path.resolve(pkg.cwd, flag.slice(1)) : [],
  );
  return [...rustcWrappers.filter((file) => !isCache(file, roots.checkout)), ...flagFiles]
    .filter((file) => pkg.source === 'path' || isInside(roots.checkout, file))
    .map((file) => ({ kind: 'file', origin: 'tool', path: file }));
}

/** clippy records the configuration file that it read, but not those that it looked for first. */
function clippySettings({ variables, package: pkg }: UnitRecord, { roots }: Project): InputName[] {
  if (!variables.some(({ name }) => name === 'CLIPPY_ARGS')) return [];
  const start = path.resolve(
    pkg.cwd,
    variables.find(({ name }) => name === 'CLIPPY_CONF_DIR')?.value ?? pkg.root,
  );
  return ancestors(start)
    .flatMap((directory) => ['clippy.toml', '.clippy.toml'].map((name) => path.join(directory, name)))
    .filter((file) => isInside(roots.checkout, file) || isInside(start, file) || stat(file))
    .map((file) => ({ kind: 'file', origin: 'clippy', path: file }));
}

/** The paths that a script's run watches, as they lie here. */
export function watchedBy(unit: Unit, records: UnitRecords): string[] {
  const { root } = records.of(unit).package;
  return (unit.fingerprint?.watchedPaths ?? []).flatMap((file) =>
    locate(joinKeepingDots(root, file), unit, records),
  );
}

/** Where a path that the unit's build saw lies here, if it can be checked. */
function locate(file: string, unit: Unit, records: UnitRecords): string[] {
  const here = throughMounts(records.of(unit).mounts, file) ?? file;
  return isCheckable(here, unit, records) ? [here] : [];
}

/** A file of a container's image is left to Cargo. Any other may be the checkout's by another name, so it throws. */
function isCheckable(file: string, unit: Unit, records: UnitRecords): boolean {
  const { roots, excluded } = records.project;
  if (!isMounted(records.of(unit).mounts)) return true;
  if ([roots.checkout, ...excluded].some((root) => isInside(root, file))) return true;
  if (belongsToImage(file)) return false;
  throw new Error(
    `it was built in a container and read ${slashed(file)}, which cannot be checked from outside`,
  );
}
