export const id = 4;
export const ids = [4];
export const modules = {

/***/ 96073:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  oF: () => (/* binding */ UNWATCHED),
  xq: () => (/* binding */ launchFor),
  xp: () => (/* binding */ proveAfterCargo),
  SW: () => (/* binding */ watchCargo),
  Hg: () => (/* binding */ watchFor)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cargo/run/command.ts
var run_command = __webpack_require__(70971);
// EXTERNAL MODULE: ./src/cargo/run/incremental.ts
var incremental = __webpack_require__(66778);
// EXTERNAL MODULE: ./src/freshness/built.ts
var freshness_built = __webpack_require__(91959);
// EXTERNAL MODULE: ./src/freshness/documentation.ts
var documentation = __webpack_require__(78577);
// EXTERNAL MODULE: ./src/freshness/superseded.ts
var superseded = __webpack_require__(60643);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/system/bytes/hash.ts + 1 modules
var hash = __webpack_require__(45198);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/inputs/trace/events.ts
var trace_events = __webpack_require__(28446);
;// CONCATENATED MODULE: ./src/inputs/trace/install.ts
/** Compiles the tracer on this machine, tries it, and starts programs under it. */








/** Without optimisation it compiles in a third of the time, and its own work is all system calls. */
const COMPILER_FLAGS = '-shared -fPIC -O0 -pipe -std=gnu11 -fvisibility=hidden -U_FORTIFY_SOURCE'.split(' ');
const MOST_MILLISECONDS = 60_000;
/** Never fails. `sources` is the directory of the C files. */
async function installTracer(sources, env) {
    if (process.platform !== 'linux')
        return { why: 'the tracer works only on Linux' };
    if (/san\.so|libclang_rt\./.test(env.LD_PRELOAD ?? ''))
        return { why: 'LD_PRELOAD holds a sanitizer' };
    try {
        const files = (0,system_files/* entriesOf */.Mc)(sources).map(({ name }) => external_node_path_default().join(sources, name));
        const system = [env.PATH?.includes('/nix/') && env.PATH, (0,system_files/* readText */.yR)('/etc/os-release'), process.arch];
        const library = external_node_path_default().join(privateDirectory(), `tracer-${(0,hash/* digest */.br)([files.map(system_files/* readText */.yR), system])}.so`);
        if ((0,system_files/* lstat */.$1)(library) && (await faultOf(library, env)) === undefined)
            return { library };
        await compile(files, library, env);
        const fault = await faultOf(library, env);
        return fault === undefined ? { library } : { why: `the tracer failed its test: ${fault}` };
    }
    catch (error) {
        const cause = (0,errors/* hasCode */.up)(error, 'ENOENT') ? 'cc was not found' : firstComplaint((0,errors/* messageOf */.bD)(error));
        return { why: `the tracer cannot be compiled: ${cause}` };
    }
}
/**
 * `env` comes first, so that it is the tracer which decides whether Cargo itself can load it. Traces go to
 * `directory`.
 */
function underTracer(library, directory, { file, args, env }) {
    const LD_PRELOAD = env.LD_PRELOAD === undefined ? library : `${library}:${env.LD_PRELOAD}`;
    return {
        file: '/usr/bin/env',
        args: [file, ...args],
        env: { ...env, LD_PRELOAD, CARGO_THAW_TRACE: `d:${directory}` },
    };
}
/** Only this user may write there, since the library is loaded into every build. */
function privateDirectory() {
    // LD_PRELOAD has no way to quote a space or a colon.
    const parent = /[\s:]/.test(external_node_os_default().tmpdir()) ? '/tmp' : external_node_os_default().tmpdir();
    const directory = external_node_path_default().join(parent, `cargo-thaw-${process.getuid?.() ?? 0}`);
    external_node_fs_default().mkdirSync(directory, { recursive: true, mode: 0o700 });
    const stats = external_node_fs_default().lstatSync(directory);
    const isOurs = stats.isDirectory() && stats.uid === (process.getuid?.() ?? stats.uid);
    if (!isOurs || stats.mode & 0o022)
        throw new Error(`${directory} belongs to another user, or others may write to it`);
    return directory;
}
async function compile(files, library, env) {
    const temporary = `${library}.${process.pid}.tmp`;
    const included = files.flatMap((file) => (file.endsWith('.c') ? ['-include', file] : []));
    try {
        await run({
            file: 'cc',
            args: [...COMPILER_FLAGS, ...included, '-xc', '/dev/null', '-o', temporary, '-ldl', '-lpthread'],
        }, env);
        external_node_fs_default().renameSync(temporary, library);
    }
    finally {
        (0,system_files/* remove */.TF)(temporary);
    }
}
/** Plays a build script: a shell that looks for a file, and starts another that says what it can see of us. */
async function faultOf(library, env) {
    const directory = external_node_fs_default().mkdtempSync(external_node_path_default().join(external_node_path_default().dirname(library), 'test-'));
    const [missing, given] = [external_node_path_default().join(directory, 'missing'), { PATH: env.PATH, LD_PRELOAD: env.LD_PRELOAD }];
    const asScript = ['CARGO_MANIFEST_DIR', 'OUT_DIR', 'CARGO_CFG_TARGET_ARCH', 'NUM_JOBS'];
    const script = `exec /bin/sh -c 'test -e "$0" || echo "$CARGO_THAW_TRACE" unseen' "$0"`;
    const args = [...asScript.slice(1).map((name) => `${name}=${directory}`), '/bin/sh', '-c', script, missing];
    try {
        const call = underTracer(library, directory, { file: `${asScript[0]}=${directory}`, args, env: given });
        const { stdout, stderr } = await run(call, call.env);
        const events = (0,trace_events/* listTraces */.b)(directory).flatMap(({ file }) => (0,trace_events/* parseTrace */.u)((0,system_files/* readText */.yR)(file) ?? '').events);
        const works = events.some(({ kind, text }) => kind === 'absent' && text === missing);
        if (works && stdout.trim() === 'unseen' && !events.some(({ kind }) => kind === 'untraceable'))
            return undefined;
        return firstComplaint(stderr) || 'it recorded nothing';
    }
    catch (error) {
        return firstComplaint((0,errors/* messageOf */.bD)(error));
    }
    finally {
        (0,system_files/* remove */.TF)(directory);
    }
}
function run({ file, args }, env) {
    return new Promise((resolve, reject) => {
        (0,external_node_child_process_.execFile)(file, args, { env, timeout: MOST_MILLISECONDS }, (error, stdout, stderr) => error
            ? reject(Object.assign(new Error(stderr || error.message), { code: error.code }))
            : resolve({ stdout, stderr }));
    });
}
function firstComplaint(text) {
    const lines = text.trim().split('\n');
    return (lines.find((line) => /error/i.test(line)) ?? lines[0] ?? '').slice(0, 300);
}

// EXTERNAL MODULE: ./src/inputs/trace/runs.ts
var trace_runs = __webpack_require__(11169);
// EXTERNAL MODULE: ./src/cargo/project/workspace.ts
var workspace = __webpack_require__(89699);
// EXTERNAL MODULE: ./src/inputs/input.ts
var inputs_input = __webpack_require__(9157);
// EXTERNAL MODULE: ./src/inputs/roots.ts
var inputs_roots = __webpack_require__(50968);
// EXTERNAL MODULE: ./src/inputs/state/reader.ts + 2 modules
var state_reader = __webpack_require__(15115);
// EXTERNAL MODULE: ./src/inputs/state/variables.ts
var state_variables = __webpack_require__(27330);
// EXTERNAL MODULE: ./src/inputs/trace/variables.ts
var trace_variables = __webpack_require__(97478);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/restore/commit/pin.ts
var pin = __webpack_require__(19705);
// EXTERNAL MODULE: ./src/restore/commit/stamp.ts
var commit_stamp = __webpack_require__(28289);
;// CONCATENATED MODULE: ./src/restore/commit/documentation.ts
/** Just before a `cargo doc` that begins from nothing: puts restored documentation in place, or readies for new. */














/** `fresh` has the restored units that this command would accept. Gives whether the documentation is in place. */
async function placeDocumentation(job, start, { occasion, env, fresh }) {
    const { roots, workspaces } = job.project;
    const kept = (0,documentation/* keptDocumentation */.v7)(job.stateDirectory);
    const reader = new state_reader/* InputReader */.i(job.project, env);
    const proof = kept && !kept.seals && !kept.isSpent && kept.proof.occasion === occasion ? kept.proof : undefined;
    const isFresh = proof !== undefined && (await holds(proof, fresh, reader));
    const recorded = (root) => isFresh ? proof.pins[(0,inputs_roots/* toPortable */.BH)(roots, root)] : undefined;
    const pins = new Map((0,documentation/* localPackages */.HB)(workspaces).map((root) => [root, recorded(root)]));
    if (!(await (0,pin/* pinForDocumentation */.$m)(pins, reader, start)) || !isFresh)
        return false;
    const places = proof.places.map((portable) => (0,inputs_roots/* fromPortable */.w8)(roots, portable) ?? '');
    const isInBuild = (place) => workspaces.flatMap(workspace/* outputDirectories */.fy).some((top) => (0,paths/* below */.Gz)(top, place));
    if (!places.every((place) => isInBuild(external_node_path_default().resolve(place))))
        return false;
    const now = (0,commit_stamp/* readClock */.$t)(external_node_path_default().join(job.stateDirectory, 'clock'));
    for (const [index, place] of places.entries()) {
        (0,system_files/* remove */.TF)(place);
        external_node_fs_default().mkdirSync(external_node_path_default().dirname(place), { recursive: true });
        external_node_fs_default().renameSync(external_node_path_default().join((0,documentation/* documentationDirectory */.cJ)(job.stateDirectory), 'copy', String(index)), place);
        const names = (0,system_files/* entriesOf */.Mc)(place).map(({ name }) => external_node_path_default().join(place, name));
        // Cargo takes each crate's front page for its output, which must be no older than any dependency's.
        if (external_node_path_default().basename(place) === 'doc')
            (0,commit_stamp/* stampFiles */.H0)(names.map((name) => external_node_path_default().join(name, 'index.html')).filter(system_files/* lstat */.$1), Math.floor(now));
        else
            (0,commit_stamp/* stampFiles */.H0)(names, start.since);
    }
    (0,documentation/* keepDocumentation */.e$)(job.stateDirectory, { proof, isSpent: true });
    return true;
}
async function holds(proof, fresh, reader) {
    const all = [...fresh.values()];
    const needed = (0,collections/* withDependencies */.Og)(all, proof.deps.flatMap((id) => fresh.get(id) ?? []));
    const inputs = [proof, ...all.filter(({ id }) => needed.has(id))].flatMap((each) => each.inputs);
    // If Cargo rebuilt a dependency after all, it would document over what is in place. So its variables are checked here.
    const variables = inputs
        .filter(inputs_input/* isAboutVariables */.ri)
        .filter((input) => !('name' in input) || input.name !== trace_variables/* COMMAND */.Wr);
    const changes = await reader.changes([
        { inputs: proof.inputs.filter((input) => !(0,inputs_input/* isAboutVariables */.ri)(input)) },
    ]);
    return (proof.deps.every((id) => fresh.has(id)) &&
        changes.size === 0 &&
        variables.every((input) => (0,state_variables/* isAsBuilt */.NF)(input, reader.env)));
}

// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
// EXTERNAL MODULE: ./src/cargo/build-dir/usage.ts
var usage = __webpack_require__(26142);
// EXTERNAL MODULE: ./src/freshness/ledger.ts
var freshness_ledger = __webpack_require__(93798);
// EXTERNAL MODULE: ./src/freshness/on-disk.ts + 2 modules
var on_disk = __webpack_require__(94886);
// EXTERNAL MODULE: ./src/freshness/proof.ts
var freshness_proof = __webpack_require__(25153);
// EXTERNAL MODULE: ./src/freshness/verdict.ts
var verdict = __webpack_require__(38398);
;// CONCATENATED MODULE: ./src/inputs/trace/notes.ts
/** Notes for the tracer inside one Cargo command, which tracer/driver.c reads. */




/**
 * Lets this Cargo use a held unit, if it has the variables that the unit was built with. They are compared there,
 * since a subcommand such as llvm-cov sets some on its way to Cargo.
 */
function noteRelease(directory, { hashFile, hash, inputs, below }) {
    const lines = inputs.flatMap((input) => {
        if (input.kind === 'variable')
            return input.by === undefined ? [] : [`${input.name}=${input.state}`];
        if (input.kind !== 'environment')
            return [];
        const listed = input.entries.map(([name, state]) => (state === trace_variables/* SET */.rK ? `?${name}=` : `${name}=${state}`));
        return ['*', ...listed, ...trace_variables/* PASSING */.KA.map((start) => `?${start}`)];
    });
    writeNote(directory, 'release', hashFile, `${[hash, ...lines, ...below.map((file) => `>${file}`)].join('\n')}\n\0`);
}
/** Has a restored OUT_DIR emptied if its script runs after all. */
function noteRestoredOutput(directory, outDirectory) {
    writeNote(directory, 'empty', outDirectory, '');
}
function writeNote(directory, verb, about, text) {
    const stats = (0,errors/* unlessMissing */.F2)(() => external_node_fs_default().statSync(about, { bigint: true }));
    const numbers = stats && [stats.dev, stats.ino].map((number) => number.toString(16).padStart(16, '0'));
    if (numbers)
        external_node_fs_default().writeFileSync(external_node_path_default().join(directory, `${verb}-${numbers.join('')}`), text);
}

// EXTERNAL MODULE: ./src/snapshot/cached-job.ts
var cached_job = __webpack_require__(64246);
// EXTERNAL MODULE: ./src/restore/commit/input-times.ts
var input_times = __webpack_require__(10085);
// EXTERNAL MODULE: ./src/restore/commit/invalidate.ts
var invalidate = __webpack_require__(72805);
;// CONCATENATED MODULE: ./src/restore/commit/release.ts
/**
 * Just before a Cargo command, judges the restored units that the job has not used yet against the files as they are
 * now. Steps since the restore may have changed them, in ways that Cargo would miss. A unit that the job has built or
 * used is left to Cargo, as in a clean checkout.
 *
 * Nothing is thrown away, since a later command may find a unit fresh again: a stale one is held. A fresh one with
 * inputs that only a trace knows stays held too, with its dependents, and a note lets the tracer release it when this
 * very Cargo looks at it. So a Cargo that passes us by builds it again.
 */


















/** Gives the restored units that this Cargo will find fresh, if its variables are theirs. */
async function releaseUnits(job, start, next) {
    const { roots } = job.project;
    const ledger = (0,freshness_ledger/* usableUnits */.wF)(roots, (0,freshness_ledger/* readLedger */.SC)(job.stateDirectory));
    const restored = [...ledger.entries.values()].flatMap((entry) => asRestored(entry, roots, start) ?? []);
    const reader = new state_reader/* InputReader */.i(job.project, next.env);
    const fresh = await freshAmong(restored, reader);
    const isFresh = new Set(fresh);
    const unused = restored.filter(({ used }) => !used);
    for (const unit of unused.filter((each) => !isFresh.has(each)))
        hold(unit, next.notes !== undefined);
    if (!next.isCrowded && !restored.some(({ used }) => used))
        await pinAgain(job, start, fresh, reader);
    const stamps = next.isCrowded ? new Map() : await stampAgain(job, ledger, fresh);
    const proofs = fresh.map(({ entry }) => entry.proof);
    const forTracer = (0,collections/* withDependents */.hO)(proofs, proofs.filter(freshness_proof/* hasHiddenInputs */.c4));
    for (const { entry, hashFile } of fresh.filter((unit) => unit.held)) {
        const { id, hash, inputs, deps } = entry.proof;
        const below = deps.flatMap((dependency) => forTracer.has(dependency) ? ((0,inputs_roots/* fromPortable */.w8)(roots, dependency) ?? []) : []);
        if (!forTracer.has(id))
            (0,commit_stamp/* commitUnit */.q5)(hashFile, hash, stamps.get(id) ?? entry.stamp, false);
        else if (next.notes)
            noteRelease(next.notes, { hashFile, hash, inputs, below });
    }
    for (const { entry, hashFile } of unused)
        if (next.notes && (0,layout/* roleOf */.kp)(entry.proof.name) === 'script-run')
            noteRestoredOutput(next.notes, (0,layout/* outDirectoryOf */.V5)(hashFile));
    const usable = [...restored.filter(({ used }) => used), ...fresh];
    return new Map(usable.map(({ entry: { proof } }) => [proof.id, proof]));
}
/** Undefined for a unit that this job did not restore, or that Cargo has since begun to build again. */
function asRestored(entry, roots, { recordsReads }) {
    const { proof, stamp } = entry;
    const hashFile = (0,inputs_roots/* fromPortable */.w8)(roots, proof.id);
    if (stamp === undefined || hashFile === undefined)
        return undefined;
    const { hash, held, considered, mtime } = (0,usage/* readHashFile */.rE)(hashFile);
    if (hash !== proof.hash || Math.abs(mtime - stamp) > 0.5)
        return undefined;
    const used = !held && ((0,freshness_proof/* hasHiddenInputs */.c4)(proof) || (considered && recordsReads));
    return { entry: { ...entry, stamp }, hashFile, held, used };
}
/** The unused units that are fresh, dependencies first. Their variables are for Cargo and the tracer to compare. */
async function freshAmong(restored, reader) {
    const proofs = restored.map(({ entry: { proof }, used }) => ({
        ...proof,
        inputs: used ? [] : proof.inputs.filter((input) => !(0,inputs_input/* isAboutVariables */.ri)(input)),
    }));
    const verdicts = (0,verdict/* judge */.S4)(proofs, await reader.changes(proofs), reader.project.roots);
    return restored.filter(({ entry, used }) => !used && verdicts.get(entry.proof.id)?.fresh);
}
/** Without the tracer, nothing could empty OUT_DIR just when the script runs, so its run is given up now. */
function hold({ entry: { proof, stamp }, hashFile, held }, isTraced) {
    if (!isTraced && (0,layout/* roleOf */.kp)(proof.name) === 'script-run')
        (0,invalidate/* discardRun */.E6)(hashFile);
    else if (!held)
        (0,commit_stamp/* commitUnit */.q5)(hashFile, proof.hash, stamp, true);
}
/** Setting sources back would hide an edit from a unit that has been built, so it is done only before the first. */
async function pinAgain(job, start, fresh, reader) {
    if (!(0,cached_job/* cachesUnit */.i)(job.options, true) || !(await (0,pin/* hasLostPin */.Yn)(reader)))
        return;
    const stamped = new Map(fresh.map(({ entry }) => [entry.proof.id, entry.stamp]));
    const isNew = (unit) => unit.started > (stamped.get(unit.id) ?? start.since) + 0.5;
    if ([...(0,on_disk/* scanBuildDirectories */.z)(job.project).units.values()].some(isNew))
        return;
    await (0,pin/* pinSources */._f)(fresh.map(({ entry }) => entry.proof), reader, start.since);
}
/** A step may have written an input again with the same content. Gives the new stamp of each unit that needed one. */
async function stampAgain(job, ledger, fresh) {
    const due = new Set();
    for (const { entry: { proof, stamp }, } of fresh)
        if (proof.deps.some((id) => due.has(id)) || (0,input_times/* hasNewerInput */.s)(proof, stamp, job.project.roots))
            due.add(proof.id);
    if (due.size === 0)
        return new Map();
    const stamp = await (0,commit_stamp/* chooseStamp */.tZ)(external_node_path_default().join(job.stateDirectory, 'clock'));
    const { units } = (0,on_disk/* scanBuildDirectories */.z)(job.project);
    const intact = fresh.filter(({ entry }) => {
        const unit = units.get(entry.proof.id);
        return unit && due.has(unit.id) && (0,freshness_ledger/* sealOf */.Ru)(unit) === entry.seal;
    });
    for (const { entry: { proof }, hashFile, held, } of intact) {
        (0,commit_stamp/* stampFiles */.H0)(units.get(proof.id)?.files.map((file) => file.path) ?? [], stamp);
        (0,commit_stamp/* commitUnit */.q5)(hashFile, proof.hash, stamp, held);
    }
    const stampedUnits = (0,on_disk/* scanBuildDirectories */.z)(job.project).units;
    const entries = new Map(ledger.entries);
    for (const { entry } of intact) {
        const unit = stampedUnits.get(entry.proof.id);
        if (unit)
            entries.set(unit.id, { ...entry, seal: (0,freshness_ledger/* sealOf */.Ru)(unit), stamp });
    }
    (0,freshness_built/* recordProofs */.l)(job, { ...ledger, entries }, false);
    return new Map(intact.map(({ entry }) => [entry.proof.id, stamp]));
}

// EXTERNAL MODULE: ./src/system/bundle.ts
var bundle = __webpack_require__(48269);
// EXTERNAL MODULE: ./src/system/lock.ts
var lock = __webpack_require__(36714);
;// CONCATENATED MODULE: ./src/build/watch.ts
/**
 * Each Cargo command takes one path, whether `command`, `cargo thaw` or a later step's wrapper starts it:
 *
 *     judge the units not used yet → run Cargo, traced → prove what it built
 *
 * commands.ts runs our own commands along it, and verify.ts compares what they built with the cache.
 */
















/** For a job in which we never see Cargo run. */
const UNWATCHED = { runs: '' };
async function watchFor({ format, cacheTargets }, runs, log) {
    // Under `cmd-format` the first program is not Cargo, and may not even run it on this machine.
    if (!cacheTargets || format.length > 1)
        return { runs };
    const tracer = await installTracer(external_node_path_default().join((0,bundle/* distDirectory */.i)(), 'tracer'), process.env);
    if (tracer.library === undefined && process.platform === 'linux')
        log.notice(`Builds are not traced, because ${tracer.why}`);
    return { runs, library: tracer.library };
}
/** `run` starts Cargo, through the interposer if it is given one. It is called whatever goes wrong on our side. */
async function watchCargo(jobs, watch, how, run, log, hasSucceeded = () => false) {
    const warn = (error) => void log.warning(`Cannot watch Cargo: ${(0,errors/* messageOf */.bD)(error)}`);
    const { library } = watch;
    const { directory, documenting = [] } = (await prepare(jobs, watch, how).catch(warn)) ?? {};
    const isTraced = library !== undefined && directory !== undefined && (0,system_files/* lstat */.$1)(library) !== undefined;
    const result = await run(isTraced ? (launch) => underTracer(library, directory, launch) : undefined).finally(() => (directory ? Promise.resolve(directory).then(trace_runs/* endRun */.lb).catch(warn) : undefined));
    if (isTraced && hasSucceeded(result))
        for (const each of documenting)
            await keepNewDocumentation(each, watch, directory, how.env).catch(warn);
    return result;
}
async function keepNewDocumentation({ job, start, occasion }, { runs }, directory, env) {
    await withLedger(job, async () => {
        const built = await (0,freshness_built/* proveBuilt */.N)(job, start, new trace_runs/* Runs */.n2(runs), false);
        await (0,documentation/* setDocumentationAside */.v1)(job, built, { occasion, start, env, traces: (0,trace_runs/* documentationTraces */.Rv)(directory) });
    });
}
/** Cargo as these jobs want it started. A developer's own builds stay incremental, or not, as they were. */
function launchFor(jobs, plain, cwd) {
    const wanting = jobs.filter(({ options }) => options.incremental && options.inCi);
    const roots = wanting.flatMap(({ project }) => project.workspaces.map(({ root }) => root));
    return wanting.length > 0 ? (0,incremental/* withIncremental */.D)(plain, cwd, roots) : plain;
}
async function prepare(jobs, { runs, library }, { env, cwd, isDirect, command }) {
    const directory = (0,trace_runs/* beginRun */.Te)(runs, env, isDirect, jobs.flatMap(({ job }) => job.project.policy.allowVariables));
    const documenting = [];
    const documents = library !== undefined && command !== undefined && (0,run_command/* subcommandOf */.b8)(command) === 'doc';
    for (const { job, start } of jobs.filter((each) => each.job.options.inCi)) {
        await withLedger(job, async () => {
            (0,superseded/* bringSupersededBack */.E)(job.stateDirectory);
            const isCrowded = new trace_runs/* Runs */.n2(runs).areOthersActive;
            const fresh = await releaseUnits(job, start, { env, notes: library && directory, isCrowded });
            if (!documents ||
                isCrowded ||
                !(0,cached_job/* cachesUnit */.i)(job.options, true) ||
                (0,documentation/* documentationOnDisk */.Re)(job.project).length > 0)
                return;
            const occasion = (0,documentation/* occasionOf */.zC)(job, [command.toolchain ?? '', ...command.args], cwd, env);
            if (!(await placeDocumentation(job, start, { occasion, env, fresh })))
                documenting.push({ job, start, occasion });
        });
    }
    return { directory, documenting };
}
/** Proves the new units before a later step can disturb what shows how they were built. */
async function proveAfterCargo(jobs, { runs: directory, library }) {
    // A workspace that could not be read is proven by the post step, which reads it again.
    const readable = jobs.filter(({ job }) => job.unread.length === 0);
    const runs = new trace_runs/* Runs */.n2(directory);
    // With the tracer on, a command that left no trace built nothing that we could know more of now than later.
    const mayHaveBuilt = library === undefined || runs.hasTraces();
    for (const { job, start } of mayHaveBuilt ? readable : [])
        await withLedger(job, async () => {
            const built = await (0,freshness_built/* proveBuilt */.N)(job, start, new trace_runs/* Runs */.n2(directory), false);
            if (!runs.areOthersActive)
                (0,superseded/* hideSuperseded */.v)(job.stateDirectory, built);
        });
    if (readable.length === jobs.length && !runs.areOthersActive)
        runs.removeTraces();
}
/** `cargo clean` takes our directory too, and then nothing is left to judge or to keep. */
async function withLedger(job, step) {
    if (job.project.workspaces.some(({ buildDirectory }) => (0,system_files/* lstat */.$1)(buildDirectory))) {
        external_node_fs_default().mkdirSync(job.stateDirectory, { recursive: true });
        await (0,lock/* withLock */.k)(external_node_path_default().join(job.stateDirectory, 'lock'), step);
    }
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
/** The profile directory in a unit's id, in either layout. */
function profileOf(id) {
    return id.replace(/\/(\.fingerprint\/[^/]+|build\/[^/]+\/[^/]+\/fingerprint)\/[^/]+$/, '');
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

/***/ 78130:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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

/***/ 2206:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G4: () => (/* binding */ isOnlyChecked),
/* harmony export */   OH: () => (/* binding */ textDepInfoOf),
/* harmony export */   Ty: () => (/* binding */ scanUnits),
/* harmony export */   tb: () => (/* binding */ isMacro)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30645);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47711);
/* harmony import */ var _usage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26142);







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
/** What `cargo check` makes of a target: metadata, and no code. */
function isOnlyChecked({ files }) {
    return (files.some((file) => file.path.endsWith('.rmeta')) && !files.some((file) => file.path.endsWith('.rlib')));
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
    const { hash, held, considered, mtime: finished } = (0,_usage_js__WEBPACK_IMPORTED_MODULE_4__/* .readHashFile */ .rE)(place.hashFile);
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

/***/ 26142:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fr: () => (/* binding */ markUnread),
/* harmony export */   OH: () => (/* binding */ recordsReads),
/* harmony export */   _r: () => (/* binding */ HELD),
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
        return { hash: '', held: false, considered: false, mtime: 0 };
    const considered = stats.atimeMs !== UNREAD_SECONDS * 1000;
    const text = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(file) ?? '';
    if (!considered)
        markUnread(file, stats.mtimeMs);
    return { hash: text.replace(HELD, ''), held: text.startsWith(HELD), considered, mtime: stats.mtimeMs };
}
/** Whether reading a file in this place updates its atime. */
function recordsReads(scratchFile) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(scratchFile, 'probe');
    markUnread(scratchFile, Date.now());
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(scratchFile);
    return readHashFile(scratchFile).considered;
}


