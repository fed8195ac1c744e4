export const id = 984;
export const ids = [984];
export const modules = {

/***/ 58561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ parseArtifactTypes),
/* harmony export */   r: () => (/* binding */ ARTIFACT_TYPES)
/* harmony export */ });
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
    return [...new Set(types)];
}


/***/ }),

/***/ 62363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76578);
/* harmony import */ var _contents_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63546);
/** A bundle is a tar, because the zip that GitHub wraps around an artifact loses the executable bit. */







const BLOCK = 512;
/** Writes `<name>-<type>.tar` for each type that has artifacts. A bundle's `location` is its path. */
async function writeBundles(collected, options) {
    const { types, all, log } = options;
    const built = [...new Set(collected.map(({ type }) => type))].sort();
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
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`cannot write ${location}: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}`);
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
    yield* textEntry('SHA256SUMS', (0,_contents_js__WEBPACK_IMPORTED_MODULE_5__/* .checksumLines */ .z)(files));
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
        yield padding(size);
    }
    yield Buffer.alloc(2 * BLOCK);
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
        padding(bytes.length),
    ];
}
function headerOf({ name, size, mode, mtime }) {
    const block = Buffer.alloc(BLOCK);
    const overflows = new tar_header__WEBPACK_IMPORTED_MODULE_3__/* .Header */ .Y({ path: name, size, mode, mtime, type: 'File', uid: 0, gid: 0 }).encode(block);
    return overflows ? Buffer.concat([new tar_pax__WEBPACK_IMPORTED_MODULE_4__/* .Pax */ .u({ path: name, size }).encode(), block]) : block;
}
function padding(size) {
    return Buffer.alloc((BLOCK - (size % BLOCK)) % BLOCK);
}


/***/ }),

/***/ 19861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k: () => (/* binding */ collectArtifacts),
  I: () => (/* binding */ publicArtifact)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/cargo/command.ts
var cargo_command = __webpack_require__(4317);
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
function classify(evidence) {
    const type = typeOfFile(evidence);
    return COMPANIONS.has(type) ? type : (purposeOf(evidence) ?? type);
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
// EXTERNAL MODULE: ./src/cargo/launcher.ts
var cargo_launcher = __webpack_require__(61182);
;// CONCATENATED MODULE: ./src/artifacts/naming.ts

const CRATE_TYPES = ['bin', 'rlib', 'dylib', 'cdylib', 'staticlib', 'proc-macro'];
const PLACEHOLDER = 'thaw_placeholder';
/** Asks rustc how files are named for a `--target`, or for the host. Empty when it cannot tell. */
async function askNaming(launcher, platform) {
    const answer = await (0,cargo_launcher/* ask */.kA)(launcher, launcher.rustc, [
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

// EXTERNAL MODULE: ./src/cargo/diagnostic.ts
var diagnostic = __webpack_require__(44085);
;// CONCATENATED MODULE: ./src/artifacts/place.ts


const INSIDE_A_PROFILE = new Set(['deps', 'examples', 'build']);
function placeOf(file, { targetDirectory, buildDirectory }) {
    // One of the two may lie inside the other.
    const [relative = external_node_path_default().basename(file)] = [targetDirectory, buildDirectory]
        .flatMap((directory) => (0,diagnostic/* relativeInside */.JA)(directory, file) ?? [])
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
    const directories = [...new Set(files.map(({ place }) => place.targetDirectory))].map(segments);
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
        const benchmarking = (0,cargo_command/* subcommandOf */.b8)(candidate.from.command) === 'bench';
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
    const specification = (0,cargo_command/* flagValues */.NW)(command, '--target').find((value) => value.endsWith('.json') && external_node_path_default().basename(value, '.json') === place.platform);
    const platform = specification ?? place.platform;
    const key = JSON.stringify([launcher.rustc, launcher.env.RUSTUP_TOOLCHAIN, platform]);
    const naming = asked.get(key) ?? askNaming(launcher, platform);
    asked.set(key, naming);
    return naming;
}


/***/ }),

/***/ 63546:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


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
        return { format: 'directory', size: parts.reduce((sum, part) => sum + part.size, 0), sha256, parts };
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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 4317:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NW: () => (/* binding */ flagValues),
/* harmony export */   RM: () => (/* binding */ parseCommand),
/* harmony export */   b8: () => (/* binding */ subcommandOf),
/* harmony export */   br: () => (/* binding */ ownArguments),
/* harmony export */   hB: () => (/* binding */ expandAliases),
/* harmony export */   n2: () => (/* binding */ beginsProgramArguments),
/* harmony export */   yM: () => (/* binding */ splitWords)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76578);

const BUILT_IN_ALIASES = {
    b: ['build'],
    c: ['check'],
    d: ['doc'],
    r: ['run'],
    t: ['test'],
};
/** Cargo ignores an alias that has the name of one of its own commands. */
const BUILT_IN = new Set(`add bench build check clean config doc fetch fix generate-lockfile help info init install locate-project login
  logout metadata new owner package pkgid publish remove report run rustc rustdoc search test tree uninstall update
  vendor version yank`.split(/\s+/));
const GLOBAL_FLAGS_WITH_VALUE = new Set(['--color', '--config', '--explain', '-C', '-Z']);
/** Flags of `cargo run` that the next word is no value of. One that is not listed is assumed to take a value. */
const COMPLETE_FLAG = /^(-[qrv]+|-[^-].+|--.+=.*|--(release|quiet|verbose|locked|offline|frozen|all-features|no-default-features|ignore-rust-version|keep-going|timings))$/s;
function parseCommand(words) {
    const args = /^cargo(\.exe)?$/.test(words[0] ?? '') ? words.slice(1) : [...words];
    const toolchain = args[0]?.startsWith('+') ? args.shift()?.slice(1) : undefined;
    return { toolchain, args, expanded: args, subcommandIndex: findSubcommand(args) };
}
function expandAliases(command, aliases) {
    const known = new Map(Object.entries({ ...BUILT_IN_ALIASES, ...aliases }));
    let expanded = command.args;
    for (;;) {
        const subcommandIndex = findSubcommand(expanded);
        const name = expanded[subcommandIndex] ?? '';
        const words = BUILT_IN.has(name) ? undefined : known.get(name);
        if (!words)
            return { ...command, expanded, subcommandIndex };
        known.delete(name);
        expanded = expanded.toSpliced(subcommandIndex, 1, ...words);
    }
}
function subcommandOf(command) {
    return command.expanded[command.subcommandIndex];
}
/** The arguments that Cargo reads itself: those before `--`, or before the first of a program that it runs. */
function ownArguments({ expanded }) {
    const end = expanded.findIndex((word, index) => word === '--' || beginsProgramArguments(word, expanded.slice(0, index)));
    return end < 0 ? expanded : expanded.slice(0, end);
}
/** `cargo run` gives the program all that follows its first plain word. */
function beginsProgramArguments(word, before) {
    if (word.startsWith('-') || subcommandOf(expandAliases(parseCommand(before), {})) !== 'run')
        return false;
    const last = before.at(-1) ?? '';
    return !last.startsWith('-') || COMPLETE_FLAG.test(last);
}
/** Every value given to a long flag, as `--flag value` or `--flag=value`. */
function flagValues(command, flag) {
    return ownArguments(command).flatMap((word, index, words) => {
        if (word === flag)
            return words.slice(index + 1, index + 2);
        return word.startsWith(`${flag}=`) ? [word.slice(flag.length + 1)] : [];
    });
}
/**
 * Splits a line into words at white space, honouring both kinds of quotes. Nothing is expanded. A backslash
 * escapes only a quote or a space, so that Windows paths need no doubling.
 */
function splitWords(line, inputName) {
    const words = [];
    let word;
    let quote = '';
    for (let index = 0; index < line.length; index++) {
        const char = line.charAt(index);
        const escapable = quote === '' ? `"' ` : quote === '"' ? '"' : '';
        if (char === '\\' && index + 1 < line.length && escapable.includes(line.charAt(index + 1))) {
            word = (word ?? '') + line.charAt(++index);
        }
        else if (char === quote) {
            quote = '';
        }
        else if (quote === '' && (char === '"' || char === "'")) {
            quote = char;
            word ??= '';
        }
        else if (quote === '' && /\s/.test(char)) {
            if (word !== undefined)
                words.push(word);
            word = undefined;
        }
        else {
            word = (word ?? '') + char;
        }
    }
    if (quote)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${inputName}: the quote ${quote} is never closed in: ${line}`);
    return word === undefined ? words : [...words, word];
}
function findSubcommand(args) {
    for (let index = 0; index < args.length; index++) {
        const word = args[index] ?? '';
        if (word === '--')
            break;
        if (!word.startsWith('-'))
            return index;
        if (GLOBAL_FLAGS_WITH_VALUE.has(word))
            index++;
    }
    return -1;
}


/***/ }),

/***/ 39108:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G4: () => (/* binding */ mergedTables),
/* harmony export */   QI: () => (/* binding */ aliasesOf),
/* harmony export */   Z9: () => (/* binding */ loadConfig),
/* harmony export */   g5: () => (/* binding */ configuredRustc),
/* harmony export */   ic: () => (/* binding */ cargoHome),
/* harmony export */   th: () => (/* binding */ configList),
/* harmony export */   vj: () => (/* binding */ configuredTargets)
/* harmony export */ });
/* unused harmony export configValue */
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13762);
/** Cargo's configuration, merged as Cargo merges it. Stable Cargo has no command that prints it. */






function cargoHome(cwd, env) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, env.CARGO_HOME || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_os__WEBPACK_IMPORTED_MODULE_0___default().homedir(), '.cargo'));
}
function loadConfig(cwd, env, flags) {
    const directories = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([
        ...(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(cwd).map((parent) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, '.cargo')),
        cargoHome(cwd, env),
    ]);
    // Where both exist, Cargo reads the one without the extension.
    const files = directories.flatMap((directory) => ['config', 'config.toml'].map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, name)).find(isFile) ?? []);
    const fromFlag = (flag) => isFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, flag))
        ? loadFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, flag))
        : (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .parseToml */ .MT)(flag, 'the value of --config');
    return {
        files: files
            .reverse()
            .map((file) => loadFile(file))
            .reduce(merge, {}),
        flags: flags.map(fromFlag).reduce(merge, {}),
        env,
    };
}
function mergedTables(config) {
    return merge(config.files, config.flags);
}
function configValue(config, ...keys) {
    return (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(config.flags, ...keys) ?? config.env[variableOf(keys)] ?? (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(config.files, ...keys);
}
/** A list given as an array or as words. Cargo joins the files', the variable's and those of `--config`. */
function configList(config, ...keys) {
    const [file, flag] = [config.files, config.flags].map((table) => (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(table, ...keys));
    return [typeof flag === 'string' ? undefined : file, config.env[variableOf(keys)], flag].flatMap(wordsOf);
}
/** Cargo expands aliases before it reads `--config`. */
function aliasesOf(config) {
    const fromVariables = Object.keys(config.env)
        .flatMap((name) => /^CARGO_ALIAS_(.+)$/.exec(name)?.[1]?.toLowerCase() ?? [])
        .flatMap((name) => [name, name.replaceAll('_', '-')]);
    const names = [...Object.keys((0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)(config.files, 'alias')), ...fromVariables];
    return Object.fromEntries(names.map((name) => [name, wordsOf(configValue({ ...config, flags: {} }, 'alias', name))]));
}
function configuredTargets(config) {
    return [configValue(config, 'build', 'target')].flat().filter((target) => typeof target === 'string');
}
function configuredRustc(config) {
    const rustc = config.env.RUSTC ?? configValue(config, 'build', 'rustc');
    return typeof rustc === 'string' && rustc ? rustc : 'rustc';
}
function wordsOf(value) {
    if (typeof value === 'string')
        return value.split(/\s+/).filter(Boolean);
    return Array.isArray(value) ? value.map(String) : [];
}
function variableOf(keys) {
    return ['cargo', ...keys].join('_').toUpperCase().replace(/[-.]/g, '_');
}
function isFile(file) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .dJ)(file)?.isFile() ?? false;
}
function loadFile(file, including = []) {
    // Cargo reports a cycle itself.
    const { include, ...table } = (including.includes(file) ? undefined : (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .readToml */ .D7)(file)) ?? {};
    const resolve = (relative) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), relative);
    const rustc = (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(table, 'build', 'rustc');
    // A program named with a slash is relative to the directory that holds `.cargo`.
    if (rustc && /[\\/]/.test(rustc))
        (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)(table, 'build').rustc = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(file, '../..', rustc);
    const included = [include]
        .flat()
        .flatMap((entry) => (typeof entry === 'string' ? entry : ((0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(entry, 'path') ?? [])));
    return [...included.map((entry) => loadFile(resolve(entry), [...including, file])), table].reduce(merge, {});
}
/** Tables merge, arrays join with the stronger one last, and anything else is replaced. */
function merge(weaker, stronger) {
    const entries = Object.entries(stronger).map(([key, value]) => {
        const old = (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(weaker, key);
        if ((0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .isTable */ .bI)(old) && (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .isTable */ .bI)(value))
            return [key, merge(old, value)];
        return [key, Array.isArray(old) && Array.isArray(value) ? [old, value].flat() : value];
    });
    return { ...weaker, ...Object.fromEntries(entries) };
}


/***/ }),

/***/ 44085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JA: () => (/* binding */ relativeInside),
/* harmony export */   Lq: () => (/* binding */ locatePoint),
/* harmony export */   Xi: () => (/* binding */ compilerDiagnostic),
/* harmony export */   Xr: () => (/* binding */ isTally),
/* harmony export */   zj: () => (/* binding */ withoutDuplicates)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);




/** rustc's closing counts, which plain Cargo hides as well. */
function isTally(message) {
    return /^aborting due to |^\d+ warnings? emitted$/.test(message);
}
function compilerDiagnostic({ message, target }, checkout) {
    // An internal compiler error has the level "error: internal compiler error".
    const level = ['error', 'warning'].find((name) => message.level.startsWith(name));
    if (!level || isTally(message.message))
        return undefined;
    const primary = message.spans.find((span) => span.is_primary);
    let location;
    if (primary)
        location = locateSpan(callSite(primary), checkout);
    // A link error has no span; the target's root file at least tells which target it was.
    else if (level === 'error' && /^link(ing|er) /.test(message.message))
        location = locatePoint(target.src_path, checkout);
    return {
        level,
        code: message.code?.code,
        message: message.message,
        rendered: (0,node_util__WEBPACK_IMPORTED_MODULE_2__.stripVTControlCharacters)(message.rendered ?? message.message).trimEnd(),
        location,
    };
}
/** Keeps the first of each. A library and its tests, or `check` and then `build`, say the same things. */
function withoutDuplicates(diagnostics) {
    const first = new Map();
    for (const diagnostic of diagnostics) {
        const { level, code, message, rendered, location: at } = diagnostic;
        const key = JSON.stringify([level, code, message, at ? [at.file, at.line, at.column] : rendered]);
        if (!first.has(key))
            first.set(key, diagnostic);
    }
    return [...first.values()];
}
function locatePoint(file, checkout, line = 1, column = 1) {
    const relative = repositoryPath(file, checkout);
    return relative ? { file: relative, line, endLine: line, column, endColumn: column } : undefined;
}
function locateSpan(span, checkout) {
    const start = locatePoint(span.file_name, checkout, span.line_start, span.column_start);
    return start && { ...start, endLine: span.line_end, endColumn: span.column_end };
}
/** The outermost macro call. rustc also reports `?`, `for` and `async` as expansions, but they are no calls. */
function callSite(primary) {
    let site = primary;
    for (let step = primary.expansion; step; step = step.span.expansion) {
        if (!step.macro_decl_name.startsWith('desugaring of '))
            site = step.span;
    }
    return site;
}
/** Cargo runs rustc in the workspace's root. Generated files may lie in the checkout but are not the repository's. */
function repositoryPath(file, { repository, workspace }) {
    const real = realPath(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(workspace.root, file));
    if (!real)
        return undefined;
    const below = (directory) => relativeInside(realPath(directory) ?? directory, real);
    const outputs = [workspace.targetDirectory, workspace.buildDirectory];
    const generated = outputs.some((output) => output !== workspace.root && below(output));
    return generated ? undefined : below(repository);
}
function realPath(file) {
    // rustc names sources that are no files like `<anon>`, which Windows would refuse as a path.
    return file.endsWith('>') ? undefined : (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessMissing */ .F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(file));
}
/** The path of a file below a directory, with `/`; undefined when it lies elsewhere. */
function relativeInside(directory, file) {
    const relative = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(directory, file);
    const parts = relative.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
    return relative === '' || parts[0] === '..' || node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(relative) ? undefined : parts.join('/');
}


/***/ }),

/***/ 61182:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   He: () => (/* binding */ invocation),
/* harmony export */   U4: () => (/* binding */ complaint),
/* harmony export */   YT: () => (/* binding */ notInstalled),
/* harmony export */   kA: () => (/* binding */ ask)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76578);


/** A program and its arguments, wrapped in `cmd-format`. */
function invocation(launcher, program, args) {
    const words = [program, ...args];
    const [file = program, ...rest] = launcher.format.flatMap((word) => word === '{0}' ? words : [word.replace('{0}', () => words.map(quoteForShell).join(' '))]);
    return { file, args: rest };
}
/** Runs a short query. A program that cannot be started is the user's to fix. */
function ask(launcher, program, args) {
    const { file, args: words } = invocation(launcher, program, args);
    return new Promise((resolve, reject) => {
        const options = { cwd: launcher.cwd, env: launcher.env, maxBuffer: 1 << 29, windowsHide: true };
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(file, words, options, (error, stdout, stderr) => {
            if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCode */ .up)(error, 'ENOENT', 'EACCES'))
                reject(notInstalled(file));
            else
                resolve({ ok: !error, stdout, stderr });
        });
        child.stdin?.end();
    });
}
function notInstalled(program) {
    return new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${program} was not found or cannot be run: install it, or add its directory to PATH`);
}
/** A failed query's complaint as one line. */
function complaint(answer) {
    // eslint-disable-next-line no-control-regex -- Cargo colours its errors when CARGO_TERM_COLOR says so.
    const plain = answer.stderr.replace(/\u001b\[[0-9;]*m/g, '');
    return plain
        .slice(Math.max(0, plain.search(/^error/m)))
        .replace(/^error: /, '')
        .replace(/\s+/g, ' ')
        .trim();
}
function quoteForShell(word) {
    return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}


/***/ }),

