/** Has the SDK's requests go as those to GitHub's cache do, with the same timeout, faults and patience. */
import { Readable } from 'node:stream';
import type { S3Client } from '@aws-sdk/client-s3';
import { buildQueryString, HttpResponse, type HttpRequest } from '@smithy/core/protocols';
import type { Http } from '../wire/http.js';
import type { Patience } from '../wire/patience.js';
import { hasCorrectedClock, typedFault } from './errors.js';

export interface Transport {
  maxAttempts: 1;
  requestHandler: { handle(request: HttpRequest): Promise<{ response: HttpResponse }> };
}

export function transportOver(http: Http): Transport {
  async function handle(request: HttpRequest): Promise<{ response: HttpResponse }> {
    const { method, protocol, hostname, port, path, query, headers } = request;
    const content = request.body as Buffer | string | undefined;
    const search = buildQueryString(query);
    const answer = await http.send({
      method,
      url: `${protocol}//${hostname}${port ? `:${port}` : ''}${path}${search && `?${search}`}`,
      headers,
      body: typeof content === 'string' ? [Buffer.from(content)] : content && [content],
    });
    const response = new HttpResponse({
      statusCode: answer.status,
      headers: Object.fromEntries(
        Object.entries(answer.headers).map(([name, value]) => [name, String(value)]),
      ),
      body: Readable.from(answer.body).once('close', answer.drop),
    });
    return { response };
  }
  return { maxAttempts: 1, requestHandler: { handle } };
}

/** A download can still break after its command has returned, so it is tried again by whoever reads it. */
export function makePatient(client: S3Client, patience: Patience): void {
  client.middlewareStack.add(
    (next, { commandName }) =>
      (input) => {
        const send = (): ReturnType<typeof next> =>
          next(input)
            .catch((error: unknown) =>
              hasCorrectedClock(error) ? next(input) : Promise.reject(error as Error),
            )
            .catch((error: unknown) => Promise.reject(typedFault(error)));
        return commandName === 'GetObjectCommand' ? send() : patience.run(send);
      },
    { step: 'initialize', priority: 'high' },
  );
}
