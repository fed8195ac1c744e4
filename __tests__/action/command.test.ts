import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { testOnUnix } from '../rig/conditions.js';
import { EXE } from '../rig/machine.js';
import { under } from '../rig/project.js';
import { withWorld } from '../rig/world.js';
import { download } from './download.js';
import { app, crate } from './projects.js';

test('command builds, upload gives an executable that runs, and every output says so, cold and warm', () =>
  withWorld({ files: app() }, async (world) => {
    const inputs = {
      command: 'cargo build --release',
      upload: 'Executable',
      'artifact-name': 'tool',
      'retention-days': 3,
    };
    const cold = await world.job({ inputs });
    expect(cold.outputs).toMatchObject({
      'cache-hit': 'false',
      'matched-key': '',
      'units-restored': '0',
      'units-rebuilt': '1',
    });
    expect(cold.main.summary).toContain('nothing reused, 1 unit compiled');
    expect(cold.main.summary).toContain('tool-executable');
    expect(cold.post?.summary).toContain('Saved to the cache');
    expect(cold.report).toMatchObject({ version: 1, outcome: 'success', save: { state: 'saved' } });

    const warm = await world.job({ inputs });
    expect(warm.compiled).toEqual([]);
    expect(warm.outputs).toMatchObject({
      'cache-key': cold.outputs['cache-key'],
      'cache-hit': 'true',
      'matched-key': expect.stringContaining(`${cold.outputs['cache-key']}-${cold.commit.slice(0, 12)}-`),
      'units-restored': '1',
      'units-rebuilt': '0',
    });
    expect(warm.main.summary).toContain('1 unit reused, nothing compiled');
    const file = warm.checkout.path(`target/release/app${EXE}`);
    const bytes = fs.readFileSync(file);
    expect(JSON.parse(warm.outputs.artifacts)).toContainEqual({
      type: 'executable',
      package: 'app',
      target: 'app',
      path: file,
      size: bytes.length,
      sha256: createHash('sha256').update(bytes).digest('hex'),
    });

    const uploaded = { name: 'tool-executable', retentionDays: 3 };
    expect(world.service.artifacts).toMatchObject([uploaded, uploaded]);
    const unpacked = download(world.service.artifacts[1], world.outside.path('download'));
    const [program] = unpacked.list().filter((name) => path.basename(name) === `app${EXE}`);
    expect(await unpacked.run(unpacked.path(program))).toBe('one');
  }));

test('without command, the post step writes the summary of what later steps built', () =>
  withWorld({ files: crate() }, async (world) => {
    await world.job();
    const job = await world.job({ commit: { 'src/lib.rs': 'pub fn g() {}\n' } });
    expect(job.outputs).toMatchObject({ 'cache-hit': 'true', 'units-rebuilt': '', artifacts: '[]' });
    expect(job.main.summary).toBe('');
    expect(job.post?.summary).toContain('1 unit compiled');
    expect(job.post?.summary).toMatch(/src\/lib\S*rs\S* changed/);
  }));

test('job-index keeps the default artifact names of a matrix apart', () =>
  withWorld({ files: crate(), inputs: { command: 'build', upload: 'rust-library' } }, async (world) => {
    for (const index of [0, 1]) {
      await world.job({ inputs: { 'job-index': index, 'save-if': false } });
    }
    const names = world.service.artifacts.map(({ name }) => name);
    expect(names).toEqual(Array(2).fill(expect.stringMatching(/^build-.*-rust-library$/)));
    expect(names[0]).not.toBe(names[1]);
  }));

test("a failed command gives Cargo's exit status, stops the rest, and uploads and saves nothing", () =>
  withWorld({ files: app('{ std::process::exit(7); "" }') }, async (world) => {
    const job = await world.job({ inputs: { command: 'run\ncheck', upload: 'all' }, mayFail: true });
    expect(job.main.code).toBe(7);
    expect(job.report.commands).toMatchObject([{ command: 'cargo run', exitCode: 7 }]);
    expect(job.summary).toContain('the run failed');
    expect(job.outputs.artifacts).toBe('[]');
    expect(world.service.artifacts).toEqual([]);
    expect(world.service.entries).toEqual([]);
  }));

