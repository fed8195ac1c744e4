/**
 * A key is a name, a hash of the environment and a hash of the dependencies. It holds no hash of the sources, since
 * units are judged one by one. A lookup falls back from this commit to this key to any dependencies. parts.ts says what
 * goes into the hashes, and freshness/environment.ts which differences forbid reuse even where two keys meet.
 */
import { randomBytes } from 'node:crypto';
import { nameOfPart, valueOfPart, valuesByName, type Part } from '../../freshness/environment.js';
import { digest } from '../../system/bytes/hash.js';
import { unique } from '../../system/collections.js';

export interface KeyNames {
  prefixKey: string;
  sharedKey?: string;
  key?: string;
  /** The job's id, unless `add-job-id-key` is off. */
  job?: string;
  addEnvironmentHash: boolean;
  /** As the CI system names it. It is no part of the key. */
  repository?: string;
}

export interface Key {
  cacheKey: string;
  /** The same without the hash of the dependencies. */
  stem: string;
  /** The same without either hash. */
  base: string;
  /** What `prefix-key` gives. */
  start: string;
  /** Equal for the jobs that share units and bytes: those of one repository, `prefix-key` and environment. */
  family: string;
  /** What went into the two hashes. */
  parts: Part[];
}

/** Leaves room for two hashes, a commit and a digest within GitHub's 512 characters and a file name's 255. */
const MOST_NAME_LENGTH = 120;

export function makeKey(names: KeyNames, environment: Part[], dependencies: Part[]): Key {
  const given = [names.prefixKey, ...(names.sharedKey ? [names.sharedKey] : [names.key, names.job])]
    .filter(Boolean)
    .join('-');
  const safe = safeName(given);
  // Two names that differ only in what was dropped stay two keys.
  const base = [safe, safe !== given && digest(given, 6), process.platform, process.arch]
    .filter(Boolean)
    .join('-');
  const parts = [...environment, ...dependencies];
  const family = digest([
    names.repository,
    names.prefixKey,
    process.platform,
    process.arch,
    valuesByName(environment),
  ]);
  const common = { base, start: safeName(names.prefixKey), family, parts };
  if (!names.addEnvironmentHash) return { cacheKey: base, stem: base, ...common };
  const stem = `${base}-${digest(valuesByName(environment), 10)}`;
  return { cacheKey: `${stem}-${digest(valuesByName(dependencies), 10)}`, stem, ...common };
}

function safeName(given: string): string {
  return given
    .toLowerCase()
    .replace(/[^a-z0-9._-]+/g, '_')
    .replace(/^\./, '_')
    .slice(0, MOST_NAME_LENGTH);
}

/** This commit, then this key, then any dependencies. */
export function lookupPrefixes(key: Pick<Key, 'cacheKey' | 'stem'>, commit: string | undefined): string[] {
  return unique([`${key.cacheKey}-${commitPart(commit)}-`, `${key.cacheKey}-`, `${key.stem}-`]);
}

/** What the end of a snapshot's key says of the job that saved it. Both are short, so two may meet by chance. */
export interface Author {
  family: string;
  job: string;
}

export function authorOf({ family, base }: Key, claimant: string): Author {
  return { family: family.slice(0, 4), job: digest([base, claimant], 3) };
}

export function snapshotKey(cacheKey: string, commit: string | undefined, { family, job }: Author): string {
  return `${cacheKey}-${commitPart(commit)}-${family}${job}${randomBytes(3).toString('hex').slice(1)}`;
}

/** Before format 4, the end was a digest, and its author means nothing. */
export function partsOfSnapshotKey(key: string): (Author & { cacheKey: string; commit: string }) | undefined {
  const [, cacheKey, commit, family, job] =
    /^(.+)-([0-9a-f]{12})-([0-9a-f]{4})([0-9a-f]{3})[0-9a-f]{5}$/.exec(key) ?? [];
  return cacheKey && commit && family && job ? { cacheKey, commit, family, job } : undefined;
}

export function isSnapshotOf(cacheKey: string, entry: string): boolean {
  return partsOfSnapshotKey(entry)?.cacheKey === cacheKey;
}

export function describeDifference(part: Part, old: Part[], today: Part[]): string {
  const [was, is] = [old, today].map((parts) => valueOfPart(parts, part.kind, part.subject));
  const isPlain = part.kind === 'machine' || part.kind === 'toolchain';
  const change = isPlain ? `was ${was} and is ${is}` : 'changed';
  return `${nameOfPart(part)} ${was === undefined ? 'is new' : is === undefined ? 'is gone' : change}`;
}

export function commitPart(commit: string | undefined): string {
  return commit?.slice(0, 12).padEnd(12, '0') ?? '0'.repeat(12);
}
