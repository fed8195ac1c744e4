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
const id = 839;
const ids = [839];
const modules = {
  /***/
  53029: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        m: () => (
          /* binding */
          beforeCargo
        ),
        q: () => (
          /* binding */
          withLedgerLocked
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var workspace = __webpack_require__(89699);
      var run_command = __webpack_require__(70971);
      var incremental = __webpack_require__(66778);
      var plan = __webpack_require__(86203);
      var ledger = __webpack_require__(93798);
      var state_variables = __webpack_require__(27330);
      var install = __webpack_require__(79272);
      var notes = __webpack_require__(84622);
      var trace_runs = __webpack_require__(11169);
      var outcomes = __webpack_require__(46416);
      var release = __webpack_require__(10179);
      var cached_job = __webpack_require__(64246);
      var errors = __webpack_require__(76578);
      var files = __webpack_require__(31650);
      var git = __webpack_require__(82005);
      var lock = __webpack_require__(36714);
      var state = __webpack_require__(95064);
      var system_variables = __webpack_require__(66092);
      var aside = __webpack_require__(11388);
      var server = __webpack_require__(23891);
      var documentation = __webpack_require__(59904);
      var build_elsewhere = __webpack_require__(20348);
      var build_shim = __webpack_require__(99495);
      var project_config = __webpack_require__(92322);
      var toml = __webpack_require__(1984);
      var child = __webpack_require__(5989);
      var system_native = __webpack_require__(17662);
      ;
      function runsTests(command) {
        const words = (0, run_command.br)(command);
        const isNextest = (0, run_command.b8)(command) === "nextest" && /^r(un)?$/.test(words[command.subcommandIndex + 1] ?? "");
        const isOther = words.some((word) => /^--(no-run|archive-file|binaries-metadata)(=|$)/.test(word));
        return ((0, run_command.b8)(command) === "test" || isNextest) && !isOther;
      }
      async function wrapTests(shim, run, call) {
        const config = (0, build_elsewhere.W1)(call);
        if (!config)
          return { kind: "unwrapped" };
        const named = (0, run_command.NW)(call.command, "--target");
        const triples = [.../* @__PURE__ */ new Set([shim.host, ...named.length > 0 ? named : (0, project_config.vj)(config)])];
        if (hasRunner(config, triples))
          return { kind: "own-runner" };
        const runner = JSON.stringify([(0, build_shim.QR)(shim, run, "test")]);
        const settings = triples.map((triple) => `target.${JSON.stringify(triple)}.runner=${runner}`);
        if ((0, run_command.b8)(call.command) !== "test")
          return (launch) => (0, build_shim.GY)(launch, call.command, settings);
        if (call.env.RUSTDOC ?? (0, project_config.Mn)(config, "build", "rustdoc"))
          return { kind: "own-rustdoc" };
        settings.push(`build.rustdoc=${JSON.stringify((0, build_shim.QR)(shim, run, "doc"))}`);
        const CARGO_THAW_RUSTC_DOC = `RUSTDOC=${await rustdocOf(call)}`;
        return (launch) => (0, build_shim.GY)({ ...launch, env: { ...launch.env, CARGO_THAW_RUSTC_DOC } }, call.command, settings);
      }
      function hasRunner(config, triples) {
        const targets = (0, toml.af)((0, project_config.G4)(config), "target");
        return triples.some((triple) => (0, project_config.Mn)(config, "target", triple, "runner") !== void 0) || Object.keys(targets).some((key) => key.startsWith("cfg(") && (0, toml.fK)(targets, key, "runner") !== void 0);
      }
      async function rustdocOf({ command, env, cwd }) {
        const [rustup, rustdoc] = ["rustup", "rustdoc"].map((name) => (0, child.L)(name, env));
        if (!(0, files.dJ)(rustup) || (0, files.dJ)(rustup)?.size !== (0, files.dJ)(rustdoc)?.size)
          return "rustdoc";
        const args = ["which", ...command.toolchain ? ["--toolchain", command.toolchain] : [], "rustdoc"];
        return (0, system_native.F6)({ file: rustup, args, env, cwd }, 10).then((file) => file.trim(), () => "rustdoc");
      }
      ;
      const STARTS_CARGO = /"(cargo|CARGO)"|\bcargo (build|check|clippy|doc|nextest|run|test)\b[^`\n]*"/;
      function runsXtask({ command, cwd }, workspaces) {
        if ((0, run_command.b8)(command) !== "run")
          return false;
        const packages = [...(0, run_command.NW)(command, "--package"), ...(0, run_command.fR)(command, "p")];
        const names = [...(0, run_command.NW)(command, "--bin"), ...(0, run_command.NW)(command, "--example")];
        const manifest = external_node_path_default().resolve(cwd, (0, run_command.Au)(command) ?? "Cargo.toml");
        const members = workspaces.flatMap((workspace2) => workspace2.members);
        const chosen = members.filter(({ name, targets }) => packages.length > 0 ? packages.includes(name) : targets.some((target) => names.includes(target.name)));
        const roots = chosen.length > 0 ? chosen.map((member) => member.manifest_path) : [manifest];
        const isOthers = (file) => (0, files.$1)(external_node_path_default().join(file, "Cargo.toml")) !== void 0;
        const sources = roots.flatMap((root) => ["src", "examples", "main.rs"].map((name) => external_node_path_default().join(root, "..", name)));
        const declared = chosen.flatMap(({ targets }) => targets.map((target) => target.src_path));
        return [...sources, ...declared].some((top) => [...(0, files.GG)(top, isOthers)].some(({ path: file }) => file.endsWith(".rs") && STARTS_CARGO.test((0, files.yR)(file) ?? "")));
      }
      ;
      async function beforeCargo(jobs, recorder, run, given) {
        const projects = jobs.map(({ job }) => job.project);
        const plain = { file: given.cargo, args: given.command.expanded, env: given.env };
        const incrementally = incrementallyFor(jobs, given.cwd);
        const call = { ...given, env: incrementally(plain).env };
        const subcommand = (0, run_command.b8)(call.command);
        const isXtask = runsXtask(call, projects.flatMap(({ workspaces }) => workspaces));
        const startsAtOnce = ((0, plan.XU)(call.command) || subcommand === "nextest") && !isXtask;
        const untraced = recorder.tracer && (0, install.n$)(call.env);
        const tracer = !untraced && recorder.tracer && (0, files.$1)(recorder.tracer) ? recorder.tracer : void 0;
        const elsewhere = call.format.length === 1 ? await (0, build_elsewhere.pU)(projects, call) : void 0;
        (0, trace_runs.L6)(run);
        const { shim, seconds } = recorder;
        const mayWrap = shim && (0, files.$1)(shim.program) && subcommand !== "install" && (startsAtOnce || !await mayMeetOtherWrapper(projects));
        const wrapped = mayWrap ? (0, build_shim.Os)(shim, run, call, isXtask, seconds) : void 0;
        const env = (0, system_variables.I)(wrapped?.({ ...plain, env: call.env }).env ?? call.env);
        const variables = (0, build_elsewhere.WU)(call);
        const command = {
          configured: (0, state_variables.IC)(variables, projects),
          "rustc-wrapper": (0, state_variables.Wq)(call.env)
        };
        const allowed = projects.flatMap(({ policy }) => policy.allowVariables);
        const isDirect = startsAtOnce && call.format.length === 1;
        (0, trace_runs.Te)(run, { env, variables, allowed }, { isDirect, untraced, elsewhere, command, shim: wrapped && shim?.program });
        if (tracer)
          (0, notes.Oo)(run, projects.flatMap(sparedIn));
        if (tracer && isXtask)
          (0, notes.Co)(run);
        const documenting = /* @__PURE__ */ new Map();
        const answering = [];
        for (const started of jobs) {
          const { job, start } = started;
          const circumstances = (0, cached_job.c)(job);
          const { judgesAgain, ownsCheckout } = circumstances.conduct;
          await withLedgerLocked(job, async () => {
            const runs = new trace_runs.n2(recorder.runs, run);
            const next = {
              env,
              command,
              notes: tracer && run,
              isAnswered: wrapped !== void 0,
              runs,
              startsAtOnce
            };
            const atRisk = judgesAgain ? await (0, release.h)(job, circumstances, start, next) : [...(0, ledger.SC)(job).entries.values()].filter(ledger.nn).filter(({ state: state2 }) => state2 === "waiting");
            if (wrapped && (0, aside.Fi)(atRisk, job.project.roots))
              answering.push(job);
            if (tracer && subcommand === "doc" && judgesAgain && ownsCheckout && !runs.otherCargoRunning && circumstances.caches.local)
              documenting.set(job.stateDirectory, await (0, documentation.K)(started, call, next));
          });
        }
        if (documenting.size > 0)
          (0, state.J)(external_node_path_default().join(run, "documenting"), documenting);
        const tests = await prepareTests(jobs, wrapped && shim, run, call, tracer);
        if (answering.length > 0 || tests)
          await (0, server.startServer)(run, { jobs: answering.map(placeOf), command, testing: tests?.testing }, (0, system_variables.I)(call.env));
        return (launch) => {
          const wanted = [incrementally, wrapped, tests?.through].reduce((each, through) => through?.(each) ?? each, launch);
          return tracer ? (0, install.yc)(tracer, run, wanted) : wanted;
        };
      }
      function placeOf(job) {
        return { place: job, circumstances: (0, cached_job.c)(job) };
      }
      async function prepareTests(all, shim, run, call, tracer) {
        const jobs = all.flatMap(({ job }) => job.options.cacheTests && job.unread.length === 0 ? job : []);
        if (jobs.length === 0 || !runsTests(call.command))
          return void 0;
        const through = shim ? await wrapTests(shim, run, call) : { kind: "unwrapped" };
        if (typeof through !== "function")
          return void (0, outcomes.li)(run, [
            { call: run, label: `all of cargo ${(0, run_command.b8)(call.command)}`, seconds: 0, reason: through }
          ]);
        const isScheduled = [call.env.GITHUB_EVENT_NAME, call.env.CI_PIPELINE_SOURCE].includes("schedule");
        const runsAll = jobs.some(({ options }) => options.verify) ? "verifying" : isScheduled ? "scheduled" : void 0;
        return { testing: { jobs: jobs.map(placeOf), tracer, runsAll }, through };
      }
      async function withLedgerLocked({ project, stateDirectory }, step) {
        if (!project.workspaces.some(({ buildDirectory }) => (0, files.$1)(buildDirectory)))
          return void 0;
        external_node_fs_default().mkdirSync(stateDirectory, { recursive: true });
        return (0, lock.k)(external_node_path_default().join(stateDirectory, "lock"), step);
      }
      function incrementallyFor(jobs, cwd) {
        const roots = jobs.flatMap(({ job: { options, project } }) => options.incremental && options.conduct.setsIncremental ? project.workspaces.map(({ root }) => root) : []);
        return (launch) => roots.length > 0 && (0, errors.xN)(() => (0, incremental.D)(launch, cwd, roots)) || launch;
      }
      function sparedIn({ workspaces, rustupHome, sysroots }) {
        return [
          ...workspaces.flatMap(workspace.fy),
          rustupHome,
          ...sysroots.map((top) => `${top}/lib/rustlib`)
        ];
      }
      async function mayMeetOtherWrapper([project]) {
        const args = ["grep", "-l", "rustc-wrapper", "--", ":(glob)*/**/.cargo/config*"];
        return Boolean(project && await (0, git.$Y)(project.roots.checkout, args));
      }
    })
  ),
  /***/
  59904: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        e: () => (
          /* binding */
          keepDocumentation
        ),
        K: () => (
          /* binding */
          placeDocumentation
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var layout = __webpack_require__(47711);
      var results = __webpack_require__(71559);
      var project_config = __webpack_require__(92322);
      var workspace = __webpack_require__(89699);
      var build_dir_fingerprint = __webpack_require__(30645);
      var secrets = __webpack_require__(73332);
      var trace_trace = __webpack_require__(81599);
      var trace_variables = __webpack_require__(97478);
      var collections = __webpack_require__(72368);
      var paths = __webpack_require__(69145);
      var prove_coverage = __webpack_require__(53342);
      var job_start = __webpack_require__(17812);
      var prove_timing = __webpack_require__(45154);
      ;
      const by = "rustdoc";
      async function proveDocumentation({ onDisk, reader, compiled }, start, { traces, directories, env }) {
        const units = compiled.filter(({ name }) => (0, layout.kp)(name) === "doc").sort((a, b) => a.started - b.started);
        const deps = (0, collections.Am)(units.flatMap((unit) => unit.deps)).filter((id2) => !units.some((unit) => unit.id === id2));
        const [first] = units;
        const isWhole = traces.length >= units.length && deps.every((id2) => onDisk.proven.has(id2));
        const names = first && isWhole && units.every(isRepeatable) && readBy(traces, directories, onDisk);
        const asked = (0, collections.Am)(traces.flatMap(({ events, setByCargo }) => events.flatMap(({ kind, text }) => kind === "variable" && !setByCargo.has(text) ? text : [])));
        if (!names || asked.some((name) => (0, secrets.n0)({ name, value: env[name] })))
          return void 0;
        const { workspaces } = reader.project;
        const manifests = (0, collections.Am)([...(0, workspace.HB)(workspaces), ...workspaces.map(({ root }) => root)]).map((root) => ({ kind: "file", origin: "tool", path: external_node_path_default().join(root, "Cargo.toml") }));
        const inputs = new Set(asked.filter(trace_variables.RY).map((name) => {
          const [state, atRestore] = [(0, trace_variables.nk)(env[name]), (0, job_start.r)(start, name, "traced")];
          return { kind: "variable", name, declared: false, state, atRestore, by };
        }));
        const timing = new prove_timing.N(onDisk.records, reader, start);
        for (const name of [...manifests, ...names]) {
          const input = await reader.capture(name);
          if (await timing.changedAfterStart(first, name, input) !== void 0)
            return void 0;
          inputs.add(timing.isNew(name) ? await timing.withLateness(name, input) : input);
        }
        return { inputs: [...inputs], deps, units };
      }
      function isRepeatable({ hash: hash2, fingerprint }) {
        const newest = fingerprint && (0, build_dir_fingerprint.K)(fingerprint);
        return hash2 !== "" && (!newest || newest.whole && external_node_path_default().basename(newest.file) === "Cargo.toml");
      }
      function readBy(traces, directories, { records, proven }) {
        const coverage = new prove_coverage.x(records, proven);
        const isOutput = (file) => directories.some((directory) => (0, paths.FK)(directory, file));
        const all = traces.map((trace) => (0, trace_trace.c)({
          trace,
          local: true,
          project: records.project,
          script: by,
          ownDirectory: directories[0],
          isCovered: (file) => isOutput(file) || coverage.ownerOf(file) !== void 0 || /\/(deps|build)$/.test(file),
          packageOf: (library) => coverage.ownerOf(library)?.package,
          profiles: (0, collections.Am)([...records.scan.units.values()].map((unit) => unit.profileDirectory))
        }));
        const isBounded = ({ unbounded, asksGit, seesRawCalls, writes }) => !unbounded && !asksGit && seesRawCalls && writes.every(({ text }) => isOutput(text));
        return all.every(isBounded) ? all.flatMap(({ inputs }) => inputs) : void 0;
      }
      var freshness_ledger = __webpack_require__(93798);
      var freshness_results = __webpack_require__(45141);
      var roots = __webpack_require__(50968);
      var runs = __webpack_require__(11169);
      var invalidate = __webpack_require__(72805);
      var pin = __webpack_require__(19705);
      var release = __webpack_require__(10179);
      var commit_stamp = __webpack_require__(28289);
      var cached_job = __webpack_require__(64246);
      var hash = __webpack_require__(45198);
      var files = __webpack_require__(31650);
      ;
      const COPY = { recursive: true, mode: external_node_fs_default().constants.COPYFILE_FICLONE };
      async function placeDocumentation({ job, start }, call, next) {
        const { project, stateDirectory } = job;
        if (documentationIn(project).length > 0)
          return void 0;
        const hashFile = (0, results.x)(external_node_path_default().dirname(stateDirectory), "documentation", "all", commandDigest(job, call));
        const ledger = (0, freshness_ledger.SC)(job);
        const { verdicts, reader } = await (0, release.s)(ledger, project, (0, cached_job.c)(job), start, next, "documentation");
        const id2 = (0, roots.BH)(project.roots, hashFile);
        const entry = ledger.entries.get(id2);
        const recorded = entry?.state === "waiting" && verdicts.get(id2)?.kind === "waiting" ? entry.proof.pin?.seconds : void 0;
        const isRestored = recorded !== void 0 && recorded * 1e3 <= start.since;
        const seconds = isRestored ? recorded : Math.floor(start.since / 1e3);
        const proofs = [...ledger.entries.values()].filter(freshness_ledger.nn).map(({ proof }) => proof);
        if (!await (0, pin.$m)((0, workspace.HB)(project.workspaces), seconds, proofs, reader, start))
          return void 0;
        if (isRestored)
          copyBack(hashFile, project, start.since, Math.floor((0, commit_stamp.$t)(stateDirectory)));
        return { hashFile, seconds, isRestored };
      }
      async function keepDocumentation({ job, start }, built, { hashFile, seconds, isRestored }, { run, env }) {
        const { project } = job;
        if (isRestored && !built.compiled.some(({ name }) => (0, layout.kp)(name) === "doc"))
          return;
        (0, invalidate.rl)(hashFile);
        const directories = documentationIn(project);
        const made = { traces: (0, runs.Rv)(run), directories, env };
        const proven = isRestored ? void 0 : await proveDocumentation(built, start, made);
        if (!proven)
          return;
        const notes = [
          ...directories.flatMap((directory) => ["..", "../.."].map((up) => external_node_path_default().join(directory, up))),
          ...project.workspaces.map(({ buildDirectory }) => buildDirectory)
        ].map((directory) => external_node_path_default().join(directory, ".rustdoc_fingerprint.json"));
        const fingerprints = proven.units.map((unit) => external_node_path_default().dirname(unit.hashFile));
        for (const place of (0, collections.Am)([...directories, ...fingerprints, ...notes.filter(files.$1)])) {
          const { root, rest } = (0, roots.WI)((0, roots.BH)(project.roots, place));
          if (root && isInOutputs(place, project))
            external_node_fs_default().cpSync(place, external_node_path_default().join((0, layout.V5)(hashFile), root, rest), COPY);
        }
        const pin2 = { directory: (0, roots.BH)(project.roots, hashFile), seconds };
        (0, freshness_results.U)(job, [hashFile], { inputs: proven.inputs, deps: proven.deps, pin: pin2, seconds: 0 });
      }
      function commandDigest({ project, key }, { command, cwd, env }) {
        const variables = Object.entries(env).flatMap(([name, value]) => (0, trace_variables.RY)(name) ? [] : [[name, (0, secrets.n0)({ name, value }) || value]]);
        const targets = project.workspaces.flatMap(({ members }) => members.map((member) => member.targets));
        const config = (0, project_config.G4)((0, project_config.Z9)(cwd, env, []));
        return (0, hash.br)([
          command.toolchain,
          command.args,
          cwd,
          variables.sort(),
          config,
          targets,
          project.roots,
          key.parts
        ]);
      }
      function documentationIn({ workspaces }) {
        return (0, collections.Am)(workspaces.map(({ targetDirectory }) => targetDirectory)).flatMap((target) => [target, ...(0, files.ZL)(target).map(({ name }) => external_node_path_default().join(target, name))]).map((parent) => external_node_path_default().join(parent, "doc")).filter((directory) => (0, files.ZL)(directory).length > 0);
      }
      function copyBack(hashFile, project, stamp, now) {
        const copy = (0, layout.V5)(hashFile);
        for (const found of (0, files.GG)(copy)) {
          const portable = (0, paths.Gz)(copy, found.path)?.replace(/^[^/]+/, "{$&}");
          const file = portable && found.stats.isFile() ? (0, roots.w8)(project.roots, portable) : void 0;
          if (!portable || !file || !isInOutputs(file, project))
            continue;
          external_node_fs_default().mkdirSync(external_node_path_default().dirname(file), { recursive: true });
          external_node_fs_default().copyFileSync(found.path, file, COPY.mode);
          if (/\/doc\/[^/]+\/index\.html$/.test(portable))
            (0, commit_stamp.H0)([file], now);
          else if (/\/\.?fingerprint\//.test(portable))
            (0, commit_stamp.H0)([file], stamp);
        }
        (0, commit_stamp.e3)(hashFile);
      }
      function isInOutputs(file, { workspaces }) {
        return workspaces.flatMap(workspace.fy).some((top) => (0, paths.Gz)(top, file));
      }
    })
  ),
  /***/
  20348: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        W1: () => (
          /* binding */
          configOf
        ),
        /* harmony export */
        WU: () => (
          /* binding */
          configuredBy
        ),
        /* harmony export */
        pU: () => (
          /* binding */
          builtElsewhere
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _cargo_project_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92322);
      var _cargo_project_expected_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42908);
      var _cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89699);
      var _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70971);
      var _cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86203);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(76578);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
      function configuredBy(call) {
        return (0, _cargo_project_config_js__WEBPACK_IMPORTED_MODULE_1__.DF)(configOf(call)?.flags);
      }
      async function builtElsewhere(projects, call) {
        const { command, cwd, env, cargo } = call;
        const config = configOf(call);
        if (!config || (0, _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__.b8)(command) === "install")
          return void 0;
        const workspaces = projects.flatMap((project) => project.workspaces);
        const query = {
          manifestPath: (0, _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__.Au)(command),
          targetDirectory: (0, _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__.NW)(command, "--target-dir").at(-1),
          configs: (0, _cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_5__.XU)(command) ? (0, _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__.NW)(command, "--config") : []
        };
        const manifest = (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_7__.T1)((0, _cargo_project_expected_js__WEBPACK_IMPORTED_MODULE_2__.GH)(cwd, query)).map((directory) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, "Cargo.toml")).find(_system_files_js__WEBPACK_IMPORTED_MODULE_6__.$1);
        const isCached = (build) => (0, _cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_3__.eW)(workspaces, build).length > 0;
        const isOurs = workspaces.some(({ root, members }) => members.length === 0 || [node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, "Cargo.toml"), ...members.map((member) => member.manifest_path)].some((each) => each === manifest));
        if (!manifest || isOurs && isCached((0, _cargo_project_expected_js__WEBPACK_IMPORTED_MODULE_2__.YQ)(cwd, config, query).buildDirectory))
          return void 0;
        const found = await (0, _cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_3__.CJ)({ cwd, env, cargo, rustc: "rustc", format: ["{0}"] }, query).catch(_system_errors_js__WEBPACK_IMPORTED_MODULE_8__.ZD);
        const isKnown = found && isCached(found.buildDirectory) && workspaces.some(({ root }) => root === found.root);
        return found && !isKnown ? { root: found.root, target: found.buildDirectory } : void 0;
      }
      function configOf({ command, cwd, env }) {
        const isCargos = (0, _cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_5__.XU)(command) || (0, _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__.b8)(command) === "nextest";
        return (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_8__.xN)(() => (0, _cargo_project_config_js__WEBPACK_IMPORTED_MODULE_1__.Z9)(cwd, env, isCargos ? (0, _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__.NW)(command, "--config") : []));
      }
    })
  ),
  /***/
  99495: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        GY: () => (
          /* binding */
          withSettings
        ),
        /* harmony export */
        Os: () => (
          /* binding */
          wrapRustc
        ),
        /* harmony export */
        QR: () => (
          /* binding */
          linkShim
        ),
        /* harmony export */
        VV: () => (
          /* binding */
          compileShim
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(78130);
      var _cargo_project_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92322);
      var _cargo_project_linkers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68174);
      var _cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1984);
      var _cargo_run_child_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5989);
      var _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70971);
      var _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97478);
      var _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1925);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(31650);
      var _system_native_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(17662);
      var _elsewhere_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(20348);
      const NAME = "cargo-thaw-rustc";
      const EXTENSION = process.platform === "win32" ? ".exe" : "";
      const FLAGS = "--edition 2021 --cap-lints allow -C panic=abort -C strip=debuginfo -C debug-assertions=off";
      async function compileShim({ launcher, compiler, config }) {
        const { rustc, env, cwd } = launcher;
        const compile = (name, extension, main, flags) => (0, _system_native_js__WEBPACK_IMPORTED_MODULE_10__.Jv)({
          folder: "shim",
          name,
          extension,
          madeWith: compiler.rustc,
          compile: (folder, output) => ({
            file: rustc,
            args: [...FLAGS.split(" "), ...flags, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, main), "-o", output],
            env,
            cwd
          })
        });
        const linker = (0, _cargo_project_linkers_js__WEBPACK_IMPORTED_MODULE_3__.E)(config, compiler.host, compiler.targets[0]?.cfg ?? []);
        const [program, object] = await Promise.all([
          // A machine may have no linker but the one that Cargo is told of.
          compile(NAME, EXTENSION, "main.rs", []).catch((error) => {
            if (linker === void 0)
              throw error;
            return compile(NAME, EXTENSION, "main.rs", [`-Clinker=${linker}`]);
          }),
          compile("unwrap", ".o", "unwrap.rs", ["-O", "--crate-type=lib", "--emit=obj"])
        ]);
        await (0, _system_native_js__WEBPACK_IMPORTED_MODULE_10__.F6)({ file: program, args: [process.execPath, "--version"], env, cwd }, 60).catch((error) => {
          (0, _system_files_js__WEBPACK_IMPORTED_MODULE_9__.TF)(program);
          throw error;
        });
        return { program, object, host: compiler.host };
      }
      function wrapRustc(shim, run, call, isXtask, seconds) {
        const config = (0, _elsewhere_js__WEBPACK_IMPORTED_MODULE_11__.W1)(call);
        if (!config || (0, _cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_4__.fK)(config.flags, "build", "rustc-wrapper") !== void 0)
          return void 0;
        const users = call.env.RUSTC_WRAPPER ?? (0, _cargo_project_config_js__WEBPACK_IMPORTED_MODULE_2__.Mn)(config, "build", "rustc-wrapper");
        const located = (name) => /[\\/]/.test(name) ? node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(call.cwd, name) : name;
        const next = typeof users === "string" && located(users);
        const first = (0, _cargo_run_child_js__WEBPACK_IMPORTED_MODULE_5__.L)(next || located((0, _cargo_project_config_js__WEBPACK_IMPORTED_MODULE_2__.g5)(config)), call.env);
        if (!node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(first) || !((0, _system_files_js__WEBPACK_IMPORTED_MODULE_9__.$1)(first) ?? (0, _system_files_js__WEBPACK_IMPORTED_MODULE_9__.$1)(first + EXTENSION)))
          return void 0;
        const step = Object.entries(call.env).flatMap(([name, value]) => (0, _cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_12__.YS)(name) ? [] : (0, _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_7__.nk)(`${name}=${value}`));
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, "rustc"), (0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_8__.Vk)([
          // Cargo names the package to each unit's rustc, and not when it asks for versions.
          ["note-if-set", "CARGO_MANIFEST_DIR"],
          ["seconds", String(seconds)],
          ["add-if", "build_script_"],
          ["add", `-Clink-arg=${shim.object}`],
          ...(0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_8__.Ge)("step", step)
        ]));
        if (users === void 0 && !isXtask && ["run", "test", "bench"].some((name) => name === (0, _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_6__.b8)(call.command))) {
          const setting = `build.rustc-wrapper=${JSON.stringify(linkShim(shim, run))}`;
          return (launch) => withSettings(launch, call.command, [setting]);
        }
        const variables = {
          [call.env.RUSTC_WRAPPER === void 0 ? "CARGO_BUILD_RUSTC_WRAPPER" : "RUSTC_WRAPPER"]: shim.program,
          CARGO_THAW_RUSTC_RUN: run,
          ...next !== false && !next.includes(NAME) && { CARGO_THAW_RUSTC_NEXT: `RUSTC_WRAPPER=${next}` }
        };
        return (launch) => ({ ...launch, env: { ...launch.env, ...variables } });
      }
      function linkShim({ program }, run, use) {
        const link = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, `${NAME}${use ? `-${use}` : ""}${EXTENSION}`);
        (process.platform === "win32" ? node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync : node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync)(program, link);
        return link;
      }
      function withSettings(launch, command, settings) {
        const flags = settings.map((setting) => `--config=${setting}`);
        const toolchain = launch.args[0]?.startsWith("+") ? launch.args.slice(0, 1) : [];
        const args = (0, _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_6__.b8)(command) === "nextest" ? [...toolchain, ...command.expanded.toSpliced(command.subcommandIndex + 2, 0, ...flags)] : launch.args.toSpliced(toolchain.length, 0, ...flags);
        return { ...launch, args };
      }
    })
  ),
  /***/
  83355: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Q: () => (
          /* binding */
          verifyBuilt
        )
        /* harmony export */
      });
      var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
      var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
      var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
      var node_events__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /* @__PURE__ */ __webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
      var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47711);
      var _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2206);
      var _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70971);
      var _cargo_run_launcher_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37016);
      var _cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86203);
      var _freshness_built_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(91959);
      var _freshness_changes_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(81946);
      var _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(93798);
      var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(25153);
      var _freshness_prove_declaration_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(50742);
      var _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(70719);
      var _freshness_verification_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(82464);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(50968);
      var _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(11169);
      var _restore_commit_invalidate_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(72805);
      var _restore_commit_stamp_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(28289);
      var _restore_verify_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(28101);
      var _snapshot_cached_job_js__WEBPACK_IMPORTED_MODULE_25__ = __webpack_require__(64246);
      var _snapshot_pack_describe_js__WEBPACK_IMPORTED_MODULE_20__ = __webpack_require__(96023);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_24__ = __webpack_require__(72368);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_21__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_22__ = __webpack_require__(69145);
      var _before_js__WEBPACK_IMPORTED_MODULE_23__ = __webpack_require__(53029);
      const PAUSE_MS = 1100;
      async function verifyBuilt(started, recorder, env, last) {
        const { job, start } = started;
        const { roots, workspaces } = job.project;
        const look = () => (0, _freshness_built_js__WEBPACK_IMPORTED_MODULE_8__.N)(job, start, new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_16__.n2(recorder.runs), false);
        const outputs = (unit, { onDisk }) => (0, _restore_verify_js__WEBPACK_IMPORTED_MODULE_19__.Y)(new _snapshot_pack_describe_js__WEBPACK_IMPORTED_MODULE_20__.E(roots).unit(unit, onDisk.proven.get(unit.id)?.proof));
        const first = await look();
        const state = first.ledger.verification;
        if (!state)
          return;
        const incremental = job.options.incremental || !job.options.conduct.setsIncremental;
        const suspects = [];
        for (const unit of (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_24__.Ie)(first.compiled.filter(({ hash }) => hash))) {
          const expected = state.expected.get(unit.id);
          state.expected.delete(unit.id);
          const isOnSame = unit.deps.every((id2) => state.same.has(id2) || isSettled(first.onDisk.proven.get(id2)));
          if (!expected || !isOnSame || !await wouldHaveServed(expected.proof, unit, first, started))
            continue;
          const built = outputs(unit, first);
          const file = (0, _freshness_verification_js__WEBPACK_IMPORTED_MODULE_14__.at)(expected.outputs, built, incremental);
          if (file === void 0)
            state.same.add(unit.id);
          else
            suspects.push({ unit, expected, outputs: built, file });
        }
        const units = suspects.map(({ unit }) => unit);
        const args = last && (0, _cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_7__.hJ)(last.command.expanded);
        const tries = last && args ? [withArguments(last, args, last.command.toolchain)] : likelyBuilds(units, workspaces, env);
        const second = units.length > 0 && tries.length > 0 ? await buildAgain(units, first.compiled, tries, started, recorder).then(look) : void 0;
        const runs = new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_16__.n2(recorder.runs);
        for (const { unit, expected, outputs: once, file } of suspects) {
          const again = second?.onDisk.units.get(unit.id);
          const isBuilt = second !== void 0 && again !== void 0 && again.hash !== "";
          const other = isBuilt ? (0, _freshness_verification_js__WEBPACK_IMPORTED_MODULE_14__.at)(once, outputs(again, second), incremental) : void 0;
          const trace = isBuilt ? runs.traceOf(again)?.trace : void 0;
          state.differences.push({
            package: unit.package,
            label: (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__.Wy)(unit),
            file: (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_15__.Gt)(roots, (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_15__.w8)(roots, other ?? file) ?? file),
            kind: !isBuilt ? "unconfirmed" : other === void 0 ? "stale" : "unrepeatable",
            undeclared: isBuilt && trace ? (0, _freshness_prove_declaration_js__WEBPACK_IMPORTED_MODULE_12__.V)(trace, again, expected.proof, second.onDisk) : []
          });
        }
        (0, _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_10__.XL)(job, { ...(0, _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_10__.SC)(job), verification: state });
      }
      function isSettled(entry) {
        return entry !== void 0 && (entry.cameOutSame ?? !entry.proof.local);
      }
      async function wouldHaveServed(proof, unit, built, { job }) {
        const now = built.onDisk.proven.get(unit.id)?.proof;
        const isInPlace = unit.run !== void 0 || proof.builtAt === (0, _freshness_proof_js__WEBPACK_IMPORTED_MODULE_11__.$t)(job.project.roots);
        if (!now || !isInPlace)
          return false;
        const changes = await (0, _freshness_changes_js__WEBPACK_IMPORTED_MODULE_9__.i)(proof.inputs, now.inputs, built.reader);
        const today = {
          ...(0, _snapshot_cached_job_js__WEBPACK_IMPORTED_MODULE_25__.c)(job),
          moment: "built",
          changes,
          call: unit.hash === proof.hash ? proof.call : now.call ?? unit.hash
        };
        return (0, _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_13__.S4)({ place: "disk", proofs: [{ ...proof, deps: [] }] }, today).get(proof.id)?.kind !== "stale";
      }
      async function buildAgain(suspects, compiled, tries, started, recorder) {
        await (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(PAUSE_MS);
        const affected = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_24__.hO)(compiled, suspects);
        const due = compiled.filter(({ id: id2 }) => affected.has(id2));
        for (const { hashFile, run } of due)
          (run ? _restore_commit_invalidate_js__WEBPACK_IMPORTED_MODULE_17__.rl : _restore_commit_stamp_js__WEBPACK_IMPORTED_MODULE_18__.YK)(hashFile);
        for (const call of tries) {
          if (due.every(({ hashFile }) => (0, _system_files_js__WEBPACK_IMPORTED_MODULE_21__.yR)(hashFile)))
            return;
          const run = (0, _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_16__.JI)(recorder.runs);
          const through = await (0, _before_js__WEBPACK_IMPORTED_MODULE_23__.m)([started], recorder, run, call);
          const launch = through({ file: call.cargo, args: call.command.expanded, env: call.env });
          const { file, args } = (0, _cargo_run_launcher_js__WEBPACK_IMPORTED_MODULE_6__.He)(call, launch.file, launch.args);
          await (0, node_events__WEBPACK_IMPORTED_MODULE_1__.once)((0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(file, args, { cwd: call.cwd, env: launch.env, stdio: "ignore" }), "exit").finally(() => (0, _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_16__.lb)(run));
        }
      }
      function likelyBuilds(suspects, workspaces, env) {
        const calls = /* @__PURE__ */ new Map();
        for (const unit of suspects) {
          for (const { root: cwd, buildDirectory } of workspaces) {
            const [profile, target] = (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_22__.Gz)(buildDirectory, unit.profileDirectory)?.split("/").reverse() ?? [];
            if (!profile)
              continue;
            const args = [
              (0, _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_4__.G4)(unit) ? "check" : "build",
              "--profile",
              profile === "debug" ? "dev" : profile
            ];
            if (target)
              args.push("--target", target);
            for (const words of [args, [...args, "--workspace", "--all-targets"]])
              calls.set([cwd, ...words].join(" "), withArguments({ cargo: "cargo", format: ["{0}"], cwd, env }, words));
          }
        }
        return [...calls.values()];
      }
      function withArguments(call, args, toolchain) {
        const env = toolchain ? { ...call.env, RUSTUP_TOOLCHAIN: toolchain } : call.env;
        return { ...call, env, command: (0, _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__.hB)((0, _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_5__.RM)(args), {}) };
      }
    })
  ),
  /***/
  15200: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        M: () => (
          /* binding */
          withoutAdditions
        ),
        /* harmony export */
        w: () => (
          /* binding */
          withAdditions
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      const MARKER = "CARGO_THAW_WATCHES";
      function withAdditions(original, paths, variables) {
        const info = withoutAdditions(original);
        const added = info.files.some((entry) => entry.checksum) ? [] : paths;
        return {
          ...info,
          files: [...info.files, ...added.map((entry) => ({ base: "package", path: entry }))],
          variables: [...info.variables, { name: MARKER }, ...variables]
        };
      }
      function withoutAdditions(info) {
        const marker = info.variables.findIndex(({ name }) => name === MARKER);
        if (marker < 0)
          return info;
        const files = info.files.filter((entry) => entry.base === "build" || !node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(entry.path));
        return { ...info, files, variables: info.variables.slice(0, marker) };
      }
    })
  ),
  /***/
  36811: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        C: () => (
          /* binding */
          parseBinaryDepInfo
        ),
        /* harmony export */
        i: () => (
          /* binding */
          writeBinaryDepInfo
        )
        /* harmony export */
      });
      const MARKER = Buffer.from([1, 0, 0, 0, 255]);
      const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
      function parseBinaryDepInfo(bytes) {
        let offset = 0;
        const take = (length) => {
          if (length > bytes.length - offset)
            throw new Error("the dep-info is truncated");
          return bytes.subarray(offset, offset += length);
        };
        const flag = () => {
          const byte = take(1).readUInt8();
          if (byte > 1)
            throw new Error(`the dep-info has the unknown tag ${byte}`);
          return byte === 1;
        };
        const text = () => utf8.decode(take(take(4).readUInt32LE()));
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
          base: flag() ? "build" : "package",
          path: text(),
          ...version === 1 && flag() && { checksum: { size: take(8).readBigUInt64LE(), value: text() } }
        }));
        const variables = list(() => ({ name: text(), ...flag() && { value: text() } }));
        if (offset !== bytes.length)
          throw new Error("the dep-info has bytes after its end");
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
          flag(base === "build");
          text(path);
          if (info.version === 0)
            continue;
          flag(checksum !== void 0);
          if (!checksum)
            continue;
          fixed(8, (buffer) => buffer.writeBigUInt64LE(checksum.size));
          text(checksum.value);
        }
        count(info.variables.length);
        for (const { name, value } of info.variables) {
          text(name);
          flag(value !== void 0);
          if (value !== void 0)
            text(value);
        }
        return Buffer.concat(parts);
      }
    })
  ),
  /***/
  13641: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        _: () => (
          /* binding */
          writeTextDepInfo
        ),
        /* harmony export */
        k: () => (
          /* binding */
          parseTextDepInfo
        )
        /* harmony export */
      });
      const ENV = "# env-dep:";
      const UNESCAPED = { n: "\n", r: "\r", "\\": "\\" };
      function parseTextDepInfo(text) {
        if (!text.endsWith("\n"))
          throw new Error("the .d file is truncated");
        const info = { outputs: [], sources: [], variables: [], checksums: [] };
        const lines = text.split(/\r?\n/);
        for (const line of lines) {
          const checksum = /^# checksum:(\S+) file_len:(\d+) (.*)$/s.exec(line);
          const colon = line.indexOf(": ");
          if (line.startsWith(ENV)) {
            const [name = "", ...value] = line.slice(ENV.length).split("=");
            info.variables.push({
              name: unescape(name),
              ...value.length > 0 && { value: unescape(value.join("=")) }
            });
          } else if (checksum) {
            info.checksums.push({ checksum: checksum[1] ?? "", size: checksum[2] ?? "", path: checksum[3] ?? "" });
          } else if (colon >= 0 && !line.startsWith("# ")) {
            if (info.outputs.length === 0)
              info.sources = splitPaths(line.slice(colon + 2));
            info.outputs.push(line.slice(0, colon).replaceAll("\\ ", " "));
          }
        }
        const last = info.sources.at(-1);
        if (last === void 0 || !lines.includes(`${escapePath(last)}:`))
          throw new Error("the .d file is truncated");
        return info;
      }
      function writeTextDepInfo(info) {
        const sources = info.sources.map(escapePath);
        const section = (lines2) => lines2.length > 0 ? ["", ...lines2] : [];
        const lines = [
          ...info.outputs.flatMap((output) => [`${escapePath(output)}: ${sources.join(" ")}`, ""]),
          ...sources.map((source) => `${source}:`),
          ...section(info.variables.map(({ name, value }) => ENV + escape(value === void 0 ? name : `${name}=${value}`))),
          ...info.checksums.map(({ checksum, size, path }) => `# checksum:${checksum} file_len:${size} ${path}`)
        ];
        return `${lines.join("\n")}
`;
      }
      function splitPaths(text) {
        return text.split(/(?<!\\) /).flatMap((word) => word ? [word.replaceAll("\\ ", " ")] : []);
      }
      function escapePath(file) {
        return file.replaceAll(" ", "\\ ");
      }
      function escape(text) {
        return text.replaceAll("\\", "\\\\").replaceAll("\n", "\\n").replaceAll("\r", "\\r");
      }
      function unescape(text) {
        return text.replace(/\\(.?)/gs, (_match, char) => {
          const plain = UNESCAPED[char];
          if (plain === void 0)
            throw new Error("the .d file has an unknown escape");
          return plain;
        });
      }
    })
  ),
  /***/
  20339: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        BX: () => (
          /* binding */
          isMounted
        ),
        /* harmony export */
        IB: () => (
          /* binding */
          buildMount
        ),
        /* harmony export */
        Nv: () => (
          /* binding */
          belongsToImage
        ),
        /* harmony export */
        Q9: () => (
          /* binding */
          throughMounts
        ),
        /* harmony export */
        xb: () => (
          /* binding */
          homeMount
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);
      const DOWNLOADED = /^(.*)\/(?:registry\/src\/[^/]+-[0-9a-f]{16}\/[^/]+|git\/checkouts\/[^/]+-[0-9a-f]{16}(?:-shallow)?\/[0-9a-f]{7,})\//;
      function buildMount(seen, here, buildDirectory) {
        if (!node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(seen) || (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_1__.Gz)(here, node_path__WEBPACK_IMPORTED_MODULE_0___default().normalize(seen)) === "")
          return void 0;
        let mount = { seen: (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_1__.df)(seen), here };
        while ((0, _system_paths_js__WEBPACK_IMPORTED_MODULE_1__.Gz)(buildDirectory, mount.here) && node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(mount.seen) === node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(mount.here)) {
          const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(mount.seen);
          if (parent === "/")
            break;
          mount = { seen: parent, here: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(mount.here) };
        }
        return mount.here === here ? void 0 : mount;
      }
      function homeMount(crateRoot, home) {
        const seen = DOWNLOADED.exec((0, _system_paths_js__WEBPACK_IMPORTED_MODULE_1__.df)(crateRoot))?.[1];
        return seen === void 0 || (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_1__.Gz)(home, crateRoot) !== void 0 ? void 0 : { seen, here: home };
      }
      function throughMounts({ build, home }, file) {
        const areas = ["registry", "git"].flatMap((area) => home ? [{ seen: `${home.seen}/${area}`, here: node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home.here, area) }] : []);
        for (const { seen, here } of build ? [...areas, build] : areas) {
          const rest = (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_1__.Gz)(seen, file);
          if (rest !== void 0)
            return rest ? `${here}${node_path__WEBPACK_IMPORTED_MODULE_0___default().sep}${rest}` : here;
        }
        return void 0;
      }
      function isMounted({ build, home }) {
        return build !== void 0 || home !== void 0;
      }
      const IMAGE = /^((\/usr(\/local)?)?\/(include|lib(32|64|exec)?|s?bin|share|ssl|musl|\w+(-\w+)?-(linux|w64|none)-\w+)|\/etc|\/nix|\/opt\/(rh|python|_internal))(\/|$)/;
      function belongsToImage(file) {
        return IMAGE.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.normalize((0, _system_paths_js__WEBPACK_IMPORTED_MODULE_1__.df)(file).replace(/^\w:/, "")));
      }
    })
  ),
  /***/
  42908: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        GH: () => (
          /* binding */
          startOf
        ),
        /* harmony export */
        HK: () => (
          /* binding */
          vacancyAt
        ),
        /* harmony export */
        YQ: () => (
          /* binding */
          expectedWorkspace
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
      var _config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92322);
      function startOf(cwd, { manifestPath }) {
        return manifestPath ? node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, manifestPath)) : cwd;
      }
      function vacancyAt(directory) {
        const missing = (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_2__.T1)(directory).findLast((candidate) => !(0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.dJ)(candidate));
        const present = missing ? node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(missing) : directory;
        return (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.Mc)(present).length === 0 ? present : missing;
      }
      function expectedWorkspace(cwd, config, query) {
        const root = expectedRoot(startOf(cwd, query));
        const given = query.targetDirectory ?? config.env.CARGO_TARGET_DIR;
        const targetDirectory = given ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, given) : (0, _config_js__WEBPACK_IMPORTED_MODULE_3__.IS)(config, cwd, "build", "target-dir") ?? node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, "target");
        const buildDirectory = (0, _config_js__WEBPACK_IMPORTED_MODULE_3__.IS)(config, cwd, "build", "build-dir")?.replace("{workspace-root}", () => root).replace("{cargo-cache-home}", () => (0, _config_js__WEBPACK_IMPORTED_MODULE_3__.ic)(cwd, config.env));
        return {
          root,
          targetDirectory,
          buildDirectory: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(buildDirectory ?? targetDirectory),
          lockfile: (0, _config_js__WEBPACK_IMPORTED_MODULE_3__.IS)(config, cwd, "resolver", "lockfile-path") ?? node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, "Cargo.lock"),
          members: []
        };
      }
      function expectedRoot(start) {
        const manifestIn = (directory) => (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.yR)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, "Cargo.toml"));
        if (manifestIn(start) === void 0)
          return start;
        return (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_2__.T1)(start).find((directory) => /^\s*\[workspace[\].]/m.test(manifestIn(directory) ?? "")) ?? start;
      }
    })
  ),
  /***/
  68174: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        E: () => (
          /* binding */
          resolveLinker
        ),
        /* harmony export */
        L: () => (
          /* binding */
          linkerTables
        )
        /* harmony export */
      });
      var _config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92322);
      var _rustflags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34267);
      var _toml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1984);
      function resolveLinker(config, triple, cfg) {
        const named = (0, _config_js__WEBPACK_IMPORTED_MODULE_0__.Mn)(config, "target", triple, "linker");
        if (typeof named === "string")
          return named;
        return linkerTables(config).find(([key]) => key.startsWith("cfg(") && (0, _rustflags_js__WEBPACK_IMPORTED_MODULE_1__.g)(key, cfg))?.[1];
      }
      function linkerTables(config) {
        const targets = (0, _toml_js__WEBPACK_IMPORTED_MODULE_2__.af)((0, _config_js__WEBPACK_IMPORTED_MODULE_0__.G4)(config), "target");
        const visit = (keys) => {
          const linker = (0, _toml_js__WEBPACK_IMPORTED_MODULE_2__.$6)(targets, ...keys, "linker");
          const nested = Object.keys((0, _toml_js__WEBPACK_IMPORTED_MODULE_2__.af)(targets, ...keys)).flatMap((key) => visit([...keys, key]));
          return linker === void 0 ? nested : [[keys.join("."), linker], ...nested];
        };
        return Object.keys(targets).flatMap((key) => visit([key]));
      }
    })
  ),
  /***/
  34267: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Q: () => (
          /* binding */
          resolveRustflags
        ),
        /* harmony export */
        g: () => (
          /* binding */
          matchesCfg
        )
        /* harmony export */
      });
      var _config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92322);
      var _toml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1984);
      function resolveRustflags(config, triple, cfg) {
        const { CARGO_ENCODED_RUSTFLAGS: encoded, RUSTFLAGS: plain } = config.env;
        if (encoded !== void 0)
          return encoded === "" ? [] : encoded.split("");
        if (plain !== void 0)
          return plain.split(" ").flatMap((flag) => flag.trim() || []);
        const conditions = Object.keys((0, _toml_js__WEBPACK_IMPORTED_MODULE_1__.af)((0, _config_js__WEBPACK_IMPORTED_MODULE_0__.G4)(config), "target")).filter((key) => cfg !== void 0 && key.startsWith("cfg(") && matchesCfg(key, cfg)).sort();
        const forTarget = [triple, ...conditions].flatMap((key) => (0, _config_js__WEBPACK_IMPORTED_MODULE_0__.th)(config, "target", key, "rustflags"));
        return forTarget.length > 0 ? forTarget : (0, _config_js__WEBPACK_IMPORTED_MODULE_0__.th)(config, "build", "rustflags");
      }
      function matchesCfg(expression, cfg) {
        const tokens = [...expression.match(/"[^"]*"|[\w#]+|[(),=]/g) ?? []];
        const evaluate = () => {
          const name = tokens.shift()?.replace(/^r#/, "") ?? "";
          if (tokens[0] === "=")
            return cfg.includes(name + tokens.splice(0, 2).join(""));
          if (tokens[0] !== "(")
            return name === "true" || cfg.includes(name);
          const operands = [];
          tokens.shift();
          while (tokens.length > 0 && tokens.at(0) !== ")") {
            if (tokens.at(0) === ",")
              tokens.shift();
            else
              operands.push(evaluate());
          }
          tokens.shift();
          if (name === "any")
            return operands.includes(true);
          return operands.includes(false) === (name === "not");
        };
        return evaluate();
      }
    })
  ),
  /***/
  5989: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        x$: () => (
          /* binding */
          directly
        ),
        L: () => (
          /* binding */
          onPath
        ),
        zD: () => (
          /* binding */
          supervise
        ),
        E$: () => (
          /* binding */
          throughToolkit
        )
      });
      var external_node_async_hooks_ = __webpack_require__(16698);
      var external_node_child_process_ = __webpack_require__(31421);
      var external_node_diagnostics_channel_ = __webpack_require__(53053);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var external_node_os_ = __webpack_require__(48161);
      var external_node_os_default = /* @__PURE__ */ __webpack_require__.n(external_node_os_);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var exec = __webpack_require__(41955);
      var errors = __webpack_require__(76578);
      var promises_ = __webpack_require__(58500);
      ;
      const GRACE_MS = 3e3;
      const POLL_MS = 50;
      async function stopProcessTree(root, signal) {
        if (process.platform === "win32") {
          (0, external_node_child_process_.spawnSync)("taskkill", ["/pid", String(root), "/t", "/f"], { windowsHide: true });
          return;
        }
        let tree = signalTree([root], signal);
        const deadline = performance.now() + GRACE_MS;
        while (tree.length > 0 && performance.now() < deadline) {
          await (0, promises_.setTimeout)(POLL_MS);
          tree = withDescendants(tree);
        }
        if (tree.length > 0)
          signalTree(tree, "SIGKILL");
      }
      function signalTree(roots, signal) {
        const paused = /* @__PURE__ */ new Set();
        for (let found = roots; found.length > 0; ) {
          for (const pid of found) {
            send(pid, "SIGSTOP");
            paused.add(pid);
          }
          found = withDescendants([...paused]).filter((pid) => !paused.has(pid));
        }
        for (const pid of paused)
          send(pid, signal);
        for (const pid of paused)
          send(pid, "SIGCONT");
        return [...paused];
      }
      function withDescendants(roots) {
        const running = listProcesses().filter(({ state }) => !state.startsWith("Z"));
        const tree = new Set(running.map(({ pid }) => pid).filter((pid) => roots.includes(pid)));
        for (const member of tree) {
          for (const { pid, parent } of running)
            if (parent === member)
              tree.add(pid);
        }
        return [...tree];
      }
      function listProcesses() {
        const rows = process.platform === "linux" ? rowsFromProc() : rowsFromPs();
        return rows.flatMap((row) => {
          const [, pid, state, parent] = /^\s*(\d+)\s+(?:\(.*\) )?(\S+)\s+(\d+)/s.exec(row) ?? [];
          return state ? [{ pid: Number(pid), state, parent: Number(parent) }] : [];
        });
      }
      function rowsFromProc() {
        const pids = external_node_fs_default().readdirSync("/proc").filter((name) => /^\d+$/.test(name));
        return pids.flatMap((pid) => {
          try {
            return [external_node_fs_default().readFileSync(`/proc/${pid}/stat`, "utf8")];
          } catch (error) {
            if ((0, errors.up)(error, "ENOENT", "ESRCH", "EACCES", "EPERM"))
              return [];
            throw error;
          }
        });
      }
      function rowsFromPs() {
        const { stdout, error } = (0, external_node_child_process_.spawnSync)("ps", ["-A", "-o", "pid=", "-o", "state=", "-o", "ppid="]);
        return error ? [] : stdout.toString().split("\n");
      }
      function send(pid, signal) {
        try {
          process.kill(pid, signal);
        } catch (error) {
          if (!(0, errors.up)(error, "ESRCH", "EPERM"))
            throw error;
        }
      }
      var launcher = __webpack_require__(37016);
      ;
      const LINGER_MS = 2e3;
      const SIGNALS = ["SIGINT", "SIGTERM"];
      function throughToolkit({ file, args }, { cwd, env }) {
        return async (started) => {
          const ours = new external_node_async_hooks_.AsyncLocalStorage();
          const announced = (event) => {
            if (!ours.getStore())
              return;
            ours.disable();
            const child = event.process;
            child.once("spawn", () => {
              child.stdout?.removeAllListeners("data");
              child.stderr?.removeAllListeners("data");
              child.stdin?.on("error", () => child.stdin?.destroy());
              started(child);
            });
          };
          const options = { cwd, env, input: Buffer.alloc(0), delay: LINGER_MS };
          (0, external_node_diagnostics_channel_.subscribe)("child_process", announced);
          try {
            const quoted = `"${onPath(file, env).replaceAll('"', '\\"')}"`;
            await ours.run(true, () => (0, exec.m)(quoted, args, { ...options, silent: true, ignoreReturnCode: true }));
          } catch (error) {
            throw /^Unable to locate executable|failed to start/m.test((0, errors.bD)(error)) ? (0, launcher.YT)(file) : error;
          } finally {
            (0, external_node_diagnostics_channel_.unsubscribe)("child_process", announced);
            ours.disable();
          }
        };
      }
      function onPath(program, env) {
        if (program !== external_node_path_default().basename(program))
          return program;
        const name = process.platform === "win32" && !external_node_path_default().extname(program) ? `${program}.exe` : program;
        const directories = (env.PATH ?? env.Path ?? "").split(external_node_path_default().delimiter).filter((entry) => external_node_path_default().isAbsolute(entry));
        return directories.map((directory) => external_node_path_default().join(directory, name)).find(isProgram) ?? program;
      }
      function isProgram(file) {
        try {
          external_node_fs_default().accessSync(file, external_node_fs_default().constants.X_OK);
          return external_node_fs_default().statSync(file).isFile();
        } catch {
          return false;
        }
      }
      function directly({ file, args }, { cwd, env }, stdio) {
        return (started) => new Promise((resolve, reject) => {
          const child = (0, external_node_child_process_.spawn)(file, args, { cwd, env, stdio });
          child.once("spawn", () => started(child));
          child.once("error", (error) => reject((0, errors.up)(error, "ENOENT", "EACCES") ? (0, launcher.YT)(file) : error));
          child.once("exit", () => setTimeout(resolve, LINGER_MS).unref());
          child.once("close", resolve);
        });
      }
      async function supervise(start, read, ownsKeyboard) {
        const state = {};
        const stop = () => {
          const { child, signal } = state;
          const running = child?.exitCode === null && child.signalCode === null;
          if (signal && running && child.pid)
            state.stopping ??= stopProcessTree(child.pid, signal);
        };
        const onSignal = (signal) => {
          if (ownsKeyboard && signal === "SIGINT")
            return;
          state.signal ??= signal;
          stop();
        };
        for (const signal of SIGNALS)
          process.on(signal, onSignal);
        try {
          await start((child) => {
            state.child = child;
            read(child);
            stop();
          });
          await state.stopping;
        } finally {
          for (const signal of SIGNALS)
            process.off(signal, onSignal);
          state.child?.stdout?.destroy();
          state.child?.stderr?.destroy();
        }
        const killedBy = state.child?.signalCode;
        return {
          exitCode: killedBy ? 128 + external_node_os_default().constants.signals[killedBy] : state.child?.exitCode ?? 1,
          cancelled: state.signal !== void 0 || ownsKeyboard && killedBy === "SIGINT"
        };
      }
    })
  ),
  /***/
  70971: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Au: () => (
          /* binding */
          manifestPathOf
        ),
        /* harmony export */
        NW: () => (
          /* binding */
          flagValues
        ),
        /* harmony export */
        RM: () => (
          /* binding */
          parseCommand
        ),
        /* harmony export */
        b8: () => (
          /* binding */
          subcommandOf
        ),
        /* harmony export */
        br: () => (
          /* binding */
          ownArguments
        ),
        /* harmony export */
        fR: () => (
          /* binding */
          shortFlagValues
        ),
        /* harmony export */
        hB: () => (
          /* binding */
          expandAliases
        ),
        /* harmony export */
        i0: () => (
          /* binding */
          isAnyOf
        ),
        /* harmony export */
        n2: () => (
          /* binding */
          beginsProgramArguments
        ),
        /* harmony export */
        yM: () => (
          /* binding */
          splitWords
        )
        /* harmony export */
      });
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76578);
      const BUILT_IN_ALIASES = {
        b: ["build"],
        c: ["check"],
        d: ["doc"],
        r: ["run"],
        t: ["test"]
      };
      const BUILT_IN = new Set(`add bench build check clean config doc fetch fix generate-lockfile help info init install locate-project login
  logout metadata new owner package pkgid publish remove report run rustc rustdoc search test tree uninstall update
  vendor version yank`.split(/\s+/));
      const GLOBAL_FLAGS_WITH_VALUE = /* @__PURE__ */ new Set(["--color", "--config", "--explain", "-C", "-Z"]);
      const COMPLETE_FLAG = /^(-[qrv]+|-[qrv]*[^-qrv].+|--.+=.*|--(release|quiet|verbose|locked|offline|frozen|all-features|no-default-features|ignore-rust-version|keep-going|timings))$/s;
      function parseCommand(words) {
        const args = /^cargo(\.exe)?$/.test(words[0] ?? "") ? words.slice(1) : [...words];
        const toolchain = args[0]?.startsWith("+") ? args.shift()?.slice(1) : void 0;
        return { toolchain, args, expanded: args, subcommandIndex: findSubcommand(args) };
      }
      function expandAliases(command, aliases) {
        const known = new Map(Object.entries({ ...BUILT_IN_ALIASES, ...aliases }));
        let expanded = command.args;
        for (; ; ) {
          const subcommandIndex = findSubcommand(expanded);
          const name = expanded[subcommandIndex] ?? "";
          const words = BUILT_IN.has(name) ? void 0 : known.get(name);
          if (!words)
            return { ...command, expanded, subcommandIndex };
          known.delete(name);
          expanded = expanded.toSpliced(subcommandIndex, 1, ...words);
        }
      }
      function subcommandOf(command) {
        return command.expanded[command.subcommandIndex];
      }
      function isAnyOf(command, subcommands) {
        return [...subcommands].some((name) => name === subcommandOf(command));
      }
      function ownArguments({ expanded }) {
        const end = expanded.findIndex((word, index) => word === "--" || beginsProgramArguments(word, expanded.slice(0, index)));
        return end < 0 ? expanded : expanded.slice(0, end);
      }
      function beginsProgramArguments(word, before) {
        if (word.startsWith("-") || subcommandOf(expandAliases(parseCommand(before), {})) !== "run")
          return false;
        const last = before.at(-1) ?? "";
        return !last.startsWith("-") || COMPLETE_FLAG.test(last);
      }
      function flagValues(command, flag) {
        return ownArguments(command).flatMap((word, index, words) => {
          if (word === flag)
            return words.slice(index + 1, index + 2);
          return word.startsWith(`${flag}=`) ? [word.slice(flag.length + 1)] : [];
        });
      }
      function shortFlagValues(command, letter) {
        return ownArguments(command).flatMap((_word, index, words) => shortValueAt(words, index, letter));
      }
      function manifestPathOf(command) {
        const isCargos = isAnyOf(command, BUILT_IN);
        const short = shortFlagValues(command, "m").filter((value) => isCargos || value.endsWith("Cargo.toml"));
        return [...short, ...flagValues(command, "--manifest-path")].at(-1);
      }
      function shortValueAt(words, index, letter) {
        const [, attached] = new RegExp(`^-[flnqrv]*${letter}(.*)$`, "s").exec(words[index] ?? "") ?? [];
        if (attached === void 0)
          return [];
        return attached ? [attached.replace(/^=/, "")] : words.slice(index + 1, index + 2);
      }
      function splitWords(line, inputName) {
        const words = [];
        let word;
        let quote = "";
        for (let index = 0; index < line.length; index++) {
          const char = line.charAt(index);
          const escapable = quote === "" ? `"' ` : quote === '"' ? '"' : "";
          if (char === "\\" && index + 1 < line.length && escapable.includes(line.charAt(index + 1))) {
            word = (word ?? "") + line.charAt(++index);
          } else if (char === quote) {
            quote = "";
          } else if (quote === "" && (char === '"' || char === "'")) {
            quote = char;
            word ??= "";
          } else if (quote === "" && /\s/.test(char)) {
            if (word !== void 0)
              words.push(word);
            word = void 0;
          } else {
            word = (word ?? "") + char;
          }
        }
        if (quote)
          throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`${inputName}: the quote ${quote} is never closed in: ${line}`);
        return word === void 0 ? words : [...words, word];
      }
      function findSubcommand(args) {
        for (let index = 0; index < args.length; index++) {
          const word = args[index] ?? "";
          if (word === "--")
            break;
          if (!word.startsWith("-"))
            return index;
          if (GLOBAL_FLAGS_WITH_VALUE.has(word))
            index++;
        }
        return -1;
      }
    })
  ),
  /***/
  66778: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        D: () => (
          /* binding */
          withIncremental
        ),
        /* harmony export */
        i: () => (
          /* binding */
          incrementalDefault
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);
      var _project_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92322);
      var _project_toml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1984);
      var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70971);
      const RELEASING = ["bench", "install"];
      const BUILT_IN_PARENTS = { test: "dev", bench: "release" };
      function incrementalDefault(isWanted, env) {
        return isWanted || !(env.CARGO_INCREMENTAL || env.CARGO_BUILD_INCREMENTAL) ? "0" : void 0;
      }
      function withIncremental(launch, cwd, roots) {
        const given = (0, _command_js__WEBPACK_IMPORTED_MODULE_4__.RM)(launch.args);
        const config = (0, _project_config_js__WEBPACK_IMPORTED_MODULE_2__.Z9)(cwd, launch.env, []);
        const command = (0, _command_js__WEBPACK_IMPORTED_MODULE_4__.hB)(given, (0, _project_config_js__WEBPACK_IMPORTED_MODULE_2__.QI)(config));
        const root = roots.filter((each) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_1__.FK)(each, cwd)).sort().at(-1) ?? roots[0] ?? cwd;
        const manifest = (0, _project_toml_js__WEBPACK_IMPORTED_MODULE_3__.D7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, "Cargo.toml"));
        const setting = (profile, key) => (0, _project_config_js__WEBPACK_IMPORTED_MODULE_2__.Mn)(config, "profile", profile, key) ?? (0, _project_toml_js__WEBPACK_IMPORTED_MODULE_3__.fK)(manifest, "profile", profile, key);
        if (!isIncremental(profileOfCommand(command), setting))
          return launch;
        if ((0, _command_js__WEBPACK_IMPORTED_MODULE_4__.b8)(command) !== "run")
          return { ...launch, env: { ...launch.env, CARGO_INCREMENTAL: "1" } };
        const args = launch.args.toSpliced(given.toolchain ? 1 : 0, 0, "--config", "build.incremental=true");
        return { ...launch, args, env: { ...launch.env, CARGO_INCREMENTAL: void 0 } };
      }
      function profileOfCommand(command) {
        const [subcommand = "", words] = [(0, _command_js__WEBPACK_IMPORTED_MODULE_4__.b8)(command), (0, _command_js__WEBPACK_IMPORTED_MODULE_4__.br)(command)];
        const named = (0, _command_js__WEBPACK_IMPORTED_MODULE_4__.NW)(command, words.includes("nextest") ? "--cargo-profile" : "--profile").at(-1);
        const isRelease = words.some((word) => /^(--release|-[qv]*r[qv]*)$/.test(word));
        return named ?? (isRelease || RELEASING.includes(subcommand) && !words.includes("--debug") ? "release" : "dev");
      }
      function isIncremental(first, setting) {
        const chain = /* @__PURE__ */ new Set([first]);
        for (const profile of chain) {
          const own = setting(profile, "incremental");
          if (own !== void 0)
            return own === true || own === "true";
          const parent = setting(profile, "inherits") ?? BUILT_IN_PARENTS[profile];
          if (typeof parent === "string")
            chain.add(parent);
        }
        return chain.has("dev");
      }
    })
  ),
  /***/
  86203: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $R: () => (
          /* binding */
          buildsNothing
        ),
        /* harmony export */
        XU: () => (
          /* binding */
          compiles
        ),
        /* harmony export */
        f: () => (
          /* binding */
          BUILDING_NOTHING
        ),
        /* harmony export */
        hJ: () => (
          /* binding */
          onlyBuilding
        ),
        /* harmony export */
        nY: () => (
          /* binding */
          planRun
        )
        /* harmony export */
      });
      var _command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70971);
      const COMPILING = new Set("bench build check clippy doc fix run rustc rustdoc test".split(" "));
      const BUILDING_NOTHING = new Set(`add clean config fmt generate-lockfile help info init locate-project login logout metadata new owner pkgid
  read-manifest remove report rm search tree uninstall update vendor verify-project version yank`.split(/\s+/));
      function buildsNothing(command) {
        return (0, _command_js__WEBPACK_IMPORTED_MODULE_0__.i0)(command, BUILDING_NOTHING);
      }
      function compiles(command) {
        return (0, _command_js__WEBPACK_IMPORTED_MODULE_0__.i0)(command, COMPILING);
      }
      function planRun(command, options) {
        const formats = (0, _command_js__WEBPACK_IMPORTED_MODULE_0__.NW)(command, "--message-format");
        const theirs = formats.some((format) => /(^|,)json/i.test(format)) ? "theirs" : "none";
        const timed = (0, _command_js__WEBPACK_IMPORTED_MODULE_0__.br)(command).some((word) => /^--timings(=|$)/.test(word));
        if (!compiles(command))
          return { args: command.args, messages: theirs, timings: timed };
        const keepsStdout = options.output === "terminal" && !(options.artifacts ?? (0, _command_js__WEBPACK_IMPORTED_MODULE_0__.b8)(command) !== "run");
        if (keepsStdout && !options.timings)
          return { args: command.args, messages: "none", timings: false };
        const ours = formats.length === 0 && !keepsStdout;
        const added = [
          ...ours ? [`--message-format=${formatFor(command, options)}`] : [],
          ...options.timings && !timed ? ["--timings"] : []
        ];
        return {
          // Straight after the subcommand: `cargo run` gives the program all that follows its first plain word.
          args: command.expanded.toSpliced(command.subcommandIndex + 1, 0, ...added),
          messages: ours ? "ours" : keepsStdout ? "none" : theirs,
          timings: options.timings || timed
        };
      }
      function formatFor(command, { output, env }) {
        if (output === "terminal")
          return "json-render-diagnostics";
        const colour = (0, _command_js__WEBPACK_IMPORTED_MODULE_0__.NW)(command, "--color").at(-1) ?? env.CARGO_TERM_COLOR;
        return colour?.toLowerCase() === "always" ? "json-diagnostic-rendered-ansi" : "json";
      }
      function onlyBuilding(args) {
        const command = (0, _command_js__WEBPACK_IMPORTED_MODULE_0__.hB)((0, _command_js__WEBPACK_IMPORTED_MODULE_0__.RM)(args), {});
        const [own, at] = [(0, _command_js__WEBPACK_IMPORTED_MODULE_0__.br)(command), command.subcommandIndex];
        const subcommand = (0, _command_js__WEBPACK_IMPORTED_MODULE_0__.b8)(command) ?? "";
        if (subcommand === "run")
          return own.with(at, "build");
        const runsTests = /^(test|bench)$/.test(subcommand) || subcommand === "nextest" && own[at + 1] === "run";
        if (runsTests)
          return [...own.filter((word) => word !== "--no-run"), "--no-run"];
        return compiles(command) && subcommand !== "fix" ? args : void 0;
      }
    })
  ),
  /***/
  91959: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        N: () => (
          /* binding */
          proveBuilt
        ),
        /* harmony export */
        g: () => (
          /* binding */
          tidyUp
        )
        /* harmony export */
      });
      var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47711);
      var _inputs_state_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39040);
      var _ledger_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93798);
      var _on_disk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51594);
      var _origins_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34288);
      var _superseded_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60643);
      async function proveBuilt(place, start, runs, isLast) {
        const reader = new _inputs_state_reader_js__WEBPACK_IMPORTED_MODULE_1__.i(place.project, process.env);
        const before = (0, _superseded_js__WEBPACK_IMPORTED_MODULE_5__.a)(place);
        const known = before.isForeign ? { ...start, since: Infinity, trustsEarlier: false } : start;
        const onDisk = await (0, _on_disk_js__WEBPACK_IMPORTED_MODULE_3__.o)(reader, known, before.entries, runs);
        const units = [...onDisk.units.values()];
        const stampOf = ({ id: id2 }) => before.entries.get(id2)?.stamp;
        const entries = new Map(onDisk.proven);
        for (const unit of before.isForeign ? [] : units) {
          const verdict = onDisk.unproven.get(unit.id);
          if (verdict && unit.hash && (!runs.otherCargoRunning || before.entries.has(unit.id)))
            entries.set(unit.id, { state: "unproven", verdict, seal: (0, _ledger_js__WEBPACK_IMPORTED_MODULE_2__.Ru)(unit), stamp: stampOf(unit) });
        }
        const isCompiled = (unit) => unit.started > Math.max(start.since, stampOf(unit) ?? 0) + 0.5;
        const isOwn = (unit) => !before.isForeign && (isCompiled(unit) || onDisk.proven.has(unit.id));
        const ledger = {
          ...before,
          entries,
          isComplete: isLast,
          origins: (0, _origins_js__WEBPACK_IMPORTED_MODULE_4__.S)(before.origins, onDisk, isOwn)
        };
        (0, _ledger_js__WEBPACK_IMPORTED_MODULE_2__.XL)(place, ledger);
        const used = units.filter((unit) => isCompiled(unit) || !unit.held && (unit.considered || !start.recordsReads));
        const isMatched = ({ id: id2 }) => onDisk.proven.get(id2)?.state === "matched";
        const compiled = units.filter((unit) => isCompiled(unit) && !isMatched(unit));
        return {
          onDisk,
          ledger,
          reader,
          compiled,
          matched: units.filter((unit) => isCompiled(unit) && isMatched(unit)),
          used: new Set(used.map(({ id: id2 }) => id2)),
          unwrapped: compiled.filter((unit) => (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__.kp)(unit.name) !== "result" && runs.during(unit).length === 0 && !runs.mayBeOfUnchecked(unit)),
          runs: runs.all
        };
      }
      function tidyUp(place, { onDisk, ledger, compiled, used }) {
        const isUnused = ({ id: id2 }) => onDisk.proven.get(id2)?.stamp !== void 0 && !used.has(id2);
        (0, _superseded_js__WEBPACK_IMPORTED_MODULE_5__.v)(place, ledger, compiled, [...onDisk.units.values()].filter(isUnused));
      }
    })
  ),
  /***/
  81946: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        i: () => (
          /* binding */
          changesBetween
        )
        /* harmony export */
      });
      var _inputs_input_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9157);
      async function changesBetween(before, after, reader, declared) {
        const files = before.filter((input) => !(0, _inputs_input_js__WEBPACK_IMPORTED_MODULE_0__.ri)(input) && !(0, _inputs_input_js__WEBPACK_IMPORTED_MODULE_0__.F_)(input) && !(0, _inputs_input_js__WEBPACK_IMPORTED_MODULE_0__.QH)(input));
        const changes = await reader.changes([{ inputs: files }]);
        const [old, now] = [variablesIn(before), variablesIn(after ?? [])];
        const differs = ({ name, declared: isDeclared }) => {
          const state = (isDeclared ? declared?.get(name) : void 0) ?? now.get(name)?.state ?? (after && _inputs_input_js__WEBPACK_IMPORTED_MODULE_0__.sj);
          return state !== void 0 && state !== (old.get(name)?.state ?? _inputs_input_js__WEBPACK_IMPORTED_MODULE_0__.sj);
        };
        const added = [...now.values()].filter(({ name }) => !old.has(name));
        for (const input of before) {
          const own = [...variablesIn([input]).values(), ...input.kind === "environment" ? added : []];
          const variable = own.find(differs);
          if (variable)
            changes.set(input, {
              kind: "variable-changed",
              name: variable.name,
              declared: variable.declared,
              by: variable.by
            });
          if ((0, _inputs_input_js__WEBPACK_IMPORTED_MODULE_0__.F_)(input) && after?.some((other) => other.kind === input.kind && other.state !== input.state))
            changes.set(input, { kind: `${input.kind}-changed` });
        }
        return changes;
      }
      function variablesIn(inputs) {
        const all = inputs.flatMap((input) => {
          if (input.kind !== "environment")
            return input.kind === "variable" ? [input] : [];
          return input.entries.map(([name, state]) => ({ name, state, declared: false, by: input.by }));
        });
        return new Map(all.toReversed().map((variable) => [variable.name, variable]));
      }
    })
  ),
  /***/
  51594: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        o: () => (
          /* binding */
          proveUnitsOnDisk
        ),
        /* harmony export */
        z: () => (
          /* binding */
          scanBuildDirectories
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _cargo_build_dir_results_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71559);
      var _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2206);
      var _cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89699);
      var _inputs_input_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9157);
      var _inputs_records_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54953);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50968);
      var _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(11169);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(72368);
      var _answered_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(15848);
      var _ledger_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(93798);
      var _made_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(65618);
      var _prove_prove_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(62475);
      var _reruns_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(11524);
      var _shared_outputs_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(82209);
      var _verdict_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(70719);
      function scanBuildDirectories({ workspaces, roots }, which = "all") {
        const directories = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_15__.Am)(workspaces.flatMap(_cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_3__.fy));
        const results = directories.map((directory) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, _cargo_build_dir_results_js__WEBPACK_IMPORTED_MODULE_1__.P));
        return (0, _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__.Ty)([...which === "all" ? directories : [], ...results], (file) => (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_6__.BH)(roots, file));
      }
      async function proveUnitsOnDisk(reader, start, entries, runs = new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_7__.n2()) {
        const { project } = reader;
        const records = new _inputs_records_js__WEBPACK_IMPORTED_MODULE_5__.f(scanBuildDirectories(project), project);
        const { units } = records.scan;
        const [proven, unproven] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
        const prover = new _prove_prove_js__WEBPACK_IMPORTED_MODULE_11__.Xj(records, reader, start, runs, proven);
        const shared = (0, _shared_outputs_js__WEBPACK_IMPORTED_MODULE_13__.L)([...units.values()], project.workspaces);
        const [unchanged, hashed] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Map()];
        const madeBy = (unit) => (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_15__.kY)(hashed, unit.id, () => (0, _made_js__WEBPACK_IMPORTED_MODULE_10__.bn)(unit, project.roots));
        const look = ({ proof: { id: id2 }, made }) => {
          const unit = proven.has(id2) && made ? units.get(id2) : void 0;
          return unchanged.has(id2) ? "same" : unit && (proven.get(id2)?.made ?? madeBy(unit));
        };
        const reruns = new _reruns_js__WEBPACK_IMPORTED_MODULE_12__.c(entries, look, reader);
        const entryOf = async (unit, before) => {
          const own = { seal: (0, _ledger_js__WEBPACK_IMPORTED_MODULE_9__.Ru)(unit), finished: unit.finished };
          if (before?.seal === own.seal) {
            const [change] = (await reader.changes([{ inputs: before.proof.inputs.filter(_inputs_input_js__WEBPACK_IMPORTED_MODULE_4__.QH) }])).values();
            if (change && "path" in change)
              return { kind: "output-changed", path: change.path };
            unchanged.add(unit.id);
            const state = (0, _ledger_js__WEBPACK_IMPORTED_MODULE_9__.Yf)(before, unit, start.recordsReads && runs.haveRead(unit));
            return await reruns.reasonAgainst(before) ?? { ...before, state };
          }
          const { time, refusal } = (0, _answered_js__WEBPACK_IMPORTED_MODULE_8__.s)(before && runs.callOf(unit));
          if (before && time && unit.hash) {
            unchanged.add(unit.id);
            const proof2 = { ...before.proof, hash: unit.hash, deps: unit.deps };
            const digest = unit.hash === before.proof.hash ? before.digest : void 0;
            return prover.outOfOrder(unit) ?? {
              state: "matched",
              proof: proof2,
              digest,
              made: before.made,
              answeredAt: time,
              ...own
            };
          }
          const proof = await prover.prove(unit);
          if ("kind" in proof)
            return proof;
          const made = proof.doubt?.made ?? (before?.made && (unit.run || before.state === "awaited") ? madeBy(unit) : void 0);
          return { state: "built", proof, made, refusal, ...own };
        };
        const nodes = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_15__.Am)([...units.keys(), ...entries.keys()]).map((id2) => {
          const [unit, entry] = [units.get(id2), entries.get(id2)];
          const before = (0, _ledger_js__WEBPACK_IMPORTED_MODULE_9__.nn)(entry) ? entry : void 0;
          return { id: id2, unit, entry, before, deps: [...unit?.deps ?? [], ...before?.proof.deps ?? []] };
        });
        for (const { id: id2, unit, entry, before } of (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_15__.Ie)(nodes)) {
          const awaited = before && !unit?.hash ? (0, _ledger_js__WEBPACK_IMPORTED_MODULE_9__.Vp)(before) : void 0;
          if (awaited)
            proven.set(id2, awaited);
          if (awaited)
            unchanged.add(id2);
          if (awaited || !unit)
            continue;
          const overwritten = unit.hash ? shared.get(unit) : void 0;
          const settled = overwritten ? (0, _verdict_js__WEBPACK_IMPORTED_MODULE_14__.ez)(overwritten) : entry?.state === "unproven" && entry.seal === (0, _ledger_js__WEBPACK_IMPORTED_MODULE_9__.Ru)(unit) && entry.verdict;
          const result = settled ? void 0 : await entryOf(unit, before);
          const inherited = unit.deps.map((each) => unproven.get(each)).find(Boolean);
          if (settled)
            unproven.set(id2, settled);
          else if (result && "kind" in result && !(inherited && isOnlyConsequence(result)))
            unproven.set(id2, (0, _verdict_js__WEBPACK_IMPORTED_MODULE_14__.ez)(result));
          else if (inherited)
            unproven.set(id2, (0, _verdict_js__WEBPACK_IMPORTED_MODULE_14__.IL)(inherited));
          else if (result && !("kind" in result))
            proven.set(id2, result);
          if (!proven.has(id2))
            unchanged.delete(id2);
          else if (before?.state === "awaited" && !await reruns.hasChanged(before, "whole"))
            proven.set(id2, { ...proven.get(id2), cameOutSame: true });
        }
        return { units, records, proven, unproven };
      }
      function isOnlyConsequence({ kind }) {
        return kind === "dependency-rebuilt" || kind === "not-understood";
      }
    })
  ),
  /***/
  34288: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        I: () => (
          /* binding */
          unitsOfOthers
        ),
        /* harmony export */
        S: () => (
          /* binding */
          originsAfter
        )
        /* harmony export */
      });
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69145);
      var _ledger_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93798);
      function originsAfter(old, onDisk, isOwn) {
        const origins = /* @__PURE__ */ new Map();
        for (const unit of onDisk.units.values()) {
          const workspace = isOwn(unit) && claimantOf(unit, onDisk) || builderOf(unit, old);
          if (workspace)
            origins.set(unit.hashFile, { seal: (0, _ledger_js__WEBPACK_IMPORTED_MODULE_1__.Ru)(unit), workspace });
        }
        return origins;
      }
      function unitsOfOthers(origins, onDisk, suspectUnknown) {
        const own = onDisk.records.project.workspaces.map(({ root }) => root);
        return [...onDisk.units.values()].filter((unit) => {
          const builder = builderOf(unit, origins);
          return (builder ? !own.includes(builder) : suspectUnknown) && claimantOf(unit, onDisk) !== void 0;
        });
      }
      function builderOf(unit, origins) {
        const origin = origins.get(unit.hashFile);
        return origin && origin.seal === (0, _ledger_js__WEBPACK_IMPORTED_MODULE_1__.Ru)(unit) ? origin.workspace : void 0;
      }
      function claimantOf(unit, { records, proven }) {
        if (!unit.hash || proven.get(unit.id)?.proof.local === false)
          return void 0;
        const pkg = records.glanceAt(unit)?.package;
        if (pkg)
          return pkg.source === "path" && (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_0__.FK)(pkg.workspaceRoot, pkg.root) ? pkg.workspaceRoot : void 0;
        return records.project.workspaces.find(({ members }) => members.some(({ name }) => name === unit.package))?.root;
      }
    })
  ),
  /***/
  53342: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        x: () => (
          /* binding */
          Coverage
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _inputs_recorded_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46365);
      var _inputs_trace_locations_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97727);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
      var _proof_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25153);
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
          return (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_3__.T1)(file).map((candidate) => this.owners.get(candidate)).find(Boolean);
        }
        of(unit) {
          const { roots } = this.records.project;
          const sources = new Set(this.records.of(unit).sources.map((source) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(source)));
          const watched = (0, _inputs_recorded_js__WEBPACK_IMPORTED_MODULE_1__.oV)(unit, this.records).map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(file));
          let below;
          return (file) => {
            if (sources.has(file))
              return true;
            if (watched.some((each) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_3__.FK)(each, file)))
              return true;
            if ((0, _inputs_trace_locations_js__WEBPACK_IMPORTED_MODULE_2__.d6)(file, this.records.project) !== "build" || !unit.run && this.records.leadsOut(file))
              return false;
            if (!below) {
              const units = this.records.closure(unit);
              const written = units.flatMap(({ id: id2 }) => id2 === unit.id ? [] : (0, _proof_js__WEBPACK_IMPORTED_MODULE_4__.xO)(this.proven.get(id2)?.proof, roots));
              below = { units: new Set(units), written: new Set(written) };
            }
            const owner = this.ownerOf(file);
            return owner !== void 0 && below.units.has(owner) || below.written.has(file);
          };
        }
      }
    })
  ),
  /***/
  50742: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        M: () => (
          /* binding */
          declarationOf
        ),
        /* harmony export */
        V: () => (
          /* binding */
          undeclaredIn
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(78130);
      var _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2206);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50968);
      var _inputs_trace_locations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97727);
      var _inputs_trace_trace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81599);
      var _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97478);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(72368);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31650);
      var _system_globs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83646);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69145);
      var _coverage_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(53342);
      function declarationOf(traced, root, declared, project) {
        const globs = traced.inputs.flatMap((input) => {
          if (!("path" in input) || input.origin !== "traced")
            return [];
          const area = (0, _inputs_trace_locations_js__WEBPACK_IMPORTED_MODULE_3__.d6)(input.path, project);
          const isData = area === "checkout" || area === "outside" && !_inputs_trace_locations_js__WEBPACK_IMPORTED_MODULE_3__.IJ.test(input.path) && (0, _system_files_js__WEBPACK_IMPORTED_MODULE_6__.dJ)(input.path)?.isFile();
          if (!isData || input.kind === "file" && (0, _system_files_js__WEBPACK_IMPORTED_MODULE_6__.dJ)(input.path)?.isDirectory())
            return [];
          const name = (0, _system_globs_js__WEBPACK_IMPORTED_MODULE_7__.Iq)((0, _system_paths_js__WEBPACK_IMPORTED_MODULE_8__.df)(area === "checkout" ? node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(root, input.path) : input.path));
          return input.kind === "tree" ? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(name, "*") : name;
        });
        return {
          files: (0, _system_globs_js__WEBPACK_IMPORTED_MODULE_7__.vI)(globs),
          variables: [...traced.variables.keys()].filter((name) => !declared.includes(name) && !(0, _cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_10__.YS)(name) && !(0, _cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_10__.CF)(name) && !(0, _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_5__.R$)(name)),
          readsCommit: traced.asksGit !== void 0
        };
      }
      function undeclaredIn(trace, unit, proof, { records, proven }) {
        const { project } = records;
        const traced = (0, _inputs_trace_trace_js__WEBPACK_IMPORTED_MODULE_4__.c)({
          trace,
          local: true,
          project,
          script: unit.run && unit.package,
          ownDirectory: (0, _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_1__.ou)(unit),
          isCovered: new _coverage_js__WEBPACK_IMPORTED_MODULE_9__.x(records, proven).of(unit),
          packageOf: () => void 0,
          profiles: (0, _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_1__.uV)(unit)
        });
        const known = new Set(proof.inputs.flatMap((input) => "path" in input ? input.path : "name" in input ? input.name : []));
        const files = traced.inputs.flatMap((input) => "path" in input && (0, _inputs_trace_locations_js__WEBPACK_IMPORTED_MODULE_3__.d6)(input.path, project) === "checkout" && !known.has((0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__.BH)(project.roots, input.path)) ? (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_8__.df)(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(records.of(unit).package.root, input.path)) : []);
        const names = [...traced.variables.keys()].filter((name) => !known.has(name) && !trace.setByCargo.has(name) && trace.environment.has(name) && name !== "PATH");
        return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_11__.Am)([...files, ...names.map((name) => `$${name}`)]);
      }
    })
  ),
  /***/
  17812: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        i: () => (
          /* binding */
          describeStart
        ),
        /* harmony export */
        r: () => (
          /* binding */
          stateAtStart
        )
        /* harmony export */
      });
      var _cargo_project_lockfile_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19537);
      var _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9157);
      var _inputs_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51324);
      var _inputs_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73332);
      var _inputs_state_variables_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27330);
      var _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97478);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72368);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31650);
      var _system_variables_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66092);
      function describeStart(project, since, ledger) {
        const { roots, workspaces, policy } = project;
        const variables = Object.entries(process.env).map(([name, value]) => {
          const isSecret = (0, _inputs_secrets_js__WEBPACK_IMPORTED_MODULE_3__.n0)({ name, value }) && !policy.allowVariables.includes(name);
          const states = isSecret ? { declared: _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__.sj, traced: _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_5__.rK } : { declared: (0, _inputs_state_variables_js__WEBPACK_IMPORTED_MODULE_4__.gY)(value), traced: (0, _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_5__.nk)(value) };
          return [(0, _system_variables_js__WEBPACK_IMPORTED_MODULE_7__.u)(name), states];
        });
        const locked = (0, _cargo_project_lockfile_js__WEBPACK_IMPORTED_MODULE_0__.H)(workspaces);
        const tops = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_8__.Am)([roots.checkout, ...workspaces.map(({ root }) => root)]);
        return {
          since,
          restoredAt: Infinity,
          recordsReads: false,
          variables: new Map(variables),
          locked: locked && new Set(locked.map(({ name, version }) => `${name} ${version}`)),
          rustcWrapper: (0, _inputs_state_variables_js__WEBPACK_IMPORTED_MODULE_4__.Wq)(process.env),
          names: new Map(tops.map((top) => [top, (0, _system_files_js__WEBPACK_IMPORTED_MODULE_6__.Mc)(top).map(({ name }) => name)])),
          // Another checkout may have built into a directory outside this one, and a killed job leaves no record.
          trustsEarlier: !(0, _inputs_project_js__WEBPACK_IMPORTED_MODULE_2__.D2)(project) && (!ledger || ledger.isComplete && !ledger.isForeign)
        };
      }
      function stateAtStart({ variables }, name, form) {
        return variables.get((0, _system_variables_js__WEBPACK_IMPORTED_MODULE_7__.u)(name))?.[form] ?? _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__.sj;
      }
    })
  ),
  /***/
  62475: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        Xj: () => (
          /* binding */
          Prover
        ),
        TM: () => (
          /* binding */
          secondsOf
        ),
        JC: () => (
          /* binding */
          traitsOf
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var build_dir_fingerprint = __webpack_require__(30645);
      var layout = __webpack_require__(47711);
      var mounts = __webpack_require__(20339);
      var script_output = __webpack_require__(78130);
      var inputs_input = __webpack_require__(9157);
      var calls = __webpack_require__(8576);
      var inputs_recorded = __webpack_require__(46365);
      var records = __webpack_require__(54953);
      var inputs_roots = __webpack_require__(50968);
      var variables = __webpack_require__(27330);
      var hash = __webpack_require__(45198);
      var errors = __webpack_require__(76578);
      var system_files = __webpack_require__(31650);
      var paths = __webpack_require__(69145);
      var made = __webpack_require__(65618);
      var freshness_proof = __webpack_require__(25153);
      var freshness_reason = __webpack_require__(31979);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var idioms = __webpack_require__(31550);
      var collections = __webpack_require__(72368);
      ;
      class BoundRoots {
        roots;
        matcher;
        constructor(roots) {
          this.roots = roots;
          this.matcher = new inputs_roots.P3(roots);
        }
        of(unit, recorded, { macros, written }) {
          const { rustflags = [], watchedPaths = [] } = unit.fingerprint ?? {};
          const texts = [
            // Cargo hashes these as they stand, so it would rebuild the unit itself.
            ...rustflags,
            ...watchedPaths,
            ...recorded.depInfo?.sources.slice(0, 1) ?? [],
            ...recorded.script?.exported ?? [],
            ...recorded.variables.flatMap((variable) => isOnlyIncluded(variable, recorded) ? [] : variable.value ?? [])
          ];
          const names = [
            ...texts.flatMap((text) => this.matcher.namesIn(text)),
            ...this.inGeneratedFiles(unit, written),
            ...macros ? this.fromMacros(unit, recorded, macros) : []
          ];
          return Object.fromEntries(Object.entries(this.roots).filter(([name]) => names.includes(name)).sort());
        }
        inGeneratedFiles({ run, files }, written) {
          const generated = files.filter((file) => run && (0, paths.FK)(run.outDirectory, file.path) && !file.path.endsWith(".d"));
          return [...generated.map((file) => file.path), ...written].flatMap((file) => {
            const stats = (0, system_files.$1)(file);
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
          const outputs = unit.files.filter((file) => file.type === "file" && !file.path.endsWith(".d") && (0, paths.Gz)(external_node_path_default().dirname(unit.hashFile), file.path) === void 0);
          return outputs.flatMap((file) => this.search(file.path, suspect));
        }
        /** The roots that stand in a file, where `counts` agrees on seeing the text from there on. */
        search(file, counts) {
          const roots = Object.entries(this.roots).filter(([name]) => name !== "home");
          const outermost = roots.filter(([, root]) => !roots.some(([, other]) => (0, paths.Gz)(other, root)));
          const needles = (0, collections.Am)(outermost.flatMap(([, root]) => (0, inputs_roots.Hz)(root))).map((text) => Buffer.from(text));
          const found = /* @__PURE__ */ new Set();
          (0, hash.DC)(file, (window, last) => {
            for (const needle of needles) {
              const end = last ? window.length : window.length - hash.sH;
              for (let at = window.indexOf(needle); at >= 0 && at < end; at = window.indexOf(needle, at + 1)) {
                const text = window.toString("utf8", at, at + 1024);
                const [name = ""] = roots.filter(([, root]) => (0, inputs_roots.Hz)(root).some((spelling) => text.startsWith(spelling))).sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
                if (name && !found.has(name) && counts(text, name))
                  found.add(name);
              }
            }
          });
          return [...found];
        }
      }
      function isOnlyIncluded({ name, value }, { sources }) {
        if (name !== "OUT_DIR" || !value || !sources.some((source) => (0, paths.FK)(value, source)))
          return false;
        return sources.every((source) => {
          const text = /\.(rs|in|inc)$/.test(source) ? (0, system_files.yR)(source) : "";
          return text !== void 0 && (0, idioms.y)(text, name);
        });
      }
      var build_dir_units = __webpack_require__(2206);
      var inputs_native = __webpack_require__(84338);
      var crate = __webpack_require__(6528);
      var crates = __webpack_require__(67703);
      ;
      const ASKS_WHERE = ["current_dir", "current_exe", "local_file"];
      const CLIMBS = ["canonicalize", "parent", "ancestors", "pop"];
      class MacroPaths {
        scan;
        families = /* @__PURE__ */ new Map();
        constructor(scan) {
          this.scan = scan;
        }
        /** `active` are those of the macros that the trace shows doing anything. Undefined where none could. */
        reachOf(macros, active, variables2) {
          const asksWhere = macros.some((macro) => this.mentions(macro, ASKS_WHERE));
          if (!asksWhere && active.length === 0)
            return void 0;
          return {
            findsDirectories: asksWhere || active.some((macro) => this.mentions(macro, CLIMBS)),
            readsOutDir: variables2.includes("OUT_DIR")
          };
        }
        /** In the macro or a library of its own authors, as sqlx-macros has sqlx-macros-core; not in syn and its like. */
        mentions(macro, words) {
          const family = (0, collections.kY)(this.families, macro, () => {
            const prefix = macro.package.split(/[-_]/)[0] ?? "";
            const own = (0, crate.X)(macro).filter((crate2) => crate2 !== macro && (crate2.local || crate2.package.startsWith(prefix)));
            return { ...macro, dependencies: own.map((crate2) => ({ ...crate2, dependencies: [] })) };
          });
          return this.scan.mentions(family, words).length > 0;
        }
      }
      var purity = __webpack_require__(59915);
      var trace_trace = __webpack_require__(81599);
      var trace_variables = __webpack_require__(97478);
      var declaration = __webpack_require__(50742);
      var coverage = __webpack_require__(53342);
      var secrets = __webpack_require__(73332);
      var bytes_needle = __webpack_require__(40478);
      var job_start = __webpack_require__(17812);
      ;
      const TELLING_NAME = 7;
      class VariableInputs {
        unit;
        records;
        start;
        seen;
        /** `seen` is the command that built the unit. Unless it `isExact`, a subcommand may have given Cargo other variables. */
        constructor(unit, records2, start, seen) {
          this.unit = unit;
          this.records = records2;
          this.start = start;
          this.seen = seen;
        }
        /** From a trace. `read` has each name with who asked for it. */
        traced(read, whole) {
          const all = new Map([
            ...whole ? this.namedOrEmbedded(whole).map((name) => [name, whole.by]) : [],
            ...read
          ]);
          const refusal = this.refusalOf([...all.keys()]);
          if (refusal)
            return refusal;
          const names = this.undeclared([...all.keys()]).filter((name) => !/^(_|SHLVL|OLDPWD|FAKEROOT\w+)$/.test(name));
          const inputs = names.map((name) => {
            const [state, atRestore] = this.statesOf(name);
            return { kind: "variable", name, declared: false, state, atRestore, by: all.get(name) };
          });
          if (!whole)
            return inputs;
          const families = trace_variables.g_.filter((start) => start.endsWith("_") && whole.words.has(start));
          const listed = [void 0, ...families.length > 0 ? [families] : []];
          return [...inputs, ...listed.map((starts) => ({ ...this.environment(starts), by: whole.by }))];
        }
        /** What rustc and the linker obey. `asked` are the names that a trace shows them to have asked for. */
        ofTools(starts, asked) {
          return this.environment(starts, (0, collections.Am)([...this.undeclared(asked), ...asked.filter((name) => name === trace_variables.ov)]).filter((name) => !this.seen?.secrets.has(name)));
        }
        /**
         * From the source of pure code. Cargo is made to watch those that it names, with the value that the restore sees.
         * `words` is set where it can read any.
         */
        named(given, by, words) {
          if (words && !this.seen?.isExact)
            return { kind: "undeclared-variable", package: this.unit.package, by, name: "variables" };
          const read = [
            ...given,
            ...words ? this.namedOrEmbedded({ by, words }) : [],
            ...words?.has(trace_variables.jd) ? [trace_variables.jd] : []
          ];
          const command = read.includes(trace_variables.jd) && !this.unit.run ? this.command(by) : [];
          if (!Array.isArray(command))
            return command;
          const names = this.undeclared(read);
          const [name] = names;
          if (name !== void 0 && !this.seen?.isExact)
            return { kind: "undeclared-variable", package: this.unit.package, by, name };
          const input = (each) => {
            const [state] = this.statesOf(each);
            return { kind: "variable", name: each, declared: false, state, atRestore: state };
          };
          return this.refusalOf(read) ?? [
            ...names.map(input),
            ...command,
            ...words ? [this.environment(void 0)] : []
          ];
        }
        /** For a unit that has asked whether the command selects its package. */
        command(by) {
          const state = this.seen?.environment.get(trace_variables.Wr);
          return state === void 0 ? { kind: "undeclared-variable", package: this.unit.package, by, name: trace_variables.jd } : [{ kind: "variable", name: trace_variables.Wr, declared: false, state, atRestore: inputs_input.sj, by }];
        }
        undeclared(names) {
          const { unit, records: records2 } = this;
          const runs = records2.dependenciesOf(unit).filter(({ run, package: pkg }) => run && pkg === unit.package);
          const declared = unit.run ? records2.of(unit).tracked : [...records2.of(unit).variables, ...runs.flatMap((each) => records2.of(each).script?.variables ?? [])];
          const known = new Set(declared.map(({ name }) => name));
          return (0, collections.Am)(names).filter((name) => !known.has(name) && !(0, script_output.YS)(name) && !(unit.run && (0, script_output.CF)(name)));
        }
        get hasSecrets() {
          return Boolean(this.seen?.secrets.size);
        }
        refusalOf(names) {
          const { configuredVariables, policy } = this.records.project;
          const about = { package: this.unit.package };
          const unkeyed = names.find((name2) => Object.hasOwn(configuredVariables, name2) && (0, secrets._o)(name2));
          if (unkeyed)
            return {
              kind: "not-understood",
              ...about,
              what: `it reads ${unkeyed} from [env], and secrets are no part of the key`
            };
          const name = this.undeclared(names).find((each) => this.seen?.secrets.has(each) && !policy.allowVariables.includes(each));
          return name === void 0 ? void 0 : { kind: "secret", ...about, name };
        }
        /**
         * Secrets, and the variables that differ in every run, are left out of the whole environment. One counts all the
         * same, set or not, if the code has its name or a start or an end of that, or if what the unit made has its name or value.
         */
        namedOrEmbedded({ words }) {
          const { environment = /* @__PURE__ */ new Map(), secrets: secrets2, needles } = this.seen ?? {};
          const set = [...environment.keys()].filter((name) => secrets2?.has(name) || (0, trace_variables.RY)(name));
          const known = [...set, ...trace_variables.g_.flatMap((start) => start.endsWith("=") ? start.slice(0, -1) : [])];
          const parts = [...words].filter((word) => /^_[A-Z]{3}|[A-Z]{2}_$/.test(word) && !word.startsWith("CARGO_"));
          const names = set.filter((name) => name.length >= TELLING_NAME).map((name) => (0, bytes_needle.H)(name, name));
          return [
            ...[...words].filter((word) => !word.endsWith("_") && (secrets2?.has(word) || (0, trace_variables.RY)(word))),
            ...known.filter((name) => parts.some((part) => name.startsWith(part) || name.endsWith(part))),
            ...this.inOutputs([...names, ...needles?.secret ?? [], ...needles?.perRun ?? []])
          ];
        }
        inOutputs(needles) {
          const found = /* @__PURE__ */ new Set();
          for (const file of this.unit.files.filter(({ type }) => type === "file")) {
            (0, hash.DC)(file.path, (window) => {
              for (const needle of needles)
                if ((0, bytes_needle.j)(window, needle) >= 0)
                  found.add(needle.name);
            });
          }
          return [...found];
        }
        environment(starts, more = []) {
          const set = [...this.seen?.environment.keys() ?? [], ...this.start.variables.keys()];
          const entries = (0, collections.Am)([...set.filter((name) => (0, trace_variables.FB)(name, starts)), ...more]).sort().map((name) => [name, ...this.statesOf(name)]);
          return { kind: "environment", starts, entries };
        }
        statesOf(name) {
          const atRestore = (0, job_start.r)(this.start, name, "traced");
          if (!this.seen)
            return [atRestore, atRestore];
          return [this.seen.secrets.has(name) ? trace_variables.rK : this.seen.environment.get(name) ?? inputs_input.sj, atRestore];
        }
      }
      var locations = __webpack_require__(97727);
      var change_times = __webpack_require__(76444);
      ;
      class SideEffects {
        records;
        lister;
        dependents;
        strays;
        constructor(records2, lister) {
          this.records = records2;
          this.lister = lister;
          const edges = [...records2.scan.units.values()].flatMap((unit) => unit.deps.map((id2) => ({ id: id2, unit })));
          this.dependents = (0, collections.$z)(edges, (edge) => edge.id);
        }
        /** A path that changed while the script ran: in its package, in the build directory, or among what it feeds. */
        writtenBy(run) {
          const during = ({ stats }) => (0, change_times.dS)(stats.ctimeMs, run.started) && stats.ctimeMs <= run.finished;
          const skip = (file) => this.lister.isExcluded(file) || external_node_path_default().basename(file) === "node_modules" || (0, system_files.$1)(external_node_path_default().join(file, "Cargo.toml")) !== void 0;
          const fed = (this.dependents.get(run.id) ?? []).flatMap(({ unit }) => this.records.ifUnderstood(unit)?.sources ?? []).filter((source) => !this.records.isGenerated(run, source));
          const candidates = [
            ...(0, system_files.GG)(this.records.of(run).package.root, skip),
            ...fed.flatMap((source) => [...(0, system_files.GG)(source)])
          ];
          const remains = ({ stats }) => !stats.isDirectory() || (0, change_times.dS)(stats.birthtimeMs, run.started);
          return [...candidates, ...this.strayFiles()].findLast((found) => during(found) && remains(found))?.path;
        }
        /** Files in the build directory that are neither a unit's nor Cargo's links and copies of a unit's. */
        strayFiles() {
          if (this.strays)
            return this.strays;
          const outputs = [...this.records.scan.units.values()].flatMap((unit) => unit.run ? [] : unit.files);
          const sizes = new Set(outputs.map((file) => `${file.size} ${file.mtime}`));
          return this.strays = this.records.scan.strays.flatMap((stray) => (0, errors.JP)(() => [...(0, system_files.GG)(stray)]) ?? []).filter(({ path: file, stats }) => !stats.isDirectory() && !file.endsWith(".d") && !sizes.has(`${stats.size} ${stats.mtimeMs}`));
        }
      }
      ;
      const TAKEN = /\/(\.fingerprint|incremental)(\/|$)|\/build\/[^/]+[-/][0-9a-f]{16}(\/|$)/;
      class Writes {
        records;
        byTime;
        constructor(records2, lister) {
          this.records = records2;
          this.byTime = new SideEffects(records2, lister);
        }
        /** The paths to store with the unit, parents first, or why it has to be built in every job. */
        of(unit, traced, isTrusted) {
          const { roots } = this.records.project;
          const writes = traced?.writes ?? [];
          const isTaken = (file) => TAKEN.test((0, inputs_roots.BH)(roots, file)) && !traced?.nestedTargets.some((own) => (0, paths.FK)(own, file));
          const canStore = ({ text: file }) => (0, locations.d6)(file, this.records.project) === "build" && !isTaken(file) && (0, system_files.$1)(file) !== void 0;
          const traceable = writes.find((write) => !canStore(write));
          const lost = traceable ? { file: traceable.text, by: traceable.by } : traced?.isComplete ? void 0 : this.unseen(unit);
          if (lost && !isTrusted) {
            const local = this.records.of(unit).package.source === "path";
            return {
              kind: "writes-outside",
              package: unit.package,
              local,
              path: (0, inputs_roots.Gt)(roots, lost.file),
              by: lost.by
            };
          }
          const stored = (0, collections.Am)(writes.filter(canStore).map(({ text }) => text)).sort();
          const overwritten = stored.find((file) => {
            const stats = (0, system_files.$1)(file);
            if (!stats || stats.isDirectory() || stats.ctimeMs <= unit.finished + 0.01)
              return false;
            return !(stats.isSymbolicLink() && external_node_fs_default().readlinkSync(file) === traced?.links.get(file));
          });
          if (overwritten === void 0)
            return stored;
          return isTrusted ? [] : { kind: "output-changed", path: (0, inputs_roots.Gt)(roots, overwritten) };
        }
        /** Without a complete trace: what changed while a script ran, and what flags tell the linker to write. */
        unseen(unit) {
          if (unit.run) {
            const file2 = unit.deps.length > 0 ? this.byTime.writtenBy(unit) : void 0;
            return file2 === void 0 ? void 0 : { file: file2, by: `the build script of ${unit.package}` };
          }
          const { package: pkg } = this.records.of(unit);
          if (pkg.source !== "path" || !(0, build_dir_units.GW)(unit) || (0, layout.kp)(unit.name) === "script")
            return void 0;
          const scripts = this.records.dependenciesOf(unit).flatMap((each) => this.records.ifUnderstood(each)?.script ?? []);
          const [file] = [(0, script_output.PP)(unit.fingerprint?.rustflags ?? []), ...scripts].flatMap(inputs_native.Ed);
          return file === void 0 ? void 0 : { file: external_node_path_default().resolve(pkg.cwd, file), by: "the linker" };
        }
      }
      ;
      const NOTHING = { names: [], variables: [] };
      class HiddenInputs {
        records;
        reader;
        start;
        runs;
        crates;
        purity = new purity.x();
        macroPaths = new MacroPaths(this.purity);
        coverage;
        writes;
        inputs = /* @__PURE__ */ new Map();
        libraries = /* @__PURE__ */ new Map();
        trusting = /* @__PURE__ */ new Map();
        /** `proven` grows as the units below are proven. */
        constructor(records2, reader, start, runs, proven) {
          this.records = records2;
          this.reader = reader;
          this.start = start;
          this.runs = runs;
          this.crates = new crates.R(records2, reader.settings);
          this.coverage = new coverage.x(records2, proven);
          this.writes = new Writes(records2, reader.lister);
        }
        async of(unit, settings) {
          const found = this.runs.traceOf(unit);
          if (!found && this.runs.mayBeOfUnchecked(unit))
            return { kind: "unchecked", package: unit.package };
          const [only, other] = this.runs.during(unit);
          const run = found?.run ?? (other ? void 0 : only);
          const traced = found && await this.read(unit, found.trace, settings);
          const seen = found ? { ...found.run, environment: found.trace.environment, isExact: true } : run && this.asCalled(unit, run);
          const variables2 = new VariableInputs(unit, this.records, this.start, seen);
          const written = this.writes.of(unit, traced, settings.trusted);
          if (!Array.isArray(written))
            return this.inDoubt(written, unit, traced, variables2);
          const known = traced?.asksGit ? { kind: "reads-git", package: unit.package, by: traced.asksGit, isWatched: false } : settings.guard ? this.groundsOf(unit, traced, variables2) : NOTHING;
          if ("kind" in known)
            return this.inDoubt(known, unit, traced, variables2);
          const selection = this.selectionOf(unit, traced, variables2);
          if ("kind" in selection)
            return selection;
          const local = this.records.of(unit).package.source === "path";
          const wrapper = seen?.environment.get(trace_variables.ov) === run?.environment.get(trace_variables.ov) ? [] : [trace_variables.ov];
          const links = local && (unit.run !== void 0 || (0, build_dir_units.GW)(unit));
          const tools = variables2.ofTools(links ? [...trace_variables.aM, ...trace_variables.VV] : trace_variables.aM, [
            ...traced?.toolVariables ?? [],
            ...wrapper
          ]);
          return {
            ...known,
            names: [
              ...traced?.inputs ?? [],
              ...known.names,
              ...selection.names,
              ...this.processorOf(unit),
              ...traced?.isComplete && traced.showsCode ? [] : this.linkedByName(unit)
            ],
            variables: [...known.variables, ...selection.variables, this.shared(tools)],
            written,
            run,
            isOnTrust: !unit.run && this.codeOf(unit).some((macro) => !settings.guard || this.linksTrusted(macro))
          };
        }
        /**
         * What the unit depends on in another job, beside its inputs, or undefined where that cannot be known. A registry or git
         * package is held to its trace as a local one is. Trust is given for one job's steps, and not for another's.
         */
        async surroundingsOf(unit, settings, hidden) {
          const isTrusted = unit.run && (!settings.guard || this.codeOf(unit).some((code) => this.linksTrusted(code)));
          if (isTrusted || hidden.isOnTrust || hidden.written.length > 0 || !(unit.run ?? this.runs.callOf(unit)))
            return void 0;
          if (this.records.of(unit).package.source === "path")
            return NOTHING;
          const found = this.runs.traceOf(unit);
          if (!found)
            return unit.run ? void 0 : NOTHING;
          if (!unit.run && !(0, build_dir_units.GW)(unit) && this.codeOf(unit).length === 0)
            return NOTHING;
          const traced = await this.read(unit, found.trace, settings, true);
          const seen = { ...found.run, environment: found.trace.environment, isExact: true };
          const variables2 = new VariableInputs(unit, this.records, this.start, seen);
          const known = unit.run ? this.groundsOf(unit, traced, variables2) : void 0;
          const read = known ? "kind" in known ? known : known.variables : variables2.traced(traced.variables);
          return Array.isArray(read) && !traced.unbounded && !traced.asksGit ? { names: traced.inputs, variables: read.map((input) => this.shared(input)) } : void 0;
        }
        /** Thousands of units have equal ones. */
        shared(input) {
          return (0, collections.kY)(this.inputs, JSON.stringify(input), () => input);
        }
        /** No trace shows the instruction that asks. A dependency's script counts too, since its code may fit one CPU alone. */
        processorOf(unit) {
          const local = this.records.of(unit).package.source === "path";
          const asker = this.among(unit, local || unit.run ? this.codeOf(unit) : [], (crate2) => this.purity.asksProcessor(crate2, local));
          return asker ? [{ kind: "cpu", subject: "", by: nameOf(asker) }] : [];
        }
        /**
         * Without a trace, the call of rustc still shows the variables that a subcommand has given it or the linker. It also
         * stands for the command, so a unit that depends on that is never released, and waits to answer its call.
         */
        asCalled(unit, run) {
          const call = this.runs.callOf(unit);
          const set = [...!run.isDirect && call?.set || []].filter(([name]) => (0, trace_variables.FB)(name, [...trace_variables.aM, ...trace_variables.VV]));
          const environment = new Map([
            ...run.environment,
            ...set.map(([name, value]) => [name, (0, trace_variables.nk)(value)])
          ]);
          if (call)
            environment.set(trace_variables.Wr, (0, trace_variables.nk)(trace_variables.Wr));
          return { ...run, environment, isExact: run.isDirect };
        }
        /** Without a trace, the libraries that `#[link]` names are looked for as the linker would. */
        linkedByName(unit) {
          const { records: records2 } = this;
          const isLocal = (each) => records2.ifUnderstood(each)?.package.source === "path";
          if (unit.run || !isLocal(unit))
            return [];
          const units = (0, build_dir_units.GW)(unit) ? records2.closure(unit, (each) => isLocal(each) && !(0, build_dir_units.tb)(each) && (0, layout.kp)(each.name) !== "script") : [unit];
          const linkLibraries = units.flatMap((each) => (0, collections.kY)(this.libraries, each, () => records2.of(each).sources.flatMap((file) => file.endsWith(".rs") ? (0, inputs_native.X)((0, system_files.yR)(file) ?? "") : [])));
          const linkings = [
            (0, script_output.PP)(unit.fingerprint?.rustflags ?? []),
            ...units.flatMap((each) => records2.of(each).script ?? [])
          ];
          const linking = {
            linkLibraries,
            linkSearch: linkings.flatMap(({ linkSearch }) => linkSearch),
            linkArguments: []
          };
          return (0, inputs_native.pX)(linking, [records2.of(unit).package.cwd], this.reader.env).filter((name) => name.kind === "file" && !records2.isGenerated(unit, name.path));
        }
        linksTrusted(code) {
          return (0, collections.kY)(this.trusting, code, () => (0, crate.X)(code).some((library) => library.trusted));
        }
        /**
         * The units above one in doubt are saved, so it must not have had a secret, which it could have passed on in any form.
         * Advice to trust its package has to say what that would hide.
         */
        inDoubt(reason, unit, traced, variables2) {
          const words = () => [...this.codeOf(unit), ...unit.run ? [] : [{ ...this.crates.of(unit), dependencies: [] }]].flatMap((crate2) => this.purity.capitalsIn(crate2));
          const secret = variables2.hasSecrets && variables2.refusalOf([...traced?.variables.keys() ?? [], ...words()]);
          if (secret)
            return secret;
          const isWhole = traced?.isComplete && traced.seesRawCalls;
          if (!isWhole || reason.kind !== "unbounded" && reason.kind !== "writes-outside")
            return reason;
          const declared = this.records.of(unit).variables.map(({ name }) => name);
          const reads = (0, declaration.M)(traced, this.records.of(unit).package.root, declared, this.records.project);
          const lister = this.among(unit, this.codeOf(unit), (crate2) => this.purity.listsEnvironment(crate2));
          return {
            ...reason,
            reads: lister || traced.wholeEnvironment ? { ...reads, variables: void 0 } : reads
          };
        }
        codeOf(unit) {
          const script = this.scriptOf(unit);
          return script ? [script] : this.crates.macrosBelow(unit).map((macro) => this.crates.of(macro));
        }
        /** Whether a package is primary follows from the command, and from the workspace's default members. */
        selectionOf(unit, traced, variables2) {
          const { package: pkg, variables: recorded } = this.records.of(unit);
          const isInCode = recorded.some(({ name }) => name === trace_variables.jd);
          const by = traced?.variables.get(trace_variables.jd) ?? (isInCode ? `the code of ${unit.package}` : void 0);
          if (by === void 0 || pkg.source !== "path" || unit.run)
            return NOTHING;
          const command = variables2.command(by);
          if (!Array.isArray(command))
            return command;
          const manifest = external_node_path_default().join(pkg.workspaceRoot, "Cargo.toml");
          return { names: [{ kind: "file", origin: "tool", path: manifest, by }], variables: command };
        }
        async read(unit, trace, settings, asIfLocal = false) {
          const { package: pkg } = this.records.of(unit);
          const local = pkg.source === "path";
          const ignored = local ? await this.reader.lister.ignoredByUser(pkg.root) : /* @__PURE__ */ new Set();
          const isCovered = this.coverage.of(unit);
          const macroAt = (library) => this.coverage.ownerOf(library);
          const trusted = (library) => {
            const macro = macroAt(library);
            return macro !== void 0 && this.crates.of(macro).trusted;
          };
          return (0, trace_trace.c)({
            trace,
            local: local || asIfLocal,
            project: this.records.project,
            script: unit.run && `the build script of ${unit.package}`,
            ownDirectory: (0, build_dir_units.ou)(unit),
            isCovered: (file) => ignored.has(file) || isCovered(file),
            packageOf: (library) => macroAt(library)?.package,
            profiles: (0, build_dir_units.uV)(unit),
            isTrusted: (library) => (
              // What a dependency's script reads in the checkout counts in any case, since nothing could declare it.
              local && !settings.guard || library !== void 0 && trusted(library)
            ),
            ownText: () => (this.scriptOf(unit)?.sources ?? []).map(system_files.yR).join("\n")
          });
        }
        groundsOf(unit, traced, variables2) {
          const code = this.codeOf(unit);
          if (!traced?.showsCode)
            return code.length > 0 ? this.fromPurity(unit, variables2, traced !== void 0) : NOTHING;
          const unseen = traced.seesRawCalls ? void 0 : this.among(unit, code, (crate2) => this.purity.makesRawCalls(crate2));
          const unbounded = traced.unbounded ?? (unseen && { by: nameOf(unseen), what: "makes system calls that cannot be traced here" });
          if (!unbounded)
            return this.fromTrace(unit, traced, code, variables2);
          const linksTrusted = code.some((crate2) => this.linksTrusted(crate2));
          const pure = linksTrusted || !traced.isComplete ? this.fromPurity(unit, variables2, false) : void 0;
          return pure && !("kind" in pure) ? pure : { kind: "unbounded", package: unit.package, ...unbounded };
        }
        fromTrace(unit, traced, code, variables2) {
          const lister = this.among(unit, code, (crate2) => this.purity.listsEnvironment(crate2));
          const by = traced.wholeEnvironment?.by ?? (lister && nameOf(lister));
          const active = unit.run ? code : code.filter((macro) => macro === lister || traced.activeMacros.includes(macro.package));
          const wordsOf = () => /* @__PURE__ */ new Set([
            ...active.flatMap((crate2) => this.purity.capitalsIn(crate2)),
            ...traced.wholeEnvironment?.text.match(/\b[A-Z_][A-Z0-9_]+\b/g) ?? []
          ]);
          const inputs = variables2.traced(traced.variables, by === void 0 ? void 0 : { by, words: wordsOf() });
          if (!Array.isArray(inputs))
            return inputs;
          const read = [...traced.variables.keys()];
          const readsFields = by !== void 0 || read.some(isManifestField);
          return {
            names: readsFields ? (0, inputs_recorded.SW)(this.records.of(unit).package) : [],
            variables: inputs,
            macros: unit.run ? void 0 : this.macroPaths.reachOf(code, active, read)
          };
        }
        fromPurity(unit, variables2, isWrapped) {
          const { package: pkg } = this.records.of(unit);
          const script = this.scriptOf(unit);
          const purity2 = script ? this.purity.ofScript(script) : this.purity.ofMacrosIn(this.crates.of(unit));
          if (!purity2.pure) {
            const code = script ? nameOf(script) : `a macro of ${purity2.code}`;
            const by2 = purity2.through === purity2.code ? code : `${code}, through ${purity2.through}`;
            return {
              kind: "untraced",
              package: unit.package,
              by: by2,
              what: purity2.what,
              isWrapped: isWrapped && !script
            };
          }
          const by = script ? nameOf(script) : `a macro that ${unit.package} uses`;
          const macros = script ? [] : this.purity.macrosIn(this.crates.of(unit));
          const caller = script ?? { ...this.crates.of(unit), dependencies: [] };
          const texts = purity2.anyVariable ? [...macros, caller] : [];
          const words = new Set(texts.flatMap((crate2) => this.purity.capitalsIn(crate2)));
          const inputs = variables2.named(purity2.variables, by, purity2.anyVariable ? words : void 0);
          if (!Array.isArray(inputs))
            return inputs;
          const read = [...purity2.variables, ...words];
          const locating = read.some((name) => /^(OUT_DIR|CARGO_MANIFEST_)/.test(name)) ? macros : [];
          return {
            names: purity2.anyVariable || read.some(isManifestField) ? (0, inputs_recorded.SW)(pkg) : [],
            variables: inputs,
            macros: this.macroPaths.reachOf(macros, locating, read)
          };
        }
        /** The first that passes a test, of the script, or of the macros that the unit can name. */
        among(unit, code, test) {
          const passing = code.filter((crate2) => !crate2.trusted && test(crate2));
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
        return kind === "script" ? `the build script of ${pkg}` : `a macro of ${pkg}`;
      }
      function isManifestField(name) {
        return /^CARGO_PKG_(?!NAME|VERSION)/.test(name);
      }
      var timing = __webpack_require__(45154);
      ;
      class Prover {
        records;
        reader;
        start;
        runs;
        timing;
        hidden;
        bound;
        constructor(records2, reader, start, runs, proven) {
          this.records = records2;
          this.reader = reader;
          this.start = start;
          this.runs = runs;
          const { roots } = records2.project;
          this.timing = new timing.N(records2, reader, start);
          this.hidden = new HiddenInputs(records2, reader, start, runs, proven);
          this.bound = new BoundRoots(roots);
        }
        /** Judges the unit alone; whether its dependencies are proven is the caller's to check. */
        async prove(unit) {
          if (!unit.hash || unit.held)
            return { kind: "unfinished", package: unit.package };
          if ((0, layout.kp)(unit.name) === "doc")
            return { kind: "documentation" };
          try {
            if (!unit.fingerprint || !/^[0-9a-f]{16}$/.test(unit.hash))
              throw new Error(unit.unreadable ?? "its hash file has an unknown shape");
            const reason = this.outOfOrder(unit);
            return reason ?? await this.proveInputs(unit, unit.fingerprint, this.records.of(unit));
          } catch (error) {
            if (error instanceof records.x)
              return { kind: "other-workspace", package: unit.package };
            return { kind: "not-understood", package: unit.package, what: (0, errors.bD)(error) };
          }
        }
        outOfOrder(unit) {
          const older = (id2) => (this.records.scan.units.get(id2)?.started ?? Infinity) <= unit.started;
          const newer = unit.edges.find((twins) => !twins.some(older));
          if (newer)
            return {
              kind: "dependency-rebuilt",
              package: unit.package,
              dependency: newer[0] && this.records.scan.units.get(newer[0])?.package
            };
          const changed = unit.files.find((file) => file.type === "file" && file.mtime > unit.finished + 0.01 && file.path !== `${unit.hashFile}.json`);
          return changed && { kind: "output-changed", path: this.display(changed.path) };
        }
        async proveInputs(unit, fingerprint, record) {
          const { package: pkg } = record;
          const local = pkg.source === "path";
          const settings = this.reader.settings.of(pkg);
          const unfit = this.unfitness(unit, record, settings);
          if (unfit)
            return unfit;
          const recorded = (0, inputs_recorded.KQ)(unit, this.records, settings, this.reader.env);
          const newest = local ? (0, build_dir_fingerprint.K)(fingerprint) : void 0;
          const isPinned = !newest || newest.whole && external_node_path_default().basename(newest.file) === "Cargo.toml";
          const hidden = await this.hidden.of(unit, settings);
          const known = "kind" in hidden ? hidden : await this.capture(unit, [...recorded, ...hidden.names]);
          if ("kind" in known && !leavesOutputsKnown(known, unit))
            return known;
          const unpinned = isPinned ? void 0 : { kind: "unpinned", package: unit.package, path: this.display(external_node_path_default().resolve(pkg.root, newest.file)) };
          const doubt = this.standingDoubt(unit, record) ?? ("kind" in known ? known : unpinned);
          if (local && unit.started <= this.start.since && !(this.start.trustsEarlier && unit.startWasSet))
            return { kind: "unknown-origin", package: unit.package };
          const { roots } = this.records.project;
          const call = this.runs.callOf(unit);
          const proof = {
            id: unit.id,
            package: unit.package,
            name: unit.name,
            local,
            hash: unit.hash,
            deps: unit.deps,
            inputs: [...this.packageInputs(record), ...this.declaredVariables(record)],
            boundTo: {},
            pin: newest && isPinned ? { directory: (0, inputs_roots.BH)(roots, pkg.root), seconds: newest.seconds } : void 0,
            seconds: secondsOf(unit),
            builtAt: local ? (0, freshness_proof.$t)(roots) : void 0,
            traits: traitsOf(fingerprint),
            call: call && (0, calls.kX)(call, roots),
            instructions: unit.run && (0, made.Jk)(unit.hashFile, roots),
            holdsCommit: local && (doubt || unit.run) ? commitHeldBy(unit, this.start.commit) : void 0
          };
          if (doubt || "kind" in hidden || "kind" in known)
            return this.inDoubt(unit, proof, recorded, doubt);
          const written = hidden.written.map((file) => this.reader.capture({ kind: "file", origin: "written", path: file }));
          return {
            ...proof,
            surroundings: await this.surroundingsOf(unit, settings, hidden),
            inputs: [
              ...this.packageInputs(record),
              ...known,
              ...this.declaredVariables(record),
              ...hidden.variables,
              ...this.commandInputs(unit, local, hidden.run),
              ...await Promise.all(written)
            ],
            boundTo: this.bound.of(unit, record, hidden),
            isOnTrust: hidden.isOnTrust || void 0
          };
        }
        /** This job's own proof holds without them, so a file that cannot be read only makes them unknown. */
        async surroundingsOf(unit, settings, hidden) {
          try {
            const around = await this.hidden.surroundingsOf(unit, settings, hidden);
            const files = around && await this.capture(unit, around.names);
            return around && Array.isArray(files) ? [...files, ...around.variables] : void 0;
          } catch {
            return void 0;
          }
        }
        /** All that such a proof says is what the units above were built against. The native libraries are part of that. */
        async inDoubt(unit, proof, recorded, reason) {
          const inputs = new Set(proof.inputs);
          for (const name of recorded) {
            const input = await this.reader.capture(name);
            const isNative = "origin" in name && name.origin === "native";
            const changed = isNative ? await this.timing.changedAfterEnd(unit, name, input) : void 0;
            if (changed !== void 0)
              return { kind: "changed-after-start", path: this.display(changed) };
            inputs.add(await this.timing.withLateness(name, input));
          }
          const isDeliberate = reason.kind === "watches-missing" || reason.kind === "reads-git" && reason.isWatched;
          const doubt = {
            cause: (0, freshness_reason.WE)(reason),
            made: (0, made.bn)(unit, this.records.project.roots),
            isDeliberate
          };
          return { ...proof, inputs: [...inputs], doubt };
        }
        /** What Cargo's own records show to be no input. */
        standingDoubt(unit, { package: pkg, sources }) {
          const about = { package: unit.package };
          const watched = (0, inputs_recorded.oV)(unit, this.records);
          const missing = watched.find((file) => !(0, system_files.dJ)(file) && !this.records.isDownloaded(file));
          if (missing)
            return { kind: "watches-missing", ...about, local: pkg.source === "path", path: this.display(missing) };
          const by = `the ${unit.run ? "build script" : "code"} of ${unit.package}`;
          const isWatched = [...watched, ...sources].some((file) => (0, inputs_recorded.KU)(file, this.records));
          return isWatched ? { kind: "reads-git", ...about, by, isWatched } : void 0;
        }
        /** Why a unit would be of no use to another job, whatever it read. */
        unfitness(unit, record, settings) {
          const about = { package: unit.package };
          if (settings.alwaysRebuild)
            return { kind: "always-rebuilt", ...about };
          const displaced = this.displacement(unit, record);
          return displaced && { kind: displaced, ...about };
        }
        /** The inputs with their states, unless one may no longer be what the unit read. */
        async capture(unit, names) {
          const inputs = /* @__PURE__ */ new Set();
          for (const name of names) {
            const input = await this.reader.capture(name);
            const changed = await this.timing.changedAfterStart(unit, name, input);
            if (changed !== void 0)
              return { kind: "changed-after-start", path: this.display(changed) };
            inputs.add(await this.timing.withLateness(name, input));
          }
          return [...inputs];
        }
        /** Why a unit whose records hold other paths than this job's cannot be proven. */
        displacement(unit, recorded) {
          const wasMoved = unit.started <= this.start.since && wasBuiltElsewhere(unit, recorded);
          if (recorded.package.source !== "path")
            return wasMoved && !recorded.mounts.home ? "moved" : void 0;
          if (wasMoved)
            return "moved";
          const sawOtherHome = this.records.dependenciesOf(unit).some((dependency) => this.records.ifUnderstood(dependency)?.mounts.home);
          const elsewhere = (0, mounts.BX)(recorded.mounts) || sawOtherHome || wasBuiltElsewhere(unit, recorded);
          return elsewhere ? "other-paths" : void 0;
        }
        declaredVariables({ tracked }) {
          return tracked.filter(({ name }) => !(0, script_output.YS)(name)).map(({ name, value }) => ({
            kind: "variable",
            name,
            declared: true,
            state: (0, variables.gY)(value),
            atRestore: (0, job_start.r)(this.start, name, "declared")
          }));
        }
        commandInputs(unit, local, run) {
          const input = (kind, atRestore) => {
            const state = (run ?? this.reader).command[kind];
            return [{ kind, subject: "", state, late: state !== atRestore || void 0 }];
          };
          return [
            ...unit.run ? [] : input("rustc-wrapper", this.start.rustcWrapper),
            ...local ? input("configured", inputs_input.sj) : []
          ];
        }
        packageInputs({ package: { source, name, version } }) {
          if (version === void 0 || source === "vendored")
            return [];
          const state = this.reader.packageState({ source, name, version });
          const late = source === "registry" && this.start.locked?.has(`${name} ${version}`) === false || void 0;
          return state === void 0 ? [] : [{ kind: "package", source, name, version, state, late }];
        }
        display(file) {
          return (0, inputs_roots.Gt)(this.records.project.roots, file);
        }
      }
      function leavesOutputsKnown({ kind }, { run }) {
        const doubts = ["unbounded", "untraced", "undeclared-variable", "writes-outside", "reads-git"];
        return doubts.includes(kind) || kind === "changed-after-start" && run !== void 0;
      }
      function commitHeldBy({ files }, commit) {
        let isHeld = false;
        for (const { path: file, type, size } of commit ? files : [])
          if (type === "file" && size < 1 << 20)
            (0, hash.DC)(file, (window) => isHeld ||= window.includes(commit?.slice(0, 7)));
        return isHeld ? commit : void 0;
      }
      function secondsOf(unit) {
        return Math.max(0, Math.round(unit.finished - unit.started)) / 1e3;
      }
      function traitsOf({ hashes, features, rustflags }) {
        const { rustc, profile, target, config } = hashes;
        const traits = { compiler: rustc, features, flags: [rustflags, config], profile, target };
        return Object.fromEntries(Object.entries(traits).map(([name, value]) => [name, (0, hash.br)(value, 6)]));
      }
      function wasBuiltElsewhere(unit, { depInfo, variables: variables2, package: pkg }) {
        const same = (a, b) => (0, paths.Gz)(a, b) === "" || ((0, system_files.Ye)(a) ?? a) === (0, system_files.Ye)(b);
        const manifestDirectory = variables2.find(({ name }) => name === "CARGO_MANIFEST_DIR")?.value;
        if (pkg.source === "path" && !unit.run && manifestDirectory && !same(manifestDirectory, pkg.root))
          return true;
        const output = depInfo?.outputs.find((file) => file.endsWith(".d"));
        return output !== void 0 && !unit.files.some((file) => file.path.endsWith(".d") && same((0, paths.oB)(pkg.cwd, output), file.path));
      }
    })
  ),
  /***/
  45154: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        N: () => (
          /* binding */
          InputTiming
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9157);
      var _inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76444);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
      class InputTiming {
        records;
        reader;
        start;
        times;
        late = /* @__PURE__ */ new Map();
        latest = /* @__PURE__ */ new Map();
        constructor(records, reader, start) {
          this.records = records;
          this.reader = reader;
          this.start = start;
          this.times = new _inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_2__.j1(records.project.roots.checkout);
        }
        /** The file of an input that changed after the unit had started, if one did. */
        async changedAfterStart(unit, wanted, input) {
          if (wanted.kind === "file" && input.kind === "file" && (wanted.by || wanted.aspect)) {
            const exists = !input.state.startsWith(_inputs_input_js__WEBPACK_IMPORTED_MODULE_1__.sj);
            if (wanted.found !== void 0 && wanted.found !== exists)
              return wanted.path;
            const isSettled = exists ? wanted.aspect === "presence" || input.state.startsWith("directory") : wanted.found === false;
            if (isSettled)
              return void 0;
          }
          const { file, time } = await this.lastChangeOf(wanted, input);
          return (0, _inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_2__.dS)(time, unit.started) && !this.isScriptsLastWrite(time, unit) ? file : void 0;
        }
        async changedAfterEnd(unit, wanted, input) {
          const { file, time } = await this.lastChangeOf(wanted, input);
          return time > unit.finished ? file : void 0;
        }
        /** The same input, marked if a step after the restore gave it its state. */
        async withLateness(wanted, input) {
          if (wanted.kind !== "file" && wanted.kind !== "tree")
            return input;
          const { time } = await this.lastChangeOf(wanted, input);
          return time > this.start.restoredAt ? (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_5__.kY)(this.late, input, () => ({ ...input, late: true })) : input;
        }
        /** Whether a step after the restore made the path. */
        isNew(wanted) {
          return "path" in wanted && ((0, _system_files_js__WEBPACK_IMPORTED_MODULE_3__.$1)(wanted.path)?.birthtimeMs ?? 0) > this.start.restoredAt;
        }
        lastChangeOf(wanted, input) {
          return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_5__.kY)(this.latest, input, () => this.lastChange(wanted, input));
        }
        /** Cargo starts rustc in the very tick in which a script that generates its sources ends. */
        isScriptsLastWrite(time, unit) {
          if (unit.run || time !== unit.started || (0, _inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_2__.C2)(time))
            return false;
          return this.records.dependenciesOf(unit).some(({ run, finished }) => run && finished === time);
        }
        /** The part of an input that changed last, and when. */
        async lastChange(wanted, input) {
          let latest = { file: "", time: 0 };
          for (const file of await this.filesThatShowChanges(wanted, input)) {
            const time = this.times.of(file);
            if (time > latest.time)
              latest = { file, time };
          }
          const gone = input.kind === "file" && input.origin === "source" && input.state === _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__.sj;
          return gone ? { ...latest, time: Infinity } : latest;
        }
        async filesThatShowChanges(wanted, input) {
          switch (wanted.kind) {
            case "file": {
              const absent = input.kind === "file" && input.state === _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__.sj && wanted.origin !== "source";
              return absent && (wanted.origin === "clippy" || this.wasAbsentAtRestore(wanted.path)) ? [] : [wanted.path];
            }
            case "tree": {
              if (wanted.selection === "names")
                return [wanted.path];
              const { members, directories } = await this.reader.list(wanted);
              return [...members.filter((file) => !(0, _system_files_js__WEBPACK_IMPORTED_MODULE_3__.$1)(file)?.isDirectory()), ...directories];
            }
            case "workspace-fields":
            case "package-fields":
              return [node_path__WEBPACK_IMPORTED_MODULE_0___default().join(wanted.subject, "Cargo.toml")];
            case "cpu":
            case "kernel":
            case "host":
            case "rustc-wrapper":
            case "configured":
            case "settings":
              return [];
          }
        }
        /** Later steps often leave files at the top of the checkout, which would otherwise look like a deletion there. */
        wasAbsentAtRestore(file) {
          const first = (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_4__.T1)(file).findLast((candidate) => !(0, _system_files_js__WEBPACK_IMPORTED_MODULE_3__.$1)(candidate)) ?? file;
          return this.start.names.get(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(first))?.includes(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(first)) === false;
        }
      }
    })
  ),
  /***/
  45141: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        U: () => (
          /* binding */
          recordResults
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50968);
      var _ledger_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93798);
      var _on_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51594);
      function recordResults(place, hashFiles, own) {
        const { roots } = place.project;
        for (const hashFile of hashFiles) {
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(hashFile), { recursive: true });
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(hashFile, node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(hashFile, "../..")));
        }
        const { units } = (0, _on_disk_js__WEBPACK_IMPORTED_MODULE_4__.z)(place.project, "results");
        const ledger = (0, _ledger_js__WEBPACK_IMPORTED_MODULE_3__.SC)(place);
        const entries = new Map(ledger.entries);
        for (const unit of hashFiles.flatMap((hashFile) => units.get((0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__.BH)(roots, hashFile)) ?? [])) {
          const { id: id2, package: pkg, name, hash, finished } = unit;
          const proof = { id: id2, package: pkg, name, hash, local: true, boundTo: roots, traits: {}, ...own };
          entries.set(id2, { state: "built", proof, seal: (0, _ledger_js__WEBPACK_IMPORTED_MODULE_3__.Ru)(unit), finished });
        }
        (0, _ledger_js__WEBPACK_IMPORTED_MODULE_3__.XL)(place, { ...ledger, entries });
      }
    })
  ),
  /***/
  82209: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        L: () => (
          /* binding */
          findShared
        ),
        /* harmony export */
        a: () => (
          /* binding */
          OutputOwners
        )
        /* harmony export */
      });
      var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47711);
      var _inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76444);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
      function unhashedOutputOf({ hashFile, files }) {
        const depInfo = (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__.vz)(hashFile);
        return depInfo && files.some((file) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_2__.Gz)(depInfo, file.path) === "") ? depInfo : void 0;
      }
      function declaredRival(unit, workspaces) {
        const output = unhashedOutputOf(unit);
        if (!output)
          return void 0;
        const [ownKind] = unit.name.split("-");
        const binariesLackHash = ownKind === "bin" || unit.files.some((file) => /\.(pdb|dll\.lib)$/.test(file.path));
        const kindOf = (kinds) => kinds.some((kind) => kind.endsWith("dylib")) ? "lib" : kinds.find((kind) => /^(bin|example)$/.test(kind));
        const colliding = ownKind === "example" ? ["example"] : binariesLackHash ? ["lib", "bin"] : ["lib"];
        const rivals = workspaces.filter(({ buildDirectory }) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_2__.Gz)(buildDirectory, output) !== void 0).flatMap((workspace) => workspace.members).filter((member) => member.targets.some(({ name, kind }) => {
          const isItself = member.name === unit.package && kindOf(kind) === ownKind;
          const sameName = name.replaceAll("-", "_") === (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__.Iq)(unit.name);
          return sameName && !isItself && colliding.some((each) => each === kindOf(kind));
        }));
        const rival = rivals.find(({ name }) => name !== unit.package) ?? rivals[0];
        return rival && sharing(unit, rival.name);
      }
      function findShared(units, workspaces) {
        const shared = /* @__PURE__ */ new Map();
        for (const [output, writers] of (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_3__.$z)(units, unhashedOutputOf)) {
          for (const unit of output === void 0 ? [] : writers) {
            const later = writers.find((other) => other !== unit && (0, _inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_1__.dS)(Math.max(other.started, other.finished), unit.started));
            const reason = declaredRival(unit, workspaces) ?? (later && sharing(unit, later.package));
            if (reason)
              shared.set(unit, reason);
          }
        }
        return shared;
      }
      class OutputOwners {
        workspaces;
        owners = /* @__PURE__ */ new Map();
        constructor(workspaces, staying = []) {
          this.workspaces = workspaces;
          for (const unit of staying)
            this.add(unit);
        }
        add(unit) {
          const output = unhashedOutputOf(unit);
          if (output)
            this.owners.set(output, unit);
          return unit;
        }
        /** Why a unit must not be placed. */
        conflictOf(unit) {
          const owner = this.owners.get(unhashedOutputOf(unit));
          const taken = owner && owner.hashFile !== unit.hashFile ? sharing(unit, owner.package) : void 0;
          return declaredRival(unit, this.workspaces) ?? taken;
        }
      }
      function sharing(unit, rival) {
        const file = (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__.Iq)(unit.name);
        if (rival === unit.package)
          return { kind: "not-understood", package: rival, what: `two of its targets write files named ${file}` };
        return { kind: "shared-output", package: unit.package, rival, file };
      }
    })
  ),
  /***/
  60643: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        a: () => (
          /* binding */
          openLedger
        ),
        /* harmony export */
        v: () => (
          /* binding */
          hideSuperseded
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47711);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45198);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
      var _ledger_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93798);
      function hideSuperseded(place, ledger, compiled, unused) {
        const targetOf = (unit) => [unit.profileDirectory, unit.package, unit.name].join("\0");
        const replaced = new Set(compiled.filter((unit) => executablesOf(unit).length > 0).map(targetOf));
        const hidden = unused.filter((unit) => replaced.has(targetOf(unit))).flatMap(executablesOf).filter((file) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).dev === node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(place.stateDirectory).dev);
        if (hidden.length === 0)
          return;
        (0, _ledger_js__WEBPACK_IMPORTED_MODULE_6__.XL)(place, { ...ledger, hidden });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(hidingPlace(place), { recursive: true });
        for (const file of hidden)
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(file, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(hidingPlace(place), (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__.br)(file)));
      }
      function openLedger(place) {
        const ledger = (0, _ledger_js__WEBPACK_IMPORTED_MODULE_6__.SC)(place);
        for (const file of ledger.hidden) {
          const away = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(hidingPlace(place), (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__.br)(file));
          if ((0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.$1)(away) && !(0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.$1)(file) && (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file)))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(away, file);
        }
        (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.TF)(hidingPlace(place));
        return { ...ledger, hidden: [] };
      }
      function hidingPlace({ stateDirectory }) {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(stateDirectory, "superseded");
      }
      function executablesOf({ name, files, hashFile }) {
        const isExecutable = (file) => /^(\.exe)?$/.test(node_path__WEBPACK_IMPORTED_MODULE_1___default().extname(file)) && !(0, _system_paths_js__WEBPACK_IMPORTED_MODULE_5__.FK)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(hashFile), file);
        return files.flatMap((file) => (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_2__.kp)(name) === "other" && file.type === "file" && isExecutable(file.path) ? file.path : []);
      }
    })
  ),
  /***/
  82464: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        WN: () => (
          /* binding */
          hasFailed
        ),
        /* harmony export */
        at: () => (
          /* binding */
          firstDifference
        ),
        /* harmony export */
        hr: () => (
          /* binding */
          describeDifferenceOfBuilds
        ),
        /* harmony export */
        p2: () => (
          /* binding */
          beginVerification
        ),
        /* harmony export */
        uQ: () => (
          /* binding */
          isCompared
        ),
        /* harmony export */
        zM: () => (
          /* binding */
          verificationOf
        )
        /* harmony export */
      });
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72368);
      var _system_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83646);
      function beginVerification(units) {
        return { expected: new Map(units.map((unit) => [unit.proof.id, unit])), same: /* @__PURE__ */ new Set(), differences: [] };
      }
      function verificationOf(state) {
        return state && { equal: state.same.size, differences: state.differences };
      }
      function isCompared(portable) {
        return !/\/\.?fingerprint\/|\.d$|(?<!\/out\/.*)\/(stderr|root-output)$/.test(portable);
      }
      function firstDifference(before, after, isIncremental) {
        const isSpared = (file) => isIncremental && file.endsWith(".rlib") && before.has(file.replace(/rlib$/, "rmeta"));
        return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_1__.Am)([...before.keys(), ...after.keys()]).find((file) => before.get(file) !== after.get(file) && !isSpared(file));
      }
      function describeDifferenceOfBuilds({ package: pkg, label, file, kind, undeclared }) {
        if (kind === "unrepeatable")
          return `${label} differs between two clean builds, in ${file}, so its cached build cannot be checked.`;
        if (kind === "failed")
          return `${label} has failed, though its inputs are those of a stored pass, which a job without verify would have reused. It is flaky, or depends on something that is no input.`;
        const found = kind === "stale" ? `The cache holds a stale ${label}: a clean build gives another ${file}.` : `The cached ${label} differs from a clean build, in ${file}. It could not be built a second time, to see whether clean builds agree.`;
        const [files, variables] = [
          undeclared.filter((name) => !name.startsWith("$")),
          undeclared.filter((name) => name.startsWith("$"))
        ];
        const table = `[package.metadata.thaw] of ${pkg}`;
        return [
          found,
          ...files.length > 0 ? [
            `It read files that are not its inputs: add \`inputs = ${JSON.stringify((0, _system_globs_js__WEBPACK_IMPORTED_MODULE_0__.vI)(files.map(_system_globs_js__WEBPACK_IMPORTED_MODULE_0__.Iq)))}\` to ${table}.`
          ] : [],
          ...variables.length > 0 ? [`It read ${variables.join(", ")}: have its build script print cargo:rerun-if-env-changed for that.`] : [],
          ...undeclared.length === 0 ? [`List what it reads under \`inputs\` in ${table}, or set \`always-rebuild = true\` there.`] : []
        ].join(" ");
      }
      function hasFailed(verification) {
        return verification?.differences.some(({ kind }) => kind !== "unrepeatable") ?? false;
      }
    })
  ),
  /***/
  84338: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ed: () => (
          /* binding */
          linkerOutputs
        ),
        /* harmony export */
        X: () => (
          /* binding */
          librariesIn
        ),
        /* harmony export */
        pX: () => (
          /* binding */
          nativeInputs
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
      const SYSTEM = /^(\/usr(\/local)?|\/opt\/homebrew)?\/lib(32|64)?(\/[\w.]+-[\w.-]+)?$|\/(Windows Kits|Microsoft Visual Studio)\//;
      const LARGEST_SCRIPT = 1 << 18;
      function nativeInputs(linking, bases, env) {
        const resolve = (file) => (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_3__.Am)(bases.map((base) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(base, file)));
        const outputs = linkerOutputs(linking);
        const words = linking.linkArguments.flatMap((argument) => [argument, ...argument.split(/[,=]/)]).filter((word) => !outputs.includes(word));
        const flagged = (flag) => words.flatMap((word) => word.startsWith(flag) && word.slice(2) || []);
        const searched = [
          ...linking.linkSearch.map((entry) => entry.replace(/^(native|crate|dependency|framework|all)=/, "")),
          ...flagged("-L")
        ].flatMap(resolve);
        const isSystem = (directory) => SYSTEM.test((0, _system_paths_js__WEBPACK_IMPORTED_MODULE_2__.df)(directory));
        const libraries = [...linking.linkLibraries, ...flagged("-l")].flatMap(fileNamesOf);
        const defaults = libraries.length > 0 ? [...searched, ...defaultDirectories(env).flatMap(resolve)] : [];
        const named = [
          ...defaults.flatMap((directory) => libraries.map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, name))),
          ...words.flatMap((word) => resolve(word.replace(/^(-T|@|\/[A-Z]+:)/, "")))
        ].filter((file) => (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.dJ)(file)?.isFile());
        const files = withIncluded(named, [...bases, ...searched]);
        return [
          ...(0, _system_collections_js__WEBPACK_IMPORTED_MODULE_3__.Am)(searched).flatMap((directory) => isSystem(directory) ? [] : [{ kind: "tree", origin: "native", path: directory, selection: "libraries" }]),
          ...(0, _system_collections_js__WEBPACK_IMPORTED_MODULE_3__.Am)(files).map((file) => ({ kind: "file", origin: "native", path: file }))
        ];
      }
      function librariesIn(source) {
        const attributes = source.matchAll(/#\s*\[[^\]]*\blink\s*\(([^)]*\bname\s*=\s*"([^"]+)"[^)]*)/g);
        return [...attributes].map(([, all, name]) => `${all?.includes("+verbatim") ? "dylib:+verbatim=" : ""}${name}`);
      }
      function linkerOutputs({ linkArguments }) {
        const flag = /(?:^|[\s,])(?:--?Map|-map|--dependency-file|--out-implib|\/MAP)[\s=,:]+(?:-Wl,)?([^\s,]+)/g;
        return [...linkArguments.join(" ").matchAll(flag)].map(([, file = ""]) => file);
      }
      function withIncluded(files, directories) {
        const all = new Set(files);
        for (const file of all) {
          const text = ((0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.dJ)(file)?.size ?? 0) < LARGEST_SCRIPT ? (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.yR)(file) ?? "" : "";
          for (const name of text.includes("\0") ? [] : text.match(/(?<=^|[\s"';,()@=]|-T)(?!-T)[^\s"';,()@=]*\.[\w.]+/g) ?? []) {
            for (const directory of directories)
              if ((0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.dJ)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(directory, name))?.isFile())
                all.add(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(directory, name));
          }
        }
        return [...all];
      }
      function fileNamesOf(specification) {
        const name = specification.split("=").at(-1)?.split(":").at(-1) ?? "";
        if (specification.includes("+verbatim"))
          return [name];
        return [`lib${name}.a`, `lib${name}.so`, `lib${name}.dylib`, `${name}.lib`];
      }
      function defaultDirectories(env) {
        const multiarch = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.Mc)("/usr/lib").flatMap(({ name }) => name.includes("-linux-") ? [`/usr/lib/${name}`] : []);
        const listed = (env.LIBRARY_PATH ?? "").split(node_path__WEBPACK_IMPORTED_MODULE_0___default().delimiter).filter(Boolean);
        return [...listed, "/usr/local/lib", "/usr/lib", "/usr/lib64", ...multiarch];
      }
    })
  ),
  /***/
  51324: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        D2: () => (
          /* binding */
          buildsOutsideCheckout
        ),
        /* harmony export */
        EW: () => (
          /* binding */
          checkSettings
        ),
        /* harmony export */
        RL: () => (
          /* binding */
          nameRoots
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1984);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
      var _system_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82005);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
      var _settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70900);
      function buildsOutsideCheckout({ roots, workspaces }) {
        return workspaces.some(({ buildDirectory }) => !(0, _system_paths_js__WEBPACK_IMPORTED_MODULE_5__.FK)(roots.checkout, (0, _system_files_js__WEBPACK_IMPORTED_MODULE_3__.Ye)(buildDirectory) ?? buildDirectory));
      }
      function nameRoots(workspaces, cwd, home) {
        const start = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_3__.Ye)(cwd) ?? cwd;
        const [{ root: first } = { root: start }] = workspaces;
        const checkout = [(0, _system_git_js__WEBPACK_IMPORTED_MODULE_4__._M)(start), (0, _system_git_js__WEBPACK_IMPORTED_MODULE_4__._M)(first), start].find((top) => top && (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_5__.FK)(top, first)) ?? first;
        const roots = {};
        const add = (kind, suffix, directory) => {
          if (Object.values(roots).includes(directory))
            return;
          const taken = Object.keys(roots).filter((name) => name.startsWith(kind + suffix)).length;
          roots[`${kind}${suffix}${taken > 0 && kind + suffix in roots ? `.${taken}` : ""}`] = directory;
        };
        for (const { root, buildDirectory, targetDirectory } of workspaces) {
          const suffix = root === checkout ? "" : `-${(0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.br)((0, _system_paths_js__WEBPACK_IMPORTED_MODULE_5__.df)(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(checkout, root)), 8)}`;
          add("build", suffix, buildDirectory);
          add("target", suffix, targetDirectory);
          add("workspace", suffix, root);
        }
        return { ...roots, checkout, home };
      }
      function checkSettings({ policy, workspaces }) {
        const settings = new _settings_js__WEBPACK_IMPORTED_MODULE_6__.w(policy, workspaces.map(({ root }) => root));
        const members = workspaces.flatMap((workspace) => workspace.members);
        for (const member of members)
          if ((0, _cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_1__.af)(member.metadata).thaw)
            settings.ofLocal(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(member.manifest_path));
        settings.ofDependency("");
      }
    })
  ),
  /***/
  6528: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        X: () => (
          /* binding */
          linkedBy
        )
        /* harmony export */
      });
      function linkedBy(code, sealed = () => false) {
        const linked = /* @__PURE__ */ new Set([code]);
        for (const crate of linked) {
          if (sealed(crate))
            continue;
          for (const dependency of crate.dependencies)
            if (dependency.kind !== "macro")
              linked.add(dependency);
        }
        return [...linked];
      }
    })
  ),
  /***/
  67703: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        R: () => (
          /* binding */
          Crates
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47711);
      var _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2206);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
      class Crates {
        records;
        settings;
        crates = /* @__PURE__ */ new Map();
        macros = /* @__PURE__ */ new Map();
        constructor(records, settings) {
          this.records = records;
          this.settings = settings;
        }
        of(unit) {
          return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_3__.kY)(this.crates, unit, () => {
            const { package: pkg, sources } = this.records.of(unit);
            const role = (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__.kp)(unit.name);
            return {
              package: unit.package,
              name: (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__.Iq)(unit.name),
              version: pkg.version,
              local: pkg.source === "path",
              kind: (0, _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__.tb)(unit) ? "macro" : role === "script" || role === "library" ? role : "other",
              trusted: this.settings.of(pkg).trusted,
              sources,
              dependencies: this.compiledBelow(unit).map((dependency) => this.of(dependency)),
              manifest: node_path__WEBPACK_IMPORTED_MODULE_0___default().join(pkg.root, "Cargo.toml")
            };
          });
        }
        /** Every macro that rustc could load for a unit. This needs no source, unlike finding those that it can name. */
        macrosBelow(unit) {
          return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_3__.kY)(this.macros, unit, () => (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_3__.Am)(this.compiledBelow(unit).flatMap((library) => (0, _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__.tb)(library) ? [library] : this.macrosBelow(library))));
        }
        compiledBelow(unit) {
          return this.records.dependenciesOf(unit).filter((dependency) => !dependency.run);
        }
      }
    })
  ),
  /***/
  31550: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        N: () => (
          /* binding */
          alwaysPrintsRerunIf
        ),
        /* harmony export */
        y: () => (
          /* binding */
          onlyIncludes
        )
        /* harmony export */
      });
      var _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35985);
      function onlyIncludes(source, variable) {
        if (!source.includes(variable))
          return true;
        const { code, strings } = (0, _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_0__.qw)(source);
        const included = [
          ...code.matchAll(/\binclude(?:_str|_bytes)?\s*!\s*[({[]\s*(?:[\w:]*concat\s*!\s*\(\s*)?[\w:]*env\s*!\s*\(\s*"(\d+)"/g)
        ];
        const mentions = strings.filter((text) => text === variable).length;
        return included.filter((match) => strings[Number(match[1])] === variable).length === mentions;
      }
      function alwaysPrintsRerunIf(source) {
        const { code, strings } = (0, _syntax_tokens_js__WEBPACK_IMPORTED_MODULE_0__.qw)(source);
        let depth = 0;
        for (const [token, index] of code.slice(code.search(/\bfn\s+main\b/)).matchAll(/[{}]|\breturn\b|#\[|"(\d+)"/g)) {
          if (token === "{")
            depth++;
          else if (token === "}" ? --depth === 0 : index === void 0)
            return false;
          else if (depth === 1 && /^cargo::?rerun-if-/.test(strings[Number(index)] ?? ""))
            return true;
        }
        return false;
      }
    })
  ),
  /***/
  59915: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        x: () => (
          /* binding */
          PurityScan
        ),
        V: () => (
          /* binding */
          capitalsOf
        )
      });
      var collections = __webpack_require__(72368);
      var crate = __webpack_require__(6528);
      var tokens = __webpack_require__(35985);
      ;
      const STANDARD_MACRO = /^(e?print(ln)?|write(ln)?|format(_args)?|panic|todo|unreachable|unimplemented|(debug_)?assert(_eq|_ne)?|vec|dbg|cfg)$/;
      const KEYWORD = /^(if|while|match|return|in|let|for|else|mut|ref|break)$/;
      class Syntax {
        words;
        closers;
        parents;
        stops;
        lists = /* @__PURE__ */ new Map();
        constructor(words) {
          this.words = words;
          this.closers = new Int32Array(words.length);
          this.parents = new Int32Array(words.length);
          this.stops = new Int32Array(words.length);
          const open = [];
          words.forEach((word, index) => {
            this.closers[index] = index;
            if ((0, tokens.UR)(word))
              this.closers[open.pop() ?? index] = index;
            this.parents[index] = open.at(-1) ?? -1;
            if ((0, tokens.UI)(word))
              open.push(index);
          });
          for (let index = words.length - 1; index >= 0; index--) {
            const word = this.at(index);
            this.stops[index] = word === ";" || (0, tokens.UR)(word) ? index : this.stop(this.after(index));
          }
        }
        at(index) {
          return this.words[index] ?? "";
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
        /** What the commas of a group separate. */
        items(open) {
          return (0, collections.kY)(this.lists, open, () => {
            const items = [];
            const end = this.after(open) - 1;
            let start = open + 1;
            for (let index = start; index < end; index = this.after(index)) {
              if (this.at(index) !== ",")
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
          for (; this.at(end) === "::" && (0, tokens.Eo)(this.at(end + 1)); end += 2)
            segments.push(this.at(end + 1));
          return { segments, end };
        }
        /** Whether a bracket opens the input of a macro that may give its words any meaning. */
        opensForeignMacro(open) {
          const name = this.at(open - 2);
          if (this.at(open - 1) !== "!" || !(0, tokens.UI)(this.at(open)))
            return false;
          return (0, tokens.Eo)(name) && !KEYWORD.test(name) && !STANDARD_MACRO.test(name);
        }
      }
      ;
      const QUOTING = /^((parse_)?quote(_spanned)?|stringify)$/;
      const ITEM = /^(mod|fn|impl|use|struct|enum|trait|type|const|static|extern|unsafe|async|macro_rules)$/;
      const CODE_LIKE = /::|\.\w+\(|\bextern\b/;
      function liveCode(files2) {
        return new Syntax(files2.flatMap((file) => ["{", ...divide(file).live, "}"]));
      }
      function quotedCode(files2) {
        const blocks = files2.flatMap((file) => {
          const { live, quoted } = divide(file);
          const strings = live.flatMap((word) => (0, tokens.tB)(word) ?? []).filter((text) => CODE_LIKE.test(text));
          return [quoted, ...strings.map(tokens.Z9)];
        });
        return new Syntax(blocks.flatMap((words) => ["{", ...words, "}"]));
      }
      function divide(file) {
        const syntax = new Syntax((0, tokens.Z9)(file));
        const redefined = new Set(syntax.words.filter((_word, index) => syntax.has(index - 2, "macro_rules", "!")));
        const live = [];
        const quoted = [];
        for (let index = 0; index < syntax.words.length; ) {
          const word = syntax.at(index);
          const isCall = syntax.at(index + 1) === "!" && (0, tokens.UI)(syntax.at(index + 2));
          if (word === "#" && isOnlyForTests(syntax, index + 1)) {
            index = endOfItem(syntax, index);
          } else if (word === "#" && syntax.has(index + 1, "[", "cfg")) {
            live.push("#", "[", "]");
            index = syntax.after(index + 1);
          } else if (isCall && QUOTING.test(word) && !redefined.has(word)) {
            const end = syntax.after(index + 2);
            live.push(word, "!", "(", ")");
            quoted.push("{");
            for (index += 3; index < end; index++)
              quoted.push(syntax.at(index));
          } else {
            live.push(word);
            index++;
          }
        }
        return { live, quoted };
      }
      function isOnlyForTests(syntax, open) {
        if (syntax.has(open, "[", "test", "]") || syntax.has(open, "[", "cfg", "(", "test", ")"))
          return true;
        return syntax.has(open, "[", "cfg", "(", "all", "(") && syntax.items(open + 4).some(({ start, end }) => end === start + 1 && syntax.at(start) === "test");
      }
      function endOfItem(syntax, attribute) {
        let index = attribute;
        while (syntax.has(index, "#", "["))
          index = syntax.after(index + 1);
        if (syntax.at(index) === "pub")
          index = syntax.at(index + 1) === "(" ? syntax.after(index + 1) : index + 1;
        const isItem = ITEM.test(syntax.at(index));
        for (const stop = syntax.stop(index); index < stop; index = syntax.after(index)) {
          if (syntax.at(index) === "{" || !isItem && syntax.at(index) === ",")
            return syntax.after(index);
        }
        return index;
      }
      var toml = __webpack_require__(1984);
      ;
      function dependencyNames(crate2, manifest) {
        const entries = entriesIn(manifest);
        const packages = new Set(crate2.dependencies.map((dependency) => dependency.package));
        const unmatched = [...entries].filter(([, name]) => !packages.has(name));
        return {
          listed: new Set([...entries.keys()].map(asCrateName)),
          of: (dependency) => {
            const matched = [...entries].filter(([, name]) => name === dependency.package);
            return [
              dependency.name,
              ...(matched.length > 0 ? matched : unmatched).map(([key]) => asCrateName(key))
            ];
          }
        };
      }
      function entriesIn(manifest) {
        const tables = [manifest, ...Object.values((0, toml.af)(manifest, "target"))].flatMap((parent) => ["", "dev-", "dev_", "build-", "build_"].map((kind) => (0, toml.af)(parent, `${kind}dependencies`)));
        const entries = /* @__PURE__ */ new Map();
        for (const [key, entry] of tables.flatMap(Object.entries))
          entries.set(key, (0, toml.$6)(entry, "package") ?? entries.get(key) ?? key);
        return entries;
      }
      function asCrateName(key) {
        return key.replaceAll("-", "_");
      }
      ;
      const KEPT_SEGMENTS = 8;
      function importsOf(syntax) {
        const imports = [];
        for (let index = 0; index < syntax.words.length; index++) {
          const isUse = syntax.at(index) === "use" && syntax.at(index + 1) !== "<";
          if (!isUse && !syntax.has(index, "extern", "crate"))
            continue;
          const { leaves, end } = readTree(syntax, index + (isUse ? 1 : 2));
          const exported = /^(pub$|\$)/.test(syntax.at(index - 1));
          const statement = { start: index, end };
          for (const leaf of leaves)
            imports.push({ ...leaf, exported, statement });
          index = end - 1;
        }
        return imports;
      }
      function readTree(syntax, start) {
        const top = { root: "", segments: [], name: "" };
        const leaves = [];
        const branches = [];
        let leaf = top;
        for (let index = start; ; index++) {
          const word = syntax.at(index);
          if (word === "{") {
            leaf = { ...leaf, name: "" };
            branches.push(leaf);
          } else if (word === "as" && (0, tokens.Eo)(syntax.at(index + 1))) {
            leaf = { ...leaf, name: syntax.at(++index) };
          } else if (word === "*" || word === "self" && leaf.root !== "") {
            leaf = { ...leaf, name: word === "*" ? word : leaf.segments.at(-1) ?? "" };
          } else if ((0, tokens.Eo)(word)) {
            leaf = {
              root: leaf.root || word,
              segments: [...leaf.segments, word].slice(-KEPT_SEGMENTS),
              name: word
            };
          } else if ((word === "," || word === "}") && branches.length > 0) {
            if (leaf.name !== "")
              leaves.push(leaf);
            if (word === "}")
              branches.pop();
            leaf = branches.at(-1) ?? top;
          } else if (word !== "::") {
            if (word !== ";" && leaf.root !== "")
              leaves.push({ ...leaf, name: "*" });
            else if (leaf.name !== "")
              leaves.push(leaf);
            return { leaves, end: index };
          }
        }
      }
      function declaredBy(syntax, ...keywords) {
        return new Set(syntax.words.filter((_word, index) => keywords.includes(syntax.at(index - 1))));
      }
      ;
      const BUILT_IN = /^(crate|self|super|std|core|alloc|proc_macro)$/;
      function exportedDependencies(library, syntax, manifest) {
        const dependencies = dependencyNames(library, manifest);
        const imports = importsOf(syntax);
        const byName = (0, collections.$z)(imports, ({ name }) => name);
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
        const known = /* @__PURE__ */ new Set([
          ...declaredBy(syntax, "mod", "enum"),
          ...dependencies.listed,
          ...library.dependencies.map(({ name }) => name)
        ]);
        const isImported = (root) => byName.get(root)?.some((entry) => entry.root !== root) ?? false;
        if ([...roots].some((root) => !BUILT_IN.test(root) && !known.has(root) && !isImported(root)))
          return library.dependencies;
        const mentioned = wordsOfExportedMacros(syntax);
        return library.dependencies.filter((crate2) => dependencies.of(crate2).some((name) => roots.has(name) || mentioned.has(name)));
      }
      function wordsOfExportedMacros(syntax) {
        const words = /* @__PURE__ */ new Set();
        let isExported = false;
        for (let index = 0, end = 0; index < syntax.words.length; index++) {
          const word = syntax.at(index);
          if (index < end)
            words.add(word);
          else if (word === "macro_export")
            isExported = true;
          else if (word === "macro_rules" && isExported)
            [end, isExported] = [syntax.after(index + 3), false];
        }
        return words;
      }
      ;
      class Nameable {
        sources;
        exports = /* @__PURE__ */ new Map();
        leads = /* @__PURE__ */ new Map();
        constructor(sources) {
          this.sources = sources;
        }
        in(unit) {
          const nameable = new Set(unit.dependencies);
          for (const crate2 of nameable)
            for (const exported of this.exportsOf(crate2))
              nameable.add(exported);
          return [...nameable];
        }
        /** Only the dependencies that lead to a macro matter, which spares reading most libraries. */
        exportsOf(library) {
          return (0, collections.kY)(this.exports, library, () => {
            if (library.kind === "macro" || !this.leadsToMacro(library))
              return [];
            const texts = this.sources.code(library);
            const exported = texts ? exportedDependencies(library, liveCode(texts), (0, toml.D7)(library.manifest)) : library.dependencies;
            return exported.filter((crate2) => this.leadsToMacro(crate2));
          });
        }
        leadsToMacro(crate2) {
          return (0, collections.kY)(this.leads, crate2, () => crate2.kind === "macro" || crate2.dependencies.some((dependency) => this.leadsToMacro(dependency)));
        }
      }
      var files = __webpack_require__(31650);
      ;
      const LARGEST_FILE = 256 * 1024 * 1024;
      class Sources {
        texts = /* @__PURE__ */ new Map();
        rust = /* @__PURE__ */ new Map();
        text(file) {
          return (0, collections.kY)(this.texts, file, () => ((0, files.dJ)(file)?.size ?? 0) > LARGEST_FILE ? void 0 : (0, files.yR)(file));
        }
        all(crate2) {
          return this.read(crate2.sources);
        }
        /** The files that are not named like Rust. */
        data(crate2) {
          const files2 = crate2.sources.slice(1).filter((file) => !file.endsWith(".rs"));
          return files2.length === 0 ? [] : this.read(files2);
        }
        /** Without data such as a README, unless the crate may compile a file that is not named like Rust. */
        code(crate2) {
          return (0, collections.kY)(this.rust, crate2, () => {
            const texts = this.read(crate2.sources.filter((file, index) => index === 0 || file.endsWith(".rs")));
            const hasOthers = texts !== void 0 && texts.length < crate2.sources.length;
            return hasOthers && texts.some(compilesOtherFiles) ? this.all(crate2) : texts;
          });
        }
        read(files2) {
          const texts = files2.flatMap((file) => this.text(file) ?? []);
          return files2.length > 0 && texts.length === files2.length ? texts : void 0;
        }
      }
      function compilesOtherFiles(text) {
        if (!/\binclude\b|\bpath\s*=/.test(text))
          return false;
        const syntax = new Syntax((0, tokens.Z9)(text));
        const isRust = (index) => (0, tokens.tB)(syntax.at(index))?.endsWith(".rs") ?? false;
        return syntax.words.some((word, index) => {
          if (word === "path" && syntax.at(index + 1) === "=")
            return /^[[,]$/.test(syntax.at(index - 1)) && !isRust(index + 2);
          if (word !== "include" || syntax.at(index + 1) !== "!")
            return false;
          const end = syntax.after(index + 2);
          return !isRust(end - 2) && !(syntax.at(end - 2) === ")" && isRust(end - 3));
        });
      }
      ;
      const WALKS_ENVIRONMENT = /^(vars_os|_{0,2}environ|_NSGetEnviron|GetEnvironmentStrings[AW]?)$/;
      const SYSTEM_CALL = /\b(syscall|sysenter|svc|swi|ecall|scv?)\b|\bint\s+\$*(0x80|80h|128)/i;
      function walksEnvironment(texts) {
        const suspects = texts.filter((text) => /\bvars(_os)?\b|[eE]nviron\b|GetEnvironmentStrings/.test(text));
        const syntax = liveCode(suspects);
        const imports = importsOf(syntax);
        const hasGlob = imports.some(({ name }) => name === "*") && texts.some((text) => /\benv\b/.test(text));
        const isDeclared = (index) => syntax.at(index - 1) === "fn" || syntax.has(index - 2, "pub", "static") || syntax.has(index - 3, "pub", "static", "mut");
        const isFunction = (index) => syntax.at(index - 1) === "::" || hasGlob && syntax.at(index + 1) === "(" && !/^(\.|fn)$/.test(syntax.at(index - 1));
        return imports.some(({ segments }) => segments.at(-1) === "vars") || syntax.words.some((word, index) => WALKS_ENVIRONMENT.test(word) && !isDeclared(index) || word === "vars" && isFunction(index));
      }
      function isRawCallLibrary({ package: name, dependencies }) {
        if (name === "rustix")
          return dependencies.some((crate2) => crate2.package === "linux-raw-sys");
        return /^(sc|syscalls?|linux-syscalls?|nc)$/.test(name);
      }
      function hasSystemCallInAssembly(code, data) {
        const syntax = liveCode(code.filter((text) => /asm\s*!/.test(text)));
        if (!syntax.words.some((word, index) => /(^|_)asm$/.test(word) && syntax.at(index + 1) === "!"))
          return false;
        const strings = liveCode(code).words.flatMap((word) => (0, tokens.tB)(word) ?? []);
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
      ;
      const MODULES = /* @__PURE__ */ new Map([
        ["fs", ["read files", /^$/]],
        ["process", ["run programs", /^(abort|exit)$/]],
        ["net", ["use the network", /^(Ip(v[46])?Addr|SocketAddr(V[46])?|AddrParseError)$/]],
        ["os", ["call the operating system", /^(raw|(unix|windows|wasi)::ffi)(::|$)/]],
        ["env", ["ask about its process", /^(vars?(_os)?|VarError|consts)(::|$)/]]
      ]);
      const CALLS = [
        [
          /^((try_)?exists|is_(file|dir|symlink)|(symlink_)?metadata|read_(dir|link)|canonicalize|absolute|stdin)$/,
          "read files"
        ],
        [/^(now|elapsed)$/, "read the clock"]
      ];
      const UNFOLLOWED = "use the standard library in a way that cannot be followed";
      function waysOutOf(syntax) {
        const found = { variables: [], any: false };
        const imports = importsOf(syntax);
        for (const { root, segments, name, statement } of imports) {
          if (root === "std" && (syntax.at(statement.end) !== ";" || segments.some((each) => each.startsWith("$"))))
            found.what ??= UNFOLLOWED;
          const at = segments.findIndex((segment) => MODULES.has(segment));
          const member = segments.slice(at + 1).join("::");
          if (at >= 0 && (member || name !== segments[at]))
            found.what ??= refusalOf(segments[at], member);
          found.any ||= segments[at] === "env" && member.startsWith("var");
          found.what ??= CALLS.find(([names]) => names.test(segments.at(-1) ?? ""))?.[1];
        }
        const own = syntax.words.some((word) => /^(Path|PathBuf|SystemTime|UNIX_EPOCH|stdin)$/.test(word)) ? /* @__PURE__ */ new Set() : declaredBy(syntax, "fn");
        const ends = new Map(imports.map(({ statement }) => [statement.start, statement.end]));
        for (let index = 0; index < syntax.words.length; index = ends.get(index) ?? index + 1) {
          const [before, word, after] = [syntax.at(index - 1), syntax.at(index), syntax.at(index + 1)];
          if (after === "::" && MODULES.has(word)) {
            const { segments, end } = syntax.path(index);
            found.what ??= refusalOf(word, segments.slice(1, word === "os" ? 3 : 2).join("::"));
            const name = syntax.at(end) === "(" && syntax.at(end + 2) === ")" ? (0, tokens.tB)(syntax.at(end + 1)) : void 0;
            const asks = word === "env" && segments[1]?.startsWith("var");
            if (asks && name !== void 0)
              found.variables.push(name);
            else if (asks)
              found.any = true;
          }
          if ((before === "::" || before === "." && after === "(") && !own.has(word))
            found.what ??= CALLS.find(([names]) => names.test(word))?.[1];
          if (word === "std" && (after === "::" ? syntax.at(index + 2).startsWith("$") : /^[,)]$/.test(after) && syntax.opensForeignMacro(syntax.parent(index))))
            found.what ??= UNFOLLOWED;
          if (word === "extern" && syntax.at(index + ((0, tokens.tB)(after) === void 0 ? 1 : 2)) === "{")
            found.what ??= "call the operating system";
        }
        return found;
      }
      function refusalOf(module2, member) {
        const [what, harmless] = MODULES.get(module2 ?? "") ?? [];
        return member && harmless?.test(member) ? void 0 : what;
      }
      ;
      const UNREADABLE = {
        what: "do anything, since its source cannot be read",
        variables: [],
        any: true
      };
      const CAPITALS = /(?<="|\$\{?)([A-Z_][A-Z0-9_]+\b|[a-z]+_[a-z0-9_]*(?="))/g;
      const ASKS_PROCESSOR = /_feature_detected\s*!|__cpuid|"cpuid"|\b(raw_cpuid|cpufeatures)::|getauxval|__builtin_cpu_/;
      class PurityScan {
        sources = new Sources();
        nameable = new Nameable(this.sources);
        purities = /* @__PURE__ */ new Map();
        waysOut = /* @__PURE__ */ new Map();
        capitals = /* @__PURE__ */ new Map();
        answers = /* @__PURE__ */ new Map();
        /** The script with every library that it links, and what the macros that expand in them may have put there. */
        ofScript(script) {
          return this.ofCode(script);
        }
        ofMacrosIn(unit) {
          return together(this.macrosIn(unit), (macro) => this.ofCode(macro));
        }
        /** The macros that a crate can name: those that it depends on, and those that its libraries pass on. */
        macrosIn(unit) {
          return this.nameable.in(unit).filter(({ kind }) => kind === "macro");
        }
        /** Whether the code, or a library that it links, may walk the whole environment. */
        listsEnvironment(code) {
          return this.anyLinked(code, "lists the environment", (crate2) => {
            const texts = this.sources.code(crate2);
            return !texts || walksEnvironment(texts);
          });
        }
        /** Whether the code, or a library that it links, may make system calls without libc. */
        makesRawCalls(code) {
          return this.anyLinked(code, "makes raw calls", (crate2) => {
            if (isRawCallLibrary(crate2))
              return true;
            const texts = this.sources.code(crate2);
            return !texts || hasSystemCallInAssembly(texts, () => this.sources.data(crate2));
          });
        }
        /** Those of the names that stand as whole words in the code, or in a library that it links. */
        mentions(code, names) {
          return names.filter((name) => this.anyLinked(code, `mentions ${name}`, (crate2) => this.sources.all(crate2)?.some((text) => hasWord(text, name)) ?? true));
        }
        /** The strings that could name variables, in the code or in a library that it links. */
        capitalsIn(code) {
          return (0, crate.X)(code).flatMap((crate2) => (0, collections.kY)(this.capitals, crate2, () => (0, collections.Am)(this.sources.all(crate2)?.flatMap(capitalsOf) ?? [])));
        }
        /** Whether the code, or a library that it calls by itself, may ask the processor what it can do. */
        asksProcessor(code, withLibraries) {
          const near = withLibraries ? (0, crate.X)(code, (crate2) => crate2 !== code && !crate2.local) : [code];
          return near.some((crate2) => this.answer(crate2, "asks the processor", () => this.sources.code(crate2)?.some((text) => ASKS_PROCESSOR.test(text)) ?? true));
        }
        ofCode(code) {
          return (0, collections.kY)(this.purities, code, () => together(untrustedIn(code), (crate2) => {
            const own = purityOf(code, crate2, this.waysOutOf(crate2, liveCode));
            if (!own.pure)
              return own;
            const expanded = together(this.macrosIn(crate2), (macro) => this.ofOutput(code, macro));
            return expanded.pure ? together([own, expanded], (purity) => purity) : { ...expanded, code: code.package };
          }));
        }
        /** What a macro may have put into a crate that runs as part of `code`. An impure one could put anything. */
        ofOutput(code, macro) {
          const expansion = this.ofCode(macro);
          if (!expansion.pure)
            return expansion;
          return together(untrustedIn(macro), (crate2) => purityOf(code, crate2, this.waysOutOf(crate2, quotedCode)));
        }
        waysOutOf(crate2, part) {
          return (0, collections.kY)((0, collections.kY)(this.waysOut, crate2, () => /* @__PURE__ */ new Map()), part, () => {
            const texts = this.sources.code(crate2);
            if (!texts)
              return UNREADABLE;
            const isRaw = hasSystemCallInAssembly(texts, () => this.sources.data(crate2));
            return isRaw ? { ...UNREADABLE, what: "call the operating system" } : waysOutOf(part(texts));
          });
        }
        anyLinked(code, question, test) {
          return (0, crate.X)(code).some((crate2) => this.answer(crate2, question, () => test(crate2)));
        }
        answer(crate2, question, compute) {
          const answers = (0, collections.kY)(this.answers, crate2, () => /* @__PURE__ */ new Map());
          return (0, collections.kY)(answers, question, compute);
        }
      }
      function capitalsOf(text) {
        return text.match(CAPITALS)?.map((word) => word.toUpperCase()) ?? [];
      }
      function untrustedIn(code) {
        const linked = (0, crate.X)(code, (crate2) => crate2.trusted);
        return linked.filter(({ trusted }) => !trusted);
      }
      function purityOf(code, through, { what, variables, any }) {
        return what === void 0 ? { pure: true, variables, anyVariable: any } : { pure: false, code: code.package, through: through.package, what };
      }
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
          variables: (0, collections.Am)(pure.flatMap(({ variables }) => variables)).sort(),
          anyVariable: pure.some(({ anyVariable }) => anyVariable)
        };
      }
    })
  ),
  /***/
  35985: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Eo: () => (
          /* binding */
          isName
        ),
        /* harmony export */
        UI: () => (
          /* binding */
          opens
        ),
        /* harmony export */
        UR: () => (
          /* binding */
          closes
        ),
        /* harmony export */
        Z9: () => (
          /* binding */
          wordsOf
        ),
        /* harmony export */
        qw: () => (
          /* binding */
          tokenize
        ),
        /* harmony export */
        tB: () => (
          /* binding */
          stringIn
        )
        /* harmony export */
      });
      const MARK = /\/\/|\/\*|\b[bc]?r(#{0,255})"|"|'(?:\\.[^'\n]{0,16}|[\ud800-\udbff][\udc00-\udfff]|[^\\'\n])'/g;
      const WORD = /(?:r#|[$'])?[\w\u00c0-\u1fff\u3001-\ufefe]+|::|[-=]>|==|\.\.|\S/g;
      const ESCAPES = { n: "\n", r: "\r", t: "	", 0: "\0" };
      function tokenize(source) {
        const strings = [];
        let code = "";
        for (const { kind, text } of piecesOf(source)) {
          if (kind === "code")
            code += text;
          else if (kind === "string")
            code += `"${strings.push(text) - 1}"`;
        }
        return { code, strings };
      }
      function wordsOf(source) {
        const words = [];
        let depth = 0;
        for (const { kind, text } of piecesOf(source)) {
          if (kind !== "code")
            words.push(kind === "string" ? `"${text}` : "'");
          else {
            for (const word of text.match(WORD) ?? []) {
              if (opens(word))
                depth++;
              else if (closes(word) && depth === 0)
                continue;
              else if (closes(word))
                depth--;
              words.push(word === "$crate" ? "crate" : word.startsWith("r#") ? word.slice(2) : word);
            }
          }
        }
        for (; depth > 0; depth--)
          words.push("}");
        return words;
      }
      function opens(word) {
        return word === "(" || word === "[" || word === "{";
      }
      function closes(word) {
        return word === ")" || word === "]" || word === "}";
      }
      function isName(word) {
        return /^\$?[A-Za-z_\u00c0-\uffff]/.test(word);
      }
      function stringIn(word) {
        return word.startsWith('"') ? word.slice(1) : void 0;
      }
      function* piecesOf(source) {
        for (let position = 0; ; ) {
          MARK.lastIndex = position;
          const match = MARK.exec(source);
          yield { kind: "code", text: source.slice(position, match?.index) };
          if (!match)
            return;
          position = match.index + match[0].length;
          if (match[0] === "//") {
            const end = source.indexOf("\n", position);
            position = end < 0 ? source.length : end;
          } else if (match[0] === "/*") {
            position = endOfComment(source, position);
          } else if (match[0] === '"' || match[1] !== void 0) {
            const closing = `"${match[1] ?? ""}`;
            const end = match[1] === void 0 ? endOfString(source, position) : source.indexOf(closing, position);
            const text = source.slice(position, end < 0 ? void 0 : end);
            yield { kind: "string", text: match[1] === void 0 ? unescape(text) : text };
            position = end < 0 ? source.length : end + closing.length;
          } else {
            yield { kind: "character", text: match[0] };
          }
        }
      }
      function endOfString(source, start) {
        for (let index = start; index < source.length; index++) {
          if (source[index] === '"')
            return index;
          if (source[index] === "\\")
            index++;
        }
        return -1;
      }
      function endOfComment(source, start) {
        const marks = /\/\*|\*\//g;
        marks.lastIndex = start;
        for (let depth = 1; depth > 0; ) {
          const mark = marks.exec(source);
          if (!mark)
            return source.length;
          depth += mark[0] === "/*" ? 1 : -1;
        }
        return marks.lastIndex;
      }
      function unescape(text) {
        return text.replace(/\\(?:\r?\n\s*|u\{([\da-f]{1,5})\}|x([\da-f]{2})|(.))/gi, (_all, unicode, byte, char) => {
          const point = unicode ?? byte;
          return point ? String.fromCodePoint(parseInt(point, 16)) : char ? ESCAPES[char] ?? char : "";
        });
      }
    })
  ),
  /***/
  46365: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        KQ: () => (
          /* binding */
          recordedInputs
        ),
        /* harmony export */
        KU: () => (
          /* binding */
          isGits
        ),
        /* harmony export */
        SW: () => (
          /* binding */
          manifestFieldsOf
        ),
        /* harmony export */
        oV: () => (
          /* binding */
          watchedBy
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _cargo_build_dir_mounts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20339);
      var _cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(78130);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
      var _native_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(84338);
      var _state_variables_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27330);
      function recordedInputs(unit, records, settings, env) {
        const { package: pkg, sources, script, variables, tracked } = records.of(unit);
        const { rustflags = [], precalculated } = unit.fingerprint ?? {};
        const local = pkg.source === "path";
        const inputs = sources.filter((source) => isCheckable(source, unit, records) && !isGits(source, records)).map((source) => ({ kind: "file", origin: "source", path: source }));
        for (const watched of watchedBy(unit, records).filter((file) => !isGits(file, records))) {
          inputs.push({ kind: "file", origin: "watched", path: watched });
          if ((0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.dJ)(watched)?.isDirectory())
            inputs.push({ kind: "tree", origin: "watched", path: watched, selection: "all" });
        }
        if (precalculated !== void 0 && (local ? !settings.guard : pkg.source === "vendored")) {
          inputs.push({ kind: "tree", origin: "whole-package", path: pkg.root, selection: "package" });
        }
        const unwatched = ({ name }) => /^CARGO_PKG_(?!NAME|VERSION)/.test(name) && !tracked.some((other) => other.name === name);
        if (local && variables.some(unwatched)) {
          inputs.push(...manifestFieldsOf(pkg));
        }
        for (const wanted of script ? (0, _native_js__WEBPACK_IMPORTED_MODULE_4__.pX)(script, [pkg.cwd, pkg.root], env) : [])
          if ("path" in wanted)
            inputs.push(...locate(wanted.path, unit, records).map((file) => ({ ...wanted, path: file })));
        if (local && !script)
          inputs.push(...(0, _native_js__WEBPACK_IMPORTED_MODULE_4__.pX)((0, _cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_6__.PP)(rustflags), [pkg.cwd], env));
        if (!script)
          inputs.push(...namedToolFiles(rustflags, pkg, records.project));
        if (rustflags.some((flag) => flag.includes("target-cpu=native")))
          inputs.push({ kind: "cpu", subject: "" });
        inputs.push(...clippySettings(records.of(unit), records.project));
        if (settings.inputs.length > 0)
          inputs.push({ kind: "tree", origin: "declared", path: pkg.root, selection: "declared" });
        return [
          { kind: "settings", subject: local ? pkg.root : pkg.name },
          ...inputs.filter((wanted) => !("path" in wanted) || !(records.isDownloaded(wanted.path) || records.isGenerated(unit, wanted.path)))
        ];
      }
      function isGits(file, records) {
        return /\/\.git(\/|$)/.test((0, _system_paths_js__WEBPACK_IMPORTED_MODULE_3__.df)(file)) && !records.isDownloaded(file);
      }
      function manifestFieldsOf({ root, workspaceRoot }) {
        return [
          { kind: "package-fields", subject: root },
          { kind: "workspace-fields", subject: workspaceRoot }
        ];
      }
      function namedToolFiles(rustflags, pkg, { rustcWrappers, roots }) {
        const flagFiles = rustflags.flatMap((flag) => flag.startsWith("@") ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(pkg.cwd, flag.slice(1)) : []);
        return [...rustcWrappers.filter((file) => !(0, _state_variables_js__WEBPACK_IMPORTED_MODULE_5__.py)(file, roots.checkout)), ...flagFiles].filter((file) => pkg.source === "path" || (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_3__.FK)(roots.checkout, file)).map((file) => ({ kind: "file", origin: "tool", path: file }));
      }
      function clippySettings({ variables, package: pkg }, { roots }) {
        if (!variables.some(({ name }) => name === "CLIPPY_ARGS"))
          return [];
        const start = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(pkg.cwd, variables.find(({ name }) => name === "CLIPPY_CONF_DIR")?.value ?? pkg.root);
        return (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_3__.T1)(start).flatMap((directory) => ["clippy.toml", ".clippy.toml"].map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, name))).filter((file) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_3__.FK)(roots.checkout, file) || (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_3__.FK)(start, file) || (0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.dJ)(file)).map((file) => ({ kind: "file", origin: "clippy", path: file }));
      }
      function watchedBy(unit, records) {
        const { root } = records.of(unit).package;
        return (unit.fingerprint?.watchedPaths ?? []).flatMap((file) => locate((0, _system_paths_js__WEBPACK_IMPORTED_MODULE_3__.oB)(root, file), unit, records));
      }
      function locate(file, unit, records) {
        const here = (0, _cargo_build_dir_mounts_js__WEBPACK_IMPORTED_MODULE_1__.Q9)(records.of(unit).mounts, file) ?? file;
        return isCheckable(here, unit, records) ? [here] : [];
      }
      function isCheckable(file, unit, records) {
        const { roots, excluded } = records.project;
        if (!(0, _cargo_build_dir_mounts_js__WEBPACK_IMPORTED_MODULE_1__.BX)(records.of(unit).mounts))
          return true;
        if ([roots.checkout, ...excluded].some((root) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_3__.FK)(root, file)))
          return true;
        if ((0, _cargo_build_dir_mounts_js__WEBPACK_IMPORTED_MODULE_1__.Nv)(file))
          return false;
        throw new Error(`it was built in a container and read ${(0, _system_paths_js__WEBPACK_IMPORTED_MODULE_3__.df)(file)}, which cannot be checked from outside`);
      }
    })
  ),
  /***/
  54953: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        x: () => (
          /* binding */
          NotOurs
        ),
        f: () => (
          /* binding */
          UnitRecords
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var dep_info_binary = __webpack_require__(36811);
      var dep_info_text = __webpack_require__(13641);
      var layout = __webpack_require__(47711);
      var build_dir_mounts = __webpack_require__(20339);
      var script_output = __webpack_require__(78130);
      var units = __webpack_require__(2206);
      var collections = __webpack_require__(72368);
      var files = __webpack_require__(31650);
      var paths = __webpack_require__(69145);
      var toml = __webpack_require__(1984);
      var workspace = __webpack_require__(89699);
      ;
      class Packages {
        workspaces;
        home;
        names = /* @__PURE__ */ new Map();
        members = /* @__PURE__ */ new Map();
        constructor(workspaces, home) {
          this.workspaces = workspaces;
          this.home = home;
          for (const member of workspaces.flatMap((workspace2) => workspace2.members)) {
            const found = { root: external_node_path_default().dirname(member.manifest_path), version: member.version };
            for (const target of member.targets)
              this.members.set(`${member.name} ${external_node_path_default().resolve(target.src_path)}`, found);
          }
        }
        /** `output` is any of the unit's files, and tells which workspaces could have built it. */
        find(name, crateRoot, output) {
          const found = (0, workspace.eW)(this.workspaces, output).flatMap((workspace2) => this.findIn(workspace2.root, name, crateRoot) ?? []);
          return found.every((candidate) => candidate.root === found[0]?.root) ? found[0] : void 0;
        }
        findIn(workspaceRoot, name, crateRoot) {
          const file = external_node_path_default().resolve((0, paths.oB)(workspaceRoot, crateRoot));
          const [area, kind, first = "", second = ""] = (0, paths.Gz)(this.home, file)?.split("/") ?? [];
          if (area === "registry" && kind === "src") {
            const root2 = external_node_path_default().join(this.home, area, kind, first, second);
            return {
              name,
              root: root2,
              source: "registry",
              version: second.slice(name.length + 1),
              cwd: root2,
              workspaceRoot
            };
          }
          const member = this.members.get(`${name} ${file}`);
          const root = member?.root ?? (0, paths.T1)(external_node_path_default().dirname(file)).find((directory) => this.nameAt(directory) === name);
          if (area === "git" && kind === "checkouts") {
            const known = root ?? external_node_path_default().join(this.home, area, kind, first, second);
            return { name, root: known, source: "git", version: second, cwd: known, workspaceRoot };
          }
          if (root === void 0)
            return void 0;
          const relative = !external_node_path_default().isAbsolute(crateRoot);
          const source = !relative && (0, files.$1)(external_node_path_default().join(root, ".cargo-checksum.json")) ? "vendored" : "path";
          return {
            name,
            root,
            source,
            version: member?.version,
            cwd: relative ? workspaceRoot : root,
            workspaceRoot
          };
        }
        nameAt(directory) {
          return (0, collections.kY)(this.names, directory, () => (0, toml.$6)((0, toml.D7)(external_node_path_default().join(directory, "Cargo.toml")), "package", "name"));
        }
      }
      var errors = __webpack_require__(76578);
      ;
      class NotOurs extends Error {
      }
      class UnitRecords {
        scan;
        project;
        packages;
        known = /* @__PURE__ */ new Map();
        constructor(scan, project) {
          this.scan = scan;
          this.project = project;
          this.packages = new Packages(project.workspaces, project.roots.home);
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
          return read instanceof Error ? void 0 : read;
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
          return unit.deps.flatMap((id2) => this.scan.units.get(id2) ?? []);
        }
        /** The units reachable from one, itself first. `through` limits which are entered. */
        closure(unit, through = () => true) {
          const reached = /* @__PURE__ */ new Set([unit]);
          for (const next of reached)
            for (const dependency of this.dependenciesOf(next))
              if (through(dependency))
                reached.add(dependency);
          return [...reached];
        }
        /** The compiled script that a run ran. */
        scriptOf(run) {
          return this.dependenciesOf(run).find((dependency) => (0, layout.kp)(dependency.name) === "script");
        }
        /** Sources that Cargo downloaded are fixed by the lockfile. */
        isDownloaded(file) {
          return ["registry", "git"].some((area) => (0, paths.FK)(`${this.project.roots.home}/${area}`, file));
        }
        /** Whether a path lies in the OUT_DIR of this unit or of one that it depends on. */
        isGenerated(unit, file) {
          const holds = ({ run }) => run !== void 0 && (0, paths.FK)(run.outDirectory, file);
          if (!this.project.excluded.some((root) => (0, paths.FK)(root, file)) || this.leadsOut(file))
            return false;
          return holds(unit) || this.dependenciesOf(unit).some(holds) || this.closure(unit).some(holds);
        }
        /** Whether a link in a build directory, as a script may make, leads a path out of it. */
        leadsOut(file) {
          const real = (0, files.Ye)(file) ?? file;
          const tops = real === file ? [] : this.project.workspaces.flatMap(workspace.fy);
          return tops.length > 0 && !this.isDownloaded(real) && !tops.some((top) => (0, paths.FK)((0, files.Ye)(top) ?? top, real));
        }
        attempt(unit) {
          return (0, collections.kY)(this.known, unit, () => {
            try {
              return unit.run ? this.readRun(unit, unit.run) : this.readCompiled(unit);
            } catch (error) {
              return error instanceof NotOurs ? error : new Error((0, errors.bD)(error));
            }
          });
        }
        readCompiled(unit) {
          const file = (0, units.OH)(unit);
          if (!file)
            throw new Error("rustc's dep-info for it was not found");
          const depInfo = (0, dep_info_text.k)(external_node_fs_default().readFileSync(file, "utf8"));
          const binary = (0, dep_info_binary.C)(external_node_fs_default().readFileSync((0, layout.Q6)(unit.hashFile).depInfo));
          const [crateRoot = ""] = depInfo.sources;
          const isPath = binary.files.some((entry) => (0, paths.df)(crateRoot).endsWith(`/${(0, paths.df)(entry.path)}`));
          const mounts = {
            build: this.buildMountOf(depInfo.outputs.find((output) => output.endsWith(".d")) ?? "", file),
            home: isPath ? void 0 : (0, build_dir_mounts.xb)(crateRoot, this.project.roots.home)
          };
          const here = (source) => (0, build_dir_mounts.Q9)(mounts, source) ?? source;
          const found = this.packages.find(unit.package, here(crateRoot), file);
          if (!found)
            throw new NotOurs("it belongs to none of the workspaces");
          const sources = depInfo.sources.map((source) => (0, paths.oB)(found.cwd, here(source)));
          return {
            package: found,
            sources,
            variables: depInfo.variables,
            tracked: binary.variables,
            mounts,
            depInfo
          };
        }
        readRun(unit, { stdout, rootOutput, outDirectory }) {
          const compiled = this.scriptOf(unit);
          const tracked = unit.fingerprint?.watchedVariables ?? [];
          const script = (0, script_output.uF)((0, files.yR)(stdout) ?? "");
          const root = this.project.roots.home;
          const overridden = {
            name: unit.package,
            root,
            source: "registry",
            cwd: root,
            workspaceRoot: root
          };
          if (!compiled && !unit.fingerprint?.precalculated?.startsWith("overridden"))
            throw new Error("its build script was not found");
          const found = compiled ? this.of(compiled).package : overridden;
          const mounts = {
            build: this.buildMountOf((0, files.yR)(rootOutput) ?? "", outDirectory),
            home: compiled && this.of(compiled).mounts.home
          };
          return {
            package: found,
            sources: [],
            variables: [...tracked, ...script.variables],
            tracked,
            mounts,
            script
          };
        }
        buildMountOf(seen, here) {
          const directory = this.project.workspaces.flatMap(workspace.fy).find((candidate) => (0, paths.FK)(candidate, here));
          return (0, build_dir_mounts.IB)(seen, here, directory ?? external_node_path_default().dirname(here));
        }
      }
    })
  ),
  /***/
  2897: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        E: () => (
          /* binding */
          NO_FILES
        ),
        /* harmony export */
        e: () => (
          /* binding */
          replay
        )
        /* harmony export */
      });
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72368);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31650);
      const NO_FILES = /^\/(proc|sys|dev(?!\/shm\/))(\/|$)/;
      function replay(events) {
        const reads = [];
        const top = { entries: /* @__PURE__ */ new Map() };
        const links = /* @__PURE__ */ new Map();
        const areLinks = /* @__PURE__ */ new Map();
        const placeOf = (file) => file.split("/").reduce((place, name) => (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_1__.kY)(place.entries, name, () => ({ entries: /* @__PURE__ */ new Map() })), top);
        const isOwn = (file) => {
          let place = top;
          for (const name of file.split("/"))
            if (place?.made !== "directory")
              place = place?.entries.get(name);
          return place?.made !== void 0;
        };
        const make = (file, write) => Object.assign(placeOf(file), { made: write.kind === "made-directory" ? "directory" : "file", write });
        const remove = (file, event) => {
          placeOf(file).write = isOwn(file) ? void 0 : event;
        };
        const rename = (from, to, event) => {
          if (!isOwn(from))
            reads.push({ ...event, kind: "read", text: from });
          const old = placeOf(from);
          const moved = make(to, { ...event, kind: old.made === "directory" ? "made-directory" : "made" });
          if (moved === old)
            return;
          [moved.entries, old.entries] = [old.entries, /* @__PURE__ */ new Map()];
          remove(from, { ...event, kind: "removed" });
        };
        for (const event of events) {
          if (event.kind === "untraceable" || !event.text.startsWith("/") || NO_FILES.test(event.text))
            continue;
          const [first = "", second = ""] = event.text.split("");
          const file = withoutDots(first, areLinks);
          if (event.kind === "linked")
            links.set(file, second);
          if (event.kind === "made" || event.kind === "linked" || event.kind === "made-directory")
            make(file, event);
          else if (event.kind === "renamed")
            rename(file, withoutDots(second, areLinks), event);
          else if (event.kind === "removed")
            remove(file, event);
          else if (event.kind === "modified")
            placeOf(file).write ??= event;
          else if (!isOwn(file))
            reads.push(file === event.text ? event : { ...event, text: file });
        }
        const isSpent = ({ kind, text }) => /^(absent|present|measured)$/.test(kind) && isOwn(text);
        return {
          reads: reads.filter((event) => !isSpent(event)),
          writes: new Map(writesBelow(top)),
          links,
          isOwn: (file) => isOwn(withoutDots(file, areLinks))
        };
      }
      function* writesBelow({ entries }, directory) {
        for (const [name, place] of entries) {
          const file = directory === void 0 ? name : `${directory}/${name}`;
          if (place.write)
            yield [file, place.write];
          yield* writesBelow(place, file);
        }
      }
      function withoutDots(file, links) {
        if (!/\/\.{0,2}(\/|$)/.test(file))
          return file;
        const kept = [];
        for (const segment of file.split("/").filter((name) => name !== "" && name !== ".")) {
          const parent = `/${kept.join("/")}`;
          const climbs = segment === ".." && kept.at(-1) !== ".." && !(0, _system_collections_js__WEBPACK_IMPORTED_MODULE_1__.kY)(links, parent, () => (0, _system_files_js__WEBPACK_IMPORTED_MODULE_0__.$1)(parent)?.isSymbolicLink() === true);
          if (climbs)
            kept.pop();
          else
            kept.push(segment);
        }
        return `/${kept.join("/")}`;
      }
    })
  ),
  /***/
  97727: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        B3: () => (
          /* binding */
          isAboveRoots
        ),
        /* harmony export */
        IJ: () => (
          /* binding */
          SYSTEM
        ),
        /* harmony export */
        Sk: () => (
          /* binding */
          nestedTargets
        ),
        /* harmony export */
        d6: () => (
          /* binding */
          areaOf
        ),
        /* harmony export */
        eM: () => (
          /* binding */
          isInTaggedCache
        ),
        /* harmony export */
        jM: () => (
          /* binding */
          isCoveredByKey
        ),
        /* harmony export */
        m9: () => (
          /* binding */
          isBytecode
        ),
        /* harmony export */
        mc: () => (
          /* binding */
          isCargosNote
        ),
        /* harmony export */
        nX: () => (
          /* binding */
          programKind
        ),
        /* harmony export */
        u5: () => (
          /* binding */
          inCargosDirectory
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89699);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
      var _programs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32602);
      const SYSTEM = /^\/(usr|etc|lib\w*|bin|var|run)\//;
      const C_RUNTIME = /^\/etc\/ld\.so\.|^(\/usr(\/local)?)?(\/[\w.]+-[\w.-]+)?\/lib(32|64|exec)?\/(gcc(-cross)?\/.*\/(?!lib)|(gcc(-cross)?\/.*\/|[\w.]+-[\w.-]+\/)?(ld-[\w.-]+|lib(c|c_nonshared|m|mvec|dl|rt|util|pthread|gcc\w*|lto_plugin|stdc\+\+)(-[\d.]+)?)\.(so[.\d]*|a)$)/;
      const IN_SYSROOT = /^lib\w*\/([^/]+\/)?(rustlib\/|lib(rustc_driver|std|LLVM)[^/]*$)|^bin\/(rust(c|doc|fmt)|cargo|clippy-driver)$/;
      const CARGOS_DIRECTORIES = /^(deps|build|examples|incremental|\.fingerprint)(\/|$)/;
      const CARGOS_NOTES = /\/(\.rustc_info\.json|CACHEDIR\.TAG|\.cargo-\w*-?lock|\.cargo-thaw(\/.*)?)$/;
      function areaOf(file, { roots, workspaces }) {
        if ((0, _cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_1__.eW)(workspaces, file).length > 0)
          return "build";
        if ((0, _system_paths_js__WEBPACK_IMPORTED_MODULE_2__.FK)(roots.home, file))
          return "home";
        const tops = [roots.checkout, ...workspaces.map(({ root }) => root)];
        return tops.some((top) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_2__.FK)(top, file)) ? "checkout" : "outside";
      }
      function isCoveredByKey(file, project) {
        const { rustupHome, sysroots } = project;
        if ((0, _system_paths_js__WEBPACK_IMPORTED_MODULE_2__.FK)(rustupHome, file) || sysroots.some((top) => IN_SYSROOT.test((0, _system_paths_js__WEBPACK_IMPORTED_MODULE_2__.Gz)(top, file) ?? "")))
          return true;
        return C_RUNTIME.test(file) && areaOf(file, project) === "outside";
      }
      function isCargosNote(file, profiles, isCargo, project) {
        const directory = file.replace(CARGOS_NOTES, "");
        const isInPlace = isCargo || profiles.some((profile) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_2__.FK)(directory, profile));
        return directory !== file && isInPlace && areaOf(file, project) === "build";
      }
      function inCargosDirectory(file, profiles) {
        return profiles.map((profile) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_2__.Gz)(profile, file)).find((rest) => rest && CARGOS_DIRECTORIES.test(rest));
      }
      function isAboveRoots(file, project, ownDirectory) {
        return [ownDirectory, ...Object.values(project.roots)].some((root) => root && (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_2__.FK)(file, root));
      }
      function programKind(process2, project) {
        const kind = (0, _programs_js__WEBPACK_IMPORTED_MODULE_3__.I)(process2);
        const isUsers = kind !== "unknown" && /^(checkout|build)$/.test(areaOf(process2.program, project));
        return isUsers && !process2.isCompiler && !isCoveredByKey(process2.program, project) ? "unknown" : kind;
      }
      function isBytecode(file, { program }) {
        return /\/__pycache__(\/[^/]+\.pyc[.\d]*)?$/.test(file) && /^py(thon|py)/.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(program));
      }
      function nestedTargets(written, project) {
        return written.flatMap((file) => {
          const directory = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file);
          const isNested = areaOf(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(directory), project) === "build";
          return node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file) === ".rustc_info.json" && isNested ? directory : [];
        });
      }
      function isInTaggedCache(file, isThere) {
        return (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_2__.T1)(file).some((directory) => isThere(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, "CACHEDIR.TAG")));
      }
    })
  ),
  /***/
  84622: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Co: () => (
          /* binding */
          noteFollowing
        ),
        /* harmony export */
        Oo: () => (
          /* binding */
          noteSpared
        ),
        /* harmony export */
        kV: () => (
          /* binding */
          pathsThatShowChanges
        ),
        /* harmony export */
        ld: () => (
          /* binding */
          noteConditions
        ),
        /* harmony export */
        wS: () => (
          /* binding */
          noteRestoredOutput
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51182);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76578);
      var _input_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9157);
      var _roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50968);
      var _variables_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97478);
      function noteConditions(directory, { hashFile, hash, inputs, unchanged, below }, env) {
        const lists = inputs.filter((input) => input.kind === "environment");
        const counted = lists.flatMap(({ starts }) => starts ?? []);
        const lines = [
          hash,
          ...inputs.flatMap((input) => input.kind === "variable" && input.by !== void 0 ? `${input.name}=${input.state}` : []),
          ...lists.flatMap(({ entries }) => entries.map(([name, state]) => state === _variables_js__WEBPACK_IMPORTED_MODULE_5__.rK ? `?${name}=` : `${name}=${state}`)),
          ...lists.flatMap(({ starts = [""] }) => starts.map((start) => `*${start}`)),
          ...lists.some(({ entries }) => entries.some(([name]) => name === _variables_js__WEBPACK_IMPORTED_MODULE_5__.ov)) ? [] : [`${_variables_js__WEBPACK_IMPORTED_MODULE_5__.ov}=${(0, _variables_js__WEBPACK_IMPORTED_MODULE_5__.nk)(env[_variables_js__WEBPACK_IMPORTED_MODULE_5__.ov])}`],
          ..._variables_js__WEBPACK_IMPORTED_MODULE_5__.g_.flatMap((start) => counted.includes(start) ? [] : `?${start}`),
          ...unchanged.map(({ file, inAll }) => {
            const stats = statusOf(file);
            const state = !stats ? 0n : inAll ? stats.ctimeNs ^ stats.ino << 32n : stats.mode;
            return (inAll ? "@" : "%") + hexOf(state) + file;
          }),
          ...below.map((file) => `>${file}`)
        ];
        writeNote(directory, "release", hashFile, lines);
      }
      function pathsThatShowChanges(input, roots) {
        const top = "path" in input && (0, _roots_js__WEBPACK_IMPORTED_MODULE_4__.w8)(roots, input.path);
        if (!top)
          return [];
        if (input.kind === "file")
          return [{ file: top, inAll: input.aspect !== "presence" && !input.state.startsWith("directory") }];
        return input.kind === "tree" ? [top, ...(0, _input_js__WEBPACK_IMPORTED_MODULE_3__.lS)(input, roots)].map((file) => ({ file, inAll: true })) : [];
      }
      function noteRestoredOutput(directory, outDirectory, others) {
        writeNote(directory, "empty", outDirectory, others);
      }
      function noteSpared(directory, spared) {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, "spared"), [...new Set(spared)].map((each) => `${each}/\0`).join(""));
      }
      function noteFollowing(directory) {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, "follow"), "");
      }
      function writeNote(directory, verb, about, lines) {
        const stats = statusOf(about);
        const name = stats && `${verb}-${hexOf(stats.dev)}${hexOf(stats.ino)}`;
        if (name)
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, name), (0, _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_2__.$$)(`${lines.join("\0")}\0\0`));
      }
      function statusOf(file) {
        return (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_6__.JP)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync((0, _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_2__.w2)(file), { bigint: true, throwIfNoEntry: false }));
      }
      function hexOf(number) {
        return BigInt.asUintN(64, number).toString(16).padStart(16, "0");
      }
    })
  ),
  /***/
  81599: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        c: () => (
          /* binding */
          readTrace
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var collections = __webpack_require__(72368);
      var system_files = __webpack_require__(31650);
      var accesses = __webpack_require__(2897);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var paths = __webpack_require__(69145);
      var locations = __webpack_require__(97727);
      var programs = __webpack_require__(32602);
      ;
      const LIBRARY = /\/lib[^/]+\.(a|so[.\d]*)$/;
      const PROFILE_MAGIC = "8172666f72706cff";
      function inputsOf(reads, writes, places) {
        const byCaches = new Set(writes.flatMap(({ program, text }) => program === "cache" ? text : []));
        const counted = reads.filter((read) => !byCaches.has(read.text) && counts(read, places));
        const mayHaveCache = counted.some(({ kind, program, text }) => kind === "read" && program === "code" && !locations.IJ.test(text) && (0, locations.d6)(text, places.project) !== "checkout");
        const inRepository = counted.find(({ kind, text }) => {
          const [, top, inside] = /^(.*?)\/\.git(\/.*)?$/s.exec(text) ?? [];
          return top !== void 0 && (inside || kind === "read") && (0, system_files.$1)(`${top}/.git`);
        });
        const names = counted.flatMap((access) => access.program === "git" && /^(measured|present)$/.test(access.kind) ? [] : nameOf(access, aspectOf(access, mayHaveCache, places.project)));
        return {
          names: names.filter((name) => !("path" in name && name.path.includes("/.git/"))),
          asksGit: inRepository?.by
        };
      }
      function lastingWrites(writes, reads, began, places) {
        const { project, ownDirectory, profiles } = places;
        const wanted = reads.filter(({ kind, text }) => kind === "wanted-directory" && (0, locations.d6)(text, project) === "build" && !(0, locations.u5)(text, profiles) && !(0, locations.B3)(text, project, ownDirectory));
        return [...writes, ...wanted].filter(({ kind, text, process: process2, program }) => {
          if (isOwnOutput(text, places) || (0, locations.m9)(text, process2) || isCoverage(text))
            return false;
          if (kind === "modified" && ((0, system_files.$1)(text)?.ctimeMs ?? Infinity) < began - 20)
            return false;
          if (program === "git" && /\/\.git\//.test(text))
            return false;
          const area = (0, locations.d6)(text, project);
          if (program === "toolchain" && (area === "home" || (0, locations.jM)(text, project)))
            return false;
          return program !== "cache" || area === "build";
        });
      }
      function isCoverage(file) {
        const stats = file.endsWith(".profraw") ? (0, system_files.$1)(file) : null;
        if (!stats?.isFile())
          return stats === void 0;
        return external_node_fs_default().readFileSync(file).toString("hex", 0, 8) === PROFILE_MAGIC;
      }
      function counts({ kind, text: file, process: process2, program, isBuildTimeCode }, places) {
        const { project, profiles } = places;
        const area = (0, locations.d6)(file, project);
        if (area !== "checkout" && !places.local)
          return false;
        if ((0, locations.jM)(file, project) || (0, locations.mc)(file, profiles, program === "toolchain", project))
          return false;
        if (kind !== "listed" && (0, locations.B3)(file, project, places.ownDirectory))
          return false;
        if ((0, locations.m9)(file, process2) || isCoverage(file) || places.isCovered(file))
          return false;
        switch (area) {
          case "checkout":
            return true;
          case "build": {
            const cargos = (0, locations.u5)(file, profiles);
            if (kind === "wanted-directory")
              return false;
            if (!isBuildTimeCode)
              return kind === "read" && !cargos;
            if (kind === "listed")
              return cargos !== "deps" && !profiles.includes(file);
            return kind === "read" || !cargos?.startsWith("deps");
          }
          case "home":
            return isBuildTimeCode && program !== "toolchain" && /\/bin\/[^/]+$/.test(file) && (0, programs.I)(file) !== "toolchain";
          case "outside":
            if (!isBuildTimeCode)
              return (kind === "read" || kind === "absent") && (process2.isCompiler ? file.endsWith(".a") : LIBRARY.test(file));
            if (program === "toolchain")
              return kind === "read" && !locations.IJ.test(file) && file !== process2.program;
            return program !== "cache" || kind !== "absent" && !(0, locations.eM)(file, (tag) => Boolean((0, system_files.$1)(tag)));
        }
      }
      function nameOf({ kind, text, by, isBuildTimeCode }, aspect) {
        const common = { origin: isBuildTimeCode ? "traced" : "tool", path: text, by };
        if (kind === "listed")
          return { kind: "tree", ...common, selection: "names" };
        return { kind: "file", ...common, aspect, found: kind === "absent" ? false : kind === "read" || void 0 };
      }
      function aspectOf({ kind, text, program, isBuildTimeCode }, mayHaveCache, project) {
        if (kind === "read")
          return void 0;
        if (kind !== "measured" || !isBuildTimeCode || program === "compiler")
          return "presence";
        if (program === "code" && !mayHaveCache)
          return "size";
        if (program === "shell" && (0, locations.d6)(text, project) !== "checkout")
          return "presence";
        return (0, system_files.$1)(text)?.isDirectory() ? "presence" : void 0;
      }
      function isOwnOutput(file, { ownDirectory }) {
        return ownDirectory !== void 0 && (0, paths.FK)(ownDirectory, file);
      }
      ;
      const ASKS = {
        clock: /__(DATE|TIME|TIMESTAMP)__|\b(strftime|datetime|localtime|gmtime|ctime|asctime|systime|TIMESTAMP|EPOCH\w+)\b|\btime(_ns)?\s*\(|\bprint\s+time\b|\bDate\s*[.(]|\bTime\.now|\bos\.date|%\([^)]*\)T/,
        host: /HOSTNAME|[hH]ostname|nodename|site_name|\buname\s*\(|platform\.(node|uname|release|version|platform)|os\.(release|version|userInfo)|get(login|user)|networkInterfaces/
      };
      const HARMLESS = /^\/proc(\/(self|thread-self|\d+)(\/(task(\/\d+)?|fd(info)?(\/\d+)?|exe|cwd|maps|cgroup|mounts|mountinfo|stat|statm|status|auxv|cmdline|comm|limits))*|\/(meminfo|stat|loadavg|filesystems|mounts|version_signature)|\/sys\/((vm|crypto|fs)\/.*|kernel\/(cap_last_cap|ngroups_max|pid_max|threads-max)))?$|^\/sys\/(fs|kernel\/mm|devices\/system\/(cpu|node))(\/|$)|^\/dev(\/(null|zero|full|tty|u?random|ptmx|pts\/\d+|std(in|out|err)|fd(\/\d+)?))?$/;
      const ABOUT_CPU = /^\/proc\/cpuinfo$/;
      const UNAME = {
        kind: /^(-[smpio]+|--(kernel-name|machine))$/,
        kernel: /^(-[smpiorv]+|--kernel-(release|version))$/
      };
      function doubtOf({ kind, text, process: process2, program }, texts) {
        switch (kind) {
          case "untraceable":
            return text === process2.program ? "cannot be traced" : `runs ${external_node_path_default().basename(text)}, which cannot be traced`;
          case "unfollowed-call":
            return `uses ${text}, which cannot be traced`;
          case "network":
            return program === "toolchain" ? void 0 : "uses the network";
          case "clock":
          case "host": {
            if (program === "toolchain" || program === "git" || program === "cache")
              return void 0;
            const keepsIt = program === "code" || program === "unknown" || (kind === "host" && program === "compiler" ? optionsOfUname(process2).some((option) => !UNAME.kind.test(option) && !UNAME.kernel.test(option)) : texts().some((each) => ASKS[kind].test(each)));
            return keepsIt ? kind === "clock" ? "reads the clock" : "reads the machine's name" : void 0;
          }
          case "read":
          case "listed":
          case "made":
          case "modified":
            return program === "toolchain" || HARMLESS.test(text) || ABOUT_CPU.test(text) ? void 0 : `uses ${text}`;
          default:
            return void 0;
        }
      }
      function factsOf(calls, processes, by = "a macro") {
        const asksCpu = calls.some(({ text, program, isBuildTimeCode }) => isBuildTimeCode && program !== "toolchain" && ABOUT_CPU.test(text)) || processes.some((process2) => [...process2.arguments].some((word) => /^(-m|-C|target-cpu).*=native$/.test(word)));
        const asksKernel = calls.some(({ kind, process: process2 }) => kind === "host" && optionsOfUname(process2).some((option) => !UNAME.kind.test(option)));
        return [
          ...asksCpu ? [{ kind: "cpu", subject: "", by }] : [],
          ...asksKernel ? [{ kind: "kernel", subject: "", by }] : []
        ];
      }
      function optionsOfUname({ program, arguments: words }) {
        return (0, programs.kX)(program) === "uname" ? [...words].filter((word) => word.startsWith("-")) : [];
      }
      var trace_variables = __webpack_require__(97478);
      ;
      const LARGEST_TEXT = 1 << 20;
      const GAPS = {
        lost: "runs code that cannot write to its trace",
        "too-large": "looks at more files than a trace can hold"
      };
      function readTrace(query) {
        const { trace, script, project } = query;
        const kinds = /* @__PURE__ */ new Map();
        const asked = /* @__PURE__ */ new Map();
        const attribute = (event) => ({
          ...event,
          by: nameOfActor(event, query),
          isBuildTimeCode: script !== void 0 || event.macro !== void 0,
          program: isCodeItself(event, query) ? "code" : (0, collections.kY)(kinds, event.process, () => (0, locations.nX)(event.process, project))
        });
        const counts2 = ({ macro }) => script === void 0 && macro === void 0 || !query.isTrusted?.(macro);
        const { reads, writes, links, isOwn } = (0, accesses.e)(trace.events);
        const looks = reads.map(attribute);
        const changes = [...writes].map(([text, event]) => attribute({ ...event, text }));
        const isAboutFile = ({ kind, text }) => kind !== "untraceable" && text.startsWith("/") && !accesses.E.test(text);
        const calls = trace.events.filter((event) => !isAboutFile(event) && counts2(event)).map(attribute);
        const processes = trace.processes.filter(counts2);
        const textOf = textsRead(isOwn, query);
        const isAboutOutputs = (git) => (0, collections.kY)(asked, git, () => {
          const own = trace.events.filter(({ process: process2, kind, text }) => process2 === git && kind !== "absent" && isOwnOutput(text, query));
          const [, verb, ...files] = [...git.arguments].filter((word) => !word.startsWith("-"));
          const isOutput = (file) => own.some(({ text }) => text.endsWith(file));
          return verb === "log" && files.length > 0 && files.every(isOutput);
        });
        const doubts = calls.flatMap((call) => {
          const what = query.local && call.isBuildTimeCode && doubtOf(call, () => [textOf(call.process).text, query.ownText?.() ?? []].flat());
          return what ? { by: call.by, what } : [];
        });
        const { names, asksGit } = inputsOf(looks.filter((look) => counts2(look) && !(look.program === "git" && isAboutOutputs(look.process))), changes, query);
        return {
          asksGit,
          inputs: [
            ...names,
            ...factsOf(query.local ? calls : [], script ? processes : processes.filter(({ macro }) => macro), script)
          ],
          ...variablesOf(query.local ? calls : [], query.local ? processes : [], textOf, query),
          writes: lastingWrites(changes, looks, trace.began, query),
          nestedTargets: (0, locations.Sk)([...writes.keys()], project),
          links,
          activeMacros: (0, collections.Am)(trace.events.filter(counts2).flatMap(({ macro }) => macro ?? [])).flatMap((library) => query.packageOf(library) ?? []),
          unbounded: trace.gap ? { by: script ?? "a macro or the linker", what: GAPS[trace.gap] } : doubts[0],
          showsCode: script !== void 0 || trace.processes.some(({ isCompiler }) => isCompiler),
          isComplete: !trace.gap && !trace.events.some(({ kind }) => kind === "untraceable" || kind === "unfollowed-call"),
          seesRawCalls: !trace.events.some(({ kind }) => kind === "raw-calls-unseen")
        };
      }
      function isCodeItself({ process: process2, macro }, { script }) {
        return script ? process2.startedBy === "cargo" && !process2.isCompiler : macro !== void 0 && !process2.macro;
      }
      function nameOfActor(event, query) {
        const { process: process2, macro } = event;
        const pkg = macro && query.packageOf(macro);
        const code = query.script ?? (macro && (pkg ? `a macro of ${pkg}` : `a macro, through ${external_node_path_default().basename(macro)}`));
        if (!code)
          return process2.isCompiler ? "rustc" : process2.startedBy === "compiler" ? "the linker" : "rustc's wrapper";
        const isItself = query.script ? process2.startedBy === "cargo" : !process2.macro;
        return isItself ? code : `${external_node_path_default().basename(process2.program)}, which ${code} runs`;
      }
      function textsRead(isOwn, { project }) {
        const [files, processes] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
        const textIn = (file) => (0, collections.kY)(files, file, () => {
          const text = ((0, system_files.dJ)(file)?.size ?? 0) > LARGEST_TEXT ? "\0" : (0, system_files.yR)(file);
          return text?.includes("\0") ? "\0" : text;
        });
        return (process2) => (0, collections.kY)(processes, process2, () => {
          const isShell = (0, locations.nX)(process2, project) === "shell";
          const read = [...process2.files].filter((file) => !isOwn(file) && !accesses.E.test(file) && (isShell || (0, locations.d6)(file, project) === "checkout")).filter((file) => textIn(file) !== "\0");
          const [texts, names] = [read.map(textIn), new Set(read.map((file) => external_node_path_default().basename(file)))];
          const hasProgram = [...process2.arguments].some((word) => /^-\w*c$/.test(word) || names.has(external_node_path_default().basename(word)));
          const text = [...process2.arguments, ...texts].join("\n");
          const runsOthers = /(^|[\s;&|])(\.|source)\s/.test(text);
          return { text, isWhole: hasProgram && !runsOthers && !texts.includes(void 0) };
        });
      }
      function variablesOf(calls, processes, textOf, query) {
        const variables = /* @__PURE__ */ new Map();
        const toolVariables = /* @__PURE__ */ new Set();
        const readers = [];
        for (const { kind, text: name, by, program, process: process2, isBuildTimeCode } of calls) {
          if (kind !== "variable" || !name || program === "interpreter" || program === "cache")
            continue;
          const isTool = !isBuildTimeCode || program === "toolchain";
          if (isTool && ((0, trace_variables.R$)(name) || (0, programs.kX)(process2.program) === "rustup"))
            continue;
          if (!isBuildTimeCode)
            toolVariables.add(name);
          else if (!variables.has(name))
            variables.set(name, by);
        }
        for (const process2 of processes) {
          const kind = (0, locations.nX)(process2, query.project);
          const by = nameOfActor({ process: process2, macro: process2.macro }, query);
          const isStartedByCode = query.script ? process2.startedBy !== "cargo" : process2.macro !== void 0;
          const mayList = kind === "unknown" || kind === "interpreter" || (0, programs.kX)(process2.program) === "cargo";
          if (kind !== "shell" && !(isStartedByCode && mayList))
            continue;
          const { text, isWhole } = textOf(process2);
          const names = !isStartedByCode ? (0, programs.qE)(text) : kind === "shell" && isWhole ? (0, programs.n0)(text) : void 0;
          if (!names)
            readers.push({ by, text });
          for (const name of names ?? [])
            if (!variables.has(name))
              variables.set(name, by);
        }
        const [first] = readers;
        return {
          variables,
          toolVariables: [...toolVariables],
          wholeEnvironment: first && { by: first.by, text: (0, collections.Am)(readers.map(({ text }) => text)).join("\n") }
        };
      }
    })
  ),
  /***/
  46416: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        RK: () => (
          /* binding */
          outcomesOf
        ),
        /* harmony export */
        Rl: () => (
          /* binding */
          outcomesIn
        ),
        /* harmony export */
        li: () => (
          /* binding */
          addOutcomes
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11169);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
      var _system_state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95064);
      function outcomesOf(run) {
        return (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_3__.JP)(() => (0, _system_state_js__WEBPACK_IMPORTED_MODULE_2__.u)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(run, "tests"))) ?? [];
      }
      function outcomesIn(parent) {
        return (0, _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_1__.o6)(parent).flatMap(outcomesOf);
      }
      function addOutcomes(run, outcomes) {
        (0, _system_state_js__WEBPACK_IMPORTED_MODULE_2__.J)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(run, "tests"), [...outcomesOf(run), ...outcomes]);
      }
    })
  ),
  /***/
  87739: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        J: () => (
          /* binding */
          testCounts
        ),
        /* harmony export */
        _: () => (
          /* binding */
          accountForTests
        )
        /* harmony export */
      });
      var _passes_reason_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90889);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72368);
      var _system_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59526);
      var _system_globs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83646);
      function accountForTests(outcomes) {
        if (outcomes.length === 0)
          return void 0;
        const secondsOf = (some) => Math.round((0, _system_collections_js__WEBPACK_IMPORTED_MODULE_2__.cz)(some, ({ seconds }) => seconds) * 1e3) / 1e3;
        const reused = outcomes.filter(({ reason }) => !reason);
        const started = outcomes.flatMap((outcome) => outcome.reason ? { ...outcome, ...(0, _passes_reason_js__WEBPACK_IMPORTED_MODULE_0__.I)(outcome.reason) } : []);
        const causes = [...(0, _system_collections_js__WEBPACK_IMPORTED_MODULE_2__.$z)(started, ({ text }) => text)].map(([text, same]) => ({
          kind: same[0]?.kind,
          text,
          seconds: secondsOf(same),
          tests: same.map(({ label }) => label).sort()
        }));
        const inputs = [...(0, _system_collections_js__WEBPACK_IMPORTED_MODULE_2__.$z)(outcomes, (outcome) => outcome.package)].flatMap(([name, own]) => name && own.every(({ reads }) => reads) ? { package: name, globs: (0, _system_globs_js__WEBPACK_IMPORTED_MODULE_1__.vI)(own.flatMap(({ reads = [] }) => reads)) } : []);
        return {
          run: started.length,
          reused: reused.length,
          secondsSaved: secondsOf(reused),
          causes: causes.sort((a, b) => b.seconds - a.seconds),
          inputs
        };
      }
      function testCounts({ run, reused, secondsSaved }) {
        const saved = secondsSaved > 0 ? ` (${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_3__.Xo)(secondsSaved)} saved)` : "";
        return `${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_3__.B4)(reused, "test run")} reused, ${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_3__.ZV)(run)} run${saved}`;
      }
    })
  ),
  /***/
  10085: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        h: () => (
          /* binding */
          bringBackFuture
        ),
        /* harmony export */
        s: () => (
          /* binding */
          hasNewerInput
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9157);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50968);
      var _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51182);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
      function hasNewerInput(proof, time, roots) {
        return timedPaths([proof], roots).some((file) => newestOf(file) > time);
      }
      function bringBackFuture(proofs, roots, stamp) {
        for (const file of timedPaths(proofs, roots).filter((each) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_5__.FK)(roots.checkout, each))) {
          for (const each of (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.$1)(file)?.isSymbolicLink() ? [file, (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.Ye)(file) ?? file] : [file]) {
            const stats = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.$1)(each);
            if (stats && stats.mtimeMs > stamp && stats.ctimeMs <= stamp)
              node_fs__WEBPACK_IMPORTED_MODULE_0___default().lutimesSync((0, _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.w2)(each), stats.atime, (stamp - 1) / 1e3);
          }
        }
      }
      function timedPaths(proofs, roots) {
        const inputs = new Set(proofs.flatMap((proof) => proof.inputs));
        return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_6__.Am)([...inputs].flatMap((input) => {
          if (!("origin" in input) || /^(whole-package|written)$/.test(input.origin))
            return [];
          const root = (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__.w8)(roots, input.path) ?? [];
          if (input.kind === "file")
            return input.aspect && input.origin !== "watched" || input.state === _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__.sj ? [] : root;
          return [input.selection === "all" ? root : [], (0, _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__.lS)(input, roots)].flat();
        }));
      }
      function newestOf(file) {
        const own = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.$1)(file);
        return Math.max(own?.mtimeMs ?? 0, own?.isSymbolicLink() ? (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.dJ)(file)?.mtimeMs ?? 0 : 0);
      }
    })
  ),
  /***/
  72805: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Y1: () => (
          /* binding */
          invalidate
        ),
        /* harmony export */
        rl: () => (
          /* binding */
          discardOutputs
        ),
        /* harmony export */
        zi: () => (
          /* binding */
          invalidateAll
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47711);
      var _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51594);
      var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25153);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
      var _stamp_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28289);
      function invalidate(plan, { facts: { today, onDisk }, units }) {
        const { rebuildsInDoubt } = today.conduct;
        const known = rebuildsInDoubt ? onDisk.flatMap(({ entry }) => entry?.proof ?? []) : [];
        for (const [id2, files] of (0, _freshness_proof_js__WEBPACK_IMPORTED_MODULE_3__.Cw)(known, today.roots))
          if (plan.invalidate.has(id2))
            files.forEach(_system_files_js__WEBPACK_IMPORTED_MODULE_4__.TF);
        const replaced = new Set(plan.fetch.map(({ id: id2 }) => id2));
        for (const [id2, unit] of units)
          if (plan.invalidate.has(id2) || replaced.has(id2))
            discard(unit, rebuildsInDoubt || replaced.has(id2));
      }
      function invalidateAll(project) {
        for (const unit of (0, _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_2__.z)(project).units.values())
          discard(unit, true);
      }
      function discardOutputs(hashFile) {
        (0, _stamp_js__WEBPACK_IMPORTED_MODULE_6__.YK)(hashFile);
        const outDirectory = (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__.V5)(hashFile);
        const way = (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_5__.T1)(outDirectory, (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__.dp)((0, _system_paths_js__WEBPACK_IMPORTED_MODULE_5__.df)(hashFile)));
        if (way.every((directory) => (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.$1)(directory)?.isDirectory()))
          for (const { name } of (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.Mc)(outDirectory))
            (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.TF)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(outDirectory, name));
      }
      function discard({ hashFile, run, name }, withOutputs) {
        if (withOutputs && (run || (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__.kp)(name) === "result"))
          discardOutputs(hashFile);
        else
          (0, _stamp_js__WEBPACK_IMPORTED_MODULE_6__.YK)(hashFile);
      }
    })
  ),
  /***/
  19705: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $m: () => (
          /* binding */
          pinForDocumentation
        ),
        /* harmony export */
        Yn: () => (
          /* binding */
          hasLostPin
        ),
        /* harmony export */
        _f: () => (
          /* binding */
          pinSources
        ),
        /* harmony export */
        iC: () => (
          /* binding */
          packagesToPin
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51594);
      var _inputs_purity_idioms_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31550);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50968);
      var _inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76444);
      var _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51182);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(72368);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31650);
      var _system_git_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(82005);
      function packagesToPin(workspaces) {
        const scripts = workspaces.flatMap((workspace) => workspace.members).flatMap((member) => [
          ...member.targets.filter((target) => target.kind.includes("custom-build")).map((target) => ({ root: node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(member.manifest_path), script: target.src_path })),
          ...member.dependencies.flatMap(({ path: root }) => root ? [{ root, script: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, "build.rs") }] : [])
        ]);
        const mayPrintNone = (script) => {
          const source = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_7__.yR)(script);
          return source !== void 0 && !(0, _inputs_purity_idioms_js__WEBPACK_IMPORTED_MODULE_3__.N)(source);
        };
        return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_9__.Am)(scripts.filter(({ script }) => mayPrintNone(script)).map(({ root }) => root));
      }
      async function pinSources(fresh, reader, stamp) {
        const { roots, workspaces } = reader.project;
        const recorded = pinsIn(fresh, roots, stamp);
        await pinPackages(new Map(packagesToPin(workspaces).map((root) => [root, recorded.get(root)])), reader);
      }
      async function hasLostPin(reader) {
        for (const root of packagesToPin(reader.project.workspaces)) {
          const manifest = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, "Cargo.toml");
          const pinned = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_7__.dJ)(manifest)?.mtimeMs ?? 0;
          const { members } = await reader.list({ path: root, selection: "package" });
          const isNewer = (file) => file !== manifest && ((0, _system_files_js__WEBPACK_IMPORTED_MODULE_7__.dJ)(file)?.mtimeMs ?? 0) >= pinned;
          if (!(0, _inputs_state_change_times_js__WEBPACK_IMPORTED_MODULE_5__.C2)(pinned) || members.some(isNewer))
            return true;
        }
        return false;
      }
      async function pinForDocumentation(packages, seconds, proofs, reader, start) {
        const { units } = (0, _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_2__.z)(reader.project);
        const inUse = [...units.values()].filter((unit) => unit.hash && (unit.considered || unit.started > start.restoredAt));
        const earliest = inUse.reduce((time, unit) => Math.min(time, Math.max(unit.started, start.restoredAt)), Infinity);
        for (const root of packages) {
          const { members } = await reader.list({ path: root, selection: "package" });
          if (members.some((file) => ((0, _system_files_js__WEBPACK_IMPORTED_MODULE_7__.dJ)(file)?.mtimeMs ?? 0) > earliest))
            return false;
        }
        const ofScripts = pinsIn(proofs, reader.project.roots, start.since);
        await pinPackages(new Map(packages.map((root) => [root, ofScripts.get(root) ?? seconds])), reader);
        return true;
      }
      function pinsIn(proofs, roots, stamp) {
        const pins = proofs.flatMap(({ pin }) => pin && pin.seconds * 1e3 <= stamp ? pin : []);
        return new Map(pins.map(({ directory, seconds }) => [(0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__.w8)(roots, directory), seconds]));
      }
      async function pinPackages(pins, reader) {
        const touched = /* @__PURE__ */ new Set();
        for (const [root, recorded] of pins) {
          const { members } = await reader.list({ path: root, selection: "package" });
          const times = members.flatMap((file) => {
            const stats = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_7__.dJ)(file);
            return stats?.isFile() ? [{ file, seconds: stats.mtimeMs / 1e3 }] : [];
          });
          const newest = times.reduce((latest, { seconds }) => Math.max(latest, seconds), 1);
          const pinned = recorded ?? Math.floor(Math.min(newest, Date.now() / 1e3));
          for (const { file, seconds } of times) {
            const isManifest = file === node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, "Cargo.toml");
            if (isManifest ? seconds === pinned : seconds < pinned)
              continue;
            const wanted = isManifest ? pinned : pinned - 1;
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().utimesSync((0, _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_6__.w2)(file), wanted, wanted);
            touched.add((0, _system_git_js__WEBPACK_IMPORTED_MODULE_8__._M)(root));
          }
        }
        for (const repository of touched)
          if (repository)
            await (0, _system_git_js__WEBPACK_IMPORTED_MODULE_8__.$Y)(repository, ["update-index", "-q", "--refresh"]);
      }
    })
  ),
  /***/
  10179: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        h: () => (
          /* binding */
          releaseUnits
        ),
        /* harmony export */
        s: () => (
          /* binding */
          judgeRestored
        )
        /* harmony export */
      });
      var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47711);
      var _cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26142);
      var _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93798);
      var _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51594);
      var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25153);
      var _freshness_superseded_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60643);
      var _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70719);
      var _inputs_input_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9157);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(50968);
      var _inputs_state_reader_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(39040);
      var _inputs_trace_notes_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(84622);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(72368);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(31650);
      var _input_times_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(10085);
      var _invalidate_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(72805);
      var _pin_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(19705);
      var _show_inputs_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(27403);
      var _stamp_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(28289);
      async function judgeRestored({ entries }, project, circumstances, { recordsReads }, next, moment) {
        const restored = [...entries.values()].filter(_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__.nn).flatMap((entry) => {
          const { proof, stamp } = entry;
          const file = stamp === void 0 ? void 0 : (0, _cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_1__.rE)((0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_8__.gX)(project.roots, proof.id));
          const isIntact = stamp !== void 0 && file?.hash === proof.hash && Math.abs(file.mtime - stamp) <= 0.5;
          return isIntact ? { ...entry, stamp, state: (0, _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__.Yf)(entry, file, recordsReads && next.runs.haveRead(file)) } : [];
        });
        const reader = new _inputs_state_reader_js__WEBPACK_IMPORTED_MODULE_9__.i(project, next.env, next.command);
        const changes = await reader.changes(restored.map(({ state, proof }) => state === "used" ? { inputs: proof.inputs.filter(_inputs_input_js__WEBPACK_IMPORTED_MODULE_7__.ri) } : proof));
        const used = new Set(restored.flatMap(({ state, proof }) => state === "used" ? proof.id : []));
        const today = {
          ...circumstances,
          moment,
          changes,
          isUntraced: !next.notes,
          startsLater: next.isAnswered && !next.startsAtOnce
        };
        return {
          restored,
          reader,
          changes,
          verdicts: (0, _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_6__.S4)({ place: "disk", proofs: proofsOf(restored), used }, today)
        };
      }
      async function releaseUnits(place, circumstances, start, next) {
        const { project, stateDirectory } = place;
        const ledger = (0, _freshness_superseded_js__WEBPACK_IMPORTED_MODULE_5__.a)(place);
        const { restored, verdicts, reader, changes } = await judgeRestored(ledger, project, circumstances, start, next, "cargo");
        const unused = restored.filter(({ state }) => state !== "used");
        const usable = unused.filter(({ proof }) => verdicts.get(proof.id)?.kind !== "stale");
        const left = (0, _freshness_proof_js__WEBPACK_IMPORTED_MODULE_4__.Cw)(proofsOf(restored), project.roots);
        const mayPin = circumstances.conduct.ownsCheckout && circumstances.caches.local && !next.runs.otherCargoRunning && unused.length === restored.length;
        if (mayPin)
          await pinAgain(usable, reader, start);
        const stamped = next.runs.otherCargoRunning ? void 0 : await stampAgain(usable, project, stateDirectory);
        const changed = unused.flatMap((before) => {
          const entry = stamped?.get(before.proof.id) ?? before;
          const { id: id2, hash, name } = entry.proof;
          const [hashFile, verdict] = [(0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_8__.gX)(project.roots, id2), verdicts.get(id2)?.kind];
          const state = verdict === "fresh" ? "fresh" : "waiting";
          if (state !== entry.state)
            (0, _stamp_js__WEBPACK_IMPORTED_MODULE_16__.q5)(hashFile, hash, entry.stamp, state === "waiting");
          if ((0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__.kp)(name) === "script-run" && next.notes)
            (0, _inputs_trace_notes_js__WEBPACK_IMPORTED_MODULE_10__.wS)(next.notes, (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__.V5)(hashFile), left.get(id2) ?? []);
          else if ((0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__.kp)(name) === "script-run" && verdict !== "fresh") {
            (0, _invalidate_js__WEBPACK_IMPORTED_MODULE_13__.rl)(hashFile);
            left.get(id2)?.forEach(_system_files_js__WEBPACK_IMPORTED_MODULE_11__.TF);
            const reason = verdicts.get(id2);
            return [(0, _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__.Vp)(entry, reason?.kind === "stale" ? reason.reason : void 0) ?? entry];
          }
          return state === before.state && entry === before ? [] : [{ ...entry, state }];
        });
        const entries = new Map([...ledger.entries, ...changed.map((entry) => [entry.proof.id, entry])]);
        if (changed.length > 0)
          (0, _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__.XL)(place, { ...ledger, entries });
        if (next.notes)
          noteForTracer(next.notes, proofsOf(usable), verdicts, project.roots, next);
        const proofs = proofsOf(unused);
        const isAtRisk = ({ id: id2, local, inputs }) => local || verdicts.get(id2)?.kind !== "fresh" || inputs.some((input) => changes.has(input));
        const atRisk = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_17__.hO)(proofs, proofs.filter(isAtRisk));
        const matched = [...entries.values()].filter(_freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__.nn).filter(({ state }) => state === "matched");
        return [...unused.filter(({ proof }) => atRisk.has(proof.id)), ...matched];
      }
      function noteForTracer(notes, proofs, verdicts, roots, next) {
        const isExposed = ({ inputs }) => !next.startsAtOnce && inputs.some((input) => "path" in input);
        const noted = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_17__.hO)(proofs, proofs.filter((proof) => verdicts.get(proof.id)?.kind === "waiting" || isExposed(proof)));
        for (const { id: id2, hash, inputs, deps } of proofs.filter((proof) => noted.has(proof.id))) {
          const below = deps.flatMap((each) => noted.has(each) ? (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_8__.gX)(roots, each) : []);
          const unchanged = next.startsAtOnce ? [] : inputs.flatMap((input) => (0, _inputs_trace_notes_js__WEBPACK_IMPORTED_MODULE_10__.kV)(input, roots));
          (0, _inputs_trace_notes_js__WEBPACK_IMPORTED_MODULE_10__.ld)(notes, { hashFile: (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_8__.gX)(roots, id2), hash, inputs, unchanged, below }, next.env);
        }
      }
      async function pinAgain(usable, reader, { since }) {
        if (!await (0, _pin_js__WEBPACK_IMPORTED_MODULE_14__.Yn)(reader))
          return;
        const stamps = new Map(usable.map(({ proof, stamp }) => [proof.id, stamp]));
        const isNew = (unit) => unit.started > (stamps.get(unit.id) ?? since) + 0.5;
        if (![...(0, _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_3__.z)(reader.project).units.values()].some(isNew))
          await (0, _pin_js__WEBPACK_IMPORTED_MODULE_14__._f)(proofsOf(usable), reader, since);
      }
      async function stampAgain(usable, project, stateDirectory) {
        const proofs = proofsOf(usable);
        const shown = (0, _show_inputs_js__WEBPACK_IMPORTED_MODULE_15__.u)(proofs, false);
        const isBehind = ({ proof, stamp: stamp2 }) => (0, _input_times_js__WEBPACK_IMPORTED_MODULE_12__.s)({ ...proof, inputs: (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_17__.Am)([...proof.inputs, ...shown.get(proof.id) ?? []]) }, stamp2, project.roots);
        const due = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_17__.hO)(proofs, proofsOf(usable.filter(isBehind)));
        if (due.size === 0)
          return /* @__PURE__ */ new Map();
        const stamp = await (0, _stamp_js__WEBPACK_IMPORTED_MODULE_16__.tZ)(stateDirectory);
        const { units } = (0, _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_3__.z)(project);
        const intact = usable.flatMap((entry) => {
          const unit = units.get(entry.proof.id);
          return unit && due.has(unit.id) && (0, _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__.Ru)(unit) === entry.seal ? { entry, unit } : [];
        });
        for (const { entry, unit } of intact) {
          (0, _stamp_js__WEBPACK_IMPORTED_MODULE_16__.H0)(unit.files.map((file) => file.path), stamp);
          (0, _stamp_js__WEBPACK_IMPORTED_MODULE_16__.q5)(unit.hashFile, unit.hash, stamp, entry.state === "waiting");
        }
        const now = (0, _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_3__.z)(project).units;
        return new Map(intact.map(({ entry, unit }) => [
          unit.id,
          { ...entry, seal: (0, _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__.Ru)(now.get(unit.id) ?? unit), stamp, finished: stamp }
        ]));
      }
      function proofsOf(entries) {
        return entries.map(({ proof }) => proof);
      }
    })
  ),
  /***/
  27403: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        d: () => (
          /* binding */
          showInputs
        ),
        /* harmony export */
        u: () => (
          /* binding */
          inputsToShow
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _cargo_build_dir_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36811);
      var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47711);
      var _cargo_build_dir_additions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15200);
      var _inputs_input_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9157);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50968);
      var _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(51182);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(72368);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69145);
      const SEEN_BY_CARGO = ["source", "watched", "whole-package", "written"];
      function inputsToShow(proofs, withHidden) {
        const isRun = ({ name }) => (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__.kp)(name) === "script-run";
        const inputsOf = ({ inputs }) => inputs.filter((input) => withHidden || !(0, _inputs_input_js__WEBPACK_IMPORTED_MODULE_5__.D_)(input));
        const compiled = proofs.filter((proof) => !isRun(proof) && (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__.kp)(proof.name) !== "result");
        const shown = new Map(compiled.map((proof) => [proof.id, inputsOf(proof)]));
        for (const run of proofs.filter(isRun)) {
          for (const id2 of run.deps) {
            const own = shown.get(id2);
            if (own)
              shown.set(id2, [...own, ...inputsOf(run)]);
          }
        }
        return shown;
      }
      function showInputs(hashFile, inputs, project, env) {
        const paths = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_10__.Am)([
          ...inputs.flatMap((input) => pathsToShow(input, project)),
          ...anchorOf(inputs, project),
          ...exposedOutputOf(hashFile)
        ]).filter((file2) => (0, _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_7__.w2)(file2) === file2 && (0, _system_files_js__WEBPACK_IMPORTED_MODULE_8__.dJ)(file2));
        const names = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_10__.Am)(inputs.flatMap((input) => input.kind === "variable" && !input.declared && input.state === input.atRestore ? [input.name] : []));
        if (paths.length + names.length === 0)
          return;
        const file = (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__.Q6)(hashFile).depInfo;
        const variables = names.map((name) => ({ name, value: env[name] }));
        const info = (0, _cargo_build_dir_additions_js__WEBPACK_IMPORTED_MODULE_4__.w)((0, _cargo_build_dir_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_2__.C)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file)), paths, variables);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(file);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, (0, _cargo_build_dir_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_2__.i)(info));
      }
      function anchorOf(inputs, { roots }) {
        const source = inputs.find((input) => input.kind === "file" && input.origin === "source");
        return source?.kind === "file" ? [(0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_6__.w8)(roots, source.path) ?? []].flat() : [];
      }
      function exposedOutputOf(hashFile) {
        const unhashed = (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__.vz)(hashFile);
        const hashed = unhashed?.replace(/\.d$/, `-${node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(hashFile).slice(-16)}.d`);
        return unhashed && hashed && !(0, _system_files_js__WEBPACK_IMPORTED_MODULE_8__.dJ)(hashed) ? [unhashed] : [];
      }
      function pathsToShow(input, { roots, excluded }) {
        if (!("origin" in input) || SEEN_BY_CARGO.includes(input.origin))
          return [];
        const root = (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_6__.w8)(roots, input.path);
        if (root === void 0)
          return [];
        if (input.kind === "file")
          return input.aspect || input.state.startsWith("directory") ? [] : [root];
        const quiet = (directory) => !excluded.some((written) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_9__.FK)(directory, written)) && !(0, _system_files_js__WEBPACK_IMPORTED_MODULE_8__.dJ)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, ".git"));
        if (input.selection === "names")
          return (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_9__.FK)(roots.checkout, root) && quiet(root) ? [root] : [];
        if (input.selection === "all" && quiet(root))
          return [root];
        return (0, _inputs_input_js__WEBPACK_IMPORTED_MODULE_5__.lS)(input, roots).filter(quiet);
      }
    })
  ),
  /***/
  46492: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        qP: () => (
          /* binding */
          planOnDisk
        ),
        q8: () => (
          /* binding */
          planRestore
        ),
        FF: () => (
          /* binding */
          without
        )
      });
      var reason = __webpack_require__(31979);
      var freshness_verdict = __webpack_require__(70719);
      var collections = __webpack_require__(72368);
      ;
      const LEAST_SECONDS = 0.1;
      function haveRivalBuilds(offers) {
        return [...(0, collections.$z)(offers.flat(), ({ id: id2 }) => id2).values()].some((builds) => builds.some(({ digest }) => digest !== builds[0]?.digest));
      }
      function chooseBuilds(offers, counts) {
        const candidates = offers.map((builds) => {
          const offer = new Map(builds.map((build) => [build.id, build]));
          return builds.map((build) => ({ build, offer }));
        });
        const rivals = (0, collections.$z)(candidates.flat(), ({ build }) => build.id);
        const rivalsOf = (id2) => rivals.get(id2) ?? [];
        const worth = (chosen) => (0, collections.cz)(rivals, ([id2, all]) => chosen.has(id2) && (counts?.has(id2) ?? true) ? Math.max(LEAST_SECONDS, ...all.map(({ build }) => build.seconds)) : 0);
        const orders = candidates.flatMap((leader) => {
          const order = [leader, ...candidates.filter((other) => other !== leader)].flat();
          return [order, order.toSorted((a, b) => rivalsOf(a.build.id).length - rivalsOf(b.build.id).length)];
        });
        const best = orders.map(takeInOrder).reduce((a, b) => worth(b) > worth(a) ? b : a);
        const fits = ({ build, offer }) => [build.id, ...build.deps].every((id2) => offer.get(id2)?.digest === best.get(id2)?.digest);
        return [...best.keys()].flatMap((id2) => rivalsOf(id2).find(fits)?.build ?? []);
      }
      function takeInOrder(order) {
        const chosen = /* @__PURE__ */ new Map();
        for (const { build, offer } of order) {
          const needed = /* @__PURE__ */ new Set([build.id]);
          for (const id2 of needed)
            if (!chosen.has(id2))
              offer.get(id2)?.deps.forEach((dependency) => needed.add(dependency));
          const builds = [...needed].flatMap((id2) => offer.get(id2) ?? []);
          if (builds.some(({ id: id2, digest }) => (chosen.get(id2)?.digest ?? digest) !== digest))
            continue;
          for (const taken of builds)
            if (!chosen.has(taken.id))
              chosen.set(taken.id, taken);
        }
        return chosen;
      }
      var choose = __webpack_require__(91279);
      var claims = __webpack_require__(94035);
      ;
      function planRestore(facts) {
        const { today, onDisk, snapshots, borrowed = [], cacheKey } = facts;
        const atOnce = { ...today, conduct: { ...today.conduct, answersRustc: false } };
        const plan = planOnDisk({ ...facts, today: atOnce });
        const staying = onDisk.filter(({ id: id2 }) => !plan.invalidate.has(id2));
        const pinned = new Set([...snapshots, ...borrowed].flatMap(({ units }) => units.flatMap(({ id: id2, pin }) => pin ? id2 : [])));
        const doubted = staying.filter(({ id: id2, entry }) => entry ? entry.proof.doubt : pinned.has(id2)).map(({ id: id2 }) => [id2, void 0]);
        let taken = {
          digests: new Map([...[...plan.keep].map(([id2, entry]) => [id2, buildOf(entry)]), ...doubted]),
          writers: staying
        };
        const unsaved = /* @__PURE__ */ new Set();
        const take = (choice) => {
          taken = choice.taken;
          for (const entry of choice.awaited)
            plan.awaited.set(entry.proof.id, entry);
          for (const unit of choice.judged)
            if (unit.verdict.kind !== "stale" || !(plan.judged.get(unit.id)?.proof || unsaved.has(unit.id)))
              plan.judged.set(unit.id, unit);
        };
        const takeFrom = (snapshot, when) => {
          const choice = (0, choose.Cw)(snapshot, taken, when);
          take(choice);
          for (const unit of choice.usable)
            plan.fetch.push(unit);
          for (const { id: id2 } of snapshot.unsaved)
            unsaved.add(id2);
        };
        for (const snapshot of inBestOrder(facts, atOnce))
          takeFrom(snapshot, atOnce);
        if (today.conduct.answersRustc) {
          const units = onDisk.flatMap(({ entry }) => entry ? { ...entry.proof, digest: buildOf(entry), files: [], entry } : []);
          const choice = (0, choose.Cw)({ units, keyParts: facts.builtUnder ?? today.parts, unsaved: [] }, taken, today);
          take(choice);
          for (const { id: id2, entry } of choice.usable) {
            plan.keep.set(id2, entry);
            plan.invalidate.delete(id2);
          }
          taken = {
            ...taken,
            digests: new Map([...staying.map(({ id: id2 }) => [id2, void 0]), ...taken.digests])
          };
          for (const snapshot of [...snapshots, ...borrowed])
            takeFrom(snapshot, today);
        }
        const superseded = snapshots[0]?.cacheKey === cacheKey ? (0, choose._9)(snapshots[0]) : /* @__PURE__ */ new Set();
        const isUnwanted = unwantedBy(facts, plan.judged);
        const kept = [...plan.keep.values()].map(({ proof }) => proof);
        const wanted = (0, collections.Og)([...kept, ...plan.fetch, ...[...plan.awaited.values()].map(({ proof }) => proof)], [...kept, ...plan.fetch.filter((unit) => !isUnwanted(unit))].filter(({ id: id2 }) => !superseded.has(id2)));
        const awaited = new Map([...plan.awaited].filter(([id2]) => wanted.has(id2)));
        const left = (0, collections.$z)(plan.fetch, ({ id: id2 }) => !wanted.has(id2) && (superseded.has(id2) ? "superseded" : "not-fetched"));
        const current = without({ ...plan, awaited }, left.get("superseded") ?? [], { kind: "superseded" });
        return without(current, left.get("not-fetched") ?? [], { kind: "not-fetched" });
      }
      function unwantedBy({ job, snapshots, cacheKey }, judged) {
        if (!job)
          return () => false;
        const hasOtherDependencies = (0, claims.jk)(snapshots, job)?.cacheKey !== cacheKey;
        return (0, claims.oK)(snapshots, job, ({ id: id2 }) => {
          const verdict = judged.get(id2)?.verdict;
          return hasOtherDependencies || verdict?.kind === "stale" && (0, reason.D)(verdict.reason);
        });
      }
      function buildOf({ digest, seal }) {
        return digest ?? seal;
      }
      function planOnDisk({ today, onDisk, builtUnder, snapshots }) {
        const plan = {
          keep: /* @__PURE__ */ new Map(),
          fetch: [],
          awaited: /* @__PURE__ */ new Map(),
          invalidate: /* @__PURE__ */ new Set(),
          judged: /* @__PURE__ */ new Map()
        };
        const proofs = onDisk.flatMap(({ entry }) => entry?.proof ?? []);
        const unproven = new Map(onDisk.flatMap((unit) => unit.unproven ? [[unit.id, unit.unproven]] : []));
        const verdicts = (0, freshness_verdict.S4)({ place: "disk", proofs, unproven, builtUnder }, today);
        for (const { id: id2, package: pkg, name, entry, isFinished } of onDisk) {
          const verdict = verdicts.get(id2) ?? (0, freshness_verdict.ez)({ kind: "unfinished", package: pkg });
          if (verdict.kind === "stale" && (0, freshness_verdict.dj)(verdict, today.conduct))
            continue;
          if (verdict.kind === "stale")
            plan.invalidate.add(id2);
          else if (entry)
            plan.keep.set(id2, entry);
          if (isFinished || snapshots.length === 0)
            plan.judged.set(id2, { id: id2, package: pkg, name, verdict, proof: entry?.proof });
        }
        return plan;
      }
      function without(plan, units, reason2) {
        const ids2 = new Set(units.map(({ id: id2 }) => id2));
        const judged = units.map((proof) => ({
          id: proof.id,
          package: proof.package,
          name: proof.name,
          verdict: (0, freshness_verdict.ez)(reason2),
          // The save keeps this very build for the jobs that use it.
          proof: reason2.kind === "not-fetched" ? proof : void 0
        }));
        return {
          ...plan,
          keep: new Map([...plan.keep].filter(([id2]) => !ids2.has(id2))),
          fetch: plan.fetch.filter(({ id: id2 }) => !ids2.has(id2)),
          invalidate: /* @__PURE__ */ new Set([...plan.invalidate, ...[...plan.keep.keys()].filter((id2) => ids2.has(id2))]),
          judged: new Map([...plan.judged, ...judged.map((unit) => [unit.id, unit])])
        };
      }
      function inBestOrder({ snapshots: own, borrowed = [], job }, today) {
        const snapshots = [...own, ...borrowed];
        const [first, second] = snapshots;
        if (!first || !second)
          return snapshots;
        const offers = snapshots.map((snapshot) => (0, choose.Cw)(snapshot, choose.U2, today).usable);
        if (!haveRivalBuilds(offers))
          return snapshots;
        const isOthers = job && (0, claims.oK)(own, job, () => false);
        const counts = new Set(own.flatMap(({ units: units2, unsaved }) => [...units2.filter((unit) => !isOthers?.(unit)), ...unsaved].map(({ id: id2 }) => id2)));
        const units = chooseBuilds(offers, counts.size > 0 ? counts : void 0);
        return [{ ...first, keyParts: today.parts, units, unsaved: [] }, ...snapshots];
      }
    })
  ),
  /***/
  28101: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Y: () => (
          /* binding */
          outputsOf
        ),
        /* harmony export */
        p: () => (
          /* binding */
          withoutLocalUnits
        )
        /* harmony export */
      });
      var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47711);
      var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25153);
      var _freshness_verification_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82464);
      var _snapshot_pack_describe_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96023);
      var _plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46492);
      function withoutLocalUnits(plan, { facts: { today }, units }) {
        const describer = new _snapshot_pack_describe_js__WEBPACK_IMPORTED_MODULE_3__.E(today.roots);
        const kept = [...plan.keep.values()].flatMap(({ proof }) => {
          const unit = units.get(proof.id);
          return unit && isWithheld(proof) ? { proof, outputs: outputsOf(describer.unit(unit, proof)) } : [];
        });
        const stored = plan.fetch.flatMap((unit) => isWithheld(unit) ? { proof: (0, _freshness_proof_js__WEBPACK_IMPORTED_MODULE_1__.n)(unit), outputs: outputsOf(unit) } : []);
        const proofs = [...kept, ...stored].map(({ proof }) => proof);
        return {
          plan: (0, _plan_js__WEBPACK_IMPORTED_MODULE_4__.FF)(plan, proofs, { kind: "verifying" }),
          expected: [...kept, ...stored].filter(({ proof }) => (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__.kp)(proof.name) !== "result")
        };
      }
      function isWithheld({ local, name }) {
        return local && name !== "result-tests";
      }
      function outputsOf({ files }) {
        const contentOf = (file) => file.type === "file" ? file.blob : file.type === "link" ? file.text : file.type;
        return new Map(files.filter(({ path }) => (0, _freshness_verification_js__WEBPACK_IMPORTED_MODULE_2__.uQ)(path)).map((file) => [file.path, contentOf(file)]));
      }
    })
  ),
  /***/
  64246: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        c: () => (
          /* binding */
          circumstancesOf
        )
        /* harmony export */
      });
      function circumstancesOf({ options, project, key, commit, unread, standInDirectory }) {
        return {
          roots: project.roots,
          workspaces: project.workspaces,
          conduct: options.conduct,
          parts: key.parts,
          commit,
          caches: {
            dependencies: options.cacheTargets,
            local: options.cacheTargets && options.cacheWorkspaceCrates
          },
          standIn: unread.length > 0 ? standInDirectory : void 0
        };
      }
    })
  ),
  /***/
  91279: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Cw: () => (
          /* binding */
          chooseFrom
        ),
        /* harmony export */
        U2: () => (
          /* binding */
          NOTHING_TAKEN
        ),
        /* harmony export */
        Uv: () => (
          /* binding */
          unitsToCompare
        ),
        /* harmony export */
        _9: () => (
          /* binding */
          supersededIn
        ),
        /* harmony export */
        wO: () => (
          /* binding */
          madeOfStored
        )
        /* harmony export */
      });
      var _freshness_environment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5162);
      var _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93798);
      var _freshness_made_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65618);
      var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25153);
      var _freshness_shared_outputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82209);
      var _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70719);
      var _inputs_input_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9157);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50968);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(45198);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(72368);
      const NOTHING_TAKEN = { digests: /* @__PURE__ */ new Map(), writers: [] };
      function unitsToCompare({ units, keyParts }, today) {
        const unseen = (0, _freshness_environment_js__WEBPACK_IMPORTED_MODULE_0__.rM)(keyParts, today);
        return units.filter(({ id: id2 }) => !unseen.some((part) => (0, _freshness_environment_js__WEBPACK_IMPORTED_MODULE_0__.el)(part, id2, today))).map(({ inputs }) => ({ inputs: inputs.filter((input) => !(0, _inputs_input_js__WEBPACK_IMPORTED_MODULE_6__.QH)(input)) }));
      }
      function chooseFrom(snapshot, before, today) {
        const place = snapshot.units.some(({ entry }) => entry) ? "disk" : "store";
        const { roots, workspaces } = today;
        const verdicts = (0, _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_5__.S4)({ place, proofs: snapshot.units, builtUnder: snapshot.keyParts }, today);
        const buildOf = ({ id: id2, digest: files, inputs }) => {
          const verdict = verdicts.get(id2);
          return verdict?.kind === "stale" && verdict.isAwaited ? (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_8__.br)([files, inputs]) : files;
        };
        const own = new Map(snapshot.units.map((unit) => [unit.id, buildOf(unit)]));
        const [digests, writers] = [new Map(before.digests), [...before.writers]];
        const owners = new _freshness_shared_outputs_js__WEBPACK_IMPORTED_MODULE_4__.a(workspaces, writers);
        const colliding = /* @__PURE__ */ new Map();
        const misfitOf = (unit) => {
          const conflict = unit.local ? owners.conflictOf(asWriter(unit, roots)) : void 0;
          const below = unit.deps.map((id2) => colliding.get(id2)).find(Boolean);
          const collision = conflict ? (0, _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_5__.ez)(conflict) : below && (0, _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_5__.IL)(below);
          if (collision)
            colliding.set(unit.id, collision);
          const isApart = unit.deps.some((id2) => digests.get(id2) !== own.get(id2));
          return collision ?? (isApart ? (0, _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_5__.ez)({ kind: "built-apart" }) : void 0);
        };
        const [usable, awaited] = [[], []];
        const judged = snapshot.unsaved.filter(({ id: id2 }) => !digests.has(id2)).map(asJudged);
        for (const unit of (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_9__.Ie)(snapshot.units)) {
          const alone = verdicts.get(unit.id);
          if (!alone || (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_7__.w8)(roots, unit.id) === void 0)
            continue;
          const verdict = alone.kind !== "stale" && misfitOf(unit) || alone;
          if (digests.has(unit.id))
            continue;
          judged.push({
            id: unit.id,
            package: unit.package,
            name: unit.name,
            verdict,
            proof: unit.entry?.proof ?? unit
          });
          const entry = verdict.kind === "stale" && verdict.isAwaited && (0, _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_1__.Vp)(unit.entry ?? { proof: (0, _freshness_proof_js__WEBPACK_IMPORTED_MODULE_3__.n)(unit), made: madeOfStored(unit), digest: unit.digest }, verdict.reason);
          if (entry && entry.proof.deps.every((id2) => digests.get(id2) === own.get(id2)))
            awaited.push(entry);
          else if (verdict.kind === "stale")
            continue;
          digests.set(unit.id, own.get(unit.id));
          if (entry)
            continue;
          usable.push(unit);
          if (unit.local)
            writers.push(owners.add(asWriter(unit, roots)));
        }
        return { usable, awaited, judged, taken: { digests, writers } };
      }
      function madeOfStored(unit) {
        const written = new Set(unit.inputs.filter(_inputs_input_js__WEBPACK_IMPORTED_MODULE_6__.QH).map(({ path }) => path));
        return unit.doubt?.made ?? (0, _freshness_made_js__WEBPACK_IMPORTED_MODULE_2__.F6)(unit, unit.files.filter(({ path }) => !written.has(path)));
      }
      function supersededIn({ unsaved }) {
        return new Set(unsaved.flatMap(({ id: id2, isSuperseded }) => isSuperseded ? id2 : []));
      }
      function asJudged({ id: id2, package: pkg, name, cause, direct, isSuperseded }) {
        const verdict = (0, _freshness_verdict_js__WEBPACK_IMPORTED_MODULE_5__.ez)(isSuperseded ? { kind: "superseded" } : { kind: "recorded", cause });
        return { id: id2, package: pkg, name, verdict: { ...verdict, direct } };
      }
      function asWriter({ id: id2, package: pkg, name, files }, roots) {
        const paths = files.flatMap((file) => (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_7__.w8)(roots, file.path) ?? []);
        return { package: pkg, name, hashFile: (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_7__.gX)(roots, id2), files: paths.map((path) => ({ path })) };
      }
    })
  ),
  /***/
  94035: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        jk: () => (
          /* binding */
          lastRunOf
        ),
        /* harmony export */
        mD: () => (
          /* binding */
          claimsAfter
        ),
        /* harmony export */
        oK: () => (
          /* binding */
          forOtherJobs
        ),
        /* harmony export */
        p8: () => (
          /* binding */
          isOfOtherJob
        )
        /* harmony export */
      });
      var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47711);
      var _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2206);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
      const OF_A_KEY = "key-";
      function claimsAfter(units, { job, cacheKey, isFirst, used }) {
        const ofKey = OF_A_KEY + (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.br)(cacheKey, 8);
        const inUse = new Set(units.filter(({ id: id2 }) => used.has(id2)).map(purposeOf));
        return new Map(units.flatMap((unit) => {
          const others = unit.claims.filter((claim) => claim !== job && (claim === ofKey || !claim.startsWith(OF_A_KEY)));
          if (used.has(unit.id))
            return [[unit.id, (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_3__.Am)([...others, job, ...isFirst && !unit.local ? [ofKey] : []])]];
          if (inUse.has(purposeOf(unit)))
            return others.length > 0 ? [[unit.id, others]] : [];
          return [[unit.id, unit.claims.includes(job) ? [...others, job] : others]];
        }));
      }
      function isOfOtherJob(claim, { claimant }) {
        return claim !== claimant && !claim.startsWith(OF_A_KEY);
      }
      function lastRunOf(snapshots, { claimant, definition }) {
        return snapshots.find(({ author }) => author?.claimant === claimant && author.definition === definition);
      }
      function forOtherJobs(own, job, isReplaced) {
        if (!lastRunOf(own, job))
          return () => false;
        const mine = own.flatMap(({ units }) => units).filter(({ claims }) => claims.includes(job.claimant) || !claims.some((claim) => isOfOtherJob(claim, job)));
        const kindOf = (unit) => `${purposeOf(unit)} ${(0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.br)(unit.traits)}`;
        const [ids2, kinds] = [new Set(mine.map(({ id: id2 }) => id2)), new Set(mine.filter(isReplaced).map(kindOf))];
        return (unit) => !ids2.has(unit.id) && !kinds.has(kindOf(unit));
      }
      function purposeOf(unit) {
        return [(0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__.dp)(unit.id), unit.package, unit.name, (0, _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_1__.G4)(unit)].join(" ");
      }
    })
  ),
  /***/
  6957: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $d: () => (
          /* binding */
          sizeOf
        ),
        /* harmony export */
        Mw: () => (
          /* binding */
          staysInRoot
        ),
        /* harmony export */
        S9: () => (
          /* binding */
          SnapshotSchema
        ),
        /* harmony export */
        U_: () => (
          /* binding */
          chunksOf
        ),
        /* harmony export */
        ci: () => (
          /* binding */
          bytesHeldBy
        ),
        /* harmony export */
        fE: () => (
          /* binding */
          hasMisplacedLink
        ),
        /* harmony export */
        sT: () => (
          /* binding */
          chunksOfFile
        ),
        /* harmony export */
        uB: () => (
          /* binding */
          FORMAT
        )
        /* harmony export */
      });
      var valibot__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77934);
      var _freshness_environment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5162);
      var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25153);
      var _freshness_reason_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31979);
      var _inputs_input_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9157);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50968);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
      const FORMAT = 4;
      function staysInRoot(portable) {
        const { root, rest } = (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__.WI)(portable);
        const forbidden = process.platform === "win32" ? /[\\\0:]|[. ]$/ : /[\\\0]/;
        const plain = (segment) => !/^(\.{0,2}|\.cargo-thaw)$/i.test(segment) && !forbidden.test(segment);
        return root !== void 0 && portable.startsWith(`{${root}}/`) && rest.split("/").every(plain);
      }
      function hasMisplacedLink(files, unit) {
        const generated = /\/build\/[^/]+(\/[0-9a-f]{16})?\/out\/.|\.dSYM\/./;
        const cargos = /\/(debug|release|doc|package|\.fingerprint|build|deps|examples|incremental)(\/|$)/;
        const isApart = (file) => {
          const [, top, inside2] = file.split("/");
          return unit !== void 0 && inside2 !== void 0 && top !== unit.split("/")[1] && !cargos.test(file);
        };
        return files.some(({ type, path }) => type === "link" && !generated.test(path) && !isApart(path));
      }
      const Count = valibot__WEBPACK_IMPORTED_MODULE_5__.FsL(valibot__WEBPACK_IMPORTED_MODULE_5__.aig(), valibot__WEBPACK_IMPORTED_MODULE_5__.Y2b(), valibot__WEBPACK_IMPORTED_MODULE_5__.Wwf(0));
      const PackKey = valibot__WEBPACK_IMPORTED_MODULE_5__.FsL(valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_5__.yGV(/^[a-z0-9._-]{1,200}$/));
      const Path = valibot__WEBPACK_IMPORTED_MODULE_5__.FsL(valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_5__.z6Y(staysInRoot, "a path leaves its root"));
      const ContentName = valibot__WEBPACK_IMPORTED_MODULE_5__.FsL(valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_5__.yGV(/^[0-9a-f]{16}-\d{1,15}$/));
      const FileSchema = valibot__WEBPACK_IMPORTED_MODULE_5__.Oxt("type", [
        valibot__WEBPACK_IMPORTED_MODULE_5__.Ikc({
          type: valibot__WEBPACK_IMPORTED_MODULE_5__.euz("file"),
          path: Path,
          blob: ContentName,
          /** Left out where the whole file is one chunk, or is empty. */
          chunks: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.YOg(ContentName)),
          mode: valibot__WEBPACK_IMPORTED_MODULE_5__.FsL(Count, valibot__WEBPACK_IMPORTED_MODULE_5__.cGV(511)),
          /** Set where the blob has placeholders for roots. */
          template: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.KIO(["text-dep-info", "binary-dep-info", "text"])),
          /** In milliseconds; kept only for `cache-directories`. */
          mtime: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.aig())
        }),
        valibot__WEBPACK_IMPORTED_MODULE_5__.Ikc({ type: valibot__WEBPACK_IMPORTED_MODULE_5__.euz("directory"), path: Path }),
        valibot__WEBPACK_IMPORTED_MODULE_5__.Ikc({
          type: valibot__WEBPACK_IMPORTED_MODULE_5__.euz("link"),
          path: Path,
          text: valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(),
          /** Windows has a kind of link for each. Not every snapshot says. */
          leadsTo: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.KIO(["file", "directory"]))
        })
      ]);
      const contents = {
        files: valibot__WEBPACK_IMPORTED_MODULE_5__.YOg(FileSchema),
        /** Names this build of the files. It stays the same when they move to another pack. */
        digest: valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(),
        /** Only from format 1: the pack that holds each of the files whole. */
        archive: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(PackKey)
      };
      const inside = (files, pattern) => files.every(({ path }) => pattern.test(path));
      const BUILD_DIRECTORY = /^\{(build|target)[^}]*\}\//;
      const UnitSchema = valibot__WEBPACK_IMPORTED_MODULE_5__.FsL(valibot__WEBPACK_IMPORTED_MODULE_5__.Ikc({
        ..._freshness_proof_js__WEBPACK_IMPORTED_MODULE_1__.Gv.entries,
        ...contents,
        id: Path,
        /** Indexes into the snapshot's inputs, which many units share. */
        inputs: valibot__WEBPACK_IMPORTED_MODULE_5__.YOg(Count),
        surroundings: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.YOg(Count)),
        /** In how many saves in a row no job has used it. */
        idle: Count,
        /** Who has a use for it (claims.ts). */
        claims: valibot__WEBPACK_IMPORTED_MODULE_5__.YOg(valibot__WEBPACK_IMPORTED_MODULE_5__.YjP())
      }), valibot__WEBPACK_IMPORTED_MODULE_5__.z6Y(({ id: id2, files, doubt }) => {
        const named = [id2, ...doubt?.made.files ?? []];
        return named.every(staysInRoot) && inside([...named.map((path) => ({ path })), ...files], BUILD_DIRECTORY);
      }, "a unit has a path outside the build directory"), valibot__WEBPACK_IMPORTED_MODULE_5__.z6Y((unit) => !hasMisplacedLink(unit.files, unit.id), "a unit has a link outside OUT_DIR"));
      const PLACES = {
        index: /^\{home\}\/registry\/index\//,
        crate: /^\{home\}\/registry\/cache\//,
        git: /^\{home\}\/git\/(db|checkouts)\//,
        bin: /^\{home\}\/bin\/[^/]+$/,
        directory: /^\{directory-[^}]*\}\//,
        incremental: /^\{(build|target)[^}]*\}\/.*\/incremental\/[^/]+/
      };
      const CachedPathSchema = valibot__WEBPACK_IMPORTED_MODULE_5__.FsL(valibot__WEBPACK_IMPORTED_MODULE_5__.Ikc({
        ...contents,
        kind: valibot__WEBPACK_IMPORTED_MODULE_5__.KIO(["index", "crate", "git", "bin", "directory", "incremental"]),
        /** The file or directory that holds all its files. */
        path: Path,
        /** The package that incremental state is for; a binary's install records, as JSON. */
        about: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.YjP()),
        /** For incremental state: the units that it may be for, and how long they took to compile without any. */
        state: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.Ikc({ units: valibot__WEBPACK_IMPORTED_MODULE_5__.YOg(valibot__WEBPACK_IMPORTED_MODULE_5__.YjP()), seconds: valibot__WEBPACK_IMPORTED_MODULE_5__.aig() }))
      }), valibot__WEBPACK_IMPORTED_MODULE_5__.z6Y(({ kind, path, files }) => PLACES[kind].test(path) && files.every((file) => file.path === path || file.path.startsWith(`${path}/`)), "a path lies outside the place of its kind"), valibot__WEBPACK_IMPORTED_MODULE_5__.z6Y(({ kind, files }) => kind !== "incremental" || !hasMisplacedLink(files), "incremental state has a link"));
      const UnsavedSchema = valibot__WEBPACK_IMPORTED_MODULE_5__.Ikc({
        id: valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(),
        package: valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(),
        name: valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(),
        cause: _freshness_reason_js__WEBPACK_IMPORTED_MODULE_2__.hh,
        direct: valibot__WEBPACK_IMPORTED_MODULE_5__.zMY(),
        /** Set where other builds of it have taken its place (claims.ts). */
        isSuperseded: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.zMY()),
        idle: Count
      });
      const FrameSchema = valibot__WEBPACK_IMPORTED_MODULE_5__.PVZ([ContentName, Count, Count, valibot__WEBPACK_IMPORTED_MODULE_5__.cl6(valibot__WEBPACK_IMPORTED_MODULE_5__.YOg(ContentName))]);
      const SnapshotSchema = valibot__WEBPACK_IMPORTED_MODULE_5__.Ikc({
        format: valibot__WEBPACK_IMPORTED_MODULE_5__.euz(FORMAT),
        cacheKey: valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(),
        created: valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(),
        /** The job that saved it. Older formats do not say. */
        author: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.Ikc({ family: valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(), claimant: valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(), definition: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.YjP()) })),
        keyParts: valibot__WEBPACK_IMPORTED_MODULE_5__.YOg(_freshness_environment_js__WEBPACK_IMPORTED_MODULE_0__.lJ),
        inputs: valibot__WEBPACK_IMPORTED_MODULE_5__.YOg(_inputs_input_js__WEBPACK_IMPORTED_MODULE_3__.sd),
        units: valibot__WEBPACK_IMPORTED_MODULE_5__.YOg(UnitSchema),
        unsaved: valibot__WEBPACK_IMPORTED_MODULE_5__.YOg(UnsavedSchema),
        extras: valibot__WEBPACK_IMPORTED_MODULE_5__.YOg(CachedPathSchema),
        /** Of each pack: its whole size, and the frames that are in use. */
        packs: valibot__WEBPACK_IMPORTED_MODULE_5__.g1P(PackKey, valibot__WEBPACK_IMPORTED_MODULE_5__.Ikc({ bytes: Count, frames: valibot__WEBPACK_IMPORTED_MODULE_5__.YOg(FrameSchema) }))
      });
      function sizeOf(name) {
        return Number(name.slice(17));
      }
      function chunksOfFile({ blob, chunks }) {
        return chunks ?? (sizeOf(blob) > 0 ? [blob] : []);
      }
      function chunksOf({ files }) {
        return files.flatMap((file) => file.type === "file" ? chunksOfFile(file) : []);
      }
      function bytesHeldBy({ packs }) {
        return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_6__.cz)(Object.values(packs), ({ bytes }) => bytes);
      }
    })
  ),
  /***/
  90470: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        EC: () => (
          /* binding */
          CHUNK_BYTES
        ),
        KA: () => (
          /* binding */
          MOST_CHUNK_BYTES
        ),
        L4: () => (
          /* binding */
          cutIntoChunks
        ),
        WE: () => (
          /* binding */
          nameOfChunk
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      ;
      const MAGIC = "!<arch>\n";
      const HEADER = 60;
      const WRAPPING = 2048;
      const METADATA = { start: "rust\0\0\0", end: "rust-end-file" };
      function memberBounds(read, size, least) {
        const bounds = [];
        if (size < least || read(0, MAGIC.length).toString("latin1") !== MAGIC)
          return bounds;
        for (let at = MAGIC.length; at + HEADER <= size; ) {
          const header = read(at, HEADER).toString("latin1");
          const end = at + HEADER + Number(/^\d+/.exec(header.slice(48, 58))?.[0]);
          const start = at + HEADER + Number(/^#1\/(\d+)/.exec(header)?.[1] ?? 0);
          if (!(start <= end && end <= size))
            break;
          if (end - start >= least)
            bounds.push(...metadataIn(read, start, end) ?? [start, end]);
          at = end + end % 2;
        }
        return bounds;
      }
      function metadataIn(read, start, end) {
        const first = read(start, WRAPPING).indexOf(METADATA.start);
        const last = first < 0 ? -1 : read(end - WRAPPING, WRAPPING).lastIndexOf(METADATA.end);
        return last < 0 ? void 0 : [start + first, end - WRAPPING + last + METADATA.end.length];
      }
      var hash = __webpack_require__(45198);
      ;
      const CHUNK_BYTES = 1 << 20;
      const LEAST_MEMBER_BYTES = 32 << 10;
      const MOST_CHUNK_BYTES = 16 << 20;
      function nameOfChunk(bytes) {
        return `${(0, hash.yi)(bytes)}-${bytes.length}`;
      }
      function cutIntoChunks(source, inspect) {
        const whole = (0, hash.ce)();
        const chunks = [];
        let [size, tail] = [0, Buffer.alloc(0)];
        for (const piece of piecesOf(source)) {
          chunks.push(nameOfChunk(piece));
          whole.update(piece);
          size += piece.length;
          if (!inspect)
            continue;
          if (tail.length > 0)
            inspect(Buffer.concat([tail, piece.subarray(0, hash.sH)]));
          inspect(piece);
          tail = Buffer.concat([tail, piece.subarray(-hash.sH)]).subarray(-hash.sH);
        }
        return { blob: `${whole.digest()}-${size}`, chunks };
      }
      let buffer;
      function* piecesOf(source) {
        if (typeof source !== "string") {
          for (let at = 0; at < source.length; at += CHUNK_BYTES)
            yield source.subarray(at, at + CHUNK_BYTES);
          return;
        }
        const shared = buffer ??= Buffer.allocUnsafe(CHUNK_BYTES);
        const descriptor = external_node_fs_default().openSync(source, "r");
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
        } finally {
          external_node_fs_default().closeSync(descriptor);
        }
      }
    })
  ),
  /***/
  96023: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        E: () => (
          /* binding */
          Describer
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25153);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50968);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45198);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
      var _format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6957);
      var _chunks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90470);
      var _relocation_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85864);
      class Describer {
        roots;
        secrets;
        relocator;
        constructor(roots, secrets) {
          this.roots = roots;
          this.secrets = secrets;
          this.relocator = new _relocation_js__WEBPACK_IMPORTED_MODULE_7__.K(roots);
        }
        unit(unit, proof) {
          const described = this.files([...unit.files.map((file) => file.path), ...(0, _freshness_proof_js__WEBPACK_IMPORTED_MODULE_1__.xO)(proof, this.roots)], {
            templates: (0, _relocation_js__WEBPACK_IMPORTED_MODULE_7__.r)(unit)
          });
          if ((0, _format_js__WEBPACK_IMPORTED_MODULE_5__.fE)(described.files, unit.id))
            throw new Error("one of its outputs is a link");
          return described;
        }
        /** Throws where a file cannot be stored. */
        files(paths, options = {}) {
          const described = { files: [], digest: "", sources: /* @__PURE__ */ new Map() };
          const inspect = (bytes) => void (described.secret ??= this.secrets?.foundIn(bytes));
          for (const file of paths) {
            const path = (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__.BH)(this.roots, file);
            const stats = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.$1)(file);
            if (!stats)
              throw new Error(`${file} has vanished`);
            if (!(0, _format_js__WEBPACK_IMPORTED_MODULE_5__.Mw)(path))
              throw new Error(`${file} has a name that cannot be stored`);
            inspect(Buffer.from(path));
            if (stats.isDirectory()) {
              described.files.push({ type: "directory", path });
            } else if (stats.isSymbolicLink()) {
              const text = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(file);
              inspect(Buffer.from(text));
              const target = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.dJ)(file);
              const leadsTo = target && (target.isDirectory() ? "directory" : "file");
              described.files.push({ type: "link", path, text, leadsTo });
            } else if (stats.isFile()) {
              const form = options.templates?.get(file);
              const rewritten = form && this.relocator.toTemplate(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file), form);
              const bytes = rewritten && unpooled(rewritten);
              const { blob, chunks } = (0, _chunks_js__WEBPACK_IMPORTED_MODULE_6__.L4)(bytes ?? file, this.secrets && inspect);
              const mtime = options.keepTimes ? stats.mtimeMs : void 0;
              described.files.push({
                type: "file",
                path,
                blob,
                chunks: chunks.length > 1 ? chunks : void 0,
                mode: stats.mode & 511,
                template: bytes && form,
                mtime
              });
              let position = 0;
              for (const chunk of chunks) {
                described.sources.set(chunk, bytes?.subarray(position, position + (0, _format_js__WEBPACK_IMPORTED_MODULE_5__.$d)(chunk)) ?? { file, position });
                position += (0, _format_js__WEBPACK_IMPORTED_MODULE_5__.$d)(chunk);
              }
            } else if (!options.keepTimes) {
              throw new Error(`${file} is not a plain file`);
            }
          }
          const identity = described.files.map((file) => [
            file.path,
            file.type === "file" ? [file.blob, file.mode & 64] : file.type === "link" && file.text
          ]);
          return { ...described, digest: (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__.br)(identity) };
        }
      }
      function unpooled(bytes) {
        const own = Buffer.allocUnsafeSlow(bytes.length);
        bytes.copy(own);
        return own;
      }
    })
  ),
  /***/
  85864: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        K: () => (
          /* binding */
          Relocator
        ),
        /* harmony export */
        r: () => (
          /* binding */
          templatesOf
        )
        /* harmony export */
      });
      var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
      var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
      var _cargo_build_dir_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36811);
      var _cargo_build_dir_dep_info_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13641);
      var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47711);
      var _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2206);
      var _cargo_build_dir_additions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15200);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50968);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
      const PLACEHOLDER = /\0\{([^}\0]*)\}/g;
      function templatesOf(unit) {
        return /* @__PURE__ */ new Map([
          [(0, _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_4__.OH)(unit), "text-dep-info"],
          [(0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_3__.Q6)(unit.hashFile).depInfo, "binary-dep-info"],
          [unit.run?.stdout, "text"],
          [unit.run?.rootOutput, "text"]
        ]);
      }
      class Relocator {
        /** What each placeholder stands for. */
        roots;
        matcher;
        constructor(roots) {
          this.roots = Object.fromEntries(Object.entries(roots).flatMap(([name, root]) => spellings(name, root)));
          this.matcher = new _inputs_roots_js__WEBPACK_IMPORTED_MODULE_6__.P3(this.roots, (root) => [root]);
        }
        /** Undefined where the file can be stored as it is. */
        toTemplate(bytes, template) {
          let found = false;
          const rewritten = rewrite(bytes, template, (text) => this.matcher.replace(text, (name) => {
            found = true;
            return `\0{${name}}`;
          }));
          return found || template === "binary-dep-info" && !rewritten.equals(bytes) ? rewritten : void 0;
        }
        fromTemplate(bytes, template) {
          return rewrite(bytes, template, (text) => text.replace(PLACEHOLDER, (_all, name) => {
            if (!Object.hasOwn(this.roots, name))
              throw new Error(`this job has no directory for {${name}}`);
            return this.roots[name];
          }));
        }
      }
      function spellings(name, root) {
        if (!/^([a-z]:|\\\\)/i.test(root))
          return [[name, root]];
        const drives = [
          [name, root],
          [`${name} lower`, root.replace(/^[A-Z]:/, (drive) => drive.toLowerCase())],
          [`${name} upper`, root.replace(/^[a-z]:/, (drive) => drive.toUpperCase())]
        ];
        return drives.flatMap(([placeholder, text]) => [
          [placeholder, text],
          [`${placeholder} slashed`, (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_7__.df)(text, true)],
          [`${placeholder} escaped`, text.replaceAll("\\", "\\\\")]
        ]);
      }
      function rewrite(bytes, template, map) {
        switch (template) {
          case "text":
            return Buffer.concat(bytes.toString("latin1").split(/(?<=\n)/).map((text) => {
              const line = Buffer.from(text, "latin1");
              return (0, node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(line) ? Buffer.from(map(line.toString())) : line;
            }));
          case "text-dep-info": {
            const { outputs, sources, variables, checksums } = (0, _cargo_build_dir_dep_info_text_js__WEBPACK_IMPORTED_MODULE_2__.k)(bytes.toString());
            return Buffer.from((0, _cargo_build_dir_dep_info_text_js__WEBPACK_IMPORTED_MODULE_2__._)({
              outputs: outputs.map(map),
              sources: sources.map(map),
              variables: variables.map(({ name, value }) => ({ name, value: value && map(value) })),
              checksums: checksums.map((checksum) => ({ ...checksum, path: map(checksum.path) }))
            }));
          }
          case "binary-dep-info": {
            const info = (0, _cargo_build_dir_additions_js__WEBPACK_IMPORTED_MODULE_5__.M)((0, _cargo_build_dir_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_1__.C)(bytes));
            return (0, _cargo_build_dir_dep_info_binary_js__WEBPACK_IMPORTED_MODULE_1__.i)({
              ...info,
              files: info.files.map((file) => ({ ...file, path: map(file.path) }))
            });
          }
        }
      }
    })
  ),
  /***/
  29260: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        LP: () => (
          /* binding */
          readWrapperState
        ),
        /* harmony export */
        T: () => (
          /* binding */
          wrapperDirectory
        ),
        /* harmony export */
        by: () => (
          /* binding */
          installWrapper
        ),
        /* harmony export */
        dE: () => (
          /* binding */
          handOnInstalled
        ),
        /* harmony export */
        fr: () => (
          /* binding */
          stepAside
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _cargo_run_child_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5989);
      var _system_bundle_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48269);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45198);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(76578);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31650);
      var _system_state_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95064);
      var _tables_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17322);
      const NAME = "cargo-thaw-wrapper";
      function wrapperDirectory(scratch) {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, NAME);
      }
      function installWrapper(shim, started, recorder, restored) {
        const directory = recorder.runs;
        const { roots } = started.job.project;
        const earlier = readWrapperState(directory);
        const others = earlier?.jobs.filter(({ job }) => job.stateDirectory !== started.job.stateDirectory) ?? [];
        const cargo = earlier?.cargo ?? (0, _cargo_run_child_js__WEBPACK_IMPORTED_MODULE_2__.L)("cargo", process.env);
        (0, _system_state_js__WEBPACK_IMPORTED_MODULE_6__.J)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, "state"), {
          jobs: [...others, started],
          recorder,
          cargo
        });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, "unchecked"), (0, _tables_js__WEBPACK_IMPORTED_MODULE_7__.h4)(restored, roots));
        const program = node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0, _system_bundle_js__WEBPACK_IMPORTED_MODULE_3__.i)(), "wrapper.js");
        (0, _system_files_js__WEBPACK_IMPORTED_MODULE_5__.vK)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, "settings"), (0, _tables_js__WEBPACK_IMPORTED_MODULE_7__.uG)(cargo, program, recorder.seconds, process.env));
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, "bin", process.platform === "win32" ? "cargo.exe" : "cargo");
        (0, _system_files_js__WEBPACK_IMPORTED_MODULE_5__.vK)(file, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(shim));
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(file, 493);
        return linkFromHome(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), cargo, roots.home) ?? node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
      }
      function linkFromHome(bin, cargo, home) {
        if (cargo !== node_path__WEBPACK_IMPORTED_MODULE_1___default().join(home, "bin", "cargo"))
          return void 0;
        const link = `${cargo}-thaw-${(0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__.br)(bin, 8)}`;
        try {
          if (!(0, _system_files_js__WEBPACK_IMPORTED_MODULE_5__.$1)(link))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(bin, link);
          return (0, _system_files_js__WEBPACK_IMPORTED_MODULE_5__.Ye)(link) === (0, _system_files_js__WEBPACK_IMPORTED_MODULE_5__.Ye)(bin) ? link : void 0;
        } catch {
          return void 0;
        }
      }
      function handOnInstalled(directory) {
        const [bin, cargo] = [node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, "bin"), readWrapperState(directory)?.cargo];
        for (const { name } of cargo ? (0, _system_files_js__WEBPACK_IMPORTED_MODULE_5__.Mc)(bin).filter((entry) => entry.isFile()) : []) {
          const destination = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(cargo ?? bin), name);
          if (!(0, _system_files_js__WEBPACK_IMPORTED_MODULE_5__.$1)(destination))
            (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_8__.JP)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(bin, name), destination));
        }
      }
      function readWrapperState(directory) {
        return (0, _system_state_js__WEBPACK_IMPORTED_MODULE_6__.u)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, "state"));
      }
      function stepAside(env) {
        if (!env.PATH?.includes("cargo-thaw-"))
          return;
        const isOurs = (entry) => (0, _system_files_js__WEBPACK_IMPORTED_MODULE_5__.Ye)(entry)?.endsWith(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(NAME, "bin")) === true;
        env.PATH = env.PATH.split(node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter).filter((entry) => !isOurs(entry)).join(node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter);
      }
    })
  ),
  /***/
  8594: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        K2: () => (
          /* binding */
          hasLastCargoFailed
        ),
        /* harmony export */
        NO: () => (
          /* binding */
          REPORT_ANYWAY
        ),
        /* harmony export */
        Pp: () => (
          /* binding */
          askForPostStep
        ),
        /* harmony export */
        qV: () => (
          /* binding */
          logNotes
        ),
        /* harmony export */
        z6: () => (
          /* binding */
          endingOf
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11169);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
      const REPORT_ANYWAY = "CARGO_THAW_REPORT";
      const CONSEQUENCES = {
        before: "before a step's Cargo, so it compiled the restored units that needed a check, and what it built is not saved",
        rustc: "while Cargo ran, so units were compiled, or tests run, that the cache might have supplied",
        after: "after a step's Cargo, so what it built was checked only later"
      };
      function askForPostStep(env) {
        if (env.GITHUB_ENV)
          (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_4__.JP)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(env.GITHUB_ENV, `${REPORT_ANYWAY}=true
`));
      }
      function endingOf(run) {
        const text = noteIn(run, "ended");
        return text ? Number(text) : void 0;
      }
      function hasLastCargoFailed(directory) {
        const last = new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_2__.n2(directory).all.sort((a, b) => a.began - b.began).at(-1);
        return last !== void 0 && (endingOf(last.directory) ?? 0) !== 0;
      }
      function logNotes(directory, log) {
        const runs = (0, _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_2__.o6)(directory);
        const [first, ...others] = ["before", "rustc", "after"].flatMap((stage) => runs.flatMap((run) => {
          const fault = noteIn(run, `fault-${stage}`);
          return fault === void 0 ? [] : { stage, fault };
        }));
        if (first)
          log.warning(`cargo-thaw failed ${CONSEQUENCES[first.stage]}: ${causeOf(first.fault)}` + (others.length > 0 ? ` It failed ${others.length + 1} times in all.` : ""));
        for (const why of (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_5__.Am)(new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_2__.n2(directory).all.flatMap(({ untraced }) => untraced ?? [])))
          log.notice(`A step's Cargo was not traced, because ${why}`);
      }
      function causeOf(fault) {
        if (fault === "stalled")
          return "it did not finish within cache-timeout.";
        const [ending, ...lines] = fault.split("\n").map((line) => line.trim());
        const complaint = lines.find((line) => /error|fatal/i.test(line) && line.length < 300) ?? lines.find(Boolean);
        return `${ending || "the disk was full"}${complaint ? `, ${complaint.slice(0, 300).replace(/\.$/, "")}` : ""}.`;
      }
      function noteIn(run, name) {
        return (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_4__.JP)(() => (0, _system_files_js__WEBPACK_IMPORTED_MODULE_3__.yR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, name)));
      }
    })
  ),
  /***/
  17322: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        TR: () => (
          /* binding */
          parseRequest
        ),
        /* harmony export */
        h4: () => (
          /* binding */
          uncheckedTable
        ),
        /* harmony export */
        uG: () => (
          /* binding */
          settingsTable
        ),
        /* harmony export */
        z3: () => (
          /* binding */
          answerTable
        )
        /* harmony export */
      });
      var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47711);
      var _cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26142);
      var _cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86203);
      var _freshness_proof_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25153);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50968);
      var _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1925);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72368);
      var _system_native_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17662);
      var _system_variables_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66092);
      function settingsTable(cargo, program, seconds, env) {
        const unhelped = ["-h", "--help", "-V", "--version", "--list", "thaw", "fetch", ..._cargo_run_plan_js__WEBPACK_IMPORTED_MODULE_2__.f];
        return (0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__.Vk)([
          ["cargo", cargo],
          ["helper", process.execPath],
          ...(0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__.Ge)("word", [..._system_native_js__WEBPACK_IMPORTED_MODULE_6__.FU, program]),
          ...Object.entries((0, _system_native_js__WEBPACK_IMPORTED_MODULE_6__.$g)(env)).flatMap(([name, value]) => [
            ...(0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__.Ge)("name", [name]),
            ...(0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__.Ge)("value", [value])
          ]),
          ["seconds", String(seconds)],
          ...(0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__.Ge)("pass", unhelped),
          // A script or a test has started this Cargo.
          ["pass-if-set", "CARGO_MANIFEST_DIR"]
        ]);
      }
      function uncheckedTable(restored, roots) {
        const readsFiles = (proof) => (0, _freshness_proof_js__WEBPACK_IMPORTED_MODULE_3__.c4)(proof) || proof.inputs.some((input) => "path" in input);
        const left = (0, _freshness_proof_js__WEBPACK_IMPORTED_MODULE_3__.Cw)(restored, roots);
        const ids2 = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_7__.hO)(restored, restored.filter(readsFiles));
        return (0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__.Vk)([
          ["unread", String(_cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_1__.gz)],
          ...restored.flatMap(({ id: id2, name }) => {
            const hashFile = ids2.has(id2) ? (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__.w8)(roots, id2) : void 0;
            if (hashFile === void 0)
              return [];
            return [
              ["empty", hashFile],
              ...(0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__.Ge)("remove", (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__.kp)(name) === "script-run" ? [(0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__.V5)(hashFile), ...left.get(id2) ?? []] : [])
            ];
          })
        ]);
      }
      function parseRequest(bytes) {
        const valuesOf = (0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__.M$)(bytes);
        const [[file = "cargo", ...args], values] = [valuesOf("word"), valuesOf("value")];
        return {
          file,
          args,
          env: Object.fromEntries(valuesOf("name").map((name, index) => [(0, _system_variables_js__WEBPACK_IMPORTED_MODULE_8__.u)(name), values[index]]))
        };
      }
      function answerTable(given, { file, args, env }, after) {
        const changed = Object.keys({ ...given.env, ...env }).filter((name) => given.env[name] !== env[name]);
        return (0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__.Vk)([
          ...(0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__.Ge)("word", [file, ...args]),
          ...changed.map((name) => env[name] === void 0 ? ["unset", name] : ["set", `${name}=${env[name]}`]),
          ...(0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__.Ge)("wait", after ? [String(after.seconds)] : []),
          ...(0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_5__.Ge)("only-if-noted", after?.isOnlyIfNoted ? [""] : [])
        ]);
      }
    })
  )
};
})