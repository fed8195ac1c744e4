(function (chunkUrl) { 'use strict';
const id = 618;
const ids = [618];
const modules = {

/***/ 38221:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ LAYOUT)
/* harmony export */ });
/** Directory and S3 stores keep everything below this name, so they can share a place with other files. */
const LAYOUT = 'thaw-v1';


/***/ }),

/***/ 50618:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  DirectoryBackend: () => (/* binding */ DirectoryBackend)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/store/backend.ts
var backend = __webpack_require__(38221);
// EXTERNAL MODULE: ./src/store/entry.ts
var store_entry = __webpack_require__(75865);
// EXTERNAL MODULE: ./src/store/wire/packs.ts
var packs = __webpack_require__(18217);
;// CONCATENATED MODULE: ./src/store/directory/names.ts
/** A key may be longer than a file name. Such an entry gets a shortened name, and keeps its key in a file. */





const KEY_FILE = '.thaw-key';
/** Tells entries from foreign directories, and keeps a key such as `..` from meaning anything. */
const SUFFIX = '.entry';
const LONGEST = 200;
function isShortened(key) {
    return key.length > LONGEST;
}
function nameOf(key) {
    if (!isShortened(key))
        return key + SUFFIX;
    return `${key.slice(0, 64)}~${(0,external_node_crypto_.createHash)('sha256').update(key).digest('hex')}${SUFFIX}`;
}
/** Undefined for a directory that is not an entry. */
function keyOf(parent, name) {
    const key = name.includes('~')
        ? (0,errors/* unlessMissing */.F2)(() => (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(parent, name, KEY_FILE), 'utf8'))
        : name.slice(0, -SUFFIX.length);
    return key !== undefined && (0,store_entry/* isKey */.m0)(key) && nameOf(key) === name ? key : undefined;
}

;// CONCATENATED MODULE: ./src/store/directory/directory.ts
/**
 * Entries as directories that hold one plain file, or in format 1 many. One appears and disappears by a single rename, so writers, readers
 * and pruning need no lock. An entry's own mtime is its last use; a snapshot file's is when it was saved.
 */














