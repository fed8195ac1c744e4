/**
 * Documentation is cached as a whole, as one unit of our own (cargo/build-dir/results.ts).
 *
 * rustdoc merges each crate into a shared search index and shared lists of implementations, and takes nothing out of
 * them. So only a directory that one command made from nothing equals a clean build's. When a traced `cargo doc` has
 * made one, that unit gets a copy of it. A later job copies it back just before the same command, if the unit is not
 * stale. Otherwise Cargo finds no documentation, and makes all of it.
 */
import path from 'node:path';
import { newestFileOf } from '../cargo/build-dir/fingerprint.js';
import { roleOf } from '../cargo/build-dir/layout.js';
import type { Unit } from '../cargo/build-dir/units.js';
import { localPackages } from '../cargo/project/workspace.js';
import type { Input, InputName } from '../inputs/input.js';
import { looksSecret } from '../inputs/secrets.js';
import type { Trace } from '../inputs/trace/events.js';
import { readTrace, type Traced } from '../inputs/trace/trace.js';
import { differsInEachRun, tracedState } from '../inputs/trace/variables.js';
import { unique } from '../system/collections.js';
import { isInside } from '../system/paths.js';
import type { BuiltUnits } from './built.js';
import type { UnitsOnDisk } from './on-disk.js';
import type { Proof } from './proof.js';
import { Coverage } from './prove/coverage.js';
import { stateAtStart, type JobStart } from './prove/job-start.js';
import { InputTiming } from './prove/timing.js';

const by = 'rustdoc';

/** What a command that began without any documentation has read, and Cargo's units for it. Undefined in any doubt. */
export async function proveDocumentation(
  { onDisk, reader, compiled }: BuiltUnits,
  start: JobStart,
  { traces, directories, env }: { traces: Trace[]; directories: string[]; env: NodeJS.ProcessEnv },
): Promise<(Pick<Proof, 'inputs' | 'deps'> & { units: Unit[] }) | undefined> {
  const units = compiled.filter(({ name }) => roleOf(name) === 'doc').sort((a, b) => a.started - b.started);
  const deps = unique(units.flatMap((unit) => unit.deps)).filter(
    (id) => !units.some((unit) => unit.id === id),
  );
  const [first] = units;
  const isWhole = traces.length >= units.length && deps.every((id) => onDisk.proven.has(id));
  const names = first && isWhole && units.every(isRepeatable) && readBy(traces, directories, onDisk);
  // `env!` is rustdoc's own asking. The unit's name stands for all variables but those that differ in each run.
  const asked = unique(
    traces.flatMap(({ events, setByCargo }) =>
      events.flatMap(({ kind, text }) => (kind === 'variable' && !setByCargo.has(text) ? text : [])),
    ),
  );
  if (!names || asked.some((name) => looksSecret({ name, value: env[name] }))) return undefined;

  const { workspaces } = reader.project;
  const manifests = unique([...localPackages(workspaces), ...workspaces.map(({ root }) => root)]).map(
    (root): InputName => ({ kind: 'file', origin: 'tool', path: path.join(root, 'Cargo.toml') }),
  );
  const inputs = new Set<Input>(
    asked.filter(differsInEachRun).map((name) => {
      const [state, atRestore] = [tracedState(env[name]), stateAtStart(start, name, 'traced')];
      return { kind: 'variable', name, declared: false, state, atRestore, by };
    }),
  );
  const timing = new InputTiming(onDisk.records, reader, start);
  for (const name of [...manifests, ...names]) {
    const input = await reader.capture(name);
    if ((await timing.changedAfterStart(first, name, input)) !== undefined) return undefined;
    // Pinning makes every source look as if a later step had written it, so only a new file is waited for.
    inputs.add(timing.isNew(name) ? await timing.withLateness(name, input) : input);
  }
  return { inputs: [...inputs], deps, units };
}

/** Cargo fingerprints documentation by the time of its package's newest file: see restore/commit/pin.ts. */
function isRepeatable({ hash, fingerprint }: Unit): boolean {
  const newest = fingerprint && newestFileOf(fingerprint);
  return hash !== '' && (!newest || (newest.whole && path.basename(newest.file) === 'Cargo.toml'));
}

/** Undefined where the traces give no bound on the inputs. */
function readBy(
  traces: Trace[],
  directories: string[],
  { records, proven }: UnitsOnDisk,
): InputName[] | undefined {
  const coverage = new Coverage(records, proven);
  const isOutput = (file: string): boolean => directories.some((directory) => isInside(directory, file));
  const all = traces.map((trace) =>
    readTrace({
      trace,
      local: true,
      project: records.project,
      script: by,
      ownDirectory: directories[0],
      isCovered: (file) =>
        isOutput(file) || coverage.ownerOf(file) !== undefined || /\/(deps|build)$/.test(file),
      packageOf: (library) => coverage.ownerOf(library)?.package,
      profiles: unique([...records.scan.units.values()].map((unit) => unit.profileDirectory)),
    }),
  );
  const isBounded = ({ unbounded, asksGit, seesRawCalls, writes }: Traced): boolean =>
    !unbounded && !asksGit && seesRawCalls && writes.every(({ text }) => isOutput(text));
  return all.every(isBounded) ? all.flatMap(({ inputs }) => inputs) : undefined;
}
