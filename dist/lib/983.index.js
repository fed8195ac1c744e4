export const id = 983;
export const ids = [983];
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


/***/ })

};
