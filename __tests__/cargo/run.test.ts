import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import type { CargoRun } from '../../src/cargo/run/run.js';
import { testOnUnix } from '../rig/conditions.js';
import { EXE, toolchainBin } from '../rig/machine.js';
import { manifest } from '../rig/project.js';
import { projectRoot } from '../rig/runner.js';
import { Sandbox, removeSandboxes, type Setting } from './sandbox.js';

afterAll(removeSandboxes);

async function start(project: Sandbox, line: string, setting?: Setting) {
  const file = project.path('../request.json');
  fs.writeFileSync(file, JSON.stringify(await project.request(line, setting)));
  const args = ['--import', 'tsx', '__tests__/cargo/run-main.ts', file];
  const child = spawn(process.execPath, args, { cwd: projectRoot, env: project.machine });
  const [out, err]: Buffer[][] = [[], []];
  child.stdout.on('data', (chunk) => out.push(chunk));
  child.stderr.on('data', (chunk) => err.push(chunk));
  const done = once(child, 'close').then(([code]) => {
    const stderr = Buffer.concat(err).toString();
    if (code !== 0) throw new Error(stderr);
    return { ...(JSON.parse(fs.readFileSync(file, 'utf8')) as CargoRun), stdout: Buffer.concat(out), stderr };
  });
  return { child, done };
}

const run = async (...args: Parameters<typeof start>) => (await start(...args)).done;

const MESSAGE = '{"reason":"build-finished","success":false}\n';
const PROGRAM = String.raw`use std::io::{Read, Write};
fn main() {
    let unused = 1;
    let args: Vec<String> = std::env::args().skip(1).collect();
    let mut out = std::io::stdout();
    match args[0].as_str() {
        "bytes" => { out.write_all(br#"${MESSAGE}"#).unwrap(); out.write_all(b"\xff\xfe\r\nend").unwrap() }
        "stdin" => { let mut s = String::new(); std::io::stdin().read_to_string(&mut s).unwrap(); print!("[{s}]") }
        "fail" => { eprintln!("error: mine"); std::process::exit(7) }
        "abort" => std::process::abort(),
        "flood" => for _ in 0..512 { if out.write_all(&[b'x'; 1 << 16]).is_err() { std::process::exit(9) } },
        _ => print!("{args:?}"),
    }
}
`;
const BYTES = Buffer.from(`${MESSAGE}\xff\xfe\r\nend`, 'latin1');

