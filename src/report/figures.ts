import type { Verification } from '../freshness/verification.js';
import { formatBytes, formatCount, formatNumber, formatSeconds } from '../system/format.js';
import type { Cause, Report } from './report.js';

/** Such as "212 units reused, 14 compiled". */
export function unitCounts({ outcome, units, uncached }: Report): string {
  const { restored, compiled, failed } = units;
  const reused = units.reused + units.matched;
  switch (outcome) {
    case 'restored':
      return `${formatCount(restored, 'unit')} restored`;
    case 'explained':
      return `${formatCount(Math.max(restored, reused), 'unit')} fresh, ${formatNumber(compiled)} stale`;
    case 'success':
    case 'failure':
      return [
        reused > 0 || compiled === 0 ? `${formatCount(reused, 'unit')} reused` : 'nothing reused',
        ...(compiled > 0
          ? [`${reused > 0 ? formatNumber(compiled) : formatCount(compiled, 'unit')} compiled`]
          : []),
        ...(uncached
          ? [`${formatCount(uncached.length, 'target directory', 'target directories')} not cached`]
          : []),
        ...(compiled === 0 && !uncached ? ['nothing compiled'] : []),
        ...(failed > 0 ? [`${formatNumber(failed)} failed`] : []),
      ].join(', ');
  }
}

/** Explains the "Compiling" lines of units that were not compiled. */
export function matchedNote(report: Report): string | undefined {
  const { matched } = report.units;
  if (!matched || !hasBuilt(report)) return undefined;
  return `Cargo printed "Compiling" or "Checking" for ${formatCount(matched, 'unit')} that came from the cache: rustc did not run, because all that ${matched === 1 ? 'it is' : 'they are'} built from had come out as before.`;
}

/** Whether Cargo has run, so that the causes are facts and not a forecast. */
export function hasBuilt({ outcome }: Report): boolean {
  return outcome === 'success' || outcome === 'failure';
}

/** Such as "14 units, 38 s". Builds in the user's own steps may have no recorded times. */
export function cost({ units, seconds }: Cause): string {
  return formatCount(units.length, 'unit') + (seconds > 0 ? `, ${formatSeconds(seconds)}` : '');
}

/** Such as "3 entries, 2.1 MiB up in 0.4 s". */
export function uploaded({ entries, bytes, seconds }: Report): string {
  const count = formatCount(entries.filter(({ direction }) => direction === 'up').length, 'entry', 'entries');
  return `${count}, ${formatBytes(bytes.up)} up in ${formatSeconds(seconds.save)}`;
}

export function verified({ equal, differences }: Verification): string {
  if (equal + differences.length === 0) return 'The cache had no local unit to compare with this build';
  const others = differences.length > 0 ? `, and ${formatNumber(differences.length)} did not` : '';
  return `${formatCount(equal, 'cached unit')} matched a clean build${others}`;
}

/** Such as "This key holds 88 MiB in all." */
export function holding({ held, pruned }: Report): string[] {
  const removed = pruned && pruned.freedBytes > 0 && `Pruning freed ${formatBytes(pruned.freedBytes)}`;
  return [
    ...(held === undefined ? [] : [`This key holds ${formatBytes(held)} in all.`]),
    ...(removed
      ? [`${removed}, and left ${formatBytes(pruned.keptBytes)} of cargo-thaw's in the repository.`]
      : []),
  ];
}
