export const id = 962;
export const ids = [962];
export const modules = {

/***/ 75683:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L$: () => (/* binding */ findHomeParts),
/* harmony export */   Xl: () => (/* binding */ neededBy),
/* harmony export */   qy: () => (/* binding */ isGitTrace)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/** The parts of Cargo's home that a build needs to run offline. Sources are unpacked from them again. */




function findHomeParts(home, locked) {
    const children = (directory) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(directory).flatMap(({ name }) => /\.thaw-\d+$/.test(name) ? [] : [node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, name)]);
    const entriesIn = (cache) => locked
        ? (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(locked.map(({ name }) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(cache, indexPath(name))))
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

/***/ 91117:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ describeJob)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cargo/project/config.ts
var project_config = __webpack_require__(92322);
// EXTERNAL MODULE: ./src/cargo/project/toml.ts
var toml = __webpack_require__(1984);
// EXTERNAL MODULE: ./src/cargo/project/workspace.ts
var workspace = __webpack_require__(89699);
// EXTERNAL MODULE: ./src/inputs/project.ts
var inputs_project = __webpack_require__(51324);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
;// CONCATENATED MODULE: ./src/cargo/project/rustflags.ts


/** The flags for a target, from the first of Cargo's four sources that has any. `cfg` is rustc's list. */
function resolveRustflags(config, triple, cfg) {
    const { CARGO_ENCODED_RUSTFLAGS: encoded, RUSTFLAGS: plain } = config.env;
    if (encoded !== undefined)
        return encoded === '' ? [] : encoded.split('\x1f');
    if (plain !== undefined)
        return plain.split(' ').flatMap((flag) => flag.trim() || []);
    const conditions = Object.keys((0,toml/* tableAt */.af)((0,project_config/* mergedTables */.G4)(config), 'target'))
        .filter((key) => cfg !== undefined && key.startsWith('cfg(') && matchesCfg(key, cfg))
        .sort();
    const forTarget = [triple, ...conditions].flatMap((key) => (0,project_config/* configList */.th)(config, 'target', key, 'rustflags'));
    return forTarget.length > 0 ? forTarget : (0,project_config/* configList */.th)(config, 'build', 'rustflags');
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

;// CONCATENATED MODULE: ./src/cargo/project/linkers.ts



/** The linker that Cargo would use for a target. One set by its name outranks one set by a `cfg(...)`. */
function resolveLinker(config, triple, cfg) {
    const named = (0,project_config/* configValue */.Mn)(config, 'target', triple, 'linker');
    if (typeof named === 'string')
        return named;
    return linkerTables(config).find(([key]) => key.startsWith('cfg(') && matchesCfg(key, cfg))?.[1];
}
/** Each `[target.KEY]` table that sets a linker. */
function linkerTables(config) {
    const targets = (0,toml/* tableAt */.af)((0,project_config/* mergedTables */.G4)(config), 'target');
    const visit = (keys) => {
        const linker = (0,toml/* textAt */.$6)(targets, ...keys, 'linker');
        // A target with a dot in its name, such as `thumbv8m.main-none-eabi`, may be written as nested tables.
        const nested = Object.keys((0,toml/* tableAt */.af)(targets, ...keys)).flatMap((key) => visit([...keys, key]));
        return linker === undefined ? nested : [[keys.join('.'), linker], ...nested];
    };
    return Object.keys(targets).flatMap((key) => visit([key]));
}

// EXTERNAL MODULE: ./src/cargo/project/lockfile.ts
var project_lockfile = __webpack_require__(19537);
// EXTERNAL MODULE: ./src/cargo/run/launcher.ts
var run_launcher = __webpack_require__(37016);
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
// EXTERNAL MODULE: ./src/snapshot/key/unseen.ts
var unseen = __webpack_require__(58254);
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
/** What a commit may change, and what then leaves most units as they are. */
const FALLS_BACK = /^(config \[(target|profile|patch|resolver)\]|linker .*)$/;
/** A miss of the second hash falls back to any snapshot with the same first one. */
function keyFromParts(names, environment, dependencies) {
    const select = (fallsBack) => Object.fromEntries(Object.entries(environment).filter(([name]) => FALLS_BACK.test(name) === fallsBack));
    return (0,key/* makeKey */.og)(names, select(false), { ...select(true), ...dependencies });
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
    return {
        OS: linux ? `${release('ID')} ${release('VERSION_ID')}`.trim() : `${external_node_os_default().type()} ${external_node_os_default().release()}`,
        libc: glibc ?? (musl ? 'musl' : 'that of the OS'),
        'C compiler': [compiler ?? 'none', ...msvc].join(', '),
        ...(toolchain && { 'C toolchain': toolchain }),
    };
}
function environmentParts({ system, compilers, configs, env, prefixes, roots }) {
    const matcher = new inputs_roots/* RootMatcher */.P3(roots, (root) => [root, (0,paths/* slashed */.df)(root), JSON.stringify(root).slice(1, -1)]);
    const portable = (text) => matcher.replace((0,project_lockfile/* withoutCredentials */.r)(text), (name) => `{${name}}`);
    const hidden = (value) => (0,hash/* digest */.br)(mapStrings(value, portable), 8);
    const found = [['Cargo home', roots.home ?? '']];
    for (const { cargo, rustc, targets } of compilers) {
        found.push(['cargo', cargo], ['rustc', rustc]);
        for (const { triple, rustflags, cfg } of targets)
            found.push([`rustflags for ${triple}`, hidden(rustflags)], [`cfg for ${triple}`, hidden(cfg)]);
    }
    const bases = Object.entries(roots).flatMap(([name, root]) => /^(workspace|checkout)/.test(name) ? root : []);
    for (const [index, config] of configs.entries()) {
        for (const { target, setting, linker } of linkersOf(config, compilers[index]?.targets ?? [])) {
            const program = unusualLinker(linker, bases, env);
            if (setting)
                found.push([`linker for ${target}`, hidden(setting)]);
            if (program)
                found.push([`linker program for ${target}`, hidden(program)]);
        }
        for (const name of CONFIG_TABLES) {
            const table = relevantConfig(name, (0,toml/* tableAt */.af)((0,project_config/* mergedTables */.G4)(config), name));
            if (Object.keys(table).length > 0)
                found.push([`config [${name}]`, hidden(table)]);
        }
    }
    for (const [name, value] of Object.entries(env)) {
        const matches = BUILD_VARIABLE.test(name) || prefixes.some((prefix) => name.startsWith(prefix));
        // One that the user names in full counts whatever it looks like.
        const counts = prefixes.includes(name) || (matches && !IRRELEVANT_VARIABLE.test(name) && !(0,secrets/* hasSecretName */._o)(name));
        if (value && counts)
            found.push([`variable ${name}`, hidden(value)]);
    }
    const valuesOf = (name) => (0,collections/* unique */.Am)(found.flatMap(([part, value]) => (part === name ? [value] : [])))
        .sort()
        .join(', ');
    return {
        ...system,
        ...(system['C toolchain'] && { 'C toolchain': portable(system['C toolchain']) }),
        ...Object.fromEntries(found.map(([name]) => [name, valuesOf(name)])),
    };
}
/** The linker of each target that has one. `setting` is left out where a variable chose it, which is a part itself. */
function linkersOf(config, known) {
    const own = known.flatMap(({ triple: target, cfg }) => {
        const linker = resolveLinker(config, target, cfg);
        const inTables = resolveLinker({ ...config, env: {} }, target, cfg);
        return linker === undefined
            ? []
            : [{ target, linker, setting: linker === inTables ? [linker] : undefined }];
    });
    const others = linkerTables(config)
        .filter(([key]) => !known.some(({ triple }) => triple === key))
        .map(([key, linker]) => ({
        target: key.startsWith('cfg(') ? unseen/* OTHER_TARGETS */.SW : key,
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
    return {
        'Cargo.lock': (0,hash/* digest */.br)((0,collections/* unique */.Am)(workspaces.map(({ lockfile }) => lockfile)).map((lockfile) => (0,project_lockfile/* readLockfiles */.H)([{ lockfile }])), 8),
        'dependencies and features in Cargo.toml': (0,hash/* digest */.br)((0,collections/* unique */.Am)(declared.map((member) => (0,hash/* digest */.br)(member))).sort(), 8),
        'profiles and patches in Cargo.toml': (0,hash/* digest */.br)(mapStrings(tables, project_lockfile/* withoutCredentials */.r), 8),
    };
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

;// CONCATENATED MODULE: ./src/cargo/project/expected.ts
/** Where a workspace will be, told from the files and the configuration while Cargo cannot read it yet. */




/** The directory in which Cargo starts to look for a manifest. */
function startOf(cwd, { manifestPath }) {
    return manifestPath ? external_node_path_default().dirname(external_node_path_default().resolve(cwd, manifestPath)) : cwd;
}
/** The outermost directory on the way to this one that is missing or empty: `git clone` takes no other. */
function vacancyAt(directory) {
    const missing = (0,paths/* ancestors */.T1)(directory).findLast((candidate) => !(0,files/* stat */.dJ)(candidate));
    const present = missing ? external_node_path_default().dirname(missing) : directory;
    return (0,files/* entriesOf */.Mc)(present).length === 0 ? present : missing;
}
/** A guess, with no members. A build directory may still hold `{workspace-path-hash}`, which only Cargo knows. */
function expectedWorkspace(cwd, config, query) {
    const root = expectedRoot(startOf(cwd, query));
    const given = query.targetDirectory ?? config.env.CARGO_TARGET_DIR;
    const targetDirectory = given
        ? external_node_path_default().resolve(cwd, given)
        : ((0,project_config/* configuredPath */.IS)(config, cwd, 'build', 'target-dir') ?? external_node_path_default().join(root, 'target'));
    const buildDirectory = (0,project_config/* configuredPath */.IS)(config, cwd, 'build', 'build-dir')
        ?.replace('{workspace-root}', () => root)
        .replace('{cargo-cache-home}', () => (0,project_config/* cargoHome */.ic)(cwd, config.env));
    return {
        root,
        targetDirectory,
        buildDirectory: external_node_path_default().resolve(buildDirectory ?? targetDirectory),
        lockfile: (0,project_config/* configuredPath */.IS)(config, cwd, 'resolver', 'lockfile-path') ?? external_node_path_default().join(root, 'Cargo.lock'),
        members: [],
    };
}
function expectedRoot(start) {
    const manifestIn = (directory) => (0,files/* readText */.yR)(external_node_path_default().join(directory, 'Cargo.toml'));
    if (manifestIn(start) === undefined)
        return start;
    return ((0,paths/* ancestors */.T1)(start).find((directory) => /^\s*\[workspace[\].]/m.test(manifestIn(directory) ?? '')) ?? start);
}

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
    const describe = async (target) => {
        const triple = external_node_path_default().basename(target, '.json');
        const cfgUnder = async (flags) => {
            const printed = await askOnce(query, answers, launcher.rustc, [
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
        targets: await Promise.all((0,collections/* unique */.Am)([host, ...targets]).map(describe)),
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
    const workspace = expectedWorkspace(directory, config, query);
    const compiler = answer === versions ? UNKNOWN_COMPILER : await describeCompiler(setup, questions.answers);
    const unread = { root: workspace.root, why: answer.message, vacancy: vacancyAt(workspace.root) };
    return { ...task, workspace, compiler, unread };
}
async function read(setup, { ifUnread, answers, workspaces }) {
    const { directory, launcher, query, toolchain } = setup;
    if (launcher.cwd !== directory)
        throw new errors/* UserError */.yo(`workspaces: there is no directory ${directory}, so no Cargo.toml`);
    // In the empty directory of a submodule, Cargo would find the workspace around it.
    if (ifUnread === 'wait' && vacancyAt(startOf(directory, query)))
        throw new errors/* UserError */.yo(`There is no Cargo.toml in ${startOf(directory, query)}`);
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
    const waiting = (0,job_unread/* waitingDirectory */.Rr)(options, env);
    const project = projectOf(tasks, options, (0,project_config/* cargoHome */.ic)(options.cwd, env), waiting);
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
    const stateDirectory = external_node_path_default().join(project.workspaces[0]?.buildDirectory ?? '', '.cargo-thaw');
    const unread = tasks.flatMap((task) => task.unread ?? []);
    return { job: { options, project, key, commit, stateDirectory, unread, waitingDirectory: waiting }, tasks };
}
function projectOf(tasks, options, home, waiting) {
    const vacancies = tasks.flatMap(({ unread }) => unread?.vacancy ?? []);
    const placed = [...(0,collections/* unique */.Am)(tasks.map((task) => task.workspace)), ...namedTargets(tasks, options)].map((workspace) => (0,job_unread/* standIn */.us)(workspace, vacancies, waiting));
    const workspaces = placed.map((workspace) => workspace.members.length > 0 ? workspace : (0,job_unread/* withoutBrokenManifest */.Nd)(workspace, waiting));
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
        configuredVariables: (0,collections/* unique */.Am)(tasks.flatMap(({ config }) => Object.keys((0,toml/* tableAt */.af)((0,project_config/* mergedTables */.G4)(config), 'env')))),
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
/* harmony export */   Nd: () => (/* binding */ withoutBrokenManifest),
/* harmony export */   Rr: () => (/* binding */ waitingDirectory),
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
function waitingDirectory({ cwd, workspaces }, env) {
    const places = [cwd, ...workspaces.map(({ directory }) => directory)];
    const home = (0,_cargo_project_config_js__WEBPACK_IMPORTED_MODULE_2__/* .cargoHome */ .ic)(cwd, env);
    const elsewhere = env.HOME ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.HOME, '.cache') : node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir();
    const outside = places.some((place) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInside */ .FK)(place, home)) ? elsewhere : home;
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.RUNNER_TEMP || outside, '.cargo-thaw-waiting', (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(places));
}
/** An expected workspace, with each directory that cannot be written yet replaced by one below `waiting`. */
function standIn(expected, vacancies, waiting) {
    const usable = (directory) => directory.includes('{workspace-path-hash}') || vacancies.some((vacancy) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInside */ .FK)(vacancy, directory))
        ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(waiting, (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(directory))
        : directory;
    return {
        ...expected,
        targetDirectory: usable(expected.targetDirectory),
        buildDirectory: usable(expected.buildDirectory),
    };
}
/** Keeps a manifest that is still a template from those who would read their settings in it. */
function withoutBrokenManifest(workspace, waiting) {
    try {
        (0,_cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_3__/* .readToml */ .D7)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(workspace.root, 'Cargo.toml'));
        return workspace;
    }
    catch (error) {
        if (error instanceof _system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo)
            return { ...workspace, root: waiting };
        throw error;
    }
}
function warningsAtRestore({ unread }) {
    return unread.map(({ root, why, vacancy }) => {
        const left = vacancy ? 'nothing is put in its directory' : 'its own packages are compiled again';
        return `The workspace at ${root} cannot be read yet, so ${left}. To reuse all, put it in place before the restore. ${why}`;
    });
}
function warningsAtSave({ unread }) {
    return unread.map(({ root, why }) => `The workspace at ${root} still cannot be read, so its own packages are not saved. ${why}`);
}


/***/ }),

/***/ 62171:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bk: () => (/* binding */ afterRestore),
/* harmony export */   U: () => (/* binding */ resume),
/* harmony export */   Xl: () => (/* binding */ proveAndAccount)
/* harmony export */ });
/* harmony import */ var _build_watch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96073);
/* harmony import */ var _freshness_built_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91959);
/* harmony import */ var _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11169);
/* harmony import */ var _report_account_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37674);
/**
 * The pipeline lists the steps: restore.ts, build.ts and save.ts, for a job that job/ has described. Each takes what
 * the earlier ones returned and returns what it learned. None decides anything: the policy is in the folders below.
 */




