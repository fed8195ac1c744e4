import { sum } from '../../src/system/collections.js';
import { total, type Results, type Run } from './results.js';

const BASELINE = 'rust-cache';

const seconds = (value: number): string => value.toFixed(1);
const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

/** Markdown. Where a job was repeated, its row is the run with the median time. */
export function renderResults({ machines, runs, commits, extractions }: Results): string {
  const sections = groups(runs, (run) => `${run.workload}, ${run.network}`).map(
    ([title, section]) => `### ${title}\n\n${jobTable(section)}`,
  );
  for (const [title, section] of groups(commits, (run) => `${run.workload}, ${run.network}`))
    sections.push(`### History of ${title}\n\n${historyTable(section)}`);
  if (extractions.length)
    sections.push(`### Restore against tar and zstd\n\n${extractionTable(extractions)}`);
  return [...machines, ...sections].join('\n\n');
}

function jobTable(runs: Run[]): string {
  const rows = groups(runs, (run) => run.scenario).flatMap(([scenario, jobs]) => {
    const valid = (peer: string): Run[] => jobs.filter((run) => run.peer === peer && run.valid);
    const baseline = median(valid(BASELINE), total);
    return groups(jobs, (run) => run.peer).map(([peer, repeats]) => {
      const run = median(valid(peer), total);
      if (!run) return [scenario, peer, 'invalid', ...Array<string>(7).fill(''), `0 of ${repeats.length}`];
      const counted = valid(peer).length;
      return [
        scenario,
        peer,
        seconds(total(run)),
        baseline ? (total(run) / total(baseline)).toFixed(2) : '',
        ...[run.restore, run.cargo, run.save].map(seconds),
        ...[run.down, run.up].map(megabytes),
        `${run.compiled} of ${run.compiled + run.reused}`,
        counted === repeats.length ? counted : `${counted} of ${repeats.length}`,
      ];
    });
  });
  const times = ['Job (s)', `÷ ${BASELINE}`, 'Restore', 'Cargo', 'Save'];
  return table(['Scenario', 'Peer'], [...times, 'Down (MB)', 'Up (MB)', 'Compiled', 'Runs'], rows);
}

function historyTable(runs: Results['commits']): string {
  const warm = (peer: string) => runs.filter((run) => run.peer === peer && run.step > 0);
  const baseline = sum(warm(BASELINE), total);
  const rows = groups(runs, (run) => run.peer).map(([peer, [cold]]) => {
    const jobs = warm(peer);
    return [
      peer,
      jobs.length,
      seconds(sum(jobs, total)),
      baseline ? (sum(jobs, total) / baseline).toFixed(2) : '',
      ...(['restore', 'cargo', 'save'] as const).map((part) => seconds(sum(jobs, (job) => job[part]))),
      ...(['down', 'up'] as const).map((way) => megabytes(sum(jobs, (job) => job[way]) / jobs.length)),
      seconds(total(cold)),
      megabytes(cold.up),
    ];
  });
  const times = ['Commits', 'Total (s)', `÷ ${BASELINE}`, 'Restore', 'Cargo', 'Save'];
  return table(['Peer'], [...times, 'Mean down (MB)', 'Mean up (MB)', 'Cold (s)', 'Cold up (MB)'], rows);
}

function extractionTable(extractions: Results['extractions']): string {
  const rows = groups(extractions, (run) => run.workload).map(([workload, repeats]) => {
    const { files, bytes, restore, bare } = median(repeats, (run) => run.restore / run.bare)!;
    const times = [restore, bare, restore / bare].map((value) => value.toFixed(2));
    return [workload, files, megabytes(bytes), ...times, repeats.length];
  });
  return table(['Workload'], ['Files', 'MB', 'Restore (s)', 'tar + zstd (s)', 'Ratio', 'Runs'], rows);
}

function table(labels: string[], figures: string[], rows: (string | number)[][]): string {
  const rule = [...labels.map(() => '---'), ...figures.map(() => '--:')];
  return [[...labels, ...figures], rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function groups<T>(items: T[], name: (item: T) => string): [string, T[]][] {
  return [...new Set(items.map(name))].map((key) => [key, items.filter((item) => name(item) === key)]);
}

export function median<T>(items: T[], value: (item: T) => number): T | undefined {
  return items.toSorted((a, b) => value(a) - value(b))[Math.floor(items.length / 2)];
}
