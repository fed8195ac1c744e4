/** Which cached paths the next snapshot holds, and which of them are new. */
import type { CachedPath } from '../../snapshot/format.js';
import type { Described } from '../../snapshot/pack/describe.js';
import { messageOf } from '../../system/errors.js';
import type { Log } from '../../system/log.js';
import type { Planned, SaveFacts } from '../plan.js';
import { isStored } from '../stored-frames.js';
import { findCachedPaths, type PathQuery } from './find.js';

export interface PlannedPaths {
  planned: Planned<CachedPath>[];
  /** By path, for those that are on disk. */
  sources: Map<string, () => Described>;
  isNews: boolean;
}

export async function planPaths(
  query: Omit<PathQuery, 'known'>,
  { snapshots, frames }: SaveFacts,
  log: Log,
): Promise<PlannedPaths> {
  const stored = query.rules.among(snapshots.flatMap(({ extras }) => extras));
  const isSound = (cached?: CachedPath): cached is CachedPath =>
    cached !== undefined && isStored(cached, frames);
  // Incremental state is fetched only for stale units, so most of it is not on disk.
  const carried = stored.filter(
    (cached) => cached.kind === 'incremental' && (cached.archive || isSound(cached)),
  );
  const known = new Map(
    [...stored.filter(({ kind }) => kind !== 'incremental'), ...carried].map((cached) => [
      cached.path,
      cached,
    ]),
  );
  const planned = new Map<string, Planned<CachedPath>>(
    carried.map((cached) => [cached.path, { ...cached, onDisk: false }]),
  );
  const sources: PlannedPaths['sources'] = new Map();
  let isNews = false;

  for (const { unchanged, describe, ...cached } of await findCachedPaths({ ...query, known }, log)) {
    try {
      const described = isSound(unchanged) ? undefined : describe();
      if (described?.secret)
        throw new Error(
          `it holds the value of ${described.secret}; if that is no secret, add it to allow-variables`,
        );
      const old = known.get(cached.path);
      const isSame = isSound(old) && (described ?? old).digest === old.digest && old.about === cached.about;
      const next = isSame
        ? old
        : described && { ...cached, files: described.files, digest: described.digest };
      if (!next) continue;
      isNews ||= !isSame;
      planned.set(cached.path, { ...next, onDisk: true });
      sources.set(cached.path, !isSame && described ? () => described : describe);
    } catch (error) {
      log.warning(`${cached.path} is not saved: ${messageOf(error)}`);
    }
  }
  return { planned: [...planned.values()], sources, isNews };
}
