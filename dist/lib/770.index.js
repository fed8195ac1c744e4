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
const id = 770;
const ids = [770];
const modules = {
  /***/
  34770: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        SecondProtocol: () => (
          /* binding */
          SecondProtocol
        )
        /* harmony export */
      });
      var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
      var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
      var _node_modules_actions_cache_lib_generated_results_api_v1_cache_twirp_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95123);
      var _wire_blocks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12349);
      var _wire_faults_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5118);
      var _wire_http_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76081);
      const AZURE = { "x-ms-version": "2022-11-02" };
      class SecondProtocol {
        client;
        http;
        constructor({ http, url, headers }) {
          this.http = http;
          this.client = new _node_modules_actions_cache_lib_generated_results_api_v1_cache_twirp_client_js__WEBPACK_IMPORTED_MODULE_1__.Z({
            async request(service, method, _type, data) {
              const call = new URL(`/twirp/${service}/${method}`, url).href;
              const answer = await http.exchange({ method: "POST", url: call, headers }, data);
              if (typeof answer !== "object" || !answer)
                throw new Error("the answer of the service is not JSON");
              return answer;
            }
          });
        }
        async find([key = "", ...restoreKeys], version) {
          const answer = await this.client.GetCacheEntryDownloadURL({ key, restoreKeys, version });
          return answer.ok ? { key: answer.matchedKey, url: answer.signedDownloadUrl } : void 0;
        }
        async upload(name, content) {
          const created = await this.client.CreateCacheEntry(name);
          if (!created.ok)
            throw new _wire_faults_js__WEBPACK_IMPORTED_MODULE_2__.P_(created.message ? 403 : 409, (0, _wire_http_js__WEBPACK_IMPORTED_MODULE_3__.f)(created.message));
          const bytes = await this.putBlob(created.signedUploadUrl, content);
          const finalized = await this.client.FinalizeCacheEntryUpload({ ...name, sizeBytes: String(bytes) });
          if (!finalized.ok)
            throw new Error(`the service did not keep the upload: ${(0, _wire_http_js__WEBPACK_IMPORTED_MODULE_3__.f)(finalized.message)}`);
          return { kind: "stored", bytes };
        }
        async putBlob(url, content) {
          const put = (query, headers, body) => {
            const joined = query ? `${url}${url.includes("?") ? "&" : "?"}${query}` : url;
            return this.http.exchange({ method: "PUT", url: joined, headers: { ...AZURE, ...headers }, body });
          };
          const prefix = (0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
          const idOf = (index) => btoa(prefix + String(index).padStart(12, "0"));
          const raw = { "content-type": "application/octet-stream" };
          const { blocks, bytes } = await (0, _wire_blocks_js__WEBPACK_IMPORTED_MODULE_4__.W)(content(), ({ index, pieces, isOnly }) => isOnly ? put("", { ...raw, "x-ms-blob-type": "BlockBlob" }, pieces) : put(`comp=block&blockid=${encodeURIComponent(idOf(index))}`, raw, pieces));
          if (blocks === 1)
            return bytes;
          const list = Array.from({ length: blocks }, (_, index) => `<Latest>${idOf(index)}</Latest>`).join("");
          const xml = `<?xml version="1.0" encoding="utf-8"?><BlockList>${list}</BlockList>`;
          await put("comp=blocklist", { "content-type": "application/xml" }, [Buffer.from(xml)]);
          return bytes;
        }
      }
    })
  ),
  /***/
  12349: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        W: () => (
          /* binding */
          sendInBlocks
        )
        /* harmony export */
      });
      var _system_bytes_streams_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76256);
      const BLOCK_BYTES = 8 << 20;
      const AT_ONCE = 4;
      async function sendInBlocks(content, send) {
        let [blocks, bytes] = [0, 0];
        const sending = (0, _system_bytes_streams_js__WEBPACK_IMPORTED_MODULE_0__.M)(blocksOf(content), AT_ONCE, async (block) => (await send(block), block.size));
        for await (const size of sending)
          [blocks, bytes] = [blocks + 1, bytes + size];
        return { blocks, bytes };
      }
      async function* blocksOf(content) {
        let block = { index: 0, offset: 0, size: 0, pieces: [], isOnly: false };
        for await (let rest of content) {
          while (rest.length > 0) {
            if (block.size === BLOCK_BYTES) {
              yield block;
              block = { ...block, index: block.index + 1, offset: block.offset + block.size, size: 0, pieces: [] };
            }
            const piece = rest.subarray(0, BLOCK_BYTES - block.size);
            block.pieces.push(piece);
            block.size += piece.length;
            rest = rest.subarray(piece.length);
          }
        }
        yield { ...block, isOnly: block.index === 0 };
      }
    })
  )
};
})