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
const id = 649;
const ids = [649];
const modules = {
  /***/
  18649: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        r: () => (
          /* binding */
          afterCargo
        ),
        c: () => (
          /* binding */
          mayHaveBuilt
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var freshness_built = __webpack_require__(91959);
      var freshness_ledger = __webpack_require__(93798);
      var trace_runs = __webpack_require__(11169);
      var results = __webpack_require__(45141);
      var inputs_roots = __webpack_require__(50968);
      var locations = __webpack_require__(97727);
      var collections = __webpack_require__(72368);
      var errors = __webpack_require__(76578);
      var system_files = __webpack_require__(31650);
      var globs = __webpack_require__(83646);
      var paths = __webpack_require__(69145);
      var state = __webpack_require__(95064);
      var outcomes = __webpack_require__(46416);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var input = __webpack_require__(9157);
      var secrets = __webpack_require__(73332);
      var change_times = __webpack_require__(76444);
      var events = __webpack_require__(28446);
      var trace_variables = __webpack_require__(97478);
      var layout = __webpack_require__(47711);
      var purity_crate = __webpack_require__(6528);
      var crates = __webpack_require__(67703);
      var purity = __webpack_require__(59915);
      ;
      const LISTS_VARIABLES = /\benv\s*::\s*(\*|(\{[^}]*)?\bvars\b)|\bvars\s*\(\s*\)|\bvars_os\b|\benviron\b/;
      const SHARED_LIBRARY = /\.(so|dylib|dll)$/;
      class TestCode {
        onDisk;
        crates;
        purity = new purity.x();
        texts = /* @__PURE__ */ new Map();
        byFile = /* @__PURE__ */ new Map();
        listers = /* @__PURE__ */ new Map();
        constructor(onDisk, settings) {
          this.onDisk = onDisk;
          this.crates = new crates.R(onDisk.records, settings);
          for (const unit of onDisk.units.values())
            for (const { path: file, type } of unit.run ? [] : unit.files)
              if (type === "file" && !/\.(d|json|o)$/.test(file))
                this.byFile.set(identityOf(file), unit);
        }
        unitOf(file) {
          return this.byFile.get(identityOf(file));
        }
        /** Undefined where one of them is none of Cargo's units. */
        unitsOf({ executable, externs }) {
          const files = executable ? [executable] : externs;
          const units = files.flatMap((file) => this.unitOf(file) ?? []);
          return units.length === files.length ? units : void 0;
        }
        /** From `test-inputs`, with the programs and libraries that Cargo has built for it. */
        declared(run, units) {
          const { records, proven } = this.onDisk;
          const { roots, workspaces } = records.project;
          const all = (0, collections.Am)(units.flatMap((unit) => [unit, ...records.closure(unit)]));
          const member = workspaces.flatMap(({ members }) => members).find(({ name }) => name === run.package);
          const programs = (member?.targets ?? []).flatMap(({ name, kind, crate_types: types }) => {
            const directory = external_node_path_default().join(units[0]?.profileDirectory ?? ".", kind.includes("example") ? "examples" : ".");
            const isProgram = types.includes("bin") && /^(bin|example)$/.test(kind.join());
            return isProgram ? external_node_path_default().join(directory, process.platform === "win32" ? `${name}.exe` : name) : [];
          });
          const outputs = all.flatMap(({ files }) => files.flatMap((file) => file.type === "file" ? file.path : []));
          const native = all.flatMap(({ id: id2 }) => (proven.get(id2)?.proof.inputs ?? []).flatMap((input2) => input2.kind === "file" && input2.origin === "native" ? (0, inputs_roots.w8)(roots, input2.path) ?? [] : []));
          const generated = all.flatMap((unit) => unit.run && unit.package === run.package ? unit.run.outDirectory : []);
          const linked = run.executable ? [] : outputs.filter((file) => /\.(rlib|a|lib)$/.test(file));
          const loaded = [
            run.executable ?? [],
            programs,
            outputs.filter((file) => SHARED_LIBRARY.test(file))
          ].flat();
          const common = { origin: "declared" };
          return {
            names: [
              ...loaded.map((file) => ({
                kind: "file",
                origin: "source",
                path: file,
                aspect: "loaded"
              })),
              ...(0, collections.Am)([...native, ...linked]).map((file) => ({
                kind: "file",
                origin: "native",
                path: file
              })),
              ...generated.map((top) => ({
                kind: "tree",
                origin: "source",
                path: top,
                selection: "all"
              })),
              ...run.executable ? [] : [{ kind: "tree", origin: "source", path: run.root, selection: "package" }],
              { kind: "tree", ...common, path: run.root, selection: "tests" }
            ],
            variables: /* @__PURE__ */ new Map(),
            isDeclared: true,
            programs,
            left: []
          };
        }
        makesRawCalls(units) {
          return units.some((unit) => this.purity.makesRawCalls(this.crates.of(unit)));
        }
        /** Where the code may read any variable: the words in it that could name one. `more` are files with doctests. */
        wordsIfListing(units, more, isSure) {
          const crates2 = units.filter(({ name }) => (0, layout.kp)(name) !== "script").map((unit) => this.crates.of(unit));
          const isLocal = ({ local }) => local;
          const files = (0, collections.Am)([
            ...crates2.flatMap((crate) => (0, purity_crate.X)(crate).filter(isLocal).flatMap(({ sources }) => sources)),
            ...more
          ]);
          const listers = crates2.filter((crate) => this.purity.listsEnvironment(crate));
          const lists = (file) => (0, collections.kY)(this.listers, file, () => LISTS_VARIABLES.test(this.textOf(file)));
          if (!isSure && listers.length === 0 && !files.some(lists))
            return void 0;
          return /* @__PURE__ */ new Set([
            ...crates2.flatMap((crate) => this.purity.capitalsIn(crate)),
            ...more.flatMap((file) => (0, purity.V)(this.textOf(file)))
          ]);
        }
        textOf(file) {
          return (0, collections.kY)(this.texts, file, () => (0, system_files.dJ)(file)?.isFile() ? (0, system_files.yR)(file) ?? "" : "");
        }
      }
      function identityOf(file) {
        const stats = (0, system_files.dJ)(file);
        return stats?.ino && stats.nlink > 1 ? `${stats.dev} ${stats.ino} ${stats.size}` : external_node_path_default().resolve(file);
      }
      var workspace = __webpack_require__(89699);
      var trace_accesses = __webpack_require__(2897);
      var trace_trace = __webpack_require__(81599);
      ;
      const BY = "the test";
      const MOST_LINKS = 40;
      const OWN_PROGRAM = /^\/proc\/(self|thread-self|\d+)\/exe$/;
      function dependenceOf(trace, run, noted, project, isUnit) {
        const events2 = trace.events.map((event) => event.kind === "read" && OWN_PROGRAM.test(event.text) ? { ...event, text: event.process.program } : event);
        const accesses = (0, trace_accesses.e)(throughOwnLinks(events2));
        const isKnown = (program) => isUnit(program) || !run.executable && accesses.isOwn(program);
        const read = (some, processes) => (0, trace_trace.c)({
          trace: { ...trace, events: some, processes },
          local: true,
          project,
          script: BY,
          profiles: [],
          isCovered: () => true,
          packageOf: () => void 0
        });
        const asksName = ({ kind, text }) => kind === "host" && text === "name";
        const traced = read(events2.filter((event) => event.kind !== "clock" && event.kind !== "network" && !asksName(event)), trace.processes.filter(({ program }) => !isKnown(program)));
        const ofName = read(events2.filter(asksName), []);
        const host = ofName.unbounded ? [{ kind: "host", subject: "", by: ofName.unbounded.by }] : [];
        const lasting = [...accesses.writes].filter(([file, event]) => isLasting(file, event, noted));
        const [kept] = lasting.find(([file, event]) => !isTemporary(file, event, accesses, noted, project)) ?? [];
        const refusalOf = () => {
          if (traced.variables.has("LLVM_PROFILE_FILE"))
            return { kind: "coverage" };
          if (traced.unbounded)
            return { kind: "unbounded", ...traced.unbounded };
          if (reachesForeignServer(events2))
            return { kind: "foreign-server" };
          return kept === void 0 ? void 0 : { kind: "leaves-file", path: (0, inputs_roots.Gt)(project.roots, kept) };
        };
        const made = events2.filter(({ kind }) => /^(made|made-directory|linked)$/.test(kind));
        const files = (0, collections.Am)(made.map(({ text }) => text.split("")[0]));
        const isInCheckout = (file) => (0, locations.d6)(file, project) === "checkout";
        const above = new Set(made.flatMap(({ kind, text }) => kind === "made-directory" && !isInCheckout(text) ? (0, paths.T1)(text) : []));
        const borrowed = files.filter((file) => isInCheckout(file) && !accesses.isOwn(external_node_path_default().dirname(file)));
        const looks = accesses.reads.filter((look) => counts(look, above, project));
        const shadows = looks.flatMap(({ kind, text, process: process2 }) => kind === "loaded" && /\.so(\.|$)/.test(text) && text !== process2.program ? noted.libraryPath.map((directory) => external_node_path_default().join(directory, external_node_path_default().basename(text))) : []);
        return {
          names: [
            ...looks.map((look) => nameOf(look, project)),
            ...(0, collections.Am)([...shadows, ...borrowed]).map((file) => ({ kind: "file", origin: "traced", path: file, aspect: "presence", by: BY })),
            ...[...traced.inputs, ...ofName.inputs, ...host].filter((name) => "subject" in name)
          ],
          variables: traced.variables,
          wholeEnvironment: traced.wholeEnvironment?.text,
          missesRawCalls: !traced.seesRawCalls,
          programs: (0, collections.Am)(trace.processes.map(({ program }) => program)),
          left: lasting.map(([file]) => file),
          refusal: refusalOf()
        };
      }
      function throughOwnLinks(events2) {
        const links = /* @__PURE__ */ new Map();
        return events2.flatMap((event) => {
          const [file = "", text = ""] = event.text.split("");
          if (event.kind === "linked")
            links.set(file, external_node_path_default().resolve(external_node_path_default().dirname(file), text));
          if (links.size === 0 || !file.startsWith("/") || text)
            return event;
          const seen = [event];
          for (let last = file; seen.length < MOST_LINKS; ) {
            const link = (0, paths.T1)(last).find((each) => links.has(each) && (each !== last || event.kind !== "removed"));
            if (!link)
              break;
            last = links.get(link) + last.slice(link.length);
            seen.push({ ...event, text: last });
          }
          return seen.length > 1 ? seen.slice(1) : event;
        });
      }
      function reachesForeignServer(events2) {
        const texts = events2.flatMap(({ kind, text }) => kind === "network" ? text : []);
        const own = new Set(texts.flatMap((text) => /^<./.test(text) ? text.slice(1) : []));
        return texts.some((text) => !text.startsWith("<") && !own.has(text.slice(1)));
      }
      function isLasting(file, { kind, process: process2 }, { began }) {
        return !(0, locations.m9)(file, process2) && !(kind === "modified" && ((0, system_files.$1)(file)?.ctimeMs ?? Infinity) < began);
      }
      function isTemporary(file, { kind }, { isOwn }, noted, project) {
        const ofCargo = project.workspaces.flatMap(workspace.fy).map((top) => external_node_path_default().join(top, "tmp"));
        const ofSystem = (0, locations.d6)(file, project) === "outside" ? ["/tmp", "/var/tmp", noted.temporary ?? "/tmp"] : [];
        const tops = [...ofCargo, ...ofSystem].flatMap((top) => [top, (0, system_files.Ye)(top) ?? top]);
        const directory = external_node_path_default().dirname(file);
        const isPlaced = kind === "made-directory" || isOwn(directory) || tops.some((top) => (0, paths.Gz)(top, directory) === "");
        return isOwn(file) && isPlaced && tops.some((top) => (0, paths.FK)(top, file));
      }
      function counts({ kind, text: file, process: process2 }, above, project) {
        const isOther = (0, paths.FK)(project.rustupHome, file) && !project.sysroots.some((top) => (0, paths.FK)(top, file));
        if (trace_accesses.E.test(file) || (0, locations.m9)(file, process2) || (0, locations.jM)(file, project) && !isOther)
          return false;
        if (kind !== "listed" && (above.has(file) || (0, locations.B3)(file, project)))
          return false;
        const isSearching = (0, locations.nX)(process2, project) === "toolchain" && (0, locations.d6)(file, project) === "build";
        return !isSearching || kind === "read" || kind === "loaded";
      }
      function nameOf({ kind, text, process: process2 }, project) {
        const common = { origin: "traced", path: text, by: BY };
        if (kind === "listed")
          return { kind: "tree", ...common, selection: "names" };
        const isOwnCode = (0, locations.d6)(process2.program, project) === "build";
        const ofStatus = isOwnCode ? "size" : (0, system_files.$1)(text)?.isFile() ? void 0 : "presence";
        const aspects = {
          read: void 0,
          loaded: "loaded",
          measured: ofStatus
        };
        const found = kind === "absent" ? false : kind === "read" || kind === "loaded" || kind === "measured" || void 0;
        return { kind: "file", ...common, aspect: kind in aspects ? aspects[kind] : "presence", found };
      }
      ;
      const LONGEST_OUTPUT = 4 << 20;
      const OF_RUNTIME = ["LD_", "DYLD_", "MALLOC_", "GLIBC_TUNABLES="];
      class PassProver {
        built;
        code;
        times;
        words = /* @__PURE__ */ new Map();
        constructor(built) {
          this.built = built;
          this.code = new TestCode(built.onDisk, built.reader.settings);
          this.times = new change_times.j1(built.reader.project.roots.checkout);
        }
        /** Undefined where there is neither a trace nor `test-inputs`. */
        dependenceOf(run, noted) {
          const { project, settings } = this.built.reader;
          const [trace] = (0, events.b)(noted.directory).map(({ file }) => (0, events.u)(file));
          if (trace && (trace.processes.length > 0 || trace.gap))
            return dependenceOf(trace, run, noted, project, (program) => this.code.unitOf(program) !== void 0);
          const units = settings.ofLocal(run.root).testInputs && this.code.unitsOf(run);
          return units ? this.code.declared(run, units) : void 0;
        }
        async prove(run, noted, dependence) {
          const units = this.code.unitsOf(run);
          if (!units)
            return { refusal: { kind: "not-understood", what: "it is built from none of Cargo's units" } };
          const refusal = this.refusalOf(units, dependence);
          if (refusal || !dependence)
            return { refusal: refusal ?? { kind: "untraced", package: run.package } };
          const variables = this.variablesOf(run, noted, units, dependence);
          if ("kind" in variables)
            return { refusal: variables };
          const streams = streamsOf(noted);
          if ("kind" in streams)
            return { refusal: streams };
          const files = await this.capture(dependence.names, noted.began);
          if ("kind" in files)
            return { refusal: files };
          const { isDeclared, left } = dependence;
          return { pass: { call: run.call, ...streams, isDeclared, left, inputs: [...files, ...variables] } };
        }
        refusalOf(units, dependence) {
          if (units.some(({ name }) => name.startsWith("test-bench-")))
            return { kind: "benchmark" };
          if (units.some(({ fingerprint }) => fingerprint?.rustflags.join().includes("instrument-coverage")))
            return { kind: "coverage" };
          if (!dependence || dependence.refusal)
            return dependence?.refusal;
          return dependence.missesRawCalls && this.code.makesRawCalls(this.withPrograms(units, dependence)) ? { kind: "unbounded", by: "the test", what: "makes system calls that cannot be traced here" } : void 0;
        }
        withPrograms(units, { programs }) {
          return (0, collections.Am)([...units, ...programs.flatMap((program) => this.code.unitOf(program) ?? [])]);
        }
        /** Where any variable may have been read, secrets and those that differ in each run count only if the code names them. */
        variablesOf(run, noted, own, dependence) {
          const { project } = this.built.reader;
          const { environment, secrets: secrets2 } = noted;
          const { variables, wholeEnvironment, isDeclared, names: files } = dependence;
          const units = this.withPrograms(own, dependence);
          const doctests = files.flatMap((name) => !run.executable && name.kind === "file" && (0, locations.d6)(name.path, project) === "checkout" ? name.path : []);
          const isSure = isDeclared === true || wholeEnvironment !== void 0;
          const inCode = (0, collections.kY)(this.words, [isSure, ...units.map(({ id: id2 }) => id2), ...doctests].join(), () => this.code.wordsIfListing(units, doctests, isSure));
          const words = [...inCode ?? [], ...wholeEnvironment?.match(/\b[A-Z_][A-Z0-9_]+\b/g) ?? []];
          const named = words.filter((word) => secrets2.has(word) || (0, trace_variables.RY)(word));
          const names = (0, collections.Am)([...variables.keys(), ...named]).filter((name) => !/^(_|SHLVL|OLDPWD)$/.test(name));
          const secret = names.find((name) => secrets2.has(name));
          if (secret)
            return { kind: "secret", name: secret };
          const stateOf = (name) => secrets2.has(name) ? trace_variables.rK : environment.get(name) ?? input.sj;
          const listing = (starts) => ({
            kind: "environment",
            starts,
            entries: [...environment.keys()].filter((name) => (0, trace_variables.FB)(name, starts)).sort().map((name) => [name, stateOf(name), stateOf(name)]),
            by: "the test"
          });
          const families = trace_variables.g_.filter((start) => start.endsWith("_") && named.includes(start));
          return [
            ...names.map((name) => {
              const [state2, by] = [stateOf(name), variables.get(name) ?? "the test"];
              return { kind: "variable", name, declared: false, state: state2, atRestore: state2, by };
            }),
            listing([...OF_RUNTIME, ...families]),
            ...inCode ? [listing(void 0)] : []
          ];
        }
        /** The inputs with their states, unless one may no longer be what the test found. */
        async capture(names, began) {
          const { reader } = this.built;
          const inputs = /* @__PURE__ */ new Set();
          for (const name of names) {
            const input2 = await reader.capture(name);
            inputs.add(input2);
            if (!("path" in name))
              continue;
            const listed = name.kind === "tree" ? await reader.list(name) : void 0;
            const isThere = name.kind === "tree" || (0, system_files.dJ)(name.path) !== void 0;
            const isAsFound = name.kind === "tree" || name.found === void 0 || name.found === isThere;
            const isData = name.kind === "file" && isThere && !(0, system_files.dJ)(name.path)?.isDirectory();
            const members = name.kind === "tree" && name.selection !== "names" ? listed?.members : [];
            const changed = isAsFound ? [...isData ? [name.path] : [], ...members ?? [], ...listed?.directories ?? []].find((file) => (0, change_times.dS)(this.times.of(file), began)) : name.path;
            if (changed)
              return { kind: "changed-meanwhile", path: (0, inputs_roots.Gt)(reader.project.roots, changed) };
          }
          return [...inputs];
        }
      }
      function streamsOf({ directory, needles }) {
        const files = ["output", "messages"].map((name2) => external_node_path_default().join(directory, name2));
        if (files.some((file) => ((0, system_files.$1)(file)?.size ?? 0) > LONGEST_OUTPUT))
          return { kind: "long-output" };
        const [output, messages] = files.map((file) => (0, errors.F2)(() => external_node_fs_default().readFileSync(file)) ?? Buffer.alloc(0));
        const name = new secrets.Sb([], {}, needles).foundIn(Buffer.concat([output, messages]));
        return name ? { kind: "secret", name } : { output: output.toString("latin1"), messages: messages.toString("latin1") };
      }
      ;
      class SharedFiles {
        roots;
        /** The calls that have looked at each file, and that have listed each directory. */
        lookers = { file: /* @__PURE__ */ new Map(), tree: /* @__PURE__ */ new Map() };
        /** `looks` has every run of the command by its call, whether it passed, failed or was reused. */
        constructor(roots, looks) {
          this.roots = roots;
          for (const [call, inputs] of looks)
            for (const input2 of inputs) {
              if (input2.kind !== "file" && input2.kind !== "tree")
                continue;
              const file = "state" in input2 || "entries" in input2 ? (0, inputs_roots.w8)(roots, input2.path) : input2.path;
              if (file)
                (0, collections.kY)(this.lookers[input2.kind], file, () => []).push(call);
            }
        }
        refusalOf(pass) {
          const { file: files, tree: trees } = this.lookers;
          const shared = pass?.left?.find((file) => [files.get(file), trees.get(external_node_path_default().dirname(file))].some((calls) => calls?.some((call) => call !== pass.call)));
          return shared === void 0 ? void 0 : { kind: "shares-file", path: (0, inputs_roots.Gt)(this.roots, shared) };
        }
      }
      var passes_stored = __webpack_require__(58890);
      ;
      async function keepPasses(place, built, directory, origin) {
        const runs = (0, system_files.Mc)(directory).flatMap(({ name }) => /^(test|doctests)-.*\.outcome$/.test(name) && (0, state.u)(external_node_path_default().join(directory, name)) || []).filter(({ stateDirectory }) => stateDirectory === place.stateDirectory);
        if (runs.length === 0)
          return;
        const { project } = place;
        const ledger = (0, freshness_ledger.SC)(place);
        const units = /* @__PURE__ */ new Map();
        const storedFor = ({ hashFile }) => (0, collections.kY)(units, hashFile, () => (0, passes_stored.mK)(hashFile, ledger, project.roots));
        const started = await prove(runs.filter(({ reason }) => reason), built, external_node_path_default().dirname(directory));
        const reused = runs.filter(({ reason }) => !reason);
        const passOf = (run) => storedFor(run).get(run.call);
        const shared = new SharedFiles(project.roots, [
          ...started.map(({ run, dependence }) => [run.call, dependence?.names ?? []]),
          ...reused.map((run) => [run.call, passOf(run)?.inputs ?? []])
        ]);
        const ended = started.map((each) => {
          const refusal = shared.refusalOf(each.pass);
          return refusal ? { ...each, pass: void 0, refusal } : each;
        });
        const [changed, time] = [/* @__PURE__ */ new Set(), Date.now()];
        for (const { run, pass, seconds } of ended) {
          const stored = storedFor(run);
          if (pass)
            stored.set(run.call, { ...pass, ...origin, time, seconds });
          if (pass || stored.delete(run.call))
            changed.add(run.hashFile);
        }
        for (const run of reused)
          if (shared.refusalOf(passOf(run)) && storedFor(run).delete(run.call))
            changed.add(run.hashFile);
        for (const [hashFile, stored] of units)
          if (changed.has(hashFile))
            (0, passes_stored.T9)(hashFile, [...stored.values()].filter((pass) => !(0, passes_stored.oN)(pass, time)));
        if (changed.size > 0)
          (0, results.U)(place, [...changed], { inputs: [], deps: [], seconds: 0 });
        noteDisproved(place, ended);
        const outcomeOf = (run, seconds = 0, reason) => {
          const pass = passOf(run);
          const reads = pass && !pass.isDeclared ? globsOf(pass.inputs, run.root, project) : void 0;
          return { call: run.call, label: run.label, package: run.package, seconds, reason, reads };
        };
        (0, outcomes.li)(directory, [
          ...reused.map((run) => outcomeOf(run, run.seconds)),
          // What keeps a pass from being stored holds in every job, so it says more than that none was found.
          ...ended.map(({ run, seconds, refusal, hasFailed }) => ({
            ...outcomeOf(run, seconds, refusal ?? run.reason),
            hasFailed
          }))
        ]);
      }
      async function prove(runs, built, job) {
        const endOf = ({ noted }) => {
          const file = noted && ["ended", "left"].map((name) => external_node_path_default().join(noted.directory, name)).find(system_files.$1);
          if (!noted || !file)
            return { isWhole: false, seconds: 0 };
          const seconds = Math.max(0, Math.round(((0, system_files.$1)(file)?.mtimeMs ?? 0) - noted.began)) / 1e3;
          return { status: (0, system_files.yR)(file), isWhole: file.endsWith("ended"), seconds };
        };
        const failed = /* @__PURE__ */ new Set([
          ...(0, outcomes.Rl)(job).flatMap(({ call, hasFailed }) => hasFailed ? call : []),
          ...runs.flatMap((run) => run.noted && endOf(run).status !== "0" ? run.call : [])
        ]);
        let prover;
        const proven = async (run, noted) => {
          const { status, isWhole } = endOf(run);
          const dependence = (prover ??= new PassProver(built)).dependenceOf(run, noted);
          if (status !== "0")
            return { dependence };
          if (failed.has(run.call))
            return { dependence, refusal: { kind: "retried" } };
          if (!isWhole)
            return { dependence, refusal: { kind: "leaves-process" } };
          return { dependence, ...await prover.prove(run, noted, dependence) };
        };
        const notUnderstood = (error) => ({
          refusal: { kind: "not-understood", what: (0, errors.bD)(error) }
        });
        const ended = [];
        for (const run of runs) {
          const { status, seconds } = endOf(run);
          const found = run.noted && await proven(run, run.noted).catch(notUnderstood);
          ended.push({ run, seconds, hasFailed: run.noted && status !== "0", ...found });
        }
        return ended;
      }
      function noteDisproved(place, ended) {
        const failed = ended.filter(({ run, hasFailed }) => run.reason?.kind === "verifying" && hasFailed);
        const differences = [...(0, collections.$z)(failed, ({ run }) => run.call).values()].flatMap(([first]) => {
          if (!first)
            return [];
          const { package: pkg, label, executable, root } = first.run;
          return [
            {
              package: pkg,
              label,
              file: (0, inputs_roots.Gt)(place.project.roots, executable ?? root),
              kind: "failed",
              undeclared: []
            }
          ];
        });
        const ledger = differences.length > 0 ? (0, freshness_ledger.SC)(place) : void 0;
        if (!ledger?.verification)
          return;
        const verification = {
          ...ledger.verification,
          differences: [...ledger.verification.differences, ...differences]
        };
        (0, freshness_ledger.XL)(place, { ...ledger, verification });
      }
      function globsOf(inputs, root, project) {
        return (0, globs.vI)(inputs.flatMap((input2) => {
          const file = "path" in input2 && (0, inputs_roots.w8)(project.roots, input2.path);
          if (!file || (0, locations.d6)(file, project) !== "checkout" || input2.kind === "file" && input2.state.startsWith("directory"))
            return [];
          const name = (0, globs.Iq)((0, paths.df)(external_node_path_default().relative(root, file)));
          return input2.kind === "tree" ? external_node_path_default().posix.join(name, "*") : name;
        }));
      }
      var before = __webpack_require__(53029);
      var documentation = __webpack_require__(59904);
      var verify = __webpack_require__(83355);
      ;
      function mayHaveBuilt({ tracer }, runs) {
        return !tracer || runs.hasTraces() || runs.all.some(({ untraced }) => untraced);
      }
      async function afterCargo(jobs, recorder, run, call, hasSucceeded) {
        const documenting = (0, state.u)(external_node_path_default().join(run, "documenting"));
        const readable = jobs.filter(({ job }) => job.unread.length === 0);
        const runs = new trace_runs.n2(recorder.runs);
        for (const started of mayHaveBuilt(recorder, runs) ? readable : []) {
          const { job, start } = started;
          await (0, before.q)(job, async () => {
            const built = await (0, freshness_built.N)(job, start, new trace_runs.n2(recorder.runs), false);
            const documented = hasSucceeded ? documenting?.get(job.stateDirectory) : void 0;
            if (documented)
              await (0, documentation.e)(started, built, documented, { run, env: call.env });
            const { cacheTests, conduct } = job.options;
            const origin = { commit: job.commit, run: call.env.GITHUB_RUN_ID ?? call.env.CI_PIPELINE_ID };
            if (cacheTests)
              await keepPasses(job, built, run, origin);
            if (conduct.ownsCheckout && !runs.otherCargoRunning)
              (0, freshness_built.g)(job, documented || cacheTests ? { ...built, ledger: (0, freshness_ledger.SC)(job) } : built);
          });
        }
        if (readable.length === jobs.length && !runs.otherCargoRunning)
          runs.removeTraces();
        for (const started of jobs)
          if (started.job.options.verify)
            await (0, verify.Q)(started, recorder, call.env, call);
      }
    })
  )
};
})