(function (module, require, chunkUrl) { 'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  id: () => id,
  ids: () => ids,
  modules: () => modules
});
module.exports = __toCommonJS(stdin_exports);
const id = 475;
const ids = [475];
const modules = {
  /***/
  26422: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Iy: () => (
          /* binding */
          DENIED
        ),
        /* harmony export */
        QE: () => (
          /* binding */
          speaksSecondProtocol
        ),
        /* harmony export */
        Ut: () => (
          /* binding */
          modeForbidding
        ),
        /* harmony export */
        YF: () => (
          /* binding */
          KEYS_IN_A_LOOKUP
        )
        /* harmony export */
      });
      const KEYS_IN_A_LOOKUP = 10;
      const DENIED = /^cache (read|write) denied:/;
      function speaksSecondProtocol(env) {
        const host = new URL(env.GITHUB_SERVER_URL || "https://github.com").hostname;
        return Boolean(env.ACTIONS_CACHE_SERVICE_V2) && /^github\.com$|\.(ghe\.com|localhost)$/.test(host);
      }
      function modeForbidding(access, env) {
        const mode = env.ACTIONS_CACHE_MODE?.trim().toLowerCase();
        return mode === "none" || mode === (access === "read" ? "write-only" : "read") ? mode : void 0;
      }
    })
  ),
  /***/
  38475: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        serve: () => (
          /* binding */
          serve
        )
        /* harmony export */
      });
      var _actions_cache__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16082);
      var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53053);
      var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__);
      var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
      var node_net__WEBPACK_IMPORTED_MODULE_2___default = /* @__PURE__ */ __webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
      var _wire_sockets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69065);
      var _wire_stalls_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39980);
      var _service_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(26422);
      async function serve() {
        if (!process.send)
          throw new Error("this program is started by the GitHub store");
        if (!process.connected)
          leave();
        process.on("disconnect", leave);
        const call = JSON.parse(process.argv[2] ?? "");
        const sockets = socketsFromNowOn();
        const children = [];
        (0, node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__.subscribe)("child_process", (event) => children.push(event.process));
        const refusals = /* @__PURE__ */ new Map();
        (0, node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_1__.subscribe)("http.client.response.finish", (event) => {
          const { request, response } = event;
          const name = `${request.method} ${request.path} ${String(request.getHeader("content-range"))}`;
          const { statusCode = 0 } = response;
          if (statusCode >= 400)
            refusals.set(name, statusCode);
          else
            refusals.delete(name);
        });
        const moved = (way) => (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_5__.cz)(sockets, (socket) => socket[way]);
        const report = (outcome) => {
          const [refusal] = refusals.values();
          process.send?.({ refusal, ...outcome, sent: moved("bytesWritten"), received: moved("bytesRead") });
        };
        const isTarRunning = () => children.some(({ exitCode, signalCode }) => (exitCode ?? signalCode) === null);
        (0, _wire_stalls_js__WEBPACK_IMPORTED_MODULE_4__.b)({
          sockets: () => isTarRunning() ? void 0 : sockets,
          seconds: () => call.stallSeconds,
          isBehindProxy: (0, _wire_sockets_js__WEBPACK_IMPORTED_MODULE_3__.p)(process.env),
          stalled: () => report({ stalled: refusals.size === 0 })
        });
        process.on("uncaughtException", () => report({}));
        const key = await perform(call);
        report(key !== void 0 && call.operation !== "put" ? { key, refusal: void 0 } : { key });
      }
      function socketsFromNowOn() {
        const sockets = [];
        node_net__WEBPACK_IMPORTED_MODULE_2__.Socket.prototype.connect = new Proxy(node_net__WEBPACK_IMPORTED_MODULE_2__.Socket.prototype.connect, {
          apply: (connect, socket, options) => (sockets.push(socket), Reflect.apply(connect, socket, options))
        });
        return sockets;
      }
      async function perform({ operation, path, keys: [first = "", ...others] }) {
        if (operation !== "put")
          return (0, _actions_cache__WEBPACK_IMPORTED_MODULE_0__.P3)([path], first, others, { lookupOnly: operation === "find" });
        if (await (0, _actions_cache__WEBPACK_IMPORTED_MODULE_0__.Io)([path], first) === -1)
          return void 0;
        return (0, _service_js__WEBPACK_IMPORTED_MODULE_6__.QE)(process.env) ? first : (0, _actions_cache__WEBPACK_IMPORTED_MODULE_0__.P3)([path], first, [], { lookupOnly: true });
      }
      function leave() {
        if (process.platform !== "win32")
          process.kill(-process.pid, "SIGKILL");
        process.exit();
      }
    })
  ),
  /***/
  69065: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        P: () => (
          /* binding */
          agentFor
        ),
        /* harmony export */
        p: () => (
          /* binding */
          namesProxy
        )
        /* harmony export */
      });
      var _actions_http_client_lib_proxy__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19783);
      const READ_BYTES = 1 << 20;
      const MOST_SOCKETS = 64;
      function namesProxy(env) {
        return Object.entries(env).some(([name, value]) => /^https?_proxy$/i.test(name) && value);
      }
      async function agentFor(url, client, isBehindProxy, signal) {
        const options = { keepAlive: true, signal };
        const proxy = isBehindProxy ? (0, _actions_http_client_lib_proxy__WEBPACK_IMPORTED_MODULE_0__.s)(url) : void 0;
        if (!proxy?.hostname)
          return new client.Agent({ ...options, maxSockets: MOST_SOCKETS, ...intoOneBuffer() });
        const [{ HttpsProxyAgent }, tls] = await Promise.all([__webpack_require__.e(
          /* import() */
          669
        ).then(__webpack_require__.t.bind(__webpack_require__, 3669, 23)), Promise.resolve(
          /* import() */
        ).then(__webpack_require__.t.bind(__webpack_require__, 41692, 23))]);
        const agent = new HttpsProxyAgent(proxy.href, options);
        const host = url.hostname.replace(/^\[|\]$/g, "");
        agent.options.checkServerIdentity = (_, certificate) => tls.checkServerIdentity(host, certificate);
        return agent;
      }
      function intoOneBuffer() {
        const buffer = Buffer.allocUnsafe(READ_BYTES);
        function callback(length) {
          this.emit("data", buffer.subarray(0, length));
          return true;
        }
        return { onread: { buffer, callback } };
      }
    })
  ),
  /***/
  39980: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        b: () => (
          /* binding */
          detectStalls
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72368);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
      const TICK_SECONDS = 0.25;
      const UNSEEN_BYTES_A_SECOND = 128 << 10;
      const MOST_UNSEEN_TIMEOUTS = 4;
      function detectStalls(traffic) {
        let last = {};
        let idle = 0;
        return setInterval(() => {
          const sockets = traffic.sockets();
          const moved = sockets && (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_1__.cz)(sockets, (socket) => socket.bytesRead + writtenTo(socket));
          const queued = sockets && moved === last.moved ? unacknowledged(sockets) : void 0;
          idle = sockets && moved === last.moved && queued === last.queued ? idle + TICK_SECONDS : 0;
          last = { moved, queued };
          const seconds = traffic.seconds();
          const unseen = traffic.isBehindProxy || queued === void 0 ? (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_1__.cz)(sockets ?? [], writtenTo) : 0;
          const draining = (unseen - Math.min(unseen, queued ?? 0)) / UNSEEN_BYTES_A_SECOND;
          if (idle >= seconds + Math.min(draining, MOST_UNSEEN_TIMEOUTS * seconds))
            traffic.stalled(seconds);
        }, TICK_SECONDS * 1e3).unref();
      }
      function writtenTo(socket) {
        return socket.bytesWritten || 0;
      }
      function unacknowledged(sockets) {
        const ours = new Set(sockets.map(({ localPort, remotePort }) => `${localPort} ${remotePort}`));
        const families = new Set(sockets.map(({ remoteFamily }) => remoteFamily === "IPv6" ? "tcp6" : "tcp"));
        try {
          const table = [...families].map((name) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(`/proc/net/${name}`, "latin1")).join("");
          return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_1__.cz)(table.matchAll(/^ *\d+: \w+:(\w+) \w+:(\w+) \w+ (\w+):/gm), (row) => {
            const [local, remote, queue = 0] = row.slice(1).map((field) => parseInt(field, 16));
            return ours.has(`${local} ${remote}`) ? queue : 0;
          });
        } catch (error) {
          if ((0, _system_errors_js__WEBPACK_IMPORTED_MODULE_2__.up)(error, "ENOENT", "EACCES", "EPERM", "EMFILE", "ENFILE"))
            return void 0;
          throw error;
        }
      }
    })
  ),
  /***/
  72368: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $z: () => (
          /* binding */
          groupBy
        ),
        /* harmony export */
        Am: () => (
          /* binding */
          unique
        ),
        /* harmony export */
        Hz: () => (
          /* binding */
          withWholeDependencies
        ),
        /* harmony export */
        Ie: () => (
          /* binding */
          dependenciesFirst
        ),
        /* harmony export */
        Og: () => (
          /* binding */
          withDependencies
        ),
        /* harmony export */
        cz: () => (
          /* binding */
          sum
        ),
        /* harmony export */
        hO: () => (
          /* binding */
          withDependents
        ),
        /* harmony export */
        kY: () => (
          /* binding */
          remember
        )
        /* harmony export */
      });
      function remember(map, key, compute) {
        if (!map.has(key))
          map.set(key, compute());
        return map.get(key);
      }
      function groupBy(items, keyOf) {
        const groups = /* @__PURE__ */ new Map();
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
      function dependenciesFirst(nodes) {
        const all = [...nodes];
        const ids2 = new Set(all.map((node) => node.id));
        const waiting = /* @__PURE__ */ new Map();
        const dependents = /* @__PURE__ */ new Map();
        for (const node of all) {
          const deps = unique(node.deps).filter((id2) => ids2.has(id2));
          waiting.set(node, deps.length);
          for (const id2 of deps)
            remember(dependents, id2, () => []).push(node);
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
      function withWholeDependencies(nodes) {
        const whole = /* @__PURE__ */ new Map();
        for (const node of dependenciesFirst(nodes)) {
          if (node.deps.every((id2) => whole.has(id2)))
            whole.set(node.id, node);
        }
        return [...whole.values()];
      }
      function withDependents(nodes, some) {
        const ids2 = new Set(some.map(({ id: id2 }) => id2));
        for (const { id: id2, deps } of dependenciesFirst(nodes))
          if (deps.some((dependency) => ids2.has(dependency)))
            ids2.add(id2);
        return ids2;
      }
      function withDependencies(nodes, some) {
        const ids2 = new Set(some.map(({ id: id2 }) => id2));
        for (const { id: id2, deps } of dependenciesFirst(nodes).reverse())
          if (ids2.has(id2))
            for (const dependency of deps)
              ids2.add(dependency);
        return ids2;
      }
    })
  ),
  /***/
  76578: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        F2: () => (
          /* binding */
          unlessMissing
        ),
        /* harmony export */
        JP: () => (
          /* binding */
          unlessOutOfReach
        ),
        /* harmony export */
        ZD: () => (
          /* binding */
          ignoreUsersFault
        ),
        /* harmony export */
        bD: () => (
          /* binding */
          messageOf
        ),
        /* harmony export */
        up: () => (
          /* binding */
          hasCode
        ),
        /* harmony export */
        xN: () => (
          /* binding */
          unlessUsersFault
        ),
        /* harmony export */
        yo: () => (
          /* binding */
          UserError
        )
        /* harmony export */
      });
      class UserError extends Error {
      }
      function messageOf(error) {
        return hasField(error, "message") ? String(error.message) : String(error);
      }
      function hasCode(error, ...codes) {
        return hasField(error, "code") && codes.includes(String(error.code));
      }
      function unlessMissing(call) {
        try {
          return call();
        } catch (error) {
          if (hasCode(error, "ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG"))
            return void 0;
          throw error;
        }
      }
      function unlessOutOfReach(call) {
        try {
          return unlessMissing(call);
        } catch (error) {
          if (hasCode(error, "EACCES", "EPERM"))
            return void 0;
          throw error;
        }
      }
      function hasField(value, field) {
        return typeof value === "object" && value !== null && field in value;
      }
      function unlessUsersFault(read) {
        try {
          return read();
        } catch (error) {
          return ignoreUsersFault(error);
        }
      }
      function ignoreUsersFault(error) {
        if (!(error instanceof UserError))
          throw error;
        return void 0;
      }
    })
  )
};
})