import { testOnLinux, testOnUnix } from '../rig/conditions.js';
import { cargoMinor, defaultLayout } from '../rig/machine.js';
import { parseFocus } from './focus.js';
import { generateHistory, type WrapperUse } from './generate.js';
import { describeRun, type History } from './history.js';
import { KINDS, labelOf, renderPart } from './parts.js';
import { describeHistory, playHistory } from './play.js';
import { generateTestHistory, playTestHistory } from './tests.js';
import { partsOf } from './workspace.js';

test.each([
  [9, defaultLayout],
  [4, cargoMinor >= 95 ? 'new' : defaultLayout],
] as const)(
  'every run of seed %i in the %s layout prints what a clean build prints',
  async (seed, layout) => {
    const history = generateHistory(seed, 7);
    const results = await playHistory(history, { layout, incremental: false });

    expect(results.some(({ wrong }) => wrong) ? describeHistory(history, results) : '').toBe('');
    expect(results.flatMap(({ warnings }) => warnings)).toEqual([]);
    // A cache that restored nothing would never be wrong.
    expect(results.some(({ reusable, needless }) => reusable.length > needless.length)).toBe(true);
  },
);

testOnLinux('every job of a history of tests ends as it does without the cache', async () => {
  const results = await playTestHistory(generateTestHistory(1, 4), true);
  expect(results.map(({ wrong }) => wrong)).toEqual(Array(4).fill(undefined));
  expect(results.some(({ reused }) => reused)).toBe(true);
});

test('a seed gives the same history every time, whatever its length', () => {
  expect(generateHistory(7, 12).runs.slice(0, 5)).toEqual(generateHistory(7, 5).runs);
});

test('forty seeds use every kind of part and every kind of step', () => {
  const runs = Array.from({ length: 40 }, (_, index) => generateHistory(index + 1, 10).runs).flat();
  const used = new Set(runs.flatMap(({ workspace }) => partsOf(workspace).map(({ kind }) => kind)));
  expect(KINDS.filter((kind) => !used.has(kind))).toEqual([]);

  const text = runs.map(describeRun).join('\n');
  const steps = [
    ...['revert', 'rename', 'delete', 'break', 'move', 'keep', 'before the build', 'after the build', 'swap'],
    ...['old mtime', 'build it alone', 'in the past', 'in the future', 'clock off', 'an entry'],
    ...['--release', '--all-features', '-p ', 'command:', 'step:', 'step-env:'],
    ...['backdated', 'wrapper off', 'wrapper shadowed'],
  ];
  expect(steps.filter((step) => !text.includes(step))).toEqual([]);
});

test('a run that bypasses the wrapper never backdates a Rust source before its build', () => {
  const backdatesSource = (wrapper: WrapperUse) =>
    Array.from({ length: 20 }, (_, index) => generateHistory(index + 1, 10, { wrapper }).runs)
      .flat()
      .some((run) => /before the build, edit (constant|module|include)[^;]*backdated/.test(describeRun(run)));

  expect(backdatesSource('bypassed')).toBe(false);
  expect(backdatesSource('on')).toBe(process.platform !== 'win32');
});

test('a focus deals only the forms that it names, and edits them', () => {
  const focus = parseFocus('named-file:macro:rustup');
  const { runs } = generateHistory(1, 6, { focus });
  const labels = runs.flatMap(({ workspace }) => partsOf(workspace).map(labelOf));

  expect(labels.filter((label) => !/^(constant|module|named-file:macro:\w+:rustup)$/.test(label))).toEqual(
    [],
  );
  expect(runs.map(describeRun).join()).toContain('edit named-file');
  expect(parseFocus('named-file:unknown')).toBeUndefined();
});

testOnUnix('a focus on the subcommand sends every run through it', () => {
  const { runs } = generateHistory(1, 6, { focus: parseFocus('subcommand:CARGO:backdated') });

  expect(runs.filter(({ through }) => through !== 'CARGO')).toEqual([]);
  expect(runs.some(({ between }) => between?.backdated)).toBe(true);
});

testOnLinux('what only a trace shows is never built without one', () => {
  const focus = parseFocus('named-file');
  const needsTrace = ({ runs }: History) =>
    runs.some(({ workspace }) => partsOf(workspace).some((part) => renderPart(part).needs === 'trace'));
  const histories = (traced: boolean) =>
    Array.from({ length: 10 }, (_, index) => generateHistory(index + 1, 10, { traced, focus })).filter(
      needsTrace,
    );

  expect(histories(false)).toEqual([]);
  expect(new Set(histories(true).flatMap(({ runs }) => runs.map(({ wrapper }) => wrapper)))).toEqual(
    new Set(['on']),
  );
});
