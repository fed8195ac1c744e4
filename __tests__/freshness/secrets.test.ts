/** Every value here is made up. The directory store keeps files as they are, so all its bytes can be searched. */
import { describe, expect, test } from '@jest/globals';
import { looksSecret, Secrets } from '../../src/inputs/secrets.js';
import { withGitServer } from '../faults/git-server.js';
import { holdersOf } from '../faults/stored.js';
import { files } from '../faults/story.js';
import { play } from '../histories/play.js';
import { hostTriple } from '../rig/machine.js';
import { buildScript, dependsOn, type Files, library, manifest, workspace } from '../rig/project.js';
import { type Job, withWorld, type World } from '../rig/world.js';

const VALUE = 'made-up-7c41e09b5d2f';
const store = 'directory';

/** All that the action shows of a job, less the log of Cargo. */
const shown = (job: Job) => JSON.stringify([job.report, job.summary, job.outputs, job.post?.log]);

function expectNowhere(world: World, job: Job): void {
  expect(world.store.list()).not.toEqual([]);
  expect(holdersOf(world, VALUE)).toEqual([]);
  expect(shown(job)).not.toContain(VALUE);
  expect(job.main.log).not.toContain(VALUE);
}

describe('a variable', () => {
  test.each([
    ['GITHUB_TOKEN', VALUE],
    ['CARGO_REGISTRIES_OURS_TOKEN', VALUE],
    ['AWS_SECRET_ACCESS_KEY', VALUE],
    ['PGPASSWORD', VALUE],
    ['signing_key', VALUE],
    ['SENTRY_DSN', VALUE],
    ['DATABASE_URL', `postgres://user:${VALUE}@localhost/db`],
    ['DATABASE_URL', 'postgres://admin:password@db.example.invalid/db'],
    ['MIRROR', `https://${VALUE}:x@localhost/repository`],
    ['POSTGRES_PASSWORD', 'password-7c41'],
    ['CACHE_KEY_SECRET', VALUE],
    ['DOOR_PASSWORD', '480913'],
    ['MIRROR', `https://${VALUE}@localhost/repository`],
  ])('%s=%s looks secret', (name, value) => expect(looksSecret({ name, value })).toBe(true));

  test.each([
    ['API_TOKEN', ''],
    ['TOKENIZERS_PARALLELISM', 'false'],
    ['KEYBOARD', 'dvorak'],
    ['PUBLIC_KEY', VALUE],
    ['TOKEN_FILE', '/run/token'],
    ['SSH_AUTH_SOCK', '/run/agent'],
    ['CARGO_FEATURE_AUTH', '1'],
    ['REMOTE', 'ssh://git@localhost/repository'],
    ['SCCACHE_S3_KEY_PREFIX', 'linux-stable'],
    ['CACHE_KEY', 'v2-nightly'],
    ['MATRIX_KEY', 'aarch64-apple-darwin'],
    ['POSTGRES_HOST_AUTH_METHOD', 'scram-sha-256'],
    ['POSTGRES_PASSWORD', 'mysecretpassword'],
    ['MYSQL_ROOT_PASSWORD', 'my-secret-pw'],
    ['MYSQL_ALLOW_EMPTY_PASSWORD', 'yes'],
    ['MSSQL_SA_PASSWORD', 'yourStrong(!)Password'],
    ['MINIO_ROOT_PASSWORD', 'minio123'],
    ['AWS_ACCESS_KEY_ID', 'AKIAIOSFODNN7EXAMPLE'],
    ['DATABASE_URL', 'mysql://shop:shop@127.0.0.1:3306/shop'],
    ['DATABASE_DSN', 'postgres://postgres:postgres@db/app_test?sslmode=disable'],
  ])('%s=%s does not', (name, value) => expect(looksSecret({ name, value })).toBe(false));

  test('is found by its value, or by the password of its URL, unless that could stand there by chance', () => {
    const secrets = new Secrets(['ALLOWED_TOKEN'], {
      DATABASE_URL: `postgres://user:${VALUE}@localhost/db`,
      ALLOWED_TOKEN: 'allowed-0123',
      SHORT_TOKEN: 'x1y2z3',
      WORD_PASSWORD: 'postgres',
    });
    expect(secrets.foundIn(Buffer.from(`\0${VALUE}\0`))).toBe('DATABASE_URL');
    expect(secrets.foundIn(Buffer.from('allowed-0123 x1y2z3 postgres'))).toBeUndefined();
  });
});

