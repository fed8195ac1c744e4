/** The tracer, beside what else a build may load or run. Each script gets its text from `word`, unknown to Cargo. */
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { trustAsAdvised } from '../advice/follow.js';
import {
  compileC,
  inWorld,
  outputOf,
  unwatched,
  WATCH_SCRIPT,
  writeProgram,
} from '../histories/hidden-projects.js';
import { judge, playOn } from '../histories/play.js';
import { expanded, LIB, READ_PATH, rebuilt, rerun, reused, scripted } from '../histories/projects.js';
import { hasProgram, isLinux, testIf, testOnLinux } from '../rig/conditions.js';
import type { Hook } from '../rig/job.js';
import { embedMacro, library, manifest, workspace, type Files } from '../rig/project.js';
import { sharedWorld, type StoryFiles, type Turn } from '../rig/shared-world.js';
import { withWorld, type World } from '../rig/world.js';

const READ_WORD = 'std::fs::read_to_string("../word").unwrap()';
const outputOfTool = (name: string) => outputOf(inWorld(name));
const C_HEADERS = `#define _GNU_SOURCE\n${'fcntl poll pthread signal stdio sys/mman sys/select sys/wait time ucontext unistd'.replace(/\S+ ?/g, (name) => `#include <${name.trim()}.h>\n`)}`;
const onX86 = process.arch === 'x64' ? testOnLinux : test.skip;

const alone = (files: Files, story: (world: World) => Promise<void>) =>
  withWorld({ store: 'directory', files: workspace({ word: 'A', ...files }) }, story);

/** No variable changes from one job to the next, since a tool that we do not know may read any. */
const story = sharedWorld({ env: { ASAN_OPTIONS: 'detect_leaks=0' } }).if(isLinux);
const storyOnX86 = story.if(process.arch === 'x64');

const reading = (expression: string) => unwatched(expression, { word: 'A' });

/** The script is reused while `word` stays, and runs again when it changes. */
const FOLLOWS_WORD: Turn[] = [
  {},
  { gives: reused() },
  { commit: { word: 'B' }, gives: rebuilt('B', 'word changed') },
];

