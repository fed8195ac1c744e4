import fs from 'node:fs';
import type { Unit } from '../../cargo/build-dir/units.js';
import { writtenBy, type Proof } from '../../freshness/proof.js';
import { toPortable, type Directories } from '../../inputs/roots.js';
import type { Secrets } from '../../inputs/secrets.js';
import { digest } from '../../system/bytes/hash.js';
import { lstat, stat } from '../../system/files.js';
import { hasMisplacedLink, sizeOf, staysInRoot, type StoredFile } from '../format.js';
import { cutIntoChunks } from './chunks.js';
import { Relocator, templatesOf, type Template } from './relocation.js';

/** Files on disk, hashed and ready for a pack. */
export interface Described {
  files: StoredFile[];
  digest: string;
  /** For each chunk: its bytes, or where they lie. */
  sources: Map<string, ChunkSource>;
  /** The name of a secret whose value one of them holds. */
  secret?: string;
}

export type ChunkSource = Buffer | { file: string; position: number };

export class Describer {
  private readonly relocator: Relocator;

  constructor(
    private readonly roots: Directories,
    private readonly secrets?: Secrets,
  ) {
    this.relocator = new Relocator(roots);
  }

  unit(unit: Unit, proof: Proof | undefined): Described {
    const described = this.files([...unit.files.map((file) => file.path), ...writtenBy(proof, this.roots)], {
      templates: templatesOf(unit),
    });
    if (hasMisplacedLink(described.files, unit.id)) throw new Error('one of its outputs is a link');
    return described;
  }

  /** Throws where a file cannot be stored. */
  files(
    paths: string[],
    options: { templates?: Map<string | undefined, Template>; keepTimes?: boolean } = {},
  ): Described {
    const described: Described = { files: [], digest: '', sources: new Map() };
    const inspect = (bytes: Buffer): void => void (described.secret ??= this.secrets?.foundIn(bytes));
    for (const file of paths) {
      const path = toPortable(this.roots, file);
      const stats = lstat(file);
      if (!stats) throw new Error(`${file} has vanished`);
      if (!staysInRoot(path)) throw new Error(`${file} has a name that cannot be stored`);
      inspect(Buffer.from(path));
      if (stats.isDirectory()) {
        described.files.push({ type: 'directory', path });
      } else if (stats.isSymbolicLink()) {
        const text = fs.readlinkSync(file);
        inspect(Buffer.from(text));
        const target = stat(file);
        const leadsTo = target && (target.isDirectory() ? 'directory' : 'file');
        described.files.push({ type: 'link', path, text, leadsTo });
      } else if (stats.isFile()) {
        const form = options.templates?.get(file);
        const rewritten = form && this.relocator.toTemplate(fs.readFileSync(file), form);
        const bytes = rewritten && unpooled(rewritten);
        const { blob, chunks } = cutIntoChunks(bytes ?? file, this.secrets && inspect);
        const mtime = options.keepTimes ? stats.mtimeMs : undefined;
        described.files.push({
          type: 'file',
          path,
          blob,
          chunks: chunks.length > 1 ? chunks : undefined,
          mode: stats.mode & 0o777,
          template: bytes && form,
          mtime,
        });
        let position = 0;
        for (const chunk of chunks) {
          described.sources.set(
            chunk,
            bytes?.subarray(position, position + sizeOf(chunk)) ?? { file, position },
          );
          position += sizeOf(chunk);
        }
      } else if (!options.keepTimes) {
        throw new Error(`${file} is not a plain file`);
      }
    }
    const identity = described.files.map((file) => [
      file.path,
      file.type === 'file' ? [file.blob, file.mode & 0o100] : file.type === 'link' && file.text,
    ]);
    return { ...described, digest: digest(identity) };
  }
}

/** Node cuts small buffers from a shared one, all of which stays in memory for as long as any of them does. */
function unpooled(bytes: Buffer): Buffer {
  const own = Buffer.allocUnsafeSlow(bytes.length);
  bytes.copy(own);
  return own;
}
