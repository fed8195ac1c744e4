/** The passes of one executable, or of one crate's doctests, in the file of their unit. */
import path from 'node:path';
import * as v from 'valibot';
import { outDirectoryOf } from '../cargo/build-dir/layout.js';
import { isProven, type Ledger } from '../freshness/ledger.js';
import { InputSchema, type Input } from '../inputs/input.js';
import { toPortable, type Roots } from '../inputs/roots.js';
import { remember } from '../system/collections.js';
import { readText, writeAtomically } from '../system/files.js';
import { MOST_DAYS } from './reason.js';

const PassSchema = v.object({
  call: v.string(),
  /** When and where it passed. */
  time: v.number(),
  commit: v.optional(v.string()),
  run: v.optional(v.string()),
  seconds: v.number(),
  /** Its stdout and its stderr, a character for each byte. */
  output: v.string(),
  messages: v.string(),
  /** Set where it rests on `test-inputs`, and not on a trace. */
  isDeclared: v.optional(v.boolean()),
  /** The temporary files that it left. */
  left: v.optional(v.array(v.string())),
});

/** The tests of one executable have most inputs in common, so a pass has their places in one list. */
const FileSchema = v.object({
  format: v.literal(1),
  inputs: v.array(InputSchema),
  passes: v.array(v.object({ ...PassSchema.entries, inputs: v.array(v.number()) })),
});

export type Pass = v.InferOutput<typeof PassSchema> & { inputs: Input[] };

const DAY_MS = 24 * 3600 * 1000;

/** A pass from the future is of a machine with a wrong clock. */
export function hasExpired({ time }: Pass, now: number): boolean {
  return now - time > MOST_DAYS * DAY_MS || time - now > DAY_MS;
}

/** By call. Reading the hash file shows that this job uses the unit. What cannot be read holds no pass. */
export function readPasses(hashFile: string, { entries }: Ledger, roots: Roots): Map<string, Pass> {
  const entry = entries.get(toPortable(roots, hashFile));
  const isTrusted = isProven(entry) && readText(hashFile) === entry.proof.hash;
  const parsed = v.safeParse(
    v.pipe(v.string(), v.parseJson(), FileSchema),
    isTrusted && readText(fileOf(hashFile)),
  );
  const { inputs, passes } = parsed.success ? parsed.output : { inputs: [], passes: [] };
  return new Map(
    passes.flatMap((pass) => {
      const own = pass.inputs.flatMap((index) => inputs[index] ?? []);
      return own.length === pass.inputs.length ? [[pass.call, { ...pass, inputs: own }]] : [];
    }),
  );
}

export function writePasses(hashFile: string, all: Pass[]): void {
  const [places, inputs] = [new Map<string, number>(), [] as Input[]];
  const placeOf = (input: Input): number =>
    remember(places, JSON.stringify(input), () => inputs.push(input) - 1);
  const passes = all.map((pass) => ({ ...pass, inputs: pass.inputs.map(placeOf) }));
  writeAtomically(fileOf(hashFile), JSON.stringify({ format: 1, inputs, passes }));
}

function fileOf(hashFile: string): string {
  return path.join(outDirectoryOf(hashFile), 'passes');
}
