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

  testOnLinux("beside the user's own LD_PRELOAD, which stays in force", () => {
    const both = `{ extern "C" { fn getppid() -> i32; } format!("{}{}", ${READ_WORD}, unsafe { getppid() }) }`;
    return inWorld(scripted(both, WATCH_SCRIPT), async (world) => {
      const LD_PRELOAD = await compileC(
        world,
        'own.so',
        'int getppid(void) { return 7; }',
        '-shared',
        '-fPIC',
      );
      await followsWord(world, { cargoEnv: { LD_PRELOAD } }, (word) => `${word}7`);
    });
  });

  withProgram('fakeroot')('under fakeroot', () =>
    inWorld(scripted(READ_WORD, WATCH_SCRIPT), async (world) => {
      const between: Hook = (_, runner) => runner.start('fakeroot', ['cargo', 'build']).done;
      await followsWord(world, { between });
    }),
  );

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
