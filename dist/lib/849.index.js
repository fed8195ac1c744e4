(function (chunkUrl) { 'use strict';
const id = 849;
const ids = [849];
const modules = {

/***/ 45849:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/cargo/run/command.ts
var run_command = __webpack_require__(70971);
// EXTERNAL MODULE: ./src/cargo/run/plan.ts
var plan = __webpack_require__(86203);
// EXTERNAL MODULE: ./src/pipeline/job/options.ts + 1 modules
var job_options = __webpack_require__(88147);
// EXTERNAL MODULE: ./src/system/bundle.ts
var bundle = __webpack_require__(48269);
// EXTERNAL MODULE: ./src/system/bytes/hash.ts + 1 modules
var hash = __webpack_require__(45198);
// EXTERNAL MODULE: ./src/system/errors.ts
var errors = __webpack_require__(76578);
// EXTERNAL MODULE: ./src/wrapper/install.ts
var install = __webpack_require__(29260);
;// CONCATENATED MODULE: ./src/cli/flags.ts
/** `cargo` stands for any Cargo command. */
const VERBS = ['restore', 'save', 'explain', 'key', 'prune'];
const KEYED = ['cargo', 'restore', 'save', 'explain', 'key'];
const CACHING = ['cargo', 'restore', 'save', 'explain'];
const ALL = [...KEYED, 'prune'];
const TOPICS = {
    Store: [
        {
            name: 'cache-url',
            value: 'URL',
            help: "A directory or s3://bucket/prefix [default: the user's cache folder]",
            for: ALL,
        },
        {
            name: 'cache-provider',
            value: 'NAME',
            help: 'directory, s3 or github; --cache-url implies it',
            for: ALL,
        },
        {
            name: 'cache-timeout',
            value: 'SECONDS',
            help: 'Give up a transfer that makes no progress [default: 60]',
            for: ALL,
        },
    ],
    Pruning: [
        {
            name: 'max-size',
            value: 'SIZE',
            help: 'Keep the newest snapshots that fit in this, such as 10GiB',
            for: ['prune'],
        },
        {
            name: 'max-age',
            value: 'AGE',
            help: 'Remove snapshots unused for this long, such as 14d',
            for: ['prune'],
        },
    ],
    Key: [
        {
            name: 'workspaces',
            value: 'DIRS',
            help: 'Workspaces, each "dir" or "dir -> target" [default: .]',
            for: KEYED,
        },
        { name: 'prefix-key', value: 'TEXT', help: 'The start of the key [default: v0-rust]', for: KEYED },
        { name: 'shared-key', value: 'TEXT', help: 'Names the key in place of --key and the job', for: KEYED },
        { name: 'key', value: 'TEXT', help: 'A further part of the key', for: KEYED },
        { name: 'env-vars', value: 'PREFIXES', help: 'Further variables for the key', for: KEYED },
        { name: 'add-job-id-key', help: 'Put GITHUB_JOB in the key [default: true]', for: KEYED },
        {
            name: 'add-rust-environment-hash-key',
            help: 'Put the environment and dependencies in the key [default: true]',
            for: KEYED,
        },
        { name: 'restore-from', value: 'KEY', help: "Another job's key, tried first", for: CACHING },
        {
            name: 'cmd-format',
            value: 'FORMAT',
            help: 'Wraps cargo and rustc, such as "nix develop -c {0}"',
            for: KEYED,
        },
    ],
    Freshness: [
        {
            name: 'verify',
            help: "Build the workspace's own units, and fail if the cache had any wrong",
            for: CACHING,
        },
        { name: 'no-trace', help: 'Load nothing into the build to see what it reads', for: CACHING },
        {
            name: 'untracked-inputs',
            value: 'MODE',
            help: 'guard or ignore what Cargo does not see [default: guard]',
            for: CACHING,
        },
        { name: 'extra-inputs', value: 'GLOBS', help: 'Files that every local unit depends on', for: CACHING },
        {
            name: 'allow-variables',
            value: 'NAMES',
            help: 'Secret-looking variables that may be saved',
            for: CACHING,
        },
    ],
    'What is cached': [
        {
            name: 'incremental',
            help: "In CI, compile debug profiles incrementally and carry rustc's state",
            for: CACHING,
        },
        { name: 'cache-tests', help: 'Reuse the pass of a test whose inputs are unchanged', for: CACHING },
        { name: 'cache-targets', help: 'Cache units [default: true]', for: CACHING },
        { name: 'cache-workspace-crates', help: "Cache the workspace's own units [default: true]", for: CACHING },
        { name: 'cache-all-crates', help: 'Also cache crates that the lockfile does not name', for: CACHING },
        { name: 'cache-bin', help: 'Cache binaries installed since the restore [default: true]', for: CACHING },
        { name: 'cache-directories', value: 'DIRS', help: 'Other directories to cache', for: CACHING },
        { name: 'cache-on-failure', help: 'Save after a failed build too', for: CACHING },
        { name: 'save-if', help: 'Save at all [default: true]', for: CACHING },
        { name: 'lookup-only', help: 'Look for a snapshot, and restore nothing', for: CACHING },
    ],
    Artifacts: [
        {
            name: 'artifact-dir',
            value: 'DIR',
            help: 'Write a tar of artifacts for each type here',
            for: ['cargo'],
        },
        { name: 'upload', value: 'TYPES', help: 'The types for --artifact-dir [default: all]', for: ['cargo'] },
        {
            name: 'artifact-name',
            value: 'NAME',
            help: 'The start of the names in --artifact-dir [default: artifacts]',
            for: ['cargo'],
        },
    ],
    Output: [{ name: 'json', help: 'Print the result as JSON on stdout, and all else on stderr', for: ALL }],
};
const FLAGS = Object.values(TOPICS).flat();
/** Names that another subcommand may have too, as `cargo llvm-cov --json` does. After such a one, they are its own. */
const COMMON_NAMES = 'json key upload incremental verify workspaces artifact-dir max-size max-age'.split(' ');
/** Cargo's flags that our own commands take, since they change the workspace or the key. */
const CARGO_FLAGS = [
    { name: 'manifest-path', value: 'PATH', help: 'Path to Cargo.toml; also -m' },
    { name: 'target', value: 'TRIPLE', help: "As the build's --target" },
    { name: 'target-dir', value: 'DIR', help: "As the build's --target-dir" },
    { name: 'config', value: 'KEY=VALUE', help: "As the build's --config" },
    { name: 'color', value: 'WHEN', help: 'auto, always or never' },
];

;// CONCATENATED MODULE: ./src/cli/split.ts
/** Tells our flags from Cargo's, another subcommand's and the program's. */




function splitFlags(given) {
    const words = [...given];
    const values = new Map();
    const rest = [];
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
        if (word === '--' || (0,run_command/* beginsProgramArguments */.n2)(word, rest))
            return { values, rest: [...rest, word, ...words] };
        const [, name, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
        const flag = FLAGS.find((candidate) => candidate.name === name);
        if (!flag || isTheirs(flag, rest, words)) {
            rest.push(word);
            continue;
        }
        const value = attached ?? takeValue(flag, words);
        const isList = flag.value?.endsWith('S') && flag.value !== 'SECONDS';
        values.set(flag.name, isList && values.has(flag.name) ? `${values.get(flag.name)}\n${value}` : value);
    }
    return { values, rest };
}
function takeValue({ name, value: label }, words) {
    const [next] = words;
    const isValue = next !== undefined && (label ? !next.startsWith('--') : /^(true|false)$/i.test(next));
    if (!isValue && label)
        throw new errors/* UserError */.yo(`--${name} needs a value: --${name} <${label}>`);
    return (isValue ? words.shift() : undefined) ?? 'true';
}
function isTheirs({ name }, before, after) {
    const command = (0,run_command/* expandAliases */.hB)((0,run_command/* parseCommand */.RM)(before), {});
    const subcommand = (0,run_command/* subcommandOf */.b8)(command);
    if (subcommand === undefined || VERBS.some((verb) => verb === subcommand))
        return false;
    if (!(0,plan/* compiles */.XU)(command))
        return COMMON_NAMES.includes(name);
    // Nightly Cargo has an --artifact-dir of its own.
    return (name === 'artifact-dir' && [...before, ...after].some((word) => /^(-Z)?unstable-options$/.test(word)));
}

;// CONCATENATED MODULE: ./src/cli/arguments.ts





function parseArguments(argv) {
    // Cargo passes a subcommand its own name first.
    const { values, rest } = splitFlags(argv[0] === 'thaw' ? argv.slice(1) : argv);
    const given = (0,run_command/* expandAliases */.hB)((0,run_command/* parseCommand */.RM)(rest[0] === 'help' ? [...rest.slice(1), '--help'] : rest), {});
    const subcommand = (0,run_command/* subcommandOf */.b8)(given);
    const verb = subcommand === undefined ? undefined : (VERBS.find((known) => known === subcommand) ?? 'cargo');
    const command = verb && verb !== 'cargo' ? withLongFlags(given) : given;
    const has = (...flags) => (0,run_command/* ownArguments */.br)(command).some((word) => flags.includes(word));
    const help = has('-h', '--help');
    if (command.toolchain === '')
        throw new errors/* UserError */.yo('+ names no toolchain; write it as in +nightly');
    if (verb && !help)
        check(verb, values, command);
    return {
        verb,
        values,
        command,
        help,
        version: !verb && has('-V', '--version'),
        quiet: has('-q', '--quiet'),
    };
}
/** Our own commands take `-m` in each spelling that Cargo's do. */
function withLongFlags({ toolchain, args }) {
    const words = args.flatMap((word) => {
        const [match, quiet, value] = /^-(q?)m(?:=?(.+))?$/s.exec(word) ?? [];
        return match ? [...(quiet ? ['-q'] : []), '--manifest-path', ...(value ? [value] : [])] : [word];
    });
    return { ...(0,run_command/* parseCommand */.RM)(words), toolchain };
}
function check(verb, values, command) {
    const name = `cargo thaw ${(0,run_command/* subcommandOf */.b8)(command)}`;
    const misplaced = FLAGS.find((flag) => values.has(flag.name) && !flag.for.includes(verb));
    if (misplaced)
        throw new errors/* UserError */.yo(`${name} does not take --${misplaced.name}; see ${name} --help`);
    const result = ['json', 'artifact-dir'].find((flag) => values.has(flag));
    if (result && (0,plan/* buildsNothing */.$R)(command))
        throw new errors/* UserError */.yo(`${name} builds nothing, so it does not take --${result}`);
    if (verb === 'cargo')
        return;
    const words = command.args.toSpliced(command.subcommandIndex, 1);
    const known = CARGO_FLAGS.filter((flag) => verb !== 'prune' || flag.name === 'color');
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
        const [flag] = word.split('=');
        if (word === '-q' || word === '--quiet')
            continue;
        if (!known.some((candidate) => flag === `--${candidate.name}`))
            throw new errors/* UserError */.yo(`${name} does not take ${flag}; see ${name} --help`);
        if (flag === word && words.shift() === undefined)
            throw new errors/* UserError */.yo(`${flag} needs a value`);
    }
    const color = (0,run_command/* flagValues */.NW)(command, '--color').find((when) => !/^(auto|always|never)$/.test(when));
    if (color !== undefined)
        throw new errors/* UserError */.yo(`--color: ${JSON.stringify(color)} is not accepted; use auto, always or never`);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/artifacts/artifact.ts
var artifact = __webpack_require__(58561);
// EXTERNAL MODULE: ./src/artifacts/bundle.ts
var artifacts_bundle = __webpack_require__(62363);
// EXTERNAL MODULE: ./src/build/recorder.ts
var build_recorder = __webpack_require__(56216);
// EXTERNAL MODULE: ./src/cargo/run/incremental.ts
var run_incremental = __webpack_require__(66778);
// EXTERNAL MODULE: ./src/freshness/environment.ts
var environment = __webpack_require__(5162);
// EXTERNAL MODULE: ./src/freshness/verification.ts
var verification = __webpack_require__(82464);
// EXTERNAL MODULE: ./src/pipeline/build.ts + 6 modules
var build = __webpack_require__(68606);
// EXTERNAL MODULE: ./src/pipeline/job/job.ts + 4 modules
var job = __webpack_require__(61551);
// EXTERNAL MODULE: ./src/pipeline/job/unread.ts
var job_unread = __webpack_require__(21203);
// EXTERNAL MODULE: ./src/pipeline/later-steps.ts + 3 modules
var later_steps = __webpack_require__(60327);
// EXTERNAL MODULE: ./src/pipeline/progress.ts
var pipeline_progress = __webpack_require__(62171);
// EXTERNAL MODULE: ./src/pipeline/restore.ts + 8 modules
var restore = __webpack_require__(73280);
// EXTERNAL MODULE: ./src/pipeline/save.ts + 15 modules
var save = __webpack_require__(99598);
// EXTERNAL MODULE: ./src/report/assemble.ts
var assemble = __webpack_require__(22424);
// EXTERNAL MODULE: ./src/restore/prepare.ts
var prepare = __webpack_require__(94509);
// EXTERNAL MODULE: ./src/store/connection.ts + 1 modules
var store_connection = __webpack_require__(46760);
// EXTERNAL MODULE: ./src/store/open.ts + 3 modules
var store_open = __webpack_require__(27197);
;// CONCATENATED MODULE: ./src/store/prune/quantities.ts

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
        throw new errors/* UserError */.yo(`${option}: ${JSON.stringify(text)} is not ${expected}`);
    return value;
}

// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/format.ts
var format = __webpack_require__(59526);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/log.ts
var system_log = __webpack_require__(57271);
// EXTERNAL MODULE: ./src/wrapper/notes.ts
var notes = __webpack_require__(8594);
// EXTERNAL MODULE: ./src/cargo/run/launcher.ts
var launcher = __webpack_require__(37016);
// EXTERNAL MODULE: ./src/cargo/run/run.ts + 4 modules
var run = __webpack_require__(26775);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/cli/plain.ts
/** Cargo without the cache. */









/** Runs the command in each workspace, up to the first failure, and gives the exit status. */
async function runPlain(options, { toolchain, args }) {
    for (const { directory } of options.workspaces) {
        if (!(0,files/* stat */.dJ)(directory)?.isDirectory())
            throw new errors/* UserError */.yo(`workspaces: there is no directory ${directory}`);
        const launcher = { ...launcherFor(options, toolchain), cwd: directory };
        const { exitCode, cancelled } = await (0,run/* runPlainCargo */.K)(launcher, toolchain ? [`+${toolchain}`, ...args] : args);
        if (cancelled)
            return endAsCancelled(exitCode);
        if (exitCode !== 0)
            return exitCode;
    }
    return 0;
}
/** The toolchain is chosen by a variable, which a Cargo that is not rustup's would ignore without a word. */
async function checkToolchain(options, toolchain) {
    const answer = await (0,launcher/* ask */.kA)(launcherFor(options, toolchain), 'cargo', [`+${toolchain}`, '--version']);
    if (answer.ok)
        return;
    if (/no such (sub)?command/.test(answer.stderr))
        throw new errors/* UserError */.yo(`+${toolchain} needs rustup, but the cargo on PATH is not rustup's`);
    throw new errors/* UserError */.yo((0,launcher/* complaint */.U4)(answer).replace(/ Stack backtrace: .*/, ''));
}
/** A command that builds nothing needs no cache, and `cargo install` outside a workspace has no key. */
function runsPlain({ workspaces }, command) {
    if ((0,run_command/* subcommandOf */.b8)(command) !== 'install')
        return (0,plan/* buildsNothing */.$R)(command);
    const parents = workspaces.flatMap(({ directory }) => (0,paths/* ancestors */.T1)(directory));
    return !parents.some((parent) => (0,files/* stat */.dJ)(external_node_path_default().join(parent, 'Cargo.toml')));
}
/** A shell leaves a loop or a script at Ctrl-C only if the command died of the signal, as Cargo does. */
function endAsCancelled(exitCode) {
    const interrupted = 128 + (external_node_os_default()).constants.signals.SIGINT;
    if (exitCode === interrupted && process.platform !== 'win32')
        process.kill(process.pid, 'SIGINT');
    return exitCode || interrupted;
}
function launcherFor({ cwd, format }, toolchain) {
    const { env } = process;
    return { cwd, env, cargo: (!toolchain && env.CARGO) || 'cargo', rustc: 'rustc', format };
}

// EXTERNAL MODULE: ./src/system/state.ts
var state = __webpack_require__(95064);
;// CONCATENATED MODULE: ./src/cli/progress.ts
/** What `cargo thaw restore` leaves for the `cargo thaw save` that follows it. */




function keepProgress(progress) {
    const { job } = progress;
    (0,files/* remove */.TF)(standInFile(job));
    (0,state/* writeState */.J)(job.unread.length > 0 ? standInFile(job) : ownFile(job), progress);
}
/** That of the restore which this job's save belongs to, if there was one. */
function keptProgress(job) {
    const aside = (0,state/* readState */.u)(standInFile(job));
    if (aside?.job.key.base === job.key.base)
        return (0,pipeline_progress/* resume */.U)(aside, job);
    const earlier = job.unread.length > 0 ? undefined : (0,state/* readState */.u)(ownFile(job));
    if (!earlier || earlier.job.key.stem !== job.key.stem)
        return undefined;
    if (JSON.stringify(earlier.job.project.roots) !== JSON.stringify(job.project.roots))
        return undefined;
    // The key is the restore's, as in the action: the build may have made or changed Cargo.lock since.
    return { ...earlier, job: { ...job, key: earlier.job.key } };
}
function forgetProgress(job) {
    (0,files/* remove */.TF)(ownFile(job));
    (0,files/* remove */.TF)(job.standInDirectory);
}
function ownFile(job) {
    return external_node_path_default().join(job.stateDirectory, 'progress');
}
/** Where the build directory of a workspace that cannot be read will be is only a guess. */
function standInFile(job) {
    return external_node_path_default().join(job.standInDirectory, 'progress');
}

;// CONCATENATED MODULE: ./src/cli/commands.ts





























/** Gives the exit status. */
async function runVerb(verb, context) {
    if (verb === 'prune')
        return pruneOnly(context);
    const { options } = context;
    const incremental = verb === 'cargo' &&
        options.conduct.setsIncremental &&
        (0,run_incremental/* incrementalDefault */.i)(options.incremental, process.env);
    if (incremental)
        process.env.CARGO_INCREMENTAL = incremental;
    const head = await (0,git/* readHead */.zy)(options.cwd);
    const ifUnread = verb === 'restore' || verb === 'save' ? 'wait' : 'fail';
    const described = { ...context, head, ...(await (0,job/* describeJob */.h)(options, process.env, head.commit, ifUnread)) };
    switch (verb) {
        case 'cargo':
            return runCommand(described);
        case 'restore':
            return restoreOnly(described);
        case 'save':
            return saveOnly(described);
        case 'explain':
            return explainOnly(described);
        case 'key':
            return printKey(described);
    }
}
async function runCommand(context) {
    const { job, tasks, options, json, input, terminal } = context;
    const directory = input('artifact-dir');
    if (options.upload.types.length > 0 && !directory)
        throw new errors/* UserError */.yo('--upload needs --artifact-dir, where the bundles are written');
    const log = (0,system_log/* recording */.o)(terminal.log);
    const runs = external_node_path_default().join(external_node_os_default().tmpdir(), `cargo-thaw-runs-${(0,external_node_crypto_.randomUUID)()}`);
    const [restored, recorder] = await Promise.all([
        connected(context, (connection) => (0,restore/* restore */.PF)(job, tasks, connection, log)),
        (0,build_recorder/* prepareRecorder */.W)(options, runs, log)(tasks[0]),
    ]);
    const output = json ? { output: 'log', stdout: 'stderr' } : { output: 'terminal' };
    const repository = job.project.roots.checkout;
    const how = { ...output, repository, timings: json, artifacts: json || directory !== '' };
    process.once('exit', () => (0,files/* remove */.TF)(runs));
    const built = await (0,build/* build */.j)((0,pipeline_progress/* afterRestore */.Bk)(job, restored, log, recorder), recorder, tasks, how, log);
    (0,notes/* logNotes */.qV)(runs, log);
    if (built.cancelled) {
        (0,files/* remove */.TF)(runs);
        return endAsCancelled(built.exitCode);
    }
    const saved = await connected(context, (connection) => (0,save/* save */.U)(built.progress, connection, log, built.units));
    (0,build/* leaveForLaterSteps */.y)(built, log);
    const bundles = directory && built.exitCode === 0 ? await commands_bundle(built.artifacts, options, directory, log) : [];
    const report = (0,pipeline_progress/* reportOf */.EI)({ ...saved, uploaded: { bundles, seconds: 0 } });
    // After a mistyped command or a program's own failure, the last word should be theirs.
    const isIdle = built.exitCode !== 0 && report.units.compiled + report.units.failed === 0;
    if (!isIdle)
        terminal.show(report);
    if (json)
        printJson(report);
    return built.exitCode || Number((0,verification/* hasFailed */.WN)(report.verification));
}
function commands_bundle(artifacts, { upload, cwd }, directory, log) {
    const { types, all, name = 'artifacts' } = upload;
    const wanted = types.length > 0 ? { types, all } : { types: [...artifact/* ARTIFACT_TYPES */.r], all: true };
    return (0,artifacts_bundle/* writeBundles */.B)(artifacts, { ...wanted, name, directory: (0,files/* resolveUserPath */.T8)(cwd, directory), log });
}
async function restoreOnly(context) {
    const { job, tasks, terminal } = context;
    const log = (0,system_log/* recording */.o)(terminal.log);
    const restored = await connected(context, (connection) => (0,restore/* restore */.PF)(job, tasks, connection, log));
    for (const text of (0,job_unread/* warningsAtRestore */.Vy)(job.unread))
        log.warning(text);
    const progress = (0,pipeline_progress/* afterRestore */.Bk)(job, restored, log);
    keepProgress(progress);
    return finish(context, (0,assemble/* assembleReport */.xr)(progress));
}
async function saveOnly(context) {
    const { job, terminal } = context;
    const earlier = keptProgress(job);
    const [unread] = job.unread;
    if (unread && !earlier)
        throw new errors/* UserError */.yo(unread.why);
    const log = (0,system_log/* recording */.o)(terminal.log, earlier?.warnings);
    const saved = await connected(context, async (connection) => {
        const progress = earlier ?? (0,pipeline_progress/* afterRestore */.Bk)(job, await (0,restore/* withoutRestore */.Hu)(job, connection, log), log);
        for (const text of (0,job_unread/* warningsAtSave */.o9)(job.unread))
            log.warning(text);
        const later = await (0,later_steps/* afterLaterSteps */.K)(progress, process.env, log);
        return (0,save/* save */.U)(later.progress, connection, log, later.units);
    });
    forgetProgress(job);
    return finish(context, (0,pipeline_progress/* reportOf */.EI)(saved));
}
async function explainOnly(context) {
    const { job, options, head, terminal } = context;
    // Not in the build directory, which may not exist yet.
    const connection = new store_connection/* Connection */.N(options, head);
    return finish(context, await (0,restore/* forecastBuild */.Ul)(job, connection, (0,system_log/* recording */.o)(terminal.log)).finally(() => connection.close()));
}
function printKey({ job: { key }, tasks, json }) {
    const compilers = tasks.map(({ compiler, workspace }) => ({
        workspace: workspace.root,
        ...compiler,
        sysroot: undefined,
    }));
    if (json)
        printJson({ version: 1, cacheKey: key.cacheKey, parts: (0,environment/* valuesByName */.xu)(key.parts), compilers });
    else
        console.log(key.cacheKey);
    return 0;
}
async function pruneOnly({ options, input, json, terminal }) {
    const [size, age] = [input('max-size'), input('max-age')];
    const byDefault = options.location.provider === 'directory' ? options.location.maxBytes : undefined;
    const limits = {
        maxBytes: size ? parseSize(size) : byDefault,
        maxAgeSeconds: age ? parseAge(age) : undefined,
    };
    if (limits.maxBytes === undefined && !age)
        throw new errors/* UserError */.yo('cargo thaw prune needs --max-size, --max-age or both');
    const settings = new store_connection/* Connection */.N(options, {}).settings();
    const pruned = await (0,store_open/* pruneStore */.I)(settings, limits).finally(() => (0,files/* remove */.TF)(settings.staging));
    if (json)
        printJson({ version: 1, ...pruned });
    const removed = `${(0,format/* formatCount */.B4)(pruned.removedSnapshots, 'snapshot')} and ${(0,format/* formatCount */.B4)(pruned.removedPacks, 'pack')}`;
    terminal.status('Removed', `${removed} (${(0,format/* formatBytes */.z3)(pruned.freedBytes)}); ${(0,format/* formatBytes */.z3)(pruned.keptBytes)} kept`);
    return 0;
}
/** The store is closed while Cargo runs, so that nothing of ours is left behind if that is killed. */
async function connected({ job, head }, step) {
    (0,prepare/* makeBuildDirectories */.Gw)(job.project.workspaces, job.stateDirectory);
    const connection = new store_connection/* Connection */.N(job.options, head, job.stateDirectory);
    return step(connection).finally(() => connection.close());
}
function finish({ json, terminal }, report) {
    terminal.show(report);
    if (json)
        printJson(report);
    return Number((0,verification/* hasFailed */.WN)(report.verification));
}
function printJson(value) {
    console.log(JSON.stringify(value, undefined, 2));
}

;// CONCATENATED MODULE: ./src/cli/help.ts

const ABOUT = {
    cargo: 'Restore, run the Cargo command, and save',
    restore: 'Put the fresh units in place, for later Cargo commands',
    save: 'Save what has been built since the restore',
    explain: 'Say what would be rebuilt and why, changing nothing',
    key: 'Print the cache key; with --json, all that went into it',
    prune: 'Remove old snapshots and packs from a directory or S3 store',
};
function helpText(verb) {
    const name = verb && verb !== 'cargo' ? verb : '<COMMAND>';
    const commands = [['<any Cargo command>', ABOUT.cargo], ...VERBS.map((own) => [own, ABOUT[own]])];
    const row = (flag) => [
        flag.value ? `--${flag.name} <${flag.value}>` : `--${flag.name}`,
        flag.help,
    ];
    const general = [
        ['-q, --quiet', 'Print only warnings and errors'],
        ['-h, --help', 'Print help'],
        ...(verb ? [] : [['-V, --version', 'Print the version']]),
    ];
    const topics = [
        ["Cargo's options", name === verb && verb !== 'prune' ? CARGO_FLAGS.map(row) : []],
        ...Object.entries(TOPICS).map(([topic, flags]) => [
            topic,
            [
                ...flags.filter((flag) => flag.for.includes(verb ?? 'cargo')).map(row),
                ...(topic === 'Output' ? general : []),
            ],
        ]),
    ];
    return [
        verb ? ABOUT[verb] : 'A build cache for Cargo that compiles only what changed',
        `Usage: cargo thaw [+toolchain] ${name} [OPTIONS]${name === verb ? '' : " [CARGO'S ARGUMENTS]"}`,
        ...(verb ? [] : [`Commands:\n${table(commands)}`]),
        ...topics.flatMap(([topic, rows]) => (rows.length > 0 ? `${topic}:\n${table(rows)}` : [])),
        'A switch is turned off with =false. An option can also be a variable: CARGO_THAW_CACHE_URL for --cache-url.',
        ...(name === verb
            ? []
            : ['To keep an option from a subcommand that has the same one, put it before the command.']),
    ].join('\n\n');
}
function table(rows) {
    const width = Math.max(...rows.map(([first = '']) => first.length));
    return rows.map(([first = '', second]) => `  ${first.padEnd(width)}  ${second}`).join('\n');
}

// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(87496);
;// CONCATENATED MODULE: ./src/cli/terminal.ts


/** All on stderr, as Cargo's own lines are, so that stdout stays the program's. */
function openTerminal(options) {
    const { env, stderr } = process;
    const color = wantsColor(options.color ?? env.CARGO_TERM_COLOR);
    const line = (label, code, text) => void stderr.write(`${color ? `\x1b[1;${code}m${label}\x1b[0m` : label} ${(0,report_escape/* plainLine */.h0)(text)}\n`);
    const status = (verb, text) => options.quiet ? undefined : line(verb.padStart(12), 32, text);
    const info = (text) => status('Thaw', text);
    return {
        status,
        log: {
            info,
            notice: (text) => line('note:', 36, text),
            warning: (text) => line('warning:', 33, text),
            details: (title, lines) => [title, ...lines].forEach(info),
        },
        error: (text) => line('error:', 31, text),
        show: (report) => void (options.quiet || stderr.write(`${(0,terminal/* renderTerminal */.b)(report, { color })}\n`)),
    };
}
/** In the order that Cargo weighs them. */
function wantsColor(when) {
    const { env, stderr } = process;
    if (when === 'always' || when === 'never')
        return when === 'always';
    if (env.NO_COLOR)
        return false;
    if (env.CLICOLOR_FORCE)
        return true;
    return env.CLICOLOR !== '0' && stderr.isTTY && env.TERM !== 'dumb';
}

;// CONCATENATED MODULE: ./src/cli/main.ts
/**
 * `cargo thaw`. split.ts tells our flags from Cargo's, and they become the same options as the action's inputs.
 * commands.ts then runs the pipeline's steps in one process. A command that builds nothing goes straight to Cargo.
 */














/** Cargo's own status for an error. */
const FAILURE = 101;
async function main() {
    // A reader that has left, as `head` does, is no reason to abandon a restore or a save.
    process.stderr.on('error', (error) => {
        if (!(0,errors/* hasCode */.up)(error, 'EPIPE'))
            throw error;
    });
    let terminal = openTerminal({ quiet: false });
    try {
        const args = parseArguments(process.argv.slice(2));
        const quiet = args.quiet || process.env.CARGO_TERM_QUIET === 'true';
        terminal = openTerminal({ color: (0,run_command/* flagValues */.NW)(args.command, '--color').at(-1), quiet });
        process.exitCode = await main_run(args, terminal);
    }
    catch (error) {
        terminal.error((0,errors/* messageOf */.bD)(error));
        process.exitCode = FAILURE;
    }
}
async function main_run(args, terminal) {
    const { verb, command, help } = args;
    if (args.version)
        return print(`cargo-thaw ${version()}`);
    if (help ? verb !== 'cargo' : command.args.length === 0)
        return print(helpText(verb));
    const { env } = process;
    (0,install/* stepAside */.fr)(env);
    const input = (name) => args.values.get(name) ?? env[`CARGO_THAW_${name.toUpperCase().replaceAll('-', '_')}`] ?? '';
    const inCi = !/^(|false|0)$/i.test(env.CI || env.TF_BUILD || env.JENKINS_URL || '');
    const options = (0,job_options/* parseOptions */.A)({
        input: (name) => (name === 'trace' && /^true$/i.test(input('no-trace')) ? 'false' : input(name)),
        cwd: process.cwd(),
        env,
        defaultStore: 'directory',
        inCi,
        runsCargo: verb !== 'restore',
    });
    if (!/^(true|false|)$/i.test(input('json')))
        throw new errors/* UserError */.yo('--json takes no value but true or false');
    if (command.toolchain)
        await checkToolchain(options, command.toolchain);
    // Flags without a command, such as --list, are Cargo's to answer or to refuse.
    if (!verb || help || runsPlain(options, command)) {
        const exitCode = await runPlain(options, command);
        return help && exitCode === 0 && (0,plan/* compiles */.XU)(command) ? print(`\n${helpText(verb)}`) : exitCode;
    }
    // One job may run several commands, and each saves for itself.
    const claimant = verb === 'cargo' ? (0,hash/* digest */.br)([options.claimant, command.args], 8) : options.claimant;
    return runVerb(verb, {
        options: { ...options, commands: [command], claimant },
        input,
        json: /^true$/i.test(input('json')),
        terminal,
    });
}
function version() {
    const manifest = external_node_fs_default().readFileSync(external_node_path_default().join((0,bundle/* distDirectory */.i)(), 'package.json'), 'utf8');
    return JSON.parse(manifest).version;
}
function print(text) {
    console.log(text);
    return 0;
}


/***/ })

};

return { ids, modules }; })