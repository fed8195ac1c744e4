/**
 * Cargo lists a unit's files but not what they are, and an extension proves nothing. A file gets a type only
 * when its name is one that this unit's crate types give on this platform, and its first bytes agree.
 */
import type { ArtifactMessage } from '../cargo/run/messages.js';
import type { ArtifactType } from './artifact.js';
import type { Format } from './format.js';
import type { Naming } from './naming.js';

export interface UnitFacts {
  unit: ArtifactMessage;
  /** One of the unit's `filenames`. */
  file: string;
  format: Format;
  naming: Naming;
  /** The command was `cargo bench`, which builds a library's own benchmarks exactly as it would its tests. */
  benchmarking: boolean;
}

/** A file that a unit may produce: `<prefix><target name>[-<hash>]<suffix>`. */
interface Shape {
  prefix: string;
  suffix: string;
  types: Partial<Record<Format, ArtifactType>>;
}

const MAIN_OUTPUT: Partial<Record<string, Shape['types']>> = {
  bin: { native: 'executable', wasm: 'wasm' },
  rlib: { archive: 'rust-library' },
  dylib: { native: 'shared-library', wasm: 'wasm' },
  cdylib: { native: 'shared-library', wasm: 'wasm' },
  staticlib: { archive: 'static-library' },
  'proc-macro': { native: 'proc-macro' },
};

/** `cargo check` leaves an empty file for a binary. */
const METADATA: Shape = { prefix: 'lib', suffix: '.rmeta', types: { rmeta: 'metadata', empty: 'metadata' } };

const COMPANIONS = new Set<ArtifactType>(['debug-info', 'import-library', 'metadata', 'unknown']);

export function classify(facts: UnitFacts): ArtifactType {
  const type = typeOfFile(facts);
  return COMPANIONS.has(type) ? type : (purposeOf(facts) ?? type);
}

function typeOfFile({ unit, file, format, naming }: UnitFacts): ArtifactType {
  if (file === unit.executable) return format === 'wasm' ? 'wasm' : 'executable';
  // A test harness is a program, whatever the crate types of the target under test.
  const crateTypes = unit.profile.test ? ['bin'] : unit.target.crate_types;
  const shapes = crateTypes.flatMap((type) => shapesOf(type === 'lib' ? 'rlib' : type, naming));
  const stems = stemsOf(unit, naming);
  const name = baseName(file);
  const shape = [...shapes, METADATA].find(
    ({ prefix, suffix, types }) =>
      types[format] &&
      name.startsWith(prefix) &&
      name.endsWith(suffix) &&
      stems.includes(crateName(name.slice(prefix.length, name.length - suffix.length))),
  );
  return shape?.types[format] ?? 'unknown';
}

function purposeOf({ unit, benchmarking }: UnitFacts): ArtifactType | undefined {
  const { kind } = unit.target;
  if (kind.includes('bench')) return 'bench';
  if (kind.includes('test')) return 'test';
  if (unit.profile.test) return benchmarking ? 'bench' : 'test';
  return kind.includes('example') ? 'example' : undefined;
}

function shapesOf(crateType: string, naming: Naming): Shape[] {
  const affixes = naming[crateType];
  const types = MAIN_OUTPUT[crateType];
  if (!affixes || !types) return [];
  const { prefix, suffix } = affixes;
  const shapes: Shape[] = [{ prefix, suffix, types }];
  if (types.archive) return shapes;
  shapes.push(
    { prefix, suffix: '.pdb', types: { pdb: 'debug-info' } },
    { prefix, suffix: `${suffix}.dwp`, types: { native: 'debug-info' } },
    { prefix, suffix: `${suffix}.dSYM`, types: { directory: 'debug-info' } },
  );
  if (suffix === '.dll') {
    shapes.push(
      { prefix: '', suffix: '.dll.lib', types: { archive: 'import-library' } },
      { prefix: 'lib', suffix: '.dll.a', types: { archive: 'import-library' } },
    );
  }
  // Emscripten's program is a script that loads the module beside it.
  if (suffix === '.js') {
    shapes.push(
      { prefix, suffix: '.wasm', types: { wasm: 'wasm' } },
      { prefix, suffix: '.wasm.map', types: { other: 'debug-info' } },
    );
  }
  return shapes;
}

/** A binary with a `filename` of its own passes that name on to its debug information. */
function stemsOf({ target, executable }: ArtifactMessage, naming: Naming): string[] {
  const stems = [target.name];
  if (executable) stems.push(baseName(executable).slice(0, -(naming.bin?.suffix.length ?? 0) || undefined));
  return stems.map(crateName);
}

/** Cargo spells a name with hyphens in some files and underscores in others, with or without the unit's hash. */
function crateName(stem: string): string {
  return stem.replace(/-[0-9a-f]{16}$/, '').replaceAll('-', '_');
}

function baseName(file: string): string {
  return file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
}
