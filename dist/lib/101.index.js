(function (chunkUrl) { 'use strict';
const id = 101;
const ids = [101];
const modules = {

/***/ 42101:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ afterCargo),
  c: () => (/* binding */ mayHaveBuilt)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/freshness/built.ts
var freshness_built = __webpack_require__(91959);
// EXTERNAL MODULE: ./src/freshness/ledger.ts
var freshness_ledger = __webpack_require__(93798);
// EXTERNAL MODULE: ./src/inputs/trace/runs.ts
var trace_runs = __webpack_require__(11169);
// EXTERNAL MODULE: ./src/freshness/results.ts
var results = __webpack_require__(45141);
// EXTERNAL MODULE: ./src/inputs/roots.ts
var inputs_roots = __webpack_require__(50968);
// EXTERNAL MODULE: ./src/inputs/trace/locations.ts
var locations = __webpack_require__(97727);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/globs.ts
var globs = __webpack_require__(83646);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/state.ts
var state = __webpack_require__(95064);
// EXTERNAL MODULE: ./src/passes/outcomes.ts
var outcomes = __webpack_require__(46416);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/inputs/input.ts
var input = __webpack_require__(9157);
// EXTERNAL MODULE: ./src/inputs/secrets.ts + 1 modules
var secrets = __webpack_require__(34036);
// EXTERNAL MODULE: ./src/inputs/state/change-times.ts
var change_times = __webpack_require__(76444);
// EXTERNAL MODULE: ./src/inputs/trace/events.ts
var events = __webpack_require__(28446);
// EXTERNAL MODULE: ./src/inputs/trace/variables.ts
var trace_variables = __webpack_require__(97478);
// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
// EXTERNAL MODULE: ./src/inputs/purity/crate.ts
var purity_crate = __webpack_require__(6528);
// EXTERNAL MODULE: ./src/inputs/purity/crates.ts
var crates = __webpack_require__(67703);
// EXTERNAL MODULE: ./src/inputs/purity/purity.ts + 9 modules
var purity = __webpack_require__(59915);
;// CONCATENATED MODULE: ./src/passes/code.ts
/** What the units and the sources of a test show, beside its trace or in place of one. */








/** The scan leaves out tests and comments, which is just where a test's own code stands. */
const LISTS_VARIABLES = /\benv\s*::\s*(\*|(\{[^}]*)?\bvars\b)|\bvars\s*\(\s*\)|\bvars_os\b|\benviron\b/;
const SHARED_LIBRARY = /\.(so|dylib|dll)$/;
class TestCode {
    onDisk;
    crates;
    purity = new purity/* PurityScan */.x();
    texts = new Map();
    byFile = new Map();
    listers = new Map();
    constructor(onDisk, settings) {
        this.onDisk = onDisk;
        this.crates = new crates/* Crates */.R(onDisk.records, settings);
        // Cargo links an executable into the profile's directory.
        for (const unit of onDisk.units.values())
            for (const { path: file, type } of unit.run ? [] : unit.files)
                if (type === 'file' && !/\.(d|json|o)$/.test(file))
                    this.byFile.set(identityOf(file), unit);
    }
    unitOf(file) {
        return this.byFile.get(identityOf(file));
    }
    /** Undefined where one of them is none of Cargo's units. */
    unitsOf({ executable, externs }) {
        const files = executable ? [executable] : externs;
        const units = files.flatMap((file) => this.unitOf(file) ?? []);
        return units.length === files.length ? units : undefined;
    }
    /** From `test-inputs`, with the programs and libraries that Cargo has built for it. */
    declared(run, units) {
        const { records, proven } = this.onDisk;
        const { roots, workspaces } = records.project;
        const all = (0,collections/* unique */.Am)(units.flatMap((unit) => [unit, ...records.closure(unit)]));
        const member = workspaces.flatMap(({ members }) => members).find(({ name }) => name === run.package);
        const programs = (member?.targets ?? []).flatMap(({ name, kind, crate_types: types }) => {
            const directory = external_node_path_default().join(units[0]?.profileDirectory ?? '.', kind.includes('example') ? 'examples' : '.');
            const isProgram = types.includes('bin') && /^(bin|example)$/.test(kind.join());
            return isProgram ? external_node_path_default().join(directory, process.platform === 'win32' ? `${name}.exe` : name) : [];
        });
        const outputs = all.flatMap(({ files }) => files.flatMap((file) => (file.type === 'file' ? file.path : [])));
        const native = all.flatMap(({ id }) => (proven.get(id)?.proof.inputs ?? []).flatMap((input) => input.kind === 'file' && input.origin === 'native' ? ((0,inputs_roots/* fromPortable */.w8)(roots, input.path) ?? []) : []));
        // A test may read what a script has generated, and doctests are compiled from the libraries.
        const generated = all.flatMap((unit) => unit.run && unit.package === run.package ? unit.run.outDirectory : []);
        const linked = run.executable ? [] : outputs.filter((file) => /\.(rlib|a|lib)$/.test(file));
        const loaded = [
            run.executable ?? [],
            programs,
            outputs.filter((file) => SHARED_LIBRARY.test(file)),
        ].flat();
        const common = { origin: 'declared' };
        return {
            names: [
                ...loaded.map((file) => ({
                    kind: 'file',
                    origin: 'source',
                    path: file,
                    aspect: 'loaded',
                })),
                ...(0,collections/* unique */.Am)([...native, ...linked]).map((file) => ({
                    kind: 'file',
                    origin: 'native',
                    path: file,
                })),
                ...generated.map((top) => ({
                    kind: 'tree',
                    origin: 'source',
                    path: top,
                    selection: 'all',
                })),
                ...(run.executable
                    ? []
                    : [{ kind: 'tree', origin: 'source', path: run.root, selection: 'package' }]),
                { kind: 'tree', ...common, path: run.root, selection: 'tests' },
            ],
            variables: new Map(),
            isDeclared: true,
            programs,
            left: [],
        };
    }
    makesRawCalls(units) {
        return units.some((unit) => this.purity.makesRawCalls(this.crates.of(unit)));
    }
    /** Where the code may read any variable: the words in it that could name one. `more` are files with doctests. */
    wordsIfListing(units, more, isSure) {
        const crates = units.filter(({ name }) => (0,layout/* roleOf */.kp)(name) !== 'script').map((unit) => this.crates.of(unit));
        const isLocal = ({ local }) => local;
        const files = (0,collections/* unique */.Am)([
            ...crates.flatMap((crate) => (0,purity_crate/* linkedBy */.X)(crate)
                .filter(isLocal)
                .flatMap(({ sources }) => sources)),
            ...more,
        ]);
        const listers = crates.filter((crate) => this.purity.listsEnvironment(crate));
        const lists = (file) => (0,collections/* remember */.kY)(this.listers, file, () => LISTS_VARIABLES.test(this.textOf(file)));
        if (!isSure && listers.length === 0 && !files.some(lists))
            return undefined;
        return new Set(files.flatMap((file) => this.textOf(file).match(/(?<=["$]\{?)[A-Z_][A-Z0-9_]+\b/g) ?? []));
    }
    textOf(file) {
        return (0,collections/* remember */.kY)(this.texts, file, () => ((0,system_files/* stat */.dJ)(file)?.isFile() ? ((0,system_files/* readText */.yR)(file) ?? '') : ''));
    }
}
function identityOf(file) {
    const stats = (0,system_files/* stat */.dJ)(file);
    return stats?.ino && stats.nlink > 1 ? `${stats.dev} ${stats.ino} ${stats.size}` : external_node_path_default().resolve(file);
}

// EXTERNAL MODULE: ./src/cargo/project/workspace.ts
var workspace = __webpack_require__(89699);
// EXTERNAL MODULE: ./src/inputs/trace/accesses.ts
var trace_accesses = __webpack_require__(2897);
// EXTERNAL MODULE: ./src/inputs/trace/trace.ts + 2 modules
var trace_trace = __webpack_require__(81599);
;// CONCATENATED MODULE: ./src/passes/traced.ts
/** What a test depended on, from its trace. Unlike a build's, all that it read counts, and the clock does not. */









const BY = 'the test';
const MOST_LINKS = 40;
const OWN_PROGRAM = /^\/proc\/(self|thread-self|\d+)\/exe$/;
/** `isUnit` tells the programs that Cargo has built, whose sources show whether they list the variables. */
function dependenceOf(trace, run, noted, project, isUnit) {
    // A backtrace reads the debug information of its own program.
    const events = trace.events.map((event) => event.kind === 'read' && OWN_PROGRAM.test(event.text) ? { ...event, text: event.process.program } : event);
    const accesses = (0,trace_accesses/* replay */.e)(throughOwnLinks(events));
    const isKnown = (program) => isUnit(program) || (!run.executable && accesses.isOwn(program));
    const read = (some, processes) => (0,trace_trace/* readTrace */.c)({
        trace: { ...trace, events: some, processes },
        local: true,
        project,
        script: BY,
        profiles: [],
        isCovered: () => true,
        packageOf: () => undefined,
    });
    const asksName = ({ kind, text }) => kind === 'host' && text === 'name';
    const traced = read(events.filter((event) => event.kind !== 'clock' && event.kind !== 'network' && !asksName(event)), trace.processes.filter(({ program }) => !isKnown(program)));
    // What would make a script run every time is an input here, since a pass cannot be compared afterwards.
    const ofName = read(events.filter(asksName), []);
    const host = ofName.unbounded ? [{ kind: 'host', subject: '', by: ofName.unbounded.by }] : [];
    const lasting = [...accesses.writes].filter(([file, event]) => isLasting(file, event, noted));
    const [kept] = lasting.find(([file, event]) => !isTemporary(file, event, accesses, noted, project)) ?? [];
    if (traced.variables.has('LLVM_PROFILE_FILE'))
        return { kind: 'coverage' };
    if (traced.unbounded)
        return { kind: 'unbounded', ...traced.unbounded };
    if (reachesForeignServer(events))
        return { kind: 'foreign-server' };
    if (kept)
        return { kind: 'leaves-file', path: (0,inputs_roots/* displayPath */.Gt)(project.roots, kept) };
    const made = events.filter(({ kind }) => /^(made|made-directory|linked)$/.test(kind));
    const files = (0,collections/* unique */.Am)(made.map(({ text }) => text.split('\u0001')[0]));
    const isInCheckout = (file) => (0,locations/* areaOf */.d6)(file, project) === 'checkout';
    // Whichever test comes first makes the directories above its own temporary ones.
    const above = new Set(made.flatMap(({ kind, text }) => kind === 'made-directory' && !isInCheckout(text) ? (0,paths/* ancestors */.T1)(text) : []));
    // A later commit may have a file where the test made one of its own for a while.
    const borrowed = files.filter((file) => isInCheckout(file) && !accesses.isOwn(external_node_path_default().dirname(file)));
    const looks = accesses.reads.filter((look) => counts(look, above, project));
    // The loader looked there before the tracer was loaded.
    const shadows = looks.flatMap(({ kind, text, process }) => kind === 'loaded' && /\.so(\.|$)/.test(text) && text !== process.program
        ? noted.libraryPath.map((directory) => external_node_path_default().join(directory, external_node_path_default().basename(text)))
        : []);
    return {
        names: [
            ...looks.map((look) => nameOf(look, project)),
            ...(0,collections/* unique */.Am)([...shadows, ...borrowed]).map((file) => ({ kind: 'file', origin: 'traced', path: file, aspect: 'presence', by: BY })),
            ...[...traced.inputs, ...ofName.inputs, ...host].filter((name) => 'subject' in name),
        ],
        variables: traced.variables,
        wholeEnvironment: traced.wholeEnvironment?.text,
        missesRawCalls: !traced.seesRawCalls,
        programs: (0,collections/* unique */.Am)(trace.processes.map(({ program }) => program)),
        left: lasting.map(([file]) => file),
    };
}
/** A link that the test has made, in a directory of its own perhaps, may lead to a fixture. */
function throughOwnLinks(events) {
    const links = new Map();
    return events.flatMap((event) => {
        const [file = '', text = ''] = event.text.split('\u0001');
        if (event.kind === 'linked')
            links.set(file, external_node_path_default().resolve(external_node_path_default().dirname(file), text));
        if (links.size === 0 || !file.startsWith('/') || text)
            return event;
        const seen = [event];
        for (let last = file; seen.length < MOST_LINKS;) {
            // Removing a link, or making one, leaves what it leads to alone.
            const link = (0,paths/* ancestors */.T1)(last).find((each) => links.has(each) && (each !== last || event.kind !== 'removed'));
            if (!link)
                break;
            last = links.get(link) + last.slice(link.length);
            seen.push({ ...event, text: last });
        }
        return seen.length > 1 ? seen.slice(1) : event;
    });
}
function reachesForeignServer(events) {
    const texts = events.flatMap(({ kind, text }) => (kind === 'network' ? text : []));
    const own = new Set(texts.flatMap((text) => (/^<./.test(text) ? text.slice(1) : [])));
    return texts.some((text) => !text.startsWith('<') && !own.has(text.slice(1)));
}
/** A file may be opened for writing, and only be read. */
function isLasting(file, { kind, process }, { began }) {
    return !(0,locations/* isBytecode */.m9)(file, process) && !(kind === 'modified' && ((0,system_files/* lstat */.$1)(file)?.ctimeMs ?? Infinity) < began);
}
/** A new file in a temporary directory, or in a directory that the test has made below one. */
function isTemporary(file, { kind }, { isOwn }, noted, project) {
    const ofCargo = project.workspaces.flatMap(workspace/* outputDirectories */.fy).map((top) => external_node_path_default().join(top, 'tmp'));
    const ofSystem = (0,locations/* areaOf */.d6)(file, project) === 'outside' ? ['/tmp', '/var/tmp', noted.temporary ?? '/tmp'] : [];
    const tops = [...ofCargo, ...ofSystem].flatMap((top) => [top, (0,system_files/* realPath */.Ye)(top) ?? top]);
    const directory = external_node_path_default().dirname(file);
    const isPlaced = kind === 'made-directory' || isOwn(directory) || tops.some((top) => (0,paths/* below */.Gz)(top, directory) === '');
    return isOwn(file) && isPlaced && tops.some((top) => (0,paths/* isInside */.FK)(top, file));
}
function counts({ kind, text: file, process }, above, project) {
    // The key stands for the job's own toolchain, and for no other that rustup has.
    const isOther = (0,paths/* isInside */.FK)(project.rustupHome, file) && !project.sysroots.some((top) => (0,paths/* isInside */.FK)(top, file));
    if (trace_accesses/* NO_FILES */.E.test(file) || (0,locations/* isBytecode */.m9)(file, process) || ((0,locations/* isCoveredByKey */.jM)(file, project) && !isOther))
        return false;
    if (kind !== 'listed' && (above.has(file) || (0,locations/* isAboveRoots */.B3)(file, project)))
        return false;
    // rustc searches directories that hold whatever else has been built. What it takes from them, it reads.
    const isSearching = (0,locations/* programKind */.nX)(process, project) === 'toolchain' && (0,locations/* areaOf */.d6)(file, project) === 'build';
    return !isSearching || kind === 'read' || kind === 'loaded';
}
function nameOf({ kind, text, process }, project) {
    const common = { origin: 'traced', path: text, by: BY };
    if (kind === 'listed')
        return { kind: 'tree', ...common, selection: 'names' };
    // A tool such as make may take a file's status for its content.
    const isOwnCode = (0,locations/* areaOf */.d6)(process.program, project) === 'build';
    const ofStatus = isOwnCode ? 'size' : (0,system_files/* lstat */.$1)(text)?.isFile() ? undefined : 'presence';
    const aspects = {
        read: undefined,
        loaded: 'loaded',
        measured: ofStatus,
    };
    const found = kind === 'absent' ? false : kind === 'read' || kind === 'loaded' || kind === 'measured' || undefined;
    return { kind: 'file', ...common, aspect: kind in aspects ? aspects[kind] : 'presence', found };
}

;// CONCATENATED MODULE: ./src/passes/prove.ts
/** Makes a pass of a run that has succeeded, if all that it depended on is known and has not changed since. */














/** docs/tests.md states this. */
const LONGEST_OUTPUT = 4 << 20;
/** The loader and the allocator read these without asking. */
const OF_RUNTIME = ['LD_', 'DYLD_', 'MALLOC_', 'GLIBC_TUNABLES='];
class PassProver {
    built;
    code;
    times;
    words = new Map();
    constructor(built) {
        this.built = built;
        this.code = new TestCode(built.onDisk, built.reader.settings);
        this.times = new change_times/* ChangeTimes */.j1(built.reader.project.roots.checkout);
    }
    async prove(run, noted) {
        const units = this.code.unitsOf(run);
        if (!units)
            return { refusal: { kind: 'not-understood', what: "it is built from none of Cargo's units" } };
        const dependence = this.dependenceOf(run, noted, units);
        if ('kind' in dependence)
            return { refusal: dependence };
        const found = this.variablesOf(run, noted, units, dependence);
        const streams = Array.isArray(found) ? streamsOf(noted) : found;
        const inputs = 'kind' in streams ? streams : await this.capture(dependence.names, noted.began);
        if ('kind' in inputs)
            return { refusal: inputs, dependence };
        const { isDeclared } = dependence;
        const pass = {
            call: run.call,
            ...streams,
            isDeclared,
            inputs: [...inputs, ...found],
        };
        return { pass, dependence };
    }
    dependenceOf(run, noted, units) {
        const { project, settings } = this.built.reader;
        if (units.some(({ name }) => name.startsWith('test-bench-')))
            return { kind: 'benchmark' };
        if (units.some(({ fingerprint }) => fingerprint?.rustflags.join().includes('instrument-coverage')))
            return { kind: 'coverage' };
        const [trace] = (0,events/* listTraces */.b)(noted.directory).map(({ file }) => (0,events/* parseTrace */.u)(file));
        // A static executable cannot load the tracer.
        if (!trace || (trace.processes.length === 0 && !trace.gap))
            return settings.ofLocal(run.root).testInputs
                ? this.code.declared(run, units)
                : { kind: 'untraced', package: run.package };
        const found = dependenceOf(trace, run, noted, project, (program) => this.code.unitOf(program) !== undefined);
        const isUnseen = !('kind' in found) && found.missesRawCalls && this.code.makesRawCalls(this.withPrograms(units, found));
        return isUnseen
            ? { kind: 'unbounded', by: 'the test', what: 'makes system calls that cannot be traced here' }
            : found;
    }
    withPrograms(units, { programs }) {
        return (0,collections/* unique */.Am)([...units, ...programs.flatMap((program) => this.code.unitOf(program) ?? [])]);
    }
    /** Where any variable may have been read, secrets and those that differ in each run count only if the code names them. */
    variablesOf(run, noted, own, dependence) {
        const { project } = this.built.reader;
        const { environment, secrets } = noted;
        const { variables, wholeEnvironment, isDeclared, names: files } = dependence;
        const units = this.withPrograms(own, dependence);
        const doctests = files.flatMap((name) => !run.executable && name.kind === 'file' && (0,locations/* areaOf */.d6)(name.path, project) === 'checkout' ? name.path : []);
        const isSure = isDeclared === true || wholeEnvironment !== undefined;
        const inCode = (0,collections/* remember */.kY)(this.words, [isSure, ...units.map(({ id }) => id), ...doctests].join(), () => this.code.wordsIfListing(units, doctests, isSure));
        const words = [...(inCode ?? []), ...(wholeEnvironment?.match(/\b[A-Z_][A-Z0-9_]+\b/g) ?? [])];
        const named = words.filter((word) => secrets.has(word) || (0,trace_variables/* differsInEachRun */.RY)(word));
        // Shells keep these for themselves.
        const names = (0,collections/* unique */.Am)([...variables.keys(), ...named]).filter((name) => !/^(_|SHLVL|OLDPWD)$/.test(name));
        const secret = names.find((name) => secrets.has(name));
        if (secret)
            return { kind: 'secret', name: secret };
        const stateOf = (name) => (secrets.has(name) ? trace_variables/* SET */.rK : (environment.get(name) ?? input/* ABSENT */.sj));
        const listing = (starts) => ({
            kind: 'environment',
            starts,
            entries: [...environment.keys()]
                .filter((name) => (0,trace_variables/* isAmong */.FB)(name, starts))
                .sort()
                .map((name) => [name, stateOf(name), stateOf(name)]),
            by: 'the test',
        });
        const families = trace_variables/* PER_RUN */.g_.filter((start) => start.endsWith('_') && named.includes(start));
        return [
            ...names.map((name) => {
                const [state, by] = [stateOf(name), variables.get(name) ?? 'the test'];
                return { kind: 'variable', name, declared: false, state, atRestore: state, by };
            }),
            listing([...OF_RUNTIME, ...families]),
            ...(inCode ? [listing(undefined)] : []),
        ];
    }
    /** The inputs with their states, unless one may no longer be what the test found. */
    async capture(names, began) {
        const { reader } = this.built;
        const inputs = new Set();
        for (const name of names) {
            const input = await reader.capture(name);
            inputs.add(input);
            if (!('path' in name))
                continue;
            const listed = name.kind === 'tree' ? await reader.list(name) : undefined;
            const isThere = name.kind === 'tree' || (0,system_files/* stat */.dJ)(name.path) !== undefined;
            const isAsFound = name.kind === 'tree' || name.found === undefined || name.found === isThere;
            const isData = name.kind === 'file' && isThere && !(0,system_files/* stat */.dJ)(name.path)?.isDirectory();
            const members = name.kind === 'tree' && name.selection !== 'names' ? listed?.members : [];
            const changed = isAsFound
                ? [...(isData ? [name.path] : []), ...(members ?? []), ...(listed?.directories ?? [])].find((file) => (0,change_times/* isAfter */.dS)(this.times.of(file), began))
                : name.path;
            if (changed)
                return { kind: 'changed-meanwhile', path: (0,inputs_roots/* displayPath */.Gt)(reader.project.roots, changed) };
        }
        return [...inputs];
    }
}
function streamsOf({ directory, needles }) {
    const files = ['output', 'messages'].map((name) => external_node_path_default().join(directory, name));
    if (files.some((file) => ((0,system_files/* lstat */.$1)(file)?.size ?? 0) > LONGEST_OUTPUT))
        return { kind: 'long-output' };
    const [output, messages] = files.map((file) => (0,errors/* unlessMissing */.F2)(() => external_node_fs_default().readFileSync(file)) ?? Buffer.alloc(0));
    const name = new secrets/* Secrets */.Sb([], {}, needles).foundIn(Buffer.concat([output, messages]));
    return name
        ? { kind: 'secret', name }
        : { output: output.toString('latin1'), messages: messages.toString('latin1') };
}

// EXTERNAL MODULE: ./src/passes/stored.ts
var passes_stored = __webpack_require__(58890);
;// CONCATENATED MODULE: ./src/passes/keep.ts
/** After a Cargo: stores the passes of its tests, drops those that no longer hold, and notes what became of each run. */














/** `directory` is the run's. `origin` says where these tests have passed. */
async function keepPasses(place, built, directory, origin) {
    const runs = (0,system_files/* entriesOf */.Mc)(directory)
        .flatMap(({ name }) => (/^(test|doctests)-.*\.outcome$/.test(name) && (0,state/* readState */.u)(external_node_path_default().join(directory, name))) || [])
        .filter(({ stateDirectory }) => stateDirectory === place.stateDirectory);
    if (runs.length === 0)
        return;
    const { project } = place;
    const ledger = (0,freshness_ledger/* readLedger */.SC)(place);
    const units = new Map();
    const storedFor = ({ hashFile }) => (0,collections/* remember */.kY)(units, hashFile, () => (0,passes_stored/* readPasses */.mK)(hashFile, ledger, project.roots));
    const started = await prove(runs.filter(({ reason }) => reason), built, external_node_path_default().dirname(directory));
    const reused = runs.filter(({ reason }) => !reason);
    const ended = withoutSharers(started, reused.flatMap((run) => storedFor(run).get(run.call)?.inputs ?? []), project);
    const [changed, time] = [new Set(), Date.now()];
    for (const { run, pass, seconds } of ended) {
        const stored = storedFor(run);
        if (pass)
            stored.set(run.call, { ...pass, ...origin, time, seconds });
        if (pass || stored.delete(run.call))
            changed.add(run.hashFile);
    }
    for (const [hashFile, stored] of units)
        if (changed.has(hashFile))
            (0,passes_stored/* writePasses */.T9)(hashFile, [...stored.values()].filter((pass) => !(0,passes_stored/* hasExpired */.oN)(pass, time)));
    if (changed.size > 0)
        (0,results/* recordResults */.U)(place, [...changed], { inputs: [], deps: [], seconds: 0 });
    noteDisproved(place, ended);
    const outcomeOf = (run, seconds = 0, reason) => {
        const pass = storedFor(run).get(run.call);
        const reads = pass && !pass.isDeclared ? globsOf(pass.inputs, run.root, project) : undefined;
        return { call: run.call, label: run.label, package: run.package, seconds, reason, reads };
    };
    (0,outcomes/* addOutcomes */.li)(directory, [
        ...reused.map((run) => outcomeOf(run, run.seconds)),
        // What keeps a pass from being stored holds in every job, so it says more than that none was found.
        ...ended.map(({ run, seconds, refusal, hasFailed }) => ({
            ...outcomeOf(run, seconds, refusal ?? run.reason),
            hasFailed,
        })),
    ]);
}
/** `job` has the directories of all this job's Cargo commands. */
async function prove(runs, built, job) {
    const endOf = ({ noted }) => {
        const file = noted && ['ended', 'left'].map((name) => external_node_path_default().join(noted.directory, name)).find(system_files/* lstat */.$1);
        if (!noted || !file)
            return { isWhole: false, seconds: 0 };
        const seconds = Math.max(0, Math.round(((0,system_files/* lstat */.$1)(file)?.mtimeMs ?? 0) - noted.began)) / 1000;
        return { status: (0,system_files/* readText */.yR)(file), isWhole: file.endsWith('ended'), seconds };
    };
    const failed = new Set([
        ...(0,outcomes/* outcomesIn */.Rl)(job).flatMap(({ call, hasFailed }) => (hasFailed ? call : [])),
        ...runs.flatMap((run) => (run.noted && endOf(run).status !== '0' ? run.call : [])),
    ]);
    let prover;
    const proven = async (run) => {
        const { status, isWhole } = endOf(run);
        if (!run.noted)
            return {};
        if (status !== '0')
            return { hasFailed: true };
        if (failed.has(run.call))
            return { refusal: { kind: 'retried' } };
        if (!isWhole)
            return { refusal: { kind: 'leaves-process' } };
        return (prover ??= new PassProver(built))
            .prove(run, run.noted)
            .catch((error) => ({ refusal: { kind: 'not-understood', what: (0,errors/* messageOf */.bD)(error) } }));
    };
    const ended = [];
    for (const run of runs)
        ended.push({ run, seconds: endOf(run).seconds, ...(await proven(run)) });
    return ended;
}
/** A reused test leaves nothing, so one whose temporary file another test reads has to run. */
function withoutSharers(ended, ofReused, { roots }) {
    const read = new Set([
        ...ofReused.flatMap((input) => ('path' in input && (0,inputs_roots/* fromPortable */.w8)(roots, input.path)) || []),
        ...ended.flatMap(({ dependence }) => dependence?.names.flatMap((name) => ('path' in name ? name.path : [])) ?? []),
    ]);
    return ended.map((each) => {
        const shared = each.pass && each.dependence?.left.find((file) => read.has(file));
        return shared
            ? { ...each, pass: undefined, refusal: { kind: 'shares-file', path: (0,inputs_roots/* displayPath */.Gt)(roots, shared) } }
            : each;
    });
}
function noteDisproved(place, ended) {
    const failed = ended.filter(({ run, hasFailed }) => run.reason?.kind === 'verifying' && hasFailed);
    const differences = [...(0,collections/* groupBy */.$z)(failed, ({ run }) => run.call).values()].flatMap(([first]) => {
        if (!first)
            return [];
        const { package: pkg, label, executable, root } = first.run;
        return [
            {
                package: pkg,
                label,
                file: (0,inputs_roots/* displayPath */.Gt)(place.project.roots, executable ?? root),
                kind: 'failed',
                undeclared: [],
            },
        ];
    });
    const ledger = differences.length > 0 ? (0,freshness_ledger/* readLedger */.SC)(place) : undefined;
    if (!ledger?.verification)
        return;
    const verification = {
        ...ledger.verification,
        differences: [...ledger.verification.differences, ...differences],
    };
    (0,freshness_ledger/* writeLedger */.XL)(place, { ...ledger, verification });
}
/** As `test-inputs` would list them. */
function globsOf(inputs, root, project) {
    return (0,globs/* shortened */.vI)(inputs.flatMap((input) => {
        const file = 'path' in input && (0,inputs_roots/* fromPortable */.w8)(project.roots, input.path);
        if (!file ||
            (0,locations/* areaOf */.d6)(file, project) !== 'checkout' ||
            (input.kind === 'file' && input.state.startsWith('directory')))
            return [];
        const name = (0,globs/* literalGlob */.Iq)((0,paths/* slashed */.df)(external_node_path_default().relative(root, file)));
        return input.kind === 'tree' ? external_node_path_default().posix.join(name, '*') : name;
    }));
}

// EXTERNAL MODULE: ./src/build/before.ts + 2 modules
var before = __webpack_require__(53029);
// EXTERNAL MODULE: ./src/build/documentation.ts + 1 modules
var documentation = __webpack_require__(59904);
// EXTERNAL MODULE: ./src/build/verify.ts
var verify = __webpack_require__(83355);
;// CONCATENATED MODULE: ./src/build/after.ts
/** Just after a Cargo: proves the new units, before a later step can disturb what shows how they were built. */









/** With the tracer on, a command that left no trace built nothing that we could know more of now than later. */
function mayHaveBuilt({ tracer }, runs) {
    return !tracer || runs.hasTraces() || runs.all.some(({ untraced }) => untraced);
}
async function afterCargo(jobs, recorder, run, call, hasSucceeded) {
    const documenting = (0,state/* readState */.u)(external_node_path_default().join(run, 'documenting'));
    // A workspace that could not be read is proven by the post step, which reads it again.
    const readable = jobs.filter(({ job }) => job.unread.length === 0);
    const runs = new trace_runs/* Runs */.n2(recorder.runs);
    for (const started of mayHaveBuilt(recorder, runs) ? readable : []) {
        const { job, start } = started;
        await (0,before/* withLedgerLocked */.q)(job, async () => {
            const built = await (0,freshness_built/* proveBuilt */.N)(job, start, new trace_runs/* Runs */.n2(recorder.runs), false);
            const documented = hasSucceeded ? documenting?.get(job.stateDirectory) : undefined;
            if (documented)
                await (0,documentation/* keepDocumentation */.e)(started, built, documented, { run, env: call.env });
            const { cacheTests, conduct } = job.options;
            const origin = { commit: job.commit, run: call.env.GITHUB_RUN_ID ?? call.env.CI_PIPELINE_ID };
            if (cacheTests)
                await keepPasses(job, built, run, origin);
            if (conduct.ownsCheckout && !runs.otherCargoRunning)
                (0,freshness_built/* tidyUp */.g)(job, documented || cacheTests ? { ...built, ledger: (0,freshness_ledger/* readLedger */.SC)(job) } : built);
        });
    }
    if (readable.length === jobs.length && !runs.otherCargoRunning)
        runs.removeTraces();
    for (const started of jobs)
        if (started.job.options.verify)
            await (0,verify/* verifyBuilt */.Q)(started, recorder, call.env, call);
}


/***/ })

};

return { ids, modules }; })