/** The flags that the key is made of, beside those that `cargo build -v` passes to rustc. */
import { matchesCfg } from '../../src/cargo/project/rustflags.js';
import { type Call, keyOf } from '../action/key-of.js';
import { crate } from '../action/projects.js';
import { hostTriple } from '../rig/machine.js';
import type { Files } from '../rig/project.js';
import { startStep } from '../rig/step.js';
import { removeSandboxes, Sandbox } from './sandbox.js';

afterAll(removeSandboxes);

const FOR_HOST = `CARGO_TARGET_${hostTriple.toUpperCase().replace(/[-.]/g, '_')}_RUSTFLAGS`;
const [HERE, ABOVE, HOME] = ['.cargo/config.toml', '../.cargo/config.toml', '../home/.cargo/config.toml'];

const array = (table: string, name: string) => `[${table}]\nrustflags = ["--cfg=${name}"]\n`;
const words = (table: string, name: string) => `[${table}]\nrustflags = "--cfg=${name}"\n`;
const when = (condition: string) => `target.'cfg(${condition})'`;
const everything = { [HERE]: array('build', 'build') + array(`target.${hostTriple}`, 'triple') };

test.each<[string, Files, Call]>([
  [
    'CARGO_ENCODED_RUSTFLAGS outranks all',
    everything,
    { env: { CARGO_ENCODED_RUSTFLAGS: '--cfg=a\x1f--cfg=b', RUSTFLAGS: '--cfg=plain' } },
  ],
  ['RUSTFLAGS outranks the configuration', everything, { env: { RUSTFLAGS: ' --cfg=a  --cfg=b\n' } }],
  ['an empty RUSTFLAGS outranks it too', everything, { env: { RUSTFLAGS: '' } }],
  [
    "a target's variable joins its table, and they outrank [build]",
    everything,
    { env: { [FOR_HOST]: '--cfg=variable', CARGO_BUILD_RUSTFLAGS: '--cfg=lost' } },
  ],
  [
    "arrays join from Cargo's home down to the package",
    { [HERE]: array('build', 'here'), [ABOVE]: array('build', 'above'), [HOME]: array('build', 'home') },
    {},
  ],
  ['the nearest string wins', { [HERE]: words('build', 'here'), [ABOVE]: words('build', 'above') }, {}],
  [
    'config hides config.toml',
    { [HERE]: array('build', 'toml'), '.cargo/config': array('build', 'bare') },
    {},
  ],
  [
    'a file, a variable and --config join',
    { [HERE]: array('build', 'file'), 'more.toml': array('build', 'more') },
    {
      env: { CARGO_BUILD_RUSTFLAGS: '--cfg=variable' },
      args: ['--config', 'build.rustflags=["--cfg=flag"]', '--config=more.toml'],
    },
  ],
  [
    'a variable meets a string',
    { [HERE]: words('build', 'file') },
    { env: { CARGO_BUILD_RUSTFLAGS: '--cfg=variable' } },
  ],
  [
    'a variable meets a string from --config',
    { [HERE]: words('build', 'file') },
    { env: { CARGO_BUILD_RUSTFLAGS: '--cfg=variable' }, args: ['--config', 'build.rustflags="--cfg=flag"'] },
  ],
  [
    'matching cfg tables follow the triple',
    {
      [HERE]:
        array(when('not(target_os = "none")'), 'z') +
        array(when('target_os = "none"'), 'never') +
        array(when('any(unix, windows,)'), 'y') +
        array(when('all()'), 'x') +
        everything[HERE],
    },
    {},
  ],
  [
    '[build] applies where no table matches',
    { [HERE]: array(when('any()'), 'no') + array('build', 'yes') },
    {},
  ],
  [
    'a flag selects a cfg table',
    { [HERE]: array(`target.${hostTriple}`, 'first') + array(when('first'), 'second') },
    {},
  ],
  [
    'a flag selects a cfg table that takes the flag away',
    { [HERE]: array('build', 'first') + array(when('first'), 'second') },
    {},
  ],
  [
    'a directory below the package has its own configuration',
    { [HERE]: array('build', 'top'), 'src/.cargo/config.toml': array('build', 'below') },
    { directory: 'src' },
  ],
  [
    '--manifest-path does not move the search for configuration',
    { [HERE]: array('build', 'package'), [ABOVE]: array('build', 'above') },
    { directory: '..', args: ['--manifest-path=the repo/Cargo.toml'] },
  ],
  ['a BOM and CRLF', { [HERE]: `\uFEFF${array('build', 'a').replaceAll('\n', '\r\n')}` }, {}],
])('%s', async (_name, files, call) => {
  const sandbox = new Sandbox({ ...crate(), ...files });
  const env = { ...sandbox.machine, ...call.env };
  const [{ compilers }, build] = await Promise.all([
    keyOf(sandbox, call),
    startStep('cargo', ['build', '-v', ...(call.args ?? [])], sandbox.path(call.directory), env).done,
  ]);
  expect(build).toMatchObject({ code: 0 });
  const passed = /Running `.*--crate-name app.*/.exec(build.log)?.[0].match(/--cfg=\w+/g) ?? [];
  const [{ triple, rustflags, cfg }] = compilers[0].targets;
  expect([triple, rustflags]).toEqual([hostTriple, passed]);
  expect(cfg).toEqual(expect.arrayContaining(passed.map((flag) => flag.slice('--cfg='.length))));
});

test('each target gets its own flags and cfg, installed or not', async () => {
  const config = `[build]\ntarget = ["wasm32-unknown-unknown", "thumbv7em-none-eabi"]
${array(when('target_arch = "wasm32"'), 'web')}`;
  const { compilers } = await keyOf(new Sandbox({ ...crate(), [HERE]: config }));
  expect(compilers[0].targets).toMatchObject([
    { triple: hostTriple, rustflags: [] },
    { triple: 'wasm32-unknown-unknown', rustflags: ['--cfg=web'], cfg: expect.arrayContaining(['web']) },
    { triple: 'thumbv7em-none-eabi', rustflags: [], cfg: expect.arrayContaining(['target_os="none"']) },
  ]);
});

test.each([
  ['cfg(all(unix, not(any(windows, os = "b"))))', true],
  ['cfg(all(unix, windows))', false],
  ['cfg( os="a, (b)" )', true],
  ['cfg(os)', false],
  ['cfg(r#unix)', true],
  ['cfg(true)', true],
  ['cfg(false)', false],
])('%s is %s', (expression, expected) => {
  expect(matchesCfg(expression, ['unix', 'os="a, (b)"'])).toBe(expected);
});
