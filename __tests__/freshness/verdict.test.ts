import type { Part } from '../../src/freshness/environment.js';
import { stateAfterCargo, type ProvenEntry } from '../../src/freshness/ledger.js';
import type { Reason } from '../../src/freshness/reason.js';
import type { Today } from '../../src/freshness/today.js';
import { type Candidates, isLeftToCargo, judge, stale, type Verdict } from '../../src/freshness/verdict.js';
import type { Change, Input } from '../../src/inputs/input.js';
import { AT_HOME, idOf, IN_CI, todayWith, unit } from '../restore/plain-values.js';

const file = (more = {}): Input => ({
  kind: 'file',
  origin: 'source',
  path: '{workspace}/a',
  state: '1:a',
  ...more,
});
const variable = (more = {}): Input => ({
  kind: 'variable',
  name: 'MODE',
  declared: true,
  state: 'a',
  atRestore: 'b',
  ...more,
});
const tools = (atRestore: string): Input => ({
  kind: 'environment',
  starts: ['LD_RUN_PATH='],
  entries: [['LD_RUN_PATH', 'a', atRestore]],
});
const version = (source: 'git' | 'registry'): Input => ({
  kind: 'package',
  source,
  name: 'a',
  version: '1',
  state: 'a',
});
const traced = file({ origin: 'traced', by: 'a script' });
const asked = (name: string) => variable({ name, declared: false, by: 'a script' });

const EDITED: Change = { kind: 'file-changed', path: 'a', origin: 'source' };
const OTHER_VALUE: Change = { kind: 'variable-changed', name: 'MODE', declared: true };
const NOT_SET_YET: Change = { ...OTHER_VALUE, isAsAtRestore: true };
const UPDATED: Change = { kind: 'lockfile-changed', package: 'a' };

const beforeCargo = { moment: 'cargo' } as const;
const untraced = { moment: 'cargo', isUntraced: true } as const;
const atHome = { conduct: AT_HOME };
const unwrapped = { conduct: { ...IN_CI, judgesAgain: false, hasLaterSteps: false, answersRustc: false } };
const onDisk = { place: 'disk' } as const;
const used = { used: new Set([idOf('lib')]) };

const inWords = (verdict?: Verdict) =>
  verdict?.kind === 'stale'
    ? verdict.reason.kind
    : verdict?.kind === 'waiting'
      ? `waits for ${verdict.for}`
      : verdict?.kind;

type Row = [string, Input, Change | undefined, Partial<Today>, Partial<Candidates>, string];

