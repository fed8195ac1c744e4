/** A released action, taken from git's history. */
import { execFileSync, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as tar from 'tar';
import { projectRoot } from '../rig/runner.js';

/** `tests` gets the action's directory. Where the clone lacks the commit, they are skipped, but in CI they fail. */
export function describeRelease(commit: string, format: string, tests: (action: string) => void): void {
  const inHistory =
    spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: projectRoot }).status === 0;

  (inHistory || process.env.CI ? describe : describe.skip)(`a snapshot of ${format}, from ${commit},`, () => {
    const action = path.join(os.tmpdir(), `thaw-released-${randomUUID()}`);

    beforeAll(() => {
      if (!inHistory) throw new Error(`The release ${commit} is not in this clone: fetch the whole history`);
      fs.mkdirSync(action);
      const file = path.join(action, 'release.tar');
      execFileSync('git', ['archive', '--output', file, commit, 'dist', 'action.yml'], { cwd: projectRoot });
      tar.extract({ file, cwd: action, sync: true });
    });

    afterAll(() => fs.rmSync(action, { recursive: true, force: true }));

    tests(action);
  });
}
