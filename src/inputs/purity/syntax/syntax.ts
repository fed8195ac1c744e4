import { remember } from '../../../system/collections.js';
import { closes, isName, opens } from './tokens.js';

/** From `start` up to, but without, `end`. */
export interface Range {
  start: number;
  end: number;
}

const STANDARD_MACRO =
  /^(e?print(ln)?|write(ln)?|format(_args)?|panic|todo|unreachable|unimplemented|(debug_)?assert(_eq|_ne)?|vec|dbg|cfg)$/;
const KEYWORD = /^(if|while|match|return|in|let|for|else|mut|ref|break)$/;

/** Words with their brackets paired. The list is flat, so that no depth of nesting can exhaust the stack. */
export class Syntax {
  private readonly closers: Int32Array;
  private readonly parents: Int32Array;
  private readonly stops: Int32Array;
  private readonly lists = new Map<number, Range[]>();

  constructor(readonly words: string[]) {
    this.closers = new Int32Array(words.length);
    this.parents = new Int32Array(words.length);
    this.stops = new Int32Array(words.length);
    const open: number[] = [];
    words.forEach((word, index) => {
      this.closers[index] = index;
      if (closes(word)) this.closers[open.pop() ?? index] = index;
      this.parents[index] = open.at(-1) ?? -1;
      if (opens(word)) open.push(index);
    });
    for (let index = words.length - 1; index >= 0; index--) {
      const word = this.at(index);
      this.stops[index] = word === ';' || closes(word) ? index : this.stop(this.after(index));
    }
  }

  at(index: number): string {
    return this.words[index] ?? '';
  }

  has(index: number, ...words: string[]): boolean {
    return words.every((word, offset) => this.words[index + offset] === word);
  }

  /** The place after a word, or after the whole group that it opens. */
  after(index: number): number {
    return (this.closers[index] ?? index) + 1;
  }

  /** The bracket that opens the group around a word, or -1. */
  parent(index: number): number {
    return this.parents[index] ?? -1;
  }

  /** The next `;` of the same group, or the group's end. */
  stop(index: number): number {
    return this.stops[index] ?? this.words.length;
  }

  /** What the commas of a group separate. */
  items(open: number): Range[] {
    return remember(this.lists, open, () => {
      const items: Range[] = [];
      const end = this.after(open) - 1;
      let start = open + 1;
      for (let index = start; index < end; index = this.after(index)) {
        if (this.at(index) !== ',') continue;
        items.push({ start, end: index });
        start = index + 1;
      }
      return start < end ? [...items, { start, end }] : items;
    });
  }

  /** The names of `a::b::c`, and the place after them. */
  path(start: number): { segments: string[]; end: number } {
    const segments = [this.at(start)];
    let end = start + 1;
    for (; this.at(end) === '::' && isName(this.at(end + 1)); end += 2) segments.push(this.at(end + 1));
    return { segments, end };
  }

  /** Whether a bracket opens the input of a macro that may give its words any meaning. */
  opensForeignMacro(open: number): boolean {
    const name = this.at(open - 2);
    if (this.at(open - 1) !== '!' || !opens(this.at(open))) return false;
    return isName(name) && !KEYWORD.test(name) && !STANDARD_MACRO.test(name);
  }
}
