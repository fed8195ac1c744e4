/** compare what was built with what the cache has → build the suspects again → say which are stale. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { labelOf } from '../cargo/build-dir/layout.js';
import { isOnlyChecked, type Unit } from '../cargo/build-dir/units.js';
import type { Workspace } from '../cargo/project/workspace.js';
import { expandAliases, parseCommand } from '../cargo/run/command.js';
import { invocation } from '../cargo/run/launcher.js';
import { onlyBuilding } from '../cargo/run/plan.js';
import { proveBuilt, type BuiltUnits } from '../freshness/built.js';
import { changesBetween } from '../freshness/changes.js';
import { readLedger, writeLedger, type ProvenEntry } from '../freshness/ledger.js';
import { placeOf, type Proof } from '../freshness/proof.js';
import { undeclaredIn } from '../freshness/prove/declaration.js';
import { judge } from '../freshness/verdict.js';
import { firstDifference, type Expected, type Outputs } from '../freshness/verification.js';
import { displayPath, fromPortable } from '../inputs/roots.js';
import { endRun, newRunDirectory, Runs } from '../inputs/trace/runs.js';
import { discardOutputs } from '../restore/commit/invalidate.js';
import { invalidateUnit } from '../restore/commit/stamp.js';
import { outputsOf } from '../restore/verify.js';
import { circumstancesOf } from '../snapshot/cached-job.js';
import { Describer } from '../snapshot/pack/describe.js';
import { dependenciesFirst, withDependents } from '../system/collections.js';
import { readText } from '../system/files.js';
import { below } from '../system/paths.js';
import { beforeCargo } from './before.js';
import type { CargoCall, Recorder, StartedJob } from './call.js';

/** Code that keeps the time in seconds has to meet another. */
const PAUSE_MS = 1100;

/** Adds to the job's verification. A suspect is built again by `last`, less its tests and programs, if it has such a form. */
export async function verifyBuilt(
  started: StartedJob,
  recorder: Recorder,
  env: NodeJS.ProcessEnv,
  last?: CargoCall,
): Promise<void> {
  const { job, start } = started;
  const { roots, workspaces } = job.project;
  const look = (): Promise<BuiltUnits> => proveBuilt(job, start, new Runs(recorder.runs), false);
  const outputs = (unit: Unit, { onDisk }: BuiltUnits): Outputs =>
    outputsOf(new Describer(roots).unit(unit, onDisk.proven.get(unit.id)?.proof));
  const first = await look();
  const state = first.ledger.verification;
  if (!state) return;

  const incremental = job.options.incremental || !job.options.conduct.setsIncremental;
  const suspects: { unit: Unit; expected: Expected; outputs: Outputs; file: string }[] = [];
  for (const unit of dependenciesFirst(first.compiled.filter(({ hash }) => hash))) {
    const expected = state.expected.get(unit.id);
    state.expected.delete(unit.id);
    const isOnSame = unit.deps.every((id) => state.same.has(id) || isSettled(first.onDisk.proven.get(id)));
    if (!expected || !isOnSame || !(await wouldHaveServed(expected.proof, unit, first, started))) continue;
    const built = outputs(unit, first);
    const file = firstDifference(expected.outputs, built, incremental);
    if (file === undefined) state.same.add(unit.id);
    else suspects.push({ unit, expected, outputs: built, file });
  }

  const units = suspects.map(({ unit }) => unit);
  const args = last && onlyBuilding(last.command.expanded);
  const tries =
    last && args ? [withArguments(last, args, last.command.toolchain)] : likelyBuilds(units, workspaces, env);
  const second =
    units.length > 0 && tries.length > 0
      ? await buildAgain(units, first.compiled, tries, started, recorder).then(look)
      : undefined;
  const runs = new Runs(recorder.runs);
  for (const { unit, expected, outputs: once, file } of suspects) {
    const again = second?.onDisk.units.get(unit.id);
    const isBuilt = second !== undefined && again !== undefined && again.hash !== '';
    const other = isBuilt ? firstDifference(once, outputs(again, second), incremental) : undefined;
    const trace = isBuilt ? runs.traceOf(again)?.trace : undefined;
    state.differences.push({
      package: unit.package,
      label: labelOf(unit),
      file: displayPath(roots, fromPortable(roots, other ?? file) ?? file),
      kind: !isBuilt ? 'unconfirmed' : other === undefined ? 'stale' : 'unrepeatable',
      undeclared: isBuilt && trace ? undeclaredIn(trace, again, expected.proof, second.onDisk) : [],
    });
  }
  writeLedger(job, { ...readLedger(job), verification: state });
}

