export const id = 851;
export const ids = [851];
export const modules = {

/***/ 75865:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kj: () => (/* binding */ plainFiles),
/* harmony export */   P0: () => (/* binding */ PACK_FILE),
/* harmony export */   QX: () => (/* binding */ SNAPSHOT_FILE),
/* harmony export */   b4: () => (/* binding */ MOST_SNAPSHOT_BYTES),
/* harmony export */   m0: () => (/* binding */ isKey),
/* harmony export */   wI: () => (/* binding */ gatherSnapshot),
/* harmony export */   yR: () => (/* binding */ checkKey)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69252);
/** What every store asks of an entry. Keys can come from a downloaded snapshot, and they end up in paths. */


/** Where an entry is a directory or an archive, it holds one file of such a name. */
const SNAPSHOT_FILE = 'snapshot';
const PACK_FILE = 'frames';
const KEY = /^[a-z0-9._-]{1,512}$/;
function isKey(text) {
    return KEY.test(text);
}
function checkKey(key) {
    if (!isKey(key))
        throw new Error(`${JSON.stringify(key.slice(0, 80))} is not a valid cache key`);
    return key;
}
/** The names of an entry's files. A link could lead a later copy or rename anywhere, so it is refused. */
async function plainFiles(directory) {
    const children = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(directory, { withFileTypes: true });
    const other = children.find((child) => !child.isFile());
    if (other)
        throw new Error(`the entry holds ${JSON.stringify(other.name)}, which is not a plain file`);
    return children.map((child) => child.name).sort();
}
/** A snapshot's bytes, unless there are more than any snapshot has. */
async function gatherSnapshot(pieces) {
    const gathered = [];
    let size = 0;
    for await (const piece of pieces) {
        if ((size += piece.length) > MOST_SNAPSHOT_BYTES)
            throw new Error(_snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__/* .TOO_LARGE */ .PH);
        gathered.push(piece);
    }
    return Buffer.concat(gathered);
}
/** With room for an archive around it. */
const MOST_SNAPSHOT_BYTES = _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_STORED_BYTES */ .DR + (1 << 16);


/***/ }),

/***/ 91851:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GitHubStore: () => (/* binding */ GitHubStore)
});

// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/store/entry.ts
var entry = __webpack_require__(75865);
// EXTERNAL MODULE: ./src/store/scopes.ts
var scopes = __webpack_require__(83488);
// EXTERNAL MODULE: ./src/store/wire/faults.ts
var faults = __webpack_require__(5118);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
var external_node_zlib_default = /*#__PURE__*/__webpack_require__.n(external_node_zlib_);
// EXTERNAL MODULE: ./src/system/bytes/tar.ts
var tar = __webpack_require__(19670);
// EXTERNAL MODULE: ./src/system/bytes/zstd.ts
var zstd = __webpack_require__(65518);
// EXTERNAL MODULE: ./src/store/snapshot-archive.ts
var snapshot_archive = __webpack_require__(34718);
// EXTERNAL MODULE: ./src/store/wire/http.ts + 1 modules
var http = __webpack_require__(12932);
// EXTERNAL MODULE: ./src/store/wire/packs.ts
var packs = __webpack_require__(18217);
// EXTERNAL MODULE: ./src/store/github/service.ts
var service = __webpack_require__(26422);
// EXTERNAL MODULE: ./src/store/github/versions.ts
var versions = __webpack_require__(21264);
;// CONCATENATED MODULE: ./src/store/github/direct.ts
/** Entries moved by our own requests, with no archive on disk and no other process. */










const KEYS_IN_A_LOOKUP = 10;
/** How Azure refuses a signature that has expired. */
const EXPIRED = [401, 403];
class Direct {
    settings;
    http;
    service;
    constructor(settings) {
        this.settings = settings;
        this.http = new http/* Http */.l(settings.stallSeconds);
    }
    async findSnapshot(path, keys) {
        return (await this.findArchive(path, keys))?.key;
    }
    async getSnapshot(path, keys) {
        const found = await this.findArchive(path, keys);
        if (!found)
            return undefined;
        const fetch = this.fetcher(found, (0,versions/* versionOf */.E4)(path, found.form));
        const download = async () => (0,entry/* gatherSnapshot */.wI)((await fetch()).body);
        // An answer that breaks off is asked for once more. A blob that is gone was evicted since the lookup.
        const archive = await download()
            .catch((error) => error instanceof faults/* Unreachable */.LL && !(error instanceof faults/* Stalled */.oB)
            ? download()
            : Promise.reject(error))
            .catch((error) => ((0,faults/* hasStatus */.Ro)(error, 404) ? undefined : Promise.reject(error)));
        if (!archive)
            return undefined;
        const gunzip = (bytes, maxOutputLength) => external_node_zlib_default().gunzipSync(bytes, { maxOutputLength });
        const content = await (0,snapshot_archive/* snapshotIn */.w)(archive, found.form === 'gzip' ? gunzip : zstd/* decompress */.mF);
        return { key: found.key, content, bytes: archive.length };
    }
    /** As the toolkit would archive it, so that one lookup finds the newest, whichever route wrote it. */
    async putSnapshot(path, key, content) {
        const archive = await (0,zstd/* compress */.Bc)((0,tar/* tarOf */.$t)(`${path}/${entry/* SNAPSHOT_FILE */.QX}`, content));
        return this.put({ key, version: (0,versions/* versionOf */.E4)(path, 'zstd-without-long') }, () => [archive]);
    }
    async openPack(key) {
        const version = (0,versions/* versionOf */.E4)((0,versions/* packPath */.x9)(key), 'frames');
        const found = await this.find([key], version);
        return found && new packs/* RemotePack */.E6(this.fetcher(found, version), this.settings.staging);
    }
    putPack(key, content) {
        return this.put({ key, version: (0,versions/* versionOf */.E4)((0,versions/* packPath */.x9)(key), 'frames') }, content);
    }
    /** An entry in one of the toolkit's forms. */
    async findArchive(path, keys) {
        for (const form of ['zstd-without-long', 'gzip']) {
            const found = await this.find(keys, (0,versions/* versionOf */.E4)(path, form));
            if (found)
                return { ...found, form };
        }
        return undefined;
    }
    close() {
        return this.http.close();
    }
    async find(keys, version) {
        const service = await this.open();
        for (let first = 0; first < keys.length; first += KEYS_IN_A_LOOKUP) {
            const found = await service.find(keys.slice(first, first + KEYS_IN_A_LOOKUP), version);
            if (found)
                return found;
        }
        return undefined;
    }
    async put(name, content) {
        try {
            return await (await this.open()).upload(name, content);
        }
        catch (error) {
            if ((0,faults/* hasStatus */.Ro)(error, 409))
                return { kind: 'exists' };
            if (!(0,faults/* hasStatus */.Ro)(error, 403) || !service/* DENIED */.Iy.test(error.detail))
                throw error;
            return { kind: 'read-only', why: error.detail, chosen: false };
        }
    }
    /** Of the requests that find the URL expired, the first renews it for all. */
    fetcher({ key, url: first }, version) {
        let current = Promise.resolve(first);
        const get = async (url, range) => {
            const answer = await this.http.send({ method: 'GET', url, headers: range ? { range } : {} });
            return { ...answer, from: (0,packs/* startOfRange */.tx)(answer.status, answer.headers['content-range']) };
        };
        return async (range) => {
            const used = current;
            const url = await used;
            try {
                return await get(url, range);
            }
            catch (error) {
                if (!(0,faults/* hasStatus */.Ro)(error, ...EXPIRED))
                    throw error;
                if (current === used)
                    current = this.find([key], version).then((found) => (found?.key === key ? found.url : url));
                return get(await current, range);
            }
        };
    }
    open() {
        return (this.service ??= (0,service/* openService */.IH)(this.http, process.env));
    }
}

