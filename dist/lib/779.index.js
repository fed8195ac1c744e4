export const id = 779;
export const ids = [779];
export const modules = {

/***/ 58561:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ parseArtifactTypes),
/* harmony export */   r: () => (/* binding */ ARTIFACT_TYPES)
/* harmony export */ });
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76578);


const ARTIFACT_TYPES = [
    'executable',
    'shared-library',
    'static-library',
    'import-library',
    'wasm',
    'rust-library',
    'metadata',
    'proc-macro',
    'debug-info',
    'test',
    'bench',
    'example',
    'timings',
    'unknown',
];
/** The types that `upload` names, in any case, each once. */
function parseArtifactTypes(names) {
    const types = names.flatMap((name) => {
        const wanted = name.trim().toLowerCase();
        const matches = ARTIFACT_TYPES.filter((type) => wanted === type || wanted === 'all');
        if (matches.length > 0 || wanted === '')
            return matches;
        const accepted = [...ARTIFACT_TYPES, 'all'].join(', ');
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`upload: ${JSON.stringify(name)} is not an artifact type; use any of ${accepted}`);
    });
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(types);
}


/***/ }),

/***/ 62363:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ writeBundles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16532);
/* harmony import */ var tar_pax__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50750);
/* harmony import */ var _system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19670);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(76578);
/* harmony import */ var _contents_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63546);
/** A bundle is a tar, because the zip that GitHub wraps around an artifact loses the executable bit. */









/** Writes `<name>-<type>.tar` for each type that has artifacts. A bundle's `location` is its path. */
async function writeBundles(collected, options) {
    const { types, all, log } = options;
    const built = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(collected.map(({ type }) => type)).sort();
    const missing = types.filter((type) => !built.includes(type));
    if (built.length === 0 && types.length > 0)
        log.warning('upload: the commands reported no files');
    else if (missing.length > 0 && !all)
        log.warning(`upload: nothing of type ${missing.join(', ')} was built; there is: ${built.join(', ')}`);
    const bundles = [];
    for (const type of types) {
        const artifacts = collected.filter((artifact) => artifact.type === type);
        if (artifacts.length > 0)
            bundles.push(await writeBundle(type, artifacts, options));
    }
    return bundles;
}
async function writeBundle(type, artifacts, options) {
    const name = `${options.name}-${type}`;
    const location = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(options.directory, `${name}.tar`);
    const partial = `${location}.${process.pid}.partial`;
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(options.directory, { recursive: true });
        await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)(tarOf(artifacts), node_fs__WEBPACK_IMPORTED_MODULE_0___default().createWriteStream(partial));
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(partial, location);
    }
    catch (error) {
        if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(partial))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(partial);
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .UserError */ .yo(`cannot write ${location}: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)}`);
    }
    return { type, name, files: artifacts.length, bytes: node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(location).size, location };
}
async function* tarOf(artifacts) {
    const files = artifacts.flatMap((artifact) => artifact.parts.map((part) => ({
        ...part,
        name: node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(artifact.entry, part.name),
        source: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(artifact.path, part.name),
    })));
    yield* textEntry('manifest.json', manifestOf(artifacts));
    yield* textEntry('SHA256SUMS', (0,_contents_js__WEBPACK_IMPORTED_MODULE_6__/* .checksumLines */ .z)(files));
    for (const file of files) {
        yield headerOf(file);
        let size = 0;
        for await (const chunk of node_fs__WEBPACK_IMPORTED_MODULE_0___default().createReadStream(file.source, { highWaterMark: 1 << 20 })) {
            size += chunk.length;
            yield chunk;
        }
        const { mtime } = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file.source);
        if (size !== file.size || mtime.getTime() !== file.mtime.getTime())
            throw new Error(`${file.source} changed after the build`);
        yield Buffer.alloc((0,_system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_5__/* .paddingOf */ .Zt)(size));
    }
    yield Buffer.alloc(2 * _system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_5__/* .BLOCK */ .IE);
}
function manifestOf(collected) {
    const artifacts = collected.map(({ type, package: name, target, platform, entry, size, sha256 }) => ({
        type,
        package: name,
        target,
        platform,
        path: entry,
        size,
        sha256,
    }));
    return `${JSON.stringify({ version: 1, artifacts }, undefined, 2)}\n`;
}
function textEntry(name, text) {
    const bytes = Buffer.from(text);
    return [
        headerOf({ name, size: bytes.length, mode: 0o644, mtime: new Date() }),
        bytes,
        Buffer.alloc((0,_system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_5__/* .paddingOf */ .Zt)(bytes.length)),
    ];
}
function headerOf({ name, size, mode, mtime }) {
    const block = Buffer.alloc(_system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_5__/* .BLOCK */ .IE);
    const overflows = new tar_header__WEBPACK_IMPORTED_MODULE_3__/* .Header */ .Y({ path: name, size, mode, mtime, type: 'File', uid: 0, gid: 0 }).encode(block);
    return overflows ? Buffer.concat([new tar_pax__WEBPACK_IMPORTED_MODULE_4__/* .Pax */ .u({ path: name, size }).encode(), block]) : block;
}


/***/ }),

/***/ 63546:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ checksumLines),
  r: () => (/* binding */ readContents)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
;// CONCATENATED MODULE: ./src/artifacts/format.ts
const MAGIC_LENGTH = 32;
const MAGIC = [
    ['native', '\x7fELF'],
    ['native', 'MZ'],
    // Mach-O: 32 and 64 bits in either byte order, and universal.
    ['native', '\xce\xfa\xed\xfe'],
    ['native', '\xcf\xfa\xed\xfe'],
    ['native', '\xfe\xed\xfa\xce'],
    ['native', '\xfe\xed\xfa\xcf'],
    ['native', '\xca\xfe\xba\xbe'],
    ['wasm', '\0asm'],
    ['archive', '!<arch>\n'],
    ['rmeta', 'rust\0\0\0'],
    ['pdb', 'Microsoft C/C++ MSF 7.00'],
];
function formatOf(head) {
    if (head.length === 0)
        return 'empty';
    const text = head.toString('latin1');
    return MAGIC.find(([, magic]) => text.startsWith(magic))?.[0] ?? 'other';
}

;// CONCATENATED MODULE: ./src/artifacts/contents.ts






const CHUNK_BYTES = 1 << 20;
/** Reads an artifact once, following links: Cargo uplifts a dSYM as one. Undefined when it is gone. */
async function readContents(artifact) {
    try {
        if (!(await promises_default().stat(artifact)).isDirectory()) {
            const { part, format } = await readPart(artifact, '');
            return { format, size: part.size, sha256: part.sha256, parts: [part] };
        }
        const parts = [];
        for (const name of await listFiles(artifact, ''))
            parts.push((await readPart(artifact, name)).part);
        const sha256 = (0,external_node_crypto_.createHash)('sha256').update(checksumLines(parts)).digest('hex');
        return { format: 'directory', size: (0,collections/* sum */.cz)(parts, (part) => part.size), sha256, parts };
    }
    catch (error) {
        if ((0,errors/* hasCode */.up)(error, 'ENOENT'))
            return undefined;
        throw error;
    }
}
/** What `sha256sum --check` reads. */
function checksumLines(files) {
    return files.map(({ name, sha256 }) => `${sha256}  ${name}\n`).join('');
}
async function listFiles(root, directory) {
    const files = [];
    for (const child of (await promises_default().readdir(external_node_path_default().join(root, directory))).sort()) {
        const name = external_node_path_default().posix.join(directory, child);
        const stats = await promises_default().stat(external_node_path_default().join(root, name));
        if (stats.isDirectory())
            files.push(...(await listFiles(root, name)));
        else if (stats.isFile())
            files.push(name);
    }
    return files;
}
async function readPart(root, name) {
    const handle = await promises_default().open(external_node_path_default().join(root, name));
    try {
        const { size, mode, mtime } = await handle.stat();
        const buffer = Buffer.allocUnsafe(Math.min(size, CHUNK_BYTES));
        const hash = (0,external_node_crypto_.createHash)('sha256');
        let format;
        for (;;) {
            const { bytesRead } = await handle.read(buffer, 0, buffer.length, null);
            if (bytesRead === 0)
                break;
            format ??= formatOf(buffer.subarray(0, Math.min(bytesRead, MAGIC_LENGTH)));
            hash.update(buffer.subarray(0, bytesRead));
        }
        const part = { name, size, mode: mode & 0o777, mtime, sha256: hash.digest('hex') };
        return { part, format: format ?? 'empty' };
    }
    finally {
        await handle.close();
    }
}


/***/ }),

/***/ 68040:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ checkArtifactName),
/* harmony export */   V: () => (/* binding */ defaultArtifactName)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76578);


/** Leaves room for the type, a suffix and `.tar` in a file name of 255 bytes. */
const MAX_NAME_BYTES = 200;
/** `<job>-<os>-<arch>-<digest>`. */
function defaultArtifactName({ job, cacheKey, commands, jobIndex, step }) {
    const facts = JSON.stringify([job, cacheKey, commands, jobIndex, step]);
    const digest = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(facts).digest('hex').slice(0, 10);
    const label = job.replace(/[^\w.-]+/g, '-').slice(0, 100) || 'cargo';
    return `${label}-${process.platform}-${process.arch}-${digest}`;
}
/** Checked before the build, so that a bad name does not cost one. */
function checkArtifactName(name) {
    const shown = JSON.stringify(name);
    if (name.trim() === '')
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('artifact-name: the name is empty');
    if (/[":<>|*?\\/\p{Cc}]/u.test(name))
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`artifact-name: ${shown} may not hold a control character or any of " : < > | * ? \\ /`);
    if (Buffer.byteLength(name) > MAX_NAME_BYTES)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`artifact-name: the name is longer than ${MAX_NAME_BYTES} bytes`);
    return name;
}


/***/ }),

/***/ 14225:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ runCargo),
  K: () => (/* binding */ runPlainCargo)
});

// EXTERNAL MODULE: external "node:tty"
var external_node_tty_ = __webpack_require__(7066);
// EXTERNAL MODULE: external "node:async_hooks"
var external_node_async_hooks_ = __webpack_require__(16698);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:diagnostics_channel"
var external_node_diagnostics_channel_ = __webpack_require__(53053);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/@actions/exec/lib/exec.js + 1 modules
var exec = __webpack_require__(41955);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./src/cargo/run/cancel.ts
/**
 * Stops Cargo and all that it started. A runner signals only the step's own process, and a signalled Cargo
 * leaves its compilers and tests running. They share our process group, so they are found by parentage.
 */




/** GitHub's runner kills a cancelled step ten seconds after its first signal, and the report is still to write. */
const GRACE_MS = 3000;
const POLL_MS = 50;
async function stopProcessTree(root, signal) {
    if (process.platform === 'win32') {
        (0,external_node_child_process_.spawnSync)('taskkill', ['/pid', String(root), '/t', '/f'], { windowsHide: true });
        return;
    }
    let tree = signalTree([root], signal);
    const deadline = performance.now() + GRACE_MS;
    while (tree.length > 0 && performance.now() < deadline) {
        await (0,promises_.setTimeout)(POLL_MS);
        tree = withDescendants(tree);
    }
    if (tree.length > 0)
        signalTree(tree, 'SIGKILL');
}
/** Each process is paused before its children are listed, so that none starts another unseen. */
function signalTree(roots, signal) {
    const paused = new Set();
    for (let found = roots; found.length > 0;) {
        for (const pid of found) {
            send(pid, 'SIGSTOP');
            paused.add(pid);
        }
        found = withDescendants([...paused]).filter((pid) => !paused.has(pid));
    }
    for (const pid of paused)
        send(pid, signal);
    for (const pid of paused)
        send(pid, 'SIGCONT');
    return [...paused];
}
/** Those of `roots` that still run, and everything below them. */
function withDescendants(roots) {
    const running = listProcesses().filter(({ state }) => !state.startsWith('Z'));
    const tree = new Set(running.map(({ pid }) => pid).filter((pid) => roots.includes(pid)));
    for (const member of tree) {
        for (const { pid, parent } of running)
            if (parent === member)
                tree.add(pid);
    }
    return [...tree];
}
function listProcesses() {
    // Slim container images have no `ps`.
    const rows = process.platform === 'linux' ? rowsFromProc() : rowsFromPs();
    return rows.flatMap((row) => {
        const [, pid, state, parent] = /^\s*(\d+)\s+(?:\(.*\) )?(\S+)\s+(\d+)/s.exec(row) ?? [];
        return state ? [{ pid: Number(pid), state, parent: Number(parent) }] : [];
    });
}
function rowsFromProc() {
    const pids = external_node_fs_default().readdirSync('/proc').filter((name) => /^\d+$/.test(name));
    return pids.flatMap((pid) => {
        try {
            return [external_node_fs_default().readFileSync(`/proc/${pid}/stat`, 'utf8')];
        }
        catch (error) {
            if ((0,errors/* hasCode */.up)(error, 'ENOENT', 'ESRCH', 'EACCES', 'EPERM'))
                return [];
            throw error;
        }
    });
}
function rowsFromPs() {
    const { stdout, error } = (0,external_node_child_process_.spawnSync)('ps', ['-A', '-o', 'pid=', '-o', 'state=', '-o', 'ppid=']);
    return error ? [] : stdout.toString().split('\n');
}
function send(pid, signal) {
    try {
        process.kill(pid, signal);
    }
    catch (error) {
        // It has ended already, or belongs to another user, as a test run through sudo does.
        if (!(0,errors/* hasCode */.up)(error, 'ESRCH', 'EPERM'))
            throw error;
    }
}

// EXTERNAL MODULE: ./src/cargo/run/launcher.ts
var run_launcher = __webpack_require__(37016);
;// CONCATENATED MODULE: ./src/cargo/run/child.ts
/** The life of Cargo's process: its start, its streams, its cancellation and its exit status. */










/** A daemon that a test left behind holds the pipes open for ever. */
const LINGER_MS = 2000;
const SIGNALS = ['SIGINT', 'SIGTERM'];
/** With stdout and stderr piped, and an empty stdin. */
function throughToolkit({ file, args }, { cwd, env }) {
    return async (started) => {
        // exec keeps its child to itself, and with it the pid and the signal that ended it. Node announces every
        // child on this channel; the async context tells exec's from any other started meanwhile.
        const ours = new external_node_async_hooks_.AsyncLocalStorage();
        const announced = (event) => {
            if (!ours.getStore())
                return;
            ours.disable();
            const child = event.process;
            child.once('spawn', () => {
                // exec gathers lines that nobody reads, in quadratic time when they do not end in the platform's EOL.
                child.stdout?.removeAllListeners('data');
                child.stderr?.removeAllListeners('data');
                // A program may end before its stdin is closed.
                child.stdin?.on('error', () => child.stdin?.destroy());
                started(child);
            });
        };
        const options = { cwd, env: env, input: Buffer.alloc(0), delay: LINGER_MS };
        (0,external_node_diagnostics_channel_.subscribe)('child_process', announced);
        try {
            // exec splits its first argument at spaces unless it is quoted.
            const quoted = `"${onPath(file, env).replaceAll('"', '\\"')}"`;
            await ours.run(true, () => (0,exec/* exec */.m)(quoted, args, { ...options, silent: true, ignoreReturnCode: true }));
        }
        catch (error) {
            throw /^Unable to locate executable|failed to start/m.test((0,errors/* messageOf */.bD)(error))
                ? (0,run_launcher/* notInstalled */.YT)(file)
                : error;
        }
        finally {
            (0,external_node_diagnostics_channel_.unsubscribe)('child_process', announced);
            ours.disable();
        }
    };
}
/** exec would search our own PATH, and might find another Cargo than the one that answered our queries. */
function onPath(program, env) {
    if (program !== external_node_path_default().basename(program))
        return program;
    const name = process.platform === 'win32' && !external_node_path_default().extname(program) ? `${program}.exe` : program;
    const directories = (env.PATH ?? env.Path ?? '')
        .split((external_node_path_default()).delimiter)
        .filter((entry) => external_node_path_default().isAbsolute(entry));
    return directories.map((directory) => external_node_path_default().join(directory, name)).find(isProgram) ?? program;
}
function isProgram(file) {
    try {
        external_node_fs_default().accessSync(file, (external_node_fs_default()).constants.X_OK);
        return external_node_fs_default().statSync(file).isFile();
    }
    catch {
        return false;
    }
}
/** exec can only pipe, and Cargo draws its progress only on a terminal. */
function directly({ file, args }, { cwd, env }, stdio) {
    return (started) => new Promise((resolve, reject) => {
        const child = (0,external_node_child_process_.spawn)(file, args, { cwd, env, stdio });
        child.once('spawn', () => started(child));
        child.once('error', (error) => reject((0,errors/* hasCode */.up)(error, 'ENOENT', 'EACCES') ? (0,run_launcher/* notInstalled */.YT)(file) : error));
        child.once('exit', () => setTimeout(resolve, LINGER_MS).unref());
        child.once('close', resolve);
    });
}
/**
 * Waits for the process, and stops it if we are told to stop. With `ownsKeyboard`, Ctrl-C has reached the
 * program from the terminal already, and what it means is the program's to decide.
 */
