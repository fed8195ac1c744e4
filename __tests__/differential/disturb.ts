/** Carries out on disk what a history says. */
import fs from 'node:fs';
import path from 'node:path';
import type { Tree } from '../rig/tree.js';
import { applyChange, bytesOf, changesBetween, isInPlace, place } from './entries.js';
import type { LateEdit, Run } from './history.js';
import { GENERATED, STAGED } from './kinds/kind.js';
import { partsOf, renderWorkspace, setUpsOf, toolsOf, type Workspace } from './workspace.js';

const PAST = new Date('2020-01-01');

/** Touches only what differs, and gives the names that it wrote. */
export function rewrite(tree: Tree, from: Workspace | undefined, to: Workspace): string[] {
  const changes = changesBetween(from ? renderWorkspace(from) : {}, renderWorkspace(to));
  for (const change of changes) applyChange(tree, change);
  return changes.filter(({ how }) => how !== 'remove').map(({ name }) => name);
}

/** Upgrades the tools that differ, and gives their names. */
export function installTools(outside: Tree, workspace: Workspace): string[] {
  const changed = Object.entries(toolsOf(partsOf(workspace))).filter(
    ([name, entry]) => !isInPlace(outside, name, entry),
  );
  for (const [name, entry] of changed) place(outside, name, entry);
  return changed.map(([name]) => name);
}

/** Writes every generated file, as a generator does even when a kept checkout has them. */
export function generateInputs(checkout: Tree, workspace: Workspace): void {
  // A part may ask which of these are there.
  checkout.remove(STAGED);
  for (const [name, entry] of Object.entries(renderWorkspace(workspace))) {
    if ([GENERATED, STAGED].some((directory) => name.startsWith(`${directory}/`)))
      place(checkout, name, entry);
  }
}

export async function setUp(checkout: Tree, workspace: Workspace, since?: Workspace): Promise<void> {
  for (const command of setUpsOf(workspace, since)) await checkout.run('sh', '-c', command);
}

export async function applyLateEdit(
  checkout: Tree,
  outside: Tree,
  from: Workspace,
  { to, swap, backdated }: LateEdit,
): Promise<void> {
  if (swap) {
    checkout.rename(swap, `${swap}-aside`);
    checkout.rename(`${swap}-spare`, swap);
    checkout.rename(`${swap}-aside`, `${swap}-spare`);
    return;
  }
  const written = [
    ...rewrite(checkout, from, to).map((name) => checkout.path(name)),
    ...installTools(outside, to).map((name) => outside.path(name)),
  ];
  for (const file of backdated ? written : []) fs.utimesSync(bytesOf(file), PAST, PAST);
  await setUp(checkout, to, from);
}

/** Gives every source, directory and link the same mtime. */
export function dateSources(checkout: Tree, sources: Run['sources']): void {
  if (sources === 'now') return;
  const when = sources === 'past' ? PAST : new Date(Date.now() + 3_600_000);
  // As bytes, because not every name is UTF-8.
  const date = (file: Buffer): void => {
    fs.lutimesSync(file, when, when);
    if (!fs.lstatSync(file).isDirectory()) return;
    for (const name of fs.readdirSync(file, 'buffer'))
      date(Buffer.concat([file, Buffer.from(path.sep), name]));
  };
  for (const name of fs.readdirSync(checkout.root)) {
    if (name !== 'target' && name !== '.git') date(Buffer.from(checkout.path(name)));
  }
}

export function damageStore(store: Tree, { how, at }: NonNullable<Run['damage']>): void {
  // By age, because the names hold hashes that differ from one execution of a seed to the next.
  const age = (file: string) => fs.statSync(store.path(file)).mtimeMs;
  const files = store.list().sort((a, b) => age(a) - age(b));
  const name = files[Math.floor(at * files.length)];
  if (name === undefined) return;
  if (how === 'evict') return store.remove(name);
  const { mtime } = fs.statSync(store.path(name));
  const bytes = fs.readFileSync(store.path(name));
  const middle = bytes.length >> 1;
  store.write(
    name,
    how === 'truncate'
      ? bytes.subarray(0, middle)
      : bytes.map((byte, index) => (index === middle ? ~byte : byte)),
  );
  store.touch(name, mtime);
}
