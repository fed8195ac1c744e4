/**
 * What a unit read and wrote, from its trace.
 *
 * Cargo knows only what a build script declares, and nothing of what a macro reads. A clean checkout hides that by
 * running them all. So on Linux, Cargo runs with a library preloaded (src/native/tracer), which writes a trace for each unit:
 * every path that its processes looked at or changed, every variable that they asked for, and every program that they
 * started. A trace gives a unit's inputs only if it is complete: each of those programs has to have reported itself.
 * One that shows the network, or the clock where a program may keep the time, gives no bound on them at all.
 */
import path from 'node:path';
import { remember, unique } from '../../system/collections.js';
import { readText, stat } from '../../system/files.js';
import type { InputName } from '../input.js';
import { NO_FILES, replay } from './accesses.js';
import type { Event, Process, Trace } from './events.js';
import { areaOf, inputsOf, lastingWrites, type Access, type Places } from './files.js';
import { ASKS, kindOf, variablesExpandedIn, variablesOfShell } from './programs.js';

export interface TraceQuery extends Places {
  trace: Trace;
  /** Set for a script's run: such as "the build script of app". */
  script?: string;
  /** The package of a macro's library. */
  packageOf: (library: string) => string;
  /** Whether the user vouches for the script, or for the macro with this library. What it reads is then no input. */
  isTrusted: (library?: string) => boolean;
  /** The text of the unit's own script, which may hand a program to an interpreter. */
  ownText: () => string;
}

export interface Traced {
  inputs: InputName[];
  /** Each variable that build-time code asked for, and who did. */
  variables: Map<string, string>;
  /** Who may have read all the variables, and what it was given to read. */
  wholeEnvironment?: { by: string; text: string };
  writes: Access[];
  /** By path, the text of each symbolic link that it made. */
  links: Map<string, string>;
  /** The packages of the macros that did anything. */
  activeMacros: string[];
  /** Why the inputs cannot be known. `what` follows `by`, as in "uses the network". */
  unbounded?: { by: string; what: string };
  /** False where a wrapper had rustc run by a server, or not at all: what macros did is then unknown. */
  showsCode: boolean;
  /** Whether every program that was started reported itself. */
  isComplete: boolean;
  /** Whether system calls that pass the C library by would have been seen. */
  seesRawCalls: boolean;
}

const LARGEST_TEXT = 1 << 20;

const GAPS = {
  lost: 'runs code that cannot write to its trace',
  'too-large': 'looks at more files than a trace can hold',
};

export function readTrace(query: TraceQuery): Traced {
  const { trace, script } = query;
  const attribute = (event: Event): Access => ({
    ...event,
    by: nameOfActor(event, query),
    isBuildTimeCode: script !== undefined || event.macro !== undefined,
  });
  const isWatched = ({ macro }: Pick<Event, 'macro'>): boolean =>
    (script === undefined && macro === undefined) || !query.isTrusted(macro);
  const { reads, writes, links, isOwn } = replay(trace.events);
  const looks = reads.filter(isWatched).map(attribute);
  const changes = [...writes].map(([text, event]) => attribute({ ...event, text }));
  const deeds = query.local ? trace.events.filter(isWatched) : [];
  const textOf = textsRead(isOwn, query);

  return {
    inputs: inputsOf(looks, query),
    ...variablesOf(deeds, query.local ? trace.processes.filter(isWatched) : [], textOf, query),
    writes: lastingWrites(changes, reads.map(attribute), query),
    links,
    activeMacros: unique(deeds.flatMap(({ macro }) => macro ?? [])).map(query.packageOf),
    unbounded: trace.gap
      ? { by: script ?? 'a macro or the linker', what: GAPS[trace.gap] }
      : deeds.flatMap((event) => {
          const what = script !== undefined || event.macro ? unboundedBy(event, textOf, query) : undefined;
          return what ? [{ by: nameOfActor(event, query), what }] : [];
        })[0],
    showsCode: script !== undefined || trace.processes.some(({ isCompiler }) => isCompiler),
    isComplete:
      !trace.gap && !trace.events.some(({ kind }) => kind === 'untraceable' || kind === 'unfollowed-call'),
    seesRawCalls: !trace.events.some(({ kind }) => kind === 'raw-calls-unseen'),
  };
}

function nameOfActor({ process, macro }: Pick<Event, 'process' | 'macro'>, query: TraceQuery): string {
  const code = query.script ?? (macro && `a macro of ${query.packageOf(macro)}`);
  if (!code)
    return process.isCompiler ? 'rustc' : process.startedBy === 'compiler' ? 'the linker' : "rustc's wrapper";
  const isItself = query.script ? process.startedBy === 'cargo' : !process.macro;
  return isItself ? code : `${path.basename(process.program)}, which ${code} runs`;
}

