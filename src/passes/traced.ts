/** What a test depended on, from its trace. Unlike a build's, all that it read counts, and the clock does not. */
import path from 'node:path';
import { outputDirectories } from '../cargo/project/workspace.js';
import type { Aspect, InputName } from '../inputs/input.js';
import type { Project } from '../inputs/project.js';
import { displayPath } from '../inputs/roots.js';
import { NO_FILES, replay, type Accesses } from '../inputs/trace/accesses.js';
import type { Event, Trace } from '../inputs/trace/events.js';
import { areaOf, isAboveRoots, isBytecode, isCoveredByKey, programKind } from '../inputs/trace/locations.js';
import { readTrace, type Traced } from '../inputs/trace/trace.js';
import { unique } from '../system/collections.js';
import { lstat, realPath } from '../system/files.js';
import { ancestors, below, isInside } from '../system/paths.js';
import type { TestReason } from './reason.js';
import type { Answered, Noted } from './run.js';

/** What a run depended on, before the states are taken. */
export interface Dependence {
  names: InputName[];
  /** The variables that it asked for, and who did. */
  variables: Map<string, string>;
  /** Set where a program that is none of Cargo's units may have read them all. It has that program's text. */
  wholeEnvironment?: string;
  /** Set where nothing shows which variables the code asked for, or which system calls it made by itself. */
  isDeclared?: boolean;
  missesRawCalls?: boolean;
  /** The programs that it started. */
  programs: string[];
  /** The temporary files that it left. */
  left: string[];
  /** Set where it depended on more than can be listed, and so has to run every time. */
  refusal?: TestReason;
}

const BY = 'the test';
const MOST_LINKS = 40;
const OWN_PROGRAM = /^\/proc\/(self|thread-self|\d+)\/exe$/;

/** `isUnit` tells the programs that Cargo has built, whose sources show whether they list the variables. */
export function dependenceOf(
  trace: Trace,
  run: Answered,
  noted: Noted,
  project: Project,
  isUnit: (program: string) => boolean,
): Dependence {
  // A backtrace reads the debug information of its own program.
  const events = trace.events.map((event) =>
    event.kind === 'read' && OWN_PROGRAM.test(event.text) ? { ...event, text: event.process.program } : event,
  );
  const accesses = replay(throughOwnLinks(events));
  const isKnown = (program: string): boolean =>
    isUnit(program) || (!run.executable && accesses.isOwn(program));
  const read = (some: Event[], processes: Trace['processes']): Traced =>
    readTrace({
      trace: { ...trace, events: some, processes },
      local: true,
      project,
      script: BY,
      profiles: [],
      isCovered: () => true,
      packageOf: () => undefined,
    });
  const asksName = ({ kind, text }: Event): boolean => kind === 'host' && text === 'name';
  const traced = read(
    events.filter((event) => event.kind !== 'clock' && event.kind !== 'network' && !asksName(event)),
    trace.processes.filter(({ program }) => !isKnown(program)),
  );
  // What would make a script run every time is an input here, since a pass cannot be compared afterwards.
  const ofName = read(events.filter(asksName), []);
  const host = ofName.unbounded ? [{ kind: 'host', subject: '', by: ofName.unbounded.by } as const] : [];
  const lasting = [...accesses.writes].filter(([file, event]) => isLasting(file, event, noted));
  const [kept] = lasting.find(([file, event]) => !isTemporary(file, event, accesses, noted, project)) ?? [];
  const refusalOf = (): TestReason | undefined => {
    if (traced.variables.has('LLVM_PROFILE_FILE')) return { kind: 'coverage' };
    if (traced.unbounded) return { kind: 'unbounded', ...traced.unbounded };
    if (reachesForeignServer(events)) return { kind: 'foreign-server' };
    return kept === undefined ? undefined : { kind: 'leaves-file', path: displayPath(project.roots, kept) };
  };

  const made = events.filter(({ kind }) => /^(made|made-directory|linked)$/.test(kind));
  const files = unique(made.map(({ text }) => text.split('\u0001')[0] as string));
  const isInCheckout = (file: string): boolean => areaOf(file, project) === 'checkout';
  // Whichever test comes first makes the directories above its own temporary ones.
  const above = new Set(
    made.flatMap(({ kind, text }) =>
      kind === 'made-directory' && !isInCheckout(text) ? ancestors(text) : [],
    ),
  );
  // A later commit may have a file where the test made one of its own for a while.
  const borrowed = files.filter((file) => isInCheckout(file) && !accesses.isOwn(path.dirname(file)));
  const looks = accesses.reads.filter((look) => counts(look, above, project));
  // The loader looked there before the tracer was loaded.
  const shadows = looks.flatMap(({ kind, text, process }) =>
    kind === 'loaded' && /\.so(\.|$)/.test(text) && text !== process.program
      ? noted.libraryPath.map((directory) => path.join(directory, path.basename(text)))
      : [],
  );
  return {
    names: [
      ...looks.map((look) => nameOf(look, project)),
      ...unique([...shadows, ...borrowed]).map(
        (file) => ({ kind: 'file', origin: 'traced', path: file, aspect: 'presence', by: BY }) as const,
      ),
      ...[...traced.inputs, ...ofName.inputs, ...host].filter((name) => 'subject' in name),
    ],
    variables: traced.variables,
    wholeEnvironment: traced.wholeEnvironment?.text,
    missesRawCalls: !traced.seesRawCalls,
    programs: unique(trace.processes.map(({ program }) => program)),
    left: lasting.map(([file]) => file),
    refusal: refusalOf(),
  };
}

