import { buildScript, library, listing, workspace } from '../rig/project.js';
import { withWorld } from '../rig/world.js';
import { expanded } from './projects.js';

const read = (file: string) => `std::fs::read_to_string(${file}).unwrap_or_default()`;

/** The second job must print what a clean build does, which is not what the first printed. */
const rebuilds = (files, first, second, cause: string) =>
  withWorld({ files: workspace(files), store: 'directory' }, async (world) => {
    const before = await world.job(first(world));
    const after = await world.job(second(world));
    expect(after.printed).toBe((await after.cleanBuild()).printed);
    expect(after.printed).not.toBe(before.printed);
    expect(after.report.causes.map(({ text }) => text).join()).toContain(cause);
  });
const plain = () => ({});

test("a macro reads a file of the macro's own package", () =>
  rebuilds(
    { ...expanded('x', read('concat!(env!("CARGO_MANIFEST_DIR"), "/template")')), 'embed/template': 'A' },
    plain,
    () => ({ commit: { 'embed/template': 'B' } }),
    'embed/template changed',
  ));

test('a macro lists the directory above its caller', () =>
  rebuilds(expanded('..', listing('path')), plain, () => ({ commit: { new: '' } }), 'new was added'));

test('a macro reads a file that git ignores, and that appears', () =>
  rebuilds(
    expanded('generated', read('path')),
    plain,
    () => ({ before: (checkout) => checkout.write('base-lib/generated', 'B') }),
    'base-lib/generated was added',
  ));

test('a macro reads a variable that Cargo sets only for scripts', () =>
  rebuilds(
    expanded('x', 'std::env::var("PROFILE").unwrap()'),
    () => ({ env: { PROFILE: 'A' } }),
    () => ({ env: { PROFILE: 'B' } }),
    'PROFILE',
  ));

test('a script reads a file in a directory that a variable names', () =>
  rebuilds(
    {
      'base-lib/build.rs': buildScript(
        read('std::env::var("WORLD").unwrap() + "/value"'),
        'rerun-if-env-changed=WORLD',
      ),
      'base-lib/src/lib.rs': library('env!("V")'),
    },
    (world) => ({ before: () => world.outside.write('value', 'A') }),
    (world) => ({ before: () => world.outside.write('value', 'B') }),
    'outside/value changed',
  ));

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
