/** The variables that tell a job where it runs. What it builds is still the origin's newest commit. */
import type { Env } from './step.js';

export function onBranch(name: string): Env {
  return { GITHUB_REF: `refs/heads/${name}` };
}

export function onPullRequest(number: number, base = 'main'): Env {
  return {
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_REF: `refs/pull/${number}/merge`,
    GITHUB_HEAD_REF: `topic-${number}`,
    GITHUB_BASE_REF: base,
  };
}

export function inMergeQueue(number: number): Env {
  return { GITHUB_EVENT_NAME: 'merge_group', GITHUB_REF: `refs/heads/gh-readonly-queue/main/pr-${number}` };
}
