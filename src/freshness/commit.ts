import path from 'node:path';
import { walk } from '../system/files.js';
import { git, gitDirectories, gitFiles, repositoryOf } from '../system/git.js';
import { digest } from '../system/hash.js';
import { ABSENT } from './input.js';

/** What a script can learn from git: the commit with its tags and branch, and which files are modified. */
const QUESTIONS = {
  commit: [
    ['rev-parse', 'HEAD', '--is-shallow-repository', '--abbrev-ref', 'HEAD'],
    ['describe', '--tags', '--always', '--long'],
    ['for-each-ref', '--points-at=HEAD', 'refs/tags'],
  ],
  'work-tree': [['status', '--porcelain', '--untracked-files=no']],
};

type GitFact = keyof typeof QUESTIONS;

export async function gitState(fact: GitFact, directory: string): Promise<string> {
  const repository = repositoryOf(directory);
  return repository
    ? digest(await Promise.all(QUESTIONS[fact].map((args) => git(repository, args))))
    : ABSENT;
}

/** The files whose times show that the state may have changed. */
export async function gitWitnesses(fact: GitFact, directory: string): Promise<string[]> {
  const repository = repositoryOf(directory);
  if (!repository) return [];
  if (fact === 'work-tree') return gitFiles(repository, []);
  return referencesOf(repository).flatMap((start) => [...walk(start)].map((found) => found.path));
}

/** Where git keeps HEAD, branches and tags. Not all of them exist. */
export function referencesOf(repository: string): string[] {
  const { own, common } = gitDirectories(repository);
  const shared = ['refs/heads', 'refs/tags', 'packed-refs', 'reftable'].map((name) =>
    path.join(common, name),
  );
  return [path.join(own, 'HEAD'), ...shared];
}
