(function (chunkUrl) { 'use strict';
const id = 345;
const ids = [345];
const modules = {

/***/ 45726:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _build_after_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42101);
/* harmony import */ var _build_before_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53029);
/* harmony import */ var _cargo_project_config_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92322);
/* harmony import */ var _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70971);
/* harmony import */ var _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(11169);
/* harmony import */ var _passes_outcomes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46416);
/* harmony import */ var _report_tests_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(87739);
/* harmony import */ var _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1925);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(76578);
/* harmony import */ var _install_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(29260);
/* harmony import */ var _notes_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8594);
/* harmony import */ var _tables_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(17322);
/**
 * The shim's helper. Most workflows run Cargo in steps of their own, whose variables the restore never sees, after other
 * steps that may have changed anything. So the action puts the shim first on PATH (install.ts). For a command that
 * builds, that starts this program before Cargo and again after it, for the same two steps that `command` takes.
 *
 * This program may fail in any way. The shim notes that for the post step, and runs Cargo all the same.
 */














/** `verify` runs Cargo again, for as long as that takes. */
const VERIFY_SECONDS = 24 * 3600;
async function main() {
    try {
        const [stage, named = '.'] = process.argv.slice(2);
        const given = (0,_tables_js__WEBPACK_IMPORTED_MODULE_12__/* .parseRequest */ .TR)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(0));
        // git, and all else that we start, is to see what Cargo sees.
        process.env = given.env;
        const state = (0,_install_js__WEBPACK_IMPORTED_MODULE_10__/* .readWrapperState */ .LP)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(named));
        if (!state)
            throw new Error('its state is damaged or gone');
        // On Windows the shim has another spelling of the path.
        const run = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(state.recorder.runs, node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(named));
        const rows = stage === 'before' ? await before(state, run, given) : await after(state, run, given);
        const answer = Buffer.concat([...(rows ? [rows] : []), (0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_9__/* .encodeTable */ .Vk)([_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_9__/* .END */ .Kp])]);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().ftruncateSync(0);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeSync(0, answer, 0, answer.length, 0);
    }
    catch (error) {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeSync(2, (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_13__/* .messageOf */ .bD)(error));
        process.exitCode = 1;
    }
}
async function before({ jobs, recorder }, run, given) {
    const call = callOf(given);
    const launch = (await (0,_build_before_js__WEBPACK_IMPORTED_MODULE_3__/* .beforeCargo */ .m)(jobs, recorder, run, call))(given);
    const verifies = jobs.some(({ job }) => job.options.verify);
    if ((0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__/* .subcommandOf */ .b8)(call.command) !== 'run')
        return (0,_tables_js__WEBPACK_IMPORTED_MODULE_12__/* .answerTable */ .z3)(given, launch, {
            seconds: verifies ? VERIFY_SECONDS : recorder.seconds,
            isOnlyIfNoted: !verifies && !(0,_build_after_js__WEBPACK_IMPORTED_MODULE_2__/* .mayHaveBuilt */ .c)(recorder, new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_6__/* .Runs */ .n2(recorder.runs)),
        });
    // `cargo run` becomes the program, which has to be the very process that the step started.
    (0,_notes_js__WEBPACK_IMPORTED_MODULE_11__/* .askForPostStep */ .Pp)(given.env);
    return (0,_tables_js__WEBPACK_IMPORTED_MODULE_12__/* .answerTable */ .z3)(given, launch, undefined);
}
async function after({ jobs, recorder }, run, given) {
    const hasSucceeded = (0,_notes_js__WEBPACK_IMPORTED_MODULE_11__/* .endingOf */ .z6)(run) === 0;
    if (!hasSucceeded)
        (0,_notes_js__WEBPACK_IMPORTED_MODULE_11__/* .askForPostStep */ .Pp)(given.env);
    const call = callOf(given);
    await (0,_build_after_js__WEBPACK_IMPORTED_MODULE_2__/* .afterCargo */ .r)(jobs, recorder, run, call, hasSucceeded);
    // nextest hides the output of a test that passes, and our line with it.
    const tests = (0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__/* .subcommandOf */ .b8)(call.command) === 'nextest' ? (0,_report_tests_js__WEBPACK_IMPORTED_MODULE_8__/* .accountForTests */ ._)((0,_passes_outcomes_js__WEBPACK_IMPORTED_MODULE_7__/* .outcomesOf */ .RK)(run)) : undefined;
    return tests?.reused ? (0,_system_bytes_table_js__WEBPACK_IMPORTED_MODULE_9__/* .encodeTable */ .Vk)([['say', `  cargo-thaw ${(0,_report_tests_js__WEBPACK_IMPORTED_MODULE_8__/* .testCounts */ .J)(tests)}\n`]]) : undefined;
}
function callOf({ file, args, env }) {
    const cwd = process.cwd();
    const aliases = (0,_system_errors_js__WEBPACK_IMPORTED_MODULE_13__/* .unlessUsersFault */ .xN)(() => (0,_cargo_project_config_js__WEBPACK_IMPORTED_MODULE_4__/* .aliasesOf */ .QI)((0,_cargo_project_config_js__WEBPACK_IMPORTED_MODULE_4__/* .loadConfig */ .Z9)(cwd, env, [])));
    return {
        cargo: file,
        cwd,
        env,
        format: ['{0}'],
        command: (0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__/* .expandAliases */ .hB)((0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__/* .parseCommand */ .RM)(args), aliases ?? {}),
    };
}


/***/ })

};

return { ids, modules }; })