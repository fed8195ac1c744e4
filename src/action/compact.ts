/**
 * A job's progress as it crosses to the post step. Most of it is the inputs of the snapshots' units, which that step
 * needs only for the few units that were compiled. So they cross as text, and are parsed when they are asked for.
 */
import type { Proof } from '../freshness/proof.js';
import type { Input } from '../inputs/input.js';
import { remember } from '../system/collections.js';
import type { Progress } from '../pipeline/progress.js';

export interface Compact {
  progress: Progress;
  /** Each input once. */
  texts: string[];
  /** For each proof in `progress`, whose own lists are empty: the indexes of its inputs, and of its surroundings. */
  indexes: Map<Proof, Record<'inputs' | 'surroundings', number[] | undefined>>;
}

export function compact(progress: Progress): Compact {
  const texts: string[] = [];
  const indexes: Compact['indexes'] = new Map();
  const [known, bare] = [new Map<Input, number>(), new Map<Proof, Proof>()];
  const indexOf = (input: Input): number =>
    remember(known, input, () => texts.push(JSON.stringify(input)) - 1);
  const without = <T extends Proof>(proof: T): T =>
    remember(bare, proof, () => {
      const copy = { ...proof, inputs: [], surroundings: undefined };
      indexes.set(copy, {
        inputs: proof.inputs.map(indexOf),
        surroundings: proof.surroundings?.map(indexOf),
      });
      return copy;
    }) as T;
  const { restored } = progress;
  const snapshots = restored.snapshots.map(({ key, snapshot }) => ({
    key,
    snapshot: { ...snapshot, units: snapshot.units.map(without) },
  }));
  const judged = new Map(
    [...restored.judged].map(([id, unit]) => [id, { ...unit, proof: unit.proof && without(unit.proof) }]),
  );
  return { progress: { ...progress, restored: { ...restored, snapshots, judged } }, texts, indexes };
}

export function expand({ progress, texts, indexes }: Compact): Progress {
  const parsed = new Map<number, Input>();
  const inputAt = (index: number): Input =>
    remember(parsed, index, () => JSON.parse(texts[index] ?? '') as Input);
  for (const [proof, lists] of indexes)
    for (const [name, own] of Object.entries(lists))
      Object.defineProperty(proof, name, { get: () => own?.map(inputAt), enumerable: true });
  return progress;
}