/***/ }),

/***/ 92322:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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
    const rustc = (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .textAt */ .$6)(table, 'build', 'rustc');
    // A program named with a slash is relative to the directory that holds `.cargo`.
    if (rustc && /[\\/]/.test(rustc))
        (0,_toml_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)(table, 'build').rustc = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(file, '../..', rustc);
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
/* harmony export */   _H: () => (/* binding */ makeLockfile),
/* harmony export */   eW: () => (/* binding */ buildersOf),
/* harmony export */   fy: () => (/* binding */ outputDirectories)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76578);
/* harmony import */ var _system_memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65366);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _run_launcher_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37016);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92322);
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
    const answer = await (0,_run_launcher_js__WEBPACK_IMPORTED_MODULE_3__/* .ask */ .kA)({ ...launcher, env }, launcher.cargo, argumentsFor(query, METADATA));
    // A `cmd-format` wrapper may print lines of its own.
    const json = answer.stdout.split('\n').findLast((line) => line.startsWith('{"'));
    if (!answer.ok || !json)
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`Cargo cannot read the workspace: ${(0,_run_launcher_js__WEBPACK_IMPORTED_MODULE_3__/* .complaint */ .U4)(answer)}`);
    (0,_system_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .spareMemoryFor */ .ke)(json.length);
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
    return workspaces.filter((workspace) => outputDirectories(workspace).some((top) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(top, file)));
}
/** Has Cargo write the lockfile as the build would, unless it finds one. Where this fails, so does the build. */
async function makeLockfile(launcher, query) {
    const run = (subcommand) => (0,_run_launcher_js__WEBPACK_IMPORTED_MODULE_3__/* .ask */ .kA)(launcher, launcher.cargo, argumentsFor(query, [subcommand]));
    // `generate-lockfile` moves every version, and a `cmd-format` wrapper may name a lockfile that we do not know of.
    if (/Cargo\.lock must exist/.test((await run('pkgid')).stderr))
        await run('generate-lockfile');
}
async function movedLockfile(launcher, query) {
    const { cwd, env } = launcher;
    if (query.lockfile)
        return node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, query.lockfile);
    const configured = (0,_config_js__WEBPACK_IMPORTED_MODULE_4__/* .configuredPath */ .IS)((0,_config_js__WEBPACK_IMPORTED_MODULE_4__/* .loadConfig */ .Z9)(cwd, env, query.configs), cwd, 'resolver', 'lockfile-path');
    if (configured === undefined)
        return undefined;
    // Cargo honours the setting from 1.97, and before that with a feature. Only one that does refuses a wrong name.
    const configs = [...query.configs, 'resolver.lockfile-path="not-a-lockfile"'];
    const answer = await (0,_run_launcher_js__WEBPACK_IMPORTED_MODULE_3__/* .ask */ .kA)(launcher, launcher.cargo, argumentsFor({ ...query, configs }, METADATA));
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

/***/ 37016:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   He: () => (/* binding */ invocation),
/* harmony export */   U4: () => (/* binding */ complaint),
/* harmony export */   YT: () => (/* binding */ notInstalled),
/* harmony export */   eC: () => (/* binding */ quoteForShell),
/* harmony export */   kA: () => (/* binding */ ask),
/* harmony export */   y0: () => (/* binding */ NotInstalled)
/* harmony export */ });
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

/***/ 86203:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $R: () => (/* binding */ buildsNothing),
/* harmony export */   XU: () => (/* binding */ compiles),
/* harmony export */   f: () => (/* binding */ BUILDING_NOTHING),
/* harmony export */   hJ: () => (/* binding */ onlyBuilding),
/* harmony export */   nY: () => (/* binding */ planRun),
/* harmony export */   x: () => (/* binding */ startsNoOtherCargo)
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
/** Whether every unit that it builds is built with its own variables. A program that it runs may be an xtask. */
function startsNoOtherCargo(command) {
    return compiles(command) && (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .subcommandOf */ .b8)(command) !== 'run';
}
/** The arguments of a command that builds the same units and runs no test or program, where there is one. */
function onlyBuilding(args) {
    const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .expandAliases */ .hB)((0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCommand */ .RM)(args), {});
    const [own, at] = [(0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .ownArguments */ .br)(command), command.subcommandIndex];
    const toolchain = command.toolchain ? [`+${command.toolchain}`] : [];
    const subcommand = (0,_command_js__WEBPACK_IMPORTED_MODULE_0__/* .subcommandOf */ .b8)(command) ?? '';
    if (subcommand === 'run')
        return [...toolchain, ...own.with(at, 'build')];
    const runsTests = /^(test|bench)$/.test(subcommand) || (subcommand === 'nextest' && own[at + 1] === 'run');
    if (runsTests)
        return [...toolchain, ...own.filter((word) => word !== '--no-run'), '--no-run'];
    return compiles(command) && subcommand !== 'fix' ? args : undefined;
}


/***/ }),

/***/ 91959:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ proveBuilt),
/* harmony export */   l: () => (/* binding */ recordProofs)
/* harmony export */ });
/* harmony import */ var _inputs_state_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15115);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93798);
/* harmony import */ var _on_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94886);
/* harmony import */ var _origins_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34288);
/* harmony import */ var _superseded_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60643);





/** Brings the ledger up to date. `isLast` is false where the job may yet run Cargo. */
async function proveBuilt(job, start, runs, isLast = true) {
    const { project, stateDirectory } = job;
    (0,_superseded_js__WEBPACK_IMPORTED_MODULE_4__/* .bringSupersededBack */ .E)(stateDirectory);
    const reader = new _inputs_state_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .InputReader */ .i(project, process.env);
    const ledger = (0,_ledger_js__WEBPACK_IMPORTED_MODULE_1__/* .readLedger */ .SC)(stateDirectory);
    const before = (0,_ledger_js__WEBPACK_IMPORTED_MODULE_1__/* .usableUnits */ .wF)(project.roots, ledger);
    // Another checkout's restore since ours, as during a long `cargo thaw run`, means that it may have built any unit.
    const alone = !ledger || (0,_ledger_js__WEBPACK_IMPORTED_MODULE_1__/* .hasSameRoots */ .ux)(project.roots, ledger);
    const known = alone ? start : { ...start, since: Infinity, trustsEarlier: false };
    const onDisk = await (0,_on_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .proveUnitsOnDisk */ .o)(reader, known, before, runs);
    const stampOf = (id) => (before.entries.get(id) ?? before.refused.get(id))?.stamp;
    const units = [...onDisk.units.values()];
    // While another Cargo is at work, a new unit may lack nothing but a dependency that is about to finish.
    const isFinal = (unit) => unit.hash !== '' && (!runs.areOthersActive || before.entries.has(unit.id) || before.refused.has(unit.id));
    const refused = new Map(units.flatMap((unit) => {
        const verdict = onDisk.unproven.get(unit.id);
        return alone && verdict && isFinal(unit)
            ? [[unit.id, { seal: (0,_ledger_js__WEBPACK_IMPORTED_MODULE_1__/* .sealOf */ .Ru)(unit), verdict, stamp: stampOf(unit.id) }]]
            : [];
    }));
    recordProofs(job, { entries: onDisk.proven, refused }, isLast);
    // The stamp was set through a float, so it may read back a fraction of a microsecond off.
    const isCompiled = (unit) => unit.started > Math.max(start.since, stampOf(unit.id) ?? 0) + 0.5;
    (0,_origins_js__WEBPACK_IMPORTED_MODULE_3__/* .recordOrigins */ .t)(stateDirectory, onDisk, (unit) => alone && (isCompiled(unit) || onDisk.proven.has(unit.id)));
    const used = units.filter((unit) => isCompiled(unit) || (!unit.held && (unit.considered || !start.recordsReads)));
    const compiled = units.filter(isCompiled);
    const unwatched = compiled.filter((unit) => runs.during(unit).length === 0);
    return { onDisk, reader, compiled, used: new Set(used.map(({ id }) => id)), unwatched, refused };
}
function recordProofs(job, { entries, refused }, complete) {
    (0,_ledger_js__WEBPACK_IMPORTED_MODULE_1__/* .writeLedger */ .XL)(job.stateDirectory, {
        roots: job.project.roots,
        keyParts: job.key.parts,
        complete,
        entries,
        refused,
    });
}


/***/ }),

/***/ 78577:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HB: () => (/* binding */ localPackages),
/* harmony export */   Re: () => (/* binding */ documentationOnDisk),
/* harmony export */   Um: () => (/* binding */ DocumentationSchema),
/* harmony export */   cJ: () => (/* binding */ documentationDirectory),
/* harmony export */   e$: () => (/* binding */ keepDocumentation),
/* harmony export */   l0: () => (/* binding */ DOCUMENTATION),
/* harmony export */   v1: () => (/* binding */ setDocumentationAside),
/* harmony export */   v7: () => (/* binding */ keptDocumentation),
/* harmony export */   zC: () => (/* binding */ occasionOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(77934);
/* harmony import */ var _cargo_build_dir_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30645);
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47711);
/* harmony import */ var _cargo_project_config_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92322);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9157);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50968);
/* harmony import */ var _inputs_secrets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34036);
/* harmony import */ var _inputs_trace_trace_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(45817);
/* harmony import */ var _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(97478);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(45198);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(69145);
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(95064);
/* harmony import */ var _prove_coverage_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(53342);
/* harmony import */ var _prove_timing_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(45154);
/**
 * Documentation is cached as a whole.
 *
 * rustdoc merges each crate into a shared search index and shared lists of implementations, and takes nothing out of
 * them. So only a directory that one command made from nothing equals a clean build's. When a traced `cargo doc` has
 * made one, it is copied aside, with a proof. A later job puts it in place just before the same command, if nothing
 * that rustdoc read has changed. Otherwise Cargo finds no documentation, and makes all of it.
 */


















const DocumentationSchema = valibot__WEBPACK_IMPORTED_MODULE_16__/* .object */ .Ikc({
    /** Stands for the command, its variables and configuration, the targets of the workspaces, and where all that lies. */
    occasion: valibot__WEBPACK_IMPORTED_MODULE_16__/* .string */ .YjP(),
    inputs: valibot__WEBPACK_IMPORTED_MODULE_16__/* .array */ .YOg(_inputs_input_js__WEBPACK_IMPORTED_MODULE_5__/* .InputSchema */ .sd),
    /** The units that rustdoc was given. */
    deps: valibot__WEBPACK_IMPORTED_MODULE_16__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_16__/* .string */ .YjP()),
    /** Cargo fingerprints documentation by the time of each local package's newest file: see restore/commit/pin.ts. */
    pins: valibot__WEBPACK_IMPORTED_MODULE_16__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_16__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_16__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_16__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_16__/* .safeInteger */ .Y2b())),
    /** The portable paths of the directories and files that were copied aside, each under its index. */
    places: valibot__WEBPACK_IMPORTED_MODULE_16__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_16__/* .string */ .YjP()),
});
/** Where the copy lies. */
const DOCUMENTATION = { root: 'documentation', path: '{documentation}/copy' };
function documentationDirectory(stateDirectory) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(stateDirectory, 'documentation');
}
function keptDocumentation(stateDirectory) {
    return (0,_system_state_js__WEBPACK_IMPORTED_MODULE_13__/* .readState */ .u)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(documentationDirectory(stateDirectory), 'proof'));
}
function keepDocumentation(stateDirectory, kept) {
    (0,_system_state_js__WEBPACK_IMPORTED_MODULE_13__/* .writeState */ .J)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(documentationDirectory(stateDirectory), 'proof'), kept);
}
function occasionOf({ project, key }, args, cwd, env) {
    const variables = Object.entries(env).map(([name, value]) => (0,_inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_9__/* .passingStart */ .Mv)(name) ? undefined : [name, (0,_inputs_secrets_js__WEBPACK_IMPORTED_MODULE_7__/* .looksSecret */ .n0)({ name, value }) || value]);
    const targets = project.workspaces.flatMap(({ members }) => members.map((member) => member.targets));
    const config = (0,_cargo_project_config_js__WEBPACK_IMPORTED_MODULE_4__/* .mergedTables */ .G4)((0,_cargo_project_config_js__WEBPACK_IMPORTED_MODULE_4__/* .loadConfig */ .Z9)(cwd, env, []));
    return (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_10__/* .digest */ .br)([args, cwd, variables.filter(Boolean).sort(), config, targets, project.roots, key.parts]);
}
/** The directories in which Cargo would put documentation, and has some. */
function documentationOnDisk({ workspaces }) {
    const parents = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_17__/* .unique */ .Am)(workspaces.map(({ targetDirectory }) => targetDirectory)).flatMap((target) => [
        target,
        ...(0,_system_files_js__WEBPACK_IMPORTED_MODULE_11__/* .entriesOf */ .Mc)(target).map(({ name }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(target, name)),
    ]);
    return parents
        .map((parent) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, 'doc'))
        .filter((directory) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_11__/* .entriesOf */ .Mc)(directory).length > 0);
}
/** After a command that began without any documentation, and succeeded. Keeps nothing unless all of it is proven. */
async function setDocumentationAside(job, { onDisk, reader, compiled }, { occasion, start, traces, env, }) {
    const units = compiled.filter(({ name }) => (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .roleOf */ .kp)(name) === 'doc').sort((a, b) => a.started - b.started);
    const [first] = units;
    const own = new Set(units.map(({ id }) => id));
    const deps = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_17__/* .unique */ .Am)(units.flatMap((unit) => unit.deps)).filter((id) => !own.has(id));
    const isWhole = units.every(({ hash }) => hash) &&
        traces.length >= units.length &&
        deps.every((id) => onDisk.proven.has(id));
    if (!first || !isWhole)
        return;
    const directories = documentationOnDisk(job.project);
    const read = readBy(traces, directories, onDisk, env);
    const pins = pinsOf(units, job.project);
    if (!read || !pins)
        return;
    const manifests = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_17__/* .unique */ .Am)([...pins.keys(), ...job.project.workspaces.map(({ root }) => root)]).map((root) => ({ kind: 'file', origin: 'tool', path: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, 'Cargo.toml') }));
    const timing = new _prove_timing_js__WEBPACK_IMPORTED_MODULE_15__/* .InputTiming */ .N(onDisk.records, reader, start);
    const inputs = new Set(read.variables);
    for (const name of [...manifests, ...read.names]) {
        const input = await reader.capture(name);
        if ((await timing.changedAfterStart(first, name, input)) !== undefined)
            return;
        inputs.add(await timing.withLateness(name, input));
    }
    // With its note of rustdoc's version, Cargo itself clears the documentation of another.
    const notes = directories.flatMap((directory) => ['..', '../..'].map((up) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, up, '.rustdoc_fingerprint.json')));
    const builds = job.project.workspaces.map(({ buildDirectory }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(buildDirectory, '.rustdoc_fingerprint.json'));
    const places = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_17__/* .unique */ .Am)([
        ...directories,
        ...units.map(({ hashFile }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(hashFile)),
        ...[...notes, ...builds].filter(_system_files_js__WEBPACK_IMPORTED_MODULE_11__/* .lstat */ .$1),
    ]);
    const aside = documentationDirectory(job.stateDirectory);
    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_11__/* .remove */ .TF)(aside);
    for (const [index, place] of places.entries())
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().cpSync(place, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(aside, 'copy', String(index)), {
            recursive: true,
            mode: (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).COPYFILE_FICLONE,
        });
    const portable = (file) => (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_6__/* .toPortable */ .BH)(job.project.roots, file);
    keepDocumentation(job.stateDirectory, {
        proof: {
            occasion,
            inputs: [...inputs],
            deps,
            pins: Object.fromEntries([...pins].map(([root, seconds]) => [portable(root), seconds])),
            places: places.map(portable),
        },
        seals: new Map(deps.map((id) => [id, onDisk.proven.get(id)?.seal ?? ''])),
    });
}
/** Undefined where the traces give no bound on the inputs. */
function readBy(traces, directories, { records, proven }, env) {
    const coverage = new _prove_coverage_js__WEBPACK_IMPORTED_MODULE_14__/* .Coverage */ .x(records, proven);
    const isOutput = (file) => directories.some((directory) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_12__/* .isInside */ .FK)(directory, file));
    const by = 'rustdoc';
    const all = traces.map((trace) => (0,_inputs_trace_trace_js__WEBPACK_IMPORTED_MODULE_8__/* .readTrace */ .c)({
        trace,
        local: true,
        project: records.project,
        script: by,
        ownDirectory: directories[0] ?? '',
        isCovered: (file) => isOutput(file) || coverage.ownerOf(file) !== undefined || /\/(deps|build)$/.test(file),
        packageOf: (library) => coverage.ownerOf(library)?.package ?? node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(library),
        isTrusted: () => false,
        ownText: () => '',
    }));
    const isBounded = ({ unbounded, seesRawCalls, writes }) => !unbounded && seesRawCalls && writes.every(({ text }) => isOutput(text));
    // `env!` is rustdoc's own asking. All variables but those that differ in every run count in any case.
    const asked = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_17__/* .unique */ .Am)(traces.flatMap(({ events, setByCargo }) => events.flatMap(({ kind, text }) => (kind === 'variable' && !setByCargo.has(text) ? text : []))));
    if (!all.every(isBounded) || asked.some((name) => (0,_inputs_secrets_js__WEBPACK_IMPORTED_MODULE_7__/* .looksSecret */ .n0)({ name, value: env[name] })))
        return undefined;
    return {
        names: all.flatMap(({ inputs }) => inputs),
        variables: asked.filter(_inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_9__/* .passingStart */ .Mv).map((name) => ({
            kind: 'variable',
            name,
            declared: false,
            state: (0,_inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_9__/* .tracedState */ .nk)(env[name]),
            atRestore: _inputs_input_js__WEBPACK_IMPORTED_MODULE_5__/* .ABSENT */ .sj,
            by,
        })),
    };
}
/** By package directory. Undefined where the manifest of one was not its newest file, at a whole second. */
function pinsOf(units, project) {
    const pinned = localPackages(project.workspaces).map((root) => [
        root,
        ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_11__/* .stat */ .dJ)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, 'Cargo.toml'))?.mtimeMs ?? 0.5) / 1000,
    ]);
    const isRepeatable = ({ fingerprint }) => {
        const newest = fingerprint && (0,_cargo_build_dir_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__/* .newestFileOf */ .K)(fingerprint);
        return !newest || (newest.whole && node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(newest.file) === 'Cargo.toml');
    };
    return units.every(isRepeatable) && pinned.every(([, seconds]) => Number.isInteger(seconds))
        ? new Map(pinned)
        : undefined;
}
/** The directories of the members and of their path dependencies. */
function localPackages(workspaces) {
    const members = workspaces.flatMap((workspace) => workspace.members);
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_17__/* .unique */ .Am)(members.flatMap((member) => [
        node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(member.manifest_path),
        ...member.dependencies.flatMap((each) => each.path ?? []),
    ]));
}


/***/ }),

/***/ 93798:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ru: () => (/* binding */ sealOf),
/* harmony export */   SC: () => (/* binding */ readLedger),
/* harmony export */   XL: () => (/* binding */ writeLedger),
/* harmony export */   ux: () => (/* binding */ hasSameRoots),
/* harmony export */   wF: () => (/* binding */ usableUnits)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45198);
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95064);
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
    return (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .hashBytes */ .yi)(Buffer.from([unit.hash, ...files].join('\n')));
}
/** A build directory that another checkout used holds that checkout's paths. */
function usableUnits(roots, ledger) {
    return ledger && hasSameRoots(roots, ledger) ? ledger : { entries: new Map(), refused: new Map() };
}
function hasSameRoots(roots, ledger) {
    return Object.entries(ledger.roots).every(([name, root]) => (roots[name] ?? root) === root);
}


/***/ }),

/***/ 94886:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ proveUnitsOnDisk),
  z: () => (/* binding */ scanBuildDirectories)
});

// EXTERNAL MODULE: ./src/cargo/build-dir/units.ts
var units = __webpack_require__(2206);
// EXTERNAL MODULE: ./src/cargo/project/workspace.ts
var workspace = __webpack_require__(89699);
// EXTERNAL MODULE: ./src/inputs/input.ts
var input = __webpack_require__(9157);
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
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/cargo/project/toml.ts
var toml = __webpack_require__(1984);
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














