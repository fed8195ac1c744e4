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
const id = 406;
const ids = [406];
const modules = {
  /***/
  75406: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        main: () => (
          /* binding */
          main
        )
      });
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var run_command = __webpack_require__(70971);
      var plan = __webpack_require__(86203);
      var job_options = __webpack_require__(88147);
      var bundle = __webpack_require__(48269);
      var hash = __webpack_require__(45198);
      var errors = __webpack_require__(76578);
      var install = __webpack_require__(29260);
      ;
      const VERBS = ["restore", "save", "explain", "key", "prune"];
      const KEYED = ["cargo", "restore", "save", "explain", "key"];
      const CACHING = ["cargo", "restore", "save", "explain"];
      const ALL = [...KEYED, "prune"];
      const TOPICS = {
        Store: [
          {
            name: "cache-url",
            value: "URL",
            help: "A directory or s3://bucket/prefix [default: the user's cache folder]",
            for: ALL
          },
          {
            name: "cache-provider",
            value: "NAME",
            help: "directory, s3 or github; --cache-url implies it",
            for: ALL
          },
          {
            name: "cache-timeout",
            value: "SECONDS",
            help: "Give up a transfer that makes no progress [default: 60]",
            for: ALL
          }
        ],
        Pruning: [
          {
            name: "max-size",
            value: "SIZE",
            help: "Keep the newest snapshots that fit in this, such as 10GiB",
            for: ["prune"]
          },
          {
            name: "max-age",
            value: "AGE",
            help: "Remove snapshots unused for this long, such as 14d",
            for: ["prune"]
          },
          {
            name: "prune-token",
            value: "TOKEN",
            help: "Delete our unused entries from GitHub's cache; safer as CARGO_THAW_PRUNE_TOKEN",
            for: ["cargo", "save", "prune"]
          },
          { name: "dry-run", help: "Say what would be removed, and remove nothing", for: ["prune"] }
        ],
        Key: [
          {
            name: "workspaces",
            value: "DIRS",
            help: 'Workspaces, each "dir" or "dir -> target" [default: .]',
            for: KEYED
          },
          { name: "prefix-key", value: "TEXT", help: "The start of the key [default: v0-rust]", for: KEYED },
          { name: "shared-key", value: "TEXT", help: "Names the key in place of --key and the job", for: KEYED },
          { name: "key", value: "TEXT", help: "A further part of the key", for: KEYED },
          { name: "env-vars", value: "PREFIXES", help: "Further variables for the key", for: KEYED },
          { name: "add-job-id-key", help: "Put GITHUB_JOB in the key [default: true]", for: KEYED },
          {
            name: "add-rust-environment-hash-key",
            help: "Put the environment and dependencies in the key [default: true]",
            for: KEYED
          },
          { name: "restore-from", value: "KEY", help: "Another job's key, tried first", for: CACHING },
          {
            name: "cmd-format",
            value: "FORMAT",
            help: 'Wraps cargo and rustc, such as "nix develop -c {0}"',
            for: KEYED
          }
        ],
        Freshness: [
          {
            name: "verify",
            help: "Build the workspace's own units, and fail if the cache had any wrong",
            for: CACHING
          },
          { name: "no-trace", help: "Load nothing into the build to see what it reads", for: CACHING },
          {
            name: "untracked-inputs",
            value: "MODE",
            help: "guard or ignore what Cargo does not see [default: guard]",
            for: CACHING
          },
          { name: "extra-inputs", value: "GLOBS", help: "Files that every local unit depends on", for: CACHING },
          {
            name: "allow-variables",
            value: "NAMES",
            help: "Secret-looking variables that may be saved",
            for: CACHING
          }
        ],
        "What is cached": [
          {
            name: "incremental",
            help: "In CI, compile debug profiles incrementally and carry rustc's state",
            for: CACHING
          },
          { name: "cache-tests", help: "Reuse the pass of a test whose inputs are unchanged", for: CACHING },
          { name: "cache-targets", help: "Cache units [default: true]", for: CACHING },
          { name: "cache-workspace-crates", help: "Cache the workspace's own units [default: true]", for: CACHING },
          { name: "cache-all-crates", help: "Also cache crates that the lockfile does not name", for: CACHING },
          { name: "cache-bin", help: "Cache binaries installed since the restore [default: true]", for: CACHING },
          { name: "cache-directories", value: "DIRS", help: "Other directories to cache", for: CACHING },
          { name: "cache-on-failure", help: "Save after a failed build too", for: CACHING },
          {
            name: "save-if",
            help: "Save at all: true, false, or auto for not in a merge queue [default: auto]",
            for: CACHING
          },
          { name: "lookup-only", help: "Look for a snapshot, and restore nothing", for: CACHING }
        ],
        Artifacts: [
          {
            name: "artifact-dir",
            value: "DIR",
            help: "Write a tar of artifacts for each type here",
            for: ["cargo"]
          },
          { name: "upload", value: "TYPES", help: "The types for --artifact-dir [default: all]", for: ["cargo"] },
          {
            name: "artifact-name",
            value: "NAME",
            help: "The start of the names in --artifact-dir [default: artifacts]",
            for: ["cargo"]
          }
        ],
        Output: [{ name: "json", help: "Print the result as JSON on stdout, and all else on stderr", for: ALL }]
      };
      const FLAGS = Object.values(TOPICS).flat();
      const COMMON_NAMES = "json key upload incremental verify workspaces artifact-dir max-size max-age".split(" ");
      const CARGO_FLAGS = [
        { name: "manifest-path", value: "PATH", help: "Path to Cargo.toml; also -m" },
        { name: "target", value: "TRIPLE", help: "As the build's --target" },
        { name: "target-dir", value: "DIR", help: "As the build's --target-dir" },
        { name: "config", value: "KEY=VALUE", help: "As the build's --config" },
        { name: "color", value: "WHEN", help: "auto, always or never" }
      ];
      ;
      function splitFlags(given) {
        const words = [...given];
        const values = /* @__PURE__ */ new Map();
        const rest = [];
        for (let word = words.shift(); word !== void 0; word = words.shift()) {
          if (word === "--" || (0, run_command.n2)(word, rest))
            return { values, rest: [...rest, word, ...words] };
          const [, name, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
          const flag = FLAGS.find((candidate) => candidate.name === name);
          if (!flag || isTheirs(flag, rest, words)) {
            rest.push(word);
            continue;
          }
          const value = attached ?? takeValue(flag, words);
          const isList = flag.value?.endsWith("S") && flag.value !== "SECONDS";
          values.set(flag.name, isList && values.has(flag.name) ? `${values.get(flag.name)}
${value}` : value);
        }
        return { values, rest };
      }
      function takeValue({ name, value: label }, words) {
        const [next] = words;
        const isValue = next !== void 0 && (label ? !next.startsWith("--") : /^(true|false)$/i.test(next) || name === "save-if" && next === "auto");
        if (!isValue && label)
          throw new errors.yo(`--${name} needs a value: --${name} <${label}>`);
        return (isValue ? words.shift() : void 0) ?? "true";
      }
      function isTheirs({ name }, before, after) {
        const command = (0, run_command.hB)((0, run_command.RM)(before), {});
        const subcommand = (0, run_command.b8)(command);
        if (subcommand === void 0 || VERBS.some((verb) => verb === subcommand))
          return false;
        if (name === "dry-run")
          return true;
        if (!(0, plan.XU)(command))
          return COMMON_NAMES.includes(name);
        return name === "artifact-dir" && [...before, ...after].some((word) => /^(-Z)?unstable-options$/.test(word));
      }
      ;
      function parseArguments(argv) {
        const { values, rest } = splitFlags(argv[0] === "thaw" ? argv.slice(1) : argv);
        const given = (0, run_command.hB)((0, run_command.RM)(rest[0] === "help" ? [...rest.slice(1), "--help"] : rest), {});
        const subcommand = (0, run_command.b8)(given);
        const verb = subcommand === void 0 ? void 0 : VERBS.find((known) => known === subcommand) ?? "cargo";
        const command = verb && verb !== "cargo" ? withLongFlags(given) : given;
        const has = (...flags) => (0, run_command.br)(command).some((word) => flags.includes(word));
        const help = has("-h", "--help");
        if (command.toolchain === "")
          throw new errors.yo("+ names no toolchain; write it as in +nightly");
        if (verb && !help)
          check(verb, values, command);
        return {
          verb,
          values,
          command,
          help,
          version: !verb && has("-V", "--version"),
          quiet: has("-q", "--quiet")
        };
      }
      function withLongFlags({ toolchain, args }) {
        const words = args.flatMap((word) => {
          const [match, quiet, value] = /^-(q?)m(?:=?(.+))?$/s.exec(word) ?? [];
          return match ? [...quiet ? ["-q"] : [], "--manifest-path", ...value ? [value] : []] : [word];
        });
        return { ...(0, run_command.RM)(words), toolchain };
      }
      function check(verb, values, command) {
        const name = `cargo thaw ${(0, run_command.b8)(command)}`;
        const misplaced = FLAGS.find((flag) => values.has(flag.name) && !flag.for.includes(verb));
        if (misplaced)
          throw new errors.yo(`${name} does not take --${misplaced.name}; see ${name} --help`);
        const result = ["json", "artifact-dir"].find((flag) => values.has(flag));
        if (result && (0, plan.$R)(command))
          throw new errors.yo(`${name} builds nothing, so it does not take --${result}`);
        if (verb === "cargo")
          return;
        const words = command.args.toSpliced(command.subcommandIndex, 1);
        const known = CARGO_FLAGS.filter((flag) => verb !== "prune" || flag.name === "color");
        for (let word = words.shift(); word !== void 0; word = words.shift()) {
          const [flag] = word.split("=");
          if (word === "-q" || word === "--quiet")
            continue;
          if (!known.some((candidate) => flag === `--${candidate.name}`))
            throw new errors.yo(`${name} does not take ${flag}; see ${name} --help`);
          if (flag === word && words.shift() === void 0)
            throw new errors.yo(`${flag} needs a value`);
        }
        const color = (0, run_command.NW)(command, "--color").find((when) => !/^(auto|always|never)$/.test(when));
        if (color !== void 0)
          throw new errors.yo(`--color: ${JSON.stringify(color)} is not accepted; use auto, always or never`);
      }
      var external_node_crypto_ = __webpack_require__(77598);
      var external_node_os_ = __webpack_require__(48161);
      var external_node_os_default = /* @__PURE__ */ __webpack_require__.n(external_node_os_);
      var artifact = __webpack_require__(58561);
      var artifacts_bundle = __webpack_require__(62363);
      var build_recorder = __webpack_require__(56216);
      var run_incremental = __webpack_require__(66778);
      var environment = __webpack_require__(5162);
      var verification = __webpack_require__(82464);
      var build = __webpack_require__(68606);
      var job = __webpack_require__(61551);
      var job_unread = __webpack_require__(21203);
      var later_steps = __webpack_require__(60327);
      var pipeline_progress = __webpack_require__(62171);
      var prune = __webpack_require__(63970);
      var restore = __webpack_require__(39012);
      var save = __webpack_require__(50016);
      var assemble = __webpack_require__(22424);
      var prepare = __webpack_require__(94509);
      var store_connection = __webpack_require__(24149);
      var files = __webpack_require__(31650);
      var git = __webpack_require__(82005);
      var system_log = __webpack_require__(57271);
      var notes = __webpack_require__(8594);
      var launcher = __webpack_require__(37016);
      var run = __webpack_require__(26775);
      var paths = __webpack_require__(69145);
      ;
      async function runPlain(options, { toolchain, args }) {
        for (const { directory } of options.workspaces) {
          if (!(0, files.dJ)(directory)?.isDirectory())
            throw new errors.yo(`workspaces: there is no directory ${directory}`);
          const launcher2 = { ...launcherFor(options, toolchain), cwd: directory };
          const { exitCode, cancelled } = await (0, run.K)(launcher2, toolchain ? [`+${toolchain}`, ...args] : args);
          if (cancelled)
            return endAsCancelled(exitCode);
          if (exitCode !== 0)
            return exitCode;
        }
        return 0;
      }
      async function checkToolchain(options, toolchain) {
        const answer = await (0, launcher.kA)(launcherFor(options, toolchain), "cargo", [`+${toolchain}`, "--version"]);
        if (answer.ok)
          return;
        if (/no such (sub)?command/.test(answer.stderr))
          throw new errors.yo(`+${toolchain} needs rustup, but the cargo on PATH is not rustup's`);
        throw new errors.yo((0, launcher.U4)(answer).replace(/ Stack backtrace: .*/, ""));
      }
      function runsPlain({ workspaces }, command) {
        if ((0, run_command.b8)(command) !== "install")
          return (0, plan.$R)(command);
        const parents = workspaces.flatMap(({ directory }) => (0, paths.T1)(directory));
        return !parents.some((parent) => (0, files.dJ)(external_node_path_default().join(parent, "Cargo.toml")));
      }
      function endAsCancelled(exitCode) {
        const interrupted = 128 + external_node_os_default().constants.signals.SIGINT;
        if (exitCode === interrupted && process.platform !== "win32")
          process.kill(process.pid, "SIGINT");
        return exitCode || interrupted;
      }
      function launcherFor({ cwd, format: format2 }, toolchain) {
        const { env } = process;
        return { cwd, env, cargo: !toolchain && env.CARGO || "cargo", rustc: "rustc", format: format2 };
      }
      var state = __webpack_require__(95064);
      ;
      function keepProgress(progress) {
        const { job: job2 } = progress;
        (0, files.TF)(standInFile(job2));
        (0, state.J)(job2.unread.length > 0 ? standInFile(job2) : ownFile(job2), progress);
      }
      function keptProgress(job2) {
        const aside = (0, state.u)(standInFile(job2));
        if (aside?.job.key.base === job2.key.base)
          return (0, pipeline_progress.U)(aside, job2);
        const earlier = job2.unread.length > 0 ? void 0 : (0, state.u)(ownFile(job2));
        if (!earlier || earlier.job.key.stem !== job2.key.stem)
          return void 0;
        if (JSON.stringify(earlier.job.project.roots) !== JSON.stringify(job2.project.roots))
          return void 0;
        return { ...earlier, job: { ...job2, key: earlier.job.key } };
      }
      function forgetProgress(job2) {
        (0, files.TF)(ownFile(job2));
        (0, files.TF)(job2.standInDirectory);
      }
      function ownFile(job2) {
        return external_node_path_default().join(job2.stateDirectory, "progress");
      }
      function standInFile(job2) {
        return external_node_path_default().join(job2.standInDirectory, "progress");
      }
      var store_open = __webpack_require__(89515);
      ;
      const BYTES = new Map([
        ["", 1],
        ["b", 1],
        ...["k", "m", "g", "t"].flatMap((letter, index) => [
          [letter, 1e3 ** (index + 1)],
          [`${letter}b`, 1e3 ** (index + 1)],
          [`${letter}ib`, 1024 ** (index + 1)]
        ])
      ]);
      const SECONDS = new Map(Object.entries({ second: 1, minute: 60, hour: 3600, day: 86400, week: 604800 }).flatMap(([word, seconds]) => [word.charAt(0), word, `${word}s`].map((unit) => [unit, seconds])));
      function parseSize(text, option = "--max-size") {
        return parse(text, BYTES, option, "a size such as 500MB or 10GiB (units: B, kB, MB, GB, TB, KiB, MiB, GiB, TiB)");
      }
      function parseAge(text, option = "--max-age") {
        return parse(text, SECONDS, option, "an age such as 7d or 12h (units: s, m, h, d, w)");
      }
      function parse(text, units, option, expected) {
        const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) *([a-z]*)$/.exec(text.trim().toLowerCase()) ?? [];
        const value = Math.round(Number(amount) * (units.get(unit) ?? NaN));
        if (!Number.isSafeInteger(value))
          throw new errors.yo(`${option}: ${JSON.stringify(text)} is not ${expected}`);
        return value;
      }
      var format = __webpack_require__(59526);
      ;
      const NOTHING = { removedSnapshots: 0, removedPacks: 0, freedBytes: 0, keptBytes: 0 };
      async function pruneOnly(options, input, terminal2) {
        if (!/^(true|false|)$/i.test(input("dry-run")))
          throw new errors.yo("--dry-run takes no value but true or false");
        const isDryRun = /^true$/i.test(input("dry-run"));
        const namesStore = input("cache-url") || input("cache-provider");
        const isGitHub = namesStore ? options.location.provider === "github" : input("prune-token") !== "";
        const pruned = isGitHub && !input("max-size") && !input("max-age") ? await onGitHub(input("prune-token"), isDryRun, terminal2) : await byLimits(options, input, isDryRun);
        if (!pruned)
          return NOTHING;
        const removed = `${(0, format.B4)(pruned.removedSnapshots, "snapshot")} and ${(0, format.B4)(pruned.removedPacks, "pack")}`;
        terminal2.status(isDryRun ? "Would remove" : "Removed", `${removed} (${(0, format.z3)(pruned.freedBytes)}); ${(0, format.z3)(pruned.keptBytes)} kept`);
        return pruned;
      }
      async function onGitHub(given, isDryRun, { log }) {
        const token = given || process.env.GH_TOKEN || process.env.GITHUB_TOKEN;
        if (!token)
          throw new errors.yo("pruning GitHub's cache needs a token with `actions: write` in CARGO_THAW_PRUNE_TOKEN or GITHUB_TOKEN");
        const { pruneGitHub } = await Promise.all(
          /* import() */
          [__webpack_require__.e(844), __webpack_require__.e(707)]
        ).then(__webpack_require__.bind(__webpack_require__, 46707));
        return pruneGitHub({ token, isDryRun, waits: true }, process.env, log);
      }
      function byLimits(options, input, isDryRun) {
        const [size, age] = [input("max-size"), input("max-age")];
        const byDefault = options.location.provider === "directory" ? options.location.maxBytes : void 0;
        const limits = {
          maxBytes: size ? parseSize(size) : byDefault,
          maxAgeSeconds: age ? parseAge(age) : void 0
        };
        if (limits.maxBytes === void 0 && !age)
          throw new errors.yo("cargo thaw prune needs --max-size, --max-age or both");
        const settings = new store_connection.N(options, {}).settings();
        return (0, store_open.I)(settings, limits, isDryRun).finally(() => (0, files.TF)(settings.staging));
      }
      ;
      async function runVerb(verb, context) {
        const { options, input, json, terminal: terminal2 } = context;
        if (verb === "prune") {
          const pruned = await pruneOnly(options, input, terminal2);
          if (json)
            printJson({ version: 1, ...pruned });
          return 0;
        }
        const incremental = verb === "cargo" && options.conduct.setsIncremental && (0, run_incremental.i)(options.incremental, process.env);
        if (incremental)
          process.env.CARGO_INCREMENTAL = incremental;
        const head = await (0, git.zy)(options.cwd);
        const ifUnread = verb === "restore" || verb === "save" ? "wait" : "fail";
        const described = { ...context, head, ...await (0, job.h)(options, process.env, head.commit, ifUnread) };
        switch (verb) {
          case "cargo":
            return runCommand(described);
          case "restore":
            return restoreOnly(described);
          case "save":
            return saveOnly(described);
          case "explain":
            return explainOnly(described);
          case "key":
            return printKey(described);
        }
      }
      async function runCommand(context) {
        const { job: job2, tasks, options, json, input, terminal: terminal2 } = context;
        const directory = input("artifact-dir");
        if (options.upload.types.length > 0 && !directory)
          throw new errors.yo("--upload needs --artifact-dir, where the bundles are written");
        const log = (0, system_log.o)(terminal2.log);
        const runs = external_node_path_default().join(external_node_os_default().tmpdir(), `cargo-thaw-runs-${(0, external_node_crypto_.randomUUID)()}`);
        const [restored, recorder] = await Promise.all([
          connected(context, (connection) => (0, restore.PF)(job2, tasks, connection, log)),
          (0, build_recorder.W)(options, runs, log)(tasks[0])
        ]);
        const output = json ? { output: "log", stdout: "stderr" } : { output: "terminal" };
        const repository = job2.project.roots.checkout;
        const reporting = { ...output, repository, timings: json, artifacts: json || directory !== "" };
        process.once("exit", () => (0, files.TF)(runs));
        const built = await (0, build.j)((0, pipeline_progress.Bk)(job2, restored, log, recorder), recorder, tasks, reporting, log);
        (0, notes.qV)(runs, log);
        if (built.cancelled) {
          (0, files.TF)(runs);
          return endAsCancelled(built.exitCode);
        }
        const stored = await connected(context, (connection) => (0, save.U)(built.progress, connection, log, built.units));
        const saved = await (0, prune.c)(stored, input("prune-token"), log);
        (0, build.y)(built, log);
        const bundles = directory && built.exitCode === 0 ? await commands_bundle(built.artifacts, options, directory, log) : [];
        const report = (0, pipeline_progress.EI)({ ...saved, uploaded: { bundles, seconds: 0 } });
        const isIdle = built.exitCode !== 0 && report.units.compiled + report.units.failed === 0;
        if (!isIdle)
          terminal2.show(report);
        if (json)
          printJson(report);
        return built.exitCode || Number((0, verification.WN)(report.verification));
      }
      function commands_bundle(artifacts, { upload, cwd }, directory, log) {
        const { types, all, name = "artifacts" } = upload;
        const wanted = types.length > 0 ? { types, all } : { types: [...artifact.r], all: true };
        return (0, artifacts_bundle.B)(artifacts, { ...wanted, name, directory: (0, files.T8)(cwd, directory), log });
      }
      async function restoreOnly(context) {
        const { job: job2, tasks, terminal: terminal2 } = context;
        const log = (0, system_log.o)(terminal2.log);
        const restored = await connected(context, (connection) => (0, restore.PF)(job2, tasks, connection, log));
        for (const text of (0, job_unread.Vy)(job2.unread))
          log.warning(text);
        const progress = (0, pipeline_progress.Bk)(job2, restored, log);
        keepProgress(progress);
        return finish(context, (0, assemble.xr)(progress));
      }
      async function saveOnly(context) {
        const { job: job2, terminal: terminal2 } = context;
        const earlier = keptProgress(job2);
        const [unread] = job2.unread;
        if (unread && !earlier)
          throw new errors.yo(unread.why);
        const log = (0, system_log.o)(terminal2.log, earlier?.warnings);
        const saved = await connected(context, async (connection) => {
          const progress = earlier ?? (0, pipeline_progress.Bk)(job2, await (0, restore.Hu)(job2, connection, log), log);
          for (const text of (0, job_unread.o9)(job2.unread))
            log.warning(text);
          const later = await (0, later_steps.K)(progress, process.env, log);
          return (0, save.U)(later.progress, connection, log, later.units);
        });
        forgetProgress(job2);
        return finish(context, (0, pipeline_progress.EI)(await (0, prune.c)(saved, context.input("prune-token"), log)));
      }
      async function explainOnly(context) {
        const { job: job2, options, head, terminal: terminal2 } = context;
        const connection = new store_connection.N(options, head);
        return finish(context, await (0, restore.Ul)(job2, connection, (0, system_log.o)(terminal2.log)).finally(() => connection.close()));
      }
      function printKey({ job: { key }, tasks, json }) {
        const compilers = tasks.map(({ compiler, workspace }) => ({
          workspace: workspace.root,
          ...compiler,
          sysroot: void 0
        }));
        if (json)
          printJson({ version: 1, cacheKey: key.cacheKey, parts: (0, environment.xu)(key.parts), compilers });
        else
          console.log(key.cacheKey);
        return 0;
      }
      async function connected({ job: job2, head }, step) {
        (0, prepare.Gw)(job2.project.workspaces, job2.stateDirectory);
        const connection = new store_connection.N(job2.options, head, job2.stateDirectory);
        return step(connection).finally(() => connection.close());
      }
      function finish({ json, terminal: terminal2 }, report) {
        terminal2.show(report);
        if (json)
          printJson(report);
        return Number((0, verification.WN)(report.verification));
      }
      function printJson(value) {
        console.log(JSON.stringify(value, void 0, 2));
      }
      ;
      const ABOUT = {
        cargo: "Restore, run the Cargo command, and save",
        restore: "Put the fresh units in place, for later Cargo commands",
        save: "Save what has been built since the restore",
        explain: "Say what would be rebuilt and why, changing nothing",
        key: "Print the cache key; with --json, all that went into it",
        prune: "Remove old snapshots and packs from a directory or S3 store"
      };
      function helpText(verb) {
        const name = verb && verb !== "cargo" ? verb : "<COMMAND>";
        const commands = [["<any Cargo command>", ABOUT.cargo], ...VERBS.map((own) => [own, ABOUT[own]])];
        const row = (flag) => [
          flag.value ? `--${flag.name} <${flag.value}>` : `--${flag.name}`,
          flag.help
        ];
        const general = [
          ["-q, --quiet", "Print only warnings and errors"],
          ["-h, --help", "Print help"],
          ...verb ? [] : [["-V, --version", "Print the version"]]
        ];
        const topics = [
          ["Cargo's options", name === verb && verb !== "prune" ? CARGO_FLAGS.map(row) : []],
          ...Object.entries(TOPICS).map(([topic, flags]) => [
            topic,
            [
              ...flags.filter((flag) => flag.for.includes(verb ?? "cargo")).map(row),
              ...topic === "Output" ? general : []
            ]
          ])
        ];
        return [
          verb ? ABOUT[verb] : "A build cache for Cargo that compiles only what changed",
          `Usage: cargo thaw [+toolchain] ${name} [OPTIONS]${name === verb ? "" : " [CARGO'S ARGUMENTS]"}`,
          ...verb ? [] : [`Commands:
${table(commands)}`],
          ...topics.flatMap(([topic, rows]) => rows.length > 0 ? `${topic}:
${table(rows)}` : []),
          "A switch is turned off with =false. An option can also be a variable: CARGO_THAW_CACHE_URL for --cache-url.",
          ...name === verb ? [] : ["To keep an option from a subcommand that has the same one, put it before the command."]
        ].join("\n\n");
      }
      function table(rows) {
        const width = Math.max(...rows.map(([first = ""]) => first.length));
        return rows.map(([first = "", second]) => `  ${first.padEnd(width)}  ${second}`).join("\n");
      }
      var report_escape = __webpack_require__(14031);
      var terminal = __webpack_require__(87496);
      ;
      function openTerminal(options) {
        const { env, stderr } = process;
        const color = wantsColor(options.color ?? env.CARGO_TERM_COLOR);
        const line = (label, code, text) => void stderr.write(`${color ? `\x1B[1;${code}m${label}\x1B[0m` : label} ${(0, report_escape.h0)(text)}
`);
        const status = (verb, text) => options.quiet ? void 0 : line(verb.padStart(12), 32, text);
        const info = (text) => status("Thaw", text);
        return {
          status,
          log: {
            info,
            notice: (text) => line("note:", 36, text),
            warning: (text) => line("warning:", 33, text),
            details: (title, lines) => [title, ...lines].forEach(info)
          },
          error: (text) => line("error:", 31, text),
          show: (report) => void (options.quiet || stderr.write(`${(0, terminal.b)(report, { color })}
`))
        };
      }
      function wantsColor(when) {
        const { env, stderr } = process;
        if (when === "always" || when === "never")
          return when === "always";
        if (env.NO_COLOR)
          return false;
        if (env.CLICOLOR_FORCE)
          return true;
        return env.CLICOLOR !== "0" && stderr.isTTY && env.TERM !== "dumb";
      }
      ;
      const FAILURE = 101;
      async function main() {
        process.stderr.on("error", (error) => {
          if (!(0, errors.up)(error, "EPIPE"))
            throw error;
        });
        let terminal2 = openTerminal({ quiet: false });
        try {
          const args = parseArguments(process.argv.slice(2));
          const quiet = args.quiet || process.env.CARGO_TERM_QUIET === "true";
          terminal2 = openTerminal({ color: (0, run_command.NW)(args.command, "--color").at(-1), quiet });
          process.exitCode = await main_run(args, terminal2);
        } catch (error) {
          terminal2.error((0, errors.bD)(error));
          process.exitCode = FAILURE;
        }
      }
      async function main_run(args, terminal2) {
        const { verb, command, help } = args;
        if (args.version)
          return print(`cargo-thaw ${version()}`);
        if (help ? verb !== "cargo" : command.args.length === 0)
          return print(helpText(verb));
        const { env } = process;
        (0, install.fr)(env);
        const input = (name) => args.values.get(name) ?? env[`CARGO_THAW_${name.toUpperCase().replaceAll("-", "_")}`] ?? "";
        const inCi = !/^(|false|0)$/i.test(env.CI || env.TF_BUILD || env.JENKINS_URL || "");
        const options = (0, job_options.A)({
          input: (name) => name === "trace" && /^true$/i.test(input("no-trace")) ? "false" : input(name),
          cwd: process.cwd(),
          env,
          defaultStore: "directory",
          inCi,
          runsCargo: verb !== "restore"
        });
        if (!/^(true|false|)$/i.test(input("json")))
          throw new errors.yo("--json takes no value but true or false");
        if (command.toolchain)
          await checkToolchain(options, command.toolchain);
        if (!verb || help || runsPlain(options, command)) {
          const exitCode = await runPlain(options, command);
          return help && exitCode === 0 && (0, plan.XU)(command) ? print(`
${helpText(verb)}`) : exitCode;
        }
        const claimant = verb === "cargo" ? (0, hash.br)([options.claimant, command.args], 8) : options.claimant;
        return runVerb(verb, {
          options: { ...options, commands: [command], claimant },
          input,
          json: /^true$/i.test(input("json")),
          terminal: terminal2
        });
      }
      function version() {
        const manifest = external_node_fs_default().readFileSync(external_node_path_default().join((0, bundle.i)(), "package.json"), "utf8");
        return JSON.parse(manifest).version;
      }
      function print(text) {
        console.log(text);
        return 0;
      }
    })
  )
};
})