export const id = 355;
export const ids = [355];
export const modules = {

/***/ 83355:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   likelyRebuilds: () => (/* binding */ likelyRebuilds),
/* harmony export */   verifyBuilt: () => (/* binding */ verifyBuilt),
/* harmony export */   z: () => (/* binding */ verificationOf)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47711);
/* harmony import */ var _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2206);
/* harmony import */ var _freshness_built_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91959);
/* harmony import */ var _freshness_verification_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82464);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50968);
/* harmony import */ var _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(11169);
/* harmony import */ var _restore_commit_invalidate_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(72805);
/* harmony import */ var _restore_commit_stamp_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(28289);
/* harmony import */ var _restore_verify_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(28101);
/* harmony import */ var _snapshot_pack_describe_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(96023);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(72368);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(69145);
/* harmony import */ var _watch_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(96073);
/** compare what was built with what the cache has → build the suspects again → say which are stale. */

















/** Code that keeps the time in seconds has to meet another. */
const PAUSE_MS = 1100;
/** Adds to the job's verification. `rebuilds` are tried in turn, until each suspect has been built a second time. */
async function verifyBuilt({ job, start }, watch, rebuilds, log) {
    const state = (0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_6__/* .readVerification */ .C1)(job.stateDirectory);
    if (!state)
        return;
    const look = () => (0,_freshness_built_js__WEBPACK_IMPORTED_MODULE_5__/* .proveBuilt */ .N)(job, start, new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_8__/* .Runs */ .n2(watch.runs), false);
    const outputs = (unit, { onDisk }) => (0,_restore_verify_js__WEBPACK_IMPORTED_MODULE_11__/* .outputsOf */ .Y)(new _snapshot_pack_describe_js__WEBPACK_IMPORTED_MODULE_12__/* .Describer */ .E(job.project.roots).unit(unit, onDisk.proven.get(unit.id)?.proof));
    const { incremental } = job.options;
    const first = await look();
    const suspects = new Map();
    for (const unit of (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_16__/* .dependenciesFirst */ .Ie)(first.compiled.filter(({ hash }) => hash))) {
        const expected = state.expected.get(unit.id);
        state.expected.delete(unit.id);
        if (!expected || !(await (0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_6__/* .isComparable */ .n9)(unit, expected, first, state.same)))
            continue;
        const built = outputs(unit, first);
        const file = (0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_6__/* .firstDifference */ .at)(expected.outputs, built, incremental);
        if (file === undefined)
            state.same.add(unit.id);
        else
            suspects.set(unit.id, { unit, expected, outputs: built, file });
    }
    const units = [...suspects.values()].map(({ unit }) => unit);
    const tries = units.length > 0 ? rebuilds(units) : [];
    if (tries.length > 0)
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(PAUSE_MS);
    // Cargo does not rebuild a unit for a dependency that has merely lost its hash file.
    const affected = (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_16__/* .withDependents */ .hO)(first.compiled, tries.length > 0 ? units : []);
    const due = first.compiled.filter(({ id }) => affected.has(id));
    for (const { hashFile, run } of due)
        (run ? _restore_commit_invalidate_js__WEBPACK_IMPORTED_MODULE_9__/* .discardRun */ .E6 : _restore_commit_stamp_js__WEBPACK_IMPORTED_MODULE_10__/* .invalidateUnit */ .YK)(hashFile);
    for (const rebuild of tries)
        if (due.some(({ hashFile }) => !(0,_system_files_js__WEBPACK_IMPORTED_MODULE_13__/* .readText */ .yR)(hashFile)))
            await buildQuietly(rebuild, { job, start }, watch, log);
    const second = tries.length > 0 ? await look() : undefined;
    const runs = new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_8__/* .Runs */ .n2(watch.runs);
    for (const [id, { unit, expected, outputs: once, file }] of suspects) {
        const again = second?.onDisk.units.get(id);
        const isBuilt = second !== undefined && again !== undefined && again.hash !== '';
        const other = isBuilt ? (0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_6__/* .firstDifference */ .at)(once, outputs(again, second), incremental) : undefined;
        const trace = isBuilt ? runs.traceOf(again)?.trace : undefined;
        state.differences.push({
            package: unit.package,
            label: (0,_cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .labelOf */ .Wy)(unit),
            file: (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_7__/* .displayPath */ .Gt)(job.project.roots, (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_7__/* .fromPortable */ .w8)(job.project.roots, other ?? file) ?? file),
            kind: !isBuilt ? 'unconfirmed' : other === undefined ? 'stale' : 'unrepeatable',
            undeclared: isBuilt && trace ? (0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_6__/* .undeclaredIn */ .Vr)(trace, again, expected, second.onDisk) : [],
        });
    }
    (0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_6__/* .writeVerification */ .X_)(job.stateDirectory, { ...state, equal: state.same.size });
}
function verificationOf({ stateDirectory }) {
    const state = (0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_6__/* .readVerification */ .C1)(stateDirectory);
    return state && { equal: state.equal, differences: state.differences };
}
/** For units that a Cargo built out of our sight: the usual commands for their profiles and targets. */
function likelyRebuilds({ project }, suspects, env) {
    const commands = suspects.flatMap((unit) => {
        const workspace = project.workspaces.find(({ buildDirectory }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_14__/* .isInside */ .FK)(buildDirectory, unit.hashFile));
        const [profile = '', target] = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_14__/* .below */ .Gz)(workspace?.buildDirectory ?? '', unit.profileDirectory)
            ?.split('/')
            .reverse() ?? [];
        const args = [
            (0,_cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_4__/* .isOnlyChecked */ .G4)(unit) ? 'check' : 'build',
            '--profile',
            profile === 'debug' ? 'dev' : profile,
            ...(target ? ['--target', target] : []),
        ];
        return workspace
            ? [args, [...args, '--workspace', '--all-targets']].map((words) => ({
                cwd: workspace.root,
                args: words,
            }))
            : [];
    });
    return [
        ...new Map(commands.map((command) => [JSON.stringify(command), { file: 'cargo', env, ...command }])).values(),
    ];
}
function buildQuietly({ cwd, ...launch }, watched, watch, log) {
    const run = (through) => {
        const { file, args, env } = through?.(launch) ?? launch;
        return (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)((0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(file, args, { cwd, env, stdio: 'ignore' }), 'exit');
    };
    return (0,_watch_js__WEBPACK_IMPORTED_MODULE_15__/* .watchCargo */ .SW)([watched], watch, { env: launch.env, cwd, isDirect: true }, run, log);
}


/***/ }),

