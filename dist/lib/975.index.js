(function (chunkUrl) { 'use strict';
const id = 975;
const ids = [975];
const modules = {

/***/ 75683:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L$: () => (/* binding */ findHomeParts),
/* harmony export */   Xl: () => (/* binding */ neededBy),
/* harmony export */   qy: () => (/* binding */ isGitTrace)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/** The parts of Cargo's home that a build needs to run offline. Sources are unpacked from them again. */





const isThere = (file) => (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessOutOfReach */ .JP)(() => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(file)) !== undefined;
function findHomeParts(home, locked) {
    const children = (directory) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesInReach */ .ZL)(directory).flatMap(({ name }) => /\.thaw-\d+$/.test(name) ? [] : [node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, name)]);
    const entriesIn = (cache) => locked
        ? (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(locked.map(({ name }) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(cache, indexPath(name))))
        : [...(0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .GG)(cache)].flatMap((found) => (found.stats.isFile() ? [found.path] : []));
    const index = children(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, 'registry/index')).flatMap((registry) => [
        node_path__WEBPACK_IMPORTED_MODULE_0___default().join(registry, 'config.json'),
        node_path__WEBPACK_IMPORTED_MODULE_0___default().join(registry, '.git'),
        ...entriesIn(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(registry, '.cache')),
    ]);
    // Cargo checks a commit out again from its database, but would fetch the submodules.
    const checkouts = children(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, 'git/checkouts'))
        .flatMap(children)
        .filter((checkout) => isThere(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(checkout, '.gitmodules')));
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
    return parts.filter((part) => needed((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .below */ .Gz)(home, part.path) ?? '') && isThere(part.path));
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

/***/ 39108:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $K: () => (/* binding */ addInstallRecords),
/* harmony export */   gb: () => (/* binding */ installedBinaries),
/* harmony export */   jd: () => (/* binding */ installedFrom),
/* harmony export */   uE: () => (/* binding */ installRecordOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3292);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77934);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1984);
/** `cargo install` records each package twice, in `.crates.toml` and `.crates2.json`, and skips one that it finds. */






const RecordSchema = valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    bins: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    details: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .unknown */ .L5J()),
});
function installedBinaries(home) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesOf */ .Mc)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, 'bin')).flatMap((entry) => entry.isFile() && !/\.thaw-\d+$/.test(entry.name) ? [entry.name] : []);
}
/** As JSON; undefined for a binary that was put there by other means. */
function installRecordOf(home, binary) {
    const { listed, detailed } = readRecords(home);
    const [id, bins] = Object.entries(listed).find(([, names]) => [names].flat().includes(binary)) ?? [];
    return id === undefined
        ? undefined
        : JSON.stringify({ id, bins, details: (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)(detailed, 'installs')[id] });
}
/** A record's package and, if it was installed from a directory or a repository on this machine, which. */
function installedFrom(record) {
    const [, name = '', source = ''] = /^\{"id":"(\S+) \S+ \(([^"]*)\)"/.exec(record) ?? [];
    const [, url] = /^(?:path|git)\+file:\/\/([^?#]*)/.exec(source) ?? [];
    // The record may come from a snapshot, so nothing here throws. On Windows the path has a slash before its drive.
    return { name, directory: url && node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve((0,node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(url).replace(/^\/(?=\w:)/, '')) };
}
/** Adds records to those that are there, unless another package claims one of the binaries. */
function addInstallRecords(home, records) {
    if (records.length === 0)
        return;
    const { listed, detailed } = readRecords(home);
    const installs = (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)(detailed, 'installs');
    for (const record of records) {
        const { id, bins, details } = valibot__WEBPACK_IMPORTED_MODULE_5__/* .parse */ .qgA(RecordSchema, JSON.parse(record));
        if (Object.values(listed)
            .flat()
            .some((name) => bins.includes(String(name))))
            continue;
        listed[id] = bins;
        if (details)
            installs[id] = details;
    }
    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, '.crates.toml'), `${(0,smol_toml__WEBPACK_IMPORTED_MODULE_2__/* .stringify */ .As)({ v1: listed })}\n`);
    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, '.crates2.json'), JSON.stringify({ ...detailed, installs }));
}
function readRecords(home) {
    return {
        listed: (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)((0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .readToml */ .D7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, '.crates.toml')), 'v1'),
        detailed: (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)(JSON.parse((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, '.crates2.json')) || '{}')),
    };
}


/***/ }),

/***/ 15879:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lq: () => (/* binding */ locatePoint),
/* harmony export */   Xi: () => (/* binding */ compilerDiagnostic),
/* harmony export */   Xr: () => (/* binding */ isTally),
/* harmony export */   zj: () => (/* binding */ withoutDuplicates)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);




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
        rendered: (0,node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(message.rendered ?? message.message).trimEnd(),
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
    // rustc names sources that are no files like `<anon>`, which Windows would refuse as a path.
    const real = file.endsWith('>') ? undefined : (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace.root, file));
    if (!real)
        return undefined;
    const within = (directory) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .below */ .Gz)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(directory) ?? directory, real);
    const outputs = [workspace.targetDirectory, workspace.buildDirectory];
    const generated = outputs.some((output) => output !== workspace.root && within(output));
    return generated ? undefined : within(repository);
}


/***/ }),

/***/ 61551:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ describeJob)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cargo/project/config.ts
var project_config = __webpack_require__(92322);
// EXTERNAL MODULE: ./src/cargo/project/workspace.ts
var workspace = __webpack_require__(89699);
// EXTERNAL MODULE: ./src/inputs/project.ts
var inputs_project = __webpack_require__(51324);
// EXTERNAL MODULE: ./src/cargo/project/linkers.ts
var linkers = __webpack_require__(68174);
// EXTERNAL MODULE: ./src/cargo/project/lockfile.ts
var project_lockfile = __webpack_require__(19537);
// EXTERNAL MODULE: ./src/cargo/project/toml.ts
var toml = __webpack_require__(1984);
// EXTERNAL MODULE: ./src/cargo/run/launcher.ts
var run_launcher = __webpack_require__(37016);
// EXTERNAL MODULE: ./src/freshness/environment.ts
var freshness_environment = __webpack_require__(5162);
// EXTERNAL MODULE: ./src/inputs/roots.ts
var inputs_roots = __webpack_require__(50968);
// EXTERNAL MODULE: ./src/inputs/secrets.ts + 1 modules
var secrets = __webpack_require__(34036);
// EXTERNAL MODULE: ./src/system/bytes/hash.ts + 1 modules
var hash = __webpack_require__(45198);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/snapshot/key/c-toolchain.ts
/** What tells two C toolchains of one version apart. Cargo knows a linker only by the name that it was given. */







/** A program here is the operating system's, whose release is in the key already. */
const SYSTEM_PROGRAM = /^\/(usr\/)?(s?bin|lib(exec|64)?)\//;
const SYSTEM_LOADER = /^\/(usr\/)?lib(32|64)?\/ld[^/]*$/;
/** A larger program is no wrapper that someone edits in place. */
const MOST_WRAPPER_BYTES = 1 << 20;
/** A shell does the looking, so that under `cmd-format` it finds what the build will. */
const SURVEY = `for name in "$@"; do
  file=$(command -v "$name") || continue
  file=$(readlink -f "$file" || echo "$file")
  echo "program $(head -c ${MOST_WRAPPER_BYTES} "$file" | cksum | cut -d " " -f 1) $file"
done
echo "flags $NIX_LDFLAGS"
cc "-###" -x c /dev/null 2>&1`;
/**
 * Where `cc`, `ld` and the programs in `CC` really lie, and the loader that `cc` writes into programs. Empty where
 * all are the system's own.
 */
