import { readToml } from '../../cargo/project/toml.js';
import { remember } from '../../system/collections.js';
import type { Crate } from './crate.js';
import { exportedDependencies } from './syntax/exports.js';
import { liveCode } from './syntax/live-code.js';
import type { Sources } from './sources.js';

/** The crates that a unit's source can name: its dependencies, and the ways to macros that those pass on. */
export class Nameable {
  private readonly exports = new Map<Crate, Crate[]>();
  private readonly leads = new Map<Crate, boolean>();

  constructor(private readonly sources: Sources) {}

  in(unit: Crate): Crate[] {
    const nameable = new Set(unit.dependencies);
    for (const crate of nameable) for (const exported of this.exportsOf(crate)) nameable.add(exported);
    return [...nameable];
  }

  /** Only the dependencies that lead to a macro matter, which spares reading most libraries. */
  exportsOf(library: Crate): Crate[] {
    return remember(this.exports, library, () => {
      if (library.kind === 'macro' || !this.leadsToMacro(library)) return [];
      const texts = this.sources.code(library);
      const exported = texts
        ? exportedDependencies(library, liveCode(texts), readToml(library.manifest))
        : library.dependencies;
      return exported.filter((crate) => this.leadsToMacro(crate));
    });
  }

  private leadsToMacro(crate: Crate): boolean {
    return remember(
      this.leads,
      crate,
      () => crate.kind === 'macro' || crate.dependencies.some((dependency) => this.leadsToMacro(dependency)),
    );
  }
}
