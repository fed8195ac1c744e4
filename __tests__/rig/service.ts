/**
 * A loopback stand-in for GitHub's cache and artifact services, for the real toolkit clients to talk to.
 *
 *   const service = await startService({ directory, protocol: 'v1', throttle: { bytesPerSecond, latencyMs } });
 *
 *   envFor(runId, job)  the variables that a job needs. Artifact names are unique in a run. `job` holds the
 *                       job's GITHUB_REF and GITHUB_BASE_REF. `env` is run 1 on main, the default branch.
 *   entries             the cache, oldest first. `file` is the stored archive, which a test may damage.
 *   artifacts           finished uploads. `file` is the zip.
 *   traffic             cache bytes each way and the keys moved, since resetTraffic(). Artifacts do not count.
 *   calls               every request with a body of JSON, and who made it.
 *   evict(key)          drops an entry.
 *   plant(identity)     adds another tool's entry.
 *   rest                the state behind the REST API (service-rest.ts).
 *   fault               asked about each request; see service-wire.ts for its answers.
 *   ranges              whether a download's Range header is 'served', 'ignored' or 'refused'.
 *   expireUrls()        makes every download URL so far answer 403.
 *   throttle            latency for each request, and a bandwidth that all connections share.
 *   mark()              gives a function that goes back to the entries of now, with no fault. Their files are not kept.
 *   close()
 *
 * As on GitHub, entries are immutable and match only their own version, and a lookup tries each of its keys in
 * turn: exactly, then as a prefix, newest first. It tries them all in the job's own ref, then in its base, then in
 * the default branch, and a job writes to its own ref. Unlike GitHub, the key of an upload that never finished can
 * be reserved again once its connection has failed.
 *
 * The service runs on the caller's event loop, so start its clients asynchronously.
 */
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { artifactRoutes, type StoredArtifact } from './service-artifacts.js';
import { Blobs } from './service-blobs.js';
import { Cache, cacheRoutes, type Entry, type Traffic } from './service-cache.js';
import { Rest, restRoutes } from './service-rest.js';
import { listen } from './service-server.js';
import { tokenFor } from './service-token.js';
import { Exchange, Wire, type Call, type Conditions, type Throttle } from './service-wire.js';
import type { Env } from './step.js';

export type { Entry, StoredArtifact, Throttle, Traffic };
export type { Fault, Operation } from './service-wire.js';

export interface ServiceOptions {
  directory: string;
  protocol?: 'v1' | 'v2';
  scheme?: 'http' | 'https';
  /** The name in its URLs, for a service behind a proxy (service-proxy.ts). */
  host?: string;
  throttle?: Throttle;
  /** In bytes. */
  quota?: number;
}

export interface Service extends Conditions {
  env: Record<string, string>;
  envFor(runId: string | number, job?: Env): Record<string, string>;
  entries: Entry[];
  artifacts: StoredArtifact[];
  traffic: Traffic;
  calls: Call[];
  resetTraffic(): void;
  evict(key: string): void;
  plant: Cache['plant'];
  rest: Rest;
  expireUrls(): void;
  mark(): () => void;
  close(): Promise<void>;
}

export async function startService({
  directory,
  protocol = 'v2',
  scheme = 'http',
  host,
  throttle,
  quota = Infinity,
}: ServiceOptions) {
  mkdirSync(directory, { recursive: true });
  const { server, origin, trust } = await listen(directory, scheme, host);

  const blobs = new Blobs(directory, origin);
  const cache = Object.assign(new Cache(blobs), { quota });
  const envFor = (runId: string | number, job: Env = {}) => ({
    ACTIONS_RUNTIME_TOKEN: tokenFor(runId, job),
    ACTIONS_RESULTS_URL: `${origin}/`,
    ACTIONS_CACHE_URL: `${origin}/`,
    ACTIONS_CACHE_SERVICE_V2: protocol === 'v2' ? 'true' : '',
    GITHUB_API_URL: origin,
    GITHUB_RUN_ID: String(runId),
    ...trust,
  });
  const service: Service = {
    env: envFor(1),
    envFor,
    entries: cache.entries,
    artifacts: [],
    calls: [],
    traffic: cache.traffic,
    fault: undefined,
    throttle,
    ranges: 'served',
    expireUrls: () => void blobs.epoch++,
    resetTraffic: () => void Object.assign(cache.traffic, { up: 0, down: 0, uploads: [], downloads: [] }),
    evict: (key) => cache.evict(key),
    plant: (identity, size) => cache.plant(identity, size),
    rest: new Rest(),
    mark() {
      const [entries, owners] = [[...cache.entries], [...blobs.owners]];
      return () => {
        cache.entries.splice(0, Infinity, ...entries);
        cache.reservations.clear();
        for (const [file, owner] of owners) blobs.owners.set(file, owner);
        Object.assign(service, { fault: undefined, throttle, ranges: 'served' });
      };
    },
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };

  const wire = new Wire(service, service.calls);
  const routes = [
    ...blobs.routes(),
    ...cacheRoutes(cache),
    ...restRoutes(service.rest, cache),
    ...artifactRoutes(service.artifacts, blobs),
  ];
  server.on('request', (request, response) => void new Exchange(request, response, wire).serve(routes));
  return service;
}
