/** Just before a `cargo doc` that begins from nothing: puts restored documentation in place, or readies for new. */
import fs from 'node:fs';
import path from 'node:path';
import { outputDirectories } from '../../cargo/project/workspace.js';
import {
  documentationDirectory,
  keepDocumentation,
  keptDocumentation,
  localPackages,
  type Documentation,
} from '../../freshness/documentation.js';
import type { Proof } from '../../freshness/proof.js';
import type { JobStart } from '../../freshness/prove/job-start.js';
import { isAboutVariables } from '../../inputs/input.js';
import { fromPortable, toPortable } from '../../inputs/roots.js';
import { hasSecretName } from '../../inputs/secrets.js';
import { InputReader } from '../../inputs/state/reader.js';
import { isAsBuilt } from '../../inputs/state/variables.js';
import { COMMAND, passingStart } from '../../inputs/trace/variables.js';
import type { CachedJob } from '../../snapshot/cached-job.js';
import { withDependencies } from '../../system/collections.js';
import { entriesOf, lstat, remove } from '../../system/files.js';
import { below } from '../../system/paths.js';
import { pinForDocumentation } from './pin.js';
import { readClock, stampFiles } from './stamp.js';

/** `fresh` has the restored units that this command would accept. Gives whether the documentation is in place. */
export async function placeDocumentation(
  job: CachedJob,
  start: JobStart,
  { occasion, env, fresh }: { occasion: string; env: NodeJS.ProcessEnv; fresh: Map<string, Proof> },
): Promise<boolean> {
  const { roots, workspaces } = job.project;
  const kept = keptDocumentation(job.stateDirectory);
  const reader = new InputReader(job.project, env);
  const proof =
    kept && !kept.seals && !kept.isSpent && kept.proof.occasion === occasion ? kept.proof : undefined;
  const isFresh = proof !== undefined && (await holds(proof, fresh, reader));
  const recorded = (root: string): number | undefined =>
    isFresh ? proof.pins[toPortable(roots, root)] : undefined;
  const pins = new Map(localPackages(workspaces).map((root) => [root, recorded(root)]));
  if (!(await pinForDocumentation(pins, reader, start)) || !isFresh) return false;

  const places = proof.places.map((portable) => fromPortable(roots, portable) ?? '');
  const isInBuild = (place: string): boolean =>
    workspaces.flatMap(outputDirectories).some((top) => below(top, place));
  if (!places.every((place) => isInBuild(path.resolve(place)))) return false;
  const now = readClock(path.join(job.stateDirectory, 'clock'));
  for (const [index, place] of places.entries()) {
    remove(place);
    fs.mkdirSync(path.dirname(place), { recursive: true });
    fs.renameSync(path.join(documentationDirectory(job.stateDirectory), 'copy', String(index)), place);
    const names = entriesOf(place).map(({ name }) => path.join(place, name));
    // Cargo takes each crate's front page for its output, which must be no older than any dependency's.
    if (path.basename(place) === 'doc')
      stampFiles(names.map((name) => path.join(name, 'index.html')).filter(lstat), Math.floor(now));
    else stampFiles(names, start.since);
  }
  keepDocumentation(job.stateDirectory, { proof, isSpent: true });
  return true;
}

async function holds(proof: Documentation, fresh: Map<string, Proof>, reader: InputReader): Promise<boolean> {
  const all = [...fresh.values()];
  const needed = withDependencies(
    all,
    proof.deps.flatMap((id) => fresh.get(id) ?? []),
  );
  const inputs = [proof, ...all.filter(({ id }) => needed.has(id))].flatMap((each) => each.inputs);
  // If Cargo rebuilt a dependency after all, it would document over what is in place. So its variables are checked here,
  // as far as the occasion does not stand for them.
  const variables = inputs
    .filter((input) => input.kind === 'variable')
    .filter(({ name }) => name !== COMMAND && (passingStart(name) || hasSecretName(name)));
  const changes = await reader.changes([
    { inputs: proof.inputs.filter((input) => !isAboutVariables(input)) },
  ]);
  return (
    proof.deps.every((id) => fresh.has(id)) &&
    changes.size === 0 &&
    variables.every((input) => isAsBuilt(input, reader.env))
  );
}
