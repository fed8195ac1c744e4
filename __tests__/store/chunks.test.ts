/** Chunks that are patches, and their bases, from a pack. */
import { Encoder } from '../../src/save/encode.js';
import { writePack } from '../../src/save/write-pack.js';
import { nameOfChunk } from '../../src/snapshot/pack/chunks.js';
import type { Frame } from '../../src/snapshot/pack/frames.js';
import { ChunkReader } from '../../src/store/chunks.js';
import { Shelf } from '../../src/store/shelf.js';
import { Transfers } from '../../src/store/transfers.js';
import { noise } from '../snapshot/noise.js';
import { job, scratch } from './fixtures.js';

const log = { info() {}, notice() {}, warning() {}, details() {} };
const first = noise(50_000, 'first');
const edited = (bytes: Buffer, at: number) => Buffer.from(bytes).fill(1, at, at + 10);
const CONTENT = {
  first,
  second: edited(first, 100),
  third: edited(edited(first, 100), 9000),
  apart: noise(9, 'apart'),
};
const chunkOf = (name: keyof typeof CONTENT) => nameOfChunk(CONTENT[name]);

test('a patch that fails costs the chunks that rest on it, unless another frame has it', async () => {
  const transfers = new Transfers((await job({ provider: 'directory', path: scratch() })).store);
  const encoder = new Encoder(
    new Map(Object.values(CONTENT).map((bytes) => [nameOfChunk(bytes), bytes])),
    [],
    transfers,
  );
  const write = async (chunks: string[], patches: [string, string][]) => {
    const planned = patches.map(([chunk, base]) => ({ chunks: [chunk], bases: [[base]] }));
    const pack = await writePack(
      { chunks, patches: planned, moved: [], lasts: false },
      encoder,
      transfers,
      log,
    );
    return pack.kind === 'stored' ? pack.frames : [];
  };
  const read = async (frames: Frame[]) => {
    const found: string[] = [];
    await new ChunkReader(frames, transfers).read([chunkOf('third'), chunkOf('apart')], (_, bytes) => {
      found.push(...Object.entries(CONTENT).flatMap(([name, own]) => (own.equals(bytes) ? name : [])));
    });
    return found.sort();
  };
  const [second, third] = [chunkOf('second'), chunkOf('third')];
  const frames = await write(
    [chunkOf('first'), chunkOf('apart')],
    [
      [second, chunkOf('first')],
      [third, second],
    ],
  );
  expect(frames.map(({ length }) => length < 100)).toEqual([false, true, true, true]);
  expect(await read(frames)).toEqual(['apart', 'third']);

  const damaged = frames.map((frame) =>
    frame.chunk === second ? { ...frame, length: frame.length - 1 } : frame,
  );
  expect(await read(damaged)).toEqual(['apart']);
  expect(await read([...damaged, ...(await write([], [[second, chunkOf('first')]]))])).toEqual([
    'apart',
    'third',
  ]);
});

test('a shelf gives back more than it holds in memory', () => {
  const shelf = new Shelf(scratch());
  const numbers = Array.from({ length: 130 }, (_, index) => index);
  for (const number of numbers) shelf.put(String(number), Buffer.alloc(1 << 20, number));
  expect(
    [...numbers, ...numbers].filter(
      (number) => !shelf.get(String(number))?.equals(Buffer.alloc(1 << 20, number)),
    ),
  ).toEqual([]);
  shelf.close();
});
