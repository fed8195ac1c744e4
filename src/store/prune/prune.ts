/** Pruning keeps the newest snapshots that fit, with the packs that they name. retention.ts decides; this removes. */
import pLimit from 'p-limit';
import { packsNamedBy } from '../../snapshot/codec.js';
import type { Backend, ListedEntry } from '../backend.js';
import { GRACE_MS, retain, totalBytes, type Limits, type ListedSnapshot } from './retention.js';

export interface Pruned {
  removedSnapshots: number;
  removedPacks: number;
  freedBytes: number;
  keptBytes: number;
}

/** Prunes every scope of a directory or S3 store. */
export async function prune(backend: Backend, limits: Limits, isDryRun = false): Promise<Pruned> {
  if (!isDryRun) await backend.sweep(Date.now() - GRACE_MS);
  return pruneEntries(backend, await backend.list(), limits, isDryRun);
}

/** Runs after each save, so it reads no snapshot while the store fits. */
export async function holdUnder(maxBytes: number, backend: Backend): Promise<void> {
  await backend.sweep(Date.now() - GRACE_MS);
  const entries = await backend.list();
  if (totalBytes(entries) > maxBytes) await pruneEntries(backend, entries, { maxBytes });
}

async function pruneEntries(
  backend: Backend,
  entries: ListedEntry[],
  limits: Limits,
  isDryRun = false,
): Promise<Pruned> {
  const limit = pLimit(8);
  const read = async (entry: ListedEntry): Promise<ListedSnapshot[]> => {
    const bytes = await backend.peek(entry);
    return bytes ? [{ entry, packs: packsNamedBy(bytes) }] : [];
  };
  const listed = entries.filter((entry) => entry.kind === 'snapshots');
  const snapshots = (await Promise.all(listed.map((entry) => limit(read, entry)))).flat();
  const packs = entries.filter((entry) => entry.kind === 'packs');
  const kept = retain(snapshots, packs, limits, Date.now());

  const remove = async (candidates: ListedEntry[]): Promise<ListedEntry[]> => {
    const unwanted = candidates.filter((entry) => !kept.has(entry));
    if (!isDryRun) await Promise.all(unwanted.map((entry) => limit(() => backend.remove(entry))));
    return unwanted;
  };
  // Snapshots go first, so that an interrupted prune leaves none without its packs.
  const removedSnapshots = await remove(snapshots.map(({ entry }) => entry));
  const removedPacks = await remove(packs);
  return {
    removedSnapshots: removedSnapshots.length,
    removedPacks: removedPacks.length,
    freedBytes: totalBytes([...removedSnapshots, ...removedPacks]),
    keptBytes: totalBytes(kept),
  };
}
