import type { Room } from './markdown.js';

/**
 * Each list's share of a summary. GitHub discards a step's whole summary above 1,024 KiB; these add up to
 * less than 900, and everything outside them is clipped to a few KiB.
 */
export const ROOM = {
  failedCommands: { items: 5, kibibytes: 16 },
  errors: { items: 3, kibibytes: 64 },
  warnings: { items: 10, kibibytes: 32 },
  causes: { items: 10, kibibytes: 64 },
  differences: { items: 10, kibibytes: 32 },
  tests: { items: 50, kibibytes: 24 },
  testInputs: { items: 100, kibibytes: 24 },
  advice: { items: 20, kibibytes: 48 },
  diagnostics: { items: 100, kibibytes: 224 },
  units: { items: 500, kibibytes: 160 },
  commands: { items: 50, kibibytes: 32 },
  bundles: { items: 20, kibibytes: 32 },
  artifacts: { items: 200, kibibytes: 96 },
  entries: { items: 100, kibibytes: 48 },
} satisfies Record<string, Room>;
