/** GitHub's cache: its entries, and both protocols over them. */
import { statSync, writeFileSync } from 'node:fs';
import type { Blob, Blobs } from './service-blobs.js';
import { refsOf } from './service-token.js';
import { Refusal, type Exchange, type Route } from './service-wire.js';

interface Identity {
  key: string;
  version: string;
  /** The ref of the job that wrote it. */
  ref: string;
}

type Named = Omit<Identity, 'ref'>;

export interface Entry extends Identity, Blob {
  id: number;
  size: number;
  /** In milliseconds. */
  created: number;
  accessed: number;
}

export interface Traffic {
  up: number;
  down: number;
  uploads: string[];
  downloads: string[];
}

interface Reservation extends Identity, Blob {
  id: number;
  abandoned: boolean;
}

const WRITE_DENIED = 'cache write denied: the token is read-only';

export class Cache {
  readonly entries: Entry[] = [];
  readonly traffic: Traffic = { up: 0, down: 0, uploads: [], downloads: [] };
  readonly reservations = new Map<number, Reservation>();
  /** Over this many bytes, the entries that were used longest ago are evicted. */
  quota = Infinity;
  private lastId = 0;

  constructor(readonly blobs: Blobs) {}

  async lookup(exchange: Exchange, keys: string[], version: string) {
    await exchange.admit('lookup', keys[0] ?? '');
    for (const ref of refsOf(exchange)) {
      const candidates = this.entries
        .filter((entry) => entry.version === version && entry.ref === ref)
        .reverse();
      for (const key of keys) {
        const found =
          candidates.find((entry) => entry.key === key) ??
          candidates.find((entry) => entry.key.startsWith(key));
        if (found) found.accessed = Date.now();
        if (found) return { ...found, url: this.blobs.sign(found.url) };
      }
    }
    return undefined;
  }

  reserve(identity: Identity) {
    const { key } = identity;
    const earlier = this.reservationOf(identity);
    if (earlier?.abandoned) this.reservations.delete(earlier.id);
    else if (earlier || this.entries.some((entry) => isSame(entry, identity))) {
      throw new Refusal(409, 'cache entry with the same key, version, and scope already exists');
    }
    const blob = this.blobs.create({
      key,
      upload: 'upload',
      count: (direction, bytes) => (this.traffic[direction] += bytes),
      downloading: () => void (this.traffic.downloads.includes(key) || this.traffic.downloads.push(key)),
      abandoned: () => (reservation.abandoned = true),
    });
    const reservation: Reservation = { ...identity, ...blob, id: ++this.lastId, abandoned: false };
    this.reservations.set(reservation.id, reservation);
    return reservation;
  }

  reservationOf(identity: Identity) {
    return [...this.reservations.values()].find((held) => isSame(held, identity));
  }

  async finalize(exchange: Exchange, reservation: Reservation | undefined, size: number) {
    if (!reservation) throw new Refusal(404, 'no such reservation');
    const { key, version, ref, file, url, id } = reservation;
    reservation.abandoned = true;
    await exchange.admit('finalize', key);
    if (statSync(file).size !== size) throw new Refusal(400, 'the size is not that of the upload');
    this.reservations.delete(id);
    this.entries.push({ id, key, version, ref, file, url, size, created: Date.now(), accessed: Date.now() });
    while (this.entries.reduce((bytes, entry) => bytes + entry.size, 0) > this.quota)
      this.remove(this.entries.reduce((a, b) => (b.accessed < a.accessed ? b : a)));
    this.traffic.uploads.push(key);
    return id;
  }

  evict(key: string) {
    for (const entry of this.entries.filter((entry) => entry.key === key)) this.remove(entry);
  }

  remove(entry: Entry) {
    this.entries.splice(this.entries.indexOf(entry), 1);
    this.blobs.remove(entry);
  }

  /** As another tool would have saved it. */
  plant(identity: Identity, size = 1) {
    const { id, file, url } = this.reserve(identity);
    this.reservations.delete(id);
    writeFileSync(file, Buffer.alloc(size));
    this.entries.push({ ...identity, id, file, url, size, created: Date.now(), accessed: Date.now() });
  }
}

function isSame(a: Identity, b: Identity) {
  return a.key === b.key && a.version === b.version && a.ref === b.ref;
}

/** A job writes only to its own ref. */
function writtenBy(exchange: Exchange, { key, version }: Named): Identity {
  return { key, version, ref: refsOf(exchange)[0] };
}

export function cacheRoutes(cache: Cache): Route[] {
  return [...version1(cache), ...version2(cache)];
}

function version1(cache: Cache): Route[] {
  async function lookup(exchange: Exchange) {
    const query = exchange.url.searchParams;
    const entry = await cache.lookup(
      exchange,
      query.get('keys')?.split(',') ?? [],
      query.get('version') ?? '',
    );
    if (entry) exchange.reply(200, { cacheKey: entry.key, archiveLocation: entry.url });
    else exchange.reply(204);
  }
  async function reserve(exchange: Exchange) {
    const identity = writtenBy(exchange, await exchange.body<Named>());
    if ((await exchange.admit('reserve', identity.key)) === 'read-only') throw new Refusal(403, WRITE_DENIED);
    exchange.reply(201, { cacheId: cache.reserve(identity).id });
  }
  async function upload(exchange: Exchange, id: string) {
    const start = Number(/\d+/.exec(exchange.request.headers['content-range'] ?? '')?.[0]);
    await cache.blobs.receive(exchange, cache.reservations.get(Number(id))?.file ?? '', { start });
    exchange.reply(204);
  }
  async function finalize(exchange: Exchange, id: string) {
    const { size } = await exchange.body<{ size: number }>();
    await cache.finalize(exchange, cache.reservations.get(Number(id)), size);
    exchange.reply(204);
  }
  return [
    [/^GET \/_apis\/artifactcache\/cache$/, lookup],
    [/^POST \/_apis\/artifactcache\/caches$/, reserve],
    [/^PATCH \/_apis\/artifactcache\/caches\/(\d+)$/, upload],
    [/^POST \/_apis\/artifactcache\/caches\/(\d+)$/, finalize],
  ];
}

function version2(cache: Cache): Route[] {
  async function lookup(exchange: Exchange) {
    const { key, version, restore_keys = [] } = await exchange.body<Named & { restore_keys?: string[] }>();
    const entry = await cache.lookup(exchange, [key, ...restore_keys], version);
    exchange.reply(200, { ok: Boolean(entry), signed_download_url: entry?.url, matched_key: entry?.key });
  }
  async function reserve(exchange: Exchange) {
    const identity = writtenBy(exchange, await exchange.body<Named>());
    if ((await exchange.admit('reserve', identity.key)) !== 'read-only') {
      exchange.reply(200, { ok: true, signed_upload_url: cache.reserve(identity).url });
    } else {
      exchange.reply(200, { ok: false, message: WRITE_DENIED });
    }
  }
  async function finalize(exchange: Exchange) {
    const body = await exchange.body<Named & { size_bytes: string }>();
    const id = await cache.finalize(
      exchange,
      cache.reservationOf(writtenBy(exchange, body)),
      Number(body.size_bytes),
    );
    exchange.reply(200, { ok: true, entry_id: String(id) });
  }
  return [
    [/^POST \/twirp\/.*CacheService\/GetCacheEntryDownloadURL$/, lookup],
    [/^POST \/twirp\/.*CacheService\/CreateCacheEntry$/, reserve],
    [/^POST \/twirp\/.*CacheService\/FinalizeCacheEntryUpload$/, finalize],
  ];
}
