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
const id = 287;
const ids = [287];
const modules = {
  /***/
  60327: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        K: () => (
          /* binding */
          afterLaterSteps
        )
      });
      var verify = __webpack_require__(83355);
      var inputs_roots = __webpack_require__(50968);
      var files = __webpack_require__(31650);
      var reason = __webpack_require__(31979);
      ;
      async function missedEdits({ onDisk, reader, used }, restoredAt) {
        const suspects = [...onDisk.proven.values()].flatMap(({ proof, stamp }) => {
          const unit = onDisk.units.get(proof.id);
          if (!proof.local || stamp === void 0 || !unit?.considered || !used.has(unit.id))
            return [];
          const usedAt = (0, files.$1)(unit.hashFile)?.atimeMs ?? 0;
          return {
            inputs: proof.inputs.filter((input) => wasBackdated(input, reader.project.roots, { stamp, restoredAt, usedAt }))
          };
        });
        const changes = new Set([...(await reader.changes(suspects)).values()].map((change) => (0, reason.WE)(change).text));
        return [...changes].map((change) => `The build may be stale: ${change} after the restore, but has an old modification time, so Cargo did not rebuild what reads it. Run \`touch\` on the file, or move the step that writes it before cargo-thaw.`);
      }
      function wasBackdated(input, roots, { stamp, restoredAt, usedAt }) {
        const file = input.kind === "file" && (0, inputs_roots.w8)(roots, input.path);
        const stats = file ? (0, files.dJ)(file) : void 0;
        return stats !== void 0 && stats.mtimeMs <= stamp && stats.ctimeMs > Math.max(stamp, restoredAt) && stats.ctimeMs <= usedAt;
      }
      var dist = __webpack_require__(77934);
      var diagnostic = __webpack_require__(15879);
      var layout = __webpack_require__(47711);
      ;
      const Saved = dist._H3({ level: dist.YjP(), message: dist.YjP(), spans: dist.YOg(dist.L5J()) });
      function compilersDiagnostics(unit, root, checkout) {
        const lines = ((0, files.yR)((0, layout.Q6)(unit.hashFile).messages) ?? "").split("\n");
        return lines.flatMap((line) => {
          const message = line.startsWith("{") ? dist.xLC(dist.FsL(dist.YjP(), dist.qFJ(), Saved), line) : void 0;
          if (!message?.success)
            return [];
          const saved = { message: message.output, target: { src_path: root } };
          return (0, diagnostic.Xi)(saved, checkout) ?? [];
        });
      }
      function scriptsDiagnostics({ run, package: pkg }, script, checkout) {
        const stdout = (run && (0, files.yR)(run.stdout)) ?? "";
        return [...stdout.matchAll(/^cargo(?:::?warning|::(error))=(.*?)\r?$/gm)].map(([, error, text = ""]) => {
          const level = error ? "error" : "warning";
          const message = `${pkg}: ${text}`;
          return { level, message, rendered: `${level}: ${message}`, location: (0, diagnostic.Lq)(script, checkout) };
        });
      }
      var paths = __webpack_require__(69145);
      ;
      function laterDiagnostics({ onDisk, used }, repository, withScripts) {
        const { records, units } = onDisk;
        const hasMessages = ({ run, files: files2, hashFile }) => run !== void 0 || files2.some(({ path }) => path === (0, layout.Q6)(hashFile).messages);
        const all = [...units.values()].filter(hasMessages).flatMap((unit) => {
          const holders = records.project.workspaces.filter(({ buildDirectory }) => (0, paths.FK)(buildDirectory, unit.hashFile));
          const member = (workspace2) => workspace2.members.find(({ name }) => name === unit.package);
          const workspace = holders.find(member) ?? holders[0];
          if (!workspace || !used.has(unit.id))
            return [];
          const checkout = { repository, workspace };
          const compiled = unit.run ? records.scriptOf(unit) : unit;
          const record = compiled && records.ifUnderstood(compiled);
          const root = record?.sources[0] ?? member(workspace)?.manifest_path ?? workspace.root;
          if (!unit.run)
            return compilersDiagnostics(unit, root, checkout);
          return withScripts && record?.package.source === "path" ? scriptsDiagnostics(unit, root, checkout) : [];
        });
        return (0, diagnostic.zj)(all);
      }
      var errors = __webpack_require__(76578);
      var pipeline_progress = __webpack_require__(62171);
      ;
      async function afterLaterSteps(given, env, log) {
        const { job, restored, recorder, ran } = given;
        const { start } = restored;
        try {
          if (job.options.verify)
            await (0, verify.Q)({ job, start }, recorder ?? { runs: job.stateDirectory, seconds: 0 }, env);
          const { progress, units } = await (0, pipeline_progress.Xl)(given);
          if (start.recordsReads)
            for (const text of await missedEdits(units, start.restoredAt))
              log.warning(text);
          const diagnostics = laterDiagnostics(units, env.GITHUB_WORKSPACE || job.project.roots.checkout, !ran);
          return { progress: { ...progress, laterDiagnostics: diagnostics }, units };
        } catch (error) {
          log.warning(`Cannot tell what was built: ${(0, errors.bD)(error)}`);
          return { progress: given };
        }
      }
    })
  ),
  /***/
  63970: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        c: () => (
          /* binding */
          pruneAfterSave
        )
        /* harmony export */
      });
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76578);
      var _system_time_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66388);
      async function pruneAfterSave(progress, token, log) {
        const { job, saved } = progress;
        const hasSaved = saved?.save.state === "saved" || saved?.save.state === "unchanged";
        if (!token || !hasSaved || job.options.location.provider !== "github")
          return progress;
        const began = performance.now();
        const { pruneGitHub } = await Promise.all(
          /* import() */
          [__webpack_require__.e(844), __webpack_require__.e(707)]
        ).then(__webpack_require__.bind(__webpack_require__, 46707));
        const pruned = await pruneGitHub({ token, waits: false }, process.env, log).catch((error) => void log.warning(`Cannot prune the cache: ${(0, _system_errors_js__WEBPACK_IMPORTED_MODULE_0__.bD)(error)}`));
        return {
          ...progress,
          saved: { ...saved, pruned, seconds: saved.seconds + (0, _system_time_js__WEBPACK_IMPORTED_MODULE_1__.w)(began) },
          warnings: log.warnings
        };
      }
    })
  ),
  /***/
  50016: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        U: () => (
          /* binding */
          save
        )
      });
      var freshness_ledger = __webpack_require__(93798);
      var report_advice = __webpack_require__(52296);
      var layout = __webpack_require__(47711);
      var freshness_proof = __webpack_require__(25153);
      var freshness_reason = __webpack_require__(31979);
      var freshness_verdict = __webpack_require__(70719);
      var choose = __webpack_require__(91279);
      var snapshot_claims = __webpack_require__(94035);
      var collections = __webpack_require__(72368);
      var format = __webpack_require__(6957);
      var pack_frames = __webpack_require__(41944);
      ;
      function reliableFrames(snapshots, sound, isThere = () => true) {
        const frames = (0, pack_frames.kA)(snapshots).filter((frame) => isThere(frame.pack) && (sound?.has((0, pack_frames.KW)(frame)) ?? true));
        return (0, pack_frames.CL)(frames);
      }
      function isStored(item, frames) {
        return item.archive === void 0 && (0, format.U_)(item).every((chunk) => frames.has(chunk));
      }
      ;
      function leftInStore({ snapshots, judged, frames }, planned, withheld) {
        const digests = new Map(planned.map(({ id: id2, digest }) => [id2, digest]));
        const isLeft = (unit) => {
          const { proof, verdict } = judged.get(unit.id) ?? {};
          return proof === unit && verdict?.kind === "stale" && verdict.reason.kind === "not-fetched";
        };
        return snapshots.flatMap(({ units }) => {
          const needed = (0, collections.Og)(units, units.filter(isLeft));
          const builds = new Map(units.map(({ id: id2, digest }) => [id2, digest]));
          return (0, collections.Ie)(units.filter(({ id: id2 }) => needed.has(id2))).filter((unit) => {
            const isFree = !digests.has(unit.id) && !withheld.has(unit.id) && (unit.doubt ?? isLeft(unit));
            const fits = isFree && isStored(unit, frames) && unit.deps.every((id2) => digests.get(id2) === builds.get(id2));
            return fits && digests.set(unit.id, unit.digest);
          });
        });
      }
      function hasNewClaims({ options, snapshots, judged, used }, units) {
        if (!options.conduct.sharesWithOtherJobs || options.restoreFrom !== void 0)
          return false;
        const isOthers = ({ claims }) => claims.some((claim) => (0, snapshot_claims.p8)(claim, options));
        if ((0, snapshot_claims.jk)(snapshots, options)) {
          const isUnwanted = (0, snapshot_claims.oK)(snapshots, options, () => false);
          return units.some((unit) => used.has(unit.id) && isUnwanted(unit));
        }
        const ofOthers = new Set(units.filter(isOthers).map(({ id: id2 }) => id2));
        return [...judged.values()].some((unit) => (0, freshness_verdict.Le)(unit) && !used.has(unit.id) && (unit.proof?.isBorrowed ?? ofOthers.has(unit.id)));
      }
      ;
      const MOST_IDLE = 8;
      function listUnsaved(facts, withheld, saved) {
        const { options, judged, compiled } = facts;
        const before = new Map(facts.snapshots.toReversed().flatMap(({ unsaved: unsaved2 }) => unsaved2.map((unit) => [unit.id, unit])));
        const unsaved = /* @__PURE__ */ new Map();
        const add = ({ id: id2, package: pkg, name }, { reason, direct }, idle) => {
          const isSuperseded = reason.kind === "superseded" || void 0;
          if (!saved.has(id2) && idle <= MOST_IDLE && ((0, layout.kp)(name) !== "result" || isSuperseded))
            unsaved.set(id2, { id: id2, package: pkg, name, cause: (0, freshness_reason.WE)(reason), direct, isSuperseded, idle });
        };
        for (const unit of judged.values()) {
          if (unit.verdict.kind === "stale" && !(0, freshness_reason.D)(unit.verdict.reason) && !(0, freshness_verdict.iz)(unit))
            add(unit, unit.verdict, (before.get(unit.id)?.idle ?? 0) + 1);
        }
        for (const unit of options.cacheTargets ? facts.units : []) {
          const leftOut = !options.cacheWorkspaceCrates && facts.proven.get(unit.id)?.proof.local;
          const verdict = leftOut ? (0, freshness_verdict.ez)({ kind: "not-cached" }) : withheld.get(unit.id);
          if (verdict && (compiled.has(unit.id) || (0, freshness_verdict.Le)(judged.get(unit.id))))
            add(unit, verdict, 0);
        }
        const units = [...unsaved.values()];
        return {
          units,
          isNews: units.some(({ id: id2, cause }) => compiled.has(id2) && before.get(id2)?.cause.text !== cause.text)
        };
      }
      ;
      const IDLE_TO_REFRESH = 4;
      function unitsToDescribe(facts) {
        const copies = copiesIn(facts);
        return candidates(facts, copies).flatMap(({ proof: { id: id2, doubt }, digest }) => doubt || soundCopy(facts, copies.get(id2), digest) ? [] : [id2]);
      }
      function planUnits(facts, descriptions) {
        const copies = copiesIn(facts);
        const withheld = new Map(facts.unproven);
        const profilesInUse = new Set([...facts.used].map(layout.dp));
        const planned = [];
        const advice = [];
        let isNews = false;
        for (const { proof: held, digest: known } of candidates(facts, copies)) {
          const proof = (0, freshness_proof.dd)(held);
          const { id: id2, doubt } = proof;
          const below = proof.deps.map((dependency) => withheld.get(dependency)).find(Boolean);
          const contents = doubt ? { files: [], digest: doubt.made.whole } : soundCopy(facts, copies.get(id2), known) ?? descriptions.get(id2);
          if (below)
            withheld.set(id2, (0, freshness_verdict.IL)(below));
          if (below || !contents)
            continue;
          if ("kind" in contents) {
            withheld.set(id2, (0, freshness_verdict.ez)(contents));
            advice.push(...(0, freshness_reason.ik)(contents));
            continue;
          }
          const digest = known ?? contents.digest;
          const same = soundCopy(facts, copies.get(id2), digest);
          const { idle: wasIdle = 0, claims = [] } = copies.get(id2)?.[0] ?? {};
          const idle = facts.used.has(id2) ? 0 : wasIdle + Number(profilesInUse.has((0, layout.dp)(id2)));
          if (idle > MOST_IDLE)
            continue;
          const compiled = facts.compiled.has(id2);
          const { files: files2 } = doubt ? contents : same ?? contents;
          const unit = { ...proof, files: files2, digest, onDisk: true, idle, claims };
          const differed = compiled ? differedAfter(unit, copies.get(id2)?.[0]) : proof.differed;
          const isFutile = doubt && differed === freshness_proof.KV;
          if (isFutile)
            withheld.set(id2, (0, freshness_verdict.ez)({ kind: "doubted", cause: doubt.cause }));
          const isOld = isFutile ? copies.get(id2)?.[0]?.differed === differed : same && !(compiled && !sameProof({ ...proof, differed }, same));
          isNews ||= !isOld || idle === 0 && wasIdle >= IDLE_TO_REFRESH;
          planned.push({ ...unit, differed });
        }
        for (const unit of leftInStore(facts, planned, withheld)) {
          const idle = unit.idle + Number(profilesInUse.has((0, layout.dp)(unit.id)));
          if (idle <= MOST_IDLE)
            planned.push({ ...unit, idle, onDisk: false });
        }
        const claimed = withoutSuperseded(planned, facts);
        const units = (0, collections.Hz)(claimed);
        const kept = new Set(claimed.map(({ id: id2 }) => id2));
        for (const { id: id2 } of planned)
          if (!kept.has(id2))
            withheld.set(id2, (0, freshness_verdict.ez)({ kind: "superseded" }));
        const unsaved = listUnsaved(facts, withheld, new Set(units.map(({ id: id2 }) => id2)));
        return {
          units,
          unsaved: unsaved.units,
          advice,
          isNews: isNews || unsaved.isNews || hasNewClaims(facts, units)
        };
      }
      function isWorthWriting(plan, restore) {
        return plan.isNews || plan.units.length + plan.paths.length > 0 && (restore.metDamage || !restore.hasOwnKey);
      }
      function withoutSuperseded(planned, facts) {
        const { options, cacheKey, snapshots, used } = facts;
        const isFirst = !snapshots.some((snapshot) => snapshot.cacheKey === cacheKey);
        const claims = (0, snapshot_claims.mD)(planned, { job: options.claimant, cacheKey, isFirst, used });
        const inUse = planned.filter(({ id: id2 }) => claims.has(id2));
        const needed = (0, collections.Og)(planned, inUse);
        return planned.flatMap((unit) => claims.has(unit.id) || needed.has(unit.id) ? [{ ...unit, claims: claims.get(unit.id) ?? [] }] : []);
      }
      function differedAfter(unit, copy) {
        const counts = copy && !unit.holdsCommit && (unit.doubt || (0, layout.kp)(unit.name) === "script-run");
        const differs = counts && (0, choose.wO)(unit).whole !== (0, choose.wO)(copy).whole;
        return differs ? Math.min((copy.differed ?? 0) + 1, freshness_proof.KV) : void 0;
      }
      function copiesIn({ snapshots }) {
        return (0, collections.$z)(snapshots.flatMap(({ units }) => units), ({ id: id2 }) => id2);
      }
      function candidates({ proven, options, used, retired }, copies) {
        const depended = new Set([...proven.values()].flatMap(({ proof }) => proof.deps));
        return [...proven.values()].filter(({ state, proof: { id: id2, local, isBorrowed } }) => (state !== "awaited" || depended.has(id2)) && options.cacheTargets && (!local || options.cacheWorkspaceCrates) && (used.has(id2) || copies.has(id2) && !isBorrowed) && (options.cacheAllCrates || !retired.has(id2)));
      }
      function soundCopy({ frames }, copies = [], digest) {
        return copies.find((copy) => copy.digest === digest && isStored(copy, frames));
      }
      function sameProof(a, b) {
        const texts = (proof) => proof.inputs.map((input) => JSON.stringify(input, Object.keys(input).sort())).join();
        return (a.hash === b.hash || a.doubt !== void 0) && JSON.stringify([a.boundTo, a.deps, a.call, a.differed, a.doubt?.cause]) === JSON.stringify([b.boundTo, b.deps, b.call, b.differed, b.doubt?.cause]) && (a.doubt !== void 0 || texts(a) === texts(b));
      }
      var reader = __webpack_require__(39040);
      var cached_job = __webpack_require__(64246);
      var cached_paths = __webpack_require__(60937);
      var key_key = __webpack_require__(2047);
      var family = __webpack_require__(83741);
      var store_transfers = __webpack_require__(45085);
      var errors = __webpack_require__(76578);
      ;
      const LEAST_SHARED = { bytes: 32 << 10, share: 0.25 };
      async function refresh(plan, { job, earlier, reader: reader2 }, transfers, log) {
        const warn = (error) => void log.warning(`Cannot read the cache before saving: ${(0, errors.bD)(error)}`);
        const { sound } = earlier.packs;
        const restored = earlier.snapshots.map(({ snapshot }) => snapshot);
        const named = (0, collections.Am)((0, pack_frames.kA)(restored).map(({ pack }) => pack));
        const [newer, others, present = new Set(named)] = await Promise.all([
          sound ? void 0 : findNewer(job, earlier, transfers, log).catch(warn),
          sound ? [] : findOthers(job, earlier, transfers, log),
          transfers.present(named).catch(warn)
        ]);
        const refreshed = newer ? await adopt(plan, newer, job, reader2) : plan;
        const snapshots = [...restored, ...newer ? [newer] : [], ...others];
        const within = (isThere) => reliableFrames(snapshots, sound, isThere);
        const hoped = within((pack) => present.has(pack) || !named.includes(pack));
        const chunks2 = (0, pack_frames.bL)([...refreshed.units, ...refreshed.paths].flatMap(format.U_), hoped);
        const packs = Object.fromEntries(snapshots.flatMap((snapshot) => Object.entries(snapshot.packs)));
        const unseen = chunks2.flatMap((chunk) => hoped.get(chunk) ?? []).filter(({ pack }) => !present.has(pack));
        const more = await transfers.present(worthNaming(unseen, packs)).catch(warn);
        return {
          plan: refreshed,
          frames: within((pack) => present.has(pack) || more?.has(pack) === true),
          packs,
          ofOthers: (0, pack_frames.kA)(others)
        };
      }
      function worthNaming(wanted, packs) {
        return [...(0, collections.$z)(wanted, ({ pack }) => pack)].flatMap(([key, frames]) => {
          const least = Math.min(LEAST_SHARED.bytes, LEAST_SHARED.share * (packs[key]?.bytes ?? 0));
          return (0, collections.cz)(frames, ({ length }) => length) >= least ? key : [];
        });
      }
      async function findOthers(job, earlier, transfers, log) {
        const saves = (await (0, family.R)(job, transfers, log)).filter(({ isOwn, key }) => !isOwn && !earlier.snapshots.some((found) => found.key === key));
        return (await (0, family.n)(saves, job.key, transfers, log)).map(({ snapshot }) => snapshot);
      }
      async function findNewer(job, earlier, transfers, log) {
        const { store } = transfers;
        const newest = await store.findSnapshot((0, key_key.bE)(job.key, job.commit).slice(0, 2), store.scopes.write);
        if (!newest || earlier.snapshots.some(({ key }) => key === newest))
          return void 0;
        const found = await transfers.getSnapshot([newest], store.scopes.write);
        return found && "fault" in found ? void log.warning(found.fault) : found?.snapshot;
      }
      async function adopt(plan, newer, job, reader2) {
        const digests = new Map(plan.units.map(({ id: id2, digest }) => [id2, digest]));
        const changes = await reader2.changes((0, choose.Uv)(newer, job.key.parts));
        const { usable } = (0, choose.Cw)(newer, { digests, writers: [] }, { ...(0, cached_job.c)(job), moment: "restore", changes });
        const superseded = (0, choose._9)(plan);
        const { claimant } = job.options;
        const adopted = usable.filter(({ id: id2, claims }) => !superseded.has(id2) || claims.some((claim) => claim !== claimant));
        const theirClaims = new Map(newer.units.map(({ id: id2, claims }) => [id2, claims.filter((claim) => claim !== claimant)]));
        const ownPaths = new Set(plan.paths.map((cached) => cached.path));
        const otherPaths = (0, cached_paths.w)(job.project, job.options).among(newer.extras).filter((cached) => !ownPaths.has(cached.path));
        const elsewhere = (item) => ({ ...item, onDisk: false });
        const adoptedIds = new Set(adopted.map(({ id: id2 }) => id2));
        return {
          ...plan,
          units: [
            ...plan.units.map((unit) => ({
              ...unit,
              claims: (0, collections.Am)([...unit.claims, ...theirClaims.get(unit.id) ?? []])
            })),
            ...adopted.map(elsewhere)
          ],
          paths: [...plan.paths, ...otherPaths.map(elsewhere)],
          unsaved: plan.unsaved.filter(({ id: id2 }) => !adoptedIds.has(id2))
        };
      }
      var assemble = __webpack_require__(22424);
      var git = __webpack_require__(82005);
      ;
      async function reasonToSkip({ options, project }, { commandFailed, jobFailed, keyWasHit, wasRebuild }) {
        if (options.savesNothing === "save-if")
          return "save-if is false";
        if (options.savesNothing === "merge-queue")
          return "no later run can read what a merge queue saves, and save-if is auto";
        if (commandFailed && !options.cacheOnFailure)
          return assemble.xb;
        if (jobFailed && !options.cacheOnFailure)
          return "the job failed, and cache-on-failure is false";
        if (options.lookupOnly && keyWasHit)
          return "lookup-only found a snapshot";
        if (options.conduct.savesEdits || !wasRebuild || commandFailed === void 0)
          return void 0;
        const modified = await (0, git.$Y)(project.roots.checkout, ["status", "--porcelain", "--untracked-files=no"]);
        return modified ? "the work tree has uncommitted changes" : void 0;
      }
      var inputs_input = __webpack_require__(9157);
      var describe = __webpack_require__(96023);
      ;
      const STALE_SHARE = { edited: 0.6, unedited: 0.8 };
      function isWorthRenewing({ isEdited, seconds }, full) {
        return full === void 0 || seconds >= full * (isEdited ? STALE_SHARE.edited : STALE_SHARE.unedited);
      }
      function stateInUse(paths2, units) {
        const [ids2, packages] = [new Set(units.map(({ id: id2 }) => id2)), new Set(units.map((unit) => unit.package))];
        const renewed = new Set(paths2.flatMap(({ state, about }) => state ? [about] : []));
        return paths2.filter(({ kind, state, about = "" }) => {
          if (kind !== "incremental")
            return true;
          return state ? state.units.some((id2) => ids2.has(id2)) : packages.has(about) && !renewed.has(about);
        });
      }
      var external_node_path_ = __webpack_require__(76760);
      var external_node_path_default = /* @__PURE__ */ __webpack_require__.n(external_node_path_);
      var files = __webpack_require__(31650);
      ;
      function incrementalStateOf(units) {
        const listings = /* @__PURE__ */ new Map();
        const found = /* @__PURE__ */ new Map();
        for (const unit of units.filter(({ run, name }) => !run && (0, layout.kp)(name) !== "script")) {
          const parent = external_node_path_default().join(unit.profileDirectory, "incremental");
          const byCrate = (0, collections.kY)(listings, parent, () => (0, collections.$z)((0, files.ZL)(parent), ({ name }) => name.replace(/-.*/, "")));
          for (const { name } of byCrate.get((0, layout.Iq)(unit.name)) ?? []) {
            const directory = external_node_path_default().join(parent, name);
            const changed = (0, files.$1)(directory)?.mtimeMs ?? 0;
            if (changed >= unit.started && changed <= unit.finished)
              (0, collections.kY)(found, directory, () => []).push(unit);
          }
        }
        return found;
      }
      function newestStateIn(directory) {
        const [newest] = (0, files.ZL)(directory).filter((entry) => entry.isDirectory() && /^s-\w+-\w+-\w+$/.test(entry.name) && !entry.name.endsWith("-working")).map(({ name }) => ({ name, time: (0, files.$1)(external_node_path_default().join(directory, name))?.mtimeMs ?? 0 })).sort((a, b) => b.time - a.time);
        if (!newest)
          return [];
        const lock = newest.name.replace(/-\w+$/, ".lock");
        return [
          directory,
          ...[lock, newest.name].flatMap((name) => [...(0, files.GG)(external_node_path_default().join(directory, name))].map((found) => found.path))
        ];
      }
      var home = __webpack_require__(75683);
      var installs = __webpack_require__(39108);
      var prove = __webpack_require__(62475);
      var roots = __webpack_require__(50968);
      var secrets = __webpack_require__(73332);
      var products = __webpack_require__(19474);
      var globs = __webpack_require__(83646);
      var paths = __webpack_require__(69145);
      ;
      async function findCachedPaths(query, log) {
        const { job } = query;
        const describer = new describe.E(job.project.roots, query.secrets);
        const at = (kind, file, about) => ({
          kind,
          path: (0, roots.BH)(job.project.roots, file),
          about,
          describe: () => describer.files([...(0, files.GG)(file, home.qy)].map((found) => found.path))
        });
        const inHome = [
          ...findDownloads(query, at, log),
          ...orLeftOut("Cargo's bin", log, () => findBinaries(query, at, log))
        ];
        return [
          ...inHome.filter((cached) => !query.rules.isProduct(cached)),
          ...findIncrementalState(query, describer),
          ...await findDirectories(query, log)
        ];
      }
      function findIncrementalState({ job, known, compiled, edited }, describer) {
        return [...incrementalStateOf(job.options.incremental ? compiled : [])].flatMap(([directory, units]) => {
          const portable = (0, roots.BH)(job.project.roots, directory);
          const full = known.get(portable)?.state?.seconds;
          const seconds = Math.max(...units.map(prove.TM));
          const files2 = isWorthRenewing({ seconds, isEdited: units.some(({ id: id2 }) => edited.has(id2)) }, full) ? newestStateIn(directory) : [];
          const state = { units: units.map(({ id: id2 }) => id2), seconds: Math.max(seconds, full ?? 0) };
          const found = { kind: "incremental", path: portable, about: units[0]?.package, state };
          return files2.length > 0 ? [{ ...found, describe: () => describer.files(files2) }] : [];
        });
      }
      function findDownloads({ job, rules, known, restoredAt }, at, log) {
        return (0, home.L$)(job.project.roots.home, rules.locked).flatMap(({ kind, path: file }) => orLeftOut(file, log, () => {
          const cached = at(kind, file);
          const stored = known.get(cached.path);
          if (stored && isAsStored(stored, [...(0, files.GG)(file, home.qy)], restoredAt))
            return [{ ...cached, unchanged: stored }];
          const holder = [...(0, files.GG)(file, (child) => external_node_path_default().basename(child) === "objects")].find((found) => holdsToken(found.path));
          if (holder)
            log.warning(`${file} is not saved: ${holder.path} holds a token`);
          return holder ? [] : [cached];
        }));
      }
      function orLeftOut(file, log, find) {
        try {
          return find();
        } catch (error) {
          log.warning(`${file} is not saved: ${(0, errors.bD)(error)}`);
          return [];
        }
      }
      function isAsStored({ kind, files: files2 }, found, restoredAt) {
        const matches = ({ stats }, index) => {
          const file = files2[index];
          const isUntouched = kind === "crate" || Number.isFinite(restoredAt) && stats.ctimeMs < restoredAt;
          return file?.type !== "file" || (0, format.$d)(file.blob) === stats.size && isUntouched;
        };
        return found.length === files2.length && found.every(matches);
      }
      function findBinaries({ job, known, binariesBefore }, at, log) {
        const home2 = job.project.roots.home;
        const added = (job.options.cacheBin ? (0, installs.gb)(home2) : []).filter((name) => !binariesBefore.includes(name) || known.has(`{home}/bin/${name}`));
        const isCopy = added.length > 0 ? (0, products.qU)(job.project) : void 0;
        return added.flatMap((name) => {
          const [file, record] = [external_node_path_default().join(home2, "bin", name), (0, installs.uE)(home2, name)];
          if (isCopy?.(file, record))
            return [];
          if (!record || !(0, secrets.re)(record))
            return [at("bin", file, record)];
          log.warning(`The binary ${name} is not saved: it was installed from a URL that holds a token`);
          return [];
        });
      }
      async function findDirectories({ job, rules }, log) {
        const { cacheDirectories, cwd } = job.options;
        const exclusions = cacheDirectories.filter((pattern) => pattern.startsWith("!")).map((pattern) => (0, globs.SH)(cwd, pattern));
        const found = [];
        for (const { root, top, portable, pattern } of rules.directories) {
          try {
            const all = (await (0, globs.GE)([pattern, ...exclusions], false)).filter((file) => !(0, paths.FK)(job.stateDirectory, file));
            const files2 = all.filter((file) => external_node_path_default().basename(file) !== "FETCH_HEAD" && !holdsToken(file));
            const describer = new describe.E({ [root]: external_node_path_default().dirname(top) });
            if (files2.length > 0)
              found.push({
                kind: "directory",
                path: portable,
                describe: () => describer.files(files2, { keepTimes: true })
              });
          } catch (error) {
            log.warning(`${top} is not saved: ${(0, errors.bD)(error)}`);
          }
        }
        return found;
      }
      function holdsToken(file) {
        const name = /[\\/]registry[\\/]index[\\/].*[\\/]\.cache[\\/]/.test(file) ? "" : external_node_path_default().basename(file);
        if (/^(credentials(\.toml)?|\.git-credentials)$/.test(name))
          return !(0, files.$1)(file)?.isDirectory();
        if (!/^(config(\.json|\.toml)?|\.gitmodules|\.gitconfig)$/.test(name))
          return false;
        const text = (0, files.yR)(file) ?? "";
        return (0, secrets.re)(text) || /\b(extraheader|token|secret-key)\s*=/i.test(text);
      }
      ;
      async function planPaths(query, { snapshots, frames }, log) {
        const stored = query.rules.among(snapshots.flatMap(({ extras }) => extras));
        const isSound = (cached) => cached !== void 0 && isStored(cached, frames);
        const carried = stored.filter((cached) => cached.kind === "incremental" && (cached.archive || isSound(cached)));
        const known = new Map([...stored.filter(({ kind }) => kind !== "incremental"), ...carried].map((cached) => [
          cached.path,
          cached
        ]));
        const planned = new Map(carried.map((cached) => [cached.path, { ...cached, onDisk: false }]));
        const sources = /* @__PURE__ */ new Map();
        let isNews = false;
        for (const { unchanged, describe: describe2, ...cached } of await findCachedPaths({ ...query, known }, log)) {
          try {
            const described = isSound(unchanged) ? void 0 : describe2();
            if (described?.secret)
              throw new Error(`it holds the value of ${described.secret}; if that is no secret, add it to allow-variables`);
            const old = known.get(cached.path);
            const isSame = isSound(old) && (described ?? old).digest === old.digest && old.about === cached.about;
            const next = isSame ? old : described && { ...cached, files: described.files, digest: described.digest };
            if (!next)
              continue;
            isNews ||= !isSame;
            planned.set(cached.path, { ...next, onDisk: true });
            sources.set(cached.path, !isSame && described ? () => described : describe2);
          } catch (error) {
            log.warning(`${cached.path} is not saved: ${(0, errors.bD)(error)}`);
          }
        }
        return { planned: [...planned.values()], sources, isNews };
      }
      ;
      async function surveySave(job, earlier, built, secrets2, log) {
        const { units: onDisk, proven } = built.onDisk;
        const facts = factsOf(job, earlier, built);
        const describer = new describe.E(job.project.roots, secrets2);
        const descriptions = describeUnits(facts, built.onDisk, secrets2, describer);
        const { advice, ...units } = planUnits(facts, descriptions);
        const local = new Set(units.units.flatMap((unit) => unit.local ? [unit.id] : []));
        const compiled = built.compiled.filter(({ id: id2 }) => local.has(id2));
        const edited = new Set([...earlier.judged.values()].flatMap(({ id: id2, verdict }) => verdict.kind === "stale" && verdict.direct ? id2 : []));
        const found = await planPaths({
          job,
          rules: (0, cached_paths.w)(job.project, job.options),
          secrets: secrets2,
          compiled,
          edited,
          binariesBefore: earlier.binariesBefore,
          restoredAt: earlier.start.restoredAt
        }, facts, log);
        const paths2 = stateInUse(found.planned, [...units.units, ...units.unsaved]);
        const described = (id2) => {
          const description = descriptions.get(id2);
          return description && "files" in description ? description : void 0;
        };
        const filesOf = (item) => {
          if ("kind" in item)
            return found.sources.get(item.path)?.();
          const unit = onDisk.get(item.id);
          return described(item.id) ?? (unit && describer.unit(unit, proven.get(item.id)?.proof));
        };
        const entries = new Map(built.ledger.entries);
        for (const [id2, entry] of proven) {
          const { files: files2, digest } = described(id2) ?? {};
          if (files2)
            entries.set(id2, {
              ...entry,
              digest: entry.digest ?? digest,
              made: (0, choose.wO)({ ...entry.proof, files: files2 })
            });
        }
        return {
          plan: {
            ...units,
            units: units.units.map((unit) => unit.doubt ? secrets2.masked(unit) : unit),
            unsaved: secrets2.masked(units.unsaved),
            paths: paths2,
            isNews: units.isNews || found.isNews
          },
          filesOf,
          advice,
          ledger: { ...built.ledger, entries }
        };
      }
      function factsOf({ options, key }, earlier, { onDisk, reader: reader2, compiled, used }) {
        const isRetired = ({ inputs }) => inputs.some((input) => input.kind === "package" && reader2.packageState(input) === inputs_input.sj);
        const snapshots = earlier.snapshots.map(({ snapshot }) => snapshot);
        return {
          options,
          cacheKey: key.cacheKey,
          snapshots,
          judged: earlier.judged,
          frames: reliableFrames(snapshots, earlier.packs.sound),
          units: [...onDisk.units.values()],
          proven: onDisk.proven,
          unproven: onDisk.unproven,
          compiled: new Set(compiled.map(({ id: id2 }) => id2)),
          used,
          retired: new Set([...onDisk.proven].flatMap(([id2, { proof }]) => isRetired(proof) ? [id2] : []))
        };
      }
      function describeUnits(facts, { units, records }, secrets2, describer) {
        const stored = new Set(facts.snapshots.flatMap((snapshot) => snapshot.units.map(({ id: id2, digest }) => `${id2} ${digest}`)));
        const recordedSecrets = /* @__PURE__ */ new Map();
        for (const [id2, unit] of units) {
          const isStored2 = stored.has(`${id2} ${facts.proven.get(id2)?.digest}`);
          const variables = isStored2 ? [] : records.glanceAt(unit)?.variables ?? [];
          recordedSecrets.set(id2, variables.filter((variable) => secrets2.note(variable))[0]?.name);
        }
        const describe2 = (unit) => {
          const proof = facts.proven.get(unit.id)?.proof;
          const holds = (name) => ({ kind: "secret", package: unit.package, name });
          const recorded = recordedSecrets.get(unit.id) ?? secrets2.foundIn(Buffer.from(JSON.stringify([proof])));
          try {
            const described = recorded ? holds(recorded) : describer.unit(unit, proof);
            return "secret" in described && described.secret ? holds(described.secret) : described;
          } catch (error) {
            return { kind: "not-understood", package: unit.package, what: (0, errors.bD)(error) };
          }
        };
        return new Map(unitsToDescribe(facts).flatMap((id2) => units.get(id2) ?? []).map((unit) => [unit.id, describe2(unit)]));
      }
      var codec = __webpack_require__(88243);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var chunks = __webpack_require__(90470);
      var patch = __webpack_require__(27166);
      var store_chunks = __webpack_require__(19544);
      var streams = __webpack_require__(76256);
      var zstd = __webpack_require__(65518);
      ;
      const AT_ONCE = 4;
      const SHARES = { nothingToGain: 0.01, surelyPays: 0.1 };
      class Encoder {
        sources;
        frames;
        transfers;
        /** Each new buffer brings the next garbage collection nearer, so those that have been compressed are used again. */
        spare = [];
        /** `frames` are those that the store has. A chunk whose file has changed is left out. */
        constructor(sources, frames, transfers) {
          this.sources = sources;
          this.frames = frames;
          this.transfers = transfers;
        }
        whole(chunks2, lasts) {
          return (0, streams.M)(chunks2, AT_ONCE, (chunk) => this.encode(chunk, async (bytes) => ({
            bytes: this.transfers.store.isRemote ? await (0, pack_frames.Yt)(bytes, lasts) : bytes
          })));
        }
        async *patched(planned) {
          let latest = /* @__PURE__ */ new Map();
          const prepare = async ({ chunks: chunks2, bases }) => {
            const read = new Map([...latest].filter(([name]) => bases.some((base) => base.join() === name)));
            latest = read;
            const readers = bases.map((base) => () => (0, collections.kY)(read, base.join(), () => this.readBase(base)));
            await readers[0]?.();
            return [chunks2, readers];
          };
          for await (const [chunks2, bases] of (0, streams.M)(planned, 2, prepare))
            yield* (0, streams.M)(chunks2, AT_ONCE, (chunk) => this.encode(chunk, (bytes) => shortestFrame(bytes, bases)));
        }
        async encode(chunk, make) {
          const room = this.transfers.store.isRemote ? this.spare.pop() ?? Buffer.allocUnsafe(chunks.EC) : void 0;
          const bytes = readChunk(chunk, this.sources.get(chunk), room);
          const frame = bytes && await make(bytes);
          const own = frame && room && frame.bytes === bytes ? { bytes: Buffer.from(bytes) } : frame;
          if (room)
            this.spare.push(room);
          return own ? [{ chunk, ...own }] : [];
        }
        /** Empty unless all of it can be had, so a damaged base is replaced by whole chunks. */
        async readBase(chunks2) {
          const bytes = Buffer.alloc((0, collections.cz)(chunks2, format.$d));
          let end = 0;
          const parts = chunks2.map((chunk) => ({ chunk, start: end, end: end += (0, format.$d)(chunk) }));
          const missing = new Set(chunks2);
          const take = (chunk, content) => {
            if (!content)
              return;
            for (const part of parts)
              if (part.chunk === chunk)
                content.copy(bytes, part.start);
            missing.delete(chunk);
          };
          for (const chunk of missing)
            take(chunk, readChunk(chunk, this.sources.get(chunk)));
          await new store_chunks.f(this.frames, this.transfers).read([...missing], take);
          return missing.size > 0 ? { patcher: new patch.O(Buffer.alloc(0)), parts: [] } : { patcher: new patch.O(bytes), parts };
        }
      }
      async function shortestFrame(bytes, bases) {
        let best = { bytes };
        for (const read of bases) {
          const patch2 = best.bytes.length < SHARES.nothingToGain * bytes.length ? void 0 : await patchOn(await read(), bytes);
          if (patch2 && patch2.bytes.length < best.bytes.length)
            best = patch2;
        }
        if (best.bytes.length < SHARES.surelyPays * bytes.length)
          return best;
        const whole = await (0, pack_frames.Yt)(bytes, false);
        return whole.length <= 2 * best.bytes.length ? { bytes: whole } : best;
      }
      async function patchOn({ patcher, parts }, bytes) {
        const { copied, encode } = patcher.patchFor(bytes);
        const used = parts.filter(({ start, end }) => copied.some(({ from, length }) => from < end && from + length > start));
        const placeOf = (from) => (0, collections.cz)(used, ({ start, end }) => Math.max(0, Math.min(from, end) - start));
        const patch2 = encode(placeOf);
        return patch2.length < bytes.length ? { bytes: await (0, zstd.B)(patch2), bases: used.map(({ chunk }) => chunk) } : void 0;
      }
      function readChunk(chunk, source, room) {
        if (source === void 0 || Buffer.isBuffer(source))
          return source;
        const descriptor = (0, errors.F2)(() => external_node_fs_default().openSync(source.file, "r"));
        if (descriptor === void 0)
          return void 0;
        try {
          const bytes = room?.subarray(0, (0, format.$d)(chunk)) ?? Buffer.allocUnsafe((0, format.$d)(chunk));
          const read = external_node_fs_default().readSync(descriptor, bytes, 0, bytes.length, source.position);
          return (0, chunks.WE)(bytes.subarray(0, read)) === chunk ? bytes : void 0;
        } finally {
          external_node_fs_default().closeSync(descriptor);
        }
      }
      ;
      const MOST_PACKS = 15;
      const LEAST_LIVE_SHARE = 0.5;
      function packsToDissolve(packs, added) {
        const kept = new Set(packs);
        const live = (0, collections.cz)(packs, (pack) => pack.live) + added.bytes;
        const share = () => live / (live + (0, collections.cz)(kept, (pack) => pack.bytes - pack.live));
        for (const pack of packs.toSorted((a, b) => a.live / a.bytes - b.live / b.bytes))
          if (share() < LEAST_LIVE_SHARE)
            kept.delete(pack);
        for (const pack of [...kept].sort((a, b) => a.live - b.live))
          if (kept.size + added.packs > MOST_PACKS)
            kept.delete(pack);
        return new Set(packs.flatMap((pack) => kept.has(pack) ? [] : [pack.key]));
      }
      ;
      function planPacks(items, frames, packs, patches = [], ofOthers = []) {
        const lasting = new Set((0, pack_frames.bL)(items.filter(({ lasts }) => lasts).flatMap(format.U_), frames));
        const passing = (0, pack_frames.bL)([
          ...items.filter(({ lasts }) => !lasts).flatMap(format.U_),
          ...patches.flatMap(({ bases }) => bases.flat())
        ], frames).filter((chunk) => !lasting.has(chunk));
        const unshared = patches.map((part) => ({
          ...part,
          chunks: part.chunks.filter((chunk) => !lasting.has(chunk))
        }));
        const patched = new Set(unshared.flatMap(({ chunks: chunks2 }) => chunks2));
        const groups = [[...lasting], passing].map((chunks2) => ({
          lasts: chunks2 !== passing,
          chunks: chunks2.filter((chunk) => !frames.has(chunk) && !patched.has(chunk)),
          stored: chunks2.flatMap((chunk) => frames.get(chunk) ?? [])
        }));
        const named = new Set(groups.flatMap((group) => group.stored.map(pack_frames.KW)));
        const heldByOthers = (0, collections.$z)(ofOthers.filter((frame) => !named.has((0, pack_frames.KW)(frame)) && named.add((0, pack_frames.KW)(frame))), ({ pack }) => pack);
        const uses = [
          ...(0, collections.$z)(groups.flatMap(({ stored: stored2 }) => stored2), ({ pack }) => pack)
        ].map(([key, own]) => ({
          key,
          bytes: (packs[key]?.bytes ?? 0) - (0, collections.cz)(heldByOthers.get(key) ?? [], ({ length }) => length),
          live: (0, collections.cz)(own, ({ length }) => length)
        }));
        const stored = groups.flatMap((group) => group.stored);
        const shrinkage = (0, collections.cz)(stored, ({ length }) => length) / ((0, collections.cz)(stored, ({ chunk }) => (0, format.$d)(chunk)) || 1);
        const bytes = shrinkage * (0, collections.cz)(groups.flatMap(({ chunks: chunks2 }) => chunks2), format.$d);
        const dissolved = packsToDissolve(uses, { packs: groups.length, bytes });
        return groups.map(({ chunks: chunks2, lasts, stored: own }) => ({
          chunks: chunks2,
          patches: lasts ? [] : unshared.filter((part) => part.chunks.length > 0),
          lasts,
          moved: own.filter(({ pack }) => dissolved.has(pack))
        })).filter((pack) => pack.chunks.length + pack.patches.length + pack.moved.length > 0);
      }
      ;
      const LEAST_FILE_BYTES = 128 << 10;
      const MOST_RATIO = { base: 2, whole: 3 };
      const NEARLY_OF_A_SIZE = 1.03;
      const LEAST_NEW_SHARE = 0.2;
      const MOST_SECOND_BASE_BYTES = 24 << 20;
      const PART_BYTES = 64 << 20;
      function planPatches(files2, earlier, frames) {
        const stored = earlier.filter((file) => isWorthPatching(file) && (0, format.sT)(file).every((chunk) => frames.has(chunk)));
        const namesakes = (0, collections.$z)(stored, nameWithoutHash);
        const fitFor = (chunk) => (0, pack_frames.d1)(chunk, frames) <= pack_frames.L6 - 2 ? [chunk] : (frames.get(chunk)?.bases ?? []).flatMap(fitFor);
        const lastBuildOf = (file) => {
          const apart = (other) => other.path === file.path ? -1 : Math.abs((0, format.$d)(other.blob) - (0, format.$d)(file.blob));
          const [last] = (namesakes.get(nameWithoutHash(file)) ?? []).toSorted((a, b) => apart(a) - apart(b));
          return (0, collections.Am)((last ? (0, format.sT)(last) : []).flatMap(fitFor));
        };
        const suits = (base, { blob }) => {
          const whole = (0, pack_frames.bL)(base, frames).filter((chunk) => !frames.get(chunk)?.bases);
          const ratioOf = (chunks2) => (0, collections.cz)(chunks2, format.$d) / (0, format.$d)(blob);
          return base.length > 0 && ratioOf(base) <= MOST_RATIO.base && ratioOf(whole) <= MOST_RATIO.whole;
        };
        const [planned, settled] = [[], new Set(frames.keys())];
        let secondBytes = 0;
        let model = { size: Infinity, chunks: [] };
        for (const file of files2.filter(isWorthPatching).sort((a, b) => (0, format.$d)(b.blob) - (0, format.$d)(a.blob))) {
          const [chunks2, size] = [(0, format.sT)(file), (0, format.$d)(file.blob)];
          const fresh = new Set(chunks2.filter((chunk) => !settled.has(chunk)));
          if ((0, collections.cz)([...fresh], format.$d) < LEAST_NEW_SHARE * size)
            continue;
          for (const chunk of fresh)
            settled.add(chunk);
          const last = [lastBuildOf(file)].filter((base) => suits(base, file));
          const isExecutable = (file.mode & 64) !== 0 || file.path.endsWith(".exe");
          const isNear = isExecutable && model.size <= size * NEARLY_OF_A_SIZE;
          if (isNear)
            secondBytes += (0, collections.cz)(last.flat(), format.$d);
          const bases = isNear ? [model.chunks, ...secondBytes <= MOST_SECOND_BASE_BYTES ? last : []] : last;
          if (isExecutable && !isNear)
            model = {
              size,
              chunks: (0, collections.Am)(chunks2.flatMap((chunk) => fresh.has(chunk) ? chunk : frames.has(chunk) ? fitFor(chunk) : []))
            };
          if (bases.length > 0)
            planned.push(...inParts(chunks2, fresh, bases));
        }
        return planned;
      }
      function isWorthPatching({ blob, path }) {
        return (0, format.$d)(blob) >= LEAST_FILE_BYTES && !/\.r(lib|meta)$/.test(path);
      }
      function nameWithoutHash({ path }) {
        return path.replace(/\b[0-9a-f]{16}\b/g, "");
      }
      function inParts(chunks2, fresh, bases) {
        const longest = Math.max(...[chunks2, ...bases].map((each) => (0, collections.cz)(each, format.$d)));
        const count = Math.ceil(longest / PART_BYTES);
        const margin = (pack_frames.yr - PART_BYTES) / 4 / longest;
        return Array.from({ length: count }, (_, index) => ({
          chunks: stretchOf(chunks2, index / count, (index + 1) / count).filter((chunk) => fresh.delete(chunk)),
          bases: bases.map((base) => stretchOf(base, index / count - margin, (index + 1) / count + margin))
        })).filter((part) => part.chunks.length > 0);
      }
      function stretchOf(chunks2, from, to) {
        const whole = (0, collections.cz)(chunks2, format.$d);
        let position = 0;
        return chunks2.filter((chunk) => {
          const share = position / whole;
          position += (0, format.$d)(chunk);
          return share >= from && share < to;
        });
      }
      var external_node_crypto_ = __webpack_require__(77598);
      var system_format = __webpack_require__(59526);
      ;
      const RANGES_AT_ONCE = 4;
      async function writePack({ chunks: chunks2, patches, moved, lasts }, encoder, transfers, log) {
        const key = `cargo-thaw-pack-${(0, external_node_crypto_.randomBytes)(16).toString("hex")}`;
        const copy = async (range) => {
          const copied = [];
          try {
            for await (const [{ chunk, bases }, bytes] of transfers.read(range))
              copied.push({ chunk, bases, bytes: Buffer.from(bytes) });
          } catch (error) {
            log.info(`The pack ${range.pack} is not merged into a new one: ${(0, errors.bD)(error)}`);
          }
          return copied;
        };
        let [frames, offset] = [[], 0];
        async function* content() {
          [frames, offset] = [[], 0];
          const copies = (0, streams.M)((0, pack_frames.ip)(moved), RANGES_AT_ONCE, copy);
          for (const part of [encoder.whole(chunks2, lasts), encoder.patched(patches), copies]) {
            for await (const some of part) {
              for (const { chunk, bases, bytes } of some) {
                frames.push({ chunk, bases, pack: key, offset, length: bytes.length });
                offset += bytes.length;
                yield bytes;
              }
            }
          }
          if (offset === 0)
            yield Buffer.alloc(1);
        }
        const upload = await (0, store_transfers.E)(log, () => `Uploaded ${(0, system_format.z3)(offset)}`, transfers.putPack(key, content));
        if (upload.kind === "exists")
          throw new Error("its key is taken by an earlier try whose answer was lost");
        return upload.kind === "stored" ? { ...upload, key, frames } : upload;
      }
      ;
      async function writeSave({ key, commit, options }, { earlier, hasFailed }, refreshed, filesOf, transfers, log) {
        const { plan, sources } = withSources(refreshed, filesOf);
        const packables = [
          ...plan.paths.filter(({ archive }) => !archive).map(({ files: files2, kind }) => ({ files: files2, lasts: kind !== "incremental" })),
          ...plan.units.filter(({ archive }) => !archive).map(({ files: files2, local }) => ({ files: files2, lasts: !local }))
        ];
        const patches = transfers.store.isRemote ? planPatches(localFiles(plan.units), localFiles(earlier.flatMap(({ units }) => units)), refreshed.frames) : [];
        const encoder = new Encoder(sources, [...refreshed.frames.values()], transfers);
        const results = await Promise.allSettled(planPacks(packables, refreshed.frames, refreshed.packs, patches, refreshed.ofOthers).map((pack) => writePack(pack, encoder, transfers, log)));
        const faults = results.flatMap((result) => result.status === "rejected" ? (0, errors.bD)(result.reason) : []);
        const outcomes = results.flatMap((result) => result.status === "fulfilled" ? result.value : []);
        const readOnly = outcomes.find((outcome) => outcome.kind === "read-only");
        if (readOnly)
          return { save: skipReadOnly(readOnly, log) };
        const written = outcomes.filter((outcome) => outcome.kind === "stored");
        for (const fault of (0, collections.Am)(faults))
          log.warning(`Cannot save a pack: ${fault}`);
        if (faults.length > 0 && written.length === 0)
          return { save: { state: "failed", why: faults[0] } };
        const frames = (0, pack_frames.CL)([...written.flatMap((pack) => pack.frames), ...refreshed.frames.values()]);
        const sizes = { ...refreshed.packs, ...Object.fromEntries(written.map((pack) => [pack.key, pack])) };
        const { claimant, definition } = options;
        const author = { family: key.family, claimant, definition: hasFailed ? void 0 : definition };
        const snapshot = { ...snapshotOf(key, plan, frames, sizes), author };
        const name = (0, key_key.o1)(key.cacheKey, commit, (0, key_key.rM)(key, claimant));
        const upload = await transfers.putSnapshot(name, (0, codec.hX)(snapshot), Object.keys(snapshot.packs));
        if (upload.kind === "read-only")
          return { save: skipReadOnly(upload, log) };
        const why = faults.length > 0 ? "in part: a pack could not be written" : void 0;
        return { save: { state: "saved", why }, held: (0, format.ci)(snapshot) };
      }
      function localFiles(units) {
        return units.flatMap(({ local, archive, files: files2 }) => local && !archive ? files2 : []).filter((file) => file.type === "file");
      }
      function withSources({ plan, frames }, filesOf) {
        const sources = /* @__PURE__ */ new Map();
        const available = (item) => {
          if (stays(item, frames))
            return [item];
          const described = item.onDisk ? filesOf(item) : void 0;
          if (!described || described.secret)
            return [];
          for (const [chunk, source] of described.sources)
            sources.set(chunk, source);
          return [{ ...item, files: described.files, archive: void 0 }];
        };
        const units = (0, collections.Hz)(plan.units.flatMap(available));
        return { plan: { ...plan, units, paths: plan.paths.flatMap(available) }, sources };
      }
      function stays(item, frames) {
        return item.archive === void 0 ? isStored(item, frames) : !item.onDisk;
      }
      function snapshotOf(key, plan, frames, sizes) {
        const inStore = (item) => stays(item, frames) ? [{ ...item, onDisk: void 0 }] : [];
        const units = (0, collections.Hz)(plan.units.flatMap(inStore));
        const extras = plan.paths.flatMap(inStore);
        const items = [...extras, ...units];
        const used = (0, pack_frames.bL)(items.filter(({ archive }) => !archive).flatMap(format.U_), frames).flatMap((chunk) => frames.get(chunk) ?? []);
        const packs = {};
        for (const { chunk, pack, offset, length, bases } of used.sort((a, b) => a.offset - b.offset)) {
          const { frames: own } = packs[pack] ??= { bytes: sizes[pack]?.bytes ?? 0, frames: [] };
          own.push([chunk, offset, length, bases]);
        }
        for (const { archive } of items)
          if (archive)
            packs[archive] = { bytes: sizes[archive]?.bytes ?? 0, frames: [] };
        const { cacheKey, parts: keyParts } = key;
        return {
          cacheKey,
          created: (/* @__PURE__ */ new Date()).toISOString(),
          keyParts,
          units,
          unsaved: plan.unsaved,
          extras,
          packs
        };
      }
      function skipReadOnly(refusal, log) {
        const why = `the cache is read-only (${refusal.why})`;
        log[refusal.chosen ? "notice" : "warning"](`Nothing is saved: ${why}`);
        return { state: "skipped", why };
      }
      var time = __webpack_require__(66388);
      var pipeline_progress = __webpack_require__(62171);
      ;
      async function save(progress, connection, log, units) {
        const began = performance.now();
        let proven = units && { progress, units };
        let result;
        try {
          proven ??= await (0, pipeline_progress.Xl)(progress);
          result = await saveProven(proven, connection, log);
        } catch (error) {
          result = { save: failure(error, log), advice: [], transfers: [] };
        }
        const { job, restored, accounts } = proven?.progress ?? progress;
        const [last] = restored.snapshots;
        const seconds = (0, time.w)(began);
        const advice = [
          ...result.advice,
          ...job.options.location.provider === "github" ? (0, report_advice.r9)(restored.packs.lostAfter) : [],
          ...(0, report_advice._8)(job.options, accounts.at(-1)?.secondsIncremental ?? 0, restored.seconds + seconds)
        ];
        return {
          ...proven?.progress ?? progress,
          saved: { ...result, held: result.held ?? (last && (0, format.ci)(last.snapshot)), advice, seconds },
          warnings: log.warnings
        };
      }
      async function saveProven({ progress, units }, connection, log) {
        const { job, restored: earlier, ran, accounts } = progress;
        const wasRebuild = !earlier.startedEmpty && Boolean(accounts.at(-1)?.units.compiled);
        const why = await reasonToSkip(job, {
          commandFailed: ran?.failed,
          jobFailed: progress.jobFailed,
          keyWasHit: earlier.key.hit,
          wasRebuild
        });
        if (why)
          return { save: { state: "skipped", why }, advice: [], transfers: [] };
        const secrets2 = (0, pipeline_progress.Fj)(progress);
        for (const [name, value] of Object.entries(connection.earlier?.awsVariables ?? {}))
          secrets2.note({ name, value });
        const { plan, filesOf, advice, ledger } = await surveySave(job, earlier, units, secrets2, log);
        const hasOwnKey = earlier.key.hit || job.options.restoreFrom !== void 0;
        if (!isWorthWriting(plan, { metDamage: earlier.packs.sound !== void 0, hasOwnKey }))
          return { save: { state: "unchanged" }, advice, transfers: [] };
        (0, freshness_ledger.XL)(job, ledger);
        const transfers = await connection.transfers();
        const ended = {
          earlier: earlier.snapshots.map(({ snapshot }) => snapshot),
          hasFailed: Boolean(ran?.failed) || Boolean(progress.jobFailed) || Boolean(accounts.at(-1)?.units.failed)
        };
        const written = await refresh(plan, { job, earlier, reader: units.reader }, transfers, log).then((refreshed) => writeSave(job, ended, refreshed, filesOf, transfers, log)).catch((error) => ({ save: failure(error, log) }));
        return { ...written, advice, transfers: transfers.made };
      }
      function failure(error, log) {
        log.warning(`Cannot save the cache: ${(0, errors.bD)(error)}`);
        return { state: "failed", why: (0, errors.bD)(error) };
      }
    })
  )
};
})