export const id = 283;
export const ids = [283];
export const modules = {

/***/ 1283:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Toolkit: () => (/* binding */ Toolkit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(70370);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _entry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75865);
/* harmony import */ var _snapshot_archive_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34718);
/* harmony import */ var _wire_faults_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5118);
/* harmony import */ var _wire_packs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(18217);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(21264);
/**
 * Entries moved by `@actions/cache`, as archives. The toolkit writes to the job's log, leaves timers running and reads
 * its directories from the environment, so each call gets a process of its own: worker.ts.
 */











const AT_ONCE = 4;
class Toolkit {
    settings;
    limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_10__/* ["default"] */ .A)(AT_ONCE);
    workers = new Map();
    constructor(settings) {
        this.settings = settings;
    }
    async findSnapshot(entry, keys) {
        return (await this.ask({ operation: 'find', path: entry, keys }, this.newWorkspace())).key;
    }
    async getSnapshot(entry, keys) {
        const found = await this.get(entry, keys);
        if (!found)
            return undefined;
        const content = await (0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .gatherSnapshot */ .wI)(node_fs__WEBPACK_IMPORTED_MODULE_1___default().createReadStream(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(found.directory, _entry_js__WEBPACK_IMPORTED_MODULE_5__/* .SNAPSHOT_FILE */ .QX)));
        return { key: found.key, content, bytes: found.bytes };
    }
    putSnapshot(entry, key, content) {
        return this.put(entry, key, _entry_js__WEBPACK_IMPORTED_MODULE_5__/* .SNAPSHOT_FILE */ .QX, () => [content]);
    }
    async openPack(key) {
        const found = await this.get((0,_versions_js__WEBPACK_IMPORTED_MODULE_9__/* .packPath */ .x9)(key), [key]);
        return found && new _wire_packs_js__WEBPACK_IMPORTED_MODULE_8__/* .FilePack */ .sK(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(found.directory, _entry_js__WEBPACK_IMPORTED_MODULE_5__/* .PACK_FILE */ .P0), found.bytes);
    }
    putPack(key, content) {
        return this.put((0,_versions_js__WEBPACK_IMPORTED_MODULE_9__/* .packPath */ .x9)(key), key, _entry_js__WEBPACK_IMPORTED_MODULE_5__/* .PACK_FILE */ .P0, content);
    }
    async get(entry, keys) {
        const workspace = this.newWorkspace();
        const { key, received } = await this.ask({ operation: 'get', path: entry, keys }, workspace);
        if (key === undefined)
            return undefined;
        const directory = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(workspace, entry);
        if (!(0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .lstat */ .$1)(directory)?.isDirectory())
            throw new _snapshot_archive_js__WEBPACK_IMPORTED_MODULE_6__/* .DamagedArchive */ .S('it does not hold the entry');
        await (0,_entry_js__WEBPACK_IMPORTED_MODULE_5__/* .plainFiles */ .Kj)(directory);
        return { key, directory, bytes: received };
    }
    async close() {
        this.limit.clearQueue();
        for (const worker of this.workers.keys())
            if (worker.connected)
                worker.disconnect();
        await Promise.all(this.workers.values());
    }
    async put(entry, key, name, content) {
        const workspace = this.newWorkspace();
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(workspace, entry));
            await (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.pipeline)(content(), node_fs__WEBPACK_IMPORTED_MODULE_1___default().createWriteStream(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(workspace, entry, name)));
            const outcome = await this.ask({ operation: 'put', path: entry, keys: [key] }, workspace);
            if (outcome.key !== undefined)
                return { kind: 'stored', bytes: outcome.sent };
            throw new Error('the toolkit did not save the entry');
        }
        catch (error) {
            if ((0,_wire_faults_js__WEBPACK_IMPORTED_MODULE_7__/* .hasStatus */ .Ro)(error, 409))
                return { kind: 'exists' };
            throw error;
        }
        finally {
            (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(workspace));
        }
    }
    newWorkspace() {
        const workspace = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.settings.staging, 'toolkit-')), 'entries');
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(workspace);
        return workspace;
    }
    async ask(call, workspace) {
        const { stallSeconds } = this.settings;
        const outcome = await this.limit(() => this.run({ ...call, stallSeconds }, workspace));
        if (outcome.stalled)
            throw new _wire_faults_js__WEBPACK_IMPORTED_MODULE_7__/* .Stalled */ .oB(stallSeconds);
        // A blob that is gone was evicted since the lookup.
        const isEvicted = outcome.refusal === 404 && call.operation === 'get';
        if (outcome.refusal !== undefined && !isEvicted)
            throw new _wire_faults_js__WEBPACK_IMPORTED_MODULE_7__/* .Refusal */ .P_(outcome.refusal);
        return outcome;
    }
    run(call, workspace) {
        const worker = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.fork)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.settings.dist, 'cache-worker.js'), [JSON.stringify(call)], {
            cwd: workspace,
            // The toolkit puts the first two into tar's command line unquoted, so they must not hold a space. It runs tar
            // here or in a new directory under RUNNER_TEMP, and this spelling means the same from both.
            env: { ...process.env, GITHUB_WORKSPACE: '../entries', RUNNER_TEMP: '..', RUNNER_DEBUG: '' },
            execArgv: [],
            stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
            // As the leader of a group, the worker can take tar and zstd with it. Windows does so by itself.
            detached: process.platform !== 'win32',
        });
        let outcome;
        worker.once('message', (message) => ((outcome = message), worker.disconnect()));
        const ended = new Promise((resolve) => {
            worker.on('error', (error) => resolve(error.message));
            worker.on('exit', (status, signal) => resolve(signal ?? `status ${status}`));
        });
        this.workers.set(worker, ended);
        return ended.then((how) => outcome ?? Promise.reject(new Error(`the toolkit's process ended (${how})`)));
    }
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
