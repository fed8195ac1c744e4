import type fs from 'node:fs';
import path from 'node:path';
import { hashOfLoaded } from '../../system/bytes/elf.js';
import { hashFile } from '../../system/bytes/hash.js';
import { remember } from '../../system/collections.js';
import { hasCode } from '../../system/errors.js';
import { lstat, readLink, realPath, stat } from '../../system/files.js';
import { ABSENT, type Aspect } from '../input.js';
import { toPortable, type Roots } from '../roots.js';
import { isWholeSecond } from './change-times.js';

export interface PathChange {
  kind: 'file-changed' | 'file-added' | 'file-removed';
  file: string;
}

/** `type` is what a directory's listing tells of an entry. */
export type Look = Aspect | 'type';

/** The states of files, each read at most once. */
export class FileStates {
  private readonly states = new Map<string, string>();

  constructor(private readonly roots: Roots) {}

  stateOf(file: string, look?: Look, known?: fs.Stats): string {
    return remember(this.states, look ? `${look}\0${file}` : file, () => {
      try {
        const own = known ?? lstat(file);
        return look && look !== 'loaded'
          ? this.outwardState(file, own, look)
          : this.contentState(file, own, look);
      } catch (error) {
        if (hasCode(error, 'EACCES', 'EPERM')) return 'unreadable';
        throw error;
      }
    });
  }

  changeOf(file: string, recorded: string, look?: Look): PathChange | undefined {
    // The size is the cheaper test, and spares the hash when it differs.
    const size = /^(\d+):/.exec(recorded)?.[1];
    const own = size === undefined || this.states.has(file) ? undefined : lstat(file);
    if (own?.isFile() && own.size !== Number(size)) return { kind: 'file-changed', file };
    const state = this.stateOf(file, look, own);
    if (state === recorded) return undefined;
    return {
      kind: state === ABSENT ? 'file-removed' : recorded === ABSENT ? 'file-added' : 'file-changed',
      file,
    };
  }

  /** `size:xxh64` for a file, and whether it can be executed. Then a link's text, where it is one. */
  private contentState(file: string, own: fs.Stats | undefined, look?: 'loaded'): string {
    const link = own?.isSymbolicLink() ? ` -> ${toPortable(this.roots, readLink(file))}` : '';
    const stats = link ? stat(file) : own;
    if (!stats) return ABSENT + link;
    if (!stats.isFile()) return typeOf(stats) + link;
    return `${contentOf(file, stats, look)}${stats.mode & 0o100 ? ' executable' : ''}${link}`;
  }

  /** What can be learnt of a path without opening it, its times aside: those are new in every checkout. */
  private outwardState(file: string, own: fs.Stats | undefined, look: Look): string {
    if (!own) return ABSENT;
    if (look === 'type') return typeOf(own);
    const stats = own.isSymbolicLink() ? stat(file) : own;
    const real = realPath(file) ?? readLink(file);
    return [
      stats ? typeOf(stats) : ABSENT,
      stats?.isFile() && stats.mode & 0o100 && 'executable',
      stats?.isFile() && (look === 'size' ? `of ${stats.size} bytes` : stats.size === 0 && 'empty'),
      real !== path.resolve(file) && `-> ${toPortable(this.roots, real)}`,
    ]
      .filter(Boolean)
      .join(' ');
  }
}

/** Each of a thousand tests asks about the same executable. Any change to a file sets its ctime, within a tick. */
const large = new Map<string, string>();
const LARGE = { bytes: 1 << 16, settledMs: 50 };

function contentOf(file: string, { dev, ino, size, ctimeMs }: fs.Stats, look?: 'loaded'): string {
  const read = (): string => (look && hashOfLoaded(file)) ?? `${size}:${hashFile(file)}`;
  const isSettled = Date.now() - ctimeMs > LARGE.settledMs && !isWholeSecond(ctimeMs);
  return size > LARGE.bytes && isSettled
    ? remember(large, [file, dev, ino, ctimeMs, look].join(), read)
    : read();
}

function typeOf(stats: fs.Stats): string {
  return stats.isFile()
    ? 'file'
    : stats.isDirectory()
      ? 'directory'
      : stats.isSymbolicLink()
        ? 'link'
        : 'special';
}
