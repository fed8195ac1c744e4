/**
 * Unpacks a `.crate` as Cargo would at its next start, so that a restore can do it while it waits for the network. An
 * archive with anything but plain files is left to Cargo, and so is one that is unpacked already.
 */
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { membersOf, type TarMember } from '../../system/bytes/tar.js';
import { lstat, remove } from '../../system/files.js';

/** Cargo unpacks a crate again unless it finds this, in the words of 1.71 and later. Earlier ones take any. */
const MARKER = { name: '.cargo-ok', text: '{"v":1}' };
/** Since 1.93 Cargo gives the files that `cargo package` generates one fixed time, whatever the archive says. */
const GENERATED = { names: ['Cargo.lock', 'Cargo.toml', '.cargo_vcs_info.json'], seconds: 1153704088 };
const MOST_BYTES = 32 << 20;

export function unpackCrate(archive: string): void {
  const [registry, name] = [path.dirname(archive), path.basename(archive, '.crate')];
  const destination = path.join(registry, '../../src', path.basename(registry), name);
  const compressed = fs.readFileSync(archive);
  // gzip ends with the size that it unpacks to.
  const size = compressed.readUInt32LE(compressed.length - 4);
  if (size > MOST_BYTES || lstat(destination)) return;
  const files = plainFilesOf(
    zlib.gunzipSync(compressed, { chunkSize: size + 64, maxOutputLength: MOST_BYTES }),
    name,
  );
  if (!files) return;

  const staged = `${destination}.thaw-${process.pid}`;
  try {
    for (const directory of new Set(['.', ...files.map((file) => path.dirname(file.path))]))
      fs.mkdirSync(path.join(staged, directory), { recursive: true });
    for (const file of files) writeMember(path.join(staged, file.path), file);
    fs.writeFileSync(path.join(staged, MARKER.name), MARKER.text, { flag: 'wx' });
    fs.renameSync(staged, destination);
  } catch (error) {
    remove(staged);
    throw error;
  }
}

/** With paths below the crate's own directory, or undefined if there is a member of any other kind or place. */
function plainFilesOf(archive: Buffer, crate: string): TarMember[] | undefined {
  const files: TarMember[] = [];
  for (const member of membersOf(archive)) {
    const [top, ...rest] = member.path.split('/');
    const isPlain =
      rest.length > 0 && rest.every((segment) => !/^(\.{0,2}|\.cargo-ok)$|[\\:\0]/.test(segment));
    // A finer time is from an extended header, which Cargo does not take times from.
    const hasPlainTime = (member.mtime?.getTime() ?? 0) % 1000 === 0;
    if (member.type !== 'File' || top !== crate || !isPlain || !hasPlainTime) return undefined;
    files.push({ ...member, path: rest.join('/') });
  }
  return files;
}

/** A script that runs make goes by the times. Cargo's tar takes a time of zero for one second. */
function writeMember(file: string, { path: name, mode, mtime, content }: TarMember): void {
  const descriptor = fs.openSync(file, 'wx', mode & 0o777);
  try {
    fs.writeFileSync(descriptor, content);
    const seconds = GENERATED.names.includes(name) ? GENERATED.seconds : (mtime?.getTime() ?? 0) / 1000 || 1;
    fs.futimesSync(descriptor, seconds, seconds);
  } finally {
    fs.closeSync(descriptor);
  }
}
