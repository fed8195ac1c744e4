(function (chunkUrl) { 'use strict';
const id = 891;
const ids = [891];
const modules = {

/***/ 11388:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fi: () => (/* binding */ setAside),
/* harmony export */   Pp: () => (/* binding */ asidePathOf),
/* harmony export */   l7: () => (/* binding */ removeAside)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89699);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50968);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45198);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31650);
/** Cargo removes a unit's old files just before it calls rustc, so those that may answer the call get a second name. */







const ASIDE = '.cargo-thaw/aside';
function asidePathOf(portable, roots) {
    return (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__/* .resolvePortable */ .gX)(roots, `{${(0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPortable */ .WI)(portable).root}}/${ASIDE}/${(0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .hashBytes */ .yi)(Buffer.from(portable))}`);
}
/** Gives whether any of them could answer a call. */
function setAside(entries, roots) {
    const files = entries.flatMap(({ proof, made }) => (proof.call && made?.files) || []);
    const pairs = files.map((file) => [(0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__/* .resolvePortable */ .gX)(roots, file), asidePathOf(file, roots)]);
    for (const directory of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(pairs.map(([, aside]) => node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(aside))))
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(directory, { recursive: true });
    for (const [file, aside] of pairs) {
        const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .lstat */ .$1)(file);
        if (!stats?.isFile() || (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .lstat */ .$1)(aside)?.mtimeMs === stats.mtimeMs)
            continue;
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .remove */ .TF)(aside);
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().linkSync(file, aside);
        }
        catch {
            // Not every file system has hard links.
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().cpSync(file, aside, { preserveTimestamps: true });
        }
    }
    return files.length > 0;
}
function removeAside({ workspaces }) {
    for (const directory of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(workspaces.flatMap(_cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_2__/* .outputDirectories */ .fy)))
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .remove */ .TF)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, ASIDE));
}


/***/ }),

/***/ 23891:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  serve: () => (/* binding */ serve),
  startServer: () => (/* binding */ startServer)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/inputs/calls.ts
var calls = __webpack_require__(8576);
// EXTERNAL MODULE: ./src/inputs/trace/runs.ts
var runs = __webpack_require__(11169);
// EXTERNAL MODULE: ./src/system/bundle.ts
var bundle = __webpack_require__(48269);
// EXTERNAL MODULE: ./src/system/bytes/table.ts
var bytes_table = __webpack_require__(1925);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/native.ts
var system_native = __webpack_require__(17662);
// EXTERNAL MODULE: ./src/system/state.ts
var state = __webpack_require__(95064);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
// EXTERNAL MODULE: ./src/freshness/answered.ts
var answered = __webpack_require__(15848);
// EXTERNAL MODULE: ./src/freshness/ledger.ts
var ledger = __webpack_require__(93798);
// EXTERNAL MODULE: ./src/freshness/made.ts
var freshness_made = __webpack_require__(65618);
// EXTERNAL MODULE: ./src/freshness/proof.ts
var proof = __webpack_require__(25153);
// EXTERNAL MODULE: ./src/freshness/reruns.ts
var reruns = __webpack_require__(11524);
// EXTERNAL MODULE: ./src/freshness/verdict.ts + 1 modules
var freshness_verdict = __webpack_require__(70719);
// EXTERNAL MODULE: ./src/inputs/roots.ts
var inputs_roots = __webpack_require__(50968);
// EXTERNAL MODULE: ./src/inputs/state/reader.ts + 3 modules
var state_reader = __webpack_require__(39040);
// EXTERNAL MODULE: ./src/inputs/trace/variables.ts
var variables = __webpack_require__(97478);
// EXTERNAL MODULE: ./src/restore/commit/stamp.ts
var stamp = __webpack_require__(28289);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/variables.ts
var system_variables = __webpack_require__(66092);
// EXTERNAL MODULE: ./src/build/answers/aside.ts
var aside = __webpack_require__(11388);
;// CONCATENATED MODULE: ./src/build/answers/answer.ts
/** Has a restored unit judged at the moment when Cargo calls rustc for it, and says how to put its files back. */




















class Answerer {
    env;
    jobs;
    command;
    /** By id, the time that a unit's files got when they answered a call. */
    answered = new Map();
    hashed = new Map();
    /** `env` has the step's variables. */
    constructor(answering, env) {
        this.env = env;
        this.command = answering.command;
        this.jobs = answering.jobs.map((job) => {
            const { entries } = (0,ledger/* readLedger */.SC)(job.place);
            const restored = [...entries.values()]
                .filter(ledger/* isProven */.nn)
                .filter(({ stamp, answeredAt }) => stamp ?? answeredAt);
            const pairs = restored.flatMap((entry) => entry.made?.files.map((file) => [file, entry]) ?? []);
            return { ...job, entries, byDepInfo: new Map(pairs) };
        });
    }
    /** The shim's table, or undefined where rustc is to run. */
    async answer(call) {
        for (const job of this.jobs) {
            const { roots } = job.circumstances;
            const entry = job.byDepInfo.get((0,inputs_roots/* toPortable */.BH)(roots, call.depInfo));
            const files = entry?.made?.files.map((file) => ({
                from: (0,aside/* asidePathOf */.Pp)(file, roots),
                to: (0,inputs_roots/* resolvePortable */.gX)(roots, file),
            }));
            if (!entry || !files?.every(({ from }) => isOfEntry((0,system_files/* lstat */.$1)(from)?.mtimeMs, entry)))
                continue;
            const { id } = entry.proof;
            const verdict = await this.judge(entry, call, job);
            if (verdict?.kind !== 'fresh')
                return void (0,answered/* noteOutcome */.v)(call, {
                    refusal: verdict?.kind === 'stale' ? verdict.reason : undefined,
                });
            const time = await timeAfter(call);
            const messages = (0,layout/* fingerprintFiles */.Q6)((0,inputs_roots/* resolvePortable */.gX)(roots, id)).messages;
            (0,stamp/* stampFiles */.H0)(files.map(({ from }) => from), time);
            for (const { to } of files)
                external_node_fs_default().mkdirSync(external_node_path_default().dirname(to), { recursive: true });
            this.answered.set(id, time);
            (0,answered/* noteOutcome */.v)(call, { time });
            const rowsOf = ({ from, to }) => to === messages
                ? [['print', from]]
                : [
                    ['from', from],
                    ['to', to],
                ];
            return [...files.flatMap(rowsOf), bytes_table/* END */.Kp];
        }
        return undefined;
    }
    async judge(entry, call, job) {
        const { place, circumstances, entries } = job;
        // The digest of the call stands for these, and for whether the command selects the package.
        const covered = new Set([...(0,calls/* variablesOfCall */.hB)(call), variables/* COMMAND */.Wr]);
        const env = (0,calls/* environmentOf */.p7)(call, this.env);
        for (const name of covered)
            delete env[name];
        // On Windows Cargo adds to PATH, and a proof without a trace has the step's.
        if (!(0,proof/* hasHiddenInputs */.c4)(entry.proof))
            env.PATH = this.env.PATH;
        const inputs = entry.proof.inputs.flatMap((input) => {
            if (input.kind === 'environment')
                return { ...input, entries: input.entries.filter(([name]) => !covered.has(name)) };
            return input.kind === 'package' || (input.kind === 'variable' && covered.has((0,system_variables/* spelled */.u)(input.name)))
                ? []
                : input;
        });
        const reader = new state_reader/* InputReader */.i(place.project, env, this.command);
        const { roots } = circumstances;
        const against = await new reruns/* Reruns */.c(entries, this.lookIn(roots), reader).reasonAgainst(entry);
        const changes = await reader.changes(against ? [] : [{ inputs }]);
        const today = {
            ...circumstances,
            moment: 'rustc',
            changes,
            call: (0,calls/* digestOfCall */.kX)(call, roots),
            below: against,
        };
        return (0,freshness_verdict/* judge */.S4)({ place: 'disk', proofs: [{ ...entry.proof, inputs, deps: [] }] }, today).get(entry.proof.id);
    }
    lookIn(roots) {
        return ({ proof, made, finished }, part) => {
            const hash = (0,system_files/* lstat */.$1)((0,inputs_roots/* resolvePortable */.gX)(roots, proof.id));
            if (hash?.size === proof.hash.length && isNear(hash.mtimeMs, finished))
                return 'same';
            if (!made)
                return undefined;
            // A library's rlib may still be being written.
            const outputs = made.files.filter((file) => part === 'metadata' ? file.endsWith('.rmeta') : !/\/output-[^/]+$/.test(file));
            const times = outputs.map((file) => (0,system_files/* lstat */.$1)((0,inputs_roots/* resolvePortable */.gX)(roots, file))?.mtimeMs);
            if (times.length > 0 && times.every((time) => isNear(time, this.answered.get(proof.id), 0.01)))
                return 'same';
            const key = [proof.id, part, (0,layout/* roleOf */.kp)(proof.name) === 'script-run' ? hash?.ctimeMs : times].join();
            return (0,collections/* remember */.kY)(this.hashed, key, () => (0,freshness_made/* readMade */.eE)(proof, outputs, roots));
        };
    }
}
/** Cargo writes a matched unit's messages anew, before it finishes. */
function isOfEntry(time, { stamp, answeredAt = stamp, finished }) {
    return time !== undefined && answeredAt !== undefined && time >= answeredAt - 0.5 && time <= finished + 0.5;
}
/** A time goes through a float when it is set. */
function isNear(time, other, margin = 0.5) {
    return time !== undefined && other !== undefined && Math.abs(time - other) <= margin;
}
/** For Cargo, a unit's files must be no older than its dependencies', and no newer than anything that follows. */
async function timeAfter({ file, time }) {
    const after = Number.isInteger(time) ? time : time + 0.002;
    for (let waits = 0; waits < 100 && (0,stamp/* readClock */.$t)(external_node_path_default().dirname(file)) < after; waits++)
        await (0,promises_.setTimeout)(1);
    return after;
}

// EXTERNAL MODULE: ./src/inputs/secrets.ts + 1 modules
var inputs_secrets = __webpack_require__(34036);
// EXTERNAL MODULE: ./src/inputs/trace/install.ts
var install = __webpack_require__(79272);
// EXTERNAL MODULE: ./src/cargo/build-dir/results.ts
var results = __webpack_require__(71559);
// EXTERNAL MODULE: ./src/cargo/project/workspace.ts
var workspace = __webpack_require__(89699);
// EXTERNAL MODULE: ./src/system/bytes/hash.ts + 1 modules
var hash = __webpack_require__(45198);
;// CONCATENATED MODULE: ./src/passes/run.ts
/**
 * A test's run is a unit too: a pass is reused while all that it depended on is the same.
 *
 * A run is one start of a test's executable, which under nextest is one test, or one `rustdoc --test`. Cargo starts each
 * through the shim, which asks our server (build/answers/tests.ts). That has `judge` hold the run's stored pass against
 * today, and either has the stored output shown, or has the test started under the tracer. After Cargo, keep.ts proves
 * the runs that passed, from what traced.ts or declared.ts find them to depend on. stored.ts keeps the passes of one
 * executable as one unit of our own, so they are saved, scoped and dropped as other units are.
 */






/** Undefined for a listing of tests, and for whatever else Cargo starts through a runner or as rustdoc. */
function identify(note, env, { jobs }) {
    const { words, directory, streams } = note;
    const [isDoctests, program = '.'] = [external_node_path_default().basename(note.file).startsWith('doctests-'), words[0]];
    const { CARGO_PKG_NAME: pkg, CARGO_MANIFEST_DIR: root } = env;
    const isScript = env.NUM_JOBS !== undefined && env.CARGO_CFG_TARGET_ARCH !== undefined;
    if (!pkg || !root || isScript || words.includes('--list') || (isDoctests && !words.includes('--test')))
        return undefined;
    const executable = isDoctests ? undefined : external_node_path_default().resolve(directory, program);
    const externs = (0,calls/* valuesOfFlag */.sD)(note, '--extern').flatMap((value) => /=(.+)$/s.exec(value)?.[1] ?? []);
    const [crate] = (0,calls/* valuesOfFlag */.sD)(note, '--crate-name');
    const built = executable ?? externs.find((file) => external_node_path_default().basename(file).startsWith(`lib${crate}-`)) ?? externs[0];
    const { place } = jobs.find((job) => built && (0,workspace/* buildersOf */.eW)(job.place.project.workspaces, built).length > 0) ?? {};
    if (!place || !built)
        return undefined;
    const { stateDirectory, project } = place;
    const target = isDoctests ? 'doctests' : external_node_path_default().basename(built).replace(/-[0-9a-f]{16}(\.exe)?$/, '');
    const name = env.NEXTEST === undefined ? undefined : (0,calls/* valuesOfFlag */.sD)(note, '--exact')[0];
    const unit = (0,hash/* digest */.br)([(0,inputs_roots/* toPortable */.BH)(project.roots, built), isDoctests && crate]);
    return {
        call: (0,hash/* digest */.br)([directory, words, streams]),
        label: `${pkg} (${target})${name ? `: ${name}` : ''}`,
        package: pkg,
        root,
        executable,
        externs,
        hashFile: (0,results/* hashFileOfResult */.x)(external_node_path_default().dirname(stateDirectory), 'tests', pkg, unit),
        stateDirectory,
    };
}

// EXTERNAL MODULE: ./src/passes/stored.ts
var stored = __webpack_require__(58890);
;// CONCATENATED MODULE: ./src/build/answers/tests.ts
/** Has a test's pass judged at the moment when the test would start, and says what the shim is to do. */
















class TestAnswerer {
    testing;
    step;
    passes = new Map();
    states = new Map();
    /** `step` has the step's variables. */
    constructor(testing, step) {
        this.testing = testing;
        this.step = step;
    }
    /** The shim's table, or undefined where the test is to run as if we were not there. */
    async answer(file) {
        const note = (0,calls/* readNote */.VC)(file);
        const given = note ? (0,calls/* environmentOf */.p7)(note, this.step) : {};
        const run = note && identify(note, given, this.testing);
        const job = this.testing.jobs.find(({ place }) => place.stateDirectory === run?.stateDirectory);
        if (!note || !run || !job)
            return undefined;
        const settle = (outcome) => (0,state/* writeState */.J)(`${file}.outcome`, { ...run, ...outcome });
        const env = Object.fromEntries(Object.entries(given).map(([name, value]) => [name, (0,calls/* steadyValue */.MN)(name, value)]));
        const reader = new state_reader/* InputReader */.i(job.place.project, env);
        // `env` would take a path with an equals sign for a variable.
        const tracer = (0,install/* untriedNeighbour */.n$)(env) || note.words[0]?.includes('=') ? undefined : this.testing.tracer;
        const isDeclared = reader.settings.ofLocal(run.root).testInputs !== undefined;
        const standing = standingReason(note, env) ??
            (tracer || isDeclared ? undefined : { kind: 'untraced', package: run.package });
        if (standing)
            return void settle({ reason: standing });
        const pass = (0,collections/* remember */.kY)(this.passes, run.hashFile, () => (0,stored/* readPasses */.mK)(run.hashFile, (0,ledger/* readLedger */.SC)(job.place), job.place.project.roots)).get(run.call);
        const against = pass && (isDeclared || !pass.isDeclared)
            ? await reasonAgainst(pass, run, reader, job)
            : { kind: 'no-pass' };
        const { runsAll } = this.testing;
        const directory = `${file}.run`;
        external_node_fs_default().mkdirSync(directory);
        if (pass && !against && !runsAll) {
            settle({ seconds: pass.seconds });
            return shown(pass, run, directory);
        }
        const secrets = new inputs_secrets/* Secrets */.Sb(job.place.project.policy.allowVariables, env);
        const noted = {
            directory,
            began: await timeAfter(note),
            environment: new Map(Object.entries(env).map(([name, value]) => [
                name,
                (0,collections/* remember */.kY)(this.states, value, () => (0,variables/* tracedState */.nk)(value)),
            ])),
            secrets: new Set(Object.keys(env).filter((name) => secrets.note({ name, value: env[name] }))),
            needles: secrets.needles,
            libraryPath: (given.LD_LIBRARY_PATH?.split(':') ?? []).map((each) => external_node_path_default().resolve(note.directory, each)),
            temporary: env.TMPDIR,
        };
        settle({ reason: against ?? { kind: runsAll ?? 'no-pass' }, noted });
        const [program = '.', ...args] = note.words;
        const plain = { file: program, args, env: {} };
        const launch = tracer ? (0,install/* underTracer */.yc)(tracer, directory, plain, 'runner') : plain;
        return [
            ...(0,bytes_table/* rows */.Ge)('word', [launch.file, ...launch.args]),
            ...(0,bytes_table/* rows */.Ge)('set', Object.entries(launch.env).map((entry) => entry.join('='))),
            ['keep', directory],
        ];
    }
}
function standingReason({ words, streams }, env) {
    if (words.includes('--bench'))
        return { kind: 'benchmark' };
    if (streams === 'input')
        return { kind: 'input' };
    if (env.LLVM_PROFILE_FILE)
        return { kind: 'coverage' };
    const isRepeated = Number(env.NEXTEST_ATTEMPT ?? 1) > 1 || (env.NEXTEST_STRESS_CURRENT ?? 'none') !== 'none';
    return isRepeated ? { kind: 'retried' } : undefined;
}
async function reasonAgainst(pass, run, reader, { circumstances }) {
    if ((0,stored/* hasExpired */.oN)(pass, Date.now()))
        return { kind: 'expired' };
    const { call, inputs, seconds } = pass;
    const proof = {
        id: call,
        package: run.package,
        name: 'result-tests',
        local: true,
        hash: call,
        deps: [],
        boundTo: {},
        traits: {},
        call,
        inputs,
        seconds,
    };
    const today = {
        ...circumstances,
        moment: 'test',
        changes: await reader.changes([pass]),
        call: run.call,
    };
    const verdict = (0,freshness_verdict/* judge */.S4)({ place: 'disk', proofs: [proof] }, today).get(call);
    if (verdict?.kind !== 'stale')
        return undefined;
    const change = verdict.reason;
    const isExecutable = 'path' in change &&
        run.executable !== undefined &&
        change.path === (0,inputs_roots/* displayPath */.Gt)(circumstances.roots, run.executable);
    return { kind: 'changed', change, isExecutable };
}
function shown({ output, messages, commit, run }, { label }, directory) {
    const origin = [commit && `at commit ${commit.slice(0, 12)}`, run && `in run ${run}`].filter(Boolean).join(' ') ||
        'earlier';
    const line = `      Reused ${label}: it passed ${origin}, and cargo-thaw found its inputs unchanged\n`;
    const [out, errors] = [external_node_path_default().join(directory, 'output'), external_node_path_default().join(directory, 'messages')];
    external_node_fs_default().writeFileSync(out, Buffer.from(output, 'latin1'));
    external_node_fs_default().writeFileSync(errors, Buffer.concat([Buffer.from(messages, 'latin1'), Buffer.from(line)]));
    return [['output', out], ['print', errors], bytes_table/* END */.Kp];
}

;// CONCATENATED MODULE: ./src/build/answers/server.ts
/**
 * While a Cargo runs, a process of ours answers the shim's questions about calls of rustc and of tests. They meet in the run's
 * directory: the shim names a call in `asking`, and waits for a file beside the call's note. Without an answer in time,
 * or with an empty one, rustc or the test runs.
 */















/** Not every file system reports changes. */
const POLL_MS = 50;
/** The shim's helper goes on to take the step's variables for its own. */
const OWN_VARIABLES = process.env;
/** The step's variables may be secrets, so they go through a pipe. */
async function startServer(run, answering, env) {
    const args = [...system_native/* NODE_FLAGS */.FU, external_node_path_default().join((0,bundle/* distDirectory */.i)(), 'answers.js'), run];
    external_node_fs_default().mkdirSync(external_node_path_default().join(run, 'asking'));
    (0,state/* writeState */.J)(external_node_path_default().join(run, 'answering'), answering);
    const options = {
        env: (0,system_native/* variablesOfNode */.$g)(OWN_VARIABLES),
        cwd: external_node_os_default().tmpdir(),
        detached: true,
        windowsHide: true,
    };
    const server = (0,external_node_child_process_.spawn)(process.execPath, args, { ...options, stdio: ['pipe', 'ignore', 'ignore'] });
    server.unref();
    await Promise.all([(0,external_node_events_.once)(server, 'spawn'), (0,external_node_events_.once)(server.stdin.end(JSON.stringify(env)), 'finish')]);
}
function serve() {
    const run = process.argv[2];
    const asking = external_node_path_default().join(run, 'asking');
    // A Cargo with nothing to ask may be over, and its files gone, before this process has started.
    const noteFault = (error) => {
        if (!(0,runs/* hasEnded */.hY)(run))
            (0,errors/* unlessOutOfReach */.JP)(() => external_node_fs_default().writeFileSync(external_node_path_default().join(run, 'fault-rustc'), (0,errors/* messageOf */.bD)(error)));
    };
    process.on('exit', () => (0,system_files/* remove */.TF)(asking)).on('uncaughtExceptionMonitor', noteFault);
    const env = JSON.parse(external_node_fs_default().readFileSync(0, 'utf8'));
    const answering = (0,state/* readState */.u)(external_node_path_default().join(run, 'answering'));
    if (!answering)
        throw new Error('its state is damaged or gone');
    const tests = answering.testing && new TestAnswerer(answering.testing, env);
    let answerer;
    const tableFor = async (file) => {
        if (!external_node_path_default().basename(file).startsWith('call-'))
            return tests?.answer(file);
        const call = (0,calls/* readCall */.D9)(file);
        return call && (answerer ??= new Answerer(answering, env)).answer(call);
    };
    const answer = async (file) => {
        const table = await tableFor(file).catch(noteFault);
        (0,system_files/* writeAtomically */.vK)(`${file}.answer`, (0,bytes_table/* encodeTable */.Vk)(table || []));
    };
    const look = () => {
        for (const { name } of (0,system_files/* entriesOf */.Mc)(asking)) {
            external_node_fs_default().unlinkSync(external_node_path_default().join(asking, name));
            void answer(external_node_path_default().join(run, name));
        }
    };
    try {
        external_node_fs_default().watch(asking, look).on('error', look);
    }
    catch {
        // The system has no watcher to spare, which only makes each answer slower.
        setInterval(look, POLL_MS / 10);
    }
    setInterval(() => ((0,runs/* hasEnded */.hY)(run) || !(0,system_files/* lstat */.$1)(asking) ? process.exit() : look()), POLL_MS);
    look();
}


/***/ }),

