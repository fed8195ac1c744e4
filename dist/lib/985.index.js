export const id = 985;
export const ids = [985];
export const modules = {

/***/ 67270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ parseBinaryDepInfo),
/* harmony export */   i: () => (/* binding */ writeBinaryDepInfo)
/* harmony export */ });
const MARKER = Buffer.from([1, 0, 0, 0, 0xff]);
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
function parseBinaryDepInfo(bytes) {
    let offset = 0;
    const take = (length) => {
        if (length > bytes.length - offset)
            throw new Error('the dep-info is truncated');
        return bytes.subarray(offset, (offset += length));
    };
    const flag = () => {
        const byte = take(1).readUInt8();
        if (byte > 1)
            throw new Error(`the dep-info has the unknown tag ${byte}`);
        return byte === 1;
    };
    const text = () => utf8.decode(take(take(4).readUInt32LE()));
    // Nothing is allocated from a count, so a false one ends at the first missing byte.
    const list = (item) => {
        const items = [];
        for (let left = take(4).readUInt32LE(); left > 0; left--)
            items.push(item());
        return items;
    };
    const version = bytes.subarray(0, MARKER.length).equals(MARKER) ? 1 : 0;
    if (version === 1) {
        const stated = take(MARKER.length + 1).readUInt8(MARKER.length);
        if (stated !== 1)
            throw new Error(`the dep-info has the unknown version ${stated}`);
    }
    const files = list(() => ({
        base: flag() ? 'build' : 'package',
        path: text(),
        ...(version === 1 && flag() && { checksum: { size: take(8).readBigUInt64LE(), value: text() } }),
    }));
    const variables = list(() => ({ name: text(), ...(flag() && { value: text() }) }));
    if (offset !== bytes.length)
        throw new Error('the dep-info has bytes after its end');
    return { version, files, variables };
}
function writeBinaryDepInfo(info) {
    const parts = info.version === 1 ? [MARKER, Buffer.of(1)] : [];
    const fixed = (length, write) => {
        const buffer = Buffer.alloc(length);
        write(buffer);
        parts.push(buffer);
    };
    const flag = (value) => fixed(1, (buffer) => buffer.writeUInt8(Number(value)));
    const count = (value) => fixed(4, (buffer) => buffer.writeUInt32LE(value));
    const text = (value) => {
        count(Buffer.byteLength(value));
        parts.push(Buffer.from(value));
    };
    count(info.files.length);
    for (const { base, path, checksum } of info.files) {
        flag(base === 'build');
        text(path);
        if (info.version === 0)
            continue;
        flag(checksum !== undefined);
        if (!checksum)
            continue;
        fixed(8, (buffer) => buffer.writeBigUInt64LE(checksum.size));
        text(checksum.value);
    }
    count(info.variables.length);
    for (const { name, value } of info.variables) {
        text(name);
        flag(value !== undefined);
        if (value !== undefined)
            text(value);
    }
    return Buffer.concat(parts);
}


/***/ }),

/***/ 96236:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ writeTextDepInfo),
/* harmony export */   k: () => (/* binding */ parseTextDepInfo)
/* harmony export */ });
const ENV = '# env-dep:';
const UNESCAPED = { n: '\n', r: '\r', '\\': '\\' };
function parseTextDepInfo(text) {
    if (!text.endsWith('\n'))
        throw new Error('the .d file is truncated');
    const info = { outputs: [], sources: [], variables: [], checksums: [] };
    const lines = text.split(/\r?\n/);
    for (const line of lines) {
        const checksum = /^# checksum:(\S+) file_len:(\d+) (.*)$/s.exec(line);
        const colon = line.indexOf(': ');
        if (line.startsWith(ENV)) {
            const [name = '', ...value] = line.slice(ENV.length).split('=');
            info.variables.push({
                name: unescape(name),
                ...(value.length > 0 && { value: unescape(value.join('=')) }),
            });
        }
        else if (checksum) {
            info.checksums.push({ checksum: checksum[1] ?? '', size: checksum[2] ?? '', path: checksum[3] ?? '' });
        }
        else if (colon >= 0 && !line.startsWith('# ')) {
            if (info.outputs.length === 0)
                info.sources = splitPaths(line.slice(colon + 2));
            // rustc escapes the spaces of sources, but not always those of outputs.
            info.outputs.push(line.slice(0, colon).replaceAll('\\ ', ' '));
        }
    }
    // rustc ends the rules with an empty one for each source.
    const last = info.sources.at(-1);
    if (last === undefined || !lines.includes(`${escapePath(last)}:`))
        throw new Error('the .d file is truncated');
    return info;
}
function writeTextDepInfo(info) {
    const sources = info.sources.map(escapePath);
    const section = (lines) => (lines.length > 0 ? ['', ...lines] : []);
    const lines = [
        ...info.outputs.flatMap((output) => [`${escapePath(output)}: ${sources.join(' ')}`, '']),
        ...sources.map((source) => `${source}:`),
        ...section(info.variables.map(({ name, value }) => ENV + escape(value === undefined ? name : `${name}=${value}`))),
        ...info.checksums.map(({ checksum, size, path }) => `# checksum:${checksum} file_len:${size} ${path}`),
    ];
    return `${lines.join('\n')}\n`;
}
function splitPaths(text) {
    return text.split(/(?<!\\) /).flatMap((word) => (word ? [word.replaceAll('\\ ', ' ')] : []));
}
function escapePath(file) {
    return file.replaceAll(' ', '\\ ');
}
function escape(text) {
    return text.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('\r', '\\r');
}
function unescape(text) {
    return text.replace(/\\(.?)/gs, (_match, char) => {
        const plain = UNESCAPED[char];
        if (plain === undefined)
            throw new Error('the .d file has an unknown escape');
        return plain;
    });
}


/***/ }),

/***/ 44224:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ newestFileOf),
/* harmony export */   s: () => (/* binding */ parseFingerprint)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);

const Schema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    rustc: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    target: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    profile: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    config: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    features: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    rustflags: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    deps: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()])),
    local: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
        Precalculated: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
        CheckDepInfo: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({})),
        RerunIfChanged: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ paths: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) })),
        RerunIfEnvChanged: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ var: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), val: valibot__WEBPACK_IMPORTED_MODULE_0__/* .nullable */ .mee(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) })),
    })),
});
function parseFingerprint(json) {
    // The hashes are u64, which a JavaScript number would round.
    const quoted = json.replace(/"(?:[^"\\]|\\.)*"|\d+/g, (token) => token.startsWith('"') ? token : `"${token}"`);
    const result = valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xLC(Schema, JSON.parse(quoted));
    if (!result.success)
        throw new Error('its fingerprint has an unknown shape');
    const { rustc, target, profile, config, features, rustflags, deps, local } = result.output;
    return {
        dependencyHashes: deps.map(([, , , hash]) => littleEndianHex(hash)),
        features,
        rustflags,
        hashes: { rustc, target, profile, config },
        watchedPaths: local.flatMap((item) => item.RerunIfChanged?.paths ?? []),
        watchedVariables: local.flatMap(({ RerunIfEnvChanged: item }) => item ? [{ name: item.var, value: item.val ?? undefined }] : []),
        precalculated: local.find((item) => item.Precalculated !== undefined)?.Precalculated,
    };
}
/** The newest file of a local package, as a script without `rerun-if` lines has it in its fingerprint. */
function newestFileOf(fingerprint) {
    const [, seconds, nanoseconds, file] = /^(\d+)\.(\d+)s \((.*)\)$/s.exec(fingerprint.precalculated ?? '') ?? [];
    return file === undefined
        ? undefined
        : { seconds: Number(seconds), whole: Number(nanoseconds) === 0, file };
}
function littleEndianHex(decimal) {
    const bytes = Buffer.alloc(8);
    bytes.writeBigUInt64LE(BigInt(decimal));
    return bytes.toString('hex');
}


/***/ }),

/***/ 63685:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L$: () => (/* binding */ findHomeParts),
/* harmony export */   Xl: () => (/* binding */ neededBy),
/* harmony export */   qy: () => (/* binding */ isGitTrace)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/** The parts of Cargo's home that a build needs to run offline. Unpacked sources are left to Cargo to remake. */



function findHomeParts(home, locked) {
    const children = (directory) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(directory).flatMap(({ name }) => /\.thaw-\d+$/.test(name) ? [] : [node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, name)]);
    const entriesIn = (cache) => locked
        ? [...new Set(locked.map(({ name }) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(cache, indexPath(name))))]
        : [...(0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .GG)(cache)].flatMap((found) => (found.stats.isFile() ? [found.path] : []));
    const index = children(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, 'registry/index')).flatMap((registry) => [
        node_path__WEBPACK_IMPORTED_MODULE_0___default().join(registry, 'config.json'),
        node_path__WEBPACK_IMPORTED_MODULE_0___default().join(registry, '.git'),
        ...entriesIn(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(registry, '.cache')),
    ]);
    // Cargo checks a commit out again from its database, but would fetch the submodules.
    const checkouts = children(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, 'git/checkouts'))
        .flatMap(children)
        .filter((checkout) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(checkout, '.gitmodules')));
    const parts = [
        ...index.map((file) => ({ kind: 'index', path: file })),
        ...children(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, 'registry/cache'))
            .flatMap(children)
            .map((file) => ({ kind: 'crate', path: file })),
        ...[...children(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, 'git/db')), ...checkouts].map((file) => ({
            kind: 'git',
            path: file,
        })),
    ];
    const needed = neededBy(locked);
    return parts.filter((part) => needed((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .below */ .Gz)(home, part.path) ?? '') && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(part.path));
}
/** Tells, for a path relative to Cargo's home, whether these packages need it. Without a lockfile, all is needed. */
function neededBy(locked) {
    if (!locked)
        return () => true;
    const fromGit = locked.filter(({ commit }) => commit);
    const fromRegistry = locked.filter(({ commit }) => !commit);
    const names = new Set(fromRegistry.map(({ name }) => name.toLowerCase()));
    const crates = new Set(fromRegistry.map(({ name, version }) => `${name}-${version}.crate`));
    const repositories = new Set(fromGit.map(({ source }) => repositoryName(source)));
    return (relative) => {
        const [area, kind, directory = '', entry = '', ...rest] = relative.split('/');
        if (area === 'registry' && kind === 'cache')
            return crates.has(entry);
        if (area === 'registry')
            return entry === '.cache' ? names.has(rest.at(-1) ?? '') : names.size > 0;
        if (kind === 'checkouts')
            return fromGit.some(({ commit }) => commit?.startsWith(entry));
        return repositories.has(directory.replace(/-[0-9a-f]{16}(-shallow)?$/, '').toLowerCase());
    };
}
/** Files of a git directory that only record where it was fetched from, or that git would run. */
function isGitTrace(file) {
    return /([\\/]\.git([\\/].*)?|[\\/]git[\\/]db[\\/][^\\/]+)[\\/](FETCH_HEAD|logs|hooks)$/.test(file);
}
function indexPath(name) {
    const lower = name.toLowerCase();
    if (lower.length <= 2)
        return `${lower.length}/${lower}`;
    return lower.length === 3
        ? `3/${lower.charAt(0)}/${lower}`
        : `${lower.slice(0, 2)}/${lower.slice(2, 4)}/${lower}`;
}
function repositoryName(source) {
    const name = source
        .replace(/[?#].*/, '')
        .replace(/\/$/, '')
        .split('/')
        .at(-1) ?? '';
    return name.replace(/\.git$/, '').toLowerCase() || '_empty';
}


/***/ }),

/***/ 7760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ incrementalSetting),
/* harmony export */   l: () => (/* binding */ incrementalStateOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73740);




/**
 * The directories of incremental state that rustc finished while it built these units. Their names hold a hash
 * that Cargo does not record, so they are found by crate name and time. All build scripts have one crate name.
 */
function incrementalStateOf(units) {
    const listings = new Map();
    return units.flatMap((unit) => {
        if (unit.run || (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .roleOf */ .kp)(unit.name) === 'script')
            return [];
        const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(unit.profileDirectory, 'incremental');
        const byCrate = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(listings, parent, () => (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(parent), ({ name }) => name.replace(/-.*/, '')));
        return (byCrate.get((0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .crateNameOf */ .Iq)(unit.name)) ?? []).flatMap(({ name }) => {
            const directory = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(parent, name);
            const changed = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(directory)?.mtimeMs ?? 0;
            return changed >= unit.started && changed <= unit.finished
                ? [{ package: unit.package, directory }]
                : [];
        });
    });
}
/** Cargo turns incremental builds off where `CI` is set, unless this variable turns them on. */
function incrementalSetting(wanted, env) {
    return env.CARGO_INCREMENTAL || env.CARGO_BUILD_INCREMENTAL ? undefined : wanted ? '1' : '0';
}


/***/ }),

/***/ 27046:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $K: () => (/* binding */ addInstallRecords),
/* harmony export */   gb: () => (/* binding */ installedBinaries),
/* harmony export */   uE: () => (/* binding */ installRecordOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3292);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77934);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13762);
/** `cargo install` records each package twice, in `.crates.toml` and `.crates2.json`, and skips one that it finds. */





const RecordSchema = valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    bins: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()),
    details: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .unknown */ .L5J()),
});
function installedBinaries(home) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, 'bin')).flatMap((entry) => entry.isFile() && !/\.thaw-\d+$/.test(entry.name) ? [entry.name] : []);
}
/** As JSON; undefined for a binary that was put there by other means. */
function installRecordOf(home, binary) {
    const { listed, detailed } = readRecords(home);
    const [id, bins] = Object.entries(listed).find(([, names]) => [names].flat().includes(binary)) ?? [];
    return id === undefined
        ? undefined
        : JSON.stringify({ id, bins, details: (0,_toml_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)(detailed, 'installs')[id] });
}
/** Adds records to those that are there, unless another package claims one of the binaries. */
function addInstallRecords(home, records) {
    if (records.length === 0)
        return;
    const { listed, detailed } = readRecords(home);
    const installs = (0,_toml_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)(detailed, 'installs');
    for (const record of records) {
        const { id, bins, details } = valibot__WEBPACK_IMPORTED_MODULE_4__/* .parse */ .qgA(RecordSchema, JSON.parse(record));
        if (Object.values(listed)
            .flat()
            .some((name) => bins.includes(String(name))))
            continue;
        listed[id] = bins;
        if (details)
            installs[id] = details;
    }
    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, '.crates.toml'), `${(0,smol_toml__WEBPACK_IMPORTED_MODULE_1__/* .stringify */ .As)({ v1: listed })}\n`);
    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, '.crates2.json'), JSON.stringify({ ...detailed, installs }));
}
function readRecords(home) {
    return {
        listed: (0,_toml_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)((0,_toml_js__WEBPACK_IMPORTED_MODULE_3__/* .readToml */ .D7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, '.crates.toml')), 'v1'),
        detailed: (0,_toml_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)(JSON.parse((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, '.crates2.json')) || '{}')),
    };
}


/***/ }),

/***/ 73740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HH: () => (/* binding */ findUnits),
/* harmony export */   Iq: () => (/* binding */ crateNameOf),
/* harmony export */   KN: () => (/* binding */ makeTestDirectory),
/* harmony export */   Q6: () => (/* binding */ fingerprintFiles),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   kp: () => (/* binding */ roleOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/**
 * Finds units in a build directory. Cargo has two layouts, told apart by shape:
 *
 *   by kind  <profile>/.fingerprint/<package>-<hash>/, with outputs in deps/, examples/ and build/<package>-<hash>/
 *   by unit  <profile>/build/<package>/<hash>/{fingerprint,out,run}/
 *
 * A unit is named by its hash file, not its directory: in the first layout the targets of one package that have
 * no hash in their file names (dynamic libraries, MSVC executables) share a fingerprint directory.
 */




const SCRIPT_RUN = 'run-build-script-build-script-build';
const CARGO_DIRECTORIES = new Set(['.fingerprint', 'build', 'deps', 'examples', 'incremental']);
const NOT_PROFILES = new Set(['doc', 'cargo-timings', 'package', '.cargo-thaw']);
/** Deep enough for trybuild's tests/trybuild/<triple>/<profile> inside llvm-cov's directory. */
const NESTING = 6;
function findUnits(directory, depth = 0) {
    const entries = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(directory).filter(({ name }) => !NOT_PROFILES.has(name));
    const full = (name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, name);
    const foreign = entries.filter(({ name }) => !/^(\.cargo-|\.rustc_info|\.rustdoc_|\.future-|CACHEDIR\.TAG)/.test(name));
    const places = depth === 0 ? [] : [...placesByKind(directory), ...placesByUnit(directory)];
    if (places.length > 0) {
        const strays = foreign.filter(({ name }) => !CARGO_DIRECTORIES.has(name));
        return { places, strays: strays.map(({ name }) => full(name)) };
    }
    const nested = foreign.map((entry) => entry.isDirectory() && depth < NESTING
        ? findUnits(full(entry.name), depth + 1)
        : { places: [], strays: [full(entry.name)] });
    return {
        places: nested.flatMap((layout) => layout.places),
        strays: nested.flatMap((layout) => layout.strays),
    };
}
/** The files of a unit's fingerprint, the hash file aside. */
function fingerprintFiles(hashFile) {
    const prefixed = (prefix) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(hashFile), prefix + node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(hashFile));
    return { json: `${hashFile}.json`, depInfo: prefixed('dep-'), messages: prefixed('output-') };
}
/** CARGO_TARGET_TMPDIR. Cargo makes it only when it compiles a test or a bench, not when it finds one fresh. */
function makeTestDirectory({ name, profileDirectory }) {
    if (/^(integration-test|bench)$/.test(splitName(name).kind))
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, '../tmp'), { recursive: true });
}
function roleOf(name) {
    if (name.startsWith('run-'))
        return 'script-run';
    if (name.startsWith('build-script-'))
        return 'script';
    if (name.startsWith('doc-'))
        return 'doc';
    return name.startsWith('lib-') ? 'library' : 'other';
}
function crateNameOf(name) {
    return splitName(name).target.replaceAll('-', '_');
}
/** Such as `grep-printer (lib test)`. */
function labelOf(unit) {
    const { kind, target, test } = splitName(unit.name);
    const role = roleOf(unit.name);
    if (role === 'script')
        return `${unit.package} (build script)`;
    if (role === 'script-run')
        return `${unit.package} (build script run)`;
    if (role === 'doc')
        return `${unit.package} (doc)`;
    if (kind === 'lib')
        return test ? `${unit.package} (lib test)` : unit.package;
    if (kind === 'integration-test')
        return `${unit.package} (test ${target})`;
    return `${unit.package} (${kind} ${target}${test && kind !== 'bench' ? ' test' : ''})`;
}
function splitName(name) {
    const [, mode, kind = 'unit', target = name] = /^(?:(test|doc|run)-)?(lib|bin|integration-test|example|bench|build-script)-(.*)$/.exec(name) ?? [];
    return { kind, target, test: mode === 'test' };
}
function placesByKind(profileDirectory) {
    const fingerprints = directoriesIn(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, '.fingerprint'));
    if (fingerprints.length === 0)
        return [];
    const shared = {
        deps: indexOutputs(profileDirectory, 'deps'),
        examples: indexOutputs(profileDirectory, 'examples'),
    };
    return fingerprints.flatMap(({ name: directory }) => {
        const [, pkg, hash] = /^(.+)-([0-9a-f]{16})$/.exec(directory) ?? [];
        if (pkg === undefined || hash === undefined)
            return [];
        const own = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, 'build', directory);
        const outputs = (name) => {
            if (roleOf(name) === 'script' || roleOf(name) === 'script-run')
                return [own];
            const index = splitName(name).kind === 'example' ? shared.examples : shared.deps;
            const artifact = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, 'deps', 'artifact', directory);
            const hashed = index.get(hash) ?? ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(artifact) && [artifact]);
            return (hashed ??
                (splitName(name).kind === 'bin' ? [''] : ['', 'lib'])
                    .map((prefix) => prefix + crateNameOf(name))
                    .flatMap((stem) => index.get(stem) ?? []));
        };
        const fingerprint = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, '.fingerprint', directory);
        return placesIn({ pkg, profileDirectory, fingerprint, run: own, out: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(own, 'out'), outputs });
    });
}
/** A shared directory's files by the hash in their names, or by their stem where they have none. */
function indexOutputs(profileDirectory, name) {
    const files = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, name)).map((entry) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, name, entry.name));
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(files, (file) => {
        const stem = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file).split('.')[0] ?? '';
        return /-([0-9a-f]{16})$/.exec(stem)?.[1] ?? stem;
    });
}
function placesByUnit(profileDirectory) {
    const build = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, 'build');
    return directoriesIn(build).flatMap(({ name: pkg }) => directoriesIn(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(build, pkg)).flatMap(({ name: hash }) => {
        if (!/^[0-9a-f]{16}$/.test(hash))
            return [];
        const part = (name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(build, pkg, hash, name);
        const outputs = () => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(part('.')).flatMap(({ name }) => name === 'fingerprint' || name === '.lock' ? [] : [part(name)]);
        return placesIn({
            pkg,
            profileDirectory,
            fingerprint: part('fingerprint'),
            run: part('run'),
            out: part('out'),
            outputs,
        });
    }));
}
function directoriesIn(directory) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(directory).filter((entry) => entry.isDirectory());
}
function placesIn({ pkg, profileDirectory, fingerprint, run, out, outputs }) {
    const files = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(fingerprint).map((entry) => entry.name);
    const names = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(files.flatMap((file) => file === 'invoked.timestamp' ? [] : [file.replace(/^(dep|output)-|\.json$/, '')]));
    // A unit that failed at its first attempt may have left nothing that names it.
    if (names.length === 0 && files.length > 0)
        names.push('unfinished');
    else if (names.length === 0 && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, 'invoked.timestamp')))
        names.push(SCRIPT_RUN);
    return names.map((name) => {
        const place = {
            package: pkg,
            name,
            profileDirectory,
            hashFile: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(fingerprint, name),
            outputs: outputs(name),
        };
        if (roleOf(name) !== 'script-run')
            return { ...place, invokedFile: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(fingerprint, 'invoked.timestamp') };
        const stdout = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, 'stdout')) ? 'stdout' : 'output');
        return {
            ...place,
            invokedFile: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, 'invoked.timestamp'),
            run: { stdout, rootOutput: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, 'root-output'), outDirectory: out },
        };
    });
}


/***/ }),

/***/ 95719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ readLockfiles),
/* harmony export */   r: () => (/* binding */ withoutCredentials)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13762);




/** By text, since a build may rewrite the file between two readings. */
const parsed = new Map();
/** The packages of all the workspaces' lockfiles, or undefined if one has none. */
function readLockfiles(workspaceRoots) {
    const locks = workspaceRoots.map((root) => {
        const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, 'Cargo.lock');
        const text = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(file);
        return text === undefined ? undefined : (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(parsed, text, () => (0,_toml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseToml */ .MT)(text, file));
    });
    if (locks.includes(undefined))
        return undefined;
    return locks
        .flatMap((lock) => (Array.isArray(lock?.package) ? lock.package : []))
        .flatMap((entry) => {
        const [name, version, source, checksum] = ['name', 'version', 'source', 'checksum'].map((key) => (0,_toml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(entry, key));
        if (!name || !version || !source)
            return [];
        const commit = source.startsWith('git+') ? source.split('#')[1] : undefined;
        return [{ name, version, source: withoutCredentials(source), checksum, commit }];
    });
}
function withoutCredentials(text) {
    return text.replace(/:\/\/[^/@\s"]*@/g, '://');
}


/***/ }),

/***/ 4363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CF: () => (/* binding */ isSetForScripts),
/* harmony export */   PP: () => (/* binding */ linkingOfFlags),
/* harmony export */   YS: () => (/* binding */ isSetByCargo),
/* harmony export */   uF: () => (/* binding */ parseScriptOutput)
/* harmony export */ });
const NOT_EXPORTED = /^(rerun-if-|warning$|rustc-link-search$|rustc-flags$)/;
function parseScriptOutput(stdout) {
    const output = {
        variables: [],
        linkSearch: [],
        linkLibraries: [],
        linkArguments: [],
        exported: [],
    };
    for (const line of stdout.split('\n')) {
        const [, key, value] = /^cargo::?([^=]+)=(.*)$/s.exec(line.trim()) ?? [];
        if (key === undefined || value === undefined)
            continue;
        if (!NOT_EXPORTED.test(key))
            output.exported.push(value);
        if (key === 'rustc-env') {
            const [name = '', ...rest] = value.split('=');
            output.variables.push({ name, value: rest.join('=') });
        }
        else if (key === 'rustc-link-search')
            output.linkSearch.push(value);
        else if (key === 'rustc-link-lib')
            output.linkLibraries.push(value);
        else if (key.includes('link-arg'))
            output.linkArguments.push(value);
        else if (key === 'rustc-flags') {
            const linking = linkingOfFlags(value.split(/\s+/));
            output.linkSearch.push(...linking.linkSearch);
            output.linkLibraries.push(...linking.linkLibraries);
        }
    }
    return output;
}
/** What rustc's flags say about linking. */
function linkingOfFlags(flags) {
    const values = (flag) => flags.flatMap((word, index) => word.startsWith(flag) ? [word.slice(2) || (flags[index + 1] ?? '')] : []);
    return {
        linkSearch: values('-L'),
        linkLibraries: values('-l'),
        linkArguments: values('-C').flatMap((option) => /^(?:link-args?|linker|profile-use)=(.*)$/s.exec(option)?.[1]?.split(' ') ?? []),
    };
}
/** Whether Cargo itself gives this variable to all build-time code, from what it already fingerprints. */
function isSetByCargo(name) {
    return /^(OUT_DIR$|DEP_|CARGO($|_(PKG_|CFG_|FEATURE_|MANIFEST_|BIN_|CRATE_NAME|PRIMARY_PACKAGE|ENCODED_RUSTFLAGS|MAKEFLAGS|TARGET_TMPDIR|HOME)))/.test(name);
}
/** A macro that reads one of these gets whatever the job has set. */
function isSetForScripts(name) {
    return /^(TARGET|HOST|PROFILE|OPT_LEVEL|DEBUG|NUM_JOBS|RUSTDOC|RUSTC(_LINKER|_WRAPPER|_WORKSPACE_WRAPPER)?)$/.test(name);
}


/***/ }),

/***/ 13762:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ textAt),
/* harmony export */   D7: () => (/* binding */ readToml),
/* harmony export */   MT: () => (/* binding */ parseToml),
/* harmony export */   af: () => (/* binding */ tableAt),
/* harmony export */   bI: () => (/* binding */ isTable),
/* harmony export */   fK: () => (/* binding */ valueAt)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);



