export const id = 929;
export const ids = [929];
export const modules = {

/***/ 71929:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LAYOUT: () => (/* binding */ LAYOUT),
/* harmony export */   openShelf: () => (/* binding */ openShelf)
/* harmony export */ });
/** Directory and S3 stores keep everything below this name, so they can share a place with other files. */
const LAYOUT = 'thaw-v1';
async function openShelf(location, stallSeconds) {
    return location.provider === 'directory'
        ? new (await __webpack_require__.e(/* import() */ 603).then(__webpack_require__.bind(__webpack_require__, 86603))).DirectoryShelf(location.path)
        : new (await Promise.all(/* import() */[__webpack_require__.e(609), __webpack_require__.e(972)]).then(__webpack_require__.bind(__webpack_require__, 25972))).S3Shelf(location, stallSeconds);
}


/***/ })

};
