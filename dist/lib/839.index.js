(function (chunkUrl) { 'use strict';
const id = 839;
const ids = [839];
const modules = {

/***/ 53029:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ beforeCargo),
  q: () => (/* binding */ withLedgerLocked)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cargo/project/workspace.ts
var workspace = __webpack_require__(89699);
// EXTERNAL MODULE: ./src/cargo/run/command.ts
var run_command = __webpack_require__(70971);
// EXTERNAL MODULE: ./src/cargo/run/incremental.ts
var incremental = __webpack_require__(66778);
// EXTERNAL MODULE: ./src/cargo/run/plan.ts
var plan = __webpack_require__(86203);
// EXTERNAL MODULE: ./src/freshness/ledger.ts
var ledger = __webpack_require__(93798);
// EXTERNAL MODULE: ./src/inputs/state/variables.ts
var state_variables = __webpack_require__(27330);
// EXTERNAL MODULE: ./src/inputs/trace/install.ts
var install = __webpack_require__(79272);
// EXTERNAL MODULE: ./src/inputs/trace/notes.ts
var notes = __webpack_require__(84622);
// EXTERNAL MODULE: ./src/inputs/trace/runs.ts
var trace_runs = __webpack_require__(11169);
// EXTERNAL MODULE: ./src/passes/outcomes.ts
var outcomes = __webpack_require__(46416);
// EXTERNAL MODULE: ./src/restore/commit/release.ts
var release = __webpack_require__(10179);
// EXTERNAL MODULE: ./src/snapshot/cached-job.ts
var cached_job = __webpack_require__(64246);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/lock.ts
var lock = __webpack_require__(36714);
// EXTERNAL MODULE: ./src/system/state.ts
var state = __webpack_require__(95064);
// EXTERNAL MODULE: ./src/system/variables.ts
var system_variables = __webpack_require__(66092);
// EXTERNAL MODULE: ./src/build/answers/aside.ts
var aside = __webpack_require__(11388);
// EXTERNAL MODULE: ./src/build/answers/server.ts + 3 modules
var server = __webpack_require__(23891);
// EXTERNAL MODULE: ./src/build/documentation.ts + 1 modules
var documentation = __webpack_require__(59904);
// EXTERNAL MODULE: ./src/build/elsewhere.ts
var build_elsewhere = __webpack_require__(20348);
// EXTERNAL MODULE: ./src/build/shim.ts
var build_shim = __webpack_require__(99495);
// EXTERNAL MODULE: ./src/cargo/project/config.ts
var project_config = __webpack_require__(92322);
// EXTERNAL MODULE: ./src/cargo/project/toml.ts
var toml = __webpack_require__(1984);
// EXTERNAL MODULE: ./src/cargo/run/child.ts + 1 modules
var child = __webpack_require__(5989);
// EXTERNAL MODULE: ./src/system/native.ts
var system_native = __webpack_require__(17662);
;// CONCATENATED MODULE: ./src/build/tests.ts
/** Has `cargo test` and nextest start each test, and rustdoc, through the shim. */








function runsTests(command) {
    const words = (0,run_command/* ownArguments */.br)(command);
    const isNextest = (0,run_command/* subcommandOf */.b8)(command) === 'nextest' && /^r(un)?$/.test(words[command.subcommandIndex + 1] ?? '');
    const isOther = words.some((word) => /^--(no-run|archive-file|binaries-metadata)(=|$)/.test(word));
    return ((0,run_command/* subcommandOf */.b8)(command) === 'test' || isNextest) && !isOther;
}
/** Flags name the shim, since a test could see a variable. assert_cmd starts programs through the runner that one names. */
async function wrapTests(shim, run, call) {
    const config = (0,build_elsewhere/* configOf */.W1)(call);
    if (!config)
        return { kind: 'unwrapped' };
    const named = (0,run_command/* flagValues */.NW)(call.command, '--target');
    const triples = [...new Set([shim.host, ...(named.length > 0 ? named : (0,project_config/* configuredTargets */.vj)(config))])];
    if (hasRunner(config, triples))
        return { kind: 'own-runner' };
    const runner = JSON.stringify([(0,build_shim/* linkShim */.QR)(shim, run, 'test')]);
    const settings = triples.map((triple) => `target.${JSON.stringify(triple)}.runner=${runner}`);
    if ((0,run_command/* subcommandOf */.b8)(call.command) !== 'test')
        return (launch) => (0,build_shim/* withSettings */.GY)(launch, call.command, settings);
    if (call.env.RUSTDOC ?? (0,project_config/* configValue */.Mn)(config, 'build', 'rustdoc'))
        return { kind: 'own-rustdoc' };
    settings.push(`build.rustdoc=${JSON.stringify((0,build_shim/* linkShim */.QR)(shim, run, 'doc'))}`);
    const CARGO_THAW_RUSTC_DOC = `RUSTDOC=${await rustdocOf(call)}`;
    return (launch) => (0,build_shim/* withSettings */.GY)({ ...launch, env: { ...launch.env, CARGO_THAW_RUSTC_DOC } }, call.command, settings);
}
/** A table for some `cfg(...)` is taken to match. */
function hasRunner(config, triples) {
    const targets = (0,toml/* tableAt */.af)((0,project_config/* mergedTables */.G4)(config), 'target');
    return (triples.some((triple) => (0,project_config/* configValue */.Mn)(config, 'target', triple, 'runner') !== undefined) ||
        Object.keys(targets).some((key) => key.startsWith('cfg(') && (0,toml/* valueAt */.fK)(targets, key, 'runner') !== undefined));
}
/** As Cargo would name it to scripts: by its path in the toolchain, where PATH leads to rustup's proxy. */
async function rustdocOf({ command, env, cwd }) {
    const [rustup, rustdoc] = ['rustup', 'rustdoc'].map((name) => (0,child/* onPath */.L)(name, env));
    if (!(0,files/* stat */.dJ)(rustup) || (0,files/* stat */.dJ)(rustup)?.size !== (0,files/* stat */.dJ)(rustdoc)?.size)
        return 'rustdoc';
    const args = ['which', ...(command.toolchain ? ['--toolchain', command.toolchain] : []), 'rustdoc'];
    return (0,system_native/* runBriefly */.F6)({ file: rustup, args, env, cwd }, 10).then((file) => file.trim(), () => 'rustdoc');
}

;// CONCATENATED MODULE: ./src/build/xtask.ts
/** A program under `cargo run` is left alone, unless it may start a Cargo of its own. Only its sources can tell. */



const STARTS_CARGO = /"(cargo|CARGO)"|\bcargo (build|check|clippy|doc|nextest|run|test)\b[^`\n]*"/;
function runsXtask({ command, cwd }, workspaces) {
    if ((0,run_command/* subcommandOf */.b8)(command) !== 'run')
        return false;
    const packages = [...(0,run_command/* flagValues */.NW)(command, '--package'), ...(0,run_command/* shortFlagValues */.fR)(command, 'p')];
    const names = [...(0,run_command/* flagValues */.NW)(command, '--bin'), ...(0,run_command/* flagValues */.NW)(command, '--example')];
    const manifest = external_node_path_default().resolve(cwd, (0,run_command/* manifestPathOf */.Au)(command) ?? 'Cargo.toml');
    const members = workspaces.flatMap((workspace) => workspace.members);
    const chosen = members.filter(({ name, targets }) => packages.length > 0 ? packages.includes(name) : targets.some((target) => names.includes(target.name)));
    const roots = chosen.length > 0 ? chosen.map((member) => member.manifest_path) : [manifest];
    const isOthers = (file) => (0,files/* lstat */.$1)(external_node_path_default().join(file, 'Cargo.toml')) !== undefined;
    const sources = roots.flatMap((root) => ['src', 'examples', 'main.rs'].map((name) => external_node_path_default().join(root, '..', name)));
    const declared = chosen.flatMap(({ targets }) => targets.map((target) => target.src_path));
    return [...sources, ...declared].some((top) => [...(0,files/* walk */.GG)(top, isOthers)].some(({ path: file }) => file.endsWith('.rs') && STARTS_CARGO.test((0,files/* readText */.yR)(file) ?? '')));
}

;// CONCATENATED MODULE: ./src/build/before.ts
/** Just before a Cargo: judges the restored units once more, and sets up what records it and what answers its rustc. */



























/** `run` is a directory for this one Cargo. Gives what starts it as the jobs want. */
async function beforeCargo(jobs, recorder, run, given) {
    const projects = jobs.map(({ job }) => job.project);
    const plain = { file: given.cargo, args: given.command.expanded, env: given.env };
    const incrementally = incrementallyFor(jobs, given.cwd);
    const call = { ...given, env: incrementally(plain).env };
    const subcommand = (0,run_command/* subcommandOf */.b8)(call.command);
    const isXtask = runsXtask(call, projects.flatMap(({ workspaces }) => workspaces));
    // nextest starts Cargo before it does anything else.
    const startsAtOnce = ((0,plan/* compiles */.XU)(call.command) || subcommand === 'nextest') && !isXtask;
    const untraced = recorder.tracer && (0,install/* untriedNeighbour */.n$)(call.env);
    const tracer = !untraced && recorder.tracer && (0,files/* lstat */.$1)(recorder.tracer) ? recorder.tracer : undefined;
    const elsewhere = call.format.length === 1 ? await (0,build_elsewhere/* builtElsewhere */.pU)(projects, call) : undefined;
    (0,trace_runs/* makeRunDirectory */.L6)(run);
    const { shim, seconds } = recorder;
    const mayWrap = shim &&
        (0,files/* lstat */.$1)(shim.program) &&
        subcommand !== 'install' &&
        (startsAtOnce || !(await mayMeetOtherWrapper(projects)));
    const wrapped = mayWrap ? (0,build_shim/* wrapRustc */.Os)(shim, run, call, isXtask, seconds) : undefined;
    const env = (0,system_variables/* withNamesSpelled */.I)(wrapped?.({ ...plain, env: call.env }).env ?? call.env);
    const variables = (0,build_elsewhere/* configuredBy */.WU)(call);
    const command = {
        configured: (0,state_variables/* configuredState */.IC)(variables, projects),
        'rustc-wrapper': (0,state_variables/* rustcWrapperState */.Wq)(call.env),
    };
    const allowed = projects.flatMap(({ policy }) => policy.allowVariables);
    const isDirect = startsAtOnce && call.format.length === 1;
    (0,trace_runs/* beginRun */.Te)(run, { env, variables, allowed }, { isDirect, untraced, elsewhere, command, shim: wrapped && shim?.program });
    if (tracer)
        (0,notes/* noteSpared */.Oo)(run, projects.flatMap(sparedIn));
    if (tracer && isXtask)
        (0,notes/* noteFollowing */.Co)(run);
    const documenting = new Map();
    const answering = [];
    for (const started of jobs) {
        const { job, start } = started;
        const circumstances = (0,cached_job/* circumstancesOf */.c)(job);
        const { judgesAgain, ownsCheckout } = circumstances.conduct;
        await withLedgerLocked(job, async () => {
            const runs = new trace_runs/* Runs */.n2(recorder.runs, run);
            const next = {
                env,
                command,
                notes: tracer && run,
                isAnswered: wrapped !== undefined,
                runs,
                startsAtOnce,
            };
            const atRisk = judgesAgain
                ? await (0,release/* releaseUnits */.h)(job, circumstances, start, next)
                : [...(0,ledger/* readLedger */.SC)(job).entries.values()].filter(ledger/* isProven */.nn).filter(({ state }) => state === 'waiting');
            if (wrapped && (0,aside/* setAside */.Fi)(atRisk, job.project.roots))
                answering.push(job);
            if (tracer &&
                subcommand === 'doc' &&
                judgesAgain &&
                ownsCheckout &&
                !runs.otherCargoRunning &&
                circumstances.caches.local)
                documenting.set(job.stateDirectory, await (0,documentation/* placeDocumentation */.K)(started, call, next));
        });
    }
    if (documenting.size > 0)
        (0,state/* writeState */.J)(external_node_path_default().join(run, 'documenting'), documenting);
    const tests = await prepareTests(jobs, wrapped && shim, run, call, tracer);
    if (answering.length > 0 || tests)
        await (0,server.startServer)(run, { jobs: answering.map(placeOf), command, testing: tests?.testing }, (0,system_variables/* withNamesSpelled */.I)(call.env));
    return (launch) => {
        const wanted = [incrementally, wrapped, tests?.through].reduce((each, through) => through?.(each) ?? each, launch);
        return tracer ? (0,install/* underTracer */.yc)(tracer, run, wanted) : wanted;
    };
}
function placeOf(job) {
    return { place: job, circumstances: (0,cached_job/* circumstancesOf */.c)(job) };
}
async function prepareTests(all, shim, run, call, tracer) {
    const jobs = all.flatMap(({ job }) => (job.options.cacheTests && job.unread.length === 0 ? job : []));
    if (jobs.length === 0 || !runsTests(call.command))
        return undefined;
    const through = shim ? await wrapTests(shim, run, call) : { kind: 'unwrapped' };
    if (typeof through !== 'function')
        return void (0,outcomes/* addOutcomes */.li)(run, [
            { call: run, label: `all of cargo ${(0,run_command/* subcommandOf */.b8)(call.command)}`, seconds: 0, reason: through },
        ]);
    const isScheduled = [call.env.GITHUB_EVENT_NAME, call.env.CI_PIPELINE_SOURCE].includes('schedule');
    const runsAll = jobs.some(({ options }) => options.verify)
        ? 'verifying'
        : isScheduled
            ? 'scheduled'
            : undefined;
    return { testing: { jobs: jobs.map(placeOf), tracer, runsAll }, through };
}
/** `cargo clean` takes our directory too, and then nothing is left to judge or to keep. */
async function withLedgerLocked({ project, stateDirectory }, step) {
    if (!project.workspaces.some(({ buildDirectory }) => (0,files/* lstat */.$1)(buildDirectory)))
        return undefined;
    external_node_fs_default().mkdirSync(stateDirectory, { recursive: true });
    return (0,lock/* withLock */.k)(external_node_path_default().join(stateDirectory, 'lock'), step);
}
function incrementallyFor(jobs, cwd) {
    const roots = jobs.flatMap(({ job: { options, project } }) => options.incremental && options.conduct.setsIncremental ? project.workspaces.map(({ root }) => root) : []);
    return (launch) => (roots.length > 0 && (0,errors/* unlessUsersFault */.xN)(() => (0,incremental/* withIncremental */.D)(launch, cwd, roots))) || launch;
}
function sparedIn({ workspaces, rustupHome, sysroots }) {
    return [
        ...workspaces.flatMap(workspace/* outputDirectories */.fy),
        rustupHome,
        ...sysroots.map((top) => `${top}/lib/rustlib`),
    ];
}
/** A program may start Cargo in a directory that is configured with a wrapper of its own, which ours would displace. */
async function mayMeetOtherWrapper([project]) {
    const args = ['grep', '-l', 'rustc-wrapper', '--', ':(glob)*/**/.cargo/config*'];
    return Boolean(project && (await (0,git/* git */.$Y)(project.roots.checkout, args)));
}


/***/ }),

/***/ 59904:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ keepDocumentation),
  K: () => (/* binding */ placeDocumentation)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
// EXTERNAL MODULE: ./src/cargo/build-dir/results.ts
var results = __webpack_require__(71559);
// EXTERNAL MODULE: ./src/cargo/project/config.ts
var project_config = __webpack_require__(92322);
// EXTERNAL MODULE: ./src/cargo/project/workspace.ts
var workspace = __webpack_require__(89699);
// EXTERNAL MODULE: ./src/cargo/build-dir/fingerprint.ts
var build_dir_fingerprint = __webpack_require__(30645);
// EXTERNAL MODULE: ./src/inputs/secrets.ts + 1 modules
var secrets = __webpack_require__(34036);
// EXTERNAL MODULE: ./src/inputs/trace/trace.ts + 2 modules
var trace_trace = __webpack_require__(81599);
// EXTERNAL MODULE: ./src/inputs/trace/variables.ts
var trace_variables = __webpack_require__(97478);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/freshness/prove/coverage.ts
var prove_coverage = __webpack_require__(53342);
// EXTERNAL MODULE: ./src/freshness/prove/job-start.ts
var job_start = __webpack_require__(17812);
// EXTERNAL MODULE: ./src/freshness/prove/timing.ts
var prove_timing = __webpack_require__(45154);
;// CONCATENATED MODULE: ./src/freshness/documentation.ts
/**
 * Documentation is cached as a whole, as one unit of our own (cargo/build-dir/results.ts).
 *
 * rustdoc merges each crate into a shared search index and shared lists of implementations, and takes nothing out of
 * them. So only a directory that one command made from nothing equals a clean build's. When a traced `cargo doc` has
 * made one, that unit gets a copy of it. A later job copies it back just before the same command, if the unit is not
 * stale. Otherwise Cargo finds no documentation, and makes all of it.
 */












const by = 'rustdoc';
/** What a command that began without any documentation has read, and Cargo's units for it. Undefined in any doubt. */
async function proveDocumentation({ onDisk, reader, compiled }, start, { traces, directories, env }) {
    const units = compiled.filter(({ name }) => (0,layout/* roleOf */.kp)(name) === 'doc').sort((a, b) => a.started - b.started);
    const deps = (0,collections/* unique */.Am)(units.flatMap((unit) => unit.deps)).filter((id) => !units.some((unit) => unit.id === id));
    const [first] = units;
    const isWhole = traces.length >= units.length && deps.every((id) => onDisk.proven.has(id));
    const names = first && isWhole && units.every(isRepeatable) && readBy(traces, directories, onDisk);
    // `env!` is rustdoc's own asking. The unit's name stands for all variables but those that differ in each run.
    const asked = (0,collections/* unique */.Am)(traces.flatMap(({ events, setByCargo }) => events.flatMap(({ kind, text }) => (kind === 'variable' && !setByCargo.has(text) ? text : []))));
    if (!names || asked.some((name) => (0,secrets/* looksSecret */.n0)({ name, value: env[name] })))
        return undefined;
    const { workspaces } = reader.project;
    const manifests = (0,collections/* unique */.Am)([...(0,workspace/* localPackages */.HB)(workspaces), ...workspaces.map(({ root }) => root)]).map((root) => ({ kind: 'file', origin: 'tool', path: external_node_path_default().join(root, 'Cargo.toml') }));
    const inputs = new Set(asked.filter(trace_variables/* differsInEachRun */.RY).map((name) => {
        const [state, atRestore] = [(0,trace_variables/* tracedState */.nk)(env[name]), (0,job_start/* stateAtStart */.r)(start, name, 'traced')];
        return { kind: 'variable', name, declared: false, state, atRestore, by };
    }));
    const timing = new prove_timing/* InputTiming */.N(onDisk.records, reader, start);
    for (const name of [...manifests, ...names]) {
        const input = await reader.capture(name);
        if ((await timing.changedAfterStart(first, name, input)) !== undefined)
            return undefined;
        // Pinning makes every source look as if a later step had written it, so only a new file is waited for.
        inputs.add(timing.isNew(name) ? await timing.withLateness(name, input) : input);
    }
    return { inputs: [...inputs], deps, units };
}
/** Cargo fingerprints documentation by the time of its package's newest file: see restore/commit/pin.ts. */
function isRepeatable({ hash, fingerprint }) {
    const newest = fingerprint && (0,build_dir_fingerprint/* newestFileOf */.K)(fingerprint);
    return hash !== '' && (!newest || (newest.whole && external_node_path_default().basename(newest.file) === 'Cargo.toml'));
}
/** Undefined where the traces give no bound on the inputs. */
function readBy(traces, directories, { records, proven }) {
    const coverage = new prove_coverage/* Coverage */.x(records, proven);
    const isOutput = (file) => directories.some((directory) => (0,paths/* isInside */.FK)(directory, file));
    const all = traces.map((trace) => (0,trace_trace/* readTrace */.c)({
        trace,
        local: true,
        project: records.project,
        script: by,
        ownDirectory: directories[0],
        isCovered: (file) => isOutput(file) || coverage.ownerOf(file) !== undefined || /\/(deps|build)$/.test(file),
        packageOf: (library) => coverage.ownerOf(library)?.package,
        profiles: (0,collections/* unique */.Am)([...records.scan.units.values()].map((unit) => unit.profileDirectory)),
    }));
    const isBounded = ({ unbounded, asksGit, seesRawCalls, writes }) => !unbounded && !asksGit && seesRawCalls && writes.every(({ text }) => isOutput(text));
    return all.every(isBounded) ? all.flatMap(({ inputs }) => inputs) : undefined;
}

// EXTERNAL MODULE: ./src/freshness/ledger.ts
var freshness_ledger = __webpack_require__(93798);
// EXTERNAL MODULE: ./src/freshness/results.ts
var freshness_results = __webpack_require__(45141);
// EXTERNAL MODULE: ./src/inputs/roots.ts
var roots = __webpack_require__(50968);
// EXTERNAL MODULE: ./src/inputs/trace/runs.ts
var runs = __webpack_require__(11169);
// EXTERNAL MODULE: ./src/restore/commit/invalidate.ts
var invalidate = __webpack_require__(72805);
// EXTERNAL MODULE: ./src/restore/commit/pin.ts
var pin = __webpack_require__(19705);
// EXTERNAL MODULE: ./src/restore/commit/release.ts
var release = __webpack_require__(10179);
// EXTERNAL MODULE: ./src/restore/commit/stamp.ts
var commit_stamp = __webpack_require__(28289);
// EXTERNAL MODULE: ./src/snapshot/cached-job.ts
var cached_job = __webpack_require__(64246);
// EXTERNAL MODULE: ./src/system/bytes/hash.ts + 1 modules
var hash = __webpack_require__(45198);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/build/documentation.ts
/** Around a `cargo doc` that begins from nothing: puts restored documentation in place, or keeps the new. */






















const COPY = { recursive: true, mode: (external_node_fs_default()).constants.COPYFILE_FICLONE };
async function placeDocumentation({ job, start }, call, next) {
    const { project, stateDirectory } = job;
    if (documentationIn(project).length > 0)
        return undefined;
    const hashFile = (0,results/* hashFileOfResult */.x)(external_node_path_default().dirname(stateDirectory), 'documentation', 'all', commandDigest(job, call));
    const ledger = (0,freshness_ledger/* readLedger */.SC)(job);
    const { verdicts, reader } = await (0,release/* judgeRestored */.s)(ledger, project, (0,cached_job/* circumstancesOf */.c)(job), start, next, 'documentation');
    const id = (0,roots/* toPortable */.BH)(project.roots, hashFile);
    const entry = ledger.entries.get(id);
    const recorded = entry?.state === 'waiting' && verdicts.get(id)?.kind === 'waiting' ? entry.proof.pin?.seconds : undefined;
    const isRestored = recorded !== undefined && recorded * 1000 <= start.since;
    const seconds = isRestored ? recorded : Math.floor(start.since / 1000);
    const proofs = [...ledger.entries.values()].filter(freshness_ledger/* isProven */.nn).map(({ proof }) => proof);
    if (!(await (0,pin/* pinForDocumentation */.$m)((0,workspace/* localPackages */.HB)(project.workspaces), seconds, proofs, reader, start)))
        return undefined;
    if (isRestored)
        copyBack(hashFile, project, start.since, Math.floor((0,commit_stamp/* readClock */.$t)(stateDirectory)));
    return { hashFile, seconds, isRestored };
}
/** After a command that has succeeded. */
async function keepDocumentation({ job, start }, built, { hashFile, seconds, isRestored }, { run, env }) {
    const { project } = job;
    // Where Cargo documented over it after all, the next job had better begin from nothing.
    if (isRestored && !built.compiled.some(({ name }) => (0,layout/* roleOf */.kp)(name) === 'doc'))
        return;
    (0,invalidate/* discardOutputs */.rl)(hashFile);
    const directories = documentationIn(project);
    const made = { traces: (0,runs/* documentationTraces */.Rv)(run), directories, env };
    const proven = isRestored ? undefined : await proveDocumentation(built, start, made);
    if (!proven)
        return;
    // With its note of rustdoc's version, Cargo itself clears the documentation of another.
    const notes = [
        ...directories.flatMap((directory) => ['..', '../..'].map((up) => external_node_path_default().join(directory, up))),
        ...project.workspaces.map(({ buildDirectory }) => buildDirectory),
    ].map((directory) => external_node_path_default().join(directory, '.rustdoc_fingerprint.json'));
    const fingerprints = proven.units.map((unit) => external_node_path_default().dirname(unit.hashFile));
    for (const place of (0,collections/* unique */.Am)([...directories, ...fingerprints, ...notes.filter(files/* lstat */.$1)])) {
        const { root, rest } = (0,roots/* splitPortable */.WI)((0,roots/* toPortable */.BH)(project.roots, place));
        if (root && isInOutputs(place, project))
            external_node_fs_default().cpSync(place, external_node_path_default().join((0,layout/* outDirectoryOf */.V5)(hashFile), root, rest), COPY);
    }
    const pin = { directory: (0,roots/* toPortable */.BH)(project.roots, hashFile), seconds };
    (0,freshness_results/* recordResults */.U)(job, [hashFile], { inputs: proven.inputs, deps: proven.deps, pin, seconds: 0 });
}
/** Stands for the command, its variables and configuration, the targets of the workspaces, and where all that lies. */
function commandDigest({ project, key }, { command, cwd, env }) {
    const variables = Object.entries(env).flatMap(([name, value]) => (0,trace_variables/* differsInEachRun */.RY)(name) ? [] : [[name, (0,secrets/* looksSecret */.n0)({ name, value }) || value]]);
    const targets = project.workspaces.flatMap(({ members }) => members.map((member) => member.targets));
    const config = (0,project_config/* mergedTables */.G4)((0,project_config/* loadConfig */.Z9)(cwd, env, []));
    return (0,hash/* digest */.br)([
        command.toolchain,
        command.args,
        cwd,
        variables.sort(),
        config,
        targets,
        project.roots,
        key.parts,
    ]);
}
/** The directories in which Cargo would put documentation, and has some. */
function documentationIn({ workspaces }) {
    return (0,collections/* unique */.Am)(workspaces.map(({ targetDirectory }) => targetDirectory))
        .flatMap((target) => [target, ...(0,files/* entriesInReach */.ZL)(target).map(({ name }) => external_node_path_default().join(target, name))])
        .map((parent) => external_node_path_default().join(parent, 'doc'))
        .filter((directory) => (0,files/* entriesInReach */.ZL)(directory).length > 0);
}
function copyBack(hashFile, project, stamp, now) {
    const copy = (0,layout/* outDirectoryOf */.V5)(hashFile);
    for (const found of (0,files/* walk */.GG)(copy)) {
        const portable = (0,paths/* below */.Gz)(copy, found.path)?.replace(/^[^/]+/, '{$&}');
        const file = portable && found.stats.isFile() ? (0,roots/* fromPortable */.w8)(project.roots, portable) : undefined;
        if (!portable || !file || !isInOutputs(file, project))
            continue;
        external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
        external_node_fs_default().copyFileSync(found.path, file, COPY.mode);
        // Cargo takes each crate's front page for its output, which must be no older than any dependency's.
        if (/\/doc\/[^/]+\/index\.html$/.test(portable))
            (0,commit_stamp/* stampFiles */.H0)([file], now);
        else if (/\/\.?fingerprint\//.test(portable))
            (0,commit_stamp/* stampFiles */.H0)([file], stamp);
    }
    (0,commit_stamp/* useUnit */.e3)(hashFile);
}
function isInOutputs(file, { workspaces }) {
    return workspaces.flatMap(workspace/* outputDirectories */.fy).some((top) => (0,paths/* below */.Gz)(top, file));
}


/***/ }),

/***/ 20348:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W1: () => (/* binding */ configOf),
/* harmony export */   WU: () => (/* binding */ configuredBy),
/* harmony export */   pU: () => (/* binding */ builtElsewhere)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_project_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92322);
/* harmony import */ var _cargo_project_expected_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42908);
/* harmony import */ var _cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89699);
/* harmony import */ var _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70971);
/* harmony import */ var _cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86203);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
/** What a step's own command line says that the restore could not know. */









/** The variables of `--config env.NAME=…`. */
function configuredBy(call) {
    return (0,_cargo_project_config_js__WEBPACK_IMPORTED_MODULE_1__/* .variablesIn */ .DF)(configOf(call)?.flags);
}
/** Cargo is asked only where the command is not plainly for one of the job's workspaces and targets. */
async function builtElsewhere(projects, call) {
    const { command, cwd, env, cargo } = call;
    const config = configOf(call);
    if (!config || (0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__/* .subcommandOf */ .b8)(command) === 'install')
        return undefined;
    const workspaces = projects.flatMap((project) => project.workspaces);
    const query = {
        manifestPath: (0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__/* .manifestPathOf */ .Au)(command),
        targetDirectory: (0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__/* .flagValues */ .NW)(command, '--target-dir').at(-1),
        configs: (0,_cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .compiles */ .XU)(command) ? (0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__/* .flagValues */ .NW)(command, '--config') : [],
    };
    const manifest = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .ancestors */ .T1)((0,_cargo_project_expected_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)(cwd, query))
        .map((directory) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, 'Cargo.toml'))
        .find(_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .lstat */ .$1);
    const isCached = (build) => (0,_cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .buildersOf */ .eW)(workspaces, build).length > 0;
    const isOurs = workspaces.some(({ root, members }) => members.length === 0 ||
        [node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, 'Cargo.toml'), ...members.map((member) => member.manifest_path)].some((each) => each === manifest));
    if (!manifest || (isOurs && isCached((0,_cargo_project_expected_js__WEBPACK_IMPORTED_MODULE_2__/* .expectedWorkspace */ .YQ)(cwd, config, query).buildDirectory)))
        return undefined;
    const found = await (0,_cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .loadWorkspace */ .CJ)({ cwd, env, cargo, rustc: 'rustc', format: ['{0}'] }, query).catch(_system_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .ignoreUsersFault */ .ZD);
    const isKnown = found && isCached(found.buildDirectory) && workspaces.some(({ root }) => root === found.root);
    return found && !isKnown ? { root: found.root, target: found.buildDirectory } : undefined;
}
function configOf({ command, cwd, env }) {
    const isCargos = (0,_cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .compiles */ .XU)(command) || (0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__/* .subcommandOf */ .b8)(command) === 'nextest';
    return (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .unlessUsersFault */ .xN)(() => (0,_cargo_project_config_js__WEBPACK_IMPORTED_MODULE_1__/* .loadConfig */ .Z9)(cwd, env, isCargos ? (0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__/* .flagValues */ .NW)(command, '--config') : []));
}


/***/ }),

/***/ 99495:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GY: () => (/* binding */ withSettings),
/* harmony export */   Os: () => (/* binding */ wrapRustc),
/* harmony export */   QR: () => (/* binding */ linkShim),
/* harmony export */   VV: () => (/* binding */ compileShim)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(78130);
/* harmony import */ var _cargo_project_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92322);
/* harmony import */ var _cargo_project_linkers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68174);
/* harmony import */ var _cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1984);
/* harmony import */ var _cargo_run_child_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5989);
/* harmony import */ var _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70971);
/* harmony import */ var _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97478);
/* harmony import */ var _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1925);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(31650);
/* harmony import */ var _system_native_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(17662);
/* harmony import */ var _elsewhere_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(20348);
/** Compiles the shim, and has a Cargo run rustc through it. */













/** By this start of its file's name, the shim knows that it stands in front of rustc. */
const NAME = 'cargo-thaw-rustc';
const EXTENSION = process.platform === 'win32' ? '.exe' : '';
const FLAGS = '--edition 2021 --cap-lints allow -C panic=abort -C strip=debuginfo -C debug-assertions=off';
/** Gives a shim that has been seen to run. */
async function compileShim({ launcher, compiler, config }) {
    const { rustc, env, cwd } = launcher;
    const compile = (name, extension, main, flags) => (0,_system_native_js__WEBPACK_IMPORTED_MODULE_10__/* .compileOnce */ .Jv)({
        folder: 'shim',
        name,
        extension,
        madeWith: compiler.rustc,
        compile: (folder, output) => ({
            file: rustc,
            args: [...FLAGS.split(' '), ...flags, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, main), '-o', output],
            env,
            cwd,
        }),
    });
    const linker = (0,_cargo_project_linkers_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveLinker */ .E)(config, compiler.host, compiler.targets[0]?.cfg ?? []);
    const [program, object] = await Promise.all([
        // A machine may have no linker but the one that Cargo is told of.
        compile(NAME, EXTENSION, 'main.rs', []).catch((error) => {
            if (linker === undefined)
                throw error;
            return compile(NAME, EXTENSION, 'main.rs', [`-Clinker=${linker}`]);
        }),
        compile('unwrap', '.o', 'unwrap.rs', ['-O', '--crate-type=lib', '--emit=obj']),
    ]);
    await (0,_system_native_js__WEBPACK_IMPORTED_MODULE_10__/* .runBriefly */ .F6)({ file: program, args: [process.execPath, '--version'], env, cwd }, 60).catch((error) => {
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_9__/* .remove */ .TF)(program);
        throw error;
    });
    return { program, object, host: compiler.host };
}
/**
 * Undefined where the command names a wrapper by a flag, which outranks whatever we set. Also where rustc or the user's
 * wrapper is missing, which is for Cargo to complain of.
 *
 * A variable reaches every Cargo below this one, and the shim takes it from rustc and from scripts. But tests and
 * programs would see it, so for those a flag names the shim, by a path that tells it the run's directory.
 */
function wrapRustc(shim, run, call, isXtask, seconds) {
    const config = (0,_elsewhere_js__WEBPACK_IMPORTED_MODULE_11__/* .configOf */ .W1)(call);
    if (!config || (0,_cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(config.flags, 'build', 'rustc-wrapper') !== undefined)
        return undefined;
    const users = call.env.RUSTC_WRAPPER ?? (0,_cargo_project_config_js__WEBPACK_IMPORTED_MODULE_2__/* .configValue */ .Mn)(config, 'build', 'rustc-wrapper');
    const located = (name) => (/[\\/]/.test(name) ? node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(call.cwd, name) : name);
    const next = typeof users === 'string' && located(users);
    const first = (0,_cargo_run_child_js__WEBPACK_IMPORTED_MODULE_5__/* .onPath */ .L)(next || located((0,_cargo_project_config_js__WEBPACK_IMPORTED_MODULE_2__/* .configuredRustc */ .g5)(config)), call.env);
    if (!node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(first) || !((0,_system_files_js__WEBPACK_IMPORTED_MODULE_9__/* .lstat */ .$1)(first) ?? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_9__/* .lstat */ .$1)(first + EXTENSION)))
        return undefined;
    const step = Object.entries(call.env).flatMap(([name, value]) => (0,_cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_12__/* .isSetByCargo */ .YS)(name) ? [] : (0,_inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_7__/* .tracedState */ .nk)(`${name}=${value}`));
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, 'rustc'), (0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_8__/* .encodeTable */ .Vk)([
        // Cargo names the package to each unit's rustc, and not when it asks for versions.
        ['note-if-set', 'CARGO_MANIFEST_DIR'],
        ['seconds', String(seconds)],
        ['add-if', 'build_script_'],
        ['add', `-Clink-arg=${shim.object}`],
        ...(0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_8__/* .rows */ .Ge)('step', step),
    ]));
    if (users === undefined &&
        !isXtask &&
        ['run', 'test', 'bench'].some((name) => name === (0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_6__/* .subcommandOf */ .b8)(call.command))) {
        const setting = `build.rustc-wrapper=${JSON.stringify(linkShim(shim, run))}`;
        return (launch) => withSettings(launch, call.command, [setting]);
    }
    const variables = {
        [call.env.RUSTC_WRAPPER === undefined ? 'CARGO_BUILD_RUSTC_WRAPPER' : 'RUSTC_WRAPPER']: shim.program,
        CARGO_THAW_RUSTC_RUN: run,
        ...(next !== false && !next.includes(NAME) && { CARGO_THAW_RUSTC_NEXT: `RUSTC_WRAPPER=${next}` }),
    };
    return (launch) => ({ ...launch, env: { ...launch.env, ...variables } });
}
/** Its name tells the shim what it is used for, and its place which run it serves. */
function linkShim({ program }, run, use) {
    const link = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, `${NAME}${use ? `-${use}` : ''}${EXTENSION}`);
    (process.platform === 'win32' ? (node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync) : (node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync))(program, link);
    return link;
}
/** Cargo passes no flag on to a subcommand, so nextest gets them after its own. */
function withSettings(launch, command, settings) {
    const flags = settings.map((setting) => `--config=${setting}`);
    const toolchain = launch.args[0]?.startsWith('+') ? launch.args.slice(0, 1) : [];
    const args = (0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_6__/* .subcommandOf */ .b8)(command) === 'nextest'
        ? [...toolchain, ...command.expanded.toSpliced(command.subcommandIndex + 2, 0, ...flags)]
        : launch.args.toSpliced(toolchain.length, 0, ...flags);
    return { ...launch, args };
}


/***/ }),

/***/ 83355:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ verifyBuilt)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47711);
/* harmony import */ var _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2206);
/* harmony import */ var _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70971);
/* harmony import */ var _cargo_run_launcher_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37016);
/* harmony import */ var _cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86203);
/* harmony import */ var _freshness_built_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(91959);
/* harmony import */ var _freshness_changes_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(81946);
/* harmony import */ var _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(93798);
/* harmony import */ var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(25153);
/* harmony import */ var _freshness_prove_declaration_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(50742);
/* harmony import */ var _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(70719);
/* harmony import */ var _freshness_verification_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(82464);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(50968);
/* harmony import */ var _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(11169);
/* harmony import */ var _restore_commit_invalidate_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(72805);
/* harmony import */ var _restore_commit_stamp_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(28289);
/* harmony import */ var _restore_verify_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(28101);
/* harmony import */ var _snapshot_cached_job_js__WEBPACK_IMPORTED_MODULE_25__ = __webpack_require__(64246);
/* harmony import */ var _snapshot_pack_describe_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(96023);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_24__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_22__ = __webpack_require__(69145);
/* harmony import */ var _before_js__WEBPACK_IMPORTED_MODULE_23__ = __webpack_require__(53029);
/** compare what was built with what the cache has → build the suspects again → say which are stale. */


























/** Code that keeps the time in seconds has to meet another. */
const PAUSE_MS = 1100;
/** Adds to the job's verification. A suspect is built again by `last`, less its tests and programs, if it has such a form. */
async function verifyBuilt(started, recorder, env, last) {
    const { job, start } = started;
    const { roots, workspaces } = job.project;
    const look = () => (0,_freshness_built_js__WEBPACK_IMPORTED_MODULE_8__/* .proveBuilt */ .N)(job, start, new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_16__/* .Runs */ .n2(recorder.runs), false);
    const outputs = (unit, { onDisk }) => (0,_restore_verify_js__WEBPACK_IMPORTED_MODULE_19__/* .outputsOf */ .Y)(new _snapshot_pack_describe_js__WEBPACK_IMPORTED_MODULE_20__/* .Describer */ .E(roots).unit(unit, onDisk.proven.get(unit.id)?.proof));
    const first = await look();
    const state = first.ledger.verification;
    if (!state)
        return;
    const incremental = job.options.incremental || !job.options.conduct.setsIncremental;
    const suspects = [];
    for (const unit of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_24__/* .dependenciesFirst */ .Ie)(first.compiled.filter(({ hash }) => hash))) {
        const expected = state.expected.get(unit.id);
        state.expected.delete(unit.id);
        const isOnSame = unit.deps.every((id) => state.same.has(id) || isSettled(first.onDisk.proven.get(id)));
        if (!expected || !isOnSame || !(await wouldHaveServed(expected.proof, unit, first, started)))
            continue;
        const built = outputs(unit, first);
        const file = (0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_14__/* .firstDifference */ .at)(expected.outputs, built, incremental);
        if (file === undefined)
            state.same.add(unit.id);
        else
            suspects.push({ unit, expected, outputs: built, file });
    }
    const units = suspects.map(({ unit }) => unit);
    const args = last && (0,_cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_7__/* .onlyBuilding */ .hJ)(last.command.expanded);
    const tries = last && args ? [withArguments(last, args, last.command.toolchain)] : likelyBuilds(units, workspaces, env);
    const second = units.length > 0 && tries.length > 0
        ? await buildAgain(units, first.compiled, tries, started, recorder).then(look)
        : undefined;
    const runs = new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_16__/* .Runs */ .n2(recorder.runs);
    for (const { unit, expected, outputs: once, file } of suspects) {
        const again = second?.onDisk.units.get(unit.id);
        const isBuilt = second !== undefined && again !== undefined && again.hash !== '';
        const other = isBuilt ? (0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_14__/* .firstDifference */ .at)(once, outputs(again, second), incremental) : undefined;
        const trace = isBuilt ? runs.traceOf(again)?.trace : undefined;
        state.differences.push({
            package: unit.package,
            label: (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .labelOf */ .Wy)(unit),
            file: (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_15__/* .displayPath */ .Gt)(roots, (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_15__/* .fromPortable */ .w8)(roots, other ?? file) ?? file),
            kind: !isBuilt ? 'unconfirmed' : other === undefined ? 'stale' : 'unrepeatable',
            undeclared: isBuilt && trace ? (0,_freshness_prove_declaration_js__WEBPACK_IMPORTED_MODULE_12__/* .undeclaredIn */ .V)(trace, again, expected.proof, second.onDisk) : [],
        });
    }
    (0,_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_10__/* .writeLedger */ .XL)(job, { ...(0,_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_10__/* .readLedger */ .SC)(job), verification: state });
}
/** Whether a dependency is what the cached unit was built against, without having to be verified itself. */
function isSettled(entry) {
    return entry !== undefined && (entry.cameOutSame ?? !entry.proof.local);
}
/** Whether the job would really have used the cached unit for what it has now built, and the two can be held together. */
async function wouldHaveServed(proof, unit, built, { job }) {
    const now = built.onDisk.proven.get(unit.id)?.proof;
    // Debug information holds the checkout's path.
    const isInPlace = unit.run !== undefined || proof.builtAt === (0,_freshness_proof_js__WEBPACK_IMPORTED_MODULE_11__/* .placeOf */ .$t)(job.project.roots);
    if (!now || !isInPlace)
        return false;
    const changes = await (0,_freshness_changes_js__WEBPACK_IMPORTED_MODULE_9__/* .changesBetween */ .i)(proof.inputs, now.inputs, built.reader);
    const today = {
        ...(0,_snapshot_cached_job_js__WEBPACK_IMPORTED_MODULE_25__/* .circumstancesOf */ .c)(job),
        moment: 'built',
        changes,
        call: unit.hash === proof.hash ? proof.call : (now.call ?? unit.hash),
    };
    return (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_13__/* .judge */ .S4)({ place: 'disk', proofs: [{ ...proof, deps: [] }] }, today).get(proof.id)?.kind !== 'stale';
}
/** The commands are tried in turn, until each suspect has been built a second time. */
async function buildAgain(suspects, compiled, tries, started, recorder) {
    await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(PAUSE_MS);
    // Cargo does not rebuild a unit for a dependency that has merely lost its hash file.
    const affected = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_24__/* .withDependents */ .hO)(compiled, suspects);
    const due = compiled.filter(({ id }) => affected.has(id));
    for (const { hashFile, run } of due)
        (run ? _restore_commit_invalidate_js__WEBPACK_IMPORTED_MODULE_17__/* .discardOutputs */ .rl : _restore_commit_stamp_js__WEBPACK_IMPORTED_MODULE_18__/* .invalidateUnit */ .YK)(hashFile);
    for (const call of tries) {
        if (due.every(({ hashFile }) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_21__/* .readText */ .yR)(hashFile)))
            return;
        const run = (0,_inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_16__/* .newRunDirectory */ .JI)(recorder.runs);
        const through = await (0,_before_js__WEBPACK_IMPORTED_MODULE_23__/* .beforeCargo */ .m)([started], recorder, run, call);
        const launch = through({ file: call.cargo, args: call.command.expanded, env: call.env });
        const { file, args } = (0,_cargo_run_launcher_js__WEBPACK_IMPORTED_MODULE_6__/* .invocation */ .He)(call, launch.file, launch.args);
        await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)((0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(file, args, { cwd: call.cwd, env: launch.env, stdio: 'ignore' }), 'exit').finally(() => (0,_inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_16__/* .endRun */ .lb)(run));
    }
}
/** For units that a Cargo built out of our sight: the usual commands for their profiles and targets. */
function likelyBuilds(suspects, workspaces, env) {
    const calls = new Map();
    for (const unit of suspects) {
        for (const { root: cwd, buildDirectory } of workspaces) {
            const [profile, target] = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_22__/* .below */ .Gz)(buildDirectory, unit.profileDirectory)?.split('/').reverse() ?? [];
            if (!profile)
                continue;
            const args = [
                (0,_cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_4__/* .isOnlyChecked */ .G4)(unit) ? 'check' : 'build',
                '--profile',
                profile === 'debug' ? 'dev' : profile,
            ];
            if (target)
                args.push('--target', target);
            for (const words of [args, [...args, '--workspace', '--all-targets']])
                calls.set([cwd, ...words].join(' '), withArguments({ cargo: 'cargo', format: ['{0}'], cwd, env }, words));
        }
    }
    return [...calls.values()];
}
function withArguments(call, args, toolchain) {
    const env = toolchain ? { ...call.env, RUSTUP_TOOLCHAIN: toolchain } : call.env;
    return { ...call, env, command: (0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__/* .expandAliases */ .hB)((0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__/* .parseCommand */ .RM)(args), {}) };
}


/***/ }),

/***/ 15200:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ withoutAdditions),
/* harmony export */   w: () => (/* binding */ withAdditions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/** Further files and variables in Cargo's dep-info, marked so that they can be taken out again. */

/** A variable that nobody sets. Those after it in a dep-info are ours. */
const MARKER = 'CARGO_THAW_WATCHES';
function withAdditions(original, paths, variables) {
    const info = withoutAdditions(original);
    // Where Cargo compares checksums, a file without one is always stale.
    const added = info.files.some((entry) => entry.checksum) ? [] : paths;
    return {
        ...info,
        files: [...info.files, ...added.map((entry) => ({ base: 'package', path: entry }))],
        variables: [...info.variables, { name: MARKER }, ...variables],
    };
}
/** The dep-info as Cargo wrote it. Cargo gives no absolute path the package as its base, and ours all have it. */
function withoutAdditions(info) {
    const marker = info.variables.findIndex(({ name }) => name === MARKER);
    if (marker < 0)
        return info;
    const files = info.files.filter((entry) => entry.base === 'build' || !node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(entry.path));
    return { ...info, files, variables: info.variables.slice(0, marker) };
}


/***/ }),

/***/ 36811:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 13641:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 20339:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BX: () => (/* binding */ isMounted),
/* harmony export */   IB: () => (/* binding */ buildMount),
/* harmony export */   Nv: () => (/* binding */ belongsToImage),
/* harmony export */   Q9: () => (/* binding */ throughMounts),
/* harmony export */   xb: () => (/* binding */ homeMount)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);
/**
 * A build in a container sees the build directory and Cargo's home at other paths, and Cargo's records hold those.
 * Nothing says what was mounted where, so it is worked out for each unit from paths whose place here is known.
 */


const DOWNLOADED = /^(.*)\/(?:registry\/src\/[^/]+-[0-9a-f]{16}\/[^/]+|git\/checkouts\/[^/]+-[0-9a-f]{16}(?:-shallow)?\/[0-9a-f]{7,})\//;
/** From the two paths of one file in a build directory. */
function buildMount(seen, here, buildDirectory) {
    if (!node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(seen) || (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .below */ .Gz)(here, node_path__WEBPACK_IMPORTED_MODULE_0___default().normalize(seen)) === '')
        return undefined;
    let mount = { seen: (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .slashed */ .df)(seen), here };
    while ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .below */ .Gz)(buildDirectory, mount.here) && node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(mount.seen) === node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(mount.here)) {
        const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(mount.seen);
        if (parent === '/')
            break;
        mount = { seen: parent, here: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(mount.here) };
    }
    return mount.here === here ? undefined : mount;
}
/** From the root file of a crate that is no path package. The other home need not be this one, or exist here. */
function homeMount(crateRoot, home) {
    const seen = DOWNLOADED.exec((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .slashed */ .df)(crateRoot))?.[1];
    return seen === undefined || (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .below */ .Gz)(home, crateRoot) !== undefined ? undefined : { seen, here: home };
}
/** Where a path that the build saw lies here; undefined if it is in no mount. */
function throughMounts({ build, home }, file) {
    // Only these two parts of a home are known to be Cargo's: the rest may hold anything, the checkout included.
    const areas = ['registry', 'git'].flatMap((area) => home ? [{ seen: `${home.seen}/${area}`, here: node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home.here, area) }] : []);
    for (const { seen, here } of build ? [...areas, build] : areas) {
        const rest = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .below */ .Gz)(seen, file);
        if (rest !== undefined)
            return rest ? `${here}${(node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)}${rest}` : here;
    }
    return undefined;
}
function isMounted({ build, home }) {
    return build !== undefined || home !== undefined;
}
/** Where an image keeps its tools, headers and libraries, and where nobody mounts a checkout. */
const IMAGE = /^((\/usr(\/local)?)?\/(include|lib(32|64|exec)?|s?bin|share|ssl|musl|\w+(-\w+)?-(linux|w64|none)-\w+)|\/etc|\/nix|\/opt\/(rh|python|_internal))(\/|$)/;
function belongsToImage(file) {
    return IMAGE.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.normalize((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .slashed */ .df)(file).replace(/^\w:/, '')));
}


/***/ }),

/***/ 42908:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   HK: () => (/* binding */ vacancyAt),
/* harmony export */   YQ: () => (/* binding */ expectedWorkspace)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92322);
/** Where a workspace will be, told from the files and the configuration while Cargo cannot read it yet. */




/** The directory in which Cargo starts to look for a manifest. */
function startOf(cwd, { manifestPath }) {
    return manifestPath ? node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, manifestPath)) : cwd;
}
/** The outermost directory on the way to this one that is missing or empty: `git clone` takes no other. */
function vacancyAt(directory) {
    const missing = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestors */ .T1)(directory).findLast((candidate) => !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .stat */ .dJ)(candidate));
    const present = missing ? node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(missing) : directory;
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)(present).length === 0 ? present : missing;
}
/** A guess, with no members. A build directory may still hold `{workspace-path-hash}`, which only Cargo knows. */
function expectedWorkspace(cwd, config, query) {
    const root = expectedRoot(startOf(cwd, query));
    const given = query.targetDirectory ?? config.env.CARGO_TARGET_DIR;
    const targetDirectory = given
        ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, given)
        : ((0,_config_js__WEBPACK_IMPORTED_MODULE_3__/* .configuredPath */ .IS)(config, cwd, 'build', 'target-dir') ?? node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, 'target'));
    const buildDirectory = (0,_config_js__WEBPACK_IMPORTED_MODULE_3__/* .configuredPath */ .IS)(config, cwd, 'build', 'build-dir')
        ?.replace('{workspace-root}', () => root)
        .replace('{cargo-cache-home}', () => (0,_config_js__WEBPACK_IMPORTED_MODULE_3__/* .cargoHome */ .ic)(cwd, config.env));
    return {
        root,
        targetDirectory,
        buildDirectory: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(buildDirectory ?? targetDirectory),
        lockfile: (0,_config_js__WEBPACK_IMPORTED_MODULE_3__/* .configuredPath */ .IS)(config, cwd, 'resolver', 'lockfile-path') ?? node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, 'Cargo.lock'),
        members: [],
    };
}
function expectedRoot(start) {
    const manifestIn = (directory) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, 'Cargo.toml'));
    if (manifestIn(start) === undefined)
        return start;
    return ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestors */ .T1)(start).find((directory) => /^\s*\[workspace[\].]/m.test(manifestIn(directory) ?? '')) ?? start);
}


/***/ }),

/***/ 68174:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ resolveLinker),
/* harmony export */   L: () => (/* binding */ linkerTables)
/* harmony export */ });
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92322);
/* harmony import */ var _rustflags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34267);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1984);



/** The linker that Cargo would use for a target. One set by its name outranks one set by a `cfg(...)`. */
function resolveLinker(config, triple, cfg) {
    const named = (0,_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configValue */ .Mn)(config, 'target', triple, 'linker');
    if (typeof named === 'string')
        return named;
    return linkerTables(config).find(([key]) => key.startsWith('cfg(') && (0,_rustflags_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesCfg */ .g)(key, cfg))?.[1];
}
/** Each `[target.KEY]` table that sets a linker. */
function linkerTables(config) {
    const targets = (0,_toml_js__WEBPACK_IMPORTED_MODULE_2__/* .tableAt */ .af)((0,_config_js__WEBPACK_IMPORTED_MODULE_0__/* .mergedTables */ .G4)(config), 'target');
    const visit = (keys) => {
        const linker = (0,_toml_js__WEBPACK_IMPORTED_MODULE_2__/* .textAt */ .$6)(targets, ...keys, 'linker');
        // A target with a dot in its name, such as `thumbv8m.main-none-eabi`, may be written as nested tables.
        const nested = Object.keys((0,_toml_js__WEBPACK_IMPORTED_MODULE_2__/* .tableAt */ .af)(targets, ...keys)).flatMap((key) => visit([...keys, key]));
        return linker === undefined ? nested : [[keys.join('.'), linker], ...nested];
    };
    return Object.keys(targets).flatMap((key) => visit([key]));
}


/***/ }),

/***/ 34267:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ resolveRustflags),
/* harmony export */   g: () => (/* binding */ matchesCfg)
/* harmony export */ });
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92322);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1984);


/** The flags for a target, from the first of Cargo's four sources that has any. `cfg` is rustc's list. */
function resolveRustflags(config, triple, cfg) {
    const { CARGO_ENCODED_RUSTFLAGS: encoded, RUSTFLAGS: plain } = config.env;
    if (encoded !== undefined)
        return encoded === '' ? [] : encoded.split('\x1f');
    if (plain !== undefined)
        return plain.split(' ').flatMap((flag) => flag.trim() || []);
    const conditions = Object.keys((0,_toml_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)((0,_config_js__WEBPACK_IMPORTED_MODULE_0__/* .mergedTables */ .G4)(config), 'target'))
        .filter((key) => cfg !== undefined && key.startsWith('cfg(') && matchesCfg(key, cfg))
        .sort();
    const forTarget = [triple, ...conditions].flatMap((key) => (0,_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configList */ .th)(config, 'target', key, 'rustflags'));
    return forTarget.length > 0 ? forTarget : (0,_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configList */ .th)(config, 'build', 'rustflags');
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


/***/ }),

/***/ 5989:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x$: () => (/* binding */ directly),
  L: () => (/* binding */ onPath),
  zD: () => (/* binding */ supervise),
  E$: () => (/* binding */ throughToolkit)
});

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
var launcher = __webpack_require__(37016);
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
                ? (0,launcher/* notInstalled */.YT)(file)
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
        child.once('error', (error) => reject((0,errors/* hasCode */.up)(error, 'ENOENT', 'EACCES') ? (0,launcher/* notInstalled */.YT)(file) : error));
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


/***/ }),

/***/ 70971:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Au: () => (/* binding */ manifestPathOf),
/* harmony export */   NW: () => (/* binding */ flagValues),
/* harmony export */   RM: () => (/* binding */ parseCommand),
/* harmony export */   b8: () => (/* binding */ subcommandOf),
/* harmony export */   br: () => (/* binding */ ownArguments),
/* harmony export */   fR: () => (/* binding */ shortFlagValues),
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
const COMPLETE_FLAG = /^(-[qrv]+|-[qrv]*[^-qrv].+|--.+=.*|--(release|quiet|verbose|locked|offline|frozen|all-features|no-default-features|ignore-rust-version|keep-going|timings))$/s;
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
/** Every value given to a short flag: `-m value`, `-mvalue` or `-m=value`, also after switches as in `-qm value`. */
function shortFlagValues(command, letter) {
    return ownArguments(command).flatMap((_word, index, words) => shortValueAt(words, index, letter));
}
/** The value of `--manifest-path`, or of `-m`, which another subcommand may use for something else. */
function manifestPathOf(command) {
    const isCargos = BUILT_IN.has(subcommandOf(command) ?? '');
    const short = shortFlagValues(command, 'm').filter((value) => isCargos || value.endsWith('Cargo.toml'));
    return [...short, ...flagValues(command, '--manifest-path')].at(-1);
}
function shortValueAt(words, index, letter) {
    const [, attached] = new RegExp(`^-[flnqrv]*${letter}(.*)$`, 's').exec(words[index] ?? '') ?? [];
    if (attached === undefined)
        return [];
    return attached ? [attached.replace(/^=/, '')] : words.slice(index + 1, index + 2);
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

/***/ 66778:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ withIncremental),
/* harmony export */   i: () => (/* binding */ incrementalDefault)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);
/* harmony import */ var _project_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92322);
/* harmony import */ var _project_toml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1984);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70971);
/**
 * Whether a command compiles incrementally. Cargo's one switch for that holds for every profile, release too, and its
 * default under CI is off from 1.99. So the switch is exported as off, and is turned on for each command that suits it.
 */





/** These build a release profile unless they are told otherwise. */
const RELEASING = ['bench', 'install'];
const BUILT_IN_PARENTS = { test: 'dev', bench: 'release' };
/** What to export for all of a job's commands, if anything. One that was wanted overrules a toolchain action's 0. */
function incrementalDefault(isWanted, env) {
    return isWanted || !(env.CARGO_INCREMENTAL || env.CARGO_BUILD_INCREMENTAL) ? '0' : undefined;
}
/** Turns it on where the command's profile has it on a developer's machine. `roots` are those of the workspaces. */
function withIncremental(launch, cwd, roots) {
    const given = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .parseCommand */ .RM)(launch.args);
    const config = (0,_project_config_js__WEBPACK_IMPORTED_MODULE_2__/* .loadConfig */ .Z9)(cwd, launch.env, []);
    const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .expandAliases */ .hB)(given, (0,_project_config_js__WEBPACK_IMPORTED_MODULE_2__/* .aliasesOf */ .QI)(config));
    const root = roots
        .filter((each) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(each, cwd))
        .sort()
        .at(-1) ??
        roots[0] ??
        cwd;
    const manifest = (0,_project_toml_js__WEBPACK_IMPORTED_MODULE_3__/* .readToml */ .D7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, 'Cargo.toml'));
    const setting = (profile, key) => (0,_project_config_js__WEBPACK_IMPORTED_MODULE_2__/* .configValue */ .Mn)(config, 'profile', profile, key) ?? (0,_project_toml_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(manifest, 'profile', profile, key);
    if (!isIncremental(profileOfCommand(command), setting))
        return launch;
    if ((0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .subcommandOf */ .b8)(command) !== 'run')
        return { ...launch, env: { ...launch.env, CARGO_INCREMENTAL: '1' } };
    // The program may be an xtask that builds a release, so it must not inherit the switch.
    const args = launch.args.toSpliced(given.toolchain ? 1 : 0, 0, '--config', 'build.incremental=true');
    return { ...launch, args, env: { ...launch.env, CARGO_INCREMENTAL: undefined } };
}
function profileOfCommand(command) {
    const [subcommand = '', words] = [(0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .subcommandOf */ .b8)(command), (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .ownArguments */ .br)(command)];
    // nextest has profiles of its own.
    const named = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .flagValues */ .NW)(command, words.includes('nextest') ? '--cargo-profile' : '--profile').at(-1);
    const isRelease = words.some((word) => /^(--release|-[qv]*r[qv]*)$/.test(word));
    return (named ?? (isRelease || (RELEASING.includes(subcommand) && !words.includes('--debug')) ? 'release' : 'dev'));
}
function isIncremental(first, setting) {
    const chain = new Set([first]);
    for (const profile of chain) {
        const own = setting(profile, 'incremental');
        if (own !== undefined)
            return own === true || own === 'true';
        const parent = setting(profile, 'inherits') ?? BUILT_IN_PARENTS[profile];
        if (typeof parent === 'string')
            chain.add(parent);
    }
    return chain.has('dev');
}


/***/ }),

/***/ 86203:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $R: () => (/* binding */ buildsNothing),
/* harmony export */   XU: () => (/* binding */ compiles),
/* harmony export */   f: () => (/* binding */ BUILDING_NOTHING),
/* harmony export */   hJ: () => (/* binding */ onlyBuilding),
/* harmony export */   nY: () => (/* binding */ planRun)
/* harmony export */ });
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70971);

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
/** The arguments of a command that builds the same units and runs no test or program, where there is one. */
function onlyBuilding(args) {
    const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .expandAliases */ .hB)((0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCommand */ .RM)(args), {});
    const [own, at] = [(0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .ownArguments */ .br)(command), command.subcommandIndex];
    const subcommand = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .subcommandOf */ .b8)(command) ?? '';
    if (subcommand === 'run')
        return own.with(at, 'build');
    const runsTests = /^(test|bench)$/.test(subcommand) || (subcommand === 'nextest' && own[at + 1] === 'run');
    if (runsTests)
        return [...own.filter((word) => word !== '--no-run'), '--no-run'];
    return compiles(command) && subcommand !== 'fix' ? args : undefined;
}


/***/ }),

/***/ 91959:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ proveBuilt),
/* harmony export */   g: () => (/* binding */ tidyUp)
/* harmony export */ });
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47711);
/* harmony import */ var _inputs_state_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39040);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93798);
/* harmony import */ var _on_disk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51594);
/* harmony import */ var _origins_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34288);
/* harmony import */ var _superseded_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60643);
/** After Cargo has run: which units the job built and used, and which of them can be proven. */






/** Brings the ledger up to date. `isLast` is false where the job may yet run Cargo. */
async function proveBuilt(place, start, runs, isLast) {
    const reader = new _inputs_state_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .InputReader */ .i(place.project, process.env);
    const before = (0,_superseded_js__WEBPACK_IMPORTED_MODULE_5__/* .openLedger */ .a)(place);
    // Another checkout's restore since ours, as during a long `cargo thaw run`, means that it may have built any unit.
    const known = before.isForeign ? { ...start, since: Infinity, trustsEarlier: false } : start;
    const onDisk = await (0,_on_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .proveUnitsOnDisk */ .o)(reader, known, before.entries, runs);
    const units = [...onDisk.units.values()];
    const stampOf = ({ id }) => before.entries.get(id)?.stamp;
    const entries = new Map(onDisk.proven);
    for (const unit of before.isForeign ? [] : units) {
        const verdict = onDisk.unproven.get(unit.id);
        // While another Cargo is at work, a new unit may lack nothing but a dependency that is about to finish.
        if (verdict && unit.hash && (!runs.otherCargoRunning || before.entries.has(unit.id)))
            entries.set(unit.id, { state: 'unproven', verdict, seal: (0,_ledger_js__WEBPACK_IMPORTED_MODULE_2__/* .sealOf */ .Ru)(unit), stamp: stampOf(unit) });
    }
    // The stamp was set through a float, so it may read back a fraction of a microsecond off.
    const isCompiled = (unit) => unit.started > Math.max(start.since, stampOf(unit) ?? 0) + 0.5;
    const isOwn = (unit) => !before.isForeign && (isCompiled(unit) || onDisk.proven.has(unit.id));
    const ledger = {
        ...before,
        entries,
        isComplete: isLast,
        origins: (0,_origins_js__WEBPACK_IMPORTED_MODULE_4__/* .originsAfter */ .S)(before.origins, onDisk, isOwn),
    };
    (0,_ledger_js__WEBPACK_IMPORTED_MODULE_2__/* .writeLedger */ .XL)(place, ledger);
    const used = units.filter((unit) => isCompiled(unit) || (!unit.held && (unit.considered || !start.recordsReads)));
    const isMatched = ({ id }) => onDisk.proven.get(id)?.state === 'matched';
    const compiled = units.filter((unit) => isCompiled(unit) && !isMatched(unit));
    return {
        onDisk,
        ledger,
        reader,
        compiled,
        matched: units.filter((unit) => isCompiled(unit) && isMatched(unit)),
        used: new Set(used.map(({ id }) => id)),
        unwrapped: compiled.filter((unit) => (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .roleOf */ .kp)(unit.name) !== 'result' && runs.during(unit).length === 0 && !runs.mayBeOfUnchecked(unit)),
        runs: runs.all,
    };
}
/** The last thing before the user's next step, which should find what a clean checkout would have. */
function tidyUp(place, { onDisk, ledger, compiled, used }) {
    const isUnused = ({ id }) => onDisk.proven.get(id)?.stamp !== undefined && !used.has(id);
    (0,_superseded_js__WEBPACK_IMPORTED_MODULE_5__/* .hideSuperseded */ .v)(place, ledger, compiled, [...onDisk.units.values()].filter(isUnused));
}


/***/ }),

/***/ 81946:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ changesBetween)
/* harmony export */ });
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9157);
/** How the inputs that a unit was restored with differ from those of the build that has taken its place. */

/**
 * The variables of this step are not those of that build, so they are taken from `after`, its proof's inputs if it has
 * any, and from `declared`, the states that Cargo recorded for it.
 */
async function changesBetween(before, after, reader, declared) {
    const files = before.filter((input) => !(0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_0__/* .isAboutVariables */ .ri)(input) && !(0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_0__/* .isOfCommand */ .F_)(input) && !(0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_0__/* .isWritten */ .QH)(input));
    const changes = await reader.changes([{ inputs: files }]);
    const [old, now] = [variablesIn(before), variablesIn(after ?? [])];
    const differs = ({ name, declared: isDeclared }) => {
        const state = (isDeclared ? declared?.get(name) : undefined) ?? now.get(name)?.state ?? (after && _inputs_input_js__WEBPACK_IMPORTED_MODULE_0__/* .ABSENT */ .sj);
        return state !== undefined && state !== (old.get(name)?.state ?? _inputs_input_js__WEBPACK_IMPORTED_MODULE_0__/* .ABSENT */ .sj);
    };
    const added = [...now.values()].filter(({ name }) => !old.has(name));
    for (const input of before) {
        const own = [...variablesIn([input]).values(), ...(input.kind === 'environment' ? added : [])];
        const variable = own.find(differs);
        if (variable)
            changes.set(input, {
                kind: 'variable-changed',
                name: variable.name,
                declared: variable.declared,
                by: variable.by,
            });
        if ((0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_0__/* .isOfCommand */ .F_)(input) &&
            after?.some((other) => other.kind === input.kind && other.state !== input.state))
            changes.set(input, { kind: `${input.kind}-changed` });
    }
    return changes;
}
function variablesIn(inputs) {
    const all = inputs.flatMap((input) => {
        if (input.kind !== 'environment')
            return input.kind === 'variable' ? [input] : [];
        return input.entries.map(([name, state]) => ({ name, state, declared: false, by: input.by }));
    });
    return new Map(all.toReversed().map((variable) => [variable.name, variable]));
}


/***/ }),

/***/ 51594:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ proveUnitsOnDisk),
/* harmony export */   z: () => (/* binding */ scanBuildDirectories)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_build_dir_results_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71559);
/* harmony import */ var _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2206);
/* harmony import */ var _cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89699);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9157);
/* harmony import */ var _inputs_records_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54953);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50968);
/* harmony import */ var _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(11169);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(72368);
/* harmony import */ var _answered_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(15848);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(93798);
/* harmony import */ var _made_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(65618);
/* harmony import */ var _prove_prove_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(62475);
/* harmony import */ var _reruns_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(11524);
/* harmony import */ var _shared_outputs_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(82209);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(70719);
/** Brings the ledger's entries up to date with the units in the build directories. */
















function scanBuildDirectories({ workspaces, roots }, which = 'all') {
    const directories = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_15__/* .unique */ .Am)(workspaces.flatMap(_cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .outputDirectories */ .fy));
    const results = directories.map((directory) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, _cargo_build_dir_results_js__WEBPACK_IMPORTED_MODULE_1__/* .RESULTS */ .P));
    return (0,_cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__/* .scanUnits */ .Ty)([...(which === 'all' ? directories : []), ...results], (file) => (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_6__/* .toPortable */ .BH)(roots, file));
}
/** A unit that is as the ledger left it keeps its proof, or its lack of one. Any other is proven anew. */
async function proveUnitsOnDisk(reader, start, entries, runs = new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_7__/* .Runs */ .n2()) {
    const { project } = reader;
    const records = new _inputs_records_js__WEBPACK_IMPORTED_MODULE_5__/* .UnitRecords */ .f(scanBuildDirectories(project), project);
    const { units } = records.scan;
    const [proven, unproven] = [new Map(), new Map()];
    const prover = new _prove_prove_js__WEBPACK_IMPORTED_MODULE_11__/* .Prover */ .Xj(records, reader, start, runs, proven);
    const shared = (0,_shared_outputs_js__WEBPACK_IMPORTED_MODULE_13__/* .findShared */ .L)([...units.values()], project.workspaces);
    const [unchanged, hashed] = [new Set(), new Map()];
    const madeBy = (unit) => (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_15__/* .remember */ .kY)(hashed, unit.id, () => (0,_made_js__WEBPACK_IMPORTED_MODULE_10__/* .readMadeBy */ .bn)(unit, project.roots));
    const look = ({ proof: { id }, made }) => {
        const unit = proven.has(id) && made ? units.get(id) : undefined;
        return unchanged.has(id) ? 'same' : unit && (proven.get(id)?.made ?? madeBy(unit));
    };
    const reruns = new _reruns_js__WEBPACK_IMPORTED_MODULE_12__/* .Reruns */ .c(entries, look, reader);
    const entryOf = async (unit, before) => {
        const own = { seal: (0,_ledger_js__WEBPACK_IMPORTED_MODULE_9__/* .sealOf */ .Ru)(unit), finished: unit.finished };
        // Stamping made its times say nothing, so a unit that the ledger knows is never proven by them.
        if (before?.seal === own.seal) {
            const [change] = (await reader.changes([{ inputs: before.proof.inputs.filter(_inputs_input_js__WEBPACK_IMPORTED_MODULE_4__/* .isWritten */ .QH) }])).values();
            if (change && 'path' in change)
                return { kind: 'output-changed', path: change.path };
            unchanged.add(unit.id);
            const state = (0,_ledger_js__WEBPACK_IMPORTED_MODULE_9__/* .stateAfterCargo */ .Yf)(before, unit, start.recordsReads && runs.haveRead(unit));
            return (await reruns.reasonAgainst(before)) ?? { ...before, state };
        }
        const { time, refusal } = (0,_answered_js__WEBPACK_IMPORTED_MODULE_8__/* .outcomeOf */ .s)(before && runs.callOf(unit));
        if (before && time && unit.hash) {
            unchanged.add(unit.id);
            const proof = { ...before.proof, hash: unit.hash, deps: unit.deps };
            // Cargo has written its dep-info anew, in an order of chance.
            const digest = unit.hash === before.proof.hash ? before.digest : undefined;
            return (prover.outOfOrder(unit) ?? {
                state: 'matched',
                proof,
                digest,
                made: before.made,
                answeredAt: time,
                ...own,
            });
        }
        const proof = await prover.prove(unit);
        if ('kind' in proof)
            return proof;
        // Units above may have matched it, and a later Cargo may run it once more.
        const made = proof.doubt?.made ??
            (before?.made && (unit.run || before.state === 'awaited') ? madeBy(unit) : undefined);
        return { state: 'built', proof, made, refusal, ...own };
    };
    const nodes = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_15__/* .unique */ .Am)([...units.keys(), ...entries.keys()]).map((id) => {
        const [unit, entry] = [units.get(id), entries.get(id)];
        const before = (0,_ledger_js__WEBPACK_IMPORTED_MODULE_9__/* .isProven */ .nn)(entry) ? entry : undefined;
        // Cargo's own records name a dependency by a hash, which one that is awaited or has run again may lack.
        return { id, unit, entry, before, deps: [...(unit?.deps ?? []), ...(before?.proof.deps ?? [])] };
    });
    for (const { id, unit, entry, before } of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_15__/* .dependenciesFirst */ .Ie)(nodes)) {
        const awaited = before && !unit?.hash ? (0,_ledger_js__WEBPACK_IMPORTED_MODULE_9__/* .awaiting */ .Vp)(before) : undefined;
        if (awaited)
            proven.set(id, awaited);
        if (awaited)
            unchanged.add(id);
        if (awaited || !unit)
            continue;
        const overwritten = unit.hash ? shared.get(unit) : undefined;
        const settled = overwritten
            ? (0,_verdict_js__WEBPACK_IMPORTED_MODULE_14__/* .stale */ .ez)(overwritten)
            : entry?.state === 'unproven' && entry.seal === (0,_ledger_js__WEBPACK_IMPORTED_MODULE_9__/* .sealOf */ .Ru)(unit) && entry.verdict;
        const result = settled ? undefined : await entryOf(unit, before);
        const inherited = unit.deps.map((each) => unproven.get(each)).find(Boolean);
        if (settled)
            unproven.set(id, settled);
        else if (result && 'kind' in result && !(inherited && isOnlyConsequence(result)))
            unproven.set(id, (0,_verdict_js__WEBPACK_IMPORTED_MODULE_14__/* .stale */ .ez)(result));
        else if (inherited)
            unproven.set(id, (0,_verdict_js__WEBPACK_IMPORTED_MODULE_14__/* .inherit */ .IL)(inherited));
        else if (result && !('kind' in result))
            proven.set(id, result);
        if (!proven.has(id))
            unchanged.delete(id);
        else if (before?.state === 'awaited' && !(await reruns.hasChanged(before, 'whole')))
            proven.set(id, { ...proven.get(id), cameOutSame: true });
    }
    return { units, records, proven, unproven };
}
function isOnlyConsequence({ kind }) {
    return kind === 'dependency-rebuilt' || kind === 'not-understood';
}


/***/ }),

/***/ 34288:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ unitsOfOthers),
/* harmony export */   S: () => (/* binding */ originsAfter)
/* harmony export */ });
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69145);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93798);


/** With the units that are known to be this checkout's, and without those that have been replaced. */
function originsAfter(old, onDisk, isOwn) {
    const origins = new Map();
    for (const unit of onDisk.units.values()) {
        const workspace = (isOwn(unit) && claimantOf(unit, onDisk)) || builderOf(unit, old);
        if (workspace)
            origins.set(unit.hashFile, { seal: (0,_ledger_js__WEBPACK_IMPORTED_MODULE_1__/* .sealOf */ .Ru)(unit), workspace });
    }
    return origins;
}
/** The units that another checkout built. With `suspectUnknown`, also those that nobody is known to have built. */
function unitsOfOthers(origins, onDisk, suspectUnknown) {
    const own = onDisk.records.project.workspaces.map(({ root }) => root);
    return [...onDisk.units.values()].filter((unit) => {
        const builder = builderOf(unit, origins);
        return (builder ? !own.includes(builder) : suspectUnknown) && claimantOf(unit, onDisk) !== undefined;
    });
}
function builderOf(unit, origins) {
    const origin = origins.get(unit.hashFile);
    return origin && origin.seal === (0,_ledger_js__WEBPACK_IMPORTED_MODULE_1__/* .sealOf */ .Ru)(unit) ? origin.workspace : undefined;
}
/** The workspace of this job that would take the unit for its own, wherever it was built. */
function claimantOf(unit, { records, proven }) {
    if (!unit.hash || proven.get(unit.id)?.proof.local === false)
        return undefined;
    const pkg = records.glanceAt(unit)?.package;
    if (pkg)
        return pkg.source === 'path' && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInside */ .FK)(pkg.workspaceRoot, pkg.root) ? pkg.workspaceRoot : undefined;
    return records.project.workspaces.find(({ members }) => members.some(({ name }) => name === unit.package))
        ?.root;
}


/***/ }),

/***/ 53342:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ Coverage)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _inputs_recorded_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46365);
/* harmony import */ var _inputs_trace_locations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97727);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _proof_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25153);
/** Which paths a unit's proof covers without a trace: through its sources, what it declares, and its dependencies. */





class Coverage {
    records;
    proven;
    owners;
    constructor(records, proven) {
        this.records = records;
        this.proven = proven;
        this.owners = new Map([...records.scan.units.values()].flatMap((unit) => unit.outputs.map((output) => [output, unit])));
    }
    /** The unit that has a path among its outputs. */
    ownerOf(file) {
        return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(file)
            .map((candidate) => this.owners.get(candidate))
            .find(Boolean);
    }
    of(unit) {
        const { roots } = this.records.project;
        const sources = new Set(this.records.of(unit).sources.map((source) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(source)));
        const watched = (0,_inputs_recorded_js__WEBPACK_IMPORTED_MODULE_1__/* .watchedBy */ .oV)(unit, this.records).map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(file));
        let below;
        return (file) => {
            if (sources.has(file))
                return true;
            if (watched.some((each) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(each, file)))
                return true;
            if ((0,_inputs_trace_locations_js__WEBPACK_IMPORTED_MODULE_2__/* .areaOf */ .d6)(file, this.records.project) !== 'build' || (!unit.run && this.records.leadsOut(file)))
                return false;
            if (!below) {
                const units = this.records.closure(unit);
                const written = units.flatMap(({ id }) => id === unit.id ? [] : (0,_proof_js__WEBPACK_IMPORTED_MODULE_4__/* .writtenBy */ .xO)(this.proven.get(id)?.proof, roots));
                below = { units: new Set(units), written: new Set(written) };
            }
            const owner = this.ownerOf(file);
            return (owner !== undefined && below.units.has(owner)) || below.written.has(file);
        };
    }
}


/***/ }),

/***/ 50742:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ declarationOf),
/* harmony export */   V: () => (/* binding */ undeclaredIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(78130);
/* harmony import */ var _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2206);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50968);
/* harmony import */ var _inputs_trace_locations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97727);
/* harmony import */ var _inputs_trace_trace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81599);
/* harmony import */ var _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97478);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31650);
/* harmony import */ var _system_globs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83646);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69145);
/* harmony import */ var _coverage_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(53342);
/** What a trace has shown, as a manifest would declare it. */












/** `declared` are the variables that Cargo watches already. */
function declarationOf(traced, root, declared, project) {
    const globs = traced.inputs.flatMap((input) => {
        if (!('path' in input) || input.origin !== 'traced')
            return [];
        const area = (0,_inputs_trace_locations_js__WEBPACK_IMPORTED_MODULE_3__/* .areaOf */ .d6)(input.path, project);
        const isData = area === 'checkout' || (area === 'outside' && !_inputs_trace_locations_js__WEBPACK_IMPORTED_MODULE_3__/* .SYSTEM */ .IJ.test(input.path) && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .stat */ .dJ)(input.path)?.isFile());
        if (!isData || (input.kind === 'file' && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .stat */ .dJ)(input.path)?.isDirectory()))
            return [];
        const name = (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_7__/* .literalGlob */ .Iq)((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .slashed */ .df)(area === 'checkout' ? node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(root, input.path) : input.path));
        return input.kind === 'tree' ? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(name, '*') : name;
    });
    return {
        files: (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_7__/* .shortened */ .vI)(globs),
        variables: [...traced.variables.keys()].filter((name) => !declared.includes(name) && !(0,_cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_10__/* .isSetByCargo */ .YS)(name) && !(0,_cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_10__/* .isSetForScripts */ .CF)(name) && !(0,_inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_5__/* .isOnlyForShow */ .R$)(name)),
        readsCommit: traced.asksGit !== undefined,
    };
}
/** What the unit's trace shows it to have read, with nobody trusted, that its inputs leave out. */
function undeclaredIn(trace, unit, proof, { records, proven }) {
    const { project } = records;
    const traced = (0,_inputs_trace_trace_js__WEBPACK_IMPORTED_MODULE_4__/* .readTrace */ .c)({
        trace,
        local: true,
        project,
        script: unit.run && unit.package,
        ownDirectory: (0,_cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_1__/* .outputDirectoryOf */ .ou)(unit),
        isCovered: new _coverage_js__WEBPACK_IMPORTED_MODULE_9__/* .Coverage */ .x(records, proven).of(unit),
        packageOf: () => undefined,
        profiles: (0,_cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_1__/* .profilesOf */ .uV)(unit),
    });
    const known = new Set(proof.inputs.flatMap((input) => ('path' in input ? input.path : 'name' in input ? input.name : [])));
    const files = traced.inputs.flatMap((input) => 'path' in input &&
        (0,_inputs_trace_locations_js__WEBPACK_IMPORTED_MODULE_3__/* .areaOf */ .d6)(input.path, project) === 'checkout' &&
        !known.has((0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__/* .toPortable */ .BH)(project.roots, input.path))
        ? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .slashed */ .df)(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(records.of(unit).package.root, input.path))
        : []);
    const names = [...traced.variables.keys()].filter((name) => !known.has(name) && !trace.setByCargo.has(name) && trace.environment.has(name) && name !== 'PATH');
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)([...files, ...names.map((name) => `$${name}`)]);
}


/***/ }),

/***/ 17812:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ describeStart),
/* harmony export */   r: () => (/* binding */ stateAtStart)
/* harmony export */ });
/* harmony import */ var _cargo_project_lockfile_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19537);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9157);
/* harmony import */ var _inputs_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51324);
/* harmony import */ var _inputs_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34036);
/* harmony import */ var _inputs_state_variables_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27330);
/* harmony import */ var _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97478);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31650);
/* harmony import */ var _system_variables_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66092);









function describeStart(project, since, ledger) {
    const { roots, workspaces, policy } = project;
    const variables = Object.entries(process.env).map(([name, value]) => {
        const isSecret = (0,_inputs_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .looksSecret */ .n0)({ name, value }) && !policy.allowVariables.includes(name);
        const states = isSecret
            ? { declared: _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj, traced: _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_5__/* .SET */ .rK }
            : { declared: (0,_inputs_state_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .variableState */ .gY)(value), traced: (0,_inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_5__/* .tracedState */ .nk)(value) };
        return [(0,_system_variables_js__WEBPACK_IMPORTED_MODULE_7__/* .spelled */ .u)(name), states];
    });
    const locked = (0,_cargo_project_lockfile_js__WEBPACK_IMPORTED_MODULE_0__/* .readLockfiles */ .H)(workspaces);
    const tops = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([roots.checkout, ...workspaces.map(({ root }) => root)]);
    return {
        since,
        restoredAt: Infinity,
        recordsReads: false,
        variables: new Map(variables),
        locked: locked && new Set(locked.map(({ name, version }) => `${name} ${version}`)),
        rustcWrapper: (0,_inputs_state_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .rustcWrapperState */ .Wq)(process.env),
        names: new Map(tops.map((top) => [top, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .entriesOf */ .Mc)(top).map(({ name }) => name)])),
        // Another checkout may have built into a directory outside this one, and a killed job leaves no record.
        trustsEarlier: !(0,_inputs_project_js__WEBPACK_IMPORTED_MODULE_2__/* .buildsOutsideCheckout */ .D2)(project) && (!ledger || (ledger.isComplete && !ledger.isForeign)),
    };
}
function stateAtStart({ variables }, name, form) {
    return variables.get((0,_system_variables_js__WEBPACK_IMPORTED_MODULE_7__/* .spelled */ .u)(name))?.[form] ?? _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj;
}


/***/ }),

/***/ 62475:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Xj: () => (/* binding */ Prover),
  TM: () => (/* binding */ secondsOf),
  JC: () => (/* binding */ traitsOf)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cargo/build-dir/fingerprint.ts
var build_dir_fingerprint = __webpack_require__(30645);
// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
// EXTERNAL MODULE: ./src/cargo/build-dir/mounts.ts
var mounts = __webpack_require__(20339);
// EXTERNAL MODULE: ./src/cargo/build-dir/script-output.ts
var script_output = __webpack_require__(78130);
// EXTERNAL MODULE: ./src/inputs/input.ts
var inputs_input = __webpack_require__(9157);
// EXTERNAL MODULE: ./src/inputs/calls.ts
var calls = __webpack_require__(8576);
// EXTERNAL MODULE: ./src/inputs/recorded.ts
var inputs_recorded = __webpack_require__(46365);
// EXTERNAL MODULE: ./src/inputs/records.ts + 1 modules
var records = __webpack_require__(54953);
// EXTERNAL MODULE: ./src/inputs/roots.ts
var inputs_roots = __webpack_require__(50968);
// EXTERNAL MODULE: ./src/inputs/state/variables.ts
var variables = __webpack_require__(27330);
// EXTERNAL MODULE: ./src/system/bytes/hash.ts + 1 modules
var hash = __webpack_require__(45198);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/freshness/made.ts
var made = __webpack_require__(65618);
// EXTERNAL MODULE: ./src/freshness/proof.ts
var freshness_proof = __webpack_require__(25153);
// EXTERNAL MODULE: ./src/freshness/reason.ts
var freshness_reason = __webpack_require__(31979);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/inputs/purity/idioms.ts
var idioms = __webpack_require__(31550);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
;// CONCATENATED MODULE: ./src/freshness/prove/bound-roots.ts
/**
 * Finds the roots whose absolute paths a unit has compiled in, so that it is stale when they move. Paths in debug
 * information and in panic messages do not count: rustc puts them in every unit, and they change no behaviour.
 */








class BoundRoots {
    roots;
    matcher;
    constructor(roots) {
        this.roots = roots;
        this.matcher = new inputs_roots/* RootMatcher */.P3(roots);
    }
    of(unit, recorded, { macros, written }) {
        const { rustflags = [], watchedPaths = [] } = unit.fingerprint ?? {};
        const texts = [
            // Cargo hashes these as they stand, so it would rebuild the unit itself.
            ...rustflags,
            ...watchedPaths,
            ...(recorded.depInfo?.sources.slice(0, 1) ?? []),
            ...(recorded.script?.exported ?? []),
            ...recorded.variables.flatMap((variable) => isOnlyIncluded(variable, recorded) ? [] : (variable.value ?? [])),
        ];
        const names = [
            ...texts.flatMap((text) => this.matcher.namesIn(text)),
            ...this.inGeneratedFiles(unit, written),
            ...(macros ? this.fromMacros(unit, recorded, macros) : []),
        ];
        return Object.fromEntries(Object.entries(this.roots)
            .filter(([name]) => names.includes(name))
            .sort());
    }
    inGeneratedFiles({ run, files }, written) {
        // Probes of the compiler leave `.d` files, which nothing reads.
        const generated = files.filter((file) => run && (0,paths/* isInside */.FK)(run.outDirectory, file.path) && !file.path.endsWith('.d'));
        return [...generated.map((file) => file.path), ...written].flatMap((file) => {
            const stats = (0,system_files/* lstat */.$1)(file);
            if (stats?.isSymbolicLink())
                return this.matcher.namesIn(external_node_fs_default().readlinkSync(file));
            return stats?.isFile() ? this.search(file, () => true) : [];
        });
    }
    /** A macro leaves no record of the paths that it expands to, so look for any that rustc's own do not explain. */
    fromMacros(unit, { package: pkg, sources }, macros) {
        const cwdIsSuspect = macros.findsDirectories || pkg.root === pkg.cwd;
        const own = sources.flatMap((source) => [source, external_node_path_default().resolve(source)]);
        const suspect = (text, name) => {
            if (/^(build|target)/.test(name))
                return macros.readsOutDir;
            if (own.some((source) => text.startsWith(source)))
                return false;
            return cwdIsSuspect || !text.startsWith(pkg.cwd) || /^[\\/]/.test(text.slice(pkg.cwd.length));
        };
        const outputs = unit.files.filter((file) => file.type === 'file' &&
            !file.path.endsWith('.d') &&
            (0,paths/* below */.Gz)(external_node_path_default().dirname(unit.hashFile), file.path) === undefined);
        return outputs.flatMap((file) => this.search(file.path, suspect));
    }
    /** The roots that stand in a file, where `counts` agrees on seeing the text from there on. */
    search(file, counts) {
        const roots = Object.entries(this.roots).filter(([name]) => name !== 'home');
        const outermost = roots.filter(([, root]) => !roots.some(([, other]) => (0,paths/* below */.Gz)(other, root)));
        const needles = (0,collections/* unique */.Am)(outermost.flatMap(([, root]) => (0,inputs_roots/* spellingsOf */.Hz)(root))).map((text) => Buffer.from(text));
        const found = new Set();
        (0,hash/* hashFile */.DC)(file, (window, last) => {
            for (const needle of needles) {
                // A match near the end is seen again, whole, in the next window.
                const end = last ? window.length : window.length - hash/* OVERLAP */.sH;
                for (let at = window.indexOf(needle); at >= 0 && at < end; at = window.indexOf(needle, at + 1)) {
                    const text = window.toString('utf8', at, at + 1024);
                    // Strings in a binary run on into their neighbours, so the root need not end at a boundary.
                    const [name = ''] = roots
                        .filter(([, root]) => (0,inputs_roots/* spellingsOf */.Hz)(root).some((spelling) => text.startsWith(spelling)))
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
    if (name !== 'OUT_DIR' || !value || !sources.some((source) => (0,paths/* isInside */.FK)(value, source)))
        return false;
    return sources.every((source) => {
        const text = /\.(rs|in|inc)$/.test(source) ? (0,system_files/* readText */.yR)(source) : '';
        return text !== undefined && (0,idioms/* onlyIncludes */.y)(text, name);
    });
}

// EXTERNAL MODULE: ./src/cargo/build-dir/units.ts
var build_dir_units = __webpack_require__(2206);
// EXTERNAL MODULE: ./src/inputs/native.ts
var inputs_native = __webpack_require__(84338);
// EXTERNAL MODULE: ./src/inputs/purity/crate.ts
var crate = __webpack_require__(6528);
// EXTERNAL MODULE: ./src/inputs/purity/crates.ts
var crates = __webpack_require__(67703);
;// CONCATENATED MODULE: ./src/inputs/purity/macro-paths.ts
/** Whether traced macros could have learnt an absolute path. Asking where one is takes no file, and leaves no trace. */


const ASKS_WHERE = ['current_dir', 'current_exe', 'local_file'];
const CLIMBS = ['canonicalize', 'parent', 'ancestors', 'pop'];
class MacroPaths {
    scan;
    families = new Map();
    constructor(scan) {
        this.scan = scan;
    }
    /** `active` are those of the macros that the trace shows doing anything. Undefined where none could. */
    reachOf(macros, active, variables) {
        const asksWhere = macros.some((macro) => this.mentions(macro, ASKS_WHERE));
        if (!asksWhere && active.length === 0)
            return undefined;
        return {
            findsDirectories: asksWhere || active.some((macro) => this.mentions(macro, CLIMBS)),
            readsOutDir: variables.includes('OUT_DIR'),
        };
    }
    /** In the macro or a library of its own authors, as sqlx-macros has sqlx-macros-core; not in syn and its like. */
    mentions(macro, words) {
        const family = (0,collections/* remember */.kY)(this.families, macro, () => {
            const prefix = macro.package.split(/[-_]/)[0] ?? '';
            const own = (0,crate/* linkedBy */.X)(macro).filter((crate) => crate !== macro && (crate.local || crate.package.startsWith(prefix)));
            return { ...macro, dependencies: own.map((crate) => ({ ...crate, dependencies: [] })) };
        });
        return this.scan.mentions(family, words).length > 0;
    }
}

// EXTERNAL MODULE: ./src/inputs/purity/purity.ts + 9 modules
var purity = __webpack_require__(59915);
// EXTERNAL MODULE: ./src/inputs/trace/trace.ts + 2 modules
var trace_trace = __webpack_require__(81599);
// EXTERNAL MODULE: ./src/inputs/trace/variables.ts
var trace_variables = __webpack_require__(97478);
// EXTERNAL MODULE: ./src/freshness/prove/declaration.ts
var declaration = __webpack_require__(50742);
// EXTERNAL MODULE: ./src/freshness/prove/coverage.ts
var coverage = __webpack_require__(53342);
// EXTERNAL MODULE: ./src/inputs/secrets.ts + 1 modules
var secrets = __webpack_require__(34036);
// EXTERNAL MODULE: ./src/system/bytes/needle.ts
var bytes_needle = __webpack_require__(40478);
// EXTERNAL MODULE: ./src/freshness/prove/job-start.ts
var job_start = __webpack_require__(17812);
;// CONCATENATED MODULE: ./src/freshness/prove/variables.ts
/** The variables that a script or a macro read without declaring them, as inputs. */








/** A shorter name stands in many files by chance. */
const TELLING_NAME = 7;
class VariableInputs {
    unit;
    records;
    start;
    seen;
    /** `seen` is the command that built the unit. Unless it `isExact`, a subcommand may have given Cargo other variables. */
    constructor(unit, records, start, seen) {
        this.unit = unit;
        this.records = records;
        this.start = start;
        this.seen = seen;
    }
    /** From a trace. `read` has each name with who asked for it. */
    traced(read, whole) {
        const all = new Map([
            ...(whole ? this.namedOrEmbedded(whole).map((name) => [name, whole.by]) : []),
            ...read,
        ]);
        const refusal = this.refusalOf([...all.keys()]);
        if (refusal)
            return refusal;
        // Shells and fakeroot keep these for themselves.
        const names = this.undeclared([...all.keys()]).filter((name) => !/^(_|SHLVL|OLDPWD|FAKEROOT\w+)$/.test(name));
        const inputs = names.map((name) => {
            const [state, atRestore] = this.statesOf(name);
            return { kind: 'variable', name, declared: false, state, atRestore, by: all.get(name) };
        });
        if (!whole)
            return inputs;
        const families = trace_variables/* PER_RUN */.g_.filter((start) => start.endsWith('_') && whole.words.has(start));
        const listed = [undefined, ...(families.length > 0 ? [families] : [])];
        return [...inputs, ...listed.map((starts) => ({ ...this.environment(starts), by: whole.by }))];
    }
    /** What rustc and the linker obey. `asked` are the names that a trace shows them to have asked for. */
    ofTools(starts, asked) {
        return this.environment(starts, (0,collections/* unique */.Am)([...this.undeclared(asked), ...asked.filter((name) => name === trace_variables/* WRAPPER */.ov)]).filter((name) => !this.seen?.secrets.has(name)));
    }
    /**
     * From the source of pure code. Cargo is made to watch those that it names, with the value that the restore sees.
     * `words` is set where it can read any.
     */
    named(given, by, words) {
        if (words && !this.seen?.isExact)
            return { kind: 'undeclared-variable', package: this.unit.package, by, name: 'variables' };
        const read = [
            ...given,
            ...(words ? this.namedOrEmbedded({ by, words }) : []),
            ...(words?.has(trace_variables/* PRIMARY */.jd) ? [trace_variables/* PRIMARY */.jd] : []),
        ];
        const command = read.includes(trace_variables/* PRIMARY */.jd) && !this.unit.run ? this.command(by) : [];
        if (!Array.isArray(command))
            return command;
        const names = this.undeclared(read);
        const [name] = names;
        if (name !== undefined && !this.seen?.isExact)
            return { kind: 'undeclared-variable', package: this.unit.package, by, name };
        const input = (each) => {
            const [state] = this.statesOf(each);
            return { kind: 'variable', name: each, declared: false, state, atRestore: state };
        };
        return (this.refusalOf(read) ?? [
            ...names.map(input),
            ...command,
            ...(words ? [this.environment(undefined)] : []),
        ]);
    }
    /** For a unit that has asked whether the command selects its package. */
    command(by) {
        const state = this.seen?.environment.get(trace_variables/* COMMAND */.Wr);
        return state === undefined
            ? { kind: 'undeclared-variable', package: this.unit.package, by, name: trace_variables/* PRIMARY */.jd }
            : [{ kind: 'variable', name: trace_variables/* COMMAND */.Wr, declared: false, state, atRestore: inputs_input/* ABSENT */.sj, by }];
    }
    undeclared(names) {
        const { unit, records } = this;
        // What the package's own script sets is among its outputs.
        const runs = records.dependenciesOf(unit).filter(({ run, package: pkg }) => run && pkg === unit.package);
        const declared = unit.run
            ? records.of(unit).tracked
            : [...records.of(unit).variables, ...runs.flatMap((each) => records.of(each).script?.variables ?? [])];
        const known = new Set(declared.map(({ name }) => name));
        return (0,collections/* unique */.Am)(names).filter((name) => !known.has(name) && !(0,script_output/* isSetByCargo */.YS)(name) && !(unit.run && (0,script_output/* isSetForScripts */.CF)(name)));
    }
    get hasSecrets() {
        return Boolean(this.seen?.secrets.size);
    }
    refusalOf(names) {
        const { configuredVariables, policy } = this.records.project;
        const about = { package: this.unit.package };
        const unkeyed = names.find((name) => Object.hasOwn(configuredVariables, name) && (0,secrets/* hasSecretName */._o)(name));
        if (unkeyed)
            return {
                kind: 'not-understood',
                ...about,
                what: `it reads ${unkeyed} from [env], and secrets are no part of the key`,
            };
        const name = this.undeclared(names).find((each) => this.seen?.secrets.has(each) && !policy.allowVariables.includes(each));
        return name === undefined ? undefined : { kind: 'secret', ...about, name };
    }
    /**
     * Secrets, and the variables that differ in every run, are left out of the whole environment. One counts all the
     * same, set or not, if the code has its name or a start or an end of that, or if what the unit made has its name or value.
     */
    namedOrEmbedded({ words }) {
        const { environment = new Map(), secrets, needles } = this.seen ?? {};
        const set = [...environment.keys()].filter((name) => secrets?.has(name) || (0,trace_variables/* differsInEachRun */.RY)(name));
        const known = [...set, ...trace_variables/* PER_RUN */.g_.flatMap((start) => (start.endsWith('=') ? start.slice(0, -1) : []))];
        const parts = [...words].filter((word) => /^_[A-Z]{3}|[A-Z]{2}_$/.test(word) && !word.startsWith('CARGO_'));
        const names = set.filter((name) => name.length >= TELLING_NAME).map((name) => (0,bytes_needle/* needleOf */.H)(name, name));
        return [
            ...[...words].filter((word) => !word.endsWith('_') && (secrets?.has(word) || (0,trace_variables/* differsInEachRun */.RY)(word))),
            ...known.filter((name) => parts.some((part) => name.startsWith(part) || name.endsWith(part))),
            ...this.inOutputs([...names, ...(needles?.secret ?? []), ...(needles?.perRun ?? [])]),
        ];
    }
    inOutputs(needles) {
        const found = new Set();
        for (const file of this.unit.files.filter(({ type }) => type === 'file')) {
            (0,hash/* hashFile */.DC)(file.path, (window) => {
                for (const needle of needles)
                    if ((0,bytes_needle/* indexOfNeedle */.j)(window, needle) >= 0)
                        found.add(needle.name);
            });
        }
        return [...found];
    }
    environment(starts, more = []) {
        const set = [...(this.seen?.environment.keys() ?? []), ...this.start.variables.keys()];
        const entries = (0,collections/* unique */.Am)([...set.filter((name) => (0,trace_variables/* isAmong */.FB)(name, starts)), ...more])
            .sort()
            .map((name) => [name, ...this.statesOf(name)]);
        return { kind: 'environment', starts, entries };
    }
    statesOf(name) {
        const atRestore = (0,job_start/* stateAtStart */.r)(this.start, name, 'traced');
        if (!this.seen)
            return [atRestore, atRestore];
        return [this.seen.secrets.has(name) ? trace_variables/* SET */.rK : (this.seen.environment.get(name) ?? inputs_input/* ABSENT */.sj), atRestore];
    }
}

// EXTERNAL MODULE: ./src/inputs/trace/locations.ts
var locations = __webpack_require__(97727);
// EXTERNAL MODULE: ./src/inputs/state/change-times.ts
var change_times = __webpack_require__(76444);
;// CONCATENATED MODULE: ./src/freshness/prove/side-effects.ts





/** Without a trace, finds by their times the files that a build script wrote outside its OUT_DIR. */
class SideEffects {
    records;
    lister;
    dependents;
    strays;
    constructor(records, lister) {
        this.records = records;
        this.lister = lister;
        const edges = [...records.scan.units.values()].flatMap((unit) => unit.deps.map((id) => ({ id, unit })));
        this.dependents = (0,collections/* groupBy */.$z)(edges, (edge) => edge.id);
    }
    /** A path that changed while the script ran: in its package, in the build directory, or among what it feeds. */
    writtenBy(run) {
        const during = ({ stats }) => (0,change_times/* isAfter */.dS)(stats.ctimeMs, run.started) && stats.ctimeMs <= run.finished;
        const skip = (file) => this.lister.isExcluded(file) ||
            external_node_path_default().basename(file) === 'node_modules' ||
            (0,system_files/* lstat */.$1)(external_node_path_default().join(file, 'Cargo.toml')) !== undefined;
        const fed = (this.dependents.get(run.id) ?? [])
            .flatMap(({ unit }) => this.records.ifUnderstood(unit)?.sources ?? [])
            .filter((source) => !this.records.isGenerated(run, source));
        const candidates = [
            ...(0,system_files/* walk */.GG)(this.records.of(run).package.root, skip),
            ...fed.flatMap((source) => [...(0,system_files/* walk */.GG)(source)]),
        ];
        // A directory that only changed held a temporary file, as rustc makes when rustix probes it.
        const remains = ({ stats }) => !stats.isDirectory() || (0,change_times/* isAfter */.dS)(stats.birthtimeMs, run.started);
        return [...candidates, ...this.strayFiles()].findLast((found) => during(found) && remains(found))?.path;
    }
    /** Files in the build directory that are neither a unit's nor Cargo's links and copies of a unit's. */
    strayFiles() {
        if (this.strays)
            return this.strays;
        const outputs = [...this.records.scan.units.values()].flatMap((unit) => (unit.run ? [] : unit.files));
        const sizes = new Set(outputs.map((file) => `${file.size} ${file.mtime}`));
        return (this.strays = this.records.scan.strays
            .flatMap((stray) => (0,errors/* unlessOutOfReach */.JP)(() => [...(0,system_files/* walk */.GG)(stray)]) ?? [])
            .filter(({ path: file, stats }) => !stats.isDirectory() && !file.endsWith('.d') && !sizes.has(`${stats.size} ${stats.mtimeMs}`)));
    }
}

;// CONCATENATED MODULE: ./src/freshness/prove/writes.ts
/** What a unit wrote beside its outputs. In the target directory that is stored with it; anywhere else it is lost. */












/** In a target directory, these are units' own. */
const TAKEN = /\/(\.fingerprint|incremental)(\/|$)|\/build\/[^/]+[-/][0-9a-f]{16}(\/|$)/;
class Writes {
    records;
    byTime;
    constructor(records, lister) {
        this.records = records;
        this.byTime = new SideEffects(records, lister);
    }
    /** The paths to store with the unit, parents first, or why it has to be built in every job. */
    of(unit, traced, isTrusted) {
        const { roots } = this.records.project;
        const writes = traced?.writes ?? [];
        const isTaken = (file) => TAKEN.test((0,inputs_roots/* toPortable */.BH)(roots, file)) && !traced?.nestedTargets.some((own) => (0,paths/* isInside */.FK)(own, file));
        const canStore = ({ text: file }) => (0,locations/* areaOf */.d6)(file, this.records.project) === 'build' && !isTaken(file) && (0,system_files/* lstat */.$1)(file) !== undefined;
        const traceable = writes.find((write) => !canStore(write));
        const lost = traceable
            ? { file: traceable.text, by: traceable.by }
            : traced?.isComplete
                ? undefined
                : this.unseen(unit);
        if (lost && !isTrusted) {
            const local = this.records.of(unit).package.source === 'path';
            return {
                kind: 'writes-outside',
                package: unit.package,
                local,
                path: (0,inputs_roots/* displayPath */.Gt)(roots, lost.file),
                by: lost.by,
            };
        }
        const stored = (0,collections/* unique */.Am)(writes.filter(canStore).map(({ text }) => text)).sort();
        const overwritten = stored.find((file) => {
            const stats = (0,system_files/* lstat */.$1)(file);
            if (!stats || stats.isDirectory() || stats.ctimeMs <= unit.finished + 0.01)
                return false;
            // Each user of cxx makes the same link again.
            return !(stats.isSymbolicLink() && external_node_fs_default().readlinkSync(file) === traced?.links.get(file));
        });
        if (overwritten === undefined)
            return stored;
        return isTrusted ? [] : { kind: 'output-changed', path: (0,inputs_roots/* displayPath */.Gt)(roots, overwritten) };
    }
    /** Without a complete trace: what changed while a script ran, and what flags tell the linker to write. */
    unseen(unit) {
        if (unit.run) {
            const file = unit.deps.length > 0 ? this.byTime.writtenBy(unit) : undefined;
            return file === undefined ? undefined : { file, by: `the build script of ${unit.package}` };
        }
        const { package: pkg } = this.records.of(unit);
        if (pkg.source !== 'path' || !(0,build_dir_units/* isLinked */.GW)(unit) || (0,layout/* roleOf */.kp)(unit.name) === 'script')
            return undefined;
        const scripts = this.records
            .dependenciesOf(unit)
            .flatMap((each) => this.records.ifUnderstood(each)?.script ?? []);
        const [file] = [(0,script_output/* linkingOfFlags */.PP)(unit.fingerprint?.rustflags ?? []), ...scripts].flatMap(inputs_native/* linkerOutputs */.Ed);
        return file === undefined ? undefined : { file: external_node_path_default().resolve(pkg.cwd, file), by: 'the linker' };
    }
}

;// CONCATENATED MODULE: ./src/freshness/prove/hidden.ts
/**
 * What a unit read and wrote that Cargo does not know of. A local unit that runs a script or can expand a macro has
 * a proof on one of three grounds: its trace is complete, its code is pure, or the user trusts it. A registry or git
 * package stays on Cargo's word, but for its writes and what it read in the checkout.
 */


















const NOTHING = { names: [], variables: [] };
class HiddenInputs {
    records;
    reader;
    start;
    runs;
    crates;
    purity = new purity/* PurityScan */.x();
    macroPaths = new MacroPaths(this.purity);
    coverage;
    writes;
    inputs = new Map();
    libraries = new Map();
    trusting = new Map();
    /** `proven` grows as the units below are proven. */
    constructor(records, reader, start, runs, proven) {
        this.records = records;
        this.reader = reader;
        this.start = start;
        this.runs = runs;
        this.crates = new crates/* Crates */.R(records, reader.settings);
        this.coverage = new coverage/* Coverage */.x(records, proven);
        this.writes = new Writes(records, reader.lister);
    }
    async of(unit, settings) {
        const found = this.runs.traceOf(unit);
        if (!found && this.runs.mayBeOfUnchecked(unit))
            return { kind: 'unchecked', package: unit.package };
        const [only, other] = this.runs.during(unit);
        const run = found?.run ?? (other ? undefined : only);
        const traced = found && (await this.read(unit, found.trace, settings));
        const seen = found
            ? { ...found.run, environment: found.trace.environment, isExact: true }
            : run && this.asCalled(unit, run);
        const variables = new VariableInputs(unit, this.records, this.start, seen);
        const written = this.writes.of(unit, traced, settings.trusted);
        if (!Array.isArray(written))
            return this.inDoubt(written, unit, traced, variables);
        const known = traced?.asksGit
            ? { kind: 'reads-git', package: unit.package, by: traced.asksGit, isWatched: false }
            : settings.guard
                ? this.groundsOf(unit, traced, variables)
                : NOTHING;
        if ('kind' in known)
            return this.inDoubt(known, unit, traced, variables);
        const selection = this.selectionOf(unit, traced, variables);
        if ('kind' in selection)
            return selection;
        const local = this.records.of(unit).package.source === 'path';
        // A subcommand has named a wrapper of its own, as llvm-cov does.
        const wrapper = seen?.environment.get(trace_variables/* WRAPPER */.ov) === run?.environment.get(trace_variables/* WRAPPER */.ov) ? [] : [trace_variables/* WRAPPER */.ov];
        const links = local && (unit.run !== undefined || (0,build_dir_units/* isLinked */.GW)(unit));
        const tools = variables.ofTools(links ? [...trace_variables/* OF_RUSTC */.aM, ...trace_variables/* OF_LINKERS */.VV] : trace_variables/* OF_RUSTC */.aM, [
            ...(traced?.toolVariables ?? []),
            ...wrapper,
        ]);
        return {
            ...known,
            names: [
                ...(traced?.inputs ?? []),
                ...known.names,
                ...selection.names,
                ...this.processorOf(unit),
                ...(traced?.isComplete && traced.showsCode ? [] : this.linkedByName(unit)),
            ],
            variables: [...known.variables, ...selection.variables, this.shared(tools)],
            written,
            run,
            isOnTrust: !unit.run && this.codeOf(unit).some((macro) => !settings.guard || this.linksTrusted(macro)),
        };
    }
    /** Thousands of units have equal ones. */
    shared(input) {
        return (0,collections/* remember */.kY)(this.inputs, JSON.stringify(input), () => input);
    }
    /** No trace shows the instruction that asks. A dependency's script counts too, since its code may fit one CPU alone. */
    processorOf(unit) {
        const local = this.records.of(unit).package.source === 'path';
        const asker = this.among(unit, local || unit.run ? this.codeOf(unit) : [], (crate) => this.purity.asksProcessor(crate, local));
        return asker ? [{ kind: 'cpu', subject: '', by: nameOf(asker) }] : [];
    }
    /**
     * Without a trace, the call of rustc still shows the variables that a subcommand has given it or the linker. It also
     * stands for the command, so a unit that depends on that is never released, and waits to answer its call.
     */
    asCalled(unit, run) {
        const call = this.runs.callOf(unit);
        const set = [...((!run.isDirect && call?.set) || [])].filter(([name]) => (0,trace_variables/* isAmong */.FB)(name, [...trace_variables/* OF_RUSTC */.aM, ...trace_variables/* OF_LINKERS */.VV]));
        const environment = new Map([
            ...run.environment,
            ...set.map(([name, value]) => [name, (0,trace_variables/* tracedState */.nk)(value)]),
        ]);
        if (call)
            environment.set(trace_variables/* COMMAND */.Wr, (0,trace_variables/* tracedState */.nk)(trace_variables/* COMMAND */.Wr));
        return { ...run, environment, isExact: run.isDirect };
    }
    /** Without a trace, the libraries that `#[link]` names are looked for as the linker would. */
    linkedByName(unit) {
        const { records } = this;
        const isLocal = (each) => records.ifUnderstood(each)?.package.source === 'path';
        if (unit.run || !isLocal(unit))
            return [];
        const units = (0,build_dir_units/* isLinked */.GW)(unit)
            ? records.closure(unit, (each) => isLocal(each) && !(0,build_dir_units/* isMacro */.tb)(each) && (0,layout/* roleOf */.kp)(each.name) !== 'script')
            : [unit];
        const linkLibraries = units.flatMap((each) => (0,collections/* remember */.kY)(this.libraries, each, () => records
            .of(each)
            .sources.flatMap((file) => (file.endsWith('.rs') ? (0,inputs_native/* librariesIn */.X)((0,system_files/* readText */.yR)(file) ?? '') : []))));
        const linkings = [
            (0,script_output/* linkingOfFlags */.PP)(unit.fingerprint?.rustflags ?? []),
            ...units.flatMap((each) => records.of(each).script ?? []),
        ];
        const linking = {
            linkLibraries,
            linkSearch: linkings.flatMap(({ linkSearch }) => linkSearch),
            linkArguments: [],
        };
        return (0,inputs_native/* nativeInputs */.pX)(linking, [records.of(unit).package.cwd], this.reader.env).filter((name) => name.kind === 'file' && !records.isGenerated(unit, name.path));
    }
    linksTrusted(code) {
        return (0,collections/* remember */.kY)(this.trusting, code, () => (0,crate/* linkedBy */.X)(code).some((library) => library.trusted));
    }
    /**
     * The units above one in doubt are saved, so it must not have had a secret, which it could have passed on in any form.
     * Advice to trust its package has to say what that would hide.
     */
    inDoubt(reason, unit, traced, variables) {
        const words = () => [...this.codeOf(unit), ...(unit.run ? [] : [{ ...this.crates.of(unit), dependencies: [] }])].flatMap((crate) => this.purity.capitalsIn(crate));
        const secret = variables.hasSecrets && variables.refusalOf([...(traced?.variables.keys() ?? []), ...words()]);
        if (secret)
            return secret;
        const isWhole = traced?.isComplete && traced.seesRawCalls;
        if (!isWhole || (reason.kind !== 'unbounded' && reason.kind !== 'writes-outside'))
            return reason;
        const declared = this.records.of(unit).variables.map(({ name }) => name);
        const reads = (0,declaration/* declarationOf */.M)(traced, this.records.of(unit).package.root, declared, this.records.project);
        const lister = this.among(unit, this.codeOf(unit), (crate) => this.purity.listsEnvironment(crate));
        return {
            ...reason,
            reads: lister || traced.wholeEnvironment ? { ...reads, variables: undefined } : reads,
        };
    }
    codeOf(unit) {
        const script = this.scriptOf(unit);
        return script ? [script] : this.crates.macrosBelow(unit).map((macro) => this.crates.of(macro));
    }
    /** Whether a package is primary follows from the command, and from the workspace's default members. */
    selectionOf(unit, traced, variables) {
        const { package: pkg, variables: recorded } = this.records.of(unit);
        const isInCode = recorded.some(({ name }) => name === trace_variables/* PRIMARY */.jd);
        const by = traced?.variables.get(trace_variables/* PRIMARY */.jd) ?? (isInCode ? `the code of ${unit.package}` : undefined);
        // Cargo never sets it for a script.
        if (by === undefined || pkg.source !== 'path' || unit.run)
            return NOTHING;
        const command = variables.command(by);
        if (!Array.isArray(command))
            return command;
        const manifest = external_node_path_default().join(pkg.workspaceRoot, 'Cargo.toml');
        return { names: [{ kind: 'file', origin: 'tool', path: manifest, by }], variables: command };
    }
    async read(unit, trace, settings) {
        const { package: pkg } = this.records.of(unit);
        const local = pkg.source === 'path';
        const ignored = local ? await this.reader.lister.ignoredByUser(pkg.root) : new Set();
        const isCovered = this.coverage.of(unit);
        const macroAt = (library) => this.coverage.ownerOf(library);
        const trusted = (library) => {
            const macro = macroAt(library);
            return macro !== undefined && this.crates.of(macro).trusted;
        };
        return (0,trace_trace/* readTrace */.c)({
            trace,
            local,
            project: this.records.project,
            script: unit.run && `the build script of ${unit.package}`,
            ownDirectory: (0,build_dir_units/* outputDirectoryOf */.ou)(unit),
            isCovered: (file) => ignored.has(file) || isCovered(file),
            packageOf: (library) => macroAt(library)?.package,
            profiles: (0,build_dir_units/* profilesOf */.uV)(unit),
            isTrusted: (library) => 
            // What a dependency's script reads in the checkout counts in any case, since nothing could declare it.
            (local && !settings.guard) || (library !== undefined && trusted(library)),
            ownText: () => (this.scriptOf(unit)?.sources ?? []).map(system_files/* readText */.yR).join('\n'),
        });
    }
    groundsOf(unit, traced, variables) {
        const code = this.codeOf(unit);
        if (!traced?.showsCode)
            return code.length > 0 ? this.fromPurity(unit, variables, traced !== undefined) : NOTHING;
        const unseen = traced.seesRawCalls
            ? undefined
            : this.among(unit, code, (crate) => this.purity.makesRawCalls(crate));
        const unbounded = traced.unbounded ??
            (unseen && { by: nameOf(unseen), what: 'makes system calls that cannot be traced here' });
        if (!unbounded)
            return this.fromTrace(unit, traced, code, variables);
        // A trace cannot tell what a trusted library does from what the code that calls it does. The scan can, and it
        // stands in for a trace that is not whole, as that of a static script.
        const linksTrusted = code.some((crate) => this.linksTrusted(crate));
        const pure = linksTrusted || !traced.isComplete ? this.fromPurity(unit, variables, false) : undefined;
        return pure && !('kind' in pure) ? pure : { kind: 'unbounded', package: unit.package, ...unbounded };
    }
    fromTrace(unit, traced, code, variables) {
        const lister = this.among(unit, code, (crate) => this.purity.listsEnvironment(crate));
        const by = traced.wholeEnvironment?.by ?? (lister && nameOf(lister));
        const active = unit.run
            ? code
            : code.filter((macro) => macro === lister || traced.activeMacros.includes(macro.package));
        const wordsOf = () => new Set([
            ...active.flatMap((crate) => this.purity.capitalsIn(crate)),
            ...(traced.wholeEnvironment?.text.match(/\b[A-Z_][A-Z0-9_]+\b/g) ?? []),
        ]);
        const inputs = variables.traced(traced.variables, by === undefined ? undefined : { by, words: wordsOf() });
        if (!Array.isArray(inputs))
            return inputs;
        const read = [...traced.variables.keys()];
        const readsFields = by !== undefined || read.some(isManifestField);
        return {
            names: readsFields ? (0,inputs_recorded/* manifestFieldsOf */.SW)(this.records.of(unit).package) : [],
            variables: inputs,
            macros: unit.run ? undefined : this.macroPaths.reachOf(code, active, read),
        };
    }
    fromPurity(unit, variables, isWrapped) {
        const { package: pkg } = this.records.of(unit);
        const script = this.scriptOf(unit);
        const purity = script ? this.purity.ofScript(script) : this.purity.ofMacrosIn(this.crates.of(unit));
        if (!purity.pure) {
            const code = script ? nameOf(script) : `a macro of ${purity.code}`;
            const by = purity.through === purity.code ? code : `${code}, through ${purity.through}`;
            return {
                kind: 'untraced',
                package: unit.package,
                by,
                what: purity.what,
                isWrapped: isWrapped && !script,
            };
        }
        const by = script ? nameOf(script) : `a macro that ${unit.package} uses`;
        const macros = script ? [] : this.purity.macrosIn(this.crates.of(unit));
        // A macro may be handed the name by its caller.
        const caller = script ?? { ...this.crates.of(unit), dependencies: [] };
        const texts = purity.anyVariable ? [...macros, caller] : [];
        const words = new Set(texts.flatMap((crate) => this.purity.capitalsIn(crate)));
        const inputs = variables.named(purity.variables, by, purity.anyVariable ? words : undefined);
        if (!Array.isArray(inputs))
            return inputs;
        const read = [...purity.variables, ...words];
        const locating = read.some((name) => /^(OUT_DIR|CARGO_MANIFEST_)/.test(name)) ? macros : [];
        return {
            names: purity.anyVariable || read.some(isManifestField) ? (0,inputs_recorded/* manifestFieldsOf */.SW)(pkg) : [],
            variables: inputs,
            macros: this.macroPaths.reachOf(macros, locating, read),
        };
    }
    /** The first that passes a test, of the script, or of the macros that the unit can name. */
    among(unit, code, test) {
        const passing = code.filter((crate) => !crate.trusted && test(crate));
        if (unit.run || passing.length === 0)
            return passing[0];
        return this.purity.macrosIn(this.crates.of(unit)).find((macro) => passing.includes(macro));
    }
    scriptOf(unit) {
        const script = unit.run && this.records.scriptOf(unit);
        return script && this.crates.of(script);
    }
}
function nameOf({ kind, package: pkg }) {
    return kind === 'script' ? `the build script of ${pkg}` : `a macro of ${pkg}`;
}
function isManifestField(name) {
    return /^CARGO_PKG_(?!NAME|VERSION)/.test(name);
}

// EXTERNAL MODULE: ./src/freshness/prove/timing.ts
var timing = __webpack_require__(45154);
;// CONCATENATED MODULE: ./src/freshness/prove/prove.ts
/**
 * Decides whether a unit on disk was built from today's inputs. Restoring gives every file one mtime, which erases
 * the times that Cargo goes by, so only a unit that passes here is ever saved.
 */






















class Prover {
    records;
    reader;
    start;
    runs;
    timing;
    hidden;
    bound;
    constructor(records, reader, start, runs, proven) {
        this.records = records;
        this.reader = reader;
        this.start = start;
        this.runs = runs;
        const { roots } = records.project;
        this.timing = new timing/* InputTiming */.N(records, reader, start);
        this.hidden = new HiddenInputs(records, reader, start, runs, proven);
        this.bound = new BoundRoots(roots);
    }
    /** Judges the unit alone; whether its dependencies are proven is the caller's to check. */
    async prove(unit) {
        // Only the ledger can say what a held unit was built from.
        if (!unit.hash || unit.held)
            return { kind: 'unfinished', package: unit.package };
        if ((0,layout/* roleOf */.kp)(unit.name) === 'doc')
            return { kind: 'documentation' };
        try {
            if (!unit.fingerprint || !/^[0-9a-f]{16}$/.test(unit.hash))
                throw new Error(unit.unreadable ?? 'its hash file has an unknown shape');
            const reason = this.outOfOrder(unit);
            return reason ?? (await this.proveInputs(unit, unit.fingerprint, this.records.of(unit)));
        }
        catch (error) {
            if (error instanceof records/* NotOurs */.x)
                return { kind: 'other-workspace', package: unit.package };
            return { kind: 'not-understood', package: unit.package, what: (0,errors/* messageOf */.bD)(error) };
        }
    }
    outOfOrder(unit) {
        // Starts are compared, not outputs: with pipelining a library may rightly be older than a dependency's rlib.
        const older = (id) => (this.records.scan.units.get(id)?.started ?? Infinity) <= unit.started;
        const newer = unit.edges.find((twins) => !twins.some(older));
        if (newer)
            return {
                kind: 'dependency-rebuilt',
                package: unit.package,
                dependency: newer[0] && this.records.scan.units.get(newer[0])?.package,
            };
        // Cargo writes the hash file last. Its mtime may have been set again since, to the microsecond.
        const changed = unit.files.find((file) => file.type === 'file' && file.mtime > unit.finished + 0.01 && file.path !== `${unit.hashFile}.json`);
        return changed && { kind: 'output-changed', path: this.display(changed.path) };
    }
    async proveInputs(unit, fingerprint, record) {
        const { package: pkg } = record;
        const local = pkg.source === 'path';
        const settings = this.reader.settings.of(pkg);
        const unfit = this.unfitness(unit, record, settings);
        if (unfit)
            return unfit;
        const recorded = (0,inputs_recorded/* recordedInputs */.KQ)(unit, this.records, settings, this.reader.env);
        const newest = local ? (0,build_dir_fingerprint/* newestFileOf */.K)(fingerprint) : undefined;
        const isPinned = !newest || (newest.whole && external_node_path_default().basename(newest.file) === 'Cargo.toml');
        const hidden = await this.hidden.of(unit, settings);
        const known = 'kind' in hidden ? hidden : await this.capture(unit, [...recorded, ...hidden.names]);
        if ('kind' in known && !leavesOutputsKnown(known, unit))
            return known;
        const unpinned = isPinned
            ? undefined
            : { kind: 'unpinned', package: unit.package, path: this.display(external_node_path_default().resolve(pkg.root, newest.file)) };
        const doubt = this.standingDoubt(unit, record) ?? ('kind' in known ? known : unpinned);
        if (local && unit.started <= this.start.since && !(this.start.trustsEarlier && unit.startWasSet))
            return { kind: 'unknown-origin', package: unit.package };
        const { roots } = this.records.project;
        const call = this.runs.callOf(unit);
        const proof = {
            id: unit.id,
            package: unit.package,
            name: unit.name,
            local,
            hash: unit.hash,
            deps: unit.deps,
            inputs: [...this.packageInputs(record), ...this.declaredVariables(record)],
            boundTo: {},
            pin: newest && isPinned ? { directory: (0,inputs_roots/* toPortable */.BH)(roots, pkg.root), seconds: newest.seconds } : undefined,
            seconds: secondsOf(unit),
            builtAt: local ? (0,freshness_proof/* placeOf */.$t)(roots) : undefined,
            traits: traitsOf(fingerprint),
            call: call && (0,calls/* digestOfCall */.kX)(call, roots),
            instructions: unit.run && (0,made/* instructionsOf */.Jk)(unit.hashFile, roots),
            holdsCommit: local && (doubt || unit.run) ? commitHeldBy(unit, this.start.commit) : undefined,
        };
        if (doubt || 'kind' in hidden || 'kind' in known)
            return this.inDoubt(unit, proof, recorded, doubt);
        const written = hidden.written.map((file) => this.reader.capture({ kind: 'file', origin: 'written', path: file }));
        return {
            ...proof,
            inputs: [
                ...this.packageInputs(record),
                ...known,
                ...this.declaredVariables(record),
                ...hidden.variables,
                ...this.commandInputs(unit, local, hidden.run),
                ...(await Promise.all(written)),
            ],
            boundTo: this.bound.of(unit, record, hidden),
            isOnTrust: hidden.isOnTrust || undefined,
        };
    }
    /** All that such a proof says is what the units above were built against. The native libraries are part of that. */
    async inDoubt(unit, proof, recorded, reason) {
        const inputs = new Set(proof.inputs);
        for (const name of recorded) {
            const input = await this.reader.capture(name);
            const isNative = 'origin' in name && name.origin === 'native';
            const changed = isNative ? await this.timing.changedAfterEnd(unit, name, input) : undefined;
            if (changed !== undefined)
                return { kind: 'changed-after-start', path: this.display(changed) };
            inputs.add(await this.timing.withLateness(name, input));
        }
        const isDeliberate = reason.kind === 'watches-missing' || (reason.kind === 'reads-git' && reason.isWatched);
        const doubt = {
            cause: (0,freshness_reason/* explain */.WE)(reason),
            made: (0,made/* readMadeBy */.bn)(unit, this.records.project.roots),
            isDeliberate,
        };
        return { ...proof, inputs: [...inputs], doubt };
    }
    /** What Cargo's own records show to be no input. */
    standingDoubt(unit, { package: pkg, sources }) {
        const about = { package: unit.package };
        const watched = (0,inputs_recorded/* watchedBy */.oV)(unit, this.records);
        const missing = watched.find((file) => !(0,system_files/* stat */.dJ)(file) && !this.records.isDownloaded(file));
        if (missing)
            return { kind: 'watches-missing', ...about, local: pkg.source === 'path', path: this.display(missing) };
        const by = `the ${unit.run ? 'build script' : 'code'} of ${unit.package}`;
        const isWatched = [...watched, ...sources].some((file) => (0,inputs_recorded/* isGits */.KU)(file, this.records));
        return isWatched ? { kind: 'reads-git', ...about, by, isWatched } : undefined;
    }
    /** Why a unit would be of no use to another job, whatever it read. */
    unfitness(unit, record, settings) {
        const about = { package: unit.package };
        if (settings.alwaysRebuild)
            return { kind: 'always-rebuilt', ...about };
        const displaced = this.displacement(unit, record);
        return displaced && { kind: displaced, ...about };
    }
    /** The inputs with their states, unless one may no longer be what the unit read. */
    async capture(unit, names) {
        const inputs = new Set();
        for (const name of names) {
            // The state is taken before the time, so that an edit between the two is caught.
            const input = await this.reader.capture(name);
            const changed = await this.timing.changedAfterStart(unit, name, input);
            if (changed !== undefined)
                return { kind: 'changed-after-start', path: this.display(changed) };
            inputs.add(await this.timing.withLateness(name, input));
        }
        return [...inputs];
    }
    /** Why a unit whose records hold other paths than this job's cannot be proven. */
    displacement(unit, recorded) {
        // Cargo itself rebuilds a dependency whose sources it sees at another path, but not one whose outputs moved.
        const wasMoved = unit.started <= this.start.since && wasBuiltElsewhere(unit, recorded);
        if (recorded.package.source !== 'path')
            return wasMoved && !recorded.mounts.home ? 'moved' : undefined;
        if (wasMoved)
            return 'moved';
        // What a local unit read in a container, and with which variables, cannot be seen from outside.
        const sawOtherHome = this.records
            .dependenciesOf(unit)
            .some((dependency) => this.records.ifUnderstood(dependency)?.mounts.home);
        const elsewhere = (0,mounts/* isMounted */.BX)(recorded.mounts) || sawOtherHome || wasBuiltElsewhere(unit, recorded);
        return elsewhere ? 'other-paths' : undefined;
    }
    declaredVariables({ tracked }) {
        return tracked
            .filter(({ name }) => !(0,script_output/* isSetByCargo */.YS)(name))
            .map(({ name, value }) => ({
            kind: 'variable',
            name,
            declared: true,
            state: (0,variables/* variableState */.gY)(value),
            atRestore: (0,job_start/* stateAtStart */.r)(this.start, name, 'declared'),
        }));
    }
    commandInputs(unit, local, run) {
        const input = (kind, atRestore) => {
            const state = (run ?? this.reader).command[kind];
            return [{ kind, subject: '', state, late: state !== atRestore || undefined }];
        };
        return [
            ...(unit.run ? [] : input('rustc-wrapper', this.start.rustcWrapper)),
            ...(local ? input('configured', inputs_input/* ABSENT */.sj) : []),
        ];
    }
    packageInputs({ package: { source, name, version } }) {
        if (version === undefined || source === 'vendored')
            return [];
        const state = this.reader.packageState({ source, name, version });
        const late = (source === 'registry' && this.start.locked?.has(`${name} ${version}`) === false) || undefined;
        return state === undefined ? [] : [{ kind: 'package', source, name, version, state, late }];
    }
    display(file) {
        return (0,inputs_roots/* displayPath */.Gt)(this.records.project.roots, file);
    }
}
/** Whether only the unit's inputs are unknown. A script may well change one of its own. */
function leavesOutputsKnown({ kind }, { run }) {
    const doubts = ['unbounded', 'untraced', 'undeclared-variable', 'writes-outside', 'reads-git'];
    return doubts.includes(kind) || (kind === 'changed-after-start' && run !== undefined);
}
/** By its short name. A false match costs only that the units above are not fetched for another commit. */
function commitHeldBy({ files }, commit) {
    let isHeld = false;
    for (const { path: file, type, size } of commit ? files : [])
        if (type === 'file' && size < 1 << 20)
            (0,hash/* hashFile */.DC)(file, (window) => (isHeld ||= window.includes(commit?.slice(0, 7))));
    return isHeld ? commit : undefined;
}
function secondsOf(unit) {
    return Math.max(0, Math.round(unit.finished - unit.started)) / 1000;
}
function traitsOf({ hashes, features, rustflags }) {
    const { rustc, profile, target, config } = hashes;
    const traits = { compiler: rustc, features, flags: [rustflags, config], profile, target };
    return Object.fromEntries(Object.entries(traits).map(([name, value]) => [name, (0,hash/* digest */.br)(value, 6)]));
}
/** A build directory or a checkout that was moved by hand still has its old paths in rustc's dep-info. */
function wasBuiltElsewhere(unit, { depInfo, variables, package: pkg }) {
    const same = (a, b) => (0,paths/* below */.Gz)(a, b) === '' || ((0,system_files/* realPath */.Ye)(a) ?? a) === (0,system_files/* realPath */.Ye)(b);
    const manifestDirectory = variables.find(({ name }) => name === 'CARGO_MANIFEST_DIR')?.value;
    if (pkg.source === 'path' && !unit.run && manifestDirectory && !same(manifestDirectory, pkg.root))
        return true;
    const output = depInfo?.outputs.find((file) => file.endsWith('.d'));
    return (output !== undefined &&
        !unit.files.some((file) => file.path.endsWith('.d') && same((0,paths/* joinKeepingDots */.oB)(pkg.cwd, output), file.path)));
}


/***/ }),

