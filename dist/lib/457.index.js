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
const id = 457;
const ids = [457];
const modules = {
  /***/
  31457: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        main: () => (
          /* binding */
          main
        )
      });
      var core = __webpack_require__(33838);
      var external_node_crypto_ = __webpack_require__(77598);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var p_limit = __webpack_require__(70370);
      var errors = __webpack_require__(76578);
      ;
      async function keepSignaturesWhole() {
        const { BlobClient, BlockBlobClient } = await Promise.all(
          /* import() */
          [__webpack_require__.e(669), __webpack_require__.e(790)]
        ).then(__webpack_require__.bind(__webpack_require__, 29790));
        BlobClient.prototype.getBlockBlobClient = function() {
          const url = this.url.replace(/(?<=[?&]sig=)[^&]+/, (signature) => signature.replaceAll("=", "%3D"));
          return new BlockBlobClient(url);
        };
      }
      ;
      const UPLOADS_AT_ONCE = 4;
      const COMPRESSION_LEVEL = 1;
      function checkServerTakesArtifacts(env) {
        const { hostname } = new URL(env.GITHUB_SERVER_URL || "https://github.com");
        if (/^github\.com$|\.ghe\.com$|\.localhost$/i.test(hostname))
          return;
        throw new errors.yo(`upload: GitHub's artifact client does not support GitHub Enterprise Server (${hostname}); remove upload, and give the paths in the artifacts output to actions/upload-artifact@v3`);
      }
      async function uploadBundles(bundles, options) {
        if (bundles.length === 0)
          return [];
        const { default: client } = await Promise.all(
          /* import() */
          [__webpack_require__.e(669), __webpack_require__.e(790), __webpack_require__.e(420), __webpack_require__.e(502)]
        ).then(__webpack_require__.bind(__webpack_require__, 14502));
        if (process.env.ACT)
          await keepSignaturesWhole();
        const limit = (0, p_limit.A)(UPLOADS_AT_ONCE);
        const uploads = bundles.map((bundle2) => limit(() => uploadOrExplain(client, bundle2, options)));
        await Promise.allSettled(uploads);
        return Promise.all(uploads);
      }
      async function uploadOrExplain(client, bundle2, options) {
        try {
          return await upload(client, bundle2, options).catch((error) => {
            if (!options.nameIsDefault || !isConflict(error))
              throw error;
            const other = renamed(bundle2);
            options.log.info(`This run has an artifact named ${bundle2.name} already; using ${other.name}`);
            return upload(client, other, options);
          });
        } catch (error) {
          const why = isConflict(error) ? "this run has an artifact of that name already; give each job its own artifact-name, or leave it unset" : (0, errors.bD)(error).replace(/\s+/g, " ");
          throw new errors.yo(`cannot upload the artifact ${bundle2.name}: ${why}`);
        }
      }
      async function upload(client, bundle2, options) {
        const file = fileOf(bundle2);
        const { id: id2 } = await client.uploadArtifact(bundle2.name, [file], external_node_path_default().dirname(file), {
          retentionDays: options.retentionDays,
          compressionLevel: COMPRESSION_LEVEL
        });
        return { ...bundle2, location: linkTo(id2) };
      }
      function renamed(bundle2) {
        const name = `${bundle2.name.slice(0, -bundle2.type.length)}${(0, external_node_crypto_.randomBytes)(4).toString("hex")}-${bundle2.type}`;
        const location = external_node_path_default().join(external_node_path_default().dirname(fileOf(bundle2)), `${name}.tar`);
        external_node_fs_default().renameSync(fileOf(bundle2), location);
        return { ...bundle2, name, location };
      }
      function fileOf({ location }) {
        if (!location)
          throw new Error("its bundle has not been written");
        return location;
      }
      function isConflict(error) {
        return (0, errors.bD)(error).includes("(409)");
      }
      function linkTo(id2) {
        const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_RUN_ID: run } = process.env;
        if (!server || !repository || !run || id2 === void 0)
          return void 0;
        return `${server}/${repository}/actions/runs/${run}/artifacts/${id2}`;
      }
      var build_recorder = __webpack_require__(56216);
      var run_incremental = __webpack_require__(66778);
      var environment = __webpack_require__(5162);
      var verification = __webpack_require__(82464);
      var secrets = __webpack_require__(73332);
      var build = __webpack_require__(68606);
      var job_job = __webpack_require__(61551);
      var job_options = __webpack_require__(88147);
      var unread = __webpack_require__(21203);
      var pipeline_progress = __webpack_require__(62171);
      var restore = __webpack_require__(39012);
      var assemble = __webpack_require__(22424);
      var terminal = __webpack_require__(87496);
      var store_connection = __webpack_require__(24149);
      var git = __webpack_require__(82005);
      var system_log = __webpack_require__(57271);
      var time = __webpack_require__(66388);
      var install = __webpack_require__(29260);
      var notes = __webpack_require__(8594);
      var carried = __webpack_require__(47200);
      var present = __webpack_require__(26805);
      var runner = __webpack_require__(54837);
      var bundle = __webpack_require__(62363);
      var artifacts_name = __webpack_require__(68040);
      var files = __webpack_require__(31650);
      ;
      async function uploadStep({ progress: { job, ran }, artifacts }, log) {
        const { types, all, name, retentionDays } = job.options.upload;
        if (types.length === 0)
          return { bundles: [], seconds: 0 };
        const began = performance.now();
        const directory = external_node_fs_default().mkdtempSync(external_node_path_default().join((0, runner.wd)(), "cargo-thaw-bundles-"));
        const facts = {
          job: process.env.GITHUB_JOB ?? "",
          cacheKey: job.key.cacheKey,
          commands: ran.commands.map(({ command }) => command),
          jobIndex: core.getInput("job-index"),
          step: process.env.GITHUB_ACTION
        };
        try {
          const written = await (0, bundle.B)(artifacts, {
            types,
            all,
            name: name ?? (0, artifacts_name.V)(facts),
            directory,
            log
          });
          const bundles = await uploadBundles(written, { retentionDays, nameIsDefault: name === void 0, log });
          return { bundles, seconds: (0, time.w)(began) };
        } catch (error) {
          return {
            bundles: [],
            seconds: (0, time.w)(began),
            fault: error instanceof Error ? error : new Error((0, errors.bD)(error))
          };
        } finally {
          (0, files.TF)(directory);
        }
      }
      ;
      async function main() {
        try {
          (0, install.fr)(process.env);
          const options = readOptions();
          const log = (0, system_log.o)((0, runner.GX)(new secrets.Sb(options.policy.allowVariables, process.env)));
          exportVariables(options);
          const head = await (0, git.zy)(options.cwd);
          const { tasks, ...restored } = await restoreStep(options, head, log);
          let { progress } = restored;
          const { recorder } = progress;
          core.info("::remove-matcher owner=clippy::");
          try {
            if (options.commands.length === 0 || !recorder)
              return;
            const built = await buildStep(progress, recorder, tasks, log);
            progress = built.progress;
            if ((0, verification.WN)(progress.verification)) {
              core.exportVariable(notes.NO, "true");
              process.exitCode = 1;
            }
            if (built.progress.ran.failed || (0, verification.WN)(progress.verification))
              return;
            const { fault, ...uploaded } = await uploadStep(built, log);
            progress = {
              ...progress,
              uploaded,
              warnings: fault ? [...log.warnings, (0, errors.bD)(fault)] : log.warnings
            };
            if (fault)
              throw fault;
          } finally {
            if (options.wrapsCargo && recorder?.shim)
              wrapCargo(progress, recorder, recorder.shim.program);
            (0, present.E)(progress, head);
          }
        } catch (error) {
          if (!(error instanceof errors.yo) && error instanceof Error)
            core.debug(error.stack ?? error.message);
          core.setFailed((0, errors.bD)(error));
        }
      }
      function readOptions() {
        const options = (0, job_options.A)({
          input: (name) => core.getInput(name),
          cwd: process.cwd(),
          env: process.env,
          defaultStore: "github",
          inCi: true,
          hasLaterSteps: Boolean(process.env.GITHUB_PATH && process.env.RUNNER_TEMP)
        });
        if (options.upload.types.length > 0 && options.commands.length === 0) {
          throw new errors.yo("upload needs command: artifacts are taken from the messages of a build that this step runs");
        }
        if (options.upload.types.length > 0)
          checkServerTakesArtifacts(process.env);
        return options;
      }
      function exportVariables(options) {
        const wasOff = process.env.CARGO_INCREMENTAL === "0";
        const incremental = (0, run_incremental.i)(options.incremental, process.env);
        if (incremental)
          core.exportVariable("CARGO_INCREMENTAL", incremental);
        if (options.incremental && !options.runsCargo && !options.wrapsCargo)
          runner.t1.notice("incremental: true has no effect here, since it needs command or the cargo that wrap-cargo puts on PATH");
        else if (options.incremental)
          runner.t1.info(`Debug profiles are compiled incrementally${wasOff ? ": incremental: true overrules CARGO_INCREMENTAL=0" : ""}`);
        if (!options.runsCargo && !options.wrapsCargo && core.getInput("job-status"))
          core.exportVariable(notes.NO, "true");
        if (options.cacheOnFailure)
          core.exportVariable("CACHE_ON_FAILURE", "true");
      }
      async function restoreStep(options, head, log) {
        const began = performance.now();
        const connection = new store_connection.N(options, head, (0, runner.wd)());
        try {
          await (0, restore.Rf)(options, connection);
          const seesCargo = options.runsCargo || options.wrapsCargo;
          const finishRecorder = seesCargo ? (0, build_recorder.W)(options, (0, install.T)((0, runner.wd)()), log) : void 0;
          const commit = head.commit ?? process.env.GITHUB_SHA;
          const ifUnread = options.commands.length > 0 ? "fail" : "wait";
          const { job, tasks } = await (0, job_job.h)(options, (0, runner.RN)(), commit, ifUnread);
          log.details(`Cache key: ${job.key.cacheKey}`, Object.entries((0, environment.xu)(job.key.parts)).map(([name, value]) => `${name}: ${value}`));
          const [restored, recorder] = await Promise.all([
            (0, restore.PF)(job, tasks, connection, log),
            finishRecorder?.(tasks[0])
          ]);
          for (const text of (0, unread.Vy)(job.unread))
            log.warning(text);
          const progress = (0, pipeline_progress.Bk)(job, { ...restored, seconds: (0, time.w)(began) }, log, recorder);
          core.info((0, terminal.b)((0, assemble.xr)(progress), { color: false }));
          return { progress, tasks };
        } finally {
          await connection.close();
          (0, carried.G)(connection.carried);
        }
      }
      async function buildStep(progress, recorder, tasks, log) {
        const repository = process.env.GITHUB_WORKSPACE || progress.job.options.cwd;
        const built = await (0, build.j)(progress, recorder, tasks, { repository, output: "log", timings: true, artifacts: true }, log);
        (0, build.y)(built, log);
        const { failed, commands } = built.progress.ran;
        if (!failed)
          return built;
        const command = commands.at(-1)?.command;
        core.error(built.cancelled ? `${command} was cancelled` : `${command} failed with exit code ${built.exitCode}`);
        process.exitCode = built.exitCode || 1;
        return built;
      }
      function wrapCargo({ job, restored: { start, judged } }, recorder, shim) {
        const restored = [...judged.values()].flatMap(({ verdict, proof }) => verdict.kind !== "stale" && proof || []);
        (0, runner.wF)("wrap Cargo for later steps", () => core.addPath((0, install.by)(shim, { job, start }, recorder, restored)));
      }
    })
  )
};
})