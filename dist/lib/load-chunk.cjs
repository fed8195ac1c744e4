// Loads a chunk of the bundle. Node starts several times in a job, and would spend a third of each start compiling, so
// V8's result is kept for the next. It lies beside the tracer and the shim, where only this user may write.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const vm = require('node:vm');

const uid = process.getuid?.();
const directory = path.join(os.tmpdir(), `cargo-thaw-${uid ?? 0}`);
/** V8 compiles only the functions that have run, and each program runs others. */
const program = [path.basename(process.argv[1] ?? '.'), /^[a-z]+$/.exec(process.argv[2])];
const unkept = new Map();

/** A result is only a saving, so no fault of the disk is reported. */
function inDirectory(step) {
  try {
    fs.mkdirSync(directory, { recursive: true, mode: 0o700 });
    const stats = fs.lstatSync(directory);
    const isPrivate =
      stats.isDirectory() && (uid === undefined || (stats.uid === uid && !(stats.mode & 0o022)));
    return isPrivate ? step() : undefined;
  } catch {
    return undefined;
  }
}

function keep(file, script) {
  const partial = `${file}.${process.pid}`;
  try {
    fs.writeFileSync(partial, script.createCachedData(), { flag: 'wx' });
    fs.renameSync(partial, file);
  } finally {
    fs.rmSync(partial, { force: true });
  }
}

process.once('exit', () => unkept.forEach((script, file) => inDirectory(() => keep(file, script))));

module.exports = function loadChunk(name) {
  const filename = path.join(__dirname, name);
  const source = fs.readFileSync(filename);
  const hash = createHash('sha1').update(source).update([program, process.version, process.execArgv].join());
  const file = path.join(directory, `code-${hash.digest('hex')}`);
  const cachedData = inDirectory(() => fs.readFileSync(file));
  const script = new vm.Script(source.toString(), { filename, cachedData });
  if (script.cachedDataRejected !== false) unkept.set(file, script);
  const chunk = {};
  script.runInThisContext()(chunk, require, pathToFileURL(filename).href);
  return chunk.exports;
};
