import { createHash } from 'node:crypto';

/** The same seed gives the same choices on every machine. */
export class Random {
  private draws = 0;

  constructor(private readonly seed: string) {}

  private fraction(): number {
    return createHash('sha256').update(`${this.seed}/${this.draws++}`).digest().readUInt32LE() / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)]!;
  }

  weighted<T extends string>(weights: Record<T, number>): T {
    const entries = Object.entries(weights) as [T, number][];
    return this.pick(entries.flatMap(([choice, weight]) => Array<T>(weight).fill(choice)));
  }

  shuffled<T>(items: readonly T[]): T[] {
    const rest = [...items];
    return items.flatMap(() => rest.splice(this.below(rest.length), 1));
  }
}
