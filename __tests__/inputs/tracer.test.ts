/** The tracer, beside what else a build may load or run. Each script gets its text from `word`, unknown to Cargo. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { outputOf, WATCH_SCRIPT, writeProgram } from '../histories/hidden-projects.js';
import { judge, playOn } from '../histories/play.js';
import { expanded, LIB, READ_PATH, rebuilt, scripted } from '../histories/projects.js';
import { testOnLinux } from '../rig/conditions.js';
import type { Hook } from '../rig/job.js';
import { embedMacro, library, manifest, workspace, type Files } from '../rig/project.js';
import { Tree } from '../rig/tree.js';
import { withWorld, World, type JobOptions } from '../rig/world.js';

const READ_WORD = 'std::fs::read_to_string("../word").unwrap()';
const TOOL_OUTPUT = outputOf('std::env::var("WORLD").unwrap() + "/tool"');
const C_HEADERS = `#define _GNU_SOURCE\n${'fcntl poll pthread signal stdio sys/mman sys/select sys/wait time ucontext unistd'.replace(/\S+ ?/g, (name) => `#include <${name.trim()}.h>\n`)}`;
const reused = (text = 'A') => ({ compiled: [], printed: `${text} side`, causes: '' });
const onX86 = process.arch === 'x64' ? testOnLinux : test.skip;
const withProgram = (name: string) =>
  spawnSync('sh', ['-c', `command -v ${name}`]).status === 0 ? testOnLinux : test.skip;

const inWorld = (files: Files, story: (world: World) => Promise<void>) =>
  withWorld({ store: 'directory', files: workspace({ word: 'A', ...files }) }, story);

/** The script is reused while `word` stays, and runs again when it changes. */
async function followsWord(world: World, job: JobOptions = {}, text = (word: string) => word): Promise<void> {
  expect(await playOn(world, job, job)).toEqual(reused(text('A')));
  expect(await playOn(world, { ...job, commit: { word: 'B' } })).toEqual(rebuilt(text('B'), 'word changed'));
}

async function compileC(world: World, name: string, source: string, ...flags: string[]): Promise<string> {
  world.outside.write(`${name}.c`, source);
  await world.outside.run('cc', `${name}.c`, '-o', name, ...flags);
  return world.outside.path(name);
}

