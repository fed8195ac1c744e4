/** Which variants there are, and those that `--only` selects. */
import { GROUPS, type Kind, KINDS, traitsOf, type Variant } from './parts.js';

/** What a history is to play densely. */
export interface Focus {
  /** Parts to make and to edit. */
  variants: Variant[];
  /** Forms of the subcommand, through which every run then goes. */
  subcommands: string[][];
}

/** How it finds Cargo, and the time of what it edits. */
const SUBCOMMAND_FORMS = [
  ['PATH', 'CARGO'],
  ['dated', 'backdated'],
];

const combinations = (lists: string[][]): string[][] =>
  lists.reduce<string[][]>(
    (forms, words) => forms.flatMap((form) => words.map((word) => [...form, word])),
    [[]],
  );

/** Windows has no shell to write one in. */
export const SUBCOMMANDS = process.platform === 'win32' ? [] : combinations(SUBCOMMAND_FORMS);

export const variantsOf = (kind: Kind): Variant[] =>
  combinations(traitsOf(kind).forms ?? []).map((form) => ({ kind, form }));

export const kindsIn = (group: keyof typeof GROUPS): Kind[] =>
  KINDS.filter((kind) => Object.hasOwn(GROUPS[group], kind));

/** From a group, a kind or `subcommand`, and words of its forms: `named-file:linker`. Undefined if nothing matches. */
export function parseFocus(text: string): Focus | undefined {
  const [name = '', ...words] = text.split(':');
  const matches = (form: string[]) => words.every((word) => form.includes(word));
  const kinds = Object.hasOwn(GROUPS, name)
    ? kindsIn(name as keyof typeof GROUPS)
    : KINDS.filter((kind) => kind === name);
  const variants = kinds.flatMap(variantsOf).filter(({ form }) => matches(form));
  const subcommands = name === 'subcommand' ? SUBCOMMANDS.filter(matches) : [];
  return variants.length + subcommands.length > 0 ? { variants, subcommands } : undefined;
}

export function describeChoices(): string {
  const line = (name: string, forms: string[][] = []) =>
    [name, ...forms.map((words) => `{${words.join(',')}}`)].join(':');
  const groups = (Object.keys(GROUPS) as (keyof typeof GROUPS)[]).flatMap((group) => [
    group,
    ...kindsIn(group).map((kind) => `  ${line(kind, traitsOf(kind).forms)}`),
  ]);
  return [...groups, line('subcommand', SUBCOMMAND_FORMS)].join('\n');
}
