/**
 * Inputs that Cargo does not see. A clean checkout runs every build script and expands every macro, which hides
 * whatever they read without saying so. The guards count those things as inputs of local units.
 */
import path from 'node:path';
import { roleOf } from '../cargo/layout.js';
import { isSetByCargo } from '../cargo/script-output.js';
import { isMacro, type Unit } from '../cargo/units.js';
import { remember, unique } from '../system/collections.js';
import { ancestors, isInside } from '../system/paths.js';
import type { Evidence } from './evidence.js';
import type { Need } from './input.js';
import { LiteralPaths } from './literals.js';
import type { Observer } from './observer.js';
import type { SourceFacts } from './rust-source.js';

export interface Guarded {
  needs: Need[];
  /** Read by local code, and declared nowhere. */
  undeclared: string[];
  /** Read by a dependency's macro. They are compared, but their being unset rebuilds nothing. */
  optional: string[];
  unbounded?: string;
  /** Set where a macro could put an absolute path into the unit. */
  macros?: Pick<Conduct, 'findsDirectories' | 'readsOutDir'>;
}

/** What a script or a macro could do, with the libraries that it calls. */
interface Conduct {
  reachesOut: boolean;
  findsDirectories: boolean;
  readsOutDir: boolean;
  readsEnvironment: boolean;
  literals: string[];
  undeclared: string[];
  optional: string[];
  asksGit: boolean;
  asksGitForChanges: boolean;
  unbounded?: string;
}

export const UNGUARDED: Guarded = { needs: [], undeclared: [], optional: [] };

/** Libraries of macros that name file types without opening files. */
const PURE = /^(syn|quote|proc-macro2|unicode-ident|synstructure|darling(_core)?|serde(_core)?|memchr)$/;
const ASKS_GIT =
  /^(vergen|git2$|gix$|git-version|git-testament|git_info|git_rev|last-git-commit|crate-git-revision|build-info-build)/;
const UNBOUNDED_CRATES: [RegExp, string][] = [
  [/^(built|shadow-rs|build-data|build-time|compile-time)$/, 'records the time and machine of the build'],
  [/^(reqwest|ureq|curl|attohttpc|minreq)$/, 'uses the network'],
  [/^(duct|xshell|cmd_lib|subprocess|npm_rs)$/, 'runs other programs'],
];

export class Guards {
  private readonly conducts = new Map<Unit, Conduct>();
  private readonly macros = new Map<Unit, Unit[]>();
  private readonly literals: LiteralPaths;

  constructor(
    private readonly evidence: Evidence,
    private readonly observer: Observer,
  ) {
    this.literals = new LiteralPaths(observer.lister);
  }

  async of(unit: Unit): Promise<Guarded> {
    const { package: pkg, sources, variables } = this.evidence.of(unit);
    const script = unit.run && this.evidence.scriptOf(unit);
    const conducts = (script ? [script] : this.macrosOf(unit)).map((code) => this.conductOf(code));
    const readsFiles = script !== undefined || conducts.some((conduct) => conduct.reachesOut);
    const needs: Need[] = [];

    if (readsFiles) {
      needs.push({
        kind: 'tree',
        origin: script ? 'script-guard' : 'macro-guard',
        path: pkg.root,
        selection: 'other-files',
      });
      const own = script ? [] : (this.evidence.factsOf(unit) ?? []).flatMap((facts) => facts.literals);
      const { checkout = '' } = this.evidence.surroundings.roots;
      const above = isInside(checkout, pkg.root) ? ancestors(pkg.root, checkout) : [pkg.root, pkg.cwd];
      const bases = unique([...above, ...sources.map((source) => path.dirname(path.resolve(source)))]);
      const scope = { packageRoot: pkg.root, bases, recordAbsent: script !== undefined };
      const ignored = await this.observer.lister.ignoredByUser(pkg.root);
      const named = this.literals.needs(
        new Set([...own, ...conducts.flatMap((conduct) => conduct.literals)]),
        scope,
      );
      needs.push(
        ...named.filter(
          (need) => 'path' in need && !ignored.has(need.path) && !this.evidence.isGenerated(unit, need.path),
        ),
      );
    }
    const seesPaths = readsFiles || conducts.some((conduct) => conduct.readsEnvironment);
    if (seesPaths) {
      needs.push({ kind: 'workspace-fields', subject: pkg.workspaceRoot });
      if (!readsFiles)
        needs.push({ kind: 'file', origin: 'macro-guard', path: path.join(pkg.root, 'Cargo.toml') });
    }
    if (conducts.some((conduct) => conduct.asksGit)) needs.push({ kind: 'commit', subject: pkg.root });
    if (conducts.some((conduct) => conduct.asksGitForChanges))
      needs.push({ kind: 'work-tree', subject: pkg.root });

    // What the package's own script watches or sets reaches its macros already tracked.
    const run = this.evidence
      .dependenciesOf(unit)
      .filter((dependency) => dependency.run && dependency.package === unit.package);
    const declared = [
      ...(script
        ? this.evidence.of(unit).tracked
        : [...variables, ...run.flatMap((own) => this.evidence.of(own).variables)]),
    ].map(({ name }) => name);
    const unseen = (names: string[]): string[] =>
      unique(names).filter(
        (name) =>
          !isSetByCargo(name) &&
          !declared.includes(name) &&
          !this.evidence.surroundings.configuredVariables.includes(name),
      );
    const stamped = script && variables.some(({ name }) => /^VERGEN_(BUILD_(DATE|TIME)|SYSINFO)/.test(name));
    return {
      needs,
      undeclared: unseen(conducts.flatMap((conduct) => conduct.undeclared)),
      optional: unseen(conducts.flatMap((conduct) => conduct.optional)),
      unbounded: stamped ? 'reads the clock' : conducts.find((conduct) => conduct.unbounded)?.unbounded,
      macros:
        seesPaths && !script
          ? {
              findsDirectories: conducts.some((conduct) => conduct.findsDirectories),
              readsOutDir: conducts.some((conduct) => conduct.readsOutDir),
            }
          : undefined,
    };
  }