describe('a file is known to be read', () => {
  const threads = `(0..16).map(|n| std::thread::spawn(move || {
      for missing in 0..200 { let _ = std::fs::metadata(format!("missing-{n}-{missing}")); }
      if n == 9 { ${READ_WORD} } else { String::new() }
  })).collect::<Vec<_>>().into_iter().map(|thread| thread.join().unwrap()).collect::<String>()`;
  story('by one of many threads', reading(threads), ...FOLLOWS_WORD);

  const forked = `{
      extern "C" { fn fork() -> i32; fn wait(status: *mut i32) -> i32; fn _exit(code: i32) -> !; }
      let copy = std::env::var("OUT_DIR").unwrap() + "/copy";
      unsafe { if fork() == 0 { std::fs::write(&copy, ${READ_WORD}).unwrap(); _exit(0) } wait(&mut 0); }
      std::fs::read_to_string(copy).unwrap()
  }`;
  story('by a forked child', reading(forked), ...FOLLOWS_WORD);

  const cleared = outputOf('"/bin/cat"', '../word').replace('.output()', '.env_clear().output()');
  story('by a program whose environment was cleared', reading(cleared), ...FOLLOWS_WORD);

  const raw = `unsafe {
      let descriptor: i64;
      std::arch::asm!("syscall", inlateout("rax") 2i64 => descriptor, in("rdi") "../word\\0".as_ptr(), in("rsi") 0, out("rcx") _, out("r11") _);
      let mut text = String::new();
      let mut file: std::fs::File = std::os::unix::io::FromRawFd::from_raw_fd(descriptor as i32);
      std::io::Read::read_to_string(&mut file, &mut text).unwrap();
      text
  }`;
  storyOnX86(
    'by a system call that passes the C library by, or else the script runs in every job',
    reading(raw),
    {},
    {},
    {
      commit: { word: 'B' },
      gives: { ...rebuilt('B', ''), causes: expect.stringMatching(/word changed|system calls/) },
    },
  );

  story(
    'by the constructor of a library',
    async ({ outside }) => {
      const early = `${C_HEADERS} char text[2]; __attribute__((constructor)) void early(void) { read(open("../word", 0), text, 1); }`;
      const library = await compileC(outside, 'libearly.so', early, '-shared', '-fPIC');
      await compileC(
        outside,
        'late',
        `${C_HEADERS} extern char text[]; int main(void) { fputs(text, stdout); }`,
        library,
      );
      return reading(outputOfTool('late'));
    },
    ...FOLLOWS_WORD,
  );

  const programs = [
    [
      'whose handler asks for the time while all else is blocked',
      `void handler(int number) { clock(); }
      void start(void) {
        sigset_t all; sigfillset(&all); sigprocmask(SIG_BLOCK, &all, 0); signal(SIGALRM, handler); sigdelset(&all, SIGALRM);
        raise(SIGALRM); sigsuspend(&all);
        raise(SIGALRM); ppoll(0, 0, 0, &all);
        raise(SIGALRM); pselect(0, 0, 0, 0, 0, &all);
        work(0);
      }`,
    ],
    [
      'in a thread whose stack is nearly full',
      `void *deep(void *unused) { volatile char used[9000]; used[0] = 0; clock(); return work(0); }
      void start(void) {
        pthread_t thread; pthread_attr_t small; pthread_attr_init(&small); pthread_attr_setstacksize(&small, 16384);
        pthread_create(&thread, &small, deep, 0); pthread_join(thread, 0);
      }`,
    ],
    [
      'on a stack of its own, of one page',
      `void start(void) {
        static ucontext_t outer, inner; getcontext(&inner);
        char *pages = mmap(0, 1 << 20, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) + (1 << 19); mprotect(pages, 4096, PROT_READ | PROT_WRITE);
        inner.uc_stack = (stack_t){.ss_sp = pages, .ss_size = 4096}; inner.uc_link = &outer;
        makecontext(&inner, (void (*)(void))work, 0); swapcontext(&outer, &inner);
      }`,
    ],
    [
      'that has started a hundred others by vfork',
      `void start(void) {
        for (int count = 0; count < 100; count++) if (vfork()) wait(0); else execlp("true", "true", (char *)0);
        work(0);
      }`,
    ],
  ];
  const work =
    'char text[2]; void *work(void *unused) { rename("none", "other"); read(open("../word", 0), text, 1); return 0; }';
  for (const [index, [how, start]] of programs.entries())
    story(
      `by a program ${how}`,
      async ({ outside }) => {
        const source = `${C_HEADERS} ${work} ${start} int main(void) { start(); fputs(text, stdout); }`;
        await compileC(outside, `tool-${index}`, source, '-pthread', '-Wl,-z,now');
        return reading(outputOfTool(`tool-${index}`));
      },
      ...FOLLOWS_WORD,
    );

  story(
    'after a thousand programs have each missed the same two thousand files',
    async ({ outside }) => {
      const misses = `char name[32]; for (int n = 0; n < 2000; n++) sprintf(name, "include/%d.h", n), open(name, 0);`;
      await compileC(outside, 'misser', `${C_HEADERS} int main(void) { ${misses} }`);
      return reading(`{ for _ in 0..1000 { ${outputOfTool('misser')}; } ${READ_WORD} }`);
    },
    {},
    { gives: reused() },
    { commit: { 'base-lib/include/1999.h': '' }, gives: rerun('A', 'include/1999.h was added') },
  );

  testOnLinux("by a macro under the user's RUSTC_WRAPPER", () =>
    alone(expanded('../word', READ_PATH), async (world) => {
      writeProgram(world.outside, 'pass-on', 'exec "$@"');
      const job = { env: { RUSTC_WRAPPER: world.outside.path('pass-on') } };
      expect(await playOn(world, job, job)).toEqual(reused());
      expect(await playOn(world, { ...job, commit: { word: 'B' } })).toEqual(rebuilt('B', 'word changed'));
    }),
  );
});

describe('a script runs in every job, with no complaint in its output, when it starts', () => {
  const PRINT = '#include <stdio.h>\nint main(void) { fputs("A", stdout); return 0; }';
  /** Needs no 32-bit C library: it writes one byte and exits, through the kernel's old entrance. */
  const PRINT_32 = `void _start(void) {
    int call = 4;
    __asm__ volatile("int $0x80" : "+a"(call) : "b"(1), "c"("A"), "d"(1));
    __asm__ volatile("int $0x80" :: "a"(1), "b"(0));
}`;
  const starting = (name: string, source: string, flags: string): [StoryFiles, ...Turn[]] => [
    async ({ outside }) => {
      await compileC(outside, name, source, ...flags.split(' '));
      return unwatched(`{
        let output = std::process::Command::new(${inWorld(name)}).output().unwrap();
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
      }`);
    },
    {},
    { gives: rerun('A', `the build script of base-lib runs ${name}, which cannot be traced`) },
  ];

  story('a static program', ...starting('static', PRINT, '-static'));
  story('a program with a sanitizer', ...starting('sanitized', PRINT, '-fsanitize=address'));
  storyOnX86('a 32-bit program', ...starting('narrow', PRINT_32, '-m32 -nostdlib -static -fno-pie'));
});

/** Their second job has nothing to save. */
const unboundedStory = sharedWorld().if(isLinux);

