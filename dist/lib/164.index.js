(function (chunkUrl) { 'use strict';
const id = 164;
const ids = [164];
const modules = {

/***/ 60327:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ afterLaterSteps)
});

// EXTERNAL MODULE: ./src/build/verify.ts
var verify = __webpack_require__(83355);
// EXTERNAL MODULE: ./src/inputs/roots.ts
var inputs_roots = __webpack_require__(50968);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/freshness/reason.ts
var reason = __webpack_require__(31979);
;// CONCATENATED MODULE: ./src/freshness/missed-edits.ts
/**
 * Cargo notices an edit only by its modification time. If a step after the restore gives a file new content and an old
 * time, a Cargo that is not wrapped uses the restored unit. Nothing of ours runs in between, so it can only be found
 * afterwards: by the file's ctime, which no program can set back.
 */



/** A warning for each file whose edit the build has missed. */
async function missedEdits({ onDisk, reader, used }, restoredAt) {
    const suspects = [...onDisk.proven.values()].flatMap(({ proof, stamp }) => {
        const unit = onDisk.units.get(proof.id);
        if (!proof.local || stamp === undefined || !unit?.considered || !used.has(unit.id))
            return [];
        const usedAt = (0,files/* lstat */.$1)(unit.hashFile)?.atimeMs ?? 0;
        return {
            inputs: proof.inputs.filter((input) => wasBackdated(input, reader.project.roots, { stamp, restoredAt, usedAt })),
        };
    });
    const changes = new Set([...(await reader.changes(suspects)).values()].map((change) => (0,reason/* explain */.WE)(change).text));
    return [...changes].map((change) => `The build may be stale: ${change} after the restore, but has an old modification time, so Cargo did not rebuild ` +
        'what reads it. Run `touch` on the file, or move the step that writes it before cargo-thaw.');
}
/** The restore itself may set a file's times after the stamp, so only what follows its end counts as an edit. */
function wasBackdated(input, roots, { stamp, restoredAt, usedAt }) {
    const file = input.kind === 'file' && (0,inputs_roots/* fromPortable */.w8)(roots, input.path);
    const stats = file ? (0,files/* stat */.dJ)(file) : undefined;
    return (stats !== undefined &&
        stats.mtimeMs <= stamp &&
        stats.ctimeMs > Math.max(stamp, restoredAt) &&
        stats.ctimeMs <= usedAt);
}

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./src/cargo/run/diagnostic.ts
var diagnostic = __webpack_require__(15879);
// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
;// CONCATENATED MODULE: ./src/cargo/build-dir/diagnostics.ts
/** What Cargo keeps of a unit's warnings and errors, to show them again when it finds the unit fresh. */




const Saved = dist/* looseObject */._H3({ level: dist/* string */.YjP(), message: dist/* string */.YjP(), spans: dist/* array */.YOg(dist/* unknown */.L5J()) });
/** `root` is the unit's root source file, where that is known. */
function compilersDiagnostics(unit, root, checkout) {
    const lines = ((0,files/* readText */.yR)((0,layout/* fingerprintFiles */.Q6)(unit.hashFile).messages) ?? '').split('\n');
    return lines.flatMap((line) => {
        // A macro may print anything among them.
        const message = line.startsWith('{')
            ? dist/* safeParse */.xLC(dist/* pipe */.FsL(dist/* string */.YjP(), dist/* parseJson */.qFJ(), Saved), line)
            : undefined;
        if (!message?.success)
            return [];
        const saved = { message: message.output, target: { src_path: root } };
        return (0,diagnostic/* compilerDiagnostic */.Xi)(saved, checkout) ?? [];
    });
}
/** Cargo shows those of a local script in every build, and fails for an error. */
function scriptsDiagnostics({ run, package: pkg }, script, checkout) {
    const stdout = (run && (0,files/* readText */.yR)(run.stdout)) ?? '';
    return [...stdout.matchAll(/^cargo(?:::?warning|::(error))=(.*?)\r?$/gm)].map(([, error, text = '']) => {
        const level = error ? 'error' : 'warning';
        const message = `${pkg}: ${text}`;
        return { level, message, rendered: `${level}: ${message}`, location: (0,diagnostic/* locatePoint */.Lq)(script, checkout) };
    });
}

// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/report/later-diagnostics.ts
/** The warnings and errors of Cargo commands that we did not run, from what those left in the build directory. */




/** Each once. Those of scripts are left out where `command` has reported them, in Cargo's own words. */
function laterDiagnostics({ onDisk, used }, repository, withScripts) {
    const { records, units } = onDisk;
    const hasMessages = ({ run, files, hashFile }) => run !== undefined || files.some(({ path }) => path === (0,layout/* fingerprintFiles */.Q6)(hashFile).messages);
    const all = [...units.values()].filter(hasMessages).flatMap((unit) => {
        const holders = records.project.workspaces.filter(({ buildDirectory }) => (0,paths/* isInside */.FK)(buildDirectory, unit.hashFile));
        const member = (workspace) => workspace.members.find(({ name }) => name === unit.package);
        const workspace = holders.find(member) ?? holders[0];
        if (!workspace || !used.has(unit.id))
            return [];
        const checkout = { repository, workspace };
        const compiled = unit.run ? records.scriptOf(unit) : unit;
        const record = compiled && records.ifUnderstood(compiled);
        // A unit that failed has no record yet.
        const root = record?.sources[0] ?? member(workspace)?.manifest_path ?? workspace.root;
        if (!unit.run)
            return compilersDiagnostics(unit, root, checkout);
        return withScripts && record?.package.source === 'path' ? scriptsDiagnostics(unit, root, checkout) : [];
    });
    return (0,diagnostic/* withoutDuplicates */.zj)(all);
}

// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/pipeline/progress.ts
var pipeline_progress = __webpack_require__(62171);
;// CONCATENATED MODULE: ./src/pipeline/later-steps.ts
/** prove what later steps built → verify it → read its diagnostics. */





/** Never fails. `units` spares the save a second look. */
async function afterLaterSteps(given, env, log) {
    const { job, restored, recorder, ran } = given;
    const { start } = restored;
    try {
        if (job.options.verify)
            await (0,verify/* verifyBuilt */.Q)({ job, start }, recorder ?? { runs: job.stateDirectory, seconds: 0 }, env);
        const { progress, units } = await (0,pipeline_progress/* proveAndAccount */.Xl)(given);
        if (start.recordsReads)
            for (const text of await missedEdits(units, start.restoredAt))
                log.warning(text);
        const diagnostics = laterDiagnostics(units, env.GITHUB_WORKSPACE || job.project.roots.checkout, !ran);
        return { progress: { ...progress, laterDiagnostics: diagnostics }, units };
    }
    catch (error) {
        log.warning(`Cannot tell what was built: ${(0,errors/* messageOf */.bD)(error)}`);
        return { progress: given };
    }
}


/***/ }),

