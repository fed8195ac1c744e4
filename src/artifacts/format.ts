/** What a file's first bytes show it to be. `native` is ELF, Mach-O or PE. */
export type Format = 'native' | 'wasm' | 'archive' | 'rmeta' | 'pdb' | 'empty' | 'directory' | 'other';

export const MAGIC_LENGTH = 32;

const MAGIC: [Format, string][] = [
  ['native', '\x7fELF'],
  ['native', 'MZ'],
  // Mach-O: 32 and 64 bits in either byte order, and universal.
  ['native', '\xce\xfa\xed\xfe'],
  ['native', '\xcf\xfa\xed\xfe'],
  ['native', '\xfe\xed\xfa\xce'],
  ['native', '\xfe\xed\xfa\xcf'],
  ['native', '\xca\xfe\xba\xbe'],
  ['wasm', '\0asm'],
  ['archive', '!<arch>\n'],
  ['rmeta', 'rust\0\0\0'],
  ['pdb', 'Microsoft C/C++ MSF 7.00'],
];

export function formatOf(head: Buffer): Format {
  if (head.length === 0) return 'empty';
  const text = head.toString('latin1');
  return MAGIC.find(([, magic]) => text.startsWith(magic))?.[0] ?? 'other';
}
