export const id = 726;
export const ids = [726];
export const modules = {

/***/ 45726:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7066);
/* harmony import */ var node_tty__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_tty__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _build_watch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96073);
/* harmony import */ var _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70971);
/* harmony import */ var _cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86203);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(76578);
/* harmony import */ var _install_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(29260);
/**
 * The `cargo` of later steps. Most workflows run Cargo in steps of their own, whose variables the restore never sees,
 * after other steps that may have changed anything. So the action puts a script first on PATH (install.ts), which
 * starts this program for a command that builds. It takes that command through the same steps as `command`.
 *
 * The step must not be able to tell. Arguments, streams, descriptors, signals and the exit status are Cargo's, nothing
 * is printed, and after any fault of ours Cargo still runs.
 */









const FORWARDED = ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2'];
/** As a shell ends when it finds no such program. */
const NOT_FOUND = 127;
async function main() {
    const [directory = '', open = '', nodeOptions = '', ...args] = process.argv.slice(2);
    if (nodeOptions)
        process.env.NODE_OPTIONS = nodeOptions.slice(1);
    const state = attempt(() => (0,_install_js__WEBPACK_IMPORTED_MODULE_7__/* .readWrapperState */ .LP)(directory));
    const plain = { file: 'cargo', args, env: process.env };
    // A manifest or a configuration that cannot be read is Cargo's to complain of.
    const launch = attempt(() => (0,_build_watch_js__WEBPACK_IMPORTED_MODULE_4__/* .launchFor */ .xq)(state?.jobs.map(({ job }) => job) ?? [], plain, process.cwd())) ?? plain;
    const start = (through) => run(through?.(launch) ?? launch, open.split(' ').map(Number));
    const warning = (text) => void attempt(() => (0,_install_js__WEBPACK_IMPORTED_MODULE_7__/* .noteFault */ .hT)(directory, text));
    if (!state)
        return endAs(await start());
    const { jobs, watch } = state;
    const cwd = process.cwd();
    const command = (0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__/* .expandAliases */ .hB)((0,_cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__/* .parseCommand */ .RM)(launch.args), {});
    const how = { env: launch.env, cwd, isDirect: (0,_cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .startsNoOtherCargo */ .x)(command), command };
    const ending = await (0,_build_watch_js__WEBPACK_IMPORTED_MODULE_4__/* .watchCargo */ .SW)(jobs, watch, how, start, { warning }, (result) => result === 0);
    // After a signal the caller is waiting for us to go, and the post step can still prove what was finished.
    if (typeof ending === 'number') {
        attempt(() => (0,_install_js__WEBPACK_IMPORTED_MODULE_7__/* .noteEnding */ .AO)(directory, ending !== 0, process.env));
        await afterCargo(jobs, watch, { ...launch, cwd }, { warning }).catch((error) => warning(`Cannot tell what was built: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)}`));
    }
    endAs(ending);
}
async function afterCargo(jobs, watch, ran, log) {
    await (0,_build_watch_js__WEBPACK_IMPORTED_MODULE_4__/* .proveAfterCargo */ .xp)(jobs, watch);
    for (const watched of jobs.filter(({ job }) => job.options.verify)) {
        const { likelyRebuilds, verifyBuilt } = await __webpack_require__.e(/* import() */ 355).then(__webpack_require__.bind(__webpack_require__, 83355));
        const args = (0,_cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .onlyBuilding */ .hJ)(ran.args);
        const rebuilds = (suspects) => args ? [{ ...ran, args }] : likelyRebuilds(watched.job, suspects, ran.env);
        await verifyBuilt(watched, watch, rebuilds, log);
    }
}
/** `open` are the descriptors that we were given, such as those of make's jobserver. */
function run({ file, args, env }, open) {
    const stdio = Array.from({ length: Math.max(2, ...open) + 1 }, (_, fd) => fd < 3 || open.includes(fd) ? fd : 'ignore');
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(file, args, { env, stdio });
    // A terminal sends these two to Cargo itself, which would take ours for a second.
    const forward = (signal) => void ((/^SIG(INT|QUIT)$/.test(signal) && (0,node_tty__WEBPACK_IMPORTED_MODULE_3__.isatty)(0)) || child.kill(signal));
    for (const signal of FORWARDED)
        process.on(signal, forward);
    return new Promise((resolve) => {
        child.once('exit', (code, signal) => resolve(signal ?? code ?? 1));
        child.once('error', (error) => {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeSync(2, `cargo: ${(0,_system_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .messageOf */ .bD)(error)}\n`);
            resolve(NOT_FOUND);
        });
    }).finally(() => FORWARDED.forEach((signal) => process.off(signal, forward)));
}
function endAs(ending) {
    process.exitCode = typeof ending === 'number' ? ending : 128 + (node_os__WEBPACK_IMPORTED_MODULE_2___default().constants).signals[ending];
    if (typeof ending === 'number')
        return;
    // Node ignores SIGPIPE and has a use for SIGUSR1, until a listener has come and gone.
    if (ending !== 'SIGKILL')
        process.once(ending, () => undefined).removeAllListeners(ending);
    process.kill(process.pid, ending);
}
/** There is nowhere to report that the wrapper's own directory is gone or full. */
function attempt(step) {
    try {
        return step();
    }
    catch {
        return undefined;
    }
}


/***/ })

};