/** A link that the test has made, in a directory of its own perhaps, may lead to a fixture. */
function throughOwnLinks(events: Event[]): Event[] {
  const links = new Map<string, string>();
  return events.flatMap((event) => {
    const [file = '', text = ''] = event.text.split('\u0001');
    if (event.kind === 'linked') links.set(file, path.resolve(path.dirname(file), text));
    if (links.size === 0 || !file.startsWith('/') || text) return event;
    const seen = [event];
    for (let last = file; seen.length < MOST_LINKS;) {
      // Removing a link, or making one, leaves what it leads to alone.
      const link = ancestors(last).find(
        (each) => links.has(each) && (each !== last || event.kind !== 'removed'),
      );
      if (!link) break;
      last = links.get(link) + last.slice(link.length);
      seen.push({ ...event, text: last });
    }
    return seen.length > 1 ? seen.slice(1) : event;
  });
}

function reachesForeignServer(events: Event[]): boolean {
  const texts = events.flatMap(({ kind, text }) => (kind === 'network' ? text : []));
  const own = new Set(texts.flatMap((text) => (/^<./.test(text) ? text.slice(1) : [])));
  return texts.some((text) => !text.startsWith('<') && !own.has(text.slice(1)));
}

/** A file may be opened for writing, and only be read. */
function isLasting(file: string, { kind, process }: Event, { began }: Noted): boolean {
  return !isBytecode(file, process) && !(kind === 'modified' && (lstat(file)?.ctimeMs ?? Infinity) < began);
}

/** A new file in a temporary directory, or in a directory that the test has made below one. */
function isTemporary(
  file: string,
  { kind }: Event,
  { isOwn }: Accesses,
  noted: Noted,
  project: Project,
): boolean {
  const ofCargo = project.workspaces.flatMap(outputDirectories).map((top) => path.join(top, 'tmp'));
  const ofSystem = areaOf(file, project) === 'outside' ? ['/tmp', '/var/tmp', noted.temporary ?? '/tmp'] : [];
  const tops = [...ofCargo, ...ofSystem].flatMap((top) => [top, realPath(top) ?? top]);
  const directory = path.dirname(file);
  const isPlaced =
    kind === 'made-directory' || isOwn(directory) || tops.some((top) => below(top, directory) === '');
  return isOwn(file) && isPlaced && tops.some((top) => isInside(top, file));
}

function counts({ kind, text: file, process }: Event, above: Set<string>, project: Project): boolean {
  // The key stands for the job's own toolchain, and for no other that rustup has.
  const isOther = isInside(project.rustupHome, file) && !project.sysroots.some((top) => isInside(top, file));
  if (NO_FILES.test(file) || isBytecode(file, process) || (isCoveredByKey(file, project) && !isOther))
    return false;
  if (kind !== 'listed' && (above.has(file) || isAboveRoots(file, project))) return false;
  // rustc searches directories that hold whatever else has been built. What it takes from them, it reads.
  const isSearching = programKind(process, project) === 'toolchain' && areaOf(file, project) === 'build';
  return !isSearching || kind === 'read' || kind === 'loaded';
}

function nameOf({ kind, text, process }: Event, project: Project): InputName {
  const common = { origin: 'traced', path: text, by: BY } as const;
  if (kind === 'listed') return { kind: 'tree', ...common, selection: 'names' };
  // A tool such as make may take a file's status for its content.
  const isOwnCode = areaOf(process.program, project) === 'build';
  const ofStatus = isOwnCode ? 'size' : lstat(text)?.isFile() ? undefined : 'presence';
  const aspects: Partial<Record<Event['kind'], Aspect>> = {
    read: undefined,
    loaded: 'loaded',
    measured: ofStatus,
  };
  const found =
    kind === 'absent' ? false : kind === 'read' || kind === 'loaded' || kind === 'measured' || undefined;
  return { kind: 'file', ...common, aspect: kind in aspects ? aspects[kind] : 'presence', found };
}