function readToml(file) {
    const text = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(file);
    return text === undefined ? undefined : parseToml(text, file);
}
function parseToml(text, origin) {
    try {
        return (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text.replace(/^\uFEFF/, ''), { integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        // Only the first line: the rest quotes the file, which may hold a token.
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${origin} is not valid TOML: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).split('\n')[0]}`);
    }
}
function isTable(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}
function valueAt(table, ...keys) {
    return keys.reduce((value, key) => (isTable(value) && Object.hasOwn(value, key) ? value[key] : undefined), table);
}
function tableAt(table, ...keys) {
    const value = valueAt(table, ...keys);
    return isTable(value) ? value : {};
}
function textAt(table, ...keys) {
    const value = valueAt(table, ...keys);
    return typeof value === 'string' ? value : undefined;
}


/***/ }),

/***/ 38195:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OH: () => (/* binding */ textDepInfoOf),
/* harmony export */   Ty: () => (/* binding */ scanUnits),
/* harmony export */   tb: () => (/* binding */ isMacro)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44224);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73740);
/* harmony import */ var _usage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44295);







function scanUnits(directories, idOf) {
    const layouts = directories.map((directory) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .findUnits */ .HH)(directory));
    const places = new Map(layouts.flatMap((layout) => layout.places).map((place) => [idOf(place.hashFile), place]));
    const units = [...places].map(([id, place]) => readUnit(id, place));
    const byHash = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(units, (unit) => unit.hash);
    for (const unit of units) {
        unit.edges = (unit.fingerprint?.dependencyHashes ?? []).map((hash) => nearest(unit, byHash.get(hash) ?? []).map(({ id }) => id));
        unit.deps = unit.edges.flat();
    }
    return {
        units: new Map(units.map((unit) => [unit.id, unit])),
        strays: layouts.flatMap((layout) => layout.strays),
    };
}
/** rustc's `.d` file among a compiled unit's outputs. */
function textDepInfoOf(unit) {
    const found = unit.run ? [] : unit.files.filter((file) => file.type === 'file' && file.path.endsWith('.d'));
    return found.length === 1 ? found[0]?.path : undefined;
}
/** A library built only as a dynamic library under a name that rustc can load: in practice a procedural macro. */
function isMacro(unit) {
    const has = (pattern) => unit.files.some((file) => pattern.test(file.path));
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .roleOf */ .kp)(unit.name) === 'library' && has(/\.(so|dylib|dll)$/) && !has(/\.rlib$/);
}
/** Nested target directories repeat hashes. A dependency lies in the same profile, or in the host's beside it. */
function nearest(unit, candidates) {
    const own = unit.profileDirectory;
    const host = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(own)), node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(own));
    const same = candidates.filter((candidate) => candidate.profileDirectory === own);
    return same.length > 0 ? same : candidates.filter((candidate) => candidate.profileDirectory === host);
}
function readUnit(id, place) {
    const { json, depInfo, messages } = (0,_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintFiles */ .Q6)(place.hashFile);
    const { hash, considered, mtime: finished } = (0,_usage_js__WEBPACK_IMPORTED_MODULE_4__/* .readHashFile */ .rE)(place.hashFile);
    // Cargo sets this file's mtime back to the moment that the unit started, and compares inputs with it.
    const start = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(hash ? (place.run?.stdout ?? depInfo) : place.invokedFile) ?? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(place.invokedFile);
    const files = [json, depInfo, messages, ...place.outputs]
        .flatMap((output) => [...(0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .GG)(output)])
        .filter((found) => !isRemadeByCargo(place, found.path))
        .map((found) => unitFile(found.path, found.stats));
    const started = start?.mtimeMs ?? finished;
    const startWasSet = !start || start.ctimeMs !== start.mtimeMs;
    const unit = {
        ...place,
        id,
        hash,
        considered,
        files,
        started,
        finished,
        startWasSet,
        edges: [],
        deps: [],
    };
    try {
        return { ...unit, fingerprint: (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__/* .parseFingerprint */ .s)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(json) ?? '{}') };
    }
    catch (error) {
        return {
            ...unit,
            unreadable: error instanceof SyntaxError ? 'its fingerprint is not JSON' : (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error),
        };
    }
}
/** Cargo links `build-script-build` to the real executable again on every build, fresh or not. */
function isRemadeByCargo(place, file) {
    if (file === place.invokedFile)
        return true;
    if ((0,_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .roleOf */ .kp)(place.name) !== 'script' || node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file) === node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(place.hashFile))
        return false;
    return /[\\/]build-script-[^\\/]*(\.dSYM[\\/].*)?$/.test(file);
}
function unitFile(file, stats) {
    const type = stats.isDirectory() ? 'directory' : stats.isSymbolicLink() ? 'link' : 'file';
    return { path: file, type, size: stats.size, mode: stats.mode, mtime: stats.mtimeMs };
}


/***/ }),

/***/ 44295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fr: () => (/* binding */ markUnread),
/* harmony export */   OH: () => (/* binding */ recordsReads),
/* harmony export */   rE: () => (/* binding */ readHashFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/**
 * Cargo reads the hash file of each unit that it considers. With the file's atime set far back beforehand, a
 * recent atime shows that a job used the unit, whatever command ran.
 */


const UNREAD_SECONDS = Date.UTC(2000, 0) / 1000;
function markUnread(file, mtime) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().utimesSync(file, UNREAD_SECONDS, mtime / 1000);
}
/** Reads a hash file without leaving the trace that Cargo's reading would. */
function readHashFile(file) {
    const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(file);
    if (!stats)
        return { hash: '', considered: false, mtime: 0 };
    const considered = stats.atimeMs !== UNREAD_SECONDS * 1000;
    const hash = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(file) ?? '';
    if (!considered)
        markUnread(file, stats.mtimeMs);
    return { hash, considered, mtime: stats.mtimeMs };
}
/** Whether reading a file in this place updates its atime. */
function recordsReads(scratchFile) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(scratchFile, 'probe');
    markUnread(scratchFile, Date.now());
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(scratchFile);
    return readHashFile(scratchFile).considered;
}


/***/ }),

/***/ 75471:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ BoundRoots)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97277);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
/* harmony import */ var _roots_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67898);
/* harmony import */ var _rust_source_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62759);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_system_hash_js__WEBPACK_IMPORTED_MODULE_3__]);
_system_hash_js__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];
/**
 * Finds the roots whose absolute paths a unit has compiled in, so that it is stale when they move. Paths in debug
 * information and in panic messages do not count: rustc puts them in every unit, and they change no behaviour.
 */







class BoundRoots {
    roots;
    matcher;
    constructor(roots) {
        this.roots = roots;
        this.matcher = new _roots_js__WEBPACK_IMPORTED_MODULE_5__/* .RootMatcher */ .P3(roots);
    }
    of(unit, recorded, macros) {
        const { rustflags = [], watchedPaths = [] } = unit.fingerprint ?? {};
        const texts = [
            // Cargo hashes these as they stand, so it would rebuild the unit itself.
            ...rustflags,
            ...watchedPaths,
            recorded.depInfo?.sources[0] ?? '',
            ...(recorded.script?.exported ?? []),
            ...recorded.variables.flatMap((variable) => isOnlyIncluded(variable, recorded) ? [] : (variable.value ?? [])),
        ];
        const names = [
            ...texts.flatMap((text) => this.matcher.namesIn(text)),
            ...this.inGeneratedFiles(unit),
            ...(macros ? this.fromMacros(unit, recorded, macros) : []),
        ];
        return Object.fromEntries(names.sort().map((name) => [name, this.roots[name] ?? '']));
    }
    inGeneratedFiles({ run, files }) {
        // Probes of the compiler leave `.d` files, which nothing reads.
        const generated = files.filter((file) => run && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(run.outDirectory, file.path) && !file.path.endsWith('.d'));
        return generated.flatMap((file) => {
            if (file.type === 'link')
                return this.matcher.namesIn(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(file.path));
            return file.type === 'file' ? this.search(file.path, () => true) : [];
        });
    }
    /** A macro leaves no record of the paths that it expands to, so look for any that rustc's own do not explain. */
    fromMacros(unit, { package: pkg, sources }, macros) {
        const cwdIsSuspect = macros.findsDirectories || pkg.root === pkg.cwd;
        const own = sources.flatMap((source) => [source, node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(source)]);
        const suspect = (text, name) => {
            if (/^(build|target)/.test(name))
                return macros.readsOutDir;
            if (own.some((source) => text.startsWith(source)))
                return false;
            return cwdIsSuspect || !text.startsWith(pkg.cwd) || /^[\\/]/.test(text.slice(pkg.cwd.length));
        };
        const outputs = unit.files.filter((file) => file.type === 'file' &&
            !file.path.endsWith('.d') &&
            (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .below */ .Gz)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(unit.hashFile), file.path) === undefined);
        return outputs.flatMap((file) => this.search(file.path, suspect));
    }
    /** The roots that stand in a file, where `counts` agrees on seeing the text from there on. */
    search(file, counts) {
        const roots = Object.entries(this.roots).filter(([name]) => name !== 'home');
        const outermost = roots.filter(([, root]) => !roots.some(([, other]) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .below */ .Gz)(other, root)));
        const needles = [...new Set(outermost.flatMap(([, root]) => (0,_roots_js__WEBPACK_IMPORTED_MODULE_5__/* .spellingsOf */ .Hz)(root)))].map((text) => Buffer.from(text));
        const found = new Set();
        (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .hashFile */ .DC)(file, (window, last) => {
            for (const needle of needles) {
                // A match near the end is seen again, whole, in the next window.
                const end = last ? window.length : window.length - _system_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .OVERLAP */ .sH;
                for (let at = window.indexOf(needle); at >= 0 && at < end; at = window.indexOf(needle, at + 1)) {
                    const text = window.toString('utf8', at, at + 1024);
                    // Strings in a binary run on into their neighbours, so the root need not end at a boundary.
                    const [name = ''] = roots
                        .filter(([, root]) => (0,_roots_js__WEBPACK_IMPORTED_MODULE_5__/* .spellingsOf */ .Hz)(root).some((spelling) => text.startsWith(spelling)))
                        .sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
                    if (name && !found.has(name) && counts(text, name))
                        found.add(name);
                }
            }
        });
        return [...found];
    }
}
/** `include!(concat!(env!("OUT_DIR"), ...))` reads through the path without keeping it. */
function isOnlyIncluded({ name, value }, { sources }) {
    if (name !== 'OUT_DIR' || !value || !sources.some((source) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(value, source)))
        return false;
    return sources.every((source) => {
        const text = /\.(rs|in|inc)$/.test(source) ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(source) : '';
        return text !== undefined && (0,_rust_source_js__WEBPACK_IMPORTED_MODULE_6__/* .onlyIncludes */ .yn)(text, name);
    });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 37300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ isAfter),
/* harmony export */   j: () => (/* binding */ ChangeTimes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);




/**
 * When what a path leads to last changed, by the file system's clock. The ctime counts as well as the mtime,
 * since `touch`, `cp -p` and `tar` set only the mtime back.
 */
class ChangeTimes {
    checkout;
    routes = new Map();
    realDirectories = new Map();
    constructor(checkout) {
        this.checkout = checkout;
    }
    /** For a missing path, when it could last have been deleted. */
    of(file) {
        const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(file);
        const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file);
        if (!stats)
            return parent === file ? 0 : this.of(parent);
        const own = Math.max(stats.mtimeMs, stats.ctimeMs, this.route(parent));
        const realParent = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.realDirectories, parent, () => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .realPath */ .Ye)(parent)) ?? parent;
        const target = stats.isSymbolicLink() ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .realPath */ .Ye)(file) : undefined;
        return Math.max(own, target ? this.of(target) : this.route(realParent));
    }
    /**
     * When a directory on the way could have been swapped for another, which leaves the times of its files as they
     * were. A rename changes both the directory and its parent; adding a file changes only one.
     */
    route(directory) {
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.routes, directory, () => {
            const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(directory);
            const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(directory);
            if (parent === directory || !stats)
                return 0;
            const inCheckout = Boolean((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .below */ .Gz)(this.checkout, directory));
            const swapped = inCheckout ? Math.min(stats.ctimeMs, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(parent)?.ctimeMs ?? 0) : 0;
            return Math.max(stats.isSymbolicLink() ? stats.ctimeMs : swapped, this.route(parent));
        });
    }
}
/** Where times are whole seconds, an equal one may be later. */
function isAfter(time, start) {
    return time > start || (time === start && start % 1000 === 0);
}


/***/ }),

/***/ 65754:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ referencesOf),
/* harmony export */   Iq: () => (/* binding */ gitWitnesses),
/* harmony export */   mS: () => (/* binding */ gitState)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82005);
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97277);
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32403);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_system_hash_js__WEBPACK_IMPORTED_MODULE_3__]);
_system_hash_js__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];





/** What a script can learn from git: the commit with its tags and branch, and which files are modified. */
const QUESTIONS = {
    commit: [
        ['rev-parse', 'HEAD', '--is-shallow-repository', '--abbrev-ref', 'HEAD'],
        ['describe', '--tags', '--always', '--long'],
        ['for-each-ref', '--points-at=HEAD', 'refs/tags'],
    ],
    'work-tree': [['status', '--porcelain', '--untracked-files=no']],
};
async function gitState(fact, directory) {
    const repository = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .repositoryOf */ ._M)(directory);
    return repository
        ? (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(await Promise.all(QUESTIONS[fact].map((args) => (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(repository, args))))
        : _input_js__WEBPACK_IMPORTED_MODULE_4__/* .ABSENT */ .sj;
}
/** The files whose times show that the state may have changed. */
async function gitWitnesses(fact, directory) {
    const repository = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .repositoryOf */ ._M)(directory);
    if (!repository)
        return [];
    if (fact === 'work-tree')
        return (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitFiles */ .IU)(repository, []);
    return referencesOf(repository).flatMap((start) => [...(0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .GG)(start)].map((found) => found.path));
}
/** Where git keeps HEAD, branches and tags. Not all of them exist. */
function referencesOf(repository) {
    const { own, common } = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitDirectories */ .qL)(repository);
    const shared = ['refs/heads', 'refs/tags', 'packed-refs', 'reftable'].map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(common, name));
    return [node_path__WEBPACK_IMPORTED_MODULE_0___default().join(own, 'HEAD'), ...shared];
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 32133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ Evidence)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/cargo/dep-info-binary.ts
var dep_info_binary = __webpack_require__(67270);
// EXTERNAL MODULE: ./src/cargo/dep-info-text.ts
var dep_info_text = __webpack_require__(96236);
// EXTERNAL MODULE: ./src/cargo/layout.ts
var layout = __webpack_require__(73740);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/cargo/toml.ts
var toml = __webpack_require__(13762);
;// CONCATENATED MODULE: ./src/cargo/packages.ts





class Packages {
    workspaces;
    home;
    names = new Map();
    members = new Map();
    constructor(workspaces, home) {
        this.workspaces = workspaces;
        this.home = home;
        for (const member of workspaces.flatMap((workspace) => workspace.members)) {
            const found = { root: external_node_path_default().dirname(member.manifest_path), version: member.version };
            for (const target of member.targets)
                this.members.set(`${member.name} ${external_node_path_default().resolve(target.src_path)}`, found);
        }
    }
    /** `output` is any of the unit's files, and tells which workspaces could have built it. */
    find(name, crateRoot, output) {
        const found = this.workspaces
            .filter((workspace) => [workspace.buildDirectory, workspace.targetDirectory].some((root) => (0,paths/* isInside */.FK)(root, output)))
            .flatMap((workspace) => this.findIn(workspace.root, name, crateRoot) ?? []);
        // Two workspaces with one build directory, one package name and one relative path cannot be told apart.
        return found.every((candidate) => candidate.root === found[0]?.root) ? found[0] : undefined;
    }
    findIn(workspaceRoot, name, crateRoot) {
        const file = external_node_path_default().resolve((0,paths/* joinKeepingDots */.oB)(workspaceRoot, crateRoot));
        const [area, kind, first = '', second = ''] = (0,paths/* below */.Gz)(this.home, file)?.split('/') ?? [];
        if (area === 'registry' && kind === 'src') {
            const root = external_node_path_default().join(this.home, area, kind, first, second);
            return {
                name,
                root,
                source: 'registry',
                version: second.slice(name.length + 1),
                cwd: root,
                workspaceRoot,
            };
        }
        const member = this.members.get(`${name} ${file}`);
        const root = member?.root ?? (0,paths/* ancestors */.T1)(external_node_path_default().dirname(file)).find((directory) => this.nameAt(directory) === name);
        if (area === 'git' && kind === 'checkouts') {
            const known = root ?? external_node_path_default().join(this.home, area, kind, first, second);
            return { name, root: known, source: 'git', version: second, cwd: known, workspaceRoot };
        }
        if (root === undefined)
            return undefined;
        const relative = !external_node_path_default().isAbsolute(crateRoot);
        const source = !relative && (0,files/* lstat */.$1)(external_node_path_default().join(root, '.cargo-checksum.json')) ? 'vendored' : 'path';
        return {
            name,
            root,
            source,
            version: member?.version,
            cwd: relative ? workspaceRoot : root,
            workspaceRoot,
        };
    }
    nameAt(directory) {
        return (0,collections/* remember */.kY)(this.names, directory, () => (0,toml/* textAt */.$6)((0,toml/* readToml */.D7)(external_node_path_default().join(directory, 'Cargo.toml')), 'package', 'name'));
    }
}

// EXTERNAL MODULE: ./src/cargo/script-output.ts
var script_output = __webpack_require__(4363);
// EXTERNAL MODULE: ./src/cargo/units.ts
var units = __webpack_require__(38195);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/freshness/rust-source.ts
var rust_source = __webpack_require__(62759);
;// CONCATENATED MODULE: ./src/freshness/evidence.ts












/** Reads the records of scanned units, and their sources, each once. */
class Evidence {
    scan;
    surroundings;
    packages;
    records = new Map();
    facts = new Map();
    constructor(scan, surroundings) {
        this.scan = scan;
        this.surroundings = surroundings;
        this.packages = new Packages(surroundings.workspaces, surroundings.roots.home ?? '');
    }
    /** Throws where the unit's files are not understood. */
    of(unit) {
        const read = this.attempt(unit);
        if (read instanceof Error)
            throw read;
        return read;
    }
    /** Undefined where they are not. */
    ifUnderstood(unit) {
        const read = this.attempt(unit);
        return read instanceof Error ? undefined : read;
    }
    dependenciesOf(unit) {
        return unit.deps.flatMap((id) => this.scan.units.get(id) ?? []);
    }
    /** The units reachable from one, itself first. `through` limits which are entered. */
    closure(unit, through = () => true) {
        const reached = new Set([unit]);
        for (const next of reached)
            for (const dependency of this.dependenciesOf(next))
                if (through(dependency))
                    reached.add(dependency);
        return [...reached];
    }
    /** The compiled script that a run ran. */
    scriptOf(run) {
        return this.dependenciesOf(run).find((dependency) => (0,layout/* roleOf */.kp)(dependency.name) === 'script');
    }
    /** Undefined where a Rust source of the unit is no longer on disk. */
    factsOf(unit) {
        const all = this.of(unit)
            .sources.filter((file, index) => index === 0 || /\.(rs|in|inc)$/.test(file))
            .map((file) => (0,collections/* remember */.kY)(this.facts, file, () => {
            const text = (0,files/* readText */.yR)(file);
            return text === undefined ? undefined : (0,rust_source/* readSource */.o$)(text);
        }));
        return all.every((facts) => facts !== undefined) ? all : undefined;
    }
    /** Sources that Cargo downloaded are fixed by the lockfile. */
    isDownloaded(file) {
        return ['registry', 'git'].some((area) => (0,paths/* isInside */.FK)(`${this.surroundings.roots.home}/${area}`, file));
    }
    /** Whether a path lies in the OUT_DIR of this unit or of one that it depends on. */
    isGenerated(unit, file) {
        const holds = ({ run }) => run !== undefined && (0,paths/* isInside */.FK)(run.outDirectory, file);
        if (!this.surroundings.excluded.some((root) => (0,paths/* isInside */.FK)(root, file)))
            return false;
        return holds(unit) || this.dependenciesOf(unit).some(holds) || this.closure(unit).some(holds);
    }
    attempt(unit) {
        return (0,collections/* remember */.kY)(this.records, unit, () => {
            try {
                return unit.run ? this.readRun(unit, unit.run.stdout) : this.readCompiled(unit);
            }
            catch (error) {
                return new Error((0,errors/* messageOf */.bD)(error));
            }
        });
    }
    readCompiled(unit) {
        const file = (0,units/* textDepInfoOf */.OH)(unit);
        if (!file)
            throw new Error("rustc's dep-info for it was not found");
        const depInfo = (0,dep_info_text/* parseTextDepInfo */.k)(external_node_fs_default().readFileSync(file, 'utf8'));
        const binary = (0,dep_info_binary/* parseBinaryDepInfo */.C)(external_node_fs_default().readFileSync((0,layout/* fingerprintFiles */.Q6)(unit.hashFile).depInfo));
        const found = this.packages.find(unit.package, depInfo.sources[0] ?? '', file);
        if (!found)
            throw new Error('it belongs to none of the workspaces');
        const sources = depInfo.sources.map((source) => (0,paths/* joinKeepingDots */.oB)(found.cwd, source));
        return { package: found, sources, variables: depInfo.variables, tracked: binary.variables, depInfo };
    }
    readRun(unit, stdout) {
        const compiled = this.scriptOf(unit);
        const tracked = unit.fingerprint?.watchedVariables ?? [];
        const script = (0,script_output/* parseScriptOutput */.uF)((0,files/* readText */.yR)(stdout) ?? '');
        // A script that Cargo's configuration overrides is never compiled or run.
        const root = this.surroundings.roots.home ?? '';
        const overridden = {
            name: unit.package,
            root,
            source: 'registry',
            cwd: root,
            workspaceRoot: root,
        };
        if (!compiled && !unit.fingerprint?.precalculated?.startsWith('overridden'))
            throw new Error('its build script was not found');
        const found = compiled ? this.of(compiled).package : overridden;
        return { package: found, sources: [], variables: [...tracked, ...script.variables], tracked, script };
    }
}


/***/ }),

/***/ 68287:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ Guards),
  I: () => (/* binding */ UNGUARDED)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cargo/script-output.ts
var script_output = __webpack_require__(4363);
// EXTERNAL MODULE: ./src/cargo/units.ts
var units = __webpack_require__(38195);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/cargo/layout.ts
var layout = __webpack_require__(73740);
;// CONCATENATED MODULE: ./src/freshness/conduct.ts



/** Libraries of macros that name file types without opening files. */
const PURE = /^(syn|quote|proc-macro2|unicode-ident|synstructure|darling(_core)?|serde(_core)?|memchr)$/;
const ASKS_GIT = /^(vergen|git2$|gix$|git-version|git-testament|git_info|git_rev|last-git-commit|crate-git-revision|build-info-build)/;
const UNBOUNDED_CRATES = [
    [/^(built|shadow-rs|build-data|build-time|compile-time)$/, 'records the time and machine of the build'],
    [/^(reqwest|ureq|curl|attohttpc|minreq)$/, 'uses the network'],
    [/^(duct|xshell|cmd_lib|subprocess|npm_rs)$/, 'runs other programs'],
];
class Conducts {
    evidence;
    settings;
    known = new Map();
    constructor(evidence, settings) {
        this.evidence = evidence;
        this.settings = settings;
    }
    of(code) {
        return (0,collections/* remember */.kY)(this.known, code, () => this.judge(code));
    }
    judge(code) {
        const { evidence } = this;
        const isScript = (0,layout/* roleOf */.kp)(code.name) === 'script';
        const linked = this.isTrusted(code)
            ? []
            : evidence.closure(code, (unit) => !unit.run && !(0,units/* isMacro */.tb)(unit) && !this.isTrusted(unit));
        const isLocal = (unit) => evidence.of(unit).package.source === 'path';
        const own = linked.filter(isLocal);
        const foreign = linked.filter((unit) => !isLocal(unit) && !PURE.test(unit.package));
        // A dependency's macro often keeps its work in a sibling, as sqlx-macros does in sqlx-macros-core.
        const prefix = code.package.split(/[-_]/)[0] ?? '';
        const factsOf = (units) => units.flatMap((unit) => evidence.factsOf(unit) ?? []);
        const local = factsOf(own);
        const family = isScript ? [] : factsOf(foreign.filter((unit) => unit.package.startsWith(prefix)));
        const all = [...local, ...family];
        const readers = [...local, ...family.filter((facts) => facts.reachesOut)];
        const throughCrate = foreign.some((unit) => ASKS_GIT.test(unit.package));
        const asksGit = throughCrate || all.some((facts) => facts.asksGit);
        const mentionsChanges = (facts) => facts.literals.some((text) => /dirty|broken|status|diff|ls-files/.test(text));
        const called = [...linked.slice(0, 1), ...own.flatMap((unit) => evidence.dependenciesOf(unit))].filter((unit) => foreign.includes(unit));
        const records = own.map((unit) => evidence.of(unit));
        return {
            // Sources that are not there to be read could do anything.
            reachesOut: isScript ||
                [...own, ...foreign].some((unit) => evidence.factsOf(unit)?.some((facts) => facts.reachesOut) ?? true),
            findsDirectories: readers.some((facts) => facts.findsDirectories),
            readsOutDir: all.some((facts) => facts.variables.includes('OUT_DIR')),
            readsEnvironment: all.some((facts) => facts.variables.length > 0) || local.some((facts) => facts.findsDirectories),
            literals: readers.flatMap((facts) => facts.literals),
            paths: local.flatMap((facts) => facts.paths),
            homes: (0,collections/* unique */.Am)(records.flatMap(({ variables, package: { root } }) => variables.some(({ name }) => name === 'CARGO_MANIFEST_DIR') ? [root] : [])),
            values: records.flatMap(({ tracked }) => tracked.flatMap(({ name, value }) => (name.startsWith('CARGO') ? [] : (value ?? [])))),
            undeclared: local.flatMap((facts) => facts.variables),
            optional: family.flatMap((facts) => facts.variables),
            asksGit,
            asksGitForChanges: throughCrate || (asksGit && all.some(mentionsChanges)),
            unbounded: local.find((facts) => facts.unbounded)?.unbounded ??
                UNBOUNDED_CRATES.find(([names]) => called.some((unit) => names.test(unit.package)))?.[1],
        };
    }
    isTrusted(unit) {
        return this.settings.of(this.evidence.of(unit).package).trusted;
    }
}

// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
;// CONCATENATED MODULE: ./src/freshness/literals.ts





/** Paths that programs name for use at run time, and that change on every machine. */
const SYSTEM = /^\/(proc|sys|dev|run)(\/|$)|^\/(var|etc|usr|usr\/local|usr\/share|usr\/lib|home|Users|private)\/[^/]*$|^\/[^/]*$|^\/etc\/(ssl|pki)\/|^\w:(\/[^/]*)?$/;
const MOST_ENTRIES = 20_000;
/** Finds the paths that string literals name. */
class LiteralPaths {
    lister;
    names = new Map();
    constructor(lister) {
        this.lister = lister;
    }
    /** Throws where a named directory is too large to follow. */
    needs(query) {
        const files = (0,collections/* unique */.Am)([...query.literals].flatMap((literal) => this.filesNamedBy(literal, query)));
        // The commit guard covers `.git`.
        return files.flatMap((file) => this.lister.isExcluded(file) || (0,paths/* slashed */.df)(file).includes('/.git/') ? [] : this.needOf(file));
    }
    filesNamedBy(literal, query) {
        const { packageRoot, isScript } = query;
        const { text, absolute } = pathIn(literal);
        const sure = query.paths.has(literal);
        // `.` and `..` are mostly steps on the way to another path.
        if (/^[./]*$/.test(text))
            return sure && /^(\$\w+|\.)[\w./]*$/.test(literal) ? [external_node_path_default().resolve(packageRoot, text)] : [];
        const [first = ''] = text.split('/');
        const exists = (file) => !(0,paths/* isInside */.FK)(file, packageRoot) && reachable(() => (0,files/* lstat */.$1)(file)) !== undefined;
        const found = [...query.bases, ...query.outsideBases]
            .filter((base) => first === '..' || this.namesIn(base).has(first.toLowerCase()))
            .map((base) => external_node_path_default().resolve(base, text))
            .filter(exists)
            // A bare word that happens to be another package's directory is seldom a path.
            .filter((file) => sure ||
            isScript ||
            query.climbs ||
            text.includes('/') ||
            (0,paths/* isInside */.FK)(packageRoot, file) ||
            !(0,files/* lstat */.$1)(external_node_path_default().join(file, 'Cargo.toml')));
        // Where a file of that name would be read if it appeared.
        const awaitedFrom = first === '..' || (sure && !isScript) ? [packageRoot] : isScript ? query.bases : [];
        const awaited = /^[\w./-]+$/.test(text) ? awaitedFrom.map((base) => external_node_path_default().resolve(base, text)) : [];
        const outside = absolute && !SYSTEM.test((0,paths/* slashed */.df)(absolute)) && (exists(absolute) || sure) ? [absolute] : [];
        return [...found, ...outside, ...awaited.filter((file) => !reachable(() => (0,files/* lstat */.$1)(file)))];
    }
    needOf(file) {
        const need = reachable(() => {
            if (!(0,files/* stat */.dJ)(file)?.isDirectory())
                return { kind: 'file', origin: 'literal', path: file };
            const entries = (0,files/* walk */.GG)(file, (child) => this.lister.isExcluded(child));
            for (let count = 0; !entries.next().done; count++) {
                if (count > MOST_ENTRIES)
                    throw new Error(`its source names ${file}, which holds over ${MOST_ENTRIES} files`);
            }
            return { kind: 'tree', origin: 'literal', path: file, selection: 'all' };
        });
        return need ? [need] : [];
    }
    namesIn(directory) {
        return (0,collections/* remember */.kY)(this.names, directory, () => new Set(reachable(() => (0,files/* entriesOf */.Mc)(directory))?.map(({ name }) => name.toLowerCase())));
    }
}
/** The fixed part of a literal: `$CARGO_MANIFEST_DIR/../a/*.png` and `{}/../a/{name}` both give `../a`. */
function pathIn(literal) {
    const rest = literal.replaceAll('\\', '/').replace(/^(\$\w+|\$?\{[^}]*\})(?=\/)/, '');
    const segments = rest.split('/');
    const open = segments.findIndex((segment) => /[*?{]/.test(segment));
    const fixed = (open < 0 ? segments : segments.slice(0, open)).join('/');
    // On Windows `//host/share` would go to the network.
    const absolute = external_node_path_default().isAbsolute(literal) && fixed && !fixed.startsWith('//') ? external_node_path_default().resolve(fixed) : undefined;
    return { text: external_node_path_default().posix.normalize(`./${fixed}`), absolute };
}
/** What this user cannot read, the build could not either. */
function reachable(read) {
    try {
        return read();
    }
    catch (error) {
        if ((0,errors/* hasCode */.up)(error, 'EACCES', 'EPERM', 'EINVAL'))
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/freshness/guards.ts
/**
 * Inputs that Cargo does not see. A clean checkout runs every build script and expands every macro, which hides
 * whatever they read without saying so. The guards count those things as inputs of local units.
 */








const UNGUARDED = { needs: [], undeclared: [], optional: [] };
class Guards {
    evidence;
    observer;
    macros = new Map();
    conducts;
    literals;
    constructor(evidence, observer) {
        this.evidence = evidence;
        this.observer = observer;
        this.conducts = new Conducts(evidence, observer.settings);
        this.literals = new LiteralPaths(observer.lister);
    }
    async of(unit) {
        const { package: pkg, variables } = this.evidence.of(unit);
        const script = unit.run && this.evidence.scriptOf(unit);
        const conducts = (script ? [script] : this.macrosOf(unit)).map((code) => this.conducts.of(code));
        const any = (trait) => conducts.some((conduct) => conduct[trait] === true);
        const unseen = (trait) => this.unseenByCargo(unit, conducts.flatMap((conduct) => conduct[trait]));
        const undeclared = unseen('undeclared');
        const needs = any('reachesOut') ? await this.fileNeeds(unit, conducts, undeclared) : [];
        // Cargo hands the manifest's fields to build-time code as variables, and does not watch them.
        const seesManifest = any('reachesOut') || any('readsEnvironment');
        if (seesManifest) {
            needs.push({
                kind: 'file',
                origin: script ? 'script-guard' : 'macro-guard',
                path: external_node_path_default().join(pkg.root, 'Cargo.toml'),
            });
            needs.push({ kind: 'workspace-fields', subject: pkg.workspaceRoot });
        }
        if (any('asksGit'))
            needs.push({ kind: 'commit', subject: pkg.root });
        if (any('asksGitForChanges'))
            needs.push({ kind: 'work-tree', subject: pkg.root });
        const stamped = script && variables.some(({ name }) => /^VERGEN_(BUILD_(DATE|TIME)|SYSINFO)/.test(name));
        return {
            needs,
            undeclared,
            optional: unseen('optional'),
            unbounded: stamped ? 'reads the clock' : conducts.find((conduct) => conduct.unbounded)?.unbounded,
            macros: seesManifest && !script
                ? { findsDirectories: any('findsDirectories'), readsOutDir: any('readsOutDir') }
                : undefined,
        };
    }
    /** The package's other files, and the paths that literals and variables name. */
    async fileNeeds(unit, conducts, undeclared) {
        const { package: pkg, sources, tracked } = this.evidence.of(unit);
        const { checkout = '' } = this.evidence.surroundings.roots;
        const texts = [...conducts, ...(unit.run ? [] : (this.evidence.factsOf(unit) ?? []))];
        const homes = (0,collections/* unique */.Am)([pkg.root, ...conducts.flatMap((conduct) => conduct.homes)]);
        const values = [
            ...conducts.flatMap((conduct) => conduct.values),
            ...tracked.flatMap(({ name, value }) => (unit.run && !(0,script_output/* isSetByCargo */.YS)(name) ? (value ?? []) : [])),
            ...undeclared.flatMap((name) => this.observer.env[name] ?? []),
        ].map((value) => external_node_path_default().resolve(pkg.root, value));
        const bases = (0,collections/* unique */.Am)([
            ...((0,paths/* isInside */.FK)(checkout, pkg.root) ? (0,paths/* ancestors */.T1)(pkg.root, checkout) : [pkg.root, pkg.cwd]),
            ...homes,
            ...sources.map((source) => external_node_path_default().dirname(external_node_path_default().resolve(source))),
        ]);
        const named = this.literals.needs({
            literals: new Set(texts.flatMap(({ literals }) => literals)),
            paths: new Set(texts.flatMap(({ paths }) => paths)),
            packageRoot: pkg.root,
            bases,
            outsideBases: values.filter((value) => (0,files/* stat */.dJ)(value)?.isDirectory()),
            isScript: unit.run !== undefined,
            climbs: conducts.some((conduct) => conduct.findsDirectories || conduct.literals.includes('..')),
        });
        for (const file of values.filter((value) => (0,files/* stat */.dJ)(value)?.isFile()))
            named.push({ kind: 'file', origin: 'variable', path: file });
        const ignored = await this.observer.lister.ignoredByUser(pkg.root);
        const origin = unit.run ? 'script-guard' : 'macro-guard';
        return [
            ...homes.map((root) => ({ kind: 'tree', origin, path: root, selection: 'other-files' })),
            ...named.filter((need) => 'path' in need && !ignored.has(need.path) && !this.evidence.isGenerated(unit, need.path)),
        ];
    }
    unseenByCargo(unit, names) {
        const { tracked, variables } = this.evidence.of(unit);
        // What the package's own script watches or sets reaches its macros already tracked.
        const runs = this.evidence
            .dependenciesOf(unit)
            .filter(({ run, package: name }) => run && name === unit.package);
        const declared = unit.run
            ? tracked
            : [variables, ...runs.map((run) => this.evidence.of(run).variables)].flat();
        const seen = new Set([
            ...declared.map(({ name }) => name),
            ...this.evidence.surroundings.configuredVariables,
        ]);
        return (0,collections/* unique */.Am)(names).filter((name) => !seen.has(name) && !(0,script_output/* isSetByCargo */.YS)(name) && !(unit.run && (0,script_output/* isSetForScripts */.CF)(name)));
    }
    /** The macros that a unit can expand: those it depends on, and those that its libraries may re-export. */
    macrosOf(unit) {
        return (0,collections/* remember */.kY)(this.macros, unit, () => {
            const libraries = this.evidence.dependenciesOf(unit).filter((dependency) => !dependency.run);
            return (0,collections/* unique */.Am)(libraries.flatMap((library) => ((0,units/* isMacro */.tb)(library) ? [library] : this.macrosOf(library))));
        });
    }
}


/***/ }),

/***/ 32403:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gv: () => (/* binding */ ProofSchema),
/* harmony export */   sd: () => (/* binding */ InputSchema),
/* harmony export */   sj: () => (/* binding */ ABSENT)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);

/** Why a path counts as an input. Each guard has its own, so that it gives its own reason. */
const OriginSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO([
    'source',
    'watched',
    'whole-package',
    'script-guard',
    'macro-guard',
    'literal',
    'variable',
    'native',
    'clippy',
    'declared',
]);
/**
 * Which of a directory's files count.
 *
 * all          everything, following links, as Cargo does for `rerun-if-changed`
 * package      what git does not ignore, less nested packages
 * other-files  the same, less Rust sources, documentation and what the user ignores
 * libraries    native libraries and linker scripts, not recursively
 * declared     what `extra-inputs` and the `inputs` of the package in this directory match
 */
const SelectionSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['all', 'package', 'other-files', 'libraries', 'declared']);
/** Something that a unit read, with its state then. Paths are portable; variables' values are digests. */
const InputSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .variant */ .Oxt('kind', [
    valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('file'), origin: OriginSchema, path: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() }),
    valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('tree'),
        origin: OriginSchema,
        path: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        selection: SelectionSchema,
        entries: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()])),
    }),
    valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('variable'),
        name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        /** Cargo checks a declared variable itself. */
        declared: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
        /** What the unit was built with. */
        state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        /** What the restore saw in that job, which differs when a later step sets it. */
        atRestore: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    }),
    valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('package'),
        source: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['path', 'registry', 'git']),
        name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        version: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    }),
    valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['commit', 'work-tree', 'cpu', 'settings', 'workspace-fields']),
        /** The directory that it is about; for the settings of a dependency, its name. */
        subject: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    }),
]);
/** The state of a path that does not exist, and of a variable that is not set. */
const ABSENT = 'absent';
/** What a unit was built from. While all of it holds, the unit is what a clean checkout would build. */
const ProofSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    /** The portable path of its hash file. */
    id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    package: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** The name of its hash file. */
    name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    local: valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY(),
    /** The content of its hash file. */
    hash: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yGV(/^[0-9a-f]{16}$/)),
    deps: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    /** The roots whose paths are compiled in, and where they were. */
    boundTo: valibot__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    /** For a script without `rerun-if` lines: the mtime that its package's manifest must have. */
    pin: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ directory: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), seconds: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeInteger */ .Y2b()) })),
    seconds: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    /** Digests of its fingerprint's fields, to say why Cargo built another. */
    traits: valibot__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
});