async function unusualToolchain(launcher) {
    if (process.platform === 'win32')
        return '';
    const named = launcher.env.CC?.split(/\s+/).filter((word) => /^[^-]/.test(word)) ?? [];
    const survey = await outputOf(launcher, 'sh', ['-c', SURVEY, 'sh', ...(0,collections/* unique */.Am)(['cc', 'ld', ...named])]);
    const programs = [...survey.matchAll(/^program (\d*) (.*)$/gm)]
        .filter(([, , file = '']) => !SYSTEM_PROGRAM.test(file))
        .map(([, checksum, file = '']) => `${lastingName(file, launcher.env)} (${checksum})`);
    const loader = [...survey.matchAll(/-dynamic-linker"?[ =]"?([^\s"]+)/g)].at(-1)?.[1];
    // Nix's linker writes these directories into programs. Its other flags differ with every derivation.
    const libraries = /^flags (.*)$/m.exec(survey)?.[1]?.match(/(?<!\S)-L\S+/g) ?? [];
    return (0,collections/* unique */.Am)([
        ...programs,
        ...(loader && !SYSTEM_LOADER.test(loader) ? [`loader ${loader}`] : []),
        ...libraries,
    ]).join(', ');
}
/** The same for a linker that Cargo is told to use. One with a slash in its name is looked for from `bases`. */
function unusualLinker(linker, bases, env) {
    const directories = /[\\/]/.test(linker) ? bases : (variable(env, 'PATH')?.split((external_node_path_default()).delimiter) ?? []);
    const found = directories
        .flatMap((directory) => [linker, `${linker}.exe`].map((name) => external_node_path_default().resolve(directory, name)))
        .find((candidate) => (0,files/* stat */.dJ)(candidate)?.isFile());
    const file = found && (0,files/* realPath */.Ye)(found);
    if (!file || SYSTEM_PROGRAM.test(file))
        return undefined;
    return `${lastingName(file, env)} ${contentOf(file)}`;
}
/** Outside a developer prompt, as on hosted runners, rustc and the cc crate ask the installer and take the newest. */
async function msvcVersions(launcher) {
    const [chosen, sdk, programs] = ['VCToolsVersion', 'WindowsSDKVersion', 'ProgramFiles(x86)'].map((name) => variable(launcher.env, name));
    const installed = async (top) => {
        const vswhere = external_node_path_default().join(top, 'Microsoft Visual Studio', 'Installer', 'vswhere.exe');
        const args = '-all -prerelease -products * -utf8 -property installationPath'.split(' ');
        const places = (await outputOf({ ...launcher, format: ['{0}'] }, vswhere, args)).split(/\r?\n/);
        return places.filter(Boolean).flatMap((place) => {
            const preferred = (0,files/* readText */.yR)(external_node_path_default().join(place, 'VC/Auxiliary/Build/Microsoft.VCToolsVersion.default.txt'));
            return preferred?.trim() ?? newestIn(external_node_path_default().join(place, 'VC/Tools/MSVC'));
        });
    };
    const tools = chosen ? [chosen] : programs ? await installed(programs) : [];
    const kits = sdk
        ? [sdk.replace(/\\$/, '')]
        : programs
            ? newestIn(external_node_path_default().join(programs, 'Windows Kits/10/Lib'))
            : [];
    return [
        ...(0,collections/* unique */.Am)(tools)
            .sort()
            .map((version) => `MSVC ${version}`),
        ...kits.map((version) => `Windows SDK ${version}`),
    ];
}
/** What a program printed; nothing where it is not installed. */
async function outputOf(launcher, program, args) {
    try {
        return (await (0,run_launcher/* ask */.kA)(launcher, program, args)).stdout;
    }
    catch (error) {
        if (error instanceof errors/* UserError */.yo)
            return '';
        throw error;
    }
}
function contentOf(program) {
    const size = (0,files/* stat */.dJ)(program)?.size ?? 0;
    try {
        return size > MOST_WRAPPER_BYTES ? size : (0,hash/* hashFile */.DC)(program);
    }
    catch (error) {
        if ((0,errors/* hasCode */.up)(error, 'EACCES'))
            return size;
        throw error;
    }
}
/** A directory that a job unpacks a tool into has another name in the next job. */
function lastingName(file, { RUNNER_TEMP: temporary }) {
    return temporary && (0,paths/* isInside */.FK)((0,files/* realPath */.Ye)(temporary) ?? temporary, file) ? external_node_path_default().basename(file) : file;
}
function newestIn(directory) {
    return (0,files/* entriesOf */.Mc)(directory)
        .flatMap(({ name }) => (/^\d+\./.test(name) ? name : []))
        .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
        .slice(-1);
}
/** Windows ignores the case of names, and a copy of its environment does not. */
function variable(env, name) {
    return env[name] ?? Object.entries(env).find(([other]) => other.toLowerCase() === name.toLowerCase())?.[1];
}

// EXTERNAL MODULE: ./src/snapshot/key/key.ts
var key = __webpack_require__(2047);
;// CONCATENATED MODULE: ./src/snapshot/key/parts.ts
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
const IRRELEVANT_CONFIG = /^(jobs|target|target-dir|build-dir|incremental|rustflags|rustc|runner|dep-info-basedir|pipelining|rustdoc|rustdocflags|warnings)$/;
/** A miss of the second hash falls back to any snapshot with the same first one. */
function keyFromParts(names, environment, dependencies) {
    // What a commit may change, and what then leaves most units as they are.
    const fallsBack = ({ kind, subject }) => kind === 'linker' || kind === 'linker-program' || (kind === 'config' && freshness_environment/* NOTICED_TABLES */.fV.includes(subject));
    const lasting = environment.filter((part) => !fallsBack(part));
    return (0,key/* makeKey */.og)(names, lasting, [...environment.filter(fallsBack), ...dependencies]);
}
async function systemParts(launcher) {
    const version = async (program, args) => {
        try {
            const { ok, stdout } = await (0,run_launcher/* ask */.kA)(launcher, program, args);
            return ok ? stdout.split(/\r?\n/).find((line) => /\d\.\d/.test(line)) : undefined;
        }
        catch (error) {
            if (error instanceof errors/* UserError */.yo)
                return undefined;
            throw error;
        }
    };
    const [cc = 'cc', ...flags] = launcher.env.CC?.trim().split(/\s+/).filter(Boolean) ?? [];
    const linux = process.platform === 'linux';
    const [compiler, glibc, msvc, toolchain] = await Promise.all([
        version(cc, [...flags, '--version']),
        linux ? version('getconf', ['GNU_LIBC_VERSION']) : undefined,
        msvcVersions(launcher),
        unusualToolchain(launcher),
    ]);
    const release = (field) => new RegExp(`^${field}="?([^"\n]*)`, 'm').exec((0,files/* readText */.yR)('/etc/os-release') ?? '')?.[1] ?? '';
    const musl = linux && (0,files/* entriesOf */.Mc)('/lib').some(({ name }) => name.startsWith('ld-musl'));
    return partsOf('machine', {
        OS: linux ? `${release('ID')} ${release('VERSION_ID')}`.trim() : `${external_node_os_default().type()} ${external_node_os_default().release()}`,
        libc: glibc ?? (musl ? 'musl' : 'that of the OS'),
        'C compiler': [compiler ?? 'none', ...msvc].join(', '),
        ...(toolchain && { 'C toolchain': toolchain }),
    });
}
function environmentParts({ system, compilers, configs, env, prefixes, roots }) {
    const matcher = new inputs_roots/* RootMatcher */.P3(roots, (root) => [root, (0,paths/* slashed */.df)(root), JSON.stringify(root).slice(1, -1)]);
    const portable = (text) => matcher.replace((0,project_lockfile/* withoutCredentials */.r)(text), (name) => `{${name}}`);
    const hidden = (value) => (0,hash/* digest */.br)(mapStrings(value, portable), 8);
    const found = [
        ...system.map((part) => part.subject === 'C toolchain' ? { ...part, value: portable(part.value) } : part),
        ...partsOf('machine', { 'Cargo home': roots.home }),
    ];
    const add = (kind, subject, value) => void found.push({ kind, subject, value: hidden(value) });
    for (const { cargo, rustc, targets } of compilers) {
        found.push(...partsOf('toolchain', { cargo, rustc }));
        for (const { triple, rustflags, cfg } of targets) {
            add('rustflags', triple, rustflags);
            add('cfg', triple, cfg);
        }
    }
    const bases = Object.entries(roots).flatMap(([name, root]) => /^(workspace|checkout)/.test(name) ? root : []);
    for (const [index, config] of configs.entries()) {
        for (const { target, setting, linker } of linkersOf(config, compilers[index]?.targets ?? [])) {
            const program = unusualLinker(linker, bases, env);
            if (setting)
                add('linker', target, setting);
            if (program)
                add('linker-program', target, program);
        }
        for (const name of CONFIG_TABLES) {
            const table = relevantConfig(name, (0,toml/* tableAt */.af)((0,project_config/* mergedTables */.G4)(config), name));
            if (Object.keys(table).length > 0)
                add('config', name, table);
        }
    }
    for (const [name, value] of Object.entries(env)) {
        const matches = BUILD_VARIABLE.test(name) || prefixes.some((prefix) => name.startsWith(prefix));
        // One that the user names in full counts whatever it looks like.
        const counts = prefixes.includes(name) || (matches && !IRRELEVANT_VARIABLE.test(name) && !(0,secrets/* hasSecretName */._o)(name));
        if (value && counts)
            add('variable', name, value);
    }
    // Each workspace, and each command, may have its own.
    return [...(0,collections/* groupBy */.$z)(found, freshness_environment/* nameOfPart */.s6).values()].map((alike) => ({
        ...alike[0],
        value: (0,collections/* unique */.Am)(alike.map(({ value }) => value))
            .sort()
            .join(', '),
    }));
}
/** The linker of each target that has one. `setting` is left out where a variable chose it, which is a part itself. */
function linkersOf(config, known) {
    const own = known.flatMap(({ triple: target, cfg }) => {
        const linker = (0,linkers/* resolveLinker */.E)(config, target, cfg);
        const inTables = (0,linkers/* resolveLinker */.E)({ ...config, env: {} }, target, cfg);
        return linker === undefined
            ? []
            : [{ target, linker, setting: linker === inTables ? [linker] : undefined }];
    });
    const others = (0,linkers/* linkerTables */.L)(config)
        .filter(([key]) => !known.some(({ triple }) => triple === key))
        .map(([key, linker]) => ({
        target: key.startsWith('cfg(') ? freshness_environment/* OTHER_TARGETS */.SW : key,
        linker,
        setting: [key, linker],
    }));
    return [...own, ...others];
}
/** From parsed values, so that comments, line endings and the workspace's own versions do not count. */
function dependencyParts(workspaces) {
    const roots = (0,collections/* unique */.Am)(workspaces.map((workspace) => workspace.root));
    const members = workspaces.flatMap((workspace) => workspace.members);
    const declared = members.map(({ name, features, dependencies }) => [
        name,
        features,
        dependencies
            .map((dependency) => (0,hash/* digest */.br)(mapStrings(dependency.path ? { ...dependency, path: '', req: '' } : dependency, project_lockfile/* withoutCredentials */.r)))
            .sort(),
    ]);
    const tables = roots.map((root) => {
        const manifest = (0,toml/* readToml */.D7)(external_node_path_default().join(root, 'Cargo.toml'));
        return [['profile'], ['patch'], ['replace'], ['workspace', 'resolver'], ['package', 'resolver']].map((keys) => (0,toml/* valueAt */.fK)(manifest, ...keys));
    });
    return partsOf('dependencies', {
        'Cargo.lock': (0,hash/* digest */.br)((0,collections/* unique */.Am)(workspaces.map(({ lockfile }) => lockfile)).map((lockfile) => (0,project_lockfile/* readLockfiles */.H)([{ lockfile }])), 8),
        'dependencies and features in Cargo.toml': (0,hash/* digest */.br)((0,collections/* unique */.Am)(declared.map((member) => (0,hash/* digest */.br)(member))).sort(), 8),
        'profiles and patches in Cargo.toml': (0,hash/* digest */.br)(mapStrings(tables, project_lockfile/* withoutCredentials */.r), 8),
    });
}
function partsOf(kind, values) {
    return Object.entries(values).map(([subject, value]) => ({ kind, subject, value }));
}
function relevantConfig(name, table) {
    const without = (from, test) => Object.fromEntries(Object.entries(from).filter(([key]) => !test(key)));
    if (name === 'env')
        return without(table, (key) => (0,secrets/* hasSecretName */._o)(key) || /^RUST_(LOG|BACKTRACE|TEST_)/.test(key));
    if (name === 'build')
        return without(table, (key) => IRRELEVANT_CONFIG.test(key));
    if (name !== 'target')
        return table;
    const targets = Object.keys(table).map((key) => [
        key,
        relevantConfig('build', (0,toml/* tableAt */.af)(table, key)),
    ]);
    return Object.fromEntries(targets.filter(([, settings]) => Object.keys(settings).length > 0));
}
function mapStrings(value, map) {
    if (typeof value === 'string')
        return map(value);
    if (Array.isArray(value))
        return value.map((item) => mapStrings(item, map));
    return (0,toml/* isTable */.bI)(value)
        ? Object.fromEntries(Object.entries(value).map(([key, item]) => [map(key), mapStrings(item, map)]))
        : value;
}

// EXTERNAL MODULE: ./src/cargo/project/expected.ts
var expected = __webpack_require__(42908);
// EXTERNAL MODULE: ./src/cargo/project/rustflags.ts
var project_rustflags = __webpack_require__(34267);
;// CONCATENATED MODULE: ./src/cargo/project/toolchain.ts





/**
 * The first call of one of rustup's proxies installs a missing toolchain, and rustup has no lock: two installs at
 * once break each other. So these two questions are asked one after the other, before any others and beside none.
 */
async function askVersions(query, answers) {
    const { launcher, toolchain } = query;
    // With the `+`, a Cargo that is not rustup's refuses, where it would ignore RUSTUP_TOOLCHAIN.
    const cargo = await askOnce(query, answers, launcher.cargo, toolchain ? [`+${toolchain}`, '-V'] : ['-V']);
    return { cargo, rustc: await askOnce(query, answers, launcher.rustc, ['-vV']) };
}
async function describeCompiler(query, answers) {
    const { launcher, config } = query;
    const { cargo, rustc } = await askVersions(query, answers);
    const line = (text, start) => text
        .split(/\r?\n/)
        .find((candidate) => candidate.startsWith(start))
        ?.slice(start.length) ?? 'unknown';
    const host = line(rustc, 'host: ');
    let sysroot;
    const describe = async (target) => {
        const triple = external_node_path_default().basename(target, '.json');
        const cfgUnder = async (flags) => {
            const printed = await askOnce(query, answers, launcher.rustc, [
                ...['--print', 'sysroot', '--print', 'cfg'],
                ...(target === host ? [] : ['--target', target]),
                ...flags,
            ]).catch(unknownCfg);
            if (target === host)
                sysroot ??= printed.split(/\r?\n/).find((item) => external_node_path_default().isAbsolute(item));
            return printed
                .split(/\r?\n/)
                .filter((item) => /^\w+(=".*")?$/.test(item))
                .sort();
        };
        // Flags can change the cfg that selects flags. Cargo goes round twice.
        const rustflags = (0,project_rustflags/* resolveRustflags */.Q)(config, triple, await cfgUnder((0,project_rustflags/* resolveRustflags */.Q)(config, triple, undefined)));
        return { triple, rustflags, cfg: await cfgUnder(rustflags) };
    };
    const targets = query.targets.map((target) => (target === 'host-tuple' ? host : target));
    return {
        cargo: line(cargo, 'cargo '),
        rustc: `${line(rustc, 'rustc ')} LLVM ${line(rustc, 'LLVM version: ')}`,
        host,
        targets: await Promise.all((0,collections/* unique */.Am)([host, ...targets]).map(describe)),
        sysroot,
    };
}
function askOnce({ launcher, toolchain }, answers, program, args) {
    return (0,collections/* remember */.kY)(answers, JSON.stringify([launcher.cwd, toolchain, program, args]), async () => {
        const result = await (0,run_launcher/* ask */.kA)(launcher, program, args);
        if (!result.ok)
            throw new errors/* UserError */.yo(`${[program, ...args].join(' ')} failed: ${(0,run_launcher/* complaint */.U4)(result)}`);
        return result.stdout;
    });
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

// EXTERNAL MODULE: ./src/cargo/run/command.ts
var run_command = __webpack_require__(70971);
// EXTERNAL MODULE: ./src/cargo/run/plan.ts
var plan = __webpack_require__(86203);
;// CONCATENATED MODULE: ./src/pipeline/job/tasks.ts
/** Asks Cargo and rustc about each workspace, as each command would have them run. */













const UNKNOWN_COMPILER = { cargo: 'unknown', rustc: 'unknown', host: 'unknown', targets: [] };
/** For each workspace in turn, a task for each command. `system` has the key's parts that describe the machine. */
async function describeTasks(options, env, ifUnread) {
    const commands = options.commands.length > 0 ? options.commands : [undefined];
    const setups = options.workspaces.flatMap(({ directory }) => commands.map((command) => setUp(options, env, directory, command)));
    const [first] = setups;
    if (!first)
        throw new errors/* UserError */.yo('workspaces: no workspace is named');
    const questions = { ifUnread, answers: new Map(), workspaces: new Map() };
    const versions = [];
    for (const setup of setups)
        versions.push(await askVersions(setup, questions.answers).catch(tolerated(ifUnread)));
    const [tasks, system] = await inOrder([
        inOrder(setups.map((setup, index) => taskOf(setup, versions[index], questions))),
        systemParts(first.launcher),
    ]);
    return { tasks, system };
}
async function taskOf(setup, versions, questions) {
    const { directory, launcher, config, query, command } = setup;
    const task = { launcher, config, query, command };
    const answer = versions instanceof errors/* UserError */.yo
        ? versions
        : await read(setup, questions).catch(tolerated(questions.ifUnread));
    if (!(answer instanceof errors/* UserError */.yo))
        return { ...task, workspace: answer[0], compiler: answer[1] };
    const workspace = (0,expected/* expectedWorkspace */.YQ)(directory, config, query);
    const compiler = answer === versions ? UNKNOWN_COMPILER : await describeCompiler(setup, questions.answers);
    const unread = { root: workspace.root, why: answer.message, vacancy: (0,expected/* vacancyAt */.HK)(workspace.root) };
    return { ...task, workspace, compiler, unread };
}
async function read(setup, { ifUnread, answers, workspaces }) {
    const { directory, launcher, query, toolchain } = setup;
    if (launcher.cwd !== directory)
        throw new errors/* UserError */.yo(`workspaces: there is no directory ${directory}, so no Cargo.toml`);
    // In the empty directory of a submodule, Cargo would find the workspace around it.
    if (ifUnread === 'wait' && (0,expected/* vacancyAt */.HK)((0,expected/* startOf */.GH)(directory, query)))
        throw new errors/* UserError */.yo(`There is no Cargo.toml in ${(0,expected/* startOf */.GH)(directory, query)}`);
    return inOrder([
        (0,collections/* remember */.kY)(workspaces, JSON.stringify([directory, toolchain, query]), () => (0,workspace/* loadWorkspace */.CJ)(launcher, query)),
        describeCompiler(setup, answers),
    ]);
}
function tolerated(ifUnread) {
    return (error) => {
        if (ifUnread === 'wait' && error instanceof errors/* UserError */.yo && !(error instanceof run_launcher/* NotInstalled */.y0))
            return error;
        throw error;
    };
}
function setUp(options, env, named, given) {
    const nearest = (0,paths/* ancestors */.T1)(named).find((candidate) => (0,files/* stat */.dJ)(candidate)?.isDirectory()) ?? named;
    const cwd = (0,files/* realPath */.Ye)(nearest) ?? nearest;
    const directory = external_node_path_default().join(cwd, external_node_path_default().relative(nearest, named));
    const command = given && (0,run_command/* expandAliases */.hB)(given, (0,project_config/* aliasesOf */.QI)((0,project_config/* loadConfig */.Z9)(cwd, env, [])));
    const values = (flag) => (command ? (0,run_command/* flagValues */.NW)(command, flag) : []);
    const cargos = command && readByCargo(command);
    const configs = cargos ? (0,run_command/* flagValues */.NW)(cargos, '--config') : [];
    const config = (0,project_config/* loadConfig */.Z9)(cwd, env, configs);
    const toolchain = command?.toolchain;
    // CARGO names one toolchain's Cargo; only rustup's own can switch to another.
    const launcher = {
        cwd,
        env: toolchain ? { ...env, RUSTUP_TOOLCHAIN: toolchain } : env,
        cargo: (!toolchain && env.CARGO) || 'cargo',
        rustc: (0,project_config/* configuredRustc */.g5)(config),
        format: options.format,
    };
    const query = {
        configs,
        unstable: cargos && (0,run_command/* shortFlagValues */.fR)(cargos, 'Z'),
        lockfile: cargos && (0,run_command/* flagValues */.NW)(cargos, '--lockfile-path').at(-1),
        manifestPath: command && (0,run_command/* manifestPathOf */.Au)(command),
        targetDirectory: values('--target-dir').at(-1),
    };
    const targets = values('--target').length > 0 ? values('--target') : (0,project_config/* configuredTargets */.vj)(config);
    return { directory, launcher, config, command, query, targets, toolchain };
}
/** After a subcommand such as `fmt` or `deny`, `--config` and `-Z` are that program's own. */
function readByCargo(command) {
    const isCargos = (0,plan/* compiles */.XU)(command) ||
        /^(restore|save|explain|key|nextest|install|fetch)$/.test((0,run_command/* subcommandOf */.b8)(command) ?? '');
    const expanded = isCargos
        ? command.expanded
        : command.expanded.slice(0, Math.max(0, command.subcommandIndex));
    return { ...command, expanded };
}

// EXTERNAL MODULE: ./src/pipeline/job/unread.ts
var job_unread = __webpack_require__(21203);
;// CONCATENATED MODULE: ./src/pipeline/job/job.ts
/** Learns, without building or changing anything, where a job's workspaces are and what its key is. */












async function describeJob(options, env, commit, ifUnread = 'fail') {
    const { tasks, system } = await describeTasks(options, env, ifUnread);
    const aside = (0,job_unread/* standInDirectory */.DA)(options, env);
    const project = projectOf(tasks, options, (0,project_config/* cargoHome */.ic)(options.cwd, env), aside);
    (0,inputs_project/* checkSettings */.EW)(project);
    const [compilers, configs] = [tasks.map((task) => task.compiler), tasks.map((task) => task.config)];
    const environment = environmentParts({
        system,
        compilers,
        configs,
        env,
        prefixes: options.envVars,
        roots: project.roots,
    });
    const key = keyFromParts(options.keyNames, environment, dependencyParts(project.workspaces));
    const stateDirectory = external_node_path_default().join(project.workspaces[0].buildDirectory, '.cargo-thaw');
    const unread = tasks.flatMap((task) => task.unread ?? []);
    return { job: { options, project, key, commit, stateDirectory, unread, standInDirectory: aside }, tasks };
}
function projectOf(tasks, options, home, aside) {
    const rustupHome = external_node_path_default().resolve(process.env.RUSTUP_HOME || external_node_path_default().join(external_node_os_default().homedir(), '.rustup'));
    const vacancies = tasks.flatMap(({ unread }) => unread?.vacancy ?? []);
    const placed = [...(0,collections/* unique */.Am)(tasks.map((task) => task.workspace)), ...namedTargets(tasks, options)].map((workspace) => (0,job_unread/* standIn */.us)(workspace, vacancies, aside));
    const workspaces = placed.map((workspace) => workspace.members.length > 0 ? workspace : (0,job_unread/* withoutBrokenManifest */.Nd)(workspace, aside));
    return {
        roots: (0,inputs_project/* nameRoots */.RL)(placed, options.cwd, home),
        workspaces,
        policy: options.policy,
        excluded: (0,collections/* unique */.Am)([
            ...workspaces.flatMap(workspace/* outputDirectories */.fy),
            home,
            ...(options.location.provider === 'directory' ? [options.location.path] : []),
        ]),
        rustcWrappers: (0,collections/* unique */.Am)(tasks.flatMap(({ config, launcher }) => (0,project_config/* rustcWrappersOf */.fV)(config, launcher.cwd))),
        rustupHome: (0,errors/* unlessOutOfReach */.JP)(() => (0,files/* realPath */.Ye)(rustupHome)) ?? rustupHome,
        sysroots: (0,collections/* unique */.Am)(tasks.flatMap(({ compiler }) => compiler.sysroot ?? [])),
        configuredVariables: Object.fromEntries(tasks
            .flatMap(({ config }) => (0,project_config/* variablesIn */.DF)((0,project_config/* mergedTables */.G4)(config)))
            .map(({ name, value }) => [name, (0,hash/* digest */.br)(value)])),
    };
}
/** `directory -> target` says where later steps build, which may not be where Cargo would by default. */
function namedTargets(tasks, { workspaces, commands }) {
    return workspaces.flatMap(({ target }, index) => {
        const workspace = tasks[index * Math.max(1, commands.length)]?.workspace;
        if (!workspace || !target || target === workspace.targetDirectory)
            return [];
        return [{ ...workspace, targetDirectory: target, buildDirectory: target }];
    });
}


/***/ }),

/***/ 21203:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DA: () => (/* binding */ standInDirectory),
/* harmony export */   Nd: () => (/* binding */ withoutBrokenManifest),
/* harmony export */   Vy: () => (/* binding */ warningsAtRestore),
/* harmony export */   o9: () => (/* binding */ warningsAtSave),
/* harmony export */   us: () => (/* binding */ standIn)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_project_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92322);
/* harmony import */ var _cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1984);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45198);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76578);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/**
 * A job may get its workspace, or a part of it, after the restore. Until then a stand-in takes the workspace's place,
 * and the save goes on with the real one.
 */







