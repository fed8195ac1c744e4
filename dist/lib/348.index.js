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
const id = 348;
const ids = [348];
const modules = {
  /***/
  97348: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        FirstProtocol: () => (
          /* binding */
          FirstProtocol
        )
        /* harmony export */
      });
      var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);
      var _wire_blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12349);
      const Match = valibot__WEBPACK_IMPORTED_MODULE_0__.Ikc({ cacheKey: valibot__WEBPACK_IMPORTED_MODULE_0__.YjP(), archiveLocation: valibot__WEBPACK_IMPORTED_MODULE_0__.YjP() });
      const Reservation = valibot__WEBPACK_IMPORTED_MODULE_0__.Ikc({ cacheId: valibot__WEBPACK_IMPORTED_MODULE_0__.aig() });
      class FirstProtocol {
        endpoint;
        constructor(endpoint) {
          this.endpoint = endpoint;
        }
        async find(keys, version) {
          const query = `keys=${encodeURIComponent(keys.join(","))}&version=${version}`;
          const answer = await this.endpoint.http.exchange(this.request("GET", `cache?${query}`));
          return valibot__WEBPACK_IMPORTED_MODULE_0__.is(Match, answer) ? { key: answer.cacheKey, url: answer.archiveLocation } : void 0;
        }
        async upload(name, content) {
          const { http } = this.endpoint;
          const answer = await http.exchange(this.request("POST", "caches"), name);
          if (!valibot__WEBPACK_IMPORTED_MODULE_0__.is(Reservation, answer))
            throw new Error("the service made no reservation");
          const resource = `caches/${answer.cacheId}`;
          const { bytes } = await (0, _wire_blocks_js__WEBPACK_IMPORTED_MODULE_1__.W)(content(), ({ offset, size, pieces }) => {
            const headers = {
              "content-type": "application/octet-stream",
              "content-range": `bytes ${offset}-${offset + size - 1}/*`
            };
            return http.exchange({ ...this.request("PATCH", resource, headers), body: pieces });
          });
          await http.exchange(this.request("POST", resource), { size: bytes });
          return { kind: "stored", bytes };
        }
        request(method, resource, more = {}) {
          const { url, headers } = this.endpoint;
          return {
            method,
            url: `${url}_apis/artifactcache/${resource}`,
            headers: { ...headers, ...more, accept: "application/json;api-version=6.0-preview.1" }
          };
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