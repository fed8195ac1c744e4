// Loads a chunk of the bundle. Node starts several times in a job, and would spend a third of each start compiling, so
// V8's result is kept for the next. It lies beside the tracer and the shim, where only this user may write.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import vm from 'node:vm';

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

export async function loadChunk(name) {
  const url = new URL(name, import.meta.url);
  const source = fs.readFileSync(url);
  const hash = createHash('sha1').update(source).update([program, process.version, process.execArgv].join());
  const file = path.join(directory, `code-${hash.digest('hex')}`);
  const cachedData = inDirectory(() => fs.readFileSync(file));
  const script = new vm.Script(source.toString(), { filename: fileURLToPath(url), cachedData });
  if (script.cachedDataRejected !== false) unkept.set(file, script);
  return script.runInThisContext()(url.href);
}
