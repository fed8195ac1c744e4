import path from 'node:path';
import { remember } from '../system/collections.js';
import { hasCode } from '../system/errors.js';
import { entriesOf, lstat, stat, walk } from '../system/files.js';
import { isInside, slashed } from '../system/paths.js';
import type { Need } from './input.js';
import type { Lister } from './listing.js';

export interface LiteralScope {
  packageRoot: string;
  /** The directories that a relative path could start from. */
  bases: string[];
  /** A script's few literals are recorded even where nothing has that name yet. */
  recordAbsent: boolean;
}

/** Paths that programs name for use at run time, and that change on every machine. */
const SYSTEM =
  /^\/(proc|sys|dev|run)(\/|$)|^\/(var|etc|usr|usr\/local|usr\/share|usr\/lib|home|Users|private)\/[^/]*$|^\/[^/]*$|^\/etc\/(ssl|pki)\/|^\w:(\/[^/]*)?$/;
const MOST_ENTRIES = 20_000;

/** Finds the paths that string literals name. */
export class LiteralPaths {
  private readonly names = new Map<string, Set<string>>();

  constructor(private readonly lister: Lister) {}

  /** Throws where a named directory is too large to follow. */
  needs(literals: Iterable<string>, scope: LiteralScope): Need[] {
    const files = new Map<string, Need[]>();
    for (const literal of literals) {
      const { text, absolute } = pathIn(literal);
      if (absolute && !SYSTEM.test(slashed(absolute)))
        remember(files, absolute, () => this.existing(absolute, scope));
      const [first = ''] = text.split('/');
      if (first === '' || /^[./]*$/.test(text)) continue;
      const climbs = first === '..';
      for (const base of scope.bases) {
        const file = path.resolve(base, text);
        const own = isInside(scope.packageRoot, base);
        const found = climbs || this.namesIn(base).has(first.toLowerCase()) ? this.existing(file, scope) : [];
        // A bare word that happens to be another package's directory is seldom a path.
        if (
          !own &&
          !scope.recordAbsent &&
          !text.includes('/') &&
          found.length > 0 &&
          lstat(path.join(file, 'Cargo.toml'))
        )
          continue;
        const mayAppear =
          base === scope.packageRoot ? climbs || scope.recordAbsent : scope.recordAbsent && !climbs;
        const absent = mayAppear && /^[\w./-]+$/.test(text) && !this.isSkipped(file, scope) && !lstat(file);
        if (absent) files.set(file, [{ kind: 'file', origin: 'literal', path: file }]);
        else if (found.length > 0) files.set(file, found);
      }
    }
    return [...files.values()].flat();
  }

  private existing(file: string, scope: LiteralScope): Need[] {
    try {
      if (this.isSkipped(file, scope) || !lstat(file)) return [];
      if (!stat(file)?.isDirectory()) return [{ kind: 'file', origin: 'literal', path: file }];
      const entries = walk(file, (child) => this.lister.isExcluded(child));
      for (let count = 0; !entries.next().done; count++) {
        if (count > MOST_ENTRIES)
          throw new Error(`its source names ${file}, which holds over ${MOST_ENTRIES} files`);
      }
      return [{ kind: 'tree', origin: 'literal', path: file, selection: 'all' }];
    } catch (error) {
      // What this user cannot read, the build could not either.
      if (hasCode(error, 'EACCES', 'EPERM', 'EINVAL')) return [];
      throw error;
    }
  }

  /** `.` and `..` lead to other paths; the commit guard covers `.git`. */
  private isSkipped(file: string, scope: LiteralScope): boolean {
    return (
      isInside(file, scope.packageRoot) || this.lister.isExcluded(file) || slashed(file).includes('/.git/')
    );
  }

  private namesIn(directory: string): Set<string> {
    return remember(
      this.names,
      directory,
      () => new Set(entriesOf(directory).map(({ name }) => name.toLowerCase())),
    );
  }
}

/** The fixed part of a literal: `$CARGO_MANIFEST_DIR/../a/*.png` and `{}/../a/{name}` both give `../a`. */
function pathIn(literal: string): { text: string; absolute?: string } {
  const rest = literal.replaceAll('\\', '/').replace(/^(\$\w+|\$?\{[^}]*\})(?=\/)/, '');
  const segments = rest.split('/');
  const open = segments.findIndex((segment) => /[*?{]/.test(segment));
  const fixed = (open < 0 ? segments : segments.slice(0, open)).join('/');
  // On Windows `//host/share` would go to the network.
  const absolute =
    path.isAbsolute(literal) && fixed && !fixed.startsWith('//') ? path.resolve(fixed) : undefined;
  return { text: path.posix.normalize(`./${fixed}`), absolute };
}