/***/ 45154:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ InputTiming)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9157);
/* harmony import */ var _inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76444);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
/** Whether an input is still what a unit read: it is, if it has not changed since the unit started. */






class InputTiming {
    records;
    reader;
    start;
    times;
    late = new Map();
    latest = new Map();
    constructor(records, reader, start) {
        this.records = records;
        this.reader = reader;
        this.start = start;
        this.times = new _inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_2__/* .ChangeTimes */ .j1(records.project.roots.checkout);
    }
    /** The file of an input that changed after the unit had started, if one did. */
    async changedAfterStart(unit, wanted, input) {
        if (wanted.kind === 'file' && input.kind === 'file' && (wanted.by || wanted.aspect)) {
            // The trace says what was there, so the times of a busy directory need not stand in for that.
            const exists = !input.state.startsWith(_inputs_input_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj);
            if (wanted.found !== undefined && wanted.found !== exists)
                return wanted.path;
            const isSettled = exists
                ? wanted.aspect === 'presence' || input.state.startsWith('directory')
                : wanted.found === false;
            if (isSettled)
                return undefined;
        }
        const { file, time } = await this.lastChangeOf(wanted, input);
        return (0,_inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_2__/* .isAfter */ .dS)(time, unit.started) && !this.isScriptsLastWrite(time, unit) ? file : undefined;
    }
    async changedAfterEnd(unit, wanted, input) {
        const { file, time } = await this.lastChangeOf(wanted, input);
        return time > unit.finished ? file : undefined;
    }
    /** The same input, marked if a step after the restore gave it its state. */
    async withLateness(wanted, input) {
        if (wanted.kind !== 'file' && wanted.kind !== 'tree')
            return input;
        const { time } = await this.lastChangeOf(wanted, input);
        return time > this.start.restoredAt
            ? (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.late, input, () => ({ ...input, late: true }))
            : input;
    }
    /** Whether a step after the restore made the path. */
    isNew(wanted) {
        return 'path' in wanted && ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(wanted.path)?.birthtimeMs ?? 0) > this.start.restoredAt;
    }
    lastChangeOf(wanted, input) {
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.latest, input, () => this.lastChange(wanted, input));
    }
    /** Cargo starts rustc in the very tick in which a script that generates its sources ends. */
    isScriptsLastWrite(time, unit) {
        if (unit.run || time !== unit.started || (0,_inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_2__/* .isWholeSecond */ .C2)(time))
            return false;
        return this.records.dependenciesOf(unit).some(({ run, finished }) => run && finished === time);
    }
    /** The part of an input that changed last, and when. */
    async lastChange(wanted, input) {
        let latest = { file: '', time: 0 };
        // Files come before their directories, so that of two equal times the file is named.
        for (const file of await this.filesThatShowChanges(wanted, input)) {
            const time = this.times.of(file);
            if (time > latest.time)
                latest = { file, time };
        }
        // A source that rustc read and that is gone has changed, whenever that was.
        const gone = input.kind === 'file' && input.origin === 'source' && input.state === _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj;
        return gone ? { ...latest, time: Infinity } : latest;
    }
    async filesThatShowChanges(wanted, input) {
        switch (wanted.kind) {
            case 'file': {
                const absent = input.kind === 'file' && input.state === _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj && wanted.origin !== 'source';
                // clippy would have listed a configuration file that it read.
                return absent && (wanted.origin === 'clippy' || this.wasAbsentAtRestore(wanted.path))
                    ? []
                    : [wanted.path];
            }
            case 'tree': {
                if (wanted.selection === 'names')
                    return [wanted.path];
                const { members, directories } = await this.reader.list(wanted);
                return [...members.filter((file) => !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(file)?.isDirectory()), ...directories];
            }
            case 'workspace-fields':
            case 'package-fields':
                return [node_path__WEBPACK_IMPORTED_MODULE_0___default().join(wanted.subject, 'Cargo.toml')];
            case 'cpu':
            case 'kernel':
            case 'host':
            case 'rustc-wrapper':
            case 'configured':
            case 'settings':
                return [];
        }
    }
    /** Later steps often leave files at the top of the checkout, which would otherwise look like a deletion there. */
    wasAbsentAtRestore(file) {
        const first = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ancestors */ .T1)(file).findLast((candidate) => !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(candidate)) ?? file;
        return this.start.names.get(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(first))?.includes(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(first)) === false;
    }
}


