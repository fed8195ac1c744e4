/** What code can do that the tracer does not see. Each question looks at the plain text first, which is cheap. */
import type { Crate } from './crate.js';
import { importsOf } from './syntax/imports.js';
import { liveCode } from './syntax/live-code.js';
import { stringIn } from './syntax/tokens.js';

const WALKS_ENVIRONMENT = /^(vars_os|_{0,2}environ|_NSGetEnviron|GetEnvironmentStrings[AW]?)$/;
const SYSTEM_CALL = /\b(syscall|sysenter|svc|swi|ecall|scv?)\b|\bint\s+\$*(0x80|80h|128)/i;

export function walksEnvironment(texts: string[]): boolean {
  const suspects = texts.filter((text) => /\bvars(_os)?\b|[eE]nviron\b|GetEnvironmentStrings/.test(text));
  const syntax = liveCode(suspects);
  const imports = importsOf(syntax);
  const hasGlob = imports.some(({ name }) => name === '*') && texts.some((text) => /\benv\b/.test(text));
  // libc declares `environ` for others, whose own mention of it is found.
  const isDeclared = (index: number): boolean =>
    syntax.at(index - 1) === 'fn' ||
    syntax.has(index - 2, 'pub', 'static') ||
    syntax.has(index - 3, 'pub', 'static', 'mut');
  const isFunction = (index: number): boolean =>
    syntax.at(index - 1) === '::' ||
    (hasGlob && syntax.at(index + 1) === '(' && !/^(\.|fn)$/.test(syntax.at(index - 1)));
  return (
    imports.some(({ segments }) => segments.at(-1) === 'vars') ||
    syntax.words.some(
      (word, index) =>
        (WALKS_ENVIRONMENT.test(word) && !isDeclared(index)) || (word === 'vars' && isFunction(index)),
    )
  );
}

export function isRawCallLibrary({ package: name, dependencies }: Crate): boolean {
  if (name === 'rustix') return dependencies.some((crate) => crate.package === 'linux-raw-sys');
  return /^(sc|syscalls?|linux-syscalls?|nc)$/.test(name);
}

/** The instruction may come from a macro or from a file of assembly, so it is sought in the whole crate. */
export function hasSystemCallInAssembly(code: string[], data: () => string[] | undefined): boolean {
  const syntax = liveCode(code.filter((text) => /asm\s*!/.test(text)));
  if (!syntax.words.some((word, index) => /(^|_)asm$/.test(word) && syntax.at(index + 1) === '!'))
    return false;
  const strings = liveCode(code).words.flatMap((word) => stringIn(word) ?? []);
  return strings.some(hasSystemCall) || (data()?.some(hasSystemCall) ?? true);
}

export function hasWord(text: string, word: string): boolean {
  for (let index = text.indexOf(word); word && index >= 0; index = text.indexOf(word, index + 1)) {
    if (!/\w/.test(text.charAt(index - 1) + text.charAt(index + word.length))) return true;
  }
  return false;
}

function hasSystemCall(text: string): boolean {
  return SYSTEM_CALL.test(text);
}
