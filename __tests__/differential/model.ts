/** What a cache that saw every input, and nothing else, would have to compile. */
import { builtIn, leftBy, type Run } from './history.js';
import { type Part, renderPart, traitsOf } from './parts.js';
import {
  dependenciesOf,
  HELPER,
  MACROS,
  partsOf,
  renderMacros,
  renderPackage,
  variablesOf,
  type Workspace,
} from './workspace.js';

/** The packages that building `only`, or everything, takes. */
export function packagesFor(workspace: Workspace, only: string | undefined): string[] {
  const needed = new Set(only ? [only] : workspace.packages.map(({ name }) => name));
  for (const name of needed) for (const dependency of dependenciesOf(workspace, name)) needed.add(dependency);
  return [...needed];
}

/** Everything that a package's build depends on, apart from Cargo's arguments. */
function signature(run: Run, workspace: Workspace, name: string): string {
  const inputs = packagesFor(workspace, name).map((each) => {
    if (each === HELPER) return HELPER;
    if (each === MACROS) return renderMacros(workspace);
    const pkg = workspace.packages.find((candidate) => candidate.name === each)!;
    const follows = pkg.parts.map(({ kind }) => traitsOf(kind).follows);
    return [
      renderPackage(pkg),
      pkg.parts.map(({ value }) => value),
      follows.includes('path') && run.dir,
      follows.includes('commit') && run.commit,
    ];
  });
  const obeyed = variablesOf(partsOf(workspace).filter(({ kind }) => traitsOf(kind).ofStep));
  return JSON.stringify([inputs, obeyed]);
}

function mayAlwaysRun(part: Part, traced: boolean): boolean {
  const { alwaysRuns, doubtful } = traitsOf(part.kind);
  const { script, macro } = renderPart(part);
  return Boolean(alwaysRuns ?? doubtful ?? (!traced && (script ?? macro)));
}

/** Cargo compiles a package, and all that depends on it, whenever its script or a macro in it has to run. */
function alwaysCompiles(workspace: Workspace, name: string, traced: boolean): boolean {
  const needed = packagesFor(workspace, name);
  return workspace.packages.some(
    (pkg) => needed.includes(pkg.name) && pkg.parts.some((part) => mayAlwaysRun(part, traced)),
  );
}

/** Runs for which this is equal have the same clean build. */
export function cleanBuildKey(run: Run): string {
  const workspace = builtIn(run);
  const signatures = packagesFor(workspace, run.cargo.only).map((name) => signature(run, workspace, name));
  return JSON.stringify([run.cargo, signatures]);
}

/** Holds one build of each package in each configuration, until a run sees one of its inputs change. */
export class IdealCache {
  private readonly held = new Map<string, { name: string; signature: string }>();

  constructor(private readonly traced: boolean) {}

  /** Takes the next run, and gives the packages of its build that need not be compiled. */
  reusable(run: Run, succeeded: boolean): string[] {
    if (run.damage) this.held.clear();
    const workspace = builtIn(run);
    this.dropChanged(run, run.workspace);
    this.dropChanged(run, workspace);
    const { verb, release, features, only } = run.cargo;
    const slot = (name: string) =>
      [name, verb, release, features && name !== MACROS && name !== HELPER].join();
    const packages = packagesFor(workspace, only);
    const reusable = packages.filter(
      (name) => this.held.has(slot(name)) && !alwaysCompiles(workspace, name, this.traced),
    );
    for (const name of succeeded ? packages : []) {
      this.held.set(slot(name), { name, signature: signature(run, workspace, name) });
    }
    this.dropChanged(run, leftBy(run));
    return reusable;
  }

  private dropChanged(run: Run, workspace: Workspace): void {
    for (const [slot, held] of this.held) {
      if (held.signature !== signature(run, workspace, held.name)) this.held.delete(slot);
    }
  }
}