/***/ }),

/***/ 45141:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ recordResults)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50968);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93798);
/* harmony import */ var _on_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51594);
/** Makes units of the files that results have in their output directories. */





function recordResults(place, hashFiles, own) {
    const { roots } = place.project;
    for (const hashFile of hashFiles) {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(hashFile), { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(hashFile, node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(hashFile, '../..')));
    }
    const { units } = (0,_on_disk_js__WEBPACK_IMPORTED_MODULE_4__/* .scanBuildDirectories */ .z)(place.project, 'results');
    const ledger = (0,_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .readLedger */ .SC)(place);
    const entries = new Map(ledger.entries);
    for (const unit of hashFiles.flatMap((hashFile) => units.get((0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__/* .toPortable */ .BH)(roots, hashFile)) ?? [])) {
        const { id, package: pkg, name, hash, finished } = unit;
        const proof = { id, package: pkg, name, hash, local: true, boundTo: roots, traits: {}, ...own };
        entries.set(id, { state: 'built', proof, seal: (0,_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .sealOf */ .Ru)(unit), finished });
    }
    (0,_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .writeLedger */ .XL)(place, { ...ledger, entries });
}


/***/ }),

/***/ 82209:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ findShared),
/* harmony export */   a: () => (/* binding */ OutputOwners)
/* harmony export */ });
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47711);
/* harmony import */ var _inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76444);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/**
 * In the layout by kind, a local dynamic library and an MSVC executable have no hash in their file names, so two
 * units can write one file. Cargo then takes the first for fresh while the file holds the second's code.
 */




