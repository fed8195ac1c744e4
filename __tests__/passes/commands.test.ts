/** When a pass counts: by the command, the event, the scope and the job's outcome. */
import fs from 'node:fs';
import { isLinux, testIf, testOnLinux } from '../rig/conditions.js';
import { hostTriple } from '../rig/machine.js';
import { buildScript } from '../rig/project.js';
import { onPullRequest } from '../rig/refs.js';
import { startRegistry } from '../rig/registry.js';
import { seededWorld } from '../rig/seeded-world.js';
import { withWorld, type JobOptions, type WorldOptions } from '../rig/world.js';
import {
  CARGO_TEST,
  hasNextest,
  NEXTEST,
  packageWith,
  passedIn,
  PRELUDE,
  ranIn,
  withNextest,
} from './project.js';

const cargo = CARGO_TEST;
const reads = (file: string) => `assert_eq!(text("${file}").len(), 1)`;
const caching = (files: WorldOptions['files'], inputs = {}): WorldOptions => ({
  store: 'directory',
  files,
  inputs: { 'cache-tests': true, ...inputs },
});

/** The time of a file is no input, so this is a test whose result changes unseen. */
const FLAKY =
  'assert!(fs::metadata(env::var("WORLD").unwrap()).unwrap().modified().unwrap().elapsed().unwrap().as_secs() < 9999)';
const BOTH = ['first', 'second'];

describe('after a job in which two tests passed,', () => {
  const files = packageWith(
    { first: `${reads('a')}; ${FLAKY}`, second: reads('b') },
    { a: 'A', b: 'A' },
    '[lib]\ndoctest = false',
  );
  const afterFirstJob = seededWorld({ ...caching(files), store: 'github' }, (world) => world.job({ cargo }));
  const story = (name: string, job: JobOptions, ran: string[], cause?: string) =>
    testOnLinux(name, () =>
      afterFirstJob(async (world, first) => {
        const next = await world.job({ cargo, ...job });
        expect([ranIn(next, first), passedIn(next)]).toEqual([ran, BOTH]);
        expect(next.report.tests?.causes[0]?.kind).toBe(cause);
      }),
    );

  story('`command` reuses both', { cargo: false, inputs: { command: cargo } }, []);
  story('an edited fixture runs its reader alone', { commit: { b: 'B' } }, ['second'], 'file-changed');
  story('other arguments run both', { cargo: `${cargo} s` }, BOTH, 'no-pass');
  story('a scheduled workflow runs both', { env: { GITHUB_EVENT_NAME: 'schedule' } }, BOTH, 'scheduled');
  story('verify runs both', { inputs: { verify: true } }, BOTH, 'verifying');
  story('a job without the input runs both', { inputs: { 'cache-tests': false } }, BOTH);
  story('coverage runs both', { cargoEnv: { LLVM_PROFILE_FILE: 'a.profraw' } }, BOTH, 'coverage');
  const runner = `CARGO_TARGET_${hostTriple.toUpperCase().replaceAll('-', '_')}_RUNNER`;
  story("the user's own runner runs both", { cargoEnv: { [runner]: 'env' } }, BOTH, 'own-runner');

  testOnLinux('so does a step that has something on stdin', () =>
    afterFirstJob(async (world, first) => {
      const job = await world.job({
        cargo: false,
        between: (_, run) => run.start('sh', ['-c', `cargo ${cargo} < a`]).done,
      });
      expect(ranIn(job, first)).toEqual(BOTH);
    }),
  );

  testOnLinux('verify fails where a reused pass would have hidden a failure, and drops that pass', () =>
    afterFirstJob(async (world) => {
      fs.utimesSync(world.outside.root, 1, 1);
      const between: JobOptions['between'] = (_, run) =>
        run.start('sh', ['-c', `cargo ${cargo} || true`]).done;
      const job = await world.job({ cargo: false, between, inputs: { verify: true }, mayFail: true });
      expect(job.report.verification?.differences).toMatchObject([{ kind: 'failed', label: 'app (first)' }]);
      expect(job.post?.code).toBe(1);
      expect((await world.job({ cargo, mayFail: true })).ok).toBe(false);
    }),
  );

  testOnLinux("a pull request's pass does not count on main", () =>
    afterFirstJob(async (world, first) => {
      const pull = await world.job({ cargo, commit: { b: 'B' }, env: onPullRequest(1) });
      expect(ranIn(await world.job({ cargo, env: onPullRequest(1) }), first, pull)).toEqual([]);
      expect(ranIn(await world.job({ cargo }), first, pull)).toEqual(['second']);
    }),
  );

  testOnLinux('with cache-on-failure, the rerun of a failed job runs only what failed', () =>
    afterFirstJob(async (world, first) => {
      const job = { cargo, mayFail: true, inputs: { 'cache-on-failure': true } };
      const failed = await world.job({ ...job, commit: { a: 'too long', b: 'B' } });
      const again = await world.job(job);
      expect([ranIn(again, first, failed), again.cargo?.code]).toEqual([['first'], 101]);
    }),
  );

  testOnLinux('a test that passes when a step tries it again is not kept', () =>
    afterFirstJob(async (world, first) => {
      const line = `touch -t 200001010000 "$WORLD"; cargo ${cargo} || { touch "$WORLD"; cargo ${cargo}; }`;
      const between: JobOptions['between'] = (_, run) => run.start('sh', ['-c', line]).done;
      const retried = await world.job({ cargo: false, between, commit: { a: 'B' } });
      expect(ranIn(await world.job({ cargo }), first, retried)).toEqual(['first']);
    }),
  );

  testOnLinux('the summary offers test-inputs', () =>
    afterFirstJob(async (_, first) => {
      expect(first.report.tests?.inputs).toEqual([
        { package: 'app', globs: expect.arrayContaining(['a', 'b']) },
      ]);
      expect(first.summary).toContain('test-inputs');
    }),
  );
});

