import { plainLine } from '../report/escape.js';
import type { Report } from '../report/report.js';
import { renderTerminal } from '../report/terminal.js';
import type { Log } from '../system/log.js';

export interface Terminal {
  log: Log;
  /** A line in Cargo's style, unless quiet. */
  status(verb: string, text: string): void;
  error(text: string): void;
  show(report: Report): void;
}

/** All on stderr, as Cargo's own lines are, so that stdout stays the program's. */
export function openTerminal(options: { color?: string; quiet: boolean }): Terminal {
  const { env, stderr } = process;
  const color = wantsColor(options.color ?? env.CARGO_TERM_COLOR);
  const line = (label: string, code: number, text: string): void =>
    void stderr.write(`${color ? `\x1b[1;${code}m${label}\x1b[0m` : label} ${plainLine(text)}\n`);
  const status = (verb: string, text: string): void =>
    options.quiet ? undefined : line(verb.padStart(12), 32, text);
  const info = (text: string): void => status('Thaw', text);
  return {
    status,
    log: {
      info,
      notice: (text) => line('note:', 36, text),
      warning: (text) => line('warning:', 33, text),
      details: (title, lines) => [title, ...lines].forEach(info),
    },
    error: (text) => line('error:', 31, text),
    show: (report) => void (options.quiet || stderr.write(`${renderTerminal(report, { color })}\n`)),
  };
}

/** In the order that Cargo weighs them. */
function wantsColor(when: string | undefined): boolean {
  const { env, stderr } = process;
  if (when === 'always' || when === 'never') return when === 'always';
  if (env.NO_COLOR) return false;
  if (env.CLICOLOR_FORCE) return true;
  return env.CLICOLOR !== '0' && stderr.isTTY && env.TERM !== 'dumb';
}