test.each<Row>([
  ['an unchanged source', file(), undefined, {}, {}, 'fresh'],
  ['an edited source', file(), EDITED, {}, {}, 'file-changed'],
  ['a source that a step edits', file(), EDITED, beforeCargo, {}, 'file-changed'],
  ['a source that is edited after its unit was used', file(), EDITED, beforeCargo, used, 'fresh'],
  ['a file that a later step wrote last time', file({ late: true }), EDITED, {}, {}, 'waits for step'],
  ['the same, with no later step that we see', file({ late: true }), EDITED, unwrapped, {}, 'file-changed'],
  ['the same, when the step has not come', file({ late: true }), EDITED, beforeCargo, {}, 'file-changed'],
  ['a file that only a trace knows', traced, undefined, {}, {}, 'waits for tracer'],
  ['the same, edited', traced, EDITED, {}, {}, 'file-changed'],
  ['the same, where we see no Cargo', traced, undefined, unwrapped, {}, 'needs-trace'],
  ['the same, before an untraced Cargo', traced, undefined, untraced, {}, 'needs-trace'],
  ['the same, once used', traced, undefined, untraced, used, 'fresh'],
  ["the same, on a developer's machine", traced, undefined, atHome, {}, 'fresh'],
  ['a declared variable with another value', variable(), OTHER_VALUE, {}, {}, 'variable-changed'],
  ['a declared variable that a step has yet to set', variable(), NOT_SET_YET, {}, {}, 'fresh'],
  ['a declared variable, which Cargo is about to compare', variable(), OTHER_VALUE, beforeCargo, {}, 'fresh'],
  ["a declared variable in a developer's target", variable(), OTHER_VALUE, atHome, onDisk, 'fresh'],
  ["a declared variable in a developer's store", variable(), OTHER_VALUE, atHome, {}, 'variable-changed'],
  [
    'a declared variable that the build had otherwise',
    variable(),
    OTHER_VALUE,
    { moment: 'built' },
    {},
    'variable-changed',
  ],
  [
    'a variable that the tracer is about to compare',
    asked('MODE'),
    OTHER_VALUE,
    beforeCargo,
    {},
    'waits for tracer',
  ],
  [
    "a run's variable below documentation",
    asked('GITHUB_SHA'),
    OTHER_VALUE,
    { moment: 'documentation' },
    used,
    'variable-changed',
  ],
  ["a linker's variable that a step set", tools('absent'), NOT_SET_YET, {}, {}, 'waits for step'],
  ['the same, once it is set again', tools('absent'), undefined, untraced, {}, 'fresh'],
  [
    'the same, where a subcommand may yet set it',
    tools('absent'),
    NOT_SET_YET,
    beforeCargo,
    {},
    'waits for tracer',
  ],
  ['the same, with no tracer to see that', tools('absent'), NOT_SET_YET, untraced, {}, 'variable-changed'],
  ['a version that has left the lockfile', version('registry'), UPDATED, {}, {}, 'lockfile-changed'],
  ["the same on disk, where it is in nobody's way", version('registry'), UPDATED, {}, onDisk, 'fresh'],
  ['another commit of a git dependency on disk', version('git'), UPDATED, {}, onDisk, 'lockfile-changed'],
  [
    'a unit that the options leave out',
    file(),
    undefined,
    { caches: { dependencies: true, local: false } },
    {},
    'not-cached',
  ],
  ['a unit in a stand-in directory', file(), EDITED, { standIn: '/project/target' }, {}, 'workspace-unread'],
])('%s', (_name, input, change, today, candidates, expected) => {
  const proofs = [unit('app', ['lib']), unit('lib', [], { inputs: [input] })];
  const changes = new Map(change && [[input, change]]);
  const verdicts = judge({ place: 'store', proofs, ...candidates }, todayWith({ ...today, changes }));
  expect([idOf('lib'), idOf('app')].map((id) => inWords(verdicts.get(id)))).toEqual([expected, expected]);
});

test('a unit is stale through a dependency that is stale, unproven or missing, and its own reason comes first', () => {
  const own = file({ path: '{workspace}/own' });
  const proofs = [unit('a', ['doubtful']), unit('b', ['gone']), unit('c', ['a'], { inputs: [own] })];
  const unproven = new Map([[idOf('doubtful'), stale({ kind: 'unfinished', package: 'doubtful' })]]);
  const verdicts = judge(
    { place: 'disk', proofs, unproven },
    todayWith({ changes: new Map([[own, EDITED]]) }),
  );
  expect(proofs.map(({ id }) => verdicts.get(id))).toMatchObject([
    { reason: { kind: 'unfinished' }, direct: false },
    { reason: { kind: 'dependency-rebuilt' }, direct: false },
    { reason: EDITED, direct: true },
  ]);
});

test.each([
  ['/project', 'fresh'],
  ['/elsewhere', 'moved'],
])('a unit that holds the path %s is %s', (workspace, expected) => {
  const verdicts = judge(
    { place: 'store', proofs: [unit('lib', [], { boundTo: { workspace } })] },
    todayWith(),
  );
  expect(inWords(verdicts.get(idOf('lib')))).toBe(expected);
});

