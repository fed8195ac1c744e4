(function (chunkUrl) { 'use strict';
const id = 14;
const ids = [14];
const modules = {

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

/***/ 56216:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ prepareRecorder)
/* harmony export */ });
/* harmony import */ var _inputs_trace_install_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79272);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
/* harmony import */ var _shim_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99495);



/** A shorter `cache-timeout` is meant for the store alone. */
const LEAST_SECONDS = 10;
/** Starts to compile the tracer. The function that it gives does the rest with the job's rustc, once there is one. */
function prepareRecorder(options, runs, log) {
    // Under `cmd-format` the first program is not Cargo, and may not even run it on this machine.
    const isWanted = options.cacheTargets && options.format.length === 1;
    const compiling = isWanted && options.trace && process.platform === 'linux' ? (0,_inputs_trace_install_js__WEBPACK_IMPORTED_MODULE_0__/* .compileTracer */ .l9)(process.env) : undefined;
    return async (task) => {
        const [tracer, shim] = await Promise.all([
            compiling?.then((compiled) => compiled.library && task ? (0,_inputs_trace_install_js__WEBPACK_IMPORTED_MODULE_0__/* .testTracer */ .Al)(compiled.library, task.launcher) : compiled),
            isWanted && task
                ? (0,_shim_js__WEBPACK_IMPORTED_MODULE_1__/* .compileShim */ .VV)(task).catch((error) => void log.warning(`Cannot wrap Cargo and rustc: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`))
                : undefined,
        ]);
        if (tracer && tracer.library === undefined)
            log.notice(`Builds are not traced, because ${tracer.why}`);
        return { runs, tracer: tracer?.library, shim, seconds: Math.max(options.stallSeconds, LEAST_SECONDS) };
    };
}


/***/ }),

/***/ 26775:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ runCargo),
  K: () => (/* binding */ runPlainCargo)
});

// EXTERNAL MODULE: external "node:tty"
var external_node_tty_ = __webpack_require__(7066);
// EXTERNAL MODULE: ./src/cargo/run/child.ts + 1 modules
var child = __webpack_require__(5989);
// EXTERNAL MODULE: ./src/cargo/run/command.ts
var run_command = __webpack_require__(70971);
// EXTERNAL MODULE: ./src/cargo/run/diagnostic.ts
var diagnostic = __webpack_require__(15879);
// EXTERNAL MODULE: ./src/cargo/run/launcher.ts
var run_launcher = __webpack_require__(37016);
// EXTERNAL MODULE: ./src/cargo/run/plan.ts
var run_plan = __webpack_require__(86203);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
;// CONCATENATED MODULE: ./src/cargo/run/timings.ts