/** What a restore keeps while it has no build directory to keep it in. */
function standInDirectory({ cwd, workspaces }, env) {
    const places = [cwd, ...workspaces.map(({ directory }) => directory)];
    const home = (0,_cargo_project_config_js__WEBPACK_IMPORTED_MODULE_2__/* .cargoHome */ .ic)(cwd, env);
    const elsewhere = env.HOME ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.HOME, '.cache') : node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir();
    const outside = places.some((place) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInside */ .FK)(place, home)) ? elsewhere : home;
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.RUNNER_TEMP || outside, '.cargo-thaw-waiting', (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(places));
}
/** An expected workspace, with each directory that cannot be written yet replaced by one below `aside`. */
function standIn(expected, vacancies, aside) {
    const usable = (directory) => directory.includes('{workspace-path-hash}') || vacancies.some((vacancy) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInside */ .FK)(vacancy, directory))
        ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(aside, (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(directory))
        : directory;
    return {
        ...expected,
        targetDirectory: usable(expected.targetDirectory),
        buildDirectory: usable(expected.buildDirectory),
    };
}
/** Keeps a manifest that is still a template from those who would read their settings in it. */
function withoutBrokenManifest(workspace, aside) {
    try {
        (0,_cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_3__/* .readToml */ .D7)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(workspace.root, 'Cargo.toml'));
        return workspace;
    }
    catch (error) {
        if (error instanceof _system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo)
            return { ...workspace, root: aside };
        throw error;
    }
}
function warningsAtRestore(unread) {
    return unread.map(({ root, why, vacancy }) => {
        const left = vacancy ? 'nothing is put in its directory' : 'its own packages are compiled again';
        return `The workspace at ${root} cannot be read yet, so ${left}. To reuse all, put it in place before the restore. ${why}`;
    });
}
function warningsAtSave(unread) {
    return unread.map(({ root, why }) => `The workspace at ${root} still cannot be read, so its own packages are not saved. ${why}`);
}


/***/ }),

/***/ 62171:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bk: () => (/* binding */ afterRestore),
/* harmony export */   EI: () => (/* binding */ reportOf),
/* harmony export */   Fj: () => (/* binding */ secretsOf),
/* harmony export */   U: () => (/* binding */ resume),
/* harmony export */   Xl: () => (/* binding */ proveAndAccount)
/* harmony export */ });
/* harmony import */ var _build_answers_aside_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11388);
/* harmony import */ var _freshness_built_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91959);
/* harmony import */ var _freshness_verification_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82464);
/* harmony import */ var _inputs_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34036);
/* harmony import */ var _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11169);
/* harmony import */ var _passes_outcomes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46416);
/* harmony import */ var _report_account_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37674);
/* harmony import */ var _report_assemble_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(22424);
/* harmony import */ var _report_tests_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(87739);
/**
 * The pipeline lists the steps: restore.ts, build.ts and save.ts, for a job that job/ has described. Each takes what
 * the earlier ones returned and returns what it learned. None decides anything: the policy is in the folders below.
 */









function afterRestore(job, restored, { warnings }, recorder) {
    return { job, restored, recorder, accounts: [], warnings };
}
/** The progress of a restore that could not read a workspace, for the job as it is at the save. */
function resume(progress, today) {
    const { key, commit } = progress.job;
    const { restored } = progress;
    const isConfig = ({ kind }) => kind === 'config' || kind === 'linker' || kind === 'linker-program';
    // The key is the restore's, since the next restore will see as little. But the units were built under the
    // configuration that came with the workspace, and must not be reused where that cannot be compared.
    const parts = [...key.parts.filter((part) => !isConfig(part)), ...today.key.parts.filter(isConfig)];
    return {
        ...progress,
        job: { ...today, key: { ...key, parts }, commit: commit ?? today.commit },
        // That a name was absent at the restore does not show that the build missed it too.
        restored: { ...restored, start: { ...restored.start, names: new Map() } },
    };
}
/** Looks at what Cargo has left in the build directories. */
async function proveAndAccount(progress) {
    const { job, restored, accounts, recorder } = progress;
    const units = await (0,_freshness_built_js__WEBPACK_IMPORTED_MODULE_1__/* .proveBuilt */ .N)(job, restored.start, new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .Runs */ .n2(recorder?.runs), true);
    (0,_build_answers_aside_js__WEBPACK_IMPORTED_MODULE_0__/* .removeAside */ .l7)(job.project);
    const account = await (0,_report_account_js__WEBPACK_IMPORTED_MODULE_6__/* .accountFor */ .N)(units, job.options, restored);
    const verification = (0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_2__/* .verificationOf */ .zM)(units.ledger.verification);
    const tests = recorder && (0,_report_tests_js__WEBPACK_IMPORTED_MODULE_8__/* .accountForTests */ ._)((0,_passes_outcomes_js__WEBPACK_IMPORTED_MODULE_5__/* .outcomesIn */ .Rl)(recorder.runs));
    return { units, progress: { ...progress, accounts: [...accounts, account], verification, tests } };
}
/** Those of this process, and those that any step's Cargo has had. */
function secretsOf({ job, recorder }) {
    const ofSteps = new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_4__/* .Runs */ .n2(recorder?.runs).all.flatMap(({ needles }) => needles.secret);
    return new _inputs_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .Secrets */ .Sb(job.project.policy.allowVariables, process.env, ofSteps);
}
/** Diagnostics and paths may hold a secret. */
function reportOf(progress) {
    return secretsOf(progress).masked((0,_report_assemble_js__WEBPACK_IMPORTED_MODULE_7__/* .assembleReport */ .xr)(progress));
}


/***/ }),

/***/ 37674:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ accountFor),
  g: () => (/* binding */ forecast)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
// EXTERNAL MODULE: ./src/freshness/changes.ts
var changes = __webpack_require__(81946);
// EXTERNAL MODULE: ./src/freshness/proof.ts
var freshness_proof = __webpack_require__(25153);
// EXTERNAL MODULE: ./src/freshness/prove/prove.ts + 6 modules
var prove = __webpack_require__(62475);
// EXTERNAL MODULE: ./src/freshness/reason.ts
var reason = __webpack_require__(31979);
// EXTERNAL MODULE: ./src/freshness/verdict.ts + 1 modules
var verdict = __webpack_require__(70719);
// EXTERNAL MODULE: ./src/inputs/state/variables.ts
var variables = __webpack_require__(27330);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/report/causes.ts