async function supervise(start, read, ownsKeyboard) {
    const state = {};
    const stop = () => {
        const { child, signal } = state;
        const running = child?.exitCode === null && child.signalCode === null;
        if (signal && running && child.pid)
            state.stopping ??= stopProcessTree(child.pid, signal);
    };
    const onSignal = (signal) => {
        if (ownsKeyboard && signal === 'SIGINT')
            return;
        state.signal ??= signal;
        stop();
    };
    for (const signal of SIGNALS)
        process.on(signal, onSignal);
    try {
        await start((child) => {
            state.child = child;
            read(child);
            stop();
        });
        await state.stopping;
    }
    finally {
        for (const signal of SIGNALS)
            process.off(signal, onSignal);
        state.child?.stdout?.destroy();
        state.child?.stderr?.destroy();
    }
    const killedBy = state.child?.signalCode;
    return {
        exitCode: killedBy ? 128 + (external_node_os_default()).constants.signals[killedBy] : (state.child?.exitCode ?? 1),
        cancelled: state.signal !== undefined || (ownsKeyboard && killedBy === 'SIGINT'),
    };
}

// EXTERNAL MODULE: ./src/cargo/run/command.ts
var run_command = __webpack_require__(70971);
// EXTERNAL MODULE: ./src/cargo/run/diagnostic.ts
var diagnostic = __webpack_require__(15879);
// EXTERNAL MODULE: ./src/cargo/run/plan.ts
var run_plan = __webpack_require__(86203);
// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
;// CONCATENATED MODULE: ./src/cargo/run/timings.ts



/** Call before Cargo runs. The function returned names the report that has been written since, if any. */
function watchTimings(targetDirectory) {
    const before = listReports(targetDirectory);
    return () => [...listReports(targetDirectory)].findLast(([file, time]) => before.get(file) !== time)?.[0];
}
/** The units that were compiled, in the order they started. Empty when the report cannot be read. */
function readTimings(file) {
    try {
        return parseTimings(external_node_fs_default().readFileSync(file, 'utf8'));
    }
    catch {
        return [];
    }
}
function parseTimings(html) {
    const json = /^const UNIT_DATA = (\[\]|\[$.*?^\]);/ms.exec(html)?.[1] ?? '[]';
    return JSON.parse(json).flatMap(timingOf).sort((a, b) => a.start - b.start);
}
function timingOf(unit) {
    const { name, target, start, duration } = unit;
    if (typeof name !== 'string' || typeof start !== 'number' || typeof duration !== 'number')
        return [];
    // Newer Cargo lists fresh units too, as taking no time.
    if (duration <= 0)
        return [];
    const label = labelOfTarget(name, typeof target === 'string' ? target : '');
    const metadataSeconds = unit.rmeta_time ?? frontendEnd(unit.sections);
    return [
        { label, start, seconds: duration, ...(typeof metadataSeconds === 'number' && { metadataSeconds }) },
    ];
}
/** Cargo's wording of a target, such as `rg "bin" (test)` or `bin "rg" (test)`, in that of the other reports. */
function labelOfTarget(pkg, description) {
    const test = /\((check-)?test\)/.test(description);
    const words = description
        .replace(/\(.*\)/, '')
        .replaceAll('"', '')
        .trim()
        .split(/\s+/);
    if (/^build[- ]script/.test(words.join(' ')))
        return (0,layout/* labelOf */.Wy)({ package: pkg, name: `${description.includes('(run)') ? 'run-' : ''}build-script-main` });
    const at = words.findLastIndex((word) => /^(lib|bin|test|example|bench)$/.test(word));
    const kind = words[at] === 'test' ? 'integration-test' : (words[at] ?? 'lib');
    const mode = description.includes('(doc)') ? 'doc-' : test ? 'test-' : '';
    return (0,layout/* labelOf */.Wy)({ package: pkg, name: `${mode}${kind}-${words.toSpliced(at, 1).join(' ')}` });
}
function frontendEnd(sections) {
    if (!Array.isArray(sections))
        return undefined;
    const pairs = sections;
    return pairs.find(([name]) => String(name).toLowerCase() === 'frontend')?.[1]?.end;
}
/** The stamped reports with their mtimes: the next command replaces `cargo-timing.html`, but not these. */
function listReports(targetDirectory) {
    const directory = external_node_path_default().join(targetDirectory, 'cargo-timings');
    try {
        const names = external_node_fs_default().readdirSync(directory).filter((name) => /^cargo-timing-.+\.html$/.test(name));
        const files = names.sort().map((name) => external_node_path_default().join(directory, name));
        return new Map(files.map((file) => [file, external_node_fs_default().statSync(file).mtimeMs]));
    }
    catch {
        // Missing or unreadable: the timeline is an extra, and never a reason to fail a build.
        return new Map();
    }
}

// EXTERNAL MODULE: external "node:string_decoder"
var external_node_string_decoder_ = __webpack_require__(46193);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/cargo/run/complaints.ts
/** Cargo's own errors and those of build scripts have no JSON form: they are read from its stderr. */




const HEADLINE = /^(error|warning)(?:\[(\w+)\])?: (.*)/;
/** Such as "   Compiling": Cargo aligns the verb to end at column 12. */
const STATUS = /^(?=.{11}\w ) {3,}[A-Z][\w-]+ /;
const SCRIPT_SAYS = /^([\w-]+)@\d\S*: /;
const SCRIPT_FAILED = /^failed to run custom build command for `(\S+) v\S+?(?: \((.*)\))?`/;
const RUN_FAILED = /^(?:(?:test|bench|doctest) failed|\d+ targets? failed|process didn't exit successfully)/;
const SUMMARY = /^could not (?:compile|document) .* due to |^build script logged errors/;
/** A script's output can be any size. Its start says what ran, its end what went wrong. */
const KEPT = { head: 10, tail: 90, lineLength: 4000, complaints: 1000 };
class ComplaintReader {
    complaints = [];
    decoder = new external_node_string_decoder_.StringDecoder();
    partial = '';
    open;
    write(chunk) {
        const lines = (this.partial + this.decoder.write(chunk)).split('\n');
        this.partial = (lines.pop() ?? '').slice(0, KEPT.lineLength);
        for (const line of lines)
            this.read(line);
    }
    end() {
        this.read(this.partial);
        return this.complaints;
    }
    read(raw) {
        const line = (0,external_node_util_.stripVTControlCharacters)(raw.slice(0, KEPT.lineLength)).trimEnd();
        const [, level, code, message = ''] = HEADLINE.exec(line) ?? [];
        if (level || STATUS.test(line))
            this.open = undefined;
        if (level === 'error' || (level === 'warning' && SCRIPT_SAYS.test(message))) {
            const complaint = { level, code, message, lines: [line] };
            if (this.complaints.push(complaint) > KEPT.complaints)
                this.complaints.shift();
            if (!SCRIPT_SAYS.test(message))
                this.open = complaint;
        }
        else if (this.open && this.open.lines.push(line) > KEPT.head + KEPT.tail) {
            this.open.lines.splice(KEPT.head, 2, '  ...');
        }
    }
}
function cargoDiagnostics(complaints, ending, checkout) {
    // "could not compile" only repeats what was said, unless that was in a format that we do not read.
    const explained = ending.explained || complaints.some(({ level, message }) => level === 'error' && !isRepetition(message));
    return complaints.flatMap((complaint) => {
        const { level, code, message } = complaint;
        const rendered = complaint.lines.join('\n').trimEnd();
        const location = locate(message, rendered, ending, checkout);
        const wanted = level === 'warning'
            ? location !== undefined
            : ending.failed &&
                (ending.compiled ? RUN_FAILED.test(message) : !explained || !isRepetition(message));
        return wanted ? [{ level, code, message, rendered, location }] : [];
    });
}
function isRepetition(message) {
    return SUMMARY.test(message) || (0,diagnostic/* isTally */.Xr)(message);
}
function locate(message, text, ending, checkout) {
    const [, name, directory] = SCRIPT_FAILED.exec(message) ?? SCRIPT_SAYS.exec(message) ?? [];
    if (name) {
        const script = findScript(name, directory, ending.built, checkout);
        if (!script)
            return undefined;
        const [, file = '', line, column] = /panicked at (?:'.*', )?(.+?):(\d+):(\d+)/.exec(text) ?? [];
        return external_node_path_default().resolve(checkout.workspace.root, file) === script
            ? (0,diagnostic/* locatePoint */.Lq)(script, checkout, Number(line), Number(column))
            : (0,diagnostic/* locatePoint */.Lq)(script, checkout);
    }
    const [, file, line, column] = /^ *--> (.+):(\d+):(\d+)$/m.exec(text) ?? [];
    if (!file)
        return undefined;
    // Cargo shows a manifest relative to where it runs, rustc a source relative to the workspace.
    const full = file.endsWith('.toml') ? external_node_path_default().resolve(ending.cwd, file) : file;
    return (0,diagnostic/* locatePoint */.Lq)(full, checkout, Number(line), Number(column));
}
function findScript(name, directory, built, { workspace }) {
    const targets = [
        ...built.filter((unit) => external_node_path_default().dirname(unit.manifest_path) === directory).map((unit) => unit.target),
        ...(workspace.members.find((member) => member.name === name)?.targets ?? []),
    ];
    const script = targets.find((target) => target.kind.includes('custom-build'));
    return script && external_node_path_default().resolve(script.src_path);
}

;// CONCATENATED MODULE: ./src/cargo/run/messages.ts
/** The lines of `--message-format=json`, with the fields that cargo-thaw reads. */
const NEWLINE = 0x0a;
const OPENING_BRACE = 0x7b;
/** Parts Cargo's stdout, as it streams, into messages and everything else. The rest is never decoded. */
class MessageReader {
    reading;
    sink;
    partial = [];
    finished = false;
    constructor(reading, sink) {
        this.reading = reading;
        this.sink = sink;
    }
    write(chunk) {
        let rest = chunk;
        while (rest.length > 0 && !this.finished) {
            const end = rest.indexOf(NEWLINE) + 1;
            this.partial.push(end > 0 ? rest.subarray(0, end) : rest);
            if (end === 0)
                return;
            rest = rest.subarray(end);
            this.flush();
        }
        if (rest.length > 0)
            this.sink.output(rest);
    }
    /** Takes what has been written as a whole line. */
    flush() {
        const line = Buffer.concat(this.partial.splice(0));
        if (line.length === 0)
            return;
        const message = line[0] === OPENING_BRACE ? parseMessage(line.toString()) : undefined;
        if (!message || this.reading.echo)
            this.sink.output(line);
        if (message)
            this.sink.message(message);
        if (message?.reason === 'build-finished')
            this.finished = this.reading.runsPrograms;
    }
}
/** A procedural macro prints to the same stdout, so a line counts only when it has a message's shape. */
function parseMessage(line) {
    let value;
    try {
        value = JSON.parse(line);
    }
    catch {
        return undefined;
    }
    switch (value.reason) {
        case 'compiler-artifact':
            return Array.isArray(value.filenames) && value.target && value.profile ? value : undefined;
        case 'compiler-message':
            return Array.isArray(value.message?.spans) && value.target ? value : undefined;
        case 'build-script-executed':
            return 'out_dir' in value ? value : undefined;
        case 'build-finished':
            return typeof value.success === 'boolean' ? value : undefined;
        default:
            return undefined;
    }
}

;// CONCATENATED MODULE: ./src/cargo/run/transcript.ts




/** Relays whichever of Cargo's streams are piped, as plain Cargo would show them, and keeps what they told. */
class Transcript {
    plan;
    stdout;
    built = [];
    said = [];
    shown = new Set();
    complaints = new ComplaintReader();
    messages;
    flushes = [];
    compiled = false;
    constructor(command, plan, stdout) {
        this.plan = plan;
        this.stdout = stdout;
        const runsPrograms = ['run', 'test', 'bench'].includes((0,run_command/* subcommandOf */.b8)(command) ?? '');
        this.messages = new MessageReader({ echo: plan.messages === 'theirs', runsPrograms }, { message: (message) => this.take(message), output: (bytes) => stdout.write(bytes) });
    }
    follow(child) {
        this.relay(child, child.stdout, this.stdout, (chunk) => {
            if (this.plan.messages === 'none')
                this.stdout.write(chunk);
            else
                this.messages.write(chunk);
        });
        this.relay(child, child.stderr, process.stderr, (chunk) => {
            process.stderr.write(chunk);
            this.complaints.write(chunk);
        });
    }
    /** Writes what is left, and gives the compiler's diagnostics followed by Cargo's. */
    async close(failed, cwd, checkout) {
        this.messages.flush();
        for (const flush of this.flushes)
            await flush();
        const compilers = this.said.flatMap((message) => (0,diagnostic/* compilerDiagnostic */.Xi)(message, checkout) ?? []);
        const explained = compilers.some(({ level }) => level === 'error');
        const ending = { failed, cwd, explained, compiled: this.compiled, built: this.built };
        return [...compilers, ...cargoDiagnostics(this.complaints.end(), ending, checkout)];
    }
    /** Cargo feels our reader as it would without us: a slow one holds it up, and one that leaves breaks its pipe. */
    relay(child, source, destination, read) {
        if (!source)
            return;
        source.on('data', (chunk) => {
            read(chunk);
            // Once Cargo has gone its pipes are read only briefly, so there is no waiting then.
            if (!destination.writableNeedDrain || child.exitCode !== null || child.signalCode !== null)
                return;
            source.pause();
            destination.once('drain', () => source.resume());
        });
        let broken = false;
        const hangUp = () => {
            broken = true;
            source.destroy();
        };
        destination.on('error', hangUp);
        this.flushes.push(async () => {
            if (destination.writableLength > 0)
                await new Promise((resolve) => destination.write('', resolve));
            // Every further write to a broken stream raises its error again.
            if (!broken && !destination.errored)
                destination.off('error', hangUp);
        });
    }
    take(message) {
        if (message.reason === 'compiler-artifact')
            this.built.push(message);
        if (message.reason === 'build-finished')
            this.compiled = message.success;
        if (message.reason !== 'compiler-message')
            return;
        // Plain Cargo shows a text once, however many units give it; in JSON it sends them all.
        const text = message.message.rendered ?? `${message.message.level}: ${message.message.message}\n`;
        if (this.shown.has(text) || (0,diagnostic/* isTally */.Xr)(message.message.message))
            return;
        this.shown.add(text);
        this.said.push(message);
        if (this.plan.messages === 'ours')
            process.stderr.write(text);
    }
}

;// CONCATENATED MODULE: ./src/cargo/run/run.ts
/**
 * Running Cargo.
 *
 * command.ts reads a command line. plan.ts adds the flags that make Cargo report what it builds, child.ts starts and
 * stops the process, and transcript.ts shows the user what plain Cargo would while it keeps the messages.
 */








/** Runs one Cargo command. A failed or cancelled one resolves too; only a Cargo that cannot start rejects. */
async function runCargo(launcher, command, options) {
    const { workspace, output } = options;
    const timings = options.timings && (0,run_plan/* compiles */.XU)(command) && (await takesTimings(launcher, workspace));
    const plan = (0,run_plan/* planRun */.nY)(command, { output, timings, artifacts: options.artifacts, env: launcher.env });
    const newReport = plan.timings ? watchTimings(workspace.targetDirectory) : undefined;
    const stdout = options.stdout === 'stderr' ? process.stderr : process.stdout;
    const transcript = new Transcript(command, plan, stdout);
    const plain = { ...(0,run_launcher/* invocation */.He)(launcher, launcher.cargo, plan.args), env: launcher.env };
    const { env, ...call } = options.through?.(plain) ?? plain;
    const start = output === 'log'
        ? throughToolkit(call, { ...launcher, env })
        : directly(call, { ...launcher, env }, [
            'inherit',
            plan.messages === 'none' ? stdout.fd : 'pipe',
            'inherit',
        ]);
    // Another subcommand may stop gently at one Ctrl-C, and would take ours for a second.
    const runsProgram = (0,run_command/* subcommandOf */.b8)(command) === 'run' || !(0,run_plan/* compiles */.XU)(command);
    const ownsKeyboard = output === 'terminal' && runsProgram && (0,external_node_tty_.isatty)(0);
    const began = performance.now();
    const exit = await supervise(start, (child) => transcript.follow(child), ownsKeyboard);
    const seconds = (performance.now() - began) / 1000;
    const diagnostics = await transcript.close(exit.exitCode !== 0 && !exit.cancelled, launcher.cwd, options);
    const timingsFile = newReport?.();
    return {
        ...exit,
        seconds,
        built: transcript.built,
        diagnostics: (0,diagnostic/* withoutDuplicates */.zj)(diagnostics),
        timeline: timingsFile ? readTimings(timingsFile) : [],
        timingsFile,
    };
}
/** Runs Cargo with all three of our streams, and learns nothing but how it ended. */
function runPlainCargo(launcher, args) {
    const start = directly((0,run_launcher/* invocation */.He)(launcher, launcher.cargo, args), launcher, 'inherit');
    return supervise(start, () => undefined, (0,external_node_tty_.isatty)(0));
}
/** `--timings` came with Cargo 1.60. Package ids lost their " (source)" in 1.77, which mostly spares the question. */
async function takesTimings(launcher, workspace) {
    if (workspace.members.some((member) => member.id.startsWith('path+')))
        return true;
    const { stdout } = await (0,run_launcher/* ask */.kA)(launcher, launcher.cargo, ['--version']);
    return Number(/^cargo 1\.(\d+)/m.exec(stdout)?.[1]) >= 60;
}


/***/ }),

