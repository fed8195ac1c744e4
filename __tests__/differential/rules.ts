/**
 * Shows that the differential test can fail: `npm run differential:rules -- [name...]` switches each rule off in a
 * copy of the bundle, and plays histories until one gives a wrong build. The product has no such switches.
 */
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { bundle } from '../rig/setup.js';
import { generateHistory } from './generate.js';
import { playHistory } from './play.js';

type Patch = [RegExp, string];

const SEEDS = 32;
const RUNS = 10;

/** Puts a statement at the start of a function or method. */
const atStartOf = (signature: string, statement: string): Patch => [
  new RegExp(`\\b${signature.replace(/[()]/g, '\\$&')}\\s*\\{`),
  `$& ${statement};`,
];
const ignoring = (condition: string) => atStartOf('check(input)', `if (${condition}) return undefined`);

const RULES: Record<string, Patch[]> = {
  'compare hashes': [
    atStartOf(
      'changeOf(file, recorded, look)',
      `if (parseInt(this.stateOf(file)) === parseInt(recorded)) return undefined`,
    ),
  ],
  'compare listings': [atStartOf('treeChange(root, tree)', 'return undefined')],
  'stamp with the present time': [atStartOf('stampFiles(files, time)', 'time += 3600000')],
  'save nothing whose input changed later': [atStartOf('isAfter(time, start)', 'return false')],
  'use ctime': [[/modified, stats\.ctimeMs,/, 'modified,']],

  'save nothing older than a dependency': [
    atStartOf('outOfOrder(unit)', 'return undefined'),
    [/const rebuilt = proof\.deps\.find\(/, '$& () => false, '],
  ],
  'invalidate a kept target': [atStartOf('invalidateUnit(hashFile)', 'return')],
  'empty a stale OUT_DIR': [
    atStartOf('discardRun(hashFile)', 'return invalidateUnit(hashFile)'),
    atStartOf('noteRestoredOutput(directory, outDirectory)', 'return'),
  ],
  'rebuild what has a moved path': [atStartOf('ownReason(proof, changes, roots)', 'roots = proof.boundTo')],
  'verify packs': [[/const isRight = \(bytes\) =>/, '$& true ||']],
  'count traced files': [ignoring(`input.origin === 'traced'`)],
  'count traced variables': [atStartOf('traced(read, whole)', 'return []')],
  'count the commit': [ignoring(`input.kind === 'commit'`)],
  'hold what only a trace knows': [atStartOf('hasHiddenInputs({ inputs })', 'return false')],
  'judge again before each Cargo': [
    atStartOf('freshAmong(restored, reader)', 'return restored.filter((unit) => !unit.used)'),
  ],
  'rebuild what is impure and not traced': [
    atStartOf('fromPurity(unit, variables, isWrapped)', 'return { names: [], variables: [] }'),
  ],
};

function patchedCopy(dist: string, patches: Patch[]): string {
  const copy = fs.mkdtempSync(path.join(os.tmpdir(), 'thaw-rule-'));
  fs.cpSync(dist, copy, { recursive: true });
  const chunks = fs.readdirSync(path.join(copy, 'lib')).map((name) => path.join(copy, 'lib', name));
  for (const [pattern, replacement] of patches) {
    const holders = chunks.filter((file) => pattern.test(fs.readFileSync(file, 'utf8')));
    if (holders.length === 0) throw new Error(`The bundle no longer holds ${pattern}`);
    for (const file of holders)
      fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(pattern, replacement));
  }
  return copy;
}

async function firstWrongBuild(): Promise<string | undefined> {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const setting = { layout: seed % 2 ? 'old' : 'new', incremental: false, trustPrediction: true } as const;
    const results = await playHistory(generateHistory(seed, RUNS), setting);
    const wrong = results.at(-1)?.wrong;
    if (wrong) return `seed ${seed}, run ${results.length}: ${wrong.split('\n', 2).join('; ').slice(0, 160)}`;
  }
  return undefined;
}

bundle();
const dist = process.env.THAW_DIST!;
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(RULES)) {
  const patches = RULES[name];
  if (!patches) throw new Error(`There is no rule "${name}". There are: ${Object.keys(RULES).join('; ')}`);
  process.env.THAW_DIST = patchedCopy(dist, patches);
  const caught = await firstWrongBuild().finally(() =>
    fs.rmSync(process.env.THAW_DIST!, { recursive: true }),
  );
  console.log(`${name}: ${caught ? `caught at ${caught}` : `NOT CAUGHT in ${SEEDS * RUNS} runs`}`);
  if (!caught) process.exitCode = 1;
}
