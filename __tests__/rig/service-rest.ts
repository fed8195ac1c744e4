/** GitHub's REST API, as far as it is about caches, pull requests and branches. */
import type { Cache } from './service-cache.js';
import { Refusal, type Exchange, type Route } from './service-wire.js';

/** By token. */
export const RIGHTS: Record<string, string[]> = {
  'made-up-writer': ['list', 'delete', 'refs'],
  'made-up-reader': ['list', 'refs'],
  'made-up-actions-only': ['list', 'delete'],
};

/** Every pull request is open, and every branch is there, until it is listed here. */
export class Rest {
  readonly closed = new Set<number>();
  readonly deleted = new Set<string>();
  /** The method and address of each request. */
  readonly requests: string[] = [];
  /** What is left of the hourly limit of 1,000. */
  remaining = 1000;
  /** Called before each request is answered. */
  onRequest?: (line: string) => void;
}

export function restRoutes(rest: Rest, cache: Cache): Route[] {
  const route = (
    pattern: string,
    right: string,
    answer: (query: URLSearchParams, name: string) => object,
  ): Route => [
    new RegExp(`^${pattern.replace(' ', ' /repos/example/project/')}$`),
    async (exchange: Exchange, name: string) => {
      const { request, response, url } = exchange;
      rest.requests.push(`${request.method} ${url.pathname}${url.search}`);
      rest.onRequest?.(rest.requests.at(-1)!);
      const isSpent = rest.remaining === 0;
      response.setHeader('x-ratelimit-limit', 1000);
      response.setHeader('x-ratelimit-remaining', isSpent ? 0 : --rest.remaining);
      if (isSpent) throw new Refusal(403, 'API rate limit exceeded');
      if (!RIGHTS[request.headers.authorization?.split(' ')[1] ?? '']?.includes(right))
        throw new Refusal(403, 'Resource not accessible by integration');
      exchange.reply(200, answer(url.searchParams, decodeURIComponent(name)));
    },
  ];
  const page = <T>(items: T[], query: URLSearchParams) => {
    const size = Math.min(100, Number(query.get('per_page') ?? 30));
    return items.slice((Number(query.get('page') ?? 1) - 1) * size).slice(0, size);
  };
  const named = (pattern: RegExp) => [
    ...new Set(cache.entries.flatMap(({ ref }) => pattern.exec(ref)?.[1] ?? [])),
  ];
  const notFound = () => {
    throw new Refusal(404, 'Not Found');
  };
  const listing = (entries: Cache['entries']) =>
    entries.map(({ id, ref, key, version, size, created, accessed }) => ({
      id,
      ref,
      key,
      version,
      size_in_bytes: size,
      created_at: new Date(created).toISOString(),
      last_accessed_at: new Date(accessed).toISOString(),
    }));
  return [
    route('GET actions/caches', 'list', (query) => ({
      total_count: cache.entries.length,
      actions_caches: listing(page(cache.entries.toReversed(), query)),
    })),
    route('DELETE actions/caches', 'delete', (query) => {
      const found = cache.entries.filter(
        ({ key, ref }) => key === query.get('key') && ref === (query.get('ref') ?? ref),
      );
      for (const entry of found) cache.remove(entry);
      return found.length > 0 ? { total_count: found.length, actions_caches: listing(found) } : notFound();
    }),
    route('GET pulls', 'refs', (query) => {
      const open = named(/^refs\/pull\/(\d+)/)
        .map(Number)
        .filter((number) => !rest.closed.has(number));
      return page(open, query).map((number) => ({ number }));
    }),
    route('GET pulls/(\\d+)', 'refs', (_, number) => ({
      state: rest.closed.has(Number(number)) ? 'closed' : 'open',
    })),
    route('GET branches', 'refs', (query) => {
      const there = named(/^refs\/heads\/(.+)/).filter((name) => !rest.deleted.has(name));
      return page(there, query).map((name) => ({ name }));
    }),
    route('GET branches/(.+)', 'refs', (_, name) => (rest.deleted.has(name) ? notFound() : { name })),
  ];
}