function afterRestore(job, restored, { warnings }, watch = _build_watch_js__WEBPACK_IMPORTED_MODULE_0__/* .UNWATCHED */ .oF) {
    return { job, restored, watch, accounts: [], warnings };
}
/** The progress of a restore that could not read a workspace, for the job as it is at the save. */
function resume(progress, today) {
    const { key, commit } = progress.job;
    const { restored } = progress;
    const isConfig = ([name]) => /^(config|linker) /.test(name);
    // The key is the restore's, since the next restore will see as little. But the units were built under the
    // configuration that came with the workspace, and must not be reused where that cannot be compared.
    const parts = Object.fromEntries([
        ...Object.entries(key.parts).filter((part) => !isConfig(part)),
        ...Object.entries(today.key.parts).filter(isConfig),
    ]);
    return {
        ...progress,
        job: { ...today, key: { ...key, parts }, commit: commit ?? today.commit },
        // That a name was absent at the restore does not show that the build missed it too.
        restored: { ...restored, start: { ...restored.start, names: new Map() } },
    };
}
/** Looks at what Cargo has left in the build directories. */
async function proveAndAccount(progress) {
    const { job, restored, accounts, watch } = progress;
    const units = await (0,_freshness_built_js__WEBPACK_IMPORTED_MODULE_1__/* .proveBuilt */ .N)(job, restored.start, new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .Runs */ .n2(watch.runs));
    return {
        units,
        progress: { ...progress, accounts: [...accounts, await (0,_report_account_js__WEBPACK_IMPORTED_MODULE_3__/* .accountFor */ .N)(units, job.options, restored)] },
    };
}


