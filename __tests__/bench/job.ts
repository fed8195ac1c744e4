// One CI job on a new machine: a new clone and an empty Cargo home, at the same paths each time, as on
// GitHub's hosted runners.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { Runner } from '../rig/runner.js';
import { startService, type Service, type Throttle } from '../rig/service.js';
import type { Env } from '../rig/step.js';
import { succeed, type Peer } from './peers.js';
import type { Measurement } from './results.js';
import { loadSeed } from './seed.js';

export interface JobPlan {
  origin: string;
  /** A branch or a commit of the origin. */
  commit: string;
  /** Emptied for each job, unless `isKept`. */
  machine: string;
  isKept?: boolean;
  log: string;
  seed?: string;
  throttle?: Throttle;
}

const NOT_INHERITED =
  /^(GITHUB_|ACTIONS_|RUNNER_|npm_|SCCACHE_|RUSTC_WRAPPER|CARGO_(TARGET_DIR|BUILD_|INCREMENTAL))/;

/** With a service of its own, which starts from the seed. */
export async function withJob<T>(
  plan: JobPlan,
  steps: (runner: Runner, service: Service) => Promise<T>,
): Promise<T> {
  const directory = `${plan.machine}-service`;
  fs.rmSync(directory, { recursive: true, force: true });
  const service = await startService({ directory });
  const withSeed = async (runner: Runner) => {
    if (plan.seed) await loadSeed(service, plan.seed, plan.machine);
    service.throttle = plan.throttle;
    execFileSync('sync');
    return steps(runner, service);
  };
  return onNewMachine(plan, service.env, withSeed).finally(() => service.close());
}

export async function onNewMachine<T>(
  plan: JobPlan,
  env: Env,
  steps: (runner: Runner) => Promise<T>,
): Promise<T> {
  const [workspace, home, temp] = ['checkout', 'cargo', 'temp'].map((name) => path.join(plan.machine, name));
  const git = (cwd: string, ...args: string[]) => execFileSync('git', args, { cwd, encoding: 'utf8' }).trim();
  if (!plan.isKept) {
    // A peer may still be writing its statistics, and `rmSync` does not look for new files when it tries again.
    await fs.promises.rm(plan.machine, { recursive: true, force: true, maxRetries: 10 });
    fs.mkdirSync(path.join(home, 'bin'), { recursive: true });
    git(plan.machine, 'clone', '--quiet', '--shared', '--no-checkout', plan.origin, workspace);
  }
  const commit = git(plan.origin, 'rev-parse', plan.commit);
  git(workspace, 'checkout', '--quiet', '--detach', commit);

  const runner = new Runner(workspace, temp, {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name))),
    ...env,
    CI: 'true',
    CARGO_HOME: home,
    // A new machine has no compiled tracer.
    TMPDIR: temp,
    GITHUB_SHA: commit,
  });
  try {
    // The previous job's writes must not reach the disk in this job's time.
    execFileSync('sync');
    return await steps(runner);
  } finally {
    fs.mkdirSync(path.dirname(plan.log), { recursive: true });
    fs.writeFileSync(plan.log, runner.steps.map((step) => step.stdout + step.stderr).join('\n'));
  }
}

export async function timed<T>(work: () => Promise<T> | T): Promise<[seconds: number, result: T]> {
  const start = performance.now();
  const result = await work();
  return [(performance.now() - start) / 1000, result];
}

export async function measureBuild(
  runner: Runner,
  service: Service,
  peer: Peer,
  command: string[],
): Promise<Measurement> {
  const locked = fs.existsSync(path.join(runner.workspace, 'Cargo.lock')) ? ['--locked'] : [];
  const args = [...command, ...locked, '--message-format=json-render-diagnostics'];
  const [restore, afterCargo] = await timed(() => peer.start(runner));
  const [cargo, built] = await timed(() => succeed(runner.start(peer.cargo ?? 'cargo', args)));
  const [save, hits] = await timed(() => afterCargo(built));
  await peer.stop?.(runner);

  const units = built.stdout
    .split('\n')
    .filter((line) => line.startsWith('{"reason":"compiler-artifact"'))
    .map((line) => JSON.parse(line) as { fresh: boolean });
  const reused = units.filter((unit) => unit.fresh).length + (hits ?? 0);
  const { down, up } = service.traffic;
  return { restore, cargo, save, down, up, reused, compiled: units.length - reused };
}