/** Reads the records of scanned units, each once. */
class UnitRecords {
    scan;
    project;
    packages;
    known = new Map();
    constructor(scan, project) {
        this.scan = scan;
        this.project = project;
        this.packages = new Packages(project.workspaces, project.roots.home ?? '');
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
        if (!this.project.excluded.some((root) => (0,paths/* isInside */.FK)(root, file)))
            return false;
        return holds(unit) || this.dependenciesOf(unit).some(holds) || this.closure(unit).some(holds);
    }
    attempt(unit) {
        return (0,collections/* remember */.kY)(this.known, unit, () => {
            try {
                return unit.run ? this.readRun(unit, unit.run) : this.readCompiled(unit);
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
        const [crateRoot = ''] = depInfo.sources;
        // Cargo keeps the root file in its own dep-info only for a path package.
        const isPath = binary.files.some((entry) => (0,paths/* slashed */.df)(crateRoot).endsWith(`/${(0,paths/* slashed */.df)(entry.path)}`));
        const mounts = {
            build: this.buildMountOf(depInfo.outputs.find((output) => output.endsWith('.d')) ?? '', file),
            home: isPath ? undefined : (0,build_dir_mounts/* homeMount */.xb)(crateRoot, this.project.roots.home ?? ''),
        };
        const here = (source) => (0,build_dir_mounts/* throughMounts */.Q9)(mounts, source) ?? source;
        const found = this.packages.find(unit.package, here(crateRoot), file);
        if (!found)
            throw new Error('it belongs to none of the workspaces');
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
        const root = this.project.roots.home ?? '';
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

// EXTERNAL MODULE: ./src/inputs/roots.ts
var inputs_roots = __webpack_require__(50968);
// EXTERNAL MODULE: ./src/inputs/trace/runs.ts
var trace_runs = __webpack_require__(11169);
// EXTERNAL MODULE: ./src/freshness/ledger.ts
var freshness_ledger = __webpack_require__(93798);
// EXTERNAL MODULE: ./src/freshness/prove/prove.ts + 28 modules
var prove = __webpack_require__(77364);
// EXTERNAL MODULE: ./src/freshness/shared-outputs.ts
var shared_outputs = __webpack_require__(82209);
// EXTERNAL MODULE: ./src/freshness/verdict.ts
var verdict = __webpack_require__(38398);
;// CONCATENATED MODULE: ./src/freshness/on-disk.ts











function scanBuildDirectories({ workspaces, roots }) {
    const directories = (0,collections/* unique */.Am)(workspaces.flatMap(workspace/* outputDirectories */.fy));
    return (0,units/* scanUnits */.Ty)(directories, (hashFile) => (0,inputs_roots/* toPortable */.BH)(roots, hashFile));
}
/** A unit that is as the ledger left it keeps its proof, or its lack of one. Any other is proven anew. */
async function proveUnitsOnDisk(reader, start, ledger, runs = new trace_runs/* Runs */.n2()) {
    const records = new UnitRecords(scanBuildDirectories(reader.project), reader.project);
    const onDisk = { units: records.scan.units, records, proven: new Map(), unproven: new Map() };
    const prover = new prove/* Prover */.Xj(records, reader, start, runs, onDisk.proven);
    const shared = (0,shared_outputs/* findShared */.L)([...onDisk.units.values()], reader.project.workspaces);
    for (const unit of (0,collections/* dependenciesFirst */.Ie)(onDisk.units.values())) {
        const overwritten = unit.hash ? shared.get(unit) : undefined;
        const seal = (0,freshness_ledger/* sealOf */.Ru)(unit);
        const [known, refused] = [ledger.entries.get(unit.id), ledger.refused.get(unit.id)];
        const settled = overwritten ? (0,verdict/* stale */.ez)(overwritten) : refused?.seal === seal && refused.verdict;
        if (settled) {
            onDisk.unproven.set(unit.id, settled);
            continue;
        }
        // Stamping made its times say nothing, so a unit that the ledger knows is never proven by them.
        const result = known?.seal === seal ? await on_disk_confirm(known, ledger, onDisk, reader) : await prover.prove(unit);
        const inherited = unit.deps.map((id) => onDisk.unproven.get(id)).find((verdict) => verdict !== undefined);
        if ('proof' in result && !inherited)
            onDisk.proven.set(unit.id, result === known ? known : { proof: result.proof, seal });
        else if ('reason' in result && !(inherited && isOnlyConsequence(result.reason)))
            onDisk.unproven.set(unit.id, (0,verdict/* stale */.ez)(result.reason));
        else if (inherited)
            onDisk.unproven.set(unit.id, (0,verdict/* inherit */.IL)(inherited));
    }
    return onDisk;
}
/** A proof holds while the unit's dependencies, and what it left in the target directory, are as they were. */
async function on_disk_confirm(known, ledger, onDisk, reader) {
    const { proof } = known;
    const rebuilt = proof.deps.find((id) => !onDisk.proven.has(id) || onDisk.proven.get(id) !== ledger.entries.get(id));
    if (rebuilt !== undefined)
        return {
            reason: {
                kind: 'dependency-rebuilt',
                package: proof.package,
                dependency: onDisk.units.get(rebuilt)?.package,
            },
        };
    const [change] = (await reader.changes([{ inputs: proof.inputs.filter(input/* isWritten */.QH) }])).values();
    return change && 'path' in change ? { reason: { kind: 'output-changed', path: change.path } } : known;
}
function isOnlyConsequence({ kind }) {
    return kind === 'dependency-rebuilt' || kind === 'not-understood';
}


/***/ }),

/***/ 34288:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ unitsOfOthers),
/* harmony export */   t: () => (/* binding */ recordOrigins)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95064);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93798);
/**
 * Cargo names a member's units by its path within the workspace, so two checkouts that share a build directory
 * take each other's units for their own. This record says which workspace built each such unit, proven or not.
 * Unlike the ledger, it outlasts the jobs of other checkouts and projects.
 */




/** Notes the units that are known to be this checkout's, and forgets those that have been replaced. */
function recordOrigins(stateDirectory, onDisk, isOwn) {
    const old = readOrigins(stateDirectory);
    const origins = new Map();
    for (const unit of onDisk.units.values()) {
        const workspace = unit.hash && isOwn(unit) ? claimantOf(unit, onDisk) : undefined;
        const origin = workspace ? { seal: (0,_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .sealOf */ .Ru)(unit), workspace } : originOf(unit, old);
        if (origin)
            origins.set(unit.hashFile, origin);
    }
    (0,_system_state_js__WEBPACK_IMPORTED_MODULE_2__/* .writeState */ .J)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(stateDirectory, 'origins'), origins);
}
/** The units that another checkout built. With `suspectUnknown`, also those that nobody is known to have built. */
function unitsOfOthers(stateDirectory, onDisk, suspectUnknown) {
    const origins = readOrigins(stateDirectory);
    return [...onDisk.units.values()].filter((unit) => {
        const origin = originOf(unit, origins);
        if (!unit.hash || !(origin || suspectUnknown))
            return false;
        if (origin && onDisk.records.project.workspaces.some(({ root }) => root === origin.workspace))
            return false;
        return claimantOf(unit, onDisk) !== undefined;
    });
}
function readOrigins(stateDirectory) {
    return (0,_system_state_js__WEBPACK_IMPORTED_MODULE_2__/* .readState */ .u)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(stateDirectory, 'origins')) ?? new Map();
}
function originOf(unit, origins) {
    const origin = origins.get(unit.hashFile);
    return origin && origin.seal === (0,_ledger_js__WEBPACK_IMPORTED_MODULE_3__/* .sealOf */ .Ru)(unit) ? origin : undefined;
}
/** The workspace of this job that would take the unit for its own, wherever it was built. */
function claimantOf(unit, { records, proven }) {
    if (proven.get(unit.id)?.proof.local === false)
        return undefined;
    const pkg = records.glanceAt(unit)?.package;
    if (pkg)
        return pkg.source === 'path' && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isInside */ .FK)(pkg.workspaceRoot, pkg.root) ? pkg.workspaceRoot : undefined;
    return records.project.workspaces.find(({ members }) => members.some(({ name }) => name === unit.package))
        ?.root;
}


/***/ }),

/***/ 25153:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Gv: () => (/* binding */ ProofSchema),
/* harmony export */   c4: () => (/* binding */ hasHiddenInputs),
/* harmony export */   n: () => (/* binding */ onlyProof),
/* harmony export */   xO: () => (/* binding */ writtenBy)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77934);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9157);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50968);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);




/** What a unit was built from. While all of it holds, the unit is what a clean checkout would build. */
const ProofSchema = valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    /** The portable path of its hash file. */
    id: valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    package: valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    /** The name of its hash file. */
    name: valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    local: valibot__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY(),
    /** The content of its hash file. */
    hash: valibot__WEBPACK_IMPORTED_MODULE_3__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_3__/* .regex */ .yGV(/^[0-9a-f]{16}$/)),
    deps: valibot__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
    /** The roots whose paths are compiled in, and where they were. */
    boundTo: valibot__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
    /** For a script without `rerun-if` lines: the mtime that its package's manifest must have. */
    pin: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ directory: valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), seconds: valibot__WEBPACK_IMPORTED_MODULE_3__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_3__/* .safeInteger */ .Y2b()) })),
    seconds: valibot__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(),
    /** Stands for where all the roots were. Format 1 does not say. */
    builtAt: valibot__WEBPACK_IMPORTED_MODULE_3__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
    /** Digests of its fingerprint's fields, to say why Cargo built another. */
    traits: valibot__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
});
/** The proof alone, of a value that holds more. */
function onlyProof({ inputs, ...rest }) {
    return { ...valibot__WEBPACK_IMPORTED_MODULE_3__/* .parse */ .qgA(ProofSchema, rest), inputs };
}
/** The absolute paths of what a unit left in the target directory, beside its outputs. */
function writtenBy(proof, roots) {
    return (proof?.inputs ?? []).filter(_inputs_input_js__WEBPACK_IMPORTED_MODULE_0__/* .isWritten */ .QH).flatMap((input) => (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_1__/* .fromPortable */ .w8)(roots, input.path) ?? []);
}
/** In CI such a unit is held, until a traced Cargo that is about to use it has been checked against those inputs. */
function hasHiddenInputs({ inputs }) {
    return inputs.some(_inputs_input_js__WEBPACK_IMPORTED_MODULE_0__/* .isHiddenFromCargo */ .D_);
}
function placeOf(roots) {
    return (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(roots, 8);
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
/* harmony import */ var _inputs_trace_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55100);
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
            // For a script that watches `.git`, the commit is an input already, but the state of the work tree may not be.
            if (!file.includes('/.git/') && watched.some((each) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(each, file)))
                return true;
            if ((0,_inputs_trace_files_js__WEBPACK_IMPORTED_MODULE_2__/* .areaOf */ .d6)(file, this.records.project) !== 'build')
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

/***/ 17812:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ describeStart),
/* harmony export */   r: () => (/* binding */ stateAtStart)
/* harmony export */ });
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9157);
/* harmony import */ var _inputs_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51324);
/* harmony import */ var _inputs_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34036);
/* harmony import */ var _inputs_state_variables_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27330);
/* harmony import */ var _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97478);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31650);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93798);








function describeStart(project, since, ledger) {
    const { roots, workspaces, policy } = project;
    const variables = Object.entries(process.env).map(([name, value]) => {
        const isSecret = (0,_inputs_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .looksSecret */ .n0)({ name, value }) && !policy.allowVariables.includes(name);
        const states = isSecret
            ? { declared: _inputs_input_js__WEBPACK_IMPORTED_MODULE_0__/* .ABSENT */ .sj, traced: _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .SET */ .rK }
            : { declared: (0,_inputs_state_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .variableState */ .gY)(value), traced: (0,_inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .tracedState */ .nk)(value) };
        return [spelled(name), states];
    });
    const tops = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)([roots.checkout ?? '', ...workspaces.map(({ root }) => root)]);
    return {
        since,
        restoredAt: Infinity,
        recordsReads: false,
        variables: new Map(variables),
        rustcWrapper: (0,_inputs_state_variables_js__WEBPACK_IMPORTED_MODULE_3__/* .rustcWrapperState */ .Wq)(process.env),
        names: new Map(tops.map((top) => [top, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .entriesOf */ .Mc)(top).map(({ name }) => name)])),
        // Another checkout may have built into a directory outside this one, and a killed job leaves no record.
        trustsEarlier: !(0,_inputs_project_js__WEBPACK_IMPORTED_MODULE_1__/* .buildsOutsideCheckout */ .D2)(project) && (!ledger || (ledger.complete && (0,_ledger_js__WEBPACK_IMPORTED_MODULE_6__/* .hasSameRoots */ .ux)(roots, ledger))),
    };
}
function stateAtStart({ variables }, name, form) {
    return variables.get(spelled(name))?.[form] ?? _inputs_input_js__WEBPACK_IMPORTED_MODULE_0__/* .ABSENT */ .sj;
}
function spelled(name) {
    return process.platform === 'win32' ? name.toUpperCase() : name;
}


/***/ }),

/***/ 77364:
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
// EXTERNAL MODULE: ./src/inputs/recorded.ts
var recorded = __webpack_require__(46365);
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
// EXTERNAL MODULE: ./src/freshness/proof.ts
var proof = __webpack_require__(25153);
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
            recorded.depInfo?.sources[0] ?? '',
            ...(recorded.script?.exported ?? []),
            ...recorded.variables.flatMap((variable) => isOnlyIncluded(variable, recorded) ? [] : (variable.value ?? [])),
        ];
        const names = [
            ...texts.flatMap((text) => this.matcher.namesIn(text)),
            ...this.inGeneratedFiles(unit, written),
            ...(macros ? this.fromMacros(unit, recorded, macros) : []),
        ];
        return Object.fromEntries(names.sort().map((name) => [name, this.roots[name] ?? '']));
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
var units = __webpack_require__(2206);
;// CONCATENATED MODULE: ./src/inputs/purity/crate.ts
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

