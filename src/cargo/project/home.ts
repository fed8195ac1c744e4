/** The parts of Cargo's home that a build needs to run offline. Sources are unpacked from them again. */
import path from 'node:path';
import { unique } from '../../system/collections.js';
import { unlessOutOfReach } from '../../system/errors.js';
import { entriesInReach, lstat, walk } from '../../system/files.js';
import { below } from '../../system/paths.js';
import type { Locked } from './lockfile.js';

export interface HomePart {
  kind: 'index' | 'crate' | 'git';
  path: string;
}

const isThere = (file: string): boolean => unlessOutOfReach(() => lstat(file)) !== undefined;

export function findHomeParts(home: string, locked: Locked[] | undefined): HomePart[] {
  const children = (directory: string): string[] =>
    entriesInReach(directory).flatMap(({ name }) =>
      /\.thaw-\d+$/.test(name) ? [] : [path.join(directory, name)],
    );
  const entriesIn = (cache: string): string[] =>
    locked
      ? unique(locked.map(({ name }) => path.join(cache, indexPath(name))))
      : [...walk(cache)].flatMap((found) => (found.stats.isFile() ? [found.path] : []));
  const index = children(path.join(home, 'registry/index')).flatMap((registry) => [
    path.join(registry, 'config.json'),
    path.join(registry, '.git'),
    ...entriesIn(path.join(registry, '.cache')),
  ]);
  // Cargo checks a commit out again from its database, but would fetch the submodules.
  const checkouts = children(path.join(home, 'git/checkouts'))
    .flatMap(children)
    .filter((checkout) => isThere(path.join(checkout, '.gitmodules')));
  const parts: HomePart[] = [
    ...index.map((file): HomePart => ({ kind: 'index', path: file })),
    ...children(path.join(home, 'registry/cache'))
      .flatMap(children)
      .map((file): HomePart => ({ kind: 'crate', path: file })),
    ...[...children(path.join(home, 'git/db')), ...checkouts].map((file): HomePart => ({
      kind: 'git',
      path: file,
    })),
  ];
  const needed = neededBy(locked);
  return parts.filter((part) => needed(below(home, part.path) ?? '') && isThere(part.path));
}

/** Tells, for a path relative to Cargo's home, whether these packages need it. Without a lockfile, all is needed. */
export function neededBy(locked: Locked[] | undefined): (relative: string) => boolean {
  if (!locked) return () => true;
  const fromGit = locked.filter(({ commit }) => commit);
  const fromRegistry = locked.filter(({ commit }) => !commit);
  const names = new Set(fromRegistry.map(({ name }) => name.toLowerCase()));
  const crates = new Set(fromRegistry.map(({ name, version }) => `${name}-${version}.crate`));
  const repositories = new Set(fromGit.map(({ source }) => repositoryName(source)));
  return (relative) => {
    const [area, kind, directory = '', entry = '', ...rest] = relative.split('/');
    if (area === 'registry' && kind === 'cache') return crates.has(entry);
    if (area === 'registry') return entry === '.cache' ? names.has(rest.at(-1) ?? '') : names.size > 0;
    if (kind === 'checkouts') return fromGit.some(({ commit }) => commit?.startsWith(entry));
    return repositories.has(directory.replace(/-[0-9a-f]{16}(-shallow)?$/, '').toLowerCase());
  };
}

/** Files of a git directory that only record where it was fetched from, or that git would run. */
export function isGitTrace(file: string): boolean {
  return /([\\/]\.git([\\/].*)?|[\\/]git[\\/]db[\\/][^\\/]+)[\\/](FETCH_HEAD|logs|hooks)$/.test(file);
}

function indexPath(name: string): string {
  const lower = name.toLowerCase();
  if (lower.length <= 2) return `${lower.length}/${lower}`;
  return lower.length === 3
    ? `3/${lower.charAt(0)}/${lower}`
    : `${lower.slice(0, 2)}/${lower.slice(2, 4)}/${lower}`;
}

function repositoryName(source: string): string {
  const name =
    source
      .replace(/[?#].*/, '')
      .replace(/\/$/, '')
      .split('/')
      .at(-1) ?? '';
  return name.replace(/\.git$/, '').toLowerCase() || '_empty';
}
