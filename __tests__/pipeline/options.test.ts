import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parse } from 'yaml';
import { parseOptions } from '../../src/pipeline/job/options.js';
import { UserError } from '../../src/system/errors.js';
import { projectRoot } from '../rig/runner.js';

const cwd = path.resolve('/checkout');
const read = (input: (name: string) => string) =>
  parseOptions({
    input,
    cwd,
    env: { GITHUB_JOB: 'build' },
    defaultStore: 'github',
    inCi: true,
    hasLaterSteps: true,
  });
const options = (inputs: Record<string, string>) => read((name) => inputs[name] ?? '');

const declared = parse(fs.readFileSync(path.join(projectRoot, 'action.yml'), 'utf8')).inputs as Record<
  string,
  { default?: string }
>;

test('action.yml declares what is read, and an empty input means its default', () => {
  // The post step reads these itself.
  const asked = new Set(['job-status', 'prune-token']);
  const byDefault = read((name) => {
    asked.add(name);
    // Outside a matrix, the runner makes the default of job-index empty.
    return (declared[name]?.default ?? '').replace(/\$\{\{.*\}\}/, '');
  });
  expect([...asked].sort()).toEqual(Object.keys(declared).sort());
  expect(options({})).toEqual(byDefault);
});

const switches = Object.keys(declared)
  .filter((name) => /^(true|false)$/.test(declared[name].default ?? ''))
  .filter((name) => name !== 'wrap-cargo' || process.platform !== 'win32');

test.each(switches)('%s takes true and false in any case, and nothing else', (name) => {
  expect(options({ [name]: ' TRUE\r\n' })).toEqual(options({ [name]: 'true' }));
  expect(options({ [name]: 'False' })).toEqual(options({ [name]: 'false' }));
  expect(options({ [name]: 'true' })).not.toEqual(options({ [name]: 'false' }));
  expect(() => options({ [name]: 'yes' })).toThrow(`${name}: "yes" is not accepted; use true or false`);
});

test.each(['A,B', 'A, B,', 'A B', 'A\nB', '\uFEFF\r\n A\r\n\r\n# C\r\nB \r\n', `"A", 'B'`])(
  'the list %j names A and B',
  (text) => {
    const { envVars, policy, cacheDirectories } = options({
      'env-vars': text,
      'allow-variables': text,
      'cache-directories': text,
    });
    expect([envVars, policy.allowVariables, cacheDirectories]).toEqual(Array(3).fill(['A', 'B']));
  },
);

test('artifact types come in any case, each once', () => {
  expect(options({ upload: 'WASM,\r\ntest wasm' }).upload).toMatchObject({
    types: ['wasm', 'test'],
    all: false,
  });
  expect(options({ upload: 'All' }).upload).toMatchObject({
    types: expect.arrayContaining(['wasm']),
    all: true,
  });
});

test.each([
  ['a/b/', 'a/b', undefined],
  ['.\\a\\b\\', 'a/b', undefined],
  ['a/Cargo.toml', 'a', undefined],
  ['two words', 'two words', undefined],
  ['a->out/', 'a', 'a/out'],
  ['"a b" -> "..\\c d"', 'a b', 'c d'],
  ['~/a -> ~/out', path.join(os.homedir(), 'a'), path.join(os.homedir(), 'out')],
])('the workspace %s is understood', (text, directory, target) => {
  expect(options({ workspaces: text }).workspaces).toEqual([
    { directory: path.resolve(cwd, directory), target: target && path.resolve(cwd, target) },
  ]);
});

test('commands come one a line, with comments, continuations and quoted operators', () => {
  const command = '# first\r\ncargo build \\\r\n  --features a,b\r\n\r\n  +beta run -- "x && y"\r\n';
  expect(options({ command }).commands).toMatchObject([
    { args: ['build', '--features', 'a,b'] },
    { toolchain: 'beta', args: ['run', '--', 'x && y'] },
  ]);
});

test.each([
  ['command', 'cargo', /names no Cargo command/],
  ['command', 'build && cargo test', /one Cargo command a line/],
  ['command', 'build; cargo test', /one Cargo command a line/],
  ['command', 'test > log.txt', /no shell/],
  ['command', 'RUSTFLAGS=-Dwarnings cargo build', /no shell/],
  ['command', 'build "', /never closed/],
  ['upload', 'binary', /executable, .*, all$/],
  ['artifact-name', 'a/b', /may not hold/],
  ['retention-days', '1.5', /whole number from 0 to 400/],
  ['cache-timeout', '0', /whole number from 1 to 3600/],
  ['untracked-inputs', 'trust', /guard or ignore/],
  ['cache-provider', 'buildjet', /github, directory or s3/],
  ['workspaces', 'a -> b -> c', /"directory -> target"/],
  ['workspaces', 'a ->', /"directory -> target"/],
  ['cmd-format', 'nix develop -c', /\{0\} exactly once/],
  ['cmd-format', '{0} {0}', /\{0\} exactly once/],
  ['restore-from', 'a\nb', /cache-key output/],
])('%s: %j is refused in one line that says what is accepted', (name, text, accepted) => {
  const parsing = () => options({ [name]: text });
  expect(parsing).toThrow(UserError);
  expect(parsing).toThrow(new RegExp(`^${name}: .*$`));
  expect(parsing).toThrow(accepted);
});