/***/ 99353:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $R: () => (/* binding */ buildsNothing),
/* harmony export */   XU: () => (/* binding */ compiles),
/* harmony export */   nY: () => (/* binding */ planRun)
/* harmony export */ });
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4317);

/** These take `--message-format` and `--timings`. So does `install`, but it builds somewhere else. */
const COMPILING = new Set('bench build check clippy doc fix run rustc rustdoc test'.split(' '));
/** These leave no unit to save and have no use for a restored one. Some work outside any workspace. */
const BUILDING_NOTHING = new Set(`add clean config fmt generate-lockfile help info init locate-project login logout metadata new owner pkgid
  read-manifest remove report rm search tree uninstall update vendor verify-project version yank`.split(/\s+/));
function buildsNothing(command) {
    return BUILDING_NOTHING.has((0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .subcommandOf */ .b8)(command) ?? '');
}
function compiles(command) {
    return COMPILING.has((0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .subcommandOf */ .b8)(command) ?? '');
}
function planRun(command, wishes) {
    const formats = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .flagValues */ .NW)(command, '--message-format');
    const theirs = formats.some((format) => /(^|,)json/i.test(format)) ? 'theirs' : 'none';
    const timed = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .ownArguments */ .br)(command).some((word) => /^--timings(=|$)/.test(word));
    if (!compiles(command))
        return { args: command.args, messages: theirs, timings: timed };
    // The messages share stdout with tests and programs, which then no longer see the terminal.
    const keepsStdout = wishes.output === 'terminal' && !(wishes.artifacts ?? (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .subcommandOf */ .b8)(command) !== 'run');
    if (keepsStdout && !wishes.timings)
        return { args: command.args, messages: 'none', timings: false };
    const ours = formats.length === 0 && !keepsStdout;
    const added = [
        ...(ours ? [`--message-format=${formatFor(command, wishes)}`] : []),
        ...(wishes.timings && !timed ? ['--timings'] : []),
    ];
    return {
        // Straight after the subcommand: `cargo run` gives the program all that follows its first plain word.
        args: command.expanded.toSpliced(command.subcommandIndex + 1, 0, ...added),
        messages: ours ? 'ours' : keepsStdout ? 'none' : theirs,
        timings: wishes.timings || timed,
    };
}
function formatFor(command, { output, env }) {
    if (output === 'terminal')
        return 'json-render-diagnostics';
    const colour = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .flagValues */ .NW)(command, '--color').at(-1) ?? env.CARGO_TERM_COLOR;
    return colour?.toLowerCase() === 'always' ? 'json-diagnostic-rendered-ansi' : 'json';
}


/***/ }),

/***/ 47285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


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
;// CONCATENATED MODULE: ./src/cargo/cancel.ts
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

