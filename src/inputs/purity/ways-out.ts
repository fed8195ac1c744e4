/**
 * Finds where a crate's code gets out of its process.
 *
 * Safe Rust can only do so through a few modules of `std` and a few methods of `Path`. However those are imported or
 * renamed, some crate has to write the name. So the scan goes by words, knows a few harmless uses, and refuses all others.
 */
import { declaredBy, importsOf } from './syntax/imports.js';
import type { Syntax } from './syntax/syntax.js';
import { stringIn } from './syntax/tokens.js';

export interface WaysOut {
  /** Completes "it can". Undefined where it reaches nothing but variables. */
  what?: string;
  /** The variables that it names. `any` is set where it computes a name, or lists them. */
  variables: string[];
  any: boolean;
}

/** For each module: what it can do, and its members that do nothing of the kind. */
const MODULES = new Map<string, [what: string, harmless: RegExp]>([
  ['fs', ['read files', /^$/]],
  ['process', ['run programs', /^(abort|exit)$/]],
  ['net', ['use the network', /^(Ip(v[46])?Addr|SocketAddr(V[46])?|AddrParseError)$/]],
  ['os', ['call the operating system', /^(raw|(unix|windows|wasi)::ffi)(::|$)/]],
  ['env', ['ask about its process', /^(vars?(_os)?|VarError|consts)(::|$)/]],
]);
const CALLS: [RegExp, string][] = [
  [
    /^((try_)?exists|is_(file|dir|symlink)|(symlink_)?metadata|read_(dir|link)|canonicalize|absolute|stdin)$/,
    'read files',
  ],
  [/^(now|elapsed)$/, 'read the clock'],
];

const UNFOLLOWED = 'use the standard library in a way that cannot be followed';

export function waysOutOf(syntax: Syntax): WaysOut {
  const found: WaysOut = { variables: [], any: false };
  const imports = importsOf(syntax);
  for (const { root, segments, name, statement } of imports) {
    if (root === 'std' && (syntax.at(statement.end) !== ';' || segments.some((each) => each.startsWith('$'))))
      found.what ??= UNFOLLOWED;
    const at = segments.findIndex((segment) => MODULES.has(segment));
    const member = segments.slice(at + 1).join('::');
    // The module itself is harmless under its own name, since each use of that is seen.
    if (at >= 0 && (member || name !== segments[at])) found.what ??= refusalOf(segments[at], member);
    found.any ||= segments[at] === 'env' && member.startsWith('var');
    found.what ??= CALLS.find(([names]) => names.test(segments.at(-1) ?? ''))?.[1];
  }
  // In a crate that never names a path's type, a method of its own is what such a name means.
  const own = syntax.words.some((word) => /^(Path|PathBuf|SystemTime|UNIX_EPOCH|stdin)$/.test(word))
    ? new Set()
    : declaredBy(syntax, 'fn');
  const ends = new Map(imports.map(({ statement }) => [statement.start, statement.end]));
  for (let index = 0; index < syntax.words.length; index = ends.get(index) ?? index + 1) {
    const [before, word, after] = [syntax.at(index - 1), syntax.at(index), syntax.at(index + 1)];
    if (after === '::' && MODULES.has(word)) {
      const { segments, end } = syntax.path(index);
      found.what ??= refusalOf(word, segments.slice(1, word === 'os' ? 3 : 2).join('::'));
      const name =
        syntax.at(end) === '(' && syntax.at(end + 2) === ')' ? stringIn(syntax.at(end + 1)) : undefined;
      const asks = word === 'env' && segments[1]?.startsWith('var');
      if (asks && name !== undefined) found.variables.push(name);
      else if (asks) found.any = true;
    }
    if ((before === '::' || (before === '.' && after === '(')) && !own.has(word))
      found.what ??= CALLS.find(([names]) => names.test(word))?.[1];
    // A macro may put a path together.
    if (
      word === 'std' &&
      (after === '::'
        ? syntax.at(index + 2).startsWith('$')
        : /^[,)]$/.test(after) && syntax.opensForeignMacro(syntax.parent(index)))
    )
      found.what ??= UNFOLLOWED;
    if (word === 'extern' && syntax.at(index + (stringIn(after) === undefined ? 1 : 2)) === '{')
      found.what ??= 'call the operating system';
  }
  return found;
}

function refusalOf(module: string | undefined, member: string): string | undefined {
  const [what, harmless] = MODULES.get(module ?? '') ?? [];
  return member && harmless?.test(member) ? undefined : what;
}