/***/ 30645:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/** On Windows, Cargo prints a file's time in seconds since 1601. Counted from 1970, this many would be in 2339. */
const SECONDS_FROM_1601_TO_1970 = 11_644_473_600;
/** The newest file of a local package, as a script without `rerun-if` lines has it in its fingerprint. */
function newestFileOf(fingerprint) {
    const [, seconds, nanoseconds, file] = /^(\d+)\.(\d+)s \((.*)\)$/s.exec(fingerprint.precalculated ?? '') ?? [];
    if (file === undefined)
        return undefined;
    const epoch = Number(seconds) >= SECONDS_FROM_1601_TO_1970 ? SECONDS_FROM_1601_TO_1970 : 0;
    return { seconds: Number(seconds) - epoch, whole: Number(nanoseconds) === 0, file };
}
function littleEndianHex(decimal) {
    const bytes = Buffer.alloc(8);
    bytes.writeBigUInt64LE(BigInt(decimal));
    return bytes.toString('hex');
}


/***/ }),

/***/ 47711:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HH: () => (/* binding */ findUnits),
/* harmony export */   Iq: () => (/* binding */ crateNameOf),
/* harmony export */   KN: () => (/* binding */ makeTestDirectory),
/* harmony export */   NT: () => (/* binding */ stdoutOf),
/* harmony export */   Q6: () => (/* binding */ fingerprintFiles),
/* harmony export */   V5: () => (/* binding */ outDirectoryOf),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   dp: () => (/* binding */ profileOf),
/* harmony export */   kp: () => (/* binding */ roleOf),
/* harmony export */   vz: () => (/* binding */ unhashedDepInfoOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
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
    const entries = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesInReach */ .ZL)(directory).filter(({ name }) => !NOT_PROFILES.has(name));
    if (entries.length === 0)
        return { places: [], strays: [] };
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
/** Where rustc writes a unit's dep-info if its outputs have no hash in their names and share a directory. */
function unhashedDepInfoOf(hashFile) {
    const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(hashFile);
    const fingerprints = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(hashFile));
    if (node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(fingerprints) !== '.fingerprint' || !/^(lib|bin|example)-/.test(name))
        return undefined;
    const directory = name.startsWith('example-') ? 'examples' : 'deps';
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(fingerprints), directory, `${crateNameOf(name)}.d`);
}
/** The OUT_DIR of a script's run, in either layout. */
function outDirectoryOf(hashFile) {
    const own = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(hashFile);
    if (node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(own) === 'fingerprint')
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(own, '../out');
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(own, '../../build', node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(own), 'out');
}
/** Where Cargo keeps what a script's run has printed. Older versions name it `output`. */
function stdoutOf(hashFile) {
    const run = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(outDirectoryOf(hashFile), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(hashFile)) === 'fingerprint' ? '../run' : '..');
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, 'stdout')) ? 'stdout' : 'output');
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
    if (name.startsWith('result-'))
        return 'result';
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
    const files = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesInReach */ .ZL)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, name)).map((entry) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, name, entry.name));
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
        const outputs = () => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesInReach */ .ZL)(part('.')).flatMap(({ name }) => name === 'fingerprint' || name === '.lock' ? [] : [part(name)]);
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
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesInReach */ .ZL)(directory).filter((entry) => entry.isDirectory());
}
function placesIn({ pkg, profileDirectory, fingerprint, run, out, outputs }) {
    const files = (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessOutOfReach */ .JP)(() => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(fingerprint).map((entry) => entry.name));
    if (!files)
        return [];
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
        return {
            ...place,
            invokedFile: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, 'invoked.timestamp'),
            run: { stdout: stdoutOf(place.hashFile), rootOutput: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, 'root-output'), outDirectory: out },
        };
    });
}
/** The profile directory in a unit's id, in either layout. */
function profileOf(id) {
    return id.replace(/\/(\.fingerprint\/[^/]+|build\/[^/]+\/[^/]+\/fingerprint)\/[^/]+$/, '');
}


/***/ }),

/***/ 71559:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ RESULTS),
/* harmony export */   x: () => (/* binding */ hashFileOfResult)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/**
 * A result is a unit of our own, for what a command makes beside Cargo's units. It lies in the build directory, laid out
 * as Cargo would, so it is judged, saved and restored as they are. Cargo never looks at it.
 */

const RESULTS = '.cargo-thaw-results';
/** `hash` stands for all that makes it another result, such as the command. */
function hashFileOfResult(buildDirectory, kind, pkg, hash) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(buildDirectory, RESULTS, kind, 'build', pkg, hash, 'fingerprint', `result-${kind}`);
}


/***/ }),

/***/ 78130:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CF: () => (/* binding */ isSetForScripts),
/* harmony export */   PP: () => (/* binding */ linkingOfFlags),
/* harmony export */   YS: () => (/* binding */ isSetByCargo),
/* harmony export */   bO: () => (/* binding */ instructionsIn),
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
/** The lines that reach rustc, the linker or another script. */
function instructionsIn(stdout) {
    return stdout
        .split('\n')
        .flatMap((line) => (/^cargo:(?!:?(rerun-if-|warning=))/.test(line.trim()) ? line.trim() : []));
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

/***/ 2206:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G4: () => (/* binding */ isOnlyChecked),
/* harmony export */   GW: () => (/* binding */ isLinked),
/* harmony export */   OH: () => (/* binding */ textDepInfoOf),
/* harmony export */   Ty: () => (/* binding */ scanUnits),
/* harmony export */   ou: () => (/* binding */ outputDirectoryOf),
/* harmony export */   tb: () => (/* binding */ isMacro),
/* harmony export */   uV: () => (/* binding */ profilesOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30645);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47711);
/* harmony import */ var _usage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26142);







function scanUnits(directories, idOf) {
    const layouts = directories.map((directory) => (0,_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .findUnits */ .HH)(directory));
    const places = new Map(layouts.flatMap((layout) => layout.places).map((place) => [idOf(place.hashFile), place]));
    // What root has built for itself alone is as good as not there.
    const units = [...places].flatMap(([id, place]) => (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessOutOfReach */ .JP)(() => readUnit(id, place)) ?? []);
    const byHash = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(units, (unit) => unit.hash);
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
/** Where a unit's own processes are meant to write. */
function outputDirectoryOf(unit) {
    const depInfo = textDepInfoOf(unit);
    return unit.run?.outDirectory ?? (depInfo && node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(depInfo));
}
/** A library built only as a dynamic library under a name that rustc can load: in practice a procedural macro. */
function isMacro(unit) {
    const has = (pattern) => unit.files.some((file) => pattern.test(file.path));
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .roleOf */ .kp)(unit.name) === 'library' && has(/\.(so|dylib|dll)$/) && !has(/\.rlib$/);
}
/** What `cargo check` makes of a target: metadata, and no code. */
function isOnlyChecked({ files }) {
    return (files.some((file) => file.path.endsWith('.rmeta')) && !files.some((file) => file.path.endsWith('.rlib')));
}
/** Whether a linker has made one of its outputs. */
function isLinked({ files }) {
    return files.some(({ type, mode, path: file }) => type === 'file' && (mode & 0o100 || /\.(exe|dll|wasm)$/.test(file)));
}
/** A dependency lies in the unit's own profile directory, or in the host's beside it. */
function profilesOf({ profileDirectory: own }) {
    return [own, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(own)), node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(own))];
}
/** Nested target directories repeat hashes. */
function nearest(unit, candidates) {
    const [same = [], host = []] = profilesOf(unit).map((profile) => candidates.filter(({ profileDirectory }) => profileDirectory === profile));
    return same.length > 0 ? same : host;
}
function readUnit(id, place) {
    const { json, depInfo, messages } = (0,_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .fingerprintFiles */ .Q6)(place.hashFile);
    const { hash, held, considered, readAt, mtime: finished } = (0,_usage_js__WEBPACK_IMPORTED_MODULE_4__/* .readHashFile */ .rE)(place.hashFile);
    // Cargo sets this file's mtime back to the moment that the unit started, and compares inputs with it.
    const start = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(hash ? (place.run?.stdout ?? depInfo) : place.invokedFile) ?? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(place.invokedFile);
    const files = [json, depInfo, messages, ...place.outputs]
        .flatMap((output) => [...(0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .GG)(output)])
        .filter((found) => !isRemadeByCargo(place, found.path))
        .map((found) => unitFile(found.path, found.stats));
    // A restored unit whose hash file was emptied, by Cargo or by us, has never been started here.
    const started = start?.mtimeMs ?? (hash ? finished : 0);
    const startWasSet = !start || start.ctimeMs !== start.mtimeMs;
    const unit = {
        ...place,
        id,
        hash,
        held,
        considered,
        readAt,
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
            unreadable: error instanceof SyntaxError ? 'its fingerprint is not JSON' : (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error),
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

/***/ 26142:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fr: () => (/* binding */ markUnread),
/* harmony export */   OH: () => (/* binding */ recordsReads),
/* harmony export */   _r: () => (/* binding */ HELD),
/* harmony export */   gz: () => (/* binding */ UNREAD_SECONDS),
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
/** Before a hash, this makes Cargo take the unit for changed, while we still know which build it is. */
const HELD = 'held:';
/** Reads a hash file without leaving the trace that Cargo's reading would. */
function readHashFile(file) {
    const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(file);
    if (!stats)
        return { hash: '', held: false, considered: false, readAt: 0, mtime: 0 };
    const considered = stats.atimeMs !== UNREAD_SECONDS * 1000;
    const text = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(file) ?? '';
    if (!considered)
        markUnread(file, stats.mtimeMs);
    return {
        hash: text.replace(HELD, ''),
        held: text.startsWith(HELD),
        considered,
        readAt: stats.atimeMs,
        mtime: stats.mtimeMs,
    };
}
/** Whether reading a file in this place updates its atime, and nothing else does. */
function recordsReads(scratchFile) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(scratchFile, 'probe');
    markUnread(scratchFile, Date.now());
    if (readHashFile(scratchFile).considered || readHashFile(scratchFile).considered)
        return false;
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(scratchFile);
    return readHashFile(scratchFile).considered;
}


/***/ }),

/***/ 92322:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DF: () => (/* binding */ variablesIn),
/* harmony export */   G4: () => (/* binding */ mergedTables),
/* harmony export */   IS: () => (/* binding */ configuredPath),
/* harmony export */   Mn: () => (/* binding */ configValue),
/* harmony export */   QI: () => (/* binding */ aliasesOf),
/* harmony export */   Z9: () => (/* binding */ loadConfig),
/* harmony export */   fV: () => (/* binding */ rustcWrappersOf),
/* harmony export */   g5: () => (/* binding */ configuredRustc),
/* harmony export */   ic: () => (/* binding */ cargoHome),
/* harmony export */   th: () => (/* binding */ configList),
/* harmony export */   vj: () => (/* binding */ configuredTargets)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1984);
/** Cargo's configuration, merged as Cargo merges it. Stable Cargo has no command that prints it. */






/** In a file, these are relative to the directory that holds `.cargo`. */
const PATH_SETTINGS = [
    ['build', 'target-dir'],
    ['build', 'build-dir'],
    ['resolver', 'lockfile-path'],
];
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
/** A file's value is absolute already. That of a variable or of `--config` starts where Cargo runs. */
function configuredPath(config, cwd, ...keys) {
    const value = configValue(config, ...keys);
    return typeof value === 'string' && value ? resolveSetting(cwd, value) : undefined;
}
function configuredRustc(config) {
    const rustc = config.env.RUSTC ?? configValue(config, 'build', 'rustc');
    return typeof rustc === 'string' && rustc ? rustc : 'rustc';
}
/** One that starts with a placeholder, as `{workspace-root}/build` does, is not relative. */
function resolveSetting(base, value) {
    return /^\{(workspace-root|cargo-cache-home)\}/.test(value) ? value : node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(base, value);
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
    // A program named with a slash is relative to the directory that holds `.cargo`.
    for (const key of ['rustc', 'rustc-wrapper', 'rustc-workspace-wrapper']) {
        const program = (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(table, 'build', key);
        if (program && /[\\/]/.test(program))
            (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)(table, 'build')[key] = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(file, '../..', program);
    }
    for (const [section, key] of PATH_SETTINGS) {
        const value = (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(table, section, key);
        if (value)
            (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)(table, section)[key] = resolveSetting(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(file, '../..'), value);
    }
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
/** The wrappers of rustc that are named by a path. */
function rustcWrappersOf(config, cwd) {
    return ['rustc-wrapper', 'rustc-workspace-wrapper'].flatMap((key) => {
        const given = config.env[key.toUpperCase().replaceAll('-', '_')];
        const named = given ?? configValue(config, 'build', key);
        if (typeof named !== 'string' || !/[\\/]/.test(named))
            return [];
        return given === undefined ? (configuredPath(config, cwd, 'build', key) ?? []) : node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, given);
    });
}
/** The `[env]` table. */
function variablesIn(tables) {
    return Object.entries((0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)(tables, 'env')).map(([name, setting]) => ({
        name,
        value: typeof setting === 'string' ? setting : (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(setting, 'value'),
    }));
}


/***/ }),

/***/ 19537:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ readLockfiles),
/* harmony export */   r: () => (/* binding */ withoutCredentials)
/* harmony export */ });
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31650);
/* harmony import */ var _toml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1984);



/** By text, since a build may rewrite the file between two readings. */
const parsed = new Map();
/** The packages of all the workspaces' lockfiles, or undefined if one has none. */
function readLockfiles(workspaces) {
    const locks = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(workspaces.map(({ lockfile }) => lockfile)).map((file) => {
        const text = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)(file);
        return text === undefined ? undefined : (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(parsed, text, () => (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__/* .parseToml */ .MT)(text, file));
    });
    if (locks.includes(undefined))
        return undefined;
    return locks
        .flatMap((lock) => (Array.isArray(lock?.package) ? lock.package : []))
        .flatMap((entry) => {
        const [name, version, source, checksum] = ['name', 'version', 'source', 'checksum'].map((key) => (0,_toml_js__WEBPACK_IMPORTED_MODULE_1__/* .textAt */ .$6)(entry, key));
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

/***/ 1984:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 89699:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CJ: () => (/* binding */ loadWorkspace),
/* harmony export */   HB: () => (/* binding */ localPackages),
/* harmony export */   _H: () => (/* binding */ makeLockfile),
/* harmony export */   eW: () => (/* binding */ buildersOf),
/* harmony export */   fy: () => (/* binding */ outputDirectories)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);
/* harmony import */ var _run_launcher_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37016);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92322);
/**
 * A project, as Cargo sees it before it builds.
 *
 * Where Cargo can be asked without building or using the network, it is: for the workspace, its members and its
 * directories here, and for the compiler in toolchain.ts. Where stable Cargo will not say, its rules are repeated:
 * how configuration merges, which flags and linker a target gets, and what its home holds.
 */






const METADATA = ['metadata', '--no-deps', '--format-version=1'];
/** Asks Cargo where the workspace and its directories are. Needs no network and writes no lockfile. */
async function loadWorkspace(launcher, query) {
    // `cargo metadata` has no --target-dir; the variable outranks the configuration, as that flag does.
    const env = query.targetDirectory
        ? { ...launcher.env, CARGO_TARGET_DIR: query.targetDirectory }
        : launcher.env;
    const answer = await (0,_run_launcher_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)({ ...launcher, env }, launcher.cargo, argumentsFor(query, METADATA));
    // A `cmd-format` wrapper may print lines of its own.
    const json = answer.stdout.split('\n').findLast((line) => line.startsWith('{"'));
    if (!answer.ok || !json)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`Cargo cannot read the workspace: ${(0,_run_launcher_js__WEBPACK_IMPORTED_MODULE_2__/* .complaint */ .U4)(answer)}`);
    const metadata = JSON.parse(json);
    return {
        root: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(metadata.workspace_root),
        targetDirectory: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(metadata.target_directory),
        buildDirectory: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(metadata.build_directory ?? metadata.target_directory),
        lockfile: (await movedLockfile(launcher, query)) ?? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(metadata.workspace_root, 'Cargo.lock'),
        members: metadata.packages,
    };
}
/** Where Cargo writes for a workspace. The two are one directory unless `build.build-dir` is set. */
function outputDirectories({ buildDirectory, targetDirectory }) {
    return [buildDirectory, targetDirectory];
}
/** The workspaces that could have built a file. */
function buildersOf(workspaces, file) {
    return workspaces.filter((workspace) => outputDirectories(workspace).some((top) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(top, file)));
}
/** Has Cargo write the lockfile as the build would, unless it finds one. Where this fails, so does the build. */
async function makeLockfile(launcher, query) {
    const run = (subcommand) => (0,_run_launcher_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)(launcher, launcher.cargo, argumentsFor(query, [subcommand]));
    // `generate-lockfile` moves every version, and a `cmd-format` wrapper may name a lockfile that we do not know of.
    if (/Cargo\.lock must exist/.test((await run('pkgid')).stderr))
        await run('generate-lockfile');
}
async function movedLockfile(launcher, query) {
    const { cwd, env } = launcher;
    if (query.lockfile)
        return node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, query.lockfile);
    const configured = (0,_config_js__WEBPACK_IMPORTED_MODULE_3__/* .configuredPath */ .IS)((0,_config_js__WEBPACK_IMPORTED_MODULE_3__/* .loadConfig */ .Z9)(cwd, env, query.configs), cwd, 'resolver', 'lockfile-path');
    if (configured === undefined)
        return undefined;
    // Cargo honours the setting from 1.97, and before that with a feature. Only one that does refuses a wrong name.
    const configs = [...query.configs, 'resolver.lockfile-path="not-a-lockfile"'];
    const answer = await (0,_run_launcher_js__WEBPACK_IMPORTED_MODULE_2__/* .ask */ .kA)(launcher, launcher.cargo, argumentsFor({ ...query, configs }, METADATA));
    return answer.ok ? undefined : configured;
}
function argumentsFor({ configs, unstable = [], manifestPath }, words) {
    return [
        ...configs.flatMap((config) => ['--config', config]),
        ...unstable.flatMap((feature) => ['-Z', feature]),
        ...words,
        ...(manifestPath ? ['--manifest-path', manifestPath] : []),
    ];
}
/** The directories of the members and of their path dependencies. */
function localPackages(workspaces) {
    const rootsOf = ({ manifest_path: manifest, dependencies }) => [
        node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(manifest),
        ...dependencies.flatMap((each) => each.path ?? []),
    ];
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(workspaces.flatMap(({ members }) => members.flatMap(rootsOf)));
}


/***/ }),

/***/ 37016:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   He: () => (/* binding */ invocation),
/* harmony export */   U4: () => (/* binding */ complaint),
/* harmony export */   YT: () => (/* binding */ notInstalled),
/* harmony export */   kA: () => (/* binding */ ask),
/* harmony export */   y0: () => (/* binding */ NotInstalled)
/* harmony export */ });
/* unused harmony export quoteForShell */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);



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
            if ((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'ENOENT', 'EACCES'))
                reject(notInstalled(file));
            else
                resolve({ ok: !error, stdout, stderr });
        });
        child.stdin?.end();
    });
}
class NotInstalled extends _system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo {
}
function notInstalled(program) {
    return new NotInstalled(`${program} was not found or cannot be run: install it, or add its directory to PATH`);
}
/** A failed query's complaint as one line. */
function complaint(answer) {
    // Cargo colours its errors when CARGO_TERM_COLOR says so.
    const plain = (0,node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(answer.stderr);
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

/***/ 15848:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ outcomeOf),
/* harmony export */   v: () => (/* binding */ noteOutcome)
/* harmony export */ });
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31650);
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95064);


function noteOutcome({ file }, outcome) {
    (0,_system_state_js__WEBPACK_IMPORTED_MODULE_1__/* .writeState */ .J)(`${file}.outcome`, outcome);
}
/** Where the shim could not follow an answer, rustc has run after all, and has written the dep-info anew. */
function outcomeOf(call) {
    const { time, refusal } = (call && (0,_system_state_js__WEBPACK_IMPORTED_MODULE_1__/* .readState */ .u)(`${call.file}.outcome`)) ?? {};
    const written = call && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_0__/* .lstat */ .$1)(call.depInfo)?.mtimeMs;
    return time !== undefined && written !== undefined && Math.abs(written - time) < 0.01
        ? { time }
        : { refusal };
}


/***/ }),

/***/ 5162:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SW: () => (/* binding */ OTHER_TARGETS),
/* harmony export */   aq: () => (/* binding */ canStandIn),
/* harmony export */   dl: () => (/* binding */ differingParts),
/* harmony export */   el: () => (/* binding */ reachesUnit),
/* harmony export */   fV: () => (/* binding */ NOTICED_TABLES),
/* harmony export */   lJ: () => (/* binding */ PartSchema),
/* harmony export */   qt: () => (/* binding */ valueOfPart),
/* harmony export */   rM: () => (/* binding */ unseenDifferences),
/* harmony export */   s6: () => (/* binding */ nameOfPart),
/* harmony export */   xu: () => (/* binding */ valuesByName)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);
/** The parts of a job's environment that go into its key, and what a difference in one means for a unit. */

const PartSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO([
        'machine',
        'toolchain',
        'dependencies',
        'rustflags',
        'cfg',
        'linker',
        'linker-program',
        'config',
        'variable',
    ]),
    /** The target, table or variable that it is for, or else its name. */
    subject: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** A digest, but for the machine and the toolchain. */
    value: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
});
/** Stands for the targets that a job does not name, and that a later step may build for. */
const OTHER_TARGETS = 'other targets';
/** The tables that a commit may change, and for which Cargo itself rebuilds what it has to. */
const NOTICED_TABLES = ['target', 'profile', 'patch', 'resolver'];
const NOTICED_VARIABLE = /^(RUSTDOC|CARGO_(ENCODED_RUSTDOC|BUILD_(RUSTDOC|WARNINGS)|PROFILE_|RESOLVER_|TARGET_.*_RUSTDOCFLAGS))/;
/** For a linker, Cargo rebuilds what is linked, but not what a script made of `RUSTC_LINKER`. */
const UNSEEN_VARIABLE = /^(?!CARGO_|RUST)|^RUSTC_BOOTSTRAP|^CARGO_TARGET_.*_LINKER$/;
const ARCHITECTURE = '(?:x86_64|i[3-6]86|aarch64|arm|thumb|wasm|riscv|powerpc|s390x|mips|loongarch|sparc)[a-z0-9]*';
const TRIPLE = `${ARCHITECTURE}(?:_[a-z0-9]+){1,4}`;
/** The forms in which Cargo, and the crates that run C tools, take a setting for one target. */
const TARGET_VARIABLE = new RegExp(`^(?:cargo_target_(${TRIPLE})_linker|(?:cc|cxx|ar|cflags|cxxflags|(?:cmake|pkg_config|bindgen)_[a-z_]+?)_(${TRIPLE}))$`);
function valueOfPart(parts, kind, subject) {
    return parts.find((part) => part.kind === kind && part.subject === subject)?.value;
}
/** Those that have changed or gone, and then those that are new. */
function differingParts(old, today) {
    return [
        ...old.filter(({ kind, subject, value }) => valueOfPart(today, kind, subject) !== value),
        ...today.filter(({ kind, subject }) => valueOfPart(old, kind, subject) === undefined),
    ];
}
/**
 * The differing parts that can change a build without Cargo noticing. No unit is reused across one, even where
 * `restore-from`, `add-rust-environment-hash-key` or a kept target brings the two environments together.
 */
