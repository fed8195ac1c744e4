export const id = 769;
export const ids = [769];
export const modules = {

/***/ 36769:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33838);
/* harmony import */ var _artifacts_bundle_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62363);
/* harmony import */ var _artifacts_name_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(68040);
/* harmony import */ var _artifacts_upload_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28019);
/* harmony import */ var _cargo_incremental_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7760);
/* harmony import */ var _pipeline_build_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71806);
/* harmony import */ var _pipeline_cache_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(68828);
/* harmony import */ var _pipeline_job_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(38929);
/* harmony import */ var _pipeline_options_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(98119);
/* harmony import */ var _pipeline_restore_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(90484);
/* harmony import */ var _pipeline_save_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(68989);
/* harmony import */ var _pipeline_session_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(35058);
/* harmony import */ var _report_annotations_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(856);
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(84454);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(87496);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(76578);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(31650);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(82005);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(75242);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_pipeline_build_js__WEBPACK_IMPORTED_MODULE_7__, _pipeline_job_js__WEBPACK_IMPORTED_MODULE_9__, _pipeline_restore_js__WEBPACK_IMPORTED_MODULE_11__, _pipeline_save_js__WEBPACK_IMPORTED_MODULE_12__, _runner_js__WEBPACK_IMPORTED_MODULE_17__]);
([_pipeline_build_js__WEBPACK_IMPORTED_MODULE_7__, _pipeline_job_js__WEBPACK_IMPORTED_MODULE_9__, _pipeline_restore_js__WEBPACK_IMPORTED_MODULE_11__, _pipeline_save_js__WEBPACK_IMPORTED_MODULE_12__, _runner_js__WEBPACK_IMPORTED_MODULE_17__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);





















async function main() {
    try {
        const options = readOptions();
        exportVariables(options);
        const head = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_16__/* .readHead */ .zy)(options.cwd);
        const { session, tasks } = await restoreStep(options, head);
        try {
            if (options.commands.length > 0)
                await buildStep(session, tasks);
        }
        finally {
            present(session, head);
        }
    }
    catch (error) {
        if (!(error instanceof _system_errors_js__WEBPACK_IMPORTED_MODULE_18__/* .UserError */ .yo) && error instanceof Error)
            _actions_core__WEBPACK_IMPORTED_MODULE_2__.debug(error.stack ?? '');
        _actions_core__WEBPACK_IMPORTED_MODULE_2__.setFailed((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_18__/* .messageOf */ .bD)(error));
    }
}
function readOptions() {
    const options = (0,_pipeline_options_js__WEBPACK_IMPORTED_MODULE_10__/* .parseOptions */ .A)({
        input: (name) => _actions_core__WEBPACK_IMPORTED_MODULE_2__.getInput(name),
        cwd: process.cwd(),
        env: process.env,
        defaultStore: 'github',
        inCi: true,
    });
    if (options.upload.types.length > 0 && options.commands.length === 0) {
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_18__/* .UserError */ .yo('upload needs command: artifacts are taken from the messages of a build that this step runs');
    }
    return options;
}
function exportVariables(options) {
    const incremental = (0,_cargo_incremental_js__WEBPACK_IMPORTED_MODULE_6__/* .incrementalSetting */ .R)(options.incremental, process.env);
    if (incremental)
        _actions_core__WEBPACK_IMPORTED_MODULE_2__.exportVariable('CARGO_INCREMENTAL', incremental);
    // `post-if` in action.yml reads it.
    if (options.cacheOnFailure)
        _actions_core__WEBPACK_IMPORTED_MODULE_2__.exportVariable('CACHE_ON_FAILURE', 'true');
}
async function restoreStep(options, head) {
    const began = performance.now();
    const cache = new _pipeline_cache_js__WEBPACK_IMPORTED_MODULE_8__/* .Cache */ .l(options, head, (0,_runner_js__WEBPACK_IMPORTED_MODULE_17__/* .scratchDirectory */ .wd)());
    try {
        // The store starts up while Cargo and rustc answer.
        await cache.open();
        const { job, tasks } = await (0,_pipeline_job_js__WEBPACK_IMPORTED_MODULE_9__/* .describeJob */ .h)(options, environmentOfRunSteps(), head.commit ?? process.env.GITHUB_SHA);
        _runner_js__WEBPACK_IMPORTED_MODULE_17__/* .log */ .Rm.details(`Cache key: ${job.key.cacheKey}`, Object.entries(job.key.parts).map(([name, value]) => `${name}: ${value}`));
        const session = await (0,_pipeline_restore_js__WEBPACK_IMPORTED_MODULE_11__/* .restore */ .PF)(job, tasks, cache, _runner_js__WEBPACK_IMPORTED_MODULE_17__/* .log */ .Rm);
        session.report.seconds.restore = (0,_pipeline_session_js__WEBPACK_IMPORTED_MODULE_19__/* .secondsSince */ .wv)(began);
        _actions_core__WEBPACK_IMPORTED_MODULE_2__.info((0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .renderTerminal */ .b)(session.report, { color: false }));
        return { session, tasks };
    }
    finally {
        await cache.close();
    }
}
/** A runner gives an action its inputs and a token for the cache, which a `run:` step's Cargo would not see. */
function environmentOfRunSteps() {
    const forSccache = process.env.SCCACHE_GHA_ENABLED !== undefined;
    const hidden = (name) => name.startsWith('INPUT_') || (name === 'ACTIONS_RUNTIME_TOKEN' && !forSccache);
    return Object.fromEntries(Object.entries(process.env).filter(([name]) => !hidden(name)));
}
async function buildStep(session, tasks) {
    const repository = process.env.GITHUB_WORKSPACE || session.job.options.cwd;
    const built = await (0,_pipeline_build_js__WEBPACK_IMPORTED_MODULE_7__/* .build */ .j)(session, tasks, { repository, output: 'log', timings: true, artifacts: true }, (0,_pipeline_session_js__WEBPACK_IMPORTED_MODULE_19__/* .reporting */ .vR)(_runner_js__WEBPACK_IMPORTED_MODULE_17__/* .log */ .Rm, session.report));
    if (session.report.outcome === 'success')
        return upload(session, built.artifacts);
    const command = session.report.commands.at(-1)?.command;
    _actions_core__WEBPACK_IMPORTED_MODULE_2__.error(built.cancelled ? `${command} was cancelled` : `${command} failed with exit code ${built.exitCode}`);
    process.exitCode = built.exitCode || 1;
}
async function upload({ job, report }, artifacts) {
    const { types, all, name, retentionDays } = job.options.upload;
    if (types.length === 0)
        return;
    const began = performance.now();
    const directory = node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_runner_js__WEBPACK_IMPORTED_MODULE_17__/* .scratchDirectory */ .wd)(), 'cargo-thaw-bundles-'));
    const facts = {
        job: process.env.GITHUB_JOB ?? '',
        cacheKey: job.key.cacheKey,
        commands: report.commands.map(({ command }) => command),
        jobIndex: _actions_core__WEBPACK_IMPORTED_MODULE_2__.getInput('job-index'),
        step: process.env.GITHUB_ACTION,
    };
    try {
        const reported = (0,_pipeline_session_js__WEBPACK_IMPORTED_MODULE_19__/* .reporting */ .vR)(_runner_js__WEBPACK_IMPORTED_MODULE_17__/* .log */ .Rm, report);
        const bundles = await (0,_artifacts_bundle_js__WEBPACK_IMPORTED_MODULE_3__/* .writeBundles */ .B)(artifacts, {
            types,
            all,
            name: name ?? (0,_artifacts_name_js__WEBPACK_IMPORTED_MODULE_4__/* .defaultArtifactName */ .V)(facts),
            directory,
            log: reported,
        });
        report.bundles = await (0,_artifacts_upload_js__WEBPACK_IMPORTED_MODULE_5__/* .uploadBundles */ .Z)(bundles, {
            retentionDays,
            nameIsDefault: name === undefined,
            log: reported,
        });
    }
    catch (error) {
        report.warnings.push((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_18__/* .messageOf */ .bD)(error));
        throw error;
    }
    finally {
        report.seconds.upload = (0,_pipeline_session_js__WEBPACK_IMPORTED_MODULE_19__/* .secondsSince */ .wv)(began);
        (0,_system_files_js__WEBPACK_IMPORTED_MODULE_15__/* .remove */ .TF)(directory);
    }
}
function present(session, head) {
    const { report, job } = session;
    const built = job.options.commands.length > 0;
    if (report.outcome === 'failure' && !job.options.cacheOnFailure)
        report.save = { state: 'skipped', why: _pipeline_save_js__WEBPACK_IMPORTED_MODULE_12__/* .FAILED_BUILD */ .x };
    _actions_core__WEBPACK_IMPORTED_MODULE_2__.setOutput('cache-key', report.key.cacheKey);
    _actions_core__WEBPACK_IMPORTED_MODULE_2__.setOutput('matched-key', report.key.matchedKey ?? '');
    _actions_core__WEBPACK_IMPORTED_MODULE_2__.setOutput('cache-hit', String(report.key.hit));
    _actions_core__WEBPACK_IMPORTED_MODULE_2__.setOutput('units-restored', String(report.units.restored));
    _actions_core__WEBPACK_IMPORTED_MODULE_2__.setOutput('units-rebuilt', built ? String(report.units.compiled) : '');
    _actions_core__WEBPACK_IMPORTED_MODULE_2__.setOutput('artifacts', JSON.stringify(report.artifacts));
    _actions_core__WEBPACK_IMPORTED_MODULE_2__.setOutput('report', (0,_runner_js__WEBPACK_IMPORTED_MODULE_17__/* .handOver */ .Cl)(session, head) ?? '');
    if (!built)
        return;
    for (const { level, code, message, rendered, location } of (0,_report_annotations_js__WEBPACK_IMPORTED_MODULE_20__/* .selectAnnotations */ .T)(report.diagnostics, (0,_report_annotations_js__WEBPACK_IMPORTED_MODULE_20__/* .annotationsUsed */ .y)(report)).shown) {
        // GitHub refuses columns on an annotation of several lines.
        const columns = location?.line === location?.endLine && {
            startColumn: location?.column,
            endColumn: location?.endColumn,
        };
        const title = (code ? `${code}: ${message}` : message).split('\n')[0]?.slice(0, 200);
        _actions_core__WEBPACK_IMPORTED_MODULE_2__[level](rendered, {
            title,
            file: location?.file,
            startLine: location?.line,
            endLine: location?.endLine,
            ...columns,
        });
    }
    _actions_core__WEBPACK_IMPORTED_MODULE_2__.info((0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_14__/* .renderTerminal */ .b)(report, { color: false }));
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_17__/* .writeSummary */ .Sy)((0,_report_summary_js__WEBPACK_IMPORTED_MODULE_13__/* .renderSummary */ .B)(report));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 28019:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ uploadBundles)
});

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
    const { BlobClient, BlockBlobClient } = await __webpack_require__.e(/* import() */ 790).then(__webpack_require__.bind(__webpack_require__, 29790));
    BlobClient.prototype.getBlockBlobClient = function () {
        const url = this.url.replace(/(?<=[?&]sig=)[^&]+/, (signature) => signature.replaceAll('=', '%3D'));
        return new BlockBlobClient(url);
    };
}

;// CONCATENATED MODULE: ./src/artifacts/upload.ts






const UPLOADS_AT_ONCE = 4;
/** The client deflates on one core, which at its default level is slower than a runner's network. */
const COMPRESSION_LEVEL = 1;
/** Uploads each written bundle as one artifact. A result's `location` is its page on GitHub. */
async function uploadBundles(bundles, options) {
    if (bundles.length === 0)
        return [];
    // The client takes longer to load than the rest of the action.
    const { default: client } = await Promise.all(/* import() */[__webpack_require__.e(790), __webpack_require__.e(420), __webpack_require__.e(502)]).then(__webpack_require__.bind(__webpack_require__, 14502));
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


/***/ })

};
