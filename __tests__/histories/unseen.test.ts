/** Inputs that pass for something harmless, or that a trace does not show by itself. Each is reused until it changes. */
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { editSnapshot } from '../faults/stored.js';
import { hasProgram, isLinux, testOnLinux } from '../rig/conditions.js';
import { type Files, library, workspace } from '../rig/project.js';
import { sharedWorld, type StoryFiles, type Turn } from '../rig/shared-world.js';
import type { Tree } from '../rig/tree.js';
import { withWorld } from '../rig/world.js';
import {
  COMPILE_C,
  compileC,
  cSources,
  fromRegistry,
  header,
  inWorld,
  outputOf,
  textOf,
  unwatched,
  WATCH_SCRIPT,
} from './hidden-projects.js';
import { playOn } from './play.js';
import { expanded, LIB, READ_PATH, rebuilt, rerun, reused, scripted } from './projects.js';

const LIBRARIES = '../../outside/libraries';
const story = sharedWorld({ env: { LIBRARY_PATH: LIBRARIES, LD_LIBRARY_PATH: `../${LIBRARIES}` } }).if(
  isLinux,
);
const onX86 = story.if(process.arch === 'x64');

/** A second job reuses what the first has built, and then the input changes. */
const reusedUntil = (text: string, change: Turn, first: Turn = {}): Turn[] => [
  first,
  { ...first, commit: undefined, gives: reused(text) },
  change,
];

describe("a file of the checkout counts, though its path looks like that of the toolchain's or Cargo's", () => {
  for (const file of [
    'tools/rustup/settings.toml',
    'sysroot/lib/rustlib/notes',
    'vendor/libm.so.6',
    'data/__pycache__/table.pyc',
    'data/CACHEDIR.TAG',
    'data/counts.profraw',
  ])
    story(
      file,
      unwatched(textOf(`../${file}`), { [file]: 'A' }),
      ...reusedUntil('A', { commit: { [file]: 'B' }, gives: rebuilt('B', `${file} changed`) }),
    );

  const prepare = (text: string): Turn => ({
    before: (directory) => directory.write('../target/assets/build/word', text),
  });
  story(
    'and so does one that a step leaves below target, in a directory named build',
    unwatched(textOf('../../target/assets/build/word')),
    prepare('A'),
    { ...prepare('A'), gives: reused() },
    { ...prepare('B'), gives: rebuilt('B', 'assets/build/word changed') },
  );
});

testOnLinux('so does every file of a checkout that is named rustup', () =>
  withWorld(
    { store: 'directory', files: workspace(unwatched(textOf('../word'), { word: 'A' })) },
    async (world) => {
      const dir = 'rustup';
      expect(await playOn(world, { dir }, { dir, commit: { word: 'B' } })).toEqual(
        rebuilt('B', 'word changed'),
      );
    },
  ),
);

describe('a tool of the checkout may do anything, though it is named', () => {
  const HEADERS = '#include <stdio.h>\n#include <stdlib.h>\n#include <sys/stat.h>\n#include <time.h>\n';
  const committing = (name: string, body: string): Turn => ({
    commit: (directory) => compileC(directory, `tools/${name}`, `${HEADERS}int main(void) { ${body} }`),
  });
  const running = (name: string, files?: Files) => unwatched(outputOf(`"../tools/${name}"`), files);
  const PRINT_SIZE = 'struct stat about; stat("../word", &about); printf("%d", (int)about.st_size);';

  for (const name of ['git', 'cat'])
    story(
      `${name}, and asks for a file's size`,
      running(name, { word: 'A' }),
      ...reusedUntil(
        '1',
        { commit: { word: 'BB' }, gives: rebuilt('2', 'word') },
        committing(name, PRINT_SIZE),
      ),
    );

  story(
    'rustfmt, and reads the clock',
    running('rustfmt'),
    committing('rustfmt', 'printf("%d", time(0) > 0);'),
    {
      gives: rerun('1', 'reads the clock'),
    },
  );

  story(
    'ccache, and leaves a file in the package',
    running('ccache', {
      [LIB]: library('std::fs::read_to_string("base-lib/src/generated").unwrap_or_default()'),
    }),
    committing('ccache', 'fputs("A", fopen("src/generated", "w"));'),
    { gives: rerun('A', 'base-lib/src/generated') },
  );
});

