import { planPatches } from '../../src/save/plan-patches.js';
import type { PlainFile } from '../../src/snapshot/format.js';
import { frameOfEach } from '../../src/snapshot/pack/frames.js';

const MEBIBYTE = 1 << 20;
const chunk = (name: string) => `${name.padStart(16, '0')}-${MEBIBYTE}`;
const nameOf = (each: string) => each.slice(0, 16).replace(/^0+/, '');

/** `chunks` are hexadecimal names between spaces. */
function file(path: string, chunks: string, mode = 0o755): PlainFile {
  const own = chunks.split(' ').map(chunk);
  return { type: 'file', path, mode, blob: `${'f'.repeat(16)}-${own.length * MEBIBYTE}`, chunks: own };
}

/** `stored` has the base of each chunk, or nothing for a whole one. */
function planned(files: PlainFile[], earlier: PlainFile[], stored: Record<string, string>): string[] {
  const frames = Object.entries(stored).map(([name, base], offset) => ({
    chunk: chunk(name),
    pack: 'pack',
    offset,
    length: 1,
    bases: base ? base.split(' ').map(chunk) : undefined,
  }));
  return planPatches(files, earlier, frameOfEach(frames)).map(({ chunks, bases }) =>
    [chunks, ...bases].map((list) => list.map(nameOf).join(' ')).join(' on '),
  );
}

const HASHED = (digit: string) => `app-${digit.repeat(16)}`;

test.each<[string, PlainFile[], PlainFile[], Record<string, string>, string[]]>([
  [
    'a changed chunk on the last build',
    [file('app', 'a1 b2')],
    [file('app', 'a1 a2')],
    { a1: '', a2: '' },
    ['b2 on a1 a2'],
  ],
  [
    'a namesake under another hash',
    [file(HASHED('1'), 'b1')],
    [file(HASHED('2'), 'a1')],
    { a1: '' },
    ['b1 on a1'],
  ],
  ['on one patch', [file('app', 'c1')], [file('app', 'b1')], { a1: '', b1: 'a1' }, ['c1 on b1']],
  [
    'not on two in a row',
    [file('app', 'd1')],
    [file('app', 'c1')],
    { a1: '', b1: 'a1', c1: 'b1' },
    ['d1 on b1'],
  ],
  ['not on a build that is gone', [file('app', 'b1')], [file('app', 'a1')], {}, []],
  [
    'not on far more than itself',
    [file('app', 'b1')],
    [file('app', 'a1 a2 a3')],
    { a1: '', a2: '', a3: '' },
    [],
  ],
  [
    'executables on the first of their size',
    [file('one', 'a1'), file('two', 'b1 b2'), file('three', 'c1')],
    [],
    {},
    ['c1 on a1'],
  ],
  [
    'one of two that are alike on the other, or on its last build',
    [file('one', 'b1'), file('two', 'b2')],
    [file('one', 'a1'), file('two', 'a2')],
    { a1: '', a2: '' },
    ['b1 on a1', 'b2 on b1 on a2'],
  ],
  ['no library on its last build', [file('liba.rlib', 'b1')], [file('liba.rlib', 'a1')], { a1: '' }, []],
  [
    'no file of which little is new',
    [file('app', 'a1 a2 a3 a4 a5 b6')],
    [file('app', 'a1 a2 a3 a4 a5')],
    { a1: '', a2: '', a3: '', a4: '', a5: '' },
    [],
  ],
  ['nothing but an executable on another', [file('one', 'a1', 0o644), file('two', 'b1', 0o644)], [], {}, []],
  [
    'nothing on an unchanged chunk that is a second patch',
    [file('one', 'c1 d1'), file('two', 'e1 e2')],
    [],
    { a1: '', b1: 'a1', c1: 'b1' },
    ['e1 e2 on b1 d1'],
  ],
])('patches %s', (_, files, earlier, stored, expected) => {
  expect(planned(files, earlier, stored)).toEqual(expected);
});

test('a large file is patched in parts, each on no more than a restore may hold in memory', () => {
  const names = (start: string) => Array.from({ length: 300 }, (_, index) => `${start}${index}`);
  const stored = Object.fromEntries(names('a').map((name) => [name, '']));
  const parts = planned([file('app', names('b').join(' '))], [file('app', names('a').join(' '))], stored).map(
    (part) => part.split(' on ').map((list) => list.split(' ')),
  );
  expect(parts.flatMap(([chunks]) => chunks)).toEqual(names('b'));
  for (const [chunks, base] of parts) {
    expect(base).toEqual(expect.arrayContaining(chunks!.map((name) => name.replace('b', 'a'))));
    expect(base!.length).toBeLessThanOrEqual(96);
  }
});

test('executables that are alike are tried on their last builds only while that reads little', () => {
  const names = (start: string) => Array.from({ length: 10 }, (_, index) => `${start}${index}`);
  const files = (build: string) =>
    ['1', '2', '3', '4'].map((name) => file(name, names(build + name).join(' ')));
  const stored = ['a1', 'a2', 'a3', 'a4'].flatMap(names).map((name) => [name, '']);
  const parts = planned(files('b'), files('a'), Object.fromEntries(stored));
  expect(parts.map((part) => part.replace(/(\w\w)0 [\w ]+?9/g, '$1'))).toEqual([
    'b1 on a1',
    'b2 on b1 on a2',
    'b3 on b1 on a3',
    'b4 on b1',
  ]);
});