/***/ 99598:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ save)
});

// EXTERNAL MODULE: ./src/freshness/ledger.ts
var freshness_ledger = __webpack_require__(93798);
// EXTERNAL MODULE: ./src/cargo/build-dir/layout.ts
var layout = __webpack_require__(47711);
// EXTERNAL MODULE: ./src/freshness/proof.ts
var freshness_proof = __webpack_require__(25153);
// EXTERNAL MODULE: ./src/freshness/reason.ts
var freshness_reason = __webpack_require__(31979);
// EXTERNAL MODULE: ./src/freshness/verdict.ts + 1 modules
var freshness_verdict = __webpack_require__(70719);
// EXTERNAL MODULE: ./src/snapshot/choose.ts
var choose = __webpack_require__(91279);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/cargo/build-dir/units.ts
var units = __webpack_require__(2206);
// EXTERNAL MODULE: ./src/system/bytes/hash.ts + 1 modules
var hash = __webpack_require__(45198);
;// CONCATENATED MODULE: ./src/save/claims.ts
/**
 * Which units a snapshot may let go at once, so that no job downloads them in vain.
 *
 * Other features, flags or dependencies give a unit another name, and the old one stays fresh. That a job did not use
 * a unit says little: another job may share the key, and a step may run only now and then. So each job that uses a
 * unit claims it, and gives the claim up when it uses a namesake in its place. A unit that loses its last claim is
 * superseded. The first save under a key claims its dependencies for as long as that key lasts, as rust-cache keeps them.
 */




const OF_A_KEY = 'key-';
/** The claims on each unit after this job. A unit that is left out is superseded. */
function claimsAfter(units, { job, cacheKey, isFirst, used }) {
    const ofKey = OF_A_KEY + (0,hash/* digest */.br)(cacheKey, 8);
    const inUse = new Set(units.filter(({ id }) => used.has(id)).map(purposeOf));
    return new Map(units.flatMap((unit) => {
        const others = unit.claims.filter((claim) => claim !== job && (claim === ofKey || !claim.startsWith(OF_A_KEY)));
        if (used.has(unit.id))
            return [[unit.id, (0,collections/* unique */.Am)([...others, job, ...(isFirst && !unit.local ? [ofKey] : [])])]];
        if (inUse.has(purposeOf(unit)))
            return others.length > 0 ? [[unit.id, others]] : [];
        return [[unit.id, unit.claims.includes(job) ? [...others, job] : others]];
    }));
}
/** Equal for namesakes. What `cargo check` makes of a target is no substitute for what `cargo build` does. */
function purposeOf(unit) {
    return [(0,layout/* profileOf */.dp)(unit.id), unit.package, unit.name, (0,units/* isOnlyChecked */.G4)(unit)].join(' ');
}

// EXTERNAL MODULE: ./src/snapshot/format.ts
var format = __webpack_require__(6957);
// EXTERNAL MODULE: ./src/snapshot/pack/frames.ts
var pack_frames = __webpack_require__(41944);
;// CONCATENATED MODULE: ./src/save/stored-frames.ts
/** Which of the frames that snapshots name a save may rely on. */


/**
 * By chunk. Damage seldom stops at one entry, so a job that has met some relies only on the frames that it has read.
 * `sound` has those, and is undefined where there was none.
 */
function reliableFrames(snapshots, sound) {
    const frames = (0,pack_frames/* framesOf */.kA)(snapshots).filter((frame) => sound?.has((0,pack_frames/* nameOfFrame */.KW)(frame)) ?? true);
    return new Map(frames.reverse().map((frame) => [frame.chunk, frame]));
}
/** Whether a snapshot can name these files without uploading them. */
function isStored(item, frames) {
    return item.archive === undefined && (0,format/* chunksOf */.U_)(item).every((chunk) => frames.has(chunk));
}

;// CONCATENATED MODULE: ./src/save/unsaved.ts
/** Why each unit that is known, and not in the snapshot, is not. A later job gives that as the cause of its build. */



/** A unit goes after this many saves in which no job used it. */
const MOST_IDLE = 8;
function listUnsaved(facts, withheld, saved) {
    const { options, judged, compiled } = facts;
    // Where several snapshots speak of a unit, the first counts.
    const before = new Map(facts.snapshots.toReversed().flatMap(({ unsaved }) => unsaved.map((unit) => [unit.id, unit])));
    const unsaved = new Map();
    const add = ({ id, package: pkg, name }, { reason, direct }, idle) => {
        const isSuperseded = reason.kind === 'superseded' || undefined;
        if (!saved.has(id) && idle <= MOST_IDLE && ((0,layout/* roleOf */.kp)(name) !== 'result' || isSuperseded))
            unsaved.set(id, { id, package: pkg, name, cause: (0,freshness_reason/* explain */.WE)(reason), direct, isSuperseded, idle });
    };
    for (const unit of judged.values()) {
        if (unit.verdict.kind === 'stale' && !(0,freshness_reason/* isOfOldVersion */.D)(unit.verdict.reason))
            add(unit, unit.verdict, (before.get(unit.id)?.idle ?? 0) + 1);
    }
    for (const unit of options.cacheTargets ? facts.units : []) {
        const leftOut = !options.cacheWorkspaceCrates && facts.proven.get(unit.id)?.proof.local;
        const verdict = leftOut ? (0,freshness_verdict/* stale */.ez)({ kind: 'not-cached' }) : withheld.get(unit.id);
        if (verdict && (compiled.has(unit.id) || (0,freshness_verdict/* isRestored */.Le)(judged.get(unit.id))))
            add(unit, verdict, 0);
    }
    const units = [...unsaved.values()];
    return {
        units,
        isNews: units.some(({ id, cause }) => compiled.has(id) && before.get(id)?.cause.text !== cause.text),
    };
}

;// CONCATENATED MODULE: ./src/save/plan.ts
/**
 * A save writes only what the store lacks, and the snapshot last.
 *
 * This file decides what the next snapshot holds, and touches nothing: the proven units that jobs use, less any that
 * hold a secret, and with a reason for each unit that is left out. A unit that is as a restored snapshot has it keeps
 * its frames. survey.ts hashes the others, paths/ adds Cargo's home and the cached directories,
 * refresh.ts checks the plan against the store as it is by now, and write.ts carries it out.
 */