;// CONCATENATED MODULE: ./src/inputs/purity/crates.ts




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
        return (0,collections/* remember */.kY)(this.crates, unit, () => {
            const { package: pkg, sources } = this.records.of(unit);
            const role = (0,layout/* roleOf */.kp)(unit.name);
            return {
                package: unit.package,
                name: (0,layout/* crateNameOf */.Iq)(unit.name),
                version: pkg.version,
                local: pkg.source === 'path',
                kind: (0,units/* isMacro */.tb)(unit) ? 'macro' : role === 'script' || role === 'library' ? role : 'other',
                trusted: this.settings.of(pkg).trusted,
                sources,
                dependencies: this.compiledBelow(unit).map((dependency) => this.of(dependency)),
                manifest: external_node_path_default().join(pkg.root, 'Cargo.toml'),
            };
        });
    }
    /** Every macro that rustc could load for a unit. This needs no source, unlike finding those that it can name. */
    macrosBelow(unit) {
        return (0,collections/* remember */.kY)(this.macros, unit, () => (0,collections/* unique */.Am)(this.compiledBelow(unit).flatMap((library) => (0,units/* isMacro */.tb)(library) ? [library] : this.macrosBelow(library))));
    }
    compiledBelow(unit) {
        return this.records.dependenciesOf(unit).filter((dependency) => !dependency.run);
    }
}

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
            const own = linkedBy(macro).filter((crate) => crate !== macro && (crate.local || crate.package.startsWith(prefix)));
            return { ...macro, dependencies: own.map((crate) => ({ ...crate, dependencies: [] })) };
        });
        return this.scan.mentions(family, words).length > 0;
    }
}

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
    /** The first of these words in the statement, if it is as near as it would be in a signature or a type. */
    seek(from, ...words) {
        for (let index = from, steps = 0; index < this.stop(from) && steps < 128; steps++) {
            if (words.includes(this.at(index)))
                return index;
            index = this.after(index);
        }
        return undefined;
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
    /** Whether a bracket opens arguments. `Some(`, being capitalized, may open a pattern instead. */
    opensArguments(open) {
        const callee = this.at(open - 1);
        if (callee === '!')
            return STANDARD_MACRO.test(this.at(open - 2));
        return this.at(open) === '(' && /^[a-z_]/.test(callee) && !KEYWORD.test(callee);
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
/** Each key's package: the key itself, unless `package = "..."` stands on its line or in its table. */
function entriesIn(manifest) {
    const entries = new Map();
    let table = null;
    for (const line of manifest.split('\n').map((text) => text.trim())) {
        if (line.startsWith('['))
            table = /dependencies(?:\.["']?([\w-]+)["']?)?\]/.exec(line);
        const key = table && (table[1] ?? /^["']?([\w-]+)["']?\s*[=.]/.exec(line)?.[1]);
        const renamed = line.startsWith('#') ? undefined : /\bpackage\s*=\s*["']([\w-]+)/.exec(line)?.[1];
        if (key)
            entries.set(key, renamed ?? entries.get(key) ?? key);
    }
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
            const manifest = this.sources.text(library.manifest) ?? '';
            const exported = texts
                ? exportedDependencies(library, liveCode(texts), manifest)
                : library.dependencies;
            return exported.filter((crate) => this.leadsToMacro(crate));
        });
    }
    leadsToMacro(crate) {
        return (0,collections/* remember */.kY)(this.leads, crate, () => crate.kind === 'macro' || crate.dependencies.some((dependency) => this.leadsToMacro(dependency)));
    }
}

;// CONCATENATED MODULE: ./src/inputs/purity/syntax/locals.ts

/** The local variables of one function. A mention that is not plainly a use counts as an unclear binding. */
class Locals {
    syntax;
    bindings = new Map();
    methods = new Map();
    constructor(syntax, functions, owner) {
        this.syntax = syntax;
        this.readParameters(owner, functions.colonsOf(owner));
        // A `let` takes effect after its value, which may use the name's earlier meaning.
        const waiting = new Map();
        const withClosures = new Set();
        for (let index = owner.body; index < syntax.after(owner.body); index++) {
            const inner = functions.around(index);
            if (inner?.start === index)
                index = syntax.after(inner.body) - 1;
            const due = waiting.get(index);
            if (due)
                this.add(due[0], due[1], index, due[2]);
            const word = syntax.at(index);
            if (word === '|')
                withClosures.add(syntax.parent(index));
            if (!/^[a-z_]/.test(word))
                continue;
            const mutable = syntax.at(index - 1) === 'mut';
            const value = this.valueOfLet(index, mutable);
            if (value && !waiting.has(value.end))
                waiting.set(value.end, [word, { kind: 'let', value }, mutable]);
            else if (!this.isUse(index, withClosures))
                this.add(word, this.originAt(index), index, mutable);
            else if (syntax.at(index + 1) === '.')
                (0,collections/* remember */.kY)(this.methods, word, () => []).push(index + 2);
        }
    }
    /** The last binding of a name before a place. */
    before(name, index) {
        const bindings = this.bindings.get(name) ?? [];
        let low = 0;
        for (let high = bindings.length; low < high;) {
            const middle = (low + high) >> 1;
            if ((bindings[middle]?.from ?? 0) <= index)
                low = middle + 1;
            else
                high = middle;
        }
        return bindings[low - 1];
    }
    /** The places of the methods called on a name, if nothing else can change it. */
    methodsOn(name) {
        return this.bindings.get(name)?.length === 1 ? (this.methods.get(name) ?? []) : undefined;
    }
    add(name, origin, from, mutable) {
        const bindings = (0,collections/* remember */.kY)(this.bindings, name, () => []);
        const earlier = bindings.at(-1);
        bindings.push({ origin, from, mutable: mutable || earlier?.mutable === true, earlier });
    }
    readParameters(owner, colons) {
        const { syntax } = this;
        const fromEnds = new Map(colons.map((colon, position) => [colon - 1, colons.length - 1 - position]));
        for (let index = owner.parameters + 1; index < syntax.after(owner.parameters); index++) {
            const fromEnd = fromEnds.get(index);
            const isPlain = fromEnd !== undefined && /^[(,]$/.test(syntax.at(index - 1));
            const mutable = syntax.at(index - 1) === 'mut' || syntax.has(index + 1, ':', '&', 'mut');
            const origin = isPlain ? { kind: 'parameter', owner, fromEnd } : { kind: 'unclear' };
            if (syntax.at(index + 1) !== '::')
                this.add(syntax.at(index), origin, index, mutable);
        }
    }
    valueOfLet(index, mutable) {
        const { syntax } = this;
        const keyword = index - (mutable ? 2 : 1);
        if (syntax.at(keyword) !== 'let' || !/^[;{}\]]$/.test(syntax.at(keyword - 1)))
            return undefined;
        const equals = /^[:=]$/.test(syntax.at(index + 1)) ? syntax.seek(index, '=') : undefined;
        return equals === undefined ? undefined : { start: equals + 1, end: syntax.stop(equals) };
    }
    originAt(index) {
        const { syntax } = this;
        const list = index + (syntax.at(index + 2) === '&' ? 3 : 2);
        const isLoop = syntax.at(index - 1) === 'for' && syntax.at(index + 1) === 'in';
        return isLoop && syntax.at(list) === '[' && syntax.at(syntax.after(list)) === '{'
            ? { kind: 'loop', list }
            : { kind: 'unclear' };
    }
    isUse(index, withClosures) {
        const { syntax } = this;
        const next = syntax.at(index + 1);
        const start = syntax.at(index - 1) === '&' ? index - 1 : index;
        const previous = syntax.at(start - 1);
        if (/^(\.|::|\(|!)$/.test(next) || previous === '.' || previous === '::')
            return true;
        if (/^(=|==|if|match|in|return)$/.test(previous))
            return /^([;{,)]|==)$/.test(next);
        const open = syntax.parent(index);
        const isWrittenTo = open === index - 1 && syntax.at(open - 1) === '!' && /^write/.test(syntax.at(open - 2));
        const standsAlone = /^[(,]$/.test(previous) && /^[),]$/.test(next);
        return standsAlone && syntax.opensArguments(open) && !withClosures.has(open) && !isWrittenTo;
    }
}

;// CONCATENATED MODULE: ./src/inputs/purity/reach/value.ts

const UNKNOWN = { kind: 'unknown' };
/** Keeps the work for each expression bounded. */
const MOST_TEXTS = 64;
const LONGEST_TEXT = 1024;
function literal(texts) {
    const isSmall = texts.length <= MOST_TEXTS && texts.every((text) => text.length <= LONGEST_TEXT);
    return isSmall ? { kind: 'literal', texts } : UNKNOWN;
}
/** What holds for a value that is one of these. */
function oneOf(values) {
    return values.reduce((a, b) => {
        if (a.kind === 'literal' && b.kind === 'literal')
            return literal((0,collections/* unique */.Am)([...a.texts, ...b.texts]));
        if (a.kind === 'prefixed' && b.kind === 'prefixed')
            return a.prefix === b.prefix ? a : UNKNOWN;
        return a.kind === b.kind ? a : UNKNOWN;
    }, values[0] ?? UNKNOWN);
}
/** Whether a path that is joined to a directory stays in it. An absolute one would replace it. */
function staysInside(path) {
    return path.kind === 'literal' && path.texts.every((text) => !/^[\\/]|:|\.\./.test(text));
}
function joinPaths(base, path) {
    if (!staysInside(path))
        return UNKNOWN;
    if (base.kind === 'in-out-dir')
        return base;
    return base.kind === 'literal' && !base.texts.includes('')
        ? concatenate([base, literal(['/']), path])
        : UNKNOWN;
}
function concatenate(parts) {
    const [first = literal(['']), ...rest] = parts;
    const tail = rest.reduce(append, literal(['']));
    if (first.kind === 'in-out-dir' && tail.kind === 'literal') {
        const isBelow = tail.texts.every((text) => /^([\\/]|$)/.test(text) && !text.includes('..'));
        return isBelow ? first : UNKNOWN;
    }
    if (first.kind !== 'literal')
        return UNKNOWN;
    const [prefix = '', other] = first.texts;
    return tail.kind !== 'literal' && other === undefined ? { kind: 'prefixed', prefix } : append(first, tail);
}
function append(a, b) {
    if (a.kind !== 'literal' || b.kind !== 'literal')
        return UNKNOWN;
    return literal(a.texts.flatMap((left) => b.texts.map((right) => left + right)));
}

;// CONCATENATED MODULE: ./src/inputs/purity/syntax/expressions.ts




const WRAPS = /(^|::)(Path::new|(PathBuf|String|OsString)::from)$/;
/** Methods that give the same text in another type. */
const CONVERTS = /^(unwrap|expect|ok|ok_or|context|clone|into|display|as_(ref|str|path|os_str)|to_(owned|string|str|path_buf))$/;
const DEEPEST = 64;
/** Follows the few forms in which scripts build names and paths. Any other form is unknown. */
class Expressions {
    syntax;
    functions;
    std;
    imported;
    locals = new Map();
    known = new Map();
    constants;
    depth = 0;
    constructor(syntax, functions, std, 
    /** Names that may mean another crate's constant or function. */
    imported) {
        this.syntax = syntax;
        this.functions = functions;
        this.std = std;
        this.imported = imported;
        const places = [...syntax.words.keys()].filter((index) => /^(const|static)$/.test(syntax.at(index - 1)));
        this.constants = (0,collections/* groupBy */.$z)(places, (index) => syntax.at(index));
    }
    valueOf(range) {
        return range ? this.deeper(() => this.evaluate(range)) : UNKNOWN;
    }
    bindingOf(name, index) {
        return this.localsAt(index)?.before(name, index);
    }
    /** The string that the arguments of `format!` or `println!` make. */
    formatted(open) {
        const [first, ...rest] = this.syntax.items(open);
        const template = (0,tokens/* stringIn */.tB)(this.syntax.at(open + 1));
        const hasNamed = rest.some(({ start }) => this.syntax.at(start + 1) === '=');
        if (template === undefined || first?.end !== open + 2 || hasNamed)
            return UNKNOWN;
        let position = 0;
        const parts = template.split(/\{(\w*)\}/).flatMap((text, index) => {
            if (index % 2 === 1)
                return text === '' ? this.valueOf(rest[position++]) : this.named(text, open);
            return text === '' ? [] : /[{}]/.test(text) ? UNKNOWN : literal([text]);
        });
        return concatenate(parts);
    }
    evaluate({ start, end }) {
        const { syntax } = this;
        while (syntax.at(start) === '&' || syntax.at(start) === '::')
            start++;
        let [value, index] = this.operand(start);
        while (index < end && value.kind !== 'unknown') {
            if (syntax.at(index) === '?')
                index++;
            else if (syntax.at(index) !== '.' || syntax.at(index + 2) !== '(')
                return UNKNOWN;
            else
                [value, index] = [this.method(value, index + 1), syntax.after(index + 2)];
        }
        return value;
    }
    operand(start) {
        const { syntax } = this;
        const word = syntax.at(start);
        const text = (0,tokens/* stringIn */.tB)(word);
        if (!(0,tokens/* isName */.Eo)(word))
            return [text === undefined ? UNKNOWN : literal([text]), start + 1];
        if (syntax.has(start, 'format', '!', '('))
            return [this.formatted(start + 2), syntax.after(start + 2)];
        const { segments, end } = syntax.path(start);
        if (syntax.at(end) === '(')
            return [this.call(segments, end), syntax.after(end)];
        return [segments.length === 1 ? this.named(word, start) : UNKNOWN, end];
    }
    call(segments, open) {
        const [argument] = this.syntax.items(open);
        const path = segments.join('::');
        if (WRAPS.test(path))
            return this.valueOf(argument);
        if (this.std.itemOf(segments)?.role === 'variable') {
            const name = this.valueOf(argument);
            const text = name.kind === 'literal' ? name.texts.join() : '';
            return text === 'OUT_DIR' ? { kind: 'in-out-dir' } : text === 'RUSTC' ? { kind: 'rustc' } : UNKNOWN;
        }
        const callee = this.imported.has(path) || this.bindingOf(path, open) ? undefined : this.functions.named(path);
        if (!callee)
            return UNKNOWN;
        const body = { start: callee.body + 1, end: this.syntax.after(callee.body) - 1 };
        return this.once(callee, () => this.valueOf(body));
    }
    method(receiver, index) {
        const { syntax } = this;
        const name = syntax.at(index);
        if (CONVERTS.test(name) || syntax.has(index, 'map', '(', 'PathBuf', '::', 'from', ')'))
            return receiver;
        if (name === 'join')
            return joinPaths(receiver, this.valueOf(syntax.items(index + 1)[0]));
        if (receiver.kind !== 'rustc' || !/^unwrap_or(_else)?$/.test(name))
            return UNKNOWN;
        const fallback = syntax.words.slice(index, Math.min(syntax.after(index + 1), index + 16));
        return fallback.includes('"rustc') ? receiver : UNKNOWN;
    }
    named(name, index) {
        const binding = this.bindingOf(name, index);
        if (binding)
            return this.bound(name, binding);
        if (!/^[A-Z]/.test(name) || this.imported.has(name))
            return UNKNOWN;
        return this.once(name, () => oneOf((this.constants.get(name) ?? []).map((place) => this.constant(place))));
    }
    constant(place) {
        const equals = this.syntax.seek(place, '=');
        return equals === undefined
            ? UNKNOWN
            : this.valueOf({ start: equals + 1, end: this.syntax.stop(equals) });
    }
    bound(name, binding) {
        return this.once(binding, () => {
            const value = this.initial(binding);
            if (binding.mutable)
                return value.kind === 'in-out-dir' && this.onlyDescends(name, binding) ? value : UNKNOWN;
            return binding.earlier ? oneOf([value, this.bound(name, binding.earlier)]) : value;
        });
    }
    initial({ origin }) {
        const anyOf = (ranges = []) => oneOf(ranges.map((range) => this.valueOf(range)));
        switch (origin.kind) {
            case 'let':
                return this.valueOf(origin.value);
            case 'loop':
                return anyOf(this.syntax.items(origin.list));
            case 'parameter':
                return anyOf(this.functions.argumentsFor(origin.owner, origin.fromEnd));
            case 'unclear':
                return UNKNOWN;
        }
    }
    onlyDescends(name, { from }) {
        const { syntax } = this;
        const isSafe = (index) => syntax.has(index, 'push', '(')
            ? staysInside(this.valueOf(syntax.items(index + 1)[0]))
            : syntax.at(index) === 'join' || CONVERTS.test(syntax.at(index));
        return this.localsAt(from)?.methodsOn(name)?.every(isSafe) ?? false;
    }
    localsAt(index) {
        const owner = this.functions.around(index);
        return owner && (0,collections/* remember */.kY)(this.locals, owner, () => new Locals(this.syntax, this.functions, owner));
    }
    /** A value that depends on itself is unknown. */
    once(key, compute) {
        if (!this.known.has(key))
            this.known.set(key, UNKNOWN).set(key, this.deeper(compute));
        return this.known.get(key) ?? UNKNOWN;
    }
    deeper(compute) {
        const value = ++this.depth > DEEPEST ? UNKNOWN : compute();
        this.depth--;
        return value;
    }
}

;// CONCATENATED MODULE: ./src/inputs/purity/reach/declarations.ts



const LINE = /^cargo::?rerun-if-(changed|env-changed)=(.*)$/;
/** So few lines name the same thing that looking further back would only cost time. */
const MOST_LINES = 16;
/** The `rerun-if` lines of a crate, and the reads that cannot happen without one of them being printed. */
class Declarations {
    syntax;
    expressions;
    covered = {
        changed: new Map(),
        'env-changed': new Map(),
    };
    constructor(syntax, functions, expressions, isScript) {
        this.syntax = syntax;
        this.expressions = expressions;
        const main = isScript ? functions.named('main') : undefined;
        const mayHaveLeft = new Set();
        const mayExit = syntax.words.some((_word, index) => syntax.has(index, 'exit', '(') && syntax.at(index + 2) !== '1');
        syntax.words.forEach((word, index) => {
            const owner = functions.around(index);
            // An error that leaves `main` fails the build, and then nothing is saved.
            if (word === 'return' || (word === '?' && owner !== main))
                mayHaveLeft.add(owner);
            if (!owner || !syntax.has(index, 'println', '!', '(') || !/^[;{}]$/.test(syntax.at(index - 1)))
                return;
            const block = syntax.parent(index);
            if (syntax.at(block) !== '{' || syntax.opensForeignMacro(block))
                return;
            const rest = { start: index, end: syntax.after(block) };
            const isCertain = block === owner.body && !mayHaveLeft.has(owner) && !mayExit;
            const whole = owner === main ? { start: 0, end: Infinity } : { start: block, end: rest.end };
            this.record(index + 2, rest, isCertain ? whole : rest);
        });
    }
    /** Whether Cargo is told about the file or variable that this expression names. */
    covers(directive, argument) {
        const isCovered = (subject) => (this.covered[directive].get(subject ?? '') ?? []).some(({ start, end }) => start <= argument.start && argument.start < end);
        const value = this.expressions.valueOf(argument);
        return isCovered(this.variableIn(argument)) || (value.kind === 'literal' && value.texts.every(isCovered));
    }
    record(open, after, certain) {
        const [, directive, subject = ''] = LINE.exec((0,tokens/* stringIn */.tB)(this.syntax.at(open + 1)) ?? '') ?? [];
        if (directive !== 'changed' && directive !== 'env-changed')
            return;
        const add = (key, range) => {
            const ranges = (0,collections/* remember */.kY)(this.covered[directive], key, () => []);
            if (ranges.length < MOST_LINES)
                ranges.push(range);
        };
        // Of several texts that a line may print, none is sure to be printed.
        const line = this.expressions.formatted(open);
        const text = line.kind === 'literal' && line.texts.length === 1 && LINE.exec(line.texts.join())?.[2];
        if (text)
            add(text, certain);
        const name = /^\{(\w*)\}$/.exec(subject)?.[1];
        const [, argument] = this.syntax.items(open);
        const binding = argument
            ? name === '' && this.variableIn(argument)
            : name && this.expressions.bindingOf(name, open);
        // Before the line, the name of anything but a parameter may have meant a variable of an inner block.
        if (binding && !binding.mutable)
            add(binding, binding.origin.kind === 'parameter' ? certain : after);
    }
    /** The variable that an expression consists of, in whatever type. */
    variableIn({ start, end }) {
        const { syntax } = this;
        const place = syntax.at(start) === '&' ? start + 1 : start;
        let index = place + 1;
        while (syntax.at(index) === '.' && CONVERTS.test(syntax.at(index + 1)))
            index = syntax.after(index + 2);
        return index === end ? this.expressions.bindingOf(syntax.at(place), place) : undefined;
    }
}

;// CONCATENATED MODULE: ./src/inputs/purity/syntax/functions.ts


/** A crate's functions and their callers, matched by name alone: a namesake's callers count too. */
class Functions {
    syntax;
    isLibrary;
    owners = [];
    byName;
    mentions = new Map();
    traitBlocks = new Set();
    calls = new Map();
    constructor(syntax, isLibrary) {
        this.syntax = syntax;
        this.isLibrary = isLibrary;
        const all = [];
        const open = [];
        syntax.words.forEach((word, index) => {
            while (open.length > 0 && index >= syntax.after(open.at(-1)?.body ?? 0))
                open.pop();
            const found = word === 'fn' ? this.read(index) : undefined;
            if (found)
                all.push(found);
            if (found)
                open.push(found);
            if (word === 'trait' || (word === 'impl' && syntax.at(syntax.seek(index, 'for', '{') ?? -1) === 'for'))
                this.traitBlocks.add(syntax.seek(index, '{') ?? -1);
            this.owners.push(open.at(-1));
        });
        this.byName = (0,collections/* groupBy */.$z)(all, ({ name }) => name);
        syntax.words.forEach((word, index) => {
            if (this.byName.has(word) && syntax.at(index - 1) !== 'fn')
                (0,collections/* remember */.kY)(this.mentions, word, () => []).push(index);
        });
    }
    around(index) {
        return this.owners[index];
    }
    /** The function of this name, if there is just one. */
    named(name) {
        const [first, second] = this.byName.get(name) ?? [];
        return second ? undefined : first;
    }
    /** The places of the colons after the parameters' patterns, but for that of `self`. */
    colonsOf({ parameters }) {
        const colons = [];
        const end = this.syntax.after(parameters);
        for (let index = parameters + 1; index < end; index = this.syntax.after(index)) {
            if (this.syntax.at(index) === ':' && this.syntax.at(index - 1) !== 'self')
                colons.push(index);
        }
        return colons;
    }
    /** What each call passes for a parameter, counted from the last. Nothing if a call may be out of sight. */
    argumentsFor(target, fromEnd) {
        const calls = (0,collections/* remember */.kY)(this.calls, target.name, () => this.callsOf(target));
        return calls?.flatMap((open) => this.syntax.items(open).at(-1 - fromEnd) ?? []);
    }
    callsOf(target) {
        const { syntax } = this;
        const isPublic = /^(pub$|const$|unsafe$|async$|extern$|["$])/.test(syntax.at(target.start - 1));
        if (this.named(target.name) !== target || this.traitBlocks.has(syntax.parent(target.start)))
            return undefined;
        if (this.isLibrary && isPublic)
            return undefined;
        // The commas of a closure or of generics, or a receiver passed first, would shift the arguments.
        const count = this.colonsOf(target).length;
        const calls = (this.mentions.get(target.name) ?? []).map((index) => index + 1);
        return calls.every((open) => syntax.at(open) === '(' && syntax.items(open).length === count)
            ? calls
            : undefined;
    }
    read(start) {
        const { syntax } = this;
        const name = syntax.at(start + 1);
        let parameters = start + 2;
        // Generics can hold parentheses of their own, as in `<F: Fn(u8)>`.
        for (let depth = 0, steps = 0; steps < 128 && (depth > 0 || syntax.at(parameters) === '<'); steps++) {
            depth += Number(syntax.at(parameters) === '<') - Number(syntax.at(parameters) === '>');
            parameters = syntax.after(parameters);
        }
        if (!(0,tokens/* isName */.Eo)(name) || syntax.at(parameters) !== '(')
            return undefined;
        const body = syntax.seek(parameters, '{');
        return body === undefined ? undefined : { name, start, parameters, body };
    }
}

;// CONCATENATED MODULE: ./src/inputs/purity/reach/standard-library.ts
/** The parts of `std` that lead out of the process. In them, whatever is not listed here is impure. */
const READ_FILES = 'read files';
const WRITE_FILES = 'write files outside OUT_DIR';
const RUN_PROGRAMS = 'run programs';
const COMPUTE_VARIABLE = 'read a variable whose name it computes';
const HIDE_STD = 'use the standard library in a way that cannot be followed';
const ITEMS = [
    [/^$/, 'module', HIDE_STD],
    [/^\$/, 'impure', HIDE_STD],
    [/^fs$/, 'module', READ_FILES],
    [/^fs::(File|OpenOptions)$/, 'type', READ_FILES],
    [/^fs::(File::options|OpenOptions::new)$/, 'harmless', ''],
    [/^fs::(read|read_to_string|File::open)$/, 'read', READ_FILES],
    [/^fs::(write|(create|remove)_dir(_all)?|remove_file|File::create(_new)?)$/, 'write', WRITE_FILES],
    [/^fs::copy$/, 'copy', READ_FILES],
    [/^fs::rename$/, 'rename', WRITE_FILES],
    [/^fs::/, 'impure', READ_FILES],
    [/^env$/, 'module', COMPUTE_VARIABLE],
    [/^env::var(_os)?$/, 'variable', COMPUTE_VARIABLE],
    [/^env::(consts|VarError|split_paths|join_paths)\b/, 'harmless', ''],
    [/^env::current_(dir|exe)$/, 'directory', 'find directories'],
    [/^env::vars(_os)?$/, 'impure', 'list the environment'],
    [/^env::args(_os)?$/, 'impure', 'read its command line'],
    [/^env::(set_|remove_)/, 'impure', 'change its environment'],
    [/^env::/, 'impure', 'ask about the machine'],
    [/^process$/, 'module', RUN_PROGRAMS],
    [/^process::Command$/, 'type', RUN_PROGRAMS],
    [/^process::Command::new$/, 'command', RUN_PROGRAMS],
    [/^process::(exit|abort|ExitCode|ExitStatus|Output|Stdio|Termination)\b/, 'harmless', ''],
    [/^process::id$/, 'impure', 'ask about the machine'],
    [/^process::/, 'impure', RUN_PROGRAMS],
    [/^net$/, 'module', 'use the network'],
    [/^net::(Ip(v[46])?Addr|SocketAddr(V[46])?|AddrParseError)\b/, 'harmless', ''],
    [/^net::/, 'impure', 'use the network'],
    [/^os(::\w+)?::(raw|ffi)\b/, 'harmless', ''],
    [/^os(::\w+)?$/, 'module', 'call the operating system'],
    [/^os::/, 'impure', 'call the operating system'],
];
/** What the item at this path below `std` can do. */
function itemAt(path) {
    const text = path.join('::');
    const [, role = 'harmless', what = ''] = ITEMS.find(([pattern]) => pattern.test(text)) ?? [];
    return { role, what };
}

;// CONCATENATED MODULE: ./src/inputs/purity/reach/calls.ts




const CARGO_PREFIX = /^(CARGO_(FEATURE|CFG|PKG)|DEP)_/;
/** With any other argument, rustc may read a file. */
const RUSTC_QUESTION = /^(--version|--verbose|-V|-v|-vV|-Vv|--print|(--print=)?(cfg|host-tuple|target-list))$/;
/** Judges a call into `std` by its arguments. */
class Calls {
    syntax;
    expressions;
    declarations;
    constructor(syntax, std, imports, kind) {
        this.syntax = syntax;
        const functions = new Functions(syntax, kind === 'library');
        const foreign = imports.filter(({ root, name, segments }) => !/^(crate|self|super)$/.test(root) || name !== segments.at(-1));
        this.expressions = new Expressions(syntax, functions, std, new Set(foreign.map(({ name }) => name)));
        this.declarations = new Declarations(syntax, functions, this.expressions, kind === 'script');
    }
    judge({ role, what }, open) {
        const [first, second] = this.syntax.at(open) === '(' ? this.syntax.items(open) : [];
        const impure = { kind: 'impure', what };
        // Passed as a value, a function is called where its arguments cannot be seen.
        if (!first)
            return impure;
        switch (role) {
            case 'variable':
                return this.variable(first, what);
            case 'command':
                return this.onlyAsksRustc(first, this.syntax.after(open)) ? undefined : impure;
            case 'write':
                return this.isInOutDir(first) ? undefined : impure;
            case 'rename':
                return this.isInOutDir(first) && this.isInOutDir(second) ? undefined : impure;
            case 'copy':
                return this.isInOutDir(second) ? this.read(first, what) : { kind: 'impure', what: WRITE_FILES };
            case 'read':
                return this.read(first, what);
            default:
                return impure;
        }
    }
    read(path, what) {
        return this.isInOutDir(path) ? undefined : this.unlessDeclared('changed', path, what);
    }
    variable(argument, what) {
        const name = this.expressions.valueOf(argument);
        if (name.kind === 'literal')
            return { kind: 'variables', names: name.texts };
        const prefix = name.kind === 'prefixed' && CARGO_PREFIX.exec(name.prefix)?.[0];
        return prefix
            ? { kind: 'variables', names: [prefix] }
            : this.unlessDeclared('env-changed', argument, what);
    }
    unlessDeclared(directive, argument, what) {
        return { kind: this.declarations.covers(directive, argument) ? 'declared' : 'impure', what };
    }
    isInOutDir(path) {
        return this.expressions.valueOf(path).kind === 'in-out-dir';
    }
    /** The command must run in the expression that makes it: one that is kept could be given more arguments. */
    onlyAsksRustc(program, chain) {
        const { syntax } = this;
        if (this.expressions.valueOf(program).kind !== 'rustc')
            return false;
        let index = chain;
        while (syntax.has(index, '.', 'arg', '(') || syntax.has(index, '.', 'args', '(')) {
            const list = index + (syntax.at(index + 3) === '&' ? 4 : 3);
            const end = syntax.after(index + 2);
            const isList = syntax.at(list) === '[' && syntax.after(list) === end - 1;
            const values = syntax.items(isList ? list : index + 2).map((range) => this.expressions.valueOf(range));
            if (!values.every((value) => value.kind === 'literal' && value.texts.every(isQuestion)))
                return false;
            index = end;
        }
        return syntax.has(index, '.', 'output', '(') || syntax.has(index, '.', 'status', '(');
    }
}
function isQuestion(argument) {
    return RUSTC_QUESTION.test(argument);
}

;// CONCATENATED MODULE: ./src/inputs/purity/reach/std-names.ts


/** A macro's expansion uses the imports of its caller, so these are taken for `std`'s even without one. */
const ASSUMED = new Set(['fs', 'env', 'process']);
/**
 * Which paths of a crate lead into `std`. An import counts in the whole crate, whatever its scope, since
 * `use super::*` and `crate::` carry it anywhere.
 */
class StdNames {
    modules;
    /** What the imports allow that no use of their names would show. */
    escape;
    bound = new Map([['std', []]]);
    constructor(imports, modules, isLibrary) {
        this.modules = modules;
        const mentioning = new Map();
        for (const entry of imports) {
            for (const segment of entry.segments)
                (0,collections/* remember */.kY)(mentioning, segment, () => []).push(entry);
        }
        // A map's iterator also visits the entries that are added meanwhile.
        for (const name of this.bound.keys()) {
            for (const entry of mentioning.get(name) ?? [])
                this.escape ??= this.bind(entry, isLibrary);
        }
    }
    itemOf(segments) {
        const [first = ''] = segments;
        const isAssumed = segments.length > 1 && ASSUMED.has(first) && !this.modules.has(first);
        const path = this.resolve(segments) ?? (isAssumed ? segments : undefined);
        return path && itemAt(path);
    }
    resolve(segments) {
        const index = segments.findIndex((segment) => this.bound.has(segment));
        const prefix = this.bound.get(segments[index] ?? '');
        return prefix && [...prefix, ...segments.slice(index + 1)];
    }
    bind({ segments, name, exported }, isLibrary) {
        const path = this.resolve(segments) ?? [];
        const { role, what } = itemAt(path);
        if (role === 'harmless')
            return undefined;
        if (role === 'impure' || /^[*$]/.test(name) || (exported && isLibrary && name !== 'std'))
            return what;
        const earlier = (0,collections/* remember */.kY)(this.bound, name, () => path);
        return earlier.join() === path.join() ? undefined : HIDE_STD;
    }
}

;// CONCATENATED MODULE: ./src/inputs/purity/reach/telltales.ts


const PROBE = /^((try_)?exists|is_(file|dir|symlink)|(symlink_)?metadata|read_(dir|link)|canonicalize)$/;
const PATH_SOURCES = ['Path', 'PathBuf', 'current_dir', 'current_exe', 'local_file'];
const CLOCK = /^(now|elapsed)$/;
const MACHINE = /^(available_parallelism|is_\w+_feature_detected|__cpuid(_count)?|_rdtsc)$/;
const DIRECTORY = /^(local_file|source_file)$/;
/** Ways out that need no path into `std`: methods, whose receiver's type is not known, and the language's own. */
class Telltales {
    syntax;
    words;
    ownFunctions;
    constructor(syntax) {
        this.syntax = syntax;
        this.words = new Set(syntax.words);
        this.ownFunctions = declaredBy(syntax, 'fn');
    }
    /** Whether `.open(path)` may be that of `OpenOptions`. */
    opensFile(index) {
        if (!this.syntax.has(index - 1, '.', 'open', '(') || this.syntax.at(index + 2) === ')')
            return false;
        return this.mayBeStandard('open', ['OpenOptions', 'File']);
    }
    at(index, inForeignMacro) {
        const { syntax } = this;
        const word = syntax.at(index);
        const isMember = (...types) => this.isMember(index, types, inForeignMacro);
        const impure = (what) => ({ kind: 'impure', what });
        if (word === 'extern' && syntax.at(index + (syntax.at(index + 1).startsWith('"') ? 2 : 1)) === '{')
            return impure('call C code');
        if (/^((global|naked)_)?asm$/.test(word) && syntax.at(index + 1) === '!')
            return impure('run assembly code');
        if (MACHINE.test(word))
            return impure('ask about the machine');
        if (PROBE.test(word) && isMember(...PATH_SOURCES))
            return impure(READ_FILES);
        if (CLOCK.test(word) && isMember('SystemTime', 'Instant', 'UNIX_EPOCH'))
            return impure('read the clock');
        const findsDirectory = DIRECTORY.test(word) ||
            (word === 'absolute' && this.words.has('path') && syntax.at(index - 1) !== '.') ||
            (word === 'file' && this.words.has('proc_macro') && isMember());
        return findsDirectory ? { kind: 'directory' } : undefined;
    }
    isMember(index, types, inForeignMacro) {
        const { syntax } = this;
        const previous = syntax.at(index - 1);
        if (syntax.at(index + 1) === '::' && syntax.at(index + 2) !== '<')
            return false;
        const isCalled = previous === '::' || (previous === '.' && syntax.has(index + 1, '(', ')'));
        if (isCalled)
            return this.mayBeStandard(syntax.at(index), types);
        // A macro can make a call of a bare name.
        const isBare = /^[(,]$/.test(previous) && /^[),]$/.test(syntax.at(index + 1));
        return inForeignMacro && isBare && types.some((type) => this.words.has(type));
    }
    /** A method is taken for the crate's own only if the crate defines one, and never names the standard type. */
    mayBeStandard(method, types) {
        return !this.ownFunctions.has(method) || types.some((type) => this.words.has(type));
    }
}

;// CONCATENATED MODULE: ./src/inputs/purity/reach/reach.ts






function reachOf(syntax, kind) {
    const variables = new Set();
    let whatInMacro;
    let findsDirectories = false;
    for (const finding of findingsIn(syntax, kind)) {
        if (finding?.kind === 'impure')
            return { what: finding.what };
        if (finding?.kind === 'declared')
            whatInMacro ??= finding.what;
        if (finding?.kind === 'directory')
            findsDirectories = true;
        if (finding?.kind === 'variables')
            for (const name of finding.names)
                variables.add(name);
    }
    return { whatInMacro, variables: [...variables], findsDirectories };
}
function* findingsIn(syntax, kind) {
    const imports = importsOf(syntax);
    const std = new StdNames(imports, declaredBy(syntax, 'mod'), kind === 'library');
    if (std.escape !== undefined)
        yield { kind: 'impure', what: std.escape };
    const statements = new Map(imports.map(({ statement }) => [statement.start, statement.end]));
    const telltales = new Telltales(syntax);
    // Most libraries make no such call, and need no analysis of their functions.
    let calls;
    const judge = (item, open) => (calls ??= new Calls(syntax, std, imports, kind)).judge(item, open);
    for (let index = 0, macroEnd = 0, pathEnd = 0; index < syntax.words.length; index++) {
        if (syntax.opensForeignMacro(index))
            macroEnd = Math.max(macroEnd, syntax.after(index));
        if (!(0,tokens/* isName */.Eo)(syntax.at(index)))
            continue;
        const found = telltales.at(index, index < macroEnd);
        if (found)
            yield found;
        if (telltales.opensFile(index))
            yield judge({ role: 'write', what: READ_FILES }, index + 1);
        pathEnd = statements.get(index) ?? pathEnd;
        if (index < pathEnd || syntax.at(index - 1) === '.' || syntax.at(index - 1) === 'fn')
            continue;
        const { segments, end } = syntax.path(index);
        pathEnd = end;
        const item = syntax.at(end) === '!' ? undefined : std.itemOf(segments);
        if (!item || item.role === 'harmless')
            continue;
        if (item.role === 'directory')
            yield { kind: 'directory' };
        else if (item.role !== 'module' && item.role !== 'type')
            yield judge(item, end);
        else if (index < macroEnd || !isInert(syntax, item, index, end))
            yield { kind: 'impure', what: item.what };
    }
}
/** Whether a module's or a type's name stands where none of its members can be reached through it. */
function isInert(syntax, { role }, start, end) {
    if (syntax.at(end) === '::' || syntax.has(end, '>', '::'))
        return false;
    // A module is no value, so its bare name is some variable's.
    if (role === 'module')
        return end === start + 1;
    const previous = syntax.at(start - (syntax.at(start - 1) === '::' ? 2 : 1));
    return /^(:|&|mut|->|<)$/.test(previous);
}

;// CONCATENATED MODULE: ./src/inputs/purity/sources.ts




/** Half of the longest string that Node can hold. */
const LARGEST_FILE = 256 * 1024 * 1024;
/** The texts of crates. Where one cannot be read the answer is `undefined`, and it could say anything. */
class Sources {
    texts = new Map();
    rust = new Map();
    text(file) {
        return (0,collections/* remember */.kY)(this.texts, file, () => ((0,system_files/* stat */.dJ)(file)?.size ?? 0) > LARGEST_FILE ? undefined : (0,system_files/* readText */.yR)(file));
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
function walksEnvironment(crate, texts) {
    // They declare `environ` for others, whose own mention of it is found.
    if (!crate.local && /^(libc|windows-sys|winapi)$/.test(crate.package))
        return false;
    const suspects = texts.filter((text) => /\bvars(_os)?\b|[eE]nviron\b|GetEnvironmentStrings/.test(text));
    const syntax = liveCode(suspects);
    const imports = importsOf(syntax);
    const hasGlob = imports.some(({ name }) => name === '*') && texts.some((text) => /\benv\b/.test(text));
    const isFunction = (index) => syntax.at(index - 1) === '::' ||
        (hasGlob && syntax.at(index + 1) === '(' && !/^(\.|fn)$/.test(syntax.at(index - 1)));
    return (imports.some(({ segments }) => segments.at(-1) === 'vars') ||
        syntax.words.some((word, index) => WALKS_ENVIRONMENT.test(word) || (word === 'vars' && isFunction(index))));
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

;// CONCATENATED MODULE: ./src/inputs/purity/well-known.ts

const RUSTC = ['RUSTC', 'RUSTC_WRAPPER', 'CARGO_ENCODED_RUSTFLAGS'];
const MANIFESTS = {
    readsManifests: true,
    variables: ['CARGO', 'CARGO_MANIFEST_DIR', 'CARGO_TARGET_TMPDIR'],
};
const CRATES = [
    // They name file and clock types, or wrap `Span::local_file` for callers whose own call is seen.
    [/^(syn|quote|proc-macro2|unicode-ident|serde|serde_core|serde_derive|darling_core)$/, {}],
    // They ask the processor only to choose between routines with equal results.
    [/^(memchr|aho-corasick|regex|regex-automata)$/, {}],
    // Its assembly is empty, and only steers the optimizer. serde_json links it.
    [/^zmij$/, {}],
    // Its debug switch changes only what it prints.
    [/^winnow$/, {}],
    // It seeds its random numbers with a constant.
    [/^phf_generator$/, {}],
    // It reads the clock only to reject a date in the future.
    [/^rustversion$/, {}],
    [/^(version_check|rustc_version)$/, { variables: RUSTC }],
    [/^autocfg$/, { variables: [...RUSTC, 'RUSTC_WORKSPACE_WRAPPER', 'OUT_DIR', 'TARGET', 'HOST'] }],
    [/^cfg_aliases$/, { variables: ['CARGO_CFG_', 'CARGO_FEATURE_', 'PROFILE'] }],
    [/^proc-macro-crate$/, MANIFESTS],
    [
        /^pastey?$/,
        {
            onRequest: {
                word: 'env',
                isAt: (syntax, index) => syntax.at(index + 1) === '!' && syntax.has(syntax.parent(index), '[', '<'),
                what: COMPUTE_VARIABLE,
            },
        },
    ],
    [
        /^rstest_macros$/,
        {
            readsManifests: true,
            variables: [...(MANIFESTS.variables ?? []), 'RSTEST_TIMEOUT'],
            onRequest: {
                word: 'files',
                isAt: (syntax, index) => /^[[,]$/.test(syntax.at(index - 1)) && syntax.at(index + 1) === '(',
                what: READ_FILES,
            },
        },
    ],
];
/** A local package of the same name may have been changed, and is scanned. */
function wellKnown(crate) {
    return crate.local ? undefined : CRATES.find(([names]) => names.test(crate.package))?.[1];
}

;// CONCATENATED MODULE: ./src/inputs/purity/purity.ts
/**
 * Without a trace, a build script or a macro is reused only if it is pure: with all the libraries that it links,
 * it can reach nothing but OUT_DIR, rustc, variables that it names, and what it declares to Cargo.
 *
 * Rust code gets out of its process through a few modules of `std`, foreign functions or assembly. The scan finds
 * every mention of those in each crate, and accepts one only if its arguments show it to be harmless. It knows
 * neither types nor control flow, so what it cannot follow is impure. That costs a rebuild, never a stale build.
 */










const UNREADABLE = { what: 'do anything, since its source cannot be read' };
class PurityScan {
    sources = new Sources();
    nameable = new Nameable(this.sources);
    purities = new Map();
    reaches = new Map();
    quotations = new Map();
    answers = new Map();
    /** The script with every library that it links, and what the macros that expand in them may have put there. */
    ofScript(script) {
        return this.ofCode(script);
    }
    ofMacrosIn(unit) {
        return together(this.macrosIn(unit), (macro) => this.ofExpansion(macro, unit));
    }
    /** The macros that a crate can name: those that it depends on, and those that its libraries pass on. */
    macrosIn(unit) {
        return this.nameable.in(unit).filter(({ kind }) => kind === 'macro');
    }
    /** Whether the code, or a library that it links, may walk the whole environment. */
    listsEnvironment(code) {
        return this.anyLinked(code, 'lists the environment', (crate) => {
            const texts = this.sources.code(crate);
            return !texts || walksEnvironment(crate, texts);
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
    ofCode(code) {
        return (0,collections/* remember */.kY)(this.purities, code, () => together(untrustedIn(code), (crate) => {
            const known = wellKnown(crate);
            const own = purityOf(code, crate, known ?? this.reachOf(crate));
            if (known || !own.pure)
                return own;
            const expanded = together(this.macrosIn(crate), (macro) => this.ofOutput(code, macro, crate));
            return expanded.pure
                ? together([own, expanded], (purity) => purity)
                : { ...expanded, code: code.package };
        }));
    }
    ofExpansion(macro, caller) {
        const request = macro.trusted ? undefined : wellKnown(macro)?.onRequest;
        if (!request)
            return this.ofCode(macro);
        // The request may stand in a library's `macro_rules`, or under `#[cfg(test)]`.
        const libraries = this.nameable.in(caller).filter((crate) => this.nameable.exportsOf(crate).length > 0);
        const isAt = (syntax) => syntax.words.some((word, index) => word === request.word && request.isAt(syntax, index));
        const asks = (text) => hasWord(text, request.word) && isAt(new Syntax((0,tokens/* wordsOf */.Z9)(text)));
        const isAsked = [caller, ...libraries].some((crate) => this.answer(crate, `asks ${macro.package}`, () => this.sources.code(crate)?.some(asks) ?? true));
        return isAsked ? purityOf(macro, macro, { what: request.what }) : this.ofCode(macro);
    }
    /** What a macro may have put into a crate that runs as part of `code`. An impure one could put anything. */
    ofOutput(code, macro, caller) {
        const expansion = this.ofExpansion(macro, caller);
        if (!expansion.pure)
            return expansion;
        const authors = untrustedIn(macro).filter((crate) => !wellKnown(crate));
        return together(authors, (crate) => purityOf(code, crate, this.quotationsOf(crate)));
    }
    reachOf(crate) {
        return (0,collections/* remember */.kY)(this.reaches, crate, () => {
            const texts = this.sources.code(crate);
            return texts ? reachOf(liveCode(texts), crate.kind) : UNREADABLE;
        });
    }
    quotationsOf(crate) {
        return (0,collections/* remember */.kY)(this.quotations, crate, () => {
            const texts = this.sources.code(crate);
            return texts ? reachOf(quotedCode(texts), 'library') : UNREADABLE;
        });
    }
    anyLinked(code, question, test) {
        return linkedBy(code).some((crate) => this.answer(crate, question, () => test(crate)));
    }
    answer(crate, question, compute) {
        const answers = (0,collections/* remember */.kY)(this.answers, crate, () => new Map());
        return (0,collections/* remember */.kY)(answers, question, compute);
    }
}
function untrustedIn(code) {
    const linked = linkedBy(code, (crate) => crate.trusted || wellKnown(crate) !== undefined);
    return linked.filter(({ trusted }) => !trusted);
}
function purityOf(code, through, reach) {
    const { variables = [], readsManifests = false, findsDirectories = false } = reach;
    const what = reach.what ?? (code.kind === 'script' ? undefined : reach.whatInMacro);
    return what === undefined
        ? { pure: true, variables, readsManifests, findsDirectories }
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
        readsManifests: pure.some(({ readsManifests }) => readsManifests),
        findsDirectories: pure.some(({ findsDirectories }) => findsDirectories),
    };
}

// EXTERNAL MODULE: ./src/inputs/trace/trace.ts + 1 modules
var trace_trace = __webpack_require__(45817);
// EXTERNAL MODULE: ./src/inputs/trace/variables.ts
var trace_variables = __webpack_require__(97478);
// EXTERNAL MODULE: ./src/freshness/prove/coverage.ts
var coverage = __webpack_require__(53342);
// EXTERNAL MODULE: ./src/inputs/secrets.ts + 1 modules
var secrets = __webpack_require__(34036);
// EXTERNAL MODULE: ./src/freshness/prove/job-start.ts
var job_start = __webpack_require__(17812);
;// CONCATENATED MODULE: ./src/freshness/prove/variables.ts







/** A shorter value, or a path, stands in many files by chance. */
const TELLING_VALUE = /^[^/].{6}/s;
class VariableInputs {
    unit;
    records;
    start;
    seen;
    setByCargo;
    /** `seen` is the Cargo that built the unit, where its variables are known. */
    constructor(unit, records, start, seen, setByCargo = new Set()) {
        this.unit = unit;
        this.records = records;
        this.start = start;
        this.seen = seen;
        this.setByCargo = setByCargo;
    }
    /** From a trace. `read` has each name with who asked for it. */
    traced(read, whole) {
        const all = new Map([
            ...(whole ? this.singledOut(whole).map((name) => [name, whole.by]) : []),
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
        return whole ? [...inputs, this.environment(whole.by)] : inputs;
    }
    /** From the source of pure code. Cargo is made to watch these, with the value that the restore sees. */
    named(read, by) {
        if (read.includes(trace_variables/* PRIMARY */.jd) && !this.unit.run)
            return { kind: 'undeclared-variable', package: this.unit.package, by, name: trace_variables/* PRIMARY */.jd };
        const names = this.undeclared(read);
        const [name] = names;
        if (name !== undefined && !this.seen)
            return { kind: 'undeclared-variable', package: this.unit.package, by, name };
        const input = (each) => {
            const [state] = this.statesOf(each);
            return { kind: 'variable', name: each, declared: false, state, atRestore: state };
        };
        return this.refusalOf(read) ?? names.map(input);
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
        // What the package's own script watches or sets reaches its macros already tracked.
        const runs = records.dependenciesOf(unit).filter(({ run, package: pkg }) => run && pkg === unit.package);
        const declared = unit.run
            ? records.of(unit).tracked
            : [unit, ...runs].flatMap((each) => records.of(each).variables);
        const known = new Set([
            ...declared.map(({ name }) => name),
            ...records.project.configuredVariables,
            ...this.setByCargo,
        ]);
        return (0,collections/* unique */.Am)(names).filter((name) => !known.has(name) && !(0,script_output/* isSetByCargo */.YS)(name) && !(unit.run && (0,script_output/* isSetForScripts */.CF)(name)));
    }
    refusalOf(names) {
        const { configuredVariables, policy } = this.records.project;
        const about = { package: this.unit.package };
        const unkeyed = names.find((name) => configuredVariables.includes(name) && (0,secrets/* hasSecretName */._o)(name));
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
     * same if the code names it, or if its value stands in what the unit made.
     */
    singledOut({ mentioned }) {
        const { environment = new Map(), secrets } = this.seen ?? {};
        const candidates = [...environment.keys()].filter((name) => secrets?.has(name) || (0,trace_variables/* passingStart */.Mv)(name));
        const families = mentioned(trace_variables/* PASSING */.KA.filter((start) => start.endsWith('_')));
        const values = candidates.map((name) => ({ name, value: process.env[name] }));
        // Another process started that Cargo, with secrets that this one cannot look for.
        const unknown = values.filter(({ name, value }) => secrets?.has(name) && (0,trace_variables/* tracedState */.nk)(value) !== environment.get(name));
        return [
            ...mentioned(candidates),
            ...candidates.filter((name) => families.some((start) => name.startsWith(start))),
            ...unknown.map(({ name }) => name),
            ...this.inOutputs(values.filter(({ value }) => TELLING_VALUE.test(value ?? ''))),
        ];
    }
    inOutputs(variables) {
        const needles = variables.map(({ name, value = '' }) => ({
            name,
            bytes: Buffer.from(value).subarray(0, hash/* OVERLAP */.sH),
        }));
        const found = new Set();
        for (const file of needles.length > 0 ? this.unit.files.filter(({ type }) => type === 'file') : []) {
            (0,hash/* hashFile */.DC)(file.path, (window) => {
                for (const { name, bytes } of needles)
                    if (window.includes(bytes))
                        found.add(name);
            });
        }
        return [...found];
    }
    environment(by) {
        const names = (0,collections/* unique */.Am)([...(this.seen?.environment.keys() ?? []), ...this.start.variables.keys()]);
        const entries = names
            .filter((name) => !(0,trace_variables/* passingStart */.Mv)(name))
            .sort()
            .map((name) => [name, ...this.statesOf(name)]);
        return { kind: 'environment', entries, by };
    }
    statesOf(name) {
        const { environment, secrets } = this.seen ?? {};
        return [
            secrets?.has(name) ? trace_variables/* SET */.rK : (environment?.get(name) ?? inputs_input/* ABSENT */.sj),
            (0,job_start/* stateAtStart */.r)(this.start, name, 'traced'),
        ];
    }
}

// EXTERNAL MODULE: ./src/inputs/native.ts
var inputs_native = __webpack_require__(84338);
// EXTERNAL MODULE: ./src/inputs/trace/files.ts
var files = __webpack_require__(55100);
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
            .flatMap((stray) => [...(0,system_files/* walk */.GG)(stray)])
            .filter(({ path: file, stats }) => !stats.isDirectory() && !file.endsWith('.d') && !sizes.has(`${stats.size} ${stats.mtimeMs}`)));
    }
}

;// CONCATENATED MODULE: ./src/freshness/prove/writes.ts
/** What a unit wrote beside its outputs. In the target directory that is stored with it; anywhere else it is lost. */










/** Another unit's own directories. */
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
        const canStore = ({ text: file }) => (0,files/* areaOf */.d6)(file, this.records.project) === 'build' && !TAKEN.test(file) && (0,system_files/* lstat */.$1)(file) !== undefined;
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
        const isLinked = unit.files.some((file) => file.type === 'file' && (file.mode & 0o100 || /\.(exe|dll|wasm)$/.test(file.path)));
        if (pkg.source !== 'path' || !isLinked || (0,layout/* roleOf */.kp)(unit.name) === 'script')
            return undefined;
        const scripts = this.records
            .dependenciesOf(unit)
            .flatMap((each) => this.records.ifUnderstood(each)?.script ?? []);
        const [file] = [(0,script_output/* linkingOfFlags */.PP)(unit.fingerprint?.rustflags ?? []), ...scripts].flatMap(inputs_native/* linkerOutputs */.E);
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
    purity = new PurityScan();
    macroPaths = new MacroPaths(this.purity);
    coverage;
    writes;
    /** `proven` grows as the units below are proven. */
    constructor(records, reader, start, runs, proven) {
        this.records = records;
        this.reader = reader;
        this.start = start;
        this.runs = runs;
        this.crates = new Crates(records, reader.settings);
        this.coverage = new coverage/* Coverage */.x(records, proven);
        this.writes = new Writes(records, reader.lister);
    }
    async of(unit, settings) {
        const found = this.runs.traceOf(unit);
        const [only, other] = this.runs.during(unit);
        const run = found?.run ?? (other ? undefined : only);
        const traced = found && (await this.read(unit, found.trace, settings));
        const written = this.writes.of(unit, traced, settings.trusted);
        if (!Array.isArray(written))
            return written;
        const seen = found
            ? { ...found.run, environment: found.trace.environment }
            : run?.isDirect
                ? run
                : undefined;
        const variables = new VariableInputs(unit, this.records, this.start, seen, found?.trace.setByCargo);
        const known = settings.guard ? this.groundsOf(unit, traced, variables) : NOTHING;
        if ('kind' in known)
            return known;
        const selection = this.selectionOf(unit, traced, variables);
        if ('kind' in selection)
            return selection;
        return {
            ...known,
            names: [...(traced?.inputs ?? []), ...known.names, ...selection.names],
            variables: [...known.variables, ...selection.variables],
            written,
            run,
        };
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
            ownDirectory: unit.run?.outDirectory ?? external_node_path_default().dirname((0,units/* textDepInfoOf */.OH)(unit) ?? ''),
            isCovered: (file) => ignored.has(file) || isCovered(file),
            packageOf: (library) => macroAt(library)?.package ?? external_node_path_default().basename(library),
            isTrusted: (library) => (local ? !settings.guard : settings.trusted) || (library !== undefined && trusted(library)),
            ownText: () => (this.scriptOf(unit)?.sources ?? []).map(system_files/* readText */.yR).join('\n'),
        });
    }
    groundsOf(unit, traced, variables) {
        const script = this.scriptOf(unit);
        const code = script ? [script] : this.crates.macrosBelow(unit).map((macro) => this.crates.of(macro));
        if (!traced?.showsCode)
            return code.length > 0 ? this.fromPurity(unit, variables, traced !== undefined) : NOTHING;
        const unseen = traced.seesRawCalls
            ? undefined
            : this.among(unit, code, (crate) => this.purity.makesRawCalls(crate));
        const unbounded = traced.unbounded ??
            (unseen && { by: nameOf(unseen), what: 'makes system calls that cannot be traced here' });
        if (!unbounded)
            return this.fromTrace(unit, traced, code, variables);
        // A trace cannot tell the deeds of a trusted library from those of the code that calls it. The scan can.
        const linksTrusted = code.some((crate) => linkedBy(crate).some((library) => library.trusted));
        const pure = linksTrusted ? this.fromPurity(unit, variables, false) : undefined;
        return pure && !('kind' in pure) ? pure : { kind: 'unbounded', package: unit.package, ...unbounded };
    }
    fromTrace(unit, traced, code, variables) {
        const lister = this.among(unit, code, (crate) => this.purity.listsEnvironment(crate));
        const by = traced.wholeEnvironment?.by ?? (lister && nameOf(lister));
        const active = unit.run
            ? code
            : code.filter((macro) => macro === lister || traced.activeMacros.includes(macro.package));
        const mentioned = (names) => [
            ...active.flatMap((crate) => this.purity.mentions(crate, names)),
            ...names.filter((name) => hasWord(traced.wholeEnvironment?.text ?? '', name)),
        ];
        const inputs = variables.traced(traced.variables, by === undefined ? undefined : { by, mentioned });
        if (!Array.isArray(inputs))
            return inputs;
        const read = [...traced.variables.keys()];
        const readsFields = by !== undefined || read.some(isManifestField);
        return {
            names: readsFields ? (0,recorded/* manifestFieldsOf */.SW)(this.records.of(unit).package) : [],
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
        const inputs = variables.named(purity.variables, script ? nameOf(script) : `a macro that ${unit.package} uses`);
        if (!Array.isArray(inputs))
            return inputs;
        const manifests = (0,collections/* unique */.Am)([pkg.root, pkg.workspaceRoot]).map((root) => ({
            kind: 'file',
            origin: 'tool',
            path: external_node_path_default().join(root, 'Cargo.toml'),
        }));
        const reaches = purity.findsDirectories || purity.variables.some((name) => /^(OUT_DIR|CARGO_MANIFEST_)/.test(name));
        return {
            names: [
                ...(purity.readsManifests ? manifests : []),
                ...(purity.variables.some(isManifestField) ? (0,recorded/* manifestFieldsOf */.SW)(pkg) : []),
            ],
            variables: inputs,
            macros: reaches && !script
                ? { findsDirectories: true, readsOutDir: purity.variables.includes('OUT_DIR') }
                : undefined,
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
    timing;
    hidden;
    bound;
    constructor(records, reader, start, runs, proven) {
        this.records = records;
        this.reader = reader;
        this.start = start;
        const { roots } = records.project;
        this.timing = new timing/* InputTiming */.N(records, reader, start);
        this.hidden = new HiddenInputs(records, reader, start, runs, proven);
        this.bound = new BoundRoots(roots);
    }
    /** Judges the unit alone; whether its dependencies are proven is the caller's to check. */
    async prove(unit) {
        // Only the ledger can say what a held unit was built from.
        if (!unit.hash || unit.held)
            return { reason: { kind: 'unfinished', package: unit.package } };
        if ((0,layout/* roleOf */.kp)(unit.name) === 'doc')
            return { reason: { kind: 'documentation' } };
        try {
            if (!unit.fingerprint || !/^[0-9a-f]{16}$/.test(unit.hash))
                throw new Error(unit.unreadable ?? 'its hash file has an unknown shape');
            const reason = this.outOfOrder(unit);
            return reason ? { reason } : await this.proveInputs(unit, unit.fingerprint, this.records.of(unit));
        }
        catch (error) {
            return { reason: { kind: 'not-understood', package: unit.package, what: (0,errors/* messageOf */.bD)(error) } };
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
                dependency: this.records.scan.units.get(newer[0] ?? '')?.package,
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
            return { reason: unfit };
        const hidden = await this.hidden.of(unit, settings);
        if ('kind' in hidden)
            return { reason: hidden };
        const inputs = await this.capture(unit, [
            ...(0,recorded/* recordedInputs */.KQ)(unit, this.records, settings, this.reader.env),
            ...hidden.names,
        ]);
        if (!Array.isArray(inputs))
            return { reason: inputs };
        const newest = local ? (0,build_dir_fingerprint/* newestFileOf */.K)(fingerprint) : undefined;
        const doubt = this.doubtfulOrigin(unit, record, newest);
        if (doubt)
            return { reason: doubt };
        return {
            proof: {
                id: unit.id,
                package: unit.package,
                name: unit.name,
                local,
                hash: unit.hash,
                deps: unit.deps,
                inputs: [
                    ...this.packageInputs(record),
                    ...inputs,
                    ...this.declaredVariables(record),
                    ...hidden.variables,
                    ...(unit.run ? [] : [this.wrapperInput(hidden.run)]),
                    ...(await Promise.all(hidden.written.map((file) => this.reader.capture({ kind: 'file', origin: 'written', path: file })))),
                ],
                boundTo: this.bound.of(unit, record, hidden),
                pin: newest && {
                    directory: (0,inputs_roots/* toPortable */.BH)(this.records.project.roots, pkg.root),
                    seconds: newest.seconds,
                },
                seconds: secondsOf(unit),
                builtAt: local ? (0,proof/* placeOf */.$t)(this.records.project.roots) : undefined,
                traits: traitsOf(fingerprint),
            },
        };
    }
    /** Why a unit would be of no use to another job, whatever it read. */
    unfitness(unit, record, settings) {
        const about = { package: unit.package };
        if (settings.alwaysRebuild)
            return { kind: 'always-rebuilt', ...about };
        const displaced = this.displacement(unit, record);
        if (displaced)
            return { kind: displaced, ...about };
        const missing = (0,recorded/* watchedBy */.oV)(unit, this.records).find((file) => !(0,system_files/* stat */.dJ)(file) && !this.records.isDownloaded(file));
        const local = record.package.source === 'path';
        return missing ? { kind: 'watches-missing', ...about, local, path: this.display(missing) } : undefined;
    }
    /** The inputs with their states, unless one may no longer be what the unit read. */
    async capture(unit, names) {
        const inputs = new Set();
        for (const name of names) {
            // The state is taken before the time, so that an edit between the two is caught.
            const input = await this.reader.capture(name);
            if ('subject' in input && input.state === inputs_input/* UNKNOWN */.HV)
                return { kind: 'git-unanswered' };
            const changed = await this.timing.changedAfterStart(unit, name, input);
            if (changed !== undefined)
                return { kind: 'changed-after-start', path: this.display(changed) };
            inputs.add(await this.timing.withLateness(name, input));
        }
        return [...inputs];
    }
    /** Why a local unit's fingerprint cannot be repeated, or the unit may be from another checkout. */
    doubtfulOrigin(unit, { package: pkg }, newest) {
        if (newest && !(newest.whole && external_node_path_default().basename(newest.file) === 'Cargo.toml'))
            return {
                kind: 'unpinned',
                package: unit.package,
                path: this.display(external_node_path_default().resolve(pkg.root, newest.file)),
            };
        const earlier = pkg.source === 'path' && unit.started <= this.start.since;
        return earlier && !(this.start.trustsEarlier && unit.startWasSet)
            ? { kind: 'unknown-origin', package: unit.package }
            : undefined;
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
    wrapperInput(run) {
        const state = run?.rustcWrapper ?? (0,variables/* rustcWrapperState */.Wq)(this.reader.env);
        return {
            kind: 'rustc-wrapper',
            subject: '',
            state,
            late: state !== this.start.rustcWrapper || undefined,
        };
    }
    packageInputs({ package: { source, name, version } }) {
        if (version === undefined || source === 'vendored')
            return [];
        const state = this.reader.packageState({ source, name, version });
        return state === undefined ? [] : [{ kind: 'package', source, name, version, state }];
    }
    display(file) {
        return (0,inputs_roots/* displayPath */.Gt)(this.records.project.roots, file);
    }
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
/* harmony import */ var _inputs_state_commit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26258);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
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
        this.times = new _inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_2__/* .ChangeTimes */ .j1(records.project.roots.checkout ?? '');
    }
    /** The file of an input that changed after the unit had started, if one did. */
    async changedAfterStart(unit, wanted, input) {
        if (wanted.kind === 'file' && input.kind === 'file' && wanted.by) {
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
    /** The same input, marked if a step after the restore gave it its state. */
    async withLateness(wanted, input) {
        if (wanted.kind !== 'file' && wanted.kind !== 'tree' && wanted.kind !== 'commit')
            return input;
        const { time } = await this.lastChangeOf(wanted, input);
        return time > this.start.restoredAt
            ? (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(this.late, input, () => ({ ...input, late: true }))
            : input;
    }
    lastChangeOf(wanted, input) {
        return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(this.latest, input, () => this.lastChange(wanted, input));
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
                return [...members.filter((file) => !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(file)?.isDirectory()), ...directories];
            }
            case 'commit':
            case 'work-tree':
                return (0,_inputs_state_commit_js__WEBPACK_IMPORTED_MODULE_3__/* .gitFilesThatShowChanges */ .HG)(wanted.kind, wanted.subject);
            case 'workspace-fields':
            case 'package-fields':
                return [node_path__WEBPACK_IMPORTED_MODULE_0___default().join(wanted.subject, 'Cargo.toml')];
            case 'cpu':
            case 'rustc-wrapper':
            case 'settings':
                return [];
        }
    }
    /** Later steps often leave files at the top of the checkout, which would otherwise look like a deletion there. */
    wasAbsentAtRestore(file) {
        const first = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .ancestors */ .T1)(file).findLast((candidate) => !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(candidate)) ?? file;
        return this.start.names.get(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(first))?.includes(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(first)) === false;
    }
}


/***/ }),

/***/ 31979:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ explain)
/* harmony export */ });
/* harmony import */ var _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97478);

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
const trust = (name) => `list the files that it reads under \`inputs\` in [package.metadata.thaw] of ${name}, and set \`trust = true\` there`;
/** A name such as "cc1, which the build script of app runs" needs its second comma inside a sentence. */
const subject = (by) => (by.includes(', ') ? `${by},` : by);
const why = ({ by, origin }, verb = 'read') => by ? ` (${verb} by ${by})` : ORIGINS[origin];
/** The one place that words reasons. */
function explain(reason) {
    const [text, advice] = words(reason);
    return { kind: reason.kind, text, ...(advice && { advice }) };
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
        case 'commit-changed':
            return [`the commit changed (read by ${reason.by ?? 'a build script'})`];
        case 'work-tree-changed':
            return [`other files are modified than before (git is asked by ${reason.by ?? 'a build script'})`];
        case 'package-fields-changed':
            return ['the [package] table of a manifest changed (code reads its fields as variables)'];
        case 'rustc-wrapper-changed':
            return ['the variable RUSTC_WRAPPER changed'];
        case 'guessed':
            return ['an earlier version of cargo-thaw saved it, and only guessed what its script or macros read'];
        case 'needs-trace':
            return [
                `what a script or macro of ${reason.package} read is known from a trace, and this Cargo was not traced`,
                `To reuse ${reason.package}, run Cargo through \`command\`, \`cargo thaw\`, or the \`cargo\` that the action puts on PATH.`,
            ];
        case 'git-unanswered':
            return [
                'git does not say which commit this is (a build script or macro asks git)',
                'Code that reads the commit is rebuilt in every job, because git is not installed or cannot read the checkout.',
            ];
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
            if (reason.dependency === reason.package)
                return [`one unit of ${reason.package} was rebuilt after another that depends on it`];
            return [`${reason.dependency ?? 'a unit'} was rebuilt after ${reason.package}, which depends on it`];
        case 'unknown-origin':
            return [`${reason.package} was found in the build directory, with no record of what it was built from`];
        case 'other-checkout':
            return [`${reason.package} may have been built from another checkout that shares the build directory`];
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
                ? `Have it written below the target directory, or, if no job needs it, set \`trust = true\` in [package.metadata.thaw] of ${reason.package}`
                : `If no job needs it, add "${reason.package}" to \`trust\` in [workspace.metadata.thaw]`;
            return [
                `${subject(reason.by)} writes ${reason.path}, which a restore would not bring back`,
                `${reason.package} is built in every job, because ${reason.path} is written while it builds. ${remedy}.`,
            ];
        }
        case 'unpinned':
            return [
                `the build script of ${reason.package} prints no rerun-if line, and ${reason.path} was written during the job`,
                `Have the build script of ${reason.package} print cargo:rerun-if-changed for what it reads.`,
            ];
        case 'unbounded':
            return [
                `${subject(reason.by)} ${reason.what}`,
                `${reason.package} is rebuilt in every job, because ${subject(reason.by)} ${reason.what}. To cache it all the same, ${trust(reason.package)}.`,
            ];
        case 'untraced': {
            const how = reason.isWrapped ? 'a wrapper ran rustc out of sight' : 'the build was not traced';
            return [
                `${subject(reason.by)} can ${reason.what}, and ${how}`,
                `${reason.package} is rebuilt in every job, because ${subject(reason.by)} can ${reason.what}, and ${how}. To cache it, ${trust(reason.package)}.`,
            ];
        }
        case 'undeclared-variable':
            if (reason.name === _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_0__/* .PRIMARY */ .jd)
                return [`${reason.by} reads ${_inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_0__/* .PRIMARY */ .jd}, and the build was not traced`];
            return [
                `${reason.by} reads ${reason.name} without declaring it, and the build was not traced`,
                `${reason.package} is rebuilt in every job, because a step may set ${reason.name} unseen. Run Cargo through \`command\` or \`cargo thaw\`, where the variables are known.`,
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


/***/ }),

/***/ 82209:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ findShared),
/* harmony export */   a: () => (/* binding */ OutputOwners)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47711);
/* harmony import */ var _inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76444);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72368);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/**
 * In the layout by kind, a local dynamic library and an MSVC executable have no hash in their file names, so two
 * units can write one file. Cargo then takes the first for fresh while the file holds the second's code.
 */





/** The file that stands for all of a unit's outputs, if they have no hash in their names. */
function unhashedOutputOf({ hashFile, files }) {
    const depInfo = (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .unhashedDepInfoOf */ .vz)(hashFile);
    return depInfo && files.some((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .below */ .Gz)(depInfo, file.path) === '') ? depInfo : undefined;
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
        .filter(({ buildDirectory }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .below */ .Gz)(buildDirectory, output) !== undefined)
        .flatMap((workspace) => workspace.members)
        .filter((member) => member.targets.some(({ name, kind }) => {
        const isItself = member.name === unit.package && kindOf(kind) === ownKind;
        const sameName = name.replaceAll('-', '_') === (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .crateNameOf */ .Iq)(unit.name);
        return sameName && !isItself && colliding.includes(kindOf(kind) ?? '');
    }));
    const rival = rivals.find(({ name }) => name !== unit.package) ?? rivals[0];
    return rival && sharing(unit, rival.name);
}
/** The units on disk whose files another unit may write, or may have written since they were built. */
function findShared(units, workspaces) {
    const shared = new Map();
    for (const [output, writers] of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(units, unhashedOutputOf)) {
        for (const unit of output === undefined ? [] : writers) {
            const later = writers.find((other) => other !== unit && (0,_inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_2__/* .isAfter */ .dS)(Math.max(other.started, other.finished), unit.started));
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
    }
    /** Why a unit must not be placed. */
    conflictOf(unit) {
        const owner = this.owners.get(unhashedOutputOf(unit) ?? '');
        const taken = owner && owner.hashFile !== unit.hashFile ? sharing(unit, owner.package) : undefined;
        return declaredRival(unit, this.workspaces) ?? taken;
    }
}
function sharing(unit, rival) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(unhashedOutputOf(unit) ?? '', '.d');
    // A package's library and executable share only their dep-info and symbols, which plain Cargo lives with.
    if (rival === unit.package)
        return { kind: 'not-understood', package: rival, what: `two of its targets write files named ${file}` };
    return { kind: 'shared-output', package: unit.package, rival, file };
}


/***/ }),

