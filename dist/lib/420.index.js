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
const id = 420;
const ids = [420];
const modules = {
  /***/
  37889: (
    /***/
    (function(__unused_webpack_module, exports) {
      var __awaiter = this && this.__awaiter || function(thisArg, _arguments, P, generator) {
        function adopt(value) {
          return value instanceof P ? value : new P(function(resolve) {
            resolve(value);
          });
        }
        return new (P || (P = Promise))(function(resolve, reject) {
          function fulfilled(value) {
            try {
              step(generator.next(value));
            } catch (e) {
              reject(e);
            }
          }
          function rejected(value) {
            try {
              step(generator["throw"](value));
            } catch (e) {
              reject(e);
            }
          }
          function step(result) {
            result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
          }
          step((generator = generator.apply(thisArg, _arguments || [])).next());
        });
      };
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.ClientStreamingCall = void 0;
      class ClientStreamingCall {
        constructor(method, requestHeaders, request, headers, response, status, trailers) {
          this.method = method;
          this.requestHeaders = requestHeaders;
          this.requests = request;
          this.headers = headers;
          this.response = response;
          this.status = status;
          this.trailers = trailers;
        }
        /**
         * Instead of awaiting the response status and trailers, you can
         * just as well await this call itself to receive the server outcome.
         * Note that it may still be valid to send more request messages.
         */
        then(onfulfilled, onrejected) {
          return this.promiseFinished().then((value) => onfulfilled ? Promise.resolve(onfulfilled(value)) : value, (reason) => onrejected ? Promise.resolve(onrejected(reason)) : Promise.reject(reason));
        }
        promiseFinished() {
          return __awaiter(this, void 0, void 0, function* () {
            let [headers, response, status, trailers] = yield Promise.all([this.headers, this.response, this.status, this.trailers]);
            return {
              method: this.method,
              requestHeaders: this.requestHeaders,
              headers,
              response,
              status,
              trailers
            };
          });
        }
      }
      exports.ClientStreamingCall = ClientStreamingCall;
    })
  ),
  /***/
  71409: (
    /***/
    (function (__unused_webpack_module, exports) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.Deferred = exports.DeferredState = void 0;
      var DeferredState;
      (function(DeferredState2) {
        DeferredState2[DeferredState2["PENDING"] = 0] = "PENDING";
        DeferredState2[DeferredState2["REJECTED"] = 1] = "REJECTED";
        DeferredState2[DeferredState2["RESOLVED"] = 2] = "RESOLVED";
      })(DeferredState = exports.DeferredState || (exports.DeferredState = {}));
      class Deferred {
        /**
         * @param preventUnhandledRejectionWarning - prevents the warning
         * "Unhandled Promise rejection" by adding a noop rejection handler.
         * Working with calls returned from the runtime-rpc package in an
         * async function usually means awaiting one call property after
         * the other. This means that the "status" is not being awaited when
         * an earlier await for the "headers" is rejected. This causes the
         * "unhandled promise reject" warning. A more correct behaviour for
         * calls might be to become aware whether at least one of the
         * promises is handled and swallow the rejection warning for the
         * others.
         */
        constructor(preventUnhandledRejectionWarning = true) {
          this._state = DeferredState.PENDING;
          this._promise = new Promise((resolve, reject) => {
            this._resolve = resolve;
            this._reject = reject;
          });
          if (preventUnhandledRejectionWarning) {
            this._promise.catch((_) => {
            });
          }
        }
        /**
         * Get the current state of the promise.
         */
        get state() {
          return this._state;
        }
        /**
         * Get the deferred promise.
         */
        get promise() {
          return this._promise;
        }
        /**
         * Resolve the promise. Throws if the promise is already resolved or rejected.
         */
        resolve(value) {
          if (this.state !== DeferredState.PENDING)
            throw new Error(`cannot resolve ${DeferredState[this.state].toLowerCase()}`);
          this._resolve(value);
          this._state = DeferredState.RESOLVED;
        }
        /**
         * Reject the promise. Throws if the promise is already resolved or rejected.
         */
        reject(reason) {
          if (this.state !== DeferredState.PENDING)
            throw new Error(`cannot reject ${DeferredState[this.state].toLowerCase()}`);
          this._reject(reason);
          this._state = DeferredState.REJECTED;
        }
        /**
         * Resolve the promise. Ignore if not pending.
         */
        resolvePending(val) {
          if (this._state === DeferredState.PENDING)
            this.resolve(val);
        }
        /**
         * Reject the promise. Ignore if not pending.
         */
        rejectPending(reason) {
          if (this._state === DeferredState.PENDING)
            this.reject(reason);
        }
      }
      exports.Deferred = Deferred;
    })
  ),
  /***/
  36826: (
    /***/
    (function(__unused_webpack_module, exports) {
      var __awaiter = this && this.__awaiter || function(thisArg, _arguments, P, generator) {
        function adopt(value) {
          return value instanceof P ? value : new P(function(resolve) {
            resolve(value);
          });
        }
        return new (P || (P = Promise))(function(resolve, reject) {
          function fulfilled(value) {
            try {
              step(generator.next(value));
            } catch (e) {
              reject(e);
            }
          }
          function rejected(value) {
            try {
              step(generator["throw"](value));
            } catch (e) {
              reject(e);
            }
          }
          function step(result) {
            result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
          }
          step((generator = generator.apply(thisArg, _arguments || [])).next());
        });
      };
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.DuplexStreamingCall = void 0;
      class DuplexStreamingCall {
        constructor(method, requestHeaders, request, headers, response, status, trailers) {
          this.method = method;
          this.requestHeaders = requestHeaders;
          this.requests = request;
          this.headers = headers;
          this.responses = response;
          this.status = status;
          this.trailers = trailers;
        }
        /**
         * Instead of awaiting the response status and trailers, you can
         * just as well await this call itself to receive the server outcome.
         * Note that it may still be valid to send more request messages.
         */
        then(onfulfilled, onrejected) {
          return this.promiseFinished().then((value) => onfulfilled ? Promise.resolve(onfulfilled(value)) : value, (reason) => onrejected ? Promise.resolve(onrejected(reason)) : Promise.reject(reason));
        }
        promiseFinished() {
          return __awaiter(this, void 0, void 0, function* () {
            let [headers, status, trailers] = yield Promise.all([this.headers, this.status, this.trailers]);
            return {
              method: this.method,
              requestHeaders: this.requestHeaders,
              headers,
              status,
              trailers
            };
          });
        }
      }
      exports.DuplexStreamingCall = DuplexStreamingCall;
    })
  ),
  /***/
  44420: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      var __webpack_unused_export__;
      __webpack_unused_export__ = { value: true };
      var service_type_1 = __webpack_require__(56892);
      Object.defineProperty(exports, "C0", { enumerable: true, get: function() {
        return service_type_1.ServiceType;
      } });
      var reflection_info_1 = __webpack_require__(62496);
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return reflection_info_1.readMethodOptions;
      } };
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return reflection_info_1.readMethodOption;
      } };
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return reflection_info_1.readServiceOption;
      } };
      var rpc_error_1 = __webpack_require__(78636);
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return rpc_error_1.RpcError;
      } };
      var rpc_options_1 = __webpack_require__(28576);
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return rpc_options_1.mergeRpcOptions;
      } };
      var rpc_output_stream_1 = __webpack_require__(72726);
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return rpc_output_stream_1.RpcOutputStreamController;
      } };
      var test_transport_1 = __webpack_require__(79122);
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return test_transport_1.TestTransport;
      } };
      var deferred_1 = __webpack_require__(71409);
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return deferred_1.Deferred;
      } };
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return deferred_1.DeferredState;
      } };
      var duplex_streaming_call_1 = __webpack_require__(36826);
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return duplex_streaming_call_1.DuplexStreamingCall;
      } };
      var client_streaming_call_1 = __webpack_require__(37889);
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return client_streaming_call_1.ClientStreamingCall;
      } };
      var server_streaming_call_1 = __webpack_require__(46173);
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return server_streaming_call_1.ServerStreamingCall;
      } };
      var unary_call_1 = __webpack_require__(29288);
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return unary_call_1.UnaryCall;
      } };
      var rpc_interceptor_1 = __webpack_require__(52849);
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return rpc_interceptor_1.stackIntercept;
      } };
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return rpc_interceptor_1.stackDuplexStreamingInterceptors;
      } };
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return rpc_interceptor_1.stackClientStreamingInterceptors;
      } };
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return rpc_interceptor_1.stackServerStreamingInterceptors;
      } };
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return rpc_interceptor_1.stackUnaryInterceptors;
      } };
      var server_call_context_1 = __webpack_require__(43352);
      __webpack_unused_export__ = { enumerable: true, get: function() {
        return server_call_context_1.ServerCallContextController;
      } };
    })
  ),
  /***/
  62496: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.readServiceOption = exports.readMethodOption = exports.readMethodOptions = exports.normalizeMethodInfo = void 0;
      const runtime_1 = __webpack_require__(68886);
      function normalizeMethodInfo(method, service) {
        var _a, _b, _c;
        let m = method;
        m.service = service;
        m.localName = (_a = m.localName) !== null && _a !== void 0 ? _a : runtime_1.lowerCamelCase(m.name);
        m.serverStreaming = !!m.serverStreaming;
        m.clientStreaming = !!m.clientStreaming;
        m.options = (_b = m.options) !== null && _b !== void 0 ? _b : {};
        m.idempotency = (_c = m.idempotency) !== null && _c !== void 0 ? _c : void 0;
        return m;
      }
      exports.normalizeMethodInfo = normalizeMethodInfo;
      function readMethodOptions(service, methodName, extensionName, extensionType) {
        var _a;
        const options = (_a = service.methods.find((m, i) => m.localName === methodName || i === methodName)) === null || _a === void 0 ? void 0 : _a.options;
        return options && options[extensionName] ? extensionType.fromJson(options[extensionName]) : void 0;
      }
      exports.readMethodOptions = readMethodOptions;
      function readMethodOption(service, methodName, extensionName, extensionType) {
        var _a;
        const options = (_a = service.methods.find((m, i) => m.localName === methodName || i === methodName)) === null || _a === void 0 ? void 0 : _a.options;
        if (!options) {
          return void 0;
        }
        const optionVal = options[extensionName];
        if (optionVal === void 0) {
          return optionVal;
        }
        return extensionType ? extensionType.fromJson(optionVal) : optionVal;
      }
      exports.readMethodOption = readMethodOption;
      function readServiceOption(service, extensionName, extensionType) {
        const options = service.options;
        if (!options) {
          return void 0;
        }
        const optionVal = options[extensionName];
        if (optionVal === void 0) {
          return optionVal;
        }
        return extensionType ? extensionType.fromJson(optionVal) : optionVal;
      }
      exports.readServiceOption = readServiceOption;
    })
  ),
  /***/
  78636: (
    /***/
    (function (__unused_webpack_module, exports) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.RpcError = void 0;
      class RpcError extends Error {
        constructor(message, code = "UNKNOWN", meta) {
          super(message);
          this.name = "RpcError";
          Object.setPrototypeOf(this, new.target.prototype);
          this.code = code;
          this.meta = meta !== null && meta !== void 0 ? meta : {};
        }
        toString() {
          const l = [this.name + ": " + this.message];
          if (this.code) {
            l.push("");
            l.push("Code: " + this.code);
          }
          if (this.serviceName && this.methodName) {
            l.push("Method: " + this.serviceName + "/" + this.methodName);
          }
          let m = Object.entries(this.meta);
          if (m.length) {
            l.push("");
            l.push("Meta:");
            for (let [k, v] of m) {
              l.push(`  ${k}: ${v}`);
            }
          }
          return l.join("\n");
        }
      }
      exports.RpcError = RpcError;
    })
  ),
  /***/
  52849: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.stackDuplexStreamingInterceptors = exports.stackClientStreamingInterceptors = exports.stackServerStreamingInterceptors = exports.stackUnaryInterceptors = exports.stackIntercept = void 0;
      const runtime_1 = __webpack_require__(68886);
      function stackIntercept(kind, transport, method, options, input) {
        var _a, _b, _c, _d;
        if (kind == "unary") {
          let tail = (mtd, inp, opt) => transport.unary(mtd, inp, opt);
          for (const curr of ((_a = options.interceptors) !== null && _a !== void 0 ? _a : []).filter((i) => i.interceptUnary).reverse()) {
            const next = tail;
            tail = (mtd, inp, opt) => curr.interceptUnary(next, mtd, inp, opt);
          }
          return tail(method, input, options);
        }
        if (kind == "serverStreaming") {
          let tail = (mtd, inp, opt) => transport.serverStreaming(mtd, inp, opt);
          for (const curr of ((_b = options.interceptors) !== null && _b !== void 0 ? _b : []).filter((i) => i.interceptServerStreaming).reverse()) {
            const next = tail;
            tail = (mtd, inp, opt) => curr.interceptServerStreaming(next, mtd, inp, opt);
          }
          return tail(method, input, options);
        }
        if (kind == "clientStreaming") {
          let tail = (mtd, opt) => transport.clientStreaming(mtd, opt);
          for (const curr of ((_c = options.interceptors) !== null && _c !== void 0 ? _c : []).filter((i) => i.interceptClientStreaming).reverse()) {
            const next = tail;
            tail = (mtd, opt) => curr.interceptClientStreaming(next, mtd, opt);
          }
          return tail(method, options);
        }
        if (kind == "duplex") {
          let tail = (mtd, opt) => transport.duplex(mtd, opt);
          for (const curr of ((_d = options.interceptors) !== null && _d !== void 0 ? _d : []).filter((i) => i.interceptDuplex).reverse()) {
            const next = tail;
            tail = (mtd, opt) => curr.interceptDuplex(next, mtd, opt);
          }
          return tail(method, options);
        }
        runtime_1.assertNever(kind);
      }
      exports.stackIntercept = stackIntercept;
      function stackUnaryInterceptors(transport, method, input, options) {
        return stackIntercept("unary", transport, method, options, input);
      }
      exports.stackUnaryInterceptors = stackUnaryInterceptors;
      function stackServerStreamingInterceptors(transport, method, input, options) {
        return stackIntercept("serverStreaming", transport, method, options, input);
      }
      exports.stackServerStreamingInterceptors = stackServerStreamingInterceptors;
      function stackClientStreamingInterceptors(transport, method, options) {
        return stackIntercept("clientStreaming", transport, method, options);
      }
      exports.stackClientStreamingInterceptors = stackClientStreamingInterceptors;
      function stackDuplexStreamingInterceptors(transport, method, options) {
        return stackIntercept("duplex", transport, method, options);
      }
      exports.stackDuplexStreamingInterceptors = stackDuplexStreamingInterceptors;
    })
  ),
  /***/
  28576: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.mergeRpcOptions = void 0;
      const runtime_1 = __webpack_require__(68886);
      function mergeRpcOptions(defaults, options) {
        if (!options)
          return defaults;
        let o = {};
        copy(defaults, o);
        copy(options, o);
        for (let key of Object.keys(options)) {
          let val = options[key];
          switch (key) {
            case "jsonOptions":
              o.jsonOptions = runtime_1.mergeJsonOptions(defaults.jsonOptions, o.jsonOptions);
              break;
            case "binaryOptions":
              o.binaryOptions = runtime_1.mergeBinaryOptions(defaults.binaryOptions, o.binaryOptions);
              break;
            case "meta":
              o.meta = {};
              copy(defaults.meta, o.meta);
              copy(options.meta, o.meta);
              break;
            case "interceptors":
              o.interceptors = defaults.interceptors ? defaults.interceptors.concat(val) : val.concat();
              break;
          }
        }
        return o;
      }
      exports.mergeRpcOptions = mergeRpcOptions;
      function copy(a, into) {
        if (!a)
          return;
        let c = into;
        for (let [k, v] of Object.entries(a)) {
          if (v instanceof Date)
            c[k] = new Date(v.getTime());
          else if (Array.isArray(v))
            c[k] = v.concat();
          else
            c[k] = v;
        }
      }
    })
  ),
  /***/
  72726: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.RpcOutputStreamController = void 0;
      const deferred_1 = __webpack_require__(71409);
      const runtime_1 = __webpack_require__(68886);
      class RpcOutputStreamController {
        constructor() {
          this._lis = {
            nxt: [],
            msg: [],
            err: [],
            cmp: []
          };
          this._closed = false;
          this._itState = { q: [] };
        }
        // --- RpcOutputStream callback API
        onNext(callback) {
          return this.addLis(callback, this._lis.nxt);
        }
        onMessage(callback) {
          return this.addLis(callback, this._lis.msg);
        }
        onError(callback) {
          return this.addLis(callback, this._lis.err);
        }
        onComplete(callback) {
          return this.addLis(callback, this._lis.cmp);
        }
        addLis(callback, list) {
          list.push(callback);
          return () => {
            let i = list.indexOf(callback);
            if (i >= 0)
              list.splice(i, 1);
          };
        }
        // remove all listeners
        clearLis() {
          for (let l of Object.values(this._lis))
            l.splice(0, l.length);
        }
        // --- Controller API
        /**
         * Is this stream already closed by a completion or error?
         */
        get closed() {
          return this._closed !== false;
        }
        /**
         * Emit message, close with error, or close successfully, but only one
         * at a time.
         * Can be used to wrap a stream by using the other stream's `onNext`.
         */
        notifyNext(message, error, complete) {
          runtime_1.assert((message ? 1 : 0) + (error ? 1 : 0) + (complete ? 1 : 0) <= 1, "only one emission at a time");
          if (message)
            this.notifyMessage(message);
          if (error)
            this.notifyError(error);
          if (complete)
            this.notifyComplete();
        }
        /**
         * Emits a new message. Throws if stream is closed.
         *
         * Triggers onNext and onMessage callbacks.
         */
        notifyMessage(message) {
          runtime_1.assert(!this.closed, "stream is closed");
          this.pushIt({ value: message, done: false });
          this._lis.msg.forEach((l) => l(message));
          this._lis.nxt.forEach((l) => l(message, void 0, false));
        }
        /**
         * Closes the stream with an error. Throws if stream is closed.
         *
         * Triggers onNext and onError callbacks.
         */
        notifyError(error) {
          runtime_1.assert(!this.closed, "stream is closed");
          this._closed = error;
          this.pushIt(error);
          this._lis.err.forEach((l) => l(error));
          this._lis.nxt.forEach((l) => l(void 0, error, false));
          this.clearLis();
        }
        /**
         * Closes the stream successfully. Throws if stream is closed.
         *
         * Triggers onNext and onComplete callbacks.
         */
        notifyComplete() {
          runtime_1.assert(!this.closed, "stream is closed");
          this._closed = true;
          this.pushIt({ value: null, done: true });
          this._lis.cmp.forEach((l) => l());
          this._lis.nxt.forEach((l) => l(void 0, void 0, true));
          this.clearLis();
        }
        /**
         * Creates an async iterator (that can be used with `for await {...}`)
         * to consume the stream.
         *
         * Some things to note:
         * - If an error occurs, the `for await` will throw it.
         * - If an error occurred before the `for await` was started, `for await`
         *   will re-throw it.
         * - If the stream is already complete, the `for await` will be empty.
         * - If your `for await` consumes slower than the stream produces,
         *   for example because you are relaying messages in a slow operation,
         *   messages are queued.
         */
        [Symbol.asyncIterator]() {
          if (this._closed === true)
            this.pushIt({ value: null, done: true });
          else if (this._closed !== false)
            this.pushIt(this._closed);
          return {
            next: () => {
              let state = this._itState;
              runtime_1.assert(state, "bad state");
              runtime_1.assert(!state.p, "iterator contract broken");
              let first = state.q.shift();
              if (first)
                return "value" in first ? Promise.resolve(first) : Promise.reject(first);
              state.p = new deferred_1.Deferred();
              return state.p.promise;
            }
          };
        }
        // "push" a new iterator result.
        // this either resolves a pending promise, or enqueues the result.
        pushIt(result) {
          let state = this._itState;
          if (state.p) {
            const p = state.p;
            runtime_1.assert(p.state == deferred_1.DeferredState.PENDING, "iterator contract broken");
            "value" in result ? p.resolve(result) : p.reject(result);
            delete state.p;
          } else {
            state.q.push(result);
          }
        }
      }
      exports.RpcOutputStreamController = RpcOutputStreamController;
    })
  ),
  /***/
  43352: (
    /***/
    (function (__unused_webpack_module, exports) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.ServerCallContextController = void 0;
      class ServerCallContextController {
        constructor(method, headers, deadline, sendResponseHeadersFn, defaultStatus = { code: "OK", detail: "" }) {
          this._cancelled = false;
          this._listeners = [];
          this.method = method;
          this.headers = headers;
          this.deadline = deadline;
          this.trailers = {};
          this._sendRH = sendResponseHeadersFn;
          this.status = defaultStatus;
        }
        /**
         * Set the call cancelled.
         *
         * Invokes all callbacks registered with onCancel() and
         * sets `cancelled = true`.
         */
        notifyCancelled() {
          if (!this._cancelled) {
            this._cancelled = true;
            for (let l of this._listeners) {
              l();
            }
          }
        }
        /**
         * Send response headers.
         */
        sendResponseHeaders(data) {
          this._sendRH(data);
        }
        /**
         * Is the call cancelled?
         *
         * When the client closes the connection before the server
         * is done, the call is cancelled.
         *
         * If you want to cancel a request on the server, throw a
         * RpcError with the CANCELLED status code.
         */
        get cancelled() {
          return this._cancelled;
        }
        /**
         * Add a callback for cancellation.
         */
        onCancel(callback) {
          const l = this._listeners;
          l.push(callback);
          return () => {
            let i = l.indexOf(callback);
            if (i >= 0)
              l.splice(i, 1);
          };
        }
      }
      exports.ServerCallContextController = ServerCallContextController;
    })
  ),
  /***/
  46173: (
    /***/
    (function(__unused_webpack_module, exports) {
      var __awaiter = this && this.__awaiter || function(thisArg, _arguments, P, generator) {
        function adopt(value) {
          return value instanceof P ? value : new P(function(resolve) {
            resolve(value);
          });
        }
        return new (P || (P = Promise))(function(resolve, reject) {
          function fulfilled(value) {
            try {
              step(generator.next(value));
            } catch (e) {
              reject(e);
            }
          }
          function rejected(value) {
            try {
              step(generator["throw"](value));
            } catch (e) {
              reject(e);
            }
          }
          function step(result) {
            result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
          }
          step((generator = generator.apply(thisArg, _arguments || [])).next());
        });
      };
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.ServerStreamingCall = void 0;
      class ServerStreamingCall {
        constructor(method, requestHeaders, request, headers, response, status, trailers) {
          this.method = method;
          this.requestHeaders = requestHeaders;
          this.request = request;
          this.headers = headers;
          this.responses = response;
          this.status = status;
          this.trailers = trailers;
        }
        /**
         * Instead of awaiting the response status and trailers, you can
         * just as well await this call itself to receive the server outcome.
         * You should first setup some listeners to the `request` to
         * see the actual messages the server replied with.
         */
        then(onfulfilled, onrejected) {
          return this.promiseFinished().then((value) => onfulfilled ? Promise.resolve(onfulfilled(value)) : value, (reason) => onrejected ? Promise.resolve(onrejected(reason)) : Promise.reject(reason));
        }
        promiseFinished() {
          return __awaiter(this, void 0, void 0, function* () {
            let [headers, status, trailers] = yield Promise.all([this.headers, this.status, this.trailers]);
            return {
              method: this.method,
              requestHeaders: this.requestHeaders,
              request: this.request,
              headers,
              status,
              trailers
            };
          });
        }
      }
      exports.ServerStreamingCall = ServerStreamingCall;
    })
  ),
  /***/
  56892: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.ServiceType = void 0;
      const reflection_info_1 = __webpack_require__(62496);
      class ServiceType {
        constructor(typeName, methods, options) {
          this.typeName = typeName;
          this.methods = methods.map((i) => reflection_info_1.normalizeMethodInfo(i, this));
          this.options = options !== null && options !== void 0 ? options : {};
        }
      }
      exports.ServiceType = ServiceType;
    })
  ),
  /***/
  79122: (
    /***/
    (function(__unused_webpack_module, exports, __webpack_require__) {
      var __awaiter = this && this.__awaiter || function(thisArg, _arguments, P, generator) {
        function adopt(value) {
          return value instanceof P ? value : new P(function(resolve) {
            resolve(value);
          });
        }
        return new (P || (P = Promise))(function(resolve, reject) {
          function fulfilled(value) {
            try {
              step(generator.next(value));
            } catch (e) {
              reject(e);
            }
          }
          function rejected(value) {
            try {
              step(generator["throw"](value));
            } catch (e) {
              reject(e);
            }
          }
          function step(result) {
            result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
          }
          step((generator = generator.apply(thisArg, _arguments || [])).next());
        });
      };
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.TestTransport = void 0;
      const rpc_error_1 = __webpack_require__(78636);
      const runtime_1 = __webpack_require__(68886);
      const rpc_output_stream_1 = __webpack_require__(72726);
      const rpc_options_1 = __webpack_require__(28576);
      const unary_call_1 = __webpack_require__(29288);
      const server_streaming_call_1 = __webpack_require__(46173);
      const client_streaming_call_1 = __webpack_require__(37889);
      const duplex_streaming_call_1 = __webpack_require__(36826);
      class TestTransport {
        /**
         * Initialize with mock data. Omitted fields have default value.
         */
        constructor(data) {
          this.suppressUncaughtRejections = true;
          this.headerDelay = 10;
          this.responseDelay = 50;
          this.betweenResponseDelay = 10;
          this.afterResponseDelay = 10;
          this.data = data !== null && data !== void 0 ? data : {};
        }
        /**
         * Sent message(s) during the last operation.
         */
        get sentMessages() {
          if (this.lastInput instanceof TestInputStream) {
            return this.lastInput.sent;
          } else if (typeof this.lastInput == "object") {
            return [this.lastInput.single];
          }
          return [];
        }
        /**
         * Sending message(s) completed?
         */
        get sendComplete() {
          if (this.lastInput instanceof TestInputStream) {
            return this.lastInput.completed;
          } else if (typeof this.lastInput == "object") {
            return true;
          }
          return false;
        }
        // Creates a promise for response headers from the mock data.
        promiseHeaders() {
          var _a;
          const headers = (_a = this.data.headers) !== null && _a !== void 0 ? _a : TestTransport.defaultHeaders;
          return headers instanceof rpc_error_1.RpcError ? Promise.reject(headers) : Promise.resolve(headers);
        }
        // Creates a promise for a single, valid, message from the mock data.
        promiseSingleResponse(method) {
          if (this.data.response instanceof rpc_error_1.RpcError) {
            return Promise.reject(this.data.response);
          }
          let r;
          if (Array.isArray(this.data.response)) {
            runtime_1.assert(this.data.response.length > 0);
            r = this.data.response[0];
          } else if (this.data.response !== void 0) {
            r = this.data.response;
          } else {
            r = method.O.create();
          }
          runtime_1.assert(method.O.is(r));
          return Promise.resolve(r);
        }
        /**
         * Pushes response messages from the mock data to the output stream.
         * If an error response, status or trailers are mocked, the stream is
         * closed with the respective error.
         * Otherwise, stream is completed successfully.
         *
         * The returned promise resolves when the stream is closed. It should
         * not reject. If it does, code is broken.
         */
        streamResponses(method, stream, abort) {
          return __awaiter(this, void 0, void 0, function* () {
            const messages = [];
            if (this.data.response === void 0) {
              messages.push(method.O.create());
            } else if (Array.isArray(this.data.response)) {
              for (let msg of this.data.response) {
                runtime_1.assert(method.O.is(msg));
                messages.push(msg);
              }
            } else if (!(this.data.response instanceof rpc_error_1.RpcError)) {
              runtime_1.assert(method.O.is(this.data.response));
              messages.push(this.data.response);
            }
            try {
              yield delay(this.responseDelay, abort)(void 0);
            } catch (error) {
              stream.notifyError(error);
              return;
            }
            if (this.data.response instanceof rpc_error_1.RpcError) {
              stream.notifyError(this.data.response);
              return;
            }
            for (let msg of messages) {
              stream.notifyMessage(msg);
              try {
                yield delay(this.betweenResponseDelay, abort)(void 0);
              } catch (error) {
                stream.notifyError(error);
                return;
              }
            }
            if (this.data.status instanceof rpc_error_1.RpcError) {
              stream.notifyError(this.data.status);
              return;
            }
            if (this.data.trailers instanceof rpc_error_1.RpcError) {
              stream.notifyError(this.data.trailers);
              return;
            }
            stream.notifyComplete();
          });
        }
        // Creates a promise for response status from the mock data.
        promiseStatus() {
          var _a;
          const status = (_a = this.data.status) !== null && _a !== void 0 ? _a : TestTransport.defaultStatus;
          return status instanceof rpc_error_1.RpcError ? Promise.reject(status) : Promise.resolve(status);
        }
        // Creates a promise for response trailers from the mock data.
        promiseTrailers() {
          var _a;
          const trailers = (_a = this.data.trailers) !== null && _a !== void 0 ? _a : TestTransport.defaultTrailers;
          return trailers instanceof rpc_error_1.RpcError ? Promise.reject(trailers) : Promise.resolve(trailers);
        }
        maybeSuppressUncaught(...promise) {
          if (this.suppressUncaughtRejections) {
            for (let p of promise) {
              p.catch(() => {
              });
            }
          }
        }
        mergeOptions(options) {
          return rpc_options_1.mergeRpcOptions({}, options);
        }
        unary(method, input, options) {
          var _a;
          const requestHeaders = (_a = options.meta) !== null && _a !== void 0 ? _a : {}, headersPromise = this.promiseHeaders().then(delay(this.headerDelay, options.abort)), responsePromise = headersPromise.catch((_) => {
          }).then(delay(this.responseDelay, options.abort)).then((_) => this.promiseSingleResponse(method)), statusPromise = responsePromise.catch((_) => {
          }).then(delay(this.afterResponseDelay, options.abort)).then((_) => this.promiseStatus()), trailersPromise = responsePromise.catch((_) => {
          }).then(delay(this.afterResponseDelay, options.abort)).then((_) => this.promiseTrailers());
          this.maybeSuppressUncaught(statusPromise, trailersPromise);
          this.lastInput = { single: input };
          return new unary_call_1.UnaryCall(method, requestHeaders, input, headersPromise, responsePromise, statusPromise, trailersPromise);
        }
        serverStreaming(method, input, options) {
          var _a;
          const requestHeaders = (_a = options.meta) !== null && _a !== void 0 ? _a : {}, headersPromise = this.promiseHeaders().then(delay(this.headerDelay, options.abort)), outputStream = new rpc_output_stream_1.RpcOutputStreamController(), responseStreamClosedPromise = headersPromise.then(delay(this.responseDelay, options.abort)).catch(() => {
          }).then(() => this.streamResponses(method, outputStream, options.abort)).then(delay(this.afterResponseDelay, options.abort)), statusPromise = responseStreamClosedPromise.then(() => this.promiseStatus()), trailersPromise = responseStreamClosedPromise.then(() => this.promiseTrailers());
          this.maybeSuppressUncaught(statusPromise, trailersPromise);
          this.lastInput = { single: input };
          return new server_streaming_call_1.ServerStreamingCall(method, requestHeaders, input, headersPromise, outputStream, statusPromise, trailersPromise);
        }
        clientStreaming(method, options) {
          var _a;
          const requestHeaders = (_a = options.meta) !== null && _a !== void 0 ? _a : {}, headersPromise = this.promiseHeaders().then(delay(this.headerDelay, options.abort)), responsePromise = headersPromise.catch((_) => {
          }).then(delay(this.responseDelay, options.abort)).then((_) => this.promiseSingleResponse(method)), statusPromise = responsePromise.catch((_) => {
          }).then(delay(this.afterResponseDelay, options.abort)).then((_) => this.promiseStatus()), trailersPromise = responsePromise.catch((_) => {
          }).then(delay(this.afterResponseDelay, options.abort)).then((_) => this.promiseTrailers());
          this.maybeSuppressUncaught(statusPromise, trailersPromise);
          this.lastInput = new TestInputStream(this.data, options.abort);
          return new client_streaming_call_1.ClientStreamingCall(method, requestHeaders, this.lastInput, headersPromise, responsePromise, statusPromise, trailersPromise);
        }
        duplex(method, options) {
          var _a;
          const requestHeaders = (_a = options.meta) !== null && _a !== void 0 ? _a : {}, headersPromise = this.promiseHeaders().then(delay(this.headerDelay, options.abort)), outputStream = new rpc_output_stream_1.RpcOutputStreamController(), responseStreamClosedPromise = headersPromise.then(delay(this.responseDelay, options.abort)).catch(() => {
          }).then(() => this.streamResponses(method, outputStream, options.abort)).then(delay(this.afterResponseDelay, options.abort)), statusPromise = responseStreamClosedPromise.then(() => this.promiseStatus()), trailersPromise = responseStreamClosedPromise.then(() => this.promiseTrailers());
          this.maybeSuppressUncaught(statusPromise, trailersPromise);
          this.lastInput = new TestInputStream(this.data, options.abort);
          return new duplex_streaming_call_1.DuplexStreamingCall(method, requestHeaders, this.lastInput, headersPromise, outputStream, statusPromise, trailersPromise);
        }
      }
      exports.TestTransport = TestTransport;
      TestTransport.defaultHeaders = {
        responseHeader: "test"
      };
      TestTransport.defaultStatus = {
        code: "OK",
        detail: "all good"
      };
      TestTransport.defaultTrailers = {
        responseTrailer: "test"
      };
      function delay(ms, abort) {
        return (v) => new Promise((resolve, reject) => {
          if (abort === null || abort === void 0 ? void 0 : abort.aborted) {
            reject(new rpc_error_1.RpcError("user cancel", "CANCELLED"));
          } else {
            const id2 = setTimeout(() => resolve(v), ms);
            if (abort) {
              abort.addEventListener("abort", (ev) => {
                clearTimeout(id2);
                reject(new rpc_error_1.RpcError("user cancel", "CANCELLED"));
              });
            }
          }
        });
      }
      class TestInputStream {
        constructor(data, abort) {
          this._completed = false;
          this._sent = [];
          this.data = data;
          this.abort = abort;
        }
        get sent() {
          return this._sent;
        }
        get completed() {
          return this._completed;
        }
        send(message) {
          if (this.data.inputMessage instanceof rpc_error_1.RpcError) {
            return Promise.reject(this.data.inputMessage);
          }
          const delayMs = this.data.inputMessage === void 0 ? 10 : this.data.inputMessage;
          return Promise.resolve(void 0).then(() => {
            this._sent.push(message);
          }).then(delay(delayMs, this.abort));
        }
        complete() {
          if (this.data.inputComplete instanceof rpc_error_1.RpcError) {
            return Promise.reject(this.data.inputComplete);
          }
          const delayMs = this.data.inputComplete === void 0 ? 10 : this.data.inputComplete;
          return Promise.resolve(void 0).then(() => {
            this._completed = true;
          }).then(delay(delayMs, this.abort));
        }
      }
    })
  ),
  /***/
  29288: (
    /***/
    (function(__unused_webpack_module, exports) {
      var __awaiter = this && this.__awaiter || function(thisArg, _arguments, P, generator) {
        function adopt(value) {
          return value instanceof P ? value : new P(function(resolve) {
            resolve(value);
          });
        }
        return new (P || (P = Promise))(function(resolve, reject) {
          function fulfilled(value) {
            try {
              step(generator.next(value));
            } catch (e) {
              reject(e);
            }
          }
          function rejected(value) {
            try {
              step(generator["throw"](value));
            } catch (e) {
              reject(e);
            }
          }
          function step(result) {
            result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
          }
          step((generator = generator.apply(thisArg, _arguments || [])).next());
        });
      };
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.UnaryCall = void 0;
      class UnaryCall {
        constructor(method, requestHeaders, request, headers, response, status, trailers) {
          this.method = method;
          this.requestHeaders = requestHeaders;
          this.request = request;
          this.headers = headers;
          this.response = response;
          this.status = status;
          this.trailers = trailers;
        }
        /**
         * If you are only interested in the final outcome of this call,
         * you can await it to receive a `FinishedUnaryCall`.
         */
        then(onfulfilled, onrejected) {
          return this.promiseFinished().then((value) => onfulfilled ? Promise.resolve(onfulfilled(value)) : value, (reason) => onrejected ? Promise.resolve(onrejected(reason)) : Promise.reject(reason));
        }
        promiseFinished() {
          return __awaiter(this, void 0, void 0, function* () {
            let [headers, response, status, trailers] = yield Promise.all([this.headers, this.response, this.status, this.trailers]);
            return {
              method: this.method,
              requestHeaders: this.requestHeaders,
              request: this.request,
              headers,
              response,
              status,
              trailers
            };
          });
        }
      }
      exports.UnaryCall = UnaryCall;
    })
  ),
  /***/
  8602: (
    /***/
    (function (__unused_webpack_module, exports) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.assertFloat32 = exports.assertUInt32 = exports.assertInt32 = exports.assertNever = exports.assert = void 0;
      function assert(condition, msg) {
        if (!condition) {
          throw new Error(msg);
        }
      }
      exports.assert = assert;
      function assertNever(value, msg) {
        throw new Error(msg !== null && msg !== void 0 ? msg : "Unexpected object: " + value);
      }
      exports.assertNever = assertNever;
      const FLOAT32_MAX = 34028234663852886e22, FLOAT32_MIN = -34028234663852886e22, UINT32_MAX = 4294967295, INT32_MAX = 2147483647, INT32_MIN = -2147483648;
      function assertInt32(arg) {
        if (typeof arg !== "number")
          throw new Error("invalid int 32: " + typeof arg);
        if (!Number.isInteger(arg) || arg > INT32_MAX || arg < INT32_MIN)
          throw new Error("invalid int 32: " + arg);
      }
      exports.assertInt32 = assertInt32;
      function assertUInt32(arg) {
        if (typeof arg !== "number")
          throw new Error("invalid uint 32: " + typeof arg);
        if (!Number.isInteger(arg) || arg > UINT32_MAX || arg < 0)
          throw new Error("invalid uint 32: " + arg);
      }
      exports.assertUInt32 = assertUInt32;
      function assertFloat32(arg) {
        if (typeof arg !== "number")
          throw new Error("invalid float 32: " + typeof arg);
        if (!Number.isFinite(arg))
          return;
        if (arg > FLOAT32_MAX || arg < FLOAT32_MIN)
          throw new Error("invalid float 32: " + arg);
      }
      exports.assertFloat32 = assertFloat32;
    })
  ),
  /***/
  26335: (
    /***/
    (function (__unused_webpack_module, exports) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.base64encode = exports.base64decode = void 0;
      let encTable = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".split("");
      let decTable = [];
      for (let i = 0; i < encTable.length; i++)
        decTable[encTable[i].charCodeAt(0)] = i;
      decTable["-".charCodeAt(0)] = encTable.indexOf("+");
      decTable["_".charCodeAt(0)] = encTable.indexOf("/");
      function base64decode(base64Str) {
        let es = base64Str.length * 3 / 4;
        if (base64Str[base64Str.length - 2] == "=")
          es -= 2;
        else if (base64Str[base64Str.length - 1] == "=")
          es -= 1;
        let bytes = new Uint8Array(es), bytePos = 0, groupPos = 0, b, p = 0;
        for (let i = 0; i < base64Str.length; i++) {
          b = decTable[base64Str.charCodeAt(i)];
          if (b === void 0) {
            switch (base64Str[i]) {
              case "=":
                groupPos = 0;
              // reset state when padding found
              case "\n":
              case "\r":
              case "	":
              case " ":
                continue;
              // skip white-space, and padding
              default:
                throw Error(`invalid base64 string.`);
            }
          }
          switch (groupPos) {
            case 0:
              p = b;
              groupPos = 1;
              break;
            case 1:
              bytes[bytePos++] = p << 2 | (b & 48) >> 4;
              p = b;
              groupPos = 2;
              break;
            case 2:
              bytes[bytePos++] = (p & 15) << 4 | (b & 60) >> 2;
              p = b;
              groupPos = 3;
              break;
            case 3:
              bytes[bytePos++] = (p & 3) << 6 | b;
              groupPos = 0;
              break;
          }
        }
        if (groupPos == 1)
          throw Error(`invalid base64 string.`);
        return bytes.subarray(0, bytePos);
      }
      exports.base64decode = base64decode;
      function base64encode(bytes) {
        let base64 = "", groupPos = 0, b, p = 0;
        for (let i = 0; i < bytes.length; i++) {
          b = bytes[i];
          switch (groupPos) {
            case 0:
              base64 += encTable[b >> 2];
              p = (b & 3) << 4;
              groupPos = 1;
              break;
            case 1:
              base64 += encTable[p | b >> 4];
              p = (b & 15) << 2;
              groupPos = 2;
              break;
            case 2:
              base64 += encTable[p | b >> 6];
              base64 += encTable[b & 63];
              groupPos = 0;
              break;
          }
        }
        if (groupPos) {
          base64 += encTable[p];
          base64 += "=";
          if (groupPos == 1)
            base64 += "=";
        }
        return base64;
      }
      exports.base64encode = base64encode;
    })
  ),
  /***/
  54816: (
    /***/
    (function (__unused_webpack_module, exports) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.WireType = exports.mergeBinaryOptions = exports.UnknownFieldHandler = void 0;
      var UnknownFieldHandler;
      (function(UnknownFieldHandler2) {
        UnknownFieldHandler2.symbol = /* @__PURE__ */ Symbol.for("protobuf-ts/unknown");
        UnknownFieldHandler2.onRead = (typeName, message, fieldNo, wireType, data) => {
          let container = is(message) ? message[UnknownFieldHandler2.symbol] : message[UnknownFieldHandler2.symbol] = [];
          container.push({ no: fieldNo, wireType, data });
        };
        UnknownFieldHandler2.onWrite = (typeName, message, writer) => {
          for (let { no, wireType, data } of UnknownFieldHandler2.list(message))
            writer.tag(no, wireType).raw(data);
        };
        UnknownFieldHandler2.list = (message, fieldNo) => {
          if (is(message)) {
            let all = message[UnknownFieldHandler2.symbol];
            return fieldNo ? all.filter((uf) => uf.no == fieldNo) : all;
          }
          return [];
        };
        UnknownFieldHandler2.last = (message, fieldNo) => UnknownFieldHandler2.list(message, fieldNo).slice(-1)[0];
        const is = (message) => message && Array.isArray(message[UnknownFieldHandler2.symbol]);
      })(UnknownFieldHandler = exports.UnknownFieldHandler || (exports.UnknownFieldHandler = {}));
      function mergeBinaryOptions(a, b) {
        return Object.assign(Object.assign({}, a), b);
      }
      exports.mergeBinaryOptions = mergeBinaryOptions;
      var WireType;
      (function(WireType2) {
        WireType2[WireType2["Varint"] = 0] = "Varint";
        WireType2[WireType2["Bit64"] = 1] = "Bit64";
        WireType2[WireType2["LengthDelimited"] = 2] = "LengthDelimited";
        WireType2[WireType2["StartGroup"] = 3] = "StartGroup";
        WireType2[WireType2["EndGroup"] = 4] = "EndGroup";
        WireType2[WireType2["Bit32"] = 5] = "Bit32";
      })(WireType = exports.WireType || (exports.WireType = {}));
    })
  ),
  /***/
  92889: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.BinaryReader = exports.binaryReadOptions = void 0;
      const binary_format_contract_1 = __webpack_require__(54816);
      const pb_long_1 = __webpack_require__(61753);
      const goog_varint_1 = __webpack_require__(93223);
      const defaultsRead = {
        readUnknownField: true,
        readerFactory: (bytes) => new BinaryReader(bytes)
      };
      function binaryReadOptions(options) {
        return options ? Object.assign(Object.assign({}, defaultsRead), options) : defaultsRead;
      }
      exports.binaryReadOptions = binaryReadOptions;
      class BinaryReader {
        constructor(buf, textDecoder) {
          this.varint64 = goog_varint_1.varint64read;
          this.uint32 = goog_varint_1.varint32read;
          this.buf = buf;
          this.len = buf.length;
          this.pos = 0;
          this.view = new DataView(buf.buffer, buf.byteOffset, buf.byteLength);
          this.textDecoder = textDecoder !== null && textDecoder !== void 0 ? textDecoder : new TextDecoder("utf-8", {
            fatal: true,
            ignoreBOM: true
          });
        }
        /**
         * Reads a tag - field number and wire type.
         */
        tag() {
          let tag = this.uint32(), fieldNo = tag >>> 3, wireType = tag & 7;
          if (fieldNo <= 0 || wireType < 0 || wireType > 5)
            throw new Error("illegal tag: field no " + fieldNo + " wire type " + wireType);
          return [fieldNo, wireType];
        }
        /**
         * Skip one element on the wire and return the skipped data.
         * Supports WireType.StartGroup since v2.0.0-alpha.23.
         */
        skip(wireType) {
          let start = this.pos;
          switch (wireType) {
            case binary_format_contract_1.WireType.Varint:
              while (this.buf[this.pos++] & 128) {
              }
              break;
            case binary_format_contract_1.WireType.Bit64:
              this.pos += 4;
            case binary_format_contract_1.WireType.Bit32:
              this.pos += 4;
              break;
            case binary_format_contract_1.WireType.LengthDelimited:
              let len = this.uint32();
              this.pos += len;
              break;
            case binary_format_contract_1.WireType.StartGroup:
              let t;
              while ((t = this.tag()[1]) !== binary_format_contract_1.WireType.EndGroup) {
                this.skip(t);
              }
              break;
            default:
              throw new Error("cant skip wire type " + wireType);
          }
          this.assertBounds();
          return this.buf.subarray(start, this.pos);
        }
        /**
         * Throws error if position in byte array is out of range.
         */
        assertBounds() {
          if (this.pos > this.len)
            throw new RangeError("premature EOF");
        }
        /**
         * Read a `int32` field, a signed 32 bit varint.
         */
        int32() {
          return this.uint32() | 0;
        }
        /**
         * Read a `sint32` field, a signed, zigzag-encoded 32-bit varint.
         */
        sint32() {
          let zze = this.uint32();
          return zze >>> 1 ^ -(zze & 1);
        }
        /**
         * Read a `int64` field, a signed 64-bit varint.
         */
        int64() {
          return new pb_long_1.PbLong(...this.varint64());
        }
        /**
         * Read a `uint64` field, an unsigned 64-bit varint.
         */
        uint64() {
          return new pb_long_1.PbULong(...this.varint64());
        }
        /**
         * Read a `sint64` field, a signed, zig-zag-encoded 64-bit varint.
         */
        sint64() {
          let [lo, hi] = this.varint64();
          let s = -(lo & 1);
          lo = (lo >>> 1 | (hi & 1) << 31) ^ s;
          hi = hi >>> 1 ^ s;
          return new pb_long_1.PbLong(lo, hi);
        }
        /**
         * Read a `bool` field, a variant.
         */
        bool() {
          let [lo, hi] = this.varint64();
          return lo !== 0 || hi !== 0;
        }
        /**
         * Read a `fixed32` field, an unsigned, fixed-length 32-bit integer.
         */
        fixed32() {
          return this.view.getUint32((this.pos += 4) - 4, true);
        }
        /**
         * Read a `sfixed32` field, a signed, fixed-length 32-bit integer.
         */
        sfixed32() {
          return this.view.getInt32((this.pos += 4) - 4, true);
        }
        /**
         * Read a `fixed64` field, an unsigned, fixed-length 64 bit integer.
         */
        fixed64() {
          return new pb_long_1.PbULong(this.sfixed32(), this.sfixed32());
        }
        /**
         * Read a `fixed64` field, a signed, fixed-length 64-bit integer.
         */
        sfixed64() {
          return new pb_long_1.PbLong(this.sfixed32(), this.sfixed32());
        }
        /**
         * Read a `float` field, 32-bit floating point number.
         */
        float() {
          return this.view.getFloat32((this.pos += 4) - 4, true);
        }
        /**
         * Read a `double` field, a 64-bit floating point number.
         */
        double() {
          return this.view.getFloat64((this.pos += 8) - 8, true);
        }
        /**
         * Read a `bytes` field, length-delimited arbitrary data.
         */
        bytes() {
          let len = this.uint32();
          let start = this.pos;
          this.pos += len;
          this.assertBounds();
          return this.buf.subarray(start, start + len);
        }
        /**
         * Read a `string` field, length-delimited data converted to UTF-8 text.
         */
        string() {
          return this.textDecoder.decode(this.bytes());
        }
      }
      exports.BinaryReader = BinaryReader;
    })
  ),
  /***/
  23957: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.BinaryWriter = exports.binaryWriteOptions = void 0;
      const pb_long_1 = __webpack_require__(61753);
      const goog_varint_1 = __webpack_require__(93223);
      const assert_1 = __webpack_require__(8602);
      const defaultsWrite = {
        writeUnknownFields: true,
        writerFactory: () => new BinaryWriter()
      };
      function binaryWriteOptions(options) {
        return options ? Object.assign(Object.assign({}, defaultsWrite), options) : defaultsWrite;
      }
      exports.binaryWriteOptions = binaryWriteOptions;
      class BinaryWriter {
        constructor(textEncoder) {
          this.stack = [];
          this.textEncoder = textEncoder !== null && textEncoder !== void 0 ? textEncoder : new TextEncoder();
          this.chunks = [];
          this.buf = [];
        }
        /**
         * Return all bytes written and reset this writer.
         */
        finish() {
          this.chunks.push(new Uint8Array(this.buf));
          let len = 0;
          for (let i = 0; i < this.chunks.length; i++)
            len += this.chunks[i].length;
          let bytes = new Uint8Array(len);
          let offset = 0;
          for (let i = 0; i < this.chunks.length; i++) {
            bytes.set(this.chunks[i], offset);
            offset += this.chunks[i].length;
          }
          this.chunks = [];
          return bytes;
        }
        /**
         * Start a new fork for length-delimited data like a message
         * or a packed repeated field.
         *
         * Must be joined later with `join()`.
         */
        fork() {
          this.stack.push({ chunks: this.chunks, buf: this.buf });
          this.chunks = [];
          this.buf = [];
          return this;
        }
        /**
         * Join the last fork. Write its length and bytes, then
         * return to the previous state.
         */
        join() {
          let chunk = this.finish();
          let prev = this.stack.pop();
          if (!prev)
            throw new Error("invalid state, fork stack empty");
          this.chunks = prev.chunks;
          this.buf = prev.buf;
          this.uint32(chunk.byteLength);
          return this.raw(chunk);
        }
        /**
         * Writes a tag (field number and wire type).
         *
         * Equivalent to `uint32( (fieldNo << 3 | type) >>> 0 )`.
         *
         * Generated code should compute the tag ahead of time and call `uint32()`.
         */
        tag(fieldNo, type) {
          return this.uint32((fieldNo << 3 | type) >>> 0);
        }
        /**
         * Write a chunk of raw bytes.
         */
        raw(chunk) {
          if (this.buf.length) {
            this.chunks.push(new Uint8Array(this.buf));
            this.buf = [];
          }
          this.chunks.push(chunk);
          return this;
        }
        /**
         * Write a `uint32` value, an unsigned 32 bit varint.
         */
        uint32(value) {
          assert_1.assertUInt32(value);
          while (value > 127) {
            this.buf.push(value & 127 | 128);
            value = value >>> 7;
          }
          this.buf.push(value);
          return this;
        }
        /**
         * Write a `int32` value, a signed 32 bit varint.
         */
        int32(value) {
          assert_1.assertInt32(value);
          goog_varint_1.varint32write(value, this.buf);
          return this;
        }
        /**
         * Write a `bool` value, a variant.
         */
        bool(value) {
          this.buf.push(value ? 1 : 0);
          return this;
        }
        /**
         * Write a `bytes` value, length-delimited arbitrary data.
         */
        bytes(value) {
          this.uint32(value.byteLength);
          return this.raw(value);
        }
        /**
         * Write a `string` value, length-delimited data converted to UTF-8 text.
         */
        string(value) {
          let chunk = this.textEncoder.encode(value);
          this.uint32(chunk.byteLength);
          return this.raw(chunk);
        }
        /**
         * Write a `float` value, 32-bit floating point number.
         */
        float(value) {
          assert_1.assertFloat32(value);
          let chunk = new Uint8Array(4);
          new DataView(chunk.buffer).setFloat32(0, value, true);
          return this.raw(chunk);
        }
        /**
         * Write a `double` value, a 64-bit floating point number.
         */
        double(value) {
          let chunk = new Uint8Array(8);
          new DataView(chunk.buffer).setFloat64(0, value, true);
          return this.raw(chunk);
        }
        /**
         * Write a `fixed32` value, an unsigned, fixed-length 32-bit integer.
         */
        fixed32(value) {
          assert_1.assertUInt32(value);
          let chunk = new Uint8Array(4);
          new DataView(chunk.buffer).setUint32(0, value, true);
          return this.raw(chunk);
        }
        /**
         * Write a `sfixed32` value, a signed, fixed-length 32-bit integer.
         */
        sfixed32(value) {
          assert_1.assertInt32(value);
          let chunk = new Uint8Array(4);
          new DataView(chunk.buffer).setInt32(0, value, true);
          return this.raw(chunk);
        }
        /**
         * Write a `sint32` value, a signed, zigzag-encoded 32-bit varint.
         */
        sint32(value) {
          assert_1.assertInt32(value);
          value = (value << 1 ^ value >> 31) >>> 0;
          goog_varint_1.varint32write(value, this.buf);
          return this;
        }
        /**
         * Write a `fixed64` value, a signed, fixed-length 64-bit integer.
         */
        sfixed64(value) {
          let chunk = new Uint8Array(8);
          let view = new DataView(chunk.buffer);
          let long = pb_long_1.PbLong.from(value);
          view.setInt32(0, long.lo, true);
          view.setInt32(4, long.hi, true);
          return this.raw(chunk);
        }
        /**
         * Write a `fixed64` value, an unsigned, fixed-length 64 bit integer.
         */
        fixed64(value) {
          let chunk = new Uint8Array(8);
          let view = new DataView(chunk.buffer);
          let long = pb_long_1.PbULong.from(value);
          view.setInt32(0, long.lo, true);
          view.setInt32(4, long.hi, true);
          return this.raw(chunk);
        }
        /**
         * Write a `int64` value, a signed 64-bit varint.
         */
        int64(value) {
          let long = pb_long_1.PbLong.from(value);
          goog_varint_1.varint64write(long.lo, long.hi, this.buf);
          return this;
        }
        /**
         * Write a `sint64` value, a signed, zig-zag-encoded 64-bit varint.
         */
        sint64(value) {
          let long = pb_long_1.PbLong.from(value), sign = long.hi >> 31, lo = long.lo << 1 ^ sign, hi = (long.hi << 1 | long.lo >>> 31) ^ sign;
          goog_varint_1.varint64write(lo, hi, this.buf);
          return this;
        }
        /**
         * Write a `uint64` value, an unsigned 64-bit varint.
         */
        uint64(value) {
          let long = pb_long_1.PbULong.from(value);
          goog_varint_1.varint64write(long.lo, long.hi, this.buf);
          return this;
        }
      }
      exports.BinaryWriter = BinaryWriter;
    })
  ),
  /***/
  70257: (
    /***/
    (function (__unused_webpack_module, exports) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.listEnumNumbers = exports.listEnumNames = exports.listEnumValues = exports.isEnumObject = void 0;
      function isEnumObject(arg) {
        if (typeof arg != "object" || arg === null) {
          return false;
        }
        if (!arg.hasOwnProperty(0)) {
          return false;
        }
        for (let k of Object.keys(arg)) {
          let num = parseInt(k);
          if (!Number.isNaN(num)) {
            let nam = arg[num];
            if (nam === void 0)
              return false;
            if (arg[nam] !== num)
              return false;
          } else {
            let num2 = arg[k];
            if (num2 === void 0)
              return false;
            if (typeof num2 !== "number")
              return false;
            if (arg[num2] === void 0)
              return false;
          }
        }
        return true;
      }
      exports.isEnumObject = isEnumObject;
      function listEnumValues(enumObject) {
        if (!isEnumObject(enumObject))
          throw new Error("not a typescript enum object");
        let values = [];
        for (let [name, number] of Object.entries(enumObject))
          if (typeof number == "number")
            values.push({ name, number });
        return values;
      }
      exports.listEnumValues = listEnumValues;
      function listEnumNames(enumObject) {
        return listEnumValues(enumObject).map((val) => val.name);
      }
      exports.listEnumNames = listEnumNames;
      function listEnumNumbers(enumObject) {
        return listEnumValues(enumObject).map((val) => val.number).filter((num, index, arr) => arr.indexOf(num) == index);
      }
      exports.listEnumNumbers = listEnumNumbers;
    })
  ),
  /***/
  93223: (
    /***/
    (function (__unused_webpack_module, exports) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.varint32read = exports.varint32write = exports.int64toString = exports.int64fromString = exports.varint64write = exports.varint64read = void 0;
      function varint64read() {
        let lowBits = 0;
        let highBits = 0;
        for (let shift = 0; shift < 28; shift += 7) {
          let b = this.buf[this.pos++];
          lowBits |= (b & 127) << shift;
          if ((b & 128) == 0) {
            this.assertBounds();
            return [lowBits, highBits];
          }
        }
        let middleByte = this.buf[this.pos++];
        lowBits |= (middleByte & 15) << 28;
        highBits = (middleByte & 112) >> 4;
        if ((middleByte & 128) == 0) {
          this.assertBounds();
          return [lowBits, highBits];
        }
        for (let shift = 3; shift <= 31; shift += 7) {
          let b = this.buf[this.pos++];
          highBits |= (b & 127) << shift;
          if ((b & 128) == 0) {
            this.assertBounds();
            return [lowBits, highBits];
          }
        }
        throw new Error("invalid varint");
      }
      exports.varint64read = varint64read;
      function varint64write(lo, hi, bytes) {
        for (let i = 0; i < 28; i = i + 7) {
          const shift = lo >>> i;
          const hasNext = !(shift >>> 7 == 0 && hi == 0);
          const byte = (hasNext ? shift | 128 : shift) & 255;
          bytes.push(byte);
          if (!hasNext) {
            return;
          }
        }
        const splitBits = lo >>> 28 & 15 | (hi & 7) << 4;
        const hasMoreBits = !(hi >> 3 == 0);
        bytes.push((hasMoreBits ? splitBits | 128 : splitBits) & 255);
        if (!hasMoreBits) {
          return;
        }
        for (let i = 3; i < 31; i = i + 7) {
          const shift = hi >>> i;
          const hasNext = !(shift >>> 7 == 0);
          const byte = (hasNext ? shift | 128 : shift) & 255;
          bytes.push(byte);
          if (!hasNext) {
            return;
          }
        }
        bytes.push(hi >>> 31 & 1);
      }
      exports.varint64write = varint64write;
      const TWO_PWR_32_DBL = (1 << 16) * (1 << 16);
      function int64fromString(dec) {
        let minus = dec[0] == "-";
        if (minus)
          dec = dec.slice(1);
        const base = 1e6;
        let lowBits = 0;
        let highBits = 0;
        function add1e6digit(begin, end) {
          const digit1e6 = Number(dec.slice(begin, end));
          highBits *= base;
          lowBits = lowBits * base + digit1e6;
          if (lowBits >= TWO_PWR_32_DBL) {
            highBits = highBits + (lowBits / TWO_PWR_32_DBL | 0);
            lowBits = lowBits % TWO_PWR_32_DBL;
          }
        }
        add1e6digit(-24, -18);
        add1e6digit(-18, -12);
        add1e6digit(-12, -6);
        add1e6digit(-6);
        return [minus, lowBits, highBits];
      }
      exports.int64fromString = int64fromString;
      function int64toString(bitsLow, bitsHigh) {
        if (bitsHigh >>> 0 <= 2097151) {
          return "" + (TWO_PWR_32_DBL * bitsHigh + (bitsLow >>> 0));
        }
        let low = bitsLow & 16777215;
        let mid = (bitsLow >>> 24 | bitsHigh << 8) >>> 0 & 16777215;
        let high = bitsHigh >> 16 & 65535;
        let digitA = low + mid * 6777216 + high * 6710656;
        let digitB = mid + high * 8147497;
        let digitC = high * 2;
        let base = 1e7;
        if (digitA >= base) {
          digitB += Math.floor(digitA / base);
          digitA %= base;
        }
        if (digitB >= base) {
          digitC += Math.floor(digitB / base);
          digitB %= base;
        }
        function decimalFrom1e7(digit1e7, needLeadingZeros) {
          let partial = digit1e7 ? String(digit1e7) : "";
          if (needLeadingZeros) {
            return "0000000".slice(partial.length) + partial;
          }
          return partial;
        }
        return decimalFrom1e7(
          digitC,
          /*needLeadingZeros=*/
          0
        ) + decimalFrom1e7(
          digitB,
          /*needLeadingZeros=*/
          digitC
        ) + // If the final 1e7 digit didn't need leading zeros, we would have
        // returned via the trivial code path at the top.
        decimalFrom1e7(
          digitA,
          /*needLeadingZeros=*/
          1
        );
      }
      exports.int64toString = int64toString;
      function varint32write(value, bytes) {
        if (value >= 0) {
          while (value > 127) {
            bytes.push(value & 127 | 128);
            value = value >>> 7;
          }
          bytes.push(value);
        } else {
          for (let i = 0; i < 9; i++) {
            bytes.push(value & 127 | 128);
            value = value >> 7;
          }
          bytes.push(1);
        }
      }
      exports.varint32write = varint32write;
      function varint32read() {
        let b = this.buf[this.pos++];
        let result = b & 127;
        if ((b & 128) == 0) {
          this.assertBounds();
          return result;
        }
        b = this.buf[this.pos++];
        result |= (b & 127) << 7;
        if ((b & 128) == 0) {
          this.assertBounds();
          return result;
        }
        b = this.buf[this.pos++];
        result |= (b & 127) << 14;
        if ((b & 128) == 0) {
          this.assertBounds();
          return result;
        }
        b = this.buf[this.pos++];
        result |= (b & 127) << 21;
        if ((b & 128) == 0) {
          this.assertBounds();
          return result;
        }
        b = this.buf[this.pos++];
        result |= (b & 15) << 28;
        for (let readBytes = 5; (b & 128) !== 0 && readBytes < 10; readBytes++)
          b = this.buf[this.pos++];
        if ((b & 128) != 0)
          throw new Error("invalid varint");
        this.assertBounds();
        return result >>> 0;
      }
      exports.varint32read = varint32read;
    })
  ),
  /***/
  68886: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      var json_typings_1 = __webpack_require__(49999);
      Object.defineProperty(exports, "typeofJsonValue", { enumerable: true, get: function() {
        return json_typings_1.typeofJsonValue;
      } });
      Object.defineProperty(exports, "isJsonObject", { enumerable: true, get: function() {
        return json_typings_1.isJsonObject;
      } });
      var base64_1 = __webpack_require__(26335);
      Object.defineProperty(exports, "base64decode", { enumerable: true, get: function() {
        return base64_1.base64decode;
      } });
      Object.defineProperty(exports, "base64encode", { enumerable: true, get: function() {
        return base64_1.base64encode;
      } });
      var protobufjs_utf8_1 = __webpack_require__(58950);
      Object.defineProperty(exports, "utf8read", { enumerable: true, get: function() {
        return protobufjs_utf8_1.utf8read;
      } });
      var binary_format_contract_1 = __webpack_require__(54816);
      Object.defineProperty(exports, "WireType", { enumerable: true, get: function() {
        return binary_format_contract_1.WireType;
      } });
      Object.defineProperty(exports, "mergeBinaryOptions", { enumerable: true, get: function() {
        return binary_format_contract_1.mergeBinaryOptions;
      } });
      Object.defineProperty(exports, "UnknownFieldHandler", { enumerable: true, get: function() {
        return binary_format_contract_1.UnknownFieldHandler;
      } });
      var binary_reader_1 = __webpack_require__(92889);
      Object.defineProperty(exports, "BinaryReader", { enumerable: true, get: function() {
        return binary_reader_1.BinaryReader;
      } });
      Object.defineProperty(exports, "binaryReadOptions", { enumerable: true, get: function() {
        return binary_reader_1.binaryReadOptions;
      } });
      var binary_writer_1 = __webpack_require__(23957);
      Object.defineProperty(exports, "BinaryWriter", { enumerable: true, get: function() {
        return binary_writer_1.BinaryWriter;
      } });
      Object.defineProperty(exports, "binaryWriteOptions", { enumerable: true, get: function() {
        return binary_writer_1.binaryWriteOptions;
      } });
      var pb_long_1 = __webpack_require__(61753);
      Object.defineProperty(exports, "PbLong", { enumerable: true, get: function() {
        return pb_long_1.PbLong;
      } });
      Object.defineProperty(exports, "PbULong", { enumerable: true, get: function() {
        return pb_long_1.PbULong;
      } });
      var json_format_contract_1 = __webpack_require__(29367);
      Object.defineProperty(exports, "jsonReadOptions", { enumerable: true, get: function() {
        return json_format_contract_1.jsonReadOptions;
      } });
      Object.defineProperty(exports, "jsonWriteOptions", { enumerable: true, get: function() {
        return json_format_contract_1.jsonWriteOptions;
      } });
      Object.defineProperty(exports, "mergeJsonOptions", { enumerable: true, get: function() {
        return json_format_contract_1.mergeJsonOptions;
      } });
      var message_type_contract_1 = __webpack_require__(43785);
      Object.defineProperty(exports, "MESSAGE_TYPE", { enumerable: true, get: function() {
        return message_type_contract_1.MESSAGE_TYPE;
      } });
      var message_type_1 = __webpack_require__(15106);
      Object.defineProperty(exports, "MessageType", { enumerable: true, get: function() {
        return message_type_1.MessageType;
      } });
      var reflection_info_1 = __webpack_require__(67910);
      Object.defineProperty(exports, "ScalarType", { enumerable: true, get: function() {
        return reflection_info_1.ScalarType;
      } });
      Object.defineProperty(exports, "LongType", { enumerable: true, get: function() {
        return reflection_info_1.LongType;
      } });
      Object.defineProperty(exports, "RepeatType", { enumerable: true, get: function() {
        return reflection_info_1.RepeatType;
      } });
      Object.defineProperty(exports, "normalizeFieldInfo", { enumerable: true, get: function() {
        return reflection_info_1.normalizeFieldInfo;
      } });
      Object.defineProperty(exports, "readFieldOptions", { enumerable: true, get: function() {
        return reflection_info_1.readFieldOptions;
      } });
      Object.defineProperty(exports, "readFieldOption", { enumerable: true, get: function() {
        return reflection_info_1.readFieldOption;
      } });
      Object.defineProperty(exports, "readMessageOption", { enumerable: true, get: function() {
        return reflection_info_1.readMessageOption;
      } });
      var reflection_type_check_1 = __webpack_require__(25167);
      Object.defineProperty(exports, "ReflectionTypeCheck", { enumerable: true, get: function() {
        return reflection_type_check_1.ReflectionTypeCheck;
      } });
      var reflection_create_1 = __webpack_require__(75726);
      Object.defineProperty(exports, "reflectionCreate", { enumerable: true, get: function() {
        return reflection_create_1.reflectionCreate;
      } });
      var reflection_scalar_default_1 = __webpack_require__(19526);
      Object.defineProperty(exports, "reflectionScalarDefault", { enumerable: true, get: function() {
        return reflection_scalar_default_1.reflectionScalarDefault;
      } });
      var reflection_merge_partial_1 = __webpack_require__(98044);
      Object.defineProperty(exports, "reflectionMergePartial", { enumerable: true, get: function() {
        return reflection_merge_partial_1.reflectionMergePartial;
      } });
      var reflection_equals_1 = __webpack_require__(4827);
      Object.defineProperty(exports, "reflectionEquals", { enumerable: true, get: function() {
        return reflection_equals_1.reflectionEquals;
      } });
      var reflection_binary_reader_1 = __webpack_require__(89611);
      Object.defineProperty(exports, "ReflectionBinaryReader", { enumerable: true, get: function() {
        return reflection_binary_reader_1.ReflectionBinaryReader;
      } });
      var reflection_binary_writer_1 = __webpack_require__(66907);
      Object.defineProperty(exports, "ReflectionBinaryWriter", { enumerable: true, get: function() {
        return reflection_binary_writer_1.ReflectionBinaryWriter;
      } });
      var reflection_json_reader_1 = __webpack_require__(46790);
      Object.defineProperty(exports, "ReflectionJsonReader", { enumerable: true, get: function() {
        return reflection_json_reader_1.ReflectionJsonReader;
      } });
      var reflection_json_writer_1 = __webpack_require__(11094);
      Object.defineProperty(exports, "ReflectionJsonWriter", { enumerable: true, get: function() {
        return reflection_json_writer_1.ReflectionJsonWriter;
      } });
      var reflection_contains_message_type_1 = __webpack_require__(59946);
      Object.defineProperty(exports, "containsMessageType", { enumerable: true, get: function() {
        return reflection_contains_message_type_1.containsMessageType;
      } });
      var oneof_1 = __webpack_require__(18063);
      Object.defineProperty(exports, "isOneofGroup", { enumerable: true, get: function() {
        return oneof_1.isOneofGroup;
      } });
      Object.defineProperty(exports, "setOneofValue", { enumerable: true, get: function() {
        return oneof_1.setOneofValue;
      } });
      Object.defineProperty(exports, "getOneofValue", { enumerable: true, get: function() {
        return oneof_1.getOneofValue;
      } });
      Object.defineProperty(exports, "clearOneofValue", { enumerable: true, get: function() {
        return oneof_1.clearOneofValue;
      } });
      Object.defineProperty(exports, "getSelectedOneofValue", { enumerable: true, get: function() {
        return oneof_1.getSelectedOneofValue;
      } });
      var enum_object_1 = __webpack_require__(70257);
      Object.defineProperty(exports, "listEnumValues", { enumerable: true, get: function() {
        return enum_object_1.listEnumValues;
      } });
      Object.defineProperty(exports, "listEnumNames", { enumerable: true, get: function() {
        return enum_object_1.listEnumNames;
      } });
      Object.defineProperty(exports, "listEnumNumbers", { enumerable: true, get: function() {
        return enum_object_1.listEnumNumbers;
      } });
      Object.defineProperty(exports, "isEnumObject", { enumerable: true, get: function() {
        return enum_object_1.isEnumObject;
      } });
      var lower_camel_case_1 = __webpack_require__(4073);
      Object.defineProperty(exports, "lowerCamelCase", { enumerable: true, get: function() {
        return lower_camel_case_1.lowerCamelCase;
      } });
      var assert_1 = __webpack_require__(8602);
      Object.defineProperty(exports, "assert", { enumerable: true, get: function() {
        return assert_1.assert;
      } });
      Object.defineProperty(exports, "assertNever", { enumerable: true, get: function() {
        return assert_1.assertNever;
      } });
      Object.defineProperty(exports, "assertInt32", { enumerable: true, get: function() {
        return assert_1.assertInt32;
      } });
      Object.defineProperty(exports, "assertUInt32", { enumerable: true, get: function() {
        return assert_1.assertUInt32;
      } });
      Object.defineProperty(exports, "assertFloat32", { enumerable: true, get: function() {
        return assert_1.assertFloat32;
      } });
    })
  ),
  /***/
  29367: (
    /***/
    (function (__unused_webpack_module, exports) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.mergeJsonOptions = exports.jsonWriteOptions = exports.jsonReadOptions = void 0;
      const defaultsWrite = {
        emitDefaultValues: false,
        enumAsInteger: false,
        useProtoFieldName: false,
        prettySpaces: 0
      }, defaultsRead = {
        ignoreUnknownFields: false
      };
      function jsonReadOptions(options) {
        return options ? Object.assign(Object.assign({}, defaultsRead), options) : defaultsRead;
      }
      exports.jsonReadOptions = jsonReadOptions;
      function jsonWriteOptions(options) {
        return options ? Object.assign(Object.assign({}, defaultsWrite), options) : defaultsWrite;
      }
      exports.jsonWriteOptions = jsonWriteOptions;
      function mergeJsonOptions(a, b) {
        var _a, _b;
        let c = Object.assign(Object.assign({}, a), b);
        c.typeRegistry = [...(_a = a === null || a === void 0 ? void 0 : a.typeRegistry) !== null && _a !== void 0 ? _a : [], ...(_b = b === null || b === void 0 ? void 0 : b.typeRegistry) !== null && _b !== void 0 ? _b : []];
        return c;
      }
      exports.mergeJsonOptions = mergeJsonOptions;
    })
  ),
  /***/
  49999: (
    /***/
    (function (__unused_webpack_module, exports) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.isJsonObject = exports.typeofJsonValue = void 0;
      function typeofJsonValue(value) {
        let t = typeof value;
        if (t == "object") {
          if (Array.isArray(value))
            return "array";
          if (value === null)
            return "null";
        }
        return t;
      }
      exports.typeofJsonValue = typeofJsonValue;
      function isJsonObject(value) {
        return value !== null && typeof value == "object" && !Array.isArray(value);
      }
      exports.isJsonObject = isJsonObject;
    })
  ),
  /***/
  4073: (
    /***/
    (function (__unused_webpack_module, exports) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.lowerCamelCase = void 0;
      function lowerCamelCase(snakeCase) {
        let capNext = false;
        const sb = [];
        for (let i = 0; i < snakeCase.length; i++) {
          let next = snakeCase.charAt(i);
          if (next == "_") {
            capNext = true;
          } else if (/\d/.test(next)) {
            sb.push(next);
            capNext = true;
          } else if (capNext) {
            sb.push(next.toUpperCase());
            capNext = false;
          } else if (i == 0) {
            sb.push(next.toLowerCase());
          } else {
            sb.push(next);
          }
        }
        return sb.join("");
      }
      exports.lowerCamelCase = lowerCamelCase;
    })
  ),
  /***/
  43785: (
    /***/
    (function (__unused_webpack_module, exports) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.MESSAGE_TYPE = void 0;
      exports.MESSAGE_TYPE = /* @__PURE__ */ Symbol.for("protobuf-ts/message-type");
    })
  ),
  /***/
  15106: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.MessageType = void 0;
      const message_type_contract_1 = __webpack_require__(43785);
      const reflection_info_1 = __webpack_require__(67910);
      const reflection_type_check_1 = __webpack_require__(25167);
      const reflection_json_reader_1 = __webpack_require__(46790);
      const reflection_json_writer_1 = __webpack_require__(11094);
      const reflection_binary_reader_1 = __webpack_require__(89611);
      const reflection_binary_writer_1 = __webpack_require__(66907);
      const reflection_create_1 = __webpack_require__(75726);
      const reflection_merge_partial_1 = __webpack_require__(98044);
      const json_typings_1 = __webpack_require__(49999);
      const json_format_contract_1 = __webpack_require__(29367);
      const reflection_equals_1 = __webpack_require__(4827);
      const binary_writer_1 = __webpack_require__(23957);
      const binary_reader_1 = __webpack_require__(92889);
      const baseDescriptors = Object.getOwnPropertyDescriptors(Object.getPrototypeOf({}));
      const messageTypeDescriptor = baseDescriptors[message_type_contract_1.MESSAGE_TYPE] = {};
      class MessageType {
        constructor(name, fields, options) {
          this.defaultCheckDepth = 16;
          this.typeName = name;
          this.fields = fields.map(reflection_info_1.normalizeFieldInfo);
          this.options = options !== null && options !== void 0 ? options : {};
          messageTypeDescriptor.value = this;
          this.messagePrototype = Object.create(null, baseDescriptors);
          this.refTypeCheck = new reflection_type_check_1.ReflectionTypeCheck(this);
          this.refJsonReader = new reflection_json_reader_1.ReflectionJsonReader(this);
          this.refJsonWriter = new reflection_json_writer_1.ReflectionJsonWriter(this);
          this.refBinReader = new reflection_binary_reader_1.ReflectionBinaryReader(this);
          this.refBinWriter = new reflection_binary_writer_1.ReflectionBinaryWriter(this);
        }
        create(value) {
          let message = reflection_create_1.reflectionCreate(this);
          if (value !== void 0) {
            reflection_merge_partial_1.reflectionMergePartial(this, message, value);
          }
          return message;
        }
        /**
         * Clone the message.
         *
         * Unknown fields are discarded.
         */
        clone(message) {
          let copy = this.create();
          reflection_merge_partial_1.reflectionMergePartial(this, copy, message);
          return copy;
        }
        /**
         * Determines whether two message of the same type have the same field values.
         * Checks for deep equality, traversing repeated fields, oneof groups, maps
         * and messages recursively.
         * Will also return true if both messages are `undefined`.
         */
        equals(a, b) {
          return reflection_equals_1.reflectionEquals(this, a, b);
        }
        /**
         * Is the given value assignable to our message type
         * and contains no [excess properties](https://www.typescriptlang.org/docs/handbook/interfaces.html#excess-property-checks)?
         */
        is(arg, depth = this.defaultCheckDepth) {
          return this.refTypeCheck.is(arg, depth, false);
        }
        /**
         * Is the given value assignable to our message type,
         * regardless of [excess properties](https://www.typescriptlang.org/docs/handbook/interfaces.html#excess-property-checks)?
         */
        isAssignable(arg, depth = this.defaultCheckDepth) {
          return this.refTypeCheck.is(arg, depth, true);
        }
        /**
         * Copy partial data into the target message.
         */
        mergePartial(target, source) {
          reflection_merge_partial_1.reflectionMergePartial(this, target, source);
        }
        /**
         * Create a new message from binary format.
         */
        fromBinary(data, options) {
          let opt = binary_reader_1.binaryReadOptions(options);
          return this.internalBinaryRead(opt.readerFactory(data), data.byteLength, opt);
        }
        /**
         * Read a new message from a JSON value.
         */
        fromJson(json, options) {
          return this.internalJsonRead(json, json_format_contract_1.jsonReadOptions(options));
        }
        /**
         * Read a new message from a JSON string.
         * This is equivalent to `T.fromJson(JSON.parse(json))`.
         */
        fromJsonString(json, options) {
          let value = JSON.parse(json);
          return this.fromJson(value, options);
        }
        /**
         * Write the message to canonical JSON value.
         */
        toJson(message, options) {
          return this.internalJsonWrite(message, json_format_contract_1.jsonWriteOptions(options));
        }
        /**
         * Convert the message to canonical JSON string.
         * This is equivalent to `JSON.stringify(T.toJson(t))`
         */
        toJsonString(message, options) {
          var _a;
          let value = this.toJson(message, options);
          return JSON.stringify(value, null, (_a = options === null || options === void 0 ? void 0 : options.prettySpaces) !== null && _a !== void 0 ? _a : 0);
        }
        /**
         * Write the message to binary format.
         */
        toBinary(message, options) {
          let opt = binary_writer_1.binaryWriteOptions(options);
          return this.internalBinaryWrite(message, opt.writerFactory(), opt).finish();
        }
        /**
         * This is an internal method. If you just want to read a message from
         * JSON, use `fromJson()` or `fromJsonString()`.
         *
         * Reads JSON value and merges the fields into the target
         * according to protobuf rules. If the target is omitted,
         * a new instance is created first.
         */
        internalJsonRead(json, options, target) {
          if (json !== null && typeof json == "object" && !Array.isArray(json)) {
            let message = target !== null && target !== void 0 ? target : this.create();
            this.refJsonReader.read(json, message, options);
            return message;
          }
          throw new Error(`Unable to parse message ${this.typeName} from JSON ${json_typings_1.typeofJsonValue(json)}.`);
        }
        /**
         * This is an internal method. If you just want to write a message
         * to JSON, use `toJson()` or `toJsonString().
         *
         * Writes JSON value and returns it.
         */
        internalJsonWrite(message, options) {
          return this.refJsonWriter.write(message, options);
        }
        /**
         * This is an internal method. If you just want to write a message
         * in binary format, use `toBinary()`.
         *
         * Serializes the message in binary format and appends it to the given
         * writer. Returns passed writer.
         */
        internalBinaryWrite(message, writer, options) {
          this.refBinWriter.write(message, writer, options);
          return writer;
        }
        /**
         * This is an internal method. If you just want to read a message from
         * binary data, use `fromBinary()`.
         *
         * Reads data from binary format and merges the fields into
         * the target according to protobuf rules. If the target is
         * omitted, a new instance is created first.
         */
        internalBinaryRead(reader, length, options, target) {
          let message = target !== null && target !== void 0 ? target : this.create();
          this.refBinReader.read(reader, message, options, length);
          return message;
        }
      }
      exports.MessageType = MessageType;
    })
  ),
  /***/
  18063: (
    /***/
    (function (__unused_webpack_module, exports) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.getSelectedOneofValue = exports.clearOneofValue = exports.setUnknownOneofValue = exports.setOneofValue = exports.getOneofValue = exports.isOneofGroup = void 0;
      function isOneofGroup(any) {
        if (typeof any != "object" || any === null || !any.hasOwnProperty("oneofKind")) {
          return false;
        }
        switch (typeof any.oneofKind) {
          case "string":
            if (any[any.oneofKind] === void 0)
              return false;
            return Object.keys(any).length == 2;
          case "undefined":
            return Object.keys(any).length == 1;
          default:
            return false;
        }
      }
      exports.isOneofGroup = isOneofGroup;
      function getOneofValue(oneof, kind) {
        return oneof[kind];
      }
      exports.getOneofValue = getOneofValue;
      function setOneofValue(oneof, kind, value) {
        if (oneof.oneofKind !== void 0) {
          delete oneof[oneof.oneofKind];
        }
        oneof.oneofKind = kind;
        if (value !== void 0) {
          oneof[kind] = value;
        }
      }
      exports.setOneofValue = setOneofValue;
      function setUnknownOneofValue(oneof, kind, value) {
        if (oneof.oneofKind !== void 0) {
          delete oneof[oneof.oneofKind];
        }
        oneof.oneofKind = kind;
        if (value !== void 0 && kind !== void 0) {
          oneof[kind] = value;
        }
      }
      exports.setUnknownOneofValue = setUnknownOneofValue;
      function clearOneofValue(oneof) {
        if (oneof.oneofKind !== void 0) {
          delete oneof[oneof.oneofKind];
        }
        oneof.oneofKind = void 0;
      }
      exports.clearOneofValue = clearOneofValue;
      function getSelectedOneofValue(oneof) {
        if (oneof.oneofKind === void 0) {
          return void 0;
        }
        return oneof[oneof.oneofKind];
      }
      exports.getSelectedOneofValue = getSelectedOneofValue;
    })
  ),
  /***/
  61753: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.PbLong = exports.PbULong = exports.detectBi = void 0;
      const goog_varint_1 = __webpack_require__(93223);
      let BI;
      function detectBi() {
        const dv = new DataView(new ArrayBuffer(8));
        const ok = globalThis.BigInt !== void 0 && typeof dv.getBigInt64 === "function" && typeof dv.getBigUint64 === "function" && typeof dv.setBigInt64 === "function" && typeof dv.setBigUint64 === "function";
        BI = ok ? {
          MIN: BigInt("-9223372036854775808"),
          MAX: BigInt("9223372036854775807"),
          UMIN: BigInt("0"),
          UMAX: BigInt("18446744073709551615"),
          C: BigInt,
          V: dv
        } : void 0;
      }
      exports.detectBi = detectBi;
      detectBi();
      function assertBi(bi) {
        if (!bi)
          throw new Error("BigInt unavailable, see https://github.com/timostamm/protobuf-ts/blob/v1.0.8/MANUAL.md#bigint-support");
      }
      const RE_DECIMAL_STR = /^-?[0-9]+$/;
      const TWO_PWR_32_DBL = 4294967296;
      const HALF_2_PWR_32 = 2147483648;
      class SharedPbLong {
        /**
         * Create a new instance with the given bits.
         */
        constructor(lo, hi) {
          this.lo = lo | 0;
          this.hi = hi | 0;
        }
        /**
         * Is this instance equal to 0?
         */
        isZero() {
          return this.lo == 0 && this.hi == 0;
        }
        /**
         * Convert to a native number.
         */
        toNumber() {
          let result = this.hi * TWO_PWR_32_DBL + (this.lo >>> 0);
          if (!Number.isSafeInteger(result))
            throw new Error("cannot convert to safe number");
          return result;
        }
      }
      class PbULong extends SharedPbLong {
        /**
         * Create instance from a `string`, `number` or `bigint`.
         */
        static from(value) {
          if (BI)
            switch (typeof value) {
              case "string":
                if (value == "0")
                  return this.ZERO;
                if (value == "")
                  throw new Error("string is no integer");
                value = BI.C(value);
              case "number":
                if (value === 0)
                  return this.ZERO;
                value = BI.C(value);
              case "bigint":
                if (!value)
                  return this.ZERO;
                if (value < BI.UMIN)
                  throw new Error("signed value for ulong");
                if (value > BI.UMAX)
                  throw new Error("ulong too large");
                BI.V.setBigUint64(0, value, true);
                return new PbULong(BI.V.getInt32(0, true), BI.V.getInt32(4, true));
            }
          else
            switch (typeof value) {
              case "string":
                if (value == "0")
                  return this.ZERO;
                value = value.trim();
                if (!RE_DECIMAL_STR.test(value))
                  throw new Error("string is no integer");
                let [minus, lo, hi] = goog_varint_1.int64fromString(value);
                if (minus)
                  throw new Error("signed value for ulong");
                return new PbULong(lo, hi);
              case "number":
                if (value == 0)
                  return this.ZERO;
                if (!Number.isSafeInteger(value))
                  throw new Error("number is no integer");
                if (value < 0)
                  throw new Error("signed value for ulong");
                return new PbULong(value, value / TWO_PWR_32_DBL);
            }
          throw new Error("unknown value " + typeof value);
        }
        /**
         * Convert to decimal string.
         */
        toString() {
          return BI ? this.toBigInt().toString() : goog_varint_1.int64toString(this.lo, this.hi);
        }
        /**
         * Convert to native bigint.
         */
        toBigInt() {
          assertBi(BI);
          BI.V.setInt32(0, this.lo, true);
          BI.V.setInt32(4, this.hi, true);
          return BI.V.getBigUint64(0, true);
        }
      }
      exports.PbULong = PbULong;
      PbULong.ZERO = new PbULong(0, 0);
      class PbLong extends SharedPbLong {
        /**
         * Create instance from a `string`, `number` or `bigint`.
         */
        static from(value) {
          if (BI)
            switch (typeof value) {
              case "string":
                if (value == "0")
                  return this.ZERO;
                if (value == "")
                  throw new Error("string is no integer");
                value = BI.C(value);
              case "number":
                if (value === 0)
                  return this.ZERO;
                value = BI.C(value);
              case "bigint":
                if (!value)
                  return this.ZERO;
                if (value < BI.MIN)
                  throw new Error("signed long too small");
                if (value > BI.MAX)
                  throw new Error("signed long too large");
                BI.V.setBigInt64(0, value, true);
                return new PbLong(BI.V.getInt32(0, true), BI.V.getInt32(4, true));
            }
          else
            switch (typeof value) {
              case "string":
                if (value == "0")
                  return this.ZERO;
                value = value.trim();
                if (!RE_DECIMAL_STR.test(value))
                  throw new Error("string is no integer");
                let [minus, lo, hi] = goog_varint_1.int64fromString(value);
                if (minus) {
                  if (hi > HALF_2_PWR_32 || hi == HALF_2_PWR_32 && lo != 0)
                    throw new Error("signed long too small");
                } else if (hi >= HALF_2_PWR_32)
                  throw new Error("signed long too large");
                let pbl = new PbLong(lo, hi);
                return minus ? pbl.negate() : pbl;
              case "number":
                if (value == 0)
                  return this.ZERO;
                if (!Number.isSafeInteger(value))
                  throw new Error("number is no integer");
                return value > 0 ? new PbLong(value, value / TWO_PWR_32_DBL) : new PbLong(-value, -value / TWO_PWR_32_DBL).negate();
            }
          throw new Error("unknown value " + typeof value);
        }
        /**
         * Do we have a minus sign?
         */
        isNegative() {
          return (this.hi & HALF_2_PWR_32) !== 0;
        }
        /**
         * Negate two's complement.
         * Invert all the bits and add one to the result.
         */
        negate() {
          let hi = ~this.hi, lo = this.lo;
          if (lo)
            lo = ~lo + 1;
          else
            hi += 1;
          return new PbLong(lo, hi);
        }
        /**
         * Convert to decimal string.
         */
        toString() {
          if (BI)
            return this.toBigInt().toString();
          if (this.isNegative()) {
            let n = this.negate();
            return "-" + goog_varint_1.int64toString(n.lo, n.hi);
          }
          return goog_varint_1.int64toString(this.lo, this.hi);
        }
        /**
         * Convert to native bigint.
         */
        toBigInt() {
          assertBi(BI);
          BI.V.setInt32(0, this.lo, true);
          BI.V.setInt32(4, this.hi, true);
          return BI.V.getBigInt64(0, true);
        }
      }
      exports.PbLong = PbLong;
      PbLong.ZERO = new PbLong(0, 0);
    })
  ),
  /***/
  58950: (
    /***/
    (function (__unused_webpack_module, exports) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.utf8read = void 0;
      const fromCharCodes = (chunk) => String.fromCharCode.apply(String, chunk);
      function utf8read(bytes) {
        if (bytes.length < 1)
          return "";
        let pos = 0, parts = [], chunk = [], i = 0, t;
        let len = bytes.length;
        while (pos < len) {
          t = bytes[pos++];
          if (t < 128)
            chunk[i++] = t;
          else if (t > 191 && t < 224)
            chunk[i++] = (t & 31) << 6 | bytes[pos++] & 63;
          else if (t > 239 && t < 365) {
            t = ((t & 7) << 18 | (bytes[pos++] & 63) << 12 | (bytes[pos++] & 63) << 6 | bytes[pos++] & 63) - 65536;
            chunk[i++] = 55296 + (t >> 10);
            chunk[i++] = 56320 + (t & 1023);
          } else
            chunk[i++] = (t & 15) << 12 | (bytes[pos++] & 63) << 6 | bytes[pos++] & 63;
          if (i > 8191) {
            parts.push(fromCharCodes(chunk));
            i = 0;
          }
        }
        if (parts.length) {
          if (i)
            parts.push(fromCharCodes(chunk.slice(0, i)));
          return parts.join("");
        }
        return fromCharCodes(chunk.slice(0, i));
      }
      exports.utf8read = utf8read;
    })
  ),
  /***/
  89611: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.ReflectionBinaryReader = void 0;
      const binary_format_contract_1 = __webpack_require__(54816);
      const reflection_info_1 = __webpack_require__(67910);
      const reflection_long_convert_1 = __webpack_require__(63402);
      const reflection_scalar_default_1 = __webpack_require__(19526);
      class ReflectionBinaryReader {
        constructor(info) {
          this.info = info;
        }
        prepare() {
          var _a;
          if (!this.fieldNoToField) {
            const fieldsInput = (_a = this.info.fields) !== null && _a !== void 0 ? _a : [];
            this.fieldNoToField = new Map(fieldsInput.map((field) => [field.no, field]));
          }
        }
        /**
         * Reads a message from binary format into the target message.
         *
         * Repeated fields are appended. Map entries are added, overwriting
         * existing keys.
         *
         * If a message field is already present, it will be merged with the
         * new data.
         */
        read(reader, message, options, length) {
          this.prepare();
          const end = length === void 0 ? reader.len : reader.pos + length;
          while (reader.pos < end) {
            const [fieldNo, wireType] = reader.tag(), field = this.fieldNoToField.get(fieldNo);
            if (!field) {
              let u = options.readUnknownField;
              if (u == "throw")
                throw new Error(`Unknown field ${fieldNo} (wire type ${wireType}) for ${this.info.typeName}`);
              let d = reader.skip(wireType);
              if (u !== false)
                (u === true ? binary_format_contract_1.UnknownFieldHandler.onRead : u)(this.info.typeName, message, fieldNo, wireType, d);
              continue;
            }
            let target = message, repeated = field.repeat, localName = field.localName;
            if (field.oneof) {
              target = target[field.oneof];
              if (target.oneofKind !== localName)
                target = message[field.oneof] = {
                  oneofKind: localName
                };
            }
            switch (field.kind) {
              case "scalar":
              case "enum":
                let T = field.kind == "enum" ? reflection_info_1.ScalarType.INT32 : field.T;
                let L = field.kind == "scalar" ? field.L : void 0;
                if (repeated) {
                  let arr = target[localName];
                  if (wireType == binary_format_contract_1.WireType.LengthDelimited && T != reflection_info_1.ScalarType.STRING && T != reflection_info_1.ScalarType.BYTES) {
                    let e = reader.uint32() + reader.pos;
                    while (reader.pos < e)
                      arr.push(this.scalar(reader, T, L));
                  } else
                    arr.push(this.scalar(reader, T, L));
                } else
                  target[localName] = this.scalar(reader, T, L);
                break;
              case "message":
                if (repeated) {
                  let arr = target[localName];
                  let msg = field.T().internalBinaryRead(reader, reader.uint32(), options);
                  arr.push(msg);
                } else
                  target[localName] = field.T().internalBinaryRead(reader, reader.uint32(), options, target[localName]);
                break;
              case "map":
                let [mapKey, mapVal] = this.mapEntry(field, reader, options);
                target[localName][mapKey] = mapVal;
                break;
            }
          }
        }
        /**
         * Read a map field, expecting key field = 1, value field = 2
         */
        mapEntry(field, reader, options) {
          let length = reader.uint32();
          let end = reader.pos + length;
          let key = void 0;
          let val = void 0;
          while (reader.pos < end) {
            let [fieldNo, wireType] = reader.tag();
            switch (fieldNo) {
              case 1:
                if (field.K == reflection_info_1.ScalarType.BOOL)
                  key = reader.bool().toString();
                else
                  key = this.scalar(reader, field.K, reflection_info_1.LongType.STRING);
                break;
              case 2:
                switch (field.V.kind) {
                  case "scalar":
                    val = this.scalar(reader, field.V.T, field.V.L);
                    break;
                  case "enum":
                    val = reader.int32();
                    break;
                  case "message":
                    val = field.V.T().internalBinaryRead(reader, reader.uint32(), options);
                    break;
                }
                break;
              default:
                throw new Error(`Unknown field ${fieldNo} (wire type ${wireType}) in map entry for ${this.info.typeName}#${field.name}`);
            }
          }
          if (key === void 0) {
            let keyRaw = reflection_scalar_default_1.reflectionScalarDefault(field.K);
            key = field.K == reflection_info_1.ScalarType.BOOL ? keyRaw.toString() : keyRaw;
          }
          if (val === void 0)
            switch (field.V.kind) {
              case "scalar":
                val = reflection_scalar_default_1.reflectionScalarDefault(field.V.T, field.V.L);
                break;
              case "enum":
                val = 0;
                break;
              case "message":
                val = field.V.T().create();
                break;
            }
          return [key, val];
        }
        scalar(reader, type, longType) {
          switch (type) {
            case reflection_info_1.ScalarType.INT32:
              return reader.int32();
            case reflection_info_1.ScalarType.STRING:
              return reader.string();
            case reflection_info_1.ScalarType.BOOL:
              return reader.bool();
            case reflection_info_1.ScalarType.DOUBLE:
              return reader.double();
            case reflection_info_1.ScalarType.FLOAT:
              return reader.float();
            case reflection_info_1.ScalarType.INT64:
              return reflection_long_convert_1.reflectionLongConvert(reader.int64(), longType);
            case reflection_info_1.ScalarType.UINT64:
              return reflection_long_convert_1.reflectionLongConvert(reader.uint64(), longType);
            case reflection_info_1.ScalarType.FIXED64:
              return reflection_long_convert_1.reflectionLongConvert(reader.fixed64(), longType);
            case reflection_info_1.ScalarType.FIXED32:
              return reader.fixed32();
            case reflection_info_1.ScalarType.BYTES:
              return reader.bytes();
            case reflection_info_1.ScalarType.UINT32:
              return reader.uint32();
            case reflection_info_1.ScalarType.SFIXED32:
              return reader.sfixed32();
            case reflection_info_1.ScalarType.SFIXED64:
              return reflection_long_convert_1.reflectionLongConvert(reader.sfixed64(), longType);
            case reflection_info_1.ScalarType.SINT32:
              return reader.sint32();
            case reflection_info_1.ScalarType.SINT64:
              return reflection_long_convert_1.reflectionLongConvert(reader.sint64(), longType);
          }
        }
      }
      exports.ReflectionBinaryReader = ReflectionBinaryReader;
    })
  ),
  /***/
  66907: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.ReflectionBinaryWriter = void 0;
      const binary_format_contract_1 = __webpack_require__(54816);
      const reflection_info_1 = __webpack_require__(67910);
      const assert_1 = __webpack_require__(8602);
      const pb_long_1 = __webpack_require__(61753);
      class ReflectionBinaryWriter {
        constructor(info) {
          this.info = info;
        }
        prepare() {
          if (!this.fields) {
            const fieldsInput = this.info.fields ? this.info.fields.concat() : [];
            this.fields = fieldsInput.sort((a, b) => a.no - b.no);
          }
        }
        /**
         * Writes the message to binary format.
         */
        write(message, writer, options) {
          this.prepare();
          for (const field of this.fields) {
            let value, emitDefault, repeated = field.repeat, localName = field.localName;
            if (field.oneof) {
              const group = message[field.oneof];
              if (group.oneofKind !== localName)
                continue;
              value = group[localName];
              emitDefault = true;
            } else {
              value = message[localName];
              emitDefault = false;
            }
            switch (field.kind) {
              case "scalar":
              case "enum":
                let T = field.kind == "enum" ? reflection_info_1.ScalarType.INT32 : field.T;
                if (repeated) {
                  assert_1.assert(Array.isArray(value));
                  if (repeated == reflection_info_1.RepeatType.PACKED)
                    this.packed(writer, T, field.no, value);
                  else
                    for (const item of value)
                      this.scalar(writer, T, field.no, item, true);
                } else if (value === void 0)
                  assert_1.assert(field.opt);
                else
                  this.scalar(writer, T, field.no, value, emitDefault || field.opt);
                break;
              case "message":
                if (repeated) {
                  assert_1.assert(Array.isArray(value));
                  for (const item of value)
                    this.message(writer, options, field.T(), field.no, item);
                } else {
                  this.message(writer, options, field.T(), field.no, value);
                }
                break;
              case "map":
                assert_1.assert(typeof value == "object" && value !== null);
                for (const [key, val] of Object.entries(value))
                  this.mapEntry(writer, options, field, key, val);
                break;
            }
          }
          let u = options.writeUnknownFields;
          if (u !== false)
            (u === true ? binary_format_contract_1.UnknownFieldHandler.onWrite : u)(this.info.typeName, message, writer);
        }
        mapEntry(writer, options, field, key, value) {
          writer.tag(field.no, binary_format_contract_1.WireType.LengthDelimited);
          writer.fork();
          let keyValue = key;
          switch (field.K) {
            case reflection_info_1.ScalarType.INT32:
            case reflection_info_1.ScalarType.FIXED32:
            case reflection_info_1.ScalarType.UINT32:
            case reflection_info_1.ScalarType.SFIXED32:
            case reflection_info_1.ScalarType.SINT32:
              keyValue = Number.parseInt(key);
              break;
            case reflection_info_1.ScalarType.BOOL:
              assert_1.assert(key == "true" || key == "false");
              keyValue = key == "true";
              break;
          }
          this.scalar(writer, field.K, 1, keyValue, true);
          switch (field.V.kind) {
            case "scalar":
              this.scalar(writer, field.V.T, 2, value, true);
              break;
            case "enum":
              this.scalar(writer, reflection_info_1.ScalarType.INT32, 2, value, true);
              break;
            case "message":
              this.message(writer, options, field.V.T(), 2, value);
              break;
          }
          writer.join();
        }
        message(writer, options, handler, fieldNo, value) {
          if (value === void 0)
            return;
          handler.internalBinaryWrite(value, writer.tag(fieldNo, binary_format_contract_1.WireType.LengthDelimited).fork(), options);
          writer.join();
        }
        /**
         * Write a single scalar value.
         */
        scalar(writer, type, fieldNo, value, emitDefault) {
          let [wireType, method, isDefault] = this.scalarInfo(type, value);
          if (!isDefault || emitDefault) {
            writer.tag(fieldNo, wireType);
            writer[method](value);
          }
        }
        /**
         * Write an array of scalar values in packed format.
         */
        packed(writer, type, fieldNo, value) {
          if (!value.length)
            return;
          assert_1.assert(type !== reflection_info_1.ScalarType.BYTES && type !== reflection_info_1.ScalarType.STRING);
          writer.tag(fieldNo, binary_format_contract_1.WireType.LengthDelimited);
          writer.fork();
          let [, method] = this.scalarInfo(type);
          for (let i = 0; i < value.length; i++)
            writer[method](value[i]);
          writer.join();
        }
        /**
         * Get information for writing a scalar value.
         *
         * Returns tuple:
         * [0]: appropriate WireType
         * [1]: name of the appropriate method of IBinaryWriter
         * [2]: whether the given value is a default value
         *
         * If argument `value` is omitted, [2] is always false.
         */
        scalarInfo(type, value) {
          let t = binary_format_contract_1.WireType.Varint;
          let m;
          let i = value === void 0;
          let d = value === 0;
          switch (type) {
            case reflection_info_1.ScalarType.INT32:
              m = "int32";
              break;
            case reflection_info_1.ScalarType.STRING:
              d = i || !value.length;
              t = binary_format_contract_1.WireType.LengthDelimited;
              m = "string";
              break;
            case reflection_info_1.ScalarType.BOOL:
              d = value === false;
              m = "bool";
              break;
            case reflection_info_1.ScalarType.UINT32:
              m = "uint32";
              break;
            case reflection_info_1.ScalarType.DOUBLE:
              t = binary_format_contract_1.WireType.Bit64;
              m = "double";
              break;
            case reflection_info_1.ScalarType.FLOAT:
              t = binary_format_contract_1.WireType.Bit32;
              m = "float";
              break;
            case reflection_info_1.ScalarType.INT64:
              d = i || pb_long_1.PbLong.from(value).isZero();
              m = "int64";
              break;
            case reflection_info_1.ScalarType.UINT64:
              d = i || pb_long_1.PbULong.from(value).isZero();
              m = "uint64";
              break;
            case reflection_info_1.ScalarType.FIXED64:
              d = i || pb_long_1.PbULong.from(value).isZero();
              t = binary_format_contract_1.WireType.Bit64;
              m = "fixed64";
              break;
            case reflection_info_1.ScalarType.BYTES:
              d = i || !value.byteLength;
              t = binary_format_contract_1.WireType.LengthDelimited;
              m = "bytes";
              break;
            case reflection_info_1.ScalarType.FIXED32:
              t = binary_format_contract_1.WireType.Bit32;
              m = "fixed32";
              break;
            case reflection_info_1.ScalarType.SFIXED32:
              t = binary_format_contract_1.WireType.Bit32;
              m = "sfixed32";
              break;
            case reflection_info_1.ScalarType.SFIXED64:
              d = i || pb_long_1.PbLong.from(value).isZero();
              t = binary_format_contract_1.WireType.Bit64;
              m = "sfixed64";
              break;
            case reflection_info_1.ScalarType.SINT32:
              m = "sint32";
              break;
            case reflection_info_1.ScalarType.SINT64:
              d = i || pb_long_1.PbLong.from(value).isZero();
              m = "sint64";
              break;
          }
          return [t, m, i || d];
        }
      }
      exports.ReflectionBinaryWriter = ReflectionBinaryWriter;
    })
  ),
  /***/
  59946: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.containsMessageType = void 0;
      const message_type_contract_1 = __webpack_require__(43785);
      function containsMessageType(msg) {
        return msg[message_type_contract_1.MESSAGE_TYPE] != null;
      }
      exports.containsMessageType = containsMessageType;
    })
  ),
  /***/
  75726: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.reflectionCreate = void 0;
      const reflection_scalar_default_1 = __webpack_require__(19526);
      const message_type_contract_1 = __webpack_require__(43785);
      function reflectionCreate(type) {
        const msg = type.messagePrototype ? Object.create(type.messagePrototype) : Object.defineProperty({}, message_type_contract_1.MESSAGE_TYPE, { value: type });
        for (let field of type.fields) {
          let name = field.localName;
          if (field.opt)
            continue;
          if (field.oneof)
            msg[field.oneof] = { oneofKind: void 0 };
          else if (field.repeat)
            msg[name] = [];
          else
            switch (field.kind) {
              case "scalar":
                msg[name] = reflection_scalar_default_1.reflectionScalarDefault(field.T, field.L);
                break;
              case "enum":
                msg[name] = 0;
                break;
              case "map":
                msg[name] = {};
                break;
            }
        }
        return msg;
      }
      exports.reflectionCreate = reflectionCreate;
    })
  ),
  /***/
  4827: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.reflectionEquals = void 0;
      const reflection_info_1 = __webpack_require__(67910);
      function reflectionEquals(info, a, b) {
        if (a === b)
          return true;
        if (!a || !b)
          return false;
        for (let field of info.fields) {
          let localName = field.localName;
          let val_a = field.oneof ? a[field.oneof][localName] : a[localName];
          let val_b = field.oneof ? b[field.oneof][localName] : b[localName];
          switch (field.kind) {
            case "enum":
            case "scalar":
              let t = field.kind == "enum" ? reflection_info_1.ScalarType.INT32 : field.T;
              if (!(field.repeat ? repeatedPrimitiveEq(t, val_a, val_b) : primitiveEq(t, val_a, val_b)))
                return false;
              break;
            case "map":
              if (!(field.V.kind == "message" ? repeatedMsgEq(field.V.T(), objectValues(val_a), objectValues(val_b)) : repeatedPrimitiveEq(field.V.kind == "enum" ? reflection_info_1.ScalarType.INT32 : field.V.T, objectValues(val_a), objectValues(val_b))))
                return false;
              break;
            case "message":
              let T = field.T();
              if (!(field.repeat ? repeatedMsgEq(T, val_a, val_b) : T.equals(val_a, val_b)))
                return false;
              break;
          }
        }
        return true;
      }
      exports.reflectionEquals = reflectionEquals;
      const objectValues = Object.values;
      function primitiveEq(type, a, b) {
        if (a === b)
          return true;
        if (type !== reflection_info_1.ScalarType.BYTES)
          return false;
        let ba = a;
        let bb = b;
        if (ba.length !== bb.length)
          return false;
        for (let i = 0; i < ba.length; i++)
          if (ba[i] != bb[i])
            return false;
        return true;
      }
      function repeatedPrimitiveEq(type, a, b) {
        if (a.length !== b.length)
          return false;
        for (let i = 0; i < a.length; i++)
          if (!primitiveEq(type, a[i], b[i]))
            return false;
        return true;
      }
      function repeatedMsgEq(type, a, b) {
        if (a.length !== b.length)
          return false;
        for (let i = 0; i < a.length; i++)
          if (!type.equals(a[i], b[i]))
            return false;
        return true;
      }
    })
  ),
  /***/
  67910: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.readMessageOption = exports.readFieldOption = exports.readFieldOptions = exports.normalizeFieldInfo = exports.RepeatType = exports.LongType = exports.ScalarType = void 0;
      const lower_camel_case_1 = __webpack_require__(4073);
      var ScalarType;
      (function(ScalarType2) {
        ScalarType2[ScalarType2["DOUBLE"] = 1] = "DOUBLE";
        ScalarType2[ScalarType2["FLOAT"] = 2] = "FLOAT";
        ScalarType2[ScalarType2["INT64"] = 3] = "INT64";
        ScalarType2[ScalarType2["UINT64"] = 4] = "UINT64";
        ScalarType2[ScalarType2["INT32"] = 5] = "INT32";
        ScalarType2[ScalarType2["FIXED64"] = 6] = "FIXED64";
        ScalarType2[ScalarType2["FIXED32"] = 7] = "FIXED32";
        ScalarType2[ScalarType2["BOOL"] = 8] = "BOOL";
        ScalarType2[ScalarType2["STRING"] = 9] = "STRING";
        ScalarType2[ScalarType2["BYTES"] = 12] = "BYTES";
        ScalarType2[ScalarType2["UINT32"] = 13] = "UINT32";
        ScalarType2[ScalarType2["SFIXED32"] = 15] = "SFIXED32";
        ScalarType2[ScalarType2["SFIXED64"] = 16] = "SFIXED64";
        ScalarType2[ScalarType2["SINT32"] = 17] = "SINT32";
        ScalarType2[ScalarType2["SINT64"] = 18] = "SINT64";
      })(ScalarType = exports.ScalarType || (exports.ScalarType = {}));
      var LongType;
      (function(LongType2) {
        LongType2[LongType2["BIGINT"] = 0] = "BIGINT";
        LongType2[LongType2["STRING"] = 1] = "STRING";
        LongType2[LongType2["NUMBER"] = 2] = "NUMBER";
      })(LongType = exports.LongType || (exports.LongType = {}));
      var RepeatType;
      (function(RepeatType2) {
        RepeatType2[RepeatType2["NO"] = 0] = "NO";
        RepeatType2[RepeatType2["PACKED"] = 1] = "PACKED";
        RepeatType2[RepeatType2["UNPACKED"] = 2] = "UNPACKED";
      })(RepeatType = exports.RepeatType || (exports.RepeatType = {}));
      function normalizeFieldInfo(field) {
        var _a, _b, _c, _d;
        field.localName = (_a = field.localName) !== null && _a !== void 0 ? _a : lower_camel_case_1.lowerCamelCase(field.name);
        field.jsonName = (_b = field.jsonName) !== null && _b !== void 0 ? _b : lower_camel_case_1.lowerCamelCase(field.name);
        field.repeat = (_c = field.repeat) !== null && _c !== void 0 ? _c : RepeatType.NO;
        field.opt = (_d = field.opt) !== null && _d !== void 0 ? _d : field.repeat ? false : field.oneof ? false : field.kind == "message";
        return field;
      }
      exports.normalizeFieldInfo = normalizeFieldInfo;
      function readFieldOptions(messageType, fieldName, extensionName, extensionType) {
        var _a;
        const options = (_a = messageType.fields.find((m, i) => m.localName == fieldName || i == fieldName)) === null || _a === void 0 ? void 0 : _a.options;
        return options && options[extensionName] ? extensionType.fromJson(options[extensionName]) : void 0;
      }
      exports.readFieldOptions = readFieldOptions;
      function readFieldOption(messageType, fieldName, extensionName, extensionType) {
        var _a;
        const options = (_a = messageType.fields.find((m, i) => m.localName == fieldName || i == fieldName)) === null || _a === void 0 ? void 0 : _a.options;
        if (!options) {
          return void 0;
        }
        const optionVal = options[extensionName];
        if (optionVal === void 0) {
          return optionVal;
        }
        return extensionType ? extensionType.fromJson(optionVal) : optionVal;
      }
      exports.readFieldOption = readFieldOption;
      function readMessageOption(messageType, extensionName, extensionType) {
        const options = messageType.options;
        const optionVal = options[extensionName];
        if (optionVal === void 0) {
          return optionVal;
        }
        return extensionType ? extensionType.fromJson(optionVal) : optionVal;
      }
      exports.readMessageOption = readMessageOption;
    })
  ),
  /***/
  46790: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.ReflectionJsonReader = void 0;
      const json_typings_1 = __webpack_require__(49999);
      const base64_1 = __webpack_require__(26335);
      const reflection_info_1 = __webpack_require__(67910);
      const pb_long_1 = __webpack_require__(61753);
      const assert_1 = __webpack_require__(8602);
      const reflection_long_convert_1 = __webpack_require__(63402);
      class ReflectionJsonReader {
        constructor(info) {
          this.info = info;
        }
        prepare() {
          var _a;
          if (this.fMap === void 0) {
            this.fMap = {};
            const fieldsInput = (_a = this.info.fields) !== null && _a !== void 0 ? _a : [];
            for (const field of fieldsInput) {
              this.fMap[field.name] = field;
              this.fMap[field.jsonName] = field;
              this.fMap[field.localName] = field;
            }
          }
        }
        // Cannot parse JSON <type of jsonValue> for <type name>#<fieldName>.
        assert(condition, fieldName, jsonValue) {
          if (!condition) {
            let what = json_typings_1.typeofJsonValue(jsonValue);
            if (what == "number" || what == "boolean")
              what = jsonValue.toString();
            throw new Error(`Cannot parse JSON ${what} for ${this.info.typeName}#${fieldName}`);
          }
        }
        /**
         * Reads a message from canonical JSON format into the target message.
         *
         * Repeated fields are appended. Map entries are added, overwriting
         * existing keys.
         *
         * If a message field is already present, it will be merged with the
         * new data.
         */
        read(input, message, options) {
          this.prepare();
          const oneofsHandled = [];
          for (const [jsonKey, jsonValue] of Object.entries(input)) {
            const field = this.fMap[jsonKey];
            if (!field) {
              if (!options.ignoreUnknownFields)
                throw new Error(`Found unknown field while reading ${this.info.typeName} from JSON format. JSON key: ${jsonKey}`);
              continue;
            }
            const localName = field.localName;
            let target;
            if (field.oneof) {
              if (jsonValue === null && (field.kind !== "enum" || field.T()[0] !== "google.protobuf.NullValue")) {
                continue;
              }
              if (oneofsHandled.includes(field.oneof))
                throw new Error(`Multiple members of the oneof group "${field.oneof}" of ${this.info.typeName} are present in JSON.`);
              oneofsHandled.push(field.oneof);
              target = message[field.oneof] = {
                oneofKind: localName
              };
            } else {
              target = message;
            }
            if (field.kind == "map") {
              if (jsonValue === null) {
                continue;
              }
              this.assert(json_typings_1.isJsonObject(jsonValue), field.name, jsonValue);
              const fieldObj = target[localName];
              for (const [jsonObjKey, jsonObjValue] of Object.entries(jsonValue)) {
                this.assert(jsonObjValue !== null, field.name + " map value", null);
                let val;
                switch (field.V.kind) {
                  case "message":
                    val = field.V.T().internalJsonRead(jsonObjValue, options);
                    break;
                  case "enum":
                    val = this.enum(field.V.T(), jsonObjValue, field.name, options.ignoreUnknownFields);
                    if (val === false)
                      continue;
                    break;
                  case "scalar":
                    val = this.scalar(jsonObjValue, field.V.T, field.V.L, field.name);
                    break;
                }
                this.assert(val !== void 0, field.name + " map value", jsonObjValue);
                let key = jsonObjKey;
                if (field.K == reflection_info_1.ScalarType.BOOL)
                  key = key == "true" ? true : key == "false" ? false : key;
                key = this.scalar(key, field.K, reflection_info_1.LongType.STRING, field.name).toString();
                fieldObj[key] = val;
              }
            } else if (field.repeat) {
              if (jsonValue === null)
                continue;
              this.assert(Array.isArray(jsonValue), field.name, jsonValue);
              const fieldArr = target[localName];
              for (const jsonItem of jsonValue) {
                this.assert(jsonItem !== null, field.name, null);
                let val;
                switch (field.kind) {
                  case "message":
                    val = field.T().internalJsonRead(jsonItem, options);
                    break;
                  case "enum":
                    val = this.enum(field.T(), jsonItem, field.name, options.ignoreUnknownFields);
                    if (val === false)
                      continue;
                    break;
                  case "scalar":
                    val = this.scalar(jsonItem, field.T, field.L, field.name);
                    break;
                }
                this.assert(val !== void 0, field.name, jsonValue);
                fieldArr.push(val);
              }
            } else {
              switch (field.kind) {
                case "message":
                  if (jsonValue === null && field.T().typeName != "google.protobuf.Value") {
                    this.assert(field.oneof === void 0, field.name + " (oneof member)", null);
                    continue;
                  }
                  target[localName] = field.T().internalJsonRead(jsonValue, options, target[localName]);
                  break;
                case "enum":
                  if (jsonValue === null)
                    continue;
                  let val = this.enum(field.T(), jsonValue, field.name, options.ignoreUnknownFields);
                  if (val === false)
                    continue;
                  target[localName] = val;
                  break;
                case "scalar":
                  if (jsonValue === null)
                    continue;
                  target[localName] = this.scalar(jsonValue, field.T, field.L, field.name);
                  break;
              }
            }
          }
        }
        /**
         * Returns `false` for unrecognized string representations.
         *
         * google.protobuf.NullValue accepts only JSON `null` (or the old `"NULL_VALUE"`).
         */
        enum(type, json, fieldName, ignoreUnknownFields) {
          if (type[0] == "google.protobuf.NullValue")
            assert_1.assert(json === null || json === "NULL_VALUE", `Unable to parse field ${this.info.typeName}#${fieldName}, enum ${type[0]} only accepts null.`);
          if (json === null)
            return 0;
          switch (typeof json) {
            case "number":
              assert_1.assert(Number.isInteger(json), `Unable to parse field ${this.info.typeName}#${fieldName}, enum can only be integral number, got ${json}.`);
              return json;
            case "string":
              let localEnumName = json;
              if (type[2] && json.substring(0, type[2].length) === type[2])
                localEnumName = json.substring(type[2].length);
              let enumNumber = type[1][localEnumName];
              if (typeof enumNumber === "undefined" && ignoreUnknownFields) {
                return false;
              }
              assert_1.assert(typeof enumNumber == "number", `Unable to parse field ${this.info.typeName}#${fieldName}, enum ${type[0]} has no value for "${json}".`);
              return enumNumber;
          }
          assert_1.assert(false, `Unable to parse field ${this.info.typeName}#${fieldName}, cannot parse enum value from ${typeof json}".`);
        }
        scalar(json, type, longType, fieldName) {
          let e;
          try {
            switch (type) {
              // float, double: JSON value will be a number or one of the special string values "NaN", "Infinity", and "-Infinity".
              // Either numbers or strings are accepted. Exponent notation is also accepted.
              case reflection_info_1.ScalarType.DOUBLE:
              case reflection_info_1.ScalarType.FLOAT:
                if (json === null)
                  return 0;
                if (json === "NaN")
                  return Number.NaN;
                if (json === "Infinity")
                  return Number.POSITIVE_INFINITY;
                if (json === "-Infinity")
                  return Number.NEGATIVE_INFINITY;
                if (json === "") {
                  e = "empty string";
                  break;
                }
                if (typeof json == "string" && json.trim().length !== json.length) {
                  e = "extra whitespace";
                  break;
                }
                if (typeof json != "string" && typeof json != "number") {
                  break;
                }
                let float = Number(json);
                if (Number.isNaN(float)) {
                  e = "not a number";
                  break;
                }
                if (!Number.isFinite(float)) {
                  e = "too large or small";
                  break;
                }
                if (type == reflection_info_1.ScalarType.FLOAT)
                  assert_1.assertFloat32(float);
                return float;
              // int32, fixed32, uint32: JSON value will be a decimal number. Either numbers or strings are accepted.
              case reflection_info_1.ScalarType.INT32:
              case reflection_info_1.ScalarType.FIXED32:
              case reflection_info_1.ScalarType.SFIXED32:
              case reflection_info_1.ScalarType.SINT32:
              case reflection_info_1.ScalarType.UINT32:
                if (json === null)
                  return 0;
                let int32;
                if (typeof json == "number")
                  int32 = json;
                else if (json === "")
                  e = "empty string";
                else if (typeof json == "string") {
                  if (json.trim().length !== json.length)
                    e = "extra whitespace";
                  else
                    int32 = Number(json);
                }
                if (int32 === void 0)
                  break;
                if (type == reflection_info_1.ScalarType.UINT32)
                  assert_1.assertUInt32(int32);
                else
                  assert_1.assertInt32(int32);
                return int32;
              // int64, fixed64, uint64: JSON value will be a decimal string. Either numbers or strings are accepted.
              case reflection_info_1.ScalarType.INT64:
              case reflection_info_1.ScalarType.SFIXED64:
              case reflection_info_1.ScalarType.SINT64:
                if (json === null)
                  return reflection_long_convert_1.reflectionLongConvert(pb_long_1.PbLong.ZERO, longType);
                if (typeof json != "number" && typeof json != "string")
                  break;
                return reflection_long_convert_1.reflectionLongConvert(pb_long_1.PbLong.from(json), longType);
              case reflection_info_1.ScalarType.FIXED64:
              case reflection_info_1.ScalarType.UINT64:
                if (json === null)
                  return reflection_long_convert_1.reflectionLongConvert(pb_long_1.PbULong.ZERO, longType);
                if (typeof json != "number" && typeof json != "string")
                  break;
                return reflection_long_convert_1.reflectionLongConvert(pb_long_1.PbULong.from(json), longType);
              // bool:
              case reflection_info_1.ScalarType.BOOL:
                if (json === null)
                  return false;
                if (typeof json !== "boolean")
                  break;
                return json;
              // string:
              case reflection_info_1.ScalarType.STRING:
                if (json === null)
                  return "";
                if (typeof json !== "string") {
                  e = "extra whitespace";
                  break;
                }
                try {
                  encodeURIComponent(json);
                } catch (e2) {
                  e2 = "invalid UTF8";
                  break;
                }
                return json;
              // bytes: JSON value will be the data encoded as a string using standard base64 encoding with paddings.
              // Either standard or URL-safe base64 encoding with/without paddings are accepted.
              case reflection_info_1.ScalarType.BYTES:
                if (json === null || json === "")
                  return new Uint8Array(0);
                if (typeof json !== "string")
                  break;
                return base64_1.base64decode(json);
            }
          } catch (error) {
            e = error.message;
          }
          this.assert(false, fieldName + (e ? " - " + e : ""), json);
        }
      }
      exports.ReflectionJsonReader = ReflectionJsonReader;
    })
  ),
  /***/
  11094: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.ReflectionJsonWriter = void 0;
      const base64_1 = __webpack_require__(26335);
      const pb_long_1 = __webpack_require__(61753);
      const reflection_info_1 = __webpack_require__(67910);
      const assert_1 = __webpack_require__(8602);
      class ReflectionJsonWriter {
        constructor(info) {
          var _a;
          this.fields = (_a = info.fields) !== null && _a !== void 0 ? _a : [];
        }
        /**
         * Converts the message to a JSON object, based on the field descriptors.
         */
        write(message, options) {
          const json = {}, source = message;
          for (const field of this.fields) {
            if (!field.oneof) {
              let jsonValue2 = this.field(field, source[field.localName], options);
              if (jsonValue2 !== void 0)
                json[options.useProtoFieldName ? field.name : field.jsonName] = jsonValue2;
              continue;
            }
            const group = source[field.oneof];
            if (group.oneofKind !== field.localName)
              continue;
            const opt = field.kind == "scalar" || field.kind == "enum" ? Object.assign(Object.assign({}, options), { emitDefaultValues: true }) : options;
            let jsonValue = this.field(field, group[field.localName], opt);
            assert_1.assert(jsonValue !== void 0);
            json[options.useProtoFieldName ? field.name : field.jsonName] = jsonValue;
          }
          return json;
        }
        field(field, value, options) {
          let jsonValue = void 0;
          if (field.kind == "map") {
            assert_1.assert(typeof value == "object" && value !== null);
            const jsonObj = {};
            switch (field.V.kind) {
              case "scalar":
                for (const [entryKey, entryValue] of Object.entries(value)) {
                  const val = this.scalar(field.V.T, entryValue, field.name, false, true);
                  assert_1.assert(val !== void 0);
                  jsonObj[entryKey.toString()] = val;
                }
                break;
              case "message":
                const messageType = field.V.T();
                for (const [entryKey, entryValue] of Object.entries(value)) {
                  const val = this.message(messageType, entryValue, field.name, options);
                  assert_1.assert(val !== void 0);
                  jsonObj[entryKey.toString()] = val;
                }
                break;
              case "enum":
                const enumInfo = field.V.T();
                for (const [entryKey, entryValue] of Object.entries(value)) {
                  assert_1.assert(entryValue === void 0 || typeof entryValue == "number");
                  const val = this.enum(enumInfo, entryValue, field.name, false, true, options.enumAsInteger);
                  assert_1.assert(val !== void 0);
                  jsonObj[entryKey.toString()] = val;
                }
                break;
            }
            if (options.emitDefaultValues || Object.keys(jsonObj).length > 0)
              jsonValue = jsonObj;
          } else if (field.repeat) {
            assert_1.assert(Array.isArray(value));
            const jsonArr = [];
            switch (field.kind) {
              case "scalar":
                for (let i = 0; i < value.length; i++) {
                  const val = this.scalar(field.T, value[i], field.name, field.opt, true);
                  assert_1.assert(val !== void 0);
                  jsonArr.push(val);
                }
                break;
              case "enum":
                const enumInfo = field.T();
                for (let i = 0; i < value.length; i++) {
                  assert_1.assert(value[i] === void 0 || typeof value[i] == "number");
                  const val = this.enum(enumInfo, value[i], field.name, field.opt, true, options.enumAsInteger);
                  assert_1.assert(val !== void 0);
                  jsonArr.push(val);
                }
                break;
              case "message":
                const messageType = field.T();
                for (let i = 0; i < value.length; i++) {
                  const val = this.message(messageType, value[i], field.name, options);
                  assert_1.assert(val !== void 0);
                  jsonArr.push(val);
                }
                break;
            }
            if (options.emitDefaultValues || jsonArr.length > 0 || options.emitDefaultValues)
              jsonValue = jsonArr;
          } else {
            switch (field.kind) {
              case "scalar":
                jsonValue = this.scalar(field.T, value, field.name, field.opt, options.emitDefaultValues);
                break;
              case "enum":
                jsonValue = this.enum(field.T(), value, field.name, field.opt, options.emitDefaultValues, options.enumAsInteger);
                break;
              case "message":
                jsonValue = this.message(field.T(), value, field.name, options);
                break;
            }
          }
          return jsonValue;
        }
        /**
         * Returns `null` as the default for google.protobuf.NullValue.
         */
        enum(type, value, fieldName, optional, emitDefaultValues, enumAsInteger) {
          if (type[0] == "google.protobuf.NullValue")
            return !emitDefaultValues && !optional ? void 0 : null;
          if (value === void 0) {
            assert_1.assert(optional);
            return void 0;
          }
          if (value === 0 && !emitDefaultValues && !optional)
            return void 0;
          assert_1.assert(typeof value == "number");
          assert_1.assert(Number.isInteger(value));
          if (enumAsInteger || !type[1].hasOwnProperty(value))
            return value;
          if (type[2])
            return type[2] + type[1][value];
          return type[1][value];
        }
        message(type, value, fieldName, options) {
          if (value === void 0)
            return options.emitDefaultValues ? null : void 0;
          return type.internalJsonWrite(value, options);
        }
        scalar(type, value, fieldName, optional, emitDefaultValues) {
          if (value === void 0) {
            assert_1.assert(optional);
            return void 0;
          }
          const ed = emitDefaultValues || optional;
          switch (type) {
            // int32, fixed32, uint32: JSON value will be a decimal number. Either numbers or strings are accepted.
            case reflection_info_1.ScalarType.INT32:
            case reflection_info_1.ScalarType.SFIXED32:
            case reflection_info_1.ScalarType.SINT32:
              if (value === 0)
                return ed ? 0 : void 0;
              assert_1.assertInt32(value);
              return value;
            case reflection_info_1.ScalarType.FIXED32:
            case reflection_info_1.ScalarType.UINT32:
              if (value === 0)
                return ed ? 0 : void 0;
              assert_1.assertUInt32(value);
              return value;
            // float, double: JSON value will be a number or one of the special string values "NaN", "Infinity", and "-Infinity".
            // Either numbers or strings are accepted. Exponent notation is also accepted.
            case reflection_info_1.ScalarType.FLOAT:
              assert_1.assertFloat32(value);
            case reflection_info_1.ScalarType.DOUBLE:
              if (value === 0)
                return ed ? 0 : void 0;
              assert_1.assert(typeof value == "number");
              if (Number.isNaN(value))
                return "NaN";
              if (value === Number.POSITIVE_INFINITY)
                return "Infinity";
              if (value === Number.NEGATIVE_INFINITY)
                return "-Infinity";
              return value;
            // string:
            case reflection_info_1.ScalarType.STRING:
              if (value === "")
                return ed ? "" : void 0;
              assert_1.assert(typeof value == "string");
              return value;
            // bool:
            case reflection_info_1.ScalarType.BOOL:
              if (value === false)
                return ed ? false : void 0;
              assert_1.assert(typeof value == "boolean");
              return value;
            // JSON value will be a decimal string. Either numbers or strings are accepted.
            case reflection_info_1.ScalarType.UINT64:
            case reflection_info_1.ScalarType.FIXED64:
              assert_1.assert(typeof value == "number" || typeof value == "string" || typeof value == "bigint");
              let ulong = pb_long_1.PbULong.from(value);
              if (ulong.isZero() && !ed)
                return void 0;
              return ulong.toString();
            // JSON value will be a decimal string. Either numbers or strings are accepted.
            case reflection_info_1.ScalarType.INT64:
            case reflection_info_1.ScalarType.SFIXED64:
            case reflection_info_1.ScalarType.SINT64:
              assert_1.assert(typeof value == "number" || typeof value == "string" || typeof value == "bigint");
              let long = pb_long_1.PbLong.from(value);
              if (long.isZero() && !ed)
                return void 0;
              return long.toString();
            // bytes: JSON value will be the data encoded as a string using standard base64 encoding with paddings.
            // Either standard or URL-safe base64 encoding with/without paddings are accepted.
            case reflection_info_1.ScalarType.BYTES:
              assert_1.assert(value instanceof Uint8Array);
              if (!value.byteLength)
                return ed ? "" : void 0;
              return base64_1.base64encode(value);
          }
        }
      }
      exports.ReflectionJsonWriter = ReflectionJsonWriter;
    })
  ),
  /***/
  63402: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.reflectionLongConvert = void 0;
      const reflection_info_1 = __webpack_require__(67910);
      function reflectionLongConvert(long, type) {
        switch (type) {
          case reflection_info_1.LongType.BIGINT:
            return long.toBigInt();
          case reflection_info_1.LongType.NUMBER:
            return long.toNumber();
          default:
            return long.toString();
        }
      }
      exports.reflectionLongConvert = reflectionLongConvert;
    })
  ),
  /***/
  98044: (
    /***/
    (function (__unused_webpack_module, exports) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.reflectionMergePartial = void 0;
      function reflectionMergePartial(info, target, source) {
        let fieldValue, input = source, output;
        for (let field of info.fields) {
          let name = field.localName;
          if (field.oneof) {
            const group = input[field.oneof];
            if ((group === null || group === void 0 ? void 0 : group.oneofKind) == void 0) {
              continue;
            }
            fieldValue = group[name];
            output = target[field.oneof];
            output.oneofKind = group.oneofKind;
            if (fieldValue == void 0) {
              delete output[name];
              continue;
            }
          } else {
            fieldValue = input[name];
            output = target;
            if (fieldValue == void 0) {
              continue;
            }
          }
          if (field.repeat)
            output[name].length = fieldValue.length;
          switch (field.kind) {
            case "scalar":
            case "enum":
              if (field.repeat)
                for (let i = 0; i < fieldValue.length; i++)
                  output[name][i] = fieldValue[i];
              else
                output[name] = fieldValue;
              break;
            case "message":
              let T = field.T();
              if (field.repeat)
                for (let i = 0; i < fieldValue.length; i++)
                  output[name][i] = T.create(fieldValue[i]);
              else if (output[name] === void 0)
                output[name] = T.create(fieldValue);
              else
                T.mergePartial(output[name], fieldValue);
              break;
            case "map":
              switch (field.V.kind) {
                case "scalar":
                case "enum":
                  Object.assign(output[name], fieldValue);
                  break;
                case "message":
                  let T2 = field.V.T();
                  for (let k of Object.keys(fieldValue))
                    output[name][k] = T2.create(fieldValue[k]);
                  break;
              }
              break;
          }
        }
      }
      exports.reflectionMergePartial = reflectionMergePartial;
    })
  ),
  /***/
  19526: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.reflectionScalarDefault = void 0;
      const reflection_info_1 = __webpack_require__(67910);
      const reflection_long_convert_1 = __webpack_require__(63402);
      const pb_long_1 = __webpack_require__(61753);
      function reflectionScalarDefault(type, longType = reflection_info_1.LongType.STRING) {
        switch (type) {
          case reflection_info_1.ScalarType.BOOL:
            return false;
          case reflection_info_1.ScalarType.UINT64:
          case reflection_info_1.ScalarType.FIXED64:
            return reflection_long_convert_1.reflectionLongConvert(pb_long_1.PbULong.ZERO, longType);
          case reflection_info_1.ScalarType.INT64:
          case reflection_info_1.ScalarType.SFIXED64:
          case reflection_info_1.ScalarType.SINT64:
            return reflection_long_convert_1.reflectionLongConvert(pb_long_1.PbLong.ZERO, longType);
          case reflection_info_1.ScalarType.DOUBLE:
          case reflection_info_1.ScalarType.FLOAT:
            return 0;
          case reflection_info_1.ScalarType.BYTES:
            return new Uint8Array(0);
          case reflection_info_1.ScalarType.STRING:
            return "";
          default:
            return 0;
        }
      }
      exports.reflectionScalarDefault = reflectionScalarDefault;
    })
  ),
  /***/
  25167: (
    /***/
    (function (__unused_webpack_module, exports, __webpack_require__) {
      Object.defineProperty(exports, "__esModule", { value: true });
      exports.ReflectionTypeCheck = void 0;
      const reflection_info_1 = __webpack_require__(67910);
      const oneof_1 = __webpack_require__(18063);
      class ReflectionTypeCheck {
        constructor(info) {
          var _a;
          this.fields = (_a = info.fields) !== null && _a !== void 0 ? _a : [];
        }
        prepare() {
          if (this.data)
            return;
          const req = [], known = [], oneofs = [];
          for (let field of this.fields) {
            if (field.oneof) {
              if (!oneofs.includes(field.oneof)) {
                oneofs.push(field.oneof);
                req.push(field.oneof);
                known.push(field.oneof);
              }
            } else {
              known.push(field.localName);
              switch (field.kind) {
                case "scalar":
                case "enum":
                  if (!field.opt || field.repeat)
                    req.push(field.localName);
                  break;
                case "message":
                  if (field.repeat)
                    req.push(field.localName);
                  break;
                case "map":
                  req.push(field.localName);
                  break;
              }
            }
          }
          this.data = { req, known, oneofs: Object.values(oneofs) };
        }
        /**
         * Is the argument a valid message as specified by the
         * reflection information?
         *
         * Checks all field types recursively. The `depth`
         * specifies how deep into the structure the check will be.
         *
         * With a depth of 0, only the presence of fields
         * is checked.
         *
         * With a depth of 1 or more, the field types are checked.
         *
         * With a depth of 2 or more, the members of map, repeated
         * and message fields are checked.
         *
         * Message fields will be checked recursively with depth - 1.
         *
         * The number of map entries / repeated values being checked
         * is < depth.
         */
        is(message, depth, allowExcessProperties = false) {
          if (depth < 0)
            return true;
          if (message === null || message === void 0 || typeof message != "object")
            return false;
          this.prepare();
          let keys = Object.keys(message), data = this.data;
          if (keys.length < data.req.length || data.req.some((n) => !keys.includes(n)))
            return false;
          if (!allowExcessProperties) {
            if (keys.some((k) => !data.known.includes(k)))
              return false;
          }
          if (depth < 1) {
            return true;
          }
          for (const name of data.oneofs) {
            const group = message[name];
            if (!oneof_1.isOneofGroup(group))
              return false;
            if (group.oneofKind === void 0)
              continue;
            const field = this.fields.find((f) => f.localName === group.oneofKind);
            if (!field)
              return false;
            if (!this.field(group[group.oneofKind], field, allowExcessProperties, depth))
              return false;
          }
          for (const field of this.fields) {
            if (field.oneof !== void 0)
              continue;
            if (!this.field(message[field.localName], field, allowExcessProperties, depth))
              return false;
          }
          return true;
        }
        field(arg, field, allowExcessProperties, depth) {
          let repeated = field.repeat;
          switch (field.kind) {
            case "scalar":
              if (arg === void 0)
                return field.opt;
              if (repeated)
                return this.scalars(arg, field.T, depth, field.L);
              return this.scalar(arg, field.T, field.L);
            case "enum":
              if (arg === void 0)
                return field.opt;
              if (repeated)
                return this.scalars(arg, reflection_info_1.ScalarType.INT32, depth);
              return this.scalar(arg, reflection_info_1.ScalarType.INT32);
            case "message":
              if (arg === void 0)
                return true;
              if (repeated)
                return this.messages(arg, field.T(), allowExcessProperties, depth);
              return this.message(arg, field.T(), allowExcessProperties, depth);
            case "map":
              if (typeof arg != "object" || arg === null)
                return false;
              if (depth < 2)
                return true;
              if (!this.mapKeys(arg, field.K, depth))
                return false;
              switch (field.V.kind) {
                case "scalar":
                  return this.scalars(Object.values(arg), field.V.T, depth, field.V.L);
                case "enum":
                  return this.scalars(Object.values(arg), reflection_info_1.ScalarType.INT32, depth);
                case "message":
                  return this.messages(Object.values(arg), field.V.T(), allowExcessProperties, depth);
              }
              break;
          }
          return true;
        }
        message(arg, type, allowExcessProperties, depth) {
          if (allowExcessProperties) {
            return type.isAssignable(arg, depth);
          }
          return type.is(arg, depth);
        }
        messages(arg, type, allowExcessProperties, depth) {
          if (!Array.isArray(arg))
            return false;
          if (depth < 2)
            return true;
          if (allowExcessProperties) {
            for (let i = 0; i < arg.length && i < depth; i++)
              if (!type.isAssignable(arg[i], depth - 1))
                return false;
          } else {
            for (let i = 0; i < arg.length && i < depth; i++)
              if (!type.is(arg[i], depth - 1))
                return false;
          }
          return true;
        }
        scalar(arg, type, longType) {
          let argType = typeof arg;
          switch (type) {
            case reflection_info_1.ScalarType.UINT64:
            case reflection_info_1.ScalarType.FIXED64:
            case reflection_info_1.ScalarType.INT64:
            case reflection_info_1.ScalarType.SFIXED64:
            case reflection_info_1.ScalarType.SINT64:
              switch (longType) {
                case reflection_info_1.LongType.BIGINT:
                  return argType == "bigint";
                case reflection_info_1.LongType.NUMBER:
                  return argType == "number" && !isNaN(arg);
                default:
                  return argType == "string";
              }
            case reflection_info_1.ScalarType.BOOL:
              return argType == "boolean";
            case reflection_info_1.ScalarType.STRING:
              return argType == "string";
            case reflection_info_1.ScalarType.BYTES:
              return arg instanceof Uint8Array;
            case reflection_info_1.ScalarType.DOUBLE:
            case reflection_info_1.ScalarType.FLOAT:
              return argType == "number" && !isNaN(arg);
            default:
              return argType == "number" && Number.isInteger(arg);
          }
        }
        scalars(arg, type, depth, longType) {
          if (!Array.isArray(arg))
            return false;
          if (depth < 2)
            return true;
          if (Array.isArray(arg)) {
            for (let i = 0; i < arg.length && i < depth; i++)
              if (!this.scalar(arg[i], type, longType))
                return false;
          }
          return true;
        }
        mapKeys(map, type, depth) {
          let keys = Object.keys(map);
          switch (type) {
            case reflection_info_1.ScalarType.INT32:
            case reflection_info_1.ScalarType.FIXED32:
            case reflection_info_1.ScalarType.SFIXED32:
            case reflection_info_1.ScalarType.SINT32:
            case reflection_info_1.ScalarType.UINT32:
              return this.scalars(keys.slice(0, depth).map((k) => parseInt(k)), type, depth);
            case reflection_info_1.ScalarType.BOOL:
              return this.scalars(keys.slice(0, depth).map((k) => k == "true" ? true : k == "false" ? false : k), type, depth);
            default:
              return this.scalars(keys, type, depth, reflection_info_1.LongType.STRING);
          }
        }
      }
      exports.ReflectionTypeCheck = ReflectionTypeCheck;
    })
  )
};
})