/** From here on, a job that uses a unit says so even if it has nothing else to save. */
const IDLE_TO_REFRESH = 4;
/** The units whose files have to be hashed before the save can be planned. */
function unitsToDescribe(facts) {
    const copies = copiesIn(facts);
    return candidates(facts, copies).flatMap(({ proof: { id, doubt }, digest }) => doubt || soundCopy(facts, copies.get(id), digest) ? [] : [id]);
}
function planUnits(facts, descriptions) {
    const copies = copiesIn(facts);
    const withheld = new Map(facts.unproven);
    const profilesInUse = new Set([...facts.used].map(layout/* profileOf */.dp));
    const planned = [];
    const advice = [];
    let isNews = false;
    for (const { proof, digest: known } of candidates(facts, copies)) {
        const { id, doubt } = proof;
        const below = proof.deps.map((dependency) => withheld.get(dependency)).find(Boolean);
        // A unit in doubt is never fetched, so none of its files are stored.
        const contents = doubt
            ? { files: [], digest: doubt.made.whole }
            : (soundCopy(facts, copies.get(id), known) ?? descriptions.get(id));
        if (below)
            withheld.set(id, (0,freshness_verdict/* inherit */.IL)(below));
        if (below || !contents)
            continue;
        if ('kind' in contents) {
            withheld.set(id, (0,freshness_verdict/* stale */.ez)(contents));
            advice.push(...(0,freshness_reason/* adviceOn */.ik)(contents));
            continue;
        }
        const digest = known ?? contents.digest;
        const same = soundCopy(facts, copies.get(id), digest);
        const { idle: wasIdle = 0, claims = [] } = copies.get(id)?.[0] ?? {};
        const idle = facts.used.has(id) ? 0 : wasIdle + Number(profilesInUse.has((0,layout/* profileOf */.dp)(id)));
        if (idle > MOST_IDLE)
            continue;
        const compiled = facts.compiled.has(id);
        const { files } = doubt ? contents : (same ?? contents);
        const unit = { ...proof, files, digest, onDisk: true, idle, claims };
        const differed = compiled ? differedAfter(unit, copies.get(id)?.[0]) : proof.differed;
        const isFutile = doubt && differed === freshness_proof/* MOST_DIFFERED */.KV;
        if (isFutile)
            withheld.set(id, (0,freshness_verdict/* stale */.ez)({ kind: 'doubted', cause: doubt.cause }));
        const isOld = isFutile
            ? copies.get(id)?.[0]?.differed === differed
            : same && !(compiled && !sameProof({ ...proof, differed }, same));
        isNews ||= !isOld || (idle === 0 && wasIdle >= IDLE_TO_REFRESH);
        planned.push({ ...unit, differed });
    }
    const claimed = withoutSuperseded(planned, facts);
    const units = (0,collections/* withWholeDependencies */.Hz)(claimed);
    const kept = new Set(claimed.map(({ id }) => id));
    for (const { id } of planned)
        if (!kept.has(id))
            withheld.set(id, (0,freshness_verdict/* stale */.ez)({ kind: 'superseded' }));
    const unsaved = listUnsaved(facts, withheld, new Set(units.map(({ id }) => id)));
    return { units, unsaved: unsaved.units, advice, isNews: isNews || unsaved.isNews };
}
/** With nothing new, a snapshot is still due where the last one is unusable, or lies under an older key. */
function isWorthWriting(plan, restore) {
    return (plan.isNews || (plan.units.length + plan.paths.length > 0 && (restore.metDamage || !restore.hasOwnKey)));
}
/** With the claims that each unit has after this job. One that a kept unit depends on is kept too. */
function withoutSuperseded(planned, facts) {
    const { options, cacheKey, snapshots, used } = facts;
    const isFirst = !snapshots.some((snapshot) => snapshot.cacheKey === cacheKey);
    const claims = claimsAfter(planned, { job: options.claimant, cacheKey, isFirst, used });
    const inUse = planned.filter(({ id }) => claims.has(id));
    const needed = (0,collections/* withDependencies */.Og)(planned, inUse);
    return planned.flatMap((unit) => claims.has(unit.id) || needed.has(unit.id) ? [{ ...unit, claims: claims.get(unit.id) ?? [] }] : []);
}
/** It is counted for the units that others may wait for. A commit in the outputs explains a difference. */
function differedAfter(unit, copy) {
    const counts = copy && !unit.holdsCommit && (unit.doubt || (0,layout/* roleOf */.kp)(unit.name) === 'script-run');
    const differs = counts && (0,choose/* madeOfStored */.wO)(unit).whole !== (0,choose/* madeOfStored */.wO)(copy).whole;
    return differs ? Math.min((copy.differed ?? 0) + 1, freshness_proof/* MOST_DIFFERED */.KV) : undefined;
}
function copiesIn({ snapshots }) {
    return (0,collections/* groupBy */.$z)(snapshots.flatMap(({ units }) => units), ({ id }) => id);
}
function candidates({ proven, options, used, retired }, copies) {
    const depended = new Set([...proven.values()].flatMap(({ proof }) => proof.deps));
    return [...proven.values()].filter(({ state, proof: { id, local } }) => (state !== 'awaited' || depended.has(id)) &&
        options.cacheTargets &&
        (!local || options.cacheWorkspaceCrates) &&
        (used.has(id) || copies.has(id)) &&
        (options.cacheAllCrates || !retired.has(id)));
}
function soundCopy({ frames }, copies = [], digest) {
    return copies.find((copy) => copy.digest === digest && isStored(copy, frames));
}
function sameProof(a, b) {
    const texts = (proof) => proof.inputs.map((input) => JSON.stringify(input, Object.keys(input).sort())).join();
    return ((a.hash === b.hash || a.doubt !== undefined) &&
        JSON.stringify([a.boundTo, a.deps, a.call, a.differed, a.doubt?.cause]) ===
            JSON.stringify([b.boundTo, b.deps, b.call, b.differed, b.doubt?.cause]) &&
        (a.doubt !== undefined || texts(a) === texts(b)));
}

// EXTERNAL MODULE: ./src/inputs/state/reader.ts + 3 modules
var reader = __webpack_require__(39040);
// EXTERNAL MODULE: ./src/snapshot/cached-job.ts
var cached_job = __webpack_require__(64246);
// EXTERNAL MODULE: ./src/snapshot/cached-paths.ts
var cached_paths = __webpack_require__(60937);
// EXTERNAL MODULE: ./src/snapshot/key/key.ts
var key_key = __webpack_require__(2047);
// EXTERNAL MODULE: ./src/store/transfers.ts
var store_transfers = __webpack_require__(45085);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
;// CONCATENATED MODULE: ./src/save/refresh.ts
/** Brings a save's plan up to date with the store, which has had the whole job to change. */










