export const id = 45;
export const ids = [45];
export const modules = {

/***/ 75865:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kj: () => (/* binding */ plainFiles),
/* harmony export */   P0: () => (/* binding */ PACK_FILE),
/* harmony export */   QX: () => (/* binding */ SNAPSHOT_FILE),
/* harmony export */   b4: () => (/* binding */ MOST_SNAPSHOT_BYTES),
/* harmony export */   m0: () => (/* binding */ isKey),
/* harmony export */   wI: () => (/* binding */ gatherSnapshot),
/* harmony export */   yR: () => (/* binding */ checkKey)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69252);
/** What every store asks of an entry. Keys can come from a downloaded snapshot, and they end up in paths. */


/** Where an entry is a directory or an archive, it holds one file of such a name. */
const SNAPSHOT_FILE = 'snapshot';
const PACK_FILE = 'frames';
const KEY = /^[a-z0-9._-]{1,512}$/;
function isKey(text) {
    return KEY.test(text);
}
function checkKey(key) {
    if (!isKey(key))
        throw new Error(`${JSON.stringify(key.slice(0, 80))} is not a valid cache key`);
    return key;
}
/** The names of an entry's files. A link could lead a later copy or rename anywhere, so it is refused. */
async function plainFiles(directory) {
    const children = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(directory, { withFileTypes: true });
    const other = children.find((child) => !child.isFile());
    if (other)
        throw new Error(`the entry holds ${JSON.stringify(other.name)}, which is not a plain file`);
    return children.map((child) => child.name).sort();
}
/** A snapshot's bytes, unless there are more than any snapshot has. */
async function gatherSnapshot(pieces) {
    const gathered = [];
    let size = 0;
    for await (const piece of pieces) {
        if ((size += piece.length) > MOST_SNAPSHOT_BYTES)
            throw new Error(_snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__/* .TOO_LARGE */ .PH);
        gathered.push(piece);
    }
    return Buffer.concat(gathered);
}
/** With room for an archive around it. */
const MOST_SNAPSHOT_BYTES = _snapshot_codec_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_STORED_BYTES */ .DR + (1 << 16);


/***/ }),

/***/ 44045:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S3Backend: () => (/* binding */ S3Backend)
});

// EXTERNAL MODULE: ./node_modules/@aws-sdk/client-s3/dist-cjs/index.js
var dist_cjs = __webpack_require__(53711);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/store/backend.ts
var backend = __webpack_require__(38221);
// EXTERNAL MODULE: ./src/store/snapshot-archive.ts
var snapshot_archive = __webpack_require__(34718);
// EXTERNAL MODULE: ./src/store/wire/faults.ts
var faults = __webpack_require__(5118);
// EXTERNAL MODULE: ./src/store/wire/packs.ts
var packs = __webpack_require__(18217);
// EXTERNAL MODULE: ./node_modules/@smithy/core/dist-cjs/submodules/config/index.js
var config = __webpack_require__(47291);
// EXTERNAL MODULE: ./src/store/wire/retries.ts
var retries = __webpack_require__(30869);
;// CONCATENATED MODULE: ./src/store/s3/errors.ts



const NETWORK = [
    'ECONNRESET',
    'ECONNREFUSED',
    'EPIPE',
    'ETIMEDOUT',
    'ENOTFOUND',
    'EAI_AGAIN',
    'EHOSTUNREACH',
    'ENETUNREACH',
];
function statusOf(error) {
    return error?.$metadata?.httpStatusCode;
}
function isNamed(error, ...names) {
    return names.includes(error?.name ?? '');
}
/** A missing bucket is a 404 too, but that is a fault. */
function isAbsent(error) {
    return isNamed(error, 'NoSuchKey', 'NotFound', 'NoSuchUpload');
}
/** The SDK's error as one of ours, where it is about the service. */
function typedFault(error, stallSeconds) {
    const status = statusOf(error);
    const { name, code, $response } = error;
    if ((0,errors/* hasCode */.up)(error, ...NETWORK))
        return new faults/* Unreachable */.LL(`the service cannot be reached (${code})`);
    if (name === 'TimeoutError')
        return new faults/* Stalled */.oB(stallSeconds);
    if (status === undefined || status < 300)
        return error;
    // The answer to a HEAD request has no body, and so no name.
    const detail = /^(Unknown|\d+$)/.test(name) ? '' : `${name}: ${(0,errors/* messageOf */.bD)(error).split('\n')[0]}`;
    return new faults/* Refusal */.P_(status, detail, (0,retries/* parseRetryAfter */.mu)($response?.headers?.['retry-after']));
}

