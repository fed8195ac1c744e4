/** The bodies of requests and answers, as streams. */
import type http from 'node:http';
import { PassThrough, pipeline, Readable } from 'node:stream';

const SLICE_BYTES = 256 << 10;
/** Not every server answers `Expect`. */
const CONTINUE_MS = 1000;

/** In slices, each when the last has been taken: a socket counts what it is given, whether it has sent that or not. */
export function sendBody(request: http.ClientRequest, body: Buffer[]): void {
  const slices = Readable.from(slicesOf(body));
  const send = (): void => {
    stopWaiting();
    slices.pipe(request);
  };
  const timer = request.hasHeader('expect') ? setTimeout(send, CONTINUE_MS).unref() : undefined;
  const stopWaiting = (): void => {
    clearTimeout(timer);
    request.off('continue', send);
  };
  request.once('response', (response) => {
    if (request.writableEnded || (response.statusCode ?? 0) < 300) return;
    // A server that has refused may hang up on the rest, and its answer would be lost with that.
    stopWaiting();
    slices.unpipe(request);
    response.once('close', () => request.destroy());
  });
  if (timer) request.on('continue', send);
  else send();
}

/** The pieces as they came. The response's own iterator would join those that are waiting into a new buffer. */
export function piecesOf(response: http.IncomingMessage): AsyncIterable<Buffer> {
  const pieces = new PassThrough({ objectMode: true, highWaterMark: 2 });
  // A fault ends `pieces` too, and so reaches its reader.
  return pipeline(response, pieces, () => undefined);
}

function* slicesOf(body: Buffer[]): Generator<Buffer> {
  for (const piece of body)
    for (let start = 0; start < piece.length; start += SLICE_BYTES)
      yield piece.subarray(start, start + SLICE_BYTES);
}