/***/ 60643:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ bringSupersededBack),
/* harmony export */   v: () => (/* binding */ hideSuperseded)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47711);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95064);
/**
 * Other features give a test executable another name, and a restore cannot foresee that. So the first job after such a
 * change has the old executable beside the new one, where coverage tools would take both. Once Cargo has built the new
 * one, the old is moved out of sight. It comes back before we next look at the units, since a later command may want it.
 */






/** The index of each file's path in the list is its name while it is away. */
const placesIn = (stateDirectory) => {
    const directory = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(stateDirectory, 'superseded');
    return { directory, list: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'list') };
};
/** Follows `proveBuilt`, which has brought back those that were away. */
function hideSuperseded(stateDirectory, { onDisk, compiled, used }) {
    const targetOf = (unit) => [unit.profileDirectory, unit.package, unit.name].join('\0');
    const replaced = new Set(compiled.filter((unit) => executablesOf(unit).length > 0).map(targetOf));
    const isRestored = ({ id }) => onDisk.proven.get(id)?.stamp !== undefined;
    const files = [...onDisk.units.values()]
        .filter((unit) => isRestored(unit) && !used.has(unit.id) && replaced.has(targetOf(unit)))
        .flatMap(executablesOf)
        // Another workspace's build directory may be on another file system.
        .filter((file) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).dev === node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(stateDirectory).dev);
    if (files.length === 0)
        return;
    const { directory, list } = placesIn(stateDirectory);
    (0,_system_state_js__WEBPACK_IMPORTED_MODULE_5__/* .writeState */ .J)(list, files);
    for (const [index, file] of files.entries())
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(file, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, String(index)));
}
/** A Cargo that passed us by may have built the file again meanwhile. */
function bringSupersededBack(stateDirectory) {
    const { directory, list } = placesIn(stateDirectory);
    for (const [index, file] of ((0,_system_state_js__WEBPACK_IMPORTED_MODULE_5__/* .readState */ .u)(list) ?? []).entries()) {
        const away = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, String(index));
        if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(away) && !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(file) && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file)))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(away, file);
    }
    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(directory);
}
function executablesOf({ name, files, hashFile }) {
    const isExecutable = (file) => /^(\.exe)?$/.test(node_path__WEBPACK_IMPORTED_MODULE_1___default().extname(file)) && !(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(hashFile), file);
    return files.flatMap((file) => (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .roleOf */ .kp)(name) === 'other' && file.type === 'file' && isExecutable(file.path) ? file.path : []);
}