/** Finds the root cause of each compiled unit. `unknown` is the reason for one that nothing is known of. */
function blame(compiled, judged, unknown) {
    const namesakes = (0,collections/* groupBy */.$z)(judged.values(), (before) => `${before.package} ${before.name}`);
    const verdicts = new Map();
    const verdictOn = (unit) => {
        const below = unit.deps.map((id) => verdicts.get(id)).find((verdict) => verdict !== undefined);
        const cascade = below && (0,verdict/* inherit */.IL)(below);
        const before = judged.get(unit.id);
        if (before?.verdict.kind === 'stale')
            return before.verdict;
        if (before) {
            const own = unit.changed ?? differenceInTraits(unit, before);
            const otherwise = (0,verdict/* stale */.ez)({
                kind: unit.wasHeld ? 'needs-trace' : 'cargo-decided',
                package: unit.package,
            });
            const waited = 'reason' in before.verdict ? (0,verdict/* inherit */.IL)((0,verdict/* stale */.ez)(before.verdict.reason)) : undefined;
            if (own)
                return (0,verdict/* stale */.ez)(own);
            if (unit.refusal && unit.refusal.kind !== 'dependency-rebuilt')
                return (0,verdict/* stale */.ez)(unit.refusal);
            return cascade ?? waited ?? (unit.refusal ? (0,verdict/* stale */.ez)(unit.refusal) : otherwise);
        }
        if (unknown.kind !== 'new')
            return (0,verdict/* stale */.ez)(unknown);
        if (unit.unproven?.direct && (0,reason/* isStanding */.Pj)(unit.unproven.reason))
            return unit.unproven;
        // Other features, flags or dependencies give a unit another name. Its closest namesake shows which.
        const [namesake] = (namesakes.get(`${unit.package} ${unit.name}`) ?? []).toSorted((a, b) => distance(unit, a) - distance(unit, b));
        if (!namesake)
            return (0,verdict/* stale */.ez)(unknown);
        if ((0,layout/* profileOf */.dp)(namesake.id) !== (0,layout/* profileOf */.dp)(unit.id))
            return (0,verdict/* stale */.ez)({ kind: 'profile-changed' });
        const own = differenceInTraits(unit, namesake);
        const old = namesake.verdict.kind === 'stale' ? namesake.verdict : undefined;
        const replaced = old && (0,reason/* isOfOldVersion */.D)(old.reason);
        if (own && !(replaced && old.direct))
            return (0,verdict/* stale */.ez)(own);
        if (old && (replaced || !cascade))
            return old;
        const added = cascade?.reason.kind === 'new' || !cascade;
        return added ? (0,verdict/* stale */.ez)({ kind: 'manifest-changed', package: unit.package }) : cascade;
    };
    return (0,collections/* dependenciesFirst */.Ie)(compiled).map((unit) => {
        const verdict = verdictOn(unit);
        verdicts.set(unit.id, verdict);
        return { package: unit.package, name: unit.name, seconds: unit.seconds, verdict };
    });
}
/** Groups units under their root causes, the costliest first. */
function rankCauses(blamed) {
    const causes = [...(0,collections/* groupBy */.$z)(blamed, ({ verdict }) => (0,reason/* explain */.WE)(verdict.reason).text)].map(([text, members]) => ({
        kind: (0,reason/* explain */.WE)(members[0].verdict.reason).kind,
        text,
        seconds: Math.round((0,collections/* sum */.cz)(members, (unit) => unit.seconds) * 1000) / 1000,
        units: members
            .map((unit) => ({
            package: unit.package,
            label: (0,layout/* labelOf */.Wy)(unit),
            seconds: unit.seconds,
            direct: unit.verdict.direct,
        }))
            .sort((a, b) => Number(b.direct) - Number(a.direct) || b.seconds - a.seconds),
    }));
    return causes.sort((a, b) => b.seconds - a.seconds);
}
function differenceInTraits(unit, before) {
    const [first] = differingTraits(unit, before);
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
function distance(unit, before) {
    const elsewhere = (0,layout/* profileOf */.dp)(before.id) !== (0,layout/* profileOf */.dp)(unit.id);
    return ((elsewhere ? 100 : 0) +
        (before.proof ? differingTraits(unit, before).length : 0.75) +
        ((0,verdict/* isRestored */.Le)(before) ? 0.5 : 0));
}

;// CONCATENATED MODULE: ./src/report/account.ts
/** Counts what a job reused and compiled, and finds the cause of each compiled unit. */











const UNWRAPPED = 'Some units were built without the `cargo` that cargo-thaw put on PATH, so their scripts and macros were not traced. ' +
    'A later step put another Cargo before it, or ran one by its path. Set the toolchain up before the cargo-thaw step.';
/** `judged` has the restore's verdicts. */
async function accountFor(built, options, { judged, snapshots }) {
    const { onDisk, used } = built;
    const compiled = built.compiled.filter(isCargos);
    const described = [];
    for (const unit of compiled)
        described.push(await describe(unit, judged.get(unit.id), built));
    const blamed = blame(described, judged, reasonForUnknown(options, snapshots.length + judged.size > 0));
    const isCompiled = new Set([...compiled, ...built.matched]);
    const reused = [...onDisk.units.values()].filter((unit) => unit.hash && isCargos(unit) && !isCompiled.has(unit) && used.has(unit.id));
    const failed = compiled.filter((unit) => !unit.hash).length;
    // Advice is about this job's units. What held an earlier job's back may have been mended since.
    const stillHolds = blamed.filter(({ verdict }) => verdict.reason.kind === 'file-removed');
    const verdicts = [
        ...described.map(({ unproven }) => unproven),
        ...stillHolds.map(({ verdict }) => verdict),
    ];
    const elsewhere = builtElsewhere(built, options.cwd);
    return {
        uncached: elsewhere.map(({ target }) => target),
        units: {
            reused: reused.length,
            matched: built.matched.length,
            compiled: compiled.length - failed,
            failed,
        },
        secondsSaved: Math.round((0,collections/* sum */.cz)([...reused, ...built.matched], (unit) => onDisk.proven.get(unit.id)?.proof.seconds ?? 0) * 1000) / 1000,
        causes: rankCauses(blamed),
        advice: [
            ...elsewhere.map(({ root, target, entry }) => `Cargo built the workspace ${root} in ${target}, which is not cached or counted here. Add the line \`${entry}\` to \`workspaces\`.`),
            ...(options.conduct.hasLaterSteps && built.unwrapped.length > 0 ? [UNWRAPPED] : []),
            ...verdicts.flatMap((verdict) => (verdict ? (0,reason/* adviceOn */.ik)(verdict.reason) : [])),
        ],
    };
}
function builtElsewhere({ runs }, cwd) {
    const from = (base, file) => (0,paths/* below */.Gz)(cwd, file) === undefined ? (0,paths/* slashed */.df)(file) : (0,paths/* slashed */.df)(external_node_path_default().relative(base, file)) || '.';
    const places = new Map(runs.flatMap(({ elsewhere }) => (elsewhere ? [[JSON.stringify(elsewhere), elsewhere]] : [])));
    return [...places.values()]
        .filter(({ target }) => (0,layout/* findUnits */.HH)(target).places.length > 0)
        .map(({ root, target }) => ({
        root: from(cwd, root),
        target: from(cwd, target),
        entry: `${from(cwd, root)} -> ${from(root, target)}`,
    }));
}
/** What a build would do, from the verdicts alone. */
function forecast(judged) {
    const units = [...judged.values()].filter(isCargos);
    const fresh = units.filter(verdict/* isRestored */.Le);
    const due = units.flatMap(({ verdict, proof, ...unit }) => verdict.kind === 'stale' ? [{ ...unit, seconds: proof?.seconds ?? 0, verdict }] : []);
    const matched = fresh.filter(({ verdict }) => 'reason' in verdict).length;
    const empty = 'Neither the store nor the build directory has a unit, so a build compiles everything.';
    return {
        units: { reused: fresh.length - matched, matched, compiled: due.length, failed: 0 },
        secondsSaved: (0,collections/* sum */.cz)(fresh, ({ proof }) => proof?.seconds ?? 0),
        causes: rankCauses(due),
        advice: judged.size === 0 ? [empty] : due.flatMap(({ verdict }) => (0,reason/* adviceOn */.ik)(verdict.reason)),
    };
}
async function describe(unit, before, { onDisk, reader }) {
    const restored = (0,verdict/* isRestored */.Le)(before) ? before?.proof : undefined;
    const tracked = (restored && onDisk.records.ifUnderstood(unit)?.tracked) ?? [];
    const proof = onDisk.proven.get(unit.id)?.proof;
    const declared = new Map(tracked.map(({ name, value }) => [name, (0,variables/* variableState */.gY)(value)]));
    const [changed] = (await (0,changes/* changesBetween */.i)(restored?.inputs ?? [], proof?.inputs, reader, declared)).values();
    return {
        id: unit.id,
        package: unit.package,
        name: unit.name,
        deps: unit.deps,
        seconds: unit.hash ? (0,prove/* secondsOf */.TM)(unit) : 0,
        traits: unit.hash && unit.fingerprint ? (0,prove/* traitsOf */.JC)(unit.fingerprint) : undefined,
        changed,
        refusal: onDisk.proven.get(unit.id)?.refusal,
        wasHeld: restored !== undefined && (0,freshness_proof/* hasHiddenInputs */.c4)(restored) && !(proof && (0,freshness_proof/* hasHiddenInputs */.c4)(proof)),
        unproven: proof?.doubt
            ? (0,verdict/* stale */.ez)({ kind: 'doubted', cause: proof.doubt.cause })
            : onDisk.unproven.get(unit.id),
    };
}
function isCargos({ name }) {
    return (0,layout/* roleOf */.kp)(name) !== 'result';
}
function reasonForUnknown({ lookupOnly, cacheTargets }, knewAny) {
    if (lookupOnly || !cacheTargets)
        return { kind: 'not-cached' };
    return { kind: knewAny ? 'new' : 'no-snapshot' };
}


/***/ }),

/***/ 22424:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ce: () => (/* binding */ assembleForecast),
/* harmony export */   xb: () => (/* binding */ FAILED_BUILD),
/* harmony export */   xr: () => (/* binding */ assembleReport)
/* harmony export */ });
/* harmony import */ var _cargo_run_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15879);
/* harmony import */ var _freshness_verification_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82464);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72368);
/**
 * The report is one value, made here from what the steps returned, and rendered four ways: as JSON, as the job summary
 * (summary/), as annotations, and as lines for a terminal. A step that has not run yet leaves its part at zero, so the
 * main step and the post step assemble it alike.
 */



const FAILED_BUILD = 'the command failed, and cache-on-failure is false';
function assembleReport(results) {
    const { restored, ran, accounts, uploaded, saved } = results;
    const account = accounts.at(-1);
    const entries = [...restored.transfers, ...(saved?.transfers ?? [])];
    const bytes = (way) => (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(entries, (entry) => (entry.direction === way ? entry.bytes : 0));
    const givenUp = ran?.failed && !results.job.options.cacheOnFailure;
    return {
        version: 1,
        outcome: outcomeOf(results),
        commands: ran?.commands ?? [],
        store: restored.store,
        key: restored.key,
        units: { restored: restored.count, reused: 0, matched: 0, compiled: 0, failed: 0, ...account?.units },
        seconds: {
            restore: restored.seconds,
            build: (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(ran?.commands ?? [], ({ seconds }) => seconds),
            upload: uploaded?.seconds ?? 0,
            save: saved?.seconds ?? 0,
            saved: account?.secondsSaved ?? 0,
        },
        bytes: { down: bytes('down'), up: bytes('up') },
        ...(account?.uncached?.length ? { uncached: account.uncached } : {}),
        causes: account?.causes ?? [],
        advice: (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...accounts, ...(saved ? [saved] : [])].flatMap(({ advice }) => advice)),
        warnings: results.warnings,
        diagnostics: (0,_cargo_run_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutDuplicates */ .zj)([...(ran?.diagnostics ?? []), ...(results.laterDiagnostics ?? [])]),
        timeline: ran?.timeline ?? [],
        artifacts: ran?.artifacts ?? [],
        bundles: uploaded?.bundles ?? [],
        entries,
        ...(results.tests && { tests: results.tests }),
        ...(results.verification && { verification: results.verification }),
        save: saved?.save ?? (givenUp ? { state: 'skipped', why: FAILED_BUILD } : { state: 'pending' }),
    };
}
/** For `cargo thaw explain`, whose one account is a forecast. */
function assembleForecast(results) {
    return {
        ...assembleReport(results),
        outcome: 'explained',
        save: { state: 'skipped', why: 'explain changes nothing' },
    };
}
function outcomeOf({ ran, saved, accounts, verification, jobFailed }) {
    if ((0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_1__/* .hasFailed */ .WN)(verification) || (jobFailed && !ran))
        return 'failure';
    if (!ran && !saved)
        return 'restored';
    return (ran ? ran.failed : accounts.at(-1)?.units.failed) ? 'failure' : 'success';
}


/***/ }),

/***/ 14031:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HE: () => (/* binding */ matchedNote),
/* harmony export */   Nw: () => (/* binding */ hasBuilt),
/* harmony export */   xO: () => (/* binding */ uploaded),
/* harmony export */   y: () => (/* binding */ cost),
/* harmony export */   zY: () => (/* binding */ unitCounts),
/* harmony export */   zr: () => (/* binding */ verified)
/* harmony export */ });
/* harmony import */ var _system_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59526);

/** Such as "212 units reused, 14 compiled". */
function unitCounts({ outcome, units, uncached }) {
    const { restored, compiled, failed } = units;
    const reused = units.reused + units.matched;
    switch (outcome) {
        case 'restored':
            return `${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(restored, 'unit')} restored`;
        case 'explained':
            return `${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(Math.max(restored, reused), 'unit')} fresh, ${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(compiled)} stale`;
        case 'success':
        case 'failure':
            return [
                reused > 0 || compiled === 0 ? `${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(reused, 'unit')} reused` : 'nothing reused',
                ...(compiled > 0
                    ? [`${reused > 0 ? (0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(compiled) : (0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(compiled, 'unit')} compiled`]
                    : []),
                ...(uncached
                    ? [`${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(uncached.length, 'target directory', 'target directories')} not cached`]
                    : []),
                ...(compiled === 0 && !uncached ? ['nothing compiled'] : []),
                ...(failed > 0 ? [`${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(failed)} failed`] : []),
            ].join(', ');
    }
}
/** Explains the "Compiling" lines of units that were not compiled. */
function matchedNote(report) {
    const { matched } = report.units;
    if (!matched || !hasBuilt(report))
        return undefined;
    return `Cargo printed "Compiling" or "Checking" for ${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(matched, 'unit')} that came from the cache: rustc did not run, because all that ${matched === 1 ? 'it is' : 'they are'} built from had come out as before.`;
}
/** Whether Cargo has run, so that the causes are facts and not a forecast. */
function hasBuilt({ outcome }) {
    return outcome === 'success' || outcome === 'failure';
}
/** Such as "14 units, 38 s". Builds in the user's own steps may have no recorded times. */
function cost({ units, seconds }) {
    return (0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(units.length, 'unit') + (seconds > 0 ? `, ${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSeconds */ .Xo)(seconds)}` : '');
}
/** Such as "3 entries, 2.1 MiB up in 0.4 s". */
function uploaded({ entries, bytes, seconds }) {
    const count = (0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(entries.filter(({ direction }) => direction === 'up').length, 'entry', 'entries');
    return `${count}, ${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(bytes.up)} up in ${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatSeconds */ .Xo)(seconds.save)}`;
}
function verified({ equal, differences }) {
    if (equal + differences.length === 0)
        return 'The cache had no local unit to compare with this build';
    const others = differences.length > 0 ? `, and ${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(differences.length)} did not` : '';
    return `${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(equal, 'cached unit')} matched a clean build${others}`;
}


/***/ }),