/***/ }),

/***/ 93798:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ru: () => (/* binding */ sealOf),
/* harmony export */   SC: () => (/* binding */ readLedger),
/* harmony export */   XL: () => (/* binding */ writeLedger)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97277);
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95064);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_system_hash_js__WEBPACK_IMPORTED_MODULE_1__, _system_state_js__WEBPACK_IMPORTED_MODULE_2__]);
([_system_hash_js__WEBPACK_IMPORTED_MODULE_1__, _system_state_js__WEBPACK_IMPORTED_MODULE_2__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);
/**
 * The ledger lies in the build directory and says what the units there were built from. It lets a later step or job
 * judge them by content, whatever has happened to the sources' times since. Losing it costs only rebuilds.
 */



function readLedger(stateDirectory) {
    return (0,_system_state_js__WEBPACK_IMPORTED_MODULE_2__/* .readState */ .u)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(stateDirectory, 'ledger'));
}
function writeLedger(stateDirectory, ledger) {
    (0,_system_state_js__WEBPACK_IMPORTED_MODULE_2__/* .writeState */ .J)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(stateDirectory, 'ledger'), ledger);
}
function sealOf(unit) {
    const files = unit.files.flatMap((file) => file.type === 'directory' ? [] : [`${file.path} ${file.size} ${file.mtime}`]);
    return (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .hashBytes */ .yi)(Buffer.from([unit.hash, ...files].join('\n')));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 82359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ Lister)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82005);
/* harmony import */ var _system_globs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83646);





/** Files at the top of a package that no build is expected to read. A string that names one still counts. */
const NOT_READ = /^((readme|changelog|changes|history|releases?|contributing|code[-_]of[-_]conduct|security|authors|notice|copying|copyright|(un)?licen[cs]e(-[\w.-]+?)?)(\.(md|txt|rst|adoc))?|cargo\.lock|\.git\w*|\.gitlab-ci\.yml|\.circleci|\.vscode|\.idea|\.editorconfig|\.?(rustfmt|clippy)\.toml|deny\.toml)$/i;
const LIBRARY = /\.(a|lib|rlib|so(\.[\d.]+)?|dylib|tbd|dll|x|lds?)$/i;
/** Lists the files that a tree input covers. */
class Lister {
    settings;
    excluded;
    ignoredByGit = new Map();
    globs = new Map();
    /** `excluded` are the directories that jobs themselves write: build directories, Cargo's home, the store. */
    constructor(settings, excluded) {
        this.settings = settings;
        this.excluded = excluded;
    }
    async list(root, selection) {
        switch (selection) {
            case 'all':
                return this.walk(root, true, () => false);
            case 'libraries': {
                const names = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(root).filter(({ name }) => LIBRARY.test(name));
                const members = names.map(({ name }) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, name));
                return { members, directories: members.length === 0 ? [root] : [] };
            }
            case 'declared': {
                const matches = await this.expand(this.settings.ofLocal(root).inputs);
                const members = matches.filter((file) => !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .stat */ .dJ)(file)?.isDirectory());
                return { members, directories: matches.filter((file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .stat */ .dJ)(file)?.isDirectory()) };
            }
            case 'package':
                return this.walk(root, false, await this.outsidePackage(root));
            case 'other-files': {
                const [outside, ignored] = [await this.outsidePackage(root), await this.ignoredByUser(root)];
                const unread = (file) => file.endsWith('.rs') || (node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file) === root && NOT_READ.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file)));
                return this.walk(root, false, (file, isDirectory) => outside(file, isDirectory) || ignored.has(file) || unread(file));
            }
        }
    }
    async ignoredByUser(packageRoot) {
        return new Set(await this.expand(this.settings.ofLocal(packageRoot).ignore));
    }
    isExcluded(file) {
        return this.excluded.includes(file) || node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file) === '.git';
    }
    expand(patterns) {
        const all = patterns.length > 0
            ? [...patterns, ...this.excluded.flatMap((root) => unlessNamed(root, patterns))]
            : [];
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(this.globs, all.join('\n'), () => (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_3__/* .expandGlobs */ .GE)(all, true));
    }
    async outsidePackage(root) {
        const repository = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .repositoryOf */ ._M)(root) ?? '';
        const listed = await (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(this.ignoredByGit, repository, async () => {
            const args = ['--others', '--ignored', '--exclude-standard', '--directory'];
            return new Set(repository ? await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitFiles */ .IU)(repository, args) : []);
        });
        return (file, isDirectory) => listed.has(file) ||
            (isDirectory && ['Cargo.toml', 'CACHEDIR.TAG'].some((marker) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(file, marker))));
    }
    walk(root, withDirectories, skip) {
        const listing = { members: [], directories: [] };
        const visit = (directory, parents) => {
            const real = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .realPath */ .Ye)(directory);
            if (parents.includes(real))
                return;
            listing.directories.push(directory);
            for (const entry of (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(directory)) {
                const file = directory + (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep) + entry.name;
                const isDirectory = entry.isDirectory() || (entry.isSymbolicLink() && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .stat */ .dJ)(file)?.isDirectory() === true);
                if (this.isExcluded(file) || skip(file, isDirectory))
                    continue;
                if (withDirectories || !entry.isDirectory())
                    listing.members.push(file);
                if (isDirectory)
                    visit(file, [...parents, real]);
            }
        };
        visit(root, []);
        return listing;
    }
}
/** Keeps `**` out of a directory that jobs write, unless a pattern names it. */
function unlessNamed(root, patterns) {
    const escaped = (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_3__/* .anchorPattern */ .SH)(root, '.');
    return patterns.some((pattern) => pattern.startsWith(escaped)) ? [] : [`!${escaped}`];
}


/***/ }),

/***/ 50866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ recordedNeeds)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cargo/script-output.ts
var script_output = __webpack_require__(4363);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
;// CONCATENATED MODULE: ./src/freshness/native.ts




/** Directories with too many libraries to hash them all. There, only those linked by name count. */
const SYSTEM = /^(\/usr(\/local)?|\/opt\/homebrew)?\/lib(32|64)?(\/[\w.]+-[\w.-]+)?$|\/(Windows Kits|Microsoft Visual Studio)\//;
/** The files outside Rust that the linker is told to read. Relative paths are tried from each of `bases`. */
function nativeNeeds(linking, bases, env) {
    const resolve = (file) => (0,collections/* unique */.Am)(bases.map((base) => external_node_path_default().resolve(base, file)));
    const words = linking.linkArguments.flatMap((argument) => [argument, ...argument.split(/[,=]/)]);
    const flagged = (flag) => words.flatMap((word) => (word.startsWith(flag) && word.slice(2)) || []);
    const searched = [
        ...linking.linkSearch.map((entry) => entry.replace(/^(native|crate|dependency|framework|all)=/, '')),
        ...flagged('-L'),
    ].flatMap(resolve);
    const isSystem = (directory) => SYSTEM.test((0,paths/* slashed */.df)(directory));
    const libraries = [...linking.linkLibraries, ...flagged('-l')].flatMap(fileNamesOf);
    const defaults = libraries.length > 0 ? [...searched, ...defaultDirectories(env)] : [];
    const files = [
        ...defaults.flatMap((directory) => libraries.map((name) => external_node_path_default().join(directory, name))),
        ...words.flatMap((word) => resolve(word.replace(/^(-T|@|\/[A-Z]+:)/, ''))),
    ].filter((file) => (0,system_files/* stat */.dJ)(file)?.isFile());
    return [
        ...(0,collections/* unique */.Am)(searched).flatMap((directory) => isSystem(directory)
            ? []
            : [{ kind: 'tree', origin: 'native', path: directory, selection: 'libraries' }]),
        ...(0,collections/* unique */.Am)(files).map((file) => ({ kind: 'file', origin: 'native', path: file })),
    ];
}
/** From `[kind[:modifiers]=]name[:rename]`. */
function fileNamesOf(specification) {
    const name = specification.split('=').at(-1)?.split(':').at(-1) ?? '';
    if (specification.includes('+verbatim'))
        return [name];
    return [`lib${name}.a`, `lib${name}.so`, `lib${name}.dylib`, `${name}.lib`];
}
function defaultDirectories(env) {
    const multiarch = (0,system_files/* entriesOf */.Mc)('/usr/lib').flatMap(({ name }) => name.includes('-linux-') ? [`/usr/lib/${name}`] : []);
    const listed = (env.LIBRARY_PATH ?? '').split((external_node_path_default()).delimiter).filter(Boolean);
    return [...listed, '/usr/local/lib', '/usr/lib', '/usr/lib64', ...multiarch].filter((directory) => (0,system_files/* lstat */.$1)(directory));
}

;// CONCATENATED MODULE: ./src/freshness/needs.ts





/** What a unit is known to have read, from Cargo's and rustc's own records and from the user's declarations. */
function recordedNeeds(unit, evidence, settings, env) {
    const { package: pkg, sources, script, variables, tracked } = evidence.of(unit);
    const { rustflags = [], watchedPaths = [], precalculated } = unit.fingerprint ?? {};
    const local = pkg.source === 'path';
    const needs = sources.map((source) => ({ kind: 'file', origin: 'source', path: source }));
    for (const watched of watchedPaths.map((file) => (0,paths/* joinKeepingDots */.oB)(pkg.root, file))) {
        // The files under `.git` differ in every clone. What a script wants from them is the commit.
        if (/\/\.git(\/|$)/.test((0,paths/* slashed */.df)(watched)) && !evidence.isDownloaded(watched)) {
            needs.push({ kind: 'commit', subject: (0,paths/* slashed */.df)(watched).replace(/\/\.git(\/.*)?$/, '') });
            if (local)
                needs.push({ kind: 'commit', subject: pkg.root });
            if (local && /\/(\.git|index)\/?$/.test((0,paths/* slashed */.df)(watched)))
                needs.push({ kind: 'work-tree', subject: pkg.root });
            continue;
        }
        needs.push({ kind: 'file', origin: 'watched', path: watched });
        if ((0,system_files/* stat */.dJ)(watched)?.isDirectory())
            needs.push({ kind: 'tree', origin: 'watched', path: watched, selection: 'all' });
    }
    if (precalculated !== undefined && (local || pkg.source === 'vendored')) {
        needs.push({ kind: 'tree', origin: 'whole-package', path: pkg.root, selection: 'package' });
    }
    // Older Cargo does not watch all the fields of the manifest that `env!` can read.
    const unwatched = ({ name }) => /^CARGO_PKG_(?!NAME|VERSION)/.test(name) && !tracked.some((other) => other.name === name);
    if (local && variables.some(unwatched)) {
        needs.push({ kind: 'file', origin: 'source', path: external_node_path_default().join(pkg.root, 'Cargo.toml') }, { kind: 'workspace-fields', subject: pkg.workspaceRoot });
    }
    if (script)
        needs.push(...nativeNeeds(script, [pkg.cwd, pkg.root], env));
    if (local && !script)
        needs.push(...nativeNeeds((0,script_output/* linkingOfFlags */.PP)(rustflags), [pkg.cwd], env));
    if (rustflags.some((flag) => flag.includes('target-cpu=native')))
        needs.push({ kind: 'cpu', subject: '' });
    // clippy records the configuration file that it read, but not those that it looked for first.
    if (variables.some(({ name }) => name === 'CLIPPY_ARGS')) {
        const start = external_node_path_default().resolve(pkg.cwd, variables.find(({ name }) => name === 'CLIPPY_CONF_DIR')?.value ?? pkg.root);
        const files = (0,paths/* ancestors */.T1)(start).flatMap((directory) => ['clippy.toml', '.clippy.toml'].map((name) => external_node_path_default().join(directory, name)));
        const near = (file) => (0,paths/* isInside */.FK)(evidence.surroundings.roots.checkout ?? '', file) ||
            (0,paths/* isInside */.FK)(start, file) ||
            (0,system_files/* stat */.dJ)(file) !== undefined;
        needs.push(...files.filter(near).map((file) => ({ kind: 'file', origin: 'clippy', path: file })));
    }
    if (settings.inputs.length > 0)
        needs.push({ kind: 'tree', origin: 'declared', path: pkg.root, selection: 'declared' });
    return [
        { kind: 'settings', subject: local ? pkg.root : pkg.name },
        ...needs.filter((need) => !('path' in need) || !(evidence.isDownloaded(need.path) || evidence.isGenerated(unit, need.path))),
    ];
}


/***/ }),

/***/ 76889:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ variableState),
/* harmony export */   n: () => (/* binding */ Observer)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95719);
/* harmony import */ var _cargo_toml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13762);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31650);
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97277);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(65754);
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(32403);
/* harmony import */ var _listing_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(82359);
/* harmony import */ var _roots_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(67898);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(25978);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_system_hash_js__WEBPACK_IMPORTED_MODULE_6__, _commit_js__WEBPACK_IMPORTED_MODULE_8__, _settings_js__WEBPACK_IMPORTED_MODULE_12__]);
([_system_hash_js__WEBPACK_IMPORTED_MODULE_6__, _commit_js__WEBPACK_IMPORTED_MODULE_8__, _settings_js__WEBPACK_IMPORTED_MODULE_12__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);















const FACT_REASONS = {
    commit: 'commit-changed',
    'work-tree': 'work-tree-changed',
    cpu: 'cpu-changed',
    settings: 'settings-changed',
    'workspace-fields': 'workspace-fields-changed',
};
function variableState(value) {
    return value === undefined ? _input_js__WEBPACK_IMPORTED_MODULE_9__/* .ABSENT */ .sj : (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_6__/* .digest */ .br)(value);
}
/** Today's inputs, each read at most once. Make a new one after anything may have changed them. */
class Observer {
    surroundings;
    env;
    settings;
    lister;
    states = new Map();
    listings = new Map();
    facts = new Map();
    captured = new Map();
    locked;
    memberVersions;
    constructor(surroundings, env) {
        this.surroundings = surroundings;
        this.env = env;
        const workspaceRoots = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(surroundings.workspaces.map((workspace) => workspace.root));
        this.settings = new _settings_js__WEBPACK_IMPORTED_MODULE_12__/* .Settings */ .w(surroundings.policy, workspaceRoots);
        this.lister = new _listing_js__WEBPACK_IMPORTED_MODULE_10__/* .Lister */ .k(this.settings, surroundings.excluded);
        const locked = (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_3__/* .readLockfiles */ .H)(workspaceRoots);
        this.locked = locked && (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .groupBy */ .$z)(locked, (entry) => entry.name);
        const members = surroundings.workspaces.flatMap((workspace) => workspace.members);
        this.memberVersions = new Set(members.map(({ name, version }) => `${name} ${version}`));
    }
    /** The inputs of these proofs that differ today, each with its reason. */
    async changes(proofs) {
        const changes = new Map();
        const seen = new Set();
        for (const proof of proofs) {
            for (const input of proof.inputs) {
                const reason = seen.has(input) ? undefined : await this.check(input);
                seen.add(input);
                if (reason)
                    changes.set(input, reason);
            }
        }
        return changes;
    }
    /** An input with its present state. Equal needs give the same object. */
    capture(need) {
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .remember */ .kY)(this.captured, Object.values(need).join('\n'), async () => {
            const { roots } = this.surroundings;
            if (need.kind === 'file')
                return { ...need, path: (0,_roots_js__WEBPACK_IMPORTED_MODULE_11__/* .toPortable */ .BH)(roots, need.path), state: this.stateOf(need.path) };
            if (need.kind !== 'tree') {
                return {
                    ...need,
                    subject: (0,_roots_js__WEBPACK_IMPORTED_MODULE_11__/* .toPortable */ .BH)(roots, need.subject),
                    state: await this.fact(need.kind, need.subject),
                };
            }
            const { members } = await this.list(need);
            const entries = members.map((file) => [
                this.entryName(need.path, file),
                this.stateOf(file),
            ]);
            return { ...need, path: (0,_roots_js__WEBPACK_IMPORTED_MODULE_11__/* .toPortable */ .BH)(roots, need.path), entries };
        });
    }
    list({ path: root, selection }) {
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .remember */ .kY)(this.listings, `${selection} ${root}`, () => this.lister.list(root, selection));
    }
    /** What the lockfile or the workspace says of a package; undefined where there is no lockfile to say. */
    packageState({ source, name, version }) {
        if (source === 'path')
            return this.memberVersions.has(`${name} ${version}`) ? version : _input_js__WEBPACK_IMPORTED_MODULE_9__/* .ABSENT */ .sj;
        if (!this.locked)
            return undefined;
        const entry = this.locked
            .get(name)
            ?.find((locked) => source === 'git' ? locked.commit?.startsWith(version) : !locked.commit && locked.version === version);
        return entry ? (entry.commit ?? entry.checksum?.slice(0, 16) ?? version) : _input_js__WEBPACK_IMPORTED_MODULE_9__/* .ABSENT */ .sj;
    }
    /** How a recorded input differs today, if it does. */
    async check(input) {
        switch (input.kind) {
            case 'variable': {
                const today = variableState(this.env[input.name]);
                if (today === input.state || today === input.atRestore)
                    return undefined;
                return { kind: 'variable-changed', name: input.name, declared: input.declared };
            }
            case 'package': {
                const today = this.packageState(input);
                if (today === undefined || today === input.state || input.state === _input_js__WEBPACK_IMPORTED_MODULE_9__/* .ABSENT */ .sj)
                    return undefined;
                return {
                    kind: input.source === 'path' ? 'version-changed' : 'lockfile-changed',
                    package: input.name,
                };
            }
            case 'file':
            case 'tree': {
                const file = (0,_roots_js__WEBPACK_IMPORTED_MODULE_11__/* .fromPortable */ .w8)(this.surroundings.roots, input.path);
                if (file === undefined)
                    return { kind: 'file-removed', path: input.path, origin: input.origin };
                const change = input.kind === 'file' ? this.fileChange(file, input.state) : await this.treeChange(file, input);
                return (change && {
                    kind: change.kind,
                    path: (0,_roots_js__WEBPACK_IMPORTED_MODULE_11__/* .displayPath */ .Gt)(this.surroundings.roots, change.file),
                    origin: input.origin,
                });
            }
            default: {
                const subject = (0,_roots_js__WEBPACK_IMPORTED_MODULE_11__/* .fromPortable */ .w8)(this.surroundings.roots, input.subject);
                const same = subject !== undefined && (await this.fact(input.kind, subject)) === input.state;
                return same ? undefined : { kind: FACT_REASONS[input.kind] };
            }
        }
    }
    fileChange(file, recorded) {
        // The size is the cheaper test, and spares the hash when it differs.
        const size = /^(\d+):/.exec(recorded)?.[1];
        const own = size === undefined || this.states.has(file) ? undefined : (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .lstat */ .$1)(file);
        if (own?.isFile() && own.size !== Number(size))
            return { kind: 'file-changed', file };
        const state = this.stateOf(file, own);
        if (state === recorded)
            return undefined;
        return {
            kind: state === _input_js__WEBPACK_IMPORTED_MODULE_9__/* .ABSENT */ .sj ? 'file-removed' : recorded === _input_js__WEBPACK_IMPORTED_MODULE_9__/* .ABSENT */ .sj ? 'file-added' : 'file-changed',
            file,
        };
    }
    async treeChange(root, tree) {
        const { members } = await this.list({ path: root, selection: tree.selection });
        const today = new Map(members.map((file) => [this.entryName(root, file), file]));
        for (const [name, state] of tree.entries) {
            const file = today.get(name);
            if (file === undefined) {
                return {
                    kind: 'file-removed',
                    file: (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .joinKeepingDots */ .oB)(root, (0,_roots_js__WEBPACK_IMPORTED_MODULE_11__/* .fromPortable */ .w8)(this.surroundings.roots, name) ?? name),
                };
            }
            const change = this.fileChange(file, state);
            if (change)
                return change;
            today.delete(name);
        }
        const [added] = today.values();
        return added === undefined ? undefined : { kind: 'file-added', file: added };
    }
    entryName(root, file) {
        return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .below */ .Gz)(root, file) ?? (0,_roots_js__WEBPACK_IMPORTED_MODULE_11__/* .toPortable */ .BH)(this.surroundings.roots, file);
    }
    /** `size:xxh64` for a file, then a link's text where it is one. */
    stateOf(file, known) {
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .remember */ .kY)(this.states, file, () => {
            try {
                const own = known ?? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .lstat */ .$1)(file);
                const link = own?.isSymbolicLink()
                    ? ` -> ${(0,_roots_js__WEBPACK_IMPORTED_MODULE_11__/* .toPortable */ .BH)(this.surroundings.roots, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(file))}`
                    : '';
                const stats = link ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .stat */ .dJ)(file) : own;
                if (!stats)
                    return _input_js__WEBPACK_IMPORTED_MODULE_9__/* .ABSENT */ .sj + link;
                if (stats.isFile())
                    return `${stats.size}:${(0,_system_hash_js__WEBPACK_IMPORTED_MODULE_6__/* .hashFile */ .DC)(file)}${link}`;
                return (stats.isDirectory() ? 'directory' : 'special') + link;
            }
            catch (error) {
                if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_14__/* .hasCode */ .up)(error, 'EACCES', 'EPERM'))
                    return 'unreadable';
                throw error;
            }
        });
    }
    fact(kind, subject) {
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .remember */ .kY)(this.facts, `${kind} ${subject}`, async () => {
            switch (kind) {
                case 'commit':
                case 'work-tree':
                    return (0,_commit_js__WEBPACK_IMPORTED_MODULE_8__/* .gitState */ .mS)(kind, subject);
                case 'cpu':
                    return (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_6__/* .digest */ .br)([
                        node_os__WEBPACK_IMPORTED_MODULE_1___default().cpus()[0]?.model,
                        /^(flags|Features).*/m.exec((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)('/proc/cpuinfo') ?? '')?.[0],
                    ]);
                case 'settings':
                    return (node_path__WEBPACK_IMPORTED_MODULE_2___default().isAbsolute(subject) ? this.settings.ofLocal(subject) : this.settings.ofDependency(subject)).digest;
                case 'workspace-fields':
                    return (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_6__/* .digest */ .br)((0,_cargo_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)(this.settings.manifest(subject), 'workspace', 'package'));
            }
        });
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 52413:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JC: () => (/* binding */ traitsOf),
/* harmony export */   TM: () => (/* binding */ secondsOf),
/* harmony export */   Xj: () => (/* binding */ Prover)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44224);
/* harmony import */ var _cargo_layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73740);
/* harmony import */ var _cargo_script_output_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(4363);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97277);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _bound_roots_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(75471);
/* harmony import */ var _change_times_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(37300);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(65754);
/* harmony import */ var _guards_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(68287);
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(32403);
/* harmony import */ var _needs_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(50866);
/* harmony import */ var _observer_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(76889);
/* harmony import */ var _roots_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(67898);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(18382);
/* harmony import */ var _side_effects_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(34391);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_system_hash_js__WEBPACK_IMPORTED_MODULE_4__, _bound_roots_js__WEBPACK_IMPORTED_MODULE_6__, _commit_js__WEBPACK_IMPORTED_MODULE_8__, _observer_js__WEBPACK_IMPORTED_MODULE_12__, _secrets_js__WEBPACK_IMPORTED_MODULE_14__]);
([_system_hash_js__WEBPACK_IMPORTED_MODULE_4__, _bound_roots_js__WEBPACK_IMPORTED_MODULE_6__, _commit_js__WEBPACK_IMPORTED_MODULE_8__, _observer_js__WEBPACK_IMPORTED_MODULE_12__, _secrets_js__WEBPACK_IMPORTED_MODULE_14__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);
/**
 * Decides whether a unit on disk was built from today's inputs. Restoring gives every file one mtime, which erases
 * Cargo's own evidence, so only a unit that passes here is ever saved.
 */



















class Prover {
    evidence;
    observer;
    witness;
    times;
    guards;
    bound;
    sideEffects;
    latest = new Map();
    constructor(evidence, observer, witness) {
        this.evidence = evidence;
        this.observer = observer;
        this.witness = witness;
        const { roots } = evidence.surroundings;
        this.times = new _change_times_js__WEBPACK_IMPORTED_MODULE_7__/* .ChangeTimes */ .j(roots.checkout ?? '');
        this.guards = new _guards_js__WEBPACK_IMPORTED_MODULE_9__/* .Guards */ .d(evidence, observer);
        this.bound = new _bound_roots_js__WEBPACK_IMPORTED_MODULE_6__/* .BoundRoots */ .A(roots);
        this.sideEffects = new _side_effects_js__WEBPACK_IMPORTED_MODULE_15__/* .SideEffects */ .C(evidence, observer.lister);
    }
    /** Judges the unit alone; whether its dependencies are proven is the caller's to check. */
    async prove(unit) {
        if (!unit.hash)
            return { reason: { kind: 'unfinished', package: unit.package } };
        if ((0,_cargo_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .roleOf */ .kp)(unit.name) === 'doc')
            return { reason: { kind: 'documentation' } };
        try {
            if (!unit.fingerprint || !/^[0-9a-f]{16}$/.test(unit.hash))
                throw new Error(unit.unreadable ?? 'its hash file has an unknown shape');
            const reason = this.outOfOrder(unit);
            return reason ? { reason } : await this.proveInputs(unit, unit.fingerprint, this.evidence.of(unit));
        }
        catch (error) {
            return { reason: { kind: 'not-understood', package: unit.package, what: (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_16__/* .messageOf */ .bD)(error) } };
        }
    }
    outOfOrder(unit) {
        // Starts are compared, not outputs: with pipelining a library may rightly be older than a dependency's rlib.
        const older = (id) => (this.evidence.scan.units.get(id)?.started ?? Infinity) <= unit.started;
        const newer = unit.edges.find((twins) => !twins.some(older));
        if (newer)
            return {
                kind: 'dependency-rebuilt',
                package: unit.package,
                dependency: this.evidence.scan.units.get(newer[0] ?? '')?.package,
            };
        // Cargo writes the hash file last. Its mtime may have been set again since, to the microsecond.
        const changed = unit.files.find((file) => file.type === 'file' && file.mtime > unit.finished + 0.01 && file.path !== `${unit.hashFile}.json`);
        return changed && { kind: 'output-changed', path: this.display(changed.path) };
    }
    async proveInputs(unit, fingerprint, recorded) {
        const { package: pkg } = recorded;
        const local = pkg.source === 'path';
        const settings = this.observer.settings.of(pkg);
        const about = { package: unit.package };
        if (settings.alwaysRebuild)
            return { reason: { kind: 'always-rebuilt', ...about } };
        if (wasBuiltElsewhere(unit, recorded))
            return { reason: { kind: 'moved', ...about } };
        const missing = fingerprint.watchedPaths
            .map((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .joinKeepingDots */ .oB)(pkg.root, file))
            .find((file) => !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .stat */ .dJ)(file) && !this.evidence.isDownloaded(file));
        if (missing)
            return { reason: { kind: 'watches-missing', ...about, path: this.display(missing) } };
        const written = unit.run && unit.deps.length > 0 && !settings.trusted && this.sideEffects.writtenBy(unit);
        if (written)
            return { reason: { kind: 'writes-outside', ...about, path: this.display(written) } };
        const guarded = settings.guard ? await this.guards.of(unit) : _guards_js__WEBPACK_IMPORTED_MODULE_9__/* .UNGUARDED */ .I;
        const inputs = new Set();
        for (const need of [
            ...(0,_needs_js__WEBPACK_IMPORTED_MODULE_11__/* .recordedNeeds */ .w)(unit, this.evidence, settings, this.observer.env),
            ...guarded.needs,
        ]) {
            // The state is taken before the time, so that an edit between the two is caught.
            const input = await this.observer.capture(need);
            const { file, time } = await (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_17__/* .remember */ .kY)(this.latest, input, () => this.lastChange(need, input));
            if ((0,_change_times_js__WEBPACK_IMPORTED_MODULE_7__/* .isAfter */ .d)(time, unit.started))
                return { reason: { kind: 'changed-after-start', path: this.display(file) } };
            inputs.add(input);
        }
        // It depends on the command, and Cargo does not watch it.
        if (local && recorded.variables.some(({ name }) => name === 'CARGO_PRIMARY_PACKAGE'))
            return { reason: { kind: 'not-understood', ...about, what: 'it reads CARGO_PRIMARY_PACKAGE' } };
        if (guarded.unbounded)
            return { reason: { kind: 'unbounded', ...about, what: guarded.unbounded } };
        const unknown = guarded.undeclared.find((name) => !this.sawValue(name, unit));
        if (unknown) {
            const secret = (0,_secrets_js__WEBPACK_IMPORTED_MODULE_14__/* .looksSecret */ .n0)({ name: unknown, value: this.observer.env[unknown] });
            return { reason: { kind: secret ? 'secret' : 'undeclared-variable', ...about, name: unknown } };
        }
        const newest = local ? (0,_cargo_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .newestFileOf */ .K)(fingerprint) : undefined;
        if (newest && !(newest.whole && node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(newest.file) === 'Cargo.toml')) {
            return {
                reason: { kind: 'unpinned', ...about, path: this.display(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(pkg.root, newest.file)) },
            };
        }
        const earlier = unit.started <= this.witness.since;
        if (local && earlier && !(this.witness.trustsEarlier && unit.startWasSet))
            return { reason: { kind: 'unknown-origin', ...about } };
        return {
            proof: {
                id: unit.id,
                package: unit.package,
                name: unit.name,
                local,
                hash: unit.hash,
                deps: unit.deps,
                inputs: [...this.packageInputs(recorded), ...inputs, ...this.variableInputs(recorded, guarded)],
                boundTo: this.bound.of(unit, recorded, guarded.macros),
                pin: newest && {
                    directory: (0,_roots_js__WEBPACK_IMPORTED_MODULE_13__/* .toPortable */ .BH)(this.evidence.surroundings.roots, pkg.root),
                    seconds: newest.seconds,
                },
                seconds: secondsOf(unit),
                traits: traitsOf(fingerprint),
            },
        };
    }
    /** The part of an input that changed last, and when. */
    async lastChange(need, input) {
        let latest = { file: '', time: 0 };
        // Files come before their directories, so that of two equal times the file is named.
        for (const file of await this.witnessesOf(need, input)) {
            const time = this.times.of(file);
            if (time > latest.time)
                latest = { file, time };
        }
        // A source that rustc read and that is gone has changed, whenever that was.
        const gone = input.kind === 'file' && input.origin === 'source' && input.state === _input_js__WEBPACK_IMPORTED_MODULE_10__/* .ABSENT */ .sj;
        return gone ? { ...latest, time: Infinity } : latest;
    }
    async witnessesOf(need, input) {
        switch (need.kind) {
            case 'file': {
                const absent = input.kind === 'file' && input.state === _input_js__WEBPACK_IMPORTED_MODULE_10__/* .ABSENT */ .sj && need.origin !== 'source';
                // clippy would have listed a configuration file that it read.
                return absent && (need.origin === 'clippy' || this.wasAbsentAtRestore(need.path)) ? [] : [need.path];
            }
            case 'tree': {
                const { members, directories } = await this.observer.list(need);
                return [...members.filter((file) => !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(file)?.isDirectory()), ...directories];
            }
            case 'commit':
            case 'work-tree':
                return (0,_commit_js__WEBPACK_IMPORTED_MODULE_8__/* .gitWitnesses */ .Iq)(need.kind, need.subject);
            case 'workspace-fields':
                return [node_path__WEBPACK_IMPORTED_MODULE_0___default().join(need.subject, 'Cargo.toml')];
            case 'cpu':
            case 'settings':
                return [];
        }
    }
    /** Later steps often leave files at the top of the checkout, which would otherwise look like a deletion there. */
    wasAbsentAtRestore(file) {
        const first = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestors */ .T1)(file).findLast((candidate) => !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(candidate)) ?? file;
        return this.witness.names.get(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(first))?.includes(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(first)) === false;
    }
    /** Whether this job knows the value that build-time code saw for a variable that Cargo does not record. */
    sawValue(name, unit) {
        const state = this.stateAtRestore(name);
        if (unit.started <= this.witness.since || state !== (0,_observer_js__WEBPACK_IMPORTED_MODULE_12__/* .variableState */ .g)(this.observer.env[name]))
            return false;
        return state !== _input_js__WEBPACK_IMPORTED_MODULE_10__/* .ABSENT */ .sj || unit.started <= this.witness.watchedUntil;
    }
    variableInputs({ tracked }, guarded) {
        const declared = tracked.filter(({ name }) => !(0,_cargo_script_output_js__WEBPACK_IMPORTED_MODULE_18__/* .isSetByCargo */ .YS)(name));
        const optional = guarded.optional.filter((name) => !(0,_secrets_js__WEBPACK_IMPORTED_MODULE_14__/* .looksSecret */ .n0)({ name, value: this.observer.env[name] }));
        const input = (name, state, isDeclared) => ({
            kind: 'variable',
            name,
            declared: isDeclared,
            state,
            atRestore: this.stateAtRestore(name),
        });
        return [
            ...declared.map(({ name, value }) => input(name, (0,_observer_js__WEBPACK_IMPORTED_MODULE_12__/* .variableState */ .g)(value), true)),
            ...[...guarded.undeclared, ...optional].map((name) => input(name, this.stateAtRestore(name), false)),
        ];
    }
    packageInputs({ package: { source, name, version } }) {
        if (version === undefined || source === 'vendored')
            return [];
        const state = this.observer.packageState({ source, name, version });
        return state === undefined ? [] : [{ kind: 'package', source, name, version, state }];
    }
    stateAtRestore(name) {
        return this.witness.variables.get(process.platform === 'win32' ? name.toUpperCase() : name) ?? _input_js__WEBPACK_IMPORTED_MODULE_10__/* .ABSENT */ .sj;
    }
    display(file) {
        return (0,_roots_js__WEBPACK_IMPORTED_MODULE_13__/* .displayPath */ .Gt)(this.evidence.surroundings.roots, file);
    }
}
function secondsOf(unit) {
    return Math.max(0, Math.round(unit.finished - unit.started)) / 1000;
}
function traitsOf({ hashes, features, rustflags }) {
    const { rustc, profile, target, config } = hashes;
    const traits = { compiler: rustc, features, flags: [rustflags, config], profile, target };
    return Object.fromEntries(Object.entries(traits).map(([name, value]) => [name, (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(value, 6)]));
}
/** A build directory or a checkout that was moved by hand still has its old paths in rustc's dep-info. */
function wasBuiltElsewhere(unit, { depInfo, variables, package: pkg }) {
    const same = (a, b) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .below */ .Gz)(a, b) === '' || ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(a) ?? a) === (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(b);
    const manifestDirectory = variables.find(({ name }) => name === 'CARGO_MANIFEST_DIR')?.value;
    if (pkg.source === 'path' && !unit.run && manifestDirectory && !same(manifestDirectory, pkg.root))
        return true;
    const output = depInfo?.outputs.find((file) => file.endsWith('.d'));
    return (output !== undefined &&
        !unit.files.some((file) => file.path.endsWith('.d') && same((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .joinKeepingDots */ .oB)(pkg.cwd, output), file.path)));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 67898:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BH: () => (/* binding */ toPortable),
/* harmony export */   Gt: () => (/* binding */ displayPath),
/* harmony export */   Hz: () => (/* binding */ spellingsOf),
/* harmony export */   P3: () => (/* binding */ RootMatcher),
/* harmony export */   WI: () => (/* binding */ splitPortable),
/* harmony export */   w8: () => (/* binding */ fromPortable)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);


