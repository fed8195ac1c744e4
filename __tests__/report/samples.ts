import type { Diagnostic } from '../../src/cargo/run/diagnostic.js';
import type { Cause, Report } from '../../src/report/report.js';

/** A warm run, with whatever differs from it. */
export function report(changes: Partial<Report> = {}): Report {
  return {
    version: 1,
    outcome: 'success',
    commands: [{ command: 'build --workspace', directory: '.', exitCode: 0, seconds: 0.4 }],
    store: 'github',
    key: { cacheKey: 'thaw-build-linux', matchedKey: 'thaw-build-linux-1f2e', hit: true, differences: [] },
    units: { restored: 226, reused: 226, matched: 0, compiled: 0, failed: 0 },
    seconds: { restore: 3.1, build: 0.4, upload: 0, save: 0, saved: 252 },
    bytes: { down: 120 * 2 ** 20, up: 0 },
    causes: [],
    advice: [],
    warnings: [],
    diagnostics: [],
    timeline: [],
    artifacts: [],
    bundles: [],
    entries: [],
    save: { state: 'pending' },
    ...changes,
  };
}

/** A cause that hits the first unit directly, and the others through it. */
export function cause(text: string, units: Record<string, number>, kind = 'file-changed'): Cause {
  return {
    kind,
    text,
    seconds: Object.values(units).reduce((sum, seconds) => sum + seconds, 0),
    units: Object.entries(units).map(([label, seconds], index) => ({
      package: label,
      label,
      seconds,
      direct: index === 0,
    })),
  };
}

export function diagnostics(level: Diagnostic['level'], count: number): Diagnostic[] {
  return Array.from({ length: count }, (_, index) => ({
    level,
    message: `${level} number ${index + 1}.`,
    rendered: `${level}: ${level} number ${index + 1}.\n --> src/lib.rs:${index + 1}:5\n`,
    location: { file: 'rust/src/lib.rs', line: index + 1, endLine: index + 1, column: 5, endColumn: 9 },
  }));
}

/** A failed run with `text` in every field that a user can influence, and `count` items in every list. */
export function saturated(text: string, count: number): Report {
  const many = <T>(item: T) => Array.from({ length: count }, () => ({ ...item }));
  const texts = Array<string>(count).fill(text);
  const unit = { package: text, label: text, seconds: 1, direct: true };
  const location = { file: text, line: 1, endLine: 1, column: 1, endColumn: 1 };
  return report({
    outcome: 'failure',
    commands: many({ command: text, directory: text, exitCode: 101, seconds: 1 }),
    store: text,
    key: { cacheKey: text, matchedKey: text, hit: false, differences: texts },
    causes: many({ kind: 'file-changed', text, seconds: 2, units: [unit, { ...unit, direct: false }] }),
    advice: texts,
    warnings: texts,
    diagnostics: [
      ...many({ level: 'error' as const, message: text, rendered: text, location }),
      ...many({ level: 'warning' as const, message: text, rendered: '' }),
    ],
    timeline: many({ label: text, start: 0, seconds: 2, metadataSeconds: 1 }),
    artifacts: many({
      type: 'wasm' as const,
      package: text,
      target: text,
      path: text,
      size: 1,
      sha256: text,
    }),
    bundles: many({ type: 'wasm' as const, name: text, files: 1, bytes: 1, location: text }),
    entries: many({ key: text, kind: 'pack' as const, direction: 'up' as const, bytes: 1 }),
    save: { state: 'failed', why: text },
  });
}
