/**
 * A loopback stand-in for GitHub's cache and artifact services, for the real toolkit clients to talk to.
 *
 *   const service = await startService({ directory, protocol: 'v1', throttle: { bytesPerSecond, latencyMs } });
 *
 *   env, envFor(runId)  the variables that a job needs; `env` is run 1. Artifact names are unique in a run.
 *   entries             the cache, oldest first. `file` is the stored archive, which a test may damage.
 *   artifacts           finished uploads. `file` is the zip.
 *   traffic             cache bytes each way and the keys moved, since resetTraffic(). Artifacts do not count.
 *   evict(key)          drops an entry.
 *   fault               asked about each request; answers with an HTTP status, 'stall', 'read-only' or nothing.
 *   throttle            latency for each request, and a bandwidth that all connections share.
 *   close()
 *
 * As on GitHub, entries are immutable and match only their own version, and a lookup tries each of its keys in
 * turn: exactly, then as a prefix, newest first. Unlike GitHub, branches are not kept apart, and the key of an
 * upload that never finished can be reserved again once its connection has failed.
 *
 * The service runs on the caller's event loop, so start its clients asynchronously.
 */
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { artifactRoutes, type StoredArtifact } from './service-artifacts.js';
import { Blobs } from './service-blobs.js';
import { Cache, cacheRoutes, type Entry, type Traffic } from './service-cache.js';
import { Exchange, Wire, type Conditions, type Throttle } from './service-wire.js';

export type { Entry, StoredArtifact, Throttle, Traffic };
export type { Fault, Operation } from './service-wire.js';

export interface ServiceOptions {
  directory: string;
  protocol?: 'v1' | 'v2';
  throttle?: Throttle;
}

export interface Service extends Conditions {
  env: Record<string, string>;
  envFor(runId: string | number): Record<string, string>;
  entries: Entry[];
  artifacts: StoredArtifact[];
  traffic: Traffic;
  resetTraffic(): void;
  evict(key: string): void;
  close(): Promise<void>;
}

export async function startService({ directory, protocol = 'v2', throttle }: ServiceOptions) {
  mkdirSync(directory, { recursive: true });
  const server = createServer({ requestTimeout: 0, keepAliveTimeout: 60_000 });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const blobs = new Blobs(directory, origin);
  const cache = new Cache(blobs);
  const envFor = (runId: string | number) => ({
    ACTIONS_RUNTIME_TOKEN: tokenFor(runId),
    ACTIONS_RESULTS_URL: `${origin}/`,
    ACTIONS_CACHE_URL: `${origin}/`,
    ACTIONS_CACHE_SERVICE_V2: protocol === 'v2' ? 'true' : '',
    GITHUB_RUN_ID: String(runId),
  });
  const service: Service = {
    env: envFor(1),
    envFor,
    entries: cache.entries,
    artifacts: [],
    traffic: cache.traffic,
    fault: undefined,
    throttle,
    resetTraffic: () => void Object.assign(cache.traffic, { up: 0, down: 0, uploads: [], downloads: [] }),
    evict: (key) => cache.evict(key),
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };

  const wire = new Wire(service);
  const routes = [...blobs.routes(), ...cacheRoutes(cache), ...artifactRoutes(service.artifacts, blobs)];
  server.on('request', (request, response) => void new Exchange(request, response, wire).serve(routes));
  return service;
}

/** The artifact client reads the run's identity from the token, and does not check the signature. */
function tokenFor(runId: string | number) {
  const parts = [{ alg: 'none' }, { scp: `Actions.Results:${runId}:job` }];
  return `${parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.')}.unsigned`;
}
