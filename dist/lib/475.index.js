(function (chunkUrl) { 'use strict';
const id = 475;
const ids = [475];
const modules = {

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

/***/ 38475:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   serve: () => (/* binding */ serve)
/* harmony export */ });
/* harmony import */ var _actions_cache__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16082);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53053);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
/* harmony import */ var _wire_sockets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69065);
/* harmony import */ var _wire_stalls_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39980);
/* harmony import */ var _service_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(26422);
/**
 * The process that makes one call of `@actions/cache`. The toolkit gives the same result for a miss, a conflict and a
 * fault, and shows no progress, so its answers, sockets and child processes are followed from outside.
 */







async function serve() {
    if (!process.send)
        throw new Error('this program is started by the GitHub store');
    if (!process.connected)
        leave();
    process.on('disconnect', leave);
    const call = JSON.parse(process.argv[2] ?? '');
    const sockets = socketsFromNowOn();
    const children = [];
    (0,node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__.subscribe)('child_process', (event) => children.push(event.process));
    const refusals = new Map();
    (0,node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__.subscribe)('http.client.response.finish', (event) => {
        const { request, response } = event;
        const name = `${request.method} ${request.path} ${String(request.getHeader('content-range'))}`;
        const { statusCode = 0 } = response;
        if (statusCode >= 400)
            refusals.set(name, statusCode);
        else
            refusals.delete(name);
    });
    const moved = (way) => (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .sum */ .cz)(sockets, (socket) => socket[way]);
    const report = (outcome) => {
        const [refusal] = refusals.values();
        process.send?.({ refusal, ...outcome, sent: moved('bytesWritten'), received: moved('bytesRead') });
    };
    const isTarRunning = () => children.some(({ exitCode, signalCode }) => (exitCode ?? signalCode) === null);
    (0,_wire_stalls_js__WEBPACK_IMPORTED_MODULE_4__/* .detectStalls */ .b)({
        sockets: () => (isTarRunning() ? undefined : sockets),
        seconds: () => call.stallSeconds,
        isBehindProxy: (0,_wire_sockets_js__WEBPACK_IMPORTED_MODULE_3__/* .namesProxy */ .p)(process.env),
        stalled: () => report({ stalled: refusals.size === 0 }),
    });
    // An upload that fails can throw from a stream's handler.
    process.on('uncaughtException', () => report({}));
    const key = await perform(call);
    report(key !== undefined && call.operation !== 'put' ? { key, refusal: undefined } : { key });
}
/** Node's diagnostics channels announce a request only once it is sent whole, and no socket that is made for TLS. */
function socketsFromNowOn() {
    const sockets = [];
    // eslint-disable-next-line @typescript-eslint/unbound-method -- the proxy passes `this` on
    node_net__WEBPACK_IMPORTED_MODULE_2__.Socket.prototype.connect = new Proxy(node_net__WEBPACK_IMPORTED_MODULE_2__.Socket.prototype.connect, {
        apply: (connect, socket, options) => (sockets.push(socket),
            Reflect.apply(connect, socket, options)),
    });
    return sockets;
}
async function perform({ operation, path, keys: [first = '', ...others], }) {
    if (operation !== 'put')
        return (0,_actions_cache__WEBPACK_IMPORTED_MODULE_0__/* .restoreCache */ .P3)([path], first, others, { lookupOnly: operation === 'find' });
    if ((await (0,_actions_cache__WEBPACK_IMPORTED_MODULE_0__/* .saveCache */ .Io)([path], first)) === -1)
        return undefined;
    // Under the first protocol, the toolkit reports any save whose reservation succeeded.
    return (0,_service_js__WEBPACK_IMPORTED_MODULE_6__/* .speaksSecondProtocol */ .QE)(process.env) ? first : (0,_actions_cache__WEBPACK_IMPORTED_MODULE_0__/* .restoreCache */ .P3)([path], first, [], { lookupOnly: true });
}
function leave() {
    if (process.platform !== 'win32')
        process.kill(-process.pid, 'SIGKILL');
    process.exit();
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


/***/ }),

/***/ 76578:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F2: () => (/* binding */ unlessMissing),
/* harmony export */   JP: () => (/* binding */ unlessOutOfReach),
/* harmony export */   ZD: () => (/* binding */ ignoreUsersFault),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   up: () => (/* binding */ hasCode),
/* harmony export */   xN: () => (/* binding */ unlessUsersFault),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
/** A fault in what the user asked for. Its message is one line that names the cause, shown with no stack. */
class UserError extends Error {
}
function messageOf(error) {
    return hasField(error, 'message') ? String(error.message) : String(error);
}
function hasCode(error, ...codes) {
    return hasField(error, 'code') && codes.includes(String(error.code));
}
/** The result of a file system call, or undefined when its path does not exist. */
function unlessMissing(call) {
    try {
        return call();
    }
    catch (error) {
        if (hasCode(error, 'ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG'))
            return undefined;
        throw error;
    }
}
/** The same, and undefined too where the path belongs to another user, as after a step that ran under sudo. */
function unlessOutOfReach(call) {
    try {
        return unlessMissing(call);
    }
    catch (error) {
        if (hasCode(error, 'EACCES', 'EPERM'))
            return undefined;
        throw error;
    }
}
function hasField(value, field) {
    return typeof value === 'object' && value !== null && field in value;
}
/** A manifest or a configuration that cannot be read is Cargo's to complain of. */
function unlessUsersFault(read) {
    try {
        return read();
    }
    catch (error) {
        return ignoreUsersFault(error);
    }
}
function ignoreUsersFault(error) {
    if (!(error instanceof UserError))
        throw error;
    return undefined;
}


/***/ })

};

return { ids, modules }; })