function toPortable(roots, file) {
    let best;
    for (const name in roots) {
        const rest = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .below */ .Gz)(roots[name] ?? '', file);
        if (rest !== undefined && (!best || rest.length < best.rest.length))
            best = { name, rest };
    }
    if (!best)
        return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .slashed */ .df)(file);
    return best.rest ? `{${best.name}}/${best.rest}` : `{${best.name}}`;
}
function splitPortable(portable) {
    const end = portable.startsWith('{') ? portable.indexOf('}') : -1;
    return end < 0 ? { rest: portable } : { root: portable.slice(1, end), rest: portable.slice(end + 2) };
}
/** Undefined where this job has no root of that name. */
function fromPortable(roots, portable) {
    const { root, rest } = splitPortable(portable);
    if (root === undefined)
        return rest;
    return Object.hasOwn(roots, root) ? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinKeepingDots */ .oB)(roots[root] ?? '', rest) : undefined;
}
/** A path as a person would look for it: relative to the checkout where it is inside. */
function displayPath(roots, file) {
    const normal = node_path__WEBPACK_IMPORTED_MODULE_0___default().normalize(file);
    return ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .below */ .Gz)(roots.checkout ?? '', normal) ?? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .slashed */ .df)(normal)) || '.';
}
/** The ways in which a root can stand in text: on Windows with either slash, or escaped as in a Rust string. */
function spellingsOf(root) {
    return [...new Set([root, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .slashed */ .df)(root), root.replaceAll('\\', '\\\\')])];
}
/** Finds roots in text: the longest that fits, and never `/ci/one` in `/ci/one2`. */
class RootMatcher {
    names = new Map();
    /** Errs towards a match, for finding. */
    anywhere;
    /** Only at the start of a path, for rewriting: never `/app` in `/opt/app` or `/app.old`. */
    whole;
    constructor(roots, spellings = spellingsOf) {
        for (const [name, root] of Object.entries(roots).reverse()) {
            for (const spelling of spellings(root))
                this.names.set(spelling, name);
        }
        const longestFirst = [...this.names.keys()].sort((a, b) => b.length - a.length);
        const escaped = longestFirst.map((text) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&'));
        const any = `(?:${escaped.join('|')})`;
        this.anywhere = new RegExp(`${any}(?![\\w-])`, 'g');
        this.whole = new RegExp(`(?:(?<![\\w.-])|(?<=(?:^|[\\s=,])-[LIF]))${any}(?![\\w-]|\\.\\w)`, 'g');
    }
    namesIn(text) {
        return [...text.matchAll(this.anywhere)].flatMap(([match]) => this.names.get(match) ?? []);
    }
    replace(text, replacement) {
        return text.replace(this.whole, (match) => replacement(this.names.get(match) ?? ''));
    }
}


/***/ }),

/***/ 62759:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ns: () => (/* binding */ alwaysPrintsRerunIf),
/* harmony export */   o$: () => (/* binding */ readSource),
/* harmony export */   yn: () => (/* binding */ onlyIncludes)
/* harmony export */ });
/* unused harmony export tokenize */
const TOKEN = /\/\/[^\n]*|\/\*|\b[bc]?r(#*)"|"|'(?:\\.[^'\n]*|[^\\'\n])'/gu;
const PATH_ARGUMENT = /(?:\b(\w+)\s*!|\b(?:read_dir|read_to_string|fs::read|File::open|WalkDir::new))\s*\(\s*"(\d+)"\s*\)/g;
const TEXT_MACRO = /^(e?print(ln)?|format(_args)?|panic|todo|unreachable|unimplemented|compile_error|vec|concat|dbg|(option_)?env|include(_str|_bytes)?|trace|debug|info|warn|error|bail|anyhow|eyre)$/;
const ESCAPES = { n: '\n', r: '\r', t: '\t', 0: '\0' };
/** Drops comments, and replaces each string literal by its number in quotes. */
function tokenize(source) {
    const strings = [];
    let code = '';
    let position = 0;
    for (;;) {
        TOKEN.lastIndex = position;
        const match = TOKEN.exec(source);
        code += source.slice(position, match?.index);
        if (!match)
            return { code, strings };
        position = TOKEN.lastIndex;
        if (match[0] === '/*') {
            position = endOfComment(source, position);
        }
        else if (match[0] === '"' || match[1] !== undefined) {
            const closing = `"${match[1] ?? ''}`;
            const end = match[1] === undefined ? endOfString(source, position) : source.indexOf(closing, position);
            const text = source.slice(position, end < 0 ? undefined : end);
            code += `"${strings.push(match[1] === undefined ? unescape(text) : text) - 1}"`;
            position = end < 0 ? source.length : end + closing.length;
        }
    }
}
function readSource(source) {
    const { code, strings } = tokenize(source);
    const valueOf = (argument) => {
        const constant = /^&?([A-Z][A-Z0-9_]*)$/.exec(argument)?.[1];
        const definition = constant && new RegExp(`\\b${constant}\\s*:[^=;]*=\\s*("\\d+")\\s*;`).exec(code)?.[1];
        const index = /^&?"(\d+)"$/.exec(definition || argument)?.[1];
        return index === undefined ? undefined : strings[Number(index)];
    };
    const argumentsOf = (call) => [...code.matchAll(new RegExp(`${call.source}\\s*\\(([^)]*)`, 'g'))].map((match) => (match[1] ?? '').trim().replace(/,$/, ''));
    const unbounded = [];
    const variables = [];
    const usesEnv = /\benv\b(?!\s*!)/.test(code);
    for (const argument of usesEnv ? argumentsOf(/(?<![.\w]|fn )var(?:_os)?/) : []) {
        const name = valueOf(argument);
        const template = valueOf(/^&?format!\s*\(\s*("\d+")/.exec(argument)?.[1] ?? '');
        if (name !== undefined)
            variables.push(name);
        else if (!/^(CARGO_(FEATURE|CFG|PKG)|DEP)_/.test(template ?? ''))
            unbounded.push('reads a variable whose name it computes');
    }
    if (usesEnv && /(?<![.\w])vars(_os)?\b/.test(code))
        unbounded.push('lists the environment');
    // Passed as a value or renamed, the function is called where no pattern can follow it.
    if (/\benv\s*::\s*var(_os)?\s*[),]|\bvar(_os)?\s+as\b|\bgetenv\b/.test(code))
        unbounded.push('reads a variable whose name it computes');
    let asksGit = strings.some((text) => /(^|[\\/=])\.git([\\/]|$)/.test(text));
    // clap has a `Command::new` too, but none that comes from `process`.
    const runs = /\bprocess\s*::\s*(\*|Command\b|\{[^;]*\b(Command|self)\b)|\buse\b[^;]*\bprocess\s*[,;}]/.test(code);
    for (const argument of runs || /\.\s*(output|status|spawn)\s*\(\s*\)/.test(code)
        ? argumentsOf(/\bCommand\s*::\s*new/)
        : []) {
        const program = valueOf(argument);
        const compiler = /rustc/i.test(program ?? argument) || valueOf(/"\d+"/.exec(argument)?.[0] ?? '') === 'RUSTC';
        if (program === 'git')
            asksGit = true;
        else if (!compiler)
            unbounded.push(`runs ${program ?? 'other programs'}`);
    }
    if (runs && /\b(Command|process)\s+as\b/.test(code))
        unbounded.push('runs other programs');
    if (/\b(SystemTime|Utc|Local|OffsetDateTime|Timestamp|Zoned)\s*::\s*now|\bUNIX_EPOCH\s*\.\s*elapsed/.test(code)) {
        unbounded.push('reads the clock');
    }
    if (/\b(TcpStream|UdpSocket|UnixStream)\b/.test(code))
        unbounded.push('uses the network');
    return {
        literals: [...new Set(strings)].filter((text) => text.length > 0 && text.length <= 260 && !/[\n\r\0]/.test(text)),
        paths: [...code.matchAll(PATH_ARGUMENT)].flatMap(([, name = '', index]) => TEXT_MACRO.test(name) ? [] : (strings[Number(index)] ?? [])),
        reachesOut: runs ||
            /\b(fs|PathBuf|net)\b|\bpath\s*::\s*[{P*]|\bPath\s*::\s*new|\bextern\s*("\d+"\s*)?\{/.test(code),
        findsDirectories: /\b(current_dir|current_exe|local_file|parent|ancestors|pop)\s*\(/.test(code),
        variables,
        asksGit,
        unbounded: unbounded[0],
    };
}
/** Whether every mention of a variable is the start of a path given to `include!` or its kin. */
function onlyIncludes(source, variable) {
    if (!source.includes(variable))
        return true;
    const { code, strings } = tokenize(source);
    const included = [
        ...code.matchAll(/\binclude(?:_str|_bytes)?\s*!\s*[({[]\s*(?:[\w:]*concat\s*!\s*\(\s*)?[\w:]*env\s*!\s*\(\s*"(\d+)"/g),
    ];
    const mentions = strings.filter((text) => text === variable).length;
    return included.filter((match) => strings[Number(match[1])] === variable).length === mentions;
}
/** Whether `main` prints a `rerun-if` line outside any branch. */
function alwaysPrintsRerunIf(source) {
    const { code, strings } = tokenize(source);
    let depth = 0;
    for (const [token, index] of code
        .slice(code.search(/\bfn\s+main\b/))
        .matchAll(/[{}]|\breturn\b|#\[|"(\d+)"/g)) {
        if (token === '{')
            depth++;
        else if (token === '}' ? --depth === 0 : index === undefined)
            return false;
        else if (depth === 1 && /^cargo::?rerun-if-/.test(strings[Number(index)] ?? ''))
            return true;
    }
    return false;
}
function endOfString(source, start) {
    for (let index = start; index < source.length; index++) {
        if (source[index] === '"')
            return index;
        if (source[index] === '\\')
            index++;
    }
    return -1;
}
/** Block comments nest. */
function endOfComment(source, start) {
    const marks = /\/\*|\*\//g;
    marks.lastIndex = start;
    for (let depth = 1; depth > 0;) {
        const mark = marks.exec(source);
        if (!mark)
            return source.length;
        depth += mark[0] === '/*' ? 1 : -1;
    }
    return marks.lastIndex;
}
function unescape(text) {
    return text.replace(/\\(?:\r?\n\s*|u\{([\da-f]{1,5})\}|x([\da-f]{2})|(.))/gi, (_all, unicode, byte, char) => {
        const point = unicode ?? byte;
        return point ? String.fromCodePoint(parseInt(point, 16)) : char ? (ESCAPES[char] ?? char) : '';
    });
}


/***/ }),

/***/ 18382:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sb: () => (/* binding */ Secrets),
/* harmony export */   _o: () => (/* binding */ hasSecretName),
/* harmony export */   n0: () => (/* binding */ looksSecret),
/* harmony export */   re: () => (/* binding */ hasCredentialUrl)
/* harmony export */ });
/* harmony import */ var _cargo_script_output_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4363);
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97277);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_system_hash_js__WEBPACK_IMPORTED_MODULE_0__]);
_system_hash_js__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];


const SECRET_NAME = /(TOKEN|SECRET|PASSWORD|PASSWD|PASSPHRASE|CREDENTIAL|APIKEY|WEBHOOK)S?(?![A-Z])|(^|[_-])(KEY|PAT|PASS|AUTH|DSN|JWT|PRIVATE)([_-]|$)/;
/** Names that match, but hold a place or a switch. */
const NOT_SECRET = /^(SSH_AUTH_SOCK|INPUT_.*KEY|CARGO_THAW_.*KEY)$|PUBLIC|_(FILE|PATH|DIR|PROVIDERS?)$/;
/** A URL with a password, or with a user name as long as a token. */
const CREDENTIAL_URL = /\b[a-z][\w+.-]*:\/\/(?:[^/@\s:]*:([^/@\s]+)|([^/@\s:]{16,}))@/i;
function hasCredentialUrl(text) {
    return CREDENTIAL_URL.test(text);
}
function looksSecret({ name, value }) {
    return Boolean(value) && !(0,_cargo_script_output_js__WEBPACK_IMPORTED_MODULE_1__/* .isSetByCargo */ .YS)(name) && (hasSecretName(name) || hasCredentialUrl(value ?? ''));
}
function hasSecretName(name) {
    const upper = name.toUpperCase();
    return SECRET_NAME.test(upper) && !NOT_SECRET.test(upper);
}
/** The secret-looking variables that a job has seen, less those that the user allows. */
class Secrets {
    allowed;
    needles = new Map();
    constructor(allowed, env) {
        this.allowed = allowed;
        for (const [name, value] of Object.entries(env))
            this.note({ name, value });
    }
    /** Whether the variable is a secret. If so, its value is looked for from now on. */
    note(variable) {
        if (!looksSecret(variable) || this.allowed.includes(variable.name))
            return false;
        const { name, value = '' } = variable;
        const [, password, user] = CREDENTIAL_URL.exec(value) ?? [];
        for (const text of [value, password ?? user ?? '']) {
            // A short value or a plain word, such as `postgres`, stands in many files by chance.
            if (text.length < 8 || /^[a-z]{8,10}$/.test(text))
                continue;
            this.needles.set(text, { name, bytes: Buffer.from(text).subarray(0, _system_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .OVERLAP */ .sH) });
        }
        return true;
    }
    /** The name of a secret whose value is in these bytes. */
    foundIn(bytes) {
        for (const needle of this.needles.values())
            if (bytes.includes(needle.bytes))
                return needle.name;
        return undefined;
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 25978:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ Settings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_toml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13762);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76578);
/* harmony import */ var _system_globs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83646);
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97277);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_system_hash_js__WEBPACK_IMPORTED_MODULE_3__]);
_system_hash_js__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];







class Settings {
    policy;
    workspaceRoots;
    tables = new Map();
    manifests = new Map();
    constructor(policy, workspaceRoots) {
        this.policy = policy;
        this.workspaceRoots = workspaceRoots;
    }
    of({ source, root, name }) {
        return source === 'path' ? this.ofLocal(root) : this.ofDependency(name);
    }
    ofLocal(root) {
        const name = String((0,_cargo_toml_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(this.manifest(root), 'package', 'name'));
        const inside = this.workspaceRoots.filter((workspace) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(workspace, root));
        const workspaces = (inside.length > 0 ? inside : this.workspaceRoots).map((top) => this.table(top, 'workspace'));
        const tables = [...workspaces, this.table(root, 'package')];
        const globs = (key) => tables.flatMap((table) => table[key].map((pattern) => (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_2__/* .anchorPattern */ .SH)(table.directory, pattern)));
        const { guard, extraInputs, base } = this.policy;
        const trusted = tables.some((table) => covers(table.trust, name));
        const alwaysRebuild = tables.some((table) => covers(table['always-rebuild'], name));
        return {
            inputs: [...extraInputs.map((pattern) => (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_2__/* .anchorPattern */ .SH)(base, pattern)), ...globs('inputs')],
            ignore: globs('ignore'),
            guard: guard && !trusted,
            trusted,
            alwaysRebuild,
            digest: (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)([
                guard,
                trusted,
                alwaysRebuild,
                extraInputs,
                tables.map((table) => [table.inputs, table.ignore]),
            ]),
        };
    }
    /** A dependency can only be named, in a workspace's lists. */
    ofDependency(name) {
        const named = (key) => this.workspaceRoots.some((root) => [this.table(root, 'workspace')[key]].flat().includes(name));
        const [trusted, alwaysRebuild] = [named('trust'), named('always-rebuild')];
        return {
            inputs: [],
            ignore: [],
            guard: false,
            trusted,
            alwaysRebuild,
            digest: (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)([trusted, alwaysRebuild]),
        };
    }
    manifest(directory) {
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.manifests, directory, () => (0,_cargo_toml_js__WEBPACK_IMPORTED_MODULE_1__/* .readToml */ .D7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, 'Cargo.toml')));
    }
    table(directory, section) {
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.tables, `${section} ${directory}`, () => {
            const where = `[${section}.metadata.thaw] in ${node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, 'Cargo.toml')}`;
            return {
                directory,
                ...parseTable((0,_cargo_toml_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(this.manifest(directory), section, 'metadata', 'thaw'), where),
            };
        });
    }
}
function covers(setting, name) {
    return Array.isArray(setting) ? setting.includes(name) : setting;
}
function parseTable(table, where) {
    const keys = ['inputs', 'ignore', 'trust', 'always-rebuild'];
    const unknown = Object.keys(table).find((key) => !keys.includes(key));
    if (unknown)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`${where}: unknown key "${unknown}"; the keys are ${keys.join(', ')}`);
    const list = (key, expected) => {
        const value = table[key] ?? [];
        if (Array.isArray(value) && value.every((item) => typeof item === 'string'))
            return value;
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`${where}: ${key} must be ${expected}`);
    };
    const choice = (key) => {
        const value = table[key];
        return typeof value === 'boolean' ? value : list(key, 'true, false or an array of package names');
    };
    return {
        inputs: list('inputs', 'an array of globs'),
        ignore: list('ignore', 'an array of globs'),
        trust: choice('trust'),
        'always-rebuild': choice('always-rebuild'),
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 34391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ SideEffects)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);



/** Finds what a build script wrote outside its OUT_DIR. Restoring its run would not bring that back. */
class SideEffects {
    evidence;
    lister;
    dependents;
    strays;
    constructor(evidence, lister) {
        this.evidence = evidence;
        this.lister = lister;
        const edges = [...evidence.scan.units.values()].flatMap((unit) => unit.deps.map((id) => ({ id, unit })));
        this.dependents = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(edges, (edge) => edge.id);
    }
    /** A path that changed while the script ran: in its package, in the build directory, or among what it feeds. */
    writtenBy(run) {
        const during = ({ stats }) => stats.ctimeMs > run.started && stats.ctimeMs <= run.finished;
        const skip = (file) => this.lister.isExcluded(file) ||
            node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file) === 'node_modules' ||
            (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(file, 'Cargo.toml')) !== undefined;
        const fed = (this.dependents.get(run.id) ?? [])
            .flatMap(({ unit }) => this.evidence.ifUnderstood(unit)?.sources ?? [])
            .filter((source) => !this.evidence.isGenerated(run, source));
        const candidates = [
            ...(0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .GG)(this.evidence.of(run).package.root, skip),
            ...fed.flatMap((source) => [...(0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .GG)(source)]),
        ];
        // A directory that only changed held a temporary file, as rustc makes when rustix probes it.
        const remains = ({ stats }) => !stats.isDirectory() || stats.birthtimeMs > run.started;
        return [...candidates, ...this.strayFiles()].findLast((found) => during(found) && remains(found))?.path;
    }
    /** Files in the build directory that are neither a unit's nor Cargo's links and copies of a unit's. */
    strayFiles() {
        if (this.strays)
            return this.strays;
        const outputs = [...this.evidence.scan.units.values()].flatMap((unit) => (unit.run ? [] : unit.files));
        const sizes = new Set(outputs.map((file) => `${file.size} ${file.mtime}`));
        return (this.strays = this.evidence.scan.strays
            .flatMap((stray) => [...(0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .GG)(stray)])
            .filter(({ path: file, stats }) => !stats.isDirectory() && !file.endsWith('.d') && !sizes.has(`${stats.size} ${stats.mtimeMs}`)));
    }
}


/***/ }),

/***/ 21345:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ scan),
/* harmony export */   o: () => (/* binding */ takeStock)
/* harmony export */ });
/* harmony import */ var _cargo_units_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38195);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
/* harmony import */ var _evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32133);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93798);
/* harmony import */ var _prove_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52413);
/* harmony import */ var _roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67898);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32132);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_ledger_js__WEBPACK_IMPORTED_MODULE_2__, _prove_js__WEBPACK_IMPORTED_MODULE_3__]);
([_ledger_js__WEBPACK_IMPORTED_MODULE_2__, _prove_js__WEBPACK_IMPORTED_MODULE_3__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);







function scan({ workspaces, roots }) {
    const directories = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(workspaces.flatMap((workspace) => [workspace.buildDirectory, workspace.targetDirectory]));
    return (0,_cargo_units_js__WEBPACK_IMPORTED_MODULE_0__/* .scanUnits */ .Ty)(directories, (hashFile) => (0,_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .toPortable */ .BH)(roots, hashFile));
}
/** A unit that is as the ledger left it keeps its proof. Any other is proven anew. */
async function takeStock(observer, witness, ledger) {
    const evidence = new _evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .Evidence */ .o(scan(observer.surroundings), observer.surroundings);
    const stock = { units: evidence.scan.units, evidence, proven: new Map(), unproven: new Map() };
    const prover = new _prove_js__WEBPACK_IMPORTED_MODULE_3__/* .Prover */ .Xj(evidence, observer, witness);
    for (const unit of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .dependenciesFirst */ .Ie)(stock.units.values())) {
        const seal = (0,_ledger_js__WEBPACK_IMPORTED_MODULE_2__/* .sealOf */ .Ru)(unit);
        const known = ledger.get(unit.id);
        const unchanged = (id) => stock.proven.has(id) && stock.proven.get(id) === ledger.get(id);
        const changed = known?.proof.deps.find((id) => !unchanged(id));
        if (known?.seal === seal && changed === undefined) {
            stock.proven.set(unit.id, known);
            continue;
        }
        const inherited = unit.deps.map((id) => stock.unproven.get(id)).find((verdict) => verdict !== undefined);
        // Stamping made its times say nothing, so a unit that the ledger knows is never proven by them.
        const rebuiltBelow = {
            kind: 'dependency-rebuilt',
            package: unit.package,
            dependency: stock.units.get(changed ?? '')?.package,
        };
        const result = known?.seal === seal ? { reason: rebuiltBelow } : await prover.prove(unit);
        if ('proof' in result && !inherited)
            stock.proven.set(unit.id, { proof: result.proof, seal });
        else if ('reason' in result && !(inherited && isOnlyConsequence(result.reason)))
            stock.unproven.set(unit.id, (0,_verdict_js__WEBPACK_IMPORTED_MODULE_5__/* .stale */ .e)(result.reason));
        else if (inherited)
            stock.unproven.set(unit.id, { ...inherited, direct: false });
    }
    return stock;
}
function isOnlyConsequence({ kind }) {
    return kind === 'dependency-rebuilt' || kind === 'not-understood';
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 32132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ judge),
  e: () => (/* binding */ stale)
});

// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
;// CONCATENATED MODULE: ./src/freshness/reason.ts
const ORIGINS = {
    source: '',
    watched: ' (a build script watches it)',
    'whole-package': ' (the build script prints no rerun-if line, so its whole package counts)',
    'script-guard': ' (a build script may read it)',
    'macro-guard': ' (a procedural macro may read it)',
    literal: ' (a string in the source names it)',
    variable: ' (a variable that build-time code reads names it)',
    native: ' (the linker reads it)',
    clippy: ' (clippy reads it)',
    declared: ' (a declared input)',
};
const TRUST = 'list what it reads under `inputs` in [package.metadata.thaw] and set `trust = true` there';
/** The one place that words reasons. */
function explain(reason) {
    const [text, advice] = words(reason);
    return { kind: reason.kind, text, ...(advice && { advice }) };
}
function words(reason) {
    switch (reason.kind) {
        case 'file-changed':
            return [`${reason.path} changed${ORIGINS[reason.origin]}`];
        case 'file-added':
            return [`${reason.path} was added${ORIGINS[reason.origin]}`];
        case 'file-removed':
            return [
                `${reason.path} is gone${ORIGINS[reason.origin]}`,
                reason.origin === 'native'
                    ? `If a later step installs ${reason.path}, move that step before cargo-thaw.`
                    : undefined,
            ];
        case 'variable-changed':
            return [
                `the variable ${reason.name} changed${reason.declared ? '' : ' (read without being declared)'}`,
            ];
        case 'commit-changed':
            return ['the commit changed (a build script or macro asks git)'];
        case 'work-tree-changed':
            return ['other files are modified than before (a build script or macro asks git)'];
        case 'cpu-changed':
            return ['the CPU changed (target-cpu=native)'];
        case 'settings-changed':
            return ['untracked-inputs, extra-inputs or a metadata.thaw table changed'];
        case 'workspace-fields-changed':
            return ['[workspace.package] changed (a build script or macro may read it)'];
        case 'version-changed':
            return [`the version of ${reason.package} changed`];
        case 'lockfile-changed':
            return [`${reason.package} changed in Cargo.lock`];
        case 'environment-changed':
            return [`the environment changed: ${reason.parts.join(', ')}`];
        case 'moved':
            return [`the checkout moved, and ${reason.package} has its old path compiled in`];
        case 'unfinished':
            return [`the last build of ${reason.package} failed or was interrupted`];
        case 'dependency-rebuilt':
            return [`${reason.dependency ?? 'a unit'} was rebuilt after ${reason.package}, which depends on it`];
        case 'unknown-origin':
            return [`${reason.package} was found in the build directory, with no record of what it was built from`];
        case 'always-rebuilt':
            return [`${reason.package} is set to always-rebuild`];
        case 'changed-after-start':
            return [
                `${reason.path} changed after the build that read it had started`,
                `${reason.path} changed during or after the build, so what read it was not saved. Change it before the build, or elsewhere.`,
            ];
        case 'output-changed':
            return [
                `${reason.path} was changed after it was built`,
                `${reason.path} was changed in place, so it was not saved. Strip or sign a copy.`,
            ];
        case 'watches-missing':
            return [
                `the build script of ${reason.package} watches ${reason.path}, which does not exist`,
                `Cargo runs the build script of ${reason.package} on every build, because ${reason.path} does not exist. Correct its rerun-if-changed line.`,
            ];
        case 'writes-outside':
            return [
                `the build script of ${reason.package} writes outside OUT_DIR (${reason.path})`,
                `The build script of ${reason.package} runs in every job, because ${reason.path} was written while it ran. Have it write to OUT_DIR.`,
            ];
        case 'unpinned':
            return [
                `the build script of ${reason.package} prints no rerun-if line, and ${reason.path} was written during the job`,
                `Have the build script of ${reason.package} print cargo:rerun-if-changed for what it reads.`,
            ];
        case 'unbounded':
            return [
                `build-time code of ${reason.package} ${reason.what}`,
                `${reason.package} is rebuilt in every job, because its build script or a macro ${reason.what}. To cache it, ${TRUST}.`,
            ];
        case 'undeclared-variable':
            return [
                `build-time code of ${reason.package} reads ${reason.name} without declaring it`,
                `${reason.package} is rebuilt in every job, because a step may set ${reason.name} unseen. Print cargo:rerun-if-env-changed=${reason.name} from its build script, or set the variable for the whole job.`,
            ];
        case 'secret':
            return [
                `${reason.package} holds the value of ${reason.name}, which looks like a secret`,
                `${reason.package} and its dependents were not saved, because pull requests can read the cache. If ${reason.name} is no secret, add it to allow-variables.`,
            ];
        case 'not-understood':
            return [
                `${reason.package} is not cached: ${reason.what}`,
                `${reason.package} was not saved: ${reason.what}.`,
            ];
        case 'no-snapshot':
            return ['there was no snapshot to restore'];
        case 'pack-unavailable':
            return ['a pack of the cache was missing or damaged'];
        case 'built-apart':
            return ['the cached copy was built against another copy of a dependency'];
        case 'not-cached':
            return ['cache-targets, cache-workspace-crates or lookup-only leaves it out'];
        case 'documentation':
            return ['documentation is not cached'];
        case 'new':
            return ['not built before under this key'];
        case 'features-changed':
            return [`the features of ${reason.package} changed`];
        case 'manifest-changed':
            return [`the target or dependencies of ${reason.package} changed`];
        case 'cargo-decided':
            return [
                `Cargo rebuilt ${reason.package}, though its inputs are the same: one was touched after the restore`,
            ];
        case 'flags-changed':
            return ['the rustflags or the linker changed'];
        case 'profile-changed':
            return ['the profile, the lints or the kind of build changed'];
        case 'compiler-changed':
            return ['the compiler changed'];
    }
}

;// CONCATENATED MODULE: ./src/freshness/verdict.ts


function stale(reason) {
    return { fresh: false, cause: explain(reason), direct: true };
}
/**
 * A unit is fresh when all its inputs match, the roots compiled into it have not moved, and all its dependencies
 * are fresh. `changes` holds the inputs that differ today; `known` has verdicts on units that have no proof.
 */
function judge(proofs, changes, roots, known = new Map()) {
    const verdicts = new Map(known);
    for (const proof of (0,collections/* dependenciesFirst */.Ie)(proofs)) {
        const own = ownReason(proof, changes, roots);
        const inherited = proof.deps
            .map((id) => verdicts.get(id) ?? stale({ kind: 'dependency-rebuilt', package: proof.package }))
            .filter((verdict) => !verdict.fresh)
            // Every commit is another commit, so any other cause says more.
            .sort((a, b) => Number(a.cause.kind === 'commit-changed') - Number(b.cause.kind === 'commit-changed'))
            .at(0);
        verdicts.set(proof.id, own ? stale(own) : inherited ? { ...inherited, direct: false } : { fresh: true });
    }
    return verdicts;
}
function ownReason(proof, changes, roots) {
    const changed = proof.inputs.find((input) => changes.has(input));
    if (changed)
        return changes.get(changed);
    const moved = Object.entries(proof.boundTo).some(([name, root]) => roots[name] !== root);
    return moved ? { kind: 'moved', package: proof.package } : undefined;
}


/***/ }),

/***/ 16924:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ watchInputs),
/* harmony export */   k: () => (/* binding */ withoutWatches)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67270);
/* harmony import */ var _cargo_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73740);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82005);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69145);
/* harmony import */ var _commit_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(65754);
/* harmony import */ var _roots_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(67898);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_commit_js__WEBPACK_IMPORTED_MODULE_7__]);
_commit_js__WEBPACK_IMPORTED_MODULE_7__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];
/**
 * A step between the restore and the build may change an input that only the guards know. Adding those inputs to
 * Cargo's own dep-info makes Cargo see that. A script's run has no dep-info, so its compiled script takes them.
 */










/** A variable that nobody sets. Those after it in a dep-info are ours. */
const MARKER = 'CARGO_THAW_WATCHES';
const SEEN_BY_CARGO = ['source', 'watched', 'whole-package'];
function watchInputs(hashFile, inputs, surroundings, env) {
    const paths = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(inputs.flatMap((input) => pathsToWatch(input, surroundings))).filter((file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .stat */ .dJ)(file));
    const names = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(inputs.flatMap((input) => (input.kind === 'variable' && !input.declared ? [input.name] : [])));
    if (paths.length + names.length === 0)
        return;
    const file = (0,_cargo_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintFiles */ .Q6)(hashFile).depInfo;
    const info = withoutWatches((0,_cargo_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_2__/* .parseBinaryDepInfo */ .C)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file)));
    // Where Cargo compares checksums, a file without one is always stale.
    const added = info.files.some((entry) => entry.checksum) ? [] : paths;
    const files = [...info.files, ...added.map((entry) => ({ base: 'package', path: entry }))];
    const variables = [
        ...info.variables,
        { name: MARKER },
        ...names.map((name) => ({ name, value: env[name] })),
    ];
    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .writeAtomically */ .vK)(file, (0,_cargo_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_2__/* .writeBinaryDepInfo */ .i)({ ...info, files, variables }));
}
/** The dep-info as Cargo wrote it. Cargo gives no absolute path the package as its base, and ours all have it. */
function withoutWatches(info) {
    const marker = info.variables.findIndex(({ name }) => name === MARKER);
    if (marker < 0)
        return info;
    const files = info.files.filter((entry) => entry.base === 'build' || !node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(entry.path));
    return { ...info, files, variables: info.variables.slice(0, marker) };
}
function pathsToWatch(input, { roots, excluded }) {
    if (input.kind === 'commit') {
        const repository = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_5__/* .repositoryOf */ ._M)((0,_roots_js__WEBPACK_IMPORTED_MODULE_8__/* .fromPortable */ .w8)(roots, input.subject) ?? '');
        return repository ? (0,_commit_js__WEBPACK_IMPORTED_MODULE_7__/* .referencesOf */ .CL)(repository) : [];
    }
    if (!('origin' in input) || SEEN_BY_CARGO.includes(input.origin))
        return [];
    const root = (0,_roots_js__WEBPACK_IMPORTED_MODULE_8__/* .fromPortable */ .w8)(roots, input.path) ?? '';
    if (input.kind === 'file')
        return [root];
    // Cargo follows a directory to its whole depth, so one that holds what jobs write would always be stale.
    const quiet = (directory) => !excluded.some((written) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInside */ .FK)(directory, written)) && !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .stat */ .dJ)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, '.git'));
    if (input.selection === 'all' && quiet(root))
        return [root];
    return input.entries.flatMap(([name]) => {
        const file = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .joinKeepingDots */ .oB)(root, (0,_roots_js__WEBPACK_IMPORTED_MODULE_8__/* .fromPortable */ .w8)(roots, name) ?? name);
        const top = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, name.split('/')[0] ?? '');
        const whole = input.selection === 'other-files' && quiet(top);
        return whole ? [top] : quiet(file) ? [file] : [];
    });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 68828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Cache),
  i: () => (/* binding */ distDirectory)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/store/open.ts
/** Loads only the provider in use, and makes no request. */
async function openStore(settings) {
    const { location } = settings;
    switch (location.provider) {
        case 'github':
            return new (await __webpack_require__.e(/* import() */ 949).then(__webpack_require__.bind(__webpack_require__, 18949))).GitHubStore(settings);
        case 'directory':
        case 's3': {
            const [{ openShelf }, { ScopedStore }] = await Promise.all([
                __webpack_require__.e(/* import() */ 929).then(__webpack_require__.bind(__webpack_require__, 71929)),
                __webpack_require__.e(/* import() */ 845).then(__webpack_require__.bind(__webpack_require__, 38845)),
            ]);
            const limit = location.provider === 'directory' ? location.maxBytes : undefined;
            return new ScopedStore(await openShelf(location, settings.stallSeconds), settings, limit);
        }
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
;// CONCATENATED MODULE: ./src/store/scopes.ts
/** Which scopes a job writes and reads, by GitHub's rule: its own ref, then its base, then the default branch. */



function resolveScopes(env, git) {
    const position = onGitHub(env) ??
        onGitLab(env) ?? { own: git.branch ? scope('branch', git.branch) : 'detached' };
    const override = env['CARGO_THAW_BRANCH']?.trim();
    const write = override ? scope('branch', branchName(override)) : position.own;
    const defaultBranch = position.defaultBranch || git.defaultBranch;
    const inherited = [position.base, ...(defaultBranch ? [defaultBranch] : ['main', 'master'])];
    const read = inherited.flatMap((branch) => (branch ? [scope('branch', branchName(branch))] : []));
    return { write, read: [...new Set([write, ...read])] };
}
function onGitHub(env) {
    const ref = env['GITHUB_REF'];
    if (!ref)
        return undefined;
    const event = readEvent(env['GITHUB_EVENT_PATH']);
    const pull = pullRequestOf(ref, event, env);
    const tag = /^refs\/tags\/(.+)/.exec(ref)?.[1];
    return {
        own: pull ? scope('pull', pull) : tag ? scope('tag', tag) : scope('branch', branchName(ref)),
        base: env['GITHUB_BASE_REF'] || event.pull_request?.base?.ref || event.merge_group?.base_ref,
        defaultBranch: event.repository?.default_branch,
    };
}
/**
 * Under pull_request_target, issue_comment and workflow_run, GITHUB_REF names the default branch, yet such jobs
 * often build the pull request's code.
 */
function pullRequestOf(ref, event, env) {
    const number = event.pull_request?.number ?? (event.issue?.pull_request && event.issue.number);
    if (number)
        return String(number);
    const run = event.workflow_run;
    if (run?.event?.startsWith('pull_request'))
        return `${run.head_repository?.full_name}:${run.head_branch}`;
    const head = env['GITHUB_HEAD_REF'];
    return /^refs\/pull\/(\d+)\//.exec(ref)?.[1] ?? (head ? `from:${head}` : undefined);
}
function readEvent(path) {
    const text = path ? (0,errors/* unlessMissing */.F2)(() => (0,external_node_fs_.readFileSync)(path, 'utf8')) : undefined;
    try {
        return JSON.parse(text ?? '{}') ?? {};
    }
    catch (error) {
        // The variables alone still keep a pull request apart.
        if (error instanceof SyntaxError)
            return {};
        throw error;
    }
}
function onGitLab(env) {
    const defaultBranch = env['CI_DEFAULT_BRANCH'];
    for (const kind of ['MERGE_REQUEST', 'EXTERNAL_PULL_REQUEST']) {
        const number = env[`CI_${kind}_IID`];
        if (number)
            return { own: scope('pull', number), base: env[`CI_${kind}_TARGET_BRANCH_NAME`], defaultBranch };
    }
    const { CI_COMMIT_TAG: tag, CI_COMMIT_BRANCH: branch } = env;
    if (tag)
        return { own: scope('tag', tag), defaultBranch };
    return branch ? { own: scope('branch', branch), defaultBranch } : undefined;
}
function branchName(ref) {
    return ref.replace(/^refs\/heads\//, '');
}
/** The readable part is for people. The digest keeps `Main` from `main`, and `a/b` from `a-b`. */
function scope(kind, name) {
    const readable = name.toLowerCase().replace(/[^a-z0-9]+/g, '-');
    return `${kind}-${readable.slice(0, 32)}-${(0,external_node_crypto_.createHash)('sha256').update(name).digest('hex').slice(0, 20)}`;
}

// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/pipeline/cache.ts






/** The store of one process, opened when first needed, with a scratch directory that goes when it closes. */
class Cache {
    options;
    head;
    scratch;
    opened;
    /** `scratch` is best on the build directory's file system, where files move by renaming. */
    constructor(options, head, scratch = external_node_os_default().tmpdir()) {
        this.options = options;
        this.head = head;
        this.scratch = scratch;
    }
    open() {
        return (this.opened ??= (async () => {
            const settings = this.settings();
            return { store: await openStore(settings), staging: settings.staging };
        })());
    }
    /** Makes the staging directory that it names. */
    settings() {
        external_node_fs_default().mkdirSync(this.scratch, { recursive: true });
        return {
            location: this.options.location,
            scopes: resolveScopes(process.env, this.head),
            staging: external_node_fs_default().mkdtempSync(external_node_path_default().join(this.scratch, STAGING)),
            dist: distDirectory(),
            stallSeconds: this.options.stallSeconds,
        };
    }
    async close() {
        const [result] = await Promise.allSettled([this.opened]);
        this.opened = undefined;
        if (result.status === 'rejected' || !result.value)
            return;
        await result.value.store.close();
        (0,files/* remove */.TF)(result.value.staging);
        this.removeAbandoned();
    }
    /** What a killed process left. */
    removeAbandoned() {
        for (const { name } of (0,files/* entriesOf */.Mc)(this.scratch).filter((entry) => entry.name.startsWith(STAGING))) {
            const stats = (0,files/* lstat */.$1)(external_node_path_default().join(this.scratch, name));
            const ours = stats?.uid === (process.getuid?.() ?? stats?.uid);
            if (stats && ours && Date.now() - stats.mtimeMs > DAY)
                (0,files/* remove */.TF)(external_node_path_default().join(this.scratch, name));
        }
    }
}
const STAGING = 'cargo-thaw-staging-';
const DAY = 24 * 60 * 60 * 1000;
/** Where the bundle's entry points are. npm runs the CLI through a link. */
function distDirectory() {
    return external_node_path_default().dirname(external_node_fs_default().realpathSync(process.argv[1] ?? ''));
}


/***/ }),

/***/ 55723:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FX: () => (/* binding */ relevantExtras),
/* harmony export */   Vg: () => (/* binding */ findExtras),
/* harmony export */   Z2: () => (/* binding */ extrasToFetch),
/* harmony export */   at: () => (/* binding */ extraRoots)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_home_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63685);
/* harmony import */ var _cargo_incremental_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7760);
/* harmony import */ var _cargo_installs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27046);
/* harmony import */ var _cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(95719);
/* harmony import */ var _freshness_roots_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67898);
/* harmony import */ var _freshness_secrets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18382);
/* harmony import */ var _report_causes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40304);
/* harmony import */ var _snapshot_describe_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(88567);
/* harmony import */ var _snapshot_format_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6957);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(31650);
/* harmony import */ var _system_globs_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(83646);
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(97277);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(69145);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_freshness_secrets_js__WEBPACK_IMPORTED_MODULE_6__, _snapshot_describe_js__WEBPACK_IMPORTED_MODULE_8__, _system_hash_js__WEBPACK_IMPORTED_MODULE_12__]);
([_freshness_secrets_js__WEBPACK_IMPORTED_MODULE_6__, _snapshot_describe_js__WEBPACK_IMPORTED_MODULE_8__, _system_hash_js__WEBPACK_IMPORTED_MODULE_12__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);
/** What a snapshot holds beside units: Cargo's home, installed binaries, cached directories, incremental state. */















/** The roots of extras. That of a cached directory is its parent, and comes from the inputs, never a snapshot. */
function extraRoots(job) {
    const directories = cachedDirectories(job).map(({ root, top }) => [
        root,
        node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(top),
    ]);
    return { ...job.surroundings.roots, ...Object.fromEntries(directories) };
}
/** The extras that belong in this job's snapshot, on disk or not. */
function relevantExtras(job, extras) {
    const { options } = job;
    const needed = (0,_cargo_home_js__WEBPACK_IMPORTED_MODULE_1__/* .neededBy */ .Xl)(lockedPackages(job));
    const directories = cachedDirectories(job).map(({ portable }) => portable);
    const byPath = new Map(extras.toReversed().map((extra) => [extra.path, extra]));
    return [...byPath.values()].filter(({ kind, path: portable }) => {
        if (kind === 'directory')
            return directories.includes(portable);
        if (kind === 'incremental')
            return options.incremental && options.cacheTargets && options.cacheWorkspaceCrates;
        return kind === 'bin' ? options.cacheBin : needed((0,_freshness_roots_js__WEBPACK_IMPORTED_MODULE_5__/* .splitPortable */ .WI)(portable).rest);
    });
}
/** Nothing in Cargo's home is overwritten, and incremental state is of use only to a unit that will be compiled. */
function extrasToFetch(job, extras, priors) {
    const stale = new Set([...priors.values()].flatMap((prior) => prior.verdict.fresh ? [] : [`${(0,_report_causes_js__WEBPACK_IMPORTED_MODULE_7__/* .placeOf */ .$t)(prior.id)} ${prior.package}`]));
    return relevantExtras(job, extras).filter(({ kind, path: portable, about }) => {
        const file = kind === 'directory' ? undefined : (0,_freshness_roots_js__WEBPACK_IMPORTED_MODULE_5__/* .fromPortable */ .w8)(job.surroundings.roots, portable);
        if (file === undefined || (0,_system_files_js__WEBPACK_IMPORTED_MODULE_10__/* .lstat */ .$1)(file))
            return false;
        return (kind !== 'incremental' || stale.has(`${node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(portable))} ${about}`));
    });
}
async function findExtras(session, compiled, known, secrets, log) {
    const { job } = session;
    const { options, surroundings: { roots }, } = job;
    const home = roots.home ?? '';
    const describer = new _snapshot_describe_js__WEBPACK_IMPORTED_MODULE_8__/* .Describer */ .E(roots, secrets);
    const at = (kind, file, about) => ({
        kind,
        path: (0,_freshness_roots_js__WEBPACK_IMPORTED_MODULE_5__/* .toPortable */ .BH)(roots, file),
        about,
        describe: () => describer.files([...(0,_system_files_js__WEBPACK_IMPORTED_MODULE_10__/* .walk */ .GG)(file, _cargo_home_js__WEBPACK_IMPORTED_MODULE_1__/* .isGitTrace */ .qy)].map((found) => found.path)),
    });
    const parts = (0,_cargo_home_js__WEBPACK_IMPORTED_MODULE_1__/* .findHomeParts */ .L$)(home, lockedPackages(job)).flatMap(({ kind, path: file }) => {
        const extra = at(kind, file);
        const [stored] = known.get(extra.path)?.files ?? [];
        // A published crate never changes.
        if (kind === 'crate' && stored?.type === 'file' && (0,_snapshot_format_js__WEBPACK_IMPORTED_MODULE_9__/* .sizeOfBlob */ .W5)(stored.blob) === (0,_system_files_js__WEBPACK_IMPORTED_MODULE_10__/* .lstat */ .$1)(file)?.size)
            return [{ ...extra, unchanged: known.get(extra.path) }];
        const holder = [...(0,_system_files_js__WEBPACK_IMPORTED_MODULE_10__/* .walk */ .GG)(file, (child) => node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(child) === 'objects')].find((found) => holdsToken(found.path));
        if (holder)
            log.warning(`${file} is not saved: ${holder.path} holds a token`);
        return holder ? [] : [extra];
    });
    const binaries = (options.cacheBin ? (0,_cargo_installs_js__WEBPACK_IMPORTED_MODULE_3__/* .installedBinaries */ .gb)(home) : [])
        .filter((name) => !session.binariesBefore.includes(name) || known.has(`{home}/bin/${name}`))
        .flatMap((name) => {
        const record = (0,_cargo_installs_js__WEBPACK_IMPORTED_MODULE_3__/* .installRecordOf */ .uE)(home, name);
        if (!record || !(0,_freshness_secrets_js__WEBPACK_IMPORTED_MODULE_6__/* .hasCredentialUrl */ .re)(record))
            return [at('bin', node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, 'bin', name), record)];
        log.warning(`The binary ${name} is not saved: it was installed from a URL that holds a token`);
        return [];
    });
    const incremental = (0,_cargo_incremental_js__WEBPACK_IMPORTED_MODULE_2__/* .incrementalStateOf */ .l)(options.incremental ? compiled : []).map((state) => at('incremental', state.directory, state.package));
    return [...parts, ...binaries, ...incremental, ...(await findDirectories(job, log))];
}
async function findDirectories(job, log) {
    const { cacheDirectories, cwd } = job.options;
    const exclusions = cacheDirectories
        .filter((pattern) => pattern.startsWith('!'))
        .map((pattern) => (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_11__/* .anchorPattern */ .SH)(cwd, pattern));
    const found = [];
    for (const { root, top, portable, pattern } of cachedDirectories(job)) {
        try {
            const all = (await (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_11__/* .expandGlobs */ .GE)([pattern, ...exclusions], false)).filter((file) => !(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_13__/* .isInside */ .FK)(job.stateDirectory, file));
            const files = all.filter((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file) !== 'FETCH_HEAD' && !holdsToken(file));
            const describer = new _snapshot_describe_js__WEBPACK_IMPORTED_MODULE_8__/* .Describer */ .E({ [root]: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(top) });
            if (files.length > 0)
                found.push({
                    kind: 'directory',
                    path: portable,
                    describe: () => describer.files(files, { keepTimes: true }),
                });
        }
        catch (error) {
            log.warning(`${top} is not saved: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_14__/* .messageOf */ .bD)(error)}`);
        }
    }
    return found;
}
function cachedDirectories({ options, }) {
    return options.cacheDirectories
        .filter((given) => !given.startsWith('!'))
        .map((given) => {
        const top = (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_11__/* .fixedPart */ .sL)(options.cwd, given);
        const root = `directory-${(0,_system_hash_js__WEBPACK_IMPORTED_MODULE_12__/* .digest */ .br)(given.replaceAll('\\', '/').replace(/^\.\/|\/$/g, ''), 8)}`;
        return {
            root,
            top,
            portable: `{${root}}/${node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(top)}`,
            pattern: (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_11__/* .anchorPattern */ .SH)(options.cwd, given),
        };
    });
}
function lockedPackages({ options, surroundings }) {
    return options.cacheAllCrates ? undefined : (0,_cargo_lockfile_js__WEBPACK_IMPORTED_MODULE_4__/* .readLockfiles */ .H)(surroundings.workspaces.map(({ root }) => root));
}
/** Cargo's or git's credentials, or a configuration of theirs with a token in it. */
function holdsToken(file) {
    // A registry's index has a file for each crate, whatever its name.
    const name = /[\\/]registry[\\/]index[\\/].*[\\/]\.cache[\\/]/.test(file) ? '' : node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file);
    if (/^(credentials(\.toml)?|\.git-credentials)$/.test(name))
        return !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_10__/* .lstat */ .$1)(file)?.isDirectory();
    if (!/^(config(\.json|\.toml)?|\.gitmodules|\.gitconfig)$/.test(name))
        return false;
    const text = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_10__/* .readText */ .yR)(file) ?? '';
    return (0,_freshness_secrets_js__WEBPACK_IMPORTED_MODULE_6__/* .hasCredentialUrl */ .re)(text) || /\b(extraheader|token|secret-key)\s*=/i.test(text);
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 89647:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ gather)
/* harmony export */ });
/* harmony import */ var _freshness_input_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32403);
/* harmony import */ var _freshness_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18382);
/* harmony import */ var _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32132);
/* harmony import */ var _report_causes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40304);
/* harmony import */ var _snapshot_describe_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88567);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(76578);
/* harmony import */ var _extras_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55723);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_freshness_secrets_js__WEBPACK_IMPORTED_MODULE_1__, _snapshot_describe_js__WEBPACK_IMPORTED_MODULE_4__, _extras_js__WEBPACK_IMPORTED_MODULE_5__]);
([_freshness_secrets_js__WEBPACK_IMPORTED_MODULE_1__, _snapshot_describe_js__WEBPACK_IMPORTED_MODULE_4__, _extras_js__WEBPACK_IMPORTED_MODULE_5__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);








/** A unit goes after this many saves in which no job used it. */
const MOST_IDLE = 8;
/** From here on, a job that uses a unit says so even if it has nothing else to save. */
const IDLE_TO_REFRESH = 4;
async function gather(session, review, log) {
    const secrets = new _freshness_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .Secrets */ .Sb(session.job.options.policy.allowVariables, process.env);
    const { units, unsaved, isNews } = gatherUnits(session, review, secrets);
    const local = new Set(units.flatMap(({ id, local: isLocal }) => (isLocal ? [id] : [])));
    const extras = await gatherExtras(session, review.compiled.filter(({ id }) => local.has(id)), secrets, log);
    // State for a package that is no longer built would stay for ever.
    const packages = new Set([...units, ...unsaved].map((unit) => unit.package));
    return {
        units,
        unsaved,
        extras: extras.filter(({ kind, about }) => kind !== 'incremental' || packages.has(about ?? '')),
        isNews: isNews || extras.some(({ pack }) => pack === undefined),
    };
}
function gatherUnits(session, review, secrets) {
    const { job: { options, surroundings }, snapshots, report, } = session;
    const { stock, observer } = review;
    const stored = snapshots.map(({ snapshot }) => new Map(snapshot.units.map((unit) => [unit.id, unit])));
    const copiesOf = (id) => stored.flatMap((units) => units.get(id) ?? []);
    const compiled = new Set(review.compiled.map(({ id }) => id));
    const describer = new _snapshot_describe_js__WEBPACK_IMPORTED_MODULE_4__/* .Describer */ .E(surroundings.roots, secrets);
    const withheld = new Map(stock.unproven);
    const isCached = (local) => options.cacheTargets && (!local || options.cacheWorkspaceCrates);
    const placesInUse = new Set([...stock.units.values()].flatMap((unit) => (review.used(unit) ? [(0,_report_causes_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t)(unit.id)] : [])));
    // All are noted first, since a value that one unit recorded may stand in another's files.
    const recordedSecrets = new Map();
    for (const unit of stock.units.values()) {
        const isStored = copiesOf(unit.id).some(({ digest }) => digest === stock.proven.get(unit.id)?.digest);
        const variables = isStored ? [] : (stock.evidence.ifUnderstood(unit)?.variables ?? []);
        recordedSecrets.set(unit, variables.filter((variable) => secrets.note(variable))[0]?.name);
    }
    const drafts = [];
    let isNews = false;
    for (const [id, entry] of stock.proven) {
        const { proof } = entry;
        const unit = stock.units.get(id);
        const copies = copiesOf(id);
        if (!unit || !isCached(proof.local) || !(review.used(unit) || copies.length > 0))
            continue;
        if (!options.cacheAllCrates &&
            proof.inputs.some((input) => input.kind === 'package' && observer.packageState(input) === _freshness_input_js__WEBPACK_IMPORTED_MODULE_0__/* .ABSENT */ .sj))
            continue;
        const inherited = proof.deps.map((dependency) => withheld.get(dependency)).find(Boolean);
        if (inherited) {
            withheld.set(id, { ...inherited, direct: false });
            continue;
        }
        const sound = (digest) => copies.find((copy) => copy.digest === digest && !session.damagedPacks.has(copy.pack));
        let contents = sound(entry.digest);
        if (!contents) {
            const result = describeUnit(unit, describer, recordedSecrets.get(unit));
            if ('kind' in result) {
                const verdict = (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .stale */ .e)(result);
                withheld.set(id, verdict);
                if (verdict.cause.advice && !report.advice.includes(verdict.cause.advice))
                    report.advice.push(verdict.cause.advice);
                continue;
            }
            entry.digest ??= result.digest;
            contents = sound(entry.digest) ?? { files: result.files, digest: entry.digest, describe: () => result };
        }
        const same = sound(contents.digest);
        const { idle = 0, churn = -1 } = copies[0] ?? {};
        const nextIdle = review.used(unit) ? 0 : idle + Number(placesInUse.has((0,_report_causes_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t)(id)));
        if (nextIdle > MOST_IDLE)
            continue;
        isNews ||=
            !same || (nextIdle === 0 && idle >= IDLE_TO_REFRESH) || (compiled.has(id) && !sameProof(proof, same));
        drafts.push({
            ...proof,
            files: contents.files,
            digest: contents.digest,
            pack: same?.pack,
            describe: contents.describe ?? (() => describer.unit(unit)),
            idle: nextIdle,
            churn: Math.max(0, churn + Number(compiled.has(id))),
        });
    }
    const units = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .withWholeDependencies */ .Hz)(drafts);
    const unsaved = listUnsaved(session, review, withheld, new Set(units.map(({ id }) => id)));
    const explained = new Map(snapshots.flatMap(({ snapshot }) => snapshot.unsaved).map(({ id, cause }) => [id, cause.text]));
    isNews ||= unsaved.some(({ id, cause }) => compiled.has(id) && explained.get(id) !== cause.text);
    return { units, unsaved, isNews };
}
function describeUnit(unit, describer, recordedSecret) {
    try {
        const described = recordedSecret === undefined ? describer.unit(unit) : undefined;
        const name = recordedSecret ?? described?.secret;
        return described && name === undefined
            ? described
            : { kind: 'secret', package: unit.package, name: name ?? '' };
    }
    catch (error) {
        return { kind: 'not-understood', package: unit.package, what: (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error) };
    }
}
function sameProof(a, b) {
    const texts = (proof) => proof.inputs.map((input) => JSON.stringify(input, Object.keys(input).sort())).join();
    return (a.hash === b.hash &&
        JSON.stringify([a.boundTo, a.deps]) === JSON.stringify([b.boundTo, b.deps]) &&
        texts(a) === texts(b));
}
/** Why each unit that is known, and not in the snapshot, is not. */
function listUnsaved({ priors, snapshots, job: { options } }, review, withheld, saved) {
    const ages = new Map(snapshots.flatMap(({ snapshot }) => snapshot.unsaved).map(({ id, idle }) => [id, idle]));
    const unsaved = new Map();
    const add = (unit, { cause, direct }, idle) => {
        if (!saved.has(unit.id) && idle <= MOST_IDLE)
            unsaved.set(unit.id, { id: unit.id, package: unit.package, name: unit.name, cause, direct, idle });
    };
    for (const prior of priors.values()) {
        // A unit of a version that is gone will not be built again.
        if (!prior.verdict.fresh && !/^(lockfile|version)-changed$/.test(prior.verdict.cause.kind))
            add(prior, prior.verdict, (ages.get(prior.id) ?? 0) + 1);
    }
    const compiled = new Set(review.compiled);
    for (const unit of review.stock.units.values()) {
        const prior = priors.get(unit.id)?.verdict;
        const leftOut = !options.cacheWorkspaceCrates && review.stock.proven.get(unit.id)?.proof.local;
        const verdict = leftOut ? (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .stale */ .e)({ kind: 'not-cached' }) : withheld.get(unit.id);
        if (verdict && options.cacheTargets && (compiled.has(unit) || prior?.fresh))
            add(unit, verdict, 0);
    }
    return [...unsaved.values()];
}
async function gatherExtras(session, compiled, secrets, log) {
    const all = session.snapshots.flatMap(({ snapshot }) => snapshot.extras);
    const known = new Map((0,_extras_js__WEBPACK_IMPORTED_MODULE_5__/* .relevantExtras */ .FX)(session.job, all).map((extra) => [extra.path, extra]));
    const isSound = (extra) => extra !== undefined && !session.damagedPacks.has(extra.pack);
    const drafts = new Map();
    // Incremental state is fetched only for stale units, so most of it is not on disk.
    for (const extra of known.values())
        if (extra.kind === 'incremental' && isSound(extra))
            drafts.set(extra.path, extra);
    for (const { unchanged, describe, ...extra } of await (0,_extras_js__WEBPACK_IMPORTED_MODULE_5__/* .findExtras */ .Vg)(session, compiled, known, secrets, log)) {
        try {
            const described = isSound(unchanged) ? undefined : describe();
            if (described?.secret)
                throw new Error(`it holds the value of ${described.secret}; if that is no secret, add it to allow-variables`);
            const old = known.get(extra.path);
            if (isSound(old) && (described ?? old).digest === old.digest && old.about === extra.about)
                drafts.set(extra.path, { ...old, describe });
            else if (described)
                drafts.set(extra.path, {
                    ...extra,
                    files: described.files,
                    digest: described.digest,
                    describe: () => described,
                });
        }
        catch (error) {
            log.warning(`${extra.path} is not saved: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}`);
        }
    }
    return [...drafts.values()];
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 81907:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cw: () => (/* binding */ chooseFrom),
/* harmony export */   Yi: () => (/* binding */ revalidate),
/* harmony export */   ux: () => (/* binding */ hasSameRoots),
/* harmony export */   vm: () => (/* binding */ usableEntries)
/* harmony export */ });
/* harmony import */ var _freshness_roots_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67898);
/* harmony import */ var _freshness_stock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21345);
/* harmony import */ var _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32132);
/* harmony import */ var _snapshot_describe_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88567);
/* harmony import */ var _snapshot_key_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59779);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_freshness_stock_js__WEBPACK_IMPORTED_MODULE_1__, _snapshot_describe_js__WEBPACK_IMPORTED_MODULE_3__, _snapshot_key_js__WEBPACK_IMPORTED_MODULE_4__]);
([_freshness_stock_js__WEBPACK_IMPORTED_MODULE_1__, _snapshot_describe_js__WEBPACK_IMPORTED_MODULE_3__, _snapshot_key_js__WEBPACK_IMPORTED_MODULE_4__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);






/** Doubts that plain Cargo lives with. On a developer's machine they are no reason to rebuild. */
const MERE_DOUBTS = new Set('unbounded undeclared-variable secret unknown-origin unpinned not-understood documentation writes-outside watches-missing output-changed dependency-rebuilt work-tree-changed'.split(' '));
async function revalidate(job, observer, witness, ledger, snapshots) {
    const stock = await (0,_freshness_stock_js__WEBPACK_IMPORTED_MODULE_1__/* .takeStock */ .o)(observer, witness, usableEntries(job, ledger));
    const plan = { stock, keep: new Map(), fetch: [], invalidate: [], priors: new Map() };
    const proofs = [...stock.proven.values()].map((entry) => entry.proof);
    const changes = await observer.changes(proofs);
    for (const input of changes.keys())
        if (isLeftToCargo(input, job))
            changes.delete(input);
    const verdicts = (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .judge */ .S)(proofs, changes, job.surroundings.roots, stock.unproven);
    const environment = ledger && environmentChange(ledger.keyParts, job.key);
    for (const unit of stock.units.values()) {
        const verdict = environment
            ? (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .stale */ .e)(environment)
            : (verdicts.get(unit.id) ?? (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .stale */ .e)({ kind: 'unfinished', package: unit.package }));
        const entry = stock.proven.get(unit.id);
        if (verdict.fresh && entry)
            plan.keep.set(unit.id, entry);
        const doubted = !job.options.inCi && !verdict.fresh && MERE_DOUBTS.has(verdict.cause.kind);
        if (!verdict.fresh && !doubted)
            plan.invalidate.push(unit);
        // Cargo may yet find a doubted unit fresh, and an unfinished one says less than a snapshot would.
        if (doubted || (!unit.hash && snapshots.length > 0))
            continue;
        plan.priors.set(unit.id, {
            id: unit.id,
            package: unit.package,
            name: unit.name,
            verdict,
            proof: entry?.proof,
        });
    }
    const digests = new Map();
    const describer = new _snapshot_describe_js__WEBPACK_IMPORTED_MODULE_3__/* .Describer */ .E(job.surroundings.roots);
    const wanted = new Set(snapshots.flatMap((snapshot) => snapshot.units.map(({ id }) => id)));
    for (const [id, entry] of plan.keep) {
        const unit = stock.units.get(id);
        if (unit && wanted.has(id))
            entry.digest ??= describer.unit(unit).digest;
        digests.set(id, entry.digest);
    }
    for (const snapshot of snapshots) {
        const { usable, priors } = await chooseFrom(snapshot, digests, job, observer);
        for (const unit of usable)
            plan.fetch.push(unit);
        for (const prior of priors) {
            const earlier = plan.priors.get(prior.id);
            if (prior.verdict.fresh || !earlier?.proof)
                plan.priors.set(prior.id, prior);
        }
    }
    return plan;
}
/**
 * The fresh units of a snapshot that fit on top of those already chosen, which `digests` holds and gains these.
 * A unit is tied to the very build of each dependency that it was compiled against.
 */
async function chooseFrom(snapshot, digests, job, observer) {
    const { options, surroundings, key } = job;
    const environment = environmentChange(snapshot.keyParts, key);
    const changes = environment ? new Map() : await observer.changes(snapshot.units);
    const verdicts = (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .judge */ .S)(snapshot.units, changes, surroundings.roots);
    const own = new Map(snapshot.units.map((unit) => [unit.id, unit.digest]));
    const usable = [];
    const priors = snapshot.unsaved
        .filter(({ id }) => !digests.has(id))
        .map(({ id, package: pkg, name, cause, direct }) => ({
        id,
        package: pkg,
        name,
        verdict: { fresh: false, cause, direct },
    }));
    const verdictOn = (unit) => {
        if (environment)
            return (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .stale */ .e)(environment);
        if (!options.cacheTargets || (unit.local && !options.cacheWorkspaceCrates))
            return (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .stale */ .e)({ kind: 'not-cached' });
        const verdict = verdicts.get(unit.id);
        return verdict?.fresh && unit.deps.some((id) => digests.get(id) !== own.get(id))
            ? (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .stale */ .e)({ kind: 'built-apart' })
            : verdict;
    };
    for (const unit of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .dependenciesFirst */ .Ie)(snapshot.units)) {
        const verdict = verdictOn(unit);
        if (!verdict ||
            digests.has(unit.id) ||
            !Object.hasOwn(surroundings.roots, (0,_freshness_roots_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPortable */ .WI)(unit.id).root ?? ''))
            continue;
        priors.push({ id: unit.id, package: unit.package, name: unit.name, verdict, proof: unit });
        if (!verdict.fresh)
            continue;
        digests.set(unit.id, unit.digest);
        usable.push(unit);
    }
    return { usable, priors };
}
/** A build directory that another checkout used holds that checkout's paths. */
function usableEntries(job, ledger) {
    return ledger && hasSameRoots(job, ledger) ? ledger.entries : new Map();
}
function hasSameRoots({ surroundings: { roots } }, ledger) {
    return Object.entries(ledger.roots).every(([name, root]) => (roots[name] ?? root) === root);
}
function environmentChange(old, key) {
    const parts = (0,_snapshot_key_js__WEBPACK_IMPORTED_MODULE_4__/* .unseenDifferences */ .rM)(old, key.parts);
    return parts.length > 0 ? { kind: 'environment-changed', parts } : undefined;
}
/** A unit of another version has another name, so on disk it is in nobody's way, and another branch may want it. */
function isLeftToCargo(input, job) {
    if (input.kind === 'package')
        return input.source !== 'git' || !job.options.inCi;
    return input.kind === 'variable' && input.declared && !job.options.inCi;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 24284:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ recordStock),