// EXTERNAL MODULE: ./src/cargo/launcher.ts
var cargo_launcher = __webpack_require__(61182);
;// CONCATENATED MODULE: ./src/cargo/child.ts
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
                ? (0,cargo_launcher/* notInstalled */.YT)(file)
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
        child.once('error', (error) => reject((0,errors/* hasCode */.up)(error, 'ENOENT', 'EACCES') ? (0,cargo_launcher/* notInstalled */.YT)(file) : error));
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

// EXTERNAL MODULE: ./src/cargo/command.ts
var cargo_command = __webpack_require__(4317);
// EXTERNAL MODULE: ./src/cargo/diagnostic.ts
var diagnostic = __webpack_require__(44085);
// EXTERNAL MODULE: ./src/cargo/plan.ts
var cargo_plan = __webpack_require__(99353);
// EXTERNAL MODULE: ./src/cargo/layout.ts
var layout = __webpack_require__(73740);
;// CONCATENATED MODULE: ./src/cargo/timings.ts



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
;// CONCATENATED MODULE: ./src/cargo/complaints.ts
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

;// CONCATENATED MODULE: ./src/cargo/messages.ts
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

;// CONCATENATED MODULE: ./src/cargo/transcript.ts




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
        const runsPrograms = ['run', 'test', 'bench'].includes((0,cargo_command/* subcommandOf */.b8)(command) ?? '');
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

;// CONCATENATED MODULE: ./src/cargo/run.ts








/** Runs one Cargo command. A failed or cancelled one resolves too; only a Cargo that cannot start rejects. */
async function runCargo(launcher, command, options) {
    const { workspace, output } = options;
    const timings = options.timings && (0,cargo_plan/* compiles */.XU)(command) && (await takesTimings(launcher, workspace));
    const plan = (0,cargo_plan/* planRun */.nY)(command, { output, timings, artifacts: options.artifacts, env: launcher.env });
    const newReport = plan.timings ? watchTimings(workspace.targetDirectory) : undefined;
    const stdout = options.stdout === 'stderr' ? process.stderr : process.stdout;
    const transcript = new Transcript(command, plan, stdout);
    const call = (0,cargo_launcher/* invocation */.He)(launcher, launcher.cargo, plan.args);
    const start = output === 'log'
        ? throughToolkit(call, launcher)
        : directly(call, launcher, ['inherit', plan.messages === 'none' ? stdout.fd : 'pipe', 'inherit']);
    // Another subcommand may stop gently at one Ctrl-C, and would take ours for a second.
    const runsProgram = (0,cargo_command/* subcommandOf */.b8)(command) === 'run' || !(0,cargo_plan/* compiles */.XU)(command);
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
    const start = directly((0,cargo_launcher/* invocation */.He)(launcher, launcher.cargo, args), launcher, 'inherit');
    return supervise(start, () => undefined, (0,external_node_tty_.isatty)(0));
}
/** `--timings` came with Cargo 1.60. Package ids lost their " (source)" in 1.77, which mostly spares the question. */
async function takesTimings(launcher, workspace) {
    if (workspace.members.some((member) => member.id.startsWith('path+')))
        return true;
    const { stdout } = await (0,cargo_launcher/* ask */.kA)(launcher, launcher.cargo, ['--version']);
    return Number(/^cargo 1\.(\d+)/m.exec(stdout)?.[1]) >= 60;
}


/***/ }),

/***/ 24970:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ describeCompiler),
  a: () => (/* binding */ inOrder)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/cargo/launcher.ts
var cargo_launcher = __webpack_require__(61182);
// EXTERNAL MODULE: ./src/cargo/config.ts
var cargo_config = __webpack_require__(39108);
// EXTERNAL MODULE: ./src/cargo/toml.ts
var toml = __webpack_require__(13762);
;// CONCATENATED MODULE: ./src/cargo/rustflags.ts


/** The flags for a target, from the first of Cargo's four sources that has any. `cfg` is rustc's list. */
function resolveRustflags(config, triple, cfg) {
    const { CARGO_ENCODED_RUSTFLAGS: encoded, RUSTFLAGS: plain } = config.env;
    if (encoded !== undefined)
        return encoded === '' ? [] : encoded.split('\x1f');
    if (plain !== undefined)
        return plain.split(' ').flatMap((flag) => flag.trim() || []);
    const conditions = Object.keys((0,toml/* tableAt */.af)((0,cargo_config/* mergedTables */.G4)(config), 'target'))
        .filter((key) => cfg !== undefined && key.startsWith('cfg(') && matchesCfg(key, cfg))
        .sort();
    const forTarget = [triple, ...conditions].flatMap((key) => (0,cargo_config/* configList */.th)(config, 'target', key, 'rustflags'));
    return forTarget.length > 0 ? forTarget : (0,cargo_config/* configList */.th)(config, 'build', 'rustflags');
}
/** Evaluates `cfg(...)`. Cargo rejects a malformed one itself. */
function matchesCfg(expression, cfg) {
    const tokens = [...(expression.match(/"[^"]*"|[\w#]+|[(),=]/g) ?? [])];
    const evaluate = () => {
        const name = tokens.shift()?.replace(/^r#/, '') ?? '';
        if (tokens[0] === '=')
            return cfg.includes(name + tokens.splice(0, 2).join(''));
        if (tokens[0] !== '(')
            return name === 'true' || cfg.includes(name);
        const operands = [];
        tokens.shift();
        while (tokens.length > 0 && tokens.at(0) !== ')') {
            if (tokens.at(0) === ',')
                tokens.shift();
            else
                operands.push(evaluate());
        }
        tokens.shift();
        if (name === 'any')
            return operands.includes(true);
        return operands.includes(false) === (name === 'not');
    };
    return evaluate();
}

;// CONCATENATED MODULE: ./src/cargo/toolchain.ts





async function describeCompiler(query, answers) {
    const { launcher, config, toolchain } = query;
    const answer = (program, args) => (0,collections/* remember */.kY)(answers, JSON.stringify([launcher.cwd, toolchain, program, args]), async () => {
        const result = await (0,cargo_launcher/* ask */.kA)(launcher, program, args);
        if (!result.ok)
            throw new errors/* UserError */.yo(`${[program, ...args].join(' ')} failed: ${(0,cargo_launcher/* complaint */.U4)(result)}`);
        return result.stdout;
    });
    // With the `+`, a Cargo that is not rustup's refuses, where it would ignore RUSTUP_TOOLCHAIN.
    const [cargo, rustc] = await inOrder([
        answer(launcher.cargo, toolchain ? [`+${toolchain}`, '-V'] : ['-V']),
        answer(launcher.rustc, ['-vV']),
    ]);
    const line = (text, start) => text
        .split(/\r?\n/)
        .find((candidate) => candidate.startsWith(start))
        ?.slice(start.length) ?? 'unknown';
    const host = line(rustc, 'host: ');
    const describe = async (target) => {
        const triple = external_node_path_default().basename(target, '.json');
        const cfgUnder = async (flags) => {
            const printed = await answer(launcher.rustc, [
                '--print',
                'cfg',
                ...(target === host ? [] : ['--target', target]),
                ...flags,
            ]).catch(unknownCfg);
            return printed
                .split(/\r?\n/)
                .filter((item) => /^\w+(=".*")?$/.test(item))
                .sort();
        };
        // Flags can change the cfg that selects flags. Cargo goes round twice.
        const rustflags = resolveRustflags(config, triple, await cfgUnder(resolveRustflags(config, triple, undefined)));
        return { triple, rustflags, cfg: await cfgUnder(rustflags) };
    };
    const targets = query.targets.map((target) => (target === 'host-tuple' ? host : target));
    return {
        cargo: line(cargo, 'cargo '),
        rustc: `${line(rustc, 'rustc ')} LLVM ${line(rustc, 'LLVM version: ')}`,
        host,
        targets: await Promise.all([...new Set([host, ...targets])].map(describe)),
    };
}
/** A target or a flag that rustc refuses is Cargo's to report, or is meant for a wrapper such as zigbuild. */
function unknownCfg(error) {
    if (error instanceof errors/* UserError */.yo)
        return '';
    throw error;
}
/** As Promise.all, but the error is the first in the list, not the first in time. */
async function inOrder(promises) {
    const failed = (await Promise.allSettled(promises)).find((result) => result.status === 'rejected');
    if (failed)
        throw failed.reason;
    return Promise.all(promises);
}


/***/ }),

/***/ 50485:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ loadWorkspace)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
/* harmony import */ var _launcher_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61182);



/** Asks Cargo where the workspace and its directories are. Needs no network and writes no lockfile. */
async function loadWorkspace(launcher, query) {
    const args = [
        ...query.configs.flatMap((config) => ['--config', config]),
        'metadata',
        '--no-deps',
        '--format-version=1',
    ];
    if (query.manifestPath)
        args.push('--manifest-path', query.manifestPath);
    // `cargo metadata` has no --target-dir; the variable outranks the configuration, as that flag does.
    const env = query.targetDirectory
        ? { ...launcher.env, CARGO_TARGET_DIR: query.targetDirectory }
        : launcher.env;
    const answer = await (0,_launcher_js__WEBPACK_IMPORTED_MODULE_1__/* .ask */ .kA)({ ...launcher, env }, launcher.cargo, args);
    // A `cmd-format` wrapper may print lines of its own.
    const json = answer.stdout.split('\n').findLast((line) => line.startsWith('{"'));
    if (!answer.ok || !json)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`Cargo cannot read the workspace: ${(0,_launcher_js__WEBPACK_IMPORTED_MODULE_1__/* .complaint */ .U4)(answer)}`);
    const metadata = JSON.parse(json);
    return {
        root: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(metadata.workspace_root),
        targetDirectory: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(metadata.target_directory),
        buildDirectory: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(metadata.build_directory ?? metadata.target_directory),
        members: metadata.packages,
    };
}


/***/ }),

/***/ 12788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ packagesToPin),
/* harmony export */   z: () => (/* binding */ pinPackages)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82005);
/* harmony import */ var _rust_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62759);
/**
 * The one case that needs source mtimes. Cargo fingerprints a local script that prints no `rerun-if` line by the
 * exact mtime and name of its package's newest file, and Node cannot set nanoseconds. So the package's manifest,
 * which Cargo always lists, is made the newest file, at a whole second that a later job can set again.
 */






