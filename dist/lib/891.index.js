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
const id = 891;
const ids = [891];
const modules = {
  /***/
  11388: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Fi: () => (
          /* binding */
          setAside
        ),
        /* harmony export */
        Pp: () => (
          /* binding */
          asidePathOf
        ),
        /* harmony export */
        l7: () => (
          /* binding */
          removeAside
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89699);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50968);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45198);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31650);
      const ASIDE = ".cargo-thaw/aside";
      function asidePathOf(portable, roots) {
        return (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__.gX)(roots, `{${(0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__.WI)(portable).root}}/${ASIDE}/${(0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__.yi)(Buffer.from(portable))}`);
      }
      function setAside(entries, roots) {
        const files = entries.flatMap(({ proof, made }) => proof.call && made?.files || []);
        const pairs = files.map((file) => [(0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__.gX)(roots, file), asidePathOf(file, roots)]);
        for (const directory of (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_6__.Am)(pairs.map(([, aside]) => node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(aside))))
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(directory, { recursive: true });
        for (const [file, aside] of pairs) {
          const stats = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_5__.$1)(file);
          if (!stats?.isFile() || (0, _system_files_js__WEBPACK_IMPORTED_MODULE_5__.$1)(aside)?.mtimeMs === stats.mtimeMs)
            continue;
          (0, _system_files_js__WEBPACK_IMPORTED_MODULE_5__.TF)(aside);
          try {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().linkSync(file, aside);
          } catch {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().cpSync(file, aside, { preserveTimestamps: true });
          }
        }
        return files.length > 0;
      }
      function removeAside({ workspaces }) {
        for (const directory of (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_6__.Am)(workspaces.flatMap(_cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_2__.fy)))
          (0, _system_files_js__WEBPACK_IMPORTED_MODULE_5__.TF)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, ASIDE));
      }
    })
  ),
  /***/
  23891: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        serve: () => (
          /* binding */
          serve
        ),
        startServer: () => (
          /* binding */
          startServer
        )
      });
      var external_node_child_process_ = __webpack_require__(31421);
      var external_node_events_ = __webpack_require__(78474);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var external_node_os_ = __webpack_require__(48161);
      var external_node_os_default = /* @__PURE__ */ __webpack_require__.n(external_node_os_);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var calls = __webpack_require__(8576);
      var runs = __webpack_require__(11169);
      var bundle = __webpack_require__(48269);
      var bytes_table = __webpack_require__(1925);
      var errors = __webpack_require__(76578);
      var system_files = __webpack_require__(31650);
      var system_native = __webpack_require__(17662);
      var state = __webpack_require__(95064);
      var promises_ = __webpack_require__(58500);
      var layout = __webpack_require__(47711);
      var answered = __webpack_require__(15848);
      var ledger = __webpack_require__(93798);
      var freshness_made = __webpack_require__(65618);
      var proof = __webpack_require__(25153);
      var reruns = __webpack_require__(11524);
      var freshness_verdict = __webpack_require__(70719);
      var inputs_roots = __webpack_require__(50968);
      var state_reader = __webpack_require__(39040);
      var variables = __webpack_require__(97478);
      var stamp = __webpack_require__(28289);
      var collections = __webpack_require__(72368);
      var system_variables = __webpack_require__(66092);
      var aside = __webpack_require__(11388);
      ;
      class Answerer {
        env;
        jobs;
        command;
        /** By id, the time that a unit's files got when they answered a call. */
        answered = /* @__PURE__ */ new Map();
        hashed = /* @__PURE__ */ new Map();
        /** `env` has the step's variables. */
        constructor(answering, env) {
          this.env = env;
          this.command = answering.command;
          this.jobs = answering.jobs.map((job) => {
            const { entries } = (0, ledger.SC)(job.place);
            const restored = [...entries.values()].filter(ledger.nn).filter(({ stamp: stamp2, answeredAt }) => stamp2 ?? answeredAt);
            const pairs = restored.flatMap((entry) => entry.made?.files.map((file) => [file, entry]) ?? []);
            return { ...job, entries, byDepInfo: new Map(pairs) };
          });
        }
        /** The shim's table, or undefined where rustc is to run. */
        async answer(call) {
          for (const job of this.jobs) {
            const { roots } = job.circumstances;
            const entry = job.byDepInfo.get((0, inputs_roots.BH)(roots, call.depInfo));
            const files = entry?.made?.files.map((file) => ({
              from: (0, aside.Pp)(file, roots),
              to: (0, inputs_roots.gX)(roots, file)
            }));
            if (!entry || !files?.every(({ from }) => isOfEntry((0, system_files.$1)(from)?.mtimeMs, entry)))
              continue;
            const { id: id2 } = entry.proof;
            const verdict = await this.judge(entry, call, job);
            if (verdict?.kind !== "fresh")
              return void (0, answered.v)(call, {
                refusal: verdict?.kind === "stale" ? verdict.reason : void 0
              });
            const time = await timeAfter(call);
            const messages = (0, layout.Q6)((0, inputs_roots.gX)(roots, id2)).messages;
            (0, stamp.H0)(files.map(({ from }) => from), time);
            for (const { to } of files)
              external_node_fs_default().mkdirSync(external_node_path_default().dirname(to), { recursive: true });
            this.answered.set(id2, time);
            (0, answered.v)(call, { time });
            const rowsOf = ({ from, to }) => to === messages ? [["print", from]] : [
              ["from", from],
              ["to", to]
            ];
            return [...files.flatMap(rowsOf), bytes_table.Kp];
          }
          return void 0;
        }
        async judge(entry, call, job) {
          const { place, circumstances, entries } = job;
          const covered = /* @__PURE__ */ new Set([...(0, calls.hB)(call), variables.Wr]);
          const env = (0, calls.p7)(call, this.env);
          for (const name of covered)
            delete env[name];
          if (!(0, proof.c4)(entry.proof))
            env.PATH = this.env.PATH;
          const inputs = entry.proof.inputs.flatMap((input) => {
            if (input.kind === "environment")
              return { ...input, entries: input.entries.filter(([name]) => !covered.has(name)) };
            return input.kind === "package" || input.kind === "variable" && covered.has((0, system_variables.u)(input.name)) ? [] : input;
          });
          const reader = new state_reader.i(place.project, env, this.command);
          const { roots } = circumstances;
          const against = await new reruns.c(entries, this.lookIn(roots), reader).reasonAgainst(entry);
          const changes = await reader.changes(against ? [] : [{ inputs }]);
          const today = {
            ...circumstances,
            moment: "rustc",
            changes,
            call: (0, calls.kX)(call, roots),
            below: against
          };
          return (0, freshness_verdict.S4)({ place: "disk", proofs: [{ ...entry.proof, inputs, deps: [] }] }, today).get(entry.proof.id);
        }
        lookIn(roots) {
          return ({ proof: proof2, made, finished }, part) => {
            const hash2 = (0, system_files.$1)((0, inputs_roots.gX)(roots, proof2.id));
            if (hash2?.size === proof2.hash.length && isNear(hash2.mtimeMs, finished))
              return "same";
            if (!made)
              return void 0;
            const outputs = made.files.filter((file) => part === "metadata" ? file.endsWith(".rmeta") : !/\/output-[^/]+$/.test(file));
            const times = outputs.map((file) => (0, system_files.$1)((0, inputs_roots.gX)(roots, file))?.mtimeMs);
            if (times.length > 0 && times.every((time) => isNear(time, this.answered.get(proof2.id), 0.01)))
              return "same";
            const key = [proof2.id, part, (0, layout.kp)(proof2.name) === "script-run" ? hash2?.ctimeMs : times].join();
            return (0, collections.kY)(this.hashed, key, () => (0, freshness_made.eE)(proof2, outputs, roots));
          };
        }
      }
      function isOfEntry(time, { stamp: stamp2, answeredAt = stamp2, finished }) {
        return time !== void 0 && answeredAt !== void 0 && time >= answeredAt - 0.5 && time <= finished + 0.5;
      }
      function isNear(time, other, margin = 0.5) {
        return time !== void 0 && other !== void 0 && Math.abs(time - other) <= margin;
      }
      async function timeAfter({ file, time }) {
        const after = Number.isInteger(time) ? time : time + 2e-3;
        for (let waits = 0; waits < 100 && (0, stamp.$t)(external_node_path_default().dirname(file)) < after; waits++)
          await (0, promises_.setTimeout)(1);
        return after;
      }
      var inputs_secrets = __webpack_require__(73332);
      var install = __webpack_require__(79272);
      var results = __webpack_require__(71559);
      var workspace = __webpack_require__(89699);
      var hash = __webpack_require__(45198);
      ;
      function identify(note, env, { jobs }) {
        const { words, directory, streams } = note;
        const [isDoctests, program = "."] = [external_node_path_default().basename(note.file).startsWith("doctests-"), words[0]];
        const { CARGO_PKG_NAME: pkg, CARGO_MANIFEST_DIR: root } = env;
        const isScript = env.NUM_JOBS !== void 0 && env.CARGO_CFG_TARGET_ARCH !== void 0;
        if (!pkg || !root || isScript || words.includes("--list") || isDoctests && !words.includes("--test"))
          return void 0;
        const executable = isDoctests ? void 0 : external_node_path_default().resolve(directory, program);
        const externs = (0, calls.sD)(note, "--extern").flatMap((value) => /=(.+)$/s.exec(value)?.[1] ?? []);
        const [crate] = (0, calls.sD)(note, "--crate-name");
        const built = executable ?? externs.find((file) => external_node_path_default().basename(file).startsWith(`lib${crate}-`)) ?? externs[0];
        const { place } = jobs.find((job) => built && (0, workspace.eW)(job.place.project.workspaces, built).length > 0) ?? {};
        if (!place || !built)
          return void 0;
        const { stateDirectory, project } = place;
        const target = isDoctests ? "doctests" : external_node_path_default().basename(built).replace(/-[0-9a-f]{16}(\.exe)?$/, "");
        const name = env.NEXTEST === void 0 ? void 0 : (0, calls.sD)(note, "--exact")[0];
        const unit = (0, hash.br)([(0, inputs_roots.BH)(project.roots, built), isDoctests && crate]);
        return {
          call: (0, hash.br)([directory, words, streams]),
          label: `${pkg} (${target})${name ? `: ${name}` : ""}`,
          package: pkg,
          root,
          executable,
          externs,
          hashFile: (0, results.x)(external_node_path_default().dirname(stateDirectory), "tests", pkg, unit),
          stateDirectory
        };
      }
      var stored = __webpack_require__(58890);
      ;
      class TestAnswerer {
        testing;
        step;
        passes = /* @__PURE__ */ new Map();
        states = /* @__PURE__ */ new Map();
        /** `step` has the step's variables. */
        constructor(testing, step) {
          this.testing = testing;
          this.step = step;
        }
        /** The shim's table, or undefined where the test is to run as if we were not there. */
        async answer(file) {
          const note = (0, calls.VC)(file);
          const given = note ? (0, calls.p7)(note, this.step) : {};
          const run = note && identify(note, given, this.testing);
          const job = this.testing.jobs.find(({ place }) => place.stateDirectory === run?.stateDirectory);
          if (!note || !run || !job)
            return void 0;
          const settle = (outcome) => (0, state.J)(`${file}.outcome`, { ...run, ...outcome });
          const env = Object.fromEntries(Object.entries(given).map(([name, value]) => [name, (0, calls.MN)(name, value)]));
          const reader = new state_reader.i(job.place.project, env);
          const tracer = (0, install.n$)(env) || note.words[0]?.includes("=") ? void 0 : this.testing.tracer;
          const isDeclared = reader.settings.ofLocal(run.root).testInputs !== void 0;
          const standing = standingReason(note, env) ?? (tracer || isDeclared ? void 0 : { kind: "untraced", package: run.package });
          if (standing)
            return void settle({ reason: standing });
          const pass = (0, collections.kY)(this.passes, run.hashFile, () => (0, stored.mK)(run.hashFile, (0, ledger.SC)(job.place), job.place.project.roots)).get(run.call);
          const against = pass && (isDeclared || !pass.isDeclared) ? await reasonAgainst(pass, run, reader, job) : { kind: "no-pass" };
          const { runsAll } = this.testing;
          const directory = `${file}.run`;
          external_node_fs_default().mkdirSync(directory);
          if (pass && !against && !runsAll) {
            settle({ seconds: pass.seconds });
            return shown(pass, run, directory);
          }
          const secrets = new inputs_secrets.Sb(job.place.project.policy.allowVariables, env);
          const noted = {
            directory,
            began: await timeAfter(note),
            environment: new Map(Object.entries(env).map(([name, value]) => [
              name,
              (0, collections.kY)(this.states, value, () => (0, variables.nk)(value))
            ])),
            secrets: new Set(Object.keys(env).filter((name) => secrets.note({ name, value: env[name] }))),
            needles: secrets.needles,
            libraryPath: (given.LD_LIBRARY_PATH?.split(":") ?? []).map((each) => external_node_path_default().resolve(note.directory, each)),
            temporary: env.TMPDIR
          };
          settle({ reason: against ?? { kind: runsAll ?? "no-pass" }, noted });
          const [program = ".", ...args] = note.words;
          const plain = { file: program, args, env: {} };
          const launch = tracer ? (0, install.yc)(tracer, directory, plain, "runner") : plain;
          return [
            ...(0, bytes_table.Ge)("word", [launch.file, ...launch.args]),
            ...(0, bytes_table.Ge)("set", Object.entries(launch.env).map((entry) => entry.join("="))),
            ["keep", directory]
          ];
        }
      }
      function standingReason({ words, streams }, env) {
        if (words.includes("--bench"))
          return { kind: "benchmark" };
        if (streams === "input")
          return { kind: "input" };
        if (env.LLVM_PROFILE_FILE)
          return { kind: "coverage" };
        const isRepeated = Number(env.NEXTEST_ATTEMPT ?? 1) > 1 || (env.NEXTEST_STRESS_CURRENT ?? "none") !== "none";
        return isRepeated ? { kind: "retried" } : void 0;
      }
      async function reasonAgainst(pass, run, reader, { circumstances }) {
        if ((0, stored.oN)(pass, Date.now()))
          return { kind: "expired" };
        const { call, inputs, seconds } = pass;
        const proof2 = {
          id: call,
          package: run.package,
          name: "result-tests",
          local: true,
          hash: call,
          deps: [],
          boundTo: {},
          traits: {},
          call,
          inputs,
          seconds
        };
        const today = {
          ...circumstances,
          moment: "test",
          changes: await reader.changes([pass]),
          call: run.call
        };
        const verdict = (0, freshness_verdict.S4)({ place: "disk", proofs: [proof2] }, today).get(call);
        if (verdict?.kind !== "stale")
          return void 0;
        const change = verdict.reason;
        const isExecutable = "path" in change && run.executable !== void 0 && change.path === (0, inputs_roots.Gt)(circumstances.roots, run.executable);
        return { kind: "changed", change, isExecutable };
      }
      function shown({ output, messages, commit, run }, { label }, directory) {
        const origin = [commit && `at commit ${commit.slice(0, 12)}`, run && `in run ${run}`].filter(Boolean).join(" ") || "earlier";
        const line = `      Reused ${label}: it passed ${origin}, and cargo-thaw found its inputs unchanged
`;
        const [out, errors2] = [external_node_path_default().join(directory, "output"), external_node_path_default().join(directory, "messages")];
        external_node_fs_default().writeFileSync(out, Buffer.from(output, "latin1"));
        external_node_fs_default().writeFileSync(errors2, Buffer.concat([Buffer.from(messages, "latin1"), Buffer.from(line)]));
        return [["output", out], ["print", errors2], bytes_table.Kp];
      }
      ;
      const POLL_MS = 50;
      const OWN_VARIABLES = process.env;
      async function startServer(run, answering, env) {
        const args = [...system_native.FU, external_node_path_default().join((0, bundle.i)(), "answers.js"), run];
        external_node_fs_default().mkdirSync(external_node_path_default().join(run, "asking"));
        (0, state.J)(external_node_path_default().join(run, "answering"), answering);
        const options = {
          env: (0, system_native.$g)(OWN_VARIABLES),
          cwd: external_node_os_default().tmpdir(),
          detached: true,
          windowsHide: true
        };
        const server = (0, external_node_child_process_.spawn)(process.execPath, args, { ...options, stdio: ["pipe", "ignore", "ignore"] });
        server.unref();
        await Promise.all([(0, external_node_events_.once)(server, "spawn"), (0, external_node_events_.once)(server.stdin.end(JSON.stringify(env)), "finish")]);
      }
      function serve() {
        const run = process.argv[2];
        const asking = external_node_path_default().join(run, "asking");
        const noteFault = (error) => {
          if (!(0, runs.hY)(run))
            (0, errors.JP)(() => external_node_fs_default().writeFileSync(external_node_path_default().join(run, "fault-rustc"), (0, errors.bD)(error)));
        };
        process.on("exit", () => (0, system_files.TF)(asking)).on("uncaughtExceptionMonitor", noteFault);
        const env = JSON.parse(external_node_fs_default().readFileSync(0, "utf8"));
        const answering = (0, state.u)(external_node_path_default().join(run, "answering"));
        if (!answering)
          throw new Error("its state is damaged or gone");
        const tests = answering.testing && new TestAnswerer(answering.testing, env);
        let answerer;
        const tableFor = async (file) => {
          if (!external_node_path_default().basename(file).startsWith("call-"))
            return tests?.answer(file);
          const call = (0, calls.D9)(file);
          return call && (answerer ??= new Answerer(answering, env)).answer(call);
        };
        const answer = async (file) => {
          const table = await tableFor(file).catch(noteFault);
          (0, system_files.vK)(`${file}.answer`, (0, bytes_table.Vk)(table || []));
        };
        const look = () => {
          for (const { name } of (0, system_files.Mc)(asking)) {
            external_node_fs_default().unlinkSync(external_node_path_default().join(asking, name));
            void answer(external_node_path_default().join(run, name));
          }
        };
        try {
          external_node_fs_default().watch(asking, look).on("error", look);
        } catch {
          setInterval(look, POLL_MS / 10);
        }
        setInterval(() => (0, runs.hY)(run) || !(0, system_files.$1)(asking) ? process.exit() : look(), POLL_MS);
        look();
      }
    })
  ),
  /***/
  30645: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        K: () => (
          /* binding */
          newestFileOf
        ),
        /* harmony export */
        s: () => (
          /* binding */
          parseFingerprint
        )
        /* harmony export */
      });
      var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);
      const Schema = valibot__WEBPACK_IMPORTED_MODULE_0__.Ikc({
        rustc: valibot__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        target: valibot__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        profile: valibot__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        config: valibot__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        features: valibot__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        rustflags: valibot__WEBPACK_IMPORTED_MODULE_0__.YOg(valibot__WEBPACK_IMPORTED_MODULE_0__.YjP()),
        deps: valibot__WEBPACK_IMPORTED_MODULE_0__.YOg(valibot__WEBPACK_IMPORTED_MODULE_0__.PVZ([valibot__WEBPACK_IMPORTED_MODULE_0__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__.zMY(), valibot__WEBPACK_IMPORTED_MODULE_0__.YjP()])),
        local: valibot__WEBPACK_IMPORTED_MODULE_0__.YOg(valibot__WEBPACK_IMPORTED_MODULE_0__.rej({
          Precalculated: valibot__WEBPACK_IMPORTED_MODULE_0__.lqM(valibot__WEBPACK_IMPORTED_MODULE_0__.YjP()),
          CheckDepInfo: valibot__WEBPACK_IMPORTED_MODULE_0__.lqM(valibot__WEBPACK_IMPORTED_MODULE_0__.Ikc({})),
          RerunIfChanged: valibot__WEBPACK_IMPORTED_MODULE_0__.lqM(valibot__WEBPACK_IMPORTED_MODULE_0__.Ikc({ paths: valibot__WEBPACK_IMPORTED_MODULE_0__.YOg(valibot__WEBPACK_IMPORTED_MODULE_0__.YjP()) })),
          RerunIfEnvChanged: valibot__WEBPACK_IMPORTED_MODULE_0__.lqM(valibot__WEBPACK_IMPORTED_MODULE_0__.Ikc({ var: valibot__WEBPACK_IMPORTED_MODULE_0__.YjP(), val: valibot__WEBPACK_IMPORTED_MODULE_0__.mee(valibot__WEBPACK_IMPORTED_MODULE_0__.YjP()) }))
        }))
      });
      function parseFingerprint(json) {
        const quoted = json.replace(/"(?:[^"\\]|\\.)*"|\d+/g, (token) => token.startsWith('"') ? token : `"${token}"`);
        const result = valibot__WEBPACK_IMPORTED_MODULE_0__.xLC(Schema, JSON.parse(quoted));
        if (!result.success)
          throw new Error("its fingerprint has an unknown shape");
        const { rustc, target, profile, config, features, rustflags, deps, local } = result.output;
        return {
          dependencyHashes: deps.map(([, , , hash]) => littleEndianHex(hash)),
          features,
          rustflags,
          hashes: { rustc, target, profile, config },
          watchedPaths: local.flatMap((item) => item.RerunIfChanged?.paths ?? []),
          watchedVariables: local.flatMap(({ RerunIfEnvChanged: item }) => item ? [{ name: item.var, value: item.val ?? void 0 }] : []),
          precalculated: local.find((item) => item.Precalculated !== void 0)?.Precalculated
        };
      }
      const SECONDS_FROM_1601_TO_1970 = 11644473600;
      function newestFileOf(fingerprint) {
        const [, seconds, nanoseconds, file] = /^(\d+)\.(\d+)s \((.*)\)$/s.exec(fingerprint.precalculated ?? "") ?? [];
        if (file === void 0)
          return void 0;
        const epoch = Number(seconds) >= SECONDS_FROM_1601_TO_1970 ? SECONDS_FROM_1601_TO_1970 : 0;
        return { seconds: Number(seconds) - epoch, whole: Number(nanoseconds) === 0, file };
      }
      function littleEndianHex(decimal) {
        const bytes = Buffer.alloc(8);
        bytes.writeBigUInt64LE(BigInt(decimal));
        return bytes.toString("hex");
      }
    })
  ),
  /***/
  47711: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        HH: () => (
          /* binding */
          findUnits
        ),
        /* harmony export */
        Iq: () => (
          /* binding */
          crateNameOf
        ),
        /* harmony export */
        KN: () => (
          /* binding */
          makeTestDirectory
        ),
        /* harmony export */
        NT: () => (
          /* binding */
          stdoutOf
        ),
        /* harmony export */
        Q6: () => (
          /* binding */
          fingerprintFiles
        ),
        /* harmony export */
        V5: () => (
          /* binding */
          outDirectoryOf
        ),
        /* harmony export */
        Wy: () => (
          /* binding */
          labelOf
        ),
        /* harmony export */
        dp: () => (
          /* binding */
          profileOf
        ),
        /* harmony export */
        kp: () => (
          /* binding */
          roleOf
        ),
        /* harmony export */
        vz: () => (
          /* binding */
          unhashedDepInfoOf
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
      const SCRIPT_RUN = "run-build-script-build-script-build";
      const CARGO_DIRECTORIES = /* @__PURE__ */ new Set([".fingerprint", "build", "deps", "examples", "incremental"]);
      const NOT_PROFILES = /* @__PURE__ */ new Set(["doc", "cargo-timings", "package", ".cargo-thaw"]);
      const NESTING = 6;
      function findUnits(directory, depth = 0) {
        const entries = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.ZL)(directory).filter(({ name }) => !NOT_PROFILES.has(name));
        if (entries.length === 0)
          return { places: [], strays: [] };
        const full = (name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, name);
        const foreign = entries.filter(({ name }) => !/^(\.cargo-|\.rustc_info|\.rustdoc_|\.future-|CACHEDIR\.TAG)/.test(name));
        const places = depth === 0 ? [] : [...placesByKind(directory), ...placesByUnit(directory)];
        if (places.length > 0) {
          const strays = foreign.filter(({ name }) => !CARGO_DIRECTORIES.has(name));
          return { places, strays: strays.map(({ name }) => full(name)) };
        }
        const nested = foreign.map((entry) => entry.isDirectory() && depth < NESTING ? findUnits(full(entry.name), depth + 1) : { places: [], strays: [full(entry.name)] });
        return {
          places: nested.flatMap((layout) => layout.places),
          strays: nested.flatMap((layout) => layout.strays)
        };
      }
      function fingerprintFiles(hashFile) {
        const prefixed = (prefix) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(hashFile), prefix + node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(hashFile));
        return { json: `${hashFile}.json`, depInfo: prefixed("dep-"), messages: prefixed("output-") };
      }
      function unhashedDepInfoOf(hashFile) {
        const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(hashFile);
        const fingerprints = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(hashFile));
        if (node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(fingerprints) !== ".fingerprint" || !/^(lib|bin|example)-/.test(name))
          return void 0;
        const directory = name.startsWith("example-") ? "examples" : "deps";
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(fingerprints), directory, `${crateNameOf(name)}.d`);
      }
      function outDirectoryOf(hashFile) {
        const own = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(hashFile);
        if (node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(own) === "fingerprint")
          return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(own, "../out");
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(own, "../../build", node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(own), "out");
      }
      function stdoutOf(hashFile) {
        const run = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(outDirectoryOf(hashFile), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(hashFile)) === "fingerprint" ? "../run" : "..");
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, (0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, "stdout")) ? "stdout" : "output");
      }
      function makeTestDirectory({ name, profileDirectory }) {
        if (/^(integration-test|bench)$/.test(splitName(name).kind))
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, "../tmp"), { recursive: true });
      }
      function roleOf(name) {
        if (name.startsWith("run-"))
          return "script-run";
        if (name.startsWith("build-script-"))
          return "script";
        if (name.startsWith("doc-"))
          return "doc";
        if (name.startsWith("result-"))
          return "result";
        return name.startsWith("lib-") ? "library" : "other";
      }
      function crateNameOf(name) {
        return splitName(name).target.replaceAll("-", "_");
      }
      function labelOf(unit) {
        const { kind, target, test } = splitName(unit.name);
        const role = roleOf(unit.name);
        if (role === "script")
          return `${unit.package} (build script)`;
        if (role === "script-run")
          return `${unit.package} (build script run)`;
        if (role === "doc")
          return `${unit.package} (doc)`;
        if (kind === "lib")
          return test ? `${unit.package} (lib test)` : unit.package;
        if (kind === "integration-test")
          return `${unit.package} (test ${target})`;
        return `${unit.package} (${kind} ${target}${test && kind !== "bench" ? " test" : ""})`;
      }
      function splitName(name) {
        const [, mode, kind = "unit", target = name] = /^(?:(test|doc|run)-)?(lib|bin|integration-test|example|bench|build-script)-(.*)$/.exec(name) ?? [];
        return { kind, target, test: mode === "test" };
      }
      function placesByKind(profileDirectory) {
        const fingerprints = directoriesIn(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, ".fingerprint"));
        if (fingerprints.length === 0)
          return [];
        const shared = {
          deps: indexOutputs(profileDirectory, "deps"),
          examples: indexOutputs(profileDirectory, "examples")
        };
        return fingerprints.flatMap(({ name: directory }) => {
          const [, pkg, hash] = /^(.+)-([0-9a-f]{16})$/.exec(directory) ?? [];
          if (pkg === void 0 || hash === void 0)
            return [];
          const own = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, "build", directory);
          const outputs = (name) => {
            if (roleOf(name) === "script" || roleOf(name) === "script-run")
              return [own];
            const index = splitName(name).kind === "example" ? shared.examples : shared.deps;
            const artifact = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, "deps", "artifact", directory);
            const hashed = index.get(hash) ?? ((0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.$1)(artifact) && [artifact]);
            return hashed ?? (splitName(name).kind === "bin" ? [""] : ["", "lib"]).map((prefix) => prefix + crateNameOf(name)).flatMap((stem) => index.get(stem) ?? []);
          };
          const fingerprint = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, ".fingerprint", directory);
          return placesIn({ pkg, profileDirectory, fingerprint, run: own, out: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(own, "out"), outputs });
        });
      }
      function indexOutputs(profileDirectory, name) {
        const files = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.ZL)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, name)).map((entry) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, name, entry.name));
        return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_3__.$z)(files, (file) => {
          const stem = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file).split(".")[0] ?? "";
          return /-([0-9a-f]{16})$/.exec(stem)?.[1] ?? stem;
        });
      }
      function placesByUnit(profileDirectory) {
        const build = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(profileDirectory, "build");
        return directoriesIn(build).flatMap(({ name: pkg }) => directoriesIn(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(build, pkg)).flatMap(({ name: hash }) => {
          if (!/^[0-9a-f]{16}$/.test(hash))
            return [];
          const part = (name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(build, pkg, hash, name);
          const outputs = () => (0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.ZL)(part(".")).flatMap(({ name }) => name === "fingerprint" || name === ".lock" ? [] : [part(name)]);
          return placesIn({
            pkg,
            profileDirectory,
            fingerprint: part("fingerprint"),
            run: part("run"),
            out: part("out"),
            outputs
          });
        }));
      }
      function directoriesIn(directory) {
        return (0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.ZL)(directory).filter((entry) => entry.isDirectory());
      }
      function placesIn({ pkg, profileDirectory, fingerprint, run, out, outputs }) {
        const files = (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_4__.JP)(() => (0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.Mc)(fingerprint).map((entry) => entry.name));
        if (!files)
          return [];
        const names = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_3__.Am)(files.flatMap((file) => file === "invoked.timestamp" ? [] : [file.replace(/^(dep|output)-|\.json$/, "")]));
        if (names.length === 0 && files.length > 0)
          names.push("unfinished");
        else if (names.length === 0 && (0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, "invoked.timestamp")))
          names.push(SCRIPT_RUN);
        return names.map((name) => {
          const place = {
            package: pkg,
            name,
            profileDirectory,
            hashFile: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(fingerprint, name),
            outputs: outputs(name)
          };
          if (roleOf(name) !== "script-run")
            return { ...place, invokedFile: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(fingerprint, "invoked.timestamp") };
          return {
            ...place,
            invokedFile: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, "invoked.timestamp"),
            run: { stdout: stdoutOf(place.hashFile), rootOutput: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, "root-output"), outDirectory: out }
          };
        });
      }
      function profileOf(id2) {
        return id2.replace(/\/(\.fingerprint\/[^/]+|build\/[^/]+\/[^/]+\/fingerprint)\/[^/]+$/, "");
      }
    })
  ),
  /***/
  71559: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        P: () => (
          /* binding */
          RESULTS
        ),
        /* harmony export */
        x: () => (
          /* binding */
          hashFileOfResult
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      const RESULTS = ".cargo-thaw-results";
      function hashFileOfResult(buildDirectory, kind, pkg, hash) {
        return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(buildDirectory, RESULTS, kind, "build", pkg, hash, "fingerprint", `result-${kind}`);
      }
    })
  ),
  /***/
  78130: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        CF: () => (
          /* binding */
          isSetForScripts
        ),
        /* harmony export */
        PP: () => (
          /* binding */
          linkingOfFlags
        ),
        /* harmony export */
        YS: () => (
          /* binding */
          isSetByCargo
        ),
        /* harmony export */
        bO: () => (
          /* binding */
          instructionsIn
        ),
        /* harmony export */
        uF: () => (
          /* binding */
          parseScriptOutput
        )
        /* harmony export */
      });
      const NOT_EXPORTED = /^(rerun-if-|warning$|rustc-link-search$|rustc-flags$)/;
      function parseScriptOutput(stdout) {
        const output = {
          variables: [],
          linkSearch: [],
          linkLibraries: [],
          linkArguments: [],
          exported: []
        };
        for (const line of stdout.split("\n")) {
          const [, key, value] = /^cargo::?([^=]+)=(.*)$/s.exec(line.trim()) ?? [];
          if (key === void 0 || value === void 0)
            continue;
          if (!NOT_EXPORTED.test(key))
            output.exported.push(value);
          if (key === "rustc-env") {
            const [name = "", ...rest] = value.split("=");
            output.variables.push({ name, value: rest.join("=") });
          } else if (key === "rustc-link-search")
            output.linkSearch.push(value);
          else if (key === "rustc-link-lib")
            output.linkLibraries.push(value);
          else if (key.includes("link-arg"))
            output.linkArguments.push(value);
          else if (key === "rustc-flags") {
            const linking = linkingOfFlags(value.split(/\s+/));
            output.linkSearch.push(...linking.linkSearch);
            output.linkLibraries.push(...linking.linkLibraries);
          }
        }
        return output;
      }
      function instructionsIn(stdout) {
        return stdout.split("\n").flatMap((line) => /^cargo:(?!:?(rerun-if-|warning=))/.test(line.trim()) ? line.trim() : []);
      }
      function linkingOfFlags(flags) {
        const values = (flag) => flags.flatMap((word, index) => word.startsWith(flag) ? [word.slice(2) || (flags[index + 1] ?? "")] : []);
        return {
          linkSearch: values("-L"),
          linkLibraries: values("-l"),
          linkArguments: values("-C").flatMap((option) => /^(?:link-args?|linker|profile-use)=(.*)$/s.exec(option)?.[1]?.split(" ") ?? [])
        };
      }
      function isSetByCargo(name) {
        return /^(OUT_DIR$|DEP_|CARGO($|_(PKG_|CFG_|FEATURE_|MANIFEST_|BIN_|CRATE_NAME|PRIMARY_PACKAGE|ENCODED_RUSTFLAGS|MAKEFLAGS|TARGET_TMPDIR|HOME)))/.test(name);
      }
      function isSetForScripts(name) {
        return /^(TARGET|HOST|PROFILE|OPT_LEVEL|DEBUG|NUM_JOBS|RUSTDOC|RUSTC(_LINKER|_WRAPPER|_WORKSPACE_WRAPPER)?)$/.test(name);
      }
    })
  ),
  /***/
  2206: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        G4: () => (
          /* binding */
          isOnlyChecked
        ),
        /* harmony export */
        GW: () => (
          /* binding */
          isLinked
        ),
        /* harmony export */
        OH: () => (
          /* binding */
          textDepInfoOf
        ),
        /* harmony export */
        Ty: () => (
          /* binding */
          scanUnits
        ),
        /* harmony export */
        ou: () => (
          /* binding */
          outputDirectoryOf
        ),
        /* harmony export */
        tb: () => (
          /* binding */
          isMacro
        ),
        /* harmony export */
        uV: () => (
          /* binding */
          profilesOf
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76578);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
      var _fingerprint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30645);
      var _layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47711);
      var _usage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26142);
      function scanUnits(directories, idOf) {
        const layouts = directories.map((directory) => (0, _layout_js__WEBPACK_IMPORTED_MODULE_3__.HH)(directory));
        const places = new Map(layouts.flatMap((layout) => layout.places).map((place) => [idOf(place.hashFile), place]));
        const units = [...places].flatMap(([id2, place]) => (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_5__.JP)(() => readUnit(id2, place)) ?? []);
        const byHash = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_6__.$z)(units, (unit) => unit.hash);
        for (const unit of units) {
          unit.edges = (unit.fingerprint?.dependencyHashes ?? []).map((hash) => nearest(unit, byHash.get(hash) ?? []).map(({ id: id2 }) => id2));
          unit.deps = unit.edges.flat();
        }
        return {
          units: new Map(units.map((unit) => [unit.id, unit])),
          strays: layouts.flatMap((layout) => layout.strays)
        };
      }
      function textDepInfoOf(unit) {
        const found = unit.run ? [] : unit.files.filter((file) => file.type === "file" && file.path.endsWith(".d"));
        return found.length === 1 ? found[0]?.path : void 0;
      }
      function outputDirectoryOf(unit) {
        const depInfo = textDepInfoOf(unit);
        return unit.run?.outDirectory ?? (depInfo && node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(depInfo));
      }
      function isMacro(unit) {
        const has = (pattern) => unit.files.some((file) => pattern.test(file.path));
        return (0, _layout_js__WEBPACK_IMPORTED_MODULE_3__.kp)(unit.name) === "library" && has(/\.(so|dylib|dll)$/) && !has(/\.rlib$/);
      }
      function isOnlyChecked({ files }) {
        return files.some((file) => file.path.endsWith(".rmeta")) && !files.some((file) => file.path.endsWith(".rlib"));
      }
      function isLinked({ files }) {
        return files.some(({ type, mode, path: file }) => type === "file" && (mode & 64 || /\.(exe|dll|wasm)$/.test(file)));
      }
      function profilesOf({ profileDirectory: own }) {
        return [own, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(own)), node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(own))];
      }
      function nearest(unit, candidates) {
        const [same = [], host = []] = profilesOf(unit).map((profile) => candidates.filter(({ profileDirectory }) => profileDirectory === profile));
        return same.length > 0 ? same : host;
      }
      function readUnit(id2, place) {
        const { json, depInfo, messages } = (0, _layout_js__WEBPACK_IMPORTED_MODULE_3__.Q6)(place.hashFile);
        const { hash, held, considered, readAt, mtime: finished } = (0, _usage_js__WEBPACK_IMPORTED_MODULE_4__.rE)(place.hashFile);
        const start = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.$1)(hash ? place.run?.stdout ?? depInfo : place.invokedFile) ?? (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.$1)(place.invokedFile);
        const files = [json, depInfo, messages, ...place.outputs].flatMap((output) => [...(0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.GG)(output)]).filter((found) => !isRemadeByCargo(place, found.path)).map((found) => unitFile(found.path, found.stats));
        const started = start?.mtimeMs ?? (hash ? finished : 0);
        const startWasSet = !start || start.ctimeMs !== start.mtimeMs;
        const unit = {
          ...place,
          id: id2,
          hash,
          held,
          considered,
          readAt,
          files,
          started,
          finished,
          startWasSet,
          edges: [],
          deps: []
        };
        try {
          return { ...unit, fingerprint: (0, _fingerprint_js__WEBPACK_IMPORTED_MODULE_2__.s)((0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.yR)(json) ?? "{}") };
        } catch (error) {
          return {
            ...unit,
            unreadable: error instanceof SyntaxError ? "its fingerprint is not JSON" : (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_5__.bD)(error)
          };
        }
      }
      function isRemadeByCargo(place, file) {
        if (file === place.invokedFile)
          return true;
        if ((0, _layout_js__WEBPACK_IMPORTED_MODULE_3__.kp)(place.name) !== "script" || node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file) === node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(place.hashFile))
          return false;
        return /[\\/]build-script-[^\\/]*(\.dSYM[\\/].*)?$/.test(file);
      }
      function unitFile(file, stats) {
        const type = stats.isDirectory() ? "directory" : stats.isSymbolicLink() ? "link" : "file";
        return { path: file, type, size: stats.size, mode: stats.mode, mtime: stats.mtimeMs };
      }
    })
  ),
  /***/
  26142: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Fr: () => (
          /* binding */
          markUnread
        ),
        /* harmony export */
        OH: () => (
          /* binding */
          recordsReads
        ),
        /* harmony export */
        _r: () => (
          /* binding */
          HELD
        ),
        /* harmony export */
        gz: () => (
          /* binding */
          UNREAD_SECONDS
        ),
        /* harmony export */
        rE: () => (
          /* binding */
          readHashFile
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
      const UNREAD_SECONDS = Date.UTC(2e3, 0) / 1e3;
      function markUnread(file, mtime) {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().utimesSync(file, UNREAD_SECONDS, mtime / 1e3);
      }
      const HELD = "held:";
      function readHashFile(file) {
        const stats = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.$1)(file);
        if (!stats)
          return { hash: "", held: false, considered: false, readAt: 0, mtime: 0 };
        const considered = stats.atimeMs !== UNREAD_SECONDS * 1e3;
        const text = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.yR)(file) ?? "";
        if (!considered)
          markUnread(file, stats.mtimeMs);
        return {
          hash: text.replace(HELD, ""),
          held: text.startsWith(HELD),
          considered,
          readAt: stats.atimeMs,
          mtime: stats.mtimeMs
        };
      }
      function recordsReads(scratchFile) {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(scratchFile, "probe");
        markUnread(scratchFile, Date.now());
        if (readHashFile(scratchFile).considered || readHashFile(scratchFile).considered)
          return false;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(scratchFile);
        return readHashFile(scratchFile).considered;
      }
    })
  ),
  /***/
  92322: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        DF: () => (
          /* binding */
          variablesIn
        ),
        /* harmony export */
        G4: () => (
          /* binding */
          mergedTables
        ),
        /* harmony export */
        IS: () => (
          /* binding */
          configuredPath
        ),
        /* harmony export */
        Mn: () => (
          /* binding */
          configValue
        ),
        /* harmony export */
        QI: () => (
          /* binding */
          aliasesOf
        ),
        /* harmony export */
        Z9: () => (
          /* binding */
          loadConfig
        ),
        /* harmony export */
        fV: () => (
          /* binding */
          rustcWrappersOf
        ),
        /* harmony export */
        g5: () => (
          /* binding */
          configuredRustc
        ),
        /* harmony export */
        ic: () => (
          /* binding */
          cargoHome
        ),
        /* harmony export */
        th: () => (
          /* binding */
          configList
        ),
        /* harmony export */
        vj: () => (
          /* binding */
          configuredTargets
        )
        /* harmony export */
      });
      var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
      var node_os__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
      var _toml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1984);
      const PATH_SETTINGS = [
        ["build", "target-dir"],
        ["build", "build-dir"],
        ["resolver", "lockfile-path"]
      ];
      function cargoHome(cwd, env) {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, env.CARGO_HOME || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_os__WEBPACK_IMPORTED_MODULE_0___default().homedir(), ".cargo"));
      }
      function loadConfig(cwd, env, flags) {
        const directories = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_5__.Am)([
          ...(0, _system_paths_js__WEBPACK_IMPORTED_MODULE_3__.T1)(cwd).map((parent) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, ".cargo")),
          cargoHome(cwd, env)
        ]);
        const files = directories.flatMap((directory) => ["config", "config.toml"].map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, name)).find(isFile) ?? []);
        const fromFlag = (flag) => isFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, flag)) ? loadFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, flag)) : (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.MT)(flag, "the value of --config");
        return {
          files: files.reverse().map((file) => loadFile(file)).reduce(merge, {}),
          flags: flags.map(fromFlag).reduce(merge, {}),
          env
        };
      }
      function mergedTables(config) {
        return merge(config.files, config.flags);
      }
      function configValue(config, ...keys) {
        return (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.fK)(config.flags, ...keys) ?? config.env[variableOf(keys)] ?? (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.fK)(config.files, ...keys);
      }
      function configList(config, ...keys) {
        const [file, flag] = [config.files, config.flags].map((table) => (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.fK)(table, ...keys));
        return [typeof flag === "string" ? void 0 : file, config.env[variableOf(keys)], flag].flatMap(wordsOf);
      }
      function aliasesOf(config) {
        const fromVariables = Object.keys(config.env).flatMap((name) => /^CARGO_ALIAS_(.+)$/.exec(name)?.[1]?.toLowerCase() ?? []).flatMap((name) => [name, name.replaceAll("_", "-")]);
        const names = [...Object.keys((0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.af)(config.files, "alias")), ...fromVariables];
        return Object.fromEntries(names.map((name) => [name, wordsOf(configValue({ ...config, flags: {} }, "alias", name))]));
      }
      function configuredTargets(config) {
        return [configValue(config, "build", "target")].flat().filter((target) => typeof target === "string");
      }
      function configuredPath(config, cwd, ...keys) {
        const value = configValue(config, ...keys);
        return typeof value === "string" && value ? resolveSetting(cwd, value) : void 0;
      }
      function configuredRustc(config) {
        const rustc = config.env.RUSTC ?? configValue(config, "build", "rustc");
        return typeof rustc === "string" && rustc ? rustc : "rustc";
      }
      function resolveSetting(base, value) {
        return /^\{(workspace-root|cargo-cache-home)\}/.test(value) ? value : node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(base, value);
      }
      function wordsOf(value) {
        if (typeof value === "string")
          return value.split(/\s+/).filter(Boolean);
        return Array.isArray(value) ? value.map(String) : [];
      }
      function variableOf(keys) {
        return ["cargo", ...keys].join("_").toUpperCase().replace(/[-.]/g, "_");
      }
      function isFile(file) {
        return (0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.dJ)(file)?.isFile() ?? false;
      }
      function loadFile(file, including = []) {
        const { include, ...table } = (including.includes(file) ? void 0 : (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.D7)(file)) ?? {};
        const resolve = (relative) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), relative);
        for (const key of ["rustc", "rustc-wrapper", "rustc-workspace-wrapper"]) {
          const program = (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.$6)(table, "build", key);
          if (program && /[\\/]/.test(program))
            (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.af)(table, "build")[key] = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(file, "../..", program);
        }
        for (const [section, key] of PATH_SETTINGS) {
          const value = (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.$6)(table, section, key);
          if (value)
            (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.af)(table, section)[key] = resolveSetting(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(file, "../.."), value);
        }
        const included = [include].flat().flatMap((entry) => typeof entry === "string" ? entry : (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.$6)(entry, "path") ?? []);
        return [...included.map((entry) => loadFile(resolve(entry), [...including, file])), table].reduce(merge, {});
      }
      function merge(weaker, stronger) {
        const entries = Object.entries(stronger).map(([key, value]) => {
          const old = (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.fK)(weaker, key);
          if ((0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.bI)(old) && (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.bI)(value))
            return [key, merge(old, value)];
          return [key, Array.isArray(old) && Array.isArray(value) ? [old, value].flat() : value];
        });
        return { ...weaker, ...Object.fromEntries(entries) };
      }
      function rustcWrappersOf(config, cwd) {
        return ["rustc-wrapper", "rustc-workspace-wrapper"].flatMap((key) => {
          const given = config.env[key.toUpperCase().replaceAll("-", "_")];
          const named = given ?? configValue(config, "build", key);
          if (typeof named !== "string" || !/[\\/]/.test(named))
            return [];
          return given === void 0 ? configuredPath(config, cwd, "build", key) ?? [] : node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, given);
        });
      }
      function variablesIn(tables) {
        return Object.entries((0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.af)(tables, "env")).map(([name, setting]) => ({
          name,
          value: typeof setting === "string" ? setting : (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.$6)(setting, "value")
        }));
      }
    })
  ),
  /***/
  19537: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        H: () => (
          /* binding */
          readLockfiles
        ),
        /* harmony export */
        r: () => (
          /* binding */
          withoutCredentials
        )
        /* harmony export */
      });
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72368);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31650);
      var _toml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1984);
      const parsed = /* @__PURE__ */ new Map();
      function readLockfiles(workspaces) {
        const locks = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_2__.Am)(workspaces.map(({ lockfile }) => lockfile)).map((file) => {
          const text = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_0__.yR)(file);
          return text === void 0 ? void 0 : (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_2__.kY)(parsed, text, () => (0, _toml_js__WEBPACK_IMPORTED_MODULE_1__.MT)(text, file));
        });
        if (locks.includes(void 0))
          return void 0;
        return locks.flatMap((lock) => Array.isArray(lock?.package) ? lock.package : []).flatMap((entry) => {
          const [name, version, source, checksum] = ["name", "version", "source", "checksum"].map((key) => (0, _toml_js__WEBPACK_IMPORTED_MODULE_1__.$6)(entry, key));
          if (!name || !version || !source)
            return [];
          const commit = source.startsWith("git+") ? source.split("#")[1] : void 0;
          return [{ name, version, source: withoutCredentials(source), checksum, commit }];
        });
      }
      function withoutCredentials(text) {
        return text.replace(/:\/\/[^/@\s"]*@/g, "://");
      }
    })
  ),
  /***/
  1984: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $6: () => (
          /* binding */
          textAt
        ),
        /* harmony export */
        D7: () => (
          /* binding */
          readToml
        ),
        /* harmony export */
        MT: () => (
          /* binding */
          parseToml
        ),
        /* harmony export */
        af: () => (
          /* binding */
          tableAt
        ),
        /* harmony export */
        bI: () => (
          /* binding */
          isTable
        ),
        /* harmony export */
        fK: () => (
          /* binding */
          valueAt
        )
        /* harmony export */
      });
      var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
      function readToml(file) {
        const text = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.yR)(file);
        return text === void 0 ? void 0 : parseToml(text, file);
      }
      function parseToml(text, origin) {
        try {
          return (0, smol_toml__WEBPACK_IMPORTED_MODULE_0__.qg)(text.replace(/^\uFEFF/, ""), { integersAsBigInt: "asNeeded" });
        } catch (error) {
          throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo(`${origin} is not valid TOML: ${(0, _system_errors_js__WEBPACK_IMPORTED_MODULE_2__.bD)(error).split("\n")[0]}`);
        }
      }
      function isTable(value) {
        return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
      }
      function valueAt(table, ...keys) {
        return keys.reduce((value, key) => isTable(value) && Object.hasOwn(value, key) ? value[key] : void 0, table);
      }
      function tableAt(table, ...keys) {
        const value = valueAt(table, ...keys);
        return isTable(value) ? value : {};
      }
      function textAt(table, ...keys) {
        const value = valueAt(table, ...keys);
        return typeof value === "string" ? value : void 0;
      }
    })
  ),
  /***/
  89699: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        CJ: () => (
          /* binding */
          loadWorkspace
        ),
        /* harmony export */
        HB: () => (
          /* binding */
          localPackages
        ),
        /* harmony export */
        _H: () => (
          /* binding */
          makeLockfile
        ),
        /* harmony export */
        eW: () => (
          /* binding */
          buildersOf
        ),
        /* harmony export */
        fy: () => (
          /* binding */
          outputDirectories
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);
      var _run_launcher_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37016);
      var _config_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92322);
      const METADATA = ["metadata", "--no-deps", "--format-version=1"];
      async function loadWorkspace(launcher, query) {
        const env = query.targetDirectory ? { ...launcher.env, CARGO_TARGET_DIR: query.targetDirectory } : launcher.env;
        const answer = await (0, _run_launcher_js__WEBPACK_IMPORTED_MODULE_2__.kA)({ ...launcher, env }, launcher.cargo, argumentsFor(query, METADATA));
        const json = answer.stdout.split("\n").findLast((line) => line.startsWith('{"'));
        if (!answer.ok || !json)
          throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_4__.yo(`Cargo cannot read the workspace: ${(0, _run_launcher_js__WEBPACK_IMPORTED_MODULE_2__.U4)(answer)}`);
        const metadata = JSON.parse(json);
        return {
          root: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(metadata.workspace_root),
          targetDirectory: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(metadata.target_directory),
          buildDirectory: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(metadata.build_directory ?? metadata.target_directory),
          lockfile: await movedLockfile(launcher, query) ?? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(metadata.workspace_root, "Cargo.lock"),
          members: metadata.packages
        };
      }
      function outputDirectories({ buildDirectory, targetDirectory }) {
        return [buildDirectory, targetDirectory];
      }
      function buildersOf(workspaces, file) {
        return workspaces.filter((workspace) => outputDirectories(workspace).some((top) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_1__.FK)(top, file)));
      }
      async function makeLockfile(launcher, query) {
        const run = (subcommand) => (0, _run_launcher_js__WEBPACK_IMPORTED_MODULE_2__.kA)(launcher, launcher.cargo, argumentsFor(query, [subcommand]));
        if (/Cargo\.lock must exist/.test((await run("pkgid")).stderr))
          await run("generate-lockfile");
      }
      async function movedLockfile(launcher, query) {
        const { cwd, env } = launcher;
        if (query.lockfile)
          return node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(cwd, query.lockfile);
        const configured = (0, _config_js__WEBPACK_IMPORTED_MODULE_3__.IS)((0, _config_js__WEBPACK_IMPORTED_MODULE_3__.Z9)(cwd, env, query.configs), cwd, "resolver", "lockfile-path");
        if (configured === void 0)
          return void 0;
        const configs = [...query.configs, 'resolver.lockfile-path="not-a-lockfile"'];
        const answer = await (0, _run_launcher_js__WEBPACK_IMPORTED_MODULE_2__.kA)(launcher, launcher.cargo, argumentsFor({ ...query, configs }, METADATA));
        return answer.ok ? void 0 : configured;
      }
      function argumentsFor({ configs, unstable = [], manifestPath }, words) {
        return [
          ...configs.flatMap((config) => ["--config", config]),
          ...unstable.flatMap((feature) => ["-Z", feature]),
          ...words,
          ...manifestPath ? ["--manifest-path", manifestPath] : []
        ];
      }
      function localPackages(workspaces) {
        const rootsOf = ({ manifest_path: manifest, dependencies }) => [
          node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(manifest),
          ...dependencies.flatMap((each) => each.path ?? [])
        ];
        return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_5__.Am)(workspaces.flatMap(({ members }) => members.flatMap(rootsOf)));
      }
    })
  ),
  /***/
  37016: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        He: () => (
          /* binding */
          invocation
        ),
        /* harmony export */
        U4: () => (
          /* binding */
          complaint
        ),
        /* harmony export */
        YT: () => (
          /* binding */
          notInstalled
        ),
        /* harmony export */
        kA: () => (
          /* binding */
          ask
        ),
        /* harmony export */
        y0: () => (
          /* binding */
          NotInstalled
        )
        /* harmony export */
      });
      var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
      var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
      var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
      var node_util__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
      function invocation(launcher, program, args) {
        const words = [program, ...args];
        const [file = program, ...rest] = launcher.format.flatMap((word) => word === "{0}" ? words : [word.replace("{0}", () => words.map(quoteForShell).join(" "))]);
        return { file, args: rest };
      }
      function ask(launcher, program, args) {
        const { file, args: words } = invocation(launcher, program, args);
        return new Promise((resolve, reject) => {
          const options = { cwd: launcher.cwd, env: launcher.env, maxBuffer: 1 << 29, windowsHide: true };
          const child = (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(file, words, options, (error, stdout, stderr) => {
            if ((0, _system_errors_js__WEBPACK_IMPORTED_MODULE_2__.up)(error, "ENOENT", "EACCES"))
              reject(notInstalled(file));
            else
              resolve({ ok: !error, stdout, stderr });
          });
          child.stdin?.end();
        });
      }
      class NotInstalled extends _system_errors_js__WEBPACK_IMPORTED_MODULE_2__.yo {
      }
      function notInstalled(program) {
        return new NotInstalled(`${program} was not found or cannot be run: install it, or add its directory to PATH`);
      }
      function complaint(answer) {
        const plain = (0, node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(answer.stderr);
        return plain.slice(Math.max(0, plain.search(/^error/m))).replace(/^error: /, "").replace(/\s+/g, " ").trim();
      }
      function quoteForShell(word) {
        return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
      }
    })
  ),
  /***/
  15848: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        s: () => (
          /* binding */
          outcomeOf
        ),
        /* harmony export */
        v: () => (
          /* binding */
          noteOutcome
        )
        /* harmony export */
      });
      var _system_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31650);
      var _system_state_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95064);
      function noteOutcome({ file }, outcome) {
        (0, _system_state_js__WEBPACK_IMPORTED_MODULE_1__.J)(`${file}.outcome`, outcome);
      }
      function outcomeOf(call) {
        const { time, refusal } = (call && (0, _system_state_js__WEBPACK_IMPORTED_MODULE_1__.u)(`${call.file}.outcome`)) ?? {};
        const written = call && (0, _system_files_js__WEBPACK_IMPORTED_MODULE_0__.$1)(call.depInfo)?.mtimeMs;
        return time !== void 0 && written !== void 0 && Math.abs(written - time) < 0.01 ? { time } : { refusal };
      }
    })
  ),
  /***/
  5162: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        SW: () => (
          /* binding */
          OTHER_TARGETS
        ),
        /* harmony export */
        aq: () => (
          /* binding */
          canStandIn
        ),
        /* harmony export */
        dl: () => (
          /* binding */
          differingParts
        ),
        /* harmony export */
        el: () => (
          /* binding */
          reachesUnit
        ),
        /* harmony export */
        fV: () => (
          /* binding */
          NOTICED_TABLES
        ),
        /* harmony export */
        lJ: () => (
          /* binding */
          PartSchema
        ),
        /* harmony export */
        qt: () => (
          /* binding */
          valueOfPart
        ),
        /* harmony export */
        rM: () => (
          /* binding */
          unseenDifferences
        ),
        /* harmony export */
        s6: () => (
          /* binding */
          nameOfPart
        ),
        /* harmony export */
        xu: () => (
          /* binding */
          valuesByName
        )
        /* harmony export */
      });
      var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);
      const PartSchema = valibot__WEBPACK_IMPORTED_MODULE_0__.Ikc({
        kind: valibot__WEBPACK_IMPORTED_MODULE_0__.KIO([
          "machine",
          "toolchain",
          "dependencies",
          "rustflags",
          "cfg",
          "linker",
          "linker-program",
          "config",
          "variable"
        ]),
        /** The target, table or variable that it is for, or else its name. */
        subject: valibot__WEBPACK_IMPORTED_MODULE_0__.YjP(),
        /** A digest, but for the machine and the toolchain. */
        value: valibot__WEBPACK_IMPORTED_MODULE_0__.YjP()
      });
      const OTHER_TARGETS = "other targets";
      const NOTICED_TABLES = ["target", "profile", "patch", "resolver"];
      const NOTICED_VARIABLE = /^(RUSTDOC|CARGO_(ENCODED_RUSTDOC|BUILD_(RUSTDOC|WARNINGS)|PROFILE_|RESOLVER_|TARGET_.*_RUSTDOCFLAGS))/;
      const UNSEEN_VARIABLE = /^(?!CARGO_|RUST)|^RUSTC_BOOTSTRAP|^CARGO_TARGET_.*_LINKER$/;
      const ARCHITECTURE = "(?:x86_64|i[3-6]86|aarch64|arm|thumb|wasm|riscv|powerpc|s390x|mips|loongarch|sparc)[a-z0-9]*";
      const TRIPLE = `${ARCHITECTURE}(?:_[a-z0-9]+){1,4}`;
      const TARGET_VARIABLE = new RegExp(`^(?:cargo_target_(${TRIPLE})_linker|(?:cc|cxx|ar|cflags|cxxflags|(?:cmake|pkg_config|bindgen)_[a-z_]+?)_(${TRIPLE}))$`);
      function valueOfPart(parts, kind, subject) {
        return parts.find((part) => part.kind === kind && part.subject === subject)?.value;
      }
      function differingParts(old, today) {
        return [
          ...old.filter(({ kind, subject, value }) => valueOfPart(today, kind, subject) !== value),
          ...today.filter(({ kind, subject }) => valueOfPart(old, kind, subject) === void 0)
        ];
      }
      function unseenDifferences(old, today) {
        const same = (kind, subject) => valueOfPart(old, kind, subject) !== void 0 && valueOfPart(old, kind, subject) === valueOfPart(today, kind, subject);
        return differingParts(old, today).filter(({ kind, subject }) => {
          if (kind === "cfg")
            return same("toolchain", "rustc") && same("rustflags", subject);
          if (kind === "linker")
            return !same("config", "target");
          if (kind === "variable")
            return UNSEEN_VARIABLE.test(subject);
          return kind === "machine" || kind === "linker-program" || kind === "config" && subject === "env";
        });
      }
      function reachesUnit(part, id2, today) {
        const [target, segments] = [crossTargetOf(part, today), id2.split("/").map(plain)];
        if (target !== OTHER_TARGETS)
          return target === void 0 || segments.includes(plain(target));
        const named = targetsOf(today).some((triple) => segments.includes(plain(triple)));
        return !named && !/^\{[^}]*\}\/[^/]+\/(\.fingerprint|build)\//.test(id2);
      }
      function canStandIn(old, today) {
        const [host, ...named] = targetsOf(today);
        return differingParts(old, today).every((part) => {
          const { kind, subject } = part;
          if (kind === "rustflags" || kind === "cfg")
            return [host, ...named].includes(subject) && named.length > 0 && targetsOf(old)[0] === host;
          if (kind === "config")
            return NOTICED_TABLES.includes(subject);
          return kind === "dependencies" || kind === "linker" && valueOfPart(old, "config", "target") === valueOfPart(today, "config", "target") || kind === "variable" && NOTICED_VARIABLE.test(subject) || crossTargetOf(part, today) !== void 0;
        });
      }
      function nameOfPart({ kind, subject }) {
        if (kind === "machine" || kind === "toolchain" || kind === "dependencies")
          return subject;
        if (kind === "config")
          return `config [${subject}]`;
        return kind === "variable" ? `variable ${subject}` : `${kind.replace("-", " ")} for ${subject}`;
      }
      function valuesByName(parts) {
        return Object.fromEntries(parts.map((part) => [nameOfPart(part), part.value]));
      }
      function targetsOf(parts) {
        return parts.flatMap(({ kind, subject }) => kind === "rustflags" ? subject : []);
      }
      function crossTargetOf({ kind, subject }, today) {
        const [, ofCargo, ofTool] = kind === "variable" && TARGET_VARIABLE.exec(plain(subject)) || [];
        const target = kind === "linker" || kind === "linker-program" ? subject : ofCargo ?? ofTool;
        return target === void 0 || plain(target) === plain(targetsOf(today)[0] ?? target) ? void 0 : target;
      }
      function plain(text) {
        return text.toLowerCase().replace(/[-.]/g, "_");
      }
    })
  ),
  /***/
  93798: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ru: () => (
          /* binding */
          sealOf
        ),
        /* harmony export */
        SC: () => (
          /* binding */
          readLedger
        ),
        /* harmony export */
        Vp: () => (
          /* binding */
          awaiting
        ),
        /* harmony export */
        XL: () => (
          /* binding */
          writeLedger
        ),
        /* harmony export */
        Yf: () => (
          /* binding */
          stateAfterCargo
        ),
        /* harmony export */
        nn: () => (
          /* binding */
          isProven
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47711);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
      var _system_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95064);
      var _reason_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31979);
      function readLedger({ stateDirectory, project }) {
        const stored = (0, _system_state_js__WEBPACK_IMPORTED_MODULE_3__.u)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(stateDirectory, "ledger"));
        if (!stored)
          return { entries: /* @__PURE__ */ new Map(), isComplete: true, isForeign: false, origins: /* @__PURE__ */ new Map(), hidden: [] };
        const isForeign = Object.entries(stored.roots).some(([name, root]) => (project.roots[name] ?? root) !== root);
        return { ...stored, isForeign, entries: isForeign ? /* @__PURE__ */ new Map() : stored.entries };
      }
      function writeLedger({ stateDirectory, project, key }, ledger) {
        (0, _system_state_js__WEBPACK_IMPORTED_MODULE_3__.J)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(stateDirectory, "ledger"), { ...ledger, roots: project.roots, parts: key.parts });
      }
      function isProven(entry) {
        return entry !== void 0 && entry.state !== "unproven";
      }
      function stateAfterCargo({ state }, { held }, wasReadByCargo) {
        if (state === "waiting")
          return held ? state : "used";
        return state === "fresh" && wasReadByCargo ? "used" : state;
      }
      function awaiting({ proof, made, digest }, reason = { kind: "unfinished", package: proof.package }) {
        const role = (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__.kp)(proof.name);
        if (!made || role !== "script-run" && role !== "library")
          return void 0;
        const doubt = proof.doubt ?? { cause: (0, _reason_js__WEBPACK_IMPORTED_MODULE_4__.WE)(reason), made };
        const deps = role === "script-run" ? [] : proof.deps;
        return {
          state: "awaited",
          proof: { ...proof, deps, doubt },
          made,
          digest: digest ?? made.whole,
          seal: "none",
          finished: 0
        };
      }
      function sealOf(unit) {
        const files = unit.files.flatMap((file) => file.type === "directory" ? [] : [`${file.path} ${file.size} ${file.mtime}`]);
        return (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.yi)(Buffer.from([unit.hash, ...files].join("\n")));
      }
    })
  ),
  /***/
  65618: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $g: () => (
          /* binding */
          MadeSchema
        ),
        /* harmony export */
        F6: () => (
          /* binding */
          madeOf
        ),
        /* harmony export */
        Jk: () => (
          /* binding */
          instructionsOf
        ),
        /* harmony export */
        L5: () => (
          /* binding */
          needsOnlyMetadata
        ),
        /* harmony export */
        bn: () => (
          /* binding */
          readMadeBy
        ),
        /* harmony export */
        eE: () => (
          /* binding */
          readMade
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var valibot__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77934);
      var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47711);
      var _cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(78130);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50968);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45198);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
      const MadeSchema = valibot__WEBPACK_IMPORTED_MODULE_6__.Ikc({
        /** Stands for all of it: rustc's outputs, or a script's instructions and OUT_DIR. */
        whole: valibot__WEBPACK_IMPORTED_MODULE_6__.YjP(),
        /** Stands for a library's `.rmeta`, which is all that another library is compiled against. */
        metadata: valibot__WEBPACK_IMPORTED_MODULE_6__.lqM(valibot__WEBPACK_IMPORTED_MODULE_6__.YjP()),
        /** The portable paths of what rustc wrote, with its dep-info and its messages. */
        files: valibot__WEBPACK_IMPORTED_MODULE_6__.YOg(valibot__WEBPACK_IMPORTED_MODULE_6__.YjP())
      });
      function madeOf({ id: id2, name, instructions }, files) {
        const stateOf = (file) => [
          file.path,
          file.type === "file" ? [file.blob, file.mode & 64] : file.type === "link" && file.text
        ];
        if ((0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__.kp)(name) === "script-run") {
          const generated = files.filter((file) => file.path.startsWith(`${(0, _system_paths_js__WEBPACK_IMPORTED_MODULE_5__.df)((0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__.V5)(id2))}/`));
          return { whole: (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__.br)([instructions, generated.map(stateOf)]), files: [] };
        }
        const [messages, fingerprint] = [(0, _system_paths_js__WEBPACK_IMPORTED_MODULE_5__.df)((0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__.Q6)(id2).messages), `${node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(id2)}/`];
        const own = files.filter((file) => file.type !== "directory" && (file.path === messages || !file.path.startsWith(fingerprint)));
        const outputs = own.filter((file) => file.path !== messages && !file.path.endsWith(".d"));
        const metadata = outputs.filter((file) => file.path.endsWith(".rmeta"));
        return {
          whole: (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__.br)(outputs.map(stateOf)),
          metadata: metadata.length > 0 ? (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__.br)(metadata.map(stateOf)) : void 0,
          files: own.map((file) => file.path)
        };
      }
      function readMade(unit, outputs, roots) {
        const own = (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__.gX)(roots, unit.id);
        const isRun = (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__.kp)(unit.name) === "script-run";
        const tops = isRun ? [(0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__.V5)(own)] : outputs.map((file) => (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__.gX)(roots, file));
        const found = new Map(tops.flatMap((top) => [...(0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.GG)(top)]).map((each) => [each.path, each.stats]));
        const files = [...found].map(([file, stats]) => {
          const portable = (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__.BH)(roots, file);
          if (stats.isDirectory())
            return { type: "directory", path: portable };
          if (stats.isSymbolicLink())
            return { type: "link", path: portable, text: (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.XF)(file) };
          return {
            type: "file",
            path: portable,
            blob: stats.isFile() ? `${(0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__.DC)(file)}-${stats.size}` : "other",
            mode: stats.mode
          };
        });
        return madeOf({ ...unit, instructions: isRun ? instructionsOf(own, roots) : void 0 }, files);
      }
      function readMadeBy(unit, roots) {
        return readMade(unit, unit.run ? [] : unit.files.map((file) => (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__.BH)(roots, file.path)), roots);
      }
      function instructionsOf(hashFileOfRun, roots) {
        const matcher = new _inputs_roots_js__WEBPACK_IMPORTED_MODULE_2__.P3(roots);
        const stdout = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.yR)((0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__.NT)(hashFileOfRun));
        return (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__.br)(stdout && (0, _cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_7__.bO)(stdout).map((line) => matcher.replace(line, (name) => `{${name}}`)));
      }
      function needsOnlyMetadata({ files, metadata }) {
        return metadata !== void 0 && files.every((file) => /\.(rlib|rmeta|d|dwo|o)$|\/output-[^/]+$/.test(file));
      }
    })
  ),
  /***/
  25153: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $t: () => (
          /* binding */
          placeOf
        ),
        /* harmony export */
        Cw: () => (
          /* binding */
          leftByEach
        ),
        /* harmony export */
        Gv: () => (
          /* binding */
          ProofSchema
        ),
        /* harmony export */
        KV: () => (
          /* binding */
          MOST_DIFFERED
        ),
        /* harmony export */
        Pl: () => (
          /* binding */
          asBorrowed
        ),
        /* harmony export */
        c4: () => (
          /* binding */
          hasHiddenInputs
        ),
        /* harmony export */
        dd: () => (
          /* binding */
          asOwn
        ),
        /* harmony export */
        n: () => (
          /* binding */
          onlyProof
        ),
        /* harmony export */
        xO: () => (
          /* binding */
          writtenBy
        )
        /* harmony export */
      });
      var valibot__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77934);
      var _inputs_input_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9157);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50968);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
      var _made_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65618);
      var _reason_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31979);
      const MOST_DIFFERED = 4;
      const ProofSchema = valibot__WEBPACK_IMPORTED_MODULE_5__.Ikc({
        /** The portable path of its hash file. */
        id: valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(),
        package: valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(),
        /** The name of its hash file. */
        name: valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(),
        local: valibot__WEBPACK_IMPORTED_MODULE_5__.zMY(),
        /** The content of its hash file. */
        hash: valibot__WEBPACK_IMPORTED_MODULE_5__.FsL(valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_5__.yGV(/^[0-9a-f]{16}$/)),
        deps: valibot__WEBPACK_IMPORTED_MODULE_5__.YOg(valibot__WEBPACK_IMPORTED_MODULE_5__.YjP()),
        /** The roots whose paths are compiled in, and where they were. */
        boundTo: valibot__WEBPACK_IMPORTED_MODULE_5__.g1P(valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_5__.YjP()),
        /** For a script without `rerun-if` lines: the mtime that its package's manifest must have. */
        pin: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.Ikc({ directory: valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(), seconds: valibot__WEBPACK_IMPORTED_MODULE_5__.FsL(valibot__WEBPACK_IMPORTED_MODULE_5__.aig(), valibot__WEBPACK_IMPORTED_MODULE_5__.Y2b()) })),
        seconds: valibot__WEBPACK_IMPORTED_MODULE_5__.aig(),
        /** Stands for where all the roots were. Format 1 does not say. */
        builtAt: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.YjP()),
        /** Digests of its fingerprint's fields, to say why Cargo built another. */
        traits: valibot__WEBPACK_IMPORTED_MODULE_5__.g1P(valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_5__.YjP()),
        /** A digest of rustc's arguments and of the variables that Cargo gave it, if the shim saw them. */
        call: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.YjP()),
        /** A digest of what a script's run told Cargo. */
        instructions: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.YjP()),
        /** Set where it can expand a macro that nobody has checked. */
        isOnTrust: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.euz(true)),
        /** Set where its inputs are not all known. It is then built in every job, and only compared with what it `made`. */
        doubt: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.Ikc({ cause: _reason_js__WEBPACK_IMPORTED_MODULE_4__.hh, made: _made_js__WEBPACK_IMPORTED_MODULE_3__.$g, isDeliberate: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.zMY()) })),
        /** The commit that it was built at, if its outputs hold that. */
        holdsCommit: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.YjP()),
        /** How many times in a row it has been built again, and has come out differently. */
        differed: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.aig()),
        /** Set where it is from a job with another key. Its inputs then end with its surroundings. No snapshot has this. */
        isBorrowed: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.euz(true))
      });
      function onlyProof({ inputs, surroundings, ...rest }) {
        return { ...valibot__WEBPACK_IMPORTED_MODULE_5__.qgA(ProofSchema, rest), inputs, surroundings };
      }
      function asBorrowed(proof) {
        return { ...proof, inputs: [...proof.inputs, ...proof.surroundings ?? []], isBorrowed: true };
      }
      function asOwn({ isBorrowed, ...proof }) {
        const own = proof.inputs.length - (isBorrowed ? proof.surroundings?.length ?? 0 : 0);
        return { ...proof, inputs: proof.inputs.slice(0, own) };
      }
      function writtenBy(proof, roots) {
        return (proof?.inputs ?? []).filter(_inputs_input_js__WEBPACK_IMPORTED_MODULE_0__.QH).flatMap((input) => (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_1__.w8)(roots, input.path) ?? []);
      }
      function hasHiddenInputs({ inputs }) {
        return inputs.some(_inputs_input_js__WEBPACK_IMPORTED_MODULE_0__.D_);
      }
      function placeOf(roots) {
        return (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.br)(roots, 8);
      }
      function leftByEach(proofs, roots) {
        const files = proofs.flatMap(({ id: id2, inputs }) => inputs.filter(_inputs_input_js__WEBPACK_IMPORTED_MODULE_0__.QH).flatMap(({ path, state }) => state === "directory" ? [] : { id: id2, path }));
        const alone = [...(0, _system_collections_js__WEBPACK_IMPORTED_MODULE_6__.$z)(files, ({ path }) => path).values()].flatMap((users) => users.length === 1 ? users : []);
        return new Map([...(0, _system_collections_js__WEBPACK_IMPORTED_MODULE_6__.$z)(alone, ({ id: id2 }) => id2)].map(([id2, own]) => [
          id2,
          own.flatMap(({ path }) => (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_1__.w8)(roots, path) ?? [])
        ]));
      }
    })
  ),
  /***/
  31979: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        D: () => (
          /* binding */
          isOfOldVersion
        ),
        /* harmony export */
        Pj: () => (
          /* binding */
          isStanding
        ),
        /* harmony export */
        WE: () => (
          /* binding */
          explain
        ),
        /* harmony export */
        hh: () => (
          /* binding */
          ExplanationSchema
        ),
        /* harmony export */
        ik: () => (
          /* binding */
          adviceOn
        ),
        /* harmony export */
        j8: () => (
          /* binding */
          mayLeaveSame
        ),
        /* harmony export */
        nt: () => (
          /* binding */
          isDoubt
        )
        /* harmony export */
      });
      var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77934);
      var _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97478);
      var _environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5162);
      const ExplanationSchema = valibot__WEBPACK_IMPORTED_MODULE_2__.Ikc({
        kind: valibot__WEBPACK_IMPORTED_MODULE_2__.YjP(),
        text: valibot__WEBPACK_IMPORTED_MODULE_2__.YjP(),
        advice: valibot__WEBPACK_IMPORTED_MODULE_2__.lqM(valibot__WEBPACK_IMPORTED_MODULE_2__.YjP())
      });
      function isDoubt({ kind }) {
        return DOUBTS.includes(kind);
      }
      function isStanding({ kind }) {
        return STANDING.includes(kind) || kind === "always-rebuilt";
      }
      function isOfOldVersion({ kind }) {
        return kind === "lockfile-changed" || kind === "version-changed";
      }
      function mayLeaveSame(reason, isRun) {
        if ("origin" in reason)
          return isRun || reason.origin !== "source";
        if (reason.kind === "variable-changed")
          return isRun || !reason.declared;
        return /^(doubted|needs-trace|(cpu|kernel|settings|configured|\w+-fields)-changed)$/.test(reason.kind);
      }
      const STANDING = ["doubted", "documentation"];
      const DOUBTS = [
        ...STANDING,
        "other-workspace",
        "other-paths",
        "unknown-origin",
        "secret",
        "not-understood",
        "output-changed",
        "dependency-rebuilt",
        "workspace-unread",
        "packaged-member"
      ];
      const ORIGINS = {
        source: "",
        watched: " (a build script watches it)",
        "whole-package": " (the build script prints no rerun-if line, so its whole package counts)",
        traced: "",
        tool: " (rustc or the linker reads it)",
        written: " (the build wrote it)",
        native: " (the linker reads it)",
        clippy: " (clippy reads it)",
        declared: " (a declared input)"
      };
      function trust(name, reads) {
        const table = `[package.metadata.thaw] of ${name}`;
        if (reads?.readsCommit)
          return "first move the code that asks git into a package of its own, since trust would hide a new commit";
        const names = reads?.variables?.join(", ") ?? "each variable that it uses";
        const variables = names && `, and have its build script print cargo:rerun-if-env-changed for ${names}`;
        return reads ? `set \`inputs = ${JSON.stringify(reads.files)}\` and \`trust = true\` in ${table}${variables}` : `list all the files that it reads under \`inputs\` in ${table}, and set \`trust = true\` there${variables}`;
      }
      const subject = (by) => by.includes(", ") ? `${by},` : by;
      const why = ({ by, origin }, verb = "read") => by ? ` (${verb} by ${by})` : ORIGINS[origin];
      function explain(reason) {
        if ("cause" in reason)
          return reason.cause;
        const [text, advice] = words(reason);
        return { kind: reason.kind, text, ...advice && { advice } };
      }
      function adviceOn(reason) {
        return [explain(reason).advice ?? []].flat();
      }
      function words(reason) {
        switch (reason.kind) {
          case "file-changed":
            return [`${reason.path} changed${why(reason)}`];
          case "file-added":
            return [`${reason.path} was added${why(reason, "looked for")}`];
          case "file-removed":
            return [
              `${reason.path} is gone${why(reason)}`,
              reason.origin === "native" ? `If a later step installs ${reason.path}, move that step before cargo-thaw.` : void 0
            ];
          case "variable-changed": {
            if (reason.name === _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_0__.Wr)
              return [`Cargo's command changed (${reason.by} reads ${_inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_0__.jd})`];
            const reader = reason.by ? `read by ${reason.by}` : "read without being declared";
            return [`the variable ${reason.name} changed${reason.declared ? "" : ` (${reader})`}`];
          }
          case "package-fields-changed":
            return ["the [package] table of a manifest changed (code reads its fields as variables)"];
          case "rustc-wrapper-changed":
            return ["the variable RUSTC_WRAPPER changed"];
          case "configured-changed":
            return ["the variables that `--config env` sets changed"];
          case "guessed":
            return ["an earlier version of cargo-thaw saved it, and only guessed what its script or macros read"];
          case "needs-trace":
            return [
              `what a script or macro of ${reason.package} read is known from a trace, and this Cargo was not traced`,
              `To reuse ${reason.package}, run Cargo through \`command\`, \`cargo thaw\`, or the \`cargo\` that the action puts on PATH.`
            ];
          case "unchecked":
            return [`cargo-thaw failed before the Cargo that built ${reason.package}`];
          case "cpu-changed":
            return [`the CPU changed (${reason.by ? `asked by ${reason.by}` : "target-cpu=native"})`];
          case "kernel-changed":
            return [`the kernel's version changed (asked by ${reason.by})`];
          case "host-changed":
            return [`the machine's name or its kernel changed (asked by ${reason.by})`];
          case "settings-changed":
            return ["untracked-inputs, extra-inputs or a metadata.thaw table changed"];
          case "workspace-fields-changed":
            return ["[workspace.package] changed (a build script or macro may read it)"];
          case "version-changed":
            return [`the version of ${reason.package} changed`];
          case "lockfile-changed":
            return [`${reason.package} changed in Cargo.lock`];
          case "environment-changed":
            return [`the environment changed: ${reason.parts.map(_environment_js__WEBPACK_IMPORTED_MODULE_1__.s6).join(", ")}`];
          case "moved":
            return [`the checkout moved, and ${reason.package} has its old path compiled in`];
          case "commit-changed":
            return [`the commit changed, and ${reason.package} has it compiled in`];
          case "unfinished":
            return [`the last build of ${reason.package} failed or was interrupted`];
          case "dependency-rebuilt":
            if (reason.dependency === reason.package)
              return [`one unit of ${reason.package} was rebuilt after another that depends on it`];
            return [`${reason.dependency ?? "a unit"} was rebuilt after ${reason.package}, which depends on it`];
          case "unknown-origin":
            return [`${reason.package} was found in the build directory, with no record of what it was built from`];
          case "other-checkout":
            return [`${reason.package} may have been built from another checkout that shares the build directory`];
          case "other-workspace":
            return [`${reason.package} belongs to none of the workspaces that are cached`];
          case "other-paths":
            return [`${reason.package} is a local package that was built at other paths, as in a container`];
          case "shared-output":
            return [
              `${reason.package} and ${reason.rival} both write files named ${reason.file}`,
              `${reason.package} is not cached, because a target of ${reason.rival} is also named ${reason.file} and overwrites its files. Rename one of the two.`
            ];
          case "always-rebuilt":
            return [`${reason.package} is set to always-rebuild`];
          case "changed-after-start":
            return [
              `${reason.path} changed after the build that read it had started`,
              `${reason.path} changed during or after the build, so what read it was not saved. Change it before the build, or elsewhere.`
            ];
          case "output-changed":
            return [
              `${reason.path} was changed after it was built`,
              `${reason.path} was changed in place, so it was not saved. Strip or sign a copy.`
            ];
          case "watches-missing":
            return [
              `the build script of ${reason.package} watches ${reason.path}, which does not exist`,
              reason.local ? `Cargo runs the build script of ${reason.package} on every build, because ${reason.path} does not exist. Correct its rerun-if-changed line.` : void 0
            ];
          case "writes-outside": {
            const remedy = reason.local ? `Have it written below the target directory, or, if no job needs it, ${trust(reason.package, reason.reads)}` : `If no job needs it, add "${reason.package}" to \`trust\` in [workspace.metadata.thaw]`;
            return [
              `${subject(reason.by)} writes ${reason.path}, which a restore would not bring back`,
              `A part of ${reason.package} is built in every job, because ${reason.path} is written while it builds. ${remedy}.`
            ];
          }
          case "reads-git":
            return [
              `${subject(reason.by)} ${reason.isWatched ? "watches git's files" : "reads the git repository"}`
            ];
          case "unpinned":
            return [
              `the build script of ${reason.package} prints no rerun-if line, and ${reason.path} was written during the job`,
              `Have the build script of ${reason.package} print cargo:rerun-if-changed for what it reads.`
            ];
          case "unbounded":
            return [
              `${subject(reason.by)} ${reason.what}`,
              `A part of ${reason.package} is built in every job, because ${subject(reason.by)} ${reason.what}. To cache it all the same, ${trust(reason.package, reason.reads)}.`
            ];
          case "untraced": {
            const how = reason.isWrapped ? "a wrapper ran rustc out of sight" : "the build was not traced";
            return [
              `${subject(reason.by)} can ${reason.what}, and ${how}`,
              `A part of ${reason.package} is built in every job, because ${subject(reason.by)} can ${reason.what}, and ${how}. To cache it, ${trust(reason.package)}.`
            ];
          }
          case "undeclared-variable":
            if (reason.name === _inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_0__.jd)
              return [`${reason.by} reads ${_inputs_trace_variables_js__WEBPACK_IMPORTED_MODULE_0__.jd}, and the build was not traced`];
            return [
              `${reason.by} reads ${reason.name} without declaring it, and the build was not traced`,
              `A part of ${reason.package} is built in every job, because a step may set ${reason.name} unseen. Run Cargo through \`command\` or \`cargo thaw\`, where the variables are known.`
            ];
          case "secret":
            return [
              `${reason.package} holds the value of ${reason.name}, which looks like a secret`,
              `${reason.package} and its dependents were not saved, because pull requests can read the cache. If ${reason.name} is no secret, add it to allow-variables.`
            ];
          case "not-understood":
            return [
              `${reason.package} is not cached: ${reason.what}`,
              `${reason.package} was not saved: ${reason.what}.`
            ];
          case "no-snapshot":
            return ["there was no snapshot to restore"];
          case "pack-unavailable":
            return ["a pack of the cache was missing or damaged"];
          case "built-apart":
            return ["the cached copy was built against another copy of a dependency"];
          case "not-cached":
            return ["cache-targets, cache-workspace-crates or lookup-only leaves it out"];
          case "workspace-unread":
            return ["the workspace could not be read at the restore"];
          case "verifying":
            return ["verify builds it, to compare it with the cache"];
          case "superseded":
            return ["an earlier job built it with other features or flags, so this build of it left the cache"];
          case "not-fetched":
            return ["only other jobs had used it, so it was not downloaded"];
          case "other-job":
            return [`another job built ${reason.package}, and what that took from its machine is not known`];
          case "packaged-member":
            return [`${reason.package} may have been built from an archive of the workspace's own package`];
          case "documentation":
            return ["documentation is reused only as a whole, when nothing that it shows has changed"];
          case "new":
            return ["not built before under this key"];
          case "features-changed":
            return [`the features of ${reason.package} changed`];
          case "manifest-changed":
            return [`the target or dependencies of ${reason.package} changed`];
          case "call-changed":
            return [`Cargo gives rustc other arguments or variables for ${reason.package} than before`];
          case "cargo-decided":
            return [
              `Cargo rebuilt ${reason.package}, though its inputs are the same: a step touched one of them, or ran \`cargo clean\``
            ];
          case "flags-changed":
            return ["the rustflags or the linker changed"];
          case "profile-changed":
            return ["the profile, the lints or the kind of build changed"];
          case "compiler-changed":
            return ["the compiler changed"];
        }
      }
    })
  ),
  /***/
  11524: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        c: () => (
          /* binding */
          Reruns
        )
        /* harmony export */
      });
      var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47711);
      var _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9157);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72368);
      var _ledger_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93798);
      var _made_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65618);
      class Reruns {
        entries;
        look;
        reader;
        known = /* @__PURE__ */ new Map();
        /** `entries` has the units as they were. */
        constructor(entries, look, reader) {
          this.entries = entries;
          this.look = look;
          this.reader = reader;
        }
        async reasonAgainst({ proof, made }) {
          const part = made && (0, _made_js__WEBPACK_IMPORTED_MODULE_3__.L5)(made) ? "metadata" : "whole";
          for (const id2 of proof.deps) {
            if (!await this.differs(id2, part, proof.isOnTrust === true))
              continue;
            const below = this.entries.get(id2);
            return {
              kind: "dependency-rebuilt",
              package: proof.package,
              dependency: (0, _ledger_js__WEBPACK_IMPORTED_MODULE_2__.nn)(below) ? below.proof.package : void 0
            };
          }
          return void 0;
        }
        /** Of the unit itself, whatever lies below it. */
        async hasChanged(entry, part, forTrusted = false) {
          const { proof, made } = entry;
          const now = this.look(entry, part);
          if (now === "same" || !now || !made)
            return now !== "same";
          if (now[part] !== made[part])
            return true;
          const isCause = forTrusted && (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__.kp)(proof.name) === "script-run";
          const counts = (input) => (0, _inputs_input_js__WEBPACK_IMPORTED_MODULE_1__.QH)(input) || "origin" in input && input.origin === "native" && part === "whole" || isCause && ("path" in input || input.kind === "variable" && input.declared);
          const changes = await this.reader.changes([{ inputs: proof.inputs.filter(counts) }]);
          return changes.size > 0 || isCause && proof.doubt?.isDeliberate === true;
        }
        /** With `none`, only a script's causes count. */
        differs(id2, wanted, forTrusted) {
          return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_4__.kY)(this.known, `${id2} ${wanted} ${forTrusted}`, async () => {
            const entry = this.entries.get(id2);
            if (!(0, _ledger_js__WEBPACK_IMPORTED_MODULE_2__.nn)(entry))
              return true;
            const isRun = (0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_0__.kp)(entry.proof.name) === "script-run";
            const { made } = entry;
            const isLibrary = made ? (0, _made_js__WEBPACK_IMPORTED_MODULE_3__.L5)(made) || made.files.some((file) => file.endsWith(".rlib")) : !isRun;
            const part = isLibrary && made?.metadata && wanted === "metadata" ? wanted : "whole";
            if ((wanted !== "none" || isRun) && await this.hasChanged(entry, part, forTrusted))
              return true;
            const next = isLibrary ? wanted : "none";
            for (const below of isRun || next === "none" && !forTrusted ? [] : entry.proof.deps)
              if (await this.differs(below, next, forTrusted))
                return true;
            return false;
          });
        }
      }
    })
  ),
  /***/
  70719: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        IL: () => (
          /* binding */
          inherit
        ),
        dj: () => (
          /* binding */
          isLeftToCargo
        ),
        iz: () => (
          /* binding */
          isOfOtherJobs
        ),
        Le: () => (
          /* binding */
          isRestored
        ),
        S4: () => (
          /* binding */
          judge
        ),
        ez: () => (
          /* binding */
          stale
        )
      });
      var inputs_input = __webpack_require__(9157);
      var layout = __webpack_require__(47711);
      var secrets = __webpack_require__(73332);
      var variables = __webpack_require__(97478);
      var collections = __webpack_require__(72368);
      var environment = __webpack_require__(5162);
      var workspace = __webpack_require__(89699);
      var inputs_roots = __webpack_require__(50968);
      var paths = __webpack_require__(69145);
      ;
      function isOfUnreadWorkspace({ id: id2, local }, { standIn, roots, workspaces }) {
        const file = standIn && (0, inputs_roots.w8)(roots, id2);
        if (!standIn || !file)
          return false;
        const isUnread = (0, workspace.eW)(workspaces, file).some(({ members }) => members.length === 0);
        return (0, paths.FK)(standIn, file) || local && isUnread;
      }
      function mayBePackaged(proof, { standIn, workspaces }) {
        if (proof.local)
          return false;
        const input = proof.inputs.find((candidate) => candidate.kind === "package");
        if (input && input.source !== "registry")
          return false;
        const members = workspaces.flatMap((workspace2) => workspace2.members);
        if (!input)
          return isServed(members, proof.package);
        if (input.state === inputs_input.sj)
          return standIn !== void 0 || members.some(({ name }) => name === input.name);
        return members.some(({ name, version }) => name === input.name && version === input.version) && isServed(members, input.name);
      }
      function isServed(members, name) {
        return members.some(({ dependencies }) => dependencies.some((dependency) => dependency.name === name && dependency.path && dependency.req !== "*"));
      }
      var freshness_proof = __webpack_require__(25153);
      var freshness_reason = __webpack_require__(31979);
      ;
      const FRESH = { kind: "fresh" };
      function judge(units, today) {
        const unseen = (0, environment.rM)(units.builtUnder ?? today.parts, today.parts);
        const inOtherEnvironment = (id2) => {
          const parts = unseen.filter((part) => (0, environment.el)(part, id2, today.parts));
          return parts.length > 0 ? stale({ kind: "environment-changed", parts }) : void 0;
        };
        const { answersRustc, rebuildsInDoubt } = today.conduct;
        const mayWait = today.moment === "restore" && answersRustc && (units.place === "store" || rebuildsInDoubt);
        const verdicts = /* @__PURE__ */ new Map();
        for (const [id2, verdict] of units.unproven ?? [])
          verdicts.set(id2, inOtherEnvironment(id2) ?? verdict);
        for (const proof of (0, collections.Ie)(units.proofs)) {
          const own = inOtherEnvironment(proof.id) ?? ownVerdict(proof, units, today);
          const below = proof.deps.map((id2) => verdicts.get(id2) ?? stale({ kind: "dependency-rebuilt", package: proof.package }));
          const verdict = withBelow(proof, own, worstOf(below.map(asSeenFromAbove)));
          const isAwaited = mayWait && verdict.kind === "stale" && mayComeOutSame(proof, [own, ...below], today);
          verdicts.set(proof.id, isAwaited ? { ...verdict, isAwaited } : verdict);
        }
        return verdicts;
      }
      function isLeftToCargo({ reason }, conduct) {
        return !conduct.rebuildsInDoubt && (0, freshness_reason.nt)(reason);
      }
      function isRestored(unit) {
        return unit !== void 0 && unit.verdict.kind !== "stale";
      }
      function isOfOtherJobs({ proof, verdict }) {
        return proof?.isBorrowed === true || verdict.kind === "stale" && verdict.reason.kind === "not-fetched";
      }
      function stale(reason) {
        return { kind: "stale", reason, direct: true };
      }
      function inherit(verdict) {
        return { kind: "stale", reason: verdict.reason, direct: false };
      }
      function asSeenFromAbove(verdict) {
        if (verdict.kind !== "stale")
          return verdict;
        return verdict.isAwaited ? { kind: "waiting", for: "dependency", reason: verdict.reason } : inherit(verdict);
      }
      function withBelow({ call }, own, below) {
        const verdict = worstOf([own, below]);
        const cannotWait = verdict.kind === "waiting" && verdict.for === "dependency" && call === void 0;
        return cannotWait ? inherit(stale(verdict.reason)) : verdict;
      }
      function mayComeOutSame(proof, verdicts, today) {
        const [role, [own]] = [(0, layout.kp)(proof.name), verdicts];
        const isHarmless = (verdict) => verdict.kind !== "stale" || (role === "script-run" || verdict === own ? (0, freshness_reason.j8)(verdict.reason, role === "script-run") : verdict.isAwaited === true);
        const isRepeatable = !holdsOtherCommit(proof, today) && (proof.differed ?? 0) < freshness_proof.KV;
        return (role === "script-run" || role === "library") && isRepeatable && verdicts.every(isHarmless);
      }
      function holdsOtherCommit({ holdsCommit }, { commit }) {
        return (holdsCommit ?? commit) !== commit;
      }
      function ownVerdict(proof, { place, used }, today) {
        const about = { package: proof.package };
        const isUsed = used?.has(proof.id) === true;
        if (isOfUnreadWorkspace(proof, today))
          return stale({ kind: "workspace-unread" });
        if (place === "store" && !today.caches[proof.local ? "local" : "dependencies"])
          return stale({ kind: "not-cached" });
        const ofChanges = proof.inputs.flatMap((input) => {
          const change = today.changes.get(input);
          const counts = change && (!isUsed || today.moment === "documentation" && input.kind === "variable");
          return counts ? verdictOnChange(input, change, place, today) : [];
        });
        const verdict = worstOf(ofChanges);
        if (verdict.kind === "stale" || isUsed)
          return verdict;
        if (Object.entries(proof.boundTo).some(([name, root]) => today.roots[name] !== root))
          return stale({ kind: "moved", ...about });
        if (proof.doubt)
          return stale(holdsOtherCommit(proof, today) ? { kind: "commit-changed", ...about } : { kind: "doubted", cause: proof.doubt.cause });
        if (isFinal(today)) {
          if (today.below)
            return stale(today.below);
          return today.call === proof.call ? FRESH : stale({ kind: "call-changed", ...about });
        }
        if (today.moment === "restore" && mayBePackaged(proof, today))
          return stale({ kind: "packaged-member", ...about });
        if (!today.conduct.rebuildsInDoubt)
          return verdict;
        const canTrace = today.conduct.judgesAgain && !today.isUntraced;
        if (proof.inputs.some(inputs_input.D_))
          return canTrace ? { kind: "waiting", for: "tracer" } : stale({ kind: "needs-trace", ...about });
        const isExposed = today.isUntraced && today.startsLater && proof.local && proof.call && (0, layout.kp)(proof.name) !== "script";
        return isExposed || today.moment === "restore" && proof.inputs.some(inputs_input.Wo) ? { kind: "waiting", for: "step" } : verdict;
      }
      function verdictOnChange(input, change, place, today) {
        const { moment, conduct } = today;
        if (input.kind === "package") {
          const isHarmless = place === "disk" && (input.source !== "git" || !conduct.rebuildsInDoubt);
          return isHarmless ? FRESH : stale(change);
        }
        if (!(0, inputs_input.ri)(input)) {
          const mayCome = moment === "restore" && (conduct.hasLaterSteps || conduct.answersRustc) && "late" in input && input.late;
          return mayCome ? { kind: "waiting", for: "step" } : stale(change);
        }
        if (moment === "restore") {
          const isCargos = input.kind === "variable" ? input.declared : !input.starts;
          const isLeft = isCargos && place === "disk" && !conduct.rebuildsInDoubt;
          return isLeft || change.kind === "variable-changed" && change.isAsAtRestore ? FRESH : stale(change);
        }
        if (isFinal(today))
          return stale(change);
        if (input.kind === "environment")
          return today.isUntraced ? stale(change) : { kind: "waiting", for: "tracer" };
        const isUnnamed = (0, variables.RY)(input.name) && input.name !== variables.Wr || (0, secrets._o)(input.name);
        return moment === "documentation" && isUnnamed ? stale(change) : FRESH;
      }
      function isFinal({ moment }) {
        return moment === "rustc" || moment === "built" || moment === "test";
      }
      function worstOf(verdicts) {
        const rankOf = (verdict) => verdict.kind === "stale" ? 3 : verdict.kind === "fresh" ? 0 : 1 + Number(verdict.for === "dependency");
        return verdicts.reduce((worst, next) => rankOf(next) > rankOf(worst) ? next : worst, FRESH);
      }
    })
  ),
  /***/
  8576: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        D9: () => (
          /* binding */
          readCall
        ),
        /* harmony export */
        MN: () => (
          /* binding */
          steadyValue
        ),
        /* harmony export */
        Tz: () => (
          /* binding */
          callsIn
        ),
        /* harmony export */
        VC: () => (
          /* binding */
          readNote
        ),
        /* harmony export */
        hB: () => (
          /* binding */
          variablesOfCall
        ),
        /* harmony export */
        kX: () => (
          /* binding */
          digestOfCall
        ),
        /* harmony export */
        p7: () => (
          /* binding */
          environmentOf
        ),
        /* harmony export */
        sD: () => (
          /* binding */
          valuesOfFlag
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
      var _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1925);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(76578);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
      var _system_variables_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66092);
      var _roots_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50968);
      var _trace_variables_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97478);
      function readNote(file) {
        const [bytes, time] = [(0, _system_errors_js__WEBPACK_IMPORTED_MODULE_7__.JP)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file)), (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.$1)(file)?.mtimeMs];
        if (!bytes || time === void 0)
          return void 0;
        const valuesOf = (0, _system_bytes_table_js__WEBPACK_IMPORTED_MODULE_3__.M$)(bytes);
        const [words, [directory], [streams]] = [valuesOf("word"), valuesOf("directory"), valuesOf("streams")];
        if (!directory || valuesOf("end").length === 0)
          return void 0;
        const set = valuesOf("set").map((entry) => {
          const equals = entry.indexOf("=", 1);
          return [(0, _system_variables_js__WEBPACK_IMPORTED_MODULE_8__.u)(entry.slice(0, equals)), entry.slice(equals + 1)];
        });
        return { file, time, directory, words, set: new Map(set), same: valuesOf("same").map(_system_variables_js__WEBPACK_IMPORTED_MODULE_8__.u), streams };
      }
      function valuesOfFlag({ words }, flag) {
        return words.filter((_, at) => words[at - 1] === flag);
      }
      function environmentOf({ same, set }, step) {
        return Object.fromEntries([...same.map((name) => [name, step[name]]), ...set]);
      }
      function readCall(file) {
        const call = readNote(file);
        const [out, name] = ["--out-dir", "--crate-name"].map((flag) => call && valuesOfFlag(call, flag)[0]);
        if (!call || !out || !name)
          return void 0;
        const extra = call.words.findLast((word) => word.startsWith("extra-filename="))?.slice("extra-filename=".length);
        return { ...call, depInfo: node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(call.directory, out, [name, extra, ".d"].join("")) };
      }
      function callsIn(run) {
        return (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.Mc)(run).flatMap(({ name }) => /^call-[\d-]+$/.test(name) && readCall(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(run, name)) || []);
      }
      function variablesOfCall({ set }) {
        return [...set.keys()].filter((name) => name === "CARGO" || !((0, _trace_variables_js__WEBPACK_IMPORTED_MODULE_6__.RY)(name) || name === "PATH")).sort();
      }
      function digestOfCall(call, roots) {
        const matcher = new _roots_js__WEBPACK_IMPORTED_MODULE_5__.P3(roots);
        const texts = [
          call.directory,
          ...call.words.filter((word) => !word.startsWith("--diagnostic-width=")),
          ...variablesOfCall(call).map((name) => `${name}=${steadyValue(name, call.set.get(name))}`)
        ];
        return (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.br)(texts.map((text) => matcher.replace(text, (name) => `{${name}}`)));
      }
      function steadyValue(name, value) {
        return name.endsWith("_LIBRARY_PATH") ? value?.replace(/\/build\/[^/:]+\/[0-9a-f]{16}\/out(?=:|$)/g, "") : value;
      }
    })
  ),
  /***/
  9157: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        D_: () => (
          /* binding */
          isHiddenFromCargo
        ),
        /* harmony export */
        F_: () => (
          /* binding */
          isOfCommand
        ),
        /* harmony export */
        QH: () => (
          /* binding */
          isWritten
        ),
        /* harmony export */
        Wo: () => (
          /* binding */
          isSetByStep
        ),
        /* harmony export */
        lS: () => (
          /* binding */
          membersOf
        ),
        /* harmony export */
        ri: () => (
          /* binding */
          isAboutVariables
        ),
        /* harmony export */
        sd: () => (
          /* binding */
          InputSchema
        ),
        /* harmony export */
        sj: () => (
          /* binding */
          ABSENT
        )
        /* harmony export */
      });
      var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77934);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69145);
      var _roots_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50968);
      const OriginSchema = valibot__WEBPACK_IMPORTED_MODULE_2__.KIO([
        "source",
        "watched",
        "whole-package",
        "traced",
        "tool",
        "written",
        "native",
        "clippy",
        "declared"
      ]);
      const SelectionSchema = valibot__WEBPACK_IMPORTED_MODULE_2__.KIO(["all", "package", "names", "libraries", "declared", "tests"]);
      const AspectSchema = valibot__WEBPACK_IMPORTED_MODULE_2__.KIO(["presence", "size", "loaded"]);
      const by = valibot__WEBPACK_IMPORTED_MODULE_2__.lqM(valibot__WEBPACK_IMPORTED_MODULE_2__.YjP());
      const late = valibot__WEBPACK_IMPORTED_MODULE_2__.lqM(valibot__WEBPACK_IMPORTED_MODULE_2__.euz(true));
      const InputSchema = valibot__WEBPACK_IMPORTED_MODULE_2__.Oxt("kind", [
        valibot__WEBPACK_IMPORTED_MODULE_2__.Ikc({
          kind: valibot__WEBPACK_IMPORTED_MODULE_2__.euz("file"),
          origin: OriginSchema,
          path: valibot__WEBPACK_IMPORTED_MODULE_2__.YjP(),
          aspect: valibot__WEBPACK_IMPORTED_MODULE_2__.lqM(AspectSchema),
          state: valibot__WEBPACK_IMPORTED_MODULE_2__.YjP(),
          by,
          late
        }),
        valibot__WEBPACK_IMPORTED_MODULE_2__.Ikc({
          kind: valibot__WEBPACK_IMPORTED_MODULE_2__.euz("tree"),
          origin: OriginSchema,
          path: valibot__WEBPACK_IMPORTED_MODULE_2__.YjP(),
          selection: SelectionSchema,
          entries: valibot__WEBPACK_IMPORTED_MODULE_2__.YOg(valibot__WEBPACK_IMPORTED_MODULE_2__.PVZ([valibot__WEBPACK_IMPORTED_MODULE_2__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__.YjP()])),
          by,
          late
        }),
        valibot__WEBPACK_IMPORTED_MODULE_2__.Ikc({
          kind: valibot__WEBPACK_IMPORTED_MODULE_2__.euz("variable"),
          name: valibot__WEBPACK_IMPORTED_MODULE_2__.YjP(),
          /** Cargo checks a declared variable itself. */
          declared: valibot__WEBPACK_IMPORTED_MODULE_2__.zMY(),
          /** What the unit was built with. */
          state: valibot__WEBPACK_IMPORTED_MODULE_2__.YjP(),
          /** What the restore saw in that job, which differs when a later step sets it. */
          atRestore: valibot__WEBPACK_IMPORTED_MODULE_2__.YjP(),
          by
        }),
        valibot__WEBPACK_IMPORTED_MODULE_2__.Ikc({
          /** Many variables: each one's name, `state` and `atRestore`. No other may be set that `starts` stands for. */
          kind: valibot__WEBPACK_IMPORTED_MODULE_2__.euz("environment"),
          /** How `NAME=value` starts for those. Without it, they are all but those that differ in every run. */
          starts: valibot__WEBPACK_IMPORTED_MODULE_2__.lqM(valibot__WEBPACK_IMPORTED_MODULE_2__.YOg(valibot__WEBPACK_IMPORTED_MODULE_2__.YjP())),
          entries: valibot__WEBPACK_IMPORTED_MODULE_2__.YOg(valibot__WEBPACK_IMPORTED_MODULE_2__.PVZ([valibot__WEBPACK_IMPORTED_MODULE_2__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_2__.YjP()])),
          by
        }),
        /** Stands for what an earlier version only guessed. It never matches, or only while these sources are plain Rust. */
        valibot__WEBPACK_IMPORTED_MODULE_2__.Ikc({ kind: valibot__WEBPACK_IMPORTED_MODULE_2__.euz("guess"), unlessPlain: valibot__WEBPACK_IMPORTED_MODULE_2__.lqM(valibot__WEBPACK_IMPORTED_MODULE_2__.YOg(valibot__WEBPACK_IMPORTED_MODULE_2__.YjP())) }),
        valibot__WEBPACK_IMPORTED_MODULE_2__.Ikc({
          kind: valibot__WEBPACK_IMPORTED_MODULE_2__.euz("package"),
          source: valibot__WEBPACK_IMPORTED_MODULE_2__.KIO(["path", "registry", "git"]),
          name: valibot__WEBPACK_IMPORTED_MODULE_2__.YjP(),
          version: valibot__WEBPACK_IMPORTED_MODULE_2__.YjP(),
          state: valibot__WEBPACK_IMPORTED_MODULE_2__.YjP(),
          late
        }),
        valibot__WEBPACK_IMPORTED_MODULE_2__.Ikc({
          kind: valibot__WEBPACK_IMPORTED_MODULE_2__.KIO([
            "cpu",
            "kernel",
            "host",
            "settings",
            "workspace-fields",
            "package-fields",
            "rustc-wrapper",
            "configured"
          ]),
          /** The directory that it is about; for the settings of a dependency, its name. */
          subject: valibot__WEBPACK_IMPORTED_MODULE_2__.YjP(),
          state: valibot__WEBPACK_IMPORTED_MODULE_2__.YjP(),
          by,
          late
        })
      ]);
      const ABSENT = "absent";
      function isHiddenFromCargo(input) {
        if ("origin" in input)
          return input.origin === "traced" || input.origin === "written";
        return "by" in input && input.by !== void 0 && input.kind !== "cpu" && input.kind !== "kernel";
      }
      function isAboutVariables(input) {
        return input.kind === "variable" || input.kind === "environment";
      }
      function isOfCommand(input) {
        return input.kind === "rustc-wrapper" || input.kind === "configured";
      }
      function isWritten(input) {
        return input.kind === "file" && input.origin === "written";
      }
      function isSetByStep(input) {
        return input.kind === "environment" && input.entries.some(([, state, atRestore]) => state !== atRestore);
      }
      function membersOf({ path, selection, entries }, roots) {
        const top = selection === "names" ? void 0 : (0, _roots_js__WEBPACK_IMPORTED_MODULE_1__.w8)(roots, path);
        return top ? entries.map(([name]) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_0__.oB)(top, (0, _roots_js__WEBPACK_IMPORTED_MODULE_1__.w8)(roots, name) ?? name)) : [];
      }
    })
  ),
  /***/
  68915: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Y: () => (
          /* binding */
          PipelineFiles
        ),
        /* harmony export */
        w: () => (
          /* binding */
          isPlaceholder
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
      var _system_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59526);
      const WORDS = `password passwd passw0rd pass pwd pw secret key token access api auth user root admin guest sa
  test testing dev ci local dummy fake mock example sample default changeme change me my your super strong not a
  foo bar baz x none empty unused true false yes no on off trust
  db database postgres postgresql pg mysql mariadb mssql mongo mongodb redis rabbitmq elastic neo4j clickhouse
  minio localstack s3 aws azurite devstoreaccount`.split(/\s+/);
      const PHRASE = new RegExp(`^(?:${WORDS.join("|")})*(?:0|1|12|123|1234|12345|123456|12345678)?$`);
      const MOST_PHRASE_LENGTH = 32;
      const PUBLISHED_KEY = /^(Eby8vdM02xNOcqFlqUwJPLlmEtlC|C2y6yDjf5\/R\+ob0N8A7Cgv30VRDJ)[\w+/]{58}==$|^[\w/]{13,30}EXAMPLE(KEY)?$/;
      const TARGET = /^(x86_64|i686|aarch64|arm\w*|wasm32|riscv\w+)-(unknown|pc|apple|linux)(-[a-z]+){1,2}$/;
      const LOCAL_URL = /^[a-z][\w+.-]*:\/\/([\w-]{0,15}):([^/@\s]+)@(?:[\w-]+|127\.0\.0\.1|0\.0\.0\.0|\[::1\])(?::\d+)?(?:\/[\w-]*)?(?:\?ssl-?mode=\w+)?$/i;
      function isPlaceholder(value) {
        const [, user, password] = LOCAL_URL.exec(value) ?? [];
        if (password !== void 0)
          return password === user || isPlaceholder(password);
        const letters = value.toLowerCase().replace(/[-_.!() ]/g, "");
        return letters.length <= MOST_PHRASE_LENGTH && PHRASE.test(letters) || PUBLISHED_KEY.test(value) || TARGET.test(value);
      }
      class PipelineFiles {
        env;
        read;
        constructor(env) {
          this.env = env;
        }
        get text() {
          return this.read ??= this.files().flatMap((file) => (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_2__.JP)(() => (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.dJ)(file)?.isFile() ? (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.yR)(file) : void 0) ?? []).join("\n");
        }
        /** Whether one of them sets something to this very value, as `NAME: value` or `NAME=value`. */
        spellOut(value) {
          const escaped = (0, _system_format_js__WEBPACK_IMPORTED_MODULE_3__.Kf)(value);
          return this.text.split(/\r?\n/).some((line) => line.includes(value) && new RegExp(`\\w(: +|=)["']?${escaped}($|["'\\s])`).test(line));
        }
        files() {
          const { GITHUB_WORKSPACE: github, CI_PROJECT_DIR: gitlab } = this.env;
          const workflows = github ? [node_path__WEBPACK_IMPORTED_MODULE_0___default().join(github, ".github", "workflows")] : [];
          return [
            ...workflows.flatMap((directory) => (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.Mc)(directory).flatMap(({ name }) => /\.ya?ml$/.test(name) ? node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, name) : [])),
            ...gitlab ? [node_path__WEBPACK_IMPORTED_MODULE_0___default().join(gitlab, ".gitlab-ci.yml")] : []
          ];
        }
      }
    })
  ),
  /***/
  50968: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        BH: () => (
          /* binding */
          toPortable
        ),
        /* harmony export */
        Gt: () => (
          /* binding */
          displayPath
        ),
        /* harmony export */
        Hz: () => (
          /* binding */
          spellingsOf
        ),
        /* harmony export */
        P3: () => (
          /* binding */
          RootMatcher
        ),
        /* harmony export */
        WI: () => (
          /* binding */
          splitPortable
        ),
        /* harmony export */
        gX: () => (
          /* binding */
          resolvePortable
        ),
        /* harmony export */
        w8: () => (
          /* binding */
          fromPortable
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72368);
      var _system_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59526);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);
      function toPortable(roots, file) {
        let best;
        for (const name in roots) {
          const rest = (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_1__.Gz)(roots[name], file);
          if (rest !== void 0 && (!best || rest.length < best.rest.length))
            best = { name, rest };
        }
        if (!best)
          return (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_1__.df)(file);
        return best.rest ? `{${best.name}}/${best.rest}` : `{${best.name}}`;
      }
      function splitPortable(portable) {
        const end = portable.startsWith("{") ? portable.indexOf("}") : -1;
        return end < 0 ? { rest: portable } : { root: portable.slice(1, end), rest: portable.slice(end + 2) };
      }
      function fromPortable(roots, portable) {
        const { root, rest } = splitPortable(portable);
        if (root === void 0)
          return rest;
        return Object.hasOwn(roots, root) ? (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_1__.oB)(roots[root], rest) : void 0;
      }
      function resolvePortable(roots, portable) {
        const file = fromPortable(roots, portable);
        if (file === void 0)
          throw new Error(`${portable} lies in none of this job's directories`);
        return file;
      }
      function displayPath(roots, file) {
        const normal = node_path__WEBPACK_IMPORTED_MODULE_0___default().normalize(file);
        return ((0, _system_paths_js__WEBPACK_IMPORTED_MODULE_1__.Gz)(roots.checkout, normal) ?? (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_1__.df)(normal)) || ".";
      }
      function spellingsOf(root) {
        return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_2__.Am)([root, (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_1__.df)(root), root.replaceAll("\\", "\\\\")]);
      }
      class RootMatcher {
        names = /* @__PURE__ */ new Map();
        /** Errs towards a match, for finding. */
        anywhere;
        /** Only at the start of a path, for rewriting: never `/app` in `/opt/app` or `/app.old`. */
        whole;
        constructor(roots, spellings = spellingsOf) {
          for (const [name, root] of Object.entries(roots).reverse()) {
            for (const spelling of spellings(root))
              this.names.set(spelling, name);
          }
          const longestFirst = [...this.names.keys()].sort((a, b) => b.length - a.length);
          const any = `(?:${longestFirst.map(_system_format_js__WEBPACK_IMPORTED_MODULE_3__.Kf).join("|")})`;
          this.anywhere = new RegExp(`${any}(?![\\w-])`, "g");
          this.whole = new RegExp(`(?:(?<![\\w.-])|(?<=(?:^|[\\s=,])-[LIF]))${any}(?![\\w-]|\\.\\w)`, "g");
        }
        namesIn(text) {
          return [...text.matchAll(this.anywhere)].flatMap(([match]) => this.names.get(match) ?? []);
        }
        replace(text, replacement) {
          return text.replace(this.whole, (match) => replacement(this.names.get(match)));
        }
      }
    })
  ),
  /***/
  73332: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Sb: () => (
          /* binding */
          Secrets
        ),
        /* harmony export */
        _o: () => (
          /* binding */
          hasSecretName
        ),
        /* harmony export */
        n0: () => (
          /* binding */
          looksSecret
        ),
        /* harmony export */
        re: () => (
          /* binding */
          hasCredentialUrl
        )
        /* harmony export */
      });
      var _cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78130);
      var _system_bytes_needle_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40478);
      var _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51182);
      var _public_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(68915);
      const SECRET_NAME = /(TOKEN|SECRET|PASSWORD|PASSWD|PASSPHRASE|CREDENTIAL|APIKEY|WEBHOOK)S?(?![A-Z])|(^|[_-])(KEY|PAT|PASS|AUTH|DSN|JWT|PRIVATE)([_-]|$)/;
      const NOT_SECRET = /^(SSH_AUTH_SOCK|INPUT_.*KEY|CARGO_THAW_.*KEY)$|PUBLIC|_(FILE|PATH|DIR|PROVIDERS?|METHOD|MECHANISM|MODE|TYPE|ENABLED|ALGORITHM|LENGTH|SIZE)$/;
      const KEY_OF_AN_ENTRY = /(CACHE|RESTORE|OBJECT|PARTITION|ROUTING)[_-]KEY|KEY[_-](PREFIX|SUFFIX|NAME)/g;
      const CREDENTIAL_URL = /\b[a-z][\w+.-]*:\/\/(?:([^/@\s:]*):([^/@\s]+)|([^/@\s:]{16,}))@/i;
      function hasCredentialUrl(text) {
        return CREDENTIAL_URL.test(text);
      }
      function looksSecret({ name, value }) {
        if (!value || (0, _cargo_build_dir_script_output_js__WEBPACK_IMPORTED_MODULE_3__.YS)(name))
          return false;
        return (hasSecretName(name) || hasCredentialUrl(value)) && !(0, _public_values_js__WEBPACK_IMPORTED_MODULE_2__.w)(value);
      }
      function hasSecretName(name) {
        const upper = name.toUpperCase();
        return SECRET_NAME.test(upper.replace(KEY_OF_AN_ENTRY, "")) && !NOT_SECRET.test(upper);
      }
      class Secrets {
        allowed;
        byText = /* @__PURE__ */ new Map();
        pipelines;
        /** `earlier` are of secrets that another process has seen. */
        constructor(allowed, env, earlier = []) {
          this.allowed = allowed;
          this.pipelines = new _public_values_js__WEBPACK_IMPORTED_MODULE_2__.Y(env);
          for (const needle of earlier)
            this.byText.set(needle.hash, needle);
          for (const [name, value] of Object.entries(env))
            this.note({ name, value });
        }
        get needles() {
          return [...this.byText.values()];
        }
        /** Whether the variable is a secret. If so, its value is looked for from now on. */
        note(variable) {
          if (!looksSecret(variable) || this.allowed.includes(variable.name))
            return false;
          const { name, value = "" } = variable;
          if (this.pipelines.spellOut(value))
            return false;
          const [, user = "", password = "", token = ""] = CREDENTIAL_URL.exec(value) ?? [];
          for (const text of [value, password, token, user.length >= 16 && (0, _public_values_js__WEBPACK_IMPORTED_MODULE_2__.w)(password) ? user : ""]) {
            if (text.length < 8 || /^[a-z]{8,10}$/.test(text))
              continue;
            if ((0, _public_values_js__WEBPACK_IMPORTED_MODULE_2__.w)(text) || this.pipelines.spellOut(text))
              continue;
            for (const needle of [text, JSON.stringify(text).slice(1, -1)].map((each) => (0, _system_bytes_needle_js__WEBPACK_IMPORTED_MODULE_0__.H)(name, each)))
              this.byText.set(needle.hash, needle);
          }
          return true;
        }
        /** The name of a secret whose value is in these bytes. */
        foundIn(bytes) {
          return this.needles.find((needle) => (0, _system_bytes_needle_js__WEBPACK_IMPORTED_MODULE_0__.j)(bytes, needle) >= 0)?.name;
        }
        /** A plain value with `***` in its strings, wherever a secret stood. */
        masked(value) {
          const mask = (text2) => {
            const bytes = (0, _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_1__.$$)(text2);
            const [needle] = this.needles.filter((each) => (0, _system_bytes_needle_js__WEBPACK_IMPORTED_MODULE_0__.j)(bytes, each) >= 0);
            const at = needle ? (0, _system_bytes_needle_js__WEBPACK_IMPORTED_MODULE_0__.j)(bytes, needle) : 0;
            return needle ? `${mask((0, _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_1__.b6)(bytes.subarray(0, at)))}***${mask((0, _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_1__.b6)(bytes.subarray(at + needle.length)))}` : text2;
          };
          const text = JSON.stringify(value);
          if (this.foundIn(Buffer.from(text)) === void 0)
            return value;
          return JSON.parse(text, (_, item) => typeof item === "string" ? mask(item) : item);
        }
      }
    })
  ),
  /***/
  70900: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        w: () => (
          /* binding */
          Settings
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1984);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72368);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76578);
      var _system_globs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83646);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
      class Settings {
        policy;
        workspaceRoots;
        tables = /* @__PURE__ */ new Map();
        manifests = /* @__PURE__ */ new Map();
        constructor(policy, workspaceRoots) {
          this.policy = policy;
          this.workspaceRoots = workspaceRoots;
        }
        of({ source, root, name }) {
          return source === "path" ? this.ofLocal(root) : this.ofDependency(name);
        }
        ofLocal(root) {
          const name = String((0, _cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_1__.fK)(this.manifest(root), "package", "name"));
          const inside = this.workspaceRoots.filter((workspace) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_4__.FK)(workspace, root));
          const workspaces = (inside.length > 0 ? inside : this.workspaceRoots).map((top) => this.table(top, "workspace"));
          const tables = [...workspaces, this.table(root, "package")];
          const globs = (key) => tables.flatMap((table) => table[key]?.map((pattern) => (0, _system_globs_js__WEBPACK_IMPORTED_MODULE_3__.SH)(table.directory, pattern)) ?? []);
          const { guard, extraInputs, base } = this.policy;
          const trusted = tables.some((table) => covers(table.trust, name));
          const alwaysRebuild = tables.some((table) => covers(table["always-rebuild"], name));
          return {
            inputs: [...extraInputs.map((pattern) => (0, _system_globs_js__WEBPACK_IMPORTED_MODULE_3__.SH)(base, pattern)), ...globs("inputs")],
            ignore: globs("ignore"),
            testInputs: tables.some((table) => table["test-inputs"]) ? globs("test-inputs") : void 0,
            guard: guard && !trusted,
            trusted,
            alwaysRebuild,
            digest: (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.br)([
              guard,
              trusted,
              alwaysRebuild,
              extraInputs,
              tables.map((table) => [table.inputs, table.ignore])
            ])
          };
        }
        /** A dependency can only be named, in a workspace's lists. */
        ofDependency(name) {
          const named = (key) => this.workspaceRoots.some((root) => [this.table(root, "workspace")[key]].flat().includes(name));
          const [trusted, alwaysRebuild] = [named("trust"), named("always-rebuild")];
          return {
            inputs: [],
            ignore: [],
            guard: false,
            trusted,
            alwaysRebuild,
            digest: (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.br)([trusted, alwaysRebuild])
          };
        }
        manifest(directory) {
          return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_5__.kY)(this.manifests, directory, () => (0, _cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_1__.D7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, "Cargo.toml")));
        }
        table(directory, section) {
          return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_5__.kY)(this.tables, `${section} ${directory}`, () => {
            const where = `[${section}.metadata.thaw] in ${node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, "Cargo.toml")}`;
            return {
              directory,
              ...parseTable((0, _cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_1__.af)(this.manifest(directory), section, "metadata", "thaw"), where)
            };
          });
        }
      }
      function covers(setting, name) {
        return Array.isArray(setting) ? setting.includes(name) : setting;
      }
      function parseTable(table, where) {
        const keys = ["inputs", "ignore", "test-inputs", "trust", "always-rebuild"];
        const unknown = Object.keys(table).find((key) => !keys.includes(key));
        if (unknown)
          throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_6__.yo(`${where}: unknown key "${unknown}"; the keys are ${keys.join(", ")}`);
        const list = (key, expected) => {
          const value = table[key] ?? [];
          if (Array.isArray(value) && value.every((item) => typeof item === "string"))
            return value;
          throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_6__.yo(`${where}: ${key} must be ${expected}`);
        };
        const choice = (key) => {
          const value = table[key];
          return typeof value === "boolean" ? value : list(key, "true, false or an array of package names");
        };
        return {
          inputs: list("inputs", "an array of globs"),
          ignore: list("ignore", "an array of globs"),
          "test-inputs": "test-inputs" in table ? list("test-inputs", "an array of globs") : void 0,
          trust: choice("trust"),
          "always-rebuild": choice("always-rebuild")
        };
      }
    })
  ),
  /***/
  76444: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        C2: () => (
          /* binding */
          isWholeSecond
        ),
        /* harmony export */
        dS: () => (
          /* binding */
          isAfter
        ),
        /* harmony export */
        j1: () => (
          /* binding */
          ChangeTimes
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
      const CLOCKS_MAY_DIFFER = 6e4;
      class ChangeTimes {
        checkout;
        routes = /* @__PURE__ */ new Map();
        realDirectories = /* @__PURE__ */ new Map();
        constructor(checkout) {
          this.checkout = checkout;
        }
        /** For a missing path, when it could last have been deleted. */
        of(file) {
          const stats = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.$1)(file);
          const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file);
          if (!stats)
            return parent === file ? 0 : this.of(parent);
          const modified = stats.mtimeMs > stats.ctimeMs + CLOCKS_MAY_DIFFER ? 0 : stats.mtimeMs;
          const own = Math.max(modified, stats.ctimeMs, this.route(parent));
          const realParent = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_3__.kY)(this.realDirectories, parent, () => (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.Ye)(parent)) ?? parent;
          const target = stats.isSymbolicLink() ? (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.Ye)(file) : void 0;
          return Math.max(own, target ? this.of(target) : this.route(realParent));
        }
        /**
         * When a directory on the way could have been swapped for another, which leaves the times of its files as they
         * were. A rename changes both the directory and its parent; adding a file changes only one.
         */
        route(directory) {
          return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_3__.kY)(this.routes, directory, () => {
            const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(directory);
            const stats = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.$1)(directory);
            if (parent === directory || !stats)
              return 0;
            const inCheckout = Boolean((0, _system_paths_js__WEBPACK_IMPORTED_MODULE_2__.Gz)(this.checkout, directory));
            const swapped = inCheckout ? Math.min(stats.ctimeMs, (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.$1)(parent)?.ctimeMs ?? 0) : 0;
            return Math.max(stats.isSymbolicLink() ? stats.ctimeMs : swapped, this.route(parent));
          });
        }
      }
      function isAfter(time, start) {
        return time >= start || isWholeSecond(time) && time + 1e3 > start;
      }
      function isWholeSecond(time) {
        return time % 1e3 === 0;
      }
    })
  ),
  /***/
  39040: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        i: () => (
          /* binding */
          InputReader
        )
      });
      var external_node_os_ = __webpack_require__(48161);
      var external_node_os_default = /* @__PURE__ */ __webpack_require__.n(external_node_os_);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var lockfile = __webpack_require__(19537);
      var toml = __webpack_require__(1984);
      var hash = __webpack_require__(45198);
      var collections = __webpack_require__(72368);
      var files = __webpack_require__(31650);
      var paths = __webpack_require__(69145);
      var inputs_input = __webpack_require__(9157);
      var roots = __webpack_require__(50968);
      var settings = __webpack_require__(70900);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var bytes_text = __webpack_require__(51182);
      ;
      const MAGIC = "7f454c460201";
      const [LOAD, NOTE, BUILD_ID] = [1, 4, 3];
      const ABOUT_SECTIONS = [
        [40, 48],
        [60, 64]
      ];
      const STEP = 1 << 20;
      function hashOfLoaded(file) {
        const descriptor = external_node_fs_default().openSync((0, bytes_text.w2)(file), "r");
        const read = (start, end) => {
          const bytes = Buffer.alloc(Math.min(end - start, STEP));
          return bytes.subarray(0, external_node_fs_default().readSync(descriptor, bytes, 0, bytes.length, start));
        };
        try {
          const header = read(0, 64);
          if (header.length < 64 || header.toString("hex", 0, 6) !== MAGIC)
            return void 0;
          const [at, width, count] = [
            Number(header.readBigUInt64LE(32)),
            header.readUInt16LE(54),
            header.readUInt16LE(56)
          ];
          const size = external_node_fs_default().fstatSync(descriptor).size;
          if (width < 56 || at + width * count > size || width * count > STEP)
            return void 0;
          const table = read(at, at + width * count);
          const rangesOf = (type) => Array.from({ length: count }, (_, index) => table.subarray(index * width)).flatMap((entry) => {
            const [start, length] = [Number(entry.readBigUInt64LE(8)), Number(entry.readBigUInt64LE(32))];
            return entry.readUInt32LE(0) === type && start < size ? [[start, Math.min(start + length, size)]] : [];
          });
          const blanks = [
            ...ABOUT_SECTIONS,
            ...rangesOf(NOTE).flatMap(([start, end]) => buildIdsIn(read(start, end), start))
          ];
          const hasher = (0, hash.ce)();
          hasher.update(table);
          for (const [start, end] of rangesOf(LOAD)) {
            for (let from = start; from < end; from += STEP) {
              const bytes = read(from, end);
              const within = (place) => Math.min(Math.max(place - from, 0), bytes.length);
              for (const [first, last] of blanks)
                bytes.fill(0, within(first), within(last));
              hasher.update(bytes);
            }
          }
          return rangesOf(LOAD).length > 0 ? `loaded ${hasher.digest()}` : void 0;
        } finally {
          external_node_fs_default().closeSync(descriptor);
        }
      }
      function buildIdsIn(notes, offset) {
        const found = [];
        const padded = (size) => Math.ceil(size / 4) * 4;
        for (let at = 0; at + 16 <= notes.length; ) {
          const [start, size] = [at + 12 + padded(notes.readUInt32LE(at)), notes.readUInt32LE(at + 4)];
          if (notes.readUInt32LE(at + 8) === BUILD_ID && notes.toString("latin1", at + 12, start) === "GNU\0")
            found.push([offset + start, offset + start + size]);
          at = start + padded(size);
        }
        return found;
      }
      var errors = __webpack_require__(76578);
      var change_times = __webpack_require__(76444);
      ;
      class FileStates {
        roots;
        states = /* @__PURE__ */ new Map();
        constructor(roots2) {
          this.roots = roots2;
        }
        stateOf(file, look, known) {
          return (0, collections.kY)(this.states, look ? `${look}\0${file}` : file, () => {
            try {
              const own = known ?? (0, files.$1)(file);
              return look && look !== "loaded" ? this.outwardState(file, own, look) : this.contentState(file, own, look);
            } catch (error) {
              if ((0, errors.up)(error, "EACCES", "EPERM"))
                return "unreadable";
              throw error;
            }
          });
        }
        changeOf(file, recorded, look) {
          const size = /^(\d+):/.exec(recorded)?.[1];
          const own = size === void 0 || this.states.has(file) ? void 0 : (0, files.$1)(file);
          if (own?.isFile() && own.size !== Number(size))
            return { kind: "file-changed", file };
          const state = this.stateOf(file, look, own);
          if (state === recorded)
            return void 0;
          return {
            kind: state === inputs_input.sj ? "file-removed" : recorded === inputs_input.sj ? "file-added" : "file-changed",
            file
          };
        }
        /** `size:xxh64` for a file, and whether it can be executed. Then a link's text, where it is one. */
        contentState(file, own, look) {
          const link = own?.isSymbolicLink() ? ` -> ${(0, roots.BH)(this.roots, (0, files.XF)(file))}` : "";
          const stats = link ? (0, files.dJ)(file) : own;
          if (!stats)
            return inputs_input.sj + link;
          if (!stats.isFile())
            return typeOf(stats) + link;
          return `${contentOf(file, stats, look)}${stats.mode & 64 ? " executable" : ""}${link}`;
        }
        /** What can be learnt of a path without opening it, its times aside: those are new in every checkout. */
        outwardState(file, own, look) {
          if (!own)
            return inputs_input.sj;
          if (look === "type")
            return typeOf(own);
          const stats = own.isSymbolicLink() ? (0, files.dJ)(file) : own;
          const real = (0, files.Ye)(file) ?? (0, files.XF)(file);
          return [
            stats ? typeOf(stats) : inputs_input.sj,
            stats?.isFile() && stats.mode & 64 && "executable",
            stats?.isFile() && (look === "size" ? `of ${stats.size} bytes` : stats.size === 0 && "empty"),
            real !== external_node_path_default().resolve(file) && `-> ${(0, roots.BH)(this.roots, real)}`
          ].filter(Boolean).join(" ");
        }
      }
      const large = /* @__PURE__ */ new Map();
      const LARGE = { bytes: 1 << 16, settledMs: 50 };
      function contentOf(file, { dev, ino, size, ctimeMs }, look) {
        const read = () => (look && hashOfLoaded(file)) ?? `${size}:${(0, hash.DC)(file)}`;
        const isSettled = Date.now() - ctimeMs > LARGE.settledMs && !(0, change_times.C2)(ctimeMs);
        return size > LARGE.bytes && isSettled ? (0, collections.kY)(large, [file, dev, ino, ctimeMs, look].join(), read) : read();
      }
      function typeOf(stats) {
        return stats.isFile() ? "file" : stats.isDirectory() ? "directory" : stats.isSymbolicLink() ? "link" : "special";
      }
      var git = __webpack_require__(82005);
      var globs = __webpack_require__(83646);
      ;
      const LIBRARY = /\.(a|lib|rlib|so(\.[\d.]+)?|dylib|tbd|dll|x|lds?)$/i;
      class Lister {
        settings;
        excluded;
        ignoredByGit = /* @__PURE__ */ new Map();
        globs = /* @__PURE__ */ new Map();
        /** `excluded` are the directories that jobs themselves write: build directories, Cargo's home, the store. */
        constructor(settings2, excluded) {
          this.settings = settings2;
          this.excluded = excluded;
        }
        async list(root, selection) {
          switch (selection) {
            case "all":
              return this.walk(root, true, () => false);
            case "libraries": {
              const names = (0, files.Mc)(root).filter(({ name }) => LIBRARY.test(name));
              const members = names.map(({ name }) => external_node_path_default().join(root, name));
              return { members, directories: members.length === 0 ? [root] : [] };
            }
            case "declared":
            case "tests": {
              const { inputs, testInputs = [] } = this.settings.ofLocal(root);
              const matches = await this.expand(selection === "tests" ? testInputs : inputs);
              const members = matches.filter((file) => !(0, files.dJ)(file)?.isDirectory());
              return { members, directories: matches.filter((file) => (0, files.dJ)(file)?.isDirectory()) };
            }
            case "package":
              return this.walk(root, false, await this.outsidePackage(root));
            case "names": {
              const members = (0, files.Mc)(root).map(({ name }) => root + external_node_path_default().sep + name);
              return { members: members.filter((file) => !this.isExcluded(file)), directories: [root] };
            }
          }
        }
        async ignoredByUser(packageRoot) {
          return new Set(await this.expand(this.settings.ofLocal(packageRoot).ignore));
        }
        isExcluded(file) {
          return this.excluded.includes(file) || external_node_path_default().basename(file) === ".git";
        }
        expand(patterns) {
          const all = patterns.length > 0 ? [...patterns, ...this.excluded.flatMap((root) => unlessNamed(root, patterns))] : [];
          return (0, collections.kY)(this.globs, all.join("\n"), () => (0, globs.GE)(all, true));
        }
        async outsidePackage(root) {
          const repository = (0, git._M)(root) ?? "";
          const listed = await (0, collections.kY)(this.ignoredByGit, repository, async () => {
            const args = ["--others", "--ignored", "--exclude-standard", "--directory"];
            return new Set(repository ? await (0, git.IU)(repository, args) : []);
          });
          return (file, isDirectory) => listed.has(file) || isDirectory && ["Cargo.toml", "CACHEDIR.TAG"].some((marker) => (0, files.$1)(external_node_path_default().join(file, marker)));
        }
        walk(root, withDirectories, skip) {
          const listing = { members: [], directories: [] };
          const visit = (directory, parents) => {
            const real = (0, files.Ye)(directory);
            if (parents.includes(real))
              return;
            listing.directories.push(directory);
            for (const entry of (0, files.Mc)(directory)) {
              const file = directory + external_node_path_default().sep + entry.name;
              const isDirectory = entry.isDirectory() || entry.isSymbolicLink() && (0, files.dJ)(file)?.isDirectory() === true;
              if (this.isExcluded(file) || skip(file, isDirectory))
                continue;
              if (withDirectories || !entry.isDirectory())
                listing.members.push(file);
              if (isDirectory)
                visit(file, [...parents, real]);
            }
          };
          visit(root, []);
          return listing;
        }
      }
      function unlessNamed(root, patterns) {
        const escaped = (0, globs.SH)(root, ".");
        return patterns.some((pattern) => pattern.startsWith(escaped)) ? [] : [`!${escaped}`];
      }
      var variables = __webpack_require__(27330);
      ;
      const FACT_CHANGES = {
        cpu: "cpu-changed",
        kernel: "kernel-changed",
        host: "host-changed",
        settings: "settings-changed",
        "workspace-fields": "workspace-fields-changed",
        "package-fields": "package-fields-changed",
        "rustc-wrapper": "rustc-wrapper-changed",
        configured: "configured-changed"
      };
      class InputReader {
        project;
        env;
        command;
        settings;
        lister;
        files;
        listings = /* @__PURE__ */ new Map();
        facts = /* @__PURE__ */ new Map();
        captured = /* @__PURE__ */ new Map();
        locked;
        memberVersions;
        constructor(project, env, command = { configured: inputs_input.sj, "rustc-wrapper": (0, variables.Wq)(env) }) {
          this.project = project;
          this.env = env;
          this.command = command;
          const workspaceRoots = (0, collections.Am)(project.workspaces.map((workspace) => workspace.root));
          this.files = new FileStates(project.roots);
          this.settings = new settings.w(project.policy, workspaceRoots);
          this.lister = new Lister(this.settings, project.excluded);
          const members = project.workspaces.flatMap((workspace) => workspace.members);
          this.memberVersions = new Set(members.map(({ name, version }) => `${name} ${version}`));
        }
        /** The inputs of these proofs that differ today, each with its reason. */
        async changes(proofs) {
          const changes = /* @__PURE__ */ new Map();
          const seen = /* @__PURE__ */ new Set();
          for (const proof of proofs) {
            for (const input of proof.inputs) {
              const reason = seen.has(input) ? void 0 : await this.check(input);
              seen.add(input);
              if (reason)
                changes.set(input, reason);
            }
          }
          return changes;
        }
        /** An input with its present state. Equal names give the same object. */
        capture(wanted) {
          return (0, collections.kY)(this.captured, Object.values(wanted).join("\n"), async () => {
            const portable = (file) => (0, roots.BH)(this.project.roots, file);
            if (wanted.kind === "file") {
              const { kind, origin, path: file, aspect, by } = wanted;
              return { kind, origin, path: portable(file), aspect, state: this.files.stateOf(file, aspect), by };
            }
            if (wanted.kind !== "tree")
              return {
                ...wanted,
                subject: portable(wanted.subject),
                state: this.fact(wanted.kind, wanted.subject)
              };
            const { members } = await this.list(wanted);
            const entries = members.map((file) => [
              this.entryName(wanted.path, file),
              this.files.stateOf(file, aspectIn(wanted.selection))
            ]);
            return { ...wanted, path: portable(wanted.path), entries };
          });
        }
        list({ path: root, selection }) {
          return (0, collections.kY)(this.listings, `${selection} ${root}`, () => this.lister.list(root, selection));
        }
        /** What the lockfile or the workspace says of a package; undefined where there is no lockfile to say. */
        packageState({ source, name, version }) {
          if (source === "path")
            return this.memberVersions.has(`${name} ${version}`) ? version : inputs_input.sj;
          if (this.locked === void 0) {
            const locked = (0, lockfile.H)(this.project.workspaces);
            this.locked = locked ? (0, collections.$z)(locked, (entry2) => entry2.name) : null;
          }
          if (!this.locked)
            return void 0;
          const entry = this.locked.get(name)?.find((locked) => source === "git" ? locked.commit?.startsWith(version) : !locked.commit && locked.version === version);
          return entry ? entry.commit ?? entry.checksum?.slice(0, 16) ?? version : inputs_input.sj;
        }
        /** How a recorded input differs today, if it does. */
        async check(input) {
          switch (input.kind) {
            case "variable":
            case "environment":
              return (0, variables.hg)(input, this.env);
            case "guess":
              return input.unlessPlain?.every((source) => this.isPlain(source)) ? void 0 : { kind: "guessed" };
            case "package": {
              const today = this.packageState(input);
              if (today === void 0 || today === input.state || input.state === inputs_input.sj)
                return void 0;
              if (input.late && input.source === "registry" && today === inputs_input.sj)
                return void 0;
              return {
                kind: input.source === "path" ? "version-changed" : "lockfile-changed",
                package: input.name
              };
            }
            case "file":
            case "tree": {
              const file = (0, roots.w8)(this.project.roots, input.path);
              if (file === void 0)
                return { kind: "file-removed", path: input.path, origin: input.origin };
              const change = input.kind === "file" ? this.files.changeOf(file, input.state, input.aspect) : await this.treeChange(file, input);
              return change && {
                kind: change.kind,
                path: (0, roots.Gt)(this.project.roots, change.file),
                origin: input.origin,
                by: input.by
              };
            }
            default: {
              const subject = (0, roots.w8)(this.project.roots, input.subject);
              const today = subject === void 0 ? void 0 : this.fact(input.kind, subject);
              return today === input.state ? void 0 : { kind: FACT_CHANGES[input.kind], by: input.by };
            }
          }
        }
        /** Whether a source neither links a library nor asks for an unstable feature. */
        isPlain(source) {
          const file = (0, roots.w8)(this.project.roots, source);
          return !/#\s*!?\s*\[[^\]]*\b(link|feature)\s*\(/.test((file && (0, files.yR)(file)) ?? "");
        }
        async treeChange(root, tree) {
          const { members } = await this.list({ path: root, selection: tree.selection });
          const today = new Map(members.map((file) => [this.entryName(root, file), file]));
          for (const [name, state] of tree.entries) {
            const file = today.get(name);
            if (file === void 0) {
              return {
                kind: "file-removed",
                file: (0, paths.oB)(root, (0, roots.w8)(this.project.roots, name) ?? name)
              };
            }
            const change = this.files.changeOf(file, state, aspectIn(tree.selection));
            if (change)
              return change;
            today.delete(name);
          }
          const [added] = today.values();
          return added === void 0 ? void 0 : { kind: "file-added", file: added };
        }
        entryName(root, file) {
          return (0, paths.Gz)(root, file) ?? (0, roots.BH)(this.project.roots, file);
        }
        fact(kind, subject) {
          return (0, collections.kY)(this.facts, `${kind} ${subject}`, () => {
            switch (kind) {
              case "cpu":
                return (0, hash.br)([
                  external_node_os_default().cpus()[0]?.model,
                  /^(flags|Features).*/m.exec((0, files.yR)("/proc/cpuinfo") ?? "")?.[0]
                ]);
              case "kernel":
                return (0, hash.br)([external_node_os_default().release(), external_node_os_default().version()]);
              case "host":
                return (0, hash.br)([external_node_os_default().hostname(), external_node_os_default().release(), external_node_os_default().version()]);
              case "settings":
                return (external_node_path_default().isAbsolute(subject) ? this.settings.ofLocal(subject) : this.settings.ofDependency(subject)).digest;
              case "workspace-fields":
                return (0, hash.br)((0, toml.af)(this.settings.manifest(subject), "workspace", "package"));
              case "package-fields":
                return (0, hash.br)({ ...(0, toml.af)(this.settings.manifest(subject), "package"), metadata: void 0 });
              case "rustc-wrapper":
              case "configured":
                return this.command[kind];
            }
          });
        }
      }
      function aspectIn(selection) {
        return selection === "names" ? "type" : void 0;
      }
    })
  ),
  /***/
  27330: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        IC: () => (
          /* binding */
          configuredState
        ),
        /* harmony export */
        Wq: () => (
          /* binding */
          rustcWrapperState
        ),
        /* harmony export */
        gY: () => (
          /* binding */
          variableState
        ),
        /* harmony export */
        hg: () => (
          /* binding */
          changeOfVariables
        ),
        /* harmony export */
        py: () => (
          /* binding */
          isCache
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73332);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72368);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
      var _system_variables_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(66092);
      var _input_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9157);
      var _trace_programs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32602);
      var _trace_variables_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97478);
      function variableState(value) {
        return value === void 0 ? _input_js__WEBPACK_IMPORTED_MODULE_4__.sj : (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.br)(value);
      }
      function changeOfVariables(input, env) {
        const declared = input.kind === "variable" && input.declared;
        const entries = input.kind === "variable" ? [[input.name, input.state, input.atRestore]] : input.entries;
        const recorded = new Map(entries.map(([name2, ...states]) => [(0, _system_variables_js__WEBPACK_IMPORTED_MODULE_7__.u)(name2), states]));
        const listed = input.kind === "variable" ? [] : Object.keys(env).map(_system_variables_js__WEBPACK_IMPORTED_MODULE_7__.u).filter((name2) => (0, _trace_variables_js__WEBPACK_IMPORTED_MODULE_6__.FB)(name2, input.starts));
        const has = (name2, state) => state === _trace_variables_js__WEBPACK_IMPORTED_MODULE_6__.rK ? env[name2] !== void 0 : state === (declared ? variableState : _trace_variables_js__WEBPACK_IMPORTED_MODULE_6__.nk)(env[name2]);
        const differing = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_8__.Am)([...recorded.keys(), ...listed]).filter((name2) => !has(name2, recorded.get(name2)?.[0]));
        const surely = differing.find((name2) => !has(name2, recorded.get(name2)?.[1]));
        const name = surely ?? differing[0];
        const by = input.by ?? (input.kind === "environment" ? input.starts && "rustc or the linker" : void 0);
        return name === void 0 ? void 0 : { kind: "variable-changed", name, declared, by, isAsAtRestore: surely === void 0 };
      }
      function configuredState(variables, projects) {
        const own = variables.filter(({ name, value }) => !projects.some(({ configuredVariables }) => configuredVariables[name] === (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.br)(value)));
        const states = own.map((variable) => [variable.name, (0, _secrets_js__WEBPACK_IMPORTED_MODULE_1__.n0)(variable) || variable.value]);
        return own.length > 0 ? (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.br)(states.sort()) : _input_js__WEBPACK_IMPORTED_MODULE_4__.sj;
      }
      function rustcWrapperState(env) {
        const wrapper = env.RUSTC_WRAPPER ?? env.CARGO_BUILD_RUSTC_WRAPPER;
        return !wrapper || isCache(wrapper, env.GITHUB_WORKSPACE) ? _input_js__WEBPACK_IMPORTED_MODULE_4__.sj : (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.br)(wrapper);
      }
      function isCache(program, checkout) {
        const isUsers = node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(program) ? checkout !== void 0 && (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_3__.FK)(checkout, program) : /[\\/]/.test(program);
        return !isUsers && (0, _trace_programs_js__WEBPACK_IMPORTED_MODULE_5__.I)(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(program, ".exe")) === "cache";
      }
    })
  ),
  /***/
  28446: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        b: () => (
          /* binding */
          listTraces
        ),
        /* harmony export */
        u: () => (
          /* binding */
          parseTrace
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51182);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72368);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76578);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
      var _programs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32602);
      const KINDS = {
        R: "read",
        N: "absent",
        S: "measured",
        Q: "present",
        L: "listed",
        M: "made",
        K: "made-directory",
        k: "wanted-directory",
        W: "modified",
        D: "removed",
        V: "renamed",
        J: "linked",
        l: "loaded",
        e: "variable",
        c: "clock",
        h: "host",
        n: "network",
        U: "untraceable",
        X: "unfollowed-call",
        u: "raw-calls-unseen"
      };
      const MOST = { bytes: 256 << 20, kept: 2e5, keptBytes: 32 << 20 };
      const HEADER_BYTES = 4096;
      const buffer = Buffer.allocUnsafe(1 << 18);
      function listTraces(directory) {
        return (0, _system_files_js__WEBPACK_IMPORTED_MODULE_3__.Mc)(directory).flatMap(({ name }) => {
          const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, name);
          const [[letter, , , output] = []] = name.endsWith(".trace") ? recordsIn(file, 8192) : [];
          return letter === "O" && output ? [{ output: node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(decoded(output)), file }] : [];
        });
      }
      function parseTrace(file, shim) {
        const reader = new TraceReader(shim && (0, _system_files_js__WEBPACK_IMPORTED_MODULE_3__.Ye)(shim));
        for (const record of recordsIn(file, buffer.length))
          if (!reader.take(record))
            return reader.finish("too-large");
        return reader.finish();
      }
      function* recordsIn(file, step) {
        const descriptor = (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_5__.JP)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, "r"));
        if (descriptor === void 0)
          return yield ["!", "", "", "lost"];
        try {
          const header = Buffer.alloc(16);
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, header, 0, header.length, 0);
          let fields = [""];
          for (let at = HEADER_BYTES + 8 * header.readUInt32LE(12), size = 1; size > 0; at += size) {
            size = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, buffer, 0, step, at);
            fields = (fields.join("\0") + buffer.toString("latin1", 0, size)).split("\0");
            let index = 0;
            for (; index + 4 < fields.length; index += 4)
              yield fields.slice(index, index + 4);
            fields = fields.slice(index);
          }
          if (header.readBigUInt64LE(0) > MOST.bytes)
            yield ["!", "", "", "too-large"];
          else if (header.readUInt16LE(8) !== 0 || fields.join("") !== "")
            yield ["!", "", "", "lost"];
        } finally {
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
        }
      }
      function decoded(field) {
        return (0, _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_2__.b6)(Buffer.from(field, "latin1"));
      }
      class TraceReader {
        shim;
        trace = {
          began: 0,
          environment: /* @__PURE__ */ new Map(),
          setByCargo: /* @__PURE__ */ new Set(),
          processes: [],
          events: []
        };
        cargo = newProcess("cargo", void 0);
        followed = /* @__PURE__ */ new Map();
        awaited = /* @__PURE__ */ new Set();
        programs = /* @__PURE__ */ new Map();
        texts = /* @__PURE__ */ new Map();
        seen = /* @__PURE__ */ new Set();
        keptBytes = 0;
        constructor(shim) {
          this.shim = shim;
        }
        /** Gives whether there is room for more. */
        take([letter, token, caller, field]) {
          const { trace } = this;
          const own = this.followed.get(token);
          const process2 = own?.process ?? this.cargo;
          const macro = caller ? this.keep(caller) : process2.macro;
          if (Object.hasOwn(KINDS, letter))
            this.takeEvent(letter, own, macro, field);
          else if (letter === "A")
            process2.arguments.add(this.keep(field));
          else if (letter === "B")
            this.announce(decoded(field), process2, macro);
          else if (letter === "Y")
            process2.isCompiler = true;
          else if (letter === "P" && own && this.awaited.delete(own))
            this.introduce(own, this.keep(field));
          else if (letter === "Z")
            this.awaited.delete(this.followed.get(field));
          else if (letter === "T")
            trace.began = parseInt(field, 16) / 1e3;
          else if (letter === "E")
            for (const [name, state] of pairsIn(field))
              trace.environment.set(name, state);
          else if (letter === "C")
            for (const [name] of pairsIn(field))
              trace.setByCargo.add(name);
          else if (letter === "!")
            trace.gap = field;
          return Math.max(trace.events.length, this.texts.size) <= MOST.kept && this.keptBytes <= MOST.keptBytes;
        }
        finish(gap = this.trace.gap) {
          const silent = [...this.awaited].map(({ parent, process: { macro, arguments: words } }) => {
            return { kind: "untraceable", process: parent, macro, text: [...words][0] ?? "a program" };
          });
          return { ...this.trace, gap, events: gap === "too-large" ? [] : this.trace.events.concat(silent) };
        }
        announce(token, parent, macro) {
          const isBelowCompiler = parent.isCompiler || parent.startedBy === "compiler";
          const startedBy = parent === this.cargo ? "cargo" : isBelowCompiler ? "compiler" : "other";
          const child = { process: newProcess(startedBy, macro), parent, number: 0 };
          this.followed.set(token, child);
          this.awaited.add(child);
        }
        introduce(child, program) {
          const process2 = Object.assign(child.process, { program });
          const kind = [program, process2.macro, process2.isCompiler, process2.startedBy].join("\0");
          const first = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_6__.kY)(this.programs, kind, () => Object.assign(child, { number: this.programs.size + 1 }));
          child.number = first.number;
          if (first === child || (0, _programs_js__WEBPACK_IMPORTED_MODULE_4__.I)(process2) === "shell")
            return void this.trace.processes.push(process2);
          for (const word of process2.arguments)
            first.process.arguments.add(word);
          child.process = first.process;
        }
        takeEvent(letter, own, macro, field) {
          const process2 = own?.process ?? this.cargo;
          if (process2.program === this.shim && letter !== "U")
            return;
          const text = this.keep(field);
          if (letter === "R")
            process2.files.add(text);
          if (!"MKDVJch".includes(letter)) {
            const key = `${letter}${own?.number}\0${macro}\0${text}`;
            if (this.seen.has(key))
              return;
            this.seen.add(key);
          }
          this.trace.events.push({ kind: KINDS[letter], process: process2, macro, text });
        }
        keep(field) {
          const known = this.texts.get(field);
          if (known !== void 0)
            return known;
          const text = decoded(field);
          this.keptBytes += field.length;
          this.texts.set(text === field ? text : Buffer.from(field, "latin1").toString("latin1"), text);
          return text;
        }
      }
      function newProcess(startedBy, macro) {
        return { program: "cargo", arguments: /* @__PURE__ */ new Set(), files: /* @__PURE__ */ new Set(), isCompiler: false, startedBy, macro };
      }
      function pairsIn(lines) {
        return decoded(lines).split("\n").flatMap((line) => {
          const equals = line.lastIndexOf("=");
          return equals < 0 ? [] : [[line.slice(0, equals), line.slice(equals + 1)]];
        });
      }
    })
  ),
  /***/
  79272: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Al: () => (
          /* binding */
          testTracer
        ),
        /* harmony export */
        l9: () => (
          /* binding */
          compileTracer
        ),
        /* harmony export */
        n$: () => (
          /* binding */
          untriedNeighbour
        ),
        /* harmony export */
        yc: () => (
          /* binding */
          underTracer
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76578);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
      var _system_native_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17662);
      var _events_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28446);
      const COMPILER_FLAGS = "-shared -fPIC -O0 -pipe -std=gnu11 -fvisibility=hidden -U_FORTIFY_SOURCE -Wl,-z,now";
      const OLDEST_GLIBC = 34;
      const TEST_SECONDS = 20;
      async function compileTracer(env) {
        const why = await untriedSystem(env) ?? untriedNeighbour(env);
        if (why)
          return { why };
        return (0, _system_native_js__WEBPACK_IMPORTED_MODULE_3__.Jv)({
          folder: "tracer",
          name: "tracer",
          extension: ".so",
          madeWith: env.PATH?.includes("/nix/") && env.PATH,
          compile(folder, output) {
            const included = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.Mc)(folder).flatMap(({ name }) => name.endsWith(".c") ? ["-include", node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name)] : []);
            const args = [
              ...COMPILER_FLAGS.split(" "),
              ...included,
              "-xc",
              "/dev/null",
              "-o",
              output,
              "-ldl",
              "-lpthread"
            ];
            return { file: "cc", args, env };
          }
        }).then((library) => ({ library }), (error) => ({ why: `the tracer cannot be compiled: ${(0, _system_errors_js__WEBPACK_IMPORTED_MODULE_5__.bD)(error)}` }));
      }
      async function untriedSystem(env) {
        const call = { file: "getconf", args: ["GNU_LIBC_VERSION"], env };
        const minor = Number(/^glibc 2\.(\d+)/.exec(await (0, _system_native_js__WEBPACK_IMPORTED_MODULE_3__.F6)(call, TEST_SECONDS).catch(_system_errors_js__WEBPACK_IMPORTED_MODULE_5__.bD))?.[1]);
        if (minor >= OLDEST_GLIBC)
          return void 0;
        return `the tracer needs glibc 2.${OLDEST_GLIBC} or later, and \`getconf\` finds ${minor ? `2.${minor}` : "none"}`;
      }
      function untriedNeighbour(env) {
        const lists = {
          LD_PRELOAD: env.LD_PRELOAD,
          LD_AUDIT: env.LD_AUDIT,
          "/etc/ld.so.preload": (0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.yR)("/etc/ld.so.preload")
        };
        const [name] = Object.entries(lists).find(([, libraries]) => libraries?.trim()) ?? [];
        return name && `${name} loads another library, beside which the tracer has not been tried`;
      }
      async function testTracer(library, { rustc, env, cwd }) {
        let directory;
        try {
          directory = node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(library), "test-"));
          const source = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, "lib.rs");
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(source, '#![no_std]\nconst _: () = assert!(option_env!("CARGO_THAW_TRACER").is_none());');
          const flags = "--crate-name tried --crate-type lib --emit metadata --out-dir".split(" ");
          const asCargo = {
            file: `CARGO_MANIFEST_DIR=${directory}`,
            args: [rustc, ...flags, directory, source],
            env
          };
          await (0, _system_native_js__WEBPACK_IMPORTED_MODULE_3__.F6)({ ...underTracer(library, directory, asCargo), cwd }, TEST_SECONDS);
          const [trace] = (0, _events_js__WEBPACK_IMPORTED_MODULE_4__.b)(directory).map(({ file }) => (0, _events_js__WEBPACK_IMPORTED_MODULE_4__.u)(file));
          if (trace?.gap || !trace?.events.some(({ kind, text }) => kind === "read" && text === source))
            throw new Error("it did not see what rustc read");
          return { library };
        } catch (error) {
          (0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.TF)(library);
          return { why: `the tracer failed its test with rustc: ${(0, _system_errors_js__WEBPACK_IMPORTED_MODULE_5__.bD)(error)}` };
        } finally {
          if (directory)
            (0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.TF)(directory);
        }
      }
      function underTracer(library, directory, { file, args, env }, role = "driver") {
        const LD_PRELOAD = env.LD_PRELOAD === void 0 ? library : `${library}:${env.LD_PRELOAD}`;
        return {
          file: "/usr/bin/env",
          args: [file, ...args],
          env: { ...env, LD_PRELOAD, CARGO_THAW_TRACER: `${role[0]}:${directory}` }
        };
      }
    })
  ),
  /***/
  32602: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        I: () => (
          /* binding */
          kindOf
        ),
        /* harmony export */
        kX: () => (
          /* binding */
          programName
        ),
        /* harmony export */
        n0: () => (
          /* binding */
          variablesOfShell
        ),
        /* harmony export */
        qE: () => (
          /* binding */
          variablesExpandedIn
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72368);
      const words = (names) => new RegExp(`^(${names.trim().split(/\s+/).join("|")})$`);
      const KINDS = [
        ["toolchain", words("rustc rustup cargo rustdoc rustfmt clippy-driver rust-lld rust-objcopy")],
        [
          "compiler",
          words(`
      cc c\\+\\+ gcc g\\+\\+ cpp cc1 cc1plus collect2 lto1 lto-wrapper clang clang\\+\\+ as nasm yasm ld ld\\.\\w+ lld mold
      ar ranlib nm objcopy objdump strip llvm-\\w+ pkg-config pkgconf protoc flatc capnp bison flex m4
      cat cp mv rm mkdir rmdir ln touch chmod head tail tr cut sort uniq sed grep basename dirname readlink realpath
      mktemp uname true false echo printf pwd sleep tee cmp diff expr sha\\d+sum md5sum xargs getconf`)
        ],
        ["cache", words("ccache sccache cachepot kache mbx")],
        ["git", words("git")],
        ["shell", words("sh dash bash ash")],
        ["interpreter", words("python pypy perl ruby node nodejs lua [gm]?awk g?make cmake ninja meson zsh")]
      ];
      function programName(program) {
        const name = node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(program).replace(/^\w+(-\w+)?-(linux-\w+|none-\w+|w64-mingw32)-/, "");
        return /^(cc1|lto1|m4|collect2)$/.test(name) ? name : name.replace(/-?\d+(\.\d+)*$/, "") || name;
      }
      const known = /* @__PURE__ */ new Map();
      function kindOf(given) {
        if (typeof given !== "string")
          return given.isCompiler ? "toolchain" : kindOf(given.program);
        return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_1__.kY)(known, given, () => KINDS.find(([, names]) => names.test(programName(given)))?.[0] ?? "unknown");
      }
      const SHELL_VARIABLES = "PATH HOME ENV BASH_ENV CDPATH LANG LC_ALL LC_COLLATE LC_CTYPE TZ".split(" ");
      const REACHES_ANY_VARIABLE = /\b(eval|declare|typeset|compgen|let)\b|\$\{!|\(\(|\s-v\s+[A-Z_]|\b(set|export(\s+-p)?)\s*($|[|;)>&`])/m;
      function variablesOfShell(text) {
        if (REACHES_ANY_VARIABLE.test(text))
          return void 0;
        return [...SHELL_VARIABLES, ...variablesExpandedIn(text)];
      }
      function variablesExpandedIn(text) {
        return [...text.matchAll(/\$\{?#?([A-Za-z_]\w*)/g)].map(([, name = ""]) => name);
      }
    })
  ),
  /***/
  11169: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        JI: () => (
          /* binding */
          newRunDirectory
        ),
        /* harmony export */
        L6: () => (
          /* binding */
          makeRunDirectory
        ),
        /* harmony export */
        Rv: () => (
          /* binding */
          documentationTraces
        ),
        /* harmony export */
        Te: () => (
          /* binding */
          beginRun
        ),
        /* harmony export */
        hY: () => (
          /* binding */
          hasEnded
        ),
        /* harmony export */
        lb: () => (
          /* binding */
          endRun
        ),
        /* harmony export */
        n2: () => (
          /* binding */
          Runs
        ),
        /* harmony export */
        o6: () => (
          /* binding */
          runDirectoriesIn
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2206);
      var _system_bytes_needle_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40478);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(72368);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(76578);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
      var _system_lock_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36714);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69145);
      var _system_state_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(95064);
      var _calls_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8576);
      var _secrets_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(73332);
      var _events_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(28446);
      var _variables_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(97478);
      const TELLING_VALUE = /^[^/].{6}/s;
      function newRunDirectory(parent) {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, `run-${process.pid}-${process.hrtime.bigint()}`);
      }
      function makeRunDirectory(directory) {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(directory), { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(directory, { mode: 448 });
      }
      function beginRun(directory, { env, variables, allowed }, known) {
        const secrets = new _secrets_js__WEBPACK_IMPORTED_MODULE_9__.Sb(allowed, env);
        for (const variable of variables)
          secrets.note(variable);
        const perRun = Object.entries(env).flatMap(([name, value = ""]) => (0, _variables_js__WEBPACK_IMPORTED_MODULE_11__.RY)(name) && TELLING_VALUE.test(value) ? (0, _system_bytes_needle_js__WEBPACK_IMPORTED_MODULE_3__.H)(name, value) : []);
        (0, _system_state_js__WEBPACK_IMPORTED_MODULE_7__.J)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, "began"), {
          ...known,
          environment: new Map(Object.entries(env).map(([name, value]) => [name, (0, _variables_js__WEBPACK_IMPORTED_MODULE_11__.nk)(value)])),
          secrets: new Set(Object.keys(env).filter((name) => secrets.note({ name, value: env[name] }))),
          needles: { secret: secrets.needles, perRun }
        });
      }
      function endRun(directory) {
        (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_12__.JP)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, "ended"), "", { flag: "a" }));
      }
      function hasEnded(directory) {
        return (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, "ended")) !== void 0 || !(0, _system_lock_js__WEBPACK_IMPORTED_MODULE_5__._)(pidOf(directory));
      }
      function runDirectoriesIn(parent) {
        return (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.Mc)(parent).flatMap(({ name }) => /^run-[\d-]+$/.test(name) ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, name) : []);
      }
      class Runs {
        all = [];
        /** Whether a Cargo is running, beside the one that `own` is the directory of. */
        otherCargoRunning;
        /** Those for which the units were not checked, and whose variables nobody knows. */
        unchecked = [];
        traces;
        calls;
        constructor(parent, own) {
          for (const directory of parent ? runDirectoriesIn(parent) : []) {
            const timeOf = (name) => (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_12__.JP)(() => (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, name)))?.mtimeMs;
            if (!(0, _system_lock_js__WEBPACK_IMPORTED_MODULE_5__._)(pidOf(directory)))
              endRun(directory);
            const [began, failed, ended] = ["began", "fault-before", "ended"].map(timeOf);
            const record = (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_12__.JP)(() => (0, _system_state_js__WEBPACK_IMPORTED_MODULE_7__.u)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, "began")));
            if (failed !== void 0)
              this.unchecked.push({ directory, began: failed, ended });
            else if (record && began !== void 0)
              this.all.push({ ...record, directory, began, ended });
          }
          this.otherCargoRunning = [...this.all, ...this.unchecked].some(({ directory, ended }) => ended === void 0 && directory !== own);
        }
        hasTraces() {
          return this.all.some(({ directory }) => (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.Mc)(directory).some(({ name }) => /\.trace$|^(call|test|doctests)-/.test(name)));
        }
        /** The commands that were running when a unit started. */
        during(unit) {
          return this.all.filter((run) => covers(run, unit));
        }
        /** Whether a hash file was read while one of them ran. A backup or a virus scanner reads files too. */
        haveRead({ considered, readAt }) {
          return considered && [...this.all, ...this.unchecked].some((span) => covers(span, { started: readAt }));
        }
        mayBeOfUnchecked(unit) {
          return this.unchecked.some((span) => covers(span, unit));
        }
        /** The trace of the build that is on disk. One that began before the unit did is of an earlier build. */
        traceOf(unit) {
          this.traces ??= (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_13__.$z)(this.all.flatMap((run) => (0, _events_js__WEBPACK_IMPORTED_MODULE_10__.b)(run.directory).map((trace) => ({ ...trace, run }))), ({ output: output2 }) => output2);
          const output = unit.run?.outDirectory ?? (0, _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__.OH)(unit);
          return (output && this.traces.get(output) || []).map(({ file, run }) => ({ trace: (0, _events_js__WEBPACK_IMPORTED_MODULE_10__.u)(file, run.shim), run })).filter(({ trace }) => trace.began >= unit.started && trace.began <= unit.finished + LONGEST_TICK).sort((a, b) => b.trace.began - a.trace.began)[0];
        }
        /** The call of rustc that made the build on disk. */
        callOf(unit) {
          this.calls ??= (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_13__.$z)(this.all.flatMap((run) => (0, _calls_js__WEBPACK_IMPORTED_MODULE_8__.Tz)(run.directory)), ({ depInfo: depInfo2 }) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_6__.df)(depInfo2).toLowerCase());
          const depInfo = (0, _cargo_build_dir_units_js__WEBPACK_IMPORTED_MODULE_2__.OH)(unit);
          return (depInfo && this.calls.get((0, _system_paths_js__WEBPACK_IMPORTED_MODULE_6__.df)(depInfo).toLowerCase()) || []).filter(({ time }) => time >= unit.started && time <= unit.finished).sort((a, b) => b.time - a.time)[0];
        }
        /** Traces are large and hold programs' arguments, so they are kept no longer than they are needed. */
        removeTraces() {
          for (const { directory } of this.all.filter(({ ended }) => ended !== void 0))
            for (const { name } of (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.Mc)(directory))
              if (!/^(began|ended|tests|fault-\w+)$/.test(name))
                (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.TF)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, name));
        }
      }
      function pidOf(directory) {
        return Number(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(directory).split("-")[1]);
      }
      function covers({ began, ended = Infinity }, { started }) {
        return began <= started && started <= ended;
      }
      const LONGEST_TICK = 1e3;
      function documentationTraces(directory) {
        const found = (0, _events_js__WEBPACK_IMPORTED_MODULE_10__.b)(directory).filter(({ output }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(output) === "index.html");
        return found.map(({ file }) => (0, _events_js__WEBPACK_IMPORTED_MODULE_10__.u)(file));
      }
    })
  ),
  /***/
  97478: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        FB: () => (
          /* binding */
          isAmong
        ),
        /* harmony export */
        R$: () => (
          /* binding */
          isOnlyForShow
        ),
        /* harmony export */
        RY: () => (
          /* binding */
          differsInEachRun
        ),
        /* harmony export */
        VV: () => (
          /* binding */
          OF_LINKERS
        ),
        /* harmony export */
        Wr: () => (
          /* binding */
          COMMAND
        ),
        /* harmony export */
        aM: () => (
          /* binding */
          OF_RUSTC
        ),
        /* harmony export */
        g_: () => (
          /* binding */
          PER_RUN
        ),
        /* harmony export */
        jd: () => (
          /* binding */
          PRIMARY
        ),
        /* harmony export */
        nk: () => (
          /* binding */
          tracedState
        ),
        /* harmony export */
        ov: () => (
          /* binding */
          WRAPPER
        ),
        /* harmony export */
        rK: () => (
          /* binding */
          SET
        )
        /* harmony export */
      });
      var _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51182);
      var _input_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9157);
      const SET = "set";
      const COMMAND = "CARGO_THAW_CARGO_COMMAND";
      const WRAPPER = "RUSTC_WRAPPER";
      const PRIMARY = "CARGO_PRIMARY_PACKAGE";
      const PER_RUN = `
  GITHUB_ RUNNER_ ACTIONS_ INPUT_ STATE_ ACT= ImageVersion= INVOCATION_ID= JOURNAL_STREAM= SYSTEMD_EXEC_PID=
  MEMORY_PRESSURE_ HOSTNAME= CI_ GITLAB_ BUILDKITE_ CIRCLE_ BUILD_ID= BUILD_NUMBER= BUILD_TAG= BUILD_URL=
  BUILD_DISPLAY_NAME= JENKINS_ EXECUTOR_NUMBER= SSH_ XDG_SESSION_ XDG_RUNTIME_DIR= DBUS_ PWD= OLDPWD= SHLVL= _=
  RUSTUP_ RUST_RECURSION_COUNT= CARGO= CARGO_THAW_ CARGO_MAKEFLAGS= MAKEFLAGS= MFLAGS= MAKELEVEL= CACHE_ON_FAILURE=
  RUSTC_WRAPPER= CARGO_BUILD_RUSTC_WRAPPER= NEXTEST_RUN_ID= NEXTEST_ATTEMPT NEXTEST_TEST_GLOBAL_ NEXTEST_TEST_GROUP_
  __NEXTEST_`.trim().split(/\s+/);
      function differsInEachRun(name) {
        return PER_RUN.some((start) => `${name}=`.startsWith(start));
      }
      function tracedState(value) {
        if (value === void 0)
          return _input_js__WEBPACK_IMPORTED_MODULE_1__.sj;
        let digest = 0xcbf29ce484222325n;
        for (const byte of (0, _system_bytes_text_js__WEBPACK_IMPORTED_MODULE_0__.$$)(value))
          digest = BigInt.asUintN(64, (digest ^ BigInt(byte)) * 0x100000001b3n);
        return digest.toString(16).padStart(16, "0");
      }
      function isAmong(name, starts) {
        return starts ? starts.some((start) => `${name}=`.startsWith(start)) : !differsInEachRun(name);
      }
      const OF_RUSTC = "RUSTC_BOOTSTRAP= RUSTC_FORCE_ RUSTC_OVERRIDE_ RUST_TARGET_PATH=".split(" ");
      const OF_LINKERS = `
  LD_RUN_PATH= LIBRARY_PATH= LDEMULATION= GNUTARGET= GCC_EXEC_PREFIX= COMPILER_PATH= CCC_OVERRIDE_OPTIONS= SDKROOT=
  MACOSX_DEPLOYMENT_TARGET= IPHONEOS_DEPLOYMENT_TARGET= LINK= _LINK_= LIB= EMCC_ NIX_LDFLAGS`.trim().split(/\s+/);
      function isOnlyForShow(name) {
        return differsInEachRun(name) || /^(PATH|HOME|TE?MP(DIR)?|(COLOR)?TERM\w*|COLUMNS|CI|TZ(DIR)?|LANG(UAGE)?|LC_\w+|LOCPATH|LD_LIBRARY_PATH|COLLECT_\w+|RUST_(\w*BACKTRACE|MIN_STACK)|RUSTC_(ICE|\w*WRAPPER))$|COLOR|_LOG(_|$)|MALLOC|_URLS$/.test(name);
      }
    })
  ),
  /***/
  90889: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        I: () => (
          /* binding */
          explainTest
        ),
        /* harmony export */
        y: () => (
          /* binding */
          MOST_DAYS
        )
        /* harmony export */
      });
      var _freshness_reason_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31979);
      const MOST_DAYS = 7;
      function explainTest(reason) {
        const isChange = reason.kind === "changed" && !reason.isExecutable;
        return { kind: isChange ? reason.change.kind : reason.kind, text: words(reason) };
      }
      function words(reason) {
        switch (reason.kind) {
          case "no-pass":
            return "no pass is stored for this executable with these arguments";
          case "expired":
            return `its pass is more than ${MOST_DAYS} days old`;
          case "scheduled":
            return "a scheduled workflow runs every test";
          case "verifying":
            return "verify runs every test";
          case "retried":
            return "it was tried again, or is being stressed";
          case "changed":
            return reason.isExecutable ? "its executable changed" : (0, _freshness_reason_js__WEBPACK_IMPORTED_MODULE_0__.WE)(reason.change).text;
          case "benchmark":
            return "it is a benchmark";
          case "input":
            return "it was given something on stdin";
          case "coverage":
            return "it writes coverage";
          case "long-output":
            return "its output is too long to store";
          case "leaves-process":
            return "it leaves a process running, or its output was cut off";
          case "foreign-server":
            return "it reaches a server that it did not start";
          case "untraced":
            return `it was not traced, and ${reason.package} lists no test-inputs under [package.metadata.thaw]`;
          case "unbounded":
            return `${reason.by}${reason.by.includes(", ") ? "," : ""} ${reason.what}`;
          case "leaves-file":
            return `it writes ${reason.path}, which is not temporary`;
          case "shares-file":
            return `it leaves ${reason.path}, which another test reads`;
          case "changed-meanwhile":
            return `${reason.path} changed after the test had started`;
          case "secret":
            return `it reads or prints ${reason.name}, which looks like a secret`;
          case "not-understood":
            return `its pass cannot be stored: ${reason.what}`;
          case "own-runner":
            return "a target runner is configured";
          case "own-rustdoc":
            return "another rustdoc is configured";
          case "unwrapped":
            return "the shim does not stand in front of this command";
        }
      }
    })
  ),
  /***/
  58890: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        T9: () => (
          /* binding */
          writePasses
        ),
        /* harmony export */
        mK: () => (
          /* binding */
          readPasses
        ),
        /* harmony export */
        oN: () => (
          /* binding */
          hasExpired
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var valibot__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(77934);
      var _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47711);
      var _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93798);
      var _inputs_input_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9157);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50968);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72368);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31650);
      var _reason_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90889);
      const PassSchema = valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
        call: valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(),
        /** When and where it passed. */
        time: valibot__WEBPACK_IMPORTED_MODULE_7__.aig(),
        commit: valibot__WEBPACK_IMPORTED_MODULE_7__.lqM(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP()),
        run: valibot__WEBPACK_IMPORTED_MODULE_7__.lqM(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP()),
        seconds: valibot__WEBPACK_IMPORTED_MODULE_7__.aig(),
        /** Its stdout and its stderr, a character for each byte. */
        output: valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(),
        messages: valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(),
        /** Set where it rests on `test-inputs`, and not on a trace. */
        isDeclared: valibot__WEBPACK_IMPORTED_MODULE_7__.lqM(valibot__WEBPACK_IMPORTED_MODULE_7__.zMY()),
        /** The temporary files that it left. */
        left: valibot__WEBPACK_IMPORTED_MODULE_7__.lqM(valibot__WEBPACK_IMPORTED_MODULE_7__.YOg(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP()))
      });
      const FileSchema = valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({
        format: valibot__WEBPACK_IMPORTED_MODULE_7__.euz(1),
        inputs: valibot__WEBPACK_IMPORTED_MODULE_7__.YOg(_inputs_input_js__WEBPACK_IMPORTED_MODULE_3__.sd),
        passes: valibot__WEBPACK_IMPORTED_MODULE_7__.YOg(valibot__WEBPACK_IMPORTED_MODULE_7__.Ikc({ ...PassSchema.entries, inputs: valibot__WEBPACK_IMPORTED_MODULE_7__.YOg(valibot__WEBPACK_IMPORTED_MODULE_7__.aig()) }))
      });
      const DAY_MS = 24 * 3600 * 1e3;
      function hasExpired({ time }, now) {
        return now - time > _reason_js__WEBPACK_IMPORTED_MODULE_6__.y * DAY_MS || time - now > DAY_MS;
      }
      function readPasses(hashFile, { entries }, roots) {
        const entry = entries.get((0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_4__.BH)(roots, hashFile));
        const isTrusted = (0, _freshness_ledger_js__WEBPACK_IMPORTED_MODULE_2__.nn)(entry) && (0, _system_files_js__WEBPACK_IMPORTED_MODULE_5__.yR)(hashFile) === entry.proof.hash;
        const parsed = valibot__WEBPACK_IMPORTED_MODULE_7__.xLC(valibot__WEBPACK_IMPORTED_MODULE_7__.FsL(valibot__WEBPACK_IMPORTED_MODULE_7__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_7__.qFJ(), FileSchema), isTrusted && (0, _system_files_js__WEBPACK_IMPORTED_MODULE_5__.yR)(fileOf(hashFile)));
        const { inputs, passes } = parsed.success ? parsed.output : { inputs: [], passes: [] };
        return new Map(passes.flatMap((pass) => {
          const own = pass.inputs.flatMap((index) => inputs[index] ?? []);
          return own.length === pass.inputs.length ? [[pass.call, { ...pass, inputs: own }]] : [];
        }));
      }
      function writePasses(hashFile, all) {
        const [places, inputs] = [/* @__PURE__ */ new Map(), []];
        const placeOf = (input) => (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_8__.kY)(places, JSON.stringify(input), () => inputs.push(input) - 1);
        const passes = all.map((pass) => ({ ...pass, inputs: pass.inputs.map(placeOf) }));
        (0, _system_files_js__WEBPACK_IMPORTED_MODULE_5__.vK)(fileOf(hashFile), JSON.stringify({ format: 1, inputs, passes }));
      }
      function fileOf(hashFile) {
        return node_path__WEBPACK_IMPORTED_MODULE_0___default().join((0, _cargo_build_dir_layout_js__WEBPACK_IMPORTED_MODULE_1__.V5)(hashFile), "passes");
      }
    })
  ),
  /***/
  28289: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $t: () => (
          /* binding */
          readClock
        ),
        /* harmony export */
        H0: () => (
          /* binding */
          stampFiles
        ),
        /* harmony export */
        YK: () => (
          /* binding */
          invalidateUnit
        ),
        /* harmony export */
        e3: () => (
          /* binding */
          useUnit
        ),
        /* harmony export */
        q5: () => (
          /* binding */
          commitUnit
        ),
        /* harmony export */
        tZ: () => (
          /* binding */
          chooseStamp
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /* @__PURE__ */ __webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
      var _cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26142);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
      function readClock(directory) {
        const scratchFile = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(directory, "clock");
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(scratchFile, "clock");
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(scratchFile).mtimeMs;
      }
      async function chooseStamp(directory) {
        const now = readClock(directory);
        const stamp = Math.ceil(now);
        for (let waits = 0; waits < 1500 && readClock(directory) <= stamp + 1; waits++)
          await (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(2);
        return stamp;
      }
      function stampFiles(files, time) {
        for (const file of files)
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().lutimesSync(file, time / 1e3, time / 1e3);
      }
      function commitUnit(hashFile, hash, time, held) {
        if ((0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.$1)(hashFile))
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(hashFile);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(hashFile, held ? _cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_3__._r + hash : hash);
        (0, _cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_3__.Fr)(hashFile, time);
      }
      function useUnit(hashFile) {
        const { hash, mtime } = (0, _cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_3__.rE)(hashFile);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(hashFile, hash);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().utimesSync(hashFile, /* @__PURE__ */ new Date(), mtime / 1e3);
      }
      function invalidateUnit(hashFile) {
        const stats = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.$1)(hashFile);
        if (stats?.isSymbolicLink())
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().unlinkSync(hashFile);
        else if (stats?.size)
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().truncateSync(hashFile);
      }
    })
  ),
  /***/
  48269: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        i: () => (
          /* binding */
          distDirectory
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      function distDirectory() {
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(process.argv[1] ?? ""));
      }
    })
  ),
  /***/
  40478: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        H: () => (
          /* binding */
          needleOf
        ),
        /* harmony export */
        j: () => (
          /* binding */
          indexOfNeedle
        )
        /* harmony export */
      });
      var _hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45198);
      var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51182);
      const ANCHOR = 3;
      function needleOf(name, value) {
        const bytes = (0, _text_js__WEBPACK_IMPORTED_MODULE_1__.$$)(value).subarray(0, _hash_js__WEBPACK_IMPORTED_MODULE_0__.sH);
        let offset = Math.max(0, Math.floor((bytes.length - ANCHOR) / 2));
        while (offset + ANCHOR < bytes.length && bytes[offset] === bytes[offset + 1])
          offset++;
        const anchor = Buffer.from(bytes.subarray(offset, offset + ANCHOR));
        return { name, length: bytes.length, hash: (0, _hash_js__WEBPACK_IMPORTED_MODULE_0__.yi)(bytes), anchor, offset };
      }
      function indexOfNeedle(bytes, { length, hash, anchor, offset }) {
        for (let at = bytes.indexOf(anchor, offset); at >= 0; at = bytes.indexOf(anchor, at + 1))
          if ((0, _hash_js__WEBPACK_IMPORTED_MODULE_0__.yi)(bytes.subarray(at - offset, at - offset + length)) === hash)
            return at - offset;
        return -1;
      }
    })
  ),
  /***/
  1925: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ge: () => (
          /* binding */
          rows
        ),
        /* harmony export */
        Kp: () => (
          /* binding */
          END
        ),
        /* harmony export */
        M$: () => (
          /* binding */
          parseTable
        ),
        /* harmony export */
        Vk: () => (
          /* binding */
          encodeTable
        )
        /* harmony export */
      });
      var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51182);
      const END = ["end", ""];
      function rows(key, values) {
        return values.map((value) => [key, value]);
      }
      function encodeTable(table) {
        return (0, _text_js__WEBPACK_IMPORTED_MODULE_0__.$$)(table.map(([key, value]) => `${key}\0${value}\0`).join(""));
      }
      function parseTable(bytes) {
        const fields = (0, _text_js__WEBPACK_IMPORTED_MODULE_0__.b6)(bytes).split("\0");
        return (key) => fields.filter((_, index) => index % 2 && fields[index - 1] === key);
      }
    })
  ),
  /***/
  72368: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $z: () => (
          /* binding */
          groupBy
        ),
        /* harmony export */
        Am: () => (
          /* binding */
          unique
        ),
        /* harmony export */
        Hz: () => (
          /* binding */
          withWholeDependencies
        ),
        /* harmony export */
        Ie: () => (
          /* binding */
          dependenciesFirst
        ),
        /* harmony export */
        Og: () => (
          /* binding */
          withDependencies
        ),
        /* harmony export */
        cz: () => (
          /* binding */
          sum
        ),
        /* harmony export */
        hO: () => (
          /* binding */
          withDependents
        ),
        /* harmony export */
        kY: () => (
          /* binding */
          remember
        )
        /* harmony export */
      });
      function remember(map, key, compute) {
        if (!map.has(key))
          map.set(key, compute());
        return map.get(key);
      }
      function groupBy(items, keyOf) {
        const groups = /* @__PURE__ */ new Map();
        for (const item of items)
          remember(groups, keyOf(item), () => []).push(item);
        return groups;
      }
      function unique(items) {
        return [...new Set(items)];
      }
      function sum(items, valueOf) {
        let total = 0;
        for (const item of items)
          total += valueOf(item);
        return total;
      }
      function dependenciesFirst(nodes) {
        const all = [...nodes];
        const ids2 = new Set(all.map((node) => node.id));
        const waiting = /* @__PURE__ */ new Map();
        const dependents = /* @__PURE__ */ new Map();
        for (const node of all) {
          const deps = unique(node.deps).filter((id2) => ids2.has(id2));
          waiting.set(node, deps.length);
          for (const id2 of deps)
            remember(dependents, id2, () => []).push(node);
        }
        const order = all.filter((node) => waiting.get(node) === 0);
        for (const node of order) {
          for (const dependent of dependents.get(node.id) ?? []) {
            const left = (waiting.get(dependent) ?? 0) - 1;
            waiting.set(dependent, left);
            if (left === 0)
              order.push(dependent);
          }
        }
        return order;
      }
      function withWholeDependencies(nodes) {
        const whole = /* @__PURE__ */ new Map();
        for (const node of dependenciesFirst(nodes)) {
          if (node.deps.every((id2) => whole.has(id2)))
            whole.set(node.id, node);
        }
        return [...whole.values()];
      }
      function withDependents(nodes, some) {
        const ids2 = new Set(some.map(({ id: id2 }) => id2));
        for (const { id: id2, deps } of dependenciesFirst(nodes))
          if (deps.some((dependency) => ids2.has(dependency)))
            ids2.add(id2);
        return ids2;
      }
      function withDependencies(nodes, some) {
        const ids2 = new Set(some.map(({ id: id2 }) => id2));
        for (const { id: id2, deps } of dependenciesFirst(nodes).reverse())
          if (ids2.has(id2))
            for (const dependency of deps)
              ids2.add(dependency);
        return ids2;
      }
    })
  ),
  /***/
  76578: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        F2: () => (
          /* binding */
          unlessMissing
        ),
        /* harmony export */
        JP: () => (
          /* binding */
          unlessOutOfReach
        ),
        /* harmony export */
        ZD: () => (
          /* binding */
          ignoreUsersFault
        ),
        /* harmony export */
        bD: () => (
          /* binding */
          messageOf
        ),
        /* harmony export */
        up: () => (
          /* binding */
          hasCode
        ),
        /* harmony export */
        xN: () => (
          /* binding */
          unlessUsersFault
        ),
        /* harmony export */
        yo: () => (
          /* binding */
          UserError
        )
        /* harmony export */
      });
      class UserError extends Error {
      }
      function messageOf(error) {
        return hasField(error, "message") ? String(error.message) : String(error);
      }
      function hasCode(error, ...codes) {
        return hasField(error, "code") && codes.includes(String(error.code));
      }
      function unlessMissing(call) {
        try {
          return call();
        } catch (error) {
          if (hasCode(error, "ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG"))
            return void 0;
          throw error;
        }
      }
      function unlessOutOfReach(call) {
        try {
          return unlessMissing(call);
        } catch (error) {
          if (hasCode(error, "EACCES", "EPERM"))
            return void 0;
          throw error;
        }
      }
      function hasField(value, field) {
        return typeof value === "object" && value !== null && field in value;
      }
      function unlessUsersFault(read) {
        try {
          return read();
        } catch (error) {
          return ignoreUsersFault(error);
        }
      }
      function ignoreUsersFault(error) {
        if (!(error instanceof UserError))
          throw error;
        return void 0;
      }
    })
  ),
  /***/
  31650: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $1: () => (
          /* binding */
          lstat
        ),
        /* harmony export */
        GG: () => (
          /* binding */
          walk
        ),
        /* harmony export */
        Mc: () => (
          /* binding */
          entriesOf
        ),
        /* harmony export */
        T8: () => (
          /* binding */
          resolveUserPath
        ),
        /* harmony export */
        TF: () => (
          /* binding */
          remove
        ),
        /* harmony export */
        XF: () => (
          /* binding */
          readLink
        ),
        /* harmony export */
        Ye: () => (
          /* binding */
          realPath
        ),
        /* harmony export */
        ZL: () => (
          /* binding */
          entriesInReach
        ),
        /* harmony export */
        dJ: () => (
          /* binding */
          stat
        ),
        /* harmony export */
        kc: () => (
          /* binding */
          expandHome
        ),
        /* harmony export */
        vK: () => (
          /* binding */
          writeAtomically
        ),
        /* harmony export */
        yR: () => (
          /* binding */
          readText
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
      var node_os__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_2___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
      var _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51182);
      var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
      function lstat(file) {
        return (0, _errors_js__WEBPACK_IMPORTED_MODULE_4__.F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync((0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.w2)(file), { throwIfNoEntry: false }));
      }
      function stat(file) {
        return (0, _errors_js__WEBPACK_IMPORTED_MODULE_4__.F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync((0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.w2)(file), { throwIfNoEntry: false }));
      }
      function realPath(file) {
        return (0, _errors_js__WEBPACK_IMPORTED_MODULE_4__.F2)(() => (0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.b6)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native((0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.w2)(file), "buffer")));
      }
      function readLink(file) {
        return (0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.b6)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync((0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.w2)(file), "buffer"));
      }
      function readText(file) {
        return stat(file)?.isFile() ? (0, _errors_js__WEBPACK_IMPORTED_MODULE_4__.F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync((0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.w2)(file), "utf8")) : void 0;
      }
      function entriesOf(directory) {
        const list = (encoding) => (0, _errors_js__WEBPACK_IMPORTED_MODULE_4__.F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync((0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.w2)(directory), { withFileTypes: true, encoding })) ?? [];
        const plain = list("utf8");
        const entries = plain.some(({ name }) => name.includes("\uFFFD")) ? list("latin1").map((entry) => Object.assign(entry, { name: (0, _bytes_text_js__WEBPACK_IMPORTED_MODULE_3__.b6)(Buffer.from(entry.name, "latin1")) })) : plain;
        return entries.sort((a, b) => a.name < b.name ? -1 : 1);
      }
      function entriesInReach(directory) {
        return (0, _errors_js__WEBPACK_IMPORTED_MODULE_4__.JP)(() => entriesOf(directory)) ?? [];
      }
      function* walk(file, skip = () => false) {
        const stats = lstat(file);
        if (!stats)
          return;
        yield { path: file, stats };
        if (!stats.isDirectory())
          return;
        for (const entry of entriesOf(file)) {
          const child = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(file, entry.name);
          if (!skip(child))
            yield* walk(child, skip);
        }
      }
      function writeAtomically(file, ...parts) {
        const temporary = `${file}.${process.pid}.tmp`;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), { recursive: true });
        try {
          for (const [index, part] of parts.entries())
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(temporary, part, { flag: index ? "a" : "w" });
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(temporary, file);
        } catch (error) {
          remove(temporary);
          throw error;
        }
      }
      function remove(file) {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file, { recursive: true, force: true, maxRetries: 3 });
      }
      function resolveUserPath(base, text) {
        return node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(base, expandHome(text));
      }
      function expandHome(text) {
        return text.replaceAll("\\", "/").replace(/^~(?=$|\/)/, () => node_os__WEBPACK_IMPORTED_MODULE_1___default().homedir().replaceAll("\\", "/"));
      }
    })
  ),
  /***/
  59526: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $Q: () => (
          /* binding */
          clip
        ),
        /* harmony export */
        B4: () => (
          /* binding */
          formatCount
        ),
        /* harmony export */
        Kf: () => (
          /* binding */
          literalPattern
        ),
        /* harmony export */
        Xo: () => (
          /* binding */
          formatSeconds
        ),
        /* harmony export */
        ZV: () => (
          /* binding */
          formatNumber
        ),
        /* harmony export */
        z3: () => (
          /* binding */
          formatBytes
        )
        /* harmony export */
      });
      const BYTE_UNITS = ["B", "KiB", "MiB", "GiB", "TiB"];
      function formatBytes(bytes) {
        let size = measurable(bytes);
        let unit = 0;
        while (Math.round(size) >= 1024 && unit < BYTE_UNITS.length - 1) {
          size /= 1024;
          unit += 1;
        }
        return `${size.toFixed(unit > 0 && size < 9.95 ? 1 : 0)} ${BYTE_UNITS[unit]}`;
      }
      function formatSeconds(seconds) {
        const exact = measurable(seconds);
        if (exact === 0)
          return "0 s";
        if (exact < 0.095)
          return `${Math.max(exact, 0.01).toFixed(2)} s`;
        if (exact < 9.95)
          return `${exact.toFixed(1)} s`;
        const whole = Math.round(exact);
        if (whole < 60)
          return `${whole} s`;
        if (whole < 3600)
          return sexagesimal(whole, "min", "s");
        return sexagesimal(Math.round(whole / 60), "h", "min");
      }
      function formatNumber(value) {
        return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
      }
      function formatCount(count, one, many = `${one}s`) {
        return `${formatNumber(count)} ${count === 1 ? one : many}`;
      }
      function clip(text, length) {
        if (text.length <= length)
          return text;
        return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
      }
      function sexagesimal(value, large, small) {
        const head = `${Math.floor(value / 60)} ${large}`;
        return value % 60 === 0 ? head : `${head} ${value % 60} ${small}`;
      }
      function measurable(value) {
        return Number.isFinite(value) && value > 0 ? value : 0;
      }
      function literalPattern(text) {
        return text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
      }
    })
  ),
  /***/
  82005: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $Y: () => (
          /* binding */
          git
        ),
        /* harmony export */
        IU: () => (
          /* binding */
          gitFiles
        ),
        /* harmony export */
        _M: () => (
          /* binding */
          repositoryOf
        ),
        /* harmony export */
        zy: () => (
          /* binding */
          readHead
        )
        /* harmony export */
      });
      var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
      var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
      var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
      async function git(cwd, args) {
        const answer = await plainGit(cwd, args);
        const repository = answer === void 0 ? repositoryOf(cwd) : void 0;
        if (!repository || isPlanted(repository))
          return answer;
        return plainGit(cwd, [`--git-dir=${node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository, ".git")}`, `--work-tree=${repository}`, ...args]);
      }
      function plainGit(cwd, args) {
        const options = {
          cwd,
          env: { ...process.env, GIT_OPTIONAL_LOCKS: "0" },
          maxBuffer: 1 << 29,
          windowsHide: true
        };
        return new Promise((resolve) => {
          (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)("git", args, options, (error, stdout) => resolve(error ? void 0 : stdout));
        });
      }
      function isPlanted(repository) {
        const owner = (0, _files_js__WEBPACK_IMPORTED_MODULE_2__.$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository, ".git"))?.uid;
        return owner !== (0, _files_js__WEBPACK_IMPORTED_MODULE_2__.dJ)(repository)?.uid && owner !== process.getuid?.();
      }
      async function gitFiles(repository, args) {
        const listed = await git(repository, ["ls-files", "-z", ...args]);
        return listed?.split("\0").flatMap((file) => file ? [node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(repository, file)] : []);
      }
      function repositoryOf(directory) {
        return (0, _paths_js__WEBPACK_IMPORTED_MODULE_3__.T1)(directory).find((candidate) => (0, _files_js__WEBPACK_IMPORTED_MODULE_2__.$1)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(candidate, ".git")));
      }
      function gitDirectories(repository) {
        const dotGit = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository, ".git");
        const pointer = (0, _files_js__WEBPACK_IMPORTED_MODULE_2__.dJ)(dotGit)?.isFile() ? (0, _files_js__WEBPACK_IMPORTED_MODULE_2__.yR)(dotGit)?.replace("gitdir:", "").trim() : void 0;
        const own = pointer ? node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(repository, pointer) : dotGit;
        return { own, common: node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(own, (0, _files_js__WEBPACK_IMPORTED_MODULE_2__.yR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(own, "commondir"))?.trim() ?? ".") };
      }
      async function readHead(directory) {
        const repository = repositoryOf(directory);
        if (!repository)
          return {};
        const { own, common } = gitDirectories(repository);
        const target = (file, prefix) => (0, _files_js__WEBPACK_IMPORTED_MODULE_2__.yR)(file)?.trim().split(`ref: refs/${prefix}/`)[1];
        return {
          commit: (await git(repository, ["rev-parse", "HEAD"]))?.trim(),
          branch: target(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(own, "HEAD"), "heads"),
          defaultBranch: target(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(common, "refs/remotes/origin/HEAD"), "remotes/origin")
        };
      }
    })
  ),
  /***/
  83646: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        GE: () => (
          /* binding */
          expandGlobs
        ),
        /* harmony export */
        Iq: () => (
          /* binding */
          literalGlob
        ),
        /* harmony export */
        SH: () => (
          /* binding */
          anchorPattern
        ),
        /* harmony export */
        sL: () => (
          /* binding */
          fixedPart
        ),
        /* harmony export */
        vI: () => (
          /* binding */
          shortened
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
      var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
      var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
      function anchorPattern(base, pattern) {
        const negation = pattern.startsWith("!") ? "!" : "";
        const text = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.normalize((0, _files_js__WEBPACK_IMPORTED_MODULE_1__.kc)(pattern.slice(negation.length))).replace(/(.)\/$/, "$1");
        if (node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(text))
          return negation + text;
        const [, up = "", rest = ""] = /^((?:\.\.?(?:\/|$))*)(.*)$/s.exec(text) ?? [];
        const start = (0, _paths_js__WEBPACK_IMPORTED_MODULE_2__.df)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(base, up)).replace(/[[*?]/g, "[$&]");
        return negation + (rest ? `${start}/${rest}` : start);
      }
      async function expandGlobs(patterns, followSymbolicLinks) {
        if (patterns.length === 0)
          return [];
        const glob = await Promise.all(
          /* import() */
          [__webpack_require__.e(955), __webpack_require__.e(838), __webpack_require__.e(377)]
        ).then(__webpack_require__.bind(__webpack_require__, 42377));
        const globber = await glob.create(patterns.join("\n"), { followSymbolicLinks });
        return (await globber.glob()).sort();
      }
      function fixedPart(base, pattern) {
        const segments = (0, _files_js__WEBPACK_IMPORTED_MODULE_1__.kc)(pattern).split("/");
        const open = segments.findIndex((segment) => /[*?[]/.test(segment));
        return node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(base, (open < 0 ? segments : segments.slice(0, open)).join("/"));
      }
      function literalGlob(file) {
        return file.replace(/[*?[]/g, "[$&]");
      }
      const MANY = 5;
      function shortened(globs) {
        return [...(0, _collections_js__WEBPACK_IMPORTED_MODULE_3__.$z)((0, _collections_js__WEBPACK_IMPORTED_MODULE_3__.Am)(globs), (glob) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(glob))].flatMap(([directory, own]) => own.length < MANY ? own : node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(directory, "*")).sort();
      }
    })
  ),
  /***/
  36714: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        _: () => (
          /* binding */
          isAlive
        ),
        /* harmony export */
        k: () => (
          /* binding */
          withLock
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
      var node_net__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /* @__PURE__ */ __webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
      var _bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45198);
      var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
      const MOST_MILLISECONDS = 12e4;
      const EXCLUSIVE = process.platform === "win32" ? 268435456 : 32 | node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants.O_NONBLOCK;
      async function withLock(file, step) {
        for (const deadline = performance.now() + MOST_MILLISECONDS; performance.now() < deadline; await (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(10)) {
          const release = await take(file).catch((error) => {
            if (!(0, _errors_js__WEBPACK_IMPORTED_MODULE_4__.up)(error, "EADDRINUSE", "EAGAIN", "EBUSY"))
              throw error;
          });
          if (release)
            return step().finally(release);
        }
        throw new Error(`${file} has been locked for too long`);
      }
      async function take(file) {
        if (process.platform !== "linux") {
          const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants.O_CREAT | node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants.O_RDWR | EXCLUSIVE);
          return () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
        }
        const server = node_net__WEBPACK_IMPORTED_MODULE_1___default().createServer().unref();
        const name = `\0cargo-thaw-${(0, _bytes_hash_js__WEBPACK_IMPORTED_MODULE_3__.br)(file, 64)}`.padEnd(108, "-");
        await new Promise((resolve, reject) => server.once("error", reject).listen(name, resolve));
        return () => void server.close();
      }
      function isAlive(pid) {
        try {
          return process.kill(pid, 0);
        } catch (error) {
          if ((0, _errors_js__WEBPACK_IMPORTED_MODULE_4__.up)(error, "ESRCH", "EPERM"))
            return (0, _errors_js__WEBPACK_IMPORTED_MODULE_4__.up)(error, "EPERM");
          throw error;
        }
      }
    })
  ),
  /***/
  17662: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $g: () => (
          /* binding */
          variablesOfNode
        ),
        /* harmony export */
        F6: () => (
          /* binding */
          runBriefly
        ),
        /* harmony export */
        FU: () => (
          /* binding */
          NODE_FLAGS
        ),
        /* harmony export */
        Jv: () => (
          /* binding */
          compileOnce
        )
        /* harmony export */
      });
      var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
      var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
      var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
      var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
      var node_os__WEBPACK_IMPORTED_MODULE_2___default = /* @__PURE__ */ __webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
      var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_3___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
      var _bundle_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48269);
      var _bytes_hash_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45198);
      var _errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(76578);
      var _files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31650);
      async function compileOnce({ name, extension, madeWith, compile, ...part }) {
        const folder = node_path__WEBPACK_IMPORTED_MODULE_3___default().join((0, _bundle_js__WEBPACK_IMPORTED_MODULE_4__.i)(), part.folder);
        const sources = (0, _files_js__WEBPACK_IMPORTED_MODULE_6__.Mc)(folder).map((entry) => node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, entry.name));
        const version = (0, _bytes_hash_js__WEBPACK_IMPORTED_MODULE_5__.br)([sources.map(_files_js__WEBPACK_IMPORTED_MODULE_6__.yR), madeWith, (0, _files_js__WEBPACK_IMPORTED_MODULE_6__.yR)("/etc/os-release"), process.arch]);
        const file = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(privateDirectory(), `${name}-${version}${extension}`);
        if ((0, _files_js__WEBPACK_IMPORTED_MODULE_6__.$1)(file))
          return file;
        const scratch = node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(`${file}.`);
        try {
          const output = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(scratch, name + extension);
          await runBriefly(compile(folder, output), 60);
          node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(output, file);
          return file;
        } finally {
          (0, _files_js__WEBPACK_IMPORTED_MODULE_6__.TF)(scratch);
        }
      }
      function runBriefly({ file, args, env, cwd }, seconds) {
        const options = { env, cwd, timeout: seconds * 1e3, killSignal: "SIGKILL", windowsHide: true };
        return new Promise((resolve, reject) => {
          const child = (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)(file, args, options, (error, stdout, stderr) => {
            if (!error)
              return resolve(stdout);
            const lines = stderr.trim().split("\n");
            const complaint = lines.find((line) => /error/i.test(line)) ?? lines[0];
            if ((0, _errors_js__WEBPACK_IMPORTED_MODULE_7__.up)(error, "ENOENT"))
              reject(new Error(`${file} was not found`));
            else if (error.killed)
              reject(new Error(`it did not end within ${seconds} seconds`));
            else
              reject(new Error(complaint?.slice(0, 300) || `it ended with ${error.signal ?? error.code}`));
          });
          child.stdin?.destroy();
        });
      }
      const NODE_FLAGS = ["--max-old-space-size=2048"];
      function variablesOfNode(env) {
        const needed = /^(PATH|HOME|TMPDIR|(DY)?LD_LIBRARY_PATH|NIX_LD\w*|SYSTEMROOT|USERPROFILE|TE?MP)$/i;
        return Object.fromEntries(Object.entries(env).flatMap(([name, value]) => value !== void 0 && needed.test(name) ? [[name, value]] : []));
      }
      function privateDirectory() {
        const parent = process.platform === "linux" && /[\s:]/.test(node_os__WEBPACK_IMPORTED_MODULE_2___default().tmpdir()) ? "/tmp" : node_os__WEBPACK_IMPORTED_MODULE_2___default().tmpdir();
        const uid = process.getuid?.();
        const directory = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(parent, `cargo-thaw-${uid ?? 0}`);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(directory, { recursive: true, mode: 448 });
        const stats = node_fs__WEBPACK_IMPORTED_MODULE_1___default().lstatSync(directory);
        if (!stats.isDirectory() || uid !== void 0 && (stats.uid !== uid || stats.mode & 18))
          throw new Error(`${directory} belongs to another user, or others may write to it`);
        return directory;
      }
    })
  ),
  /***/
  69145: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        FK: () => (
          /* binding */
          isInside
        ),
        /* harmony export */
        Gz: () => (
          /* binding */
          below
        ),
        /* harmony export */
        T1: () => (
          /* binding */
          ancestors
        ),
        /* harmony export */
        df: () => (
          /* binding */
          slashed
        ),
        /* harmony export */
        oB: () => (
          /* binding */
          joinKeepingDots
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      const WINDOWS = process.platform === "win32";
      function slashed(file, windows = WINDOWS) {
        if (!windows)
          return file;
        return file.replace(/^\\\\\?\\UNC\\/, "\\\\").replace(/^\\\\\?\\/, "").replaceAll("\\", "/");
      }
      function below(root, file, windows = WINDOWS) {
        const start = slashed(root, windows).replace(/\/$/, "");
        const whole = slashed(file, windows);
        const head = whole.slice(0, start.length);
        if (windows ? head.toLowerCase() !== start.toLowerCase() : head !== start)
          return void 0;
        if (whole.length === start.length)
          return "";
        return whole[start.length] === "/" ? whole.slice(start.length + 1) : void 0;
      }
      function isInside(root, file) {
        return below(root, node_path__WEBPACK_IMPORTED_MODULE_0___default().normalize(file)) !== void 0;
      }
      function joinKeepingDots(base, file) {
        if (WINDOWS)
          return node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(base, slashed(file));
        const joined = node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(file) ? file : `${base}/${file}`;
        return joined.includes("..") ? joined : node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(joined);
      }
      function ancestors(directory, top) {
        const parent = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(directory);
        const last = parent === directory || top !== void 0 && below(top, directory) === "";
        return last ? [directory] : [directory, ...ancestors(parent, top)];
      }
    })
  ),
  /***/
  95064: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        J: () => (
          /* binding */
          writeState
        ),
        /* harmony export */
        u: () => (
          /* binding */
          readState
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_v8__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78877);
      var node_v8__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_1__);
      var _bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
      var _errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
      var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
      const HEADER = "cargo-thaw state 3 ";
      function writeState(file, value) {
        const body = node_v8__WEBPACK_IMPORTED_MODULE_1___default().serialize(value);
        (0, _files_js__WEBPACK_IMPORTED_MODULE_3__.vK)(file, header(body), body);
      }
      function readState(file) {
        const bytes = (0, _errors_js__WEBPACK_IMPORTED_MODULE_4__.F2)(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file));
        const start = (bytes?.indexOf("\n") ?? 0) + 1;
        const body = bytes?.subarray(start);
        return body && bytes?.subarray(0, start).equals(header(body)) ? node_v8__WEBPACK_IMPORTED_MODULE_1___default().deserialize(body) : void 0;
      }
      function header(body) {
        return Buffer.from(`${HEADER}${node_v8__WEBPACK_IMPORTED_MODULE_1___default().serialize(null).toString("hex", 0, 2)} ${(0, _bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.yi)(body)}
`);
      }
    })
  ),
  /***/
  66092: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        I: () => (
          /* binding */
          withNamesSpelled
        ),
        /* harmony export */
        u: () => (
          /* binding */
          spelled
        )
        /* harmony export */
      });
      function spelled(name) {
        return process.platform === "win32" ? name.toUpperCase() : name;
      }
      function withNamesSpelled(env) {
        return Object.fromEntries(Object.entries(env).map(([name, value]) => [spelled(name), value]));
      }
    })
  )
};
})