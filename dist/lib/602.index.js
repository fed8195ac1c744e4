export const id = 602;
export const ids = [602,983,221];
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


/***/ }),

/***/ 30602:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  holdUnder: () => (/* binding */ holdUnder),
  prune: () => (/* binding */ prune)
});

// UNUSED EXPORTS: parseAge, parseSize

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/snapshot/codec.ts + 1 modules
var codec = __webpack_require__(69252);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/store/backend.ts
var store_backend = __webpack_require__(38221);
// EXTERNAL MODULE: ./src/system/collections.ts
var collections = __webpack_require__(72368);
;// CONCATENATED MODULE: ./src/store/prune/retention.ts
/** What pruning keeps: a pure function of a store's listing. */

/** A save writes its packs before its snapshot. Anything younger than this may belong to one still running. */
const GRACE_MS = 3_600_000;
function retain(snapshots, packs, limits, now) {
    const { maxBytes = Infinity, maxAgeSeconds = Infinity } = limits;
    const copies = (0,collections/* groupBy */.$z)(packs, ({ key }) => key);
    const inputs = ({ entry, packs: keys }) => keys?.flatMap((key) => {
        // A snapshot does not record which scopes its job could read, so any copy may be the one it uses.
        const all = copies.get(key) ?? [];
        return all.find((pack) => pack.scope === entry.scope) ?? all;
    });
    const named = new Set(snapshots.flatMap((snapshot) => inputs(snapshot) ?? []));
    const kept = new Set(packs.filter((pack) => !named.has(pack) && now - pack.usedAt < GRACE_MS));
    let bytes = totalBytes(kept);
    for (const snapshot of snapshots.toSorted((a, b) => b.entry.usedAt - a.entry.usedAt)) {
        if (now - snapshot.entry.usedAt > maxAgeSeconds * 1000)
            break;
        // One that cannot be read might name any pack: it stays with all of them, or it goes.
        const added = [snapshot.entry, ...(inputs(snapshot) ?? packs)].filter((entry) => !kept.has(entry));
        if (bytes + totalBytes(added) > maxBytes)
            continue;
        bytes += totalBytes(added);
        for (const entry of added)
            kept.add(entry);
    }
    return kept;
}
function totalBytes(entries) {
    return (0,collections/* sum */.cz)(entries, (entry) => entry.bytes);
}

// EXTERNAL MODULE: ./src/store/prune/quantities.ts
var quantities = __webpack_require__(13681);
;// CONCATENATED MODULE: ./src/store/prune/prune.ts
/** Pruning keeps the newest snapshots that fit, with the packs that they name. retention.ts decides; this removes. */






/** Prunes every scope of a directory or S3 store. */
async function prune(settings, limits) {
    if (settings.location.provider === 'github') {
        throw new errors/* UserError */.yo('GitHub evicts its own cache entries; prune works on a directory or S3 (cache-url)');
    }
    const backend = await (0,store_backend.openBackend)(settings.location, settings.stallSeconds);
    try {
        await backend.sweep(Date.now() - GRACE_MS);
        return await pruneEntries(backend, await backend.list(), limits);
    }
    finally {
        backend.close();
    }
}
/** Runs after each save, so it reads no snapshot while the store fits. */
async function holdUnder(maxBytes, backend) {
    await backend.sweep(Date.now() - GRACE_MS);
    const entries = await backend.list();
    if (totalBytes(entries) > maxBytes)
        await pruneEntries(backend, entries, { maxBytes });
}
async function pruneEntries(backend, entries, limits) {
    const limit = (0,p_limit/* default */.A)(8);
    const read = async (entry) => {
        const bytes = await backend.peek(entry);
        return bytes ? [{ entry, packs: (0,codec/* packsNamedBy */.Z1)(bytes) }] : [];
    };
    const listed = entries.filter((entry) => entry.kind === 'snapshots');
    const snapshots = (await Promise.all(listed.map((entry) => limit(read, entry)))).flat();
    const packs = entries.filter((entry) => entry.kind === 'packs');
    const kept = retain(snapshots, packs, limits, Date.now());
    const remove = async (candidates) => {
        const unwanted = candidates.filter((entry) => !kept.has(entry));
        await Promise.all(unwanted.map((entry) => limit(() => backend.remove(entry))));
        return unwanted;
    };
    // Snapshots go first, so that an interrupted prune leaves none without its packs.
    const removedSnapshots = await remove(snapshots.map(({ entry }) => entry));
    const removedPacks = await remove(packs);
    return {
        removedSnapshots: removedSnapshots.length,
        removedPacks: removedPacks.length,
        freedBytes: totalBytes([...removedSnapshots, ...removedPacks]),
        keptBytes: totalBytes(kept),
    };
}