const DENIED = ['EROFS', 'EACCES', 'EPERM'];
const TEMPORARY = /^[0-9a-f-]{36}\.tmp$/;
const RENAME_ATTEMPTS = 5;
const WRITE_AHEAD = 4 << 20;
class DirectoryBackend {
    description;
    root;
    constructor(path) {
        this.description = `directory ${path}`;
        this.root = (0,external_node_path_.join)(path, backend/* LAYOUT */.r);
    }
    newest(scope, prefix) {
        const dated = this.addresses(scope, 'snapshots')
            .filter(({ key }) => key.startsWith(prefix))
            .flatMap((address) => {
            const file = (0,errors/* unlessMissing */.F2)(() => external_node_fs_default().statSync((0,external_node_path_.join)(this.pathOf(address), store_entry/* SNAPSHOT_FILE */.QX)));
            return file ? [{ key: address.key, rank: address.key === prefix ? Infinity : file.mtimeMs }] : [];
        });
        return Promise.resolve(dated.sort((a, b) => b.rank - a.rank)[0]?.key);
    }
    async getSnapshot(address) {
        const file = this.use(address, store_entry/* SNAPSHOT_FILE */.QX);
        if (file === undefined)
            return undefined;
        try {
            const content = await (0,store_entry/* gatherSnapshot */.wI)(external_node_fs_default().createReadStream(file));
            return { content, bytes: content.length };
        }
        catch (error) {
            // Pruning has just taken it.
            if ((0,errors/* hasCode */.up)(error, 'ENOENT'))
                return undefined;
            throw error;
        }
    }
    putSnapshot(address, content) {
        return this.put(address, store_entry/* SNAPSHOT_FILE */.QX, () => [content]);
    }
    openPack(address) {
        const file = this.use(address, store_entry/* PACK_FILE */.P0);
        return Promise.resolve(file === undefined ? undefined : new packs/* FilePack */.sK(file));
    }
    putPack(address, content) {
        return this.put(address, store_entry/* PACK_FILE */.P0, content);
    }
    async getArchive(address, directory) {
        const entry = this.pathOf(address);
        if (!markUsed(entry))
            return undefined;
        try {
            const bytes = await copyFiles(entry, directory);
            // Pruning may have taken the entry away while it was being listed.
            return external_node_fs_default().existsSync(entry) ? bytes : undefined;
        }
        catch (error) {
            if ((0,errors/* hasCode */.up)(error, 'ENOENT') && !external_node_fs_default().existsSync(entry))
                return undefined;
            throw error;
        }
    }
    list() {
        const addresses = subdirectories(this.root).flatMap((scope) => [
            ...this.addresses(scope, 'snapshots'),
            ...this.addresses(scope, 'packs'),
        ]);
        return Promise.resolve(addresses.flatMap((address) => (0,errors/* unlessMissing */.F2)(() => this.measure(address)) ?? []));
    }
    peek(address) {
        const entry = this.pathOf(address);
        const bytes = (0,errors/* unlessMissing */.F2)(() => external_node_fs_default().readFileSync((0,external_node_path_.join)(entry, store_entry/* SNAPSHOT_FILE */.QX)));
        return Promise.resolve(bytes ?? (external_node_fs_default().existsSync(entry) ? Buffer.alloc(0) : undefined));
    }
    async remove(address) {
        const temporary = this.temporary();
        (0,errors/* unlessMissing */.F2)(() => external_node_fs_default().renameSync(this.pathOf(address), temporary));
        await (0,promises_.rm)(temporary, { recursive: true, force: true });
    }
    async sweep(before) {
        for (const name of subdirectories(this.root).filter((name) => TEMPORARY.test(name))) {
            const path = (0,external_node_path_.join)(this.root, name);
            const changedAt = (0,errors/* unlessMissing */.F2)(() => external_node_fs_default().statSync(path).mtimeMs) ?? Infinity;
            if (changedAt < before)
                await (0,promises_.rm)(path, { recursive: true, force: true });
        }
    }
    close() {
        // A directory holds nothing open.
    }
    async put(address, name, content) {
        const entry = this.pathOf(address);
        const temporary = this.temporary();
        try {
            // No lookup finds a snapshot that has lost its file, so it must not hold on to its key.
            const hollow = address.kind === 'snapshots' && !external_node_fs_default().existsSync((0,external_node_path_.join)(entry, store_entry/* SNAPSHOT_FILE */.QX));
            if (!hollow && markUsed(entry))
                return { kind: 'exists' };
            external_node_fs_default().mkdirSync((0,external_node_path_.dirname)(entry), { recursive: true });
            external_node_fs_default().mkdirSync(temporary);
        }
        catch (error) {
            if (!(0,errors/* hasCode */.up)(error, ...DENIED))
                throw error;
            const why = `${this.description} is not writable (${(0,errors/* messageOf */.bD)(error)})`;
            // A volume is mounted read-only on purpose. Permissions are often left wrong by another user's job.
            return { kind: 'read-only', why, chosen: (0,errors/* hasCode */.up)(error, 'EROFS') };
        }
        try {
            const file = external_node_fs_default().createWriteStream((0,external_node_path_.join)(temporary, name), { highWaterMark: WRITE_AHEAD });
            await (0,external_node_stream_promises_.pipeline)(content(), file);
            if (isShortened(address.key))
                external_node_fs_default().writeFileSync((0,external_node_path_.join)(temporary, KEY_FILE), address.key);
            // The file system's own clock is too coarse to order two snapshots.
            if (address.kind === 'snapshots')
                touch((0,external_node_path_.join)(temporary, store_entry/* SNAPSHOT_FILE */.QX));
            touch(temporary);
            return (await publish(temporary, entry))
                ? { kind: 'stored', bytes: file.bytesWritten }
                : { kind: 'exists' };
        }
        finally {
            await (0,promises_.rm)(temporary, { recursive: true, force: true });
        }
    }
    /** An entry's file, if it has it. */
    use(address, name) {
        const file = (0,external_node_path_.join)(this.pathOf(address), name);
        const stats = markUsed(this.pathOf(address)) ? (0,files/* lstat */.$1)(file) : undefined;
        if (stats && !stats.isFile())
            throw new Error(`the entry holds "${name}", which is not a plain file`);
        return stats && file;
    }
    pathOf({ scope, kind, key }) {
        return (0,external_node_path_.join)(this.root, scope, kind, nameOf(key));
    }
    temporary() {
        return (0,external_node_path_.join)(this.root, `${(0,external_node_crypto_.randomUUID)()}.tmp`);
    }
    addresses(scope, kind) {
        const parent = (0,external_node_path_.join)(this.root, scope, kind);
        return subdirectories(parent).flatMap((name) => {
            const key = keyOf(parent, name);
            return key === undefined ? [] : [{ scope, kind, key }];
        });
    }
    measure(address) {
        const entry = this.pathOf(address);
        const bytes = (0,collections/* sum */.cz)(external_node_fs_default().readdirSync(entry), (name) => external_node_fs_default().lstatSync((0,external_node_path_.join)(entry, name)).size);
        return { ...address, bytes, usedAt: external_node_fs_default().statSync(entry).mtimeMs };
    }
}
function subdirectories(parent) {
    const children = (0,errors/* unlessMissing */.F2)(() => external_node_fs_default().readdirSync(parent, { withFileTypes: true })) ?? [];
    return children.filter((child) => child.isDirectory()).map((child) => child.name);
}
function touch(path) {
    const seconds = (performance.timeOrigin + performance.now()) / 1000;
    external_node_fs_default().utimesSync(path, seconds, seconds);
}
/** Whether the entry exists. A reader who may not write leaves no mark. */
function markUsed(entry) {
    if (!(0,errors/* unlessMissing */.F2)(() => external_node_fs_default().statSync(entry)))
        return false;
    try {
        touch(entry);
    }
    catch (error) {
        if (!(0,errors/* hasCode */.up)(error, 'ENOENT', 'ENOSPC', ...DENIED))
            throw error;
    }
    return true;
}
/** Clones where the file system can. A hard link would let a later build rewrite the store's copy. */
async function copyFiles(from, to) {
    const limit = (0,p_limit/* default */.A)(8);
    const names = (await (0,store_entry/* plainFiles */.Kj)(from)).filter((name) => name !== KEY_FILE);
    const copy = async (name) => {
        await (0,promises_.copyFile)((0,external_node_path_.join)(from, name), (0,external_node_path_.join)(to, name), (external_node_fs_default()).constants.COPYFILE_FICLONE);
        return (await (0,promises_.stat)((0,external_node_path_.join)(to, name))).size;
    };
    const copies = names.map((name) => limit(copy, name));
    // After a failure the caller removes the directory, so no copy may still be running.
    await Promise.allSettled(copies);
    return (0,collections/* sum */.cz)(await Promise.all(copies), (size) => size);
}
/** False when another writer came first. */
async function publish(temporary, entry) {
    for (let attempt = 1;; attempt++) {
        try {
            external_node_fs_default().renameSync(temporary, entry);
            return true;
        }
        catch (error) {
            if ((0,errors/* hasCode */.up)(error, 'ENOTEMPTY', 'EEXIST') || external_node_fs_default().existsSync(entry))
                return false;
            // Windows refuses the rename while a virus scanner has one of the new files open.
            if (attempt === RENAME_ATTEMPTS || !(0,errors/* hasCode */.up)(error, 'EPERM', 'EBUSY'))
                throw error;
            await (0,external_node_timers_promises_.setTimeout)(100 * attempt);
        }
    }
}