/** The local packages whose scripts may print no `rerun-if` line. */
function packagesToPin(workspaces) {
    const scripts = workspaces
        .flatMap((workspace) => workspace.members)
        .flatMap((member) => [
        ...member.targets
            .filter((target) => target.kind.includes('custom-build'))
            .map((target) => ({ root: node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(member.manifest_path), script: target.src_path })),
        ...member.dependencies.flatMap(({ path: root }) => root ? [{ root, script: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, 'build.rs') }] : []),
    ]);
    const mayPrintNone = (script) => {
        const source = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(script);
        return source !== undefined && !(0,_rust_source_js__WEBPACK_IMPORTED_MODULE_4__/* .alwaysPrintsRerunIf */ .Ns)(source);
    };
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(scripts.filter(({ script }) => mayPrintNone(script)).map(({ root }) => root));
}
/** Pins each package to its recorded second, or where it has none to that of its newest file. */
async function pinPackages(pins, observer) {
    const touched = new Set();
    for (const [root, recorded] of pins) {
        const { members } = await observer.list({ path: root, selection: 'package' });
        const times = members.flatMap((file) => {
            const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .dJ)(file);
            return stats?.isFile() ? [{ file, seconds: stats.mtimeMs / 1000 }] : [];
        });
        const newest = times.reduce((latest, { seconds }) => Math.max(latest, seconds), 1);
        const pinned = recorded ?? Math.floor(Math.min(newest, Date.now() / 1000));
        for (const { file, seconds } of times) {
            const isManifest = file === node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, 'Cargo.toml');
            if (isManifest ? seconds === pinned : seconds < pinned)
                continue;
            const wanted = isManifest ? pinned : pinned - 1;
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().utimesSync(file, wanted, wanted);
            touched.add((0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryOf */ ._M)(root));
        }
    }
    // Without this, `git diff-index` would take the new times for modifications.
    for (const repository of touched)
        if (repository)
            await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .git */ .$Y)(repository, ['update-index', '-q', '--refresh']);
}


/***/ }),

/***/ 62172:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ readClock),
/* harmony export */   H0: () => (/* binding */ stampFiles),
/* harmony export */   YK: () => (/* binding */ invalidateUnit),
/* harmony export */   q5: () => (/* binding */ commitUnit),
/* harmony export */   tZ: () => (/* binding */ chooseStamp)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_usage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44295);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/**
 * Stamp the outputs, leave the sources. Cargo accepts `input <= unit` and `dependency <= unit`, so files that all
 * have one mtime are fresh, and any later edit is newer.
 */




/** The time by the clock of a file's own file system, which on a network disk is not this machine's. */
function readClock(scratchFile) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(scratchFile, 'clock');
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(scratchFile).mtimeMs;
}
/** A time no earlier than any edit so far, and exact in the microseconds that Node can set. */
async function chooseStamp(scratchFile) {
    const now = readClock(scratchFile);
    const stamp = Math.ceil(now);
    // An edit within the clock's present tick would not be newer. Some file systems tick once in two seconds.
    for (let waits = 0; waits < 1500 && readClock(scratchFile) <= stamp + 1; waits++)
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(2);
    return stamp;
}
function stampFiles(files, time) {
    for (const file of files)
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().lutimesSync(file, time / 1000, time / 1000);
}
/** The last step of placing a unit: until its hash file is whole, Cargo takes it for unbuilt. */
function commitUnit(hashFile, hash, time) {
    if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(hashFile))
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(hashFile);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(hashFile, hash);
    (0,_cargo_usage_js__WEBPACK_IMPORTED_MODULE_2__/* .markUnread */ .Fr)(hashFile, time);
}
/** As Cargo does when it starts a rebuild. */
function invalidateUnit(hashFile) {
    const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(hashFile);
    if (stats?.isSymbolicLink())
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(hashFile);
    else if (stats?.size)
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().truncateSync(hashFile);
}


/***/ }),

/***/ 71806:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ build)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _artifacts_collect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19861);
/* harmony import */ var _cargo_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44085);
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95719);
/* harmony import */ var _cargo_run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47285);
/* harmony import */ var _freshness_roots_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67898);
/* harmony import */ var _freshness_stamp_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62172);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(76578);
/* harmony import */ var _restore_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90484);
/* harmony import */ var _review_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(24284);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_restore_js__WEBPACK_IMPORTED_MODULE_7__, _review_js__WEBPACK_IMPORTED_MODULE_8__]);
([_restore_js__WEBPACK_IMPORTED_MODULE_7__, _review_js__WEBPACK_IMPORTED_MODULE_8__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);
/** build → classify. */










/** Runs the commands in order, up to the first that fails. */
async function build(session, tasks, options, log) {
    const { job, report } = session;
    const finished = [];
    for (const { launcher, workspace, command } of tasks) {
        if (!command)
            continue;
        const text = (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutCredentials */ .r)(['cargo', ...(command.toolchain ? [`+${command.toolchain}`] : []), ...command.args].join(' '));
        const directory = (0,_freshness_roots_js__WEBPACK_IMPORTED_MODULE_5__/* .displayPath */ .Gt)(job.surroundings.roots, launcher.cwd);
        if (options.output === 'log' && !options.stdout)
            log.info(directory === '.' ? `Running ${text}` : `Running ${text} in ${directory}`);
        const run = await (0,_cargo_run_js__WEBPACK_IMPORTED_MODULE_4__/* .runCargo */ .C)(launcher, command, { ...options, workspace });
        finished.push({ launcher, workspace, command, run });
        report.commands.push({ command: text, directory, exitCode: run.exitCode, seconds: run.seconds });
        report.timeline = [
            ...report.timeline,
            ...run.timeline.map((timing) => ({ ...timing, start: timing.start + report.seconds.build })),
        ];
        report.seconds.build += run.seconds;
        if (run.exitCode !== 0 || run.cancelled)
            break;
    }
    const { exitCode = 0, cancelled = false } = finished.at(-1)?.run ?? {};
    report.outcome = exitCode === 0 && !cancelled ? 'success' : 'failure';
    report.diagnostics = (0,_cargo_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutDuplicates */ .zj)(finished.flatMap(({ run }) => run.diagnostics));
    // Hashing the artifacts waits on the disk and the thread pool, so the review runs meanwhile.
    const wanted = options.artifacts && report.outcome === 'success';
    const [artifacts, reviewed] = await Promise.all([
        wanted ? (0,_artifacts_collect_js__WEBPACK_IMPORTED_MODULE_1__/* .collectArtifacts */ .k)(finished) : [],
        reviewBuild(session, log),
    ]);
    report.artifacts = artifacts.map(_artifacts_collect_js__WEBPACK_IMPORTED_MODULE_1__/* .publicArtifact */ .I);
    return { exitCode, cancelled, artifacts, review: reviewed };
}
/** Units are proven at once, before a later step can disturb the evidence. */
async function reviewBuild(session, log) {
    const { options, stateDirectory } = session.job;
    try {
        // `cargo clean` takes our directory too.
        (0,_restore_js__WEBPACK_IMPORTED_MODULE_7__/* .makeBuildDirectories */ .Gw)(session.job);
        // A `cmd-format` wrapper may set variables that this process does not see.
        if (options.format.length === 1)
            session.witness.watchedUntil = (0,_freshness_stamp_js__WEBPACK_IMPORTED_MODULE_6__/* .readClock */ .$t)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(stateDirectory, 'clock'));
        return await (0,_review_js__WEBPACK_IMPORTED_MODULE_8__/* .review */ .N)(session);
    }
    catch (error) {
        log.warning(`Cannot tell what was built: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error)}`);
        return undefined;
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 47694:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ fetchContents)
/* harmony export */ });
/* harmony import */ var _cargo_installs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27046);
/* harmony import */ var _snapshot_pack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95223);
/* harmony import */ var _snapshot_place_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71683);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72368);
/* harmony import */ var _extras_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55723);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_snapshot_pack_js__WEBPACK_IMPORTED_MODULE_1__, _snapshot_place_js__WEBPACK_IMPORTED_MODULE_2__, _extras_js__WEBPACK_IMPORTED_MODULE_3__]);
([_snapshot_pack_js__WEBPACK_IMPORTED_MODULE_1__, _snapshot_place_js__WEBPACK_IMPORTED_MODULE_2__, _extras_js__WEBPACK_IMPORTED_MODULE_3__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);





/** Fetches, verifies and places files. Gives the units that are whole on disk, but for their hash files. */
async function fetchContents(session, transfers, units, extras) {
    const { job } = session;
    const placer = new _snapshot_place_js__WEBPACK_IMPORTED_MODULE_2__/* .Placer */ .U((0,_extras_js__WEBPACK_IMPORTED_MODULE_3__/* .extraRoots */ .at)(job));
    const byPack = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)([...extras, ...units], (item) => item.pack);
    const sizeOf = (key) => session.snapshots.map(({ snapshot }) => snapshot.packs[key]?.bytes).find(Boolean) ?? 0;
    const placed = new Set();
    const failed = await transfers.getPacks(new Map([...byPack.keys()].map((key) => [key, sizeOf(key)])), (key, directory) => {
        const wanted = byPack.get(key) ?? [];
        const pack = new _snapshot_pack_js__WEBPACK_IMPORTED_MODULE_1__/* .OpenPack */ ._u(directory, wanted);
        const whole = wanted.filter((item) => pack.holdsWhole(item));
        for (const item of whole) {
            if ('kind' in item && item.kind !== 'directory')
                placer.placeWhole(item, pack);
            else
                placer.place(item.files, pack);
            if ('kind' in item)
                continue;
            placer.prepare(item.id);
            placed.add(item);
        }
        const records = whole.flatMap((item) => 'kind' in item && item.kind === 'bin' ? (item.about ?? []) : []);
        (0,_cargo_installs_js__WEBPACK_IMPORTED_MODULE_0__/* .addInstallRecords */ .$K)(job.surroundings.roots.home ?? '', records);
        if (whole.length < wanted.length)
            throw new Error('it is damaged: a file is missing or does not match its hash');
        session.soundPacks.add(key);
    });
    for (const key of failed)
        session.damagedPacks.add(key);
    return placed;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 38929:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ describeJob)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4317);
