import { jest } from '@jest/globals';
import { withoutDuplicates } from '../../src/cargo/run/diagnostic.js';
import { testFromCargo } from '../rig/machine.js';
import { manifest, under, type Files } from '../rig/project.js';
import { Sandbox, removeSandboxes } from './sandbox.js';

let log: string;
beforeEach(() => {
  log = '';
  const record = (chunk: unknown) => {
    log += String(chunk);
    return true;
  };
  jest.spyOn(process.stderr, 'write').mockImplementation(record);
  jest.spyOn(process.stdout, 'write').mockImplementation(record);
});
afterEach(() => void jest.restoreAllMocks());
afterAll(removeSandboxes);

/** The package lies in a subfolder of the repository. */
const project = (files: Files) =>
  new Sandbox(under('rust', { 'Cargo.toml': manifest('app'), 'src/lib.rs': '', ...files }));

async function diagnose(files: Files | Sandbox, line = 'check') {
  const sandbox = files instanceof Sandbox ? files : project(files);
  return (await sandbox.cargo(line, { directory: 'rust' })).run.diagnostics;
}

test('a warning that the library and its tests both give appears once, at its primary span', async () => {
  const sandbox = project({ 'src/lib.rs': '\npub fn f() { let idle = 1; }' });
  const diagnostics = await diagnose(sandbox, 'check --all-targets');
  expect(diagnostics).toEqual([
    {
      level: 'warning',
      code: 'unused_variables',
      message: 'unused variable: `idle`',
      rendered: expect.stringContaining('let idle = 1'),
      location: { file: 'rust/src/lib.rs', line: 2, endLine: 2, column: 18, endColumn: 22 },
    },
  ]);
  expect(log.match(/^warning: unused variable/gm)).toHaveLength(1);
  expect(withoutDuplicates([...diagnostics, ...(await diagnose(sandbox, 'build'))])).toEqual(diagnostics);
});

test('an error in nested macros is placed at the outermost call, without the closing noise', async () => {
  const source = `macro_rules! inner { () => { let _: u8 = "x"; } }
macro_rules! outer { () => { inner!(); } }
pub fn f() { outer!(); }`;
  expect(await diagnose({ 'src/lib.rs': source })).toMatchObject([
    { level: 'error', code: 'E0308', location: { file: 'rust/src/lib.rs', line: 3 } },
  ]);
  expect(log).toContain('could not compile');
  expect(log).not.toContain('aborting due to');
});

test('files outside the repository and generated files have no location', async () => {
  const diagnostics = await diagnose({
    'src/lib.rs': '#[path = "../../../outside.rs"] mod a; #[path = "../target/made.rs"] mod b;',
    '../../outside.rs': 'fn first() {}',
    'target/made.rs': 'fn second() {}',
  });
  expect(diagnostics.map(({ code, location }) => [code, location])).toEqual([
    ['dead_code', undefined],
    ['dead_code', undefined],
  ]);
});

test("a link error is placed at its target's root and holds the linker's words", async () => {
  const files = { 'src/main.rs': 'extern "C" { fn nowhere(); } fn main() { unsafe { nowhere() } }' };
  expect(await diagnose(files, 'build')).toMatchObject([
    { level: 'error', rendered: expect.stringContaining('nowhere'), location: { file: 'rust/src/main.rs' } },
  ]);
});

test('a failed build script is placed where it panicked, with the end of its long output', async () => {
  const script = 'fn main() {\n for i in 0..9999 { println!("line {i}"); }\n panic!("no protoc"); }';
  const diagnostics = await diagnose({ 'build.rs': script }, '--color=always check');
  expect(diagnostics).toMatchObject([{ level: 'error', location: { file: 'rust/build.rs', line: 3 } }]);
  expect(diagnostics[0].rendered).toMatch(/^error: failed to run custom build command.*no protoc/s);
  expect(diagnostics[0].rendered.split('\n').length).toBeLessThanOrEqual(100);
});

testFromCargo(84)("a script's own warnings and errors are placed at it", async () => {
  const script = 'fn main() { println!("cargo::warning=old"); println!("cargo::error=bad"); }';
  expect(await diagnose({ 'build.rs': script })).toMatchObject([
    { level: 'warning', message: 'app@0.1.0: old', location: { file: 'rust/build.rs' } },
    { level: 'error', message: 'app@0.1.0: bad', location: { file: 'rust/build.rs' } },
  ]);
});

test("Cargo's own errors are diagnostics", async () => {
  expect(await diagnose({}, 'build --bin absent')).toMatchObject([
    { level: 'error', message: expect.stringContaining('no bin target named `absent`'), location: undefined },
  ]);
});

test('a failed test run is one diagnostic, whatever the tests print', async () => {
  const source = '#[test] fn t() { eprintln!("error: expected"); panic!() }';
  expect(await diagnose({ 'src/lib.rs': source }, 'test -- --nocapture')).toMatchObject([
    { message: expect.stringMatching(/^test failed/) },
  ]);
});

test('errors are still found when the user asked for no JSON', async () => {
  expect(
    await diagnose({ 'src/lib.rs': '\nconst A: u8 = "";' }, 'check --message-format human'),
  ).toMatchObject([{ code: 'E0308', location: { file: 'rust/src/lib.rs', line: 2, column: 15 } }]);
});

test("a failure in a format that is not read is told by Cargo's last word", async () => {
  expect(await diagnose({ 'src/lib.rs': 'const A: u8 = "";' }, 'check --message-format short')).toMatchObject(
    [{ level: 'error', message: expect.stringMatching(/^could not compile `app`/) }],
  );
});
