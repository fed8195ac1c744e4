/** Code that reads the clock is rebuilt in every job. Each story takes the advice to trust it, and then edits an input. */
import {
  compileC,
  inWorld,
  outputOf,
  textOf,
  unwatched,
  writeProgram,
} from '../histories/hidden-projects.js';
import { expanded, git, READ_PATH, rebuilt } from '../histories/projects.js';
import { isLinux } from '../rig/conditions.js';
import { type Files, listing } from '../rig/project.js';
import { sharedWorld, type StoryFiles, type Turn } from '../rig/shared-world.js';
import { trustAsAdvised } from './follow.js';

const story = sharedWorld().if(isLinux);

const withClock = (expression: string) =>
  `({ let _ = std::time::SystemTime::now(); ${expression}.to_string() })`;
const timed = (expression: string, files?: Files) => unwatched(withClock(expression), files);

/** That the report blames the edit, and not the clock, shows that the unit was cached. */
const followed = (name: string, files: StoryFiles, edit: Turn, first: Turn = {}) =>
  story(name, files, first, { ...first, commit: trustAsAdvised() }, edit);

describe('the inputs that the advice offers cover', () => {
  followed('a file outside the package', timed(textOf('../word'), { word: 'A' }), {
    commit: { word: 'B' },
    gives: rebuilt('B', 'word changed'),
  });

  followed('a file that was missing', timed('std::fs::metadata("../local.toml").is_ok()'), {
    commit: { 'local.toml': '' },
    gives: rebuilt('true', 'local.toml'),
  });

  followed("a directory's new file", timed(listing('"../pages"'), { 'pages/a': '' }), {
    commit: { 'pages/b': '' },
    gives: rebuilt('a,b', 'pages/b'),
  });

  followed("a directory's new directory", timed(listing('"../pages"'), { 'pages/a': '' }), {
    commit: { 'pages/b/index': '' },
    gives: rebuilt('a,b', 'pages/b'),
  });

  followed(
    'a directory that was missing',
    timed('std::fs::read_dir("../plugins").map_or(0, |all| all.count())'),
    {
      commit: { 'plugins/a': '' },
      gives: rebuilt('1', 'plugins'),
    },
  );

  const many = ['a', 'b', 'c', 'd', 'e', '.hidden'].map((name) => `pages/${name}`);
  followed(
    'a hidden file among so many that their directory is named for them',
    timed(
      `[${many.map((name) => textOf(`../${name}`)).join()}].concat()`,
      Object.fromEntries(many.map((name) => [name, 'A'])),
    ),
    { commit: { 'pages/.hidden': 'B' }, gives: rebuilt('AAAAAB', 'pages/.hidden') },
  );

  const PAGE = 'pages/[id] {a,b} (1).html';
  followed('a file whose name looks like a glob', timed(textOf(`../${PAGE}`), { [PAGE]: 'A' }), {
    commit: { [PAGE]: 'B' },
    gives: rebuilt('B', PAGE),
  });

  const generating = (text: string): Turn => ({
    before: (directory) => directory.write('generated/word', text),
  });
  followed(
    'a file that git ignores',
    timed(textOf('../generated/word')),
    { ...generating('B'), gives: rebuilt('B', 'generated/word') },
    generating('A'),
  );

  const installing = (text: string): Turn => ({
    before: (_directory, _runner, { outside }) => outside.write('word', text),
  });
  followed(
    'a file outside the checkout',
    timed(`std::fs::read_to_string(${inWorld('word')}).unwrap()`),
    { ...installing('B'), gives: rebuilt('B', 'outside/word') },
    installing('A'),
  );

  followed(
    "a file that the checkout's own tool reads",
    timed(outputOf('"../tool"'), { word: 'A' }),
    { commit: { word: 'B' }, gives: rebuilt('B', 'word changed') },
    { commit: (directory) => writeProgram(directory, 'tool', 'cat ../word') },
  );

  followed(
    'a file that a macro reads',
    { ...expanded('../word', withClock(READ_PATH)), word: 'A' },
    {
      commit: { word: 'B' },
      gives: rebuilt('B', 'word changed'),
    },
  );
});

describe('the variables that the advice names cover', () => {
  const reading = (name: string) => `std::env::var("${name}").unwrap_or("A".into())`;

  followed("a script's", timed(reading('CHANNEL')), {
    cargoEnv: { CHANNEL: 'B' },
    gives: rebuilt('B', 'CHANNEL'),
  });

  followed("a macro's", expanded('', withClock(reading('FLAVOUR'))), {
    cargoEnv: { FLAVOUR: 'B' },
    gives: rebuilt('B', 'FLAVOUR'),
  });

  followed("a shell's", timed(outputOf('"sh"', '-c', 'echo ${EDITION:-A}')), {
    cargoEnv: { EDITION: 'B' },
    gives: rebuilt('B', 'EDITION'),
  });
});

describe('the advice does not pass a part for the whole, where', () => {
  story(
    'a program that cannot be traced reads the file',
    async ({ outside }) => {
      const source = '#include <stdio.h>\nint main(void) { putchar(fgetc(fopen("../word", "r"))); }';
      await compileC(outside, 'static', source, '-static');
      return unwatched(outputOf(inWorld('static')), { word: 'A' });
    },
    {},
    { commit: trustAsAdvised({ files: ['../word'] }) },
    { commit: { word: 'B' }, gives: rebuilt('B', 'word changed') },
  );

  const FIND = 'std::env::vars().find(|(name, _)| name == "REGION").map_or("A".into(), |(_, value)| value)';
  story(
    'the script finds its variable by listing them all',
    timed(FIND),
    {},
    { commit: trustAsAdvised({ variables: ['REGION'] }) },
    { cargoEnv: { REGION: 'B' }, gives: rebuilt('B', 'REGION') },
  );
});

story(
  'code that also asks git is not advised to be trusted, which would hide a new commit',
  timed(git('rev-parse', 'HEAD')),
  {},
  { commit: {}, gives: { advice: '', causes: expect.stringContaining('the commit changed') } },
);
