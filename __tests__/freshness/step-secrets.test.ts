/** Made-up secrets that only a step has, and that it hands on in a way that no unit records under the secret's name. */
import { app } from '../action/projects.js';
import { holdersOf } from '../faults/stored.js';
import { outputOf, WATCH_SCRIPT } from '../histories/hidden-projects.js';
import { isUnix, testOnUnix } from '../rig/conditions.js';
import { buildScript, type Files, manifest, under } from '../rig/project.js';
import type { Env } from '../rig/step.js';
import { type Job, withWorld, World } from '../rig/world.js';

/** Cargo's own log is the step's, and the runner masks that. All else is ours. */
function expectNowhere(world: World, job: Job, value: string): void {
  const ours = [job.report, job.summary, job.outputs, job.main.log, job.post?.log];
  expect(job.report.save.state).toBe('saved');
  expect(holdersOf(world, value)).toEqual([]);
  expect(JSON.stringify(ours).match(new RegExp(`.{0,80}${value}`, 'g'))).toBeNull();
}

const scripted = (expression: string): Files => ({
  ...app('env!("V")'),
  'build.rs': buildScript(expression, WATCH_SCRIPT),
});

const NESTED_RUSTC = `{
    let mut rustc = std::process::Command::new(std::env::var("RUSTC").unwrap());
    rustc.args(["guest.rs", "--crate-type=lib", "--out-dir", &std::env::var("OUT_DIR").unwrap()]).status().unwrap().success()
}`;

/** A package that prints "true", and the step that builds it. */
type Way = (name: string, value: string) => { files: Files; args?: string[]; env?: Env };

const WAYS: Record<string, Way> = {
  RUSTFLAGS: (name, value) => ({
    files: app('true'),
    env: { [name]: value, RUSTFLAGS: `--cfg=deploy="${value}"` },
  }),
  '`--config env`, under another name': (name, value) => ({
    files: app('!env!("BANNER").is_empty()'),
    args: ['--config', `env.BANNER="${value}"`],
    env: { [name]: value },
  }),
  '`--config env` alone': (name, value) => ({
    files: scripted(
      `std::fs::write(std::env::var("OUT_DIR").unwrap() + "/key", std::env::var("${name}").unwrap()).is_ok()`,
    ),
    args: ['--config', `env.${name}="${value}"`],
  }),
  'a rustc that a script runs': (name, value) => ({
    files: { ...scripted(NESTED_RUSTC), 'guest.rs': `pub static KEY: &str = env!("${name}");\n` },
    env: { [name]: value },
  }),
  'a cargo:warning': (name, value) => ({
    files: scripted(
      `{ println!("cargo:warning=using {}", ${outputOf('"sh"', '-c', 'echo $BANNER')}); true }`,
    ),
    env: { [name]: value, BANNER: value },
  }),
};

/** Each way has a package, a step and a secret of its own, so that one job tries them all. */
const steps = Object.entries(WAYS).map(([how, way], index) => {
  const [pkg, name, value] = [`way${index}`, `WAY${index}_TOKEN`, `made-up-5be20c7d913${index}`];
  return { how, pkg, name, value, ...way(name, value) };
});

(isUnix ? describe : describe.skip).each(['build', 'run'])(
  "under a step's `cargo %s`, no byte of ours holds a secret that is passed in",
  (verb) => {
    let world: World;
    let job: Job;
    afterAll(() => world.close());
    beforeAll(async () => {
      const packages = steps.map(({ pkg, files }) => under(pkg, { ...files, 'Cargo.toml': manifest(pkg) }));
      const root = {
        '.gitignore': 'target\n',
        'Cargo.toml': '[workspace]\nmembers = ["way*"]\nresolver = "2"\n',
      };
      world = await World.create({ store: 'directory', files: Object.assign(root, ...packages) });
      job = await world.job({
        async between(_, runner) {
          for (const { pkg, args = [], env } of steps)
            await runner.start('cargo', [verb, '--package', pkg, ...args], { env }).done;
        },
        cargo: false,
        program: steps.map(({ pkg }) => `target/debug/${pkg}`),
      });
      expect(job.printed?.split('\n')).toEqual(steps.map(() => 'true'));
    });

    test.each(steps.map((step) => [step.how, step] as const))('%s', (_, { name, value }) => {
      expectNowhere(world, job, value);
      expect(job.report.advice.join()).toContain(name);
    });
  },
);

testOnUnix("nor does the log or the report of `command`, whose own words hold the action's secret", () =>
  withWorld({ store: 'directory', files: app('!env!("BANNER").is_empty()') }, async (world) => {
    const value = 'made-up-1f60d2c84b7e';
    const command = `build --config 'env.BANNER="${value}"'`;
    expectNowhere(world, await world.job({ inputs: { command }, actionEnv: { DEPLOY_TOKEN: value } }), value);
  }),
);
