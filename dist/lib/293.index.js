(function (chunkUrl) { 'use strict';
const id = 293;
const ids = [293];
const modules = {

/***/ 64293:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  serve: () => (/* binding */ serve)
});

// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(75919);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
var external_node_zlib_default = /*#__PURE__*/__webpack_require__.n(external_node_zlib_);
// EXTERNAL MODULE: ./src/system/bytes/tar.ts
var tar = __webpack_require__(19670);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/cargo/project/crate-sources.ts
/**
 * Unpacks a `.crate` as Cargo would at its next start, so that a restore can do it while it waits for the network. An
 * archive with anything but plain files is left to Cargo, and so is one that is unpacked already.
 */





/** Cargo unpacks a crate again unless it finds this, in the words of 1.71 and later. Earlier ones take any. */
const MARKER = { name: '.cargo-ok', text: '{"v":1}' };
/** Since 1.93 Cargo gives the files that `cargo package` generates one fixed time, whatever the archive says. */
const GENERATED = { names: ['Cargo.lock', 'Cargo.toml', '.cargo_vcs_info.json'], seconds: 1153704088 };
const MOST_BYTES = 32 << 20;
function unpackCrate(archive) {
    const [registry, name] = [external_node_path_default().dirname(archive), external_node_path_default().basename(archive, '.crate')];
    const destination = external_node_path_default().join(registry, '../../src', external_node_path_default().basename(registry), name);
    const compressed = external_node_fs_default().readFileSync(archive);
    // gzip ends with the size that it unpacks to.
    const size = compressed.readUInt32LE(compressed.length - 4);
    if (size > MOST_BYTES || (0,system_files/* lstat */.$1)(destination))
        return;
    const files = plainFilesOf(external_node_zlib_default().gunzipSync(compressed, { chunkSize: size + 64, maxOutputLength: MOST_BYTES }), name);
    if (!files)
        return;
    const staged = `${destination}.thaw-${process.pid}`;
    try {
        for (const directory of new Set(['.', ...files.map((file) => external_node_path_default().dirname(file.path))]))
            external_node_fs_default().mkdirSync(external_node_path_default().join(staged, directory), { recursive: true });
        for (const file of files)
            writeMember(external_node_path_default().join(staged, file.path), file);
        external_node_fs_default().writeFileSync(external_node_path_default().join(staged, MARKER.name), MARKER.text, { flag: 'wx' });
        external_node_fs_default().renameSync(staged, destination);
    }
    catch (error) {
        (0,system_files/* remove */.TF)(staged);
        throw error;
    }
}
/** With paths below the crate's own directory, or undefined if there is a member of any other kind or place. */
function plainFilesOf(archive, crate) {
    const files = [];
    for (const member of (0,tar/* membersOf */.lS)(archive)) {
        const [top, ...rest] = member.path.split('/');
        const isPlain = rest.length > 0 && rest.every((segment) => !/^(\.{0,2}|\.cargo-ok)$|[\\:\0]/.test(segment));
        // A finer time is from an extended header, which Cargo does not take times from.
        const hasPlainTime = (member.mtime?.getTime() ?? 0) % 1000 === 0;
        if (member.type !== 'File' || top !== crate || !isPlain || !hasPlainTime)
            return undefined;
        files.push({ ...member, path: rest.join('/') });
    }
    return files;
}
/** A script that runs make goes by the times. Cargo's tar takes a time of zero for one second. */
function writeMember(file, { path: name, mode, mtime, content }) {
    const descriptor = external_node_fs_default().openSync(file, 'wx', mode & 0o777);
    try {
        external_node_fs_default().writeFileSync(descriptor, content);
        const seconds = GENERATED.names.includes(name) ? GENERATED.seconds : (mtime?.getTime() ?? 0) / 1000 || 1;
        external_node_fs_default().futimesSync(descriptor, seconds, seconds);
    }
    finally {
        external_node_fs_default().closeSync(descriptor);
    }
}

// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
;// CONCATENATED MODULE: ./src/restore/unpack-thread.ts
/** The thread of unpack.ts. It is sent the path of each archive and then null, and answers only for a fault. */



function serve() {
    const port = external_node_worker_threads_.parentPort;
    if (!port)
        throw new Error('this thread is started by a restore');
    port.on('message', (archive) => {
        if (archive === null)
            return port.close();
        try {
            unpackCrate(archive);
        }
        catch (error) {
            port.postMessage(`${archive}: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    });
}


/***/ }),

/***/ 19670:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ tarOf),
/* harmony export */   IE: () => (/* binding */ BLOCK),
/* harmony export */   Zt: () => (/* binding */ paddingOf),
/* harmony export */   lS: () => (/* binding */ membersOf),
/* harmony export */   zG: () => (/* binding */ strictParser)
/* harmony export */ });
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16532);
/* harmony import */ var tar_parse__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83851);
/** Tar archives, as far as we read and write them. */


const BLOCK = 512;
/** An archive of one file. */
function tarOf(path, content) {
    const header = Buffer.alloc(BLOCK);
    new tar_header__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y({ path, size: content.length, mode: 0o644, type: 'File' }).encode(header);
    return Buffer.concat([header, content, Buffer.alloc(paddingOf(content.length) + 2 * BLOCK)]);
}
/** Throws where the archive is not whole. */
function membersOf(archive) {
    const members = [];
    const parser = strictParser((entry) => {
        const pieces = [];
        const { path, type, mode = 0o644, mtime } = entry;
        entry.on('end', () => members.push({ path, type, mode, mtime, content: Buffer.concat(pieces) }));
        entry.on('data', (piece) => pieces.push(piece));
    });
    parser.end(archive);
    return members;
}
/** It throws from `write` or `end` where the archive is damaged, is compressed again, or lacks its last blocks. */
function strictParser(onReadEntry) {
    let isWhole = false;
    const refuse = (why) => {
        throw new Error(why);
    };
    return new tar_parse__WEBPACK_IMPORTED_MODULE_1__/* .Parser */ .i({ strict: true, maxDecompressionRatio: 0, onReadEntry })
        .on('error', ({ tarCode }) => refuse(tarCode === 'TAR_BAD_ARCHIVE' ? 'it ends early' : 'a header is not valid'))
        .on('ignoredEntry', () => refuse('a header is not valid'))
        .on('eof', () => (isWhole = true))
        .on('end', () => isWhole || refuse('it ends early'));
}
function paddingOf(size) {
    return (BLOCK - (size % BLOCK)) % BLOCK;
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


/***/ }),

/***/ 31650:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $1: () => (/* binding */ lstat),
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   T8: () => (/* binding */ resolveUserPath),
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   XF: () => (/* binding */ readLink),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   ZL: () => (/* binding */ entriesInReach),
/* harmony export */   dJ: () => (/* binding */ stat),
/* harmony export */   kc: () => (/* binding */ expandHome),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51182);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
/** The file system, with a missing path as an ordinary answer. Nothing in this folder knows of Cargo or of caches. */





function lstat(file) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessMissing */ .F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync((0,_bytes_text_js__WEBPACK_IMPORTED_MODULE_3__/* .asPath */ .w2)(file), { throwIfNoEntry: false }));
}
function stat(file) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessMissing */ .F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync((0,_bytes_text_js__WEBPACK_IMPORTED_MODULE_3__/* .asPath */ .w2)(file), { throwIfNoEntry: false }));
}
function realPath(file) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessMissing */ .F2)(() => (0,_bytes_text_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native((0,_bytes_text_js__WEBPACK_IMPORTED_MODULE_3__/* .asPath */ .w2)(file), 'buffer')));
}
function readLink(file) {
    return (0,_bytes_text_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync((0,_bytes_text_js__WEBPACK_IMPORTED_MODULE_3__/* .asPath */ .w2)(file), 'buffer'));
}
function readText(file) {
    return stat(file)?.isFile() ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessMissing */ .F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync((0,_bytes_text_js__WEBPACK_IMPORTED_MODULE_3__/* .asPath */ .w2)(file), 'utf8')) : undefined;
}
/** A directory's entries by name; none if it is not there. */
function entriesOf(directory) {
    const list = (encoding) => (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessMissing */ .F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync((0,_bytes_text_js__WEBPACK_IMPORTED_MODULE_3__/* .asPath */ .w2)(directory), { withFileTypes: true, encoding })) ?? [];
    const plain = list('utf8');
    const entries = plain.some(({ name }) => name.includes('\ufffd'))
        ? list('latin1').map((entry) => Object.assign(entry, { name: (0,_bytes_text_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(Buffer.from(entry.name, 'latin1')) }))
        : plain;
    return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
}
/** The same, and none too if it is another user's. For finding what there is, not for describing it. */
function entriesInReach(directory) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessOutOfReach */ .JP)(() => entriesOf(directory)) ?? [];
}
/** A path and everything under it, parents first, without following links. */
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
/** A reader sees the old content or the new, never a part. */
function writeAtomically(file, ...parts) {
    const temporary = `${file}.${process.pid}.tmp`;
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), { recursive: true });
    try {
        for (const [index, part] of parts.entries())
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(temporary, part, { flag: index ? 'a' : 'w' });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(temporary, file);
    }
    catch (error) {
        // On a full disk, others need the room.
        remove(temporary);
        throw error;
    }
}
function remove(file) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { recursive: true, force: true, maxRetries: 3 });
}
/** Resolves a path as people write it: with `~`, either kind of slash, or a trailing one. */
function resolveUserPath(base, text) {
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(base, expandHome(text));
}
function expandHome(text) {
    return text.replaceAll('\\', '/').replace(/^~(?=$|\/)/, () => node_os__WEBPACK_IMPORTED_MODULE_1___default().homedir().replaceAll('\\', '/'));
}


/***/ })

};

return { ids, modules }; })