/* harmony import */ var _cargo_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39108);
/* harmony import */ var _cargo_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99353);
/* harmony import */ var _cargo_toml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13762);
/* harmony import */ var _cargo_toolchain_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24970);
/* harmony import */ var _cargo_workspace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50485);
/* harmony import */ var _freshness_settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(25978);
/* harmony import */ var _snapshot_key_parts_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(12220);
/* harmony import */ var _snapshot_key_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(59779);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(31650);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(82005);
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(97277);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(69145);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_freshness_settings_js__WEBPACK_IMPORTED_MODULE_7__, _snapshot_key_parts_js__WEBPACK_IMPORTED_MODULE_8__, _snapshot_key_js__WEBPACK_IMPORTED_MODULE_9__, _system_hash_js__WEBPACK_IMPORTED_MODULE_12__]);
([_freshness_settings_js__WEBPACK_IMPORTED_MODULE_7__, _snapshot_key_parts_js__WEBPACK_IMPORTED_MODULE_8__, _snapshot_key_js__WEBPACK_IMPORTED_MODULE_9__, _system_hash_js__WEBPACK_IMPORTED_MODULE_12__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);
/** Learns, without building or changing anything, where a job's workspaces are and what its key is. */
















async function describeJob(options, env, commit) {
    const answers = new Map();
    const loaded = new Map();
    const commands = options.commands.length > 0 ? options.commands : [undefined];
    const setups = options.workspaces.flatMap(({ directory }) => commands.map((command) => setUp(options, env, directory, command)));
    const [first] = setups;
    if (!first)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_14__/* .UserError */ .yo('workspaces: no workspace is named');
    const resolve = async ({ query, targets, toolchain, ...task }) => {
        const { launcher, config } = task;
        const [workspace, compiler] = await (0,_cargo_toolchain_js__WEBPACK_IMPORTED_MODULE_5__/* .inOrder */ .a)([
            (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_15__/* .remember */ .kY)(loaded, JSON.stringify([launcher.cwd, toolchain, query]), () => (0,_cargo_workspace_js__WEBPACK_IMPORTED_MODULE_6__/* .loadWorkspace */ .C)(launcher, query)),
            (0,_cargo_toolchain_js__WEBPACK_IMPORTED_MODULE_5__/* .describeCompiler */ .F)({ launcher, config, toolchain, targets }, answers),
        ]);
        return { ...task, workspace, compiler };
    };
    const [tasks, system] = await (0,_cargo_toolchain_js__WEBPACK_IMPORTED_MODULE_5__/* .inOrder */ .a)([(0,_cargo_toolchain_js__WEBPACK_IMPORTED_MODULE_5__/* .inOrder */ .a)(setups.map(resolve)), (0,_snapshot_key_parts_js__WEBPACK_IMPORTED_MODULE_8__/* .systemParts */ .U6)(first.launcher)]);
    // `directory -> target` says where later steps build, which may not be where Cargo would by default.
    const named = options.workspaces.flatMap(({ target }, index) => {
        const workspace = tasks[index * commands.length]?.workspace;
        if (!workspace || !target || target === workspace.targetDirectory)
            return [];
        return [{ ...workspace, targetDirectory: target, buildDirectory: target }];
    });
    const workspaces = [...(0,_system_collections_js__WEBPACK_IMPORTED_MODULE_15__/* .unique */ .Am)(tasks.map((task) => task.workspace)), ...named];
    const roots = nameRoots(workspaces, options.cwd, (0,_cargo_config_js__WEBPACK_IMPORTED_MODULE_2__/* .cargoHome */ .ic)(options.cwd, env));
    const configs = tasks.map((task) => task.config);
    const surroundings = {
        roots,
        workspaces,
        policy: options.policy,
        excluded: (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_15__/* .unique */ .Am)([
            ...workspaces.flatMap((workspace) => [workspace.buildDirectory, workspace.targetDirectory]),
            roots.home ?? '',
            ...(options.location.provider === 'directory' ? [options.location.path] : []),
        ]),
        configuredVariables: (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_15__/* .unique */ .Am)(configs.flatMap((config) => Object.keys((0,_cargo_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)((0,_cargo_config_js__WEBPACK_IMPORTED_MODULE_2__/* .mergedTables */ .G4)(config), 'env')))),
    };
    checkSettings(surroundings);
    const compilers = tasks.map((task) => task.compiler);
    const environment = (0,_snapshot_key_parts_js__WEBPACK_IMPORTED_MODULE_8__/* .environmentParts */ .sP)({ system, compilers, configs, env, prefixes: options.envVars, roots });
    const key = (0,_snapshot_key_js__WEBPACK_IMPORTED_MODULE_9__/* .makeKey */ .og)(options.keyNames, environment, (0,_snapshot_key_parts_js__WEBPACK_IMPORTED_MODULE_8__/* .dependencyParts */ ._f)(workspaces));
    const stateDirectory = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(workspaces[0]?.buildDirectory ?? '', '.cargo-thaw');
    return { job: { options, surroundings, key, commit, stateDirectory }, tasks };
}
function setUp(options, env, directory, given) {
    if (!(0,_system_files_js__WEBPACK_IMPORTED_MODULE_10__/* .stat */ .dJ)(directory)?.isDirectory())
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_14__/* .UserError */ .yo(`workspaces: there is no directory ${directory}, so no Cargo.toml`);
    const cwd = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_10__/* .realPath */ .Ye)(directory) ?? directory;
    const command = given && (0,_cargo_command_js__WEBPACK_IMPORTED_MODULE_1__/* .expandAliases */ .hB)(given, (0,_cargo_config_js__WEBPACK_IMPORTED_MODULE_2__/* .aliasesOf */ .QI)((0,_cargo_config_js__WEBPACK_IMPORTED_MODULE_2__/* .loadConfig */ .Z9)(cwd, env, [])));
    const values = (flag) => (command ? (0,_cargo_command_js__WEBPACK_IMPORTED_MODULE_1__/* .flagValues */ .NW)(command, flag) : []);
    const configs = command ? configFlags(command) : [];
    const config = (0,_cargo_config_js__WEBPACK_IMPORTED_MODULE_2__/* .loadConfig */ .Z9)(cwd, env, configs);
    const toolchain = command?.toolchain;
    // CARGO names one toolchain's Cargo; only rustup's own can switch to another.
    const launcher = {
        cwd,
        env: toolchain ? { ...env, RUSTUP_TOOLCHAIN: toolchain } : env,
        cargo: (!toolchain && env.CARGO) || 'cargo',
        rustc: (0,_cargo_config_js__WEBPACK_IMPORTED_MODULE_2__/* .configuredRustc */ .g5)(config),
        format: options.format,
    };
    const query = {
        configs,
        manifestPath: values('--manifest-path').at(-1),
        targetDirectory: values('--target-dir').at(-1),
    };
    const targets = values('--target').length > 0 ? values('--target') : (0,_cargo_config_js__WEBPACK_IMPORTED_MODULE_2__/* .configuredTargets */ .vj)(config);
    return { launcher, config, command, query, targets, toolchain };
}
/** After a subcommand such as `fmt` or `deny`, `--config` is that program's own. */
function configFlags(command) {
    const isCargos = (0,_cargo_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .compiles */ .XU)(command) ||
        /^(restore|save|explain|key|nextest|install|fetch)$/.test((0,_cargo_command_js__WEBPACK_IMPORTED_MODULE_1__/* .subcommandOf */ .b8)(command) ?? '');
    const expanded = isCargos
        ? command.expanded
        : command.expanded.slice(0, Math.max(0, command.subcommandIndex));
    return (0,_cargo_command_js__WEBPACK_IMPORTED_MODULE_1__/* .flagValues */ .NW)({ ...command, expanded }, '--config');
}
function nameRoots(workspaces, cwd, home) {
    const start = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_10__/* .realPath */ .Ye)(cwd) ?? cwd;
    const [{ root: first } = { root: start }] = workspaces;
    const checkout = [(0,_system_git_js__WEBPACK_IMPORTED_MODULE_11__/* .repositoryOf */ ._M)(start), (0,_system_git_js__WEBPACK_IMPORTED_MODULE_11__/* .repositoryOf */ ._M)(first), start].find((top) => top && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_13__/* .isInside */ .FK)(top, first)) ?? first;
    const roots = {};
    const add = (kind, suffix, directory) => {
        if (Object.values(roots).includes(directory))
            return;
        const taken = Object.keys(roots).filter((name) => name.startsWith(kind + suffix)).length;
        roots[`${kind}${suffix}${taken > 0 && kind + suffix in roots ? `.${taken}` : ''}`] = directory;
    };
    for (const { root, buildDirectory, targetDirectory } of workspaces) {
        // Named by place, so that two jobs that list different workspaces agree on those that they share.
        const suffix = root === checkout ? '' : `-${(0,_system_hash_js__WEBPACK_IMPORTED_MODULE_12__/* .digest */ .br)((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_13__/* .slashed */ .df)(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(checkout, root)), 8)}`;
        add('build', suffix, buildDirectory);
        add('target', suffix, targetDirectory);
        add('workspace', suffix, root);
    }
    return { ...roots, checkout, home };
}
/** A wrong `metadata.thaw` table is reported now, not when a save first reads it. */
function checkSettings({ policy, workspaces }) {
    const settings = new _freshness_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .Settings */ .w(policy, workspaces.map(({ root }) => root));
    const members = workspaces.flatMap((workspace) => workspace.members);
    for (const member of members)
        if ((0,_cargo_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)(member.metadata).thaw)
            settings.ofLocal(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(member.manifest_path));
    settings.ofDependency('');
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 98119:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ parseOptions)
});

// EXTERNAL MODULE: ./src/artifacts/artifact.ts
var artifact = __webpack_require__(58561);
// EXTERNAL MODULE: ./src/artifacts/name.ts
var artifacts_name = __webpack_require__(68040);
// EXTERNAL MODULE: ./src/cargo/command.ts
var cargo_command = __webpack_require__(4317);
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

// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/pipeline/options.ts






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
    return {
        cwd,
        commands: parseCommands(text('command') ?? ''),
        workspaces: workspaces.length > 0 ? workspaces : [{ directory: cwd }],
        format: parseFormat(text('cmd-format') ?? '{0}'),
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
        envVars: names('env-vars'),
        restoreFrom: parseRestoreFrom(text('restore-from')),
        location: parseLocation(text('cache-provider'), text('cache-url'), host.defaultStore, env),
        stallSeconds: whole('cache-timeout', 1, 3600) ?? 60,
        incremental: flag('incremental', false),
        // rust-cache splits this one at any white space, so a name with a space needs quotes.
        cacheDirectories: lines('cache-directories')
            .flatMap((line) => (0,cargo_command/* splitWords */.yM)(line.replace(/\\(?=\s|$|["'])/g, '/'), 'cache-directories'))
            .flatMap((word) => word.split(',').filter(Boolean)),
        cacheTargets: flag('cache-targets', true),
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
        const command = (0,cargo_command/* parseCommand */.RM)((0,cargo_command/* splitWords */.yM)(line, 'command'));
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
    return (0,cargo_command/* splitWords */.yM)(text.replace(/(["'])\{0\}\1/, '$1 {0}$1'), 'cmd-format');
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

/***/ 90484:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: () => (/* binding */ makeBuildDirectories),
/* harmony export */   PF: () => (/* binding */ restore),
/* harmony export */   eW: () => (/* binding */ beginWithoutRestore),
/* harmony export */   p9: () => (/* binding */ explainJob)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_installs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27046);
/* harmony import */ var _cargo_usage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44295);
/* harmony import */ var _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93798);
/* harmony import */ var _freshness_observer_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76889);
/* harmony import */ var _freshness_secrets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18382);
/* harmony import */ var _freshness_stamp_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(62172);
/* harmony import */ var _report_causes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(40304);
/* harmony import */ var _snapshot_key_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(59779);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(69145);
/* harmony import */ var _extras_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(55723);
/* harmony import */ var _fetch_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(47694);
/* harmony import */ var _revalidate_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(81907);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(35058);
/* harmony import */ var _settle_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(78543);
/* harmony import */ var _transfers_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(36674);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_4__, _freshness_observer_js__WEBPACK_IMPORTED_MODULE_5__, _freshness_secrets_js__WEBPACK_IMPORTED_MODULE_6__, _snapshot_key_js__WEBPACK_IMPORTED_MODULE_9__, _extras_js__WEBPACK_IMPORTED_MODULE_12__, _fetch_js__WEBPACK_IMPORTED_MODULE_13__, _revalidate_js__WEBPACK_IMPORTED_MODULE_14__, _settle_js__WEBPACK_IMPORTED_MODULE_15__]);
([_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_4__, _freshness_observer_js__WEBPACK_IMPORTED_MODULE_5__, _freshness_secrets_js__WEBPACK_IMPORTED_MODULE_6__, _snapshot_key_js__WEBPACK_IMPORTED_MODULE_9__, _extras_js__WEBPACK_IMPORTED_MODULE_12__, _fetch_js__WEBPACK_IMPORTED_MODULE_13__, _revalidate_js__WEBPACK_IMPORTED_MODULE_14__, _settle_js__WEBPACK_IMPORTED_MODULE_15__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);
/** key → fetch snapshot → revalidate → fetch packs → place and relocate → stamp. */




















/** The first line is how backup tools, and `cargo clean`, know a cache. */
const CACHE_TAG = 'Signature: 8a477f597d28d172789f06886806bc55\n# A build directory of Cargo, made by cargo-thaw.\n';
async function restore(job, tasks, cache, hostLog) {
    const began = performance.now();
    const { session, transfers, log } = await begin(job, cache, hostLog);
    const extras = session.snapshots.flatMap(({ snapshot }) => snapshot.extras);
    try {
        makeBuildDirectories(job);
        // Cached directories come first, since a unit may have read from them.
        const directories = (0,_extras_js__WEBPACK_IMPORTED_MODULE_12__/* .relevantExtras */ .FX)(job, extras).filter(({ kind }) => kind === 'directory');
        await (0,_fetch_js__WEBPACK_IMPORTED_MODULE_13__/* .fetchContents */ .R)(session, transfers, [], directories);
        await (0,_settle_js__WEBPACK_IMPORTED_MODULE_15__/* .makeLockfiles */ .Xo)(tasks, job);
        const ledger = (0,_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .readLedger */ .SC)(job.stateDirectory);
        const clock = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(job.stateDirectory, 'clock');
        session.recordsReads = (0,_cargo_usage_js__WEBPACK_IMPORTED_MODULE_3__/* .recordsReads */ .OH)(clock);
        session.witness = witnessOf(job, await (0,_freshness_stamp_js__WEBPACK_IMPORTED_MODULE_7__/* .chooseStamp */ .tZ)(clock), ledger);
        const observer = new _freshness_observer_js__WEBPACK_IMPORTED_MODULE_5__/* .Observer */ .n(job.surroundings, process.env);
        const plan = await (0,_revalidate_js__WEBPACK_IMPORTED_MODULE_14__/* .revalidate */ .Yi)(job, observer, session.witness, ledger, session.snapshots.map(({ snapshot }) => snapshot));
        session.priors = plan.priors;
        session.startedEmpty = plan.stock.units.size === 0;
        (0,_settle_js__WEBPACK_IMPORTED_MODULE_15__/* .invalidate */ .Y1)(plan, job);
        const placed = await (0,_fetch_js__WEBPACK_IMPORTED_MODULE_13__/* .fetchContents */ .R)(session, transfers, plan.fetch, (0,_extras_js__WEBPACK_IMPORTED_MODULE_12__/* .extrasToFetch */ .Z2)(job, extras, plan.priors));
        session.report.units.restored = await (0,_settle_js__WEBPACK_IMPORTED_MODULE_15__/* .settle */ .G9)(session, plan, placed, observer);
    }
    catch (error) {
        if (error instanceof _system_errors_js__WEBPACK_IMPORTED_MODULE_17__/* .UserError */ .yo)
            throw error;
        log.warning(`The restore stopped, so everything is built again: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_17__/* .messageOf */ .bD)(error)}`);
        session.priors = new Map();
        if (job.options.inCi)
            (0,_settle_js__WEBPACK_IMPORTED_MODULE_15__/* .invalidateAll */ .zi)(job);
    }
    session.report.seconds.restore = (0,_session_js__WEBPACK_IMPORTED_MODULE_18__/* .secondsSince */ .wv)(began);
    return session;
}
/** What a build would compile, and why. Changes nothing. */
async function explainJob(job, cache, hostLog) {
    const { session } = await begin(job, cache, hostLog);
    const ledger = (0,_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .readLedger */ .SC)(job.stateDirectory);
    const snapshots = session.snapshots.map(({ snapshot }) => snapshot);
    const plan = await (0,_revalidate_js__WEBPACK_IMPORTED_MODULE_14__/* .revalidate */ .Yi)(job, new _freshness_observer_js__WEBPACK_IMPORTED_MODULE_5__/* .Observer */ .n(job.surroundings, process.env), witnessOf(job, Date.now(), ledger), ledger, snapshots);
    const priors = [...plan.priors.values()];
    const stale = priors.flatMap(({ verdict, proof, ...unit }) => verdict.fresh ? [] : [{ ...unit, seconds: proof?.seconds ?? 0, verdict }]);
    const fresh = priors.filter(({ verdict }) => verdict.fresh);
    const { report } = session;
    return {
        ...report,
        outcome: 'explained',
        units: { restored: fresh.length, reused: fresh.length, compiled: stale.length, failed: 0 },
        seconds: { ...report.seconds, saved: (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_19__/* .sum */ .cz)(fresh, ({ proof }) => proof?.seconds ?? 0) },
        causes: (0,_report_causes_js__WEBPACK_IMPORTED_MODULE_8__/* .rankCauses */ .Fz)(stale),
        advice: (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_19__/* .unique */ .Am)(stale.flatMap(({ verdict }) => verdict.cause.advice ?? [])),
        save: { state: 'skipped', why: 'explain changes nothing' },
    };
}
/** For a save that no restore came before: all that is on disk is from earlier. */
async function beginWithoutRestore(job, cache, hostLog) {
    const { session } = await begin(job, cache, hostLog);
    return {
        ...session,
        witness: witnessOf(job, Date.now(), (0,_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .readLedger */ .SC)(job.stateDirectory)),
        startedEmpty: true,
    };
}
async function begin(job, cache, hostLog) {
    const { store, staging } = await cache.open();
    const report = (0,_session_js__WEBPACK_IMPORTED_MODULE_18__/* .newReport */ .bQ)(job, store.description);
    const log = (0,_session_js__WEBPACK_IMPORTED_MODULE_18__/* .reporting */ .vR)(hostLog, report);
    const transfers = new _transfers_js__WEBPACK_IMPORTED_MODULE_16__/* .Transfers */ .v(store, staging, report, log);
    const session = {
        job,
        report,
        witness: witnessOf(job, Infinity, undefined),
        snapshots: [],
        priors: new Map(),
        soundPacks: new Set(),
        damagedPacks: new Set(),
        needsSnapshot: false,
        startedEmpty: false,
        recordsReads: false,
        binariesBefore: (0,_cargo_installs_js__WEBPACK_IMPORTED_MODULE_2__/* .installedBinaries */ .gb)(job.surroundings.roots.home ?? ''),
    };
    await findSnapshots(session, transfers, log);
    return { session, transfers, log };
}
async function findSnapshots(session, transfers, log) {
    const { job: { options, key, commit }, report, } = session;
    const other = options.restoreFrom === key.cacheKey ? undefined : options.restoreFrom;
    const lookups = [...(other ? [{ cacheKey: other, stem: other }] : []), key].map((named) => (0,_snapshot_key_js__WEBPACK_IMPORTED_MODULE_9__/* .lookupPrefixes */ .bE)(named, commit));
    let matched;
    if (options.lookupOnly) {
        const warn = (error) => void log.warning(`Cannot look the snapshot up: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_17__/* .messageOf */ .bD)(error)}`);
        matched = await Promise.all(lookups.map((prefixes) => transfers.store.findSnapshot(prefixes).catch(warn)));
    }
    else {
        const results = await Promise.all(lookups.map((prefixes) => transfers.getSnapshot(prefixes)));
        session.needsSnapshot = results.at(-1) === 'unusable';
        session.snapshots = results.filter((result) => typeof result === 'object');
        matched = session.snapshots.map((found) => found.key);
        if (other && results[0] === undefined)
            log.notice(`restore-from: there is no snapshot under ${other}`);
    }
    report.key.matchedKey = matched.find(Boolean);
    report.key.hit = matched.some((entry) => entry && (0,_snapshot_key_js__WEBPACK_IMPORTED_MODULE_9__/* .isSnapshotOf */ .Ed)(key.cacheKey, entry));
    if (report.key.hit || options.lookupOnly)
        return;
    // Under another environment's key, a snapshot can say what differs, and nothing more.
    const nearest = session.snapshots.at(-1) ??
        (session.needsSnapshot ? undefined : await transfers.getSnapshot([`${key.base}-`]));
    const old = typeof nearest === 'object' ? nearest.snapshot.keyParts : key.parts;
    report.key.differences = (0,_snapshot_key_js__WEBPACK_IMPORTED_MODULE_9__/* .differingParts */ .dl)(old, key.parts).map((name) => (0,_snapshot_key_js__WEBPACK_IMPORTED_MODULE_9__/* .describeDifference */ .hF)(name, old, key.parts));
}
function witnessOf(job, since, ledger) {
    const { roots, workspaces, policy } = job.surroundings;
    const checkout = roots.checkout ?? '';
    const variables = Object.entries(process.env).filter(([name, value]) => !(0,_freshness_secrets_js__WEBPACK_IMPORTED_MODULE_6__/* .looksSecret */ .n0)({ name, value }) || policy.allowVariables.includes(name));
    const spelled = (name) => (process.platform === 'win32' ? name.toUpperCase() : name);
    const tops = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_19__/* .unique */ .Am)([checkout, ...workspaces.map(({ root }) => root)]);
    // Another checkout may have built into a directory outside this one, and a killed job leaves no record.
    const own = workspaces.every(({ buildDirectory }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .isInside */ .FK)(checkout, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_10__/* .realPath */ .Ye)(buildDirectory) ?? buildDirectory));
    return {
        since,
        watchedUntil: 0,
        variables: new Map(variables.map(([name, value]) => [spelled(name), (0,_freshness_observer_js__WEBPACK_IMPORTED_MODULE_5__/* .variableState */ .g)(value)])),
        names: new Map(tops.map((top) => [top, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_10__/* .entriesOf */ .Mc)(top).map(({ name }) => name)])),
        trustsEarlier: own && (!ledger || (ledger.complete && (0,_revalidate_js__WEBPACK_IMPORTED_MODULE_14__/* .hasSameRoots */ .ux)(job, ledger))),
    };
}
/** Cargo tags only a directory that it makes itself. */
function makeBuildDirectories(job) {
    for (const { buildDirectory } of job.surroundings.workspaces) {
        if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_10__/* .lstat */ .$1)(buildDirectory))
            continue;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(buildDirectory, { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(buildDirectory, 'CACHEDIR.TAG'), CACHE_TAG);
    }
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(job.stateDirectory, { recursive: true });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 78543:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G9: () => (/* binding */ settle),
/* harmony export */   Xo: () => (/* binding */ makeLockfiles),
/* harmony export */   Y1: () => (/* binding */ invalidate),
/* harmony export */   zi: () => (/* binding */ invalidateAll)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4317);
/* harmony import */ var _cargo_launcher_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61182);
/* harmony import */ var _cargo_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73740);
/* harmony import */ var _cargo_usage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44295);
/* harmony import */ var _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93798);
/* harmony import */ var _freshness_pin_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12788);
/* harmony import */ var _freshness_roots_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67898);
/* harmony import */ var _freshness_stamp_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(62172);
/* harmony import */ var _freshness_stock_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(21345);
/* harmony import */ var _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(32132);
/* harmony import */ var _freshness_watch_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(16924);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(69145);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_5__, _freshness_stock_js__WEBPACK_IMPORTED_MODULE_9__, _freshness_watch_js__WEBPACK_IMPORTED_MODULE_11__]);
([_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_5__, _freshness_stock_js__WEBPACK_IMPORTED_MODULE_9__, _freshness_watch_js__WEBPACK_IMPORTED_MODULE_11__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);
/** The steps of a restore that change what Cargo takes for fresh. Killed at any point, they leave nothing wrong. */















/** A Cargo.lock that the build made would be the newest file of a root package, and could not be pinned. */
async function makeLockfiles(tasks, job) {
    const locked = tasks.some(({ command }) => command && (0,_cargo_command_js__WEBPACK_IMPORTED_MODULE_1__/* .ownArguments */ .br)(command).some((word) => /^--(locked|frozen|offline)$/.test(word)));
    for (const { launcher, workspace } of locked ? [] : tasks) {
        if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_12__/* .lstat */ .$1)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(workspace.root, 'Cargo.lock')) ||
            !(0,_freshness_pin_js__WEBPACK_IMPORTED_MODULE_6__/* .packagesToPin */ .i)(job.surroundings.workspaces).includes(workspace.root))
            continue;
        // Where this fails, so does the build, which says why.
        await (0,_cargo_launcher_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)(launcher, launcher.cargo, [
            'generate-lockfile',
            '--manifest-path',
            node_path__WEBPACK_IMPORTED_MODULE_0___default().join(workspace.root, 'Cargo.toml'),
        ]);
    }
}
/** Before any file is placed. A script that runs again in CI starts with an empty OUT_DIR, as in a clean checkout. */
function invalidate(plan, job) {
    const replaced = new Set(plan.fetch.flatMap(({ id }) => plan.stock.units.get(id) ?? []));
    for (const unit of new Set([...plan.invalidate, ...replaced]))
        discard(unit, job.options.inCi || replaced.has(unit));
}
function invalidateAll(job) {
    for (const unit of (0,_freshness_stock_js__WEBPACK_IMPORTED_MODULE_9__/* .scan */ .S)(job.surroundings).units.values())
        discard(unit, true);
}
function discard({ hashFile, run, profileDirectory }, withOutDirectory) {
    (0,_freshness_stamp_js__WEBPACK_IMPORTED_MODULE_8__/* .invalidateUnit */ .YK)(hashFile);
    if (!run || !withOutDirectory)
        return;
    // Nothing is removed through a link.
    if (!(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_13__/* .ancestors */ .T1)(run.outDirectory, profileDirectory).every((directory) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_12__/* .lstat */ .$1)(directory)?.isDirectory()))
        return;
    for (const { name } of (0,_system_files_js__WEBPACK_IMPORTED_MODULE_12__/* .entriesOf */ .Mc)(run.outDirectory))
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_12__/* .remove */ .TF)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(run.outDirectory, name));
}
/** Pins, stamps and commits the kept and the placed units, and writes the ledger. Gives their number. */
async function settle(session, plan, placed, observer) {
    const { job, witness } = session;
    const { surroundings, options } = job;
    const absolute = (portable) => (0,_freshness_roots_js__WEBPACK_IMPORTED_MODULE_7__/* .fromPortable */ .w8)(surroundings.roots, portable) ?? '';
    const fresh = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_14__/* .withWholeDependencies */ .Hz)([
        ...[...plan.keep.values()].map(({ proof }) => proof),
        ...placed,
    ]);
    const freshIds = new Set(fresh.map(({ id }) => id));
    for (const { id, package: pkg, name } of plan.fetch) {
        if (!freshIds.has(id))
            session.priors.set(id, { id, package: pkg, name, verdict: (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_10__/* .stale */ .e)({ kind: 'pack-unavailable' }) });
    }
    // Backdating a developer's sources could hide an edit from their other build directories.
    if (options.cacheTargets && options.cacheWorkspaceCrates && (options.inCi || session.startedEmpty)) {
        const recorded = new Map(fresh.flatMap(({ pin }) => pin && pin.seconds * 1000 <= witness.since ? [[absolute(pin.directory), pin.seconds]] : []));
        await (0,_freshness_pin_js__WEBPACK_IMPORTED_MODULE_6__/* .pinPackages */ .z)(new Map((0,_freshness_pin_js__WEBPACK_IMPORTED_MODULE_6__/* .packagesToPin */ .i)(surroundings.workspaces).map((root) => [root, recorded.get(root)])), observer);
    }
    const runs = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_14__/* .groupBy */ .$z)(fresh.flatMap((proof) => (0,_cargo_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .roleOf */ .kp)(proof.name) === 'script-run' ? proof.deps.map((script) => ({ script, proof })) : []), ({ script }) => script);
    const stored = new Map([...placed].map((unit) => [unit.id, unit]));
    const stamped = new Set();
    for (const proof of fresh) {
        const kept = plan.keep.has(proof.id) ? plan.stock.units.get(proof.id) : undefined;
        if (kept &&
            !options.inCi &&
            !proof.deps.some((id) => stamped.has(id)) &&
            !hasNewerInput(proof, kept, absolute)) {
            (0,_cargo_usage_js__WEBPACK_IMPORTED_MODULE_4__/* .markUnread */ .Fr)(kept.hashFile, kept.finished);
            continue;
        }
        if ((0,_cargo_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .roleOf */ .kp)(proof.name) !== 'script-run') {
            const inputs = [proof, ...(runs.get(proof.id) ?? []).map((run) => run.proof)].flatMap((watcher) => watcher.inputs);
            (0,_freshness_watch_js__WEBPACK_IMPORTED_MODULE_11__/* .watchInputs */ .L)(absolute(proof.id), inputs, surroundings, observer.env);
        }
        (0,_freshness_stamp_js__WEBPACK_IMPORTED_MODULE_8__/* .stampFiles */ .H0)(kept?.files.map((file) => file.path) ??
            stored.get(proof.id)?.files.map((file) => absolute(file.path)) ??
            [], witness.since);
        (0,_freshness_stamp_js__WEBPACK_IMPORTED_MODULE_8__/* .commitUnit */ .q5)(absolute(proof.id), proof.hash, witness.since);
        stamped.add(proof.id);
    }
    const { units } = stamped.size > 0 ? (0,_freshness_stock_js__WEBPACK_IMPORTED_MODULE_9__/* .scan */ .S)(surroundings) : plan.stock;
    const entries = new Map();
    for (const proof of fresh) {
        const unit = units.get(proof.id);
        if (unit)
            (0,_cargo_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .makeTestDirectory */ .KN)(unit);
        if (unit)
            entries.set(proof.id, {
                proof: onlyProof(proof),
                seal: (0,_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_5__/* .sealOf */ .Ru)(unit),
                digest: (plan.keep.get(proof.id) ?? stored.get(proof.id))?.digest,
            });
    }
    (0,_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_5__/* .writeLedger */ .XL)(job.stateDirectory, {
        roots: surroundings.roots,
        keyParts: job.key.parts,
        complete: false,
        entries,
    });
    return entries.size;
}
/** Whether Cargo would take an input that was only touched for a changed one. */
function hasNewerInput(proof, unit, absolute) {
    return proof.inputs.some((input) => input.kind === 'file' && ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_12__/* .stat */ .dJ)(absolute(input.path))?.mtimeMs ?? 0) > unit.started);
}
function onlyProof({ id, package: pkg, name, local, hash, deps, inputs, boundTo, pin, seconds, traits, }) {
    return { id, package: pkg, name, local, hash, deps, inputs, boundTo, pin, seconds, traits };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 12220:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U6: () => (/* binding */ systemParts),
/* harmony export */   _f: () => (/* binding */ dependencyParts),
/* harmony export */   sP: () => (/* binding */ environmentParts)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39108);
/* harmony import */ var _cargo_launcher_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61182);
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95719);
/* harmony import */ var _cargo_toml_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13762);
/* harmony import */ var _freshness_roots_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67898);
/* harmony import */ var _freshness_secrets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(18382);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31650);
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(97277);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_freshness_secrets_js__WEBPACK_IMPORTED_MODULE_7__, _system_hash_js__WEBPACK_IMPORTED_MODULE_9__]);
([_freshness_secrets_js__WEBPACK_IMPORTED_MODULE_7__, _system_hash_js__WEBPACK_IMPORTED_MODULE_9__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);
/** What goes into a key: whatever changes the units that a job builds, and nothing else. */












/** rust-cache's prefixes, and the other variables that C toolchains and `-sys` crates read. */
const BUILD_VARIABLE = /^(CARGO|CC|CFLAGS|CXX|CMAKE|RUST|CPPFLAGS|LDFLAGS|PKG_CONFIG|BINDGEN|SDKROOT|DEVELOPER_DIR|LIBRARY_PATH$|CPATH$|SOURCE_DATE_EPOCH$|AR(_|$)|(HOST|TARGET)_(CC|CXX|AR|CFLAGS))|_DEPLOYMENT_TARGET$/;
const IRRELEVANT_VARIABLE = new RegExp([
    // Logging, the network, and how programs are run.
    '^CARGO_(TERM|HTTP|NET|LOG|REGISTRY|REGISTRIES|CREDENTIAL|SOURCE|CACHE|FUTURE_INCOMPAT|INSTALL|ALIAS|THAW|CARGO_NEW|DOC|MAKEFLAGS)(_|$)',
    '^(RUSTUP_|RUST_(LOG|BACKTRACE|LIB_BACKTRACE|TEST_|MIN_STACK|RECURSION_COUNT|CACHE_|SRC_PATH)|RUSTC_LOG|CCACHE_|CC_ENABLE_DEBUG_OUTPUT)',
    '^CARGO_(BUILD_JOBS|TARGET_.*_RUNNER)$|^CMAKE_(BUILD_PARALLEL_LEVEL|COLOR_DIAGNOSTICS)$',
    // Places and settings that the key covers as resolved, or that give units of other names.
    '^(CARGO|CARGO_HOME|RUSTC|RUSTFLAGS|CARGO_ENCODED_RUSTFLAGS|CARGO_(BUILD|TARGET_.*)_RUSTFLAGS|CARGO_(BUILD_)?(TARGET_DIR|INCREMENTAL)|CARGO_BUILD_(BUILD_DIR|TARGET))$',
].join('|'));
const CONFIG_TABLES = ['build', 'target', 'host', 'env', 'profile', 'unstable', 'patch', 'resolver'];
const IRRELEVANT_CONFIG = /^(jobs|target|target-dir|build-dir|incremental|rustflags|rustc|runner|dep-info-basedir|pipelining)$/;
async function systemParts(launcher) {
    const version = async (program, args) => {
        try {
            const { ok, stdout } = await (0,_cargo_launcher_js__WEBPACK_IMPORTED_MODULE_3__/* .ask */ .kA)(launcher, program, args);
            return ok ? stdout.split(/\r?\n/).find((line) => /\d\.\d/.test(line)) : undefined;
        }
        catch (error) {
            if (error instanceof _system_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UserError */ .yo)
                return undefined;
            throw error;
        }
    };
    const [cc = 'cc', ...flags] = launcher.env.CC?.trim().split(/\s+/).filter(Boolean) ?? [];
    const linux = process.platform === 'linux';
    const [compiler, glibc] = await Promise.all([
        version(cc, [...flags, '--version']),
        linux ? version('getconf', ['GNU_LIBC_VERSION']) : undefined,
    ]);
    const release = (field) => new RegExp(`^${field}="?([^"\n]*)`, 'm').exec((0,_system_files_js__WEBPACK_IMPORTED_MODULE_8__/* .readText */ .yR)('/etc/os-release') ?? '')?.[1] ?? '';
    const musl = linux && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_8__/* .entriesOf */ .Mc)('/lib').some(({ name }) => name.startsWith('ld-musl'));
    return {
        OS: linux ? `${release('ID')} ${release('VERSION_ID')}`.trim() : `${node_os__WEBPACK_IMPORTED_MODULE_0___default().type()} ${node_os__WEBPACK_IMPORTED_MODULE_0___default().release()}`,
        libc: glibc ?? (musl ? 'musl' : 'that of the OS'),
        'C compiler': [compiler ?? 'none', launcher.env.VCToolsVersion].filter(Boolean).join(', '),
    };
}
function environmentParts({ system, compilers, configs, env, prefixes, roots }) {
    const matcher = new _freshness_roots_js__WEBPACK_IMPORTED_MODULE_6__/* .RootMatcher */ .P3(roots, (root) => [root, JSON.stringify(root).slice(1, -1)]);
    const hidden = (value) => (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)(mapStrings(value, (text) => matcher.replace((0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCredentials */ .r)(text), (name) => `{${name}}`)), 8);
    const found = [['Cargo home', roots.home ?? '']];
    for (const { cargo, rustc, targets } of compilers) {
        found.push(['cargo', cargo], ['rustc', rustc]);
        for (const { triple, rustflags, cfg } of targets)
            found.push([`rustflags for ${triple}`, hidden(rustflags)], [`cfg for ${triple}`, hidden(cfg)]);
    }
    for (const config of configs) {
        for (const name of CONFIG_TABLES) {
            const table = relevantConfig(name, (0,_cargo_toml_js__WEBPACK_IMPORTED_MODULE_5__/* .tableAt */ .af)((0,_cargo_config_js__WEBPACK_IMPORTED_MODULE_2__/* .mergedTables */ .G4)(config), name));
            if (Object.keys(table).length > 0)
                found.push([`config [${name}]`, hidden(table)]);
        }
    }
    for (const [name, value] of Object.entries(env)) {
        const matches = BUILD_VARIABLE.test(name) || prefixes.some((prefix) => name.startsWith(prefix));
        // One that the user names in full counts whatever it looks like.
        const counts = prefixes.includes(name) || (matches && !IRRELEVANT_VARIABLE.test(name) && !(0,_freshness_secrets_js__WEBPACK_IMPORTED_MODULE_7__/* .hasSecretName */ ._o)(name));
        if (value && counts)
            found.push([`variable ${name}`, hidden(value)]);
    }
    const valuesOf = (name) => (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)(found.flatMap(([part, value]) => (part === name ? [value] : [])))
        .sort()
        .join(', ');
    return { ...system, ...Object.fromEntries(found.map(([name]) => [name, valuesOf(name)])) };
}
/** From parsed values, so that comments, line endings and the workspace's own versions do not count. */
function dependencyParts(workspaces) {
    const roots = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)(workspaces.map((workspace) => workspace.root));
    const members = workspaces.flatMap((workspace) => workspace.members);
    const declared = members.map(({ name, features, dependencies }) => [
        name,
        features,
        dependencies
            .map((dependency) => (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)(mapStrings(dependency.path ? { ...dependency, path: '', req: '' } : dependency, _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCredentials */ .r)))
            .sort(),
    ]);
    const tables = roots.map((root) => {
        const manifest = (0,_cargo_toml_js__WEBPACK_IMPORTED_MODULE_5__/* .readToml */ .D7)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, 'Cargo.toml'));
        return [['profile'], ['patch'], ['replace'], ['workspace', 'resolver'], ['package', 'resolver']].map((keys) => (0,_cargo_toml_js__WEBPACK_IMPORTED_MODULE_5__/* .valueAt */ .fK)(manifest, ...keys));
    });
    return {
        'Cargo.lock': (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)(roots.map((root) => (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_4__/* .readLockfiles */ .H)([root])), 8),
        'dependencies and features in Cargo.toml': (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)((0,_system_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)(declared.map((member) => (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)(member))).sort(), 8),
        'profiles and patches in Cargo.toml': (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)(mapStrings(tables, _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutCredentials */ .r), 8),
    };
}
function relevantConfig(name, table) {
    const without = (from, test) => Object.fromEntries(Object.entries(from).filter(([key]) => !test(key)));
    if (name === 'env')
        return without(table, (key) => (0,_freshness_secrets_js__WEBPACK_IMPORTED_MODULE_7__/* .hasSecretName */ ._o)(key) || /^RUST_(LOG|BACKTRACE|TEST_)/.test(key));
    if (name === 'build')
        return without(table, (key) => IRRELEVANT_CONFIG.test(key));
    if (name !== 'target')
        return table;
    const targets = Object.keys(table).map((key) => [
        key,
        relevantConfig('build', (0,_cargo_toml_js__WEBPACK_IMPORTED_MODULE_5__/* .tableAt */ .af)(table, key)),
    ]);
    return Object.fromEntries(targets.filter(([, settings]) => Object.keys(settings).length > 0));
}
function mapStrings(value, map) {
    if (typeof value === 'string')
        return map(value);
    if (Array.isArray(value))
        return value.map((item) => mapStrings(item, map));
    return (0,_cargo_toml_js__WEBPACK_IMPORTED_MODULE_5__/* .isTable */ .bI)(value)
        ? Object.fromEntries(Object.entries(value).map(([key, item]) => [map(key), mapStrings(item, map)]))
        : value;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 71683:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ Placer)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _freshness_roots_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67898);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _relocation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92712);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_relocation_js__WEBPACK_IMPORTED_MODULE_4__]);
