/** compare what was built with what the cache has → build the suspects again → say which are stale. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { labelOf } from '../cargo/build-dir/layout.js';
import { isOnlyChecked, type Unit } from '../cargo/build-dir/units.js';
import type { Interposer, Launch } from '../cargo/run/launcher.js';
import { proveBuilt, type BuiltUnits } from '../freshness/built.js';
import {
  firstDifference,
  isComparable,
  readVerification,
  undeclaredIn,
  writeVerification,
  type Expected,
  type Outputs,
  type Verification,
} from '../freshness/verification.js';
import { displayPath, fromPortable } from '../inputs/roots.js';
import { Runs } from '../inputs/trace/runs.js';
import { discardRun } from '../restore/commit/invalidate.js';
import { invalidateUnit } from '../restore/commit/stamp.js';
import { outputsOf } from '../restore/verify.js';
import type { CachedJob } from '../snapshot/cached-job.js';
import { Describer } from '../snapshot/pack/describe.js';
import { dependenciesFirst, withDependents } from '../system/collections.js';
import { readText } from '../system/files.js';
import type { Log } from '../system/log.js';
import { below, isInside } from '../system/paths.js';
import { watchCargo, type Watch, type WatchedJob } from './watch.js';

/** A Cargo command that may build the suspects again. */
export interface Rebuild extends Launch {
  cwd: string;
}

/** Code that keeps the time in seconds has to meet another. */
const PAUSE_MS = 1100;

/** Adds to the job's verification. `rebuilds` are tried in turn, until each suspect has been built a second time. */
export async function verifyBuilt(
  { job, start }: WatchedJob,
  watch: Watch,
  rebuilds: (suspects: Unit[]) => Rebuild[],
  log: Pick<Log, 'warning'>,
): Promise<void> {
  const state = readVerification(job.stateDirectory);
  if (!state) return;
  const look = (): Promise<BuiltUnits> => proveBuilt(job, start, new Runs(watch.runs), false);
  const outputs = (unit: Unit, { onDisk }: BuiltUnits): Outputs =>
    outputsOf(new Describer(job.project.roots).unit(unit, onDisk.proven.get(unit.id)?.proof));

  const incremental = job.options.incremental || !job.options.setsIncremental;
  const first = await look();
  const suspects = new Map<string, { unit: Unit; expected: Expected; outputs: Outputs; file: string }>();
  for (const unit of dependenciesFirst(first.compiled.filter(({ hash }) => hash))) {
    const expected = state.expected.get(unit.id);
    state.expected.delete(unit.id);
    if (!expected || !(await isComparable(unit, expected, first, state.same))) continue;
    const built = outputs(unit, first);
    const file = firstDifference(expected.outputs, built, incremental);
    if (file === undefined) state.same.add(unit.id);
    else suspects.set(unit.id, { unit, expected, outputs: built, file });
  }

  const units = [...suspects.values()].map(({ unit }) => unit);
  const tries = units.length > 0 ? rebuilds(units) : [];
  if (tries.length > 0) await sleep(PAUSE_MS);
  // Cargo does not rebuild a unit for a dependency that has merely lost its hash file.
  const affected = withDependents(first.compiled, tries.length > 0 ? units : []);
  const due = first.compiled.filter(({ id }) => affected.has(id));
  for (const { hashFile, run } of due) (run ? discardRun : invalidateUnit)(hashFile);
  for (const rebuild of tries)
    if (due.some(({ hashFile }) => !readText(hashFile)))
      await buildQuietly(rebuild, { job, start }, watch, log);

  const second = tries.length > 0 ? await look() : undefined;
  const runs = new Runs(watch.runs);
  for (const [id, { unit, expected, outputs: once, file }] of suspects) {
    const again = second?.onDisk.units.get(id);
    const isBuilt = second !== undefined && again !== undefined && again.hash !== '';
    const other = isBuilt ? firstDifference(once, outputs(again, second), incremental) : undefined;
    const trace = isBuilt ? runs.traceOf(again)?.trace : undefined;
    state.differences.push({
      package: unit.package,
      label: labelOf(unit),
      file: displayPath(job.project.roots, fromPortable(job.project.roots, other ?? file) ?? file),
      kind: !isBuilt ? 'unconfirmed' : other === undefined ? 'stale' : 'unrepeatable',
      undeclared: isBuilt && trace ? undeclaredIn(trace, again, expected, second.onDisk) : [],
    });
  }
  writeVerification(job.stateDirectory, { ...state, equal: state.same.size });
}

export function verificationOf({ stateDirectory }: CachedJob): Verification | undefined {
  const state = readVerification(stateDirectory);
  return state && { equal: state.equal, differences: state.differences };
}

/** For units that a Cargo built out of our sight: the usual commands for their profiles and targets. */
export function likelyRebuilds({ project }: CachedJob, suspects: Unit[], env: NodeJS.ProcessEnv): Rebuild[] {
  const commands = suspects.flatMap((unit) => {
    const workspace = project.workspaces.find(({ buildDirectory }) =>
      isInside(buildDirectory, unit.hashFile),
    );
    const [profile = '', target] =
      below(workspace?.buildDirectory ?? '', unit.profileDirectory)
        ?.split('/')
        .reverse() ?? [];
    const args = [
      isOnlyChecked(unit) ? 'check' : 'build',
      '--profile',
      profile === 'debug' ? 'dev' : profile,
      ...(target ? ['--target', target] : []),
    ];
    return workspace
      ? [args, [...args, '--workspace', '--all-targets']].map((words) => ({
          cwd: workspace.root,
          args: words,
        }))
      : [];
  });
  return [
    ...new Map(
      commands.map((command) => [JSON.stringify(command), { file: 'cargo', env, ...command }]),
    ).values(),
  ];
}

function buildQuietly(
  { cwd, ...launch }: Rebuild,
  watched: WatchedJob,
  watch: Watch,
  log: Pick<Log, 'warning'>,
): Promise<unknown> {
  const run = (through?: Interposer): Promise<unknown> => {
    const { file, args, env } = through?.(launch) ?? launch;
    return once(spawn(file, args, { cwd, env, stdio: 'ignore' }), 'exit');
  };
  return watchCargo([watched], watch, { env: launch.env, cwd, isDirect: true }, run, log);
}
