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
const id = 232;
const ids = [232];
const modules = {
  /***/
  91851: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        GitHubStore: () => (
          /* binding */
          GitHubStore
        )
      });
      var collections = __webpack_require__(72368);
      var errors = __webpack_require__(76578);
      var entry = __webpack_require__(75865);
      var scopes = __webpack_require__(83488);
      var faults = __webpack_require__(5118);
      var external_node_zlib_ = __webpack_require__(38522);
      var external_node_zlib_default = /* @__PURE__ */ __webpack_require__.n(external_node_zlib_);
      var tar = __webpack_require__(19670);
      var zstd = __webpack_require__(65518);
      var snapshot_archive = __webpack_require__(34718);
      var http = __webpack_require__(76081);
      var packs = __webpack_require__(18217);
      var sockets = __webpack_require__(69065);
      var github_service = __webpack_require__(26422);
      var versions = __webpack_require__(21264);
      ;
      const EXPIRED = [401, 403];
      class Direct {
        settings;
        http;
        service;
        constructor(settings) {
          this.settings = settings;
          this.http = new http.l(settings.patience, (0, sockets.p)(process.env));
        }
        async findSnapshot(path, keys) {
          return (await this.findArchive(path, keys))?.key;
        }
        async getSnapshot(path, keys) {
          const found = await this.findArchive(path, keys);
          if (!found)
            return void 0;
          const fetch = this.fetcher(found, (0, versions.E4)(path, found.form));
          const download = async () => (0, entry.wI)((await fetch()).body);
          const archive = await this.settings.patience.run(download).catch((error) => (0, faults.Ro)(error, 404) ? void 0 : Promise.reject(error));
          if (!archive)
            return void 0;
          const gunzip = (bytes, maxOutputLength) => external_node_zlib_default().gunzipSync(bytes, { maxOutputLength });
          const content = await (0, snapshot_archive.w)(archive, found.form === "gzip" ? gunzip : zstd.m);
          return { key: found.key, content, bytes: archive.length };
        }
        /** As the toolkit would archive it, so that one lookup finds the newest, whichever route wrote it. */
        async putSnapshot(path, key, content) {
          const archive = await (0, zstd.B)((0, tar.$t)(`${path}/${entry.QX}`, content));
          return this.put({ key, version: (0, versions.E4)(path, "zstd-without-long") }, () => [archive]);
        }
        async openPack(key) {
          const version = (0, versions.E4)((0, versions.x9)(key), "frames");
          const found = await this.find([key], version);
          return found && new packs.E6(this.fetcher(found, version), this.settings.staging, this.settings.patience);
        }
        putPack(key, content) {
          return this.put({ key, version: (0, versions.E4)((0, versions.x9)(key), "frames") }, content);
        }
        async findPointer(prefixes) {
          return (await this.find(prefixes, versions.dy))?.key;
        }
        putPointer(key) {
          return this.put({ key, version: versions.dy }, () => [Buffer.alloc(1)]);
        }
        /** An entry in one of the toolkit's forms. */
        async findArchive(path, keys) {
          for (const form of ["zstd-without-long", "gzip"]) {
            const found = await this.find(keys, (0, versions.E4)(path, form));
            if (found)
              return { ...found, form };
          }
          return void 0;
        }
        async find(keys, version) {
          const service = await this.open();
          for (let first = 0; first < keys.length; first += github_service.YF) {
            const found = await service.find(keys.slice(first, first + github_service.YF), version);
            if (found)
              return found;
          }
          return void 0;
        }
        async put(name, content) {
          try {
            return await (await this.open()).upload(name, content);
          } catch (error) {
            if ((0, faults.Ro)(error, 409))
              return { kind: "exists" };
            if (!(0, faults.Ro)(error, 403) || !github_service.Iy.test(error.detail))
              throw error;
            return { kind: "read-only", why: error.detail, chosen: false };
          }
        }
        /** Of the requests that find the URL expired, the first renews it for all. */
        fetcher({ key, url: first }, version) {
          let current = Promise.resolve(first);
          const get = async (url, range) => {
            const answer = await this.http.follow({ method: "GET", url, headers: range ? { range } : {} });
            return { ...answer, from: (0, packs.tx)(answer.status, answer.headers["content-range"]) };
          };
          return async (range) => {
            const used = current;
            const url = await used;
            try {
              return await get(url, range);
            } catch (error) {
              if (!(0, faults.Ro)(error, ...EXPIRED))
                throw error;
              if (current === used)
                current = this.find([key], version).then((found) => found?.key === key ? found.url : url);
              return get(await current, range);
            }
          };
        }
        open() {
          return this.service ??= openService(this.http, process.env);
        }
      }
      const NO_SERVICE = "no cache service is configured (the runner gives ACTIONS_RESULTS_URL and ACTIONS_RUNTIME_TOKEN only to actions); set cache-url to use a directory or S3";
      async function openService(http2, env) {
        const isSecond = (0, github_service.QE)(env);
        const url = (isSecond ? void 0 : env.ACTIONS_CACHE_URL) || env.ACTIONS_RESULTS_URL;
        if (!url)
          throw new Error(NO_SERVICE);
        const endpoint = { http: http2, url, headers: { authorization: `Bearer ${env.ACTIONS_RUNTIME_TOKEN ?? ""}` } };
        return isSecond ? new (await Promise.all(
          /* import() */
          [__webpack_require__.e(420), __webpack_require__.e(123), __webpack_require__.e(770)]
        ).then(__webpack_require__.bind(__webpack_require__, 34770))).SecondProtocol(endpoint) : new (await __webpack_require__.e(
          /* import() */
          348
        ).then(__webpack_require__.bind(__webpack_require__, 97348))).FirstProtocol(endpoint);
      }
      var pointers = __webpack_require__(49003);
      ;
      const NOT_OURS = [400, 403, 404, 405, 406, 411, 415, 422, 501];
      class GitHubStore {
        settings;
        description = "GitHub's cache";
        isRemote = true;
        scopes;
        staging;
        direct;
        loaded;
        constructor(settings) {
          this.settings = settings;
          this.scopes = settings.scopes;
          this.staging = settings.staging;
          this.direct = new Direct(settings);
        }
        findSnapshot(prefixes, scope) {
          return this.read(prefixes, (route, keys) => route.findSnapshot(this.snapshotPath(scope), keys));
        }
        getSnapshot(prefixes, scope) {
          return this.read(prefixes, (route, keys) => route.getSnapshot(this.snapshotPath(scope), keys));
        }
        async findFamily(_start, author, scope) {
          if ((0, github_service.Ut)("read", process.env))
            return [];
          return await this.ifDirect((0, pointers.Sc)(author, scope, (keys) => this.direct.findPointer(keys))) ?? [];
        }
        async putSnapshot(key, content, packs2 = []) {
          const put = (path) => this.write(key, (route) => route.putSnapshot(path, key, content));
          const { write } = this.scopes;
          const pointer = !(0, github_service.Ut)("write", process.env) && (0, pointers.xH)(key, write, packs2, Date.now());
          const [own, copy, pointed] = await Promise.allSettled([
            put(versions.xW),
            (0, scopes.P8)(write) && put((0, versions.WJ)(write)),
            pointer && this.ifDirect(this.direct.putPointer(pointer))
          ]);
          if (own.status === "rejected")
            throw own.reason;
          if (own.value.kind !== "stored")
            return own.value;
          const bytesOf = (result, what) => {
            if (result.status === "rejected")
              throw new Error(`the snapshot is saved, but ${what} is not: ${(0, errors.bD)(result.reason)}`);
            return result.value && result.value.kind === "stored" ? result.value.bytes : 0;
          };
          const more = bytesOf(copy, "its copy for other branches") + bytesOf(pointed, "its pointer for other jobs");
          return { kind: "stored", bytes: own.value.bytes + more };
        }
        openPack(key) {
          return this.read([key], async (route) => {
            const pack = await route.openPack(key);
            const isArchive = !pack && route === this.direct && await this.direct.findArchive((0, versions.x9)(key), [key]);
            return isArchive ? (await this.toolkit()).openPack(key) : pack;
          });
        }
        putPack(key, content) {
          return this.write(key, (route) => route.putPack(key, content));
        }
        getArchive(key) {
          return this.read([key], async () => (await this.toolkit()).get((0, versions.x9)(key), [key]));
        }
        async close() {
          this.settings.patience.close();
          await (await this.loaded)?.close();
        }
        /** For the job's own scope, GitHub's search: it goes on to the other branches only if this one has nothing. */
        snapshotPath(scope = this.scopes.write) {
          return scope === this.scopes.write ? versions.xW : (0, versions.WJ)(scope);
        }
        async read(given, call) {
          const keys = (0, collections.Am)(given.map(entry.yR));
          if (keys.length === 0 || (0, github_service.Ut)("read", process.env))
            return void 0;
          return this.byEitherRoute((route) => call(route, keys));
        }
        async write(key, call) {
          (0, entry.yR)(key);
          const mode = (0, github_service.Ut)("write", process.env);
          if (mode)
            return { kind: "read-only", why: `cache-mode '${mode}' does not allow writing`, chosen: true };
          return this.byEitherRoute(call);
        }
        async byEitherRoute(call) {
          const attempt = async () => {
            try {
              return await call(this.direct);
            } catch (error) {
              if (!(0, faults.Ro)(error, ...NOT_OURS) || github_service.Iy.test(error.detail))
                throw error;
              return call(await this.toolkit()).catch((next) => Promise.reject((0, faults.uD)(next) ? next : error));
            }
          };
          return attempt().catch((error) => {
            throw new Error(`${this.description}: ${(0, errors.bD)(error)}`, { cause: error });
          });
        }
        /** A process of the toolkit's for each lookup would cost more than sharing saves. */
        ifDirect(call) {
          return call.catch((error) => (0, faults.Ro)(error, ...NOT_OURS) ? void 0 : Promise.reject(error));
        }
        toolkit() {
          return this.loaded ??= __webpack_require__.e(
            /* import() */
            283
          ).then(__webpack_require__.bind(__webpack_require__, 1283)).then(({ Toolkit }) => new Toolkit(this.settings));
        }
      }
    })
  ),
  /***/
  34718: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        S: () => (
          /* binding */
          DamagedArchive
        ),
        /* harmony export */
        w: () => (
          /* binding */
          snapshotIn
        )
        /* harmony export */
      });
      var _system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19670);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
      var _entry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75865);
      class DamagedArchive extends Error {
        constructor(why) {
          super(`the archive is damaged (${why})`);
        }
      }
      async function snapshotIn(compressed, decompress) {
        try {
          for (const { path, type, content } of (0, _system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_0__.lS)(await decompress(compressed, _entry_js__WEBPACK_IMPORTED_MODULE_1__.b4)))
            if (type === "File" && path.split("/").at(-1) === _entry_js__WEBPACK_IMPORTED_MODULE_1__.QX)
              return content;
        } catch (error) {
          throw new DamagedArchive((0, _system_errors_js__WEBPACK_IMPORTED_MODULE_2__.bD)(error));
        }
        throw new DamagedArchive("it does not hold the entry");
      }
    })
  ),
  /***/
  18217: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        E6: () => (
          /* binding */
          RemotePack
        ),
        /* harmony export */
        sK: () => (
          /* binding */
          FilePack
        ),
        /* harmony export */
        tx: () => (
          /* binding */
          startOfRange
        )
        /* harmony export */
      });
      var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
      var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
      var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_2___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
      var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
      var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /* @__PURE__ */ __webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
      var _faults_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5118);
      const NO_RANGES = [400, 405, 501];
      const PAST_THE_END = 416;
      const PIECE = 1 << 20;
      function startOfRange(status, contentRange) {
        return status === 206 ? Number(/^bytes (\d+)-/.exec(contentRange ?? "")?.[1]) : void 0;
      }
      class FilePack {
        file;
        downloaded;
        constructor(file, downloaded) {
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
            for (let position = start; position < end; ) {
              const { bytesRead } = await handle.read(buffer, 0, Math.min(buffer.length, end - position), position);
              if (bytesRead === 0)
                return;
              position += bytesRead;
              this.taken += bytesRead;
              yield buffer.subarray(0, bytesRead);
            }
          } finally {
            await handle.close();
          }
        }
      }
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
          for (let position = start, stalls = 0; position < end; ) {
            const { body, first } = await this.patience.run(async () => {
              const body2 = await this.open(position, end);
              return { body: body2, first: await body2?.next() };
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
            } catch (error) {
              if (!(error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__.LL))
                throw error;
              if (error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__.oB && stalls++ > 0)
                this.patience.giveUp(error, true);
            } finally {
              await body.return(void 0);
            }
          }
        }
        async open(start, end) {
          let answer;
          try {
            answer = this.copy ? void 0 : await this.fetch(`bytes=${start}-${end - 1}`);
          } catch (error) {
            if ((0, _faults_js__WEBPACK_IMPORTED_MODULE_5__.Ro)(error, PAST_THE_END))
              return void 0;
            if (!(0, _faults_js__WEBPACK_IMPORTED_MODULE_5__.Ro)(error, ...NO_RANGES))
              throw error;
          }
          if (answer?.from === start)
            return this.counted(answer.body);
          const whole = this.copy || answer?.from !== void 0 ? void 0 : answer;
          if (!whole)
            answer?.drop();
          return (await (this.copy ??= this.download(whole))).read(start, end);
        }
        async download(begun) {
          const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.staging, `pack-${(0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
          try {
            const { body } = begun ?? await this.fetch();
            await (0, node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(this.counted(body), node_fs__WEBPACK_IMPORTED_MODULE_1___default().createWriteStream(file));
            return new FilePack(file);
          } catch (error) {
            this.copy = void 0;
            (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.TF)(file);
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
    })
  ),
  /***/
  19670: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $t: () => (
          /* binding */
          tarOf
        ),
        /* harmony export */
        IE: () => (
          /* binding */
          BLOCK
        ),
        /* harmony export */
        Zt: () => (
          /* binding */
          paddingOf
        ),
        /* harmony export */
        lS: () => (
          /* binding */
          membersOf
        ),
        /* harmony export */
        zG: () => (
          /* binding */
          strictParser
        )
        /* harmony export */
      });
      var tar_header__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16532);
      var tar_parse__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83851);
      const BLOCK = 512;
      function tarOf(path, content) {
        const header = Buffer.alloc(BLOCK);
        new tar_header__WEBPACK_IMPORTED_MODULE_0__.Y({ path, size: content.length, mode: 420, type: "File" }).encode(header);
        return Buffer.concat([header, content, Buffer.alloc(paddingOf(content.length) + 2 * BLOCK)]);
      }
      function membersOf(archive) {
        const members = [];
        const parser = strictParser((entry) => {
          const pieces = [];
          const { path, type, mode = 420, mtime } = entry;
          entry.on("end", () => members.push({ path, type, mode, mtime, content: Buffer.concat(pieces) }));
          entry.on("data", (piece) => pieces.push(piece));
        });
        parser.end(archive);
        return members;
      }
      function strictParser(onReadEntry) {
        let isWhole = false;
        const refuse = (why) => {
          throw new Error(why);
        };
        return new tar_parse__WEBPACK_IMPORTED_MODULE_1__.i({ strict: true, maxDecompressionRatio: 0, onReadEntry }).on("error", ({ tarCode }) => refuse(tarCode === "TAR_BAD_ARCHIVE" ? "it ends early" : "a header is not valid")).on("ignoredEntry", () => refuse("a header is not valid")).on("eof", () => isWhole = true).on("end", () => isWhole || refuse("it ends early"));
      }
      function paddingOf(size) {
        return (BLOCK - size % BLOCK) % BLOCK;
      }
    })
  )
};
})