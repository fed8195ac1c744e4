/** Plays a history through the action, and holds each run against a clean build. */
import { compiledPackages } from '../rig/job.js';
import type { Layout } from '../rig/machine.js';
import { type Job, withWorld } from '../rig/world.js';
import { damageStore, rewrite } from './disturb.js';
import { describeRun, type History, startsWith } from './history.js';
import { jobFor } from './job.js';
import { ANCESTORS } from './kinds/git.js';
import { cleanBuildKey, IdealCache } from './model.js';
import { labelOf } from './parts.js';
import { predict } from './predict.js';

export interface Setting {
  layout: Layout;
  incremental: boolean;
  /** Skip the clean build of a run that printed what its workspace is known to print. */
  trustPrediction?: boolean;
}

type Output = Pick<Job, 'ok' | 'printed'>;

export interface RunResult {
  /** How the run differed from a clean build, if it did. */
  wrong: string | undefined;
  bypassed: boolean;
  compiled: string[];
  /** How many units answered a call of rustc. */
  matched: number;
  /** How many passes of tests were reused. */
  reused?: number;
  /** The packages that, by the model, need not have been compiled. */
  reusable: string[];
  /** Those of them that were, each with the kind of cause that the report gave. */
  needless: { name: string; cause: string }[];
  /** Warnings in a history that has damaged nothing so far. */
  warnings: string[];
  log: string;
}

/** The new layout is switched on through RUSTC_BOOTSTRAP, so no step can vary that variable there. */
export const layoutOf = (history: History, wanted: Layout): Layout =>
  startsWith(history, 'rustc-bootstrap') ? 'old' : wanted;

/** Stops at the first wrong build, since the later ones would only repeat it. */
export function playHistory(
  history: History,
  { layout, incremental, trustPrediction }: Setting,
): Promise<RunResult[]> {
  const { seed, runs } = history;
  // The directory store is the cheaper one. Damage is dealt to it alone.
  const store = seed % 10 === 0 ? 'github' : 'directory';
  return withWorld(
    { files: {}, store, layout: layoutOf(history, layout), inputs: incremental ? { incremental } : {} },
    async (world) => {
      for (let count = startsWith(history, 'git-history') ? ANCESTORS : 0; count > 0; count--)
        await world.commit();
      const ideal = new IdealCache(history.traced);
      const cleanBuilds = new Map<string, Output>();
      const results: RunResult[] = [];
      for (const [index, run] of runs.entries()) {
        const last = runs[index - 1];
        if (run.commit !== last?.commit)
          await world.commit((origin) => rewrite(origin, last?.workspace, run.workspace));
        if (run.damage) damageStore(world.store, run.damage);
        const job = await world.job(jobFor(run, history, world.outside));

        const predicted = predict(run, job);
        const key = cleanBuildKey(run);
        const trusted = trustPrediction && !difference(job, predicted);
        const clean = trusted
          ? predicted
          : (cleanBuilds.get(key) ?? (await checkedCleanBuild(job, predicted)));
        if (!trusted) cleanBuilds.set(key, clean);

        const compiled = compiledPackages((job.cargo ?? job.main).log).filter((name) =>
          job.compiled.includes(name),
        );
        const reusable = ideal.reusable(run, job.ok);
        const wrong = difference(job, clean);
        results.push({
          wrong,
          bypassed: run.wrapper !== 'on',
          compiled,
          matched: job.outputs.report ? job.report.units.matched : 0,
          reusable,
          needless: compiled
            .filter((name) => reusable.includes(name))
            .map((name) => ({ name, cause: causeOf(job, name) })),
          warnings: runs.slice(0, index + 1).some(({ damage }) => damage) ? [] : job.warnings,
          log: job.log,
        });
        if (wrong) break;
      }
      return results;
    },
  );
}

export function describeHistory({ runs }: History, results: RunResult[]): string {
  const packages = (runs[0]?.workspace.packages ?? []).map(
    ({ name, dependencies, parts }) =>
      `  ${name} [${dependencies.join(' ')}]: ${parts.map(labelOf).join(', ')}`,
  );
  const lines = results.flatMap(({ compiled, needless, wrong }, index) => [
    `  ${index + 1}. ${describeRun(runs[index]!)}`,
    `     compiled: ${compiled.join(' ') || 'nothing'}${needless.map(({ name, cause }) => `; ${name} needlessly (${cause})`).join('')}`,
    ...(wrong ? [wrong.replace(/^/gm, '     ')] : []),
  ]);
  return [...packages, ...lines].join('\n');
}

/** A generator that made workspaces which never build, or print nothing, would find no wrong build either. */
async function checkedCleanBuild(job: Job, predicted: Output): Promise<Output> {
  const clean = await job.cleanBuild();
  if (clean.ok === predicted.ok && clean.printed === predicted.printed) return clean;
  throw new Error(`A clean build should print ${predicted.printed}, not ${clean.printed}:\n${clean.log}`);
}

function difference(job: Job, clean: Output): string | undefined {
  if (job.post && job.post.code !== 0) return `the post step failed:\n${job.post.log}`;
  if (job.ok !== clean.ok)
    return `the job ${job.ok ? 'passed' : 'failed'}, unlike a clean build:\n${job.log}`;
  if (job.printed !== clean.printed) return `printed: ${job.printed}\nclean:   ${clean.printed}`;
  return undefined;
}

function causeOf(job: Job, name: string): string {
  const causes = job.outputs.report ? job.report.causes : [];
  return causes.find(({ units }) => units.some((unit) => unit.package === name))?.kind ?? 'unexplained';
}