/** Whether a dependency is what the cached unit was built against, without having to be verified itself. */
function isSettled(entry: ProvenEntry | undefined): boolean {
  return entry !== undefined && (entry.cameOutSame ?? !entry.proof.local);
}

/** Whether the job would really have used the cached unit for what it has now built, and the two can be held together. */
async function wouldHaveServed(
  proof: Proof,
  unit: Unit,
  built: BuiltUnits,
  { job }: StartedJob,
): Promise<boolean> {
  const now = built.onDisk.proven.get(unit.id)?.proof;
  // Debug information holds the checkout's path.
  const isInPlace = unit.run !== undefined || proof.builtAt === placeOf(job.project.roots);
  if (!now || !isInPlace) return false;
  const changes = await changesBetween(proof.inputs, now.inputs, built.reader);
  const today = {
    ...circumstancesOf(job),
    moment: 'built',
    changes,
    call: unit.hash === proof.hash ? proof.call : (now.call ?? unit.hash),
  } as const;
  return judge({ place: 'disk', proofs: [{ ...proof, deps: [] }] }, today).get(proof.id)?.kind !== 'stale';
}

/** The commands are tried in turn, until each suspect has been built a second time. */
async function buildAgain(
  suspects: Unit[],
  compiled: Unit[],
  tries: CargoCall[],
  started: StartedJob,
  recorder: Recorder,
): Promise<void> {
  await sleep(PAUSE_MS);
  // Cargo does not rebuild a unit for a dependency that has merely lost its hash file.
  const affected = withDependents(compiled, suspects);
  const due = compiled.filter(({ id }) => affected.has(id));
  for (const { hashFile, run } of due) (run ? discardOutputs : invalidateUnit)(hashFile);
  for (const call of tries) {
    if (due.every(({ hashFile }) => readText(hashFile))) return;
    const run = newRunDirectory(recorder.runs);
    const through = await beforeCargo([started], recorder, run, call);
    const launch = through({ file: call.cargo, args: call.command.expanded, env: call.env });
    const { file, args } = invocation(call, launch.file, launch.args);
    await once(spawn(file, args, { cwd: call.cwd, env: launch.env, stdio: 'ignore' }), 'exit').finally(() =>
      endRun(run),
    );
  }
}

/** For units that a Cargo built out of our sight: the usual commands for their profiles and targets. */
function likelyBuilds(suspects: Unit[], workspaces: Workspace[], env: NodeJS.ProcessEnv): CargoCall[] {
  const calls = new Map<string, CargoCall>();
  for (const unit of suspects) {
    for (const { root: cwd, buildDirectory } of workspaces) {
      const [profile, target] = below(buildDirectory, unit.profileDirectory)?.split('/').reverse() ?? [];
      if (!profile) continue;
      const args = [
        isOnlyChecked(unit) ? 'check' : 'build',
        '--profile',
        profile === 'debug' ? 'dev' : profile,
      ];
      if (target) args.push('--target', target);
      for (const words of [args, [...args, '--workspace', '--all-targets']])
        calls.set(
          [cwd, ...words].join(' '),
          withArguments({ cargo: 'cargo', format: ['{0}'], cwd, env }, words),
        );
    }
  }
  return [...calls.values()];
}

function withArguments(call: Omit<CargoCall, 'command'>, args: string[], toolchain?: string): CargoCall {
  const env = toolchain ? { ...call.env, RUSTUP_TOOLCHAIN: toolchain } : call.env;
  return { ...call, env, command: expandAliases(parseCommand(args), {}) };
}