/* harmony export */   N: () => (/* binding */ review)
/* harmony export */ });
/* harmony import */ var _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93798);
/* harmony import */ var _freshness_observer_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76889);
/* harmony import */ var _freshness_prove_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52413);
/* harmony import */ var _freshness_stock_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21345);
/* harmony import */ var _report_causes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40304);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
/* harmony import */ var _revalidate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81907);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_0__, _freshness_observer_js__WEBPACK_IMPORTED_MODULE_1__, _freshness_prove_js__WEBPACK_IMPORTED_MODULE_2__, _freshness_stock_js__WEBPACK_IMPORTED_MODULE_3__, _revalidate_js__WEBPACK_IMPORTED_MODULE_5__]);
([_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_0__, _freshness_observer_js__WEBPACK_IMPORTED_MODULE_1__, _freshness_prove_js__WEBPACK_IMPORTED_MODULE_2__, _freshness_stock_js__WEBPACK_IMPORTED_MODULE_3__, _revalidate_js__WEBPACK_IMPORTED_MODULE_5__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);







/** Fills in the report's units, causes and advice, and brings the ledger up to date. */
async function review(session) {
    const { job, witness, report, priors } = session;
    const observer = new _freshness_observer_js__WEBPACK_IMPORTED_MODULE_1__/* .Observer */ .n(job.surroundings, process.env);
    const stock = await (0,_freshness_stock_js__WEBPACK_IMPORTED_MODULE_3__/* .takeStock */ .o)(observer, witness, (0,_revalidate_js__WEBPACK_IMPORTED_MODULE_5__/* .usableEntries */ .vm)(job, (0,_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_0__/* .readLedger */ .SC)(job.stateDirectory)));
    recordStock(session, stock);
    const units = [...stock.units.values()];
    // The stamp was set through a float, so it may read back a fraction of a microsecond off.
    const isCompiled = (unit) => unit.started > witness.since + 0.5;
    const used = (unit) => isCompiled(unit) || unit.considered || !session.recordsReads;
    const compiled = units.filter(isCompiled);
    const reused = units.filter((unit) => unit.hash && !isCompiled(unit) && used(unit));
    const described = [];
    for (const unit of compiled)
        described.push(await describe(unit, session, stock, observer));
    const blamed = (0,_report_causes_js__WEBPACK_IMPORTED_MODULE_4__/* .blame */ .Sy)(described, priors, reasonForUnknown(session));
    const failed = compiled.filter((unit) => !unit.hash).length;
    report.units = { ...report.units, reused: reused.length, compiled: compiled.length - failed, failed };
    report.seconds.saved =
        Math.round((0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .sum */ .cz)(reused, (unit) => stock.proven.get(unit.id)?.proof.seconds ?? 0) * 1000) / 1000;
    report.causes = (0,_report_causes_js__WEBPACK_IMPORTED_MODULE_4__/* .rankCauses */ .Fz)(blamed);
    // Advice is about this job's units. What held an earlier job's back may have been mended since.
    const stillHolds = blamed.filter(({ verdict }) => verdict.cause.kind === 'file-removed');
    const causes = [
        ...compiled.map((unit) => stock.unproven.get(unit.id)),
        ...stillHolds.map(({ verdict }) => verdict),
    ];
    report.advice = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...report.advice, ...causes.flatMap((verdict) => verdict?.cause.advice ?? [])]);
    return { stock, observer, compiled, used };
}
function recordStock({ job }, stock) {
    (0,_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_0__/* .writeLedger */ .XL)(job.stateDirectory, {
        roots: job.surroundings.roots,
        keyParts: job.key.parts,
        complete: true,
        entries: stock.proven,
    });
}
async function describe(unit, { priors }, stock, observer) {
    const prior = priors.get(unit.id);
    const restored = prior?.verdict.fresh ? prior.proof : undefined;
    const tracked = (restored && stock.evidence.ifUnderstood(unit)?.tracked) ?? [];
    const [edited] = restored ? (await observer.changes([restored])).values() : [];
    const variable = (0,_report_causes_js__WEBPACK_IMPORTED_MODULE_4__/* .changedVariable */ .NL)(restored?.inputs ?? [], new Map(tracked.map(({ name, value }) => [name, (0,_freshness_observer_js__WEBPACK_IMPORTED_MODULE_1__/* .variableState */ .g)(value)])));
    return {
        id: unit.id,
        package: unit.package,
        name: unit.name,
        deps: unit.deps,
        seconds: unit.hash ? (0,_freshness_prove_js__WEBPACK_IMPORTED_MODULE_2__/* .secondsOf */ .TM)(unit) : 0,
        traits: unit.hash && unit.fingerprint ? (0,_freshness_prove_js__WEBPACK_IMPORTED_MODULE_2__/* .traitsOf */ .JC)(unit.fingerprint) : undefined,
        changed: edited ?? variable,
        unproven: stock.unproven.get(unit.id),
    };
}
function reasonForUnknown({ job: { options }, snapshots, priors }) {
    if (options.lookupOnly || !options.cacheTargets)
        return { kind: 'not-cached' };
    return { kind: snapshots.length === 0 && priors.size === 0 ? 'no-snapshot' : 'new' };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 68989:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ save),
/* harmony export */   x: () => (/* binding */ FAILED_BUILD)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3650);
/* harmony import */ var _snapshot_key_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59779);
/* harmony import */ var _store_store_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(81644);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(76578);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82005);
/* harmony import */ var _extras_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55723);
/* harmony import */ var _gather_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89647);
/* harmony import */ var _revalidate_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81907);
/* harmony import */ var _review_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(24284);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(35058);
/* harmony import */ var _transfers_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(36674);
/* harmony import */ var _write_packs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(75818);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_snapshot_key_js__WEBPACK_IMPORTED_MODULE_3__, _extras_js__WEBPACK_IMPORTED_MODULE_5__, _gather_js__WEBPACK_IMPORTED_MODULE_6__, _revalidate_js__WEBPACK_IMPORTED_MODULE_7__, _review_js__WEBPACK_IMPORTED_MODULE_8__, _write_packs_js__WEBPACK_IMPORTED_MODULE_10__]);
([_snapshot_key_js__WEBPACK_IMPORTED_MODULE_3__, _extras_js__WEBPACK_IMPORTED_MODULE_5__, _gather_js__WEBPACK_IMPORTED_MODULE_6__, _revalidate_js__WEBPACK_IMPORTED_MODULE_7__, _review_js__WEBPACK_IMPORTED_MODULE_8__, _write_packs_js__WEBPACK_IMPORTED_MODULE_10__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);
/** scan units → keep the provable ones → write new packs → write the snapshot, last. */















const FAILED_BUILD = 'the command failed, and cache-on-failure is false';
/** Never fails. `reviewed` spares a second look at the build directory when nothing has run since the first. */
async function save(session, cache, hostLog, reviewed) {
    const began = performance.now();
    const { report } = session;
    const log = (0,_session_js__WEBPACK_IMPORTED_MODULE_11__/* .reporting */ .vR)(hostLog, report);
    try {
        const current = reviewed ?? (await (0,_review_js__WEBPACK_IMPORTED_MODULE_8__/* .review */ .N)(session));
        const why = await reasonToSkip(session);
        report.save = why ? { state: 'skipped', why } : await write(session, current, cache, log);
    }
    catch (error) {
        log.warning(`Cannot save the cache: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .messageOf */ .bD)(error)}`);
        report.save = { state: 'failed', why: (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .messageOf */ .bD)(error) };
    }
    report.seconds.save = (0,_session_js__WEBPACK_IMPORTED_MODULE_11__/* .secondsSince */ .wv)(began);
}
async function reasonToSkip({ job: { options, surroundings }, report, startedEmpty, }) {
    if (!options.saveIf)
        return 'save-if is false';
    if (report.outcome === 'failure' && !options.cacheOnFailure)
        return FAILED_BUILD;
    if (options.lookupOnly && report.key.hit)
        return 'lookup-only found a snapshot';
    if (options.inCi || startedEmpty || report.commands.length === 0 || report.units.compiled === 0)
        return undefined;
    // Storing every edit would slow the loop of edit and build, and no other checkout could use the result.
    const modified = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .git */ .$Y)(surroundings.roots.checkout ?? '', [
        'status',
        '--porcelain',
        '--untracked-files=no',
    ]);
    return modified ? 'the work tree has uncommitted changes' : undefined;
}
async function write(session, current, cache, log) {
    const { job, report } = session;
    // The store starts up while the new files are hashed.
    if (current.compiled.length > 0)
        await cache.open();
    const gathered = await (0,_gather_js__WEBPACK_IMPORTED_MODULE_6__/* .gather */ .k)(session, current, log);
    if (!gathered.isNews && !needsOwnSnapshot(session, gathered))
        return { state: 'unchanged' };
    (0,_review_js__WEBPACK_IMPORTED_MODULE_8__/* .recordStock */ .K)(session, current.stock);
    const { store, staging } = await cache.open();
    const transfers = new _transfers_js__WEBPACK_IMPORTED_MODULE_9__/* .Transfers */ .v(store, staging, report, log);
    const packs = Object.assign({}, ...session.snapshots.map(({ snapshot }) => snapshot.packs));
    await Promise.all([
        adoptNewer(session, current, gathered, packs, transfers),
        forgetEvicted(session, [...gathered.units, ...gathered.extras], transfers),
    ]
        // A store that refuses to be read may still be written.
        .map((step) => step.catch((error) => log.warning(`Cannot read the cache before saving: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .messageOf */ .bD)(error)}`))));
    const written = await (0,_write_packs_js__WEBPACK_IMPORTED_MODULE_10__/* .writePacks */ .m)(gathered, packs, session.damagedPacks, transfers);
    if (written.readOnly) {
        const why = `the cache is read-only (${written.readOnly})`;
        // Read-only credentials for S3 are a choice. Elsewhere nobody may know that nothing is being saved.
        if (job.options.location.provider === 's3')
            log.notice(`Nothing is saved: ${why}`);
        else
            log.warning(`Nothing is saved: ${why}`);
        return { state: 'skipped', why };
    }
    for (const fault of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(written.faults))
        log.warning(`Cannot save a pack: ${fault}`);
    if (written.faults.length > 0 && written.stored === 0)
        return { state: 'failed', why: written.faults[0] };
    const units = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .withWholeDependencies */ .Hz)(gathered.units.flatMap((stored)));
    const extras = gathered.extras.flatMap((stored));
    const bytes = (0,_snapshot_codec_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeSnapshot */ .hX)({
        cacheKey: job.key.cacheKey,
        created: new Date().toISOString(),
        keyParts: job.key.parts,
        units,
        unsaved: gathered.unsaved,
        extras,
        packs: Object.fromEntries([...units, ...extras].map(({ pack }) => [pack, packs[pack] ?? { bytes: 0 }])),
    });
    const directory = node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(staging, 'snapshot-'));
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, _store_store_js__WEBPACK_IMPORTED_MODULE_14__/* .SNAPSHOT_FILE */ .Q), bytes);
    const upload = await transfers.put('snapshot', (0,_snapshot_key_js__WEBPACK_IMPORTED_MODULE_3__/* .snapshotKey */ .o1)(job.key.cacheKey, job.commit, bytes), directory);
    if (upload.kind === 'read-only')
        return { state: 'skipped', why: `the cache is read-only (${upload.why})` };
    return {
        state: 'saved',
        why: written.faults.length > 0 ? 'in part: a pack could not be written' : undefined,
    };
}
/** With nothing new, a snapshot is still due where the last one is unusable, or lies under an older key. */
function needsOwnSnapshot(session, gathered) {
    if (gathered.units.length + gathered.extras.length === 0)
        return false;
    const borrowed = session.job.options.restoreFrom !== undefined;
    return session.needsSnapshot || session.damagedPacks.size > 0 || (!session.report.key.hit && !borrowed);
}
/** Another job under this key may have saved since the restore. Its units that are fresh here are kept too. */
async function adoptNewer(session, { observer }, gathered, packs, transfers) {
    const { job } = session;
    const prefixes = (0,_snapshot_key_js__WEBPACK_IMPORTED_MODULE_3__/* .lookupPrefixes */ .bE)(job.key, job.commit).slice(0, 2);
    const newest = session.needsSnapshot ? undefined : await transfers.store.findSnapshot(prefixes);
    if (!newest || session.snapshots.some(({ key }) => key === newest))
        return;
    const found = await transfers.getSnapshot([newest]);
    if (typeof found !== 'object')
        return;
    const digests = new Map(gathered.units.map(({ id, digest }) => [id, digest]));
    const { usable } = await (0,_revalidate_js__WEBPACK_IMPORTED_MODULE_7__/* .chooseFrom */ .Cw)(found.snapshot, digests, job, observer);
    const paths = new Set(gathered.extras.map((extra) => extra.path));
    const sound = ({ pack }) => !session.damagedPacks.has(pack);
    gathered.units = [...gathered.units, ...usable.filter(sound)];
    gathered.extras = [
        ...gathered.extras,
        ...(0,_extras_js__WEBPACK_IMPORTED_MODULE_5__/* .relevantExtras */ .FX)(job, found.snapshot.extras).filter((extra) => sound(extra) && !paths.has(extra.path)),
    ];
    gathered.unsaved = gathered.unsaved.filter(({ id }) => !digests.has(id));
    Object.assign(packs, found.snapshot.packs);
}
/** What was on disk already was not fetched, so its pack may be gone without this job knowing. */
async function forgetEvicted(session, drafts, transfers) {
    const unseen = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .unique */ .Am)(drafts.flatMap(({ pack }) => (pack === undefined || session.soundPacks.has(pack) ? [] : [pack])));
    const present = await Promise.all(unseen.map((key) => transfers.store.hasPack(key)));
    const gone = unseen.filter((_key, index) => !present[index]);
    for (const key of gone)
        session.damagedPacks.add(key);
    for (const draft of drafts)
        if (gone.includes(draft.pack ?? ''))
            draft.pack = undefined;
}
/** A draft whose pack is in the store. */
function stored(draft) {
    return draft.pack === undefined ? [] : [{ ...draft, describe: undefined }];
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 35058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bQ: () => (/* binding */ newReport),
/* harmony export */   vR: () => (/* binding */ reporting),
/* harmony export */   wv: () => (/* binding */ secondsSince)
/* harmony export */ });
function newReport(job, store) {
    return {
        version: 1,
        outcome: 'restored',
        commands: [],
        store,
        key: { cacheKey: job.key.cacheKey, hit: false, differences: [] },
        units: { restored: 0, reused: 0, compiled: 0, failed: 0 },
        seconds: { restore: 0, build: 0, upload: 0, save: 0, saved: 0 },
        bytes: { down: 0, up: 0 },
        causes: [],
        advice: [],
        warnings: [],
        diagnostics: [],
        timeline: [],
        artifacts: [],
        bundles: [],
        entries: [],
        save: { state: 'pending' },
    };
}
/** A log whose warnings also go into the report, each once. */
function reporting(log, report) {
    return {
        ...log,
        warning(text) {
            if (report.warnings.includes(text))
                return;
            report.warnings.push(text);
            log.warning(text);
        },
    };
}
function secondsSince(start) {
    return Math.round(performance.now() - start) / 1000;
}


/***/ }),

/***/ 36674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ Transfers)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70370);
/* harmony import */ var _report_format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12011);
/* harmony import */ var _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3650);
/* harmony import */ var _store_store_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81644);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/** The store as the pipeline uses it: a fault is a warning, and every byte is counted in the report. */








/** Downloads all start at once, so small packs are unpacked while large ones arrive. An upload holds buffers. */
const AT_ONCE = { Downloaded: 16, Uploaded: 4 };
const PROGRESS_MILLISECONDS = 5000;
class Transfers {
    store;
    staging;
    report;
    log;
    constructor(store, staging, report, log) {
        this.store = store;
        this.staging = staging;
        this.report = report;
        this.log = log;
    }
    /** `unusable` where there may be one, but it cannot be had. */
    async getSnapshot(prefixes) {
        let name = 'the snapshot';
        try {
            const download = await this.store.getSnapshot(prefixes);
            if (!download)
                return undefined;
            name = `the snapshot ${download.key}`;
            this.count(download.key, 'snapshot', 'down', download.bytes);
            const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(download.directory, _store_store_js__WEBPACK_IMPORTED_MODULE_4__/* .SNAPSHOT_FILE */ .Q);
            const stats = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file);
            if (!stats.isFile() || stats.size > _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_STORED_BYTES */ .DR)
                throw new Error(stats.isFile() ? _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_2__/* .TOO_LARGE */ .PH : 'it is not a file');
            return { key: download.key, snapshot: (0,_snapshot_codec_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeSnapshot */ .pH)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file)) };
        }
        catch (error) {
            this.log.warning(`Cannot restore ${name}: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`);
            return 'unusable';
        }
    }
    /** Fetches packs side by side, and hands each to `use` as it arrives. Gives the keys of those that failed. */
    async getPacks(sizes, use) {
        const failed = [];
        await this.each('Downloaded', [...sizes], async (key) => {
            try {
                const download = await this.store.getPack(key);
                if (!download)
                    throw new Error('it is missing, and may have been evicted');
                this.count(key, 'pack', 'down', download.bytes);
                try {
                    use(key, download.directory);
                }
                finally {
                    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(download.directory);
                }
            }
            catch (error) {
                failed.push(key);
                this.log.warning(`Cannot restore the pack ${key}, so what it holds is built again: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`);
            }
        });
        return failed;
    }
    /** Rejects on a fault. */
    async put(kind, key, directory) {
        try {
            const upload = await (kind === 'pack'
                ? this.store.putPack(key, directory)
                : this.store.putSnapshot(key, directory));
            if (upload.kind === 'stored')
                this.count(key, kind, 'up', upload.bytes);
            return upload;
        }
        finally {
            (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(directory);
        }
    }
    /** Runs transfers, the largest first, and says how far they are when they take long. */
    async each(verb, items, transfer) {
        const limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_6__/* ["default"] */ .A)(AT_ONCE[verb]);
        const total = items.reduce((bytes, [, size]) => bytes + size, 0);
        const done = { count: 0, bytes: 0 };
        const began = performance.now();
        const ticker = setInterval(() => {
            const seconds = Math.round((performance.now() - began) / 1000);
            this.log.info(`${verb} ${done.count} of ${items.length} packs (${(0,_report_format_js__WEBPACK_IMPORTED_MODULE_7__/* .formatBytes */ .z3)(done.bytes)} of ${(0,_report_format_js__WEBPACK_IMPORTED_MODULE_7__/* .formatBytes */ .z3)(total)} unpacked) in ${seconds} s`);
        }, PROGRESS_MILLISECONDS);
        const run = async ([item, size]) => {
            await transfer(item);
            done.count++;
            done.bytes += size;
        };
        await Promise.all(items.toSorted(([, a], [, b]) => b - a).map((item) => limit(run, item))).finally(() => clearInterval(ticker));
    }
    count(key, kind, direction, bytes) {
        this.report.entries.push({ key, kind, direction, bytes });
        this.report.bytes[direction] += bytes;
    }
}


