/**
 * A patch makes a chunk out of other bytes, its base.
 *
 * An executable that is linked again is mostly the old one, moved, and with a changed address every few words. A
 * compressor would end its match at each of those. So a patch is a list of steps, each some new bytes and then a copy
 * from the base, and a copy has fixes: words to which a number is added. Like words get like numbers, so a fix holds only
 * how far its number is from the last one that such a word got.
 *
 * Its bytes are the lengths of its first three parts, and then the steps, the fixes' places, their numbers, and the
 * new bytes. zstd does the rest.
 */
import { sum } from '../../system/collections.js';

/** A match is found by this many bytes. */
const SEED = 16;
/** The base is indexed once in this many bytes. */
const SPACING = 64;
/** An entry of the index has this many bits of its hash, so that a miss seldom has to look at the base. */
const CHECK_BITS = 8;
/** A copy goes on past a word that differs while this many of the next bytes, out of twice as many, are the same. */
const AGREEING = 12;
const LONGEST_STRIDE = 15;
const GUESSES = 1 << 12;

interface Step {
  /** The new bytes are those from the end of the step before up to here. */
  start: number;
  end: number;
  /** Where in the base the copy begins. */
  from: number;
  fixes: number;
}

export interface Patch {
  /** The ranges of the base that it copies. */
  copied: { from: number; length: number }[];
  /** `placeOf` says where a byte of the base will lie when the patch is applied. */
  encode: (placeOf: (from: number) => number) => Buffer;
}

/** Whole numbers from 0 below 2^32, in seven bits a byte. */
class Numbers {
  private at = 0;

  constructor(private bytes: Buffer = Buffer.allocUnsafe(1 << 12)) {}

  get written(): Buffer {
    return this.bytes.subarray(0, this.at);
  }

  get isRead(): boolean {
    return this.at >= this.bytes.length;
  }

  write(number: number): void {
    if (this.at + 5 > this.bytes.length) this.bytes = Buffer.concat([this.bytes], 2 * this.bytes.length);
    for (; number >>> 7 !== 0; number >>>= 7) this.bytes[this.at++] = number | 0x80;
    this.bytes[this.at++] = number;
  }

  writeSigned(number: number): void {
    this.write((number << 1) ^ (number >> 31));
  }

  read(): number {
    for (let number = 0, shift = 0; shift < 35; shift += 7) {
      const byte = this.bytes[this.at++];
      if (byte === undefined) break;
      number |= (byte & 0x7f) << shift;
      if (byte < 0x80) return number >>> 0;
    }
    throw new Error('a number of the patch is cut off');
  }

  readSigned(): number {
    const number = this.read();
    return (number >>> 1) ^ -(number & 1);
  }
}

function viewOf({ buffer, byteOffset, byteLength }: Buffer): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

function guessFor(word: number): number {
  return (word >>> 12) & (GUESSES - 1);
}

export class Patcher {
  private readonly view: DataView;
  /** The bits of a hash that do not choose its entry of the index. */
  private readonly spareBits: number;
  private readonly index: Int32Array;

  constructor(private readonly base: Buffer) {
    this.view = viewOf(base);
    const bits = Math.max(8, Math.ceil(Math.log2(base.length / SPACING + 1)));
    [this.spareBits, this.index] = [32 - bits, new Int32Array(1 << bits)];
    for (let at = 0, count = 0; at + SEED <= base.length; at += SPACING, count++) {
      const hash = hashAt(this.view, at);
      this.index[hash >>> this.spareBits] = (count << CHECK_BITS) | checkOf(hash);
    }
  }

  patchFor(chunk: Buffer): Patch {
    const view = viewOf(chunk);
    const [steps, gaps, numbers] = [[] as Step[], new Numbers(), new Numbers()];
    const guesses = new Int32Array(GUESSES);
    for (let done = 0, shift = 0; done < chunk.length;) {
      const step = this.nextMatch(chunk, view, done, shift);
      shift = step.from - step.start;
      const limit = Math.min(chunk.length, this.base.length - shift);
      for (let since = step.start; ; step.fixes++) {
        step.end = this.sameUntil(chunk, view, since, shift, limit);
        if (!this.goesOn(view, step.end + 4, shift, limit)) break;
        const old = this.view.getInt32(step.end + shift, true);
        const added = (view.getInt32(step.end, true) - old) | 0;
        gaps.write(step.end - since);
        numbers.writeSigned((added - (guesses[guessFor(old)] as number)) | 0);
        guesses[guessFor(old)] = added;
        since = step.end + 4;
      }
      steps.push(step);
      done = step.end;
    }
    return {
      copied: steps.flatMap(({ start, end, from }) => (end > start ? { from, length: end - start } : [])),
      encode: (placeOf) => encode(chunk, steps, [gaps.written, numbers.written], placeOf),
    };
  }

