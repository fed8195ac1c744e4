import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { hasExpired, type Pass } from '../../src/passes/stored.js';
import { hashOfLoaded } from '../../src/system/bytes/elf.js';
import { testOnLinux } from '../rig/conditions.js';

const HOUR = 3600 * 1000;

test.each([
  [0, false],
  [7 * 24, false],
  [7 * 24 + 1, true],
  [-25, true],
])('a pass that is %i hours old has expired: %s', (hours, expected) => {
  expect(hasExpired({ time: 0 } as Pass, hours * HOUR)).toBe(expected);
});

testOnLinux('a program is loaded the same with other debug information, and not with other code', () => {
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'thaw-elf-'));
  const file = path.join(directory, 'program');
  const built = (input: string) => {
    execFileSync('cc', ['-g', '-Wl,--build-id', '-xc', '-', '-o', file], { input });
    return { bytes: fs.readFileSync(file), loaded: hashOfLoaded(file) };
  };
  try {
    const first = built('int main(void) { return 1; }');
    const moved = built('typedef int a_long_name;\n\na_long_name main(void) { return 1; }');
    expect([moved.bytes.equals(first.bytes), moved.loaded]).toEqual([false, first.loaded]);
    expect(built('int main(void) { return 2; }').loaded).not.toBe(first.loaded);
    fs.writeFileSync(file, first.bytes.subarray(0, 100));
    expect(hashOfLoaded(file)).toBeUndefined();
  } finally {
    fs.rmSync(directory, { recursive: true });
  }
});