/***/ 86578:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ withoutWatches),
/* harmony export */   k: () => (/* binding */ withWatches)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/** Further files and variables in Cargo's dep-info, marked so that they can be taken out again. */

/** A variable that nobody sets. Those after it in a dep-info are ours. */
const MARKER = 'CARGO_THAW_WATCHES';
function withWatches(original, paths, variables) {
    const info = withoutWatches(original);
    // Where Cargo compares checksums, a file without one is always stale.
    const added = info.files.some((entry) => entry.checksum) ? [] : paths;
    return {
        ...info,
        files: [...info.files, ...added.map((entry) => ({ base: 'package', path: entry }))],
        variables: [...info.variables, { name: MARKER }, ...variables],
    };
}
/** The dep-info as Cargo wrote it. Cargo gives no absolute path the package as its base, and ours all have it. */
function withoutWatches(info) {
    const marker = info.variables.findIndex(({ name }) => name === MARKER);
    if (marker < 0)
        return info;
    const files = info.files.filter((entry) => entry.base === 'build' || !node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(entry.path));
    return { ...info, files, variables: info.variables.slice(0, marker) };
}


/***/ }),

/***/ 82464:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ readVerification),
/* harmony export */   Vr: () => (/* binding */ undeclaredIn),
/* harmony export */   WN: () => (/* binding */ hasFailed),
/* harmony export */   X_: () => (/* binding */ writeVerification),
/* harmony export */   at: () => (/* binding */ firstDifference),
/* harmony export */   hr: () => (/* binding */ describeDifferenceOfBuilds),
/* harmony export */   n9: () => (/* binding */ isComparable),
/* harmony export */   p2: () => (/* binding */ beginVerification),
/* harmony export */   uQ: () => (/* binding */ isCompared)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2206);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9157);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50968);
/* harmony import */ var _inputs_trace_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(55100);
/* harmony import */ var _inputs_trace_trace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45817);
/* harmony import */ var _system_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(72368);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69145);
/* harmony import */ var _system_state_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95064);
/* harmony import */ var _proof_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(25153);
/* harmony import */ var _prove_coverage_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(53342);
/**
 * With `verify`, the local units that a restore would have placed are built instead, and compared.
 *
 * A unit that differs is either stale in the cache, or never comes out the same twice. Only a second clean build can tell
 * which, so the comparison gives suspects, and their second build gives the differences. What depends on a unit that
 * differs says nothing more, and is passed over.
 */











