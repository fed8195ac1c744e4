/** `cargo task`, an external subcommand that makes a run's edit and then starts Cargo, as cargo-make and tauri do. */
import fs from 'node:fs';
import path from 'node:path';
import type { Tree } from '../rig/tree.js';
import { bytesOf, type Change, changesBetween, isLink, place } from './entries.js';
import { builtIn, type Run, SUBCOMMAND } from './history.js';
import { partsOf, renderWorkspace, setUpsOf, stepVariables, toolsOf } from './workspace.js';

const quoted = (text: string) => `'${text.replaceAll("'", `'\\''`)}'`;

/** Puts it in `bin`. It makes the edit with its own processes, which a cache may be watching. */
export function installSubcommand(checkout: Tree, outside: Tree, run: Run): void {
  const [from, to] = [run.workspace, builtIn(run)];
  outside.remove(SUBCOMMAND);
  const commandsFor = (tree: Tree, changes: Change[]) =>
    changes.flatMap((change, index) => {
      const [file, copy] = [tree.path(change.name), `${SUBCOMMAND}/${path.basename(tree.root)}-${index}`];
      if (change.how === 'write') place(outside, copy, change.entry);
      const backdates = run.between?.backdated && change.how !== 'remove';
      return [
        commandFor(change, file, outside.path(copy)),
        ...(backdates ? [`touch -t 202001010000 ${quoted(file)}`] : []),
      ];
    });
  const tools = changesBetween(toolsOf(partsOf(from)), toolsOf(partsOf(to)));
  const before = stepVariables(from);
  const lines = [
    '#!/bin/sh',
    'set -e',
    'shift',
    ...commandsFor(checkout, changesBetween(renderWorkspace(from), renderWorkspace(to))),
    ...commandsFor(
      outside,
      tools.filter(({ how }) => how !== 'remove'),
    ),
    ...setUpsOf(to, from),
    ...Object.entries(stepVariables(to))
      .filter(([name, value]) => value !== before[name])
      .map(([name, value]) => (value === undefined ? `unset ${name}` : `export ${name}=${quoted(value)}`)),
    `${run.through === 'CARGO' ? '"$CARGO"' : 'cargo'} "$@"\n`,
  ];
  const program = `bin/cargo-${SUBCOMMAND}`;
  outside.write(program, bytesOf(lines.join('\n')));
  fs.chmodSync(outside.path(program), 0o755);
}

function commandFor(change: Change, file: string, copy: string): string {
  if (change.how === 'remove') return `rm ${quoted(file)}`;
  if (change.how === 'chmod') return `chmod ${change.mode.toString(8)} ${quoted(file)}`;
  const write = isLink(change.entry) ? `ln -sf ${quoted(change.entry.link)}` : `cp ${quoted(copy)}`;
  return `mkdir -p ${quoted(path.dirname(file))}\n${write} ${quoted(file)}`;
}
