/**
 * The long differential run:
 *
 *     npm run differential -- --seeds 1-200 --runs 10 --layout both --jobs 2
 *
 * `--layout both` gives odd seeds the old layout and even seeds the new. `--incremental` sets that input.
 * `--predict` is faster: it makes a clean build only for a run that differs from what predict.ts expects.
 * `--bail` stops at the first wrong build. `--verbose` prints every history, and `--logs` each job's log.
 */
import { parseArgs } from 'node:util';
import pLimit from 'p-limit';
import type { Layout } from '../rig/machine.js';
import bundle from '../rig/setup.js';
import { generateHistory } from './generate.js';
import { describeHistory, playHistory, type RunResult } from './play.js';

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function readOptions() {
  try {
    return parseArgs({
      options: {
        seeds: { type: 'string', default: '1-10' },
        runs: { type: 'string', default: '10' },
        layout: { type: 'string', default: 'both' },
        jobs: { type: 'string', default: '2' },
        incremental: { type: 'boolean', default: false },
        predict: { type: 'boolean', default: false },
        bail: { type: 'boolean', default: false },
        verbose: { type: 'boolean', default: false },
        logs: { type: 'boolean', default: false },
      },
    }).values;
  } catch (error) {
    return refuse((error as Error).message);
  }
}

function count(name: string, text: string): number {
  return /^[1-9]\d*$/.test(text) ? Number(text) : refuse(`--${name} takes a positive number, not "${text}"`);
}

function parseSeeds(text: string): number[] {
  return text.split(',').flatMap((range) => {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(range) ?? [];
    const length = Number(last) - Number(first) + 1;
    if (!(length > 0)) refuse(`--seeds takes numbers and ranges such as 1-200,350, not "${text}"`);
    return Array.from({ length }, (_, index) => Number(first) + index);
  });
}

function layoutFor(choice: string, seed: number): Layout {
  if (choice === 'old' || choice === 'new') return choice;
  if (choice !== 'both') refuse(`--layout takes old, new or both, not "${choice}"`);
  return seed % 2 === 1 ? 'old' : 'new';
}

function printTotals(results: RunResult[]): void {
  const needless = results.flatMap((result) => result.needless);
  const share = (names: string[]) =>
    `${((100 * needless.length) / (names.length || 1)).toFixed(1)}% of ${names.length}`;
  console.log(`runs: ${results.length}`);
  console.log(`wrong builds: ${results.filter(({ wrong }) => wrong).length}`);
  console.log(
    `runs with an unexpected warning: ${results.filter(({ warnings }) => warnings.length > 0).length}`,
  );
  console.log(
    `needless rebuilds: ${needless.length} packages, ${share(results.flatMap(({ compiled }) => compiled))} compiled, ` +
      `${share(results.flatMap(({ reusable }) => reusable))} reusable`,
  );
  for (const cause of new Set(needless.map((each) => each.cause).sort())) {
    console.log(`  ${cause}: ${needless.filter((each) => each.cause === cause).length}`);
  }
}

const options = readOptions();
const runs = count('runs', options.runs);
const limit = pLimit(count('jobs', options.jobs));
const plan = parseSeeds(options.seeds).map((seed) => ({ seed, layout: layoutFor(options.layout, seed) }));
bundle();

const all: RunResult[] = [];
const wrongSeeds: number[] = [];

async function playSeed(seed: number, layout: Layout): Promise<void> {
  if (options.bail && wrongSeeds.length > 0) return;
  const history = generateHistory(seed, runs);
  const results = await playHistory(history, {
    layout,
    incremental: options.incremental,
    trustPrediction: options.predict,
  });
  all.push(...results);
  const wrong = results.some((result) => result.wrong);
  if (wrong) wrongSeeds.push(seed);
  console.log(`seed ${seed}, ${layout} layout: ${wrong ? `WRONG BUILD in run ${results.length}` : 'ok'}`);
  if (wrong || options.verbose) console.log(describeHistory(history, results));
  for (const [index, { warnings, log }] of results.entries()) {
    for (const warning of warnings) console.log(`  warning in run ${index + 1}: ${warning}`);
    if (options.logs) console.log(`--- run ${index + 1}\n${log}`);
  }
}

await Promise.all(plan.map(({ seed, layout }) => limit(playSeed, seed, layout)));

printTotals(all);
if (wrongSeeds.length > 0) {
  console.log(`seeds with a wrong build: ${wrongSeeds.join(',')}`);
  process.exitCode = 1;
}
