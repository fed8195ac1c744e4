(function (chunkUrl) { 'use strict';
const id = 232;
const ids = [232];
const modules = {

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
var http = __webpack_require__(76081);
// EXTERNAL MODULE: ./src/store/wire/packs.ts
var packs = __webpack_require__(18217);
// EXTERNAL MODULE: ./src/store/wire/sockets.ts
var sockets = __webpack_require__(69065);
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
        this.http = new http/* Http */.l(settings.patience, (0,sockets/* namesProxy */.p)(process.env));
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
        // A blob that is gone was evicted since the lookup.
        const archive = await this.settings.patience
            .run(download)
            .catch((error) => ((0,faults/* hasStatus */.Ro)(error, 404) ? undefined : Promise.reject(error)));
        if (!archive)
            return undefined;
        const gunzip = (bytes, maxOutputLength) => external_node_zlib_default().gunzipSync(bytes, { maxOutputLength });
        const content = await (0,snapshot_archive/* snapshotIn */.w)(archive, found.form === 'gzip' ? gunzip : zstd/* decompress */.m);
        return { key: found.key, content, bytes: archive.length };
    }
    /** As the toolkit would archive it, so that one lookup finds the newest, whichever route wrote it. */
    async putSnapshot(path, key, content) {
        const archive = await (0,zstd/* compress */.B)((0,tar/* tarOf */.$t)(`${path}/${entry/* SNAPSHOT_FILE */.QX}`, content));
        return this.put({ key, version: (0,versions/* versionOf */.E4)(path, 'zstd-without-long') }, () => [archive]);
    }
    async openPack(key) {
        const version = (0,versions/* versionOf */.E4)((0,versions/* packPath */.x9)(key), 'frames');
        const found = await this.find([key], version);
        return (found && new packs/* RemotePack */.E6(this.fetcher(found, version), this.settings.staging, this.settings.patience));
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
            const answer = await this.http.follow({ method: 'GET', url, headers: range ? { range } : {} });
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
        return (this.service ??= openService(this.http, process.env));
    }
}
const NO_SERVICE = 'no cache service is configured (the runner gives ACTIONS_RESULTS_URL and ACTIONS_RUNTIME_TOKEN only to ' +
    'actions); set cache-url to use a directory or S3';
async function openService(http, env) {
    const isSecond = (0,service/* speaksSecondProtocol */.QE)(env);
    const url = (isSecond ? undefined : env.ACTIONS_CACHE_URL) || env.ACTIONS_RESULTS_URL;
    if (!url)
        throw new Error(NO_SERVICE);
    const endpoint = { http, url, headers: { authorization: `Bearer ${env.ACTIONS_RUNTIME_TOKEN ?? ''}` } };
    return isSecond
        ? new (await Promise.all(/* import() */[__webpack_require__.e(420), __webpack_require__.e(123), __webpack_require__.e(770)]).then(__webpack_require__.bind(__webpack_require__, 34770))).SecondProtocol(endpoint)
        : new (await __webpack_require__.e(/* import() */ 348).then(__webpack_require__.bind(__webpack_require__, 97348))).FirstProtocol(endpoint);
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
        this.settings.patience.close();
        await (await this.loaded)?.close();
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
                // Where the toolkit is refused too, the first refusal says more.
                return call(await this.toolkit()).catch((next) => Promise.reject((0,faults/* isOutage */.uD)(next) ? next : error));
            }
        };
        return attempt().catch((error) => {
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
/* harmony export */   Iy: () => (/* binding */ DENIED),
/* harmony export */   QE: () => (/* binding */ speaksSecondProtocol),
/* harmony export */   Ut: () => (/* binding */ modeForbidding)
/* harmony export */ });
/** How GitHub begins its words when a token may not read or write. They come with no status of their own. */
const DENIED = /^cache (read|write) denied:/;
/** Chooses as the toolkit does: the first protocol on GHES, and wherever the runner does not announce the second. */
function speaksSecondProtocol(env) {
    const host = new URL(env.GITHUB_SERVER_URL || 'https://github.com').hostname;
    return Boolean(env.ACTIONS_CACHE_SERVICE_V2) && /^github\.com$|\.(ghe\.com|localhost)$/.test(host);
}
/** The mode that a workflow has set, if it forbids this. */
function modeForbidding(access, env) {
    const mode = env.ACTIONS_CACHE_MODE?.trim().toLowerCase();
    return mode === 'none' || mode === (access === 'read' ? 'write-only' : 'read') ? mode : undefined;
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

/***/ 76081:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Http),
  f: () => (/* binding */ withoutUrls)
});

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
;// CONCATENATED MODULE: ./src/store/wire/bodies.ts

