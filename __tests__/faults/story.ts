/** What the stories of faults share: one small package, and the test of a cache that is whole. */
import { expect } from '@jest/globals';
import { type Files, library, manifest } from '../rig/project.js';
import { type JobOptions, UNWRAPPED, type World, type WorldOptions } from '../rig/world.js';

/** The edit after which `app` prints this text. */
export function printing(text: string): Files {
  return { 'src/lib.rs': library(`"${text}"`) };
}

/** A library and a binary that prints "A". */
export const files: Files = {
  '.gitignore': 'target\n',
  'Cargo.toml': manifest('app'),
  'src/main.rs': 'fn main() { println!("{}", app::text()); }\n',
  ...printing('A'),
};

/** For faults of a store. */
export const small: WorldOptions = { files, inputs: UNWRAPPED };

export const isPack = (key: string) => key.startsWith('cargo-thaw-pack-');

/** A job on a new machine compiles nothing, warns of nothing, and has nothing to save. */
export async function expectWhole(world: World, printed: string, options: JobOptions = {}): Promise<void> {
  const job = await world.job(options);
  expect({
    warnings: job.warnings,
    compiled: job.compiled,
    printed: job.printed,
    save: job.report.save.state,
  }).toEqual({ warnings: [], compiled: [], printed, save: 'unchanged' });
}
