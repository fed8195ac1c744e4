import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '../..');

/** Tests run a bundle of today's source. THAW_DIST names one that is already built. */
export default function setup() {
  if (process.env.THAW_DIST) return;
  const dist = path.join(root, 'node_modules/.cache/cargo-thaw/dist');
  execFileSync(process.execPath, [path.join(root, '.ci/bundle.js'), dist], { stdio: 'inherit' });
  process.env.THAW_DIST = dist;
}
