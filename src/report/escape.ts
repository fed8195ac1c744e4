/** Control characters, halves of surrogate pairs, and the marks that reorder the text around them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu;
const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/;

/**
 * What Markdown or HTML acts on, anywhere or at the start of a block. An underscore inside a word is inert,
 * and is left as it is so that the runner still recognises and masks a token such as `ghp_…`.
 */
const MARKUP = /[&<>"`*[\]\\|~]|(?<![a-z0-9])_|_(?![a-z0-9])|^[-+=#]|(?<=^\d+)[.)]/;

/**
 * Mentions, references to issues, maths, emoji and bare links. GitHub finds most of them in the text of the
 * finished HTML, after character references are decoded, so only an element in the middle stops them.
 */
const SHORTHAND = /[@$]|#(?=\d)|(?<=\bgh)-(?=\d)|:(?=\/\/|[\w+-]{1,64}:)|(?<=www)\./;

const ACTIVE = new RegExp(`(${SHORTHAND.source})|${MARKUP.source}`, 'gi');

/** Text as one line of a log, which neither a terminal nor a runner takes for a command. */
export function plainLine(text: string): string {
  // A runner obeys `::` only at the start of a line, so Rust's paths stay whole. It obeys `##[` anywhere.
  return oneLine(text)
    .replace(/^(\s*):(?=:)/, '$1: ')
    .replace(/##(?=\[)/g, '## ');
}

/** Text that stays text in a paragraph, a list item, a table cell or an HTML element. */
export function markdownText(text: string): string {
  return oneLine(text)
    .trim()
    .replace(ACTIVE, (character, shorthand?: string) =>
      shorthand ? `<span>${character}</span>` : reference(character),
    );
}

/** An element, not backticks: a code span has no way to hold both a table's pipe and a backslash before it. */
export function markdownCode(text: string): string {
  return `<code>${markdownText(text)}</code>`;
}

/** Several lines as they are, in a fence that none of them can close. */
export function markdownBlock(text: string): string {
  const body = text.trimEnd().split(LINE_BREAK).map(oneLine).join('\n');
  const longest = (body.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}text\n${body}\n${fence}`;
}

/** A link, or nothing if `location` is not a web address. */
export function markdownLink(text: string, location: string): string | undefined {
  if (!/^https?:\/\//i.test(location) || !URL.canParse(location)) return undefined;
  const href = new URL(location).href.replace(/[&<>"'|\\`]/g, reference);
  return `<a href="${href}">${markdownText(text)}</a>`;
}

/** Mermaid's Gantt grammar has no quoting, so all but the characters of ordinary names become spaces. */
export function mermaidText(text: string): string {
  return text.replace(/[^\p{L}\p{N}_.,+/()…-]+/gu, ' ').trim();
}

function oneLine(text: string): string {
  return text
    .replace(/\r\n|[\t\r\n\u2028\u2029]/g, ' ')
    .replace(UNPRINTABLE, (character) => `\\u{${character.charCodeAt(0).toString(16)}}`);
}

function reference(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}
