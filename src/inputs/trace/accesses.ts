/** Replays a trace's events on files, to find what the run took from outside and what it left behind. */
import { remember } from '../../system/collections.js';
import { lstat } from '../../system/files.js';
import type { Event } from './events.js';

export interface Accesses {
  /** Looks at what the run had not made itself. `text` is the path. */
  reads: Event[];
  /** By path: what it made, changed or removed, less what it made and removed again. */
  writes: Map<string, Event>;
  links: Map<string, string>;
  /** Whether the run made a path, or a directory above it. */
  isOwn: (file: string) => boolean;
}

/** They describe the running system, not a build's data. /dev/shm is a file system like any other. */
export const NO_FILES = /^\/(proc|sys|dev(?!\/shm\/))(\/|$)/;

/** A path that the run changed, or one above it. They form a tree, so that renaming a directory is one step. */
interface Place {
  entries: Map<string, Place>;
  made?: 'file' | 'directory';
  write?: Event;
}

export function replay(events: Event[]): Accesses {
  const reads: Event[] = [];
  const top: Place = { entries: new Map() };
  const links = new Map<string, string>();
  const areLinks = new Map<string, boolean>();
  const placeOf = (file: string): Place =>
    file
      .split('/')
      .reduce((place, name) => remember(place.entries, name, (): Place => ({ entries: new Map() })), top);
  const isOwn = (file: string): boolean => {
    let place: Place | undefined = top;
    for (const name of file.split('/')) if (place?.made !== 'directory') place = place?.entries.get(name);
    return place?.made !== undefined;
  };

  const make = (file: string, write: Event): Place =>
    Object.assign(placeOf(file), { made: write.kind === 'made-directory' ? 'directory' : 'file', write });
  const remove = (file: string, event: Event): void => {
    placeOf(file).write = isOwn(file) ? undefined : event;
  };
  const rename = (from: string, to: string, event: Event): void => {
    if (!isOwn(from)) reads.push({ ...event, kind: 'read', text: from });
    const old = placeOf(from);
    const moved = make(to, { ...event, kind: old.made === 'directory' ? 'made-directory' : 'made' });
    if (moved === old) return;
    [moved.entries, old.entries] = [old.entries, new Map<string, Place>()];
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
    else if (event.kind === 'modified') placeOf(file).write ??= event;
    else if (!isOwn(file)) reads.push(file === event.text ? event : { ...event, text: file });
  }
  // Looking for a file and then making it, as for a temporary name or to replace it, depends on nothing.
  const isSpent = ({ kind, text }: Event): boolean => /^(absent|present|measured)$/.test(kind) && isOwn(text);
  return {
    reads: reads.filter((event) => !isSpent(event)),
    writes: new Map(writesBelow(top)),
    links,
    isOwn: (file) => isOwn(withoutDots(file, areLinks)),
  };
}

function* writesBelow({ entries }: Place, directory?: string): Generator<[string, Event]> {
  for (const [name, place] of entries) {
    const file = directory === undefined ? name : `${directory}/${name}`;
    if (place.write) yield [file, place.write];
    yield* writesBelow(place, file);
  }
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