/***/ }),

/***/ 38398:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ isOfOldVersion),
/* harmony export */   IL: () => (/* binding */ inherit),
/* harmony export */   Pw: () => (/* binding */ overruled),
/* harmony export */   S4: () => (/* binding */ judge),
/* harmony export */   ez: () => (/* binding */ stale)
/* harmony export */ });
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72368);
/* harmony import */ var _reason_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31979);


function stale(reason) {
    return { fresh: false, cause: (0,_reason_js__WEBPACK_IMPORTED_MODULE_0__/* .explain */ .W)(reason), direct: true };
}
/** The verdict on a unit that is stale only because this one is. */
function inherit(verdict) {
    return { ...verdict, direct: false };
}
/** Whether a unit is of a version that has gone, so that no job will build it again. */
function isOfOldVersion(verdict) {
    return !verdict.fresh && /^(lockfile|version)-changed$/.test(verdict.cause.kind);
}
/** The verdicts, with these units stale for a reason that has nothing to do with their proofs. */
function overruled(judged, units, reason) {
    const verdict = stale(reason);
    return new Map([
        ...judged,
        ...units.map(({ id, package: pkg, name }) => [id, { id, package: pkg, name, verdict }]),
    ]);
}
/**
 * A unit is fresh when all its inputs match, the roots compiled into it have not moved, and all its dependencies
 * are fresh. `changes` holds the inputs that differ today; `known` has verdicts on units that have no proof.
 */
function judge(proofs, changes, roots, known = new Map()) {
    const verdicts = new Map(known);
    for (const proof of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .dependenciesFirst */ .Ie)(proofs)) {
        const own = ownReason(proof, changes, roots);
        const inherited = proof.deps
            .map((id) => verdicts.get(id) ?? stale({ kind: 'dependency-rebuilt', package: proof.package }))
            .filter((verdict) => !verdict.fresh)
            // Every commit is another commit, so any other cause says more.
            .sort((a, b) => Number(a.cause.kind === 'commit-changed') - Number(b.cause.kind === 'commit-changed'))
            .at(0);
        verdicts.set(proof.id, own ? stale(own) : inherited ? inherit(inherited) : { fresh: true });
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

/***/ 9157:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D_: () => (/* binding */ isHiddenFromCargo),
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   QH: () => (/* binding */ isWritten),
/* harmony export */   ri: () => (/* binding */ isAboutVariables),
/* harmony export */   sd: () => (/* binding */ InputSchema),
/* harmony export */   sj: () => (/* binding */ ABSENT)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);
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
const OriginSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO([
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
 */
const SelectionSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['all', 'package', 'names', 'libraries', 'declared']);
/** What counts of a file that was looked at and not opened. Without one, its content counts. */
const AspectSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['presence', 'size']);
/** Who read it, where a trace shows that: such as "the build script of app". */
const by = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP());
/** Set where a step after the restore gave it its state, as the same step may do in the next job. */
const late = valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz(true));
/** Something that a unit read, with its state then. Paths are portable; variables' values are digests. */
const InputSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .variant */ .Oxt('kind', [
    valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('file'),
        origin: OriginSchema,
        path: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        aspect: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(AspectSchema),
        state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        by,
        late,
    }),
    valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('tree'),
        origin: OriginSchema,
        path: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        selection: SelectionSchema,
        entries: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()])),
        by,
        late,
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
        by,
    }),
    valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        /** All the variables but those that differ in every run: each one's name, `state` and `atRestore`. */
        kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('environment'),
        entries: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()])),
        by,
    }),
    /** Stands for what format 1 guessed from a script's or a macro's text. It never matches. */
    valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('guess') }),
    valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .euz('package'),
        source: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(['path', 'registry', 'git']),
        name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        version: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    }),
    valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
        kind: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO([
            'commit',
            'work-tree',
            'cpu',
            'settings',
            'workspace-fields',
            'package-fields',
            'rustc-wrapper',
        ]),
        /** The directory that it is about; for the settings of a dependency, its name. */
        subject: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        state: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
        by,
        late,
    }),
]);
/** The state of a path that does not exist, and of a variable that is not set. */
const ABSENT = 'absent';
/** The state of a fact that could not be learnt. It matches no state, not even itself. */
const UNKNOWN = 'unknown';
/** Whether only a trace knows of an input, so that Cargo by itself would never notice its changing. */
function isHiddenFromCargo(input) {
    if ('origin' in input)
        return input.origin === 'traced' || input.origin === 'written';
    return 'by' in input && input.by !== undefined;
}
function isAboutVariables(input) {
    return input.kind === 'variable' || input.kind === 'environment';
}
function isWritten(input) {
    return input.kind === 'file' && input.origin === 'written';
}


/***/ }),

/***/ 84338:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ linkerOutputs),
/* harmony export */   p: () => (/* binding */ nativeInputs)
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
    const defaults = libraries.length > 0 ? [...searched, ...defaultDirectories(env)] : [];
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
/** The files that the linker is told to write beside its output, such as a map. */
function linkerOutputs({ linkArguments }) {
    const flag = /(?:^|[\s,])(?:--?Map|-map|--dependency-file|--out-implib|\/MAP)[\s=,:]+(?:-Wl,)?([^\s,]+)/g;
    return [...linkArguments.join(' ').matchAll(flag)].map(([, file = '']) => file);
}
/** A linker script may include others, and a file of arguments may name more files. */
function withIncluded(files, directories) {
    const all = new Set(files);
    for (const file of all) {
        const text = ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .stat */ .dJ)(file)?.size ?? 0) < LARGEST_SCRIPT ? ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(file) ?? '') : '';
        for (const [, name = ''] of text.includes('\0')
            ? []
            : text.matchAll(/(?:\bINCLUDE\s+"?|(?<!\S)(?:-T\s*|@))([^\s";]+)/g)) {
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
    return [...listed, '/usr/local/lib', '/usr/lib', '/usr/lib64', ...multiarch].filter((directory) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(directory));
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
    return workspaces.some(({ buildDirectory }) => !(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInside */ .FK)(roots.checkout ?? '', (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(buildDirectory) ?? buildDirectory));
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
/* harmony export */   SW: () => (/* binding */ manifestFieldsOf),
/* harmony export */   oV: () => (/* binding */ watchedBy)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_build_dir_mounts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20339);
/* harmony import */ var _cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78130);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _native_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84338);
/* harmony import */ var _trace_programs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32602);








/** What a unit is known to have read, from Cargo's and rustc's own records and from the user's declarations. */
function recordedInputs(unit, records, settings, env) {
    const { package: pkg, sources, script, variables, tracked } = records.of(unit);
    const { rustflags = [], precalculated } = unit.fingerprint ?? {};
    const local = pkg.source === 'path';
    const isGits = (file) => /\/\.git(\/|$)/.test((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .slashed */ .df)(file)) && !records.isDownloaded(file);
    const inputs = sources
        .filter((source) => isCheckable(source, unit, records))
        .flatMap((source) => isGits(source) ? gitInputs(source, pkg) : { kind: 'file', origin: 'source', path: source });
    for (const watched of watchedBy(unit, records)) {
        if (isGits(watched)) {
            inputs.push(...gitInputs(watched, pkg));
            continue;
        }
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
    for (const wanted of script ? (0,_native_js__WEBPACK_IMPORTED_MODULE_4__/* .nativeInputs */ .p)(script, [pkg.cwd, pkg.root], env) : [])
        if ('path' in wanted)
            inputs.push(...locate(wanted.path, unit, records).map((file) => ({ ...wanted, path: file })));
    if (local && !script)
        inputs.push(...(0,_native_js__WEBPACK_IMPORTED_MODULE_4__/* .nativeInputs */ .p)((0,_cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_6__/* .linkingOfFlags */ .PP)(rustflags), [pkg.cwd], env));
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
/**
 * The files under `.git` differ in every clone. What a script that watches them wants is the commit, and so does a
 * macro that includes them to be expanded again, as git-version's does.
 */
function gitInputs(file, { source, root }) {
    const repository = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .slashed */ .df)(file).replace(/\/\.git(\/.*)?$/, '');
    const subjects = source === 'path' ? (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)([repository, root]) : [repository];
    const isIndex = source === 'path' && /\/(\.git|index)\/?$/.test((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .slashed */ .df)(file));
    return [
        ...subjects.map((subject) => ({ kind: 'commit', subject })),
        ...(isIndex ? [{ kind: 'work-tree', subject: root }] : []),
    ];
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
    return [...rustcWrappers.filter((file) => (0,_trace_programs_js__WEBPACK_IMPORTED_MODULE_5__/* .kindOf */ .I)(file) !== 'cache'), ...flagFiles]
        .filter((file) => pkg.source === 'path' || (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(roots.checkout ?? '', file))
        .map((file) => ({ kind: 'file', origin: 'tool', path: file }));
}
/** clippy records the configuration file that it read, but not those that it looked for first. */
function clippySettings({ variables, package: pkg }, { roots }) {
    if (!variables.some(({ name }) => name === 'CLIPPY_ARGS'))
        return [];
    const start = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(pkg.cwd, variables.find(({ name }) => name === 'CLIPPY_CONF_DIR')?.value ?? pkg.root);
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(start)
        .flatMap((directory) => ['clippy.toml', '.clippy.toml'].map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, name)))
        .filter((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(roots.checkout ?? '', file) || (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(start, file) || (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .stat */ .dJ)(file))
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
    if ([roots.checkout ?? '', ...excluded].some((root) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(root, file)))
        return true;
    if ((0,_cargo_build_dir_mounts_js__WEBPACK_IMPORTED_MODULE_1__/* .belongsToImage */ .Nv)(file))
        return false;
    throw new Error(`it was built in a container and read ${(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .slashed */ .df)(file)}, which cannot be checked from outside`);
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
        return text.replace(this.whole, (match) => replacement(this.names.get(match) ?? ''));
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
// EXTERNAL MODULE: ./src/system/bytes/hash.ts + 1 modules
var hash = __webpack_require__(45198);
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
    needles = new Map();
    pipelines;
    constructor(allowed, env) {
        this.allowed = allowed;
        this.pipelines = new PipelineFiles(env);
        for (const [name, value] of Object.entries(env))
            this.note({ name, value });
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
            this.needles.set(text, { name, bytes: Buffer.from(text).subarray(0, hash/* OVERLAP */.sH) });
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
        const globs = (key) => tables.flatMap((table) => table[key].map((pattern) => (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_3__/* .anchorPattern */ .SH)(table.directory, pattern)));
        const { guard, extraInputs, base } = this.policy;
        const trusted = tables.some((table) => covers(table.trust, name));
        const alwaysRebuild = tables.some((table) => covers(table['always-rebuild'], name));
        return {
            inputs: [...extraInputs.map((pattern) => (0,_system_globs_js__WEBPACK_IMPORTED_MODULE_3__/* .anchorPattern */ .SH)(base, pattern)), ...globs('inputs')],
            ignore: globs('ignore'),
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

/***/ 26258:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ referencesOf),
/* harmony export */   HG: () => (/* binding */ gitFilesThatShowChanges),
/* harmony export */   mS: () => (/* binding */ gitState),
/* harmony export */   mr: () => (/* binding */ permissionsFor)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82005);
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9157);






/** What a script can learn from git: the commit with its tags and branch, and which files are modified. */
const QUESTIONS = {
    commit: [
        ['rev-parse', 'HEAD', '--is-shallow-repository', '--abbrev-ref', 'HEAD'],
        ['describe', '--tags', '--always', '--long'],
        ['for-each-ref', '--points-at=HEAD', 'refs/tags'],
    ],
    'work-tree': [['status', '--porcelain', '--untracked-files=no']],
};
/** `UNKNOWN` where git does not answer. */
async function gitState(fact, directory) {
    const repository = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryOf */ ._M)(directory);
    if (!repository)
        return _input_js__WEBPACK_IMPORTED_MODULE_5__/* .ABSENT */ .sj;
    const askAll = async (ask) => {
        const answers = await Promise.all(QUESTIONS[fact].map((args) => ask(repository, args)));
        return answers.includes(undefined) ? undefined : (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(answers);
    };
    const plain = await askAll(_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .plainGit */ .rH);
    if (plain !== undefined)
        return plain;
    // A script that git refuses builds something else from the same commit.
    const insisted = await askAll(_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .git */ .$Y);
    return insisted === undefined ? _input_js__WEBPACK_IMPORTED_MODULE_5__/* .UNKNOWN */ .HV : `${insisted} refused`;
}
/** The files whose times show that the state may have changed. */
async function gitFilesThatShowChanges(fact, directory) {
    const repository = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryOf */ ._M)(directory);
    if (!repository)
        return [];
    if (fact === 'commit') {
        const references = referencesOf(repository).flatMap((start) => [...(0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .GG)(start)]);
        return [...references.map((found) => found.path), ...permissionsFor(repository)];
    }
    const tracked = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .gitFiles */ .IU)(repository, []);
    if (!tracked)
        throw new Error('git does not list the files of the checkout');
    return tracked;
}
/** The files in which a step can tell git to accept a repository, if another user owns it. */
function permissionsFor(repository) {
    if (!process.getuid || (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .stat */ .dJ)(repository)?.uid === process.getuid())
        return [];
    const { GIT_CONFIG_GLOBAL, GIT_CONFIG_SYSTEM, XDG_CONFIG_HOME } = process.env;
    return [
        GIT_CONFIG_GLOBAL || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_os__WEBPACK_IMPORTED_MODULE_0___default().homedir(), '.gitconfig'),
        node_path__WEBPACK_IMPORTED_MODULE_1___default().join(XDG_CONFIG_HOME || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_os__WEBPACK_IMPORTED_MODULE_0___default().homedir(), '.config'), 'git/config'),
        GIT_CONFIG_SYSTEM || '/etc/gitconfig',
    ].filter((file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .stat */ .dJ)(file)?.isFile());
}
/** Where git keeps HEAD, branches and tags. Not all of them exist. */
function referencesOf(repository) {
    const { own, common } = (0,_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .gitDirectories */ .qL)(repository);
    const shared = ['refs/heads', 'refs/tags', 'packed-refs', 'reftable'].map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(common, name));
    return [node_path__WEBPACK_IMPORTED_MODULE_1___default().join(own, 'HEAD'), ...shared];
}


