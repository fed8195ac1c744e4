/** Deletes our entries that no run will use again from GitHub's cache. retention.ts decides which. */
import { setTimeout as sleep } from 'node:timers/promises';
import { sum, unique } from '../../system/collections.js';
import type { Log } from '../../system/log.js';
import type { Pruned } from '../prune/prune.js';
import { hasStatus } from '../wire/faults.js';
import { Patience } from '../wire/patience.js';
import { Postponed, RestApi } from './rest.js';
import { oursAmong, unusedAmong, type Deletable } from './retention.js';

export interface Pruning {
  token: string;
  isDryRun?: boolean;
  /** Whether it waits for GitHub's limits, or leaves the rest to a later run. */
  waits: boolean;
}

/** GitHub allows 400, and other jobs may be deleting too. */
const DELETIONS_IN_A_MINUTE = 300;
const MINUTE_MS = 60_000;
const MOST_SECONDS = { waiting: 180, inSave: 20 };
const NO_RIGHT = [401, 403, 404];

/** Undefined where the token may not do it, which gives one notice. */
export async function pruneGitHub(
  pruning: Pruning,
  env: NodeJS.ProcessEnv,
  log: Log,
): Promise<Pruned | undefined> {
  const patience = new Patience(MOST_SECONDS[pruning.waits ? 'waiting' : 'inSave']);
  const removed: Deletable[] = [];
  let ours: Deletable[] = [];
  try {
    const api = new RestApi(pruning.token, env, patience);
    ours = oursAmong(await api.caches());
    const { gone, lacking } = await goneAmong(unique(ours.map(({ ref }) => ref)), api, env.GITHUB_REF);
    for await (const entry of paced(unusedAmong(ours, gone, Date.now()), pruning)) {
      if (pruning.isDryRun) log.info(`Would delete ${entry.key} from ${entry.ref}`);
      else await api.deleteCaches(entry);
      removed.push(entry);
    }
    if (lacking.length > 0)
      log.notice(
        `Entries of closed pull requests and deleted branches may be left: the token lacks ${lacking.join(' and ')}`,
      );
  } catch (error) {
    if (hasStatus(error, ...NO_RIGHT))
      return void log.notice('Nothing is pruned: the token lacks `actions: write`');
    if (!(error instanceof Postponed || hasStatus(error, 429))) throw error;
    log.info(`The rest is left to a later run to prune: ${error.message}`);
  } finally {
    patience.close();
  }
  const bytesOf = (entries: Deletable[]): number => sum(entries, (entry) => entry.size_in_bytes);
  const count = (wanted: Deletable['kind']): number => removed.filter(({ kind }) => kind === wanted).length;
  return {
    removedSnapshots: count('snapshot'),
    removedPacks: count('pack'),
    freedBytes: bytesOf(removed),
    keptBytes: bytesOf(ours) - bytesOf(removed),
  };
}

async function* paced(entries: Deletable[], { isDryRun, waits }: Pruning): AsyncGenerator<Deletable> {
  const began = performance.now();
  for (const [index, entry] of entries.entries()) {
    const isAtLimit = index > 0 && index % DELETIONS_IN_A_MINUTE === 0 && !isDryRun;
    if (!waits && (isAtLimit || performance.now() - began > 1000 * MOST_SECONDS.inSave))
      throw new Postponed('a save deletes only so much');
    if (isAtLimit) await sleep(MINUTE_MS);
    yield entry;
  }
}

/** The refs of closed pull requests and deleted branches, and the rights that it would take to know of more. */
async function goneAmong(
  refs: string[],
  api: RestApi,
  own: string | undefined,
): Promise<{ gone: Set<string>; lacking: string[] }> {
  const [gone, lacking] = [new Set<string>(), [] as string[]];
  const check = async (
    pattern: RegExp,
    right: string,
    listed: () => Promise<string[]>,
    isGone: (name: string) => Promise<boolean>,
  ): Promise<void> => {
    const named = refs.flatMap((ref) =>
      (ref === own ? [] : (pattern.exec(ref)?.slice(1) ?? [])).map((name) => ({ ref, name })),
    );
    try {
      // A token without the right is told that nothing is there, so the list has to come first.
      const there = new Set(named.length > 0 ? await listed() : []);
      for (const { ref, name } of named) if (!there.has(name) && (await isGone(name))) gone.add(ref);
    } catch (error) {
      if (!hasStatus(error, ...NO_RIGHT)) throw error;
      lacking.push(right);
    }
  };
  const open = async (): Promise<string[]> => (await api.openPullRequests()).map(String);
  await check(/^refs\/pull\/(\d+)\//, '`pull-requests: read`', open, (name) => api.isClosed(Number(name)));
  // GitHub lists a tag's entries as those of a branch named refs/tags/….
  await check(
    /^refs\/heads\/(?!refs\/tags\/)(.+)/,
    '`contents: read`',
    () => api.branches(),
    (name) => api.isDeleted(name),
  );
  return { gone, lacking };
}
