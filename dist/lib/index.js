(function (module, require, chunkUrl) { 'use strict';
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  answers: () => __webpack_exports__answers,
  cacheWorker: () => __webpack_exports__cacheWorker,
  cli: () => __webpack_exports__cli,
  main: () => __webpack_exports__main,
  post: () => __webpack_exports__post,
  unpackThread: () => __webpack_exports__unpackThread,
  wrapper: () => __webpack_exports__wrapper
});
module.exports = __toCommonJS(stdin_exports);
var __WEBPACK_EXTERNAL_MODULE__lazy_undici_cjs_e76a3190__ = __toESM(require("./lazy-undici.cjs"));
var import_module = require("module");
var __webpack_modules__ = {
  /***/
  45198: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__2, __nccwpck_require__2) {
      __nccwpck_require__2.d(__webpack_exports__2, {
        sH: () => (
          /* binding */
          OVERLAP
        ),
        br: () => (
          /* binding */
          digest
        ),
        yi: () => (
          /* binding */
          hashBytes
        ),
        DC: () => (
          /* binding */
          hashFile
        ),
        py: () => (
          /* binding */
          loadHash
        ),
        ce: () => (
          /* binding */
          newHasher
        )
      });
      var external_node_crypto_ = __nccwpck_require__2(77598);
      var external_node_fs_ = __nccwpck_require__2(73024);
      var external_node_fs_default = /* @__PURE__ */ __nccwpck_require__2.n(external_node_fs_);
      ;
      const t = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 48, 8, 96, 3, 127, 127, 127, 1, 127, 96, 3, 127, 127, 127, 0, 96, 2, 127, 127, 0, 96, 1, 127, 1, 127, 96, 3, 127, 127, 126, 1, 126, 96, 3, 126, 127, 127, 1, 126, 96, 2, 127, 126, 0, 96, 1, 127, 1, 126, 3, 11, 10, 0, 0, 2, 1, 3, 4, 5, 6, 1, 7, 5, 3, 1, 0, 1, 7, 85, 9, 3, 109, 101, 109, 2, 0, 5, 120, 120, 104, 51, 50, 0, 0, 6, 105, 110, 105, 116, 51, 50, 0, 2, 8, 117, 112, 100, 97, 116, 101, 51, 50, 0, 3, 8, 100, 105, 103, 101, 115, 116, 51, 50, 0, 4, 5, 120, 120, 104, 54, 52, 0, 5, 6, 105, 110, 105, 116, 54, 52, 0, 7, 8, 117, 112, 100, 97, 116, 101, 54, 52, 0, 8, 8, 100, 105, 103, 101, 115, 116, 54, 52, 0, 9, 10, 251, 22, 10, 242, 1, 1, 4, 127, 32, 0, 32, 1, 106, 33, 3, 32, 1, 65, 16, 79, 4, 127, 32, 3, 65, 16, 107, 33, 6, 32, 2, 65, 168, 136, 141, 161, 2, 106, 33, 3, 32, 2, 65, 137, 235, 208, 208, 7, 107, 33, 4, 32, 2, 65, 207, 140, 162, 142, 6, 106, 33, 5, 3, 64, 32, 3, 32, 0, 40, 2, 0, 65, 247, 148, 175, 175, 120, 108, 106, 65, 13, 119, 65, 177, 243, 221, 241, 121, 108, 33, 3, 32, 4, 32, 0, 65, 4, 106, 34, 0, 40, 2, 0, 65, 247, 148, 175, 175, 120, 108, 106, 65, 13, 119, 65, 177, 243, 221, 241, 121, 108, 33, 4, 32, 2, 32, 0, 65, 4, 106, 34, 0, 40, 2, 0, 65, 247, 148, 175, 175, 120, 108, 106, 65, 13, 119, 65, 177, 243, 221, 241, 121, 108, 33, 2, 32, 5, 32, 0, 65, 4, 106, 34, 0, 40, 2, 0, 65, 247, 148, 175, 175, 120, 108, 106, 65, 13, 119, 65, 177, 243, 221, 241, 121, 108, 33, 5, 32, 6, 32, 0, 65, 4, 106, 34, 0, 79, 13, 0, 11, 32, 2, 65, 12, 119, 32, 5, 65, 18, 119, 106, 32, 4, 65, 7, 119, 106, 32, 3, 65, 1, 119, 106, 5, 32, 2, 65, 177, 207, 217, 178, 1, 106, 11, 32, 1, 106, 32, 0, 32, 1, 65, 15, 113, 16, 1, 11, 146, 1, 0, 32, 1, 32, 2, 106, 33, 2, 3, 64, 32, 1, 65, 4, 106, 32, 2, 75, 69, 4, 64, 32, 0, 32, 1, 40, 2, 0, 65, 189, 220, 202, 149, 124, 108, 106, 65, 17, 119, 65, 175, 214, 211, 190, 2, 108, 33, 0, 32, 1, 65, 4, 106, 33, 1, 12, 1, 11, 11, 3, 64, 32, 1, 32, 2, 79, 69, 4, 64, 32, 0, 32, 1, 45, 0, 0, 65, 177, 207, 217, 178, 1, 108, 106, 65, 11, 119, 65, 177, 243, 221, 241, 121, 108, 33, 0, 32, 1, 65, 1, 106, 33, 1, 12, 1, 11, 11, 32, 0, 32, 0, 65, 15, 118, 115, 65, 247, 148, 175, 175, 120, 108, 34, 0, 65, 13, 118, 32, 0, 115, 65, 189, 220, 202, 149, 124, 108, 34, 0, 65, 16, 118, 32, 0, 115, 11, 63, 0, 32, 0, 65, 8, 106, 32, 1, 65, 168, 136, 141, 161, 2, 106, 54, 2, 0, 32, 0, 65, 12, 106, 32, 1, 65, 137, 235, 208, 208, 7, 107, 54, 2, 0, 32, 0, 65, 16, 106, 32, 1, 54, 2, 0, 32, 0, 65, 20, 106, 32, 1, 65, 207, 140, 162, 142, 6, 106, 54, 2, 0, 11, 195, 4, 1, 6, 127, 32, 1, 32, 2, 106, 33, 6, 32, 0, 65, 24, 106, 33, 4, 32, 0, 65, 40, 106, 40, 2, 0, 33, 3, 32, 0, 32, 0, 40, 2, 0, 32, 2, 106, 54, 2, 0, 32, 0, 65, 4, 106, 34, 5, 32, 5, 40, 2, 0, 32, 2, 65, 16, 79, 32, 0, 40, 2, 0, 65, 16, 79, 114, 114, 54, 2, 0, 32, 2, 32, 3, 106, 65, 16, 73, 4, 64, 32, 3, 32, 4, 106, 32, 1, 32, 2, 252, 10, 0, 0, 32, 0, 65, 40, 106, 32, 2, 32, 3, 106, 54, 2, 0, 15, 11, 32, 3, 4, 64, 32, 3, 32, 4, 106, 32, 1, 65, 16, 32, 3, 107, 34, 2, 252, 10, 0, 0, 32, 0, 65, 8, 106, 34, 3, 32, 3, 40, 2, 0, 32, 4, 40, 2, 0, 65, 247, 148, 175, 175, 120, 108, 106, 65, 13, 119, 65, 177, 243, 221, 241, 121, 108, 54, 2, 0, 32, 0, 65, 12, 106, 34, 3, 32, 3, 40, 2, 0, 32, 4, 65, 4, 106, 40, 2, 0, 65, 247, 148, 175, 175, 120, 108, 106, 65, 13, 119, 65, 177, 243, 221, 241, 121, 108, 54, 2, 0, 32, 0, 65, 16, 106, 34, 3, 32, 3, 40, 2, 0, 32, 4, 65, 8, 106, 40, 2, 0, 65, 247, 148, 175, 175, 120, 108, 106, 65, 13, 119, 65, 177, 243, 221, 241, 121, 108, 54, 2, 0, 32, 0, 65, 20, 106, 34, 3, 32, 3, 40, 2, 0, 32, 4, 65, 12, 106, 40, 2, 0, 65, 247, 148, 175, 175, 120, 108, 106, 65, 13, 119, 65, 177, 243, 221, 241, 121, 108, 54, 2, 0, 32, 0, 65, 40, 106, 65, 0, 54, 2, 0, 32, 1, 32, 2, 106, 33, 1, 11, 32, 1, 32, 6, 65, 16, 107, 77, 4, 64, 32, 6, 65, 16, 107, 33, 8, 32, 0, 65, 8, 106, 40, 2, 0, 33, 2, 32, 0, 65, 12, 106, 40, 2, 0, 33, 3, 32, 0, 65, 16, 106, 40, 2, 0, 33, 5, 32, 0, 65, 20, 106, 40, 2, 0, 33, 7, 3, 64, 32, 2, 32, 1, 40, 2, 0, 65, 247, 148, 175, 175, 120, 108, 106, 65, 13, 119, 65, 177, 243, 221, 241, 121, 108, 33, 2, 32, 3, 32, 1, 65, 4, 106, 34, 1, 40, 2, 0, 65, 247, 148, 175, 175, 120, 108, 106, 65, 13, 119, 65, 177, 243, 221, 241, 121, 108, 33, 3, 32, 5, 32, 1, 65, 4, 106, 34, 1, 40, 2, 0, 65, 247, 148, 175, 175, 120, 108, 106, 65, 13, 119, 65, 177, 243, 221, 241, 121, 108, 33, 5, 32, 7, 32, 1, 65, 4, 106, 34, 1, 40, 2, 0, 65, 247, 148, 175, 175, 120, 108, 106, 65, 13, 119, 65, 177, 243, 221, 241, 121, 108, 33, 7, 32, 8, 32, 1, 65, 4, 106, 34, 1, 79, 13, 0, 11, 32, 0, 65, 8, 106, 32, 2, 54, 2, 0, 32, 0, 65, 12, 106, 32, 3, 54, 2, 0, 32, 0, 65, 16, 106, 32, 5, 54, 2, 0, 32, 0, 65, 20, 106, 32, 7, 54, 2, 0, 11, 32, 1, 32, 6, 73, 4, 64, 32, 4, 32, 1, 32, 6, 32, 1, 107, 34, 1, 252, 10, 0, 0, 32, 0, 65, 40, 106, 32, 1, 54, 2, 0, 11, 11, 97, 1, 1, 127, 32, 0, 65, 16, 106, 40, 2, 0, 33, 1, 32, 0, 65, 4, 106, 40, 2, 0, 4, 127, 32, 1, 65, 12, 119, 32, 0, 65, 20, 106, 40, 2, 0, 65, 18, 119, 106, 32, 0, 65, 12, 106, 40, 2, 0, 65, 7, 119, 106, 32, 0, 65, 8, 106, 40, 2, 0, 65, 1, 119, 106, 5, 32, 1, 65, 177, 207, 217, 178, 1, 106, 11, 32, 0, 40, 2, 0, 106, 32, 0, 65, 24, 106, 32, 0, 65, 40, 106, 40, 2, 0, 16, 1, 11, 255, 3, 2, 3, 126, 1, 127, 32, 0, 32, 1, 106, 33, 6, 32, 1, 65, 32, 79, 4, 126, 32, 6, 65, 32, 107, 33, 6, 32, 2, 66, 214, 235, 130, 238, 234, 253, 137, 245, 224, 0, 124, 33, 3, 32, 2, 66, 177, 169, 172, 193, 173, 184, 212, 166, 61, 125, 33, 4, 32, 2, 66, 249, 234, 208, 208, 231, 201, 161, 228, 225, 0, 124, 33, 5, 3, 64, 32, 3, 32, 0, 41, 3, 0, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 124, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 33, 3, 32, 4, 32, 0, 65, 8, 106, 34, 0, 41, 3, 0, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 124, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 33, 4, 32, 2, 32, 0, 65, 8, 106, 34, 0, 41, 3, 0, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 124, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 33, 2, 32, 5, 32, 0, 65, 8, 106, 34, 0, 41, 3, 0, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 124, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 33, 5, 32, 6, 32, 0, 65, 8, 106, 34, 0, 79, 13, 0, 11, 32, 2, 66, 12, 137, 32, 5, 66, 18, 137, 124, 32, 4, 66, 7, 137, 124, 32, 3, 66, 1, 137, 124, 32, 3, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 133, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 66, 157, 163, 181, 234, 131, 177, 141, 138, 250, 0, 125, 32, 4, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 133, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 66, 157, 163, 181, 234, 131, 177, 141, 138, 250, 0, 125, 32, 2, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 133, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 66, 157, 163, 181, 234, 131, 177, 141, 138, 250, 0, 125, 32, 5, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 133, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 66, 157, 163, 181, 234, 131, 177, 141, 138, 250, 0, 125, 5, 32, 2, 66, 197, 207, 217, 178, 241, 229, 186, 234, 39, 124, 11, 32, 1, 173, 124, 32, 0, 32, 1, 65, 31, 113, 16, 6, 11, 134, 2, 0, 32, 1, 32, 2, 106, 33, 2, 3, 64, 32, 2, 32, 1, 65, 8, 106, 79, 4, 64, 32, 1, 41, 3, 0, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 32, 0, 133, 66, 27, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 66, 157, 163, 181, 234, 131, 177, 141, 138, 250, 0, 125, 33, 0, 32, 1, 65, 8, 106, 33, 1, 12, 1, 11, 11, 32, 1, 65, 4, 106, 32, 2, 77, 4, 64, 32, 0, 32, 1, 53, 2, 0, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 133, 66, 23, 137, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 66, 249, 243, 221, 241, 153, 246, 153, 171, 22, 124, 33, 0, 32, 1, 65, 4, 106, 33, 1, 11, 3, 64, 32, 1, 32, 2, 73, 4, 64, 32, 0, 32, 1, 49, 0, 0, 66, 197, 207, 217, 178, 241, 229, 186, 234, 39, 126, 133, 66, 11, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 33, 0, 32, 1, 65, 1, 106, 33, 1, 12, 1, 11, 11, 32, 0, 32, 0, 66, 33, 136, 133, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 34, 0, 32, 0, 66, 29, 136, 133, 66, 249, 243, 221, 241, 153, 246, 153, 171, 22, 126, 34, 0, 32, 0, 66, 32, 136, 133, 11, 77, 0, 32, 0, 65, 8, 106, 32, 1, 66, 214, 235, 130, 238, 234, 253, 137, 245, 224, 0, 124, 55, 3, 0, 32, 0, 65, 16, 106, 32, 1, 66, 177, 169, 172, 193, 173, 184, 212, 166, 61, 125, 55, 3, 0, 32, 0, 65, 24, 106, 32, 1, 55, 3, 0, 32, 0, 65, 32, 106, 32, 1, 66, 249, 234, 208, 208, 231, 201, 161, 228, 225, 0, 124, 55, 3, 0, 11, 244, 4, 2, 3, 127, 4, 126, 32, 1, 32, 2, 106, 33, 5, 32, 0, 65, 40, 106, 33, 4, 32, 0, 65, 200, 0, 106, 40, 2, 0, 33, 3, 32, 0, 32, 0, 41, 3, 0, 32, 2, 173, 124, 55, 3, 0, 32, 2, 32, 3, 106, 65, 32, 73, 4, 64, 32, 3, 32, 4, 106, 32, 1, 32, 2, 252, 10, 0, 0, 32, 0, 65, 200, 0, 106, 32, 2, 32, 3, 106, 54, 2, 0, 15, 11, 32, 3, 4, 64, 32, 3, 32, 4, 106, 32, 1, 65, 32, 32, 3, 107, 34, 2, 252, 10, 0, 0, 32, 0, 65, 8, 106, 34, 3, 32, 3, 41, 3, 0, 32, 4, 41, 3, 0, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 124, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 55, 3, 0, 32, 0, 65, 16, 106, 34, 3, 32, 3, 41, 3, 0, 32, 4, 65, 8, 106, 41, 3, 0, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 124, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 55, 3, 0, 32, 0, 65, 24, 106, 34, 3, 32, 3, 41, 3, 0, 32, 4, 65, 16, 106, 41, 3, 0, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 124, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 55, 3, 0, 32, 0, 65, 32, 106, 34, 3, 32, 3, 41, 3, 0, 32, 4, 65, 24, 106, 41, 3, 0, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 124, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 55, 3, 0, 32, 0, 65, 200, 0, 106, 65, 0, 54, 2, 0, 32, 1, 32, 2, 106, 33, 1, 11, 32, 1, 65, 32, 106, 32, 5, 77, 4, 64, 32, 5, 65, 32, 107, 33, 2, 32, 0, 65, 8, 106, 41, 3, 0, 33, 6, 32, 0, 65, 16, 106, 41, 3, 0, 33, 7, 32, 0, 65, 24, 106, 41, 3, 0, 33, 8, 32, 0, 65, 32, 106, 41, 3, 0, 33, 9, 3, 64, 32, 6, 32, 1, 41, 3, 0, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 124, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 33, 6, 32, 7, 32, 1, 65, 8, 106, 34, 1, 41, 3, 0, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 124, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 33, 7, 32, 8, 32, 1, 65, 8, 106, 34, 1, 41, 3, 0, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 124, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 33, 8, 32, 9, 32, 1, 65, 8, 106, 34, 1, 41, 3, 0, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 124, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 33, 9, 32, 2, 32, 1, 65, 8, 106, 34, 1, 79, 13, 0, 11, 32, 0, 65, 8, 106, 32, 6, 55, 3, 0, 32, 0, 65, 16, 106, 32, 7, 55, 3, 0, 32, 0, 65, 24, 106, 32, 8, 55, 3, 0, 32, 0, 65, 32, 106, 32, 9, 55, 3, 0, 11, 32, 1, 32, 5, 73, 4, 64, 32, 4, 32, 1, 32, 5, 32, 1, 107, 34, 1, 252, 10, 0, 0, 32, 0, 65, 200, 0, 106, 32, 1, 54, 2, 0, 11, 11, 188, 2, 1, 5, 126, 32, 0, 65, 24, 106, 41, 3, 0, 33, 1, 32, 0, 41, 3, 0, 34, 2, 66, 32, 90, 4, 126, 32, 0, 65, 8, 106, 41, 3, 0, 34, 3, 66, 1, 137, 32, 0, 65, 16, 106, 41, 3, 0, 34, 4, 66, 7, 137, 124, 32, 1, 66, 12, 137, 32, 0, 65, 32, 106, 41, 3, 0, 34, 5, 66, 18, 137, 124, 124, 32, 3, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 133, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 66, 157, 163, 181, 234, 131, 177, 141, 138, 250, 0, 125, 32, 4, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 133, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 66, 157, 163, 181, 234, 131, 177, 141, 138, 250, 0, 125, 32, 1, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 133, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 66, 157, 163, 181, 234, 131, 177, 141, 138, 250, 0, 125, 32, 5, 66, 207, 214, 211, 190, 210, 199, 171, 217, 66, 126, 66, 31, 137, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 133, 66, 135, 149, 175, 175, 152, 182, 222, 155, 158, 127, 126, 66, 157, 163, 181, 234, 131, 177, 141, 138, 250, 0, 125, 5, 32, 1, 66, 197, 207, 217, 178, 241, 229, 186, 234, 39, 124, 11, 32, 2, 124, 32, 0, 65, 40, 106, 32, 2, 66, 31, 131, 167, 16, 6, 11]);
      async function e() {
        return (function(t2) {
          const { exports: { mem: e2, xxh32: n, xxh64: r, init32: i, update32: a, digest32: o, init64: s, update64: u, digest64: c } } = t2;
          let h = new Uint8Array(e2.buffer);
          function g(t3, n2) {
            if (e2.buffer.byteLength < t3 + n2) {
              const r2 = Math.ceil((t3 + n2 - e2.buffer.byteLength) / 65536);
              e2.grow(r2), h = new Uint8Array(e2.buffer);
            }
          }
          function f(t3, e3, n2, r2, i2, a2) {
            g(t3);
            const o2 = new Uint8Array(t3);
            return h.set(o2), n2(0, e3), o2.set(h.subarray(0, t3)), { update(e4) {
              let n3;
              return h.set(o2), "string" == typeof e4 ? (g(3 * e4.length, t3), n3 = w.encodeInto(e4, h.subarray(t3)).written) : (g(e4.byteLength, t3), h.set(e4, t3), n3 = e4.byteLength), r2(0, t3, n3), o2.set(h.subarray(0, t3)), this;
            }, digest: () => (h.set(o2), a2(i2(0))) };
          }
          function y(t3) {
            return t3 >>> 0;
          }
          const b = 2n ** 64n - 1n;
          function d(t3) {
            return t3 & b;
          }
          const w = new TextEncoder(), l = 0, p = 0n;
          function x(t3, e3 = l) {
            return g(3 * t3.length, 0), y(n(0, w.encodeInto(t3, h).written, e3));
          }
          function L(t3, e3 = p) {
            return g(3 * t3.length, 0), d(r(0, w.encodeInto(t3, h).written, e3));
          }
          return { h32: x, h32ToString: (t3, e3 = l) => x(t3, e3).toString(16).padStart(8, "0"), h32Raw: (t3, e3 = l) => (g(t3.byteLength, 0), h.set(t3), y(n(0, t3.byteLength, e3))), create32: (t3 = l) => f(48, t3, i, a, o, y), h64: L, h64ToString: (t3, e3 = p) => L(t3, e3).toString(16).padStart(16, "0"), h64Raw: (t3, e3 = p) => (g(t3.byteLength, 0), h.set(t3), d(r(0, t3.byteLength, e3))), create64: (t3 = p) => f(88, t3, s, u, c, d) };
        })((await WebAssembly.instantiate(t)).instance);
      }
      var bytes_text = __nccwpck_require__2(51182);
      ;
      let xxh;
      async function loadHash() {
        xxh = await e();
      }
      const CHUNK = 1 << 18;
      const OVERLAP = 1 << 12;
      const buffer = Buffer.allocUnsafe(OVERLAP + CHUNK);
      const hex = (value) => value.toString(16).padStart(16, "0");
      function hashBytes(bytes) {
        if (bytes.length <= OVERLAP)
          return hex(xxh.h64Raw(bytes));
        const hasher = xxh.create64();
        for (let at = 0; at < bytes.length; at += 4 * CHUNK)
          hasher.update(bytes.subarray(at, at + 4 * CHUNK));
        return hex(hasher.digest());
      }
      function newHasher() {
        const hasher = xxh.create64();
        return { update: (bytes) => hasher.update(bytes), digest: () => hex(hasher.digest()) };
      }
      function hashFile(file, inspect) {
        const hasher = xxh.create64();
        const descriptor = external_node_fs_default().openSync((0, bytes_text.w2)(file), "r");
        try {
          for (let kept = 0; ; ) {
            const read = external_node_fs_default().readSync(descriptor, buffer, kept, CHUNK, null);
            const end = kept + read;
            inspect?.(buffer.subarray(0, end), read === 0);
            if (read === 0)
              return hex(hasher.digest());
            hasher.update(buffer.subarray(kept, end));
            kept = inspect ? buffer.copy(buffer, 0, Math.max(0, end - OVERLAP), end) : 0;
          }
        } finally {
          external_node_fs_default().closeSync(descriptor);
        }
      }
      function digest(value, length = 16) {
        const text = JSON.stringify(value ?? null, (_key, item) => {
          if (typeof item === "bigint")
            return String(item);
          if (typeof item !== "object" || item === null || Array.isArray(item))
            return item;
          return Object.fromEntries(Object.entries(item).sort(([a], [b]) => a < b ? -1 : 1));
        });
        return (0, external_node_crypto_.createHash)("sha256").update(text).digest("hex").slice(0, length);
      }
    })
  ),
  /***/
  51182: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__2, __nccwpck_require__2) {
      __nccwpck_require__2.d(__webpack_exports__2, {
        /* harmony export */
        $$: () => (
          /* binding */
          bytesOf
        ),
        /* harmony export */
        b6: () => (
          /* binding */
          textOf
        ),
        /* harmony export */
        w2: () => (
          /* binding */
          asPath
        )
        /* harmony export */
      });
      var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__2(4573);
      var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __nccwpck_require__2.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
      const STRAY = /([\udc80-\udcff])/u;
      function textOf(bytes) {
        if ((0, node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
          return bytes.toString();
        let text = "";
        for (let at = 0; at < bytes.length; ) {
          const length = [1, 2, 3, 4].find((each) => (0, node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes.subarray(at, at + each)));
          text += length ? bytes.toString("utf8", at, at + length) : String.fromCharCode(56320 + bytes.readUInt8(at));
          at += length ?? 1;
        }
        return text;
      }
      function bytesOf(text) {
        if (!STRAY.test(text))
          return Buffer.from(text);
        return Buffer.concat(text.split(STRAY).map((part, index) => index % 2 ? Buffer.of(part.charCodeAt(0)) : Buffer.from(part)));
      }
      function asPath(file) {
        return STRAY.test(file) ? bytesOf(file) : file;
      }
    })
  ),
  /***/
  64650: (
    /***/
    (function (module2, __unused_webpack_exports, __nccwpck_require__2) {
      var x = (y2) => {
        var x2 = {};
        __nccwpck_require__2.d(x2, y2);
        return x2;
      };
      var y = (x2) => (() => x2);
      module2.exports = x({ ["ProxyAgent"]: () => __WEBPACK_EXTERNAL_MODULE__lazy_undici_cjs_e76a3190__.ProxyAgent, ["fetch"]: () => __WEBPACK_EXTERNAL_MODULE__lazy_undici_cjs_e76a3190__.fetch });
    })
  ),
  /***/
  23689: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("./lazy-undici.cjs");
    })
  ),
  /***/
  42613: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("assert");
    })
  ),
  /***/
  20181: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("buffer");
    })
  ),
  /***/
  35317: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("child_process");
    })
  ),
  /***/
  49140: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("constants");
    })
  ),
  /***/
  76982: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("crypto");
    })
  ),
  /***/
  24434: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("events");
    })
  ),
  /***/
  79896: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("fs");
    })
  ),
  /***/
  91943: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("fs/promises");
    })
  ),
  /***/
  58611: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("http");
    })
  ),
  /***/
  65692: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("https");
    })
  ),
  /***/
  69278: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("net");
    })
  ),
  /***/
  16698: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:async_hooks");
    })
  ),
  /***/
  4573: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:buffer");
    })
  ),
  /***/
  31421: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:child_process");
    })
  ),
  /***/
  77598: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:crypto");
    })
  ),
  /***/
  53053: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:diagnostics_channel");
    })
  ),
  /***/
  78474: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:events");
    })
  ),
  /***/
  73024: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:fs");
    })
  ),
  /***/
  51455: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:fs/promises");
    })
  ),
  /***/
  37067: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:http");
    })
  ),
  /***/
  32467: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:http2");
    })
  ),
  /***/
  44708: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:https");
    })
  ),
  /***/
  98995: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:module");
    })
  ),
  /***/
  77030: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:net");
    })
  ),
  /***/
  48161: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:os");
    })
  ),
  /***/
  76760: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:path");
    })
  ),
  /***/
  1708: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:process");
    })
  ),
  /***/
  41792: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:querystring");
    })
  ),
  /***/
  57075: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:stream");
    })
  ),
  /***/
  38321: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:stream/consumers");
    })
  ),
  /***/
  46466: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:stream/promises");
    })
  ),
  /***/
  46193: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:string_decoder");
    })
  ),
  /***/
  58500: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:timers/promises");
    })
  ),
  /***/
  41692: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:tls");
    })
  ),
  /***/
  7066: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:tty");
    })
  ),
  /***/
  73136: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:url");
    })
  ),
  /***/
  57975: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:util");
    })
  ),
  /***/
  78877: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:v8");
    })
  ),
  /***/
  75919: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:worker_threads");
    })
  ),
  /***/
  38522: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("node:zlib");
    })
  ),
  /***/
  70857: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("os");
    })
  ),
  /***/
  16928: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("path");
    })
  ),
  /***/
  2203: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("stream");
    })
  ),
  /***/
  13193: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("string_decoder");
    })
  ),
  /***/
  53557: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("timers");
    })
  ),
  /***/
  64756: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("tls");
    })
  ),
  /***/
  52018: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("tty");
    })
  ),
  /***/
  87016: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("url");
    })
  ),
  /***/
  39023: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("util");
    })
  ),
  /***/
  43106: (
    /***/
    (function (module2) {
      module2.exports = (0, import_module.createRequire)(chunkUrl)("zlib");
    })
  )
  /******/
};
var __webpack_module_cache__ = {};
function __nccwpck_require__(moduleId) {
  var cachedModule = __webpack_module_cache__[moduleId];
  if (cachedModule !== void 0) {
    return cachedModule.exports;
  }
  var module2 = __webpack_module_cache__[moduleId] = {
    /******/
    id: moduleId,
    /******/
    loaded: false,
    /******/
    exports: {}
    /******/
  };
  var threw = true;
  try {
    __webpack_modules__[moduleId].call(module2.exports, module2, module2.exports, __nccwpck_require__);
    threw = false;
  } finally {
    if (threw) delete __webpack_module_cache__[moduleId];
  }
  module2.loaded = true;
  return module2.exports;
}
__nccwpck_require__.m = __webpack_modules__;
if (typeof __nccwpck_require__ !== "undefined") __nccwpck_require__.ab = decodeURIComponent(new URL(".", chunkUrl).pathname).slice(chunkUrl.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
(() => {
  __nccwpck_require__.n = (module2) => {
    var getter = module2 && module2.__esModule ? (
      /******/
      () => module2["default"]
    ) : (
      /******/
      () => module2
    );
    __nccwpck_require__.d(getter, { a: getter });
    return getter;
  };
})();
(() => {
  var getProto = Object.getPrototypeOf ? (obj) => Object.getPrototypeOf(obj) : (obj) => obj.__proto__;
  var leafPrototypes;
  __nccwpck_require__.t = function(value, mode) {
    if (mode & 1) value = this(value);
    if (mode & 8) return value;
    if (typeof value === "object" && value) {
      if (mode & 4 && value.__esModule) return value;
      if (mode & 16 && typeof value.then === "function") return value;
    }
    var ns = /* @__PURE__ */ Object.create(null);
    __nccwpck_require__.r(ns);
    var def = {};
    leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
    for (var current = mode & 2 && value; typeof current == "object" && !~leafPrototypes.indexOf(current); current = getProto(current)) {
      Object.getOwnPropertyNames(current).forEach((key) => def[key] = () => value[key]);
    }
    def["default"] = () => value;
    __nccwpck_require__.d(ns, def);
    return ns;
  };
})();
(() => {
  __nccwpck_require__.d = (exports, definition) => {
    for (var key in definition) {
      if (__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
        Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
      }
    }
  };
})();
(() => {
  __nccwpck_require__.f = {};
  __nccwpck_require__.e = (chunkId) => {
    return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
      __nccwpck_require__.f[key](chunkId, promises);
      return promises;
    }, []));
  };
})();
(() => {
  __nccwpck_require__.u = (chunkId) => {
    return "" + chunkId + ".index.js";
  };
})();
(() => {
  __nccwpck_require__.o = (obj, prop) => Object.prototype.hasOwnProperty.call(obj, prop);
})();
(() => {
  __nccwpck_require__.r = (exports) => {
    if (typeof Symbol !== "undefined" && Symbol.toStringTag) {
      Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
    }
    Object.defineProperty(exports, "__esModule", { value: true });
  };
})();
(() => {
  __nccwpck_require__.nmd = (module2) => {
    module2.paths = [];
    if (!module2.children) module2.children = [];
    return module2;
  };
})();
(() => {
  var installedChunks = {
    /******/
    792: 0
    /******/
  };
  var installChunk = (data) => {
    var { ids, modules, runtime } = data;
    var moduleId, chunkId, i = 0;
    for (moduleId in modules) {
      if (__nccwpck_require__.o(modules, moduleId)) {
        __nccwpck_require__.m[moduleId] = modules[moduleId];
      }
    }
    if (runtime) runtime(__nccwpck_require__);
    for (; i < ids.length; i++) {
      chunkId = ids[i];
      if (__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
        installedChunks[chunkId][0]();
      }
      installedChunks[ids[i]] = 0;
    }
  };
  __nccwpck_require__.f.j = (chunkId, promises) => {
    var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : void 0;
    if (installedChunkData !== 0) {
      if (installedChunkData) {
        promises.push(installedChunkData[1]);
      } else {
        if (true) {
          var promise = Promise.resolve(__nccwpck_require__.u(chunkId)).then(require("./load-chunk.cjs")).then(installChunk, (e) => {
            if (installedChunks[chunkId] !== 0) installedChunks[chunkId] = void 0;
            throw e;
          });
          var promise = Promise.race([promise, new Promise((resolve) => installedChunkData = installedChunks[chunkId] = [resolve])]);
          promises.push(installedChunkData[1] = promise);
        }
      }
    }
  };
})();
var __webpack_exports__ = {};
__nccwpck_require__.d(__webpack_exports__, {
  /* harmony export */
  GA: () => (
    /* binding */
    answers
  ),
  /* harmony export */
  X: () => (
    /* binding */
    unpackThread
  ),
  /* harmony export */
  Z7: () => (
    /* binding */
    cacheWorker
  ),
  /* harmony export */
  bE: () => (
    /* binding */
    post
  ),
  /* harmony export */
  iE: () => (
    /* binding */
    wrapper
  ),
  /* harmony export */
  iW: () => (
    /* binding */
    main
  ),
  /* harmony export */
  xw: () => (
    /* binding */
    cli
  )
  /* harmony export */
});
var _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(45198);
async function loaded(module2) {
  await (0, _system_bytes_hash_js__WEBPACK_IMPORTED_MODULE_0__.py)();
  return module2;
}
async function main() {
  await (await loaded(Promise.all(
    /* import() */
    [__nccwpck_require__.e(955), __nccwpck_require__.e(623), __nccwpck_require__.e(851), __nccwpck_require__.e(838), __nccwpck_require__.e(891), __nccwpck_require__.e(839), __nccwpck_require__.e(339), __nccwpck_require__.e(649), __nccwpck_require__.e(754), __nccwpck_require__.e(726), __nccwpck_require__.e(457)]
  ).then(__nccwpck_require__.bind(__nccwpck_require__, 31457)))).main();
}
async function post() {
  await (await loaded(Promise.all(
    /* import() */
    [__nccwpck_require__.e(955), __nccwpck_require__.e(623), __nccwpck_require__.e(838), __nccwpck_require__.e(891), __nccwpck_require__.e(839), __nccwpck_require__.e(339), __nccwpck_require__.e(287), __nccwpck_require__.e(726), __nccwpck_require__.e(718)]
  ).then(__nccwpck_require__.bind(__nccwpck_require__, 27718)))).post();
}
async function cli() {
  await (await loaded(Promise.all(
    /* import() */
    [__nccwpck_require__.e(955), __nccwpck_require__.e(623), __nccwpck_require__.e(851), __nccwpck_require__.e(891), __nccwpck_require__.e(839), __nccwpck_require__.e(339), __nccwpck_require__.e(649), __nccwpck_require__.e(754), __nccwpck_require__.e(287), __nccwpck_require__.e(406)]
  ).then(__nccwpck_require__.bind(__nccwpck_require__, 75406)))).main();
}
async function wrapper() {
  await (await loaded(Promise.all(
    /* import() */
    [__nccwpck_require__.e(955), __nccwpck_require__.e(623), __nccwpck_require__.e(891), __nccwpck_require__.e(839), __nccwpck_require__.e(649), __nccwpck_require__.e(345)]
  ).then(__nccwpck_require__.bind(__nccwpck_require__, 45726)))).main();
}
async function cacheWorker() {
  await (await Promise.all(
    /* import() */
    [__nccwpck_require__.e(955), __nccwpck_require__.e(838), __nccwpck_require__.e(669), __nccwpck_require__.e(790), __nccwpck_require__.e(420), __nccwpck_require__.e(377), __nccwpck_require__.e(123), __nccwpck_require__.e(82), __nccwpck_require__.e(475)]
  ).then(__nccwpck_require__.bind(__nccwpck_require__, 38475))).serve();
}
async function unpackThread() {
  (await Promise.all(
    /* import() */
    [__nccwpck_require__.e(851), __nccwpck_require__.e(293)]
  ).then(__nccwpck_require__.bind(__nccwpck_require__, 64293))).serve();
}
async function answers() {
  (await loaded(Promise.all(
    /* import() */
    [__nccwpck_require__.e(623), __nccwpck_require__.e(891)]
  ).then(__nccwpck_require__.bind(__nccwpck_require__, 23891)))).serve();
}
var __webpack_exports__answers = __webpack_exports__.GA;
var __webpack_exports__cacheWorker = __webpack_exports__.Z7;
var __webpack_exports__cli = __webpack_exports__.xw;
var __webpack_exports__main = __webpack_exports__.iW;
var __webpack_exports__post = __webpack_exports__.bE;
var __webpack_exports__unpackThread = __webpack_exports__.X;
var __webpack_exports__wrapper = __webpack_exports__.iE;
})