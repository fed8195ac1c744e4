export const id = 718;
export const ids = [718];
export const modules = {

/***/ 27718:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   post: () => (/* binding */ post)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _pipeline_cache_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68828);
/* harmony import */ var _pipeline_save_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68989);
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84454);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87496);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76578);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75242);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_pipeline_save_js__WEBPACK_IMPORTED_MODULE_2__, _runner_js__WEBPACK_IMPORTED_MODULE_5__]);
([_pipeline_save_js__WEBPACK_IMPORTED_MODULE_2__, _runner_js__WEBPACK_IMPORTED_MODULE_5__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);







async function post() {
    try {
        const handover = (0,_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .takeOver */ .w9)();
        if (handover)
            await saveStep(handover);
        else
            _runner_js__WEBPACK_IMPORTED_MODULE_5__/* .log */ .Rm.info('Nothing is saved, because the main step did not get as far as a restore.');
    }
    catch (error) {
        _runner_js__WEBPACK_IMPORTED_MODULE_5__/* .log */ .Rm.warning(`Cannot save the cache: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error)}`);
    }
}
async function saveStep({ session, head, reportFile }) {
    const { job, report } = session;
    const earlier = { advice: report.advice.length, warnings: report.warnings.length };
    const cache = new _pipeline_cache_js__WEBPACK_IMPORTED_MODULE_1__/* .Cache */ .l(job.options, head, (0,_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .scratchDirectory */ .wd)());
    await (0,_pipeline_save_js__WEBPACK_IMPORTED_MODULE_2__/* .save */ .U)(session, cache, _runner_js__WEBPACK_IMPORTED_MODULE_5__/* .log */ .Rm).finally(() => cache.close());
    if (report.outcome === 'restored')
        report.outcome = report.units.failed > 0 ? 'failure' : 'success';
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .orWarn */ .wF)('write the report', () => (0,_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .writeReport */ .u5)(reportFile, report));
    // With `command`, the main step has reported the build.
    const built = job.options.commands.length > 0;
    const news = {
        ...report,
        advice: report.advice.slice(earlier.advice),
        warnings: report.warnings.slice(earlier.warnings),
    };
    _actions_core__WEBPACK_IMPORTED_MODULE_0__.info((0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_4__/* .renderTerminal */ .b)(built ? { ...news, causes: [], bundles: [], key: { ...report.key, differences: [] } } : report, { color: false }));
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .writeSummary */ .Sy)(built ? (0,_report_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .renderSaveSummary */ .C)(news) : (0,_report_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .renderSummary */ .B)(report));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