describe('a library above a script that has to run again', () => {
  const cause = { kind: 'unbounded', text: 'it reads the clock' };
  const doubt = { cause, made: { whole: 'a', files: [] } };
  const run = { name: 'run-build-script-build-script-build', doubt };

  test.each<[string, object, object, Partial<Today>, string]>([
    ['waits for it', run, {}, {}, 'waits for dependency'],
    ['is stale where no shim stands before rustc', run, {}, unwrapped, 'doubted'],
    ['is stale if its own call was never seen', run, { call: undefined }, {}, 'doubted'],
    ['is stale if the script differs every time', { ...run, differed: 4 }, {}, {}, 'doubted'],
    [
      'waits if the script holds this commit',
      { ...run, holdsCommit: 'a' },
      {},
      { commit: 'a' },
      'waits for dependency',
    ],
    ['is stale if it holds another', { ...run, holdsCommit: 'a' }, {}, { commit: 'b' }, 'commit-changed'],
  ])('%s', (_name, script, library, today, expected) => {
    const proofs = [unit('lib', ['script'], { call: 'a', ...library }), unit('script', [], script)];
    expect(inWords(judge({ place: 'store', proofs }, todayWith(today)).get(idOf('lib')))).toBe(expected);
  });

  test.each<[string, Partial<Today>, string]>([
    ['the same call', { call: 'a' }, 'fresh'],
    ['another call', { call: 'b' }, 'call-changed'],
    [
      'another result below',
      { call: 'a', below: { kind: 'dependency-rebuilt', package: 'lib' } },
      'dependency-rebuilt',
    ],
  ])('is judged a last time, with %s', (_name, today, expected) => {
    const proofs = [unit('lib', [], { call: 'a' })];
    const verdicts = judge({ place: 'disk', proofs }, todayWith({ moment: 'rustc', ...today }));
    expect(inWords(verdicts.get(idOf('lib')))).toBe(expected);
  });
});

const [HOST, ARM] = ['x86_64-unknown-linux-gnu', 'aarch64-unknown-linux-gnu'];

test.each<[Part['kind'], string, string[]]>([
  ['machine', 'libc', ['host', 'cross']],
  ['config', 'env', ['host', 'cross']],
  ['config', 'profile', []],
  ['dependencies', 'Cargo.lock', []],
  ['variable', 'CFLAGS', ['host', 'cross']],
  ['variable', 'CARGO_PROFILE_DEV_DEBUG', []],
  ['variable', 'RUSTC_BOOTSTRAP', ['host', 'cross']],
  ['variable', 'CC_aarch64_unknown_linux_gnu', ['cross']],
  ['variable', 'CARGO_TARGET_X86_64_UNKNOWN_LINUX_GNU_LINKER', ['host', 'cross']],
  ['linker-program', ARM, ['cross']],
  ['cfg', HOST, ['host', 'cross']],
])('another %s part, %s, leaves these stale: %j', (kind, subject, expected) => {
  const usual: Part[] = [
    { kind: 'toolchain', subject: 'rustc', value: '1.95' },
    { kind: 'rustflags', subject: HOST, value: 'a' },
  ];
  const proofs = [unit('host'), unit('cross', [], { id: idOf('cross').replace('/debug', `/${ARM}/debug`) })];
  const builtUnder = [...usual, { kind, subject, value: 'old' }];
  const verdicts = judge(
    { place: 'store', proofs, builtUnder },
    todayWith({ parts: [...usual, { kind, subject, value: 'new' }] }),
  );
  expect(proofs.flatMap(({ id, package: name }) => (verdicts.get(id)?.kind === 'stale' ? name : []))).toEqual(
    expected,
  );
});

test.each<[Reason, boolean]>([
  [{ kind: 'unknown-origin', package: 'a' }, true],
  [{ kind: 'secret', package: 'a', name: 'TOKEN' }, true],
  [{ kind: 'other-checkout', package: 'a' }, false],
  [{ kind: 'always-rebuilt', package: 'a' }, false],
  [EDITED, false],
])("%j is left to a developer's Cargo: %s", (reason, expected) => {
  expect([AT_HOME, IN_CI].map((conduct) => isLeftToCargo(stale(reason), conduct))).toEqual([expected, false]);
});

test.each<[ProvenEntry['state'], boolean, boolean, string]>([
  ['waiting', true, true, 'waiting'],
  ['waiting', false, false, 'used'],
  ['fresh', false, false, 'fresh'],
  ['fresh', false, true, 'used'],
  ['built', false, true, 'built'],
])('%s, held: %s, read by a Cargo: %s, is then %s', (state, held, wasRead, expected) => {
  expect(stateAfterCargo({ state, proof: unit('a'), seal: '', finished: 0 }, { held }, wasRead)).toBe(
    expected,
  );
});
