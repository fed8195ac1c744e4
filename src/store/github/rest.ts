/** GitHub's REST API, as far as pruning needs it. The token is the user's, and so is its hourly limit. */
import { json, text } from 'node:stream/consumers';
import * as v from 'valibot';
import { UserError } from '../../system/errors.js';
import { Refusal } from '../wire/faults.js';
import { Http } from '../wire/http.js';
import type { Patience } from '../wire/patience.js';
import { parseRetryAfter } from '../wire/retries.js';
import { namesProxy } from '../wire/sockets.js';

const Time = v.pipe(v.string(), v.transform(Date.parse), v.finite());
const CacheEntrySchema = v.object({
  id: v.number(),
  ref: v.string(),
  key: v.string(),
  version: v.string(),
  created_at: Time,
  last_accessed_at: Time,
  size_in_bytes: v.number(),
});
const Caches = v.object({ total_count: v.number(), actions_caches: v.array(CacheEntrySchema) });

export type CacheEntry = v.InferOutput<typeof CacheEntrySchema>;

/** Nothing is wrong but that the work has to wait for a later run. */
export class Postponed extends Error {}

const PAGE = 100;
const LISTINGS = 3;
/** This share of the hourly limit is left to the repository's other uses. */
const RESERVE = 0.25;

export class RestApi {
  private readonly http: Http;
  private readonly root: string;
  private isSpent = false;

  constructor(
    private readonly token: string,
    env: NodeJS.ProcessEnv,
    private readonly patience: Patience,
  ) {
    if (!env.GITHUB_REPOSITORY)
      throw new UserError("GITHUB_REPOSITORY is not set; pruning GitHub's cache needs it, as owner/name");
    this.http = new Http(patience, namesProxy(env));
    this.root = `${(env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '')}/repos/${env.GITHUB_REPOSITORY}`;
  }

  /** All that were there when it began. Deletions shift the pages, and a snapshot that was missed would lose its packs. */
  async caches(): Promise<CacheEntry[]> {
    for (let attempt = 0; attempt < LISTINGS; attempt++) {
      const entries = new Map<number, CacheEntry>();
      let total: number | undefined;
      for (let page = 1; total === undefined || entries.size < total; page++) {
        const answer = await this.call(
          'GET',
          `actions/caches?per_page=${PAGE}&page=${page}&sort=created_at&direction=desc`,
        );
        if (answer === undefined) throw new Refusal(404);
        const listed = v.parse(Caches, answer);
        total ??= listed.total_count;
        if (listed.actions_caches.length === 0) break;
        for (const entry of listed.actions_caches) entries.set(entry.id, entry);
      }
      if (entries.size >= total) return [...entries.values()];
    }
    throw new Postponed('the cache kept changing while it was listed');
  }

  /** A list may lack one that is there, so only `isClosed` and `isDeleted` can tell. */
  async openPullRequests(): Promise<number[]> {
    return (await this.list('pulls?state=open&', v.object({ number: v.number() }))).map(
      ({ number }) => number,
    );
  }

  async branches(): Promise<string[]> {
    return (await this.list('branches?', v.object({ name: v.string() }))).map(({ name }) => name);
  }

  async isClosed(pullRequest: number): Promise<boolean> {
    return v.is(v.object({ state: v.literal('closed') }), await this.call('GET', `pulls/${pullRequest}`));
  }

  async isDeleted(branch: string): Promise<boolean> {
    return (
      (await this.call('GET', `branches/${branch.split('/').map(encodeURIComponent).join('/')}`)) ===
      undefined
    );
  }

  /** Takes the entries of every version. */
  async deleteCaches({ key, ref }: CacheEntry): Promise<void> {
    await this.call('DELETE', `actions/caches?${new URLSearchParams({ key, ref }).toString()}`);
  }

  private async list<T>(query: string, item: v.GenericSchema<unknown, T>): Promise<T[]> {
    const items: T[] = [];
    for (let page = 1; ; page++) {
      const answer = await this.call('GET', `${query}per_page=${PAGE}&page=${page}`);
      if (answer === undefined) throw new Refusal(404);
      const listed = v.parse(v.array(item), answer);
      items.push(...listed);
      if (listed.length < PAGE) return items;
    }
  }

  /** Undefined for what is not there. */
  private call(method: string, resource: string): Promise<unknown> {
    return this.patience.run(async () => {
      if (this.isSpent) throw new Postponed("the token's hourly limit of requests is nearly used up");
      const { status, headers, body } = await this.http.send({
        method,
        url: `${this.root}/${resource}`,
        headers: { authorization: `Bearer ${this.token}`, accept: 'application/vnd.github+json' },
      });
      const [left, limit] = [headers['x-ratelimit-remaining'], headers['x-ratelimit-limit']].map(Number) as [
        number,
        number,
      ];
      this.isSpent = left === 0 || left < RESERVE * limit;
      if (status === 200) return json(body);
      await text(body);
      // A branch that was renamed leads to its new name.
      if (status < 400 || status === 404) return status === 404 ? undefined : {};
      const wait = parseRetryAfter(headers['retry-after']);
      if (left === 0 && wait === undefined)
        throw new Postponed("the token's hourly limit of requests is used up");
      // GitHub gives a limit of its rate the status of a missing right, too.
      throw new Refusal(wait === undefined ? status : 429, '', wait);
    });
  }
}