describe('a script has no bound on its inputs when it', () => {
  // The port is the test's own.
  const before: Turn['before'] = (_, { env }) => (env.SERVICE = new URL(env.ACTIONS_RESULTS_URL!).host);
  for (const [what, expression] of [
    ['reads the clock', 'std::time::UNIX_EPOCH.elapsed().is_ok()'],
    ['uses the network', 'std::net::TcpStream::connect(std::env::var("SERVICE").unwrap()).is_ok()'],
  ])
    unboundedStory(
      `${what}, until its package follows the advice`,
      reading(`${READ_WORD} + &${expression}.to_string()`),
      { before },
      {
        before,
        gives: {
          ...rerun('Atrue', `the build script of base-lib ${what}`),
          advice: expect.stringContaining(
            '`inputs = ["../word"]` and `trust = true` in [package.metadata.thaw] of base-lib',
          ),
          save: 'unchanged',
        },
      },
      { before, commit: trustAsAdvised() },
      { before, gives: reused('Atrue') },
      { before, commit: { word: 'B' }, gives: rebuilt('Btrue', 'word changed') },
    );
});

unboundedStory(
  "advice on a dependency's macro is for the package that uses it, and works",
  async ({ repository }) => {
    const crates = await repository(
      'embed',
      embedMacro('std::time::UNIX_EPOCH.elapsed().is_ok().to_string()'),
    );
    return {
      'base-lib/Cargo.toml': manifest('base-lib', `[dependencies]\nembed.git = "${crates.url}"`),
      [LIB]: library('embed::embed!("")'),
    };
  },
  {},
  {
    gives: {
      causes: 'a macro of embed reads the clock',
      advice: expect.stringMatching(/^(?!.*build script).*\[package\.metadata\.thaw\] of base-lib/s),
    },
  },
  { commit: trustAsAdvised() },
  { gives: reused('true') },
);

testOnLinux.each([
  ['a macro', expanded('', 'std::env::var("CARGO_PRIMARY_PACKAGE").is_ok().to_string()')],
  ['a library', { [LIB]: library('option_env!("CARGO_PRIMARY_PACKAGE").is_some()') }],
])('%s that asks whether its package is primary is reused only by the same command', (_, files) =>
  alone(files, async (world) => {
    expect(await playOn(world, {}, {})).toEqual(reused('false'));
    const last = await playOn(world, { cargo: 'build -p app -p base-lib' });
    expect(last).toEqual(rebuilt('true', "Cargo's command changed"));
  }),
);

testOnLinux("neither a trace nor the store holds a variable's value", () => {
  const value = 'a-value-that-must-not-be-recorded';
  const search = (word: string) =>
    outputOf('"sh"', '-c', `grep -rl ${word} "$RUNNER_TEMP" | grep -c .trace$`);
  const files = {
    ...scripted('std::env::var("FLAVOUR").unwrap().len()', WATCH_SCRIPT),
    // Traces last only while their Cargo runs.
    'app/src/main.rs': `fn main() { println!("{} {}", ${search('FLAVOUR')} != "0", ${search('"$FLAVOUR"')}); }`,
  };
  return alone(files, async (world) => {
    const job = await world.job({ cargo: 'run', env: { FLAVOUR: value } });
    expect(job.cargo?.stdout).toBe('true 0\n');
    const snapshots = world.store.list().filter((name) => name.endsWith('/snapshot'));
    const text = snapshots.map((name) => zlib.gunzipSync(fs.readFileSync(world.store.path(name)))).join();
    expect(text).toContain('FLAVOUR');
    expect(text).not.toContain(value);
  });
});

testOnLinux('where the tracer cannot be compiled, the job says so and goes on without it', () =>
  alone(scripted(READ_WORD, WATCH_SCRIPT), async (world) => {
    const real = await world.outside.run('sh', '-c', 'command -v cc');
    const refuse = `case "$*" in *tracer*) echo 'error: no headers' >&2; exit 1;; esac; exec ${real} "$@"`;
    writeProgram(world.outside, 'bin/cc', refuse);
    const before: Hook = (_, runner) => {
      runner.env.PATH = `${world.outside.path('bin')}${path.delimiter}${runner.env.PATH}`;
    };
    // A tracer that another job compiled would be found in the temporary directory.
    const options = { before, env: { TMPDIR: world.outside.root } };
    await world.job(options);
    const job = await world.job({ ...options, commit: { word: 'B' } });
    expect(job.annotations.map(({ message }) => message)).toEqual([
      'Builds are not traced, because the tracer cannot be compiled: error: no headers',
    ]);
    expect(await judge(job)).toEqual(rebuilt('B', 'the build was not traced'));
  }),
);

