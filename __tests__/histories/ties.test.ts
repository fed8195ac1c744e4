/** Two events in one tick of the file system's clock. Each story makes the times equal, since chance seldom does. */
import { testOnUnix } from '../rig/conditions.js';
import { library } from '../rig/project.js';
import type { Tree } from '../rig/tree.js';
import { play } from './play.js';
import { editLib, LIB, scripted } from './projects.js';

/** Gives the files of base-lib in `target` that match the exact mtime of another. */
async function tie(checkout: Tree, pattern: RegExp, reference: string): Promise<void> {
  const files = checkout.list('target').filter((name) => name.includes('base-lib') && pattern.test(name));
  expect(files).not.toEqual([]);
  await checkout.run('touch', '-m', '-r', reference, ...files.map((name) => `target/${name}`));
}

/** A trace would show the write, whatever the times. */
const UNGUARDED = { 'untracked-inputs': 'ignore', 'wrap-cargo': false };

/** Cargo sets the mtime of this file to the moment at which the script started. */
const SCRIPT_START = /\/(output|stdout)$/;

testOnUnix.each([
  ['a file in the target directory', 'target/api.h', 'std::fs::write("../target/api.h", "A")'],
  ['a directory in its package', 'base-lib/generated', 'std::fs::create_dir("generated")'],
])('a script that makes %s in the tick in which it starts runs again', async (_, made, statement) => {
  const files = {
    ...scripted(`{ ${statement}.unwrap(); "A" }`, 'rerun-if-changed=build.rs'),
    'side/src/lib.rs': library(`std::path::Path::new("${made}").exists()`),
  };
  const first = { after: (checkout: Tree) => tie(checkout, SCRIPT_START, made) };
  const last = await play(files, { ...first, inputs: UNGUARDED }, { inputs: UNGUARDED });
  expect(last).toMatchObject({
    printed: 'A true',
    causes: expect.stringContaining('which a restore would not bring back'),
  });
});

testOnUnix('a library whose source is edited in the tick in which it starts is not saved', async () => {
  const after = async (checkout: Tree) => {
    editLib(checkout);
    await tie(checkout, /\/(dep-)?lib-base[-_]lib$/, LIB);
  };
  const last = await play({}, { after }, { commit: editLib });
  expect(last.printed).toBe('B side');
});
