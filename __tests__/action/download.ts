import fs from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import * as tar from 'tar';
import type { StoredArtifact } from '../rig/service.js';
import { Tree } from '../rig/tree.js';

/** Unpacks an artifact as its user would: the zip, then the one tar inside. */
export function download(artifact: StoredArtifact, directory: string): Tree {
  const zip = fs.readFileSync(artifact.file);
  // A streamed zip has its sizes only in the central directory, which the end record points to.
  const central = zip.readUInt32LE(zip.lastIndexOf('PK\x05\x06') + 16);
  const start = 30 + zip.readUInt16LE(26) + zip.readUInt16LE(28);
  const data = zip.subarray(start, start + zip.readUInt32LE(central + 20));
  const tree = new Tree(directory);
  tree.write('bundle.tar', zip.readUInt16LE(central + 10) === 0 ? data : inflateRawSync(data));
  tar.extract({ file: tree.path('bundle.tar'), cwd: directory, sync: true });
  tree.remove('bundle.tar');
  return tree;
}
