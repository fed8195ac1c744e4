import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { FLAGS, VERBS } from '../../src/cli/flags.js';
import { testOnUnix } from '../rig/conditions.js';
import { manifest } from '../rig/project.js';
import { bundled, node, projectRoot } from '../rig/runner.js';
import { World } from '../rig/world.js';
import { DEVELOPER, realCargo, Shell } from './shell.js';

const MAIN = `fn main() {
    let args: Vec<String> = std::env::args().skip(1).collect();
    println!("{:?}", args);
    match args.first().map(String::as_str) {
        Some("fail") => std::process::exit(7),
        Some("wait") => std::thread::sleep(std::time::Duration::from_secs(600)),
        Some("copy") => drop(std::io::copy(&mut std::io::stdin(), &mut std::io::stdout())),
        _ => {}
    }
}
#[test]
fn passes() {}
`;
const ESCAPE = '\u001b[';
const succeeds = (program: string, ...args: string[]) => spawnSync(program, args).status === 0;

let world: World;
let shell: Shell;
beforeAll(async () => {
  const files = { '.gitignore': 'target\n', 'Cargo.toml': manifest('app'), 'src/main.rs': MAIN };
  world = await World.create({ files, env: DEVELOPER });
  shell = await Shell.open(world);
});
afterAll(() => world.close());

describe('help', () => {
  test('with no arguments it lists the commands, outside a workspace too', async () => {
    const { code, stdout } = await shell.thaw('', { cwd: '..' });
    expect(code).toBe(0);
    for (const verb of VERBS) expect(stdout).toMatch(new RegExp(`^  ${verb} `, 'm'));
  });

  test.each(VERBS)('that of %s shows just the flags that it takes', async (verb) => {
    const { stdout } = await shell.direct([verb, '--help']);
    expect(stdout).toContain(`Usage: cargo thaw [+toolchain] ${verb} [OPTIONS]`);
    expect(stdout.includes('--max-size')).toBe(verb === 'prune');
    expect(stdout.includes('--manifest-path')).toBe(verb !== 'prune');
  });

  test("that of a Cargo command is Cargo's, then ours", async () => {
    expect((await shell.thaw('help build')).stdout).toMatch(/--release[^]*--cache-url/);
  });

  test("the version is the package's", async () => {
    const { version } = JSON.parse(fs.readFileSync(path.join(projectRoot, 'package.json'), 'utf8'));
    expect((await shell.thaw('--version')).stdout).toBe(`cargo-thaw ${version}\n`);
  });

  test('the docs name every flag', () => {
    const page = fs.readFileSync(path.join(projectRoot, 'docs/cli.md'), 'utf8');
    expect(FLAGS.filter(({ name }) => !page.includes(`\`--${name}\``))).toEqual([]);
  });
});

test.each([
  ['build --manifest-path gone/Cargo.toml', /gone.Cargo\.toml/],
  ['build --cache-url ftp://x', /ftp:\/\/ is not supported/],
  ['build --upload executable', /--upload needs --artifact-dir/],
  ['build --artifact-dir out --upload exe', /exe.*executable/],
  ['build --json=yes', /true or false/],
  ['prune --cache-url store', /needs --max-size, --max-age or both/],
  ['prune --max-age soon', /--max-age: "soon"/],
  ['+stable build', /\+stable needs rustup/],
])('"%s" fails with one line that names the cause', async (args, cause) => {
  const { code, stdout, stderr } = await shell.thaw(args);
  expect({ code, stdout }).toEqual({ code: 101, stdout: '' });
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toMatch(cause);
});