/***/ }),

/***/ 18217:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E6: () => (/* binding */ RemotePack),
/* harmony export */   sK: () => (/* binding */ FilePack),
/* harmony export */   tx: () => (/* binding */ startOfRange)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5118);
/** Packs that are read by ranges: from a server, or from a file. */






/** How a server says that it serves no ranges, where it does not simply ignore them. */
const NO_RANGES = [400, 405, 501];
const PAST_THE_END = 416;
const PIECE = 1 << 20;
function startOfRange(status, contentRange) {
    return status === 206 ? Number(/^bytes (\d+)-/.exec(contentRange ?? '')?.[1]) : undefined;
}
class FilePack {
    file;
    downloaded;
    constructor(file, 
    /** Set where the whole file was downloaded. */
    downloaded) {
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
            for (let position = start; position < end;) {
                const { bytesRead } = await handle.read(buffer, 0, Math.min(buffer.length, end - position), position);
                if (bytesRead === 0)
                    return;
                position += bytesRead;
                this.taken += bytesRead;
                yield buffer.subarray(0, bytesRead);
            }
        }
        finally {
            await handle.close();
        }
    }
}
/** A range that breaks off is resumed. From a server that serves none, the pack is downloaded once, to a file. */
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
        for (let position = start, stalls = 0; position < end;) {
            // A try has succeeded once it has brought a byte.
            const { body, first } = await this.patience.run(async () => {
                const body = await this.open(position, end);
                return { body, first: await body?.next() };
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
            }
            catch (error) {
                if (!(error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Unreachable */ .LL))
                    throw error;
                // One connection can die alone.
                if (error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Stalled */ .oB && stalls++ > 0)
                    this.patience.giveUp(error, true);
            }
            finally {
                await body.return(undefined);
            }
        }
    }
    async open(start, end) {
        let answer;
        try {
            answer = this.copy ? undefined : await this.fetch(`bytes=${start}-${end - 1}`);
        }
        catch (error) {
            if ((0,_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .hasStatus */ .Ro)(error, PAST_THE_END))
                return undefined;
            if (!(0,_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .hasStatus */ .Ro)(error, ...NO_RANGES))
                throw error;
        }
        if (answer?.from === start)
            return this.counted(answer.body);
        const whole = this.copy || answer?.from !== undefined ? undefined : answer;
        if (!whole)
            answer?.drop();
        return (await (this.copy ??= this.download(whole))).read(start, end);
    }
    async download(begun) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.staging, `pack-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
        try {
            const { body } = begun ?? (await this.fetch());
            await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(this.counted(body), node_fs__WEBPACK_IMPORTED_MODULE_1___default().createWriteStream(file));
            return new FilePack(file);
        }
        catch (error) {
            this.copy = undefined;
            (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(file);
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


/***/ })

};

return { ids, modules }; })