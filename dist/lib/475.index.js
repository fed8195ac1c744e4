export const id = 475;
export const ids = [475];
export const modules = {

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

/***/ 38475:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   serve: () => (/* binding */ serve)
/* harmony export */ });
/* harmony import */ var _actions_cache__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16082);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53053);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
/* harmony import */ var _service_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26422);
/**
 * The process that makes one call of `@actions/cache`. The toolkit gives the same result for a miss, a conflict and a
 * fault, and shows no progress, so its requests are followed on Node's diagnostics channel.
 */




async function serve() {
    if (!process.send)
        throw new Error('this program is started by the GitHub store');
    if (!process.connected)
        leave();
    process.on('disconnect', leave);
    const call = JSON.parse(process.argv[2] ?? '');
    const sockets = new Set();
    const open = new Set();
    const refusals = new Map();
    (0,node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__.subscribe)('http.client.request.start', (event) => {
        const { request } = event;
        open.add(request.once('close', () => open.delete(request)));
        if (request.socket)
            sockets.add(request.socket);
        else
            request.once('socket', (socket) => sockets.add(socket));
    });
    // A request is announced only once it is sent whole, which a refusal may forestall.
    (0,node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__.subscribe)('http.client.response.finish', (event) => {
        const { request, response } = event;
        const name = `${request.method} ${request.path} ${String(request.getHeader('content-range'))}`;
        const { statusCode = 0 } = response;
        if (statusCode >= 400)
            refusals.set(name, statusCode);
        else
            refusals.delete(name);
    });
    const moved = (way) => (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .sum */ .cz)(sockets, (socket) => socket[way]);
    const report = (outcome) => {
        const [refusal] = refusals.values();
        process.send?.({ refusal, ...outcome, sent: moved('bytesWritten'), received: moved('bytesRead') });
    };
    // While tar runs, no request is open.
    let [last, since] = [0, performance.now()];
    setInterval(() => {
        const total = moved('bytesRead') + moved('bytesWritten');
        if (total !== last || (open.size === 0 && refusals.size === 0))
            [last, since] = [total, performance.now()];
        else if (performance.now() - since > call.stallSeconds * 1000)
            report({ stalled: refusals.size === 0 });
    }, 200);
    // An upload that fails can throw from a stream's handler.
    process.on('uncaughtException', () => report({}));
    const key = await perform(call);
    report(key !== undefined && call.operation !== 'put' ? { key, refusal: undefined } : { key });
}
async function perform({ operation, path, keys: [first = '', ...others], }) {
    if (operation !== 'put')
        return (0,_actions_cache__WEBPACK_IMPORTED_MODULE_0__/* .restoreCache */ .P3)([path], first, others, { lookupOnly: operation === 'find' });
    if ((await (0,_actions_cache__WEBPACK_IMPORTED_MODULE_0__/* .saveCache */ .Io)([path], first)) === -1)
        return undefined;
    // Under the first protocol, the toolkit reports any save whose reservation succeeded.
    return (0,_service_js__WEBPACK_IMPORTED_MODULE_2__/* .speaksSecondProtocol */ .QE)(process.env) ? first : (0,_actions_cache__WEBPACK_IMPORTED_MODULE_0__/* .restoreCache */ .P3)([path], first, [], { lookupOnly: true });
}
function leave() {
    if (process.platform !== 'win32')
        process.kill(-process.pid, 'SIGKILL');
    process.exit();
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

/***/ 72368:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Hz: () => (/* binding */ withWholeDependencies),
/* harmony export */   Ie: () => (/* binding */ dependenciesFirst),
/* harmony export */   Og: () => (/* binding */ withDependencies),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   hO: () => (/* binding */ withDependents),
/* harmony export */   kY: () => (/* binding */ remember)
/* harmony export */ });
/** The map's value for a key, computed on first use. */
function remember(map, key, compute) {
    if (!map.has(key))
        map.set(key, compute());
    return map.get(key);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        remember(groups, keyOf(item), () => []).push(item);
    return groups;
}
function unique(items) {
    return [...new Set(items)];
}
function sum(items, valueOf) {
    let total = 0;
    for (const item of items)
        total += valueOf(item);
    return total;
}
/** Each node after its dependencies. Nodes on or above a cycle are left out. */
function dependenciesFirst(nodes) {
    const all = [...nodes];
    const ids = new Set(all.map((node) => node.id));
    const waiting = new Map();
    const dependents = new Map();
    for (const node of all) {
        const deps = unique(node.deps).filter((id) => ids.has(id));
        waiting.set(node, deps.length);
        for (const id of deps)
            remember(dependents, id, () => []).push(node);
    }
    const order = all.filter((node) => waiting.get(node) === 0);
    for (const node of order) {
        for (const dependent of dependents.get(node.id) ?? []) {
            const left = (waiting.get(dependent) ?? 0) - 1;
            waiting.set(dependent, left);
            if (left === 0)
                order.push(dependent);
        }
    }
    return order;
}
/** The nodes whose dependencies, direct or not, are all present. Dependencies come first. */
function withWholeDependencies(nodes) {
    const whole = new Map();
    for (const node of dependenciesFirst(nodes)) {
        if (node.deps.every((id) => whole.has(id)))
            whole.set(node.id, node);
    }
    return [...whole.values()];
}
/** The ids of some nodes, and of all that depend on one of them. */
function withDependents(nodes, some) {
    const ids = new Set(some.map(({ id }) => id));
    for (const { id, deps } of dependenciesFirst(nodes))
        if (deps.some((dependency) => ids.has(dependency)))
            ids.add(id);
    return ids;
}
/** The ids of some nodes, and of all that one of them depends on. */
function withDependencies(nodes, some) {
    const ids = new Set(some.map(({ id }) => id));
    for (const { id, deps } of dependenciesFirst(nodes).reverse())
        if (ids.has(id))
            for (const dependency of deps)
                ids.add(dependency);
    return ids;
}


/***/ })

};
