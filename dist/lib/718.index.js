(function (module, require, chunkUrl) { 'use strict';
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  id: () => id,
  ids: () => ids,
  modules: () => modules
});
module.exports = __toCommonJS(stdin_exports);
const id = 718;
const ids = [718];
const modules = {
  /***/
  27718: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        post: () => (
          /* binding */
          post
        )
        /* harmony export */
      });
      var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
      var _freshness_verification_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82464);
      var _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11169);
      var _pipeline_job_job_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61551);
      var _pipeline_job_unread_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21203);
      var _pipeline_later_steps_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60327);
      var _pipeline_progress_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62171);
      var _pipeline_prune_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(63970);
      var _pipeline_save_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50016);
      var _report_assemble_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(22424);
      var _report_summary_summary_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(73300);
      var _report_terminal_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(87496);
      var _store_connection_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(24149);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(76578);
      var _system_log_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(57271);
      var _wrapper_install_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(29260);
      var _wrapper_notes_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(8594);
      var _carried_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(47200);
      var _present_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(26805);
      var _runner_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(54837);
      async function post() {
        try {
          (0, _wrapper_install_js__WEBPACK_IMPORTED_MODULE_12__.fr)(process.env);
          const handover = (0, _runner_js__WEBPACK_IMPORTED_MODULE_16__.w9)();
          if (handover)
            await saveStep(handover);
          else
            _runner_js__WEBPACK_IMPORTED_MODULE_16__.t1.info("Nothing is saved, because the main step did not get as far as a restore.");
        } catch (error) {
          _runner_js__WEBPACK_IMPORTED_MODULE_16__.t1.warning(`Cannot save the cache: ${(0, _system_errors_js__WEBPACK_IMPORTED_MODULE_17__.bD)(error)}`);
        }
      }
      async function saveStep({ progress: handed, head, reportFile }) {
        const log = (0, _system_log_js__WEBPACK_IMPORTED_MODULE_18__.o)((0, _runner_js__WEBPACK_IMPORTED_MODULE_16__.GX)((0, _pipeline_progress_js__WEBPACK_IMPORTED_MODULE_6__.Fj)(handed)), handed.warnings);
        const wrapper = (0, _wrapper_install_js__WEBPACK_IMPORTED_MODULE_12__.T)((0, _runner_js__WEBPACK_IMPORTED_MODULE_16__.wd)());
        (0, _wrapper_notes_js__WEBPACK_IMPORTED_MODULE_13__.qV)(wrapper, log);
        (0, _runner_js__WEBPACK_IMPORTED_MODULE_16__.wF)("keep the tools that were installed beside our `cargo`", () => (0, _wrapper_install_js__WEBPACK_IMPORTED_MODULE_12__.dE)(wrapper));
        const { progress, units } = await (0, _pipeline_later_steps_js__WEBPACK_IMPORTED_MODULE_5__.K)(await readAgain(handed, log), (0, _runner_js__WEBPACK_IMPORTED_MODULE_16__.RN)(), log);
        if ((0, _wrapper_install_js__WEBPACK_IMPORTED_MODULE_12__.LP)(wrapper)?.jobs[0]?.job.stateDirectory === progress.job.stateDirectory)
          (0, _runner_js__WEBPACK_IMPORTED_MODULE_16__.wF)("remove the traces", () => new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_2__.n2(wrapper).removeTraces());
        const status = _actions_core__WEBPACK_IMPORTED_MODULE_0__.getInput("job-status");
        const isFailed = process.env[_wrapper_notes_js__WEBPACK_IMPORTED_MODULE_13__.NO] !== void 0 && (status ? status !== "success" : (0, _wrapper_notes_js__WEBPACK_IMPORTED_MODULE_13__.K2)(wrapper));
        const jobFailed = isFailed && !(0, _freshness_verification_js__WEBPACK_IMPORTED_MODULE_1__.WN)(handed.verification);
        const connection = new _store_connection_js__WEBPACK_IMPORTED_MODULE_11__.N(progress.job.options, head, (0, _runner_js__WEBPACK_IMPORTED_MODULE_16__.wd)(), (0, _carried_js__WEBPACK_IMPORTED_MODULE_14__.O)());
        const saved = await (0, _pipeline_save_js__WEBPACK_IMPORTED_MODULE_7__.U)({ ...progress, jobFailed }, connection, log, units).finally(() => connection.close());
        const report = (0, _pipeline_progress_js__WEBPACK_IMPORTED_MODULE_6__.EI)(await (0, _pipeline_prune_js__WEBPACK_IMPORTED_MODULE_19__.c)(saved, _actions_core__WEBPACK_IMPORTED_MODULE_0__.getInput("prune-token"), log));
        (0, _runner_js__WEBPACK_IMPORTED_MODULE_16__.wF)("write the report", () => (0, _runner_js__WEBPACK_IMPORTED_MODULE_16__.u5)(reportFile, report));
        const built = progress.job.options.commands.length > 0;
        const news = newsSince((0, _report_assemble_js__WEBPACK_IMPORTED_MODULE_8__.xr)(handed), report);
        (0, _present_js__WEBPACK_IMPORTED_MODULE_15__.u)(news);
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.info((0, _report_terminal_js__WEBPACK_IMPORTED_MODULE_10__.b)(built ? news : report, { color: false }));
        (0, _runner_js__WEBPACK_IMPORTED_MODULE_16__.Sy)(built ? (0, _report_summary_summary_js__WEBPACK_IMPORTED_MODULE_9__.C)(news) : (0, _report_summary_summary_js__WEBPACK_IMPORTED_MODULE_9__.B)(report));
        if ((0, _freshness_verification_js__WEBPACK_IMPORTED_MODULE_1__.WN)(news.verification))
          process.exitCode = 1;
      }
      async function readAgain(progress, log) {
        const { options, commit, unread } = progress.job;
        if (unread.length === 0)
          return progress;
        const { job } = await (0, _pipeline_job_job_js__WEBPACK_IMPORTED_MODULE_3__.h)(options, (0, _runner_js__WEBPACK_IMPORTED_MODULE_16__.RN)(), commit, "wait");
        for (const text of (0, _pipeline_job_unread_js__WEBPACK_IMPORTED_MODULE_4__.o9)(job.unread))
          log.warning(text);
        return (0, _pipeline_progress_js__WEBPACK_IMPORTED_MODULE_6__.U)(progress, job);
      }
      function newsSince(earlier, report) {
        return {
          ...report,
          advice: report.advice.slice(earlier.advice.length),
          warnings: report.warnings.slice(earlier.warnings.length),
          diagnostics: report.diagnostics.slice(earlier.diagnostics.length),
          verification: report.verification && {
            equal: report.verification.equal - (earlier.verification?.equal ?? 0),
            differences: report.verification.differences.slice(earlier.verification?.differences.length)
          },
          causes: [],
          bundles: [],
          key: { ...report.key, differences: [] }
        };
      }
    })
  )
};
})