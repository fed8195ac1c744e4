/** Replays a trace's events on files, to find what the run took from outside and what it left behind. */
import path from 'node:path';
import { remember } from '../../system/collections.js';
import { lstat } from '../../system/files.js';
import { ancestors, below } from '../../system/paths.js';
import type { Event } from './events.js';

export interface Accesses {
  /** Looks at what the run had not made itself. `text` is the path. */
  reads: Event[];
  /** By path: what it made, changed or removed, less what it made and removed again. */
  writes: Map<string, Event>;
  links: Map<string, string>;
}

/** They describe the running system, not a build's data. /dev/shm is a file system like any other. */
const NO_FILES = /^\/(proc|sys|dev(?!\/shm\/))(\/|$)/;

export function replay(events: Event[]): Accesses {
  const reads: Event[] = [];
  const writes = new Map<string, Event>();
  const made = new Set<string>();
  const directories = new Set<string>();
  const links = new Map<string, string>();
  const areLinks = new Map<string, boolean>();
  const isOwn = (file: string): boolean =>
    made.has(file) || (directories.size > 0 && ancestors(file).some((parent) => directories.has(parent)));

  const make = (file: string, event: Event): void => {
    made.add(file);
    if (event.kind === 'made-directory') directories.add(file);
    writes.set(file, event);
  };
  const remove = (file: string, event: Event): void => {
    if (isOwn(file)) writes.delete(file);
    else writes.set(file, event);
  };
  const rename = (from: string, to: string, event: Event): void => {
    if (!isOwn(from)) reads.push({ ...event, kind: 'read', text: from });
    for (const [file, earlier] of directories.has(from) ? [...writes] : []) {
      const rest = below(from, file);
      if (rest && writes.delete(file)) make(path.join(to, rest), earlier);
    }
    make(to, { ...event, kind: directories.has(from) ? 'made-directory' : 'made' });
    remove(from, { ...event, kind: 'removed' });
  };

  for (const event of events) {
    if (event.kind === 'untraceable' || !event.text.startsWith('/') || NO_FILES.test(event.text)) continue;
    const [first = '', second = ''] = event.text.split('\u0001');
    const file = withoutDots(first, areLinks);
    if (event.kind === 'linked') links.set(file, second);
    if (event.kind === 'made' || event.kind === 'linked' || event.kind === 'made-directory')
      make(file, event);
    else if (event.kind === 'renamed') rename(file, withoutDots(second, areLinks), event);
    else if (event.kind === 'removed') remove(file, event);
    else if (event.kind === 'modified') writes.set(file, writes.get(file) ?? event);
    else if (!isOwn(file)) reads.push({ ...event, text: file });
  }
  // Looking for a file and then making it, as for a temporary name or to replace it, depends on nothing.
  const isSpent = ({ kind, text }: Event): boolean => /^(absent|present|measured)$/.test(kind) && isOwn(text);
  return { reads: reads.filter((event) => !isSpent(event)), writes, links };
}

/** Collapses `.` and `..`, except after a link, where `..` does not lead where the text suggests. */
function withoutDots(file: string, links: Map<string, boolean>): string {
  if (!/\/\.{0,2}(\/|$)/.test(file)) return file;
  const kept: string[] = [];
  for (const segment of file.split('/').filter((name) => name !== '' && name !== '.')) {
    const parent = `/${kept.join('/')}`;
    const climbs =
      segment === '..' &&
      kept.at(-1) !== '..' &&
      !remember(links, parent, () => lstat(parent)?.isSymbolicLink() === true);
    if (climbs) kept.pop();
    else kept.push(segment);
  }
  return `/${kept.join('/')}`;
}
