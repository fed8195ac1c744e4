/** A bundle is a tar, because the zip that GitHub wraps around an artifact loses the executable bit. */
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Header } from 'tar/header';
import { Pax } from 'tar/pax';
import { BLOCK, paddingOf } from '../system/bytes/tar.js';
import { unique } from '../system/collections.js';
import { messageOf, UserError } from '../system/errors.js';
import type { Log } from '../system/log.js';
import type { ArtifactType, Bundle } from './artifact.js';
import type { Collected } from './collect.js';
import { checksumLines, type Part } from './contents.js';

export interface BundleOptions {
  types: ArtifactType[];
  /** The types came from `all`, so it is no surprise when one of them matches nothing. */
  all: boolean;
  name: string;
  directory: string;
  log: Log;
}

/** Writes `<name>-<type>.tar` for each type that has artifacts. A bundle's `location` is its path. */
export async function writeBundles(collected: Collected[], options: BundleOptions): Promise<Bundle[]> {
  const { types, all, log } = options;
  const built = unique(collected.map(({ type }) => type)).sort();
  const missing = types.filter((type) => !built.includes(type));
  if (built.length === 0 && types.length > 0) log.warning('upload: the commands reported no files');
  else if (missing.length > 0 && !all)
    log.warning(`upload: nothing of type ${missing.join(', ')} was built; there is: ${built.join(', ')}`);
  const bundles: Bundle[] = [];
  for (const type of types) {
    const artifacts = collected.filter((artifact) => artifact.type === type);
    if (artifacts.length > 0) bundles.push(await writeBundle(type, artifacts, options));
  }
  return bundles;
}

async function writeBundle(
  type: ArtifactType,
  artifacts: Collected[],
  options: BundleOptions,
): Promise<Bundle> {
  const name = `${options.name}-${type}`;
  const location = path.resolve(options.directory, `${name}.tar`);
  const partial = `${location}.${process.pid}.partial`;
  try {
    fs.mkdirSync(options.directory, { recursive: true });
    await pipeline(tarOf(artifacts), fs.createWriteStream(partial));
    fs.renameSync(partial, location);
  } catch (error) {
    if (fs.existsSync(partial)) fs.rmSync(partial);
    throw new UserError(`cannot write ${location}: ${messageOf(error)}`);
  }
  return { type, name, files: artifacts.length, bytes: fs.statSync(location).size, location };
}

async function* tarOf(artifacts: Collected[]): AsyncGenerator<Buffer> {
  const files = artifacts.flatMap((artifact) =>
    artifact.parts.map((part) => ({
      ...part,
      name: path.posix.join(artifact.entry, part.name),
      source: path.join(artifact.path, part.name),
    })),
  );
  yield* textEntry('manifest.json', manifestOf(artifacts));
  yield* textEntry('SHA256SUMS', checksumLines(files));
  for (const file of files) {
    yield headerOf(file);
    let size = 0;
    for await (const chunk of fs.createReadStream(file.source, { highWaterMark: 1 << 20 })) {
      size += (chunk as Buffer).length;
      yield chunk as Buffer;
    }
    const { mtime } = fs.statSync(file.source);
    if (size !== file.size || mtime.getTime() !== file.mtime.getTime())
      throw new Error(`${file.source} changed after the build`);
    yield Buffer.alloc(paddingOf(size));
  }
  yield Buffer.alloc(2 * BLOCK);
}

function manifestOf(collected: Collected[]): string {
  const artifacts = collected.map(({ type, package: name, target, platform, entry, size, sha256 }) => ({
    type,
    package: name,
    target,
    platform,
    path: entry,
    size,
    sha256,
  }));
  return `${JSON.stringify({ version: 1, artifacts }, undefined, 2)}\n`;
}

function textEntry(name: string, text: string): Buffer[] {
  const bytes = Buffer.from(text);
  return [
    headerOf({ name, size: bytes.length, mode: 0o644, mtime: new Date() }),
    bytes,
    Buffer.alloc(paddingOf(bytes.length)),
  ];
}

function headerOf({ name, size, mode, mtime }: Omit<Part, 'sha256'>): Buffer {
  const block = Buffer.alloc(BLOCK);
  const overflows = new Header({ path: name, size, mode, mtime, type: 'File', uid: 0, gid: 0 }).encode(block);
  return overflows ? Buffer.concat([new Pax({ path: name, size }).encode(), block]) : block;
}