/** The file that stands for all of a unit's outputs, if they have no hash in their names. */
function unhashedOutputOf({ hashFile, files }) {
    const depInfo = (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .unhashedDepInfoOf */ .vz)(hashFile);
    return depInfo && files.some((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .below */ .Gz)(depInfo, file.path) === '') ? depInfo : undefined;
}
/** Whether another target of the workspaces writes the unit's files, were this job or a later step to build it. */
function declaredRival(unit, workspaces) {
    const output = unhashedOutputOf(unit);
    if (!output)
        return undefined;
    const [ownKind] = unit.name.split('-');
    const binariesLackHash = ownKind === 'bin' || unit.files.some((file) => /\.(pdb|dll\.lib)$/.test(file.path));
    const kindOf = (kinds) => kinds.some((kind) => kind.endsWith('dylib')) ? 'lib' : kinds.find((kind) => /^(bin|example)$/.test(kind));
    const colliding = ownKind === 'example' ? ['example'] : binariesLackHash ? ['lib', 'bin'] : ['lib'];
    const rivals = workspaces
        .filter(({ buildDirectory }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .below */ .Gz)(buildDirectory, output) !== undefined)
        .flatMap((workspace) => workspace.members)
        .filter((member) => member.targets.some(({ name, kind }) => {
        const isItself = member.name === unit.package && kindOf(kind) === ownKind;
        const sameName = name.replaceAll('-', '_') === (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .crateNameOf */ .Iq)(unit.name);
        return sameName && !isItself && colliding.some((each) => each === kindOf(kind));
    }));
    const rival = rivals.find(({ name }) => name !== unit.package) ?? rivals[0];
    return rival && sharing(unit, rival.name);
}
/** The units on disk whose files another unit may write, or may have written since they were built. */
function findShared(units, workspaces) {
    const shared = new Map();
    for (const [output, writers] of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(units, unhashedOutputOf)) {
        for (const unit of output === undefined ? [] : writers) {
            const later = writers.find((other) => other !== unit && (0,_inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_1__/* .isAfter */ .dS)(Math.max(other.started, other.finished), unit.started));
            const reason = declaredRival(unit, workspaces) ?? (later && sharing(unit, later.package));
            if (reason)
                shared.set(unit, reason);
        }
    }
    return shared;
}
/** The unit that each such output belongs to, among those that a restore leaves on disk or places there. */
class OutputOwners {
    workspaces;
    owners = new Map();
    constructor(workspaces, staying = []) {
        this.workspaces = workspaces;
        for (const unit of staying)
            this.add(unit);
    }
    add(unit) {
        const output = unhashedOutputOf(unit);
        if (output)
            this.owners.set(output, unit);
        return unit;
    }
    /** Why a unit must not be placed. */
    conflictOf(unit) {
        const owner = this.owners.get(unhashedOutputOf(unit));
        const taken = owner && owner.hashFile !== unit.hashFile ? sharing(unit, owner.package) : undefined;
        return declaredRival(unit, this.workspaces) ?? taken;
    }
}
function sharing(unit, rival) {
    const file = (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .crateNameOf */ .Iq)(unit.name);
    // A package's library and executable share only their dep-info and symbols, which plain Cargo lives with.
    if (rival === unit.package)
        return { kind: 'not-understood', package: rival, what: `two of its targets write files named ${file}` };
    return { kind: 'shared-output', package: unit.package, rival, file };
}


/***/ }),

/***/ 60643:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ openLedger),
/* harmony export */   v: () => (/* binding */ hideSuperseded)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47711);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45198);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93798);
/**
 * Other features give a test executable another name, and a restore cannot foresee that. So the first job after such a
 * change has the old executable beside the new one, where coverage tools would take both. Once Cargo has built the new
 * one, the old is moved out of sight. It comes back before we next look at the units, since a later command may want it.
 */







/** `unused` are the restored units that no Cargo has used. */
function hideSuperseded(place, ledger, compiled, unused) {
    const targetOf = (unit) => [unit.profileDirectory, unit.package, unit.name].join('\0');
    const replaced = new Set(compiled.filter((unit) => executablesOf(unit).length > 0).map(targetOf));
    const hidden = unused
        .filter((unit) => replaced.has(targetOf(unit)))
        .flatMap(executablesOf)
        // Another workspace's build directory may be on another file system.
        .filter((file) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).dev === node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(place.stateDirectory).dev);
    if (hidden.length === 0)
        return;
    (0,_ledger_js__WEBPACK_IMPORTED_MODULE_6__/* .writeLedger */ .XL)(place, { ...ledger, hidden });
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(hidingPlace(place), { recursive: true });
    for (const file of hidden)
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(file, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(hidingPlace(place), (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(file)));
}
/** The ledger, with every unit whole again. An unwrapped Cargo may have built a hidden file anew meanwhile. */
function openLedger(place) {
    const ledger = (0,_ledger_js__WEBPACK_IMPORTED_MODULE_6__/* .readLedger */ .SC)(place);
    for (const file of ledger.hidden) {
        const away = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(hidingPlace(place), (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(file));
        if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(away) && !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(file) && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file)))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(away, file);
    }
    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(hidingPlace(place));
    return { ...ledger, hidden: [] };
}
function hidingPlace({ stateDirectory }) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(stateDirectory, 'superseded');
}
function executablesOf({ name, files, hashFile }) {
    const isExecutable = (file) => /^(\.exe)?$/.test(node_path__WEBPACK_IMPORTED_MODULE_1___default().extname(file)) && !(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInside */ .FK)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(hashFile), file);
    return files.flatMap((file) => (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .roleOf */ .kp)(name) === 'other' && file.type === 'file' && isExecutable(file.path) ? file.path : []);
}


/***/ }),

/***/ 82464:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WN: () => (/* binding */ hasFailed),
/* harmony export */   at: () => (/* binding */ firstDifference),
/* harmony export */   hr: () => (/* binding */ describeDifferenceOfBuilds),
/* harmony export */   p2: () => (/* binding */ beginVerification),
/* harmony export */   uQ: () => (/* binding */ isCompared),
/* harmony export */   zM: () => (/* binding */ verificationOf)
/* harmony export */ });
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72368);
/* harmony import */ var _system_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83646);
/**
 * With `verify`, the local units that a restore would have placed are built instead, and compared.
 *
 * A unit that differs is either stale in the cache, or never comes out the same twice. Only a second clean build can tell
 * which, so the comparison gives suspects, and their second build gives the differences. What depends on a unit that
 * differs says nothing more, and is passed over.
 */


function beginVerification(units) {
    return { expected: new Map(units.map((unit) => [unit.proof.id, unit])), same: new Set(), differences: [] };
}
function verificationOf(state) {
    return state && { equal: state.same.size, differences: state.differences };
}
/** Cargo's own records, and what a script printed beside its instructions, are no part of what is built. */
function isCompared(portable) {
    return !/\/\.?fingerprint\/|\.d$|(?<!\/out\/.*)\/(stderr|root-output)$/.test(portable);
}
/**
 * An incremental compilation gives the members of an rlib random names. The `.rmeta` beside it then stands for it, since
 * that holds a hash of the crate's whole code, with its macros expanded.
 */
function firstDifference(before, after, isIncremental) {
    const isSpared = (file) => isIncremental && file.endsWith('.rlib') && before.has(file.replace(/rlib$/, 'rmeta'));
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...before.keys(), ...after.keys()]).find((file) => before.get(file) !== after.get(file) && !isSpared(file));
}
/** The one place that words a difference. */
function describeDifferenceOfBuilds({ package: pkg, label, file, kind, undeclared, }) {
    if (kind === 'unrepeatable')
        return `${label} differs between two clean builds, in ${file}, so its cached build cannot be checked.`;
    if (kind === 'failed')
        return `${label} has failed, though its inputs are those of a stored pass, which a job without verify would have reused. It is flaky, or depends on something that is no input.`;
    const found = kind === 'stale'
        ? `The cache holds a stale ${label}: a clean build gives another ${file}.`
        : `The cached ${label} differs from a clean build, in ${file}. It could not be built a second time, to see whether clean builds agree.`;
    const [files, variables] = [
        undeclared.filter((name) => !name.startsWith('$')),
        undeclared.filter((name) => name.startsWith('$')),
    ];
    const table = `[package.metadata.thaw] of ${pkg}`;
    return [
        found,
        ...(files.length > 0
            ? [
                `It read files that are not its inputs: add \`inputs = ${JSON.stringify((0,_system_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .shortened */ .vI)(files.map(_system_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .literalGlob */ .Iq)))}\` to ${table}.`,
            ]
            : []),
        ...(variables.length > 0
            ? [`It read ${variables.join(', ')}: have its build script print cargo:rerun-if-env-changed for that.`]
            : []),
        ...(undeclared.length === 0
            ? [`List what it reads under \`inputs\` in ${table}, or set \`always-rebuild = true\` there.`]
            : []),
    ].join(' ');
}
function hasFailed(verification) {
    return verification?.differences.some(({ kind }) => kind !== 'unrepeatable') ?? false;
}


/***/ }),

/***/ 84338:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ed: () => (/* binding */ linkerOutputs),
/* harmony export */   X: () => (/* binding */ librariesIn),
/* harmony export */   pX: () => (/* binding */ nativeInputs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);




/** Directories with too many libraries to hash them all. There, only those linked by name count. */
const SYSTEM = /^(\/usr(\/local)?|\/opt\/homebrew)?\/lib(32|64)?(\/[\w.]+-[\w.-]+)?$|\/(Windows Kits|Microsoft Visual Studio)\//;
const LARGEST_SCRIPT = 1 << 18;
/** The files outside Rust that the linker is told to read. Relative paths are tried from each of `bases`. */
function nativeInputs(linking, bases, env) {
    const resolve = (file) => (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(bases.map((base) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(base, file)));
    const outputs = linkerOutputs(linking);
    const words = linking.linkArguments
        .flatMap((argument) => [argument, ...argument.split(/[,=]/)])
        .filter((word) => !outputs.includes(word));
    const flagged = (flag) => words.flatMap((word) => (word.startsWith(flag) && word.slice(2)) || []);
    const searched = [
        ...linking.linkSearch.map((entry) => entry.replace(/^(native|crate|dependency|framework|all)=/, '')),
        ...flagged('-L'),
    ].flatMap(resolve);
    const isSystem = (directory) => SYSTEM.test((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .slashed */ .df)(directory));
    const libraries = [...linking.linkLibraries, ...flagged('-l')].flatMap(fileNamesOf);
    const defaults = libraries.length > 0 ? [...searched, ...defaultDirectories(env).flatMap(resolve)] : [];
    const named = [
        ...defaults.flatMap((directory) => libraries.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, name))),
        ...words.flatMap((word) => resolve(word.replace(/^(-T|@|\/[A-Z]+:)/, ''))),
    ].filter((file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .stat */ .dJ)(file)?.isFile());
    const files = withIncluded(named, [...bases, ...searched]);
    return [
        ...(0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(searched).flatMap((directory) => isSystem(directory)
            ? []
            : [{ kind: 'tree', origin: 'native', path: directory, selection: 'libraries' }]),
        ...(0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(files).map((file) => ({ kind: 'file', origin: 'native', path: file })),
    ];
}
/** The libraries that `#[link]` attributes name. */
function librariesIn(source) {
    const attributes = source.matchAll(/#\s*\[[^\]]*\blink\s*\(([^)]*\bname\s*=\s*"([^"]+)"[^)]*)/g);
    return [...attributes].map(([, all, name]) => `${all?.includes('+verbatim') ? 'dylib:+verbatim=' : ''}${name}`);
}
/** The files that the linker is told to write beside its output, such as a map. */
function linkerOutputs({ linkArguments }) {
    const flag = /(?:^|[\s,])(?:--?Map|-map|--dependency-file|--out-implib|\/MAP)[\s=,:]+(?:-Wl,)?([^\s,]+)/g;
    return [...linkArguments.join(' ').matchAll(flag)].map(([, file = '']) => file);
}
/** A linker script or a file of arguments may name more files. Any word that is the name of one counts. */
function withIncluded(files, directories) {
    const all = new Set(files);
    for (const file of all) {
        const text = ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .stat */ .dJ)(file)?.size ?? 0) < LARGEST_SCRIPT ? ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(file) ?? '') : '';
        for (const name of text.includes('\0')
            ? []
            : (text.match(/(?<=^|[\s"';,()@=]|-T)(?!-T)[^\s"';,()@=]*\.[\w.]+/g) ?? [])) {
            for (const directory of directories)
                if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .stat */ .dJ)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(directory, name))?.isFile())
                    all.add(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(directory, name));
        }
    }
    return [...all];
}
/** From `[kind[:modifiers]=]name[:rename]`. */
function fileNamesOf(specification) {
    const name = specification.split('=').at(-1)?.split(':').at(-1) ?? '';
    if (specification.includes('+verbatim'))
        return [name];
    return [`lib${name}.a`, `lib${name}.so`, `lib${name}.dylib`, `${name}.lib`];
}
function defaultDirectories(env) {
    const multiarch = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesOf */ .Mc)('/usr/lib').flatMap(({ name }) => name.includes('-linux-') ? [`/usr/lib/${name}`] : []);
    const listed = (env.LIBRARY_PATH ?? '').split((node_path__WEBPACK_IMPORTED_MODULE_0___default().delimiter)).filter(Boolean);
    return [...listed, '/usr/local/lib', '/usr/lib', '/usr/lib64', ...multiarch];
}


/***/ }),

/***/ 51324:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D2: () => (/* binding */ buildsOutsideCheckout),
/* harmony export */   EW: () => (/* binding */ checkSettings),
/* harmony export */   RL: () => (/* binding */ nameRoots)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1984);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82005);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70900);