;// CONCATENATED MODULE: ./src/store/s3/client.ts
/**
 * An S3 client from what the user set, and nothing else. Left to itself the SDK asks the instance metadata
 * service for credentials, for the region and for its defaults mode, so all three are always given.
 */





async function connect(stallSeconds) {
    const { env } = process;
    const namesFiles = env['AWS_SHARED_CREDENTIALS_FILE'] || env['AWS_CONFIG_FILE'];
    const name = env['AWS_PROFILE'] || (namesFiles ? 'default' : undefined);
    const profiles = name ? await (0,config.parseKnownFiles)({}) : {};
    const profile = name ? profiles[name] : undefined;
    const endpoint = env['AWS_ENDPOINT_URL_S3'] || env['AWS_ENDPOINT_URL'] || profile?.['endpoint_url'];
    if (endpoint && !(/^https?:\/\//i.test(endpoint) && URL.canParse(endpoint))) {
        throw new errors/* UserError */.yo('the S3 endpoint (AWS_ENDPOINT_URL) must be a URL that starts with https:// or http://');
    }
    const transport = {
        defaultsMode: 'standard',
        requestHandler: { connectionTimeout: stallSeconds * 1000, socketTimeout: stallSeconds * 1000 },
    };
    const credentials = keysInVariables() ?? (await namedCredentials(name, profiles, transport));
    return withoutNodeWarning(() => new dist_cjs.S3Client({
        ...transport,
        credentials,
        region: env['AWS_REGION'] || env['AWS_DEFAULT_REGION'] || profile?.['region'] || 'us-east-1',
        ...(endpoint ? { endpoint, forcePathStyle: true } : { followRegionRedirects: true }),
        ignoreConfiguredEndpointUrls: name === undefined,
        retryStrategy: retriesWithin(stallSeconds),
        // Several S3-compatible services reject the SDK's optional checksums, and the caller verifies what it gets.
        requestChecksumCalculation: 'WHEN_REQUIRED',
        responseChecksumValidation: 'WHEN_REQUIRED',
    }));
}
/** The SDK's own would wait for as long as a service asks. */
function retriesWithin(stallSeconds) {
    const tokenOf = (tries, wait) => ({
        tries,
        getRetryCount: () => tries.count,
        getRetryDelay: () => wait * 1000,
    });
    return {
        acquireInitialRetryToken: () => Promise.resolve(tokenOf({ count: 0, waited: 0 }, 0)),
        refreshRetryTokenForRetry(token, { error, errorType }) {
            const { tries } = token;
            // The SDK also calls it transient when it has corrected its clock for the next try.
            const isMended = errorType === 'TRANSIENT' && statusOf(error) === 403 && tries.count === 0;
            const wait = isMended ? 0 : (0,retries/* waitAfter */.Wv)(typedFault(error, stallSeconds), tries, stallSeconds);
            return wait === undefined
                ? Promise.reject(new Error('no more tries'))
                : Promise.resolve(tokenOf({ count: tries.count + 1, waited: tries.waited + wait }, wait));
        },
        recordSuccess: () => undefined,
    };
}
function keysInVariables() {
    const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = process.env;
    if (accessKeyId && secretAccessKey) {
        return { accessKeyId, secretAccessKey, sessionToken: process.env['AWS_SESSION_TOKEN'] || undefined };
    }
    if (accessKeyId || secretAccessKey) {
        throw new errors/* UserError */.yo('S3 needs both AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, and one of them is not set');
    }
    return undefined;
}
async function namedCredentials(profile, profiles, clientConfig) {
    const { env } = process;
    if (!env['AWS_PROFILE'] && env['AWS_WEB_IDENTITY_TOKEN_FILE'] && env['AWS_ROLE_ARN']) {
        return (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 29956, 19))).fromTokenFile({ clientConfig });
    }
    if (profile === undefined) {
        throw new errors/* UserError */.yo('no S3 credentials are set: give AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, or AWS_PROFILE, ' +
            'or AWS_WEB_IDENTITY_TOKEN_FILE and AWS_ROLE_ARN');
    }
    checkProfile(profile, profiles);
    return (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 75869, 19))).fromIni({ profile, clientConfig });
}
function checkProfile(first, profiles) {
    // Iterating a set also visits what is added meanwhile, once each, so a cycle ends.
    const chain = new Set([first]);
    for (const name of chain) {
        const profile = profiles[name];
        if (!profile)
            throw new errors/* UserError */.yo(`the AWS profile ${JSON.stringify(name)} is not in the shared files`);
        if (profile['credential_source'] && profile['credential_source'] !== 'Environment') {
            throw new errors/* UserError */.yo(`the AWS profile ${JSON.stringify(name)} takes its credentials from a metadata service, which is never ` +
                'asked; export them as variables instead');
        }
        if (profile['source_profile'])
            chain.add(profile['source_profile']);
    }
}
/** On Node 20 the SDK warns about its own future releases, which a user of a bundle can do nothing about. */
function withoutNodeWarning(construct) {
    const name = 'AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED';
    if (name in process.env)
        return construct();
    process.env[name] = 'true';
    try {
        return construct();
    }
    finally {
        delete process.env[name];
    }
}