describe('a file is known to be read', () => {
  testOnLinux('by one of many threads', () => {
    const threads = `(0..16).map(|n| std::thread::spawn(move || {
        for missing in 0..200 { let _ = std::fs::metadata(format!("missing-{n}-{missing}")); }
        if n == 9 { ${READ_WORD} } else { String::new() }
    })).collect::<Vec<_>>().into_iter().map(|thread| thread.join().unwrap()).collect::<String>()`;
    return inWorld(scripted(threads, WATCH_SCRIPT), followsWord);
  });

  testOnLinux('by a forked child', () => {
    const forked = `{
        extern "C" { fn fork() -> i32; fn wait(status: *mut i32) -> i32; fn _exit(code: i32) -> !; }
        let copy = std::env::var("OUT_DIR").unwrap() + "/copy";
        unsafe { if fork() == 0 { std::fs::write(&copy, ${READ_WORD}).unwrap(); _exit(0) } wait(&mut 0); }
        std::fs::read_to_string(copy).unwrap()
    }`;
    return inWorld(scripted(forked, WATCH_SCRIPT), followsWord);
  });

  testOnLinux('by a program whose environment was cleared', () => {
    const cleared = outputOf('"/bin/cat"', '../word').replace('.output()', '.env_clear().output()');
    return inWorld(scripted(cleared, WATCH_SCRIPT), followsWord);
  });

  onX86('by a system call that passes the C library by, or else the script runs in every job', () => {
    const raw = `unsafe {
        let descriptor: i64;
        std::arch::asm!("syscall", inlateout("rax") 2i64 => descriptor, in("rdi") "../word\\0".as_ptr(), in("rsi") 0, out("rcx") _, out("r11") _);
        let mut text = String::new();
        let mut file: std::fs::File = std::os::unix::io::FromRawFd::from_raw_fd(descriptor as i32);
        std::io::Read::read_to_string(&mut file, &mut text).unwrap();
        text
    }`;
    return inWorld(scripted(raw, WATCH_SCRIPT), async (world) => {
      const last = await playOn(world, {}, { commit: { word: 'B' } });
      expect(last).toEqual({
        ...rebuilt('B', ''),
        causes: expect.stringMatching(/word changed|system calls/),
      });
    });
  });

  testOnLinux('by the constructor of a library', () =>
    inWorld(scripted(TOOL_OUTPUT, WATCH_SCRIPT), async (world) => {
      const early = `${C_HEADERS} char text[2]; __attribute__((constructor)) void early(void) { read(open("../word", 0), text, 1); }`;
      const library = await compileC(world, 'libearly.so', early, '-shared', '-fPIC');
      await compileC(
        world,
        'tool',
        `${C_HEADERS} extern char text[]; int main(void) { fputs(text, stdout); }`,
        library,
      );
      await followsWord(world);
    }),
  );

  testOnLinux.each([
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
  ])('by a program %s', (_, start) =>
    inWorld(scripted(TOOL_OUTPUT, WATCH_SCRIPT), async (world) => {
      const work =
        'char text[2]; void *work(void *unused) { rename("none", "other"); read(open("../word", 0), text, 1); return 0; }';
      const source = `${C_HEADERS} ${work} ${start} int main(void) { start(); fputs(text, stdout); }`;
      await compileC(world, 'tool', source, '-pthread', '-Wl,-z,now');
      await followsWord(world);
    }),
  );

  testOnLinux('after a thousand programs have each missed the same two thousand files', () => {
    const many = `{ for _ in 0..1000 { ${TOOL_OUTPUT}; } ${READ_WORD} }`;
    return inWorld(scripted(many, WATCH_SCRIPT), async (world) => {
      const misses = `char name[32]; for (int n = 0; n < 2000; n++) sprintf(name, "include/%d.h", n), open(name, 0);`;
      await compileC(world, 'tool', `${C_HEADERS} int main(void) { ${misses} }`);
      expect(await playOn(world, {}, {})).toEqual(reused());
      const last = await playOn(world, { commit: { 'base-lib/include/1999.h': '' } });
      expect(last).toEqual(rebuilt('A', 'include/1999.h was added'));
    });
  });

  testOnLinux("by a macro under the user's RUSTC_WRAPPER", () =>
    inWorld(expanded('../word', READ_PATH), async (world) => {
      writeProgram(world.outside, 'pass-on', 'exec "$@"');
      await followsWord(world, { env: { RUSTC_WRAPPER: world.outside.path('pass-on') } });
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
  const both = `{
        let output = std::process::Command::new(std::env::var("WORLD").unwrap() + "/tool").output().unwrap();
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    }`;
  const story = (source: string, flags: string) => () =>
    inWorld(scripted(both, WATCH_SCRIPT), async (world) => {
      await compileC(world, 'tool', source, ...flags.split(' '));
      const job = { env: { ASAN_OPTIONS: 'detect_leaks=0' } };
      const cause = 'the build script of base-lib runs tool, which cannot be traced';
      expect(await playOn(world, job, job)).toEqual(rebuilt('A', cause));
    });

  testOnLinux('a static program', story(PRINT, '-static'));
  testOnLinux('a program with a sanitizer', story(PRINT, '-fsanitize=address'));
  onX86('a 32-bit program', story(PRINT_32, '-m32 -nostdlib -static -fno-pie'));
});

describe('a script has no bound on its inputs when it', () => {
  testOnLinux.each([
    ['reads the clock', 'std::time::UNIX_EPOCH.elapsed().is_ok()'],
    // The port is the test's own.
    ['uses the network', 'std::net::TcpStream::connect(std::env::var("SERVICE").unwrap()).is_ok()'],
  ])('%s, until its package follows the advice', (what, expression) =>
    inWorld(scripted(`${READ_WORD} + &${expression}.to_string()`, WATCH_SCRIPT), async (world) => {
      const env = { SERVICE: new URL(world.service.env.ACTIONS_RESULTS_URL!).host };
      await world.job({ env });
      const again = await world.job({ env });
      expect(await judge(again)).toEqual(rebuilt('Atrue', `the build script of base-lib ${what}`));
      expect(again.report.advice.join()).toContain('`inputs` in [package.metadata.thaw] of base-lib');
      expect(again.report.save.state).toBe('unchanged');

      const table = '[package.metadata.thaw]\ntrust = true\ninputs = ["../word"]';
      await world.commit({ 'base-lib/Cargo.toml': manifest('base-lib', table) });
      await followsWord(world, { env }, (word) => `${word}true`);
    }),
  );
});

testOnLinux("advice on a dependency's macro is for the package that uses it, and works", () => {
  const clock = embedMacro('std::time::UNIX_EPOCH.elapsed().is_ok().to_string()');
  const files = async (world: World) => {
    const crates = await world.repository('embed', clock);
    return workspace({
      'base-lib/Cargo.toml': manifest('base-lib', `[dependencies]\nembed.git = "${crates.url}"`),
      [LIB]: library('embed::embed!("")'),
    });
  };
  return withWorld({ store: 'directory', files }, async (world) => {
    await world.job();
    const job = await world.job();
    expect((await judge(job)).causes).toBe('a macro of embed reads the clock');
    expect(job.report.advice.join()).toContain('[package.metadata.thaw] of base-lib');
    expect(job.report.advice.join()).not.toContain('build script');

    const trust = (origin: Tree) =>
      origin.replace(
        'base-lib/Cargo.toml',
        '[dependencies]',
        '[package.metadata.thaw]\ntrust = true\n[dependencies]',
      );
    expect(await playOn(world, { commit: trust }, {})).toEqual(reused('true'));
  });
});

testOnLinux.each([
  ['a macro', expanded('', 'std::env::var("CARGO_PRIMARY_PACKAGE").is_ok().to_string()')],
  ['a library', { [LIB]: library('option_env!("CARGO_PRIMARY_PACKAGE").is_some()') }],
])('%s that asks whether its package is primary is reused only by the same command', (_, files) =>
  inWorld(files, async (world) => {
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
  return inWorld(files, async (world) => {
    const job = await world.job({ cargo: 'run', env: { FLAVOUR: value } });
    expect(job.cargo?.stdout).toBe('true 0\n');
    const snapshots = world.store.list().filter((name) => name.endsWith('/snapshot'));
    const text = snapshots.map((name) => zlib.gunzipSync(fs.readFileSync(world.store.path(name)))).join();
    expect(text).toContain('FLAVOUR');
    expect(text).not.toContain(value);
  });
});

testOnLinux('where the tracer cannot be compiled, the job says so and goes on without it', () =>
  inWorld(scripted(READ_WORD, WATCH_SCRIPT), async (world) => {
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
  inWorld(scripted(READ_WORD, WATCH_SCRIPT), async (world) => {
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
  inWorld({}, async (world) => {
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
    inWorld(files, async (world) => {
      const job = await world.job({ inputs: { trace: false } });
      expect([job.printed, job.annotations]).toEqual(['false side', []]);
      expect((await world.cli('build --no-trace')).printed).toBe('false side');
      expect((await world.cli('build --prefix-key other')).printed).toBe('true side');
    }),
  );

  testOnLinux("beside a step's own LD_PRELOAD, which stays in force", () => {
    const both = `{ extern "C" { fn getppid() -> i32; } format!("{}{}", ${IS_LOADED}, unsafe { getppid() }) }`;
    return inWorld(scripted(both, WATCH_SCRIPT), async (world) => {
      const LD_PRELOAD = await compileC(
        world,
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
    withProgram(words[0]!)(`under ${words.join(' ')}, and an edit is still seen`, () =>
      inWorld(scripted(`${READ_WORD} + &${IS_LOADED}.to_string()`, WATCH_SCRIPT), async (world) => {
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
  inWorld(scripted('"A"', WATCH_SCRIPT), async (world) => {
    const job = { env: { RUSTFLAGS, RUSTC_BOOTSTRAP: '1', ASAN_OPTIONS: 'detect_leaks=0' } };
    expect(await playOn(world, job, job)).toEqual(reused());
  }),
);

testOnLinux('a script that looks at more files than a trace can hold runs in every job', () => {
  const many = `{ for n in 0..210_000 { let _ = std::fs::metadata(format!("/none/{n}")); } ${READ_WORD} }`;
  return inWorld(scripted(many, WATCH_SCRIPT), async (world) => {
    expect(await playOn(world, {}, {})).toEqual(rebuilt('A', 'looks at more files than a trace can hold'));
  });
});

testOnLinux.each([[{}], [{ command: 'build' }]])(
  'no trace is left once it has been read, with the inputs %j',
  (inputs) =>
    inWorld(scripted(READ_WORD, WATCH_SCRIPT), async (world) => {
      let names: string[] = [];
      const after: Hook = (_, runner) =>
        (names = fs.readdirSync(runner.env.RUNNER_TEMP!, { recursive: true }).map(String));
      await world.job({ inputs, after });
      expect(
        names.filter((name) => /\/(began|\w+\.trace)$/.test(name)).map((name) => path.basename(name)),
      ).toEqual(['began']);
    }),
);