/***/ 68606:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ build),
  y: () => (/* binding */ leaveForLaterSteps)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/cargo/run/command.ts
var run_command = __webpack_require__(70971);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
;// CONCATENATED MODULE: ./src/artifacts/classify.ts
const MAIN_OUTPUT = {
    bin: { native: 'executable', wasm: 'wasm' },
    rlib: { archive: 'rust-library' },
    dylib: { native: 'shared-library', wasm: 'wasm' },
    cdylib: { native: 'shared-library', wasm: 'wasm' },
    staticlib: { archive: 'static-library' },
    'proc-macro': { native: 'proc-macro' },
};
/** `cargo check` leaves an empty file for a binary. */
const METADATA = { prefix: 'lib', suffix: '.rmeta', types: { rmeta: 'metadata', empty: 'metadata' } };
const COMPANIONS = new Set(['debug-info', 'import-library', 'metadata', 'unknown']);
function classify(facts) {
    const type = typeOfFile(facts);
    return COMPANIONS.has(type) ? type : (purposeOf(facts) ?? type);
}
function typeOfFile({ unit, file, format, naming }) {
    if (file === unit.executable)
        return format === 'wasm' ? 'wasm' : 'executable';
    // A test harness is a program, whatever the crate types of the target under test.
    const crateTypes = unit.profile.test ? ['bin'] : unit.target.crate_types;
    const shapes = crateTypes.flatMap((type) => shapesOf(type === 'lib' ? 'rlib' : type, naming));
    const stems = stemsOf(unit, naming);
    const name = baseName(file);
    const shape = [...shapes, METADATA].find(({ prefix, suffix, types }) => types[format] &&
        name.startsWith(prefix) &&
        name.endsWith(suffix) &&
        stems.includes(crateName(name.slice(prefix.length, name.length - suffix.length))));
    return shape?.types[format] ?? 'unknown';
}
function purposeOf({ unit, benchmarking }) {
    const { kind } = unit.target;
    if (kind.includes('bench'))
        return 'bench';
    if (kind.includes('test'))
        return 'test';
    if (unit.profile.test)
        return benchmarking ? 'bench' : 'test';
    return kind.includes('example') ? 'example' : undefined;
}
function shapesOf(crateType, naming) {
    const affixes = naming[crateType];
    const types = MAIN_OUTPUT[crateType];
    if (!affixes || !types)
        return [];
    const { prefix, suffix } = affixes;
    const shapes = [{ prefix, suffix, types }];
    if (types.archive)
        return shapes;
    shapes.push({ prefix, suffix: '.pdb', types: { pdb: 'debug-info' } }, { prefix, suffix: `${suffix}.dwp`, types: { native: 'debug-info' } }, { prefix, suffix: `${suffix}.dSYM`, types: { directory: 'debug-info' } });
    if (suffix === '.dll') {
        shapes.push({ prefix: '', suffix: '.dll.lib', types: { archive: 'import-library' } }, { prefix: 'lib', suffix: '.dll.a', types: { archive: 'import-library' } });
    }
    // Emscripten's program is a script that loads the module beside it.
    if (suffix === '.js') {
        shapes.push({ prefix, suffix: '.wasm', types: { wasm: 'wasm' } }, { prefix, suffix: '.wasm.map', types: { other: 'debug-info' } });
    }
    return shapes;
}
/** A binary with a `filename` of its own passes that name on to its debug information. */
function stemsOf({ target, executable }, naming) {
    const stems = [target.name];
    if (executable)
        stems.push(baseName(executable).slice(0, -(naming.bin?.suffix.length ?? 0) || undefined));
    return stems.map(crateName);
}
/** Cargo spells a name with hyphens in some files and underscores in others, with or without the unit's hash. */
function crateName(stem) {
    return stem.replace(/-[0-9a-f]{16}$/, '').replaceAll('-', '_');
}
function baseName(file) {
    return file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
}

// EXTERNAL MODULE: ./src/artifacts/contents.ts + 1 modules
var artifacts_contents = __webpack_require__(63546);
// EXTERNAL MODULE: ./src/cargo/run/launcher.ts
var run_launcher = __webpack_require__(37016);
;// CONCATENATED MODULE: ./src/artifacts/naming.ts

const CRATE_TYPES = ['bin', 'rlib', 'dylib', 'cdylib', 'staticlib', 'proc-macro'];
const PLACEHOLDER = 'thaw_placeholder';
/** Asks rustc how files are named for a `--target`, or for the host. Empty when it cannot tell. */
async function askNaming(launcher, platform) {
    const answer = await (0,run_launcher/* ask */.kA)(launcher, launcher.rustc, [
        '-',
        '--print=file-names',
        '--color=never',
        `--crate-name=${PLACEHOLDER}`,
        // musl has shared libraries only with this flag, which the build may have had.
        '-Ctarget-feature=-crt-static',
        ...CRATE_TYPES.map((type) => `--crate-type=${type}`),
        ...(platform ? ['--target', platform] : []),
    ]);
    return parseNaming(answer.stdout, answer.stderr);
}
/** rustc prints a name for each crate type in turn, and skips with a warning those that the platform lacks. */
function parseNaming(stdout, stderr) {
    const supported = CRATE_TYPES.filter((type) => !stderr.includes(`unsupported crate type \`${type}\``));
    const names = stdout.split(/\r?\n/).filter((line) => line.includes(PLACEHOLDER));
    if (names.length !== supported.length)
        return {};
    return Object.fromEntries(supported.map((type, index) => {
        const [prefix = '', suffix = ''] = names[index]?.split(PLACEHOLDER) ?? [];
        return [type, { prefix, suffix }];
    }));
}

// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/artifacts/place.ts



const INSIDE_A_PROFILE = new Set(['deps', 'examples', 'build']);
function placeOf(file, { targetDirectory, buildDirectory }) {
    // One of the two may lie inside the other.
    const [relative = external_node_path_default().basename(file)] = [targetDirectory, buildDirectory]
        .flatMap((directory) => (0,paths/* below */.Gz)(directory, external_node_path_default().normalize(file)) || [])
        .sort((a, b) => a.length - b.length);
    const [first, second = '', third] = relative.split('/');
    const forHost = third === undefined || first === 'doc' || INSIDE_A_PROFILE.has(second);
    return { targetDirectory, relative, platform: forHost ? undefined : first };
}
/**
 * Gives each file a path of its own in a bundle: its path in the target directory, behind as much of that
 * directory's path as tells it from the job's other target directories.
 */
function withEntries(files) {
    const directories = (0,collections/* unique */.Am)(files.map(({ place }) => place.targetDirectory)).map(segments);
    const [first = []] = directories;
    const differing = first.findIndex((name, index) => directories.some((other) => other[index] !== name));
    const shared = differing < 0 ? first.length : differing;
    const taken = new Set();
    return files.map((file) => {
        const wanted = [...segments(file.place.targetDirectory).slice(shared), file.place.relative].join('/');
        // Two build directories can serve one target directory, and a bundle may be unpacked where case is ignored.
        let entry = wanted;
        for (let copy = 2; taken.has(entry.toLowerCase()); copy++)
            entry = `${copy}/${wanted}`;
        taken.add(entry.toLowerCase());
        return { ...file, entry };
    });
}
function segments(directory) {
    return directory.split(/[\\/:?]+/).filter((name) => name !== '');
}

;// CONCATENATED MODULE: ./src/artifacts/collect.ts
/**
 * Artifacts are the files that Cargo's own messages say it built for the workspace, fresh or not. Each is given a type
 * (classify.ts) and a place in a bundle (place.ts); the bundles are written one a type (bundle.ts) and uploaded.
 */








const FILES_AT_ONCE = 8;
/** The files that the commands reported for workspace members. Nothing is found by looking in `target`. */
async function collectArtifacts(runs) {
    // When two commands uplift to one path, the file there is the later one's.
    const latest = new Map(runs.flatMap(candidatesOf).map((candidate) => [candidate.file, candidate]));
    // Cargo reports units as they finish, which differs from run to run.
    const candidates = withEntries([...latest.values()].sort((a, b) => (a.file < b.file ? -1 : 1)));
    const limit = (0,p_limit/* default */.A)(FILES_AT_ONCE);
    const namings = new Map();
    const collected = candidates.map(async (candidate) => {
        const { file, unit, entry, place } = candidate;
        const [naming, contents] = await Promise.all([
            unit ? namingFor(candidate, namings) : {},
            limit(() => (0,artifacts_contents/* readContents */.r)(file)),
        ]);
        // A later command, such as `clean`, has removed it.
        if (!contents)
            return [];
        const { format, size, sha256, parts } = contents;
        const benchmarking = (0,run_command/* subcommandOf */.b8)(candidate.from.command) === 'bench';
        const type = unit ? classify({ unit, file, format, naming, benchmarking }) : 'timings';
        const owner = { package: candidate.package, target: unit?.target.name ?? '' };
        return [{ type, ...owner, path: file, size, sha256, entry, platform: place.platform, parts }];
    });
    return (await Promise.all(collected)).flat();
}
function publicArtifact(collected) {
    const { type, target, size, sha256 } = collected;
    return { type, package: collected.package, target, path: collected.path, size, sha256 };
}
function candidatesOf(from) {
    const { workspace, run } = from;
    const members = new Map(workspace.members.map((member) => [member.id, member.name]));
    const candidates = run.built.flatMap((unit) => {
        const name = members.get(unit.package_id);
        if (!name || unit.target.kind.includes('custom-build'))
            return [];
        return unit.filenames.map((file) => ({
            file,
            place: placeOf(file, workspace),
            from,
            package: name,
            unit,
        }));
    });
    const file = run.timingsFile;
    return file ? [...candidates, { file, place: placeOf(file, workspace), from, package: '' }] : candidates;
}
/** Asks rustc once for each toolchain and platform. */
function namingFor({ from, place }, asked) {
    const { launcher, command } = from;
    // The directory of a custom target is named after its specification file.
    const specification = (0,run_command/* flagValues */.NW)(command, '--target').find((value) => value.endsWith('.json') && external_node_path_default().basename(value, '.json') === place.platform);
    const platform = specification ?? place.platform;
    const key = JSON.stringify([launcher.rustc, launcher.env.RUSTUP_TOOLCHAIN, platform]);
    return (0,collections/* remember */.kY)(asked, key, () => askNaming(launcher, platform));
}

// EXTERNAL MODULE: ./src/cargo/run/plan.ts
var plan = __webpack_require__(86203);
// EXTERNAL MODULE: ./src/cargo/run/run.ts + 6 modules
var run_run = __webpack_require__(14225);
// EXTERNAL MODULE: ./src/inputs/roots.ts
var inputs_roots = __webpack_require__(50968);
// EXTERNAL MODULE: ./src/cargo/project/lockfile.ts
var lockfile = __webpack_require__(19537);
// EXTERNAL MODULE: ./src/cargo/run/diagnostic.ts
var diagnostic = __webpack_require__(15879);
;// CONCATENATED MODULE: ./src/report/commands.ts




function commandText({ toolchain, args }) {
    return (0,lockfile/* withoutCredentials */.r)(['cargo', ...(toolchain ? [`+${toolchain}`] : []), ...args].join(' '));
}
/** The commands of a job as one build, on one time line. */
function describeCommands(finished, roots) {
    return {
        commands: finished.map(({ command, launcher, run: { exitCode, seconds } }) => ({
            command: commandText(command),
            directory: (0,inputs_roots/* displayPath */.Gt)(roots, launcher.cwd),
            exitCode,
            seconds,
        })),
        diagnostics: (0,diagnostic/* withoutDuplicates */.zj)(finished.flatMap(({ run }) => run.diagnostics)),
        timeline: finished.flatMap(({ run }, index) => {
            const offset = (0,collections/* sum */.cz)(finished.slice(0, index), (earlier) => earlier.run.seconds);
            return run.timeline.map((timing) => ({ ...timing, start: timing.start + offset }));
        }),
    };
}

// EXTERNAL MODULE: ./src/build/verify.ts
var verify = __webpack_require__(83355);
// EXTERNAL MODULE: ./src/build/watch.ts + 4 modules
var build_watch = __webpack_require__(96073);
;// CONCATENATED MODULE: ./src/build/commands.ts








/** In order, up to the first that fails. */
async function runCommands({ job, start: jobStart }, watch, tasks, options, log) {
    const finished = [];
    for (const { launcher, workspace, command } of tasks) {
        if (!command)
            continue;
        const directory = (0,inputs_roots/* displayPath */.Gt)(job.project.roots, launcher.cwd);
        if (options.output === 'log' && !options.stdout)
            log.info(`Running ${commandText(command)}${directory === '.' ? '' : ` in ${directory}`}`);
        const { args, env } = (0,build_watch/* launchFor */.xq)([job], { file: launcher.cargo, args: command.expanded, env: launcher.env }, launcher.cwd);
        const how = {
            env,
            cwd: launcher.cwd,
            command,
            isDirect: (0,plan/* startsNoOtherCargo */.x)(command) && launcher.format.length === 1,
        };
        const given = args === command.expanded ? command : { ...(0,run_command/* parseCommand */.RM)(args), toolchain: command.toolchain };
        const start = (through) => (0,run_run/* runCargo */.C)({ ...launcher, env }, given, { ...options, workspace, through });
        const run = await (0,build_watch/* watchCargo */.SW)([{ job, start: jobStart }], watch, how, start, log, ({ exitCode }) => exitCode === 0);
        finished.push({ launcher, workspace, command, run });
        if (run.exitCode !== 0 || run.cancelled)
            break;
    }
    return finished;
}
/** A suspect is built a second time by the commands that built it first, less their tests and programs. */
async function verifyCommands({ job, start }, watch, finished, log) {
    const rebuilds = (suspects) => finished.flatMap(({ launcher, command }) => {
        const { cwd, cargo, env } = launcher;
        const args = (0,plan/* onlyBuilding */.hJ)(command.expanded);
        if (!args)
            return (0,verify.likelyRebuilds)(job, suspects, env);
        const launch = (0,build_watch/* launchFor */.xq)([job], { file: cargo, args, env }, cwd);
        return { ...(0,run_launcher/* invocation */.He)(launcher, cargo, launch.args), env: launch.env, cwd };
    });
    await (0,verify.verifyBuilt)({ job, start }, watch, rebuilds, log);
    return (0,verify/* verificationOf */.z)(job);
}

