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
const id = 707;
const ids = [707];
const modules = {
  /***/
  46707: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        pruneGitHub: () => (
          /* binding */
          pruneGitHub
        )
      });
      var promises_ = __webpack_require__(58500);
      var collections = __webpack_require__(72368);
      var faults = __webpack_require__(5118);
      var wire_patience = __webpack_require__(99316);
      var consumers_ = __webpack_require__(38321);
      var dist = __webpack_require__(77934);
      var errors = __webpack_require__(76578);
      var http = __webpack_require__(76081);
      var retries = __webpack_require__(30869);
      var sockets = __webpack_require__(69065);
      ;
      const Time = dist.FsL(dist.YjP(), dist.pdi(Date.parse), dist.E2x());
      const CacheEntrySchema = dist.Ikc({
        id: dist.aig(),
        ref: dist.YjP(),
        key: dist.YjP(),
        version: dist.YjP(),
        created_at: Time,
        last_accessed_at: Time,
        size_in_bytes: dist.aig()
      });
      const Caches = dist.Ikc({ total_count: dist.aig(), actions_caches: dist.YOg(CacheEntrySchema) });
      class Postponed extends Error {
      }
      const PAGE = 100;
      const LISTINGS = 3;
      const RESERVE = 0.25;
      class RestApi {
        token;
        patience;
        http;
        root;
        isSpent = false;
        constructor(token, env, patience) {
          this.token = token;
          this.patience = patience;
          if (!env.GITHUB_REPOSITORY)
            throw new errors.yo("GITHUB_REPOSITORY is not set; pruning GitHub's cache needs it, as owner/name");
          this.http = new http.l(patience, (0, sockets.p)(env));
          this.root = `${(env.GITHUB_API_URL || "https://api.github.com").replace(/\/$/, "")}/repos/${env.GITHUB_REPOSITORY}`;
        }
        /** All that were there when it began. Deletions shift the pages, and a snapshot that was missed would lose its packs. */
        async caches() {
          for (let attempt = 0; attempt < LISTINGS; attempt++) {
            const entries = /* @__PURE__ */ new Map();
            let total;
            for (let page = 1; total === void 0 || entries.size < total; page++) {
              const answer = await this.call("GET", `actions/caches?per_page=${PAGE}&page=${page}&sort=created_at&direction=desc`);
              if (answer === void 0)
                throw new faults.P_(404);
              const listed = dist.qgA(Caches, answer);
              total ??= listed.total_count;
              if (listed.actions_caches.length === 0)
                break;
              for (const entry of listed.actions_caches)
                entries.set(entry.id, entry);
            }
            if (entries.size >= total)
              return [...entries.values()];
          }
          throw new Postponed("the cache kept changing while it was listed");
        }
        /** A list may lack one that is there, so only `isClosed` and `isDeleted` can tell. */
        async openPullRequests() {
          return (await this.list("pulls?state=open&", dist.Ikc({ number: dist.aig() }))).map(({ number }) => number);
        }
        async branches() {
          return (await this.list("branches?", dist.Ikc({ name: dist.YjP() }))).map(({ name }) => name);
        }
        async isClosed(pullRequest) {
          return dist.is(dist.Ikc({ state: dist.euz("closed") }), await this.call("GET", `pulls/${pullRequest}`));
        }
        async isDeleted(branch) {
          return await this.call("GET", `branches/${branch.split("/").map(encodeURIComponent).join("/")}`) === void 0;
        }
        /** Takes the entries of every version. */
        async deleteCaches({ key, ref }) {
          await this.call("DELETE", `actions/caches?${new URLSearchParams({ key, ref }).toString()}`);
        }
        async list(query, item) {
          const items = [];
          for (let page = 1; ; page++) {
            const answer = await this.call("GET", `${query}per_page=${PAGE}&page=${page}`);
            if (answer === void 0)
              throw new faults.P_(404);
            const listed = dist.qgA(dist.YOg(item), answer);
            items.push(...listed);
            if (listed.length < PAGE)
              return items;
          }
        }
        /** Undefined for what is not there. */
        call(method, resource) {
          return this.patience.run(async () => {
            if (this.isSpent)
              throw new Postponed("the token's hourly limit of requests is nearly used up");
            const { status, headers, body } = await this.http.send({
              method,
              url: `${this.root}/${resource}`,
              headers: { authorization: `Bearer ${this.token}`, accept: "application/vnd.github+json" }
            });
            const [left, limit] = [headers["x-ratelimit-remaining"], headers["x-ratelimit-limit"]].map(Number);
            this.isSpent = left === 0 || left < RESERVE * limit;
            if (status === 200)
              return (0, consumers_.json)(body);
            await (0, consumers_.text)(body);
            if (status < 400 || status === 404)
              return status === 404 ? void 0 : {};
            const wait = (0, retries.m)(headers["retry-after"]);
            if (left === 0 && wait === void 0)
              throw new Postponed("the token's hourly limit of requests is used up");
            throw new faults.P_(wait === void 0 ? status : 429, "", wait);
          });
        }
      }
      var key_key = __webpack_require__(2047);
      var retention = __webpack_require__(80724);
      var scopes = __webpack_require__(83488);
      var github_pointers = __webpack_require__(49003);
      var versions = __webpack_require__(21264);
      ;
      const OTHER_KEY_IDLE_MS = 24 * 3600 * 1e3;
      function oursAmong(entries) {
        return [...(0, collections.$z)(entries, placeOf).values()].flatMap((alike) => {
          const ours = alike.filter(kindOf);
          const [first] = ours;
          const kind = first && kindOf(first);
          if (!kind)
            return [];
          return {
            ...first,
            kind,
            isShared: ours.length < alike.length,
            size_in_bytes: ours.reduce((bytes, entry) => bytes + entry.size_in_bytes, 0),
            last_accessed_at: Math.max(...ours.map((entry) => entry.last_accessed_at))
          };
        });
      }
      function unusedAmong(ours, gone, now) {
        const { snapshot: snapshots = [], pack: packs = [], pointer: pointing = [] } = Object.fromEntries((0, collections.$z)(ours, ({ kind }) => kind));
        const isNew = (entry) => now - entry.created_at < retention.g3 && !gone.has(entry.ref);
        const pointers = pointing.map((entry) => ({ entry, to: (0, github_pointers.qT)(entry.key) }));
        const pointerOf = new Map(pointers.map(({ entry, to }) => [placeOf({ ...entry, key: to.key }), to]));
        const inRef = (0, collections.$z)(snapshots, ({ ref }) => ref);
        const replaces = (newer, older) => {
          const [its, own] = [newer, older].map((entry) => pointerOf.get(placeOf(entry)));
          const isSameKey = (0, key_key.jS)(newer.key)?.cacheKey === (0, key_key.jS)(older.key)?.cacheKey;
          if (!own)
            return isSameKey && newer.created_at > older.created_at && !isNew(older);
          const isIdle = now - older.last_accessed_at > OTHER_KEY_IDLE_MS;
          return its?.author === own.author && its.time > own.time && (isSameKey || isIdle);
        };
        const isLive = (entry) => entry.isShared || !(gone.has(entry.ref) || inRef.get(entry.ref)?.some((other) => replaces(other, entry)));
        const live = new Set(snapshots.filter(isLive));
        const stateOf = new Map(snapshots.map((entry) => [placeOf(entry), live.has(entry)]));
        const livePointers = pointers.filter(({ entry, to }) => stateOf.get(placeOf({ ...entry, key: to.key })) ?? isNew(entry));
        const namesOf = (some) => new Set(some.flatMap(({ to }) => to.packs ?? []));
        const [needed, named] = [namesOf(livePointers), namesOf(pointers)];
        const unknown = [...live].filter((entry) => !pointerOf.get(placeOf(entry))?.packs);
        const mayName = (snapshot, pack) => pack.created_at <= snapshot.created_at && (pack.ref === snapshot.ref || isBase(pack.ref, gone));
        const isNeeded = (pack) => {
          const name = (0, github_pointers.PI)(pack.key);
          return needed.has(name) || !named.has(name) && isNew(pack) || unknown.some((each) => mayName(each, pack));
        };
        return [
          ...snapshots.filter((entry) => !live.has(entry)),
          ...packs.filter((pack) => !isNeeded(pack)).sort((a, b) => b.size_in_bytes - a.size_in_bytes),
          ...pointers.filter((pointer) => !livePointers.includes(pointer)).map(({ entry }) => entry)
        ].filter(({ isShared }) => !isShared);
      }
      function isBase(ref, gone) {
        return ref.startsWith("refs/heads/") && !gone.has(ref);
      }
      function placeOf({ ref, key }) {
        return `${ref} ${key}`;
      }
      function kindOf({ key, version, ref }) {
        if (version === versions.dy)
          return (0, github_pointers.qT)(key) && "pointer";
        if ((0, versions.k_)((0, versions.x9)(key), version))
          return "pack";
        const paths = (0, key_key.jS)(key) ? [versions.xW, (0, versions.WJ)((0, scopes.KH)(ref))] : [];
        return paths.some((path) => (0, versions.k_)(path, version)) ? "snapshot" : void 0;
      }
      ;
      const DELETIONS_IN_A_MINUTE = 300;
      const MINUTE_MS = 6e4;
      const MOST_SECONDS = { waiting: 180, inSave: 20 };
      const NO_RIGHT = [401, 403, 404];
      async function pruneGitHub(pruning, env, log) {
        const patience = new wire_patience.i(MOST_SECONDS[pruning.waits ? "waiting" : "inSave"]);
        const removed = [];
        let ours = [];
        try {
          const api = new RestApi(pruning.token, env, patience);
          ours = oursAmong(await api.caches());
          const { gone, lacking } = await goneAmong((0, collections.Am)(ours.map(({ ref }) => ref)), api, env.GITHUB_REF);
          for await (const entry of paced(unusedAmong(ours, gone, Date.now()), pruning)) {
            if (pruning.isDryRun)
              log.info(`Would delete ${entry.key} from ${entry.ref}`);
            else
              await api.deleteCaches(entry);
            removed.push(entry);
          }
          if (lacking.length > 0)
            log.notice(`Entries of closed pull requests and deleted branches may be left: the token lacks ${lacking.join(" and ")}`);
        } catch (error) {
          if ((0, faults.Ro)(error, ...NO_RIGHT))
            return void log.notice("Nothing is pruned: the token lacks `actions: write`");
          if (!(error instanceof Postponed || (0, faults.Ro)(error, 429)))
            throw error;
          log.info(`The rest is left to a later run to prune: ${error.message}`);
        } finally {
          patience.close();
        }
        const bytesOf = (entries) => (0, collections.cz)(entries, (entry) => entry.size_in_bytes);
        const count = (wanted) => removed.filter(({ kind }) => kind === wanted).length;
        return {
          removedSnapshots: count("snapshot"),
          removedPacks: count("pack"),
          freedBytes: bytesOf(removed),
          keptBytes: bytesOf(ours) - bytesOf(removed)
        };
      }
      async function* paced(entries, { isDryRun, waits }) {
        const began = performance.now();
        for (const [index, entry] of entries.entries()) {
          const isAtLimit = index > 0 && index % DELETIONS_IN_A_MINUTE === 0 && !isDryRun;
          if (!waits && (isAtLimit || performance.now() - began > 1e3 * MOST_SECONDS.inSave))
            throw new Postponed("a save deletes only so much");
          if (isAtLimit)
            await (0, promises_.setTimeout)(MINUTE_MS);
          yield entry;
        }
      }
      async function goneAmong(refs, api, own) {
        const [gone, lacking] = [/* @__PURE__ */ new Set(), []];
        const check = async (pattern, right, listed, isGone) => {
          const named = refs.flatMap((ref) => (ref === own ? [] : pattern.exec(ref)?.slice(1) ?? []).map((name) => ({ ref, name })));
          try {
            const there = new Set(named.length > 0 ? await listed() : []);
            for (const { ref, name } of named)
              if (!there.has(name) && await isGone(name))
                gone.add(ref);
          } catch (error) {
            if (!(0, faults.Ro)(error, ...NO_RIGHT))
              throw error;
            lacking.push(right);
          }
        };
        const open = async () => (await api.openPullRequests()).map(String);
        await check(/^refs\/pull\/(\d+)\//, "`pull-requests: read`", open, (name) => api.isClosed(Number(name)));
        await check(/^refs\/heads\/(?!refs\/tags\/)(.+)/, "`contents: read`", () => api.branches(), (name) => api.isDeleted(name));
        return { gone, lacking };
      }
    })
  )
};
})