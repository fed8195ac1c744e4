/**
 * A snapshot is a small index: the proofs of a job's units, the chunks that each of their files is made of, and where
 * in which pack each chunk lies.
 *
 * Packs are immutable, and a later snapshot names the earlier packs that still serve, so a save uploads only what is
 * new. A snapshot is found by its key (key/), and is data from outside: the schema here is what keeps its paths inside
 * their roots. This is format 4; older-formats.ts reads those before it.
 */
import * as v from 'valibot';
import { PartSchema } from '../freshness/environment.js';
import { ProofSchema, type Proof } from '../freshness/proof.js';
import { ExplanationSchema } from '../freshness/reason.js';
import { InputSchema } from '../inputs/input.js';
import { splitPortable } from '../inputs/roots.js';
import { sum } from '../system/collections.js';

export const FORMAT = 4;

/** Whether a portable path stays below its root on every system, and out of our own directory there. */
export function staysInRoot(portable: string): boolean {
  const { root, rest } = splitPortable(portable);
  const forbidden = process.platform === 'win32' ? /[\\\0:]|[. ]$/ : /[\\\0]/;
  const plain = (segment: string): boolean =>
    !/^(\.{0,2}|\.cargo-thaw)$/i.test(segment) && !forbidden.test(segment);
  return root !== undefined && portable.startsWith(`{${root}}/`) && rest.split('/').every(plain);
}

/**
 * A unit has links only among what a script generated, inside a dSYM, and in a directory of the target that Cargo
 * does not build in, as cxx has its own. Elsewhere they would redirect Cargo's writes.
 */
export function hasMisplacedLink(files: { type: string; path: string }[], unit?: string): boolean {
  const generated = /\/build\/[^/]+(\/[0-9a-f]{16})?\/out\/.|\.dSYM\/./;
  const cargos = /\/(debug|release|doc|package|\.fingerprint|build|deps|examples|incremental)(\/|$)/;
  const isApart = (file: string): boolean => {
    const [, top, inside] = file.split('/');
    return unit !== undefined && inside !== undefined && top !== unit.split('/')[1] && !cargos.test(file);
  };
  return files.some(({ type, path }) => type === 'link' && !generated.test(path) && !isApart(path));
}

const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const PackKey = v.pipe(v.string(), v.regex(/^[a-z0-9._-]{1,200}$/));
const Path = v.pipe(v.string(), v.check(staysInRoot, 'a path leaves its root'));

/** `<xxh64>-<size>`. */
const ContentName = v.pipe(v.string(), v.regex(/^[0-9a-f]{16}-\d{1,15}$/));

const FileSchema = v.variant('type', [
  v.object({
    type: v.literal('file'),
    path: Path,
    blob: ContentName,
    /** Left out where the whole file is one chunk, or is empty. */
    chunks: v.optional(v.array(ContentName)),
    mode: v.pipe(Count, v.maxValue(0o777)),
    /** Set where the blob has placeholders for roots. */
    template: v.optional(v.picklist(['text-dep-info', 'binary-dep-info', 'text'])),
    /** In milliseconds; kept only for `cache-directories`. */
    mtime: v.optional(v.number()),
  }),
  v.object({ type: v.literal('directory'), path: Path }),
  v.object({
    type: v.literal('link'),
    path: Path,
    text: v.string(),
    /** Windows has a kind of link for each. Not every snapshot says. */
    leadsTo: v.optional(v.picklist(['file', 'directory'])),
  }),
]);

const contents = {
  files: v.array(FileSchema),
  /** Names this build of the files. It stays the same when they move to another pack. */
  digest: v.string(),
  /** Only from format 1: the pack that holds each of the files whole. */
  archive: v.optional(PackKey),
};

const inside = (files: { path: string }[], pattern: RegExp): boolean =>
  files.every(({ path }) => pattern.test(path));
const BUILD_DIRECTORY = /^\{(build|target)[^}]*\}\//;

const UnitSchema = v.pipe(
  v.object({
    ...ProofSchema.entries,
    ...contents,
    id: Path,
    /** Indexes into the snapshot's inputs, which many units share. */
    inputs: v.array(Count),
    surroundings: v.optional(v.array(Count)),
    /** In how many saves in a row no job has used it. */
    idle: Count,
    /** Who has a use for it (claims.ts). */
    claims: v.array(v.string()),
  }),
  v.check(({ id, files, doubt }) => {
    const named = [id, ...(doubt?.made.files ?? [])];
    return (
      named.every(staysInRoot) && inside([...named.map((path) => ({ path })), ...files], BUILD_DIRECTORY)
    );
  }, 'a unit has a path outside the build directory'),
  v.check((unit) => !hasMisplacedLink(unit.files, unit.id), 'a unit has a link outside OUT_DIR'),
);

