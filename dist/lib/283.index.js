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
const id = 283;
const ids = [283];
const modules = {
  /***/
  1283: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Toolkit: () => (
          /* binding */
          Toolkit
        )
        /* harmony export */
      });
      var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
      var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
      var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_2___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
      var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
      var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /* @__PURE__ */ __webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
      var p_limit__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(70370);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
      var _entry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75865);
      var _snapshot_archive_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34718);
      var _wire_faults_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5118);
      var _wire_packs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(18217);
      var _versions_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(21264);
      const AT_ONCE = 4;
      class Toolkit {
        settings;
        limit = (0, p_limit__WEBPACK_IMPORTED_MODULE_10__.A)(AT_ONCE);
        workers = /* @__PURE__ */ new Map();
        constructor(settings) {
          this.settings = settings;
        }
        async findSnapshot(entry, keys) {
          return (await this.ask({ operation: "find", path: entry, keys }, this.newWorkspace())).key;
        }
        async getSnapshot(entry, keys) {
          const found = await this.get(entry, keys);
          if (!found)
            return void 0;
          const content = await (0, _entry_js__WEBPACK_IMPORTED_MODULE_5__.wI)(node_fs__WEBPACK_IMPORTED_MODULE_1___default().createReadStream(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(found.directory, _entry_js__WEBPACK_IMPORTED_MODULE_5__.QX)));
          return { key: found.key, content, bytes: found.bytes };
        }
        putSnapshot(entry, key, content) {
          return this.put(entry, key, _entry_js__WEBPACK_IMPORTED_MODULE_5__.QX, () => [content]);
        }
        async openPack(key) {
          const found = await this.get((0, _versions_js__WEBPACK_IMPORTED_MODULE_9__.x9)(key), [key]);
          return found && new _wire_packs_js__WEBPACK_IMPORTED_MODULE_8__.sK(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(found.directory, _entry_js__WEBPACK_IMPORTED_MODULE_5__.P0), found.bytes);
        }
        putPack(key, content) {
          return this.put((0, _versions_js__WEBPACK_IMPORTED_MODULE_9__.x9)(key), key, _entry_js__WEBPACK_IMPORTED_MODULE_5__.P0, content);
        }
        async get(entry, keys) {
          const workspace = this.newWorkspace();
          const { key, received } = await this.ask({ operation: "get", path: entry, keys }, workspace);
          if (key === void 0)
            return void 0;
          const directory = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(workspace, entry);
          if (!(0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.$1)(directory)?.isDirectory())
            throw new _snapshot_archive_js__WEBPACK_IMPORTED_MODULE_6__.S("it does not hold the entry");
          await (0, _entry_js__WEBPACK_IMPORTED_MODULE_5__.Kj)(directory);
          return { key, directory, bytes: received };
        }
        async close() {
          this.limit.clearQueue();
          for (const worker of this.workers.keys())
            if (worker.connected)
              worker.disconnect();
          await Promise.all(this.workers.values());
        }
        async put(entry, key, name, content) {
          const workspace = this.newWorkspace();
          try {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(workspace, entry));
            await (0, node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(content(), node_fs__WEBPACK_IMPORTED_MODULE_1___default().createWriteStream(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(workspace, entry, name)));
            const outcome = await this.ask({ operation: "put", path: entry, keys: [key] }, workspace);
            if (outcome.key !== void 0)
              return { kind: "stored", bytes: outcome.sent };
            throw new Error("the toolkit did not save the entry");
          } catch (error) {
            if ((0, _wire_faults_js__WEBPACK_IMPORTED_MODULE_7__.Ro)(error, 409))
              return { kind: "exists" };
            throw error;
          } finally {
            (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.TF)(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(workspace));
          }
        }
        newWorkspace() {
          const workspace = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.settings.staging, "toolkit-")), "entries");
          node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(workspace);
          return workspace;
        }
        /** The toolkit tries again by itself. From here, an upload would only meet its own reservation. */
        ask(call, workspace) {
          const { patience } = this.settings;
          const attempt = () => this.attempt({ ...call, stallSeconds: patience.stallSeconds }, workspace);
          return this.limit(() => patience.run(attempt, () => void 0));
        }
        async attempt(call, workspace) {
          const outcome = await this.run(call, workspace);
          if (outcome.stalled)
            throw new _wire_faults_js__WEBPACK_IMPORTED_MODULE_7__.oB(call.stallSeconds);
          const isEvicted = outcome.refusal === 404 && call.operation === "get";
          if (outcome.refusal !== void 0 && !isEvicted)
            throw new _wire_faults_js__WEBPACK_IMPORTED_MODULE_7__.P_(outcome.refusal);
          return outcome;
        }
        run(call, workspace) {
          const worker = (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.fork)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.settings.dist, "cache-worker.js"), [JSON.stringify(call)], {
            cwd: workspace,
            // The toolkit puts the first two into tar's command line unquoted, so they must not hold a space. It runs tar
            // here or in a new directory under RUNNER_TEMP, and this spelling means the same from both.
            env: { ...process.env, GITHUB_WORKSPACE: "../entries", RUNNER_TEMP: "..", RUNNER_DEBUG: "" },
            execArgv: [],
            stdio: ["ignore", "ignore", "ignore", "ipc"],
            // As the leader of a group, the worker can take tar and zstd with it. Windows does so by itself.
            detached: process.platform !== "win32"
          });
          let outcome;
          worker.once("message", (message) => (outcome = message, worker.disconnect()));
          const ended = new Promise((resolve) => {
            worker.on("error", (error) => resolve(error.message));
            worker.on("exit", (status, signal) => resolve(signal ?? `status ${status}`));
          });
          this.workers.set(worker, ended);
          return ended.then((how) => outcome ?? Promise.reject(new Error(`the toolkit's process ended (${how})`)));
        }
      }
    })
  )
};
})