import path from 'node:path';
import { groupBy, unique } from './collections.js';
import { expandHome } from './files.js';
import { slashed } from './paths.js';

/** Makes a user's pattern absolute. The base is escaped, since a checkout's path may hold `[` or `*`. */
export function anchorPattern(base: string, pattern: string): string {
  const negation = pattern.startsWith('!') ? '!' : '';
  const text = path.posix.normalize(expandHome(pattern.slice(negation.length))).replace(/(.)\/$/, '$1');
  if (path.isAbsolute(text)) return negation + text;
  // The toolkit refuses `..` in a pattern, so leading ones move the base.
  const [, up = '', rest = ''] = /^((?:\.\.?(?:\/|$))*)(.*)$/s.exec(text) ?? [];
  const start = slashed(path.resolve(base, up)).replace(/[[*?]/g, '[$&]');
  return negation + (rest ? `${start}/${rest}` : start);
}

/** Everything that absolute patterns match, the contents of matched directories included. */
export async function expandGlobs(patterns: string[], followSymbolicLinks: boolean): Promise<string[]> {
  if (patterns.length === 0) return [];
  const glob = await import('@actions/glob');
  const globber = await glob.create(patterns.join('\n'), { followSymbolicLinks });
  return (await globber.glob()).sort();
}

/** The file or directory that holds all that a user's pattern can match. */
export function fixedPart(base: string, pattern: string): string {
  const segments = expandHome(pattern).split('/');
  const open = segments.findIndex((segment) => /[*?[]/.test(segment));
  return path.resolve(base, (open < 0 ? segments : segments.slice(0, open)).join('/'));
}

export function literalGlob(file: string): string {
  return file.replace(/[*?[]/g, '[$&]');
}

/** From this many on, a directory is named in place of its files. */
const MANY = 5;

export function shortened(globs: string[]): string[] {
  return [...groupBy(unique(globs), (glob) => path.posix.dirname(glob))]
    .flatMap(([directory, own]) => (own.length < MANY ? own : path.posix.join(directory, '*')))
    .sort();
}