function unseenDifferences(old, today) {
    const same = (kind, subject) => valueOfPart(old, kind, subject) !== undefined &&
        valueOfPart(old, kind, subject) === valueOfPart(today, kind, subject);
    return differingParts(old, today).filter(({ kind, subject }) => {
        // The same flags with another result, as `target-cpu=native` gives on another CPU.
        if (kind === 'cfg')
            return same('toolchain', 'rustc') && same('rustflags', subject);
        // It is drawn from that table, and not every snapshot has it.
        if (kind === 'linker')
            return !same('config', 'target');
        if (kind === 'variable')
            return UNSEEN_VARIABLE.test(subject);
        return kind === 'machine' || kind === 'linker-program' || (kind === 'config' && subject === 'env');
    });
}
/** `--target` adds a directory of its name above the profile's. So does a nested build, which errs towards a yes. */
function reachesUnit(part, id, today) {
    const [target, segments] = [crossTargetOf(part, today), id.split('/').map(plain)];
    if (target !== OTHER_TARGETS)
        return target === undefined || segments.includes(plain(target));
    const named = targetsOf(today).some((triple) => segments.includes(plain(triple)));
    return !named && !/^\{[^}]*\}\/[^/]+\/(\.fingerprint|build)\//.test(id);
}
/** Whether a snapshot under another environment's key still has units that today's job can use. */
function canStandIn(old, today) {
    const [host, ...named] = targetsOf(today);
    return differingParts(old, today).every((part) => {
        const { kind, subject } = part;
        // Under `--target`, no flag reaches scripts and macros. A snapshot for other targets would be dead weight.
        if (kind === 'rustflags' || kind === 'cfg')
            return [host, ...named].includes(subject) && named.length > 0 && targetsOf(old)[0] === host;
        if (kind === 'config')
            return NOTICED_TABLES.includes(subject);
        return (kind === 'dependencies' ||
            (kind === 'linker' &&
                valueOfPart(old, 'config', 'target') === valueOfPart(today, 'config', 'target')) ||
            (kind === 'variable' && NOTICED_VARIABLE.test(subject)) ||
            crossTargetOf(part, today) !== undefined);
    });
}
/** A key's hashes cover these names, so they cannot change. */
function nameOfPart({ kind, subject }) {
    if (kind === 'machine' || kind === 'toolchain' || kind === 'dependencies')
        return subject;
    if (kind === 'config')
        return `config [${subject}]`;
    return kind === 'variable' ? `variable ${subject}` : `${kind.replace('-', ' ')} for ${subject}`;
}
function valuesByName(parts) {
    return Object.fromEntries(parts.map((part) => [nameOfPart(part), part.value]));
}
/** The host comes first. */
function targetsOf(parts) {
    return parts.flatMap(({ kind, subject }) => (kind === 'rustflags' ? subject : []));
}
/** The one target that a part is for, unless that is the host, whose units every build needs. */
function crossTargetOf({ kind, subject }, today) {
    const [, ofCargo, ofTool] = (kind === 'variable' && TARGET_VARIABLE.exec(plain(subject))) || [];
    const target = kind === 'linker' || kind === 'linker-program' ? subject : (ofCargo ?? ofTool);
    return target === undefined || plain(target) === plain(targetsOf(today)[0] ?? target) ? undefined : target;
}
/** A target as a variable's name spells it. */
function plain(text) {
    return text.toLowerCase().replace(/[-.]/g, '_');
}


/***/ }),

/***/ 93798:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ru: () => (/* binding */ sealOf),
/* harmony export */   SC: () => (/* binding */ readLedger),
/* harmony export */   Vp: () => (/* binding */ awaiting),
/* harmony export */   XL: () => (/* binding */ writeLedger),
/* harmony export */   Yf: () => (/* binding */ stateAfterCargo),
/* harmony export */   nn: () => (/* binding */ isProven)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47711);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95064);
/* harmony import */ var _reason_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31979);
/**
 * The ledger lies in the build directory, and has the state of each unit there. It lets a later step or job judge them
 * by content, whatever has happened to the sources' times since. Losing it costs only rebuilds.
 *
 *   waiting   restored, with a hash file that Cargo does not accept
 *   fresh     restored, and Cargo would accept it
 *   used      restored, and a Cargo has accepted it
 *   matched   restored, and it has answered Cargo's call of rustc
 *   built     built here, and proven as far as its proof says
 *   awaited   not there. Units above it wait to see whether it comes out as before
 *   unproven  nothing can vouch for it. Looking again later, with less to go by, must not find otherwise
 *
 * Verdicts move a unit between the first two. The other moves are Cargo's, and show only in the unit's hash file.
 */





function readLedger({ stateDirectory, project }) {
    const stored = (0,_system_state_js__WEBPACK_IMPORTED_MODULE_3__/* .readState */ .u)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(stateDirectory, 'ledger'));
    if (!stored)
        return { entries: new Map(), isComplete: true, isForeign: false, origins: new Map(), hidden: [] };
    const isForeign = Object.entries(stored.roots).some(([name, root]) => (project.roots[name] ?? root) !== root);
    return { ...stored, isForeign, entries: isForeign ? new Map() : stored.entries };
}
function writeLedger({ stateDirectory, project, key }, ledger) {
    (0,_system_state_js__WEBPACK_IMPORTED_MODULE_3__/* .writeState */ .J)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(stateDirectory, 'ledger'), { ...ledger, roots: project.roots, parts: key.parts });
}
function isProven(entry) {
    return entry !== undefined && entry.state !== 'unproven';
}
/** The state of a unit whose files are as they were. Only a tracer makes a waiting one acceptable, as Cargo reads it. */
function stateAfterCargo({ state }, { held }, wasReadByCargo) {
    if (state === 'waiting')
        return held ? state : 'used';
    return state === 'fresh' && wasReadByCargo ? 'used' : state;
}
/** The entry of a unit that is gone or is given up. Nothing vouches for it any more, so its proof is only a doubt. */
function awaiting({ proof, made, digest }, reason = { kind: 'unfinished', package: proof.package }) {
    const role = (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .roleOf */ .kp)(proof.name);
    if (!made || (role !== 'script-run' && role !== 'library'))
        return undefined;
    const doubt = proof.doubt ?? { cause: (0,_reason_js__WEBPACK_IMPORTED_MODULE_4__/* .explain */ .WE)(reason), made };
    // Nothing below a script's run shows in what it makes.
    const deps = role === 'script-run' ? [] : proof.deps;
    return {
        state: 'awaited',
        proof: { ...proof, deps, doubt },
        made,
        digest: digest ?? made.whole,
        seal: 'none',
        finished: 0,
    };
}
function sealOf(unit) {
    const files = unit.files.flatMap((file) => file.type === 'directory' ? [] : [`${file.path} ${file.size} ${file.mtime}`]);
    return (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .hashBytes */ .yi)(Buffer.from([unit.hash, ...files].join('\n')));
}


/***/ }),

/***/ 65618:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ MadeSchema),
/* harmony export */   F6: () => (/* binding */ madeOf),
/* harmony export */   Jk: () => (/* binding */ instructionsOf),
/* harmony export */   L5: () => (/* binding */ needsOnlyMetadata),
/* harmony export */   bn: () => (/* binding */ readMadeBy),
/* harmony export */   eE: () => (/* binding */ readMade)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77934);
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47711);
/* harmony import */ var _cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78130);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50968);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45198);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/** What a unit made, as far as the units above it can tell. */








const MadeSchema = valibot__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    /** Stands for all of it: rustc's outputs, or a script's instructions and OUT_DIR. */
    whole: valibot__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    /** Stands for a library's `.rmeta`, which is all that another library is compiled against. */
    metadata: valibot__WEBPACK_IMPORTED_MODULE_6__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
    /** The portable paths of what rustc wrote, with its dep-info and its messages. */
    files: valibot__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()),
});
/** `files` are all of the unit's own. */
function madeOf({ id, name, instructions }, files) {
    const stateOf = (file) => [
        file.path,
        file.type === 'file' ? [file.blob, file.mode & 0o100] : file.type === 'link' && file.text,
    ];
    if ((0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .roleOf */ .kp)(name) === 'script-run') {
        const generated = files.filter((file) => file.path.startsWith(`${(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .slashed */ .df)((0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .outDirectoryOf */ .V5)(id))}/`));
        return { whole: (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)([instructions, generated.map(stateOf)]), files: [] };
    }
    const [messages, fingerprint] = [(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .slashed */ .df)((0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .fingerprintFiles */ .Q6)(id).messages), `${node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(id)}/`];
    const own = files.filter((file) => file.type !== 'directory' && (file.path === messages || !file.path.startsWith(fingerprint)));
    const outputs = own.filter((file) => file.path !== messages && !file.path.endsWith('.d'));
    const metadata = outputs.filter((file) => file.path.endsWith('.rmeta'));
    return {
        whole: (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(outputs.map(stateOf)),
        metadata: metadata.length > 0 ? (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(metadata.map(stateOf)) : undefined,
        files: own.map((file) => file.path),
    };
}
/** From the disk. `outputs` are the portable paths of a compiled unit's files. */
function readMade(unit, outputs, roots) {
    const own = (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__/* .resolvePortable */ .gX)(roots, unit.id);
    const isRun = (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .roleOf */ .kp)(unit.name) === 'script-run';
    const tops = isRun ? [(0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .outDirectoryOf */ .V5)(own)] : outputs.map((file) => (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__/* .resolvePortable */ .gX)(roots, file));
    const found = new Map(tops.flatMap((top) => [...(0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .walk */ .GG)(top)]).map((each) => [each.path, each.stats]));
    const files = [...found].map(([file, stats]) => {
        const portable = (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__/* .toPortable */ .BH)(roots, file);
        if (stats.isDirectory())
            return { type: 'directory', path: portable };
        if (stats.isSymbolicLink())
            return { type: 'link', path: portable, text: (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readLink */ .XF)(file) };
        return {
            type: 'file',
            path: portable,
            blob: stats.isFile() ? `${(0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .hashFile */ .DC)(file)}-${stats.size}` : 'other',
            mode: stats.mode,
        };
    });
    return madeOf({ ...unit, instructions: isRun ? instructionsOf(own, roots) : undefined }, files);
}
function readMadeBy(unit, roots) {
    return readMade(unit, unit.run ? [] : unit.files.map((file) => (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__/* .toPortable */ .BH)(roots, file.path)), roots);
}
/** A digest of what a script's run has told Cargo to pass on. */
function instructionsOf(hashFileOfRun, roots) {
    const matcher = new _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__/* .RootMatcher */ .P3(roots);
    const stdout = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)((0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .stdoutOf */ .NT)(hashFileOfRun));
    return (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(stdout && (0,_cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_7__/* .instructionsIn */ .bO)(stdout).map((line) => matcher.replace(line, (name) => `{${name}}`)));
}
/** Whether rustc reads only the metadata of the unit's dependencies, as for anything that it does not link. */
function needsOnlyMetadata({ files, metadata }) {
    return (metadata !== undefined && files.every((file) => /\.(rlib|rmeta|d|dwo|o)$|\/output-[^/]+$/.test(file)));
}


/***/ }),

/***/ 25153:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Cw: () => (/* binding */ leftByEach),
/* harmony export */   Gv: () => (/* binding */ ProofSchema),
/* harmony export */   KV: () => (/* binding */ MOST_DIFFERED),
/* harmony export */   c4: () => (/* binding */ hasHiddenInputs),
/* harmony export */   n: () => (/* binding */ onlyProof),
/* harmony export */   xO: () => (/* binding */ writtenBy)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77934);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9157);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50968);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
/* harmony import */ var _made_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65618);
/* harmony import */ var _reason_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31979);







/** From then on a unit is taken to differ every time, as one that holds the time does. */
const MOST_DIFFERED = 4;
/** What a unit was built from. While all of it holds, the unit is what a clean checkout would build. */
const ProofSchema = valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({
    /** The portable path of its hash file. */
    id: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    package: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    /** The name of its hash file. */
    name: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
    local: valibot__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY(),
    /** The content of its hash file. */
    hash: valibot__WEBPACK_IMPORTED_MODULE_5__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_5__/* .regex */ .yGV(/^[0-9a-f]{16}$/)),
    deps: valibot__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    /** The roots whose paths are compiled in, and where they were. */
    boundTo: valibot__WEBPACK_IMPORTED_MODULE_5__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    /** For a script without `rerun-if` lines: the mtime that its package's manifest must have. */
    pin: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ directory: valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), seconds: valibot__WEBPACK_IMPORTED_MODULE_5__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_5__/* .safeInteger */ .Y2b()) })),
    seconds: valibot__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig(),
    /** Stands for where all the roots were. Format 1 does not say. */
    builtAt: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    /** Digests of its fingerprint's fields, to say why Cargo built another. */
    traits: valibot__WEBPACK_IMPORTED_MODULE_5__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    /** A digest of rustc's arguments and of the variables that Cargo gave it, if the shim saw them. */
    call: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    /** A digest of what a script's run told Cargo. */
    instructions: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    /** Set where it can expand a macro that nobody has checked. */
    isOnTrust: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .euz(true)),
    /** Set where its inputs are not all known. It is then built in every job, and only compared with what it `made`. */
    doubt: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ cause: _reason_js__WEBPACK_IMPORTED_MODULE_4__/* .ExplanationSchema */ .hh, made: _made_js__WEBPACK_IMPORTED_MODULE_3__/* .MadeSchema */ .$g, isDeliberate: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .boolean */ .zMY()) })),
    /** The commit that it was built at, if its outputs hold that. */
    holdsCommit: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    /** How many times in a row it has been built again, and has come out differently. */
    differed: valibot__WEBPACK_IMPORTED_MODULE_5__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_5__/* .number */ .aig()),
});
/** The proof alone, of a value that holds more. */
function onlyProof({ inputs, ...rest }) {
    return { ...valibot__WEBPACK_IMPORTED_MODULE_5__/* .parse */ .qgA(ProofSchema, rest), inputs };
}
/** The absolute paths of what a unit left in the target directory, beside its outputs. */
function writtenBy(proof, roots) {
    return (proof?.inputs ?? []).filter(_inputs_input_js__WEBPACK_IMPORTED_MODULE_0__/* .isWritten */ .QH).flatMap((input) => (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_1__/* .fromPortable */ .w8)(roots, input.path) ?? []);
}
/** In CI such a unit waits, until a traced Cargo that is about to use it has been checked against those inputs. */
function hasHiddenInputs({ inputs }) {
    return inputs.some(_inputs_input_js__WEBPACK_IMPORTED_MODULE_0__/* .isHiddenFromCargo */ .D_);
}
function placeOf(roots) {
    return (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(roots, 8);
}
/** By id, the files that one of these units alone has left. A script that runs again must not find its own. */
function leftByEach(proofs, roots) {
    const files = proofs.flatMap(({ id, inputs }) => inputs.filter(_inputs_input_js__WEBPACK_IMPORTED_MODULE_0__/* .isWritten */ .QH).flatMap(({ path, state }) => (state === 'directory' ? [] : { id, path })));
    const alone = [...(0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(files, ({ path }) => path).values()].flatMap((users) => users.length === 1 ? users : []);
    return new Map([...(0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(alone, ({ id }) => id)].map(([id, own]) => [
        id,
        own.flatMap(({ path }) => (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_1__/* .fromPortable */ .w8)(roots, path) ?? []),
    ]));
}


/***/ }),

/***/ 31979:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ isOfOldVersion),
/* harmony export */   Pj: () => (/* binding */ isStanding),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   hh: () => (/* binding */ ExplanationSchema),
/* harmony export */   ik: () => (/* binding */ adviceOn),
/* harmony export */   j8: () => (/* binding */ mayLeaveSame),
/* harmony export */   nt: () => (/* binding */ isDoubt)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77934);
/* harmony import */ var _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97478);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5162);



/** A reason in words, as reports and snapshots hold it. */
const ExplanationSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    kind: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    text: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    advice: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
});
/** Whether plain Cargo would live with it. */
function isDoubt({ kind }) {
    return DOUBTS.includes(kind);
}
/** Whether a unit is built in every job for it, whatever else happened. */
function isStanding({ kind }) {
    return STANDING.includes(kind) || kind === 'always-rebuilt';
}
/** Whether the unit is of a version that has gone, so that no job will build it again. */
function isOfOldVersion({ kind }) {
    return kind === 'lockfile-changed' || kind === 'version-changed';
}
/** Whether the unit keeps its name, and may well come out the same. rustc puts each source's hash into the metadata. */
function mayLeaveSame(reason, isRun) {
    if ('origin' in reason)
        return isRun || reason.origin !== 'source';
    if (reason.kind === 'variable-changed')
        return isRun || !reason.declared;
    return /^(doubted|needs-trace|(cpu|kernel|settings|configured|\w+-fields)-changed)$/.test(reason.kind);
}
const STANDING = ['doubted', 'documentation'];
const DOUBTS = [
    ...STANDING,
    'other-workspace',
    'other-paths',
    'unknown-origin',
    'secret',
    'not-understood',
    'output-changed',
    'dependency-rebuilt',
    'workspace-unread',
    'packaged-member',
];
const ORIGINS = {
    source: '',
    watched: ' (a build script watches it)',
    'whole-package': ' (the build script prints no rerun-if line, so its whole package counts)',
    traced: '',
    tool: ' (rustc or the linker reads it)',
    written: ' (the build wrote it)',
    native: ' (the linker reads it)',
    clippy: ' (clippy reads it)',
    declared: ' (a declared input)',
};
function trust(name, reads) {
    const table = `[package.metadata.thaw] of ${name}`;
    if (reads?.readsCommit)
        return 'first move the code that asks git into a package of its own, since trust would hide a new commit';
    const names = reads?.variables?.join(', ') ?? 'each variable that it uses';
    const variables = names && `, and have its build script print cargo:rerun-if-env-changed for ${names}`;
    return reads
        ? `set \`inputs = ${JSON.stringify(reads.files)}\` and \`trust = true\` in ${table}${variables}`
        : `list all the files that it reads under \`inputs\` in ${table}, and set \`trust = true\` there${variables}`;
}
/** A name such as "cc1, which the build script of app runs" needs its second comma inside a sentence. */
const subject = (by) => (by.includes(', ') ? `${by},` : by);
const why = ({ by, origin }, verb = 'read') => by ? ` (${verb} by ${by})` : ORIGINS[origin];
/** The one place that words reasons. */
function explain(reason) {
    if ('cause' in reason)
        return reason.cause;
    const [text, advice] = words(reason);
    return { kind: reason.kind, text, ...(advice && { advice }) };
}
function adviceOn(reason) {
    return [explain(reason).advice ?? []].flat();
}
function words(reason) {
    switch (reason.kind) {
        case 'file-changed':
            return [`${reason.path} changed${why(reason)}`];
        case 'file-added':
            return [`${reason.path} was added${why(reason, 'looked for')}`];
        case 'file-removed':
            return [
                `${reason.path} is gone${why(reason)}`,
                reason.origin === 'native'
                    ? `If a later step installs ${reason.path}, move that step before cargo-thaw.`
                    : undefined,
            ];
        case 'variable-changed': {
            if (reason.name === _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_0__/* .COMMAND */ .Wr)
                return [`Cargo's command changed (${reason.by} reads ${_inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_0__/* .PRIMARY */ .jd})`];
            const reader = reason.by ? `read by ${reason.by}` : 'read without being declared';
            return [`the variable ${reason.name} changed${reason.declared ? '' : ` (${reader})`}`];
        }
        case 'package-fields-changed':
            return ['the [package] table of a manifest changed (code reads its fields as variables)'];
        case 'rustc-wrapper-changed':
            return ['the variable RUSTC_WRAPPER changed'];
        case 'configured-changed':
            return ['the variables that `--config env` sets changed'];
        case 'guessed':
            return ['an earlier version of cargo-thaw saved it, and only guessed what its script or macros read'];
        case 'needs-trace':
            return [
                `what a script or macro of ${reason.package} read is known from a trace, and this Cargo was not traced`,
                `To reuse ${reason.package}, run Cargo through \`command\`, \`cargo thaw\`, or the \`cargo\` that the action puts on PATH.`,
            ];
        case 'unchecked':
            return [`cargo-thaw failed before the Cargo that built ${reason.package}`];
        case 'cpu-changed':
            return [`the CPU changed (${reason.by ? `asked by ${reason.by}` : 'target-cpu=native'})`];
        case 'kernel-changed':
            return [`the kernel's version changed (asked by ${reason.by})`];
        case 'host-changed':
            return [`the machine's name or its kernel changed (asked by ${reason.by})`];
        case 'settings-changed':
            return ['untracked-inputs, extra-inputs or a metadata.thaw table changed'];
        case 'workspace-fields-changed':
            return ['[workspace.package] changed (a build script or macro may read it)'];
        case 'version-changed':
            return [`the version of ${reason.package} changed`];
        case 'lockfile-changed':
            return [`${reason.package} changed in Cargo.lock`];
        case 'environment-changed':
            return [`the environment changed: ${reason.parts.map(_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOfPart */ .s6).join(', ')}`];
        case 'moved':
            return [`the checkout moved, and ${reason.package} has its old path compiled in`];
        case 'commit-changed':
            return [`the commit changed, and ${reason.package} has it compiled in`];
        case 'unfinished':
            return [`the last build of ${reason.package} failed or was interrupted`];
        case 'dependency-rebuilt':
            if (reason.dependency === reason.package)
                return [`one unit of ${reason.package} was rebuilt after another that depends on it`];
            return [`${reason.dependency ?? 'a unit'} was rebuilt after ${reason.package}, which depends on it`];
        case 'unknown-origin':
            return [`${reason.package} was found in the build directory, with no record of what it was built from`];
        case 'other-checkout':
            return [`${reason.package} may have been built from another checkout that shares the build directory`];
        case 'other-workspace':
            return [`${reason.package} belongs to none of the workspaces that are cached`];
        case 'other-paths':
            return [`${reason.package} is a local package that was built at other paths, as in a container`];
        case 'shared-output':
            return [
                `${reason.package} and ${reason.rival} both write files named ${reason.file}`,
                `${reason.package} is not cached, because a target of ${reason.rival} is also named ${reason.file} and overwrites its files. Rename one of the two.`,
            ];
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
                reason.local
                    ? `Cargo runs the build script of ${reason.package} on every build, because ${reason.path} does not exist. Correct its rerun-if-changed line.`
                    : undefined,
            ];
        case 'writes-outside': {
            const remedy = reason.local
                ? `Have it written below the target directory, or, if no job needs it, ${trust(reason.package, reason.reads)}`
                : `If no job needs it, add "${reason.package}" to \`trust\` in [workspace.metadata.thaw]`;
            return [
                `${subject(reason.by)} writes ${reason.path}, which a restore would not bring back`,
                `A part of ${reason.package} is built in every job, because ${reason.path} is written while it builds. ${remedy}.`,
            ];
        }
        case 'reads-git':
            return [
                `${subject(reason.by)} ${reason.isWatched ? "watches git's files" : 'reads the git repository'}`,
            ];
        case 'unpinned':
            return [
                `the build script of ${reason.package} prints no rerun-if line, and ${reason.path} was written during the job`,
                `Have the build script of ${reason.package} print cargo:rerun-if-changed for what it reads.`,
            ];
        case 'unbounded':
            return [
                `${subject(reason.by)} ${reason.what}`,
                `A part of ${reason.package} is built in every job, because ${subject(reason.by)} ${reason.what}. To cache it all the same, ${trust(reason.package, reason.reads)}.`,
            ];
        case 'untraced': {
            const how = reason.isWrapped ? 'a wrapper ran rustc out of sight' : 'the build was not traced';
            return [
                `${subject(reason.by)} can ${reason.what}, and ${how}`,
                `A part of ${reason.package} is built in every job, because ${subject(reason.by)} can ${reason.what}, and ${how}. To cache it, ${trust(reason.package)}.`,
            ];
        }
        case 'undeclared-variable':
            if (reason.name === _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_0__/* .PRIMARY */ .jd)
                return [`${reason.by} reads ${_inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_0__/* .PRIMARY */ .jd}, and the build was not traced`];
            return [
                `${reason.by} reads ${reason.name} without declaring it, and the build was not traced`,
                `A part of ${reason.package} is built in every job, because a step may set ${reason.name} unseen. Run Cargo through \`command\` or \`cargo thaw\`, where the variables are known.`,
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
        case 'workspace-unread':
            return ['the workspace could not be read at the restore'];
        case 'verifying':
            return ['verify builds it, to compare it with the cache'];
        case 'superseded':
            return ['an earlier job built it with other features or flags, so this build of it left the cache'];
        case 'packaged-member':
            return [`${reason.package} may have been built from an archive of the workspace's own package`];
        case 'documentation':
            return ['documentation is reused only as a whole, when nothing that it shows has changed'];
        case 'new':
            return ['not built before under this key'];
        case 'features-changed':
            return [`the features of ${reason.package} changed`];
        case 'manifest-changed':
            return [`the target or dependencies of ${reason.package} changed`];
        case 'call-changed':
            return [`Cargo gives rustc other arguments or variables for ${reason.package} than before`];
        case 'cargo-decided':
            return [
                `Cargo rebuilt ${reason.package}, though its inputs are the same: a step touched one of them, or ran \`cargo clean\``,
            ];
        case 'flags-changed':
            return ['the rustflags or the linker changed'];
        case 'profile-changed':
            return ['the profile, the lints or the kind of build changed'];
        case 'compiler-changed':
            return ['the compiler changed'];
    }
}