function buildsOutsideCheckout({ roots, workspaces }) {
    return workspaces.some(({ buildDirectory }) => !(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInside */ .FK)(roots.checkout, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(buildDirectory) ?? buildDirectory));
}
function nameRoots(workspaces, cwd, home) {
    const start = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(cwd) ?? cwd;
    const [{ root: first } = { root: start }] = workspaces;
    const checkout = [(0,_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryOf */ ._M)(start), (0,_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryOf */ ._M)(first), start].find((top) => top && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInside */ .FK)(top, first)) ?? first;
    const roots = {};
    const add = (kind, suffix, directory) => {
        if (Object.values(roots).includes(directory))
            return;
        const taken = Object.keys(roots).filter((name) => name.startsWith(kind + suffix)).length;
        roots[`${kind}${suffix}${taken > 0 && kind + suffix in roots ? `.${taken}` : ''}`] = directory;
    };
    for (const { root, buildDirectory, targetDirectory } of workspaces) {
        // Named by place, so that two jobs that list different workspaces agree on those that they share.
        const suffix = root === checkout ? '' : `-${(0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .slashed */ .df)(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(checkout, root)), 8)}`;
        add('build', suffix, buildDirectory);
        add('target', suffix, targetDirectory);
        add('workspace', suffix, root);
    }
    return { ...roots, checkout, home };
}
/** A wrong `metadata.thaw` table is reported now, not when a save first reads it. */
function checkSettings({ policy, workspaces }) {
    const settings = new _settings_js__WEBPACK_IMPORTED_MODULE_6__/* .Settings */ .w(policy, workspaces.map(({ root }) => root));
    const members = workspaces.flatMap((workspace) => workspace.members);
    for (const member of members)
        if ((0,_cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(member.metadata).thaw)
            settings.ofLocal(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(member.manifest_path));
    settings.ofDependency('');
}


/***/ }),

/***/ 6528:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ linkedBy)
/* harmony export */ });
/** The code and the libraries that run with it, nearest first. What only a `sealed` crate links is left out. */
function linkedBy(code, sealed = () => false) {
    const linked = new Set([code]);
    for (const crate of linked) {
        if (sealed(crate))
            continue;
        for (const dependency of crate.dependencies)
            if (dependency.kind !== 'macro')
                linked.add(dependency);
    }
    return [...linked];
}


/***/ }),

/***/ 67703:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ Crates)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47711);
/* harmony import */ var _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2206);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);




/** The compiled units of a build directory, as the scan sees them. */
class Crates {
    records;
    settings;
    crates = new Map();
    macros = new Map();
    constructor(records, settings) {
        this.records = records;
        this.settings = settings;
    }
    of(unit) {
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.crates, unit, () => {
            const { package: pkg, sources } = this.records.of(unit);
            const role = (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .roleOf */ .kp)(unit.name);
            return {
                package: unit.package,
                name: (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .crateNameOf */ .Iq)(unit.name),
                version: pkg.version,
                local: pkg.source === 'path',
                kind: (0,_cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__/* .isMacro */ .tb)(unit) ? 'macro' : role === 'script' || role === 'library' ? role : 'other',
                trusted: this.settings.of(pkg).trusted,
                sources,
                dependencies: this.compiledBelow(unit).map((dependency) => this.of(dependency)),
                manifest: node_path__WEBPACK_IMPORTED_MODULE_0___default().join(pkg.root, 'Cargo.toml'),
            };
        });
    }
    /** Every macro that rustc could load for a unit. This needs no source, unlike finding those that it can name. */
    macrosBelow(unit) {
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.macros, unit, () => (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(this.compiledBelow(unit).flatMap((library) => (0,_cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__/* .isMacro */ .tb)(library) ? [library] : this.macrosBelow(library))));
    }
    compiledBelow(unit) {
        return this.records.dependenciesOf(unit).filter((dependency) => !dependency.run);
    }
}


/***/ }),

/***/ 31550:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ alwaysPrintsRerunIf),
/* harmony export */   y: () => (/* binding */ onlyIncludes)
/* harmony export */ });
/* harmony import */ var _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35985);
/** Two habits of Rust sources that decide how Cargo's own records may be read. */

/** Whether every mention of a variable is the start of a path given to `include!` or its kin. */
function onlyIncludes(source, variable) {
    if (!source.includes(variable))
        return true;
    const { code, strings } = (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .tokenize */ .qw)(source);
    const included = [
        ...code.matchAll(/\binclude(?:_str|_bytes)?\s*!\s*[({[]\s*(?:[\w:]*concat\s*!\s*\(\s*)?[\w:]*env\s*!\s*\(\s*"(\d+)"/g),
    ];
    const mentions = strings.filter((text) => text === variable).length;
    return included.filter((match) => strings[Number(match[1])] === variable).length === mentions;
}
/** Whether `main` prints a `rerun-if` line outside any branch. */
function alwaysPrintsRerunIf(source) {
    const { code, strings } = (0,_syntax_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .tokenize */ .qw)(source);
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


/***/ }),

/***/ 59915:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ PurityScan)
});

// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/inputs/purity/crate.ts
var crate = __webpack_require__(6528);
// EXTERNAL MODULE: ./src/inputs/purity/syntax/tokens.ts
var tokens = __webpack_require__(35985);
;// CONCATENATED MODULE: ./src/inputs/purity/syntax/syntax.ts


const STANDARD_MACRO = /^(e?print(ln)?|write(ln)?|format(_args)?|panic|todo|unreachable|unimplemented|(debug_)?assert(_eq|_ne)?|vec|dbg|cfg)$/;
const KEYWORD = /^(if|while|match|return|in|let|for|else|mut|ref|break)$/;
/** Words with their brackets paired. The list is flat, so that no depth of nesting can exhaust the stack. */
class Syntax {
    words;
    closers;
    parents;
    stops;
    lists = new Map();
    constructor(words) {
        this.words = words;
        this.closers = new Int32Array(words.length);
        this.parents = new Int32Array(words.length);
        this.stops = new Int32Array(words.length);
        const open = [];
        words.forEach((word, index) => {
            this.closers[index] = index;
            if ((0,tokens/* closes */.UR)(word))
                this.closers[open.pop() ?? index] = index;
            this.parents[index] = open.at(-1) ?? -1;
            if ((0,tokens/* opens */.UI)(word))
                open.push(index);
        });
        for (let index = words.length - 1; index >= 0; index--) {
            const word = this.at(index);
            this.stops[index] = word === ';' || (0,tokens/* closes */.UR)(word) ? index : this.stop(this.after(index));
        }
    }
    at(index) {
        return this.words[index] ?? '';
    }
    has(index, ...words) {
        return words.every((word, offset) => this.words[index + offset] === word);
    }
    /** The place after a word, or after the whole group that it opens. */
    after(index) {
        return (this.closers[index] ?? index) + 1;
    }
    /** The bracket that opens the group around a word, or -1. */
    parent(index) {
        return this.parents[index] ?? -1;
    }
    /** The next `;` of the same group, or the group's end. */
    stop(index) {
        return this.stops[index] ?? this.words.length;
    }
    /** What the commas of a group separate. */
    items(open) {
        return (0,collections/* remember */.kY)(this.lists, open, () => {
            const items = [];
            const end = this.after(open) - 1;
            let start = open + 1;
            for (let index = start; index < end; index = this.after(index)) {
                if (this.at(index) !== ',')
                    continue;
                items.push({ start, end: index });
                start = index + 1;
            }
            return start < end ? [...items, { start, end }] : items;
        });
    }
    /** The names of `a::b::c`, and the place after them. */
    path(start) {
        const segments = [this.at(start)];
        let end = start + 1;
        for (; this.at(end) === '::' && (0,tokens/* isName */.Eo)(this.at(end + 1)); end += 2)
            segments.push(this.at(end + 1));
        return { segments, end };
    }
    /** Whether a bracket opens the input of a macro that may give its words any meaning. */
    opensForeignMacro(open) {
        const name = this.at(open - 2);
        if (this.at(open - 1) !== '!' || !(0,tokens/* opens */.UI)(this.at(open)))
            return false;
        return (0,tokens/* isName */.Eo)(name) && !KEYWORD.test(name) && !STANDARD_MACRO.test(name);
    }
}

;// CONCATENATED MODULE: ./src/inputs/purity/syntax/live-code.ts


const QUOTING = /^((parse_)?quote(_spanned)?|stringify)$/;
const ITEM = /^(mod|fn|impl|use|struct|enum|trait|type|const|static|extern|unsafe|async|macro_rules)$/;
/** Prose would read as imports and calls, so only a string with a path, a method or a block counts as code. */
const CODE_LIKE = /::|\.\w+\(|\bextern\b/;
/** What can run when the files are built as a script, a macro or a dependency. Each file is one block. */
function liveCode(files) {
    return new Syntax(files.flatMap((file) => ['{', ...divide(file).live, '}']));
}
/** What the files could hand to the compiler as code, if a macro ran them: quotations and strings. */
function quotedCode(files) {
    const blocks = files.flatMap((file) => {
        const { live, quoted } = divide(file);
        const strings = live.flatMap((word) => (0,tokens/* stringIn */.tB)(word) ?? []).filter((text) => CODE_LIKE.test(text));
        return [quoted, ...strings.map(tokens/* wordsOf */.Z9)];
    });
    return new Syntax(blocks.flatMap((words) => ['{', ...words, '}']));
}
function divide(file) {
    const syntax = new Syntax((0,tokens/* wordsOf */.Z9)(file));
    // A file's own macro of such a name may well run its input.
    const redefined = new Set(syntax.words.filter((_word, index) => syntax.has(index - 2, 'macro_rules', '!')));
    const live = [];
    const quoted = [];
    for (let index = 0; index < syntax.words.length;) {
        const word = syntax.at(index);
        const isCall = syntax.at(index + 1) === '!' && (0,tokens/* opens */.UI)(syntax.at(index + 2));
        if (word === '#' && isOnlyForTests(syntax, index + 1)) {
            index = endOfItem(syntax, index);
        }
        else if (word === '#' && syntax.has(index + 1, '[', 'cfg')) {
            // The empty attribute still tells that the next statement may not be there.
            live.push('#', '[', ']');
            index = syntax.after(index + 1);
        }
        else if (isCall && QUOTING.test(word) && !redefined.has(word)) {
            const end = syntax.after(index + 2);
            live.push(word, '!', '(', ')');
            quoted.push('{');
            for (index += 3; index < end; index++)
                quoted.push(syntax.at(index));
        }
        else {
            live.push(word);
            index++;
        }
    }
    return { live, quoted };
}
function isOnlyForTests(syntax, open) {
    if (syntax.has(open, '[', 'test', ']') || syntax.has(open, '[', 'cfg', '(', 'test', ')'))
        return true;
    return (syntax.has(open, '[', 'cfg', '(', 'all', '(') &&
        syntax.items(open + 4).some(({ start, end }) => end === start + 1 && syntax.at(start) === 'test'));
}
/** Ending too early only leaves more to scan, so whatever is no item ends at its first comma. */
function endOfItem(syntax, attribute) {
    let index = attribute;
    while (syntax.has(index, '#', '['))
        index = syntax.after(index + 1);
    if (syntax.at(index) === 'pub')
        index = syntax.at(index + 1) === '(' ? syntax.after(index + 1) : index + 1;
    const isItem = ITEM.test(syntax.at(index));
    for (const stop = syntax.stop(index); index < stop; index = syntax.after(index)) {
        if (syntax.at(index) === '{' || (!isItem && syntax.at(index) === ','))
            return syntax.after(index);
    }
    return index;
}

// EXTERNAL MODULE: ./src/cargo/project/toml.ts
var toml = __webpack_require__(1984);
;// CONCATENATED MODULE: ./src/inputs/purity/dependency-names.ts

function dependencyNames(crate, manifest) {
    const entries = entriesIn(manifest);
    const packages = new Set(crate.dependencies.map((dependency) => dependency.package));
    const unmatched = [...entries].filter(([, name]) => !packages.has(name));
    return {
        listed: new Set([...entries.keys()].map(asCrateName)),
        of: (dependency) => {
            const matched = [...entries].filter(([, name]) => name === dependency.package);
            // One that is not listed was renamed in the workspace's manifest, to any of the names that are left.
            return [
                dependency.name,
                ...(matched.length > 0 ? matched : unmatched).map(([key]) => asCrateName(key)),
            ];
        },
    };
}
/** Each key's package: the key itself, unless it is renamed. */
function entriesIn(manifest) {
    const tables = [manifest, ...Object.values((0,toml/* tableAt */.af)(manifest, 'target'))].flatMap((parent) => ['', 'dev-', 'dev_', 'build-', 'build_'].map((kind) => (0,toml/* tableAt */.af)(parent, `${kind}dependencies`)));
    const entries = new Map();
    for (const [key, entry] of tables.flatMap((Object.entries)))
        entries.set(key, (0,toml/* textAt */.$6)(entry, 'package') ?? entries.get(key) ?? key);
    return entries;
}
function asCrateName(key) {
    return key.replaceAll('-', '_');
}

;// CONCATENATED MODULE: ./src/inputs/purity/syntax/imports.ts

/** More than any path of `std` has. Without a limit, a deep tree would cost its depth for each leaf. */
const KEPT_SEGMENTS = 8;
function importsOf(syntax) {
    const imports = [];
    for (let index = 0; index < syntax.words.length; index++) {
        const isUse = syntax.at(index) === 'use' && syntax.at(index + 1) !== '<';
        if (!isUse && !syntax.has(index, 'extern', 'crate'))
            continue;
        const { leaves, end } = readTree(syntax, index + (isUse ? 1 : 2));
        // A macro's `$vis` may stand for `pub`.
        const exported = /^(pub$|\$)/.test(syntax.at(index - 1));
        const statement = { start: index, end };
        for (const leaf of leaves)
            imports.push({ ...leaf, exported, statement });
        index = end - 1;
    }
    return imports;
}
function readTree(syntax, start) {
    const top = { root: '', segments: [], name: '' };
    const leaves = [];
    const branches = [];
    let leaf = top;
    for (let index = start;; index++) {
        const word = syntax.at(index);
        if (word === '{') {
            leaf = { ...leaf, name: '' };
            branches.push(leaf);
        }
        else if (word === 'as' && (0,tokens/* isName */.Eo)(syntax.at(index + 1))) {
            leaf = { ...leaf, name: syntax.at(++index) };
        }
        else if (word === '*' || (word === 'self' && leaf.root !== '')) {
            leaf = { ...leaf, name: word === '*' ? word : (leaf.segments.at(-1) ?? '') };
        }
        else if ((0,tokens/* isName */.Eo)(word)) {
            leaf = {
                root: leaf.root || word,
                segments: [...leaf.segments, word].slice(-KEPT_SEGMENTS),
                name: word,
            };
        }
        else if ((word === ',' || word === '}') && branches.length > 0) {
            if (leaf.name !== '')
                leaves.push(leaf);
            if (word === '}')
                branches.pop();
            leaf = branches.at(-1) ?? top;
        }
        else if (word !== '::') {
            if (word !== ';' && leaf.root !== '')
                leaves.push({ ...leaf, name: '*' });
            else if (leaf.name !== '')
                leaves.push(leaf);
            return { leaves, end: index };
        }
    }
}
/** The names that follow one of these keywords, such as those of a crate's modules. */
function declaredBy(syntax, ...keywords) {
    return new Set(syntax.words.filter((_word, index) => keywords.includes(syntax.at(index - 1))));
}

;// CONCATENATED MODULE: ./src/inputs/purity/syntax/exports.ts



const BUILT_IN = /^(crate|self|super|std|core|alloc|proc_macro)$/;
/** The dependencies of a library that its users may be able to name through it. */
function exportedDependencies(library, syntax, manifest) {
    const dependencies = dependencyNames(library, manifest);
    const imports = importsOf(syntax);
    const byName = (0,collections/* groupBy */.$z)(imports, ({ name }) => name);
    // `use far::inner; pub use inner::it;` exports from `far`, so private imports are followed too.
    const exported = imports.filter((entry) => entry.exported);
    const names = new Set(exported.flatMap(({ root, segments }) => [root, ...segments]));
    const roots = new Set(exported.map(({ root }) => root));
    for (const name of names) {
        for (const { root, segments } of byName.get(name) ?? []) {
            roots.add(root);
            for (const segment of [root, ...segments])
                names.add(segment);
        }
    }
    // A root from nowhere came by a glob or by `#[macro_use]`, from any dependency.
    const known = new Set([
        ...declaredBy(syntax, 'mod', 'enum'),
        ...dependencies.listed,
        ...library.dependencies.map(({ name }) => name),
    ]);
    const isImported = (root) => byName.get(root)?.some((entry) => entry.root !== root) ?? false;
    if ([...roots].some((root) => !BUILT_IN.test(root) && !known.has(root) && !isImported(root)))
        return library.dependencies;
    const mentioned = wordsOfExportedMacros(syntax);
    return library.dependencies.filter((crate) => dependencies.of(crate).some((name) => roots.has(name) || mentioned.has(name)));
}
function wordsOfExportedMacros(syntax) {
    const words = new Set();
    let isExported = false;
    for (let index = 0, end = 0; index < syntax.words.length; index++) {
        const word = syntax.at(index);
        if (index < end)
            words.add(word);
        else if (word === 'macro_export')
            isExported = true;
        else if (word === 'macro_rules' && isExported)
            [end, isExported] = [syntax.after(index + 3), false];
    }
    return words;
}

;// CONCATENATED MODULE: ./src/inputs/purity/nameable.ts




/** The crates that a unit's source can name: its dependencies, and the ways to macros that those pass on. */
class Nameable {
    sources;
    exports = new Map();
    leads = new Map();
    constructor(sources) {
        this.sources = sources;
    }
    in(unit) {
        const nameable = new Set(unit.dependencies);
        for (const crate of nameable)
            for (const exported of this.exportsOf(crate))
                nameable.add(exported);
        return [...nameable];
    }
    /** Only the dependencies that lead to a macro matter, which spares reading most libraries. */
    exportsOf(library) {
        return (0,collections/* remember */.kY)(this.exports, library, () => {
            if (library.kind === 'macro' || !this.leadsToMacro(library))
                return [];
            const texts = this.sources.code(library);
            const exported = texts
                ? exportedDependencies(library, liveCode(texts), (0,toml/* readToml */.D7)(library.manifest))
                : library.dependencies;
            return exported.filter((crate) => this.leadsToMacro(crate));
        });
    }
    leadsToMacro(crate) {
        return (0,collections/* remember */.kY)(this.leads, crate, () => crate.kind === 'macro' || crate.dependencies.some((dependency) => this.leadsToMacro(dependency)));
    }
}

// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/inputs/purity/sources.ts




/** Half of the longest string that Node can hold. */
const LARGEST_FILE = 256 * 1024 * 1024;
/** The texts of crates. Where one cannot be read the answer is `undefined`, and it could say anything. */
class Sources {
    texts = new Map();
    rust = new Map();
    text(file) {
        return (0,collections/* remember */.kY)(this.texts, file, () => ((0,files/* stat */.dJ)(file)?.size ?? 0) > LARGEST_FILE ? undefined : (0,files/* readText */.yR)(file));
    }
    all(crate) {
        return this.read(crate.sources);
    }
    /** The files that are not named like Rust. */
    data(crate) {
        const files = crate.sources.slice(1).filter((file) => !file.endsWith('.rs'));
        return files.length === 0 ? [] : this.read(files);
    }
    /** Without data such as a README, unless the crate may compile a file that is not named like Rust. */
    code(crate) {
        return (0,collections/* remember */.kY)(this.rust, crate, () => {
            const texts = this.read(crate.sources.filter((file, index) => index === 0 || file.endsWith('.rs')));
            const hasOthers = texts !== undefined && texts.length < crate.sources.length;
            return hasOthers && texts.some(compilesOtherFiles) ? this.all(crate) : texts;
        });
    }
    read(files) {
        const texts = files.flatMap((file) => this.text(file) ?? []);
        return files.length > 0 && texts.length === files.length ? texts : undefined;
    }
}
function compilesOtherFiles(text) {
    if (!/\binclude\b|\bpath\s*=/.test(text))
        return false;
    const syntax = new Syntax((0,tokens/* wordsOf */.Z9)(text));
    const isRust = (index) => (0,tokens/* stringIn */.tB)(syntax.at(index))?.endsWith('.rs') ?? false;
    return syntax.words.some((word, index) => {
        if (word === 'path' && syntax.at(index + 1) === '=')
            return /^[[,]$/.test(syntax.at(index - 1)) && !isRust(index + 2);
        if (word !== 'include' || syntax.at(index + 1) !== '!')
            return false;
        // The name ends `include!("a.rs")` or `include!(concat!(dir, "/a.rs"))`.
        const end = syntax.after(index + 2);
        return !isRust(end - 2) && !(syntax.at(end - 2) === ')' && isRust(end - 3));
    });
}

;// CONCATENATED MODULE: ./src/inputs/purity/untraceable.ts



const WALKS_ENVIRONMENT = /^(vars_os|_{0,2}environ|_NSGetEnviron|GetEnvironmentStrings[AW]?)$/;
const SYSTEM_CALL = /\b(syscall|sysenter|svc|swi|ecall|scv?)\b|\bint\s+\$*(0x80|80h|128)/i;
function walksEnvironment(texts) {
    const suspects = texts.filter((text) => /\bvars(_os)?\b|[eE]nviron\b|GetEnvironmentStrings/.test(text));
    const syntax = liveCode(suspects);
    const imports = importsOf(syntax);
    const hasGlob = imports.some(({ name }) => name === '*') && texts.some((text) => /\benv\b/.test(text));
    // libc declares `environ` for others, whose own mention of it is found.
    const isDeclared = (index) => syntax.at(index - 1) === 'fn' ||
        syntax.has(index - 2, 'pub', 'static') ||
        syntax.has(index - 3, 'pub', 'static', 'mut');
    const isFunction = (index) => syntax.at(index - 1) === '::' ||
        (hasGlob && syntax.at(index + 1) === '(' && !/^(\.|fn)$/.test(syntax.at(index - 1)));
    return (imports.some(({ segments }) => segments.at(-1) === 'vars') ||
        syntax.words.some((word, index) => (WALKS_ENVIRONMENT.test(word) && !isDeclared(index)) || (word === 'vars' && isFunction(index))));
}
function isRawCallLibrary({ package: name, dependencies }) {
    if (name === 'rustix')
        return dependencies.some((crate) => crate.package === 'linux-raw-sys');
    return /^(sc|syscalls?|linux-syscalls?|nc)$/.test(name);
}
/** The instruction may come from a macro or from a file of assembly, so it is sought in the whole crate. */
function hasSystemCallInAssembly(code, data) {
    const syntax = liveCode(code.filter((text) => /asm\s*!/.test(text)));
    if (!syntax.words.some((word, index) => /(^|_)asm$/.test(word) && syntax.at(index + 1) === '!'))
        return false;
    const strings = liveCode(code).words.flatMap((word) => (0,tokens/* stringIn */.tB)(word) ?? []);
    return strings.some(hasSystemCall) || (data()?.some(hasSystemCall) ?? true);
}
function hasWord(text, word) {
    for (let index = text.indexOf(word); word && index >= 0; index = text.indexOf(word, index + 1)) {
        if (!/\w/.test(text.charAt(index - 1) + text.charAt(index + word.length)))
            return true;
    }
    return false;
}
function hasSystemCall(text) {
    return SYSTEM_CALL.test(text);
}

;// CONCATENATED MODULE: ./src/inputs/purity/ways-out.ts
/**
 * Finds where a crate's code gets out of its process.
 *
 * Safe Rust can only do so through a few modules of `std` and a few methods of `Path`. However those are imported or
 * renamed, some crate has to write the name. So the scan goes by words, knows a few harmless uses, and refuses all others.
 */


/** For each module: what it can do, and its members that do nothing of the kind. */
const MODULES = new Map([
    ['fs', ['read files', /^$/]],
    ['process', ['run programs', /^(abort|exit)$/]],
    ['net', ['use the network', /^(Ip(v[46])?Addr|SocketAddr(V[46])?|AddrParseError)$/]],
    ['os', ['call the operating system', /^(raw|(unix|windows|wasi)::ffi)(::|$)/]],
    ['env', ['ask about its process', /^(vars?(_os)?|VarError|consts)(::|$)/]],
]);
const CALLS = [
    [
        /^((try_)?exists|is_(file|dir|symlink)|(symlink_)?metadata|read_(dir|link)|canonicalize|absolute|stdin)$/,
        'read files',
    ],
    [/^(now|elapsed)$/, 'read the clock'],
];
const UNFOLLOWED = 'use the standard library in a way that cannot be followed';
function waysOutOf(syntax) {
    const found = { variables: [], any: false };
    const imports = importsOf(syntax);
    for (const { root, segments, name, statement } of imports) {
        if (root === 'std' && (syntax.at(statement.end) !== ';' || segments.some((each) => each.startsWith('$'))))
            found.what ??= UNFOLLOWED;
        const at = segments.findIndex((segment) => MODULES.has(segment));
        const member = segments.slice(at + 1).join('::');
        // The module itself is harmless under its own name, since each use of that is seen.
        if (at >= 0 && (member || name !== segments[at]))
            found.what ??= refusalOf(segments[at], member);
        found.any ||= segments[at] === 'env' && member.startsWith('var');
        found.what ??= CALLS.find(([names]) => names.test(segments.at(-1) ?? ''))?.[1];
    }
    // In a crate that never names a path's type, a method of its own is what such a name means.
    const own = syntax.words.some((word) => /^(Path|PathBuf|SystemTime|UNIX_EPOCH|stdin)$/.test(word))
        ? new Set()
        : declaredBy(syntax, 'fn');
    const ends = new Map(imports.map(({ statement }) => [statement.start, statement.end]));
    for (let index = 0; index < syntax.words.length; index = ends.get(index) ?? index + 1) {
        const [before, word, after] = [syntax.at(index - 1), syntax.at(index), syntax.at(index + 1)];
        if (after === '::' && MODULES.has(word)) {
            const { segments, end } = syntax.path(index);
            found.what ??= refusalOf(word, segments.slice(1, word === 'os' ? 3 : 2).join('::'));
            const name = syntax.at(end) === '(' && syntax.at(end + 2) === ')' ? (0,tokens/* stringIn */.tB)(syntax.at(end + 1)) : undefined;
            const asks = word === 'env' && segments[1]?.startsWith('var');
            if (asks && name !== undefined)
                found.variables.push(name);
            else if (asks)
                found.any = true;
        }
        if ((before === '::' || (before === '.' && after === '(')) && !own.has(word))
            found.what ??= CALLS.find(([names]) => names.test(word))?.[1];
        // A macro may put a path together.
        if (word === 'std' &&
            (after === '::'
                ? syntax.at(index + 2).startsWith('$')
                : /^[,)]$/.test(after) && syntax.opensForeignMacro(syntax.parent(index))))
            found.what ??= UNFOLLOWED;
        if (word === 'extern' && syntax.at(index + ((0,tokens/* stringIn */.tB)(after) === undefined ? 1 : 2)) === '{')
            found.what ??= 'call the operating system';
    }
    return found;
}
function refusalOf(module, member) {
    const [what, harmless] = MODULES.get(module ?? '') ?? [];
    return member && harmless?.test(member) ? undefined : what;
}

;// CONCATENATED MODULE: ./src/inputs/purity/purity.ts
/**
 * Without a trace, a build script or a macro counts as known only if it is pure: with all the libraries that it links,
 * it can reach nothing but variables. That spares compiling the users of common derives. Whatever ways-out.ts does not
 * recognise is impure, which costs a rebuild and never a stale build.
 */







const UNREADABLE = {
    what: 'do anything, since its source cannot be read',
    variables: [],
    any: true,
};
/** Code may compare a variable's name in another case. */
const CAPITALS = /(?<="|\$\{?)([A-Z_][A-Z0-9_]+\b|[a-z]+_[a-z0-9_]*(?="))/g;
const ASKS_PROCESSOR = /_feature_detected\s*!|__cpuid|"cpuid"|\b(raw_cpuid|cpufeatures)::|getauxval|__builtin_cpu_/;
class PurityScan {
    sources = new Sources();
    nameable = new Nameable(this.sources);
    purities = new Map();
    waysOut = new Map();
    capitals = new Map();
    answers = new Map();
    /** The script with every library that it links, and what the macros that expand in them may have put there. */
    ofScript(script) {
        return this.ofCode(script);
    }
    ofMacrosIn(unit) {
        return together(this.macrosIn(unit), (macro) => this.ofCode(macro));
    }
    /** The macros that a crate can name: those that it depends on, and those that its libraries pass on. */
    macrosIn(unit) {
        return this.nameable.in(unit).filter(({ kind }) => kind === 'macro');
    }
    /** Whether the code, or a library that it links, may walk the whole environment. */
    listsEnvironment(code) {
        return this.anyLinked(code, 'lists the environment', (crate) => {
            const texts = this.sources.code(crate);
            return !texts || walksEnvironment(texts);
        });
    }
    /** Whether the code, or a library that it links, may make system calls without libc. */
    makesRawCalls(code) {
        return this.anyLinked(code, 'makes raw calls', (crate) => {
            if (isRawCallLibrary(crate))
                return true;
            const texts = this.sources.code(crate);
            return !texts || hasSystemCallInAssembly(texts, () => this.sources.data(crate));
        });
    }
    /** Those of the names that stand as whole words in the code, or in a library that it links. */
    mentions(code, names) {
        return names.filter((name) => this.anyLinked(code, `mentions ${name}`, (crate) => this.sources.all(crate)?.some((text) => hasWord(text, name)) ?? true));
    }
    /** The strings that could name variables, in the code or in a library that it links. */
    capitalsIn(code) {
        return (0,crate/* linkedBy */.X)(code).flatMap((crate) => (0,collections/* remember */.kY)(this.capitals, crate, () => (0,collections/* unique */.Am)(this.sources.all(crate)?.flatMap((text) => text.match(CAPITALS) ?? []) ?? []).map((word) => word.toUpperCase())));
    }
    /** Whether the code, or a library that it calls by itself, may ask the processor what it can do. */
    asksProcessor(code, withLibraries) {
        const near = withLibraries ? (0,crate/* linkedBy */.X)(code, (crate) => crate !== code && !crate.local) : [code];
        return near.some((crate) => this.answer(crate, 'asks the processor', () => this.sources.code(crate)?.some((text) => ASKS_PROCESSOR.test(text)) ?? true));
    }
    ofCode(code) {
        return (0,collections/* remember */.kY)(this.purities, code, () => together(untrustedIn(code), (crate) => {
            const own = purityOf(code, crate, this.waysOutOf(crate, liveCode));
            if (!own.pure)
                return own;
            const expanded = together(this.macrosIn(crate), (macro) => this.ofOutput(code, macro));
            return expanded.pure
                ? together([own, expanded], (purity) => purity)
                : { ...expanded, code: code.package };
        }));
    }
    /** What a macro may have put into a crate that runs as part of `code`. An impure one could put anything. */
    ofOutput(code, macro) {
        const expansion = this.ofCode(macro);
        if (!expansion.pure)
            return expansion;
        return together(untrustedIn(macro), (crate) => purityOf(code, crate, this.waysOutOf(crate, quotedCode)));
    }
    waysOutOf(crate, part) {
        return (0,collections/* remember */.kY)((0,collections/* remember */.kY)(this.waysOut, crate, () => new Map()), part, () => {
            const texts = this.sources.code(crate);
            if (!texts)
                return UNREADABLE;
            const isRaw = hasSystemCallInAssembly(texts, () => this.sources.data(crate));
            return isRaw ? { ...UNREADABLE, what: 'call the operating system' } : waysOutOf(part(texts));
        });
    }
    anyLinked(code, question, test) {
        return (0,crate/* linkedBy */.X)(code).some((crate) => this.answer(crate, question, () => test(crate)));
    }
    answer(crate, question, compute) {
        const answers = (0,collections/* remember */.kY)(this.answers, crate, () => new Map());
        return (0,collections/* remember */.kY)(answers, question, compute);
    }
}
function untrustedIn(code) {
    const linked = (0,crate/* linkedBy */.X)(code, (crate) => crate.trusted);
    return linked.filter(({ trusted }) => !trusted);
}
function purityOf(code, through, { what, variables, any }) {
    return what === undefined
        ? { pure: true, variables, anyVariable: any }
        : { pure: false, code: code.package, through: through.package, what };
}
/** Stops at the first part that is impure, so that the rest is never read. */
function together(parts, judge) {
    const pure = [];
    for (const part of parts) {
        const purity = judge(part);
        if (!purity.pure)
            return purity;
        pure.push(purity);
    }
    return {
        pure: true,
        variables: (0,collections/* unique */.Am)(pure.flatMap(({ variables }) => variables)).sort(),
        anyVariable: pure.some(({ anyVariable }) => anyVariable),
    };
}


/***/ }),

/***/ 35985:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eo: () => (/* binding */ isName),
/* harmony export */   UI: () => (/* binding */ opens),
/* harmony export */   UR: () => (/* binding */ closes),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   qw: () => (/* binding */ tokenize),
/* harmony export */   tB: () => (/* binding */ stringIn)
/* harmony export */ });
// The repeats are bounded as Rust bounds them, so that no mark is searched for twice.
const MARK = /\/\/|\/\*|\b[bc]?r(#{0,255})"|"|'(?:\\.[^'\n]{0,16}|[\ud800-\udbff][\udc00-\udfff]|[^\\'\n])'/g;
const WORD = /(?:r#|[$'])?[\w\u00c0-\u1fff\u3001-\ufefe]+|::|[-=]>|==|\.\.|\S/g;
const ESCAPES = { n: '\n', r: '\r', t: '\t', 0: '\0' };
/** Drops comments, and replaces each string literal by its number in quotes. */
function tokenize(source) {
    const strings = [];
    let code = '';
    for (const { kind, text } of piecesOf(source)) {
        if (kind === 'code')
            code += text;
        else if (kind === 'string')
            code += `"${strings.push(text) - 1}"`;
    }
    return { code, strings };
}
/**
 * Names and punctuation, one by one, with every bracket closed. A string is its value after one `"`, and a
 * character is `'`.
 */
function wordsOf(source) {
    const words = [];
    let depth = 0;
    for (const { kind, text } of piecesOf(source)) {
        if (kind !== 'code')
            words.push(kind === 'string' ? `"${text}` : "'");
        else {
            for (const word of text.match(WORD) ?? []) {
                if (opens(word))
                    depth++;
                else if (closes(word) && depth === 0)
                    continue;
                else if (closes(word))
                    depth--;
                words.push(word === '$crate' ? 'crate' : word.startsWith('r#') ? word.slice(2) : word);
            }
        }
    }
    for (; depth > 0; depth--)
        words.push('}');
    return words;
}
function opens(word) {
    return word === '(' || word === '[' || word === '{';
}
function closes(word) {
    return word === ')' || word === ']' || word === '}';
}
/** An identifier, a keyword, or a variable of `macro_rules`. */
function isName(word) {
    return /^\$?[A-Za-z_\u00c0-\uffff]/.test(word);
}
function stringIn(word) {
    return word.startsWith('"') ? word.slice(1) : undefined;
}
function* piecesOf(source) {
    for (let position = 0;;) {
        MARK.lastIndex = position;
        const match = MARK.exec(source);
        yield { kind: 'code', text: source.slice(position, match?.index) };
        if (!match)
            return;
        position = match.index + match[0].length;
        if (match[0] === '//') {
            const end = source.indexOf('\n', position);
            position = end < 0 ? source.length : end;
        }
        else if (match[0] === '/*') {
            position = endOfComment(source, position);
        }
        else if (match[0] === '"' || match[1] !== undefined) {
            const closing = `"${match[1] ?? ''}`;
            const end = match[1] === undefined ? endOfString(source, position) : source.indexOf(closing, position);
            const text = source.slice(position, end < 0 ? undefined : end);
            yield { kind: 'string', text: match[1] === undefined ? unescape(text) : text };
            position = end < 0 ? source.length : end + closing.length;
        }
        else {
            yield { kind: 'character', text: match[0] };
        }
    }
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

/***/ 46365:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KQ: () => (/* binding */ recordedInputs),
/* harmony export */   KU: () => (/* binding */ isGits),
/* harmony export */   SW: () => (/* binding */ manifestFieldsOf),
/* harmony export */   oV: () => (/* binding */ watchedBy)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_build_dir_mounts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20339);
/* harmony import */ var _cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78130);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _native_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84338);
/* harmony import */ var _state_variables_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27330);