describe('a unit', () => {
  const compiledIn = workspace({ 'base-lib/src/lib.rs': library('env!("API_TOKEN")') });

  test('that compiles a secret in is not saved, nor are its dependents, until the variable is allowed', () =>
    withWorld({ files: compiledIn, store, env: { API_TOKEN: VALUE } }, async (world) => {
      const first = await world.job({ inputs: { command: 'build', incremental: true } });
      expectNowhere(world, first);
      expect(first.report.advice).toEqual([expect.stringMatching(/base-lib.*API_TOKEN.*allow-variables/)]);
      expect(first.summary.replaceAll('\\', '')).toContain('API_TOKEN');

      const inputs = { 'allow-variables': 'API_TOKEN', incremental: true };
      const second = await world.job({ inputs });
      expect(second).toMatchObject({ compiled: ['app', 'base-lib'], printed: `${VALUE} side` });
      expect(second.report.causes).toMatchObject([{ kind: 'secret' }]);
      expect(holdersOf(world, VALUE)).not.toEqual([]);

      const third = await world.job({ inputs });
      expect(third).toMatchObject({ compiled: [], printed: `${VALUE} side` });
      expect(shown(third)).not.toContain(VALUE);
    }));

  test('is saved beside the variables of test databases and stand-ins, even when it compiles them in', async () => {
    const env = {
      SCCACHE_S3_KEY_PREFIX: hostTriple,
      CACHE_KEY: 'base_lib',
      POSTGRES_PASSWORD: 'postgres',
      MYSQL_ROOT_PASSWORD: 'password',
      DATABASE_URL: 'postgres://postgres:password@localhost',
      AWS_ACCESS_KEY_ID: 'minioadmin',
      AWS_SECRET_ACCESS_KEY: 'test',
      // Azurite's published key.
      AZURE_STORAGE_KEY:
        'Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq/K1SZFPTOtr/KBHBeksoGMGw==',
    };
    const all = Object.keys(env).map((name) => `env!("${name}")`);
    const outcome = await play(
      { 'base-lib/src/lib.rs': library(`concat!(${all.join()})`) },
      { env },
      { env },
    );
    expect(outcome.compiled).toEqual([]);
  });

  test('is saved with a value that a workflow spells out, and not with one that it takes from its secrets', () => {
    const project = workspace({
      '.github/workflows/ci.yml': `env:\n  SHOP_PASSWORD: "kettle-9041"\n  API_TOKEN: \${{ secrets.API_TOKEN }}\n`,
      'side/src/lib.rs': library('env!("SHOP_PASSWORD")'),
      'base-lib/src/lib.rs': library('env!("API_TOKEN")'),
    });
    return withWorld(
      { files: project, store, env: { SHOP_PASSWORD: 'kettle-9041', API_TOKEN: VALUE } },
      async (world) => {
        expectNowhere(world, await world.job());
        expect((await world.job()).compiled).toEqual(['app', 'base-lib']);
      },
    );
  });

  test('with a secret of the Cargo step alone is not saved, not even by a later job on the kept target', () =>
    withWorld({ files: compiledIn, store }, async (world) => {
      const job = await world.job({ cargoEnv: { API_TOKEN: VALUE } });
      expect(job.printed).toBe(`${VALUE} side`);
      expectNowhere(world, job);
      const commit = { 'side/src/lib.rs': library('"edited"') };
      expectNowhere(world, await world.job({ keep: true, commit, cargo: 'build -p side' }));
    }));

  /** A package for each way, so that one build tries them all. Each has a variable of its own. */
  function scripts(ways: Record<string, string>): Files {
    const packages = Object.entries(ways).flatMap(([name, body]): [string, string][] => [
      [`${name}/Cargo.toml`, manifest(name)],
      [`${name}/src/lib.rs`, ''],
      [
        `${name}/build.rs`,
        `#![allow(unused)]
fn main() {
    println!("cargo:rerun-if-changed=build.rs");
    let value = std::env::var("${name.toUpperCase()}_TOKEN").unwrap();
    let out = std::path::PathBuf::from(std::env::var("OUT_DIR").unwrap());
    ${body};
}`,
      ],
    ]);
    const members = JSON.stringify(Object.keys(ways));
    return {
      '.gitignore': 'target\n',
      'Cargo.toml': `[workspace]\nmembers = ${members}\nresolver = "2"\n`,
      ...Object.fromEntries(packages),
    };
  }

  test("is not saved when a secret stands in its script's fingerprint, output or OUT_DIR", () => {
    const ways = {
      watched: 'println!("cargo:rerun-if-env-changed=WATCHED_TOKEN")',
      stdout: 'println!("{value}")',
      stderr: 'eprintln!("{value}")',
      // The value spans two of the chunks in which files are read.
      content: 'std::fs::write(out.join("file"), " ".repeat((1 << 18) - 5) + &value).unwrap()',
      named: 'std::fs::write(out.join(value), "").unwrap()',
    };
    const names = Object.keys(ways).map((name) => `${name.toUpperCase()}_TOKEN`);
    const env = Object.fromEntries(names.map((name) => [name, `${VALUE}-${name.length}${name[3]}`]));
    // Without the guards, which would hold back any script that reads an undeclared secret.
    const inputs = { 'untracked-inputs': 'ignore' };
    return withWorld({ files: scripts(ways), store, env, inputs }, async (world) => {
      const job = await world.job();
      expect(names.filter((name) => !job.report.advice.join().includes(name))).toEqual([]);
      expectNowhere(world, job);
    });
  });

  test('is not saved when its script reads a secret of the Cargo step alone, declared or not', () => {
    const ways = {
      declared: 'println!("cargo:rerun-if-env-changed=DECLARED_TOKEN")',
      silent: 'std::fs::write(out.join("file"), value).unwrap()',
    };
    return withWorld({ files: scripts(ways), store }, async (world) => {
      const job = await world.job({ cargoEnv: { DECLARED_TOKEN: `${VALUE}-1`, SILENT_TOKEN: `${VALUE}-2` } });
      expectNowhere(world, job);
      expect(job.report.advice.join()).toContain('DECLARED_TOKEN');
      expect(job.report.advice.join()).toContain('SILENT_TOKEN');
    });
  });

  test('is not saved when its script hands on the password of a URL under another name', () => {
    const project = workspace({
      'app/Cargo.toml': manifest('app', dependsOn('base-lib')),
      'app/src/main.rs': 'fn main() { println!("{}", base_lib::text()); }\n',
      'base-lib/build.rs': buildScript(
        `std::env::var("DATABASE_URL").unwrap().split([':', '@']).nth(2).unwrap()`,
        'rerun-if-env-changed=DATABASE_URL',
      ),
      'base-lib/src/lib.rs': library('env!("V")'),
    });
    const env = { DATABASE_URL: `postgres://user:${VALUE}@localhost/db` };
    return withWorld({ files: project, store, env }, async (world) => {
      const job = await world.job();
      expect(job.printed).toBe(VALUE);
      expectNowhere(world, job);
    });
  });
});

