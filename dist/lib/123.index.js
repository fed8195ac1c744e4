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
const id = 123;
const ids = [123];
const modules = {
  /***/
  95123: (
    /***/
    (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        Z: () => (
          /* binding */
          CacheServiceClientJSON
        )
      });
      var commonjs = __webpack_require__(44420);
      var build_commonjs = __webpack_require__(68886);
      ;
      class CacheScope$Type extends build_commonjs.MessageType {
        constructor() {
          super("github.actions.results.entities.v1.CacheScope", [
            {
              no: 1,
              name: "scope",
              kind: "scalar",
              T: 9
              /*ScalarType.STRING*/
            },
            {
              no: 2,
              name: "permission",
              kind: "scalar",
              T: 3
              /*ScalarType.INT64*/
            }
          ]);
        }
        create(value) {
          const message = { scope: "", permission: "0" };
          globalThis.Object.defineProperty(message, build_commonjs.MESSAGE_TYPE, { enumerable: false, value: this });
          if (value !== void 0)
            (0, build_commonjs.reflectionMergePartial)(this, message, value);
          return message;
        }
        internalBinaryRead(reader, length, options, target) {
          let message = target !== null && target !== void 0 ? target : this.create(), end = reader.pos + length;
          while (reader.pos < end) {
            let [fieldNo, wireType] = reader.tag();
            switch (fieldNo) {
              case /* string scope */
              1:
                message.scope = reader.string();
                break;
              case /* int64 permission */
              2:
                message.permission = reader.int64().toString();
                break;
              default:
                let u = options.readUnknownField;
                if (u === "throw")
                  throw new globalThis.Error(`Unknown field ${fieldNo} (wire type ${wireType}) for ${this.typeName}`);
                let d = reader.skip(wireType);
                if (u !== false)
                  (u === true ? build_commonjs.UnknownFieldHandler.onRead : u)(this.typeName, message, fieldNo, wireType, d);
            }
          }
          return message;
        }
        internalBinaryWrite(message, writer, options) {
          if (message.scope !== "")
            writer.tag(1, build_commonjs.WireType.LengthDelimited).string(message.scope);
          if (message.permission !== "0")
            writer.tag(2, build_commonjs.WireType.Varint).int64(message.permission);
          let u = options.writeUnknownFields;
          if (u !== false)
            (u == true ? build_commonjs.UnknownFieldHandler.onWrite : u)(this.typeName, message, writer);
          return writer;
        }
      }
      const CacheScope = new CacheScope$Type();
      ;
      class CacheMetadata$Type extends build_commonjs.MessageType {
        constructor() {
          super("github.actions.results.entities.v1.CacheMetadata", [
            {
              no: 1,
              name: "repository_id",
              kind: "scalar",
              T: 3
              /*ScalarType.INT64*/
            },
            { no: 2, name: "scope", kind: "message", repeat: 1, T: () => CacheScope }
          ]);
        }
        create(value) {
          const message = { repositoryId: "0", scope: [] };
          globalThis.Object.defineProperty(message, build_commonjs.MESSAGE_TYPE, { enumerable: false, value: this });
          if (value !== void 0)
            (0, build_commonjs.reflectionMergePartial)(this, message, value);
          return message;
        }
        internalBinaryRead(reader, length, options, target) {
          let message = target !== null && target !== void 0 ? target : this.create(), end = reader.pos + length;
          while (reader.pos < end) {
            let [fieldNo, wireType] = reader.tag();
            switch (fieldNo) {
              case /* int64 repository_id */
              1:
                message.repositoryId = reader.int64().toString();
                break;
              case /* repeated github.actions.results.entities.v1.CacheScope scope */
              2:
                message.scope.push(CacheScope.internalBinaryRead(reader, reader.uint32(), options));
                break;
              default:
                let u = options.readUnknownField;
                if (u === "throw")
                  throw new globalThis.Error(`Unknown field ${fieldNo} (wire type ${wireType}) for ${this.typeName}`);
                let d = reader.skip(wireType);
                if (u !== false)
                  (u === true ? build_commonjs.UnknownFieldHandler.onRead : u)(this.typeName, message, fieldNo, wireType, d);
            }
          }
          return message;
        }
        internalBinaryWrite(message, writer, options) {
          if (message.repositoryId !== "0")
            writer.tag(1, build_commonjs.WireType.Varint).int64(message.repositoryId);
          for (let i = 0; i < message.scope.length; i++)
            CacheScope.internalBinaryWrite(message.scope[i], writer.tag(2, build_commonjs.WireType.LengthDelimited).fork(), options).join();
          let u = options.writeUnknownFields;
          if (u !== false)
            (u == true ? build_commonjs.UnknownFieldHandler.onWrite : u)(this.typeName, message, writer);
          return writer;
        }
      }
      const CacheMetadata = new CacheMetadata$Type();
      ;
      class CreateCacheEntryRequest$Type extends build_commonjs.MessageType {
        constructor() {
          super("github.actions.results.api.v1.CreateCacheEntryRequest", [
            { no: 1, name: "metadata", kind: "message", T: () => CacheMetadata },
            {
              no: 2,
              name: "key",
              kind: "scalar",
              T: 9
              /*ScalarType.STRING*/
            },
            {
              no: 3,
              name: "version",
              kind: "scalar",
              T: 9
              /*ScalarType.STRING*/
            }
          ]);
        }
        create(value) {
          const message = { key: "", version: "" };
          globalThis.Object.defineProperty(message, build_commonjs.MESSAGE_TYPE, { enumerable: false, value: this });
          if (value !== void 0)
            (0, build_commonjs.reflectionMergePartial)(this, message, value);
          return message;
        }
        internalBinaryRead(reader, length, options, target) {
          let message = target !== null && target !== void 0 ? target : this.create(), end = reader.pos + length;
          while (reader.pos < end) {
            let [fieldNo, wireType] = reader.tag();
            switch (fieldNo) {
              case /* github.actions.results.entities.v1.CacheMetadata metadata */
              1:
                message.metadata = CacheMetadata.internalBinaryRead(reader, reader.uint32(), options, message.metadata);
                break;
              case /* string key */
              2:
                message.key = reader.string();
                break;
              case /* string version */
              3:
                message.version = reader.string();
                break;
              default:
                let u = options.readUnknownField;
                if (u === "throw")
                  throw new globalThis.Error(`Unknown field ${fieldNo} (wire type ${wireType}) for ${this.typeName}`);
                let d = reader.skip(wireType);
                if (u !== false)
                  (u === true ? build_commonjs.UnknownFieldHandler.onRead : u)(this.typeName, message, fieldNo, wireType, d);
            }
          }
          return message;
        }
        internalBinaryWrite(message, writer, options) {
          if (message.metadata)
            CacheMetadata.internalBinaryWrite(message.metadata, writer.tag(1, build_commonjs.WireType.LengthDelimited).fork(), options).join();
          if (message.key !== "")
            writer.tag(2, build_commonjs.WireType.LengthDelimited).string(message.key);
          if (message.version !== "")
            writer.tag(3, build_commonjs.WireType.LengthDelimited).string(message.version);
          let u = options.writeUnknownFields;
          if (u !== false)
            (u == true ? build_commonjs.UnknownFieldHandler.onWrite : u)(this.typeName, message, writer);
          return writer;
        }
      }
      const cache_CreateCacheEntryRequest = new CreateCacheEntryRequest$Type();
      class CreateCacheEntryResponse$Type extends build_commonjs.MessageType {
        constructor() {
          super("github.actions.results.api.v1.CreateCacheEntryResponse", [
            {
              no: 1,
              name: "ok",
              kind: "scalar",
              T: 8
              /*ScalarType.BOOL*/
            },
            {
              no: 2,
              name: "signed_upload_url",
              kind: "scalar",
              T: 9
              /*ScalarType.STRING*/
            },
            {
              no: 3,
              name: "message",
              kind: "scalar",
              T: 9
              /*ScalarType.STRING*/
            }
          ]);
        }
        create(value) {
          const message = { ok: false, signedUploadUrl: "", message: "" };
          globalThis.Object.defineProperty(message, build_commonjs.MESSAGE_TYPE, { enumerable: false, value: this });
          if (value !== void 0)
            (0, build_commonjs.reflectionMergePartial)(this, message, value);
          return message;
        }
        internalBinaryRead(reader, length, options, target) {
          let message = target !== null && target !== void 0 ? target : this.create(), end = reader.pos + length;
          while (reader.pos < end) {
            let [fieldNo, wireType] = reader.tag();
            switch (fieldNo) {
              case /* bool ok */
              1:
                message.ok = reader.bool();
                break;
              case /* string signed_upload_url */
              2:
                message.signedUploadUrl = reader.string();
                break;
              case /* string message */
              3:
                message.message = reader.string();
                break;
              default:
                let u = options.readUnknownField;
                if (u === "throw")
                  throw new globalThis.Error(`Unknown field ${fieldNo} (wire type ${wireType}) for ${this.typeName}`);
                let d = reader.skip(wireType);
                if (u !== false)
                  (u === true ? build_commonjs.UnknownFieldHandler.onRead : u)(this.typeName, message, fieldNo, wireType, d);
            }
          }
          return message;
        }
        internalBinaryWrite(message, writer, options) {
          if (message.ok !== false)
            writer.tag(1, build_commonjs.WireType.Varint).bool(message.ok);
          if (message.signedUploadUrl !== "")
            writer.tag(2, build_commonjs.WireType.LengthDelimited).string(message.signedUploadUrl);
          if (message.message !== "")
            writer.tag(3, build_commonjs.WireType.LengthDelimited).string(message.message);
          let u = options.writeUnknownFields;
          if (u !== false)
            (u == true ? build_commonjs.UnknownFieldHandler.onWrite : u)(this.typeName, message, writer);
          return writer;
        }
      }
      const cache_CreateCacheEntryResponse = new CreateCacheEntryResponse$Type();
      class FinalizeCacheEntryUploadRequest$Type extends build_commonjs.MessageType {
        constructor() {
          super("github.actions.results.api.v1.FinalizeCacheEntryUploadRequest", [
            { no: 1, name: "metadata", kind: "message", T: () => CacheMetadata },
            {
              no: 2,
              name: "key",
              kind: "scalar",
              T: 9
              /*ScalarType.STRING*/
            },
            {
              no: 3,
              name: "size_bytes",
              kind: "scalar",
              T: 3
              /*ScalarType.INT64*/
            },
            {
              no: 4,
              name: "version",
              kind: "scalar",
              T: 9
              /*ScalarType.STRING*/
            }
          ]);
        }
        create(value) {
          const message = { key: "", sizeBytes: "0", version: "" };
          globalThis.Object.defineProperty(message, build_commonjs.MESSAGE_TYPE, { enumerable: false, value: this });
          if (value !== void 0)
            (0, build_commonjs.reflectionMergePartial)(this, message, value);
          return message;
        }
        internalBinaryRead(reader, length, options, target) {
          let message = target !== null && target !== void 0 ? target : this.create(), end = reader.pos + length;
          while (reader.pos < end) {
            let [fieldNo, wireType] = reader.tag();
            switch (fieldNo) {
              case /* github.actions.results.entities.v1.CacheMetadata metadata */
              1:
                message.metadata = CacheMetadata.internalBinaryRead(reader, reader.uint32(), options, message.metadata);
                break;
              case /* string key */
              2:
                message.key = reader.string();
                break;
              case /* int64 size_bytes */
              3:
                message.sizeBytes = reader.int64().toString();
                break;
              case /* string version */
              4:
                message.version = reader.string();
                break;
              default:
                let u = options.readUnknownField;
                if (u === "throw")
                  throw new globalThis.Error(`Unknown field ${fieldNo} (wire type ${wireType}) for ${this.typeName}`);
                let d = reader.skip(wireType);
                if (u !== false)
                  (u === true ? build_commonjs.UnknownFieldHandler.onRead : u)(this.typeName, message, fieldNo, wireType, d);
            }
          }
          return message;
        }
        internalBinaryWrite(message, writer, options) {
          if (message.metadata)
            CacheMetadata.internalBinaryWrite(message.metadata, writer.tag(1, build_commonjs.WireType.LengthDelimited).fork(), options).join();
          if (message.key !== "")
            writer.tag(2, build_commonjs.WireType.LengthDelimited).string(message.key);
          if (message.sizeBytes !== "0")
            writer.tag(3, build_commonjs.WireType.Varint).int64(message.sizeBytes);
          if (message.version !== "")
            writer.tag(4, build_commonjs.WireType.LengthDelimited).string(message.version);
          let u = options.writeUnknownFields;
          if (u !== false)
            (u == true ? build_commonjs.UnknownFieldHandler.onWrite : u)(this.typeName, message, writer);
          return writer;
        }
      }
      const cache_FinalizeCacheEntryUploadRequest = new FinalizeCacheEntryUploadRequest$Type();
      class FinalizeCacheEntryUploadResponse$Type extends build_commonjs.MessageType {
        constructor() {
          super("github.actions.results.api.v1.FinalizeCacheEntryUploadResponse", [
            {
              no: 1,
              name: "ok",
              kind: "scalar",
              T: 8
              /*ScalarType.BOOL*/
            },
            {
              no: 2,
              name: "entry_id",
              kind: "scalar",
              T: 3
              /*ScalarType.INT64*/
            },
            {
              no: 3,
              name: "message",
              kind: "scalar",
              T: 9
              /*ScalarType.STRING*/
            }
          ]);
        }
        create(value) {
          const message = { ok: false, entryId: "0", message: "" };
          globalThis.Object.defineProperty(message, build_commonjs.MESSAGE_TYPE, { enumerable: false, value: this });
          if (value !== void 0)
            (0, build_commonjs.reflectionMergePartial)(this, message, value);
          return message;
        }
        internalBinaryRead(reader, length, options, target) {
          let message = target !== null && target !== void 0 ? target : this.create(), end = reader.pos + length;
          while (reader.pos < end) {
            let [fieldNo, wireType] = reader.tag();
            switch (fieldNo) {
              case /* bool ok */
              1:
                message.ok = reader.bool();
                break;
              case /* int64 entry_id */
              2:
                message.entryId = reader.int64().toString();
                break;
              case /* string message */
              3:
                message.message = reader.string();
                break;
              default:
                let u = options.readUnknownField;
                if (u === "throw")
                  throw new globalThis.Error(`Unknown field ${fieldNo} (wire type ${wireType}) for ${this.typeName}`);
                let d = reader.skip(wireType);
                if (u !== false)
                  (u === true ? build_commonjs.UnknownFieldHandler.onRead : u)(this.typeName, message, fieldNo, wireType, d);
            }
          }
          return message;
        }
        internalBinaryWrite(message, writer, options) {
          if (message.ok !== false)
            writer.tag(1, build_commonjs.WireType.Varint).bool(message.ok);
          if (message.entryId !== "0")
            writer.tag(2, build_commonjs.WireType.Varint).int64(message.entryId);
          if (message.message !== "")
            writer.tag(3, build_commonjs.WireType.LengthDelimited).string(message.message);
          let u = options.writeUnknownFields;
          if (u !== false)
            (u == true ? build_commonjs.UnknownFieldHandler.onWrite : u)(this.typeName, message, writer);
          return writer;
        }
      }
      const cache_FinalizeCacheEntryUploadResponse = new FinalizeCacheEntryUploadResponse$Type();
      class GetCacheEntryDownloadURLRequest$Type extends build_commonjs.MessageType {
        constructor() {
          super("github.actions.results.api.v1.GetCacheEntryDownloadURLRequest", [
            { no: 1, name: "metadata", kind: "message", T: () => CacheMetadata },
            {
              no: 2,
              name: "key",
              kind: "scalar",
              T: 9
              /*ScalarType.STRING*/
            },
            {
              no: 3,
              name: "restore_keys",
              kind: "scalar",
              repeat: 2,
              T: 9
              /*ScalarType.STRING*/
            },
            {
              no: 4,
              name: "version",
              kind: "scalar",
              T: 9
              /*ScalarType.STRING*/
            }
          ]);
        }
        create(value) {
          const message = { key: "", restoreKeys: [], version: "" };
          globalThis.Object.defineProperty(message, build_commonjs.MESSAGE_TYPE, { enumerable: false, value: this });
          if (value !== void 0)
            (0, build_commonjs.reflectionMergePartial)(this, message, value);
          return message;
        }
        internalBinaryRead(reader, length, options, target) {
          let message = target !== null && target !== void 0 ? target : this.create(), end = reader.pos + length;
          while (reader.pos < end) {
            let [fieldNo, wireType] = reader.tag();
            switch (fieldNo) {
              case /* github.actions.results.entities.v1.CacheMetadata metadata */
              1:
                message.metadata = CacheMetadata.internalBinaryRead(reader, reader.uint32(), options, message.metadata);
                break;
              case /* string key */
              2:
                message.key = reader.string();
                break;
              case /* repeated string restore_keys */
              3:
                message.restoreKeys.push(reader.string());
                break;
              case /* string version */
              4:
                message.version = reader.string();
                break;
              default:
                let u = options.readUnknownField;
                if (u === "throw")
                  throw new globalThis.Error(`Unknown field ${fieldNo} (wire type ${wireType}) for ${this.typeName}`);
                let d = reader.skip(wireType);
                if (u !== false)
                  (u === true ? build_commonjs.UnknownFieldHandler.onRead : u)(this.typeName, message, fieldNo, wireType, d);
            }
          }
          return message;
        }
        internalBinaryWrite(message, writer, options) {
          if (message.metadata)
            CacheMetadata.internalBinaryWrite(message.metadata, writer.tag(1, build_commonjs.WireType.LengthDelimited).fork(), options).join();
          if (message.key !== "")
            writer.tag(2, build_commonjs.WireType.LengthDelimited).string(message.key);
          for (let i = 0; i < message.restoreKeys.length; i++)
            writer.tag(3, build_commonjs.WireType.LengthDelimited).string(message.restoreKeys[i]);
          if (message.version !== "")
            writer.tag(4, build_commonjs.WireType.LengthDelimited).string(message.version);
          let u = options.writeUnknownFields;
          if (u !== false)
            (u == true ? build_commonjs.UnknownFieldHandler.onWrite : u)(this.typeName, message, writer);
          return writer;
        }
      }
      const cache_GetCacheEntryDownloadURLRequest = new GetCacheEntryDownloadURLRequest$Type();
      class GetCacheEntryDownloadURLResponse$Type extends build_commonjs.MessageType {
        constructor() {
          super("github.actions.results.api.v1.GetCacheEntryDownloadURLResponse", [
            {
              no: 1,
              name: "ok",
              kind: "scalar",
              T: 8
              /*ScalarType.BOOL*/
            },
            {
              no: 2,
              name: "signed_download_url",
              kind: "scalar",
              T: 9
              /*ScalarType.STRING*/
            },
            {
              no: 3,
              name: "matched_key",
              kind: "scalar",
              T: 9
              /*ScalarType.STRING*/
            }
          ]);
        }
        create(value) {
          const message = { ok: false, signedDownloadUrl: "", matchedKey: "" };
          globalThis.Object.defineProperty(message, build_commonjs.MESSAGE_TYPE, { enumerable: false, value: this });
          if (value !== void 0)
            (0, build_commonjs.reflectionMergePartial)(this, message, value);
          return message;
        }
        internalBinaryRead(reader, length, options, target) {
          let message = target !== null && target !== void 0 ? target : this.create(), end = reader.pos + length;
          while (reader.pos < end) {
            let [fieldNo, wireType] = reader.tag();
            switch (fieldNo) {
              case /* bool ok */
              1:
                message.ok = reader.bool();
                break;
              case /* string signed_download_url */
              2:
                message.signedDownloadUrl = reader.string();
                break;
              case /* string matched_key */
              3:
                message.matchedKey = reader.string();
                break;
              default:
                let u = options.readUnknownField;
                if (u === "throw")
                  throw new globalThis.Error(`Unknown field ${fieldNo} (wire type ${wireType}) for ${this.typeName}`);
                let d = reader.skip(wireType);
                if (u !== false)
                  (u === true ? build_commonjs.UnknownFieldHandler.onRead : u)(this.typeName, message, fieldNo, wireType, d);
            }
          }
          return message;
        }
        internalBinaryWrite(message, writer, options) {
          if (message.ok !== false)
            writer.tag(1, build_commonjs.WireType.Varint).bool(message.ok);
          if (message.signedDownloadUrl !== "")
            writer.tag(2, build_commonjs.WireType.LengthDelimited).string(message.signedDownloadUrl);
          if (message.matchedKey !== "")
            writer.tag(3, build_commonjs.WireType.LengthDelimited).string(message.matchedKey);
          let u = options.writeUnknownFields;
          if (u !== false)
            (u == true ? build_commonjs.UnknownFieldHandler.onWrite : u)(this.typeName, message, writer);
          return writer;
        }
      }
      const cache_GetCacheEntryDownloadURLResponse = new GetCacheEntryDownloadURLResponse$Type();
      const CacheService = new commonjs.C0("github.actions.results.api.v1.CacheService", [
        { name: "CreateCacheEntry", options: {}, I: cache_CreateCacheEntryRequest, O: cache_CreateCacheEntryResponse },
        { name: "FinalizeCacheEntryUpload", options: {}, I: cache_FinalizeCacheEntryUploadRequest, O: cache_FinalizeCacheEntryUploadResponse },
        { name: "GetCacheEntryDownloadURL", options: {}, I: cache_GetCacheEntryDownloadURLRequest, O: cache_GetCacheEntryDownloadURLResponse }
      ]);
      ;
      class CacheServiceClientJSON {
        constructor(rpc) {
          this.rpc = rpc;
          this.CreateCacheEntry.bind(this);
          this.FinalizeCacheEntryUpload.bind(this);
          this.GetCacheEntryDownloadURL.bind(this);
        }
        CreateCacheEntry(request) {
          const data = cache_CreateCacheEntryRequest.toJson(request, {
            useProtoFieldName: true,
            emitDefaultValues: false
          });
          const promise = this.rpc.request("github.actions.results.api.v1.CacheService", "CreateCacheEntry", "application/json", data);
          return promise.then((data2) => cache_CreateCacheEntryResponse.fromJson(data2, {
            ignoreUnknownFields: true
          }));
        }
        FinalizeCacheEntryUpload(request) {
          const data = cache_FinalizeCacheEntryUploadRequest.toJson(request, {
            useProtoFieldName: true,
            emitDefaultValues: false
          });
          const promise = this.rpc.request("github.actions.results.api.v1.CacheService", "FinalizeCacheEntryUpload", "application/json", data);
          return promise.then((data2) => cache_FinalizeCacheEntryUploadResponse.fromJson(data2, {
            ignoreUnknownFields: true
          }));
        }
        GetCacheEntryDownloadURL(request) {
          const data = cache_GetCacheEntryDownloadURLRequest.toJson(request, {
            useProtoFieldName: true,
            emitDefaultValues: false
          });
          const promise = this.rpc.request("github.actions.results.api.v1.CacheService", "GetCacheEntryDownloadURL", "application/json", data);
          return promise.then((data2) => cache_GetCacheEntryDownloadURLResponse.fromJson(data2, {
            ignoreUnknownFields: true
          }));
        }
      }
      class CacheServiceClientProtobuf {
        constructor(rpc) {
          this.rpc = rpc;
          this.CreateCacheEntry.bind(this);
          this.FinalizeCacheEntryUpload.bind(this);
          this.GetCacheEntryDownloadURL.bind(this);
        }
        CreateCacheEntry(request) {
          const data = CreateCacheEntryRequest.toBinary(request);
          const promise = this.rpc.request("github.actions.results.api.v1.CacheService", "CreateCacheEntry", "application/protobuf", data);
          return promise.then((data2) => CreateCacheEntryResponse.fromBinary(data2));
        }
        FinalizeCacheEntryUpload(request) {
          const data = FinalizeCacheEntryUploadRequest.toBinary(request);
          const promise = this.rpc.request("github.actions.results.api.v1.CacheService", "FinalizeCacheEntryUpload", "application/protobuf", data);
          return promise.then((data2) => FinalizeCacheEntryUploadResponse.fromBinary(data2));
        }
        GetCacheEntryDownloadURL(request) {
          const data = GetCacheEntryDownloadURLRequest.toBinary(request);
          const promise = this.rpc.request("github.actions.results.api.v1.CacheService", "GetCacheEntryDownloadURL", "application/protobuf", data);
          return promise.then((data2) => GetCacheEntryDownloadURLResponse.fromBinary(data2));
        }
      }
    })
  )
};
})