/***/ 87496:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ renderTerminal)
/* harmony export */ });
/* harmony import */ var _freshness_verification_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82464);
/* harmony import */ var _system_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59526);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14031);
/* harmony import */ var _figures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53831);
/* harmony import */ var _tests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87739);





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
    const verb = (0,_figures_js__WEBPACK_IMPORTED_MODULE_3__/* .hasBuilt */ .Nw)(report) ? 'Compiled' : 'Stale';
    const lines = [
        ...origin(report),
        ...some(report.key.differences, limits.notes, 'difference', (text) => [['Key', text, 'yellow']]),
        ...some(report.causes, limits.causes, 'cause', (cause) => [
            [verb, `${(0,_figures_js__WEBPACK_IMPORTED_MODULE_3__/* .cost */ .y)(cause)}: ${cause.text}`, (0,_figures_js__WEBPACK_IMPORTED_MODULE_3__/* .hasBuilt */ .Nw)(report) ? 'green' : 'yellow'],
            ...(limits.units > 0 ? some(cause.units, limits.units, 'unit', unitLine) : []),
        ]),
        ...[(0,_figures_js__WEBPACK_IMPORTED_MODULE_3__/* .matchedNote */ .HE)(report) ?? []].flat().map((text) => ['Matched', text]),
        ...some(report.tests?.causes ?? [], limits.causes, 'cause', ({ tests, text }) => [
            ['Tested', `${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCount */ .B4)(tests.length, 'run')}: ${text}`],
        ]),
        ...(report.tests ? [['Tests', (0,_tests_js__WEBPACK_IMPORTED_MODULE_2__/* .testCounts */ .J)(report.tests)]] : []),
        ...some(report.advice, limits.notes, 'hint', (text) => [['Hint', text, 'cyan']]),
        ...report.bundles.map(({ name, files, bytes, location }) => {
            return ['Bundled', `${location ?? name} (${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCount */ .B4)(files, 'file')}, ${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatBytes */ .z3)(bytes)})`];
        }),
        ...verification(report),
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
    return `${head} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .plainLine */ .h0)((0,_system_format_js__WEBPACK_IMPORTED_MODULE_4__/* .clip */ .$Q)(text, TEXT_LENGTH))}`;
}
function some(items, limit, noun, render) {
    const lines = items.slice(0, limit).flatMap(render);
    if (items.length > limit)
        lines.push(['', `and ${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCount */ .B4)(items.length - limit, `more ${noun}`)}`]);
    return lines;
}
function origin(report) {
    const { key, store } = report;
    if ((0,_figures_js__WEBPACK_IMPORTED_MODULE_3__/* .hasBuilt */ .Nw)(report))
        return [];
    if (key.matchedKey)
        return [['Found', `${key.matchedKey} in ${store}`]];
    return [['Missed', `${key.cacheKey} in ${store}`, 'yellow']];
}
function unitLine({ label, seconds, direct }) {
    return [['', `${direct ? '' : '  -> '}${label}${seconds > 0 ? ` (${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatSeconds */ .Xo)(seconds)})` : ''}`]];
}
function verification({ verification: found }) {
    if (!found)
        return [];
    const differences = found.differences.map((difference) => {
        return [
            'Differs',
            (0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_0__/* .describeDifferenceOfBuilds */ .hr)(difference),
            difference.kind === 'unrepeatable' ? 'yellow' : 'red',
        ];
    });
    return [...differences, ['Verified', (0,_figures_js__WEBPACK_IMPORTED_MODULE_3__/* .verified */ .zr)(found), (0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_0__/* .hasFailed */ .WN)(found) ? 'red' : 'green']];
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
            return [['Saved', (0,_figures_js__WEBPACK_IMPORTED_MODULE_3__/* .uploaded */ .xO)(report)]];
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
    const transfer = `${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatBytes */ .z3)(bytes.down)} down in ${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatSeconds */ .Xo)(seconds.restore)}`;
    if (outcome === 'restored')
        return ['Restored', `${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatCount */ .B4)(units.restored, 'unit')} (${transfer})`];
    if (outcome === 'explained')
        return ['Forecast', (0,_figures_js__WEBPACK_IMPORTED_MODULE_3__/* .unitCounts */ .zY)(report)];
    const notes = [
        seconds.saved > 0 && `${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatSeconds */ .Xo)(seconds.saved)} of compile time saved`,
        bytes.down > 0 && transfer,
    ].filter(Boolean);
    const text = (0,_figures_js__WEBPACK_IMPORTED_MODULE_3__/* .unitCounts */ .zY)(report) + (notes.length > 0 ? ` (${notes.join('; ')})` : '');
    return ['Summary', text, outcome === 'failure' ? 'red' : 'green'];
}


/***/ }),

/***/ 60937:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ pathRulesOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_project_home_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75683);
/* harmony import */ var _cargo_project_lockfile_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19537);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50968);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45198);
/* harmony import */ var _system_globs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83646);
/* harmony import */ var _products_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19474);
/** What a snapshot holds beside units: Cargo's home, installed binaries, cached directories, incremental state. */







function pathRulesOf(project, options) {
    const lockfiles = (0,_cargo_project_lockfile_js__WEBPACK_IMPORTED_MODULE_2__/* .readLockfiles */ .H)(project.workspaces);
    const locked = options.cacheAllCrates ? undefined : lockfiles;
    const [isProduct, needed] = [(0,_products_js__WEBPACK_IMPORTED_MODULE_6__/* .isProductOf */ .$t)(project, lockfiles), (0,_cargo_project_home_js__WEBPACK_IMPORTED_MODULE_1__/* .neededBy */ .Xl)(locked)];
    const directories = cachedDirectories(options);
    const isWanted = ({ kind, path: portable }) => {
        if (kind === 'directory')
            return directories.some((directory) => directory.portable === portable);
        if (kind === 'incremental')
            return options.cacheTargets && options.cacheWorkspaceCrates;
        return kind === 'bin' ? options.cacheBin : needed((0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPortable */ .WI)(portable).rest);
    };
    const among = (paths) => [...new Map(paths.toReversed().map((cached) => [cached.path, cached])).values()].filter((cached) => !isProduct(cached) && isWanted(cached));
    return { directories, locked, isProduct, among };
}
function cachedDirectories({ cacheDirectories, cwd }) {
    return cacheDirectories
        .filter((given) => !given.startsWith('!'))
        .map((given) => {
        const top = (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_5__/* .fixedPart */ .sL)(cwd, given);
        const root = `directory-${(0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(given.replaceAll('\\', '/').replace(/^\.\/|\/$/g, ''), 8)}`;
        return { root, top, portable: `{${root}}/${node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(top)}`, pattern: (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_5__/* .anchorPattern */ .SH)(cwd, given) };
    });
}


/***/ }),

/***/ 88243:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  DR: () => (/* binding */ MAX_STORED_BYTES),
  PH: () => (/* binding */ TOO_LARGE),
  pH: () => (/* binding */ decodeSnapshot),
  hX: () => (/* binding */ encodeSnapshot),
  Z1: () => (/* binding */ packsNamedBy)
});

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
var external_node_zlib_default = /*#__PURE__*/__webpack_require__.n(external_node_zlib_);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
// EXTERNAL MODULE: ./src/cargo/build-dir/units.ts
var build_dir_units = __webpack_require__(2206);
// EXTERNAL MODULE: ./src/snapshot/format.ts
var format = __webpack_require__(6957);
;// CONCATENATED MODULE: ./src/snapshot/older-formats.ts
/**
 * Format 1 has packs that are archives of whole files, which still restore, and which the next save replaces. The
 * proofs of formats 1 and 2 take for granted what a script or a macro did out of their sight. Such units get an input
 * that never matches, so they are rebuilt once.
 */





const GUESS = { kind: 'guess' };
const NO_TOOL_VARIABLES = {
    kind: 'environment',
    starts: ['RUSTC_BOOTSTRAP=', 'LD_RUN_PATH='],
    entries: [],
};
const Packed = dist/* array */.YOg(dist/* looseObject */._H3({ pack: dist/* unknown */.L5J() }));
const FirstFormat = dist/* looseObject */._H3({
    format: dist/* literal */.euz(1),
    inputs: dist/* array */.YOg(dist/* unknown */.L5J()),
    units: Packed,
    extras: Packed,
    packs: dist/* record */.g1P(dist/* string */.YjP(), dist/* looseObject */._H3({})),
});
const SecondFormat = dist/* looseObject */._H3({
    format: dist/* literal */.euz(2),
    inputs: dist/* array */.YOg(dist/* unknown */.L5J()),
    keyParts: dist/* record */.g1P(dist/* string */.YjP(), dist/* string */.YjP()),
    unsaved: dist/* array */.YOg(dist/* looseObject */._H3({ cause: dist/* looseObject */._H3({ kind: dist/* unknown */.L5J() }) })),
    extras: dist/* array */.YOg(dist/* looseObject */._H3({ kind: dist/* unknown */.L5J() })),
});
const OfGit = dist/* object */.Ikc({ kind: dist/* picklist */.KIO(['commit', 'work-tree']) });
const GuessedInput = dist/* union */.KCZ([
    dist/* object */.Ikc({ origin: dist/* picklist */.KIO(['script-guard', 'macro-guard', 'literal', 'variable']) }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('variable'), declared: dist/* literal */.euz(false) }),
]);
function isOlder(json) {
    return dist.is(dist/* object */.Ikc({ format: dist/* picklist */.KIO([1, 2]) }), json);
}
function inTodaysShape(json) {
    const second = dist.is(FirstFormat, json) ? asSecondFormat(json) : json;
    if (!dist.is(SecondFormat, second))
        return json;
    return {
        ...second,
        format: format/* FORMAT */.uB,
        inputs: second.inputs.map((input) => (dist.is(OfGit, input) ? GUESS : input)),
        keyParts: Object.entries(second.keyParts).map(([name, value]) => ({ ...partNamed(name), value })),
        unsaved: second.unsaved.map((unit) => ({ ...unit, isSuperseded: unit.cause.kind === 'superseded' })),
        // It rests on units that are rebuilt.
        extras: second.extras.filter(({ kind }) => kind !== 'documentation'),
    };
}
function asSecondFormat(json) {
    return {
        ...json,
        format: 2,
        inputs: json.inputs.map((input) => (dist.is(GuessedInput, input) ? GUESS : input)),
        units: json.units.map((unit) => ({ ...unit, archive: unit.pack, claims: [] })),
        extras: json.extras.map((cached) => ({ ...cached, archive: cached.pack })),
        packs: Object.fromEntries(Object.entries(json.packs).map(([key, pack]) => [key, { ...pack, frames: [] }])),
    };
}
/** These formats have a part of the key only by its name. */
function partNamed(name) {
    const [, start, subject] = /^(rustflags|cfg|linker program|linker|config|variable) (?:for |\[)?(.*?)\]?$/s.exec(name) ?? [];
    if (start && subject)
        return { kind: start.replace(' ', '-'), subject };
    if (/Cargo\.(lock|toml)$/.test(name))
        return { kind: 'dependencies', subject: name };
    return { kind: name === 'cargo' || name === 'rustc' ? 'toolchain' : 'machine', subject: name };
}
/** That a macro reads nothing was a guess too, and left no input. So was that a linker script includes no other. */
function withGuessesMarked(units) {
    const expanding = new Set();
    const leading = new Set();
    for (const unit of (0,collections/* dependenciesFirst */.Ie)(units)) {
        if ((0,layout/* roleOf */.kp)(unit.name) === 'script-run')
            continue;
        if (unit.deps.some((id) => leading.has(id)))
            expanding.add(unit.id);
        if (expanding.has(unit.id) || (0,build_dir_units/* isMacro */.tb)(unit))
            leading.add(unit.id);
    }
    const linksByScript = ({ inputs }) => inputs.some((input) => input.kind === 'file' && input.origin === 'native' && /\.(x|lds?)$/.test(input.path));
    return units.map((unit) => {
        const isGuessed = unit.local
            ? expanding.has(unit.id) || linksByScript(unit) || (0,layout/* roleOf */.kp)(unit.name) === 'script-run'
            : unit.inputs.some((input) => 'origin' in input && input.origin === 'traced');
        // Nothing says which library `#[link]` found, or whether a step had set RUSTC_BOOTSTRAP.
        const sources = unit.inputs.flatMap((input) => input.kind === 'file' && input.origin === 'source' ? input.path : []);
        const guess = isGuessed ? GUESS : { kind: 'guess', unlessPlain: sources };
        return {
            ...unit,
            inputs: [...unit.inputs, ...(isGuessed || unit.local ? [guess, NO_TOOL_VARIABLES] : [])],
        };
    });
}

// EXTERNAL MODULE: ./src/snapshot/pack/chunks.ts + 1 modules
var chunks = __webpack_require__(90470);
;// CONCATENATED MODULE: ./src/snapshot/codec.ts