/** Call before Cargo runs. The function returned names the report that has been written since, if any. */
function expectTimings(targetDirectory) {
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
    const newReport = plan.timings ? expectTimings(workspace.targetDirectory) : undefined;
    const stdout = options.stdout === 'stderr' ? process.stderr : process.stdout;
    const transcript = new Transcript(command, plan, stdout);
    const plain = { file: launcher.cargo, args: plan.args, env: launcher.env };
    const { file, args, env } = options.through?.(plain) ?? plain;
    const call = (0,run_launcher/* invocation */.He)(launcher, file, args);
    const start = output === 'log'
        ? (0,child/* throughToolkit */.E$)(call, { ...launcher, env })
        : (0,child/* directly */.x$)(call, { ...launcher, env }, [
            'inherit',
            plan.messages === 'none' ? stdout.fd : 'pipe',
            'inherit',
        ]);
    // Another subcommand may stop gently at one Ctrl-C, and would take ours for a second.
    const runsProgram = (0,run_command/* subcommandOf */.b8)(command) === 'run' || !(0,run_plan/* compiles */.XU)(command);
    const ownsKeyboard = output === 'terminal' && runsProgram && (0,external_node_tty_.isatty)(0);
    const began = performance.now();
    const exit = await (0,child/* supervise */.zD)(start, (child) => transcript.follow(child), ownsKeyboard);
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
    const start = (0,child/* directly */.x$)((0,run_launcher/* invocation */.He)(launcher, launcher.cargo, args), launcher, 'inherit');
    return (0,child/* supervise */.zD)(start, () => undefined, (0,external_node_tty_.isatty)(0));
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

// EXTERNAL MODULE: ./src/cargo/run/run.ts + 4 modules
var run_run = __webpack_require__(26775);
// EXTERNAL MODULE: ./src/inputs/roots.ts
var inputs_roots = __webpack_require__(50968);
// EXTERNAL MODULE: ./src/inputs/secrets.ts + 1 modules
var inputs_secrets = __webpack_require__(34036);
// EXTERNAL MODULE: ./src/inputs/trace/runs.ts
var runs = __webpack_require__(11169);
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

// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/build/after.ts + 4 modules
var after = __webpack_require__(42101);
// EXTERNAL MODULE: ./src/build/before.ts + 2 modules
var before = __webpack_require__(53029);
// EXTERNAL MODULE: ./src/build/elsewhere.ts
var elsewhere = __webpack_require__(20348);
;// CONCATENATED MODULE: ./src/build/commands.ts









/** In order, up to the first that fails. Cargo runs whatever goes wrong on our side. */
async function runCommands(started, recorder, tasks, options, log) {
    const finished = [];
    const warn = (what) => (error) => void log.warning(`Cannot ${what}: ${(0,errors/* messageOf */.bD)(error)}`);
    for (const { launcher, workspace, command } of tasks) {
        if (!command)
            continue;
        const directory = (0,inputs_roots/* displayPath */.Gt)(started.job.project.roots, launcher.cwd);
        const [record, call] = [(0,runs/* newRunDirectory */.JI)(recorder.runs), { ...launcher, command }];
        const secrets = new inputs_secrets/* Secrets */.Sb(started.job.project.policy.allowVariables, call.env);
        for (const variable of (0,elsewhere/* configuredBy */.WU)(call))
            secrets.note(variable);
        if (options.output === 'log' && !options.stdout)
            log.info(secrets.masked(`Running ${commandText(command)}${directory === '.' ? '' : ` in ${directory}`}`));
        const through = await (0,before/* beforeCargo */.m)([started], recorder, record, call).catch(warn('prepare for Cargo'));
        const run = await (0,run_run/* runCargo */.C)(launcher, command, { ...options, workspace, through });
        (0,runs/* endRun */.lb)(record);
        finished.push({ launcher, workspace, command, run });
        if (run.cancelled)
            break;
        await (0,after/* afterCargo */.r)([started], recorder, record, call, run.exitCode === 0).catch(warn('tell what was built'));
        if (run.exitCode !== 0)
            break;
    }
    return finished;
}

// EXTERNAL MODULE: ./src/freshness/built.ts
var built = __webpack_require__(91959);
// EXTERNAL MODULE: ./src/restore/prepare.ts
var prepare = __webpack_require__(94509);
// EXTERNAL MODULE: ./src/pipeline/progress.ts
var pipeline_progress = __webpack_require__(62171);
;// CONCATENATED MODULE: ./src/pipeline/build.ts
/** run each command → account for what was built, and classify the artifacts. */







async function build(progress, recorder, tasks, options, log) {
    const { job, restored } = progress;
    const finished = await runCommands({ job, start: restored.start }, recorder, tasks, options, log);
    const { exitCode = 0, cancelled = false } = finished.at(-1)?.run ?? {};
    const failed = exitCode !== 0 || cancelled;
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
        progress: { ...(proven?.progress ?? progress), ran },
        exitCode,
        cancelled,
        artifacts,
        units: proven?.units,
    };
}
function leaveForLaterSteps({ progress: { job }, units }, log) {
    try {
        if (units && job.options.conduct.ownsCheckout)
            (0,built/* tidyUp */.g)(job, units);
    }
    catch (error) {
        log.warning(`Cannot move old executables aside: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
async function proveAtOnce(progress) {
    // `cargo clean` takes our directory too.
    (0,prepare/* makeBuildDirectories */.Gw)(progress.job.project.workspaces, progress.job.stateDirectory);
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
    const pieces = (name, separator) => text(name)
        ?.split(separator)
        .flatMap((piece) => piece.trim() || []) ?? [];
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
    const commands = parseCommands(host.input('command').replace(/^\uFEFF/, ''));
    const format = parseFormat(text('cmd-format') ?? '{0}');
    const cacheTargets = flag('cache-targets', true);
    // Under `cmd-format`, Cargo is not the one on PATH, and has variables that we never see.
    const canWrap = host.hasLaterSteps === true && format.length === 1 && cacheTargets;
    const [runsCargo, wrapsCargo] = [
        host.runsCargo ?? commands.length > 0,
        flag('wrap-cargo', true) && canWrap,
    ];
    // A verification stands for a clean checkout, so it leaves no doubt to Cargo.
    const asInCi = host.inCi || flag('verify', false);
    return {
        cwd,
        commands,
        runsCargo,
        wrapsCargo,
        conduct: {
            rebuildsInDoubt: asInCi,
            judgesAgain: asInCi && (runsCargo || wrapsCargo),
            hasLaterSteps: wrapsCargo,
            answersRustc: (runsCargo || wrapsCargo) && format.length === 1,
            ownsCheckout: host.inCi,
            savesEdits: host.inCi,
            setsIncremental: host.inCi,
        },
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
        trace: flag('trace', true),
        verify: flag('verify', false),
        incremental: flag('incremental', false),
        // rust-cache splits this one at any white space, so a name with a space needs quotes.
        cacheDirectories: lines('cache-directories')
            .flatMap((line) => (0,run_command/* splitWords */.yM)(line.replace(/\\(?=\s|$|["'])/g, '/'), 'cache-directories'))
            .flatMap((word) => word.split(',').filter(Boolean)),
        cacheTargets,
        cacheTests: flag('cache-tests', false),
        cacheOnFailure: flag('cache-on-failure', false),
        cacheAllCrates: flag('cache-all-crates', false),
        cacheWorkspaceCrates: flag('cache-workspace-crates', true),
        cacheBin: flag('cache-bin', true),
        saveIf: flag('save-if', true),
        lookupOnly: flag('lookup-only', false),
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

/***/ 73280:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ul: () => (/* binding */ forecastBuild),
  Rf: () => (/* binding */ lookAhead),
  PF: () => (/* binding */ restore),
  Hu: () => (/* binding */ withoutRestore)
});

// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
// EXTERNAL MODULE: ./src/cargo/project/installs.ts
var installs = __webpack_require__(39108);
// EXTERNAL MODULE: ./src/freshness/ledger.ts
var freshness_ledger = __webpack_require__(93798);
// EXTERNAL MODULE: ./src/freshness/prove/job-start.ts
var job_start = __webpack_require__(17812);
// EXTERNAL MODULE: ./src/freshness/superseded.ts
var superseded = __webpack_require__(60643);
// EXTERNAL MODULE: ./src/report/account.ts + 1 modules
var report_account = __webpack_require__(37674);
// EXTERNAL MODULE: ./src/report/assemble.ts
var assemble = __webpack_require__(22424);
// EXTERNAL MODULE: ./src/cargo/build-dir/usage.ts
var usage = __webpack_require__(26142);
// EXTERNAL MODULE: ./src/freshness/on-disk.ts
var on_disk = __webpack_require__(51594);
// EXTERNAL MODULE: ./src/freshness/proof.ts
var proof = __webpack_require__(25153);
// EXTERNAL MODULE: ./src/freshness/verdict.ts + 1 modules
var verdict = __webpack_require__(70719);
// EXTERNAL MODULE: ./src/freshness/verification.ts
var verification = __webpack_require__(82464);
// EXTERNAL MODULE: ./src/inputs/roots.ts
var inputs_roots = __webpack_require__(50968);
// EXTERNAL MODULE: ./src/snapshot/choose.ts
var choose = __webpack_require__(91279);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/restore/plan.ts + 1 modules
var restore_plan = __webpack_require__(46492);
// EXTERNAL MODULE: ./src/restore/commit/input-times.ts
var input_times = __webpack_require__(10085);
// EXTERNAL MODULE: ./src/restore/commit/pin.ts
var pin = __webpack_require__(19705);
// EXTERNAL MODULE: ./src/restore/commit/show-inputs.ts
var show_inputs = __webpack_require__(27403);
// EXTERNAL MODULE: ./src/restore/commit/stamp.ts
var commit_stamp = __webpack_require__(28289);
;// CONCATENATED MODULE: ./src/restore/commit/commit.ts
/**
 * Makes Cargo take the kept and the placed units for fresh, unless they are waiting.
 *
 * Cargo compares times: a unit is fresh if no input and no dependency is newer. So every file of every unit is stamped
 * with one time, which is later than any edit so far. A unit's hash file is written last, and dependencies come first,
 * so a restore that is killed leaves nothing that looks fresh and is not. pin.ts and input-times.ts set the times
 * of some sources, and show-inputs.ts shows Cargo the inputs that it does not know of. release.ts takes over from here.
 */















/** `expected` are the units that `verify` has built as they were before. */
async function commitUnits({ facts: { today, onDisk }, units, reader, ledger }, plan, placed, stamp, expected) {
    const { roots, conduct } = today;
    const awaited = [...plan.awaited.values()];
    const present = [
        ...[...plan.keep].map(([id, { proof, digest, made }]) => {
            const kept = units.get(id);
            return { proof, digest, made, kept, files: kept?.files.map((file) => file.path) ?? [] };
        }),
        ...placed.map((unit) => {
            const files = unit.files.map((file) => (0,inputs_roots/* resolvePortable */.gX)(roots, file.path));
            return { proof: (0,proof/* onlyProof */.n)(unit), digest: unit.digest, made: (0,choose/* madeOfStored */.wO)(unit), files };
        }),
    ];
    const whole = (0,collections/* withWholeDependencies */.Hz)([...present, ...awaited].map((unit) => ({ unit, id: unit.proof.id, deps: unit.proof.deps })));
    // They may be from several snapshots, and a unit waits if any below it does.
    const verdicts = (0,verdict/* judge */.S4)({ place: 'disk', proofs: whole.map(({ unit }) => unit.proof) }, today);
    const ready = whole.flatMap(({ id, unit }) => 'files' in unit ? { ...unit, state: verdicts.get(id)?.kind === 'fresh' ? 'fresh' : 'waiting' } : []);
    const proofs = ready.map(({ proof }) => proof);
    // Backdating a developer's sources could hide an edit from their other build directories.
    if (today.caches.local && (conduct.ownsCheckout || onDisk.length === 0))
        await (0,pin/* pinSources */._f)([...awaited, ...ready, ...(expected ?? [])].map(({ proof }) => proof), reader, stamp);
    if (conduct.ownsCheckout)
        (0,input_times/* bringBackFuture */.h)(proofs, roots, stamp);
    const now = stampUnits(ready, reader.project, conduct, stamp)
        ? (0,on_disk/* scanBuildDirectories */.z)(reader.project).units
        : units;
    const entries = new Map([...ledger.entries].filter(([, entry]) => !(0,freshness_ledger/* isProven */.nn)(entry)));
    // Those that are left to Cargo stay as they were built.
    for (const { id, entry } of onDisk)
        if (entry && !plan.invalidate.has(id))
            entries.set(id, { ...entry, state: 'built', stamp: undefined, answeredAt: undefined });
    for (const entry of awaited)
        entries.set(entry.proof.id, entry);
    for (const { state, proof, digest, made } of ready) {
        const unit = now.get(proof.id);
        if (!unit)
            continue;
        (0,layout/* makeTestDirectory */.KN)(unit);
        entries.set(proof.id, { state, proof, seal: (0,freshness_ledger/* sealOf */.Ru)(unit), digest, made, stamp, finished: unit.finished });
    }
    const lost = plan.fetch.filter(({ id }) => !verdicts.has(id));
    return {
        ledger: { ...ledger, entries, isComplete: false, verification: expected && (0,verification/* beginVerification */.p2)(expected) },
        judged: (0,restore_plan/* without */.FF)(plan, lost, { kind: 'pack-unavailable' }).judged,
    };
}
/** Gives whether any needed it. On a developer's machine, a kept unit that Cargo finds fresh is left as it is. */
function stampUnits(ready, project, conduct, stamp) {
    const proofs = ready.map(({ proof }) => proof);
    const toShow = (0,show_inputs/* inputsToShow */.u)(proofs, !conduct.rebuildsInDoubt);
    const stamped = new Set();
    for (const { state, proof, files, kept } of ready) {
        const isSettled = kept && !kept.held && !conduct.rebuildsInDoubt && !proof.deps.some((id) => stamped.has(id));
        if (isSettled && !(0,input_times/* hasNewerInput */.s)(proof, kept.started, project.roots)) {
            (0,usage/* markUnread */.Fr)(kept.hashFile, kept.finished);
            continue;
        }
        const [hashFile, inputs] = [(0,inputs_roots/* resolvePortable */.gX)(project.roots, proof.id), toShow.get(proof.id)];
        if (inputs)
            (0,show_inputs/* showInputs */.d)(hashFile, inputs, project, process.env);
        (0,commit_stamp/* stampFiles */.H0)(files, stamp);
        (0,commit_stamp/* commitUnit */.q5)(hashFile, proof.hash, stamp, state === 'waiting');
        stamped.add(proof.id);
    }
    return stamped.size > 0;
}

// EXTERNAL MODULE: ./src/restore/commit/invalidate.ts
var invalidate = __webpack_require__(72805);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/freshness/reason.ts
var freshness_reason = __webpack_require__(31979);
// EXTERNAL MODULE: ./src/snapshot/pack/frames.ts
var pack_frames = __webpack_require__(41944);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/paths.ts
var system_paths = __webpack_require__(69145);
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
        let current = external_node_path_default().join(this.roots[root], ...(root === 'home' ? segments.splice(0, 1) : []));
        if (!this.realDirectories.has(current))
            external_node_fs_default().mkdirSync(current, { recursive: true });
        this.realDirectories.add(current);
        for (const segment of segments.slice(0, -1))
            this.makeDirectory((current = external_node_path_default().join(current, segment)));
        return external_node_path_default().join(current, ...segments.slice(-1));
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
    const target = external_node_path_default().posix.join(link.path, '..', (0,system_paths/* slashed */.df)(link.text)).replace(/\/$/, '');
    return files.some((file) => file.type === 'directory' && file.path === target) ? 'directory' : undefined;
}

// EXTERNAL MODULE: ./src/snapshot/products.ts
var products = __webpack_require__(19474);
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
        try {
            for await (const [frame, stored] of this.transfers.read(range)) {
                const bytes = await (0,pack_frames/* decodeFrame */.O2)(frame, stored);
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
                worker?.postMessage((0,inputs_roots/* resolvePortable */.gX)(roots, item.path));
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

;// CONCATENATED MODULE: ./src/restore/fetch.ts
/** Fetches what a restore has planned: download.ts does the moving. */












function fetchDirectories(source, rules) {
    const wanted = rules.among(source.snapshots.flatMap(({ extras }) => extras));
    const roots = Object.fromEntries(rules.directories.map(({ root, top }) => [root, external_node_path_default().dirname(top)]));
    return fetchItems(wanted.filter(({ kind }) => kind === 'directory'), roots, source);
}
/** The plan's units, and the cached paths that go with them. Nothing is put in `vacant` directories. */
async function fetchPlanned(source, plan, { roots, rules, vacant, incremental, }) {
    const stored = source.snapshots.flatMap(({ units }) => units);
    const hasUse = incremental ? hasUseForState(plan.judged) : () => false;
    // Nothing in Cargo's home is overwritten.
    const paths = withPinnedCrates(rules, source.snapshots).filter((cached) => {
        const file = cached.kind === 'directory' ? undefined : (0,inputs_roots/* fromPortable */.w8)(roots, cached.path);
        if (file === undefined || (0,system_files/* lstat */.$1)(file) || vacant.some((directory) => (0,system_paths/* isInside */.FK)(directory, file)))
            return false;
        return cached.kind === 'incremental' ? hasUse(cached) : !(0,products/* isStoredCopy */.hZ)(cached, stored);
    });
    const unpacker = startUnpacker(paths, stored, roots, source.log);
    const downloaded = await fetchItems([...paths, ...plan.fetch], roots, source, unpacker.arrived).finally(unpacker.finished);
    const records = downloaded.placed.flatMap((item) => 'kind' in item && item.kind === 'bin' ? (item.about ?? []) : []);
    (0,installs/* addInstallRecords */.$K)(roots.home, records);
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
/** A step may pin a version that the lockfile does not have yet. */
function withPinnedCrates(rules, snapshots) {
    const all = snapshots.flatMap(({ extras }) => extras);
    const pinned = new Set(snapshots
        .flatMap(({ units }) => units.flatMap((unit) => (unit.local ? [] : unit.inputs)))
        .flatMap((input) => input.kind === 'package' && input.late ? `${input.name}-${input.version}.crate` : []));
    const wanted = [
        ...rules.among(all),
        ...all.filter((cached) => pinned.has(external_node_path_default().posix.basename(cached.path))),
    ];
    return [...new Map(wanted.map((cached) => [cached.path, cached])).values()];
}
/** Incremental state is of use only to a unit that will be compiled. Other versions give a unit another name and state. */
function hasUseForState(judged) {
    const due = [...judged.values()].filter(({ verdict }) => {
        const reason = 'reason' in verdict && verdict.reason;
        // What waits for a mere doubt is seldom compiled.
        if (reason && reason.kind === 'doubted')
            return verdict.kind === 'stale';
        return reason && !(0,freshness_reason/* isOfOldVersion */.D)(reason) && !['superseded', 'moved', 'verifying'].includes(reason.kind);
    });
    const names = new Set(due.flatMap((unit) => [unit.id, `${(0,layout/* profileOf */.dp)(unit.id)} ${unit.package}`]));
    return ({ path: portable, about, state }) => (state?.units ?? [`${external_node_path_default().posix.dirname(external_node_path_default().posix.dirname(portable))} ${about}`]).some((name) => names.has(name));
}
function fetchItems(items, roots, { snapshots, transfers, log }, arrived) {
    const frames = items.length > 0 ? (0,pack_frames/* framesOf */.kA)(snapshots) : [];
    return new Downloader(new Placer(roots), transfers, log, arrived).run(items, frames);
}

// EXTERNAL MODULE: ./src/freshness/environment.ts
var environment = __webpack_require__(5162);
// EXTERNAL MODULE: ./src/snapshot/key/key.ts
var key_key = __webpack_require__(2047);
;// CONCATENATED MODULE: ./src/restore/find-snapshots.ts
/** Finds the snapshots that a job starts from: for each key, that of its own branch, its base and the default branch. */



async function findSnapshots(wanted, transfers, log) {
    if (wanted.lookupOnly) {
        const find = (prefixes, scope) => transfers.store.findSnapshot(prefixes, scope).then((key) => (key === undefined ? undefined : { key }), (error) => ({ fault: `Cannot look the snapshot up: ${(0,errors/* messageOf */.bD)(error)}` }));
        const { found } = await underBothKeys(wanted, transfers, log, find);
        return { snapshots: [], needsSnapshot: false, key: keyReport(wanted, found) };
    }
    const { found, own, borrowed } = await underBothKeys(wanted, transfers, log, (prefixes, scope) => transfers.getSnapshot(prefixes, scope));
    if (borrowed?.found.length === 0 && !borrowed.anyFailed)
        log.notice(`restore-from: there is no snapshot under ${wanted.restoreFrom}`);
    const key = keyReport(wanted, found);
    if (!key.hit) {
        // Under another environment's key, a snapshot says what differs, and serves where that leaves units to reuse.
        const nearest = own.found[0] ??
            found[0] ??
            (own.anyFailed ? undefined : await transfers.getSnapshot([`${wanted.key.base}-`]));
        if (nearest && 'fault' in nearest)
            log.warning(nearest.fault);
        else if (nearest) {
            key.differences = differencesFrom(nearest, wanted);
            if (found.length === 0 && (0,environment/* canStandIn */.aq)(nearest.snapshot.keyParts, wanted.key.parts))
                return { snapshots: [nearest], needsSnapshot: false, key: { ...key, matchedKey: nearest.key } };
        }
    }
    return { snapshots: found, needsSnapshot: own.ownFailed, key };
}
/** `found` has those of `restore-from` first, and each snapshot once. */
async function underBothKeys({ restoreFrom, key, commit }, { store }, log, lookUp) {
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
    return (0,environment/* differingParts */.dl)(keyParts, key.parts).map((part) => (0,key_key/* describeDifference */.hF)(part, keyParts, key.parts));
}

// EXTERNAL MODULE: ./src/restore/prepare.ts
var prepare = __webpack_require__(94509);
// EXTERNAL MODULE: ./src/freshness/made.ts
var made = __webpack_require__(65618);
// EXTERNAL MODULE: ./src/freshness/origins.ts
var origins = __webpack_require__(34288);
// EXTERNAL MODULE: ./src/inputs/project.ts
var inputs_project = __webpack_require__(51324);
// EXTERNAL MODULE: ./src/inputs/state/reader.ts + 3 modules
var state_reader = __webpack_require__(39040);
// EXTERNAL MODULE: ./src/snapshot/pack/describe.ts
var describe = __webpack_require__(96023);
;// CONCATENATED MODULE: ./src/restore/survey.ts










async function survey(project, circumstances, { ledger, start, snapshots, cacheKey, }) {
    const reader = new state_reader/* InputReader */.i(project, process.env);
    const found = await (0,on_disk/* proveUnitsOnDisk */.o)(reader, start, ledger.entries);
    // Another checkout's unit is never a mere doubt: Cargo would compare its times with this checkout's sources.
    const isShared = (0,inputs_project/* buildsOutsideCheckout */.D2)(project) || ledger.isForeign;
    const foreign = new Set((0,origins/* unitsOfOthers */.I)(ledger.origins, found, isShared && !circumstances.conduct.rebuildsInDoubt));
    const onDisk = [...found.units.values()].map((unit) => {
        const { id, package: pkg, name, hashFile, files } = unit;
        const recorded = ledger.entries.get(id);
        const known = foreign.has(unit) && !((0,freshness_ledger/* isProven */.nn)(recorded) && recorded.seal === (0,freshness_ledger/* sealOf */.Ru)(unit))
            ? { unproven: (0,verdict/* stale */.ez)({ kind: 'other-checkout', package: pkg }) }
            : { entry: found.proven.get(id), unproven: found.unproven.get(id) };
        return { id, package: pkg, name, hashFile, files, isFinished: unit.hash !== '', ...known };
    });
    const changes = await reader.changes([
        ...onDisk.flatMap(({ entry }) => entry?.proof ?? []),
        ...snapshots.flatMap((snapshot) => (0,choose/* unitsToCompare */.Uv)(snapshot, circumstances.parts)),
    ]);
    const today = { ...circumstances, moment: 'restore', changes };
    const facts = { today, cacheKey, onDisk, builtUnder: ledger.parts, snapshots };
    return { facts: { ...facts, onDisk: withDigests(facts, found.units) }, units: found.units, reader, ledger };
}
/** Hashing outputs is slow, so it is done only for the units that a snapshot's may rest on, or that may have to wait. */
function withDigests(facts, units) {
    const { keep, judged } = (0,restore_plan/* planOnDisk */.qP)(facts);
    const stored = new Set(facts.snapshots.flatMap((snapshot) => snapshot.units.map(({ id }) => id)));
    const { roots } = facts.today;
    const describer = new describe/* Describer */.E(roots);
    return facts.onDisk.map((known) => {
        const [{ id, entry }, unit, verdict] = [known, units.get(known.id), judged.get(known.id)?.verdict];
        if (!entry || !unit)
            return known;
        const mayRunAgain = verdict?.kind === 'stale' ? verdict.isAwaited : verdict?.kind === 'waiting';
        const digest = entry.digest ?? (keep.has(id) && stored.has(id) ? describer.unit(unit, entry.proof).digest : undefined);
        return {
            ...known,
            entry: { ...entry, digest, made: entry.made ?? (mayRunAgain ? (0,made/* readMadeBy */.bn)(unit, roots) : undefined) },
        };
    });
}

// EXTERNAL MODULE: ./src/restore/verify.ts
var verify = __webpack_require__(28101);
// EXTERNAL MODULE: ./src/snapshot/cached-job.ts
var cached_job = __webpack_require__(64246);
// EXTERNAL MODULE: ./src/snapshot/cached-paths.ts
var cached_paths = __webpack_require__(60937);
// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: ./src/pipeline/progress.ts
var progress = __webpack_require__(62171);
;// CONCATENATED MODULE: ./src/pipeline/restore.ts
/** find snapshots → survey → plan → invalidate → fetch and place → commit. */
























/** Fails only for what the user has to mend. After any other fault, everything is built again. */
async function restore(job, tasks, connection, log) {
    const began = performance.now();
    const { project, options, stateDirectory, key } = job;
    const transfers = await connection.transfers();
    const nothing = await lookUp(job, transfers, log);
    const snapshots = nothing.snapshots.map(({ snapshot }) => snapshot);
    const source = { snapshots, transfers, log };
    transfers.openAhead((0,collections/* unique */.Am)((0,pack_frames/* framesOf */.kA)(snapshots).map(({ pack }) => pack)));
    let { start } = nothing;
    try {
        (0,prepare/* makeBuildDirectories */.Gw)(project.workspaces, stateDirectory);
        // Cached directories come first, since a unit may have read from them.
        const directories = await fetchDirectories(source, (0,cached_paths/* pathRulesOf */.w)(project, options));
        await (0,prepare/* makeLockfiles */.Xo)(tasks, project.workspaces);
        const ledger = (0,superseded/* openLedger */.a)(job);
        start = { ...(await (0,prepare/* startJob */._1)(project, stateDirectory, ledger)), commit: job.commit };
        const surveyed = await survey(project, (0,cached_job/* circumstancesOf */.c)(job), {
            ledger,
            start,
            snapshots,
            cacheKey: key.cacheKey,
        });
        const planned = (0,restore_plan/* planRestore */.q8)(surveyed.facts);
        const { plan, expected } = options.verify
            ? (0,verify/* withoutLocalUnits */.p)(planned, surveyed)
            : { plan: planned, expected: undefined };
        (0,invalidate/* invalidate */.Y1)(plan, surveyed);
        const fetched = await fetchPlanned(source, plan, {
            roots: project.roots,
            rules: (0,cached_paths/* pathRulesOf */.w)(project, options),
            vacant: [job.standInDirectory, ...job.unread.flatMap(({ vacancy }) => vacancy ?? [])],
            incremental: options.incremental,
        });
        const placed = fetched.placed.filter((item) => 'id' in item);
        const committed = await commitUnits(surveyed, plan, placed, start.since, expected);
        (0,freshness_ledger/* writeLedger */.XL)(job, committed.ledger);
        const entries = [...committed.ledger.entries.values()].filter(freshness_ledger/* isProven */.nn);
        return {
            ...nothing,
            judged: committed.judged,
            count: entries.filter(({ proof, stamp }) => stamp && (0,layout/* roleOf */.kp)(proof.name) !== 'result').length,
            start: { ...start, restoredAt: (0,commit_stamp/* readClock */.$t)(stateDirectory) },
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
        if (options.conduct.rebuildsInDoubt)
            (0,invalidate/* invalidateAll */.zi)(project);
        return { ...nothing, start, transfers: transfers.made, seconds: (0,time/* secondsSince */.w)(began) };
    }
}
/** For before the job is described: the start of its key is known from the options alone. */
async function lookAhead({ keyNames, lookupOnly }, connection) {
    const transfers = await connection.transfers();
    if (transfers.store.isRemote && !lookupOnly)
        transfers.guessSnapshot(`${(0,key_key/* makeKey */.og)(keyNames, [], []).base}-`);
}
/** For a save that no restore came before: all that is on disk is from earlier. */
async function withoutRestore(job, connection, log) {
    const nothing = await lookUp(job, await connection.transfers(), log);
    return { ...nothing, start: (0,job_start/* describeStart */.i)(job.project, Date.now(), (0,freshness_ledger/* readLedger */.SC)(job)), startedEmpty: true };
}
/** What a build would compile, and why. Changes nothing. */
async function forecastBuild(job, connection, log) {
    const restored = await withoutRestore(job, connection, log);
    const { facts } = await survey(job.project, (0,cached_job/* circumstancesOf */.c)(job), {
        ledger: (0,freshness_ledger/* readLedger */.SC)(job),
        start: restored.start,
        snapshots: restored.snapshots.map(({ snapshot }) => snapshot),
        cacheKey: job.key.cacheKey,
    });
    const account = (0,report_account/* forecast */.g)((0,restore_plan/* planRestore */.q8)(facts).judged);
    const results = (0,progress/* afterRestore */.Bk)(job, { ...restored, count: account.units.reused }, log);
    return (0,assemble/* assembleForecast */.Ce)({ ...results, accounts: [account] });
}
/** A restore that has found its snapshots, and taken nothing from them. */
async function lookUp({ project, key, commit, options }, transfers, log) {
    const start = (0,job_start/* describeStart */.i)(project, Infinity);
    const { restoreFrom, lookupOnly } = options;
    const findings = await findSnapshots({ key, commit, restoreFrom, lookupOnly }, transfers, log);
    return {
        start,
        ...findings,
        store: transfers.store.description,
        transfers: transfers.made,
        binariesBefore: (0,installs/* installedBinaries */.gb)(project.roots.home),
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
function makeBuildDirectories(workspaces, stateDirectory) {
    for (const { buildDirectory } of workspaces) {
        if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .lstat */ .$1)(buildDirectory))
            continue;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(buildDirectory, { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(buildDirectory, 'CACHEDIR.TAG'), CACHE_TAG);
    }
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(stateDirectory, { recursive: true });
}
/** A Cargo.lock that the build made would be the newest file of a root package, and could not be pinned. */
async function makeLockfiles(tasks, workspaces) {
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
async function startJob(project, stateDirectory, ledger) {
    const records = (0,_cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_2__/* .recordsReads */ .OH)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(stateDirectory, 'clock'));
    return { ...(0,_freshness_prove_job_start_js__WEBPACK_IMPORTED_MODULE_5__/* .describeStart */ .i)(project, await (0,_commit_stamp_js__WEBPACK_IMPORTED_MODULE_9__/* .chooseStamp */ .tZ)(stateDirectory), ledger), recordsReads: records };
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


/***/ })

};

return { ids, modules }; })