import { below, slashed } from '../../src/system/paths.js';

test.each([
  [String.raw`D:\a\project`, String.raw`\\?\d:\A\Project\src\lib.rs`, 'src/lib.rs'],
  [String.raw`\\host\share`, String.raw`\\?\UNC\host\share\x`, 'x'],
  ['D:\\', String.raw`D:\a`, 'a'],
  [String.raw`D:\a`, 'D:/a', ''],
  [String.raw`D:\a`, String.raw`D:\ab`, undefined],
  [String.raw`D:\a`, String.raw`C:\a\b`, undefined],
])('on Windows, below %s, %s leaves %j', (root, file, rest) => {
  expect(below(root, file, true)).toBe(rest);
});

test('elsewhere, case and backslashes are part of a name', () => {
  expect(below('/a', '/A/b', false)).toBeUndefined();
  expect(slashed(String.raw`/a\b`, false)).toBe(String.raw`/a\b`);
});
