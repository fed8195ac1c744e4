/** Counts the runs of tests that a job made and reused, and says why. */
import type { TestOutcome } from '../passes/outcomes.js';
import { explainTest } from '../passes/reason.js';
import { groupBy, sum } from '../system/collections.js';
import { formatCount, formatNumber, formatSeconds } from '../system/format.js';
import { shortened } from '../system/globs.js';
import type { Tests } from './report.js';

export function accountForTests(outcomes: TestOutcome[]): Tests | undefined {
  if (outcomes.length === 0) return undefined;
  const secondsOf = (some: TestOutcome[]): number =>
    Math.round(sum(some, ({ seconds }) => seconds) * 1000) / 1000;
  const reused = outcomes.filter(({ reason }) => !reason);
  const started = outcomes.flatMap((outcome) =>
    outcome.reason ? { ...outcome, ...explainTest(outcome.reason) } : [],
  );
  const causes = [...groupBy(started, ({ text }) => text)].map(([text, same]) => ({
    kind: same[0]?.kind as string,
    text,
    seconds: secondsOf(same),
    tests: same.map(({ label }) => label).sort(),
  }));
  // A list that lacks what one test reads would skip that test wrongly.
  const inputs = [...groupBy(outcomes, (outcome) => outcome.package)].flatMap(([name, own]) =>
    name && own.every(({ reads }) => reads)
      ? { package: name, globs: shortened(own.flatMap(({ reads = [] }) => reads)) }
      : [],
  );
  return {
    run: started.length,
    reused: reused.length,
    secondsSaved: secondsOf(reused),
    causes: causes.sort((a, b) => b.seconds - a.seconds),
    inputs,
  };
}

/** Such as "12 test runs reused, 3 run (41 s saved)". */
export function testCounts({ run, reused, secondsSaved }: Tests): string {
  const saved = secondsSaved > 0 ? ` (${formatSeconds(secondsSaved)} saved)` : '';
  return `${formatCount(reused, 'test run')} reused, ${formatNumber(run)} run${saved}`;
}