  /** An empty step at the end of the chunk, where there is none. */
  private nextMatch(chunk: Buffer, view: DataView, done: number, shift: number): Step {
    // The stride is odd, so it meets the indexed places of any long match.
    for (let at = done; at + SEED <= chunk.length; at += Math.min(LONGEST_STRIDE, ((at - done) >> 5) | 1)) {
      let from = at + shift;
      if (!this.isSame(view, at, from, SEED / 2)) {
        const hash = hashAt(view, at);
        const entry = this.index[hash >>> this.spareBits] as number;
        from = (entry >>> CHECK_BITS) * SPACING;
        if (checkOf(entry) !== checkOf(hash) || !this.isSame(view, at, from, SEED)) continue;
      }
      for (; at > done && from > 0 && chunk[at - 1] === this.base[from - 1]; from--) at--;
      return { start: at, end: at, from, fixes: 0 };
    }
    return { start: chunk.length, end: chunk.length, from: 0, fixes: 0 };
  }

  private isSame(view: DataView, at: number, from: number, length: number): boolean {
    if (from < 0 || from + length > this.base.length) return false;
    for (let offset = 0; offset < length; offset += 4)
      if (view.getInt32(at + offset, true) !== this.view.getInt32(from + offset, true)) return false;
    return true;
  }

  private sameUntil(chunk: Buffer, view: DataView, start: number, shift: number, limit: number): number {
    const { base, view: old } = this;
    let at = start;
    for (; at + 4 <= limit; at += 4) {
      const apart = view.getInt32(at, true) ^ old.getInt32(at + shift, true);
      // Its lowest bit is in the first byte that differs.
      if (apart !== 0) return at + ((31 - Math.clz32(apart & -apart)) >> 3);
    }
    while (at < limit && chunk[at] === base[at + shift]) at++;
    return at;
  }

  private goesOn(view: DataView, start: number, shift: number, limit: number): boolean {
    if (start + 2 * AGREEING > limit) return false;
    let same = 0;
    for (let at = start; at < start + 2 * AGREEING && same < AGREEING; at += 4) {
      const apart = view.getInt32(at, true) ^ this.view.getInt32(at + shift, true);
      // A high bit for each byte that differs, which the product adds up.
      const differing = (((apart & 0x7f7f7f7f) + 0x7f7f7f7f) | apart) & 0x80808080;
      same += 4 - (Math.imul(differing >>> 7, 0x01010101) >>> 24);
    }
    return same >= AGREEING;
  }
}

function hashAt(view: DataView, at: number): number {
  let hash = 0;
  for (let offset = 0; offset < SEED; offset += 4)
    hash = Math.imul(hash ^ (hash >>> 15) ^ view.getInt32(at + offset, true), 0x9e3779b1);
  return hash;
}

function checkOf(number: number): number {
  return number & ((1 << CHECK_BITS) - 1);
}

function encode(chunk: Buffer, steps: Step[], ofFixes: Buffer[], placeOf: (from: number) => number): Buffer {
  const listed = new Numbers();
  let [done, shift, fresh] = [0, 0, 0];
  for (const { start, end, from, fixes } of steps) {
    const next = end > start ? placeOf(from) - start : shift;
    fresh += start - done;
    for (const number of [start - done, end - start, fixes]) listed.write(number);
    listed.writeSigned(next - shift);
    [done, shift] = [end, next];
  }
  const [parts, lengths] = [[listed.written, ...ofFixes], Buffer.alloc(12)];
  for (const [index, part] of parts.entries()) lengths.writeUInt32LE(part.length, 4 * index);
  let at = lengths.length + sum(parts, ({ length }) => length);
  const patch = Buffer.concat([lengths, ...parts], at + fresh);
  for (const [index, { start }] of steps.entries()) at += chunk.copy(patch, at, steps[index - 1]?.end, start);
  return patch;
}

/** The base is given in pieces. A damaged patch throws, or gives other bytes. */
export function applyPatch(patch: Buffer, base: Buffer[], size: number): Buffer {
  let read = 12;
  const [steps, gaps, numbers] = [0, 4, 8].map(
    (at) => new Numbers(patch.subarray(read, (read += patch.readUInt32LE(at)))),
  ) as [Numbers, Numbers, Numbers];
  const chunk = Buffer.allocUnsafe(size);
  const [view, guesses] = [viewOf(chunk), new Int32Array(GUESSES)];
  for (let done = 0, shift = 0; !steps.isRead;) {
    const [fresh, length, fixes] = [steps.read(), steps.read(), steps.read()];
    shift += steps.readSigned();
    if (done + fresh + length > size) throw new Error('the patch is longer than its chunk');
    patch.copy(chunk, done, read, (read += fresh));
    done += fresh;
    copyFrom(base, done + shift, chunk.subarray(done, done + length));
    for (let left = fixes, at = done; left > 0; left--, at += 4) {
      at += gaps.read();
      const old = view.getInt32(at, true);
      const added = (numbers.readSigned() + (guesses[guessFor(old)] as number)) | 0;
      guesses[guessFor(old)] = added;
      view.setInt32(at, old + added, true);
    }
    done += length;
  }
  return chunk;
}

function copyFrom(pieces: Buffer[], start: number, into: Buffer): void {
  let [from, done] = [start, 0];
  for (const piece of pieces) {
    if (done === into.length) return;
    if (from < piece.length) done += piece.copy(into, done, from);
    from = Math.max(0, from - piece.length);
  }
}