describe('an input is more than its bytes:', () => {
  const IS_EXECUTABLE = (file: string) =>
    `std::os::unix::fs::PermissionsExt::mode(&std::fs::metadata(${file}).unwrap().permissions()) & 0o100 != 0`;
  const madeExecutable: Turn = {
    commit: (directory) => fs.chmodSync(directory.path('base-lib/hook'), 0o755),
    gives: rebuilt('true', 'base-lib/hook changed'),
  };

  story(
    'a file that a script watches becomes executable',
    { ...scripted(IS_EXECUTABLE('"hook"'), 'rerun-if-changed=hook'), 'base-lib/hook': '' },
    ...reusedUntil('false', madeExecutable),
  );

  story(
    'a file that a macro looks at becomes executable',
    { ...expanded('hook', `(${IS_EXECUTABLE('path')}).to_string()`), 'base-lib/hook': '' },
    ...reusedUntil('false', madeExecutable),
  );

  /** Two names in Latin-1, which are the same once their last byte is replaced as not being UTF-8. */
  const latin1 = (directory: Tree, byte: number) =>
    Buffer.concat([Buffer.from(directory.path('base-lib/pages/caf')), Buffer.of(byte)]);
  const writePage = (text: string) => (directory: Tree) => {
    fs.mkdirSync(directory.path('base-lib/pages'), { recursive: true });
    fs.writeFileSync(latin1(directory, 0xe9), text);
  };
  const PAGE = 'std::fs::read_dir("pages").unwrap().next().unwrap().unwrap().path()';

  for (const [how, directive] of [
    ['watches', 'rerun-if-changed=pages'],
    ['reads unannounced', WATCH_SCRIPT],
  ])
    story(
      `a file whose name is not UTF-8, and that a script ${how}, is edited`,
      scripted(`std::fs::read_to_string(${PAGE}).unwrap()`, directive),
      ...reusedUntil(
        'A',
        { commit: writePage('B'), gives: rebuilt('B', 'pages/caf') },
        { commit: writePage('A') },
      ),
    );

  story(
    'such a file gets another such name',
    unwatched(`std::os::unix::ffi::OsStrExt::as_bytes(${PAGE}.as_os_str()).last().unwrap()`),
    ...reusedUntil(
      '233',
      {
        commit: (directory) => fs.renameSync(latin1(directory, 0xe9), latin1(directory, 0xe8)),
        gives: rebuilt('232', 'pages/caf'),
      },
      { commit: writePage('A') },
    ),
  );
});

describe('a library that only #[link] names', () => {
  const linking = (name: string): Files => ({
    [LIB]: `#[link(name = "${name}")]\nextern "C" { fn answer() -> i32; }\n${library('unsafe { answer() }')}`,
  });
  const source = (answer: number) => `int answer(void) { return ${answer}; }`;

  async function installShared(outside: Tree, name: string, version: number): Promise<void> {
    const soname = `lib${name}.so.${version}`;
    outside.remove(`libraries/lib${name}.so.${version - 1}`);
    await compileC(
      outside,
      `libraries/${soname}`,
      source(version),
      '-shared',
      '-fPIC',
      `-Wl,-soname,${soname}`,
    );
    outside.link(`libraries/lib${name}.so`, soname);
  }

  story(
    'is linked again when it gets a new soname',
    ({ outside }) => installShared(outside, 'renamed', 1).then(() => linking('renamed')),
    ...reusedUntil('1', {
      commit: (_directory, _last, { outside }) => installShared(outside, 'renamed', 2),
      gives: { ...rebuilt('2', 'librenamed.so'), compiled: ['app'] },
    }),
  );

  async function installArchive(outside: Tree, answer: number): Promise<void> {
    const object = await compileC(outside, 'libraries/archived.o', source(answer), '-c');
    await outside.run('ar', 'rcs', 'libraries/libarchived.a', object);
  }

  story(
    'is linked again when it is an archive, and is replaced',
    ({ outside }) => installArchive(outside, 1).then(() => linking('archived')),
    ...reusedUntil('1', {
      commit: (_directory, _last, { outside }) => installArchive(outside, 2),
      gives: { ...rebuilt('2', 'libarchived.a'), compiled: ['app'] },
    }),
  );

  const touch: Turn = {
    between: (_directory, _runner, { outside }) => outside.touch('libraries/libtouched.so.1'),
  };
  const announced = `{ println!("cargo:rustc-link-search=native={}\\ncargo:rustc-link-lib=touched", ${inWorld('libraries')}); 0 }`;
  story(
    'or that a script names, is not linked again when a step only touches it',
    async ({ outside }) => {
      await installShared(outside, 'touched', 1);
      return { ...unwatched(announced), ...linking('touched') };
    },
    touch,
    { ...touch, gives: reused('1') },
  );
});

