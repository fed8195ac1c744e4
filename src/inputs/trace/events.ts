/**
 * Reads the files that the tracer writes. src/native/tracer/tracer.h has their format.
 *
 * A file is read as a stream, and only what is new is kept: the processes of one program count as one, and so do their
 * looks at one path. So time grows with the size of a trace, and memory only up to a limit.
 */
import fs from 'node:fs';
import path from 'node:path';
import { textOf } from '../../system/bytes/text.js';
import { remember } from '../../system/collections.js';
import { unlessOutOfReach } from '../../system/errors.js';
import { entriesOf, realPath } from '../../system/files.js';
import { kindOf } from './programs.js';

const KINDS = {
  R: 'read',
  N: 'absent',
  S: 'measured',
  Q: 'present',
  L: 'listed',
  M: 'made',
  K: 'made-directory',
  k: 'wanted-directory',
  W: 'modified',
  D: 'removed',
  V: 'renamed',
  J: 'linked',
  l: 'loaded',
  e: 'variable',
  c: 'clock',
  h: 'host',
  n: 'network',
  U: 'untraceable',
  X: 'unfollowed-call',
  u: 'raw-calls-unseen',
} as const;

/** A shell, or all the processes of another program that were started in the same way. */
export interface Process {
  /** The real path of its executable: for a script with a `#!` line, the interpreter's. */
  program: string;
  /** Kept only for build scripts, and for what scripts and macros start. */
  arguments: Set<string>;
  /** The files that it read. */
  files: Set<string>;
  isCompiler: boolean;
  /** `cargo` for the process that Cargo started, and `compiler` for those below rustc. */
  startedBy: 'cargo' | 'compiler' | 'other';
  /** The library of the macro that started it, or that started one of its parents. */
  macro?: string;
}

export interface Event {
  kind: (typeof KINDS)[keyof typeof KINDS];
  process: Process;
  /** The library of the macro that did it, itself or through a program. */
  macro?: string;
  /** A path, or a name. A rename has both its paths, and a link its path and its text, with U+0001 between them. */
  text: string;
}

export interface Trace {
  /** When Cargo started the unit, in milliseconds. */
  began: number;
  /** The digests of that Cargo's own variables. */
  environment: Map<string, string>;
  /** The variables that Cargo added or changed for this unit. */
  setByCargo: Set<string>;
  processes: Process[];
  events: Event[];
  /** Set where `events` lacks some of what the processes did. */
  gap?: 'lost' | 'too-large';
}

/** docs/freshness.md states these limits. The tracer stops writing at the first. */
const MOST = { bytes: 256 << 20, kept: 200_000, keptBytes: 32 << 20 };
const HEADER_BYTES = 4096;
const buffer = Buffer.allocUnsafe(1 << 18);

type TraceRecord = [letter: string, token: string, macro: string, text: string];

/** The trace files in a directory, by what each one's unit writes: rustc's `.d` file, or a script's OUT_DIR. */
export function listTraces(directory: string): { output: string; file: string }[] {
  return entriesOf(directory).flatMap(({ name }) => {
    const file = path.join(directory, name);
    const [[letter, , , output] = []] = name.endsWith('.trace') ? recordsIn(file, 8192) : [];
    return letter === 'O' && output ? [{ output: path.resolve(decoded(output)), file }] : [];
  });
}

/** `shim` is the path of our own wrapper of rustc, whose doings are no part of the unit. */
export function parseTrace(file: string, shim?: string): Trace {
  const reader = new TraceReader(shim && realPath(shim));
  for (const record of recordsIn(file, buffer.length))
    if (!reader.take(record)) return reader.finish('too-large');
  return reader.finish();
}