/***/ }),

/***/ 75818:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ writePacks)
/* harmony export */ });
/* harmony import */ var _snapshot_pack_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95223);
/* harmony import */ var _snapshot_packing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62923);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_snapshot_pack_js__WEBPACK_IMPORTED_MODULE_0__]);
_snapshot_pack_js__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];




/** Incremental state is never on disk whole, so its packs cannot be merged; the emptiest are dropped. */
const MOST_INCREMENTAL_PACKS = 12;
/** Writes the packs that the drafts need, and gives each draft that got there its pack. */
async function writePacks(gathered, packs, damaged, transfers) {
    const ranks = rankUnits(gathered.units);
    const item = (draft, group, rank) => ({
        draft,
        group,
        rank,
        files: draft.files,
        pack: draft.pack,
        onDisk: draft.describe !== undefined,
    });
    const packageRanks = new Map(gathered.units.map((unit) => [unit.package, ranks.get(unit.id) ?? 0]));
    dropSurplusIncremental(gathered.extras);
    const items = [
        ...gathered.units.map((unit) => item(unit, unit.local ? 'local' : 'dependencies', ranks.get(unit.id) ?? 0)),
        ...gathered.extras.map((extra) => item(extra, extra.kind === 'directory' || extra.kind === 'incremental' ? extra.kind : 'home', packageRanks.get(extra.about ?? '') ?? 0)),
    ].filter(({ pack, onDisk }) => pack !== undefined || onDisk);
    const written = { stored: 0, faults: [] };
    const planned = (0,_snapshot_packing_js__WEBPACK_IMPORTED_MODULE_1__/* .planPacks */ .q)(items, packs).map((members) => [members, (0,_snapshot_packing_js__WEBPACK_IMPORTED_MODULE_1__/* .bytesOf */ .$)(members)]);
    await transfers.each('Uploaded', planned, async (members) => {
        if (written.readOnly)
            return;
        try {
            const described = members
                .flatMap(({ draft }) => (draft.describe ? [{ draft, ...draft.describe() }] : []))
                .filter(({ secret }) => !secret);
            const sources = new Map(described.flatMap((entry) => [...entry.sources]));
            const { key, upload } = await putPack(sources, damaged, transfers);
            if (upload.kind === 'read-only') {
                written.readOnly = upload.why;
                return;
            }
            packs[key] = { bytes: (0,_snapshot_packing_js__WEBPACK_IMPORTED_MODULE_1__/* .bytesOf */ .$)(described) };
            for (const { draft, files } of described)
                Object.assign(draft, { files, pack: key });
            written.stored++;
        }
        catch (error) {
            written.faults.push((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error));
        }
    });
    return written;
}
async function putPack(sources, damaged, transfers) {
    const key = (0,_snapshot_pack_js__WEBPACK_IMPORTED_MODULE_0__/* .packKey */ .l7)(sources.keys(), damaged);
    const upload = await transfers.put('pack', key, (0,_snapshot_pack_js__WEBPACK_IMPORTED_MODULE_0__/* .stagePack */ .op)(transfers.staging, sources));
    if (upload.kind !== 'exists' || (await transfers.store.hasPack(key)))
        return { key, upload };
    // On GitHub, a job that was killed after it had reserved the key keeps it taken.
    const other = (0,_snapshot_pack_js__WEBPACK_IMPORTED_MODULE_0__/* .packKey */ .l7)(sources.keys(), damaged.add(key));
    return { key: other, upload: await transfers.put('pack', other, (0,_snapshot_pack_js__WEBPACK_IMPORTED_MODULE_0__/* .stagePack */ .op)(transfers.staging, sources)) };
}
/**
 * How soon each unit is likely to go stale: first those that every commit changes, then by how often each has
 * been rebuilt, then by how much lies below it.
 */
function rankUnits(units) {
    const weights = new Map();
    for (const unit of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .dependenciesFirst */ .Ie)(units)) {
        const deps = unit.deps.flatMap((id) => weights.get(id) ?? []);
        weights.set(unit.id, {
            below: unit.local ? 1 + (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .sum */ .cz)(deps, ({ below }) => below) : 0,
            everyCommit: deps.some(({ everyCommit }) => everyCommit) || unit.inputs.some(({ kind }) => kind === 'commit'),
        });
    }
    return new Map(units.map(({ id, churn }) => {
        const { below = 0, everyCommit = false } = weights.get(id) ?? {};
        return [id, (everyCommit ? 1e9 : 0) + churn * 1e3 + Math.min(999, Math.log2(1 + below))];
    }));
}
function dropSurplusIncremental(extras) {
    const old = extras.filter(({ kind, pack, describe }) => kind === 'incremental' && pack !== undefined && !describe);
    const fullestFirst = [...(0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(old, ({ pack }) => pack).values()].sort((a, b) => (0,_snapshot_packing_js__WEBPACK_IMPORTED_MODULE_1__/* .bytesOf */ .$)(b) - (0,_snapshot_packing_js__WEBPACK_IMPORTED_MODULE_1__/* .bytesOf */ .$)(a));
    for (const extra of fullestFirst.slice(MOST_INCREMENTAL_PACKS).flat())
        extra.pack = undefined;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 40304:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Fz: () => (/* binding */ rankCauses),
/* harmony export */   NL: () => (/* binding */ changedVariable),
/* harmony export */   Sy: () => (/* binding */ blame)
/* harmony export */ });
/* harmony import */ var _cargo_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73740);
/* harmony import */ var _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32132);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72368);



/** Reasons for which a unit is built in every job, whatever else happened. */
const STANDING = [
    'unbounded',
    'undeclared-variable',
    'watches-missing',
    'writes-outside',
    'always-rebuilt',
    'documentation',
];
/** Finds the root cause of each compiled unit. `unknown` is the reason for one that nothing is known of. */
function blame(compiled, priors, unknown) {
    const namesakes = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(priors.values(), (prior) => `${prior.package} ${prior.name}`);
    const verdicts = new Map();
    const verdictOn = (unit) => {
        const below = unit.deps.map((id) => verdicts.get(id)).find((verdict) => verdict !== undefined);
        const cascade = below && { ...below, direct: false };
        const prior = priors.get(unit.id);
        if (prior && !prior.verdict.fresh)
            return prior.verdict;
        if (prior) {
            const own = unit.changed ?? differenceInTraits(unit, prior);
            return own ? (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .stale */ .e)(own) : (cascade ?? (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .stale */ .e)({ kind: 'cargo-decided', package: unit.package }));
        }
        if (unknown.kind !== 'new')
            return (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .stale */ .e)(unknown);
        if (unit.unproven?.direct && STANDING.includes(unit.unproven.cause.kind))
            return unit.unproven;
        // Other features, flags or dependencies give a unit another name. Its closest namesake shows which.
        const [namesake] = (namesakes.get(`${unit.package} ${unit.name}`) ?? []).toSorted((a, b) => distance(unit, a) - distance(unit, b));
        if (!namesake)
            return (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .stale */ .e)(unknown);
        if (placeOf(namesake.id) !== placeOf(unit.id))
            return (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .stale */ .e)({ kind: 'profile-changed' });
        const own = differenceInTraits(unit, namesake);
        const replaced = !namesake.verdict.fresh && /^(lockfile|version)-changed$/.test(namesake.verdict.cause.kind);
        if (own && !(replaced && namesake.verdict.fresh === false && namesake.verdict.direct))
            return (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .stale */ .e)(own);
        if (!namesake.verdict.fresh && (replaced || !cascade))
            return namesake.verdict;
        const added = cascade?.cause.kind === 'new' || !cascade;
        return added ? (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .stale */ .e)({ kind: 'manifest-changed', package: unit.package }) : cascade;
    };
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .dependenciesFirst */ .Ie)(compiled).map((unit) => {
        const verdict = verdictOn(unit);
        verdicts.set(unit.id, verdict);
        return { package: unit.package, name: unit.name, seconds: unit.seconds, verdict };
    });
}
/** Groups units under their root causes, the costliest first. */
function rankCauses(blamed) {
    const causes = [...(0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(blamed, ({ verdict }) => verdict.cause.text)].map(([text, members]) => ({
        kind: members[0]?.verdict.cause.kind ?? '',
        text,
        seconds: Math.round((0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(members, (unit) => unit.seconds) * 1000) / 1000,
        units: members
            .map((unit) => ({
            package: unit.package,
            label: (0,_cargo_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .labelOf */ .Wy)(unit),
            seconds: unit.seconds,
            direct: unit.verdict.direct,
        }))
            .sort((a, b) => Number(b.direct) - Number(a.direct) || b.seconds - a.seconds),
    }));
    return causes.sort((a, b) => b.seconds - a.seconds);
}
/** A declared variable that a unit was restored with one value of, and built with another. */
function changedVariable(before, now) {
    for (const input of before) {
        if (input.kind === 'variable' && now.has(input.name) && now.get(input.name) !== input.state) {
            return { kind: 'variable-changed', name: input.name, declared: true };
        }
    }
    return undefined;
}
function differenceInTraits(unit, prior) {
    const [first] = differingTraits(unit, prior);
    if (first === 'compiler' || first === 'flags' || first === 'profile')
        return { kind: `${first}-changed` };
    return first
        ? { kind: first === 'features' ? 'features-changed' : 'manifest-changed', package: unit.package }
        : undefined;
}
function differingTraits({ traits }, { proof }) {
    return traits && proof
        ? ['compiler', 'flags', 'features', 'profile', 'target'].filter((name) => traits[name] !== proof.traits[name])
        : [];
}
function distance(unit, prior) {
    const elsewhere = placeOf(prior.id) !== placeOf(unit.id);
    return ((elsewhere ? 100 : 0) +
        (prior.proof ? differingTraits(unit, prior).length : 0.75) +
        (prior.verdict.fresh ? 0.5 : 0));
}
/** The profile directory in a unit's id, in either layout. */
function placeOf(id) {
    return id.replace(/\/(\.fingerprint\/[^/]+|build\/[^/]+\/[^/]+\/fingerprint)\/[^/]+$/, '');
}


/***/ }),

/***/ 14031:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ markdownCode),
/* harmony export */   Hg: () => (/* binding */ mermaidText),
/* harmony export */   dI: () => (/* binding */ markdownBlock),
/* harmony export */   h0: () => (/* binding */ plainLine),
/* harmony export */   iQ: () => (/* binding */ markdownLink),
/* harmony export */   p7: () => (/* binding */ markdownText)
/* harmony export */ });
/** Control characters, halves of surrogate pairs, and the marks that reorder the text around them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu;
const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/;
/**
 * What Markdown or HTML acts on, anywhere or at the start of a block. An underscore inside a word is inert,
 * and is left as it is so that the runner still recognises and masks a token such as `ghp_…`.
 */
const MARKUP = /[&<>"`*[\]\\|~]|(?<![a-z0-9])_|_(?![a-z0-9])|^[-+=#]|(?<=^\d+)[.)]/;
/**
 * Mentions, references to issues, maths, emoji and bare links. GitHub finds most of them in the text of the
 * finished HTML, after character references are decoded, so only an element in the middle stops them.
 */
const SHORTHAND = /[@$]|#(?=\d)|(?<=\bgh)-(?=\d)|:(?=\/\/|[\w+-]{1,64}:)|(?<=www)\./;
const ACTIVE = new RegExp(`(${SHORTHAND.source})|${MARKUP.source}`, 'gi');
/** Text as one line of a log, which neither a terminal nor a runner takes for a command. */
function plainLine(text) {
    // A runner obeys `::` only at the start of a line, so Rust's paths stay whole. It obeys `##[` anywhere.
    return oneLine(text)
        .replace(/^(\s*):(?=:)/, '$1: ')
        .replace(/##(?=\[)/g, '## ');
}
/** Text that stays text in a paragraph, a list item, a table cell or an HTML element. */
function markdownText(text) {
    return oneLine(text)
        .trim()
        .replace(ACTIVE, (character, shorthand) => shorthand ? `<span>${character}</span>` : reference(character));
}
/** An element, not backticks: a code span has no way to hold both a table's pipe and a backslash before it. */
function markdownCode(text) {
    return `<code>${markdownText(text)}</code>`;
}
/** Several lines as they are, in a fence that none of them can close. */
function markdownBlock(text) {
    const body = text.trimEnd().split(LINE_BREAK).map(oneLine).join('\n');
    const longest = (body.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return `${fence}text\n${body}\n${fence}`;
}
/** A link, or nothing if `location` is not a web address. */
function markdownLink(text, location) {
    if (!/^https?:\/\//i.test(location) || !URL.canParse(location))
        return undefined;
    const href = new URL(location).href.replace(/[&<>"'|\\`]/g, reference);
    return `<a href="${href}">${markdownText(text)}</a>`;
}
/** Mermaid's Gantt grammar has no quoting, so all but the characters of ordinary names become spaces. */
function mermaidText(text) {
    return text.replace(/[^\p{L}\p{N}_.,+/()…-]+/gu, ' ').trim();
}
function oneLine(text) {
    return text
        .replace(/\r\n|[\t\r\n\u2028\u2029]/g, ' ')
        .replace(UNPRINTABLE, (character) => `\\u{${character.charCodeAt(0).toString(16)}}`);
}
function reference(character) {
    return `&#${character.charCodeAt(0)};`;
}


/***/ }),

/***/ 53831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nw: () => (/* binding */ hasBuilt),
/* harmony export */   xO: () => (/* binding */ uploaded),
/* harmony export */   y: () => (/* binding */ cost),
/* harmony export */   zY: () => (/* binding */ unitCounts)
/* harmony export */ });
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12011);

/** Such as "212 units reused, 14 compiled". */
function unitCounts({ outcome, units }) {
    const { restored, reused, compiled, failed } = units;
    switch (outcome) {
        case 'restored':
            return `${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(restored, 'unit')} restored`;
        case 'explained':
            return `${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(Math.max(restored, reused), 'unit')} fresh, ${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(compiled)} stale`;
        case 'success':
        case 'failure':
            return [
                reused > 0 || compiled === 0 ? `${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(reused, 'unit')} reused` : 'nothing reused',
                compiled === 0
                    ? 'nothing compiled'
                    : `${reused > 0 ? (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(compiled) : (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(compiled, 'unit')} compiled`,
                ...(failed > 0 ? [`${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(failed)} failed`] : []),
            ].join(', ');
    }
}
/** Whether Cargo has run, so that the causes are facts and not a forecast. */
function hasBuilt({ outcome }) {
    return outcome === 'success' || outcome === 'failure';
}
/** Such as "14 units, 38 s". Builds in the user's own steps may have no recorded times. */
function cost({ units, seconds }) {
    return (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(units.length, 'unit') + (seconds > 0 ? `, ${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSeconds */ .Xo)(seconds)}` : '');
}
/** Such as "3 entries, 2.1 MiB up in 0.4 s". */
function uploaded({ entries, bytes, seconds }) {
    const count = (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(entries.filter(({ direction }) => direction === 'up').length, 'entry', 'entries');
    return `${count}, ${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(bytes.up)} up in ${(0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSeconds */ .Xo)(seconds.save)}`;
}


/***/ }),

/***/ 12011:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   Xo: () => (/* binding */ formatSeconds),
/* harmony export */   ZV: () => (/* binding */ formatNumber),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
const BYTE_UNITS = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];
/** Such as `512 B`, `3.4 MiB` or `120 MiB`. */
function formatBytes(bytes) {
    let size = measurable(bytes);
    let unit = 0;
    while (Math.round(size) >= 1024 && unit < BYTE_UNITS.length - 1) {
        size /= 1024;
        unit += 1;
    }
    return `${size.toFixed(unit > 0 && size < 9.95 ? 1 : 0)} ${BYTE_UNITS[unit]}`;
}
/** Such as `0.04 s`, `3.2 s`, `38 s`, `4 min 12 s` or `1 h 5 min`. */
function formatSeconds(seconds) {
    const exact = measurable(seconds);
    if (exact === 0)
        return '0 s';
    if (exact < 0.095)
        return `${Math.max(exact, 0.01).toFixed(2)} s`;
    if (exact < 9.95)
        return `${exact.toFixed(1)} s`;
    const whole = Math.round(exact);
    if (whole < 60)
        return `${whole} s`;
    if (whole < 3600)
        return sexagesimal(whole, 'min', 's');
    return sexagesimal(Math.round(whole / 60), 'h', 'min');
}
function formatNumber(value) {
    return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}
/** Such as `1 unit` or `5,000 units`. */
function formatCount(count, one, many = `${one}s`) {
    return `${formatNumber(count)} ${count === 1 ? one : many}`;
}
/** At most `length` UTF-16 code units, ending in an ellipsis where something was cut. */
function clip(text, length) {
    if (text.length <= length)
        return text;
    return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
function sexagesimal(value, large, small) {
    const head = `${Math.floor(value / 60)} ${large}`;
    return value % 60 === 0 ? head : `${head} ${value % 60} ${small}`;
}
/** A clock that was set back gives a negative duration, which is not worth showing. */
function measurable(value) {
    return Number.isFinite(value) && value > 0 ? value : 0;
}


/***/ }),

/***/ 87496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ renderTerminal)
/* harmony export */ });
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14031);
/* harmony import */ var _figures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53831);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12011);



/** Cargo ends its verbs at this column. */
const VERB_WIDTH = 12;
const TEXT_LENGTH = 1000;
const COLOURS = { green: 32, yellow: 33, red: 31, cyan: 36 };
/** After a build a few lines will do; someone who asked for an explanation wants the list. */
const BRIEF = { causes: 3, units: 0, notes: 5 };
const FULL = { causes: 50, units: 10, notes: 50 };
/** Lines in Cargo's style, without a final newline. Warnings and diagnostics were printed as they arose. */
function renderTerminal(report, { color }) {
    const limits = report.outcome === 'explained' ? FULL : BRIEF;
    const verb = (0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .hasBuilt */ .Nw)(report) ? 'Compiled' : 'Stale';
    const lines = [
        ...origin(report),
        ...some(report.key.differences, limits.notes, 'difference', (text) => [['Key', text, 'yellow']]),
        ...some(report.causes, limits.causes, 'cause', (cause) => [
            [verb, `${(0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .cost */ .y)(cause)}: ${cause.text}`, (0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .hasBuilt */ .Nw)(report) ? 'green' : 'yellow'],
            ...(limits.units > 0 ? some(cause.units, limits.units, 'unit', unitLine) : []),
        ]),
        ...some(report.advice, limits.notes, 'hint', (text) => [['Hint', text, 'cyan']]),
        ...report.bundles.map(({ name, files, bytes, location }) => {
            return ['Bundled', `${location ?? name} (${(0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(files, 'file')}, ${(0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(bytes)})`];
        }),
        ...save(report),
        ...report.commands
            .filter(({ exitCode }) => exitCode !== 0)
            .map(({ command, exitCode }) => ['Failed', `${command} (exit code ${exitCode})`, 'red']),
        total(report),
    ];
    return lines.map((line) => print(line, color)).join('\n');
}
function print([verb, text, colour = 'green'], color) {
    const padded = verb.padStart(VERB_WIDTH);
    const head = color && verb ? `\x1b[1;${COLOURS[colour]}m${padded}\x1b[0m` : padded;
    return `${head} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .plainLine */ .h0)((0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(text, TEXT_LENGTH))}`;
}
function some(items, limit, noun, render) {
    const lines = items.slice(0, limit).flatMap(render);
    if (items.length > limit)
        lines.push(['', `and ${(0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(items.length - limit, `more ${noun}`)}`]);
    return lines;
}
function origin(report) {
    const { key, store } = report;
    if ((0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .hasBuilt */ .Nw)(report))
        return [];
    if (key.matchedKey)
        return [['Found', `${key.matchedKey} in ${store}`]];
    return [['Missed', `${key.cacheKey} in ${store}`, 'yellow']];
}
function unitLine({ label, seconds, direct }) {
    return [['', `${direct ? '' : '  -> '}${label}${seconds > 0 ? ` (${(0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatSeconds */ .Xo)(seconds)})` : ''}`]];
}
function save(report) {
    if (report.outcome === 'explained')
        return [];
    const { state, why } = report.save;
    const reason = why ? `: ${why}` : '';
    switch (state) {
        case 'pending':
            return [];
        case 'saved':
            return [['Saved', (0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .uploaded */ .xO)(report)]];
        case 'unchanged':
            return [['Unchanged', `nothing new to save${reason}`]];
        case 'skipped':
            return [['Skipped', `the save${reason}`, 'yellow']];
        case 'failed':
            return [['Failed', `to save${reason}`, 'yellow']];
    }
}
function total(report) {
    const { outcome, seconds, bytes, units } = report;
    const transfer = `${(0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(bytes.down)} down in ${(0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatSeconds */ .Xo)(seconds.restore)}`;
    if (outcome === 'restored')
        return ['Restored', `${(0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(units.restored, 'unit')} (${transfer})`];
    if (outcome === 'explained')
        return ['Forecast', (0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .unitCounts */ .zY)(report)];
    const notes = [
        seconds.saved > 0 && `${(0,_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatSeconds */ .Xo)(seconds.saved)} of compile time saved`,
        bytes.down > 0 && transfer,
    ].filter(Boolean);
    const text = (0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .unitCounts */ .zY)(report) + (notes.length > 0 ? ` (${notes.join('; ')})` : '');
    return ['Summary', text, outcome === 'failure' ? 'red' : 'green'];
}


/***/ }),

/***/ 3650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DR: () => (/* binding */ MAX_STORED_BYTES),
/* harmony export */   PH: () => (/* binding */ TOO_LARGE),
/* harmony export */   Z1: () => (/* binding */ packsNamedBy),
/* harmony export */   hX: () => (/* binding */ encodeSnapshot),
/* harmony export */   pH: () => (/* binding */ decodeSnapshot)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77934);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6957);





const MEBIBYTE = 1 << 20;
const MAX_STORED_BYTES = 32 * MEBIBYTE;
const MAX_JSON_BYTES = 128 * MEBIBYTE;
const TOO_LARGE = `it is over the limit of ${MAX_STORED_BYTES / MEBIBYTE} MiB stored and ${MAX_JSON_BYTES / MEBIBYTE} MiB unpacked`;
/** gzip of JSON. gzip's checksum catches damage; the schema catches the rest. */
function encodeSnapshot(snapshot) {
    const inputs = [];
    const byText = new Map();
    const byObject = new Map();
    const indexOf = (input) => (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(byObject, input, () => (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(byText, JSON.stringify(input), () => inputs.push(input) - 1));
    const units = snapshot.units.map((unit) => ({ ...unit, inputs: unit.inputs.map(indexOf) }));
    const json = Buffer.from(JSON.stringify({ format: _format_js__WEBPACK_IMPORTED_MODULE_1__/* .FORMAT */ .uB, ...snapshot, units, inputs }));
    const bytes = node_zlib__WEBPACK_IMPORTED_MODULE_0___default().gzipSync(json, { level: 3 });
    if (json.length > MAX_JSON_BYTES || bytes.length > MAX_STORED_BYTES)
        throw new Error(`the snapshot cannot be written: ${TOO_LARGE}`);
    return bytes;
}
/** A snapshot is data from outside. Throws, naming the cause, unless all of it is sound. */
function decodeSnapshot(bytes) {
    const json = inflate(bytes);
    if (valibot__WEBPACK_IMPORTED_MODULE_3__.is(valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ format: valibot__WEBPACK_IMPORTED_MODULE_3__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_3__/* .gtValue */ .zYL(_format_js__WEBPACK_IMPORTED_MODULE_1__/* .FORMAT */ .uB)) }), json)) {
        throw new Error(`it has the newer format ${json.format}, and this version of cargo-thaw reads format ${_format_js__WEBPACK_IMPORTED_MODULE_1__/* .FORMAT */ .uB}`);
    }
    const result = valibot__WEBPACK_IMPORTED_MODULE_3__/* .safeParse */ .xLC(_format_js__WEBPACK_IMPORTED_MODULE_1__/* .SnapshotSchema */ .S9, json, { abortEarly: true });
    if (!result.success) {
        const [issue] = result.issues;
        throw new Error(`it is damaged: ${issue.type === 'check' ? issue.message : 'wrong shape'} at ${valibot__WEBPACK_IMPORTED_MODULE_3__/* .getDotPath */ .BuJ(issue) ?? 'the top'}`);
    }
    const { cacheKey, created, keyParts, inputs, unsaved, extras, packs } = result.output;
    const damaged = (what) => {
        throw new Error(`it is damaged: ${what}`);
    };
    const units = result.output.units.map((unit) => ({
        ...unit,
        inputs: unit.inputs.map((index) => inputs[index] ?? damaged('a unit names an input that is not there')),
    }));
    if (new Set(units.map(({ id }) => id)).size < units.length)
        damaged('a unit stands twice');
    if ((0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .dependenciesFirst */ .Ie)(units).length < units.length)
        damaged('its units form a cycle');
    if (![...units, ...extras].every(({ pack }) => Object.hasOwn(packs, pack)))
        damaged('a pack is not listed');
    return { cacheKey, created, keyParts, units, unsaved, extras, packs };
}
/** The packs that a snapshot refers to, or undefined where that cannot be known. */
function packsNamedBy(bytes) {
    const { format, packs } = _format_js__WEBPACK_IMPORTED_MODULE_1__/* .SnapshotSchema */ .S9.entries;
    try {
        return Object.keys(valibot__WEBPACK_IMPORTED_MODULE_3__/* .parse */ .qgA(valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ format, packs }), inflate(bytes)).packs);
    }
    catch {
        return undefined;
    }
}
function inflate(bytes) {
    if (bytes.length > MAX_STORED_BYTES)
        throw new Error(TOO_LARGE);
    try {
        return JSON.parse(node_zlib__WEBPACK_IMPORTED_MODULE_0___default().gunzipSync(bytes, { maxOutputLength: MAX_JSON_BYTES }).toString());
    }
    catch (error) {
        const cause = error instanceof SyntaxError ? 'it is not JSON' : (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error);
        throw new Error((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .hasCode */ .up)(error, 'ERR_BUFFER_TOO_LARGE') ? TOO_LARGE : `it is damaged: ${cause}`, {
            cause: error,
        });
    }
}


/***/ }),

/***/ 88567:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ Describer)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _freshness_roots_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67898);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97277);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6957);
/* harmony import */ var _relocation_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92712);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_system_hash_js__WEBPACK_IMPORTED_MODULE_3__, _relocation_js__WEBPACK_IMPORTED_MODULE_5__]);
([_system_hash_js__WEBPACK_IMPORTED_MODULE_3__, _relocation_js__WEBPACK_IMPORTED_MODULE_5__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);






class Describer {
    roots;
    secrets;
    relocator;
    constructor(roots, secrets) {
        this.roots = roots;
        this.secrets = secrets;
        this.relocator = new _relocation_js__WEBPACK_IMPORTED_MODULE_5__/* .Relocator */ .K(roots);
    }
    unit(unit) {
        const described = this.files(unit.files.map((file) => file.path), { templates: (0,_relocation_js__WEBPACK_IMPORTED_MODULE_5__/* .templatesOf */ .r)(unit) });
        if ((0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .hasMisplacedLink */ .fE)(described.files))
            throw new Error('one of its outputs is a link');
        return described;
    }
    /** Throws where a file cannot be stored. */
    files(paths, options = {}) {
        const described = { files: [], digest: '', sources: new Map() };
        const inspect = (bytes) => void (described.secret ??= this.secrets?.foundIn(bytes));
        for (const file of paths) {
            const path = (0,_freshness_roots_js__WEBPACK_IMPORTED_MODULE_1__/* .toPortable */ .BH)(this.roots, file);
            const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(file);
            if (!stats)
                throw new Error(`${file} has vanished`);
            if (!(0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .staysInRoot */ .Mw)(path))
                throw new Error(`${file} has a name that cannot be stored`);
            inspect(Buffer.from(path));
            if (stats.isDirectory()) {
                described.files.push({ type: 'directory', path });
            }
            else if (stats.isSymbolicLink()) {
                const text = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(file);
                inspect(Buffer.from(text));
                described.files.push({ type: 'link', path, text });
            }
            else if (stats.isFile()) {
                const form = options.templates?.get(file);
                const bytes = form && this.relocator.toTemplate(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file), form);
                if (bytes)
                    inspect(bytes);
                const blob = bytes
                    ? `${(0,_system_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .hashBytes */ .yi)(bytes)}-${bytes.length}`
                    : `${(0,_system_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .hashFile */ .DC)(file, this.secrets && inspect)}-${stats.size}`;
                const mtime = options.keepTimes ? stats.mtimeMs : undefined;
                described.files.push({
                    type: 'file',
                    path,
                    blob,
                    mode: stats.mode & 0o777,
                    template: bytes && form,
                    mtime,
                });
                described.sources.set(blob, bytes ?? file);
            }
            else if (!options.keepTimes) {
                throw new Error(`${file} is not a plain file`);
            }
        }
        const identity = described.files.map((file) => [
            file.path,
            file.type === 'file' ? [file.blob, file.mode & 0o100] : file.type === 'link' && file.text,
        ]);
        return { ...described, digest: (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(identity) };
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 6957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mw: () => (/* binding */ staysInRoot),
/* harmony export */   OR: () => (/* binding */ blobsOf),
/* harmony export */   S9: () => (/* binding */ SnapshotSchema),
/* harmony export */   W5: () => (/* binding */ sizeOfBlob),
/* harmony export */   fE: () => (/* binding */ hasMisplacedLink),
/* harmony export */   uB: () => (/* binding */ FORMAT)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77934);
/* harmony import */ var _freshness_input_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32403);
/* harmony import */ var _freshness_roots_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67898);
/** The snapshot: a small index of units, their inputs, and the packs that hold their files. Format 1. */



