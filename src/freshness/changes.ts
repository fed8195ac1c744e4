/** How the inputs that a unit was restored with differ from those of the build that has taken its place. */
import {
  ABSENT,
  isAboutVariables,
  isOfCommand,
  isWritten,
  type Change,
  type Input,
} from '../inputs/input.js';
import type { InputReader } from '../inputs/state/reader.js';

type Variable = Pick<Extract<Input, { kind: 'variable' }>, 'name' | 'state' | 'declared' | 'by'>;

/**
 * The variables of this step are not those of that build, so they are taken from `after`, its proof's inputs if it has
 * any, and from `declared`, the states that Cargo recorded for it.
 */
export async function changesBetween(
  before: Input[],
  after: Input[] | undefined,
  reader: InputReader,
  declared?: ReadonlyMap<string, string>,
): Promise<Map<Input, Change>> {
  const files = before.filter(
    (input) => !isAboutVariables(input) && !isOfCommand(input) && !isWritten(input),
  );
  const changes = await reader.changes([{ inputs: files }]);
  const [old, now] = [variablesIn(before), variablesIn(after ?? [])];
  const differs = ({ name, declared: isDeclared }: Variable): boolean => {
    const state = (isDeclared ? declared?.get(name) : undefined) ?? now.get(name)?.state ?? (after && ABSENT);
    return state !== undefined && state !== (old.get(name)?.state ?? ABSENT);
  };
  const added = [...now.values()].filter(({ name }) => !old.has(name));
  for (const input of before) {
    const own = [...variablesIn([input]).values(), ...(input.kind === 'environment' ? added : [])];
    const variable = own.find(differs);
    if (variable)
      changes.set(input, {
        kind: 'variable-changed',
        name: variable.name,
        declared: variable.declared,
        by: variable.by,
      });
    if (
      isOfCommand(input) &&
      after?.some((other) => other.kind === input.kind && other.state !== input.state)
    )
      changes.set(input, { kind: `${input.kind}-changed` });
  }
  return changes;
}

function variablesIn(inputs: Input[]): Map<string, Variable> {
  const all = inputs.flatMap((input): Variable[] => {
    if (input.kind !== 'environment') return input.kind === 'variable' ? [input] : [];
    return input.entries.map(([name, state]) => ({ name, state, declared: false, by: input.by }));
  });
  return new Map(all.toReversed().map((variable) => [variable.name, variable]));
}
