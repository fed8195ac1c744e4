/** What the units and the sources of a test show, beside its trace or in place of one. */
import path from 'node:path';
import { roleOf } from '../cargo/build-dir/layout.js';
import type { Unit } from '../cargo/build-dir/units.js';
import type { UnitsOnDisk } from '../freshness/on-disk.js';
import type { InputName } from '../inputs/input.js';
import { linkedBy, type Crate } from '../inputs/purity/crate.js';
import { Crates } from '../inputs/purity/crates.js';
import { capitalsOf, PurityScan } from '../inputs/purity/purity.js';
import { fromPortable } from '../inputs/roots.js';
import type { Settings } from '../inputs/settings.js';
import { remember, unique } from '../system/collections.js';
import { readText, stat } from '../system/files.js';
import type { TestRun } from './run.js';
import type { Dependence } from './traced.js';

/** The scan leaves out tests and comments, which is just where a test's own code stands. */
const LISTS_VARIABLES = /\benv\s*::\s*(\*|(\{[^}]*)?\bvars\b)|\bvars\s*\(\s*\)|\bvars_os\b|\benviron\b/;
const SHARED_LIBRARY = /\.(so|dylib|dll)$/;

export class TestCode {
  private readonly crates: Crates;
  private readonly purity = new PurityScan();
  private readonly texts = new Map<string, string>();
  private readonly byFile = new Map<string, Unit>();
  private readonly listers = new Map<string, boolean>();

  constructor(
    private readonly onDisk: UnitsOnDisk,
    settings: Settings,
  ) {
    this.crates = new Crates(onDisk.records, settings);
    // Cargo links an executable into the profile's directory.
    for (const unit of onDisk.units.values())
      for (const { path: file, type } of unit.run ? [] : unit.files)
        if (type === 'file' && !/\.(d|json|o)$/.test(file)) this.byFile.set(identityOf(file), unit);
  }

  unitOf(file: string): Unit | undefined {
    return this.byFile.get(identityOf(file));
  }

  /** Undefined where one of them is none of Cargo's units. */
  unitsOf({ executable, externs }: TestRun): Unit[] | undefined {
    const files = executable ? [executable] : externs;
    const units = files.flatMap((file) => this.unitOf(file) ?? []);
    return units.length === files.length ? units : undefined;
  }

  /** From `test-inputs`, with the programs and libraries that Cargo has built for it. */
  declared(run: TestRun, units: Unit[]): Dependence {
    const { records, proven } = this.onDisk;
    const { roots, workspaces } = records.project;
    const all = unique(units.flatMap((unit) => [unit, ...records.closure(unit)]));
    const member = workspaces.flatMap(({ members }) => members).find(({ name }) => name === run.package);
    const programs = (member?.targets ?? []).flatMap(({ name, kind, crate_types: types }) => {
      const directory = path.join(
        units[0]?.profileDirectory ?? '.',
        kind.includes('example') ? 'examples' : '.',
      );
      const isProgram = types.includes('bin') && /^(bin|example)$/.test(kind.join());
      return isProgram ? path.join(directory, process.platform === 'win32' ? `${name}.exe` : name) : [];
    });
    const outputs = all.flatMap(({ files }) =>
      files.flatMap((file) => (file.type === 'file' ? file.path : [])),
    );
    const native = all.flatMap(({ id }) =>
      (proven.get(id)?.proof.inputs ?? []).flatMap((input) =>
        input.kind === 'file' && input.origin === 'native' ? (fromPortable(roots, input.path) ?? []) : [],
      ),
    );
    // A test may read what a script has generated, and doctests are compiled from the libraries.
    const generated = all.flatMap((unit) =>
      unit.run && unit.package === run.package ? unit.run.outDirectory : [],
    );
    const linked = run.executable ? [] : outputs.filter((file) => /\.(rlib|a|lib)$/.test(file));
    const loaded = [
      run.executable ?? [],
      programs,
      outputs.filter((file) => SHARED_LIBRARY.test(file)),
    ].flat();
    const common = { origin: 'declared' } as const;
    return {
      names: [
        ...loaded.map((file): InputName => ({
          kind: 'file',
          origin: 'source',
          path: file,
          aspect: 'loaded',
        })),
        ...unique([...native, ...linked]).map((file): InputName => ({
          kind: 'file',
          origin: 'native',
          path: file,
        })),
        ...generated.map((top): InputName => ({
          kind: 'tree',
          origin: 'source',
          path: top,
          selection: 'all',
        })),
        ...(run.executable
          ? []
          : [{ kind: 'tree', origin: 'source', path: run.root, selection: 'package' } as const]),
        { kind: 'tree', ...common, path: run.root, selection: 'tests' },
      ],
      variables: new Map(),
      isDeclared: true,
      programs,
      left: [],
    };
  }

  makesRawCalls(units: Unit[]): boolean {
    return units.some((unit) => this.purity.makesRawCalls(this.crates.of(unit)));
  }

  /** Where the code may read any variable: the words in it that could name one. `more` are files with doctests. */
  wordsIfListing(units: Unit[], more: string[], isSure: boolean): Set<string> | undefined {
    const crates = units.filter(({ name }) => roleOf(name) !== 'script').map((unit) => this.crates.of(unit));
    const isLocal = ({ local }: Crate): boolean => local;
    const files = unique([
      ...crates.flatMap((crate) =>
        linkedBy(crate)
          .filter(isLocal)
          .flatMap(({ sources }) => sources),
      ),
      ...more,
    ]);
    const listers = crates.filter((crate) => this.purity.listsEnvironment(crate));
    const lists = (file: string): boolean =>
      remember(this.listers, file, () => LISTS_VARIABLES.test(this.textOf(file)));
    if (!isSure && listers.length === 0 && !files.some(lists)) return undefined;
    return new Set([
      ...crates.flatMap((crate) => this.purity.capitalsIn(crate)),
      ...more.flatMap((file) => capitalsOf(this.textOf(file))),
    ]);
  }

  private textOf(file: string): string {
    return remember(this.texts, file, () => (stat(file)?.isFile() ? (readText(file) ?? '') : ''));
  }
}

function identityOf(file: string): string {
  const stats = stat(file);
  return stats?.ino && stats.nlink > 1 ? `${stats.dev} ${stats.ino} ${stats.size}` : path.resolve(file);
}