/***/ }),

/***/ 37674:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ accountFor),
  g: () => (/* binding */ forecast)
});

// EXTERNAL MODULE: ./src/freshness/proof.ts
var freshness_proof = __webpack_require__(25153);
// EXTERNAL MODULE: ./src/freshness/prove/prove.ts + 28 modules
var prove = __webpack_require__(77364);
// EXTERNAL MODULE: ./src/inputs/input.ts
var inputs_input = __webpack_require__(9157);
// EXTERNAL MODULE: ./src/inputs/state/variables.ts
var variables = __webpack_require__(27330);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
// EXTERNAL MODULE: ./src/freshness/verdict.ts
var verdict = __webpack_require__(38398);
;// CONCATENATED MODULE: ./src/report/causes.ts




/** Reasons for which a unit is built in every job, whatever else happened. */
const STANDING = [
    'unbounded',
    'untraced',
    'undeclared-variable',
    'watches-missing',
    'writes-outside',
    'always-rebuilt',
    'documentation',
];
/** Finds the root cause of each compiled unit. `unknown` is the reason for one that nothing is known of. */
function blame(compiled, judged, unknown) {
    const namesakes = (0,collections/* groupBy */.$z)(judged.values(), (before) => `${before.package} ${before.name}`);
    const verdicts = new Map();
    const verdictOn = (unit) => {
        const below = unit.deps.map((id) => verdicts.get(id)).find((verdict) => verdict !== undefined);
        const cascade = below && { ...below, direct: false };
        const before = judged.get(unit.id);
        if (before && !before.verdict.fresh)
            return before.verdict;
        if (before) {
            const own = unit.changed ?? differenceInTraits(unit, before);
            const otherwise = (0,verdict/* stale */.ez)({
                kind: unit.wasHeld ? 'needs-trace' : 'cargo-decided',
                package: unit.package,
            });
            return own ? (0,verdict/* stale */.ez)(own) : (cascade ?? otherwise);
        }
        if (unknown.kind !== 'new')
            return (0,verdict/* stale */.ez)(unknown);
        if (unit.unproven?.direct && STANDING.includes(unit.unproven.cause.kind))
            return unit.unproven;
        // Other features, flags or dependencies give a unit another name. Its closest namesake shows which.
        const [namesake] = (namesakes.get(`${unit.package} ${unit.name}`) ?? []).toSorted((a, b) => distance(unit, a) - distance(unit, b));
        if (!namesake)
            return (0,verdict/* stale */.ez)(unknown);
        if ((0,layout/* profileOf */.dp)(namesake.id) !== (0,layout/* profileOf */.dp)(unit.id))
            return (0,verdict/* stale */.ez)({ kind: 'profile-changed' });
        const own = differenceInTraits(unit, namesake);
        const replaced = (0,verdict/* isOfOldVersion */.D)(namesake.verdict);
        if (own && !(replaced && namesake.verdict.fresh === false && namesake.verdict.direct))
            return (0,verdict/* stale */.ez)(own);
        if (!namesake.verdict.fresh && (replaced || !cascade))
            return namesake.verdict;
        const added = cascade?.cause.kind === 'new' || !cascade;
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
    const causes = [...(0,collections/* groupBy */.$z)(blamed, ({ verdict }) => verdict.cause.text)].map(([text, members]) => ({
        kind: members[0]?.verdict.cause.kind ?? '',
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
/**
 * A variable that a unit was restored with one value of, and built with another. `declared` has the states that Cargo
 * recorded for the new build, and `after` is its proof's inputs if it has one.
 */
function changedVariable(before, declared, after) {
    const [old, now] = [variablesIn(before), variablesIn(after)];
    const isWhole = [before, after].every((inputs) => inputs.some(({ kind }) => kind === 'environment'));
    for (const name of (0,collections/* unique */.Am)([...old.keys(), ...(isWhole ? now.keys() : [])])) {
        const [was, is] = [old.get(name), now.get(name)];
        const state = was?.declared ? declared.get(name) : (is?.state ?? (isWhole ? inputs_input/* ABSENT */.sj : undefined));
        if (state !== undefined && state !== (was?.state ?? inputs_input/* ABSENT */.sj))
            return { kind: 'variable-changed', name, declared: was?.declared ?? false, by: (was ?? is)?.by };
    }
    const wrapperOf = (inputs) => inputs.flatMap((input) => (input.kind === 'rustc-wrapper' ? input.state : []))[0];
    const wrappers = (0,collections/* unique */.Am)([before, after].flatMap((inputs) => wrapperOf(inputs) ?? []));
    return wrappers.length > 1 ? { kind: 'rustc-wrapper-changed' } : undefined;
}
function variablesIn(inputs) {
    const all = inputs.flatMap((input) => {
        if (input.kind !== 'environment')
            return input.kind === 'variable' ? [input] : [];
        return input.entries.map(([name, state]) => ({ name, state, declared: false, by: input.by }));
    });
    return new Map(all.toReversed().map((variable) => [variable.name, variable]));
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
        (before.verdict.fresh ? 0.5 : 0));
}

;// CONCATENATED MODULE: ./src/report/account.ts






const PASSED_BY = 'Some units were built without the `cargo` that cargo-thaw put on PATH, so their scripts and macros were not traced. ' +
    'A later step put another Cargo before it, or ran one by its path. Set the toolchain up before the cargo-thaw step.';
/** `judged` has the restore's verdicts. */
async function accountFor(built, options, { judged, snapshots }) {
    const { onDisk, compiled, used } = built;
    const described = [];
    for (const unit of compiled)
        described.push(await describe(unit, judged.get(unit.id), built));
    const blamed = blame(described, judged, reasonForUnknown(options, snapshots.length + judged.size > 0));
    const isCompiled = new Set(compiled);
    const reused = [...onDisk.units.values()].filter((unit) => unit.hash && !isCompiled.has(unit) && used.has(unit.id));
    const failed = compiled.filter((unit) => !unit.hash).length;
    // Advice is about this job's units. What held an earlier job's back may have been mended since.
    const stillHolds = blamed.filter(({ verdict }) => verdict.cause.kind === 'file-removed');
    const verdicts = [
        ...compiled.map((unit) => onDisk.unproven.get(unit.id)),
        ...stillHolds.map(({ verdict }) => verdict),
    ];
    return {
        units: { reused: reused.length, compiled: compiled.length - failed, failed },
        secondsSaved: Math.round((0,collections/* sum */.cz)(reused, (unit) => onDisk.proven.get(unit.id)?.proof.seconds ?? 0) * 1000) / 1000,
        causes: rankCauses(blamed),
        advice: [
            ...(options.wrapsCargo && built.unwatched.length > 0 ? [PASSED_BY] : []),
            ...verdicts.flatMap((verdict) => verdict?.cause.advice ?? []),
        ],
    };
}
/** What a build would do, from the verdicts alone. */
function forecast(judged) {
    const fresh = [...judged.values()].filter(({ verdict }) => verdict.fresh);
    const stale = [...judged.values()].flatMap(({ verdict, proof, ...unit }) => verdict.fresh ? [] : [{ ...unit, seconds: proof?.seconds ?? 0, verdict }]);
    const empty = 'Neither the store nor the build directory has a unit, so a build compiles everything.';
    return {
        units: { reused: fresh.length, compiled: stale.length, failed: 0 },
        secondsSaved: (0,collections/* sum */.cz)(fresh, ({ proof }) => proof?.seconds ?? 0),
        causes: rankCauses(stale),
        advice: judged.size === 0 ? [empty] : stale.flatMap(({ verdict }) => verdict.cause.advice ?? []),
    };
}
async function describe(unit, before, { onDisk, reader }) {
    const restored = before?.verdict.fresh ? before.proof : undefined;
    const tracked = (restored && onDisk.records.ifUnderstood(unit)?.tracked) ?? [];
    const proof = onDisk.proven.get(unit.id)?.proof;
    // The variables of this step are not those of the build, so the two proofs are compared where there are two.
    const others = restored?.inputs.filter((input) => !(0,inputs_input/* isAboutVariables */.ri)(input) && input.kind !== 'rustc-wrapper') ?? [];
    const [edited] = (await reader.changes([{ inputs: others.filter((input) => !(0,inputs_input/* isWritten */.QH)(input)) }])).values();
    const declared = new Map(tracked.map(({ name, value }) => [name, (0,variables/* variableState */.gY)(value)]));
    const variable = changedVariable(restored?.inputs ?? [], declared, proof?.inputs ?? []);
    return {
        id: unit.id,
        package: unit.package,
        name: unit.name,
        deps: unit.deps,
        seconds: unit.hash ? (0,prove/* secondsOf */.TM)(unit) : 0,
        traits: unit.hash && unit.fingerprint ? (0,prove/* traitsOf */.JC)(unit.fingerprint) : undefined,
        changed: edited ?? variable,
        wasHeld: restored !== undefined && (0,freshness_proof/* hasHiddenInputs */.c4)(restored) && !(proof && (0,freshness_proof/* hasHiddenInputs */.c4)(proof)),
        unproven: onDisk.unproven.get(unit.id),
    };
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
        units: { restored: restored.count, reused: 0, compiled: 0, failed: 0, ...account?.units },
        seconds: {
            restore: restored.seconds,
            build: (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(ran?.commands ?? [], ({ seconds }) => seconds),
            upload: uploaded?.seconds ?? 0,
            save: saved?.seconds ?? 0,
            saved: account?.secondsSaved ?? 0,
        },
        bytes: { down: bytes('down'), up: bytes('up') },
        causes: account?.causes ?? [],
        advice: (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...accounts, ...(saved ? [saved] : [])].flatMap(({ advice }) => advice)),
        warnings: results.warnings,
        diagnostics: (0,_cargo_run_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutDuplicates */ .zj)([...(ran?.diagnostics ?? []), ...(results.laterDiagnostics ?? [])]),
        timeline: ran?.timeline ?? [],
        artifacts: ran?.artifacts ?? [],
        bundles: uploaded?.bundles ?? [],
        entries,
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
function outcomeOf({ ran, saved, accounts, verification }) {
    if ((0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_1__/* .hasFailed */ .WN)(verification))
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
/* harmony export */   Nw: () => (/* binding */ hasBuilt),
/* harmony export */   xO: () => (/* binding */ uploaded),
/* harmony export */   y: () => (/* binding */ cost),
/* harmony export */   zY: () => (/* binding */ unitCounts),
/* harmony export */   zr: () => (/* binding */ verified)
/* harmony export */ });
/* harmony import */ var _system_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59526);

/** Such as "212 units reused, 14 compiled". */
function unitCounts({ outcome, units }) {
    const { restored, reused, compiled, failed } = units;
    switch (outcome) {
        case 'restored':
            return `${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(restored, 'unit')} restored`;
        case 'explained':
            return `${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(Math.max(restored, reused), 'unit')} fresh, ${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(compiled)} stale`;
        case 'success':
        case 'failure':
            return [
                reused > 0 || compiled === 0 ? `${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(reused, 'unit')} reused` : 'nothing reused',
                compiled === 0
                    ? 'nothing compiled'
                    : `${reused > 0 ? (0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(compiled) : (0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(compiled, 'unit')} compiled`,
                ...(failed > 0 ? [`${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(failed)} failed`] : []),
            ].join(', ');
    }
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
/* harmony import */ var _system_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59526);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14031);
/* harmony import */ var _figures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53831);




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
    const verb = (0,_figures_js__WEBPACK_IMPORTED_MODULE_2__/* .hasBuilt */ .Nw)(report) ? 'Compiled' : 'Stale';
    const lines = [
        ...origin(report),
        ...some(report.key.differences, limits.notes, 'difference', (text) => [['Key', text, 'yellow']]),
        ...some(report.causes, limits.causes, 'cause', (cause) => [
            [verb, `${(0,_figures_js__WEBPACK_IMPORTED_MODULE_2__/* .cost */ .y)(cause)}: ${cause.text}`, (0,_figures_js__WEBPACK_IMPORTED_MODULE_2__/* .hasBuilt */ .Nw)(report) ? 'green' : 'yellow'],
            ...(limits.units > 0 ? some(cause.units, limits.units, 'unit', unitLine) : []),
        ]),
        ...some(report.advice, limits.notes, 'hint', (text) => [['Hint', text, 'cyan']]),
        ...report.bundles.map(({ name, files, bytes, location }) => {
            return ['Bundled', `${location ?? name} (${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatCount */ .B4)(files, 'file')}, ${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBytes */ .z3)(bytes)})`];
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
    return `${head} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .plainLine */ .h0)((0,_system_format_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(text, TEXT_LENGTH))}`;
}
function some(items, limit, noun, render) {
    const lines = items.slice(0, limit).flatMap(render);
    if (items.length > limit)
        lines.push(['', `and ${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatCount */ .B4)(items.length - limit, `more ${noun}`)}`]);
    return lines;
}
function origin(report) {
    const { key, store } = report;
    if ((0,_figures_js__WEBPACK_IMPORTED_MODULE_2__/* .hasBuilt */ .Nw)(report))
        return [];
    if (key.matchedKey)
        return [['Found', `${key.matchedKey} in ${store}`]];
    return [['Missed', `${key.cacheKey} in ${store}`, 'yellow']];
}
function unitLine({ label, seconds, direct }) {
    return [['', `${direct ? '' : '  -> '}${label}${seconds > 0 ? ` (${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(seconds)})` : ''}`]];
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
    return [...differences, ['Verified', (0,_figures_js__WEBPACK_IMPORTED_MODULE_2__/* .verified */ .zr)(found), (0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_0__/* .hasFailed */ .WN)(found) ? 'red' : 'green']];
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
            return [['Saved', (0,_figures_js__WEBPACK_IMPORTED_MODULE_2__/* .uploaded */ .xO)(report)]];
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
    const transfer = `${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBytes */ .z3)(bytes.down)} down in ${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(seconds.restore)}`;
    if (outcome === 'restored')
        return ['Restored', `${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatCount */ .B4)(units.restored, 'unit')} (${transfer})`];
    if (outcome === 'explained')
        return ['Forecast', (0,_figures_js__WEBPACK_IMPORTED_MODULE_2__/* .unitCounts */ .zY)(report)];
    const notes = [
        seconds.saved > 0 && `${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(seconds.saved)} of compile time saved`,
        bytes.down > 0 && transfer,
    ].filter(Boolean);
    const text = (0,_figures_js__WEBPACK_IMPORTED_MODULE_2__/* .unitCounts */ .zY)(report) + (notes.length > 0 ? ` (${notes.join('; ')})` : '');
    return ['Summary', text, outcome === 'failure' ? 'red' : 'green'];
}


/***/ }),

/***/ 60937:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $5: () => (/* binding */ rootsWithDirectories),
/* harmony export */   Cx: () => (/* binding */ cachedDirectories),
/* harmony export */   GA: () => (/* binding */ relevantPaths),
/* harmony export */   aJ: () => (/* binding */ lockedPackages),
/* harmony export */   gZ: () => (/* binding */ productTest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_project_home_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75683);
/* harmony import */ var _cargo_project_lockfile_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19537);
/* harmony import */ var _freshness_documentation_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78577);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50968);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45198);
/* harmony import */ var _system_globs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83646);
/* harmony import */ var _products_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(19474);
/** What a snapshot holds beside units: Cargo's home, installed binaries, cached directories, incremental state. */








