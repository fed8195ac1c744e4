/** After a Cargo: stores the passes of its tests, drops those that no longer hold, and notes what became of each run. */
import path from 'node:path';
import type { BuiltUnits } from '../freshness/built.js';
import { readLedger, writeLedger, type LedgerPlace } from '../freshness/ledger.js';
import { recordResults } from '../freshness/results.js';
import type { Difference } from '../freshness/verification.js';
import type { Input } from '../inputs/input.js';
import type { Project } from '../inputs/project.js';
import { displayPath, fromPortable } from '../inputs/roots.js';
import { areaOf } from '../inputs/trace/locations.js';
import { groupBy, remember } from '../system/collections.js';
import { messageOf } from '../system/errors.js';
import { entriesOf, lstat, readText } from '../system/files.js';
import { literalGlob, shortened } from '../system/globs.js';
import { slashed } from '../system/paths.js';
import { readState } from '../system/state.js';
import { addOutcomes, outcomesIn, type TestOutcome } from './outcomes.js';
import { PassProver, type Proven } from './prove.js';
import type { TestReason } from './reason.js';
import type { Answered, Noted } from './run.js';
import { SharedFiles } from './shared-files.js';
import { hasExpired, readPasses, writePasses, type Pass } from './stored.js';
import type { Dependence } from './traced.js';

interface Ended extends Proven {
  run: Answered;
  seconds: number;
  hasFailed?: boolean;
  dependence?: Dependence;
}

/** `directory` is the run's. `origin` says where these tests have passed. */
export async function keepPasses(
  place: LedgerPlace,
  built: BuiltUnits,
  directory: string,
  origin: Pick<Pass, 'commit' | 'run'>,
): Promise<void> {
  const runs = entriesOf(directory)
    .flatMap(
      ({ name }) =>
        (/^(test|doctests)-.*\.outcome$/.test(name) && readState<Answered>(path.join(directory, name))) || [],
    )
    .filter(({ stateDirectory }) => stateDirectory === place.stateDirectory);
  if (runs.length === 0) return;
  const { project } = place;
  const ledger = readLedger(place);
  const units = new Map<string, Map<string, Pass>>();
  const storedFor = ({ hashFile }: Answered): Map<string, Pass> =>
    remember(units, hashFile, () => readPasses(hashFile, ledger, project.roots));

  const started = await prove(
    runs.filter(({ reason }) => reason),
    built,
    path.dirname(directory),
  );
  const reused = runs.filter(({ reason }) => !reason);
  const passOf = (run: Answered): Pass | undefined => storedFor(run).get(run.call);
  const shared = new SharedFiles(project.roots, [
    ...started.map(({ run, dependence }) => [run.call, dependence?.names ?? []] as const),
    ...reused.map((run) => [run.call, passOf(run)?.inputs ?? []] as const),
  ]);
  const ended = started.map((each): Ended => {
    const refusal = shared.refusalOf(each.pass);
    return refusal ? { ...each, pass: undefined, refusal } : each;
  });
  const [changed, time] = [new Set<string>(), Date.now()];
  for (const { run, pass, seconds } of ended) {
    const stored = storedFor(run);
    if (pass) stored.set(run.call, { ...pass, ...origin, time, seconds });
    if (pass || stored.delete(run.call)) changed.add(run.hashFile);
  }
  for (const run of reused)
    if (shared.refusalOf(passOf(run)) && storedFor(run).delete(run.call)) changed.add(run.hashFile);
  for (const [hashFile, stored] of units)
    if (changed.has(hashFile))
      writePasses(
        hashFile,
        [...stored.values()].filter((pass) => !hasExpired(pass, time)),
      );
  if (changed.size > 0) recordResults(place, [...changed], { inputs: [], deps: [], seconds: 0 });
  noteDisproved(place, ended);

  const outcomeOf = (run: Answered, seconds = 0, reason?: TestReason): TestOutcome => {
    const pass = passOf(run);
    const reads = pass && !pass.isDeclared ? globsOf(pass.inputs, run.root, project) : undefined;
    return { call: run.call, label: run.label, package: run.package, seconds, reason, reads };
  };
  addOutcomes(directory, [
    ...reused.map((run) => outcomeOf(run, run.seconds)),
    // What keeps a pass from being stored holds in every job, so it says more than that none was found.
    ...ended.map(({ run, seconds, refusal, hasFailed }) => ({
      ...outcomeOf(run, seconds, refusal ?? run.reason),
      hasFailed,
    })),
  ]);
}