async function refresh(plan, { job, earlier, reader }, transfers, log) {
    // A store that refuses to be read may still be written.
    const warn = (error) => void log.warning(`Cannot read the cache before saving: ${(0,errors/* messageOf */.bD)(error)}`);
    const restored = earlier.snapshots.map(({ snapshot }) => snapshot);
    // A pack that was not fetched may be gone without this job knowing.
    const unseen = (0,collections/* unique */.Am)((0,pack_frames/* framesOf */.kA)(restored).map(({ pack }) => pack)).filter((key) => !earlier.packs.read.has(key));
    const [newer, lost = []] = await Promise.all([
        earlier.packs.sound ? undefined : findNewer(job, earlier, transfers, log).catch(warn),
        findLost(earlier.packs.sound ? [] : unseen, transfers).catch(warn),
    ]);
    const snapshots = [...restored, ...(newer ? [newer] : [])];
    const packs = Object.fromEntries(snapshots.flatMap((snapshot) => Object.entries(snapshot.packs)));
    const present = snapshots.map((snapshot) => ({
        ...snapshot,
        packs: Object.fromEntries(Object.entries(snapshot.packs).filter(([key]) => !lost.includes(key))),
    }));
    return {
        plan: newer ? await adopt(plan, newer, job, reader) : plan,
        frames: reliableFrames(present, earlier.packs.sound),
        packs,
    };
}
/** Another job under this key may have saved since the restore. */
async function findNewer(job, earlier, transfers, log) {
    const { store } = transfers;
    const newest = await store.findSnapshot((0,key_key/* lookupPrefixes */.bE)(job.key, job.commit).slice(0, 2), store.scopes.write);
    if (!newest || earlier.snapshots.some(({ key }) => key === newest))
        return undefined;
    const found = await transfers.getSnapshot([newest], store.scopes.write);
    return found && 'fault' in found ? void log.warning(found.fault) : found?.snapshot;
}
async function findLost(keys, transfers) {
    const packs = await Promise.all(keys.map((key) => transfers.openPack(key)));
    return keys.filter((_, index) => !packs[index]);
}
/** Its units that are fresh here are kept too, but for those that this job has found superseded. */
async function adopt(plan, newer, job, reader) {
    const digests = new Map(plan.units.map(({ id, digest }) => [id, digest]));
    const changes = await reader.changes((0,choose/* unitsToCompare */.Uv)(newer, job.key.parts));
    const { usable } = (0,choose/* chooseFrom */.Cw)(newer, { digests, writers: [] }, { ...(0,cached_job/* circumstancesOf */.c)(job), moment: 'restore', changes });
    const superseded = (0,choose/* supersededIn */._9)(plan);
    const { claimant } = job.options;
    const adopted = usable.filter(({ id, claims }) => !superseded.has(id) || claims.some((claim) => claim !== claimant));
    const theirClaims = new Map(newer.units.map(({ id, claims }) => [id, claims.filter((claim) => claim !== claimant)]));
    const ownPaths = new Set(plan.paths.map((cached) => cached.path));
    const otherPaths = (0,cached_paths/* pathRulesOf */.w)(job.project, job.options)
        .among(newer.extras)
        .filter((cached) => !ownPaths.has(cached.path));
    const elsewhere = (item) => ({ ...item, onDisk: false });
    const adoptedIds = new Set(adopted.map(({ id }) => id));
    return {
        ...plan,
        units: [
            ...plan.units.map((unit) => ({
                ...unit,
                claims: (0,collections/* unique */.Am)([...unit.claims, ...(theirClaims.get(unit.id) ?? [])]),
            })),
            ...adopted.map(elsewhere),
        ],
        paths: [...plan.paths, ...otherPaths.map(elsewhere)],
        unsaved: plan.unsaved.filter(({ id }) => !adoptedIds.has(id)),
    };
}

// EXTERNAL MODULE: ./src/report/assemble.ts
var assemble = __webpack_require__(22424);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
;// CONCATENATED MODULE: ./src/save/skip.ts


/** Why nothing is to be saved, if so. */
async function reasonToSkip({ options, project }, { commandFailed, jobFailed, keyWasHit, wasRebuild }) {
    if (!options.saveIf)
        return 'save-if is false';
    if (commandFailed && !options.cacheOnFailure)
        return assemble/* FAILED_BUILD */.xb;
    if (jobFailed && !options.cacheOnFailure)
        return 'the job failed, and cache-on-failure is false';
    if (options.lookupOnly && keyWasHit)
        return 'lookup-only found a snapshot';
    if (options.conduct.savesEdits || !wasRebuild || commandFailed === undefined)
        return undefined;
    // Storing every edit would slow the loop of edit and build, and no other checkout could use the result.
    const modified = await (0,git/* git */.$Y)(project.roots.checkout, ['status', '--porcelain', '--untracked-files=no']);
    return modified ? 'the work tree has uncommitted changes' : undefined;
}