/** What a unit is known to have read, from Cargo's and rustc's own records and from the user's declarations. */
function recordedInputs(unit, records, settings, env) {
    const { package: pkg, sources, script, variables, tracked } = records.of(unit);
    const { rustflags = [], precalculated } = unit.fingerprint ?? {};
    const local = pkg.source === 'path';
    const inputs = sources
        .filter((source) => isCheckable(source, unit, records) && !isGits(source, records))
        .map((source) => ({ kind: 'file', origin: 'source', path: source }));
    for (const watched of watchedBy(unit, records).filter((file) => !isGits(file, records))) {
        inputs.push({ kind: 'file', origin: 'watched', path: watched });
        if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .dJ)(watched)?.isDirectory())
            inputs.push({ kind: 'tree', origin: 'watched', path: watched, selection: 'all' });
    }
    // Cargo counts the whole package of a script that prints no rerun-if line. Under the guard, what it reads is known.
    if (precalculated !== undefined && (local ? !settings.guard : pkg.source === 'vendored')) {
        inputs.push({ kind: 'tree', origin: 'whole-package', path: pkg.root, selection: 'package' });
    }
    // Older Cargo does not watch all the fields of the manifest that `env!` can read.
    const unwatched = ({ name }) => /^CARGO_PKG_(?!NAME|VERSION)/.test(name) && !tracked.some((other) => other.name === name);
    if (local && variables.some(unwatched)) {
        inputs.push(...manifestFieldsOf(pkg));
    }
    for (const wanted of script ? (0,_native_js__WEBPACK_IMPORTED_MODULE_4__/* .nativeInputs */ .pX)(script, [pkg.cwd, pkg.root], env) : [])
        if ('path' in wanted)
            inputs.push(...locate(wanted.path, unit, records).map((file) => ({ ...wanted, path: file })));
    if (local && !script)
        inputs.push(...(0,_native_js__WEBPACK_IMPORTED_MODULE_4__/* .nativeInputs */ .pX)((0,_cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_6__/* .linkingOfFlags */ .PP)(rustflags), [pkg.cwd], env));
    if (!script)
        inputs.push(...namedToolFiles(rustflags, pkg, records.project));
    if (rustflags.some((flag) => flag.includes('target-cpu=native')))
        inputs.push({ kind: 'cpu', subject: '' });
    inputs.push(...clippySettings(records.of(unit), records.project));
    if (settings.inputs.length > 0)
        inputs.push({ kind: 'tree', origin: 'declared', path: pkg.root, selection: 'declared' });
    return [
        { kind: 'settings', subject: local ? pkg.root : pkg.name },
        ...inputs.filter((wanted) => !('path' in wanted) || !(records.isDownloaded(wanted.path) || records.isGenerated(unit, wanted.path))),
    ];
}
/** The files under `.git` differ in every clone, and what code wants of them is the commit. They are no inputs. */
function isGits(file, records) {
    return /\/\.git(\/|$)/.test((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .slashed */ .df)(file)) && !records.isDownloaded(file);
}
/** Cargo hands the fields of a manifest to code as variables, and watches few of them. */
function manifestFieldsOf({ root, workspaceRoot }) {
    return [
        { kind: 'package-fields', subject: root },
        { kind: 'workspace-fields', subject: workspaceRoot },
    ];
}
/** Wrappers of rustc, and files of further flags. For a dependency, only those of the checkout count. */
function namedToolFiles(rustflags, pkg, { rustcWrappers, roots }) {
    const flagFiles = rustflags.flatMap((flag) => flag.startsWith('@') ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(pkg.cwd, flag.slice(1)) : []);
    return [...rustcWrappers.filter((file) => !(0,_state_variables_js__WEBPACK_IMPORTED_MODULE_5__/* .isCache */ .py)(file, roots.checkout)), ...flagFiles]
        .filter((file) => pkg.source === 'path' || (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(roots.checkout, file))
        .map((file) => ({ kind: 'file', origin: 'tool', path: file }));
}
/** clippy records the configuration file that it read, but not those that it looked for first. */
function clippySettings({ variables, package: pkg }, { roots }) {
    if (!variables.some(({ name }) => name === 'CLIPPY_ARGS'))
        return [];
    const start = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(pkg.cwd, variables.find(({ name }) => name === 'CLIPPY_CONF_DIR')?.value ?? pkg.root);
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(start)
        .flatMap((directory) => ['clippy.toml', '.clippy.toml'].map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, name)))
        .filter((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(roots.checkout, file) || (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(start, file) || (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .dJ)(file))
        .map((file) => ({ kind: 'file', origin: 'clippy', path: file }));
}
/** The paths that a script's run watches, as they lie here. */
function watchedBy(unit, records) {
    const { root } = records.of(unit).package;
    return (unit.fingerprint?.watchedPaths ?? []).flatMap((file) => locate((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinKeepingDots */ .oB)(root, file), unit, records));
}
/** Where a path that the unit's build saw lies here, if it can be checked. */
function locate(file, unit, records) {
    const here = (0,_cargo_build_dir_mounts_js__WEBPACK_IMPORTED_MODULE_1__/* .throughMounts */ .Q9)(records.of(unit).mounts, file) ?? file;
    return isCheckable(here, unit, records) ? [here] : [];
}
/** A file of a container's image is left to Cargo. Any other may be the checkout's by another name, so it throws. */
function isCheckable(file, unit, records) {
    const { roots, excluded } = records.project;
    if (!(0,_cargo_build_dir_mounts_js__WEBPACK_IMPORTED_MODULE_1__/* .isMounted */ .BX)(records.of(unit).mounts))
        return true;
    if ([roots.checkout, ...excluded].some((root) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(root, file)))
        return true;
    if ((0,_cargo_build_dir_mounts_js__WEBPACK_IMPORTED_MODULE_1__/* .belongsToImage */ .Nv)(file))
        return false;
    throw new Error(`it was built in a container and read ${(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .slashed */ .df)(file)}, which cannot be checked from outside`);
}


/***/ }),

/***/ 54953:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x: () => (/* binding */ NotOurs),
  f: () => (/* binding */ UnitRecords)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cargo/build-dir/dep-info-binary.ts
var dep_info_binary = __webpack_require__(36811);
// EXTERNAL MODULE: ./src/cargo/build-dir/dep-info-text.ts
var dep_info_text = __webpack_require__(13641);
// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
// EXTERNAL MODULE: ./src/cargo/build-dir/mounts.ts
var build_dir_mounts = __webpack_require__(20339);
// EXTERNAL MODULE: ./src/cargo/build-dir/script-output.ts
var script_output = __webpack_require__(78130);
// EXTERNAL MODULE: ./src/cargo/build-dir/units.ts
var units = __webpack_require__(2206);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/cargo/project/toml.ts
var toml = __webpack_require__(1984);
// EXTERNAL MODULE: ./src/cargo/project/workspace.ts
var workspace = __webpack_require__(89699);
;// CONCATENATED MODULE: ./src/cargo/project/packages.ts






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
        const found = (0,workspace/* buildersOf */.eW)(this.workspaces, output).flatMap((workspace) => this.findIn(workspace.root, name, crateRoot) ?? []);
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

// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
;// CONCATENATED MODULE: ./src/inputs/records.ts














class NotOurs extends Error {
}
/** Reads the records of scanned units, each once. */
class UnitRecords {
    scan;
    project;
    packages;
    known = new Map();
    constructor(scan, project) {
        this.scan = scan;
        this.project = project;
        this.packages = new Packages(project.workspaces, project.roots.home);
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
    /** The same, for a caller that goes through all units once: the record is not kept. */
    glanceAt(unit) {
        const wasKnown = this.known.has(unit);
        const record = this.ifUnderstood(unit);
        if (!wasKnown)
            this.known.delete(unit);
        return record;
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
    /** Sources that Cargo downloaded are fixed by the lockfile. */
    isDownloaded(file) {
        return ['registry', 'git'].some((area) => (0,paths/* isInside */.FK)(`${this.project.roots.home}/${area}`, file));
    }
    /** Whether a path lies in the OUT_DIR of this unit or of one that it depends on. */
    isGenerated(unit, file) {
        const holds = ({ run }) => run !== undefined && (0,paths/* isInside */.FK)(run.outDirectory, file);
        if (!this.project.excluded.some((root) => (0,paths/* isInside */.FK)(root, file)) || this.leadsOut(file))
            return false;
        return holds(unit) || this.dependenciesOf(unit).some(holds) || this.closure(unit).some(holds);
    }
    /** Whether a link in a build directory, as a script may make, leads a path out of it. */
    leadsOut(file) {
        const real = (0,files/* realPath */.Ye)(file) ?? file;
        const tops = real === file ? [] : this.project.workspaces.flatMap(workspace/* outputDirectories */.fy);
        return (tops.length > 0 && !this.isDownloaded(real) && !tops.some((top) => (0,paths/* isInside */.FK)((0,files/* realPath */.Ye)(top) ?? top, real)));
    }
    attempt(unit) {
        return (0,collections/* remember */.kY)(this.known, unit, () => {
            try {
                return unit.run ? this.readRun(unit, unit.run) : this.readCompiled(unit);
            }
            catch (error) {
                return error instanceof NotOurs ? error : new Error((0,errors/* messageOf */.bD)(error));
            }
        });
    }
    readCompiled(unit) {
        const file = (0,units/* textDepInfoOf */.OH)(unit);
        if (!file)
            throw new Error("rustc's dep-info for it was not found");
        const depInfo = (0,dep_info_text/* parseTextDepInfo */.k)(external_node_fs_default().readFileSync(file, 'utf8'));
        const binary = (0,dep_info_binary/* parseBinaryDepInfo */.C)(external_node_fs_default().readFileSync((0,layout/* fingerprintFiles */.Q6)(unit.hashFile).depInfo));
        const [crateRoot = ''] = depInfo.sources;
        // Cargo keeps the root file in its own dep-info only for a path package.
        const isPath = binary.files.some((entry) => (0,paths/* slashed */.df)(crateRoot).endsWith(`/${(0,paths/* slashed */.df)(entry.path)}`));
        const mounts = {
            build: this.buildMountOf(depInfo.outputs.find((output) => output.endsWith('.d')) ?? '', file),
            home: isPath ? undefined : (0,build_dir_mounts/* homeMount */.xb)(crateRoot, this.project.roots.home),
        };
        const here = (source) => (0,build_dir_mounts/* throughMounts */.Q9)(mounts, source) ?? source;
        const found = this.packages.find(unit.package, here(crateRoot), file);
        if (!found)
            throw new NotOurs('it belongs to none of the workspaces');
        const sources = depInfo.sources.map((source) => (0,paths/* joinKeepingDots */.oB)(found.cwd, here(source)));
        return {
            package: found,
            sources,
            variables: depInfo.variables,
            tracked: binary.variables,
            mounts,
            depInfo,
        };
    }
    readRun(unit, { stdout, rootOutput, outDirectory }) {
        const compiled = this.scriptOf(unit);
        const tracked = unit.fingerprint?.watchedVariables ?? [];
        const script = (0,script_output/* parseScriptOutput */.uF)((0,files/* readText */.yR)(stdout) ?? '');
        // A script that Cargo's configuration overrides is never compiled or run.
        const root = this.project.roots.home;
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
        const mounts = {
            build: this.buildMountOf((0,files/* readText */.yR)(rootOutput) ?? '', outDirectory),
            home: compiled && this.of(compiled).mounts.home,
        };
        return {
            package: found,
            sources: [],
            variables: [...tracked, ...script.variables],
            tracked,
            mounts,
            script,
        };
    }
    buildMountOf(seen, here) {
        const directory = this.project.workspaces
            .flatMap(workspace/* outputDirectories */.fy)
            .find((candidate) => (0,paths/* isInside */.FK)(candidate, here));
        return (0,build_dir_mounts/* buildMount */.IB)(seen, here, directory ?? external_node_path_default().dirname(here));
    }
}


/***/ }),

/***/ 2897:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ NO_FILES),
/* harmony export */   e: () => (/* binding */ replay)
/* harmony export */ });
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31650);
/** Replays a trace's events on files, to find what the run took from outside and what it left behind. */


/** They describe the running system, not a build's data. /dev/shm is a file system like any other. */
const NO_FILES = /^\/(proc|sys|dev(?!\/shm\/))(\/|$)/;
function replay(events) {
    const reads = [];
    const top = { entries: new Map() };
    const links = new Map();
    const areLinks = new Map();
    const placeOf = (file) => file
        .split('/')
        .reduce((place, name) => (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(place.entries, name, () => ({ entries: new Map() })), top);
    const isOwn = (file) => {
        let place = top;
        for (const name of file.split('/'))
            if (place?.made !== 'directory')
                place = place?.entries.get(name);
        return place?.made !== undefined;
    };
    const make = (file, write) => Object.assign(placeOf(file), { made: write.kind === 'made-directory' ? 'directory' : 'file', write });
    const remove = (file, event) => {
        placeOf(file).write = isOwn(file) ? undefined : event;
    };
    const rename = (from, to, event) => {
        if (!isOwn(from))
            reads.push({ ...event, kind: 'read', text: from });
        const old = placeOf(from);
        const moved = make(to, { ...event, kind: old.made === 'directory' ? 'made-directory' : 'made' });
        if (moved === old)
            return;
        [moved.entries, old.entries] = [old.entries, new Map()];
        remove(from, { ...event, kind: 'removed' });
    };
    for (const event of events) {
        if (event.kind === 'untraceable' || !event.text.startsWith('/') || NO_FILES.test(event.text))
            continue;
        const [first = '', second = ''] = event.text.split('\u0001');
        const file = withoutDots(first, areLinks);
        if (event.kind === 'linked')
            links.set(file, second);
        if (event.kind === 'made' || event.kind === 'linked' || event.kind === 'made-directory')
            make(file, event);
        else if (event.kind === 'renamed')
            rename(file, withoutDots(second, areLinks), event);
        else if (event.kind === 'removed')
            remove(file, event);
        else if (event.kind === 'modified')
            placeOf(file).write ??= event;
        else if (!isOwn(file))
            reads.push(file === event.text ? event : { ...event, text: file });
    }
    // Looking for a file and then making it, as for a temporary name or to replace it, depends on nothing.
    const isSpent = ({ kind, text }) => /^(absent|present|measured)$/.test(kind) && isOwn(text);
    return {
        reads: reads.filter((event) => !isSpent(event)),
        writes: new Map(writesBelow(top)),
        links,
        isOwn: (file) => isOwn(withoutDots(file, areLinks)),
    };
}
function* writesBelow({ entries }, directory) {
    for (const [name, place] of entries) {
        const file = directory === undefined ? name : `${directory}/${name}`;
        if (place.write)
            yield [file, place.write];
        yield* writesBelow(place, file);
    }
}
/** Collapses `.` and `..`, except after a link, where `..` does not lead where the text suggests. */
function withoutDots(file, links) {
    if (!/\/\.{0,2}(\/|$)/.test(file))
        return file;
    const kept = [];
    for (const segment of file.split('/').filter((name) => name !== '' && name !== '.')) {
        const parent = `/${kept.join('/')}`;
        const climbs = segment === '..' &&
            kept.at(-1) !== '..' &&
            !(0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(links, parent, () => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_0__/* .lstat */ .$1)(parent)?.isSymbolicLink() === true);
        if (climbs)
            kept.pop();
        else
            kept.push(segment);
    }
    return `/${kept.join('/')}`;
}


/***/ }),

/***/ 97727:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B3: () => (/* binding */ isAboveRoots),
/* harmony export */   IJ: () => (/* binding */ SYSTEM),
/* harmony export */   Sk: () => (/* binding */ nestedTargets),
/* harmony export */   d6: () => (/* binding */ areaOf),
/* harmony export */   eM: () => (/* binding */ isInTaggedCache),
/* harmony export */   jM: () => (/* binding */ isCoveredByKey),
/* harmony export */   m9: () => (/* binding */ isBytecode),
/* harmony export */   mc: () => (/* binding */ isCargosNote),
/* harmony export */   nX: () => (/* binding */ programKind),
/* harmony export */   u5: () => (/* binding */ inCargosDirectory)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89699);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32602);
/** What a path is, by where it really lies. Nothing goes by a name alone, since a user's file can have any name. */




const SYSTEM = /^\/(usr|etc|lib\w*|bin|var|run)\//;
/** In the system's directories for libraries: the loader, the C library, and the C compiler's own files. */
const C_RUNTIME = /^\/etc\/ld\.so\.|^(\/usr(\/local)?)?(\/[\w.]+-[\w.-]+)?\/lib(32|64|exec)?\/(gcc(-cross)?\/.*\/(?!lib)|(gcc(-cross)?\/.*\/|[\w.]+-[\w.-]+\/)?(ld-[\w.-]+|lib(c|c_nonshared|m|mvec|dl|rt|util|pthread|gcc\w*|lto_plugin|stdc\+\+)(-[\d.]+)?)\.(so[.\d]*|a)$)/;
const IN_SYSROOT = /^lib\w*\/([^/]+\/)?(rustlib\/|lib(rustc_driver|std|LLVM)[^/]*$)|^bin\/(rust(c|doc|fmt)|cargo|clippy-driver)$/;
const CARGOS_DIRECTORIES = /^(deps|build|examples|incremental|\.fingerprint)(\/|$)/;
const CARGOS_NOTES = /\/(\.rustc_info\.json|CACHEDIR\.TAG|\.cargo-\w*-?lock|\.cargo-thaw(\/.*)?)$/;
function areaOf(file, { roots, workspaces }) {
    if ((0,_cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_1__/* .buildersOf */ .eW)(workspaces, file).length > 0)
        return 'build';
    if ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(roots.home, file))
        return 'home';
    const tops = [roots.checkout, ...workspaces.map(({ root }) => root)];
    return tops.some((top) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(top, file)) ? 'checkout' : 'outside';
}
/** The key stands for Rust's toolchain and the C library. */
function isCoveredByKey(file, project) {
    const { rustupHome, sysroots } = project;
    if ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(rustupHome, file) || sysroots.some((top) => IN_SYSROOT.test((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .below */ .Gz)(top, file) ?? '')))
        return true;
    return C_RUNTIME.test(file) && areaOf(file, project) === 'outside';
}
/** Cargo keeps its notes in a profile's directory and in those above it. A nested Cargo has directories of its own. */
function isCargosNote(file, profiles, isCargo, project) {
    const directory = file.replace(CARGOS_NOTES, '');
    const isInPlace = isCargo || profiles.some((profile) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(directory, profile));
    return directory !== file && isInPlace && areaOf(file, project) === 'build';
}
/** The rest of a path that lies in one of these profile directories, if it is Cargo that fills that part of it. */
function inCargosDirectory(file, profiles) {
    return profiles
        .map((profile) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .below */ .Gz)(profile, file))
        .find((rest) => rest && CARGOS_DIRECTORIES.test(rest));
}
/** Resolving a path looks at each directory on the way, and those above a root are wherever the job runs. */
function isAboveRoots(file, project, ownDirectory) {
    return [ownDirectory, ...Object.values(project.roots)].some((root) => root && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(file, root));
}
/** A program of the checkout, or one that the build has made, may do anything. */
function programKind(process, project) {
    const kind = (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(process);
    const isUsers = kind !== 'unknown' && /^(checkout|build)$/.test(areaOf(process.program, project));
    return isUsers && !process.isCompiler && !isCoveredByKey(process.program, project) ? 'unknown' : kind;
}
/** Python's bytecode stands for a source that it also looks at. */
function isBytecode(file, { program }) {
    return /\/__pycache__(\/[^/]+\.pyc[.\d]*)?$/.test(file) && /^py(thon|py)/.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(program));
}
/** The directories in which a Cargo that a script ran has built, less the job's own. */
function nestedTargets(written, project) {
    return written.flatMap((file) => {
        const directory = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file);
        const isNested = areaOf(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(directory), project) === 'build';
        return node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file) === '.rustc_info.json' && isNested ? directory : [];
    });
}
/** A cache marks its directory, for backup tools. */
function isInTaggedCache(file, isThere) {
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestors */ .T1)(file).some((directory) => isThere(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, 'CACHEDIR.TAG')));
}


/***/ }),

/***/ 84622:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Co: () => (/* binding */ noteFollowing),
/* harmony export */   Oo: () => (/* binding */ noteSpared),
/* harmony export */   kV: () => (/* binding */ pathsThatShowChanges),
/* harmony export */   ld: () => (/* binding */ noteConditions),
/* harmony export */   wS: () => (/* binding */ noteRestoredOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51182);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76578);
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9157);
/* harmony import */ var _roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50968);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97478);
/** Notes for the tracer inside one Cargo command, which its release.c reads. */







/**
 * Lets this Cargo use a unit only if it has the variables that the unit was built with, and if files are still as they
 * were judged. They are compared there, since a subcommand such as llvm-cov or make may change both on its way to Cargo.
 */
function noteConditions(directory, { hashFile, hash, inputs, unchanged, below }, env) {
    const lists = inputs.filter((input) => input.kind === 'environment');
    const counted = lists.flatMap(({ starts }) => starts ?? []);
    const lines = [
        hash,
        ...inputs.flatMap((input) => input.kind === 'variable' && input.by !== undefined ? `${input.name}=${input.state}` : []),
        ...lists.flatMap(({ entries }) => entries.map(([name, state]) => (state === _variables_js__WEBPACK_IMPORTED_MODULE_5__/* .SET */ .rK ? `?${name}=` : `${name}=${state}`))),
        ...lists.flatMap(({ starts = [''] }) => starts.map((start) => `*${start}`)),
        ...(lists.some(({ entries }) => entries.some(([name]) => name === _variables_js__WEBPACK_IMPORTED_MODULE_5__/* .WRAPPER */ .ov))
            ? []
            : [`${_variables_js__WEBPACK_IMPORTED_MODULE_5__/* .WRAPPER */ .ov}=${(0,_variables_js__WEBPACK_IMPORTED_MODULE_5__/* .tracedState */ .nk)(env[_variables_js__WEBPACK_IMPORTED_MODULE_5__/* .WRAPPER */ .ov])}`]),
        ..._variables_js__WEBPACK_IMPORTED_MODULE_5__/* .PER_RUN */ .g_.flatMap((start) => (counted.includes(start) ? [] : `?${start}`)),
        ...unchanged.map(({ file, inAll }) => {
            const stats = statusOf(file);
            const state = !stats ? 0n : inAll ? stats.ctimeNs ^ (stats.ino << 32n) : stats.mode;
            return (inAll ? '@' : '%') + hexOf(state) + file;
        }),
        ...below.map((file) => `>${file}`),
    ];
    writeNote(directory, 'release', hashFile, lines);
}
function pathsThatShowChanges(input, roots) {
    const top = 'path' in input && (0,_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .fromPortable */ .w8)(roots, input.path);
    if (!top)
        return [];
    if (input.kind === 'file')
        return [{ file: top, inAll: input.aspect !== 'presence' && !input.state.startsWith('directory') }];
    return input.kind === 'tree'
        ? [top, ...(0,_input_js__WEBPACK_IMPORTED_MODULE_3__/* .membersOf */ .lS)(input, roots)].map((file) => ({ file, inAll: true }))
        : [];
}
/** Has a restored OUT_DIR emptied, and the script's other files removed, if it runs after all. */
function noteRestoredOutput(directory, outDirectory, others) {
    writeNote(directory, 'empty', outDirectory, others);
}
/** In these directories, the libraries and objects that rustc and the linker touch are not recorded. */
function noteSpared(directory, spared) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'spared'), [...new Set(spared)].map((each) => `${each}/\0`).join(''));
}
/** Has the tracer stay with the programs that Cargo runs, to see the Cargo that they start. */
function noteFollowing(directory) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'follow'), '');
}
function writeNote(directory, verb, about, lines) {
    const stats = statusOf(about);
    const name = stats && `${verb}-${hexOf(stats.dev)}${hexOf(stats.ino)}`;
    if (name)
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, name), (0,_system_bytes_text_js__WEBPACK_IMPORTED_MODULE_2__/* .bytesOf */ .$$)(`${lines.join('\0')}\0\0`));
}
function statusOf(file) {
    return (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .unlessOutOfReach */ .JP)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync((0,_system_bytes_text_js__WEBPACK_IMPORTED_MODULE_2__/* .asPath */ .w2)(file), { bigint: true, throwIfNoEntry: false }));
}
function hexOf(number) {
    return BigInt.asUintN(64, number).toString(16).padStart(16, '0');
}


/***/ }),

/***/ 81599:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ readTrace)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/inputs/trace/accesses.ts
var accesses = __webpack_require__(2897);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/inputs/trace/locations.ts
var locations = __webpack_require__(97727);
// EXTERNAL MODULE: ./src/inputs/trace/programs.ts
var programs = __webpack_require__(32602);
;// CONCATENATED MODULE: ./src/inputs/trace/files.ts
/** Decides which of the paths that a trace shows are a unit's inputs, and which of its writes last. */





const LIBRARY = /\/lib[^/]+\.(a|so[.\d]*)$/;
/** How LLVM's raw profiles start. */
const PROFILE_MAGIC = '8172666f72706cff';
/** `asksGit` is who has read in a repository. Its files differ in every clone, so they are no inputs. */
function inputsOf(reads, writes, places) {
    const byCaches = new Set(writes.flatMap(({ program, text }) => (program === 'cache' ? text : [])));
    const counted = reads.filter((read) => !byCaches.has(read.text) && counts(read, places));
    // Code that reads a file from elsewhere may have a cache there, which it consults by a file's size and times.
    const mayHaveCache = counted.some(({ kind, program, text }) => kind === 'read' &&
        program === 'code' &&
        !locations/* SYSTEM */.IJ.test(text) &&
        (0,locations/* areaOf */.d6)(text, places.project) !== 'checkout');
    const inRepository = counted.find(({ kind, text }) => {
        const [, top, inside] = /^(.*?)\/\.git(\/.*)?$/s.exec(text) ?? [];
        return top !== undefined && (inside || kind === 'read') && (0,system_files/* lstat */.$1)(`${top}/.git`);
    });
    const names = counted.flatMap((access) => access.program === 'git' && /^(measured|present)$/.test(access.kind)
        ? []
        : nameOf(access, aspectOf(access, mayHaveCache, places.project)));
    return {
        names: names.filter((name) => !('path' in name && name.path.includes('/.git/'))),
        asksGit: inRepository?.by,
    };
}
/** The writes that a restored unit would lack. A directory that it wanted, and found made, is as good as made. */
function lastingWrites(writes, reads, began, places) {
    const { project, ownDirectory, profiles } = places;
    const wanted = reads.filter(({ kind, text }) => kind === 'wanted-directory' &&
        (0,locations/* areaOf */.d6)(text, project) === 'build' &&
        !(0,locations/* inCargosDirectory */.u5)(text, profiles) &&
        !(0,locations/* isAboveRoots */.B3)(text, project, ownDirectory));
    return [...writes, ...wanted].filter(({ kind, text, process, program }) => {
        if (isOwnOutput(text, places) || (0,locations/* isBytecode */.m9)(text, process) || isCoverage(text))
            return false;
        // A file may be opened for writing, and only be read. Its time may be a tick behind the clock.
        if (kind === 'modified' && ((0,system_files/* lstat */.$1)(text)?.ctimeMs ?? Infinity) < began - 20)
            return false;
        // git refreshes its index, and Cargo and rustup keep their homes, without changing any result.
        if (program === 'git' && /\/\.git\//.test(text))
            return false;
        const area = (0,locations/* areaOf */.d6)(text, project);
        if (program === 'toolchain' && (area === 'home' || (0,locations/* isCoveredByKey */.jM)(text, project)))
            return false;
        return program !== 'cache' || area === 'build';
    });
}
/** Code that is instrumented for coverage leaves its counts when it ends. A coverage tool may have removed them since. */
function isCoverage(file) {
    const stats = file.endsWith('.profraw') ? (0,system_files/* lstat */.$1)(file) : null;
    if (!stats?.isFile())
        return stats === undefined;
    return external_node_fs_default().readFileSync(file).toString('hex', 0, 8) === PROFILE_MAGIC;
}
function counts({ kind, text: file, process, program, isBuildTimeCode }, places) {
    const { project, profiles } = places;
    const area = (0,locations/* areaOf */.d6)(file, project);
    // A registry or git package stays on Cargo's word, but for what it reads of this checkout.
    if (area !== 'checkout' && !places.local)
        return false;
    if ((0,locations/* isCoveredByKey */.jM)(file, project) || (0,locations/* isCargosNote */.mc)(file, profiles, program === 'toolchain', project))
        return false;
    if (kind !== 'listed' && (0,locations/* isAboveRoots */.B3)(file, project, places.ownDirectory))
        return false;
    if ((0,locations/* isBytecode */.m9)(file, process) || isCoverage(file) || places.isCovered(file))
        return false;
    switch (area) {
        case 'checkout':
            return true;
        case 'build': {
            const cargos = (0,locations/* inCargosDirectory */.u5)(file, profiles);
            if (kind === 'wanted-directory')
                return false;
            if (!isBuildTimeCode)
                return kind === 'read' && !cargos;
            // Cargo puts these two on the path for libraries. What they hold at one moment is a matter of timing.
            if (kind === 'listed')
                return cargos !== 'deps' && !profiles.includes(file);
            return kind === 'read' || !cargos?.startsWith('deps');
        }
        case 'home':
            return (isBuildTimeCode &&
                program !== 'toolchain' &&
                /\/bin\/[^/]+$/.test(file) &&
                (0,programs/* kindOf */.I)(file) !== 'toolchain');
        case 'outside':
            // The linker shows what `#[link]` resolves to, and where that was not.
            if (!isBuildTimeCode)
                return ((kind === 'read' || kind === 'absent') &&
                    (process.isCompiler ? file.endsWith('.a') : LIBRARY.test(file)));
            if (program === 'toolchain')
                return kind === 'read' && !locations/* SYSTEM */.IJ.test(file) && file !== process.program;
            return (program !== 'cache' || (kind !== 'absent' && !(0,locations/* isInTaggedCache */.eM)(file, (tag) => Boolean((0,system_files/* lstat */.$1)(tag)))));
    }
}
function nameOf({ kind, text, by, isBuildTimeCode }, aspect) {
    const common = { origin: isBuildTimeCode ? 'traced' : 'tool', path: text, by };
    if (kind === 'listed')
        return { kind: 'tree', ...common, selection: 'names' };
    return { kind: 'file', ...common, aspect, found: kind === 'absent' ? false : kind === 'read' || undefined };
}
/**
 * A file's status may stand in for its content, as it does for ccache, make, Cargo and Python. So for a program that
 * could have results from earlier, a look at the status is as good as a read.
 */
function aspectOf({ kind, text, program, isBuildTimeCode }, mayHaveCache, project) {
    if (kind === 'read')
        return undefined;
    if (kind !== 'measured' || !isBuildTimeCode || program === 'compiler')
        return 'presence';
    if (program === 'code' && !mayHaveCache)
        return 'size';
    if (program === 'shell' && (0,locations/* areaOf */.d6)(text, project) !== 'checkout')
        return 'presence';
    return (0,system_files/* lstat */.$1)(text)?.isDirectory() ? 'presence' : undefined;
}
function isOwnOutput(file, { ownDirectory }) {
    return ownDirectory !== undefined && (0,paths/* isInside */.FK)(ownDirectory, file);
}

;// CONCATENATED MODULE: ./src/inputs/trace/machine.ts
/** What a script or a macro has asked of the machine, beside files and variables. It is an input, or harmless, or a doubt. */


/** How C, shells, CMake and the usual interpreters ask for the time, and for the machine's name or its user. */
const ASKS = {
    clock: /__(DATE|TIME|TIMESTAMP)__|\b(strftime|datetime|localtime|gmtime|ctime|asctime|systime|TIMESTAMP|EPOCH\w+)\b|\btime(_ns)?\s*\(|\bprint\s+time\b|\bDate\s*[.(]|\bTime\.now|\bos\.date|%\([^)]*\)T/,
    host: /HOSTNAME|[hH]ostname|nodename|site_name|\buname\s*\(|platform\.(node|uname|release|version|platform)|os\.(release|version|userInfo)|get(login|user)|networkInterfaces/,
};
/** What runtimes look up to size their pools and to find themselves, and the devices that hold no data of a build's. */
const HARMLESS = /^\/proc(\/(self|thread-self|\d+)(\/(task(\/\d+)?|fd(info)?(\/\d+)?|exe|cwd|maps|cgroup|mounts|mountinfo|stat|statm|status|auxv|cmdline|comm|limits))*|\/(meminfo|stat|loadavg|filesystems|mounts|version_signature)|\/sys\/((vm|crypto|fs)\/.*|kernel\/(cap_last_cap|ngroups_max|pid_max|threads-max)))?$|^\/sys\/(fs|kernel\/mm|devices\/system\/(cpu|node))(\/|$)|^\/dev(\/(null|zero|full|tty|u?random|ptmx|pts\/\d+|std(in|out|err)|fd(\/\d+)?))?$/;
const ABOUT_CPU = /^\/proc\/cpuinfo$/;
/** The options of `uname` that ask for the kind of machine, which the key covers, or for the kernel's version. */
const UNAME = {
    kind: /^(-[smpio]+|--(kernel-name|machine))$/,
    kernel: /^(-[smpiorv]+|--kernel-(release|version))$/,
};
/** Completes "the build script of app…". `texts` gives the program that a compiler or an interpreter was handed. */
function doubtOf({ kind, text, process, program }, texts) {
    switch (kind) {
        case 'untraceable':
            return text === process.program
                ? 'cannot be traced'
                : `runs ${external_node_path_default().basename(text)}, which cannot be traced`;
        case 'unfollowed-call':
            return `uses ${text}, which cannot be traced`;
        case 'network':
            // What Cargo downloads, the lockfile names.
            return program === 'toolchain' ? undefined : 'uses the network';
        case 'clock':
        case 'host': {
            // Compilers, build tools and interpreters ask for their own sake, so it is their programs that tell.
            if (program === 'toolchain' || program === 'git' || program === 'cache')
                return undefined;
            const keepsIt = program === 'code' ||
                program === 'unknown' ||
                (kind === 'host' && program === 'compiler'
                    ? optionsOfUname(process).some((option) => !UNAME.kind.test(option) && !UNAME.kernel.test(option))
                    : texts().some((each) => ASKS[kind].test(each)));
            return keepsIt ? (kind === 'clock' ? 'reads the clock' : "reads the machine's name") : undefined;
        }
        case 'read':
        case 'listed':
        case 'made':
        case 'modified':
            return program === 'toolchain' || HARMLESS.test(text) || ABOUT_CPU.test(text)
                ? undefined
                : `uses ${text}`;
        default:
            return undefined;
    }
}
/** `processes` are those that the code has started. A dependency's count too, since its code may fit one CPU alone. */
function factsOf(calls, processes, by = 'a macro') {
    const asksCpu = calls.some(({ text, program, isBuildTimeCode }) => isBuildTimeCode && program !== 'toolchain' && ABOUT_CPU.test(text)) ||
        processes.some((process) => [...process.arguments].some((word) => /^(-m|-C|target-cpu).*=native$/.test(word)));
    const asksKernel = calls.some(({ kind, process }) => kind === 'host' && optionsOfUname(process).some((option) => !UNAME.kind.test(option)));
    return [
        ...(asksCpu ? [{ kind: 'cpu', subject: '', by }] : []),
        ...(asksKernel ? [{ kind: 'kernel', subject: '', by }] : []),
    ];
}
function optionsOfUname({ program, arguments: words }) {
    return (0,programs/* programName */.kX)(program) === 'uname' ? [...words].filter((word) => word.startsWith('-')) : [];
}

// EXTERNAL MODULE: ./src/inputs/trace/variables.ts
var trace_variables = __webpack_require__(97478);
;// CONCATENATED MODULE: ./src/inputs/trace/trace.ts
/**
 * What a unit read and wrote, from its trace.
 *
 * Cargo knows only what a build script declares, and nothing of what a macro reads. A clean checkout hides that by
 * running them all. So on Linux, Cargo runs with a library preloaded (src/native/tracer), which writes a trace for each unit:
 * every path that its processes looked at or changed, every variable that they asked for, and every program that they
 * started. A trace gives a unit's inputs only if it is complete: each of those programs has to have reported itself.
 * One that shows the network, or the clock where a program may keep the time, gives no bound on them at all.
 */









const LARGEST_TEXT = 1 << 20;
const GAPS = {
    lost: 'runs code that cannot write to its trace',
    'too-large': 'looks at more files than a trace can hold',
};
function readTrace(query) {
    const { trace, script, project } = query;
    const kinds = new Map();
    const asked = new Map();
    const attribute = (event) => ({
        ...event,
        by: nameOfActor(event, query),
        isBuildTimeCode: script !== undefined || event.macro !== undefined,
        program: isCodeItself(event, query)
            ? 'code'
            : (0,collections/* remember */.kY)(kinds, event.process, () => (0,locations/* programKind */.nX)(event.process, project)),
    });
    const counts = ({ macro }) => (script === undefined && macro === undefined) || !query.isTrusted?.(macro);
    const { reads, writes, links, isOwn } = (0,accesses/* replay */.e)(trace.events);
    const looks = reads.map(attribute);
    const changes = [...writes].map(([text, event]) => attribute({ ...event, text }));
    const isAboutFile = ({ kind, text }) => kind !== 'untraceable' && text.startsWith('/') && !accesses/* NO_FILES */.E.test(text);
    const calls = trace.events.filter((event) => !isAboutFile(event) && counts(event)).map(attribute);
    const processes = trace.processes.filter(counts);
    const textOf = textsRead(isOwn, query);
    // The files in OUT_DIR have no history. OpenSSL asks for it all the same, for the years of its copyright.
    const isAboutOutputs = (git) => (0,collections/* remember */.kY)(asked, git, () => {
        const own = trace.events.filter(({ process, kind, text }) => process === git && kind !== 'absent' && isOwnOutput(text, query));
        const [, verb, ...files] = [...git.arguments].filter((word) => !word.startsWith('-'));
        const isOutput = (file) => own.some(({ text }) => text.endsWith(file));
        return verb === 'log' && files.length > 0 && files.every(isOutput);
    });
    const doubts = calls.flatMap((call) => {
        const what = query.local &&
            call.isBuildTimeCode &&
            doubtOf(call, () => [textOf(call.process).text, query.ownText?.() ?? []].flat());
        return what ? { by: call.by, what } : [];
    });
    const { names, asksGit } = inputsOf(looks.filter((look) => counts(look) && !(look.program === 'git' && isAboutOutputs(look.process))), changes, query);
    return {
        asksGit,
        inputs: [
            ...names,
            ...factsOf(query.local ? calls : [], script ? processes : processes.filter(({ macro }) => macro), script),
        ],
        ...variablesOf(query.local ? calls : [], query.local ? processes : [], textOf, query),
        writes: lastingWrites(changes, looks, trace.began, query),
        nestedTargets: (0,locations/* nestedTargets */.Sk)([...writes.keys()], project),
        links,
        activeMacros: (0,collections/* unique */.Am)(trace.events.filter(counts).flatMap(({ macro }) => macro ?? [])).flatMap((library) => query.packageOf(library) ?? []),
        unbounded: trace.gap ? { by: script ?? 'a macro or the linker', what: GAPS[trace.gap] } : doubts[0],
        showsCode: script !== undefined || trace.processes.some(({ isCompiler }) => isCompiler),
        isComplete: !trace.gap && !trace.events.some(({ kind }) => kind === 'untraceable' || kind === 'unfollowed-call'),
        seesRawCalls: !trace.events.some(({ kind }) => kind === 'raw-calls-unseen'),
    };
}
function isCodeItself({ process, macro }, { script }) {
    return script
        ? process.startedBy === 'cargo' && !process.isCompiler
        : macro !== undefined && !process.macro;
}
function nameOfActor(event, query) {
    const { process, macro } = event;
    const pkg = macro && query.packageOf(macro);
    const code = query.script ?? (macro && (pkg ? `a macro of ${pkg}` : `a macro, through ${external_node_path_default().basename(macro)}`));
    if (!code)
        return process.isCompiler ? 'rustc' : process.startedBy === 'compiler' ? 'the linker' : "rustc's wrapper";
    const isItself = query.script ? process.startedBy === 'cargo' : !process.macro;
    return isItself ? code : `${external_node_path_default().basename(process.program)}, which ${code} runs`;
}
function textsRead(isOwn, { project }) {
    const [files, processes] = [new Map(), new Map()];
    const textIn = (file) => (0,collections/* remember */.kY)(files, file, () => {
        const text = ((0,system_files/* stat */.dJ)(file)?.size ?? 0) > LARGEST_TEXT ? '\0' : (0,system_files/* readText */.yR)(file);
        return text?.includes('\0') ? '\0' : text;
    });
    return (process) => (0,collections/* remember */.kY)(processes, process, () => {
        const isShell = (0,locations/* programKind */.nX)(process, project) === 'shell';
        const read = [...process.files]
            .filter((file) => !isOwn(file) && !accesses/* NO_FILES */.E.test(file) && (isShell || (0,locations/* areaOf */.d6)(file, project) === 'checkout'))
            .filter((file) => textIn(file) !== '\0');
        const [texts, names] = [read.map(textIn), new Set(read.map((file) => external_node_path_default().basename(file)))];
        // A shell without `-c` or a file reads its program from a pipe, or from a file that the run itself made.
        const hasProgram = [...process.arguments].some((word) => /^-\w*c$/.test(word) || names.has(external_node_path_default().basename(word)));
        const text = [...process.arguments, ...texts].join('\n');
        const runsOthers = /(^|[\s;&|])(\.|source)\s/.test(text);
        return { text, isWhole: hasProgram && !runsOthers && !texts.includes(undefined) };
    });
}
function variablesOf(calls, processes, textOf, query) {
    const variables = new Map();
    const toolVariables = new Set();
    const readers = [];
    for (const { kind, text: name, by, program, process, isBuildTimeCode } of calls) {
        // Node asks for every variable by name to start a child. All of them count for an interpreter, below.
        if (kind !== 'variable' || !name || program === 'interpreter' || program === 'cache')
            continue;
        const isTool = !isBuildTimeCode || program === 'toolchain';
        if (isTool && ((0,trace_variables/* isOnlyForShow */.R$)(name) || (0,programs/* programName */.kX)(process.program) === 'rustup'))
            continue;
        if (!isBuildTimeCode)
            toolVariables.add(name);
        else if (!variables.has(name))
            variables.set(name, by);
    }
    for (const process of processes) {
        const kind = (0,locations/* programKind */.nX)(process, query.project);
        const by = nameOfActor({ process, macro: process.macro }, query);
        const isStartedByCode = query.script ? process.startedBy !== 'cargo' : process.macro !== undefined;
        // Cargo takes a copy of all its variables.
        const mayList = kind === 'unknown' || kind === 'interpreter' || (0,programs/* programName */.kX)(process.program) === 'cargo';
        if (kind !== 'shell' && !(isStartedByCode && mayList))
            continue;
        const { text, isWhole } = textOf(process);
        // A script that wraps rustc or the linker has no arguments on record, and counts for the variables that it names.
        const names = !isStartedByCode
            ? (0,programs/* variablesExpandedIn */.qE)(text)
            : kind === 'shell' && isWhole
                ? (0,programs/* variablesOfShell */.n0)(text)
                : undefined;
        if (!names)
            readers.push({ by, text });
        for (const name of names ?? [])
            if (!variables.has(name))
                variables.set(name, by);
    }
    const [first] = readers;
    return {
        variables,
        toolVariables: [...toolVariables],
        wholeEnvironment: first && { by: first.by, text: (0,collections/* unique */.Am)(readers.map(({ text }) => text)).join('\n') },
    };
}


/***/ }),

/***/ 46416:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RK: () => (/* binding */ outcomesOf),
/* harmony export */   Rl: () => (/* binding */ outcomesIn),
/* harmony export */   li: () => (/* binding */ addOutcomes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11169);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95064);
/** What became of each run of a test. It is kept in the directory of its Cargo's run, for the report. */




