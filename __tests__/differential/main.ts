/**
 * The long differential run:
 *
 *     npm run differential -- --seeds 1-200 --runs 10 --layout both --jobs 2
 *
 * `--layout both` gives odd seeds the old layout and even seeds the new. `--incremental` sets that input.
 * `--predict` is faster: it makes a clean build only for a run that differs from what predict.ts expects.
 * `--wrapper on` or `bypassed` holds for every run. With `both`, one seed in eight always bypasses the wrapper,
 * and the others now and then. The totals so far are printed after every tenth seed.
 * `--only` plays one group or kind densely, in all its forms or in those with some words: `--only names`,
 * `--only named-file:linker:rustup`. `--list` prints the choices. `--trace off` sets `trace: false` in every job.
 * `--tests` plays the histories of tests.ts, in which a wrong build is a test that ends otherwise than without the cache.
 * `--bail` stops at the first wrong build. `--verbose` prints every history, and `--logs` each job's log.
 */
import { parseArgs } from 'node:util';
import pLimit from 'p-limit';
import type { Layout } from '../rig/machine.js';
import { bundle } from '../rig/setup.js';
import { canBeSeen } from './deal.js';
import { describeChoices, type Focus, parseFocus } from './focus.js';
import { type Conditions, generateHistory, sightOf, type WrapperUse } from './generate.js';
import { describeHistory, layoutOf, playHistory, type RunResult } from './play.js';
import { generateTestHistory, playTestHistory } from './tests.js';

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
        wrapper: { type: 'string', default: 'both' },
        trace: { type: 'string', default: 'on' },
        only: { type: 'string' },
        list: { type: 'boolean', default: false },
        jobs: { type: 'string', default: '2' },
        incremental: { type: 'boolean', default: false },
        predict: { type: 'boolean', default: false },
        tests: { type: 'boolean', default: false },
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

function parseWrapper(text: string): WrapperUse {
  if (text === 'on' || text === 'bypassed' || text === 'both') return text;
  return refuse(`--wrapper takes on, bypassed or both, not "${text}"`);
}

function parseTrace(text: string): boolean {
  return text === 'on' || text === 'off' ? text === 'on' : refuse(`--trace takes on or off, not "${text}"`);
}

function parseOnly(text: string, conditions: Conditions): Focus {
  const focus =
    parseFocus(text) ?? refuse(`This machine has nothing to play for --only ${text}. See --list.`);
  const sight = sightOf(0, { ...conditions, focus });
  if (focus.subcommands.length > 0 || focus.variants.some((variant) => canBeSeen(variant, sight)))
    return focus;
  return refuse(`No cache can see ${text} without the ${sight === 'nothing' ? 'wrapper' : 'trace'}.`);
}

function describeTotals(results: RunResult[]): string[] {
  const needless = results.flatMap((result) => result.needless);
  const share = (names: string[]) =>
    `${((100 * needless.length) / (names.length || 1)).toFixed(1)}% of ${names.length}`;
  return [
    `runs: ${results.length}`,
    `wrong builds: ${results.filter(({ wrong }) => wrong).length}`,
    `runs with a matched unit: ${results.filter(({ matched }) => matched > 0).length}`,
    ...(options.tests
      ? [`test runs reused: ${results.reduce((all, { reused = 0 }) => all + reused, 0)}`]
      : []),
    `runs with an unexpected warning: ${results.filter(({ warnings }) => warnings.length > 0).length}`,
    `needless rebuilds: ${needless.length} packages, ${share(results.flatMap(({ compiled }) => compiled))} compiled, ` +
      `${share(results.flatMap(({ reusable }) => reusable))} reusable`,
    ...[...new Set(needless.map(({ cause }) => cause).sort())].map(
      (cause) => `  ${cause}: ${needless.filter((each) => each.cause === cause).length}`,
    ),
  ];
}

function printTotals(seeds: number, results: RunResult[], wrongSeeds: number[]): void {
  const groups = {
    'all runs': results,
    'wrapper on': results.filter(({ bypassed }) => !bypassed),
    'wrapper bypassed': results.filter(({ bypassed }) => bypassed),
  };
  for (const [title, group] of Object.entries(groups)) {
    if (group.length > 0)
      console.log([`after ${seeds} seeds, ${title}`, ...describeTotals(group)].join('\n  '));
  }
  if (wrongSeeds.length > 0) console.log(`seeds with a wrong build: ${wrongSeeds.join(',')}`);
}

const options = readOptions();
if (options.list) {
  console.log(describeChoices());
  process.exit();
}
const runs = count('runs', options.runs);
const conditions = { wrapper: parseWrapper(options.wrapper), traced: parseTrace(options.trace) };
const focus = options.only === undefined ? undefined : parseOnly(options.only, conditions);
const limit = pLimit(count('jobs', options.jobs));
const plan = parseSeeds(options.seeds).map((seed) => ({ seed, layout: layoutFor(options.layout, seed) }));
bundle();

const all: RunResult[] = [];
const wrongSeeds: number[] = [];
let played = 0;

async function playSeed(seed: number, layout: Layout): Promise<void> {
  if (options.bail && wrongSeeds.length > 0) return;
  const history = generateHistory(seed, runs, { ...conditions, focus });
  const results = options.tests
    ? await playTestHistory(generateTestHistory(seed, runs), options.predict)
    : await playHistory(history, {
        layout,
        incremental: options.incremental,
        trustPrediction: options.predict,
      });
  all.push(...results);
  const wrong = results.some((result) => result.wrong);
  if (wrong) wrongSeeds.push(seed);
  console.log(
    `seed ${seed}, ${layoutOf(history, layout)} layout: ${wrong ? `WRONG BUILD in run ${results.length}` : 'ok'}`,
  );
  if (wrong || options.verbose)
    console.log(options.tests ? results.at(-1)?.wrong : describeHistory(history, results));
  for (const [index, { warnings, log }] of results.entries()) {
    for (const warning of warnings) console.log(`  warning in run ${index + 1}: ${warning}`);
    if (options.logs) console.log(`--- run ${index + 1}\n${log}`);
  }
  if (++played % 10 === 0) printTotals(played, all, wrongSeeds);
}

await Promise.all(plan.map(({ seed, layout }) => limit(playSeed, seed, layout)));

if (played % 10 !== 0) printTotals(played, all, wrongSeeds);
if (wrongSeeds.length > 0) process.exitCode = 1;