// EXTERNAL MODULE: ./node_modules/@aws-sdk/lib-storage/dist-cjs/index.js
var lib_storage_dist_cjs = __webpack_require__(22358);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
var external_node_zlib_default = /*#__PURE__*/__webpack_require__.n(external_node_zlib_);
// EXTERNAL MODULE: ./src/system/bytes/tar.ts
var tar = __webpack_require__(19670);
// EXTERNAL MODULE: ./src/store/entry.ts
var entry = __webpack_require__(75865);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/tar/dist/esm/header.js + 2 modules
var header = __webpack_require__(16532);
;// CONCATENATED MODULE: ./src/store/s3/archive.ts
/** A pack of format 1: a flat directory of plain files as a tar stream. Nothing else that tar can express is accepted. */





const CHUNK = 1024 * 1024;
/** One path segment on every platform. */
const FILE_NAME = /^(?!\.\.?$)[^/\\:\p{Cc}]+$/u;
async function readArchive(chunks, directory) {
    const reader = new Reader(chunks[Symbol.asyncIterator]());
    const seen = new Set();
    for (;;) {
        const header = decode(await reader.exactly(tar/* BLOCK */.IE));
        if (header.nullBlock)
            return reader.drain();
        const { path = '', size = 0, mode = 0o644 } = header;
        if (!header.cksumValid || size < 0)
            throw new snapshot_archive/* DamagedArchive */.S('a header is not valid');
        if (header.type !== 'File' || !FILE_NAME.test(path) || seen.has(path)) {
            throw new snapshot_archive/* DamagedArchive */.S(`${JSON.stringify(path)} is not a plain file with a name of its own`);
        }
        seen.add(path);
        const file = await (0,promises_.open)((0,external_node_path_.join)(directory, path), 'wx', mode & 0o777);
        try {
            for await (const piece of reader.pieces(size))
                await file.writeFile(piece);
        }
        finally {
            await file.close();
        }
        await reader.exactly((0,tar/* paddingOf */.Zt)(size));
    }
}
function decode(block) {
    try {
        return new header/* Header */.Y(block);
    }
    catch {
        throw new snapshot_archive/* DamagedArchive */.S('a header holds a number that is not valid');
    }
}
class Reader {
    source;
    held = Buffer.alloc(0);
    constructor(source) {
        this.source = source;
    }
    async *pieces(length) {
        for (let left = length; left > 0;) {
            if (this.held.length === 0) {
                const next = await this.source.next();
                if (next.done)
                    throw new snapshot_archive/* DamagedArchive */.S('it ends early');
                this.held = next.value;
            }
            const piece = this.held.subarray(0, left);
            this.held = this.held.subarray(piece.length);
            left -= piece.length;
            yield piece;
        }
    }
    async exactly(length) {
        const pieces = [];
        for await (const piece of this.pieces(length))
            pieces.push(piece);
        return Buffer.concat(pieces);
    }
    /** Reads to the end, so that the connection can be used again. */
    async drain() {
        for (let extra = 0; extra < CHUNK;) {
            const next = await this.source.next();
            if (next.done)
                return;
            extra += next.value.length;
        }
        throw new snapshot_archive/* DamagedArchive */.S('it goes on past its end');
    }
}