// EXTERNAL MODULE: ./src/freshness/superseded.ts
var superseded = __webpack_require__(60643);
// EXTERNAL MODULE: ./src/restore/prepare.ts
var prepare = __webpack_require__(94509);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/pipeline/progress.ts
var pipeline_progress = __webpack_require__(62171);
;// CONCATENATED MODULE: ./src/pipeline/build.ts
/** run each command → verify → prove what was built, and classify the artifacts. */







async function build(progress, tasks, options, log) {
    const { job, restored, watch } = progress;
    const watched = { job, start: restored.start };
    const finished = await runCommands(watched, watch, tasks, options, log);
    const { exitCode = 0, cancelled = false } = finished.at(-1)?.run ?? {};
    const failed = exitCode !== 0 || cancelled;
    const verification = job.options.verify && !cancelled ? await verifyCommands(watched, watch, finished, log) : undefined;
    // Hashing the artifacts waits on the disk and the thread pool, so the units are proven meanwhile.
    const [artifacts, proven] = await Promise.all([
        options.artifacts && !failed ? collectArtifacts(finished) : [],
        proveAtOnce(progress).catch((error) => void log.warning(`Cannot tell what was built: ${(0,errors/* messageOf */.bD)(error)}`)),
    ]);
    const ran = {
        ...describeCommands(finished, job.project.roots),
        artifacts: artifacts.map(publicArtifact),
        failed,
    };
    return {
        progress: { ...(proven?.progress ?? progress), ran, verification },
        exitCode,
        cancelled,
        artifacts,
        units: proven?.units,
    };
}
/** The last thing before the user's next step. In CI, that step should find what a clean checkout would have. */
function leaveForLaterSteps({ progress: { job }, units }, log) {
    try {
        if (units && job.options.inCi)
            (0,superseded/* hideSuperseded */.v)(job.stateDirectory, units);
    }
    catch (error) {
        log.warning(`Cannot move old executables aside: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
/** Before a later step can disturb what shows how the units were built. */
async function proveAtOnce(progress) {
    // `cargo clean` takes our directory too.
    (0,prepare/* makeBuildDirectories */.Gw)(progress.job);
    return (0,pipeline_progress/* proveAndAccount */.Xl)(progress);
}


/***/ }),

/***/ 88147:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ parseOptions)
});

// EXTERNAL MODULE: ./src/artifacts/artifact.ts
var artifact = __webpack_require__(58561);
// EXTERNAL MODULE: ./src/artifacts/name.ts
var artifacts_name = __webpack_require__(68040);
// EXTERNAL MODULE: ./src/cargo/run/command.ts
var run_command = __webpack_require__(70971);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
;// CONCATENATED MODULE: ./src/store/location.ts




const PROVIDERS = ['github', 'directory', 's3'];
const ACCEPTED = 'github, directory or s3';
const DEFAULT_MAX_BYTES = 10 * 1024 ** 3;
/** Reads `cache-provider` and `cache-url`. A relative path starts at the working directory. */
function parseLocation(provider, url, fallback, env) {
    const asked = provider?.trim().toLowerCase();
    const named = PROVIDERS.find((known) => known === asked);
    if (asked && !named) {
        throw new errors/* UserError */.yo(`cache-provider: ${JSON.stringify(provider)} is not supported; use ${ACCEPTED}`);
    }
    if (url?.trim()) {
        const location = parseUrl(url.trim(), env);
        if (named && named !== location.provider) {
            throw new errors/* UserError */.yo(`cache-provider is ${named} but cache-url implies ${location.provider}; ` +
                `leave cache-provider out, or make them agree (${ACCEPTED})`);
        }
        return location;
    }
    switch (named ?? fallback) {
        case 'github':
            return { provider: 'github' };
        case 'directory':
            return {
                provider: 'directory',
                path: (0,external_node_path_.join)(cacheFolder(env), 'cargo-thaw'),
                maxBytes: DEFAULT_MAX_BYTES,
            };
        case 's3':
            throw new errors/* UserError */.yo('cache-provider is s3, so cache-url must be s3://bucket/prefix');
    }
}
function parseUrl(url, env) {
    if (/\p{Cc}/u.test(url))
        throw new errors/* UserError */.yo('cache-url must be one line: a path or s3://bucket/prefix');
    const slashed = url.replaceAll('\\', '/');
    // A single letter before the colon is a Windows drive.
    const scheme = /^([a-z][a-z0-9+.-]+):\//i.exec(slashed)?.[1]?.toLowerCase();
    switch (scheme) {
        case undefined: {
            const path = process.platform === 'win32' ? url : slashed;
            const expanded = /^~(\/|$)/.test(slashed) ? (0,external_node_path_.join)(home(env), path.slice(1)) : path;
            return { provider: 'directory', path: (0,external_node_path_.resolve)(expanded) };
        }
        case 'file':
            return { provider: 'directory', path: (0,external_node_path_.resolve)(pathOfFileUrl(slashed)) };
        case 's3':
            return parseBucket(slashed);
        default:
            throw new errors/* UserError */.yo(`cache-url: ${scheme}:// is not supported; give a path or s3://bucket/prefix ` +
                `(an S3 endpoint goes in AWS_ENDPOINT_URL; the providers are ${ACCEPTED})`);
    }
}
function pathOfFileUrl(url) {
    try {
        return (0,external_node_url_.fileURLToPath)(url);
    }
    catch (error) {
        throw new errors/* UserError */.yo(`cache-url is not a file URL such as file:///var/cache/thaw: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
/** The messages do not quote the URL, in case someone put a key in it. */
function parseBucket(url) {
    const [bucket = '', ...path] = /^s3:\/\/(.*)/i.exec(url)?.[1]?.split('/') ?? [];
    if (!/^[a-z0-9][\w.-]*$/i.test(bucket) || url.includes('?')) {
        throw new errors/* UserError */.yo('cache-url must be s3://bucket/prefix; credentials, region and endpoint go in the AWS_ variables');
    }
    if (path.some((part) => part === '.' || part === '..')) {
        throw new errors/* UserError */.yo('cache-url: an S3 prefix cannot hold . or .. as a segment');
    }
    return { provider: 's3', bucket, prefix: path.filter((part) => part !== '').join('/') };
}
function home(env) {
    return env[process.platform === 'win32' ? 'USERPROFILE' : 'HOME'] || (0,external_node_os_.homedir)();
}
function cacheFolder(env) {
    const xdg = env['XDG_CACHE_HOME'];
    if (xdg && (0,external_node_path_.isAbsolute)(xdg))
        return xdg;
    if (process.platform === 'win32')
        return env['LOCALAPPDATA'] || (0,external_node_path_.join)(home(env), 'AppData', 'Local');
    return (0,external_node_path_.join)(home(env), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
}

// EXTERNAL MODULE: ./src/system/bytes/hash.ts + 1 modules
var hash = __webpack_require__(45198);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/pipeline/job/options.ts







/** The variables by which CI systems name a job, and on GitHub its step. */
const JOB_NAMES = ['GITHUB_WORKFLOW', 'GITHUB_JOB', 'GITHUB_ACTION', 'CI_JOB_NAME', 'CIRCLE_JOB', 'JOB_NAME'];
function parseOptions(host) {
    const { cwd, env } = host;
    const text = (name) => host
        .input(name)
        .replace(/^\uFEFF/, '')
        .trim() || undefined;
    const pieces = (name, separator) => (text(name) ?? '').split(separator).flatMap((piece) => piece.trim() || []);
    const lines = (name) => pieces(name, /[\r\n]/).filter((line) => !line.startsWith('#'));
    const list = (name) => lines(name)
        .flatMap((line) => line.split(','))
        .flatMap((piece) => unquote(piece.trim()) || []);
    const names = (name) => list(name).flatMap((piece) => piece.split(/\s+/));
    const choice = (name, values) => {
        const given = text(name);
        const value = values.find((candidate) => candidate === given?.toLowerCase());
        if (given && !value)
            throw new errors/* UserError */.yo(`${name}: ${JSON.stringify(given)} is not accepted; use ${values.join(' or ')}`);
        return value;
    };
    const flag = (name, otherwise) => (choice(name, ['true', 'false']) ?? String(otherwise)) === 'true';
    const whole = (name, least, most) => {
        const given = text(name);
        if (given === undefined)
            return undefined;
        if (/^\d+$/.test(given) && Number(given) >= least && Number(given) <= most)
            return Number(given);
        throw new errors/* UserError */.yo(`${name}: ${JSON.stringify(given)} is not accepted; use a whole number from ${least} to ${most}`);
    };
    const artifactName = text('artifact-name');
    const extraInputs = list('extra-inputs');
    const workspaces = list('workspaces').map((entry) => parseWorkspace(entry, cwd));
    const commands = parseCommands(text('command') ?? '');
    const format = parseFormat(text('cmd-format') ?? '{0}');
    const cacheTargets = flag('cache-targets', true);
    // Under `cmd-format`, Cargo is not the one on PATH, and has variables that we never see.
    const canWrap = host.hasLaterSteps === true && process.platform !== 'win32' && format.length === 1 && cacheTargets;
    return {
        cwd,
        commands,
        runsCargo: commands.length > 0,
        wrapsCargo: flag('wrap-cargo', true) && canWrap,
        workspaces: workspaces.length > 0 ? workspaces : [{ directory: cwd }],
        format,
        upload: {
            types: (0,artifact/* parseArtifactTypes */.R)(names('upload')),
            all: names('upload').some((name) => name.toLowerCase() === 'all'),
            name: artifactName && (0,artifacts_name/* checkArtifactName */.C)(artifactName),
            retentionDays: whole('retention-days', 0, 400) || undefined,
        },
        policy: {
            guard: choice('untracked-inputs', ['guard', 'ignore']) !== 'ignore',
            extraInputs,
            base: cwd,
            allowVariables: names('allow-variables'),
        },
        keyNames: {
            prefixKey: text('prefix-key') ?? 'v0-rust',
            sharedKey: text('shared-key'),
            key: text('key'),
            job: flag('add-job-id-key', true) ? env.GITHUB_JOB : undefined,
            addEnvironmentHash: flag('add-rust-environment-hash-key', true),
        },
        claimant: (0,hash/* digest */.br)([text('job-index'), ...JOB_NAMES.map((name) => env[name])], 8),
        envVars: names('env-vars'),
        restoreFrom: parseRestoreFrom(text('restore-from')),
        location: parseLocation(text('cache-provider'), text('cache-url'), host.defaultStore, env),
        stallSeconds: whole('cache-timeout', 1, 3600) ?? 60,
        verify: flag('verify', false),
        incremental: flag('incremental', false),
        // rust-cache splits this one at any white space, so a name with a space needs quotes.
        cacheDirectories: lines('cache-directories')
            .flatMap((line) => (0,run_command/* splitWords */.yM)(line.replace(/\\(?=\s|$|["'])/g, '/'), 'cache-directories'))
            .flatMap((word) => word.split(',').filter(Boolean)),
        cacheTargets,
        cacheOnFailure: flag('cache-on-failure', false),
        cacheAllCrates: flag('cache-all-crates', false),
        cacheWorkspaceCrates: flag('cache-workspace-crates', true),
        cacheBin: flag('cache-bin', true),
        saveIf: flag('save-if', true),
        lookupOnly: flag('lookup-only', false),
        inCi: host.inCi,
    };
}
function parseCommands(text) {
    return text
        .replace(/[ \t]\\\r?\n/g, ' ')
        .split(/[\r\n]+/)
        .filter((line) => !/^\s*(#|$)/.test(line))
        .map((line) => {
        const command = (0,run_command/* parseCommand */.RM)((0,run_command/* splitWords */.yM)(line, 'command'));
        if (command.args.length === 0)
            throw new errors/* UserError */.yo(`command: ${JSON.stringify(line)} names no Cargo command, such as "build"`);
        if (/(^|\s)(&&|\|\|?|\d?>>?|2>&1|<)(\s|$)|;(\s|$)|^\s*\w+=/.test(line.replace(/"[^"]*"|'[^']*'/g, ''))) {
            throw new errors/* UserError */.yo(`command: no shell runs ${JSON.stringify(line)}; write one Cargo command a line, and set variables under env`);
        }
        return command;
    });
}
function parseWorkspace(entry, cwd) {
    const [root = '', target, ...more] = entry.split('->').map((piece) => unquote(piece.trim()));
    if (more.length > 0 || target === '') {
        throw new errors/* UserError */.yo(`workspaces: ${JSON.stringify(entry)} is not accepted; use "directory" or "directory -> target"`);
    }
    const directory = (0,files/* resolveUserPath */.T8)(cwd, root.replace(/(^|[\\/])Cargo\.toml$/, ''));
    return { directory, target: target && (0,files/* resolveUserPath */.T8)(directory, target) };
}
function parseFormat(text) {
    if (text.split('{0}').length !== 2) {
        throw new errors/* UserError */.yo(`cmd-format: ${JSON.stringify(text)} is not accepted; it must hold {0} exactly once`);
    }
    // In `sh -c "{0}"` the command is one word, so the placeholder must not stand alone once the quotes are gone.
    return (0,run_command/* splitWords */.yM)(text.replace(/(["'])\{0\}\1/, '$1 {0}$1'), 'cmd-format');
}
function parseRestoreFrom(text) {
    if (text === undefined || /^[\w.-]{1,200}$/.test(text))
        return text?.toLowerCase();
    throw new errors/* UserError */.yo(`restore-from: ${JSON.stringify(text)} is not accepted; give the cache-key output of another job`);
}
function unquote(text) {
    return /^(["'])((?:(?!\1).)*)\1$/.exec(text)?.[2] ?? text;
}


/***/ }),

/***/ 15892:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ul: () => (/* binding */ forecastBuild),
  Rf: () => (/* binding */ lookAhead),
  PF: () => (/* binding */ restore),
  Hu: () => (/* binding */ withoutRestore)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cargo/project/installs.ts
var installs = __webpack_require__(39108);
// EXTERNAL MODULE: ./src/freshness/ledger.ts
var freshness_ledger = __webpack_require__(93798);
// EXTERNAL MODULE: ./src/freshness/prove/job-start.ts
var job_start = __webpack_require__(17812);
// EXTERNAL MODULE: ./src/freshness/superseded.ts
var superseded = __webpack_require__(60643);
// EXTERNAL MODULE: ./src/freshness/verification.ts
var verification = __webpack_require__(82464);
// EXTERNAL MODULE: ./src/report/account.ts + 1 modules
var report_account = __webpack_require__(37674);
// EXTERNAL MODULE: ./src/report/assemble.ts
var assemble = __webpack_require__(22424);
// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
// EXTERNAL MODULE: ./src/cargo/build-dir/usage.ts
var usage = __webpack_require__(26142);
// EXTERNAL MODULE: ./src/freshness/built.ts
var built = __webpack_require__(91959);
// EXTERNAL MODULE: ./src/freshness/on-disk.ts + 2 modules
var on_disk = __webpack_require__(94886);
// EXTERNAL MODULE: ./src/freshness/proof.ts
var freshness_proof = __webpack_require__(25153);
// EXTERNAL MODULE: ./src/freshness/verdict.ts
var freshness_verdict = __webpack_require__(38398);
// EXTERNAL MODULE: ./src/inputs/roots.ts
var inputs_roots = __webpack_require__(50968);
// EXTERNAL MODULE: ./src/snapshot/cached-job.ts
var cached_job = __webpack_require__(64246);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/memory.ts
var memory = __webpack_require__(65366);
// EXTERNAL MODULE: ./src/restore/commit/input-times.ts
var input_times = __webpack_require__(10085);
// EXTERNAL MODULE: ./src/restore/commit/pin.ts
var pin = __webpack_require__(19705);
// EXTERNAL MODULE: ./src/restore/commit/stamp.ts
var commit_stamp = __webpack_require__(28289);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/cargo/build-dir/dep-info-binary.ts
var dep_info_binary = __webpack_require__(36811);
// EXTERNAL MODULE: ./src/cargo/build-dir/watches.ts
var watches = __webpack_require__(86578);
// EXTERNAL MODULE: ./src/inputs/input.ts
var inputs_input = __webpack_require__(9157);
// EXTERNAL MODULE: ./src/inputs/state/commit.ts
var commit = __webpack_require__(26258);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/restore/commit/watch.ts
/**
 * A Cargo that we do not start may meet an input that has changed since the restore, and that it does not know of.
 * Adding such inputs to its own dep-info makes it see that, for a file that exists and for a variable with a name.
 */












const SEEN_BY_CARGO = ['source', 'watched', 'whole-package', 'written'];
/**
 * The inputs that each unit with a dep-info is to watch: its own, and for a compiled script those of its runs.
 * Without `withHidden` it is left to the holding of a unit to check those that only a trace knows.
 */
function watchersOf(proofs, withHidden) {
    const isRun = ({ name }) => (0,layout/* roleOf */.kp)(name) === 'script-run';
    const inputsOf = ({ inputs }) => inputs.filter((input) => withHidden || !(0,inputs_input/* isHiddenFromCargo */.D_)(input));
    const watchers = new Map(proofs.flatMap((proof) => (isRun(proof) ? [] : [[proof.id, inputsOf(proof)]])));
    for (const run of proofs.filter(isRun)) {
        for (const id of run.deps) {
            const own = watchers.get(id);
            if (own)
                watchers.set(id, [...own, ...inputsOf(run)]);
        }
    }
    return watchers;
}
function watchInputs(hashFile, inputs, project, env) {
    const paths = (0,collections/* unique */.Am)([
        ...inputs.flatMap((input) => pathsToWatch(input, project)),
        ...anchorOf(inputs, project),
        ...exposedOutputOf(hashFile),
    ]).filter((file) => (0,system_files/* stat */.dJ)(file));
    const names = (0,collections/* unique */.Am)(inputs.flatMap((input) => input.kind === 'variable' && !input.declared && input.state === input.atRestore ? [input.name] : []));
    if (paths.length + names.length === 0)
        return;
    const file = (0,layout/* fingerprintFiles */.Q6)(hashFile).depInfo;
    const variables = names.map((name) => ({ name, value: env[name] }));
    const info = (0,watches/* withWatches */.k)((0,dep_info_binary/* parseBinaryDepInfo */.C)(external_node_fs_default().readFileSync(file)), paths, variables);
    // Renaming over a file has ext4 write it out at once. Cargo takes a missing or cut dep-info for a stale unit.
    external_node_fs_default().unlinkSync(file);
    external_node_fs_default().writeFileSync(file, (0,dep_info_binary/* writeBinaryDepInfo */.i)(info));
}
/** A source by its absolute path, which a build that sees the checkout elsewhere will miss, and so compile anew. */
function anchorOf(inputs, { roots }) {
    const source = inputs.find((input) => input.kind === 'file' && input.origin === 'source');
    return source?.kind === 'file' ? [(0,inputs_roots/* fromPortable */.w8)(roots, source.path) ?? ''] : [];
}
/** An output that a package outside the workspaces may overwrite, which Cargo would not notice by itself. */
function exposedOutputOf(hashFile) {
    const unhashed = (0,layout/* unhashedDepInfoOf */.vz)(hashFile);
    const hashed = unhashed?.replace(/\.d$/, `-${external_node_path_default().dirname(hashFile).slice(-16)}.d`);
    return unhashed && hashed && !(0,system_files/* stat */.dJ)(hashed) ? [unhashed] : [];
}
function pathsToWatch(input, { roots, excluded }) {
    if (input.kind === 'commit') {
        const repository = (0,git/* repositoryOf */._M)((0,inputs_roots/* fromPortable */.w8)(roots, input.subject) ?? '');
        return repository ? [...(0,commit/* referencesOf */.CL)(repository), ...(0,commit/* permissionsFor */.mr)(repository)] : [];
    }
    if (!('origin' in input) || SEEN_BY_CARGO.includes(input.origin))
        return [];
    const root = (0,inputs_roots/* fromPortable */.w8)(roots, input.path) ?? '';
    if (input.kind === 'file')
        return input.aspect || input.state.startsWith('directory') ? [] : [root];
    // Cargo follows a directory to its whole depth, so one that holds what jobs write would always be stale.
    const quiet = (directory) => !excluded.some((written) => (0,paths/* isInside */.FK)(directory, written)) && !(0,system_files/* stat */.dJ)(external_node_path_default().join(directory, '.git'));
    if (input.selection === 'names')
        return (0,paths/* isInside */.FK)(roots.checkout ?? '', root) && quiet(root) ? [root] : [];
    if (input.selection === 'all' && quiet(root))
        return [root];
    return input.entries
        .map(([name]) => (0,paths/* joinKeepingDots */.oB)(root, (0,inputs_roots/* fromPortable */.w8)(roots, name) ?? name))
        .filter(quiet);
}

;// CONCATENATED MODULE: ./src/restore/commit/commit.ts
/**
 * Makes Cargo take the kept and the placed units for fresh.
 *
 * Cargo compares times: a unit is fresh if no input and no dependency is newer. So every file of every unit is stamped
 * with one time, which is later than any edit so far. A unit's hash file is written last, and dependencies come first,
 * so a restore that is killed leaves nothing that looks fresh and is not. pin.ts has the one case in which sources'
 * times are set, and watch.ts shows Cargo the inputs that it does not know of. A unit with inputs that cannot be shown
 * to it is held instead, for release.ts.
 */















async function commitUnits({ facts: { job, onDisk }, units, reader, refused }, plan, placed, stamp, 
/** Units that are to be built as they were before. */
repeated) {
    (0,memory/* makeRoom */.mk)();
    const ready = readyUnits(plan, placed, units, job.project.roots);
    const proofs = ready.map(({ proof }) => proof);
    // Backdating a developer's sources could hide an edit from their other build directories.
    if ((0,cached_job/* cachesUnit */.i)(job.options, true) && (job.options.inCi || onDisk.length === 0))
        await (0,pin/* pinSources */._f)([...proofs, ...repeated], reader, stamp);
    if (job.options.inCi)
        (0,input_times/* bringBackFuture */.h)(proofs, job.project.roots, stamp);
    const stamped = stampUnits(ready, plan.held, job, stamp);
    const entries = ledgerEntries(ready, stamped ? (0,on_disk/* scanBuildDirectories */.z)(job.project).units : units, stamp);
    (0,built/* recordProofs */.l)(job, { entries, refused }, false);
    return { count: entries.size, judged: withLost(plan, proofs) };
}
/** Dependencies first, and none that lacks one. */
function readyUnits(plan, placed, units, roots) {
    const all = [
        ...[...plan.keep].map(([id, { proof, digest }]) => {
            const kept = units.get(id);
            return { proof, digest, kept, files: kept?.files.map((file) => file.path) ?? [] };
        }),
        ...placed.map((unit) => ({
            proof: (0,freshness_proof/* onlyProof */.n)(unit),
            digest: unit.digest,
            files: unit.files.map((file) => (0,inputs_roots/* fromPortable */.w8)(roots, file.path) ?? ''),
        })),
    ];
    return (0,collections/* withWholeDependencies */.Hz)(all.map((unit) => ({ ...unit, id: unit.proof.id, deps: unit.proof.deps })));
}
/** Gives whether any needed it. On a developer's machine, a kept unit that Cargo finds fresh is left as it is. */
function stampUnits(ready, held, { project, options }, stamp) {
    const absolute = (portable) => (0,inputs_roots/* fromPortable */.w8)(project.roots, portable) ?? '';
    const inputsToWatch = watchersOf(ready.map(({ proof }) => proof), !options.inCi);
    const stamped = new Set();
    for (const { proof, files, kept } of ready) {
        const isSettled = kept && !kept.held && !options.inCi && !proof.deps.some((id) => stamped.has(id));
        if (isSettled && !(0,input_times/* hasNewerInput */.s)(proof, kept.started, project.roots)) {
            (0,usage/* markUnread */.Fr)(kept.hashFile, kept.finished);
            continue;
        }
        const inputs = inputsToWatch.get(proof.id);
        if (inputs)
            watchInputs(absolute(proof.id), inputs, project, process.env);
        (0,commit_stamp/* stampFiles */.H0)(files, stamp);
        (0,commit_stamp/* commitUnit */.q5)(absolute(proof.id), proof.hash, stamp, held.has(proof.id));
        stamped.add(proof.id);
    }
    return stamped.size > 0;
}
function ledgerEntries(ready, units, stamp) {
    const entries = new Map();
    for (const { proof, digest } of ready) {
        const unit = units.get(proof.id);
        if (!unit)
            continue;
        (0,layout/* makeTestDirectory */.KN)(unit);
        entries.set(proof.id, { proof, seal: (0,freshness_ledger/* sealOf */.Ru)(unit), digest, stamp });
    }
    return entries;
}
function withLost({ fetch, judged }, ready) {
    const ids = new Set(ready.map(({ id }) => id));
    const lost = fetch.filter(({ id }) => !ids.has(id));
    return (0,freshness_verdict/* overruled */.Pw)(judged, lost, { kind: 'pack-unavailable' });
}

// EXTERNAL MODULE: ./src/restore/commit/invalidate.ts
var invalidate = __webpack_require__(72805);
// EXTERNAL MODULE: ./src/freshness/documentation.ts
var freshness_documentation = __webpack_require__(78577);
// EXTERNAL MODULE: ./src/inputs/state/reader.ts + 2 modules
var state_reader = __webpack_require__(15115);
// EXTERNAL MODULE: ./src/snapshot/cached-paths.ts
var cached_paths = __webpack_require__(60937);
// EXTERNAL MODULE: ./src/snapshot/pack/frames.ts
var pack_frames = __webpack_require__(41944);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/snapshot/pack/relocation.ts
var relocation = __webpack_require__(85864);
;// CONCATENATED MODULE: ./src/snapshot/pack/place.ts







/** Finds the places of a snapshot's files under their roots, and never leads through a link below one. */
class Placer {
    roots;
    relocator;
    realDirectories = new Set();
    constructor(roots) {
        this.roots = roots;
        this.relocator = new relocation/* Relocator */.K(roots);
    }
    /** Makes the directories and the links among these files, and the parents of the others. */
    layOut(files) {
        for (const file of files) {
            const destination = this.prepare(file.path);
            if (file.type === 'directory')
                this.makeDirectory(destination);
            if (file.type !== 'link')
                continue;
            if ((0,system_files/* lstat */.$1)(destination))
                external_node_fs_default().unlinkSync(destination);
            makeLink(file.text, destination, file.leadsTo ?? targetAmong(files, file));
        }
    }
    /** To be called when a directory that it made is moved or removed, since a link could then take its name. */
    forget() {
        this.realDirectories.clear();
    }
    /** The absolute path, with its parents made. */
    prepare(portable) {
        const { root = '', rest } = (0,inputs_roots/* splitPortable */.WI)(portable);
        if (!Object.hasOwn(this.roots, root))
            throw new Error(`this job has no directory for ${portable}`);
        const segments = rest.split('/');
        // The user may well have linked a root, or `registry`, `git` or `bin` in Cargo's home, to another disk.
        let current = external_node_path_default().join(this.roots[root] ?? '', ...(root === 'home' ? segments.splice(0, 1) : []));
        if (!this.realDirectories.has(current))
            external_node_fs_default().mkdirSync(current, { recursive: true });
        this.realDirectories.add(current);
        for (const segment of segments.slice(0, -1))
            this.makeDirectory((current = external_node_path_default().join(current, segment)));
        return external_node_path_default().join(current, segments.at(-1) ?? '');
    }
    makeDirectory(directory) {
        if (this.realDirectories.has(directory))
            return;
        const stats = (0,system_files/* lstat */.$1)(directory);
        if (!stats)
            external_node_fs_default().mkdirSync(directory, { recursive: true });
        else if (!stats.isDirectory())
            throw new Error(`${directory} is a link or a file, and nothing is written through it`);
        this.realDirectories.add(directory);
    }
}
/** Without a type, Node on Windows looks at the target, and makes a link to a file if that is not placed yet. */
function makeLink(text, destination, leadsTo) {
    try {
        external_node_fs_default().symlinkSync(text, destination, leadsTo === 'directory' ? 'dir' : leadsTo);
    }
    catch (error) {
        // A junction reads as a link with an absolute path, and needs no privilege to make.
        if (!(0,errors/* hasCode */.up)(error, 'EPERM') || leadsTo !== 'directory' || !external_node_path_default().isAbsolute(text))
            throw error;
        external_node_fs_default().symlinkSync(text, destination, 'junction');
    }
}
/** For a link whose snapshot does not say what it leads to. */
function targetAmong(files, link) {
    const target = external_node_path_default().posix.join(link.path, '..', (0,paths/* slashed */.df)(link.text)).replace(/\/$/, '');
    return files.some((file) => file.type === 'directory' && file.path === target) ? 'directory' : undefined;
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/snapshot/format.ts
var format = __webpack_require__(6957);
// EXTERNAL MODULE: ./src/snapshot/pack/chunks.ts + 1 modules
var chunks = __webpack_require__(90470);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/snapshot/pack/placement.ts
/**
 * The files of one unit or cached path, while their chunks arrive in any order.
 *
 * A unit is written at its own place, since Cargo ignores it until it has its hash file. A part of Cargo's home is
 * written under another name, since Cargo takes a `.crate` or a git database that exists to be complete. So is each file
 * of a cached directory, which may replace one of the user's.
 */






const SUFFIX = `.thaw-${process.pid}`;
const WORTH_A_THREAD = 1 << 16;
const writeOnThread = (0,external_node_util_.promisify)((external_node_fs_default()).write);
const { O_CREAT, O_EXCL, O_NOFOLLOW = 0, O_WRONLY } = (external_node_fs_default()).constants;
class Placement {
    placer;
    item;
    files = [];
    unfinished = 0;
    constructor(placer, item) {
        this.placer = placer;
        this.item = item;
    }
    get isWhole() {
        return this.unfinished === 0;
    }
    begin() {
        const { item, placer } = this;
        const staged = item.files.map((file) => ({ ...file, path: this.stagedPath(file) }));
        placer.layOut(staged);
        if (!('kind' in item))
            placer.prepare(item.id);
        this.files = item.files.flatMap((stored) => stored.type === 'file'
            ? [{ stored, file: placer.prepare(this.stagedPath(stored)), missing: (0,format/* sizeOf */.$d)(stored.blob) }]
            : []);
        this.unfinished = this.files.length;
        for (const empty of this.files.filter(({ missing }) => missing === 0))
            this.complete(empty, Buffer.alloc(0));
    }
    /** Each byte of a file is to be written once. Writes may overlap in time. */
    async write(arriving, position, bytes) {
        const { stored, file, isBegun } = arriving;
        arriving.isBegun = true;
        if (stored.template)
            bytes.copy((arriving.template ??= Buffer.alloc((0,format/* sizeOf */.$d)(stored.blob))), position);
        else
            await writeAt(isBegun ? external_node_fs_default().openSync(file, O_WRONLY | O_NOFOLLOW) : create(file), position, bytes);
        arriving.missing -= bytes.length;
        if (arriving.missing > 0)
            return;
        const { template } = arriving;
        arriving.template = undefined;
        this.complete(arriving, template && stored.template && this.placer.relocator.fromTemplate(template, stored.template));
    }
    /** Once it is whole. */
    finish() {
        const { item, placer } = this;
        if (!('kind' in item))
            return;
        if (item.kind === 'directory') {
            for (const { stored, file } of this.files)
                external_node_fs_default().renameSync(file, placer.prepare(stored.path));
            return;
        }
        const [staged, destination] = [placer.prepare(item.path + SUFFIX), placer.prepare(item.path)];
        if ((0,system_files/* lstat */.$1)(destination))
            (0,system_files/* remove */.TF)(staged);
        else
            external_node_fs_default().renameSync(staged, destination);
        this.leaveStaging(item);
    }
    /** Takes away what was written, so that a script which runs again finds no part of its old output. */
    abandon() {
        const { item, placer } = this;
        if ('kind' in item && item.kind !== 'directory') {
            if (this.files.length > 0)
                (0,system_files/* remove */.TF)(placer.prepare(item.path + SUFFIX));
            return this.leaveStaging(item);
        }
        const links = 'kind' in item || this.files.length === 0 ? [] : item.files.filter(({ type }) => type === 'link');
        for (const file of [
            ...this.files.map(({ file }) => file),
            ...links.map((link) => placer.prepare(link.path)),
        ])
            if ((0,system_files/* lstat */.$1)(file)?.isDirectory() === false)
                external_node_fs_default().unlinkSync(file);
    }
    /** `content` is given for a file that has not been made yet. */
    complete({ stored, file }, content) {
        if (content) {
            const descriptor = create(file);
            try {
                external_node_fs_default().writeFileSync(descriptor, content);
            }
            finally {
                external_node_fs_default().closeSync(descriptor);
            }
        }
        external_node_fs_default().chmodSync(file, stored.mode | 0o400);
        if (stored.mtime !== undefined)
            external_node_fs_default().utimesSync(file, stored.mtime / 1000, stored.mtime / 1000);
        this.unfinished--;
    }
    stagedPath({ type, path: portable }) {
        const { item } = this;
        if (!('kind' in item))
            return portable;
        if (item.kind === 'directory')
            return type === 'file' ? portable + SUFFIX : portable;
        return item.path + SUFFIX + portable.slice(item.path.length);
    }
    leaveStaging({ files, path: top }) {
        if (files.some((file) => file.path !== top || file.type === 'directory'))
            this.placer.forget();
    }
}
function create(file) {
    try {
        return external_node_fs_default().openSync(file, O_WRONLY | O_CREAT | O_EXCL, 0o600);
    }
    catch (error) {
        if (!(0,errors/* hasCode */.up)(error, 'EEXIST'))
            throw error;
        // Replacing, not overwriting, leaves any other link to the old file as it was.
        external_node_fs_default().unlinkSync(file);
        return external_node_fs_default().openSync(file, O_WRONLY | O_CREAT | O_EXCL, 0o600);
    }
}
/** Closes the descriptor. */
async function writeAt(descriptor, position, bytes) {
    try {
        for (let done = 0; done < bytes.length;) {
            const piece = [descriptor, bytes, done, bytes.length - done, position + done];
            done +=
                bytes.length < WORTH_A_THREAD ? external_node_fs_default().writeSync(...piece) : (await writeOnThread(...piece)).bytesWritten;
        }
    }
    finally {
        external_node_fs_default().closeSync(descriptor);
    }
}

// EXTERNAL MODULE: ./src/store/transfers.ts
var store_transfers = __webpack_require__(45085);
// EXTERNAL MODULE: ./src/store/wire/packs.ts
var packs = __webpack_require__(18217);
// EXTERNAL MODULE: ./src/system/format.ts
var system_format = __webpack_require__(59526);
;// CONCATENATED MODULE: ./src/restore/download.ts
/** Brings the files of units and cached paths from their packs to their places. A fault costs the items that it touches. */














const RANGES_AT_ONCE = 8;
const DAMAGED = 'it is damaged: a file is missing or does not match its hash';
class Downloader {
    placer;
    transfers;
    log;
    arrived;
    arriving = new Set();
    placed = [];
    verified = [];
    /** The first fault of each pack. Under the empty name is one of the disk, or of an item itself. */
    faults = new Map();
    /** The packs that are asked for no more. */
    givenUp = new Set();
    /** The chunks of the items that could not be placed. */
    unplaceable = new Set();
    rooms = [];
    /** `arrived` is told of each item as soon as it is whole. */
    constructor(placer, transfers, log, arrived = () => undefined) {
        this.placer = placer;
        this.transfers = transfers;
        this.log = log;
        this.arrived = arrived;
    }
    /** Of several frames with one chunk, the first is tried first. */
    async run(items, frames) {
        const placements = items.map((item) => new Placement(this.placer, item));
        const byArchive = (0,collections/* groupBy */.$z)(placements, ({ item }) => item.archive);
        const transfers = [...byArchive].map(([key, members]) => key === undefined ? this.fromFrames(members, frames) : this.fromArchive(key, members));
        const soFar = () => `Downloaded ${(0,system_format/* formatBytes */.z3)((0,collections/* sum */.cz)(this.transfers.made, ({ bytes }) => bytes))}`;
        await (0,store_transfers/* withProgress */.E)(this.log, soFar, Promise.all(transfers));
        const isIncomplete = this.arriving.size > 0;
        for (const placement of this.arriving)
            placement.abandon();
        for (const [pack, fault] of this.faults) {
            if (!pack)
                this.log.warning(`Cannot put some files in place, so they are made again: ${fault}`);
            else if (isIncomplete)
                this.log.warning(`Cannot restore all of the pack ${pack}, so the rest is built again: ${fault}`);
        }
        const sound = this.verified.filter(({ chunk }) => !this.unplaceable.has(chunk));
        return { placed: this.placed, sound: new Set(sound.map(pack_frames/* nameOfFrame */.KW)), metDamage: this.faults.size > 0 };
    }
    /** Makes their directories, and lets requests go on meanwhile. Gives those that still lack bytes. */
    async begin(placements) {
        for (const placement of placements) {
            await (0,promises_.setImmediate)();
            this.arriving.add(placement);
            await this.attempt(placement, () => placement.begin());
        }
        return placements.filter((placement) => this.arriving.has(placement));
    }
    async fromFrames(placements, frames) {
        const slots = this.begin(placements).then(slotsOf);
        const copies = (0,collections/* groupBy */.$z)(frames, ({ chunk }) => chunk);
        const limit = (0,p_limit/* default */.A)(RANGES_AT_ONCE);
        let chunks = (0,collections/* unique */.Am)(placements.flatMap(({ item }) => (0,format/* chunksOf */.U_)(item)));
        for (let tried = 0;; tried++) {
            const wanted = chunks.flatMap((chunk) => copies.get(chunk)?.[tried] ?? []);
            const reading = (0,pack_frames/* rangesFor */.ip)(wanted).map((range) => limit(() => this.fromRange(range, slots)));
            const [waiting] = await Promise.all([slots, ...reading]);
            if (wanted.length === 0)
                return;
            chunks = [...waiting.keys()];
        }
    }
    async fromRange(range, slots) {
        if (this.givenUp.has(range.pack))
            return;
        const room = this.rooms.pop() ?? Buffer.allocUnsafe(chunks/* CHUNK_BYTES */.EC);
        try {
            for await (const [frame, stored] of this.transfers.read(range)) {
                const bytes = await (0,pack_frames/* decodeFrame */.O2)(frame, stored, room);
                if (!bytes)
                    continue;
                this.verified.push(frame);
                const waiting = await slots;
                for (const { placement, file, position } of waiting.get(frame.chunk) ?? [])
                    await this.attempt(placement, () => placement.write(file, position, bytes));
                waiting.delete(frame.chunk);
            }
        }
        catch (error) {
            this.givenUp.add(range.pack);
            this.note(range.pack, (0,errors/* messageOf */.bD)(error));
        }
        this.rooms.push(room);
        const waiting = await slots;
        if (range.frames.some(({ chunk }) => waiting.has(chunk)))
            this.note(range.pack, DAMAGED);
    }
    /** Format 1 has each file whole, under the name of its blob. */
    async fromArchive(key, members) {
        const placements = await this.begin(members);
        if (placements.length === 0)
            return;
        const directory = await this.transfers
            .getArchive(key)
            .catch((error) => this.note(key, (0,errors/* messageOf */.bD)(error)));
        if (!directory)
            return;
        for (const placement of placements) {
            for (const file of placement.files.filter(({ missing }) => missing > 0)) {
                const source = external_node_path_default().join(directory, file.stored.blob);
                if (!(0,system_files/* lstat */.$1)(source)?.isFile() || (0,chunks/* cutIntoChunks */.L4)(source).blob !== file.stored.blob) {
                    this.note(key, DAMAGED);
                    break;
                }
                let position = 0;
                for await (const piece of new packs/* FilePack */.sK(source).read(0, file.missing)) {
                    await this.attempt(placement, () => placement.write(file, position, piece));
                    position += piece.length;
                }
            }
        }
        (0,system_files/* remove */.TF)(directory);
    }
    async attempt(placement, step) {
        if (!this.arriving.has(placement))
            return;
        try {
            await step();
            if (!placement.isWhole || !this.arriving.delete(placement))
                return;
            placement.finish();
            this.arrived(placement.item);
            this.placed.push(placement.item);
        }
        catch (error) {
            this.arriving.delete(placement);
            this.note('', (0,errors/* messageOf */.bD)(error));
            for (const chunk of (0,format/* chunksOf */.U_)(placement.item))
                this.unplaceable.add(chunk);
            placement.abandon();
        }
    }
    note(pack, fault) {
        if (!this.faults.has(pack))
            this.faults.set(pack, fault);
        return undefined;
    }
}
function slotsOf(placements) {
    const slots = new Map();
    for (const placement of placements) {
        for (const file of placement.files) {
            let position = 0;
            for (const chunk of (0,format/* chunksOfFile */.sT)(file.stored)) {
                (0,collections/* remember */.kY)(slots, chunk, () => []).push({ placement, file, position });
                position += (0,format/* sizeOf */.$d)(chunk);
            }
        }
    }
    return slots;
}

// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(75919);
// EXTERNAL MODULE: ./src/system/bundle.ts
var bundle = __webpack_require__(48269);
;// CONCATENATED MODULE: ./src/restore/unpack.ts
/**
 * Unpacks registry crates as they arrive. Cargo would do it before it starts any work, with the network idle. It is
 * done on a thread of its own, since the main one has its hands full with the packs. A fault leaves a crate to Cargo.
 */





/** Of the crates among `coming`, it unpacks those that one of `units` was built from. */
function startUnpacker(coming, units, roots, log) {
    const built = new Set(units.flatMap(({ inputs }) => inputs.flatMap((input) => (input.kind === 'package' ? `${input.name}-${input.version}.crate` : []))));
    const wanted = new Set(coming.filter((item) => item.kind === 'crate' && built.has(external_node_path_default().posix.basename(item.path))));
    const worker = wanted.size > 0 ? startThread(log) : undefined;
    const ended = new Promise((resolve) => (worker ? worker.once('exit', () => resolve()) : resolve()));
    return {
        arrived(item) {
            if ('kind' in item && wanted.has(item))
                worker?.postMessage((0,inputs_roots/* fromPortable */.w8)(roots, item.path) ?? '');
        },
        finished() {
            worker?.postMessage(null);
            return ended;
        },
    };
}
function startThread(log) {
    const giveUp = (error) => log.info(`Cargo is left to unpack crates: ${(0,errors/* messageOf */.bD)(error)}`);
    try {
        return new external_node_worker_threads_.Worker(external_node_path_default().join((0,bundle/* distDirectory */.i)(), 'unpack-thread.js'))
            .on('message', (fault) => log.info(`Cargo is left to unpack ${fault}`))
            .on('error', giveUp);
    }
    catch (error) {
        giveUp(error);
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/cargo/project/workspace.ts
var workspace = __webpack_require__(89699);
// EXTERNAL MODULE: ./src/snapshot/products.ts
var products = __webpack_require__(19474);
;// CONCATENATED MODULE: ./src/restore/withhold.ts
/** What a restore leaves out although its recorded inputs match, because those do not tell the whole story. */








/** The verdicts on those of these units that are not to be used, and on their dependents. */
function withheldUnits(job, proofs) {
    const verdicts = new Map();
    for (const proof of (0,collections/* dependenciesFirst */.Ie)(proofs)) {
        const own = ownVerdict(job, proof);
        const inherited = proof.deps.map((id) => verdicts.get(id)).find(Boolean);
        const verdict = own ?? (inherited && (0,freshness_verdict/* inherit */.IL)(inherited));
        if (verdict)
            verdicts.set(proof.id, verdict);
    }
    return verdicts;
}
/** `units` are those of the snapshots that the path may come from. */
function isWithheldPath(job, cached, units) {
    // The user named these, and a later step may count on finding them.
    if (cached.kind === 'directory')
        return false;
    const file = (0,inputs_roots/* fromPortable */.w8)(job.project.roots, cached.path) ?? '';
    const isInTheWay = job.unread.some(({ vacancy }) => vacancy && (0,paths/* isInside */.FK)(vacancy, file));
    return isInTheWay || isWaiting(job, file) || (0,products/* isStoredCopy */.hZ)(cached, units);
}
/** Why a unit is stale, if the reason is that its workspace cannot be read. */
function unreadVerdict(job, { id, local }) {
    if (job.unread.length === 0)
        return undefined;
    const file = (0,inputs_roots/* fromPortable */.w8)(job.project.roots, id) ?? '';
    const isUnread = (0,workspace/* buildersOf */.eW)(job.project.workspaces, file).some(({ members }) => members.length === 0);
    return isWaiting(job, file) || (local && isUnread) ? (0,freshness_verdict/* stale */.ez)({ kind: 'workspace-unread' }) : undefined;
}
function ownVerdict(job, proof) {
    const { inCi, runsCargo, wrapsCargo } = job.options;
    // Nothing would be there to release it.
    if (inCi && !runsCargo && !wrapsCargo && (0,freshness_proof/* hasHiddenInputs */.c4)(proof))
        return (0,freshness_verdict/* stale */.ez)({ kind: 'needs-trace', package: proof.package });
    const verdict = unreadVerdict(job, proof);
    if (verdict || !mayBePackaged(job, proof))
        return verdict;
    return (0,freshness_verdict/* stale */.ez)({ kind: 'packaged-member', package: proof.package });
}
/**
 * `cargo package` and `cargo publish` verify a member against archives of the others, which they serve from a
 * temporary registry. Cargo takes those for published crates, which never change, and names their units alike.
 */
function mayBePackaged(job, proof) {
    if (proof.local)
        return false;
    const input = proof.inputs.find((candidate) => candidate.kind === 'package');
    if (input && input.source !== 'registry')
        return false;
    const { workspaces } = job.project;
    const members = workspaces.flatMap((workspace) => workspace.members);
    if (!input)
        return isServed(members, proof.package);
    if (input.state === inputs_input/* ABSENT */.sj)
        return job.unread.length > 0 || members.some(({ name }) => name === input.name);
    return (isServed(members, input.name) &&
        members.some(({ name, version }) => name === input.name && version === input.version));
}
/** Only a dependency with a version stays in a packaged manifest. */
function isServed(members, name) {
    return members.some(({ dependencies }) => dependencies.some((dependency) => dependency.name === name && dependency.path && dependency.req !== '*'));
}
function isWaiting({ waitingDirectory }, file) {
    return (0,paths/* isInside */.FK)(waitingDirectory, file);
}

;// CONCATENATED MODULE: ./src/restore/fetch.ts
/** Fetches what a restore has planned: download.ts does the moving. */
















function fetchDirectories(source) {
    const directories = pathsIn(source.job, source.found).filter(({ kind }) => kind === 'directory');
    return fetchItems(directories, source);
}
/** The plan's units, and the cached paths that go with them. */
async function fetchPlanned(source, plan, reader) {
    const { job, found } = source;
    const stored = found.flatMap(({ snapshot }) => snapshot.units);
    const paths = missingPaths(job, pathsIn(job, found), plan.judged).filter((cached) => !isWithheldPath(job, cached, stored));
    const documentation = await freshDocumentation(source, plan, reader);
    const unpacker = startUnpacker(paths, stored, job.project.roots, source.log);
    (0,memory/* allowGarbage */.Tr)();
    const downloaded = await fetchItems([...paths, ...plan.fetch, ...(documentation ? [documentation] : [])], source, unpacker.arrived).finally(unpacker.finished);
    if (documentation?.made && downloaded.placed.includes(documentation))
        (0,freshness_documentation/* keepDocumentation */.e$)(job.stateDirectory, { proof: documentation.made.proof });
    const records = downloaded.placed.flatMap((item) => 'kind' in item && item.kind === 'bin' ? (item.about ?? []) : []);
    (0,installs/* addInstallRecords */.$K)(job.project.roots.home ?? '', records);
    return downloaded;
}
/** `metOtherDamage` is whether a snapshot could not be read. */
function healthOf(downloads, transfers, metOtherDamage) {
    const metDamage = metOtherDamage || downloads.some((download) => download.metDamage);
    return {
        read: new Set(transfers.made.map(({ key }) => key)),
        sound: metDamage ? new Set(downloads.flatMap(({ sound }) => [...sound])) : undefined,
    };
}
function pathsIn(job, found) {
    return (0,cached_paths/* relevantPaths */.GA)(job, found.flatMap(({ snapshot }) => snapshot.extras));
}
/** It goes with the very builds that it was made from. restore/commit/documentation.ts checks the rest. */
async function freshDocumentation({ job, found }, plan, reader) {
    const { options, stateDirectory } = job;
    (0,system_files/* remove */.TF)((0,freshness_documentation/* documentationDirectory */.cJ)(stateDirectory));
    if (!options.inCi ||
        options.verify ||
        !(options.runsCargo || options.wrapsCargo) ||
        !(0,cached_job/* cachesUnit */.i)(options, true))
        return undefined;
    const digests = new Map([
        ...[...plan.keep].map(([id, { digest }]) => [id, digest]),
        ...plan.fetch.map(({ id, digest }) => [id, digest]),
    ]);
    for (const cached of found.flatMap(({ snapshot }) => snapshot.extras)) {
        if (!cached.made?.proof.deps.every((id, index) => digests.get(id) === cached.made?.digests[index]))
            continue;
        const inputs = cached.made.proof.inputs.filter((input) => !(0,inputs_input/* isAboutVariables */.ri)(input));
        const changes = [...(await reader.changes([{ inputs }])).keys()];
        // Pinning makes every source look as if a later step had written it, so only a missing file is waited for.
        if (changes.every((input) => 'late' in input &&
            input.late &&
            'path' in input &&
            !(0,system_files/* lstat */.$1)((0,inputs_roots/* fromPortable */.w8)(job.project.roots, input.path) ?? '')))
            return cached;
    }
    return undefined;
}
/** Nothing in Cargo's home is overwritten. */
function missingPaths(job, paths, judged) {
    // Incremental state is of use only to a unit that will be compiled. Other versions give a unit another name and state.
    const due = [...judged.values()].filter(({ verdict }) => !verdict.fresh &&
        !/^(lockfile-changed|version-changed|superseded|moved|verifying)$/.test(verdict.cause.kind));
    const names = new Set(due.flatMap((unit) => [unit.id, `${(0,layout/* profileOf */.dp)(unit.id)} ${unit.package}`]));
    return paths.filter(({ kind, path: portable, about, state }) => {
        const file = kind === 'directory' || kind === 'documentation'
            ? undefined
            : (0,inputs_roots/* fromPortable */.w8)(job.project.roots, portable);
        if (file === undefined || (0,system_files/* lstat */.$1)(file))
            return false;
        const users = state?.units ?? [`${external_node_path_default().posix.dirname(external_node_path_default().posix.dirname(portable))} ${about}`];
        return kind !== 'incremental' || (job.options.incremental && users.some((name) => names.has(name)));
    });
}
async function fetchItems(items, { job, found, transfers, log }, arrived) {
    const frames = items.length > 0 ? (0,pack_frames/* framesOf */.kA)(found.map(({ snapshot }) => snapshot)) : [];
    return new Downloader(new Placer((0,cached_paths/* rootsWithDirectories */.$5)(job)), transfers, log, arrived).run(items, frames);
}

// EXTERNAL MODULE: ./src/snapshot/key/key.ts
var key_key = __webpack_require__(2047);
// EXTERNAL MODULE: ./src/snapshot/key/unseen.ts
var unseen = __webpack_require__(58254);
;// CONCATENATED MODULE: ./src/restore/find-snapshots.ts



async function findSnapshots(job, transfers, log) {
    if (job.options.lookupOnly) {
        const find = (prefixes, scope) => transfers.store.findSnapshot(prefixes, scope).then((key) => (key === undefined ? undefined : { key }), (error) => ({ fault: `Cannot look the snapshot up: ${(0,errors/* messageOf */.bD)(error)}` }));
        const { found } = await underBothKeys(job, transfers, log, find);
        return { snapshots: [], needsSnapshot: false, key: keyReport(job, found) };
    }
    const { found, own, borrowed } = await underBothKeys(job, transfers, log, (prefixes, scope) => transfers.getSnapshot(prefixes, scope));
    if (borrowed?.found.length === 0 && !borrowed.anyFailed)
        log.notice(`restore-from: there is no snapshot under ${job.options.restoreFrom}`);
    const key = keyReport(job, found);
    if (!key.hit) {
        // Under another environment's key, a snapshot says what differs, and serves where that leaves units to reuse.
        const nearest = own.found[0] ??
            found[0] ??
            (own.anyFailed ? undefined : await transfers.getSnapshot([`${job.key.base}-`]));
        if (nearest && 'fault' in nearest)
            log.warning(nearest.fault);
        else if (nearest) {
            key.differences = differencesFrom(nearest, job);
            if (found.length === 0 && (0,unseen/* canStandIn */.aq)(nearest.snapshot.keyParts, job.key.parts))
                return { snapshots: [nearest], needsSnapshot: false, key: { ...key, matchedKey: nearest.key } };
        }
    }
    return { snapshots: found, needsSnapshot: own.ownFailed, key };
}
/** `found` has those of `restore-from` first, and each snapshot once. */
async function underBothKeys({ options: { restoreFrom }, key, commit }, { store }, log, lookUp) {
    const under = (named) => inEachScope((0,key_key/* lookupPrefixes */.bE)(named, commit), store.scopes.read, log, lookUp);
    const [borrowed, own] = await Promise.all([
        restoreFrom && restoreFrom !== key.cacheKey
            ? under({ cacheKey: restoreFrom, stem: restoreFrom })
            : undefined,
        under(key),
    ]);
    const all = [...(borrowed?.found ?? []), ...own.found];
    return { found: [...new Map(all.map((entry) => [entry.key, entry])).values()], own, borrowed };
}
/** The closest key first, and of equally close ones the nearest scope. */
async function inEachScope(prefixes, scopes, log, lookUp) {
    const results = await Promise.all(scopes.map((scope) => lookUp(prefixes, scope)));
    const found = results.filter((result) => result !== undefined && 'key' in result);
    const faults = results.map((result) => (result && 'fault' in result ? result.fault : undefined));
    for (const [index, fault] of faults.entries()) {
        if (fault === undefined)
            continue;
        // A job cannot repair another branch's snapshot, so it would warn of it in every run.
        if (index > 0 && found.length > 0)
            log.info(`${fault} (it is another branch's)`);
        else
            log.warning(fault);
    }
    const distance = ({ key }) => prefixes.findIndex((prefix) => key.startsWith(prefix));
    return {
        found: found.sort((a, b) => distance(a) - distance(b)),
        ownFailed: faults[0] !== undefined,
        anyFailed: faults.some(Boolean),
    };
}
function keyReport({ key: { cacheKey } }, found) {
    const hit = found.some(({ key }) => (0,key_key/* isSnapshotOf */.Ed)(cacheKey, key));
    return { cacheKey, hit, differences: [], matchedKey: found[0]?.key };
}
function differencesFrom({ snapshot: { keyParts } }, { key }) {
    return (0,key_key/* differingParts */.dl)(keyParts, key.parts).map((name) => (0,key_key/* describeDifference */.hF)(name, keyParts, key.parts));
}

;// CONCATENATED MODULE: ./src/snapshot/builds.ts
/**
 * Chooses between builds of the same unit. Two jobs that compile one source need not write the same bytes, and a
 * unit fits only on the very build of each dependency that it was compiled against.
 */

/** What a unit counts for when nobody timed it. */
const LEAST_SECONDS = 0.1;
function haveRivalBuilds(offers) {
    return [...(0,collections/* groupBy */.$z)(offers.flat(), ({ id }) => id).values()].some((builds) => builds.some(({ digest }) => digest !== builds[0]?.digest));
}
/**
 * Each offer is a snapshot's fresh units with all their dependencies, the preferred snapshot first. Gives units that
 * fit together, and that save at least as much as taking any one snapshot first would.
 */
function chooseBuilds(offers) {
    const candidates = offers.map((builds) => {
        const offer = new Map(builds.map((build) => [build.id, build]));
        return builds.map((build) => ({ build, offer }));
    });
    const rivals = (0,collections/* groupBy */.$z)(candidates.flat(), ({ build }) => build.id);
    const rivalsOf = (id) => rivals.get(id) ?? [];
    const worth = (chosen) => (0,collections/* sum */.cz)(rivals, ([id, all]) => chosen.has(id) ? Math.max(LEAST_SECONDS, ...all.map(({ build }) => build.seconds)) : 0);
    // Each snapshot leads once, and once more after the units that few snapshots have, which leave the least choice.
    const orders = candidates.flatMap((leader) => {
        const order = [leader, ...candidates.filter((other) => other !== leader)].flat();
        return [order, order.toSorted((a, b) => rivalsOf(a.build.id).length - rivalsOf(b.build.id).length)];
    });
    const best = orders.map(takeInOrder).reduce((a, b) => (worth(b) > worth(a) ? b : a));
    // Of equal builds, the preferred snapshot's is fetched.
    const fits = ({ build, offer }) => [build.id, ...build.deps].every((id) => offer.get(id)?.digest === best.get(id)?.digest);
    return [...best.keys()].flatMap((id) => rivalsOf(id).find(fits)?.build ?? []);
}
/** Takes each build with the dependencies that it needs, unless another build of one of them is taken. */
function takeInOrder(order) {
    const chosen = new Map();
    for (const { build, offer } of order) {
        const needed = new Set([build.id]);
        for (const id of needed)
            if (!chosen.has(id))
                offer.get(id)?.deps.forEach((dependency) => needed.add(dependency));
        const builds = [...needed].flatMap((id) => offer.get(id) ?? []);
        if (builds.some(({ id, digest }) => (chosen.get(id)?.digest ?? digest) !== digest))
            continue;
        for (const taken of builds)
            if (!chosen.has(taken.id))
                chosen.set(taken.id, taken);
    }
    return chosen;
}

// EXTERNAL MODULE: ./src/snapshot/choose.ts
var choose = __webpack_require__(91279);
;// CONCATENATED MODULE: ./src/restore/plan.ts






/** Doubts that plain Cargo lives with. On a developer's machine they are no reason to rebuild. */
const MERE_DOUBTS = new Set('unbounded untraced undeclared-variable secret unknown-origin unpinned not-understood documentation writes-outside watches-missing output-changed dependency-rebuilt work-tree-changed other-paths'.split(' '));
function planRestore(given) {
    const facts = hopefully(given);
    const { job, changes } = facts;
    const { keep, invalidate, judged } = planOnDisk(facts);
    const fetch = [];
    // A developer's sources are not pinned again, so Cargo would refuse a snapshot's run where it may accept this one.
    const unpinned = facts.onDisk.filter(({ id, unproven }) => unproven?.cause.kind === 'unpinned' && !invalidate.has(id));
    let taken = {
        digests: new Map([
            ...[...keep].map(([id, { digest }]) => [id, digest]),
            ...unpinned.map(({ id }) => [id, undefined]),
        ]),
        writers: facts.onDisk.filter(({ id }) => !invalidate.has(id)),
    };
    for (const snapshot of inBestOrder(facts)) {
        const choice = (0,choose/* chooseFrom */.Cw)(snapshot, taken, job, changes);
        taken = choice.taken;
        for (const unit of choice.usable)
            fetch.push(unit);
        for (const unit of choice.judged)
            if (unit.verdict.fresh || !judged.get(unit.id)?.proof)
                judged.set(unit.id, unit);
    }
    const plan = withoutWithheld(withoutSuperseded({ keep, fetch, invalidate, judged }, facts), facts);
    const mustWait = ({ inputs }) => inputs.some((input) => given.changes.has(input) && !changes.has(input));
    const proofs = [...[...plan.keep.values()].map(({ proof }) => proof), ...plan.fetch];
    const held = proofs.filter((proof) => mustWait(proof) || (job.options.inCi && (0,freshness_proof/* hasHiddenInputs */.c4)(proof)));
    // Cargo does not rebuild the dependents of a unit whose hash file is all that is wrong with it.
    return { ...plan, held: (0,collections/* withDependents */.hO)(proofs, held) };
}
/**
 * An input that a later step supplied last time may be supplied again. The wrapper has no token to fetch with, so the
 * units that wait for it are placed now, and held until it has checked them.
 */
function hopefully(facts) {
    if (!facts.job.options.wrapsCargo)
        return facts;
    return {
        ...facts,
        changes: new Map([...facts.changes].filter(([input]) => !('late' in input && input.late))),
    };
}
/** The plan as it would be without any snapshot. */
function planOnDisk({ job, onDisk, builtUnder, snapshots, changes }) {
    const plan = { keep: new Map(), fetch: [], invalidate: new Set(), judged: new Map() };
    const verdicts = (0,freshness_verdict/* judge */.S4)(onDisk.flatMap(({ entry }) => entry?.proof ?? []), new Map([...changes].filter(([input]) => !isLeftToCargo(input, job))), job.project.roots, new Map(onDisk.flatMap(({ id, unproven }) => (unproven ? [[id, unproven]] : []))));
    for (const { id, package: pkg, name, entry, isFinished } of onDisk) {
        const environment = builtUnder && (0,choose/* environmentChange */.yJ)(builtUnder, job.key, id);
        const verdict = environment
            ? (0,freshness_verdict/* stale */.ez)(environment)
            : (verdicts.get(id) ?? (0,freshness_verdict/* stale */.ez)({ kind: 'unfinished', package: pkg }));
        if (verdict.fresh && entry)
            plan.keep.set(id, entry);
        const doubted = !job.options.inCi && !verdict.fresh && MERE_DOUBTS.has(verdict.cause.kind);
        if (!verdict.fresh && !doubted)
            plan.invalidate.add(id);
        // Cargo may yet find a doubted unit fresh, and an unfinished one says less than a snapshot would.
        if (!doubted && (isFinished || snapshots.length === 0))
            plan.judged.set(id, { id, package: pkg, name, verdict, proof: entry?.proof });
    }
    return plan;
}
/**
 * Each unit is taken from the first snapshot that has it fresh. Where they hold different builds of a unit, that
 * could strand what the others built on it, so a snapshot with the best choice goes in front.
 */
function inBestOrder({ job, snapshots, changes }) {
    const [first, second] = snapshots;
    if (!first || !second)
        return snapshots;
    const offers = snapshots.map((snapshot) => (0,choose/* chooseFrom */.Cw)(snapshot, choose/* NOTHING_TAKEN */.U2, job, changes).usable);
    if (!haveRivalBuilds(offers))
        return snapshots;
    return [{ ...first, keyParts: job.key.parts, units: chooseBuilds(offers), unsaved: [] }, ...snapshots];
}
/** What this branch's jobs have stopped using, its base's snapshot may still hold. */
function withoutSuperseded(plan, { job, snapshots: [closest] }) {
    if (closest?.cacheKey !== job.key.cacheKey)
        return plan;
    const superseded = (0,choose/* supersededIn */._9)(closest);
    const wanted = (0,collections/* withDependencies */.Og)(plan.fetch, plan.fetch.filter(({ id }) => !superseded.has(id)));
    const left = plan.fetch.filter(({ id }) => !wanted.has(id));
    return {
        ...plan,
        fetch: plan.fetch.filter(({ id }) => wanted.has(id)),
        judged: (0,freshness_verdict/* overruled */.Pw)(plan.judged, left, { kind: 'superseded' }),
    };
}
function withoutWithheld(plan, { job }) {
    const withheld = withheldUnits(job, [...[...plan.keep.values()].map(({ proof }) => proof), ...plan.fetch]);
    const judged = [...plan.judged].map(([id, unit]) => {
        // Whatever else seems to have changed in a workspace that is not whole yet may be no change at all.
        const verdict = withheld.get(id) ?? (unit.proof && unreadVerdict(job, unit.proof));
        return [id, verdict ? { ...unit, verdict } : unit];
    });
    return {
        keep: new Map([...plan.keep].filter(([id]) => !withheld.has(id))),
        fetch: plan.fetch.filter(({ id }) => !withheld.has(id)),
        // On a developer's machine a doubt is left to Cargo.
        invalidate: new Set([...plan.invalidate, ...(job.options.inCi ? withheld.keys() : [])]),
        judged: new Map(judged),
    };
}
/** A unit of another version has another name, so on disk it is in nobody's way, and another branch may want it. */
function isLeftToCargo(input, job) {
    if (input.kind === 'package')
        return input.source !== 'git' || !job.options.inCi;
    // A developer's variables differ from one terminal to the next.
    return !job.options.inCi && (input.kind === 'environment' || (input.kind === 'variable' && input.declared));
}

// EXTERNAL MODULE: ./src/restore/prepare.ts
var prepare = __webpack_require__(94509);
// EXTERNAL MODULE: ./src/freshness/origins.ts
var origins = __webpack_require__(34288);
// EXTERNAL MODULE: ./src/inputs/project.ts
var inputs_project = __webpack_require__(51324);
// EXTERNAL MODULE: ./src/snapshot/pack/describe.ts
var describe = __webpack_require__(96023);
;// CONCATENATED MODULE: ./src/restore/survey.ts









async function survey(job, start, found, ledger) {
    const reader = new state_reader/* InputReader */.i(job.project, process.env);
    const proven = await (0,on_disk/* proveUnitsOnDisk */.o)(reader, start, (0,freshness_ledger/* usableUnits */.wF)(job.project.roots, ledger));
    const foreign = foreignUnits(proven, job, ledger);
    const onDisk = [...proven.units.values()].map((unit) => {
        const { id, package: pkg, name, hashFile, files } = unit;
        const known = foreign.has(unit)
            ? { unproven: (0,freshness_verdict/* stale */.ez)({ kind: 'other-checkout', package: pkg }) }
            : { entry: proven.proven.get(id), unproven: proven.unproven.get(id) };
        return { id, package: pkg, name, hashFile, files, isFinished: unit.hash !== '', ...known };
    });
    const snapshots = found.map(({ snapshot }) => snapshot);
    const changes = await reader.changes([
        ...onDisk.flatMap(({ entry }) => entry?.proof ?? []),
        ...snapshots.flatMap((snapshot) => (0,choose/* unitsToCompare */.Uv)(snapshot, job.key)),
    ]);
    const facts = { job, onDisk, builtUnder: ledger?.keyParts, snapshots, changes };
    return {
        facts: { ...facts, onDisk: withDigests(facts, proven.units) },
        units: proven.units,
        reader,
        refused: (0,freshness_ledger/* usableUnits */.wF)(job.project.roots, ledger).refused,
    };
}
/** Another checkout's unit is never a mere doubt: Cargo would compare its times with this checkout's sources. */
function foreignUnits(onDisk, { project, options, stateDirectory }, ledger) {
    const { entries } = (0,freshness_ledger/* usableUnits */.wF)(project.roots, ledger);
    const isShared = (0,inputs_project/* buildsOutsideCheckout */.D2)(project) || (ledger !== undefined && !(0,freshness_ledger/* hasSameRoots */.ux)(project.roots, ledger));
    const suspects = (0,origins/* unitsOfOthers */.I)(stateDirectory, onDisk, isShared && !options.inCi);
    return new Set(suspects.filter((unit) => entries.get(unit.id)?.seal !== (0,freshness_ledger/* sealOf */.Ru)(unit)));
}
/** Hashing outputs is slow, so only the kept units that a snapshot's may rest on get a digest. */
function withDigests(facts, units) {
    const { keep } = planOnDisk(hopefully(facts));
    const stored = new Set(facts.snapshots.flatMap((snapshot) => snapshot.units.map(({ id }) => id)));
    const describer = new describe/* Describer */.E(facts.job.project.roots);
    return facts.onDisk.map((known) => {
        const [entry, unit] = [keep.get(known.id), units.get(known.id)];
        if (!entry || !unit || entry.digest !== undefined || !stored.has(known.id))
            return known;
        return { ...known, entry: { ...entry, digest: describer.unit(unit, entry.proof).digest } };
    });
}

// EXTERNAL MODULE: ./src/restore/verify.ts
var verify = __webpack_require__(28101);
// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: ./src/pipeline/progress.ts
var progress = __webpack_require__(62171);
;// CONCATENATED MODULE: ./src/pipeline/restore.ts
/** find snapshots → survey → plan → invalidate → fetch and place → commit. */























/** Fails only for what the user has to mend. After any other fault, everything is built again. */
async function restore(job, tasks, connection, log) {
    const began = performance.now();
    const transfers = await connection.transfers();
    const nothing = await lookUp(job, transfers, log);
    const { snapshots } = nothing;
    const source = { job, found: snapshots, transfers, log };
    transfers.openAhead((0,collections/* unique */.Am)((0,pack_frames/* framesOf */.kA)(snapshots.map(({ snapshot }) => snapshot)).map(({ pack }) => pack)));
    let { start } = nothing;
    try {
        (0,prepare/* makeBuildDirectories */.Gw)(job);
        // Cached directories come first, since a unit may have read from them.
        const directories = await fetchDirectories(source);
        await (0,prepare/* makeLockfiles */.Xo)(tasks, job.project);
        (0,superseded/* bringSupersededBack */.E)(job.stateDirectory);
        const ledger = (0,freshness_ledger/* readLedger */.SC)(job.stateDirectory);
        start = await (0,prepare/* startJob */._1)(job, ledger);
        const surveyed = await survey(job, start, snapshots, ledger);
        const planned = planRestore(surveyed.facts);
        const { plan, expected } = job.options.verify
            ? (0,verify/* withoutLocalUnits */.p)(planned, surveyed)
            : { plan: planned, expected: [] };
        if (job.options.verify)
            (0,verification/* beginVerification */.p2)(job.stateDirectory, expected);
        (0,invalidate/* invalidate */.Y1)(plan, surveyed.units, job.options.inCi);
        const fetched = await fetchPlanned(source, plan, surveyed.reader);
        const placed = fetched.placed.filter((item) => 'id' in item);
        const committed = await commitUnits(surveyed, { ...plan, held: planned.held }, placed, start.since, expected.map(({ proof }) => proof));
        const restoredAt = (0,commit_stamp/* readClock */.$t)(external_node_path_default().join(job.stateDirectory, 'clock'));
        return {
            ...nothing,
            ...committed,
            start: { ...start, restoredAt },
            packs: healthOf([directories, fetched], transfers, nothing.needsSnapshot),
            transfers: transfers.made,
            startedEmpty: surveyed.units.size === 0,
            seconds: (0,time/* secondsSince */.w)(began),
        };
    }
    catch (error) {
        if (error instanceof errors/* UserError */.yo)
            throw error;
        log.warning(`The restore stopped, so everything is built again: ${(0,errors/* messageOf */.bD)(error)}`);
        if (job.options.inCi)
            (0,invalidate/* invalidateAll */.zi)(job.project);
        return { ...nothing, start, transfers: transfers.made, seconds: (0,time/* secondsSince */.w)(began) };
    }
}
/** For before the job is described: the start of its key is known from the options alone. */
async function lookAhead({ keyNames, lookupOnly }, connection) {
    const transfers = await connection.transfers();
    if (transfers.store.isRemote && !lookupOnly)
        transfers.guessSnapshot(`${(0,key_key/* makeKey */.og)(keyNames, {}, {}).base}-`);
}
/** For a save that no restore came before: all that is on disk is from earlier. */
async function withoutRestore(job, connection, log) {
    const nothing = await lookUp(job, await connection.transfers(), log);
    return {
        ...nothing,
        start: (0,job_start/* describeStart */.i)(job.project, Date.now(), (0,freshness_ledger/* readLedger */.SC)(job.stateDirectory)),
        startedEmpty: true,
    };
}
/** What a build would compile, and why. Changes nothing. */
async function forecastBuild(job, connection, log) {
    const restored = await withoutRestore(job, connection, log);
    const { facts } = await survey(job, restored.start, restored.snapshots, (0,freshness_ledger/* readLedger */.SC)(job.stateDirectory));
    const account = (0,report_account/* forecast */.g)(planRestore(facts).judged);
    const results = (0,progress/* afterRestore */.Bk)(job, { ...restored, count: account.units.reused }, log);
    return (0,assemble/* assembleForecast */.Ce)({ ...results, accounts: [account] });
}
/** A restore that has found its snapshots, and taken nothing from them. */
async function lookUp(job, transfers, log) {
    const start = (0,job_start/* describeStart */.i)(job.project, Infinity);
    const findings = await findSnapshots(job, transfers, log);
    return {
        start,
        ...findings,
        store: transfers.store.description,
        transfers: transfers.made,
        binariesBefore: (0,installs/* installedBinaries */.gb)(job.project.roots.home ?? ''),
        judged: new Map(),
        packs: healthOf([], transfers, findings.needsSnapshot),
        startedEmpty: false,
        count: 0,
        seconds: 0,
    };
}


/***/ }),

