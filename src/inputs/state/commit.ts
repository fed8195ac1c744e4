import os from 'node:os';
import path from 'node:path';
import { digest } from '../../system/bytes/hash.js';
import { readText, stat, walk } from '../../system/files.js';
import { git, gitDirectories, gitFiles, plainGit, repositoryOf } from '../../system/git.js';
import { ABSENT, UNKNOWN } from '../input.js';

/** What a script can learn from git: the commit, every reference, how deep the clone is, and which files are modified. */
const QUESTIONS = {
  commit: [
    ['rev-parse', 'HEAD', '--abbrev-ref', 'HEAD'],
    ['describe', '--tags', '--always', '--long'],
    ['for-each-ref'],
  ],
  'work-tree': [['status', '--porcelain', '--untracked-files=no']],
};

type GitFact = keyof typeof QUESTIONS;

/** `UNKNOWN` where git does not answer. */
export async function gitState(fact: GitFact, directory: string): Promise<string> {
  const repository = repositoryOf(directory);
  if (!repository) return ABSENT;
  const askAll = async (ask: typeof git): Promise<string | undefined> => {
    const answers = await Promise.all(QUESTIONS[fact].map((args) => ask(repository, args)));
    return answers.includes(undefined)
      ? undefined
      : digest([answers, readText(path.join(gitDirectories(repository).common, 'shallow'))]);
  };
  const plain = await askAll(plainGit);
  if (plain !== undefined) return plain;
  // A script that git refuses builds something else from the same commit.
  const insisted = await askAll(git);
  return insisted === undefined ? UNKNOWN : `${insisted} refused`;
}

/** The files whose times show that the state may have changed. */
export async function gitFilesThatShowChanges(fact: GitFact, directory: string): Promise<string[]> {
  const repository = repositoryOf(directory);
  if (!repository) return [];
  if (fact === 'commit') {
    const references = referencesOf(repository).flatMap((start) => [...walk(start)]);
    return [...references.map((found) => found.path), ...permissionsFor(repository)];
  }
  const tracked = await gitFiles(repository, []);
  if (!tracked) throw new Error('git does not list the files of the checkout');
  return tracked;
}

/** The files in which a step can tell git to accept a repository, if another user owns it. */
export function permissionsFor(repository: string): string[] {
  if (!process.getuid || stat(repository)?.uid === process.getuid()) return [];
  const { GIT_CONFIG_GLOBAL, GIT_CONFIG_SYSTEM, XDG_CONFIG_HOME } = process.env;
  return [
    GIT_CONFIG_GLOBAL || path.join(os.homedir(), '.gitconfig'),
    path.join(XDG_CONFIG_HOME || path.join(os.homedir(), '.config'), 'git/config'),
    GIT_CONFIG_SYSTEM || '/etc/gitconfig',
  ].filter((file) => stat(file)?.isFile());
}

/** Where git keeps HEAD, branches and tags. Not all of them exist. */
export function referencesOf(repository: string): string[] {
  const { own, common } = gitDirectories(repository);
  const shared = ['refs', 'packed-refs', 'reftable', 'shallow'].map((name) => path.join(common, name));
  return [path.join(own, 'HEAD'), ...shared];
}