_relocation_js__WEBPACK_IMPORTED_MODULE_4__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];





/** Writes a snapshot's files under their roots, and never through a link below one. */
class Placer {
    roots;
    relocator;
    realDirectories = new Set();
    constructor(roots) {
        this.roots = roots;
        this.relocator = new _relocation_js__WEBPACK_IMPORTED_MODULE_4__/* .Relocator */ .K(roots);
    }
    place(files, pack) {
        for (const file of files) {
            const destination = this.prepare(file.path);
            if (file.type === 'directory') {
                this.makeDirectory(destination);
                continue;
            }
            // Replacing, not overwriting, leaves any other link to the old file as it was.
            if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(destination))
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(destination);
            if (file.type === 'link') {
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(file.text, destination);
                continue;
            }
            if (file.template)
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(destination, this.relocator.fromTemplate(pack.read(file.blob), file.template));
            else
                pack.take(file.blob, destination);
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(destination, file.mode | 0o400);
            if (file.mtime !== undefined)
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().utimesSync(destination, file.mtime / 1000, file.mtime / 1000);
        }
    }
    /** Appears whole or not at all: Cargo takes a `.crate` or a git database that exists to be complete. */
    placeWhole(extra, pack) {
        const temporary = `${extra.path}.thaw-${process.pid}`;
        try {
            this.place(extra.files.map((file) => ({ ...file, path: temporary + file.path.slice(extra.path.length) })), pack);
            if (!(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(this.prepare(extra.path)))
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(this.prepare(temporary), this.prepare(extra.path));
        }
        finally {
            (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(this.prepare(temporary));
            if (extra.files.some((file) => file.path !== extra.path || file.type === 'directory'))
                this.realDirectories.clear();
        }
    }
    /** The absolute path, with its parents made. */
    prepare(portable) {
        const { root = '', rest } = (0,_freshness_roots_js__WEBPACK_IMPORTED_MODULE_2__/* .splitPortable */ .WI)(portable);
        if (!Object.hasOwn(this.roots, root))
            throw new Error(`this job has no directory for ${portable}`);
        const segments = rest.split('/');
        // The user may well have linked a root, or `registry`, `git` or `bin` in Cargo's home, to another disk.
        let current = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.roots[root] ?? '', ...(root === 'home' ? segments.splice(0, 1) : []));
        if (!this.realDirectories.has(current))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(current, { recursive: true });
        this.realDirectories.add(current);
        for (const segment of segments.slice(0, -1))
            this.makeDirectory((current = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(current, segment)));
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(current, segments.at(-1) ?? '');
    }
    makeDirectory(directory) {
        if (this.realDirectories.has(directory))
            return;
        const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(directory);
        if (!stats)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(directory, { recursive: true });
        else if (!stats.isDirectory())
            throw new Error(`${directory} is a link or a file, and nothing is written through it`);
        this.realDirectories.add(directory);
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
