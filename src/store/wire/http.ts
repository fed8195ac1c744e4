/**
 * Requests that end in a body or in a typed fault. A fault's message never holds a URL, since a signed one is as good as
 * a token.
 */
import http from 'node:http';
import { remember, sum } from '../../system/collections.js';
import { piecesOf, sendBody } from './bodies.js';
import { Refusal, Stalled, Unreachable } from './faults.js';
import type { Patience } from './patience.js';
import { parseRetryAfter } from './retries.js';
import { agentFor } from './sockets.js';
import { detectStalls } from './stalls.js';

export interface Request {
  method: string;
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
  drop: () => void;
}

interface InFlight {
  request: http.ClientRequest;
  response?: http.IncomingMessage;
  end(fault: Error): void;
}

const MOST_REDIRECTS = 5;
const MOST_JSON_BYTES = 1 << 20;
const CLOSED = 'the store was closed';

export class Http {
  private readonly agents = new Map<string, Promise<http.Agent>>();
  private readonly inFlight = new Set<InFlight>();

  constructor(
    private readonly patience: Patience,
    private readonly isBehindProxy: boolean,
  ) {
    // With bytes at hand that nobody has read, it is not the service that is slow.
    const waiting = (): InFlight[] => [...this.inFlight].filter(({ response }) => !response?.readableLength);
    const timer = detectStalls({
      sockets: () =>
        waiting().length > 0 ? waiting().flatMap(({ request }) => request.socket ?? []) : undefined,
      seconds: () => patience.stallSeconds,
      isBehindProxy,
      stalled: (seconds) => waiting().forEach((call) => call.end(new Stalled(seconds))),
    });
    patience.closed.addEventListener('abort', () => {
      clearInterval(timer);
      for (const call of this.inFlight) call.end(new Error(CLOSED));
    });
  }

  /** Gives the answer's JSON, or undefined if it has none. Tries again where that may help. */
  async exchange(request: Request, json?: unknown): Promise<unknown> {
    const headers = { ...request.headers, 'content-type': 'application/json' };
    const whole =
      json === undefined ? request : { ...request, headers, body: [Buffer.from(JSON.stringify(json))] };
    return parseJson(await this.patience.run(async () => textOf(await this.follow(whole))));
  }

  /** One try, through redirects. Rejects unless the status is a success. */
  async follow(first: Request): Promise<Answer> {
    for (let request = first, redirects = 0; ; redirects++) {
      const answer = await this.send(request);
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

  /** One request, whatever its answer's status. */
  async send({ method, url, headers, body = [] }: Request): Promise<Answer> {
    if (!URL.canParse(url)) throw new Error('the service gave an address that is not a URL');
    const target = new URL(url);
    const { closed } = this.patience;
    const client = target.protocol === 'https:' ? (await import('node:https')).default : http;
    const agent = await remember(this.agents, target.origin, () =>
      agentFor(target, client, this.isBehindProxy, closed),
    );
    if (closed.aborted) throw new Error(CLOSED);
    const length = ['POST', 'PUT', 'PATCH'].includes(method) && {
      'content-length': sum(body, (piece) => piece.length),
    };
    const request = client.request(target, {
      method,
      agent,
      headers: { 'user-agent': 'cargo-thaw', ...headers, ...length },
    });
    let ending: Error | undefined;
    const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
      const call: InFlight = {
        request,
        // A request that still waits for its tunnel emits nothing when it is destroyed.
        end: (fault) => (reject((ending ??= fault)), this.inFlight.delete(call), request.destroy()),
      };
      this.inFlight.add(call);
      request
        .on('response', (response) => resolve((call.response = response)))
        .on('error', (error) => reject(unreachable(error)))
        .on('close', () => this.inFlight.delete(call))
        .on('proxyConnect', ({ statusCode }: { statusCode: number }) => {
          if (statusCode !== 200)
            call.end(new Unreachable(`the proxy answered ${statusCode}`, statusCode >= 500));
        });
      sendBody(request, body);
    });
    async function* pieces(): AsyncGenerator<Buffer> {
      try {
        yield* piecesOf(response);
      } catch (error) {
        throw ending ?? unreachable(error);
      }
      if (ending) throw ending;
    }
    const drop = (): void => void response.destroy();
    return { status: response.statusCode ?? 0, headers: response.headers, body: pieces(), drop };
  }
}

function unreachable(error: unknown): Unreachable {
  const { code = 'no answer' } = error as NodeJS.ErrnoException;
  // Waiting mends neither a certificate nor a server that speaks no TLS.
  const mayPass = !/CERT|SIGNATURE|ISSUER|^EPROTO$/.test(code);
  return new Unreachable(`the service cannot be reached (${code})`, mayPass);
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