const SLICE_BYTES = 256 << 10;
/** Not every server answers `Expect`. */
const CONTINUE_MS = 1000;
/** In slices, each when the last has been taken: a socket counts what it is given, whether it has sent that or not. */
function sendBody(request, body) {
    const slices = external_node_stream_.Readable.from(slicesOf(body));
    const send = () => {
        stopWaiting();
        slices.pipe(request);
    };
    const timer = request.hasHeader('expect') ? setTimeout(send, CONTINUE_MS).unref() : undefined;
    const stopWaiting = () => {
        clearTimeout(timer);
        request.off('continue', send);
    };
    request.once('response', (response) => {
        if (request.writableEnded || (response.statusCode ?? 0) < 300)
            return;
        // A server that has refused may hang up on the rest, and its answer would be lost with that.
        stopWaiting();
        slices.unpipe(request);
        response.once('close', () => request.destroy());
    });
    if (timer)
        request.on('continue', send);
    else
        send();
}
/** The pieces as they came. The response's own iterator would join those that are waiting into a new buffer. */
function piecesOf(response) {
    const pieces = new external_node_stream_.PassThrough({ objectMode: true, highWaterMark: 2 });
    // A fault ends `pieces` too, and so reaches its reader.
    return (0,external_node_stream_.pipeline)(response, pieces, () => undefined);
}
function* slicesOf(body) {
    for (const piece of body)
        for (let start = 0; start < piece.length; start += SLICE_BYTES)
            yield piece.subarray(start, start + SLICE_BYTES);
}

// EXTERNAL MODULE: ./src/store/wire/faults.ts
var faults = __webpack_require__(5118);
// EXTERNAL MODULE: ./src/store/wire/retries.ts
var retries = __webpack_require__(30869);
// EXTERNAL MODULE: ./src/store/wire/sockets.ts
var sockets = __webpack_require__(69065);
// EXTERNAL MODULE: ./src/store/wire/stalls.ts
var stalls = __webpack_require__(39980);
;// CONCATENATED MODULE: ./src/store/wire/http.ts
/**
 * Requests that end in a body or in a typed fault. A fault's message never holds a URL, since a signed one is as good as
 * a token.
 */