/** `job` has the directories of all this job's Cargo commands. */
async function prove(runs: Answered[], built: BuiltUnits, job: string): Promise<Ended[]> {
  const endOf = ({ noted }: Answered): { status?: string; isWhole: boolean; seconds: number } => {
    const file = noted && ['ended', 'left'].map((name) => path.join(noted.directory, name)).find(lstat);
    if (!noted || !file) return { isWhole: false, seconds: 0 };
    const seconds = Math.max(0, Math.round((lstat(file)?.mtimeMs ?? 0) - noted.began)) / 1000;
    return { status: readText(file), isWhole: file.endsWith('ended'), seconds };
  };
  const failed = new Set([
    ...outcomesIn(job).flatMap(({ call, hasFailed }) => (hasFailed ? call : [])),
    ...runs.flatMap((run) => (run.noted && endOf(run).status !== '0' ? run.call : [])),
  ]);
  let prover: PassProver | undefined;
  const proven = async (run: Answered, noted: Noted): Promise<Omit<Ended, 'run' | 'seconds'>> => {
    const { status, isWhole } = endOf(run);
    const dependence = (prover ??= new PassProver(built)).dependenceOf(run, noted);
    if (status !== '0') return { dependence };
    if (failed.has(run.call)) return { dependence, refusal: { kind: 'retried' } };
    if (!isWhole) return { dependence, refusal: { kind: 'leaves-process' } };
    return { dependence, ...(await prover.prove(run, noted, dependence)) };
  };
  const notUnderstood = (error: unknown): Proven => ({
    refusal: { kind: 'not-understood', what: messageOf(error) },
  });
  const ended: Ended[] = [];
  for (const run of runs) {
    const { status, seconds } = endOf(run);
    const found = run.noted && (await proven(run, run.noted).catch(notUnderstood));
    ended.push({ run, seconds, hasFailed: run.noted && status !== '0', ...found });
  }
  return ended;
}

function noteDisproved(place: LedgerPlace, ended: Ended[]): void {
  const failed = ended.filter(({ run, hasFailed }) => run.reason?.kind === 'verifying' && hasFailed);
  const differences = [...groupBy(failed, ({ run }) => run.call).values()].flatMap(
    ([first]): Difference[] => {
      if (!first) return [];
      const { package: pkg, label, executable, root } = first.run;
      return [
        {
          package: pkg,
          label,
          file: displayPath(place.project.roots, executable ?? root),
          kind: 'failed',
          undeclared: [],
        },
      ];
    },
  );
  const ledger = differences.length > 0 ? readLedger(place) : undefined;
  if (!ledger?.verification) return;
  const verification = {
    ...ledger.verification,
    differences: [...ledger.verification.differences, ...differences],
  };
  writeLedger(place, { ...ledger, verification });
}

/** As `test-inputs` would list them. */
function globsOf(inputs: Input[], root: string, project: Project): string[] {
  return shortened(
    inputs.flatMap((input) => {
      const file = 'path' in input && fromPortable(project.roots, input.path);
      if (
        !file ||
        areaOf(file, project) !== 'checkout' ||
        (input.kind === 'file' && input.state.startsWith('directory'))
      )
        return [];
      const name = literalGlob(slashed(path.relative(root, file)));
      return input.kind === 'tree' ? path.posix.join(name, '*') : name;
    }),
  );
}
