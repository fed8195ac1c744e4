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
const id = 293;
const ids = [293];
const modules = {
  /***/
  64293: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        serve: () => (
          /* binding */
          serve
        )
      });
      var external_node_worker_threads_ = __webpack_require__(75919);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var external_node_zlib_ = __webpack_require__(38522);
      var external_node_zlib_default = /* @__PURE__ */ __webpack_require__.n(external_node_zlib_);
      var tar = __webpack_require__(19670);
      var system_files = __webpack_require__(31650);
      ;
      const MARKER = { name: ".cargo-ok", text: '{"v":1}' };
      const GENERATED = { names: ["Cargo.lock", "Cargo.toml", ".cargo_vcs_info.json"], seconds: 1153704088 };
      const MOST_BYTES = 32 << 20;
      function unpackCrate(archive) {
        const [registry, name] = [external_node_path_default().dirname(archive), external_node_path_default().basename(archive, ".crate")];
        const destination = external_node_path_default().join(registry, "../../src", external_node_path_default().basename(registry), name);
        const compressed = external_node_fs_default().readFileSync(archive);
        const size = compressed.readUInt32LE(compressed.length - 4);
        if (size > MOST_BYTES || (0, system_files.$1)(destination))
          return;
        const files = plainFilesOf(external_node_zlib_default().gunzipSync(compressed, { chunkSize: size + 64, maxOutputLength: MOST_BYTES }), name);
        if (!files)
          return;
        const staged = `${destination}.thaw-${process.pid}`;
        try {
          for (const directory of /* @__PURE__ */ new Set([".", ...files.map((file) => external_node_path_default().dirname(file.path))]))
            external_node_fs_default().mkdirSync(external_node_path_default().join(staged, directory), { recursive: true });
          for (const file of files)
            writeMember(external_node_path_default().join(staged, file.path), file);
          external_node_fs_default().writeFileSync(external_node_path_default().join(staged, MARKER.name), MARKER.text, { flag: "wx" });
          external_node_fs_default().renameSync(staged, destination);
        } catch (error) {
          (0, system_files.TF)(staged);
          throw error;
        }
      }
      function plainFilesOf(archive, crate) {
        const files = [];
        for (const member of (0, tar.lS)(archive)) {
          const [top, ...rest] = member.path.split("/");
          const isPlain = rest.length > 0 && rest.every((segment) => !/^(\.{0,2}|\.cargo-ok)$|[\\:\0]/.test(segment));
          const hasPlainTime = (member.mtime?.getTime() ?? 0) % 1e3 === 0;
          if (member.type !== "File" || top !== crate || !isPlain || !hasPlainTime)
            return void 0;
          files.push({ ...member, path: rest.join("/") });
        }
        return files;
      }
      function writeMember(file, { path: name, mode, mtime, content }) {
        const descriptor = external_node_fs_default().openSync(file, "wx", mode & 511);
        try {
          external_node_fs_default().writeFileSync(descriptor, content);
          const seconds = GENERATED.names.includes(name) ? GENERATED.seconds : (mtime?.getTime() ?? 0) / 1e3 || 1;
          external_node_fs_default().futimesSync(descriptor, seconds, seconds);
        } finally {
          external_node_fs_default().closeSync(descriptor);
        }
      }
      var errors = __webpack_require__(76578);
      ;
      function serve() {
        const port = external_node_worker_threads_.parentPort;
        if (!port)
          throw new Error("this thread is started by a restore");
        port.on("message", (archive) => {
          if (archive === null)
            return port.close();
          try {
            unpackCrate(archive);
          } catch (error) {
            port.postMessage(`${archive}: ${(0, errors.bD)(error)}`);
          }
        });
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
  ),
  /***/
  31650: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $1: () => (
          /* binding */
          lstat
        ),
        /* harmony export */
        GG: () => (
          /* binding */
          walk
        ),
        /* harmony export */
        Mc: () => (
          /* binding */
          entriesOf
        ),
        /* harmony export */
        T8: () => (
          /* binding */
          resolveUserPath
        ),
        /* harmony export */
        TF: () => (
          /* binding */
          remove
        ),
        /* harmony export */
        XF: () => (
          /* binding */
          readLink
        ),
        /* harmony export */
        Ye: () => (
          /* binding */
          realPath
        ),
        /* harmony export */
        ZL: () => (
          /* binding */
          entriesInReach
        ),
        /* harmony export */
        dJ: () => (
          /* binding */
          stat
        ),
        /* harmony export */
        kc: () => (
          /* binding */
          expandHome
        ),
        /* harmony export */
        vK: () => (
          /* binding */
          writeAtomically
        ),
        /* harmony export */
        yR: () => (
          /* binding */
          readText
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
      var node_os__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_2___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
      var _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51182);
      var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
      function lstat(file) {
        return (0, _errors_js__WEBPACK_IMPORTED_MODULE_4__.F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync((0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.w2)(file), { throwIfNoEntry: false }));
      }
      function stat(file) {
        return (0, _errors_js__WEBPACK_IMPORTED_MODULE_4__.F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync((0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.w2)(file), { throwIfNoEntry: false }));
      }
      function realPath(file) {
        return (0, _errors_js__WEBPACK_IMPORTED_MODULE_4__.F2)(() => (0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.b6)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native((0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.w2)(file), "buffer")));
      }
      function readLink(file) {
        return (0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.b6)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync((0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.w2)(file), "buffer"));
      }
      function readText(file) {
        return stat(file)?.isFile() ? (0, _errors_js__WEBPACK_IMPORTED_MODULE_4__.F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync((0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.w2)(file), "utf8")) : void 0;
      }
      function entriesOf(directory) {
        const list = (encoding) => (0, _errors_js__WEBPACK_IMPORTED_MODULE_4__.F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync((0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.w2)(directory), { withFileTypes: true, encoding })) ?? [];
        const plain = list("utf8");
        const entries = plain.some(({ name }) => name.includes("\uFFFD")) ? list("latin1").map((entry) => Object.assign(entry, { name: (0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.b6)(Buffer.from(entry.name, "latin1")) })) : plain;
        return entries.sort((a, b) => a.name < b.name ? -1 : 1);
      }
      function entriesInReach(directory) {
        return (0, _errors_js__WEBPACK_IMPORTED_MODULE_4__.JP)(() => entriesOf(directory)) ?? [];
      }
      function* walk(file, skip = () => false) {
        const stats = lstat(file);
        if (!stats)
          return;
        yield { path: file, stats };
        if (!stats.isDirectory())
          return;
        for (const entry of entriesOf(file)) {
          const child = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(file, entry.name);
          if (!skip(child))
            yield* walk(child, skip);
        }
      }
      function writeAtomically(file, ...parts) {
        const temporary = `${file}.${process.pid}.tmp`;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), { recursive: true });
        try {
          for (const [index, part] of parts.entries())
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(temporary, part, { flag: index ? "a" : "w" });
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(temporary, file);
        } catch (error) {
          remove(temporary);
          throw error;
        }
      }
      function remove(file) {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { recursive: true, force: true, maxRetries: 3 });
      }
      function resolveUserPath(base, text) {
        return node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(base, expandHome(text));
      }
      function expandHome(text) {
        return text.replaceAll("\\", "/").replace(/^~(?=$|\/)/, () => node_os__WEBPACK_IMPORTED_MODULE_1___default().homedir().replaceAll("\\", "/"));
      }
    })
  )
};
})