;// CONCATENATED MODULE: ./src/store/s3/transfer.ts
/** An entry to and from one object. */














/** The metadata field that orders snapshots of one second, which is as fine as S3's own times go. */
const SAVED_AT = 'saved-at';
const transfer_CHUNK = 1024 * 1024;
const DOWNLOAD_ATTEMPTS = 3;
async function upload(client, object, content) {
    let bytes = 0;
    async function* counted() {
        for await (const piece of content()) {
            bytes += piece.length;
            yield piece;
        }
    }
    const params = { ...object, Body: external_node_stream_.Readable.from(counted()), Metadata: { [SAVED_AT]: String(Date.now()) } };
    await new lib_storage_dist_cjs/* Upload */._({ client, params, partSize: 8 * transfer_CHUNK, queueSize: 4 }).done();
    return bytes;
}
function archiveOfSnapshot(content) {
    // What it holds is compressed already.
    return external_node_zlib_default().brotliCompressSync((0,tar/* tarOf */.$t)(entry/* SNAPSHOT_FILE */.QX, content), {
        params: { [(external_node_zlib_default()).constants.BROTLI_PARAM_QUALITY]: 0 },
    });
}
async function downloadSnapshot(client, object) {
    const { Body } = await client.send(new dist_cjs.GetObjectCommand(object));
    const archive = await (0,entry/* gatherSnapshot */.wI)(Body);
    const inflate = (bytes, maxOutputLength) => external_node_zlib_default().brotliDecompressSync(bytes, { maxOutputLength });
    return { content: await (0,snapshot_archive/* snapshotIn */.w)(archive, inflate), bytes: archive.length };
}
async function fetchRange(client, object, stallSeconds, Range) {
    const { Body, ContentRange, $metadata } = await client.send(new dist_cjs.GetObjectCommand({ ...object, Range }));
    const stream = Body;
    let stall;
    stream.setTimeout(stallSeconds * 1000, () => stream.destroy((stall = new faults/* Stalled */.oB(stallSeconds))));
    async function* pieces() {
        try {
            yield* stream;
        }
        catch (error) {
            throw stall ?? typedFault(error, stallSeconds);
        }
    }
    return {
        from: (0,packs/* startOfRange */.tx)($metadata.httpStatusCode, ContentRange),
        body: pieces(),
        drop: () => void stream.destroy(),
    };
}
async function downloadArchive(client, object, directory) {
    for (let attempt = 1;; attempt++) {
        const { Body, ContentLength = 0 } = await client.send(new dist_cjs.GetObjectCommand(object));
        try {
            await (0,external_node_stream_promises_.pipeline)(Body, external_node_zlib_default().createBrotliDecompress({ chunkSize: transfer_CHUNK }), (chunks) => readArchive(chunks, directory));
            return ContentLength;
        }
        catch (error) {
            if (isBrotliError(error))
                throw new snapshot_archive/* DamagedArchive */.S((0,errors/* messageOf */.bD)(error));
            // The SDK retries a request, but not a connection that breaks in the middle of the answer.
            if (attempt === DOWNLOAD_ATTEMPTS || !(0,errors/* hasCode */.up)(error, 'ECONNRESET'))
                throw error;
            await (0,promises_.rm)(directory, { recursive: true, maxRetries: 3 });
            await (0,promises_.mkdir)(directory);
        }
    }
}
function isBrotliError(error) {
    return /^(ERR__ERROR_|Z_BUF_ERROR)/.test(error.code ?? '');
}

;// CONCATENATED MODULE: ./src/store/s3/s3.ts
/** Entries as objects named `<prefix>/thaw-v1/<scope>/<kind>/<key>`, with `.frames` for a pack and else `.tar.br`. */










