import { execFile } from 'node:child_process';
import path from 'node:path';
import { lstat, readText, stat } from './files.js';
import { ancestors } from './paths.js';

/**
 * git's answer, or undefined where there is no git, no repository or no answer.
 *
 * git refuses a repository that it finds by itself and that another user owns, as in every container job. It
 * accepts one that is named, whereas `-c safe.directory` is ignored by many versions.
 */
export async function git(cwd: string, args: string[]): Promise<string | undefined> {
  const answer = await plainGit(cwd, args);
  const repository = answer === undefined ? repositoryOf(cwd) : undefined;
  if (!repository || isPlanted(repository)) return answer;
  return plainGit(cwd, [`--git-dir=${path.join(repository, '.git')}`, `--work-tree=${repository}`, ...args]);
}

function plainGit(cwd: string, args: string[]): Promise<string | undefined> {
  const options = {
    cwd,
    env: { ...process.env, GIT_OPTIONAL_LOCKS: '0' },
    maxBuffer: 1 << 29,
    windowsHide: true,
  };
  return new Promise((resolve) => {
    execFile('git', args, options, (error, stdout) => resolve(error ? undefined : stdout));
  });
}

/**
 * A repository's configuration can run programs. So can the work tree's owner, through the build, but not a third
 * user who left a `.git` in a directory such as /tmp.
 */
function isPlanted(repository: string): boolean {
  const owner = lstat(path.join(repository, '.git'))?.uid;
  return owner !== stat(repository)?.uid && owner !== process.getuid?.();
}

/** The absolute paths that `git ls-files` lists, or undefined where it does not answer. */
export async function gitFiles(repository: string, args: string[]): Promise<string[] | undefined> {
  const listed = await git(repository, ['ls-files', '-z', ...args]);
  return listed?.split('\0').flatMap((file) => (file ? [path.resolve(repository, file)] : []));
}

/** The top of the nearest work tree, a submodule's included. */
export function repositoryOf(directory: string): string | undefined {
  return ancestors(directory).find((candidate) => lstat(path.join(candidate, '.git')));
}

/** The directories that hold a work tree's HEAD and its references. */
function gitDirectories(repository: string): { own: string; common: string } {
  const dotGit = path.join(repository, '.git');
  const pointer = stat(dotGit)?.isFile() ? readText(dotGit)?.replace('gitdir:', '').trim() : undefined;
  const own = pointer ? path.resolve(repository, pointer) : dotGit;
  return { own, common: path.resolve(own, readText(path.join(own, 'commondir'))?.trim() ?? '.') };
}

export interface Head {
  commit?: string;
  branch?: string;
  defaultBranch?: string;
}

export async function readHead(directory: string): Promise<Head> {
  const repository = repositoryOf(directory);
  if (!repository) return {};
  const { own, common } = gitDirectories(repository);
  const target = (file: string, prefix: string): string | undefined =>
    readText(file)?.trim().split(`ref: refs/${prefix}/`)[1];
  return {
    commit: (await git(repository, ['rev-parse', 'HEAD']))?.trim(),
    branch: target(path.join(own, 'HEAD'), 'heads'),
    defaultBranch: target(path.join(common, 'refs/remotes/origin/HEAD'), 'remotes/origin'),
  };
}
