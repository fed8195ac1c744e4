import path from 'node:path';
import { unique } from '../system/collections.js';
import { literalPattern } from '../system/format.js';
import { below, joinKeepingDots, slashed } from '../system/paths.js';

/**
 * Directories that may lie elsewhere in the next job, by name: `workspace`, `build`, `target`, `checkout` and
 * `home`, the first three with a suffix where there are several. A portable path is `{name}/rest`, or an absolute
 * path outside them all.
 */
export interface Roots extends Directories {
  checkout: string;
  home: string;
}

export type Directories = Record<string, string>;

export function toPortable(roots: Directories, file: string): string {
  let best: { name: string; rest: string } | undefined;
  for (const name in roots) {
    const rest = below(roots[name] as string, file);
    if (rest !== undefined && (!best || rest.length < best.rest.length)) best = { name, rest };
  }
  if (!best) return slashed(file);
  return best.rest ? `{${best.name}}/${best.rest}` : `{${best.name}}`;
}

export function splitPortable(portable: string): { root?: string; rest: string } {
  const end = portable.startsWith('{') ? portable.indexOf('}') : -1;
  return end < 0 ? { rest: portable } : { root: portable.slice(1, end), rest: portable.slice(end + 2) };
}

/** Undefined where this job has no root of that name. */
export function fromPortable(roots: Directories, portable: string): string | undefined {
  const { root, rest } = splitPortable(portable);
  if (root === undefined) return rest;
  return Object.hasOwn(roots, root) ? joinKeepingDots(roots[root] as string, rest) : undefined;
}

/** For a path whose root is known to be one of this job's. */
export function resolvePortable(roots: Directories, portable: string): string {
  const file = fromPortable(roots, portable);
  if (file === undefined) throw new Error(`${portable} lies in none of this job's directories`);
  return file;
}

/** A path as a person would look for it: relative to the checkout where it is inside. */
export function displayPath(roots: Roots, file: string): string {
  const normal = path.normalize(file);
  return (below(roots.checkout, normal) ?? slashed(normal)) || '.';
}

/** The ways in which a root can stand in text: on Windows with either slash, or escaped as in a Rust string. */
export function spellingsOf(root: string): string[] {
  return unique([root, slashed(root), root.replaceAll('\\', '\\\\')]);
}

/** Finds roots in text: the longest that fits, and never `/ci/one` in `/ci/one2`. */
export class RootMatcher {
  private readonly names = new Map<string, string>();
  /** Errs towards a match, for finding. */
  private readonly anywhere: RegExp;
  /** Only at the start of a path, for rewriting: never `/app` in `/opt/app` or `/app.old`. */
  private readonly whole: RegExp;

  constructor(roots: Directories, spellings: (root: string) => string[] = spellingsOf) {
    for (const [name, root] of Object.entries(roots).reverse()) {
      for (const spelling of spellings(root)) this.names.set(spelling, name);
    }
    const longestFirst = [...this.names.keys()].sort((a, b) => b.length - a.length);
    const any = `(?:${longestFirst.map(literalPattern).join('|')})`;
    this.anywhere = new RegExp(`${any}(?![\\w-])`, 'g');
    this.whole = new RegExp(`(?:(?<![\\w.-])|(?<=(?:^|[\\s=,])-[LIF]))${any}(?![\\w-]|\\.\\w)`, 'g');
  }

  namesIn(text: string): string[] {
    return [...text.matchAll(this.anywhere)].flatMap(([match]) => this.names.get(match) ?? []);
  }

  replace(text: string, replacement: (name: string) => string): string {
    return text.replace(this.whole, (match) => replacement(this.names.get(match) as string));
  }
}
