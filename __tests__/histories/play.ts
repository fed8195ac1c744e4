import { workspace, type Files } from '../rig/project.js';
import { startRegistry, type Crate, type Registry } from '../rig/registry.js';
import { withWorld, type Job, type JobOptions, type World, type WorldOptions } from '../rig/world.js';

export interface Outcome {
  compiled: string[];
  printed: string | undefined;
  /** The report's causes, one a line. */
  causes: string;
}

/** Runs the jobs in turn on the base workspace with `files` laid over it, and judges the last. */
export function play(files: Files, ...jobs: JobOptions[]): Promise<Outcome> {
  return playIn({ files: workspace(files) }, ...jobs);
}

export function playIn(options: WorldOptions, ...jobs: JobOptions[]): Promise<Outcome> {
  return withWorld({ store: 'directory', ...options }, (world) => playOn(world, ...jobs));
}

export async function playOn(world: World, ...jobs: JobOptions[]): Promise<Outcome> {
  for (const job of jobs.slice(0, -1)) await world.job(job);
  return judge(await world.job(jobs.at(-1)));
}

/** Holds for every history: the program prints what a clean build's does, and the cache had no fault. */
export async function judge(job: Job): Promise<Outcome> {
  const clean = await job.cleanBuild();
  expect(clean.printed ?? clean.log).toBe(job.printed);
  expect(job.report.warnings).toEqual([]);
  const causes = job.report.causes.map(({ text }) => text).join('\n');
  return { compiled: job.compiled, printed: job.printed, causes };
}

export async function withRegistry<T>(
  crates: Crate[],
  story: (registry: Registry) => Promise<T>,
): Promise<T> {
  const registry = await startRegistry(crates);
  try {
    return await story(registry);
  } finally {
    await registry.close();
  }
}
