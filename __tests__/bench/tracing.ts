/** What `cache-tests` costs a job that has to run every test: an unchanged commit on a schedule, with and without it. */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { projectRoot } from '../rig/runner.js';
import { startService } from '../rig/service.js';
import { measureBuild, onNewMachine } from './job.js';
import { action } from './peers.js';
import { median } from './table.js';

const ROUNDS = 5;

const [repository, commit = 'HEAD'] = process.argv.slice(2);
if (!repository) {
  console.error('Usage: npm run bench:tracing -- REPOSITORY [COMMIT]');
  process.exit(2);
}

const work = fs.mkdtempSync(path.join(os.tmpdir(), 'cargo-thaw-tracing-'));
const service = await startService({ directory: path.join(work, 'service') });
const plan = {
  origin: path.resolve(repository),
  commit,
  machine: path.join(work, 'machine'),
  log: path.join(work, 'job.log'),
};

async function secondsOfCargo(cachesTests: boolean): Promise<number> {
  const peer = { start: action(projectRoot, { 'cache-tests': cachesTests }) };
  const { cargo } = await onNewMachine(plan, { ...service.env, GITHUB_EVENT_NAME: 'schedule' }, (runner) =>
    measureBuild(runner, service, peer, ['test', '--workspace']),
  );
  console.error(`cache-tests ${cachesTests}: ${cargo.toFixed(2)} s`);
  return cargo;
}

try {
  await secondsOfCargo(true);
  const [plain, traced]: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    plain.push(await secondsOfCargo(false));
    traced.push(await secondsOfCargo(true));
  }
  console.log(
    `Medians: ${median(plain, Number)!.toFixed(2)} s without cache-tests, ${median(traced, Number)!.toFixed(2)} s with it`,
  );
} finally {
  await service.close();
  fs.rmSync(work, { recursive: true, force: true });
}