const MEBIBYTE = 1 << 20;
const MEMBER_LENGTH = 100_000;
const MAX_STORED_BYTES = 32 * MEBIBYTE;
const MAX_JSON_BYTES = 128 * MEBIBYTE;
const TOO_LARGE = `it is over the limit of ${MAX_STORED_BYTES / MEBIBYTE} MiB stored and ${MAX_JSON_BYTES / MEBIBYTE} MiB unpacked`;
/** gzip of JSON. gzip's checksum catches damage; the schema catches the rest. */
function encodeSnapshot(snapshot) {
    const inputs = [];
    // Few inputs share a path, so only those are compared as text.
    const alike = new Map();
    const indexOf = (input) => {
        const name = 'path' in input ? input.path : JSON.stringify(input);
        const others = alike.get(name) ?? [];
        const equal = others.find((index) => inputs[index] === input || JSON.stringify(inputs[index]) === JSON.stringify(input));
        if (equal !== undefined)
            return equal;
        alike.set(name, others.concat(inputs.length));
        return inputs.push(input) - 1;
    };
    const { units, ...rest } = snapshot;
    // gzip members may follow one another, so the text of a large snapshot is never whole in memory.
    const members = [];
    let [pending, length] = ['', 0];
    const flush = () => {
        length += Buffer.byteLength(pending);
        members.push(Buffer.from(external_node_zlib_default().gzipSync(pending, { level: 3 })));
        pending = '';
    };
    const list = (name, items, stored) => {
        pending += `,"${name}":[`;
        for (const [index, item] of items.entries()) {
            pending += (index > 0 ? ',' : '') + JSON.stringify(stored(item));
            if (pending.length > MEMBER_LENGTH)
                flush();
        }
        pending += ']';
    };
    pending = JSON.stringify({ format: format/* FORMAT */.uB, ...rest }).slice(0, -1);
    list('units', units, (unit) => ({ ...unit, inputs: unit.inputs.map(indexOf) }));
    list('inputs', inputs, (input) => input);
    pending += '}';
    flush();
    const bytes = Buffer.concat(members);
    if (length > MAX_JSON_BYTES || bytes.length > MAX_STORED_BYTES)
        throw new Error(`the snapshot cannot be written: ${TOO_LARGE}`);
    return bytes;
}
/** A snapshot is data from outside. Throws, naming the cause, unless all of it is sound. */
function decodeSnapshot(bytes) {
    const json = inflate(bytes);
    if (dist.is(dist/* object */.Ikc({ format: dist/* pipe */.FsL(dist/* number */.aig(), dist/* gtValue */.zYL(format/* FORMAT */.uB)) }), json)) {
        throw new Error(`it has the newer format ${json.format}, and this version of cargo-thaw reads formats up to ${format/* FORMAT */.uB}`);
    }
    const isOld = isOlder(json);
    const result = dist/* safeParse */.xLC(format/* SnapshotSchema */.S9, isOld ? inTodaysShape(json) : json, {
        abortEarly: true,
    });
    if (!result.success) {
        const [issue] = result.issues;
        throw new Error(`it is damaged: ${issue.type === 'check' ? issue.message : 'wrong shape'} at ${dist/* getDotPath */.BuJ(issue) ?? 'the top'}`);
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
    if ((0,collections/* dependenciesFirst */.Ie)(units).length < units.length)
        damaged('its units form a cycle');
    const flaw = flawInChunks([...units, ...extras], packs);
    if (flaw)
        damaged(flaw);
    return {
        cacheKey,
        created,
        keyParts,
        units: isOld ? withGuessesMarked(units) : units,
        unsaved,
        extras,
        packs,
    };
}
function flawInChunks(items, packs) {
    const listed = new Set();
    for (const { bytes, frames } of Object.values(packs)) {
        let end = 0;
        for (const [chunk, offset, length] of frames) {
            const fits = offset >= end && length > 0 && length <= (0,format/* sizeOf */.$d)(chunk) && (0,format/* sizeOf */.$d)(chunk) <= chunks/* MOST_CHUNK_BYTES */.KA;
            if (!fits || (end = offset + length) > bytes)
                return 'a frame is out of place';
            listed.add(chunk);
        }
    }
    for (const file of items.flatMap(({ files, archive }) => (archive ? [] : files))) {
        const chunks = file.type === 'file' ? (0,format/* chunksOfFile */.sT)(file) : [];
        if (!chunks.every((chunk) => listed.has(chunk)))
            return 'a chunk is in no pack';
        if (file.type === 'file' && (0,collections/* sum */.cz)(chunks, format/* sizeOf */.$d) !== (0,format/* sizeOf */.$d)(file.blob))
            return "a file's chunks do not add up";
    }
    return undefined;
}
/** The packs that a snapshot refers to, or undefined where that cannot be known. */
function packsNamedBy(bytes) {
    const packs = dist/* record */.g1P(format/* SnapshotSchema */.S9.entries.packs.key, dist/* unknown */.L5J());
    try {
        return Object.keys(dist/* parse */.qgA(dist/* object */.Ikc({ format: dist/* picklist */.KIO([1, 2, format/* FORMAT */.uB]), packs }), inflate(bytes)).packs);
    }
    catch {
        return undefined;
    }
}
function inflate(bytes) {
    if (bytes.length > MAX_STORED_BYTES)
        throw new Error(TOO_LARGE);
    try {
        return JSON.parse(external_node_zlib_default().gunzipSync(bytes, { maxOutputLength: MAX_JSON_BYTES }).toString());
    }
    catch (error) {
        const cause = error instanceof SyntaxError ? 'it is not JSON' : (0,errors/* messageOf */.bD)(error);
        throw new Error((0,errors/* hasCode */.up)(error, 'ERR_BUFFER_TOO_LARGE') ? TOO_LARGE : `it is damaged: ${cause}`, {
            cause: error,
        });
    }
}


/***/ }),

/***/ 2047:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ed: () => (/* binding */ isSnapshotOf),
/* harmony export */   bE: () => (/* binding */ lookupPrefixes),
/* harmony export */   hF: () => (/* binding */ describeDifference),
/* harmony export */   o1: () => (/* binding */ snapshotKey),
/* harmony export */   og: () => (/* binding */ makeKey)
/* harmony export */ });
/* harmony import */ var _freshness_environment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5162);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45198);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72368);
/**
 * A key is a name, a hash of the environment and a hash of the dependencies. It holds no hash of the sources, since
 * units are judged one by one. A lookup falls back from this commit to this key to any dependencies. parts.ts says what
 * goes into the hashes, and freshness/environment.ts which differences forbid reuse even where two keys meet.
 */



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
    const base = [safe, safe !== given && (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)(given, 6), process.platform, process.arch]
        .filter(Boolean)
        .join('-');
    const parts = [...environment, ...dependencies];
    if (!names.addEnvironmentHash)
        return { cacheKey: base, stem: base, base, parts };
    const stem = `${base}-${(0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)((0,_freshness_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .valuesByName */ .xu)(environment), 10)}`;
    return { cacheKey: `${stem}-${(0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)((0,_freshness_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .valuesByName */ .xu)(dependencies), 10)}`, stem, base, parts };
}
/** This commit, then this key, then any dependencies. */
function lookupPrefixes(key, commit) {
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([`${key.cacheKey}-${commitPart(commit)}-`, `${key.cacheKey}-`, `${key.stem}-`]);
}
function snapshotKey(cacheKey, commit, bytes) {
    return `${cacheKey}-${commitPart(commit)}-${(0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)(bytes.toString('base64'), 12)}`;
}
function isSnapshotOf(cacheKey, entry) {
    return entry.startsWith(cacheKey) && /^-[0-9a-f]{12}-[0-9a-f]{12}$/.test(entry.slice(cacheKey.length));
}
function describeDifference(part, old, today) {
    const [was, is] = [old, today].map((parts) => (0,_freshness_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .valueOfPart */ .qt)(parts, part.kind, part.subject));
    const isPlain = part.kind === 'machine' || part.kind === 'toolchain';
    const change = isPlain ? `was ${was} and is ${is}` : 'changed';
    return `${(0,_freshness_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOfPart */ .s6)(part)} ${was === undefined ? 'is new' : is === undefined ? 'is gone' : change}`;
}
function commitPart(commit) {
    return commit?.slice(0, 12).padEnd(12, '0') ?? '0'.repeat(12);
}


/***/ }),

/***/ 41944:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ef: () => (/* binding */ framesIn),
/* harmony export */   KW: () => (/* binding */ nameOfFrame),
/* harmony export */   O2: () => (/* binding */ decodeFrame),
/* harmony export */   Yt: () => (/* binding */ encodeFrame),
/* harmony export */   ip: () => (/* binding */ rangesFor),
/* harmony export */   kA: () => (/* binding */ framesOf)
/* harmony export */ });
/* harmony import */ var _system_bytes_zstd_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65518);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6957);
/* harmony import */ var _chunks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90470);
/**
 * A pack is frames, one after another, and nothing else: the snapshot says where each lies.
 *
 * A frame holds one chunk of a file (chunks.ts), compressed by zstd on its own, or as it is where that is no shorter.
 * So a restore asks only for the ranges that it needs, checks each chunk against its name, and writes it at its place
 * (placement.ts). A damaged frame spoils no other, and a stale unit costs no download.
 */




/** Long enough that the wait for its first byte matters little, and short enough to share out a pack. */
const RANGE_BYTES = 8 << 20;
/** The bytes that may be fetched only to spare requests, for each that is wanted. */
const MOST_WASTE = 0.04;
/** In the order of the snapshots, and within a pack of their offsets. */
function framesOf(snapshots) {
    return snapshots
        .flatMap(({ packs }) => Object.entries(packs))
        .flatMap(([pack, { frames }]) => frames.map(([chunk, offset, length]) => ({ chunk, pack, offset, length })));
}
function nameOfFrame({ pack, offset }) {
    return `${pack} ${offset}`;
}
/** What the next commit may replace is seldom downloaded, so it is compressed in three fifths of the time, and 7% worse. */
async function encodeFrame(bytes, lasts) {
    const compressed = await (0,_system_bytes_zstd_js__WEBPACK_IMPORTED_MODULE_0__/* .compress */ .B)(bytes, lasts ? 3 : 1);
    return compressed.length < bytes.length ? compressed : bytes;
}
/** The chunk, or undefined where the frame is damaged. */
async function decodeFrame({ chunk }, stored) {
    const size = (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .sizeOf */ .$d)(chunk);
    const bytes = stored.length === size ? stored : await (0,_system_bytes_zstd_js__WEBPACK_IMPORTED_MODULE_0__/* .decompress */ .m)(stored, size).catch(() => undefined);
    return bytes && (0,_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOfChunk */ .WE)(bytes) === chunk ? bytes : undefined;
}
/** Neighbours share a range. The narrowest gaps are bridged too, while that wastes little. */
function rangesFor(frames) {
    const packs = [...(0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(frames, ({ pack }) => pack).values()].map((own) => own.sort((a, b) => a.offset - b.offset));
    const gaps = packs.flatMap((own) => own.slice(1).map((frame, index) => ({ frame, width: frame.offset - endOf(own[index] ?? frame) })));
    let allowed = MOST_WASTE * (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .sum */ .cz)(frames, ({ length }) => length);
    const bridged = gaps.filter(({ width }) => width >= 0).sort((a, b) => a.width - b.width);
    const follows = new Set(bridged.filter(({ width }) => (allowed -= width) >= 0).map(({ frame }) => frame));
    const ranges = [];
    for (const frame of packs.flat()) {
        const last = ranges.at(-1);
        if (last && follows.has(frame) && endOf(frame) - last.start <= RANGE_BYTES) {
            last.frames.push(frame);
            last.end = endOf(frame);
        }
        else {
            ranges.push({ pack: frame.pack, start: frame.offset, end: endOf(frame), frames: [frame] });
        }
    }
    return ranges;
}
/**
 * Each frame of a range with its stored bytes, as soon as they are whole. Those are valid until the next frame is asked
 * for. Frames past the end of `body` are left out.
 */
async function* framesIn({ start, frames }, body) {
    let [position, index] = [start, 0];
    const gathered = Buffer.allocUnsafe(frames.reduce((longest, { length }) => Math.max(longest, length), 0));
    for await (const piece of body) {
        const end = position + piece.length;
        for (let frame = frames[index]; frame && frame.offset < end; frame = frames[++index]) {
            const part = piece.subarray(Math.max(0, frame.offset - position), endOf(frame) - position);
            if (part.length < frame.length)
                part.copy(gathered, Math.max(0, position - frame.offset));
            if (endOf(frame) > end)
                break;
            yield [frame, part.length < frame.length ? gathered.subarray(0, frame.length) : part];
        }
        position = end;
    }
}
function endOf({ offset, length }) {
    return offset + length;
}


/***/ }),

/***/ 19474:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ isProductOf),
/* harmony export */   hZ: () => (/* binding */ isStoredCopy),
/* harmony export */   qU: () => (/* binding */ isCopyFrom)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_project_home_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75683);
/* harmony import */ var _cargo_project_installs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39108);
/* harmony import */ var _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51594);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50968);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(45198);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69145);
/**
 * What the checkout itself put into Cargo's home. Nothing there has a proof, so a later commit would get an earlier
 * one's program or archive. None of it is saved, and none is taken from a snapshot that holds it.
 */










/** The start of an ELF note that holds a build id: the sizes of its name and of a SHA-1, its type, and its name. */
const BUILD_ID_NOTE = Buffer.from('\x04\0\0\0\x14\0\0\0\x03\0\0\0GNU\0', 'latin1');
/** Tells by a cached path's name and install record. `locked` is what the lockfiles name, if there are any. */
function isProductOf(project, locked) {
    const members = project.workspaces.flatMap((workspace) => workspace.members);
    const programs = members
        .flatMap(({ targets }) => targets)
        .filter(({ kind, crate_types: types }) => types.includes('bin') && /^(bin|example)$/.test(kind.join()))
        .map(({ name }) => name);
    const isMembers = (0,_cargo_project_home_js__WEBPACK_IMPORTED_MODULE_2__/* .neededBy */ .Xl)(members.map(({ name, version }) => ({ name, version, source: '' })));
    const isLocked = (0,_cargo_project_home_js__WEBPACK_IMPORTED_MODULE_2__/* .neededBy */ .Xl)(locked ?? []);
    return ({ kind, path: portable, about }) => {
        const { rest } = (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_5__/* .splitPortable */ .WI)(portable);
        // A job may publish its members to a registry of its own, and then depend on them.
        if (kind === 'crate' || (kind === 'index' && rest.includes('/.cache/')))
            return isMembers(rest) && !isLocked(rest);
        if (kind !== 'bin')
            return false;
        const origin = about === undefined ? undefined : (0,_cargo_project_installs_js__WEBPACK_IMPORTED_MODULE_3__/* .installedFrom */ .jd)(about);
        if (!origin)
            return programs.includes(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(rest, '.exe'));
        if (origin.directory === undefined)
            return false;
        return (members.some(({ name }) => name === origin.name) ||
            liesInCheckout(project, origin.name, origin.directory));
    };
}
/** Tells whether a binary in Cargo's home is a copy of a program in a build directory, under any name. */
function isCopyFrom(project) {
    const members = project.workspaces.flatMap((workspace) => workspace.members);
    const identities = new Map();
    const identity = (file) => (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .remember */ .kY)(identities, file, () => buildIdOf(file) ?? (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_6__/* .hashFile */ .DC)(file));
    const programs = [...(0,_freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .scanBuildDirectories */ .z)(project).units.values()]
        .filter(({ name }) => /^(bin|example)-/.test(name))
        .flatMap((unit) => unit.files
        .filter((file) => file.type === 'file' && (file.mode & 0o100 || file.path.endsWith('.exe')))
        .map((file) => ({ package: unit.package, file: file.path })));
    return (file, record) => {
        // With CARGO_TARGET_DIR set, `cargo install` builds a published tool there too.
        const installed = record === undefined ? undefined : (0,_cargo_project_installs_js__WEBPACK_IMPORTED_MODULE_3__/* .installedFrom */ .jd)(record).name;
        const published = members.some(({ name }) => name === installed) ? undefined : installed;
        return programs.some((program) => program.package !== published && identity(program.file) === identity(file));
    };
}
/** The same for a stored binary. */
function isStoredCopy(cached, units) {
    const [binary] = cached.files;
    if (cached.kind !== 'bin' || binary?.type !== 'file')
        return false;
    return units.some(({ local, files }) => local && files.some((file) => file.type === 'file' && file.blob === binary.blob));
}
/** The record may be from a checkout at another path, so every ending of its path is tried in this one. */
function liesInCheckout({ roots, workspaces }, name, directory) {
    const tops = [roots.checkout ?? [], workspaces.map(({ root }) => root)].flat();
    if (tops.some((top) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .isInside */ .FK)(top, directory)))
        return true;
    const segments = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .slashed */ .df)(directory).split('/');
    const names = new RegExp(`^\\s*name\\s*=\\s*["']${name.replace(/[^\w-]/g, '.')}["']`, 'm');
    return segments.some((_segment, start) => tops.some((top) => names.test((0,_system_files_js__WEBPACK_IMPORTED_MODULE_7__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(top, ...segments.slice(start + 1), 'Cargo.toml')) ?? '')));
}
/** It outlasts `strip` and `install -s`. */
function buildIdOf(file) {
    const head = Buffer.alloc(4096);
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'r');
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, head);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    }
    const start = head.indexOf(BUILD_ID_NOTE);
    return start < 0 ? undefined : head.toString('hex', start, start + BUILD_ID_NOTE.length + 20);
}