/***/ }),

/***/ 11524:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ Reruns)
/* harmony export */ });
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47711);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9157);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72368);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93798);
/* harmony import */ var _made_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65618);
/**
 * Whether the units that have run again below a unit came out as they were when it was built.
 *
 * A library is compiled against the metadata of all libraries below it, and a link takes each of them whole, with the
 * native libraries that they name. A script's run and a macro count as a whole, and hide what lies below them.
 */





class Reruns {
    entries;
    look;
    reader;
    known = new Map();
    /** `entries` has the units as they were. */
    constructor(entries, look, reader) {
        this.entries = entries;
        this.look = look;
        this.reader = reader;
    }
    async reasonAgainst({ proof, made }) {
        const part = made && (0,_made_js__WEBPACK_IMPORTED_MODULE_3__/* .needsOnlyMetadata */ .L5)(made) ? 'metadata' : 'whole';
        for (const id of proof.deps) {
            if (!(await this.differs(id, part, proof.isOnTrust === true)))
                continue;
            const below = this.entries.get(id);
            return {
                kind: 'dependency-rebuilt',
                package: proof.package,
                dependency: (0,_ledger_js__WEBPACK_IMPORTED_MODULE_2__/* .isProven */ .nn)(below) ? below.proof.package : undefined,
            };
        }
        return undefined;
    }
    /** Of the unit itself, whatever lies below it. */
    async hasChanged(entry, part, forTrusted = false) {
        const { proof, made } = entry;
        const now = this.look(entry, part);
        if (now === 'same' || !now || !made)
            return now !== 'same';
        if (now[part] !== made[part])
            return true;
        // A script may watch files for no other purpose than to have macros expanded again, and nobody has checked those.
        const isCause = forTrusted && (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .roleOf */ .kp)(proof.name) === 'script-run';
        const counts = (input) => (0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_1__/* .isWritten */ .QH)(input) ||
            ('origin' in input && input.origin === 'native' && part === 'whole') ||
            (isCause && ('path' in input || (input.kind === 'variable' && input.declared)));
        const changes = await this.reader.changes([{ inputs: proof.inputs.filter(counts) }]);
        return changes.size > 0 || (isCause && proof.doubt?.isDeliberate === true);
    }
    /** With `none`, only a script's causes count. */
    differs(id, wanted, forTrusted) {
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(this.known, `${id} ${wanted} ${forTrusted}`, async () => {
            const entry = this.entries.get(id);
            if (!(0,_ledger_js__WEBPACK_IMPORTED_MODULE_2__/* .isProven */ .nn)(entry))
                return true;
            const isRun = (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .roleOf */ .kp)(entry.proof.name) === 'script-run';
            const { made } = entry;
            const isLibrary = made
                ? (0,_made_js__WEBPACK_IMPORTED_MODULE_3__/* .needsOnlyMetadata */ .L5)(made) || made.files.some((file) => file.endsWith('.rlib'))
                : !isRun;
            const part = isLibrary && made?.metadata && wanted === 'metadata' ? wanted : 'whole';
            if ((wanted !== 'none' || isRun) && (await this.hasChanged(entry, part, forTrusted)))
                return true;
            const next = isLibrary ? wanted : 'none';
            for (const below of isRun || (next === 'none' && !forTrusted) ? [] : entry.proof.deps)
                if (await this.differs(below, next, forTrusted))
                    return true;
            return false;
        });
    }
}


/***/ }),

/***/ 70719:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  IL: () => (/* binding */ inherit),
  dj: () => (/* binding */ isLeftToCargo),
  Le: () => (/* binding */ isRestored),
  S4: () => (/* binding */ judge),
  ez: () => (/* binding */ stale)
});

// EXTERNAL MODULE: ./src/inputs/input.ts
var inputs_input = __webpack_require__(9157);
// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
// EXTERNAL MODULE: ./src/inputs/secrets.ts + 1 modules
var secrets = __webpack_require__(34036);
// EXTERNAL MODULE: ./src/inputs/trace/variables.ts
var variables = __webpack_require__(97478);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/freshness/environment.ts
var environment = __webpack_require__(5162);
// EXTERNAL MODULE: ./src/cargo/project/workspace.ts
var workspace = __webpack_require__(89699);
// EXTERNAL MODULE: ./src/inputs/roots.ts
var inputs_roots = __webpack_require__(50968);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/freshness/objections.ts
/** For verdict.ts: what speaks against a unit although its inputs match, because those do not tell the whole story. */




function isOfUnreadWorkspace({ id, local }, { standIn, roots, workspaces }) {
    const file = standIn && (0,inputs_roots/* fromPortable */.w8)(roots, id);
    if (!standIn || !file)
        return false;
    const isUnread = (0,workspace/* buildersOf */.eW)(workspaces, file).some(({ members }) => members.length === 0);
    return (0,paths/* isInside */.FK)(standIn, file) || (local && isUnread);
}
/**
 * `cargo package` and `cargo publish` verify a member against archives of the others, which they serve from a
 * temporary registry. Cargo takes those for published crates, which never change, and names their units alike.
 */
function mayBePackaged(proof, { standIn, workspaces }) {
    if (proof.local)
        return false;
    const input = proof.inputs.find((candidate) => candidate.kind === 'package');
    if (input && input.source !== 'registry')
        return false;
    const members = workspaces.flatMap((workspace) => workspace.members);
    if (!input)
        return isServed(members, proof.package);
    if (input.state === inputs_input/* ABSENT */.sj)
        return standIn !== undefined || members.some(({ name }) => name === input.name);
    return (members.some(({ name, version }) => name === input.name && version === input.version) &&
        isServed(members, input.name));
}
/** Only a dependency with a version stays in a packaged manifest. */
function isServed(members, name) {
    return members.some(({ dependencies }) => dependencies.some((dependency) => dependency.name === name && dependency.path && dependency.req !== '*'));
}

// EXTERNAL MODULE: ./src/freshness/proof.ts
var freshness_proof = __webpack_require__(25153);
// EXTERNAL MODULE: ./src/freshness/reason.ts
var freshness_reason = __webpack_require__(31979);
;// CONCATENATED MODULE: ./src/freshness/verdict.ts
/**
 * The one decision: may a unit be used?
 *
 * # Proofs
 *
 * Cargo goes by times, and a checkout renews them all. We go by content. When a unit has been built, prove/ records its
 * inputs with their states, if it can show that those are what the unit read: that is its proof. The ledger keeps the
 * proofs of the units in a build directory, and a snapshot those of the units in a store.
 *
 * # Verdicts
 *
 * `judge` holds proofs against today's inputs. It reads nothing and changes nothing.
 *
 * - A unit is **fresh** if its proof holds and its dependencies are fresh. Cargo is made to accept it.
 * - It is **waiting** if its proof may yet hold. It lies in the build directory, but Cargo would build it again.
 *   It waits for a later *step* to supply an input, as one did in the job that built it. Or it waits for the *tracer*,
 *   which alone sees the variables that Cargo really has, and lets only that one Cargo use the unit. Or it waits for a
 *   *dependency* that has to run again, and may come out the same.
 * - It is **stale**, with a reason, if an input differs or nothing can vouch for it. Cargo builds it.
 *
 * So doubt is cheap. A script that may have read anything gets a proof that never holds, and runs in every job. But
 * when Cargo then calls rustc for a unit above it, the shim asks us, and if the script has made what it made before,
 * the unit's restored files answer the call. A trace may spare a run. Only this comparison spares what lies above one.
 *
 * A unit is never fresh unless its dependencies are, since Cargo does not rebuild a unit whose dependency has merely
 * lost its hash file.
 *
 * # Moments
 *
 * The restore asks about the units on disk and in each snapshot, and fetches all that are not stale, because a later
 * step has no token to fetch with. `explain` asks the same, and stops there. Steps may then change any file or variable,
 * so in CI the restored units are judged again just before each Cargo, until one has used them. From then on a unit is
 * Cargo's, as it would be in a clean checkout. If Cargo calls rustc for one all the same, it is judged a last time,
 * when nothing can change any more. `verify` asks about the units that it has built in the cache's place.
 * A test's pass has a proof too, which is judged just when the test would start (passes/).
 *
 * # What is left to Cargo
 *
 * Cargo compares the variables that a unit declares, and gives a unit of another version another name. On a
 * developer's machine, it also decides on every unit that is only in doubt.
 *
 * ledger.ts has the states that verdicts lead to, objections.ts the reasons that lie outside a unit's inputs, and
 * reason.ts the words for all reasons.
 */









const FRESH = { kind: 'fresh' };
function judge(units, today) {
    const unseen = (0,environment/* unseenDifferences */.rM)(units.builtUnder ?? today.parts, today.parts);
    const inOtherEnvironment = (id) => {
        const parts = unseen.filter((part) => (0,environment/* reachesUnit */.el)(part, id, today.parts));
        return parts.length > 0 ? stale({ kind: 'environment-changed', parts }) : undefined;
    };
    const { answersRustc, rebuildsInDoubt } = today.conduct;
    const mayWait = today.moment === 'restore' && answersRustc && (units.place === 'store' || rebuildsInDoubt);
    const verdicts = new Map();
    for (const [id, verdict] of units.unproven ?? [])
        verdicts.set(id, inOtherEnvironment(id) ?? verdict);
    for (const proof of (0,collections/* dependenciesFirst */.Ie)(units.proofs)) {
        const own = inOtherEnvironment(proof.id) ?? ownVerdict(proof, units, today);
        const below = proof.deps.map((id) => verdicts.get(id) ?? stale({ kind: 'dependency-rebuilt', package: proof.package }));
        const verdict = withBelow(proof, own, worstOf(below.map(asSeenFromAbove)));
        const isAwaited = mayWait && verdict.kind === 'stale' && mayComeOutSame(proof, [own, ...below], today);
        verdicts.set(proof.id, isAwaited ? { ...verdict, isAwaited } : verdict);
    }
    return verdicts;
}
/** Whether a stale unit on disk stays as it is, for Cargo to decide on. */
function isLeftToCargo({ reason }, conduct) {
    return !conduct.rebuildsInDoubt && (0,freshness_reason/* isDoubt */.nt)(reason);
}
function isRestored(unit) {
    return unit !== undefined && unit.verdict.kind !== 'stale';
}
function stale(reason) {
    return { kind: 'stale', reason, direct: true };
}
/** The verdict on a unit that is stale only because this one is. */
function inherit(verdict) {
    return { kind: 'stale', reason: verdict.reason, direct: false };
}
function asSeenFromAbove(verdict) {
    if (verdict.kind !== 'stale')
        return verdict;
    return verdict.isAwaited
        ? { kind: 'waiting', for: 'dependency', reason: verdict.reason }
        : inherit(verdict);
}
/** Only a call of rustc can be answered, and only one that the shim has seen before. */
function withBelow({ call }, own, below) {
    const verdict = worstOf([own, below]);
    const cannotWait = verdict.kind === 'waiting' && verdict.for === 'dependency' && call === undefined;
    return cannotWait ? inherit(stale(verdict.reason)) : verdict;
}
/** A script's run may hide any change below it. One that held another commit will hold this one. */
function mayComeOutSame(proof, verdicts, today) {
    const [role, [own]] = [(0,layout/* roleOf */.kp)(proof.name), verdicts];
    const isHarmless = (verdict) => verdict.kind !== 'stale' ||
        (role === 'script-run' || verdict === own
            ? (0,freshness_reason/* mayLeaveSame */.j8)(verdict.reason, role === 'script-run')
            : verdict.isAwaited === true);
    const isRepeatable = !holdsOtherCommit(proof, today) && (proof.differed ?? 0) < freshness_proof/* MOST_DIFFERED */.KV;
    return (role === 'script-run' || role === 'library') && isRepeatable && verdicts.every(isHarmless);
}
function holdsOtherCommit({ holdsCommit }, { commit }) {
    return (holdsCommit ?? commit) !== commit;
}
function ownVerdict(proof, { place, used }, today) {
    const about = { package: proof.package };
    const isUsed = used?.has(proof.id) === true;
    // Whatever else seems to have changed in a workspace that is not whole yet may be no change at all.
    if (isOfUnreadWorkspace(proof, today))
        return stale({ kind: 'workspace-unread' });
    if (place === 'store' && !today.caches[proof.local ? 'local' : 'dependencies'])
        return stale({ kind: 'not-cached' });
    const ofChanges = proof.inputs.flatMap((input) => {
        const change = today.changes.get(input);
        const counts = change && (!isUsed || (today.moment === 'documentation' && input.kind === 'variable'));
        return counts ? verdictOnChange(input, change, place, today) : [];
    });
    const verdict = worstOf(ofChanges);
    if (verdict.kind === 'stale' || isUsed)
        return verdict;
    if (Object.entries(proof.boundTo).some(([name, root]) => today.roots[name] !== root))
        return stale({ kind: 'moved', ...about });
    if (proof.doubt)
        return stale(holdsOtherCommit(proof, today)
            ? { kind: 'commit-changed', ...about }
            : { kind: 'doubted', cause: proof.doubt.cause });
    if (isFinal(today)) {
        if (today.below)
            return stale(today.below);
        return today.call === proof.call ? FRESH : stale({ kind: 'call-changed', ...about });
    }
    if (today.moment === 'restore' && mayBePackaged(proof, today))
        return stale({ kind: 'packaged-member', ...about });
    // A developer's Cargo is shown such inputs in its dep-info instead.
    if (!today.conduct.rebuildsInDoubt)
        return verdict;
    const canTrace = today.conduct.judgesAgain && !today.isUntraced;
    if (proof.inputs.some(inputs_input/* isHiddenFromCargo */.D_))
        return canTrace ? { kind: 'waiting', for: 'tracer' } : stale({ kind: 'needs-trace', ...about });
    // Without a trace, only the call of rustc shows what a subcommand has done to files and variables.
    const isExposed = today.isUntraced && today.startsLater && proof.local && proof.call && (0,layout/* roleOf */.kp)(proof.name) !== 'script';
    return isExposed || (today.moment === 'restore' && proof.inputs.some(inputs_input/* isSetByStep */.Wo))
        ? { kind: 'waiting', for: 'step' }
        : verdict;
}
function verdictOnChange(input, change, place, today) {
    const { moment, conduct } = today;
    if (input.kind === 'package') {
        // A unit of another version has another name, so on disk it is in nobody's way, and another branch may want it.
        const isHarmless = place === 'disk' && (input.source !== 'git' || !conduct.rebuildsInDoubt);
        return isHarmless ? FRESH : stale(change);
    }
    if (!(0,inputs_input/* isAboutVariables */.ri)(input)) {
        // A script may write it too, as well as a step.
        const mayCome = moment === 'restore' &&
            (conduct.hasLaterSteps || conduct.answersRustc) &&
            'late' in input &&
            input.late;
        return mayCome ? { kind: 'waiting', for: 'step' } : stale(change);
    }
    if (moment === 'restore') {
        // A developer's variables differ from one terminal to the next.
        const isCargos = input.kind === 'variable' ? input.declared : !input.starts;
        const isLeft = isCargos && place === 'disk' && !conduct.rebuildsInDoubt;
        // The step that set it last time may set it again. Cargo or the tracer then compares it.
        return isLeft || (change.kind === 'variable-changed' && change.isAsAtRestore) ? FRESH : stale(change);
    }
    if (isFinal(today))
        return stale(change);
    // rustup and subcommands change some variables on their way to Cargo, so only the tracer can say.
    if (input.kind === 'environment')
        return today.isUntraced ? stale(change) : { kind: 'waiting', for: 'tracer' };
    // The name of documentation stands for all other variables.
    const isUnnamed = ((0,variables/* differsInEachRun */.RY)(input.name) && input.name !== variables/* COMMAND */.Wr) || (0,secrets/* hasSecretName */._o)(input.name);
    return moment === 'documentation' && isUnnamed ? stale(change) : FRESH;
}
/** Whether the variables are the very ones of the call, and nothing can change any more. */
function isFinal({ moment }) {
    return moment === 'rustc' || moment === 'built' || moment === 'test';
}
/** The first of those that say most. */
function worstOf(verdicts) {
    const rankOf = (verdict) => verdict.kind === 'stale' ? 3 : verdict.kind === 'fresh' ? 0 : 1 + Number(verdict.for === 'dependency');
    return verdicts.reduce((worst, next) => (rankOf(next) > rankOf(worst) ? next : worst), FRESH);
}


/***/ }),

/***/ 8576:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ readCall),
/* harmony export */   MN: () => (/* binding */ steadyValue),
/* harmony export */   Tz: () => (/* binding */ callsIn),
/* harmony export */   VC: () => (/* binding */ readNote),
/* harmony export */   hB: () => (/* binding */ variablesOfCall),
/* harmony export */   kX: () => (/* binding */ digestOfCall),
/* harmony export */   p7: () => (/* binding */ environmentOf),
/* harmony export */   sD: () => (/* binding */ valuesOfFlag)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
/* harmony import */ var _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1925);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_variables_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66092);
/* harmony import */ var _roots_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50968);
/* harmony import */ var _trace_variables_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97478);
/** The calls of rustc and of tests that the shim has noted (src/native/shim/rustc.rs). */









function readNote(file) {
    const [bytes, time] = [(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .unlessOutOfReach */ .JP)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file)), (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(file)?.mtimeMs];
    if (!bytes || time === undefined)
        return undefined;
    const valuesOf = (0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_3__/* .parseTable */ .M$)(bytes);
    const [words, [directory], [streams]] = [valuesOf('word'), valuesOf('directory'), valuesOf('streams')];
    if (!directory || valuesOf('end').length === 0)
        return undefined;
    const set = valuesOf('set').map((entry) => {
        const equals = entry.indexOf('=', 1);
        return [(0,_system_variables_js__WEBPACK_IMPORTED_MODULE_8__/* .spelled */ .u)(entry.slice(0, equals)), entry.slice(equals + 1)];
    });
    return { file, time, directory, words, set: new Map(set), same: valuesOf('same').map(_system_variables_js__WEBPACK_IMPORTED_MODULE_8__/* .spelled */ .u), streams };
}
function valuesOfFlag({ words }, flag) {
    return words.filter((_, at) => words[at - 1] === flag);
}
/** `step` has the step's variables. */
function environmentOf({ same, set }, step) {
    return Object.fromEntries([...same.map((name) => [name, step[name]]), ...set]);
}
/** Undefined for any call that is not plainly Cargo's for one unit, such as one with its arguments in a file. */
function readCall(file) {
    const call = readNote(file);
    const [out, name] = ['--out-dir', '--crate-name'].map((flag) => call && valuesOfFlag(call, flag)[0]);
    if (!call || !out || !name)
        return undefined;
    const extra = call.words
        .findLast((word) => word.startsWith('extra-filename='))
        ?.slice('extra-filename='.length);
    return { ...call, depInfo: node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(call.directory, out, [name, extra, '.d'].join('')) };
}
function callsIn(run) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .entriesOf */ .Mc)(run).flatMap(({ name }) => (/^call-[\d-]+$/.test(name) && readCall(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, name))) || []);
}
/** The names of the variables that a call's digest stands for. The others count only for a unit that has read them. */
function variablesOfCall({ set }) {
    return [...set.keys()]
        .filter((name) => name === 'CARGO' || !((0,_trace_variables_js__WEBPACK_IMPORTED_MODULE_6__/* .differsInEachRun */ .RY)(name) || name === 'PATH'))
        .sort();
}
/** The same in any checkout. A terminal's width changes nothing that Cargo would rebuild for. */
function digestOfCall(call, roots) {
    const matcher = new _roots_js__WEBPACK_IMPORTED_MODULE_5__/* .RootMatcher */ .P3(roots);
    const texts = [
        call.directory,
        ...call.words.filter((word) => !word.startsWith('--diagnostic-width=')),
        ...variablesOfCall(call).map((name) => `${name}=${steadyValue(name, call.set.get(name))}`),
    ];
    return (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(texts.map((text) => matcher.replace(text, (name) => `{${name}}`)));
}
/** In its new layout, Cargo puts the output directory of one unit, chosen by chance, on the path for libraries. */
function steadyValue(name, value) {
    return name.endsWith('_LIBRARY_PATH')
        ? value?.replace(/\/build\/[^/:]+\/[0-9a-f]{16}\/out(?=:|$)/g, '')
        : value;
}


/***/ }),

