import { type Files, library, listing } from '../rig/project.js';
import { sharedWorld } from '../rig/shared-world.js';
import { play } from './play.js';
import { expanded, LIB, LIB_AND_APP, scripted, watchedDirectory } from './projects.js';

const one = { dir: 'one' };
const two = { dir: 'two' };

const generating = (content: string) =>
  `fn main() {
    println!("cargo:rerun-if-changed=build.rs");
    std::fs::write(std::env::var("OUT_DIR").unwrap() + "/g.rs", format!("{:?}", ${content})).unwrap();
}`;

const INCLUDE_GENERATED = library('include!(concat!(env!("OUT_DIR"), "/g.rs"))');

/** Debug information holds the checkout's path, and must be no reason to compile. */
const env = { CARGO_PROFILE_DEV_DEBUG: 'true' };
const story = sharedWorld({ env, jobs: [one, two] });

describe('in a checkout at another path, nothing compiles', () => {
  const deeper = sharedWorld({ env, jobs: [{ dir: 'mon dépôt' }, { dir: '作業 場/two' }] });
  const giving = (text: string) => ({ gives: { compiled: [], printed: `${text} side` } });

  deeper('with a script that watches a directory', watchedDirectory, {}, giving('1.txt'));

  story(
    'with a library that includes a file outside its package',
    { [LIB]: library('include_str!("../../shared.txt")'), 'shared.txt': 'A' },
    {},
    giving('A'),
  );

  story(
    'with a library that includes generated code',
    { 'base-lib/build.rs': generating('"A"'), [LIB]: INCLUDE_GENERATED },
    {},
    giving('A'),
  );

  deeper(
    'with spaces and letters outside ASCII in both paths and in an included name',
    {
      'base-lib/build.rs': generating('"A"'),
      [LIB]: library(
        '[include!(concat!(env!("OUT_DIR"), "/g.rs")), include_str!("../../ü ber.txt")].concat()',
      ),
      'ü ber.txt': 'B',
    },
    {},
    giving('AB'),
  );
});

describe('in a checkout at another path, a library and its dependent compile', () => {
  const gives = {
    compiled: LIB_AND_APP,
    printed: expect.stringMatching(/work[\\/]two/),
    causes: expect.stringMatching(/moved|path/),
  };
  const holdingPath: Record<string, Files> = {
    'it reads CARGO_MANIFEST_DIR': { [LIB]: library('env!("CARGO_MANIFEST_DIR")') },
    'it uses OUT_DIR as a string': {
      'base-lib/build.rs': generating('"A"'),
      [LIB]: library('env!("OUT_DIR")'),
    },
    'it uses OUT_DIR both to include and as a string': {
      'base-lib/build.rs': generating('"A"'),
      [LIB]: library('[include!(concat!(env!("OUT_DIR"), "/g.rs")), env!("OUT_DIR")].concat()'),
    },
    'its script exports the path': scripted(
      'std::env::current_dir().unwrap().display()',
      'rerun-if-changed=build.rs',
    ),
    'its script generates the path': {
      'base-lib/build.rs': generating('std::env::current_dir().unwrap()'),
      [LIB]: INCLUDE_GENERATED,
    },
    'a macro embeds the path': expanded('data', 'path'),
  };
  for (const [how, files] of Object.entries(holdingPath)) story(`when ${how}`, files, {}, { gives });

  test('when a directory that its script watches by absolute path changes after the restore', async () => {
    const files = {
      ...watchedDirectory,
      ...scripted(
        `{ println!("cargo:rerun-if-changed={}", std::env::current_dir().unwrap().join("data").display()); ${listing('"data"')} }`,
      ),
    };
    // The first checkout stays on disk, so a path that still named it would look unchanged.
    const last = await play(files, one, {
      ...two,
      keep: true,
      between: (checkout) => checkout.write('base-lib/data/2.txt', ''),
    });
    expect(last).toMatchObject({ compiled: LIB_AND_APP, printed: '1.txt,2.txt side' });
    expect(last.causes).toContain('base-lib/data');
  });
});