/***/ 94509:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: () => (/* binding */ makeBuildDirectories),
/* harmony export */   Xo: () => (/* binding */ makeLockfiles),
/* harmony export */   _1: () => (/* binding */ startJob)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26142);
/* harmony import */ var _cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89699);
/* harmony import */ var _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70971);
/* harmony import */ var _freshness_prove_job_start_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17812);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
/* harmony import */ var _commit_pin_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(19705);
/* harmony import */ var _commit_stamp_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(28289);
/** What has to be there before units are judged. */










/** The first line is how backup tools, and `cargo clean`, know a cache. */
const CACHE_TAG = 'Signature: 8a477f597d28d172789f06886806bc55\n# A build directory of Cargo, made by cargo-thaw.\n';
/** Cargo tags only a directory that it makes itself. */
function makeBuildDirectories({ project, stateDirectory }) {
    for (const { buildDirectory } of project.workspaces) {
        if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .lstat */ .$1)(buildDirectory))
            continue;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(buildDirectory, { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(buildDirectory, 'CACHEDIR.TAG'), CACHE_TAG);
    }
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(stateDirectory, { recursive: true });
}
/** A Cargo.lock that the build made would be the newest file of a root package, and could not be pinned. */
async function makeLockfiles(tasks, { workspaces }) {
    const locked = tasks.some(({ command }) => command && (0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__/* .ownArguments */ .br)(command).some((word) => /^--(locked|frozen|offline)$/.test(word)));
    for (const { launcher, workspace, query } of locked ? [] : tasks) {
        const { root, lockfile } = workspace;
        if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .lstat */ .$1)(lockfile) || !(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isInside */ .FK)(root, lockfile))
            continue;
        if ((0,_commit_pin_js__WEBPACK_IMPORTED_MODULE_8__/* .packagesToPin */ .iC)(workspaces).includes(root))
            await (0,_cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .makeLockfile */ ._H)(launcher, query);
    }
}
/** Reads the build directory's clock, which gives the time that restored files are stamped with. */
async function startJob({ project, stateDirectory }, ledger) {
    const clock = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(stateDirectory, 'clock');
    const records = (0,_cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_2__/* .recordsReads */ .OH)(clock);
    return { ...(0,_freshness_prove_job_start_js__WEBPACK_IMPORTED_MODULE_5__/* .describeStart */ .i)(project, await (0,_commit_stamp_js__WEBPACK_IMPORTED_MODULE_9__/* .chooseStamp */ .tZ)(clock), ledger), recordsReads: records };
}