/***/ 9157:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D_: () => (/* binding */ isHiddenFromCargo),
/* harmony export */   F_: () => (/* binding */ isOfCommand),
/* harmony export */   QH: () => (/* binding */ isWritten),
/* harmony export */   Wo: () => (/* binding */ isSetByStep),
/* harmony export */   lS: () => (/* binding */ membersOf),
/* harmony export */   ri: () => (/* binding */ isAboutVariables),
/* harmony export */   sd: () => (/* binding */ InputSchema),
/* harmony export */   sj: () => (/* binding */ ABSENT)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77934);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69145);
/* harmony import */ var _roots_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50968);
/**
 * An input is something that a unit read, with the state that it had then.
 *
 * An `InputName` says what was read. recorded.ts names what Cargo and rustc wrote down, and trace/ or purity/ what they
 * cannot know. state/ gives a name its state, which makes it an `Input`, and later compares that with today's, which gives a
 * `Change` or none. States hold content, never times, and paths are relative to named roots (roots.ts), so an input
 * means the same in any checkout.
 */



/**
 * Why a path counts as an input.
 *
 * traced   a build script, a macro or a program that they ran looked at it
 * tool     rustc, its wrapper or the linker did
 * written  the unit left it in the target directory, and is stored with it
 */
const OriginSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO([
    'source',
    'watched',
    'whole-package',
    'traced',
    'tool',
    'written',
    'native',
    'clippy',
    'declared',
]);
/**
 * Which of a directory's files count.
 *
 * all        everything, following links, as Cargo does for `rerun-if-changed`
 * package    what git does not ignore, less nested packages
 * names      the names and types of its own entries
 * libraries  native libraries and linker scripts, not recursively
 * declared   what `extra-inputs` and the `inputs` of the package in this directory match
 * tests      what its `test-inputs` match
 */
const SelectionSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO(['all', 'package', 'names', 'libraries', 'declared', 'tests']);
/** What counts of a file that was looked at and not opened. Without one, its content counts. A program may only be loaded. */
const AspectSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO(['presence', 'size', 'loaded']);
/** Who read it, where a trace shows that: such as "the build script of app". */
const by = valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP());
/** Set where a step after the restore gave it its state, as the same step may do in the next job. */
const late = valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(true));
/** Something that a unit read, with its state then. Paths are portable; variables' values are digests. */
const InputSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .variant */ .Oxt('kind', [
    valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        kind: valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz('file'),
        origin: OriginSchema,
        path: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        aspect: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(AspectSchema),
        state: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        by,
        late,
    }),
    valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        kind: valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz('tree'),
        origin: OriginSchema,
        path: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        selection: SelectionSchema,
        entries: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .tuple */ .PVZ([valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()])),
        by,
        late,
    }),
    valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        kind: valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz('variable'),
        name: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        /** Cargo checks a declared variable itself. */
        declared: valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
        /** What the unit was built with. */
        state: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        /** What the restore saw in that job, which differs when a later step sets it. */
        atRestore: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        by,
    }),
    valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        /** Many variables: each one's name, `state` and `atRestore`. No other may be set that `starts` stands for. */
        kind: valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz('environment'),
        /** How `NAME=value` starts for those. Without it, they are all but those that differ in every run. */
        starts: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP())),
        entries: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .tuple */ .PVZ([valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()])),
        by,
    }),
    /** Stands for what an earlier version only guessed. It never matches, or only while these sources are plain Rust. */
    valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ kind: valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz('guess'), unlessPlain: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP())) }),
    valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        kind: valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz('package'),
        source: valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO(['path', 'registry', 'git']),
        name: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        version: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        state: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        late,
    }),
    valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        kind: valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO([
            'cpu',
            'kernel',
            'host',
            'settings',
            'workspace-fields',
            'package-fields',
            'rustc-wrapper',
            'configured',
        ]),
        /** The directory that it is about; for the settings of a dependency, its name. */
        subject: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        state: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        by,
        late,
    }),
]);
/** The state of a path that does not exist, and of a variable that is not set. */
const ABSENT = 'absent';
/** Whether only a trace knows of an input, so that Cargo by itself would never notice its changing. */
function isHiddenFromCargo(input) {
    if ('origin' in input)
        return input.origin === 'traced' || input.origin === 'written';
    // The machine stays the same throughout a job.
    return 'by' in input && input.by !== undefined && input.kind !== 'cpu' && input.kind !== 'kernel';
}
function isAboutVariables(input) {
    return input.kind === 'variable' || input.kind === 'environment';
}
function isOfCommand(input) {
    return input.kind === 'rustc-wrapper' || input.kind === 'configured';
}
function isWritten(input) {
    return input.kind === 'file' && input.origin === 'written';
}
/** Whether a step gave variables that rustc or the linker obey other values than the restore saw. */
function isSetByStep(input) {
    return input.kind === 'environment' && input.entries.some(([, state, atRestore]) => state !== atRestore);
}
/** The absolute paths of the files whose content a tree holds. */
function membersOf({ path, selection, entries }, roots) {
    const top = selection === 'names' ? undefined : (0,_roots_js__WEBPACK_IMPORTED_MODULE_1__/* .fromPortable */ .w8)(roots, path);
    return top ? entries.map(([name]) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .joinKeepingDots */ .oB)(top, (0,_roots_js__WEBPACK_IMPORTED_MODULE_1__/* .fromPortable */ .w8)(roots, name) ?? name)) : [];
}


/***/ }),

/***/ 50968:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BH: () => (/* binding */ toPortable),
/* harmony export */   Gt: () => (/* binding */ displayPath),
/* harmony export */   Hz: () => (/* binding */ spellingsOf),
/* harmony export */   P3: () => (/* binding */ RootMatcher),
/* harmony export */   WI: () => (/* binding */ splitPortable),
/* harmony export */   gX: () => (/* binding */ resolvePortable),
/* harmony export */   w8: () => (/* binding */ fromPortable)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72368);
/* harmony import */ var _system_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59526);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);




function toPortable(roots, file) {
    let best;
    for (const name in roots) {
        const rest = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .below */ .Gz)(roots[name], file);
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
    return Object.hasOwn(roots, root) ? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinKeepingDots */ .oB)(roots[root], rest) : undefined;
}
/** For a path whose root is known to be one of this job's. */
function resolvePortable(roots, portable) {
    const file = fromPortable(roots, portable);
    if (file === undefined)
        throw new Error(`${portable} lies in none of this job's directories`);
    return file;
}
/** A path as a person would look for it: relative to the checkout where it is inside. */
function displayPath(roots, file) {
    const normal = node_path__WEBPACK_IMPORTED_MODULE_0___default().normalize(file);
    return ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .below */ .Gz)(roots.checkout, normal) ?? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .slashed */ .df)(normal)) || '.';
}
/** The ways in which a root can stand in text: on Windows with either slash, or escaped as in a Rust string. */
function spellingsOf(root) {
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([root, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .slashed */ .df)(root), root.replaceAll('\\', '\\\\')]);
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
        const any = `(?:${longestFirst.map(_system_format_js__WEBPACK_IMPORTED_MODULE_3__/* .literalPattern */ .Kf).join('|')})`;
        this.anywhere = new RegExp(`${any}(?![\\w-])`, 'g');
        this.whole = new RegExp(`(?:(?<![\\w.-])|(?<=(?:^|[\\s=,])-[LIF]))${any}(?![\\w-]|\\.\\w)`, 'g');
    }
    namesIn(text) {
        return [...text.matchAll(this.anywhere)].flatMap(([match]) => this.names.get(match) ?? []);
    }
    replace(text, replacement) {
        return text.replace(this.whole, (match) => replacement(this.names.get(match)));
    }
}


/***/ }),

/***/ 34036:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Sb: () => (/* binding */ Secrets),
  re: () => (/* binding */ hasCredentialUrl),
  _o: () => (/* binding */ hasSecretName),
  n0: () => (/* binding */ looksSecret)
});

// EXTERNAL MODULE: ./src/cargo/build-dir/script-output.ts
var script_output = __webpack_require__(78130);
// EXTERNAL MODULE: ./src/system/bytes/needle.ts
var bytes_needle = __webpack_require__(40478);
// EXTERNAL MODULE: ./src/system/bytes/text.ts
var bytes_text = __webpack_require__(51182);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/format.ts
var format = __webpack_require__(59526);
;// CONCATENATED MODULE: ./src/inputs/public-values.ts
/** Values that are no secret, whatever their variable is called: jobs set them for test databases and stand-ins. */



const WORDS = `password passwd passw0rd pass pwd pw secret key token access api auth user root admin guest sa
  test testing dev ci local dummy fake mock example sample default changeme change me my your super strong not a
  foo bar baz x none empty unused true false yes no on off trust
  db database postgres postgresql pg mysql mariadb mssql mongo mongodb redis rabbitmq elastic neo4j clickhouse
  minio localstack s3 aws azurite devstoreaccount`.split(/\s+/);
/** A run of those words, with or without separators, and perhaps a count from one. */
const PHRASE = new RegExp(`^(?:${WORDS.join('|')})*(?:0|1|12|123|1234|12345|123456|12345678)?$`);
/** Keeps the search for a run of words short. */
const MOST_PHRASE_LENGTH = 32;
/** The published keys of Azurite and of the Cosmos DB emulator, and those in AWS's manuals. */
const PUBLISHED_KEY = /^(Eby8vdM02xNOcqFlqUwJPLlmEtlC|C2y6yDjf5\/R\+ob0N8A7Cgv30VRDJ)[\w+/]{58}==$|^[\w/]{13,30}EXAMPLE(KEY)?$/;
const TARGET = /^(x86_64|i686|aarch64|arm\w*|wasm32|riscv\w+)-(unknown|pc|apple|linux)(-[a-z]+){1,2}$/;
/** A service on the job's own machine, or a container beside it, whose name has no dot. */
const LOCAL_URL = /^[a-z][\w+.-]*:\/\/([\w-]{0,15}):([^/@\s]+)@(?:[\w-]+|127\.0\.0\.1|0\.0\.0\.0|\[::1\])(?::\d+)?(?:\/[\w-]*)?(?:\?ssl-?mode=\w+)?$/i;
/** Whether anyone could guess the value. */
function isPlaceholder(value) {
    const [, user, password] = LOCAL_URL.exec(value) ?? [];
    if (password !== undefined)
        return password === user || isPlaceholder(password);
    const letters = value.toLowerCase().replace(/[-_.!() ]/g, '');
    return ((letters.length <= MOST_PHRASE_LENGTH && PHRASE.test(letters)) ||
        PUBLISHED_KEY.test(value) ||
        TARGET.test(value));
}
/** The definitions of a repository's CI jobs. Whoever can open a pull request can read what they hold. */
class PipelineFiles {
    env;
    lines;
    constructor(env) {
        this.env = env;
    }
    /** Whether one of them sets something to this very value, as `NAME: value` or `NAME=value`. */
    spellOut(value) {
        const escaped = (0,format/* literalPattern */.Kf)(value);
        this.lines ??= this.files().flatMap((file) => (0,files/* readText */.yR)(file)?.split(/\r?\n/) ?? []);
        return this.lines.some((line) => line.includes(value) && new RegExp(`\\w(: +|=)["']?${escaped}($|["'\\s])`).test(line));
    }
    files() {
        const { GITHUB_WORKSPACE: github, CI_PROJECT_DIR: gitlab } = this.env;
        const workflows = github ? [external_node_path_default().join(github, '.github', 'workflows')] : [];
        return [
            ...workflows.flatMap((directory) => (0,files/* entriesOf */.Mc)(directory).flatMap(({ name }) => (/\.ya?ml$/.test(name) ? external_node_path_default().join(directory, name) : []))),
            ...(gitlab ? [external_node_path_default().join(gitlab, '.gitlab-ci.yml')] : []),
        ];
    }
}

;// CONCATENATED MODULE: ./src/inputs/secrets.ts




const SECRET_NAME = /(TOKEN|SECRET|PASSWORD|PASSWD|PASSPHRASE|CREDENTIAL|APIKEY|WEBHOOK)S?(?![A-Z])|(^|[_-])(KEY|PAT|PASS|AUTH|DSN|JWT|PRIVATE)([_-]|$)/;
/** Names that match, but hold a place or a switch. */
const NOT_SECRET = /^(SSH_AUTH_SOCK|INPUT_.*KEY|CARGO_THAW_.*KEY)$|PUBLIC|_(FILE|PATH|DIR|PROVIDERS?|METHOD|MECHANISM|MODE|TYPE|ENABLED|ALGORITHM|LENGTH|SIZE)$/;
/** Where `KEY` names an entry in a store. The rest of the name may still make it a secret. */
const KEY_OF_AN_ENTRY = /(CACHE|RESTORE|OBJECT|PARTITION|ROUTING)[_-]KEY|KEY[_-](PREFIX|SUFFIX|NAME)/g;
/** A URL with a password, or with a user name as long as a token. */
const CREDENTIAL_URL = /\b[a-z][\w+.-]*:\/\/(?:([^/@\s:]*):([^/@\s]+)|([^/@\s:]{16,}))@/i;
function hasCredentialUrl(text) {
    return CREDENTIAL_URL.test(text);
}
function looksSecret({ name, value }) {
    if (!value || (0,script_output/* isSetByCargo */.YS)(name))
        return false;
    return (hasSecretName(name) || hasCredentialUrl(value)) && !isPlaceholder(value);
}
function hasSecretName(name) {
    const upper = name.toUpperCase();
    return SECRET_NAME.test(upper.replace(KEY_OF_AN_ENTRY, '')) && !NOT_SECRET.test(upper);
}
/** The secret-looking variables that a job has seen, less those that the user allows or has published. */
class Secrets {
    allowed;
    byText = new Map();
    pipelines;
    /** `earlier` are of secrets that another process has seen. */
    constructor(allowed, env, earlier = []) {
        this.allowed = allowed;
        this.pipelines = new PipelineFiles(env);
        for (const needle of earlier)
            this.byText.set(needle.hash, needle);
        for (const [name, value] of Object.entries(env))
            this.note({ name, value });
    }
    get needles() {
        return [...this.byText.values()];
    }
    /** Whether the variable is a secret. If so, its value is looked for from now on. */
    note(variable) {
        if (!looksSecret(variable) || this.allowed.includes(variable.name))
            return false;
        const { name, value = '' } = variable;
        if (this.pipelines.spellOut(value))
            return false;
        const [, user = '', password = '', token = ''] = CREDENTIAL_URL.exec(value) ?? [];
        for (const text of [value, password, token, user.length >= 16 && isPlaceholder(password) ? user : '']) {
            // A short value or a plain word, such as `postgres`, stands in many files by chance.
            if (text.length < 8 || /^[a-z]{8,10}$/.test(text))
                continue;
            if (isPlaceholder(text) || this.pipelines.spellOut(text))
                continue;
            // Cargo's own records are JSON.
            for (const needle of [text, JSON.stringify(text).slice(1, -1)].map((each) => (0,bytes_needle/* needleOf */.H)(name, each)))
                this.byText.set(needle.hash, needle);
        }
        return true;
    }
    /** The name of a secret whose value is in these bytes. */
    foundIn(bytes) {
        return this.needles.find((needle) => (0,bytes_needle/* indexOfNeedle */.j)(bytes, needle) >= 0)?.name;
    }
    /** A plain value with `***` in its strings, wherever a secret stood. */
    masked(value) {
        const mask = (text) => {
            const bytes = (0,bytes_text/* bytesOf */.$$)(text);
            const [needle] = this.needles.filter((each) => (0,bytes_needle/* indexOfNeedle */.j)(bytes, each) >= 0);
            const at = needle ? (0,bytes_needle/* indexOfNeedle */.j)(bytes, needle) : 0;
            return needle
                ? `${mask((0,bytes_text/* textOf */.b6)(bytes.subarray(0, at)))}***${mask((0,bytes_text/* textOf */.b6)(bytes.subarray(at + needle.length)))}`
                : text;
        };
        const text = JSON.stringify(value);
        if (this.foundIn(Buffer.from(text)) === undefined)
            return value;
        return JSON.parse(text, (_, item) => (typeof item === 'string' ? mask(item) : item));
    }
}


/***/ }),

/***/ 70900:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ Settings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1984);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76578);
/* harmony import */ var _system_globs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83646);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);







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
        const name = String((0,_cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(this.manifest(root), 'package', 'name'));
        const inside = this.workspaceRoots.filter((workspace) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(workspace, root));
        const workspaces = (inside.length > 0 ? inside : this.workspaceRoots).map((top) => this.table(top, 'workspace'));
        const tables = [...workspaces, this.table(root, 'package')];
        const globs = (key) => tables.flatMap((table) => table[key]?.map((pattern) => (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_3__/* .anchorPattern */ .SH)(table.directory, pattern)) ?? []);
        const { guard, extraInputs, base } = this.policy;
        const trusted = tables.some((table) => covers(table.trust, name));
        const alwaysRebuild = tables.some((table) => covers(table['always-rebuild'], name));
        return {
            inputs: [...extraInputs.map((pattern) => (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_3__/* .anchorPattern */ .SH)(base, pattern)), ...globs('inputs')],
            ignore: globs('ignore'),
            testInputs: tables.some((table) => table['test-inputs']) ? globs('test-inputs') : undefined,
            guard: guard && !trusted,
            trusted,
            alwaysRebuild,
            digest: (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)([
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
            digest: (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)([trusted, alwaysRebuild]),
        };
    }
    manifest(directory) {
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.manifests, directory, () => (0,_cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_1__/* .readToml */ .D7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, 'Cargo.toml')));
    }
    table(directory, section) {
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(this.tables, `${section} ${directory}`, () => {
            const where = `[${section}.metadata.thaw] in ${node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, 'Cargo.toml')}`;
            return {
                directory,
                ...parseTable((0,_cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_1__/* .tableAt */ .af)(this.manifest(directory), section, 'metadata', 'thaw'), where),
            };
        });
    }
}
function covers(setting, name) {
    return Array.isArray(setting) ? setting.includes(name) : setting;
}
function parseTable(table, where) {
    const keys = ['inputs', 'ignore', 'test-inputs', 'trust', 'always-rebuild'];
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
        'test-inputs': 'test-inputs' in table ? list('test-inputs', 'an array of globs') : undefined,
        trust: choice('trust'),
        'always-rebuild': choice('always-rebuild'),
    };
}


/***/ }),

/***/ 76444:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C2: () => (/* binding */ isWholeSecond),
/* harmony export */   dS: () => (/* binding */ isAfter),
/* harmony export */   j1: () => (/* binding */ ChangeTimes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);




const CLOCKS_MAY_DIFFER = 60_000;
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
        // An mtime far ahead of the ctime was set by hand, and tells nothing.
        const modified = stats.mtimeMs > stats.ctimeMs + CLOCKS_MAY_DIFFER ? 0 : stats.mtimeMs;
        const own = Math.max(modified, stats.ctimeMs, this.route(parent));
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
/**
 * A file system's clock moves in ticks of some milliseconds, so an equal time may be the later one. So may an
 * earlier time, from a file system that keeps whole seconds.
 */
function isAfter(time, start) {
    return time >= start || (isWholeSecond(time) && time + 1000 > start);
}
function isWholeSecond(time) {
    return time % 1000 === 0;
}


/***/ }),

/***/ 39040:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ InputReader)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cargo/project/lockfile.ts
var lockfile = __webpack_require__(19537);
// EXTERNAL MODULE: ./src/cargo/project/toml.ts
var toml = __webpack_require__(1984);
// EXTERNAL MODULE: ./src/system/bytes/hash.ts + 1 modules
var hash = __webpack_require__(45198);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/inputs/input.ts
var inputs_input = __webpack_require__(9157);
// EXTERNAL MODULE: ./src/inputs/roots.ts
var roots = __webpack_require__(50968);
// EXTERNAL MODULE: ./src/inputs/settings.ts
var settings = __webpack_require__(70900);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/system/bytes/text.ts
var bytes_text = __webpack_require__(51182);
;// CONCATENATED MODULE: ./src/system/bytes/elf.ts



/** 64 bits, least significant byte first. */
const MAGIC = '7f454c460201';
const [LOAD, NOTE, BUILD_ID] = [1, 4, 3];
/** In the file's header: where the table of sections lies, and its size. Debug information moves both. */
const ABOUT_SECTIONS = [
    [0x28, 0x30],
    [0x3c, 0x40],
];
const STEP = 1 << 20;
/** A hash of what an ELF program or library is in memory, less its build id. Undefined for any other file. */
function hashOfLoaded(file) {
    const descriptor = external_node_fs_default().openSync((0,bytes_text/* asPath */.w2)(file), 'r');
    const read = (start, end) => {
        const bytes = Buffer.alloc(Math.min(end - start, STEP));
        return bytes.subarray(0, external_node_fs_default().readSync(descriptor, bytes, 0, bytes.length, start));
    };
    try {
        const header = read(0, 64);
        if (header.length < 64 || header.toString('hex', 0, 6) !== MAGIC)
            return undefined;
        const [at, width, count] = [
            Number(header.readBigUInt64LE(0x20)),
            header.readUInt16LE(0x36),
            header.readUInt16LE(0x38),
        ];
        const size = external_node_fs_default().fstatSync(descriptor).size;
        if (width < 56 || at + width * count > size || width * count > STEP)
            return undefined;
        const table = read(at, at + width * count);
        const rangesOf = (type) => Array.from({ length: count }, (_, index) => table.subarray(index * width)).flatMap((entry) => {
            const [start, length] = [Number(entry.readBigUInt64LE(8)), Number(entry.readBigUInt64LE(32))];
            return entry.readUInt32LE(0) === type && start < size
                ? [[start, Math.min(start + length, size)]]
                : [];
        });
        const blanks = [
            ...ABOUT_SECTIONS,
            ...rangesOf(NOTE).flatMap(([start, end]) => buildIdsIn(read(start, end), start)),
        ];
        const hasher = (0,hash/* newHasher */.ce)();
        hasher.update(table);
        for (const [start, end] of rangesOf(LOAD)) {
            for (let from = start; from < end; from += STEP) {
                const bytes = read(from, end);
                const within = (place) => Math.min(Math.max(place - from, 0), bytes.length);
                for (const [first, last] of blanks)
                    bytes.fill(0, within(first), within(last));
                hasher.update(bytes);
            }
        }
        return rangesOf(LOAD).length > 0 ? `loaded ${hasher.digest()}` : undefined;
    }
    finally {
        external_node_fs_default().closeSync(descriptor);
    }
}
/** A note is the sizes of its name and its content, a type, and those two, each padded to four bytes. */
function buildIdsIn(notes, offset) {
    const found = [];
    const padded = (size) => Math.ceil(size / 4) * 4;
    for (let at = 0; at + 16 <= notes.length;) {
        const [start, size] = [at + 12 + padded(notes.readUInt32LE(at)), notes.readUInt32LE(at + 4)];
        if (notes.readUInt32LE(at + 8) === BUILD_ID && notes.toString('latin1', at + 12, start) === 'GNU\0')
            found.push([offset + start, offset + start + size]);
        at = start + padded(size);
    }
    return found;
}

// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/inputs/state/change-times.ts
var change_times = __webpack_require__(76444);
;// CONCATENATED MODULE: ./src/inputs/state/files.ts









/** The states of files, each read at most once. */
class FileStates {
    roots;
    states = new Map();
    constructor(roots) {
        this.roots = roots;
    }
    stateOf(file, look, known) {
        return (0,collections/* remember */.kY)(this.states, look ? `${look}\0${file}` : file, () => {
            try {
                const own = known ?? (0,files/* lstat */.$1)(file);
                return look && look !== 'loaded'
                    ? this.outwardState(file, own, look)
                    : this.contentState(file, own, look);
            }
            catch (error) {
                if ((0,errors/* hasCode */.up)(error, 'EACCES', 'EPERM'))
                    return 'unreadable';
                throw error;
            }
        });
    }
    changeOf(file, recorded, look) {
        // The size is the cheaper test, and spares the hash when it differs.
        const size = /^(\d+):/.exec(recorded)?.[1];
        const own = size === undefined || this.states.has(file) ? undefined : (0,files/* lstat */.$1)(file);
        if (own?.isFile() && own.size !== Number(size))
            return { kind: 'file-changed', file };
        const state = this.stateOf(file, look, own);
        if (state === recorded)
            return undefined;
        return {
            kind: state === inputs_input/* ABSENT */.sj ? 'file-removed' : recorded === inputs_input/* ABSENT */.sj ? 'file-added' : 'file-changed',
            file,
        };
    }
    /** `size:xxh64` for a file, and whether it can be executed. Then a link's text, where it is one. */
    contentState(file, own, look) {
        const link = own?.isSymbolicLink() ? ` -> ${(0,roots/* toPortable */.BH)(this.roots, (0,files/* readLink */.XF)(file))}` : '';
        const stats = link ? (0,files/* stat */.dJ)(file) : own;
        if (!stats)
            return inputs_input/* ABSENT */.sj + link;
        if (!stats.isFile())
            return typeOf(stats) + link;
        return `${contentOf(file, stats, look)}${stats.mode & 0o100 ? ' executable' : ''}${link}`;
    }
    /** What can be learnt of a path without opening it, its times aside: those are new in every checkout. */
    outwardState(file, own, look) {
        if (!own)
            return inputs_input/* ABSENT */.sj;
        if (look === 'type')
            return typeOf(own);
        const stats = own.isSymbolicLink() ? (0,files/* stat */.dJ)(file) : own;
        const real = (0,files/* realPath */.Ye)(file) ?? (0,files/* readLink */.XF)(file);
        return [
            stats ? typeOf(stats) : inputs_input/* ABSENT */.sj,
            stats?.isFile() && stats.mode & 0o100 && 'executable',
            stats?.isFile() && (look === 'size' ? `of ${stats.size} bytes` : stats.size === 0 && 'empty'),
            real !== external_node_path_default().resolve(file) && `-> ${(0,roots/* toPortable */.BH)(this.roots, real)}`,
        ]
            .filter(Boolean)
            .join(' ');
    }
}
/** Each of a thousand tests asks about the same executable. Any change to a file sets its ctime, within a tick. */
const large = new Map();
const LARGE = { bytes: 1 << 16, settledMs: 50 };
function contentOf(file, { dev, ino, size, ctimeMs }, look) {
    const read = () => (look && hashOfLoaded(file)) ?? `${size}:${(0,hash/* hashFile */.DC)(file)}`;
    const isSettled = Date.now() - ctimeMs > LARGE.settledMs && !(0,change_times/* isWholeSecond */.C2)(ctimeMs);
    return size > LARGE.bytes && isSettled
        ? (0,collections/* remember */.kY)(large, [file, dev, ino, ctimeMs, look].join(), read)
        : read();
}
function typeOf(stats) {
    return stats.isFile()
        ? 'file'
        : stats.isDirectory()
            ? 'directory'
            : stats.isSymbolicLink()
                ? 'link'
                : 'special';
}

// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/globs.ts
var globs = __webpack_require__(83646);
;// CONCATENATED MODULE: ./src/inputs/state/listing.ts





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
                const names = (0,files/* entriesOf */.Mc)(root).filter(({ name }) => LIBRARY.test(name));
                const members = names.map(({ name }) => external_node_path_default().join(root, name));
                return { members, directories: members.length === 0 ? [root] : [] };
            }
            case 'declared':
            case 'tests': {
                const { inputs, testInputs = [] } = this.settings.ofLocal(root);
                const matches = await this.expand(selection === 'tests' ? testInputs : inputs);
                const members = matches.filter((file) => !(0,files/* stat */.dJ)(file)?.isDirectory());
                return { members, directories: matches.filter((file) => (0,files/* stat */.dJ)(file)?.isDirectory()) };
            }
            case 'package':
                return this.walk(root, false, await this.outsidePackage(root));
            case 'names': {
                const members = (0,files/* entriesOf */.Mc)(root).map(({ name }) => root + (external_node_path_default()).sep + name);
                return { members: members.filter((file) => !this.isExcluded(file)), directories: [root] };
            }
        }
    }
    async ignoredByUser(packageRoot) {
        return new Set(await this.expand(this.settings.ofLocal(packageRoot).ignore));
    }
    isExcluded(file) {
        return this.excluded.includes(file) || external_node_path_default().basename(file) === '.git';
    }
    expand(patterns) {
        const all = patterns.length > 0
            ? [...patterns, ...this.excluded.flatMap((root) => unlessNamed(root, patterns))]
            : [];
        return (0,collections/* remember */.kY)(this.globs, all.join('\n'), () => (0,globs/* expandGlobs */.GE)(all, true));
    }
    async outsidePackage(root) {
        const repository = (0,git/* repositoryOf */._M)(root) ?? '';
        const listed = await (0,collections/* remember */.kY)(this.ignoredByGit, repository, async () => {
            const args = ['--others', '--ignored', '--exclude-standard', '--directory'];
            // Without an answer nothing is left out.
            return new Set(repository ? await (0,git/* gitFiles */.IU)(repository, args) : []);
        });
        return (file, isDirectory) => listed.has(file) ||
            (isDirectory && ['Cargo.toml', 'CACHEDIR.TAG'].some((marker) => (0,files/* lstat */.$1)(external_node_path_default().join(file, marker))));
    }
    walk(root, withDirectories, skip) {
        const listing = { members: [], directories: [] };
        const visit = (directory, parents) => {
            const real = (0,files/* realPath */.Ye)(directory);
            if (parents.includes(real))
                return;
            listing.directories.push(directory);
            for (const entry of (0,files/* entriesOf */.Mc)(directory)) {
                const file = directory + (external_node_path_default()).sep + entry.name;
                const isDirectory = entry.isDirectory() || (entry.isSymbolicLink() && (0,files/* stat */.dJ)(file)?.isDirectory() === true);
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
    const escaped = (0,globs/* anchorPattern */.SH)(root, '.');
    return patterns.some((pattern) => pattern.startsWith(escaped)) ? [] : [`!${escaped}`];
}

// EXTERNAL MODULE: ./src/inputs/state/variables.ts
var variables = __webpack_require__(27330);
;// CONCATENATED MODULE: ./src/inputs/state/reader.ts
/**
 * The state of an input today. A file's is its size and hash, a directory's those of its entries (listing.ts), and the
 * commit's is git's answer (commit.ts). Times say only whether something may have changed since a unit read it
 * (change-times.ts).
 */














const FACT_CHANGES = {
    cpu: 'cpu-changed',
    kernel: 'kernel-changed',
    host: 'host-changed',
    settings: 'settings-changed',
    'workspace-fields': 'workspace-fields-changed',
    'package-fields': 'package-fields-changed',
    'rustc-wrapper': 'rustc-wrapper-changed',
    configured: 'configured-changed',
};
/** Today's inputs, each read at most once. Make a new one after anything may have changed them. */
class InputReader {
    project;
    env;
    command;
    settings;
    lister;
    files;
    listings = new Map();
    facts = new Map();
    captured = new Map();
    locked;
    memberVersions;
    constructor(project, env, command = { configured: inputs_input/* ABSENT */.sj, 'rustc-wrapper': (0,variables/* rustcWrapperState */.Wq)(env) }) {
        this.project = project;
        this.env = env;
        this.command = command;
        const workspaceRoots = (0,collections/* unique */.Am)(project.workspaces.map((workspace) => workspace.root));
        this.files = new FileStates(project.roots);
        this.settings = new settings/* Settings */.w(project.policy, workspaceRoots);
        this.lister = new Lister(this.settings, project.excluded);
        const members = project.workspaces.flatMap((workspace) => workspace.members);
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
    /** An input with its present state. Equal names give the same object. */
    capture(wanted) {
        return (0,collections/* remember */.kY)(this.captured, Object.values(wanted).join('\n'), async () => {
            const portable = (file) => (0,roots/* toPortable */.BH)(this.project.roots, file);
            if (wanted.kind === 'file') {
                const { kind, origin, path: file, aspect, by } = wanted;
                return { kind, origin, path: portable(file), aspect, state: this.files.stateOf(file, aspect), by };
            }
            if (wanted.kind !== 'tree')
                return {
                    ...wanted,
                    subject: portable(wanted.subject),
                    state: this.fact(wanted.kind, wanted.subject),
                };
            const { members } = await this.list(wanted);
            const entries = members.map((file) => [
                this.entryName(wanted.path, file),
                this.files.stateOf(file, aspectIn(wanted.selection)),
            ]);
            return { ...wanted, path: portable(wanted.path), entries };
        });
    }
    list({ path: root, selection }) {
        return (0,collections/* remember */.kY)(this.listings, `${selection} ${root}`, () => this.lister.list(root, selection));
    }
    /** What the lockfile or the workspace says of a package; undefined where there is no lockfile to say. */
    packageState({ source, name, version, }) {
        if (source === 'path')
            return this.memberVersions.has(`${name} ${version}`) ? version : inputs_input/* ABSENT */.sj;
        if (this.locked === undefined) {
            const locked = (0,lockfile/* readLockfiles */.H)(this.project.workspaces);
            this.locked = locked ? (0,collections/* groupBy */.$z)(locked, (entry) => entry.name) : null;
        }
        if (!this.locked)
            return undefined;
        const entry = this.locked
            .get(name)
            ?.find((locked) => source === 'git' ? locked.commit?.startsWith(version) : !locked.commit && locked.version === version);
        return entry ? (entry.commit ?? entry.checksum?.slice(0, 16) ?? version) : inputs_input/* ABSENT */.sj;
    }
    /** How a recorded input differs today, if it does. */
    async check(input) {
        switch (input.kind) {
            case 'variable':
            case 'environment':
                return (0,variables/* changeOfVariables */.hg)(input, this.env);
            case 'guess':
                return input.unlessPlain?.every((source) => this.isPlain(source)) ? undefined : { kind: 'guessed' };
            case 'package': {
                const today = this.packageState(input);
                if (today === undefined || today === input.state || input.state === inputs_input/* ABSENT */.sj)
                    return undefined;
                // A step has pinned this version before. A registry's crate never changes, and its units have names of their own.
                if (input.late && input.source === 'registry' && today === inputs_input/* ABSENT */.sj)
                    return undefined;
                return {
                    kind: input.source === 'path' ? 'version-changed' : 'lockfile-changed',
                    package: input.name,
                };
            }
            case 'file':
            case 'tree': {
                const file = (0,roots/* fromPortable */.w8)(this.project.roots, input.path);
                if (file === undefined)
                    return { kind: 'file-removed', path: input.path, origin: input.origin };
                const change = input.kind === 'file'
                    ? this.files.changeOf(file, input.state, input.aspect)
                    : await this.treeChange(file, input);
                return (change && {
                    kind: change.kind,
                    path: (0,roots/* displayPath */.Gt)(this.project.roots, change.file),
                    origin: input.origin,
                    by: input.by,
                });
            }
            default: {
                const subject = (0,roots/* fromPortable */.w8)(this.project.roots, input.subject);
                const today = subject === undefined ? undefined : this.fact(input.kind, subject);
                return today === input.state ? undefined : { kind: FACT_CHANGES[input.kind], by: input.by };
            }
        }
    }
    /** Whether a source neither links a library nor asks for an unstable feature. */
    isPlain(source) {
        const file = (0,roots/* fromPortable */.w8)(this.project.roots, source);
        return !/#\s*!?\s*\[[^\]]*\b(link|feature)\s*\(/.test((file && (0,files/* readText */.yR)(file)) ?? '');
    }
    async treeChange(root, tree) {
        const { members } = await this.list({ path: root, selection: tree.selection });
        const today = new Map(members.map((file) => [this.entryName(root, file), file]));
        for (const [name, state] of tree.entries) {
            const file = today.get(name);
            if (file === undefined) {
                return {
                    kind: 'file-removed',
                    file: (0,paths/* joinKeepingDots */.oB)(root, (0,roots/* fromPortable */.w8)(this.project.roots, name) ?? name),
                };
            }
            const change = this.files.changeOf(file, state, aspectIn(tree.selection));
            if (change)
                return change;
            today.delete(name);
        }
        const [added] = today.values();
        return added === undefined ? undefined : { kind: 'file-added', file: added };
    }
    entryName(root, file) {
        return (0,paths/* below */.Gz)(root, file) ?? (0,roots/* toPortable */.BH)(this.project.roots, file);
    }
    fact(kind, subject) {
        return (0,collections/* remember */.kY)(this.facts, `${kind} ${subject}`, () => {
            switch (kind) {
                case 'cpu':
                    return (0,hash/* digest */.br)([
                        external_node_os_default().cpus()[0]?.model,
                        /^(flags|Features).*/m.exec((0,files/* readText */.yR)('/proc/cpuinfo') ?? '')?.[0],
                    ]);
                case 'kernel':
                    return (0,hash/* digest */.br)([external_node_os_default().release(), external_node_os_default().version()]);
                case 'host':
                    return (0,hash/* digest */.br)([external_node_os_default().hostname(), external_node_os_default().release(), external_node_os_default().version()]);
                case 'settings':
                    return (external_node_path_default().isAbsolute(subject) ? this.settings.ofLocal(subject) : this.settings.ofDependency(subject)).digest;
                case 'workspace-fields':
                    return (0,hash/* digest */.br)((0,toml/* tableAt */.af)(this.settings.manifest(subject), 'workspace', 'package'));
                case 'package-fields':
                    return (0,hash/* digest */.br)({ ...(0,toml/* tableAt */.af)(this.settings.manifest(subject), 'package'), metadata: undefined });
                case 'rustc-wrapper':
                case 'configured':
                    return this.command[kind];
            }
        });
    }
}
function aspectIn(selection) {
    return selection === 'names' ? 'type' : undefined;
}


/***/ }),

/***/ 27330:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IC: () => (/* binding */ configuredState),
/* harmony export */   Wq: () => (/* binding */ rustcWrapperState),
/* harmony export */   gY: () => (/* binding */ variableState),
/* harmony export */   hg: () => (/* binding */ changeOfVariables),
/* harmony export */   py: () => (/* binding */ isCache)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34036);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72368);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _system_variables_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66092);
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9157);
/* harmony import */ var _trace_programs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32602);
/* harmony import */ var _trace_variables_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97478);
/** The states of variables, and how recorded ones differ today. */









/** Of a variable that Cargo records. The others have the digest that the tracer computes. */
function variableState(value) {
    return value === undefined ? _input_js__WEBPACK_IMPORTED_MODULE_4__/* .ABSENT */ .sj : (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(value);
}
/** Of several that differ, one that is not even as it was at that job's restore is named first. */
function changeOfVariables(input, env) {
    const declared = input.kind === 'variable' && input.declared;
    const entries = input.kind === 'variable' ? [[input.name, input.state, input.atRestore]] : input.entries;
    const recorded = new Map(entries.map(([name, ...states]) => [(0,_system_variables_js__WEBPACK_IMPORTED_MODULE_7__/* .spelled */ .u)(name), states]));
    const listed = input.kind === 'variable'
        ? []
        : Object.keys(env)
            .map(_system_variables_js__WEBPACK_IMPORTED_MODULE_7__/* .spelled */ .u)
            .filter((name) => (0,_trace_variables_js__WEBPACK_IMPORTED_MODULE_6__/* .isAmong */ .FB)(name, input.starts));
    const has = (name, state) => state === _trace_variables_js__WEBPACK_IMPORTED_MODULE_6__/* .SET */ .rK ? env[name] !== undefined : state === (declared ? variableState : _trace_variables_js__WEBPACK_IMPORTED_MODULE_6__/* .tracedState */ .nk)(env[name]);
    const differing = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...recorded.keys(), ...listed]).filter((name) => !has(name, recorded.get(name)?.[0]));
    const surely = differing.find((name) => !has(name, recorded.get(name)?.[1]));
    const name = surely ?? differing[0];
    const by = input.by ?? (input.kind === 'environment' ? input.starts && 'rustc or the linker' : undefined);
    return name === undefined
        ? undefined
        : { kind: 'variable-changed', name, declared, by, isAsAtRestore: surely === undefined };
}
/** Of the variables that a command's `--config` flags set otherwise than the configuration that the key covers. */
function configuredState(variables, projects) {
    const own = variables.filter(({ name, value }) => !projects.some(({ configuredVariables }) => configuredVariables[name] === (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(value)));
    const states = own.map((variable) => [variable.name, (0,_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .looksSecret */ .n0)(variable) || variable.value]);
    return own.length > 0 ? (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(states.sort()) : _input_js__WEBPACK_IMPORTED_MODULE_4__/* .ABSENT */ .sj;
}
/** Cargo does not notice a wrapper of rustc come or go. One that only caches changes nothing. */
function rustcWrapperState(env) {
    const wrapper = env.RUSTC_WRAPPER ?? env.CARGO_BUILD_RUSTC_WRAPPER;
    return !wrapper || isCache(wrapper, env.GITHUB_WORKSPACE) ? _input_js__WEBPACK_IMPORTED_MODULE_4__/* .ABSENT */ .sj : (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(wrapper);
}
/** A program of the checkout is the user's own, whatever its name. */
function isCache(program, checkout) {
    const isUsers = node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(program)
        ? checkout !== undefined && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(checkout, program)
        : /[\\/]/.test(program);
    return !isUsers && (0,_trace_programs_js__WEBPACK_IMPORTED_MODULE_5__/* .kindOf */ .I)(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(program, '.exe')) === 'cache';
}


/***/ }),

/***/ 28446:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ listTraces),
/* harmony export */   u: () => (/* binding */ parseTrace)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51182);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32602);
/**
 * Reads the files that the tracer writes. src/native/tracer/tracer.h has their format.
 *
 * A file is read as a stream, and only what is new is kept: the processes of one program count as one, and so do their
 * looks at one path. So time grows with the size of a trace, and memory only up to a limit.
 */