/** The roots of cached paths. That of a cached directory is its parent, and comes from the inputs, never a snapshot. */
function rootsWithDirectories(job) {
    const directories = cachedDirectories(job).map(({ root, top }) => [
        root,
        node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(top),
    ]);
    const documentation = (0,_freshness_documentation_js__WEBPACK_IMPORTED_MODULE_3__/* .documentationDirectory */ .cJ)(job.stateDirectory);
    return { ...job.project.roots, [_freshness_documentation_js__WEBPACK_IMPORTED_MODULE_3__/* .DOCUMENTATION */ .l0.root]: documentation, ...Object.fromEntries(directories) };
}
/** The cached paths that belong in this job's snapshot, on disk or not. */
function relevantPaths(job, paths) {
    const { options } = job;
    const needed = (0,_cargo_project_home_js__WEBPACK_IMPORTED_MODULE_1__/* .neededBy */ .Xl)(lockedPackages(job));
    const directories = cachedDirectories(job).map(({ portable }) => portable);
    const byPath = new Map(paths.toReversed().map((cached) => [cached.path, cached]));
    const isProduct = productTest(job);
    return [...byPath.values()].filter((cached) => {
        const { kind, path: portable } = cached;
        if (isProduct(cached))
            return false;
        if (kind === 'directory')
            return directories.includes(portable);
        if (kind === 'incremental' || kind === 'documentation')
            return options.cacheTargets && options.cacheWorkspaceCrates;
        return kind === 'bin' ? options.cacheBin : needed((0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .splitPortable */ .WI)(portable).rest);
    });
}
function cachedDirectories({ options, }) {
    return options.cacheDirectories
        .filter((given) => !given.startsWith('!'))
        .map((given) => {
        const top = (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_6__/* .fixedPart */ .sL)(options.cwd, given);
        const root = `directory-${(0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_5__/* .digest */ .br)(given.replaceAll('\\', '/').replace(/^\.\/|\/$/g, ''), 8)}`;
        return {
            root,
            top,
            portable: `{${root}}/${node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(top)}`,
            pattern: (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_6__/* .anchorPattern */ .SH)(options.cwd, given),
        };
    });
}
function productTest({ project }) {
    return (0,_products_js__WEBPACK_IMPORTED_MODULE_7__/* .isProductOf */ .$t)(project, (0,_cargo_project_lockfile_js__WEBPACK_IMPORTED_MODULE_2__/* .readLockfiles */ .H)(project.workspaces));
}
function lockedPackages({ options, project }) {
    return options.cacheAllCrates ? undefined : (0,_cargo_project_lockfile_js__WEBPACK_IMPORTED_MODULE_2__/* .readLockfiles */ .H)(project.workspaces);
}


