import { Calls, type Finding } from './calls.js';
import type { Crate } from '../crate.js';
import { declaredBy, importsOf } from '../syntax/imports.js';
import { READ_FILES, type Item } from './standard-library.js';
import { StdNames } from './std-names.js';
import type { Syntax } from '../syntax/syntax.js';
import { Telltales } from './telltales.js';
import { isName } from '../syntax/tokens.js';

/** What the code of one crate can reach, without its dependencies. */
export interface Reach {
  /** The first thing that makes it impure. */
  what?: string;
  /** What makes it impure in a macro, whose `rerun-if` lines Cargo does not read. */
  whatInMacro?: string;
  variables?: string[];
  anyVariable?: boolean;
  findsDirectories?: boolean;
}

export function reachOf(syntax: Syntax, kind: Crate['kind']): Reach {
  const variables = new Set<string>();
  let whatInMacro: string | undefined;
  let findsDirectories = false;
  for (const finding of findingsIn(syntax, kind)) {
    if (finding?.kind === 'impure') return { what: finding.what };
    if (finding?.kind === 'declared') whatInMacro ??= finding.what;
    if (finding?.kind === 'directory') findsDirectories = true;
    if (finding?.kind === 'variables') for (const name of finding.names) variables.add(name);
  }
  return { whatInMacro, variables: [...variables], findsDirectories };
}

function* findingsIn(syntax: Syntax, kind: Crate['kind']): Generator<Finding | undefined> {
  const imports = importsOf(syntax);
  const std = new StdNames(imports, declaredBy(syntax, 'mod'), kind === 'library');
  if (std.escape !== undefined) yield { kind: 'impure', what: std.escape };

  const statements = new Map(imports.map(({ statement }) => [statement.start, statement.end]));
  const telltales = new Telltales(syntax);
  // Most libraries make no such call, and need no analysis of their functions.
  let calls: Calls | undefined;
  const judge = (item: Item, open: number): Finding | undefined =>
    (calls ??= new Calls(syntax, std, imports, kind)).judge(item, open);

  for (let index = 0, macroEnd = 0, pathEnd = 0; index < syntax.words.length; index++) {
    if (syntax.opensForeignMacro(index)) macroEnd = Math.max(macroEnd, syntax.after(index));
    if (!isName(syntax.at(index))) continue;
    const found = telltales.at(index, index < macroEnd);
    if (found) yield found;
    if (telltales.opensFile(index)) yield judge({ role: 'write', what: READ_FILES }, index + 1);

    pathEnd = statements.get(index) ?? pathEnd;
    if (index < pathEnd || syntax.at(index - 1) === '.' || syntax.at(index - 1) === 'fn') continue;
    const { segments, end } = syntax.path(index);
    pathEnd = end;
    const item = syntax.at(end) === '!' ? undefined : std.itemOf(segments);
    if (!item || item.role === 'harmless') continue;
    if (item.role === 'directory') yield { kind: 'directory' };
    else if (item.role !== 'module' && item.role !== 'type') yield judge(item, end);
    else if (index < macroEnd || !isInert(syntax, item, index, end))
      yield { kind: 'impure', what: item.what };
  }
}

/** Whether a module's or a type's name stands where none of its members can be reached through it. */
function isInert(syntax: Syntax, { role }: Item, start: number, end: number): boolean {
  if (syntax.at(end) === '::' || syntax.has(end, '>', '::')) return false;
  // A module is no value, so its bare name is some variable's.
  if (role === 'module') return end === start + 1;
  const previous = syntax.at(start - (syntax.at(start - 1) === '::' ? 2 : 1));
  return /^(:|&|mut|->|<)$/.test(previous);
}
