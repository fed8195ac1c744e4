/** A step must not be able to tell the wrapper from Cargo. */
import path from 'node:path';
import { testOnLinux, testOnUnix } from '../rig/conditions.js';
import { toolchainBin } from '../rig/machine.js';
import { workspace } from '../rig/project.js';
import { Runner, type StepResult } from '../rig/runner.js';
import type { Env } from '../rig/step.js';
import { Tree } from '../rig/tree.js';
import { withWorld } from '../rig/world.js';

const REAL_CARGO = path.join(toolchainBin, 'cargo');

/** Runs the action's main step, and hands over the job for steps of its own. */
function afterAction(main: string, story: (runner: Runner, checkout: Tree) => Promise<void>): Promise<void> {
  return withWorld({ store: 'directory', files: workspace({ 'app/src/main.rs': main }) }, async (world) => {
    const { checkout, runner } = await world.checkout();
    await runner.uses({ 'cache-url': world.store.root }).main().done;
    await story(runner, checkout);
  });
}

const shell = (runner: Runner, line: string, env: Env = {}) =>
  runner.start('bash', ['-c', line], { env }).done;

const withoutShim = ({ env }: Runner) => env.PATH!.split(path.delimiter).slice(1).join(path.delimiter);

const streamsOf = ({ stdout, stderr, code, signal }: StepResult) => ({ stdout, stderr, code, signal });

testOnUnix("arguments, streams, descriptors and the exit status are Cargo's", () => {
  const main = `use std::io::*;
fn main() {
    let mut line = String::new();
    stdin().read_line(&mut line).unwrap();
    println!("{:?} {line:?}", std::env::args().skip(1).collect::<Vec<_>>());
    eprintln!("complaint");
    let mut extra: std::fs::File = unsafe { std::os::unix::io::FromRawFd::from_raw_fd(7) };
    writeln!(extra, "on seven").unwrap();
    std::process::exit(23);
}`;
  return afterAction(main, async (runner) => {
    expect((await shell(runner, 'command -v cargo')).stdout).toContain('cargo-thaw-wrapper');
    const step = await shell(runner, `echo typed | cargo run -q -- 'a b' '' '$x' --help 7>&1`);
    expect(streamsOf(step)).toEqual({
      stdout: '["a b", "", "$x", "--help"] "typed\\n"\non seven\n',
      stderr: 'complaint\n',
      code: 23,
      signal: null,
    });
    for (const words of ['--version', 'no-such-command', 'build --no-such-flag'])
      expect(streamsOf(await shell(runner, `cargo ${words}`))).toEqual(
        streamsOf(await shell(runner, `${REAL_CARGO} ${words}`)),
      );
  });
});

testOnUnix('a program under `cargo run` has the variables that plain Cargo gives it', () => {
  const main = 'fn main() { for (name, value) in std::env::vars() { println!("{name}={value}") } }';
  return afterAction(main, async (runner) => {
    const env = { 'CC_x86_64-unknown-linux-gnu': 'cc', NODE_OPTIONS: '--no-such-option' };
    const variablesUnder = async (cargo: string, more: Env = {}) =>
      (await runner.start(cargo, ['run', '-q'], { env: { ...env, ...more } }).done).stdout
        .split('\n')
        .filter((line) => !/^(GITHUB_|CARGO_THAW_REPORT=)/.test(line))
        .sort();
    const wrapped = await variablesUnder('cargo');
    expect(wrapped).toContain('NODE_OPTIONS=--no-such-option');
    expect(wrapped).toEqual(await variablesUnder(REAL_CARGO, { PATH: withoutShim(runner) }));
  });
});

testOnUnix('a signal reaches the program, and one that ends the program ends the step', () => {
  const main = `fn main() {
    if std::env::args().count() > 1 { std::process::abort() }
    println!("waiting as {}", std::process::id());
    std::thread::sleep(std::time::Duration::from_secs(600));
}`;
  return afterAction(main, async (runner) => {
    const step = runner.start('cargo', ['run', '-q']);
    await step.waitFor(/waiting as \d+\n/);
    step.kill('SIGTERM');
    const { signal, stdout } = await step.done;
    expect(signal).toBe('SIGTERM');
    expect(() => process.kill(Number(/\d+/.exec(stdout)?.[0]), 0)).toThrow('ESRCH');
    expect((await runner.start('cargo', ['run', '-q', 'abort']).done).signal).toBe('SIGABRT');
  });
});

