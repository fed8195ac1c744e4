(function (chunkUrl) { 'use strict';
const id = 457;
const ids = [457];
const modules = {

/***/ 31457:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
;// CONCATENATED MODULE: ./src/artifacts/act.ts
/**
 * Azure's client, through which the toolkit uploads, cuts a query value at its first `=`. GitHub escapes the
 * padding of its signatures; nektos/act does not, and then refuses the upload. The toolkit offers no way to
 * the signed URL, so it is mended where the toolkit hands it to Azure's client.
 */
async function keepSignaturesWhole() {
    const { BlobClient, BlockBlobClient } = await Promise.all(/* import() */[__webpack_require__.e(669), __webpack_require__.e(790)]).then(__webpack_require__.bind(__webpack_require__, 29790));
    BlobClient.prototype.getBlockBlobClient = function () {
        const url = this.url.replace(/(?<=[?&]sig=)[^&]+/, (signature) => signature.replaceAll('=', '%3D'));
        return new BlockBlobClient(url);
    };
}

;// CONCATENATED MODULE: ./src/artifacts/upload.ts






const UPLOADS_AT_ONCE = 4;
/** The client deflates on one core, which at its default level is slower than a runner's network. */
const COMPRESSION_LEVEL = 1;
/** The toolkit's client refuses any server but these, and says so only when it is given a file. */
function checkServerTakesArtifacts(env) {
    const { hostname } = new URL(env.GITHUB_SERVER_URL || 'https://github.com');
    if (/^github\.com$|\.ghe\.com$|\.localhost$/i.test(hostname))
        return;
    throw new errors/* UserError */.yo(`upload: GitHub's artifact client does not support GitHub Enterprise Server (${hostname}); remove upload, and give the paths in the artifacts output to actions/upload-artifact@v3`);
}
/** Uploads each written bundle as one artifact. A result's `location` is its page on GitHub. */
async function uploadBundles(bundles, options) {
    if (bundles.length === 0)
        return [];
    // The client takes longer to load than the rest of the action.
    const { default: client } = await Promise.all(/* import() */[__webpack_require__.e(669), __webpack_require__.e(790), __webpack_require__.e(420), __webpack_require__.e(502)]).then(__webpack_require__.bind(__webpack_require__, 14502));
    if (process.env.ACT)
        await keepSignaturesWhole();
    const limit = (0,p_limit/* default */.A)(UPLOADS_AT_ONCE);
    const uploads = bundles.map((bundle) => limit(() => uploadOrExplain(client, bundle, options)));
    // No upload is left running behind a failed one.
    await Promise.allSettled(uploads);
    return Promise.all(uploads);
}
async function uploadOrExplain(client, bundle, options) {
    try {
        return await upload(client, bundle, options).catch((error) => {
            if (!options.nameIsDefault || !isConflict(error))
                throw error;
            // The jobs of a reusable workflow that a matrix calls agree even in their job index.
            const other = renamed(bundle);
            options.log.info(`This run has an artifact named ${bundle.name} already; using ${other.name}`);
            return upload(client, other, options);
        });
    }
    catch (error) {
        const why = isConflict(error)
            ? 'this run has an artifact of that name already; give each job its own artifact-name, or leave it unset'
            : (0,errors/* messageOf */.bD)(error).replace(/\s+/g, ' ');
        throw new errors/* UserError */.yo(`cannot upload the artifact ${bundle.name}: ${why}`);
    }
}
async function upload(client, bundle, options) {
    const file = fileOf(bundle);
    const { id } = await client.uploadArtifact(bundle.name, [file], external_node_path_default().dirname(file), {
        retentionDays: options.retentionDays,
        compressionLevel: COMPRESSION_LEVEL,
    });
    return { ...bundle, location: linkTo(id) };
}
/** The type stays last, for patterns like `*-executable`; the file follows, for `merge-multiple`. */
function renamed(bundle) {
    const name = `${bundle.name.slice(0, -bundle.type.length)}${(0,external_node_crypto_.randomBytes)(4).toString('hex')}-${bundle.type}`;
    const location = external_node_path_default().join(external_node_path_default().dirname(fileOf(bundle)), `${name}.tar`);
    external_node_fs_default().renameSync(fileOf(bundle), location);
    return { ...bundle, name, location };
}
function fileOf({ location }) {
    if (!location)
        throw new Error('its bundle has not been written');
    return location;
}
/** The client keeps the status only in its message. */
function isConflict(error) {
    return (0,errors/* messageOf */.bD)(error).includes('(409)');
}
function linkTo(id) {
    const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_RUN_ID: run } = process.env;
    if (!server || !repository || !run || id === undefined)
        return undefined;
    return `${server}/${repository}/actions/runs/${run}/artifacts/${id}`;
}

// EXTERNAL MODULE: ./src/build/recorder.ts
var build_recorder = __webpack_require__(56216);
// EXTERNAL MODULE: ./src/cargo/run/incremental.ts
var run_incremental = __webpack_require__(66778);
// EXTERNAL MODULE: ./src/freshness/environment.ts
var environment = __webpack_require__(5162);
// EXTERNAL MODULE: ./src/freshness/verification.ts
var verification = __webpack_require__(82464);
// EXTERNAL MODULE: ./src/inputs/secrets.ts + 1 modules
var secrets = __webpack_require__(34036);
// EXTERNAL MODULE: ./src/pipeline/build.ts + 6 modules
var build = __webpack_require__(68606);
// EXTERNAL MODULE: ./src/pipeline/job/job.ts + 4 modules
var job_job = __webpack_require__(61551);
// EXTERNAL MODULE: ./src/pipeline/job/options.ts + 1 modules
var job_options = __webpack_require__(88147);
// EXTERNAL MODULE: ./src/pipeline/job/unread.ts
var unread = __webpack_require__(21203);
// EXTERNAL MODULE: ./src/pipeline/progress.ts
var pipeline_progress = __webpack_require__(62171);
// EXTERNAL MODULE: ./src/pipeline/restore.ts + 8 modules
var restore = __webpack_require__(73280);
// EXTERNAL MODULE: ./src/report/assemble.ts
var assemble = __webpack_require__(22424);
// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(87496);
// EXTERNAL MODULE: ./src/store/connection.ts + 1 modules
var store_connection = __webpack_require__(46760);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/log.ts
var system_log = __webpack_require__(57271);
// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: ./src/wrapper/install.ts
var install = __webpack_require__(29260);
// EXTERNAL MODULE: ./src/wrapper/notes.ts
var notes = __webpack_require__(8594);
// EXTERNAL MODULE: ./src/action/carried.ts
var carried = __webpack_require__(47200);
// EXTERNAL MODULE: ./src/action/present.ts
var present = __webpack_require__(26805);
// EXTERNAL MODULE: ./src/action/runner.ts + 1 modules
var runner = __webpack_require__(54837);
// EXTERNAL MODULE: ./src/artifacts/bundle.ts
var bundle = __webpack_require__(62363);
// EXTERNAL MODULE: ./src/artifacts/name.ts
var artifacts_name = __webpack_require__(68040);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/action/upload.ts










/** A fault is returned, since the report is to be written before it fails the step. */
async function uploadStep({ progress: { job, ran }, artifacts }, log) {
    const { types, all, name, retentionDays } = job.options.upload;
    if (types.length === 0)
        return { bundles: [], seconds: 0 };
    const began = performance.now();
    const directory = external_node_fs_default().mkdtempSync(external_node_path_default().join((0,runner/* scratchDirectory */.wd)(), 'cargo-thaw-bundles-'));
    const facts = {
        job: process.env.GITHUB_JOB ?? '',
        cacheKey: job.key.cacheKey,
        commands: ran.commands.map(({ command }) => command),
        jobIndex: core.getInput('job-index'),
        step: process.env.GITHUB_ACTION,
    };
    try {
        const written = await (0,bundle/* writeBundles */.B)(artifacts, {
            types,
            all,
            name: name ?? (0,artifacts_name/* defaultArtifactName */.V)(facts),
            directory,
            log,
        });
        const bundles = await uploadBundles(written, { retentionDays, nameIsDefault: name === undefined, log });
        return { bundles, seconds: (0,time/* secondsSince */.w)(began) };
    }
    catch (error) {
        return {
            bundles: [],
            seconds: (0,time/* secondsSince */.w)(began),
            fault: error instanceof Error ? error : new Error((0,errors/* messageOf */.bD)(error)),
        };
    }
    finally {
        (0,files/* remove */.TF)(directory);
    }
}

;// CONCATENATED MODULE: ./src/action/main.ts
/**
 * The action is two processes. The main step restores, runs `command` if there is one, and uploads. The post step
 * saves, at the end of the job. What the first has learnt reaches the second as a `Handover`, in a file (runner.ts).
 */


























async function main() {
    try {
        (0,install/* stepAside */.fr)(process.env);
        const options = readOptions();
        const log = (0,system_log/* recording */.o)((0,runner/* maskedLog */.GX)(new secrets/* Secrets */.Sb(options.policy.allowVariables, process.env)));
        exportVariables(options);
        const head = await (0,git/* readHead */.zy)(options.cwd);
        const { tasks, ...restored } = await restoreStep(options, head, log);
        let { progress } = restored;
        const { recorder } = progress;
        // setup-rust-toolchain's problem matcher would annotate the same diagnostics a second time.
        core.info('::remove-matcher owner=clippy::');
        try {
            if (options.commands.length === 0 || !recorder)
                return;
            const built = await buildStep(progress, recorder, tasks, log);
            progress = built.progress;
            if ((0,verification/* hasFailed */.WN)(progress.verification)) {
                // The save repairs the cache.
                core.exportVariable(notes/* REPORT_ANYWAY */.NO, 'true');
                process.exitCode = 1;
            }
            if (built.progress.ran.failed || (0,verification/* hasFailed */.WN)(progress.verification))
                return;
            const { fault, ...uploaded } = await uploadStep(built, log);
            progress = {
                ...progress,
                uploaded,
                warnings: fault ? [...log.warnings, (0,errors/* messageOf */.bD)(fault)] : log.warnings,
            };
            if (fault)
                throw fault;
        }
        finally {
            if (options.wrapsCargo && recorder?.shim)
                wrapCargo(progress, recorder, recorder.shim.program);
            (0,present/* present */.E)(progress, head);
        }
    }
    catch (error) {
        if (!(error instanceof errors/* UserError */.yo) && error instanceof Error)
            core.debug(error.stack ?? error.message);
        core.setFailed((0,errors/* messageOf */.bD)(error));
    }
}
function readOptions() {
    const options = (0,job_options/* parseOptions */.A)({
        input: (name) => core.getInput(name),
        cwd: process.cwd(),
        env: process.env,
        defaultStore: 'github',
        inCi: true,
        hasLaterSteps: Boolean(process.env.GITHUB_PATH && process.env.RUNNER_TEMP),
    });
    if (options.upload.types.length > 0 && options.commands.length === 0) {
        throw new errors/* UserError */.yo('upload needs command: artifacts are taken from the messages of a build that this step runs');
    }
    if (options.upload.types.length > 0)
        checkServerTakesArtifacts(process.env);
    return options;
}
function exportVariables(options) {
    const wasOff = process.env.CARGO_INCREMENTAL === '0';
    const incremental = (0,run_incremental/* incrementalDefault */.i)(options.incremental, process.env);
    if (incremental)
        core.exportVariable('CARGO_INCREMENTAL', incremental);
    if (options.incremental && !options.runsCargo && !options.wrapsCargo)
        runner/* runnerLog */.t1.notice('incremental: true has no effect here, since it needs command or the cargo that wrap-cargo puts on PATH');
    else if (options.incremental)
        runner/* runnerLog */.t1.info(`Debug profiles are compiled incrementally${wasOff ? ': incremental: true overrules CARGO_INCREMENTAL=0' : ''}`);
    // Where the wrapper cannot tell that Cargo failed, the post step has to look. It needs to learn how the job went.
    if (!options.runsCargo && !options.wrapsCargo && core.getInput('job-status'))
        core.exportVariable(notes/* REPORT_ANYWAY */.NO, 'true');
    // `post-if` in action.yml reads it.
    if (options.cacheOnFailure)
        core.exportVariable('CACHE_ON_FAILURE', 'true');
}
async function restoreStep(options, head, log) {
    const began = performance.now();
    const connection = new store_connection/* Connection */.N(options, head, (0,runner/* scratchDirectory */.wd)());
    try {
        // A snapshot is fetched, and the tracer is compiled, while Cargo and rustc answer.
        await (0,restore/* lookAhead */.Rf)(options, connection);
        const seesCargo = options.runsCargo || options.wrapsCargo;
        const finishRecorder = seesCargo
            ? (0,build_recorder/* prepareRecorder */.W)(options, (0,install/* wrapperDirectory */.T)((0,runner/* scratchDirectory */.wd)()), log)
            : undefined;
        const commit = head.commit ?? process.env.GITHUB_SHA;
        const ifUnread = options.commands.length > 0 ? 'fail' : 'wait';
        const { job, tasks } = await (0,job_job/* describeJob */.h)(options, (0,runner/* environmentOfRunSteps */.RN)(), commit, ifUnread);
        log.details(`Cache key: ${job.key.cacheKey}`, Object.entries((0,environment/* valuesByName */.xu)(job.key.parts)).map(([name, value]) => `${name}: ${value}`));
        const [restored, recorder] = await Promise.all([
            (0,restore/* restore */.PF)(job, tasks, connection, log),
            finishRecorder?.(tasks[0]),
        ]);
        for (const text of (0,unread/* warningsAtRestore */.Vy)(job.unread))
            log.warning(text);
        const progress = (0,pipeline_progress/* afterRestore */.Bk)(job, { ...restored, seconds: (0,time/* secondsSince */.w)(began) }, log, recorder);
        core.info((0,terminal/* renderTerminal */.b)((0,assemble/* assembleReport */.xr)(progress), { color: false }));
        return { progress, tasks };
    }
    finally {
        await connection.close();
        (0,carried/* leaveCarried */.G)(connection.carried);
    }
}
async function buildStep(progress, recorder, tasks, log) {
    const repository = process.env.GITHUB_WORKSPACE || progress.job.options.cwd;
    const built = await (0,build/* build */.j)(progress, recorder, tasks, { repository, output: 'log', timings: true, artifacts: true }, log);
    (0,build/* leaveForLaterSteps */.y)(built, log);
    const { failed, commands } = built.progress.ran;
    if (!failed)
        return built;
    const command = commands.at(-1)?.command;
    core.error(built.cancelled ? `${command} was cancelled` : `${command} failed with exit code ${built.exitCode}`);
    process.exitCode = built.exitCode || 1;
    return built;
}
/** Without the wrapper the job is still right, since waiting units are then built again. */
function wrapCargo({ job, restored: { start, judged } }, recorder, shim) {
    const restored = [...judged.values()].flatMap(({ verdict, proof }) => (verdict.kind !== 'stale' && proof) || []);
    (0,runner/* orWarn */.wF)('wrap Cargo for later steps', () => core.addPath((0,install/* installWrapper */.by)(shim, { job, start }, recorder, restored)));
}


/***/ })

};

return { ids, modules }; })