;// CONCATENATED MODULE: ./src/store/github/github.ts
/**
 * GitHub's cache. Entries take the direct route (direct.ts) unless the service refuses it, and then go as the toolkit's
 * archives (toolkit.ts), which is also how format 1 stored its packs.
 *
 * A lookup cannot name a branch, and tries all its keys in the job's own branch before any in another. So a branch
 * stores each snapshot a second time, under a version of its own, which no pull request's snapshot can hide.
 */








/** How a service might refuse a request for its shape or its sender, and yet take the toolkit's. */
const NOT_OURS = [400, 403, 404, 405, 406, 411, 415, 422, 501];
class GitHubStore {
    settings;
    description = "GitHub's cache";
    isRemote = true;
    scopes;
    direct;
    guard = new faults/* OutageGuard */.Jh();
    loaded;
    constructor(settings) {
        this.settings = settings;
        this.scopes = settings.scopes;
        this.direct = new Direct(settings);
    }
    findSnapshot(prefixes, scope) {
        return this.read(prefixes, (route, keys) => route.findSnapshot(this.snapshotPath(scope), keys));
    }
    getSnapshot(prefixes, scope) {
        return this.read(prefixes, (route, keys) => route.getSnapshot(this.snapshotPath(scope), keys));
    }
    async putSnapshot(key, content) {
        const put = (path) => this.write(key, (route) => route.putSnapshot(path, key, content));
        const { write } = this.scopes;
        const [own, copy] = await Promise.allSettled([
            put(versions/* SNAPSHOT_PATH */.xW),
            (0,scopes/* isBranchScope */.P)(write) && put((0,versions/* branchPath */.WJ)(write)),
        ]);
        if (own.status === 'rejected')
            throw own.reason;
        if (own.value.kind !== 'stored')
            return own.value;
        if (copy.status === 'rejected')
            throw new Error(`the snapshot is saved, but its copy for other branches is not: ${(0,errors/* messageOf */.bD)(copy.reason)}`);
        return {
            kind: 'stored',
            bytes: own.value.bytes + (copy.value && copy.value.kind === 'stored' ? copy.value.bytes : 0),
        };
    }
    openPack(key) {
        return this.read([key], async (route) => {
            const pack = await route.openPack(key);
            // The job that saved it may have been refused the direct route.
            const isArchive = !pack && route === this.direct && (await this.direct.findArchive((0,versions/* packPath */.x9)(key), [key]));
            return isArchive ? (await this.toolkit()).openPack(key) : pack;
        });
    }
    putPack(key, content) {
        return this.write(key, (route) => route.putPack(key, content));
    }
    getArchive(key) {
        return this.read([key], async () => (await this.toolkit()).get((0,versions/* packPath */.x9)(key), [key]));
    }
    async close() {
        await Promise.all([this.direct.close(), this.loaded?.then((toolkit) => toolkit.close())]);
    }
    /** For the job's own scope, GitHub's search: it goes on to the other branches only if this one has nothing. */
    snapshotPath(scope = this.scopes.write) {
        return scope === this.scopes.write ? versions/* SNAPSHOT_PATH */.xW : (0,versions/* branchPath */.WJ)(scope);
    }
    async read(given, call) {
        const keys = (0,collections/* unique */.Am)(given.map(entry/* checkKey */.yR));
        if (keys.length === 0 || (0,service/* modeForbidding */.Ut)('read', process.env))
            return undefined;
        return this.byEitherRoute((route) => call(route, keys));
    }
    async write(key, call) {
        (0,entry/* checkKey */.yR)(key);
        const mode = (0,service/* modeForbidding */.Ut)('write', process.env);
        if (mode)
            return { kind: 'read-only', why: `cache-mode '${mode}' does not allow writing`, chosen: true };
        return this.byEitherRoute(call);
    }
    async byEitherRoute(call) {
        const attempt = async () => {
            try {
                return await call(this.direct);
            }
            catch (error) {
                if (!(0,faults/* hasStatus */.Ro)(error, ...NOT_OURS) || service/* DENIED */.Iy.test(error.detail))
                    throw error;
                // Where the toolkit fares no better, the first refusal says more.
                return call(await this.toolkit()).catch(() => Promise.reject(error));
            }
        };
        return this.guard.run(attempt).catch((error) => {
            throw new Error(`${this.description}: ${(0,errors/* messageOf */.bD)(error)}`, { cause: error });
        });
    }
    toolkit() {
        return (this.loaded ??= __webpack_require__.e(/* import() */ 283).then(__webpack_require__.bind(__webpack_require__, 1283)).then(({ Toolkit }) => new Toolkit(this.settings)));
    }
}


