import fs from 'node:fs';
import path from 'node:path';
import { parseBinaryDepInfo, type Variable } from '../cargo/build-dir/dep-info-binary.js';
import { parseTextDepInfo, type TextDepInfo } from '../cargo/build-dir/dep-info-text.js';
import { fingerprintFiles, roleOf } from '../cargo/build-dir/layout.js';
import { buildMount, homeMount, throughMounts, type Mounts } from '../cargo/build-dir/mounts.js';
import { parseScriptOutput, type ScriptOutput } from '../cargo/build-dir/script-output.js';
import { textDepInfoOf, type Scan, type Unit } from '../cargo/build-dir/units.js';
import { Packages, type Package } from '../cargo/project/packages.js';
import { outputDirectories } from '../cargo/project/workspace.js';
import { remember } from '../system/collections.js';
import { messageOf } from '../system/errors.js';
import { readText, realPath } from '../system/files.js';
import { isInside, joinKeepingDots, slashed } from '../system/paths.js';
import type { Project } from './project.js';

/** What Cargo and rustc recorded about a unit. */
export interface UnitRecord {
  package: Package;
  /** Absolute paths of all that rustc read. None for a script's run. */
  sources: string[];
  /** Every variable that rustc read, or that a script watches or sets. */
  variables: Variable[];
  /** Those that Cargo compares with the environment. */
  tracked: Variable[];
  /** `package` and `sources` are given as they lie here. All else is as the build saw it. */
  mounts: Mounts;
  depInfo?: TextDepInfo;
  script?: ScriptOutput;
}

export class NotOurs extends Error {}

/** Reads the records of scanned units, each once. */
export class UnitRecords {
  private readonly packages: Packages;
  private readonly known = new Map<Unit, UnitRecord | Error>();

  constructor(
    readonly scan: Scan,
    readonly project: Project,
  ) {
    this.packages = new Packages(project.workspaces, project.roots.home);
  }

  /** Throws where the unit's files are not understood. */
  of(unit: Unit): UnitRecord {
    const read = this.attempt(unit);
    if (read instanceof Error) throw read;
    return read;
  }

  /** Undefined where they are not. */
  ifUnderstood(unit: Unit): UnitRecord | undefined {
    const read = this.attempt(unit);
    return read instanceof Error ? undefined : read;
  }

  /** The same, for a caller that goes through all units once: the record is not kept. */
  glanceAt(unit: Unit): UnitRecord | undefined {
    const wasKnown = this.known.has(unit);
    const record = this.ifUnderstood(unit);
    if (!wasKnown) this.known.delete(unit);
    return record;
  }

  dependenciesOf(unit: Unit): Unit[] {
    return unit.deps.flatMap((id) => this.scan.units.get(id) ?? []);
  }

  /** The units reachable from one, itself first. `through` limits which are entered. */
  closure(unit: Unit, through: (dependency: Unit) => boolean = () => true): Unit[] {
    const reached = new Set([unit]);
    for (const next of reached)
      for (const dependency of this.dependenciesOf(next)) if (through(dependency)) reached.add(dependency);
    return [...reached];
  }

  /** The compiled script that a run ran. */
  scriptOf(run: Unit): Unit | undefined {
    return this.dependenciesOf(run).find((dependency) => roleOf(dependency.name) === 'script');
  }

  /** Sources that Cargo downloaded are fixed by the lockfile. */
  isDownloaded(file: string): boolean {
    return ['registry', 'git'].some((area) => isInside(`${this.project.roots.home}/${area}`, file));
  }

  /** Whether a path lies in the OUT_DIR of this unit or of one that it depends on. */
  isGenerated(unit: Unit, file: string): boolean {
    const holds = ({ run }: Unit): boolean => run !== undefined && isInside(run.outDirectory, file);
    if (!this.project.excluded.some((root) => isInside(root, file)) || this.leadsOut(file)) return false;
    return holds(unit) || this.dependenciesOf(unit).some(holds) || this.closure(unit).some(holds);
  }

  /** Whether a link in a build directory, as a script may make, leads a path out of it. */
  leadsOut(file: string): boolean {
    const real = realPath(file) ?? file;
    const tops = real === file ? [] : this.project.workspaces.flatMap(outputDirectories);
    return (
      tops.length > 0 && !this.isDownloaded(real) && !tops.some((top) => isInside(realPath(top) ?? top, real))
    );
  }

  private attempt(unit: Unit): UnitRecord | Error {
    return remember(this.known, unit, () => {
      try {
        return unit.run ? this.readRun(unit, unit.run) : this.readCompiled(unit);
      } catch (error) {
        return error instanceof NotOurs ? error : new Error(messageOf(error));
      }
    });
  }

  private readCompiled(unit: Unit): UnitRecord {
    const file = textDepInfoOf(unit);
    if (!file) throw new Error("rustc's dep-info for it was not found");
    const depInfo = parseTextDepInfo(fs.readFileSync(file, 'utf8'));
    const binary = parseBinaryDepInfo(fs.readFileSync(fingerprintFiles(unit.hashFile).depInfo));
    const [crateRoot = ''] = depInfo.sources;
    // Cargo keeps the root file in its own dep-info only for a path package.
    const isPath = binary.files.some((entry) => slashed(crateRoot).endsWith(`/${slashed(entry.path)}`));
    const mounts = {
      build: this.buildMountOf(depInfo.outputs.find((output) => output.endsWith('.d')) ?? '', file),
      home: isPath ? undefined : homeMount(crateRoot, this.project.roots.home),
    };
    const here = (source: string): string => throughMounts(mounts, source) ?? source;
    const found = this.packages.find(unit.package, here(crateRoot), file);
    if (!found) throw new NotOurs('it belongs to none of the workspaces');
    const sources = depInfo.sources.map((source) => joinKeepingDots(found.cwd, here(source)));
    return {
      package: found,
      sources,
      variables: depInfo.variables,
      tracked: binary.variables,
      mounts,
      depInfo,
    };
  }

  private readRun(unit: Unit, { stdout, rootOutput, outDirectory }: NonNullable<Unit['run']>): UnitRecord {
    const compiled = this.scriptOf(unit);
    const tracked = unit.fingerprint?.watchedVariables ?? [];
    const script = parseScriptOutput(readText(stdout) ?? '');
    // A script that Cargo's configuration overrides is never compiled or run.
    const root = this.project.roots.home;
    const overridden: Package = {
      name: unit.package,
      root,
      source: 'registry',
      cwd: root,
      workspaceRoot: root,
    };
    if (!compiled && !unit.fingerprint?.precalculated?.startsWith('overridden'))
      throw new Error('its build script was not found');
    const found = compiled ? this.of(compiled).package : overridden;
    const mounts = {
      build: this.buildMountOf(readText(rootOutput) ?? '', outDirectory),
      home: compiled && this.of(compiled).mounts.home,
    };
    return {
      package: found,
      sources: [],
      variables: [...tracked, ...script.variables],
      tracked,
      mounts,
      script,
    };
  }

  private buildMountOf(seen: string, here: string): Mounts['build'] {
    const directory = this.project.workspaces
      .flatMap(outputDirectories)
      .find((candidate) => isInside(candidate, here));
    return buildMount(seen, here, directory ?? path.dirname(here));
  }
}
