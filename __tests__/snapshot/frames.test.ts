/** Properties of the pack reader, from files through a pack in a directory store and back. */
import fc from 'fast-check';
import fs from 'node:fs';
import path from 'node:path';
import { Downloader } from '../../src/restore/download.js';
import { Encoder } from '../../src/save/encode.js';
import { writePack } from '../../src/save/write-pack.js';
import { chunksOf } from '../../src/snapshot/format.js';
import { nameOfChunk } from '../../src/snapshot/pack/chunks.js';
import { Describer } from '../../src/snapshot/pack/describe.js';
import { decodeFrame, encodeFrame, framesIn, rangesFor, type Frame } from '../../src/snapshot/pack/frames.js';
import { Placer } from '../../src/snapshot/pack/place.js';
import { Transfers } from '../../src/store/transfers.js';
import { sum } from '../../src/system/collections.js';
import { recording } from '../../src/system/log.js';
import { unit } from '../restore/plain-values.js';
import { Tree } from '../rig/tree.js';
import { directory, job, scratch } from '../store/fixtures.js';

const RUNS = { seed: 1, numRuns: 200 };

/** Frames that lie one after another in each of two packs, and of which some are wanted. */
const layouts = fc
  .array(
    fc.record({
      pack: fc.constantFrom('a', 'b'),
      length: fc.integer({ min: 1, max: 3 << 20 }),
      wanted: fc.boolean(),
    }),
  )
  .map((entries) => {
    const ends = { a: 0, b: 0 };
    return entries.flatMap(({ pack, length, wanted }, index): Frame[] => {
      ends[pack] += length;
      return wanted ? [{ chunk: String(index), pack, offset: ends[pack] - length, length }] : [];
    });
  });

test('ranges hold each wanted frame once, overlap nowhere, and waste at most a twentieth', () => {
  fc.assert(
    fc.property(layouts, (frames) => {
      const ranges = rangesFor(frames);
      expect(ranges.flatMap((range) => range.frames.map(({ chunk }) => chunk)).sort()).toEqual(
        frames.map(({ chunk }) => chunk).sort(),
      );
      for (const [index, { pack, start, end, frames: own }] of ranges.entries()) {
        expect(
          own.every(
            (frame) => frame.pack === pack && frame.offset >= start && frame.offset + frame.length <= end,
          ),
        ).toBe(true);
        expect(ranges.slice(0, index).some((other) => other.pack === pack && other.end > start)).toBe(false);
      }
      expect(sum(ranges, ({ start, end }) => end - start)).toBeLessThanOrEqual(
        1.05 * sum(frames, ({ length }) => length),
      );
    }),
    RUNS,
  );
});

test('a range gives the same frames however its bytes arrive, and only whole ones where it is cut', () => {
  const parts = fc.array(fc.tuple(fc.nat(5), fc.uint8Array({ minLength: 1, maxLength: 40 })), {
    minLength: 1,
  });
  const sizes = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1 });
  return fc.assert(
    fc.asyncProperty(parts, sizes, fc.nat(600), async (pieces, steps, cut) => {
      let stream = Buffer.alloc(0);
      const expected = pieces.map(([gap, bytes]): [Frame, Buffer] => {
        stream = Buffer.concat([stream, Buffer.alloc(gap), bytes]);
        return [
          { chunk: '', pack: '', offset: 7 + stream.length - bytes.length, length: bytes.length },
          Buffer.from(bytes),
        ];
      });
      async function* body() {
        const sent = stream.subarray(0, cut);
        for (let [at, step] = [0, 0]; at < sent.length;)
          yield sent.subarray(at, (at += steps[step++ % steps.length]!));
      }
      const range = { pack: '', start: 7, end: 7 + stream.length, frames: expected.map(([frame]) => frame) };
      const given = [];
      for await (const [frame, bytes] of framesIn(range, body())) given.push([frame, Buffer.from(bytes)]);
      expect(given).toEqual(expected.filter(([{ offset, length }]) => offset + length <= 7 + cut));
    }),
    RUNS,
  );
});

const contents = fc
  .tuple(fc.uint8Array({ minLength: 1, maxLength: 300 }), fc.integer({ min: 1, max: 400 }))
  .map(([bytes, times]) => Buffer.concat(Array<Uint8Array>(times).fill(bytes)));

test('a frame gives its chunk back, and after any damage that chunk or nothing', () =>
  fc.assert(
    fc.asyncProperty(contents, fc.nat(), fc.integer({ min: 1, max: 255 }), async (bytes, at, mask) => {
      const stored = Buffer.from(await encodeFrame(bytes, at % 2 === 0));
      const frame = { chunk: nameOfChunk(bytes), pack: '', offset: 0, length: stored.length };
      expect((await decodeFrame(frame, stored))?.equals(bytes)).toBe(true);
      stored[at % stored.length]! ^= mask;
      expect((await decodeFrame(frame, stored))?.equals(bytes)).not.toBe(false);
    }),
    RUNS,
  ));

test('units come back byte for byte, and a flipped bit costs exactly those that use its frame', async () => {
  const { location, root } = directory();
  const { store } = await job(location);
  const log = recording({ info() {}, notice() {}, warning() {}, details() {} });
  const large = fc.nat(2).map((fill) => Buffer.alloc(5 << 20, fill).fill(7, 3 << 20));
  const files = fc.oneof({ arbitrary: contents, weight: 8 }, fc.constant(Buffer.alloc(0)), large);
  const projects = fc.array(fc.array(files, { maxLength: 3 }), { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(projects, fc.nat(), async (project, at) => {
      const [from, to] = [new Tree(scratch()), new Tree(scratch())];
      const described = project.map((own, index) => {
        own.forEach((bytes, name) => from.write(`${index}/${name}`, bytes));
        return new Describer({ build: from.root }).files(own.map((_, name) => from.path(`${index}/${name}`)));
      });
      const units = described.map(({ files: own }, index) => unit(String(index), [], { files: own }));
      const sources = new Map(described.flatMap((each) => [...each.sources]));
      const pack = await writePack(
        { chunks: [...sources.keys()], patches: [], moved: [], lasts: true },
        new Encoder(sources, [], new Transfers(store)),
        new Transfers(store),
        log,
      );
      if (pack.kind !== 'stored') throw new Error(pack.why);

      const file = new Tree(root).list().find((name) => name.includes(pack.key))!;
      const bytes = fs.readFileSync(path.join(root, file));
      bytes[at % bytes.length]! ^= 1;
      fs.writeFileSync(path.join(root, file), bytes);
      const hit = pack.frames.findLast(({ offset }) => offset <= at % bytes.length)?.chunk;

      const downloader = new Downloader(new Placer({ build: to.root }), new Transfers(store), log);
      const { placed } = await downloader.run(units, pack.frames);
      const spared = units.filter((each) => !chunksOf(each).includes(hit ?? ''));
      expect(new Set(placed)).toEqual(new Set(spared));
      const names = from.list().filter((name) => spared.some((each) => name.startsWith(`${each.package}/`)));
      expect(to.list()).toEqual(names);
      expect(
        names.filter((name) => !fs.readFileSync(to.path(name)).equals(fs.readFileSync(from.path(name)))),
      ).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  );
});