  /** The macros that a unit can expand: those it depends on, and those that its libraries may re-export. */
  private macrosOf(unit: Unit): Unit[] {
    return remember(this.macros, unit, () => {
      const libraries = this.evidence.dependenciesOf(unit).filter((dependency) => !dependency.run);
      return unique(libraries.flatMap((library) => (isMacro(library) ? [library] : this.macrosOf(library))));
    });
  }

  private conductOf(code: Unit): Conduct {
    return remember(this.conducts, code, () => {
      const isScript = roleOf(code.name) === 'script';
      const linked = this.evidence
        .closure(code, (unit) => !unit.run && !isMacro(unit))
        .filter((unit) => !this.isTrusted(unit));
      const isLocal = (unit: Unit): boolean => this.evidence.of(unit).package.source === 'path';
      const factsOf = (units: Unit[]): SourceFacts[] =>
        units.flatMap((unit) => this.evidence.factsOf(unit) ?? []);
      const local = factsOf(linked.filter(isLocal));
      const foreign = linked.filter((unit) => !isLocal(unit) && !PURE.test(unit.package));
      // A dependency's macro often keeps its work in a sibling, as sqlx-macros does in sqlx-macros-core.
      const prefix = code.package.split(/[-_]/)[0] ?? '';
      const family = isScript ? [] : factsOf(foreign.filter((unit) => unit.package.startsWith(prefix)));
      const all = [...local, ...family];
      const throughCrate = linked.some((unit) => !isLocal(unit) && ASKS_GIT.test(unit.package));
      const asksGit = throughCrate || all.some((facts) => facts.asksGit);
      const crates = isLocal(code)
        ? this.evidence.dependenciesOf(code).map((unit) => unit.package)
        : [code.package];
      return {
        reachesOut:
          !this.isTrusted(code) &&
          (isScript ||
            [...linked.filter(isLocal), ...foreign].some(
              (unit) => this.evidence.factsOf(unit)?.some((facts) => facts.reachesOut) ?? true,
            )),
        findsDirectories:
          all.some((facts) => facts.findsDirectories && (facts.reachesOut || facts.variables.length > 0)) ||
          local.some((facts) => facts.findsDirectories),
        readsOutDir: all.some((facts) => facts.variables.includes('OUT_DIR')),
        readsEnvironment:
          all.some((facts) => facts.variables.length > 0) || local.some((facts) => facts.findsDirectories),
        literals: [...local, ...family.filter((facts) => facts.reachesOut)].flatMap(
          (facts) => facts.literals,
        ),
        undeclared: local.flatMap((facts) => facts.variables),
        optional: family.flatMap((facts) => facts.variables),
        asksGit,
        asksGitForChanges:
          throughCrate ||
          (asksGit &&
            all.some((facts) =>
              facts.literals.some((text) => /dirty|broken|status|diff|ls-files/.test(text)),
            )),
        unbounded:
          local.find((facts) => facts.unbounded)?.unbounded ??
          UNBOUNDED_CRATES.find(
            ([names]) => !this.isTrusted(code) && crates.some((name) => names.test(name)),
          )?.[1],
      };
    });
  }

  private isTrusted(unit: Unit): boolean {
    const { source, root, name } = this.evidence.of(unit).package;
    return (
      source === 'path' ? this.observer.settings.ofLocal(root) : this.observer.settings.ofDependency(name)
    ).trusted;
  }
}