describe('a program with a warning', () => {
  let app: Sandbox;
  beforeAll(async () => {
    app = new Sandbox({ 'Cargo.toml': manifest('app'), 'src/main.rs': PROGRAM });
    await app.run('cargo', 'build');
  });

  test("the log is plain Cargo's, and a fresh unit's warning is collected", async () => {
    const plain = spawnSync('cargo', ['build'], { cwd: app.root, env: app.machine, encoding: 'utf8' });
    const result = await run(app, 'b');
    const lines = (text: string) =>
      text.split('\n').filter((line) => !/generated 1 warning|Finished/.test(line));
    expect(lines(result.stderr)).toEqual(lines(plain.stderr));
    expect(result.stdout).toHaveLength(0);
    expect(result.built).toMatchObject([{ fresh: true, executable: app.path(`target/debug/app${EXE}`) }]);
    expect(result.diagnostics).toMatchObject([{ level: 'warning', code: 'unused_variables' }]);
  });

  test.each(['log', 'terminal'] as const)('output passes byte for byte in %s mode', async (output) => {
    expect((await run(app, 'run bytes', { output })).stdout).toEqual(BYTES);
  });

  test.each(['log', 'terminal'] as const)('stdout can be sent to stderr in %s mode', async (output) => {
    const result = await run(app, 'run -q -- echo --timings "a b" --message-format=x', {
      output,
      stdout: 'stderr',
    });
    expect(result.stdout).toHaveLength(0);
    expect(result.stderr).toContain('["echo", "--timings", "a b", "--message-format=x"]');
  });

  test('stdin is empty in a log, and the program has it on a terminal', async () => {
    expect(String((await run(app, 'run stdin')).stdout)).toBe('[]');
    const { child, done } = await start(app, 'run stdin', { output: 'terminal' });
    child.stdin.end('typed');
    expect(String((await done).stdout)).toBe('[typed]');
  });

  test('on a terminal Cargo shows the diagnostics itself, and the files are still known', async () => {
    const result = await run(app, 'build', { output: 'terminal' });
    expect(result.stderr).toContain('generated 1 warning');
    expect(result.stdout).toHaveLength(0);
    expect(result.built).toHaveLength(1);
  });

  test('the exit status is kept, and what the program calls an error is not a diagnostic', async () => {
    const result = await run(app, 'run fail');
    expect(result).toMatchObject({ exitCode: 7, cancelled: false });
    expect(result.diagnostics.map(({ message }) => message)).not.toContain('mine');
  });

  testOnUnix('death by a signal is 128 plus its number', async () => {
    expect(await run(app, 'run abort')).toMatchObject({ exitCode: 134, cancelled: false });
  });

  test('32 MiB without a newline arrive whole', async () => {
    expect((await run(app, 'run flood')).stdout.length).toBe(32 << 20);
  });

  testOnUnix("a reader that leaves breaks the program's pipe", async () => {
    const { child, done } = await start(app, 'run flood');
    child.stdout.once('data', () => child.stdout.destroy());
    expect((await done).exitCode).toBe(9);
  });

  test("the user's own JSON is left as it is, and still read", async () => {
    const result = await run(app, 'build --message-format json');
    expect(String(result.stdout).trim()).toBe(await app.run('cargo', 'build', '--message-format', 'json'));
    expect(result.stderr).not.toContain('unused');
    expect([result.built.length, result.diagnostics.length]).toEqual([1, 1]);
  });

  test("the user's short format is left as it is", async () => {
    expect((await run(app, 'check --message-format=short')).stderr).toMatch(/^src.main.rs:3:9: warning/m);
  });

  test('--color reaches the log but not the diagnostics, and -q is quiet', async () => {
    const result = await run(app, '--color always build -q');
    expect(result.stderr).toContain('\u001b[');
    expect(result.stderr).not.toContain('Finished');
    expect(result.diagnostics[0].rendered).toMatch(/^warning: unused variable/);
  });

  test('a subcommand without --message-format=json runs as given', async () => {
    const result = await run(app, 'pkgid', { timings: true });
    expect(String(result.stdout).trim()).toBe(await app.run('cargo', 'pkgid'));
    expect(result).toMatchObject({ exitCode: 0, built: [], timeline: [] });
  });

  testOnUnix("Cargo's path may hold spaces and quotes", async () => {
    app.link('my "own" cargo', path.join(toolchainBin, 'cargo'));
    expect((await app.cargo('-q fetch', { cargo: app.path('my "own" cargo') })).run.exitCode).toBe(0);
  });

  testOnUnix("Cargo is looked for on the launcher's PATH", async () => {
    app.write('bin/.keep', '');
    app.link('bin/other-cargo', path.join(toolchainBin, 'cargo'));
    const env = { PATH: `${app.path('bin')}:${app.machine.PATH}` };
    expect((await app.cargo('-q fetch', { cargo: 'other-cargo', env })).run.exitCode).toBe(0);
  });

  testOnUnix('a cmd-format wrapper may print lines of its own', async () => {
    const result = await run(app, 'build', { format: ['sh', '-c', 'echo hello; {0}'] });
    expect([String(result.stdout), result.built.length]).toEqual(['hello\n', 1]);
  });

  test.each(['log', 'terminal'] as const)('a missing Cargo is named in %s mode', async (output) => {
    await expect(app.cargo('build', { output, cargo: 'no-cargo' })).rejects.toThrow(
      /^no-cargo was not found/,
    );
  });
});

describe('a test that starts a process', () => {
  let app: Sandbox;
  beforeAll(() => {
    app = new Sandbox({
      'Cargo.toml': manifest('app', '[lib]\nharness = false\ndoctest = false'),
      'src/lib.rs': `fn main() {
        let script = std::env::var("SCRIPT").unwrap();
        std::process::Command::new("sh").args(["-c", &script]).status().unwrap();
      }`,
    });
  });

  const isRunning = (pid: string) => {
    if (process.platform !== 'linux') return spawnSync('ps', ['-p', pid]).status === 0;
    return fs.existsSync(`/proc/${pid}`) && !fs.readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  };

  testOnUnix.each([
    ['SIGINT', 'log', 130, ''],
    ['SIGTERM', 'terminal', 143, 'trap "" TERM;'],
  ] as const)('%s in %s mode stops every process', async (signal, output, exitCode, trap) => {
    const env = { SCRIPT: `${trap} echo $PPID $$; exec sleep 600` };
    const { child, done } = await start(app, 'test', { output, env });
    const pids = String(await once(child.stdout, 'data'))
      .trim()
      .split(' ');
    expect(pids.map(isRunning)).toEqual([true, true]);
    child.kill(signal);
    expect(await done).toMatchObject({ cancelled: true, exitCode, diagnostics: [] });
    expect(pids.map(isRunning)).toEqual([false, false]);
  });

  testOnUnix.each(['log', 'terminal'] as const)(
    'a daemon left behind is not waited for in %s mode',
    async (output) => {
      const result = await run(app, 'test', { output, env: { SCRIPT: 'sleep 600 2>/dev/null & echo $!' } });
      const pid = String(result.stdout).trim();
      expect([result.exitCode, isRunning(pid)]).toEqual([0, true]);
      process.kill(Number(pid));
    },
  );
});
