import fs from 'node:fs';
import path from 'node:path';
import { splitPortable, type Directories } from '../../inputs/roots.js';
import { hasCode } from '../../system/errors.js';
import { lstat } from '../../system/files.js';
import { slashed } from '../../system/paths.js';
import type { StoredFile } from '../format.js';
import { Relocator } from './relocation.js';

type Link = Extract<StoredFile, { type: 'link' }>;

/** Finds the places of a snapshot's files under their roots, and never leads through a link below one. */
export class Placer {
  readonly relocator: Relocator;
  private readonly realDirectories = new Set<string>();

  constructor(private readonly roots: Directories) {
    this.relocator = new Relocator(roots);
  }

  /** Makes the directories and the links among these files, and the parents of the others. */
  layOut(files: StoredFile[]): void {
    for (const file of files) {
      const destination = this.prepare(file.path);
      if (file.type === 'directory') this.makeDirectory(destination);
      if (file.type !== 'link') continue;
      if (lstat(destination)) fs.unlinkSync(destination);
      makeLink(file.text, destination, file.leadsTo ?? targetAmong(files, file));
    }
  }

  /** To be called when a directory that it made is moved or removed, since a link could then take its name. */
  forget(): void {
    this.realDirectories.clear();
  }

  /** The absolute path, with its parents made. */
  prepare(portable: string): string {
    const { root = '', rest } = splitPortable(portable);
    if (!Object.hasOwn(this.roots, root)) throw new Error(`this job has no directory for ${portable}`);
    const segments = rest.split('/');
    // The user may well have linked a root, or `registry`, `git` or `bin` in Cargo's home, to another disk.
    let current = path.join(this.roots[root] as string, ...(root === 'home' ? segments.splice(0, 1) : []));
    if (!this.realDirectories.has(current)) fs.mkdirSync(current, { recursive: true });
    this.realDirectories.add(current);
    for (const segment of segments.slice(0, -1)) this.makeDirectory((current = path.join(current, segment)));
    return path.join(current, ...segments.slice(-1));
  }

  private makeDirectory(directory: string): void {
    if (this.realDirectories.has(directory)) return;
    const stats = lstat(directory);
    if (!stats) fs.mkdirSync(directory, { recursive: true });
    else if (!stats.isDirectory())
      throw new Error(`${directory} is a link or a file, and nothing is written through it`);
    this.realDirectories.add(directory);
  }
}

/** Without a type, Node on Windows looks at the target, and makes a link to a file if that is not placed yet. */
function makeLink(text: string, destination: string, leadsTo: Link['leadsTo']): void {
  try {
    fs.symlinkSync(text, destination, leadsTo === 'directory' ? 'dir' : leadsTo);
  } catch (error) {
    // A junction reads as a link with an absolute path, and needs no privilege to make.
    if (!hasCode(error, 'EPERM') || leadsTo !== 'directory' || !path.isAbsolute(text)) throw error;
    fs.symlinkSync(text, destination, 'junction');
  }
}

/** For a link whose snapshot does not say what it leads to. */
function targetAmong(files: StoredFile[], link: Link): Link['leadsTo'] {
  const target = path.posix.join(link.path, '..', slashed(link.text)).replace(/\/$/, '');
  return files.some((file) => file.type === 'directory' && file.path === target) ? 'directory' : undefined;
}
