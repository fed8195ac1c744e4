import fs from 'node:fs';
import path from 'node:path';
import { splitPortable, type Roots } from '../freshness/roots.js';
import { lstat, remove } from '../system/files.js';
import type { Extra, StoredFile } from './format.js';
import type { OpenPack } from './pack.js';
import { Relocator } from './relocation.js';

/** Writes a snapshot's files under their roots, and never through a link below one. */
export class Placer {
  private readonly relocator: Relocator;
  private readonly realDirectories = new Set<string>();

  constructor(private readonly roots: Roots) {
    this.relocator = new Relocator(roots);
  }

  place(files: StoredFile[], pack: OpenPack): void {
    for (const file of files) {
      const destination = this.prepare(file.path);
      if (file.type === 'directory') {
        this.makeDirectory(destination);
        continue;
      }
      // Replacing, not overwriting, leaves any other link to the old file as it was.
      if (lstat(destination)) fs.unlinkSync(destination);
      if (file.type === 'link') {
        fs.symlinkSync(file.text, destination);
        continue;
      }
      if (file.template)
        fs.writeFileSync(destination, this.relocator.fromTemplate(pack.read(file.blob), file.template));
      else pack.take(file.blob, destination);
      fs.chmodSync(destination, file.mode | 0o400);
      if (file.mtime !== undefined) fs.utimesSync(destination, file.mtime / 1000, file.mtime / 1000);
    }
  }

  /** Appears whole or not at all: Cargo takes a `.crate` or a git database that exists to be complete. */
  placeWhole(extra: Extra, pack: OpenPack): void {
    const temporary = `${extra.path}.thaw-${process.pid}`;
    try {
      this.place(
        extra.files.map((file) => ({ ...file, path: temporary + file.path.slice(extra.path.length) })),
        pack,
      );
      if (!lstat(this.prepare(extra.path))) fs.renameSync(this.prepare(temporary), this.prepare(extra.path));
    } finally {
      remove(this.prepare(temporary));
      if (extra.files.some((file) => file.path !== extra.path || file.type === 'directory'))
        this.realDirectories.clear();
    }
  }

  /** The absolute path, with its parents made. */
  prepare(portable: string): string {
    const { root = '', rest } = splitPortable(portable);
    if (!Object.hasOwn(this.roots, root)) throw new Error(`this job has no directory for ${portable}`);
    const segments = rest.split('/');
    // The user may well have linked a root, or `registry`, `git` or `bin` in Cargo's home, to another disk.
    let current = path.join(this.roots[root] ?? '', ...(root === 'home' ? segments.splice(0, 1) : []));
    if (!this.realDirectories.has(current)) fs.mkdirSync(current, { recursive: true });
    this.realDirectories.add(current);
    for (const segment of segments.slice(0, -1)) this.makeDirectory((current = path.join(current, segment)));
    return path.join(current, segments.at(-1) ?? '');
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