/** Fields are in Latin-1, a character for each byte. What the header says of a gap comes last, as a record of ours. */
function* recordsIn(file: string, step: number): Generator<TraceRecord, void, void> {
  const descriptor = unlessOutOfReach(() => fs.openSync(file, 'r'));
  if (descriptor === undefined) return yield ['!', '', '', 'lost'];
  try {
    const header = Buffer.alloc(16);
    fs.readSync(descriptor, header, 0, header.length, 0);
    let fields = [''];
    for (let at = HEADER_BYTES + 8 * header.readUInt32LE(12), size = 1; size > 0; at += size) {
      size = fs.readSync(descriptor, buffer, 0, step, at);
      fields = (fields.join('\0') + buffer.toString('latin1', 0, size)).split('\0');
      let index = 0;
      for (; index + 4 < fields.length; index += 4) yield fields.slice(index, index + 4) as TraceRecord;
      fields = fields.slice(index);
    }
    if (header.readBigUInt64LE(0) > MOST.bytes) yield ['!', '', '', 'too-large'];
    else if (header.readUInt16LE(8) !== 0 || fields.join('') !== '') yield ['!', '', '', 'lost'];
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A copy, too: a part of a string keeps all of that string in memory. */
function decoded(field: string): string {
  return textOf(Buffer.from(field, 'latin1'));
}

/** A process from its announcement on. `number` is equal for those whose looks count as one's. */
interface Followed {
  process: Process;
  parent: Process;
  number: number;
}

class TraceReader {
  private readonly trace: Trace = {
    began: 0,
    environment: new Map(),
    setByCargo: new Set(),
    processes: [],
    events: [],
  };
  private readonly cargo = newProcess('cargo', undefined);
  private readonly followed = new Map<string, Followed>();
  private readonly awaited = new Set<Followed>();
  private readonly programs = new Map<string, Followed>();
  private readonly texts = new Map<string, string>();
  private readonly seen = new Set<string>();
  private keptBytes = 0;

  constructor(private readonly shim?: string) {}

  /** Gives whether there is room for more. */
  take([letter, token, caller, field]: TraceRecord): boolean {
    const { trace } = this;
    const own = this.followed.get(token);
    const process = own?.process ?? this.cargo;
    const macro = caller ? this.keep(caller) : process.macro;
    if (Object.hasOwn(KINDS, letter)) this.takeEvent(letter as keyof typeof KINDS, own, macro, field);
    else if (letter === 'A') process.arguments.add(this.keep(field));
    else if (letter === 'B') this.announce(decoded(field), process, macro);
    else if (letter === 'Y') process.isCompiler = true;
    else if (letter === 'P' && own && this.awaited.delete(own)) this.introduce(own, this.keep(field));
    else if (letter === 'Z') this.awaited.delete(this.followed.get(field) as Followed);
    else if (letter === 'T') trace.began = parseInt(field, 16) / 1000;
    else if (letter === 'E') for (const [name, state] of pairsIn(field)) trace.environment.set(name, state);
    else if (letter === 'C') for (const [name] of pairsIn(field)) trace.setByCargo.add(name);
    else if (letter === '!') trace.gap = field as Trace['gap'];
    return Math.max(trace.events.length, this.texts.size) <= MOST.kept && this.keptBytes <= MOST.keptBytes;
  }

  finish(gap = this.trace.gap): Trace {
    // A process that was started and never reported itself did not load the tracer.
    const silent = [...this.awaited].map(({ parent, process: { macro, arguments: words } }): Event => {
      return { kind: 'untraceable', process: parent, macro, text: [...words][0] ?? 'a program' };
    });
    return { ...this.trace, gap, events: gap === 'too-large' ? [] : this.trace.events.concat(silent) };
  }

  private announce(token: string, parent: Process, macro: string | undefined): void {
    const isBelowCompiler = parent.isCompiler || parent.startedBy === 'compiler';
    const startedBy = parent === this.cargo ? 'cargo' : isBelowCompiler ? 'compiler' : 'other';
    const child = { process: newProcess(startedBy, macro), parent, number: 0 };
    this.followed.set(token, child);
    this.awaited.add(child);
  }

  private introduce(child: Followed, program: string): void {
    const process = Object.assign(child.process, { program });
    const kind = [program, process.macro, process.isCompiler, process.startedBy].join('\0');
    const first = remember(this.programs, kind, () =>
      Object.assign(child, { number: this.programs.size + 1 }),
    );
    child.number = first.number;
    // Which variables a shell reads follows from its own program.
    if (first === child || kindOf(process) === 'shell') return void this.trace.processes.push(process);
    for (const word of process.arguments) first.process.arguments.add(word);
    child.process = first.process;
  }

  private takeEvent(
    letter: keyof typeof KINDS,
    own: Followed | undefined,
    macro: string | undefined,
    field: string,
  ): void {
    const process = own?.process ?? this.cargo;
    if (process.program === this.shim && letter !== 'U') return;
    const text = this.keep(field);
    if (letter === 'R') process.files.add(text);
    // The order of changes counts, and each shell answers for its own asking of the clock.
    if (!'MKDVJch'.includes(letter)) {
      const key = `${letter}${own?.number}\0${macro}\0${text}`;
      if (this.seen.has(key)) return;
      this.seen.add(key);
    }
    this.trace.events.push({ kind: KINDS[letter], process, macro, text });
  }

  private keep(field: string): string {
    const known = this.texts.get(field);
    if (known !== undefined) return known;
    const text = decoded(field);
    this.keptBytes += field.length;
    this.texts.set(text === field ? text : Buffer.from(field, 'latin1').toString('latin1'), text);
    return text;
  }
}

function newProcess(startedBy: Process['startedBy'], macro: string | undefined): Process {
  return { program: 'cargo', arguments: new Set(), files: new Set(), isCompiler: false, startedBy, macro };
}

function pairsIn(lines: string): [string, string][] {
  return decoded(lines)
    .split('\n')
    .flatMap((line): [string, string][] => {
      const equals = line.lastIndexOf('=');
      return equals < 0 ? [] : [[line.slice(0, equals), line.slice(equals + 1)]];
    });
}