const OBJECT_NAME = /^([^/]+)\/(snapshots|packs)\/([a-z0-9._-]+)\.(tar\.br|frames)$/;
class S3Backend {
    stallSeconds;
    description;
    bucket;
    root;
    guard = new faults/* OutageGuard */.Jh();
    connecting;
    client;
    constructor({ bucket, prefix }, stallSeconds) {
        this.stallSeconds = stallSeconds;
        this.description = prefix ? `s3://${bucket}/${prefix}` : `s3://${bucket}`;
        this.bucket = bucket;
        this.root = prefix ? `${prefix}/${backend.LAYOUT}/` : `${backend.LAYOUT}/`;
    }
    newest(scope, prefix) {
        return this.call(async (client) => {
            const found = await this.listUnder(client, `${scope}/snapshots/${prefix}`);
            const entries = found.filter(({ key }) => key.startsWith(prefix));
            if (entries.some(({ key }) => key === prefix))
                return prefix;
            const latest = entries.reduce((time, entry) => Math.max(time, entry.usedAt), 0);
            const tied = entries.filter((entry) => entry.usedAt === latest);
            return (await this.withFineTimes(client, tied)).sort((a, b) => b.usedAt - a.usedAt)[0]?.key;
        });
    }
    getSnapshot(address) {
        return this.call((client) => downloadSnapshot(client, this.objectOf(address)).catch(unlessAbsent));
    }
    putSnapshot(address, content) {
        return this.put(address, () => [archiveOfSnapshot(content)]);
    }
    async openPack(address, staging) {
        if (!(await this.call((client) => this.head(client, address))))
            return undefined;
        const fetch = (range) => this.ask((client) => fetchRange(client, this.objectOf(address), this.stallSeconds, range));
        return new packs/* RemotePack */.E6(fetch, staging);
    }
    putPack(address, content) {
        return this.put(address, content);
    }
    getArchive(address, directory) {
        return this.call((client) => downloadArchive(client, this.objectOf(address), directory).catch(unlessAbsent));
    }
    list() {
        return this.call(async (client) => {
            const entries = await this.listUnder(client, '');
            const snapshots = entries.filter(({ kind }) => kind === 'snapshots');
            const moments = (0,collections/* groupBy */.$z)(snapshots, ({ usedAt }) => usedAt);
            const listed = entries.filter(({ kind }) => kind === 'packs');
            for (const tied of moments.values())
                listed.push(...(await this.withFineTimes(client, tied)));
            return listed;
        });
    }
    peek(address) {
        return this.call((client) => downloadSnapshot(client, this.objectOf(address)).then(({ content }) => content, (error) => (error instanceof snapshot_archive/* DamagedArchive */.S ? Buffer.alloc(0) : unlessAbsent(error))));
    }
    async remove(address) {
        await this.call((client) => client.send(new dist_cjs.DeleteObjectCommand(this.objectOf(address))).catch(unlessAbsent));
    }
    async sweep(before) {
        await this.call((client) => this.abortUploads(client, before).catch((error) => {
            // This needs permissions of its own, and a lifecycle rule does the same job.
            if (!isNamed(error, 'AccessDenied', 'NotImplemented'))
                throw error;
        }));
    }
    close() {
        this.client?.destroy();
    }
    put(address, content) {
        return this.call(async (client) => {
            // A key names its content or is random, so two writers that both pass this check write the same thing.
            const existing = await this.head(client, address).catch((error) => {
                // Only the upload's answer says whether the keys are wrong or merely lack a permission.
                if (statusOf(error) !== 403)
                    throw error;
            });
            if (existing)
                return { kind: 'exists' };
            try {
                return { kind: 'stored', bytes: await upload(client, this.objectOf(address), content) };
            }
            catch (error) {
                if (!isNamed(error, 'AccessDenied'))
                    throw error;
                const why = `the credentials may not write to ${this.description} (AccessDenied)`;
                return { kind: 'read-only', why, chosen: true };
            }
        });
    }
    call(action) {
        return this.guard
            .run(() => this.ask(action))
            .catch((error) => {
            throw error instanceof errors/* UserError */.yo
                ? error
                : new Error(`${this.description}: ${(0,errors/* messageOf */.bD)(error)}`, { cause: error });
        });
    }
    /** Connects at first use: a fork's pull request has no secrets, and that must cost it only the cache. */
    async ask(action) {
        try {
            this.client = await (this.connecting ??= connect(this.stallSeconds));
            return await action(this.client);
        }
        catch (error) {
            throw typedFault(error, this.stallSeconds);
        }
    }
    objectOf({ scope, kind, key, isArchive }) {
        const suffix = kind === 'snapshots' || isArchive ? 'tar.br' : 'frames';
        return { Bucket: this.bucket, Key: `${this.root}${scope}/${kind}/${key}.${suffix}` };
    }
    addressOf(name) {
        const [, scope, kind, key, suffix] = OBJECT_NAME.exec(name.slice(this.root.length)) ?? [];
        if (!name.startsWith(this.root) || !scope || !key)
            return undefined;
        return { scope, kind: kind, key, isArchive: suffix !== 'frames' };
    }
    head(client, address) {
        return client.send(new dist_cjs.HeadObjectCommand(this.objectOf(address))).catch(unlessAbsent);
    }
    async listUnder(client, prefix) {
        const entries = [];
        for await (const page of (0,dist_cjs.paginateListObjectsV2)({ client }, { Bucket: this.bucket, Prefix: this.root + prefix })) {
            for (const { Key = '', Size = 0, LastModified } of page.Contents ?? []) {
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
        const savedAt = async (entry) => Number((await this.head(client, entry))?.Metadata?.[SAVED_AT]) || 0;
        const timed = await Promise.all(tied.map(async (entry) => ({ entry, time: await savedAt(entry) })));
        return timed
            .sort((a, b) => a.time - b.time)
            .map(({ entry }, rank) => ({ ...entry, usedAt: entry.usedAt + rank / tied.length }));
    }
    async abortUploads(client, before) {
        const Bucket = this.bucket;
        for (let markers = {}; markers;) {
            const page = await client.send(new dist_cjs.ListMultipartUploadsCommand({ Bucket, Prefix: this.root, ...markers }));
            for (const { Key = '', UploadId, Initiated } of page.Uploads ?? []) {
                if (!this.addressOf(Key) || !Initiated || Initiated.getTime() >= before)
                    continue;
                await client.send(new dist_cjs.AbortMultipartUploadCommand({ Bucket, Key, UploadId })).catch(unlessAbsent);
            }
            markers = page.IsTruncated
                ? { KeyMarker: page.NextKeyMarker, UploadIdMarker: page.NextUploadIdMarker }
                : undefined;
        }
    }
}
function unlessAbsent(error) {
    if (!isAbsent(error))
        throw error;
    return undefined;
}


/***/ }),

