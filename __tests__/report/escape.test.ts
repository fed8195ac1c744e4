import fc from 'fast-check';
import {
  markdownBlock,
  markdownLink,
  markdownText,
  mermaidText,
  plainLine,
} from '../../src/report/escape.js';

const awkward = fc.string({
  unit: fc.constantFrom(...'::##[] \t\n\r\x1b\x85\u00a0\u2028\u202e`|<>&$@*_\\~%;a1'),
  size: 'medium',
});

test('no line of a log can be a workflow command or hold a control character', () => {
  fc.assert(
    fc.property(awkward, (text) => {
      expect(plainLine(text)).not.toMatch(/^\s*::|##\[|[\p{Cc}\u2028\u202e]/u);
    }),
    { numRuns: 1000, examples: [['\n::error::x'], [':::a::'], ['a ###[group]']] },
  );
});

test('a log keeps Rust paths whole and spells out control characters', () => {
  expect(plainLine('cargo::rerun-if-changed=a\\b\r\n\x1b[2J')).toBe(
    'cargo::rerun-if-changed=a\\b \\u{1b}[2J',
  );
});

test('escaped text holds no markup, and decodes to what was given', () => {
  fc.assert(
    fc.property(fc.string({ size: 'medium' }), (text) => {
      const escaped = markdownText(text);
      expect(escaped.replace(/<span>.<\/span>|&#\d+;/g, '')).not.toMatch(/[<>&`*[\]\\|~@$]/);
      const decoded = escaped
        .replace(/<\/?span>/g, '')
        .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)));
      expect(decoded).toBe(text.trim());
    }),
    { numRuns: 500 },
  );
});

test.each([
  ['@team', '<span>@</span>team'],
  ['#12 GH-3', '<span>#</span>12 GH<span>-</span>3'],
  ['https://www.example.com', 'https<span>:</span>//www<span>.</span>example.com'],
  [':tada:', '<span>:</span>tada:'],
  ['# a\nb', '&#35; a b'],
  ['    1. a', '1&#46; a'],
  ['- a', '&#45; a'],
  ['_a_ serde_json', '&#95;a&#95; serde_json'],
])('%j stays text', (text, escaped) => expect(markdownText(text)).toBe(escaped));

test('a block cannot be closed from inside', () => {
  expect(markdownBlock('a\r````\n<b>\n')).toBe('`````text\na\n````\n<b>\n`````');
});

test('only a web address becomes a link, and it cannot leave its attribute or its cell', () => {
  expect(markdownLink('a', 'https://example.com/?"|&')).toBe(
    '<a href="https://example.com/?%22&#124;&#38;">a</a>',
  );
  for (const location of ['javascript:void(0)', 'C:\\bundles', '/bundles', 'https://']) {
    expect(markdownLink('a', location)).toBeUndefined();
  }
});

test('a label for Mermaid keeps ordinary names and loses all syntax', () => {
  expect(mermaidText('größe-sys v1.0+x (build_script)')).toBe('größe-sys v1.0+x (build_script)');
  expect(mermaidText('a:b;#c\n%%{init}%%<br>```')).toBe('a b c init br');
});
