/** Plays a workflow of five jobs over a repository's commits, each as a pull request, a merge queue's run and a push. */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { inMergeQueue, onPullRequest } from '../rig/refs.js';
import { projectRoot } from '../rig/runner.js';
import { startService } from '../rig/service.js';
import type { Env } from '../rig/step.js';
import { commitsOf } from './history.js';
import { measureBuild, onNewMachine } from './job.js';
import { action, type Peer } from './peers.js';
import { total } from './results.js';

const USAGE = `Usage: npm run bench:workflow -- --repository DIR --commits RANGE --features LIST [--rust-cache DIR] [--work DIR]

The jobs are check, clippy, test, doc, and a second test with the features. They run one after another, each on a new
machine, against a service on loopback. The first parent of the range is a cold push, which is counted apart.`;

const text = { type: 'string' } as const;
const { values } = parseArgs({
  options: {
    repository: text,
    commits: text,
    features: text,
    'rust-cache': text,
    work: { ...text, default: path.join(os.tmpdir(), 'cargo-thaw-workflow') },
  },
});
const { repository, commits, features, work } = values;
if (!repository || !commits || !features) {
  console.error(USAGE);
  process.exit(2);
}

const JOBS = {
  check: ['check', '--workspace'],
  clippy: ['clippy', '--workspace', '--tests'],
  test: ['test', '--workspace'],
  doc: ['doc', '--workspace', '--no-deps'],
  features: ['test', '--workspace', '--features', features],
};
const peers: Record<string, Peer> = {
  thaw: { start: action(projectRoot, { 'cache-tests': true, 'prune-token': 'made-up-writer' }) },
  ...(values['rust-cache'] && { 'rust-cache': { start: action(path.resolve(values['rust-cache'])) } }),
};

fs.rmSync(work, { recursive: true, force: true });
const players = await Promise.all(
  Object.entries(peers).map(async ([name, peer]) => ({
    name,
    peer,
    service: await startService({ directory: path.join(work, 'services', name) }),
    sums: { cold: { seconds: 0, up: 0, down: 0 }, later: { seconds: 0, up: 0, down: 0 } },
  })),
);

let run = 0;
/** Peers take turns at each job, so that a slow spell of the machine falls on all of them. */
async function playRun(commit: string, event: Env, part: 'cold' | 'later'): Promise<void> {
  run++;
  for (const [id, command] of Object.entries(JOBS)) {
    for (const { name, peer, service, sums } of players) {
      const env = { ...service.envFor(run, event), ...event, GITHUB_JOB: id };
      const log = path.join(work, 'logs', `${name}-${run}-${id}.log`);
      const plan = { origin: path.resolve(repository!), commit, machine: path.join(work, 'machine'), log };
      service.resetTraffic();
      service.rest.remaining = 1000;
      const measured = await onNewMachine(plan, env, (runner) =>
        measureBuild(runner, service, peer, command),
      );
      sums[part].seconds += total(measured);
      sums[part].up += measured.up;
      sums[part].down += measured.down;
      const traffic = `${megabytes(measured.down)} down, ${megabytes(measured.up)} up`;
      console.error(
        `run ${run} ${id} ${name}: ${total(measured).toFixed(1)} s, compiled ${measured.compiled}, ${traffic}`,
      );
    }
  }
}

/** A pull request's run builds a merge commit of its own. The queue's commit is the one that main moves to. */
function mergeOf(commit: string): string {
  const identity = ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid'];
  const args = [...identity, 'commit-tree', `${commit}^{tree}`, '-p', commit, '-m', 'Merge'];
  return execFileSync('git', args, { cwd: repository, encoding: 'utf8' }).trim();
}

const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

const [first, ...later] = commitsOf(repository, commits);
await playRun(first!, {}, 'cold');
for (const [index, commit] of later.entries()) {
  await playRun(mergeOf(commit), onPullRequest(index + 1), 'later');
  await playRun(commit, inMergeQueue(index + 1), 'later');
  for (const { service } of players) {
    service.rest.closed.add(index + 1);
    service.rest.deleted.add(inMergeQueue(index + 1).GITHUB_REF!.replace('refs/heads/', ''));
  }
  await playRun(commit, {}, 'later');
}

console.log(
  '| Peer | Cold run | Its upload | Later jobs | Uploaded | Downloaded | Held at the end |\n| --- | --: | --: | --: | --: | --: | --: |',
);
for (const {
  name,
  service,
  sums: { cold, later: rest },
} of players) {
  const held = service.entries.reduce((bytes, { size }) => bytes + size, 0);
  const cells = [
    `${cold.seconds.toFixed(0)} s`,
    megabytes(cold.up),
    `${rest.seconds.toFixed(0)} s`,
    ...[rest.up, rest.down, held].map(megabytes),
  ];
  console.log(`| ${name} | ${cells.join(' | ')} |`);
  await service.close();
}