testOnLinux('where rustc fails under the tracer, the job says so and goes on without it', () =>
  alone(scripted(READ_WORD, WATCH_SCRIPT), async (world) => {
    const refuse = `grep -q tracer- /proc/$$/maps && echo 'error: not with that' >&2 && exit 1; exec rustc "$@"`;
    writeProgram(world.outside, 'fussy-rustc', refuse);
    const job = await world.job({
      env: { RUSTC: world.outside.path('fussy-rustc'), TMPDIR: world.outside.root },
    });
    expect(job.annotations.map(({ message }) => message)).toEqual([
      'Builds are not traced, because the tracer failed its test with rustc: error: not with that',
    ]);
    expect(job.printed).toBe('A side');
  }),
);

testOnLinux('below glibc 2.34 the tracer is not even compiled', () =>
  alone({}, async (world) => {
    writeProgram(world.outside, 'bin/getconf', 'echo glibc 2.31');
    const before: Hook = (_, runner) => (runner.env.PATH = `${world.outside.path('bin')}:${runner.env.PATH}`);
    expect((await world.job({ before })).annotations.map(({ message }) => message)).toEqual([
      'Builds are not traced, because the tracer needs glibc 2.34 or later, and `getconf` finds 2.31',
    ]);
  }),
);

describe('nothing is loaded into the build', () => {
  const IS_LOADED = 'std::fs::read_to_string("/proc/self/maps").unwrap().contains("/tracer-")';
  const files = scripted(IS_LOADED, WATCH_SCRIPT);
  const NOTICE = "A step's Cargo was not traced, because LD_PRELOAD loads another library";

  testOnLinux('with `trace: false` or --no-trace, and without a word', () =>
    alone(files, async (world) => {
      const job = await world.job({ inputs: { trace: false } });
      expect([job.printed, job.annotations]).toEqual(['false side', []]);
      expect((await world.cli('build --no-trace')).printed).toBe('false side');
      expect((await world.cli('build --prefix-key other')).printed).toBe('true side');
    }),
  );

  testOnLinux("beside a step's own LD_PRELOAD, which stays in force", () => {
    const both = `{ extern "C" { fn getppid() -> i32; } format!("{}{}", ${IS_LOADED}, unsafe { getppid() }) }`;
    return alone(scripted(both, WATCH_SCRIPT), async (world) => {
      const LD_PRELOAD = await compileC(
        world.outside,
        'own.so',
        'int getppid(void) { return 7; }',
        '-shared',
        '-fPIC',
      );
      const job = await world.job({ cargoEnv: { LD_PRELOAD } });
      expect(job.printed).toBe('false7 side');
      expect(job.annotations.map(({ message }) => message)).toEqual([expect.stringContaining(NOTICE)]);
    });
  });

  for (const words of [['fakeroot'], ['mold', '-run']])
    testIf(isLinux && hasProgram(words[0]!))(`under ${words.join(' ')}, and an edit is still seen`, () =>
      alone(scripted(`${READ_WORD} + &${IS_LOADED}.to_string()`, WATCH_SCRIPT), async (world) => {
        const between: Hook = (_, runner) =>
          runner.start(words[0]!, [...words.slice(1), 'cargo', 'build']).done;
        const job = { between, cargo: false } as const;
        expect((await playOn(world, job, { ...job, commit: { word: 'B' } })).printed).toBe('Bfalse side');
      }),
    );
});

onX86.each([
  ['static', '-Ctarget-feature=+crt-static'],
  ['sanitized', '-Zsanitizer=address'],
])('a %s script runs untraced, and is reused if it is pure', (_, RUSTFLAGS) =>
  alone(scripted('"A"', WATCH_SCRIPT), async (world) => {
    const job = { env: { RUSTFLAGS, RUSTC_BOOTSTRAP: '1', ASAN_OPTIONS: 'detect_leaks=0' } };
    expect(await playOn(world, job, job)).toEqual(reused());
  }),
);

testOnLinux('a script that looks at more files than a trace can hold runs in every job', () => {
  const many = `{ for n in 0..210_000 { let _ = std::fs::metadata(format!("/none/{n}")); } ${READ_WORD} }`;
  return alone(scripted(many, WATCH_SCRIPT), async (world) => {
    expect(await playOn(world, {}, {})).toEqual(rerun('A', 'looks at more files than a trace can hold'));
  });
});

testOnLinux.each([[{}], [{ command: 'build' }]])(
  'no trace is left once it has been read, with the inputs %j',
  (inputs) =>
    alone(scripted(READ_WORD, WATCH_SCRIPT), async (world) => {
      let names: string[] = [];
      const after: Hook = (_, runner) =>
        (names = fs.readdirSync(runner.env.RUNNER_TEMP!, { recursive: true }).map(String));
      await world.job({ inputs, after });
      expect(
        names.filter((name) => /\/(began|\w+\.trace)$/.test(name)).map((name) => path.basename(name)),
      ).toEqual(['began']);
    }),
);