/***/ 34718:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ DamagedArchive),
/* harmony export */   w: () => (/* binding */ snapshotIn)
/* harmony export */ });
/* harmony import */ var _system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19670);
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76578);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75865);
/** On GitHub and in S3, a snapshot is the one file of a compressed tar archive, in every format. */



class DamagedArchive extends Error {
    constructor(why) {
        super(`the archive is damaged (${why})`);
    }
}
async function snapshotIn(compressed, decompress) {
    try {
        for (const { path, type, content } of (0,_system_bytes_tar_js__WEBPACK_IMPORTED_MODULE_0__/* .membersOf */ .lS)(await decompress(compressed, _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .MOST_SNAPSHOT_BYTES */ .b4)))
            if (type === 'File' && path.split('/').at(-1) === _entry_js__WEBPACK_IMPORTED_MODULE_1__/* .SNAPSHOT_FILE */ .QX)
                return content;
    }
    catch (error) {
        throw new DamagedArchive((0,_system_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error));
    }
    throw new DamagedArchive('it does not hold the entry');
}


/***/ }),

/***/ 5118:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jh: () => (/* binding */ OutageGuard),
/* harmony export */   LL: () => (/* binding */ Unreachable),
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   Ro: () => (/* binding */ hasStatus),
/* harmony export */   oB: () => (/* binding */ Stalled),
/* harmony export */   uD: () => (/* binding */ isOutage)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/** What can go wrong between a store and its service, as types. */

