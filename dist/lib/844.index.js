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
const id = 844;
const ids = [844];
const modules = {
  /***/
  49003: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        PI: () => (
          /* binding */
          shortNameOf
        ),
        /* harmony export */
        Sc: () => (
          /* binding */
          findPointers
        ),
        /* harmony export */
        qT: () => (
          /* binding */
          readPointer
        ),
        /* harmony export */
        xH: () => (
          /* binding */
          pointerTo
        )
        /* harmony export */
      });
      var _snapshot_key_key_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2047);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45198);
      var _store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81644);
      var _service_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26422);
      const DIGITS = 12;
      const LONGEST_KEY = 512;
      const POINTER = /^(cargo-thaw-job-[0-9a-f]{8}-[0-9a-f]{4}-[01]{12})-(\d+)-((?:[0-9a-f]{8})*|x)-(.+)$/;
      function shortNameOf(pack) {
        return (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_1__.br)(pack, 8);
      }
      function pointerTo(key, scope, packs, time) {
        const author = (0, _snapshot_key_key_js__WEBPACK_IMPORTED_MODULE_0__.jS)(key);
        return [packs.map(shortNameOf).join(""), "x"].map((names) => author && `${startOf(scope, author)}${digitsOf(author)}-${time}-${names}-${key}`).find((pointer) => pointer && pointer.length <= LONGEST_KEY);
      }
      function readPointer(pointer) {
        const [, author, time, names, key] = POINTER.exec(pointer) ?? [];
        if (author === void 0 || names === void 0 || key === void 0)
          return void 0;
        return { author, key, time: Number(time), packs: names === "x" ? void 0 : names.match(/.{8}/g) ?? [] };
      }
      async function findPointers(author, scope, find) {
        const start = startOf(scope, author);
        const found = [];
        const search = async (prefixes) => {
          const key = await find(prefixes);
          const [pointer, index] = [key && readPointer(key), prefixes.findIndex((each) => key?.startsWith(each))];
          if (!pointer || index < 0)
            return [];
          found.push(pointer);
          return [...prefixes.slice(index + 1), ...beside(pointer.author, prefixes[index].length)];
        };
        const own = start + digitsOf(author);
        let left = [...beside(own, start.length), own];
        while (left.length > 0) {
          const lookups = Array.from({ length: Math.ceil(left.length / _service_js__WEBPACK_IMPORTED_MODULE_2__.YF) }, (_, index) => search(left.slice(index * _service_js__WEBPACK_IMPORTED_MODULE_2__.YF, (index + 1) * _service_js__WEBPACK_IMPORTED_MODULE_2__.YF)));
          left = (await Promise.all(lookups)).flat().filter((prefix) => found.length <= _store_js__WEBPACK_IMPORTED_MODULE_3__.k || prefix === own);
        }
        return found;
      }
      function startOf(scope, { family }) {
        return `cargo-thaw-job-${(0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_1__.br)(scope, 8)}-${family}-`;
      }
      function digitsOf({ job }) {
        return parseInt(job, 16).toString(2).padStart(DIGITS, "0");
      }
      function beside(author, same) {
        return [...author.slice(same)].map((digit, index) => author.slice(0, same + index) + (digit === "0" ? "1" : "0"));
      }
    })
  ),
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
  21264: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        E4: () => (
          /* binding */
          versionOf
        ),
        /* harmony export */
        WJ: () => (
          /* binding */
          branchPath
        ),
        /* harmony export */
        dy: () => (
          /* binding */
          POINTER_VERSION
        ),
        /* harmony export */
        k_: () => (
          /* binding */
          isVersionOf
        ),
        /* harmony export */
        x9: () => (
          /* binding */
          packPath
        ),
        /* harmony export */
        xW: () => (
          /* binding */
          SNAPSHOT_PATH
        )
        /* harmony export */
      });
      var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
      var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
      const SNAPSHOT_PATH = "thaw-snapshot";
      const FORMS = ["zstd-without-long", "gzip", "frames"];
      function branchPath(scope) {
        return `${SNAPSHOT_PATH}-${scope}`;
      }
      function packPath(key) {
        return `thaw-pack-${sha256(key).slice(0, 16)}`;
      }
      const POINTER_VERSION = sha256("thaw-pointer");
      function versionOf(path, form, onWindows = process.platform === "win32") {
        return sha256([path, form, ...onWindows ? ["windows-only"] : [], "1.0"].join("|"));
      }
      function isVersionOf(path, version) {
        return FORMS.some((form) => [true, false].some((onWindows) => versionOf(path, form, onWindows) === version));
      }
      function sha256(text) {
        return (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(text).digest("hex");
      }
    })
  ),
  /***/
  76081: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        l: () => (
          /* binding */
          Http
        ),
        f: () => (
          /* binding */
          withoutUrls
        )
      });
      var external_node_http_ = __webpack_require__(37067);
      var external_node_http_default = /* @__PURE__ */ __webpack_require__.n(external_node_http_);
      var collections = __webpack_require__(72368);
      var external_node_stream_ = __webpack_require__(57075);
      ;
      const SLICE_BYTES = 256 << 10;
      const CONTINUE_MS = 1e3;
      function sendBody(request, body) {
        const slices = external_node_stream_.Readable.from(slicesOf(body));
        const send = () => {
          stopWaiting();
          slices.pipe(request);
        };
        const timer = request.hasHeader("expect") ? setTimeout(send, CONTINUE_MS).unref() : void 0;
        const stopWaiting = () => {
          clearTimeout(timer);
          request.off("continue", send);
        };
        request.once("response", (response) => {
          if (request.writableEnded || (response.statusCode ?? 0) < 300)
            return;
          stopWaiting();
          slices.unpipe(request);
          response.once("close", () => request.destroy());
        });
        if (timer)
          request.on("continue", send);
        else
          send();
      }
      function piecesOf(response) {
        const pieces = new external_node_stream_.PassThrough({ objectMode: true, highWaterMark: 2 });
        return (0, external_node_stream_.pipeline)(response, pieces, () => void 0);
      }
      function* slicesOf(body) {
        for (const piece of body)
          for (let start = 0; start < piece.length; start += SLICE_BYTES)
            yield piece.subarray(start, start + SLICE_BYTES);
      }
      var faults = __webpack_require__(5118);
      var retries = __webpack_require__(30869);
      var sockets = __webpack_require__(69065);
      var stalls = __webpack_require__(39980);
      ;
      const MOST_REDIRECTS = 5;
      const MOST_JSON_BYTES = 1 << 20;
      const CLOSED = "the store was closed";
      class Http {
        patience;
        isBehindProxy;
        agents = /* @__PURE__ */ new Map();
        inFlight = /* @__PURE__ */ new Set();
        constructor(patience, isBehindProxy) {
          this.patience = patience;
          this.isBehindProxy = isBehindProxy;
          const waiting = () => [...this.inFlight].filter(({ response }) => !response?.readableLength);
          const timer = (0, stalls.b)({
            sockets: () => waiting().length > 0 ? waiting().flatMap(({ request }) => request.socket ?? []) : void 0,
            seconds: () => patience.stallSeconds,
            isBehindProxy,
            stalled: (seconds) => waiting().forEach((call) => call.end(new faults.oB(seconds)))
          });
          patience.closed.addEventListener("abort", () => {
            clearInterval(timer);
            for (const call of this.inFlight)
              call.end(new Error(CLOSED));
          });
        }
        /** Gives the answer's JSON, or undefined if it has none. Tries again where that may help. */
        async exchange(request, json) {
          const headers = { ...request.headers, "content-type": "application/json" };
          const whole = json === void 0 ? request : { ...request, headers, body: [Buffer.from(JSON.stringify(json))] };
          return parseJson(await this.patience.run(async () => textOf(await this.follow(whole))));
        }
        /** One try, through redirects. Rejects unless the status is a success. */
        async follow(first) {
          for (let request = first, redirects = 0; ; redirects++) {
            const answer = await this.send(request);
            const { status, headers } = answer;
            if (status < 300)
              return answer;
            const text = await textOf(answer);
            const next = headers.location === void 0 || status >= 400 ? void 0 : new URL(headers.location, request.url);
            const from = new URL(request.url);
            if (!next || redirects === MOST_REDIRECTS || from.protocol === "https:" && next.protocol !== "https:")
              throw new faults.P_(status, detailOf(text), (0, retries.m)(headers["retry-after"]));
            const kept = Object.entries(request.headers ?? {}).filter(([name]) => name !== "authorization" || next.origin === from.origin);
            request = { ...request, url: next.href, headers: Object.fromEntries(kept) };
          }
        }
        /** One request, whatever its answer's status. */
        async send({ method, url, headers, body = [] }) {
          if (!URL.canParse(url))
            throw new Error("the service gave an address that is not a URL");
          const target = new URL(url);
          const { closed } = this.patience;
          const client = target.protocol === "https:" ? (await Promise.resolve(
            /* import() */
          ).then(__webpack_require__.t.bind(__webpack_require__, 44708, 23))).default : external_node_http_default();
          const agent = await (0, collections.kY)(this.agents, target.origin, () => (0, sockets.P)(target, client, this.isBehindProxy, closed));
          if (closed.aborted)
            throw new Error(CLOSED);
          const length = ["POST", "PUT", "PATCH"].includes(method) && {
            "content-length": (0, collections.cz)(body, (piece) => piece.length)
          };
          const request = client.request(target, {
            method,
            agent,
            headers: { "user-agent": "cargo-thaw", ...headers, ...length }
          });
          let ending;
          const response = await new Promise((resolve, reject) => {
            const call = {
              request,
              // A request that still waits for its tunnel emits nothing when it is destroyed.
              end: (fault) => (reject(ending ??= fault), this.inFlight.delete(call), request.destroy())
            };
            this.inFlight.add(call);
            request.on("response", (response2) => resolve(call.response = response2)).on("error", (error) => reject(unreachable(error))).on("close", () => this.inFlight.delete(call)).on("proxyConnect", ({ statusCode }) => {
              if (statusCode !== 200)
                call.end(new faults.LL(`the proxy answered ${statusCode}`, statusCode >= 500));
            });
            sendBody(request, body);
          });
          async function* pieces() {
            try {
              yield* piecesOf(response);
            } catch (error) {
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
        const { code = "no answer" } = error;
        const mayPass = !/CERT|SIGNATURE|ISSUER|^EPROTO$/.test(code);
        return new faults.LL(`the service cannot be reached (${code})`, mayPass);
      }
      async function textOf({ body }) {
        let bytes = Buffer.alloc(0);
        for await (const piece of body)
          if ((bytes = Buffer.concat([bytes, piece])).length > MOST_JSON_BYTES)
            break;
        return bytes.toString();
      }
      function parseJson(text) {
        try {
          return JSON.parse(text);
        } catch {
          return void 0;
        }
      }
      function detailOf(text) {
        const { msg, message } = parseJson(text) ?? {};
        const detail = msg ?? message ?? /<Code>(\w+)<\/Code>/.exec(text)?.[1];
        return typeof detail === "string" ? withoutUrls(detail) : "";
      }
      function withoutUrls(text) {
        return text.replace(/\s+/g, " ").replace(/https?:\/\/\S+|\S*\?\S+=\S*/g, "<url>").slice(0, 300);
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
  19783: (
    /***/
    (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        s: () => (
          /* binding */
          getProxyUrl
        )
        /* harmony export */
      });
      function getProxyUrl(reqUrl) {
        const usingSsl = reqUrl.protocol === "https:";
        if (checkBypass(reqUrl)) {
          return void 0;
        }
        const proxyVar = (() => {
          if (usingSsl) {
            return process.env["https_proxy"] || process.env["HTTPS_PROXY"];
          } else {
            return process.env["http_proxy"] || process.env["HTTP_PROXY"];
          }
        })();
        if (proxyVar) {
          try {
            return new DecodedURL(proxyVar);
          } catch (_a) {
            if (!proxyVar.startsWith("http://") && !proxyVar.startsWith("https://"))
              return new DecodedURL(`http://${proxyVar}`);
          }
        } else {
          return void 0;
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
        const noProxy = process.env["no_proxy"] || process.env["NO_PROXY"] || "";
        if (!noProxy) {
          return false;
        }
        let reqPort;
        if (reqUrl.port) {
          reqPort = Number(reqUrl.port);
        } else if (reqUrl.protocol === "http:") {
          reqPort = 80;
        } else if (reqUrl.protocol === "https:") {
          reqPort = 443;
        }
        const upperReqHosts = [reqUrl.hostname.toUpperCase()];
        if (typeof reqPort === "number") {
          upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
        }
        for (const upperNoProxyItem of noProxy.split(",").map((x) => x.trim().toUpperCase()).filter((x) => x)) {
          if (upperNoProxyItem === "*" || upperReqHosts.some((x) => x === upperNoProxyItem || x.endsWith(`.${upperNoProxyItem}`) || upperNoProxyItem.startsWith(".") && x.endsWith(`${upperNoProxyItem}`))) {
            return true;
          }
        }
        return false;
      }
      function isLoopbackAddress(host) {
        const hostLower = host.toLowerCase();
        return hostLower === "localhost" || hostLower.startsWith("127.") || hostLower.startsWith("[::1]") || hostLower.startsWith("[0:0:0:0:0:0:0:1]");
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
    })
  )
};
})