/***/ }),

/***/ 91279:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cw: () => (/* binding */ chooseFrom),
/* harmony export */   U2: () => (/* binding */ NOTHING_TAKEN),
/* harmony export */   Uv: () => (/* binding */ unitsToCompare),
/* harmony export */   _9: () => (/* binding */ supersededIn),
/* harmony export */   yJ: () => (/* binding */ environmentChange)
/* harmony export */ });
/* harmony import */ var _freshness_shared_outputs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82209);
/* harmony import */ var _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38398);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9157);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50968);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
/* harmony import */ var _cached_job_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64246);
/* harmony import */ var _key_unseen_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58254);







const NOTHING_TAKEN = { digests: new Map(), writers: [] };
/**
 * The inputs that have to be compared. A change of environment settles the verdict on a unit without them, and what a
 * unit wrote comes back with it.
 */
function unitsToCompare({ units, keyParts }, key) {
    return units
        .filter(({ id }) => !environmentChange(keyParts, key, id))
        .map(({ inputs }) => ({ inputs: inputs.filter((input) => !(0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_2__/* .isWritten */ .QH)(input)) }));
}
function environmentChange(old, key, unit) {
    const parts = (0,_key_unseen_js__WEBPACK_IMPORTED_MODULE_4__/* .unseenDifferences */ .rM)(old, key.parts, unit);
    return parts.length > 0 ? { kind: 'environment-changed', parts } : undefined;
}
/** `changes` holds the inputs that differ today. */
function chooseFrom(snapshot, before, { options, project, key }, changes) {
    const digests = new Map(before.digests);
    const owners = new _freshness_shared_outputs_js__WEBPACK_IMPORTED_MODULE_0__/* .OutputOwners */ .a(project.workspaces, before.writers);
    const verdicts = (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .judge */ .S4)(snapshot.units, changes, project.roots);
    const own = new Map(snapshot.units.map((unit) => [unit.id, unit.digest]));
    const colliding = new Map();
    const verdictOn = (unit) => {
        const environment = environmentChange(snapshot.keyParts, key, unit.id);
        if (environment)
            return (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .stale */ .ez)(environment);
        if (!(0,_cached_job_js__WEBPACK_IMPORTED_MODULE_5__/* .cachesUnit */ .i)(options, unit.local))
            return (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .stale */ .ez)({ kind: 'not-cached' });
        const verdict = verdicts.get(unit.id);
        if (!verdict?.fresh)
            return verdict;
        const conflict = unit.local ? owners.conflictOf(asWriter(unit, project.roots)) : undefined;
        const below = unit.deps.map((id) => colliding.get(id)).find(Boolean);
        const collision = conflict ? (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .stale */ .ez)(conflict) : below && (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .inherit */ .IL)(below);
        if (collision)
            colliding.set(unit.id, collision);
        const isApart = unit.deps.some((id) => digests.get(id) !== own.get(id));
        return collision ?? (isApart ? (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .stale */ .ez)({ kind: 'built-apart' }) : verdict);
    };
    const usable = [];
    const judged = judgedUnsaved(snapshot).filter(({ id }) => !digests.has(id));
    for (const unit of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .dependenciesFirst */ .Ie)(snapshot.units)) {
        const verdict = verdictOn(unit);
        const hasRoot = Object.hasOwn(project.roots, (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPortable */ .WI)(unit.id).root ?? '');
        if (!verdict || digests.has(unit.id) || !hasRoot)
            continue;
        judged.push({ id: unit.id, package: unit.package, name: unit.name, verdict, proof: unit });
        if (!verdict.fresh)
            continue;
        digests.set(unit.id, unit.digest);
        if (unit.local)
            owners.add(asWriter(unit, project.roots));
        usable.push(unit);
    }
    const writers = usable.flatMap((unit) => (unit.local ? [asWriter(unit, project.roots)] : []));
    return { usable, judged, taken: { digests, writers: [...before.writers, ...writers] } };
}
function judgedUnsaved({ unsaved }) {
    return unsaved.map(({ id, package: pkg, name, cause, direct }) => ({
        id,
        package: pkg,
        name,
        verdict: { fresh: false, cause, direct },
    }));
}
function asWriter({ id, package: pkg, name, files }, roots) {
    const absolute = (portable) => (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__/* .fromPortable */ .w8)(roots, portable) ?? '';
    return {
        package: pkg,
        name,
        hashFile: absolute(id),
        files: files.map((file) => ({ path: absolute(file.path) })),
    };
}
function supersededIn({ unsaved }) {
    return new Set(unsaved.flatMap(({ id, cause }) => (cause.kind === 'superseded' ? [id] : [])));
}