/** The service answered with a status that is no success. `detail` is its own wording. */
class Refusal extends Error {
    status;
    detail;
    waitSeconds;
    constructor(status, detail = '', 
    /** From `Retry-After`. */
    waitSeconds) {
        super(`the service answered ${status} ${node_http__WEBPACK_IMPORTED_MODULE_0__.STATUS_CODES[status] ?? ''}${detail && `: ${detail}`}`);
        this.status = status;
        this.detail = detail;
        this.waitSeconds = waitSeconds;
    }
}
/** No answer came, or it broke off. */
class Unreachable extends Error {
}
class Stalled extends Unreachable {
    constructor(seconds) {
        super(`the transfer stalled (no progress for ${seconds} s)`);
    }
}
function hasStatus(error, ...statuses) {
    return error instanceof Refusal && statuses.includes(error.status);
}
/** A fault of the service as a whole, which the next request would meet too. */
function isOutage(error) {
    return (error instanceof Unreachable ||
        (error instanceof Refusal && (error.status >= 500 || error.status === 429)));
}
/** Long enough to cover a restore or a save, and short enough that the save after a build tries again. */
const REMEMBER_MS = 60_000;
/** Once a service has proven down, fails later calls at once, so that a job waits for it only one time. */
class OutageGuard {
    successes = 0;
    outage;
    async run(call) {
        if (this.outage && performance.now() < this.outage.until)
            throw this.outage.cause;
        const before = this.successes;
        try {
            const result = await call();
            this.successes++;
            return result;
        }
        catch (error) {
            // If another call succeeded meanwhile, the trouble lies with this entry alone.
            if (isOutage(error) && this.successes === before) {
                this.outage = { cause: error, until: performance.now() + REMEMBER_MS };
            }
            throw error;
        }
    }
}


/***/ }),

/***/ 18217:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E6: () => (/* binding */ RemotePack),
/* harmony export */   sK: () => (/* binding */ FilePack),
/* harmony export */   tx: () => (/* binding */ startOfRange)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _system_memory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65366);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5118);
/** Packs that are read by ranges: from a server, or from a file. */






/** How a server says that it serves no ranges, where it does not simply ignore them. */
const NO_RANGES = [400, 405, 501];
const PAST_THE_END = 416;
const MOST_FRUITLESS_TRIES = 3;
const PIECE = 1 << 20;
function startOfRange(status, contentRange) {
    return status === 206 ? Number(/^bytes (\d+)-/.exec(contentRange ?? '')?.[1]) : undefined;
}
class FilePack {
    file;
    downloaded;
    constructor(file, 
    /** Set where the whole file was downloaded. */
    downloaded) {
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
            for (let position = start; position < end;) {
                const { bytesRead } = await handle.read(buffer, 0, Math.min(buffer.length, end - position), position);
                if (bytesRead === 0)
                    return;
                position += bytesRead;
                this.taken += bytesRead;
                yield buffer.subarray(0, bytesRead);
            }
        }
        finally {
            await handle.close();
        }
    }
}
/** A range that breaks off is resumed. From a server that serves none, the pack is downloaded once, to a file. */
class RemotePack {
    fetch;
    staging;
    bytes = 0;
    copy;
    constructor(fetch, staging) {
        this.fetch = fetch;
        this.staging = staging;
    }
    async *read(start, end) {
        for (let position = start, fruitless = 0; position < end;) {
            const body = await this.open(position, end);
            const before = position;
            try {
                for await (const piece of body) {
                    const wanted = piece.subarray(0, end - position);
                    position += wanted.length;
                    yield wanted;
                    if (wanted.length < piece.length)
                        return;
                }
                if (position === before)
                    return;
            }
            catch (error) {
                fruitless = position > before ? 0 : error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Stalled */ .oB ? Infinity : fruitless + 1;
                if (!(error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Unreachable */ .LL) || fruitless >= MOST_FRUITLESS_TRIES)
                    throw error;
            }
        }
    }
    async open(start, end) {
        let answer;
        try {
            answer = this.copy ? undefined : await this.fetch(`bytes=${start}-${end - 1}`);
        }
        catch (error) {
            if ((0,_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .hasStatus */ .Ro)(error, PAST_THE_END))
                return [];
            if (!(0,_faults_js__WEBPACK_IMPORTED_MODULE_5__/* .hasStatus */ .Ro)(error, ...NO_RANGES))
                throw error;
        }
        if (answer?.from === start)
            return (0,_system_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .freedInTurn */ .Xb)(this.counted(answer.body));
        const whole = this.copy || answer?.from !== undefined ? undefined : answer;
        if (!whole)
            answer?.drop();
        return (await (this.copy ??= this.download(whole))).read(start, end);
    }
    async download(begun) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.staging, `pack-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}`);
        for (let tries = 1;; tries++) {
            const { body } = (tries === 1 && begun) || (await this.fetch());
            try {
                await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(this.counted(body), node_fs__WEBPACK_IMPORTED_MODULE_1___default().createWriteStream(file));
                return new FilePack(file);
            }
            catch (error) {
                if (!(error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Unreachable */ .LL) || error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_5__/* .Stalled */ .oB || tries === MOST_FRUITLESS_TRIES)
                    throw error;
            }
        }
    }
    async *counted(body) {
        for await (const piece of body) {
            this.bytes += piece.length;
            yield piece;
        }
    }
}


