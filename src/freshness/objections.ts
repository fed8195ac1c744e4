/** For verdict.ts: what speaks against a unit although its inputs match, because those do not tell the whole story. */
import { buildersOf, type Member } from '../cargo/project/workspace.js';
import { ABSENT } from '../inputs/input.js';
import { fromPortable } from '../inputs/roots.js';
import { isInside } from '../system/paths.js';
import type { Proof } from './proof.js';
import type { Circumstances } from './today.js';

export function isOfUnreadWorkspace(
  { id, local }: Proof,
  { standIn, roots, workspaces }: Circumstances,
): boolean {
  const file = standIn && fromPortable(roots, id);
  if (!standIn || !file) return false;
  const isUnread = buildersOf(workspaces, file).some(({ members }) => members.length === 0);
  return isInside(standIn, file) || (local && isUnread);
}

/**
 * `cargo package` and `cargo publish` verify a member against archives of the others, which they serve from a
 * temporary registry. Cargo takes those for published crates, which never change, and names their units alike.
 */
export function mayBePackaged(proof: Proof, { standIn, workspaces }: Circumstances): boolean {
  if (proof.local) return false;
  const input = proof.inputs.find((candidate) => candidate.kind === 'package');
  if (input && input.source !== 'registry') return false;
  const members = workspaces.flatMap((workspace) => workspace.members);
  if (!input) return isServed(members, proof.package);
  if (input.state === ABSENT) return standIn !== undefined || members.some(({ name }) => name === input.name);
  return (
    members.some(({ name, version }) => name === input.name && version === input.version) &&
    isServed(members, input.name)
  );
}

/** Only a dependency with a version stays in a packaged manifest. */
function isServed(members: Member[], name: string): boolean {
  return members.some(({ dependencies }) =>
    dependencies.some((dependency) => dependency.name === name && dependency.path && dependency.req !== '*'),
  );
}
