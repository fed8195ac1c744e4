/** The smallest projects that the action's inputs can be shown on. */
import { type Files, manifest } from '../rig/project.js';

/** One package, `app`, that prints a Rust expression. `rest` follows the `[package]` table's keys. */
export function app(expression = '"one"', rest = ''): Files {
  return {
    '.gitignore': 'target\n',
    'Cargo.toml': manifest('app', rest),
    'src/main.rs': `fn main() { println!("{}", ${expression}); }\n`,
  };
}

/** One library, which needs no linker. */
export function crate(name = 'app', rest = ''): Files {
  return { '.gitignore': 'target\n', 'Cargo.toml': manifest(name, rest), 'src/lib.rs': 'pub fn f() {}\n' };
}
