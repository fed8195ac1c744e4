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
const id = 339;
const ids = [339];
const modules = {
  /***/
  75683: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        L$: () => (
          /* binding */
          findHomeParts
        ),
        /* harmony export */
        Xl: () => (
          /* binding */
          neededBy
        ),
        /* harmony export */
        qy: () => (
          /* binding */
          isGitTrace
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72368);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
      const isThere = (file) => (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_3__.JP)(() => (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.$1)(file)) !== void 0;
      function findHomeParts(home, locked) {
        const children = (directory) => (0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.ZL)(directory).flatMap(({ name }) => /\.thaw-\d+$/.test(name) ? [] : [node_path__WEBPACK_IMPORTED_MODULE_0___default().join(directory, name)]);
        const entriesIn = (cache) => locked ? (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_4__.Am)(locked.map(({ name }) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(cache, indexPath(name)))) : [...(0, _system_files_js__WEBPACK_IMPORTED_MODULE_1__.GG)(cache)].flatMap((found) => found.stats.isFile() ? [found.path] : []);
        const index = children(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, "registry/index")).flatMap((registry) => [
          node_path__WEBPACK_IMPORTED_MODULE_0___default().join(registry, "config.json"),
          node_path__WEBPACK_IMPORTED_MODULE_0___default().join(registry, ".git"),
          ...entriesIn(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(registry, ".cache"))
        ]);
        const checkouts = children(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, "git/checkouts")).flatMap(children).filter((checkout) => isThere(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(checkout, ".gitmodules")));
        const parts = [
          ...index.map((file) => ({ kind: "index", path: file })),
          ...children(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, "registry/cache")).flatMap(children).map((file) => ({ kind: "crate", path: file })),
          ...[...children(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, "git/db")), ...checkouts].map((file) => ({
            kind: "git",
            path: file
          }))
        ];
        const needed = neededBy(locked);
        return parts.filter((part) => needed((0, _system_paths_js__WEBPACK_IMPORTED_MODULE_2__.Gz)(home, part.path) ?? "") && isThere(part.path));
      }
      function neededBy(locked) {
        if (!locked)
          return () => true;
        const fromGit = locked.filter(({ commit }) => commit);
        const fromRegistry = locked.filter(({ commit }) => !commit);
        const names = new Set(fromRegistry.map(({ name }) => name.toLowerCase()));
        const crates = new Set(fromRegistry.map(({ name, version }) => `${name}-${version}.crate`));
        const repositories = new Set(fromGit.map(({ source }) => repositoryName(source)));
        return (relative) => {
          const [area, kind, directory = "", entry = "", ...rest] = relative.split("/");
          if (area === "registry" && kind === "cache")
            return crates.has(entry);
          if (area === "registry")
            return entry === ".cache" ? names.has(rest.at(-1) ?? "") : names.size > 0;
          if (kind === "checkouts")
            return fromGit.some(({ commit }) => commit?.startsWith(entry));
          return repositories.has(directory.replace(/-[0-9a-f]{16}(-shallow)?$/, "").toLowerCase());
        };
      }
      function isGitTrace(file) {
        return /([\\/]\.git([\\/].*)?|[\\/]git[\\/]db[\\/][^\\/]+)[\\/](FETCH_HEAD|logs|hooks)$/.test(file);
      }
      function indexPath(name) {
        const lower = name.toLowerCase();
        if (lower.length <= 2)
          return `${lower.length}/${lower}`;
        return lower.length === 3 ? `3/${lower.charAt(0)}/${lower}` : `${lower.slice(0, 2)}/${lower.slice(2, 4)}/${lower}`;
      }
      function repositoryName(source) {
        const name = source.replace(/[?#].*/, "").replace(/\/$/, "").split("/").at(-1) ?? "";
        return name.replace(/\.git$/, "").toLowerCase() || "_empty";
      }
    })
  ),
  /***/
  39108: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $K: () => (
          /* binding */
          addInstallRecords
        ),
        /* harmony export */
        gb: () => (
          /* binding */
          installedBinaries
        ),
        /* harmony export */
        jd: () => (
          /* binding */
          installedFrom
        ),
        /* harmony export */
        uE: () => (
          /* binding */
          installRecordOf
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var node_querystring__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41792);
      var node_querystring__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_1__);
      var smol_toml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3292);
      var valibot__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77934);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
      var _toml_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1984);
      const RecordSchema = valibot__WEBPACK_IMPORTED_MODULE_5__.Ikc({
        id: valibot__WEBPACK_IMPORTED_MODULE_5__.YjP(),
        bins: valibot__WEBPACK_IMPORTED_MODULE_5__.YOg(valibot__WEBPACK_IMPORTED_MODULE_5__.YjP()),
        details: valibot__WEBPACK_IMPORTED_MODULE_5__.lqM(valibot__WEBPACK_IMPORTED_MODULE_5__.L5J())
      });
      function installedBinaries(home) {
        return (0, _system_files_js__WEBPACK_IMPORTED_MODULE_3__.Mc)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, "bin")).flatMap((entry) => entry.isFile() && !/\.thaw-\d+$/.test(entry.name) ? [entry.name] : []);
      }
      function installRecordOf(home, binary) {
        const { listed, detailed } = readRecords(home);
        const [id2, bins] = Object.entries(listed).find(([, names]) => [names].flat().includes(binary)) ?? [];
        return id2 === void 0 ? void 0 : JSON.stringify({ id: id2, bins, details: (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.af)(detailed, "installs")[id2] });
      }
      function installedFrom(record) {
        const [, name = "", source = ""] = /^\{"id":"(\S+) \S+ \(([^"]*)\)"/.exec(record) ?? [];
        const [, url] = /^(?:path|git)\+file:\/\/([^?#]*)/.exec(source) ?? [];
        return { name, directory: url && node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve((0, node_querystring__WEBPACK_IMPORTED_MODULE_1__.unescape)(url).replace(/^\/(?=\w:)/, "")) };
      }
      function addInstallRecords(home, records) {
        if (records.length === 0)
          return;
        const { listed, detailed } = readRecords(home);
        const installs = (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.af)(detailed, "installs");
        for (const record of records) {
          const { id: id2, bins, details } = valibot__WEBPACK_IMPORTED_MODULE_5__.qgA(RecordSchema, JSON.parse(record));
          if (Object.values(listed).flat().some((name) => bins.includes(String(name))))
            continue;
          listed[id2] = bins;
          if (details)
            installs[id2] = details;
        }
        (0, _system_files_js__WEBPACK_IMPORTED_MODULE_3__.vK)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, ".crates.toml"), `${(0, smol_toml__WEBPACK_IMPORTED_MODULE_2__.As)({ v1: listed })}
`);
        (0, _system_files_js__WEBPACK_IMPORTED_MODULE_3__.vK)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, ".crates2.json"), JSON.stringify({ ...detailed, installs }));
      }
      function readRecords(home) {
        return {
          listed: (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.af)((0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.D7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, ".crates.toml")), "v1"),
          detailed: (0, _toml_js__WEBPACK_IMPORTED_MODULE_4__.af)(JSON.parse((0, _system_files_js__WEBPACK_IMPORTED_MODULE_3__.yR)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, ".crates2.json")) || "{}"))
        };
      }
    })
  ),
  /***/
  15879: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Lq: () => (
          /* binding */
          locatePoint
        ),
        /* harmony export */
        Xi: () => (
          /* binding */
          compilerDiagnostic
        ),
        /* harmony export */
        Xr: () => (
          /* binding */
          isTally
        ),
        /* harmony export */
        zj: () => (
          /* binding */
          withoutDuplicates
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
      var node_util__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
      function isTally(message) {
        return /^aborting due to |^\d+ warnings? emitted$/.test(message);
      }
      function compilerDiagnostic({ message, target }, checkout) {
        const level = ["error", "warning"].find((name) => message.level.startsWith(name));
        if (!level || isTally(message.message))
          return void 0;
        const primary = message.spans.find((span) => span.is_primary);
        let location;
        if (primary)
          location = locateSpan(callSite(primary), checkout);
        else if (level === "error" && /^link(ing|er) /.test(message.message))
          location = locatePoint(target.src_path, checkout);
        return {
          level,
          code: message.code?.code,
          message: message.message,
          rendered: (0, node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(message.rendered ?? message.message).trimEnd(),
          location
        };
      }
      function withoutDuplicates(diagnostics) {
        const first = /* @__PURE__ */ new Map();
        for (const diagnostic of diagnostics) {
          const { level, code, message, rendered, location: at } = diagnostic;
          const key = JSON.stringify([level, code, message, at ? [at.file, at.line, at.column] : rendered]);
          if (!first.has(key))
            first.set(key, diagnostic);
        }
        return [...first.values()];
      }
      function locatePoint(file, checkout, line = 1, column = 1) {
        const relative = repositoryPath(file, checkout);
        return relative ? { file: relative, line, endLine: line, column, endColumn: column } : void 0;
      }
      function locateSpan(span, checkout) {
        const start = locatePoint(span.file_name, checkout, span.line_start, span.column_start);
        return start && { ...start, endLine: span.line_end, endColumn: span.column_end };
      }
      function callSite(primary) {
        let site = primary;
        for (let step = primary.expansion; step; step = step.span.expansion) {
          if (!step.macro_decl_name.startsWith("desugaring of "))
            site = step.span;
        }
        return site;
      }
      function repositoryPath(file, { repository, workspace }) {
        const real = file.endsWith(">") ? void 0 : (0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.Ye)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace.root, file));
        if (!real)
          return void 0;
        const within = (directory) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_3__.Gz)((0, _system_files_js__WEBPACK_IMPORTED_MODULE_2__.Ye)(directory) ?? directory, real);
        const outputs = [workspace.targetDirectory, workspace.buildDirectory];
        const generated = outputs.some((output) => output !== workspace.root && within(output));
        return generated ? void 0 : within(repository);
      }
    })
  ),
  /***/
  61551: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        h: () => (
          /* binding */
          describeJob
        )
      });
      var external_node_os_ = __webpack_require__(48161);
      var external_node_os_default = /* @__PURE__ */ __webpack_require__.n(external_node_os_);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var project_config = __webpack_require__(92322);
      var workspace = __webpack_require__(89699);
      var inputs_project = __webpack_require__(51324);
      var linkers = __webpack_require__(68174);
      var project_lockfile = __webpack_require__(19537);
      var toml = __webpack_require__(1984);
      var run_launcher = __webpack_require__(37016);
      var freshness_environment = __webpack_require__(5162);
      var inputs_roots = __webpack_require__(50968);
      var secrets = __webpack_require__(73332);
      var hash = __webpack_require__(45198);
      var collections = __webpack_require__(72368);
      var errors = __webpack_require__(76578);
      var files = __webpack_require__(31650);
      var paths = __webpack_require__(69145);
      ;
      const SYSTEM_PROGRAM = /^\/(usr\/)?(s?bin|lib(exec|64)?)\//;
      const SYSTEM_LOADER = /^\/(usr\/)?lib(32|64)?\/ld[^/]*$/;
      const MOST_WRAPPER_BYTES = 1 << 20;
      const SURVEY = `for name in "$@"; do
  file=$(command -v "$name") || continue
  file=$(readlink -f "$file" || echo "$file")
  echo "program $(head -c ${MOST_WRAPPER_BYTES} "$file" | cksum | cut -d " " -f 1) $file"
done
echo "flags $NIX_LDFLAGS"
cc "-###" -x c /dev/null 2>&1`;
      async function unusualToolchain(launcher) {
        if (process.platform === "win32")
          return "";
        const named = launcher.env.CC?.split(/\s+/).filter((word) => /^[^-]/.test(word)) ?? [];
        const survey = await outputOf(launcher, "sh", ["-c", SURVEY, "sh", ...(0, collections.Am)(["cc", "ld", ...named])]);
        const programs = [...survey.matchAll(/^program (\d*) (.*)$/gm)].filter(([, , file = ""]) => !SYSTEM_PROGRAM.test(file)).map(([, checksum, file = ""]) => `${lastingName(file, launcher.env)} (${checksum})`);
        const loader = [...survey.matchAll(/-dynamic-linker"?[ =]"?([^\s"]+)/g)].at(-1)?.[1];
        const libraries = /^flags (.*)$/m.exec(survey)?.[1]?.match(/(?<!\S)-L\S+/g) ?? [];
        return (0, collections.Am)([
          ...programs,
          ...loader && !SYSTEM_LOADER.test(loader) ? [`loader ${loader}`] : [],
          ...libraries
        ]).join(", ");
      }
      function unusualLinker(linker, bases, env) {
        const directories = /[\\/]/.test(linker) ? bases : variable(env, "PATH")?.split(external_node_path_default().delimiter) ?? [];
        const found = directories.flatMap((directory) => [linker, `${linker}.exe`].map((name) => external_node_path_default().resolve(directory, name))).find((candidate) => (0, files.dJ)(candidate)?.isFile());
        const file = found && (0, files.Ye)(found);
        if (!file || SYSTEM_PROGRAM.test(file))
          return void 0;
        return `${lastingName(file, env)} ${contentOf(file)}`;
      }
      async function msvcVersions(launcher) {
        const [chosen, sdk, programs] = ["VCToolsVersion", "WindowsSDKVersion", "ProgramFiles(x86)"].map((name) => variable(launcher.env, name));
        const installed = async (top) => {
          const vswhere = external_node_path_default().join(top, "Microsoft Visual Studio", "Installer", "vswhere.exe");
          const args = "-all -prerelease -products * -utf8 -property installationPath".split(" ");
          const places = (await outputOf({ ...launcher, format: ["{0}"] }, vswhere, args)).split(/\r?\n/);
          return places.filter(Boolean).flatMap((place) => {
            const preferred = (0, files.yR)(external_node_path_default().join(place, "VC/Auxiliary/Build/Microsoft.VCToolsVersion.default.txt"));
            return preferred?.trim() ?? newestIn(external_node_path_default().join(place, "VC/Tools/MSVC"));
          });
        };
        const tools = chosen ? [chosen] : programs ? await installed(programs) : [];
        const kits = sdk ? [sdk.replace(/\\$/, "")] : programs ? newestIn(external_node_path_default().join(programs, "Windows Kits/10/Lib")) : [];
        return [
          ...(0, collections.Am)(tools).sort().map((version) => `MSVC ${version}`),
          ...kits.map((version) => `Windows SDK ${version}`)
        ];
      }
      async function outputOf(launcher, program, args) {
        try {
          return (await (0, run_launcher.kA)(launcher, program, args)).stdout;
        } catch (error) {
          if (error instanceof errors.yo)
            return "";
          throw error;
        }
      }
      function contentOf(program) {
        const size = (0, files.dJ)(program)?.size ?? 0;
        try {
          return size > MOST_WRAPPER_BYTES ? size : (0, hash.DC)(program);
        } catch (error) {
          if ((0, errors.up)(error, "EACCES"))
            return size;
          throw error;
        }
      }
      function lastingName(file, { RUNNER_TEMP: temporary }) {
        return temporary && (0, paths.FK)((0, files.Ye)(temporary) ?? temporary, file) ? external_node_path_default().basename(file) : file;
      }
      function newestIn(directory) {
        return (0, files.Mc)(directory).flatMap(({ name }) => /^\d+\./.test(name) ? name : []).sort((a, b) => a.localeCompare(b, "en", { numeric: true })).slice(-1);
      }
      function variable(env, name) {
        return env[name] ?? Object.entries(env).find(([other]) => other.toLowerCase() === name.toLowerCase())?.[1];
      }
      var key = __webpack_require__(2047);
      ;
      const BUILD_VARIABLE = /^(CARGO|CC|CFLAGS|CXX|CMAKE|RUST|CPPFLAGS|LDFLAGS|PKG_CONFIG|BINDGEN|SDKROOT|DEVELOPER_DIR|LIBRARY_PATH$|CPATH$|SOURCE_DATE_EPOCH$|AR(_|$)|(HOST|TARGET)_(CC|CXX|AR|CFLAGS))|_DEPLOYMENT_TARGET$/;
      const IRRELEVANT_VARIABLE = new RegExp([
        // Logging, the network, and how programs are run.
        "^CARGO_(TERM|HTTP|NET|LOG|REGISTRY|REGISTRIES|CREDENTIAL|SOURCE|CACHE|FUTURE_INCOMPAT|INSTALL|ALIAS|THAW|CARGO_NEW|DOC|MAKEFLAGS)(_|$)",
        "^(RUSTUP_|RUST_(LOG|BACKTRACE|LIB_BACKTRACE|TEST_|MIN_STACK|RECURSION_COUNT|CACHE_|SRC_PATH)|RUSTC_LOG|CCACHE_|CC_ENABLE_DEBUG_OUTPUT)",
        "^CARGO_(BUILD_JOBS|TARGET_.*_RUNNER)$|^CMAKE_(BUILD_PARALLEL_LEVEL|COLOR_DIAGNOSTICS)$",
        // Places and settings that the key covers as resolved, or that give units of other names.
        "^(CARGO|CARGO_HOME|RUSTC|RUSTFLAGS|CARGO_ENCODED_RUSTFLAGS|CARGO_(BUILD|TARGET_.*)_RUSTFLAGS|CARGO_(BUILD_)?(TARGET_DIR|INCREMENTAL)|CARGO_BUILD_(BUILD_DIR|TARGET))$"
      ].join("|"));
      const CONFIG_TABLES = ["build", "target", "host", "env", "profile", "unstable", "patch", "resolver"];
      const IRRELEVANT_CONFIG = /^(jobs|target|target-dir|build-dir|incremental|rustflags|rustc|runner|dep-info-basedir|pipelining|rustdoc|rustdocflags|warnings)$/;
      function keyFromParts(names, environment, dependencies) {
        const fallsBack = ({ kind, subject }) => kind === "linker" || kind === "linker-program" || kind === "config" && freshness_environment.fV.includes(subject);
        const lasting = environment.filter((part) => !fallsBack(part));
        return (0, key.og)(names, lasting, [...environment.filter(fallsBack), ...dependencies]);
      }
      async function systemParts(launcher) {
        const version = async (program, args) => {
          try {
            const { ok, stdout } = await (0, run_launcher.kA)(launcher, program, args);
            return ok ? stdout.split(/\r?\n/).find((line) => /\d\.\d/.test(line)) : void 0;
          } catch (error) {
            if (error instanceof errors.yo)
              return void 0;
            throw error;
          }
        };
        const [cc = "cc", ...flags] = launcher.env.CC?.trim().split(/\s+/).filter(Boolean) ?? [];
        const linux = process.platform === "linux";
        const [compiler, glibc, msvc, toolchain] = await Promise.all([
          version(cc, [...flags, "--version"]),
          linux ? version("getconf", ["GNU_LIBC_VERSION"]) : void 0,
          msvcVersions(launcher),
          unusualToolchain(launcher)
        ]);
        const release = (field) => new RegExp(`^${field}="?([^"
]*)`, "m").exec((0, files.yR)("/etc/os-release") ?? "")?.[1] ?? "";
        const musl = linux && (0, files.Mc)("/lib").some(({ name }) => name.startsWith("ld-musl"));
        return partsOf("machine", {
          OS: linux ? `${release("ID")} ${release("VERSION_ID")}`.trim() : `${external_node_os_default().type()} ${external_node_os_default().release()}`,
          libc: glibc ?? (musl ? "musl" : "that of the OS"),
          "C compiler": [compiler ?? "none", ...msvc].join(", "),
          ...toolchain && { "C toolchain": toolchain }
        });
      }
      function environmentParts({ system, compilers, configs, env, prefixes, roots }) {
        const matcher = new inputs_roots.P3(roots, (root) => [root, (0, paths.df)(root), JSON.stringify(root).slice(1, -1)]);
        const portable = (text) => matcher.replace((0, project_lockfile.r)(text), (name) => `{${name}}`);
        const hidden = (value) => (0, hash.br)(mapStrings(value, portable), 8);
        const found = [
          ...system.map((part) => part.subject === "C toolchain" ? { ...part, value: portable(part.value) } : part),
          ...partsOf("machine", { "Cargo home": roots.home })
        ];
        const add = (kind, subject, value) => void found.push({ kind, subject, value: hidden(value) });
        for (const { cargo, rustc, targets } of compilers) {
          found.push(...partsOf("toolchain", { cargo, rustc }));
          for (const { triple, rustflags, cfg } of targets) {
            add("rustflags", triple, rustflags);
            add("cfg", triple, cfg);
          }
        }
        const bases = Object.entries(roots).flatMap(([name, root]) => /^(workspace|checkout)/.test(name) ? root : []);
        for (const [index, config] of configs.entries()) {
          for (const { target, setting, linker } of linkersOf(config, compilers[index]?.targets ?? [])) {
            const program = unusualLinker(linker, bases, env);
            if (setting)
              add("linker", target, setting);
            if (program)
              add("linker-program", target, program);
          }
          for (const name of CONFIG_TABLES) {
            const table = relevantConfig(name, (0, toml.af)((0, project_config.G4)(config), name));
            if (Object.keys(table).length > 0)
              add("config", name, table);
          }
        }
        for (const [name, value] of Object.entries(env)) {
          const matches = BUILD_VARIABLE.test(name) || prefixes.some((prefix) => name.startsWith(prefix));
          const counts = prefixes.includes(name) || matches && !IRRELEVANT_VARIABLE.test(name) && !(0, secrets._o)(name);
          if (value && counts)
            add("variable", name, value);
        }
        return [...(0, collections.$z)(found, freshness_environment.s6).values()].map((alike) => ({
          ...alike[0],
          value: (0, collections.Am)(alike.map(({ value }) => value)).sort().join(", ")
        }));
      }
      function linkersOf(config, known) {
        const own = known.flatMap(({ triple: target, cfg }) => {
          const linker = (0, linkers.E)(config, target, cfg);
          const inTables = (0, linkers.E)({ ...config, env: {} }, target, cfg);
          return linker === void 0 ? [] : [{ target, linker, setting: linker === inTables ? [linker] : void 0 }];
        });
        const others = (0, linkers.L)(config).filter(([key2]) => !known.some(({ triple }) => triple === key2)).map(([key2, linker]) => ({
          target: key2.startsWith("cfg(") ? freshness_environment.SW : key2,
          linker,
          setting: [key2, linker]
        }));
        return [...own, ...others];
      }
      function dependencyParts(workspaces) {
        const roots = (0, collections.Am)(workspaces.map((workspace2) => workspace2.root));
        const members = workspaces.flatMap((workspace2) => workspace2.members);
        const declared = members.map(({ name, features, dependencies }) => [
          name,
          features,
          dependencies.map((dependency) => (0, hash.br)(mapStrings(dependency.path ? { ...dependency, path: "", req: "" } : dependency, project_lockfile.r))).sort()
        ]);
        const tables = roots.map((root) => {
          const manifest = (0, toml.D7)(external_node_path_default().join(root, "Cargo.toml"));
          return [["profile"], ["patch"], ["replace"], ["workspace", "resolver"], ["package", "resolver"]].map((keys) => (0, toml.fK)(manifest, ...keys));
        });
        return partsOf("dependencies", {
          "Cargo.lock": (0, hash.br)((0, collections.Am)(workspaces.map(({ lockfile }) => lockfile)).map((lockfile) => (0, project_lockfile.H)([{ lockfile }])), 8),
          "dependencies and features in Cargo.toml": (0, hash.br)((0, collections.Am)(declared.map((member) => (0, hash.br)(member))).sort(), 8),
          "profiles and patches in Cargo.toml": (0, hash.br)(mapStrings(tables, project_lockfile.r), 8)
        });
      }
      function partsOf(kind, values) {
        return Object.entries(values).map(([subject, value]) => ({ kind, subject, value }));
      }
      function relevantConfig(name, table) {
        const without = (from, test) => Object.fromEntries(Object.entries(from).filter(([key2]) => !test(key2)));
        if (name === "env")
          return without(table, (key2) => (0, secrets._o)(key2) || /^RUST_(LOG|BACKTRACE|TEST_)/.test(key2));
        if (name === "build")
          return without(table, (key2) => IRRELEVANT_CONFIG.test(key2));
        if (name !== "target")
          return table;
        const targets = Object.keys(table).map((key2) => [
          key2,
          relevantConfig("build", (0, toml.af)(table, key2))
        ]);
        return Object.fromEntries(targets.filter(([, settings]) => Object.keys(settings).length > 0));
      }
      function mapStrings(value, map) {
        if (typeof value === "string")
          return map(value);
        if (Array.isArray(value))
          return value.map((item) => mapStrings(item, map));
        return (0, toml.bI)(value) ? Object.fromEntries(Object.entries(value).map(([key2, item]) => [map(key2), mapStrings(item, map)])) : value;
      }
      var expected = __webpack_require__(42908);
      var project_rustflags = __webpack_require__(34267);
      ;
      async function askVersions(query, answers) {
        const { launcher, toolchain } = query;
        const cargo = await askOnce(query, answers, launcher.cargo, toolchain ? [`+${toolchain}`, "-V"] : ["-V"]);
        return { cargo, rustc: await askOnce(query, answers, launcher.rustc, ["-vV"]) };
      }
      async function describeCompiler(query, answers) {
        const { launcher, config } = query;
        const { cargo, rustc } = await askVersions(query, answers);
        const line = (text, start) => text.split(/\r?\n/).find((candidate) => candidate.startsWith(start))?.slice(start.length) ?? "unknown";
        const host = line(rustc, "host: ");
        let sysroot;
        const describe = async (target) => {
          const triple = external_node_path_default().basename(target, ".json");
          const cfgUnder = async (flags) => {
            const printed = await askOnce(query, answers, launcher.rustc, [
              ...["--print", "sysroot", "--print", "cfg"],
              ...target === host ? [] : ["--target", target],
              ...flags
            ]).catch(unknownCfg);
            if (target === host)
              sysroot ??= printed.split(/\r?\n/).find((item) => external_node_path_default().isAbsolute(item));
            return printed.split(/\r?\n/).filter((item) => /^\w+(=".*")?$/.test(item)).sort();
          };
          const rustflags = (0, project_rustflags.Q)(config, triple, await cfgUnder((0, project_rustflags.Q)(config, triple, void 0)));
          return { triple, rustflags, cfg: await cfgUnder(rustflags) };
        };
        const targets = query.targets.map((target) => target === "host-tuple" ? host : target);
        return {
          cargo: line(cargo, "cargo "),
          rustc: `${line(rustc, "rustc ")} LLVM ${line(rustc, "LLVM version: ")}`,
          host,
          targets: await Promise.all((0, collections.Am)([host, ...targets]).map(describe)),
          sysroot
        };
      }
      function askOnce({ launcher, toolchain }, answers, program, args) {
        return (0, collections.kY)(answers, JSON.stringify([launcher.cwd, toolchain, program, args]), async () => {
          const result = await (0, run_launcher.kA)(launcher, program, args);
          if (!result.ok)
            throw new errors.yo(`${[program, ...args].join(" ")} failed: ${(0, run_launcher.U4)(result)}`);
          return result.stdout;
        });
      }
      function unknownCfg(error) {
        if (error instanceof errors.yo)
          return "";
        throw error;
      }
      async function inOrder(promises) {
        const failed = (await Promise.allSettled(promises)).find((result) => result.status === "rejected");
        if (failed)
          throw failed.reason;
        return Promise.all(promises);
      }
      var run_command = __webpack_require__(70971);
      var plan = __webpack_require__(86203);
      ;
      const UNKNOWN_COMPILER = { cargo: "unknown", rustc: "unknown", host: "unknown", targets: [] };
      async function describeTasks(options, env, ifUnread) {
        const commands = options.commands.length > 0 ? options.commands : [void 0];
        const setups = options.workspaces.flatMap(({ directory }) => commands.map((command) => setUp(options, env, directory, command)));
        const [first] = setups;
        if (!first)
          throw new errors.yo("workspaces: no workspace is named");
        const questions = { ifUnread, answers: /* @__PURE__ */ new Map(), workspaces: /* @__PURE__ */ new Map() };
        const versions = [];
        for (const setup of setups)
          versions.push(await askVersions(setup, questions.answers).catch(tolerated(ifUnread)));
        const [tasks, system] = await inOrder([
          inOrder(setups.map((setup, index) => taskOf(setup, versions[index], questions))),
          systemParts(first.launcher)
        ]);
        return { tasks, system };
      }
      async function taskOf(setup, versions, questions) {
        const { directory, launcher, config, query, command } = setup;
        const task = { launcher, config, query, command };
        const answer = versions instanceof errors.yo ? versions : await read(setup, questions).catch(tolerated(questions.ifUnread));
        if (!(answer instanceof errors.yo))
          return { ...task, workspace: answer[0], compiler: answer[1] };
        const workspace2 = (0, expected.YQ)(directory, config, query);
        const compiler = answer === versions ? UNKNOWN_COMPILER : await describeCompiler(setup, questions.answers);
        const unread = { root: workspace2.root, why: answer.message, vacancy: (0, expected.HK)(workspace2.root) };
        return { ...task, workspace: workspace2, compiler, unread };
      }
      async function read(setup, { ifUnread, answers, workspaces }) {
        const { directory, launcher, query, toolchain } = setup;
        if (launcher.cwd !== directory)
          throw new errors.yo(`workspaces: there is no directory ${directory}, so no Cargo.toml`);
        if (ifUnread === "wait" && (0, expected.HK)((0, expected.GH)(directory, query)))
          throw new errors.yo(`There is no Cargo.toml in ${(0, expected.GH)(directory, query)}`);
        return inOrder([
          (0, collections.kY)(workspaces, JSON.stringify([directory, toolchain, query]), () => (0, workspace.CJ)(launcher, query)),
          describeCompiler(setup, answers)
        ]);
      }
      function tolerated(ifUnread) {
        return (error) => {
          if (ifUnread === "wait" && error instanceof errors.yo && !(error instanceof run_launcher.y0))
            return error;
          throw error;
        };
      }
      function setUp(options, env, named, given) {
        const nearest = (0, paths.T1)(named).find((candidate) => (0, files.dJ)(candidate)?.isDirectory()) ?? named;
        const cwd = (0, files.Ye)(nearest) ?? nearest;
        const directory = external_node_path_default().join(cwd, external_node_path_default().relative(nearest, named));
        const command = given && (0, run_command.hB)(given, (0, project_config.QI)((0, project_config.Z9)(cwd, env, [])));
        const values = (flag) => command ? (0, run_command.NW)(command, flag) : [];
        const cargos = command && readByCargo(command);
        const configs = cargos ? (0, run_command.NW)(cargos, "--config") : [];
        const config = (0, project_config.Z9)(cwd, env, configs);
        const toolchain = command?.toolchain;
        const launcher = {
          cwd,
          env: toolchain ? { ...env, RUSTUP_TOOLCHAIN: toolchain } : env,
          cargo: !toolchain && env.CARGO || "cargo",
          rustc: (0, project_config.g5)(config),
          format: options.format
        };
        const query = {
          configs,
          unstable: cargos && (0, run_command.fR)(cargos, "Z"),
          lockfile: cargos && (0, run_command.NW)(cargos, "--lockfile-path").at(-1),
          manifestPath: command && (0, run_command.Au)(command),
          targetDirectory: values("--target-dir").at(-1)
        };
        const targets = values("--target").length > 0 ? values("--target") : (0, project_config.vj)(config);
        return { directory, launcher, config, command, query, targets, toolchain };
      }
      function readByCargo(command) {
        const isCargos = (0, plan.XU)(command) || (0, run_command.i0)(command, ["restore", "save", "explain", "key", "nextest", "install", "fetch"]);
        const expanded = isCargos ? command.expanded : command.expanded.slice(0, Math.max(0, command.subcommandIndex));
        return { ...command, expanded };
      }
      var job_unread = __webpack_require__(21203);
      ;
      async function describeJob(options, env, commit, ifUnread = "fail") {
        const { tasks, system } = await describeTasks(options, env, ifUnread);
        const aside = (0, job_unread.DA)(options, env);
        const project = projectOf(tasks, options, (0, project_config.ic)(options.cwd, env), aside);
        (0, inputs_project.EW)(project);
        const [compilers, configs] = [tasks.map((task) => task.compiler), tasks.map((task) => task.config)];
        const environment = environmentParts({
          system,
          compilers,
          configs,
          env,
          prefixes: options.envVars,
          roots: project.roots
        });
        const key2 = keyFromParts(options.keyNames, environment, dependencyParts(project.workspaces));
        const stateDirectory = external_node_path_default().join(project.workspaces[0].buildDirectory, ".cargo-thaw");
        const unread = tasks.flatMap((task) => task.unread ?? []);
        return { job: { options, project, key: key2, commit, stateDirectory, unread, standInDirectory: aside }, tasks };
      }
      function projectOf(tasks, options, home, aside) {
        const rustupHome = external_node_path_default().resolve(process.env.RUSTUP_HOME || external_node_path_default().join(external_node_os_default().homedir(), ".rustup"));
        const vacancies = tasks.flatMap(({ unread }) => unread?.vacancy ?? []);
        const placed = [...(0, collections.Am)(tasks.map((task) => task.workspace)), ...namedTargets(tasks, options)].map((workspace2) => (0, job_unread.us)(workspace2, vacancies, aside));
        const workspaces = placed.map((workspace2) => workspace2.members.length > 0 ? workspace2 : (0, job_unread.Nd)(workspace2, aside));
        return {
          roots: (0, inputs_project.RL)(placed, options.cwd, home),
          workspaces,
          policy: options.policy,
          excluded: (0, collections.Am)([
            ...workspaces.flatMap(workspace.fy),
            home,
            ...options.location.provider === "directory" ? [options.location.path] : []
          ]),
          rustcWrappers: (0, collections.Am)(tasks.flatMap(({ config, launcher }) => (0, project_config.fV)(config, launcher.cwd))),
          rustupHome: (0, errors.JP)(() => (0, files.Ye)(rustupHome)) ?? rustupHome,
          sysroots: (0, collections.Am)(tasks.flatMap(({ compiler }) => compiler.sysroot ?? [])),
          configuredVariables: Object.fromEntries(tasks.flatMap(({ config }) => (0, project_config.DF)((0, project_config.G4)(config))).map(({ name, value }) => [name, (0, hash.br)(value)]))
        };
      }
      function namedTargets(tasks, { workspaces, commands }) {
        return workspaces.flatMap(({ target }, index) => {
          const workspace2 = tasks[index * Math.max(1, commands.length)]?.workspace;
          if (!workspace2 || !target || target === workspace2.targetDirectory)
            return [];
          return [{ ...workspace2, targetDirectory: target, buildDirectory: target }];
        });
      }
    })
  ),
  /***/
  21203: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        DA: () => (
          /* binding */
          standInDirectory
        ),
        /* harmony export */
        Nd: () => (
          /* binding */
          withoutBrokenManifest
        ),
        /* harmony export */
        Vy: () => (
          /* binding */
          warningsAtRestore
        ),
        /* harmony export */
        o9: () => (
          /* binding */
          warningsAtSave
        ),
        /* harmony export */
        us: () => (
          /* binding */
          standIn
        )
        /* harmony export */
      });
      var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
      var node_os__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _cargo_project_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92322);
      var _cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1984);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45198);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76578);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
      function standInDirectory({ cwd, workspaces }, env) {
        const places = [cwd, ...workspaces.map(({ directory }) => directory)];
        const home = (0, _cargo_project_config_js__WEBPACK_IMPORTED_MODULE_2__.ic)(cwd, env);
        const elsewhere = env.HOME ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.HOME, ".cache") : node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir();
        const outside = places.some((place) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_5__.FK)(place, home)) ? elsewhere : home;
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.RUNNER_TEMP || outside, ".cargo-thaw-waiting", (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__.br)(places));
      }
      function standIn(expected, vacancies, aside) {
        const usable = (directory) => directory.includes("{workspace-path-hash}") || vacancies.some((vacancy) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_5__.FK)(vacancy, directory)) ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(aside, (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__.br)(directory)) : directory;
        return {
          ...expected,
          targetDirectory: usable(expected.targetDirectory),
          buildDirectory: usable(expected.buildDirectory)
        };
      }
      function withoutBrokenManifest(workspace, aside) {
        try {
          (0, _cargo_project_toml_js__WEBPACK_IMPORTED_MODULE_3__.D7)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(workspace.root, "Cargo.toml"));
          return workspace;
        } catch (error) {
          if (error instanceof _system_errors_js__WEBPACK_IMPORTED_MODULE_6__.yo)
            return { ...workspace, root: aside };
          throw error;
        }
      }
      function warningsAtRestore(unread) {
        return unread.map(({ root, why, vacancy }) => {
          const left = vacancy ? "nothing is put in its directory" : "its own packages are compiled again";
          return `The workspace at ${root} cannot be read yet, so ${left}. To reuse all, put it in place before the restore. ${why}`;
        });
      }
      function warningsAtSave(unread) {
        return unread.map(({ root, why }) => `The workspace at ${root} still cannot be read, so its own packages are not saved. ${why}`);
      }
    })
  ),
  /***/
  62171: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Bk: () => (
          /* binding */
          afterRestore
        ),
        /* harmony export */
        EI: () => (
          /* binding */
          reportOf
        ),
        /* harmony export */
        Fj: () => (
          /* binding */
          secretsOf
        ),
        /* harmony export */
        U: () => (
          /* binding */
          resume
        ),
        /* harmony export */
        Xl: () => (
          /* binding */
          proveAndAccount
        )
        /* harmony export */
      });
      var _build_answers_aside_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11388);
      var _freshness_built_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91959);
      var _freshness_verification_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82464);
      var _inputs_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73332);
      var _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11169);
      var _passes_outcomes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(46416);
      var _report_account_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(37674);
      var _report_assemble_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(22424);
      var _report_tests_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(87739);
      function afterRestore(job, restored, { warnings }, recorder) {
        return { job, restored, recorder, accounts: [], warnings };
      }
      function resume(progress, today) {
        const { key, commit } = progress.job;
        const { restored } = progress;
        const isConfig = ({ kind }) => kind === "config" || kind === "linker" || kind === "linker-program";
        const parts = [...key.parts.filter((part) => !isConfig(part)), ...today.key.parts.filter(isConfig)];
        return {
          ...progress,
          job: { ...today, key: { ...key, parts }, commit: commit ?? today.commit },
          // That a name was absent at the restore does not show that the build missed it too.
          restored: { ...restored, start: { ...restored.start, names: /* @__PURE__ */ new Map() } }
        };
      }
      async function proveAndAccount(progress) {
        const { job, restored, accounts, recorder } = progress;
        const units = await (0, _freshness_built_js__WEBPACK_IMPORTED_MODULE_1__.N)(job, restored.start, new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_4__.n2(recorder?.runs), true);
        (0, _build_answers_aside_js__WEBPACK_IMPORTED_MODULE_0__.l7)(job.project);
        const account = await (0, _report_account_js__WEBPACK_IMPORTED_MODULE_6__.N)(units, job.options, restored);
        const verification = (0, _freshness_verification_js__WEBPACK_IMPORTED_MODULE_2__.zM)(units.ledger.verification);
        const tests = recorder && (0, _report_tests_js__WEBPACK_IMPORTED_MODULE_8__._)((0, _passes_outcomes_js__WEBPACK_IMPORTED_MODULE_5__.Rl)(recorder.runs));
        return { units, progress: { ...progress, accounts: [...accounts, account], verification, tests } };
      }
      function secretsOf({ job, recorder }) {
        const ofSteps = new _inputs_trace_runs_js__WEBPACK_IMPORTED_MODULE_4__.n2(recorder?.runs).all.flatMap(({ needles }) => needles.secret);
        return new _inputs_secrets_js__WEBPACK_IMPORTED_MODULE_3__.Sb(job.project.policy.allowVariables, process.env, ofSteps);
      }
      function reportOf(progress) {
        return secretsOf(progress).masked((0, _report_assemble_js__WEBPACK_IMPORTED_MODULE_7__.xr)(progress));
      }
    })
  ),
  /***/
  37674: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        N: () => (
          /* binding */
          accountFor
        ),
        g: () => (
          /* binding */
          forecast
        )
      });
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var layout = __webpack_require__(47711);
      var changes = __webpack_require__(81946);
      var freshness_proof = __webpack_require__(25153);
      var prove = __webpack_require__(62475);
      var reason = __webpack_require__(31979);
      var verdict = __webpack_require__(70719);
      var variables = __webpack_require__(27330);
      var collections = __webpack_require__(72368);
      var paths = __webpack_require__(69145);
      var advice = __webpack_require__(52296);
      ;
      function blame(compiled, judged, unknown) {
        const namesakes = (0, collections.$z)(judged.values(), (before) => `${before.package} ${before.name}`);
        const verdicts = /* @__PURE__ */ new Map();
        const verdictOn = (unit) => {
          const below = unit.deps.map((id2) => verdicts.get(id2)).find((verdict2) => verdict2 !== void 0);
          const cascade = below && (0, verdict.IL)(below);
          const before = judged.get(unit.id);
          if (before?.verdict.kind === "stale")
            return before.verdict;
          if (before) {
            const own2 = unit.changed ?? differenceInTraits(unit, before);
            const otherwise = (0, verdict.ez)({
              kind: unit.wasHeld ? "needs-trace" : "cargo-decided",
              package: unit.package
            });
            const waited = "reason" in before.verdict ? (0, verdict.IL)((0, verdict.ez)(before.verdict.reason)) : void 0;
            if (own2)
              return (0, verdict.ez)(own2);
            if (unit.refusal && unit.refusal.kind !== "dependency-rebuilt")
              return (0, verdict.ez)(unit.refusal);
            return cascade ?? waited ?? (unit.refusal ? (0, verdict.ez)(unit.refusal) : otherwise);
          }
          if (unknown.kind !== "new")
            return (0, verdict.ez)(unknown);
          if (unit.unproven?.direct && (0, reason.Pj)(unit.unproven.reason))
            return unit.unproven;
          const [namesake] = (namesakes.get(`${unit.package} ${unit.name}`) ?? []).toSorted((a, b) => distance(unit, a) - distance(unit, b));
          if (!namesake)
            return (0, verdict.ez)(unknown);
          if ((0, layout.dp)(namesake.id) !== (0, layout.dp)(unit.id))
            return (0, verdict.ez)({ kind: "profile-changed" });
          const own = differenceInTraits(unit, namesake);
          const old = namesake.verdict.kind === "stale" ? namesake.verdict : void 0;
          const replaced = old && (0, reason.D)(old.reason);
          if (own && !(replaced && old.direct))
            return (0, verdict.ez)(own);
          if (old && (replaced || !cascade))
            return old;
          const added = cascade?.reason.kind === "new" || !cascade;
          return added ? (0, verdict.ez)({ kind: "manifest-changed", package: unit.package }) : cascade;
        };
        return (0, collections.Ie)(compiled).map((unit) => {
          const verdict2 = verdictOn(unit);
          verdicts.set(unit.id, verdict2);
          return { package: unit.package, name: unit.name, seconds: unit.seconds, verdict: verdict2 };
        });
      }
      function rankCauses(blamed) {
        const causes = [...(0, collections.$z)(blamed, ({ verdict: verdict2 }) => (0, reason.WE)(verdict2.reason).text)].map(([text, members]) => ({
          kind: (0, reason.WE)(members[0].verdict.reason).kind,
          text,
          seconds: Math.round((0, collections.cz)(members, (unit) => unit.seconds) * 1e3) / 1e3,
          units: members.map((unit) => ({
            package: unit.package,
            label: (0, layout.Wy)(unit),
            seconds: unit.seconds,
            direct: unit.verdict.direct
          })).sort((a, b) => Number(b.direct) - Number(a.direct) || b.seconds - a.seconds)
        }));
        return causes.sort((a, b) => b.seconds - a.seconds);
      }
      function differenceInTraits(unit, before) {
        const [first] = differingTraits(unit, before);
        if (first === "compiler" || first === "flags" || first === "profile")
          return { kind: `${first}-changed` };
        return first ? { kind: first === "features" ? "features-changed" : "manifest-changed", package: unit.package } : void 0;
      }
      function differingTraits({ traits }, { proof }) {
        return traits && proof ? ["compiler", "flags", "features", "profile", "target"].filter((name) => traits[name] !== proof.traits[name]) : [];
      }
      function distance(unit, before) {
        const elsewhere = (0, layout.dp)(before.id) !== (0, layout.dp)(unit.id);
        return (elsewhere ? 100 : 0) + (before.proof ? differingTraits(unit, before).length : 0.75) + ((0, verdict.Le)(before) ? 0.5 : 0);
      }
      ;
      const UNWRAPPED = "Some units were built without the `cargo` that cargo-thaw put on PATH, so their scripts and macros were not traced. A later step put another Cargo before it, or ran one by its path. Set the toolchain up before the cargo-thaw step.";
      async function accountFor(built, options, { judged, snapshots }) {
        const { onDisk, used } = built;
        const compiled = built.compiled.filter(isCargos);
        const described = [];
        for (const unit of compiled)
          described.push(await describe(unit, judged.get(unit.id), built));
        const blamed = blame(described, judged, reasonForUnknown(options, snapshots.length + judged.size > 0));
        const isCompiled = /* @__PURE__ */ new Set([...compiled, ...built.matched]);
        const reused = [...onDisk.units.values()].filter((unit) => unit.hash && isCargos(unit) && !isCompiled.has(unit) && used.has(unit.id));
        const failed = compiled.filter((unit) => !unit.hash).length;
        const stillHolds = blamed.filter(({ verdict: verdict2 }) => verdict2.reason.kind === "file-removed");
        const verdicts = [
          ...described.map(({ unproven }) => unproven),
          ...stillHolds.map(({ verdict: verdict2 }) => verdict2)
        ];
        const elsewhere = builtElsewhere(built, options.cwd);
        return {
          uncached: elsewhere.map(({ target }) => target),
          units: {
            reused: reused.length,
            matched: built.matched.length,
            compiled: compiled.length - failed,
            failed
          },
          secondsSaved: Math.round((0, collections.cz)([...reused, ...built.matched], (unit) => onDisk.proven.get(unit.id)?.proof.seconds ?? 0) * 1e3) / 1e3,
          secondsIncremental: (0, collections.cz)(described, (unit) => gainOfState(unit, judged.get(unit.id))),
          causes: rankCauses(blamed),
          advice: [
            ...elsewhere.map(({ root, target, entry }) => `Cargo built the workspace ${root} in ${target}, which is not cached or counted here. Add the line \`${entry}\` to \`workspaces\`.`),
            ...options.conduct.hasLaterSteps && built.unwrapped.length > 0 ? [UNWRAPPED] : [],
            ...verdicts.flatMap((verdict2) => verdict2 ? (0, reason.ik)(verdict2.reason) : [])
          ]
        };
      }
      function gainOfState({ id: id2, seconds }, before) {
        if (!before?.proof?.local || before.verdict.kind !== "stale" || !(0, layout.dp)(id2).endsWith("debug"))
          return 0;
        if ((0, layout.kp)(before.name) === "script-run" || (0, verdict.iz)(before))
          return 0;
        return seconds * advice.fi[before.verdict.direct ? "edited" : "unedited"];
      }
      function builtElsewhere({ runs }, cwd) {
        const from = (base, file) => (0, paths.Gz)(cwd, file) === void 0 ? (0, paths.df)(file) : (0, paths.df)(external_node_path_default().relative(base, file)) || ".";
        const places = new Map(runs.flatMap(({ elsewhere }) => elsewhere ? [[JSON.stringify(elsewhere), elsewhere]] : []));
        return [...places.values()].filter(({ target }) => (0, layout.HH)(target).places.length > 0).map(({ root, target }) => ({
          root: from(cwd, root),
          target: from(cwd, target),
          entry: `${from(cwd, root)} -> ${from(root, target)}`
        }));
      }
      function forecast(judged) {
        const units = [...judged.values()].filter(isCargos);
        const fresh = units.filter(verdict.Le);
        const due = units.filter((unit) => !(0, verdict.iz)(unit)).flatMap(({ verdict: verdict2, proof, ...unit }) => verdict2.kind === "stale" ? [{ ...unit, seconds: proof?.seconds ?? 0, verdict: verdict2 }] : []);
        const matched = fresh.filter(({ verdict: verdict2 }) => "reason" in verdict2).length;
        const empty = "Neither the store nor the build directory has a unit, so a build compiles everything.";
        return {
          units: { reused: fresh.length - matched, matched, compiled: due.length, failed: 0 },
          secondsSaved: (0, collections.cz)(fresh, ({ proof }) => proof?.seconds ?? 0),
          causes: rankCauses(due),
          advice: judged.size === 0 ? [empty] : due.flatMap(({ verdict: verdict2 }) => (0, reason.ik)(verdict2.reason))
        };
      }
      async function describe(unit, before, { onDisk, reader }) {
        const restored = (0, verdict.Le)(before) ? before?.proof : void 0;
        const tracked = (restored && onDisk.records.ifUnderstood(unit)?.tracked) ?? [];
        const proof = onDisk.proven.get(unit.id)?.proof;
        const declared = new Map(tracked.map(({ name, value }) => [name, (0, variables.gY)(value)]));
        const [changed] = (await (0, changes.i)(restored?.inputs ?? [], proof?.inputs, reader, declared)).values();
        return {
          id: unit.id,
          package: unit.package,
          name: unit.name,
          deps: unit.deps,
          seconds: unit.hash ? (0, prove.TM)(unit) : 0,
          traits: unit.hash && unit.fingerprint ? (0, prove.JC)(unit.fingerprint) : void 0,
          changed,
          refusal: onDisk.proven.get(unit.id)?.refusal,
          wasHeld: restored !== void 0 && (0, freshness_proof.c4)(restored) && !(proof && (0, freshness_proof.c4)(proof)),
          unproven: proof?.doubt ? (0, verdict.ez)({ kind: "doubted", cause: proof.doubt.cause }) : onDisk.unproven.get(unit.id)
        };
      }
      function isCargos({ name }) {
        return (0, layout.kp)(name) !== "result";
      }
      function reasonForUnknown({ lookupOnly, cacheTargets }, knewAny) {
        if (lookupOnly || !cacheTargets)
          return { kind: "not-cached" };
        return { kind: knewAny ? "new" : "no-snapshot" };
      }
    })
  ),
  /***/
  52296: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        _8: () => (
          /* binding */
          adviceOnIncremental
        ),
        /* harmony export */
        fi: () => (
          /* binding */
          INCREMENTAL_GAIN
        ),
        /* harmony export */
        r9: () => (
          /* binding */
          adviceOnEviction
        )
        /* harmony export */
      });
      var _system_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59526);
      const KEPT_SECONDS = 7 * 24 * 3600;
      const INCREMENTAL_GAIN = { edited: 0.4, unedited: 0.55 };
      const LEAST_GAIN_SECONDS = 3;
      function adviceOnEviction(seconds) {
        if (seconds === void 0 || !(seconds < KEPT_SECONDS))
          return [];
        return [
          `Entries that this job used ${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.Xo)(seconds)} ago were evicted early, so the repository's cache is probably over its quota. Set \`prune-token\`, save only on the default branch with \`save-if\`, or raise the limit in the settings of the repository.`
        ];
      }
      function adviceOnIncremental({ incremental, conduct }, gain, cacheSeconds) {
        const isOff = !incremental && conduct.setsIncremental && conduct.answersRustc;
        if (!isOff || gain < Math.max(LEAST_GAIN_SECONDS, 2 * cacheSeconds))
          return [];
        return [
          `With \`incremental: true\`, this job would have compiled for about ${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.Xo)(gain)} less. It makes the cache about three times as large.`
        ];
      }
    })
  ),
  /***/
  22424: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ce: () => (
          /* binding */
          assembleForecast
        ),
        /* harmony export */
        xb: () => (
          /* binding */
          FAILED_BUILD
        ),
        /* harmony export */
        xr: () => (
          /* binding */
          assembleReport
        )
        /* harmony export */
      });
      var _cargo_run_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15879);
      var _freshness_verification_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82464);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72368);
      const FAILED_BUILD = "the command failed, and cache-on-failure is false";
      function assembleReport(results) {
        const { restored, ran, accounts, uploaded, saved } = results;
        const account = accounts.at(-1);
        const entries = [...restored.transfers, ...saved?.transfers ?? []];
        const bytes = (way) => (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_2__.cz)(entries, (entry) => entry.direction === way ? entry.bytes : 0);
        const givenUp = ran?.failed && !results.job.options.cacheOnFailure;
        return {
          version: 1,
          outcome: outcomeOf(results),
          commands: ran?.commands ?? [],
          store: restored.store,
          key: restored.key,
          units: { restored: restored.count, reused: 0, matched: 0, compiled: 0, failed: 0, ...account?.units },
          seconds: {
            restore: restored.seconds,
            build: (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_2__.cz)(ran?.commands ?? [], ({ seconds }) => seconds),
            upload: uploaded?.seconds ?? 0,
            save: saved?.seconds ?? 0,
            saved: account?.secondsSaved ?? 0
          },
          bytes: { down: bytes("down"), up: bytes("up") },
          ...saved?.held !== void 0 && { held: saved.held },
          ...saved?.pruned && { pruned: saved.pruned },
          ...account?.uncached?.length ? { uncached: account.uncached } : {},
          causes: account?.causes ?? [],
          advice: (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_2__.Am)([...accounts, ...saved ? [saved] : []].flatMap(({ advice }) => advice)),
          warnings: results.warnings,
          diagnostics: (0, _cargo_run_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__.zj)([...ran?.diagnostics ?? [], ...results.laterDiagnostics ?? []]),
          timeline: ran?.timeline ?? [],
          artifacts: ran?.artifacts ?? [],
          bundles: uploaded?.bundles ?? [],
          entries,
          ...results.tests && { tests: results.tests },
          ...results.verification && { verification: results.verification },
          save: saved?.save ?? (givenUp ? { state: "skipped", why: FAILED_BUILD } : { state: "pending" })
        };
      }
      function assembleForecast(results) {
        return {
          ...assembleReport(results),
          outcome: "explained",
          save: { state: "skipped", why: "explain changes nothing" }
        };
      }
      function outcomeOf({ ran, saved, accounts, verification, jobFailed }) {
        if ((0, _freshness_verification_js__WEBPACK_IMPORTED_MODULE_1__.WN)(verification) || jobFailed && !ran)
          return "failure";
        if (!ran && !saved)
          return "restored";
        return (ran ? ran.failed : accounts.at(-1)?.units.failed) ? "failure" : "success";
      }
    })
  ),
  /***/
  14031: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        D9: () => (
          /* binding */
          markdownCode
        ),
        /* harmony export */
        Hg: () => (
          /* binding */
          mermaidText
        ),
        /* harmony export */
        dI: () => (
          /* binding */
          markdownBlock
        ),
        /* harmony export */
        h0: () => (
          /* binding */
          plainLine
        ),
        /* harmony export */
        iQ: () => (
          /* binding */
          markdownLink
        ),
        /* harmony export */
        p7: () => (
          /* binding */
          markdownText
        )
        /* harmony export */
      });
      const UNPRINTABLE = /[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu;
      const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/;
      const MARKUP = /[&<>"`*[\]\\|~]|(?<![a-z0-9])_|_(?![a-z0-9])|^[-+=#]|(?<=^\d+)[.)]/;
      const SHORTHAND = /[@$]|#(?=\d)|(?<=\bgh)-(?=\d)|:(?=\/\/|[\w+-]{1,64}:)|(?<=www)\./;
      const ACTIVE = new RegExp(`(${SHORTHAND.source})|${MARKUP.source}`, "gi");
      function plainLine(text) {
        return oneLine(text).replace(/^(\s*):(?=:)/, "$1: ").replace(/##(?=\[)/g, "## ");
      }
      function markdownText(text) {
        return oneLine(text).trim().replace(ACTIVE, (character, shorthand) => shorthand ? `<span>${character}</span>` : reference(character));
      }
      function markdownCode(text) {
        return `<code>${markdownText(text)}</code>`;
      }
      function markdownBlock(text) {
        const body = text.trimEnd().split(LINE_BREAK).map(oneLine).join("\n");
        const longest = (body.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
        const fence = "`".repeat(longest + 1);
        return `${fence}text
${body}
${fence}`;
      }
      function markdownLink(text, location) {
        if (!/^https?:\/\//i.test(location) || !URL.canParse(location))
          return void 0;
        const href = new URL(location).href.replace(/[&<>"'|\\`]/g, reference);
        return `<a href="${href}">${markdownText(text)}</a>`;
      }
      function mermaidText(text) {
        return text.replace(/[^\p{L}\p{N}_.,+/()…-]+/gu, " ").trim();
      }
      function oneLine(text) {
        return text.replace(/\r\n|[\t\r\n\u2028\u2029]/g, " ").replace(UNPRINTABLE, (character) => `\\u{${character.charCodeAt(0).toString(16)}}`);
      }
      function reference(character) {
        return `&#${character.charCodeAt(0)};`;
      }
    })
  ),
  /***/
  53831: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        G: () => (
          /* binding */
          holding
        ),
        /* harmony export */
        HE: () => (
          /* binding */
          matchedNote
        ),
        /* harmony export */
        Nw: () => (
          /* binding */
          hasBuilt
        ),
        /* harmony export */
        xO: () => (
          /* binding */
          uploaded
        ),
        /* harmony export */
        y: () => (
          /* binding */
          cost
        ),
        /* harmony export */
        zY: () => (
          /* binding */
          unitCounts
        ),
        /* harmony export */
        zr: () => (
          /* binding */
          verified
        )
        /* harmony export */
      });
      var _system_format_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59526);
      function unitCounts({ outcome, units, uncached }) {
        const { restored, compiled, failed } = units;
        const reused = units.reused + units.matched;
        switch (outcome) {
          case "restored":
            return `${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.B4)(restored, "unit")} restored`;
          case "explained":
            return `${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.B4)(Math.max(restored, reused), "unit")} fresh, ${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.ZV)(compiled)} stale`;
          case "success":
          case "failure":
            return [
              reused > 0 || compiled === 0 ? `${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.B4)(reused, "unit")} reused` : "nothing reused",
              ...compiled > 0 ? [`${reused > 0 ? (0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.ZV)(compiled) : (0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.B4)(compiled, "unit")} compiled`] : [],
              ...uncached ? [`${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.B4)(uncached.length, "target directory", "target directories")} not cached`] : [],
              ...compiled === 0 && !uncached ? ["nothing compiled"] : [],
              ...failed > 0 ? [`${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.ZV)(failed)} failed`] : []
            ].join(", ");
        }
      }
      function matchedNote(report) {
        const { matched } = report.units;
        if (!matched || !hasBuilt(report))
          return void 0;
        return `Cargo printed "Compiling" or "Checking" for ${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.B4)(matched, "unit")} that came from the cache: rustc did not run, because all that ${matched === 1 ? "it is" : "they are"} built from had come out as before.`;
      }
      function hasBuilt({ outcome }) {
        return outcome === "success" || outcome === "failure";
      }
      function cost({ units, seconds }) {
        return (0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.B4)(units.length, "unit") + (seconds > 0 ? `, ${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.Xo)(seconds)}` : "");
      }
      function uploaded({ entries, bytes, seconds }) {
        const count = (0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.B4)(entries.filter(({ direction }) => direction === "up").length, "entry", "entries");
        return `${count}, ${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.z3)(bytes.up)} up in ${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.Xo)(seconds.save)}`;
      }
      function verified({ equal, differences }) {
        if (equal + differences.length === 0)
          return "The cache had no local unit to compare with this build";
        const others = differences.length > 0 ? `, and ${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.ZV)(differences.length)} did not` : "";
        return `${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.B4)(equal, "cached unit")} matched a clean build${others}`;
      }
      function holding({ held, pruned }) {
        const removed = pruned && pruned.freedBytes > 0 && `Pruning freed ${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.z3)(pruned.freedBytes)}`;
        return [
          ...held === void 0 ? [] : [`This key holds ${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.z3)(held)} in all.`],
          ...removed ? [`${removed}, and left ${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_0__.z3)(pruned.keptBytes)} of cargo-thaw's in the repository.`] : []
        ];
      }
    })
  ),
  /***/
  87496: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        b: () => (
          /* binding */
          renderTerminal
        )
        /* harmony export */
      });
      var _freshness_verification_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82464);
      var _system_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59526);
      var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14031);
      var _figures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53831);
      var _tests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87739);
      const VERB_WIDTH = 12;
      const TEXT_LENGTH = 1e3;
      const COLOURS = { green: 32, yellow: 33, red: 31, cyan: 36 };
      const BRIEF = { causes: 3, units: 0, notes: 5 };
      const FULL = { causes: 50, units: 10, notes: 50 };
      function renderTerminal(report, { color }) {
        const limits = report.outcome === "explained" ? FULL : BRIEF;
        const verb = (0, _figures_js__WEBPACK_IMPORTED_MODULE_3__.Nw)(report) ? "Compiled" : "Stale";
        const lines = [
          ...origin(report),
          ...some(report.key.differences, limits.notes, "difference", (text) => [["Key", text, "yellow"]]),
          ...some(report.causes, limits.causes, "cause", (cause) => [
            [verb, `${(0, _figures_js__WEBPACK_IMPORTED_MODULE_3__.y)(cause)}: ${cause.text}`, (0, _figures_js__WEBPACK_IMPORTED_MODULE_3__.Nw)(report) ? "green" : "yellow"],
            ...limits.units > 0 ? some(cause.units, limits.units, "unit", unitLine) : []
          ]),
          ...[(0, _figures_js__WEBPACK_IMPORTED_MODULE_3__.HE)(report) ?? []].flat().map((text) => ["Matched", text]),
          ...some(report.tests?.causes ?? [], limits.causes, "cause", ({ tests, text }) => [
            ["Tested", `${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_4__.B4)(tests.length, "run")}: ${text}`]
          ]),
          ...report.tests ? [["Tests", (0, _tests_js__WEBPACK_IMPORTED_MODULE_2__.J)(report.tests)]] : [],
          ...some(report.advice, limits.notes, "hint", (text) => [["Hint", text, "cyan"]]),
          ...report.bundles.map(({ name, files, bytes, location }) => {
            return ["Bundled", `${location ?? name} (${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_4__.B4)(files, "file")}, ${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_4__.z3)(bytes)})`];
          }),
          ...verification(report),
          ...save(report),
          ...report.commands.filter(({ exitCode }) => exitCode !== 0).map(({ command, exitCode }) => ["Failed", `${command} (exit code ${exitCode})`, "red"]),
          total(report)
        ];
        return lines.map((line) => print(line, color)).join("\n");
      }
      function print([verb, text, colour = "green"], color) {
        const padded = verb.padStart(VERB_WIDTH);
        const head = color && verb ? `\x1B[1;${COLOURS[colour]}m${padded}\x1B[0m` : padded;
        return `${head} ${(0, _escape_js__WEBPACK_IMPORTED_MODULE_1__.h0)((0, _system_format_js__WEBPACK_IMPORTED_MODULE_4__.$Q)(text, TEXT_LENGTH))}`;
      }
      function some(items, limit, noun, render) {
        const lines = items.slice(0, limit).flatMap(render);
        if (items.length > limit)
          lines.push(["", `and ${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_4__.B4)(items.length - limit, `more ${noun}`)}`]);
        return lines;
      }
      function origin(report) {
        const { key, store } = report;
        if ((0, _figures_js__WEBPACK_IMPORTED_MODULE_3__.Nw)(report))
          return [];
        return [
          key.matchedKey ? ["Found", `${key.matchedKey} in ${store}`] : ["Missed", `${key.cacheKey} in ${store}`, "yellow"],
          ...(key.sharedKeys ?? []).map((other) => ["Shared", `units of ${other}`])
        ];
      }
      function unitLine({ label, seconds, direct }) {
        return [["", `${direct ? "" : "  -> "}${label}${seconds > 0 ? ` (${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_4__.Xo)(seconds)})` : ""}`]];
      }
      function verification({ verification: found }) {
        if (!found)
          return [];
        const differences = found.differences.map((difference) => {
          return [
            "Differs",
            (0, _freshness_verification_js__WEBPACK_IMPORTED_MODULE_0__.hr)(difference),
            difference.kind === "unrepeatable" ? "yellow" : "red"
          ];
        });
        return [...differences, ["Verified", (0, _figures_js__WEBPACK_IMPORTED_MODULE_3__.zr)(found), (0, _freshness_verification_js__WEBPACK_IMPORTED_MODULE_0__.WN)(found) ? "red" : "green"]];
      }
      function save(report) {
        if (report.outcome === "explained")
          return [];
        const { state, why } = report.save;
        const reason = why ? `: ${why}` : "";
        switch (state) {
          case "pending":
            return [];
          case "saved":
            return [["Saved", (0, _figures_js__WEBPACK_IMPORTED_MODULE_3__.xO)(report)]];
          case "unchanged":
            return [["Unchanged", `nothing new to save${reason}`]];
          case "skipped":
            return [["Skipped", `the save${reason}`, "yellow"]];
          case "failed":
            return [["Failed", `to save${reason}`, "yellow"]];
        }
      }
      function total(report) {
        const { outcome, seconds, bytes, units } = report;
        const transfer = `${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_4__.z3)(bytes.down)} down in ${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_4__.Xo)(seconds.restore)}`;
        if (outcome === "restored")
          return ["Restored", `${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_4__.B4)(units.restored, "unit")} (${transfer})`];
        if (outcome === "explained")
          return ["Forecast", (0, _figures_js__WEBPACK_IMPORTED_MODULE_3__.zY)(report)];
        const notes = [
          seconds.saved > 0 && `${(0, _system_format_js__WEBPACK_IMPORTED_MODULE_4__.Xo)(seconds.saved)} of compile time saved`,
          bytes.down > 0 && transfer
        ].filter(Boolean);
        const text = (0, _figures_js__WEBPACK_IMPORTED_MODULE_3__.zY)(report) + (notes.length > 0 ? ` (${notes.join("; ")})` : "");
        return ["Summary", text, outcome === "failure" ? "red" : "green"];
      }
    })
  ),
  /***/
  60937: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        w: () => (
          /* binding */
          pathRulesOf
        )
        /* harmony export */
      });
      var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
      var _cargo_project_home_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75683);
      var _cargo_project_lockfile_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19537);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50968);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(45198);
      var _system_globs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83646);
      var _products_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19474);
      function pathRulesOf(project, options) {
        const lockfiles = (0, _cargo_project_lockfile_js__WEBPACK_IMPORTED_MODULE_2__.H)(project.workspaces);
        const locked = options.cacheAllCrates ? void 0 : lockfiles;
        const [isProduct, needed] = [(0, _products_js__WEBPACK_IMPORTED_MODULE_6__.$t)(project, lockfiles), (0, _cargo_project_home_js__WEBPACK_IMPORTED_MODULE_1__.Xl)(locked)];
        const directories = cachedDirectories(options);
        const isWanted = ({ kind, path: portable }) => {
          if (kind === "directory")
            return directories.some((directory) => directory.portable === portable);
          if (kind === "incremental")
            return options.cacheTargets && options.cacheWorkspaceCrates;
          return kind === "bin" ? options.cacheBin : needed((0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_3__.WI)(portable).rest);
        };
        const among = (paths) => [...new Map(paths.toReversed().map((cached) => [cached.path, cached])).values()].filter((cached) => !isProduct(cached) && isWanted(cached));
        return { directories, locked, isProduct, among };
      }
      function cachedDirectories({ cacheDirectories, cwd }) {
        return cacheDirectories.filter((given) => !given.startsWith("!")).map((given) => {
          const top = (0, _system_globs_js__WEBPACK_IMPORTED_MODULE_5__.sL)(cwd, given);
          const root = `directory-${(0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_4__.br)(given.replaceAll("\\", "/").replace(/^\.\/|\/$/g, ""), 8)}`;
          return { root, top, portable: `{${root}}/${node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(top)}`, pattern: (0, _system_globs_js__WEBPACK_IMPORTED_MODULE_5__.SH)(cwd, given) };
        });
      }
    })
  ),
  /***/
  88243: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        DR: () => (
          /* binding */
          MAX_STORED_BYTES
        ),
        PH: () => (
          /* binding */
          TOO_LARGE
        ),
        pH: () => (
          /* binding */
          decodeSnapshot
        ),
        hX: () => (
          /* binding */
          encodeSnapshot
        ),
        Z1: () => (
          /* binding */
          packsNamedBy
        )
      });
      var external_node_zlib_ = __webpack_require__(38522);
      var external_node_zlib_default = /* @__PURE__ */ __webpack_require__.n(external_node_zlib_);
      var dist = __webpack_require__(77934);
      var collections = __webpack_require__(72368);
      var errors = __webpack_require__(76578);
      var layout = __webpack_require__(47711);
      var build_dir_units = __webpack_require__(2206);
      var format = __webpack_require__(6957);
      ;
      const GUESS = { kind: "guess" };
      const NO_TOOL_VARIABLES = {
        kind: "environment",
        starts: ["RUSTC_BOOTSTRAP=", "LD_RUN_PATH="],
        entries: []
      };
      const Packed = dist.YOg(dist._H3({ pack: dist.L5J() }));
      const FirstFormat = dist._H3({
        format: dist.euz(1),
        inputs: dist.YOg(dist.L5J()),
        units: Packed,
        extras: Packed,
        packs: dist.g1P(dist.YjP(), dist._H3({}))
      });
      const SecondFormat = dist._H3({
        format: dist.euz(2),
        inputs: dist.YOg(dist.L5J()),
        keyParts: dist.g1P(dist.YjP(), dist.YjP()),
        unsaved: dist.YOg(dist._H3({ cause: dist._H3({ kind: dist.L5J() }) })),
        extras: dist.YOg(dist._H3({ kind: dist.L5J() }))
      });
      const OfGit = dist.Ikc({ kind: dist.KIO(["commit", "work-tree"]) });
      const GuessedInput = dist.KCZ([
        dist.Ikc({ origin: dist.KIO(["script-guard", "macro-guard", "literal", "variable"]) }),
        dist.Ikc({ kind: dist.euz("variable"), declared: dist.euz(false) })
      ]);
      function hasGuesses(json) {
        return dist.is(dist.Ikc({ format: dist.KIO([1, 2]) }), json);
      }
      function inTodaysShape(json) {
        if (dist.is(dist.Ikc({ format: dist.euz(3) }), json))
          return { ...json, format: format.uB };
        if (!hasGuesses(json))
          return json;
        const second = dist.is(FirstFormat, json) ? asSecondFormat(json) : json;
        if (!dist.is(SecondFormat, second))
          return json;
        return {
          ...second,
          format: format.uB,
          inputs: second.inputs.map((input) => dist.is(OfGit, input) ? GUESS : input),
          keyParts: Object.entries(second.keyParts).map(([name, value]) => ({ ...partNamed(name), value })),
          unsaved: second.unsaved.map((unit) => ({ ...unit, isSuperseded: unit.cause.kind === "superseded" })),
          // It rests on units that are rebuilt.
          extras: second.extras.filter(({ kind }) => kind !== "documentation")
        };
      }
      function asSecondFormat(json) {
        return {
          ...json,
          format: 2,
          inputs: json.inputs.map((input) => dist.is(GuessedInput, input) ? GUESS : input),
          units: json.units.map((unit) => ({ ...unit, archive: unit.pack, claims: [] })),
          extras: json.extras.map((cached) => ({ ...cached, archive: cached.pack })),
          packs: Object.fromEntries(Object.entries(json.packs).map(([key, pack]) => [key, { ...pack, frames: [] }]))
        };
      }
      function partNamed(name) {
        const [, start, subject] = /^(rustflags|cfg|linker program|linker|config|variable) (?:for |\[)?(.*?)\]?$/s.exec(name) ?? [];
        if (start && subject)
          return { kind: start.replace(" ", "-"), subject };
        if (/Cargo\.(lock|toml)$/.test(name))
          return { kind: "dependencies", subject: name };
        return { kind: name === "cargo" || name === "rustc" ? "toolchain" : "machine", subject: name };
      }
      function withGuessesMarked(units) {
        const expanding = /* @__PURE__ */ new Set();
        const leading = /* @__PURE__ */ new Set();
        for (const unit of (0, collections.Ie)(units)) {
          if ((0, layout.kp)(unit.name) === "script-run")
            continue;
          if (unit.deps.some((id2) => leading.has(id2)))
            expanding.add(unit.id);
          if (expanding.has(unit.id) || (0, build_dir_units.tb)(unit))
            leading.add(unit.id);
        }
        const linksByScript = ({ inputs }) => inputs.some((input) => input.kind === "file" && input.origin === "native" && /\.(x|lds?)$/.test(input.path));
        return units.map((unit) => {
          const isGuessed = unit.local ? expanding.has(unit.id) || linksByScript(unit) || (0, layout.kp)(unit.name) === "script-run" : unit.inputs.some((input) => "origin" in input && input.origin === "traced");
          const sources = unit.inputs.flatMap((input) => input.kind === "file" && input.origin === "source" ? input.path : []);
          const guess = isGuessed ? GUESS : { kind: "guess", unlessPlain: sources };
          return {
            ...unit,
            inputs: [...unit.inputs, ...isGuessed || unit.local ? [guess, NO_TOOL_VARIABLES] : []]
          };
        });
      }
      var chunks = __webpack_require__(90470);
      var pack_frames = __webpack_require__(41944);
      ;
      const MEBIBYTE = 1 << 20;
      const MEMBER_LENGTH = 1e5;
      const MAX_STORED_BYTES = 32 * MEBIBYTE;
      const MAX_JSON_BYTES = 128 * MEBIBYTE;
      const TOO_LARGE = `it is over the limit of ${MAX_STORED_BYTES / MEBIBYTE} MiB stored and ${MAX_JSON_BYTES / MEBIBYTE} MiB unpacked`;
      function encodeSnapshot(snapshot) {
        const inputs = [];
        const alike = /* @__PURE__ */ new Map();
        const indexOf = (input) => {
          const name = "path" in input ? input.path : JSON.stringify(input);
          const others = alike.get(name) ?? [];
          const equal = others.find((index) => inputs[index] === input || JSON.stringify(inputs[index]) === JSON.stringify(input));
          if (equal !== void 0)
            return equal;
          alike.set(name, others.concat(inputs.length));
          return inputs.push(input) - 1;
        };
        const { units, ...rest } = snapshot;
        const members = [];
        let [pending, length] = ["", 0];
        const flush = () => {
          length += Buffer.byteLength(pending);
          members.push(Buffer.from(external_node_zlib_default().gzipSync(pending, { level: 3 })));
          pending = "";
        };
        const list = (name, items, stored) => {
          pending += `,"${name}":[`;
          for (const [index, item] of items.entries()) {
            pending += (index > 0 ? "," : "") + JSON.stringify(stored(item));
            if (pending.length > MEMBER_LENGTH)
              flush();
          }
          pending += "]";
        };
        pending = JSON.stringify({ format: format.uB, ...rest }).slice(0, -1);
        list("units", units, (unit) => ({
          ...unit,
          inputs: unit.inputs.map(indexOf),
          surroundings: unit.surroundings?.map(indexOf)
        }));
        list("inputs", inputs, (input) => input);
        pending += "}";
        flush();
        const bytes = Buffer.concat(members);
        if (length > MAX_JSON_BYTES || bytes.length > MAX_STORED_BYTES)
          throw new Error(`the snapshot cannot be written: ${TOO_LARGE}`);
        return bytes;
      }
      function decodeSnapshot(bytes) {
        const json = inflate(bytes);
        if (dist.is(dist.Ikc({ format: dist.FsL(dist.aig(), dist.zYL(format.uB)) }), json)) {
          throw new Error(`it has the newer format ${json.format}, and this version of cargo-thaw reads formats up to ${format.uB}`);
        }
        const result = dist.xLC(format.S9, inTodaysShape(json), { abortEarly: true });
        if (!result.success) {
          const [issue] = result.issues;
          throw new Error(`it is damaged: ${issue.type === "check" ? issue.message : "wrong shape"} at ${dist.BuJ(issue) ?? "the top"}`);
        }
        const { cacheKey, created, author, keyParts, inputs, unsaved, extras, packs } = result.output;
        const damaged = (what) => {
          throw new Error(`it is damaged: ${what}`);
        };
        const inputAt = (index) => inputs[index] ?? damaged("a unit names an input that is not there");
        const units = result.output.units.map((unit) => ({
          ...unit,
          inputs: unit.inputs.map(inputAt),
          surroundings: unit.surroundings?.map(inputAt)
        }));
        if (new Set(units.map(({ id: id2 }) => id2)).size < units.length)
          damaged("a unit stands twice");
        if ((0, collections.Ie)(units).length < units.length)
          damaged("its units form a cycle");
        const flaw = flawInChunks([...units, ...extras], packs);
        if (flaw)
          damaged(flaw);
        return {
          cacheKey,
          created,
          author,
          keyParts,
          units: hasGuesses(json) ? withGuessesMarked(units) : units,
          unsaved,
          extras,
          packs
        };
      }
      function flawInChunks(items, packs) {
        for (const { bytes, frames } of Object.values(packs)) {
          let end = 0;
          for (const [chunk, offset, length, bases] of frames) {
            const fits = offset >= end && length > 0 && length <= (0, format.$d)(chunk) && (0, format.$d)(chunk) <= chunks.KA;
            if (!fits || (end = offset + length) > bytes)
              return "a frame is out of place";
            if ((0, collections.cz)(bases ?? [], format.$d) > pack_frames.yr)
              return "a patch's base is too large";
          }
        }
        const listed = (0, pack_frames.CL)((0, pack_frames.kA)([{ packs }]));
        for (const file of items.flatMap(({ files, archive }) => archive ? [] : files)) {
          const chunks2 = file.type === "file" ? (0, format.sT)(file) : [];
          if (!chunks2.every((chunk) => listed.has(chunk)))
            return "a chunk is in no pack";
          if (file.type === "file" && (0, collections.cz)(chunks2, format.$d) !== (0, format.$d)(file.blob))
            return "a file's chunks do not add up";
        }
        return void 0;
      }
      function packsNamedBy(bytes) {
        const packs = dist.g1P(format.S9.entries.packs.key, dist.L5J());
        try {
          return Object.keys(dist.qgA(dist.Ikc({ format: dist.KIO([1, 2, 3, format.uB]), packs }), inflate(bytes)).packs);
        } catch {
          return void 0;
        }
      }
      function inflate(bytes) {
        if (bytes.length > MAX_STORED_BYTES)
          throw new Error(TOO_LARGE);
        try {
          return JSON.parse(external_node_zlib_default().gunzipSync(bytes, { maxOutputLength: MAX_JSON_BYTES }).toString());
        } catch (error) {
          const cause = error instanceof SyntaxError ? "it is not JSON" : (0, errors.bD)(error);
          throw new Error((0, errors.up)(error, "ERR_BUFFER_TOO_LARGE") ? TOO_LARGE : `it is damaged: ${cause}`, {
            cause: error
          });
        }
      }
    })
  ),
  /***/
  2047: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Ed: () => (
          /* binding */
          isSnapshotOf
        ),
        /* harmony export */
        H$: () => (
          /* binding */
          commitPart
        ),
        /* harmony export */
        bE: () => (
          /* binding */
          lookupPrefixes
        ),
        /* harmony export */
        hF: () => (
          /* binding */
          describeDifference
        ),
        /* harmony export */
        jS: () => (
          /* binding */
          partsOfSnapshotKey
        ),
        /* harmony export */
        o1: () => (
          /* binding */
          snapshotKey
        ),
        /* harmony export */
        og: () => (
          /* binding */
          makeKey
        ),
        /* harmony export */
        rM: () => (
          /* binding */
          authorOf
        )
        /* harmony export */
      });
      var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
      var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
      var _freshness_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5162);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45198);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
      const MOST_NAME_LENGTH = 120;
      function makeKey(names, environment, dependencies) {
        const given = [names.prefixKey, ...names.sharedKey ? [names.sharedKey] : [names.key, names.job]].filter(Boolean).join("-");
        const safe = safeName(given);
        const base = [safe, safe !== given && (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.br)(given, 6), process.platform, process.arch].filter(Boolean).join("-");
        const parts = [...environment, ...dependencies];
        const family = (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.br)([
          names.repository,
          names.prefixKey,
          process.platform,
          process.arch,
          (0, _freshness_environment_js__WEBPACK_IMPORTED_MODULE_1__.xu)(environment)
        ]);
        const common = { base, start: safeName(names.prefixKey), family, parts };
        if (!names.addEnvironmentHash)
          return { cacheKey: base, stem: base, ...common };
        const stem = `${base}-${(0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.br)((0, _freshness_environment_js__WEBPACK_IMPORTED_MODULE_1__.xu)(environment), 10)}`;
        return { cacheKey: `${stem}-${(0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.br)((0, _freshness_environment_js__WEBPACK_IMPORTED_MODULE_1__.xu)(dependencies), 10)}`, stem, ...common };
      }
      function safeName(given) {
        return given.toLowerCase().replace(/[^a-z0-9._-]+/g, "_").replace(/^\./, "_").slice(0, MOST_NAME_LENGTH);
      }
      function lookupPrefixes(key, commit) {
        return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_3__.Am)([`${key.cacheKey}-${commitPart(commit)}-`, `${key.cacheKey}-`, `${key.stem}-`]);
      }
      function authorOf({ family, base }, claimant) {
        return { family: family.slice(0, 4), job: (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_2__.br)([base, claimant], 3) };
      }
      function snapshotKey(cacheKey, commit, { family, job }) {
        return `${cacheKey}-${commitPart(commit)}-${family}${job}${(0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(3).toString("hex").slice(1)}`;
      }
      function partsOfSnapshotKey(key) {
        const [, cacheKey, commit, family, job] = /^(.+)-([0-9a-f]{12})-([0-9a-f]{4})([0-9a-f]{3})[0-9a-f]{5}$/.exec(key) ?? [];
        return cacheKey && commit && family && job ? { cacheKey, commit, family, job } : void 0;
      }
      function isSnapshotOf(cacheKey, entry) {
        return partsOfSnapshotKey(entry)?.cacheKey === cacheKey;
      }
      function describeDifference(part, old, today) {
        const [was, is] = [old, today].map((parts) => (0, _freshness_environment_js__WEBPACK_IMPORTED_MODULE_1__.qt)(parts, part.kind, part.subject));
        const isPlain = part.kind === "machine" || part.kind === "toolchain";
        const change = isPlain ? `was ${was} and is ${is}` : "changed";
        return `${(0, _freshness_environment_js__WEBPACK_IMPORTED_MODULE_1__.s6)(part)} ${was === void 0 ? "is new" : is === void 0 ? "is gone" : change}`;
      }
      function commitPart(commit) {
        return commit?.slice(0, 12).padEnd(12, "0") ?? "0".repeat(12);
      }
    })
  ),
  /***/
  41944: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        CL: () => (
          /* binding */
          frameOfEach
        ),
        /* harmony export */
        Ef: () => (
          /* binding */
          framesIn
        ),
        /* harmony export */
        KW: () => (
          /* binding */
          nameOfFrame
        ),
        /* harmony export */
        L6: () => (
          /* binding */
          MOST_PATCHES
        ),
        /* harmony export */
        O2: () => (
          /* binding */
          decodeFrame
        ),
        /* harmony export */
        Yt: () => (
          /* binding */
          encodeFrame
        ),
        /* harmony export */
        bL: () => (
          /* binding */
          withBases
        ),
        /* harmony export */
        d1: () => (
          /* binding */
          depthOf
        ),
        /* harmony export */
        ip: () => (
          /* binding */
          rangesFor
        ),
        /* harmony export */
        kA: () => (
          /* binding */
          framesOf
        ),
        /* harmony export */
        yr: () => (
          /* binding */
          MOST_BASE_BYTES
        )
        /* harmony export */
      });
      var _system_bytes_zstd_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65518);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72368);
      var _format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6957);
      var _chunks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90470);
      var _patch_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27166);
      const MOST_PATCHES = 3;
      const MOST_BASE_BYTES = 96 << 20;
      const RANGE_BYTES = 8 << 20;
      const MOST_WASTE = 0.04;
      function framesOf(snapshots) {
        return snapshots.flatMap(({ packs }) => Object.entries(packs)).flatMap(([pack, { frames }]) => frames.map(([chunk, offset, length, bases]) => ({
          chunk,
          pack,
          offset,
          length,
          ...bases && { bases }
        })));
      }
      function frameOfEach(frames) {
        const chosen = /* @__PURE__ */ new Map();
        for (let depth = 0; depth <= MOST_PATCHES; depth++) {
          const whole = frames.filter(({ bases = [] }) => bases.every((base) => chosen.has(base)));
          for (const frame of whole)
            if (!chosen.has(frame.chunk))
              chosen.set(frame.chunk, frame);
        }
        return chosen;
      }
      function withBases(chunks, frames) {
        const all = new Set(chunks);
        for (const chunk of all)
          for (const base of frames.get(chunk)?.bases ?? [])
            all.add(base);
        return [...all];
      }
      function depthOf(chunk, frames) {
        return Math.max(0, ...(frames.get(chunk)?.bases ?? []).map((base) => 1 + depthOf(base, frames)));
      }
      function nameOfFrame({ pack, offset }) {
        return `${pack} ${offset}`;
      }
      async function encodeFrame(bytes, lasts) {
        const compressed = await (0, _system_bytes_zstd_js__WEBPACK_IMPORTED_MODULE_0__.B)(bytes, lasts ? 3 : 1);
        return compressed.length < bytes.length ? compressed : bytes;
      }
      async function decodeFrame({ chunk, bases }, stored, base = []) {
        const size = (0, _format_js__WEBPACK_IMPORTED_MODULE_1__.$d)(chunk);
        const decode = async () => {
          if (bases)
            return (0, _patch_js__WEBPACK_IMPORTED_MODULE_3__.X)(await (0, _system_bytes_zstd_js__WEBPACK_IMPORTED_MODULE_0__.m)(stored, size), base, size);
          return stored.length === size ? stored : (0, _system_bytes_zstd_js__WEBPACK_IMPORTED_MODULE_0__.m)(stored, size);
        };
        const bytes = await decode().catch(() => void 0);
        return bytes && (0, _chunks_js__WEBPACK_IMPORTED_MODULE_2__.WE)(bytes) === chunk ? bytes : void 0;
      }
      function rangesFor(frames) {
        const packs = [...(0, _system_collections_js__WEBPACK_IMPORTED_MODULE_4__.$z)(frames, ({ pack }) => pack).values()].map((own) => own.sort((a, b) => a.offset - b.offset));
        const gaps = packs.flatMap((own) => own.slice(1).map((frame, index) => ({ frame, width: frame.offset - endOf(own[index] ?? frame) })));
        let allowed = MOST_WASTE * (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_4__.cz)(frames, ({ length }) => length);
        const bridged = gaps.filter(({ width }) => width >= 0).sort((a, b) => a.width - b.width);
        const follows = new Set(bridged.filter(({ width }) => (allowed -= width) >= 0).map(({ frame }) => frame));
        const ranges = [];
        for (const frame of packs.flat()) {
          const last = ranges.at(-1);
          if (last && follows.has(frame) && endOf(frame) - last.start <= RANGE_BYTES) {
            last.frames.push(frame);
            last.end = endOf(frame);
          } else {
            ranges.push({ pack: frame.pack, start: frame.offset, end: endOf(frame), frames: [frame] });
          }
        }
        return ranges;
      }
      async function* framesIn({ start, frames }, body) {
        let [position, index] = [start, 0];
        const gathered = Buffer.allocUnsafe(frames.reduce((longest, { length }) => Math.max(longest, length), 0));
        for await (const piece of body) {
          const end = position + piece.length;
          for (let frame = frames[index]; frame && frame.offset < end; frame = frames[++index]) {
            const part = piece.subarray(Math.max(0, frame.offset - position), endOf(frame) - position);
            if (part.length < frame.length)
              part.copy(gathered, Math.max(0, position - frame.offset));
            if (endOf(frame) > end)
              break;
            yield [frame, part.length < frame.length ? gathered.subarray(0, frame.length) : part];
          }
          position = end;
        }
      }
      function endOf({ offset, length }) {
        return offset + length;
      }
    })
  ),
  /***/
  27166: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        O: () => (
          /* binding */
          Patcher
        ),
        /* harmony export */
        X: () => (
          /* binding */
          applyPatch
        )
        /* harmony export */
      });
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72368);
      const SEED = 16;
      const SPACING = 64;
      const CHECK_BITS = 8;
      const AGREEING = 12;
      const LONGEST_STRIDE = 15;
      const GUESSES = 1 << 12;
      class Numbers {
        bytes;
        at = 0;
        constructor(bytes = Buffer.allocUnsafe(1 << 12)) {
          this.bytes = bytes;
        }
        get written() {
          return this.bytes.subarray(0, this.at);
        }
        get isRead() {
          return this.at >= this.bytes.length;
        }
        write(number) {
          if (this.at + 5 > this.bytes.length)
            this.bytes = Buffer.concat([this.bytes], 2 * this.bytes.length);
          for (; number >>> 7 !== 0; number >>>= 7)
            this.bytes[this.at++] = number | 128;
          this.bytes[this.at++] = number;
        }
        writeSigned(number) {
          this.write(number << 1 ^ number >> 31);
        }
        read() {
          for (let number = 0, shift = 0; shift < 35; shift += 7) {
            const byte = this.bytes[this.at++];
            if (byte === void 0)
              break;
            number |= (byte & 127) << shift;
            if (byte < 128)
              return number >>> 0;
          }
          throw new Error("a number of the patch is cut off");
        }
        readSigned() {
          const number = this.read();
          return number >>> 1 ^ -(number & 1);
        }
      }
      function viewOf({ buffer, byteOffset, byteLength }) {
        return new DataView(buffer, byteOffset, byteLength);
      }
      function guessFor(word) {
        return word >>> 12 & GUESSES - 1;
      }
      class Patcher {
        base;
        view;
        /** The bits of a hash that do not choose its entry of the index. */
        spareBits;
        index;
        constructor(base) {
          this.base = base;
          this.view = viewOf(base);
          const bits = Math.max(8, Math.ceil(Math.log2(base.length / SPACING + 1)));
          [this.spareBits, this.index] = [32 - bits, new Int32Array(1 << bits)];
          for (let at = 0, count = 0; at + SEED <= base.length; at += SPACING, count++) {
            const hash = hashAt(this.view, at);
            this.index[hash >>> this.spareBits] = count << CHECK_BITS | checkOf(hash);
          }
        }
        patchFor(chunk) {
          const view = viewOf(chunk);
          const [steps, gaps, numbers] = [[], new Numbers(), new Numbers()];
          const guesses = new Int32Array(GUESSES);
          for (let done = 0, shift = 0; done < chunk.length; ) {
            const step = this.nextMatch(chunk, view, done, shift);
            shift = step.from - step.start;
            const limit = Math.min(chunk.length, this.base.length - shift);
            for (let since = step.start; ; step.fixes++) {
              step.end = this.sameUntil(chunk, view, since, shift, limit);
              if (!this.goesOn(view, step.end + 4, shift, limit))
                break;
              const old = this.view.getInt32(step.end + shift, true);
              const added = view.getInt32(step.end, true) - old | 0;
              gaps.write(step.end - since);
              numbers.writeSigned(added - guesses[guessFor(old)] | 0);
              guesses[guessFor(old)] = added;
              since = step.end + 4;
            }
            steps.push(step);
            done = step.end;
          }
          return {
            copied: steps.flatMap(({ start, end, from }) => end > start ? { from, length: end - start } : []),
            encode: (placeOf) => encode(chunk, steps, [gaps.written, numbers.written], placeOf)
          };
        }
        /** An empty step at the end of the chunk, where there is none. */
        nextMatch(chunk, view, done, shift) {
          for (let at = done; at + SEED <= chunk.length; at += Math.min(LONGEST_STRIDE, at - done >> 5 | 1)) {
            let from = at + shift;
            if (!this.isSame(view, at, from, SEED / 2)) {
              const hash = hashAt(view, at);
              const entry = this.index[hash >>> this.spareBits];
              from = (entry >>> CHECK_BITS) * SPACING;
              if (checkOf(entry) !== checkOf(hash) || !this.isSame(view, at, from, SEED))
                continue;
            }
            for (; at > done && from > 0 && chunk[at - 1] === this.base[from - 1]; from--)
              at--;
            return { start: at, end: at, from, fixes: 0 };
          }
          return { start: chunk.length, end: chunk.length, from: 0, fixes: 0 };
        }
        isSame(view, at, from, length) {
          if (from < 0 || from + length > this.base.length)
            return false;
          for (let offset = 0; offset < length; offset += 4)
            if (view.getInt32(at + offset, true) !== this.view.getInt32(from + offset, true))
              return false;
          return true;
        }
        sameUntil(chunk, view, start, shift, limit) {
          const { base, view: old } = this;
          let at = start;
          for (; at + 4 <= limit; at += 4) {
            const apart = view.getInt32(at, true) ^ old.getInt32(at + shift, true);
            if (apart !== 0)
              return at + (31 - Math.clz32(apart & -apart) >> 3);
          }
          while (at < limit && chunk[at] === base[at + shift])
            at++;
          return at;
        }
        goesOn(view, start, shift, limit) {
          if (start + 2 * AGREEING > limit)
            return false;
          let same = 0;
          for (let at = start; at < start + 2 * AGREEING && same < AGREEING; at += 4) {
            const apart = view.getInt32(at, true) ^ this.view.getInt32(at + shift, true);
            const differing = ((apart & 2139062143) + 2139062143 | apart) & 2155905152;
            same += 4 - (Math.imul(differing >>> 7, 16843009) >>> 24);
          }
          return same >= AGREEING;
        }
      }
      function hashAt(view, at) {
        let hash = 0;
        for (let offset = 0; offset < SEED; offset += 4)
          hash = Math.imul(hash ^ hash >>> 15 ^ view.getInt32(at + offset, true), 2654435761);
        return hash;
      }
      function checkOf(number) {
        return number & (1 << CHECK_BITS) - 1;
      }
      function encode(chunk, steps, ofFixes, placeOf) {
        const listed = new Numbers();
        let [done, shift, fresh] = [0, 0, 0];
        for (const { start, end, from, fixes } of steps) {
          const next = end > start ? placeOf(from) - start : shift;
          fresh += start - done;
          for (const number of [start - done, end - start, fixes])
            listed.write(number);
          listed.writeSigned(next - shift);
          [done, shift] = [end, next];
        }
        const [parts, lengths] = [[listed.written, ...ofFixes], Buffer.alloc(12)];
        for (const [index, part] of parts.entries())
          lengths.writeUInt32LE(part.length, 4 * index);
        let at = lengths.length + (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_0__.cz)(parts, ({ length }) => length);
        const patch = Buffer.concat([lengths, ...parts], at + fresh);
        for (const [index, { start }] of steps.entries())
          at += chunk.copy(patch, at, steps[index - 1]?.end, start);
        return patch;
      }
      function applyPatch(patch, base, size) {
        let read = 12;
        const [steps, gaps, numbers] = [0, 4, 8].map((at) => new Numbers(patch.subarray(read, read += patch.readUInt32LE(at))));
        const chunk = Buffer.allocUnsafe(size);
        const [view, guesses] = [viewOf(chunk), new Int32Array(GUESSES)];
        for (let done = 0, shift = 0; !steps.isRead; ) {
          const [fresh, length, fixes] = [steps.read(), steps.read(), steps.read()];
          shift += steps.readSigned();
          if (done + fresh + length > size)
            throw new Error("the patch is longer than its chunk");
          patch.copy(chunk, done, read, read += fresh);
          done += fresh;
          copyFrom(base, done + shift, chunk.subarray(done, done + length));
          for (let left = fixes, at = done; left > 0; left--, at += 4) {
            at += gaps.read();
            const old = view.getInt32(at, true);
            const added = numbers.readSigned() + guesses[guessFor(old)] | 0;
            guesses[guessFor(old)] = added;
            view.setInt32(at, old + added, true);
          }
          done += length;
        }
        return chunk;
      }
      function copyFrom(pieces, start, into) {
        let [from, done] = [start, 0];
        for (const piece of pieces) {
          if (done === into.length)
            return;
          if (from < piece.length)
            done += piece.copy(into, done, from);
          from = Math.max(0, from - piece.length);
        }
      }
    })
  ),
  /***/
  19474: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $t: () => (
          /* binding */
          isProductOf
        ),
        /* harmony export */
        hZ: () => (
          /* binding */
          isStoredCopy
        ),
        /* harmony export */
        qU: () => (
          /* binding */
          isCopyFrom
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
      var _cargo_project_home_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75683);
      var _cargo_project_installs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39108);
      var _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51594);
      var _inputs_roots_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50968);
      var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(45198);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(72368);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31650);
      var _system_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69145);
      const BUILD_ID_NOTE = Buffer.from("\0\0\0\0\0\0\0\0\0GNU\0", "latin1");
      function isProductOf(project, locked) {
        const members = project.workspaces.flatMap((workspace) => workspace.members);
        const programs = members.flatMap(({ targets }) => targets).filter(({ kind, crate_types: types }) => types.includes("bin") && /^(bin|example)$/.test(kind.join())).map(({ name }) => name);
        const isMembers = (0, _cargo_project_home_js__WEBPACK_IMPORTED_MODULE_2__.Xl)(members.map(({ name, version }) => ({ name, version, source: "" })));
        const isLocked = (0, _cargo_project_home_js__WEBPACK_IMPORTED_MODULE_2__.Xl)(locked ?? []);
        return ({ kind, path: portable, about }) => {
          const { rest } = (0, _inputs_roots_js__WEBPACK_IMPORTED_MODULE_5__.WI)(portable);
          if (kind === "crate" || kind === "index" && rest.includes("/.cache/"))
            return isMembers(rest) && !isLocked(rest);
          if (kind !== "bin")
            return false;
          const origin = about === void 0 ? void 0 : (0, _cargo_project_installs_js__WEBPACK_IMPORTED_MODULE_3__.jd)(about);
          if (!origin)
            return programs.includes(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(rest, ".exe"));
          if (origin.directory === void 0)
            return false;
          return members.some(({ name }) => name === origin.name) || liesInCheckout(project, origin.name, origin.directory);
        };
      }
      function isCopyFrom(project) {
        const members = project.workspaces.flatMap((workspace) => workspace.members);
        const identities = /* @__PURE__ */ new Map();
        const identity = (file) => (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_9__.kY)(identities, file, () => buildIdOf(file) ?? (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_6__.DC)(file));
        const programs = [...(0, _freshness_on_disk_js__WEBPACK_IMPORTED_MODULE_4__.z)(project).units.values()].filter(({ name }) => /^(bin|example)-/.test(name)).flatMap((unit) => unit.files.filter((file) => file.type === "file" && (file.mode & 64 || file.path.endsWith(".exe"))).map((file) => ({ package: unit.package, file: file.path })));
        return (file, record) => {
          const installed = record === void 0 ? void 0 : (0, _cargo_project_installs_js__WEBPACK_IMPORTED_MODULE_3__.jd)(record).name;
          const published = members.some(({ name }) => name === installed) ? void 0 : installed;
          return programs.some((program) => program.package !== published && identity(program.file) === identity(file));
        };
      }
      function isStoredCopy(cached, units) {
        const [binary] = cached.files;
        if (cached.kind !== "bin" || binary?.type !== "file")
          return false;
        return units.some(({ local, files }) => local && files.some((file) => file.type === "file" && file.blob === binary.blob));
      }
      function liesInCheckout({ roots, workspaces }, name, directory) {
        const tops = [roots.checkout ?? [], workspaces.map(({ root }) => root)].flat();
        if (tops.some((top) => (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_8__.FK)(top, directory)))
          return true;
        const segments = (0, _system_paths_js__WEBPACK_IMPORTED_MODULE_8__.df)(directory).split("/");
        const names = new RegExp(`^\\s*name\\s*=\\s*["']${name.replace(/[^\w-]/g, ".")}["']`, "m");
        return segments.some((_segment, start) => tops.some((top) => names.test((0, _system_files_js__WEBPACK_IMPORTED_MODULE_7__.yR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(top, ...segments.slice(start + 1), "Cargo.toml")) ?? "")));
      }
      function buildIdOf(file) {
        const head = Buffer.alloc(4096);
        const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, "r");
        try {
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, head);
        } finally {
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
        }
        const start = head.indexOf(BUILD_ID_NOTE);
        return start < 0 ? void 0 : head.toString("hex", start, start + BUILD_ID_NOTE.length + 20);
      }
    })
  ),
  /***/
  19544: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        f: () => (
          /* binding */
          ChunkReader
        ),
        A: () => (
          /* binding */
          DAMAGED
        )
      });
      var p_limit = __webpack_require__(70370);
      var pack_frames = __webpack_require__(41944);
      var streams = __webpack_require__(76256);
      var errors = __webpack_require__(76578);
      var external_node_crypto_ = __webpack_require__(77598);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      ;
      const MOST_IN_MEMORY = 96 << 20;
      class Shelf {
        inMemory = /* @__PURE__ */ new Map();
        inFile = /* @__PURE__ */ new Map();
        file;
        descriptor;
        bytesInMemory = 0;
        bytesInFile = 0;
        constructor(directory) {
          this.file = external_node_path_default().join(directory, `shelf-${(0, external_node_crypto_.randomUUID)()}`);
        }
        has(name) {
          return this.inMemory.has(name) || this.inFile.has(name);
        }
        /** The bytes must stay as they are. */
        put(name, bytes) {
          if (!this.inMemory.delete(name))
            this.bytesInMemory += bytes.length;
          this.inMemory.set(name, bytes);
          for (const [oldest, its] of this.inMemory) {
            if (this.bytesInMemory <= MOST_IN_MEMORY)
              return;
            if (!this.inFile.has(oldest)) {
              external_node_fs_default().writeFileSync(this.descriptor ??= external_node_fs_default().openSync(this.file, "wx+"), its);
              this.inFile.set(oldest, { position: this.bytesInFile, length: its.length });
              this.bytesInFile += its.length;
            }
            this.inMemory.delete(oldest);
            this.bytesInMemory -= its.length;
          }
        }
        get(name) {
          const bytes = this.inMemory.get(name) ?? this.read(name);
          if (bytes)
            this.put(name, bytes);
          return bytes;
        }
        close() {
          if (this.descriptor === void 0)
            return;
          external_node_fs_default().closeSync(this.descriptor);
          external_node_fs_default().rmSync(this.file);
        }
        read(name) {
          const place = this.inFile.get(name);
          if (!place || this.descriptor === void 0)
            return void 0;
          const bytes = Buffer.allocUnsafe(place.length);
          return bytes.subarray(0, external_node_fs_default().readSync(this.descriptor, bytes, 0, place.length, place.position));
        }
      }
      ;
      const DAMAGED = "it is damaged: a file is missing or does not match its hash";
      const RANGES_AT_ONCE = 8;
      const PATCHES_AT_ONCE = 3;
      class ChunkReader {
        frames;
        transfers;
        verified = [];
        /** The first fault of each pack. */
        faults = /* @__PURE__ */ new Map();
        /** The packs that are asked for no more, and the names of the frames that are not. */
        givenUp = /* @__PURE__ */ new Set();
        /** Of several frames with one chunk, another is tried if the first fails. */
        constructor(frames, transfers) {
          this.frames = frames;
          this.transfers = transfers;
        }
        /** Hands each chunk that can be had to `take`, once. A pack's fault is only noted. */
        async read(chunks, take) {
          const missing = new Set(chunks);
          const takeOnce = (chunk, bytes) => missing.delete(chunk) ? take(chunk, bytes) : void 0;
          for (let failures = -1; missing.size > 0 && failures < this.givenUp.size; ) {
            failures = this.givenUp.size;
            const frames = (0, pack_frames.CL)(this.frames.filter((frame) => !this.isGivenUp(frame)));
            const shelf = new Shelf(this.transfers.store.staging);
            await this.readFrom(frames, [...missing], shelf, takeOnce).finally(() => shelf.close());
          }
        }
        async readFrom(frames, chunks, shelf, take) {
          const wanted = (0, pack_frames.bL)(chunks, frames).flatMap((chunk) => frames.get(chunk) ?? []);
          const bases = new Set(wanted.flatMap((frame) => frame.bases ?? []));
          const decode = async (frame, stored, base) => {
            const bytes = await (0, pack_frames.O2)(frame, stored, base);
            if (!bytes)
              return this.giveUp((0, pack_frames.KW)(frame), frame.pack, DAMAGED);
            this.verified.push(frame);
            if (bases.has(frame.chunk))
              shelf.put(frame.chunk, bytes === stored ? Buffer.from(bytes) : bytes);
            await take(frame.chunk, bytes);
          };
          const arrived = (frame, stored) => frame.bases ? shelf.put((0, pack_frames.KW)(frame), Buffer.from(stored)) : decode(frame, stored);
          const limit = (0, p_limit.A)(RANGES_AT_ONCE);
          await Promise.all((0, pack_frames.ip)(wanted).map((range) => limit(() => this.readRange(range, arrived))));
          const apply = async (frame) => {
            const names = [(0, pack_frames.KW)(frame), ...frame.bases ?? []];
            const [stored, ...base] = names.every((name) => shelf.has(name)) ? names.flatMap((name) => shelf.get(name) ?? []) : [];
            if (stored)
              await decode(frame, stored, base);
          };
          for (let depth = 1; depth <= pack_frames.L6; depth++) {
            const patches = wanted.filter((frame) => frame.bases && (0, pack_frames.d1)(frame.chunk, frames) === depth);
            for await (const applied of (0, streams.M)(patches, PATCHES_AT_ONCE, apply))
              void applied;
          }
        }
        async readRange(range, arrived) {
          if (this.givenUp.has(range.pack))
            return;
          let count = 0;
          try {
            for await (const [frame, stored] of this.transfers.read(range)) {
              await arrived(frame, stored);
              count++;
            }
          } catch (error) {
            this.giveUp(range.pack, range.pack, (0, errors.bD)(error));
          }
          for (const frame of range.frames.slice(count))
            this.giveUp((0, pack_frames.KW)(frame), frame.pack, DAMAGED);
        }
        isGivenUp(frame) {
          return this.givenUp.size > 0 && (this.givenUp.has(frame.pack) || this.givenUp.has((0, pack_frames.KW)(frame)));
        }
        giveUp(name, pack, fault) {
          this.givenUp.add(name);
          if (!this.faults.has(pack))
            this.faults.set(pack, fault);
        }
      }
    })
  ),
  /***/
  24149: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        N: () => (
          /* binding */
          Connection
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
      var node_os__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_2___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
      var _system_bundle_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48269);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
      var _open_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89515);
      var _s3_variables_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(87529);
      var _scopes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83488);
      var _transfers_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(45085);
      var _wire_patience_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(99316);
      class Connection {
        options;
        head;
        scratch;
        earlier;
        opened;
        patience;
        constructor(options, head, scratch = node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), earlier) {
          this.options = options;
          this.head = head;
          this.scratch = scratch;
          this.earlier = earlier;
        }
        get carried() {
          return {
            hasGivenUp: this.patience?.hasGivenUp ?? false,
            awsVariables: this.options.location.provider === "s3" ? (0, _s3_variables_js__WEBPACK_IMPORTED_MODULE_9__.sL)(process.env) : void 0
          };
        }
        async transfers() {
          this.opened ??= (async () => {
            const settings = this.settings();
            return { transfers: new _transfers_js__WEBPACK_IMPORTED_MODULE_7__.v(await (0, _open_js__WEBPACK_IMPORTED_MODULE_5__.C)(settings)), staging: settings.staging };
          })();
          return (await this.opened).transfers;
        }
        /** Makes the staging directory that it names. */
        settings() {
          node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(this.scratch, { recursive: true });
          return {
            location: this.options.location,
            scopes: (0, _scopes_js__WEBPACK_IMPORTED_MODULE_6__.ST)(process.env, this.head),
            staging: node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.scratch, STAGING)),
            dist: (0, _system_bundle_js__WEBPACK_IMPORTED_MODULE_3__.i)(),
            patience: this.patience = new _wire_patience_js__WEBPACK_IMPORTED_MODULE_8__.i(this.options.stallSeconds, this.earlier?.hasGivenUp),
            earlierAwsVariables: this.earlier?.awsVariables
          };
        }
        async close() {
          const [result] = await Promise.allSettled([this.opened]);
          this.opened = void 0;
          if (result.status === "rejected" || !result.value)
            return;
          await result.value.transfers.store.close();
          (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.TF)(result.value.staging);
          this.removeAbandoned();
        }
        /** What a killed process left. */
        removeAbandoned() {
          for (const { name } of (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.Mc)(this.scratch).filter((entry) => entry.name.startsWith(STAGING))) {
            const stats = (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.$1)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.scratch, name));
            const ours = stats?.uid === (process.getuid?.() ?? stats?.uid);
            if (stats && ours && Date.now() - stats.mtimeMs > DAY)
              (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.TF)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.scratch, name));
          }
        }
      }
      const STAGING = "cargo-thaw-staging-";
      const DAY = 24 * 60 * 60 * 1e3;
    })
  ),
  /***/
  75865: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        Kj: () => (
          /* binding */
          plainFiles
        ),
        /* harmony export */
        P0: () => (
          /* binding */
          PACK_FILE
        ),
        /* harmony export */
        QX: () => (
          /* binding */
          SNAPSHOT_FILE
        ),
        /* harmony export */
        b4: () => (
          /* binding */
          MOST_SNAPSHOT_BYTES
        ),
        /* harmony export */
        m0: () => (
          /* binding */
          isKey
        ),
        /* harmony export */
        wI: () => (
          /* binding */
          gatherSnapshot
        ),
        /* harmony export */
        yR: () => (
          /* binding */
          checkKey
        )
        /* harmony export */
      });
      var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
      var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
      var _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88243);
      const SNAPSHOT_FILE = "snapshot";
      const PACK_FILE = "frames";
      const KEY = /^[a-z0-9._-]{1,512}$/;
      function isKey(text) {
        return KEY.test(text);
      }
      function checkKey(key) {
        if (!isKey(key))
          throw new Error(`${JSON.stringify(key.slice(0, 80))} is not a valid cache key`);
        return key;
      }
      async function plainFiles(directory) {
        const children = await (0, node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(directory, { withFileTypes: true });
        const other = children.find((child) => !child.isFile());
        if (other)
          throw new Error(`the entry holds ${JSON.stringify(other.name)}, which is not a plain file`);
        return children.map((child) => child.name).sort();
      }
      async function gatherSnapshot(pieces) {
        const gathered = [];
        let size = 0;
        for await (const piece of pieces) {
          if ((size += piece.length) > MOST_SNAPSHOT_BYTES)
            throw new Error(_snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__.PH);
          gathered.push(piece);
        }
        return Buffer.concat(gathered);
      }
      const MOST_SNAPSHOT_BYTES = _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__.DR + (1 << 16);
    })
  ),
  /***/
  83741: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        R: () => (
          /* binding */
          listFamily
        ),
        /* harmony export */
        n: () => (
          /* binding */
          getFamily
        )
        /* harmony export */
      });
      var _snapshot_key_key_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2047);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
      var _store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81644);
      const MOST_AGE_MS = 7 * 24 * 3600 * 1e3;
      async function listFamily({ key, options }, { store }, log) {
        if (!options.conduct.sharesWithOtherJobs)
          return [];
        const author = (0, _snapshot_key_key_js__WEBPACK_IMPORTED_MODULE_0__.rM)(key, options.claimant);
        const inScope = async (scope) => {
          const saves = (await store.findFamily(key.start, author, scope)).map((saved) => {
            const parts = (0, _snapshot_key_key_js__WEBPACK_IMPORTED_MODULE_0__.jS)(saved.key);
            const isOwn = parts?.job === author.job && saved.key.startsWith(`${key.stem}-`);
            return { key: saved.key, time: saved.time, scope, commit: parts?.commit, isOwn };
          });
          const others = saves.filter(({ isOwn, time }) => !isOwn && Date.now() - time < MOST_AGE_MS);
          return [
            ...saves.filter(({ isOwn }) => isOwn),
            ...others.sort((a, b) => b.time - a.time).slice(0, _store_js__WEBPACK_IMPORTED_MODULE_1__.k)
          ];
        };
        try {
          return (await Promise.all(store.scopes.read.map(inScope))).flat();
        } catch (error) {
          log.info(`Cannot look for the snapshots of other jobs: ${(0, _system_errors_js__WEBPACK_IMPORTED_MODULE_2__.bD)(error)}`);
          return [];
        }
      }
      async function getFamily(saves, { family }, transfers, log) {
        const results = await Promise.all(saves.map(({ key, scope }) => transfers.getSaved(key, scope)));
        return results.flatMap((result) => {
          if (result && "fault" in result)
            log.info(`${result.fault} (it is another job's)`);
          return result && "snapshot" in result && result.snapshot.author?.family === family ? result : [];
        });
      }
    })
  ),
  /***/
  89515: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        C: () => (
          /* binding */
          openStore
        ),
        I: () => (
          /* binding */
          pruneStore
        )
      });
      var errors = __webpack_require__(76578);
      var p_limit = __webpack_require__(70370);
      var codec = __webpack_require__(88243);
      var retention = __webpack_require__(80724);
      ;
      async function prune(backend, limits, isDryRun = false) {
        if (!isDryRun)
          await backend.sweep(Date.now() - retention.g3);
        return pruneEntries(backend, await backend.list(), limits, isDryRun);
      }
      async function holdUnder(maxBytes, backend) {
        await backend.sweep(Date.now() - retention.g3);
        const entries = await backend.list();
        if ((0, retention.ob)(entries) > maxBytes)
          await pruneEntries(backend, entries, { maxBytes });
      }
      async function pruneEntries(backend, entries, limits, isDryRun = false) {
        const limit = (0, p_limit.A)(8);
        const read = async (entry2) => {
          const bytes = await backend.peek(entry2);
          return bytes ? [{ entry: entry2, packs: (0, codec.Z1)(bytes) }] : [];
        };
        const listed = entries.filter((entry2) => entry2.kind === "snapshots");
        const snapshots = (await Promise.all(listed.map((entry2) => limit(read, entry2)))).flat();
        const packs = entries.filter((entry2) => entry2.kind === "packs");
        const kept = (0, retention.aw)(snapshots, packs, limits, Date.now());
        const remove = async (candidates) => {
          const unwanted = candidates.filter((entry2) => !kept.has(entry2));
          if (!isDryRun)
            await Promise.all(unwanted.map((entry2) => limit(() => backend.remove(entry2))));
          return unwanted;
        };
        const removedSnapshots = await remove(snapshots.map(({ entry: entry2 }) => entry2));
        const removedPacks = await remove(packs);
        return {
          removedSnapshots: removedSnapshots.length,
          removedPacks: removedPacks.length,
          freedBytes: (0, retention.ob)([...removedSnapshots, ...removedPacks]),
          keptBytes: (0, retention.ob)(kept)
        };
      }
      var promises_ = __webpack_require__(51455);
      var external_node_path_ = __webpack_require__(76760);
      var key_key = __webpack_require__(2047);
      var collections = __webpack_require__(72368);
      var entry = __webpack_require__(75865);
      ;
      class ScopedStore {
        backend;
        settings;
        maxBytes;
        description;
        scopes;
        isRemote;
        staging;
        constructor(backend, settings, maxBytes) {
          this.backend = backend;
          this.settings = settings;
          this.maxBytes = maxBytes;
          this.description = backend.description;
          this.scopes = settings.scopes;
          this.staging = settings.staging;
          this.isRemote = settings.location.provider !== "directory";
        }
        async findSnapshot(prefixes, scope) {
          for await (const { key } of this.snapshotsUnder(prefixes, scope))
            return key;
          return void 0;
        }
        async getSnapshot(prefixes, scope) {
          for await (const address of this.snapshotsUnder(prefixes, scope)) {
            const download = await this.backend.getSnapshot(address);
            if (download)
              return { key: address.key, ...download };
          }
          return void 0;
        }
        async findFamily(start, { family }, scope) {
          const all = (await this.backend.saved(scope, (0, entry.yR)(start))).sort((a, b) => b.time - a.time);
          const own = all.filter(({ key }) => (0, key_key.jS)(key)?.family === family);
          return [...(0, collections.$z)(own, ({ key }) => (0, key_key.jS)(key)?.job).values()].flatMap(([newest]) => newest ?? []);
        }
        async putSnapshot(key, content) {
          const upload = await this.backend.putSnapshot(this.own("snapshots", key), content);
          if (upload.kind === "stored" && this.maxBytes !== void 0) {
            await holdUnder(this.maxBytes, this.backend).catch((error) => {
              throw new Error(`the snapshot is saved, but pruning ${this.description} failed: ${(0, errors.bD)(error)}`);
            });
          }
          return upload;
        }
        async openPack(key) {
          const places = this.placesOf(key);
          return (await Promise.all(places.map((address) => this.backend.openPack(address, this.settings.staging)))).find(Boolean);
        }
        async putPack(key, content) {
          return this.backend.putPack(this.own("packs", key), content);
        }
        async getArchive(key) {
          for (const address of this.placesOf(key)) {
            const directory = await (0, promises_.mkdtemp)((0, external_node_path_.join)(this.settings.staging, "entry-"));
            const bytes = await this.backend.getArchive({ ...address, isArchive: true }, directory);
            if (bytes !== void 0)
              return { directory, bytes };
          }
          return void 0;
        }
        close() {
          this.backend.close();
          return Promise.resolve();
        }
        own(kind, key) {
          return { scope: this.scopes.write, kind, key: (0, entry.yR)(key) };
        }
        placesOf(key) {
          (0, entry.yR)(key);
          return this.scopes.read.map((scope) => ({ scope, kind: "packs", key }));
        }
        /** Best first. A closer prefix on the default branch beats a looser one on this branch: more of it is fresh. */
        async *snapshotsUnder(prefixes, only) {
          const scopes = only === void 0 ? this.scopes.read : [only];
          for (const prefix of new Set(prefixes.map(entry.yR))) {
            const found = await Promise.all(scopes.map(async (scope) => ({
              scope,
              key: await this.backend.newest(scope, prefix)
            })));
            for (const { scope, key } of found)
              if (key !== void 0)
                yield { scope, kind: "snapshots", key };
          }
        }
      }
      ;
      async function openStore(settings) {
        const { location } = settings;
        if (location.provider === "github")
          return new (await Promise.all(
            /* import() */
            [__webpack_require__.e(851), __webpack_require__.e(844), __webpack_require__.e(232)]
          ).then(__webpack_require__.bind(__webpack_require__, 91851))).GitHubStore(settings);
        const limit = location.provider === "directory" ? location.maxBytes : void 0;
        return new ScopedStore(await openBackend(location, settings), settings, limit);
      }
      async function pruneStore(settings, limits, isDryRun) {
        if (settings.location.provider === "github")
          throw new errors.yo("GitHub evicts by size and age itself; --max-size and --max-age work on a directory or S3 (cache-url)");
        const backend = await openBackend(settings.location, settings);
        return prune(backend, limits, isDryRun).finally(() => backend.close());
      }
      async function openBackend(location, settings) {
        return location.provider === "directory" ? new (await __webpack_require__.e(
          /* import() */
          618
        ).then(__webpack_require__.bind(__webpack_require__, 50618))).DirectoryBackend(location.path) : new (await Promise.all(
          /* import() */
          [__webpack_require__.e(851), __webpack_require__.e(942), __webpack_require__.e(661)]
        ).then(__webpack_require__.bind(__webpack_require__, 62661))).S3Backend(location, settings);
      }
    })
  ),
  /***/
  80724: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        aw: () => (
          /* binding */
          retain
        ),
        /* harmony export */
        g3: () => (
          /* binding */
          GRACE_MS
        ),
        /* harmony export */
        ob: () => (
          /* binding */
          totalBytes
        )
        /* harmony export */
      });
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72368);
      const GRACE_MS = 36e5;
      function retain(snapshots, packs, limits, now) {
        const { maxBytes = Infinity, maxAgeSeconds = Infinity } = limits;
        const copies = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_0__.$z)(packs, ({ key }) => key);
        const inputs = ({ entry, packs: keys }) => keys?.flatMap((key) => {
          const all = copies.get(key) ?? [];
          return all.find((pack) => pack.scope === entry.scope) ?? all;
        });
        const named = new Set(snapshots.flatMap((snapshot) => inputs(snapshot) ?? []));
        const kept = new Set(packs.filter((pack) => !named.has(pack) && now - pack.usedAt < GRACE_MS));
        let bytes = totalBytes(kept);
        for (const snapshot of snapshots.toSorted((a, b) => b.entry.usedAt - a.entry.usedAt)) {
          if (now - snapshot.entry.usedAt > maxAgeSeconds * 1e3)
            break;
          const added = [snapshot.entry, ...inputs(snapshot) ?? packs].filter((entry) => !kept.has(entry));
          if (bytes + totalBytes(added) > maxBytes)
            continue;
          bytes += totalBytes(added);
          for (const entry of added)
            kept.add(entry);
        }
        return kept;
      }
      function totalBytes(entries) {
        return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_0__.cz)(entries, (entry) => entry.bytes);
      }
    })
  ),
  /***/
  87529: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        HR: () => (
          /* binding */
          profileIn
        ),
        /* harmony export */
        K_: () => (
          /* binding */
          variablesToTry
        ),
        /* harmony export */
        sL: () => (
          /* binding */
          awsVariablesIn
        )
        /* harmony export */
      });
      function awsVariablesIn(env) {
        return Object.fromEntries(Object.entries(env).filter(([name, value]) => name.startsWith("AWS_") && value));
      }
      function profileIn(env) {
        return env.AWS_PROFILE ?? (env.AWS_SHARED_CREDENTIALS_FILE ?? env.AWS_CONFIG_FILE ? "default" : void 0);
      }
      function variablesToTry(atRestore, today) {
        const isSame = (a, b) => Object.keys({ ...a, ...b }).every((name) => a[name] === b[name]);
        return [...atRestore && !isSame(atRestore, today) ? [atRestore] : [], today].filter((env) => env.AWS_ACCESS_KEY_ID ?? env.AWS_SECRET_ACCESS_KEY ?? profileIn(env) ?? (env.AWS_WEB_IDENTITY_TOKEN_FILE && env.AWS_ROLE_ARN));
      }
    })
  ),
  /***/
  83488: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        KH: () => (
          /* binding */
          scopeOfBranch
        ),
        /* harmony export */
        P8: () => (
          /* binding */
          isBranchScope
        ),
        /* harmony export */
        ST: () => (
          /* binding */
          resolveScopes
        ),
        /* harmony export */
        ZF: () => (
          /* binding */
          isScopeOfOneRun
        )
        /* harmony export */
      });
      var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
      var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
      var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72368);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76578);
      function resolveScopes(env, git) {
        const position = onGitHub(env) ?? onGitLab(env) ?? { own: git.branch ? scope("branch", git.branch) : "detached" };
        const override = env["CARGO_THAW_BRANCH"]?.trim();
        const write = override ? scopeOfBranch(override) : position.own;
        const defaultBranch = position.defaultBranch || git.defaultBranch;
        const inherited = [position.base, ...defaultBranch ? [defaultBranch] : ["main", "master"]];
        const read = inherited.flatMap((branch) => branch ? [scopeOfBranch(branch)] : []);
        return { write, read: (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_2__.Am)([write, ...read]) };
      }
      function isBranchScope(name) {
        return name.startsWith("branch-");
      }
      function isScopeOfOneRun(env) {
        const isQueued = env["GITHUB_EVENT_NAME"] === "merge_group" || env["GITHUB_REF"]?.startsWith("refs/heads/gh-readonly-queue/");
        return Boolean(isQueued) && !env["CARGO_THAW_BRANCH"]?.trim();
      }
      function scopeOfBranch(ref) {
        return scope("branch", branchName(ref));
      }
      function onGitHub(env) {
        const ref = env["GITHUB_REF"];
        if (!ref)
          return void 0;
        const event = readEvent(env["GITHUB_EVENT_PATH"]);
        const pull = pullRequestOf(ref, event, env);
        const tag = /^refs\/tags\/(.+)/.exec(ref)?.[1];
        return {
          own: pull ? scope("pull", pull) : tag ? scope("tag", tag) : scopeOfBranch(ref),
          base: env["GITHUB_BASE_REF"] || event.pull_request?.base?.ref || event.merge_group?.base_ref,
          defaultBranch: event.repository?.default_branch
        };
      }
      function pullRequestOf(ref, event, env) {
        const number = event.pull_request?.number ?? (event.issue?.pull_request && event.issue.number);
        if (number)
          return String(number);
        const run = event.workflow_run;
        if (run?.event?.startsWith("pull_request"))
          return `${run.head_repository?.full_name}:${run.head_branch}`;
        const head = env["GITHUB_HEAD_REF"];
        return /^refs\/pull\/(\d+)\//.exec(ref)?.[1] ?? (head ? `from:${head}` : void 0);
      }
      function readEvent(path) {
        const text = path ? (0, _system_errors_js__WEBPACK_IMPORTED_MODULE_3__.F2)(() => (0, node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(path, "utf8")) : void 0;
        try {
          return JSON.parse(text ?? "{}") ?? {};
        } catch (error) {
          if (error instanceof SyntaxError)
            return {};
          throw error;
        }
      }
      function onGitLab(env) {
        const defaultBranch = env["CI_DEFAULT_BRANCH"];
        for (const kind of ["MERGE_REQUEST", "EXTERNAL_PULL_REQUEST"]) {
          const number = env[`CI_${kind}_IID`];
          if (number)
            return { own: scope("pull", number), base: env[`CI_${kind}_TARGET_BRANCH_NAME`], defaultBranch };
        }
        const { CI_COMMIT_TAG: tag, CI_COMMIT_BRANCH: branch } = env;
        if (tag)
          return { own: scope("tag", tag), defaultBranch };
        return branch ? { own: scope("branch", branch), defaultBranch } : void 0;
      }
      function branchName(ref) {
        return ref.replace(/^refs\/heads\//, "");
      }
      function scope(kind, name) {
        const readable = name.toLowerCase().replace(/[^a-z0-9]+/g, "-");
        return `${kind}-${readable.slice(0, 32)}-${(0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(name).digest("hex").slice(0, 20)}`;
      }
    })
  ),
  /***/
  81644: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        k: () => (
          /* binding */
          MOST_OTHER_JOBS
        )
        /* harmony export */
      });
      const MOST_OTHER_JOBS = 8;
    })
  ),
  /***/
  45085: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        E: () => (
          /* binding */
          withProgress
        ),
        /* harmony export */
        v: () => (
          /* binding */
          Transfers
        )
        /* harmony export */
      });
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
      var _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88243);
      var _snapshot_pack_frames_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41944);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72368);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76578);
      var _system_time_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66388);
      const MISSING_PACK = "it is missing, and may have been evicted";
      class Transfers {
        store;
        whole = [];
        opening = /* @__PURE__ */ new Map();
        opened = /* @__PURE__ */ new Map();
        /** The packs that were looked up, and are not there. */
        missing = /* @__PURE__ */ new Set();
        guess;
        constructor(store) {
          this.store = store;
        }
        get made() {
          const ranged = [...this.opened].map(([key, { bytes }]) => ({
            key,
            kind: "pack",
            direction: "down",
            bytes
          }));
          const each = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_3__.$z)([...this.whole, ...ranged], ({ key, direction }) => `${direction} ${key}`);
          return [...each.values()].flatMap(([first, ...rest]) => {
            const bytes = (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_3__.cz)([first, ...rest], (transfer) => transfer?.bytes ?? 0);
            return first && bytes > 0 ? { ...first, bytes } : [];
          });
        }
        /** Starts to fetch the newest snapshot of a job's name, which is mostly the one that its whole key will find. */
        guessSnapshot(prefix) {
          this.guess = this.download([prefix], this.store.scopes.write);
        }
        async getSnapshot(prefixes, scope) {
          if (!this.guess || (scope ?? this.store.scopes.write) !== this.store.scopes.write)
            return decoded(await this.download(prefixes, scope));
          try {
            const [finding, guessing] = [this.store.findSnapshot(prefixes, scope), this.guessAmong(prefixes)];
            const key = await finding;
            if (key === void 0)
              return void 0;
            const guess = await guessing;
            return guess?.key === key ? guess.found : decoded(await this.download([key], scope));
          } catch (error) {
            return { fault: `Cannot restore the snapshot: ${(0, _system_errors_js__WEBPACK_IMPORTED_MODULE_4__.bD)(error)}` };
          }
        }
        /** Looks packs up before they are needed. A fault shows when one is read. */
        openAhead(keys) {
          void Promise.allSettled(keys.map((key) => this.openPack(key)));
        }
        openPack(key) {
          return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_3__.kY)(this.opening, key, async () => {
            const pack = await this.store.openPack(key);
            if (pack)
              this.opened.set(key, pack);
            else
              this.missing.add(key);
            return pack;
          });
        }
        /** Those of the packs that are there. */
        async present(keys) {
          const packs = await Promise.all(keys.map((key) => this.openPack(key)));
          return new Set(keys.filter((_, index) => packs[index]));
        }
        /** The snapshot with just this key. */
        async getSaved(key, scope) {
          return decoded(await this.download([key], scope));
        }
        /** The frames of a range as they are stored. Rejects on a fault; those past the end of a pack that was cut are left out. */
        async *read(range) {
          const pack = await this.openPack(range.pack);
          if (!pack)
            throw new Error(MISSING_PACK);
          yield* (0, _snapshot_pack_frames_js__WEBPACK_IMPORTED_MODULE_2__.Ef)(range, pack.read(range.start, range.end));
        }
        /** Gives the directory of a pack of format 1. */
        async getArchive(key) {
          const unpacked = await this.store.getArchive(key);
          if (!unpacked)
            throw new Error(MISSING_PACK);
          this.whole.push({ key, kind: "pack", direction: "down", bytes: unpacked.bytes });
          return unpacked.directory;
        }
        async putSnapshot(key, content, packs) {
          return this.counted(key, "snapshot", await this.store.putSnapshot(key, content, packs));
        }
        async putPack(key, content) {
          return this.counted(key, "pack", await this.store.putPack(key, content));
        }
        /** Decodes the guess, if a lookup could find it, while that lookup is on its way. */
        async guessAmong(prefixes) {
          const guess = await this.guess;
          if (!guess || "fault" in guess || !prefixes.some((prefix) => guess.key.startsWith(prefix)))
            return void 0;
          await (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
          return { key: guess.key, found: decoded(guess) };
        }
        async download(prefixes, scope) {
          try {
            const found = await this.store.getSnapshot(prefixes, scope);
            if (found)
              this.whole.push({ key: found.key, kind: "snapshot", direction: "down", bytes: found.bytes });
            return found;
          } catch (error) {
            return { fault: `Cannot restore the snapshot: ${(0, _system_errors_js__WEBPACK_IMPORTED_MODULE_4__.bD)(error)}` };
          }
        }
        counted(key, kind, upload) {
          if (upload.kind === "stored")
            this.whole.push({ key, kind, direction: "up", bytes: upload.bytes });
          return upload;
        }
      }
      function decoded(stored) {
        if (!stored || "fault" in stored)
          return stored;
        try {
          return { key: stored.key, snapshot: (0, _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__.pH)(stored.content) };
        } catch (error) {
          return { fault: `Cannot restore the snapshot ${stored.key}: ${(0, _system_errors_js__WEBPACK_IMPORTED_MODULE_4__.bD)(error)}` };
        }
      }
      const PROGRESS_MILLISECONDS = 5e3;
      async function withProgress(log, soFar, transfer) {
        const began = performance.now();
        const ticker = setInterval(() => log.info(`${soFar()} in ${Math.round((0, _system_time_js__WEBPACK_IMPORTED_MODULE_5__.w)(began))} s`), PROGRESS_MILLISECONDS);
        return transfer.finally(() => clearInterval(ticker));
      }
    })
  ),
  /***/
  5118: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        LL: () => (
          /* binding */
          Unreachable
        ),
        /* harmony export */
        P_: () => (
          /* binding */
          Refusal
        ),
        /* harmony export */
        Ro: () => (
          /* binding */
          hasStatus
        ),
        /* harmony export */
        oB: () => (
          /* binding */
          Stalled
        ),
        /* harmony export */
        uD: () => (
          /* binding */
          isOutage
        )
        /* harmony export */
      });
      var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
      var node_http__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
      class Refusal extends Error {
        status;
        detail;
        waitSeconds;
        constructor(status, detail = "", waitSeconds) {
          super(`the service answered ${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? ""}${detail && `: ${detail}`}`);
          this.status = status;
          this.detail = detail;
          this.waitSeconds = waitSeconds;
        }
      }
      class Unreachable extends Error {
        mayPass;
        constructor(message, mayPass = true) {
          super(message);
          this.mayPass = mayPass;
        }
      }
      class Stalled extends Unreachable {
        constructor(seconds) {
          super(`the transfer stalled (no progress for ${seconds} s)`, false);
        }
      }
      function hasStatus(error, ...statuses) {
        return error instanceof Refusal && statuses.includes(error.status);
      }
      function isOutage(error) {
        if (!(error instanceof Refusal))
          return error instanceof Unreachable;
        return error.status >= 500 ? error.status !== 501 : [408, 429].includes(error.status);
      }
    })
  ),
  /***/
  99316: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        i: () => (
          /* binding */
          Patience
        )
        /* harmony export */
      });
      var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
      var node_events__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
      var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
      var _system_time_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66388);
      var _faults_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5118);
      var _retries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30869);
      const BRIEF_RETRY_SECONDS = 4;
      const BRIEF_STALL_SECONDS = 10;
      const DOWN_MS = 6e4;
      class Patience {
        timeoutSeconds;
        closing = new AbortController();
        answers = 0;
        answersAtGivingUp;
        down;
        constructor(timeoutSeconds, hasGivenUp = false) {
          this.timeoutSeconds = timeoutSeconds;
          (0, node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, this.closed);
          if (hasGivenUp)
            this.answersAtGivingUp = 0;
        }
        get closed() {
          return this.closing.signal;
        }
        get hasGivenUp() {
          return this.answersAtGivingUp !== void 0;
        }
        /** A service that has answered again gets the whole timeout again, since its line may be slow. */
        get stallSeconds() {
          return Math.min(this.timeoutSeconds, this.answers === this.answersAtGivingUp ? BRIEF_STALL_SECONDS : Infinity);
        }
        /** Makes the call again for as long as `wait` says. Where the service is down, fails at once. */
        async run(call, wait = _retries_js__WEBPACK_IMPORTED_MODULE_3__.W) {
          let trouble;
          for (let count = 0; ; count++) {
            if (this.down && performance.now() < this.down.until)
              throw this.down.cause;
            const before = this.answers;
            try {
              const result = await call();
              this.answers++;
              return result;
            } catch (error) {
              if (!(0, _faults_js__WEBPACK_IMPORTED_MODULE_2__.uD)(error))
                throw error;
              trouble ??= { since: performance.now(), answers: error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_2__.oB ? before : this.answers };
              const most = Math.min(this.timeoutSeconds, this.hasGivenUp ? BRIEF_RETRY_SECONDS : Infinity);
              const seconds = wait(error, { count, seconds: (0, _system_time_js__WEBPACK_IMPORTED_MODULE_4__.w)(trouble.since) }, most);
              if (seconds === void 0)
                this.giveUp(error, this.answers === trouble.answers);
              await (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(seconds * 1e3, void 0, { signal: this.closed });
            }
          }
        }
        giveUp(cause, isDown) {
          this.answersAtGivingUp = this.answers;
          if (isDown)
            this.down = { cause, until: performance.now() + DOWN_MS };
          throw cause;
        }
        /** Ends the waits, and the requests in flight. */
        close() {
          this.closing.abort();
        }
      }
    })
  ),
  /***/
  30869: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        W: () => (
          /* binding */
          waitAfter
        ),
        /* harmony export */
        m: () => (
          /* binding */
          parseRetryAfter
        )
        /* harmony export */
      });
      var _faults_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5118);
      const LEAST_TRIES = 5;
      const FAILING_SECONDS = 40;
      const FIRST_WAIT_SECONDS = 0.25;
      const LONGEST_WAIT_SECONDS = 8;
      function waitAfter(fault, { count, seconds }, mostSeconds) {
        if (fault instanceof _faults_js__WEBPACK_IMPORTED_MODULE_0__.LL && !fault.mayPass)
          return void 0;
        const backoff = Math.min(FIRST_WAIT_SECONDS * 2 ** count, LONGEST_WAIT_SECONDS);
        if (fault instanceof _faults_js__WEBPACK_IMPORTED_MODULE_0__.P_ && fault.waitSeconds !== void 0) {
          const wait = Math.max(fault.waitSeconds, Math.min(backoff, 1));
          return seconds + wait <= mostSeconds ? wait : void 0;
        }
        const left = Math.min(mostSeconds, (0, _faults_js__WEBPACK_IMPORTED_MODULE_0__.Ro)(fault, 429) ? Infinity : FAILING_SECONDS) - seconds;
        return left > 0 || count + 1 < LEAST_TRIES ? Math.max(0, Math.min(backoff, left)) : void 0;
      }
      function parseRetryAfter(header) {
        if (!header)
          return void 0;
        const seconds = /^\s*\d+\s*$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1e3;
        return Number.isNaN(seconds) ? void 0 : Math.max(0, seconds);
      }
    })
  ),
  /***/
  76256: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        M: () => (
          /* binding */
          mapAhead
        )
        /* harmony export */
      });
      async function* mapAhead(items, atOnce, map) {
        const running = [];
        async function* oldest() {
          for (const result of await running.shift() ?? []) {
            if (result.status === "rejected")
              throw result.reason;
            yield result.value;
          }
        }
        try {
          for await (const item of items) {
            running.push(Promise.allSettled([map(item)]));
            if (running.length >= atOnce)
              yield* oldest();
          }
          while (running.length > 0)
            yield* oldest();
        } finally {
          await Promise.all(running);
        }
      }
    })
  ),
  /***/
  65518: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        B: () => (
          /* binding */
          compress
        ),
        /* harmony export */
        m: () => (
          /* binding */
          decompress
        )
        /* harmony export */
      });
      var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
      var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
      const native = "zstdCompress" in node_zlib__WEBPACK_IMPORTED_MODULE_0___default() ? node_zlib__WEBPACK_IMPORTED_MODULE_0___default() : void 0;
      let portable;
      const LEVEL_PARAMETER = 100;
      const SMALL = 1 << 15;
      async function compress(bytes, level = 3) {
        if (!native)
          return asBuffer((await loadPortable()).compress(bytes, level));
        const options = { chunkSize: Math.ceil(bytes.length / 2.5) + 64, params: { [LEVEL_PARAMETER]: level } };
        const frame = await call(native, "zstdCompress", bytes, options, bytes.length);
        return frame.length < options.chunkSize / 4 ? Buffer.from(frame) : frame;
      }
      async function decompress(bytes, most) {
        const declared = declaredSize(bytes);
        if (declared !== void 0 && declared > most)
          throw new Error("it is larger than it should be");
        const guess = declared ?? Math.min(most, 2 * bytes.length + (1 << 20));
        if (!native)
          return asBuffer((await loadPortable()).decompress(bytes, { defaultHeapSize: guess }));
        return call(native, "zstdDecompress", bytes, { chunkSize: guess + 64, maxOutputLength: Math.max(1, most) }, guess);
      }
      function call(library, name, bytes, options, size) {
        if (size < SMALL)
          return library[`${name}Sync`](bytes, options);
        return new Promise((resolve, reject) => library[name](bytes, options, (error, result) => error ? reject(error) : resolve(result)));
      }
      function declaredSize(bytes) {
        if (bytes.length < 6 || bytes.readUInt32LE(0) !== 4247762216)
          throw new Error("it is not compressed by zstd");
        const flags = bytes.readUInt8(4);
        const isOneSegment = (flags & 32) !== 0;
        const width = [Number(isOneSegment), 2, 4, 8][flags >> 6] ?? 0;
        const at = 5 + Number(!isOneSegment) + ([0, 1, 2, 4][flags & 3] ?? 0);
        if (width === 0)
          return void 0;
        return width === 8 ? Number(bytes.readBigUInt64LE(at)) : bytes.readUIntLE(at, width) + (width === 2 ? 256 : 0);
      }
      function loadPortable() {
        return portable ??= __webpack_require__.e(
          /* import() */
          115
        ).then(__webpack_require__.t.bind(__webpack_require__, 17115, 23)).then(async (library) => {
          await library.init();
          return library;
        });
      }
      function asBuffer({ buffer, byteOffset, byteLength }) {
        return Buffer.from(buffer, byteOffset, byteLength);
      }
    })
  ),
  /***/
  57271: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        o: () => (
          /* binding */
          recording
        )
        /* harmony export */
      });
      function recording(log, earlier = []) {
        const warnings = [...earlier];
        return {
          ...log,
          warnings,
          warning(text) {
            if (warnings.includes(text))
              return;
            warnings.push(text);
            log.warning(text);
          }
        };
      }
    })
  ),
  /***/
  66388: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        w: () => (
          /* binding */
          secondsSince
        )
        /* harmony export */
      });
      function secondsSince(start) {
        return Math.round(performance.now() - start) / 1e3;
      }
    })
  ),
  /***/
  70370: (
    /***/
    (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        A: () => (
          /* binding */
          pLimit
        )
      });
      ;
      class Node {
        value;
        next;
        constructor(value) {
          this.value = value;
        }
      }
      class Queue {
        #head;
        #tail;
        #size;
        constructor() {
          this.clear();
        }
        enqueue(value) {
          const node = new Node(value);
          if (this.#head) {
            this.#tail.next = node;
            this.#tail = node;
          } else {
            this.#head = node;
            this.#tail = node;
          }
          this.#size++;
        }
        dequeue() {
          const current = this.#head;
          if (!current) {
            return;
          }
          this.#head = this.#head.next;
          this.#size--;
          if (!this.#head) {
            this.#tail = void 0;
          }
          return current.value;
        }
        peek() {
          if (!this.#head) {
            return;
          }
          return this.#head.value;
        }
        clear() {
          this.#head = void 0;
          this.#tail = void 0;
          this.#size = 0;
        }
        get size() {
          return this.#size;
        }
        *[Symbol.iterator]() {
          let current = this.#head;
          while (current) {
            yield current.value;
            current = current.next;
          }
        }
        *drain() {
          while (this.#head) {
            yield this.dequeue();
          }
        }
      }
      ;
      function pLimit(concurrency) {
        validateConcurrency(concurrency);
        const queue = new Queue();
        let activeCount = 0;
        const resumeNext = () => {
          if (activeCount < concurrency && queue.size > 0) {
            queue.dequeue()();
            activeCount++;
          }
        };
        const next = () => {
          activeCount--;
          resumeNext();
        };
        const run = async (function_, resolve, arguments_) => {
          const result = (async () => function_(...arguments_))();
          resolve(result);
          try {
            await result;
          } catch {
          }
          next();
        };
        const enqueue = (function_, resolve, arguments_) => {
          new Promise((internalResolve) => {
            queue.enqueue(internalResolve);
          }).then(
            run.bind(void 0, function_, resolve, arguments_)
          );
          (async () => {
            await Promise.resolve();
            if (activeCount < concurrency) {
              resumeNext();
            }
          })();
        };
        const generator = (function_, ...arguments_) => new Promise((resolve) => {
          enqueue(function_, resolve, arguments_);
        });
        Object.defineProperties(generator, {
          activeCount: {
            get: () => activeCount
          },
          pendingCount: {
            get: () => queue.size
          },
          clearQueue: {
            value() {
              queue.clear();
            }
          },
          concurrency: {
            get: () => concurrency,
            set(newConcurrency) {
              validateConcurrency(newConcurrency);
              concurrency = newConcurrency;
              queueMicrotask(() => {
                while (activeCount < concurrency && queue.size > 0) {
                  resumeNext();
                }
              });
            }
          }
        });
        return generator;
      }
      function limitFunction(function_, option) {
        const { concurrency } = option;
        const limit = pLimit(concurrency);
        return (...arguments_) => limit(() => function_(...arguments_));
      }
      function validateConcurrency(concurrency) {
        if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
          throw new TypeError("Expected `concurrency` to be a number from 1 and up");
        }
      }
    })
  )
};
})