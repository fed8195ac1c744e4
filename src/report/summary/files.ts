import type { Bundle } from '../../artifacts/artifact.js';
import { sum } from '../../system/collections.js';
import { clip, formatBytes, formatNumber } from '../../system/format.js';
import { markdownLink } from '../escape.js';
import type { Entry, Report } from '../report.js';
import { blocks, code, folded, prose, table, unbroken } from './markdown.js';
import { ROOM } from './room.js';

const KEY_LENGTH = 512;

export function artifactsFold({ artifacts, bundles }: Report): string {
  const uploaded = sum(bundles, ({ files }) => files);
  const title = `Artifacts (${formatNumber(artifacts.length)}${uploaded > 0 ? `, ${formatNumber(uploaded)} uploaded` : ''})`;
  return folded(
    title,
    blocks(
      table(bundles, ROOM.bundles, [
        { title: 'Download', cell: download },
        { title: 'Type', cell: ({ type }) => type },
        { title: 'Files', numeric: true, cell: ({ files }) => formatNumber(files) },
        { title: 'Size', numeric: true, cell: ({ bytes }) => size(bytes) },
      ]),
      table(artifacts, ROOM.artifacts, [
        { title: 'File', cell: ({ path }) => code(shortPath(path)) },
        { title: 'Type', cell: ({ type }) => type },
        { title: 'Package', cell: (artifact) => prose(artifact.package, 100) },
        { title: 'Size', numeric: true, cell: (artifact) => size(artifact.size) },
        { title: 'SHA-256', cell: ({ sha256 }) => code(sha256, 13) },
      ]),
    ),
  );
}

export function cacheFold({ store, key }: Report, entries: Entry[]): string {
  const facts = [
    `- Store: ${code(store)}`,
    `- Key: ${code(key.cacheKey, KEY_LENGTH)} (${key.hit ? 'hit' : 'miss'})`,
    ...(key.matchedKey ? [`- Restored from: ${code(key.matchedKey, KEY_LENGTH)}`] : []),
  ];
  return folded(
    entries.length > 0 ? `Cache key and entries (${formatNumber(entries.length)})` : 'Cache key',
    blocks(facts.join('\n'), entryTable(entries)),
  );
}

export function uploadsFold(entries: Entry[]): string {
  return folded(`Uploaded entries (${formatNumber(entries.length)})`, entryTable(entries));
}

function entryTable(entries: Entry[]): string {
  return table(entries, ROOM.entries, [
    { title: 'Entry', cell: (entry) => code(entry.key, KEY_LENGTH) },
    { title: 'Kind', cell: ({ kind }) => kind },
    { title: 'Direction', cell: ({ direction }) => direction },
    { title: 'Size', numeric: true, cell: ({ bytes }) => size(bytes) },
  ]);
}

function download({ name, location }: Bundle): string {
  if (!location) return prose(name, 200);
  return markdownLink(clip(name, 200), location) ?? code(location);
}

/** The last three parts tell profiles and platforms apart; the runner's own directories say nothing. */
function shortPath(path: string): string {
  return path.split(/[\\/]/).slice(-3).join('/');
}

function size(bytes: number): string {
  return unbroken(formatBytes(bytes));
}
