import { library, listing } from '../rig/project.js';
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

describe('in a checkout at another path, nothing compiles', () => {
  test('with a script that watches a directory', async () => {
    const last = await play(watchedDirectory, one, { dir: 'two/deeper' });
    expect(last).toMatchObject({ compiled: [], printed: '1.txt side' });
  });

  test('with a library that includes a file outside its package', async () => {
    const last = await play(
      { [LIB]: library('include_str!("../../shared.txt")'), 'shared.txt': 'A' },
      one,
      two,
    );
    expect(last).toMatchObject({ compiled: [], printed: 'A side' });
  });

  test('with a library that includes generated code', async () => {
    const last = await play({ 'base-lib/build.rs': generating('"A"'), [LIB]: INCLUDE_GENERATED }, one, two);
    expect(last).toMatchObject({ compiled: [], printed: 'A side' });
  });

  test('with spaces and letters outside ASCII in both paths and in an included name', async () => {
    const files = {
      'base-lib/build.rs': generating('"A"'),
      [LIB]: library(
        '[include!(concat!(env!("OUT_DIR"), "/g.rs")), include_str!("../../ü ber.txt")].concat()',
      ),
      'ü ber.txt': 'B',
    };
    const last = await play(files, { dir: 'mon dépôt' }, { dir: '作業 場/two' });
    expect(last).toMatchObject({ compiled: [], printed: 'AB side' });
  });
});

describe('in a checkout at another path, a library and its dependent compile', () => {
  const MOVE = /moved|path/;

  test.each([
    ['it reads CARGO_MANIFEST_DIR', { [LIB]: library('env!("CARGO_MANIFEST_DIR")') }],
    [
      'it uses OUT_DIR as a string',
      { 'base-lib/build.rs': generating('"A"'), [LIB]: library('env!("OUT_DIR")') },
    ],
    [
      'it uses OUT_DIR both to include and as a string',
      {
        'base-lib/build.rs': generating('"A"'),
        [LIB]: library('[include!(concat!(env!("OUT_DIR"), "/g.rs")), env!("OUT_DIR")].concat()'),
      },
    ],
    [
      'its script exports the path',
      scripted('std::env::current_dir().unwrap().display()', 'rerun-if-changed=build.rs'),
    ],
    [
      'its script generates the path',
      { 'base-lib/build.rs': generating('std::env::current_dir().unwrap()'), [LIB]: INCLUDE_GENERATED },
    ],
    ['a macro embeds the path', expanded('data', 'path')],
  ])('when %s', async (_, files) => {
    const last = await play(files, one, two);
    expect(last.compiled).toEqual(LIB_AND_APP);
    expect(last.printed).toMatch(/work[\\/]two/);
    expect(last.causes).toMatch(MOVE);
  });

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
