/** A step must not be able to tell the wrapper from Cargo. */
import fs from 'node:fs';
import path from 'node:path';
import { testOnUnix } from '../rig/conditions.js';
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
    const variablesUnder = async (cargo: string) =>
      (await runner.start(cargo, ['run', '-q'], { env }).done).stdout
        .split('\n')
        .filter((line) => !/^(GITHUB_|PATH=|PWD=|SHLVL=|_=)/.test(line))
        .sort();
    const wrapped = await variablesUnder('cargo');
    expect(wrapped).toContain('NODE_OPTIONS=--no-such-option');
    expect(wrapped).toEqual(await variablesUnder(REAL_CARGO));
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

testOnUnix("Cargo still runs when the wrapper's own files are damaged or gone", () =>
  afterAction('fn main() { println!("built"); }', async (runner, checkout) => {
    const own = path.join(runner.env.RUNNER_TEMP!, 'cargo-thaw-wrapper');
    const runs = { stdout: 'built\n', stderr: '', code: 0, signal: null };
    fs.writeFileSync(path.join(own, 'runs'), 'not a directory');
    expect(streamsOf(await shell(runner, 'cargo run -q'))).toEqual(runs);
    checkout.remove('target');
    fs.writeFileSync(path.join(own, 'state'), 'garbage');
    expect(streamsOf(await shell(runner, 'cargo run -q'))).toEqual(runs);
  }),
);
