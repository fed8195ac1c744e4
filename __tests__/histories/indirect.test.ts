import { listing, workspace } from '../rig/project.js';
import { sharedWorld } from '../rig/shared-world.js';
import { withWorld } from '../rig/world.js';
import { expanded, rebuilt, scripted } from './projects.js';

const read = (file: string) => `std::fs::read_to_string(${file}).unwrap_or_default()`;

const story = sharedWorld();

story(
  "a macro reads a file of the macro's own package",
  { ...expanded('x', read('concat!(env!("CARGO_MANIFEST_DIR"), "/template")')), 'embed/template': 'A' },
  {},
  {
    commit: { 'embed/template': 'B' },
    gives: { printed: 'B side', causes: expect.stringContaining('embed/template changed') },
  },
);

story(
  'a macro lists the directory above its caller',
  expanded('..', listing('path')),
  {},
  { commit: { new: '' }, gives: rebuilt('app,base-lib,embed,new', 'new was added') },
);

story(
  'a macro reads a file that git ignores, and that appears',
  expanded('generated', read('path')),
  {},
  {
    before: (directory) => directory.write('base-lib/generated', 'B'),
    gives: rebuilt('B', 'base-lib/generated was added'),
  },
);

story(
  'a macro reads a variable that Cargo sets only for scripts',
  expanded('x', 'std::env::var("PROFILE").unwrap()'),
  { env: { PROFILE: 'A' } },
  { env: { PROFILE: 'B' }, gives: rebuilt('B', 'PROFILE') },
);

story(
  'a script reads a file in a directory that a variable names',
  scripted(read('std::env::var("WORLD").unwrap() + "/value"'), 'rerun-if-env-changed=WORLD'),
  { before: (_directory, _runner, { outside }) => outside.write('value', 'A') },
  {
    before: (_directory, _runner, { outside }) => outside.write('value', 'B'),
    gives: rebuilt('B', 'outside/value changed'),
  },
);

test('a restored test finds CARGO_TARGET_TMPDIR', () => {
  const files = {
    'app/tests/it.rs':
      '#[test] fn t() { std::fs::write(concat!(env!("CARGO_TARGET_TMPDIR"), "/a"), "").unwrap(); }',
  };
  return withWorld({ files: workspace(files), store: 'directory' }, async (world) => {
    await world.job({ cargo: 'test' });
    expect(await world.job({ cargo: 'test' })).toMatchObject({ ok: true, compiled: [] });
  });
});
