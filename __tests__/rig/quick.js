// Jest's configuration for the tests that need neither Cargo nor the bundle. They are told by what they import.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const tests = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '..');
const rootDir = path.dirname(tests);

/** Whatever runs Cargo finds it through the first. The others start the bundle's worker for the toolkit. */
const SLOW = [
  'rig/machine.ts',
  ...['contract', 'github', 'patience'].map((name) => `store/${name}.test.ts`),
].map((name) => path.join(tests, name));

function isSlow(file, seen = new Set()) {
  if (SLOW.includes(file)) return true;
  if (seen.has(file) || !file.startsWith(tests) || !fs.existsSync(file)) return false;
  seen.add(file);
  const imports = fs.readFileSync(file, 'utf8').matchAll(/^import (?!type )[^;]*?'(\.[^']+)\.js';/gm);
  return [...imports].some(([, name]) => isSlow(path.resolve(path.dirname(file), `${name}.ts`), seen));
}

const quick = fs
  .readdirSync(tests, { recursive: true })
  .filter((name) => name.endsWith('.test.ts') && !isSlow(path.join(tests, name)));

export default {
  ...JSON.parse(fs.readFileSync(path.join(rootDir, 'package.json'), 'utf8')).jest,
  rootDir,
  globalSetup: undefined,
  testMatch: quick.map((name) => `<rootDir>/__tests__/${name.replaceAll(path.sep, '/')}`),
};