/***/ }),

/***/ 15115:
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
// EXTERNAL MODULE: ./src/inputs/state/commit.ts
var commit = __webpack_require__(26258);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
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
                return look ? this.outwardState(file, own, look) : this.contentState(file, own);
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
    /** `size:xxh64` for a file, then a link's text where it is one. */
    contentState(file, own) {
        const link = own?.isSymbolicLink() ? ` -> ${(0,roots/* toPortable */.BH)(this.roots, external_node_fs_default().readlinkSync(file))}` : '';
        const stats = link ? (0,files/* stat */.dJ)(file) : own;
        if (!stats)
            return inputs_input/* ABSENT */.sj + link;
        return (stats.isFile() ? `${stats.size}:${(0,hash/* hashFile */.DC)(file)}` : typeOf(stats)) + link;
    }
    /** What can be learnt of a path without opening it, its times aside: those are new in every checkout. */
    outwardState(file, own, look) {
        if (!own)
            return inputs_input/* ABSENT */.sj;
        if (look === 'type')
            return typeOf(own);
        const stats = own.isSymbolicLink() ? (0,files/* stat */.dJ)(file) : own;
        const real = (0,files/* realPath */.Ye)(file) ?? external_node_fs_default().readlinkSync(file);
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
            case 'declared': {
                const matches = await this.expand(this.settings.ofLocal(root).inputs);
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
    commit: 'commit-changed',
    'work-tree': 'work-tree-changed',
    cpu: 'cpu-changed',
    settings: 'settings-changed',
    'workspace-fields': 'workspace-fields-changed',
    'package-fields': 'package-fields-changed',
    'rustc-wrapper': 'rustc-wrapper-changed',
};
/** Today's inputs, each read at most once. Make a new one after anything may have changed them. */
class InputReader {
    project;
    env;
    settings;
    lister;
    files;
    listings = new Map();
    facts = new Map();
    captured = new Map();
    locked;
    memberVersions;
    constructor(project, env) {
        this.project = project;
        this.env = env;
        const workspaceRoots = (0,collections/* unique */.Am)(project.workspaces.map((workspace) => workspace.root));
        this.files = new FileStates(project.roots);
        this.settings = new settings/* Settings */.w(project.policy, workspaceRoots);
        this.lister = new Lister(this.settings, project.excluded);
        const locked = (0,lockfile/* readLockfiles */.H)(project.workspaces);
        this.locked = locked && (0,collections/* groupBy */.$z)(locked, (entry) => entry.name);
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
                    state: await this.fact(wanted.kind, wanted.subject),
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
    packageState({ source, name, version }) {
        if (source === 'path')
            return this.memberVersions.has(`${name} ${version}`) ? version : inputs_input/* ABSENT */.sj;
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
                return { kind: 'guessed' };
            case 'package': {
                const today = this.packageState(input);
                if (today === undefined || today === input.state || input.state === inputs_input/* ABSENT */.sj)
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
                const today = subject === undefined ? undefined : await this.fact(input.kind, subject);
                if (today === inputs_input/* UNKNOWN */.HV)
                    return { kind: 'git-unanswered' };
                return today === input.state ? undefined : { kind: FACT_CHANGES[input.kind], by: input.by };
            }
        }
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
        return (0,collections/* remember */.kY)(this.facts, `${kind} ${subject}`, async () => {
            switch (kind) {
                case 'commit':
                case 'work-tree':
                    return (0,commit/* gitState */.mS)(kind, subject);
                case 'cpu':
                    return (0,hash/* digest */.br)([
                        external_node_os_default().cpus()[0]?.model,
                        /^(flags|Features).*/m.exec((0,files/* readText */.yR)('/proc/cpuinfo') ?? '')?.[0],
                    ]);
                case 'settings':
                    return (external_node_path_default().isAbsolute(subject) ? this.settings.ofLocal(subject) : this.settings.ofDependency(subject)).digest;
                case 'workspace-fields':
                    return (0,hash/* digest */.br)((0,toml/* tableAt */.af)(this.settings.manifest(subject), 'workspace', 'package'));
                case 'package-fields':
                    return (0,hash/* digest */.br)({ ...(0,toml/* tableAt */.af)(this.settings.manifest(subject), 'package'), metadata: undefined });
                case 'rustc-wrapper':
                    return (0,variables/* rustcWrapperState */.Wq)(this.env);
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
/* harmony export */   NF: () => (/* binding */ isAsBuilt),
/* harmony export */   Wq: () => (/* binding */ rustcWrapperState),
/* harmony export */   gY: () => (/* binding */ variableState),
/* harmony export */   hg: () => (/* binding */ changeOfVariables)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45198);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9157);
/* harmony import */ var _trace_programs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32602);
/* harmony import */ var _trace_variables_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97478);
/** The states of variables, and how recorded ones differ today. */






/** Of a variable that Cargo records. The others have the digest that the tracer computes. */
function variableState(value) {
    return value === undefined ? _input_js__WEBPACK_IMPORTED_MODULE_2__/* .ABSENT */ .sj : (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)(value);
}
/**
 * A variable that is as it was at that job's restore may yet get its value from the same later step. Cargo checks
 * that for a declared one, and the tracer for the others.
 */
function changeOfVariables(input, env) {
    if (input.kind === 'variable') {
        const { name, declared, by, state, atRestore } = input;
        const today = declared ? variableState(env[name]) : (0,_trace_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .tracedState */ .nk)(env[name]);
        return today === state || today === atRestore
            ? undefined
            : { kind: 'variable-changed', name, declared, by };
    }
    const recorded = new Map(input.entries.map(([name, ...states]) => [name, states]));
    const names = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...recorded.keys(), ...Object.keys(env).filter((name) => !(0,_trace_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .passingStart */ .Mv)(name))]);
    const name = names.find((candidate) => {
        const value = env[candidate];
        const matches = (state) => state === _trace_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .SET */ .rK ? value !== undefined : state === (0,_trace_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .tracedState */ .nk)(value);
        return !recorded.get(candidate)?.some(matches);
    });
    return name === undefined ? undefined : { kind: 'variable-changed', name, declared: false, by: input.by };
}
/** Cargo does not notice a wrapper of rustc come or go. One that only caches changes nothing. */
function rustcWrapperState(env) {
    const wrapper = env.RUSTC_WRAPPER ?? env.CARGO_BUILD_RUSTC_WRAPPER;
    return !wrapper || (0,_trace_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(wrapper, '.exe')) === 'cache' ? _input_js__WEBPACK_IMPORTED_MODULE_2__/* .ABSENT */ .sj : (0,_system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)(wrapper);
}
/** Whether these are the very variables that a unit was built with, with no hope that a later step will set them. */
function isAsBuilt(input, env) {
    const strict = input.kind === 'variable'
        ? { ...input, atRestore: input.state }
        : { ...input, entries: input.entries.map(([name, state]) => [name, state, state]) };
    return changeOfVariables(strict, env) === undefined;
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
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/** Reads the files that the tracer writes. tracer/tracer.h has their format. */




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
    e: 'variable',
    c: 'clock',
    h: 'host-name',
    n: 'network',
    U: 'untraceable',
    u: 'raw-calls-unseen',
};
/** The trace files in a directory, by what each one's unit writes: rustc's `.d` file, or a script's OUT_DIR. */
function listTraces(directory) {
    const start = Buffer.alloc(8192);
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesOf */ .Mc)(directory).flatMap(({ name }) => {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, name);
        const descriptor = name.endsWith('.trace') ? (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessMissing */ .F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'r')) : undefined;
        if (descriptor === undefined)
            return [];
        const [letter, , , output] = start.toString('utf8', 0, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, start)).split('\0', 4);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
        return letter === 'O' && output ? [{ output: node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(output), file }] : [];
    });
}
function parseTrace(text) {
    const trace = { began: 0, environment: new Map(), setByCargo: new Set(), processes: [], events: [] };
    const cargo = { program: 'cargo', arguments: [], isCompiler: false };
    const processes = new Map();
    const awaited = new Map();
    const fields = text.split('\0');
    for (let index = 0; index + 4 < fields.length; index += 4) {
        const [letter = '', token = '', caller, value = ''] = fields.slice(index, index + 4);
        const process = processes.get(token) ?? cargo;
        const macro = caller || process.macro;
        if (letter === 'T')
            trace.began = parseInt(value, 16) / 1000;
        else if (letter === 'E')
            for (const [name, state] of pairsIn(value))
                trace.environment.set(name, state);
        else if (letter === 'C')
            for (const [name] of pairsIn(value))
                trace.setByCargo.add(name);
        else if (letter === 'B') {
            const child = { program: '', arguments: [], isCompiler: false, parent: processes.get(token), macro };
            processes.set(value, child);
            awaited.set(value, child);
        }
        else if (letter === 'Z')
            awaited.delete(value);
        else if (letter === 'A')
            process.arguments.push(value);
        else if (letter === 'Y')
            process.isCompiler = true;
        else if (letter === 'P') {
            process.program = value;
            if (awaited.delete(token))
                trace.processes.push(process);
        }
        else if (Object.hasOwn(KINDS, letter)) {
            trace.events.push({ kind: KINDS[letter], process, macro, text: value });
        }
    }
    // A process that was started and never reported itself did not load the tracer.
    for (const { parent = cargo, macro, arguments: words } of awaited.values())
        trace.events.push({ kind: 'untraceable', process: parent, macro, text: words[0] ?? 'a program' });
    return trace;
}
function pairsIn(lines) {
    return lines.split('\n').flatMap((line) => {
        const equals = line.lastIndexOf('=');
        return equals < 0 ? [] : [[line.slice(0, equals), line.slice(equals + 1)]];
    });
}


/***/ }),

/***/ 55100:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vc: () => (/* binding */ inputsOf),
/* harmony export */   d6: () => (/* binding */ areaOf),
/* harmony export */   vQ: () => (/* binding */ lastingWrites)
/* harmony export */ });
/* harmony import */ var _cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89699);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32602);
/** Decides which of the paths that a trace shows are a unit's inputs, and which of its writes last. */




/** The key stands for the toolchain and the C library. Python's bytecode stands for a source that it also looks at. */
const COVERED_BY_KEY = /\/lib\/rustlib\/|\/(librustc_driver|libstd)-\w+\.so$|\/libLLVM[^/]*rust[^/]*$|\/\.?rustup\/|^\/etc\/ld\.so\.|\/(ld-[\w.-]+|lib(c|m|dl|rt|util|pthread|gcc_s|stdc\+\+)(-[\d.]+)?)\.so[.\d]*$|\/__pycache__(\/|$)/;
const COMPILERS_OWN_ARCHIVE = /\/gcc(-cross)?\/|\/lib(c|c_nonshared|m(-[\d.]+)?|mvec|dl|rt|util|pthread)\.a$/;
const SYSTEM = /^\/(usr|etc|lib\w*|bin|var|run)\//;
const CARGOS_OWN = /\/(deps|build|examples|incremental|\.fingerprint)(\/|$)/;
const CARGOS_NOTES = /\/(\.rustc_info\.json|CACHEDIR\.TAG|\.cargo-\w*-?lock|\.cargo-thaw(\/.*)?)$/;
function inputsOf(reads, places) {
    const repositories = new Map();
    const names = [];
    let readsIndex = false;
    for (const access of reads.filter((read) => counts(read, places))) {
        const [, top, inside] = /^(.*?)\/\.git(\/.*)?$/s.exec(access.text) ?? [];
        // The files under `.git` differ in every clone. What a program wants from them is the commit.
        if (top !== undefined && (inside || access.kind === 'read') && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .lstat */ .$1)(`${top}/.git`)) {
            repositories.set(top, access.by);
            readsIndex ||= access.text.endsWith('/index');
        }
        else if ((0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(access.process) !== 'git' || !/^(measured|present)$/.test(access.kind)) {
            names.push(nameOf(access));
        }
    }
    const kinds = readsIndex ? ['commit', 'work-tree'] : ['commit'];
    return [
        ...names,
        ...[...repositories].flatMap(([subject, by]) => kinds.map((kind) => ({ kind, subject, by }))),
    ];
}
/** The writes that a restored unit would lack. A directory that it wanted, and found made, is as good as made. */
function lastingWrites(writes, reads, places) {
    const wanted = reads.filter(({ kind, text }) => kind === 'wanted-directory' && areaOf(text, places.project) === 'build' && !CARGOS_OWN.test(text));
    return [...writes, ...wanted.filter(({ text }) => !isAboveOutputs(text, places))].filter(({ text, process }) => {
        if ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(places.ownDirectory, text) || CARGOS_NOTES.test(text) || text.includes('/__pycache__'))
            return false;
        const kind = (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(process);
        // git refreshes its index, and Cargo and rustup keep their homes, without changing any result.
        if (kind === 'git' && /\/\.git\//.test(text))
            return false;
        const place = areaOf(text, places.project);
        if (kind === 'toolchain' && (place === 'home' || COVERED_BY_KEY.test(text)))
            return false;
        return kind !== 'cache' || place === 'build';
    });
}
function areaOf(file, { roots, workspaces }) {
    if ((0,_cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_0__/* .buildersOf */ .eW)(workspaces, file).length > 0)
        return 'build';
    if ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(roots.home ?? '', file))
        return 'home';
    const tops = [roots.checkout ?? '', ...workspaces.map(({ root }) => root)];
    return tops.some((top) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(top, file)) ? 'checkout' : 'outside';
}
function counts({ kind, text: file, process, isBuildTimeCode, macro }, places) {
    if (COVERED_BY_KEY.test(file) || CARGOS_NOTES.test(file))
        return false;
    if (kind !== 'listed' && isAboveOutputs(file, places))
        return false;
    const place = areaOf(file, places.project);
    // A registry or git package stays on Cargo's word, but for what it reads of this checkout.
    if (place !== 'checkout' && !places.local)
        return false;
    if (places.isCovered(file))
        return false;
    const program = macro && process.isCompiler ? 'unknown' : (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(process);
    switch (place) {
        case 'checkout':
            return true;
        case 'build':
            if (kind === 'wanted-directory')
                return false;
            if (isBuildTimeCode)
                return kind === 'read' || kind === 'listed' || !/\/deps(\/|$)/.test(file);
            return kind === 'read' && !CARGOS_OWN.test(file);
        case 'home':
            return (isBuildTimeCode && program !== 'toolchain' && /\/bin\/[^/]+$/.test(file) && !isCargosOwnProgram(file));
        case 'outside':
            if (!isBuildTimeCode)
                return kind === 'read' && file.endsWith('.a') && !COMPILERS_OWN_ARCHIVE.test(file);
            if (program === 'toolchain')
                return kind === 'read' && !SYSTEM.test(file) && !isCargosOwnProgram(file);
            return program !== 'cache' || (kind === 'read' && !/cache/i.test(file));
    }
}
function isCargosOwnProgram(file) {
    return (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(file) === 'toolchain';
}
/** Resolving a path looks at each directory on the way, and those above a root are wherever the job runs. */
function isAboveOutputs(file, { project, ownDirectory }) {
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(file, ownDirectory) || Object.values(project.roots).some((root) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(file, root));
}
function nameOf(access) {
    const { kind, text, by, isBuildTimeCode } = access;
    const common = { origin: isBuildTimeCode ? 'traced' : 'tool', path: text, by };
    if (kind === 'listed')
        return { kind: 'tree', ...common, selection: 'names' };
    return {
        kind: 'file',
        ...common,
        aspect: aspectOf(access),
        found: kind === 'absent' ? false : kind === 'read' || undefined,
    };
}
function aspectOf({ kind, text, process, macro, isBuildTimeCode }) {
    if (kind === 'read')
        return undefined;
    if (kind !== 'measured' || !isBuildTimeCode)
        return 'presence';
    // Python looks at a source, and then reads its bytecode instead.
    if (text.endsWith('.py') && /^py(thon|py)$/.test((0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .programName */ .kX)(process.program)))
        return undefined;
    const program = macro && process.isCompiler ? 'unknown' : (0,_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .kindOf */ .I)(process);
    return program === 'unknown' || program === 'interpreter' ? 'size' : 'presence';
}


/***/ }),

/***/ 32602:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   Nl: () => (/* binding */ ASKS),
/* harmony export */   kX: () => (/* binding */ programName),
/* harmony export */   n0: () => (/* binding */ variablesOfShell),
/* harmony export */   qE: () => (/* binding */ variablesExpandedIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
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
function kindOf(program) {
    if (typeof program !== 'string' && program.isCompiler)
        return 'toolchain';
    const name = programName(typeof program === 'string' ? program : program.program);
    return KINDS.find(([, names]) => names.test(name))?.[0] ?? 'unknown';
}
/** How C, shells, CMake and the usual interpreters ask for the time, and for the machine's name. */
const ASKS = {
    clock: /__(DATE|TIME|TIMESTAMP)__|\b(strftime|datetime|localtime|gmtime|ctime|asctime|systime|TIMESTAMP|EPOCH\w+)\b|\btime(_ns)?\s*\(|\bprint\s+time\b|\bDate\s*[.(]|\bTime\.now|\bos\.date|%\([^)]*\)T/,
    'host-name': /HOSTNAME|hostname|platform\.node/,
};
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
/* harmony export */   Rv: () => (/* binding */ documentationTraces),
/* harmony export */   Te: () => (/* binding */ beginRun),
/* harmony export */   lb: () => (/* binding */ endRun),
/* harmony export */   n2: () => (/* binding */ Runs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2206);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _system_lock_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36714);
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(95064);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34036);
/* harmony import */ var _state_variables_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(27330);
/* harmony import */ var _events_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(28446);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(97478);
/**
 * The Cargo commands that a job has watched. Each has a directory, with a record of how it was started and with its
 * traces. Several may run at once, and whichever ends proves all that is finished, so the directories are shared.
 */











function beginRun(parent, env, isDirect, allowed) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(parent, { recursive: true });
    const directory = node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, 'run-'));
    const secrets = new _secrets_js__WEBPACK_IMPORTED_MODULE_6__/* .Secrets */ .Sb(allowed, env);
    (0,_system_state_js__WEBPACK_IMPORTED_MODULE_5__/* .writeState */ .J)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'began'), {
        pid: process.pid,
        environment: new Map(Object.entries(env).map(([name, value]) => [name, (0,_variables_js__WEBPACK_IMPORTED_MODULE_9__/* .tracedState */ .nk)(value)])),
        secrets: new Set(Object.keys(env).filter((name) => secrets.note({ name, value: env[name] }))),
        isDirect,
        rustcWrapper: (0,_state_variables_js__WEBPACK_IMPORTED_MODULE_7__/* .rustcWrapperState */ .Wq)(env),
    });
    return directory;
}
function endRun(directory) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'ended'), '');
}
class Runs {
    /** Whether another process has a Cargo running. */
    areOthersActive;
    runs;
    traces;
    constructor(parent) {
        this.runs = (parent ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesOf */ .Mc)(parent) : []).flatMap(({ name }) => {
            const directory = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent ?? '', name);
            const record = (0,_system_state_js__WEBPACK_IMPORTED_MODULE_5__/* .readState */ .u)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'began'));
            const [began = 0, ended] = ['began', 'ended'].map((file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, file))?.mtimeMs);
            return record ? [{ ...record, directory, began, ended }] : [];
        });
        this.areOthersActive = this.runs.some(({ pid, ended }) => ended === undefined && pid !== process.pid && (0,_system_lock_js__WEBPACK_IMPORTED_MODULE_4__/* .isAlive */ ._)(pid));
    }
    hasTraces() {
        return this.runs.some(({ directory }) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesOf */ .Mc)(directory).some(({ name }) => name.endsWith('.trace')));
    }
    /** The commands that were running when a unit started. */
    during({ started }) {
        return this.runs.filter(({ began, ended = Infinity }) => began <= started && started <= ended);
    }
    /** The trace of the build that is on disk. One that began before the unit did is of an earlier build. */
    traceOf(unit) {
        this.traces ??= (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)(this.runs.flatMap((run) => (0,_events_js__WEBPACK_IMPORTED_MODULE_8__/* .listTraces */ .b)(run.directory).map((trace) => ({ ...trace, run }))), ({ output }) => output);
        const found = this.traces.get(unit.run?.outDirectory ?? (0,_cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__/* .textDepInfoOf */ .OH)(unit) ?? '') ?? [];
        return found
            .map(({ file, run }) => ({ trace: (0,_events_js__WEBPACK_IMPORTED_MODULE_8__/* .parseTrace */ .u)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(file) ?? ''), run }))
            .filter(({ trace }) => trace.began >= unit.started && trace.began <= unit.finished + LONGEST_TICK)
            .sort((a, b) => b.trace.began - a.trace.began)[0];
    }
    /** Traces hold programs' arguments, so they are kept no longer than they are needed. */
    removeTraces() {
        for (const { directory } of this.runs.filter(({ ended }) => ended !== undefined))
            for (const { name } of (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesOf */ .Mc)(directory))
                if (!/^(began|ended)$/.test(name))
                    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, name));
    }
}
/** A file's time may be this far behind the clock. */
const LONGEST_TICK = 1000;
/** The traces of rustdoc in a run's directory. */
function documentationTraces(directory) {
    const found = (0,_events_js__WEBPACK_IMPORTED_MODULE_8__/* .listTraces */ .b)(directory).filter(({ output }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(output) === 'index.html');
    return found.map(({ file }) => (0,_events_js__WEBPACK_IMPORTED_MODULE_8__/* .parseTrace */ .u)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(file) ?? ''));
}


/***/ }),

/***/ 45817:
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
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/inputs/trace/accesses.ts
/** Replays a trace's events on files, to find what the run took from outside and what it left behind. */




/** They describe the running system, not a build's data. /dev/shm is a file system like any other. */
const NO_FILES = /^\/(proc|sys|dev(?!\/shm\/))(\/|$)/;
function replay(events) {
    const reads = [];
    const writes = new Map();
    const made = new Set();
    const directories = new Set();
    const links = new Map();
    const areLinks = new Map();
    const isOwn = (file) => made.has(file) || (directories.size > 0 && (0,paths/* ancestors */.T1)(file).some((parent) => directories.has(parent)));
    const make = (file, event) => {
        made.add(file);
        if (event.kind === 'made-directory')
            directories.add(file);
        writes.set(file, event);
    };
    const remove = (file, event) => {
        if (isOwn(file))
            writes.delete(file);
        else
            writes.set(file, event);
    };
    const rename = (from, to, event) => {
        if (!isOwn(from))
            reads.push({ ...event, kind: 'read', text: from });
        for (const [file, earlier] of directories.has(from) ? [...writes] : []) {
            const rest = (0,paths/* below */.Gz)(from, file);
            if (rest && writes.delete(file))
                make(external_node_path_default().join(to, rest), earlier);
        }
        make(to, { ...event, kind: directories.has(from) ? 'made-directory' : 'made' });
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
            writes.set(file, writes.get(file) ?? event);
        else if (!isOwn(file))
            reads.push({ ...event, text: file });
    }
    // Looking for a file and then making it, as for a temporary name or to replace it, depends on nothing.
    const isSpent = ({ kind, text }) => /^(absent|present|measured)$/.test(kind) && isOwn(text);
    return { reads: reads.filter((event) => !isSpent(event)), writes, links };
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
            !(0,collections/* remember */.kY)(links, parent, () => (0,files/* lstat */.$1)(parent)?.isSymbolicLink() === true);
        if (climbs)
            kept.pop();
        else
            kept.push(segment);
    }
    return `/${kept.join('/')}`;
}

// EXTERNAL MODULE: ./src/inputs/trace/files.ts
var trace_files = __webpack_require__(55100);
// EXTERNAL MODULE: ./src/inputs/trace/programs.ts
var programs = __webpack_require__(32602);
;// CONCATENATED MODULE: ./src/inputs/trace/trace.ts
/**
 * What a unit read and wrote, from its trace.
 *
 * Cargo knows only what a build script declares, and nothing of what a macro reads. A clean checkout hides that by
 * running them all. So on Linux, Cargo runs with a library preloaded (tracer/), which writes a trace for each unit:
 * every path that its processes looked at or changed, every variable that they asked for, and every program that they
 * started. A trace gives a unit's inputs only if it is complete: each of those programs has to have reported itself.
 * One that shows the network, or the clock where a program may keep the time, gives no bound on them at all.
 */






