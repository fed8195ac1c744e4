/** What a restore leaves out although its recorded inputs match, because those do not tell the whole story. */
import { buildersOf, type Member } from '../cargo/project/workspace.js';
import { hasHiddenInputs, type Proof } from '../freshness/proof.js';
import { inherit, stale, type Stale } from '../freshness/verdict.js';
import { ABSENT } from '../inputs/input.js';
import { fromPortable } from '../inputs/roots.js';
import type { CachedJob } from '../snapshot/cached-job.js';
import type { CachedPath, StoredUnit } from '../snapshot/format.js';
import { isStoredCopy } from '../snapshot/products.js';
import { dependenciesFirst } from '../system/collections.js';
import { isInside } from '../system/paths.js';

/** The verdicts on those of these units that are not to be used, and on their dependents. */
export function withheldUnits(job: CachedJob, proofs: Proof[]): Map<string, Stale> {
  const verdicts = new Map<string, Stale>();
  for (const proof of dependenciesFirst(proofs)) {
    const own = ownVerdict(job, proof);
    const inherited = proof.deps.map((id) => verdicts.get(id)).find(Boolean);
    const verdict = own ?? (inherited && inherit(inherited));
    if (verdict) verdicts.set(proof.id, verdict);
  }
  return verdicts;
}

/** `units` are those of the snapshots that the path may come from. */
export function isWithheldPath(job: CachedJob, cached: CachedPath, units: StoredUnit[]): boolean {
  // The user named these, and a later step may count on finding them.
  if (cached.kind === 'directory') return false;
  const file = fromPortable(job.project.roots, cached.path) ?? '';
  const isInTheWay = job.unread.some(({ vacancy }) => vacancy && isInside(vacancy, file));
  return isInTheWay || isWaiting(job, file) || isStoredCopy(cached, units);
}

/** Why a unit is stale, if the reason is that its workspace cannot be read. */
export function unreadVerdict(job: CachedJob, { id, local }: Pick<Proof, 'id' | 'local'>): Stale | undefined {
  if (job.unread.length === 0) return undefined;
  const file = fromPortable(job.project.roots, id) ?? '';
  const isUnread = buildersOf(job.project.workspaces, file).some(({ members }) => members.length === 0);
  return isWaiting(job, file) || (local && isUnread) ? stale({ kind: 'workspace-unread' }) : undefined;
}

function ownVerdict(job: CachedJob, proof: Proof): Stale | undefined {
  const { inCi, runsCargo, wrapsCargo } = job.options;
  // Nothing would be there to release it.
  if (inCi && !runsCargo && !wrapsCargo && hasHiddenInputs(proof))
    return stale({ kind: 'needs-trace', package: proof.package });
  const verdict = unreadVerdict(job, proof);
  if (verdict || !mayBePackaged(job, proof)) return verdict;
  return stale({ kind: 'packaged-member', package: proof.package });
}

/**
 * `cargo package` and `cargo publish` verify a member against archives of the others, which they serve from a
 * temporary registry. Cargo takes those for published crates, which never change, and names their units alike.
 */
function mayBePackaged(job: CachedJob, proof: Proof): boolean {
  if (proof.local) return false;
  const input = proof.inputs.find((candidate) => candidate.kind === 'package');
  if (input && input.source !== 'registry') return false;
  const { workspaces } = job.project;
  const members = workspaces.flatMap((workspace) => workspace.members);
  if (!input) return isServed(members, proof.package);
  if (input.state === ABSENT) return job.unread.length > 0 || members.some(({ name }) => name === input.name);
  return (
    isServed(members, input.name) &&
    members.some(({ name, version }) => name === input.name && version === input.version)
  );
}

/** Only a dependency with a version stays in a packaged manifest. */
function isServed(members: Member[], name: string): boolean {
  return members.some(({ dependencies }) =>
    dependencies.some((dependency) => dependency.name === name && dependency.path && dependency.req !== '*'),
  );
}

function isWaiting({ waitingDirectory }: CachedJob, file: string): boolean {
  return isInside(waitingDirectory, file);
}
