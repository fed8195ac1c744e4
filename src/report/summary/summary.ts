/**
 * The job summary: the report as Markdown, a section a file. Users' text is escaped wherever it stands, and the
 * sections share the size that GitHub allows (room.ts).
 */
import { describeDifferenceOfBuilds, hasFailed } from '../../freshness/verification.js';
import { sum } from '../../system/collections.js';
import { formatBytes, formatSeconds } from '../../system/format.js';
import { hasBuilt, holding, matchedNote, unitCounts, uploaded, verified } from '../figures.js';
import type { Report } from '../report.js';
import { causesSection, unitsFold } from './causes.js';
import { commandLine, failures, unannotatedFold } from './diagnostics.js';
import { artifactsFold, cacheFold, uploadsFold } from './files.js';
import { blocks, bullets, code, folded, prose, section, table, unbroken } from './markdown.js';
import { ROOM } from './room.js';
import { testsSection } from './tests.js';
import { renderTimeline } from './timeline.js';

/** The job summary: what a reader needs at once comes first, and what they may look up is folded away. */
export function renderSummary(report: Report): string {
  return `${blocks(
    headline(report),
    [figures(report), matchedNote(report), [saveState(report), ...holding(report)].join(' ')]
      .filter(Boolean)
      .join('<br>'),
    failures(report),
    verification(report),
    warnings(report),
    causesSection(report),
    testsSection(report),
    advice(report),
    section('Slowest units', renderTimeline(report.timeline)),
    unannotatedFold(report),
    unitsFold(report),
    commandsFold(report),
    artifactsFold(report),
    cacheFold(report, report.entries),
  )}\n`;
}

/** What the post step adds when the main step has already written the summary. */
export function renderSaveSummary(report: Report): string {
  const entries = report.entries.filter(({ direction }) => direction === 'up');
  return `${blocks(
    [`**cargo-thaw** · ${saveState(report)}`, ...holding(report)].join(' '),
    report.verification?.differences.length ? verification(report) : '',
    warnings(report),
    advice(report),
    uploadsFold(entries),
  )}\n`;
}

function headline(report: Report): string {
  const mark = { success: '✅', failure: '❌', restored: '📦', explained: '🔍' }[report.outcome];
  const counts = unitCounts(report);
  return `## ${mark} cargo-thaw: ${report.outcome === 'failure' ? `the run failed (${counts})` : counts}`;
}

function figures(report: Report): string {
  const { seconds, bytes, key } = report;
  const phases = (['restore', 'build', 'upload', 'save'] as const).filter((phase) => seconds[phase] > 0);
  const total = formatSeconds(sum(phases, (phase) => seconds[phase]));
  const parts = phases.map((phase) => `${phase} ${formatSeconds(seconds[phase])}`).join(', ');
  // Without a build time the total would pass for the whole job's, though it is only the cache's share.
  const took = seconds.build > 0 ? `Took **${total}**` : `Caching took **${total}**`;
  const found = key.hit ? 'Cache hit' : key.matchedKey ? 'Partial cache hit' : 'Cache miss';
  const lookup = key.sharedKeys ? `${found}, with units of other jobs` : found;
  return [
    seconds.saved > 0 &&
      `**${formatSeconds(seconds.saved)}** of compile time ${hasBuilt(report) ? 'saved' : 'to save'}`,
    phases.length > 0 && (phases.length > 1 ? `${took} (${parts})` : took),
    bytes.down > 0 ? `${lookup}, ${formatBytes(bytes.down)} down` : lookup,
  ]
    .filter(Boolean)
    .join(' · ');
}

function saveState(report: Report): string {
  const { state, why } = report.save;
  const reason = why ? `: ${prose(why.replace(/\.$/, ''))}.` : '.';
  switch (state) {
    case 'pending':
      // The post step adds a line of its own.
      return report.outcome === 'explained' ? 'Nothing was changed.' : '';
    case 'saved':
      return `Saved to the cache: ${uploaded(report)}.`;
    case 'unchanged':
      return `Nothing new to save${reason}`;
    case 'skipped':
      return `**Not saved**${reason}`;
    case 'failed':
      return `⚠️ **The save failed**${reason}`;
  }
}

function verification({ verification: found }: Report): string {
  if (!found) return '';
  const list = bullets(found.differences, ROOM.warnings, (difference) =>
    prose(describeDifferenceOfBuilds(difference)),
  );
  return section(`${hasFailed(found) ? '❌' : '✅'} Verification`, blocks(`${verified(found)}.`, list));
}

function warnings(report: Report): string {
  const list = bullets(report.warnings, ROOM.warnings, (text) => prose(text));
  return section('⚠️ Warnings', list);
}

function advice(report: Report): string {
  const list = bullets(report.advice, ROOM.advice, (text) => prose(text));
  return section('What to do', list);
}

function commandsFold({ commands }: Report): string {
  return folded(
    `Commands (${commands.length})`,
    table(commands, ROOM.commands, [
      { title: 'Command', cell: ({ command }) => commandLine(command) },
      { title: 'Directory', cell: ({ directory }) => code(directory || '.') },
      { title: unbroken('Exit code'), numeric: true, cell: ({ exitCode }) => String(exitCode) },
      { title: 'Time', numeric: true, cell: ({ seconds }) => unbroken(formatSeconds(seconds)) },
    ]),
  );
}