test('a refused artifact upload fails the step', () =>
  withWorld({ files: crate() }, async (world) => {
    world.service.fault = ({ operation }) => (operation === 'artifact-create' ? 403 : undefined);
    const job = await world.job({ inputs: { command: 'build', upload: 'rust-library' }, mayFail: true });
    expect(job.main.code).toBe(1);
    expect(job.annotations).toContainEqual(
      expect.objectContaining({ level: 'error', message: expect.stringContaining('403') }),
    );
  }));

test('annotations name files from the top of the repository, on warm runs too', () => {
  const files = under('rust/core', { ...crate(), 'src/lib.rs': '\npub fn f() { let unused = 1; }\n' });
  const inputs = { command: 'build', workspaces: 'rust/core' };
  return withWorld({ files, inputs, lock: ['rust/core'] }, async (world) => {
    const place = { file: 'rust/core/src/lib.rs', line: '2' };
    const warning = {
      level: 'warning',
      message: expect.stringContaining('unused variable'),
      properties: place,
    };
    expect((await world.job()).annotations).toMatchObject([warning]);
    const warm = await world.job({ dir: 'elsewhere' });
    expect(warm.compiled).toEqual([]);
    expect(warm.annotations).toMatchObject([warning]);

    const commit = { [place.file]: '\npub fn f() -> u8 { "" }\n' };
    const failed = await world.job({ commit, mayFail: true });
    expect(failed.main.code).toBe(101);
    expect(failed.annotations.filter(({ properties }) => properties.file)).toMatchObject([
      { level: 'error', properties: { ...place, title: expect.stringContaining('E0308') } },
    ]);
  });
});

testOnUnix('fmt, an alias and an external subcommand run as given, and what they build is cached', () => {
  const files = { ...crate(), '.cargo/config.toml': '[alias]\nverify = "check"\n' };
  return withWorld({ files }, async (world) => {
    world.outside.write('cargo-extra', '#!/bin/sh\nprintf "[%s]" "$@"\necho\nexec cargo build\n');
    fs.chmodSync(world.outside.path('cargo-extra'), 0o755);
    const job = () =>
      world.job({
        inputs: { command: 'fmt -- --config hard_tabs=true\r\n\r\nverify\r\nextra "two words"\r\n' },
        before(checkout, runner) {
          runner.env.PATH += `:${world.outside.root}`;
          checkout.write('src/lib.rs', 'pub fn f() {\n\tlet _ = 1;\n}\n');
          checkout.write('tests/untidy.rs', 'fn  main( ){}');
        },
      });
    const cold = await job();
    expect(cold.checkout.read('tests/untidy.rs')).toBe('fn main() {}\n');
    expect(cold.log).toContain('[extra][two words]\n');
    expect(cold.outputs['units-rebuilt']).toBe('2');
    const warm = await job();
    expect(warm.compiled).toEqual([]);
    expect(warm.outputs['units-restored']).toBe('2');
  });
});

testOnUnix('cancelling the job stops Cargo and what it started', () => {
  const waits = `{ println!("pid {}.", std::process::id()); std::thread::sleep(std::time::Duration::from_secs(600)); "" }`;
  return withWorld({ files: app(waits) }, async (world) => {
    const job = await world.job({
      inputs: { command: 'run\ncheck', upload: 'executable' },
      mayFail: true,
      onStep: (name, step) => name === 'main' && step.waitFor(/pid \d+\./).then(() => step.kill('SIGINT')),
    });
    expect(job.main.code).not.toBe(0);
    expect(job.log).toContain('cargo run was cancelled');
    expect(job.report.commands).toHaveLength(1);
    expect(world.service.artifacts).toEqual([]);
    // An orphan that nobody reaps stays listed as a zombie.
    const state = `ps -o state= -p ${/pid (\d+)\./.exec(job.log)?.[1]} || true`;
    expect(await world.outside.run('sh', '-c', state)).toMatch(/^(Z.*)?$/);
  });
});
