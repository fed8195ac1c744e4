export const id = 221;
export const ids = [221,983];
export const modules = {

/***/ 38221:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LAYOUT: () => (/* binding */ LAYOUT),
/* harmony export */   openBackend: () => (/* binding */ openBackend)
/* harmony export */ });
/** Directory and S3 stores keep everything below this name, so they can share a place with other files. */
const LAYOUT = 'thaw-v1';
async function openBackend(location, stallSeconds) {
    return location.provider === 'directory'
        ? new (await __webpack_require__.e(/* import() */ 618).then(__webpack_require__.bind(__webpack_require__, 50618))).DirectoryBackend(location.path)
        : new (await Promise.all(/* import() */[__webpack_require__.e(609), __webpack_require__.e(45)]).then(__webpack_require__.bind(__webpack_require__, 44045))).S3Backend(location, stallSeconds);
}


/***/ }),

/***/ 30602:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  holdUnder: () => (/* binding */ holdUnder),
  prune: () => (/* binding */ prune)
});

// UNUSED EXPORTS: parseAge, parseSize

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/snapshot/codec.ts + 1 modules
var codec = __webpack_require__(69252);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/store/backend.ts
var store_backend = __webpack_require__(38221);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
;// CONCATENATED MODULE: ./src/store/prune/retention.ts
/** What pruning keeps: a pure function of a store's listing. */

/** A save writes its packs before its snapshot. Anything younger than this may belong to one still running. */
const GRACE_MS = 3_600_000;
function retain(snapshots, packs, limits, now) {
    const { maxBytes = Infinity, maxAgeSeconds = Infinity } = limits;
    const copies = (0,collections/* groupBy */.$z)(packs, ({ key }) => key);
    const inputs = ({ entry, packs: keys }) => keys?.flatMap((key) => {
        // A snapshot does not record which scopes its job could read, so any copy may be the one it uses.
        const all = copies.get(key) ?? [];
        return all.find((pack) => pack.scope === entry.scope) ?? all;
    });
    const named = new Set(snapshots.flatMap((snapshot) => inputs(snapshot) ?? []));
    const kept = new Set(packs.filter((pack) => !named.has(pack) && now - pack.usedAt < GRACE_MS));
    let bytes = totalBytes(kept);
    for (const snapshot of snapshots.toSorted((a, b) => b.entry.usedAt - a.entry.usedAt)) {
        if (now - snapshot.entry.usedAt > maxAgeSeconds * 1000)
            break;
        // One that cannot be read might name any pack: it stays with all of them, or it goes.
        const added = [snapshot.entry, ...(inputs(snapshot) ?? packs)].filter((entry) => !kept.has(entry));
        if (bytes + totalBytes(added) > maxBytes)
            continue;
        bytes += totalBytes(added);
        for (const entry of added)
            kept.add(entry);
    }
    return kept;
}
function totalBytes(entries) {
    return (0,collections/* sum */.cz)(entries, (entry) => entry.bytes);
}

// EXTERNAL MODULE: ./src/store/prune/quantities.ts
var quantities = __webpack_require__(13681);
;// CONCATENATED MODULE: ./src/store/prune/prune.ts
/** Pruning keeps the newest snapshots that fit, with the packs that they name. retention.ts decides; this removes. */






/** Prunes every scope of a directory or S3 store. */
async function prune(settings, limits) {
    if (settings.location.provider === 'github') {
        throw new errors/* UserError */.yo('GitHub evicts its own cache entries; prune works on a directory or S3 (cache-url)');
    }
    const backend = await (0,store_backend.openBackend)(settings.location, settings.stallSeconds);
    try {
        await backend.sweep(Date.now() - GRACE_MS);
        return await pruneEntries(backend, await backend.list(), limits);
    }
    finally {
        backend.close();
    }
}
/** Runs after each save, so it reads no snapshot while the store fits. */
async function holdUnder(maxBytes, backend) {
    await backend.sweep(Date.now() - GRACE_MS);
    const entries = await backend.list();
    if (totalBytes(entries) > maxBytes)
        await pruneEntries(backend, entries, { maxBytes });
}
async function pruneEntries(backend, entries, limits) {
    const limit = (0,p_limit/* default */.A)(8);
    const read = async (entry) => {
        const bytes = await backend.peek(entry);
        return bytes ? [{ entry, packs: (0,codec/* packsNamedBy */.Z1)(bytes) }] : [];
    };
    const listed = entries.filter((entry) => entry.kind === 'snapshots');
    const snapshots = (await Promise.all(listed.map((entry) => limit(read, entry)))).flat();
    const packs = entries.filter((entry) => entry.kind === 'packs');
    const kept = retain(snapshots, packs, limits, Date.now());
    const remove = async (candidates) => {
        const unwanted = candidates.filter((entry) => !kept.has(entry));
        await Promise.all(unwanted.map((entry) => limit(() => backend.remove(entry))));
        return unwanted;
    };
    // Snapshots go first, so that an interrupted prune leaves none without its packs.
    const removedSnapshots = await remove(snapshots.map(({ entry }) => entry));
    const removedPacks = await remove(packs);
    return {
        removedSnapshots: removedSnapshots.length,
        removedPacks: removedPacks.length,
        freedBytes: totalBytes([...removedSnapshots, ...removedPacks]),
        keptBytes: totalBytes(kept),
    };
}


/***/ })

};
