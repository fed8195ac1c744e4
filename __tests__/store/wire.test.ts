import { randomBytes } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { Http } from '../../src/store/wire/http.js';
import { RemotePack, startOfRange } from '../../src/store/wire/packs.js';
import { Patience } from '../../src/store/wire/patience.js';
import { listen } from '../rig/service-server.js';
import { afterTest, scratch } from './fixtures.js';

const MB = 1 << 20;
const content = randomBytes(24 * MB);
const starts = [0, 6, 12, 18].map((megabytes) => megabytes * MB);

async function served(stallSeconds = 60) {
  const { server, origin } = await listen(scratch(), 'http');
  server.on('request', ({ headers }, response) => {
    const [first, last] = headers.range!.match(/\d+/g)!.map(Number);
    response.writeHead(206, { 'content-range': `bytes ${first}-${last}/${content.length}` });
    response.end(content.subarray(first, last + 1));
  });
  const patience = new Patience(stallSeconds);
  const http = new Http(patience, false);
  afterTest(() => (patience.close(), server.close()));
  return (range = '') => http.send({ method: 'GET', url: origin, headers: { range } });
}

test('the pieces of an answer stay as they are while other answers arrive', async () => {
  const get = await served();
  const bodies = await Promise.all(
    starts.map(async (start) => {
      const pieces = [];
      for await (const piece of (await get(`bytes=${start}-${start + 6 * MB - 1}`)).body) pieces.push(piece);
      return pieces;
    }),
  );
  expect(Buffer.concat(bodies.flat()).equals(content)).toBe(true);
});

test("a pack's piece lasts until the next is asked for, however slow its reader", async () => {
  const get = await served();
  const pack = new RemotePack(
    async (range) => {
      const answer = await get(range);
      return { ...answer, from: startOfRange(answer.status, answer.headers['content-range']) };
    },
    scratch(),
    new Patience(60),
  );
  const read = Buffer.alloc(content.length);
  await Promise.all(
    starts.map(async (start, slowness) => {
      let position = start;
      for await (const piece of pack.read(start, start + 6 * MB)) {
        await setTimeout(slowness * 3);
        position += piece.copy(read, position);
      }
    }),
  );
  expect([read.equals(content), pack.bytes]).toEqual([true, content.length]);
});

test('a reader that pauses for longer than the timeout is no stall of the service', async () => {
  const { body } = await (await served(1))(`bytes=0-${content.length - 1}`);
  let read = 0;
  for await (const piece of body) {
    if (read === 0) await setTimeout(2500);
    read += piece.length;
  }
  expect(read).toBe(content.length);
});