const MOST_REDIRECTS = 5;
const MOST_JSON_BYTES = 1 << 20;
const CLOSED = 'the store was closed';
class Http {
    patience;
    isBehindProxy;
    agents = new Map();
    inFlight = new Set();
    constructor(patience, isBehindProxy) {
        this.patience = patience;
        this.isBehindProxy = isBehindProxy;
        // With bytes at hand that nobody has read, it is not the service that is slow.
        const waiting = () => [...this.inFlight].filter(({ response }) => !response?.readableLength);
        const timer = (0,stalls/* detectStalls */.b)({
            sockets: () => waiting().length > 0 ? waiting().flatMap(({ request }) => request.socket ?? []) : undefined,
            seconds: () => patience.stallSeconds,
            isBehindProxy,
            stalled: (seconds) => waiting().forEach((call) => call.end(new faults/* Stalled */.oB(seconds))),
        });
        patience.closed.addEventListener('abort', () => {
            clearInterval(timer);
            for (const call of this.inFlight)
                call.end(new Error(CLOSED));
        });
    }
    /** Gives the answer's JSON, or undefined if it has none. Tries again where that may help. */
    async exchange(request, json) {
        const headers = { ...request.headers, 'content-type': 'application/json' };
        const whole = json === undefined ? request : { ...request, headers, body: [Buffer.from(JSON.stringify(json))] };
        return parseJson(await this.patience.run(async () => textOf(await this.follow(whole))));
    }
    /** One try, through redirects. Rejects unless the status is a success. */
    async follow(first) {
        for (let request = first, redirects = 0;; redirects++) {
            const answer = await this.send(request);
            const { status, headers } = answer;
            if (status < 300)
                return answer;
            const text = await textOf(answer);
            const next = headers.location === undefined || status >= 400 ? undefined : new URL(headers.location, request.url);
            const from = new URL(request.url);
            if (!next || redirects === MOST_REDIRECTS || (from.protocol === 'https:' && next.protocol !== 'https:'))
                throw new faults/* Refusal */.P_(status, detailOf(text), (0,retries/* parseRetryAfter */.m)(headers['retry-after']));
            const kept = Object.entries(request.headers ?? {}).filter(([name]) => name !== 'authorization' || next.origin === from.origin);
            request = { ...request, url: next.href, headers: Object.fromEntries(kept) };
        }
    }
    /** One request, whatever its answer's status. */
    async send({ method, url, headers, body = [] }) {
        if (!URL.canParse(url))
            throw new Error('the service gave an address that is not a URL');
        const target = new URL(url);
        const { closed } = this.patience;
        const client = target.protocol === 'https:' ? (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 44708, 23))).default : (external_node_http_default());
        const agent = await (0,collections/* remember */.kY)(this.agents, target.origin, () => (0,sockets/* agentFor */.P)(target, client, this.isBehindProxy, closed));
        if (closed.aborted)
            throw new Error(CLOSED);
        const length = ['POST', 'PUT', 'PATCH'].includes(method) && {
            'content-length': (0,collections/* sum */.cz)(body, (piece) => piece.length),
        };
        const request = client.request(target, {
            method,
            agent,
            headers: { 'user-agent': 'cargo-thaw', ...headers, ...length },
        });
        let ending;
        const response = await new Promise((resolve, reject) => {
            const call = {
                request,
                // A request that still waits for its tunnel emits nothing when it is destroyed.
                end: (fault) => (reject((ending ??= fault)), this.inFlight.delete(call), request.destroy()),
            };
            this.inFlight.add(call);
            request
                .on('response', (response) => resolve((call.response = response)))
                .on('error', (error) => reject(unreachable(error)))
                .on('close', () => this.inFlight.delete(call))
                .on('proxyConnect', ({ statusCode }) => {
                if (statusCode !== 200)
                    call.end(new faults/* Unreachable */.LL(`the proxy answered ${statusCode}`, statusCode >= 500));
            });
            sendBody(request, body);
        });
        async function* pieces() {
            try {
                yield* piecesOf(response);
            }
            catch (error) {
                throw ending ?? unreachable(error);
            }
            if (ending)
                throw ending;
        }
        const drop = () => void response.destroy();
        return { status: response.statusCode ?? 0, headers: response.headers, body: pieces(), drop };
    }
}
function unreachable(error) {
    const { code = 'no answer' } = error;
    // Waiting mends neither a certificate nor a server that speaks no TLS.
    const mayPass = !/CERT|SIGNATURE|ISSUER|^EPROTO$/.test(code);
    return new faults/* Unreachable */.LL(`the service cannot be reached (${code})`, mayPass);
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
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5118);
/** Packs that are read by ranges: from a server, or from a file. */






