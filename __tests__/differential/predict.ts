/** What a run's programs should print, worked out without Cargo. */
import path from 'node:path';
import type { Job } from '../rig/world.js';
import { builtIn, programsOf, type Run } from './history.js';
import { packagesFor } from './model.js';
import { type Part, renderPart, traitsOf } from './parts.js';
import type { Package } from './workspace.js';

export function predict(
  run: Run,
  { checkout, commit }: Pick<Job, 'checkout' | 'commit'>,
): Pick<Job, 'ok' | 'printed'> {
  const workspace = builtIn(run);
  const needed = packagesFor(workspace, run.cargo.only);
  const fails = ({ broken, parts }: Package) => broken || parts.some((part) => renderPart(part).fails);
  if (workspace.packages.some((pkg) => needed.includes(pkg.name) && fails(pkg))) {
    return { ok: false, printed: undefined };
  }
  const text = (name: string): string => {
    const { parts, dependencies } = workspace.packages.find((pkg) => pkg.name === name)!;
    const fields = [
      `extra=${run.cargo.features}`,
      `debug=${!run.cargo.release}`,
      ...parts.map((part) => `${part.kind}=${valueOf(part, checkout.path(name), commit)}`),
      ...dependencies.map((dependency) => `${dependency}=${text(dependency)}`),
    ];
    return `(${fields.join(' ')})`;
  };
  return { ok: true, printed: programsOf(run).map(text).join('\n') || undefined };
}

function valueOf(part: Part, directory: string, commit: string): string {
  const { prints, macro } = renderPart(part);
  if (prints !== undefined) return prints;
  switch (traitsOf(part.kind).follows) {
    case 'path':
      return macro ? path.join(directory, part.name) : directory;
    case 'commit':
      return commit;
    case 'variable':
      return part.value === '0' ? '' : part.value;
    case 'listing':
      return part.value === '0' ? 'always' : `${part.value},always`;
    case 'files':
    case 'repository':
    case 'host':
      return part.value;
  }
}
