import path from 'node:path';
import { remember } from '../../system/collections.js';
import { lstat } from '../../system/files.js';
import { ancestors, below, joinKeepingDots } from '../../system/paths.js';
import { readToml, textAt } from './toml.js';
import { buildersOf, type Workspace } from './workspace.js';

/** The package that a unit belongs to. Cargo records only its name, so it is found from the crate's root file. */
export interface Package {
  name: string;
  root: string;
  /** `vendored` sources lie with the user's own, but Cargo treats them as a registry's. */
  source: 'path' | 'vendored' | 'registry' | 'git';
  /** A version, or the short commit of a git checkout. Unknown for a path package outside the workspace. */
  version?: string;
  /** rustc's working directory, to which the paths of its dep-info are relative. */
  cwd: string;
  /** The workspace that built it. */
  workspaceRoot: string;
}

export class Packages {
  private readonly names = new Map<string, string | undefined>();
  private readonly members = new Map<string, { root: string; version: string }>();

  constructor(
    private readonly workspaces: Workspace[],
    private readonly home: string,
  ) {
    for (const member of workspaces.flatMap((workspace) => workspace.members)) {
      const found = { root: path.dirname(member.manifest_path), version: member.version };
      for (const target of member.targets)
        this.members.set(`${member.name} ${path.resolve(target.src_path)}`, found);
    }
  }

  /** `output` is any of the unit's files, and tells which workspaces could have built it. */
  find(name: string, crateRoot: string, output: string): Package | undefined {
    const found = buildersOf(this.workspaces, output).flatMap(
      (workspace) => this.findIn(workspace.root, name, crateRoot) ?? [],
    );
    // Two workspaces with one build directory, one package name and one relative path cannot be told apart.
    return found.every((candidate) => candidate.root === found[0]?.root) ? found[0] : undefined;
  }

  private findIn(workspaceRoot: string, name: string, crateRoot: string): Package | undefined {
    const file = path.resolve(joinKeepingDots(workspaceRoot, crateRoot));
    const [area, kind, first = '', second = ''] = below(this.home, file)?.split('/') ?? [];
    if (area === 'registry' && kind === 'src') {
      const root = path.join(this.home, area, kind, first, second);
      return {
        name,
        root,
        source: 'registry',
        version: second.slice(name.length + 1),
        cwd: root,
        workspaceRoot,
      };
    }
    const member = this.members.get(`${name} ${file}`);
    const root =
      member?.root ?? ancestors(path.dirname(file)).find((directory) => this.nameAt(directory) === name);
    if (area === 'git' && kind === 'checkouts') {
      const known = root ?? path.join(this.home, area, kind, first, second);
      return { name, root: known, source: 'git', version: second, cwd: known, workspaceRoot };
    }
    if (root === undefined) return undefined;
    const relative = !path.isAbsolute(crateRoot);
    const source = !relative && lstat(path.join(root, '.cargo-checksum.json')) ? 'vendored' : 'path';
    return {
      name,
      root,
      source,
      version: member?.version,
      cwd: relative ? workspaceRoot : root,
      workspaceRoot,
    };
  }

  private nameAt(directory: string): string | undefined {
    return remember(this.names, directory, () =>
      textAt(readToml(path.join(directory, 'Cargo.toml')), 'package', 'name'),
    );
  }
}
