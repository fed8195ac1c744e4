import path from 'node:path';
import { walk } from '../system/files.js';
import { git, gitDirectories, gitFiles, repositoryOf } from '../system/git.js';
import { digest } from '../system/hash.js';
import { ABSENT } from './input.js';

/** What a script that asks git can learn: the commit, its tags, the branch, and which files are modified. */
export async function commitState(directory: string): Promise<string> {
  const repository = repositoryOf(directory);
  if (!repository) return ABSENT;
  const questions = [
    ['rev-parse', 'HEAD', '--is-shallow-repository', '--abbrev-ref', 'HEAD'],
    ['describe', '--tags', '--always', '--long'],
    ['for-each-ref', '--points-at=HEAD', 'refs/tags'],
    ['status', '--porcelain', '--untracked-files=no'],
  ];
  return digest(await Promise.all(questions.map((args) => git(repository, args))));
}

/** The files whose times show that the state above may have changed. */
export async function commitWitnesses(directory: string): Promise<string[]> {
  const repository = repositoryOf(directory);
  if (!repository) return [];
  const { own, common } = gitDirectories(repository);
  const references = [
    path.join(own, 'HEAD'),
    ...['refs/heads', 'refs/tags', 'packed-refs', 'reftable'].map((name) => path.join(common, name)),
  ];
  return [
    ...references.flatMap((start) => [...walk(start)].map((found) => found.path)),
    ...(await gitFiles(repository, [])),
  ];
}
