/** Finds the snapshots that a job starts from: for each key, that of its own branch, its base and the default branch. */
import { canStandIn, differingParts } from '../freshness/environment.js';
import type { Report } from '../report/report.js';
import { describeDifference, isSnapshotOf, lookupPrefixes, type Key } from '../snapshot/key/key.js';
import type { FoundSnapshot, Transfers, Unusable } from '../store/transfers.js';
import { messageOf } from '../system/errors.js';
import type { Log } from '../system/log.js';

export interface Wanted {
  key: Key;
  commit?: string;
  restoreFrom?: string;
  lookupOnly: boolean;
}

export interface Findings {
  /** That of `restore-from` first. */
  snapshots: FoundSnapshot[];
  /** Set when a snapshot could not be read, so that the save writes one even if nothing was built. */
  needsSnapshot: boolean;
  key: Report['key'];
}

/** What the lookups under one key gave. */
interface Matches<T> {
  found: T[];
  ownFailed: boolean;
  anyFailed: boolean;
}

export async function findSnapshots(wanted: Wanted, transfers: Transfers, log: Log): Promise<Findings> {
  if (wanted.lookupOnly) {
    const find = (prefixes: string[], scope: string): Promise<{ key: string } | Unusable | undefined> =>
      transfers.store.findSnapshot(prefixes, scope).then(
        (key) => (key === undefined ? undefined : { key }),
        (error: unknown) => ({ fault: `Cannot look the snapshot up: ${messageOf(error)}` }),
      );
    const { found } = await underBothKeys(wanted, transfers, log, find);
    return { snapshots: [], needsSnapshot: false, key: keyReport(wanted, found) };
  }

  const { found, own, borrowed } = await underBothKeys<FoundSnapshot>(
    wanted,
    transfers,
    log,
    (prefixes, scope) => transfers.getSnapshot(prefixes, scope),
  );
  if (borrowed?.found.length === 0 && !borrowed.anyFailed)
    log.notice(`restore-from: there is no snapshot under ${wanted.restoreFrom}`);
  const key = keyReport(wanted, found);
  if (!key.hit) {
    // Under another environment's key, a snapshot says what differs, and serves where that leaves units to reuse.
    const nearest =
      own.found[0] ??
      found[0] ??
      (own.anyFailed ? undefined : await transfers.getSnapshot([`${wanted.key.base}-`]));
    if (nearest && 'fault' in nearest) log.warning(nearest.fault);
    else if (nearest) {
      key.differences = differencesFrom(nearest, wanted);
      if (found.length === 0 && canStandIn(nearest.snapshot.keyParts, wanted.key.parts))
        return { snapshots: [nearest], needsSnapshot: false, key: { ...key, matchedKey: nearest.key } };
    }
  }
  return { snapshots: found, needsSnapshot: own.ownFailed, key };
}

type Lookup<T> = (prefixes: string[], scope: string) => Promise<T | Unusable | undefined>;

/** `found` has those of `restore-from` first, and each snapshot once. */
async function underBothKeys<T extends { key: string }>(
  { restoreFrom, key, commit }: Wanted,
  { store }: Transfers,
  log: Log,
  lookUp: Lookup<T>,
): Promise<{ found: T[]; own: Matches<T>; borrowed?: Matches<T> }> {
  const under = (named: { cacheKey: string; stem: string }): Promise<Matches<T>> =>
    inEachScope(lookupPrefixes(named, commit), store.scopes.read, log, lookUp);
  const [borrowed, own] = await Promise.all([
    restoreFrom && restoreFrom !== key.cacheKey
      ? under({ cacheKey: restoreFrom, stem: restoreFrom })
      : undefined,
    under(key),
  ]);
  const all = [...(borrowed?.found ?? []), ...own.found];
  return { found: [...new Map(all.map((entry) => [entry.key, entry])).values()], own, borrowed };
}

/** The closest key first, and of equally close ones the nearest scope. */
async function inEachScope<T extends { key: string }>(
  prefixes: string[],
  scopes: string[],
  log: Log,
  lookUp: Lookup<T>,
): Promise<Matches<T>> {
  const results = await Promise.all(scopes.map((scope) => lookUp(prefixes, scope)));
  const found = results.filter((result): result is Awaited<T> => result !== undefined && 'key' in result);
  const faults = results.map((result) => (result && 'fault' in result ? result.fault : undefined));
  for (const [index, fault] of faults.entries()) {
    if (fault === undefined) continue;
    // A job cannot repair another branch's snapshot, so it would warn of it in every run.
    if (index > 0 && found.length > 0) log.info(`${fault} (it is another branch's)`);
    else log.warning(fault);
  }
  const distance = ({ key }: T): number => prefixes.findIndex((prefix) => key.startsWith(prefix));
  return {
    found: found.sort((a, b) => distance(a) - distance(b)),
    ownFailed: faults[0] !== undefined,
    anyFailed: faults.some(Boolean),
  };
}

function keyReport({ key: { cacheKey } }: Wanted, found: { key: string }[]): Report['key'] {
  const hit = found.some(({ key }) => isSnapshotOf(cacheKey, key));
  return { cacheKey, hit, differences: [], matchedKey: found[0]?.key };
}

function differencesFrom({ snapshot: { keyParts } }: FoundSnapshot, { key }: Wanted): string[] {
  return differingParts(keyParts, key.parts).map((part) => describeDifference(part, keyParts, key.parts));
}
