import v8 from 'node:v8';
import vm from 'node:vm';

const LARGE_BYTES = 3 << 20;
/** From some 3,500 units on, memory is worth some seconds. */
const HUGE_BYTES = 10 << 20;
const GARBAGE_BYTES = 96 << 20;

let collect: (() => void) | undefined;

/**
 * With memory to spare, V8 lets garbage pile up to several times what is live. A job that is about to parse this much
 * has thousands of units, and holds V8 back. A smaller one would only lose time by that.
 */
export function spareMemoryFor(bytes: number): void {
  if (bytes >= HUGE_BYTES) v8.setFlagsFromString('--optimize-for-size');
  if (bytes < LARGE_BYTES || collect) return;
  for (const flag of ['--semi-space-growth-factor=1', '--heap-growing-percent=10', '--expose-gc'])
    v8.setFlagsFromString(flag);
  collect = vm.runInNewContext('gc') as () => void;
}

/** Before a step that needs much at once, such a job frees what the earlier steps have left. */
export function makeRoom(): void {
  collect?.();
}

/**
 * V8 counts buffers against the heap, so a small heap through which a pack passes is collected every few frames. A
 * job with memory to spare lets a fixed amount pile up instead.
 */
export function allowGarbage(): void {
  const percent = Math.round((100 * GARBAGE_BYTES) / v8.getHeapStatistics().used_heap_size);
  if (!collect) v8.setFlagsFromString(`--heap-growing-percent=${Math.max(percent, 10)}`);
}

/**
 * Frees each piece when the next is asked for, so that its memory serves again while it is warm. That leaves the piece
 * empty. Node 20 has no way to, and collects it later.
 */
export async function* freedInTurn(pieces: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const piece of pieces) {
    yield piece;
    const memory = piece.buffer as ArrayBuffer & { transfer?: (length: number) => ArrayBuffer };
    if (piece.length === memory.byteLength) memory.transfer?.(0);
  }
}
