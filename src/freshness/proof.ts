import * as v from 'valibot';
import { isHiddenFromCargo, isWritten, type Input } from '../inputs/input.js';
import { fromPortable, type Directories, type Roots } from '../inputs/roots.js';
import { digest } from '../system/bytes/hash.js';
import { groupBy } from '../system/collections.js';
import { MadeSchema } from './made.js';
import { ExplanationSchema } from './reason.js';

/** From then on a unit is taken to differ every time, as one that holds the time does. */
export const MOST_DIFFERED = 4;

/** What a unit was built from. While all of it holds, the unit is what a clean checkout would build. */
export const ProofSchema = v.object({
  /** The portable path of its hash file. */
  id: v.string(),
  package: v.string(),
  /** The name of its hash file. */
  name: v.string(),
  local: v.boolean(),
  /** The content of its hash file. */
  hash: v.pipe(v.string(), v.regex(/^[0-9a-f]{16}$/)),
  deps: v.array(v.string()),
  /** The roots whose paths are compiled in, and where they were. */
  boundTo: v.record(v.string(), v.string()),
  /** For a script without `rerun-if` lines: the mtime that its package's manifest must have. */
  pin: v.optional(v.object({ directory: v.string(), seconds: v.pipe(v.number(), v.safeInteger()) })),
  seconds: v.number(),
  /** Stands for where all the roots were. Format 1 does not say. */
  builtAt: v.optional(v.string()),
  /** Digests of its fingerprint's fields, to say why Cargo built another. */
  traits: v.record(v.string(), v.string()),
  /** A digest of rustc's arguments and of the variables that Cargo gave it, if the shim saw them. */
  call: v.optional(v.string()),
  /** A digest of what a script's run told Cargo. */
  instructions: v.optional(v.string()),
  /** Set where it can expand a macro that nobody has checked. */
  isOnTrust: v.optional(v.literal(true)),
  /** Set where its inputs are not all known. It is then built in every job, and only compared with what it `made`. */
  doubt: v.optional(
    v.object({ cause: ExplanationSchema, made: MadeSchema, isDeliberate: v.optional(v.boolean()) }),
  ),
  /** The commit that it was built at, if its outputs hold that. */
  holdsCommit: v.optional(v.string()),
  /** How many times in a row it has been built again, and has come out differently. */
  differed: v.optional(v.number()),
  /** Set where it is from a job with another key. Its inputs then end with its surroundings. No snapshot has this. */
  isBorrowed: v.optional(v.literal(true)),
});

export type Proof = v.InferOutput<typeof ProofSchema> & {
  inputs: Input[];
  /**
   * What else it read. Within one job that stays on Cargo's word, but another may have installed other system packages.
   * Undefined where it is not known.
   */
  surroundings?: Input[];
};

/** The proof alone, of a value that holds more. */
export function onlyProof({ inputs, surroundings, ...rest }: Proof): Proof {
  return { ...v.parse(ProofSchema, rest), inputs, surroundings };
}

export function asBorrowed<T extends Proof>(proof: T): T {
  return { ...proof, inputs: [...proof.inputs, ...(proof.surroundings ?? [])], isBorrowed: true };
}

/** Once a job has used a unit, it is as good as one that the job has built. */
export function asOwn({ isBorrowed, ...proof }: Proof): Proof {
  const own = proof.inputs.length - (isBorrowed ? (proof.surroundings?.length ?? 0) : 0);
  return { ...proof, inputs: proof.inputs.slice(0, own) };
}

/** The absolute paths of what a unit left in the target directory, beside its outputs. */
export function writtenBy(proof: Proof | undefined, roots: Directories): string[] {
  return (proof?.inputs ?? []).filter(isWritten).flatMap((input) => fromPortable(roots, input.path) ?? []);
}

/** In CI such a unit waits, until a traced Cargo that is about to use it has been checked against those inputs. */
export function hasHiddenInputs({ inputs }: Proof): boolean {
  return inputs.some(isHiddenFromCargo);
}

export function placeOf(roots: Roots): string {
  return digest(roots, 8);
}

/** By id, the files that one of these units alone has left. A script that runs again must not find its own. */
export function leftByEach(proofs: Proof[], roots: Roots): Map<string, string[]> {
  const files = proofs.flatMap(({ id, inputs }) =>
    inputs.filter(isWritten).flatMap(({ path, state }) => (state === 'directory' ? [] : { id, path })),
  );
  const alone = [...groupBy(files, ({ path }) => path).values()].flatMap((users) =>
    users.length === 1 ? users : [],
  );
  return new Map(
    [...groupBy(alone, ({ id }) => id)].map(([id, own]) => [
      id,
      own.flatMap(({ path }) => fromPortable(roots, path) ?? []),
    ]),
  );
}