const LARGEST_TEXT = 1 << 20;
function readTrace(query) {
    const { trace, script } = query;
    const attribute = (event) => ({
        ...event,
        by: nameOfActor(event, query),
        isBuildTimeCode: script !== undefined || event.macro !== undefined,
    });
    const isWatched = ({ macro }) => (script === undefined && macro === undefined) || !query.isTrusted(macro);
    const { reads, writes, links } = replay(trace.events);
    const looks = reads.filter(isWatched).map(attribute);
    const changes = [...writes].map(([text, event]) => attribute({ ...event, text }));
    const deeds = query.local ? trace.events.filter(isWatched) : [];
    const textOf = textsRead(looks, query);
    return {
        inputs: (0,trace_files/* inputsOf */.Vc)(looks, query),
        ...variablesOf(deeds, textOf, query),
        writes: (0,trace_files/* lastingWrites */.vQ)(changes, reads.map(attribute), query),
        links,
        activeMacros: (0,collections/* unique */.Am)(deeds.flatMap(({ macro }) => macro ?? [])).map(query.packageOf),
        unbounded: deeds.flatMap((event) => {
            const what = script !== undefined || event.macro ? unboundedBy(event, textOf, query) : undefined;
            return what ? [{ by: nameOfActor(event, query), what }] : [];
        })[0],
        showsCode: script !== undefined || trace.processes.some(({ isCompiler }) => isCompiler),
        isComplete: !trace.events.some(({ kind }) => kind === 'untraceable'),
        seesRawCalls: !trace.events.some(({ kind }) => kind === 'raw-calls-unseen'),
    };
}
function nameOfActor({ process, macro }, query) {
    const code = query.script ?? (macro && `a macro of ${query.packageOf(macro)}`);
    if (!code)
        return process.isCompiler ? 'rustc' : isBelowCompiler(process) ? 'the linker' : "rustc's wrapper";
    const isItself = query.script ? !process.parent : !process.macro;
    return isItself ? code : `${external_node_path_default().basename(process.program)}, which ${code} runs`;
}
function isBelowCompiler({ parent }) {
    return parent !== undefined && (parent.isCompiler || isBelowCompiler(parent));
}
function textsRead(looks, { project }) {
    const byProcess = (0,collections/* groupBy */.$z)(looks.filter(({ kind }) => kind === 'read'), ({ process }) => process);
    return (process) => {
        const isShell = (0,programs/* kindOf */.I)(process) === 'shell';
        const texts = (byProcess.get(process) ?? [])
            .filter(({ text: file }) => isShell || (0,trace_files/* areaOf */.d6)(file, project) === 'checkout')
            .map(({ text: file }) => (((0,files/* stat */.dJ)(file)?.size ?? 0) > LARGEST_TEXT ? '\0' : (0,files/* readText */.yR)(file)))
            .filter((text) => !text?.includes('\0'));
        // A shell without `-c` or a file reads its program from a pipe, or from a file that the run itself made.
        const hasProgram = process.arguments.some((word) => /^-\w*c$/.test(word)) || texts.length > 0;
        const text = [...process.arguments, ...texts].join('\n');
        const runsOthers = /(^|[\s;&|])(\.|source)\s/.test(text);
        return { text, isWhole: hasProgram && !runsOthers && !texts.includes(undefined) };
    };
}
function variablesOf(deeds, textOf, query) {
    const variables = new Map();
    const readers = [];
    for (const event of deeds) {
        if (event.kind !== 'variable' || !event.text || variables.has(event.text))
            continue;
        const kind = event.macro && !event.process.macro ? 'unknown' : (0,programs/* kindOf */.I)(event.process);
        // Node asks for every variable by name to start a child. All of them count for an interpreter, below.
        if (kind !== 'toolchain' && kind !== 'interpreter')
            variables.set(event.text, nameOfActor(event, query));
    }
    for (const process of new Set(deeds.map((event) => event.process))) {
        const kind = (0,programs/* kindOf */.I)(process);
        const by = nameOfActor({ process, macro: process.macro }, query);
        const isStartedByCode = query.script ? process.parent !== undefined : process.macro !== undefined;
        if (kind !== 'shell' && !(isStartedByCode && (kind === 'unknown' || kind === 'interpreter')))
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
        wholeEnvironment: first && { by: first.by, text: readers.map(({ text }) => text).join('\n') },
    };
}
function unboundedBy(event, textOf, query) {
    const { kind, process, macro, text } = event;
    const program = macro && !process.macro ? 'unknown' : (0,programs/* kindOf */.I)(process);
    switch (kind) {
        case 'untraceable':
            return text === process.program
                ? 'cannot be traced'
                : `runs ${external_node_path_default().basename(text)}, which cannot be traced`;
        case 'network':
            // What Cargo downloads, the lockfile names.
            return program === 'toolchain' ? undefined : 'uses the network';
        case 'clock':
        case 'host-name': {
            // Compilers, build tools and interpreters ask for their own sake, so it is their programs that tell.
            if (program === 'toolchain' || program === 'git' || program === 'cache')
                return undefined;
            const keepsIt = program === 'unknown' || programs/* ASKS */.Nl[kind].test(textOf(process).text) || programs/* ASKS */.Nl[kind].test(query.ownText());
            return keepsIt ? (kind === 'clock' ? 'reads the clock' : "reads the machine's name") : undefined;
        }
        default:
            return undefined;
    }
}


/***/ }),

/***/ 97478:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KA: () => (/* binding */ PASSING),
/* harmony export */   Mv: () => (/* binding */ passingStart),
/* harmony export */   Wr: () => (/* binding */ COMMAND),
/* harmony export */   jd: () => (/* binding */ PRIMARY),
/* harmony export */   nk: () => (/* binding */ tracedState),
/* harmony export */   rK: () => (/* binding */ SET)
/* harmony export */ });
/* harmony import */ var _input_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9157);
/** Variables as the tracer knows them: by name and digest. */

/** The state of a secret in a recorded environment: only that it is there. */
const SET = 'set';
/** No process has it. The tracer adds it to Cargo's variables, to stand for its arguments and its directory. */
const COMMAND = 'CARGO_THAW_CARGO_COMMAND';
/** Cargo sets it for the packages that the command selects, and does not rebuild when that changes. */
const PRIMARY = 'CARGO_PRIMARY_PACKAGE';
/**
 * How `NAME=value` starts for the variables that differ from one run or step to the next, or that rustup and
 * shells keep for themselves. Where the whole environment counts, these count only if the code names them.
 */
const PASSING = `
  GITHUB_ RUNNER_ ACTIONS_ INPUT_ STATE_ ACT= ImageVersion= INVOCATION_ID= JOURNAL_STREAM= SYSTEMD_EXEC_PID=
  MEMORY_PRESSURE_ HOSTNAME= CI_ GITLAB_ BUILDKITE_ CIRCLE_ BUILD_ID= BUILD_NUMBER= BUILD_TAG= BUILD_URL=
  BUILD_DISPLAY_NAME= JENKINS_ EXECUTOR_NUMBER= SSH_ XDG_SESSION_ XDG_RUNTIME_DIR= DBUS_ PWD= OLDPWD= SHLVL= _=
  RUSTUP_ RUST_RECURSION_COUNT= CARGO= CARGO_THAW_ CARGO_MAKEFLAGS= MAKEFLAGS= MFLAGS= MAKELEVEL= CACHE_ON_FAILURE=`
    .trim()
    .split(/\s+/);
function passingStart(name) {
    return PASSING.find((start) => `${name}=`.startsWith(start));
}
/** FNV-1a of 64 bits, as tracer/record.c computes it. */
function tracedState(value) {
    if (value === undefined)
        return _input_js__WEBPACK_IMPORTED_MODULE_0__/* .ABSENT */ .sj;
    let digest = 0xcbf29ce484222325n;
    for (const byte of Buffer.from(value))
        digest = BigInt.asUintN(64, (digest ^ BigInt(byte)) * 0x100000001b3n);
    return digest.toString(16).padStart(16, '0');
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
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
/** Inputs whose content is right, and whose times would make Cargo build their unit all the same. */






function hasNewerInput(proof, time, roots) {
    return timedPaths([proof], roots).some((file) => newestOf(file) > time);
}
/** A checkout's file that is dated in the future is newer than any stamp, so it gets the stamp's own time. */
function bringBackFuture(proofs, roots, stamp) {
    for (const file of timedPaths(proofs, roots).filter((each) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(roots.checkout ?? '', each))) {
        for (const each of (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(file)?.isSymbolicLink() ? [file, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(file) ?? file] : [file]) {
            const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(each);
            // One that was changed after the stamp was taken has to stay newer.
            if (stats && stats.mtimeMs > stamp && stats.ctimeMs <= stamp)
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().lutimesSync(each, stats.atime, (stamp - 1) / 1000);
        }
    }
}
/** The paths whose times Cargo compares. A package that counts as a whole is pinned instead. */
function timedPaths(proofs, roots) {
    const inputs = new Set(proofs.flatMap((proof) => proof.inputs));
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...inputs].flatMap((input) => {
        if (!('origin' in input) || /^(whole-package|written)$/.test(input.origin))
            return [];
        const root = (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__/* .fromPortable */ .w8)(roots, input.path) ?? '';
        if (input.kind === 'file')
            return input.aspect || input.state === _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__/* .ABSENT */ .sj ? [] : [root];
        const entries = input.selection === 'names' ? [] : input.entries;
        const files = entries.map(([name]) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinKeepingDots */ .oB)(root, (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__/* .fromPortable */ .w8)(roots, name) ?? name));
        return input.selection === 'all' ? [root, ...files] : files;
    }));
}
function newestOf(file) {
    const own = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(file);
    return Math.max(own?.mtimeMs ?? 0, own?.isSymbolicLink() ? ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .stat */ .dJ)(file)?.mtimeMs ?? 0) : 0);
}


/***/ }),

/***/ 72805:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E6: () => (/* binding */ discardRun),
/* harmony export */   Y1: () => (/* binding */ invalidate),
/* harmony export */   zi: () => (/* binding */ invalidateAll)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47711);
/* harmony import */ var _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94886);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
/* harmony import */ var _stamp_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28289);






/** Before any file is placed. A script that runs again in CI starts with an empty OUT_DIR, as in a clean checkout. */
function invalidate(plan, units, inCi) {
    const replaced = new Set(plan.fetch.map(({ id }) => id));
    for (const [id, unit] of units)
        if (plan.invalidate.has(id) || replaced.has(id))
            discard(unit, inCi || replaced.has(id));
}
function invalidateAll(project) {
    for (const unit of (0,_freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .scanBuildDirectories */ .z)(project).units.values())
        discard(unit, true);
}
function discardRun(hashFile) {
    (0,_stamp_js__WEBPACK_IMPORTED_MODULE_5__/* .invalidateUnit */ .YK)(hashFile);
    const outDirectory = (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .outDirectoryOf */ .V5)(hashFile);
    // Nothing is removed through a link.
    if (!(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .ancestors */ .T1)(outDirectory, (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .profileOf */ .dp)((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .slashed */ .df)(hashFile))).every((directory) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(directory)?.isDirectory()))
        return;
    for (const { name } of (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesOf */ .Mc)(outDirectory))
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .remove */ .TF)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(outDirectory, name));
}
function discard({ hashFile, run }, withOutDirectory) {
    if (run && withOutDirectory)
        discardRun(hashFile);
    else
        (0,_stamp_js__WEBPACK_IMPORTED_MODULE_5__/* .invalidateUnit */ .YK)(hashFile);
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
/* harmony import */ var _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(94886);
/* harmony import */ var _inputs_purity_idioms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31550);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50968);
/* harmony import */ var _inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76444);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31650);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(82005);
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
        const source = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .readText */ .yR)(script);
        return source !== undefined && !(0,_inputs_purity_idioms_js__WEBPACK_IMPORTED_MODULE_3__/* .alwaysPrintsRerunIf */ .N)(source);
    };
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(scripts.filter(({ script }) => mayPrintNone(script)).map(({ root }) => root));
}
/** Pins every package that may need it, to the second that a fresh run of its script recorded if there is one. */
async function pinSources(fresh, reader, stamp) {
    const { roots, workspaces } = reader.project;
    const recorded = new Map(fresh.flatMap(({ pin }) => pin && pin.seconds * 1000 <= stamp ? [[(0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__/* .fromPortable */ .w8)(roots, pin.directory), pin.seconds]] : []));
    await pinPackages(new Map(packagesToPin(workspaces).map((root) => [root, recorded.get(root)])), reader);
}
/** Whether a pinned package has a file that is as new as its manifest, or a manifest that has been written again. */
async function hasLostPin(reader) {
    for (const root of packagesToPin(reader.project.workspaces)) {
        const manifest = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, 'Cargo.toml');
        const pinned = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .stat */ .dJ)(manifest)?.mtimeMs ?? 0;
        const { members } = await reader.list({ path: root, selection: 'package' });
        const isNewer = (file) => file !== manifest && ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .stat */ .dJ)(file)?.mtimeMs ?? 0) >= pinned;
        if (!(0,_inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_5__/* .isWholeSecond */ .C2)(pinned) || members.some(isNewer))
            return true;
    }
    return false;
}
/**
 * Cargo fingerprints documentation as it does such a script. Gives false, and pins nothing, if a step has changed a file
 * since a unit was built: setting that back would hide the edit from the unit.
 */
async function pinForDocumentation(pins, reader, start) {
    const { units } = (0,_freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .scanBuildDirectories */ .z)(reader.project);
    const inUse = [...units.values()].filter((unit) => unit.hash && (unit.considered || unit.started > start.restoredAt));
    const earliest = inUse.reduce((time, unit) => Math.min(time, Math.max(unit.started, start.restoredAt)), Infinity);
    for (const root of pins.keys()) {
        const { members } = await reader.list({ path: root, selection: 'package' });
        if (members.some((file) => ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .stat */ .dJ)(file)?.mtimeMs ?? 0) > earliest))
            return false;
    }
    await pinPackages(pins, reader);
    return true;
}
/** A package without a recorded second gets that of its newest file. */
async function pinPackages(pins, reader) {
    const touched = new Set();
    for (const [root, recorded] of pins) {
        const { members } = await reader.list({ path: root, selection: 'package' });
        const times = members.flatMap((file) => {
            const stats = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .stat */ .dJ)(file);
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
            touched.add((0,_system_git_js__WEBPACK_IMPORTED_MODULE_7__/* .repositoryOf */ ._M)(root));
        }
    }
    // Without this, `git diff-index` would take the new times for modifications.
    for (const repository of touched)
        if (repository)
            await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_7__/* .git */ .$Y)(repository, ['update-index', '-q', '--refresh']);
}


/***/ }),

/***/ 28289:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/* harmony import */ var _cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26142);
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
function commitUnit(hashFile, hash, time, held) {
    if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .lstat */ .$1)(hashFile))
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(hashFile);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(hashFile, held ? _cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_2__/* .HELD */ ._r + hash : hash);
    (0,_cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_2__/* .markUnread */ .Fr)(hashFile, time);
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

/***/ 64246:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ cachesUnit)
/* harmony export */ });
function cachesUnit({ cacheTargets, cacheWorkspaceCrates }, local) {
    return cacheTargets && (!local || cacheWorkspaceCrates);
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
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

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
/** The file system, with a missing path as an ordinary answer. Nothing in this folder knows of Cargo or of caches. */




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
function writeAtomically(file, ...parts) {
    const temporary = `${file}.${process.pid}.tmp`;
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), { recursive: true });
    for (const [index, part] of parts.entries())
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(temporary, part, { flag: index ? 'a' : 'w' });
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
/* harmony export */   qL: () => (/* binding */ gitDirectories),
/* harmony export */   rH: () => (/* binding */ plainGit),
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
/** The answer that any other program gets, such as a build script. */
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
    const glob = await Promise.all(/* import() */[__webpack_require__.e(955), __webpack_require__.e(942), __webpack_require__.e(838), __webpack_require__.e(377)]).then(__webpack_require__.bind(__webpack_require__, 42377));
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

/***/ 36714:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isAlive),
/* harmony export */   k: () => (/* binding */ withLock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);




const MOST_MILLISECONDS = 120_000;
/** Runs a step while no other process of ours holds the file. One that was killed holds nothing. */
async function withLock(file, step) {
    const deadline = performance.now() + MOST_MILLISECONDS;
    while (!tryLock(file)) {
        if (performance.now() > deadline)
            throw new Error(`${file} has been locked for too long`);
        const holder = Number((0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(file));
        if (holder > 0 && !isAlive(holder))
            (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .remove */ .TF)(file);
        else
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(10);
    }
    return step().finally(() => (0,_files_js__WEBPACK_IMPORTED_MODULE_2__/* .remove */ .TF)(file));
}
function isAlive(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ESRCH', 'EPERM'))
            return (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'EPERM');
        throw error;
    }
}
function tryLock(file) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, String(process.pid), { flag: 'wx' });
        return true;
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'EEXIST'))
            return false;
        throw error;
    }
}


/***/ }),

/***/ 65366:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tr: () => (/* binding */ allowGarbage),
/* harmony export */   Xb: () => (/* binding */ freedInTurn),
/* harmony export */   ke: () => (/* binding */ spareMemoryFor),
/* harmony export */   mk: () => (/* binding */ makeRoom)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_1__);


const LARGE_BYTES = 3 << 20;
/** From some 3,500 units on, memory is worth some seconds. */
const HUGE_BYTES = 10 << 20;
const GARBAGE_BYTES = 96 << 20;
let collect;
/**
 * With memory to spare, V8 lets garbage pile up to several times what is live. A job that is about to parse this much
 * has thousands of units, and holds V8 back. A smaller one would only lose time by that.
 */
function spareMemoryFor(bytes) {
    if (bytes >= HUGE_BYTES)
        node_v8__WEBPACK_IMPORTED_MODULE_0___default().setFlagsFromString('--optimize-for-size');
    if (bytes < LARGE_BYTES || collect)
        return;
    for (const flag of ['--semi-space-growth-factor=1', '--heap-growing-percent=10', '--expose-gc'])
        node_v8__WEBPACK_IMPORTED_MODULE_0___default().setFlagsFromString(flag);
    collect = node_vm__WEBPACK_IMPORTED_MODULE_1___default().runInNewContext('gc');
}
/** Before a step that needs much at once, such a job frees what the earlier steps have left. */
function makeRoom() {
    collect?.();
}
/**
 * V8 counts buffers against the heap, so a small heap through which a pack passes is collected every few frames. A
 * job with memory to spare lets a fixed amount pile up instead.
 */
function allowGarbage() {
    const percent = Math.round((100 * GARBAGE_BYTES) / node_v8__WEBPACK_IMPORTED_MODULE_0___default().getHeapStatistics().used_heap_size);
    if (!collect)
        node_v8__WEBPACK_IMPORTED_MODULE_0___default().setFlagsFromString(`--heap-growing-percent=${Math.max(percent, 10)}`);
}
/**
 * Frees each piece when the next is asked for, so that its memory serves again while it is warm. That leaves the piece
 * empty. Node 20 has no way to, and collects it later.
 */
async function* freedInTurn(pieces) {
    for await (const piece of pieces) {
        yield piece;
        const memory = piece.buffer;
        if (piece.length === memory.byteLength)
            memory.transfer?.(0);
    }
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
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76578);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65366);
/** State that one of our processes leaves for the next. V8's format keeps maps, and objects that are shared. */






/** Raise it when the shape of a ledger or of a job's progress changes. */
const HEADER = 'cargo-thaw state 2 ';
function writeState(file, value) {
    const body = node_v8__WEBPACK_IMPORTED_MODULE_1___default().serialize(value);
    (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)(file, header(body), body);
}
/** Undefined where the file is missing, damaged or of another version. */
function readState(file) {
    const bytes = (0,_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessMissing */ .F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file));
    (0,_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .spareMemoryFor */ .ke)(bytes?.length ?? 0);
    const start = (bytes?.indexOf('\n') ?? 0) + 1;
    const body = bytes?.subarray(start);
    return body && bytes?.subarray(0, start).equals(header(body)) ? node_v8__WEBPACK_IMPORTED_MODULE_1___default().deserialize(body) : undefined;
}
/** An older V8 cannot read what a newer one wrote, and the first two bytes hold its format's version. */
function header(body) {
    return Buffer.from(`${HEADER}${node_v8__WEBPACK_IMPORTED_MODULE_1___default().serialize(null).toString('hex', 0, 2)} ${(0,_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__/* .hashBytes */ .yi)(body)}\n`);
}


/***/ }),

/***/ 29260:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AO: () => (/* binding */ noteEnding),
/* harmony export */   K2: () => (/* binding */ hasLastCargoFailed),
/* harmony export */   LP: () => (/* binding */ readWrapperState),
/* harmony export */   NO: () => (/* binding */ REPORT_ANYWAY),
/* harmony export */   T: () => (/* binding */ wrapperDirectory),
/* harmony export */   by: () => (/* binding */ installWrapper),
/* harmony export */   cp: () => (/* binding */ faultsOfWrapper),
/* harmony export */   fr: () => (/* binding */ stepAside),
/* harmony export */   hT: () => (/* binding */ noteFault)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _cargo_run_launcher_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37016);
/* harmony import */ var _cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86203);
/* harmony import */ var _system_bundle_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48269);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31650);
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95064);
/** Puts the wrapper in a directory of the job's, with what it has to know of each use of the action. */







const NAME = 'cargo-thaw-wrapper';
function wrapperDirectory(scratch) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, NAME);
}
/** Gives the directory to put on PATH. A second use of the action in a job shares the wrapper of the first. */
function installWrapper(directory, watched, watch) {
    // A later restore of the same build directory has judged all its units anew.
    const earlier = readWrapperState(directory)?.jobs.filter(({ job }) => job.stateDirectory !== watched.job.stateDirectory);
    (0,_system_state_js__WEBPACK_IMPORTED_MODULE_6__/* .writeState */ .J)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'state'), {
        jobs: [...(earlier ?? []), watched],
        watch,
    });
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'bin', 'cargo');
    (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeAtomically */ .vK)(file, script(directory));
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(file, 0o755);
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
}
function readWrapperState(directory) {
    return (0,_system_state_js__WEBPACK_IMPORTED_MODULE_6__/* .readState */ .u)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'state'));
}
/** A step's output is Cargo's alone, so the wrapper's faults wait for the post step. */
function noteFault(directory, text) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'faults'), `${text.replace(/\s+/g, ' ')}\n`);
}
function faultsOfWrapper(directory) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'faults'))?.split('\n').filter(Boolean) ?? [];
}
/** `post-if` in action.yml reads it: the post step is to run even if the job fails. */
const REPORT_ANYWAY = 'CARGO_THAW_REPORT';
/** A failed Cargo may have errors for the post step to annotate. */
function noteEnding(directory, hasFailed, env) {
    if (!hasFailed)
        return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .remove */ .TF)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'failed'));
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'failed'), '');
    if (env.GITHUB_ENV)
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(env.GITHUB_ENV, `${REPORT_ANYWAY}=true\n`);
}
function hasLastCargoFailed(directory) {
    return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .lstat */ .$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, 'failed')) !== undefined;
}
/** Takes the wrapper off PATH, for a process of ours that watches Cargo by itself. */
function stepAside(env) {
    if (!env.PATH?.includes(NAME))
        return;
    const isOurs = (entry) => entry.endsWith(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(NAME, 'bin'));
    env.PATH = env.PATH.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter))
        .filter((entry) => !isOurs(entry))
        .join((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter));
}
/**
 * Node takes too long to start for a command that builds nothing, so a shell sorts those out. bash is preferred, since
 * dash drops variables with a dash in their names, such as `CC_x86_64-unknown-linux-gnu`.
 */
function script(directory) {
    const [node, program, own] = [process.execPath, node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_system_bundle_js__WEBPACK_IMPORTED_MODULE_4__/* .distDirectory */ .i)(), 'wrapper.js'), directory].map(_cargo_run_launcher_js__WEBPACK_IMPORTED_MODULE_2__/* .quoteForShell */ .eC);
    return `#!${(0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .stat */ .dJ)('/bin/bash') ? '/bin/bash -p' : '/bin/sh'}
# cargo-thaw put this in front of Cargo. Its input wrap-cargo turns that off.
thaw_rest=$PATH: thaw_path=
while [ -n "$thaw_rest" ]; do
  thaw_entry=\${thaw_rest%%:*} thaw_rest=\${thaw_rest#*:}
  [ "$thaw_entry/cargo" -ef ${own}/bin/cargo ] || thaw_path=$thaw_path:$thaw_entry
done
PATH=\${thaw_path#:}
thaw_builds=
for thaw_word; do
  case $thaw_word in
    -h|--help|-V|--version|--list|thaw|fetch|${[..._cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .BUILDING_NOTHING */ .f].join('|')}) break ;;
    +*|-*) ;;
    *) thaw_builds=yes; break ;;
  esac
done
if [ -z "$thaw_builds" ] || [ -n "\${CARGO_MANIFEST_DIR+nested}" ] || [ ! -x ${node} ] || [ ! -f ${program} ]; then
  exec cargo "$@"
fi
thaw_options=\${NODE_OPTIONS+=$NODE_OPTIONS} thaw_open=
unset NODE_OPTIONS
for thaw_entry in /dev/fd/*; do
  [ -e "$thaw_entry" ] && [ ! "$thaw_entry" -ef "$0" ] && thaw_open="$thaw_open \${thaw_entry##*/}"
done
exec ${node} ${program} ${own} "$thaw_open" "$thaw_options" "$@"
`;
}


/***/ })

};
