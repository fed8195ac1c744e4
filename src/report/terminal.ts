import { describeDifferenceOfBuilds, hasFailed } from '../freshness/verification.js';
import { clip, formatBytes, formatCount, formatSeconds } from '../system/format.js';
import { plainLine } from './escape.js';
import { cost, hasBuilt, matchedNote, unitCounts, uploaded, verified } from './figures.js';
import type { Cause, Report } from './report.js';
import { testCounts } from './tests.js';

/** Cargo ends its verbs at this column. */
const VERB_WIDTH = 12;
const TEXT_LENGTH = 1000;
const COLOURS = { green: 32, yellow: 33, red: 31, cyan: 36 };

/** After a build a few lines will do; someone who asked for an explanation wants the list. */
const BRIEF = { causes: 3, units: 0, notes: 5 };
const FULL = { causes: 50, units: 10, notes: 50 };

type Line = [verb: string, text: string, colour?: keyof typeof COLOURS];

/** Lines in Cargo's style, without a final newline. Warnings and diagnostics were printed as they arose. */
export function renderTerminal(report: Report, { color }: { color: boolean }): string {
  const limits = report.outcome === 'explained' ? FULL : BRIEF;
  const verb = hasBuilt(report) ? 'Compiled' : 'Stale';
  const lines: Line[] = [
    ...origin(report),
    ...some(report.key.differences, limits.notes, 'difference', (text) => [['Key', text, 'yellow']]),
    ...some(report.causes, limits.causes, 'cause', (cause) => [
      [verb, `${cost(cause)}: ${cause.text}`, hasBuilt(report) ? 'green' : 'yellow'],
      ...(limits.units > 0 ? some(cause.units, limits.units, 'unit', unitLine) : []),
    ]),
    ...[matchedNote(report) ?? []].flat().map((text): Line => ['Matched', text]),
    ...some(report.tests?.causes ?? [], limits.causes, 'cause', ({ tests, text }) => [
      ['Tested', `${formatCount(tests.length, 'run')}: ${text}`],
    ]),
    ...(report.tests ? [['Tests', testCounts(report.tests)] satisfies Line] : []),
    ...some(report.advice, limits.notes, 'hint', (text) => [['Hint', text, 'cyan']]),
    ...report.bundles.map(({ name, files, bytes, location }): Line => {
      return ['Bundled', `${location ?? name} (${formatCount(files, 'file')}, ${formatBytes(bytes)})`];
    }),
    ...verification(report),
    ...save(report),
    ...report.commands
      .filter(({ exitCode }) => exitCode !== 0)
      .map(({ command, exitCode }): Line => ['Failed', `${command} (exit code ${exitCode})`, 'red']),
    total(report),
  ];
  return lines.map((line) => print(line, color)).join('\n');
}

function print([verb, text, colour = 'green']: Line, color: boolean): string {
  const padded = verb.padStart(VERB_WIDTH);
  const head = color && verb ? `\x1b[1;${COLOURS[colour]}m${padded}\x1b[0m` : padded;
  return `${head} ${plainLine(clip(text, TEXT_LENGTH))}`;
}

function some<T>(items: T[], limit: number, noun: string, render: (item: T) => Line[]): Line[] {
  const lines = items.slice(0, limit).flatMap(render);
  if (items.length > limit) lines.push(['', `and ${formatCount(items.length - limit, `more ${noun}`)}`]);
  return lines;
}

function origin(report: Report): Line[] {
  const { key, store } = report;
  if (hasBuilt(report)) return [];
  return [
    key.matchedKey
      ? ['Found', `${key.matchedKey} in ${store}`]
      : ['Missed', `${key.cacheKey} in ${store}`, 'yellow'],
    ...(key.sharedKeys ?? []).map((other): Line => ['Shared', `units of ${other}`]),
  ];
}

function unitLine({ label, seconds, direct }: Cause['units'][number]): Line[] {
  return [['', `${direct ? '' : '  -> '}${label}${seconds > 0 ? ` (${formatSeconds(seconds)})` : ''}`]];
}

function verification({ verification: found }: Report): Line[] {
  if (!found) return [];
  const differences = found.differences.map((difference): Line => {
    return [
      'Differs',
      describeDifferenceOfBuilds(difference),
      difference.kind === 'unrepeatable' ? 'yellow' : 'red',
    ];
  });
  return [...differences, ['Verified', verified(found), hasFailed(found) ? 'red' : 'green']];
}

function save(report: Report): Line[] {
  if (report.outcome === 'explained') return [];
  const { state, why } = report.save;
  const reason = why ? `: ${why}` : '';
  switch (state) {
    case 'pending':
      return [];
    case 'saved':
      return [['Saved', uploaded(report)]];
    case 'unchanged':
      return [['Unchanged', `nothing new to save${reason}`]];
    case 'skipped':
      return [['Skipped', `the save${reason}`, 'yellow']];
    case 'failed':
      return [['Failed', `to save${reason}`, 'yellow']];
  }
}

function total(report: Report): Line {
  const { outcome, seconds, bytes, units } = report;
  const transfer = `${formatBytes(bytes.down)} down in ${formatSeconds(seconds.restore)}`;
  if (outcome === 'restored') return ['Restored', `${formatCount(units.restored, 'unit')} (${transfer})`];
  if (outcome === 'explained') return ['Forecast', unitCounts(report)];
  const notes = [
    seconds.saved > 0 && `${formatSeconds(seconds.saved)} of compile time saved`,
    bytes.down > 0 && transfer,
  ].filter(Boolean);
  const text = unitCounts(report) + (notes.length > 0 ? ` (${notes.join('; ')})` : '');
  return ['Summary', text, outcome === 'failure' ? 'red' : 'green'];
}
