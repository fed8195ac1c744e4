/** A part is one way for a value to get into a library's text. The programs print every part. */
import { attributes } from './kinds/attributes.js';
import { git } from './kinds/git.js';
import { incomplete } from './kinds/incomplete.js';
import type { Content, Rendering, Traits } from './kinds/kind.js';
import { names } from './kinds/names.js';
import { plain } from './kinds/plain.js';
import { toolCaches } from './kinds/tool-caches.js';
import { variables } from './kinds/variables.js';

export const GROUPS = {
  plain,
  names,
  attributes,
  incomplete,
  'tool-caches': toolCaches,
  variables,
  git,
};

type KeysOfEach<T> = T extends unknown ? keyof T : never;

export type Kind = KeysOfEach<(typeof GROUPS)[keyof typeof GROUPS]>;

export interface Part extends Content {
  kind: Kind;
}

export type Variant = Pick<Part, 'kind' | 'form'>;

const kinds: Record<Kind, Traits> = Object.assign({}, ...Object.values(GROUPS));

export const traitsOf = (kind: Kind): Traits => kinds[kind];

/** Those that this machine can play. */
export const KINDS = (Object.keys(kinds) as Kind[]).filter(
  (kind) => traitsOf(kind).possible !== false && !(traitsOf(kind).unix && process.platform === 'win32'),
);

export const renderPart = (part: Part): Rendering => traitsOf(part.kind).render(part);

/** For what holds of a variant whatever its name and value. */
export const renderVariant = (variant: Variant): Rendering =>
  renderPart({ ...variant, name: 'p', value: '1', spare: '9' });

/** As `--only` takes it. */
export const labelOf = ({ kind, form }: Variant) => [kind, ...form].join(':');
