/** `cargo doc`: target/doc has to equal a clean build's, byte for byte. */
import fs from 'node:fs';
import { testOnLinux } from '../rig/conditions.js';
import { library, manifest, workspace, type Files } from '../rig/project.js';
import { seededWorld } from '../rig/seeded-world.js';
import type { Tree } from '../rig/tree.js';
import { withWorld, type JobOptions, type World } from '../rig/world.js';
import { expanded, LIB, READ_PATH } from './projects.js';

const DOC = 'doc --workspace --jobs 1';

/** The help and settings pages name whichever crate was documented last, which differs between clean builds too. */
const LAST_CRATE = /data-current-crate="\w+"/;

const files = workspace({ [LIB]: `${library('"A"')}/// Goes away.\npub struct Old;\n` });

function pages(tree: Tree): Record<string, string> {
  const names = fs.readdirSync(tree.path('target/doc'), { recursive: true, encoding: 'utf8' });
  return Object.fromEntries(
    names
      .filter((name) => fs.statSync(tree.path(`target/doc/${name}`)).isFile())
      .map((name) => [name, fs.readFileSync(tree.path(`target/doc/${name}`), 'latin1')])
      .map(([name, text]) => [
        name,
        /^(help|settings)\.html$/.test(name) ? text.replace(LAST_CRATE, '') : text,
      ]),
  );
}

/** Runs a job, and holds its documentation against that of a clean build. */
async function document(world: World, options: JobOptions = {}) {
  const made = [];
  const job = await world.job({
    ...(options.inputs?.command ? {} : { cargo: DOC }),
    ...options,
    after: (tree) => made.push(pages(tree)),
    afterCleanBuild: (tree) => made.push(pages(tree)),
  });
  await job.cleanBuild();
  const [cached, clean] = made;
  expect(Object.keys(cached).sort()).toEqual(Object.keys(clean).sort());
  expect(Object.keys(cached).filter((name) => cached[name] !== clean[name])).toEqual([]);
  expect(job.report.warnings).toEqual([]);
  return { compiled: job.compiled, pages: cached };
}

const story = (given: Files, play: (world: World) => Promise<void>) =>
  withWorld({ files: given, store: 'directory' }, play);

const afterFirstJob = seededWorld({ files, store: 'directory' }, (world) => world.job({ cargo: DOC }));

testOnLinux.each([
  ['a later step', {}],
  ['command', { inputs: { command: DOC } }],
])('an unchanged commit documents nothing, time after time, in %s', (_, options) =>
  story(files, async (world) => {
    await world.job({ ...(options.inputs ? {} : { cargo: DOC }), ...options });
    await world.job({ ...(options.inputs ? {} : { cargo: DOC }), ...options });
    const third = await document(world, { ...options, commit: { 'README.md': 'Nothing reads this.\n' } });

    expect(third.compiled).toEqual([]);
    expect(Object.keys(third.pages)).toContain('base_lib/struct.Old.html');
  }),
);

testOnLinux('a removed item and a removed crate leave no page, and the result is cached again', () =>
  afterFirstJob(async (world) => {
    const edited = await document(world, { commit: { [LIB]: library('"A"') } });
    expect(Object.keys(edited.pages)).not.toContain('base_lib/struct.Old.html');

    const smaller = await document(world, {
      commit: {
        'Cargo.toml': '[workspace]\nmembers = ["app", "base-lib"]\nresolver = "2"\n',
        'app/Cargo.toml': manifest('app'),
        'app/src/main.rs': 'fn main() {}\n',
        'side/Cargo.toml': null,
        'side/src/lib.rs': null,
      },
    });
    expect(Object.keys(smaller.pages)).not.toContain('side/index.html');
    expect((await world.job({ cargo: DOC })).compiled).toEqual([]);
  }),
);

testOnLinux('a file that only rustdoc reads is an input', () =>
  story(
    workspace({
      [LIB]: `#![cfg_attr(doc, doc = include_str!("../../intro.md"))]\n${library('"A"')}`,
      'intro.md': 'First words',
    }),
    async (world) => {
      await world.job({ cargo: DOC });
      const job = await document(world, { commit: { 'intro.md': 'Other words' } });

      expect(job.pages['base_lib/index.html']).toContain('Other words');
    },
  ),
);

testOnLinux('so is a file that a macro reads', () =>
  story(
    workspace({
      ...expanded('../intro.md', READ_PATH),
      [LIB]: `#[doc = embed::embed!("../intro.md")]\n${library('"A"')}`,
      'intro.md': 'First words',
    }),
    async (world) => {
      await world.job({ cargo: DOC });
      const job = await document(world, { commit: { 'intro.md': 'Other words' } });

      expect(job.pages['base_lib/fn.text.html']).toContain('Other words');
    },
  ),
);

testOnLinux.each([
  ['other arguments', { cargo: 'doc --jobs 1 --no-deps -p side' }],
  ['other flags', { cargoEnv: { RUSTDOCFLAGS: '--document-private-items' } }],
])('documentation that was made with %s is not reused', (_, options) =>
  afterFirstJob(async (world) => {
    expect((await document(world, options)).compiled).toContain('side');
  }),
);