function outcomesOf(run) {
    return (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessOutOfReach */ .JP)(() => (0,_system_state_js__WEBPACK_IMPORTED_MODULE_2__/* .readState */ .u)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(run, 'tests'))) ?? [];
}
function outcomesIn(parent) {
    return (0,_inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_1__/* .runDirectoriesIn */ .o6)(parent).flatMap(outcomesOf);
}
function addOutcomes(run, outcomes) {
    (0,_system_state_js__WEBPACK_IMPORTED_MODULE_2__/* .writeState */ .J)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(run, 'tests'), [...outcomesOf(run), ...outcomes]);
}


/***/ }),

/***/ 87739:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ testCounts),
/* harmony export */   _: () => (/* binding */ accountForTests)
/* harmony export */ });
/* harmony import */ var _passes_reason_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90889);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72368);
/* harmony import */ var _system_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59526);
/* harmony import */ var _system_globs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83646);




function accountForTests(outcomes) {
    if (outcomes.length === 0)
        return undefined;
    const secondsOf = (some) => Math.round((0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sum */ .cz)(some, ({ seconds }) => seconds) * 1000) / 1000;
    const reused = outcomes.filter(({ reason }) => !reason);
    const started = outcomes.flatMap((outcome) => outcome.reason ? { ...outcome, ...(0,_passes_reason_js__WEBPACK_IMPORTED_MODULE_0__/* .explainTest */ .I)(outcome.reason) } : []);
    const causes = [...(0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(started, ({ text }) => text)].map(([text, same]) => ({
        kind: same[0]?.kind,
        text,
        seconds: secondsOf(same),
        tests: same.map(({ label }) => label).sort(),
    }));
    // A list that lacks what one test reads would skip that test wrongly.
    const inputs = [...(0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(outcomes, (outcome) => outcome.package)].flatMap(([name, own]) => name && own.every(({ reads }) => reads)
        ? { package: name, globs: (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_1__/* .shortened */ .vI)(own.flatMap(({ reads = [] }) => reads)) }
        : []);
    return {
        run: started.length,
        reused: reused.length,
        secondsSaved: secondsOf(reused),
        causes: causes.sort((a, b) => b.seconds - a.seconds),
        inputs,
    };
}
/** Such as "12 test runs reused, 3 run (41 s saved)". */
function testCounts({ run, reused, secondsSaved }) {
    const saved = secondsSaved > 0 ? ` (${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(secondsSaved)} saved)` : '';
    return `${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatCount */ .B4)(reused, 'test run')} reused, ${(0,_system_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatNumber */ .ZV)(run)} run${saved}`;
}


/***/ }),

/***/ 10085:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ bringBackFuture),
/* harmony export */   s: () => (/* binding */ hasNewerInput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9157);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50968);
/* harmony import */ var _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51182);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/** Inputs whose content is right, and whose times would make Cargo build their unit all the same. */







function hasNewerInput(proof, time, roots) {
    return timedPaths([proof], roots).some((file) => newestOf(file) > time);
}
/** A checkout's file that is dated in the future is newer than any stamp, so it gets the stamp's own time. */
function bringBackFuture(proofs, roots, stamp) {
    for (const file of timedPaths(proofs, roots).filter((each) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInside */ .FK)(roots.checkout, each))) {
        for (const each of (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(file)?.isSymbolicLink() ? [file, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(file) ?? file] : [file]) {
            const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(each);
            // One that was changed after the stamp was taken has to stay newer.
            if (stats && stats.mtimeMs > stamp && stats.ctimeMs <= stamp)
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().lutimesSync((0,_system_bytes_text_js__WEBPACK_IMPORTED_MODULE_3__/* .asPath */ .w2)(each), stats.atime, (stamp - 1) / 1000);
        }
    }
}
/** The paths whose times Cargo compares. A package that counts as a whole is pinned instead. */
function timedPaths(proofs, roots) {
    const inputs = new Set(proofs.flatMap((proof) => proof.inputs));
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...inputs].flatMap((input) => {
        if (!('origin' in input) || /^(whole-package|written)$/.test(input.origin))
            return [];
        const root = (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__/* .fromPortable */ .w8)(roots, input.path) ?? [];
        if (input.kind === 'file')
            return (input.aspect && input.origin !== 'watched') || input.state === _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj ? [] : root;
        return [input.selection === 'all' ? root : [], (0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_1__/* .membersOf */ .lS)(input, roots)].flat();
    }));
}
function newestOf(file) {
    const own = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(file);
    return Math.max(own?.mtimeMs ?? 0, own?.isSymbolicLink() ? ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .stat */ .dJ)(file)?.mtimeMs ?? 0) : 0);
}


/***/ }),

/***/ 72805:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y1: () => (/* binding */ invalidate),
/* harmony export */   rl: () => (/* binding */ discardOutputs),
/* harmony export */   zi: () => (/* binding */ invalidateAll)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47711);
/* harmony import */ var _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51594);
/* harmony import */ var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25153);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _stamp_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28289);







/** Before any file is placed. A script that runs again in CI starts with an empty OUT_DIR, as in a clean checkout. */
function invalidate(plan, { facts: { today, onDisk }, units }) {
    const { rebuildsInDoubt } = today.conduct;
    const known = rebuildsInDoubt ? onDisk.flatMap(({ entry }) => entry?.proof ?? []) : [];
    for (const [id, files] of (0,_freshness_proof_js__WEBPACK_IMPORTED_MODULE_3__/* .leftByEach */ .Cw)(known, today.roots))
        if (plan.invalidate.has(id))
            files.forEach(_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF);
    const replaced = new Set(plan.fetch.map(({ id }) => id));
    for (const [id, unit] of units)
        if (plan.invalidate.has(id) || replaced.has(id))
            discard(unit, rebuildsInDoubt || replaced.has(id));
}
function invalidateAll(project) {
    for (const unit of (0,_freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .scanBuildDirectories */ .z)(project).units.values())
        discard(unit, true);
}
/** Of a script's run, or of a result. */
function discardOutputs(hashFile) {
    (0,_stamp_js__WEBPACK_IMPORTED_MODULE_6__/* .invalidateUnit */ .YK)(hashFile);
    const outDirectory = (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .outDirectoryOf */ .V5)(hashFile);
    const way = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestors */ .T1)(outDirectory, (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .profileOf */ .dp)((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .slashed */ .df)(hashFile)));
    // Nothing is removed through a link.
    if (way.every((directory) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(directory)?.isDirectory()))
        for (const { name } of (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .entriesOf */ .Mc)(outDirectory))
            (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(outDirectory, name));
}
function discard({ hashFile, run, name }, withOutputs) {
    if (withOutputs && (run || (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .roleOf */ .kp)(name) === 'result'))
        discardOutputs(hashFile);
    else
        (0,_stamp_js__WEBPACK_IMPORTED_MODULE_6__/* .invalidateUnit */ .YK)(hashFile);
}


/***/ }),

/***/ 19705:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $m: () => (/* binding */ pinForDocumentation),
/* harmony export */   Yn: () => (/* binding */ hasLostPin),
/* harmony export */   _f: () => (/* binding */ pinSources),
/* harmony export */   iC: () => (/* binding */ packagesToPin)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51594);
/* harmony import */ var _inputs_purity_idioms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31550);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50968);
/* harmony import */ var _inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76444);
/* harmony import */ var _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51182);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31650);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(82005);
/**
 * Cargo fingerprints a local script that prints no `rerun-if` line by the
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
        const source = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_7__/* .readText */ .yR)(script);
        return source !== undefined && !(0,_inputs_purity_idioms_js__WEBPACK_IMPORTED_MODULE_3__/* .alwaysPrintsRerunIf */ .N)(source);
    };
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(scripts.filter(({ script }) => mayPrintNone(script)).map(({ root }) => root));
}
/** Pins every package that may need it, to the second that a fresh run of its script recorded if there is one. */
async function pinSources(fresh, reader, stamp) {
    const { roots, workspaces } = reader.project;
    const recorded = pinsIn(fresh, roots, stamp);
    await pinPackages(new Map(packagesToPin(workspaces).map((root) => [root, recorded.get(root)])), reader);
}
/** Whether a pinned package has a file that is as new as its manifest, or a manifest that has been written again. */
async function hasLostPin(reader) {
    for (const root of packagesToPin(reader.project.workspaces)) {
        const manifest = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, 'Cargo.toml');
        const pinned = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_7__/* .stat */ .dJ)(manifest)?.mtimeMs ?? 0;
        const { members } = await reader.list({ path: root, selection: 'package' });
        const isNewer = (file) => file !== manifest && ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_7__/* .stat */ .dJ)(file)?.mtimeMs ?? 0) >= pinned;
        if (!(0,_inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_5__/* .isWholeSecond */ .C2)(pinned) || members.some(isNewer))
            return true;
    }
    return false;
}
/**
 * Cargo fingerprints documentation as it does such a script. Gives false, and pins nothing, if a step has changed a file
 * since a unit was built: setting that back would hide the edit from the unit.
 */
async function pinForDocumentation(packages, seconds, proofs, reader, start) {
    const { units } = (0,_freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .scanBuildDirectories */ .z)(reader.project);
    const inUse = [...units.values()].filter((unit) => unit.hash && (unit.considered || unit.started > start.restoredAt));
    const earliest = inUse.reduce((time, unit) => Math.min(time, Math.max(unit.started, start.restoredAt)), Infinity);
    for (const root of packages) {
        const { members } = await reader.list({ path: root, selection: 'package' });
        if (members.some((file) => ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_7__/* .stat */ .dJ)(file)?.mtimeMs ?? 0) > earliest))
            return false;
    }
    const ofScripts = pinsIn(proofs, reader.project.roots, start.since);
    await pinPackages(new Map(packages.map((root) => [root, ofScripts.get(root) ?? seconds])), reader);
    return true;
}
/** By directory. */
function pinsIn(proofs, roots, stamp) {
    const pins = proofs.flatMap(({ pin }) => (pin && pin.seconds * 1000 <= stamp ? pin : []));
    return new Map(pins.map(({ directory, seconds }) => [(0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .fromPortable */ .w8)(roots, directory), seconds]));
}
/** A package without a recorded second gets that of its newest file. */
async function pinPackages(pins, reader) {
    const touched = new Set();
    for (const [root, recorded] of pins) {
        const { members } = await reader.list({ path: root, selection: 'package' });
        const times = members.flatMap((file) => {
            const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_7__/* .stat */ .dJ)(file);
            return stats?.isFile() ? [{ file, seconds: stats.mtimeMs / 1000 }] : [];
        });
        const newest = times.reduce((latest, { seconds }) => Math.max(latest, seconds), 1);
        const pinned = recorded ?? Math.floor(Math.min(newest, Date.now() / 1000));
        for (const { file, seconds } of times) {
            const isManifest = file === node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, 'Cargo.toml');
            if (isManifest ? seconds === pinned : seconds < pinned)
                continue;
            const wanted = isManifest ? pinned : pinned - 1;
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().utimesSync((0,_system_bytes_text_js__WEBPACK_IMPORTED_MODULE_6__/* .asPath */ .w2)(file), wanted, wanted);
            touched.add((0,_system_git_js__WEBPACK_IMPORTED_MODULE_8__/* .repositoryOf */ ._M)(root));
        }
    }
    // Without this, `git diff-index` would take the new times for modifications.
    for (const repository of touched)
        if (repository)
            await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_8__/* .git */ .$Y)(repository, ['update-index', '-q', '--refresh']);
}


/***/ }),

/***/ 10179:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ releaseUnits),
/* harmony export */   s: () => (/* binding */ judgeRestored)
/* harmony export */ });
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47711);
/* harmony import */ var _cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26142);
/* harmony import */ var _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93798);
/* harmony import */ var _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51594);
/* harmony import */ var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25153);
/* harmony import */ var _freshness_superseded_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60643);
/* harmony import */ var _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70719);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9157);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(50968);
/* harmony import */ var _inputs_state_reader_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(39040);
/* harmony import */ var _inputs_trace_notes_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(84622);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(31650);
/* harmony import */ var _input_times_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(10085);
/* harmony import */ var _invalidate_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(72805);
/* harmony import */ var _pin_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(19705);
/* harmony import */ var _show_inputs_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(27403);
/* harmony import */ var _stamp_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(28289);
/**
 * Just before a Cargo, has the restored units judged against the files as they are now, and carries the verdicts out.
 * Steps since the restore may have changed those, in ways that Cargo would miss.
 *
 * Nothing is thrown away, since a later command may find a unit fresh again: a stale one waits. One that waits for the
 * tracer gets a note, by which that releases it when this very Cargo looks at it. So an unwrapped Cargo builds it again.
 */


















/** Of the units that this job has restored, and that Cargo has not begun to build again. */
async function judgeRestored({ entries }, project, circumstances, { recordsReads }, next, moment) {
    const restored = [...entries.values()].filter(_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__/* .isProven */ .nn).flatMap((entry) => {
        const { proof, stamp } = entry;
        const file = stamp === undefined ? undefined : (0,_cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_1__/* .readHashFile */ .rE)((0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_8__/* .resolvePortable */ .gX)(project.roots, proof.id));
        const isIntact = stamp !== undefined && file?.hash === proof.hash && Math.abs(file.mtime - stamp) <= 0.5;
        return isIntact
            ? { ...entry, stamp, state: (0,_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__/* .stateAfterCargo */ .Yf)(entry, file, recordsReads && next.runs.haveRead(file)) }
            : [];
    });
    const reader = new _inputs_state_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .InputReader */ .i(project, next.env, next.command);
    const changes = await reader.changes(restored.map(({ state, proof }) => state === 'used' ? { inputs: proof.inputs.filter(_inputs_input_js__WEBPACK_IMPORTED_MODULE_7__/* .isAboutVariables */ .ri) } : proof));
    const used = new Set(restored.flatMap(({ state, proof }) => (state === 'used' ? proof.id : [])));
    const today = {
        ...circumstances,
        moment,
        changes,
        isUntraced: !next.notes,
        startsLater: next.isAnswered && !next.startsAtOnce,
    };
    return {
        restored,
        reader,
        changes,
        verdicts: (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_6__/* .judge */ .S4)({ place: 'disk', proofs: proofsOf(restored), used }, today),
    };
}
/** Gives the units for which this Cargo may call rustc, and whose files might answer that. */
async function releaseUnits(place, circumstances, start, next) {
    const { project, stateDirectory } = place;
    const ledger = (0,_freshness_superseded_js__WEBPACK_IMPORTED_MODULE_5__/* .openLedger */ .a)(place);
    const { restored, verdicts, reader, changes } = await judgeRestored(ledger, project, circumstances, start, next, 'cargo');
    const unused = restored.filter(({ state }) => state !== 'used');
    const usable = unused.filter(({ proof }) => verdicts.get(proof.id)?.kind !== 'stale');
    const left = (0,_freshness_proof_js__WEBPACK_IMPORTED_MODULE_4__/* .leftByEach */ .Cw)(proofsOf(restored), project.roots);
    const mayPin = circumstances.conduct.ownsCheckout &&
        circumstances.caches.local &&
        !next.runs.otherCargoRunning &&
        unused.length === restored.length;
    if (mayPin)
        await pinAgain(usable, reader, start);
    const stamped = next.runs.otherCargoRunning ? undefined : await stampAgain(usable, project, stateDirectory);
    const changed = unused.flatMap((before) => {
        const entry = stamped?.get(before.proof.id) ?? before;
        const { id, hash, name } = entry.proof;
        const [hashFile, verdict] = [(0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_8__/* .resolvePortable */ .gX)(project.roots, id), verdicts.get(id)?.kind];
        const state = verdict === 'fresh' ? 'fresh' : 'waiting';
        if (state !== entry.state)
            (0,_stamp_js__WEBPACK_IMPORTED_MODULE_16__/* .commitUnit */ .q5)(hashFile, hash, entry.stamp, state === 'waiting');
        if ((0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .roleOf */ .kp)(name) === 'script-run' && next.notes)
            (0,_inputs_trace_notes_js__WEBPACK_IMPORTED_MODULE_10__/* .noteRestoredOutput */ .wS)(next.notes, (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .outDirectoryOf */ .V5)(hashFile), left.get(id) ?? []);
        else if ((0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .roleOf */ .kp)(name) === 'script-run' && verdict !== 'fresh') {
            // Without the tracer, nothing could empty OUT_DIR just when the script runs, so its run is given up now.
            (0,_invalidate_js__WEBPACK_IMPORTED_MODULE_13__/* .discardOutputs */ .rl)(hashFile);
            left.get(id)?.forEach(_system_files_js__WEBPACK_IMPORTED_MODULE_11__/* .remove */ .TF);
            const reason = verdicts.get(id);
            return [(0,_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__/* .awaiting */ .Vp)(entry, reason?.kind === 'stale' ? reason.reason : undefined) ?? entry];
        }
        return state === before.state && entry === before ? [] : [{ ...entry, state }];
    });
    const entries = new Map([...ledger.entries, ...changed.map((entry) => [entry.proof.id, entry])]);
    if (changed.length > 0)
        (0,_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__/* .writeLedger */ .XL)(place, { ...ledger, entries });
    if (next.notes)
        noteForTracer(next.notes, proofsOf(usable), verdicts, project.roots, next);
    const proofs = proofsOf(unused);
    const isAtRisk = ({ id, local, inputs }) => local || verdicts.get(id)?.kind !== 'fresh' || inputs.some((input) => changes.has(input));
    const atRisk = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_17__/* .withDependents */ .hO)(proofs, proofs.filter(isAtRisk));
    const matched = [...entries.values()].filter(_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__/* .isProven */ .nn).filter(({ state }) => state === 'matched');
    return [...unused.filter(({ proof }) => atRisk.has(proof.id)), ...matched];
}
function noteForTracer(notes, proofs, verdicts, roots, next) {
    // What comes between us and Cargo may change any file.
    const isExposed = ({ inputs }) => !next.startsAtOnce && inputs.some((input) => 'path' in input);
    const noted = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_17__/* .withDependents */ .hO)(proofs, proofs.filter((proof) => verdicts.get(proof.id)?.kind === 'waiting' || isExposed(proof)));
    for (const { id, hash, inputs, deps } of proofs.filter((proof) => noted.has(proof.id))) {
        const below = deps.flatMap((each) => (noted.has(each) ? (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_8__/* .resolvePortable */ .gX)(roots, each) : []));
        const unchanged = next.startsAtOnce ? [] : inputs.flatMap((input) => (0,_inputs_trace_notes_js__WEBPACK_IMPORTED_MODULE_10__/* .pathsThatShowChanges */ .kV)(input, roots));
        (0,_inputs_trace_notes_js__WEBPACK_IMPORTED_MODULE_10__/* .noteConditions */ .ld)(notes, { hashFile: (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_8__/* .resolvePortable */ .gX)(roots, id), hash, inputs, unchanged, below }, next.env);
    }
}
/** Setting sources back would hide an edit from a unit that has been built, so it is done only before the first. */
async function pinAgain(usable, reader, { since }) {
    if (!(await (0,_pin_js__WEBPACK_IMPORTED_MODULE_14__/* .hasLostPin */ .Yn)(reader)))
        return;
    const stamps = new Map(usable.map(({ proof, stamp }) => [proof.id, stamp]));
    const isNew = (unit) => unit.started > (stamps.get(unit.id) ?? since) + 0.5;
    if (![...(0,_freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .scanBuildDirectories */ .z)(reader.project).units.values()].some(isNew))
        await (0,_pin_js__WEBPACK_IMPORTED_MODULE_14__/* .pinSources */ ._f)(proofsOf(usable), reader, since);
}
/** A step may have written an input again with the same content. Gives the new entry of each unit that needed a stamp. */
async function stampAgain(usable, project, stateDirectory) {
    const proofs = proofsOf(usable);
    // A compiled script is shown the inputs of its runs.
    const shown = (0,_show_inputs_js__WEBPACK_IMPORTED_MODULE_15__/* .inputsToShow */ .u)(proofs, false);
    const isBehind = ({ proof, stamp }) => (0,_input_times_js__WEBPACK_IMPORTED_MODULE_12__/* .hasNewerInput */ .s)({ ...proof, inputs: (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_17__/* .unique */ .Am)([...proof.inputs, ...(shown.get(proof.id) ?? [])]) }, stamp, project.roots);
    const due = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_17__/* .withDependents */ .hO)(proofs, proofsOf(usable.filter(isBehind)));
    if (due.size === 0)
        return new Map();
    const stamp = await (0,_stamp_js__WEBPACK_IMPORTED_MODULE_16__/* .chooseStamp */ .tZ)(stateDirectory);
    const { units } = (0,_freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .scanBuildDirectories */ .z)(project);
    const intact = usable.flatMap((entry) => {
        const unit = units.get(entry.proof.id);
        return unit && due.has(unit.id) && (0,_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__/* .sealOf */ .Ru)(unit) === entry.seal ? { entry, unit } : [];
    });
    for (const { entry, unit } of intact) {
        (0,_stamp_js__WEBPACK_IMPORTED_MODULE_16__/* .stampFiles */ .H0)(unit.files.map((file) => file.path), stamp);
        (0,_stamp_js__WEBPACK_IMPORTED_MODULE_16__/* .commitUnit */ .q5)(unit.hashFile, unit.hash, stamp, entry.state === 'waiting');
    }
    const now = (0,_freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .scanBuildDirectories */ .z)(project).units;
    return new Map(intact.map(({ entry, unit }) => [
        unit.id,
        { ...entry, seal: (0,_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__/* .sealOf */ .Ru)(now.get(unit.id) ?? unit), stamp, finished: stamp },
    ]));
}
function proofsOf(entries) {
    return entries.map(({ proof }) => proof);
}


/***/ }),

/***/ 27403:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ showInputs),
/* harmony export */   u: () => (/* binding */ inputsToShow)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_build_dir_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36811);
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47711);
/* harmony import */ var _cargo_build_dir_additions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15200);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9157);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50968);
/* harmony import */ var _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(51182);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69145);
/**
 * A Cargo that we do not start may meet an input that has changed since the restore, and that it does not know of.
 * Adding such inputs to its own dep-info makes it see that, for a file that exists and for a variable with a name.
 */











const SEEN_BY_CARGO = ['source', 'watched', 'whole-package', 'written'];
/**
 * The inputs that each unit with a dep-info is to be shown: its own, and for a compiled script those of its runs.
 * Without `withHidden`, those that only a trace knows are left out, since their unit waits.
 */
function inputsToShow(proofs, withHidden) {
    const isRun = ({ name }) => (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .roleOf */ .kp)(name) === 'script-run';
    const inputsOf = ({ inputs }) => inputs.filter((input) => withHidden || !(0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_5__/* .isHiddenFromCargo */ .D_)(input));
    const compiled = proofs.filter((proof) => !isRun(proof) && (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .roleOf */ .kp)(proof.name) !== 'result');
    const shown = new Map(compiled.map((proof) => [proof.id, inputsOf(proof)]));
    for (const run of proofs.filter(isRun)) {
        for (const id of run.deps) {
            const own = shown.get(id);
            if (own)
                shown.set(id, [...own, ...inputsOf(run)]);
        }
    }
    return shown;
}
function showInputs(hashFile, inputs, project, env) {
    const paths = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)([
        ...inputs.flatMap((input) => pathsToShow(input, project)),
        ...anchorOf(inputs, project),
        ...exposedOutputOf(hashFile),
    ]).filter((file) => (0,_system_bytes_text_js__WEBPACK_IMPORTED_MODULE_7__/* .asPath */ .w2)(file) === file && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_8__/* .stat */ .dJ)(file));
    const names = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(inputs.flatMap((input) => input.kind === 'variable' && !input.declared && input.state === input.atRestore ? [input.name] : []));
    if (paths.length + names.length === 0)
        return;
    const file = (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintFiles */ .Q6)(hashFile).depInfo;
    const variables = names.map((name) => ({ name, value: env[name] }));
    const info = (0,_cargo_build_dir_additions_js__WEBPACK_IMPORTED_MODULE_4__/* .withAdditions */ .w)((0,_cargo_build_dir_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_2__/* .parseBinaryDepInfo */ .C)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file)), paths, variables);
    // Renaming over a file has ext4 write it out at once. Cargo takes a missing or cut dep-info for a stale unit.
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(file);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, (0,_cargo_build_dir_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_2__/* .writeBinaryDepInfo */ .i)(info));
}
/** A source by its absolute path, which a build that sees the checkout elsewhere will miss, and so compile anew. */
function anchorOf(inputs, { roots }) {
    const source = inputs.find((input) => input.kind === 'file' && input.origin === 'source');
    return source?.kind === 'file' ? [(0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_6__/* .fromPortable */ .w8)(roots, source.path) ?? []].flat() : [];
}
/** An output that a package outside the workspaces may overwrite, which Cargo would not notice by itself. */
function exposedOutputOf(hashFile) {
    const unhashed = (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .unhashedDepInfoOf */ .vz)(hashFile);
    const hashed = unhashed?.replace(/\.d$/, `-${node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(hashFile).slice(-16)}.d`);
    return unhashed && hashed && !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_8__/* .stat */ .dJ)(hashed) ? [unhashed] : [];
}
function pathsToShow(input, { roots, excluded }) {
    if (!('origin' in input) || SEEN_BY_CARGO.includes(input.origin))
        return [];
    const root = (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_6__/* .fromPortable */ .w8)(roots, input.path);
    if (root === undefined)
        return [];
    if (input.kind === 'file')
        return input.aspect || input.state.startsWith('directory') ? [] : [root];
    // Cargo follows a directory to its whole depth, so one that holds what jobs write would always be stale.
    const quiet = (directory) => !excluded.some((written) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .isInside */ .FK)(directory, written)) && !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_8__/* .stat */ .dJ)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, '.git'));
    if (input.selection === 'names')
        return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .isInside */ .FK)(roots.checkout, root) && quiet(root) ? [root] : [];
    if (input.selection === 'all' && quiet(root))
        return [root];
    return (0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_5__/* .membersOf */ .lS)(input, roots).filter(quiet);
}


/***/ }),

/***/ 46492:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qP: () => (/* binding */ planOnDisk),
  q8: () => (/* binding */ planRestore),
  FF: () => (/* binding */ without)
});

// EXTERNAL MODULE: ./src/freshness/verdict.ts + 1 modules
var freshness_verdict = __webpack_require__(70719);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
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




function planRestore(facts) {
    const { today, onDisk, snapshots, cacheKey } = facts;
    // Any build that can be used as it is comes before one that would have to wait for a dependency.
    const atOnce = { ...today, conduct: { ...today.conduct, answersRustc: false } };
    const plan = planOnDisk({ ...facts, today: atOnce });
    const staying = onDisk.filter(({ id }) => !plan.invalidate.has(id));
    // A developer's sources are not pinned again, so Cargo would refuse a snapshot's run where it may accept this one.
    const doubted = staying.filter(({ entry }) => entry?.proof.doubt).map(({ id }) => [id, undefined]);
    let taken = {
        digests: new Map([...[...plan.keep].map(([id, entry]) => [id, buildOf(entry)]), ...doubted]),
        writers: staying,
    };
    const unsaved = new Set();
    const take = (choice) => {
        taken = choice.taken;
        for (const entry of choice.awaited)
            plan.awaited.set(entry.proof.id, entry);
        for (const unit of choice.judged)
            if (unit.verdict.kind !== 'stale' || !(plan.judged.get(unit.id)?.proof || unsaved.has(unit.id)))
                plan.judged.set(unit.id, unit);
    };
    const takeFrom = (snapshot, when) => {
        const choice = (0,choose/* chooseFrom */.Cw)(snapshot, taken, when);
        take(choice);
        for (const unit of choice.usable)
            plan.fetch.push(unit);
        // What a nearer snapshot's job could not save, it has said why. A base's older build of it says less.
        for (const { id } of snapshot.unsaved)
            unsaved.add(id);
    };
    for (const snapshot of inBestOrder(snapshots, atOnce))
        takeFrom(snapshot, atOnce);
    if (today.conduct.answersRustc) {
        const units = onDisk.flatMap(({ entry }) => entry ? { ...entry.proof, digest: buildOf(entry), files: [], entry } : []);
        const choice = (0,choose/* chooseFrom */.Cw)({ units, keyParts: facts.builtUnder ?? today.parts, unsaved: [] }, taken, today);
        take(choice);
        for (const { id, entry } of choice.usable) {
            plan.keep.set(id, entry);
            plan.invalidate.delete(id);
        }
        taken = {
            ...taken,
            digests: new Map([...staying.map(({ id }) => [id, undefined]), ...taken.digests]),
        };
        for (const snapshot of snapshots)
            takeFrom(snapshot, today);
    }
    // What this branch's jobs have stopped using, its base's snapshot may still hold.
    const superseded = snapshots[0]?.cacheKey === cacheKey ? (0,choose/* supersededIn */._9)(snapshots[0]) : new Set();
    const placed = [...[...plan.keep.values()].map(({ proof }) => proof), ...plan.fetch];
    const wanted = (0,collections/* withDependencies */.Og)([...placed, ...[...plan.awaited.values()].map(({ proof }) => proof)], placed.filter(({ id }) => !superseded.has(id)));
    const awaited = new Map([...plan.awaited].filter(([id]) => wanted.has(id)));
    const left = plan.fetch.filter(({ id }) => !wanted.has(id));
    return without({ ...plan, awaited }, left, { kind: 'superseded' });
}
/** What names this very build of a unit on disk. */
function buildOf({ digest, seal }) {
    return digest ?? seal;
}
/** The plan as it would be without any snapshot. */
function planOnDisk({ today, onDisk, builtUnder, snapshots }) {
    const plan = {
        keep: new Map(),
        fetch: [],
        awaited: new Map(),
        invalidate: new Set(),
        judged: new Map(),
    };
    const proofs = onDisk.flatMap(({ entry }) => entry?.proof ?? []);
    const unproven = new Map(onDisk.flatMap((unit) => (unit.unproven ? [[unit.id, unit.unproven]] : [])));
    const verdicts = (0,freshness_verdict/* judge */.S4)({ place: 'disk', proofs, unproven, builtUnder }, today);
    for (const { id, package: pkg, name, entry, isFinished } of onDisk) {
        const verdict = verdicts.get(id) ?? (0,freshness_verdict/* stale */.ez)({ kind: 'unfinished', package: pkg });
        if (verdict.kind === 'stale' && (0,freshness_verdict/* isLeftToCargo */.dj)(verdict, today.conduct))
            continue;
        if (verdict.kind === 'stale')
            plan.invalidate.add(id);
        else if (entry)
            plan.keep.set(id, entry);
        // An unfinished unit says less than a snapshot would.
        if (isFinished || snapshots.length === 0)
            plan.judged.set(id, { id, package: pkg, name, verdict, proof: entry?.proof });
    }
    return plan;
}
/** The plan with these units left to be built, for a reason that has nothing to do with their proofs. */
function without(plan, units, reason) {
    const ids = new Set(units.map(({ id }) => id));
    const judged = units.map(({ id, package: pkg, name }) => ({
        id,
        package: pkg,
        name,
        verdict: (0,freshness_verdict/* stale */.ez)(reason),
    }));
    return {
        ...plan,
        keep: new Map([...plan.keep].filter(([id]) => !ids.has(id))),
        fetch: plan.fetch.filter(({ id }) => !ids.has(id)),
        invalidate: new Set([...plan.invalidate, ...[...plan.keep.keys()].filter((id) => ids.has(id))]),
        judged: new Map([...plan.judged, ...judged.map((unit) => [unit.id, unit])]),
    };
}
/**
 * Each unit is taken from the first snapshot that can give it. Where they hold different builds of a unit, that
 * could strand what the others built on it, so a snapshot with the best choice goes in front.
 */
function inBestOrder(snapshots, today) {
    const [first, second] = snapshots;
    if (!first || !second)
        return snapshots;
    const offers = snapshots.map((snapshot) => (0,choose/* chooseFrom */.Cw)(snapshot, choose/* NOTHING_TAKEN */.U2, today).usable);
    if (!haveRivalBuilds(offers))
        return snapshots;
    return [{ ...first, keyParts: today.parts, units: chooseBuilds(offers), unsaved: [] }, ...snapshots];
}


/***/ }),

/***/ 28101:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ outputsOf),
/* harmony export */   p: () => (/* binding */ withoutLocalUnits)
/* harmony export */ });
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47711);
/* harmony import */ var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25153);
/* harmony import */ var _freshness_verification_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82464);
/* harmony import */ var _snapshot_pack_describe_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96023);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46492);
/** With `verify`, a restore notes the local units that it would have placed or kept, and leaves them to be built. */





function withoutLocalUnits(plan, { facts: { today }, units }) {
    const describer = new _snapshot_pack_describe_js__WEBPACK_IMPORTED_MODULE_3__/* .Describer */ .E(today.roots);
    const kept = [...plan.keep.values()].flatMap(({ proof }) => {
        const unit = units.get(proof.id);
        return unit && isWithheld(proof) ? { proof, outputs: outputsOf(describer.unit(unit, proof)) } : [];
    });
    const stored = plan.fetch.flatMap((unit) => isWithheld(unit) ? { proof: (0,_freshness_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .onlyProof */ .n)(unit), outputs: outputsOf(unit) } : []);
    const proofs = [...kept, ...stored].map(({ proof }) => proof);
    return {
        plan: (0,_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .without */ .FF)(plan, proofs, { kind: 'verifying' }),
        expected: [...kept, ...stored].filter(({ proof }) => (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .roleOf */ .kp)(proof.name) !== 'result'),
    };
}
/** Passes are restored, to be held against what the tests do. */
function isWithheld({ local, name }) {
    return local && name !== 'result-tests';
}
function outputsOf({ files }) {
    const contentOf = (file) => file.type === 'file' ? file.blob : file.type === 'link' ? file.text : file.type;
    return new Map(files.filter(({ path }) => (0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_2__/* .isCompared */ .uQ)(path)).map((file) => [file.path, contentOf(file)]));
}


