/** Does what a piece of advice says, word for word. */
import type { Outcome } from '../rig/shared-world.js';
import type { Tree } from '../rig/tree.js';

/** The groups of a pattern that the advice has to match. */
export function partsOf(advice: string, pattern: RegExp): string[] {
  expect(advice).toMatch(pattern);
  return pattern.exec(advice)!.slice(1);
}

export function addToManifest(tree: Tree, directory: string, lines: string): void {
  tree.write(`${directory}/Cargo.toml`, `${tree.read(`${directory}/Cargo.toml`)}\n${lines}\n`);
}

export function addToScript(tree: Tree, pkg: string, directive: string): void {
  if (!tree.exists(`${pkg}/build.rs`)) tree.write(`${pkg}/build.rs`, 'fn main() {}\n');
  tree.replace(`${pkg}/build.rs`, 'fn main() {', `fn main() {\n    println!("cargo:${directive}");`);
}

/** `known` is what the user fills in, where the advice says "all the files" or "each variable". */
export function trustAsAdvised(known: { files?: string[]; variables?: string[] } = {}) {
  return (tree: Tree, { advice }: Pick<Outcome, 'advice'>): void => {
    expect(advice).toContain('`trust = true`');
    const [pkg = ''] = partsOf(advice, /\[package\.metadata\.thaw\] of ([\w-]+)/);
    const [inputs] = advice.includes('list all the files')
      ? [`inputs = ${JSON.stringify(known.files ?? [])}`]
      : partsOf(advice, /`(inputs = \[.*?\])`/);
    addToManifest(tree, pkg, `[package.metadata.thaw]\n${inputs}\ntrust = true`);

    const [, named] = /rerun-if-env-changed for (.+?)\.$/m.exec(advice) ?? [];
    const variables = named === 'each variable that it uses' ? known.variables : named?.split(', ');
    for (const name of variables ?? []) addToScript(tree, pkg, `rerun-if-env-changed=${name}`);
  };
}