/***/ }),

/***/ 30869:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LH: () => (/* binding */ withRetries),
/* harmony export */   Wv: () => (/* binding */ waitAfter),
/* harmony export */   mu: () => (/* binding */ parseRetryAfter)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _faults_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5118);
/** When a request that failed is made again. */


const MOST_RETRIES = 2;
const FIRST_WAIT_SECONDS = 0.25;
/**
 * The seconds to wait before the next try, or undefined to give up. A service that limits its rate is waited for
 * as long as `mostSeconds` allows, and one that is failing gets two more tries. A stall has had its time already.
 */
function waitAfter(error, { count, waited }, mostSeconds) {
    if (!(0,_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .isOutage */ .uD)(error) || error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_1__/* .Stalled */ .oB || (0,_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 501))
        return undefined;
    const asked = error instanceof _faults_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P_ ? error.waitSeconds : undefined;
    if (asked === undefined && !(0,_faults_js__WEBPACK_IMPORTED_MODULE_1__/* .hasStatus */ .Ro)(error, 429) && count >= MOST_RETRIES)
        return undefined;
    const wait = Math.max(asked ?? 0, Math.min(FIRST_WAIT_SECONDS * 2 ** count, asked === undefined ? Infinity : 1));
    return waited + wait <= mostSeconds ? wait : undefined;
}
async function withRetries(call, mostSeconds, signal) {
    for (const tries = { count: 0, waited: 0 };; tries.count++) {
        try {
            return await call();
        }
        catch (error) {
            const wait = waitAfter(error, tries, mostSeconds);
            if (wait === undefined)
                throw error;
            tries.waited += wait;
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait * 1000, undefined, { signal });
        }
    }
}
/** The header holds seconds, or a date. */
function parseRetryAfter(header) {
    if (!header)
        return undefined;
    const seconds = /^\s*\d+\s*$/.test(header) ? Number(header) : (Date.parse(header) - Date.now()) / 1000;
    return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}


/***/ }),

/***/ 19670:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ tarOf),
/* harmony export */   IE: () => (/* binding */ BLOCK),
/* harmony export */   Zt: () => (/* binding */ paddingOf),
/* harmony export */   lS: () => (/* binding */ membersOf)
/* harmony export */ });
/* harmony import */ var tar_header__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16532);
/** Small tar archives, in memory. */

const BLOCK = 512;
/** An archive of one file. */
function tarOf(path, content) {
    const header = Buffer.alloc(BLOCK);
    new tar_header__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y({ path, size: content.length, mode: 0o644, type: 'File' }).encode(header);
    return Buffer.concat([header, content, Buffer.alloc(paddingOf(content.length) + 2 * BLOCK)]);
}
/** Throws where the archive is not whole. Headers that extend the next one are members like any other. */
function* membersOf(archive) {
    for (let at = 0;;) {
        if (at + BLOCK > archive.length)
            throw new Error('it ends early');
        const { nullBlock, cksumValid, path = '', type, size = 0, mode = 0o644, mtime } = new tar_header__WEBPACK_IMPORTED_MODULE_0__/* .Header */ .Y(archive, at);
        if (nullBlock)
            return;
        if (!cksumValid || size < 0)
            throw new Error('a header is not valid');
        if (at + BLOCK + size > archive.length)
            throw new Error('it ends early');
        yield { path, type, mode, mtime, content: archive.subarray(at + BLOCK, at + BLOCK + size) };
        at += BLOCK + size + paddingOf(size);
    }
}
function paddingOf(size) {
    return (BLOCK - (size % BLOCK)) % BLOCK;
}


/***/ })

};
