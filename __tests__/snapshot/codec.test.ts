import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import zlib from 'node:zlib';
import type { Input } from '../../src/inputs/input.js';
import { decodeSnapshot, encodeSnapshot, MAX_STORED_BYTES, packsNamedBy } from '../../src/snapshot/codec.js';
import type { CachedPath, Snapshot, StoredFile, StoredUnit } from '../../src/snapshot/format.js';

const source: Input = { kind: 'file', origin: 'source', path: '{workspace}/src/lib.rs', state: '1' };

const BLOB = '0123456789abcdef-5';
const file = (path: string): StoredFile => ({ type: 'file', path, blob: BLOB, mode: 0o644 });

function unit(name: string, changes: Partial<StoredUnit> = {}): StoredUnit {
  return {
    id: `{build}/debug/${name}`,
    package: 'app',
    name,
    local: true,
    hash: '0123456789abcdef',
    deps: [],
    inputs: [{ ...source }],
    boundTo: {},
    seconds: 1,
    traits: {},
    files: [file(`{build}/debug/${name}.d`)],
    digest: 'digest',
    idle: 0,
    claims: [],
    ...changes,
  };
}

function extra(kind: CachedPath['kind'], path: string, inside = path): CachedPath {
  return { kind, path, files: [file(inside)], digest: 'digest' };
}

const sound: Snapshot = {
  cacheKey: 'key',
  created: '2025-01-01T00:00:00.000Z',
  keyParts: [{ kind: 'toolchain', subject: 'rustc', value: '1.95.0' }],
  units: [unit('lib-app'), unit('bin-app', { deps: ['{build}/debug/lib-app'] })],
  unsaved: [],
  extras: [extra('bin', '{home}/bin/tool')],
  packs: { pack: { bytes: 5, frames: [[BLOB, 0, 5]] } },
};

const encoded = encodeSnapshot(sound);
const json = zlib.gunzipSync(encoded).toString();
const decoding = (changes: Partial<Snapshot>) => () =>
  decodeSnapshot(encodeSnapshot({ ...sound, ...changes }));

test('a snapshot reads back as it was written, with each input once', () => {
  expect(decodeSnapshot(encoded)).toEqual(sound);
  expect(JSON.parse(json)).toMatchObject({ inputs: [source] });
  expect(packsNamedBy(encoded)).toEqual(['pack']);
});

test('every truncation is refused', () => {
  for (let length = 0; length < encoded.length; length++) {
    expect(() => decodeSnapshot(encoded.subarray(0, length))).toThrow('it is damaged');
    expect(packsNamedBy(encoded.subarray(0, length))).toBeUndefined();
  }
});

test('no flipped bit gives another snapshot', () => {
  const outcomes = new Set<string>();
  for (let bit = 0; bit < encoded.length * 8; bit++) {
    const bytes = Buffer.from(encoded);
    bytes.writeUInt8(bytes.readUInt8(bit >> 3) ^ (1 << (bit & 7)), bit >> 3);
    try {
      outcomes.add(JSON.stringify(decodeSnapshot(bytes)));
    } catch (error) {
      outcomes.add((error as Error).message.split(':')[0] ?? '');
    }
  }
  // gzip's header has a time and a system, which mean nothing.
  expect(outcomes).toEqual(new Set(['it is damaged', JSON.stringify(decodeSnapshot(encoded))]));
});