/** Each line has to give what it gives with the real Cargo. */
const LINES = [
  ['a limit of open files', 'ulimit -Sn 256; cargo run -q -- "ulimit -Sn"'],
  [
    'a limit of address space, in which Node cannot start',
    'cargo build -q; ulimit -v 1000000; cargo run -q -- "ulimit -v"',
  ],
  // A build may write its `.d` file anew, by chance.
  ['a limit of file size', 'cargo check -q; ulimit -f 0; cargo check -q; echo $?'],
  ['ignored signals', `trap '' HUP USR1 XFSZ; cargo run -q -- 'grep ^Sig[IB] /proc/self/status'`],
  ['a closed stdin', 'cargo run -q -- "readlink /proc/self/fd/0; ls /proc/self/fd" <&-'],
  ['bytes that are not UTF-8', String.raw`V=$'\xe9' cargo run -q -- $'echo $V \xff | od -An -tx1'`],
  ['PATH', 'cargo run -q -- "echo \\$PATH"'],
  [
    'a C++ library that Node cannot use',
    'echo "int x;" | cc -shared -xc - -o $WORLD/libstdc++.so.6; cargo build -q; LD_LIBRARY_PATH=$WORLD cargo run -q -- "echo ran"',
  ],
  [
    'the PATH of sudo',
    `cargo build -q; RUSTC=$(command -v rustc) PATH=/usr/bin:/bin "$(command -v cargo)" run -q -- "echo ran"`,
  ],
  [
    'a link to it, and a copy',
    'mkdir -p $WORLD/{l,c}; ln -sf $(command -v cargo) $WORLD/l; cp $(command -v cargo) $WORLD/c; for d in l c; do PATH=$WORLD/$d:$PATH cargo run -q -- "echo $d"; done',
  ],
  [
    'a later shim that calls the cargo that it found',
    `printf '#!/bin/sh\\nexec %s "$@"\\n' $(command -v cargo) > $WORLD/cargo; chmod +x $WORLD/cargo; PATH=$WORLD:$PATH timeout 60 cargo run -q -- "echo ran"`,
  ],
  [
    'a shim behind it that starts over with the PATH of the step',
    `printf '#!/bin/sh\\nPATH=%s exec cargo "$@"\\n' $PATH > $WORLD/cargo; chmod +x $WORLD/cargo; PATH=\${PATH/:/:$WORLD:} timeout 60 cargo run -q -- "echo ran"`,
  ],
  [
    'the process id of `cargo run`',
    `cargo run -q -- 'echo $PPID' > $WORLD/pid & wait $!; [ $(cat $WORLD/pid) = $! ] && echo same`,
  ],
  [
    'SIGKILL for a Cargo that runs tests',
    `rm -f $WORLD/pid; cargo test -q > /dev/null & until [ -s $WORLD/pid ]; do sleep 0.05; done; kill -KILL $!
    read cargo test < $WORLD/pid; timeout 60 sh -c "while grep -qs 'State:.[RS]' /proc/$cargo/status; do sleep 0.05; done"; echo $?; kill $test`,
  ],
];

testOnLinux('limits, signals, bytes and other shims reach Cargo as they would', () => {
  const main = `fn main() { std::process::Command::new("sh").arg("-c").arg(std::env::args_os().nth(1).unwrap()).status().unwrap(); }
#[test] fn waits() {
    let ids = format!("{} {}\\n", std::os::unix::process::parent_id(), std::process::id());
    std::fs::write(std::env::var("WORLD").unwrap() + "/pid", ids).unwrap();
    std::thread::sleep(std::time::Duration::from_secs(600));
}`;
  return afterAction(main, async (runner) => {
    const PATH = withoutShim(runner);
    for (const [name, line = ''] of LINES) {
      const [wrapped, plain] = [await shell(runner, line), await shell(runner, line, { PATH })];
      expect([name, plain.stdout]).toEqual([name, expect.stringMatching(/\S/)]);
      expect([name, wrapped.code, wrapped.stdout]).toEqual([name, plain.code, plain.stdout]);
    }
  });
});

testOnUnix('a signal reaches a Cargo that the shim waits for', () =>
  afterAction(
    'fn main() {}\n#[test] fn waits() { std::thread::sleep(std::time::Duration::from_secs(5)) }',
    async (runner) => {
      const step = runner.start('cargo', ['test']);
      await step.waitFor(/running 1 test/);
      step.kill('SIGTERM');
      expect((await step.done).signal).toBe('SIGTERM');
    },
  ),
);
