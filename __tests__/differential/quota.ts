/**
 * Five jobs of one workflow, all at once, under a small quota and random eviction, with pruning:
 *
 *     npm run differential:quota -- [RUNS] [SEED]
 *
 * A run is one job. Each has to pass and print what its sources and its machine say, and no entry of another tool's may
 * be deleted. The jobs install different words for a dependency's script to read, so they must not share its units.
 */
import { runAction } from '../rig/job.js';
import { buildScript, dependsOn, library, manifest, workspace } from '../rig/project.js';
import { inMergeQueue, onPullRequest } from '../rig/refs.js';
import { startRegistry } from '../rig/registry.js';
import type { Inputs } from '../rig/runner.js';
import { bundle } from '../rig/setup.js';
import { withWorld, type World } from '../rig/world.js';
import { Random } from './random.js';

const JOBS: { id: string; cargo: string; word: string; inputs?: Inputs }[] = [
  { id: 'build', cargo: 'build', word: 'x' },
  { id: 'again', cargo: 'build', word: 'y' },
  { id: 'test', cargo: 'test', word: 'x', inputs: { 'cache-tests': true } },
  { id: 'matrix', cargo: 'build', word: 'x', inputs: { 'shared-key': 'all', 'job-index': 0 } },
  {
    id: 'matrix',
    cargo: 'build --features loud',
    word: 'x',
    inputs: { 'shared-key': 'all', 'job-index': 1, trace: false },
  },
];
/** A little more than the five cold saves. */
const QUOTA = 10e6;

const [runs = 200, seed = 1] = process.argv.slice(2).map(Number);
const random = new Random(String(seed));
const totals = {
  runs: 0,
  warm: 0,
  borrowed: 0,
  pruned: 0,
  evicted: 0,
  wrong: 0,
  failed: 0,
  foreignDeleted: 0,
};

const sourcesFor = (text: string) => ({
  'base-lib/src/lib.rs': library(`"${text}"`),
  'app/tests/text.rs': `#[test] fn text() { assert_eq!(base_lib::text(), "${text}") }`,
});

async function playRound(world: World, round: number, text: string): Promise<void> {
  const pull = Math.floor(round / 6);
  const env = random.pick([{}, {}, onPullRequest(pull), onPullRequest(pull), inMergeQueue(pull)]);
  world.service.rest.closed.add(pull - 1);
  world.service.rest.remaining = 1000;
  world.service.plant({
    key: `v0-rust-build-linux-x64-${round}`,
    version: 'theirs',
    ref: env.GITHUB_REF ?? 'refs/heads/main',
  });
  const started = [];
  for (const [index, { id, cargo, word, inputs }] of JOBS.entries()) {
    const start = {
      dir: `job-${index}`,
      keep: index > 0,
      keepHome: index > 0,
      env: { ...env, GITHUB_JOB: id, WORD: word },
    };
    started.push({ ...(await world.checkout(start)), cargo, word, inputs });
  }
  const jobs = started.map(async ({ checkout, runner, cargo, word, inputs }) => {
    const steps = { cargo, inputs: { ...inputs, 'prune-token': 'made-up-writer' }, mayFail: true };
    const job = await runAction(checkout, runner, steps);
    const expected = `${text} ${word}${cargo.includes('loud') ? '!' : ''}`;
    totals.runs++;
    totals.warm += Number(job.report.units.reused + job.report.units.matched > 0);
    totals.borrowed += Number(job.report.key.sharedKeys !== undefined);
    totals.pruned += job.report.pruned?.removedPacks ?? 0;
    totals.failed += Number(!job.ok);
    totals.wrong += Number(job.ok && job.printed !== expected);
    if (job.printed !== expected)
      console.log(`Round ${round}: expected ${expected}, got ${job.printed}\n${job.log}`);
  });
  await Promise.all(jobs);
}

bundle();
const script = buildScript('std::env::var("WORD").unwrap()', 'rerun-if-changed=build.rs');
const registry = await startRegistry([
  { name: 'dep', files: { 'build.rs': script, 'src/lib.rs': library('env!("V")') } },
]);
const files = workspace({
  ...registry.config,
  ...sourcesFor('0'),
  'app/Cargo.toml': manifest('app', `${dependsOn('base-lib')}dep = "1"\n[features]\nloud = []`),
  'app/src/main.rs':
    'fn main() { println!("{} {}{}", base_lib::text(), dep::text(), if cfg!(feature = "loud") { "!" } else { "" }) }',
});
await withWorld({ files, service: { quota: QUOTA } }, async (world) => {
  const { service } = world;
  service.fault = () => {
    const victim = random.chance(0.01) && random.pick(service.entries);
    if (victim) service.evict(victim.key);
    totals.evicted += Number(Boolean(victim));
    return undefined;
  };
  service.rest.onRequest = (line) => {
    const key = line.startsWith('DELETE') && new URLSearchParams(line.split('?')[1]).get('key');
    totals.foreignDeleted += service.entries.filter(
      (entry) => entry.key === key && entry.version === 'theirs',
    ).length;
  };
  for (let round = 0; totals.runs < runs; round++) {
    const text = random.pick(['0', '1', '22', '333', String(round)]);
    await world.commit({ ...sourcesFor(text), round: String(round) });
    await playRound(world, round, text);
  }
}).finally(() => registry.close());
console.log(totals);
process.exitCode = Number(totals.wrong + totals.failed + totals.foreignDeleted > 0);
