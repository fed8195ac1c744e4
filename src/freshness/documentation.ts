/**
 * Documentation is cached as a whole.
 *
 * rustdoc merges each crate into a shared search index and shared lists of implementations, and takes nothing out of
 * them. So only a directory that one command made from nothing equals a clean build's. When a traced `cargo doc` has
 * made one, it is copied aside, with a proof. A later job puts it in place just before the same command, if nothing
 * that rustdoc read has changed. Otherwise Cargo finds no documentation, and makes all of it.
 */
import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { newestFileOf } from '../cargo/build-dir/fingerprint.js';
import { roleOf } from '../cargo/build-dir/layout.js';
import type { Unit } from '../cargo/build-dir/units.js';
import { loadConfig, mergedTables } from '../cargo/project/config.js';
import type { Workspace } from '../cargo/project/workspace.js';
import { ABSENT, InputSchema, type Input, type InputName } from '../inputs/input.js';
import type { Project } from '../inputs/project.js';
import { toPortable } from '../inputs/roots.js';
import { looksSecret } from '../inputs/secrets.js';
import type { Trace } from '../inputs/trace/events.js';
import { readTrace, type Traced } from '../inputs/trace/trace.js';
import { passingStart, tracedState } from '../inputs/trace/variables.js';
import { digest } from '../system/bytes/hash.js';
import { unique } from '../system/collections.js';
import { entriesInReach, lstat, remove, stat } from '../system/files.js';
import { isInside } from '../system/paths.js';
import { readState, writeState } from '../system/state.js';
import type { BuiltUnits, LedgerPlace } from './built.js';
import type { UnitsOnDisk } from './on-disk.js';
import { Coverage } from './prove/coverage.js';
import type { JobStart } from './prove/job-start.js';
import { InputTiming } from './prove/timing.js';

export const DocumentationSchema = v.object({
  /** Stands for the command, its variables and configuration, the targets of the workspaces, and where all that lies. */
  occasion: v.string(),
  inputs: v.array(InputSchema),
  /** The units that rustdoc was given. */
  deps: v.array(v.string()),
  /** Cargo fingerprints documentation by the time of each local package's newest file: see restore/commit/pin.ts. */
  pins: v.record(v.string(), v.pipe(v.number(), v.safeInteger())),
  /** The portable paths of the directories and files that were copied aside, each under its index. */
  places: v.array(v.string()),
});

export type Documentation = v.InferOutput<typeof DocumentationSchema>;

/** The copy that lies aside in this job. `seals` are those of its dependencies, if the job made it. */
export interface KeptDocumentation {
  proof: Documentation;
  seals?: Map<string, string>;
  /** Whether it has been put in place, so that only the proof is left here. */
  isSpent?: boolean;
}

/** Where the copy lies. */
export const DOCUMENTATION = { root: 'documentation', path: '{documentation}/copy' };

export function documentationDirectory(stateDirectory: string): string {
  return path.join(stateDirectory, 'documentation');
}

export function keptDocumentation(stateDirectory: string): KeptDocumentation | undefined {
  return readState<KeptDocumentation>(path.join(documentationDirectory(stateDirectory), 'proof'));
}

export function keepDocumentation(stateDirectory: string, kept: KeptDocumentation): void {
  writeState(path.join(documentationDirectory(stateDirectory), 'proof'), kept);
}

export function occasionOf(
  { project, key }: LedgerPlace,
  args: string[],
  cwd: string,
  env: NodeJS.ProcessEnv,
): string {
  const variables = Object.entries(env).map(([name, value]) =>
    passingStart(name) ? undefined : [name, looksSecret({ name, value }) || value],
  );
  const targets = project.workspaces.flatMap(({ members }) => members.map((member) => member.targets));
  const config = mergedTables(loadConfig(cwd, env, []));
  return digest([args, cwd, variables.filter(Boolean).sort(), config, targets, project.roots, key.parts]);
}

/** The directories in which Cargo would put documentation, and has some. */
export function documentationOnDisk({ workspaces }: Project): string[] {
  const parents = unique(workspaces.map(({ targetDirectory }) => targetDirectory)).flatMap((target) => [
    target,
    ...entriesInReach(target).map(({ name }) => path.join(target, name)),
  ]);
  return parents
    .map((parent) => path.join(parent, 'doc'))
    .filter((directory) => entriesInReach(directory).length > 0);
}

