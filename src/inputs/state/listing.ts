import path from 'node:path';
import { remember } from '../../system/collections.js';
import { entriesOf, lstat, realPath, stat } from '../../system/files.js';
import { gitFiles, repositoryOf } from '../../system/git.js';
import { anchorPattern, expandGlobs } from '../../system/globs.js';
import type { Selection } from '../input.js';
import type { Settings } from '../settings.js';

export interface Listing {
  /** The paths whose state is recorded. */
  members: string[];
  /** The directories that were read. A deletion shows only in their times. */
  directories: string[];
}

const LIBRARY = /\.(a|lib|rlib|so(\.[\d.]+)?|dylib|tbd|dll|x|lds?)$/i;

/** Lists the files that a tree input covers. */
export class Lister {
  private readonly ignoredByGit = new Map<string, Promise<Set<string>>>();
  private readonly globs = new Map<string, Promise<string[]>>();

  /** `excluded` are the directories that jobs themselves write: build directories, Cargo's home, the store. */
  constructor(
    private readonly settings: Settings,
    private readonly excluded: string[],
  ) {}

  async list(root: string, selection: Selection): Promise<Listing> {
    switch (selection) {
      case 'all':
        return this.walk(root, true, () => false);
      case 'libraries': {
        const names = entriesOf(root).filter(({ name }) => LIBRARY.test(name));
        const members = names.map(({ name }) => path.join(root, name));
        return { members, directories: members.length === 0 ? [root] : [] };
      }
      case 'declared':
      case 'tests': {
        const { inputs, testInputs = [] } = this.settings.ofLocal(root);
        const matches = await this.expand(selection === 'tests' ? testInputs : inputs);
        const members = matches.filter((file) => !stat(file)?.isDirectory());
        return { members, directories: matches.filter((file) => stat(file)?.isDirectory()) };
      }
      case 'package':
        return this.walk(root, false, await this.outsidePackage(root));
      case 'names': {
        const members = entriesOf(root).map(({ name }) => root + path.sep + name);
        return { members: members.filter((file) => !this.isExcluded(file)), directories: [root] };
      }
    }
  }

  async ignoredByUser(packageRoot: string): Promise<Set<string>> {
    return new Set(await this.expand(this.settings.ofLocal(packageRoot).ignore));
  }

  isExcluded(file: string): boolean {
    return this.excluded.includes(file) || path.basename(file) === '.git';
  }

  private expand(patterns: string[]): Promise<string[]> {
    const all =
      patterns.length > 0
        ? [...patterns, ...this.excluded.flatMap((root) => unlessNamed(root, patterns))]
        : [];
    return remember(this.globs, all.join('\n'), () => expandGlobs(all, true));
  }

  private async outsidePackage(root: string): Promise<(file: string, isDirectory: boolean) => boolean> {
    const repository = repositoryOf(root) ?? '';
    const listed = await remember(this.ignoredByGit, repository, async () => {
      const args = ['--others', '--ignored', '--exclude-standard', '--directory'];
      // Without an answer nothing is left out.
      return new Set(repository ? await gitFiles(repository, args) : []);
    });
    return (file, isDirectory) =>
      listed.has(file) ||
      (isDirectory && ['Cargo.toml', 'CACHEDIR.TAG'].some((marker) => lstat(path.join(file, marker))));
  }

  private walk(
    root: string,
    withDirectories: boolean,
    skip: (file: string, isDirectory: boolean) => boolean,
  ): Listing {
    const listing: Listing = { members: [], directories: [] };
    const visit = (directory: string, parents: (string | undefined)[]): void => {
      const real = realPath(directory);
      if (parents.includes(real)) return;
      listing.directories.push(directory);
      for (const entry of entriesOf(directory)) {
        const file = directory + path.sep + entry.name;
        const isDirectory =
          entry.isDirectory() || (entry.isSymbolicLink() && stat(file)?.isDirectory() === true);
        if (this.isExcluded(file) || skip(file, isDirectory)) continue;
        if (withDirectories || !entry.isDirectory()) listing.members.push(file);
        if (isDirectory) visit(file, [...parents, real]);
      }
    };
    visit(root, []);
    return listing;
  }
}

/** Keeps `**` out of a directory that jobs write, unless a pattern names it. */
function unlessNamed(root: string, patterns: string[]): string[] {
  const escaped = anchorPattern(root, '.');
  return patterns.some((pattern) => pattern.startsWith(escaped)) ? [] : [`!${escaped}`];
}
