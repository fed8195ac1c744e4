(function (chunkUrl) { 'use strict';
const id = 348;
const ids = [348];
const modules = {

/***/ 97348:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FirstProtocol: () => (/* binding */ FirstProtocol)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);
/* harmony import */ var _wire_blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12349);
/** The protocol of GHES and act, in which the service takes the bytes itself. */


const Match = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ cacheKey: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), archiveLocation: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP() });
const Reservation = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ cacheId: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() });
class FirstProtocol {
    endpoint;
    constructor(endpoint) {
        this.endpoint = endpoint;
    }
    async find(keys, version) {
        const query = `keys=${encodeURIComponent(keys.join(','))}&version=${version}`;
        const answer = await this.endpoint.http.exchange(this.request('GET', `cache?${query}`));
        return valibot__WEBPACK_IMPORTED_MODULE_0__.is(Match, answer) ? { key: answer.cacheKey, url: answer.archiveLocation } : undefined;
    }
    async upload(name, content) {
        const { http } = this.endpoint;
        const answer = await http.exchange(this.request('POST', 'caches'), name);
        if (!valibot__WEBPACK_IMPORTED_MODULE_0__.is(Reservation, answer))
            throw new Error('the service made no reservation');
        const resource = `caches/${answer.cacheId}`;
        const { bytes } = await (0,_wire_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .sendInBlocks */ .W)(content(), ({ offset, size, pieces }) => {
            const headers = {
                'content-type': 'application/octet-stream',
                'content-range': `bytes ${offset}-${offset + size - 1}/*`,
            };
            return http.exchange({ ...this.request('PATCH', resource, headers), body: pieces });
        });
        await http.exchange(this.request('POST', resource), { size: bytes });
        return { kind: 'stored', bytes };
    }
    request(method, resource, more = {}) {
        const { url, headers } = this.endpoint;
        return {
            method,
            url: `${url}_apis/artifactcache/${resource}`,
            headers: { ...headers, ...more, accept: 'application/json;api-version=6.0-preview.1' },
        };
    }
}


/***/ }),

/***/ 12349:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ sendInBlocks)
/* harmony export */ });
/* harmony import */ var _system_bytes_streams_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76256);
/** Uploads a stream in blocks, several at a time, so that memory is bounded however long it is. */

const BLOCK_BYTES = 8 << 20;
const AT_ONCE = 4;
async function sendInBlocks(content, send) {
    let [blocks, bytes] = [0, 0];
    const sending = (0,_system_bytes_streams_js__WEBPACK_IMPORTED_MODULE_0__/* .mapAhead */ .M)(blocksOf(content), AT_ONCE, async (block) => (await send(block), block.size));
    for await (const size of sending)
        [blocks, bytes] = [blocks + 1, bytes + size];
    return { blocks, bytes };
}
/** All but the last are of one size, which some services need. */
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