/** After a command that began without any documentation, and succeeded. Keeps nothing unless all of it is proven. */
export async function setDocumentationAside(
  job: LedgerPlace,
  { onDisk, reader, compiled }: BuiltUnits,
  {
    occasion,
    start,
    traces,
    env,
  }: { occasion: string; start: JobStart; traces: Trace[]; env: NodeJS.ProcessEnv },
): Promise<void> {
  const units = compiled.filter(({ name }) => roleOf(name) === 'doc').sort((a, b) => a.started - b.started);
  const [first] = units;
  const own = new Set(units.map(({ id }) => id));
  const deps = unique(units.flatMap((unit) => unit.deps)).filter((id) => !own.has(id));
  const isWhole =
    units.every(({ hash }) => hash) &&
    traces.length >= units.length &&
    deps.every((id) => onDisk.proven.has(id));
  if (!first || !isWhole) return;

  const directories = documentationOnDisk(job.project);
  const read = readBy(traces, directories, onDisk, env);
  const pins = pinsOf(units, job.project);
  if (!read || !pins) return;
  const manifests = unique([...pins.keys(), ...job.project.workspaces.map(({ root }) => root)]).map(
    (root): InputName => ({ kind: 'file', origin: 'tool', path: path.join(root, 'Cargo.toml') }),
  );
  const timing = new InputTiming(onDisk.records, reader, start);
  const inputs = new Set<Input>(read.variables);
  for (const name of [...manifests, ...read.names]) {
    const input = await reader.capture(name);
    if ((await timing.changedAfterStart(first, name, input)) !== undefined) return;
    inputs.add(await timing.withLateness(name, input));
  }

  // With its note of rustdoc's version, Cargo itself clears the documentation of another.
  const notes = directories.flatMap((directory) =>
    ['..', '../..'].map((up) => path.join(directory, up, '.rustdoc_fingerprint.json')),
  );
  const builds = job.project.workspaces.map(({ buildDirectory }) =>
    path.join(buildDirectory, '.rustdoc_fingerprint.json'),
  );
  const places = unique([
    ...directories,
    ...units.map(({ hashFile }) => path.dirname(hashFile)),
    ...[...notes, ...builds].filter(lstat),
  ]);
  const aside = documentationDirectory(job.stateDirectory);
  remove(aside);
  for (const [index, place] of places.entries())
    fs.cpSync(place, path.join(aside, 'copy', String(index)), {
      recursive: true,
      mode: fs.constants.COPYFILE_FICLONE,
    });
  const portable = (file: string): string => toPortable(job.project.roots, file);
  keepDocumentation(job.stateDirectory, {
    proof: {
      occasion,
      inputs: [...inputs],
      deps,
      pins: Object.fromEntries([...pins].map(([root, seconds]) => [portable(root), seconds])),
      places: places.map(portable),
    },
    seals: new Map(deps.map((id) => [id, onDisk.proven.get(id)?.seal ?? ''])),
  });
}

/** Undefined where the traces give no bound on the inputs. */
function readBy(
  traces: Trace[],
  directories: string[],
  { records, proven }: UnitsOnDisk,
  env: NodeJS.ProcessEnv,
): { names: InputName[]; variables: Input[] } | undefined {
  const coverage = new Coverage(records, proven);
  const isOutput = (file: string): boolean => directories.some((directory) => isInside(directory, file));
  const by = 'rustdoc';
  const all = traces.map((trace) =>
    readTrace({
      trace,
      local: true,
      project: records.project,
      script: by,
      ownDirectory: directories[0] ?? '',
      isCovered: (file) =>
        isOutput(file) || coverage.ownerOf(file) !== undefined || /\/(deps|build)$/.test(file),
      packageOf: (library) => coverage.ownerOf(library)?.package,
      profiles: unique([...records.scan.units.values()].map((unit) => unit.profileDirectory)),
      isTrusted: () => false,
      ownText: () => '',
    }),
  );
  const isBounded = ({ unbounded, seesRawCalls, writes }: Traced): boolean =>
    !unbounded && seesRawCalls && writes.every(({ text }) => isOutput(text));
  // `env!` is rustdoc's own asking. All variables but those that differ in every run count in any case.
  const asked = unique(
    traces.flatMap(({ events, setByCargo }) =>
      events.flatMap(({ kind, text }) => (kind === 'variable' && !setByCargo.has(text) ? text : [])),
    ),
  );
  if (!all.every(isBounded) || asked.some((name) => looksSecret({ name, value: env[name] })))
    return undefined;
  return {
    names: all.flatMap(({ inputs }) => inputs),
    variables: asked.filter(passingStart).map((name) => ({
      kind: 'variable',
      name,
      declared: false,
      state: tracedState(env[name]),
      atRestore: ABSENT,
      by,
    })),
  };
}

/** By package directory. Undefined where the manifest of one was not its newest file, at a whole second. */
function pinsOf(units: Unit[], project: Project): Map<string, number> | undefined {
  const pinned = localPackages(project.workspaces).map((root): [string, number] => [
    root,
    (stat(path.join(root, 'Cargo.toml'))?.mtimeMs ?? 0.5) / 1000,
  ]);
  const isRepeatable = ({ fingerprint }: Unit): boolean => {
    const newest = fingerprint && newestFileOf(fingerprint);
    return !newest || (newest.whole && path.basename(newest.file) === 'Cargo.toml');
  };
  return units.every(isRepeatable) && pinned.every(([, seconds]) => Number.isInteger(seconds))
    ? new Map(pinned)
    : undefined;
}

/** The directories of the members and of their path dependencies. */
export function localPackages(workspaces: Workspace[]): string[] {
  const members = workspaces.flatMap((workspace) => workspace.members);
  return unique(
    members.flatMap((member) => [
      path.dirname(member.manifest_path),
      ...member.dependencies.flatMap((each) => each.path ?? []),
    ]),
  );
}
