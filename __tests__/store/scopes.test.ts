import fs from 'node:fs';
import { join } from 'node:path';
import { resolveScopes } from '../../src/store/scopes.js';
import { scratch } from './fixtures.js';

const branch = (name: string) => resolveScopes({}, { branch: name }).write;

function onGitHub(ref: string, event: object | string, env = {}) {
  const file = join(scratch(), 'event.json');
  const repository = { default_branch: 'trunk' };
  fs.writeFileSync(file, typeof event === 'string' ? event : JSON.stringify({ repository, ...event }));
  return resolveScopes({ GITHUB_REF: ref, GITHUB_EVENT_PATH: file, ...env }, { branch: 'checked-out' });
}

test('a push writes its branch and also reads the default branch', () => {
  expect(onGitHub('refs/heads/topic', {})).toEqual({
    write: branch('topic'),
    read: ['topic', 'trunk'].map(branch),
  });
  expect(onGitHub('refs/heads/trunk', {}).read).toEqual([branch('trunk')]);
});

test('a pull request writes its own scope, whatever its head is called, and reads its base', () => {
  const { write, read } = onGitHub(
    'refs/pull/7/merge',
    {},
    { GITHUB_HEAD_REF: 'trunk', GITHUB_BASE_REF: 'next' },
  );
  expect(write).toMatch(/^pull-7-/);
  expect(read).toEqual([write, branch('next'), branch('trunk')]);
});

test.each([
  { pull_request: { number: 7 } },
  { issue: { number: 7, pull_request: {} } },
  { workflow_run: { event: 'pull_request', head_branch: 'trunk', head_repository: { full_name: 'a/fork' } } },
])("a job that runs on the default branch's ref for %j does not write there", (event) => {
  const { write, read } = onGitHub('refs/heads/trunk', event);
  expect(write).toMatch(/^pull-/);
  expect(read).toEqual([write, branch('trunk')]);
});

test('a comment on an issue is not a pull request', () => {
  expect(onGitHub('refs/heads/trunk', { issue: { number: 7 } }).write).toBe(branch('trunk'));
});

test('an event file that cannot be parsed still leaves a pull request apart', () => {
  expect(onGitHub('refs/heads/trunk', '{', { GITHUB_HEAD_REF: 'trunk' }).write).toMatch(/^pull-/);
});

test('a tag is apart from the branch of the same name', () => {
  expect(onGitHub('refs/tags/trunk', {}).write).toMatch(/^tag-trunk-/);
  expect(resolveScopes({ CI_COMMIT_TAG: 'trunk' }, {}).write).toMatch(/^tag-trunk-/);
});

test("GitLab's branches and merge requests follow the same rule", () => {
  const env = { CI_DEFAULT_BRANCH: 'trunk', CI_COMMIT_BRANCH: 'topic' };
  expect(resolveScopes(env, {}).read).toEqual(['topic', 'trunk'].map(branch));
  const merge = { ...env, CI_MERGE_REQUEST_IID: '3', CI_MERGE_REQUEST_TARGET_BRANCH_NAME: 'next' };
  expect(resolveScopes(merge, {}).read).toEqual([
    expect.stringMatching(/^pull-3-/),
    branch('next'),
    branch('trunk'),
  ]);
});

test('without a branch, runs share one scope and read main and master', () => {
  expect(resolveScopes({}, {})).toEqual({
    write: 'detached',
    read: ['detached', branch('main'), branch('master')],
  });
});

test('CARGO_THAW_BRANCH names the branch outright', () => {
  expect(onGitHub('refs/heads/topic', {}, { CARGO_THAW_BRANCH: 'other' }).read).toEqual(
    ['other', 'trunk'].map(branch),
  );
});

test('scope names are safe, and distinct even where case is ignored', () => {
  const scopes = [
    'main',
    'Main',
    'a/b',
    'a-b',
    '../..',
    '日本',
    '中国',
    'x'.repeat(300),
    'x'.repeat(301),
  ].map(branch);
  for (const scope of scopes) expect(scope).toMatch(/^[a-z0-9-]{1,64}$/);
  expect(new Set(scopes).size).toBe(scopes.length);
});