function beginVerification(stateDirectory, units) {
    const expected = new Map(units.map((unit) => [unit.proof.id, unit]));
    writeVerification(stateDirectory, { expected, same: new Set(), equal: 0, differences: [] });
}
function readVerification(stateDirectory) {
    return (0,_system_state_js__WEBPACK_IMPORTED_MODULE_7__/* .readState */ .u)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(stateDirectory, 'verification'));
}
function writeVerification(stateDirectory, state) {
    (0,_system_state_js__WEBPACK_IMPORTED_MODULE_7__/* .writeState */ .J)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(stateDirectory, 'verification'), state);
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
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)([...before.keys(), ...after.keys()]).find((file) => before.get(file) !== after.get(file) && !isSpared(file));
}
/** Whether the job would really have used the cached unit for what it has now built, and the two can be held together. */
async function isComparable(unit, { proof }, { onDisk, reader }, same) {
    const now = onDisk.proven.get(unit.id)?.proof;
    // Debug information holds the checkout's path.
    const isInPlace = unit.run !== undefined || proof.builtAt === (0,_proof_js__WEBPACK_IMPORTED_MODULE_8__/* .placeOf */ .$t)(reader.project.roots);
    const isLocal = (id) => onDisk.proven.get(id)?.proof.local ?? true;
    if (!now ||
        !isInPlace ||
        unit.hash !== proof.hash ||
        !unit.deps.every((id) => same.has(id) || !isLocal(id)))
        return false;
    const variables = (inputs) => JSON.stringify(inputs
        .flatMap((input) => {
        if (input.kind === 'environment')
            return input.entries.map(([name, state]) => `${name}=${state}`);
        return input.kind === 'variable'
            ? `${input.name}=${input.state}`
            : input.kind === 'rustc-wrapper'
                ? input.state
                : [];
    })
        .filter((text) => !text.endsWith(`=${_inputs_input_js__WEBPACK_IMPORTED_MODULE_2__/* .ABSENT */ .sj}`))
        .sort());
    const files = proof.inputs.filter((input) => !(0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_2__/* .isAboutVariables */ .ri)(input) && !(0,_inputs_input_js__WEBPACK_IMPORTED_MODULE_2__/* .isWritten */ .QH)(input) && input.kind !== 'rustc-wrapper');
    return (variables(proof.inputs) === variables(now.inputs) &&
        (await reader.changes([{ inputs: files }])).size === 0);
}
/** What the unit's trace shows it to have read, with nobody trusted, that its inputs leave out. */
function undeclaredIn(trace, unit, { proof }, { records, proven }) {
    const { project } = records;
    const traced = (0,_inputs_trace_trace_js__WEBPACK_IMPORTED_MODULE_5__/* .readTrace */ .c)({
        trace,
        local: true,
        project,
        script: unit.run && unit.package,
        ownDirectory: unit.run?.outDirectory ?? node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname((0,_cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_1__/* .textDepInfoOf */ .OH)(unit) ?? ''),
        isCovered: new _prove_coverage_js__WEBPACK_IMPORTED_MODULE_9__/* .Coverage */ .x(records, proven).of(unit),
        packageOf: (library) => node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(library),
        isTrusted: () => false,
        ownText: () => '',
    });
    const known = new Set(proof.inputs.flatMap((input) => ('path' in input ? input.path : 'name' in input ? input.name : [])));
    const files = traced.inputs.flatMap((input) => 'path' in input &&
        (0,_inputs_trace_files_js__WEBPACK_IMPORTED_MODULE_4__/* .areaOf */ .d6)(input.path, project) === 'checkout' &&
        !known.has((0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__/* .toPortable */ .BH)(project.roots, input.path))
        ? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .slashed */ .df)(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(records.of(unit).package.root, input.path))
        : []);
    const names = [...traced.variables.keys()].filter((name) => !known.has(name) && !trace.setByCargo.has(name) && trace.environment.has(name) && name !== 'PATH');
    return (0,_system_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)([...files, ...names.map((name) => `$${name}`)]);
}
/** The one place that words a difference. */
function describeDifferenceOfBuilds({ package: pkg, label, file, kind, undeclared, }) {
    if (kind === 'unrepeatable')
        return `${label} differs between two clean builds, in ${file}, so its cached build cannot be checked.`;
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
            ? [`It read ${files.slice(0, 5).join(', ')}: list that under \`inputs\` in ${table}.`]
            : []),
        ...(variables.length > 0
            ? [`It read ${variables.slice(0, 5).join(', ')}: name that in \`env-vars\`.`]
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

/***/ 28101:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ outputsOf),
/* harmony export */   p: () => (/* binding */ withoutLocalUnits)
/* harmony export */ });
/* harmony import */ var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25153);
/* harmony import */ var _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38398);
/* harmony import */ var _freshness_verification_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82464);
/* harmony import */ var _snapshot_pack_describe_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96023);
/** With `verify`, a restore notes the local units that it would have placed or kept, and leaves them to be built. */