/***/ }),

/***/ 69252:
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
// EXTERNAL MODULE: ./src/system/memory.ts
var memory = __webpack_require__(65366);
// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
// EXTERNAL MODULE: ./src/cargo/build-dir/units.ts
var build_dir_units = __webpack_require__(2206);
// EXTERNAL MODULE: ./src/snapshot/format.ts
var format = __webpack_require__(6957);
;// CONCATENATED MODULE: ./src/snapshot/format-1.ts
/**
 * Format 1 differs in two ways. Its packs are archives of whole files, which still restore, and which the next save
 * replaces. And its proofs of local scripts and macro users rest on guesses from their source text: those units get an
 * input that never matches, so they are rebuilt once.
 */





const GUESS = { kind: 'guess' };
const Packed = dist/* array */.YOg(dist/* looseObject */._H3({ pack: dist/* unknown */.L5J() }));
const OldSnapshot = dist/* looseObject */._H3({
    format: dist/* literal */.euz(1),
    inputs: dist/* array */.YOg(dist/* unknown */.L5J()),
    units: Packed,
    extras: Packed,
    packs: dist/* record */.g1P(dist/* string */.YjP(), dist/* looseObject */._H3({})),
});
const GuessedInput = dist/* union */.KCZ([
    dist/* object */.Ikc({ origin: dist/* picklist */.KIO(['script-guard', 'macro-guard', 'literal', 'variable']) }),
    dist/* object */.Ikc({ kind: dist/* literal */.euz('variable'), declared: dist/* literal */.euz(false) }),
]);
function isFormat1(json) {
    return dist.is(OldSnapshot, json);
}
function inTodaysShape(json) {
    return {
        ...json,
        format: format/* FORMAT */.uB,
        inputs: json.inputs.map((input) => (dist.is(GuessedInput, input) ? GUESS : input)),
        units: json.units.map((unit) => ({ ...unit, archive: unit.pack, claims: [] })),
        extras: json.extras.map((cached) => ({ ...cached, archive: cached.pack })),
        packs: Object.fromEntries(Object.entries(json.packs).map(([key, pack]) => [key, { ...pack, frames: [] }])),
    };
}
/** That a macro reads nothing was a guess too, and left no input. So was that a linker script includes no other. */
function withGuessesMarked(units) {
    const expanding = new Set();
    const passing = new Set();
    for (const unit of (0,collections/* dependenciesFirst */.Ie)(units)) {
        if ((0,layout/* roleOf */.kp)(unit.name) === 'script-run')
            continue;
        if (unit.deps.some((id) => passing.has(id)))
            expanding.add(unit.id);
        if (expanding.has(unit.id) || (0,build_dir_units/* isMacro */.tb)(unit))
            passing.add(unit.id);
    }
    const linksByScript = ({ inputs }) => inputs.some((input) => input.kind === 'file' && input.origin === 'native' && /\.(x|lds?)$/.test(input.path));
    return units.map((unit) => unit.local && (expanding.has(unit.id) || linksByScript(unit))
        ? { ...unit, inputs: [...unit.inputs, GUESS] }
        : unit);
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
    (0,memory/* makeRoom */.mk)();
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
    const isOld = isFormat1(json);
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
        return Object.keys(dist/* parse */.qgA(dist/* object */.Ikc({ format: dist/* picklist */.KIO([1, format/* FORMAT */.uB]), packs }), inflate(bytes)).packs);
    }
    catch {
        return undefined;
    }
}
function inflate(bytes) {
    if (bytes.length > MAX_STORED_BYTES)
        throw new Error(TOO_LARGE);
    try {
        const text = external_node_zlib_default().gunzipSync(bytes, { maxOutputLength: MAX_JSON_BYTES }).toString();
        (0,memory/* spareMemoryFor */.ke)(text.length);
        return JSON.parse(text);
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
/* harmony export */   dl: () => (/* reexport safe */ _unseen_js__WEBPACK_IMPORTED_MODULE_1__.dl),
/* harmony export */   hF: () => (/* binding */ describeDifference),
/* harmony export */   o1: () => (/* binding */ snapshotKey),
/* harmony export */   og: () => (/* binding */ makeKey)
/* harmony export */ });
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45198);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72368);
/* harmony import */ var _unseen_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58254);
/**
 * A key is a name, a hash of the environment and a hash of the dependencies. It holds no hash of the sources, since
 * units are judged one by one. A lookup falls back from this commit to this key to any dependencies. parts.ts says what
 * goes into the hashes, and unseen.ts which differences forbid reuse even where two keys meet.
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
    const base = [safe, safe !== given && (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)(given, 6), process.platform, process.arch]
        .filter(Boolean)
        .join('-');
    const parts = { ...environment, ...dependencies };
    if (!names.addEnvironmentHash)
        return { cacheKey: base, stem: base, base, parts };
    const stem = `${base}-${(0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)(environment, 10)}`;
    return { cacheKey: `${stem}-${(0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)(dependencies, 10)}`, stem, base, parts };
}
/** This commit, then this key, then any dependencies. */
function lookupPrefixes(key, commit) {
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([`${key.cacheKey}-${commitPart(commit)}-`, `${key.cacheKey}-`, `${key.stem}-`]);
}
function snapshotKey(cacheKey, commit, bytes) {
    return `${cacheKey}-${commitPart(commit)}-${(0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .br)(bytes.toString('base64'), 12)}`;
}
function isSnapshotOf(cacheKey, entry) {
    return entry.startsWith(cacheKey) && /^-[0-9a-f]{12}-[0-9a-f]{12}$/.test(entry.slice(cacheKey.length));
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
function commitPart(commit) {
    return (commit ?? '').slice(0, 12).padEnd(12, '0');
}


/***/ }),