/** A process's arguments and the files that it read: all for a shell, and for others those of the checkout. */
type TextOf = (process: Process) => { text: string; isWhole: boolean };

function textsRead(isOwn: (file: string) => boolean, { project }: TraceQuery): TextOf {
  const [files, processes] = [new Map<string, string | undefined>(), new Map<Process, ReturnType<TextOf>>()];
  const textIn = (file: string): string | undefined =>
    remember(files, file, () => {
      const text = (stat(file)?.size ?? 0) > LARGEST_TEXT ? '\0' : readText(file);
      return text?.includes('\0') ? '\0' : text;
    });
  return (process) =>
    remember(processes, process, () => {
      const isShell = kindOf(process) === 'shell';
      const read = [...process.files]
        .filter(
          (file) => !isOwn(file) && !NO_FILES.test(file) && (isShell || areaOf(file, project) === 'checkout'),
        )
        .filter((file) => textIn(file) !== '\0');
      const [texts, names] = [read.map(textIn), new Set(read.map((file) => path.basename(file)))];
      // A shell without `-c` or a file reads its program from a pipe, or from a file that the run itself made.
      const hasProgram = [...process.arguments].some(
        (word) => /^-\w*c$/.test(word) || names.has(path.basename(word)),
      );
      const text = [...process.arguments, ...texts].join('\n');
      const runsOthers = /(^|[\s;&|])(\.|source)\s/.test(text);
      return { text, isWhole: hasProgram && !runsOthers && !texts.includes(undefined) };
    });
}

function variablesOf(
  deeds: Event[],
  processes: Process[],
  textOf: TextOf,
  query: TraceQuery,
): Pick<Traced, 'variables' | 'wholeEnvironment'> {
  const variables = new Map<string, string>();
  const readers: { by: string; text: string }[] = [];
  for (const event of deeds) {
    if (event.kind !== 'variable' || !event.text || variables.has(event.text)) continue;
    if (query.script === undefined && event.macro === undefined) continue;
    const kind = event.macro && !event.process.macro ? 'unknown' : kindOf(event.process);
    // Node asks for every variable by name to start a child. All of them count for an interpreter, below.
    if (kind !== 'toolchain' && kind !== 'interpreter') variables.set(event.text, nameOfActor(event, query));
  }
  for (const process of processes) {
    const kind = kindOf(process);
    const by = nameOfActor({ process, macro: process.macro }, query);
    const isStartedByCode = query.script ? process.startedBy !== 'cargo' : process.macro !== undefined;
    if (kind !== 'shell' && !(isStartedByCode && (kind === 'unknown' || kind === 'interpreter'))) continue;
    const { text, isWhole } = textOf(process);
    // A script that wraps rustc or the linker has no arguments on record, and counts for the variables that it names.
    const names = !isStartedByCode
      ? variablesExpandedIn(text)
      : kind === 'shell' && isWhole
        ? variablesOfShell(text)
        : undefined;
    if (!names) readers.push({ by, text });
    for (const name of names ?? []) if (!variables.has(name)) variables.set(name, by);
  }
  const [first] = readers;
  return {
    variables,
    wholeEnvironment: first && { by: first.by, text: readers.map(({ text }) => text).join('\n') },
  };
}

function unboundedBy(event: Event, textOf: TextOf, query: TraceQuery): string | undefined {
  const { kind, process, macro, text } = event;
  const program = macro && !process.macro ? 'unknown' : kindOf(process);
  switch (kind) {
    case 'untraceable':
      return text === process.program
        ? 'cannot be traced'
        : `runs ${path.basename(text)}, which cannot be traced`;
    case 'unfollowed-call':
      return `uses ${text}, which cannot be traced`;
    case 'network':
      // What Cargo downloads, the lockfile names.
      return program === 'toolchain' ? undefined : 'uses the network';
    case 'clock':
    case 'host': {
      // Compilers, build tools and interpreters ask for their own sake, so it is their programs that tell.
      if (program === 'toolchain' || program === 'git' || program === 'cache') return undefined;
      const keepsIt =
        program === 'unknown' || ASKS[kind].test(textOf(process).text) || ASKS[kind].test(query.ownText());
      return keepsIt ? (kind === 'clock' ? 'reads the clock' : "reads the machine's name") : undefined;
    }
    default:
      return undefined;
  }
}
