/**
 * Finds the roots whose absolute paths a unit has compiled in, so that it is stale when they move. Paths in debug
 * information and in panic messages do not count: rustc puts them in every unit, and they change no behaviour.
 */
import fs from 'node:fs';
import path from 'node:path';
import type { Variable } from '../../cargo/build-dir/dep-info-binary.js';
import type { Unit } from '../../cargo/build-dir/units.js';
import { onlyIncludes } from '../../inputs/purity/idioms.js';
import type { MacroReach } from '../../inputs/purity/macro-paths.js';
import type { UnitRecord } from '../../inputs/records.js';
import { RootMatcher, spellingsOf, type Directories, type Roots } from '../../inputs/roots.js';
import { hashFile, OVERLAP } from '../../system/bytes/hash.js';
import { unique } from '../../system/collections.js';
import { lstat, readText } from '../../system/files.js';
import { below, isInside } from '../../system/paths.js';
import type { Hidden } from './hidden.js';

export class BoundRoots {
  private readonly matcher: RootMatcher;

  constructor(private readonly roots: Roots) {
    this.matcher = new RootMatcher(roots);
  }

  of(unit: Unit, recorded: UnitRecord, { macros, written }: Pick<Hidden, 'macros' | 'written'>): Directories {
    const { rustflags = [], watchedPaths = [] } = unit.fingerprint ?? {};
    const texts = [
      // Cargo hashes these as they stand, so it would rebuild the unit itself.
      ...rustflags,
      ...watchedPaths,
      ...(recorded.depInfo?.sources.slice(0, 1) ?? []),
      ...(recorded.script?.exported ?? []),
      ...recorded.variables.flatMap((variable) =>
        isOnlyIncluded(variable, recorded) ? [] : (variable.value ?? []),
      ),
    ];
    const names = [
      ...texts.flatMap((text) => this.matcher.namesIn(text)),
      ...this.inGeneratedFiles(unit, written),
      ...(macros ? this.fromMacros(unit, recorded, macros) : []),
    ];
    return Object.fromEntries(
      Object.entries(this.roots)
        .filter(([name]) => names.includes(name))
        .sort(),
    );
  }

  private inGeneratedFiles({ run, files }: Unit, written: string[]): string[] {
    // Probes of the compiler leave `.d` files, which nothing reads.
    const generated = files.filter(
      (file) => run && isInside(run.outDirectory, file.path) && !file.path.endsWith('.d'),
    );
    return [...generated.map((file) => file.path), ...written].flatMap((file) => {
      const stats = lstat(file);
      if (stats?.isSymbolicLink()) return this.matcher.namesIn(fs.readlinkSync(file));
      return stats?.isFile() ? this.search(file, () => true) : [];
    });
  }

  /** A macro leaves no record of the paths that it expands to, so look for any that rustc's own do not explain. */
  private fromMacros(unit: Unit, { package: pkg, sources }: UnitRecord, macros: MacroReach): string[] {
    const cwdIsSuspect = macros.findsDirectories || pkg.root === pkg.cwd;
    const own = sources.flatMap((source) => [source, path.resolve(source)]);
    const suspect = (text: string, name: string): boolean => {
      if (/^(build|target)/.test(name)) return macros.readsOutDir;
      if (own.some((source) => text.startsWith(source))) return false;
      return cwdIsSuspect || !text.startsWith(pkg.cwd) || /^[\\/]/.test(text.slice(pkg.cwd.length));
    };
    const outputs = unit.files.filter(
      (file) =>
        file.type === 'file' &&
        !file.path.endsWith('.d') &&
        below(path.dirname(unit.hashFile), file.path) === undefined,
    );
    return outputs.flatMap((file) => this.search(file.path, suspect));
  }

  /** The roots that stand in a file, where `counts` agrees on seeing the text from there on. */
  private search(file: string, counts: (text: string, name: string) => boolean): string[] {
    const roots = Object.entries(this.roots).filter(([name]) => name !== 'home');
    const outermost = roots.filter(([, root]) => !roots.some(([, other]) => below(other, root)));
    const needles = unique(outermost.flatMap(([, root]) => spellingsOf(root))).map((text) =>
      Buffer.from(text),
    );
    const found = new Set<string>();
    hashFile(file, (window, last) => {
      for (const needle of needles) {
        // A match near the end is seen again, whole, in the next window.
        const end = last ? window.length : window.length - OVERLAP;
        for (let at = window.indexOf(needle); at >= 0 && at < end; at = window.indexOf(needle, at + 1)) {
          const text = window.toString('utf8', at, at + 1024);
          // Strings in a binary run on into their neighbours, so the root need not end at a boundary.
          const [name = ''] =
            roots
              .filter(([, root]) => spellingsOf(root).some((spelling) => text.startsWith(spelling)))
              .sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
          if (name && !found.has(name) && counts(text, name)) found.add(name);
        }
      }
    });
    return [...found];
  }
}

/** `include!(concat!(env!("OUT_DIR"), ...))` reads through the path without keeping it. */
function isOnlyIncluded({ name, value }: Variable, { sources }: UnitRecord): boolean {
  if (name !== 'OUT_DIR' || !value || !sources.some((source) => isInside(value, source))) return false;
  return sources.every((source) => {
    const text = /\.(rs|in|inc)$/.test(source) ? readText(source) : '';
    return text !== undefined && onlyIncludes(text, name);
  });
}