/***/ 58254:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SW: () => (/* binding */ OTHER_TARGETS),
/* harmony export */   aq: () => (/* binding */ canStandIn),
/* harmony export */   dl: () => (/* binding */ differingParts),
/* harmony export */   rM: () => (/* binding */ unseenDifferences)
/* harmony export */ });
const UNSEEN = /^(OS|libc|C compiler|C toolchain|Cargo home|config \[env\]|linker .*|variable (?!CARGO_|RUST(?!C_BOOTSTRAP)).*)$/;
/** Cargo rebuilds what is linked, but not what a script made of `RUSTC_LINKER`. */
const LINKER_VARIABLE = /^variable CARGO_TARGET_.*_LINKER$/;
/** Cargo itself rebuilds the units that these change, which are seldom all. */
const NOTICED = /Cargo\.(lock|toml)$|^config \[(target|profile|patch|resolver)\]$|^variable (RUSTDOC|CARGO_(ENCODED_RUSTDOC|BUILD_(RUSTDOC|WARNINGS)|PROFILE_|RESOLVER_|TARGET_.*_RUSTDOCFLAGS))/;
const ARCHITECTURE = '(?:x86_64|i[3-6]86|aarch64|arm|thumb|wasm|riscv|powerpc|s390x|mips|loongarch|sparc)[a-z0-9]*';
const TRIPLE = `${ARCHITECTURE}(?:_[a-z0-9]+){1,4}`;
/** The forms in which Cargo, and the crates that run C tools, take a setting for one target. */
const TARGET_VARIABLE = new RegExp(`^variable (?:cargo_target_(${TRIPLE})_linker|(?:cc|cxx|ar|cflags|cxxflags|(?:cmake|pkg_config|bindgen)_[a-z_]+?)_(${TRIPLE}))$`);
/** Stands for the targets that a job does not name, and that a later step may build for. */
const OTHER_TARGETS = 'other targets';
/**
 * The differing parts that can change a build without Cargo noticing. No unit is reused across one, even where
 * `restore-from`, `add-rust-environment-hash-key` or a kept target brings the two environments together. Given a
 * unit's id, only those that can reach that unit.
 */
