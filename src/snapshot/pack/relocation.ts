/**
 * Cargo's records of a unit hold absolute paths: both kinds of dep-info, and a script's stdout and `root-output`.
 * A pack holds them with a placeholder for each root, so that its content is the same wherever it was built.
 */
import { isUtf8 } from 'node:buffer';
import { parseBinaryDepInfo, writeBinaryDepInfo } from '../../cargo/build-dir/dep-info-binary.js';
import { parseTextDepInfo, writeTextDepInfo } from '../../cargo/build-dir/dep-info-text.js';
import { fingerprintFiles } from '../../cargo/build-dir/layout.js';
import { textDepInfoOf, type Unit } from '../../cargo/build-dir/units.js';
import { withoutAdditions } from '../../cargo/build-dir/additions.js';
import { RootMatcher, type Directories } from '../../inputs/roots.js';
import { slashed } from '../../system/paths.js';
import type { StoredFile } from '../format.js';

export type Template = NonNullable<Extract<StoredFile, { type: 'file' }>['template']>;

/** No path holds a NUL. */
const PLACEHOLDER = /\0\{([^}\0]*)\}/g;

/** The files of a unit that hold paths, and the form of each. */
export function templatesOf(unit: Unit): Map<string | undefined, Template> {
  return new Map([
    [textDepInfoOf(unit), 'text-dep-info'],
    [fingerprintFiles(unit.hashFile).depInfo, 'binary-dep-info'],
    [unit.run?.stdout, 'text'],
    [unit.run?.rootOutput, 'text'],
  ]);
}

export class Relocator {
  /** What each placeholder stands for. */
  private readonly roots: Directories;
  private readonly matcher: RootMatcher;

  constructor(roots: Directories) {
    this.roots = Object.fromEntries(Object.entries(roots).flatMap(([name, root]) => spellings(name, root)));
    this.matcher = new RootMatcher(this.roots, (root) => [root]);
  }

  /** Undefined where the file can be stored as it is. */
  toTemplate(bytes: Buffer, template: Template): Buffer | undefined {
    let found = false;
    const rewritten = rewrite(bytes, template, (text) =>
      this.matcher.replace(text, (name) => {
        found = true;
        return `\0{${name}}`;
      }),
    );
    return found || (template === 'binary-dep-info' && !rewritten.equals(bytes)) ? rewritten : undefined;
  }

  fromTemplate(bytes: Buffer, template: Template): Buffer {
    return rewrite(bytes, template, (text) =>
      text.replace(PLACEHOLDER, (_all, name: string) => {
        if (!Object.hasOwn(this.roots, name)) throw new Error(`this job has no directory for {${name}}`);
        return this.roots[name] as string;
      }),
    );
  }
}

/**
 * Each way to write a root has a placeholder of its own. A script may choose `D:/a/x` because its reader takes a
 * backslash for an escape, so a path must come back as it was written.
 */
function spellings(name: string, root: string): [placeholder: string, text: string][] {
  if (!/^([a-z]:|\\\\)/i.test(root)) return [[name, root]];
  const drives: [string, string][] = [
    [name, root],
    [`${name} lower`, root.replace(/^[A-Z]:/, (drive) => drive.toLowerCase())],
    [`${name} upper`, root.replace(/^[a-z]:/, (drive) => drive.toUpperCase())],
  ];
  return drives.flatMap(([placeholder, text]): [string, string][] => [
    [placeholder, text],
    [`${placeholder} slashed`, slashed(text, true)],
    [`${placeholder} escaped`, text.replaceAll('\\', '\\\\')],
  ]);
}

function rewrite(bytes: Buffer, template: Template, map: (text: string) => string): Buffer {
  switch (template) {
    case 'text':
      // Cargo skips a line that is not UTF-8, so such a line stays as it is.
      return Buffer.concat(
        bytes
          .toString('latin1')
          .split(/(?<=\n)/)
          .map((text) => {
            const line = Buffer.from(text, 'latin1');
            return isUtf8(line) ? Buffer.from(map(line.toString())) : line;
          }),
      );
    case 'text-dep-info': {
      const { outputs, sources, variables, checksums } = parseTextDepInfo(bytes.toString());
      return Buffer.from(
        writeTextDepInfo({
          outputs: outputs.map(map),
          sources: sources.map(map),
          variables: variables.map(({ name, value }) => ({ name, value: value && map(value) })),
          checksums: checksums.map((checksum) => ({ ...checksum, path: map(checksum.path) })),
        }),
      );
    }
    case 'binary-dep-info': {
      // Variables stay as they are: Cargo must still see one whose value has changed.
      const info = withoutAdditions(parseBinaryDepInfo(bytes));
      return writeBinaryDepInfo({
        ...info,
        files: info.files.map((file) => ({ ...file, path: map(file.path) })),
      });
    }
  }
}
