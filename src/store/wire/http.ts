/**
 * Requests that end in a body or in a typed fault, and that are made again where that may help. A fault's message never
 * holds a URL, since a signed one is as good as a token.
 */
import { setMaxListeners } from 'node:events';
import http from 'node:http';
import { remember, sum } from '../../system/collections.js';
import { Refusal, Stalled, Unreachable } from './faults.js';
import { parseRetryAfter, withRetries } from './retries.js';
import { agentFor, piecesOf } from './sockets.js';

export interface Request {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH';
  url: string;
  headers?: Record<string, string>;
  /** The body, in pieces. */
  body?: Buffer[];
}

export interface Answer {
  status: number;
  headers: http.IncomingHttpHeaders;
  body: AsyncIterable<Buffer>;
  /** For a body that will not be read. */
  drop(): void;
}

const MOST_REDIRECTS = 5;
const MOST_JSON_BYTES = 1 << 20;

export class Http {
  private readonly closing = new AbortController();
  private readonly agents = new Map<string, Promise<http.Agent>>();

  constructor(private readonly stallSeconds: number) {
    setMaxListeners(0, this.closing.signal);
  }

  /** Rejects unless the status is a success. */
  send(request: Request): Promise<Answer> {
    return withRetries(() => this.follow(request), this.stallSeconds, this.closing.signal);
  }

  /** Gives the answer's JSON, or undefined if it has none. */
  async exchange(request: Request, json?: unknown): Promise<unknown> {
    const headers = { ...request.headers, 'content-type': 'application/json' };
    const whole =
      json === undefined ? request : { ...request, headers, body: [Buffer.from(JSON.stringify(json))] };
    const ask = async (): Promise<string> => textOf(await this.follow(whole));
    return parseJson(await withRetries(ask, this.stallSeconds, this.closing.signal));
  }

  /** Ends the requests in flight. */
  async close(): Promise<void> {
    this.closing.abort();
    // An agent that tunnels through a proxy has no such method, and keeps no idle socket.
    for (const agent of this.agents.values()) ((await agent) as Partial<http.Agent>).destroy?.();
  }

  private async follow(first: Request): Promise<Answer> {
    for (let request = first, redirects = 0; ; redirects++) {
      const answer = await this.once(request);
      const { status, headers } = answer;
      if (status < 300) return answer;
      const text = await textOf(answer);
      const next =
        headers.location === undefined || status >= 400 ? undefined : new URL(headers.location, request.url);
      const from = new URL(request.url);
      if (!next || redirects === MOST_REDIRECTS || (from.protocol === 'https:' && next.protocol !== 'https:'))
        throw new Refusal(status, detailOf(text), parseRetryAfter(headers['retry-after']));
      const kept = Object.entries(request.headers ?? {}).filter(
        ([name]) => name !== 'authorization' || next.origin === from.origin,
      );
      request = { ...request, url: next.href, headers: Object.fromEntries(kept) };
    }
  }

  private async once({ method, url, headers, body = [] }: Request): Promise<Answer> {
    if (!URL.canParse(url)) throw new Error('the service gave an address that is not a URL');
    const target = new URL(url);
    const client = target.protocol === 'https:' ? (await import('node:https')).default : http;
    const agent = await remember(this.agents, target.origin, () => agentFor(target, client));
    const length = method === 'GET' ? {} : { 'content-length': sum(body, (piece) => piece.length) };
    const { signal } = this.closing;
    const request = client.request(target, {
      method,
      agent,
      signal,
      headers: { 'user-agent': 'cargo-thaw', ...headers, ...length },
      timeout: this.stallSeconds * 1000,
    });
    let stall: Stalled | undefined;
    const faultOf = (error: unknown): Error =>
      signal.aborted ? new Error('the store was closed') : (stall ?? unreachable(error));
    request.on('timeout', () => request.destroy((stall = new Stalled(this.stallSeconds))));
    const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
      request.on('response', resolve).on('error', (error) => reject(faultOf(error)));
      for (const piece of body) request.write(piece);
      request.end();
    });
    async function* pieces(): AsyncGenerator<Buffer> {
      try {
        yield* piecesOf(response);
      } catch (error) {
        throw faultOf(error);
      }
    }
    const drop = (): void => void response.destroy();
    return { status: response.statusCode ?? 0, headers: response.headers, body: pieces(), drop };
  }
}

function unreachable(error: unknown): Unreachable {
  return new Unreachable(
    `the service cannot be reached (${(error as NodeJS.ErrnoException).code ?? 'no answer'})`,
  );
}

async function textOf({ body }: Answer): Promise<string> {
  let bytes = Buffer.alloc(0);
  for await (const piece of body) if ((bytes = Buffer.concat([bytes, piece])).length > MOST_JSON_BYTES) break;
  return bytes.toString();
}

/** What a gateway answers is often a page of HTML. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** GitHub words an error in JSON, and Azure names it in XML. */
function detailOf(text: string): string {
  const { msg, message } = (parseJson(text) ?? {}) as { msg?: unknown; message?: unknown };
  const detail = msg ?? message ?? /<Code>(\w+)<\/Code>/.exec(text)?.[1];
  return typeof detail === 'string' ? withoutUrls(detail) : '';
}

export function withoutUrls(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/https?:\/\/\S+|\S*\?\S+=\S*/g, '<url>')
    .slice(0, 300);
}
