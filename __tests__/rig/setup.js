import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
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
export default function setup() {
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
