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
const id = 345;
const ids = [345];
const modules = {
  /***/
  45726: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        main: () => (
          /* binding */
          main
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _build_after_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18649);
      var _build_before_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53029);
      var _cargo_project_config_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92322);
      var _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70971);
      var _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(11169);
      var _passes_outcomes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46416);
      var _report_tests_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(87739);
      var _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1925);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(76578);
      var _install_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(29260);
      var _notes_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8594);
      var _tables_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(17322);
      const VERIFY_SECONDS = 24 * 3600;
      async function main() {
        try {
          const [stage, named = "."] = process.argv.slice(2);
          const given = (0, _tables_js__WEBPACK_IMPORTED_MODULE_12__.TR)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(0));
          process.env = given.env;
          const state = (0, _install_js__WEBPACK_IMPORTED_MODULE_10__.LP)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(named));
          if (!state)
            throw new Error("its state is damaged or gone");
          const run = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(state.recorder.runs, node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(named));
          const rows = stage === "before" ? await before(state, run, given) : await after(state, run, given);
          const answer = Buffer.concat([...rows ? [rows] : [], (0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_9__.Vk)([_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_9__.Kp])]);
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().ftruncateSync(0);
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeSync(0, answer, 0, answer.length, 0);
        } catch (error) {
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeSync(2, (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_13__.bD)(error));
          process.exitCode = 1;
        }
      }
      async function before({ jobs, recorder }, run, given) {
        const call = callOf(given);
        const launch = (await (0, _build_before_js__WEBPACK_IMPORTED_MODULE_3__.m)(jobs, recorder, run, call))(given);
        const verifies = jobs.some(({ job }) => job.options.verify);
        if ((0, _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__.b8)(call.command) !== "run")
          return (0, _tables_js__WEBPACK_IMPORTED_MODULE_12__.z3)(given, launch, {
            seconds: verifies ? VERIFY_SECONDS : recorder.seconds,
            isOnlyIfNoted: !verifies && !(0, _build_after_js__WEBPACK_IMPORTED_MODULE_2__.c)(recorder, new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_6__.n2(recorder.runs))
          });
        (0, _notes_js__WEBPACK_IMPORTED_MODULE_11__.Pp)(given.env);
        return (0, _tables_js__WEBPACK_IMPORTED_MODULE_12__.z3)(given, launch, void 0);
      }
      async function after({ jobs, recorder }, run, given) {
        const hasSucceeded = (0, _notes_js__WEBPACK_IMPORTED_MODULE_11__.z6)(run) === 0;
        if (!hasSucceeded)
          (0, _notes_js__WEBPACK_IMPORTED_MODULE_11__.Pp)(given.env);
        const call = callOf(given);
        await (0, _build_after_js__WEBPACK_IMPORTED_MODULE_2__.r)(jobs, recorder, run, call, hasSucceeded);
        const tests = (0, _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__.b8)(call.command) === "nextest" ? (0, _report_tests_js__WEBPACK_IMPORTED_MODULE_8__._)((0, _passes_outcomes_js__WEBPACK_IMPORTED_MODULE_7__.RK)(run)) : void 0;
        return tests?.reused ? (0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_9__.Vk)([["say", `  cargo-thaw ${(0, _report_tests_js__WEBPACK_IMPORTED_MODULE_8__.J)(tests)}
`]]) : void 0;
      }
      function callOf({ file, args, env }) {
        const cwd = process.cwd();
        const aliases = (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_13__.xN)(() => (0, _cargo_project_config_js__WEBPACK_IMPORTED_MODULE_4__.QI)((0, _cargo_project_config_js__WEBPACK_IMPORTED_MODULE_4__.Z9)(cwd, env, [])));
        return {
          cargo: file,
          cwd,
          env,
          format: ["{0}"],
          command: (0, _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__.hB)((0, _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__.RM)(args), aliases ?? {})
        };
      }
    })
  )
};
})