/***/ }),

/***/ 46760:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ Connection)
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
// EXTERNAL MODULE: ./src/system/bundle.ts
var bundle = __webpack_require__(48269);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/store/open.ts + 3 modules
var store_open = __webpack_require__(27197);
// EXTERNAL MODULE: ./src/store/s3/variables.ts
var variables = __webpack_require__(87529);
// EXTERNAL MODULE: ./src/store/scopes.ts
var scopes = __webpack_require__(83488);
// EXTERNAL MODULE: ./src/store/transfers.ts
var transfers = __webpack_require__(45085);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: ./src/store/wire/faults.ts
var faults = __webpack_require__(5118);
// EXTERNAL MODULE: ./src/store/wire/retries.ts
var retries = __webpack_require__(30869);
;// CONCATENATED MODULE: ./src/store/wire/patience.ts
/**
 * How long a job waits for its store's service. It sits one outage out. Once it has given a request up, it is brief with
 * the rest, so that a service that is down for good costs it that time once.
 */





const BRIEF_RETRY_SECONDS = 4;
const BRIEF_STALL_SECONDS = 10;
/** Long enough to cover a restore or a save, and short enough that the save after a build tries again. */
const DOWN_MS = 60_000;
class Patience {
    timeoutSeconds;
    closing = new AbortController();
    answers = 0;
    answersAtGivingUp;
    down;
    constructor(timeoutSeconds, hasGivenUp = false) {
        this.timeoutSeconds = timeoutSeconds;
        (0,external_node_events_.setMaxListeners)(0, this.closed);
        if (hasGivenUp)
            this.answersAtGivingUp = 0;
    }
    get closed() {
        return this.closing.signal;
    }
    get hasGivenUp() {
        return this.answersAtGivingUp !== undefined;
    }
    /** A service that has answered again gets the whole timeout again, since its line may be slow. */
    get stallSeconds() {
        return Math.min(this.timeoutSeconds, this.answers === this.answersAtGivingUp ? BRIEF_STALL_SECONDS : Infinity);
    }
    /** Makes the call again for as long as `wait` says. Where the service is down, fails at once. */
    async run(call, wait = retries/* waitAfter */.W) {
        let trouble;
        for (let count = 0;; count++) {
            if (this.down && performance.now() < this.down.until)
                throw this.down.cause;
            const before = this.answers;
            try {
                const result = await call();
                this.answers++;
                return result;
            }
            catch (error) {
                if (!(0,faults/* isOutage */.uD)(error))
                    throw error;
                trouble ??= { since: performance.now(), answers: error instanceof faults/* Stalled */.oB ? before : this.answers };
                const most = Math.min(this.timeoutSeconds, this.hasGivenUp ? BRIEF_RETRY_SECONDS : Infinity);
                const seconds = wait(error, { count, seconds: (0,time/* secondsSince */.w)(trouble.since) }, most);
                // If another call has succeeded meanwhile, the trouble lies with this entry alone.
                if (seconds === undefined)
                    this.giveUp(error, this.answers === trouble.answers);
                await (0,promises_.setTimeout)(seconds * 1000, undefined, { signal: this.closed });
            }
        }
    }
    giveUp(cause, isDown) {
        this.answersAtGivingUp = this.answers;
        if (isDown)
            this.down = { cause, until: performance.now() + DOWN_MS };
        throw cause;
    }
    /** Ends the waits, and the requests in flight. */
    close() {
        this.closing.abort();
    }
}

;// CONCATENATED MODULE: ./src/store/connection.ts










/** The store of one process, opened when first needed, with a scratch directory that goes when it closes. */
class Connection {
    options;
    head;
    scratch;
    earlier;
    opened;
    patience;
    constructor(options, head, scratch = external_node_os_default().tmpdir(), earlier) {
        this.options = options;
        this.head = head;
        this.scratch = scratch;
        this.earlier = earlier;
    }
    get carried() {
        return {
            hasGivenUp: this.patience?.hasGivenUp ?? false,
            awsVariables: this.options.location.provider === 's3' ? (0,variables/* awsVariablesIn */.sL)(process.env) : undefined,
        };
    }
    async transfers() {
        this.opened ??= (async () => {
            const settings = this.settings();
            return { transfers: new transfers/* Transfers */.v(await (0,store_open/* openStore */.C)(settings)), staging: settings.staging };
        })();
        return (await this.opened).transfers;
    }
    /** Makes the staging directory that it names. */
    settings() {
        external_node_fs_default().mkdirSync(this.scratch, { recursive: true });
        return {
            location: this.options.location,
            scopes: (0,scopes/* resolveScopes */.S)(process.env, this.head),
            staging: external_node_fs_default().mkdtempSync(external_node_path_default().join(this.scratch, STAGING)),
            dist: (0,bundle/* distDirectory */.i)(),
            patience: (this.patience = new Patience(this.options.stallSeconds, this.earlier?.hasGivenUp)),
            earlierAwsVariables: this.earlier?.awsVariables,
        };
    }
    async close() {
        const [result] = await Promise.allSettled([this.opened]);
        this.opened = undefined;
        if (result.status === 'rejected' || !result.value)
            return;
        await result.value.transfers.store.close();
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


/***/ }),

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
/* harmony import */ var _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88243);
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

/***/ 27197:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ openStore),
  I: () => (/* binding */ pruneStore)
});

// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/snapshot/codec.ts + 1 modules
var codec = __webpack_require__(88243);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
;// CONCATENATED MODULE: ./src/store/prune/retention.ts
/** What pruning keeps: a pure function of a store's listing. */

/** A save writes its packs before its snapshot. Anything younger than this may belong to one still running. */
const GRACE_MS = 3_600_000;
function retain(snapshots, packs, limits, now) {
    const { maxBytes = Infinity, maxAgeSeconds = Infinity } = limits;
    const copies = (0,collections/* groupBy */.$z)(packs, ({ key }) => key);
    const inputs = ({ entry, packs: keys }) => keys?.flatMap((key) => {
        // A snapshot does not record which scopes its job could read, so any copy may be the one it uses.
        const all = copies.get(key) ?? [];
        return all.find((pack) => pack.scope === entry.scope) ?? all;
    });
    const named = new Set(snapshots.flatMap((snapshot) => inputs(snapshot) ?? []));
    const kept = new Set(packs.filter((pack) => !named.has(pack) && now - pack.usedAt < GRACE_MS));
    let bytes = totalBytes(kept);
    for (const snapshot of snapshots.toSorted((a, b) => b.entry.usedAt - a.entry.usedAt)) {
        if (now - snapshot.entry.usedAt > maxAgeSeconds * 1000)
            break;
        // One that cannot be read might name any pack: it stays with all of them, or it goes.
        const added = [snapshot.entry, ...(inputs(snapshot) ?? packs)].filter((entry) => !kept.has(entry));
        if (bytes + totalBytes(added) > maxBytes)
            continue;
        bytes += totalBytes(added);
        for (const entry of added)
            kept.add(entry);
    }
    return kept;
}
function totalBytes(entries) {
    return (0,collections/* sum */.cz)(entries, (entry) => entry.bytes);
}

;// CONCATENATED MODULE: ./src/store/prune/prune.ts
/** Pruning keeps the newest snapshots that fit, with the packs that they name. retention.ts decides; this removes. */



/** Prunes every scope of a directory or S3 store. */
async function prune(backend, limits) {
    await backend.sweep(Date.now() - GRACE_MS);
    return pruneEntries(backend, await backend.list(), limits);
}
/** Runs after each save, so it reads no snapshot while the store fits. */
async function holdUnder(maxBytes, backend) {
    await backend.sweep(Date.now() - GRACE_MS);
    const entries = await backend.list();
    if (totalBytes(entries) > maxBytes)
        await pruneEntries(backend, entries, { maxBytes });
}
async function pruneEntries(backend, entries, limits) {
    const limit = (0,p_limit/* default */.A)(8);
    const read = async (entry) => {
        const bytes = await backend.peek(entry);
        return bytes ? [{ entry, packs: (0,codec/* packsNamedBy */.Z1)(bytes) }] : [];
    };
    const listed = entries.filter((entry) => entry.kind === 'snapshots');
    const snapshots = (await Promise.all(listed.map((entry) => limit(read, entry)))).flat();
    const packs = entries.filter((entry) => entry.kind === 'packs');
    const kept = retain(snapshots, packs, limits, Date.now());
    const remove = async (candidates) => {
        const unwanted = candidates.filter((entry) => !kept.has(entry));
        await Promise.all(unwanted.map((entry) => limit(() => backend.remove(entry))));
        return unwanted;
    };
    // Snapshots go first, so that an interrupted prune leaves none without its packs.
    const removedSnapshots = await remove(snapshots.map(({ entry }) => entry));
    const removedPacks = await remove(packs);
    return {
        removedSnapshots: removedSnapshots.length,
        removedPacks: removedPacks.length,
        freedBytes: totalBytes([...removedSnapshots, ...removedPacks]),
        keptBytes: totalBytes(kept),
    };
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/store/entry.ts
var entry = __webpack_require__(75865);
;// CONCATENATED MODULE: ./src/store/scoped.ts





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
            await holdUnder(this.maxBytes, this.backend).catch((error) => {
                throw new Error(`the snapshot is saved, but pruning ${this.description} failed: ${(0,errors/* messageOf */.bD)(error)}`);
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
            const directory = await (0,promises_.mkdtemp)((0,external_node_path_.join)(this.settings.staging, 'entry-'));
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
        return { scope: this.scopes.write, kind, key: (0,entry/* checkKey */.yR)(key) };
    }
    placesOf(key) {
        (0,entry/* checkKey */.yR)(key);
        return this.scopes.read.map((scope) => ({ scope, kind: 'packs', key }));
    }
    /** Best first. A closer prefix on the default branch beats a looser one on this branch: more of it is fresh. */
    async *snapshotsUnder(prefixes, only) {
        const scopes = only === undefined ? this.scopes.read : [only];
        for (const prefix of new Set(prefixes.map(entry/* checkKey */.yR))) {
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

;// CONCATENATED MODULE: ./src/store/open.ts
/** Loads only the provider in use, and makes no request. */



async function openStore(settings) {
    const { location } = settings;
    if (location.provider === 'github')
        return new (await Promise.all(/* import() */[__webpack_require__.e(851), __webpack_require__.e(232)]).then(__webpack_require__.bind(__webpack_require__, 91851))).GitHubStore(settings);
    const limit = location.provider === 'directory' ? location.maxBytes : undefined;
    return new ScopedStore(await openBackend(location, settings), settings, limit);
}
async function pruneStore(settings, limits) {
    if (settings.location.provider === 'github')
        throw new errors/* UserError */.yo('GitHub evicts its own cache entries; prune works on a directory or S3 (cache-url)');
    const backend = await openBackend(settings.location, settings);
    return prune(backend, limits).finally(() => backend.close());
}
async function openBackend(location, settings) {
    return location.provider === 'directory'
        ? new (await __webpack_require__.e(/* import() */ 618).then(__webpack_require__.bind(__webpack_require__, 50618))).DirectoryBackend(location.path)
        : new (await Promise.all(/* import() */[__webpack_require__.e(851), __webpack_require__.e(942), __webpack_require__.e(661)]).then(__webpack_require__.bind(__webpack_require__, 62661))).S3Backend(location, settings);
}


/***/ }),

/***/ 87529:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HR: () => (/* binding */ profileIn),
/* harmony export */   K_: () => (/* binding */ variablesToTry),
/* harmony export */   sL: () => (/* binding */ awsVariablesIn)
/* harmony export */ });
/** An empty one counts as unset, since that is the only way for an action to unset it. */
function awsVariablesIn(env) {
    return Object.fromEntries(Object.entries(env).filter(([name, value]) => name.startsWith('AWS_') && value));
}
function profileIn(env) {
    return (env.AWS_PROFILE ?? ((env.AWS_SHARED_CREDENTIALS_FILE ?? env.AWS_CONFIG_FILE) ? 'default' : undefined));
}
/**
 * In the order to try them. The restore's come first, since a later step's may be meant for something else, or be
 * blanked by that step's own post step. Today's are there for when those are refused.
 */
