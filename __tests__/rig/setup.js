import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '../..');

/** Of all that a bundle is made from. npm keeps the last file up to date with what it has installed. */
function digestOfSources() {
  const trees = ['src', '.ci'].flatMap((top) =>
    fs.readdirSync(path.join(root, top), { recursive: true }).map((name) => path.join(top, name)),
  );
  const hash = createHash('sha256');
  for (const name of [...trees.sort(), 'package.json', 'tsconfig.json', 'node_modules/.package-lock.json']) {
    const file = path.join(root, name);
    if (fs.statSync(file, { throwIfNoEntry: false })?.isFile())
      hash.update(`${name}\0`).update(fs.readFileSync(file));
  }
  return hash.digest('hex');
}

/** Tests run a bundle of today's source, which is kept until that changes. THAW_DIST names another. */
export function bundle() {
  if (process.env.THAW_DIST) return;
  const dist = path.join(root, 'node_modules/.cache/cargo-thaw/dist');
  // It lies in the bundle, so that it goes when the making of another begins.
  const [note, digest] = [path.join(dist, 'sources'), digestOfSources()];
  if (!fs.existsSync(note) || fs.readFileSync(note, 'utf8') !== digest) {
    execFileSync(process.execPath, [path.join(root, '.ci/bundle.js'), dist], { stdio: 'inherit' });
    fs.writeFileSync(note, digest);
  }
  process.env.THAW_DIST = dist;
}

const MEMORY = '/dev/shm';

/** Jobs are a quarter faster there. A container may allow it little room, or no programs. */
function canWorkInMemory() {
  const mount = /^tmpfs \/dev\/shm tmpfs (\S+)(?![^]*^\S+ \/dev\/shm )/m.exec(
    fs.readFileSync('/proc/mounts', 'utf8'),
  );
  if (!mount || /\b(ro|noexec|noatime)\b/.test(mount[1])) return false;
  const { bavail, bsize } = fs.statfsSync(MEMORY);
  return Math.min(bavail * bsize, os.freemem()) > 4 * 2 ** 30;
}

export default function setup() {
  bundle();
  if (process.platform === 'linux' && !process.env.TMPDIR && canWorkInMemory()) process.env.TMPDIR = MEMORY;
}
