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
const id = 754;
const ids = [754];
const modules = {
  /***/
  58561: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        R: () => (
          /* binding */
          parseArtifactTypes
        ),
        /* harmony export */
        r: () => (
          /* binding */
          ARTIFACT_TYPES
        )
        /* harmony export */
      });
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72368);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76578);
      const ARTIFACT_TYPES = [
        "executable",
        "shared-library",
        "static-library",
        "import-library",
        "wasm",
        "rust-library",
        "metadata",
        "proc-macro",
        "debug-info",
        "test",
        "bench",
        "example",
        "timings",
        "unknown"
      ];
      function parseArtifactTypes(names) {
        const types = names.flatMap((name) => {
          const wanted = name.trim().toLowerCase();
          const matches = ARTIFACT_TYPES.filter((type) => wanted === type || wanted === "all");
          if (matches.length > 0 || wanted === "")
            return matches;
          const accepted = [...ARTIFACT_TYPES, "all"].join(", ");
          throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__.yo(`upload: ${JSON.stringify(name)} is not an artifact type; use any of ${accepted}`);
        });
        return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_1__.Am)(types);
      }
    })
  ),
  /***/
  62363: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        B: () => (
          /* binding */
          writeBundles
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
      var node_stream_promises__WEBPACK_IMPORTED_MODULE_2___default = /* @__PURE__ */ __webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_2__);
      var tar_header__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16532);
      var tar_pax__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50750);
      var _system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19670);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72368);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(76578);
      var _contents_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63546);
      async function writeBundles(collected, options) {
        const { types, all, log } = options;
        const built = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_7__.Am)(collected.map(({ type }) => type)).sort();
        const missing = types.filter((type) => !built.includes(type));
        if (built.length === 0 && types.length > 0)
          log.warning("upload: the commands reported no files");
        else if (missing.length > 0 && !all)
          log.warning(`upload: nothing of type ${missing.join(", ")} was built; there is: ${built.join(", ")}`);
        const bundles = [];
        for (const type of types) {
          const artifacts = collected.filter((artifact) => artifact.type === type);
          if (artifacts.length > 0)
            bundles.push(await writeBundle(type, artifacts, options));
        }
        return bundles;
      }
      async function writeBundle(type, artifacts, options) {
        const name = `${options.name}-${type}`;
        const location = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(options.directory, `${name}.tar`);
        const partial = `${location}.${process.pid}.partial`;
        try {
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(options.directory, { recursive: true });
          await (0, node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.pipeline)(tarOf(artifacts), node_fs__WEBPACK_IMPORTED_MODULE_0___default().createWriteStream(partial));
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().renameSync(partial, location);
        } catch (error) {
          if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(partial))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(partial);
          throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_8__.yo(`cannot write ${location}: ${(0, _system_errors_js__WEBPACK_IMPORTED_MODULE_8__.bD)(error)}`);
        }
        return { type, name, files: artifacts.length, bytes: node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(location).size, location };
      }
      async function* tarOf(artifacts) {
        const files = artifacts.flatMap((artifact) => artifact.parts.map((part) => ({
          ...part,
          name: node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(artifact.entry, part.name),
          source: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(artifact.path, part.name)
        })));
        yield* textEntry("manifest.json", manifestOf(artifacts));
        yield* textEntry("SHA256SUMS", (0, _contents_js__WEBPACK_IMPORTED_MODULE_6__.z)(files));
        for (const file of files) {
          yield headerOf(file);
          let size = 0;
          for await (const chunk of node_fs__WEBPACK_IMPORTED_MODULE_0___default().createReadStream(file.source, { highWaterMark: 1 << 20 })) {
            size += chunk.length;
            yield chunk;
          }
          const { mtime } = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file.source);
          if (size !== file.size || mtime.getTime() !== file.mtime.getTime())
            throw new Error(`${file.source} changed after the build`);
          yield Buffer.alloc((0, _system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_5__.Zt)(size));
        }
        yield Buffer.alloc(2 * _system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_5__.IE);
      }
      function manifestOf(collected) {
        const artifacts = collected.map(({ type, package: name, target, platform, entry, size, sha256 }) => ({
          type,
          package: name,
          target,
          platform,
          path: entry,
          size,
          sha256
        }));
        return `${JSON.stringify({ version: 1, artifacts }, void 0, 2)}
`;
      }
      function textEntry(name, text) {
        const bytes = Buffer.from(text);
        return [
          headerOf({ name, size: bytes.length, mode: 420, mtime: /* @__PURE__ */ new Date() }),
          bytes,
          Buffer.alloc((0, _system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_5__.Zt)(bytes.length))
        ];
      }
      function headerOf({ name, size, mode, mtime }) {
        const block = Buffer.alloc(_system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_5__.IE);
        const overflows = new tar_header__WEBPACK_IMPORTED_MODULE_3__.Y({ path: name, size, mode, mtime, type: "File", uid: 0, gid: 0 }).encode(block);
        return overflows ? Buffer.concat([new tar_pax__WEBPACK_IMPORTED_MODULE_4__.u({ path: name, size }).encode(), block]) : block;
      }
    })
  ),
  /***/
  63546: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        z: () => (
          /* binding */
          checksumLines
        ),
        r: () => (
          /* binding */
          readContents
        )
      });
      var external_node_crypto_ = __webpack_require__(77598);
      var promises_ = __webpack_require__(51455);
      var promises_default = /* @__PURE__ */ __webpack_require__.n(promises_);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var collections = __webpack_require__(72368);
      var errors = __webpack_require__(76578);
      ;
      const MAGIC_LENGTH = 32;
      const MAGIC = [
        ["native", "\x7FELF"],
        ["native", "MZ"],
        // Mach-O: 32 and 64 bits in either byte order, and universal.
        ["native", "\xCE\xFA\xED\xFE"],
        ["native", "\xCF\xFA\xED\xFE"],
        ["native", "\xFE\xED\xFA\xCE"],
        ["native", "\xFE\xED\xFA\xCF"],
        ["native", "\xCA\xFE\xBA\xBE"],
        ["wasm", "\0asm"],
        ["archive", "!<arch>\n"],
        ["rmeta", "rust\0\0\0"],
        ["pdb", "Microsoft C/C++ MSF 7.00"]
      ];
      function formatOf(head) {
        if (head.length === 0)
          return "empty";
        const text = head.toString("latin1");
        return MAGIC.find(([, magic]) => text.startsWith(magic))?.[0] ?? "other";
      }
      ;
      const CHUNK_BYTES = 1 << 20;
      async function readContents(artifact) {
        try {
          if (!(await promises_default().stat(artifact)).isDirectory()) {
            const { part, format } = await readPart(artifact, "");
            return { format, size: part.size, sha256: part.sha256, parts: [part] };
          }
          const parts = [];
          for (const name of await listFiles(artifact, ""))
            parts.push((await readPart(artifact, name)).part);
          const sha256 = (0, external_node_crypto_.createHash)("sha256").update(checksumLines(parts)).digest("hex");
          return { format: "directory", size: (0, collections.cz)(parts, (part) => part.size), sha256, parts };
        } catch (error) {
          if ((0, errors.up)(error, "ENOENT"))
            return void 0;
          throw error;
        }
      }
      function checksumLines(files) {
        return files.map(({ name, sha256 }) => `${sha256}  ${name}
`).join("");
      }
      async function listFiles(root, directory) {
        const files = [];
        for (const child of (await promises_default().readdir(external_node_path_default().join(root, directory))).sort()) {
          const name = external_node_path_default().posix.join(directory, child);
          const stats = await promises_default().stat(external_node_path_default().join(root, name));
          if (stats.isDirectory())
            files.push(...await listFiles(root, name));
          else if (stats.isFile())
            files.push(name);
        }
        return files;
      }
      async function readPart(root, name) {
        const handle = await promises_default().open(external_node_path_default().join(root, name));
        try {
          const { size, mode, mtime } = await handle.stat();
          const buffer = Buffer.allocUnsafe(Math.min(size, CHUNK_BYTES));
          const hash = (0, external_node_crypto_.createHash)("sha256");
          let format;
          for (; ; ) {
            const { bytesRead } = await handle.read(buffer, 0, buffer.length, null);
            if (bytesRead === 0)
              break;
            format ??= formatOf(buffer.subarray(0, Math.min(bytesRead, MAGIC_LENGTH)));
            hash.update(buffer.subarray(0, bytesRead));
          }
          const part = { name, size, mode: mode & 511, mtime, sha256: hash.digest("hex") };
          return { part, format: format ?? "empty" };
        } finally {
          await handle.close();
        }
      }
    })
  ),
  /***/
  68040: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        C: () => (
          /* binding */
          checkArtifactName
        ),
        /* harmony export */
        V: () => (
          /* binding */
          defaultArtifactName
        )
        /* harmony export */
      });
      var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
      var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76578);
      const MAX_NAME_BYTES = 200;
      function defaultArtifactName({ job, cacheKey, commands, jobIndex, step }) {
        const facts = JSON.stringify([job, cacheKey, commands, jobIndex, step]);
        const digest = (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(facts).digest("hex").slice(0, 10);
        const label = job.replace(/[^\w.-]+/g, "-").slice(0, 100) || "cargo";
        return `${label}-${process.platform}-${process.arch}-${digest}`;
      }
      function checkArtifactName(name) {
        const shown = JSON.stringify(name);
        if (name.trim() === "")
          throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__.yo("artifact-name: the name is empty");
        if (/[":<>|*?\\/\p{Cc}]/u.test(name))
          throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__.yo(`artifact-name: ${shown} may not hold a control character or any of " : < > | * ? \\ /`);
        if (Buffer.byteLength(name) > MAX_NAME_BYTES)
          throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_1__.yo(`artifact-name: the name is longer than ${MAX_NAME_BYTES} bytes`);
        return name;
      }
    })
  ),
  /***/
  56216: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        W: () => (
          /* binding */
          prepareRecorder
        )
        /* harmony export */
      });
      var _inputs_trace_install_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79272);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
      var _shim_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99495);
      const LEAST_SECONDS = 10;
      function prepareRecorder(options, runs, log) {
        const isWanted = options.cacheTargets && options.format.length === 1;
        const compiling = isWanted && options.trace && process.platform === "linux" ? (0, _inputs_trace_install_js__WEBPACK_IMPORTED_MODULE_0__.l9)(process.env) : void 0;
        return async (task) => {
          const [tracer, shim] = await Promise.all([
            compiling?.then((compiled) => compiled.library && task ? (0, _inputs_trace_install_js__WEBPACK_IMPORTED_MODULE_0__.Al)(compiled.library, task.launcher) : compiled),
            isWanted && task ? (0, _shim_js__WEBPACK_IMPORTED_MODULE_1__.VV)(task).catch((error) => void log.warning(`Cannot wrap Cargo and rustc: ${(0, _system_errors_js__WEBPACK_IMPORTED_MODULE_2__.bD)(error)}`)) : void 0
          ]);
          if (tracer && tracer.library === void 0)
            log.notice(`Builds are not traced, because ${tracer.why}`);
          return { runs, tracer: tracer?.library, shim, seconds: Math.max(options.stallSeconds, LEAST_SECONDS) };
        };
      }
    })
  ),
  /***/
  26775: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        C: () => (
          /* binding */
          runCargo
        ),
        K: () => (
          /* binding */
          runPlainCargo
        )
      });
      var external_node_tty_ = __webpack_require__(7066);
      var child = __webpack_require__(5989);
      var run_command = __webpack_require__(70971);
      var diagnostic = __webpack_require__(15879);
      var run_launcher = __webpack_require__(37016);
      var run_plan = __webpack_require__(86203);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var layout = __webpack_require__(47711);
      ;
      function expectTimings(targetDirectory) {
        const before = listReports(targetDirectory);
        return () => [...listReports(targetDirectory)].findLast(([file, time]) => before.get(file) !== time)?.[0];
      }
      function readTimings(file) {
        try {
          return parseTimings(external_node_fs_default().readFileSync(file, "utf8"));
        } catch {
          return [];
        }
      }
      function parseTimings(html) {
        const json = /^const UNIT_DATA = (\[\]|\[$.*?^\]);/ms.exec(html)?.[1] ?? "[]";
        return JSON.parse(json).flatMap(timingOf).sort((a, b) => a.start - b.start);
      }
      function timingOf(unit) {
        const { name, target, start, duration } = unit;
        if (typeof name !== "string" || typeof start !== "number" || typeof duration !== "number")
          return [];
        if (duration <= 0)
          return [];
        const label = labelOfTarget(name, typeof target === "string" ? target : "");
        const metadataSeconds = unit.rmeta_time ?? frontendEnd(unit.sections);
        return [
          { label, start, seconds: duration, ...typeof metadataSeconds === "number" && { metadataSeconds } }
        ];
      }
      function labelOfTarget(pkg, description) {
        const test = /\((check-)?test\)/.test(description);
        const words = description.replace(/\(.*\)/, "").replaceAll('"', "").trim().split(/\s+/);
        if (/^build[- ]script/.test(words.join(" ")))
          return (0, layout.Wy)({ package: pkg, name: `${description.includes("(run)") ? "run-" : ""}build-script-main` });
        const at = words.findLastIndex((word) => /^(lib|bin|test|example|bench)$/.test(word));
        const kind = words[at] === "test" ? "integration-test" : words[at] ?? "lib";
        const mode = description.includes("(doc)") ? "doc-" : test ? "test-" : "";
        return (0, layout.Wy)({ package: pkg, name: `${mode}${kind}-${words.toSpliced(at, 1).join(" ")}` });
      }
      function frontendEnd(sections) {
        if (!Array.isArray(sections))
          return void 0;
        const pairs = sections;
        return pairs.find(([name]) => String(name).toLowerCase() === "frontend")?.[1]?.end;
      }
      function listReports(targetDirectory) {
        const directory = external_node_path_default().join(targetDirectory, "cargo-timings");
        try {
          const names = external_node_fs_default().readdirSync(directory).filter((name) => /^cargo-timing-.+\.html$/.test(name));
          const files = names.sort().map((name) => external_node_path_default().join(directory, name));
          return new Map(files.map((file) => [file, external_node_fs_default().statSync(file).mtimeMs]));
        } catch {
          return /* @__PURE__ */ new Map();
        }
      }
      var external_node_string_decoder_ = __webpack_require__(46193);
      var external_node_util_ = __webpack_require__(57975);
      ;
      const HEADLINE = /^(error|warning)(?:\[(\w+)\])?: (.*)/;
      const STATUS = /^(?=.{11}\w ) {3,}[A-Z][\w-]+ /;
      const SCRIPT_SAYS = /^([\w-]+)@\d\S*: /;
      const SCRIPT_FAILED = /^failed to run custom build command for `(\S+) v\S+?(?: \((.*)\))?`/;
      const RUN_FAILED = /^(?:(?:test|bench|doctest) failed|\d+ targets? failed|process didn't exit successfully)/;
      const SUMMARY = /^could not (?:compile|document) .* due to |^build script logged errors/;
      const KEPT = { head: 10, tail: 90, lineLength: 4e3, complaints: 1e3 };
      class ComplaintReader {
        complaints = [];
        decoder = new external_node_string_decoder_.StringDecoder();
        partial = "";
        open;
        write(chunk) {
          const lines = (this.partial + this.decoder.write(chunk)).split("\n");
          this.partial = (lines.pop() ?? "").slice(0, KEPT.lineLength);
          for (const line of lines)
            this.read(line);
        }
        end() {
          this.read(this.partial);
          return this.complaints;
        }
        read(raw) {
          const line = (0, external_node_util_.stripVTControlCharacters)(raw.slice(0, KEPT.lineLength)).trimEnd();
          const [, level, code, message = ""] = HEADLINE.exec(line) ?? [];
          if (level || STATUS.test(line))
            this.open = void 0;
          if (level === "error" || level === "warning" && SCRIPT_SAYS.test(message)) {
            const complaint = { level, code, message, lines: [line] };
            if (this.complaints.push(complaint) > KEPT.complaints)
              this.complaints.shift();
            if (!SCRIPT_SAYS.test(message))
              this.open = complaint;
          } else if (this.open && this.open.lines.push(line) > KEPT.head + KEPT.tail) {
            this.open.lines.splice(KEPT.head, 2, "  ...");
          }
        }
      }
      function cargoDiagnostics(complaints, ending, checkout) {
        const explained = ending.explained || complaints.some(({ level, message }) => level === "error" && !isRepetition(message));
        return complaints.flatMap((complaint) => {
          const { level, code, message } = complaint;
          const rendered = complaint.lines.join("\n").trimEnd();
          const location = locate(message, rendered, ending, checkout);
          const wanted = level === "warning" ? location !== void 0 : ending.failed && (ending.compiled ? RUN_FAILED.test(message) : !explained || !isRepetition(message));
          return wanted ? [{ level, code, message, rendered, location }] : [];
        });
      }
      function isRepetition(message) {
        return SUMMARY.test(message) || (0, diagnostic.Xr)(message);
      }
      function locate(message, text, ending, checkout) {
        const [, name, directory] = SCRIPT_FAILED.exec(message) ?? SCRIPT_SAYS.exec(message) ?? [];
        if (name) {
          const script = findScript(name, directory, ending.built, checkout);
          if (!script)
            return void 0;
          const [, file2 = "", line2, column2] = /panicked at (?:'.*', )?(.+?):(\d+):(\d+)/.exec(text) ?? [];
          return external_node_path_default().resolve(checkout.workspace.root, file2) === script ? (0, diagnostic.Lq)(script, checkout, Number(line2), Number(column2)) : (0, diagnostic.Lq)(script, checkout);
        }
        const [, file, line, column] = /^ *--> (.+):(\d+):(\d+)$/m.exec(text) ?? [];
        if (!file)
          return void 0;
        const full = file.endsWith(".toml") ? external_node_path_default().resolve(ending.cwd, file) : file;
        return (0, diagnostic.Lq)(full, checkout, Number(line), Number(column));
      }
      function findScript(name, directory, built, { workspace }) {
        const targets = [
          ...built.filter((unit) => external_node_path_default().dirname(unit.manifest_path) === directory).map((unit) => unit.target),
          ...workspace.members.find((member) => member.name === name)?.targets ?? []
        ];
        const script = targets.find((target) => target.kind.includes("custom-build"));
        return script && external_node_path_default().resolve(script.src_path);
      }
      ;
      const NEWLINE = 10;
      const OPENING_BRACE = 123;
      class MessageReader {
        reading;
        sink;
        partial = [];
        finished = false;
        constructor(reading, sink) {
          this.reading = reading;
          this.sink = sink;
        }
        write(chunk) {
          let rest = chunk;
          while (rest.length > 0 && !this.finished) {
            const end = rest.indexOf(NEWLINE) + 1;
            this.partial.push(end > 0 ? rest.subarray(0, end) : rest);
            if (end === 0)
              return;
            rest = rest.subarray(end);
            this.flush();
          }
          if (rest.length > 0)
            this.sink.output(rest);
        }
        /** Takes what has been written as a whole line. */
        flush() {
          const line = Buffer.concat(this.partial.splice(0));
          if (line.length === 0)
            return;
          const message = line[0] === OPENING_BRACE ? parseMessage(line.toString()) : void 0;
          if (!message || this.reading.echo)
            this.sink.output(line);
          if (message)
            this.sink.message(message);
          if (message?.reason === "build-finished")
            this.finished = this.reading.runsPrograms;
        }
      }
      function parseMessage(line) {
        let value;
        try {
          value = JSON.parse(line);
        } catch {
          return void 0;
        }
        switch (value.reason) {
          case "compiler-artifact":
            return Array.isArray(value.filenames) && value.target && value.profile ? value : void 0;
          case "compiler-message":
            return Array.isArray(value.message?.spans) && value.target ? value : void 0;
          case "build-script-executed":
            return "out_dir" in value ? value : void 0;
          case "build-finished":
            return typeof value.success === "boolean" ? value : void 0;
          default:
            return void 0;
        }
      }
      ;
      class Transcript {
        plan;
        stdout;
        built = [];
        said = [];
        shown = /* @__PURE__ */ new Set();
        complaints = new ComplaintReader();
        messages;
        flushes = [];
        compiled = false;
        constructor(command, plan, stdout) {
          this.plan = plan;
          this.stdout = stdout;
          const runsPrograms = (0, run_command.i0)(command, ["run", "test", "bench"]);
          this.messages = new MessageReader({ echo: plan.messages === "theirs", runsPrograms }, { message: (message) => this.take(message), output: (bytes) => stdout.write(bytes) });
        }
        follow(child2) {
          this.relay(child2, child2.stdout, this.stdout, (chunk) => {
            if (this.plan.messages === "none")
              this.stdout.write(chunk);
            else
              this.messages.write(chunk);
          });
          this.relay(child2, child2.stderr, process.stderr, (chunk) => {
            process.stderr.write(chunk);
            this.complaints.write(chunk);
          });
        }
        /** Writes what is left, and gives the compiler's diagnostics followed by Cargo's. */
        async close(failed, cwd, checkout) {
          this.messages.flush();
          for (const flush of this.flushes)
            await flush();
          const compilers = this.said.flatMap((message) => (0, diagnostic.Xi)(message, checkout) ?? []);
          const explained = compilers.some(({ level }) => level === "error");
          const ending = { failed, cwd, explained, compiled: this.compiled, built: this.built };
          return [...compilers, ...cargoDiagnostics(this.complaints.end(), ending, checkout)];
        }
        /** Cargo feels our reader as it would without us: a slow one holds it up, and one that leaves breaks its pipe. */
        relay(child2, source, destination, read) {
          if (!source)
            return;
          source.on("data", (chunk) => {
            read(chunk);
            if (!destination.writableNeedDrain || child2.exitCode !== null || child2.signalCode !== null)
              return;
            source.pause();
            destination.once("drain", () => source.resume());
          });
          let broken = false;
          const hangUp = () => {
            broken = true;
            source.destroy();
          };
          destination.on("error", hangUp);
          this.flushes.push(async () => {
            if (destination.writableLength > 0)
              await new Promise((resolve) => destination.write("", resolve));
            if (!broken && !destination.errored)
              destination.off("error", hangUp);
          });
        }
        take(message) {
          if (message.reason === "compiler-artifact")
            this.built.push(message);
          if (message.reason === "build-finished")
            this.compiled = message.success;
          if (message.reason !== "compiler-message")
            return;
          const text = message.message.rendered ?? `${message.message.level}: ${message.message.message}
`;
          if (this.shown.has(text) || (0, diagnostic.Xr)(message.message.message))
            return;
          this.shown.add(text);
          this.said.push(message);
          if (this.plan.messages === "ours")
            process.stderr.write(text);
        }
      }
      ;
      async function runCargo(launcher, command, options) {
        const { workspace, output } = options;
        const timings = options.timings && (0, run_plan.XU)(command) && await takesTimings(launcher, workspace);
        const plan = (0, run_plan.nY)(command, { output, timings, artifacts: options.artifacts, env: launcher.env });
        const newReport = plan.timings ? expectTimings(workspace.targetDirectory) : void 0;
        const stdout = options.stdout === "stderr" ? process.stderr : process.stdout;
        const transcript = new Transcript(command, plan, stdout);
        const plain = { file: launcher.cargo, args: plan.args, env: launcher.env };
        const { file, args, env } = options.through?.(plain) ?? plain;
        const call = (0, run_launcher.He)(launcher, file, args);
        const start = output === "log" ? (0, child.E$)(call, { ...launcher, env }) : (0, child.x$)(call, { ...launcher, env }, [
          "inherit",
          plan.messages === "none" ? stdout.fd : "pipe",
          "inherit"
        ]);
        const runsProgram = (0, run_command.b8)(command) === "run" || !(0, run_plan.XU)(command);
        const ownsKeyboard = output === "terminal" && runsProgram && (0, external_node_tty_.isatty)(0);
        const began = performance.now();
        const exit = await (0, child.zD)(start, (child2) => transcript.follow(child2), ownsKeyboard);
        const seconds = (performance.now() - began) / 1e3;
        const diagnostics = await transcript.close(exit.exitCode !== 0 && !exit.cancelled, launcher.cwd, options);
        const timingsFile = newReport?.();
        return {
          ...exit,
          seconds,
          built: transcript.built,
          diagnostics: (0, diagnostic.zj)(diagnostics),
          timeline: timingsFile ? readTimings(timingsFile) : [],
          timingsFile
        };
      }
      function runPlainCargo(launcher, args) {
        const start = (0, child.x$)((0, run_launcher.He)(launcher, launcher.cargo, args), launcher, "inherit");
        return (0, child.zD)(start, () => void 0, (0, external_node_tty_.isatty)(0));
      }
      async function takesTimings(launcher, workspace) {
        if (workspace.members.some((member) => member.id.startsWith("path+")))
          return true;
        const { stdout } = await (0, run_launcher.kA)(launcher, launcher.cargo, ["--version"]);
        return Number(/^cargo 1\.(\d+)/m.exec(stdout)?.[1]) >= 60;
      }
    })
  ),
  /***/
  68606: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        j: () => (
          /* binding */
          build
        ),
        y: () => (
          /* binding */
          leaveForLaterSteps
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var p_limit = __webpack_require__(70370);
      var run_command = __webpack_require__(70971);
      var collections = __webpack_require__(72368);
      ;
      const MAIN_OUTPUT = {
        bin: { native: "executable", wasm: "wasm" },
        rlib: { archive: "rust-library" },
        dylib: { native: "shared-library", wasm: "wasm" },
        cdylib: { native: "shared-library", wasm: "wasm" },
        staticlib: { archive: "static-library" },
        "proc-macro": { native: "proc-macro" }
      };
      const METADATA = { prefix: "lib", suffix: ".rmeta", types: { rmeta: "metadata", empty: "metadata" } };
      const COMPANIONS = /* @__PURE__ */ new Set(["debug-info", "import-library", "metadata", "unknown"]);
      function classify(facts) {
        const type = typeOfFile(facts);
        return COMPANIONS.has(type) ? type : purposeOf(facts) ?? type;
      }
      function typeOfFile({ unit, file, format, naming }) {
        if (file === unit.executable)
          return format === "wasm" ? "wasm" : "executable";
        const crateTypes = unit.profile.test ? ["bin"] : unit.target.crate_types;
        const shapes = crateTypes.flatMap((type) => shapesOf(type === "lib" ? "rlib" : type, naming));
        const stems = stemsOf(unit, naming);
        const name = baseName(file);
        const shape = [...shapes, METADATA].find(({ prefix, suffix, types }) => types[format] && name.startsWith(prefix) && name.endsWith(suffix) && stems.includes(crateName(name.slice(prefix.length, name.length - suffix.length))));
        return shape?.types[format] ?? "unknown";
      }
      function purposeOf({ unit, benchmarking }) {
        const { kind } = unit.target;
        if (kind.includes("bench"))
          return "bench";
        if (kind.includes("test"))
          return "test";
        if (unit.profile.test)
          return benchmarking ? "bench" : "test";
        return kind.includes("example") ? "example" : void 0;
      }
      function shapesOf(crateType, naming) {
        const affixes = naming[crateType];
        const types = MAIN_OUTPUT[crateType];
        if (!affixes || !types)
          return [];
        const { prefix, suffix } = affixes;
        const shapes = [{ prefix, suffix, types }];
        if (types.archive)
          return shapes;
        shapes.push({ prefix, suffix: ".pdb", types: { pdb: "debug-info" } }, { prefix, suffix: `${suffix}.dwp`, types: { native: "debug-info" } }, { prefix, suffix: `${suffix}.dSYM`, types: { directory: "debug-info" } });
        if (suffix === ".dll") {
          shapes.push({ prefix: "", suffix: ".dll.lib", types: { archive: "import-library" } }, { prefix: "lib", suffix: ".dll.a", types: { archive: "import-library" } });
        }
        if (suffix === ".js") {
          shapes.push({ prefix, suffix: ".wasm", types: { wasm: "wasm" } }, { prefix, suffix: ".wasm.map", types: { other: "debug-info" } });
        }
        return shapes;
      }
      function stemsOf({ target, executable }, naming) {
        const stems = [target.name];
        if (executable)
          stems.push(baseName(executable).slice(0, -(naming.bin?.suffix.length ?? 0) || void 0));
        return stems.map(crateName);
      }
      function crateName(stem) {
        return stem.replace(/-[0-9a-f]{16}$/, "").replaceAll("-", "_");
      }
      function baseName(file) {
        return file.slice(Math.max(file.lastIndexOf("/"), file.lastIndexOf("\\")) + 1);
      }
      var artifacts_contents = __webpack_require__(63546);
      var run_launcher = __webpack_require__(37016);
      ;
      const CRATE_TYPES = ["bin", "rlib", "dylib", "cdylib", "staticlib", "proc-macro"];
      const PLACEHOLDER = "thaw_placeholder";
      async function askNaming(launcher, platform) {
        const answer = await (0, run_launcher.kA)(launcher, launcher.rustc, [
          "-",
          "--print=file-names",
          "--color=never",
          `--crate-name=${PLACEHOLDER}`,
          // musl has shared libraries only with this flag, which the build may have had.
          "-Ctarget-feature=-crt-static",
          ...CRATE_TYPES.map((type) => `--crate-type=${type}`),
          ...platform ? ["--target", platform] : []
        ]);
        return parseNaming(answer.stdout, answer.stderr);
      }
      function parseNaming(stdout, stderr) {
        const supported = CRATE_TYPES.filter((type) => !stderr.includes(`unsupported crate type \`${type}\``));
        const names = stdout.split(/\r?\n/).filter((line) => line.includes(PLACEHOLDER));
        if (names.length !== supported.length)
          return {};
        return Object.fromEntries(supported.map((type, index) => {
          const [prefix = "", suffix = ""] = names[index]?.split(PLACEHOLDER) ?? [];
          return [type, { prefix, suffix }];
        }));
      }
      var paths = __webpack_require__(69145);
      ;
      const INSIDE_A_PROFILE = /* @__PURE__ */ new Set(["deps", "examples", "build"]);
      function placeOf(file, { targetDirectory, buildDirectory }) {
        const [relative = external_node_path_default().basename(file)] = [targetDirectory, buildDirectory].flatMap((directory) => (0, paths.Gz)(directory, external_node_path_default().normalize(file)) || []).sort((a, b) => a.length - b.length);
        const [first, second = "", third] = relative.split("/");
        const forHost = third === void 0 || first === "doc" || INSIDE_A_PROFILE.has(second);
        return { targetDirectory, relative, platform: forHost ? void 0 : first };
      }
      function withEntries(files) {
        const directories = (0, collections.Am)(files.map(({ place }) => place.targetDirectory)).map(segments);
        const [first = []] = directories;
        const differing = first.findIndex((name, index) => directories.some((other) => other[index] !== name));
        const shared = differing < 0 ? first.length : differing;
        const taken = /* @__PURE__ */ new Set();
        return files.map((file) => {
          const wanted = [...segments(file.place.targetDirectory).slice(shared), file.place.relative].join("/");
          let entry = wanted;
          for (let copy = 2; taken.has(entry.toLowerCase()); copy++)
            entry = `${copy}/${wanted}`;
          taken.add(entry.toLowerCase());
          return { ...file, entry };
        });
      }
      function segments(directory) {
        return directory.split(/[\\/:?]+/).filter((name) => name !== "");
      }
      ;
      const FILES_AT_ONCE = 8;
      async function collectArtifacts(runs2) {
        const latest = new Map(runs2.flatMap(candidatesOf).map((candidate) => [candidate.file, candidate]));
        const candidates = withEntries([...latest.values()].sort((a, b) => a.file < b.file ? -1 : 1));
        const limit = (0, p_limit.A)(FILES_AT_ONCE);
        const namings = /* @__PURE__ */ new Map();
        const collected = candidates.map(async (candidate) => {
          const { file, unit, entry, place } = candidate;
          const [naming, contents] = await Promise.all([
            unit ? namingFor(candidate, namings) : {},
            limit(() => (0, artifacts_contents.r)(file))
          ]);
          if (!contents)
            return [];
          const { format, size, sha256, parts } = contents;
          const benchmarking = (0, run_command.b8)(candidate.from.command) === "bench";
          const type = unit ? classify({ unit, file, format, naming, benchmarking }) : "timings";
          const owner = { package: candidate.package, target: unit?.target.name ?? "" };
          return [{ type, ...owner, path: file, size, sha256, entry, platform: place.platform, parts }];
        });
        return (await Promise.all(collected)).flat();
      }
      function publicArtifact(collected) {
        const { type, target, size, sha256 } = collected;
        return { type, package: collected.package, target, path: collected.path, size, sha256 };
      }
      function candidatesOf(from) {
        const { workspace, run } = from;
        const members = new Map(workspace.members.map((member) => [member.id, member.name]));
        const candidates = run.built.flatMap((unit) => {
          const name = members.get(unit.package_id);
          if (!name || unit.target.kind.includes("custom-build"))
            return [];
          return unit.filenames.map((file2) => ({
            file: file2,
            place: placeOf(file2, workspace),
            from,
            package: name,
            unit
          }));
        });
        const file = run.timingsFile;
        return file ? [...candidates, { file, place: placeOf(file, workspace), from, package: "" }] : candidates;
      }
      function namingFor({ from, place }, asked) {
        const { launcher, command } = from;
        const specification = (0, run_command.NW)(command, "--target").find((value) => value.endsWith(".json") && external_node_path_default().basename(value, ".json") === place.platform);
        const platform = specification ?? place.platform;
        const key = JSON.stringify([launcher.rustc, launcher.env.RUSTUP_TOOLCHAIN, platform]);
        return (0, collections.kY)(asked, key, () => askNaming(launcher, platform));
      }
      var run_run = __webpack_require__(26775);
      var inputs_roots = __webpack_require__(50968);
      var inputs_secrets = __webpack_require__(73332);
      var runs = __webpack_require__(11169);
      var lockfile = __webpack_require__(19537);
      var diagnostic = __webpack_require__(15879);
      ;
      function commandText({ toolchain, args }) {
        return (0, lockfile.r)(["cargo", ...toolchain ? [`+${toolchain}`] : [], ...args].join(" "));
      }
      function describeCommands(finished, roots) {
        return {
          commands: finished.map(({ command, launcher, run: { exitCode, seconds } }) => ({
            command: commandText(command),
            directory: (0, inputs_roots.Gt)(roots, launcher.cwd),
            exitCode,
            seconds
          })),
          diagnostics: (0, diagnostic.zj)(finished.flatMap(({ run }) => run.diagnostics)),
          timeline: finished.flatMap(({ run }, index) => {
            const offset = (0, collections.cz)(finished.slice(0, index), (earlier) => earlier.run.seconds);
            return run.timeline.map((timing) => ({ ...timing, start: timing.start + offset }));
          })
        };
      }
      var errors = __webpack_require__(76578);
      var after = __webpack_require__(18649);
      var before = __webpack_require__(53029);
      var elsewhere = __webpack_require__(20348);
      ;
      async function runCommands(started, recorder, tasks, options, log) {
        const finished = [];
        const warn = (what) => (error) => void log.warning(`Cannot ${what}: ${(0, errors.bD)(error)}`);
        for (const { launcher, workspace, command } of tasks) {
          if (!command)
            continue;
          const directory = (0, inputs_roots.Gt)(started.job.project.roots, launcher.cwd);
          const [record, call] = [(0, runs.JI)(recorder.runs), { ...launcher, command }];
          const secrets = new inputs_secrets.Sb(started.job.project.policy.allowVariables, call.env);
          for (const variable of (0, elsewhere.WU)(call))
            secrets.note(variable);
          if (options.output === "log" && !options.stdout)
            log.info(secrets.masked(`Running ${commandText(command)}${directory === "." ? "" : ` in ${directory}`}`));
          const through = await (0, before.m)([started], recorder, record, call).catch(warn("prepare for Cargo"));
          const run = await (0, run_run.C)(launcher, command, { ...options, workspace, through });
          (0, runs.lb)(record);
          finished.push({ launcher, workspace, command, run });
          if (run.cancelled)
            break;
          await (0, after.r)([started], recorder, record, call, run.exitCode === 0).catch(warn("tell what was built"));
          if (run.exitCode !== 0)
            break;
        }
        return finished;
      }
      var built = __webpack_require__(91959);
      var prepare = __webpack_require__(94509);
      var pipeline_progress = __webpack_require__(62171);
      ;
      async function build(progress, recorder, tasks, options, log) {
        const { job, restored } = progress;
        const finished = await runCommands({ job, start: restored.start }, recorder, tasks, options, log);
        const { exitCode = 0, cancelled = false } = finished.at(-1)?.run ?? {};
        const failed = exitCode !== 0 || cancelled;
        const [artifacts, proven] = await Promise.all([
          options.artifacts && !failed ? collectArtifacts(finished) : [],
          proveAtOnce(progress).catch((error) => void log.warning(`Cannot tell what was built: ${(0, errors.bD)(error)}`))
        ]);
        const ran = {
          ...describeCommands(finished, job.project.roots),
          artifacts: artifacts.map(publicArtifact),
          failed
        };
        return {
          progress: { ...proven?.progress ?? progress, ran },
          exitCode,
          cancelled,
          artifacts,
          units: proven?.units
        };
      }
      function leaveForLaterSteps({ progress: { job }, units }, log) {
        try {
          if (units && job.options.conduct.ownsCheckout)
            (0, built.g)(job, units);
        } catch (error) {
          log.warning(`Cannot move old executables aside: ${(0, errors.bD)(error)}`);
        }
      }
      async function proveAtOnce(progress) {
        (0, prepare.Gw)(progress.job.project.workspaces, progress.job.stateDirectory);
        return (0, pipeline_progress.Xl)(progress);
      }
    })
  ),
  /***/
  88147: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        A: () => (
          /* binding */
          parseOptions
        )
      });
      var artifact = __webpack_require__(58561);
      var artifacts_name = __webpack_require__(68040);
      var run_command = __webpack_require__(70971);
      var public_values = __webpack_require__(68915);
      var external_node_os_ = __webpack_require__(48161);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_url_ = __webpack_require__(73136);
      var errors = __webpack_require__(76578);
      ;
      const PROVIDERS = ["github", "directory", "s3"];
      const ACCEPTED = "github, directory or s3";
      const DEFAULT_MAX_BYTES = 10 * 1024 ** 3;
      function parseLocation(provider, url, fallback, env) {
        const asked = provider?.trim().toLowerCase();
        const named = PROVIDERS.find((known) => known === asked);
        if (asked && !named) {
          throw new errors.yo(`cache-provider: ${JSON.stringify(provider)} is not supported; use ${ACCEPTED}`);
        }
        if (url?.trim()) {
          const location = parseUrl(url.trim(), env);
          if (named && named !== location.provider) {
            throw new errors.yo(`cache-provider is ${named} but cache-url implies ${location.provider}; leave cache-provider out, or make them agree (${ACCEPTED})`);
          }
          return location;
        }
        switch (named ?? fallback) {
          case "github":
            return { provider: "github" };
          case "directory":
            return {
              provider: "directory",
              path: (0, external_node_path_.join)(cacheFolder(env), "cargo-thaw"),
              maxBytes: DEFAULT_MAX_BYTES
            };
          case "s3":
            throw new errors.yo("cache-provider is s3, so cache-url must be s3://bucket/prefix");
        }
      }
      function parseUrl(url, env) {
        if (/\p{Cc}/u.test(url))
          throw new errors.yo("cache-url must be one line: a path or s3://bucket/prefix");
        const slashed = url.replaceAll("\\", "/");
        const scheme = /^([a-z][a-z0-9+.-]+):\//i.exec(slashed)?.[1]?.toLowerCase();
        switch (scheme) {
          case void 0: {
            const path = process.platform === "win32" ? url : slashed;
            const expanded = /^~(\/|$)/.test(slashed) ? (0, external_node_path_.join)(home(env), path.slice(1)) : path;
            return { provider: "directory", path: (0, external_node_path_.resolve)(expanded) };
          }
          case "file":
            return { provider: "directory", path: (0, external_node_path_.resolve)(pathOfFileUrl(slashed)) };
          case "s3":
            return parseBucket(slashed);
          default:
            throw new errors.yo(`cache-url: ${scheme}:// is not supported; give a path or s3://bucket/prefix (an S3 endpoint goes in AWS_ENDPOINT_URL; the providers are ${ACCEPTED})`);
        }
      }
      function pathOfFileUrl(url) {
        try {
          return (0, external_node_url_.fileURLToPath)(url);
        } catch (error) {
          throw new errors.yo(`cache-url is not a file URL such as file:///var/cache/thaw: ${(0, errors.bD)(error)}`);
        }
      }
      function parseBucket(url) {
        const [bucket = "", ...path] = /^s3:\/\/(.*)/i.exec(url)?.[1]?.split("/") ?? [];
        if (!/^[a-z0-9][\w.-]*$/i.test(bucket) || url.includes("?")) {
          throw new errors.yo("cache-url must be s3://bucket/prefix; credentials, region and endpoint go in the AWS_ variables");
        }
        if (path.some((part) => part === "." || part === "..")) {
          throw new errors.yo("cache-url: an S3 prefix cannot hold . or .. as a segment");
        }
        return { provider: "s3", bucket, prefix: path.filter((part) => part !== "").join("/") };
      }
      function home(env) {
        return env[process.platform === "win32" ? "USERPROFILE" : "HOME"] || (0, external_node_os_.homedir)();
      }
      function cacheFolder(env) {
        const xdg = env["XDG_CACHE_HOME"];
        if (xdg && (0, external_node_path_.isAbsolute)(xdg))
          return xdg;
        if (process.platform === "win32")
          return env["LOCALAPPDATA"] || (0, external_node_path_.join)(home(env), "AppData", "Local");
        return (0, external_node_path_.join)(home(env), process.platform === "darwin" ? "Library/Caches" : ".cache");
      }
      var scopes = __webpack_require__(83488);
      var hash = __webpack_require__(45198);
      var files = __webpack_require__(31650);
      ;
      const JOB_NAMES = ["GITHUB_WORKFLOW", "GITHUB_JOB", "GITHUB_ACTION", "CI_JOB_NAME", "CIRCLE_JOB", "JOB_NAME"];
      function parseOptions(host) {
        const { cwd, env } = host;
        const text = (name) => host.input(name).replace(/^\uFEFF/, "").trim() || void 0;
        const pieces = (name, separator) => text(name)?.split(separator).flatMap((piece) => piece.trim() || []) ?? [];
        const lines = (name) => pieces(name, /[\r\n]/).filter((line) => !line.startsWith("#"));
        const list = (name) => lines(name).flatMap((line) => line.split(",")).flatMap((piece) => unquote(piece.trim()) || []);
        const names = (name) => list(name).flatMap((piece) => piece.split(/\s+/));
        const choice = (name, values) => {
          const given = text(name);
          const value = values.find((candidate) => candidate === given?.toLowerCase());
          if (given && !value)
            throw new errors.yo(`${name}: ${JSON.stringify(given)} is not accepted; use ${values.join(" or ")}`);
          return value;
        };
        const flag = (name, otherwise) => (choice(name, ["true", "false"]) ?? String(otherwise)) === "true";
        const whole = (name, least, most) => {
          const given = text(name);
          if (given === void 0)
            return void 0;
          if (/^\d+$/.test(given) && Number(given) >= least && Number(given) <= most)
            return Number(given);
          throw new errors.yo(`${name}: ${JSON.stringify(given)} is not accepted; use a whole number from ${least} to ${most}`);
        };
        const artifactName = text("artifact-name");
        const extraInputs = list("extra-inputs");
        const workspaces = list("workspaces").map((entry) => parseWorkspace(entry, cwd));
        const commands = parseCommands(host.input("command").replace(/^\uFEFF/, ""));
        const format = parseFormat(text("cmd-format") ?? "{0}");
        const cacheTargets = flag("cache-targets", true);
        const canWrap = host.hasLaterSteps === true && format.length === 1 && cacheTargets;
        const [runsCargo, wrapsCargo] = [
          host.runsCargo ?? commands.length > 0,
          flag("wrap-cargo", true) && canWrap
        ];
        const asInCi = host.inCi || flag("verify", false);
        const [saveIf, pipelines] = [
          choice("save-if", ["auto", "true", "false"]) ?? "auto",
          new public_values.Y(env)
        ];
        const isUnread = (0, scopes.ZF)(env) && !text("shared-key") && !/restore[-_]from/i.test(pipelines.text);
        return {
          cwd,
          commands,
          runsCargo,
          wrapsCargo,
          conduct: {
            rebuildsInDoubt: asInCi,
            judgesAgain: asInCi && (runsCargo || wrapsCargo),
            hasLaterSteps: wrapsCargo,
            answersRustc: (runsCargo || wrapsCargo) && format.length === 1,
            ownsCheckout: host.inCi,
            savesEdits: host.inCi,
            setsIncremental: host.inCi,
            sharesWithOtherJobs: host.inCi
          },
          workspaces: workspaces.length > 0 ? workspaces : [{ directory: cwd }],
          format,
          upload: {
            types: (0, artifact.R)(names("upload")),
            all: names("upload").some((name) => name.toLowerCase() === "all"),
            name: artifactName && (0, artifacts_name.C)(artifactName),
            retentionDays: whole("retention-days", 0, 400) || void 0
          },
          policy: {
            guard: choice("untracked-inputs", ["guard", "ignore"]) !== "ignore",
            extraInputs,
            base: cwd,
            allowVariables: names("allow-variables")
          },
          keyNames: {
            prefixKey: text("prefix-key") ?? "v0-rust",
            sharedKey: text("shared-key"),
            key: text("key"),
            job: flag("add-job-id-key", true) ? env.GITHUB_JOB : void 0,
            addEnvironmentHash: flag("add-rust-environment-hash-key", true),
            repository: env.GITHUB_REPOSITORY ?? env.CI_PROJECT_PATH
          },
          claimant: (0, hash.br)([text("job-index"), ...JOB_NAMES.map((name) => env[name])], 8),
          definition: (0, hash.br)([pipelines.text, commands.map(({ args }) => args)], 8),
          envVars: names("env-vars"),
          restoreFrom: parseRestoreFrom(text("restore-from")),
          location: parseLocation(text("cache-provider"), text("cache-url"), host.defaultStore, env),
          stallSeconds: whole("cache-timeout", 1, 3600) ?? 60,
          trace: flag("trace", true),
          verify: flag("verify", false),
          incremental: flag("incremental", false),
          // rust-cache splits this one at any white space, so a name with a space needs quotes.
          cacheDirectories: lines("cache-directories").flatMap((line) => (0, run_command.yM)(line.replace(/\\(?=\s|$|["'])/g, "/"), "cache-directories")).flatMap((word) => word.split(",").filter(Boolean)),
          cacheTargets,
          cacheTests: flag("cache-tests", false),
          cacheOnFailure: flag("cache-on-failure", false),
          cacheAllCrates: flag("cache-all-crates", false),
          cacheWorkspaceCrates: flag("cache-workspace-crates", true),
          cacheBin: flag("cache-bin", true),
          savesNothing: saveIf === "false" ? "save-if" : saveIf === "auto" && isUnread ? "merge-queue" : void 0,
          lookupOnly: flag("lookup-only", false)
        };
      }
      function parseCommands(text) {
        return text.replace(/[ \t]\\\r?\n/g, " ").split(/[\r\n]+/).filter((line) => !/^\s*(#|$)/.test(line)).map((line) => {
          const command = (0, run_command.RM)((0, run_command.yM)(line, "command"));
          if (command.args.length === 0)
            throw new errors.yo(`command: ${JSON.stringify(line)} names no Cargo command, such as "build"`);
          if (/(^|\s)(&&|\|\|?|\d?>>?|2>&1|<)(\s|$)|;(\s|$)|^\s*\w+=/.test(line.replace(/"[^"]*"|'[^']*'/g, ""))) {
            throw new errors.yo(`command: no shell runs ${JSON.stringify(line)}; write one Cargo command a line, and set variables under env`);
          }
          return command;
        });
      }
      function parseWorkspace(entry, cwd) {
        const [root = "", target, ...more] = entry.split("->").map((piece) => unquote(piece.trim()));
        if (more.length > 0 || target === "") {
          throw new errors.yo(`workspaces: ${JSON.stringify(entry)} is not accepted; use "directory" or "directory -> target"`);
        }
        const directory = (0, files.T8)(cwd, root.replace(/(^|[\\/])Cargo\.toml$/, ""));
        return { directory, target: target && (0, files.T8)(directory, target) };
      }
      function parseFormat(text) {
        if (text.split("{0}").length !== 2) {
          throw new errors.yo(`cmd-format: ${JSON.stringify(text)} is not accepted; it must hold {0} exactly once`);
        }
        return (0, run_command.yM)(text.replace(/(["'])\{0\}\1/, "$1 {0}$1"), "cmd-format");
      }
      function parseRestoreFrom(text) {
        if (text === void 0 || /^[\w.-]{1,200}$/.test(text))
          return text?.toLowerCase();
        throw new errors.yo(`restore-from: ${JSON.stringify(text)} is not accepted; give the cache-key output of another job`);
      }
      function unquote(text) {
        return /^(["'])((?:(?!\1).)*)\1$/.exec(text)?.[2] ?? text;
      }
    })
  ),
  /***/
  39012: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        Ul: () => (
          /* binding */
          forecastBuild
        ),
        Rf: () => (
          /* binding */
          lookAhead
        ),
        PF: () => (
          /* binding */
          restore
        ),
        Hu: () => (
          /* binding */
          withoutRestore
        )
      });
      var layout = __webpack_require__(47711);
      var installs = __webpack_require__(39108);
      var freshness_ledger = __webpack_require__(93798);
      var job_start = __webpack_require__(17812);
      var superseded = __webpack_require__(60643);
      var report_account = __webpack_require__(37674);
      var assemble = __webpack_require__(22424);
      var usage = __webpack_require__(26142);
      var on_disk = __webpack_require__(51594);
      var proof = __webpack_require__(25153);
      var verdict = __webpack_require__(70719);
      var verification = __webpack_require__(82464);
      var inputs_roots = __webpack_require__(50968);
      var choose = __webpack_require__(91279);
      var collections = __webpack_require__(72368);
      var restore_plan = __webpack_require__(46492);
      var input_times = __webpack_require__(10085);
      var pin = __webpack_require__(19705);
      var show_inputs = __webpack_require__(27403);
      var commit_stamp = __webpack_require__(28289);
      ;
      async function commitUnits({ facts: { today, onDisk }, units, reader, ledger }, plan, placed, stamp, expected) {
        const { roots, conduct } = today;
        const awaited = [...plan.awaited.values()];
        const present2 = [
          ...[...plan.keep].map(([id2, { proof: proof2, digest, made: made2 }]) => {
            const kept = units.get(id2);
            return { proof: proof2, digest, made: made2, kept, files: kept?.files.map((file) => file.path) ?? [] };
          }),
          ...placed.map((unit) => {
            const files = unit.files.map((file) => (0, inputs_roots.gX)(roots, file.path));
            return { proof: (0, proof.n)(unit), digest: unit.digest, made: (0, choose.wO)(unit), files };
          })
        ];
        const whole = (0, collections.Hz)([...present2, ...awaited].map((unit) => ({ unit, id: unit.proof.id, deps: unit.proof.deps })));
        const verdicts = (0, verdict.S4)({ place: "disk", proofs: whole.map(({ unit }) => unit.proof) }, today);
        const ready = whole.flatMap(({ id: id2, unit }) => "files" in unit ? { ...unit, state: verdicts.get(id2)?.kind === "fresh" ? "fresh" : "waiting" } : []);
        const proofs = ready.map(({ proof: proof2 }) => proof2);
        if (today.caches.local && (conduct.ownsCheckout || onDisk.length === 0))
          await (0, pin._f)([...awaited, ...ready, ...expected ?? []].map(({ proof: proof2 }) => proof2), reader, stamp);
        if (conduct.ownsCheckout)
          (0, input_times.h)(proofs, roots, stamp);
        const now = stampUnits(ready, reader.project, conduct, stamp) ? (0, on_disk.z)(reader.project).units : units;
        const entries = new Map([...ledger.entries].filter(([, entry]) => !(0, freshness_ledger.nn)(entry)));
        for (const { id: id2, entry } of onDisk)
          if (entry && !plan.invalidate.has(id2))
            entries.set(id2, { ...entry, state: "built", stamp: void 0, answeredAt: void 0 });
        for (const entry of awaited)
          entries.set(entry.proof.id, entry);
        for (const { state, proof: proof2, digest, made: made2 } of ready) {
          const unit = now.get(proof2.id);
          if (!unit)
            continue;
          (0, layout.KN)(unit);
          entries.set(proof2.id, { state, proof: proof2, seal: (0, freshness_ledger.Ru)(unit), digest, made: made2, stamp, finished: unit.finished });
        }
        const lost = plan.fetch.filter(({ id: id2 }) => !verdicts.has(id2));
        return {
          ledger: { ...ledger, entries, isComplete: false, verification: expected && (0, verification.p2)(expected) },
          judged: (0, restore_plan.FF)(plan, lost, { kind: "pack-unavailable" }).judged
        };
      }
      function stampUnits(ready, project, conduct, stamp) {
        const proofs = ready.map(({ proof: proof2 }) => proof2);
        const toShow = (0, show_inputs.u)(proofs, !conduct.rebuildsInDoubt);
        const stamped = /* @__PURE__ */ new Set();
        for (const { state, proof: proof2, files, kept } of ready) {
          const isSettled = kept && !kept.held && !conduct.rebuildsInDoubt && !proof2.deps.some((id2) => stamped.has(id2));
          if (isSettled && !(0, input_times.s)(proof2, kept.started, project.roots)) {
            (0, usage.Fr)(kept.hashFile, kept.finished);
            continue;
          }
          const [hashFile, inputs] = [(0, inputs_roots.gX)(project.roots, proof2.id), toShow.get(proof2.id)];
          if (inputs)
            (0, show_inputs.d)(hashFile, inputs, project, process.env);
          (0, commit_stamp.H0)(files, stamp);
          (0, commit_stamp.q5)(hashFile, proof2.hash, stamp, state === "waiting");
          stamped.add(proof2.id);
        }
        return stamped.size > 0;
      }
      var invalidate = __webpack_require__(72805);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var freshness_reason = __webpack_require__(31979);
      var pack_frames = __webpack_require__(41944);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var errors = __webpack_require__(76578);
      var system_files = __webpack_require__(31650);
      var system_paths = __webpack_require__(69145);
      var relocation = __webpack_require__(85864);
      ;
      class Placer {
        roots;
        relocator;
        realDirectories = /* @__PURE__ */ new Set();
        constructor(roots) {
          this.roots = roots;
          this.relocator = new relocation.K(roots);
        }
        /** Makes the directories and the links among these files, and the parents of the others. */
        layOut(files) {
          for (const file of files) {
            const destination = this.prepare(file.path);
            if (file.type === "directory")
              this.makeDirectory(destination);
            if (file.type !== "link")
              continue;
            if ((0, system_files.$1)(destination))
              external_node_fs_default().unlinkSync(destination);
            makeLink(file.text, destination, file.leadsTo ?? targetAmong(files, file));
          }
        }
        /** To be called when a directory that it made is moved or removed, since a link could then take its name. */
        forget() {
          this.realDirectories.clear();
        }
        /** The absolute path, with its parents made. */
        prepare(portable) {
          const { root = "", rest } = (0, inputs_roots.WI)(portable);
          if (!Object.hasOwn(this.roots, root))
            throw new Error(`this job has no directory for ${portable}`);
          const segments = rest.split("/");
          let current = external_node_path_default().join(this.roots[root], ...root === "home" ? segments.splice(0, 1) : []);
          if (!this.realDirectories.has(current))
            external_node_fs_default().mkdirSync(current, { recursive: true });
          this.realDirectories.add(current);
          for (const segment of segments.slice(0, -1))
            this.makeDirectory(current = external_node_path_default().join(current, segment));
          return external_node_path_default().join(current, ...segments.slice(-1));
        }
        makeDirectory(directory) {
          if (this.realDirectories.has(directory))
            return;
          const stats = (0, system_files.$1)(directory);
          if (!stats)
            external_node_fs_default().mkdirSync(directory, { recursive: true });
          else if (!stats.isDirectory())
            throw new Error(`${directory} is a link or a file, and nothing is written through it`);
          this.realDirectories.add(directory);
        }
      }
      function makeLink(text, destination, leadsTo) {
        try {
          external_node_fs_default().symlinkSync(text, destination, leadsTo === "directory" ? "dir" : leadsTo);
        } catch (error) {
          if (!(0, errors.up)(error, "EPERM") || leadsTo !== "directory" || !external_node_path_default().isAbsolute(text))
            throw error;
          external_node_fs_default().symlinkSync(text, destination, "junction");
        }
      }
      function targetAmong(files, link) {
        const target = external_node_path_default().posix.join(link.path, "..", (0, system_paths.df)(link.text)).replace(/\/$/, "");
        return files.some((file) => file.type === "directory" && file.path === target) ? "directory" : void 0;
      }
      var products = __webpack_require__(19474);
      var promises_ = __webpack_require__(58500);
      var format = __webpack_require__(6957);
      var chunks = __webpack_require__(90470);
      var external_node_util_ = __webpack_require__(57975);
      ;
      const SUFFIX = `.thaw-${process.pid}`;
      const WORTH_A_THREAD = 1 << 16;
      const writeOnThread = (0, external_node_util_.promisify)(external_node_fs_default().write);
      const { O_CREAT, O_EXCL, O_NOFOLLOW = 0, O_WRONLY } = external_node_fs_default().constants;
      class Placement {
        placer;
        item;
        files = [];
        unfinished = 0;
        constructor(placer, item) {
          this.placer = placer;
          this.item = item;
        }
        get isWhole() {
          return this.unfinished === 0;
        }
        begin() {
          const { item, placer } = this;
          const staged = item.files.map((file) => ({ ...file, path: this.stagedPath(file) }));
          placer.layOut(staged);
          if (!("kind" in item))
            placer.prepare(item.id);
          this.files = item.files.flatMap((stored) => stored.type === "file" ? [{ stored, file: placer.prepare(this.stagedPath(stored)), missing: (0, format.$d)(stored.blob) }] : []);
          this.unfinished = this.files.length;
          for (const empty of this.files.filter(({ missing }) => missing === 0))
            this.complete(empty, Buffer.alloc(0));
        }
        /** Each byte of a file is to be written once. Writes may overlap in time. */
        async write(arriving, position, bytes) {
          const { stored, file, isBegun } = arriving;
          arriving.isBegun = true;
          if (stored.template)
            bytes.copy(arriving.template ??= Buffer.alloc((0, format.$d)(stored.blob)), position);
          else
            await writeAt(isBegun ? external_node_fs_default().openSync(file, O_WRONLY | O_NOFOLLOW) : create(file), position, bytes);
          arriving.missing -= bytes.length;
          if (arriving.missing > 0)
            return;
          const { template } = arriving;
          arriving.template = void 0;
          this.complete(arriving, template && stored.template && this.placer.relocator.fromTemplate(template, stored.template));
        }
        /** Once it is whole. */
        finish() {
          const { item, placer } = this;
          if (!("kind" in item))
            return;
          if (item.kind === "directory") {
            for (const { stored, file } of this.files)
              external_node_fs_default().renameSync(file, placer.prepare(stored.path));
            return;
          }
          const [staged, destination] = [placer.prepare(item.path + SUFFIX), placer.prepare(item.path)];
          if ((0, system_files.$1)(destination))
            (0, system_files.TF)(staged);
          else
            external_node_fs_default().renameSync(staged, destination);
          this.leaveStaging(item);
        }
        /** Takes away what was written, so that a script which runs again finds no part of its old output. */
        abandon() {
          const { item, placer } = this;
          if ("kind" in item && item.kind !== "directory") {
            if (this.files.length > 0)
              (0, system_files.TF)(placer.prepare(item.path + SUFFIX));
            return this.leaveStaging(item);
          }
          const links = "kind" in item || this.files.length === 0 ? [] : item.files.filter(({ type }) => type === "link");
          for (const file of [
            ...this.files.map(({ file: file2 }) => file2),
            ...links.map((link) => placer.prepare(link.path))
          ])
            if ((0, system_files.$1)(file)?.isDirectory() === false)
              external_node_fs_default().unlinkSync(file);
        }
        /** `content` is given for a file that has not been made yet. */
        complete({ stored, file }, content) {
          if (content) {
            const descriptor = create(file);
            try {
              external_node_fs_default().writeFileSync(descriptor, content);
            } finally {
              external_node_fs_default().closeSync(descriptor);
            }
          }
          external_node_fs_default().chmodSync(file, stored.mode | 256);
          if (stored.mtime !== void 0)
            external_node_fs_default().utimesSync(file, stored.mtime / 1e3, stored.mtime / 1e3);
          this.unfinished--;
        }
        stagedPath({ type, path: portable }) {
          const { item } = this;
          if (!("kind" in item))
            return portable;
          if (item.kind === "directory")
            return type === "file" ? portable + SUFFIX : portable;
          return item.path + SUFFIX + portable.slice(item.path.length);
        }
        leaveStaging({ files, path: top }) {
          if (files.some((file) => file.path !== top || file.type === "directory"))
            this.placer.forget();
        }
      }
      function create(file) {
        try {
          return external_node_fs_default().openSync(file, O_WRONLY | O_CREAT | O_EXCL, 384);
        } catch (error) {
          if (!(0, errors.up)(error, "EEXIST"))
            throw error;
          external_node_fs_default().unlinkSync(file);
          return external_node_fs_default().openSync(file, O_WRONLY | O_CREAT | O_EXCL, 384);
        }
      }
      async function writeAt(descriptor, position, bytes) {
        try {
          for (let done = 0; done < bytes.length; ) {
            const piece = [descriptor, bytes, done, bytes.length - done, position + done];
            done += bytes.length < WORTH_A_THREAD ? external_node_fs_default().writeSync(...piece) : (await writeOnThread(...piece)).bytesWritten;
          }
        } finally {
          external_node_fs_default().closeSync(descriptor);
        }
      }
      var store_chunks = __webpack_require__(19544);
      var store_transfers = __webpack_require__(45085);
      var packs = __webpack_require__(18217);
      var system_format = __webpack_require__(59526);
      ;
      class Downloader {
        placer;
        transfers;
        log;
        arrived;
        arriving = /* @__PURE__ */ new Set();
        placed = [];
        verified = [];
        /** The first fault of each pack. Under the empty name is one of the disk, or of an item itself. */
        faults = /* @__PURE__ */ new Map();
        /** The chunks of the items that could not be placed. */
        unplaceable = /* @__PURE__ */ new Set();
        /** `arrived` is told of each item as soon as it is whole. */
        constructor(placer, transfers, log, arrived = () => void 0) {
          this.placer = placer;
          this.transfers = transfers;
          this.log = log;
          this.arrived = arrived;
        }
        /** Of several frames with one chunk, the first is tried first. */
        async run(items, frames) {
          const placements = items.map((item) => new Placement(this.placer, item));
          const byArchive = (0, collections.$z)(placements, ({ item }) => item.archive);
          const transfers = [...byArchive].map(([key, members]) => key === void 0 ? this.fromFrames(members, frames) : this.fromArchive(key, members));
          const soFar = () => `Downloaded ${(0, system_format.z3)((0, collections.cz)(this.transfers.made, ({ bytes }) => bytes))}`;
          await (0, store_transfers.E)(this.log, soFar, Promise.all(transfers));
          const isIncomplete = this.arriving.size > 0;
          for (const placement of this.arriving)
            placement.abandon();
          for (const [pack, fault] of this.faults) {
            if (!pack)
              this.log.warning(`Cannot put some files in place, so they are made again: ${fault}`);
            else if (isIncomplete)
              this.log.warning(`Cannot restore all of the pack ${pack}, so the rest is built again: ${fault}`);
          }
          const sound = this.verified.filter(({ chunk }) => !this.unplaceable.has(chunk));
          return { placed: this.placed, sound: new Set(sound.map(pack_frames.KW)), metDamage: this.faults.size > 0 };
        }
        /** Makes their directories, and lets requests go on meanwhile. Gives those that still lack bytes. */
        async begin(placements) {
          for (const placement of placements) {
            await (0, promises_.setImmediate)();
            this.arriving.add(placement);
            await this.attempt(placement, () => placement.begin());
          }
          return placements.filter((placement) => this.arriving.has(placement));
        }
        async fromFrames(placements, frames) {
          const slots = this.begin(placements).then(slotsOf);
          const reader = new store_chunks.f(frames, this.transfers);
          const reading = reader.read((0, collections.Am)(placements.flatMap(({ item }) => (0, format.U_)(item))), async (chunk, bytes) => {
            for (const { placement, file, position } of (await slots).get(chunk) ?? [])
              await this.attempt(placement, () => placement.write(file, position, bytes));
          });
          await Promise.all([slots, reading.catch((error) => this.note("", (0, errors.bD)(error)))]);
          this.verified = reader.verified;
          for (const [pack, fault] of reader.faults)
            this.note(pack, fault);
        }
        /** Format 1 has each file whole, under the name of its blob. */
        async fromArchive(key, members) {
          const placements = await this.begin(members);
          if (placements.length === 0)
            return;
          const directory = await this.transfers.getArchive(key).catch((error) => this.note(key, (0, errors.bD)(error)));
          if (!directory)
            return;
          for (const placement of placements) {
            for (const file of placement.files.filter(({ missing }) => missing > 0)) {
              const source = external_node_path_default().join(directory, file.stored.blob);
              if (!(0, system_files.$1)(source)?.isFile() || (0, chunks.L4)(source).blob !== file.stored.blob) {
                this.note(key, store_chunks.A);
                break;
              }
              let position = 0;
              for await (const piece of new packs.sK(source).read(0, file.missing)) {
                await this.attempt(placement, () => placement.write(file, position, piece));
                position += piece.length;
              }
            }
          }
          (0, system_files.TF)(directory);
        }
        async attempt(placement, step) {
          if (!this.arriving.has(placement))
            return;
          try {
            await step();
            if (!placement.isWhole || !this.arriving.delete(placement))
              return;
            placement.finish();
            this.arrived(placement.item);
            this.placed.push(placement.item);
          } catch (error) {
            this.arriving.delete(placement);
            this.note("", (0, errors.bD)(error));
            for (const chunk of (0, format.U_)(placement.item))
              this.unplaceable.add(chunk);
            placement.abandon();
          }
        }
        note(pack, fault) {
          if (!this.faults.has(pack))
            this.faults.set(pack, fault);
          return void 0;
        }
      }
      function slotsOf(placements) {
        const slots = /* @__PURE__ */ new Map();
        for (const placement of placements) {
          for (const file of placement.files) {
            let position = 0;
            for (const chunk of (0, format.sT)(file.stored)) {
              (0, collections.kY)(slots, chunk, () => []).push({ placement, file, position });
              position += (0, format.$d)(chunk);
            }
          }
        }
        return slots;
      }
      var external_node_worker_threads_ = __webpack_require__(75919);
      var bundle = __webpack_require__(48269);
      ;
      function startUnpacker(coming, units, roots, log) {
        const built = new Set(units.flatMap(({ inputs }) => inputs.flatMap((input) => input.kind === "package" ? `${input.name}-${input.version}.crate` : [])));
        const wanted = new Set(coming.filter((item) => item.kind === "crate" && built.has(external_node_path_default().posix.basename(item.path))));
        const worker = wanted.size > 0 ? startThread(log) : void 0;
        const ended = new Promise((resolve) => worker ? worker.once("exit", () => resolve()) : resolve());
        return {
          arrived(item) {
            if ("kind" in item && wanted.has(item))
              worker?.postMessage((0, inputs_roots.gX)(roots, item.path));
          },
          finished() {
            worker?.postMessage(null);
            return ended;
          }
        };
      }
      function startThread(log) {
        const giveUp = (error) => log.info(`Cargo is left to unpack crates: ${(0, errors.bD)(error)}`);
        try {
          return new external_node_worker_threads_.Worker(external_node_path_default().join((0, bundle.i)(), "unpack-thread.js")).on("message", (fault) => log.info(`Cargo is left to unpack ${fault}`)).on("error", giveUp);
        } catch (error) {
          giveUp(error);
          return void 0;
        }
      }
      ;
      function fetchDirectories(source, rules) {
        const wanted = rules.among(source.snapshots.flatMap(({ extras }) => extras));
        const roots = Object.fromEntries(rules.directories.map(({ root, top }) => [root, external_node_path_default().dirname(top)]));
        return fetchItems(wanted.filter(({ kind }) => kind === "directory"), roots, source);
      }
      async function fetchPlanned(source, plan, { roots, rules, vacant, incremental }) {
        const stored = source.snapshots.flatMap(({ units }) => units);
        const hasUse = incremental ? hasUseForState(plan.judged) : () => false;
        const paths = withPinnedCrates(rules, source.snapshots).filter((cached) => {
          const file = cached.kind === "directory" ? void 0 : (0, inputs_roots.w8)(roots, cached.path);
          if (file === void 0 || (0, system_files.$1)(file) || vacant.some((directory) => (0, system_paths.FK)(directory, file)))
            return false;
          return cached.kind === "incremental" ? hasUse(cached) : !(0, products.hZ)(cached, stored);
        });
        const unpacker = startUnpacker(paths, stored, roots, source.log);
        const downloaded = await fetchItems([...paths, ...plan.fetch], roots, source, unpacker.arrived).finally(unpacker.finished);
        const records = downloaded.placed.flatMap((item) => "kind" in item && item.kind === "bin" ? item.about ?? [] : []);
        (0, installs.$K)(roots.home, records);
        return downloaded;
      }
      function healthOf(downloads, { snapshots, transfers }, metOtherDamage) {
        const metDamage = metOtherDamage || downloads.some((download) => download.metDamage);
        const robbed = snapshots.find(({ packs: packs2 }) => Object.keys(packs2).some((key) => transfers.missing.has(key)));
        return {
          ...robbed && { lostAfter: (Date.now() - Date.parse(robbed.created)) / 1e3 },
          sound: metDamage ? new Set(downloads.flatMap(({ sound }) => [...sound])) : void 0
        };
      }
      function withPinnedCrates(rules, snapshots) {
        const all = snapshots.flatMap(({ extras }) => extras);
        const pinned = new Set(snapshots.flatMap(({ units }) => units.flatMap((unit) => unit.local ? [] : unit.inputs)).flatMap((input) => input.kind === "package" && input.late ? `${input.name}-${input.version}.crate` : []));
        const wanted = [
          ...rules.among(all),
          ...all.filter((cached) => pinned.has(external_node_path_default().posix.basename(cached.path)))
        ];
        return [...new Map(wanted.map((cached) => [cached.path, cached])).values()];
      }
      function hasUseForState(judged) {
        const due = [...judged.values()].filter(({ verdict: verdict2 }) => {
          const reason = "reason" in verdict2 && verdict2.reason;
          if (reason && reason.kind === "doubted")
            return verdict2.kind === "stale";
          return reason && !(0, freshness_reason.D)(reason) && !["superseded", "moved", "verifying", "not-fetched"].includes(reason.kind);
        });
        const names = new Set(due.flatMap((unit) => [unit.id, `${(0, layout.dp)(unit.id)} ${unit.package}`]));
        return ({ path: portable, about, state }) => (state?.units ?? [`${external_node_path_default().posix.dirname(external_node_path_default().posix.dirname(portable))} ${about}`]).some((name) => names.has(name));
      }
      function fetchItems(items, roots, { snapshots, transfers, log }, arrived) {
        const frames = items.length > 0 ? (0, pack_frames.kA)(snapshots) : [];
        return new Downloader(new Placer(roots), transfers, log, arrived).run(items, frames);
      }
      var environment = __webpack_require__(5162);
      var key_key = __webpack_require__(2047);
      ;
      async function findSnapshots(wanted, transfers, log) {
        if (wanted.lookupOnly) {
          const find = (prefixes, scope) => transfers.store.findSnapshot(prefixes, scope).then((key2) => key2 === void 0 ? void 0 : { key: key2 }, (error) => ({ fault: `Cannot look the snapshot up: ${(0, errors.bD)(error)}` }));
          const { found: found2 } = await underBothKeys(wanted, transfers, log, find);
          return { snapshots: [], needsSnapshot: false, key: keyReport(wanted, found2) };
        }
        const { found, own, borrowed } = await underBothKeys(wanted, transfers, log, (prefixes, scope) => transfers.getSnapshot(prefixes, scope));
        if (borrowed?.found.length === 0 && !borrowed.anyFailed)
          log.notice(`restore-from: there is no snapshot under ${wanted.restoreFrom}`);
        const key = keyReport(wanted, found);
        if (!key.hit) {
          const nearest = own.found[0] ?? found[0] ?? (own.anyFailed ? void 0 : await transfers.getSnapshot([`${wanted.key.base}-`]));
          if (nearest && "fault" in nearest)
            log.warning(nearest.fault);
          else if (nearest) {
            key.differences = differencesFrom(nearest, wanted);
            if (found.length === 0 && (0, environment.aq)(nearest.snapshot.keyParts, wanted.key.parts))
              return { snapshots: [nearest], needsSnapshot: false, key: { ...key, matchedKey: nearest.key } };
          }
        }
        return { snapshots: found, needsSnapshot: own.ownFailed, key };
      }
      async function underBothKeys({ restoreFrom, key, commit }, { store }, log, lookUp2) {
        const under = (named) => inEachScope((0, key_key.bE)(named, commit), store.scopes.read, log, lookUp2);
        const [borrowed, own] = await Promise.all([
          restoreFrom && restoreFrom !== key.cacheKey ? under({ cacheKey: restoreFrom, stem: restoreFrom }) : void 0,
          under(key)
        ]);
        const all = [...borrowed?.found ?? [], ...own.found];
        return { found: [...new Map(all.map((entry) => [entry.key, entry])).values()], own, borrowed };
      }
      async function inEachScope(prefixes, scopes, log, lookUp2) {
        const results = await Promise.all(scopes.map((scope) => lookUp2(prefixes, scope)));
        const found = results.filter((result) => result !== void 0 && "key" in result);
        const faults = results.map((result) => result && "fault" in result ? result.fault : void 0);
        for (const [index, fault] of faults.entries()) {
          if (fault === void 0)
            continue;
          if (index > 0 && found.length > 0)
            log.info(`${fault} (it is another branch's)`);
          else
            log.warning(fault);
        }
        const distance = ({ key }) => prefixes.findIndex((prefix) => key.startsWith(prefix));
        return {
          found: found.sort((a, b) => distance(a) - distance(b)),
          ownFailed: faults[0] !== void 0,
          anyFailed: faults.some(Boolean)
        };
      }
      function keyReport({ key: { cacheKey } }, found) {
        const hit = found.some(({ key }) => (0, key_key.Ed)(cacheKey, key));
        return { cacheKey, hit, differences: [], matchedKey: found[0]?.key };
      }
      function differencesFrom({ snapshot: { keyParts } }, { key }) {
        return (0, environment.dl)(keyParts, key.parts).map((part) => (0, key_key.hF)(part, keyParts, key.parts));
      }
      ;
      const DOWNLOADS = ["index", "crate", "git"];
      function borrow(snapshot, { stem, cacheKey }, own) {
        const isSameKey = `${snapshot.cacheKey}-`.startsWith(`${stem}-`);
        const builds = new Set(own.flatMap(({ units }) => units.map(({ id: id2, digest }) => id2 + digest)));
        const taken = (unit) => {
          if (isSameKey)
            return [unit];
          if ((0, layout.kp)(unit.name) === "result")
            return [];
          if (!unit.local && builds.has(unit.id + unit.digest))
            return [unit];
          return [(0, proof.Pl)(unit.surroundings || unit.doubt ? unit : inDoubt(unit))];
        };
        const hasDownloads = own.some((each) => each.cacheKey === cacheKey);
        return {
          ...snapshot,
          units: snapshot.units.flatMap(taken),
          unsaved: [],
          extras: hasDownloads ? [] : snapshot.extras.filter(({ kind }) => DOWNLOADS.includes(kind))
        };
      }
      function withinPacks(snapshot, present2) {
        const packs2 = Object.fromEntries(Object.entries(snapshot.packs).filter(([key]) => present2.has(key)));
        const frames = (0, pack_frames.CL)((0, pack_frames.kA)([{ packs: packs2 }]));
        const isThere = (item) => item.archive === void 0 && (0, format.U_)(item).every((chunk) => frames.has(chunk));
        return {
          ...snapshot,
          packs: packs2,
          units: snapshot.units.filter(isThere),
          extras: snapshot.extras.filter(isThere)
        };
      }
      function inDoubt(unit) {
        const made2 = (0, choose.wO)(unit);
        const cause = (0, freshness_reason.WE)({ kind: "other-job", package: unit.package });
        return { ...unit, files: [], digest: made2.whole, doubt: { cause, made: made2 } };
      }
      var claims = __webpack_require__(94035);
      var family = __webpack_require__(83741);
      ;
      const MOST_OF_DISK = 0.25;
      async function withOwnLast(job, found, saves, transfers, log) {
        const isShared = found.some(({ snapshot: { author } }) => author && author.claimant !== job.options.claimant);
        const hidden = saves.filter(({ isOwn, key }) => isShared && isOwn && !found.some((each) => each.key === key));
        return [...found, ...await present(await (0, family.n)(hidden, job.key, transfers, log), transfers, log)];
      }
      async function borrowFromOthers(job, own, saves, transfers, log) {
        const snapshots = own.map(({ snapshot }) => snapshot);
        const last = own.find(({ snapshot }) => snapshot === (0, claims.jk)(snapshots, job.options));
        const promising = saves.filter((save) => !save.isOwn && !own.some(({ key }) => key === save.key) && mayHaveNews(save, last, job.commit));
        const found = await present(await (0, family.n)(promising, job.key, transfers, log), transfers, log);
        const borrowed = found.map(({ snapshot }) => borrow(snapshot, job.key, snapshots));
        return last ? borrowed : withinDisk(borrowed, job.stateDirectory);
      }
      function mayHaveNews(save, last, commit) {
        if (!last)
          return true;
        const before = (0, key_key.jS)(last.key)?.commit;
        if (before === (0, key_key.H$)(commit) || save.commit === before)
          return false;
        return save.commit === (0, key_key.H$)(commit) || save.time > Date.parse(last.snapshot.created);
      }
      async function present(found, transfers, log) {
        try {
          const packs2 = await transfers.present((0, collections.Am)(found.flatMap(({ snapshot }) => Object.keys(snapshot.packs))));
          return found.map(({ key, snapshot }) => ({ key, snapshot: withinPacks(snapshot, packs2) }));
        } catch (error) {
          log.info(`Cannot look for the packs of other jobs: ${(0, errors.bD)(error)}`);
          return [];
        }
      }
      function withinDisk(snapshots, directory) {
        if (snapshots.length === 0)
          return [];
        const { bavail, bsize } = external_node_fs_default().statfsSync(external_node_fs_default().existsSync(directory) ? directory : ".");
        const sizes = /* @__PURE__ */ new Map();
        return snapshots.filter(({ units }) => {
          const more = units.flatMap((unit) => sizes.has(unit.id) ? [] : [[unit.id, (0, collections.cz)((0, format.U_)(unit), format.$d)]]);
          const fits = (0, collections.cz)([...sizes, ...more], ([, size]) => size) <= MOST_OF_DISK * bavail * bsize;
          for (const [id2, size] of fits ? more : [])
            sizes.set(id2, size);
          return fits;
        });
      }
      var prepare = __webpack_require__(94509);
      var made = __webpack_require__(65618);
      var origins = __webpack_require__(34288);
      var inputs_project = __webpack_require__(51324);
      var state_reader = __webpack_require__(39040);
      var describe = __webpack_require__(96023);
      ;
      async function survey(project, circumstances, { ledger, start, ...offered }) {
        const reader = new state_reader.i(project, process.env);
        const found = await (0, on_disk.o)(reader, start, ledger.entries);
        const isShared = (0, inputs_project.D2)(project) || ledger.isForeign;
        const foreign = new Set((0, origins.I)(ledger.origins, found, isShared && !circumstances.conduct.rebuildsInDoubt));
        const onDisk = [...found.units.values()].map((unit) => {
          const { id: id2, package: pkg, name, hashFile, files } = unit;
          const recorded = ledger.entries.get(id2);
          const known = foreign.has(unit) && !((0, freshness_ledger.nn)(recorded) && recorded.seal === (0, freshness_ledger.Ru)(unit)) ? { unproven: (0, verdict.ez)({ kind: "other-checkout", package: pkg }) } : { entry: found.proven.get(id2), unproven: found.unproven.get(id2) };
          return { id: id2, package: pkg, name, hashFile, files, isFinished: unit.hash !== "", ...known };
        });
        const changes = await reader.changes([
          ...onDisk.flatMap(({ entry }) => entry?.proof ?? []),
          ...allOf(offered).flatMap((snapshot) => (0, choose.Uv)(snapshot, circumstances.parts))
        ]);
        const today = { ...circumstances, moment: "restore", changes };
        const facts = { ...offered, today, onDisk, builtUnder: ledger.parts };
        return { facts: { ...facts, onDisk: withDigests(facts, found.units) }, units: found.units, reader, ledger };
      }
      function allOf({ snapshots, borrowed = [] }) {
        return [...snapshots, ...borrowed];
      }
      function withDigests(facts, units) {
        const { keep, judged } = (0, restore_plan.qP)(facts);
        const stored = new Set(allOf(facts).flatMap((snapshot) => snapshot.units.map(({ id: id2 }) => id2)));
        const { roots } = facts.today;
        const describer = new describe.E(roots);
        return facts.onDisk.map((known) => {
          const [{ id: id2, entry }, unit, verdict2] = [known, units.get(known.id), judged.get(known.id)?.verdict];
          if (!entry || !unit)
            return known;
          const mayRunAgain = verdict2?.kind === "stale" ? verdict2.isAwaited : verdict2?.kind === "waiting";
          const digest = entry.digest ?? (keep.has(id2) && stored.has(id2) ? describer.unit(unit, entry.proof).digest : void 0);
          return {
            ...known,
            entry: { ...entry, digest, made: entry.made ?? (mayRunAgain ? (0, made.bn)(unit, roots) : void 0) }
          };
        });
      }
      var verify = __webpack_require__(28101);
      var cached_job = __webpack_require__(64246);
      var cached_paths = __webpack_require__(60937);
      var time = __webpack_require__(66388);
      var progress = __webpack_require__(62171);
      ;
      async function restore(job, tasks, connection, log) {
        const began = performance.now();
        const { project, options, stateDirectory } = job;
        const transfers = await connection.transfers();
        const { nothing, saves } = await lookUp(job, transfers, log);
        const snapshots = nothing.snapshots.map(({ snapshot }) => snapshot);
        const source = { snapshots, transfers, log };
        transfers.openAhead((0, collections.Am)((0, pack_frames.kA)(snapshots).map(({ pack }) => pack)));
        let { start } = nothing;
        try {
          (0, prepare.Gw)(project.workspaces, stateDirectory);
          const directories = await fetchDirectories(source, (0, cached_paths.w)(project, options));
          await (0, prepare.Xo)(tasks, project.workspaces);
          const ledger = (0, superseded.a)(job);
          start = { ...await (0, prepare._1)(project, stateDirectory, ledger), commit: job.commit };
          const borrowed = start.recordsReads ? await borrowFromOthers(job, nothing.snapshots, saves, transfers, log) : [];
          const surveyed = await survey(project, (0, cached_job.c)(job), {
            ledger,
            start,
            ...offeredTo(job, snapshots, borrowed)
          });
          const planned = (0, restore_plan.q8)(surveyed.facts);
          const { plan, expected } = options.verify ? (0, verify.p)(planned, surveyed) : { plan: planned, expected: void 0 };
          (0, invalidate.Y1)(plan, surveyed);
          const fetched = await fetchPlanned({ ...source, snapshots: [...snapshots, ...borrowed] }, plan, {
            roots: project.roots,
            rules: (0, cached_paths.w)(project, options),
            vacant: [job.standInDirectory, ...job.unread.flatMap(({ vacancy }) => vacancy ?? [])],
            incremental: options.incremental
          });
          const placed = fetched.placed.filter((item) => "id" in item);
          const committed = await commitUnits(surveyed, plan, placed, start.since, expected);
          (0, freshness_ledger.XL)(job, committed.ledger);
          const entries = [...committed.ledger.entries.values()].filter(freshness_ledger.nn);
          return {
            ...nothing,
            key: { ...nothing.key, ...lendersOf(placed, borrowed) },
            judged: committed.judged,
            count: entries.filter(({ proof: proof2, stamp }) => stamp && (0, layout.kp)(proof2.name) !== "result").length,
            start: { ...start, restoredAt: (0, commit_stamp.$t)(stateDirectory) },
            packs: { ...nothing.packs, ...healthOf([directories, fetched], source, nothing.needsSnapshot) },
            transfers: transfers.made,
            startedEmpty: surveyed.units.size === 0,
            seconds: (0, time.w)(began)
          };
        } catch (error) {
          if (error instanceof errors.yo)
            throw error;
          log.warning(`The restore stopped, so everything is built again: ${(0, errors.bD)(error)}`);
          if (options.conduct.rebuildsInDoubt)
            (0, invalidate.zi)(project);
          return { ...nothing, start, transfers: transfers.made, seconds: (0, time.w)(began) };
        }
      }
      async function lookAhead({ keyNames, lookupOnly }, connection) {
        const transfers = await connection.transfers();
        if (transfers.store.isRemote && !lookupOnly)
          transfers.guessSnapshot(`${(0, key_key.og)(keyNames, [], []).base}-`);
      }
      async function withoutRestore(job, connection, log) {
        const { nothing } = await lookUp(job, await connection.transfers(), log);
        return { ...nothing, start: (0, job_start.i)(job.project, Date.now(), (0, freshness_ledger.SC)(job)), startedEmpty: true };
      }
      async function forecastBuild(job, connection, log) {
        const transfers = await connection.transfers();
        const { nothing, saves } = await lookUp(job, transfers, log);
        const restored = { ...nothing, start: (0, job_start.i)(job.project, Date.now(), (0, freshness_ledger.SC)(job)) };
        const snapshots = restored.snapshots.map(({ snapshot }) => snapshot);
        const borrowed = await borrowFromOthers(job, restored.snapshots, saves, transfers, log);
        const { facts } = await survey(job.project, (0, cached_job.c)(job), {
          ledger: (0, freshness_ledger.SC)(job),
          start: restored.start,
          ...offeredTo(job, snapshots, borrowed)
        });
        const account = (0, report_account.g)((0, restore_plan.q8)(facts).judged);
        const results = (0, progress.Bk)(job, { ...restored, count: account.units.reused }, log);
        return (0, assemble.Ce)({ ...results, accounts: [account] });
      }
      function offeredTo({ key, options }, snapshots, borrowed) {
        const goesByClaims = options.conduct.sharesWithOtherJobs && options.restoreFrom === void 0;
        return { snapshots, borrowed, cacheKey: key.cacheKey, job: goesByClaims ? options : void 0 };
      }
      function lendersOf(placed, borrowed) {
        const taken = new Set(placed);
        const keys = borrowed.flatMap(({ units, cacheKey }) => units.some((unit) => taken.has(unit)) ? cacheKey : []);
        return keys.length > 0 ? { sharedKeys: (0, collections.Am)(keys) } : {};
      }
      async function lookUp(job, transfers, log) {
        const { project, key, commit, options } = job;
        const { restoreFrom, lookupOnly } = options;
        const start = (0, job_start.i)(project, Infinity);
        const [findings, saves] = await Promise.all([
          findSnapshots({ key, commit, restoreFrom, lookupOnly }, transfers, log),
          lookupOnly ? [] : (0, family.R)(job, transfers, log)
        ]);
        const snapshots = await withOwnLast(job, findings.snapshots, saves, transfers, log);
        const gone = snapshots.length === 0 && !findings.needsSnapshot ? saves.find(({ isOwn }) => isOwn) : void 0;
        const nothing = {
          start,
          ...findings,
          snapshots,
          store: transfers.store.description,
          transfers: transfers.made,
          binariesBefore: (0, installs.gb)(project.roots.home),
          judged: /* @__PURE__ */ new Map(),
          packs: {
            ...healthOf([], { snapshots: [], transfers, log }, findings.needsSnapshot),
            lostAfter: gone && (Date.now() - gone.time) / 1e3
          },
          startedEmpty: false,
          count: 0,
          seconds: 0
        };
        return { nothing, saves: options.verify ? [] : saves };
      }
    })
  ),
  /***/
  94509: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Gw: () => (
          /* binding */
          makeBuildDirectories
        ),
        /* harmony export */
        Xo: () => (
          /* binding */
          makeLockfiles
        ),
        /* harmony export */
        _1: () => (
          /* binding */
          startJob
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26142);
      var _cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89699);
      var _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70971);
      var _freshness_prove_job_start_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17812);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
      var _commit_pin_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(19705);
      var _commit_stamp_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(28289);
      const CACHE_TAG = "Signature: 8a477f597d28d172789f06886806bc55\n# A build directory of Cargo, made by cargo-thaw.\n";
      function makeBuildDirectories(workspaces, stateDirectory) {
        for (const { buildDirectory } of workspaces) {
          if ((0, _system_files_js__WEBPACK_IMPORTED_MODULE_6__.$1)(buildDirectory))
            continue;
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(buildDirectory, { recursive: true });
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(buildDirectory, "CACHEDIR.TAG"), CACHE_TAG);
        }
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(stateDirectory, { recursive: true });
      }
      async function makeLockfiles(tasks, workspaces) {
        const locked = tasks.some(({ command }) => command && (0, _cargo_run_command_js__WEBPACK_IMPORTED_MODULE_4__.br)(command).some((word) => /^--(locked|frozen|offline)$/.test(word)));
        for (const { launcher, workspace, query } of locked ? [] : tasks) {
          const { root, lockfile } = workspace;
          if ((0, _system_files_js__WEBPACK_IMPORTED_MODULE_6__.$1)(lockfile) || !(0, _system_paths_js__WEBPACK_IMPORTED_MODULE_7__.FK)(root, lockfile))
            continue;
          if ((0, _commit_pin_js__WEBPACK_IMPORTED_MODULE_8__.iC)(workspaces).includes(root))
            await (0, _cargo_project_workspace_js__WEBPACK_IMPORTED_MODULE_3__._H)(launcher, query);
        }
      }
      async function startJob(project, stateDirectory, ledger) {
        const records = (0, _cargo_build_dir_usage_js__WEBPACK_IMPORTED_MODULE_2__.OH)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(stateDirectory, "clock"));
        return { ...(0, _freshness_prove_job_start_js__WEBPACK_IMPORTED_MODULE_5__.i)(project, await (0, _commit_stamp_js__WEBPACK_IMPORTED_MODULE_9__.tZ)(stateDirectory), ledger), recordsReads: records };
      }
    })
  ),
  /***/
  18217: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        E6: () => (
          /* binding */
          RemotePack
        ),
        /* harmony export */
        sK: () => (
          /* binding */
          FilePack
        ),
        /* harmony export */
        tx: () => (
          /* binding */
          startOfRange
        )
        /* harmony export */
      });
      var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
      var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
      var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_2___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
      var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
      var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /* @__PURE__ */ __webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
      var _faults_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5118);
      const NO_RANGES = [400, 405, 501];
      const PAST_THE_END = 416;
      const PIECE = 1 << 20;
      function startOfRange(status, contentRange) {
        return status === 206 ? Number(/^bytes (\d+)-/.exec(contentRange ?? "")?.[1]) : void 0;
      }
      class FilePack {
        file;
        downloaded;
        constructor(file, downloaded) {
          this.file = file;
          this.downloaded = downloaded;
        }
        taken = 0;
        get bytes() {
          return this.downloaded ?? this.taken;
        }
        async *read(start, end) {
          const handle = await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.open(this.file);
          try {
            const buffer = Buffer.allocUnsafe(Math.min(PIECE, end - start));
            for (let position = start; position < end; ) {
              const { bytesRead } = await handle.read(buffer, 0, Math.min(buffer.length, end - position), position);
              if (bytesRead === 0)
                return;
              position += bytesRead;
              this.taken += bytesRead;
              yield buffer.subarray(0, bytesRead);
            }
          } finally {
            await handle.close();
          }
        }
      }
      class RemotePack {
        fetch;
        staging;
        patience;
        bytes = 0;
        copy;
        constructor(fetch, staging, patience) {
          this.fetch = fetch;
          this.staging = staging;
          this.patience = patience;
        }
        async *read(start, end) {
          for (let position = start, stalls = 0; position < end; ) {
            const { body, first } = await this.patience.run(async () => {
              const body2 = await this.open(position, end);
              return { body: body2, first: await body2?.next() };
            });
            if (!body || first?.done !== false)
              return;
            try {
              for (let next = first; !next.done; next = await body.next()) {
                const wanted = next.value.subarray(0, end - position);
                const isTooLong = wanted.length < next.value.length;
                position += wanted.length;
                yield wanted;
                if (isTooLong)
                  return;
              }
            } catch (error) {
              if (!(error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__.LL))
                throw error;
              if (error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__.oB && stalls++ > 0)
                this.patience.giveUp(error, true);
            } finally {
              await body.return(void 0);
            }
          }
        }
        async open(start, end) {
          let answer;
          try {
            answer = this.copy ? void 0 : await this.fetch(`bytes=${start}-${end - 1}`);
          } catch (error) {
            if ((0, _faults_js__WEBPACK_IMPORTED_MODULE_5__.Ro)(error, PAST_THE_END))
              return void 0;
            if (!(0, _faults_js__WEBPACK_IMPORTED_MODULE_5__.Ro)(error, ...NO_RANGES))
              throw error;
          }
          if (answer?.from === start)
            return this.counted(answer.body);
          const whole = this.copy || answer?.from !== void 0 ? void 0 : answer;
          if (!whole)
            answer?.drop();
          return (await (this.copy ??= this.download(whole))).read(start, end);
        }
        async download(begun) {
          const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.staging, `pack-${(0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
          try {
            const { body } = begun ?? await this.fetch();
            await (0, node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(this.counted(body), node_fs__WEBPACK_IMPORTED_MODULE_1___default().createWriteStream(file));
            return new FilePack(file);
          } catch (error) {
            this.copy = void 0;
            (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.TF)(file);
            throw error;
          }
        }
        async *counted(body) {
          for await (const piece of body) {
            this.bytes += piece.length;
            yield piece;
          }
        }
      }
    })
  ),
  /***/
  19670: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $t: () => (
          /* binding */
          tarOf
        ),
        /* harmony export */
        IE: () => (
          /* binding */
          BLOCK
        ),
        /* harmony export */
        Zt: () => (
          /* binding */
          paddingOf
        ),
        /* harmony export */
        lS: () => (
          /* binding */
          membersOf
        ),
        /* harmony export */
        zG: () => (
          /* binding */
          strictParser
        )
        /* harmony export */
      });
      var tar_header__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16532);
      var tar_parse__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83851);
      const BLOCK = 512;
      function tarOf(path, content) {
        const header = Buffer.alloc(BLOCK);
        new tar_header__WEBPACK_IMPORTED_MODULE_0__.Y({ path, size: content.length, mode: 420, type: "File" }).encode(header);
        return Buffer.concat([header, content, Buffer.alloc(paddingOf(content.length) + 2 * BLOCK)]);
      }
      function membersOf(archive) {
        const members = [];
        const parser = strictParser((entry) => {
          const pieces = [];
          const { path, type, mode = 420, mtime } = entry;
          entry.on("end", () => members.push({ path, type, mode, mtime, content: Buffer.concat(pieces) }));
          entry.on("data", (piece) => pieces.push(piece));
        });
        parser.end(archive);
        return members;
      }
      function strictParser(onReadEntry) {
        let isWhole = false;
        const refuse = (why) => {
          throw new Error(why);
        };
        return new tar_parse__WEBPACK_IMPORTED_MODULE_1__.i({ strict: true, maxDecompressionRatio: 0, onReadEntry }).on("error", ({ tarCode }) => refuse(tarCode === "TAR_BAD_ARCHIVE" ? "it ends early" : "a header is not valid")).on("ignoredEntry", () => refuse("a header is not valid")).on("eof", () => isWhole = true).on("end", () => isWhole || refuse("it ends early"));
      }
      function paddingOf(size) {
        return (BLOCK - size % BLOCK) % BLOCK;
      }
    })
  )
};
})