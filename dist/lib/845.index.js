export const id = 845;
export const ids = [845];
export const modules = {

/***/ 75865:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kj: () => (/* binding */ plainFiles),
/* harmony export */   P0: () => (/* binding */ PACK_FILE),
/* harmony export */   QX: () => (/* binding */ SNAPSHOT_FILE),
/* harmony export */   b4: () => (/* binding */ MOST_SNAPSHOT_BYTES),
/* harmony export */   m0: () => (/* binding */ isKey),
/* harmony export */   wI: () => (/* binding */ gatherSnapshot),
/* harmony export */   yR: () => (/* binding */ checkKey)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69252);
/** What every store asks of an entry. Keys can come from a downloaded snapshot, and they end up in paths. */


/** Where an entry is a directory or an archive, it holds one file of such a name. */
const SNAPSHOT_FILE = 'snapshot';
const PACK_FILE = 'frames';
const KEY = /^[a-z0-9._-]{1,512}$/;
function isKey(text) {
    return KEY.test(text);
}
function checkKey(key) {
    if (!isKey(key))
        throw new Error(`${JSON.stringify(key.slice(0, 80))} is not a valid cache key`);
    return key;
}
/** The names of an entry's files. A link could lead a later copy or rename anywhere, so it is refused. */
async function plainFiles(directory) {
    const children = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(directory, { withFileTypes: true });
    const other = children.find((child) => !child.isFile());
    if (other)
        throw new Error(`the entry holds ${JSON.stringify(other.name)}, which is not a plain file`);
    return children.map((child) => child.name).sort();
}
/** A snapshot's bytes, unless there are more than any snapshot has. */
async function gatherSnapshot(pieces) {
    const gathered = [];
    let size = 0;
    for await (const piece of pieces) {
        if ((size += piece.length) > MOST_SNAPSHOT_BYTES)
            throw new Error(_snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__/* .TOO_LARGE */ .PH);
        gathered.push(piece);
    }
    return Buffer.concat(gathered);
}
/** With room for an archive around it. */
const MOST_SNAPSHOT_BYTES = _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_STORED_BYTES */ .DR + (1 << 16);


/***/ }),

/***/ 38845:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ScopedStore: () => (/* binding */ ScopedStore)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75865);




/**
 * A store over a backend, with branches kept apart. Packs are scoped like snapshots, or a pull request could plant one
 * for the default branch to find.
 */
class ScopedStore {
    backend;
    settings;
    maxBytes;
    description;
    scopes;
    isRemote;
    constructor(backend, settings, maxBytes) {
        this.backend = backend;
        this.settings = settings;
        this.maxBytes = maxBytes;
        this.description = backend.description;
        this.scopes = settings.scopes;
        this.isRemote = settings.location.provider !== 'directory';
    }
    async findSnapshot(prefixes, scope) {
        for await (const { key } of this.snapshotsUnder(prefixes, scope))
            return key;
        return undefined;
    }
    async getSnapshot(prefixes, scope) {
        for await (const address of this.snapshotsUnder(prefixes, scope)) {
            const download = await this.backend.getSnapshot(address);
            if (download)
                return { key: address.key, ...download };
        }
        return undefined;
    }
    async putSnapshot(key, content) {
        const upload = await this.backend.putSnapshot(this.own('snapshots', key), content);
        if (upload.kind === 'stored' && this.maxBytes !== undefined) {
            const { holdUnder } = await __webpack_require__.e(/* import() */ 602).then(__webpack_require__.bind(__webpack_require__, 30602));
            await holdUnder(this.maxBytes, this.backend).catch((error) => {
                throw new Error(`the snapshot is saved, but pruning ${this.description} failed: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
            });
        }
        return upload;
    }
    async openPack(key) {
        const places = this.placesOf(key);
        return (await Promise.all(places.map((address) => this.backend.openPack(address, this.settings.staging)))).find(Boolean);
    }
    async putPack(key, content) {
        return this.backend.putPack(this.own('packs', key), content);
    }
    async getArchive(key) {
        for (const address of this.placesOf(key)) {
            const directory = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.settings.staging, 'entry-'));
            const bytes = await this.backend.getArchive({ ...address, isArchive: true }, directory);
            if (bytes !== undefined)
                return { directory, bytes };
        }
        return undefined;
    }
    close() {
        this.backend.close();
        return Promise.resolve();
    }
    own(kind, key) {
        return { scope: this.scopes.write, kind, key: (0,_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .checkKey */ .yR)(key) };
    }
    placesOf(key) {
        (0,_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .checkKey */ .yR)(key);
        return this.scopes.read.map((scope) => ({ scope, kind: 'packs', key }));
    }
    /** Best first. A closer prefix on the default branch beats a looser one on this branch: more of it is fresh. */
    async *snapshotsUnder(prefixes, only) {
        const scopes = only === undefined ? this.scopes.read : [only];
        for (const prefix of new Set(prefixes.map(_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .checkKey */ .yR))) {
            const found = await Promise.all(scopes.map(async (scope) => ({
                scope,
                key: await this.backend.newest(scope, prefix),
            })));
            for (const { scope, key } of found)
                if (key !== undefined)
                    yield { scope, kind: 'snapshots', key };
        }
    }
}


/***/ })

};
