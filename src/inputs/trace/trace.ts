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
import { inputsOf, isOwnOutput, lastingWrites, type Access, type Places } from './files.js';
import { areaOf, nestedTargets, programKind } from './locations.js';
import { doubtOf, factsOf } from './machine.js';
import { programName, variablesExpandedIn, variablesOfShell } from './programs.js';
import { isOnlyForShow } from './variables.js';

export interface TraceQuery extends Places {
  trace: Trace;
  /** Set for a script's run: such as "the build script of app". */
  script?: string;
  /** The package of a macro's library. Undefined for a library that a macro has loaded. */
  packageOf: (library: string) => string | undefined;
  /** Whether the user vouches for the script, or for the macro with this library. What it reads is then no input. */
  isTrusted?: (library?: string) => boolean;
  /** The text of the unit's own script, which may hand a program to an interpreter. */
  ownText?: () => string;
}

export interface Traced {
  inputs: InputName[];
  /** Who has read in a git repository. */
  asksGit?: string;
  /** Each variable that build-time code asked for, and who did. */
  variables: Map<string, string>;
  /** Those that rustc, its wrapper and the linker asked for. */
  toolVariables: string[];
  /** Who may have read all the variables, and what it was given to read. */
  wholeEnvironment?: { by: string; text: string };
  writes: Access[];
  /** The directories below the target in which it has run a Cargo of its own. */
  nestedTargets: string[];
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
  const { trace, script, project } = query;
  const kinds = new Map<Process, Access['program']>();
  const asked = new Map<Process, boolean>();
  const attribute = (event: Event): Access => ({
    ...event,
    by: nameOfActor(event, query),
    isBuildTimeCode: script !== undefined || event.macro !== undefined,
    program: isCodeItself(event, query)
      ? 'code'
      : remember(kinds, event.process, () => programKind(event.process, project)),
  });
  const counts = ({ macro }: Pick<Event, 'macro'>): boolean =>
    (script === undefined && macro === undefined) || !query.isTrusted?.(macro);
  const { reads, writes, links, isOwn } = replay(trace.events);
  const looks = reads.map(attribute);
  const changes = [...writes].map(([text, event]) => attribute({ ...event, text }));
  const isAboutFile = ({ kind, text }: Event): boolean =>
    kind !== 'untraceable' && text.startsWith('/') && !NO_FILES.test(text);
  const calls = trace.events.filter((event) => !isAboutFile(event) && counts(event)).map(attribute);
  const processes = trace.processes.filter(counts);
  const textOf = textsRead(isOwn, query);
  // The files in OUT_DIR have no history. OpenSSL asks for it all the same, for the years of its copyright.
  const isAboutOutputs = (git: Process): boolean =>
    remember(asked, git, () => {
      const own = trace.events.filter(
        ({ process, kind, text }) => process === git && kind !== 'absent' && isOwnOutput(text, query),
      );
      const [, verb, ...files] = [...git.arguments].filter((word) => !word.startsWith('-'));
      const isOutput = (file: string): boolean => own.some(({ text }) => text.endsWith(file));
      return verb === 'log' && files.length > 0 && files.every(isOutput);
    });
  const doubts = calls.flatMap((call) => {
    const what =
      query.local &&
      call.isBuildTimeCode &&
      doubtOf(call, () => [textOf(call.process).text, query.ownText?.() ?? []].flat());
    return what ? { by: call.by, what } : [];
  });

  const { names, asksGit } = inputsOf(
    looks.filter((look) => counts(look) && !(look.program === 'git' && isAboutOutputs(look.process))),
    changes,
    query,
  );
  return {
    asksGit,
    inputs: [
      ...names,
      ...factsOf(
        query.local ? calls : [],
        script ? processes : processes.filter(({ macro }) => macro),
        script,
      ),
    ],
    ...variablesOf(query.local ? calls : [], query.local ? processes : [], textOf, query),
    writes: lastingWrites(changes, looks, trace.began, query),
    nestedTargets: nestedTargets([...writes.keys()], project),
    links,
    activeMacros: unique(trace.events.filter(counts).flatMap(({ macro }) => macro ?? [])).flatMap(
      (library) => query.packageOf(library) ?? [],
    ),
    unbounded: trace.gap ? { by: script ?? 'a macro or the linker', what: GAPS[trace.gap] } : doubts[0],
    showsCode: script !== undefined || trace.processes.some(({ isCompiler }) => isCompiler),
    isComplete:
      !trace.gap && !trace.events.some(({ kind }) => kind === 'untraceable' || kind === 'unfollowed-call'),
    seesRawCalls: !trace.events.some(({ kind }) => kind === 'raw-calls-unseen'),
  };
}

function isCodeItself({ process, macro }: Pick<Event, 'process' | 'macro'>, { script }: TraceQuery): boolean {
  return script
    ? process.startedBy === 'cargo' && !process.isCompiler
    : macro !== undefined && !process.macro;
}

function nameOfActor(event: Pick<Event, 'process' | 'macro'>, query: TraceQuery): string {
  const { process, macro } = event;
  const pkg = macro && query.packageOf(macro);
  const code =
    query.script ?? (macro && (pkg ? `a macro of ${pkg}` : `a macro, through ${path.basename(macro)}`));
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
      const isShell = programKind(process, project) === 'shell';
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
  calls: Access[],
  processes: Process[],
  textOf: TextOf,
  query: TraceQuery,
): Pick<Traced, 'variables' | 'toolVariables' | 'wholeEnvironment'> {
  const variables = new Map<string, string>();
  const toolVariables = new Set<string>();
  const readers: { by: string; text: string }[] = [];
  for (const { kind, text: name, by, program, process, isBuildTimeCode } of calls) {
    // Node asks for every variable by name to start a child. All of them count for an interpreter, below.
    if (kind !== 'variable' || !name || program === 'interpreter' || program === 'cache') continue;
    const isTool = !isBuildTimeCode || program === 'toolchain';
    if (isTool && (isOnlyForShow(name) || programName(process.program) === 'rustup')) continue;
    if (!isBuildTimeCode) toolVariables.add(name);
    else if (!variables.has(name)) variables.set(name, by);
  }
  for (const process of processes) {
    const kind = programKind(process, query.project);
    const by = nameOfActor({ process, macro: process.macro }, query);
    const isStartedByCode = query.script ? process.startedBy !== 'cargo' : process.macro !== undefined;
    // Cargo takes a copy of all its variables.
    const mayList = kind === 'unknown' || kind === 'interpreter' || programName(process.program) === 'cargo';
    if (kind !== 'shell' && !(isStartedByCode && mayList)) continue;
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
    toolVariables: [...toolVariables],
    wholeEnvironment: first && { by: first.by, text: unique(readers.map(({ text }) => text)).join('\n') },
  };
}