const KINDS = {
    R: 'read',
    N: 'absent',
    S: 'measured',
    Q: 'present',
    L: 'listed',
    M: 'made',
    K: 'made-directory',
    k: 'wanted-directory',
    W: 'modified',
    D: 'removed',
    V: 'renamed',
    J: 'linked',
    l: 'loaded',
    e: 'variable',
    c: 'clock',
    h: 'host',
    n: 'network',
    U: 'untraceable',
    X: 'unfollowed-call',
    u: 'raw-calls-unseen',
};
/** docs/freshness.md states these limits. The tracer stops writing at the first. */
const MOST = { bytes: 256 << 20, kept: 200_000, keptBytes: 32 << 20 };
const HEADER_BYTES = 4096;
const buffer = Buffer.allocUnsafe(1 << 18);
/** The trace files in a directory, by what each one's unit writes: rustc's `.d` file, or a script's OUT_DIR. */
function listTraces(directory) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesOf */ .Mc)(directory).flatMap(({ name }) => {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, name);
        const [[letter, , , output] = []] = name.endsWith('.trace') ? recordsIn(file, 8192) : [];
        return letter === 'O' && output ? [{ output: node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(decoded(output)), file }] : [];
    });
}
/** `shim` is the path of our own wrapper of rustc, whose doings are no part of the unit. */
function parseTrace(file, shim) {
    const reader = new TraceReader(shim && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(shim));
    for (const record of recordsIn(file, buffer.length))
        if (!reader.take(record))
            return reader.finish('too-large');
    return reader.finish();
}
/** Fields are in Latin-1, a character for each byte. What the header says of a gap comes last, as a record of ours. */
function* recordsIn(file, step) {
    const descriptor = (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessOutOfReach */ .JP)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'r'));
    if (descriptor === undefined)
        return yield ['!', '', '', 'lost'];
    try {
        const header = Buffer.alloc(16);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, header, 0, header.length, 0);
        let fields = [''];
        for (let at = HEADER_BYTES + 8 * header.readUInt32LE(12), size = 1; size > 0; at += size) {
            size = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, buffer, 0, step, at);
            fields = (fields.join('\0') + buffer.toString('latin1', 0, size)).split('\0');
            let index = 0;
            for (; index + 4 < fields.length; index += 4)
                yield fields.slice(index, index + 4);
            fields = fields.slice(index);
        }
        if (header.readBigUInt64LE(0) > MOST.bytes)
            yield ['!', '', '', 'too-large'];
        else if (header.readUInt16LE(8) !== 0 || fields.join('') !== '')
            yield ['!', '', '', 'lost'];
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    }
}
/** A copy, too: a part of a string keeps all of that string in memory. */
function decoded(field) {
    return (0,_system_bytes_text_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(Buffer.from(field, 'latin1'));
}
class TraceReader {
    shim;
    trace = {
        began: 0,
        environment: new Map(),
        setByCargo: new Set(),
        processes: [],
        events: [],
    };
    cargo = newProcess('cargo', undefined);
    followed = new Map();
    awaited = new Set();
    programs = new Map();
    texts = new Map();
    seen = new Set();
    keptBytes = 0;
    constructor(shim) {
        this.shim = shim;
    }
    /** Gives whether there is room for more. */
    take([letter, token, caller, field]) {
        const { trace } = this;
        const own = this.followed.get(token);
        const process = own?.process ?? this.cargo;
        const macro = caller ? this.keep(caller) : process.macro;
        if (Object.hasOwn(KINDS, letter))
            this.takeEvent(letter, own, macro, field);
        else if (letter === 'A')
            process.arguments.add(this.keep(field));
        else if (letter === 'B')
            this.announce(decoded(field), process, macro);
        else if (letter === 'Y')
            process.isCompiler = true;
        else if (letter === 'P' && own && this.awaited.delete(own))
            this.introduce(own, this.keep(field));
        else if (letter === 'Z')
            this.awaited.delete(this.followed.get(field));
        else if (letter === 'T')
            trace.began = parseInt(field, 16) / 1000;
        else if (letter === 'E')
            for (const [name, state] of pairsIn(field))
                trace.environment.set(name, state);
        else if (letter === 'C')
            for (const [name] of pairsIn(field))
                trace.setByCargo.add(name);
        else if (letter === '!')
            trace.gap = field;
        return Math.max(trace.events.length, this.texts.size) <= MOST.kept && this.keptBytes <= MOST.keptBytes;
    }
    finish(gap = this.trace.gap) {
        // A process that was started and never reported itself did not load the tracer.
        const silent = [...this.awaited].map(({ parent, process: { macro, arguments: words } }) => {
            return { kind: 'untraceable', process: parent, macro, text: [...words][0] ?? 'a program' };
        });
        return { ...this.trace, gap, events: gap === 'too-large' ? [] : this.trace.events.concat(silent) };
    }
    announce(token, parent, macro) {
        const isBelowCompiler = parent.isCompiler || parent.startedBy === 'compiler';
        const startedBy = parent === this.cargo ? 'cargo' : isBelowCompiler ? 'compiler' : 'other';
        const child = { process: newProcess(startedBy, macro), parent, number: 0 };
        this.followed.set(token, child);
        this.awaited.add(child);
    }
    introduce(child, program) {
        const process = Object.assign(child.process, { program });
        const kind = [program, process.macro, process.isCompiler, process.startedBy].join('\0');
        const first = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(this.programs, kind, () => Object.assign(child, { number: this.programs.size + 1 }));
        child.number = first.number;
        // Which variables a shell reads follows from its own program.
        if (first === child || (0,_programs_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOf */ .I)(process) === 'shell')
            return void this.trace.processes.push(process);
        for (const word of process.arguments)
            first.process.arguments.add(word);
        child.process = first.process;
    }
    takeEvent(letter, own, macro, field) {
        const process = own?.process ?? this.cargo;
        if (process.program === this.shim && letter !== 'U')
            return;
        const text = this.keep(field);
        if (letter === 'R')
            process.files.add(text);
        // The order of changes counts, and each shell answers for its own asking of the clock.
        if (!'MKDVJch'.includes(letter)) {
            const key = `${letter}${own?.number}\0${macro}\0${text}`;
            if (this.seen.has(key))
                return;
            this.seen.add(key);
        }
        this.trace.events.push({ kind: KINDS[letter], process, macro, text });
    }
    keep(field) {
        const known = this.texts.get(field);
        if (known !== undefined)
            return known;
        const text = decoded(field);
        this.keptBytes += field.length;
        this.texts.set(text === field ? text : Buffer.from(field, 'latin1').toString('latin1'), text);
        return text;
    }
}
function newProcess(startedBy, macro) {
    return { program: 'cargo', arguments: new Set(), files: new Set(), isCompiler: false, startedBy, macro };
}
function pairsIn(lines) {
    return decoded(lines)
        .split('\n')
        .flatMap((line) => {
        const equals = line.lastIndexOf('=');
        return equals < 0 ? [] : [[line.slice(0, equals), line.slice(equals + 1)]];
    });
}


/***/ }),

/***/ 79272:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Al: () => (/* binding */ testTracer),
/* harmony export */   l9: () => (/* binding */ compileTracer),
/* harmony export */   n$: () => (/* binding */ untriedNeighbour),
/* harmony export */   yc: () => (/* binding */ underTracer)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _system_native_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17662);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28446);
/** Compiles the tracer on this machine, tries it, and starts programs under it. It is used only where it has been tried. */






/** Without optimisation it compiles in a third of the time, and its own work is all system calls. */
const COMPILER_FLAGS = '-shared -fPIC -O0 -pipe -std=gnu11 -fvisibility=hidden -U_FORTIFY_SOURCE -Wl,-z,now';
/** Before this, `dlsym` allocates, and rustc's allocator calls a hook while it starts. */
const OLDEST_GLIBC = 34;
const TEST_SECONDS = 20;
/** Never fails. */
async function compileTracer(env) {
    const why = (await untriedSystem(env)) ?? untriedNeighbour(env);
    if (why)
        return { why };
    return (0,_system_native_js__WEBPACK_IMPORTED_MODULE_3__/* .compileOnce */ .Jv)({
        folder: 'tracer',
        name: 'tracer',
        extension: '.so',
        madeWith: env.PATH?.includes('/nix/') && env.PATH,
        compile(folder, output) {
            const included = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(folder).flatMap(({ name }) => name.endsWith('.c') ? ['-include', node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name)] : []);
            const args = [
                ...COMPILER_FLAGS.split(' '),
                ...included,
                '-xc',
                '/dev/null',
                '-o',
                output,
                '-ldl',
                '-lpthread',
            ];
            return { file: 'cc', args, env };
        },
    }).then((library) => ({ library }), (error) => ({ why: `the tracer cannot be compiled: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}` }));
}
async function untriedSystem(env) {
    const call = { file: 'getconf', args: ['GNU_LIBC_VERSION'], env };
    const minor = Number(/^glibc 2\.(\d+)/.exec(await (0,_system_native_js__WEBPACK_IMPORTED_MODULE_3__/* .runBriefly */ .F6)(call, TEST_SECONDS).catch(_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD))?.[1]);
    if (minor >= OLDEST_GLIBC)
        return undefined;
    return `the tracer needs glibc 2.${OLDEST_GLIBC} or later, and \`getconf\` finds ${minor ? `2.${minor}` : 'none'}`;
}
/** Another library may hook the same functions, as those of mold, fakeroot and the sanitizers do. */
function untriedNeighbour(env) {
    const lists = {
        LD_PRELOAD: env.LD_PRELOAD,
        LD_AUDIT: env.LD_AUDIT,
        '/etc/ld.so.preload': (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)('/etc/ld.so.preload'),
    };
    const [name] = Object.entries(lists).find(([, libraries]) => libraries?.trim()) ?? [];
    return name && `${name} loads another library, beside which the tracer has not been tried`;
}
/** Never fails. Plays Cargo, which has the job's own rustc compile a crate that looks for a missing file. */
async function testTracer(library, { rustc, env, cwd }) {
    let directory;
    try {
        directory = node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(library), 'test-'));
        const source = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'lib.rs');
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(source, '#![no_std]\nconst _: () = assert!(option_env!("CARGO_THAW_TRACER").is_none());');
        const flags = '--crate-name tried --crate-type lib --emit metadata --out-dir'.split(' ');
        const asCargo = {
            file: `CARGO_MANIFEST_DIR=${directory}`,
            args: [rustc, ...flags, directory, source],
            env,
        };
        await (0,_system_native_js__WEBPACK_IMPORTED_MODULE_3__/* .runBriefly */ .F6)({ ...underTracer(library, directory, asCargo), cwd }, TEST_SECONDS);
        const [trace] = (0,_events_js__WEBPACK_IMPORTED_MODULE_4__/* .listTraces */ .b)(directory).map(({ file }) => (0,_events_js__WEBPACK_IMPORTED_MODULE_4__/* .parseTrace */ .u)(file));
        if (trace?.gap || !trace?.events.some(({ kind, text }) => kind === 'read' && text === source))
            throw new Error('it did not see what rustc read');
        return { library };
    }
    catch (error) {
        // It may be of a system that has since been upgraded.
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .remove */ .TF)(library);
        return { why: `the tracer failed its test with rustc: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}` };
    }
    finally {
        if (directory)
            (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .remove */ .TF)(directory);
    }
}
/**
 * `env` comes first, so that it is the tracer which decides whether Cargo itself can load it. Traces go to
 * `directory`. The program is one that drives builds, or a test.
 */
function underTracer(library, directory, { file, args, env }, role = 'driver') {
    const LD_PRELOAD = env.LD_PRELOAD === undefined ? library : `${library}:${env.LD_PRELOAD}`;
    return {
        file: '/usr/bin/env',
        args: [file, ...args],
        env: { ...env, LD_PRELOAD, CARGO_THAW_TRACER: `${role[0]}:${directory}` },
    };
}


/***/ }),

/***/ 32602:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   kX: () => (/* binding */ programName),
/* harmony export */   n0: () => (/* binding */ variablesOfShell),
/* harmony export */   qE: () => (/* binding */ variablesExpandedIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72368);
/** What is known of the programs that builds run. One that is not listed may do anything. */


const words = (names) => new RegExp(`^(${names.trim().split(/\s+/).join('|')})$`);
/**
 * toolchain    Rust's own programs, whose files and variables the key covers.
 * compiler     Reads variables only by name, and asks only whether a file is there, not how large it is.
 * cache        Keeps a store of its own, which changes no result.
 * interpreter  Reads the whole environment, and the clock whether its program asks or not.
 */