describe('a file is not missed when a script reads it', () => {
  const C_CALLS = 'extern "C" { fn syscall(number: i64, ...) -> i64; fn prctl(option: i32, ...) -> i32; }';
  const NO_NEW_PRIVILEGES = 'assert_eq!(prctl(38, 1i64, 0i64, 0i64, 0i64), 0)';
  const readingAfter = (statements: string) =>
    unwatched(`{ ${C_CALLS} unsafe { ${statements}; } ${textOf('../word')} }`, { word: 'A' });
  const edited = (cause: RegExp): Turn => ({
    commit: { word: 'B' },
    gives: { ...rebuilt('B', ''), causes: expect.stringMatching(cause) },
  });

  // As xz 5.6 does. A kernel without Landlock refuses the calls, and the trace is then whole.
  story(
    'after it has given up writing files, through Landlock',
    readingAfter(
      `${NO_NEW_PRIVILEGES}; let write_file = 2u64; syscall(446, syscall(444, &write_file, 8i64, 0i64), 0i64)`,
    ),
    {},
    edited(/cannot be traced|cannot write to its trace|word changed/),
  );

  // The filter refuses writev, which a trace is written with and Rust's println does not use.
  onX86(
    'under a seccomp filter',
    readingAfter(`${NO_NEW_PRIVILEGES};
      #[repr(C)] struct Rule(u16, u8, u8, u32);
      #[repr(C)] struct Filter(u16, *const Rule);
      let rules = [Rule(0x20, 0, 0, 0), Rule(0x15, 0, 1, 20), Rule(6, 0, 0, 0x50001), Rule(6, 0, 0, 0x7fff0000)];
      assert_eq!(prctl(22, 2i64, &Filter(4, rules.as_ptr())), 0)`),
    {},
    edited(/cannot be traced/),
  );

  const OPENAT2 = `unsafe {
    extern "C" { fn syscall(number: i64, ...) -> i64; }
    let descriptor = syscall(437, -100i64, "../word\\0".as_ptr(), &[0u64; 3], 24i64) as i32;
    std::io::read_to_string(<std::fs::File as std::os::unix::io::FromRawFd>::from_raw_fd(descriptor)).unwrap()
  }`;
  story('through openat2', unwatched(OPENAT2, { word: 'A' }), ...reusedUntil('A', edited(/^word changed/)));

  const becomingCat =
    (name: string, call: string): StoryFiles =>
    async ({ outside }) => {
      const source = `#define _GNU_SOURCE\n#include <fcntl.h>\n#include <sys/syscall.h>\n#include <unistd.h>
        int main(void) { char *words[] = {"cat", "../word", 0}; return ${call}; }`;
      await compileC(outside, name, source);
      return unwatched(outputOf(inWorld(name)), { word: 'A' });
    };
  for (const [how, call] of [
    ['execveat', 'execveat(AT_FDCWD, "/bin/cat", words, environ, 0)'],
    ['fexecve', 'fexecve(open("/bin/cat", O_RDONLY), words, environ)'],
    ['syscall', 'syscall(SYS_execveat, AT_FDCWD, "/bin/cat", words, environ, 0)'],
  ])
    story(
      `in a program that was started through ${how}`,
      becomingCat(`by-${how}`, call),
      {},
      edited(/cannot be traced/),
    );
});

describe("a script runs in every job when it takes the machine's name", () => {
  const calling = (call: string) =>
    `{ extern "C" { fn uname(to: *mut u8) -> i32; fn gethostname(to: *mut u8, size: usize) -> i32; } let to = vec![0u8; 512].leak().as_mut_ptr(); unsafe { ${call} == 0 } }`;
  const inEveryJob = { gives: rerun('true', "reads the machine's name") };

  story('from uname()', unwatched(calling('uname(to)')), {}, inEveryJob);
  story('from gethostname()', unwatched(calling('gethostname(to, 512)')), {}, inEveryJob);
  story('from `uname -n`', unwatched(`${outputOf('"uname"', '-n')}.len() > 0`), {}, inEveryJob);
  story(
    'but not when `uname -s` gives it the kind of system',
    unwatched(outputOf('"uname"', '-s')),
    {},
    {
      gives: reused('Linux'),
    },
  );
});

describe('a script is reused on the same machine, and runs again on another, when it', () => {
  /** One machine cannot become another, so the snapshot is made to have come from one. */
  const onAnother = (kind: string, cause: string): Turn => ({
    commit: (_directory, _last, world) =>
      editSnapshot(world, ({ inputs }) => {
        for (const input of inputs)
          if (input.kind === kind) Object.assign(input, { state: '0123456789abcdef' });
      }),
    gives: rerun('true', cause),
  });
  const onAnotherCpu = reusedUntil('true', onAnother('cpu', 'the CPU changed'));

  onX86(
    'asks the CPU for a feature',
    unwatched('std::arch::is_x86_feature_detected!("sse3")'),
    ...onAnotherCpu,
  );
  story('reads /proc/cpuinfo', unwatched(`${textOf('/proc/cpuinfo')}.len() > 0`), ...onAnotherCpu);
  onX86(
    'compiles C for the CPU that it runs on',
    unwatched(`${outputOf('"cc"', '-march=native', '-dM', '-E', '-xc', '/dev/null')}.len() > 0`),
    ...onAnotherCpu,
  );
  onX86(
    'belongs to a registry crate, and asks the CPU',
    fromRegistry('tuned', 'std::arch::is_x86_feature_detected!("sse3")'),
    ...reusedUntil('true', {
      ...onAnother('cpu', ''),
      gives: rerun('true', 'the CPU changed'),
    }),
  );
  story(
    "asks for the kernel's version",
    unwatched(`${outputOf('"uname"', '-r')}.len() > 0`),
    ...reusedUntil('true', onAnother('kernel', "the kernel's version changed")),
  );
});