/** How a server says that it serves no ranges, where it does not simply ignore them. */
const NO_RANGES = [400, 405, 501];
const PAST_THE_END = 416;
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
    patience;
    bytes = 0;
    copy;
    constructor(fetch, staging, patience) {
        this.fetch = fetch;
        this.staging = staging;
        this.patience = patience;
    }
    async *read(start, end) {
        for (let position = start, stalls = 0; position < end;) {
            // A try has succeeded once it has brought a byte.
            const { body, first } = await this.patience.run(async () => {
                const body = await this.open(position, end);
                return { body, first: await body?.next() };
            });
            if (!body || first?.done !== false)
                return;
            try {
                for (let next = first; !next.done; next = await body.next()) {
                    const wanted = next.value.subarray(0, end - position);
                    const isTooLong = wanted.length < next.value.length;
                    position += wanted.length;
                    yield wanted;
                    if (isTooLong)
                        return;
                }
            }
            catch (error) {
                if (!(error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Unreachable */ .LL))
                    throw error;
                // One connection can die alone.
                if (error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Stalled */ .oB && stalls++ > 0)
                    this.patience.giveUp(error, true);
            }
            finally {
                await body.return(undefined);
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
                return undefined;
            if (!(0,_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .hasStatus */ .Ro)(error, ...NO_RANGES))
                throw error;
        }
        if (answer?.from === start)
            return this.counted(answer.body);
        const whole = this.copy || answer?.from !== undefined ? undefined : answer;
        if (!whole)
            answer?.drop();
        return (await (this.copy ??= this.download(whole))).read(start, end);
    }
    async download(begun) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.staging, `pack-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
        try {
            const { body } = begun ?? (await this.fetch());
            await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(this.counted(body), node_fs__WEBPACK_IMPORTED_MODULE_1___default().createWriteStream(file));
            return new FilePack(file);
        }
        catch (error) {
            this.copy = undefined;
            (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(file);
            throw error;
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

/***/ 69065:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ agentFor),
/* harmony export */   p: () => (/* binding */ namesProxy)
/* harmony export */ });
/* harmony import */ var _actions_http_client_lib_proxy__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19783);

const READ_BYTES = 1 << 20;
const MOST_SOCKETS = 64;
function namesProxy(env) {
    return Object.entries(env).some(([name, value]) => /^https?_proxy$/i.test(name) && value);
}
/** Chooses the proxy as the toolkit does. `signal` closes every socket, even one whose tunnel never came up. */
async function agentFor(url, client, isBehindProxy, signal) {
    const options = { keepAlive: true, signal };
    const proxy = isBehindProxy ? (0,_actions_http_client_lib_proxy__WEBPACK_IMPORTED_MODULE_0__/* .getProxyUrl */ .s)(url) : undefined;
    if (!proxy?.hostname)
        return new client.Agent({ ...options, maxSockets: MOST_SOCKETS, ...intoOneBuffer() });
    const [{ HttpsProxyAgent }, tls] = await Promise.all([__webpack_require__.e(/* import() */ 669).then(__webpack_require__.t.bind(__webpack_require__, 3669, 23)), Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 41692, 23))]);
    const agent = new HttpsProxyAgent(proxy.href, options);
    // Where the service has an address for a name, the agent would hold its certificate against the proxy's name.
    const host = url.hostname.replace(/^\[|\]$/g, '');
    agent.options.checkServerIdentity = (_, certificate) => tls.checkServerIdentity(host, certificate);
    return agent;
}
/**
 * V8 collects its whole heap for every 64 MB of buffers that pile up, and left to itself Node makes a new one for each
 * read. Its HTTP parser copies what it keeps before `emit` returns, so all sockets can share one.
 */
function intoOneBuffer() {
    const buffer = Buffer.allocUnsafe(READ_BYTES);
    function callback(length) {
        this.emit('data', buffer.subarray(0, length));
        return true;
    }
    return { onread: { buffer, callback } };
}


/***/ }),

/***/ 39980:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ detectStalls)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
/**
 * Tells a transfer that has stopped from one that is slow. A socket's own timeout cannot: it starts only once a proxy's
 * tunnel is up, and it takes an upload for idle while megabytes of it drain from the system's buffers.
 */



const TICK_SECONDS = 0.25;
/** Bytes that drain where they cannot be seen are given time at this pace, up to so many timeouts. */
const UNSEEN_BYTES_A_SECOND = 128 << 10;
const MOST_UNSEEN_TIMEOUTS = 4;
/** The sockets share a line, on which one can starve another, so they have stalled only when none of them moves. */
function detectStalls(traffic) {
    let last = {};
    // Counted in ticks, since a process that was too busy to look has not been kept waiting.
    let idle = 0;
    return setInterval(() => {
        const sockets = traffic.sockets();
        const moved = sockets && (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(sockets, (socket) => socket.bytesRead + writtenTo(socket));
        const queued = sockets && moved === last.moved ? unacknowledged(sockets) : undefined;
        idle = sockets && moved === last.moved && queued === last.queued ? idle + TICK_SECONDS : 0;
        last = { moved, queued };
        const seconds = traffic.seconds();
        const unseen = traffic.isBehindProxy || queued === undefined ? (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(sockets ?? [], writtenTo) : 0;
        const draining = (unseen - Math.min(unseen, queued ?? 0)) / UNSEEN_BYTES_A_SECOND;
        if (idle >= seconds + Math.min(draining, MOST_UNSEEN_TIMEOUTS * seconds))
            traffic.stalled(seconds);
    }, TICK_SECONDS * 1000).unref();
}
/** Node has no count for a socket that was destroyed before it connected. */
function writtenTo(socket) {
    return socket.bytesWritten || 0;
}
/** The bytes that the system has taken from these sockets, and their peers have not. Only Linux tells. */
function unacknowledged(sockets) {
    const ours = new Set(sockets.map(({ localPort, remotePort }) => `${localPort} ${remotePort}`));
    const families = new Set(sockets.map(({ remoteFamily }) => (remoteFamily === 'IPv6' ? 'tcp6' : 'tcp')));
    try {
        const table = [...families].map((name) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(`/proc/net/${name}`, 'latin1')).join('');
        // A row has its number, the local and the remote address and port, the state, and then the queue, in hexadecimal.
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(table.matchAll(/^ *\d+: \w+:(\w+) \w+:(\w+) \w+ (\w+):/gm), (row) => {
            const [local, remote, queue = 0] = row.slice(1).map((field) => parseInt(field, 16));
            return ours.has(`${local} ${remote}`) ? queue : 0;
        });
    }
    catch (error) {
        if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'ENOENT', 'EACCES', 'EPERM', 'EMFILE', 'ENFILE'))
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 19670:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ tarOf),
/* harmony export */   IE: () => (/* binding */ BLOCK),
/* harmony export */   Zt: () => (/* binding */ paddingOf),
/* harmony export */   lS: () => (/* binding */ membersOf),
/* harmony export */   zG: () => (/* binding */ strictParser)
/* harmony export */ });
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16532);
/* harmony import */ var tar_parse__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83851);
/** Tar archives, as far as we read and write them. */


const BLOCK = 512;
/** An archive of one file. */
function tarOf(path, content) {
    const header = Buffer.alloc(BLOCK);
    new tar_header__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y({ path, size: content.length, mode: 0o644, type: 'File' }).encode(header);
    return Buffer.concat([header, content, Buffer.alloc(paddingOf(content.length) + 2 * BLOCK)]);
}
/** Throws where the archive is not whole. */
function membersOf(archive) {
    const members = [];
    const parser = strictParser((entry) => {
        const pieces = [];
        const { path, type, mode = 0o644, mtime } = entry;
        entry.on('end', () => members.push({ path, type, mode, mtime, content: Buffer.concat(pieces) }));
        entry.on('data', (piece) => pieces.push(piece));
    });
    parser.end(archive);
    return members;
}
/** It throws from `write` or `end` where the archive is damaged, is compressed again, or lacks its last blocks. */
function strictParser(onReadEntry) {
    let isWhole = false;
    const refuse = (why) => {
        throw new Error(why);
    };
    return new tar_parse__WEBPACK_IMPORTED_MODULE_1__/* .Parser */ .i({ strict: true, maxDecompressionRatio: 0, onReadEntry })
        .on('error', ({ tarCode }) => refuse(tarCode === 'TAR_BAD_ARCHIVE' ? 'it ends early' : 'a header is not valid'))
        .on('ignoredEntry', () => refuse('a header is not valid'))
        .on('eof', () => (isWhole = true))
        .on('end', () => isWhole || refuse('it ends early'));
}
function paddingOf(size) {
    return (BLOCK - (size % BLOCK)) % BLOCK;
}


/***/ }),

/***/ 19783:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ getProxyUrl)
/* harmony export */ });
/* unused harmony export checkBypass */
function getProxyUrl(reqUrl) {
    const usingSsl = reqUrl.protocol === 'https:';
    if (checkBypass(reqUrl)) {
        return undefined;
    }
    const proxyVar = (() => {
        if (usingSsl) {
            return process.env['https_proxy'] || process.env['HTTPS_PROXY'];
        }
        else {
            return process.env['http_proxy'] || process.env['HTTP_PROXY'];
        }
    })();
    if (proxyVar) {
        try {
            return new DecodedURL(proxyVar);
        }
        catch (_a) {
            if (!proxyVar.startsWith('http://') && !proxyVar.startsWith('https://'))
                return new DecodedURL(`http://${proxyVar}`);
        }
    }
    else {
        return undefined;
    }
}
function checkBypass(reqUrl) {
    if (!reqUrl.hostname) {
        return false;
    }
    const reqHost = reqUrl.hostname;
    if (isLoopbackAddress(reqHost)) {
        return true;
    }
    const noProxy = process.env['no_proxy'] || process.env['NO_PROXY'] || '';
    if (!noProxy) {
        return false;
    }
    // Determine the request port
    let reqPort;
    if (reqUrl.port) {
        reqPort = Number(reqUrl.port);
    }
    else if (reqUrl.protocol === 'http:') {
        reqPort = 80;
    }
    else if (reqUrl.protocol === 'https:') {
        reqPort = 443;
    }
    // Format the request hostname and hostname with port
    const upperReqHosts = [reqUrl.hostname.toUpperCase()];
    if (typeof reqPort === 'number') {
        upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
    }
    // Compare request host against noproxy
    for (const upperNoProxyItem of noProxy
        .split(',')
        .map(x => x.trim().toUpperCase())
        .filter(x => x)) {
        if (upperNoProxyItem === '*' ||
            upperReqHosts.some(x => x === upperNoProxyItem ||
                x.endsWith(`.${upperNoProxyItem}`) ||
                (upperNoProxyItem.startsWith('.') &&
                    x.endsWith(`${upperNoProxyItem}`)))) {
            return true;
        }
    }
    return false;
}
function isLoopbackAddress(host) {
    const hostLower = host.toLowerCase();
    return (hostLower === 'localhost' ||
        hostLower.startsWith('127.') ||
        hostLower.startsWith('[::1]') ||
        hostLower.startsWith('[0:0:0:0:0:0:0:1]'));
}
class DecodedURL extends URL {
    constructor(url, base) {
        super(url, base);
        this._decodedUsername = decodeURIComponent(super.username);
        this._decodedPassword = decodeURIComponent(super.password);
    }
    get username() {
        return this._decodedUsername;
    }
    get password() {
        return this._decodedPassword;
    }
}
//# sourceMappingURL=proxy.js.map

/***/ })

};

return { ids, modules }; })