const FORMAT = 1;
/** Whether a portable path stays below its root on every system, and out of our own directory there. */
function staysInRoot(portable) {
    const { root, rest } = (0,_freshness_roots_js__WEBPACK_IMPORTED_MODULE_1__/* .splitPortable */ .WI)(portable);
    const forbidden = process.platform === 'win32' ? /[\\\0:]|[. ]$/ : /[\\\0]/;
    const plain = (segment) => !/^(\.{0,2}|\.cargo-thaw)$/i.test(segment) && !forbidden.test(segment);
    return root !== undefined && portable.startsWith(`{${root}}/`) && rest.split('/').every(plain);
}
/** A unit has links only among what a script generated and inside a dSYM. Elsewhere they would redirect writes. */
function hasMisplacedLink(files) {
    const allowed = /\/build\/[^/]+(\/[0-9a-f]{16})?\/out\/.|\.dSYM\/./;
    return files.some(({ type, path }) => type === 'link' && !allowed.test(path));
}
const Count = valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .safeInteger */ .Y2b(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .minValue */ .Wwf(0));
const PackKey = valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yGV(/^[a-z0-9._-]{1,200}$/));
const Path = valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6Y(staysInRoot, 'a path leaves its root'));
const FileSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .variant */ .Oxt('type', [
    valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        type: valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz('file'),
        path: Path,
        /** The file's name in its pack: `<xxh64>-<size>`. */
        blob: valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .regex */ .yGV(/^[0-9a-f]{16}-\d{1,15}$/)),
        mode: valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(Count, valibot__WEBPACK_IMPORTED_MODULE_2__/* .maxValue */ .cGV(0o777)),
        /** Set where the blob has placeholders for roots. */
        template: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO(['text-dep-info', 'binary-dep-info', 'text'])),
        /** In milliseconds; kept only for `cache-directories`. */
        mtime: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    }),
    valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ type: valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz('directory'), path: Path }),
    valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ type: valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz('link'), path: Path, text: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }),
]);
const contents = {
    files: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(FileSchema),
    /** Names this build of the files. It stays the same when they move to another pack. */
    digest: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    pack: PackKey,
};
const inside = (files, pattern) => files.every(({ path }) => pattern.test(path));
const BUILD_DIRECTORY = /^\{(build|target)[^}]*\}\//;
const UnitSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    ..._freshness_input_js__WEBPACK_IMPORTED_MODULE_0__/* .ProofSchema */ .Gv.entries,
    ...contents,
    id: Path,
    /** Indexes into the snapshot's inputs, which many units share. */
    inputs: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(Count),
    /** In how many saves in a row no job has used it. */
    idle: Count,
    /** How often it has been rebuilt. */
    churn: Count,
}), valibot__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6Y((unit) => inside([{ path: unit.id }, ...unit.files], BUILD_DIRECTORY), 'a unit has a path outside the build directory'), valibot__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6Y((unit) => !hasMisplacedLink(unit.files), 'a unit has a link outside OUT_DIR'));
const PLACES = {
    index: /^\{home\}\/registry\/index\//,
    crate: /^\{home\}\/registry\/cache\//,
    git: /^\{home\}\/git\/(db|checkouts)\//,
    bin: /^\{home\}\/bin\/[^/]+$/,
    directory: /^\{directory-[^}]*\}\//,
    incremental: /^\{(build|target)[^}]*\}\/.*\/incremental\/[^/]+/,
};
/** Files that are not a unit's: a file or directory of Cargo's home, incremental state, or a cached directory. */
const ExtraSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    ...contents,
    kind: valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO(['index', 'crate', 'git', 'bin', 'directory', 'incremental']),
    /** The file or directory that holds all its files. */
    path: Path,
    /** The package that incremental state is for; a binary's install records, as JSON. */
    about: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
}), valibot__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6Y(({ kind, path, files }) => PLACES[kind].test(path) &&
    files.every((file) => file.path === path || file.path.startsWith(`${path}/`)), 'a path lies outside the place of its kind'), valibot__WEBPACK_IMPORTED_MODULE_2__/* .check */ .z6Y(({ kind, files }) => kind !== 'incremental' || !hasMisplacedLink(files), 'incremental state has a link'));
/** A unit that was seen but not saved, so that a later job can say why it builds it. */
const UnsavedSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    package: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    name: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    cause: valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ kind: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), text: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), advice: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()) }),
    direct: valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
    idle: Count,
});
const SnapshotSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    format: valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(FORMAT),
    cacheKey: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    created: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    keyParts: valibot__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    inputs: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(_freshness_input_js__WEBPACK_IMPORTED_MODULE_0__/* .InputSchema */ .sd),
    units: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(UnitSchema),
    unsaved: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(UnsavedSchema),
    extras: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(ExtraSchema),
    /** `bytes` is the size of a pack's blobs before compression. */
    packs: valibot__WEBPACK_IMPORTED_MODULE_2__/* .record */ .g1P(PackKey, valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ bytes: Count })),
});
function sizeOfBlob(blob) {
    return Number(blob.slice(17));
}
function blobsOf(holders) {
    const blobs = new Set();
    for (const { files } of holders)
        for (const file of files)
            if (file.type === 'file')
                blobs.add(file.blob);
    return blobs;
}


/***/ }),

/***/ 59779:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ed: () => (/* binding */ isSnapshotOf),
/* harmony export */   bE: () => (/* binding */ lookupPrefixes),
/* harmony export */   dl: () => (/* binding */ differingParts),
/* harmony export */   hF: () => (/* binding */ describeDifference),
/* harmony export */   o1: () => (/* binding */ snapshotKey),
/* harmony export */   og: () => (/* binding */ makeKey),
/* harmony export */   rM: () => (/* binding */ unseenDifferences)
/* harmony export */ });
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97277);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_system_hash_js__WEBPACK_IMPORTED_MODULE_0__]);
_system_hash_js__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];

/** Leaves room for two hashes, a commit and a digest within GitHub's 512 characters and a file name's 255. */
const MOST_NAME_LENGTH = 120;
function makeKey(names, environment, dependencies) {
    const given = [names.prefixKey, ...(names.sharedKey ? [names.sharedKey] : [names.key, names.job])]
        .filter(Boolean)
        .join('-');
    const safe = given
        .toLowerCase()
        .replace(/[^a-z0-9._-]+/g, '_')
        .replace(/^\./, '_')
        .slice(0, MOST_NAME_LENGTH);
    // Two names that differ only in what was dropped stay two keys.
    const base = [safe, safe !== given && (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)(given, 6), process.platform, process.arch]
        .filter(Boolean)
        .join('-');
    const parts = { ...environment, ...dependencies };
    if (!names.addEnvironmentHash)
        return { cacheKey: base, stem: base, base, parts };
    const stem = `${base}-${(0,_system_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)(environment, 10)}`;
    return { cacheKey: `${stem}-${(0,_system_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)(dependencies, 10)}`, stem, base, parts };
}
/** This commit, then this key, then any dependencies. */
function lookupPrefixes(key, commit) {
    return [...new Set([`${key.cacheKey}-${commitPart(commit)}-`, `${key.cacheKey}-`, `${key.stem}-`])];
}
function snapshotKey(cacheKey, commit, bytes) {
    return `${cacheKey}-${commitPart(commit)}-${(0,_system_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)(bytes.toString('base64'), 12)}`;
}
function isSnapshotOf(cacheKey, entry) {
    return entry.startsWith(cacheKey) && /^-[0-9a-f]{12}-[0-9a-f]{12}$/.test(entry.slice(cacheKey.length));
}
/** The names of the parts that differ. */
function differingParts(old, today) {
    return Object.keys({ ...old, ...today }).filter((name) => old[name] !== today[name]);
}
function describeDifference(name, old, today) {
    if (!(name in old))
        return `${name} is new`;
    if (!(name in today))
        return `${name} is gone`;
    return /^[0-9a-f]{8}(, |$)/.test(today[name] ?? '')
        ? `${name} changed`
        : `${name} was ${old[name]} and is ${today[name]}`;
}
/**
 * The differing parts that can change a build without Cargo noticing. No unit is reused across one, even where
 * `restore-from`, `add-rust-environment-hash-key` or a kept target brings the two environments together.
 */
function unseenDifferences(old, today) {
    const same = (name) => name in old && old[name] === today[name];
    return differingParts(old, today).filter((name) => {
        // The same flags with another result, as `target-cpu=native` gives on another CPU.
        if (name.startsWith('cfg for '))
            return same('rustc') && same(name.replace('cfg', 'rustflags'));
        return /^(OS|libc|C compiler|Cargo home|config \[env\]|variable (?!CARGO_|RUST(?!C_BOOTSTRAP)).*)$/.test(name);
    });
}
function commitPart(commit) {
    return (commit ?? '').slice(0, 12).padEnd(12, '0');
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 95223:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _u: () => (/* binding */ OpenPack),
/* harmony export */   l7: () => (/* binding */ packKey),
/* harmony export */   op: () => (/* binding */ stagePack)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97277);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6957);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_system_hash_js__WEBPACK_IMPORTED_MODULE_4__]);
_system_hash_js__WEBPACK_IMPORTED_MODULE_4__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];
/** A pack is a flat directory of blobs, each named by its hash and size. A store may archive it as it likes. */








/** Named by content. Entries are immutable, so the repair of a damaged or half-saved one needs another name. */
function packKey(blobs, damaged) {
    const named = (value) => `cargo-thaw-pack-${(0,_system_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(value, 32)}`;
    const key = named([...blobs].sort());
    return damaged.has(key) ? named((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()) : key;
}
function stagePack(staging, sources) {
    const directory = node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(staging, 'pack-'));
    // No store takes an empty entry.
    if (sources.size === 0)
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(directory, 'empty'), '');
    for (const [blob, source] of sources) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(directory, blob);
        if (typeof source === 'string')
            linkOrCopy(source, file);
        else
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(file, source);
    }
    return directory;
}
/** A downloaded pack, whose blobs are verified before they are handed out. */
class OpenPack {
    directory;
    uses = new Map();
    sound = new Map();
    constructor(directory, wanted) {
        this.directory = directory;
        for (const file of wanted.flatMap(({ files }) => files)) {
            if (file.type === 'file')
                this.uses.set(file.blob, (this.uses.get(file.blob) ?? 0) + 1);
        }
    }
    holdsWhole({ files }) {
        return files.every((file) => file.type !== 'file' || (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(this.sound, file.blob, () => this.verify(file.blob)));
    }
    read(blob) {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.directory, blob));
    }
    /** The last user of a blob takes the file itself. Others get copies, since Cargo rewrites some files in place. */
    take(blob, destination) {
        const source = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.directory, blob);
        const left = (this.uses.get(blob) ?? 0) - 1;
        this.uses.set(blob, left);
        try {
            if (left === 0)
                return node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(source, destination);
        }
        catch (error) {
            if (!(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .hasCode */ .up)(error, 'EXDEV'))
                throw error;
        }
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().copyFileSync(source, destination, (node_fs__WEBPACK_IMPORTED_MODULE_1___default().constants).COPYFILE_FICLONE);
    }
    verify(blob) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.directory, blob);
        const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(file);
        return stats?.isFile() === true && stats.size === (0,_format_js__WEBPACK_IMPORTED_MODULE_5__/* .sizeOfBlob */ .W5)(blob) && blob.startsWith((0,_system_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .hashFile */ .DC)(file));
    }
}
function linkOrCopy(source, destination) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().linkSync(source, destination);
    }
    catch (error) {
        if (!(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .hasCode */ .up)(error, 'EXDEV', 'EPERM', 'EMLINK', 'ENOTSUP', 'ENOSYS', 'EISDIR', 'EINVAL'))
            throw error;
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().copyFileSync(source, destination, (node_fs__WEBPACK_IMPORTED_MODULE_1___default().constants).COPYFILE_FICLONE);
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 62923:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ bytesOf),
/* harmony export */   q: () => (/* binding */ planPacks)
/* harmony export */ });
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72368);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6957);
/** Chooses which packs a save writes: few enough to restore quickly, and grouped so that few stale bytes travel. */


/** With the snapshot, a restore fetches at most 16 entries. */
const MOST_PACKS = 15;
/** Packs may hold this much for each live byte. */
const MOST_WASTE = 1.25;
/** Below this, a further pack costs more in requests than it saves in bytes. */
const LEAST_SPLIT_BYTES = 16 << 20;
/** How many packs a group is cut into when it is written whole. */
const PARTS = { home: 1, directory: 1, dependencies: 4, local: 6, incremental: 6 };
function bytesOf(items) {
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)((0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .blobsOf */ .OR)(items), _format_js__WEBPACK_IMPORTED_MODULE_0__/* .sizeOfBlob */ .W5);
}
/** The packs to write, each a list of items. An item in none of them stays in the pack that it has. */
function planPacks(items, stored) {
    const loose = items.filter((item) => item.pack === undefined);
    const old = [...(0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(items, (item) => item.pack)].flatMap(([key, members]) => {
        const group = members[0]?.group;
        if (key === undefined || group === undefined || group === 'incremental')
            return [];
        const live = bytesOf(members);
        return [{ group, members, live, dead: Math.max(0, (stored[key]?.bytes ?? 0) - live) }];
    });
    const kept = new Set(old);
    const movable = () => [...kept].filter((pack) => pack.members.every((item) => item.onDisk));
    const dissolve = (pack) => {
        kept.delete(pack);
        for (const member of pack.members)
            loose.push(member);
    };
    const live = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(old, (pack) => pack.live) + bytesOf(loose.filter((item) => item.group !== 'incremental'));
    for (const pack of movable().sort((a, b) => b.dead / (b.live + 1) - a.dead / (a.live + 1))) {
        if (pack.dead > 0 && (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(kept, ({ dead }) => dead) > (MOST_WASTE - 1) * live)
            dissolve(pack);
    }
    const cut = (most) => [...(0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(loose, (item) => item.group)].flatMap(([group, members]) => {
        const share = bytesOf(members) / bytesOf(items.filter((item) => item.group === group));
        const parts = Math.min(most, Math.ceil(PARTS[group] * share) + (group === 'local' && share < 0.8 ? 1 : 0));
        return split(members, parts || 1);
    });
    const tooMany = (packs) => kept.size + packs.filter(([first]) => first?.group !== 'incremental').length > MOST_PACKS;
    for (let most = PARTS.local; most > 1; most--)
        if (!tooMany(cut(most)))
            return cut(most);
    // A pack that is alone in its group would only be written again as it is.
    for (const pack of movable().sort((a, b) => a.live - b.live)) {
        const hasCompany = [...kept, ...loose].some((other) => other !== pack && other.group === pack.group);
        if (hasCompany && tooMany(cut(1)))
            dissolve(pack);
    }
    return cut(1);
}
/** Cuts items into runs of similar rank and about equal size. */
function split(items, parts) {
    const limit = Math.max(LEAST_SPLIT_BYTES, (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(items, (item) => bytesOf([item])) / parts);
    const packs = [];
    let filled = Infinity;
    for (const item of items.toSorted((a, b) => a.rank - b.rank)) {
        const bytes = bytesOf([item]);
        if (filled + bytes / 2 > limit && packs.length < parts) {
            packs.push([]);
            filled = 0;
        }
        packs.at(-1)?.push(item);
        filled += bytes;
    }
    return packs;
}


/***/ }),

/***/ 92712:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ Relocator),
/* harmony export */   r: () => (/* binding */ templatesOf)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67270);
/* harmony import */ var _cargo_dep_info_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96236);
/* harmony import */ var _cargo_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73740);
/* harmony import */ var _cargo_units_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38195);
/* harmony import */ var _freshness_roots_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67898);
/* harmony import */ var _freshness_watch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16924);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_freshness_watch_js__WEBPACK_IMPORTED_MODULE_6__]);
_freshness_watch_js__WEBPACK_IMPORTED_MODULE_6__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];
/**
 * Cargo's records of a unit hold absolute paths: both kinds of dep-info, and a script's stdout and `root-output`.
 * A pack holds them with a placeholder for each root, so that its content is the same wherever it was built.
 */








/** No path holds a NUL. */
const PLACEHOLDER = /\0\{([^}\0]*)\}/g;
/** The files of a unit that hold paths, and the form of each. */
function templatesOf(unit) {
    return new Map([
        [(0,_cargo_units_js__WEBPACK_IMPORTED_MODULE_4__/* .textDepInfoOf */ .OH)(unit), 'text-dep-info'],
        [(0,_cargo_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintFiles */ .Q6)(unit.hashFile).depInfo, 'binary-dep-info'],
        [unit.run?.stdout, 'text'],
        [unit.run?.rootOutput, 'text'],
    ]);
}
class Relocator {
    roots;
    matcher;
    constructor(roots) {
        this.roots = roots;
        this.matcher = new _freshness_roots_js__WEBPACK_IMPORTED_MODULE_5__/* .RootMatcher */ .P3(roots, (root) => [root, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .slashed */ .df)(root)]);
    }
    /** Undefined where the file can be stored as it is. */
    toTemplate(bytes, template) {
        let found = false;
        const rewritten = rewrite(bytes, template, (text) => this.matcher.replace(text, (name) => {
            found = true;
            return `\0{${name}}`;
        }));
        return found || (template === 'binary-dep-info' && !rewritten.equals(bytes)) ? rewritten : undefined;
    }
    fromTemplate(bytes, template) {
        return rewrite(bytes, template, (text) => text.replace(PLACEHOLDER, (_all, name) => {
            if (!Object.hasOwn(this.roots, name))
                throw new Error(`this job has no directory for {${name}}`);
            return this.roots[name] ?? '';
        }));
    }
}
function rewrite(bytes, template, map) {
    switch (template) {
        case 'text':
            // Cargo skips a line that is not UTF-8, so such a line stays as it is.
            return Buffer.concat(bytes
                .toString('latin1')
                .split(/(?<=\n)/)
                .map((text) => {
                const line = Buffer.from(text, 'latin1');
                return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(line) ? Buffer.from(map(line.toString())) : line;
            }));
        case 'text-dep-info': {
            const { outputs, sources, variables, checksums } = (0,_cargo_dep_info_text_js__WEBPACK_IMPORTED_MODULE_2__/* .parseTextDepInfo */ .k)(bytes.toString());
            return Buffer.from((0,_cargo_dep_info_text_js__WEBPACK_IMPORTED_MODULE_2__/* .writeTextDepInfo */ ._)({
                outputs: outputs.map(map),
                sources: sources.map(map),
                variables: variables.map(({ name, value }) => ({ name, value: value && map(value) })),
                checksums: checksums.map((checksum) => ({ ...checksum, path: map(checksum.path) })),
            }));
        }
        case 'binary-dep-info': {
            // Variables stay as they are: Cargo must still see one whose value has changed.
            const info = (0,_freshness_watch_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutWatches */ .k)((0,_cargo_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_1__/* .parseBinaryDepInfo */ .C)(bytes));
            return (0,_cargo_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_1__/* .writeBinaryDepInfo */ .i)({
                ...info,
                files: info.files.map((file) => ({ ...file, path: map(file.path) })),
            });
        }
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 81644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ SNAPSHOT_FILE)
/* harmony export */ });
const SNAPSHOT_FILE = 'snapshot';


/***/ }),

/***/ 72368:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Hz: () => (/* binding */ withWholeDependencies),
/* harmony export */   Ie: () => (/* binding */ dependenciesFirst),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   kY: () => (/* binding */ remember)
/* harmony export */ });
/** The map's value for a key, computed on first use. */
function remember(map, key, compute) {
    if (!map.has(key))
        map.set(key, compute());
    return map.get(key);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        remember(groups, keyOf(item), () => []).push(item);
    return groups;
}
function unique(items) {
    return [...new Set(items)];
}
function sum(items, valueOf) {
    let total = 0;
    for (const item of items)
        total += valueOf(item);
    return total;
}
/** Each node after its dependencies. Nodes on or above a cycle are left out. */
function dependenciesFirst(nodes) {
    const all = [...nodes];
    const ids = new Set(all.map((node) => node.id));
    const waiting = new Map();
    const dependents = new Map();
    for (const node of all) {
        const deps = unique(node.deps).filter((id) => ids.has(id));
        waiting.set(node, deps.length);
        for (const id of deps)
            remember(dependents, id, () => []).push(node);
    }
    const order = all.filter((node) => waiting.get(node) === 0);
    for (const node of order) {
        for (const dependent of dependents.get(node.id) ?? []) {
            const left = (waiting.get(dependent) ?? 0) - 1;
            waiting.set(dependent, left);
            if (left === 0)
                order.push(dependent);
        }
    }
    return order;
}
/** The nodes whose dependencies, direct or not, are all present. Dependencies come first. */
function withWholeDependencies(nodes) {
    const whole = new Map();
    for (const node of dependenciesFirst(nodes)) {
        if (node.deps.every((id) => whole.has(id)))
            whole.set(node.id, node);
    }
    return [...whole.values()];
}


/***/ }),

/***/ 76578:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F2: () => (/* binding */ unlessMissing),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   up: () => (/* binding */ hasCode),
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
function hasField(value, field) {
    return typeof value === 'object' && value !== null && field in value;
}


/***/ }),

/***/ 31650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $1: () => (/* binding */ lstat),
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   T8: () => (/* binding */ resolveUserPath),
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   Ye: () => (/* binding */ realPath),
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
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);




function lstat(file) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessMissing */ .F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file, { throwIfNoEntry: false }));
}
function stat(file) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessMissing */ .F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file, { throwIfNoEntry: false }));
}
function realPath(file) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessMissing */ .F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(file));
}
function readText(file) {
    return stat(file)?.isFile() ? (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessMissing */ .F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8')) : undefined;
}
/** A directory's entries by name; none if it is not there. */
function entriesOf(directory) {
    const entries = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessMissing */ .F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(directory, { withFileTypes: true })) ?? [];
    return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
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
function writeAtomically(file, content) {
    const temporary = `${file}.${process.pid}.tmp`;
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), { recursive: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(temporary, content);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(temporary, file);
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


/***/ }),

/***/ 82005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   IU: () => (/* binding */ gitFiles),
/* harmony export */   _M: () => (/* binding */ repositoryOf),
/* harmony export */   qL: () => (/* binding */ gitDirectories),
/* harmony export */   zy: () => (/* binding */ readHead)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);




/** git's answer, or undefined where there is no git, no repository or no answer. */
function git(cwd, args) {
    const options = {
        cwd,
        env: { ...process.env, GIT_OPTIONAL_LOCKS: '0' },
        maxBuffer: 1 << 29,
        windowsHide: true,
    };
    return new Promise((resolve) => {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)('git', args, options, (error, stdout) => resolve(error ? undefined : stdout));
    });
}
/** The absolute paths that `git ls-files` lists. */
async function gitFiles(repository, args) {
    const listed = (await git(repository, ['ls-files', '-z', ...args])) ?? '';
    return listed.split('\0').flatMap((file) => (file ? [node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(repository, file)] : []));
}
/** The top of the nearest work tree, a submodule's included. */
function repositoryOf(directory) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(directory).find((candidate) => (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(candidate, '.git')));
}
/** The directories that hold a work tree's HEAD and its references. */
function gitDirectories(repository) {
    const dotGit = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository, '.git');
    const pointer = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .dJ)(dotGit)?.isFile() ? (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(dotGit)?.replace('gitdir:', '').trim() : undefined;
    const own = pointer ? node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(repository, pointer) : dotGit;
    return { own, common: node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(own, (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(own, 'commondir'))?.trim() ?? '.') };
}
async function readHead(directory) {
    const repository = repositoryOf(directory);
    if (!repository)
        return {};
    const { own, common } = gitDirectories(repository);
    const target = (file, prefix) => (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(file)?.trim().split(`ref: refs/${prefix}/`)[1];
    return {
        commit: (await git(repository, ['rev-parse', 'HEAD']))?.trim(),
        branch: target(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(own, 'HEAD'), 'heads'),
        defaultBranch: target(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(common, 'refs/remotes/origin/HEAD'), 'remotes/origin'),
    };
}


/***/ }),

/***/ 83646:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GE: () => (/* binding */ expandGlobs),
/* harmony export */   SH: () => (/* binding */ anchorPattern),
/* harmony export */   sL: () => (/* binding */ fixedPart)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);



/** Makes a user's pattern absolute. The base is escaped, since a checkout's path may hold `[` or `*`. */
function anchorPattern(base, pattern) {
    const negation = pattern.startsWith('!') ? '!' : '';
    const text = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.normalize((0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .expandHome */ .kc)(pattern.slice(negation.length))).replace(/(.)\/$/, '$1');
    if (node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(text))
        return negation + text;
    // The toolkit refuses `..` in a pattern, so leading ones move the base.
    const [, up = '', rest = ''] = /^((?:\.\.?(?:\/|$))*)(.*)$/s.exec(text) ?? [];
    const start = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .slashed */ .df)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(base, up)).replace(/[[*?]/g, '[$&]');
    return negation + (rest ? `${start}/${rest}` : start);
}
/** Everything that absolute patterns match, the contents of matched directories included. */
async function expandGlobs(patterns, followSymbolicLinks) {
    if (patterns.length === 0)
        return [];
    const glob = await Promise.all(/* import() */[__webpack_require__.e(838), __webpack_require__.e(377)]).then(__webpack_require__.bind(__webpack_require__, 42377));
    const globber = await glob.create(patterns.join('\n'), { followSymbolicLinks });
    return (await globber.glob()).sort();
}
/** The file or directory that holds all that a user's pattern can match. */
function fixedPart(base, pattern) {
    const segments = (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .expandHome */ .kc)(pattern).split('/');
    const open = segments.findIndex((segment) => /[*?[]/.test(segment));
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(base, (open < 0 ? segments : segments.slice(0, open)).join('/'));
}


/***/ }),

/***/ 97277:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DC: () => (/* binding */ hashFile),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   sH: () => (/* binding */ OVERLAP),
/* harmony export */   yi: () => (/* binding */ hashBytes)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var xxhash_wasm__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77261);



const xxh = await (0,xxhash_wasm__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A)();
const CHUNK = 1 << 18;
/** How much of one chunk is shown again with the next, so that a search sees text that spans the two. */
const OVERLAP = 1 << 12;
const buffer = Buffer.allocUnsafe(OVERLAP + CHUNK);
const hex = (value) => value.toString(16).padStart(16, '0');
function hashBytes(bytes) {
    return hex(xxh.create64().update(bytes).digest());
}
/** A file's xxh64, in constant memory. `inspect` sees the content as overlapping windows. */
function hashFile(file, inspect) {
    const hasher = xxh.create64();
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(file, 'r');
    try {
        for (let kept = 0;;) {
            const read = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readSync(descriptor, buffer, kept, CHUNK, null);
            const end = kept + read;
            inspect?.(buffer.subarray(0, end), read === 0);
            if (read === 0)
                return hex(hasher.digest());
            hasher.update(buffer.subarray(kept, end));
            kept = inspect ? buffer.copy(buffer, 0, Math.max(0, end - OVERLAP), end) : 0;
        }
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(descriptor);
    }
}
/** A short name for a plain value. The order of an object's keys does not count. */
function digest(value, length = 16) {
    const text = JSON.stringify(value ?? null, (_key, item) => {
        if (typeof item === 'bigint')
            return String(item);
        if (typeof item !== 'object' || item === null || Array.isArray(item))
            return item;
        return Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)));
    });
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex').slice(0, length);
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 69145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   Gz: () => (/* binding */ below),
/* harmony export */   T1: () => (/* binding */ ancestors),
/* harmony export */   df: () => (/* binding */ slashed),
/* harmony export */   oB: () => (/* binding */ joinKeepingDots)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const WINDOWS = process.platform === 'win32';
/** The one spelling in which paths are compared: forward slashes, and no `\\?\` prefix. */
function slashed(file, windows = WINDOWS) {
    if (!windows)
        return file;
    return file
        .replace(/^\\\\\?\\UNC\\/, '\\\\')
        .replace(/^\\\\\?\\/, '')
        .replaceAll('\\', '/');
}
/** What follows `root` in `file` ('' for the root itself), or undefined. Compares text only, so `..` is kept. */
function below(root, file, windows = WINDOWS) {
    const start = slashed(root, windows).replace(/\/$/, '');
    const whole = slashed(file, windows);
    const head = whole.slice(0, start.length);
    if (windows ? head.toLowerCase() !== start.toLowerCase() : head !== start)
        return undefined;
    if (whole.length === start.length)
        return '';
    return whole[start.length] === '/' ? whole.slice(start.length + 1) : undefined;
}
function isInside(root, file) {
    return below(root, node_path__WEBPACK_IMPORTED_MODULE_0___default().normalize(file)) !== undefined;
}
/** Joins without collapsing `..`, which after a link does not lead where the text suggests. */
function joinKeepingDots(base, file) {
    if (WINDOWS)
        return node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(base, slashed(file));
    const joined = node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(file) ? file : `${base}/${file}`;
    return joined.includes('..') ? joined : node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(joined);
}
/** A directory and its parents, nearest first, ending at `top` if it is one of them. */
function ancestors(directory, top) {
    const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(directory);
    const last = parent === directory || (top !== undefined && below(top, directory) === '');
    return last ? [directory] : [directory, ...ancestors(parent, top)];
}


/***/ }),

/***/ 95064:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ writeState),
/* harmony export */   u: () => (/* binding */ readState)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97277);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_hash_js__WEBPACK_IMPORTED_MODULE_3__]);
_hash_js__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];
/** State that one of our processes leaves for the next. V8's format keeps maps, and objects that are shared. */





/** Raise it when the shape of a ledger or a session changes. */
const HEADER = 'cargo-thaw state 1 ';
function writeState(file, value) {
    const body = node_v8__WEBPACK_IMPORTED_MODULE_1___default().serialize(value);
    (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeAtomically */ .vK)(file, Buffer.concat([header(body), body]));
}
/** Undefined where the file is missing, damaged or of another version. */
function readState(file) {
    const bytes = (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessMissing */ .F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file));
    const start = (bytes?.indexOf('\n') ?? 0) + 1;
    const body = bytes?.subarray(start);
    return body && bytes?.subarray(0, start).equals(header(body)) ? node_v8__WEBPACK_IMPORTED_MODULE_1___default().deserialize(body) : undefined;
}
/** An older V8 cannot read what a newer one wrote, and the first two bytes hold its format's version. */
function header(body) {
    return Buffer.from(`${HEADER}${node_v8__WEBPACK_IMPORTED_MODULE_1___default().serialize(null).toString('hex', 0, 2)} ${(0,_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .hashBytes */ .yi)(body)}\n`);
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