/***/ }),

/***/ 13681:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ parseSize),
/* harmony export */   F: () => (/* binding */ parseAge)
/* harmony export */ });
/* harmony import */ var _system_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76578);

const BYTES = new Map([
    ['', 1],
    ['b', 1],
    ...['k', 'm', 'g', 't'].flatMap((letter, index) => [
        [letter, 1000 ** (index + 1)],
        [`${letter}b`, 1000 ** (index + 1)],
        [`${letter}ib`, 1024 ** (index + 1)],
    ]),
]);
const SECONDS = new Map(Object.entries({ second: 1, minute: 60, hour: 3600, day: 86_400, week: 604_800 }).flatMap(([word, seconds]) => [word.charAt(0), word, `${word}s`].map((unit) => [unit, seconds])));
/** Bytes. `option` is what the message calls the value. */
function parseSize(text, option = '--max-size') {
    return parse(text, BYTES, option, 'a size such as 500MB or 10GiB (units: B, kB, MB, GB, TB, KiB, MiB, GiB, TiB)');
}
/** Seconds. A bare number is refused, since mistaking days for seconds would empty the store. */
function parseAge(text, option = '--max-age') {
    return parse(text, SECONDS, option, 'an age such as 7d or 12h (units: s, m, h, d, w)');
}
function parse(text, units, option, expected) {
    const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) *([a-z]*)$/.exec(text.trim().toLowerCase()) ?? [];
    const value = Math.round(Number(amount) * (units.get(unit) ?? NaN));
    if (!Number.isSafeInteger(value))
        throw new _system_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${option}: ${JSON.stringify(text)} is not ${expected}`);
    return value;
}


/***/ }),

/***/ 70370:
/***/ (function (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	validateConcurrency(concurrency);

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		if (activeCount < concurrency && queue.size > 0) {
			queue.dequeue()();
			// Since `pendingCount` has been decreased by one, increase `activeCount` by one.
			activeCount++;
		}
	};

	const next = () => {
		activeCount--;

		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		const result = (async () => function_(...arguments_))();

		resolve(result);

		try {
			await result;
		} catch {}

		next();
	};

	const enqueue = (function_, resolve, arguments_) => {
		// Queue `internalResolve` instead of the `run` function
		// to preserve asynchronous context.
		new Promise(internalResolve => {
			queue.enqueue(internalResolve);
		}).then(
			run.bind(undefined, function_, resolve, arguments_),
		);

		(async () => {
			// This function needs to wait until the next microtask before comparing
			// `activeCount` to `concurrency`, because `activeCount` is updated asynchronously
			// after the `internalResolve` function is dequeued and called. The comparison in the if-statement
			// needs to happen asynchronously as well to get an up-to-date value for `activeCount`.
			await Promise.resolve();

			if (activeCount < concurrency) {
				resumeNext();
			}
		})();
	};

	const generator = (function_, ...arguments_) => new Promise(resolve => {
		enqueue(function_, resolve, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				queue.clear();
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
	});

	return generator;
}

function limitFunction(function_, option) {
	const {concurrency} = option;
	const limit = pLimit(concurrency);

	return (...arguments_) => limit(() => function_(...arguments_));
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
