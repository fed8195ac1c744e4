/**
 * The state of an input today. A file's is its size and hash, and a directory's those of its entries (listing.ts).
 * Times say only whether something may have changed since a unit read it (change-times.ts).
 */
import os from 'node:os';
import path from 'node:path';
import { readLockfiles, type Locked } from '../../cargo/project/lockfile.js';
import { tableAt } from '../../cargo/project/toml.js';
import { digest } from '../../system/bytes/hash.js';
import { groupBy, remember, unique } from '../../system/collections.js';
import { readText } from '../../system/files.js';
import { below, joinKeepingDots } from '../../system/paths.js';
import {
  ABSENT,
  type Change,
  type CommandStates,
  type FactKind,
  type Input,
  type InputName,
  type Selection,
} from '../input.js';
import type { Project } from '../project.js';
import { displayPath, fromPortable, toPortable } from '../roots.js';
import { Settings } from '../settings.js';
import { FileStates, type Look, type PathChange } from './files.js';
import { Lister, type Listing } from './listing.js';
import { changeOfVariables, rustcWrapperState } from './variables.js';

type Tree = Extract<Input, { kind: 'tree' }>;
type PackageInput = Extract<Input, { kind: 'package' }>;

const FACT_CHANGES = {
  cpu: 'cpu-changed',
  kernel: 'kernel-changed',
  host: 'host-changed',
  settings: 'settings-changed',
  'workspace-fields': 'workspace-fields-changed',
  'package-fields': 'package-fields-changed',
  'rustc-wrapper': 'rustc-wrapper-changed',
  configured: 'configured-changed',
} as const;

/** Today's inputs, each read at most once. Make a new one after anything may have changed them. */
export class InputReader {
  readonly settings: Settings;
  readonly lister: Lister;
  private readonly files: FileStates;
  private readonly listings = new Map<string, Promise<Listing>>();
  private readonly facts = new Map<string, string>();
  private readonly captured = new Map<string, Promise<Input>>();
  private locked?: Map<string, Locked[]> | null;
  private readonly memberVersions: Set<string>;

  constructor(
    readonly project: Project,
    readonly env: NodeJS.ProcessEnv,
    readonly command: CommandStates = { configured: ABSENT, 'rustc-wrapper': rustcWrapperState(env) },
  ) {
    const workspaceRoots = unique(project.workspaces.map((workspace) => workspace.root));
    this.files = new FileStates(project.roots);
    this.settings = new Settings(project.policy, workspaceRoots);
    this.lister = new Lister(this.settings, project.excluded);
    const members = project.workspaces.flatMap((workspace) => workspace.members);
    this.memberVersions = new Set(members.map(({ name, version }) => `${name} ${version}`));
  }

  /** The inputs of these proofs that differ today, each with its reason. */
  async changes(proofs: Iterable<{ inputs: Input[] }>): Promise<Map<Input, Change>> {
    const changes = new Map<Input, Change>();
    const seen = new Set<Input>();
    for (const proof of proofs) {
      for (const input of proof.inputs) {
        const reason = seen.has(input) ? undefined : await this.check(input);
        seen.add(input);
        if (reason) changes.set(input, reason);
      }
    }
    return changes;
  }

  /** An input with its present state. Equal names give the same object. */
  capture(wanted: InputName): Promise<Input> {
    return remember(this.captured, Object.values(wanted).join('\n'), async (): Promise<Input> => {
      const portable = (file: string): string => toPortable(this.project.roots, file);
      if (wanted.kind === 'file') {
        const { kind, origin, path: file, aspect, by } = wanted;
        return { kind, origin, path: portable(file), aspect, state: this.files.stateOf(file, aspect), by };
      }
      if (wanted.kind !== 'tree')
        return {
          ...wanted,
          subject: portable(wanted.subject),
          state: this.fact(wanted.kind, wanted.subject),
        };
      const { members } = await this.list(wanted);
      const entries = members.map((file): [string, string] => [
        this.entryName(wanted.path, file),
        this.files.stateOf(file, aspectIn(wanted.selection)),
      ]);
      return { ...wanted, path: portable(wanted.path), entries };
    });
  }

  list({ path: root, selection }: Pick<Tree, 'path' | 'selection'>): Promise<Listing> {
    return remember(this.listings, `${selection} ${root}`, () => this.lister.list(root, selection));
  }

