/**
 * A Cargo that we do not start may meet an input that has changed since the restore, and that it does not know of.
 * Adding such inputs to its own dep-info makes it see that, for a file that exists and for a variable with a name.
 */
import fs from 'node:fs';
import path from 'node:path';
import { parseBinaryDepInfo, writeBinaryDepInfo } from '../../cargo/build-dir/dep-info-binary.js';
import { fingerprintFiles, roleOf, unhashedDepInfoOf } from '../../cargo/build-dir/layout.js';
import { withAdditions } from '../../cargo/build-dir/additions.js';
import type { Proof } from '../../freshness/proof.js';
import { isHiddenFromCargo, membersOf, type Input } from '../../inputs/input.js';
import type { Project } from '../../inputs/project.js';
import { fromPortable } from '../../inputs/roots.js';
import { asPath } from '../../system/bytes/text.js';
import { unique } from '../../system/collections.js';
import { stat } from '../../system/files.js';
import { isInside } from '../../system/paths.js';

const SEEN_BY_CARGO = ['source', 'watched', 'whole-package', 'written'];

/**
 * The inputs that each unit with a dep-info is to be shown: its own, and for a compiled script those of its runs.
 * Without `withHidden`, those that only a trace knows are left out, since their unit waits.
 */
export function inputsToShow(proofs: Proof[], withHidden: boolean): Map<string, Input[]> {
  const isRun = ({ name }: Proof): boolean => roleOf(name) === 'script-run';
  const inputsOf = ({ inputs }: Proof): Input[] =>
    inputs.filter((input) => withHidden || !isHiddenFromCargo(input));
  const compiled = proofs.filter((proof) => !isRun(proof) && roleOf(proof.name) !== 'result');
  const shown = new Map(compiled.map((proof) => [proof.id, inputsOf(proof)]));
  for (const run of proofs.filter(isRun)) {
    for (const id of run.deps) {
      const own = shown.get(id);
      if (own) shown.set(id, [...own, ...inputsOf(run)]);
    }
  }
  return shown;
}

export function showInputs(
  hashFile: string,
  inputs: Input[],
  project: Project,
  env: NodeJS.ProcessEnv,
): void {
  const paths = unique([
    ...inputs.flatMap((input) => pathsToShow(input, project)),
    ...anchorOf(inputs, project),
    ...exposedOutputOf(hashFile),
  ]).filter((file) => asPath(file) === file && stat(file));
  const names = unique(
    inputs.flatMap((input) =>
      input.kind === 'variable' && !input.declared && input.state === input.atRestore ? [input.name] : [],
    ),
  );
  if (paths.length + names.length === 0) return;
  const file = fingerprintFiles(hashFile).depInfo;
  const variables = names.map((name) => ({ name, value: env[name] }));
  const info = withAdditions(parseBinaryDepInfo(fs.readFileSync(file)), paths, variables);
  // Renaming over a file has ext4 write it out at once. Cargo takes a missing or cut dep-info for a stale unit.
  fs.unlinkSync(file);
  fs.writeFileSync(file, writeBinaryDepInfo(info));
}

/** A source by its absolute path, which a build that sees the checkout elsewhere will miss, and so compile anew. */
function anchorOf(inputs: Input[], { roots }: Project): string[] {
  const source = inputs.find((input) => input.kind === 'file' && input.origin === 'source');
  return source?.kind === 'file' ? [fromPortable(roots, source.path) ?? []].flat() : [];
}

/** An output that a package outside the workspaces may overwrite, which Cargo would not notice by itself. */
function exposedOutputOf(hashFile: string): string[] {
  const unhashed = unhashedDepInfoOf(hashFile);
  const hashed = unhashed?.replace(/\.d$/, `-${path.dirname(hashFile).slice(-16)}.d`);
  return unhashed && hashed && !stat(hashed) ? [unhashed] : [];
}

function pathsToShow(input: Input, { roots, excluded }: Project): string[] {
  if (!('origin' in input) || SEEN_BY_CARGO.includes(input.origin)) return [];
  const root = fromPortable(roots, input.path);
  if (root === undefined) return [];
  if (input.kind === 'file') return input.aspect || input.state.startsWith('directory') ? [] : [root];
  // Cargo follows a directory to its whole depth, so one that holds what jobs write would always be stale.
  const quiet = (directory: string): boolean =>
    !excluded.some((written) => isInside(directory, written)) && !stat(path.join(directory, '.git'));
  if (input.selection === 'names') return isInside(roots.checkout, root) && quiet(root) ? [root] : [];
  if (input.selection === 'all' && quiet(root)) return [root];
  return membersOf(input, roots).filter(quiet);
}