describe('credentials', () => {
  const registryToken = `[registry]\ntoken = "${VALUE}"\n`;
  const KEPT = 'an ordinary cached file';

  test("in Cargo's home and the environment are not saved, even when cache-directories names the home", () =>
    withWorld({ files, store, env: { CARGO_REGISTRY_TOKEN: VALUE } }, async (world) => {
      const job = await world.job({
        inputs: { 'cache-directories': '~/.cargo', 'env-vars': 'CARGO_REGISTRY_TOKEN' },
        before: () =>
          world.cargoHome.writeAll({
            'credentials.toml': registryToken,
            'config.toml': registryToken,
            ordinary: KEPT,
          }),
      });
      expect(holdersOf(world, KEPT)).toHaveLength(1);
      expectNowhere(world, job);
    }));

  test.each<[string, Files]>([
    [
      "git's",
      {
        'url/.git/config': `[remote "origin"]\nurl = https://user:${VALUE}@localhost/repository\n`,
        'url/.git/FETCH_HEAD': `0123\t\thttps://user:${VALUE}@localhost/repository\n`,
        'header/.git/config': `[http]\nextraheader = AUTHORIZATION: basic ${VALUE}\n`,
        '.git-credentials': `https://user:${VALUE}@localhost\n`,
      },
    ],
    ["another Cargo home's", { 'home/credentials.toml': registryToken, '.cargo/config.toml': registryToken }],
  ])('in a cached directory are not saved: %s', (_whose, credentials) =>
    withWorld({ files, store }, async (world) => {
      world.outside.writeAll({ ...credentials, ordinary: KEPT });
      const job = await world.job({
        inputs: { 'cache-directories': `"${world.outside.root}"` },
        cargo: false,
      });
      expect(holdersOf(world, KEPT)).toHaveLength(1);
      expectNowhere(world, job);
    }),
  );

  test("in a git dependency's URL are not saved, and the dependency is", () =>
    withWorld({ files, store }, async (world) => {
      const remote = await world.repository('remote', {
        'Cargo.toml': manifest('remote'),
        'src/lib.rs': library('"remote"'),
      });
      await withGitServer(remote.root, async (host) => {
        const url = `http://user:${VALUE}@${host}/remote`;
        await world.commit({
          'Cargo.toml': manifest('app', `[dependencies]\nremote = { git = "${url}" }`),
          'src/lib.rs': library('remote::text()'),
        });
        const first = await world.job({ inputs: { command: 'build' } });
        expect(shown(first)).not.toContain(VALUE);
      });
      const offline = await world.job({ cargo: 'build --offline' });
      expect(offline).toMatchObject({ compiled: [], printed: 'remote' });
      expectNowhere(world, offline);
    }));
});
