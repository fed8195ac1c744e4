/** Chooses the parts that a seed's first workspace has. */
import { type Focus, kindsIn, variantsOf } from './focus.js';
import { type Kind, KINDS, renderVariant, traitsOf, type Variant } from './parts.js';
import { Random } from './random.js';

const PARTS_DEALT = 5;

/** One for each of two libraries, so that a part that is rightly rebuilt does not hide one that is not. */
const PARTS_IN_FOCUS = 2;

/** The most that the cache has to go by in a history. */
export type Sight = 'nothing' | 'wrapper' | 'trace';

/** Leaves out what docs/freshness.md says that a cache cannot see. */
export function canBeSeen(variant: Variant, sight: Sight): boolean {
  const { needs } = renderVariant(variant);
  return needs === undefined || sight === 'trace' || sight === needs;
}

export function deal(seed: number, sight: Sight, focus: Focus | undefined): Variant[] {
  const random = new Random(`forms ${seed}`);
  const chosen = focus?.variants.filter((variant) => canBeSeen(variant, sight)) ?? [];
  const formsOf = (kind: Kind) =>
    chosen.length > 0
      ? chosen.filter((variant) => variant.kind === kind)
      : variantsOf(kind).filter((variant) => canBeSeen(variant, sight));
  const kinds =
    chosen.length > 0
      ? fromDecks(seed, PARTS_IN_FOCUS, [...new Set(chosen.map(({ kind }) => kind))], true)
      : fromDecks(seed, PARTS_DEALT, (focus ? kindsIn('plain') : KINDS).filter(isDealt), false);
  return kinds
    .filter((kind, index) => !traitsOf(kind).single || kinds.indexOf(kind) === index)
    .map(formsOf)
    .flatMap((variants) => (variants.length > 0 ? [random.pick(variants)] : []));
}

/** Every workspace has these two. */
const isDealt = (kind: Kind) => kind !== 'constant' && kind !== 'module';

/** Consecutive seeds take their kinds from one shuffled deck after another, so a few seeds cover them all. */
function fromDecks(seed: number, count: number, deck: Kind[], withRare: boolean): Kind[] {
  return Array.from({ length: count }, (_, index) => {
    const position = seed * count + index;
    const round = Math.floor(position / deck.length);
    const kind = new Random(`deck ${round}`).shuffled(deck)[position % deck.length]!;
    return traitsOf(kind).rare && !withRare && round % 3 !== 1 ? [] : [kind];
  }).flat();
}