describe('an edit is seen though a tool had its answer from a cache of its own, and only looked at the file:', () => {
  /** It remembers a file's text under the time of its last change. */
  const REMEMBERING = `#include <stdio.h>\n#include <stdlib.h>\n#include <sys/stat.h>
    int main(int count, char **words) {
      struct stat about; char entry[999]; stat(words[1], &about);
      sprintf(entry, "%s/remembered-%ld-%ld", getenv("WORLD"), about.st_ctim.tv_sec, about.st_ctim.tv_nsec);
      FILE *known = fopen(entry, "r");
      int letter = fgetc(known ? known : fopen(words[1], "r"));
      if (!known) fputc(letter, fopen(entry, "w"));
      putchar(letter);
    }`;
  story(
    'a tool that we do not know',
    async ({ outside }) => {
      await compileC(outside, 'remembering', REMEMBERING);
      return unwatched(outputOf(inWorld('remembering'), '../word'), { word: 'A' });
    },
    { before: (directory, _runner, { outside }) => directory.run(outside.path('remembering'), 'word') },
    { commit: { word: 'B' }, gives: rebuilt('B', 'word changed') },
  );

  const env = { CCACHE_INODECACHE: '1', CCACHE_TEMPDIR: '../../../../outside/ccache', CCACHE_NOHASHDIR: '1' };
  const compileOnce: Turn['before'] = async (directory, runner) => {
    // ccache goes by a file's status only once that is two seconds old.
    await sleep(2500);
    const words = [
      'cc',
      '-I../include',
      '-c',
      'answer.c',
      '-o',
      path.join(runner.env.RUNNER_TEMP!, 'answer.o'),
    ];
    await runner.start('ccache', words, { cwd: directory.path('base-lib') }).done;
  };
  story.if(hasProgram('ccache'))(
    'ccache, with its cache of inodes',
    { ...scripted(COMPILE_C.replace('run("cc", &[', 'run("ccache", &["cc", ')), ...cSources },
    { env, before: compileOnce },
    { env, commit: header(2), gives: rebuilt('2', 'include/answer.h') },
  );
});

describe('a variable that differs from run to run counts for a Makefile that names it', () => {
  const making = (name: string) =>
    unwatched(outputOf('"make"', '-s'), {
      'base-lib/Makefile': `${name} ?= dev\nall:\n\t@echo $(${name})\n`,
    });
  const withMake = story.if(hasProgram('make'));

  withMake(
    'when it was unset',
    making('BUILD_TAG'),
    ...reusedUntil('dev', {
      env: { BUILD_TAG: 'nightly-1234' },
      gives: rebuilt('nightly-1234', 'BUILD_TAG'),
    }),
  );

  withMake(
    'when its value is short',
    making('GITHUB_RUN_NUMBER'),
    ...reusedUntil(
      '7',
      { env: { GITHUB_RUN_NUMBER: '8' }, gives: rebuilt('8', 'GITHUB_RUN_NUMBER') },
      { env: { GITHUB_RUN_NUMBER: '7' } },
    ),
  );

  withMake(
    'when it was unset, and the Makefile only tests it',
    unwatched(outputOf('"make"', '-s'), {
      'base-lib/Makefile': 'all:\nifdef CI_COMMIT_TAG\n\t@echo release\nelse\n\t@echo dev\nendif\n',
    }),
    ...reusedUntil('dev', { env: { CI_COMMIT_TAG: 'v1' }, gives: rebuilt('release', 'CI_COMMIT_TAG') }),
  );
});

story(
  'a file that a macro opens for reading and writing, as SQLite does, is only an input',
  {
    ...expanded(
      'schema.db',
      READ_PATH.replace(
        'std::fs::read_to_string(path)',
        'std::io::read_to_string(std::fs::File::options().read(true).write(true).open(path).unwrap())',
      ),
    ),
    'base-lib/schema.db': 'A',
  },
  ...reusedUntil('A', {
    commit: { 'base-lib/schema.db': 'B' },
    gives: rebuilt('B', 'base-lib/schema.db changed'),
  }),
);
