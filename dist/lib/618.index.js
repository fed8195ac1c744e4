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
const id = 618;
const ids = [618];
const modules = {
  /***/
  38221: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        r: () => (
          /* binding */
          LAYOUT
        )
        /* harmony export */
      });
      const LAYOUT = "thaw-v1";
    })
  ),
  /***/
  50618: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        DirectoryBackend: () => (
          /* binding */
          DirectoryBackend
        )
      });
      var external_node_crypto_ = __webpack_require__(77598);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var promises_ = __webpack_require__(51455);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_stream_promises_ = __webpack_require__(46466);
      var external_node_timers_promises_ = __webpack_require__(58500);
      var p_limit = __webpack_require__(70370);
      var collections = __webpack_require__(72368);
      var errors = __webpack_require__(76578);
      var files = __webpack_require__(31650);
      var backend = __webpack_require__(38221);
      var store_entry = __webpack_require__(75865);
      var packs = __webpack_require__(18217);
      ;
      const KEY_FILE = ".thaw-key";
      const SUFFIX = ".entry";
      const LONGEST = 200;
      function isShortened(key) {
        return key.length > LONGEST;
      }
      function nameOf(key) {
        if (!isShortened(key))
          return key + SUFFIX;
        return `${key.slice(0, 64)}~${(0, external_node_crypto_.createHash)("sha256").update(key).digest("hex")}${SUFFIX}`;
      }
      function keyOf(parent, name) {
        const key = name.includes("~") ? (0, errors.F2)(() => (0, external_node_fs_.readFileSync)((0, external_node_path_.join)(parent, name, KEY_FILE), "utf8")) : name.slice(0, -SUFFIX.length);
        return key !== void 0 && (0, store_entry.m0)(key) && nameOf(key) === name ? key : void 0;
      }
      ;
      const DENIED = ["EROFS", "EACCES", "EPERM"];
      const TEMPORARY = /^[0-9a-f-]{36}\.tmp$/;
      const RENAME_ATTEMPTS = 5;
      const WRITE_AHEAD = 4 << 20;
      class DirectoryBackend {
        description;
        root;
        constructor(path) {
          this.description = `directory ${path}`;
          this.root = (0, external_node_path_.join)(path, backend.r);
        }
        async newest(scope, prefix) {
          const all = (await this.saved(scope, prefix)).sort((a, b) => b.time - a.time);
          return (all.find(({ key }) => key === prefix) ?? all[0])?.key;
        }
        saved(scope, prefix) {
          const addresses = this.addresses(scope, "snapshots").filter(({ key }) => key.startsWith(prefix));
          return Promise.resolve(addresses.flatMap((address) => {
            const file = (0, errors.F2)(() => external_node_fs_default().statSync((0, external_node_path_.join)(this.pathOf(address), store_entry.QX)));
            return file ? { key: address.key, time: file.mtimeMs } : [];
          }));
        }
        async getSnapshot(address) {
          const file = this.use(address, store_entry.QX);
          if (file === void 0)
            return void 0;
          try {
            const content = await (0, store_entry.wI)(external_node_fs_default().createReadStream(file));
            return { content, bytes: content.length };
          } catch (error) {
            if ((0, errors.up)(error, "ENOENT"))
              return void 0;
            throw error;
          }
        }
        putSnapshot(address, content) {
          return this.put(address, store_entry.QX, () => [content]);
        }
        openPack(address) {
          const file = this.use(address, store_entry.P0);
          return Promise.resolve(file === void 0 ? void 0 : new packs.sK(file));
        }
        putPack(address, content) {
          return this.put(address, store_entry.P0, content);
        }
        async getArchive(address, directory) {
          const entry = this.pathOf(address);
          if (!markUsed(entry))
            return void 0;
          try {
            const bytes = await copyFiles(entry, directory);
            return external_node_fs_default().existsSync(entry) ? bytes : void 0;
          } catch (error) {
            if ((0, errors.up)(error, "ENOENT") && !external_node_fs_default().existsSync(entry))
              return void 0;
            throw error;
          }
        }
        list() {
          const addresses = subdirectories(this.root).flatMap((scope) => [
            ...this.addresses(scope, "snapshots"),
            ...this.addresses(scope, "packs")
          ]);
          return Promise.resolve(addresses.flatMap((address) => (0, errors.F2)(() => this.measure(address)) ?? []));
        }
        peek(address) {
          const entry = this.pathOf(address);
          const bytes = (0, errors.F2)(() => external_node_fs_default().readFileSync((0, external_node_path_.join)(entry, store_entry.QX)));
          return Promise.resolve(bytes ?? (external_node_fs_default().existsSync(entry) ? Buffer.alloc(0) : void 0));
        }
        async remove(address) {
          const temporary = this.temporary();
          (0, errors.F2)(() => external_node_fs_default().renameSync(this.pathOf(address), temporary));
          await (0, promises_.rm)(temporary, { recursive: true, force: true });
        }
        async sweep(before) {
          for (const name of subdirectories(this.root).filter((name2) => TEMPORARY.test(name2))) {
            const path = (0, external_node_path_.join)(this.root, name);
            const changedAt = (0, errors.F2)(() => external_node_fs_default().statSync(path).mtimeMs) ?? Infinity;
            if (changedAt < before)
              await (0, promises_.rm)(path, { recursive: true, force: true });
          }
        }
        close() {
        }
        async put(address, name, content) {
          const entry = this.pathOf(address);
          const temporary = this.temporary();
          try {
            const hollow = address.kind === "snapshots" && !external_node_fs_default().existsSync((0, external_node_path_.join)(entry, store_entry.QX));
            if (!hollow && markUsed(entry))
              return { kind: "exists" };
            external_node_fs_default().mkdirSync((0, external_node_path_.dirname)(entry), { recursive: true });
            external_node_fs_default().mkdirSync(temporary);
          } catch (error) {
            if (!(0, errors.up)(error, ...DENIED))
              throw error;
            const why = `${this.description} is not writable (${(0, errors.bD)(error)})`;
            return { kind: "read-only", why, chosen: (0, errors.up)(error, "EROFS") };
          }
          try {
            const file = external_node_fs_default().createWriteStream((0, external_node_path_.join)(temporary, name), { highWaterMark: WRITE_AHEAD });
            await (0, external_node_stream_promises_.pipeline)(content(), file);
            if (isShortened(address.key))
              external_node_fs_default().writeFileSync((0, external_node_path_.join)(temporary, KEY_FILE), address.key);
            if (address.kind === "snapshots")
              touch((0, external_node_path_.join)(temporary, store_entry.QX));
            touch(temporary);
            return await publish(temporary, entry) ? { kind: "stored", bytes: file.bytesWritten } : { kind: "exists" };
          } finally {
            await (0, promises_.rm)(temporary, { recursive: true, force: true });
          }
        }
        /** An entry's file, if it has it. */
        use(address, name) {
          const file = (0, external_node_path_.join)(this.pathOf(address), name);
          const stats = markUsed(this.pathOf(address)) ? (0, files.$1)(file) : void 0;
          if (stats && !stats.isFile())
            throw new Error(`the entry holds "${name}", which is not a plain file`);
          return stats && file;
        }
        pathOf({ scope, kind, key }) {
          return (0, external_node_path_.join)(this.root, scope, kind, nameOf(key));
        }
        temporary() {
          return (0, external_node_path_.join)(this.root, `${(0, external_node_crypto_.randomUUID)()}.tmp`);
        }
        addresses(scope, kind) {
          const parent = (0, external_node_path_.join)(this.root, scope, kind);
          return subdirectories(parent).flatMap((name) => {
            const key = keyOf(parent, name);
            return key === void 0 ? [] : [{ scope, kind, key }];
          });
        }
        measure(address) {
          const entry = this.pathOf(address);
          const bytes = (0, collections.cz)(external_node_fs_default().readdirSync(entry), (name) => external_node_fs_default().lstatSync((0, external_node_path_.join)(entry, name)).size);
          return { ...address, bytes, usedAt: external_node_fs_default().statSync(entry).mtimeMs };
        }
      }
      function subdirectories(parent) {
        const children = (0, errors.F2)(() => external_node_fs_default().readdirSync(parent, { withFileTypes: true })) ?? [];
        return children.filter((child) => child.isDirectory()).map((child) => child.name);
      }
      function touch(path) {
        const seconds = (performance.timeOrigin + performance.now()) / 1e3;
        external_node_fs_default().utimesSync(path, seconds, seconds);
      }
      function markUsed(entry) {
        if (!(0, errors.F2)(() => external_node_fs_default().statSync(entry)))
          return false;
        try {
          touch(entry);
        } catch (error) {
          if (!(0, errors.up)(error, "ENOENT", "ENOSPC", ...DENIED))
            throw error;
        }
        return true;
      }
      async function copyFiles(from, to) {
        const limit = (0, p_limit.A)(8);
        const names = (await (0, store_entry.Kj)(from)).filter((name) => name !== KEY_FILE);
        const copy = async (name) => {
          await (0, promises_.copyFile)((0, external_node_path_.join)(from, name), (0, external_node_path_.join)(to, name), external_node_fs_default().constants.COPYFILE_FICLONE);
          return (await (0, promises_.stat)((0, external_node_path_.join)(to, name))).size;
        };
        const copies = names.map((name) => limit(copy, name));
        await Promise.allSettled(copies);
        return (0, collections.cz)(await Promise.all(copies), (size) => size);
      }
      async function publish(temporary, entry) {
        for (let attempt = 1; ; attempt++) {
          try {
            external_node_fs_default().renameSync(temporary, entry);
            return true;
          } catch (error) {
            if ((0, errors.up)(error, "ENOTEMPTY", "EEXIST") || external_node_fs_default().existsSync(entry))
              return false;
            if (attempt === RENAME_ATTEMPTS || !(0, errors.up)(error, "EPERM", "EBUSY"))
              throw error;
            await (0, external_node_timers_promises_.setTimeout)(100 * attempt);
          }
        }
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
  )
};
})