const PLACES = {
  index: /^\{home\}\/registry\/index\//,
  crate: /^\{home\}\/registry\/cache\//,
  git: /^\{home\}\/git\/(db|checkouts)\//,
  bin: /^\{home\}\/bin\/[^/]+$/,
  directory: /^\{directory-[^}]*\}\//,
  incremental: /^\{(build|target)[^}]*\}\/.*\/incremental\/[^/]+/,
};

/** Files that are not a unit's: a file or directory of Cargo's home, incremental state, or a cached directory. */
const CachedPathSchema = v.pipe(
  v.object({
    ...contents,
    kind: v.picklist(['index', 'crate', 'git', 'bin', 'directory', 'incremental']),
    /** The file or directory that holds all its files. */
    path: Path,
    /** The package that incremental state is for; a binary's install records, as JSON. */
    about: v.optional(v.string()),
    /** For incremental state: the units that it may be for, and how long they took to compile without any. */
    state: v.optional(v.object({ units: v.array(v.string()), seconds: v.number() })),
  }),
  v.check(
    ({ kind, path, files }) =>
      PLACES[kind].test(path) &&
      files.every((file) => file.path === path || file.path.startsWith(`${path}/`)),
    'a path lies outside the place of its kind',
  ),
  v.check(
    ({ kind, files }) => kind !== 'incremental' || !hasMisplacedLink(files),
    'incremental state has a link',
  ),
);

/** A unit that was seen but not saved, so that a later job can say why it builds it. */
const UnsavedSchema = v.object({
  id: v.string(),
  package: v.string(),
  name: v.string(),
  cause: ExplanationSchema,
  direct: v.boolean(),
  /** Set where other builds of it have taken its place (claims.ts). */
  isSuperseded: v.optional(v.boolean()),
  idle: Count,
});

/** Its chunk, its offset, its length, and for a patch the chunks of its base. */
const FrameSchema = v.tuple([ContentName, Count, Count, v.nullish(v.array(ContentName))]);

export const SnapshotSchema = v.object({
  format: v.literal(FORMAT),
  cacheKey: v.string(),
  created: v.string(),
  /** The job that saved it. Older formats do not say. */
  author: v.optional(
    v.object({ family: v.string(), claimant: v.string(), definition: v.optional(v.string()) }),
  ),
  keyParts: v.array(PartSchema),
  inputs: v.array(InputSchema),
  units: v.array(UnitSchema),
  unsaved: v.array(UnsavedSchema),
  extras: v.array(CachedPathSchema),
  /** Of each pack: its whole size, and the frames that are in use. */
  packs: v.record(PackKey, v.object({ bytes: Count, frames: v.array(FrameSchema) })),
});

export type StoredFile = v.InferOutput<typeof FileSchema>;
export type PlainFile = Extract<StoredFile, { type: 'file' }>;
export type CachedPath = v.InferOutput<typeof CachedPathSchema>;
export type Unsaved = v.InferOutput<typeof UnsavedSchema>;
export type Contents = Pick<CachedPath, 'files' | 'digest' | 'archive'>;
export type StoredUnit = Proof & Contents & { idle: number; claims: string[] };
export type Snapshot = Omit<v.InferOutput<typeof SnapshotSchema>, 'format' | 'inputs' | 'units'> & {
  units: StoredUnit[];
};

/** Of a blob or a chunk. */
export function sizeOf(name: string): number {
  return Number(name.slice(17));
}

export function chunksOfFile({ blob, chunks }: PlainFile): string[] {
  return chunks ?? (sizeOf(blob) > 0 ? [blob] : []);
}

export function chunksOf({ files }: Pick<Contents, 'files'>): string[] {
  return files.flatMap((file) => (file.type === 'file' ? chunksOfFile(file) : []));
}

/** The size of all the packs that it names. Other snapshots may name them too. */
export function bytesHeldBy({ packs }: Pick<Snapshot, 'packs'>): number {
  return sum(Object.values(packs), ({ bytes }) => bytes);
}