function withoutLocalUnits(plan, { facts: { job }, units }) {
    const describer = new _snapshot_pack_describe_js__WEBPACK_IMPORTED_MODULE_3__/* .Describer */ .E(job.project.roots);
    const kept = [...plan.keep.values()].flatMap(({ proof }) => {
        const unit = units.get(proof.id);
        return unit && proof.local ? { proof, outputs: outputsOf(describer.unit(unit, proof)) } : [];
    });
    const stored = plan.fetch.flatMap((unit) => unit.local ? { proof: (0,_freshness_proof_js__WEBPACK_IMPORTED_MODULE_0__/* .onlyProof */ .n)(unit), outputs: outputsOf(unit) } : []);
    const expected = [...kept, ...stored];
    const ids = new Set(expected.map(({ proof }) => proof.id));
    const verdict = (0,_freshness_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .stale */ .ez)({ kind: 'verifying' });
    return {
        expected,
        plan: {
            keep: new Map([...plan.keep].filter(([id]) => !ids.has(id))),
            fetch: plan.fetch.filter(({ id }) => !ids.has(id)),
            invalidate: new Set([...plan.invalidate, ...ids]),
            judged: new Map([...plan.judged].map(([id, unit]) => [id, ids.has(id) ? { ...unit, verdict } : unit])),
        },
    };
}
function outputsOf({ files }) {
    const contentOf = (file) => file.type === 'file' ? file.blob : file.type === 'link' ? file.text : '';
    return new Map(files.filter(({ path }) => (0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_2__/* .isCompared */ .uQ)(path)).map((file) => [file.path, contentOf(file)]));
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
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77934);
/* harmony import */ var _freshness_documentation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78577);
/* harmony import */ var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25153);
/* harmony import */ var _inputs_input_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9157);
/* harmony import */ var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50968);
/**
 * A snapshot is a small index: the proofs of a job's units, the chunks that each of their files is made of, and where
 * in which pack each chunk lies.
 *
 * Packs are immutable, and a later snapshot names the earlier packs that still serve, so a save uploads only what is
 * new. A snapshot is found by its key (key/), and is data from outside: the schema here is what keeps its paths inside
 * their roots. This is format 2; format-1.ts reads the one before it.
 */





