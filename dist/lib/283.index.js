(function (chunkUrl) { 'use strict';
const id = 283;
const ids = [283];
const modules = {

/***/ 1283:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Toolkit: () => (/* binding */ Toolkit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(70370);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75865);
/* harmony import */ var _snapshot_archive_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34718);
/* harmony import */ var _wire_faults_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5118);
/* harmony import */ var _wire_packs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(18217);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(21264);
/**
 * Entries moved by `@actions/cache`, as archives. The toolkit writes to the job's log, leaves timers running and reads
 * its directories from the environment, so each call gets a process of its own: worker.ts.
 */











const AT_ONCE = 4;
class Toolkit {
    settings;
    limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_10__/* ["default"] */ .A)(AT_ONCE);
    workers = new Map();
    constructor(settings) {
        this.settings = settings;
    }
    async findSnapshot(entry, keys) {
        return (await this.ask({ operation: 'find', path: entry, keys }, this.newWorkspace())).key;
    }
    async getSnapshot(entry, keys) {
        const found = await this.get(entry, keys);
        if (!found)
            return undefined;
        const content = await (0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .gatherSnapshot */ .wI)(node_fs__WEBPACK_IMPORTED_MODULE_1___default().createReadStream(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(found.directory, _entry_js__WEBPACK_IMPORTED_MODULE_5__/* .SNAPSHOT_FILE */ .QX)));
        return { key: found.key, content, bytes: found.bytes };
    }
    putSnapshot(entry, key, content) {
        return this.put(entry, key, _entry_js__WEBPACK_IMPORTED_MODULE_5__/* .SNAPSHOT_FILE */ .QX, () => [content]);
    }
    async openPack(key) {
        const found = await this.get((0,_versions_js__WEBPACK_IMPORTED_MODULE_9__/* .packPath */ .x9)(key), [key]);
        return found && new _wire_packs_js__WEBPACK_IMPORTED_MODULE_8__/* .FilePack */ .sK(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(found.directory, _entry_js__WEBPACK_IMPORTED_MODULE_5__/* .PACK_FILE */ .P0), found.bytes);
    }
    putPack(key, content) {
        return this.put((0,_versions_js__WEBPACK_IMPORTED_MODULE_9__/* .packPath */ .x9)(key), key, _entry_js__WEBPACK_IMPORTED_MODULE_5__/* .PACK_FILE */ .P0, content);
    }
    async get(entry, keys) {
        const workspace = this.newWorkspace();
        const { key, received } = await this.ask({ operation: 'get', path: entry, keys }, workspace);
        if (key === undefined)
            return undefined;
        const directory = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(workspace, entry);
        if (!(0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(directory)?.isDirectory())
            throw new _snapshot_archive_js__WEBPACK_IMPORTED_MODULE_6__/* .DamagedArchive */ .S('it does not hold the entry');
        await (0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .plainFiles */ .Kj)(directory);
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
            await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(content(), node_fs__WEBPACK_IMPORTED_MODULE_1___default().createWriteStream(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(workspace, entry, name)));
            const outcome = await this.ask({ operation: 'put', path: entry, keys: [key] }, workspace);
            if (outcome.key !== undefined)
                return { kind: 'stored', bytes: outcome.sent };
            throw new Error('the toolkit did not save the entry');
        }
        catch (error) {
            if ((0,_wire_faults_js__WEBPACK_IMPORTED_MODULE_7__/* .hasStatus */ .Ro)(error, 409))
                return { kind: 'exists' };
            throw error;
        }
        finally {
            (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(workspace));
        }
    }
    newWorkspace() {
        const workspace = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.settings.staging, 'toolkit-')), 'entries');
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(workspace);
        return workspace;
    }
    /** The toolkit tries again by itself. From here, an upload would only meet its own reservation. */
    ask(call, workspace) {
        const { patience } = this.settings;
        const attempt = () => this.attempt({ ...call, stallSeconds: patience.stallSeconds }, workspace);
        return this.limit(() => patience.run(attempt, () => undefined));
    }
    async attempt(call, workspace) {
        const outcome = await this.run(call, workspace);
        if (outcome.stalled)
            throw new _wire_faults_js__WEBPACK_IMPORTED_MODULE_7__/* .Stalled */ .oB(call.stallSeconds);
        // A blob that is gone was evicted since the lookup.
        const isEvicted = outcome.refusal === 404 && call.operation === 'get';
        if (outcome.refusal !== undefined && !isEvicted)
            throw new _wire_faults_js__WEBPACK_IMPORTED_MODULE_7__/* .Refusal */ .P_(outcome.refusal);
        return outcome;
    }
    run(call, workspace) {
        const worker = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.fork)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.settings.dist, 'cache-worker.js'), [JSON.stringify(call)], {
            cwd: workspace,
            // The toolkit puts the first two into tar's command line unquoted, so they must not hold a space. It runs tar
            // here or in a new directory under RUNNER_TEMP, and this spelling means the same from both.
            env: { ...process.env, GITHUB_WORKSPACE: '../entries', RUNNER_TEMP: '..', RUNNER_DEBUG: '' },
            execArgv: [],
            stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
            // As the leader of a group, the worker can take tar and zstd with it. Windows does so by itself.
            detached: process.platform !== 'win32',
        });
        let outcome;
        worker.once('message', (message) => ((outcome = message), worker.disconnect()));
        const ended = new Promise((resolve) => {
            worker.on('error', (error) => resolve(error.message));
            worker.on('exit', (status, signal) => resolve(signal ?? `status ${status}`));
        });
        this.workers.set(worker, ended);
        return ended.then((how) => outcome ?? Promise.reject(new Error(`the toolkit's process ended (${how})`)));
    }
}


/***/ })

};

return { ids, modules }; })