/***/ }),

/***/ 26422:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IH: () => (/* binding */ openService),
/* harmony export */   Iy: () => (/* binding */ DENIED),
/* harmony export */   QE: () => (/* binding */ speaksSecondProtocol),
/* harmony export */   Ut: () => (/* binding */ modeForbidding)
/* harmony export */ });
/* harmony import */ var _wire_http_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12932);

/** How GitHub begins its words when a token may not read or write. They come with no status of their own. */
const DENIED = /^cache (read|write) denied:/;
const NO_SERVICE = 'no cache service is configured (the runner gives ACTIONS_RESULTS_URL and ACTIONS_RUNTIME_TOKEN only to ' +
    'actions); set cache-url to use a directory or S3';
/** Chooses as the toolkit does: the first protocol on GHES, and wherever the runner does not announce the second. */
function speaksSecondProtocol(env) {
    const host = new URL(env.GITHUB_SERVER_URL || 'https://github.com').hostname;
    return Boolean(env.ACTIONS_CACHE_SERVICE_V2) && /^github\.com$|\.(ghe\.com|localhost)$/.test(host);
}
async function openService(http, env) {
    const isSecond = speaksSecondProtocol(env);
    const url = (isSecond ? undefined : env.ACTIONS_CACHE_URL) || env.ACTIONS_RESULTS_URL;
    if (!url)
        throw new Error(NO_SERVICE);
    const endpoint = { http, url, headers: { authorization: `Bearer ${env.ACTIONS_RUNTIME_TOKEN ?? ''}` } };
    return isSecond
        ? new (await Promise.all(/* import() */[__webpack_require__.e(420), __webpack_require__.e(123), __webpack_require__.e(770)]).then(__webpack_require__.bind(__webpack_require__, 34770))).SecondProtocol(endpoint)
        : new (await Promise.all(/* import() */[__webpack_require__.e(934), __webpack_require__.e(348)]).then(__webpack_require__.bind(__webpack_require__, 97348))).FirstProtocol(endpoint);
}
/** The mode that a workflow has set, if it forbids this. */
function modeForbidding(deed, env) {
    const mode = env.ACTIONS_CACHE_MODE?.trim().toLowerCase();
    return mode === 'none' || mode === (deed === 'read' ? 'write-only' : 'read') ? mode : undefined;
}


/***/ }),

/***/ 21264:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ versionOf),
/* harmony export */   WJ: () => (/* binding */ branchPath),
/* harmony export */   x9: () => (/* binding */ packPath),
/* harmony export */   xW: () => (/* binding */ SNAPSHOT_PATH)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/** The versions of entries. The toolkit makes one from the path that it archives and the program that compresses it. */

/** Snapshots are found by prefix, so all that one lookup may find have one version, and hence one path. */
const SNAPSHOT_PATH = 'thaw-snapshot';
function branchPath(scope) {
    return `${SNAPSHOT_PATH}-${scope}`;
}
/** A path of its own keeps a key from matching as a prefix. */
function packPath(key) {
    return `thaw-pack-${sha256(key).slice(0, 16)}`;
}
function versionOf(path, form) {
    return sha256([path, form, ...(process.platform === 'win32' ? ['windows-only'] : []), '1.0'].join('|'));
}
function sha256(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex');
}


/***/ }),

/***/ 34718:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ DamagedArchive),
/* harmony export */   w: () => (/* binding */ snapshotIn)
/* harmony export */ });
/* harmony import */ var _system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19670);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75865);
/** On GitHub and in S3, a snapshot is the one file of a compressed tar archive, in every format. */



class DamagedArchive extends Error {
    constructor(why) {
        super(`the archive is damaged (${why})`);
    }
}
async function snapshotIn(compressed, decompress) {
    try {
        for (const { path, type, content } of (0,_system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_0__/* .membersOf */ .lS)(await decompress(compressed, _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .MOST_SNAPSHOT_BYTES */ .b4)))
            if (type === 'File' && path.split('/').at(-1) === _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .SNAPSHOT_FILE */ .QX)
                return content;
    }
    catch (error) {
        throw new DamagedArchive((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error));
    }
    throw new DamagedArchive('it does not hold the entry');
}


/***/ }),

/***/ 5118:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jh: () => (/* binding */ OutageGuard),
/* harmony export */   LL: () => (/* binding */ Unreachable),
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   Ro: () => (/* binding */ hasStatus),
/* harmony export */   oB: () => (/* binding */ Stalled),
/* harmony export */   uD: () => (/* binding */ isOutage)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/** What can go wrong between a store and its service, as types. */

/** The service answered with a status that is no success. `detail` is its own wording. */
class Refusal extends Error {
    status;
    detail;
    waitSeconds;
    constructor(status, detail = '', 
    /** From `Retry-After`. */
    waitSeconds) {
        super(`the service answered ${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? ''}${detail && `: ${detail}`}`);
        this.status = status;
        this.detail = detail;
        this.waitSeconds = waitSeconds;
    }
}
/** No answer came, or it broke off. */
class Unreachable extends Error {
}
class Stalled extends Unreachable {
    constructor(seconds) {
        super(`the transfer stalled (no progress for ${seconds} s)`);
    }
}
function hasStatus(error, ...statuses) {
    return error instanceof Refusal && statuses.includes(error.status);
}
/** A fault of the service as a whole, which the next request would meet too. */
function isOutage(error) {
    return (error instanceof Unreachable ||
        (error instanceof Refusal && (error.status >= 500 || error.status === 429)));
}
/** Long enough to cover a restore or a save, and short enough that the save after a build tries again. */
const REMEMBER_MS = 60_000;
/** Once a service has proven down, fails later calls at once, so that a job waits for it only one time. */
class OutageGuard {
    successes = 0;
    outage;
    async run(call) {
        if (this.outage && performance.now() < this.outage.until)
            throw this.outage.cause;
        const before = this.successes;
        try {
            const result = await call();
            this.successes++;
            return result;
        }
        catch (error) {
            // If another call succeeded meanwhile, the trouble lies with this entry alone.
            if (isOutage(error) && this.successes === before) {
                this.outage = { cause: error, until: performance.now() + REMEMBER_MS };
            }
            throw error;
        }
    }
}