describe('a Cargo command', () => {
  test("stdout is the program's, and so is all after its first argument", async () => {
    const { stdout, stderr } = await shell.thaw('run serve --config app.toml --json');
    expect(stdout).toBe('["serve", "--config", "app.toml", "--json"]\n');
    expect(stderr).toContain('Summary');
  });

  testOnUnix('the program reads our stdin, and --quiet leaves only its output', async () => {
    const { log } = await shell.start('sh', ['-c', 'echo typed | cargo thaw run -q copy']).done;
    expect(log).toBe('["copy"]\ntyped\n');
  });

  test.each(['run fail', 'build --bogus', 'bulid'])('"%s" ends as it does without us', async (args) => {
    await shell.cargo('build');
    const [ours, plain] = [await shell.thaw(args), await shell.cargo(args)];
    const timeless = (text: string) => text.replace(/ in [\d.]+s/, '');
    expect(ours.code).toBeGreaterThan(0);
    expect([ours.code, ours.stdout, timeless(ours.stderr)]).toEqual([
      plain.code,
      plain.stdout,
      timeless(plain.stderr),
    ]);
  });

  test('with --json stdout is the report alone, after a failure too', async () => {
    const { code, stdout, stderr } = await shell.thaw('run --json fail');
    expect(code).toBe(7);
    expect(JSON.parse(stdout)).toMatchObject({ version: 1, outcome: 'failure', commands: [{ exitCode: 7 }] });
    expect(stderr).toContain('["fail"]');
  });

  test("Cargo's own JSON reaches stdout with nothing added", async () => {
    const lines = (await shell.thaw('build --message-format json')).stdout.trim().split('\n');
    expect(lines.map((line) => JSON.parse(line).reason)).toEqual(['compiler-artifact', 'build-finished']);
  });

  testOnUnix('the Cargo that CARGO names gets the arguments untouched', async () => {
    const CARGO = shell.install('noting', `echo "$*" >> "$WORLD/calls"; exec "${realCargo}" "$@"`);
    await shell.direct('b --key k --offline', { env: { CARGO } });
    expect(world.outside.read('calls').trim().split('\n').at(-1)).toBe('b --offline');
  });

  testOnUnix('another subcommand keeps its own flags, and what it builds is cached', async () => {
    shell.install('cargo-wrap', 'echo "$*"; exec "$CARGO" check');
    const args = ['wrap', '--json', '--key', 'k', '--cache-url', world.store.root];
    const first = await shell.thaw(args, { env: { CARGO_TARGET_DIR: 'target/one' } });
    expect(first).toMatchObject({ stdout: 'wrap --json --key k\n', compiled: ['app'] });
    const second = await shell.thaw(args, { env: { CARGO_TARGET_DIR: 'target/two' } });
    expect(second).toMatchObject({ code: 0, compiled: [] });
  });

  testOnUnix('an interrupt stops the program, and ends us by the same signal', async () => {
    const step = shell.start('cargo', 'thaw run wait');
    await step.waitFor(/\["wait"\]/);
    step.kill('SIGINT');
    expect(await step.done).toMatchObject({ signal: 'SIGINT' });
  });

  (succeeds('rustup', '--version') ? test : test.skip)('+toolchain goes through rustup', async () => {
    const env = { PATH: process.env.PATH, CARGO: 'not-this-one' };
    const installed = (await shell.start('rustup', 'toolchain list', { env }).done).stdout.trim().split('\n');
    const [name] = (installed.find((line) => !line.includes('default')) ?? installed[0]).split(' ');
    const version = (await shell.start('rustc', `+${name} -V`, { env }).done).stdout.split(' ')[1];
    expect((await shell.direct(`+${name} key --json`, { env })).stdout).toContain(`"rustc": "${version} `);
    const missing = await shell.direct('+no-such build', { env });
    expect(missing).toMatchObject({ code: 101, stderr: expect.stringMatching(/^error: .*no-such.*\n$/) });
  });
});

describe('colour', () => {
  test.each([
    ['explain', {}, false],
    ['explain --color always', { NO_COLOR: '1' }, true],
    ['explain', { CARGO_TERM_COLOR: 'always' }, true],
    ['explain --color=never', { CARGO_TERM_COLOR: 'always' }, false],
  ])('in a pipe, "%s" with %j', async (args, env, coloured) => {
    const { stderr } = await shell.direct(args, { env });
    expect(stderr).toContain('Forecast');
    expect(stderr.includes(ESCAPE)).toBe(coloured);
  });

  // Node cannot make a terminal; util-linux's `script` does.
  const onTerminal = process.platform === 'linux' && succeeds('script', '--version') ? test : test.skip;
  const typed = async (line: string, env = {}) =>
    (await shell.start('script', ['-qec', line, '/dev/null'], { env: { TERM: 'xterm', ...env } }).done)
      .stdout;

  onTerminal('tests see the terminal as they do under plain Cargo', async () => {
    const ours = await typed('cargo thaw test');
    const verdict = (text: string) => /test passes \.\.\. .*/.exec(text)?.[0];
    expect(verdict(ours)).toBe(verdict(await typed('cargo test')) ?? 'a verdict');
    expect(ours).toContain(`${ESCAPE}1;32m     Summary`);
  });

  onTerminal('NO_COLOR holds on a terminal', async () => {
    expect(await typed(`"${node}" "${bundled('cli.js')}" explain`, { NO_COLOR: '1' })).toMatch(
      /^ +Forecast/m,
    );
  });
});

describe('a command that builds nothing', () => {
  test('runs outside a workspace, and says only what Cargo says', async () => {
    expect(await shell.thaw('new -q --vcs none other', { cwd: '..' })).toMatchObject({ code: 0, log: '' });
    expect(shell.checkout.exists('../other/Cargo.toml')).toBe(true);
    expect(await shell.thaw('install --list', { cwd: '..' })).toMatchObject({ code: 0, log: '' });
    expect((await shell.thaw('--list')).stdout).toBe((await shell.cargo('--list')).stdout);
  });

  test('clean leaves no target, and the next build is restored', async () => {
    await shell.thaw('build');
    expect((await shell.thaw('clean')).code).toBe(0);
    expect(shell.checkout.exists('target')).toBe(false);
    expect(await shell.thaw('build')).toMatchObject({ code: 0, compiled: [] });
    expect(await shell.printed()).toBe('[]');
  });
});
