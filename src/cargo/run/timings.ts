import fs from 'node:fs';
import path from 'node:path';
import { labelOf } from '../build-dir/layout.js';

/** One unit's place in a build, in seconds from the start of its command. */
export interface Timing {
  label: string;
  start: number;
  seconds: number;
  /** When its metadata was ready, counted from its own start: dependents may begin then. */
  metadataSeconds?: number;
}

/** An element of the report's UNIT_DATA. The page is no stable interface, so nothing is taken on trust. */
interface UnitData {
  name?: unknown;
  target?: unknown;
  start?: unknown;
  duration?: unknown;
  /** Older Cargo. */
  rmeta_time?: unknown;
  /** Newer Cargo: pairs of a name and `{start, end}`. */
  sections?: unknown;
}

/** Call before Cargo runs. The function returned names the report that has been written since, if any. */
export function expectTimings(targetDirectory: string): () => string | undefined {
  const before = listReports(targetDirectory);
  return () => [...listReports(targetDirectory)].findLast(([file, time]) => before.get(file) !== time)?.[0];
}

/** The units that were compiled, in the order they started. Empty when the report cannot be read. */
export function readTimings(file: string): Timing[] {
  try {
    return parseTimings(fs.readFileSync(file, 'utf8'));
  } catch {
    return [];
  }
}

function parseTimings(html: string): Timing[] {
  const json = /^const UNIT_DATA = (\[\]|\[$.*?^\]);/ms.exec(html)?.[1] ?? '[]';
  return (JSON.parse(json) as UnitData[]).flatMap(timingOf).sort((a, b) => a.start - b.start);
}

function timingOf(unit: UnitData): Timing[] {
  const { name, target, start, duration } = unit;
  if (typeof name !== 'string' || typeof start !== 'number' || typeof duration !== 'number') return [];
  // Newer Cargo lists fresh units too, as taking no time.
  if (duration <= 0) return [];
  const label = labelOfTarget(name, typeof target === 'string' ? target : '');
  const metadataSeconds = unit.rmeta_time ?? frontendEnd(unit.sections);
  return [
    { label, start, seconds: duration, ...(typeof metadataSeconds === 'number' && { metadataSeconds }) },
  ];
}

/** Cargo's wording of a target, such as `rg "bin" (test)` or `bin "rg" (test)`, in that of the other reports. */
function labelOfTarget(pkg: string, description: string): string {
  const test = /\((check-)?test\)/.test(description);
  const words = description
    .replace(/\(.*\)/, '')
    .replaceAll('"', '')
    .trim()
    .split(/\s+/);
  if (/^build[- ]script/.test(words.join(' ')))
    return labelOf({ package: pkg, name: `${description.includes('(run)') ? 'run-' : ''}build-script-main` });
  const at = words.findLastIndex((word) => /^(lib|bin|test|example|bench)$/.test(word));
  const kind = words[at] === 'test' ? 'integration-test' : (words[at] ?? 'lib');
  const mode = description.includes('(doc)') ? 'doc-' : test ? 'test-' : '';
  return labelOf({ package: pkg, name: `${mode}${kind}-${words.toSpliced(at, 1).join(' ')}` });
}

function frontendEnd(sections: unknown): unknown {
  if (!Array.isArray(sections)) return undefined;
  const pairs = sections as [unknown, { end?: unknown }?][];
  return pairs.find(([name]) => String(name).toLowerCase() === 'frontend')?.[1]?.end;
}

/** The stamped reports with their mtimes: the next command replaces `cargo-timing.html`, but not these. */
function listReports(targetDirectory: string): Map<string, number> {
  const directory = path.join(targetDirectory, 'cargo-timings');
  try {
    const names = fs.readdirSync(directory).filter((name) => /^cargo-timing-.+\.html$/.test(name));
    const files = names.sort().map((name) => path.join(directory, name));
    return new Map(files.map((file) => [file, fs.statSync(file).mtimeMs]));
  } catch {
    // Missing or unreadable: the timeline is an extra, and never a reason to fail a build.
    return new Map();
  }
}