function unseenDifferences(old, today, unit) {
    const same = (name) => name in old && old[name] === today[name];
    return differingParts(old, today).filter((name) => {
        // The same flags with another result, as `target-cpu=native` gives on another CPU.
        if (name.startsWith('cfg for '))
            return same('rustc') && same(name.replace('cfg', 'rustflags'));
        // These are drawn from that table, and not every snapshot has them.
        if (name.startsWith('linker for ') && same('config [target]'))
            return false;
        if (!UNSEEN.test(name) && !LINKER_VARIABLE.test(name))
            return false;
        const target = crossTargetOf(name, today);
        return unit === undefined || target === undefined || isBuiltFor(unit, target, today);
    });
}
/** Whether a snapshot under another environment's key still has units that today's job can use. */
function canStandIn(old, today) {
    const [host, ...named] = targetsOf(today);
    return differingParts(old, today).every((name) => {
        const [, flagged] = /^(?:rustflags|cfg) for (.*)$/.exec(name) ?? [];
        // Under `--target`, no flag reaches scripts and macros. A snapshot for other targets would be dead weight.
        if (flagged !== undefined)
            return name in today && named.length > 0 && targetsOf(old)[0] === host;
        if (name.startsWith('linker for ') && old['config [target]'] === today['config [target]'])
            return true;
        return NOTICED.test(name) || crossTargetOf(name, today) !== undefined;
    });
}
/** The names of the parts that differ. */
function differingParts(old, today) {
    return Object.keys({ ...old, ...today }).filter((name) => old[name] !== today[name]);
}
/** The host comes first. */
function targetsOf(parts) {
    return Object.keys(parts).flatMap((name) => /^rustflags for (.*)$/.exec(name)?.[1] ?? []);
}
/** The one target that a part is for, unless that is the host, whose units every build needs. */
function crossTargetOf(name, today) {
    const [, ofLinker] = /^linker (?:program )?for (.*)$/.exec(name) ?? [];
    const [, ofCargo, ofTool] = TARGET_VARIABLE.exec(plain(name)) ?? [];
    const target = ofLinker ?? ofCargo ?? ofTool;
    return target === undefined || plain(target) === plain(targetsOf(today)[0] ?? target) ? undefined : target;
}
/** `--target` adds a directory of its name above the profile's. So does a nested build, which errs towards a yes. */
function isBuiltFor(unit, target, today) {
    const segments = unit.split('/').map(plain);
    if (target !== OTHER_TARGETS)
        return segments.includes(plain(target));
    const named = targetsOf(today).some((triple) => segments.includes(plain(triple)));
    return !named && !/^\{[^}]*\}\/[^/]+\/(\.fingerprint|build)\//.test(unit);
}
/** A target as a variable's name spells it. */
function plain(text) {
    return text.toLowerCase().replace(/[-.]/g, '_');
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
    const compressed = await (0,_system_bytes_zstd_js__WEBPACK_IMPORTED_MODULE_0__/* .compress */ .Bc)(bytes, lasts ? 3 : 1);
    return compressed.length < bytes.length ? compressed : bytes;
}
/** The chunk, or undefined where the frame is damaged. It may lie in `room`, which spares a new buffer. */
async function decodeFrame({ chunk }, stored, room) {
    const size = (0,_format_js__WEBPACK_IMPORTED_MODULE_1__/* .sizeOf */ .$d)(chunk);
    const isRight = (bytes) => (0,_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOfChunk */ .WE)(bytes) === chunk;
    if (stored.length === size)
        return isRight(stored) ? stored : undefined;
    if (room && size <= room.length && (0,_system_bytes_zstd_js__WEBPACK_IMPORTED_MODULE_0__/* .decompressInto */ .E5)(stored, room.subarray(0, size), isRight))
        return room.subarray(0, size);
    const bytes = await (0,_system_bytes_zstd_js__WEBPACK_IMPORTED_MODULE_0__/* .decompress */ .mF)(stored, size).catch(() => undefined);
    return bytes && isRight(bytes) ? bytes : undefined;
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
/* harmony import */ var _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94886);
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

/***/ 3446:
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
;// CONCATENATED MODULE: ./src/store/open.ts
/** Loads only the provider in use, and makes no request. */
async function openStore(settings) {
    const { location } = settings;
    switch (location.provider) {
        case 'github':
            return new (await __webpack_require__.e(/* import() */ 851).then(__webpack_require__.bind(__webpack_require__, 91851))).GitHubStore(settings);
        case 'directory':
        case 's3': {
            const [{ openBackend }, { ScopedStore }] = await Promise.all([
                __webpack_require__.e(/* import() */ 983).then(__webpack_require__.bind(__webpack_require__, 38221)),
                __webpack_require__.e(/* import() */ 845).then(__webpack_require__.bind(__webpack_require__, 38845)),
            ]);
            const limit = location.provider === 'directory' ? location.maxBytes : undefined;
            return new ScopedStore(await openBackend(location, settings.stallSeconds), settings, limit);
        }
    }
}

// EXTERNAL MODULE: ./src/store/scopes.ts
var scopes = __webpack_require__(83488);
// EXTERNAL MODULE: ./src/store/transfers.ts
var transfers = __webpack_require__(45085);
;// CONCATENATED MODULE: ./src/store/connection.ts








/** The store of one process, opened when first needed, with a scratch directory that goes when it closes. */
class Connection {
    options;
    head;
    scratch;
    opened;
    constructor(options, head, scratch = external_node_os_default().tmpdir()) {
        this.options = options;
        this.head = head;
        this.scratch = scratch;
    }
    async transfers() {
        this.opened ??= (async () => {
            const settings = this.settings();
            return { transfers: new transfers/* Transfers */.v(await openStore(settings)), staging: settings.staging };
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
            stallSeconds: this.options.stallSeconds,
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
/* harmony import */ var _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69252);
/* harmony import */ var _snapshot_pack_frames_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41944);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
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
        return [...this.whole, ...ranged.filter(({ bytes }) => bytes > 0)];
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
            return { fault: `Cannot restore the snapshot: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}` };
        }
    }
    /** Looks packs up before they are needed. A fault shows when one is read. */
    openAhead(keys) {
        void Promise.allSettled(keys.map((key) => this.openPack(key)));
    }
    openPack(key) {
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(this.opening, key, async () => {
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
            return { fault: `Cannot restore the snapshot: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}` };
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
        return { fault: `Cannot restore the snapshot ${stored.key}: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}` };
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

/***/ 65518:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ compress),
/* harmony export */   E5: () => (/* binding */ decompressInto),
/* harmony export */   mF: () => (/* binding */ decompress)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);


const native = "zstdCompress" in (node_zlib__WEBPACK_IMPORTED_MODULE_1___default()) ? (node_zlib__WEBPACK_IMPORTED_MODULE_1___default()) : undefined;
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
let decoder;
/**
 * Fills `room`, if `isRight` then agrees. Node's own calls make a context and a buffer for each frame, and collecting
 * those costs a restore more than the work itself. Whatever goes wrong here, `decompress` has the last word.
 */
function decompressInto(bytes, room, isRight) {
    if (!native)
        return false;
    try {
        decoder ??= native.createZstdDecompress().on('error', () => undefined);
        decoder._handle.writeSync(0, bytes, 0, bytes.length, room, 0, room.length);
        if (!decoder.destroyed && isRight(room))
            return true;
    }
    catch (error) {
        if (!(error instanceof TypeError))
            throw error;
    }
    decoder?.destroy();
    decoder = undefined;
    return false;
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
        // Node 20 would compile all of it, and a step uses a small part.
        node_v8__WEBPACK_IMPORTED_MODULE_0___default().setFlagsFromString('--wasm-lazy-compilation');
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


/***/ })

};
