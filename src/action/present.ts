/** The main step's outputs, annotations and summary. */
import * as core from '@actions/core';
import type { Diagnostic } from '../cargo/run/diagnostic.js';
import { describeDifferenceOfBuilds } from '../freshness/verification.js';
import { reportOf, type Progress } from '../pipeline/progress.js';
import { annotationsUsed, selectAnnotations } from '../report/annotations.js';
import type { Report } from '../report/report.js';
import { renderSummary } from '../report/summary/summary.js';
import { renderTerminal } from '../report/terminal.js';
import type { Head } from '../system/git.js';
import { handOver, writeSummary } from './runner.js';

export function present(progress: Progress, head: Head): void {
  const report = reportOf(progress);
  const built = progress.job.options.commands.length > 0;
  core.setOutput('cache-key', report.key.cacheKey);
  core.setOutput('matched-key', report.key.matchedKey ?? '');
  core.setOutput('cache-hit', String(report.key.hit));
  core.setOutput('units-restored', String(report.units.restored));
  core.setOutput('units-rebuilt', built ? String(report.units.compiled) : '');
  core.setOutput('artifacts', JSON.stringify(report.artifacts));
  core.setOutput('report', handOver(progress, head, report) ?? '');
  if (!built) return;
  annotateAll(report);
  core.info(renderTerminal(report, { color: false }));
  writeSummary(renderSummary(report));
}

export function annotateAll(report: Report): void {
  selectAnnotations(report.diagnostics, annotationsUsed(report)).shown.forEach(annotate);
  for (const difference of report.verification?.differences ?? [])
    core[difference.kind === 'unrepeatable' ? 'notice' : 'error'](describeDifferenceOfBuilds(difference));
}

function annotate({ level, code, message, rendered, location }: Diagnostic): void {
  // GitHub refuses columns on an annotation of several lines.
  const columns = location?.line === location?.endLine && {
    startColumn: location?.column,
    endColumn: location?.endColumn,
  };
  const title = (code ? `${code}: ${message}` : message).split('\n')[0]?.slice(0, 200);
  core[level](rendered, {
    title,
    file: location?.file,
    startLine: location?.line,
    endLine: location?.endLine,
    ...columns,
  });
}