function variablesToTry(atRestore, today) {
    const isSame = (a, b) => Object.keys({ ...a, ...b }).every((name) => a[name] === b[name]);
    return [...(atRestore && !isSame(atRestore, today) ? [atRestore] : []), today].filter((env) => env.AWS_ACCESS_KEY_ID ??
        env.AWS_SECRET_ACCESS_KEY ??
        profileIn(env) ??
        (env.AWS_WEB_IDENTITY_TOKEN_FILE && env.AWS_ROLE_ARN));
}


/***/ }),

/***/ 83488:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ isBranchScope),
/* harmony export */   S: () => (/* binding */ resolveScopes)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
/** Which scopes a job writes and reads, by GitHub's rule: its own ref, then its base, then the default branch. */




function resolveScopes(env, git) {
    const position = onGitHub(env) ??
        onGitLab(env) ?? { own: git.branch ? scope('branch', git.branch) : 'detached' };
    const override = env['CARGO_THAW_BRANCH']?.trim();
    const write = override ? scope('branch', branchName(override)) : position.own;
    const defaultBranch = position.defaultBranch || git.defaultBranch;
    const inherited = [position.base, ...(defaultBranch ? [defaultBranch] : ['main', 'master'])];
    const read = inherited.flatMap((branch) => (branch ? [scope('branch', branchName(branch))] : []));
    return { write, read: (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([write, ...read]) };
}
/** Only a branch can be another job's base or default branch. */
function isBranchScope(name) {
    return name.startsWith('branch-');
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
    const text = path ? (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessMissing */ .F2)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, 'utf8')) : undefined;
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
    return `${kind}-${readable.slice(0, 32)}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(name).digest('hex').slice(0, 20)}`;
}


/***/ }),

/***/ 45085:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ withProgress),
/* harmony export */   v: () => (/* binding */ Transfers)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88243);
/* harmony import */ var _snapshot_pack_frames_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41944);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66388);
/** The store as a restore or a save uses it: each pack is looked up once, and every byte is counted. */






const MISSING_PACK = 'it is missing, and may have been evicted';
class Transfers {
    store;
    whole = [];
    opening = new Map();
    opened = new Map();
    guess;
    constructor(store) {
        this.store = store;
    }
    get made() {
        const ranged = [...this.opened].map(([key, { bytes }]) => ({
            key,
            kind: 'pack',
            direction: 'down',
            bytes,
        }));
        // A snapshot may be fetched as a guess and again, or under two branches.
        const each = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)([...this.whole, ...ranged], ({ key, direction }) => `${direction} ${key}`);
        return [...each.values()].flatMap(([first, ...rest]) => {
            const bytes = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .sum */ .cz)([first, ...rest], (transfer) => transfer?.bytes ?? 0);
            return first && bytes > 0 ? { ...first, bytes } : [];
        });
    }
    /** Starts to fetch the newest snapshot of a job's name, which is mostly the one that its whole key will find. */
    guessSnapshot(prefix) {
        this.guess = this.download([prefix], this.store.scopes.write);
    }
    async getSnapshot(prefixes, scope) {
        if (!this.guess || (scope ?? this.store.scopes.write) !== this.store.scopes.write)
            return decoded(await this.download(prefixes, scope));
        try {
            const [finding, guessing] = [this.store.findSnapshot(prefixes, scope), this.guessAmong(prefixes)];
            const key = await finding;
            if (key === undefined)
                return undefined;
            const guess = await guessing;
            return guess?.key === key ? guess.found : decoded(await this.download([key], scope));
        }
        catch (error) {
            return { fault: `Cannot restore the snapshot: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}` };
        }
    }
    /** Looks packs up before they are needed. A fault shows when one is read. */
    openAhead(keys) {
        void Promise.allSettled(keys.map((key) => this.openPack(key)));
    }
    openPack(key) {
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.opening, key, async () => {
            const pack = await this.store.openPack(key);
            if (pack)
                this.opened.set(key, pack);
            return pack;
        });
    }
    /** The frames of a range as they are stored. Rejects on a fault; those past the end of a pack that was cut are left out. */
    async *read(range) {
        const pack = await this.openPack(range.pack);
        if (!pack)
            throw new Error(MISSING_PACK);
        yield* (0,_snapshot_pack_frames_js__WEBPACK_IMPORTED_MODULE_2__/* .framesIn */ .Ef)(range, pack.read(range.start, range.end));
    }
    /** Gives the directory of a pack of format 1. */
    async getArchive(key) {
        const unpacked = await this.store.getArchive(key);
        if (!unpacked)
            throw new Error(MISSING_PACK);
        this.whole.push({ key, kind: 'pack', direction: 'down', bytes: unpacked.bytes });
        return unpacked.directory;
    }
    async putSnapshot(key, content) {
        return this.counted(key, 'snapshot', await this.store.putSnapshot(key, content));
    }
    async putPack(key, content) {
        return this.counted(key, 'pack', await this.store.putPack(key, content));
    }
    /** Decodes the guess, if a lookup could find it, while that lookup is on its way. */
    async guessAmong(prefixes) {
        const guess = await this.guess;
        if (!guess || 'fault' in guess || !prefixes.some((prefix) => guess.key.startsWith(prefix)))
            return undefined;
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
        return { key: guess.key, found: decoded(guess) };
    }
    async download(prefixes, scope) {
        try {
            const found = await this.store.getSnapshot(prefixes, scope);
            if (found)
                this.whole.push({ key: found.key, kind: 'snapshot', direction: 'down', bytes: found.bytes });
            return found;
        }
        catch (error) {
            return { fault: `Cannot restore the snapshot: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}` };
        }
    }
    counted(key, kind, upload) {
        if (upload.kind === 'stored')
            this.whole.push({ key, kind, direction: 'up', bytes: upload.bytes });
        return upload;
    }
}
function decoded(stored) {
    if (!stored || 'fault' in stored)
        return stored;
    try {
        return { key: stored.key, snapshot: (0,_snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeSnapshot */ .pH)(stored.content) };
    }
    catch (error) {
        return { fault: `Cannot restore the snapshot ${stored.key}: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}` };
    }
}
const PROGRESS_MILLISECONDS = 5000;
/** Says how far a transfer is, when it takes long. */
async function withProgress(log, soFar, transfer) {
    const began = performance.now();
    const ticker = setInterval(() => log.info(`${soFar()} in ${Math.round((0,_system_time_js__WEBPACK_IMPORTED_MODULE_5__/* .secondsSince */ .w)(began))} s`), PROGRESS_MILLISECONDS);
    return transfer.finally(() => clearInterval(ticker));
}


/***/ }),

/***/ 5118:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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
    mayPass;
    constructor(message, 
    /** Whether another try may fare better. */
    mayPass = true) {
        super(message);
        this.mayPass = mayPass;
    }
}
/** It has had its time already. */
class Stalled extends Unreachable {
    constructor(seconds) {
        super(`the transfer stalled (no progress for ${seconds} s)`, false);
    }
}
function hasStatus(error, ...statuses) {
    return error instanceof Refusal && statuses.includes(error.status);
}
/** A fault of the service as a whole, which the next request would meet too. 501 is about one kind of request. */
function isOutage(error) {
    if (!(error instanceof Refusal))
        return error instanceof Unreachable;
    return error.status >= 500 ? error.status !== 501 : [408, 429].includes(error.status);
}


/***/ }),

/***/ 30869:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ waitAfter),
/* harmony export */   m: () => (/* binding */ parseRetryAfter)
/* harmony export */ });
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5118);
/** When a request that failed is made again. */

/** The toolkit makes five tries, with at most 35 seconds of waiting between them. */
const LEAST_TRIES = 5;
const FAILING_SECONDS = 40;
const FIRST_WAIT_SECONDS = 0.25;
const LONGEST_WAIT_SECONDS = 8;
/**
 * The seconds to wait before the next try, or undefined to give up. A service that limits its rate or names a wait gets
 * all of `mostSeconds`.
 */
function waitAfter(fault, { count, seconds }, mostSeconds) {
    if (fault instanceof _faults_js__WEBPACK_IMPORTED_MODULE_0__/* .Unreachable */ .LL && !fault.mayPass)
        return undefined;
    const backoff = Math.min(FIRST_WAIT_SECONDS * 2 ** count, LONGEST_WAIT_SECONDS);
    if (fault instanceof _faults_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_ && fault.waitSeconds !== undefined) {
        const wait = Math.max(fault.waitSeconds, Math.min(backoff, 1));
        return seconds + wait <= mostSeconds ? wait : undefined;
    }
    const left = Math.min(mostSeconds, (0,_faults_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStatus */ .Ro)(fault, 429) ? Infinity : FAILING_SECONDS) - seconds;
    return left > 0 || count + 1 < LEAST_TRIES ? Math.max(0, Math.min(backoff, left)) : undefined;
}
/** The header holds seconds, or a date. */
function parseRetryAfter(header) {
    if (!header)
        return undefined;
    const seconds = /^\s*\d+\s*$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
    return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}


/***/ }),

/***/ 65518:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ compress),
/* harmony export */   m: () => (/* binding */ decompress)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/** zstd, one frame a call. Node has it from 22.15, on its thread pool. Before that, the same library runs as WebAssembly. */

const native = "zstdCompress" in (node_zlib__WEBPACK_IMPORTED_MODULE_0___default()) ? (node_zlib__WEBPACK_IMPORTED_MODULE_0___default()) : undefined;
let portable;
const LEVEL_PARAMETER = 100;
/** Below this, the trip to the thread pool costs more than the work. */
const SMALL = 1 << 15;
async function compress(bytes, level = 3) {
    if (!native)
        return asBuffer((await loadPortable()).compress(bytes, level));
    // Node goes to its thread pool once for each buffer of output, and a build's files shrink to a third or less.
    const options = { chunkSize: Math.ceil(bytes.length / 2.5) + 64, params: { [LEVEL_PARAMETER]: level } };
    const frame = await call(native, 'zstdCompress', bytes, options, bytes.length);
    // It is a view of that whole buffer, which would stay in memory for as long as it does.
    return frame.length < options.chunkSize / 4 ? Buffer.from(frame) : frame;
}
/** Rejects where the bytes are no frame, or hold more than `most`. */
async function decompress(bytes, most) {
    const declared = declaredSize(bytes);
    if (declared !== undefined && declared > most)
        throw new Error('it is larger than it should be');
    // The toolkit's archives do not say. Those that are read here hold a file that is compressed already.
    const guess = declared ?? Math.min(most, 2 * bytes.length + (1 << 20));
    if (!native)
        return asBuffer((await loadPortable()).decompress(bytes, { defaultHeapSize: guess }));
    return call(native, 'zstdDecompress', bytes, { chunkSize: guess + 64, maxOutputLength: Math.max(1, most) }, guess);
}
function call(library, name, bytes, options, size) {
    if (size < SMALL)
        return library[`${name}Sync`](bytes, options);
    return new Promise((resolve, reject) => library[name](bytes, options, (error, result) => (error ? reject(error) : resolve(result))));
}
/** From the frame's header (RFC 8878), where its writer knew it. */
function declaredSize(bytes) {
    if (bytes.length < 6 || bytes.readUInt32LE(0) !== 0xfd2fb528)
        throw new Error('it is not compressed by zstd');
    const flags = bytes.readUInt8(4);
    const isOneSegment = (flags & 0x20) !== 0;
    const width = [Number(isOneSegment), 2, 4, 8][flags >> 6] ?? 0;
    const at = 5 + Number(!isOneSegment) + ([0, 1, 2, 4][flags & 3] ?? 0);
    if (width === 0)
        return undefined;
    return width === 8
        ? Number(bytes.readBigUInt64LE(at))
        : bytes.readUIntLE(at, width) + (width === 2 ? 256 : 0);
}
function loadPortable() {
    return (portable ??= __webpack_require__.e(/* import() */ 115).then(__webpack_require__.t.bind(__webpack_require__, 17115, 23)).then(async (library) => {
        await library.init();
        return library;
    }));
}
function asBuffer({ buffer, byteOffset, byteLength }) {
    return Buffer.from(buffer, byteOffset, byteLength);
}


/***/ }),

/***/ 57271:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ recording)
/* harmony export */ });
/** A log that keeps its warnings for the report, and gives each only once. `earlier` have been given already. */
function recording(log, earlier = []) {
    const warnings = [...earlier];
    return {
        ...log,
        warnings,
        warning(text) {
            if (warnings.includes(text))
                return;
            warnings.push(text);
            log.warning(text);
        },
    };
}


/***/ }),

/***/ 66388:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ secondsSince)
/* harmony export */ });
/** To the millisecond, from a reading of `performance.now()`. */
function secondsSince(start) {
    return Math.round(performance.now() - start) / 1000;
}


/***/ }),

/***/ 70370:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	validateConcurrency(concurrency);

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		if (activeCount < concurrency && queue.size > 0) {
			queue.dequeue()();
			// Since `pendingCount` has been decreased by one, increase `activeCount` by one.
			activeCount++;
		}
	};

	const next = () => {
		activeCount--;

		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		const result = (async () => function_(...arguments_))();

		resolve(result);

		try {
			await result;
		} catch {}

		next();
	};

	const enqueue = (function_, resolve, arguments_) => {
		// Queue `internalResolve` instead of the `run` function
		// to preserve asynchronous context.
		new Promise(internalResolve => {
			queue.enqueue(internalResolve);
		}).then(
			run.bind(undefined, function_, resolve, arguments_),
		);

		(async () => {
			// This function needs to wait until the next microtask before comparing
			// `activeCount` to `concurrency`, because `activeCount` is updated asynchronously
			// after the `internalResolve` function is dequeued and called. The comparison in the if-statement
			// needs to happen asynchronously as well to get an up-to-date value for `activeCount`.
			await Promise.resolve();

			if (activeCount < concurrency) {
				resumeNext();
			}
		})();
	};

	const generator = (function_, ...arguments_) => new Promise(resolve => {
		enqueue(function_, resolve, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				queue.clear();
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
	});

	return generator;
}

function limitFunction(function_, option) {
	const {concurrency} = option;
	const limit = pLimit(concurrency);

	return (...arguments_) => limit(() => function_(...arguments_));
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};

return { ids, modules }; })