import { stripVTControlCharacters } from 'node:util';
import { renderTerminal } from '../../src/report/terminal.js';
import { cause, report, saturated } from './samples.js';

const lines = (changes) => renderTerminal(report(changes), { color: false }).split('\n');
const edited = {
  units: { restored: 9, reused: 9, matched: 0, compiled: 2, failed: 0 },
  causes: [cause('core/src/lib.rs changed', { core: 2, cli: 1 })],
};

test('a build ends with its causes, the save and the totals', () => {
  expect(lines({ ...edited, save: { state: 'skipped', why: 'save-if is false' } })).toEqual([
    '    Compiled 2 units, 3.0 s: core/src/lib.rs changed',
    '     Skipped the save: save-if is false',
    '     Summary 9 units reused, 2 compiled (4 min 12 s of compile time saved; 120 MiB down in 3.1 s)',
  ]);
});

test('an explanation lists the stale units', () => {
  expect(lines({ ...edited, outcome: 'explained' })).toEqual([
    '       Found thaw-build-linux-1f2e in github',
    '       Stale 2 units, 3.0 s: core/src/lib.rs changed',
    '             core (2.0 s)',
    '               -> cli (1.0 s)',
    '    Forecast 9 units fresh, 2 stale',
  ]);
});

test('a restore that misses says how the key differs', () => {
  const key = { cacheKey: 'new', hit: false, differences: ['rustc is 1.95.0, and was 1.94.1.'] };
  expect(lines({ outcome: 'restored', key }).slice(0, 2)).toEqual([
    '      Missed new in github',
    '         Key rustc is 1.95.0, and was 1.94.1.',
  ]);
});

test('a failure names the command, and a long list of causes is cut short', () => {
  const output = lines(saturated('test', 8));
  expect(output).toContain('      Failed test (exit code 101)');
  expect(output).toContain('             and 5 more causes');
});

test('colour changes nothing but the colour', () => {
  const coloured = renderTerminal(report(edited), { color: true });
  expect(coloured).toContain('\x1b[1;32m    Compiled\x1b[0m');
  expect(stripVTControlCharacters(coloured).split('\n')).toEqual(lines(edited));
});

test.each(['restored', 'explained', 'failure'])("users' text cannot act on the log when %s", (outcome) => {
  for (const line of lines({ ...saturated('::error::\x1b[2J\n::error::##[error]', 2), outcome })) {
    expect(line).not.toMatch(/^\s*::|##\[|\p{Cc}/u);
  }
});
