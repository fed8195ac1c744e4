(function (chunkUrl) { 'use strict';
const id = 718;
const ids = [718];
const modules = {

/***/ 27718:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   post: () => (/* binding */ post)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _freshness_verification_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82464);
/* harmony import */ var _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11169);
/* harmony import */ var _pipeline_job_job_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61551);
/* harmony import */ var _pipeline_job_unread_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21203);
/* harmony import */ var _pipeline_later_steps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60327);
/* harmony import */ var _pipeline_progress_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62171);
/* harmony import */ var _pipeline_save_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99598);
/* harmony import */ var _report_assemble_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(22424);
/* harmony import */ var _report_summary_summary_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(73300);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(87496);
/* harmony import */ var _store_connection_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(46760);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(76578);
/* harmony import */ var _system_log_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(57271);
/* harmony import */ var _wrapper_install_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(29260);
/* harmony import */ var _wrapper_notes_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(8594);
/* harmony import */ var _carried_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(47200);
/* harmony import */ var _present_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(26805);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(54837);



















async function post() {
    try {
        (0,_wrapper_install_js__WEBPACK_IMPORTED_MODULE_12__/* .stepAside */ .fr)(process.env);
        const handover = (0,_runner_js__WEBPACK_IMPORTED_MODULE_16__/* .takeOver */ .w9)();
        if (handover)
            await saveStep(handover);
        else
            _runner_js__WEBPACK_IMPORTED_MODULE_16__/* .runnerLog */ .t1.info('Nothing is saved, because the main step did not get as far as a restore.');
    }
    catch (error) {
        _runner_js__WEBPACK_IMPORTED_MODULE_16__/* .runnerLog */ .t1.warning(`Cannot save the cache: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_17__/* .messageOf */ .bD)(error)}`);
    }
}
async function saveStep({ progress: handed, head, reportFile }) {
    const log = (0,_system_log_js__WEBPACK_IMPORTED_MODULE_18__/* .recording */ .o)((0,_runner_js__WEBPACK_IMPORTED_MODULE_16__/* .maskedLog */ .GX)((0,_pipeline_progress_js__WEBPACK_IMPORTED_MODULE_6__/* .secretsOf */ .Fj)(handed)), handed.warnings);
    const wrapper = (0,_wrapper_install_js__WEBPACK_IMPORTED_MODULE_12__/* .wrapperDirectory */ .T)((0,_runner_js__WEBPACK_IMPORTED_MODULE_16__/* .scratchDirectory */ .wd)());
    (0,_wrapper_notes_js__WEBPACK_IMPORTED_MODULE_13__/* .logNotes */ .qV)(wrapper, log);
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_16__/* .orWarn */ .wF)('keep the tools that were installed beside our `cargo`', () => (0,_wrapper_install_js__WEBPACK_IMPORTED_MODULE_12__/* .handOnInstalled */ .dE)(wrapper));
    const { progress, units } = await (0,_pipeline_later_steps_js__WEBPACK_IMPORTED_MODULE_5__/* .afterLaterSteps */ .K)(await readAgain(handed, log), (0,_runner_js__WEBPACK_IMPORTED_MODULE_16__/* .environmentOfRunSteps */ .RN)(), log);
    // The post steps of several uses of the action run in reverse, and each reads the traces of a last `cargo run`.
    if ((0,_wrapper_install_js__WEBPACK_IMPORTED_MODULE_12__/* .readWrapperState */ .LP)(wrapper)?.jobs[0]?.job.stateDirectory === progress.job.stateDirectory)
        (0,_runner_js__WEBPACK_IMPORTED_MODULE_16__/* .orWarn */ .wF)('remove the traces', () => new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_2__/* .Runs */ .n2(wrapper).removeTraces());
    // The job may have failed, with this step run only to report on it.
    const status = _actions_core__WEBPACK_IMPORTED_MODULE_0__.getInput('job-status');
    const isFailed = process.env[_wrapper_notes_js__WEBPACK_IMPORTED_MODULE_13__/* .REPORT_ANYWAY */ .NO] !== undefined && (status ? status !== 'success' : (0,_wrapper_notes_js__WEBPACK_IMPORTED_MODULE_13__/* .hasLastCargoFailed */ .K2)(wrapper));
    const jobFailed = isFailed && !(0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_1__/* .hasFailed */ .WN)(handed.verification);
    const connection = new _store_connection_js__WEBPACK_IMPORTED_MODULE_11__/* .Connection */ .N(progress.job.options, head, (0,_runner_js__WEBPACK_IMPORTED_MODULE_16__/* .scratchDirectory */ .wd)(), (0,_carried_js__WEBPACK_IMPORTED_MODULE_14__/* .takeCarried */ .O)());
    const report = (0,_pipeline_progress_js__WEBPACK_IMPORTED_MODULE_6__/* .reportOf */ .EI)(await (0,_pipeline_save_js__WEBPACK_IMPORTED_MODULE_7__/* .save */ .U)({ ...progress, jobFailed }, connection, log, units).finally(() => connection.close()));
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_16__/* .orWarn */ .wF)('write the report', () => (0,_runner_js__WEBPACK_IMPORTED_MODULE_16__/* .writeReport */ .u5)(reportFile, report));
    // With `command`, the main step has reported the build.
    const built = progress.job.options.commands.length > 0;
    const news = newsSince((0,_report_assemble_js__WEBPACK_IMPORTED_MODULE_8__/* .assembleReport */ .xr)(handed), report);
    (0,_present_js__WEBPACK_IMPORTED_MODULE_15__/* .annotateAll */ .u)(news);
    _actions_core__WEBPACK_IMPORTED_MODULE_0__.info((0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_10__/* .renderTerminal */ .b)(built ? news : report, { color: false }));
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_16__/* .writeSummary */ .Sy)(built ? (0,_report_summary_summary_js__WEBPACK_IMPORTED_MODULE_9__/* .renderSaveSummary */ .C)(news) : (0,_report_summary_summary_js__WEBPACK_IMPORTED_MODULE_9__/* .renderSummary */ .B)(report));
    if ((0,_freshness_verification_js__WEBPACK_IMPORTED_MODULE_1__/* .hasFailed */ .WN)(news.verification))
        process.exitCode = 1;
}
/** A workspace that the main step could not read has had the whole job to arrive. */
async function readAgain(progress, log) {
    const { options, commit, unread } = progress.job;
    if (unread.length === 0)
        return progress;
    const { job } = await (0,_pipeline_job_job_js__WEBPACK_IMPORTED_MODULE_3__/* .describeJob */ .h)(options, (0,_runner_js__WEBPACK_IMPORTED_MODULE_16__/* .environmentOfRunSteps */ .RN)(), commit, 'wait');
    for (const text of (0,_pipeline_job_unread_js__WEBPACK_IMPORTED_MODULE_4__/* .warningsAtSave */ .o9)(job.unread))
        log.warning(text);
    return (0,_pipeline_progress_js__WEBPACK_IMPORTED_MODULE_6__/* .resume */ .U)(progress, job);
}
function newsSince(earlier, report) {
    return {
        ...report,
        advice: report.advice.slice(earlier.advice.length),
        warnings: report.warnings.slice(earlier.warnings.length),
        diagnostics: report.diagnostics.slice(earlier.diagnostics.length),
        verification: report.verification && {
            equal: report.verification.equal - (earlier.verification?.equal ?? 0),
            differences: report.verification.differences.slice(earlier.verification?.differences.length),
        },
        causes: [],
        bundles: [],
        key: { ...report.key, differences: [] },
    };
}


/***/ })

};

return { ids, modules }; })