// EXTERNAL MODULE: ./src/inputs/input.ts
var inputs_input = __webpack_require__(9157);
// EXTERNAL MODULE: ./src/snapshot/pack/describe.ts
var describe = __webpack_require__(96023);
;// CONCATENATED MODULE: ./src/save/paths/incremental.ts
/** From this share of the time that it took without state, a compilation shows that its state has gone stale. */
const STALE_SHARE = { edited: 0.6, unedited: 0.8 };
/** `full` is how long the crate took when it had no state. */
function isWorthRenewing({ isEdited, seconds }, full) {
    return full === undefined || seconds >= full * (isEdited ? STALE_SHARE.edited : STALE_SHARE.unedited);
}
/** State lasts as long as a unit that it may be for. That of format 1 names only its package, and goes once that has newer. */
function stateInUse(paths, units) {
    const [ids, packages] = [new Set(units.map(({ id }) => id)), new Set(units.map((unit) => unit.package))];
    const renewed = new Set(paths.flatMap(({ state, about }) => (state ? [about] : [])));
    return paths.filter(({ kind, state, about = '' }) => {
        if (kind !== 'incremental')
            return true;
        return state ? state.units.some((id) => ids.has(id)) : packages.has(about) && !renewed.has(about);
    });
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/cargo/build-dir/incremental.ts
/** rustc's incremental state: a directory for each unit, with a directory and a lock file for each compilation. */




/**
 * The directories that rustc finished while it built these units, each with the units that it may be for. Their names
 * hold a hash that Cargo does not record, so they are found by crate name and time. All build scripts have one crate name.
 */
function incrementalStateOf(units) {
    const listings = new Map();
    const found = new Map();
    for (const unit of units.filter(({ run, name }) => !run && (0,layout/* roleOf */.kp)(name) !== 'script')) {
        const parent = external_node_path_default().join(unit.profileDirectory, 'incremental');
        const byCrate = (0,collections/* remember */.kY)(listings, parent, () => (0,collections/* groupBy */.$z)((0,files/* entriesInReach */.ZL)(parent), ({ name }) => name.replace(/-.*/, '')));
        for (const { name } of byCrate.get((0,layout/* crateNameOf */.Iq)(unit.name)) ?? []) {
            const directory = external_node_path_default().join(parent, name);
            const changed = (0,files/* lstat */.$1)(directory)?.mtimeMs ?? 0;
            if (changed >= unit.started && changed <= unit.finished)
                (0,collections/* remember */.kY)(found, directory, () => []).push(unit);
        }
    }
    return found;
}
/** The files of the newest finished compilation. rustc keeps the one before it too, and never reads that again. */
function newestStateIn(directory) {
    const [newest] = (0,files/* entriesInReach */.ZL)(directory)
        .filter((entry) => entry.isDirectory() && /^s-\w+-\w+-\w+$/.test(entry.name) && !entry.name.endsWith('-working'))
        .map(({ name }) => ({ name, time: (0,files/* lstat */.$1)(external_node_path_default().join(directory, name))?.mtimeMs ?? 0 }))
        .sort((a, b) => b.time - a.time);
    if (!newest)
        return [];
    const lock = newest.name.replace(/-\w+$/, '.lock');
    return [
        directory,
        ...[lock, newest.name].flatMap((name) => [...(0,files/* walk */.GG)(external_node_path_default().join(directory, name))].map((found) => found.path)),
    ];
}

// EXTERNAL MODULE: ./src/cargo/project/home.ts
var home = __webpack_require__(75683);
// EXTERNAL MODULE: ./src/cargo/project/installs.ts
var installs = __webpack_require__(39108);
// EXTERNAL MODULE: ./src/freshness/prove/prove.ts + 6 modules
var prove = __webpack_require__(62475);
// EXTERNAL MODULE: ./src/inputs/roots.ts
var roots = __webpack_require__(50968);
// EXTERNAL MODULE: ./src/inputs/secrets.ts + 1 modules
var secrets = __webpack_require__(34036);
// EXTERNAL MODULE: ./src/snapshot/products.ts
var products = __webpack_require__(19474);
// EXTERNAL MODULE: ./src/system/globs.ts
var globs = __webpack_require__(83646);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/save/paths/find.ts
/** Finds on disk what a snapshot holds beside units. */















async function findCachedPaths(query, log) {
    const { job } = query;
    const describer = new describe/* Describer */.E(job.project.roots, query.secrets);
    const at = (kind, file, about) => ({
        kind,
        path: (0,roots/* toPortable */.BH)(job.project.roots, file),
        about,
        describe: () => describer.files([...(0,files/* walk */.GG)(file, home/* isGitTrace */.qy)].map((found) => found.path)),
    });
    const inHome = [
        ...findDownloads(query, at, log),
        ...orLeftOut("Cargo's bin", log, () => findBinaries(query, at, log)),
    ];
    return [
        ...inHome.filter((cached) => !query.rules.isProduct(cached)),
        ...findIncrementalState(query, describer),
        ...(await findDirectories(query, log)),
    ];
}
function findIncrementalState({ job, known, compiled, edited }, describer) {
    return [...incrementalStateOf(job.options.incremental ? compiled : [])].flatMap(([directory, units]) => {
        const portable = (0,roots/* toPortable */.BH)(job.project.roots, directory);
        const full = known.get(portable)?.state?.seconds;
        const seconds = Math.max(...units.map(prove/* secondsOf */.TM));
        const files = isWorthRenewing({ seconds, isEdited: units.some(({ id }) => edited.has(id)) }, full)
            ? newestStateIn(directory)
            : [];
        const state = { units: units.map(({ id }) => id), seconds: Math.max(seconds, full ?? 0) };
        const found = { kind: 'incremental', path: portable, about: units[0]?.package, state };
        return files.length > 0 ? [{ ...found, describe: () => describer.files(files) }] : [];
    });
}
function findDownloads({ job, rules, known, restoredAt }, at, log) {
    return (0,home/* findHomeParts */.L$)(job.project.roots.home, rules.locked).flatMap(({ kind, path: file }) => orLeftOut(file, log, () => {
        const cached = at(kind, file);
        const stored = known.get(cached.path);
        if (stored && isAsStored(stored, [...(0,files/* walk */.GG)(file, home/* isGitTrace */.qy)], restoredAt))
            return [{ ...cached, unchanged: stored }];
        const holder = [...(0,files/* walk */.GG)(file, (child) => external_node_path_default().basename(child) === 'objects')].find((found) => holdsToken(found.path));
        if (holder)
            log.warning(`${file} is not saved: ${holder.path} holds a token`);
        return holder ? [] : [cached];
    }));
}
/** A step that ran as root may have left what nobody else can read. */
function orLeftOut(file, log, find) {
    try {
        return find();
    }
    catch (error) {
        log.warning(`${file} is not saved: ${(0,errors/* messageOf */.bD)(error)}`);
        return [];
    }
}
/** A published crate never changes. Of the rest, what Cargo has not written since the restore is no news. */
function isAsStored({ kind, files }, found, restoredAt) {
    const matches = ({ stats }, index) => {
        const file = files[index];
        const isUntouched = kind === 'crate' || (Number.isFinite(restoredAt) && stats.ctimeMs < restoredAt);
        return file?.type !== 'file' || ((0,format/* sizeOf */.$d)(file.blob) === stats.size && isUntouched);
    };
    return found.length === files.length && found.every(matches);
}
function findBinaries({ job, known, binariesBefore }, at, log) {
    const home = job.project.roots.home;
    const added = (job.options.cacheBin ? (0,installs/* installedBinaries */.gb)(home) : []).filter((name) => !binariesBefore.includes(name) || known.has(`{home}/bin/${name}`));
    const isCopy = added.length > 0 ? (0,products/* isCopyFrom */.qU)(job.project) : undefined;
    return added.flatMap((name) => {
        const [file, record] = [external_node_path_default().join(home, 'bin', name), (0,installs/* installRecordOf */.uE)(home, name)];
        if (isCopy?.(file, record))
            return [];
        if (!record || !(0,secrets/* hasCredentialUrl */.re)(record))
            return [at('bin', file, record)];
        log.warning(`The binary ${name} is not saved: it was installed from a URL that holds a token`);
        return [];
    });
}
async function findDirectories({ job, rules }, log) {
    const { cacheDirectories, cwd } = job.options;
    const exclusions = cacheDirectories
        .filter((pattern) => pattern.startsWith('!'))
        .map((pattern) => (0,globs/* anchorPattern */.SH)(cwd, pattern));
    const found = [];
    for (const { root, top, portable, pattern } of rules.directories) {
        try {
            const all = (await (0,globs/* expandGlobs */.GE)([pattern, ...exclusions], false)).filter((file) => !(0,paths/* isInside */.FK)(job.stateDirectory, file));
            const files = all.filter((file) => external_node_path_default().basename(file) !== 'FETCH_HEAD' && !holdsToken(file));
            const describer = new describe/* Describer */.E({ [root]: external_node_path_default().dirname(top) });
            if (files.length > 0)
                found.push({
                    kind: 'directory',
                    path: portable,
                    describe: () => describer.files(files, { keepTimes: true }),
                });
        }
        catch (error) {
            log.warning(`${top} is not saved: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
    return found;
}
/** Cargo's or git's credentials, or a configuration of theirs with a token in it. */
function holdsToken(file) {
    // A registry's index has a file for each crate, whatever its name.
    const name = /[\\/]registry[\\/]index[\\/].*[\\/]\.cache[\\/]/.test(file) ? '' : external_node_path_default().basename(file);
    if (/^(credentials(\.toml)?|\.git-credentials)$/.test(name))
        return !(0,files/* lstat */.$1)(file)?.isDirectory();
    if (!/^(config(\.json|\.toml)?|\.gitmodules|\.gitconfig)$/.test(name))
        return false;
    const text = (0,files/* readText */.yR)(file) ?? '';
    return (0,secrets/* hasCredentialUrl */.re)(text) || /\b(extraheader|token|secret-key)\s*=/i.test(text);
}

;// CONCATENATED MODULE: ./src/save/paths/paths.ts



async function planPaths(query, { snapshots, frames }, log) {
    const stored = query.rules.among(snapshots.flatMap(({ extras }) => extras));
    const isSound = (cached) => cached !== undefined && isStored(cached, frames);
    // Incremental state is fetched only for stale units, so most of it is not on disk.
    const carried = stored.filter((cached) => cached.kind === 'incremental' && (cached.archive || isSound(cached)));
    const known = new Map([...stored.filter(({ kind }) => kind !== 'incremental'), ...carried].map((cached) => [
        cached.path,
        cached,
    ]));
    const planned = new Map(carried.map((cached) => [cached.path, { ...cached, onDisk: false }]));
    const sources = new Map();
    let isNews = false;
    for (const { unchanged, describe, ...cached } of await findCachedPaths({ ...query, known }, log)) {
        try {
            const described = isSound(unchanged) ? undefined : describe();
            if (described?.secret)
                throw new Error(`it holds the value of ${described.secret}; if that is no secret, add it to allow-variables`);
            const old = known.get(cached.path);
            const isSame = isSound(old) && (described ?? old).digest === old.digest && old.about === cached.about;
            const next = isSame
                ? old
                : described && { ...cached, files: described.files, digest: described.digest };
            if (!next)
                continue;
            isNews ||= !isSame;
            planned.set(cached.path, { ...next, onDisk: true });
            sources.set(cached.path, !isSame && described ? () => described : describe);
        }
        catch (error) {
            log.warning(`${cached.path} is not saved: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    }
    return { planned: [...planned.values()], sources, isNews };
}

;// CONCATENATED MODULE: ./src/save/survey.ts









async function surveySave(job, earlier, built, secrets, log) {
    const { units: onDisk, proven } = built.onDisk;
    const facts = factsOf(job, earlier, built);
    const describer = new describe/* Describer */.E(job.project.roots, secrets);
    const descriptions = describeUnits(facts, built.onDisk, secrets, describer);
    const { advice, ...units } = planUnits(facts, descriptions);
    const local = new Set(units.units.flatMap((unit) => (unit.local ? [unit.id] : [])));
    const compiled = built.compiled.filter(({ id }) => local.has(id));
    const edited = new Set([...earlier.judged.values()].flatMap(({ id, verdict }) => verdict.kind === 'stale' && verdict.direct ? id : []));
    const found = await planPaths({
        job,
        rules: (0,cached_paths/* pathRulesOf */.w)(job.project, job.options),
        secrets,
        compiled,
        edited,
        binariesBefore: earlier.binariesBefore,
        restoredAt: earlier.start.restoredAt,
    }, facts, log);
    const paths = stateInUse(found.planned, [...units.units, ...units.unsaved]);
    const described = (id) => {
        const description = descriptions.get(id);
        return description && 'files' in description ? description : undefined;
    };
    const filesOf = (item) => {
        if ('kind' in item)
            return found.sources.get(item.path)?.();
        const unit = onDisk.get(item.id);
        return described(item.id) ?? (unit && describer.unit(unit, proven.get(item.id)?.proof));
    };
    const entries = new Map(built.ledger.entries);
    for (const [id, entry] of proven) {
        const { files, digest } = described(id) ?? {};
        if (files)
            entries.set(id, {
                ...entry,
                digest: entry.digest ?? digest,
                made: (0,choose/* madeOfStored */.wO)({ ...entry.proof, files }),
            });
    }
    return {
        plan: {
            ...units,
            units: units.units.map((unit) => (unit.doubt ? secrets.masked(unit) : unit)),
            unsaved: secrets.masked(units.unsaved),
            paths,
            isNews: units.isNews || found.isNews,
        },
        filesOf,
        advice,
        ledger: { ...built.ledger, entries },
    };
}
function factsOf({ options, key }, earlier, { onDisk, reader, compiled, used }) {
    const isRetired = ({ inputs }) => inputs.some((input) => input.kind === 'package' && reader.packageState(input) === inputs_input/* ABSENT */.sj);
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
        compiled: new Set(compiled.map(({ id }) => id)),
        used,
        retired: new Set([...onDisk.proven].flatMap(([id, { proof }]) => (isRetired(proof) ? [id] : []))),
    };
}
function describeUnits(facts, { units, records }, secrets, describer) {
    const stored = new Set(facts.snapshots.flatMap((snapshot) => snapshot.units.map(({ id, digest }) => `${id} ${digest}`)));
    // All are noted first, since a value that one unit recorded may stand in another's files.
    const recordedSecrets = new Map();
    for (const [id, unit] of units) {
        const isStored = stored.has(`${id} ${facts.proven.get(id)?.digest}`);
        const variables = isStored ? [] : (records.glanceAt(unit)?.variables ?? []);
        recordedSecrets.set(id, variables.filter((variable) => secrets.note(variable))[0]?.name);
    }
    const describe = (unit) => {
        const proof = facts.proven.get(unit.id)?.proof;
        const holds = (name) => ({ kind: 'secret', package: unit.package, name });
        const recorded = recordedSecrets.get(unit.id) ?? secrets.foundIn(Buffer.from(JSON.stringify([proof])));
        try {
            const described = recorded ? holds(recorded) : describer.unit(unit, proof);
            return 'secret' in described && described.secret ? holds(described.secret) : described;
        }
        catch (error) {
            return { kind: 'not-understood', package: unit.package, what: (0,errors/* messageOf */.bD)(error) };
        }
    };
    return new Map(unitsToDescribe(facts)
        .flatMap((id) => units.get(id) ?? [])
        .map((unit) => [unit.id, describe(unit)]));
}

// EXTERNAL MODULE: ./src/snapshot/codec.ts + 1 modules
var codec = __webpack_require__(88243);
;// CONCATENATED MODULE: ./src/snapshot/pack/compaction.ts
/** Chooses the packs that a snapshot stops naming. Their frames that are still in use are copied into its new ones. */

/** With the snapshot, a restore looks up at most 16 entries. */
const MOST_PACKS = 15;
/** Dead bytes are never downloaded, and cost only room in the store. So they may come to as much as the live ones. */
const LEAST_LIVE_SHARE = 0.5;
/** `added` are the packs that the save writes anyway, and their bytes. */
function packsToDissolve(packs, added) {
    const kept = new Set(packs);
    const live = (0,collections/* sum */.cz)(packs, (pack) => pack.live) + added.bytes;
    const share = () => live / (live + (0,collections/* sum */.cz)(kept, (pack) => pack.bytes - pack.live));
    for (const pack of packs.toSorted((a, b) => a.live / a.bytes - b.live / b.bytes))
        if (share() < LEAST_LIVE_SHARE)
            kept.delete(pack);
    for (const pack of [...kept].sort((a, b) => a.live - b.live))
        if (kept.size + added.packs > MOST_PACKS)
            kept.delete(pack);
    return new Set(packs.flatMap((pack) => (kept.has(pack) ? [] : [pack.key])));
}

;// CONCATENATED MODULE: ./src/save/plan-packs.ts
/**
 * What goes into the packs that a save writes: the chunks that the store lacks, and the frames in use of the packs
 * that are dissolved. There are at most two packs, so that what lasts does not share one with what each commit replaces.
 */



function planPacks(items, frames, packs) {
    const lasting = new Set(items.filter(({ lasts }) => lasts).flatMap(format/* chunksOf */.U_));
    const passing = (0,collections/* unique */.Am)(items.filter(({ lasts }) => !lasts).flatMap(format/* chunksOf */.U_)).filter((chunk) => !lasting.has(chunk));
    const groups = [[...lasting], passing].map((chunks) => ({
        lasts: chunks !== passing,
        chunks: chunks.filter((chunk) => !frames.has(chunk)),
        stored: chunks.flatMap((chunk) => frames.get(chunk) ?? []),
    }));
    const uses = [
        ...(0,collections/* groupBy */.$z)(groups.flatMap(({ stored }) => stored), ({ pack }) => pack),
    ].map(([key, own]) => ({
        key,
        bytes: packs[key]?.bytes ?? 0,
        live: (0,collections/* sum */.cz)(own, ({ length }) => length),
    }));
    // New chunks are taken to shrink as the stored ones did.
    const stored = groups.flatMap((group) => group.stored);
    const shrinkage = (0,collections/* sum */.cz)(stored, ({ length }) => length) / ((0,collections/* sum */.cz)(stored, ({ chunk }) => (0,format/* sizeOf */.$d)(chunk)) || 1);
    const bytes = shrinkage *
        (0,collections/* sum */.cz)(groups.flatMap(({ chunks }) => chunks), format/* sizeOf */.$d);
    const dissolved = packsToDissolve(uses, { packs: groups.length, bytes });
    return groups
        .map(({ chunks, lasts, stored: own }) => ({
        chunks,
        lasts,
        moved: own.filter(({ pack }) => dissolved.has(pack)),
    }))
        .filter(({ chunks, moved }) => chunks.length + moved.length > 0);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/snapshot/pack/chunks.ts + 1 modules
var pack_chunks = __webpack_require__(90470);
// EXTERNAL MODULE: ./src/system/bytes/streams.ts
var streams = __webpack_require__(76256);
// EXTERNAL MODULE: ./src/system/format.ts
var system_format = __webpack_require__(59526);
;// CONCATENATED MODULE: ./src/save/write-pack.ts
/** Streams one pack into the store: no more of it than a few frames and blocks is ever in memory. */









const AT_ONCE = 4;
/** Rejects on a fault. A chunk whose file has changed, or a frame that cannot be copied, is only left out. */
async function writePack({ chunks, moved, lasts }, sources, transfers, log) {
    // Its content is not known before it is sent. A random key also meets no entry that is damaged or half saved.
    const key = `cargo-thaw-pack-${(0,external_node_crypto_.randomBytes)(16).toString('hex')}`;
    // Each new buffer brings the next garbage collection nearer, so those that have been compressed are used again.
    const spare = [];
    const encode = async (chunk) => {
        const room = transfers.store.isRemote ? (spare.pop() ?? Buffer.allocUnsafe(pack_chunks/* CHUNK_BYTES */.EC)) : undefined;
        const bytes = readChunk(chunk, sources.get(chunk), room);
        const frame = bytes && room ? await (0,pack_frames/* encodeFrame */.Yt)(bytes, lasts) : bytes;
        const own = frame && room && frame === bytes ? Buffer.from(frame) : frame;
        if (room)
            spare.push(room);
        return own ? [[chunk, own]] : [];
    };
    const copy = async (range) => {
        const copied = [];
        try {
            for await (const [{ chunk }, bytes] of transfers.read(range))
                copied.push([chunk, Buffer.from(bytes)]);
        }
        catch (error) {
            log.info(`The pack ${range.pack} is not merged into a new one: ${(0,errors/* messageOf */.bD)(error)}`);
        }
        return copied;
    };
    let [frames, offset] = [[], 0];
    async function* content() {
        [frames, offset] = [[], 0];
        for (const part of [(0,streams/* mapAhead */.M)(chunks, AT_ONCE, encode), (0,streams/* mapAhead */.M)((0,pack_frames/* rangesFor */.ip)(moved), AT_ONCE, copy)]) {
            for await (const some of part) {
                for (const [chunk, bytes] of some) {
                    frames.push({ chunk, pack: key, offset, length: bytes.length });
                    offset += bytes.length;
                    yield bytes;
                }
            }
        }
        // No store takes an empty entry.
        if (offset === 0)
            yield Buffer.alloc(1);
    }
    const upload = await (0,store_transfers/* withProgress */.E)(log, () => `Uploaded ${(0,system_format/* formatBytes */.z3)(offset)}`, transfers.putPack(key, content));
    if (upload.kind === 'exists')
        throw new Error('its key is taken by an earlier try whose answer was lost');
    return upload.kind === 'stored' ? { ...upload, key, frames } : upload;
}
function readChunk(chunk, source, room) {
    if (source === undefined || Buffer.isBuffer(source))
        return source;
    const descriptor = (0,errors/* unlessMissing */.F2)(() => external_node_fs_default().openSync(source.file, 'r'));
    if (descriptor === undefined)
        return undefined;
    try {
        const bytes = room?.subarray(0, (0,format/* sizeOf */.$d)(chunk)) ?? Buffer.allocUnsafe((0,format/* sizeOf */.$d)(chunk));
        const read = external_node_fs_default().readSync(descriptor, bytes, 0, bytes.length, source.position);
        return (0,pack_chunks/* nameOfChunk */.WE)(bytes.subarray(0, read)) === chunk ? bytes : undefined;
    }
    finally {
        external_node_fs_default().closeSync(descriptor);
    }
}

;// CONCATENATED MODULE: ./src/save/write.ts









async function writeSave({ key, commit }, refreshed, filesOf, transfers, log) {
    const { plan, sources } = withSources(refreshed, filesOf);
    // Cargo's home comes first, so that its crates can be unpacked while the units arrive.
    const packables = [
        ...plan.paths
            .filter(({ archive }) => !archive)
            .map(({ files, kind }) => ({ files, lasts: kind !== 'incremental' })),
        ...plan.units.filter(({ archive }) => !archive).map(({ files, local }) => ({ files, lasts: !local })),
    ];
    const results = await Promise.allSettled(planPacks(packables, refreshed.frames, refreshed.packs).map((pack) => writePack(pack, sources, transfers, log)));
    const faults = results.flatMap((result) => (result.status === 'rejected' ? (0,errors/* messageOf */.bD)(result.reason) : []));
    const outcomes = results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
    const readOnly = outcomes.find((outcome) => outcome.kind === 'read-only');
    if (readOnly)
        return skipReadOnly(readOnly, log);
    const written = outcomes.filter((outcome) => outcome.kind === 'stored');
    for (const fault of (0,collections/* unique */.Am)(faults))
        log.warning(`Cannot save a pack: ${fault}`);
    if (faults.length > 0 && written.length === 0)
        return { state: 'failed', why: faults[0] };
    const frames = new Map(refreshed.frames);
    for (const frame of written.flatMap((pack) => pack.frames))
        frames.set(frame.chunk, frame);
    const sizes = { ...refreshed.packs, ...Object.fromEntries(written.map((pack) => [pack.key, pack])) };
    const bytes = (0,codec/* encodeSnapshot */.hX)(snapshotOf(key, plan, frames, sizes));
    const upload = await transfers.putSnapshot((0,key_key/* snapshotKey */.o1)(key.cacheKey, commit, bytes), bytes);
    if (upload.kind === 'read-only')
        return skipReadOnly(upload, log);
    return { state: 'saved', why: faults.length > 0 ? 'in part: a pack could not be written' : undefined };
}
/** The items that are stored, or whose files are here to be. */
function withSources({ plan, frames }, filesOf) {
    const sources = new Map();
    const available = (item) => {
        if (stays(item, frames))
            return [item];
        const described = item.onDisk ? filesOf(item) : undefined;
        if (!described || described.secret)
            return [];
        for (const [chunk, source] of described.sources)
            sources.set(chunk, source);
        return [{ ...item, files: described.files, archive: undefined }];
    };
    const units = (0,collections/* withWholeDependencies */.Hz)(plan.units.flatMap(available));
    return { plan: { ...plan, units, paths: plan.paths.flatMap(available) }, sources };
}
/** What is not here to be packed again stays in its archive of format 1. */
function stays(item, frames) {
    return item.archive === undefined ? isStored(item, frames) : !item.onDisk;
}
function snapshotOf(key, plan, frames, sizes) {
    const inStore = (item) => stays(item, frames) ? [{ ...item, onDisk: undefined }] : [];
    const units = (0,collections/* withWholeDependencies */.Hz)(plan.units.flatMap(inStore));
    const extras = plan.paths.flatMap(inStore);
    const items = [...extras, ...units];
    const used = (0,collections/* unique */.Am)(items.filter(({ archive }) => !archive).flatMap(format/* chunksOf */.U_)).flatMap((chunk) => frames.get(chunk) ?? []);
    const packs = {};
    for (const { chunk, pack, offset, length } of used.sort((a, b) => a.offset - b.offset))
        (packs[pack] ??= { bytes: sizes[pack]?.bytes ?? 0, frames: [] }).frames.push([chunk, offset, length]);
    for (const { archive } of items)
        if (archive)
            packs[archive] = { bytes: sizes[archive]?.bytes ?? 0, frames: [] };
    const { cacheKey, parts: keyParts } = key;
    return {
        cacheKey,
        created: new Date().toISOString(),
        keyParts,
        units,
        unsaved: plan.unsaved,
        extras,
        packs,
    };
}
function skipReadOnly(refusal, log) {
    const why = `the cache is read-only (${refusal.why})`;
    log[refusal.chosen ? 'notice' : 'warning'](`Nothing is saved: ${why}`);
    return { state: 'skipped', why };
}

// EXTERNAL MODULE: ./src/system/time.ts
var time = __webpack_require__(66388);
// EXTERNAL MODULE: ./src/pipeline/progress.ts
var pipeline_progress = __webpack_require__(62171);
;// CONCATENATED MODULE: ./src/pipeline/save.ts









/** Never fails. `units` spares a second look at the build directory when nothing has run since the first. */
async function save(progress, connection, log, units) {
    const began = performance.now();
    let proven = units && { progress, units };
    let result;
    try {
        proven ??= await (0,pipeline_progress/* proveAndAccount */.Xl)(progress);
        result = await saveProven(proven, connection, log);
    }
    catch (error) {
        result = { save: failure(error, log), advice: [], transfers: [] };
    }
    return {
        ...(proven?.progress ?? progress),
        saved: { ...result, seconds: (0,time/* secondsSince */.w)(began) },
        warnings: log.warnings,
    };
}
async function saveProven({ progress, units }, connection, log) {
    const { job, restored: earlier, ran, accounts } = progress;
    const wasRebuild = !earlier.startedEmpty && Boolean(accounts.at(-1)?.units.compiled);
    const why = await reasonToSkip(job, {
        commandFailed: ran?.failed,
        jobFailed: progress.jobFailed,
        keyWasHit: earlier.key.hit,
        wasRebuild,
    });
    if (why)
        return { save: { state: 'skipped', why }, advice: [], transfers: [] };
    const secrets = (0,pipeline_progress/* secretsOf */.Fj)(progress);
    // The build had these, though another action's post step may have blanked them since.
    for (const [name, value] of Object.entries(connection.earlier?.awsVariables ?? {}))
        secrets.note({ name, value });
    const { plan, filesOf, advice, ledger } = await surveySave(job, earlier, units, secrets, log);
    const hasOwnKey = earlier.key.hit || job.options.restoreFrom !== undefined;
    if (!isWorthWriting(plan, { metDamage: earlier.packs.sound !== undefined, hasOwnKey }))
        return { save: { state: 'unchanged' }, advice, transfers: [] };
    (0,freshness_ledger/* writeLedger */.XL)(job, ledger);
    const transfers = await connection.transfers();
    const written = await refresh(plan, { job, earlier, reader: units.reader }, transfers, log)
        .then((refreshed) => writeSave(job, refreshed, filesOf, transfers, log))
        .catch((error) => failure(error, log));
    return { save: written, advice, transfers: transfers.made };
}
function failure(error, log) {
    log.warning(`Cannot save the cache: ${(0,errors/* messageOf */.bD)(error)}`);
    return { state: 'failed', why: (0,errors/* messageOf */.bD)(error) };
}


/***/ }),

/***/ 76256:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ mapAhead)
/* harmony export */ });
/** Maps items, several at a time, and gives the results in the items' order. No more than `atOnce` are held. */
async function* mapAhead(items, atOnce, map) {
    const running = [];
    async function* oldest() {
        for (const result of (await running.shift()) ?? []) {
            if (result.status === 'rejected')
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
    }
    finally {
        // The caller may go on to remove what these are still using.
        await Promise.all(running);
    }
}


/***/ })

};

return { ids, modules }; })