const KINDS = [
    ['toolchain', words('rustc rustup cargo rustdoc rustfmt clippy-driver rust-lld rust-objcopy')],
    [
        'compiler',
        words(`
      cc c\\+\\+ gcc g\\+\\+ cpp cc1 cc1plus collect2 lto1 lto-wrapper clang clang\\+\\+ as nasm yasm ld ld\\.\\w+ lld mold
      ar ranlib nm objcopy objdump strip llvm-\\w+ pkg-config pkgconf protoc flatc capnp bison flex m4
      cat cp mv rm mkdir rmdir ln touch chmod head tail tr cut sort uniq sed grep basename dirname readlink realpath
      mktemp uname true false echo printf pwd sleep tee cmp diff expr sha\\d+sum md5sum xargs getconf`),
    ],
    ['cache', words('ccache sccache cachepot kache mbx')],
    ['git', words('git')],
    ['shell', words('sh dash bash ash')],
    ['interpreter', words('python pypy perl ruby node nodejs lua [gm]?awk g?make cmake ninja meson zsh')],
];
/** Without its target and its version: `x86_64-linux-gnu-gcc-12` is `gcc`, and `python3.11` is `python`. */
function programName(program) {
    const name = node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(program).replace(/^\w+(-\w+)?-(linux-\w+|none-\w+|w64-mingw32)-/, '');
    return /^(cc1|lto1|m4|collect2)$/.test(name) ? name : name.replace(/-?\d+(\.\d+)*$/, '') || name;
}
const known = new Map();
function kindOf(given) {
    if (typeof given !== 'string')
        return given.isCompiler ? 'toolchain' : kindOf(given.program);
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(known, given, () => KINDS.find(([, names]) => names.test(programName(given)))?.[0] ?? 'unknown');
}
/** What a shell reads without being told to. */
const SHELL_VARIABLES = 'PATH HOME ENV BASH_ENV CDPATH LANG LC_ALL LC_COLLATE LC_CTYPE TZ'.split(' ');
const REACHES_ANY_VARIABLE = /\b(eval|declare|typeset|compgen|let)\b|\$\{!|\(\(|\s-v\s+[A-Z_]|\b(set|export(\s+-p)?)\s*($|[|;)>&`])/m;
/** The variables that a shell program reads, or undefined where it may read any. */
function variablesOfShell(text) {
    if (REACHES_ANY_VARIABLE.test(text))
        return undefined;
    return [...SHELL_VARIABLES, ...variablesExpandedIn(text)];
}
function variablesExpandedIn(text) {
    return [...text.matchAll(/\$\{?#?([A-Za-z_]\w*)/g)].map(([, name = '']) => name);
}


/***/ }),

/***/ 11169:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JI: () => (/* binding */ newRunDirectory),
/* harmony export */   L6: () => (/* binding */ makeRunDirectory),
/* harmony export */   Rv: () => (/* binding */ documentationTraces),
/* harmony export */   Te: () => (/* binding */ beginRun),
/* harmony export */   hY: () => (/* binding */ hasEnded),
/* harmony export */   lb: () => (/* binding */ endRun),
/* harmony export */   n2: () => (/* binding */ Runs),
/* harmony export */   o6: () => (/* binding */ runDirectoriesIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2206);
/* harmony import */ var _system_bytes_needle_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40478);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_lock_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36714);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69145);
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95064);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8576);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(34036);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(28446);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(97478);
/**
 * The Cargo commands that a job has seen. Each has a directory, with a record of how it was started and with its
 * traces. Several may run at once, and whichever ends proves all that is finished, so the directories are shared.
 *
 * A directory is named `run-PID-…`, for the process that lasts as long as its Cargo. The shim writes `ended` there, and
 * `fault-before` or `fault-after` where its helper has failed.
 */














/** A shorter value, or a path, stands in many files by chance. */
const TELLING_VALUE = /^[^/].{6}/s;
function newRunDirectory(parent) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, `run-${process.pid}-${process.hrtime.bigint()}`);
}
function makeRunDirectory(directory) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(directory), { recursive: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(directory, { mode: 0o700 });
}
/** `variables` are those of its `--config` flags. */
function beginRun(directory, { env, variables, allowed }, known) {
    const secrets = new _secrets_js__WEBPACK_IMPORTED_MODULE_9__/* .Secrets */ .Sb(allowed, env);
    for (const variable of variables)
        secrets.note(variable);
    const perRun = Object.entries(env).flatMap(([name, value = '']) => (0,_variables_js__WEBPACK_IMPORTED_MODULE_11__/* .differsInEachRun */ .RY)(name) && TELLING_VALUE.test(value) ? (0,_system_bytes_needle_js__WEBPACK_IMPORTED_MODULE_3__/* .needleOf */ .H)(name, value) : []);
    (0,_system_state_js__WEBPACK_IMPORTED_MODULE_7__/* .writeState */ .J)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'began'), {
        ...known,
        environment: new Map(Object.entries(env).map(([name, value]) => [name, (0,_variables_js__WEBPACK_IMPORTED_MODULE_11__/* .tracedState */ .nk)(value)])),
        secrets: new Set(Object.keys(env).filter((name) => secrets.note({ name, value: env[name] }))),
        needles: { secret: secrets.needles, perRun },
    });
}
function endRun(directory) {
    (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .unlessOutOfReach */ .JP)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'ended'), '', { flag: 'a' }));
}
function hasEnded(directory) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'ended')) !== undefined || !(0,_system_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .isAlive */ ._)(pidOf(directory));
}
function runDirectoriesIn(parent) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .entriesOf */ .Mc)(parent).flatMap(({ name }) => (/^run-[\d-]+$/.test(name) ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, name) : []));
}
class Runs {
    all = [];
    /** Whether a Cargo is running, beside the one that `own` is the directory of. */
    otherCargoRunning;
    /** Those for which the units were not checked, and whose variables nobody knows. */
    unchecked = [];
    traces;
    calls;
    constructor(parent, own) {
        for (const directory of parent ? runDirectoriesIn(parent) : []) {
            const timeOf = (name) => (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .unlessOutOfReach */ .JP)(() => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, name)))?.mtimeMs;
            // `cargo run` becomes the program, so nothing of ours sees it end.
            if (!(0,_system_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .isAlive */ ._)(pidOf(directory)))
                endRun(directory);
            const [began, failed, ended] = ['began', 'fault-before', 'ended'].map(timeOf);
            const record = (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_12__/* .unlessOutOfReach */ .JP)(() => (0,_system_state_js__WEBPACK_IMPORTED_MODULE_7__/* .readState */ .u)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'began')));
            if (failed !== undefined)
                this.unchecked.push({ directory, began: failed, ended });
            else if (record && began !== undefined)
                this.all.push({ ...record, directory, began, ended });
        }
        this.otherCargoRunning = [...this.all, ...this.unchecked].some(({ directory, ended }) => ended === undefined && directory !== own);
    }
    hasTraces() {
        return this.all.some(({ directory }) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .entriesOf */ .Mc)(directory).some(({ name }) => /\.trace$|^(call|test|doctests)-/.test(name)));
    }
    /** The commands that were running when a unit started. */
    during(unit) {
        return this.all.filter((run) => covers(run, unit));
    }
    /** Whether a hash file was read while one of them ran. A backup or a virus scanner reads files too. */
    haveRead({ considered, readAt }) {
        return considered && [...this.all, ...this.unchecked].some((span) => covers(span, { started: readAt }));
    }
    mayBeOfUnchecked(unit) {
        return this.unchecked.some((span) => covers(span, unit));
    }
    /** The trace of the build that is on disk. One that began before the unit did is of an earlier build. */
    traceOf(unit) {
        this.traces ??= (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .groupBy */ .$z)(this.all.flatMap((run) => (0,_events_js__WEBPACK_IMPORTED_MODULE_10__/* .listTraces */ .b)(run.directory).map((trace) => ({ ...trace, run }))), ({ output }) => output);
        const output = unit.run?.outDirectory ?? (0,_cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__/* .textDepInfoOf */ .OH)(unit);
        return ((output && this.traces.get(output)) || [])
            .map(({ file, run }) => ({ trace: (0,_events_js__WEBPACK_IMPORTED_MODULE_10__/* .parseTrace */ .u)(file, run.shim), run }))
            .filter(({ trace }) => trace.began >= unit.started && trace.began <= unit.finished + LONGEST_TICK)
            .sort((a, b) => b.trace.began - a.trace.began)[0];
    }
    /** The call of rustc that made the build on disk. */
    callOf(unit) {
        this.calls ??= (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_13__/* .groupBy */ .$z)(this.all.flatMap((run) => (0,_calls_js__WEBPACK_IMPORTED_MODULE_8__/* .callsIn */ .Tz)(run.directory)), ({ depInfo }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .slashed */ .df)(depInfo).toLowerCase());
        const depInfo = (0,_cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__/* .textDepInfoOf */ .OH)(unit);
        return ((depInfo && this.calls.get((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .slashed */ .df)(depInfo).toLowerCase())) || [])
            .filter(({ time }) => time >= unit.started && time <= unit.finished)
            .sort((a, b) => b.time - a.time)[0];
    }
    /** Traces are large and hold programs' arguments, so they are kept no longer than they are needed. */
    removeTraces() {
        for (const { directory } of this.all.filter(({ ended }) => ended !== undefined))
            for (const { name } of (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .entriesOf */ .Mc)(directory))
                if (!/^(began|ended|tests|fault-\w+)$/.test(name))
                    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, name));
    }
}
function pidOf(directory) {
    return Number(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(directory).split('-')[1]);
}
function covers({ began, ended = Infinity }, { started }) {
    return began <= started && started <= ended;
}
/** A file's time may be this far behind the clock. */
const LONGEST_TICK = 1000;
/** The traces of rustdoc in a run's directory. */
function documentationTraces(directory) {
    const found = (0,_events_js__WEBPACK_IMPORTED_MODULE_10__/* .listTraces */ .b)(directory).filter(({ output }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(output) === 'index.html');
    return found.map(({ file }) => (0,_events_js__WEBPACK_IMPORTED_MODULE_10__/* .parseTrace */ .u)(file));
}


/***/ }),

/***/ 97478:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FB: () => (/* binding */ isAmong),
/* harmony export */   R$: () => (/* binding */ isOnlyForShow),
/* harmony export */   RY: () => (/* binding */ differsInEachRun),
/* harmony export */   VV: () => (/* binding */ OF_LINKERS),
/* harmony export */   Wr: () => (/* binding */ COMMAND),
/* harmony export */   aM: () => (/* binding */ OF_RUSTC),
/* harmony export */   g_: () => (/* binding */ PER_RUN),
/* harmony export */   jd: () => (/* binding */ PRIMARY),
/* harmony export */   nk: () => (/* binding */ tracedState),
/* harmony export */   ov: () => (/* binding */ WRAPPER),
/* harmony export */   rK: () => (/* binding */ SET)
/* harmony export */ });
/* harmony import */ var _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51182);
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9157);
/** Variables as the tracer knows them: by name and digest. */


/** The state of a secret in a recorded environment: only that it is there. */
const SET = 'set';
/** No process has it. The tracer adds it to Cargo's variables, to stand for its arguments and its directory. */
const COMMAND = 'CARGO_THAW_CARGO_COMMAND';
const WRAPPER = 'RUSTC_WRAPPER';
/** Cargo sets it for the packages that the command selects, and does not rebuild when that changes. */
const PRIMARY = 'CARGO_PRIMARY_PACKAGE';
/**
 * How `NAME=value` starts for the variables that differ from one run or step to the next, or that rustup, shells and
 * the shim keep for themselves. Where the whole environment counts, these count only if the code names them.
 */
const PER_RUN = `
  GITHUB_ RUNNER_ ACTIONS_ INPUT_ STATE_ ACT= ImageVersion= INVOCATION_ID= JOURNAL_STREAM= SYSTEMD_EXEC_PID=
  MEMORY_PRESSURE_ HOSTNAME= CI_ GITLAB_ BUILDKITE_ CIRCLE_ BUILD_ID= BUILD_NUMBER= BUILD_TAG= BUILD_URL=
  BUILD_DISPLAY_NAME= JENKINS_ EXECUTOR_NUMBER= SSH_ XDG_SESSION_ XDG_RUNTIME_DIR= DBUS_ PWD= OLDPWD= SHLVL= _=
  RUSTUP_ RUST_RECURSION_COUNT= CARGO= CARGO_THAW_ CARGO_MAKEFLAGS= MAKEFLAGS= MFLAGS= MAKELEVEL= CACHE_ON_FAILURE=
  RUSTC_WRAPPER= CARGO_BUILD_RUSTC_WRAPPER= NEXTEST_RUN_ID= NEXTEST_ATTEMPT NEXTEST_TEST_GLOBAL_ NEXTEST_TEST_GROUP_
  __NEXTEST_`
    .trim()
    .split(/\s+/);
function differsInEachRun(name) {
    return PER_RUN.some((start) => `${name}=`.startsWith(start));
}
/** FNV-1a of 64 bits, as the tracer's record.c computes it. */
function tracedState(value) {
    if (value === undefined)
        return _input_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj;
    let digest = 0xcbf29ce484222325n;
    for (const byte of (0,_system_bytes_text_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesOf */ .$$)(value))
        digest = BigInt.asUintN(64, (digest ^ BigInt(byte)) * 0x100000001b3n);
    return digest.toString(16).padStart(16, '0');
}
/** Whether a variable is one of those that the starts stand for. Without starts, all count but those that differ in each run. */
function isAmong(name, starts) {
    return starts ? starts.some((start) => `${name}=`.startsWith(start)) : !differsInEachRun(name);
}
/** Cargo does not notice these, which rustc obeys, or the usual linkers do. A trace shows the others that they ask for. */
const OF_RUSTC = 'RUSTC_BOOTSTRAP= RUSTC_FORCE_ RUSTC_OVERRIDE_ RUST_TARGET_PATH='.split(' ');
const OF_LINKERS = `
  LD_RUN_PATH= LIBRARY_PATH= LDEMULATION= GNUTARGET= GCC_EXEC_PREFIX= COMPILER_PATH= CCC_OVERRIDE_OPTIONS= SDKROOT=
  MACOSX_DEPLOYMENT_TARGET= IPHONEOS_DEPLOYMENT_TARGET= LINK= _LINK_= LIB= EMCC_ NIX_LDFLAGS`
    .trim()
    .split(/\s+/);
/** Whether a variable changes only what a compiler prints, how it works, or where it finds programs that are known. */
function isOnlyForShow(name) {
    return (differsInEachRun(name) ||
        /^(PATH|HOME|TE?MP(DIR)?|(COLOR)?TERM\w*|COLUMNS|CI|TZ(DIR)?|LANG(UAGE)?|LC_\w+|LOCPATH|LD_LIBRARY_PATH|COLLECT_\w+|RUST_(\w*BACKTRACE|MIN_STACK)|RUSTC_(ICE|\w*WRAPPER))$|COLOR|_LOG(_|$)|MALLOC|_URLS$/.test(name));
}


/***/ }),

/***/ 90889:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ explainTest),
/* harmony export */   y: () => (/* binding */ MOST_DAYS)
/* harmony export */ });
/* harmony import */ var _freshness_reason_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31979);

/** docs/tests.md states this. */
const MOST_DAYS = 7;
/** The one place that words them. */
function explainTest(reason) {
    const isChange = reason.kind === 'changed' && !reason.isExecutable;
    return { kind: isChange ? reason.change.kind : reason.kind, text: words(reason) };
}
function words(reason) {
    switch (reason.kind) {
        case 'no-pass':
            return 'no pass is stored for this executable with these arguments';
        case 'expired':
            return `its pass is more than ${MOST_DAYS} days old`;
        case 'scheduled':
            return 'a scheduled workflow runs every test';
        case 'verifying':
            return 'verify runs every test';
        case 'retried':
            return 'it was tried again, or is being stressed';
        case 'changed':
            return reason.isExecutable ? 'its executable changed' : (0,_freshness_reason_js__WEBPACK_IMPORTED_MODULE_0__/* .explain */ .WE)(reason.change).text;
        case 'benchmark':
            return 'it is a benchmark';
        case 'input':
            return 'it was given something on stdin';
        case 'coverage':
            return 'it writes coverage';
        case 'long-output':
            return 'its output is too long to store';
        case 'leaves-process':
            return 'it leaves a process running, or its output was cut off';
        case 'foreign-server':
            return 'it reaches a server that it did not start';
        case 'untraced':
            return `it was not traced, and ${reason.package} lists no test-inputs under [package.metadata.thaw]`;
        case 'unbounded':
            return `${reason.by}${reason.by.includes(', ') ? ',' : ''} ${reason.what}`;
        case 'leaves-file':
            return `it writes ${reason.path}, which is not temporary`;
        case 'shares-file':
            return `it leaves ${reason.path}, which another test reads`;
        case 'changed-meanwhile':
            return `${reason.path} changed after the test had started`;
        case 'secret':
            return `it reads or prints ${reason.name}, which looks like a secret`;
        case 'not-understood':
            return `its pass cannot be stored: ${reason.what}`;
        case 'own-runner':
            return 'a target runner is configured';
        case 'own-rustdoc':
            return 'another rustdoc is configured';
        case 'unwrapped':
            return 'the shim does not stand in front of this command';
    }
}


/***/ }),

/***/ 58890:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T9: () => (/* binding */ writePasses),
/* harmony export */   mK: () => (/* binding */ readPasses),
/* harmony export */   oN: () => (/* binding */ hasExpired)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77934);
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47711);
/* harmony import */ var _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93798);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9157);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50968);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31650);
/* harmony import */ var _reason_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90889);
/** The passes of one executable, or of one crate's doctests, in the file of their unit. */









const PassSchema = valibot__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    call: valibot__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    /** When and where it passed. */
    time: valibot__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(),
    commit: valibot__WEBPACK_IMPORTED_MODULE_7__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
    run: valibot__WEBPACK_IMPORTED_MODULE_7__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
    seconds: valibot__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig(),
    /** Its stdout and its stderr, a character for each byte. */
    output: valibot__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    messages: valibot__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    /** Set where it rests on `test-inputs`, and not on a trace. */
    isDeclared: valibot__WEBPACK_IMPORTED_MODULE_7__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_7__/* .boolean */ .zMY()),
});
/** The tests of one executable have most inputs in common, so a pass has their places in one list. */
const FileSchema = valibot__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    format: valibot__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .euz(1),
    inputs: valibot__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(_inputs_input_js__WEBPACK_IMPORTED_MODULE_3__/* .InputSchema */ .sd),
    passes: valibot__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ ...PassSchema.entries, inputs: valibot__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig()) })),
});
const DAY_MS = 24 * 3600 * 1000;
/** A pass from the future is of a machine with a wrong clock. */
function hasExpired({ time }, now) {
    return now - time > _reason_js__WEBPACK_IMPORTED_MODULE_6__/* .MOST_DAYS */ .y * DAY_MS || time - now > DAY_MS;
}
/** By call. Reading the hash file shows that this job uses the unit. What cannot be read holds no pass. */
function readPasses(hashFile, { entries }, roots) {
    const entry = entries.get((0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .toPortable */ .BH)(roots, hashFile));
    const isTrusted = (0,_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__/* .isProven */ .nn)(entry) && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(hashFile) === entry.proof.hash;
    const parsed = valibot__WEBPACK_IMPORTED_MODULE_7__/* .safeParse */ .xLC(valibot__WEBPACK_IMPORTED_MODULE_7__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_7__/* .parseJson */ .qFJ(), FileSchema), isTrusted && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(fileOf(hashFile)));
    const { inputs, passes } = parsed.success ? parsed.output : { inputs: [], passes: [] };
    return new Map(passes.flatMap((pass) => {
        const own = pass.inputs.flatMap((index) => inputs[index] ?? []);
        return own.length === pass.inputs.length ? [[pass.call, { ...pass, inputs: own }]] : [];
    }));
}
function writePasses(hashFile, all) {
    const [places, inputs] = [new Map(), []];
    const placeOf = (input) => (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .remember */ .kY)(places, JSON.stringify(input), () => inputs.push(input) - 1);
    const passes = all.map((pass) => ({ ...pass, inputs: pass.inputs.map(placeOf) }));
    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeAtomically */ .vK)(fileOf(hashFile), JSON.stringify({ format: 1, inputs, passes }));
}
function fileOf(hashFile) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join((0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .outDirectoryOf */ .V5)(hashFile), 'passes');
}


/***/ }),

/***/ 28289:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ readClock),
/* harmony export */   H0: () => (/* binding */ stampFiles),
/* harmony export */   YK: () => (/* binding */ invalidateUnit),
/* harmony export */   e3: () => (/* binding */ useUnit),
/* harmony export */   q5: () => (/* binding */ commitUnit),
/* harmony export */   tZ: () => (/* binding */ chooseStamp)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26142);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/**
 * Stamp the outputs, leave the sources. Cargo accepts `input <= unit` and `dependency <= unit`, so files that all
 * have one mtime are fresh, and any later edit is newer.
 */





/** The time by the clock of a directory's own file system, which on a network disk is not this machine's. */
function readClock(directory) {
    const scratchFile = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'clock');
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(scratchFile, 'clock');
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(scratchFile).mtimeMs;
}
/** A time no earlier than any edit so far, and exact in the microseconds that Node can set. */
async function chooseStamp(directory) {
    const now = readClock(directory);
    const stamp = Math.ceil(now);
    // An edit within the clock's present tick would not be newer. Some file systems tick once in two seconds.
    for (let waits = 0; waits < 1500 && readClock(directory) <= stamp + 1; waits++)
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(2);
    return stamp;
}
function stampFiles(files, time) {
    for (const file of files)
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().lutimesSync(file, time / 1000, time / 1000);
}
/** The last step of placing a unit: until its hash file is whole, Cargo takes it for unbuilt. */
function commitUnit(hashFile, hash, time, held) {
    if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(hashFile))
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(hashFile);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(hashFile, held ? _cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_3__/* .HELD */ ._r + hash : hash);
    (0,_cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_3__/* .markUnread */ .Fr)(hashFile, time);
}
/** Leaves a unit's hash file as it is once a Cargo has used the unit. */
function useUnit(hashFile) {
    const { hash, mtime } = (0,_cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_3__/* .readHashFile */ .rE)(hashFile);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(hashFile, hash);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().utimesSync(hashFile, new Date(), mtime / 1000);
}
/** As Cargo does when it starts a rebuild. */
function invalidateUnit(hashFile) {
    const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(hashFile);
    if (stats?.isSymbolicLink())
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(hashFile);
    else if (stats?.size)
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().truncateSync(hashFile);
}


/***/ }),

/***/ 48269:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ distDirectory)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** Where the bundle's entry points are. npm runs the CLI through a link. */
function distDirectory() {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(process.argv[1] ?? ''));
}


/***/ }),

/***/ 40478:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ needleOf),
/* harmony export */   j: () => (/* binding */ indexOfNeedle)
/* harmony export */ });
/* harmony import */ var _hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45198);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51182);
/** Lets another process find a value in files, without the value itself being written down. */


const ANCHOR = 3;
function needleOf(name, value) {
    const bytes = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .bytesOf */ .$$)(value).subarray(0, _hash_js__WEBPACK_IMPORTED_MODULE_0__/* .OVERLAP */ .sH);
    // A start such as `https` or a run of one byte would be met too often.
    let offset = Math.max(0, Math.floor((bytes.length - ANCHOR) / 2));
    while (offset + ANCHOR < bytes.length && bytes[offset] === bytes[offset + 1])
        offset++;
    const anchor = Buffer.from(bytes.subarray(offset, offset + ANCHOR));
    return { name, length: bytes.length, hash: (0,_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .hashBytes */ .yi)(bytes), anchor, offset };
}
/** Where the value starts, or -1. */
function indexOfNeedle(bytes, { length, hash, anchor, offset }) {
    for (let at = bytes.indexOf(anchor, offset); at >= 0; at = bytes.indexOf(anchor, at + 1))
        if ((0,_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .hashBytes */ .yi)(bytes.subarray(at - offset, at - offset + length)) === hash)
            return at - offset;
    return -1;
}


/***/ }),

/***/ 1925:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ge: () => (/* binding */ rows),
/* harmony export */   Kp: () => (/* binding */ END),
/* harmony export */   M$: () => (/* binding */ parseTable),
/* harmony export */   Vk: () => (/* binding */ encodeTable)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51182);
/** What the shim reads and writes. A table is keys and values, each ended by a NUL. A key may repeat. */

/** The shim takes no answer that lacks this, and ends its notes with it. */
const END = ['end', ''];
function rows(key, values) {
    return values.map((value) => [key, value]);
}
function encodeTable(table) {
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesOf */ .$$)(table.map(([key, value]) => `${key}\0${value}\0`).join(''));
}
/** Gives the values of each key. */
function parseTable(bytes) {
    const fields = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(bytes).split('\0');
    return (key) => fields.filter((_, index) => index % 2 && fields[index - 1] === key);
}


/***/ }),

/***/ 72368:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Hz: () => (/* binding */ withWholeDependencies),
/* harmony export */   Ie: () => (/* binding */ dependenciesFirst),
/* harmony export */   Og: () => (/* binding */ withDependencies),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   hO: () => (/* binding */ withDependents),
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
/** The ids of some nodes, and of all that depend on one of them. */
function withDependents(nodes, some) {
    const ids = new Set(some.map(({ id }) => id));
    for (const { id, deps } of dependenciesFirst(nodes))
        if (deps.some((dependency) => ids.has(dependency)))
            ids.add(id);
    return ids;
}
/** The ids of some nodes, and of all that one of them depends on. */
function withDependencies(nodes, some) {
    const ids = new Set(some.map(({ id }) => id));
    for (const { id, deps } of dependenciesFirst(nodes).reverse())
        if (ids.has(id))
            for (const dependency of deps)
                ids.add(dependency);
    return ids;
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


/***/ }),

/***/ 59526:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   Kf: () => (/* binding */ literalPattern),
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
/** A regular expression's source that matches just this text. */
function literalPattern(text) {
    return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}


/***/ }),

/***/ 82005:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   IU: () => (/* binding */ gitFiles),
/* harmony export */   _M: () => (/* binding */ repositoryOf),
/* harmony export */   zy: () => (/* binding */ readHead)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);




/**
 * git's answer, or undefined where there is no git, no repository or no answer.
 *
 * git refuses a repository that it finds by itself and that another user owns, as in every container job. It
 * accepts one that is named, whereas `-c safe.directory` is ignored by many versions.
 */
async function git(cwd, args) {
    const answer = await plainGit(cwd, args);
    const repository = answer === undefined ? repositoryOf(cwd) : undefined;
    if (!repository || isPlanted(repository))
        return answer;
    return plainGit(cwd, [`--git-dir=${node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository, '.git')}`, `--work-tree=${repository}`, ...args]);
}
function plainGit(cwd, args) {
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
/**
 * A repository's configuration can run programs. So can the work tree's owner, through the build, but not a third
 * user who left a `.git` in a directory such as /tmp.
 */
function isPlanted(repository) {
    const owner = (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .lstat */ .$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository, '.git'))?.uid;
    return owner !== (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .dJ)(repository)?.uid && owner !== process.getuid?.();
}
/** The absolute paths that `git ls-files` lists, or undefined where it does not answer. */
async function gitFiles(repository, args) {
    const listed = await git(repository, ['ls-files', '-z', ...args]);
    return listed?.split('\0').flatMap((file) => (file ? [node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(repository, file)] : []));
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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GE: () => (/* binding */ expandGlobs),
/* harmony export */   Iq: () => (/* binding */ literalGlob),
/* harmony export */   SH: () => (/* binding */ anchorPattern),
/* harmony export */   sL: () => (/* binding */ fixedPart),
/* harmony export */   vI: () => (/* binding */ shortened)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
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
    const glob = await Promise.all(/* import() */[__webpack_require__.e(955), __webpack_require__.e(838), __webpack_require__.e(377)]).then(__webpack_require__.bind(__webpack_require__, 42377));
    const globber = await glob.create(patterns.join('\n'), { followSymbolicLinks });
    return (await globber.glob()).sort();
}
/** The file or directory that holds all that a user's pattern can match. */
function fixedPart(base, pattern) {
    const segments = (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .expandHome */ .kc)(pattern).split('/');
    const open = segments.findIndex((segment) => /[*?[]/.test(segment));
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(base, (open < 0 ? segments : segments.slice(0, open)).join('/'));
}
function literalGlob(file) {
    return file.replace(/[*?[]/g, '[$&]');
}
/** From this many on, a directory is named in place of its files. */
const MANY = 5;
function shortened(globs) {
    return [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)((0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(globs), (glob) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(glob))]
        .flatMap(([directory, own]) => (own.length < MANY ? own : node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(directory, '*')))
        .sort();
}


/***/ }),

/***/ 36714:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isAlive),
/* harmony export */   k: () => (/* binding */ withLock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45198);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
/** Locks that the system holds for a process, and so frees when that dies. They need no room on a disk. */





const MOST_MILLISECONDS = 120_000;
/** O_EXLOCK, as macOS and libuv for Windows number it. */
const EXCLUSIVE = process.platform === 'win32' ? 0x10000000 : 0x20 | (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).O_NONBLOCK;
/** Runs a step while no other process of ours holds the lock of this name. */
async function withLock(file, step) {
    for (const deadline = performance.now() + MOST_MILLISECONDS; performance.now() < deadline; await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(10)) {
        const release = await take(file).catch((error) => {
            if (!(0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .hasCode */ .up)(error, 'EADDRINUSE', 'EAGAIN', 'EBUSY'))
                throw error;
        });
        if (release)
            return step().finally(release);
    }
    throw new Error(`${file} has been locked for too long`);
}
/** Node has no `flock`. On Linux, a socket's abstract name has one owner at a time. */
async function take(file) {
    if (process.platform !== 'linux') {
        const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).O_CREAT | (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).O_RDWR | EXCLUSIVE);
        return () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    }
    const server = node_net__WEBPACK_IMPORTED_MODULE_1___default().createServer().unref();
    // Some versions of Node fill a shorter name up with NULs, and others do not.
    const name = `\0cargo-thaw-${(0,_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(file, 64)}`.padEnd(108, '-');
    await new Promise((resolve, reject) => server.once('error', reject).listen(name, resolve));
    return () => void server.close();
}
function isAlive(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .hasCode */ .up)(error, 'ESRCH', 'EPERM'))
            return (0,_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .hasCode */ .up)(error, 'EPERM');
        throw error;
    }
}


/***/ }),

/***/ 17662:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ variablesOfNode),
/* harmony export */   F6: () => (/* binding */ runBriefly),
/* harmony export */   FU: () => (/* binding */ NODE_FLAGS),
/* harmony export */   Jv: () => (/* binding */ compileOnce)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _bundle_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48269);
/* harmony import */ var _bytes_hash_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45198);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(76578);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31650);
/** Our two native parts are compiled on the machine that uses them, and are kept for its later jobs. */








/** Gives the path of the result, or rejects with one line. */
async function compileOnce({ name, extension, madeWith, compile, ...part }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_3___default().join((0,_bundle_js__WEBPACK_IMPORTED_MODULE_4__/* .distDirectory */ .i)(), part.folder);
    const sources = (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .entriesOf */ .Mc)(folder).map((entry) => node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, entry.name));
    const version = (0,_bytes_hash_js__WEBPACK_IMPORTED_MODULE_5__/* .digest */ .br)([sources.map(_files_js__WEBPACK_IMPORTED_MODULE_6__/* .readText */ .yR), madeWith, (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .readText */ .yR)('/etc/os-release'), process.arch]);
    const file = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(privateDirectory(), `${name}-${version}${extension}`);
    if ((0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .lstat */ .$1)(file))
        return file;
    const scratch = node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(`${file}.`);
    try {
        const output = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(scratch, name + extension);
        await runBriefly(compile(folder, output), 60);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(output, file);
        return file;
    }
    finally {
        (0,_files_js__WEBPACK_IMPORTED_MODULE_6__/* .remove */ .TF)(scratch);
    }
}
/** Gives its output, or rejects with one line. */
function runBriefly({ file, args, env, cwd }, seconds) {
    const options = { env, cwd, timeout: seconds * 1000, killSignal: 'SIGKILL', windowsHide: true };
    return new Promise((resolve, reject) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(file, args, options, (error, stdout, stderr) => {
            if (!error)
                return resolve(stdout);
            const lines = stderr.trim().split('\n');
            const complaint = lines.find((line) => /error/i.test(line)) ?? lines[0];
            if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .hasCode */ .up)(error, 'ENOENT'))
                reject(new Error(`${file} was not found`));
            else if (error.killed)
                reject(new Error(`it did not end within ${seconds} seconds`));
            else
                reject(new Error(complaint?.slice(0, 300) || `it ended with ${error.signal ?? error.code}`));
        });
        child.stdin?.destroy();
    });
}
/** Rather than take the memory that the job's own programs need, a process of ours beside Cargo fails. */
const NODE_FLAGS = ['--max-old-space-size=2048'];
/** What Node needs to start as it did for the action. */
function variablesOfNode(env) {
    const needed = /^(PATH|HOME|TMPDIR|(DY)?LD_LIBRARY_PATH|NIX_LD\w*|SYSTEMROOT|USERPROFILE|TE?MP)$/i;
    return Object.fromEntries(Object.entries(env).flatMap(([name, value]) => value !== undefined && needed.test(name) ? [[name, value]] : []));
}
/** Only this user may write there, since what lies there runs in every build. */
function privateDirectory() {
    // LD_PRELOAD has no way to quote a space or a colon.
    const parent = process.platform === 'linux' && /[\s:]/.test(node_os__WEBPACK_IMPORTED_MODULE_2___default().tmpdir()) ? '/tmp' : node_os__WEBPACK_IMPORTED_MODULE_2___default().tmpdir();
    const uid = process.getuid?.();
    const directory = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(parent, `cargo-thaw-${uid ?? 0}`);
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(directory, { recursive: true, mode: 0o700 });
    const stats = node_fs__WEBPACK_IMPORTED_MODULE_1___default().lstatSync(directory);
    if (!stats.isDirectory() || (uid !== undefined && (stats.uid !== uid || stats.mode & 0o022)))
        throw new Error(`${directory} belongs to another user, or others may write to it`);
    return directory;
}


/***/ }),

/***/ 69145:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ writeState),
/* harmony export */   u: () => (/* binding */ readState)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/** State that one of our processes leaves for the next. V8's format keeps maps, and objects that are shared. */





/** Raise it when the shape of a ledger or of a job's progress changes. */
const HEADER = 'cargo-thaw state 3 ';
function writeState(file, value) {
    const body = node_v8__WEBPACK_IMPORTED_MODULE_1___default().serialize(value);
    (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)(file, header(body), body);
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
    return Buffer.from(`${HEADER}${node_v8__WEBPACK_IMPORTED_MODULE_1___default().serialize(null).toString('hex', 0, 2)} ${(0,_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .hashBytes */ .yi)(body)}\n`);
}


/***/ }),

/***/ 66092:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ withNamesSpelled),
/* harmony export */   u: () => (/* binding */ spelled)
/* harmony export */ });
/** Windows takes the name of a variable in any case. We compare and record it in capitals. */
function spelled(name) {
    return process.platform === 'win32' ? name.toUpperCase() : name;
}
function withNamesSpelled(env) {
    return Object.fromEntries(Object.entries(env).map(([name, value]) => [spelled(name), value]));
}


/***/ })

};

return { ids, modules }; })