const FORMAT = 2;
/** Whether a portable path stays below its root on every system, and out of our own directory there. */
function staysInRoot(portable) {
    const { root, rest } = (0,_inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPortable */ .WI)(portable);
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
const Count = valibot__WEBPACK_IMPORTED_MODULE_4__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_4__/* .safeInteger */ .Y2b(), valibot__WEBPACK_IMPORTED_MODULE_4__/* .minValue */ .Wwf(0));
const PackKey = valibot__WEBPACK_IMPORTED_MODULE_4__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_4__/* .regex */ .yGV(/^[a-z0-9._-]{1,200}$/));
const Path = valibot__WEBPACK_IMPORTED_MODULE_4__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_4__/* .check */ .z6Y(staysInRoot, 'a path leaves its root'));
/** `<xxh64>-<size>`. */
const ContentName = valibot__WEBPACK_IMPORTED_MODULE_4__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_4__/* .regex */ .yGV(/^[0-9a-f]{16}-\d{1,15}$/));
const FileSchema = valibot__WEBPACK_IMPORTED_MODULE_4__/* .variant */ .Oxt('type', [
    valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
        type: valibot__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .euz('file'),
        path: Path,
        blob: ContentName,
        /** Left out where the whole file is one chunk, or is empty. */
        chunks: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(ContentName)),
        mode: valibot__WEBPACK_IMPORTED_MODULE_4__/* .pipe */ .FsL(Count, valibot__WEBPACK_IMPORTED_MODULE_4__/* .maxValue */ .cGV(0o777)),
        /** Set where the blob has placeholders for roots. */
        template: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .picklist */ .KIO(['text-dep-info', 'binary-dep-info', 'text'])),
        /** In milliseconds; kept only for `cache-directories`. */
        mtime: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig()),
    }),
    valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ type: valibot__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .euz('directory'), path: Path }),
    valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
        type: valibot__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .euz('link'),
        path: Path,
        text: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
        /** Windows has a kind of link for each. Not every snapshot says. */
        leadsTo: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .picklist */ .KIO(['file', 'directory'])),
    }),
]);
const contents = {
    files: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(FileSchema),
    /** Names this build of the files. It stays the same when they move to another pack. */
    digest: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    /** Only from format 1: the pack that holds each of the files whole. */
    archive: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(PackKey),
};
const inside = (files, pattern) => files.every(({ path }) => pattern.test(path));
const BUILD_DIRECTORY = /^\{(build|target)[^}]*\}\//;
const UnitSchema = valibot__WEBPACK_IMPORTED_MODULE_4__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    ..._freshness_proof_js__WEBPACK_IMPORTED_MODULE_1__/* .ProofSchema */ .Gv.entries,
    ...contents,
    id: Path,
    /** Indexes into the snapshot's inputs, which many units share. */
    inputs: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(Count),
    /** In how many saves in a row no job has used it. */
    idle: Count,
    /** Who has a use for it (save/claims.ts). */
    claims: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()),
}), valibot__WEBPACK_IMPORTED_MODULE_4__/* .check */ .z6Y((unit) => inside([{ path: unit.id }, ...unit.files], BUILD_DIRECTORY), 'a unit has a path outside the build directory'), valibot__WEBPACK_IMPORTED_MODULE_4__/* .check */ .z6Y((unit) => !hasMisplacedLink(unit.files, unit.id), 'a unit has a link outside OUT_DIR'));
const PLACES = {
    index: /^\{home\}\/registry\/index\//,
    crate: /^\{home\}\/registry\/cache\//,
    git: /^\{home\}\/git\/(db|checkouts)\//,
    bin: /^\{home\}\/bin\/[^/]+$/,
    directory: /^\{directory-[^}]*\}\//,
    documentation: /^\{documentation\}\/copy$/,
    incremental: /^\{(build|target)[^}]*\}\/.*\/incremental\/[^/]+/,
};
/** Files that are not a unit's: a file or directory of Cargo's home, incremental state, documentation, or a cached directory. */
const CachedPathSchema = valibot__WEBPACK_IMPORTED_MODULE_4__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    ...contents,
    kind: valibot__WEBPACK_IMPORTED_MODULE_4__/* .picklist */ .KIO(['index', 'crate', 'git', 'bin', 'directory', 'incremental', 'documentation']),
    /** The file or directory that holds all its files. */
    path: Path,
    /** The package that incremental state is for; a binary's install records, as JSON. */
    about: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()),
    /** For incremental state: the units that it may be for, and how long they took to compile without any. */
    state: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ units: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()), seconds: valibot__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig() })),
    /** For documentation: its proof, and the digest of each unit that it was made from. */
    made: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ proof: _freshness_documentation_js__WEBPACK_IMPORTED_MODULE_0__/* .DocumentationSchema */ .Um, digests: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()) })),
}), valibot__WEBPACK_IMPORTED_MODULE_4__/* .check */ .z6Y(({ kind, path, files }) => PLACES[kind].test(path) &&
    files.every((file) => file.path === path || file.path.startsWith(`${path}/`)), 'a path lies outside the place of its kind'), valibot__WEBPACK_IMPORTED_MODULE_4__/* .check */ .z6Y(({ kind, files }) => !/^(incremental|documentation)$/.test(kind) || !hasMisplacedLink(files), 'incremental state or documentation has a link'));
/** A unit that was seen but not saved, so that a later job can say why it builds it. */
const UnsavedSchema = valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    package: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    name: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    cause: valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ kind: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), text: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), advice: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()) }),
    direct: valibot__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY(),
    idle: Count,
});
const SnapshotSchema = valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    format: valibot__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .euz(FORMAT),
    cacheKey: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    created: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    keyParts: valibot__WEBPACK_IMPORTED_MODULE_4__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()),
    inputs: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(_inputs_input_js__WEBPACK_IMPORTED_MODULE_2__/* .InputSchema */ .sd),
    units: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(UnitSchema),
    unsaved: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(UnsavedSchema),
    extras: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(CachedPathSchema),
    /** Of each pack: its whole size, and for each chunk that is in use its name, its frame's offset and its length. */
    packs: valibot__WEBPACK_IMPORTED_MODULE_4__/* .record */ .g1P(PackKey, valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ bytes: Count, frames: valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_4__/* .tuple */ .PVZ([ContentName, Count, Count])) })),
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
/* harmony import */ var _cargo_build_dir_watches_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86578);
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
            return this.roots[name] ?? '';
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
            const info = (0,_cargo_build_dir_watches_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutWatches */ .T)((0,_cargo_build_dir_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_1__/* .parseBinaryDepInfo */ .C)(bytes));
            return (0,_cargo_build_dir_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_1__/* .writeBinaryDepInfo */ .i)({
                ...info,
                files: info.files.map((file) => ({ ...file, path: map(file.path) })),
            });
        }
    }
}


/***/ })

};
