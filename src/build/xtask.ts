/** A program under `cargo run` is left alone, unless it may start a Cargo of its own. Only its sources can tell. */
import path from 'node:path';
import type { Workspace } from '../cargo/project/workspace.js';
import { flagValues, manifestPathOf, shortFlagValues, subcommandOf } from '../cargo/run/command.js';
import { lstat, readText, walk } from '../system/files.js';
import type { CargoCall } from './call.js';

const STARTS_CARGO = /"(cargo|CARGO)"|\bcargo (build|check|clippy|doc|nextest|run|test)\b[^`\n]*"/;

export function runsXtask({ command, cwd }: CargoCall, workspaces: Workspace[]): boolean {
  if (subcommandOf(command) !== 'run') return false;
  const packages = [...flagValues(command, '--package'), ...shortFlagValues(command, 'p')];
  const names = [...flagValues(command, '--bin'), ...flagValues(command, '--example')];
  const manifest = path.resolve(cwd, manifestPathOf(command) ?? 'Cargo.toml');
  const members = workspaces.flatMap((workspace) => workspace.members);
  const chosen = members.filter(({ name, targets }) =>
    packages.length > 0 ? packages.includes(name) : targets.some((target) => names.includes(target.name)),
  );
  const roots = chosen.length > 0 ? chosen.map((member) => member.manifest_path) : [manifest];
  const isOthers = (file: string): boolean => lstat(path.join(file, 'Cargo.toml')) !== undefined;
  const sources = roots.flatMap((root) =>
    ['src', 'examples', 'main.rs'].map((name) => path.join(root, '..', name)),
  );
  const declared = chosen.flatMap(({ targets }) => targets.map((target) => target.src_path));
  return [...sources, ...declared].some((top) =>
    [...walk(top, isOthers)].some(
      ({ path: file }) => file.endsWith('.rs') && STARTS_CARGO.test(readText(file) ?? ''),
    ),
  );
}
