/** What a unit made, as far as the units above it can tell. */
import path from 'node:path';
import * as v from 'valibot';
import { fingerprintFiles, outDirectoryOf, roleOf, stdoutOf } from '../cargo/build-dir/layout.js';
import { instructionsIn } from '../cargo/build-dir/script-output.js';
import type { Unit } from '../cargo/build-dir/units.js';
import { resolvePortable, RootMatcher, toPortable, type Roots } from '../inputs/roots.js';
import { digest, hashFile } from '../system/bytes/hash.js';
import { readLink, readText, walk } from '../system/files.js';
import { slashed } from '../system/paths.js';

export const MadeSchema = v.object({
  /** Stands for all of it: rustc's outputs, or a script's instructions and OUT_DIR. */
  whole: v.string(),
  /** Stands for a library's `.rmeta`, which is all that another library is compiled against. */
  metadata: v.optional(v.string()),
  /** The portable paths of what rustc wrote, with its dep-info and its messages. */
  files: v.array(v.string()),
});

export type Made = v.InferOutput<typeof MadeSchema>;

/** As a snapshot has it. */
type File = { path: string } & (
  { type: 'file'; blob: string; mode: number } | { type: 'link'; text: string } | { type: 'directory' }
);

interface Maker {
  id: string;
  name: string;
  instructions?: string;
}

/** `files` are all of the unit's own. */
export function madeOf({ id, name, instructions }: Maker, files: File[]): Made {
  const stateOf = (file: File): unknown[] => [
    file.path,
    file.type === 'file' ? [file.blob, file.mode & 0o100] : file.type === 'link' && file.text,
  ];
  if (roleOf(name) === 'script-run') {
    const generated = files.filter((file) => file.path.startsWith(`${slashed(outDirectoryOf(id))}/`));
    return { whole: digest([instructions, generated.map(stateOf)]), files: [] };
  }
  const [messages, fingerprint] = [slashed(fingerprintFiles(id).messages), `${path.posix.dirname(id)}/`];
  const own = files.filter(
    (file) => file.type !== 'directory' && (file.path === messages || !file.path.startsWith(fingerprint)),
  );
  const outputs = own.filter((file) => file.path !== messages && !file.path.endsWith('.d'));
  const metadata = outputs.filter((file) => file.path.endsWith('.rmeta'));
  return {
    whole: digest(outputs.map(stateOf)),
    metadata: metadata.length > 0 ? digest(metadata.map(stateOf)) : undefined,
    files: own.map((file) => file.path),
  };
}

/** From the disk. `outputs` are the portable paths of a compiled unit's files. */
export function readMade(unit: Maker, outputs: string[], roots: Roots): Made {
  const own = resolvePortable(roots, unit.id);
  const isRun = roleOf(unit.name) === 'script-run';
  const tops = isRun ? [outDirectoryOf(own)] : outputs.map((file) => resolvePortable(roots, file));
  const found = new Map(tops.flatMap((top) => [...walk(top)]).map((each) => [each.path, each.stats]));
  const files = [...found].map(([file, stats]): File => {
    const portable = toPortable(roots, file);
    if (stats.isDirectory()) return { type: 'directory', path: portable };
    if (stats.isSymbolicLink()) return { type: 'link', path: portable, text: readLink(file) };
    return {
      type: 'file',
      path: portable,
      blob: stats.isFile() ? `${hashFile(file)}-${stats.size}` : 'other',
      mode: stats.mode,
    };
  });
  return madeOf({ ...unit, instructions: isRun ? instructionsOf(own, roots) : undefined }, files);
}

export function readMadeBy(unit: Unit, roots: Roots): Made {
  return readMade(unit, unit.run ? [] : unit.files.map((file) => toPortable(roots, file.path)), roots);
}

/** A digest of what a script's run has told Cargo to pass on. */
export function instructionsOf(hashFileOfRun: string, roots: Roots): string {
  const matcher = new RootMatcher(roots);
  const stdout = readText(stdoutOf(hashFileOfRun));
  return digest(stdout && instructionsIn(stdout).map((line) => matcher.replace(line, (name) => `{${name}}`)));
}

/** Whether rustc reads only the metadata of the unit's dependencies, as for anything that it does not link. */
export function needsOnlyMetadata({ files, metadata }: Made): boolean {
  return (
    metadata !== undefined && files.every((file) => /\.(rlib|rmeta|d|dwo|o)$|\/output-[^/]+$/.test(file))
  );
}
