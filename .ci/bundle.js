// Bundles src/ into dist/, or into the directory given as the argument.
import ncc from '@vercel/ncc';
import { transformSync } from 'esbuild';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const root = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '..');
const out = path.resolve(process.argv[2] ?? path.join(root, 'dist'));
const { version } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));

// One bundle serves every entry point, so that the large clients are stored once and loaded on demand.
const { code, assets } = await ncc(path.join(root, 'src/index.ts'), {
  cache: false,
  externals: { undici: './lazy-undici.cjs' },
  // ncc takes `path.resolve(directory, 'Cargo.lock')` for a file of ours if it finds one, and rewrites the call.
  filterAssetBase: fs.realpathSync(path.join(root, 'node_modules/@bokuweb/zstd-wasm')),
  license: 'licenses.txt',
  quiet: true,
  transpileOnly: true,
});

const stray = Object.keys(assets).find(
  (name) => !/^(\d+\.index\.js|licenses\.txt|package\.json|zstd\.wasm)$/.test(name),
);
if (stray) throw new Error(`ncc took ${stray} for an asset, and has rewritten the code that names it`);

const undici = await ncc(createRequire(import.meta.url).resolve('undici'), {
  cache: false,
  esm: false,
  license: 'licenses.txt',
  quiet: true,
});

function write(name, content, mode = 0o644) {
  fs.mkdirSync(path.dirname(path.join(out, name)), { recursive: true });
  fs.writeFileSync(path.join(out, name), content, { mode });
}

const entry = (name) => `require('./lib/load-chunk.cjs')('index.js').${name}();\n`;

// Node 20 keeps no compiled code for a module, and is slow to start its loader of modules.
// So each chunk is a script, for load-chunk.cjs.
function asScript(source) {
  const { code } = transformSync(source.toString(), {
    format: 'cjs',
    define: { 'import.meta.url': 'chunkUrl' },
    legalComments: 'none',
  });
  // V8 parses a module's arrow function twice: once to skip it, and again to run it. This form it compiles at once.
  const eager = code.replace(/^( {4})\(\(([^)]*)\) => \{$/gm, '$1(function ($2) {');
  return `(function (module, require, chunkUrl) { 'use strict';\n${eager}})`;
}

const IMPORT_OF_CHUNK = 'import("./" + __nccwpck_require__.u(chunkId))';
if (!code.includes(IMPORT_OF_CHUNK)) throw new Error('ncc has changed how it loads a chunk');
const LOAD_OF_CHUNK = 'Promise.resolve(__nccwpck_require__.u(chunkId)).then(require("./load-chunk.cjs"))';

fs.rmSync(out, { recursive: true, force: true });
write('lib/index.js', asScript(code.replace(IMPORT_OF_CHUNK, LOAD_OF_CHUNK)));
write('lib/load-chunk.cjs', fs.readFileSync(path.join(root, '.ci/load-chunk.cjs')));
for (const [name, { source }] of Object.entries(assets))
  if (name !== 'package.json') write(`lib/${name}`, name.endsWith('.js') ? asScript(source) : source);
write('lib/undici.cjs', undici.code);
write('lib/lazy-undici.cjs', fs.readFileSync(path.join(root, '.ci/lazy-undici.cjs')));
write('lib/licenses.txt', `${assets['licenses.txt'].source}\n${undici.assets['licenses.txt'].source}`);
write('package.json', `${JSON.stringify({ type: 'commonjs', version })}\n`);
write('main.js', entry('main'));
write('post.js', entry('post'));
write('wrapper.js', entry('wrapper'));
write('answers.js', entry('answers'));
write('cache-worker.js', entry('cacheWorker'));
write('unpack-thread.js', entry('unpackThread'));
write('cli.js', `#!/usr/bin/env node\n${entry('cli')}`, 0o755);

// The tracer and the shim are compiled on the machine that uses them.
fs.cpSync(path.join(root, 'src/native'), out, { recursive: true });
