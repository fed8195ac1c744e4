// Plays the commits of a repository in order, as jobs of each peer. Each job starts from what the peer's last one saved.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { Throttle } from '../rig/service-wire.js';
import { measureBuild, withJob } from './job.js';
import { FLOOR, type Peer } from './peers.js';
import type { Measurement } from './results.js';
import { keepSeed } from './seed.js';

export interface HistoryPlan {
  repository: string;
  /** As `git rev-list` takes it. Its first parent is the cold job's commit. A single commit is played twice. */
  commits: string;
  command: string[];
  work: string;
  throttle?: Throttle;
}

/** The cold job's commit, and then the others. */
export function commitsOf(repository: string, range: string): string[] {
  const git = (...args: string[]) => execFileSync('git', args, { cwd: repository, encoding: 'utf8' }).trim();
  const isRange = range.includes('..');
  const later = isRange ? git('rev-list', '--first-parent', '--reverse', range, '--').split('\n') : [range];
  if (!later[0]) throw new Error(`--commits ${range} names no commit`);
  return [git('rev-parse', isRange ? `${later[0]}^` : later[0]), ...later];
}

export async function playCommits(
  plan: HistoryPlan,
  peers: [string, Peer][],
  record: (peer: string, step: number, measurement: Measurement) => void,
): Promise<void> {
  const commits = commitsOf(plan.repository, plan.commits);
  fs.rmSync(plan.work, { recursive: true, force: true });

  // Peers take turns at each commit, so that a slow spell of the machine falls on all of them.
  for (const [step, commit] of commits.entries()) {
    for (const [name, peer] of peers) {
      const [isFloor, seed] = [name === FLOOR, path.join(plan.work, 'seeds', name)];
      const job = {
        origin: plan.repository,
        commit,
        machine: path.join(plan.work, isFloor ? 'kept' : 'machine'),
        log: path.join(plan.work, 'logs', `${name}-${step}.log`),
        seed: step > 0 && !isFloor ? seed : undefined,
        throttle: plan.throttle,
        isKept: isFloor && step > 0,
      };
      await withJob(job, async (runner, service) => {
        record(name, step, await measureBuild(runner, service, peer, plan.command));
        keepSeed(service, seed, peer.isLocal ? job.machine : undefined);
      });
    }
  }
}