/***/ }),

/***/ 64246:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ circumstancesOf)
/* harmony export */ });
function circumstancesOf({ options, project, key, commit, unread, standInDirectory, }) {
    return {
        roots: project.roots,
        workspaces: project.workspaces,
        conduct: options.conduct,
        parts: key.parts,
        commit,
        caches: {
            dependencies: options.cacheTargets,
            local: options.cacheTargets && options.cacheWorkspaceCrates,
        },
        standIn: unread.length > 0 ? standInDirectory : undefined,
    };
}


/***/ }),

/***/ 91279:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cw: () => (/* binding */ chooseFrom),
/* harmony export */   U2: () => (/* binding */ NOTHING_TAKEN),
/* harmony export */   Uv: () => (/* binding */ unitsToCompare),
/* harmony export */   _9: () => (/* binding */ supersededIn),
/* harmony export */   wO: () => (/* binding */ madeOfStored)
/* harmony export */ });
/* harmony import */ var _freshness_environment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5162);
/* harmony import */ var _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93798);
/* harmony import */ var _freshness_made_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65618);
/* harmony import */ var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25153);
/* harmony import */ var _freshness_shared_outputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82209);
/* harmony import */ var _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70719);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9157);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50968);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(45198);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(72368);
/** Takes from a snapshot the units that are not stale, and that fit on what has been taken before. */










const NOTHING_TAKEN = { digests: new Map(), writers: [] };
/** A change of environment settles the verdict on a unit without its inputs, and what it wrote comes back with it. */
function unitsToCompare({ units, keyParts }, today) {
    const unseen = (0,_freshness_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .unseenDifferences */ .rM)(keyParts, today);
    return units
        .filter(({ id }) => !unseen.some((part) => (0,_freshness_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .reachesUnit */ .el)(part, id, today)))
        .map(({ inputs }) => ({ inputs: inputs.filter((input) => !(0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_6__/* .isWritten */ .QH)(input)) }));
}
function chooseFrom(snapshot, before, today) {
    const place = snapshot.units.some(({ entry }) => entry) ? 'disk' : 'store';
    const { roots, workspaces } = today;
    const verdicts = (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_5__/* .judge */ .S4)({ place, proofs: snapshot.units, builtUnder: snapshot.keyParts }, today);
    // What an awaited unit is compared with includes some of its inputs.
    const buildOf = ({ id, digest: files, inputs }) => {
        const verdict = verdicts.get(id);
        return verdict?.kind === 'stale' && verdict.isAwaited ? (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_8__/* .digest */ .br)([files, inputs]) : files;
    };
    const own = new Map(snapshot.units.map((unit) => [unit.id, buildOf(unit)]));
    const [digests, writers] = [new Map(before.digests), [...before.writers]];
    const owners = new _freshness_shared_outputs_js__WEBPACK_IMPORTED_MODULE_4__/* .OutputOwners */ .a(workspaces, writers);
    const colliding = new Map();
    const misfitOf = (unit) => {
        const conflict = unit.local ? owners.conflictOf(asWriter(unit, roots)) : undefined;
        const below = unit.deps.map((id) => colliding.get(id)).find(Boolean);
        const collision = conflict ? (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_5__/* .stale */ .ez)(conflict) : below && (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_5__/* .inherit */ .IL)(below);
        if (collision)
            colliding.set(unit.id, collision);
        const isApart = unit.deps.some((id) => digests.get(id) !== own.get(id));
        return collision ?? (isApart ? (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_5__/* .stale */ .ez)({ kind: 'built-apart' }) : undefined);
    };
    const [usable, awaited] = [[], []];
    const judged = snapshot.unsaved.filter(({ id }) => !digests.has(id)).map(asJudged);
    for (const unit of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .dependenciesFirst */ .Ie)(snapshot.units)) {
        const alone = verdicts.get(unit.id);
        if (!alone || (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_7__/* .fromPortable */ .w8)(roots, unit.id) === undefined)
            continue;
        const verdict = (alone.kind !== 'stale' && misfitOf(unit)) || alone;
        if (digests.has(unit.id))
            continue;
        judged.push({
            id: unit.id,
            package: unit.package,
            name: unit.name,
            verdict,
            proof: unit.entry?.proof ?? unit,
        });
        const entry = verdict.kind === 'stale' &&
            verdict.isAwaited &&
            (0,_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_1__/* .awaiting */ .Vp)(unit.entry ?? { proof: (0,_freshness_proof_js__WEBPACK_IMPORTED_MODULE_3__/* .onlyProof */ .n)(unit), made: madeOfStored(unit), digest: unit.digest }, verdict.reason);
        if (entry && entry.proof.deps.every((id) => digests.get(id) === own.get(id)))
            awaited.push(entry);
        else if (verdict.kind === 'stale')
            continue;
        digests.set(unit.id, own.get(unit.id));
        if (entry)
            continue;
        usable.push(unit);
        if (unit.local)
            writers.push(owners.add(asWriter(unit, roots)));
    }
    return { usable, awaited, judged, taken: { digests, writers } };
}
function madeOfStored(unit) {
    const written = new Set(unit.inputs.filter(_inputs_input_js__WEBPACK_IMPORTED_MODULE_6__/* .isWritten */ .QH).map(({ path }) => path));
    return (unit.doubt?.made ??
        (0,_freshness_made_js__WEBPACK_IMPORTED_MODULE_2__/* .madeOf */ .F6)(unit, unit.files.filter(({ path }) => !written.has(path))));
}
function supersededIn({ unsaved }) {
    return new Set(unsaved.flatMap(({ id, isSuperseded }) => (isSuperseded ? id : [])));
}
function asJudged({ id, package: pkg, name, cause, direct, isSuperseded }) {
    const verdict = (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_5__/* .stale */ .ez)(isSuperseded ? { kind: 'superseded' } : { kind: 'recorded', cause });
    return { id, package: pkg, name, verdict: { ...verdict, direct } };
}
function asWriter({ id, package: pkg, name, files }, roots) {
    const paths = files.flatMap((file) => (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_7__/* .fromPortable */ .w8)(roots, file.path) ?? []);
    return { package: pkg, name, hashFile: (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_7__/* .resolvePortable */ .gX)(roots, id), files: paths.map((path) => ({ path })) };
}


/***/ }),

/***/ 6957:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   Mw: () => (/* binding */ staysInRoot),
/* harmony export */   S9: () => (/* binding */ SnapshotSchema),
/* harmony export */   U_: () => (/* binding */ chunksOf),
/* harmony export */   fE: () => (/* binding */ hasMisplacedLink),
/* harmony export */   sT: () => (/* binding */ chunksOfFile),
/* harmony export */   uB: () => (/* binding */ FORMAT)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77934);
/* harmony import */ var _freshness_environment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5162);
/* harmony import */ var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25153);
/* harmony import */ var _freshness_reason_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31979);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9157);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50968);
/**
 * A snapshot is a small index: the proofs of a job's units, the chunks that each of their files is made of, and where
 * in which pack each chunk lies.
 *
 * Packs are immutable, and a later snapshot names the earlier packs that still serve, so a save uploads only what is
 * new. A snapshot is found by its key (key/), and is data from outside: the schema here is what keeps its paths inside
 * their roots. This is format 3; older-formats.ts reads those before it.
 */






const FORMAT = 3;
/** Whether a portable path stays below its root on every system, and out of our own directory there. */
function staysInRoot(portable) {
    const { root, rest } = (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .splitPortable */ .WI)(portable);
    const forbidden = process.platform === 'win32' ? /[\\\0:]|[. ]$/ : /[\\\0]/;
    const plain = (segment) => !/^(\.{0,2}|\.cargo-thaw)$/i.test(segment) && !forbidden.test(segment);
    return root !== undefined && portable.startsWith(`{${root}}/`) && rest.split('/').every(plain);
}
/**
 * A unit has links only among what a script generated, inside a dSYM, and in a directory of the target that Cargo
 * does not build in, as cxx has its own. Elsewhere they would redirect Cargo's writes.
 */
function hasMisplacedLink(files, unit) {
    const generated = /\/build\/[^/]+(\/[0-9a-f]{16})?\/out\/.|\.dSYM\/./;
    const cargos = /\/(debug|release|doc|package|\.fingerprint|build|deps|examples|incremental)(\/|$)/;
    const isApart = (file) => {
        const [, top, inside] = file.split('/');
        return unit !== undefined && inside !== undefined && top !== unit.split('/')[1] && !cargos.test(file);
    };
    return files.some(({ type, path }) => type === 'link' && !generated.test(path) && !isApart(path));
}
const Count = valibot__WEBPACK_IMPORTED_MODULE_5__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_5__/* .safeInteger */ .Y2b(), valibot__WEBPACK_IMPORTED_MODULE_5__/* .minValue */ .Wwf(0));
const PackKey = valibot__WEBPACK_IMPORTED_MODULE_5__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_5__/* .regex */ .yGV(/^[a-z0-9._-]{1,200}$/));
const Path = valibot__WEBPACK_IMPORTED_MODULE_5__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_5__/* .check */ .z6Y(staysInRoot, 'a path leaves its root'));
/** `<xxh64>-<size>`. */
const ContentName = valibot__WEBPACK_IMPORTED_MODULE_5__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_5__/* .regex */ .yGV(/^[0-9a-f]{16}-\d{1,15}$/));
const FileSchema = valibot__WEBPACK_IMPORTED_MODULE_5__/* .variant */ .Oxt('type', [
    valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
        type: valibot__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .euz('file'),
        path: Path,
        blob: ContentName,
        /** Left out where the whole file is one chunk, or is empty. */
        chunks: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(ContentName)),
        mode: valibot__WEBPACK_IMPORTED_MODULE_5__/* .pipe */ .FsL(Count, valibot__WEBPACK_IMPORTED_MODULE_5__/* .maxValue */ .cGV(0o777)),
        /** Set where the blob has placeholders for roots. */
        template: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .picklist */ .KIO(['text-dep-info', 'binary-dep-info', 'text'])),
        /** In milliseconds; kept only for `cache-directories`. */
        mtime: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig()),
    }),
    valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ type: valibot__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .euz('directory'), path: Path }),
    valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
        type: valibot__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .euz('link'),
        path: Path,
        text: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
        /** Windows has a kind of link for each. Not every snapshot says. */
        leadsTo: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .picklist */ .KIO(['file', 'directory'])),
    }),
]);
const contents = {
    files: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(FileSchema),
    /** Names this build of the files. It stays the same when they move to another pack. */
    digest: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    /** Only from format 1: the pack that holds each of the files whole. */
    archive: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(PackKey),
};
const inside = (files, pattern) => files.every(({ path }) => pattern.test(path));
const BUILD_DIRECTORY = /^\{(build|target)[^}]*\}\//;
const UnitSchema = valibot__WEBPACK_IMPORTED_MODULE_5__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    ..._freshness_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .ProofSchema */ .Gv.entries,
    ...contents,
    id: Path,
    /** Indexes into the snapshot's inputs, which many units share. */
    inputs: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(Count),
    /** In how many saves in a row no job has used it. */
    idle: Count,
    /** Who has a use for it (save/claims.ts). */
    claims: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
}), valibot__WEBPACK_IMPORTED_MODULE_5__/* .check */ .z6Y(({ id, files, doubt }) => {
    const named = [id, ...(doubt?.made.files ?? [])];
    return (named.every(staysInRoot) && inside([...named.map((path) => ({ path })), ...files], BUILD_DIRECTORY));
}, 'a unit has a path outside the build directory'), valibot__WEBPACK_IMPORTED_MODULE_5__/* .check */ .z6Y((unit) => !hasMisplacedLink(unit.files, unit.id), 'a unit has a link outside OUT_DIR'));
const PLACES = {
    index: /^\{home\}\/registry\/index\//,
    crate: /^\{home\}\/registry\/cache\//,
    git: /^\{home\}\/git\/(db|checkouts)\//,
    bin: /^\{home\}\/bin\/[^/]+$/,
    directory: /^\{directory-[^}]*\}\//,
    incremental: /^\{(build|target)[^}]*\}\/.*\/incremental\/[^/]+/,
};
/** Files that are not a unit's: a file or directory of Cargo's home, incremental state, or a cached directory. */
const CachedPathSchema = valibot__WEBPACK_IMPORTED_MODULE_5__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    ...contents,
    kind: valibot__WEBPACK_IMPORTED_MODULE_5__/* .picklist */ .KIO(['index', 'crate', 'git', 'bin', 'directory', 'incremental']),
    /** The file or directory that holds all its files. */
    path: Path,
    /** The package that incremental state is for; a binary's install records, as JSON. */
    about: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    /** For incremental state: the units that it may be for, and how long they took to compile without any. */
    state: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ units: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()), seconds: valibot__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig() })),
}), valibot__WEBPACK_IMPORTED_MODULE_5__/* .check */ .z6Y(({ kind, path, files }) => PLACES[kind].test(path) &&
    files.every((file) => file.path === path || file.path.startsWith(`${path}/`)), 'a path lies outside the place of its kind'), valibot__WEBPACK_IMPORTED_MODULE_5__/* .check */ .z6Y(({ kind, files }) => kind !== 'incremental' || !hasMisplacedLink(files), 'incremental state has a link'));
/** A unit that was seen but not saved, so that a later job can say why it builds it. */
const UnsavedSchema = valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    package: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    name: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    cause: _freshness_reason_js__WEBPACK_IMPORTED_MODULE_2__/* .ExplanationSchema */ .hh,
    direct: valibot__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY(),
    /** Set where other builds of it have taken its place (save/claims.ts). */
    isSuperseded: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY()),
    idle: Count,
});
const SnapshotSchema = valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    format: valibot__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .euz(FORMAT),
    cacheKey: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    created: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    keyParts: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(_freshness_environment_js__WEBPACK_IMPORTED_MODULE_0__/* .PartSchema */ .lJ),
    inputs: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(_inputs_input_js__WEBPACK_IMPORTED_MODULE_3__/* .InputSchema */ .sd),
    units: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(UnitSchema),
    unsaved: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(UnsavedSchema),
    extras: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(CachedPathSchema),
    /** Of each pack: its whole size, and for each chunk that is in use its name, its frame's offset and its length. */
    packs: valibot__WEBPACK_IMPORTED_MODULE_5__/* .record */ .g1P(PackKey, valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ bytes: Count, frames: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_5__/* .tuple */ .PVZ([ContentName, Count, Count])) })),
});
/** Of a blob or a chunk. */
function sizeOf(name) {
    return Number(name.slice(17));
}
function chunksOfFile({ blob, chunks }) {
    return chunks ?? (sizeOf(blob) > 0 ? [blob] : []);
}
function chunksOf({ files }) {
    return files.flatMap((file) => (file.type === 'file' ? chunksOfFile(file) : []));
}


/***/ }),

/***/ 90470:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  EC: () => (/* binding */ CHUNK_BYTES),
  KA: () => (/* binding */ MOST_CHUNK_BYTES),
  L4: () => (/* binding */ cutIntoChunks),
  WE: () => (/* binding */ nameOfChunk)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
;// CONCATENATED MODULE: ./src/cargo/build-dir/rlib.ts
/** An rlib is an `ar` archive of files that lie in the build directory by themselves too. */
const MAGIC = '!<arch>\n';
const HEADER = 60;
/** The metadata is wrapped in an object file, which adds a little before it and after it. */
const WRAPPING = 2048;
const METADATA = { start: 'rust\0\0\0', end: 'rust-end-file' };
/**
 * Where the members of at least `least` bytes start and end, in order: the objects, which incremental state holds, and
 * the metadata, which is the `.rmeta` file. Gives none for any other file.
 */
function memberBounds(read, size, least) {
    const bounds = [];
    if (size < least || read(0, MAGIC.length).toString('latin1') !== MAGIC)
        return bounds;
    for (let at = MAGIC.length; at + HEADER <= size;) {
        const header = read(at, HEADER).toString('latin1');
        const end = at + HEADER + Number(/^\d+/.exec(header.slice(48, 58))?.[0]);
        // The BSD variant, as on macOS, has the name in front of the content.
        const start = at + HEADER + Number(/^#1\/(\d+)/.exec(header)?.[1] ?? 0);
        if (!(start <= end && end <= size))
            break;
        if (end - start >= least)
            bounds.push(...(metadataIn(read, start, end) ?? [start, end]));
        at = end + (end % 2);
    }
    return bounds;
}
function metadataIn(read, start, end) {
    const first = read(start, WRAPPING).indexOf(METADATA.start);
    const last = first < 0 ? -1 : read(end - WRAPPING, WRAPPING).lastIndexOf(METADATA.end);
    return last < 0 ? undefined : [start + first, end - WRAPPING + last + METADATA.end.length];
}

// EXTERNAL MODULE: ./src/system/bytes/hash.ts + 1 modules
var hash = __webpack_require__(45198);
;// CONCATENATED MODULE: ./src/snapshot/pack/chunks.ts
/**
 * Cuts a file into chunks, each named by its hash and size. A store holds equal chunks once, so an rlib is cut where
 * its members are: a fifth of a build's bytes is metadata that lies both there and in the `.rmeta`.
 */



const CHUNK_BYTES = 1 << 20;
/** Smaller members compress badly by themselves, and each would be a line of the snapshot. */
const LEAST_MEMBER_BYTES = 32 << 10;
/** What a reader accepts. A later version may cut differently. */
const MOST_CHUNK_BYTES = 16 << 20;
function nameOfChunk(bytes) {
    return `${(0,hash/* hashBytes */.yi)(bytes)}-${bytes.length}`;
}
/** `blob` names the whole. `inspect` sees the content as overlapping windows. */
function cutIntoChunks(source, inspect) {
    const whole = (0,hash/* newHasher */.ce)();
    const chunks = [];
    let [size, tail] = [0, Buffer.alloc(0)];
    for (const piece of piecesOf(source)) {
        chunks.push(nameOfChunk(piece));
        whole.update(piece);
        size += piece.length;
        if (!inspect)
            continue;
        if (tail.length > 0)
            inspect(Buffer.concat([tail, piece.subarray(0, hash/* OVERLAP */.sH)]));
        inspect(piece);
        tail = Buffer.concat([tail, piece.subarray(-hash/* OVERLAP */.sH)]).subarray(-hash/* OVERLAP */.sH);
    }
    return { blob: `${whole.digest()}-${size}`, chunks };
}
let buffer;
/** Each piece of a file is valid until the next is asked for. */
function* piecesOf(source) {
    if (typeof source !== 'string') {
        for (let at = 0; at < source.length; at += CHUNK_BYTES)
            yield source.subarray(at, at + CHUNK_BYTES);
        return;
    }
    const shared = (buffer ??= Buffer.allocUnsafe(CHUNK_BYTES));
    const descriptor = external_node_fs_default().openSync(source, 'r');
    const read = (position, length) => shared.subarray(0, external_node_fs_default().readSync(descriptor, shared, 0, length, position));
    try {
        const { size } = external_node_fs_default().fstatSync(descriptor);
        let position = 0;
        for (const end of [...memberBounds(read, size, LEAST_MEMBER_BYTES), size]) {
            while (position < end) {
                const piece = read(position, Math.min(CHUNK_BYTES, end - position));
                if (piece.length === 0)
                    return;
                position += piece.length;
                yield piece;
            }
        }
    }
    finally {
        external_node_fs_default().closeSync(descriptor);
    }
}


/***/ }),

/***/ 96023:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ Describer)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25153);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50968);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45198);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6957);
/* harmony import */ var _chunks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90470);
/* harmony import */ var _relocation_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85864);








class Describer {
    roots;
    secrets;
    relocator;
    constructor(roots, secrets) {
        this.roots = roots;
        this.secrets = secrets;
        this.relocator = new _relocation_js__WEBPACK_IMPORTED_MODULE_7__/* .Relocator */ .K(roots);
    }
    unit(unit, proof) {
        const described = this.files([...unit.files.map((file) => file.path), ...(0,_freshness_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .writtenBy */ .xO)(proof, this.roots)], {
            templates: (0,_relocation_js__WEBPACK_IMPORTED_MODULE_7__/* .templatesOf */ .r)(unit),
        });
        if ((0,_format_js__WEBPACK_IMPORTED_MODULE_5__/* .hasMisplacedLink */ .fE)(described.files, unit.id))
            throw new Error('one of its outputs is a link');
        return described;
    }
    /** Throws where a file cannot be stored. */
    files(paths, options = {}) {
        const described = { files: [], digest: '', sources: new Map() };
        const inspect = (bytes) => void (described.secret ??= this.secrets?.foundIn(bytes));
        for (const file of paths) {
            const path = (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__/* .toPortable */ .BH)(this.roots, file);
            const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(file);
            if (!stats)
                throw new Error(`${file} has vanished`);
            if (!(0,_format_js__WEBPACK_IMPORTED_MODULE_5__/* .staysInRoot */ .Mw)(path))
                throw new Error(`${file} has a name that cannot be stored`);
            inspect(Buffer.from(path));
            if (stats.isDirectory()) {
                described.files.push({ type: 'directory', path });
            }
            else if (stats.isSymbolicLink()) {
                const text = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(file);
                inspect(Buffer.from(text));
                const target = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .stat */ .dJ)(file);
                const leadsTo = target && (target.isDirectory() ? 'directory' : 'file');
                described.files.push({ type: 'link', path, text, leadsTo });
            }
            else if (stats.isFile()) {
                const form = options.templates?.get(file);
                const rewritten = form && this.relocator.toTemplate(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file), form);
                const bytes = rewritten && unpooled(rewritten);
                const { blob, chunks } = (0,_chunks_js__WEBPACK_IMPORTED_MODULE_6__/* .cutIntoChunks */ .L4)(bytes ?? file, this.secrets && inspect);
                const mtime = options.keepTimes ? stats.mtimeMs : undefined;
                described.files.push({
                    type: 'file',
                    path,
                    blob,
                    chunks: chunks.length > 1 ? chunks : undefined,
                    mode: stats.mode & 0o777,
                    template: bytes && form,
                    mtime,
                });
                let position = 0;
                for (const chunk of chunks) {
                    described.sources.set(chunk, bytes?.subarray(position, position + (0,_format_js__WEBPACK_IMPORTED_MODULE_5__/* .sizeOf */ .$d)(chunk)) ?? { file, position });
                    position += (0,_format_js__WEBPACK_IMPORTED_MODULE_5__/* .sizeOf */ .$d)(chunk);
                }
            }
            else if (!options.keepTimes) {
                throw new Error(`${file} is not a plain file`);
            }
        }
        const identity = described.files.map((file) => [
            file.path,
            file.type === 'file' ? [file.blob, file.mode & 0o100] : file.type === 'link' && file.text,
        ]);
        return { ...described, digest: (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(identity) };
    }
}
/** Node cuts small buffers from a shared one, all of which stays in memory for as long as any of them does. */
function unpooled(bytes) {
    const own = Buffer.allocUnsafeSlow(bytes.length);
    bytes.copy(own);
    return own;
}


/***/ }),

/***/ 85864:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ Relocator),
/* harmony export */   r: () => (/* binding */ templatesOf)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_build_dir_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36811);
/* harmony import */ var _cargo_build_dir_dep_info_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13641);
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47711);
/* harmony import */ var _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2206);
/* harmony import */ var _cargo_build_dir_additions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15200);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50968);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
/**
 * Cargo's records of a unit hold absolute paths: both kinds of dep-info, and a script's stdout and `root-output`.
 * A pack holds them with a placeholder for each root, so that its content is the same wherever it was built.
 */








/** No path holds a NUL. */
const PLACEHOLDER = /\0\{([^}\0]*)\}/g;
/** The files of a unit that hold paths, and the form of each. */
function templatesOf(unit) {
    return new Map([
        [(0,_cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_4__/* .textDepInfoOf */ .OH)(unit), 'text-dep-info'],
        [(0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintFiles */ .Q6)(unit.hashFile).depInfo, 'binary-dep-info'],
        [unit.run?.stdout, 'text'],
        [unit.run?.rootOutput, 'text'],
    ]);
}
class Relocator {
    /** What each placeholder stands for. */
    roots;
    matcher;
    constructor(roots) {
        this.roots = Object.fromEntries(Object.entries(roots).flatMap(([name, root]) => spellings(name, root)));
        this.matcher = new _inputs_roots_js__WEBPACK_IMPORTED_MODULE_6__/* .RootMatcher */ .P3(this.roots, (root) => [root]);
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
            return this.roots[name];
        }));
    }
}
/**
 * Each way to write a root has a placeholder of its own. A script may choose `D:/a/x` because its reader takes a
 * backslash for an escape, so a path must come back as it was written.
 */
function spellings(name, root) {
    if (!/^([a-z]:|\\\\)/i.test(root))
        return [[name, root]];
    const drives = [
        [name, root],
        [`${name} lower`, root.replace(/^[A-Z]:/, (drive) => drive.toLowerCase())],
        [`${name} upper`, root.replace(/^[a-z]:/, (drive) => drive.toUpperCase())],
    ];
    return drives.flatMap(([placeholder, text]) => [
        [placeholder, text],
        [`${placeholder} slashed`, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .slashed */ .df)(text, true)],
        [`${placeholder} escaped`, text.replaceAll('\\', '\\\\')],
    ]);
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
            const { outputs, sources, variables, checksums } = (0,_cargo_build_dir_dep_info_text_js__WEBPACK_IMPORTED_MODULE_2__/* .parseTextDepInfo */ .k)(bytes.toString());
            return Buffer.from((0,_cargo_build_dir_dep_info_text_js__WEBPACK_IMPORTED_MODULE_2__/* .writeTextDepInfo */ ._)({
                outputs: outputs.map(map),
                sources: sources.map(map),
                variables: variables.map(({ name, value }) => ({ name, value: value && map(value) })),
                checksums: checksums.map((checksum) => ({ ...checksum, path: map(checksum.path) })),
            }));
        }
        case 'binary-dep-info': {
            // Variables stay as they are: Cargo must still see one whose value has changed.
            const info = (0,_cargo_build_dir_additions_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutAdditions */ .M)((0,_cargo_build_dir_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_1__/* .parseBinaryDepInfo */ .C)(bytes));
            return (0,_cargo_build_dir_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_1__/* .writeBinaryDepInfo */ .i)({
                ...info,
                files: info.files.map((file) => ({ ...file, path: map(file.path) })),
            });
        }
    }
}


/***/ }),

/***/ 29260:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LP: () => (/* binding */ readWrapperState),
/* harmony export */   T: () => (/* binding */ wrapperDirectory),
/* harmony export */   by: () => (/* binding */ installWrapper),
/* harmony export */   dE: () => (/* binding */ handOnInstalled),
/* harmony export */   fr: () => (/* binding */ stepAside)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_run_child_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5989);
/* harmony import */ var _system_bundle_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48269);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45198);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31650);
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95064);
/* harmony import */ var _tables_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17322);
/** Puts the shim in a directory of the job's, with what it and its helper have to know of each use of the action. */









/** The shim knows its directory by this name. */
const NAME = 'cargo-thaw-wrapper';
function wrapperDirectory(scratch) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, NAME);
}
/** Gives the directory to put on PATH. A second use of the action in a job shares the shim of the first. */
function installWrapper(shim, started, recorder, restored) {
    const directory = recorder.runs;
    const { roots } = started.job.project;
    const earlier = readWrapperState(directory);
    // A later restore of the same build directory has judged all its units anew.
    const others = earlier?.jobs.filter(({ job }) => job.stateDirectory !== started.job.stateDirectory) ?? [];
    const cargo = earlier?.cargo ?? (0,_cargo_run_child_js__WEBPACK_IMPORTED_MODULE_2__/* .onPath */ .L)('cargo', process.env);
    (0,_system_state_js__WEBPACK_IMPORTED_MODULE_6__/* .writeState */ .J)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'state'), {
        jobs: [...others, started],
        recorder,
        cargo,
    });
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'unchecked'), (0,_tables_js__WEBPACK_IMPORTED_MODULE_7__/* .uncheckedTable */ .h4)(restored, roots));
    const program = node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_system_bundle_js__WEBPACK_IMPORTED_MODULE_3__/* .distDirectory */ .i)(), 'wrapper.js');
    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeAtomically */ .vK)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'settings'), (0,_tables_js__WEBPACK_IMPORTED_MODULE_7__/* .settingsTable */ .uG)(cargo, program, recorder.seconds, process.env));
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'bin', process.platform === 'win32' ? 'cargo.exe' : 'cargo');
    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeAtomically */ .vK)(file, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(shim));
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(file, 0o755);
    return linkFromHome(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), cargo, roots.home) ?? node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
}
/**
 * taiki-e/install-action installs into Cargo's `bin` only if the path of `cargo` starts with that of the real one there.
 * So the shim is reached through a link, `bin/cargo-thaw-…`, which each later job of this runner takes over.
 */
function linkFromHome(bin, cargo, home) {
    if (cargo !== node_path__WEBPACK_IMPORTED_MODULE_1___default().join(home, 'bin', 'cargo'))
        return undefined;
    const link = `${cargo}-thaw-${(0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)(bin, 8)}`;
    try {
        if (!(0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .lstat */ .$1)(link))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(bin, link);
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(link) === (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(bin) ? link : undefined;
    }
    catch {
        // Nothing can be installed in a home that is read-only, either.
        return undefined;
    }
}
/** What a step installed beside the `cargo` that it found, it would have put beside the real one. */
function handOnInstalled(directory) {
    const [bin, cargo] = [node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'bin'), readWrapperState(directory)?.cargo];
    for (const { name } of cargo ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .entriesOf */ .Mc)(bin).filter((entry) => entry.isFile()) : []) {
        const destination = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(cargo ?? bin), name);
        if (!(0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .lstat */ .$1)(destination))
            (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .unlessOutOfReach */ .JP)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(bin, name), destination));
    }
}
function readWrapperState(directory) {
    return (0,_system_state_js__WEBPACK_IMPORTED_MODULE_6__/* .readState */ .u)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'state'));
}
/** Takes the shim off PATH, for a process of ours that records Cargo by itself. */
function stepAside(env) {
    if (!env.PATH?.includes('cargo-thaw-'))
        return;
    const isOurs = (entry) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(entry)?.endsWith(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(NAME, 'bin')) === true;
    env.PATH = env.PATH.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter))
        .filter((entry) => !isOurs(entry))
        .join((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter));
}


/***/ }),

/***/ 8594:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K2: () => (/* binding */ hasLastCargoFailed),
/* harmony export */   NO: () => (/* binding */ REPORT_ANYWAY),
/* harmony export */   Pp: () => (/* binding */ askForPostStep),
/* harmony export */   qV: () => (/* binding */ logNotes),
/* harmony export */   z6: () => (/* binding */ endingOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11169);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/** A step's output is Cargo's alone, so what the shim and its helper have to say waits for the post step. */






/** `post-if` in action.yml reads it: the post step is to run even if the job fails. */
const REPORT_ANYWAY = 'CARGO_THAW_REPORT';
const CONSEQUENCES = {
    before: "before a step's Cargo, so it compiled the restored units that needed a check, and what it built is not saved",
    rustc: 'while Cargo ran, so units were compiled, or tests run, that the cache might have supplied',
    after: "after a step's Cargo, so what it built was checked only later",
};
/** A Cargo that has failed, or whose end we will not see, may have errors for the post step to annotate. */
function askForPostStep(env) {
    if (env.GITHUB_ENV)
        (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessOutOfReach */ .JP)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(env.GITHUB_ENV, `${REPORT_ANYWAY}=true\n`));
}
/** The exit status, or the negative of a signal, where the shim has seen the end. */
function endingOf(run) {
    const text = noteIn(run, 'ended');
    return text ? Number(text) : undefined;
}
function hasLastCargoFailed(directory) {
    const last = new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .Runs */ .n2(directory).all.sort((a, b) => a.began - b.began).at(-1);
    return last !== undefined && (endingOf(last.directory) ?? 0) !== 0;
}
/** One warning, for the first fault, since the others mostly follow from it. */
function logNotes(directory, log) {
    const runs = (0,_inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .runDirectoriesIn */ .o6)(directory);
    const [first, ...others] = ['before', 'rustc', 'after'].flatMap((stage) => runs.flatMap((run) => {
        const fault = noteIn(run, `fault-${stage}`);
        return fault === undefined ? [] : { stage, fault };
    }));
    if (first)
        log.warning(`cargo-thaw failed ${CONSEQUENCES[first.stage]}: ${causeOf(first.fault)}` +
            (others.length > 0 ? ` It failed ${others.length + 1} times in all.` : ''));
    for (const why of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .Runs */ .n2(directory).all.flatMap(({ untraced }) => untraced ?? [])))
        log.notice(`A step's Cargo was not traced, because ${why}`);
}
/** The shim notes how the helper ended, and then all that it complained of. */
function causeOf(fault) {
    if (fault === 'stalled')
        return 'it did not finish within cache-timeout.';
    const [ending, ...lines] = fault.split('\n').map((line) => line.trim());
    const complaint = lines.find((line) => /error|fatal/i.test(line) && line.length < 300) ?? lines.find(Boolean);
    return `${ending || 'the disk was full'}${complaint ? `, ${complaint.slice(0, 300).replace(/\.$/, '')}` : ''}.`;
}
function noteIn(run, name) {
    return (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessOutOfReach */ .JP)(() => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, name)));
}


/***/ }),

/***/ 17322:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TR: () => (/* binding */ parseRequest),
/* harmony export */   h4: () => (/* binding */ uncheckedTable),
/* harmony export */   uG: () => (/* binding */ settingsTable),
/* harmony export */   z3: () => (/* binding */ answerTable)
/* harmony export */ });
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47711);
/* harmony import */ var _cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26142);
/* harmony import */ var _cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86203);
/* harmony import */ var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25153);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50968);
/* harmony import */ var _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1925);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72368);
/* harmony import */ var _system_native_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17662);
/* harmony import */ var _system_variables_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66092);
/**
 * What the shim (src/native/shim) and we tell each other.
 *
 *   settings   the real Cargo, how to start the helper, and which commands need none
 *   unchecked  the restored units that Cargo must not use if the helper fails before it
 *   a request  the command and its variables, on the helper's stdin
 *   an answer  how to start Cargo, in place of the request. Libraries write to stdout
 */









function settingsTable(cargo, program, seconds, env) {
    const unhelped = ['-h', '--help', '-V', '--version', '--list', 'thaw', 'fetch', ..._cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .BUILDING_NOTHING */ .f];
    return (0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__/* .encodeTable */ .Vk)([
        ['cargo', cargo],
        ['helper', process.execPath],
        ...(0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__/* .rows */ .Ge)('word', [..._system_native_js__WEBPACK_IMPORTED_MODULE_6__/* .NODE_FLAGS */ .FU, program]),
        ...Object.entries((0,_system_native_js__WEBPACK_IMPORTED_MODULE_6__/* .variablesOfNode */ .$g)(env)).flatMap(([name, value]) => [
            ...(0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__/* .rows */ .Ge)('name', [name]),
            ...(0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__/* .rows */ .Ge)('value', [value]),
        ]),
        ['seconds', String(seconds)],
        ...(0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__/* .rows */ .Ge)('pass', unhelped),
        // A script or a test has started this Cargo.
        ['pass-if-set', 'CARGO_MANIFEST_DIR'],
    ]);
}
/** A dependency that read nothing but its own sources needs no check. */
function uncheckedTable(restored, roots) {
    const readsFiles = (proof) => (0,_freshness_proof_js__WEBPACK_IMPORTED_MODULE_3__/* .hasHiddenInputs */ .c4)(proof) || proof.inputs.some((input) => 'path' in input);
    const left = (0,_freshness_proof_js__WEBPACK_IMPORTED_MODULE_3__/* .leftByEach */ .Cw)(restored, roots);
    const ids = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .withDependents */ .hO)(restored, restored.filter(readsFiles));
    return (0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__/* .encodeTable */ .Vk)([
        ['unread', String(_cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_1__/* .UNREAD_SECONDS */ .gz)],
        ...restored.flatMap(({ id, name }) => {
            const hashFile = ids.has(id) ? (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .fromPortable */ .w8)(roots, id) : undefined;
            if (hashFile === undefined)
                return [];
            return [
                ['empty', hashFile],
                ...(0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__/* .rows */ .Ge)('remove', (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .roleOf */ .kp)(name) === 'script-run' ? [(0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .outDirectoryOf */ .V5)(hashFile), ...(left.get(id) ?? [])] : []),
            ];
        }),
    ]);
}
function parseRequest(bytes) {
    const valuesOf = (0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__/* .parseTable */ .M$)(bytes);
    const [[file = 'cargo', ...args], values] = [valuesOf('word'), valuesOf('value')];
    return {
        file,
        args,
        env: Object.fromEntries(valuesOf('name').map((name, index) => [(0,_system_variables_js__WEBPACK_IMPORTED_MODULE_8__/* .spelled */ .u)(name), values[index]])),
    };
}
/** Without `after`, the shim becomes Cargo. */
function answerTable(given, { file, args, env }, after) {
    const changed = Object.keys({ ...given.env, ...env }).filter((name) => given.env[name] !== env[name]);
    return (0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__/* .encodeTable */ .Vk)([
        ...(0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__/* .rows */ .Ge)('word', [file, ...args]),
        ...changed.map((name) => env[name] === undefined ? ['unset', name] : ['set', `${name}=${env[name]}`]),
        ...(0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__/* .rows */ .Ge)('wait', after ? [String(after.seconds)] : []),
        ...(0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__/* .rows */ .Ge)('only-if-noted', after?.isOnlyIfNoted ? [''] : []),
    ]);
}


/***/ })

};

return { ids, modules }; })