/***/ }),

/***/ 12932:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Http),
  f: () => (/* binding */ withoutUrls)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/store/wire/faults.ts
var faults = __webpack_require__(5118);
// EXTERNAL MODULE: ./src/store/wire/retries.ts
var retries = __webpack_require__(30869);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
;// CONCATENATED MODULE: ./src/store/wire/sockets.ts

const READ_BYTES = 1 << 20;
/** The toolkit's agent knows a runner's proxy, but takes long to load. */
async function agentFor(url, client) {
    if (!Object.keys(process.env).some((name) => /^https?_proxy$/i.test(name)))
        return new client.Agent({ keepAlive: true, ...intoOneBuffer() });
    const { HttpClient } = await __webpack_require__.e(/* import() */ 942).then(__webpack_require__.bind(__webpack_require__, 44942));
    return new HttpClient(undefined, [], { keepAlive: true }).getAgent(url.href);
}
/** The pieces as they came. The response's own iterator would join those that are waiting into a new buffer. */
function piecesOf(response) {
    const pieces = new external_node_stream_.PassThrough({ objectMode: true, highWaterMark: 2 });
    // A fault ends `pieces` too, and so reaches its reader.
    return (0,external_node_stream_.pipeline)(response, pieces, () => undefined);
}
/** Node's HTTP parser copies what it keeps before `emit` returns, so all sockets can share the buffer. */
function intoOneBuffer() {
    const buffer = Buffer.allocUnsafe(READ_BYTES);
    function callback(length) {
        this.emit('data', buffer.subarray(0, length));
        return true;
    }
    return { onread: { buffer, callback } };
}

;// CONCATENATED MODULE: ./src/store/wire/http.ts
/**
 * Requests that end in a body or in a typed fault, and that are made again where that may help. A fault's message never
 * holds a URL, since a signed one is as good as a token.
 */






const MOST_REDIRECTS = 5;
const MOST_JSON_BYTES = 1 << 20;
class Http {
    stallSeconds;
    closing = new AbortController();
    agents = new Map();
    constructor(stallSeconds) {
        this.stallSeconds = stallSeconds;
        (0,external_node_events_.setMaxListeners)(0, this.closing.signal);
    }
    /** Rejects unless the status is a success. */
    send(request) {
        return (0,retries/* withRetries */.LH)(() => this.follow(request), this.stallSeconds, this.closing.signal);
    }
    /** Gives the answer's JSON, or undefined if it has none. */
    async exchange(request, json) {
        const headers = { ...request.headers, 'content-type': 'application/json' };
        const whole = json === undefined ? request : { ...request, headers, body: [Buffer.from(JSON.stringify(json))] };
        const ask = async () => textOf(await this.follow(whole));
        return parseJson(await (0,retries/* withRetries */.LH)(ask, this.stallSeconds, this.closing.signal));
    }
    /** Ends the requests in flight. */
    async close() {
        this.closing.abort();
        // An agent that tunnels through a proxy has no such method, and keeps no idle socket.
        for (const agent of this.agents.values())
            (await agent).destroy?.();
    }
    async follow(first) {
        for (let request = first, redirects = 0;; redirects++) {
            const answer = await this.once(request);
            const { status, headers } = answer;
            if (status < 300)
                return answer;
            const text = await textOf(answer);
            const next = headers.location === undefined || status >= 400 ? undefined : new URL(headers.location, request.url);
            const from = new URL(request.url);
            if (!next || redirects === MOST_REDIRECTS || (from.protocol === 'https:' && next.protocol !== 'https:'))
                throw new faults/* Refusal */.P_(status, detailOf(text), (0,retries/* parseRetryAfter */.mu)(headers['retry-after']));
            const kept = Object.entries(request.headers ?? {}).filter(([name]) => name !== 'authorization' || next.origin === from.origin);
            request = { ...request, url: next.href, headers: Object.fromEntries(kept) };
        }
    }
    async once({ method, url, headers, body = [] }) {
        if (!URL.canParse(url))
            throw new Error('the service gave an address that is not a URL');
        const target = new URL(url);
        const client = target.protocol === 'https:' ? (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 44708, 23))).default : (external_node_http_default());
        const agent = await (0,collections/* remember */.kY)(this.agents, target.origin, () => agentFor(target, client));
        const length = method === 'GET' ? {} : { 'content-length': (0,collections/* sum */.cz)(body, (piece) => piece.length) };
        const { signal } = this.closing;
        const request = client.request(target, {
            method,
            agent,
            signal,
            headers: { 'user-agent': 'cargo-thaw', ...headers, ...length },
            timeout: this.stallSeconds * 1000,
        });
        let stall;
        const faultOf = (error) => signal.aborted ? new Error('the store was closed') : (stall ?? unreachable(error));
        request.on('timeout', () => request.destroy((stall = new faults/* Stalled */.oB(this.stallSeconds))));
        const response = await new Promise((resolve, reject) => {
            request.on('response', resolve).on('error', (error) => reject(faultOf(error)));
            for (const piece of body)
                request.write(piece);
            request.end();
        });
        async function* pieces() {
            try {
                yield* piecesOf(response);
            }
            catch (error) {
                throw faultOf(error);
            }
        }
        const drop = () => void response.destroy();
        return { status: response.statusCode ?? 0, headers: response.headers, body: pieces(), drop };
    }
}
function unreachable(error) {
    return new faults/* Unreachable */.LL(`the service cannot be reached (${error.code ?? 'no answer'})`);
}
async function textOf({ body }) {
    let bytes = Buffer.alloc(0);
    for await (const piece of body)
        if ((bytes = Buffer.concat([bytes, piece])).length > MOST_JSON_BYTES)
            break;
    return bytes.toString();
}
/** What a gateway answers is often a page of HTML. */
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** GitHub words an error in JSON, and Azure names it in XML. */
function detailOf(text) {
    const { msg, message } = (parseJson(text) ?? {});
    const detail = msg ?? message ?? /<Code>(\w+)<\/Code>/.exec(text)?.[1];
    return typeof detail === 'string' ? withoutUrls(detail) : '';
}
function withoutUrls(text) {
    return text
        .replace(/\s+/g, ' ')
        .replace(/https?:\/\/\S+|\S*\?\S+=\S*/g, '<url>')
        .slice(0, 300);
}


