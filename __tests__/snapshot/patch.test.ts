import { applyPatch, Patcher } from '../../src/snapshot/pack/patch.js';
import { compress } from '../../src/system/bytes/zstd.js';
import { noise } from './noise.js';

const base = noise(200_000, 'base');

/** As a linker leaves code that has moved: an address in every few words is larger by the same number. */
function relinked(bytes: Buffer): Buffer {
  const moved = Buffer.from(bytes);
  for (let at = 40_001; at + 4 <= moved.length; at += 23)
    moved.writeInt32LE((moved.readInt32LE(at) + 48) | 0, at);
  return moved;
}

const patchFor = (chunk: Buffer, on = base) => new Patcher(on).patchFor(chunk).encode((from) => from);

test.each<[string, Buffer, number]>([
  ['the same bytes', base, 100],
  ['an insertion', Buffer.concat([base.subarray(0, 7001), Buffer.from('new'), base.subarray(7001)]), 100],
  ['parts in another order', Buffer.concat([base.subarray(90_003), base.subarray(0, 90_003)]), 100],
  ['changed addresses', relinked(base), 6000],
  ['a new end', Buffer.concat([base.subarray(5), noise(1000, 'end')]), 1100],
  ['nothing in common', noise(5000, 'other'), 5100],
  ['too few bytes to match', base.subarray(0, 3), 100],
])('a patch gives its chunk back, and is small, for %s', async (_, chunk, most) => {
  const patch = patchFor(chunk);
  const pieces = [base.subarray(0, 1), base.subarray(1, 100_000), base.subarray(100_000)];
  expect(applyPatch(patch, pieces, chunk.length).equals(chunk)).toBe(true);
  expect((await compress(patch)).length).toBeLessThan(most);
});

test('any mixture of copies, changes and new bytes comes back, on any base', () => {
  const numbers = noise(1 << 16, 'choices');
  let at = 0;
  const below = (limit: number) => numbers.readUInt32LE((at += 4)) % limit;
  for (let round = 0; round < 200; round++) {
    const on = Buffer.concat([base.subarray(0, below(3000)), Buffer.alloc(below(200))]);
    const parts = Array.from({ length: 1 + below(8) }, (_, index) => {
      const part = Buffer.from(
        below(3)
          ? on.subarray(below(on.length + 1)).subarray(0, below(900))
          : noise(below(90), `${round} ${index}`),
      );
      for (let changes = part.length > 0 ? below(6) : 0; changes > 0; changes--)
        part[below(part.length)] = below(256);
      return part;
    });
    const chunk = Buffer.concat(parts);
    expect(applyPatch(patchFor(chunk, on), [on], chunk.length).equals(chunk)).toBe(true);
  }
});

test('a patch that is cut off, or is for a longer chunk, is refused', () => {
  const patch = patchFor(relinked(base));
  expect(() => applyPatch(patch.subarray(0, 14), [base], base.length)).toThrow('cut off');
  expect(() => applyPatch(patch, [base], 100)).toThrow('longer than its chunk');
});