testOnLinux('doctests, unit tests and a target without a harness are reused, and benchmarks are not', () => {
  const doctest = (body: string) =>
    `/// \`\`\`\n/// ${body}\n/// \`\`\`\npub fn a() {}\n#[test] fn unit() {}\n`;
  const files = packageWith(
    {},
    {
      'src/lib.rs': doctest('assert_eq!(std::fs::read("a").unwrap(), b"A");'),
      'tests/plain.rs': `${PRELUDE} fn main() { stamp("plain"); assert!(env::vars().all(|(name, value)| !(name + &value).contains("THAW_RUSTC"))) }`,
      'benches/speed.rs': `${PRELUDE} fn main() { stamp("speed") }`,
      'build.rs': buildScript(
        'std::env::var("RUSTDOC").map(|name| assert!(!name.contains("thaw"))).is_ok()',
        'rerun-if-changed=build.rs',
      ),
      a: 'A',
    },
    '[[test]]\nname = "plain"\nharness = false\n[[bench]]\nname = "speed"\nharness = false\ntest = true',
  );
  return withWorld(caching(files), async (world) => {
    const first = await world.job({ cargo });
    const second = await world.job({ cargo });
    expect([ranIn(second, first), second.report.tests]).toMatchObject([['speed'], { reused: 3, run: 1 }]);
    for (const commit of [{ a: 'B' }, { a: 'A', 'src/lib.rs': doctest('assert!(false);') }]) {
      const job = await world.job({ cargo, commit, mayFail: true });
      expect([job.cargo?.code, job.log]).toEqual([101, expect.stringContaining('doctest failed')]);
    }
  });
});

describe('a test that leaves a temporary file', () => {
  const file = 'concat!(env!("CARGO_TARGET_TMPDIR"), "/shared")';
  const first = `fs::write(${file}, "A").unwrap()`;

  testIf(isLinux).each([
    ['is reused', `text(${file})`, ['first']],
    ['runs every time', `fs::write("report", text(${file})).unwrap()`, BOTH],
    ['fails for it', `assert!(!Path::new(${file}).exists())`, BOTH],
    [
      'lists its directory',
      'assert!(fs::read_dir(env!("CARGO_TARGET_TMPDIR")).unwrap().next().is_none())',
      BOTH,
    ],
  ])('runs every time beside one that looks for the file and %s', (_, second, ran) =>
    withWorld(caching(packageWith({ first, second }), { 'cache-on-failure': true }), async (world) => {
      const [cold, warm] = [
        await world.job({ cargo, mayFail: true }),
        await world.job({ cargo, mayFail: true }),
      ];
      expect([ranIn(warm, cold), passedIn(warm)]).toEqual([ran, passedIn(cold)]);
    }),
  );

  testOnLinux('loses its pass once a new test looks for the file', () =>
    withWorld(caching(packageWith({ first }), { 'cache-on-failure': true }), async (world) => {
      await world.job({ cargo });
      await world.job({ cargo, commit: packageWith({ first, second: `text(${file})` }), mayFail: true });
      expect(passedIn(await world.job({ cargo }))).toEqual(BOTH);
    }),
  );
});