/***/ }),

/***/ 5118:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jh: () => (/* binding */ OutageGuard),
/* harmony export */   LL: () => (/* binding */ Unreachable),
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   Ro: () => (/* binding */ hasStatus),
/* harmony export */   oB: () => (/* binding */ Stalled),
/* harmony export */   uD: () => (/* binding */ isOutage)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/** What can go wrong between a store and its service, as types. */

/** The service answered with a status that is no success. `detail` is its own wording. */
class Refusal extends Error {
    status;
    detail;
    waitSeconds;
    constructor(status, detail = '', 
    /** From `Retry-After`. */
    waitSeconds) {
        super(`the service answered ${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? ''}${detail && `: ${detail}`}`);
        this.status = status;
        this.detail = detail;
        this.waitSeconds = waitSeconds;
    }
}
/** No answer came, or it broke off. */
class Unreachable extends Error {
}
class Stalled extends Unreachable {
    constructor(seconds) {
        super(`the transfer stalled (no progress for ${seconds} s)`);
    }
}
function hasStatus(error, ...statuses) {
    return error instanceof Refusal && statuses.includes(error.status);
}
/** A fault of the service as a whole, which the next request would meet too. */
function isOutage(error) {
    return (error instanceof Unreachable ||
        (error instanceof Refusal && (error.status >= 500 || error.status === 429)));
}
/** Long enough to cover a restore or a save, and short enough that the save after a build tries again. */
const REMEMBER_MS = 60_000;
/** Once a service has proven down, fails later calls at once, so that a job waits for it only one time. */
class OutageGuard {
    successes = 0;
    outage;
    async run(call) {
        if (this.outage && performance.now() < this.outage.until)
            throw this.outage.cause;
        const before = this.successes;
        try {
            const result = await call();
            this.successes++;
            return result;
        }
        catch (error) {
            // If another call succeeded meanwhile, the trouble lies with this entry alone.
            if (isOutage(error) && this.successes === before) {
                this.outage = { cause: error, until: performance.now() + REMEMBER_MS };
            }
            throw error;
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
/* harmony import */ var _system_memory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65366);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5118);
/** Packs that are read by ranges: from a server, or from a file. */






/** How a server says that it serves no ranges, where it does not simply ignore them. */
const NO_RANGES = [400, 405, 501];
const PAST_THE_END = 416;
const MOST_FRUITLESS_TRIES = 3;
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
    bytes = 0;
    copy;
    constructor(fetch, staging) {
        this.fetch = fetch;
        this.staging = staging;
    }
    async *read(start, end) {
        for (let position = start, fruitless = 0; position < end;) {
            const body = await this.open(position, end);
            const before = position;
            try {
                for await (const piece of body) {
                    const wanted = piece.subarray(0, end - position);
                    position += wanted.length;
                    yield wanted;
                    if (wanted.length < piece.length)
                        return;
                }
                if (position === before)
                    return;
            }
            catch (error) {
                fruitless = position > before ? 0 : error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Stalled */ .oB ? Infinity : fruitless + 1;
                if (!(error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Unreachable */ .LL) || fruitless >= MOST_FRUITLESS_TRIES)
                    throw error;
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
                return [];
            if (!(0,_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .hasStatus */ .Ro)(error, ...NO_RANGES))
                throw error;
        }
        if (answer?.from === start)
            return (0,_system_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .freedInTurn */ .Xb)(this.counted(answer.body));
        const whole = this.copy || answer?.from !== undefined ? undefined : answer;
        if (!whole)
            answer?.drop();
        return (await (this.copy ??= this.download(whole))).read(start, end);
    }
    async download(begun) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.staging, `pack-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
        for (let tries = 1;; tries++) {
            const { body } = (tries === 1 && begun) || (await this.fetch());
            try {
                await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(this.counted(body), node_fs__WEBPACK_IMPORTED_MODULE_1___default().createWriteStream(file));
                return new FilePack(file);
            }
            catch (error) {
                if (!(error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Unreachable */ .LL) || error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Stalled */ .oB || tries === MOST_FRUITLESS_TRIES)
                    throw error;
            }
        }
    }
    async *counted(body) {
        for await (const piece of body) {
            this.bytes += piece.length;
            yield piece;
        }
    }
}


/***/ }),

/***/ 19670:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ tarOf),
/* harmony export */   IE: () => (/* binding */ BLOCK),
/* harmony export */   Zt: () => (/* binding */ paddingOf),
/* harmony export */   lS: () => (/* binding */ membersOf)
/* harmony export */ });
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16532);
/** Small tar archives, in memory. */

const BLOCK = 512;
/** An archive of one file. */
function tarOf(path, content) {
    const header = Buffer.alloc(BLOCK);
    new tar_header__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y({ path, size: content.length, mode: 0o644, type: 'File' }).encode(header);
    return Buffer.concat([header, content, Buffer.alloc(paddingOf(content.length) + 2 * BLOCK)]);
}
/** Throws where the archive is not whole. Headers that extend the next one are members like any other. */
function* membersOf(archive) {
    for (let at = 0;;) {
        if (at + BLOCK > archive.length)
            throw new Error('it ends early');
        const { nullBlock, cksumValid, path = '', type, size = 0, mode = 0o644, mtime } = new tar_header__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y(archive, at);
        if (nullBlock)
            return;
        if (!cksumValid || size < 0)
            throw new Error('a header is not valid');
        if (at + BLOCK + size > archive.length)
            throw new Error('it ends early');
        yield { path, type, mode, mtime, content: archive.subarray(at + BLOCK, at + BLOCK + size) };
        at += BLOCK + size + paddingOf(size);
    }
}
function paddingOf(size) {
    return (BLOCK - (size % BLOCK)) % BLOCK;
}


/***/ })

};
