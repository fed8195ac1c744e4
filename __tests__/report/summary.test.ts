import { ROOM } from '../../src/report/summary/room.js';
import { renderSaveSummary, renderSummary } from '../../src/report/summary/summary.js';
import { cause, diagnostics, report, saturated } from './samples.js';

const summary = (changes = {}) => renderSummary(report(changes));
const unfolded = (markdown: string) => markdown.split('<details>')[0];

test('a warm run is a headline and its figures', () => {
  expect(unfolded(summary())).toBe(
    '## ✅ cargo-thaw: 226 units reused, nothing compiled\n\n' +
      '**4 min 12 s** of compile time saved · Took **3.5 s** (restore 3.1 s, build 0.4 s) · ' +
      'Cache hit, 120 MiB down\n\n',
  );
});

test('a cold run gives its one cause in a sentence, and says how the key differs', () => {
  const text = summary({
    key: { cacheKey: 'new', hit: false, differences: ['RUSTFLAGS changed.'] },
    units: { restored: 0, reused: 0, matched: 0, compiled: 2, failed: 0 },
    causes: [cause('no snapshot was found', { syn: 9, cli: 3 }, 'no-snapshot')],
  });
  expect(text).toContain('nothing reused, 2 units compiled');
  expect(text).toContain('Cold build, no snapshot was found: 2 units, 12 s of compile time.');
  expect(text).toContain('- RUSTFLAGS changed.');
});

test('an edit is shown with its cost and its costliest dependents', () => {
  const causes = [cause('src/lib.rs changed', { core: 9, a: 1, b: 12, c: 8, d: 5, e: 3 })];
  expect(summary({ causes })).toContain(
    '| <b>src/lib.rs changed</b><br><code>core</code> → <code>b</code>, <code>c</code>, <code>d</code> ' +
      'and 2 others | 6 | 38&nbsp;s |',
  );
});

test('without commands, times that nobody recorded are not shown as zero', () => {
  const text = summary({
    commands: [],
    seconds: { restore: 3, build: 0, upload: 0, save: 0, saved: 0 },
    causes: [cause('src/lib.rs changed', { core: 0 })],
  });
  expect(text).toContain('Caching took **3.0 s**');
  expect(text).not.toMatch(/\b(?<!\.)0( |&nbsp;)s|Compile&nbsp;time|Commands|mermaid/);
});

test('a failed run leads with the command and the first errors', () => {
  const text = summary({
    outcome: 'failure',
    commands: [{ command: 'test', directory: 'rust', exitCode: 101, seconds: 1 }],
    diagnostics: diagnostics('error', 4),
    causes: [cause('src/lib.rs changed', { core: 1 })],
  });
  const [top] = text.split('### Why units were compiled');
  expect(top).toContain('<code>cargo test</code> in <code>rust</code> failed with exit code 101.');
  expect(top.replace(/<\/?span>/g, '')).toContain('**Error** in <code>rust/src/lib.rs:3:5</code>');
  expect(top).toContain('1 more error is in the annotations or below.');
});

test('the summary holds the diagnostics that were not annotated', () => {
  const text = summary({
    outcome: 'failure',
    warnings: ['A pack is damaged.', 'A pack is missing.'],
    diagnostics: [...diagnostics('warning', 10), ...diagnostics('error', 10)],
  });
  const fold = text.split("1 error and 2 warnings beyond GitHub's limit")[1];
  expect(fold.match(/\w+ number \d+/g)).toEqual(['error number 10', 'warning number 9', 'warning number 10']);
});

test("a long error keeps its last lines, where a linker's reason is", () => {
  const rendered = `linking failed\n${'noise\n'.repeat(100)}undefined symbol`;
  const text = summary({ diagnostics: [{ level: 'error', message: 'linking failed', rendered }] });
  expect(text).toMatch(/linking failed\n(noise\n)+… 78 lines left out …\n(noise\n)+undefined symbol/);
});

test('an uploaded bundle is linked', () => {
  const bundles = [{ type: 'wasm', name: 'app', files: 1, bytes: 9, location: 'https://example.com/1' }];
  expect(summary({ bundles })).toContain('| <a href="https://example.com/1">app</a> | wasm | 1 | 9&nbsp;B |');
});

test.each([
  [{ state: 'saved' }, 'Saved to the cache: 1 entry, 2.0 KiB up'],
  [{ state: 'unchanged' }, 'Nothing new to save.'],
  [{ state: 'skipped', why: 'save-if is false' }, '**Not saved**: save-if is false.'],
  [{ state: 'failed', why: 'the store is full.' }, '**The save failed**: the store is full.\n'],
] as const)('the post step reports %j with its advice and warnings', (save, sentence) => {
  const text = renderSaveSummary(
    report({
      save,
      bytes: { down: 9, up: 2048 },
      entries: [
        { key: 'fetched', kind: 'pack', direction: 'down', bytes: 9 },
        { key: 'written', kind: 'pack', direction: 'up', bytes: 2048 },
      ],
      advice: ['Declare the input.'],
      warnings: ['A pack was refused.'],
    }),
  );
  for (const part of [sentence, 'written', 'Declare the input.', 'A pack was refused.'])
    expect(text).toContain(part);
  expect(text).not.toMatch(/fetched|reused/);
});

test("no field lets a user's text act as markup", () => {
  const hostile = saturated('<img>@me|`x`$y$[z](u)\n# title', 2);
  for (const text of [renderSummary(hostile), renderSaveSummary(hostile)]) {
    const outsideFences = text.replace(/^```\w+\n[^]*?^```$/gm, '');
    expect(outsideFences).toContain('&#60;img&#62;');
    expect(outsideFences).not.toMatch(/<img|@me|me\||`|\$y|\[z|^# /m);
  }
});

test.each([
  ['short texts', 'a'],
  ['texts that grow most when escaped', '$'.repeat(100_000)],
  ['texts of many wide lines', `${'語\x1b'.repeat(150)}\n`.repeat(1000)],
])('5,000 of everything, with %s, stays under 1 MiB and says what was left out', (_, text) => {
  const huge = saturated(text, 5000);
  for (const markdown of [renderSummary(huge), renderSaveSummary(huge)]) {
    expect(Buffer.byteLength(markdown)).toBeLessThan(2 ** 20);
    expect(markdown).toMatch(/4,99\d more left out/);
    expect(markdown).toMatch(/<\/details>\n$/);
  }
});

test('the shares of all lists leave room for the rest of the summary', () => {
  expect(Object.values(ROOM).reduce((sum, { kibibytes }) => sum + kibibytes, 0)).toBeLessThan(900);
});