/***/ }),

/***/ 18217:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E6: () => (/* binding */ RemotePack),
/* harmony export */   sK: () => (/* binding */ FilePack),
/* harmony export */   tx: () => (/* binding */ startOfRange)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _system_memory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65366);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5118);
/** Packs that are read by ranges: from a server, or from a file. */






/** How a server says that it serves no ranges, where it does not simply ignore them. */
const NO_RANGES = [400, 405, 501];
const PAST_THE_END = 416;
const MOST_FRUITLESS_TRIES = 3;
const PIECE = 1 << 20;
function startOfRange(status, contentRange) {
    return status === 206 ? Number(/^bytes (\d+)-/.exec(contentRange ?? '')?.[1]) : undefined;
}
class FilePack {
    file;
    downloaded;
    constructor(file, 
    /** Set where the whole file was downloaded. */
    downloaded) {
        this.file = file;
        this.downloaded = downloaded;
    }
    taken = 0;
    get bytes() {
        return this.downloaded ?? this.taken;
    }
    async *read(start, end) {
        const handle = await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.open(this.file);
        try {
            const buffer = Buffer.allocUnsafe(Math.min(PIECE, end - start));
            for (let position = start; position < end;) {
                const { bytesRead } = await handle.read(buffer, 0, Math.min(buffer.length, end - position), position);
                if (bytesRead === 0)
                    return;
                position += bytesRead;
                this.taken += bytesRead;
                yield buffer.subarray(0, bytesRead);
            }
        }
        finally {
            await handle.close();
        }
    }
}
/** A range that breaks off is resumed. From a server that serves none, the pack is downloaded once, to a file. */
class RemotePack {
    fetch;
    staging;
    bytes = 0;
    copy;
    constructor(fetch, staging) {
        this.fetch = fetch;
        this.staging = staging;
    }
    async *read(start, end) {
        for (let position = start, fruitless = 0; position < end;) {
            const body = await this.open(position, end);
            const before = position;
            try {
                for await (const piece of body) {
                    const wanted = piece.subarray(0, end - position);
                    position += wanted.length;
                    yield wanted;
                    if (wanted.length < piece.length)
                        return;
                }
                if (position === before)
                    return;
            }
            catch (error) {
                fruitless = position > before ? 0 : error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Stalled */ .oB ? Infinity : fruitless + 1;
                if (!(error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Unreachable */ .LL) || fruitless >= MOST_FRUITLESS_TRIES)
                    throw error;
            }
        }
    }
    async open(start, end) {
        let answer;
        try {
            answer = this.copy ? undefined : await this.fetch(`bytes=${start}-${end - 1}`);
        }
        catch (error) {
            if ((0,_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .hasStatus */ .Ro)(error, PAST_THE_END))
                return [];
            if (!(0,_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .hasStatus */ .Ro)(error, ...NO_RANGES))
                throw error;
        }
        if (answer?.from === start)
            return (0,_system_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .freedInTurn */ .Xb)(this.counted(answer.body));
        const whole = this.copy || answer?.from !== undefined ? undefined : answer;
        if (!whole)
            answer?.drop();
        return (await (this.copy ??= this.download(whole))).read(start, end);
    }
    async download(begun) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.staging, `pack-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
        for (let tries = 1;; tries++) {
            const { body } = (tries === 1 && begun) || (await this.fetch());
            try {
                await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(this.counted(body), node_fs__WEBPACK_IMPORTED_MODULE_1___default().createWriteStream(file));
                return new FilePack(file);
            }
            catch (error) {
                if (!(error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Unreachable */ .LL) || error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Stalled */ .oB || tries === MOST_FRUITLESS_TRIES)
                    throw error;
            }
        }
    }
    async *counted(body) {
        for await (const piece of body) {
            this.bytes += piece.length;
            yield piece;
        }
    }
}


/***/ }),

/***/ 30869:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LH: () => (/* binding */ withRetries),
/* harmony export */   Wv: () => (/* binding */ waitAfter),
/* harmony export */   mu: () => (/* binding */ parseRetryAfter)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5118);
/** When a request that failed is made again. */


const MOST_RETRIES = 2;
const FIRST_WAIT_SECONDS = 0.25;
/**
 * The seconds to wait before the next try, or undefined to give up. A service that limits its rate is waited for
 * as long as `mostSeconds` allows, and one that is failing gets two more tries. A stall has had its time already.
 */
function waitAfter(error, { count, waited }, mostSeconds) {
    if (!(0,_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .isOutage */ .uD)(error) || error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_1__/* .Stalled */ .oB || (0,_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 501))
        return undefined;
    const asked = error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_ ? error.waitSeconds : undefined;
    if (asked === undefined && !(0,_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 429) && count >= MOST_RETRIES)
        return undefined;
    const wait = Math.max(asked ?? 0, Math.min(FIRST_WAIT_SECONDS * 2 ** count, asked === undefined ? Infinity : 1));
    return waited + wait <= mostSeconds ? wait : undefined;
}
async function withRetries(call, mostSeconds, signal) {
    for (const tries = { count: 0, waited: 0 };; tries.count++) {
        try {
            return await call();
        }
        catch (error) {
            const wait = waitAfter(error, tries, mostSeconds);
            if (wait === undefined)
                throw error;
            tries.waited += wait;
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait * 1000, undefined, { signal });
        }
    }
}
/** The header holds seconds, or a date. */
function parseRetryAfter(header) {
    if (!header)
        return undefined;
    const seconds = /^\s*\d+\s*$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
    return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}


/***/ }),

/***/ 19670:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ tarOf),
/* harmony export */   IE: () => (/* binding */ BLOCK),
/* harmony export */   Zt: () => (/* binding */ paddingOf),
/* harmony export */   lS: () => (/* binding */ membersOf)
/* harmony export */ });
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16532);
/** Small tar archives, in memory. */

const BLOCK = 512;
/** An archive of one file. */
function tarOf(path, content) {
    const header = Buffer.alloc(BLOCK);
    new tar_header__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y({ path, size: content.length, mode: 0o644, type: 'File' }).encode(header);
    return Buffer.concat([header, content, Buffer.alloc(paddingOf(content.length) + 2 * BLOCK)]);
}
/** Throws where the archive is not whole. Headers that extend the next one are members like any other. */
function* membersOf(archive) {
    for (let at = 0;;) {
        if (at + BLOCK > archive.length)
            throw new Error('it ends early');
        const { nullBlock, cksumValid, path = '', type, size = 0, mode = 0o644, mtime } = new tar_header__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y(archive, at);
        if (nullBlock)
            return;
        if (!cksumValid || size < 0)
            throw new Error('a header is not valid');
        if (at + BLOCK + size > archive.length)
            throw new Error('it ends early');
        yield { path, type, mode, mtime, content: archive.subarray(at + BLOCK, at + BLOCK + size) };
        at += BLOCK + size + paddingOf(size);
    }
}
function paddingOf(size) {
    return (BLOCK - (size % BLOCK)) % BLOCK;
}


/***/ }),

/***/ 16532:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ Header)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/large-numbers.js
// Tar can encode large and negative numbers using a leading byte of
// 0xff for negative, and 0x80 for positive.
const encode = (num, buf) => {
    if (!Number.isSafeInteger(num)) {
        // The number is so large that javascript cannot represent it with integer
        // precision.
        throw Error('cannot encode number outside of javascript safe integer range');
    }
    else if (num < 0) {
        encodeNegative(num, buf);
    }
    else {
        encodePositive(num, buf);
    }
    return buf;
};
const encodePositive = (num, buf) => {
    buf[0] = 0x80;
    for (var i = buf.length; i > 1; i--) {
        buf[i - 1] = num & 0xff;
        num = Math.floor(num / 0x100);
    }
};
const encodeNegative = (num, buf) => {
    buf[0] = 0xff;
    var flipped = false;
    num = num * -1;
    for (var i = buf.length; i > 1; i--) {
        var byte = num & 0xff;
        num = Math.floor(num / 0x100);
        if (flipped) {
            buf[i - 1] = onesComp(byte);
        }
        else if (byte === 0) {
            buf[i - 1] = 0;
        }
        else {
            flipped = true;
            buf[i - 1] = twosComp(byte);
        }
    }
};
const parse = (buf) => {
    const pre = buf[0];
    const value = pre === 0x80 ? pos(buf.subarray(1, buf.length))
        : pre === 0xff ? twos(buf)
            : null;
    if (value === null) {
        throw Error('invalid base256 encoding');
    }
    if (!Number.isSafeInteger(value)) {
        // The number is so large that javascript cannot represent it with integer
        // precision.
        throw Error('parsed number outside of javascript safe integer range');
    }
    return value;
};
const twos = (buf) => {
    var len = buf.length;
    var sum = 0;
    var flipped = false;
    for (var i = len - 1; i > -1; i--) {
        var byte = Number(buf[i]);
        var f;
        if (flipped) {
            f = onesComp(byte);
        }
        else if (byte === 0) {
            f = byte;
        }
        else {
            flipped = true;
            f = twosComp(byte);
        }
        if (f !== 0) {
            sum -= f * Math.pow(256, len - i - 1);
        }
    }
    return sum;
};
const pos = (buf) => {
    var len = buf.length;
    var sum = 0;
    for (var i = len - 1; i > -1; i--) {
        var byte = Number(buf[i]);
        if (byte !== 0) {
            sum += byte * Math.pow(256, len - i - 1);
        }
    }
    return sum;
};
const onesComp = (byte) => (0xff ^ byte) & 0xff;
const twosComp = (byte) => ((0xff ^ byte) + 1) & 0xff;
//# sourceMappingURL=large-numbers.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/types.js
const isCode = (c) => types_name.has(c);
const isName = (c) => code.has(c);
/**
 * types that are a normal file system entry, not metadata.
 *
 * These can be the subject of extended/globalExtended headers, long path
 * names, long linkpath names, etc.
 *
 * Any other types are meta, and cannot be targetted by extended PAX headers.
 */
const normalFsTypes = new Set([
    '0',
    '',
    '1',
    '2',
    '3',
    '4',
    '5',
    '6',
    '7',
    'D',
]);
// map types from key to human-friendly name
const types_name = new Map([
    ['0', 'File'],
    // same as File
    ['', 'OldFile'],
    ['1', 'Link'],
    ['2', 'SymbolicLink'],
    // Devices and FIFOs aren't fully supported
    // they are parsed, but skipped when unpacking
    ['3', 'CharacterDevice'],
    ['4', 'BlockDevice'],
    ['5', 'Directory'],
    ['6', 'FIFO'],
    // same as File
    ['7', 'ContiguousFile'],
    // pax headers
    ['g', 'GlobalExtendedHeader'],
    ['x', 'ExtendedHeader'],
    // vendor-specific stuff
    // skip
    ['A', 'SolarisACL'],
    // like 5, but with data, which should be skipped
    ['D', 'GNUDumpDir'],
    // metadata only, skip
    ['I', 'Inode'],
    // data = link path of next file
    ['K', 'NextFileHasLongLinkpath'],
    // data = path of next file
    ['L', 'NextFileHasLongPath'],
    // skip
    ['M', 'ContinuationFile'],
    // like L
    ['N', 'OldGnuLongPath'],
    // skip
    ['S', 'SparseFile'],
    // skip
    ['V', 'TapeVolumeHeader'],
    // like x
    ['X', 'OldExtendedHeader'],
]);
// map the other direction
const code = new Map(Array.from(types_name).map(kv => [kv[1], kv[0]]));
//# sourceMappingURL=types.js.map
;// CONCATENATED MODULE: ./node_modules/tar/dist/esm/header.js
// parse a 512-byte header block to a data object, or vice-versa
// encode returns `true` if a pax extended header is needed, because
// the data could not be faithfully encoded in a simple header.
// (Also, check header.needPax to see if it needs a pax header.)



const notNegative = (n) => n === undefined || n < 0 ? undefined : n;
class Header {
    cksumValid = false;
    needPax = false;
    nullBlock = false;
    block;
    path;
    mode;
    uid;
    gid;
    size;
    cksum;
    #type = 'Unsupported';
    linkpath;
    uname;
    gname;
    devmaj = 0;
    devmin = 0;
    atime;
    ctime;
    mtime;
    charset;
    comment;
    constructor(data, off = 0, ex, gex) {
        if (Buffer.isBuffer(data)) {
            this.decode(data, off || 0, ex, gex);
        }
        else if (data) {
            this.#slurp(data);
        }
    }
    decode(buf, off, ex, gex) {
        if (!off) {
            off = 0;
        }
        if (!buf || !(buf.length >= off + 512)) {
            throw new Error('need 512 bytes for header');
        }
        // Decode the typeflag (independent of any pending PAX/GNU extended header)
        // up front so we can tell whether THIS block is itself an intermediary
        // extension header (PAX `x`/`g`, GNU long-name `L`, GNU long-link `K`).
        // Per POSIX pax, a PAX extended header describes the *next file entry*, not
        // the extension headers that may sit between it and that file. Applying the
        // pending PAX overrides (notably `size`) to an intervening `L`/`K`/`x`/`g`
        // header desynchronizes the stream relative to other tar implementations
        // and enables tar interpretation-conflict / file-smuggling attacks.
        const t = decString(buf, off + 156, 1);
        const isNormalFS = normalFsTypes.has(t);
        const exForFields = isNormalFS ? ex : undefined;
        const gexForFields = isNormalFS ? gex : undefined;
        this.path = exForFields?.path ?? decString(buf, off, 100);
        this.mode =
            exForFields?.mode ??
                gexForFields?.mode ??
                decNumber(buf, off + 100, 8);
        this.uid =
            exForFields?.uid ?? gexForFields?.uid ?? decNumber(buf, off + 108, 8);
        this.gid =
            exForFields?.gid ?? gexForFields?.gid ?? decNumber(buf, off + 116, 8);
        this.size = notNegative(exForFields?.size ??
            gexForFields?.size ??
            decNumber(buf, off + 124, 12));
        this.mtime =
            exForFields?.mtime ??
                gexForFields?.mtime ??
                decDate(buf, off + 136, 12);
        this.cksum = decNumber(buf, off + 148, 12);
        // if we have extended or global extended headers, apply them now
        // See https://github.com/npm/node-tar/pull/187
        // Apply global before local, so it overrides. Never slurp the pending
        // extended-header fields onto an intermediary extension header.
        if (gexForFields)
            this.#slurp(gexForFields, true);
        if (exForFields)
            this.#slurp(exForFields);
        // old tar versions marked dirs as a file with a trailing /
        if (isCode(t)) {
            this.#type = t || '0';
        }
        if (this.#type === '0' && this.path.slice(-1) === '/') {
            this.#type = '5';
        }
        // tar implementations sometimes incorrectly put the stat(dir).size
        // as the size in the tarball, even though Directory entries are
        // not able to have any body at all.  In the very rare chance that
        // it actually DOES have a body, we weren't going to do anything with
        // it anyway, and it'll just be a warning about an invalid header.
        if (this.#type === '5') {
            this.size = 0;
        }
        this.linkpath = decString(buf, off + 157, 100);
        if (buf.subarray(off + 257, off + 265).toString() === 'ustar\u000000') {
            /* c8 ignore start */
            this.uname =
                exForFields?.uname ??
                    gexForFields?.uname ??
                    decString(buf, off + 265, 32);
            this.gname =
                exForFields?.gname ??
                    gexForFields?.gname ??
                    decString(buf, off + 297, 32);
            this.devmaj =
                exForFields?.devmaj ??
                    gexForFields?.devmaj ??
                    decNumber(buf, off + 329, 8) ??
                    0;
            this.devmin =
                exForFields?.devmin ??
                    gexForFields?.devmin ??
                    decNumber(buf, off + 337, 8) ??
                    0;
            /* c8 ignore stop */
            if (buf[off + 475] !== 0) {
                // definitely a prefix, definitely >130 chars.
                const prefix = decString(buf, off + 345, 155);
                this.path = prefix + '/' + this.path;
            }
            else {
                const prefix = decString(buf, off + 345, 130);
                if (prefix) {
                    this.path = prefix + '/' + this.path;
                }
                /* c8 ignore start */
                this.atime = ex?.atime ?? gex?.atime ?? decDate(buf, off + 476, 12);
                this.ctime = ex?.ctime ?? gex?.ctime ?? decDate(buf, off + 488, 12);
                /* c8 ignore stop */
            }
        }
        let sum = 8 * 0x20;
        for (let i = off; i < off + 148; i++) {
            sum += buf[i];
        }
        for (let i = off + 156; i < off + 512; i++) {
            sum += buf[i];
        }
        this.cksumValid = sum === this.cksum;
        if (this.cksum === undefined && sum === 8 * 0x20) {
            this.nullBlock = true;
        }
    }
    #slurp(ex, gex = false) {
        Object.assign(this, Object.fromEntries(Object.entries(ex).filter(([k, v]) => {
            // we slurp in everything except for the path attribute in
            // a global extended header, because that's weird. Also, any
            // null/undefined values are ignored.
            return !(v === null ||
                v === undefined ||
                (k === 'size' && Number(v) < 0) ||
                (k === 'path' && gex) ||
                (k === 'linkpath' && gex) ||
                k === 'global');
        })));
    }
    encode(buf, off = 0) {
        if (!buf) {
            buf = this.block = Buffer.alloc(512);
        }
        if (this.#type === 'Unsupported') {
            this.#type = '0';
        }
        if (!(buf.length >= off + 512)) {
            throw new Error('need 512 bytes for header');
        }
        const prefixSize = this.ctime || this.atime ? 130 : 155;
        const split = splitPrefix(this.path || '', prefixSize);
        const path = split[0];
        const prefix = split[1];
        this.needPax = !!split[2];
        this.needPax = encString(buf, off, 100, path) || this.needPax;
        this.needPax = encNumber(buf, off + 100, 8, this.mode) || this.needPax;
        this.needPax = encNumber(buf, off + 108, 8, this.uid) || this.needPax;
        this.needPax = encNumber(buf, off + 116, 8, this.gid) || this.needPax;
        this.needPax = encNumber(buf, off + 124, 12, this.size) || this.needPax;
        this.needPax = encDate(buf, off + 136, 12, this.mtime) || this.needPax;
        buf[off + 156] = Number(this.#type.codePointAt(0));
        this.needPax =
            encString(buf, off + 157, 100, this.linkpath) || this.needPax;
        buf.write('ustar\u000000', off + 257, 8);
        this.needPax =
            encString(buf, off + 265, 32, this.uname) || this.needPax;
        this.needPax =
            encString(buf, off + 297, 32, this.gname) || this.needPax;
        this.needPax =
            encNumber(buf, off + 329, 8, this.devmaj) || this.needPax;
        this.needPax =
            encNumber(buf, off + 337, 8, this.devmin) || this.needPax;
        this.needPax =
            encString(buf, off + 345, prefixSize, prefix) || this.needPax;
        if (buf[off + 475] !== 0) {
            this.needPax = encString(buf, off + 345, 155, prefix) || this.needPax;
        }
        else {
            this.needPax = encString(buf, off + 345, 130, prefix) || this.needPax;
            this.needPax =
                encDate(buf, off + 476, 12, this.atime) || this.needPax;
            this.needPax =
                encDate(buf, off + 488, 12, this.ctime) || this.needPax;
        }
        let sum = 8 * 0x20;
        for (let i = off; i < off + 148; i++) {
            sum += buf[i];
        }
        for (let i = off + 156; i < off + 512; i++) {
            sum += buf[i];
        }
        this.cksum = sum;
        encNumber(buf, off + 148, 8, this.cksum);
        this.cksumValid = true;
        return this.needPax;
    }
    get type() {
        return (this.#type === 'Unsupported' ?
            this.#type
            : types_name.get(this.#type));
    }
    get typeKey() {
        return this.#type;
    }
    set type(type) {
        const c = String(code.get(type));
        if (isCode(c) || c === 'Unsupported') {
            this.#type = c;
        }
        else if (isCode(type)) {
            this.#type = type;
        }
        else {
            throw new TypeError('invalid entry type: ' + type);
        }
    }
}
const splitPrefix = (p, prefixSize) => {
    const pathSize = 100;
    let pp = p;
    let prefix = '';
    let ret = undefined;
    const root = external_node_path_.posix.parse(p).root || '.';
    if (Buffer.byteLength(pp) < pathSize) {
        ret = [pp, prefix, false];
    }
    else {
        // first set prefix to the dir, and path to the base
        prefix = external_node_path_.posix.dirname(pp);
        pp = external_node_path_.posix.basename(pp);
        do {
            if (Buffer.byteLength(pp) <= pathSize &&
                Buffer.byteLength(prefix) <= prefixSize) {
                // both fit!
                ret = [pp, prefix, false];
            }
            else if (Buffer.byteLength(pp) > pathSize &&
                Buffer.byteLength(prefix) <= prefixSize) {
                // prefix fits in prefix, but path doesn't fit in path
                ret = [pp.slice(0, pathSize - 1), prefix, true];
            }
            else {
                // make path take a bit from prefix
                pp = external_node_path_.posix.join(external_node_path_.posix.basename(prefix), pp);
                prefix = external_node_path_.posix.dirname(prefix);
            }
        } while (prefix !== root && ret === undefined);
        // at this point, found no resolution, just truncate
        if (!ret) {
            ret = [p.slice(0, pathSize - 1), '', true];
        }
    }
    return ret;
};
const decString = (buf, off, size) => buf
    .subarray(off, off + size)
    .toString('utf8')
    .replace(/\0.*/, '');
const decDate = (buf, off, size) => numToDate(decNumber(buf, off, size));
const numToDate = (num) => num === undefined ? undefined : new Date(num * 1000);
const decNumber = (buf, off, size) => Number(buf[off]) & 0x80 ?
    parse(buf.subarray(off, off + size))
    : decSmallNumber(buf, off, size);
const nanUndef = (value) => (isNaN(value) ? undefined : value);
const decSmallNumber = (buf, off, size) => nanUndef(parseInt(buf
    .subarray(off, off + size)
    .toString('utf8')
    .replace(/\0.*$/, '')
    .trim(), 8));
// the maximum encodable as a null-terminated octal, by field size
const MAXNUM = {
    12: 0o77777777777,
    8: 0o7777777,
};
const encNumber = (buf, off, size, num) => num === undefined ? false
    : num > MAXNUM[size] || num < 0 ?
        (encode(num, buf.subarray(off, off + size)), true)
        : (encSmallNumber(buf, off, size, num), false);
const encSmallNumber = (buf, off, size, num) => buf.write(octalString(num, size), off, size, 'ascii');
const octalString = (num, size) => padOctal(Math.floor(num).toString(8), size);
const padOctal = (str, size) => (str.length === size - 1 ?
    str
    : new Array(size - str.length - 1).join('0') + str + ' ') + '\0';
const encDate = (buf, off, size, date) => date === undefined ? false : (encNumber(buf, off, size, date.getTime() / 1000));
// enough to fill the longest string we've got
const NULLS = new Array(156).join('\0');
// pad with nulls, return true if it's longer or non-ascii
const encString = (buf, off, size, str) => str === undefined ? false : ((buf.write(str + NULLS, off, size, 'utf8'),
    str.length !== Buffer.byteLength(str) || str.length > size));
//# sourceMappingURL=header.js.map

/***/ })

};