testOnLinux("a run's variable counts where a test or its library finds it by listing them all", async () => {
  const lister =
    'pub fn is_late() -> bool { std::env::vars().any(|pair| pair == ("CI_STAGE".into(), "B".into())) }';
  const registry = await startRegistry([{ name: 'stage', files: { 'src/lib.rs': lister } }]);
  const bodies = {
    first: 'assert!(!stage::is_late())',
    second: 'assert!(env::vars().all(|(name, value)| name.to_lowercase() != "ci_step" || value == "A"))',
  };
  const files = packageWith(bodies, registry.config, '[dependencies]\nstage = "1"');
  await withWorld(caching(files), async (world) => {
    const passedWith = async (CI_STAGE: string, CI_STEP: string) =>
      passedIn(await world.job({ cargo, env: { CI_STAGE, CI_STEP }, mayFail: true }));
    expect(await passedWith('A', 'A')).toEqual(BOTH);
    expect([await passedWith('B', 'A'), await passedWith('A', 'B')]).toEqual([['second'], ['first']]);
  }).finally(() => registry.close());
});

test('without a trace, passes are reused only by test-inputs', () => {
  const bodies = {
    first: reads('a'),
    second: 'assert_eq!(printed(&mut Command::new(env!("CARGO_BIN_EXE_app"))), "A")',
  };
  const files = { a: 'A', 'src/main.rs': 'fn main() { print!("A") }' };
  return withWorld(caching(packageWith(bodies, files), { trace: false }), async (world) => {
    const undeclared = await world.job({ cargo });
    expect(undeclared.report.tests?.causes).toMatchObject([{ kind: 'untraced' }]);
    const declared = packageWith(bodies, files, '[package.metadata.thaw]\ntest-inputs = ["a"]');
    const first = await world.job({ cargo, commit: declared });
    expect(ranIn(first, undeclared)).toEqual(BOTH);
    expect((await world.job({ cargo })).report.tests?.run).toBe(0);
    const job = (commit: typeof files) => world.job({ cargo, commit, mayFail: true });
    expect(passedIn(await job({ ...files, a: 'too long' }))).toEqual(['second']);
    expect(passedIn(await job({ a: 'A', 'src/main.rs': 'fn main() {}' }))).toEqual(['first']);
  });
});

testOnLinux('cargo thaw reuses passes too', () =>
  withWorld({ files: packageWith({ first: reads('a') }, { a: 'A' }) }, async (world) => {
    const args = `--cache-tests --cache-url ${world.store.root} ${cargo}`;
    const [first, second] = [await world.cli(args), await world.cli(args)];
    expect([ranIn(second, first), passedIn(second)]).toEqual([[], ['first']]);
  }),
);

testIf(isLinux && hasNextest)(
  'nextest reuses test by test, across partitions, with JUnit files, and not after a retry',
  () => {
    const one = (name: string, body: string) => `#[test] fn ${name}() { stamp("${name}"); ${body}; }`;
    const tests = [
      one('first', reads('a')),
      one('second', reads('b')),
      one('flaky', 'assert_ne!(env::var("NEXTEST_ATTEMPT").unwrap(), "1")'),
    ];
    const config = '[profile.default]\nretries = 1\njunit.path = "junit.xml"\n';
    const files = packageWith(
      {},
      { 'tests/all.rs': [PRELUDE, ...tests].join('\n'), '.config/nextest.toml': config, a: 'A', b: 'A' },
    );
    return withWorld(caching(files), async (world) => {
      const before: JobOptions['before'] = (_, runner) => withNextest(runner.env);
      const first = await world.job({ cargo: NEXTEST, before });
      const edited = await world.job({ cargo: NEXTEST, before, commit: { b: 'B' } });
      expect([...new Set(ranIn(edited, first))]).toEqual(['flaky', 'second']);
      expect(edited.checkout.read('target/nextest/default/junit.xml')).toContain('tests="3"');
      expect(edited.cargo?.log).toContain('cargo-thaw 1 test run reused');
      const part = await world.job({ cargo: `${NEXTEST} --partition count:1/2`, before });
      expect(part.report.tests).toMatchObject({ reused: 2, run: 0 });
    });
  },
);