  /** What the lockfile or the workspace says of a package; undefined where there is no lockfile to say. */
  packageState({
    source,
    name,
    version,
  }: Pick<PackageInput, 'source' | 'name' | 'version'>): string | undefined {
    if (source === 'path') return this.memberVersions.has(`${name} ${version}`) ? version : ABSENT;
    if (this.locked === undefined) {
      const locked = readLockfiles(this.project.workspaces);
      this.locked = locked ? groupBy(locked, (entry) => entry.name) : null;
    }
    if (!this.locked) return undefined;
    const entry = this.locked
      .get(name)
      ?.find((locked) =>
        source === 'git' ? locked.commit?.startsWith(version) : !locked.commit && locked.version === version,
      );
    return entry ? (entry.commit ?? entry.checksum?.slice(0, 16) ?? version) : ABSENT;
  }

  /** How a recorded input differs today, if it does. */
  async check(input: Input): Promise<Change | undefined> {
    switch (input.kind) {
      case 'variable':
      case 'environment':
        return changeOfVariables(input, this.env);
      case 'guess':
        return input.unlessPlain?.every((source) => this.isPlain(source)) ? undefined : { kind: 'guessed' };
      case 'package': {
        const today = this.packageState(input);
        if (today === undefined || today === input.state || input.state === ABSENT) return undefined;
        // A step has pinned this version before. A registry's crate never changes, and its units have names of their own.
        if (input.late && input.source === 'registry' && today === ABSENT) return undefined;
        return {
          kind: input.source === 'path' ? 'version-changed' : 'lockfile-changed',
          package: input.name,
        };
      }
      case 'file':
      case 'tree': {
        const file = fromPortable(this.project.roots, input.path);
        if (file === undefined) return { kind: 'file-removed', path: input.path, origin: input.origin };
        const change =
          input.kind === 'file'
            ? this.files.changeOf(file, input.state, input.aspect)
            : await this.treeChange(file, input);
        return (
          change && {
            kind: change.kind,
            path: displayPath(this.project.roots, change.file),
            origin: input.origin,
            by: input.by,
          }
        );
      }
      default: {
        const subject = fromPortable(this.project.roots, input.subject);
        const today = subject === undefined ? undefined : this.fact(input.kind, subject);
        return today === input.state ? undefined : { kind: FACT_CHANGES[input.kind], by: input.by };
      }
    }
  }

  /** Whether a source neither links a library nor asks for an unstable feature. */
  private isPlain(source: string): boolean {
    const file = fromPortable(this.project.roots, source);
    return !/#\s*!?\s*\[[^\]]*\b(link|feature)\s*\(/.test((file && readText(file)) ?? '');
  }

  private async treeChange(root: string, tree: Tree): Promise<PathChange | undefined> {
    const { members } = await this.list({ path: root, selection: tree.selection });
    const today = new Map(members.map((file) => [this.entryName(root, file), file]));
    for (const [name, state] of tree.entries) {
      const file = today.get(name);
      if (file === undefined) {
        return {
          kind: 'file-removed',
          file: joinKeepingDots(root, fromPortable(this.project.roots, name) ?? name),
        };
      }
      const change = this.files.changeOf(file, state, aspectIn(tree.selection));
      if (change) return change;
      today.delete(name);
    }
    const [added] = today.values();
    return added === undefined ? undefined : { kind: 'file-added', file: added };
  }

  private entryName(root: string, file: string): string {
    return below(root, file) ?? toPortable(this.project.roots, file);
  }

  private fact(kind: FactKind, subject: string): string {
    return remember(this.facts, `${kind} ${subject}`, () => {
      switch (kind) {
        case 'cpu':
          return digest([
            os.cpus()[0]?.model,
            /^(flags|Features).*/m.exec(readText('/proc/cpuinfo') ?? '')?.[0],
          ]);
        case 'kernel':
          return digest([os.release(), os.version()]);
        case 'host':
          return digest([os.hostname(), os.release(), os.version()]);
        case 'settings':
          return (
            path.isAbsolute(subject) ? this.settings.ofLocal(subject) : this.settings.ofDependency(subject)
          ).digest;
        case 'workspace-fields':
          return digest(tableAt(this.settings.manifest(subject), 'workspace', 'package'));
        case 'package-fields':
          return digest({ ...tableAt(this.settings.manifest(subject), 'package'), metadata: undefined });
        case 'rustc-wrapper':
        case 'configured':
          return this.command[kind];
      }
    });
  }
}

function aspectIn(selection: Selection): Look | undefined {
  return selection === 'names' ? 'type' : undefined;
}
