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
const id = 726;
const ids = [726];
const modules = {
  /***/
  47200: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        G: () => (
          /* binding */
          leaveCarried
        ),
        /* harmony export */
        O: () => (
          /* binding */
          takeCarried
        )
        /* harmony export */
      });
      var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
      var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
      var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_2___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
      var _actions_core__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33838);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
      var _runner_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54837);
      const CIPHER = "aes-256-gcm";
      const NONCE = Buffer.alloc(12);
      const TAG_BYTES = 16;
      function leaveCarried(carried) {
        if (!carried.hasGivenUp && !carried.awsVariables)
          return;
        (0, _runner_js__WEBPACK_IMPORTED_MODULE_5__.wF)("keep the store's state for the post step", () => {
          const key = (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(32);
          const cipher = (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.createCipheriv)(CIPHER, key, NONCE);
          const sealed = [cipher.update(JSON.stringify(carried)), cipher.final(), cipher.getAuthTag()];
          const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join((0, _runner_js__WEBPACK_IMPORTED_MODULE_5__.wd)(), `cargo-thaw-store-${(0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString("hex")}`);
          node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(file, Buffer.concat(sealed), { mode: 384, flag: "wx" });
          _actions_core__WEBPACK_IMPORTED_MODULE_3__.saveState("storeFile", file);
          _actions_core__WEBPACK_IMPORTED_MODULE_3__.saveState("storeSeal", key.toString("hex"));
        });
      }
      function takeCarried() {
        const file = _actions_core__WEBPACK_IMPORTED_MODULE_3__.getState("storeFile");
        if (!file)
          return void 0;
        return (0, _runner_js__WEBPACK_IMPORTED_MODULE_5__.wF)("read the store's state from the main step", () => {
          const sealed = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file);
          (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.TF)(file);
          const decipher = (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.createDecipheriv)(CIPHER, Buffer.from(_actions_core__WEBPACK_IMPORTED_MODULE_3__.getState("storeSeal"), "hex"), NONCE);
          decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
          const text = Buffer.concat([decipher.update(sealed.subarray(0, -TAG_BYTES)), decipher.final()]);
          return JSON.parse(text.toString());
        });
      }
    })
  ),
  /***/
  26805: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        E: () => (
          /* binding */
          present
        ),
        /* harmony export */
        u: () => (
          /* binding */
          annotateAll
        )
        /* harmony export */
      });
      var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
      var _freshness_verification_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82464);
      var _pipeline_progress_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62171);
      var _report_annotations_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(856);
      var _report_summary_summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73300);
      var _report_terminal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87496);
      var _runner_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(54837);
      function present(progress, head) {
        const report = (0, _pipeline_progress_js__WEBPACK_IMPORTED_MODULE_2__.EI)(progress);
        const built = progress.job.options.commands.length > 0;
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.setOutput("cache-key", report.key.cacheKey);
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.setOutput("matched-key", report.key.matchedKey ?? "");
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.setOutput("cache-hit", String(report.key.hit));
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.setOutput("units-restored", String(report.units.restored));
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.setOutput("units-rebuilt", built ? String(report.units.compiled) : "");
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.setOutput("artifacts", JSON.stringify(report.artifacts));
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.setOutput("report", (0, _runner_js__WEBPACK_IMPORTED_MODULE_5__.Cl)(progress, head, report) ?? "");
        if (!built)
          return;
        annotateAll(report);
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.info((0, _report_terminal_js__WEBPACK_IMPORTED_MODULE_4__.b)(report, { color: false }));
        (0, _runner_js__WEBPACK_IMPORTED_MODULE_5__.Sy)((0, _report_summary_summary_js__WEBPACK_IMPORTED_MODULE_3__.B)(report));
      }
      function annotateAll(report) {
        (0, _report_annotations_js__WEBPACK_IMPORTED_MODULE_6__.T)(report.diagnostics, (0, _report_annotations_js__WEBPACK_IMPORTED_MODULE_6__.y)(report)).shown.forEach(annotate);
        for (const difference of report.verification?.differences ?? [])
          _actions_core__WEBPACK_IMPORTED_MODULE_0__[difference.kind === "unrepeatable" ? "notice" : "error"]((0, _freshness_verification_js__WEBPACK_IMPORTED_MODULE_1__.hr)(difference));
      }
      function annotate({ level, code, message, rendered, location }) {
        const columns = location?.line === location?.endLine && {
          startColumn: location?.column,
          endColumn: location?.endColumn
        };
        const title = (code ? `${code}: ${message}` : message).split("\n")[0]?.slice(0, 200);
        _actions_core__WEBPACK_IMPORTED_MODULE_0__[level](rendered, {
          title,
          file: location?.file,
          startLine: location?.line,
          endLine: location?.endLine,
          ...columns
        });
      }
    })
  ),
  /***/
  54837: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        RN: () => (
          /* binding */
          environmentOfRunSteps
        ),
        Cl: () => (
          /* binding */
          handOver
        ),
        GX: () => (
          /* binding */
          maskedLog
        ),
        wF: () => (
          /* binding */
          orWarn
        ),
        t1: () => (
          /* binding */
          runnerLog
        ),
        wd: () => (
          /* binding */
          scratchDirectory
        ),
        w9: () => (
          /* binding */
          takeOver
        ),
        u5: () => (
          /* binding */
          writeReport
        ),
        Sy: () => (
          /* binding */
          writeSummary
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var external_node_os_ = __webpack_require__(48161);
      var external_node_os_default = /* @__PURE__ */ __webpack_require__.n(external_node_os_);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var core = __webpack_require__(33838);
      var report_escape = __webpack_require__(14031);
      var errors = __webpack_require__(76578);
      var files = __webpack_require__(31650);
      var state = __webpack_require__(95064);
      var collections = __webpack_require__(72368);
      ;
      function compact(progress) {
        const texts = [];
        const indexes = /* @__PURE__ */ new Map();
        const [known, bare] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
        const indexOf = (input) => (0, collections.kY)(known, input, () => texts.push(JSON.stringify(input)) - 1);
        const without = (proof) => (0, collections.kY)(bare, proof, () => {
          const copy = { ...proof, inputs: [], surroundings: void 0 };
          indexes.set(copy, {
            inputs: proof.inputs.map(indexOf),
            surroundings: proof.surroundings?.map(indexOf)
          });
          return copy;
        });
        const { restored } = progress;
        const snapshots = restored.snapshots.map(({ key, snapshot }) => ({
          key,
          snapshot: { ...snapshot, units: snapshot.units.map(without) }
        }));
        const judged = new Map([...restored.judged].map(([id2, unit]) => [id2, { ...unit, proof: unit.proof && without(unit.proof) }]));
        return { progress: { ...progress, restored: { ...restored, snapshots, judged } }, texts, indexes };
      }
      function expand({ progress, texts, indexes }) {
        const parsed = /* @__PURE__ */ new Map();
        const inputAt = (index) => (0, collections.kY)(parsed, index, () => JSON.parse(texts[index] ?? ""));
        for (const [proof, lists] of indexes)
          for (const [name, own] of Object.entries(lists))
            Object.defineProperty(proof, name, { get: () => own?.map(inputAt), enumerable: true });
        return progress;
      }
      ;
      const runnerLog = {
        info: (text) => core.info((0, report_escape.h0)(text)),
        notice: (text) => core.notice(text),
        warning: (text) => core.warning(text),
        details(title, lines) {
          core.startGroup(title);
          for (const line of lines)
            runnerLog.info(line);
          core.endGroup();
        }
      };
      function maskedLog(secrets) {
        return { ...runnerLog, warning: (text) => runnerLog.warning(secrets.masked(text)) };
      }
      function scratchDirectory() {
        return process.env.RUNNER_TEMP || external_node_os_default().tmpdir();
      }
      function environmentOfRunSteps() {
        const forSccache = process.env.SCCACHE_GHA_ENABLED !== void 0;
        const hidden = (name) => name.startsWith("INPUT_") || name === "ACTIONS_RUNTIME_TOKEN" && !forSccache;
        return Object.fromEntries(Object.entries(process.env).filter(([name]) => !hidden(name)));
      }
      function handOver(progress, head, report) {
        return orWarn("keep the state for the post step, so nothing will be saved", () => {
          const directory = external_node_fs_default().mkdtempSync(external_node_path_default().join(scratchDirectory(), "cargo-thaw-"));
          const reportFile = external_node_path_default().join(directory, "report.json");
          writeReport(reportFile, report);
          (0, state.J)(external_node_path_default().join(directory, "handover"), {
            progress: compact(progress),
            head,
            reportFile
          });
          core.saveState("handover", external_node_path_default().join(directory, "handover"));
          return reportFile;
        });
      }
      function takeOver() {
        const file = core.getState("handover");
        const stored = file ? (0, state.u)(file) : void 0;
        return stored && { ...stored, progress: expand(stored.progress) };
      }
      function writeReport(file, report) {
        (0, files.vK)(file, `${JSON.stringify(report, void 0, 2)}
`);
      }
      function writeSummary(markdown) {
        const file = process.env.GITHUB_STEP_SUMMARY;
        if (file && markdown)
          orWarn("write the job summary", () => external_node_fs_default().appendFileSync(file, `${markdown}
`));
      }
      function orWarn(what, step) {
        try {
          return step();
        } catch (error) {
          runnerLog.warning(`Cannot ${what}: ${(0, errors.bD)(error)}`);
          return void 0;
        }
      }
    })
  ),
  /***/
  856: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        T: () => (
          /* binding */
          selectAnnotations
        ),
        /* harmony export */
        y: () => (
          /* binding */
          annotationsUsed
        )
        /* harmony export */
      });
      const LIMIT = 10;
      function annotationsUsed(report) {
        return { warning: report.warnings.length, error: report.outcome === "failure" ? 1 : 0 };
      }
      function selectAnnotations(diagnostics, alreadyUsed = { warning: 0, error: 0 }) {
        const levels = ["error", "warning"].map((level) => ({
          all: diagnostics.filter((diagnostic) => diagnostic.level === level),
          room: Math.max(0, LIMIT - alreadyUsed[level])
        }));
        return {
          shown: levels.flatMap(({ all, room }) => all.slice(0, room)),
          rest: levels.flatMap(({ all, room }) => all.slice(room))
        };
      }
    })
  ),
  /***/
  73300: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        C: () => (
          /* binding */
          renderSaveSummary
        ),
        B: () => (
          /* binding */
          renderSummary
        )
      });
      var verification = __webpack_require__(82464);
      var collections = __webpack_require__(72368);
      var format = __webpack_require__(59526);
      var figures = __webpack_require__(53831);
      var report_escape = __webpack_require__(14031);
      ;
      function prose(text, length = 1e3) {
        return (0, report_escape.p7)((0, format.$Q)(text, length));
      }
      function code(text, length = 200) {
        return (0, report_escape.D9)((0, format.$Q)(text, length));
      }
      function blocks(...parts) {
        return parts.filter(Boolean).join("\n\n");
      }
      function section(title, body) {
        return body && `### ${title}

${body}`;
      }
      function folded(title, body) {
        return body && `<details><summary>${title}</summary>

${body}

</details>`;
      }
      function sequence(items, room, render) {
        const shown = fit(items, room, render);
        return blocks(...shown, leftOut(items.length - shown.length));
      }
      function bullets(items, room, render) {
        const shown = fit(items, room, (item) => `- ${render(item)}`);
        return blocks(shown.join("\n"), leftOut(items.length - shown.length));
      }
      function table(items, room, columns) {
        const row = (cell) => `| ${columns.map(cell).join(" | ")} |`;
        const head = [row(({ title }) => title), row(({ numeric }) => numeric ? "--:" : ":--")];
        const shown = fit(items, room, (item) => row(({ cell }) => cell(item)));
        return blocks(shown.length > 0 && [...head, ...shown].join("\n"), leftOut(items.length - shown.length));
      }
      function unbroken(figure) {
        return figure.replaceAll(" ", "&nbsp;");
      }
      function fit(items, room, render) {
        const shown = [];
        let free = room.kibibytes * 1024;
        for (const item of items.slice(0, room.items)) {
          const text = render(item);
          free -= Buffer.byteLength(text) + "\n\n".length;
          if (free < 0)
            break;
          shown.push(text);
        }
        return shown;
      }
      function leftOut(count) {
        return count > 0 ? `_${(0, format.ZV)(count)} more left out here; the JSON report has them all._` : "";
      }
      ;
      const ROOM = {
        failedCommands: { items: 5, kibibytes: 16 },
        errors: { items: 3, kibibytes: 64 },
        warnings: { items: 10, kibibytes: 32 },
        causes: { items: 10, kibibytes: 64 },
        differences: { items: 10, kibibytes: 32 },
        tests: { items: 50, kibibytes: 24 },
        testInputs: { items: 100, kibibytes: 24 },
        advice: { items: 20, kibibytes: 48 },
        diagnostics: { items: 100, kibibytes: 224 },
        units: { items: 500, kibibytes: 160 },
        commands: { items: 50, kibibytes: 32 },
        bundles: { items: 20, kibibytes: 32 },
        artifacts: { items: 200, kibibytes: 96 },
        entries: { items: 100, kibibytes: 48 }
      };
      ;
      function causesSection(report) {
        const { causes, key } = report;
        const differences = bullets(key.differences, ROOM.differences, (text) => prose(text));
        const body = blocks(ranking(causes), differences && "The cache key has changed since an earlier snapshot:", differences);
        if (causes.length === 0)
          return section("Why the key missed", body);
        return section((0, figures.Nw)(report) ? "Why units were compiled" : "Why units are stale", body);
      }
      function unitsFold(report) {
        const rows = report.causes.flatMap((cause) => cause.units.map((unit) => ({ cause, unit })));
        rows.sort((a, b) => b.unit.seconds - a.unit.seconds);
        const columns = [
          { title: "Unit", cell: ({ unit }) => code(unit.label, 100) },
          {
            title: "Cause",
            cell: ({ cause, unit }) => prose(cause.text, 120) + (unit.direct ? "" : " (dependent)")
          }
        ];
        if (rows.some(({ unit }) => unit.seconds > 0)) {
          columns.push({ title: "Time", numeric: true, cell: ({ unit }) => recorded(unit.seconds) });
        }
        const title = `${(0, figures.Nw)(report) ? "Compiled" : "Stale"} units (${(0, format.ZV)(rows.length)})`;
        return folded(title, table(rows, ROOM.units, columns));
      }
      function ranking(causes) {
        const [first] = causes;
        if (causes.length === 1 && first?.kind === "no-snapshot") {
          const time = first.seconds > 0 ? " of compile time" : "";
          return `Cold build, ${prose(first.text)}: ${(0, figures.y)(first)}${time}.`;
        }
        const columns = [
          { title: "Cause", cell: (cause) => `<b>${prose(cause.text, 300)}</b>${cascade(cause.units)}` },
          { title: "Units", numeric: true, cell: ({ units }) => (0, format.ZV)(units.length) }
        ];
        if (causes.some(({ seconds }) => seconds > 0)) {
          columns.push({
            title: unbroken("Compile time"),
            numeric: true,
            cell: ({ seconds }) => recorded(seconds)
          });
        }
        return table(causes, ROOM.causes, columns);
      }
      function cascade(units) {
        const direct = units.filter((unit) => unit.direct);
        const dependents = units.filter((unit) => !unit.direct);
        const steps = [costliest(direct), costliest(dependents)].filter(Boolean);
        return steps.length > 0 ? `<br>${steps.join(" \u2192 ")}` : "";
      }
      function costliest(units) {
        const named = units.toSorted((a, b) => b.seconds - a.seconds).slice(0, 3);
        const names = named.map(({ label: label2 }) => code(label2, 60)).join(", ");
        return units.length > named.length ? `${names} and ${(0, format.B4)(units.length - named.length, "other")}` : names;
      }
      function recorded(seconds) {
        return seconds > 0 ? unbroken((0, format.Xo)(seconds)) : "\u2013";
      }
      var annotations = __webpack_require__(856);
      ;
      const HEAD_LINES = 12;
      const TAIL_LINES = 12;
      const LINE_LENGTH = 200;
      function failures(report) {
        const commands = report.commands.filter(({ exitCode }) => exitCode !== 0);
        const errors = errorsOf(report.diagnostics);
        const further = errors.length - ROOM.errors.items;
        return blocks(sequence(commands, ROOM.failedCommands, ({ command, directory, exitCode }) => {
          const place = directory === "" || directory === "." ? "" : ` in ${code(directory)}`;
          return `${commandLine(command)}${place} failed with exit code ${exitCode}.`;
        }), sequence(errors.slice(0, ROOM.errors.items), ROOM.errors, describe), further > 0 && `${(0, format.B4)(further, "more error is", "more errors are")} in the annotations or below.`);
      }
      function unannotatedFold(report) {
        const leading = new Set(errorsOf(report.diagnostics).slice(0, ROOM.errors.items));
        const { rest } = (0, annotations.T)(report.diagnostics, (0, annotations.y)(report));
        const unseen = rest.filter((diagnostic) => !leading.has(diagnostic));
        const errors = errorsOf(unseen).length;
        const counts = [
          errors > 0 && (0, format.B4)(errors, "error"),
          unseen.length > errors && (0, format.B4)(unseen.length - errors, "warning")
        ].filter(Boolean);
        return folded(`${counts.join(" and ")} beyond GitHub's limit on annotations`, sequence(unseen, ROOM.diagnostics, describe));
      }
      function commandLine(command) {
        return code(command.startsWith("cargo ") ? command : `cargo ${command}`);
      }
      function errorsOf(diagnostics) {
        return diagnostics.filter(({ level }) => level === "error");
      }
      function describe({ level, message, rendered, location }) {
        const place = location ? ` in ${code(`${location.file}:${location.line}:${location.column}`)}` : "";
        const title = `**${level === "error" ? "Error" : "Warning"}**${place}`;
        if (rendered.trim() === "")
          return `${title}: ${prose(message)}`;
        return blocks(title, (0, report_escape.dI)(excerpt(rendered)));
      }
      function excerpt(rendered) {
        const lines = rendered.trimEnd().split(/\r?\n/);
        const hidden = lines.length - HEAD_LINES - TAIL_LINES;
        if (hidden > 1)
          lines.splice(HEAD_LINES, hidden, `\u2026 ${(0, format.B4)(hidden, "line")} left out \u2026`);
        return lines.map((line) => (0, format.$Q)(line, LINE_LENGTH)).join("\n");
      }
      ;
      const KEY_LENGTH = 512;
      function artifactsFold({ artifacts, bundles }) {
        const uploaded = (0, collections.cz)(bundles, ({ files }) => files);
        const title = `Artifacts (${(0, format.ZV)(artifacts.length)}${uploaded > 0 ? `, ${(0, format.ZV)(uploaded)} uploaded` : ""})`;
        return folded(title, blocks(table(bundles, ROOM.bundles, [
          { title: "Download", cell: download },
          { title: "Type", cell: ({ type }) => type },
          { title: "Files", numeric: true, cell: ({ files }) => (0, format.ZV)(files) },
          { title: "Size", numeric: true, cell: ({ bytes }) => size(bytes) }
        ]), table(artifacts, ROOM.artifacts, [
          { title: "File", cell: ({ path }) => code(shortPath(path)) },
          { title: "Type", cell: ({ type }) => type },
          { title: "Package", cell: (artifact) => prose(artifact.package, 100) },
          { title: "Size", numeric: true, cell: (artifact) => size(artifact.size) },
          { title: "SHA-256", cell: ({ sha256 }) => code(sha256, 13) }
        ])));
      }
      function cacheFold({ store, key }, entries) {
        const facts = [
          `- Store: ${code(store)}`,
          `- Key: ${code(key.cacheKey, KEY_LENGTH)} (${key.hit ? "hit" : "miss"})`,
          ...key.matchedKey ? [`- Restored from: ${code(key.matchedKey, KEY_LENGTH)}`] : []
        ];
        return folded(entries.length > 0 ? `Cache key and entries (${(0, format.ZV)(entries.length)})` : "Cache key", blocks(facts.join("\n"), entryTable(entries)));
      }
      function uploadsFold(entries) {
        return folded(`Uploaded entries (${(0, format.ZV)(entries.length)})`, entryTable(entries));
      }
      function entryTable(entries) {
        return table(entries, ROOM.entries, [
          { title: "Entry", cell: (entry) => code(entry.key, KEY_LENGTH) },
          { title: "Kind", cell: ({ kind }) => kind },
          { title: "Direction", cell: ({ direction }) => direction },
          { title: "Size", numeric: true, cell: ({ bytes }) => size(bytes) }
        ]);
      }
      function download({ name, location }) {
        if (!location)
          return prose(name, 200);
        return (0, report_escape.iQ)((0, format.$Q)(name, 200), location) ?? code(location);
      }
      function shortPath(path) {
        return path.split(/[\\/]/).slice(-3).join("/");
      }
      function size(bytes) {
        return unbroken((0, format.z3)(bytes));
      }
      var report_tests = __webpack_require__(87739);
      ;
      function testsSection({ tests }) {
        if (!tests)
          return "";
        const some = (labels) => labels.slice(0, 3).map((label2) => code(label2, 100)).join(", ") + (labels.length > 3 ? " and others" : "");
        const causes = table(tests.causes, ROOM.tests, [
          {
            title: "Why it ran",
            cell: ({ text, tests: labels }) => `<b>${prose(text, 300)}</b><br>${some(labels)}`
          },
          { title: "Runs", numeric: true, cell: ({ tests: labels }) => (0, format.ZV)(labels.length) },
          { title: "Time", numeric: true, cell: ({ seconds }) => unbroken((0, format.Xo)(seconds)) }
        ]);
        const inputs = table(tests.inputs, ROOM.testInputs, [
          { title: "Package", cell: (each) => code(each.package) },
          {
            title: "In its [package.metadata.thaw]",
            cell: ({ globs }) => code(`test-inputs = ${JSON.stringify(globs)}`, 4e3)
          }
        ]);
        const offer = folded("To reuse these passes where there is no trace, as on Windows and macOS", inputs);
        return section("Tests", blocks(`${(0, report_tests.J)(tests)}.`, causes, offer));
      }
      ;
      const ROWS = 12;
      const LABEL_LENGTH = 36;
      const DAY = 86400;
      const TICKS = [0.1, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600];
      const UNNAMED = "\u200B";
      function renderTimeline(timeline) {
        const drawable = timeline.filter(({ start, seconds }) => start >= 0 && seconds > 0 && start + seconds < DAY);
        const rows = drawable.toSorted((a, b) => b.seconds - a.seconds).slice(0, ROWS).sort((a, b) => a.start - b.start);
        if (rows.every(({ seconds }) => seconds < 0.05))
          return "";
        const labels = distinct(rows.map(label));
        const width = Math.max(...labels.map((text) => text.length)) * 7 + 24;
        const chart = [
          "```mermaid",
          "---",
          "displayMode: compact",
          "config:",
          `  gantt: { leftPadding: ${width}, rightPadding: 30, sectionFontSize: 12, numberSectionStyles: 2 }`,
          "---",
          "gantt",
          "  dateFormat YYYY-MM-DD HH:mm:ss.SSS",
          "  todayMarker off",
          ...axis(Math.max(...rows.map(({ start, seconds }) => start + seconds))),
          ...rows.flatMap((row, index) => [`  section ${labels[index]}`, ...bars(row)]),
          "```"
        ];
        const caption = [
          rows.length < drawable.length && `The slowest ${rows.length} of ${(0, format.B4)(drawable.length, "unit")}.`,
          rows.some(isPipelined) && "Where a bar turns grey, the unit's metadata was ready and dependent libraries could start."
        ].filter(Boolean);
        return [chart.join("\n"), caption.join(" ")].filter(Boolean).join("\n\n");
      }
      function label(row) {
        return `${(0, format.$Q)((0, report_escape.Hg)(row.label), LABEL_LENGTH) || "unit"} \xB7 ${(0, format.Xo)(row.seconds)}`;
      }
      function distinct(labels) {
        return labels.map((text, index) => {
          const earlier = labels.slice(0, index).filter((other) => other === text).length;
          return earlier === 0 ? text : `${text} (${earlier + 1})`;
        });
      }
      function axis(end) {
        const tick = TICKS.find((seconds) => end / seconds <= 8) ?? 7200;
        if (tick < 1)
          return ["  axisFormat %-S.%L s", `  tickInterval ${tick * 1e3}millisecond`];
        const format2 = end < 60 ? "%-S s" : end < 3600 ? "%-M:%S" : "%-H:%M:%S";
        const interval = tick < 60 ? `${tick}second` : tick < 3600 ? `${tick / 60}minute` : `${tick / 3600}hour`;
        return [`  axisFormat ${format2}`, `  tickInterval ${interval}`];
      }
      function isPipelined(row) {
        return row.metadataSeconds !== void 0 && row.metadataSeconds > 0 && row.metadataSeconds < row.seconds;
      }
      function bars(row) {
        const start = clock(row.start);
        const end = clock(row.start + row.seconds);
        if (!isPipelined(row))
          return [`  ${UNNAMED} :${start}, ${end}`];
        const ready = clock(row.start + row.metadataSeconds);
        return [`  ${UNNAMED} :${start}, ${ready}`, `  ${UNNAMED} :done, ${ready}, ${end}`];
      }
      function clock(seconds) {
        return new Date(Date.UTC(2001, 0, 1) + Math.round(seconds * 1e3)).toISOString().slice(0, -1).replace("T", " ");
      }
      ;
      function renderSummary(report) {
        return `${blocks(headline(report), [summary_figures(report), (0, figures.HE)(report), [saveState(report), ...(0, figures.G)(report)].join(" ")].filter(Boolean).join("<br>"), failures(report), summary_verification(report), warnings(report), causesSection(report), testsSection(report), advice(report), section("Slowest units", renderTimeline(report.timeline)), unannotatedFold(report), unitsFold(report), commandsFold(report), artifactsFold(report), cacheFold(report, report.entries))}
`;
      }
      function renderSaveSummary(report) {
        const entries = report.entries.filter(({ direction }) => direction === "up");
        return `${blocks([`**cargo-thaw** \xB7 ${saveState(report)}`, ...(0, figures.G)(report)].join(" "), report.verification?.differences.length ? summary_verification(report) : "", warnings(report), advice(report), uploadsFold(entries))}
`;
      }
      function headline(report) {
        const mark = { success: "\u2705", failure: "\u274C", restored: "\u{1F4E6}", explained: "\u{1F50D}" }[report.outcome];
        const counts = (0, figures.zY)(report);
        return `## ${mark} cargo-thaw: ${report.outcome === "failure" ? `the run failed (${counts})` : counts}`;
      }
      function summary_figures(report) {
        const { seconds, bytes, key } = report;
        const phases = ["restore", "build", "upload", "save"].filter((phase) => seconds[phase] > 0);
        const total = (0, format.Xo)((0, collections.cz)(phases, (phase) => seconds[phase]));
        const parts = phases.map((phase) => `${phase} ${(0, format.Xo)(seconds[phase])}`).join(", ");
        const took = seconds.build > 0 ? `Took **${total}**` : `Caching took **${total}**`;
        const found = key.hit ? "Cache hit" : key.matchedKey ? "Partial cache hit" : "Cache miss";
        const lookup = key.sharedKeys ? `${found}, with units of other jobs` : found;
        return [
          seconds.saved > 0 && `**${(0, format.Xo)(seconds.saved)}** of compile time ${(0, figures.Nw)(report) ? "saved" : "to save"}`,
          phases.length > 0 && (phases.length > 1 ? `${took} (${parts})` : took),
          bytes.down > 0 ? `${lookup}, ${(0, format.z3)(bytes.down)} down` : lookup
        ].filter(Boolean).join(" \xB7 ");
      }
      function saveState(report) {
        const { state, why } = report.save;
        const reason = why ? `: ${prose(why.replace(/\.$/, ""))}.` : ".";
        switch (state) {
          case "pending":
            return report.outcome === "explained" ? "Nothing was changed." : "";
          case "saved":
            return `Saved to the cache: ${(0, figures.xO)(report)}.`;
          case "unchanged":
            return `Nothing new to save${reason}`;
          case "skipped":
            return `**Not saved**${reason}`;
          case "failed":
            return `\u26A0\uFE0F **The save failed**${reason}`;
        }
      }
      function summary_verification({ verification: found }) {
        if (!found)
          return "";
        const list = bullets(found.differences, ROOM.warnings, (difference) => prose((0, verification.hr)(difference)));
        return section(`${(0, verification.WN)(found) ? "\u274C" : "\u2705"} Verification`, blocks(`${(0, figures.zr)(found)}.`, list));
      }
      function warnings(report) {
        const list = bullets(report.warnings, ROOM.warnings, (text) => prose(text));
        return section("\u26A0\uFE0F Warnings", list);
      }
      function advice(report) {
        const list = bullets(report.advice, ROOM.advice, (text) => prose(text));
        return section("What to do", list);
      }
      function commandsFold({ commands }) {
        return folded(`Commands (${commands.length})`, table(commands, ROOM.commands, [
          { title: "Command", cell: ({ command }) => commandLine(command) },
          { title: "Directory", cell: ({ directory }) => code(directory || ".") },
          { title: unbroken("Exit code"), numeric: true, cell: ({ exitCode }) => String(exitCode) },
          { title: "Time", numeric: true, cell: ({ seconds }) => unbroken((0, format.Xo)(seconds)) }
        ]));
      }
    })
  )
};
})