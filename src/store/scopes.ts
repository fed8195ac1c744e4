/** Which scopes a job writes and reads, by GitHub's rule: its own ref, then its base, then the default branch. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { unique } from '../system/collections.js';
import { unlessMissing } from '../system/errors.js';
import type { Scopes } from './store.js';

export interface GitFacts {
  branch?: string | undefined;
  defaultBranch?: string | undefined;
}

type Environment = Record<string, string | undefined>;

interface Position {
  own: string;
  base?: string | undefined;
  defaultBranch?: string | undefined;
}

/** The parts of GitHub's event payloads that say whose code a job runs. */
interface GitHubEvent {
  repository?: { default_branch?: string };
  pull_request?: { number?: number; base?: { ref?: string } };
  issue?: { number?: number; pull_request?: object };
  merge_group?: { base_ref?: string };
  workflow_run?: { event?: string; head_branch?: string; head_repository?: { full_name?: string } };
}

export function resolveScopes(env: Environment, git: GitFacts): Scopes {
  const position = onGitHub(env) ??
    onGitLab(env) ?? { own: git.branch ? scope('branch', git.branch) : 'detached' };
  const override = env['CARGO_THAW_BRANCH']?.trim();
  const write = override ? scopeOfBranch(override) : position.own;
  const defaultBranch = position.defaultBranch || git.defaultBranch;
  const inherited = [position.base, ...(defaultBranch ? [defaultBranch] : ['main', 'master'])];
  const read = inherited.flatMap((branch) => (branch ? [scopeOfBranch(branch)] : []));
  return { write, read: unique([write, ...read]) };
}

/** Only a branch can be another job's base or default branch. */
export function isBranchScope(name: string): boolean {
  return name.startsWith('branch-');
}

/** A merge queue makes a branch for each run. */
export function isScopeOfOneRun(env: Environment): boolean {
  const isQueued =
    env['GITHUB_EVENT_NAME'] === 'merge_group' ||
    env['GITHUB_REF']?.startsWith('refs/heads/gh-readonly-queue/');
  return Boolean(isQueued) && !env['CARGO_THAW_BRANCH']?.trim();
}

export function scopeOfBranch(ref: string): string {
  return scope('branch', branchName(ref));
}

function onGitHub(env: Environment): Position | undefined {
  const ref = env['GITHUB_REF'];
  if (!ref) return undefined;
  const event = readEvent(env['GITHUB_EVENT_PATH']);
  const pull = pullRequestOf(ref, event, env);
  const tag = /^refs\/tags\/(.+)/.exec(ref)?.[1];
  return {
    own: pull ? scope('pull', pull) : tag ? scope('tag', tag) : scopeOfBranch(ref),
    base: env['GITHUB_BASE_REF'] || event.pull_request?.base?.ref || event.merge_group?.base_ref,
    defaultBranch: event.repository?.default_branch,
  };
}

/**
 * Under pull_request_target, issue_comment and workflow_run, GITHUB_REF names the default branch, yet such jobs
 * often build the pull request's code.
 */
function pullRequestOf(ref: string, event: GitHubEvent, env: Environment): string | undefined {
  const number = event.pull_request?.number ?? (event.issue?.pull_request && event.issue.number);
  if (number) return String(number);
  const run = event.workflow_run;
  if (run?.event?.startsWith('pull_request')) return `${run.head_repository?.full_name}:${run.head_branch}`;
  const head = env['GITHUB_HEAD_REF'];
  return /^refs\/pull\/(\d+)\//.exec(ref)?.[1] ?? (head ? `from:${head}` : undefined);
}

function readEvent(path: string | undefined): GitHubEvent {
  const text = path ? unlessMissing(() => readFileSync(path, 'utf8')) : undefined;
  try {
    return (JSON.parse(text ?? '{}') as GitHubEvent | null) ?? {};
  } catch (error) {
    // The variables alone still keep a pull request apart.
    if (error instanceof SyntaxError) return {};
    throw error;
  }
}

function onGitLab(env: Environment): Position | undefined {
  const defaultBranch = env['CI_DEFAULT_BRANCH'];
  for (const kind of ['MERGE_REQUEST', 'EXTERNAL_PULL_REQUEST']) {
    const number = env[`CI_${kind}_IID`];
    if (number)
      return { own: scope('pull', number), base: env[`CI_${kind}_TARGET_BRANCH_NAME`], defaultBranch };
  }
  const { CI_COMMIT_TAG: tag, CI_COMMIT_BRANCH: branch } = env;
  if (tag) return { own: scope('tag', tag), defaultBranch };
  return branch ? { own: scope('branch', branch), defaultBranch } : undefined;
}

function branchName(ref: string): string {
  return ref.replace(/^refs\/heads\//, '');
}

/** The readable part is for people. The digest keeps `Main` from `main`, and `a/b` from `a-b`. */
function scope(kind: 'branch' | 'tag' | 'pull', name: string): string {
  const readable = name.toLowerCase().replace(/[^a-z0-9]+/g, '-');
  return `${kind}-${readable.slice(0, 32)}-${createHash('sha256').update(name).digest('hex').slice(0, 20)}`;
}
