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
const id = 661;
const ids = [661];
const modules = {
  /***/
  38221: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        r: () => (
          /* binding */
          LAYOUT
        )
        /* harmony export */
      });
      const LAYOUT = "thaw-v1";
    })
  ),
  /***/
  62661: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.r(__webpack_exports__);
      __webpack_require__.d(__webpack_exports__, {
        S3Backend: () => (
          /* binding */
          S3Backend
        )
      });
      var dist_cjs = __webpack_require__(53711);
      var collections = __webpack_require__(72368);
      var errors = __webpack_require__(76578);
      var backend = __webpack_require__(38221);
      var snapshot_archive = __webpack_require__(34718);
      var faults = __webpack_require__(5118);
      var packs = __webpack_require__(18217);
      var http = __webpack_require__(76081);
      var config = __webpack_require__(47291);
      var external_node_stream_ = __webpack_require__(57075);
      var protocols = __webpack_require__(93422);
      var retries = __webpack_require__(30869);
      ;
      const NO_CREDENTIALS = "no S3 credentials are set: give AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE, or AWS_WEB_IDENTITY_TOKEN_FILE and AWS_ROLE_ARN. In a workflow, put aws-actions/configure-aws-credentials before this action";
      const EXPIRED = "the credentials have expired. Make them last for the whole job: with aws-actions/configure-aws-credentials, raise role-duration-seconds, or run it again as the job's last step and set AWS_SKIP_CLEANUP_STEP: true in the job's env";
      function isNamed(error, ...names) {
        return names.includes(error?.name ?? "");
      }
      function isAbsent(error) {
        return isNamed(error, "NoSuchKey", "NotFound", "NoSuchUpload");
      }
      function isAboutCredentials(error) {
        return error instanceof errors.yo || (0, faults.Ro)(error, 400, 401, 403) || isNamed(error, "CredentialsProviderError") || (0, errors.up)(error, "ENOENT");
      }
      function hasCorrectedClock(error) {
        return error.$metadata?.clockSkewCorrected === true;
      }
      function typedFault(thrown) {
        const error = thrown;
        const { name, $metadata, $response } = error;
        const [message = ""] = error.message.split("\n");
        if (error instanceof faults.LL)
          return Object.assign(error, { message });
        const status = $metadata?.httpStatusCode;
        if (status === void 0 || status < 300)
          return error;
        if (name === "RequestTimeout")
          return new faults.LL(`the service gave the request up (${name})`);
        const words = isNamed(error, "ExpiredToken", "TokenRefreshRequired") ? EXPIRED : message;
        const detail = /^(Unknown|\d+$)/.test(name) ? "" : `${name}: ${words}`;
        return Object.assign(new faults.P_(status, detail, (0, retries.m)($response?.headers?.["retry-after"])), {
          name
        });
      }
      ;
      function transportOver(http2) {
        async function handle(request) {
          const { method, protocol, hostname, port, path, query, headers } = request;
          const content = request.body;
          const search = (0, protocols.buildQueryString)(query);
          const answer = await http2.send({
            method,
            url: `${protocol}//${hostname}${port ? `:${port}` : ""}${path}${search && `?${search}`}`,
            headers,
            body: typeof content === "string" ? [Buffer.from(content)] : content && [content]
          });
          const response = new protocols.HttpResponse({
            statusCode: answer.status,
            headers: Object.fromEntries(Object.entries(answer.headers).map(([name, value]) => [name, String(value)])),
            body: external_node_stream_.Readable.from(answer.body).once("close", answer.drop)
          });
          return { response };
        }
        return { maxAttempts: 1, requestHandler: { handle } };
      }
      function makePatient(client, patience) {
        client.middlewareStack.add((next, { commandName }) => (input) => {
          const send = () => next(input).catch((error) => hasCorrectedClock(error) ? next(input) : Promise.reject(error)).catch((error) => Promise.reject(typedFault(error)));
          return commandName === "GetObjectCommand" ? send() : patience.run(send);
        }, { step: "initialize", priority: "high" });
      }
      var variables = __webpack_require__(87529);
      ;
      async function connect(env, http2, patience) {
        const name = (0, variables.HR)(env);
        const profiles = name ? await (0, config.parseKnownFiles)(filesIn(env)) : {};
        const profile = name ? profiles[name] : void 0;
        const endpoint = env["AWS_ENDPOINT_URL_S3"] || env["AWS_ENDPOINT_URL"] || profile?.["endpoint_url"];
        if (endpoint && !(/^https?:\/\//i.test(endpoint) && URL.canParse(endpoint))) {
          throw new errors.yo("the S3 endpoint (AWS_ENDPOINT_URL) must be a URL that starts with https:// or http://");
        }
        const transport = { defaultsMode: "standard", ...transportOver(http2) };
        const credentials = keysIn(env) ?? await namedCredentials(env, profiles, transport);
        const client = withoutNodeWarning(() => new dist_cjs.S3Client({
          ...transport,
          credentials,
          profile: name,
          region: env["AWS_REGION"] || env["AWS_DEFAULT_REGION"] || profile?.["region"] || "us-east-1",
          ...endpoint ? { endpoint, forcePathStyle: true } : { followRegionRedirects: true },
          ignoreConfiguredEndpointUrls: name === void 0,
          // Several S3-compatible services reject the SDK's optional checksums, and the caller verifies what it gets.
          requestChecksumCalculation: "WHEN_REQUIRED",
          responseChecksumValidation: "WHEN_REQUIRED"
        }));
        makePatient(client, patience);
        return client;
      }
      function filesIn(env) {
        return { filepath: env.AWS_SHARED_CREDENTIALS_FILE, configFilepath: env.AWS_CONFIG_FILE };
      }
      function keysIn(env) {
        const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = env;
        if (accessKeyId && secretAccessKey) {
          return { accessKeyId, secretAccessKey, sessionToken: env.AWS_SESSION_TOKEN };
        }
        if (accessKeyId || secretAccessKey) {
          throw new errors.yo("S3 needs both AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, and one of them is not set");
        }
        return void 0;
      }
      async function namedCredentials(env, profiles, clientConfig) {
        const { AWS_WEB_IDENTITY_TOKEN_FILE: webIdentityTokenFile, AWS_ROLE_ARN: roleArn } = env;
        if (!env.AWS_PROFILE && webIdentityTokenFile && roleArn) {
          const { fromTokenFile } = await Promise.resolve(
            /* import() */
          ).then(__webpack_require__.t.bind(__webpack_require__, 29956, 19));
          return fromTokenFile({
            webIdentityTokenFile,
            roleArn,
            roleSessionName: env.AWS_ROLE_SESSION_NAME,
            clientConfig
          });
        }
        const profile = (0, variables.HR)(env) ?? "default";
        checkProfile(profile, profiles);
        return (await Promise.resolve(
          /* import() */
        ).then(__webpack_require__.t.bind(__webpack_require__, 75869, 19))).fromIni({
          profile,
          ...filesIn(env),
          clientConfig
        });
      }
      function checkProfile(first, profiles) {
        const chain = /* @__PURE__ */ new Set([first]);
        for (const name of chain) {
          const profile = profiles[name];
          if (!profile)
            throw new errors.yo(`the AWS profile ${JSON.stringify(name)} is not in the shared files`);
          if (profile["credential_source"] && profile["credential_source"] !== "Environment") {
            throw new errors.yo(`the AWS profile ${JSON.stringify(name)} takes its credentials from a metadata service, which is never asked; export them as variables instead`);
          }
          if (profile["source_profile"])
            chain.add(profile["source_profile"]);
        }
      }
      function withoutNodeWarning(construct) {
        const name = "AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED";
        if (name in process.env)
          return construct();
        process.env[name] = "true";
        try {
          return construct();
        } finally {
          delete process.env[name];
        }
      }
      ;
      class Clients {
        settings;
        http;
        candidates;
        connected = /* @__PURE__ */ new Map();
        constructor(settings) {
          this.settings = settings;
          this.http = new http.l(settings.patience, false);
          this.candidates = (0, variables.K_)(settings.earlierAwsVariables, (0, variables.sL)(process.env));
        }
        /** Where all are refused, rejects with the first refusal, since those credentials are the ones meant for the store. */
        async use(action) {
          let refusal;
          for (const env of this.candidates) {
            try {
              return await action(await (0, collections.kY)(this.connected, env, () => connect(env, this.http, this.settings.patience)));
            } catch (error) {
              if (!isAboutCredentials(error))
                throw error;
              refusal ??= error;
            }
          }
          throw refusal ?? new errors.yo(NO_CREDENTIALS);
        }
      }
      var lib_storage_dist_cjs = __webpack_require__(22358);
      var promises_ = __webpack_require__(51455);
      var external_node_stream_promises_ = __webpack_require__(46466);
      var external_node_zlib_ = __webpack_require__(38522);
      var external_node_zlib_default = /* @__PURE__ */ __webpack_require__.n(external_node_zlib_);
      var tar = __webpack_require__(19670);
      var entry = __webpack_require__(75865);
      var external_node_fs_ = __webpack_require__(73024);
      var external_node_fs_default = /* @__PURE__ */ __webpack_require__.n(external_node_fs_);
      var external_node_path_ = __webpack_require__(76760);
      ;
      const FILE_NAME = /^(?!\.\.?$)[^/\\:\p{Cc}]+$/u;
      async function readArchive(chunks, directory) {
        const parser = (0, tar.zG)((entry2) => {
          if (entry2.type !== "File" || !FILE_NAME.test(entry2.path))
            throw new Error(`${JSON.stringify(entry2.path)} is not a plain file`);
          const file = (0, external_node_path_.join)(directory, entry2.path);
          external_node_fs_default().writeFileSync(file, "", { flag: "wx" });
          entry2.on("data", (piece) => external_node_fs_default().appendFileSync(file, piece));
        });
        const parse = (step) => {
          try {
            step();
          } catch (error) {
            throw new snapshot_archive.S((0, errors.bD)(error));
          }
        };
        for await (const chunk of chunks)
          parse(() => parser.write(chunk));
        parse(() => parser.end());
      }
      ;
      const SAVED_AT = "saved-at";
      const CHUNK = 1024 * 1024;
      async function upload(client, object, content) {
        let bytes = 0;
        async function* counted() {
          for await (const piece of content()) {
            bytes += piece.length;
            yield piece;
          }
        }
        const params = { ...object, Body: external_node_stream_.Readable.from(counted()), Metadata: { [SAVED_AT]: String(Date.now()) } };
        await new lib_storage_dist_cjs._({ client, params, partSize: 8 * CHUNK, queueSize: 4 }).done();
        return bytes;
      }
      function archiveOfSnapshot(content) {
        return external_node_zlib_default().brotliCompressSync((0, tar.$t)(entry.QX, content), {
          params: { [external_node_zlib_default().constants.BROTLI_PARAM_QUALITY]: 0 }
        });
      }
      async function downloadSnapshot(client, object) {
        const { Body } = await client.send(new dist_cjs.GetObjectCommand(object));
        const archive = await (0, entry.wI)(Body);
        const inflate = (bytes, maxOutputLength) => external_node_zlib_default().brotliDecompressSync(bytes, { maxOutputLength });
        return { content: await (0, snapshot_archive.w)(archive, inflate), bytes: archive.length };
      }
      async function fetchRange(client, object, Range) {
        const { Body, ContentRange, $metadata } = await client.send(new dist_cjs.GetObjectCommand({ ...object, Range }));
        const body = Body;
        return {
          from: (0, packs.tx)($metadata.httpStatusCode, ContentRange),
          body,
          drop: () => void body.destroy()
        };
      }
      async function downloadArchive(client, object, directory) {
        await (0, promises_.rm)(directory, { recursive: true, maxRetries: 3 });
        await (0, promises_.mkdir)(directory);
        const { Body, ContentLength = 0 } = await client.send(new dist_cjs.GetObjectCommand(object));
        try {
          await (0, external_node_stream_promises_.pipeline)(Body, external_node_zlib_default().createBrotliDecompress({ chunkSize: CHUNK }), (chunks) => readArchive(chunks, directory));
          return ContentLength;
        } catch (error) {
          throw isBrotliError(error) ? new snapshot_archive.S((0, errors.bD)(error)) : error;
        }
      }
      function isBrotliError(error) {
        return /^(ERR__ERROR_|Z_BUF_ERROR)/.test(error.code ?? "");
      }
      ;
      const OBJECT_NAME = /^([^/]+)\/(snapshots|packs)\/([a-z0-9._-]+)\.(tar\.br|frames)$/;
      const DIRECTORY_BUCKET = /--xa?-s3$/;
      class S3Backend {
        description;
        bucket;
        root;
        patience;
        clients;
        constructor({ bucket, prefix }, settings) {
          this.patience = settings.patience;
          this.clients = new Clients(settings);
          this.description = prefix ? `s3://${bucket}/${prefix}` : `s3://${bucket}`;
          this.bucket = bucket;
          this.root = prefix ? `${prefix}/${backend.r}/` : `${backend.r}/`;
        }
        newest(scope, prefix) {
          return this.call(async (client) => {
            const found = await this.listStarting(client, `${scope}/snapshots/`, prefix);
            const entries = found.filter(({ key }) => key.startsWith(prefix));
            if (entries.some(({ key }) => key === prefix))
              return prefix;
            const latest = entries.reduce((time, entry2) => Math.max(time, entry2.usedAt), 0);
            const tied = entries.filter((entry2) => entry2.usedAt === latest);
            return (await this.withFineTimes(client, tied)).sort((a, b) => b.usedAt - a.usedAt)[0]?.key;
          });
        }
        saved(scope, prefix) {
          return this.call(async (client) => {
            const found = await this.listStarting(client, `${scope}/snapshots/`, prefix);
            return found.flatMap(({ key, usedAt }) => key.startsWith(prefix) ? { key, time: usedAt } : []);
          });
        }
        getSnapshot(address) {
          return this.download((client) => downloadSnapshot(client, this.objectOf(address)));
        }
        putSnapshot(address, content) {
          return this.put(address, () => [archiveOfSnapshot(content)]);
        }
        async openPack(address, staging) {
          if (!await this.call((client) => this.head(client, address)))
            return void 0;
          const fetch = (range) => this.clients.use((client) => fetchRange(client, this.objectOf(address), range));
          return new packs.E6(fetch, staging, this.patience);
        }
        putPack(address, content) {
          return this.put(address, content);
        }
        getArchive(address, directory) {
          return this.download((client) => downloadArchive(client, this.objectOf(address), directory));
        }
        list() {
          return this.call(async (client) => {
            const entries = await this.listUnder(client, "");
            const snapshots = entries.filter(({ kind }) => kind === "snapshots");
            const moments = (0, collections.$z)(snapshots, ({ usedAt }) => usedAt);
            const listed = entries.filter(({ kind }) => kind === "packs");
            for (const tied of moments.values())
              listed.push(...await this.withFineTimes(client, tied));
            return listed;
          });
        }
        peek(address) {
          return this.download((client) => downloadSnapshot(client, this.objectOf(address)).then(({ content }) => content, (error) => error instanceof snapshot_archive.S ? Buffer.alloc(0) : unlessAbsent(error)));
        }
        async remove(address) {
          await this.call((client) => client.send(new dist_cjs.DeleteObjectCommand(this.objectOf(address))).catch(unlessAbsent));
        }
        async sweep(before) {
          await this.call((client) => this.abortUploads(client, before).catch((error) => {
            if (!isNamed(error, "AccessDenied", "NotImplemented"))
              throw error;
          }));
        }
        close() {
          this.patience.close();
        }
        put(address, content) {
          const write = async (client) => {
            const existing = await this.head(client, address).catch((error) => {
              if (!(0, faults.Ro)(error, 403))
                throw error;
            });
            if (existing)
              return { kind: "exists" };
            return { kind: "stored", bytes: await upload(client, this.objectOf(address), content) };
          };
          return this.call(write).catch((error) => {
            if (!isNamed(error.cause, "AccessDenied"))
              throw error;
            const why = `the credentials may not write to ${this.description} (AccessDenied)`;
            return { kind: "read-only", why, chosen: true };
          });
        }
        download(action) {
          return this.call((client) => this.patience.run(() => action(client).catch(unlessAbsent)));
        }
        call(action) {
          return this.clients.use(action).catch((error) => {
            throw error instanceof errors.yo ? error : new Error(`${this.description}: ${(0, errors.bD)(error)}`, { cause: error });
          });
        }
        objectOf({ scope, kind, key, isArchive }) {
          const suffix = kind === "snapshots" || isArchive ? "tar.br" : "frames";
          return { Bucket: this.bucket, Key: `${this.root}${scope}/${kind}/${key}.${suffix}` };
        }
        addressOf(name) {
          const [, scope, kind, key, suffix] = OBJECT_NAME.exec(name.slice(this.root.length)) ?? [];
          if (!name.startsWith(this.root) || !scope || !key)
            return void 0;
          return { scope, kind, key, isArchive: suffix !== "frames" };
        }
        head(client, address) {
          const object = this.objectOf(address);
          return client.send(new dist_cjs.HeadObjectCommand(object)).catch(async (error) => {
            if ((0, faults.Ro)(error, 400))
              (await fetchRange(client, object, "bytes=0-0")).drop();
            throw error;
          }).catch(unlessAbsent);
        }
        /** A directory bucket lists only whole folders. Elsewhere that would take a request for every thousand snapshots. */
        async listStarting(client, folder, prefix) {
          if (DIRECTORY_BUCKET.test(this.bucket))
            return this.listUnder(client, folder);
          return this.listUnder(client, folder + prefix).catch((error) => {
            if (!(0, faults.Ro)(error, 400, 501))
              throw error;
            return this.listUnder(client, folder);
          });
        }
        async listUnder(client, prefix) {
          const entries = [];
          for await (const page of (0, dist_cjs.paginateListObjectsV2)({ client }, { Bucket: this.bucket, Prefix: this.root + prefix })) {
            for (const { Key = "", Size = 0, LastModified } of page.Contents ?? []) {
              const address = this.addressOf(Key);
              if (address)
                entries.push({ ...address, bytes: Size, usedAt: LastModified?.getTime() ?? 0 });
            }
          }
          return entries;
        }
        /** Orders snapshots with equal times by their writers' clocks, without moving any past that second. */
        async withFineTimes(client, tied) {
          if (tied.length < 2)
            return tied;
          const savedAt = async (entry2) => Number((await this.head(client, entry2))?.Metadata?.[SAVED_AT]) || 0;
          const timed = await Promise.all(tied.map(async (entry2) => ({ entry: entry2, time: await savedAt(entry2) })));
          return timed.sort((a, b) => a.time - b.time).map(({ entry: entry2 }, rank) => ({ ...entry2, usedAt: entry2.usedAt + rank / tied.length }));
        }
        async abortUploads(client, before) {
          const Bucket = this.bucket;
          for (let markers = {}; markers; ) {
            const page = await client.send(new dist_cjs.ListMultipartUploadsCommand({ Bucket, Prefix: this.root, ...markers }));
            for (const { Key = "", UploadId, Initiated } of page.Uploads ?? []) {
              if (!this.addressOf(Key) || !Initiated || Initiated.getTime() >= before)
                continue;
              await client.send(new dist_cjs.AbortMultipartUploadCommand({ Bucket, Key, UploadId })).catch(unlessAbsent);
            }
            markers = page.IsTruncated ? { KeyMarker: page.NextKeyMarker, UploadIdMarker: page.NextUploadIdMarker } : void 0;
          }
        }
      }
      function unlessAbsent(error) {
        if (!isAbsent(error))
          throw error;
        return void 0;
      }
    })
  ),
  /***/
  34718: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        S: () => (
          /* binding */
          DamagedArchive
        ),
        /* harmony export */
        w: () => (
          /* binding */
          snapshotIn
        )
        /* harmony export */
      });
      var _system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19670);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
      var _entry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75865);
      class DamagedArchive extends Error {
        constructor(why) {
          super(`the archive is damaged (${why})`);
        }
      }
      async function snapshotIn(compressed, decompress) {
        try {
          for (const { path, type, content } of (0, _system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_0__.lS)(await decompress(compressed, _entry_js__WEBPACK_IMPORTED_MODULE_1__.b4)))
            if (type === "File" && path.split("/").at(-1) === _entry_js__WEBPACK_IMPORTED_MODULE_1__.QX)
              return content;
        } catch (error) {
          throw new DamagedArchive((0, _system_errors_js__WEBPACK_IMPORTED_MODULE_2__.bD)(error));
        }
        throw new DamagedArchive("it does not hold the entry");
      }
    })
  ),
  /***/
  76081: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        l: () => (
          /* binding */
          Http
        ),
        f: () => (
          /* binding */
          withoutUrls
        )
      });
      var external_node_http_ = __webpack_require__(37067);
      var external_node_http_default = /* @__PURE__ */ __webpack_require__.n(external_node_http_);
      var collections = __webpack_require__(72368);
      var external_node_stream_ = __webpack_require__(57075);
      ;
      const SLICE_BYTES = 256 << 10;
      const CONTINUE_MS = 1e3;
      function sendBody(request, body) {
        const slices = external_node_stream_.Readable.from(slicesOf(body));
        const send = () => {
          stopWaiting();
          slices.pipe(request);
        };
        const timer = request.hasHeader("expect") ? setTimeout(send, CONTINUE_MS).unref() : void 0;
        const stopWaiting = () => {
          clearTimeout(timer);
          request.off("continue", send);
        };
        request.once("response", (response) => {
          if (request.writableEnded || (response.statusCode ?? 0) < 300)
            return;
          stopWaiting();
          slices.unpipe(request);
          response.once("close", () => request.destroy());
        });
        if (timer)
          request.on("continue", send);
        else
          send();
      }
      function piecesOf(response) {
        const pieces = new external_node_stream_.PassThrough({ objectMode: true, highWaterMark: 2 });
        return (0, external_node_stream_.pipeline)(response, pieces, () => void 0);
      }
      function* slicesOf(body) {
        for (const piece of body)
          for (let start = 0; start < piece.length; start += SLICE_BYTES)
            yield piece.subarray(start, start + SLICE_BYTES);
      }
      var faults = __webpack_require__(5118);
      var retries = __webpack_require__(30869);
      var sockets = __webpack_require__(69065);
      var stalls = __webpack_require__(39980);
      ;
      const MOST_REDIRECTS = 5;
      const MOST_JSON_BYTES = 1 << 20;
      const CLOSED = "the store was closed";
      class Http {
        patience;
        isBehindProxy;
        agents = /* @__PURE__ */ new Map();
        inFlight = /* @__PURE__ */ new Set();
        constructor(patience, isBehindProxy) {
          this.patience = patience;
          this.isBehindProxy = isBehindProxy;
          const waiting = () => [...this.inFlight].filter(({ response }) => !response?.readableLength);
          const timer = (0, stalls.b)({
            sockets: () => waiting().length > 0 ? waiting().flatMap(({ request }) => request.socket ?? []) : void 0,
            seconds: () => patience.stallSeconds,
            isBehindProxy,
            stalled: (seconds) => waiting().forEach((call) => call.end(new faults.oB(seconds)))
          });
          patience.closed.addEventListener("abort", () => {
            clearInterval(timer);
            for (const call of this.inFlight)
              call.end(new Error(CLOSED));
          });
        }
        /** Gives the answer's JSON, or undefined if it has none. Tries again where that may help. */
        async exchange(request, json) {
          const headers = { ...request.headers, "content-type": "application/json" };
          const whole = json === void 0 ? request : { ...request, headers, body: [Buffer.from(JSON.stringify(json))] };
          return parseJson(await this.patience.run(async () => textOf(await this.follow(whole))));
        }
        /** One try, through redirects. Rejects unless the status is a success. */
        async follow(first) {
          for (let request = first, redirects = 0; ; redirects++) {
            const answer = await this.send(request);
            const { status, headers } = answer;
            if (status < 300)
              return answer;
            const text = await textOf(answer);
            const next = headers.location === void 0 || status >= 400 ? void 0 : new URL(headers.location, request.url);
            const from = new URL(request.url);
            if (!next || redirects === MOST_REDIRECTS || from.protocol === "https:" && next.protocol !== "https:")
              throw new faults.P_(status, detailOf(text), (0, retries.m)(headers["retry-after"]));
            const kept = Object.entries(request.headers ?? {}).filter(([name]) => name !== "authorization" || next.origin === from.origin);
            request = { ...request, url: next.href, headers: Object.fromEntries(kept) };
          }
        }
        /** One request, whatever its answer's status. */
        async send({ method, url, headers, body = [] }) {
          if (!URL.canParse(url))
            throw new Error("the service gave an address that is not a URL");
          const target = new URL(url);
          const { closed } = this.patience;
          const client = target.protocol === "https:" ? (await Promise.resolve(
            /* import() */
          ).then(__webpack_require__.t.bind(__webpack_require__, 44708, 23))).default : external_node_http_default();
          const agent = await (0, collections.kY)(this.agents, target.origin, () => (0, sockets.P)(target, client, this.isBehindProxy, closed));
          if (closed.aborted)
            throw new Error(CLOSED);
          const length = ["POST", "PUT", "PATCH"].includes(method) && {
            "content-length": (0, collections.cz)(body, (piece) => piece.length)
          };
          const request = client.request(target, {
            method,
            agent,
            headers: { "user-agent": "cargo-thaw", ...headers, ...length }
          });
          let ending;
          const response = await new Promise((resolve, reject) => {
            const call = {
              request,
              // A request that still waits for its tunnel emits nothing when it is destroyed.
              end: (fault) => (reject(ending ??= fault), this.inFlight.delete(call), request.destroy())
            };
            this.inFlight.add(call);
            request.on("response", (response2) => resolve(call.response = response2)).on("error", (error) => reject(unreachable(error))).on("close", () => this.inFlight.delete(call)).on("proxyConnect", ({ statusCode }) => {
              if (statusCode !== 200)
                call.end(new faults.LL(`the proxy answered ${statusCode}`, statusCode >= 500));
            });
            sendBody(request, body);
          });
          async function* pieces() {
            try {
              yield* piecesOf(response);
            } catch (error) {
              throw ending ?? unreachable(error);
            }
            if (ending)
              throw ending;
          }
          const drop = () => void response.destroy();
          return { status: response.statusCode ?? 0, headers: response.headers, body: pieces(), drop };
        }
      }
      function unreachable(error) {
        const { code = "no answer" } = error;
        const mayPass = !/CERT|SIGNATURE|ISSUER|^EPROTO$/.test(code);
        return new faults.LL(`the service cannot be reached (${code})`, mayPass);
      }
      async function textOf({ body }) {
        let bytes = Buffer.alloc(0);
        for await (const piece of body)
          if ((bytes = Buffer.concat([bytes, piece])).length > MOST_JSON_BYTES)
            break;
        return bytes.toString();
      }
      function parseJson(text) {
        try {
          return JSON.parse(text);
        } catch {
          return void 0;
        }
      }
      function detailOf(text) {
        const { msg, message } = parseJson(text) ?? {};
        const detail = msg ?? message ?? /<Code>(\w+)<\/Code>/.exec(text)?.[1];
        return typeof detail === "string" ? withoutUrls(detail) : "";
      }
      function withoutUrls(text) {
        return text.replace(/\s+/g, " ").replace(/https?:\/\/\S+|\S*\?\S+=\S*/g, "<url>").slice(0, 300);
      }
    })
  ),
  /***/
  18217: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        E6: () => (
          /* binding */
          RemotePack
        ),
        /* harmony export */
        sK: () => (
          /* binding */
          FilePack
        ),
        /* harmony export */
        tx: () => (
          /* binding */
          startOfRange
        )
        /* harmony export */
      });
      var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
      var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
      var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
      var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
      var node_path__WEBPACK_IMPORTED_MODULE_2___default = /* @__PURE__ */ __webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
      var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
      var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /* @__PURE__ */ __webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
      var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
      var _faults_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5118);
      const NO_RANGES = [400, 405, 501];
      const PAST_THE_END = 416;
      const PIECE = 1 << 20;
      function startOfRange(status, contentRange) {
        return status === 206 ? Number(/^bytes (\d+)-/.exec(contentRange ?? "")?.[1]) : void 0;
      }
      class FilePack {
        file;
        downloaded;
        constructor(file, downloaded) {
          this.file = file;
          this.downloaded = downloaded;
        }
        taken = 0;
        get bytes() {
          return this.downloaded ?? this.taken;
        }
        async *read(start, end) {
          const handle = await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.open(this.file);
          try {
            const buffer = Buffer.allocUnsafe(Math.min(PIECE, end - start));
            for (let position = start; position < end; ) {
              const { bytesRead } = await handle.read(buffer, 0, Math.min(buffer.length, end - position), position);
              if (bytesRead === 0)
                return;
              position += bytesRead;
              this.taken += bytesRead;
              yield buffer.subarray(0, bytesRead);
            }
          } finally {
            await handle.close();
          }
        }
      }
      class RemotePack {
        fetch;
        staging;
        patience;
        bytes = 0;
        copy;
        constructor(fetch, staging, patience) {
          this.fetch = fetch;
          this.staging = staging;
          this.patience = patience;
        }
        async *read(start, end) {
          for (let position = start, stalls = 0; position < end; ) {
            const { body, first } = await this.patience.run(async () => {
              const body2 = await this.open(position, end);
              return { body: body2, first: await body2?.next() };
            });
            if (!body || first?.done !== false)
              return;
            try {
              for (let next = first; !next.done; next = await body.next()) {
                const wanted = next.value.subarray(0, end - position);
                const isTooLong = wanted.length < next.value.length;
                position += wanted.length;
                yield wanted;
                if (isTooLong)
                  return;
              }
            } catch (error) {
              if (!(error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__.LL))
                throw error;
              if (error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__.oB && stalls++ > 0)
                this.patience.giveUp(error, true);
            } finally {
              await body.return(void 0);
            }
          }
        }
        async open(start, end) {
          let answer;
          try {
            answer = this.copy ? void 0 : await this.fetch(`bytes=${start}-${end - 1}`);
          } catch (error) {
            if ((0, _faults_js__WEBPACK_IMPORTED_MODULE_5__.Ro)(error, PAST_THE_END))
              return void 0;
            if (!(0, _faults_js__WEBPACK_IMPORTED_MODULE_5__.Ro)(error, ...NO_RANGES))
              throw error;
          }
          if (answer?.from === start)
            return this.counted(answer.body);
          const whole = this.copy || answer?.from !== void 0 ? void 0 : answer;
          if (!whole)
            answer?.drop();
          return (await (this.copy ??= this.download(whole))).read(start, end);
        }
        async download(begun) {
          const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.staging, `pack-${(0, node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
          try {
            const { body } = begun ?? await this.fetch();
            await (0, node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(this.counted(body), node_fs__WEBPACK_IMPORTED_MODULE_1___default().createWriteStream(file));
            return new FilePack(file);
          } catch (error) {
            this.copy = void 0;
            (0, _system_files_js__WEBPACK_IMPORTED_MODULE_4__.TF)(file);
            throw error;
          }
        }
        async *counted(body) {
          for await (const piece of body) {
            this.bytes += piece.length;
            yield piece;
          }
        }
      }
    })
  ),
  /***/
  69065: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        P: () => (
          /* binding */
          agentFor
        ),
        /* harmony export */
        p: () => (
          /* binding */
          namesProxy
        )
        /* harmony export */
      });
      var _actions_http_client_lib_proxy__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19783);
      const READ_BYTES = 1 << 20;
      const MOST_SOCKETS = 64;
      function namesProxy(env) {
        return Object.entries(env).some(([name, value]) => /^https?_proxy$/i.test(name) && value);
      }
      async function agentFor(url, client, isBehindProxy, signal) {
        const options = { keepAlive: true, signal };
        const proxy = isBehindProxy ? (0, _actions_http_client_lib_proxy__WEBPACK_IMPORTED_MODULE_0__.s)(url) : void 0;
        if (!proxy?.hostname)
          return new client.Agent({ ...options, maxSockets: MOST_SOCKETS, ...intoOneBuffer() });
        const [{ HttpsProxyAgent }, tls] = await Promise.all([__webpack_require__.e(
          /* import() */
          669
        ).then(__webpack_require__.t.bind(__webpack_require__, 3669, 23)), Promise.resolve(
          /* import() */
        ).then(__webpack_require__.t.bind(__webpack_require__, 41692, 23))]);
        const agent = new HttpsProxyAgent(proxy.href, options);
        const host = url.hostname.replace(/^\[|\]$/g, "");
        agent.options.checkServerIdentity = (_, certificate) => tls.checkServerIdentity(host, certificate);
        return agent;
      }
      function intoOneBuffer() {
        const buffer = Buffer.allocUnsafe(READ_BYTES);
        function callback(length) {
          this.emit("data", buffer.subarray(0, length));
          return true;
        }
        return { onread: { buffer, callback } };
      }
    })
  ),
  /***/
  39980: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        b: () => (
          /* binding */
          detectStalls
        )
        /* harmony export */
      });
      var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
      var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /* @__PURE__ */ __webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
      var _system_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72368);
      var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
      const TICK_SECONDS = 0.25;
      const UNSEEN_BYTES_A_SECOND = 128 << 10;
      const MOST_UNSEEN_TIMEOUTS = 4;
      function detectStalls(traffic) {
        let last = {};
        let idle = 0;
        return setInterval(() => {
          const sockets = traffic.sockets();
          const moved = sockets && (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_1__.cz)(sockets, (socket) => socket.bytesRead + writtenTo(socket));
          const queued = sockets && moved === last.moved ? unacknowledged(sockets) : void 0;
          idle = sockets && moved === last.moved && queued === last.queued ? idle + TICK_SECONDS : 0;
          last = { moved, queued };
          const seconds = traffic.seconds();
          const unseen = traffic.isBehindProxy || queued === void 0 ? (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_1__.cz)(sockets ?? [], writtenTo) : 0;
          const draining = (unseen - Math.min(unseen, queued ?? 0)) / UNSEEN_BYTES_A_SECOND;
          if (idle >= seconds + Math.min(draining, MOST_UNSEEN_TIMEOUTS * seconds))
            traffic.stalled(seconds);
        }, TICK_SECONDS * 1e3).unref();
      }
      function writtenTo(socket) {
        return socket.bytesWritten || 0;
      }
      function unacknowledged(sockets) {
        const ours = new Set(sockets.map(({ localPort, remotePort }) => `${localPort} ${remotePort}`));
        const families = new Set(sockets.map(({ remoteFamily }) => remoteFamily === "IPv6" ? "tcp6" : "tcp"));
        try {
          const table = [...families].map((name) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(`/proc/net/${name}`, "latin1")).join("");
          return (0, _system_collections_js__WEBPACK_IMPORTED_MODULE_1__.cz)(table.matchAll(/^ *\d+: \w+:(\w+) \w+:(\w+) \w+ (\w+):/gm), (row) => {
            const [local, remote, queue = 0] = row.slice(1).map((field) => parseInt(field, 16));
            return ours.has(`${local} ${remote}`) ? queue : 0;
          });
        } catch (error) {
          if ((0, _system_errors_js__WEBPACK_IMPORTED_MODULE_2__.up)(error, "ENOENT", "EACCES", "EPERM", "EMFILE", "ENFILE"))
            return void 0;
          throw error;
        }
      }
    })
  ),
  /***/
  19670: (
    /***/
    (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {
      __webpack_require__.d(__webpack_exports__, {
        /* harmony export */
        $t: () => (
          /* binding */
          tarOf
        ),
        /* harmony export */
        IE: () => (
          /* binding */
          BLOCK
        ),
        /* harmony export */
        Zt: () => (
          /* binding */
          paddingOf
        ),
        /* harmony export */
        lS: () => (
          /* binding */
          membersOf
        ),
        /* harmony export */
        zG: () => (
          /* binding */
          strictParser
        )
        /* harmony export */
      });
      var tar_header__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16532);
      var tar_parse__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83851);
      const BLOCK = 512;
      function tarOf(path, content) {
        const header = Buffer.alloc(BLOCK);
        new tar_header__WEBPACK_IMPORTED_MODULE_0__.Y({ path, size: content.length, mode: 420, type: "File" }).encode(header);
        return Buffer.concat([header, content, Buffer.alloc(paddingOf(content.length) + 2 * BLOCK)]);
      }
      function membersOf(archive) {
        const members = [];
        const parser = strictParser((entry) => {
          const pieces = [];
          const { path, type, mode = 420, mtime } = entry;
          entry.on("end", () => members.push({ path, type, mode, mtime, content: Buffer.concat(pieces) }));
          entry.on("data", (piece) => pieces.push(piece));
        });
        parser.end(archive);
        return members;
      }
      function strictParser(onReadEntry) {
        let isWhole = false;
        const refuse = (why) => {
          throw new Error(why);
        };
        return new tar_parse__WEBPACK_IMPORTED_MODULE_1__.i({ strict: true, maxDecompressionRatio: 0, onReadEntry }).on("error", ({ tarCode }) => refuse(tarCode === "TAR_BAD_ARCHIVE" ? "it ends early" : "a header is not valid")).on("ignoredEntry", () => refuse("a header is not valid")).on("eof", () => isWhole = true).on("end", () => isWhole || refuse("it ends early"));
      }
      function paddingOf(size) {
        return (BLOCK - size % BLOCK) % BLOCK;
      }
    })
  )
};
})