test('any other value in the place of a list is refused in one line', () => {
  const junk = fc.jsonValue().filter((value) => JSON.stringify(value) !== '[]');
  fc.assert(
    fc.property(fc.constantFrom('inputs', 'units', 'unsaved', 'extras'), junk, (field, value) => {
      const bytes = zlib.gzipSync(JSON.stringify({ ...(JSON.parse(json) as object), [field]: value }));
      expect(() => decodeSnapshot(bytes)).toThrow(/^it is damaged: [^\n]+$/);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ['{"format":1', 'it is not JSON'],
  ['null', 'wrong shape at the top'],
  ['{"format":0}', 'wrong shape at format'],
  ['{"format":5}', 'the newer format 5'],
])('%s is refused: %s', (text, cause) => {
  expect(() => decodeSnapshot(zlib.gzipSync(text))).toThrow(cause);
  expect(packsNamedBy(zlib.gzipSync(text))).toBeUndefined();
});

test('an index past the inputs is refused', () => {
  const bytes = zlib.gzipSync(json.replace('"inputs":[0]', '"inputs":[1]'));
  expect(() => decodeSnapshot(bytes)).toThrow('names an input that is not there');
});

test.each([
  '{build}/../file',
  '{build}/debug/../../file',
  '{build}/debug\\..\\..\\file',
  '{build}//file',
  '{build}/./file',
  '{build}/fi\0le',
  '{build}/',
  '{build}',
  '{build}file',
  '/file',
  'C:/file',
  'file',
])('the path %j is refused as a file and as a unit', (path) => {
  expect(decoding({ units: [unit('lib-app', { files: [file(path)] })] })).toThrow('a path leaves its root');
  expect(decoding({ units: [unit('lib-app', { id: path })] })).toThrow('a path leaves its root');
});

test.each<[string, Partial<StoredUnit>, string]>([
  ['a file among the sources', { files: [file('{workspace}/build.rs')] }, 'outside the build directory'],
  ["a file in Cargo's home", { files: [file('{home}/config.toml')] }, 'outside the build directory'],
  ['a blob that is a path', { files: [{ ...file('{build}/a'), blob: '../a' } as StoredFile] }, 'blob'],
  ['a setuid file', { files: [{ ...file('{build}/a'), mode: 0o4755 } as StoredFile] }, 'mode'],
  ['an archive that is a path', { archive: '../pack' }, 'wrong shape at units.0.archive'],
  [
    'a chunk that no pack has',
    { files: [{ ...file('{build}/a'), blob: `f${BLOB.slice(1)}` } as StoredFile] },
    'in no pack',
  ],
  [
    'a chunk too many',
    { files: [{ ...file('{build}/a'), chunks: [BLOB, BLOB] } as StoredFile] },
    'do not add up',
  ],
  ['itself as a dependency', { deps: ['{build}/debug/lib-app'] }, 'cycle'],
])('a unit with %s is refused', (_what, changes, cause) => {
  expect(decoding({ units: [unit('lib-app', changes)] })).toThrow(cause);
});

test.each<[string, [string, number, number][]]>([
  [
    'overlap',
    [
      [BLOB, 0, 5],
      [BLOB, 4, 5],
    ],
  ],
  ['lie past its end', [[BLOB, 96, 5]]],
  ['are longer than their chunks', [[BLOB, 0, 6]]],
  [
    'would take a gigabyte to unpack',
    [
      [BLOB, 0, 5],
      [`${BLOB}00000000`, 5, 9],
    ],
  ],
])('a pack whose frames %s is refused', (_what, frames) => {
  expect(decoding({ packs: { pack: { bytes: 100, frames } } })).toThrow('a frame is out of place');
});

test('a unit that stands twice is refused', () => {
  expect(decoding({ units: [unit('lib-app'), unit('lib-app')] })).toThrow('stands twice');
});

test.each([
  extra('crate', '{home}/config.toml'),
  extra('bin', '{home}/bin/nested/tool'),
  extra('git', '{home}/git/db/one', '{home}/git/db/one-more/config'),
  extra('index', '{home}/registry/src/lib.rs'),
  extra('directory', '{workspace}/src'),
  extra('incremental', '{build}/debug/deps/app'),
])('a $kind at $path is refused', (misplaced) => {
  expect(decoding({ extras: [misplaced] })).toThrow('outside the place of its kind');
});

test('a snapshot past either limit is refused before it is parsed', () => {
  const limit = 'over the limit of 32 MiB stored and 128 MiB unpacked';
  expect(() => decodeSnapshot(Buffer.alloc(MAX_STORED_BYTES + 1))).toThrow(limit);
  // 16 GiB of spaces, more than a Buffer could hold.
  const member = zlib.gzipSync(Buffer.alloc(16 << 20, ' '));
  const bomb = Buffer.concat(Array<Buffer>(1024).fill(member));
  expect(bomb.length).toBeLessThan(MAX_STORED_BYTES);
  expect(() => decodeSnapshot(bomb)).toThrow(limit);
});

test('a long chain of dependencies does not overflow the stack', () => {
  const units = Array.from({ length: 12_000 }, (_, n) =>
    unit(`lib-${n}`, { deps: [`{build}/debug/lib-${n + 1}`], inputs: [source], files: [] }),
  );
  expect(decoding({ units })().units).toHaveLength(units.length);
});
